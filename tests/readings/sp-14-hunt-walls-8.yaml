format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, settlement_type: urban}
buildings:
  # 6.13.1: weak bond
  - {id: b001, use: residential, structure: large_block, masonry_unit: solid_brick, bond_strength: 100 kPa, compartments: [{id: b001-1}]}
  # 6.13.1: stone, not vibrated
  - {id: b002, use: residential, structure: large_block, masonry_unit: tuff, blocks_vibrated: false, compartments: [{id: b002-1}]}
  # 6.13.1: concrete
  - {id: b003, use: residential, structure: large_block, masonry_unit: cast_concrete, blocks_vibrated: false, compartments: [{id: b003-1}]}
  # 6.13.2: friction, storeys listed
  - {id: b004, use: residential, structure: large_block, block_connection: friction, compartments: [{id: b004-1, storeys: [{id: b004-2, number: 1}, {id: b004-3, number: 2}]}]}
  # 6.13.2: four welded courses
  - {id: b005, use: residential, structure: large_block, block_connection: welded, block_rows: 4, compartments: [{id: b005-1, storey_count: 3}]}
  # 6.13.2: one course
  - {id: b006, use: residential, structure: large_block, block_connection: welded, block_rows: 1, compartments: [{id: b006-1, storey_count: 3}]}
  # 6.13.2: four courses, welded by flag
  - {id: b007, use: residential, structure: large_block, blocks_welded: true, block_rows: 4, inclusions_at_junctions: false, inclusions_at_free_ends: false, compartments: [{id: b007-1, storey_count: 3}]}
  # 6.13.3: plain blocks
  - {id: b008, use: residential, structure: large_block, blocks_reinforced: false, compartments: [{id: b008-1, storey_count: 2}]}
  # 6.13.3: plain blocks, high basement
  - {id: b009, use: residential, structure: large_block, blocks_reinforced: false, compartments: [{id: b009-1, storey_count: 1, raised_basement: true, basement_rise: 2.4 m}]}
  # 6.13.3: no side bars
  - {id: b010, use: residential, structure: large_block, blocks_reinforced: true, block_side_bars: none, compartments: [{id: b010-1, storey_count: 3}]}
  # 6.13.3: thin side bars
  - {id: b011, use: residential, structure: large_block, blocks_reinforced: true, block_side_bars: 2d6, compartments: [{id: b011-1, storey_count: 3}]}
  # 6.13.3: no grooves
  - {id: b012, use: residential, structure: large_block, blocks_grooved: false, compartments: [{id: b012-1}]}
  # 6.13.2: friction only
  - {id: b013, use: residential, structure: large_block, block_connection: friction, compartments: [{id: b013-1, storey_count: 3}]}
  # 6.13.3: bars not in the foundation
  - {id: b014, use: residential, structure: large_block, blocks_reinforced: true, compartments: [{id: b014-1, storey_count: 3, foundations: [{id: b014-2, vertical_bars_anchored: false}]}]}
  # 6.13.3: bars not in the belts
  - {id: b015, use: residential, structure: large_block, blocks_reinforced: true, wall_bars_tied_to_belts: false, compartments: [{id: b015-1, storey_count: 3}]}
  # 6.13.4: one level
  - {id: b016, use: residential, structure: large_block, belt_blocks: true, belt_splice: welded_one_level, compartments: [{id: b016-1}]}
  # 6.13.4: dry joints
  - {id: b017, use: residential, structure: large_block, belt_blocks: true, belt_joints_concreted: false, compartments: [{id: b017-1}]}
  # 6.13.4: brick belt
  - {id: b018, use: residential, structure: large_block, compartments: [{id: b018-1, storeys: [{id: b018-2, walls: [{id: b018-3, load_bearing: true, belts: [{id: b018-4, material: reinforced_brick}]}]}]}]}
  # 6.13.5: no belt
  - {id: b019, use: residential, structure: large_block, floors: precast, compartments: [{id: b019-1, storeys: [{id: b019-2, walls: [{id: b019-3, load_bearing: true, belts: []}]}]}]}
  # 6.13.5: no belt on a self-bearing wall
  - {id: b020, use: residential, structure: large_block, floors: precast_monolithised, compartments: [{id: b020-1, storeys: [{id: b020-2, walls: [{id: b020-3, load_bearing: false, self_bearing: true, belts: []}]}]}]}
  # 6.13.5: no belt, by the deck
  - {id: b021, use: residential, structure: large_block, floors: precast, compartments: [{id: b021-1, floor_decks: [{id: b021-2, edged_by_belt: false}]}]}
  # 6.13.5: narrow belt
  - {id: b022, use: residential, structure: large_block, floors: precast, compartments: [{id: b022-1, storeys: [{id: b022-2, walls: [{id: b022-3, load_bearing: true, belts: [{id: b022-4, width: 80 mm}]}]}]}]}
  # 6.13.5: low belt, storey slab
  - {id: b023, use: residential, structure: large_block, floors: precast, compartments: [{id: b023-1, storeys: [{id: b023-2, slab_thickness: 220 mm, walls: [{id: b023-3, load_bearing: true, belts: [{id: b023-4, height: 150 mm}]}]}]}]}
  # 6.13.5: low belt, listed slab
  - {id: b024, use: residential, structure: large_block, floors: precast, compartments: [{id: b024-1, storeys: [{id: b024-2, slabs: [{id: b024-3, thickness: 220 mm}], walls: [{id: b024-4, load_bearing: true, belts: [{id: b024-5, height: 150 mm}]}]}]}]}
  # 6.13.5: low belt, deck
  - {id: b025, use: residential, structure: large_block, floors: precast, compartments: [{id: b025-1, floor_decks: [{id: b025-2, thickness: 220 mm}], complete: [floor_decks], storeys: [{id: b025-3, walls: [{id: b025-4, load_bearing: true, belts: [{id: b025-5, height: 150 mm}]}]}]}]}
  # 6.13.5: slabs loose, by the deck
  - {id: b026, use: residential, structure: large_block, floors: precast, compartments: [{id: b026-1, floor_decks: [{id: b026-2, anchored: false}]}]}
  # 6.13.6: no meshes, other name
  - {id: b027, use: residential, structure: large_block, junction_ties: none, compartments: [{id: b027-1}]}
  # 6.13.6: no belts, timber floors
  - {id: b028, use: residential, structure: large_block, floors: timber, compartments: [{id: b028-1, storeys: [{id: b028-2, walls: [{id: b028-3, load_bearing: true, belts: []}]}]}]}
  # 6.13.6: junctions not joined
  - {id: b029, use: residential, structure: large_block, block_junction_joint: none, compartments: [{id: b029-1}]}
  # 6.13.7: spacing
  - {id: b030, use: residential, structure: large_block, block_bar_spacing: 3.5 m, compartments: [{id: b030-1}]}
  # 6.13.7: bars broken
  - {id: b031, use: residential, structure: large_block, wall_bars_continuous: false, compartments: [{id: b031-1}]}
  # 6.13.7: laps
  - {id: b032, use: residential, structure: large_block, wall_bars_lapped_unwelded: true, compartments: [{id: b032-1}]}
  # 6.13.7: weak grout
  - {id: b033, use: residential, structure: large_block, block_groove_class: B10, compartments: [{id: b033-1}]}
  # 6.13.7: no holes
  - {id: b034, use: residential, structure: large_block, belt_blocks: true, belt_blocks_have_holes: false, wall_bars_continuous: true, compartments: [{id: b034-1}]}
  # 6.13.8: no inclusions
  - {id: b035, use: residential, structure: large_block, block_connection: inclusions, inclusions_at_free_ends: false, compartments: [{id: b035-1}]}
  # 6.14.1: rubble
  - {id: b036, use: residential, structure: masonry, masonry_unit: rubble, compartments: [{id: b036-1}]}
  # 6.14.1: one rubble wall
  - {id: b037, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b037-1, storeys: [{id: b037-2, walls: [{id: b037-3, load_bearing: true, masonry_unit: rubble}]}]}]}
  # 6.14.1: no additives
  - {id: b038, use: residential, structure: masonry, masonry_unit: solid_brick, bond_additives: false, compartments: [{id: b038-1}]}
  # 6.14.1: open perpends
  - {id: b039, use: residential, structure: masonry, masonry_unit: solid_brick, perpends_filled: false, compartments: [{id: b039-1}]}
  # 6.14.2: freezing
  - {id: b040, use: residential, structure: masonry, masonry_unit: solid_brick, winter_masonry: true, winter_method: freezing, compartments: [{id: b040-1}]}
  # 6.14.2: cured too little
  - {id: b041, use: residential, structure: masonry, masonry_unit: solid_brick, winter_masonry: true, winter_method: heated, warm_cured_strength: 15 %, compartments: [{id: b041-1}]}
  # 6.14.4: weak brick
  - {id: b042, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M75, compartments: [{id: b042-1}]}
  # 6.14.4: weak brick in one wall
  - {id: b043, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, compartments: [{id: b043-1, storeys: [{id: b043-2, walls: [{id: b043-3, load_bearing: true, unit_grade: M75}]}]}]}
  # 6.14.4: weak brick in one pier
  - {id: b044, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, compartments: [{id: b044-1, storeys: [{id: b044-2, walls: [{id: b044-3, load_bearing: true, piers: [{id: b044-4, unit_grade: M75}]}]}]}]}
  # 6.14.4: weak infill
  - {id: b045, use: residential, structure: rc_frame, masonry_unit: solid_brick, unit_grade: M75, compartments: [{id: b045-1, storeys: [{id: b045-2, walls: [{id: b045-3, infill: true, load_bearing: false}]}]}]}
  # 6.14.4: weak infill by cladding
  - {id: b046, use: residential, structure: rc_frame, masonry_unit: solid_brick, unit_grade: M75, compartments: [{id: b046-1, cladding: masonry_infill}]}
  # 6.14.4: weak infill by system
  - {id: b047, use: residential, structure: rc_frame, masonry_unit: solid_brick, frame_system: moment_with_infill, unit_grade: M75, compartments: [{id: b047-1}]}
  # 6.14.4: partition of M75
  - {id: b048, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, compartments: [{id: b048-1, storeys: [{id: b048-2, walls: [{id: b048-3, load_bearing: false, exterior: false, unit_grade: M75}]}]}]}
  # 6.14.4: partition of M50
  - {id: b049, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, compartments: [{id: b049-1, storeys: [{id: b049-2, walls: [{id: b049-3, load_bearing: false, exterior: false, unit_grade: M50}]}]}]}
  # 6.14.4: voids
  - {id: b050, use: residential, structure: masonry, masonry_unit: hollow_brick, unit_void_ratio: 30 %, compartments: [{id: b050-1}]}
  # 6.14.4: voids, mesh only
  - {id: b051, use: residential, structure: reinforced_masonry, masonry_unit: hollow_brick, unit_void_ratio: 30 %, compartments: [{id: b051-1}]}
  # 6.14.4: voids with inclusions
  - {id: b052, use: residential, structure: complex_masonry, masonry_unit: hollow_brick, unit_void_ratio: 30 %, compartments: [{id: b052-1}]}
  # 6.14.4: any shape
  - {id: b053, use: residential, structure: masonry, masonry_unit: hollow_brick, unit_void_size: 25 mm, compartments: [{id: b053-1}]}
  # 6.14.4: skew webs
  - {id: b054, use: residential, structure: masonry, masonry_unit: ceramic_stone, unit_webs_square: false, compartments: [{id: b054-1}]}
  # 6.14.4: felsite
  - {id: b055, use: residential, structure: masonry, masonry_unit: tuff, felsite_tuff: true, compartments: [{id: b055-1}]}
  # 6.14.4: light blocks
  - {id: b056, use: residential, structure: masonry, masonry_unit: cellular_concrete_block, unit_class: B2.5, unit_density: 500 kg/m3, compartments: [{id: b056-1}]}
  # 6.14.4: self-bearing light blocks
  - {id: b057, use: residential, structure: rc_frame, masonry_unit: cellular_concrete_block, unit_class: B2.5, unit_density: 500 kg/m3, compartments: [{id: b057-1, storeys: [{id: b057-2, walls: [{id: b057-3, load_bearing: false, self_bearing: true}]}]}]}
  # 6.14.4: lime
  - {id: b058, use: residential, structure: masonry, masonry_unit: solid_brick, mortar: lime, compartments: [{id: b058-1}]}
  # 6.14.4: winter mortar
  - {id: b059, use: residential, structure: masonry, masonry_unit: solid_brick, winter_masonry: true, mortar_grade: M25, compartments: [{id: b059-1}]}
  # 6.14.4: block mortar
  - {id: b060, use: residential, structure: masonry, masonry_unit: cellular_concrete_block, mortar_grade: M25, compartments: [{id: b060-1}]}
  # 6.14.5: weak bond
  - {id: b061, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 100 kPa, compartments: [{id: b061-1}]}
  # 6.14.5: weak bond in one wall
  - {id: b062, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b062-1, storeys: [{id: b062-2, walls: [{id: b062-3, load_bearing: true, bond_strength: 100 kPa}]}]}]}
  # 6.14.5: weak bond in infill
  - {id: b063, use: residential, structure: rc_frame, masonry_unit: solid_brick, bond_strength: 100 kPa, compartments: [{id: b063-1, storeys: [{id: b063-2, walls: [{id: b063-3, infill: true, load_bearing: false}]}]}]}
  # 6.14.6: shear factor
  - {id: b064, use: residential, structure: masonry, masonry_unit: solid_brick, masonry_shear_factor: 0.9, compartments: [{id: b064-1}]}
  # 6.14.7: slender wall
  - {id: b065, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b065-1, storeys: [{id: b065-2, height: 3.3 m, walls: [{id: b065-3, load_bearing: true, thickness: 250 mm}]}]}]}
  # 6.14.7: partition
  - {id: b066, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b066-1, storeys: [{id: b066-2, height: 3.3 m, walls: [{id: b066-3, load_bearing: false, exterior: false, thickness: 120 mm}]}]}]}
  # 6.14.8: tall
  - {id: b067, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b067-1, inner_frame: true, height: 8 m}]}
  # 6.14.8: inner frame by columns
  - {id: b068, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b068-1, height: 9 m, inner_longitudinal_walls: 0, inner_transverse_walls: 0, outer_walls_bearing: true, storeys: [{id: b068-2, columns: [{id: b068-3, material: reinforced_concrete}]}]}]}
  # 6.14.8: frame with bearing masonry outside
  - {id: b069, use: residential, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: b069-1, inner_frame: true, height: 9 m}]}
  # 6.14.10: pier, bond unknown
  - {id: b070, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b070-1, storeys: [{id: b070-2, walls: [{id: b070-3, load_bearing: true, piers: [{id: b070-4, width: 0.5 m}]}]}]}]}
  # 6.14.10: pier by lintel
  - {id: b071, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b071-1, storeys: [{id: b071-2, walls: [{id: b071-3, load_bearing: true, lintels: [{id: b071-4, supporting_pier_width: 0.5 m}]}]}]}]}
  # 6.14.10: self-bearing wall
  - {id: b072, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b072-1, storeys: [{id: b072-2, walls: [{id: b072-3, load_bearing: false, self_bearing: true, piers: [{id: b072-4, width: 0.8 m}]}]}]}]}
  # 6.14.10: outer wall with no floor on it
  - {id: b073, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b073-1, storeys: [{id: b073-2, walls: [{id: b073-3, load_bearing: false, exterior: true, piers: [{id: b073-4, width: 0.8 m}]}]}]}]}
  # 6.14.10: self-bearing wall of a frame
  - {id: b074, use: residential, structure: rc_frame, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b074-1, storeys: [{id: b074-2, walls: [{id: b074-3, load_bearing: false, self_bearing: true, openings: [{id: b074-4, width: 4 m}]}]}]}]}
  # 6.14.10: corner
  - {id: b075, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b075-1, storeys: [{id: b075-2, walls: [{id: b075-3, load_bearing: true, piers: [{id: b075-4, width: 1 m, corner: true}]}]}]}]}
  # 6.14.10: bars are no frame
  - {id: b076, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b076-1, storeys: [{id: b076-2, walls: [{id: b076-3, load_bearing: true, piers: [{id: b076-4, width: 0.8 m, reinforced: true}]}]}]}]}
  # 6.14.10: wide opening
  - {id: b077, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b077-1, storeys: [{id: b077-2, walls: [{id: b077-3, load_bearing: true, openings: [{id: b077-4, width: 3.2 m, steel_framed: true}]}]}]}]}
  # 6.14.10: projection by summary
  - {id: b078, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b078-1, plan_projection: 1.5 m}]}
  # 6.14.10: untied cornice
  - {id: b079, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b079-1, cornices: [{id: b079-2, material: reinforced_concrete, projection: 0.35 m, tied_to_belt: false}]}]}
  # 6.14.10: any cornice
  - {id: b080, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b080-1, cornices: [{id: b080-2, projection: 1.2 m}]}]}
  # 6.14.11: no belt
  - {id: b081, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b081-1, storeys: [{id: b081-2, walls: [{id: b081-3, load_bearing: true, belts: []}]}]}]}
  # 6.14.11: no belt by deck
  - {id: b082, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b082-1, floor_decks: [{id: b082-2, edged_by_belt: false}]}]}
  # 6.14.11: timber belt
  - {id: b083, use: residential, structure: masonry, masonry_unit: solid_brick, floors: timber, compartments: [{id: b083-1, storeys: [{id: b083-2, walls: [{id: b083-3, load_bearing: true, belts: [{id: b083-4, material: timber}]}]}]}]}
  # 6.14.11: no belt on an outer wall
  - {id: b084, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b084-1, storeys: [{id: b084-2, walls: [{id: b084-3, load_bearing: false, exterior: true, belts: []}]}]}]}
  # 6.14.11: monolithic floors
  - {id: b085, use: residential, structure: masonry, masonry_unit: solid_brick, floors: monolithic, floors_built_into_walls: true, compartments: [{id: b085-1, storeys: [{id: b085-2, walls: [{id: b085-3, load_bearing: true, belts: []}]}]}]}
  # 6.14.11: monolithic floors by deck
  - {id: b086, use: residential, structure: masonry, masonry_unit: solid_brick, floors: monolithic, compartments: [{id: b086-1, floor_decks: [{id: b086-2, embedded_all_round: true}], complete: [floor_decks], storeys: [{id: b086-3, walls: [{id: b086-4, load_bearing: true, belts: []}]}]}]}
  # 6.14.11: top belt loose
  - {id: b087, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, top_belt_anchorage: none, compartments: [{id: b087-1}]}
  # 6.14.11: precast belts dry
  - {id: b088, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, precast_belts_used: true, belt_joints_concreted: false, compartments: [{id: b088-1}]}
  # 6.14.11: precast belts unjoined
  - {id: b089, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, precast_belts_used: true, belt_splice: none, compartments: [{id: b089-1}]}
  # 6.14.11: belt at lintels only
  - {id: b090, use: residential, structure: masonry, masonry_unit: solid_brick, floors: timber, compartments: [{id: b090-1, belt_at_lintel_level: true}]}
  # 6.14.12: narrow belt
  - {id: b091, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b091-1, storeys: [{id: b091-2, walls: [{id: b091-3, load_bearing: true, exterior: false, thickness: 510 mm, belts: [{id: b091-4, width: 400 mm}]}]}]}]}
  # 6.14.12: low belt
  - {id: b092, use: residential, structure: masonry, masonry_unit: solid_brick, floors: precast, compartments: [{id: b092-1, storeys: [{id: b092-2, walls: [{id: b092-3, load_bearing: true, belts: [{id: b092-4, height: 120 mm}]}]}]}]}
  # 6.14.13: corners only
  - {id: b093, use: residential, structure: masonry, masonry_unit: solid_brick, junction_ties: exterior_corners, compartments: [{id: b093-1}]}
  # 6.14.13: plain gable
  - {id: b094, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b094-1, parapets: [{id: b094-2, form: gable, height: 2 m, reinforced: false}]}]}
  # 6.14.13: no capping belt
  - {id: b095, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b095-1, parapets: [{id: b095-2, height: 1 m, reinforced: true, tied_to_belt: true, capping_belt: false}]}]}
  # 6.14.13: brick pillar
  - {id: b096, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b096-1, storeys: [{id: b096-2, columns: [{id: b096-3, material: masonry}]}]}]}
  # 6.14.13: portico pillars
  - {id: b097, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b097-1, porticoes: [{id: b097-2, post_material: masonry}]}]}
  # 6.14.13: brick pillar in a timber house
  - {id: b098, use: residential, structure: timber, masonry_unit: solid_brick, compartments: [{id: b098-1, storeys: [{id: b098-2, columns: [{id: b098-3, material: masonry}]}]}]}
  # 6.14.14: laps
  - {id: b099, use: residential, structure: reinforced_masonry, masonry_unit: solid_brick, wall_bars_lapped_unwelded: true, compartments: [{id: b099-1}]}
  # 6.14.14: laps, flags
  - {id: b100, use: residential, structure: masonry, masonry_unit: solid_brick, masonry_vertical_steel: true, wall_bars_lapped_unwelded: true, compartments: [{id: b100-1}]}
  # 6.14.14: loose bars in plaster
  - {id: b101, use: residential, structure: masonry, masonry_unit: solid_brick, wall_bars_in_plaster: true, plaster_bars_tied: false, compartments: [{id: b101-1}]}
  # 6.14.14: small closed cores
  - {id: b102, use: residential, structure: complex_masonry, masonry_unit: solid_brick, inclusion_open_sides: 0, inclusion_size: 130 mm, compartments: [{id: b102-1}]}
  # 6.14.14: cores in plain masonry
  - {id: b103, use: residential, structure: masonry, masonry_unit: solid_brick, inclusion_open_sides: 1, inclusion_size: 100 mm, compartments: [{id: b103-1}]}
  # 6.14.14: confined, one open side
  - {id: b104, use: residential, structure: masonry, masonry_unit: solid_brick, confined_masonry: true, inclusion_open_sides: 1, compartments: [{id: b104-1}]}
  # 6.14.14: weak mortar
  - {id: b105, use: residential, structure: complex_masonry, masonry_unit: solid_brick, mortar_grade: M25, compartments: [{id: b105-1}]}
  # 6.14.14: too much steel
  - {id: b106, use: residential, structure: complex_masonry, masonry_unit: solid_brick, inclusions_at_pier_ends: true, inclusion_steel_ratio: 1 %, compartments: [{id: b106-1}]}
  # 6.14.15: shops
  - {id: b107, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b107-1, storeys: [{id: b107-2, number: 1, open_plan_ground_floor: true}]}]}
  # 6.14.15: shops in a frame
  - {id: b108, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b108-1, storeys: [{id: b108-2, number: 1, open_plan_ground_floor: true, structure: rc_frame}]}]}
  # 6.14.15: shops under concrete frames
  - {id: b109, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b109-1, hanging_wall_support: concrete_frames, storeys: [{id: b109-2, number: 1, open_plan_ground_floor: true}]}]}
  # 6.14.15: shops on piers
  - {id: b110, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b110-1, hanging_wall_support: piers}]}
  # 6.14.16: short bearing
  - {id: b111, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b111-1, storeys: [{id: b111-2, walls: [{id: b111-3, load_bearing: true, lintels: [{id: b111-4, bearing_length: 200 mm}]}]}]}]}
  # 6.14.16: narrow lintel
  - {id: b112, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b112-1, storeys: [{id: b112-2, walls: [{id: b112-3, load_bearing: true, thickness: 380 mm, lintels: [{id: b112-4, width: 250 mm}]}]}]}]}
  # 6.14.16: curtain wall
  - {id: b113, use: residential, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: b113-1, storeys: [{id: b113-2, walls: [{id: b113-3, load_bearing: false, exterior: true, lintels: [{id: b113-4, bearing_length: 200 mm}]}]}]}]}
  # 6.14.16: short in a curtain wall
  - {id: b114, use: residential, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: b114-1, cladding: masonry_infill, storeys: [{id: b114-2, walls: [{id: b114-3, load_bearing: false, exterior: true, lintels: [{id: b114-4, bearing_length: 150 mm}]}]}]}]}
  # 6.15.1: other system
  - {id: b115, use: residential, structure: timber, compartments: [{id: b115-1, timber_system: other}]}
  # 6.15.3: studs
  - {id: b116, use: residential, structure: timber, compartments: [{id: b116-1, timber_system: framed, stud_spacing: 3.5 m}]}
  # 6.15.3: not anchored
  - {id: b117, use: residential, structure: timber, compartments: [{id: b117-1, timber_system: framed, timber_anchored: false}]}
  # 6.15.3: staples
  - {id: b118, use: residential, structure: timber, compartments: [{id: b118-1, timber_system: framed, storey_count: 2, timber_storey_ties: staples}]}
  # 6.15.4: plates
  - {id: b119, use: residential, structure: timber, compartments: [{id: b119-1, timber_system: panel, timber_plates_continuous: false}]}
  # 6.15.4: beams by member
  - {id: b120, use: residential, structure: timber, compartments: [{id: b120-1, timber_system: framed, storeys: [{id: b120-2, beams: [{id: b120-3, material: timber, ends_anchored: false}]}]}]}
  # 6.15.5: no bracing
  - {id: b121, use: residential, structure: timber, compartments: [{id: b121-1, timber_system: framed, timber_wall_bracing: none}]}
  # 6.15.5: floors
  - {id: b122, use: residential, structure: timber, compartments: [{id: b122-1, timber_system: panel, timber_floors_braced: false}]}
  # 6.15.6: not anchored
  - {id: b123, use: residential, structure: timber, compartments: [{id: b123-1, timber_system: panel, timber_anchored: false}]}
  # 6.15.6: no sheathing
  - {id: b124, use: residential, structure: timber, compartments: [{id: b124-1, timber_system: panel, timber_wall_bracing: braces}]}
  # 6.15.6: no lap
  - {id: b125, use: residential, structure: timber, compartments: [{id: b125-1, timber_system: panel, timber_sheathing_lapped: false}]}
  # 6.15.7: no dowels
  - {id: b126, use: residential, structure: timber, compartments: [{id: b126-1, timber_system: log, logs_dowelled: false}]}
  # 6.15.7: dowel spacing
  - {id: b127, use: residential, structure: timber, compartments: [{id: b127-1, timber_system: squared_log, log_dowel_spacing: 0.8 m}]}
  # 6.15.8: by flag
  - {id: b128, use: residential, structure: timber, compartments: [{id: b128-1, timber_system: log, timber_openings_framed: false}]}
  # 6.15.8: by opening
  - {id: b129, use: residential, structure: timber, compartments: [{id: b129-1, timber_system: log, storeys: [{id: b129-2, walls: [{id: b129-3, load_bearing: true, openings: [{id: b129-4, timber_framed: false}]}]}]}]}
  # 6.15.9: top logs
  - {id: b130, use: residential, structure: timber, compartments: [{id: b130-1, timber_system: log, top_logs_corner_beams: false}]}
  # 6.15.10: long wall
  - {id: b131, use: residential, structure: timber, compartments: [{id: b131-1, timber_system: log, longest_unclamped_wall: 7 m}]}
  # 6.15.10: round holes
  - {id: b132, use: residential, structure: timber, compartments: [{id: b132-1, timber_system: squared_log, log_clamp_holes_slotted: false}]}
  # 6.15.11: butt
  - {id: b133, use: residential, structure: timber, compartments: [{id: b133-1, timber_system: log, log_corner: butt}]}
  # 6.15.11: short ends
  - {id: b134, use: residential, structure: timber, compartments: [{id: b134-1, timber_system: log, log_corner: projecting, log_corner_projection: 200 mm}]}
  # 6.15.13: not anchored
  - {id: b135, use: residential, structure: timber, compartments: [{id: b135-1, timber_system: log, timber_anchored: false}]}
  # 6.15.14: thrust
  - {id: b136, use: residential, structure: timber, compartments: [{id: b136-1, roofs: [{id: b136-2, thrust_on_walls: true}]}]}
  # 6.15.14: heavy
  - {id: b137, use: residential, structure: timber, compartments: [{id: b137-1, roofs: [{id: b137-2, covering: heavy}]}]}
  # 6.15.14: unbraced, by compartment
  - {id: b138, use: residential, structure: timber, compartments: [{id: b138-1, roof_braced_vertically: false}]}
  # 6.14.7: inclusions by flag
  - {id: b139, use: residential, structure: masonry, masonry_unit: solid_brick, inclusions_at_junctions: true, compartments: [{id: b139-1, storeys: [{id: b139-2, height: 4.5 m}]}]}
  # 6.14.4: weak brick named, but not used
  - {id: b140, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: M75, compartments: [{id: b140-1, unit_grade: M100}]}
  # 6.14.4: self-bearing brick round monolithic walls
  - {id: b141, use: residential, structure: monolithic_wall, compartments: [{id: b141-1, storeys: [{id: b141-2, walls: [{id: b141-3, self_bearing: true, masonry_unit: solid_brick, unit_grade: M75}]}]}]}
  # 6.14.4: working infill is a bearing wall
  - {id: b142, use: residential, structure: rc_frame, frame_system: moment_with_infill, masonry_unit: cellular_concrete_block, unit_class: B2.5, compartments: [{id: b142-1, storeys: [{id: b142-2, walls: [{id: b142-3, infill: true}]}]}]}
  # 6.14.10: masonry round an inner frame
  - {id: b143, use: residential, structure: rc_frame, bond_strength: 200 kPa, compartments: [{id: b143-1, inner_frame: true, storeys: [{id: b143-2, walls: [{id: b143-3, load_bearing: true, piers: [{id: b143-4, width: 0.5 m}]}]}]}]}
  # 6.14.14: meshes and inclusions
  - {id: b144, use: residential, structure: complex_masonry, masonry_horizontal_steel: true, masonry_vertical_steel: false, compartments: [{id: b144-1}]}
  # 6.14.9: one wide bay among the listed
  - {id: b145, use: residential, structure: masonry, compartments: [{id: b145-1, storeys: [{id: b145-2, bays: [{id: b145-3, spacing: 6 m}, {id: b145-4, spacing: 16 m}]}]}]}
  # 6.13.5: cast belts
  - {id: b146, use: residential, structure: large_block, floors: precast, belt_blocks: false, belt_blocks_keyed_to_belt: false, compartments: [{id: b146-1}]}
