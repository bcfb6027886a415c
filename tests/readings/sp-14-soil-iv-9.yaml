# Model-labelled from the text of SP 14.13330.2018: table 4.1, soil IV in a district of intensity 9.
format: 1
name: soil-iv-9
norms: [sp-14]
site: {district_seismicity: 9, soil_category: IV}
buildings:
  - {id: house, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, compartments: [{id: house-c1, height: 7 m, storeys: [{id: house-s1, bays: [{id: house-b1, spacing: 19 m}]}]}]}
