# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 7}
buildings:
  - {id: b1, structure: masonry, compartments: [{id: c1, plan_shape: complex, storey_count: 1, height: 10 m}]}  # 7.1.1
  - {id: b2, structure: masonry, compartments: [{id: c2, plan_shape: complex, storey_count: 1, height: 10.1 m}]}  # 7.1.1
  - {id: b3, structure: masonry, compartments: [{id: c3, plan_shape: complex, storey_count: 2, height: 7 m}]}  # 7.1.1
  - {id: b4, structure: masonry, compartments: [{id: c4, height: 4 m}, {id: c2-4, height: 4 m}], seams: [{id: seam4, width: 30 mm, between: [c4, c2-4]}]}  # 7.1.3
  - {id: b5, structure: masonry, compartments: [{id: c5, height: 4 m}, {id: c2-5, height: 4 m}], seams: [{id: seam5, width: 29 mm, between: [c5, c2-5]}]}  # 7.1.3
  - {id: b6, structure: masonry, compartments: [{id: c6, height: 5 m}, {id: c2-6, height: 5 m}], seams: [{id: seam6, width: 30 mm, between: [c6, c2-6]}]}  # 7.1.3
  - {id: b7, structure: masonry, compartments: [{id: c7, height: 5 m}, {id: c2-7, height: 5 m}], seams: [{id: seam7, width: 29 mm, between: [c7, c2-7]}]}  # 7.1.3
  - {id: b8, structure: masonry, compartments: [{id: c8, height: 5.1 m}, {id: c2-8, height: 3 m}], seams: [{id: seam8, width: 50 mm, between: [c8, c2-8]}]}  # 7.1.3
  - {id: b9, structure: masonry, compartments: [{id: c9, height: 5.1 m}, {id: c2-9, height: 3 m}], seams: [{id: seam9, width: 49 mm, between: [c9, c2-9]}]}  # 7.1.3
  - {id: b10, structure: masonry, compartments: [{id: c10, height: 10 m}, {id: c2-10, height: 10 m}], seams: [{id: seam10, width: 50 mm, between: [c10, c2-10]}]}  # 7.1.3
  - {id: b11, structure: masonry, compartments: [{id: c11, height: 10 m}, {id: c2-11, height: 10 m}], seams: [{id: seam11, width: 49 mm, between: [c11, c2-11]}]}  # 7.1.3
  - {id: b12, structure: masonry, compartments: [{id: c12, height: 6 m}, {id: c2-12, height: 10.5 m}], seams: [{id: seam12, width: 70 mm, between: [c12, c2-12]}]}  # 7.1.3
  - {id: b13, structure: masonry, compartments: [{id: c13, height: 6 m}, {id: c2-13, height: 10.5 m}], seams: [{id: seam13, width: 69 mm, between: [c13, c2-13]}]}  # 7.1.3
  - {id: b14, structure: masonry, compartments: [{id: c14, height: 15 m}, {id: c2-14, height: 4 m}], seams: [{id: seam14, width: 70 mm, between: [c14, c2-14]}]}  # 7.1.3
  - {id: b15, structure: masonry, compartments: [{id: c15, height: 15 m}, {id: c2-15, height: 4 m}], seams: [{id: seam15, width: 69 mm, between: [c15, c2-15]}]}  # 7.1.3
  - {id: b16, structure: masonry, compartments: [{id: c16, height: 27 m}, {id: c2-16, height: 27 m}], seams: [{id: seam16, width: 130 mm, between: [c16, c2-16]}]}  # 7.1.3
  - {id: b17, structure: masonry, compartments: [{id: c17, height: 27 m}, {id: c2-17, height: 27 m}], seams: [{id: seam17, width: 129 mm, between: [c17, c2-17]}]}  # 7.1.3
  - {id: b18, structure: rc_frame, compartments: [{id: c18, storey_count: 2, stairs: [{id: stair18, frame_relation: other}]}]}  # 7.1.4
  - {id: b19, structure: rc_frame, compartments: [{id: c19, storey_count: 2, lift_shafts: [{id: lift-shaft19, frame_relation: other}]}]}  # 7.1.4
  - {id: b20, structure: masonry, compartments: [{id: c20, storey_count: 2, storeys: [{id: storey20, bay_windows: [{id: bay-window20, opening_framed: false, walls_tied: true}]}]}]}  # 7.1.11
  - {id: b21, structure: masonry, compartments: [{id: c21, storey_count: 2, storeys: [{id: storey21, bay_windows: [{id: bay-window21, opening_framed: true, walls_tied: false}]}]}]}  # 7.1.11
  - {id: b22, structure: timber, compartments: [{id: c22, stoves: [{id: stove22, restraint: none}]}]}  # 7.8.2
  - {id: b23, pipework: [{id: indoor-pipework23, service: sewage, material: cast_iron}]}  # 7.10.7
