# Model-labelled from the text of СН 8-57: table 1 and fire gaps on a site of 9.
# Where the first labels and the rules differed, the text settled it.
format: 1
name: "Table 1 and fire gaps on a site of 9"
norms: [sn-8-57]
site: {seismicity: 9}
buildings:
  - {id: I, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: I.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: II, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: II.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: III, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: III.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: IV, importance_category: IV, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: IV.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: harmless, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, collapse_harmless: true,
     compartments: [{id: harmless.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: gap, importance_category: II, structure: timber, use: residential, fire_gap: 12 m, ordinary_fire_gap: 10 m}
  - {id: gap-short, importance_category: II, structure: timber, use: school, fire_gap: 11.9 m, ordinary_fire_gap: 10 m}
  - {id: gap-works, importance_category: II, structure: timber, use: industrial, fire_gap: 10 m, ordinary_fire_gap: 10 m}
