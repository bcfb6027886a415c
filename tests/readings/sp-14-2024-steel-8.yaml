format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # a braced frame
  - {id: b001, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b001-1, storey_count: 4}]}
  # a moment frame
  - {id: b002, use: residential, structure: steel_frame, frame_system: moment, compartments: [{id: b002-1, storey_count: 4}]}
  # a braced concrete frame
  - {id: b003, use: residential, structure: rc_frame, frame_system: braced, compartments: [{id: b003-1, storey_count: 4}]}
  # drifts within 10 %
  - {id: b004, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b004-1, storey_count: 4, storey_drift_spread: 10 %}]}
  # drifts 11 % apart
  - {id: b005, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b005-1, storey_count: 4, storey_drift_spread: 11 %}]}
  # drifts given storey by storey
  - {id: b006, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b006-1, storey_count: 2, storeys: [{id: b006-2, number: 1, height: 3 m, drift_transverse: 0.6 %, drift_longitudinal: 0.3 %}, {id: b006-3, number: 2, height: 3 m, drift_transverse: 0.2 %, drift_longitudinal: 0.3 %}], complete: [storeys]}]}
  # one storey has nothing to compare
  - {id: b007, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b007-1, storey_count: 1}]}
  # a dual frame with braces
  - {id: b008, use: residential, structure: steel_frame, frame_system: dual, compartments: [{id: b008-1, storey_count: 4, braced_by: braces, storey_drift_spread: 30 %}]}
  # a shed with moment frames across and braces along
  - {id: b009, use: warehouse, structure: steel_frame, frame_system: moment, compartments: [{id: b009-1, storey_count: 1, longitudinal_column_braces: true, brace_pattern: cross, compressed_braces_counted: true}]}
  # crossed braces counted in compression
  - {id: b010, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b010-1, brace_pattern: cross, compressed_braces_counted: true}]}
  # tension only
  - {id: b011, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b011-1, brace_pattern: cross, compressed_braces_counted: false}]}
  # other braces counted in tension only
  - {id: b012, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b012-1, brace_pattern: other, compressed_braces_counted: false}]}
  # allowed by 6.9.12
  - {id: b013, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b013-1, brace_pattern: cross, compressed_braces_counted: true, nonlinear_brace_analysis: true, brace_buckling_modelled: true, brace_model_tested: true}]}
  # 6.9.12 with an untested model
  - {id: b014, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b014-1, brace_pattern: cross, compressed_braces_counted: true, nonlinear_brace_analysis: true, brace_buckling_modelled: true, brace_model_tested: false}]}
  # at the limits
  - {id: b015, use: residential, structure: steel_frame, cold_formed_steel: true, profile_thickness: 1.5 mm, profiles_galvanised: true, compartments: [{id: b015-1, stud_spacing: 600 mm}]}
  # thin sections
  - {id: b016, use: residential, structure: steel_frame, cold_formed_steel: true, profile_thickness: 1.4 mm, compartments: [{id: b016-1}]}
  # thin sections, flag not set
  - {id: b017, use: residential, structure: steel_frame, profile_thickness: 1.2 mm, compartments: [{id: b017-1}]}
  # thin sections in one wall
  - {id: b018, use: residential, structure: steel_frame, cold_formed_steel: true, profile_thickness: 1.5 mm, compartments: [{id: b018-1, storeys: [{id: b018-2, walls: [{id: b018-3, load_bearing: true, profile_thickness: 1 mm}]}]}]}
  # thin sections in one storey
  - {id: b019, use: residential, structure: steel_frame, cold_formed_steel: true, profile_thickness: 1.5 mm, compartments: [{id: b019-1, storeys: [{id: b019-2, profile_thickness: 1 mm}]}]}
  # a cold-formed storey on a brick house
  - {id: b020, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b020-1, storey_count: 2, storeys: [{id: b020-2, number: 2, structure: steel_frame, cold_formed_steel: true, profile_thickness: 1 mm}]}]}
  # not galvanised
  - {id: b021, use: residential, structure: steel_frame, cold_formed_steel: true, profiles_galvanised: false, compartments: [{id: b021-1}]}
  # studs at 601 mm
  - {id: b022, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b022-1, stud_spacing: 601 mm}]}
  # sheathed studs are asked nothing of hot-rolled frames
  - {id: b023, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b023-1, storey_count: 2, storeys: [{id: b023-2, walls: [{id: b023-3, load_bearing: true}]}]}]}
  # stud walls need no columns
  - {id: b024, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b024-1, storey_count: 1, storeys: [{id: b024-2, walls: [{id: b024-3, load_bearing: true}]}]}]}
  # table 6.1а
  - {id: b025, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: straps, strap_width: 200 mm, stud_wall_shear_resistance: 8.19 kN/m, compartments: [{id: b025-1, storeys: [{id: b025-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b026, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: straps, strap_width: 200 mm, stud_wall_shear_resistance: 10.19 kN/m, compartments: [{id: b026-1, storeys: [{id: b026-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b027, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: straps, strap_width: 200 mm, stud_wall_shear_resistance: 14.29 kN/m, compartments: [{id: b027-1, storeys: [{id: b027-2, drift_transverse: 1.34 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b028, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 4.89 kN/m, compartments: [{id: b028-1, storeys: [{id: b028-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b029, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 7.89 kN/m, compartments: [{id: b029-1, storeys: [{id: b029-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b030, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 11.29 kN/m, compartments: [{id: b030-1, storeys: [{id: b030-2, drift_transverse: 1.34 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b031, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 8.09 kN/m, compartments: [{id: b031-1, storeys: [{id: b031-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b032, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 13.69 kN/m, compartments: [{id: b032-1, storeys: [{id: b032-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b033, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: cement_board, sheathing_layers: 1, sheathing_thickness: 10 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 17.19 kN/m, compartments: [{id: b033-1, storeys: [{id: b033-2, drift_transverse: 1.68 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b034, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: cement_board, sheathing_layers: 2, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 5.29 kN/m, compartments: [{id: b034-1, storeys: [{id: b034-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b035, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: cement_board, sheathing_layers: 2, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 8.79 kN/m, compartments: [{id: b035-1, storeys: [{id: b035-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b036, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: cement_board, sheathing_layers: 2, sheathing_thickness: 10 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 21.59 kN/m, compartments: [{id: b036-1, storeys: [{id: b036-2, drift_transverse: 2.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b037, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 4.66 kN/m, compartments: [{id: b037-1, storeys: [{id: b037-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b038, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 5.85 kN/m, compartments: [{id: b038-1, storeys: [{id: b038-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b039, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 6.75 kN/m, compartments: [{id: b039-1, storeys: [{id: b039-2, drift_transverse: 1.34 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b040, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 10.59 kN/m, compartments: [{id: b040-1, storeys: [{id: b040-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b041, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 11.83 kN/m, compartments: [{id: b041-1, storeys: [{id: b041-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b042, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 150 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 15.83 kN/m, compartments: [{id: b042-1, storeys: [{id: b042-2, drift_transverse: 1.68 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b043, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: none, stud_wall_bracing: osb, sheathing_layers: 2, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 10.21 kN/m, compartments: [{id: b043-1, storeys: [{id: b043-2, drift_transverse: 0.51 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b044, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: limited, stud_wall_bracing: osb, sheathing_layers: 2, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 12.31 kN/m, compartments: [{id: b044-1, storeys: [{id: b044-2, drift_transverse: 1.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а
  - {id: b045, use: residential, structure: steel_frame, cold_formed_steel: true, permitted_damage: heavy, stud_wall_bracing: osb, sheathing_layers: 2, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 14.09 kN/m, compartments: [{id: b045-1, storeys: [{id: b045-2, drift_transverse: 2.01 %, drift_longitudinal: 0.1 %}]}]}
  # table 6.1а at the limits
  - {id: b046, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 5.86 kN/m, stud_wall_aspect: 2, compartments: [{id: b046-1, storeys: [{id: b046-2, drift_transverse: 1 %, drift_longitudinal: 1 %}]}]}
  # drift along the length
  - {id: b047, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, compartments: [{id: b047-1, storeys: [{id: b047-2, drift_longitudinal: 1.1 %}]}]}
  # a slender wall
  - {id: b048, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_aspect: 2.1, compartments: [{id: b048-1}]}
  # a slender wall, stated on it
  - {id: b049, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, compartments: [{id: b049-1, storeys: [{id: b049-2, walls: [{id: b049-3, load_bearing: true, stud_wall_aspect: 3}]}]}]}
  # a weak wall, stated on it
  - {id: b050, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 9 kN/m, compartments: [{id: b050-1, storeys: [{id: b050-2, walls: [{id: b050-3, load_bearing: true, stud_wall_shear_resistance: 3 kN/m}]}]}]}
  # drift over 1/100 needs non-linear analysis
  - {id: b051, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, permitted_damage: heavy, stud_wall_shear_resistance: 9 kN/m, stud_wall_aspect: 1, compartments: [{id: b051-1, storeys: [{id: b051-2, drift_transverse: 1.2 %, drift_longitudinal: 1.2 %}]}]}
  # narrow straps are not in the table
  - {id: b052, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: straps, strap_width: 100 mm, stud_wall_shear_resistance: 30 kN/m, stud_wall_aspect: 1, compartments: [{id: b052-1, storeys: [{id: b052-2, drift_transverse: 0.2 %, drift_longitudinal: 0.2 %}]}]}
  # nor thin boards
  - {id: b053, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 6 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 30 kN/m, stud_wall_aspect: 1, compartments: [{id: b053-1, storeys: [{id: b053-2, drift_transverse: 0.2 %, drift_longitudinal: 0.2 %}]}]}
  # nor screws at 400 mm
  - {id: b054, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 400 mm, sheathing_screw_diameter: 3.9 mm, stud_wall_shear_resistance: 30 kN/m, stud_wall_aspect: 1, compartments: [{id: b054-1, storeys: [{id: b054-2, drift_transverse: 0.2 %, drift_longitudinal: 0.2 %}]}]}
  # nor other sheathing
  - {id: b055, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: other, stud_wall_shear_resistance: 30 kN/m, stud_wall_aspect: 1, compartments: [{id: b055-1, storeys: [{id: b055-2, drift_transverse: 0.2 %, drift_longitudinal: 0.2 %}]}]}
  # not anchored
  - {id: b056, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b056-1, anchored_against_uplift_and_shear: false}]}
  # hold-downs
  - {id: b057, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b057-1, hold_downs_at_key_places: false}]}
  # shear fixings
  - {id: b058, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b058-1, shear_fixings_even: false}]}
  # all fixed
  - {id: b059, use: residential, structure: steel_frame, cold_formed_steel: true, narrowest_wall_panel: 0.75 m, compartments: [{id: b059-1, anchored_against_uplift_and_shear: true, hold_downs_at_key_places: true, shear_fixings_even: true, wall_panels_fastened: true, walls_fastened_to_floors_and_walls: true, storeys: [{id: b059-2, height: 3 m}]}]}
  # a narrow panel
  - {id: b060, use: residential, structure: steel_frame, cold_formed_steel: true, narrowest_wall_panel: 0.74 m, compartments: [{id: b060-1, storeys: [{id: b060-2, height: 3 m}]}]}
  # a narrow panel, stated on a wall
  - {id: b061, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b061-1, storeys: [{id: b061-2, height: 3 m, walls: [{id: b061-3, load_bearing: true, narrowest_wall_panel: 0.6 m}]}]}]}
  # a narrow panel left out of the calculation
  - {id: b062, use: residential, structure: steel_frame, cold_formed_steel: true, narrowest_wall_panel: 0.6 m, narrow_panels_discounted: true, compartments: [{id: b062-1, storeys: [{id: b062-2, height: 3 m}]}]}
  # panels not joined
  - {id: b063, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b063-1, wall_panels_fastened: false}]}
  # walls not joined
  - {id: b064, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b064-1, walls_fastened_to_floors_and_walls: false}]}
  # 6 m and two inner walls each way
  - {id: b065, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b065-1, largest_wall_spacing: 6 m, inner_longitudinal_walls: 2, inner_transverse_walls: 2}]}
  # 6.1 m
  - {id: b066, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b066-1, largest_wall_spacing: 6.1 m}]}
  # a bay of 6.1 m
  - {id: b067, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b067-1, storeys: [{id: b067-2, bays: [{id: b067-3, spacing: 6.1 m}]}]}]}
  # one inner longitudinal wall
  - {id: b068, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b068-1, inner_longitudinal_walls: 1}]}
  # one inner cross wall
  - {id: b069, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b069-1, inner_transverse_walls: 1}]}
  # one inner cross wall, listed
  - {id: b070, use: residential, structure: steel_frame, cold_formed_steel: true, compartments: [{id: b070-1, storey_count: 1, complete: all, storeys: [{id: b070-2, walls: [{id: b070-3, load_bearing: true, exterior: false, direction: transverse}, {id: b070-4, load_bearing: true, exterior: false, direction: longitudinal}, {id: b070-5, load_bearing: true, exterior: false, direction: longitudinal}, {id: b070-6, load_bearing: true, exterior: true, direction: transverse}]}]}]}
  # unblocked joints
  - {id: b071, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, sheathing_joints: unblocked, compartments: [{id: b071-1}]}
  # blocked joints
  - {id: b072, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, sheathing_joints: blocked, compartments: [{id: b072-1}]}
  # straps
  - {id: b073, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: straps, compartments: [{id: b073-1}]}
  # 9 mm cement board
  - {id: b074, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: cement_board, sheathing_thickness: 9 mm, compartments: [{id: b074-1}]}
  # 9 mm cement board on one wall
  - {id: b075, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: straps, compartments: [{id: b075-1, storeys: [{id: b075-2, walls: [{id: b075-3, load_bearing: true, stud_wall_bracing: cement_board, sheathing_thickness: 9 mm}]}]}]}
  # 10 mm
  - {id: b076, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: cement_board, sheathing_thickness: 10 mm, compartments: [{id: b076-1}]}
  # 9 mm of OSB
  - {id: b077, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, compartments: [{id: b077-1}]}
  # thin screws
  - {id: b078, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_screw_diameter: 3.8 mm, compartments: [{id: b078-1}]}
  # thin screws in other sheathing
  - {id: b079, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: other, sheathing_layers: 1, sheathing_screw_diameter: 3.5 mm, compartments: [{id: b079-1}]}
  # nailed
  - {id: b080, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_screwed: false, compartments: [{id: b080-1}]}
  # two layers, screws in line
  - {id: b081, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 2, sheathing_screws_staggered: false, compartments: [{id: b081-1}]}
  # one layer
  - {id: b082, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, sheathing_screwed: true, sheathing_screws_staggered: false, compartments: [{id: b082-1}]}
  # a steel frame on concrete cores
  - {id: b083, use: residential, structure: steel_frame, frame_system: braced, compartments: [{id: b083-1, storey_count: 9, braced_by: cores}]}
  # cold-formed, told by its resistance alone
  - {id: b084, use: residential, structure: steel_frame, stud_wall_shear_resistance: 9 kN/m, compartments: [{id: b084-1, storey_count: 4}]}
  # stud walls are no frame with idle infill
  - {id: b085, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, compartments: [{id: b085-1, storey_count: 2, stairs: [{id: b085-2, construction: monolithic}]}]}
