# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sn-8-57]
site: {seismicity: 7, settlement_type: rural}
buildings:
  - {id: c241-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: adobe, mortar: clay, compartments: [{id: c241-1-c, storey_count: 1, eaves_height: 5.5 m, reed_reinforced: false, adobe_course_height: 13 cm, reed_courses: 2, reed_directions_alternate: true, reed_spacing: 5 cm, reed_lap: 80 cm, earth_wall_thickness: 40 cm, reed_butts_at_junctions: true}]}
  - {id: c241-2-b, use: residential, importance_category: II, structure: masonry, compartments: [{id: c241-2-c, storey_count: 1, earth_wall: rammed_earth, earth_has_fibre: true}]}
  - {id: c241-3-b, use: residential, importance_category: II, structure: masonry, compartments: [{id: c241-3-c, storey_count: 1, earth_wall: rammed_earth, earth_has_fibre: false}]}
  - {id: c244-1-b, use: residential, importance_category: II, structure: masonry, compartments: [{id: c244-1-c, storey_count: 1, earth_wall: rammed_earth, parapets: [{id: c244-1-parapets3, height: 0.4 m}]}]}
