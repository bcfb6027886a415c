# Not blind: written with the rules in view, to break them.
format: 1
norms: [sn-8-57]
site: {seismicity: 8, soil_category: II, mudflows: true, tectonic_fault: true, settlement_type: rural}
buildings:
  # 39 and 40: two storeys of unlike structure are not freed from seams
  - {id: b01, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: timber, compartments: [{id: b01-1, storey_count: 2, plan_shape: rectangular, length: 90 m, storeys: [{id: b01-2, number: 1}, {id: b01-3, number: 2, structure: timber}]}]}
