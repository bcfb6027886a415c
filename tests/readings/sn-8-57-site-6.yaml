# Model-labelled from the text of СН 8-57: table 1 on a site of 6.
# Where the first labels and the rules differed, the text settled it.
format: 1
name: "Table 1 on a site of 6"
norms: [sn-8-57]
site: {seismicity: 6}
buildings:
  - {id: monument, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: monument.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
  - {id: ordinary, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: ordinary.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
