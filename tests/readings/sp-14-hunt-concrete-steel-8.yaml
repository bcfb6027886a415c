format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, settlement_type: urban}
buildings:
  # 6.9.1: open column in a moment frame
  - {id: b001, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b001-1, storey_count: 4, storeys: [{id: b001-2, columns: [{id: b001-3, steel_section: rolled_i}]}]}]}
  # 6.9.1: storeys only listed
  - {id: b002, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b002-1, storeys: [{id: b002-2, number: 1, columns: [{id: b002-3, material: steel, steel_section: rolled_i}]}, {id: b002-4, number: 2}]}]}
  # 6.9.1: infilled moment frame
  - {id: b003, use: residential, structure: steel_frame, frame_system: moment_with_infill, compartments: [{id: b003-1, storey_count: 4, storeys: [{id: b003-2, columns: [{id: b003-3, material: steel, steel_section: welded_i}]}]}]}
  # 6.9.1: unequal box
  - {id: b004, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b004-1, storey_count: 4, storeys: [{id: b004-2, columns: [{id: b004-3, material: steel, steel_section: box, equally_stable: false}]}]}]}
  # 6.9.1: dual frame
  - {id: b005, use: residential, structure: steel_frame, frame_system: dual, compartments: [{id: b005-1, storey_count: 4, storeys: [{id: b005-2, columns: [{id: b005-3, material: steel, steel_section: other}]}]}]}
  # 6.9.1: one storey
  - {id: b006, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b006-1, storey_count: 1, storeys: [{id: b006-2, columns: [{id: b006-3, material: steel, steel_section: rolled_i}]}]}]}
  # 6.9.1: girder of another section
  - {id: b007, use: residential, structure: steel_frame, compartments: [{id: b007-1, storey_count: 3, storeys: [{id: b007-2, beams: [{id: b007-3, material: steel, steel_section: box}]}]}]}
  # 6.9.1: concrete column in a steel frame
  - {id: b008, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b008-1, storey_count: 3, storeys: [{id: b008-2, columns: [{id: b008-3, material: reinforced_concrete}]}]}]}
  # 6.9.1: steel storey on a concrete frame
  - {id: b009, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b009-1, storey_count: 4, storeys: [{id: b009-2, structure: steel_frame, columns: [{id: b009-3, material: steel, steel_section: rolled_i}]}]}]}
  # 6.9.2: splice at a joint
  - {id: b010, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b010-1, storey_count: 3, storeys: [{id: b010-2, columns: [{id: b010-3, material: steel, splices_clear_of_joints: false}]}]}]}
  # 6.9.2: splice at a high moment
  - {id: b011, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b011-1, storey_count: 3, storeys: [{id: b011-2, columns: [{id: b011-3, material: steel, splices_clear_of_joints: true, splices_at_low_moment: false}]}]}]}
  # 6.9.2: no stiffeners
  - {id: b012, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b012-1, storey_count: 3, storeys: [{id: b012-2, columns: [{id: b012-3, material: steel, stiffeners_at_beams: false}]}]}]}
  # 6.9.2: no stiffeners, with infill
  - {id: b013, use: residential, structure: steel_frame, frame_system: moment_with_infill, compartments: [{id: b013-1, storey_count: 3, storeys: [{id: b013-2, columns: [{id: b013-3, material: steel, stiffeners_at_beams: false}]}]}]}
  # 6.9.2: hinge in a weld
  - {id: b014, use: residential, structure: steel_frame, frame_system: dual, compartments: [{id: b014-1, storey_count: 3, storeys: [{id: b014-2, beams: [{id: b014-3, material: steel, hinges_clear_of_connections: false}]}]}]}
  # 6.9.3: slender web
  - {id: b015, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b015-1, storey_count: 3, storeys: [{id: b015-2, beams: [{id: b015-3, material: steel, steel_section: welded_i, web_depth: 600 mm, web_thickness: 10 mm}]}]}]}
  # 6.9.3: slender web by overall depth
  - {id: b016, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b016-1, storey_count: 3, storeys: [{id: b016-2, beams: [{id: b016-3, material: steel, steel_section: welded_i, depth: 640 mm, flange_thickness: 20 mm, web_thickness: 10 mm}]}]}]}
  # 6.9.3: corrugated web
  - {id: b017, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b017-1, storey_count: 3, storeys: [{id: b017-2, beams: [{id: b017-3, material: steel, steel_section: corrugated_i, web_depth: 600 mm, web_thickness: 4 mm}]}]}]}
  # 6.9.3: wide flange of a rolled beam
  - {id: b018, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b018-1, storey_count: 3, storeys: [{id: b018-2, beams: [{id: b018-3, material: steel, steel_section: rolled_i, flange_outstand: 100 mm, flange_thickness: 10 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa}]}]}]}
  # 6.9.4: plain weld
  - {id: b019, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b019-1, storey_count: 3, storeys: [{id: b019-2, beams: [{id: b019-3, material: steel, end_connection: plain_weld}]}]}]}
  # 6.9.4: high-strength bolts
  - {id: b020, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b020-1, storey_count: 3, storeys: [{id: b020-2, beams: [{id: b020-3, material: steel, end_connection: high_strength_bolts}]}]}]}
  # 6.9.5: brittle steel
  - {id: b021, use: residential, structure: steel_frame, compartments: [{id: b021-1, storey_count: 3, storeys: [{id: b021-2, beams: [{id: b021-3, material: steel, designed_to_yield: true, steel_elongation: 18 %}]}]}]}
  # 6.9.5: other steel
  - {id: b022, use: residential, structure: steel_frame, compartments: [{id: b022-1, storey_count: 3, storeys: [{id: b022-2, columns: [{id: b022-3, designed_to_yield: true, mild_or_low_alloy_steel: false}]}]}]}
  # 6.9.6: unbraced row
  - {id: b023, use: industrial, structure: steel_frame, compartments: [{id: b023-1, storey_count: 1, longitudinal_column_braces: true, every_column_row_braced: false}]}
  # 6.9.6: unbraced row of a power house
  - {id: b024, use: power, structure: steel_frame, compartments: [{id: b024-1, storey_count: 1, longitudinal_column_braces: true, every_column_row_braced: false}]}
  # 6.9.6: unbraced row of a warehouse
  - {id: b025, use: warehouse, structure: steel_frame, compartments: [{id: b025-1, storey_count: 1, longitudinal_column_braces: true, every_column_row_braced: false}]}
  # 6.9.7: by flag
  - {id: b026, use: residential, structure: steel_frame, compartments: [{id: b026-1, trussed_roof: true, roof_braced_vertically: false}]}
  # 6.9.7: trusses by roof
  - {id: b027, use: residential, structure: steel_frame, compartments: [{id: b027-1, roof_braced_horizontally: false, roofs: [{id: b027-2, framing: trusses}]}]}
  # 6.9.7: top chords by roof
  - {id: b028, use: residential, structure: steel_frame, compartments: [{id: b028-1, roofs: [{id: b028-2, framing: trusses, top_chords_braced: false}]}]}
  # 6.9.7: bracing by roof
  - {id: b029, use: residential, structure: steel_frame, compartments: [{id: b029-1, roofs: [{id: b029-2, framing: trusses, braced_both_ways: false}]}]}
  # 6.9.7: secondary trusses
  - {id: b030, use: residential, structure: steel_frame, compartments: [{id: b030-1, secondary_trusses: true, roof_braced_vertically: false}]}
  # 6.10.1: small wall panels
  - {id: b031, use: residential, structure: large_panel, compartments: [{id: b031-1, room_sized_wall_panels: false}]}
  # 6.10.1: small floor panels
  - {id: b032, use: residential, structure: large_panel, compartments: [{id: b032-1, floor_panels_per_room: 3}]}
  # 6.10.1: no connection
  - {id: b033, use: residential, structure: large_panel, compartments: [{id: b033-1, panel_connection: none}]}
  # 6.10.1: loops
  - {id: b034, use: residential, structure: large_panel, compartments: [{id: b034-1, panel_connection: loops}]}
  # 6.10.1: dry joints
  - {id: b035, use: residential, structure: large_panel, compartments: [{id: b035-1, panel_joints_grouted: false}]}
  # 6.10.1: justified dry joints
  - {id: b036, use: residential, structure: large_panel, compartments: [{id: b036-1, panel_connection: welded, panel_joints_grouted: false, panel_edges_keyed: false, dry_vertical_joints_justified: true}]}
  # 6.10.1: grout below the panels
  - {id: b037, use: residential, structure: large_panel, concrete_class: B25, compartments: [{id: b037-1, panel_joints_grouted: true, panel_grout_class: B20}]}
  # 6.10.1: grout below one wall
  - {id: b038, use: residential, structure: large_panel, concrete_class: B15, compartments: [{id: b038-1, panel_joints_grouted: true, panel_grout_class: B20, storeys: [{id: b038-2, walls: [{id: b038-3, load_bearing: true, concrete_class: B25}]}]}]}
  # 6.10.1: weak grout, panels unknown
  - {id: b039, use: residential, structure: large_panel, compartments: [{id: b039-1, panel_grout_class: B10}]}
  # 6.10.1: weak grout in horizontal joints
  - {id: b040, use: residential, structure: large_panel, concrete_class: B15, compartments: [{id: b040-1, dry_vertical_joints_justified: true, panel_joints_grouted: false, panel_grout_class: B10}]}
  # 6.10.1: shallow keys
  - {id: b041, use: residential, structure: large_panel, compartments: [{id: b041-1, panel_key_depth: 30 mm}]}
  # 6.10.1: plain floor edges
  - {id: b042, use: residential, structure: large_panel, floors: precast, compartments: [{id: b042-1, floor_decks: [{id: b042-2, keyed_edges: false}]}]}
  # 6.10.1: untied floor panels
  - {id: b043, use: residential, structure: large_panel, floors: precast, compartments: [{id: b043-1, floor_decks: [{id: b043-2, plank_ties: none}]}]}
  # 6.10.1: open floor joints
  - {id: b044, use: residential, structure: large_panel, floors: precast, compartments: [{id: b044-1, floor_decks: [{id: b044-2, joint_fill: none}]}]}
  # 6.10.1: floor bars
  - {id: b045, use: residential, structure: large_panel, compartments: [{id: b045-1, floor_bars_joined_to_wall_bars: false}]}
  # 6.10.1: walls one way
  - {id: b046, use: residential, structure: large_panel, compartments: [{id: b046-1, wall_system: one_way}]}
  # 6.10.2: single mesh
  - {id: b047, use: residential, structure: large_panel, compartments: [{id: b047-1, storeys: [{id: b047-2, walls: [{id: b047-3, load_bearing: true, wall_reinforcement: single_mesh}]}]}]}
  # 6.10.2: single mesh in a self-bearing panel
  - {id: b048, use: residential, structure: large_panel, compartments: [{id: b048-1, storeys: [{id: b048-2, walls: [{id: b048-3, load_bearing: false, self_bearing: true, exterior: true, wall_reinforcement: single_mesh}]}]}]}
  # 6.10.2: little steel
  - {id: b049, use: residential, structure: large_panel, compartments: [{id: b049-1, storeys: [{id: b049-2, walls: [{id: b049-3, load_bearing: true, horizontal_face_steel: 0.04 %}]}]}]}
  # 6.10.2: little steel, by bars
  - {id: b050, use: residential, structure: large_panel, compartments: [{id: b050-1, storeys: [{id: b050-2, walls: [{id: b050-3, load_bearing: true, thickness: 200 mm, wall_reinforcement: linked_meshes, vertical_bar_diameter: 5 mm, vertical_bar_spacing: 400 mm}]}]}]}
  # 6.10.2: thin layer
  - {id: b051, use: residential, structure: large_panel, compartments: [{id: b051-1, storeys: [{id: b051-2, walls: [{id: b051-3, load_bearing: true, sandwich_panel: true, bearing_layer_thickness: 80 mm}]}]}]}
  # 6.10.2: thin layer, no flag
  - {id: b052, use: residential, structure: large_panel, compartments: [{id: b052-1, storeys: [{id: b052-2, walls: [{id: b052-3, load_bearing: true, thickness: 300 mm, bearing_layer_thickness: 80 mm}]}]}]}
  # 6.10.2: partition
  - {id: b053, use: residential, structure: large_panel, compartments: [{id: b053-1, storeys: [{id: b053-2, walls: [{id: b053-3, load_bearing: false, exterior: false, wall_reinforcement: single_mesh}]}]}]}
  # 6.10.2: inserts
  - {id: b054, use: residential, structure: large_panel, compartments: [{id: b054-1, panel_inserts_welded_to_bars: false}]}
  # 6.10.3: no junction bars
  - {id: b055, use: residential, structure: large_panel, compartments: [{id: b055-1, junction_bars: none}]}
  # 6.10.3: broken junction bars
  - {id: b056, use: residential, structure: large_panel, compartments: [{id: b056-1, junction_bars_continuous: false}]}
  # 6.10.3: openings not edged
  - {id: b057, use: residential, structure: large_panel, compartments: [{id: b057-1, openings_edged_with_bars: false}]}
  # 6.10.3: thin edge bars
  - {id: b058, use: residential, structure: large_panel, compartments: [{id: b058-1, opening_edge_bars: 2d10}]}
  # 6.10.3: unspliced
  - {id: b059, use: residential, structure: large_panel, compartments: [{id: b059-1, openings_stacked: true, opening_bars_spliced: false}]}
  # 6.10.3: share
  - {id: b060, use: residential, structure: large_panel, compartments: [{id: b060-1, junction_steel_share: 70 %}]}
  # 6.10.3: reach
  - {id: b061, use: residential, structure: large_panel, compartments: [{id: b061-1, junction_steel_share: 50 %, junction_steel_reach: 1.2 m}]}
  # 6.10.4: ties
  - {id: b062, use: residential, structure: large_panel, compartments: [{id: b062-1, panel_tie_area: 0.8 cm2/m}]}
  # 6.10.4: ties by the vertical joint
  - {id: b063, use: residential, structure: large_panel, compartments: [{id: b063-1, vertical_joint_steel: 0.8 cm2/m}]}
  # 6.10.5: short loggia
  - {id: b064, use: residential, structure: large_panel, compartments: [{id: b064-1, storey_count: 4, storeys: [{id: b064-2, loggias: [{id: b064-3, recessed: true, spans_between_bearing_walls: false}]}]}]}
  # 6.10.5: no frame
  - {id: b065, use: residential, structure: large_panel, compartments: [{id: b065-1, storey_count: 4, storeys: [{id: b065-2, loggias: [{id: b065-3, recessed: true, concrete_frame: false}]}]}]}
  # 6.10.5: no frame, by the screen
  - {id: b066, use: residential, structure: large_panel, compartments: [{id: b066-1, storey_count: 4, storeys: [{id: b066-2, loggias: [{id: b066-3, recessed: true, rigid_screen: false}]}]}]}
  # 6.10.5: built on, high basement
  - {id: b067, use: residential, structure: large_panel, compartments: [{id: b067-1, storey_count: 5, raised_basement: true, basement_rise: 2.4 m, storeys: [{id: b067-2, loggias: [{id: b067-3, recessed: false}]}]}]}
  # 6.10.5: built on, not tied to the floor
  - {id: b068, use: residential, structure: large_panel, compartments: [{id: b068-1, storey_count: 4, storeys: [{id: b068-2, loggias: [{id: b068-3, recessed: false, projection: 1.2 m, tied_to_floor: false}]}]}]}
  # 6.10.5: built on, deep
  - {id: b069, use: residential, structure: large_panel, compartments: [{id: b069-1, storey_count: 4, storeys: [{id: b069-2, loggias: [{id: b069-3, recessed: false, projection: 1.6 m}]}]}]}
  # 6.11.2: one way
  - {id: b070, use: residential, structure: monolithic_wall, compartments: [{id: b070-1, wall_system: one_way}]}
  # 6.11.2: justified core
  - {id: b071, use: residential, structure: monolithic_wall, compartments: [{id: b071-1, wall_system: core, core_system_justified: true}]}
  # 6.11.2: soft top
  - {id: b072, use: residential, structure: monolithic_wall, compartments: [{id: b072-1, storey_count: 5, top_storey_stiffness_ratio: 40 %}]}
  # 6.11.3: kinks
  - {id: b073, use: residential, structure: monolithic_wall, compartments: [{id: b073-1, inner_walls_straight: false}]}
  # 6.11.3: spacing
  - {id: b074, use: residential, structure: monolithic_wall, compartments: [{id: b074-1, largest_wall_spacing: 7.5 m}]}
  # 6.11.3: spacing by wall
  - {id: b075, use: residential, structure: monolithic_wall, compartments: [{id: b075-1, storeys: [{id: b075-2, walls: [{id: b075-3, load_bearing: true, braced_by_cross_walls: true, cross_wall_spacing: 7.5 m}]}]}]}
  # 6.11.3: one inner wall
  - {id: b076, use: residential, structure: monolithic_wall, compartments: [{id: b076-1, outer_walls_bearing: false, inner_longitudinal_walls: 1}]}
  # 6.11.3: outer walls by list
  - {id: b077, use: residential, structure: monolithic_wall, compartments: [{id: b077-1, inner_longitudinal_walls: 1, storey_count: 1, complete: [storeys, walls], storeys: [{id: b077-2, walls: [{id: b077-3, exterior: true, load_bearing: false}, {id: b077-4, exterior: false, load_bearing: true, direction: longitudinal}]}]}]}
  # 6.11.3: inner walls by list
  - {id: b078, use: residential, structure: monolithic_wall, compartments: [{id: b078-1, outer_walls_bearing: false, storey_count: 1, complete: [storeys, walls], storeys: [{id: b078-2, walls: [{id: b078-3, exterior: true, load_bearing: false}, {id: b078-4, exterior: false, load_bearing: true, direction: longitudinal}]}]}]}
  # 6.11.4: at the limit
  - {id: b079, use: residential, structure: monolithic_wall, compartments: [{id: b079-1, wall_projections: [{id: b079-2, depth: 6 m}]}]}
  # 6.11.5: timber floors
  - {id: b080, use: residential, structure: monolithic_wall, floors: timber, compartments: [{id: b080-1}]}
  # 6.11.6: loggia
  - {id: b081, use: residential, structure: monolithic_wall, compartments: [{id: b081-1, storeys: [{id: b081-2, loggias: [{id: b081-3, sides_continue_cross_walls: false}]}]}]}
  # 6.11.8: field steel
  - {id: b082, use: residential, structure: monolithic_wall, compartments: [{id: b082-1, storeys: [{id: b082-2, walls: [{id: b082-3, load_bearing: true, vertical_face_steel: 0.04 %}]}]}]}
  # 6.11.8: plain wall
  - {id: b083, use: residential, structure: monolithic_wall, compartments: [{id: b083-1, storeys: [{id: b083-2, walls: [{id: b083-3, load_bearing: true, wall_reinforcement: none}]}]}]}
  # 6.11.8: one mesh
  - {id: b084, use: residential, structure: monolithic_wall, compartments: [{id: b084-1, storeys: [{id: b084-2, walls: [{id: b084-3, load_bearing: true, wall_reinforcement: single_mesh}]}]}]}
  # 6.11.8: edges by flag
  - {id: b085, use: residential, structure: monolithic_wall, compartments: [{id: b085-1, openings_edged_with_bars: false}]}
  # 6.11.8: junction
  - {id: b086, use: residential, structure: monolithic_wall, compartments: [{id: b086-1, junction_bars: 2d10}]}
  # 6.11.8: hoops
  - {id: b087, use: residential, structure: monolithic_wall, compartments: [{id: b087-1, boundary_hoop_spacing: 600 mm}]}
  # 6.11.9: meshes
  - {id: b088, use: residential, structure: monolithic_wall, compartments: [{id: b088-1, storeys: [{id: b088-2, walls: [{id: b088-3, load_bearing: true, wall_reinforcement: separate_meshes}]}]}]}
  # 6.11.9: thin bars
  - {id: b089, use: residential, structure: monolithic_wall, compartments: [{id: b089-1, storeys: [{id: b089-2, walls: [{id: b089-3, load_bearing: true, wall_reinforcement: space_cages, vertical_bar_diameter: 8 mm}]}]}]}
  # 6.11.9: wide spacing
  - {id: b090, use: residential, structure: monolithic_wall, compartments: [{id: b090-1, storeys: [{id: b090-2, walls: [{id: b090-3, load_bearing: true, wall_reinforcement: space_cages, horizontal_bar_spacing: 500 mm}]}]}]}
  # 6.11.10: lap of 20 mm
  - {id: b091, use: residential, structure: monolithic_wall, compartments: [{id: b091-1, storeys: [{id: b091-2, walls: [{id: b091-3, load_bearing: true, bar_splice: lap, spliced_bar_diameter: 20 mm}]}]}]}
  # 6.11.10: column
  - {id: b092, use: residential, structure: monolithic_wall, compartments: [{id: b092-1, storeys: [{id: b092-2, columns: [{id: b092-3, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 22 mm}]}]}]}
  # 6.11.11: no cage
  - {id: b093, use: residential, structure: monolithic_wall, compartments: [{id: b093-1, storeys: [{id: b093-2, walls: [{id: b093-3, load_bearing: true, lintels: [{id: b093-4, space_cage: false}]}]}]}]}
  # 6.11.11: short bars
  - {id: b094, use: residential, structure: monolithic_wall, compartments: [{id: b094-1, storeys: [{id: b094-2, walls: [{id: b094-3, load_bearing: true, lintels: [{id: b094-4, bar_anchorage: 400 mm}]}]}]}]}
  # 6.11.11: short bars, other name
  - {id: b095, use: residential, structure: monolithic_wall, compartments: [{id: b095-1, storeys: [{id: b095-2, walls: [{id: b095-3, load_bearing: true, lintels: [{id: b095-4, bar_embedment: 40 cm}]}]}]}]}
  # 6.11.11: hoops, bars unknown
  - {id: b096, use: residential, structure: monolithic_wall, compartments: [{id: b096-1, storeys: [{id: b096-2, walls: [{id: b096-3, load_bearing: true, lintels: [{id: b096-4, space_cage: true, cage_hoop_spacing: 200 mm}]}]}]}]}
  # 6.11.11: hoops at 10 d
  - {id: b097, use: residential, structure: monolithic_wall, compartments: [{id: b097-1, storeys: [{id: b097-2, walls: [{id: b097-3, load_bearing: true, lintels: [{id: b097-4, space_cage: true, bars: 4d12, cage_hoop_spacing: 150 mm}]}]}]}]}
  # 6.11.11: diagonal cages
  - {id: b098, use: residential, structure: monolithic_wall, compartments: [{id: b098-1, storeys: [{id: b098-2, walls: [{id: b098-3, load_bearing: true, lintels: [{id: b098-4, space_cage: false, diagonal_cage: true}]}]}]}]}
  # 6.11.12: six storeys
  - {id: b099, use: residential, structure: monolithic_wall, compartments: [{id: b099-1, storey_count: 6, vertical_joint_steel: 0.7 cm2/m}]}
  # 6.11.12: high basement
  - {id: b100, use: residential, structure: monolithic_wall, compartments: [{id: b100-1, storey_count: 5, raised_basement: true, basement_rise: 2.4 m, vertical_joint_steel: 0.7 cm2/m}]}
  # 6.11.12: storeys unknown
  - {id: b101, use: residential, structure: monolithic_wall, compartments: [{id: b101-1, vertical_joint_steel: 0.4 cm2/m}]}
  # 6.12.1: weak module
  - {id: b102, use: residential, structure: large_panel, compartments: [{id: b102-1, room_modules: [{id: b102-2, concrete_class: B12.5}]}]}
  # 6.12.1: weak concrete, none listed
  - {id: b103, use: residential, structure: large_panel, concrete_class: B12.5, compartments: [{id: b103-1, module_connection: welded}]}
  # 6.12.1: weak panel
  - {id: b104, use: residential, structure: large_panel, concrete_class: B20, compartments: [{id: b104-1, panels_with_modules: true, room_modules: [{id: b104-2}], storeys: [{id: b104-3, walls: [{id: b104-4, load_bearing: true, concrete_class: B10}]}]}]}
  # 6.12.2: not joined
  - {id: b105, use: residential, structure: large_panel, compartments: [{id: b105-1, module_connection: none}]}
  # 6.12.2: ordinary grout
  - {id: b106, use: residential, structure: large_panel, compartments: [{id: b106-1, module_connection: grouted, panel_grout_low_shrinkage: false, room_modules: [{id: b106-2}]}]}
  # 6.12.4: camber
  - {id: b107, use: residential, structure: large_panel, compartments: [{id: b107-1, room_modules: [{id: b107-2, ceiling_camber: 10 mm}]}]}
  # 6.12.4: thin ceiling, structure monolithic
  - {id: b108, use: residential, structure: monolithic_wall, compartments: [{id: b108-1, room_modules: [{id: b108-2, ceiling_thickness: 40 mm}]}]}
  # 6.12.5: thin wall
  - {id: b109, use: residential, structure: large_panel, compartments: [{id: b109-1, room_modules: [{id: b109-2, ribbed_walls: false, wall_thickness: 80 mm}]}]}
  # 6.12.6: shallow ribs
  - {id: b110, use: residential, structure: large_panel, compartments: [{id: b110-1, room_modules: [{id: b110-2, ribbed_walls: true, rib_depth: 90 mm}]}]}
  # 6.12.6: shallow ribs, no flag
  - {id: b111, use: residential, structure: large_panel, compartments: [{id: b111-1, room_modules: [{id: b111-2, rib_depth: 90 mm, flange_thickness: 40 mm}]}]}
  # 6.12.7: single mesh in ribbed walls
  - {id: b112, use: residential, structure: large_panel, compartments: [{id: b112-1, room_modules: [{id: b112-2, ribbed_walls: true, single_mesh: true}]}]}
  # 6.12.7: little steel
  - {id: b113, use: residential, structure: large_panel, compartments: [{id: b113-1, room_modules: [{id: b113-2, face_steel: 0.04 %}]}]}
  # 6.12.10: no inner wall
  - {id: b114, use: residential, structure: large_panel, compartments: [{id: b114-1, storey_count: 3, inner_longitudinal_walls: 0, inner_transverse_walls: 0, room_modules: [{id: b114-2}]}]}
  # 6.12.10: offset
  - {id: b115, use: residential, structure: large_panel, compartments: [{id: b115-1, storey_count: 3, module_offset: 1.8 m}]}
  # 6.12.11: projection by list
  - {id: b116, use: residential, structure: large_panel, compartments: [{id: b116-1, room_modules: [{id: b116-2}], wall_projections: [{id: b116-3, depth: 7 m}]}]}
  # 6.12.12: friction
  - {id: b117, use: residential, structure: large_panel, compartments: [{id: b117-1, module_friction_counted: true}]}
  # 6.12.13: small column
  - {id: b118, use: residential, structure: large_panel, compartments: [{id: b118-1, hidden_members: [{id: b118-2, role: column, width: 150 mm}]}]}
  # 6.12.13: mild bars
  - {id: b119, use: residential, structure: large_panel, compartments: [{id: b119-1, hidden_frame: true, room_modules: [{id: b119-2}], hidden_members: [{id: b119-3, role: column, bars: 4d12, rebar_class: A240}]}]}
  # 6.12.13: weak concrete
  - {id: b120, use: residential, structure: large_panel, compartments: [{id: b120-1, hidden_members: [{id: b120-2, role: beam, concrete_class: B12.5}]}]}
  # 6.12.14: thin diaphragm
  - {id: b121, use: residential, structure: large_panel, compartments: [{id: b121-1, hidden_members: [{id: b121-2, role: diaphragm, width: 80 mm}]}]}
  # 6.12.16: small panels
  - {id: b122, use: residential, structure: large_panel, compartments: [{id: b122-1, panels_with_modules: true, room_sized_wall_panels: false}]}
  # 6.12.16: bolts
  - {id: b123, use: residential, structure: large_panel, compartments: [{id: b123-1, panels_with_modules: true, panel_connection: bolted}]}
  # 6.12.16: panels known by their joints
  - {id: b124, use: residential, structure: large_panel, compartments: [{id: b124-1, room_modules: [{id: b124-2}], panel_connection: none, room_sized_wall_panels: false}]}
