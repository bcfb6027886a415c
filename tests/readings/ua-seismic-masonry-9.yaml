# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 9, soil_category: II}
buildings:
  - {id: b1, structure: large_block, block_connection: friction, compartments: [{id: c1, storey_count: 1}]}  # 4.9
  - {id: b2, structure: large_block, blocks_reinforced: false, compartments: [{id: c2, storey_count: 1}]}  # 4.9
  - {id: b3, structure: masonry, masonry_unit: solid_brick, unit_grade: 50, compartments: [{id: c3}]}  # 4.10
  - {id: b4, structure: masonry, masonry_unit: hollow_brick, unit_grade: 100, compartments: [{id: c4}]}  # 4.10
  - {id: b5, structure: masonry, compartments: [{id: c5, storeys: [{id: e5, height: 3.2 m}]}]}  # 4.10
  - {id: b6, structure: masonry, compartments: [{id: c6, storeys: [{id: e6, height: 3.21 m}]}]}  # 4.10
  - {id: b7, structure: reinforced_masonry, compartments: [{id: c7, storeys: [{id: e7, height: 3.2 m}]}]}  # 4.10
  - {id: b8, structure: reinforced_masonry, compartments: [{id: c8, storeys: [{id: e8, height: 3.21 m}]}]}  # 4.10
  - {id: b9, structure: complex_masonry, compartments: [{id: c9, storeys: [{id: e9, height: 4.2 m}]}]}  # 4.10
  - {id: b10, structure: complex_masonry, compartments: [{id: c10, storeys: [{id: e10, height: 4.21 m}]}]}  # 4.10
  - {id: b11, structure: complex_masonry, confined_masonry: true, compartments: [{id: c11, storeys: [{id: e11, height: 4.2 m}]}]}  # 4.10
  - {id: b12, structure: complex_masonry, confined_masonry: true, compartments: [{id: c12, storeys: [{id: e12, height: 4.21 m}]}]}  # 4.10
  - {id: b13, structure: masonry, floors: precast, compartments: [{id: c13, storeys: [{id: e13, walls: [{id: f13, load_bearing: true, thickness: 38 cm, belts: [{id: g13, material: reinforced_concrete, bars: 4d12}]}]}]}]}  # 4.10
  - {id: b14, structure: masonry, floors: precast, compartments: [{id: c14, storeys: [{id: e14, walls: [{id: f14, load_bearing: true, thickness: 38 cm, belts: [{id: g14, material: reinforced_concrete, bars: 4d10}]}]}]}]}  # 4.10
  - {id: b15, structure: masonry, floors: precast, compartments: [{id: c15, storeys: [{id: e15, walls: [{id: f15, load_bearing: true, thickness: 38 cm, belts: [{id: g15, material: reinforced_concrete, bars: 4d12+2d8}]}]}]}]}  # 4.10
  - {id: b16, structure: masonry, floors: precast, compartments: [{id: c16, storeys: [{id: e16, walls: [{id: f16, load_bearing: true, thickness: 38 cm, belts: [{id: g16, material: reinforced_concrete, bars: 2d12+4d10}]}]}]}]}  # 4.10
  - {id: b17, structure: masonry, junction_tie_spacing: 50 cm, compartments: [{id: c17}]}  # 4.10
  - {id: b18, structure: masonry, junction_tie_spacing: 51 cm, compartments: [{id: c18}]}  # 4.10
  - {id: b19, structure: masonry, compartments: [{id: c19, storeys: [{id: e19, walls: [{id: f19, load_bearing: true, encloses_stair: true, openings: [{id: g19, framed: false, width: 1 m}]}]}]}]}  # 4.10
  - {id: b20, structure: complex_masonry, compartments: [{id: c20, storey_count: 3, stair_exits_both_sides: true}]}  # 4.10
  - {id: b21, structure: complex_masonry, compartments: [{id: c21, storey_count: 3, stair_exits_both_sides: false}]}  # 4.10
