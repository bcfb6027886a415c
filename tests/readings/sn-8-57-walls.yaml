# Model-labelled from the text of СН 8-57: walls, piers, openings and what projects from them (clauses 62 to 79).
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "Walls, piers, openings and what projects from them (clauses 62 to 79)"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  # Table 12, rows 1 to 3 and 7.
  - {id: t12-1-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school,
     compartments: [{id: t12-1-7.c, storey_count: 2,
       storeys: [{id: t12-1-7.s,
         walls: [{id: t12-1-7.w, load_bearing: true, exterior: true, openings: [{id: t12-1-7.o, width: 3.5 m}, {id: t12-1-7.n, width: 3.51 m}],
           piers: [{id: t12-1-7.p, width: 0.65 m}, {id: t12-1-7.q, width: 0.64 m}, {id: t12-1-7.e, width: 1.25 m, corner: true}, {id: t12-1-7.f, width: 1.24 m, corner: true}]}]}]}]}
  - {id: t12-1-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school,
     compartments: [{id: t12-1-8.c, storey_count: 2,
       storeys: [{id: t12-1-8.s,
         walls: [{id: t12-1-8.w, load_bearing: true, exterior: true, openings: [{id: t12-1-8.o, width: 3 m}, {id: t12-1-8.n, width: 3.01 m}],
           piers: [{id: t12-1-8.p, width: 0.9 m}, {id: t12-1-8.q, width: 0.89 m}, {id: t12-1-8.e, width: 1.75 m, corner: true}, {id: t12-1-8.f, width: 1.74 m, corner: true}]}]}]}]}
  - {id: t12-1-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school,
     compartments: [{id: t12-1-9.c, storey_count: 2,
       storeys: [{id: t12-1-9.s,
         walls: [{id: t12-1-9.w, load_bearing: true, exterior: true, openings: [{id: t12-1-9.o, width: 2.5 m}, {id: t12-1-9.n, width: 2.51 m}],
           piers: [{id: t12-1-9.p, width: 1.2 m}, {id: t12-1-9.q, width: 1.19 m}, {id: t12-1-9.e, width: 2 m, corner: true}, {id: t12-1-9.f, width: 1.99 m, corner: true}]}]}]}]}
  - {id: t12-2-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25, use: school,
     compartments: [{id: t12-2-7.c, storey_count: 2,
       storeys: [{id: t12-2-7.s,
         walls: [{id: t12-2-7.w, load_bearing: true, exterior: true, openings: [{id: t12-2-7.o, width: 3.5 m}, {id: t12-2-7.n, width: 3.51 m}],
           piers: [{id: t12-2-7.p, width: 0.75 m}, {id: t12-2-7.q, width: 0.74 m}, {id: t12-2-7.e, width: 1.25 m, corner: true}, {id: t12-2-7.f, width: 1.24 m, corner: true}]}]}]}]}
  - {id: t12-2-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25, use: school,
     compartments: [{id: t12-2-8.c, storey_count: 2,
       storeys: [{id: t12-2-8.s,
         walls: [{id: t12-2-8.w, load_bearing: true, exterior: true, openings: [{id: t12-2-8.o, width: 3 m}, {id: t12-2-8.n, width: 3.01 m}],
           piers: [{id: t12-2-8.p, width: 1.2 m}, {id: t12-2-8.q, width: 1.19 m}, {id: t12-2-8.e, width: 1.75 m, corner: true}, {id: t12-2-8.f, width: 1.74 m, corner: true}]}]}]}]}
  - {id: t12-2-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25, use: school,
     compartments: [{id: t12-2-9.c, storey_count: 2,
       storeys: [{id: t12-2-9.s,
         walls: [{id: t12-2-9.w, load_bearing: true, exterior: true, openings: [{id: t12-2-9.o, width: 2.5 m}, {id: t12-2-9.n, width: 2.51 m}],
           piers: [{id: t12-2-9.p, width: 1.5 m}, {id: t12-2-9.q, width: 1.49 m}, {id: t12-2-9.e, width: 2 m, corner: true}, {id: t12-2-9.f, width: 1.99 m, corner: true}]}]}]}]}
  - {id: t12-3-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10, use: school,
     compartments: [{id: t12-3-7.c, storey_count: 2,
       storeys: [{id: t12-3-7.s,
         walls: [{id: t12-3-7.w, load_bearing: true, exterior: true, openings: [{id: t12-3-7.o, width: 2.5 m}, {id: t12-3-7.n, width: 2.51 m}],
           piers: [{id: t12-3-7.p, width: 0.9 m}, {id: t12-3-7.q, width: 0.89 m}, {id: t12-3-7.e, width: 1.25 m, corner: true}, {id: t12-3-7.f, width: 1.24 m, corner: true}]}]}]}]}
  - {id: t12-3-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10, use: school,
     compartments: [{id: t12-3-8.c, storey_count: 2,
       storeys: [{id: t12-3-8.s,
         walls: [{id: t12-3-8.w, load_bearing: true, exterior: true, openings: [{id: t12-3-8.o, width: 2 m}, {id: t12-3-8.n, width: 2.01 m}],
           piers: [{id: t12-3-8.p, width: 1.5 m}, {id: t12-3-8.q, width: 1.49 m}, {id: t12-3-8.e, width: 1.75 m, corner: true}, {id: t12-3-8.f, width: 1.74 m, corner: true}]}]}]}]}
  - {id: t12-4-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4, use: school,
     compartments: [{id: t12-4-7.c, storey_count: 2,
       storeys: [{id: t12-4-7.s,
         walls: [{id: t12-4-7.w, load_bearing: true, exterior: true, openings: [{id: t12-4-7.o, width: 2.5 m}, {id: t12-4-7.n, width: 2.51 m}],
           piers: [{id: t12-4-7.p, width: 0.9 m}, {id: t12-4-7.q, width: 0.89 m}, {id: t12-4-7.e, width: 1.25 m, corner: true}, {id: t12-4-7.f, width: 1.24 m, corner: true}]}]}]}]}
  - {id: ratio-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: ratio-7.c,
       storeys: [{id: ratio-7.s,
         walls: [{id: ratio-7.w, load_bearing: true, openings: [{id: ratio-7.o, width: 3 m}, {id: ratio-7.n, width: 1 m}], piers: [{id: ratio-7.p, width: 0.99 m, beside: [ratio-7.o, ratio-7.n]}, {id: ratio-7.q, width: 0.98 m, beside: [ratio-7.n, ratio-7.o]}]}]}]}]}
  - {id: ratio-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: ratio-8.c,
       storeys: [{id: ratio-8.s,
         walls: [{id: ratio-8.w, load_bearing: true, openings: [{id: ratio-8.o, width: 3 m}, {id: ratio-8.n, width: 1 m}], piers: [{id: ratio-8.p, width: 1.5 m, beside: [ratio-8.o, ratio-8.n]}, {id: ratio-8.q, width: 1.49 m, beside: [ratio-8.n, ratio-8.o]}]}]}]}]}
  - {id: ratio-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: ratio-9.c,
       storeys: [{id: ratio-9.s,
         walls: [{id: ratio-9.w, load_bearing: true, openings: [{id: ratio-9.o, width: 2.4 m}, {id: ratio-9.n, width: 1 m}], piers: [{id: ratio-9.p, width: 1.8 m, beside: [ratio-9.o, ratio-9.n]}, {id: ratio-9.q, width: 1.79 m, beside: [ratio-9.n, ratio-9.o]}]}]}]}]}
  - {id: steel-pier, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-pier.c,
       storeys: [{id: steel-pier.s,
         walls: [{id: steel-pier.w, load_bearing: true, piers: [{id: steel-pier.p, width: 0.5 m, reinforced: true, longitudinal_reinforcement_ratio: 0.1 %}, {id: steel-pier.q, width: 0.5 m, reinforced: true, longitudinal_reinforcement_ratio: 0.09 %}, {id: steel-pier.r, width: 0.5 m, reinforced: true}]}]}]}]}
  - {id: steel-ratio-only, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-ratio-only.c,
       storeys: [{id: steel-ratio-only.s,
         walls: [{id: steel-ratio-only.w, load_bearing: true, piers: [{id: steel-ratio-only.p, width: 0.5 m, longitudinal_reinforcement_ratio: 0.2 %}]}]}]}]}
  - {id: steel-corner, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: steel-corner.c,
       storeys: [{id: steel-corner.s,
         walls: [{id: steel-corner.w, load_bearing: true, piers: [{id: steel-corner.p, width: 1 m, corner: true, reinforced: true}, {id: steel-corner.q, width: 1 m, corner: true, framed: true}]}]}]}]}
  - {id: framed, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: framed.c,
       storeys: [{id: framed.s,
         walls: [{id: framed.w, load_bearing: true, openings: [{id: framed.o, width: 4 m, framed: true}, {id: framed.n, width: 4 m, reinforced_surround: true}, {id: framed.m, width: 4 m, steel_framed: true}]}]}]}]}
  - {id: cottage, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: residential,
     compartments: [{id: cottage.c, storey_count: 1,
       storeys: [{id: cottage.s,
         walls: [{id: cottage.w, load_bearing: true, piers: [{id: cottage.p, width: 0.65 m, corner: true}, {id: cottage.q, width: 0.64 m, corner: true}]}]}]}]}
  - {id: corner-no-use, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: corner-no-use.c, storey_count: 3,
       storeys: [{id: corner-no-use.s,
         walls: [{id: corner-no-use.w, load_bearing: true, piers: [{id: corner-no-use.p, width: 1.5 m, corner: true}]}]}]}]}
  - {id: corner-no-count, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: corner-no-count.c,
       storeys: [{id: corner-no-count.s,
         walls: [{id: corner-no-count.w, load_bearing: true, piers: [{id: corner-no-count.p, width: 1.5 m, corner: true}]}]}]}]}
  - {id: own-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: own-mortar.c,
       storeys: [{id: own-mortar.s,
         walls: [{id: own-mortar.w, load_bearing: true, mortar_grade: 10, piers: [{id: own-mortar.p, width: 1.4 m}], openings: [{id: own-mortar.o, width: 2.1 m}]}]}]}]}
  - {id: complex-pier, importance_category: II, structure: complex_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: complex-pier.c,
       storeys: [{id: complex-pier.s,
         walls: [{id: complex-pier.w, load_bearing: true, piers: [{id: complex-pier.p, width: 0.8 m}]}]}]}]}
  - {id: block-pier, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: block-pier.c,
       storeys: [{id: block-pier.s,
         walls: [{id: block-pier.w, load_bearing: true, piers: [{id: block-pier.p, width: 1.1 m}]}]}]}]}
  - {id: bare-wall, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: bare-wall.c,
       storeys: [{id: bare-wall.s,
         walls: [{id: bare-wall.w, piers: [{id: bare-wall.p, width: 0.5 m}, {id: bare-wall.q, width: 2 m}]}]}]}]}
  - {id: frame-pier, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: frame-pier.c,
       storeys: [{id: frame-pier.s,
         walls: [{id: frame-pier.w, exterior: true, infill: true, piers: [{id: frame-pier.p, width: 0.5 m}], openings: [{id: frame-pier.o, width: 5 m}]}]}]}]}
  - {id: earth-opening, importance_category: III, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: earth-opening.c,
       storeys: [{id: earth-opening.s,
         walls: [{id: earth-opening.w, load_bearing: true, openings: [{id: earth-opening.o, width: 1 m, timber_framed: false}]}]}]}]}
  - {id: no-materials, importance_category: II, structure: masonry, floors: precast,
     compartments: [{id: no-materials.c,
       storeys: [{id: no-materials.s, bays: [{id: no-materials.y, spacing: 21 m}],
         walls: [{id: no-materials.w, load_bearing: true, piers: [{id: no-materials.p, width: 0.89 m}, {id: no-materials.q, width: 0.9 m}], openings: [{id: no-materials.o, width: 3.1 m}, {id: no-materials.n, width: 3 m}]}]}]}]}
  - {id: token-steel, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: token-steel.c,
       storeys: [{id: token-steel.s,
         walls: [{id: token-steel.w, load_bearing: true, piers: [{id: token-steel.p, width: 1.2 m, corner: true, reinforced: true, longitudinal_reinforcement_ratio: 0.01 %}]}]}]}]}
  - {id: lone-tuff, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lone-tuff.c,
       storeys: [{id: lone-tuff.s,
         walls: [{id: lone-tuff.w, load_bearing: true, masonry_unit: tuff}]}]}]}
  - {id: banned-wall, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: banned-wall.c, storey_count: 2,
       storeys: [{id: banned-wall.s, height: 3 m, bays: [{id: banned-wall.y, spacing: 6 m}],
         walls: [{id: banned-wall.w, load_bearing: true, mortar_grade: 10}]}]}]}
  # Table 12, rows 4 to 6.
  - {id: offset-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: offset-7.c, wall_projections: [{id: offset-7.a, depth: 4 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true}, {id: offset-7.d, depth: 4.1 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true},
       {id: offset-7.e, depth: 2 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}, {id: offset-7.f, depth: 2.01 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}]}]}
  - {id: offset-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: offset-8.c, wall_projections: [{id: offset-8.a, depth: 2 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true}, {id: offset-8.d, depth: 2.1 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true},
       {id: offset-8.e, depth: 0.51 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}, {id: offset-8.f, depth: 0.52 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}]}]}
  - {id: offset-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: offset-9.c, wall_projections: [{id: offset-9.a, depth: 1 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true}, {id: offset-9.d, depth: 1.1 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: true},
       {id: offset-9.e, depth: 0.51 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}, {id: offset-9.f, depth: 0.52 m, corners_reinforced: true, wall_thickness: 51 cm, on_cross_walls: false}]}]}
  - {id: offset-weak, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: offset-weak.c, wall_projections: [{id: offset-weak.a, depth: 0.5 m}]}]}
  - {id: offset-plain, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: offset-plain.c, wall_projections: [{id: offset-plain.a, depth: 0.5 m, corners_reinforced: false}]}]}
  - {id: offset-overall, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: offset-overall.c, plan_projection: 2.5 m}]}
  - {id: cornice-25, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-25.c, cornices: [{id: cornice-25.x, material: masonry, reinforced: true, projection: 25 cm}]}]}
  - {id: cornice-26, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-26.c, cornices: [{id: cornice-26.x, material: masonry, projection: 26 cm}]}]}
  - {id: cornice-plain, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-plain.c, cornices: [{id: cornice-plain.x, material: masonry, reinforced: false, projection: 20 cm}]}]}
  - {id: cornice-40, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-40.c, cornices: [{id: cornice-40.x, material: reinforced_concrete, tied_to_belt: true, projection: 40 cm}]}]}
  - {id: cornice-41, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-41.c, cornices: [{id: cornice-41.x, material: large_block, tied_to_floor: true, projection: 41 cm}]}]}
  - {id: cornice-loose, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-loose.c, cornices: [{id: cornice-loose.x, material: large_block, tied_to_belt: false, projection: 30 cm}]}]}
  - {id: cornice-timber, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cornice-timber.c, cornices: [{id: cornice-timber.x, material: timber, fixed_to_rafters: false, projection: 50 cm}]}]}
  - {id: parapet-120, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-120.c, parapets: [{id: parapet-120.x, height: 1.2 m}]}]}
  - {id: parapet-121, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-121.c, parapets: [{id: parapet-121.x, height: 1.21 m}]}]}
  - {id: parapet-weak, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-weak.c, parapets: [{id: parapet-weak.x, height: 1 m, mortar_grade: 25}]}]}
  - {id: parapet-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-8.c, parapets: [{id: parapet-8.x, height: 0.5 m}]}]}
  - {id: parapet-tied, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-tied.c, parapets: [{id: parapet-tied.x, height: 2 m, reinforced: true, tied_to_belt: true}]}]}
  - {id: parapet-untied, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-untied.c, parapets: [{id: parapet-untied.x, height: 1 m, reinforced: true, tied_to_belt: false}]}]}
  - {id: parapet-gable, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-gable.c, parapets: [{id: parapet-gable.x, form: gable, height: 2 m}]}]}
  - {id: parapet-gable-over, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-gable-over.c, parapets: [{id: parapet-gable-over.x, form: gable, height: 2.1 m}]}]}
  - {id: parapet-gable-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: parapet-gable-8.c, parapets: [{id: parapet-gable-8.x, form: gable, height: 1 m}]}]}
  # Clauses 62 to 67.
  - {id: bond-4, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, stretcher_courses: 4,
     compartments: [{id: bond-4.c}]}
  - {id: bond-5, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, stretcher_courses: 5,
     compartments: [{id: bond-5.c}]}
  - {id: lacing, importance_category: III, structure: masonry, floors: precast, masonry_unit: bedded_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, lacing_courses: true, lacing_course_spacing: 1.6 m}
  - {id: lap, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, block_rows: 4, block_overlap_ratio: 0.49,
     compartments: [{id: lap.c}]}
  - {id: lap-two, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, block_rows: 2, block_overlap_ratio: 0.3,
     compartments: [{id: lap-two.c}]}
  - {id: heavier-above, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: heavier-above.c, storey_count: 2,
       storeys: [{id: heavier-above.s, elevation: 0 m, wall_weight: 700 kgf/m2}, {id: heavier-above.up, elevation: 3 m, masonry_unit: tuff, wall_weight: 701 kgf/m2}]}]}
  - {id: two-materials, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: two-materials.c,
       storeys: [{id: two-materials.s,
         walls: [{id: two-materials.w, load_bearing: true}, {id: two-materials.x, load_bearing: true, masonry_unit: tuff}]}]}]}
  - {id: one-material, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: one-material.c,
       storeys: [{id: one-material.s,
         walls: [{id: one-material.w, load_bearing: true}, {id: one-material.x, load_bearing: false, exterior: false, masonry_unit: tuff}]}]}]}
  - {id: block-corner, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, block_corner_joint: other,
     compartments: [{id: block-corner.c}]}
  - {id: block-keys, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, block_corner_joint: bonded, block_junction_joint: keys,
     compartments: [{id: block-keys.c}]}
  - {id: block-grout, importance_category: II, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, block_joint_grade: 35,
     compartments: [{id: block-grout.c}]}
  - {id: brick-no-blocks, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: brick-no-blocks.c}]}
  - {id: inserts-8, importance_category: II, structure: large_panel,
     compartments: [{id: inserts-8.c, panel_inserts: true, panel_insert_spacing: 2 m},
       {id: inserts-8.o, panel_inserts: true, panel_insert_spacing: 2.1 m}]}
  - {id: inserts-9, importance_category: I, structure: large_panel,
     compartments: [{id: inserts-9.c, panel_inserts: true, panel_insert_spacing: 1 m},
       {id: inserts-9.o, panel_inserts: true, panel_insert_spacing: 1.1 m}]}
  - {id: ties-8-all, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all,
     compartments: [{id: ties-8-all.c}]}
  - {id: ties-8-outer, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: along_exterior,
     compartments: [{id: ties-8-outer.c}]}
  - {id: ties-7-outer, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: along_exterior,
     compartments: [{id: ties-7-outer.c}]}
  - {id: ties-7-corners, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: exterior_corners,
     compartments: [{id: ties-7-corners.c, height: 7 m, storey_count: 2}]}
  - {id: ties-7-low, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: exterior_corners,
     compartments: [{id: ties-7-low.c, height: 5 m, storey_count: 1}]}
  - {id: ties-7-tall, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: exterior_corners,
     compartments: [{id: ties-7-tall.c, height: 5.1 m, storey_count: 1}]}
  - {id: ties-sills, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: none, sill_and_lintel_steel: true,
     compartments: [{id: ties-sills.c}]}
  - {id: ties-spacing, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_tie_spacing: 71 cm,
     compartments: [{id: ties-spacing.c}]}
  - {id: ties-reach, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_tie_length: 1.19 m,
     compartments: [{id: ties-reach.c}]}
  - {id: ties-thin, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_bar_diameter: 4 mm,
     compartments: [{id: ties-thin.c}]}
  - {id: ties-across, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_bar_spacing: 21 cm,
     compartments: [{id: ties-across.c}]}
  - {id: ties-strap, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_strap_ties: true, junction_strap_count: 1,
     compartments: [{id: ties-strap.c}]}
  - {id: ties-rust, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10, junction_ties: all, junction_ties_coated: false,
     compartments: [{id: ties-rust.c}]}
  - {id: ties-good, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, junction_ties: all, junction_tie_spacing: 70 cm, junction_tie_length: 1.2 m, junction_bar_diameter: 5 mm, junction_bar_spacing: 20 cm,
     compartments: [{id: ties-good.c}]}
  # Clauses 69 to 79.
  - {id: pillar-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-7.c, height: 8 m,
       storeys: [{id: pillar-7.s, columns: [{id: pillar-7.x, material: masonry}]}]}]}
  - {id: pillar-7-over, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-7-over.c, height: 8.1 m,
       storeys: [{id: pillar-7-over.s, columns: [{id: pillar-7-over.x, material: masonry}]}]}]}
  - {id: pillar-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-8.c, height: 4 m,
       storeys: [{id: pillar-8.s, columns: [{id: pillar-8.x, material: masonry}]}]}]}
  - {id: pillar-8-over, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-8-over.c, height: 4.1 m,
       storeys: [{id: pillar-8-over.s, columns: [{id: pillar-8-over.x, material: masonry}]}]}]}
  - {id: pillar-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-9.c, height: 3 m,
       storeys: [{id: pillar-9.s, columns: [{id: pillar-9.x, material: masonry}]}]}]}
  - {id: pillar-weak, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-weak.c, height: 4 m,
       storeys: [{id: pillar-weak.s, columns: [{id: pillar-weak.x, material: masonry, mortar_grade: 25}]}]}]}
  - {id: pillar-rough, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pillar-rough.c, height: 4 m,
       storeys: [{id: pillar-rough.s, columns: [{id: pillar-rough.x, material: masonry, masonry_unit: bedded_stone}]}]}]}
  - {id: balcony-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: balcony-7.c,
       storeys: [{id: balcony-7.s, balconies: [{id: balcony-7.x, projection: 1.5 m}, {id: balcony-7.y, projection: 1.51 m}]}]}]}
  - {id: balcony-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: balcony-8.c,
       storeys: [{id: balcony-8.s, balconies: [{id: balcony-8.x, projection: 1.25 m}, {id: balcony-8.y, projection: 1.26 m}]}]}]}
  - {id: balcony-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: balcony-9.c,
       storeys: [{id: balcony-9.s, balconies: [{id: balcony-9.x, projection: 1 m}, {id: balcony-9.y, projection: 1.01 m}]}]}]}
  - {id: balcony-loose, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: balcony-loose.c,
       storeys: [{id: balcony-loose.s, balconies: [{id: balcony-loose.x, projection: 0.74 m, tied_to_floor: false, clamped_through_wall: true}, {id: balcony-loose.y, projection: 0.75 m, tied_to_floor: false, clamped_through_wall: true}]}]}]}
  - {id: balcony-frame, importance_category: I, structure: rc_frame,
     compartments: [{id: balcony-frame.c,
       storeys: [{id: balcony-frame.s, balconies: [{id: balcony-frame.x, projection: 2 m, tied_to_floor: true}]}]}]}
  - {id: oriel, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: oriel.c,
       storeys: [{id: oriel.s, bay_windows: [{id: oriel.x}]}]}]}
  - {id: loggia, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: loggia.c,
       storeys: [{id: loggia.s, loggias: [{id: loggia.x, junctions_reinforced: false}]}]}]}
  - {id: loggia-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: loggia-8.c,
       storeys: [{id: loggia-8.s, loggias: [{id: loggia-8.x, junctions_reinforced: true, sides_continue_cross_walls: true}]}]}]}
  - {id: portico, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: portico.c, porticoes: [{id: portico.x, post_material: masonry, posts_reinforced: true, posts_anchored: true, light_crown: true}, {id: portico.y, post_material: masonry, posts_reinforced: false}], terraces: [{id: portico.t, own_foundation: false}]}]}
  - {id: portico-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: portico-9.c, porticoes: [{id: portico-9.x, post_material: masonry, posts_reinforced: true}]}]}
  - {id: timber-dowels, importance_category: II, structure: timber,
     compartments: [{id: timber-dowels.c, timber_system: squared_log, logs_dowelled: true, log_dowel_spacing: 0.7 m, log_end_dowels: 2, log_corner: projecting}]}
  - {id: timber-dowels-far, importance_category: II, structure: timber,
     compartments: [{id: timber-dowels-far.c, timber_system: squared_log, logs_dowelled: true, log_dowel_spacing: 0.71 m}]}
  - {id: timber-one-dowel, importance_category: II, structure: timber,
     compartments: [{id: timber-one-dowel.c, timber_system: squared_log, logs_dowelled: true, log_end_dowels: 1}]}
  - {id: timber-corner, importance_category: II, structure: timber,
     compartments: [{id: timber-corner.c, timber_system: log, log_corner: plain}]}
  - {id: timber-unbraced, importance_category: II, structure: timber,
     compartments: [{id: timber-unbraced.c, timber_system: framed, timber_wall_bracing: none}]}
  - {id: timber-staples, importance_category: II, structure: timber,
     compartments: [{id: timber-staples.c, timber_system: framed, storey_count: 2, timber_storey_ties: staples}]}
  - {id: timber-loose, importance_category: II, structure: timber,
     compartments: [{id: timber-loose.c, timber_system: log, timber_anchored: false}]}
  - {id: infill-12, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-12.c, storey_count: 3,
       storeys: [{id: infill-12.s,
         walls: [{id: infill-12.w, infill: true, thickness: 12 cm}]}]}]}
  - {id: infill-11, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-11.c, storey_count: 3,
       storeys: [{id: infill-11.s,
         walls: [{id: infill-11.w, infill: true, thickness: 11 cm}]}]}]}
  - {id: infill-spacing, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-spacing.c, storey_count: 3,
       storeys: [{id: infill-spacing.s,
         walls: [{id: infill-spacing.w, infill: true, infill_tie_spacing: 71 cm}]}]}]}
  - {id: infill-reach, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-reach.c, storey_count: 3,
       storeys: [{id: infill-reach.s,
         walls: [{id: infill-reach.w, infill: true, infill_tie_length: 69 cm}]}]}]}
  - {id: infill-bar, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-bar.c, storey_count: 3,
       storeys: [{id: infill-bar.s,
         walls: [{id: infill-bar.w, infill: true, infill_tie_diameter: 3 mm}]}]}]}
  - {id: infill-top, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-top.c, storey_count: 3,
       storeys: [{id: infill-top.s,
         walls: [{id: infill-top.w, infill: true, infill_panel_length: 3 m, infill_tied_to_beam: false}]}]}]}
  - {id: infill-short, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-short.c, storey_count: 3,
       storeys: [{id: infill-short.s,
         walls: [{id: infill-short.w, infill: true, infill_panel_length: 2.9 m, infill_tied_to_beam: false}]}]}]}
  - {id: infill-top-far, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-top-far.c, storey_count: 3,
       storeys: [{id: infill-top-far.s,
         walls: [{id: infill-top-far.w, infill: true, infill_panel_length: 5 m, infill_tied_to_beam: true, infill_top_tie_spacing: 2.1 m}]}]}]}
  - {id: infill-full, importance_category: I, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-full.c, storey_count: 3,
       storeys: [{id: infill-full.s,
         walls: [{id: infill-full.w, infill: true, tie_bars_full_length: false}]}]}]}
  - {id: infill-mortar, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-mortar.c, storey_count: 2,
       storeys: [{id: infill-mortar.s,
         walls: [{id: infill-mortar.w, infill: true, mortar_grade: 10}]}]}]}
  - {id: infill-mortar-low, importance_category: III, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-mortar-low.c, storey_count: 2,
       storeys: [{id: infill-mortar-low.s,
         walls: [{id: infill-mortar-low.w, infill: true, mortar_grade: 10}]}]}]}
  - {id: infill-mortar-three, importance_category: III, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: infill-mortar-three.c, storey_count: 3,
       storeys: [{id: infill-mortar-three.s,
         walls: [{id: infill-mortar-three.w, infill: true, mortar_grade: 10}]}]}]}
  - {id: self-weak, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-weak.c,
       storeys: [{id: self-weak.s, height: 4 m,
         walls: [{id: self-weak.w, self_bearing: true, length: 5 m, mortar_grade: 10}]}]}]}
  - {id: self-area, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-area.c,
       storeys: [{id: self-area.s, height: 4 m,
         walls: [{id: self-area.w, self_bearing: true, length: 5 m, frame_anchor_count: 4, frame_anchor_area: 0.5 cm2}]}]}]}
  - {id: self-area-9, importance_category: I, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-area-9.c,
       storeys: [{id: self-area-9.s, height: 4 m,
         walls: [{id: self-area-9.w, self_bearing: true, length: 5 m, frame_anchor_count: 4, frame_anchor_area: 0.99 cm2}]}]}]}
  - {id: self-count, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-count.c,
       storeys: [{id: self-count.s, height: 4 m,
         walls: [{id: self-count.w, self_bearing: true, length: 5 m, frame_anchor_count: 3, frame_anchor_area: 2 cm2}]}]}]}
  - {id: self-bars, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-bars.c,
       storeys: [{id: self-bars.s, height: 4 m,
         walls: [{id: self-bars.w, self_bearing: true, length: 5 m, anchor_joint_bars: 2d5}]}]}]}
  - {id: self-bars-good, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-bars-good.c,
       storeys: [{id: self-bars-good.s, height: 4 m,
         walls: [{id: self-bars-good.w, self_bearing: true, length: 5 m, anchor_joint_bars: 2d6, anchor_joint_bar_length: 70 cm}]}]}]}
  - {id: self-reach, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: self-reach.c,
       storeys: [{id: self-reach.s, height: 4 m,
         walls: [{id: self-reach.w, self_bearing: true, length: 5 m, anchor_joint_bar_length: 69 cm}]}]}]}
  - {id: frame-outer-wall, importance_category: II, structure: rc_frame, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: frame-outer-wall.c, storey_count: 3,
       storeys: [{id: frame-outer-wall.s,
         walls: [{id: frame-outer-wall.w, exterior: true, load_bearing: false, thickness: 38 cm}]}]}]}
