format: 1
norms: [ua-seismic]
site: {seismicity: 9, soil_category: II, settlement_type: rural}
buildings:
  - {id: basement-unlisted.b, structure: monolithic_wall, compartments: [{id: basement-unlisted.c, basement_extent: full}]}
