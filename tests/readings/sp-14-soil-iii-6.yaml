# Model-labelled from the text of SP 14.13330.2018: note 6 to table 4.1.
format: 1
name: soil-iii-6
norms: [sp-14]
site: {district_seismicity: 6, soil_category: III, seismicity_source: soil_survey}
buildings:
  - {id: house, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, compartments: [{id: house-c1, height: 9 m}]}
