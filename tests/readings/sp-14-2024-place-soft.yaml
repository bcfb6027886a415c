format: 1
norms: [sp-14-2024]
site: {locality: майкоп, region: Адыгея, soil_category: III}
buildings:
  # 7 on soil III
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
  # 8 on soil III
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1, height: 6 m, storey_count: 2, storeys: [{id: b002-2, bays: [{id: b002-3, spacing: 6 m}]}]}]}
  # 9 on soil III is above 9
  - {id: b003, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b003-1, height: 6 m, storey_count: 2, storeys: [{id: b003-2, bays: [{id: b003-3, spacing: 13 m}]}]}]}
  # 8 by its soil alone: 0.7 of the load
  - {id: b004, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b004-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b004-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b004-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # a school at 9 likewise
  - {id: b005, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b005-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b005-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b005-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
