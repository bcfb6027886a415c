format: 1
norms: [sp-14-2024]
site: {locality: Комсомольский, soil_category: II}
buildings:
  # the name recurs
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 13 m}]}]}]}
