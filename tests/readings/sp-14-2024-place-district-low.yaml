format: 1
norms: [sp-14-2024]
site: {locality: Махачкала, soil_category: II, district_seismicity: 7}
buildings:
  # the list has 8
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1}]}
