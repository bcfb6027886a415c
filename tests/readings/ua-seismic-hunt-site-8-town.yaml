format: 1
norms: [ua-seismic]
site: {seismicity: 8, soil_category: II, settlement_type: urban}
buildings:
  - {id: adobe-wall-town.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: adobe-wall-town.c, storey_count: 1, storeys: [{id: adobe-wall-town.s, walls: [{id: adobe-wall-town.w, masonry_unit: adobe, load_bearing: true}]}]}]}
