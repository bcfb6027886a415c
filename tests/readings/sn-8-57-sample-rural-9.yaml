# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sn-8-57]
site: {seismicity: 9, settlement_type: rural}
buildings:
  - {id: c241-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: adobe, mortar: clay, compartments: [{id: c241-1-c, storey_count: 1, eaves_height: 5 m, reed_reinforced: true, adobe_course_height: 13 cm, reed_courses: 2, reed_directions_alternate: true, reed_spacing: 5 cm, reed_lap: 80 cm, earth_wall_thickness: 40 cm, reed_butts_at_junctions: true}]}
  - {id: c241-2-b, use: residential, importance_category: II, structure: timber, compartments: [{id: c241-2-c, storey_count: 1, earth_wall: wattle_and_daub, eaves_height: 3 m}]}
  - {id: c244-1-b, use: residential, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 50, compartments: [{id: c244-1-c, storey_count: 1, storeys: [{id: c244-1-s, walls: [{id: c244-1-w, load_bearing: true, exterior: true, belts: [{id: c244-1-belts5, material: timber, joined_to_floor_beams: true}]}]}]}]}
