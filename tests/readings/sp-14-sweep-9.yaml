# Not blind: these cases were written with the rules in sight, to slip a breach past them.
format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II}
buildings:
  - {id: c6_7_8-1-1, structure: monolithic_wall, compartments: [{id: c6_7_8-1-2, storeys: [{id: c6_7_8-1-3, walls: [{id: c6_7_8-1-4, load_bearing: true, lintels: [{id: c6_7_8-1-5, bars: 4d32}]}]}]}]}
