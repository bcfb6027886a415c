format: 1
norms: [sp-14-2024]
site: {locality: Иркутск, soil_category: II, seismicity: 8, microzoning_intensity: 8.6}
buildings:
  # 8 is stated, but 8.6 rounds to 9
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1}]}
