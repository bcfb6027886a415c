format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # a façade is calculated
  - {id: b001, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b001-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b001-2, system: rainscreen, inclination: 90 deg}]}]}
  # raised responsibility, simple rules
  - {id: b002, use: residential, structure: rc_frame, frame_system: moment, raised_responsibility: true, compartments: [{id: b002-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b002-2, system: rainscreen, inclination: 90 deg, response_analysed: false}]}]}
  # glazing steeper than 45°
  - {id: b003, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b003-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b003-2, system: glazing, inclination: 46 deg, response_analysed: false}]}]}
  # glazing at 45°
  - {id: b004, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b004-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b004-2, system: glazing, inclination: 45 deg, response_analysed: false}]}]}
  # L/200
  - {id: b005, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b005-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b005-2, system: rainscreen, performance: undamaged, fixing_spacing: 2 m, fixing_displacement: 10 mm}]}]}
  # beyond L/200
  - {id: b006, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b006-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b006-2, system: rainscreen, performance: undamaged, fixing_spacing: 2 m, fixing_displacement: 10.1 mm}]}]}
  # beyond 15 mm
  - {id: b007, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b007-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b007-2, system: rainscreen, performance: undamaged, fixing_spacing: 4 m, fixing_displacement: 15.1 mm}]}]}
  # beyond 15 mm, spacing not stated
  - {id: b008, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b008-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b008-2, system: rainscreen, performance: undamaged, fixing_displacement: 16 mm}]}]}
  # L/100
  - {id: b009, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b009-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b009-2, system: rainscreen, performance: repairable, fixing_spacing: 3 m, fixing_displacement: 30 mm}]}]}
  # beyond L/100
  - {id: b010, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b010-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b010-2, system: rainscreen, performance: repairable, fixing_spacing: 3 m, fixing_displacement: 31 mm}]}]}
  # no limit, but people must be safe
  - {id: b011, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b011-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b011-2, system: rainscreen, performance: life_safe, fixing_spacing: 1 m, fixing_displacement: 60 mm}]}]}
  # (6.9): 0.4·2·1·1·1000·2.5·2·(1+2·10/20)
  - {id: b012, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b012-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b012-2, system: rainscreen, inclination: 30 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, performance: undamaged, fixed_to_floors_only: false, design_horizontal_force: 7.9 kN}]}]}
  # (6.9) with 1.5 and 0.5
  - {id: b013, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b013-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b013-2, system: rainscreen, inclination: 30 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, performance: repairable, fixed_to_floors_only: true, design_horizontal_force: 3.01 kN}]}]}
  # (6.9) with 0.25
  - {id: b014, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b014-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b014-2, system: rainscreen, inclination: 30 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, performance: life_safe, fixed_to_floors_only: false, design_horizontal_force: 1.9 kN}]}]}
  # (6.10): 0.2·1000·2.5·2
  - {id: b015, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b015-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b015-2, system: rainscreen, inclination: 30 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, design_vertical_force: 0.99 kN}]}]}
  # forces not combined
  - {id: b016, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b016-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b016-2, system: rainscreen, inclination: 30 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, forces_combined: false}]}]}
  # upright cladding by the simple rules
  - {id: b017, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b017-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b017-2, system: rainscreen, inclination: 90 deg, response_analysed: false, weight: 9.80665 kN, dynamic_factor: 2.5, centre_height: 10 m, performance: undamaged, fixed_to_floors_only: false, design_horizontal_force: 1 kN}]}]}
  # gap short
  - {id: b018, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b018-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b018-2, system: rainscreen, performance: undamaged, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 11.9 mm}]}]}
  # gap at the limit
  - {id: b019, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b019-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b019-2, system: rainscreen, performance: undamaged, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 12 mm}]}]}
  # gap short
  - {id: b020, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b020-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b020-2, system: rainscreen, performance: repairable, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 19.9 mm}]}]}
  # gap at the limit
  - {id: b021, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b021-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b021-2, system: rainscreen, performance: repairable, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 20 mm}]}]}
  # gap short
  - {id: b022, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b022-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b022-2, system: rainscreen, performance: life_safe, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 29.9 mm}]}]}
  # gap at the limit
  - {id: b023, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b023-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b023-2, system: rainscreen, performance: life_safe, fixing_displacement: 10 mm, fallout_displacement: 20 mm, gap: 30 mm}]}]}
  # gap below the fallout movement
  - {id: b024, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b024-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b024-2, system: rainscreen, performance: life_safe, fixing_displacement: 10 mm, fallout_displacement: 35 mm, gap: 30 mm}]}]}
  # gap short, fallout not stated
  - {id: b025, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b025-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b025-2, system: rainscreen, performance: life_safe, fixing_displacement: 10 mm, gap: 20 mm}]}]}
  # gap short in every situation
  - {id: b026, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b026-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b026-2, system: rainscreen, fixing_displacement: 10 mm, gap: 5 mm}]}]}
  # beyond what was tested
  - {id: b027, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b027-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b027-2, system: rainscreen, fixing_displacement: 10 mm, tested_displacement: 9 mm}]}]}
  # plain glass
  - {id: b028, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b028-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b028-2, system: glazing, glass: other}]}]}
  # plain glass in a curtain wall
  - {id: b029, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b029-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b029-2, system: curtain_wall, glass: other}]}]}
  # toughened
  - {id: b030, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b030-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b030-2, system: glazing, glass: toughened}]}]}
  # laminated glass falls on an escape route
  - {id: b031, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b031-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b031-2, system: curtain_wall, glass: laminated, over_escape_or_upper_floor: true, glass_stays_in_place: false}]}]}
  # laminated glass 10 m up
  - {id: b032, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b032-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b032-2, system: curtain_wall, glass: laminated, centre_height: 10 m, over_escape_or_upper_floor: true, glass_stays_in_place: false}]}]}
  # laminated glass elsewhere
  - {id: b033, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b033-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b033-2, system: glazing, glass: laminated, over_escape_or_upper_floor: false, glass_stays_in_place: false}]}]}
  # opaque cladding
  - {id: b034, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b034-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b034-2, system: rainscreen}]}]}
  # self-tapping anchors
  - {id: b035, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b035-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b035-2, system: rainscreen, self_tapping_anchors: true}]}]}
  # in a curtain wall
  - {id: b036, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b036-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b036-2, system: curtain_wall, self_tapping_anchors: true}]}]}
  # windows are not hung
  - {id: b037, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b037-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b037-2, system: glazing}]}]}
  # used as tested
  - {id: b038, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b038-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b038-2, system: rainscreen, used_as_tested: false}]}]}
  # tested before erection
  - {id: b039, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b039-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b039-2, system: rainscreen, tested_before_erection: false}]}]}
  # anchor pullout
  - {id: b040, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b040-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b040-2, system: rainscreen, anchor_pullout: 1.9 kN, required_anchor_pullout: 2 kN}]}]}
  # fixings allow movement
  - {id: b041, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b041-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b041-2, system: rainscreen, fixings_allow_movement: false}]}]}
  # anchored in masonry
  - {id: b042, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b042-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b042-2, system: rainscreen, anchored_in_masonry: true, anchor_base_density: 799 kg/m3}]}]}
  # anchor base density
  - {id: b043, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b043-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b043-2, system: rainscreen, anchor_base_density: 500 kg/m3}]}]}
  # hidden parts protected
  - {id: b044, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b044-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b044-2, system: rainscreen, hidden_parts_protected: false}]}]}
  # all met
  - {id: b045, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b045-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b045-2, system: rainscreen, used_as_tested: true, tested_before_erection: true, anchor_pullout: 2 kN, required_anchor_pullout: 2 kN, fixings_allow_movement: true, anchored_in_masonry: true, anchor_base_density: 800 kg/m3, hidden_parts_protected: true}]}]}
  # no checks set out
  - {id: b046, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b046-1, height: 20 m, height_to_top_floor: 20 m, facades: [{id: b046-2, system: rainscreen, conformity_checks_specified: false}]}]}
  # not certified
  - {id: b047, use: residential, structure: steel_frame, fireproofings: [{id: b047-1, certified: false}], compartments: [{id: b047-2, height: 12 m}]}
  # too little fire resistance
  - {id: b048, use: residential, structure: steel_frame, fireproofings: [{id: b048-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 89 min}], compartments: [{id: b048-2, height: 12 m}]}
  # kept after the earthquake
  - {id: b049, use: residential, structure: steel_frame, fireproofings: [{id: b049-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 90 min}], compartments: [{id: b049-2, height: 12 m}]}
  # lowered, not restored
  - {id: b050, use: residential, structure: steel_frame, fireproofings: [{id: b050-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 60 min}], compartments: [{id: b050-2, height: 12 m}]}
  # halved and restored
  - {id: b051, use: residential, structure: steel_frame, fireproofings: [{id: b051-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 45 min, restored_before_reuse: true}], compartments: [{id: b051-2, height: 12 m}]}
  # less than half
  - {id: b052, use: residential, structure: steel_frame, fireproofings: [{id: b052-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 44 min, restored_before_reuse: true}], compartments: [{id: b052-2, height: 12 m}]}
  # halved in a unique building
  - {id: b053, use: residential, structure: steel_frame, unique_or_hazardous: true, fireproofings: [{id: b053-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 45 min, restored_before_reuse: true}], compartments: [{id: b053-2, height: 12 m}]}
  # halved under a span over 100 m, which is unique
  - {id: b054, use: residential, structure: steel_frame, roof_span: 120 m, fireproofings: [{id: b054-1, form: coating, on_main_structure: true, required_fire_resistance: 90 min, fire_resistance: 90 min, fire_resistance_after_earthquake: 45 min, restored_before_reuse: true}], compartments: [{id: b054-2, height: 12 m}]}
  # boards on main members
  - {id: b055, use: residential, structure: steel_frame, fireproofings: [{id: b055-1, form: boards, on_main_structure: true}], compartments: [{id: b055-2, height: 12 m}]}
  # boards elsewhere
  - {id: b056, use: residential, structure: steel_frame, fireproofings: [{id: b056-1, form: boards, on_main_structure: false}], compartments: [{id: b056-2, height: 12 m}]}
  # tested for 7 points
  - {id: b057, use: residential, structure: steel_frame, fireproofings: [{id: b057-1, form: coating, tested_seismicity: 7}], compartments: [{id: b057-2, height: 12 m}]}
  # a ceiling not tested as shaken
  - {id: b058, use: residential, structure: steel_frame, fireproofings: [{id: b058-1, form: suspended_ceiling, fire_tested_after_shaking: false}], compartments: [{id: b058-2, height: 12 m}]}
  # fixings not analysed
  - {id: b059, use: residential, structure: steel_frame, fireproofings: [{id: b059-1, form: boards, on_main_structure: false, fixings_analysed: false}], compartments: [{id: b059-2, height: 12 m}]}
  # weight left out
  - {id: b060, use: residential, structure: steel_frame, fireproofings: [{id: b060-1, weight_in_loads: false}], compartments: [{id: b060-2, height: 12 m}]}
  # tested for 7 points
  - {id: b061, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b061-1, form: alarm, tested_seismicity: 7}], compartments: [{id: b061-2, height: 12 m}]}
  # tested for 8
  - {id: b062, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b062-1, form: alarm, tested_seismicity: 8}], compartments: [{id: b062-2, height: 12 m}]}
  # weight left out
  - {id: b063, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b063-1, form: extinguishing, weight_in_loads: false}], compartments: [{id: b063-2, height: 12 m}]}
  # fixings
  - {id: b064, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b064-1, form: extinguishing, fixings_analysed: false}], compartments: [{id: b064-2, height: 12 m}]}
  # two components
  - {id: b065, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b065-1, form: extinguishing, shaking_components: 2}], compartments: [{id: b065-2, height: 12 m}]}
  # three
  - {id: b066, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b066-1, form: extinguishing, shaking_components: 3}], compartments: [{id: b066-2, height: 12 m}]}
  # sloshing
  - {id: b067, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b067-1, form: extinguishing, partly_filled_vessels: true, sloshing_analysed: false}], compartments: [{id: b067-2, height: 12 m}]}
  # gap of 0.19 m
  - {id: b068, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b068-1, form: extinguishing, pipes_cross_walls: true, pipe_gap: 0.19 m}], compartments: [{id: b068-2, height: 12 m}]}
  # the gap alone tells of pipes
  - {id: b069, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b069-1, form: extinguishing, pipe_gap: 0.05 m}], compartments: [{id: b069-2, height: 12 m}]}
  # rigid
  - {id: b070, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b070-1, form: extinguishing, pipes_cross_walls: true, gap_filler: rigid}], compartments: [{id: b070-2, height: 12 m}]}
  # combustible
  - {id: b071, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b071-1, form: extinguishing, pipes_cross_walls: true, gap_filler: elastic_combustible}], compartments: [{id: b071-2, height: 12 m}]}
  # weak filling
  - {id: b072, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b072-1, form: extinguishing, pipes_cross_walls: true, filler_fire_resistance: 30 min, wall_fire_resistance: 45 min}], compartments: [{id: b072-2, height: 12 m}]}
  # all met
  - {id: b073, use: residential, structure: rc_frame, frame_system: moment, fire_systems: [{id: b073-1, form: extinguishing, pipes_cross_walls: true, pipe_gap: 0.2 m, gap_filler: elastic_noncombustible, filler_fire_resistance: 45 min, wall_fire_resistance: 45 min}], compartments: [{id: b073-2, height: 12 m}]}
