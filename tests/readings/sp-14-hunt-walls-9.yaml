format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II, settlement_type: urban}
buildings:
  # 6.13.2: friction at 9
  - {id: b001, use: residential, structure: large_block, block_connection: friction, compartments: [{id: b001-1, storey_count: 1}]}
  # 6.14.2: frost
  - {id: b002, use: residential, structure: masonry, masonry_unit: solid_brick, winter_masonry: true, compartments: [{id: b002-1}]}
  # 6.14.2: frost by temperature
  - {id: b003, use: residential, structure: masonry, masonry_unit: solid_brick, winter_temperature: -10 degC, compartments: [{id: b003-1}]}
  # 6.14.2: frost by method
  - {id: b004, use: residential, structure: masonry, masonry_unit: solid_brick, winter_method: antifreeze, compartments: [{id: b004-1}]}
  # 6.14.2: frame infill
  - {id: b005, use: residential, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: b005-1, storeys: [{id: b005-2, walls: [{id: b005-3, infill: true, load_bearing: false, winter_masonry: true}]}]}]}
  # 6.14.2: infill by cladding
  - {id: b006, use: residential, structure: rc_frame, masonry_unit: solid_brick, winter_masonry: true, compartments: [{id: b006-1, cladding: masonry_infill}]}
  # 6.14.2: partitions
  - {id: b007, use: residential, structure: monolithic_wall, masonry_unit: solid_brick, partition_construction: masonry, winter_masonry: true, compartments: [{id: b007-1}]}
  # 6.14.3: vertical load
  - {id: b008, use: residential, structure: masonry, masonry_unit: solid_brick, masonry_vertical_load_share: 15 %, compartments: [{id: b008-1}]}
  # 6.14.7: high storey
  - {id: b009, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b009-1, storey_count: 2, storeys: [{id: b009-2, height: 4 m}]}]}
  # parts: one high storey, not listed
  - {id: b010, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b010-1, storey_count: 1, height: 6 m, height_to_top_floor: 6 m}]}
  # 6.14.7: top storey
  - {id: b011, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b011-1, storey_count: 2, top_storey_height: 4 m}]}
  # 6.14.7: reinforced by flags
  - {id: b012, use: residential, structure: masonry, masonry_unit: solid_brick, masonry_horizontal_steel: true, masonry_vertical_steel: true, compartments: [{id: b012-1, storey_count: 2, storeys: [{id: b012-2, height: 4 m}]}]}
  # 6.14.7: confined
  - {id: b013, use: residential, structure: masonry, masonry_unit: solid_brick, confined_masonry: true, compartments: [{id: b013-1, storey_count: 2, storeys: [{id: b013-2, height: 4 m}]}]}
  # 6.14.8: inner frame at 9
  - {id: b014, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b014-1, inner_frame: true}]}
  # 6.14.9: no spine wall
  - {id: b015, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b015-1, width: 10 m, inner_longitudinal_walls: 0}]}
  # 6.14.9: spine wall by count
  - {id: b016, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b016-1, width: 10 m, inner_longitudinal_walls: 1}]}
  # 6.14.9: spacing
  - {id: b017, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b017-1, length: 40 m, width: 6 m, largest_wall_spacing: 20 m}]}
  # 6.14.9: no cross walls
  - {id: b018, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b018-1, length: 40 m, width: 6 m, inner_transverse_walls: 0, storeys: [{id: b018-2, replacing_frames: []}]}]}
  # 6.14.10: projection at 9
  - {id: b019, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b019-1, wall_projections: [{id: b019-2, depth: 0.5 m}]}]}
  # 6.14.10: no projection at 9
  - {id: b020, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b020-1, wall_projections: []}]}
  # 6.14.12: belt bars
  - {id: b021, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b021-1, storeys: [{id: b021-2, walls: [{id: b021-3, load_bearing: true, belts: [{id: b021-4, bars: 4d10}]}]}]}]}
  # 6.14.12: ring beams within a floor are no belts
  - {id: b022, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b022-1, floor_decks: [{id: b022-2, ring_beam_bars: 4d10}]}]}
  # 6.14.13: mesh spacing
  - {id: b023, use: residential, structure: masonry, masonry_unit: solid_brick, junction_tie_spacing: 600 mm, compartments: [{id: b023-1}]}
  # 6.15.12: no straps
  - {id: b024, use: residential, structure: timber, compartments: [{id: b024-1, timber_system: squared_log, timber_beams_strapped: false}]}
  # 6.15.13: anchors
  - {id: b025, use: residential, structure: timber, compartments: [{id: b025-1, timber_system: log, log_anchor_spacing: 1.8 m}]}
