format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_category: II, on_zone_boundary: true, zone_boundary_seismicity: 8, detailed_zoning_done: false}
buildings:
  # near a higher zone
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 17 m}]}]}]}
