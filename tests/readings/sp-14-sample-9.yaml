# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II}
buildings:
  - {id: c6_6_1-1-b, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: c6_6_1-1-c, storey_count: 2, storeys: [{id: c6_6_1-1-s, bay_windows: [{id: c6_6_1-1-bay_windows4, projection: 1 m, opening_framed: true, walls_tied: true}]}]}]}
  - {id: c6_6_1-2-b, use: residential, purpose_class: 3, structure: rc_frame, compartments: [{id: c6_6_1-2-c, storey_count: 2, storeys: [{id: c6_6_1-2-s, bay_windows: [{id: c6_6_1-2-bay_windows4, projection: 1 m, opening_framed: true, walls_tied: true}]}]}]}
  - {id: c6_8_14-1-b, use: industrial, purpose_class: 3, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: c6_8_14-1-c, storey_count: 1, storeys: [{id: c6_8_14-1-s, walls: [{id: c6_8_14-1-w, exterior: true, load_bearing: false, self_bearing: true, wall_column_spacing: 6 m, self_bearing_height: 6 m}]}]}]}
  - {id: c6_8_14-2-b, use: industrial, purpose_class: 3, structure: rc_frame, masonry_unit: solid_brick, compartments: [{id: c6_8_14-2-c, storey_count: 1, storeys: [{id: c6_8_14-2-s, walls: [{id: c6_8_14-2-w, exterior: true, load_bearing: false, self_bearing: true, wall_column_spacing: 6 m, self_bearing_height: 6.1 m}]}]}]}
  - {id: c6_12_8-1-b, use: residential, purpose_class: 3, structure: large_panel, compartments: [{id: c6_12_8-1-c, room_modules: [{id: c6_12_8-1-room_modules3, single_mesh: true, ribbed_walls: false}], storey_count: 3}]}
  - {id: c6_12_8-2-b, use: residential, purpose_class: 3, structure: large_panel, compartments: [{id: c6_12_8-2-c, room_modules: [{id: c6_12_8-2-room_modules3, single_mesh: true, ribbed_walls: false}], storey_count: 4}]}
