format: 1
norms: [sp-14]
site: {seismicity: 7, soil_category: II, settlement_type: urban}
buildings:
  # 6.13.3: plain blocks at 7
  - {id: b001, use: residential, structure: large_block, blocks_reinforced: false, block_side_bars: none, compartments: [{id: b001-1, storey_count: 3}]}
  # 6.14.1: plasticiser at 7
  - {id: b002, use: residential, structure: masonry, masonry_unit: solid_brick, bond_additives: false, mortar_plasticised: true, compartments: [{id: b002-1}]}
  # 6.14.1: pitch plasticiser at 7
  - {id: b003, use: residential, structure: masonry, masonry_unit: solid_brick, bond_additives: false, wood_pitch_plasticiser: true, compartments: [{id: b003-1}]}
  # 6.14.5: natural stone
  - {id: b004, use: residential, structure: masonry, masonry_unit: limestone, bond_strength: 80 kPa, compartments: [{id: b004-1, storey_count: 3}]}
  # 6.14.5: stone, high basement
  - {id: b005, use: residential, structure: masonry, masonry_unit: limestone, bond_strength: 80 kPa, compartments: [{id: b005-1, storey_count: 3, raised_basement: true, basement_rise: 2.4 m}]}
  # 6.14.5: stone, spacing
  - {id: b006, use: residential, structure: masonry, masonry_unit: limestone, bond_strength: 80 kPa, compartments: [{id: b006-1, storey_count: 2, largest_wall_spacing: 14 m}]}
  # 6.14.5: stone, bay
  - {id: b007, use: residential, structure: masonry, masonry_unit: limestone, bond_strength: 80 kPa, compartments: [{id: b007-1, storey_count: 2, storeys: [{id: b007-2, bays: [{id: b007-3, spacing: 14 m}]}]}]}
  # 6.14.5: stone, pier
  - {id: b008, use: residential, structure: masonry, masonry_unit: limestone, bond_strength: 80 kPa, compartments: [{id: b008-1, storey_count: 2, storeys: [{id: b008-2, walls: [{id: b008-3, load_bearing: true, piers: [{id: b008-4, width: 0.8 m}]}]}]}]}
  # 6.14.9: cellular
  - {id: b009, use: residential, structure: masonry, masonry_unit: cellular_concrete_block, compartments: [{id: b009-1, largest_wall_spacing: 10 m}]}
  # 6.14.9: neighbouring frames
  - {id: b010, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b010-1, storeys: [{id: b010-2, replacing_frames: [{id: b010-3, next_to_another: true}]}]}]}
  # 6.14.9: long frames
  - {id: b011, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b011-1, storeys: [{id: b011-2, complete: [walls, replacing_frames], replacing_frames: [{id: b011-3, transverse: true, length: 6 m}], walls: [{id: b011-4, load_bearing: true, exterior: false, direction: transverse, length: 12 m}, {id: b011-5, load_bearing: false, exterior: false, direction: transverse, length: 30 m}]}]}]}
  # 6.14.13: tall pillar by storey
  - {id: b012, use: residential, structure: masonry, masonry_unit: solid_brick, mortar_grade: M50, compartments: [{id: b012-1, storeys: [{id: b012-2, height: 5 m, columns: [{id: b012-3, material: masonry, height: 4.6 m}]}]}]}
  # 6.15.11: one dowel
  - {id: b013, use: residential, structure: timber, compartments: [{id: b013-1, timber_system: log, log_corner: dowelled, log_end_dowels: 1}]}
  # 6.15.11: butt at 7
  - {id: b014, use: residential, structure: timber, compartments: [{id: b014-1, timber_system: log, log_corner: butt}]}
  # 6.16.1: adobe in town
  - {id: b015, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: b015-1, storey_count: 1}]}
  # 6.16.1: adobe dormitory
  - {id: b016, use: dormitory, structure: masonry, masonry_unit: adobe, compartments: [{id: b016-1, storey_count: 1}]}
  # 6.16.1: one adobe wall
  - {id: b017, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b017-1, storey_count: 1, storeys: [{id: b017-2, walls: [{id: b017-3, load_bearing: true, masonry_unit: adobe}]}]}]}
  # 6.16.1: rammed earth
  - {id: b018, use: residential, structure: masonry, compartments: [{id: b018-1, storey_count: 1, earth_wall: rammed_earth}]}
  # 6.13.3: plain blocks, by their bars
  - {id: b019, use: residential, structure: large_block, block_side_bars: none, compartments: [{id: b019-1, storey_count: 3}]}
