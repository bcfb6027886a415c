# Model-labelled from the text of СН 8-57: a site lowered by two points for its soil (clause 7).
# Where the first labels and the rules differed, the text settled it.
format: 1
name: "A site lowered by two points for its soil (clause 7)"
norms: [sn-8-57]
site: {seismicity: 7, district_seismicity: 9, seismicity_source: soil_survey}
buildings:
  - {id: II, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: II.c, length: 20 m, width: 10 m, height: 7 m, storey_count: 3}]}
