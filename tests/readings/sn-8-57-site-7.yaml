# Model-labelled from the text of СН 8-57: table 1 and town planning on a site of 7.
# Where the first labels and the rules differed, the text settled it.
format: 1
name: "Table 1 and town planning on a site of 7"
norms: [sn-8-57]
site: {seismicity: 7, covers_town_planning: true, landslides: true, hazard_protection: false, courtyards_open: false}
buildings:
  - {id: I, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: I.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: II, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: II.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: III, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: III.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: IV, importance_category: IV, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: IV.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: slope, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: slope.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: unsaid, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: unsaid.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
