format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_category: II, zoning_map: B, detailed_zoning_done: false}
buildings:
  # the client may take map B for a house
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
  # a school of normal responsibility needs no studies
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1}]}
  # raised responsibility does
  - {id: b003, use: school, structure: masonry, masonry_unit: solid_brick, raised_responsibility: true, compartments: [{id: b003-1}]}
  # row 1
  - {id: b004, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b004-1}]}
