format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_category: II, seismicity: 7}
buildings:
  # a house
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1}]}
  # a school
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1}]}
