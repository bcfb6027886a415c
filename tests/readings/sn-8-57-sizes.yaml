# Model-labelled from the text of СН 8-57: sizes of compartments, storeys and bays (clauses 39 to 45).
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "Sizes of compartments, storeys and bays (clauses 39 to 45)"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  # Table 5: each cell met exactly, then just missed.
  - {id: t5-rm-7, importance_category: III, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-rm-7.c, length: 100 m, width: 12 m, height: 24 m, storey_count: 3},
       {id: t5-rm-7.over, length: 100.1 m, width: 12 m, height: 24.1 m, storey_count: 3}]}
  - {id: t5-rm-8, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-rm-8.c, length: 90 m, width: 12 m, height: 20 m, storey_count: 3},
       {id: t5-rm-8.over, length: 90.1 m, width: 12 m, height: 20.1 m, storey_count: 3}]}
  - {id: t5-rm-9, importance_category: I, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-rm-9.c, length: 80 m, width: 12 m, height: 16 m, storey_count: 3},
       {id: t5-rm-9.over, length: 80.1 m, width: 12 m, height: 16.1 m, storey_count: 3}]}
  - {id: t5-cm-7, importance_category: III, structure: complex_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-cm-7.c, length: 100 m, width: 12 m, height: 24 m, storey_count: 3},
       {id: t5-cm-7.over, length: 100.1 m, width: 12 m, height: 24.1 m, storey_count: 3}]}
  - {id: t5-cm-8, importance_category: II, structure: complex_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-cm-8.c, length: 90 m, width: 12 m, height: 20 m, storey_count: 3},
       {id: t5-cm-8.over, length: 90.1 m, width: 12 m, height: 20.1 m, storey_count: 3}]}
  - {id: t5-cm-9, importance_category: I, structure: complex_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-cm-9.c, length: 80 m, width: 12 m, height: 16 m, storey_count: 3},
       {id: t5-cm-9.over, length: 80.1 m, width: 12 m, height: 16.1 m, storey_count: 3}]}
  - {id: t5-k1-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-k1-7.c, length: 80 m, width: 12 m, height: 20 m, storey_count: 3},
       {id: t5-k1-7.over, length: 80.1 m, width: 12 m, height: 20.1 m, storey_count: 3}]}
  - {id: t5-k1-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-k1-8.c, length: 70 m, width: 12 m, height: 18 m, storey_count: 3},
       {id: t5-k1-8.over, length: 70.1 m, width: 12 m, height: 18.1 m, storey_count: 3}]}
  - {id: t5-k1-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t5-k1-9.c, length: 60 m, width: 12 m, height: 14 m, storey_count: 3},
       {id: t5-k1-9.over, length: 60.1 m, width: 12 m, height: 14.1 m, storey_count: 3}]}
  - {id: t5-k2-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t5-k2-7.c, length: 60 m, width: 12 m, height: 18 m, storey_count: 3},
       {id: t5-k2-7.over, length: 60.1 m, width: 12 m, height: 18.1 m, storey_count: 3}]}
  - {id: t5-k2-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t5-k2-8.c, length: 50 m, width: 12 m, height: 16 m, storey_count: 3},
       {id: t5-k2-8.over, length: 50.1 m, width: 12 m, height: 16.1 m, storey_count: 3}]}
  - {id: t5-k2-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t5-k2-9.c, length: 40 m, width: 12 m, height: 12 m, storey_count: 3},
       {id: t5-k2-9.over, length: 40.1 m, width: 12 m, height: 12.1 m, storey_count: 3}]}
  - {id: t5-k3-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: t5-k3-7.c, length: 40 m, width: 12 m, height: 12 m, storey_count: 3},
       {id: t5-k3-7.over, length: 40.1 m, width: 12 m, height: 12.1 m, storey_count: 3}]}
  - {id: t5-k3-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: t5-k3-8.c, length: 20 m, width: 12 m, height: 8 m, storey_count: 3},
       {id: t5-k3-8.over, length: 20.1 m, width: 12 m, height: 8.1 m, storey_count: 3}]}
  - {id: t5-k4-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: t5-k4-7.c, length: 20 m, width: 12 m, height: 8 m, storey_count: 3},
       {id: t5-k4-7.over, length: 20.1 m, width: 12 m, height: 8.1 m, storey_count: 3}]}
  - {id: dash-3-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: dash-3-9.c, length: 15 m, width: 10 m, height: 4 m, storey_count: 1}]}
  - {id: dash-4-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: dash-4-8.c, length: 15 m, width: 10 m, height: 4 m, storey_count: 1}]}
  - {id: rc_frame-9, importance_category: I, structure: rc_frame, floors: precast,
     compartments: [{id: rc_frame-9.c, length: 200 m, width: 20 m, height: 30 m, storey_count: 6},
       {id: rc_frame-9.over, length: 30 m, width: 20 m, height: 30.1 m, storey_count: 6}]}
  - {id: rc_frame-8, importance_category: II, structure: rc_frame,
     compartments: [{id: rc_frame-8.c, length: 200 m, width: 20 m, height: 60 m, storey_count: 16}]}
  - {id: steel_frame-9, importance_category: I, structure: steel_frame, floors: precast,
     compartments: [{id: steel_frame-9.c, length: 200 m, width: 20 m, height: 30 m, storey_count: 6},
       {id: steel_frame-9.over, length: 30 m, width: 20 m, height: 30.1 m, storey_count: 6}]}
  - {id: steel_frame-8, importance_category: II, structure: steel_frame,
     compartments: [{id: steel_frame-8.c, length: 200 m, width: 20 m, height: 60 m, storey_count: 16}]}
  - {id: large_panel-9, importance_category: I, structure: large_panel, floors: precast,
     compartments: [{id: large_panel-9.c, length: 200 m, width: 20 m, height: 30 m, storey_count: 6},
       {id: large_panel-9.over, length: 30 m, width: 20 m, height: 30.1 m, storey_count: 6}]}
  - {id: large_panel-8, importance_category: II, structure: large_panel,
     compartments: [{id: large_panel-8.c, length: 200 m, width: 20 m, height: 60 m, storey_count: 16}]}
  - {id: timber-9, importance_category: I, structure: timber, floors: timber,
     compartments: [{id: timber-9.c, length: 200 m, width: 20 m, height: 20 m, storey_count: 6},
       {id: timber-9.over, length: 30 m, width: 20 m, height: 20.1 m, storey_count: 6}]}
  - {id: timber-8, importance_category: II, structure: timber,
     compartments: [{id: timber-8.c, length: 200 m, width: 20 m, height: 60 m, storey_count: 16}]}
  - {id: wide, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: wide.c, length: 30 m, width: 51 m, height: 10 m, storey_count: 3}]}
  - {id: no-width, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: no-width.c, length: 51 m, height: 10 m, storey_count: 3}]}
  - {id: no-count, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: no-count.c, length: 51 m, width: 12 m, height: 17 m}]}
  - {id: no-floors, importance_category: II, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: no-floors.c, length: 70 m, width: 12 m, height: 10 m, storey_count: 3}]}
  - {id: blocks, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: blocks.c, length: 51 m, width: 12 m, height: 16 m, storey_count: 5}]}
  # Plain cast concrete is masonry of table 10.
  - {id: cast, importance_category: II, structure: monolithic_wall, floors: precast, masonry_unit: cast_concrete, concrete_grade: 100, unit_density: 2200 kg/m3,
     compartments: [{id: cast.c, length: 71 m, width: 12 m, height: 16 m, storey_count: 5}]}
  - {id: monolithic, importance_category: I, structure: monolithic_wall, floors: monolithic,
     compartments: [{id: monolithic.c, length: 150 m, width: 12 m, height: 50 m, storey_count: 16},
       {id: monolithic.small, length: 30 m, width: 12 m, height: 15 m}]}
  # Notes 2 and 3 of table 5.
  - {id: adobe, importance_category: III, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: adobe.c, length: 12 m, width: 8 m, height: 5.1 m, storey_count: 1}]}
  - {id: rubble, importance_category: III, structure: masonry, floors: precast, masonry_unit: rubble, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: rubble.c, length: 12 m, width: 8 m, height: 5 m, storey_count: 1},
       {id: rubble.o, height: 5.1 m}]}
  - {id: light-rubble, importance_category: III, structure: masonry, floors: precast, masonry_unit: rubble, unit_grade: 100, mortar: cement_lime, mortar_grade: 25, light_rock: true,
     compartments: [{id: light-rubble.c, length: 12 m, width: 8 m, height: 8 m, storey_count: 2}]}
  - {id: bedded-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: bedded_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: bedded-7.c, length: 12 m, width: 8 m, height: 8 m, storey_count: 1},
       {id: bedded-7.o, height: 8.1 m}]}
  - {id: bedded-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: bedded_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: bedded-8.c, length: 12 m, width: 8 m, height: 5 m, storey_count: 1},
       {id: bedded-8.o, height: 5.1 m}]}
  - {id: as-frame, importance_category: I, structure: complex_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, inclusions_carry_seismic_load: true,
     compartments: [{id: as-frame.c, length: 120 m, width: 12 m, height: 30 m, storey_count: 9}]}
  # Clause 40: low buildings of simple plan need no seams at 7 and 8.
  - {id: low-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-8.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 2, plan_shape: rectangular}]}
  - {id: low-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-9.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 2, plan_shape: rectangular}]}
  - {id: low-three, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-three.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 3, plan_shape: rectangular}]}
  - {id: low-complex, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-complex.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 2, plan_shape: complex}]}
  - {id: low-mixed, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-mixed.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 2, plan_shape: rectangular, mixed_structure: true}]}
  - {id: low-sparse, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: low-sparse.c, length: 90 m, width: 12 m, height: 7 m, storey_count: 2}]}
  - {id: notched, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: notched.c, storey_count: 3, plan_shape: notched}]}
  # Clause 41: 30 mm up to 5 m, 20 mm more for each started 5 m.
  - {id: seam-5, importance_category: II, structure: rc_frame, seams: [{id: seam-5.ok, width: 30 mm, between: [seam-5.c, seam-5.low]}, {id: seam-5.bad, width: 29 mm, between: [seam-5.low, seam-5.c]}],
     compartments: [{id: seam-5.c, height: 5 m},
       {id: seam-5.low, height: 4 m}]}
  - {id: seam-5.1, importance_category: II, structure: rc_frame, seams: [{id: seam-5.1.ok, width: 50 mm, between: [seam-5.1.c, seam-5.1.low]}, {id: seam-5.1.bad, width: 49 mm, between: [seam-5.1.low, seam-5.1.c]}],
     compartments: [{id: seam-5.1.c, height: 5.1 m},
       {id: seam-5.1.low, height: 4 m}]}
  - {id: seam-10, importance_category: II, structure: rc_frame, seams: [{id: seam-10.ok, width: 50 mm, between: [seam-10.c, seam-10.low]}, {id: seam-10.bad, width: 49 mm, between: [seam-10.low, seam-10.c]}],
     compartments: [{id: seam-10.c, height: 10 m},
       {id: seam-10.low, height: 4 m}]}
  - {id: seam-10.5, importance_category: II, structure: rc_frame, seams: [{id: seam-10.5.ok, width: 70 mm, between: [seam-10.5.c, seam-10.5.low]}, {id: seam-10.5.bad, width: 69 mm, between: [seam-10.5.low, seam-10.5.c]}],
     compartments: [{id: seam-10.5.c, height: 10.5 m},
       {id: seam-10.5.low, height: 4 m}]}
  - {id: seam-20, importance_category: II, structure: rc_frame, seams: [{id: seam-20.ok, width: 90 mm, between: [seam-20.c, seam-20.low]}, {id: seam-20.bad, width: 89 mm, between: [seam-20.low, seam-20.c]}],
     compartments: [{id: seam-20.c, height: 20 m},
       {id: seam-20.low, height: 4 m}]}
  - {id: seam-bare, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, seams: [{id: seam-bare.j, width: 20 mm}],
     compartments: [{id: seam-bare.c, height: 9 m}]}
  - {id: seam-foot-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-foot-8.j, through_foundation: false, settlement_joint: false, divides_complex_plan: false}]}
  - {id: seam-foot-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-foot-9.j, through_foundation: false}]}
  - {id: seam-settle, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-settle.j, through_foundation: false, settlement_joint: true}]}
  - {id: seam-part, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-part.j, full_height: false}]}
  - {id: seam-stuck, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-stuck.j, free_to_move: false}]}
  - {id: seam-corbel, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-corbel.j, formed_by: floor_on_corbel}]}
  - {id: seam-mixed, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-mixed.j, formed_by: wall_and_frame}]}
  - {id: seam-frames, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school, seams: [{id: seam-frames.j, formed_by: paired_frames}]}
  - {id: seam-works, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: industrial, seams: [{id: seam-works.j, formed_by: paired_frames}]}
  - {id: joints, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, movement_joints: ordinary}
  # Clause 42.
  - {id: step-half, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-half.c, height_step: 3 m, lower_part_height: 6 m}]}
  - {id: step-over-half, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-over-half.c, height_step: 3.1 m, lower_part_height: 6 m}]}
  - {id: step-five, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-five.c, height_step: 5 m, lower_part_height: 12 m}]}
  - {id: step-over-five, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-over-five.c, height_step: 5.1 m, lower_part_height: 12 m}]}
  - {id: step-two, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-two.c, height_step: 2 m, lower_part_height: 3 m}]}
  - {id: step-over-two, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: step-over-two.c, height_step: 2.1 m, lower_part_height: 10 m}]}
  - {id: step-frame, importance_category: I, structure: rc_frame,
     compartments: [{id: step-frame.c, height_step: 8 m}]}
  # Tables 6 and 7.
  - {id: t6-1-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t6-1-7.c, storey_count: 3,
       storeys: [{id: t6-1-7.s, height: 8 m, bays: [{id: t6-1-7.y, spacing: 25 m}, {id: t6-1-7.z, spacing: 25.1 m}]}, {id: t6-1-7.o, height: 8.1 m},
         {id: t6-1-7.t, height: 6.08 m,
         walls: [{id: t6-1-7.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-1-7.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-1-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t6-1-8.c, storey_count: 3,
       storeys: [{id: t6-1-8.s, height: 7 m, bays: [{id: t6-1-8.y, spacing: 20 m}, {id: t6-1-8.z, spacing: 20.1 m}]}, {id: t6-1-8.o, height: 7.1 m},
         {id: t6-1-8.t, height: 5.32 m,
         walls: [{id: t6-1-8.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-1-8.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-1-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: t6-1-9.c, storey_count: 3,
       storeys: [{id: t6-1-9.s, height: 6 m, bays: [{id: t6-1-9.y, spacing: 16 m}, {id: t6-1-9.z, spacing: 16.1 m}]}, {id: t6-1-9.o, height: 6.1 m},
         {id: t6-1-9.t, height: 4.56 m,
         walls: [{id: t6-1-9.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-1-9.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-2-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t6-2-7.c, storey_count: 3,
       storeys: [{id: t6-2-7.s, height: 7 m, bays: [{id: t6-2-7.y, spacing: 20 m}, {id: t6-2-7.z, spacing: 20.1 m}]}, {id: t6-2-7.o, height: 7.1 m},
         {id: t6-2-7.t, height: 5.32 m,
         walls: [{id: t6-2-7.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-2-7.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-2-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t6-2-8.c, storey_count: 3,
       storeys: [{id: t6-2-8.s, height: 6 m, bays: [{id: t6-2-8.y, spacing: 16 m}, {id: t6-2-8.z, spacing: 16.1 m}]}, {id: t6-2-8.o, height: 6.1 m},
         {id: t6-2-8.t, height: 4.56 m,
         walls: [{id: t6-2-8.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-2-8.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-2-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: t6-2-9.c, storey_count: 3,
       storeys: [{id: t6-2-9.s, height: 5 m, bays: [{id: t6-2-9.y, spacing: 12 m}, {id: t6-2-9.z, spacing: 12.1 m}]}, {id: t6-2-9.o, height: 5.1 m},
         {id: t6-2-9.t, height: 3.42 m,
         walls: [{id: t6-2-9.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-2-9.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-3-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: t6-3-7.c, storey_count: 3,
       storeys: [{id: t6-3-7.s, height: 6 m, bays: [{id: t6-3-7.y, spacing: 16 m}, {id: t6-3-7.z, spacing: 16.1 m}]}, {id: t6-3-7.o, height: 6.1 m},
         {id: t6-3-7.t, height: 4.56 m,
         walls: [{id: t6-3-7.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-3-7.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-3-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: t6-3-8.c, storey_count: 3,
       storeys: [{id: t6-3-8.s, height: 5 m, bays: [{id: t6-3-8.y, spacing: 12 m}, {id: t6-3-8.z, spacing: 12.1 m}]}, {id: t6-3-8.o, height: 5.1 m},
         {id: t6-3-8.t, height: 3.42 m,
         walls: [{id: t6-3-8.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-3-8.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: t6-4-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: t6-4-7.c, storey_count: 3,
       storeys: [{id: t6-4-7.s, height: 5 m, bays: [{id: t6-4-7.y, spacing: 10 m}, {id: t6-4-7.z, spacing: 10.1 m}]}, {id: t6-4-7.o, height: 5.1 m},
         {id: t6-4-7.t, height: 3.42 m,
         walls: [{id: t6-4-7.w, load_bearing: true, thickness: 38 cm, openings: []}, {id: t6-4-7.thin, load_bearing: true, thickness: 37 cm}]}]}]}
  - {id: single-1, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: single-1.c, storey_count: 1,
       storeys: [{id: single-1.s, height: 9 m}]}]}
  - {id: single-1-over, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: single-1-over.c, storey_count: 1,
       storeys: [{id: single-1-over.s, height: 9.1 m}]}]}
  - {id: single-2, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: single-2.c, storey_count: 1,
       storeys: [{id: single-2.s, height: 7 m}]}]}
  - {id: single-2-over, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: single-2-over.c, storey_count: 1,
       storeys: [{id: single-2-over.s, height: 7.1 m}]}]}
  - {id: single-3, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: single-3.c, storey_count: 1,
       storeys: [{id: single-3.s, height: 5 m}]}]}
  - {id: single-3-over, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: single-3-over.c, storey_count: 1,
       storeys: [{id: single-3-over.s, height: 5.1 m}]}]}
  - {id: storey-no-count, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: storey-no-count.c,
       storeys: [{id: storey-no-count.s, height: 3 m}]}]}
  - {id: storey-no-count-tall, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: storey-no-count-tall.c,
       storeys: [{id: storey-no-count-tall.s, height: 7.5 m}]}]}
  - {id: holes, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: holes.c, storey_count: 3,
       storeys: [{id: holes.s, height: 3.8 m,
         walls: [{id: holes.w, load_bearing: true, thickness: 38 cm, length: 10 m, openings: [{id: holes.o, width: 1.8 m}, {id: holes.p, width: 1.8 m}]}]}]}]}
  - {id: holes-closed, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: holes-closed.c, storey_count: 3,
       storeys: [{id: holes-closed.s, height: 3.6 m,
         walls: [{id: holes-closed.w, load_bearing: true, thickness: 38 cm, length: 10 m, complete: [openings], openings: [{id: holes-closed.o, width: 1.8 m}, {id: holes-closed.p, width: 1.8 m}]}]}]}]}
  - {id: rough, importance_category: III, structure: masonry, floors: precast, masonry_unit: bedded_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rough.c, storey_count: 2,
       storeys: [{id: rough.s, height: 3.9 m,
         walls: [{id: rough.w, load_bearing: true, thickness: 40 cm, openings: []}]}]}]}
  - {id: pilasters, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: pilasters.c, storey_count: 2,
       storeys: [{id: pilasters.s, height: 4.2 m,
         walls: [{id: pilasters.w, load_bearing: true, thickness: 25 cm, pilasters: true, radius_of_gyration: 10 cm, openings: []}]}]}]}
  - {id: braced, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: braced.c, storey_count: 1,
       storeys: [{id: braced.s, height: 3.6 m,
         walls: [{id: braced.w, load_bearing: true, thickness: 25 cm, braced_by_cross_walls: true, openings: [], exterior: false, cross_wall_spacing: 6 m}]}]}]}
  - {id: braced-far, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: braced-far.c, storey_count: 1,
       storeys: [{id: braced-far.s, height: 3.6 m,
         walls: [{id: braced-far.w, load_bearing: true, thickness: 25 cm, braced_by_cross_walls: true, openings: [], exterior: false, cross_wall_spacing: 6.1 m}]}]}]}
  - {id: braced-outer, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: braced-outer.c, storey_count: 1,
       storeys: [{id: braced-outer.s, height: 3.6 m,
         walls: [{id: braced-outer.w, load_bearing: true, thickness: 25 cm, braced_by_cross_walls: true, openings: [], exterior: true, cross_wall_spacing: 6 m}]}]}]}
  - {id: partition, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: partition.c, storey_count: 3,
       storeys: [{id: partition.s, height: 3.6 m,
         walls: [{id: partition.w, load_bearing: false, exterior: false, thickness: 12 cm, piers: [{id: partition.p, width: 30 cm}], openings: [{id: partition.o, width: 4 m}]}]}]}]}
  - {id: outer-only, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: outer-only.c, storey_count: 3,
       storeys: [{id: outer-only.s, height: 4 m,
         walls: [{id: outer-only.w, exterior: true, thickness: 25 cm, piers: [{id: outer-only.p, width: 30 cm}]}]}]}]}
  - {id: frame-storey, importance_category: II, structure: rc_frame,
     compartments: [{id: frame-storey.c, storey_count: 3,
       storeys: [{id: frame-storey.s, height: 9 m, bays: [{id: frame-storey.y, spacing: 30 m}]}]}]}
  - {id: reinforced-bay, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: reinforced-bay.c, storey_count: 2,
       storeys: [{id: reinforced-bay.s, height: 7.5 m, bays: [{id: reinforced-bay.y, spacing: 21 m}]}]}]}
  - {id: weak-storey, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: weak-storey.c, storey_count: 2,
       storeys: [{id: weak-storey.s, mortar_grade: 10, height: 5.5 m, bays: [{id: weak-storey.y, spacing: 13 m}]}]}]}
  - {id: weak-wall, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: weak-wall.c, length: 60 m, width: 12 m, height: 7 m, storey_count: 3,
       storeys: [{id: weak-wall.s, height: 3 m, bays: [{id: weak-wall.y, spacing: 18 m}],
         walls: [{id: weak-wall.w, load_bearing: true, mortar_grade: 10}]}]}]}
  - {id: widest-bay, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: widest-bay.c, largest_wall_spacing: 21 m}]}
  # Clause 45: one limit of table 5 or 6 may rise by a quarter.
  - {id: up-length, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-length.c, length: 62.5 m, width: 12 m, height: 16 m, storey_count: 4}]}
  - {id: up-length-far, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-length-far.c, length: 62.6 m, width: 12 m, height: 16 m, storey_count: 4}]}
  - {id: up-height, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-height.c, length: 50 m, width: 12 m, height: 20 m, storey_count: 4}]}
  - {id: up-storey, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-storey.c, length: 50 m, width: 12 m, height: 16 m, storey_count: 2,
       storeys: [{id: up-storey.s, height: 7.5 m}]}]}
  - {id: up-storey-far, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-storey-far.c, length: 50 m, width: 12 m, height: 16 m, storey_count: 2,
       storeys: [{id: up-storey-far.s, height: 7.6 m}]}]}
  - {id: up-two, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-two.c, length: 55 m, width: 12 m, height: 16 m, storey_count: 3,
       storeys: [{id: up-two.s, height: 6.5 m}]}]}
  - {id: up-slender, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-slender.c, length: 50 m, width: 12 m, height: 16 m, storey_count: 3,
       storeys: [{id: up-slender.s, height: 3.75 m,
         walls: [{id: up-slender.w, load_bearing: true, thickness: 25 cm, openings: []}]}]}]}
  - {id: up-slender-too, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-slender-too.c, length: 55 m, width: 12 m, height: 16 m, storey_count: 3,
       storeys: [{id: up-slender-too.s, height: 3.75 m,
         walls: [{id: up-slender-too.w, load_bearing: true, thickness: 25 cm}]}]}]}
  - {id: up-bay, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-bay.c, length: 50 m, width: 12 m, height: 16 m, storey_count: 3,
       storeys: [{id: up-bay.s, height: 3 m, bays: [{id: up-bay.y, spacing: 17 m}]}]}]}
  - {id: up-timber-storey, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-timber-storey.c, length: 55 m, width: 12 m, height: 16 m, storey_count: 3,
       storeys: [{id: up-timber-storey.s, height: 3 m, floors: timber}]}]}
  - {id: up-alternate-tall, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-alternate-tall.c, length: 55 m, width: 12 m, height: 16 m, storey_count: 3, alternate_stiff_floors: true,
       storeys: [{id: up-alternate-tall.s, height: 4.1 m}]}]}
  - {id: up-alternate, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: up-alternate.c, length: 55 m, width: 12 m, height: 16 m, storey_count: 3, alternate_stiff_floors: true,
       storeys: [{id: up-alternate.s, height: 4 m}]}]}
  - {id: up-frame, importance_category: I, structure: rc_frame, floors: monolithic,
     compartments: [{id: up-frame.c, length: 55 m, width: 12 m, height: 37.5 m, storey_count: 10}]}
