# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 6, soil_category: II}
buildings:
  - {id: b1, use: residential, structure: steel_frame, compartments: [{id: c1, storey_count: 25}]}  # 4.1
  - {id: b2, use: residential, structure: rc_frame, frame_system: dual, compartments: [{id: c2, storey_count: 25}]}  # 4.1
  - {id: b3, use: residential, structure: rc_frame, frame_system: braced, compartments: [{id: c3, storey_count: 25}]}  # 4.1
  - {id: b4, use: residential, structure: rc_frame, frame_system: moment_with_infill, compartments: [{id: c4, storey_count: 25}]}  # 4.1
  - {id: b5, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: c5, storey_count: 12}]}  # 4.1
  - {id: b6, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: c6, storey_count: 13}]}  # 4.1
  - {id: b7, use: residential, structure: rc_frame, frame_system: flat_slab_braced, compartments: [{id: c7, storey_count: 16}]}  # 4.1
  - {id: b8, use: residential, structure: rc_frame, frame_system: flat_slab_braced, compartments: [{id: c8, storey_count: 17}]}  # 4.1
  - {id: b9, use: residential, structure: rc_frame, frame_system: flat_slab, compartments: [{id: c9, storey_count: 7}]}  # 4.1
  - {id: b10, use: residential, structure: rc_frame, frame_system: flat_slab, compartments: [{id: c10, storey_count: 8}]}  # 4.1
  - {id: b11, use: residential, structure: monolithic_wall, compartments: [{id: c11, storey_count: 25}]}  # 4.1
  - {id: b12, use: residential, structure: large_panel, compartments: [{id: c12, storey_count: 25}]}  # 4.1
  - {id: b13, use: residential, structure: complex_masonry, confined_masonry: true, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c13, storey_count: 25}]}  # 4.1
  - {id: b14, use: residential, structure: large_block, block_rows: 2, block_connection: welded, compartments: [{id: c14, storey_count: 9}]}  # 4.1
  - {id: b15, use: residential, structure: large_block, block_rows: 2, block_connection: welded, compartments: [{id: c15, storey_count: 10}]}  # 4.1
  - {id: b16, use: residential, structure: large_block, block_rows: 2, block_connection: vertical_steel, compartments: [{id: c16, storey_count: 25}]}  # 4.1
  - {id: b17, use: residential, structure: complex_masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c17, storey_count: 12}]}  # 4.1
  - {id: b18, use: residential, structure: complex_masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c18, storey_count: 13}]}  # 4.1
  - {id: b19, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c19, storey_count: 9}]}  # 4.1
  - {id: b20, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c20, storey_count: 10}]}  # 4.1
  - {id: b21, use: residential, structure: complex_masonry, masonry_unit: cellular_concrete_block, bond_strength: 150 kPa, compartments: [{id: c21, storey_count: 4}]}  # 4.1
  - {id: b22, use: residential, structure: complex_masonry, masonry_unit: cellular_concrete_block, bond_strength: 150 kPa, compartments: [{id: c22, storey_count: 5}]}  # 4.1
  - {id: b23, use: residential, structure: timber, compartments: [{id: c23, storey_count: 25}]}  # 4.1
  - {id: b24, structure: masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c24, storey_count: 9}]}  # 4.1
  - {id: b25, structure: masonry, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: c25, storey_count: 10}]}  # 4.1
  - {id: b26, structure: masonry, bond_strength: 120 kPa, compartments: [{id: c26, storey_count: 10}]}  # 4.1
  - {id: b27, structure: masonry, compartments: [{id: c27, storey_count: 11}]}  # 4.1
  - {id: b28, structure: masonry, compartments: [{id: c28, storey_count: 9}]}  # 4.1
  - {id: b29, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa, compartments: [{id: c29, storey_count: 9}]}  # 4.1
  - {id: b30, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa, compartments: [{id: c30, storey_count: 10}]}  # 4.1
  - {id: b31, structure: masonry, use: school, compartments: [{id: c31, storey_count: 4}]}  # 4.1
  - {id: b32, structure: masonry, compartments: [{id: c32, length: 100 m}]}  # 4.1
  - {id: b33, structure: monolithic_wall, partition_construction: masonry, compartments: [{id: c33, storey_count: 9}]}  # 4.4
  - {id: b34, structure: monolithic_wall, partition_construction: masonry, compartments: [{id: c34, storey_count: 10}]}  # 4.4
  - {id: b35, structure: masonry, masonry_unit: solid_brick, unit_grade: 75, compartments: [{id: c35}]}  # 4.10
  - {id: b36, structure: masonry, masonry_unit: solid_brick, unit_grade: 50, compartments: [{id: c36}]}  # 4.10
  - {id: b37, structure: masonry, compartments: [{id: c37, storeys: [{id: e37, height: 7 m}]}]}  # 4.10
