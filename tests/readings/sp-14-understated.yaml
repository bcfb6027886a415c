# Model-labelled from the text of SP 14.13330.2018: a site figure below that of table 4.1.
format: 1
name: understated
norms: [sp-14]
site: {seismicity: 7, district_seismicity: 8, soil_category: III, seismicity_source: soil_survey}
buildings:
  - {id: house, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, compartments: [{id: house-c1, height: 9 m}]}
