format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # bars at both limits
  - {id: b001, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 5 %, rebar_strength_ratio: 1.15, compartments: [{id: b001-1, storeys: [{id: b001-2, columns: [{id: b001-3, material: reinforced_concrete}]}]}]}
  # elongation short
  - {id: b002, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 4.9 %, rebar_strength_ratio: 1.15, compartments: [{id: b002-1, storeys: [{id: b002-2, columns: [{id: b002-3, material: reinforced_concrete}]}]}]}
  # ratio short
  - {id: b003, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 5 %, rebar_strength_ratio: 1.14, compartments: [{id: b003-1, storeys: [{id: b003-2, columns: [{id: b003-3, material: reinforced_concrete}]}]}]}
  # tendons, elongation short
  - {id: b004, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b004-1, prestressed_members: [{id: b004-2, material: reinforced_concrete, tendon_elongation: 4.9 %}]}]}
  # tendons, ratio short
  - {id: b005, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b005-1, prestressed_members: [{id: b005-2, material: reinforced_concrete, tendon_elongation: 5 %, tendon_strength_ratio: 1.14}]}]}
  # secondary B500, elongation short
  - {id: b006, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b006-1, secondary_bars_b500: true, secondary_b500_elongation: 4.9 %, secondary_b500_uniform_elongation: 4.5 %, secondary_b500_strength_ratio: 1.08}]}
  # 18 mm lapped
  - {id: b007, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b007-1, storeys: [{id: b007-2, columns: [{id: b007-3, material: reinforced_concrete, bars: 4d18, bar_splice: lap}]}]}]}
  # 19 mm lapped
  - {id: b008, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b008-1, storeys: [{id: b008-2, columns: [{id: b008-3, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 19 mm}]}]}]}
  # 5 mm hoops
  - {id: b009, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b009-1, storeys: [{id: b009-2, beams: [{id: b009-3, material: reinforced_concrete, hoop_diameter: 5 mm}]}]}]}
  # wire as main bars
  - {id: b010, use: residential, structure: rc_frame, frame_system: moment, rebar_class: B500_wire, compartments: [{id: b010-1, storeys: [{id: b010-2, beams: [{id: b010-3, material: reinforced_concrete}]}]}]}
  # stated on the building, with no member listed
  - {id: b011, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 3 %, compartments: [{id: b011-1, storey_count: 3}]}
  # in monolithic walls
  - {id: b012, use: residential, structure: monolithic_wall, rebar_elongation: 3 %, compartments: [{id: b012-1, storeys: [{id: b012-2, walls: [{id: b012-3, load_bearing: true}]}]}]}
  # in panels
  - {id: b013, use: residential, structure: large_panel, rebar_strength_ratio: 1.05, compartments: [{id: b013-1, storeys: [{id: b013-2, walls: [{id: b013-3, load_bearing: true}]}]}]}
  # in a slab of a brick house
  - {id: b014, use: residential, structure: masonry, masonry_unit: solid_brick, floors: monolithic, compartments: [{id: b014-1, storeys: [{id: b014-2, slabs: [{id: b014-3, rebar_elongation: 3 %}]}]}]}
  # in a belt of a brick house
  - {id: b015, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b015-1, storeys: [{id: b015-2, walls: [{id: b015-3, load_bearing: true, belts: [{id: b015-4, material: reinforced_concrete, rebar_strength_ratio: 1.05}]}]}]}]}
  # on one column
  - {id: b016, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 7 %, rebar_strength_ratio: 1.2, compartments: [{id: b016-1, storeys: [{id: b016-2, columns: [{id: b016-3, material: reinforced_concrete, rebar_strength_ratio: 1.1}]}]}]}
  # B500C as main bars is held to 1.15
  - {id: b017, use: residential, structure: rc_frame, frame_system: moment, rebar_class: B500C, rebar_elongation: 5 %, rebar_strength_ratio: 1.08, compartments: [{id: b017-1, storeys: [{id: b017-2, beams: [{id: b017-3, material: reinforced_concrete}]}]}]}
  # ratio not stated
  - {id: b018, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 7 %, compartments: [{id: b018-1, storeys: [{id: b018-2, columns: [{id: b018-3, material: reinforced_concrete}]}]}]}
  # secondary B500 at the limits
  - {id: b019, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b019-1, secondary_bars_b500: true, secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.5 %, secondary_b500_strength_ratio: 1.08}]}
  # both elongations are needed now
  - {id: b020, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b020-1, secondary_bars_b500: true, secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.4 %, secondary_b500_strength_ratio: 1.08}]}
  # its ratio
  - {id: b021, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b021-1, secondary_bars_b500: true, secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.5 %, secondary_b500_strength_ratio: 1.07}]}
  # its figures alone tell that it is used
  - {id: b022, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b022-1, secondary_b500_elongation: 2 %}]}
  # compression zone factor
  - {id: b023, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b023-1, compression_zone_factor: 0.71}]}
  # non-linear design is not by limit forces
  - {id: b024, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b024-1, compression_zone_factor: 1, nonlinear_section_design: true}]}
  # smooth ribs are no violation
  - {id: b025, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b025-1, rebar_rib_area: 0.056, rebar_ribs_in_many_rows: false, storeys: [{id: b025-2, columns: [{id: b025-3, material: reinforced_concrete}]}]}]}
  # but are not preferred
  - {id: b026, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b026-1, rebar_rib_area: 0.074, rebar_ribs_in_many_rows: true, storeys: [{id: b026-2, columns: [{id: b026-3, material: reinforced_concrete}]}]}]}
  # preferred ribs
  - {id: b027, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b027-1, rebar_rib_area: 0.075, rebar_ribs_in_many_rows: true, storeys: [{id: b027-2, columns: [{id: b027-3, material: reinforced_concrete}]}]}]}
  # 20 mm lapped, by its bars
  - {id: b028, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b028-1, storeys: [{id: b028-2, beams: [{id: b028-3, material: reinforced_concrete, bars: 2d20 + 2d12, bar_splice: lap, spliced_bar_diameter: 20 mm}]}]}]}
  # 20 mm in a column
  - {id: b029, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b029-1, storeys: [{id: b029-2, columns: [{id: b029-3, material: reinforced_concrete, bars: 4d20, bar_splice: anchored_lap}]}]}]}
  # 19 mm in a slab
  - {id: b030, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, floors: monolithic, compartments: [{id: b030-1, storeys: [{id: b030-2, slabs: [{id: b030-3, bar_splice: lap, spliced_bar_diameter: 19 mm}]}]}]}
  # 25 mm coupled
  - {id: b031, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b031-1, storeys: [{id: b031-2, columns: [{id: b031-3, material: reinforced_concrete, bars: 4d25, bar_splice: coupler}]}]}]}
  # 6 mm hoops
  - {id: b032, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b032-1, storeys: [{id: b032-2, beams: [{id: b032-3, material: reinforced_concrete, hoop_diameter: 6 mm}]}]}]}
  # in a column
  - {id: b033, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b033-1, storey_count: 1, storeys: [{id: b033-2, columns: [{id: b033-3, material: reinforced_concrete, hoop_diameter: 5 mm}]}]}]}
  # in a joint
  - {id: b034, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b034-1, joint_hoop_diameter: 5 mm}]}
  # at wall junctions
  - {id: b035, use: residential, structure: monolithic_wall, compartments: [{id: b035-1, boundary_hoop_diameter: 5 mm}]}
  # in a concrete lintel of a brick wall
  - {id: b036, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b036-1, storeys: [{id: b036-2, walls: [{id: b036-3, load_bearing: true, lintels: [{id: b036-4, material: reinforced_concrete, cage_hoop_diameter: 4 mm}]}]}]}]}
  # in a concrete column of a brick house
  - {id: b037, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b037-1, inner_frame: true, storeys: [{id: b037-2, columns: [{id: b037-3, material: reinforced_concrete, hoop_diameter: 4 mm}]}]}]}
  # a steel column
  - {id: b038, use: residential, structure: steel_frame, compartments: [{id: b038-1, storeys: [{id: b038-2, columns: [{id: b038-3, material: steel}]}]}]}
  # junction bars neither welded nor coupled
  - {id: b039, use: residential, structure: large_panel, compartments: [{id: b039-1, junction_bars_continuous: true, junction_bars_welded: false}]}
  # coupled
  - {id: b040, use: residential, structure: large_panel, compartments: [{id: b040-1, junction_bars_continuous: true, junction_bars_welded: false, junction_bars_coupled: true}]}
  # welded
  - {id: b041, use: residential, structure: large_panel, compartments: [{id: b041-1, junction_bars_continuous: true, junction_bars_welded: true}]}
  # panels keep 0.05 %
  - {id: b042, use: residential, structure: large_panel, compartments: [{id: b042-1, storeys: [{id: b042-2, walls: [{id: b042-3, load_bearing: true, vertical_face_steel: 0.05 %, horizontal_face_steel: 0.05 %}]}]}]}
  # 0.1 % and 400 mm
  - {id: b043, use: residential, structure: monolithic_wall, compartments: [{id: b043-1, boundary_hoop_spacing: 400 mm, storeys: [{id: b043-2, walls: [{id: b043-3, load_bearing: true, vertical_face_steel: 0.1 %, horizontal_face_steel: 0.1 %}]}]}]}
  # vertical 0.09 %
  - {id: b044, use: residential, structure: monolithic_wall, compartments: [{id: b044-1, storeys: [{id: b044-2, walls: [{id: b044-3, load_bearing: true, vertical_face_steel: 0.09 %, horizontal_face_steel: 0.1 %}]}]}]}
  # horizontal 0.09 %
  - {id: b045, use: residential, structure: monolithic_wall, compartments: [{id: b045-1, storeys: [{id: b045-2, walls: [{id: b045-3, load_bearing: true, vertical_face_steel: 0.1 %, horizontal_face_steel: 0.09 %}]}]}]}
  # 0.065 % by bars and spacing
  - {id: b046, use: residential, structure: monolithic_wall, compartments: [{id: b046-1, storeys: [{id: b046-2, walls: [{id: b046-3, load_bearing: true, thickness: 300 mm, wall_reinforcement: linked_meshes, vertical_bar_diameter: 10 mm, vertical_bar_spacing: 400 mm}]}]}]}
  # hoops at 401 mm
  - {id: b047, use: residential, structure: monolithic_wall, compartments: [{id: b047-1, boundary_hoop_spacing: 401 mm}]}
  # a block with 0.09 %
  - {id: b048, use: residential, structure: large_panel, compartments: [{id: b048-1, room_modules: [{id: b048-2, face_steel: 0.09 %}]}]}
  # a block with 0.1 %
  - {id: b049, use: residential, structure: large_panel, compartments: [{id: b049-1, room_modules: [{id: b049-2, face_steel: 0.1 %}]}]}
  # isolated welded blocks that yield
  - {id: b050, use: residential, structure: large_panel, compartments: [{id: b050-1, module_connection: welded, room_modules: [{id: b050-2}], isolation_systems: [{id: b050-3, superstructure_elastic: false}]}]}
  # that stay elastic
  - {id: b051, use: residential, structure: large_panel, compartments: [{id: b051-1, module_connection: welded, room_modules: [{id: b051-2}], isolation_systems: [{id: b051-3, superstructure_elastic: true, superstructure_k1: 1}]}]}
  # yielding told by K1
  - {id: b052, use: residential, structure: large_panel, compartments: [{id: b052-1, module_connection: welded, room_modules: [{id: b052-2}], isolation_systems: [{id: b052-3, superstructure_k1: 0.7}]}]}
  # panels with blocks
  - {id: b053, use: residential, structure: large_panel, compartments: [{id: b053-1, module_connection: welded, panels_with_modules: true, isolation_systems: [{id: b053-2, superstructure_elastic: false}]}]}
  # with a hidden frame
  - {id: b054, use: residential, structure: large_panel, compartments: [{id: b054-1, module_connection: welded, hidden_frame: true, room_modules: [{id: b054-2}], isolation_systems: [{id: b054-3, superstructure_elastic: false}]}]}
  # with a hidden frame, listed
  - {id: b055, use: residential, structure: large_panel, compartments: [{id: b055-1, module_connection: welded, hidden_members: [{id: b055-2, role: column}, {id: b055-3, role: beam}], room_modules: [{id: b055-4}], isolation_systems: [{id: b055-5, superstructure_elastic: false}]}]}
  # plain panels
  - {id: b056, use: residential, structure: large_panel, compartments: [{id: b056-1, room_modules: [], isolation_systems: [{id: b056-2, superstructure_elastic: false}]}]}
  # А500СП is class А500
  - {id: b057, use: residential, structure: rc_frame, frame_system: moment, rebar_class: А500СП, compartments: [{id: b057-1, storeys: [{id: b057-2, columns: [{id: b057-3}]}]}]}
  # wire, as the clause names it
  - {id: b058, use: residential, structure: rc_frame, frame_system: moment, rebar_class: Вр500, compartments: [{id: b058-1, storeys: [{id: b058-2, columns: [{id: b058-3}]}]}]}
  # the ratio alone, in a brick house
  - {id: b059, use: residential, structure: masonry, masonry_unit: solid_brick, rebar_strength_ratio: 1.05, compartments: [{id: b059-1}]}
