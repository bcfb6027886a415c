# Model-labelled from the text of СН 8-57: belts and lintels (clauses 80 to 88).
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "Belts and lintels (clauses 80 to 88)"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  - {id: steel-59, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-59.c,
       storeys: [{id: steel-59.s,
         walls: [{id: steel-59.w, load_bearing: true, thickness: 59 cm, belts: [{id: steel-59.x, material: reinforced_concrete, bars: 4d12, height: 12 cm, width: 47 cm}]}]}]}]}
  - {id: steel-60, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-60.c,
       storeys: [{id: steel-60.s,
         walls: [{id: steel-60.w, load_bearing: true, thickness: 60 cm, belts: [{id: steel-60.x, material: reinforced_concrete, bars: 4d14}]}]}]}]}
  - {id: steel-64, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-64.c,
       storeys: [{id: steel-64.s,
         walls: [{id: steel-64.w, load_bearing: true, thickness: 64 cm, belts: [{id: steel-64.x, material: reinforced_concrete, bars: 4d16}]}]}]}]}
  - {id: steel-thin, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-thin.c,
       storeys: [{id: steel-thin.s,
         walls: [{id: steel-thin.w, load_bearing: true, thickness: 51 cm, belts: [{id: steel-thin.x, material: reinforced_concrete, bars: 4d10}]}]}]}]}
  - {id: steel-strong, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, belt_steel_not_st3: true, belt_steel_strength_ratio: 1.5,
     compartments: [{id: steel-strong.c,
       storeys: [{id: steel-strong.s,
         walls: [{id: steel-strong.w, load_bearing: true, thickness: 51 cm, belts: [{id: steel-strong.x, material: reinforced_concrete, bars: 4d10}]}]}]}]}
  - {id: low, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: low.c,
       storeys: [{id: low.s,
         walls: [{id: low.w, load_bearing: true, thickness: 51 cm, belts: [{id: low.x, material: reinforced_concrete, height: 119 mm}]}]}]}]}
  - {id: narrow, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: narrow.c,
       storeys: [{id: narrow.s,
         walls: [{id: narrow.w, load_bearing: true, thickness: 51 cm, belts: [{id: narrow.x, material: reinforced_concrete, width: 38 cm}]}]}]}]}
  - {id: narrow-ok, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: narrow-ok.c,
       storeys: [{id: narrow-ok.s,
         walls: [{id: narrow-ok.w, load_bearing: true, thickness: 50 cm, belts: [{id: narrow-ok.x, material: reinforced_concrete, width: 38 cm}]}]}]}]}
  - {id: narrow-49, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: narrow-49.c,
       storeys: [{id: narrow-49.s,
         walls: [{id: narrow-49.w, load_bearing: true, thickness: 49 cm, belts: [{id: narrow-49.x, material: reinforced_concrete, width: 48 cm}]}]}]}]}
  - {id: narrow-brick, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: narrow-brick.c,
       storeys: [{id: narrow-brick.s,
         walls: [{id: narrow-brick.w, load_bearing: true, thickness: 51 cm, belts: [{id: narrow-brick.x, material: reinforced_brick, width: 40 cm}]}]}]}]}
  - {id: grade, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: grade.c,
       storeys: [{id: grade.s,
         walls: [{id: grade.w, load_bearing: true, thickness: 51 cm, belts: [{id: grade.x, material: reinforced_concrete, concrete_grade: 75}]}]}]}]}
  - {id: grade-100, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: grade-100.c,
       storeys: [{id: grade-100.s,
         walls: [{id: grade-100.w, load_bearing: true, thickness: 51 cm, belts: [{id: grade-100.x, material: reinforced_concrete, concrete_grade: 100}]}]}]}]}
  - {id: class, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: class.c,
       storeys: [{id: class.s,
         walls: [{id: class.w, load_bearing: true, thickness: 51 cm, belts: [{id: class.x, material: reinforced_concrete, concrete_class: B15}]}]}]}]}
  - {id: class-low, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: class-low.c,
       storeys: [{id: class-low.s,
         walls: [{id: class-low.w, load_bearing: true, thickness: 51 cm, belts: [{id: class-low.x, material: reinforced_concrete, concrete_class: B5}]}]}]}]}
  - {id: brick-3, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: brick-3.c,
       storeys: [{id: brick-3.s,
         walls: [{id: brick-3.w, load_bearing: true, thickness: 51 cm, belts: [{id: brick-3.x, material: reinforced_brick, bed_joints: 3}]}]}]}]}
  - {id: brick-4, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: brick-4.c,
       storeys: [{id: brick-4.s,
         walls: [{id: brick-4.w, load_bearing: true, thickness: 51 cm, belts: [{id: brick-4.x, material: reinforced_brick, bed_joints: 4}]}]}]}]}
  - {id: brick-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: brick-mortar.c,
       storeys: [{id: brick-mortar.s,
         walls: [{id: brick-mortar.w, load_bearing: true, thickness: 51 cm, belts: [{id: brick-mortar.x, material: reinforced_brick, mortar_grade: 25}]}]}]}]}
  - {id: stone-24, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: stone-24.c,
       storeys: [{id: stone-24.s,
         walls: [{id: stone-24.w, load_bearing: true, thickness: 51 cm, belts: [{id: stone-24.x, material: reinforced_stone, bed_joints: 2, masonry_course_height: 24 cm}]}]}]}]}
  - {id: stone-25, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: stone-25.c,
       storeys: [{id: stone-25.s,
         walls: [{id: stone-25.w, load_bearing: true, thickness: 51 cm, belts: [{id: stone-25.x, material: reinforced_stone, bed_joints: 2, masonry_course_height: 25 cm}]}]}]}]}
  - {id: pierced, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pierced.c,
       storeys: [{id: pierced.s,
         walls: [{id: pierced.w, load_bearing: true, thickness: 51 cm, belts: [{id: pierced.x, material: reinforced_concrete, pierced: true, extra_steel_at_holes: false}]}]}]}]}
  - {id: spanning, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: spanning.c,
       storeys: [{id: spanning.s,
         walls: [{id: spanning.w, load_bearing: true, thickness: 51 cm, belts: [{id: spanning.x, material: reinforced_concrete, spans_openings: true, extra_steel_over_openings: false}]}]}]}]}
  - {id: stirrups, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, belt_tie_spacing: 41 cm,
     compartments: [{id: stirrups.c,
       storeys: [{id: stirrups.s,
         walls: [{id: stirrups.w, load_bearing: true, thickness: 51 cm, belts: [{id: stirrups.x, material: reinforced_concrete}]}]}]}]}
  - {id: stirrups-thin, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, belt_tie_diameter: 3 mm,
     compartments: [{id: stirrups-thin.c,
       storeys: [{id: stirrups-thin.s,
         walls: [{id: stirrups-thin.w, load_bearing: true, thickness: 51 cm, belts: [{id: stirrups-thin.x, material: reinforced_concrete}]}]}]}]}
  - {id: broken, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, belt_steel_continuous: false,
     compartments: [{id: broken.c,
       storeys: [{id: broken.s,
         walls: [{id: broken.w, load_bearing: true, thickness: 51 cm, belts: [{id: broken.x, material: reinforced_concrete}]}]}]}]}
  - {id: dowels, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, top_belt_anchorage: dowels, top_belt_anchor_spacing: 0.6 m,
     compartments: [{id: dowels.c,
       storeys: [{id: dowels.s,
         walls: [{id: dowels.w, load_bearing: true, thickness: 51 cm, belts: [{id: dowels.x, material: reinforced_concrete}]}]}]}]}
  - {id: pockets, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, top_belt_anchorage: pockets, top_belt_anchor_spacing: 4.1 m,
     compartments: [{id: pockets.c,
       storeys: [{id: pockets.s,
         walls: [{id: pockets.w, load_bearing: true, thickness: 51 cm, belts: [{id: pockets.x, material: reinforced_concrete}]}]}]}]}
  - {id: timber, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, roof_without_attic: true,
     compartments: [{id: timber.c, storey_count: 1,
       storeys: [{id: timber.s,
         walls: [{id: timber.w, load_bearing: true, thickness: 51 cm, belts: [{id: timber.x, material: timber, is_wall_plate: true, corners_braced: true, anchor_spacing: 1.5 m}]}]}]}]}
  - {id: timber-far, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, roof_without_attic: true,
     compartments: [{id: timber-far.c, storey_count: 1,
       storeys: [{id: timber-far.s,
         walls: [{id: timber-far.w, load_bearing: true, thickness: 51 cm, belts: [{id: timber-far.x, material: timber, is_wall_plate: true, corners_braced: true, anchor_spacing: 1.6 m}]}]}]}]}
  - {id: timber-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: timber-8.c,
       storeys: [{id: timber-8.s,
         walls: [{id: timber-8.w, load_bearing: true, thickness: 51 cm, belts: [{id: timber-8.x, material: timber}]}]}]}]}
  - {id: timber-earth, importance_category: III, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: timber-earth.c,
       storeys: [{id: timber-earth.s,
         walls: [{id: timber-earth.w, load_bearing: true, thickness: 51 cm, belts: [{id: timber-earth.x, material: timber, joined_to_floor_beams: false}]}]}]}]}
  - {id: lapped, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, precast_belts_used: true, belt_splice: lapped,
     compartments: [{id: lapped.c,
       storeys: [{id: lapped.s,
         walls: [{id: lapped.w, load_bearing: true, thickness: 51 cm, belts: [{id: lapped.x, material: reinforced_concrete}]}]}]}]}
  - {id: weld, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, precast_belts_used: true, belt_splice: welded_two_levels, belt_weld_length: 95 mm,
     compartments: [{id: weld.c,
       storeys: [{id: weld.s,
         walls: [{id: weld.w, load_bearing: true, thickness: 51 cm, belts: [{id: weld.x, material: reinforced_concrete, bars: 4d12}]}]}]}]}
  - {id: bed, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, precast_belts_used: true, belt_bed_mortar_grade: 50,
     compartments: [{id: bed.c,
       storeys: [{id: bed.s,
         walls: [{id: bed.w, load_bearing: true, thickness: 51 cm, belts: [{id: bed.x, material: reinforced_concrete}]}]}]}]}
  - {id: bed-75, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, precast_belts_used: true, belt_bed_mortar_grade: 75,
     compartments: [{id: bed-75.c,
       storeys: [{id: bed-75.s,
         walls: [{id: bed-75.w, load_bearing: true, thickness: 51 cm, belts: [{id: bed-75.x, material: reinforced_concrete}]}]}]}]}
  - {id: in-frame, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: in-frame.c,
       storeys: [{id: in-frame.s,
         walls: [{id: in-frame.w, load_bearing: true, thickness: 51 cm, belts: [{id: in-frame.x, material: reinforced_concrete, bars: 4d10}]}]}]}]}
  # Where belts are needed.
  - {id: every, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: every.c, storey_count: 3,
       storeys: [{id: every.s1, height: 3 m, elevation: 0 m,
         walls: [{id: every.w1, load_bearing: true, belts: [{id: every.x1, material: reinforced_concrete}]}]},
         {id: every.s2, height: 3 m, elevation: 3 m,
         walls: [{id: every.w2, load_bearing: true, belts: []}]},
         {id: every.s3, height: 3 m, elevation: 6 m,
         walls: [{id: every.w3, load_bearing: true, belts: [{id: every.x3, material: reinforced_concrete}]}]}]}]}
  - {id: alternate, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: alternate.c, storey_count: 4,
       storeys: [{id: alternate.s1, height: 3 m, elevation: 0 m,
         walls: [{id: alternate.w1, load_bearing: true, belts: []}]},
         {id: alternate.s2, height: 3 m, elevation: 3 m,
         walls: [{id: alternate.w2, load_bearing: true, belts: [{id: alternate.x2, material: reinforced_concrete}]}]},
         {id: alternate.s3, height: 3 m, elevation: 6 m,
         walls: [{id: alternate.w3, load_bearing: true, belts: []}]},
         {id: alternate.s4, height: 3 m, elevation: 9 m,
         walls: [{id: alternate.w4, load_bearing: true, belts: [{id: alternate.x4, material: reinforced_concrete}]}]}]}]}
  - {id: two-missed, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: two-missed.c, storey_count: 4,
       storeys: [{id: two-missed.s1, height: 3 m, elevation: 0 m,
         walls: [{id: two-missed.w1, load_bearing: true, belts: [{id: two-missed.x1, material: reinforced_concrete}]}]},
         {id: two-missed.s2, height: 3 m, elevation: 3 m,
         walls: [{id: two-missed.w2, load_bearing: true, belts: []}]},
         {id: two-missed.s3, height: 3 m, elevation: 6 m,
         walls: [{id: two-missed.w3, load_bearing: true, belts: []}]},
         {id: two-missed.s4, height: 3 m, elevation: 9 m,
         walls: [{id: two-missed.w4, load_bearing: true, belts: [{id: two-missed.x4, material: reinforced_concrete}]}]}]}]}
  - {id: two-missed-numbered, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: two-missed-numbered.c, storey_count: 4,
       storeys: [{id: two-missed-numbered.s1, height: 3 m, number: 1,
         walls: [{id: two-missed-numbered.w1, load_bearing: true, belts: [{id: two-missed-numbered.x1, material: reinforced_concrete}]}]},
         {id: two-missed-numbered.s2, height: 3 m, number: 2,
         walls: [{id: two-missed-numbered.w2, load_bearing: true, belts: []}]},
         {id: two-missed-numbered.s3, height: 3 m, number: 3,
         walls: [{id: two-missed-numbered.w3, load_bearing: true, belts: []}]},
         {id: two-missed-numbered.s4, height: 3 m, number: 4,
         walls: [{id: two-missed-numbered.w4, load_bearing: true, belts: [{id: two-missed-numbered.x4, material: reinforced_concrete}]}]}]}]}
  - {id: no-attic, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: no-attic.c, storey_count: 3,
       storeys: [{id: no-attic.s1, height: 3 m, elevation: 0 m,
         walls: [{id: no-attic.w1, load_bearing: true, belts: [{id: no-attic.x1, material: reinforced_concrete}]}]},
         {id: no-attic.s2, height: 3 m, elevation: 3 m,
         walls: [{id: no-attic.w2, load_bearing: true, belts: [{id: no-attic.x2, material: reinforced_concrete}]}]},
         {id: no-attic.s3, height: 3 m, elevation: 6 m,
         walls: [{id: no-attic.w3, load_bearing: true, belts: []}]}]}]}
  - {id: no-attic-numbered, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: no-attic-numbered.c, storey_count: 3,
       storeys: [{id: no-attic-numbered.s1, height: 3 m, number: 1,
         walls: [{id: no-attic-numbered.w1, load_bearing: true, belts: [{id: no-attic-numbered.x1, material: reinforced_concrete}]}]},
         {id: no-attic-numbered.s2, height: 3 m, number: 2,
         walls: [{id: no-attic-numbered.w2, load_bearing: true, belts: [{id: no-attic-numbered.x2, material: reinforced_concrete}]}]},
         {id: no-attic-numbered.s3, height: 3 m, number: 3,
         walls: [{id: no-attic-numbered.w3, load_bearing: true, belts: []}]}]}]}
  - {id: weak-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: weak-7.c, storey_count: 3,
       storeys: [{id: weak-7.s1, height: 3 m, elevation: 0 m,
         walls: [{id: weak-7.w1, load_bearing: true, belts: [{id: weak-7.x1, material: reinforced_concrete}]}]},
         {id: weak-7.s2, height: 3 m, elevation: 3 m,
         walls: [{id: weak-7.w2, load_bearing: true, belts: []}]},
         {id: weak-7.s3, height: 3 m, elevation: 6 m,
         walls: [{id: weak-7.w3, load_bearing: true, belts: [{id: weak-7.x3, material: reinforced_concrete}]}]}]}]}
  - {id: blocks-7, importance_category: III, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: blocks-7.c, storey_count: 3,
       storeys: [{id: blocks-7.s1, height: 3 m, elevation: 0 m,
         walls: [{id: blocks-7.w1, load_bearing: true, belts: [{id: blocks-7.x1, material: reinforced_concrete}]}]},
         {id: blocks-7.s2, height: 3 m, elevation: 3 m,
         walls: [{id: blocks-7.w2, load_bearing: true, belts: []}]},
         {id: blocks-7.s3, height: 3 m, elevation: 6 m,
         walls: [{id: blocks-7.w3, load_bearing: true, belts: [{id: blocks-7.x3, material: reinforced_concrete}]}]}]}]}
  - {id: single-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: single-7.c, storey_count: 1,
       storeys: [{id: single-7.s1, height: 3 m,
         walls: [{id: single-7.w1, load_bearing: true, belts: []}]}]}]}
  - {id: cast-floors, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, floors_built_into_walls: true,
     compartments: [{id: cast-floors.c, storey_count: 2,
       storeys: [{id: cast-floors.s1, height: 3 m, elevation: 0 m,
         walls: [{id: cast-floors.w1, load_bearing: true, belts: []}]},
         {id: cast-floors.s2, height: 3 m, elevation: 3 m,
         walls: [{id: cast-floors.w2, load_bearing: true, belts: []}]}]}]}
  - {id: cast-floors-resting, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, floors_built_into_walls: false,
     compartments: [{id: cast-floors-resting.c, storey_count: 2,
       storeys: [{id: cast-floors-resting.s1, height: 3 m, elevation: 0 m,
         walls: [{id: cast-floors-resting.w1, load_bearing: true, belts: []}]},
         {id: cast-floors-resting.s2, height: 3 m, elevation: 3 m,
         walls: [{id: cast-floors-resting.w2, load_bearing: true, belts: []}]}]}]}
  - {id: timber-floors, importance_category: I, structure: masonry, floors: timber, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: timber-floors.c, storey_count: 2,
       storeys: [{id: timber-floors.s1, height: 3 m,
         walls: [{id: timber-floors.w1, load_bearing: true, belts: []}]},
         {id: timber-floors.s2, height: 3 m,
         walls: [{id: timber-floors.w2, load_bearing: true, belts: []}]}]}]}
  - {id: over-basement, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: over-basement.c, storey_count: 3,
       storeys: [{id: over-basement.s, basement: true,
         walls: [{id: over-basement.w, load_bearing: true, belts: []}]}]}]}
  - {id: belts-unsaid, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: belts-unsaid.c,
       storeys: [{id: belts-unsaid.s,
         walls: [{id: belts-unsaid.w, load_bearing: true}]}]}]}
  - {id: no-walls, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: no-walls.c, length: 30 m, width: 10 m, height: 7 m, storey_count: 2}]}
  - {id: partition-no-belt, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: partition-no-belt.c,
       storeys: [{id: partition-no-belt.s,
         walls: [{id: partition-no-belt.w, load_bearing: false, exterior: false, belts: []}]}]}]}
  # Lintels.
  - {id: lintel-rc, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-rc.c,
       storeys: [{id: lintel-rc.s,
         walls: [{id: lintel-rc.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-rc.o, width: 1.5 m}], lintels: [{id: lintel-rc.x, opening: lintel-rc.o, material: reinforced_concrete, bearing_length: 30 cm, width: 51 cm}]}]}]}]}
  - {id: lintel-short, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-short.c,
       storeys: [{id: lintel-short.s,
         walls: [{id: lintel-short.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-short.o, width: 1.5 m}], lintels: [{id: lintel-short.x, opening: lintel-short.o, material: reinforced_concrete, bearing_length: 29 cm}]}]}]}]}
  - {id: lintel-long, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-long.c,
       storeys: [{id: lintel-long.s,
         walls: [{id: lintel-long.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-long.o, width: 1.5 m}], lintels: [{id: lintel-long.x, opening: lintel-long.o, material: reinforced_concrete, bearing_length: 40 cm}]}]}]}]}
  - {id: lintel-narrow, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-narrow.c,
       storeys: [{id: lintel-narrow.s,
         walls: [{id: lintel-narrow.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-narrow.o, width: 1.5 m}], lintels: [{id: lintel-narrow.x, opening: lintel-narrow.o, material: reinforced_concrete, width: 39 cm}]}]}]}]}
  - {id: lintel-faced, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-faced.c,
       storeys: [{id: lintel-faced.s,
         walls: [{id: lintel-faced.w, load_bearing: true, faced: true, facing_thickness: 12 cm, thickness: 51 cm, openings: [{id: lintel-faced.o, width: 1.5 m}], lintels: [{id: lintel-faced.x, opening: lintel-faced.o, material: reinforced_concrete, width: 39 cm}]}]}]}]}
  - {id: lintel-faced-thick, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-faced-thick.c,
       storeys: [{id: lintel-faced-thick.s,
         walls: [{id: lintel-faced-thick.w, load_bearing: true, faced: true, facing_thickness: 13 cm, thickness: 51 cm, openings: [{id: lintel-faced-thick.o, width: 1.5 m}], lintels: [{id: lintel-faced-thick.x, opening: lintel-faced-thick.o, material: reinforced_concrete, width: 38 cm}]}]}]}]}
  - {id: lintel-plain, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-plain.c,
       storeys: [{id: lintel-plain.s,
         walls: [{id: lintel-plain.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-plain.o, width: 1.5 m}], lintels: [{id: lintel-plain.x, opening: lintel-plain.o, material: plain_courses, masonry_above: 1 m, supporting_pier_width: 1 m}]}]}]}]}
  - {id: lintel-plain-wide, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-plain-wide.c,
       storeys: [{id: lintel-plain-wide.s,
         walls: [{id: lintel-plain-wide.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-plain-wide.o, width: 1.51 m}], lintels: [{id: lintel-plain-wide.x, opening: lintel-plain-wide.o, material: plain_courses, masonry_above: 1 m, supporting_pier_width: 1 m}]}]}]}]}
  - {id: lintel-plain-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-plain-8.c,
       storeys: [{id: lintel-plain-8.s,
         walls: [{id: lintel-plain-8.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-plain-8.o, width: 1.5 m}], lintels: [{id: lintel-plain-8.x, opening: lintel-plain-8.o, material: plain_courses, masonry_above: 1 m, supporting_pier_width: 1 m}]}]}]}]}
  - {id: lintel-plain-shallow, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-plain-shallow.c,
       storeys: [{id: lintel-plain-shallow.s,
         walls: [{id: lintel-plain-shallow.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-plain-shallow.o, width: 1.5 m}], lintels: [{id: lintel-plain-shallow.x, opening: lintel-plain-shallow.o, material: plain_courses, masonry_above: 0.9 m}]}]}]}]}
  - {id: lintel-plain-pier, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-plain-pier.c,
       storeys: [{id: lintel-plain-pier.s,
         walls: [{id: lintel-plain-pier.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-plain-pier.o, width: 1.5 m}], lintels: [{id: lintel-plain-pier.x, opening: lintel-plain-pier.o, material: flat_arch, supporting_pier_width: 0.9 m}]}]}]}]}
  - {id: lintel-arch, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: lintel-arch.c,
       storeys: [{id: lintel-arch.s,
         walls: [{id: lintel-arch.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-arch.o, width: 1.5 m}], lintels: [{id: lintel-arch.x, opening: lintel-arch.o, material: arch}]}]}]}]}
  - {id: lintel-arch-wide, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-arch-wide.c,
       storeys: [{id: lintel-arch-wide.s,
         walls: [{id: lintel-arch-wide.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-arch-wide.o, width: 1.6 m}], lintels: [{id: lintel-arch-wide.x, opening: lintel-arch-wide.o, material: arch}]}]}]}]}
  - {id: lintel-arch-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-arch-9.c,
       storeys: [{id: lintel-arch-9.s,
         walls: [{id: lintel-arch-9.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-arch-9.o, width: 1.5 m}], lintels: [{id: lintel-arch-9.x, opening: lintel-arch-9.o, material: arch}]}]}]}]}
  - {id: lintel-arch-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: lintel-arch-7.c,
       storeys: [{id: lintel-arch-7.s,
         walls: [{id: lintel-arch-7.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-arch-7.o, width: 1.5 m}], lintels: [{id: lintel-arch-7.x, opening: lintel-arch-7.o, material: arch}]}]}]}]}
  - {id: lintel-arch-weak, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: lintel-arch-weak.c,
       storeys: [{id: lintel-arch-weak.s,
         walls: [{id: lintel-arch-weak.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-arch-weak.o, width: 1.5 m}], lintels: [{id: lintel-arch-weak.x, opening: lintel-arch-weak.o, material: arch}]}]}]}]}
  - {id: lintel-flat, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: lintel-flat.c,
       storeys: [{id: lintel-flat.s,
         walls: [{id: lintel-flat.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-flat.o, width: 1.5 m}], lintels: [{id: lintel-flat.x, opening: lintel-flat.o, material: flat_arch}]}]}]}]}
  - {id: lintel-weaker, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-weaker.c,
       storeys: [{id: lintel-weaker.s,
         walls: [{id: lintel-weaker.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-weaker.o, width: 1.5 m}], lintels: [{id: lintel-weaker.x, opening: lintel-weaker.o, material: flat_arch, mortar_grade: 25}]}]}]}]}
  - {id: lintel-brick, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: lintel-brick.c,
       storeys: [{id: lintel-brick.s,
         walls: [{id: lintel-brick.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-brick.o, width: 1.5 m}], lintels: [{id: lintel-brick.x, opening: lintel-brick.o, material: reinforced_masonry}]}]}]}]}
  - {id: lintel-timber, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: lintel-timber.c,
       storeys: [{id: lintel-timber.s,
         walls: [{id: lintel-timber.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-timber.o, width: 1.5 m}], lintels: [{id: lintel-timber.x, opening: lintel-timber.o, material: timber}]}]}]}]}
  - {id: lintel-timber-strong, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-timber-strong.c,
       storeys: [{id: lintel-timber-strong.s,
         walls: [{id: lintel-timber-strong.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-timber-strong.o, width: 1.5 m}], lintels: [{id: lintel-timber-strong.x, opening: lintel-timber-strong.o, material: timber}]}]}]}]}
  - {id: lintel-steel, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-steel.c,
       storeys: [{id: lintel-steel.s,
         walls: [{id: lintel-steel.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-steel.o, width: 1.5 m}], lintels: [{id: lintel-steel.x, opening: lintel-steel.o, material: steel}]}]}]}]}
  - {id: lintel-bars, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-bars.c,
       storeys: [{id: lintel-bars.s,
         walls: [{id: lintel-bars.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-bars.o, width: 1.5 m}], lintels: [{id: lintel-bars.x, opening: lintel-bars.o, material: reinforced_masonry, bars: 3d6}]}]}]}]}
  - {id: lintel-bars-thin, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-bars-thin.c,
       storeys: [{id: lintel-bars-thin.s,
         walls: [{id: lintel-bars-thin.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-bars-thin.o, width: 1.5 m}], lintels: [{id: lintel-bars-thin.x, opening: lintel-bars-thin.o, material: reinforced_masonry, bars: 4d4}]}]}]}]}
  - {id: lintel-bars-good, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-bars-good.c,
       storeys: [{id: lintel-bars-good.s,
         walls: [{id: lintel-bars-good.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-bars-good.o, width: 1.5 m}], lintels: [{id: lintel-bars-good.x, opening: lintel-bars-good.o, material: reinforced_masonry, bars: 4d5, reinforced_joints: 2, bar_embedment: 40 cm}]}]}]}]}
  - {id: lintel-bars-short, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-bars-short.c,
       storeys: [{id: lintel-bars-short.s,
         walls: [{id: lintel-bars-short.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-bars-short.o, width: 1.5 m}], lintels: [{id: lintel-bars-short.x, opening: lintel-bars-short.o, material: reinforced_masonry, bar_embedment: 39 cm}]}]}]}]}
  - {id: lintel-bars-belt, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-bars-belt.c,
       storeys: [{id: lintel-bars-belt.s,
         walls: [{id: lintel-bars-belt.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-bars-belt.o, width: 1.5 m}], lintels: [{id: lintel-bars-belt.x, opening: lintel-bars-belt.o, material: reinforced_masonry, bars: 2d5, part_of_belt: true}]}]}]}]}
  - {id: lintel-exit, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-exit.c,
       storeys: [{id: lintel-exit.s,
         walls: [{id: lintel-exit.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-exit.o, width: 1.5 m, stair_exit: true}], lintels: [{id: lintel-exit.x, opening: lintel-exit.o, material: reinforced_masonry}]}]}]}]}
  - {id: lintel-exit-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-exit-7.c,
       storeys: [{id: lintel-exit-7.s,
         walls: [{id: lintel-exit-7.w, load_bearing: true, thickness: 51 cm, openings: [{id: lintel-exit-7.o, width: 1.5 m, stair_exit: true}], lintels: [{id: lintel-exit-7.x, opening: lintel-exit-7.o, material: reinforced_masonry}]}]}]}]}
  - {id: lintel-frame, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-frame.c,
       storeys: [{id: lintel-frame.s,
         walls: [{id: lintel-frame.w, infill: true, thickness: 51 cm, openings: [{id: lintel-frame.o, width: 2.1 m}], lintels: [{id: lintel-frame.x, opening: lintel-frame.o, material: reinforced_concrete, tied_to_frame: false}]}]}]}]}
  - {id: lintel-frame-2, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lintel-frame-2.c,
       storeys: [{id: lintel-frame-2.s,
         walls: [{id: lintel-frame-2.w, infill: true, thickness: 51 cm, openings: [{id: lintel-frame-2.o, width: 2 m}], lintels: [{id: lintel-frame-2.x, opening: lintel-frame-2.o, material: reinforced_concrete, tied_to_frame: false}]}]}]}]}
