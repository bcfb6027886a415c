format: 1
norms: [sp-14-2024]
site: {seismicity: 9, soil_category: II}
buildings:
  # cold-formed steel at the limits
  - {id: b001, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b001-1, height: 8 m, height_to_top_floor: 8 m, storey_count: 2}]}
  # cold-formed steel beyond them
  - {id: b002, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b002-1, height: 8.1 m, height_to_top_floor: 8.1 m, storey_count: 3}]}
  # cross-laminated at the limits
  - {id: b003, use: residential, structure: timber, compartments: [{id: b003-1, timber_system: cross_laminated, height: 14 m, height_to_top_floor: 14 m, storey_count: 4}]}
  # cross-laminated beyond them
  - {id: b004, use: residential, structure: timber, compartments: [{id: b004-1, timber_system: cross_laminated, height: 14.1 m, height_to_top_floor: 14.1 m, storey_count: 5}]}
  # logs at the limits
  - {id: b005, use: residential, structure: timber, compartments: [{id: b005-1, timber_system: log, log_rods_at_junctions: false, log_rods_at_openings: false, height: 4 m, height_to_top_floor: 4 m, storey_count: 1}]}
  # logs beyond them
  - {id: b006, use: residential, structure: timber, compartments: [{id: b006-1, timber_system: log, log_rods_at_junctions: false, log_rods_at_openings: false, height: 4.1 m, height_to_top_floor: 4.1 m, storey_count: 2}]}
  # logs with rods at the limits
  - {id: b007, use: residential, structure: timber, compartments: [{id: b007-1, timber_system: squared_log, log_rods_at_junctions: true, log_rods_at_openings: true, height: 8 m, height_to_top_floor: 8 m, storey_count: 2}]}
  # logs with rods beyond them
  - {id: b008, use: residential, structure: timber, compartments: [{id: b008-1, timber_system: squared_log, log_rods_at_junctions: true, log_rods_at_openings: true, height: 8.1 m, height_to_top_floor: 8.1 m, storey_count: 3}]}
  # sheathed studs at the limits
  - {id: b009, use: residential, structure: timber, compartments: [{id: b009-1, timber_system: framed, timber_material: solid, height: 4 m, height_to_top_floor: 4 m, storey_count: 1}]}
  # sheathed studs beyond them
  - {id: b010, use: residential, structure: timber, compartments: [{id: b010-1, timber_system: framed, timber_material: solid, height: 4.1 m, height_to_top_floor: 4.1 m, storey_count: 2}]}
  # braced glulam at the limits
  - {id: b011, use: residential, structure: timber, frame_system: braced, compartments: [{id: b011-1, timber_system: post_and_truss, timber_material: glulam, height: 14 m, height_to_top_floor: 14 m, storey_count: 4}]}
  # braced glulam beyond them
  - {id: b012, use: residential, structure: timber, frame_system: braced, compartments: [{id: b012-1, timber_system: post_and_truss, timber_material: glulam, height: 14.1 m, height_to_top_floor: 14.1 m, storey_count: 5}]}
  # glulam moment frame at the limits
  - {id: b013, use: residential, structure: timber, frame_system: moment, compartments: [{id: b013-1, timber_system: post_and_truss, timber_material: glulam, height: 11 m, height_to_top_floor: 11 m, storey_count: 3}]}
  # glulam moment frame beyond them
  - {id: b014, use: residential, structure: timber, frame_system: moment, compartments: [{id: b014-1, timber_system: post_and_truss, timber_material: glulam, height: 11.1 m, height_to_top_floor: 11.1 m, storey_count: 4}]}
