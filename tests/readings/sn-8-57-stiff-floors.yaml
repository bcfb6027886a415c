# Model-labelled from the text of СН 8-57: the relief of clause 45 on every masonry cell of table 5.
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "The relief of clause 45 on every masonry cell of table 5"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  - {id: rm-7-mono-long, importance_category: III, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-mono-long.c, length: 125 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: rm-7-mono-tall, importance_category: III, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-mono-tall.c, length: 100 m, width: 12 m, height: 30 m, storey_count: 3}]}
  - {id: rm-7-mono-both, importance_category: III, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-mono-both.c, length: 101 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: rm-7-mono-far, importance_category: III, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-mono-far.c, length: 125.1 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: rm-7-prec-long, importance_category: III, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-prec-long.c, length: 125 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: rm-7-prec-tall, importance_category: III, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-prec-tall.c, length: 100 m, width: 12 m, height: 30 m, storey_count: 3}]}
  - {id: rm-7-prec-both, importance_category: III, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-prec-both.c, length: 101 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: rm-7-prec-far, importance_category: III, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-7-prec-far.c, length: 125.1 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: rm-8-mono-long, importance_category: II, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-mono-long.c, length: 112.5 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-8-mono-tall, importance_category: II, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-mono-tall.c, length: 90 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: rm-8-mono-both, importance_category: II, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-mono-both.c, length: 91 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: rm-8-mono-far, importance_category: II, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-mono-far.c, length: 112.6 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-8-prec-long, importance_category: II, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-prec-long.c, length: 112.5 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-8-prec-tall, importance_category: II, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-prec-tall.c, length: 90 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: rm-8-prec-both, importance_category: II, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-prec-both.c, length: 91 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: rm-8-prec-far, importance_category: II, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-8-prec-far.c, length: 112.6 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-9-mono-long, importance_category: I, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-mono-long.c, length: 100 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: rm-9-mono-tall, importance_category: I, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-mono-tall.c, length: 80 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-9-mono-both, importance_category: I, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-mono-both.c, length: 81 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: rm-9-mono-far, importance_category: I, structure: reinforced_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-mono-far.c, length: 100.1 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: rm-9-prec-long, importance_category: I, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-prec-long.c, length: 100 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: rm-9-prec-tall, importance_category: I, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-prec-tall.c, length: 80 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: rm-9-prec-both, importance_category: I, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-prec-both.c, length: 81 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: rm-9-prec-far, importance_category: I, structure: reinforced_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: rm-9-prec-far.c, length: 100.1 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: cm-7-mono-long, importance_category: III, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-mono-long.c, length: 125 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: cm-7-mono-tall, importance_category: III, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-mono-tall.c, length: 100 m, width: 12 m, height: 30 m, storey_count: 3}]}
  - {id: cm-7-mono-both, importance_category: III, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-mono-both.c, length: 101 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: cm-7-mono-far, importance_category: III, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-mono-far.c, length: 125.1 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: cm-7-prec-long, importance_category: III, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-prec-long.c, length: 125 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: cm-7-prec-tall, importance_category: III, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-prec-tall.c, length: 100 m, width: 12 m, height: 30 m, storey_count: 3}]}
  - {id: cm-7-prec-both, importance_category: III, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-prec-both.c, length: 101 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: cm-7-prec-far, importance_category: III, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-7-prec-far.c, length: 125.1 m, width: 12 m, height: 24 m, storey_count: 3}]}
  - {id: cm-8-mono-long, importance_category: II, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-mono-long.c, length: 112.5 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-8-mono-tall, importance_category: II, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-mono-tall.c, length: 90 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: cm-8-mono-both, importance_category: II, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-mono-both.c, length: 91 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: cm-8-mono-far, importance_category: II, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-mono-far.c, length: 112.6 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-8-prec-long, importance_category: II, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-prec-long.c, length: 112.5 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-8-prec-tall, importance_category: II, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-prec-tall.c, length: 90 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: cm-8-prec-both, importance_category: II, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-prec-both.c, length: 91 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: cm-8-prec-far, importance_category: II, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-8-prec-far.c, length: 112.6 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-9-mono-long, importance_category: I, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-mono-long.c, length: 100 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: cm-9-mono-tall, importance_category: I, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-mono-tall.c, length: 80 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-9-mono-both, importance_category: I, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-mono-both.c, length: 81 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: cm-9-mono-far, importance_category: I, structure: complex_masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-mono-far.c, length: 100.1 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: cm-9-prec-long, importance_category: I, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-prec-long.c, length: 100 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: cm-9-prec-tall, importance_category: I, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-prec-tall.c, length: 80 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: cm-9-prec-both, importance_category: I, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-prec-both.c, length: 81 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: cm-9-prec-far, importance_category: I, structure: complex_masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cm-9-prec-far.c, length: 100.1 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: k1-7-mono-long, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-mono-long.c, length: 100 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k1-7-mono-tall, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-mono-tall.c, length: 80 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: k1-7-mono-both, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-mono-both.c, length: 81 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: k1-7-mono-far, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-mono-far.c, length: 100.1 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k1-7-prec-long, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-prec-long.c, length: 100 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k1-7-prec-tall, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-prec-tall.c, length: 80 m, width: 12 m, height: 25 m, storey_count: 3}]}
  - {id: k1-7-prec-both, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-prec-both.c, length: 81 m, width: 12 m, height: 21 m, storey_count: 3}]}
  - {id: k1-7-prec-far, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-7-prec-far.c, length: 100.1 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k1-8-mono-long, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-mono-long.c, length: 87.5 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k1-8-mono-tall, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-mono-tall.c, length: 70 m, width: 12 m, height: 22.5 m, storey_count: 3}]}
  - {id: k1-8-mono-both, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-mono-both.c, length: 71 m, width: 12 m, height: 19 m, storey_count: 3}]}
  - {id: k1-8-mono-far, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-mono-far.c, length: 87.6 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k1-8-prec-long, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-prec-long.c, length: 87.5 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k1-8-prec-tall, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-prec-tall.c, length: 70 m, width: 12 m, height: 22.5 m, storey_count: 3}]}
  - {id: k1-8-prec-both, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-prec-both.c, length: 71 m, width: 12 m, height: 19 m, storey_count: 3}]}
  - {id: k1-8-prec-far, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-8-prec-far.c, length: 87.6 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k1-9-mono-long, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-mono-long.c, length: 75 m, width: 12 m, height: 14 m, storey_count: 3}]}
  - {id: k1-9-mono-tall, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-mono-tall.c, length: 60 m, width: 12 m, height: 17.5 m, storey_count: 3}]}
  - {id: k1-9-mono-both, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-mono-both.c, length: 61 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k1-9-mono-far, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-mono-far.c, length: 75.1 m, width: 12 m, height: 14 m, storey_count: 3}]}
  - {id: k1-9-prec-long, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-prec-long.c, length: 75 m, width: 12 m, height: 14 m, storey_count: 3}]}
  - {id: k1-9-prec-tall, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-prec-tall.c, length: 60 m, width: 12 m, height: 17.5 m, storey_count: 3}]}
  - {id: k1-9-prec-both, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-prec-both.c, length: 61 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k1-9-prec-far, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: k1-9-prec-far.c, length: 75.1 m, width: 12 m, height: 14 m, storey_count: 3}]}
  - {id: k2-7-mono-long, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-mono-long.c, length: 75 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k2-7-mono-tall, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-mono-tall.c, length: 60 m, width: 12 m, height: 22.5 m, storey_count: 3}]}
  - {id: k2-7-mono-both, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-mono-both.c, length: 61 m, width: 12 m, height: 19 m, storey_count: 3}]}
  - {id: k2-7-mono-far, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-mono-far.c, length: 75.1 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k2-7-prec-long, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-prec-long.c, length: 75 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k2-7-prec-tall, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-prec-tall.c, length: 60 m, width: 12 m, height: 22.5 m, storey_count: 3}]}
  - {id: k2-7-prec-both, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-prec-both.c, length: 61 m, width: 12 m, height: 19 m, storey_count: 3}]}
  - {id: k2-7-prec-far, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-7-prec-far.c, length: 75.1 m, width: 12 m, height: 18 m, storey_count: 3}]}
  - {id: k2-8-mono-long, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-mono-long.c, length: 62.5 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: k2-8-mono-tall, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-mono-tall.c, length: 50 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k2-8-mono-both, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-mono-both.c, length: 51 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: k2-8-mono-far, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-mono-far.c, length: 62.6 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: k2-8-prec-long, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-prec-long.c, length: 62.5 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: k2-8-prec-tall, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-prec-tall.c, length: 50 m, width: 12 m, height: 20 m, storey_count: 3}]}
  - {id: k2-8-prec-both, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-prec-both.c, length: 51 m, width: 12 m, height: 17 m, storey_count: 3}]}
  - {id: k2-8-prec-far, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-8-prec-far.c, length: 62.6 m, width: 12 m, height: 16 m, storey_count: 3}]}
  - {id: k2-9-mono-long, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-mono-long.c, length: 50 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k2-9-mono-tall, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-mono-tall.c, length: 40 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k2-9-mono-both, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-mono-both.c, length: 41 m, width: 12 m, height: 13 m, storey_count: 3}]}
  - {id: k2-9-mono-far, importance_category: I, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-mono-far.c, length: 50.1 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k2-9-prec-long, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-prec-long.c, length: 50 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k2-9-prec-tall, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-prec-tall.c, length: 40 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k2-9-prec-both, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-prec-both.c, length: 41 m, width: 12 m, height: 13 m, storey_count: 3}]}
  - {id: k2-9-prec-far, importance_category: I, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: k2-9-prec-far.c, length: 50.1 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k3-7-mono-long, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-mono-long.c, length: 50 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k3-7-mono-tall, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-mono-tall.c, length: 40 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k3-7-mono-both, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-mono-both.c, length: 41 m, width: 12 m, height: 13 m, storey_count: 3}]}
  - {id: k3-7-mono-far, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-mono-far.c, length: 50.1 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k3-7-prec-long, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-prec-long.c, length: 50 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k3-7-prec-tall, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-prec-tall.c, length: 40 m, width: 12 m, height: 15 m, storey_count: 3}]}
  - {id: k3-7-prec-both, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-prec-both.c, length: 41 m, width: 12 m, height: 13 m, storey_count: 3}]}
  - {id: k3-7-prec-far, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-7-prec-far.c, length: 50.1 m, width: 12 m, height: 12 m, storey_count: 3}]}
  - {id: k3-8-mono-long, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-mono-long.c, length: 25 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k3-8-mono-tall, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-mono-tall.c, length: 20 m, width: 12 m, height: 10 m, storey_count: 3}]}
  - {id: k3-8-mono-both, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-mono-both.c, length: 21 m, width: 12 m, height: 9 m, storey_count: 3}]}
  - {id: k3-8-mono-far, importance_category: II, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-mono-far.c, length: 25.1 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k3-8-prec-long, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-prec-long.c, length: 25 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k3-8-prec-tall, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-prec-tall.c, length: 20 m, width: 12 m, height: 10 m, storey_count: 3}]}
  - {id: k3-8-prec-both, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-prec-both.c, length: 21 m, width: 12 m, height: 9 m, storey_count: 3}]}
  - {id: k3-8-prec-far, importance_category: II, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10,
     compartments: [{id: k3-8-prec-far.c, length: 25.1 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k4-7-mono-long, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-mono-long.c, length: 25 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k4-7-mono-tall, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-mono-tall.c, length: 20 m, width: 12 m, height: 10 m, storey_count: 3}]}
  - {id: k4-7-mono-both, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-mono-both.c, length: 21 m, width: 12 m, height: 9 m, storey_count: 3}]}
  - {id: k4-7-mono-far, importance_category: III, structure: masonry, floors: monolithic, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-mono-far.c, length: 25.1 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k4-7-prec-long, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-prec-long.c, length: 25 m, width: 12 m, height: 8 m, storey_count: 3}]}
  - {id: k4-7-prec-tall, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-prec-tall.c, length: 20 m, width: 12 m, height: 10 m, storey_count: 3}]}
  - {id: k4-7-prec-both, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-prec-both.c, length: 21 m, width: 12 m, height: 9 m, storey_count: 3}]}
  - {id: k4-7-prec-far, importance_category: III, structure: masonry, floors: precast_monolithised, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4,
     compartments: [{id: k4-7-prec-far.c, length: 25.1 m, width: 12 m, height: 8 m, storey_count: 3}]}
