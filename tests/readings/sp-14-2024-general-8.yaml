format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # 76 m with no scientific support
  - {id: b001, use: residential, structure: steel_frame, specialist_support: false, compartments: [{id: b001-1, height: 76 m}]}
  # 75 m
  - {id: b002, use: residential, structure: steel_frame, specialist_support: false, compartments: [{id: b002-1, height: 75 m}]}
  # isolated with no scientific support
  - {id: b003, use: residential, structure: monolithic_wall, specialist_support: false, compartments: [{id: b003-1, isolation_systems: [{id: b003-2}]}]}
  # dampers absorb too little
  - {id: b004, use: residential, structure: monolithic_wall, response_control: true, damper_energy_share: 49 %, compartments: [{id: b004-1}]}
  # dampers at the limit
  - {id: b005, use: residential, structure: monolithic_wall, response_control: true, damper_energy_share: 50 %, compartments: [{id: b005-1}]}
  # the share alone tells of dampers
  - {id: b006, use: residential, structure: monolithic_wall, damper_energy_share: 30 %, compartments: [{id: b006-1}]}
  # dampers, share not stated
  - {id: b007, use: residential, structure: monolithic_wall, response_control: true, compartments: [{id: b007-1}]}
  # no devices
  - {id: b008, use: residential, structure: monolithic_wall, compartments: [{id: b008-1}]}
  # isolation lowers the loads too little
  - {id: b009, use: residential, structure: monolithic_wall, compartments: [{id: b009-1, isolation_systems: [{id: b009-2, load_reduction: 1.99}]}]}
  # isolation halves the loads
  - {id: b010, use: residential, structure: monolithic_wall, compartments: [{id: b010-1, isolation_systems: [{id: b010-2, load_reduction: 2}]}]}
  # reduction not stated
  - {id: b011, use: residential, structure: monolithic_wall, compartments: [{id: b011-1, isolation_systems: [{id: b011-2}]}]}
  # an L-shaped plan needs no seam
  - {id: b012, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b012-1, plan_shape: complex, height_step: 0 m, storey_count: 3, height: 10 m, part_contrast: 0 %}]}
  # nor a notched one
  - {id: b013, use: residential, structure: rc_frame, frame_system: moment, seams: [], compartments: [{id: b013-1, plan_shape: notched, plan_projection: 12 m, height_step: 0 m, storey_count: 3, height: 10 m}]}
  # the shape is not asked for
  - {id: b014, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b014-1, storey_count: 3, height: 10 m}]}
  # a step of 5 m still does
  - {id: b015, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b015-1, height_step: 5 m, storey_count: 4, height: 13 m}]}
  # two of three routes cross seams
  - {id: b016, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b016-1, escape_route_count: 3, escape_routes_over_seams: 2}]}
  # half of the routes cross
  - {id: b017, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b017-1, escape_route_count: 4, escape_routes_over_seams: 2}]}
  # the only route crosses
  - {id: b018, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b018-1, escape_route_count: 1, escape_routes_over_seams: 1}]}
  # the only route does not
  - {id: b019, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b019-1, escape_route_count: 1, escape_routes_over_seams: 0}]}
  # a passage, routes not stated
  - {id: b020, use: residential, structure: rc_frame, frame_system: moment, seams: [{id: b020-1, has_passage: true, only_escape_route: false}], compartments: [{id: b020-2}, {id: b020-3}]}
  # the passage is the only route
  - {id: b021, use: residential, structure: rc_frame, frame_system: moment, seams: [{id: b021-1, has_passage: true, only_escape_route: true}], compartments: [{id: b021-2}, {id: b021-3}]}
  # one compartment and no seam
  - {id: b022, use: residential, structure: rc_frame, frame_system: moment, seams: [], compartments: [{id: b022-1, storey_count: 2}]}
  # pinned floors are allowed
  - {id: b023, use: residential, structure: rc_frame, frame_system: moment, floors: precast, floors_pinned: true, compartments: [{id: b023-1, floor_decks: [{id: b023-2, plank_ties: none, joint_fill: none}]}]}
  # pinned floors need no stiffening
  - {id: b024, use: residential, structure: rc_frame, frame_system: moment, floors: precast, floors_pinned: true, compartments: [{id: b024-1, floor_decks: [{id: b024-2, plank_ties: none, joint_fill: none}]}]}
  # fixings of pinned floors are calculated
  - {id: b025, use: residential, structure: rc_frame, frame_system: moment, floors: precast, floors_pinned: true, compartments: [{id: b025-1, floor_decks: [{id: b025-2, keyed_edges: true, starter_bars: true}]}]}
  # pinned planks still have keyed edges
  - {id: b026, use: residential, structure: rc_frame, frame_system: moment, floors: precast, floors_pinned: true, compartments: [{id: b026-1, floor_decks: [{id: b026-2, keyed_edges: false, starter_bars: true}]}]}
  # planks not tied at all
  - {id: b027, use: residential, structure: rc_frame, frame_system: moment, floors: precast, compartments: [{id: b027-1, floor_decks: [{id: b027-2, plank_ties: none, joint_fill: none}]}]}
  # bars anchored in the supports
  - {id: b028, use: residential, structure: rc_frame, frame_system: moment, floors: precast, compartments: [{id: b028-1, floor_decks: [{id: b028-2, plank_ties: none, joint_fill: fine_concrete, bars_anchored_in_supports: true}]}]}
  # three storeys, an open dark stair
  - {id: b029, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b029-1, storey_count: 3, stairs: [{id: b029-2, enclosed: false, daylit: false, detached: false}], complete: [stairs]}]}
  # four storeys, an open stair
  - {id: b030, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b030-1, storey_count: 4, stairs: [{id: b030-2, enclosed: false, daylit: true, detached: false}], complete: [stairs]}]}
  # four storeys, a dark stair
  - {id: b031, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b031-1, storey_count: 4, stairs: [{id: b031-2, enclosed: true, daylit: false, detached: false}], complete: [stairs]}]}
  # one good stair of two
  - {id: b032, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b032-1, storey_count: 4, stairs: [{id: b032-2, enclosed: true, daylit: true, detached: false}, {id: b032-3, enclosed: false, daylit: false, detached: false}], complete: [stairs]}]}
  # one is enclosed, the other daylit
  - {id: b033, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b033-1, storey_count: 4, stairs: [{id: b033-2, enclosed: true, daylit: false, detached: false}, {id: b033-3, enclosed: false, daylit: true, detached: false}], complete: [stairs]}]}
  # the good stair is no escape route
  - {id: b034, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b034-1, storey_count: 4, stairs: [{id: b034-2, enclosed: true, daylit: true, detached: false, escape_route: false}, {id: b034-3, enclosed: false, daylit: false, detached: false}], complete: [stairs]}]}
  # no stair
  - {id: b035, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b035-1, storey_count: 4, stairs: [], complete: [stairs]}]}
  # Н2 with an hour of battery light
  - {id: b036, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b036-1, storey_count: 9, stairs: [{id: b036-2, enclosed: true, daylit: false, detached: false, pressurised: true, battery_lighting_time: 1 h}], complete: [stairs]}]}
  # Н2 with 59 minutes
  - {id: b037, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b037-1, storey_count: 9, stairs: [{id: b037-2, enclosed: true, daylit: false, detached: false, pressurised: true, battery_lighting_time: 59 min}], complete: [stairs]}]}
  # a second stair is Н2, dark and with 30 minutes
  - {id: b038, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b038-1, storey_count: 9, stairs: [{id: b038-2, enclosed: true, daylit: true, detached: false}, {id: b038-3, enclosed: true, daylit: false, detached: false, pressurised: true, battery_lighting_time: 30 min}], complete: [stairs]}]}
  # battery light in a stair that is not Н2
  - {id: b039, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b039-1, storey_count: 9, stairs: [{id: b039-2, enclosed: true, daylit: false, detached: false, battery_lighting_time: 2 h}], complete: [stairs]}]}
  # Н2, lighting not stated
  - {id: b040, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b040-1, storey_count: 9, stairs: [{id: b040-2, enclosed: true, daylit: false, detached: false, pressurised: true}], complete: [stairs]}]}
  # a free-standing escape stair
  - {id: b041, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b041-1, storey_count: 2, stairs: [{id: b041-2, detached: true}], complete: [stairs]}]}
  # a free-standing service stair
  - {id: b042, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b042-1, storey_count: 4, stairs: [{id: b042-2, enclosed: true, daylit: true, detached: false}, {id: b042-3, detached: true, escape_route: false}], complete: [stairs]}]}
  # an outdoor stair alone
  - {id: b043, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b043-1, storey_count: 4, stairs: [{id: b043-2, outdoor: true, detached: false}], complete: [stairs]}]}
  # four storeys listed
  - {id: b044, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b044-1, storeys: [{id: b044-2, number: 1}, {id: b044-3, number: 2}, {id: b044-4, number: 3}, {id: b044-5, number: 4}], stairs: [{id: b044-6, enclosed: false, detached: false}], complete: [stairs]}]}
  # three storeys over a high basement
  - {id: b045, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b045-1, storey_count: 3, raised_basement: true, basement_rise: 2.2 m, stairs: [{id: b045-2, enclosed: false, detached: false}], complete: [stairs]}]}
  # an open list of stairs
  - {id: b046, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b046-1, storey_count: 5, stairs: [{id: b046-2, enclosed: false, detached: false}]}]}
  # a lintel narrower than the wall
  - {id: b047, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b047-1, storeys: [{id: b047-2, walls: [{id: b047-3, thickness: 380 mm, load_bearing: true, openings: [{id: o047, width: 1.8 m}], lintels: [{id: b047-5, opening: o047, width: 250 mm, bearing_length: 350 mm}]}]}]}]}
  # embedded 349 mm
  - {id: b048, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b048-1, storeys: [{id: b048-2, walls: [{id: b048-3, thickness: 380 mm, load_bearing: true, openings: [{id: o048, width: 1.8 m}], lintels: [{id: b048-5, opening: o048, width: 380 mm, bearing_length: 349 mm}]}]}]}]}
  # at the limits
  - {id: b049, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b049-1, storeys: [{id: b049-2, walls: [{id: b049-3, thickness: 380 mm, load_bearing: true, openings: [{id: o049, width: 1.8 m}], lintels: [{id: b049-5, opening: o049, width: 380 mm, bearing_length: 350 mm}]}]}]}]}
  # a narrow opening
  - {id: b050, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b050-1, storeys: [{id: b050-2, walls: [{id: b050-3, thickness: 380 mm, load_bearing: true, openings: [{id: o050, width: 1.5 m}], lintels: [{id: b050-5, opening: o050, width: 380 mm, bearing_length: 250 mm}]}]}]}]}
  # a narrow opening, 249 mm
  - {id: b051, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b051-1, storeys: [{id: b051-2, walls: [{id: b051-3, thickness: 380 mm, load_bearing: true, openings: [{id: o051, width: 1.5 m}], lintels: [{id: b051-5, opening: o051, width: 380 mm, bearing_length: 249 mm}]}]}]}]}
  # a non-bearing wall, 199 mm
  - {id: b052, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b052-1, storeys: [{id: b052-2, walls: [{id: b052-3, thickness: 380 mm, load_bearing: false, infill: true, openings: [{id: o052, width: 1.8 m}], lintels: [{id: b052-5, opening: o052, width: 380 mm, bearing_length: 199 mm}]}]}]}]}
  # all that the deleted clauses forbade
  - {id: b053, use: residential, structure: monolithic_wall, compartments: [{id: b053-1, length: 60 m, width: 12 m, isolation_systems: [{id: b053-2, self_centring: false, full_scale_tested: false, superstructure_continuous: false, fire_protected: false, on_pad_footings: true, pads_tied: false, foundation_type_count: 2, setbacks: symmetric, largest_setback: 40 %, fire_resistance: 15 min, required_fire_resistance: 90 min, at_foundation_level: false, rigid_beam_grid: false, wind_restraints: true, wind_restraints_even: false, isolators: [{id: b053-3, anchored: false, connection_force: 100 kN, connection_capacity: 50 kN}], isolated_levels: [{id: b053-4, stiffness_eccentricity: 5 m, torsional_radius: 6 m, mass_radius: 9 m}]}]}]}
  # 6.17.4 still wants the devices replaceable
  - {id: b054, use: residential, structure: monolithic_wall, compartments: [{id: b054-1, isolation_systems: [{id: b054-2, replaceable: false}]}]}
  # and within reach
  - {id: b055, use: residential, structure: monolithic_wall, compartments: [{id: b055-1, isolation_systems: [{id: b055-2, accessible: false}]}]}
  # displacement with its factor of 1.2
  - {id: b056, use: residential, structure: monolithic_wall, compartments: [{id: b056-1, isolation_systems: [{id: b056-2, isolators: [{id: b056-3, seismic_displacement: 200 mm, displacement_capacity: 239 mm}]}]}]}
  # force with its factor of 1.1
  - {id: b057, use: residential, structure: monolithic_wall, compartments: [{id: b057-1, isolation_systems: [{id: b057-2, isolators: [{id: b057-3, vertical_force: 1000 kN, vertical_capacity: 1099 kN}]}]}]}
  # clearance
  - {id: b058, use: residential, structure: monolithic_wall, compartments: [{id: b058-1, isolation_systems: [{id: b058-2, clearance: 200 mm, largest_displacement: 201 mm}]}]}
  # no manual
  - {id: b059, use: residential, structure: monolithic_wall, compartments: [{id: b059-1, isolation_systems: [{id: b059-2, monitoring_manual: false}]}]}
  # a mast over 75 m is in row 2: row understated
  - {id: b060, use: tower, structure: steel_frame, purpose_class: 3, compartments: [{id: b060-1, height: 76 m}]}
  # a school: row understated
  - {id: b061, use: school, structure: steel_frame, purpose_class: 3, compartments: [{id: b061-1, height: 9 m}]}
  # a care home: row understated
  - {id: b062, use: care_home, structure: steel_frame, purpose_class: 3, compartments: [{id: b062-1, height: 9 m}]}
  # a house over 75 m: row understated
  - {id: b063, use: residential, structure: steel_frame, purpose_class: 3, compartments: [{id: b063-1, height: 76 m}]}
  # a house over 200 m: row understated
  - {id: b064, use: residential, structure: steel_frame, purpose_class: 2, compartments: [{id: b064-1, height: 201 m}]}
  # a span over 60 m: row understated
  - {id: b065, use: warehouse, structure: steel_frame, purpose_class: 3, roof_span: 61 m, compartments: [{id: b065-1, height: 12 m}]}
  # a span over 100 m is unique by article 48.1: row understated
  - {id: b066, use: warehouse, structure: steel_frame, purpose_class: 2, roof_span: 101 m, compartments: [{id: b066-1, height: 12 m}]}
  # a frame span over 60 m: row understated
  - {id: b067, use: warehouse, structure: steel_frame, purpose_class: 3, compartments: [{id: b067-1, frame_span: 66 m, height: 12 m}]}
  # a works over 100 m high is unique by article 48.1: row understated
  - {id: b068, use: industrial, structure: steel_frame, purpose_class: 2, compartments: [{id: b068-1, height: 101 m}]}
  # a state archive: row understated
  - {id: b069, use: public, structure: steel_frame, purpose_class: 3, facility_type: national_collection, compartments: [{id: b069-1, height: 12 m}]}
  # a large shop: row understated
  - {id: b070, use: retail, structure: steel_frame, purpose_class: 3, major_facility: true, compartments: [{id: b070-1, height: 12 m}]}
  # a lifeline: row understated
  - {id: b071, use: power, structure: steel_frame, purpose_class: 2, facility_type: district_lifeline, compartments: [{id: b071-1, height: 12 m}]}
  # class КС-3: row understated
  - {id: b072, use: industrial, structure: steel_frame, purpose_class: 3, raised_responsibility: true, compartments: [{id: b072-1, height: 12 m}]}
  # a fire station: row understated
  - {id: b073, use: emergency_service, structure: steel_frame, purpose_class: 3, compartments: [{id: b073-1, height: 9 m}]}
  # toxic stores: row understated
  - {id: b074, use: industrial, structure: steel_frame, purpose_class: 3, facility_type: hazardous_plant, compartments: [{id: b074-1, height: 9 m}]}
  # a mast over 200 m: row understated
  - {id: b075, use: tower, structure: steel_frame, purpose_class: 2, compartments: [{id: b075-1, height: 201 m}]}
  # a mast of 75 m may be in row 3
  - {id: b076, use: tower, structure: steel_frame, purpose_class: 3, compartments: [{id: b076-1, height: 75 m}]}
  # row 1 has a station
  - {id: b077, use: residential, structure: monolithic_wall, purpose_class: 1, raised_responsibility: true, seismometric_station: false, compartments: [{id: b077-1, height: 20 m}]}
  # row 2 needs none
  - {id: b078, use: school, structure: monolithic_wall, seismometric_station: false, compartments: [{id: b078-1, height: 9 m}]}
  # split levels rule out the cantilever model
  - {id: b079, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b079-1, split_levels: true, seismic_cases: [{id: b079-2, direction: transverse}]}]}
  # and so does one pinned floor
  - {id: b080, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b080-1, floor_decks: [{id: b080-2, floors_pinned: true}], seismic_cases: [{id: b080-3, direction: transverse}]}]}
  # a hazardous plant is asked for its level
  - {id: b081, use: industrial, structure: steel_frame, facility_type: hazardous_plant, purpose_class: 2, compartments: [{id: b081-1}]}
