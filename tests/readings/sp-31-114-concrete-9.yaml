# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, concrete clauses
norms: [sp-31-114]
site: {seismicity: 9}
buildings:
  - {id: b1, structure: rc_frame, compartments: [{id: c1, prestressed_members: [{id: prestressed-member1, tendons: hot_rolled_bars, tendons_deformed: true, tendon_diameter: 32 mm, tendon_anchors: false}]}]}  # 7.2.8
  - {id: b2, structure: rc_frame, compartments: [{id: c2, prestressed_members: [{id: prestressed-member2, tendons: hot_rolled_bars, tendons_deformed: true, tendon_diameter: 28 mm, tendon_anchors: false}]}]}  # 7.2.8
  - {id: b3, structure: rc_frame, compartments: [{id: c3, prestressed_members: [{id: prestressed-member3, tendons: strands, tendons_deformed: true, tendon_diameter: 15 mm, tendon_anchors: false}]}]}  # 7.2.8
  - {id: b4, structure: rc_frame, compartments: [{id: c4, storeys: [{id: storey4, beams: [{id: beam4, bars: 4d32}]}]}]}  # 7.2.8
  - {id: b5, structure: masonry, compartments: [{id: c5, inner_frame: true, height: 4 m}]}  # 7.3.1
  - {id: b6, structure: rc_frame, frame_system: moment, compartments: [{id: c6, storey_count: 4, storeys: [{id: storey6, columns: [{id: column6, width: 400 mm, depth: 600 mm, hoop_diameter: 8 mm}]}]}]}  # 7.3.3
  - {id: b7, structure: rc_frame, frame_system: moment, compartments: [{id: c7, storey_count: 4, storeys: [{id: storey7, columns: [{id: column7, width: 400 mm, depth: 600 mm, hoop_diameter: 6 mm}]}]}]}  # 7.3.3
  - {id: b8, structure: monolithic_wall, compartments: [{id: c8, outer_walls_bearing: false, inner_longitudinal_walls: 1, storey_count: 5}]}  # 7.5.2
  - {id: b9, structure: monolithic_wall, compartments: [{id: c9, outer_walls_bearing: false, inner_longitudinal_walls: 2, storey_count: 6}]}  # 7.5.2
  - {id: b10, structure: monolithic_wall, compartments: [{id: c10, outer_walls_bearing: false, inner_longitudinal_walls: 1, storey_count: 6}]}  # 7.5.2
