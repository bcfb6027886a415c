# Model-labelled from the text of SP 14.13330.2018: a school of raised responsibility on map A.
format: 1
name: wrong-map
norms: [sp-14]
site: {district_seismicity: 8, soil_category: II, zoning_map: A, seismicity_source: soil_survey}
buildings:
  - {id: school, use: school, purpose_class: 2, raised_responsibility: true, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, compartments: [{id: school-c1, height: 9 m}]}
