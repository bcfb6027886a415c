format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # cold-formed steel at the limits
  - {id: b001, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b001-1, height: 11 m, height_to_top_floor: 11 m, storey_count: 3}]}
  # cold-formed steel beyond them
  - {id: b002, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b002-1, height: 11.1 m, height_to_top_floor: 11.1 m, storey_count: 4}]}
  # cross-laminated at the limits
  - {id: b003, use: residential, structure: timber, compartments: [{id: b003-1, timber_system: cross_laminated, height: 21 m, height_to_top_floor: 21 m, storey_count: 6}]}
  # cross-laminated beyond them
  - {id: b004, use: residential, structure: timber, compartments: [{id: b004-1, timber_system: cross_laminated, height: 21.1 m, height_to_top_floor: 21.1 m, storey_count: 7}]}
  # logs at the limits
  - {id: b005, use: residential, structure: timber, compartments: [{id: b005-1, timber_system: log, log_rods_at_junctions: false, log_rods_at_openings: false, height: 8 m, height_to_top_floor: 8 m, storey_count: 2}]}
  # logs beyond them
  - {id: b006, use: residential, structure: timber, compartments: [{id: b006-1, timber_system: log, log_rods_at_junctions: false, log_rods_at_openings: false, height: 8.1 m, height_to_top_floor: 8.1 m, storey_count: 3}]}
  # logs with rods at the limits
  - {id: b007, use: residential, structure: timber, compartments: [{id: b007-1, timber_system: squared_log, log_rods_at_junctions: true, log_rods_at_openings: true, height: 11 m, height_to_top_floor: 11 m, storey_count: 3}]}
  # logs with rods beyond them
  - {id: b008, use: residential, structure: timber, compartments: [{id: b008-1, timber_system: squared_log, log_rods_at_junctions: true, log_rods_at_openings: true, height: 11.1 m, height_to_top_floor: 11.1 m, storey_count: 4}]}
  # sheathed studs at the limits
  - {id: b009, use: residential, structure: timber, compartments: [{id: b009-1, timber_system: framed, timber_material: solid, height: 8 m, height_to_top_floor: 8 m, storey_count: 2}]}
  # sheathed studs beyond them
  - {id: b010, use: residential, structure: timber, compartments: [{id: b010-1, timber_system: framed, timber_material: solid, height: 8.1 m, height_to_top_floor: 8.1 m, storey_count: 3}]}
  # braced glulam at the limits
  - {id: b011, use: residential, structure: timber, frame_system: braced, compartments: [{id: b011-1, timber_system: post_and_truss, timber_material: glulam, height: 21 m, height_to_top_floor: 21 m, storey_count: 6}]}
  # braced glulam beyond them
  - {id: b012, use: residential, structure: timber, frame_system: braced, compartments: [{id: b012-1, timber_system: post_and_truss, timber_material: glulam, height: 21.1 m, height_to_top_floor: 21.1 m, storey_count: 7}]}
  # glulam moment frame at the limits
  - {id: b013, use: residential, structure: timber, frame_system: moment, compartments: [{id: b013-1, timber_system: post_and_truss, timber_material: glulam, height: 14 m, height_to_top_floor: 14 m, storey_count: 4}]}
  # glulam moment frame beyond them
  - {id: b014, use: residential, structure: timber, frame_system: moment, compartments: [{id: b014-1, timber_system: post_and_truss, timber_material: glulam, height: 14.1 m, height_to_top_floor: 14.1 m, storey_count: 5}]}
  # hot-rolled steel
  - {id: b015, use: residential, structure: steel_frame, compartments: [{id: b015-1, height: 200 m, height_to_top_floor: 200 m, storey_count: 55}]}
  # cold-formed, told by its bracing alone
  - {id: b016, use: residential, structure: steel_frame, stud_wall_bracing: straps, compartments: [{id: b016-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4}]}
  # cold-formed, told by its sections alone
  - {id: b017, use: residential, structure: steel_frame, profile_thickness: 1.5 mm, compartments: [{id: b017-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4}]}
  # cold-formed, with no structure stated
  - {id: b018, use: residential, cold_formed_steel: true, compartments: [{id: b018-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4}]}
  # cold-formed, stated on the compartment
  - {id: b019, use: residential, structure: steel_frame, compartments: [{id: b019-1, cold_formed_steel: true, height: 13 m, height_to_top_floor: 13 m, storey_count: 4}]}
  # a cold-formed top storey sets the limit
  - {id: b020, use: residential, structure: steel_frame, compartments: [{id: b020-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, storeys: [{id: b020-2, number: 4, cold_formed_steel: true}]}]}
  # a cold-formed top storey on a concrete frame
  - {id: b021, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b021-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, storeys: [{id: b021-2, number: 4, structure: steel_frame, cold_formed_steel: true}]}]}
  # a log storey on a concrete frame
  - {id: b022, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b022-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, timber_system: log, storeys: [{id: b022-2, number: 4, structure: timber}]}]}
  # a braced frame of solid timber has no row
  - {id: b023, use: residential, structure: timber, frame_system: braced, compartments: [{id: b023-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, timber_system: post_and_truss, timber_material: solid}]}
  # sheathed studs of glulam are still studs
  - {id: b024, use: residential, structure: timber, compartments: [{id: b024-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, timber_system: framed, timber_material: glulam, timber_wall_bracing: plywood, stud_spacing: 0.6 m}]}
  # timber panels
  - {id: b025, use: residential, structure: timber, compartments: [{id: b025-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, timber_system: panel}]}
  # a school of cross-laminated timber
  - {id: b026, use: school, structure: timber, compartments: [{id: b026-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4, timber_system: cross_laminated}]}
  # timber of a kind not stated
  - {id: b027, use: residential, structure: timber, compartments: [{id: b027-1, height: 13 m, height_to_top_floor: 13 m, storey_count: 4}]}
  # nine storeys of any timber
  - {id: b028, use: residential, structure: timber, compartments: [{id: b028-1, storey_count: 9}]}
  # one storey of any timber
  - {id: b029, use: residential, structure: timber, compartments: [{id: b029-1, height: 3 m, height_to_top_floor: 3 m, storey_count: 1}]}
  # timber keeps 40 m
  - {id: b030, use: residential, structure: timber, compartments: [{id: b030-1, timber_system: cross_laminated, length: 41 m}]}
