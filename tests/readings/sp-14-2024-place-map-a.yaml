format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_category: II, zoning_map: A}
buildings:
  # a house
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1}]}
  # a school
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1}]}
  # a school, justified
  - {id: b003, use: school, structure: masonry, masonry_unit: solid_brick, lower_map_justified: true, compartments: [{id: b003-1}]}
  # raised responsibility
  - {id: b004, use: school, structure: masonry, masonry_unit: solid_brick, raised_responsibility: true, lower_map_justified: true, compartments: [{id: b004-1}]}
  # row 1 is two steps off
  - {id: b005, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, lower_map_justified: true, compartments: [{id: b005-1}]}
  # over 100 m is not taken to be of normal responsibility
  - {id: b006, use: residential, structure: steel_frame, purpose_class: 2, lower_map_justified: true, compartments: [{id: b006-1, height: 120 m}]}
