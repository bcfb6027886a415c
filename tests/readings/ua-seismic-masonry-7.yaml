# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: b1, structure: large_block, block_connection: friction, compartments: [{id: c1, storey_count: 3}]}  # 4.9
  - {id: b2, structure: large_block, block_connection: friction, compartments: [{id: c2, storey_count: 4}]}  # 4.9
  - {id: b3, structure: large_block, blocks_reinforced: false, compartments: [{id: c3, storey_count: 3}]}  # 4.9
  - {id: b4, structure: large_block, blocks_reinforced: false, compartments: [{id: c4, storey_count: 4}]}  # 4.9
  - {id: b5, structure: masonry, masonry_unit: solid_brick, unit_grade: 75, compartments: [{id: c5}]}  # 4.10
  - {id: b6, structure: masonry, masonry_unit: solid_brick, unit_grade: 50, compartments: [{id: c6}]}  # 4.10
  - {id: b7, structure: masonry, masonry_unit: ceramic_stone, unit_grade: 100, compartments: [{id: c7, storey_count: 2}]}  # 4.10
  - {id: b8, structure: masonry, masonry_unit: ceramic_stone, unit_grade: 100, compartments: [{id: c8, storey_count: 3}]}  # 4.10
  - {id: b9, structure: masonry, compartments: [{id: c9, storeys: [{id: e9, height: 5 m}]}]}  # 4.10
  - {id: b10, structure: masonry, compartments: [{id: c10, storeys: [{id: e10, height: 5.01 m}]}]}  # 4.10
  - {id: b11, structure: reinforced_masonry, compartments: [{id: c11, storeys: [{id: e11, height: 5 m}]}]}  # 4.10
  - {id: b12, structure: reinforced_masonry, compartments: [{id: c12, storeys: [{id: e12, height: 5.01 m}]}]}  # 4.10
  - {id: b13, structure: complex_masonry, compartments: [{id: c13, storeys: [{id: e13, height: 6 m}]}]}  # 4.10
  - {id: b14, structure: complex_masonry, compartments: [{id: c14, storeys: [{id: e14, height: 6.01 m}]}]}  # 4.10
  - {id: b15, structure: complex_masonry, confined_masonry: true, compartments: [{id: c15, storeys: [{id: e15, height: 6 m}]}]}  # 4.10
  - {id: b16, structure: complex_masonry, confined_masonry: true, compartments: [{id: c16, storeys: [{id: e16, height: 6.01 m}]}]}  # 4.10
  - {id: b17, structure: masonry, floors: precast, compartments: [{id: c17, storeys: [{id: e17, walls: [{id: f17, load_bearing: true, thickness: 38 cm, belts: [{id: g17, material: reinforced_concrete, bars: 4d10}]}]}]}]}  # 4.10
  - {id: b18, structure: masonry, floors: precast, compartments: [{id: c18, storeys: [{id: e18, walls: [{id: f18, load_bearing: true, thickness: 38 cm, belts: [{id: g18, material: reinforced_concrete, bars: 4d8}]}]}]}]}  # 4.10
  - {id: b19, structure: masonry, junction_tie_spacing: 70 cm, compartments: [{id: c19}]}  # 4.10
  - {id: b20, structure: masonry, junction_tie_spacing: 71 cm, compartments: [{id: c20}]}  # 4.10
  - {id: b21, structure: masonry, compartments: [{id: c21, storeys: [{id: e21, walls: [{id: f21, load_bearing: true, encloses_stair: true, openings: [{id: g21, framed: false}]}]}]}]}  # 4.10
