format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # any system is allowed now
  - {id: b001, use: residential, structure: timber, compartments: [{id: b001-1, timber_system: post_and_truss}]}
  # cross-laminated too
  - {id: b002, use: residential, structure: timber, compartments: [{id: b002-1, timber_system: cross_laminated}]}
  # grade 2
  - {id: b003, use: residential, structure: timber, compartments: [{id: b003-1, timber_system: squared_log, timber_material: solid, timber_grade: 2}]}
  # C24
  - {id: b004, use: residential, structure: timber, compartments: [{id: b004-1, timber_system: squared_log, timber_material: glulam, timber_strength_class: C24}]}
  # grade 3 and C22
  - {id: b005, use: residential, structure: timber, compartments: [{id: b005-1, timber_system: squared_log, timber_material: solid, timber_grade: 3, timber_strength_class: C22}]}
  # grade 3 alone
  - {id: b006, use: residential, structure: timber, compartments: [{id: b006-1, timber_system: squared_log, timber_material: solid, timber_grade: 3}]}
  # C16 alone
  - {id: b007, use: residential, structure: timber, compartments: [{id: b007-1, timber_system: squared_log, timber_material: solid, timber_strength_class: C16}]}
  # grade 2 with a lower class
  - {id: b008, use: residential, structure: timber, compartments: [{id: b008-1, timber_system: squared_log, timber_material: solid, timber_grade: 2, timber_strength_class: C22}]}
  # veneer lumber is not sawn
  - {id: b009, use: residential, structure: timber, compartments: [{id: b009-1, timber_system: post_and_truss, timber_material: lvl}]}
  # anchors through two logs
  - {id: b010, use: residential, structure: timber, compartments: [{id: b010-1, timber_system: squared_log, log_anchor_courses: 2}]}
  # in round logs
  - {id: b011, use: residential, structure: timber, compartments: [{id: b011-1, timber_system: log, log_anchor_courses: 2}]}
  # three logs, and the old rule is gone
  - {id: b012, use: residential, structure: timber, compartments: [{id: b012-1, timber_system: squared_log, log_anchor_courses: 3, log_anchor_extra_courses: 0, log_anchor_spacing: 2 m, log_anchors_at_junctions: true}]}
  # anchors 2.1 m apart
  - {id: b013, use: residential, structure: timber, compartments: [{id: b013-1, timber_system: squared_log, log_anchor_spacing: 2.1 m}]}
  # butted corners
  - {id: b014, use: residential, structure: timber, compartments: [{id: b014-1, timber_system: squared_log, log_corner: butt}]}
  # flush corners with angles
  - {id: b015, use: residential, structure: timber, compartments: [{id: b015-1, timber_system: squared_log, log_corner: steel_angles, log_rods_at_junctions: false}]}
  # ends of 250 mm
  - {id: b016, use: residential, structure: timber, compartments: [{id: b016-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 250 mm, log_rods_at_junctions: false}]}
  # ends of 249 mm with no rods
  - {id: b017, use: residential, structure: timber, compartments: [{id: b017-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 249 mm, log_rods_at_junctions: false}]}
  # ends of 200 mm with rods: 6.15.11 still wants 250 mm at 8 points
  - {id: b018, use: residential, structure: timber, compartments: [{id: b018-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 200 mm, log_rods_at_junctions: true, log_rod_diameter: 10 mm}]}
  # thin rods
  - {id: b019, use: residential, structure: timber, compartments: [{id: b019-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 200 mm, log_rods_at_junctions: true, log_rod_diameter: 8 mm}]}
  # thin rods with long ends
  - {id: b020, use: residential, structure: timber, compartments: [{id: b020-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 300 mm, log_rods_at_junctions: true, log_rod_diameter: 8 mm}]}
  # short ends, the corner not named
  - {id: b021, use: residential, structure: timber, compartments: [{id: b021-1, timber_system: squared_log, log_corner_projection: 200 mm, log_rods_at_junctions: false}]}
  # ends of 149 mm that share the shear
  - {id: b022, use: residential, structure: timber, compartments: [{id: b022-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 149 mm, log_rods_at_junctions: true, log_rods_take_all_shear: false}]}
  # ends of 150 mm
  - {id: b023, use: residential, structure: timber, compartments: [{id: b023-1, timber_system: squared_log, log_corner: projecting, log_corner_projection: 150 mm, log_rods_at_junctions: true, log_rods_take_all_shear: false}]}
  # no rods at openings
  - {id: b024, use: residential, structure: timber, compartments: [{id: b024-1, timber_system: squared_log, log_rods_at_openings: false}]}
  # rods at openings
  - {id: b025, use: residential, structure: timber, compartments: [{id: b025-1, timber_system: squared_log, log_rods_at_openings: true}]}
  # studs
  - {id: b026, use: residential, structure: timber, compartments: [{id: b026-1, timber_system: framed}]}
  # 6 m and two inner walls each way
  - {id: b027, use: residential, structure: timber, compartments: [{id: b027-1, timber_system: cross_laminated, largest_wall_spacing: 6 m, inner_longitudinal_walls: 2, inner_transverse_walls: 2}]}
  # 6.1 m
  - {id: b028, use: residential, structure: timber, compartments: [{id: b028-1, timber_system: cross_laminated, largest_wall_spacing: 6.1 m}]}
  # a bay of 6.1 m
  - {id: b029, use: residential, structure: timber, compartments: [{id: b029-1, timber_system: cross_laminated, storeys: [{id: b029-2, bays: [{id: b029-3, spacing: 6.1 m}]}]}]}
  # one inner longitudinal wall
  - {id: b030, use: residential, structure: timber, compartments: [{id: b030-1, timber_system: cross_laminated, inner_longitudinal_walls: 1}]}
  # one inner cross wall
  - {id: b031, use: residential, structure: timber, compartments: [{id: b031-1, timber_system: cross_laminated, inner_transverse_walls: 1}]}
  # one inner cross wall, listed
  - {id: b032, use: residential, structure: timber, compartments: [{id: b032-1, timber_system: cross_laminated, storey_count: 1, complete: all, storeys: [{id: b032-2, walls: [{id: b032-3, load_bearing: true, exterior: false, direction: transverse}, {id: b032-4, load_bearing: true, exterior: false, direction: longitudinal}, {id: b032-5, load_bearing: true, exterior: false, direction: longitudinal}, {id: b032-6, load_bearing: true, exterior: true, direction: transverse}]}]}]}
  # walls one way only
  - {id: b033, use: residential, structure: timber, compartments: [{id: b033-1, timber_system: cross_laminated, wall_system: one_way}]}
  # a 99 mm wall
  - {id: b034, use: residential, structure: timber, compartments: [{id: b034-1, timber_system: cross_laminated, storeys: [{id: b034-2, walls: [{id: b034-3, load_bearing: true, thickness: 99 mm}]}]}]}
  # a 100 mm wall and a panel of a quarter
  - {id: b035, use: residential, structure: timber, narrowest_wall_panel: 0.75 m, compartments: [{id: b035-1, timber_system: cross_laminated, storeys: [{id: b035-2, height: 3 m, walls: [{id: b035-3, load_bearing: true, thickness: 100 mm}]}]}]}
  # a narrow panel
  - {id: b036, use: residential, structure: timber, narrowest_wall_panel: 0.74 m, compartments: [{id: b036-1, timber_system: cross_laminated, storeys: [{id: b036-2, height: 3 m}]}]}
  # leaving it out is no relief here
  - {id: b037, use: residential, structure: timber, narrowest_wall_panel: 0.6 m, narrow_panels_discounted: true, compartments: [{id: b037-1, timber_system: cross_laminated, storeys: [{id: b037-2, height: 3 m}]}]}
  # a narrow panel, stated on a wall
  - {id: b038, use: residential, structure: timber, compartments: [{id: b038-1, timber_system: cross_laminated, storeys: [{id: b038-2, height: 3 m, walls: [{id: b038-3, load_bearing: true, narrowest_wall_panel: 0.6 m}]}]}]}
  # panels not joined
  - {id: b039, use: residential, structure: timber, compartments: [{id: b039-1, timber_system: cross_laminated, wall_panels_fastened: false}]}
  # walls not joined
  - {id: b040, use: residential, structure: timber, compartments: [{id: b040-1, timber_system: cross_laminated, walls_fastened_to_floors_and_walls: false}]}
  # a timber storey on a concrete one
  - {id: b041, use: residential, structure: monolithic_wall, compartments: [{id: b041-1, timber_system: cross_laminated, storey_count: 2, storeys: [{id: b041-2, number: 2, structure: timber, walls: [{id: b041-3, load_bearing: true, thickness: 80 mm}]}]}]}
  # the structure left unstated
  - {id: b042, use: residential, compartments: [{id: b042-1, timber_system: cross_laminated, storeys: [{id: b042-2, walls: [{id: b042-3, load_bearing: true, thickness: 80 mm}]}]}]}
  # hold-downs
  - {id: b043, use: residential, structure: timber, compartments: [{id: b043-1, timber_system: cross_laminated, hold_downs_at_key_places: false}]}
  # shear fixings
  - {id: b044, use: residential, structure: timber, compartments: [{id: b044-1, timber_system: cross_laminated, shear_fixings_even: false}]}
  # brittle fasteners
  - {id: b045, use: residential, structure: timber, compartments: [{id: b045-1, timber_system: cross_laminated, timber_fasteners_ductile: false}]}
  # in a frame
  - {id: b046, use: residential, structure: timber, compartments: [{id: b046-1, timber_system: post_and_truss, timber_fasteners_ductile: false}]}
  # panels not anchored
  - {id: b047, use: residential, structure: timber, compartments: [{id: b047-1, timber_system: cross_laminated, anchored_against_uplift_and_shear: false}]}
  # told by the other flag
  - {id: b048, use: residential, structure: timber, compartments: [{id: b048-1, timber_system: cross_laminated, timber_anchored: false}]}
  # a frame not anchored
  - {id: b049, use: residential, structure: timber, compartments: [{id: b049-1, timber_system: post_and_truss, anchored_against_uplift_and_shear: false}]}
  # a 199 mm slab
  - {id: b050, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b050-1, timber_system: cross_laminated, storeys: [{id: b050-2, slabs: [{id: b050-3, thickness: 199 mm}]}]}]}
  # a 199 mm deck
  - {id: b051, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b051-1, timber_system: cross_laminated, floor_decks: [{id: b051-2, thickness: 199 mm}]}]}
  # 199 mm, stated on the storey
  - {id: b052, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b052-1, timber_system: cross_laminated, storeys: [{id: b052-2, slab_thickness: 199 mm}]}]}
  # in a glulam frame
  - {id: b053, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b053-1, timber_system: post_and_truss, storeys: [{id: b053-2, slabs: [{id: b053-3, thickness: 160 mm}]}]}]}
  # one slab only is of panels
  - {id: b054, use: residential, structure: timber, floors: timber, compartments: [{id: b054-1, timber_system: cross_laminated, storeys: [{id: b054-2, slabs: [{id: b054-3, thickness: 160 mm, cross_laminated_floors: true}]}]}]}
  # on steel beams
  - {id: b055, use: residential, structure: steel_frame, floors: timber, cross_laminated_floors: true, compartments: [{id: b055-1, storeys: [{id: b055-2, slabs: [{id: b055-3, thickness: 160 mm}]}]}]}
  # 200 mm, on the walls, six storeys
  - {id: b056, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b056-1, timber_system: cross_laminated, storey_count: 6, floor_panels_on_walls: true, floor_panels_fastened: true, floor_decks: [{id: b056-2, thickness: 200 mm}], storeys: [{id: b056-3, slabs: [{id: b056-4, thickness: 200 mm}]}]}]}
  # hung between the walls
  - {id: b057, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b057-1, timber_system: cross_laminated, floor_panels_on_walls: false}]}
  # floor panels not joined
  - {id: b058, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b058-1, timber_system: cross_laminated, floor_panels_fastened: false}]}
  # cross-laminated panels are not stud panels
  - {id: b059, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b059-1, timber_system: cross_laminated, storey_count: 2}]}
  # columns at 6.1 m
  - {id: b060, use: residential, structure: timber, compartments: [{id: b060-1, timber_system: post_and_truss, timber_material: glulam, column_spacing: 6.1 m}]}
  # columns at 6 m
  - {id: b061, use: residential, structure: timber, compartments: [{id: b061-1, timber_system: post_and_truss, timber_material: glulam, column_spacing: 6 m}]}
  # a frame span of 12 m
  - {id: b062, use: residential, structure: timber, compartments: [{id: b062-1, timber_system: post_and_truss, timber_material: glulam, storey_count: 1, frame_span: 12 m}]}
  # in a stud frame
  - {id: b063, use: residential, structure: timber, compartments: [{id: b063-1, timber_system: framed, column_spacing: 7 m}]}
  # broken bracing
  - {id: b064, use: residential, structure: timber, frame_system: braced, compartments: [{id: b064-1, timber_system: post_and_truss, timber_material: glulam, bracing_continuous: false}]}
  # uneven bracing
  - {id: b065, use: residential, structure: timber, frame_system: braced, compartments: [{id: b065-1, timber_system: post_and_truss, timber_material: glulam, bracing_symmetric: false}]}
  # one diaphragm
  - {id: b066, use: residential, structure: timber, frame_system: braced, compartments: [{id: b066-1, timber_system: post_and_truss, timber_material: glulam, braced_by: diaphragms, transverse_diaphragm_count: 1, longitudinal_diaphragm_count: 2}]}
  # 21 % change
  - {id: b067, use: residential, structure: timber, frame_system: braced, compartments: [{id: b067-1, timber_system: post_and_truss, timber_material: glulam, storey_count: 3, braced_by: diaphragms, diaphragm_stiffness_change: 21 %}]}
  # a short diaphragm
  - {id: b068, use: residential, structure: timber, frame_system: braced, compartments: [{id: b068-1, timber_system: post_and_truss, timber_material: glulam, braced_by: diaphragms, storeys: [{id: b068-2, height: 3 m, walls: [{id: b068-3, shear_wall: true, length: 2.9 m}]}]}]}
  # at the limits
  - {id: b069, use: residential, structure: timber, frame_system: braced, compartments: [{id: b069-1, timber_system: post_and_truss, timber_material: glulam, storey_count: 3, braced_by: diaphragms, bracing_continuous: true, bracing_symmetric: true, transverse_diaphragm_count: 2, longitudinal_diaphragm_count: 2, diaphragm_stiffness_change: 20 %}]}
  # bracing told by its kind alone
  - {id: b070, use: residential, structure: timber, compartments: [{id: b070-1, timber_system: post_and_truss, timber_material: glulam, braced_by: braces, bracing_continuous: false}]}
  # a moment frame
  - {id: b071, use: residential, structure: timber, frame_system: moment, compartments: [{id: b071-1, timber_system: post_and_truss, timber_material: glulam}]}
  # joints not tested
  - {id: b072, use: residential, structure: timber, compartments: [{id: b072-1, timber_system: post_and_truss, timber_material: glulam, timber_joints_tested: false}]}
  # logs
  - {id: b073, use: residential, structure: timber, compartments: [{id: b073-1, timber_system: log}]}
  # panel walls may carry joists
  - {id: b074, use: residential, structure: timber, floors: timber, compartments: [{id: b074-1, timber_system: cross_laminated, storeys: [{id: b074-2, slabs: [{id: b074-3, thickness: 150 mm}]}]}]}
  # a concrete floor over the basement
  - {id: b075, use: residential, structure: timber, floors: timber, cross_laminated_floors: true, compartments: [{id: b075-1, timber_system: cross_laminated, storeys: [{id: b075-2, basement: true, floors: monolithic, slabs: [{id: b075-3, thickness: 180 mm}]}]}]}
