# Model-labelled from the text of СН 8-57: poor soil on a site of 9 (clause 12).
# Where the first labels and the rules differed, the text settled it.
format: 1
name: "Poor soil on a site of 9 (clause 12)"
norms: [sn-8-57]
site: {seismicity: 9, saturated_or_plastic_soil: true}
buildings:
  - {id: III, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: III.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: harmless, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, collapse_harmless: true,
     compartments: [{id: harmless.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: II, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: II.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
