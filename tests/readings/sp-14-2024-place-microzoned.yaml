format: 1
norms: [sp-14-2024]
site: {locality: Махачкала, soil_category: II, microzoning_intensity: 7.4}
buildings:
  # microzoning lowers 8
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
