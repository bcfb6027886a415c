format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II, settlement_type: urban}
buildings:
  - {id: adobe-town.b, structure: masonry, use: residential, masonry_unit: adobe, compartments: [{id: adobe-town.c, storey_count: 1}]}
  - {id: adobe-wall-town.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: adobe-wall-town.c, storey_count: 1, storeys: [{id: adobe-wall-town.s, walls: [{id: adobe-wall-town.w, masonry_unit: adobe, load_bearing: true}]}]}]}
  - {id: adobe-storey-town.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: adobe-storey-town.c, storey_count: 2, storeys: [{id: adobe-storey-town.s, masonry_unit: adobe}]}]}
  - {id: adobe-infill-town.b, structure: timber, use: residential, masonry_unit: adobe, compartments: [{id: adobe-infill-town.c, storey_count: 1}]}
  - {id: rammed-town.b, structure: masonry, use: residential, compartments: [{id: rammed-town.c, storey_count: 1, earth_wall: rammed_earth}]}
