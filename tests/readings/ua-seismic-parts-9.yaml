# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 9, soil_category: II}
buildings:
  - {id: b1, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c1, storey_count: 3, basement_extent: partial, basement_symmetric: true}]}  # 4.2
  - {id: b2, structure: masonry, foundation_soil: dense_clay, compartments: [{id: c2, foundations: [{id: e2, type: strip, material: large_blocks}]}]}  # 4.2
  - {id: b3, structure: masonry, foundation_soil: dense_clay, compartments: [{id: c3, foundations: [{id: e3, type: strip, material: large_blocks, bed_bars: none}]}]}  # 4.2
  - {id: b4, structure: masonry, compartments: [{id: c4, basement_walls: [{id: e4, material: large_blocks}]}]}  # 4.2
  - {id: b5, structure: masonry, compartments: [{id: c5, basement_walls: [{id: e5, material: large_blocks, junction_mesh_reach: 69 cm}]}]}  # 4.2
  - {id: b6, structure: monolithic_wall, compartments: [{id: c6, storey_count: 1, foundations: [{id: e6, material: rubble_concrete}]}]}  # 4.2
  - {id: b7, structure: masonry, floors: timber, compartments: [{id: c7, storey_count: 1}]}  # 4.3
  - {id: b8, structure: monolithic_wall, partition_construction: masonry, compartments: [{id: c8, storey_count: 5}]}  # 4.4
  - {id: b9, structure: monolithic_wall, partition_construction: masonry, compartments: [{id: c9, storey_count: 6}]}  # 4.4
  - {id: b10, structure: masonry, compartments: [{id: c10, storeys: [{id: e10, bay_windows: [{id: f10, opening_framed: true, walls_tied: true}]}]}]}  # 4.4
