# Not blind: these cases were written with the rules in sight, to slip a breach past them.
format: 1
norms: [sp-14]
site: {district_seismicity: 7, zoning_map: B, map_b_seismicity: 8, soil_category: II}
buildings:
  - {id: c4_3-1-1, structure: masonry, masonry_unit: solid_brick, compartments: [{id: c4_3-1-2}]}
