format: 1
norms: [sp-14-2024]
site: {locality: Чита, soil_category: II}
buildings:
  # 6, 7, 8: a house is outside
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 13 m}]}]}]}
  # a school is inside
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1, height: 6 m, storey_count: 2, storeys: [{id: b002-2, bays: [{id: b002-3, spacing: 6 m}]}]}]}
