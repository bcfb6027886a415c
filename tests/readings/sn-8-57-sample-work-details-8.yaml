# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  - {id: c250-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 50, mortar_plasticised: true, mortar_cone_depth: 5 cm, compartments: [{id: c250-1-c, storey_count: 2}]}
  - {id: c251-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 50, sand_per_binder: 3, cement_per_sand: 300 kg/m3, compartments: [{id: c251-1-c, storey_count: 2}]}
  - {id: c255-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 50, wall_junctions_laid_together: false, compartments: [{id: c255-1-c, storey_count: 2}]}
