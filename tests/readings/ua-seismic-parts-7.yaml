# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: b1, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c1, storey_count: 17, foundations: [{id: e1, type: raft, depth_below_pavement: 3 m}]}]}  # 4.2
  - {id: b2, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c2, storey_count: 17, foundations: [{id: e2, type: raft, depth_below_pavement: 2.9 m}]}]}  # 4.2
  - {id: b3, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c3, storey_count: 17, foundations: [{id: e3, type: strip}]}]}  # 4.2
  - {id: b4, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c4, storey_count: 16, foundations: [{id: e4, type: strip}]}]}  # 4.2
  - {id: b5, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c5, basement_extent: partial, basement_symmetric: true, storey_count: 12}]}  # 4.2
  - {id: b6, structure: monolithic_wall, foundation_soil: dense_clay, compartments: [{id: c6, basement_extent: partial, basement_symmetric: true, storey_count: 13}]}  # 4.2
  - {id: b7, structure: monolithic_wall, compartments: [{id: c7, storey_count: 13, basement_extent: none}]}  # 4.2
  - {id: b8, structure: masonry, foundation_soil: dense_clay, compartments: [{id: c8, foundations: [{id: e8, type: strip, material: large_blocks, bed_bars: 3d10}]}]}  # 4.2
  - {id: b9, structure: masonry, foundation_soil: dense_clay, compartments: [{id: c9, foundations: [{id: e9, type: strip, material: large_blocks, bed_bars: 2d12}]}]}  # 4.2
  - {id: b10, structure: masonry, floors: timber, compartments: [{id: c10, largest_wall_spacing: 6 m, storey_count: 2}]}  # 4.3
  - {id: b11, structure: masonry, floors: timber, compartments: [{id: c11, largest_wall_spacing: 6 m, storey_count: 3}]}  # 4.3
  - {id: b12, structure: masonry, floors: timber, compartments: [{id: c12, storey_count: 1, largest_wall_spacing: 6.1 m}]}  # 4.3
  - {id: b13, structure: masonry, floors: timber, compartments: [{id: c13, storey_count: 1, storeys: [{id: e13, bays: [{id: f13, spacing: 6.1 m}]}]}]}  # 4.3
  - {id: b14, structure: masonry, floors: timber, compartments: [{id: c14, floor_decks: [{id: e14, beams_tied_to_belt: true}]}]}  # 4.3
  - {id: b15, structure: masonry, floors: timber, compartments: [{id: c15, floor_decks: [{id: e15, beams_tied_to_belt: false}]}]}  # 4.3
  - {id: b16, structure: masonry, floors: timber, compartments: [{id: c16, floor_decks: [{id: e16, diagonal_boarding: true}]}]}  # 4.3
  - {id: b17, structure: masonry, floors: timber, compartments: [{id: c17, floor_decks: [{id: e17, diagonal_boarding: false}]}]}  # 4.3
  - {id: b18, structure: masonry, floors: timber, finishes: [{id: e18, surface: ceiling, type: skim}], compartments: [{id: c18}]}  # 4.4
  - {id: b19, structure: masonry, floors: timber, compartments: [{id: c19, storey_count: 1, complete: all, storeys: [{id: e19, walls: [{id: f19, load_bearing: true, belts: []}]}]}]}  # 4.3
