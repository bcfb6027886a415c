format: 1
norms: [sp-14-2024]
site: {locality: Дербент, soil_category: I}
buildings:
  # 9, 9, 10 on rock
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
  # table 4.1 has no column for 10
  - {id: b002, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b002-1, height: 6 m, storey_count: 2, storeys: [{id: b002-2, bays: [{id: b002-3, spacing: 13 m}]}]}]}
