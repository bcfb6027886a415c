# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 9}
buildings:
  - {id: b1, structure: masonry}  # 4.5
  - {id: b2, structure: rc_frame, compartments: [{id: c2, storey_count: 2, stairs: [{id: stair2, frame_relation: separated}]}]}  # 7.1.4
  - {id: b3, structure: rc_frame, compartments: [{id: c3, storey_count: 9, stairs: [{id: stair3, frame_relation: core}]}]}  # 7.1.4
  - {id: b4, structure: rc_frame, compartments: [{id: c4, storey_count: 9, stairs: [{id: stair4, frame_relation: cut_at_floors}]}]}  # 7.1.4
  - {id: b5, structure: rc_frame, compartments: [{id: c5, storey_count: 2, lift_shafts: [{id: lift-shaft5, frame_relation: separated}]}]}  # 7.1.4
  - {id: b6, structure: rc_frame, compartments: [{id: c6, storey_count: 9, lift_shafts: [{id: lift-shaft6, frame_relation: core}]}]}  # 7.1.4
  - {id: b7, structure: rc_frame, compartments: [{id: c7, storey_count: 9, lift_shafts: [{id: lift-shaft7, frame_relation: cut_at_floors}]}]}  # 7.1.4
  - {id: b8, structure: masonry, masonry_unit: adobe, use: residential, compartments: [{id: c8, earth_wall_braced_frame: true, storey_count: 1}]}  # 7.1.5
  - {id: b9, structure: masonry, compartments: [{id: c9, storey_count: 2, storeys: [{id: storey9, bay_windows: [{id: bay-window9, opening_framed: true, walls_tied: true}]}]}]}  # 7.1.11
  - {id: b10, structure: timber, compartments: [{id: c10, stoves: [{id: stove10, restraint: frame_and_casing}]}]}  # 7.8.2
  - {id: b11, pipework: [{id: indoor-pipework11, service: sewage, material: ceramic}]}  # 7.10.7
pipelines:
  - {id: pipeline12, service: water, manholes: [{id: manhole12, base: concrete, base_bar_diameter: 8 mm, base_bar_spacing: 150 mm}]}  # 7.9.5
  - {id: pipeline13, service: water, manholes: [{id: manhole13, base: concrete, base_bar_diameter: 8 mm, base_bar_spacing: 160 mm}]}  # 7.9.5
  - {id: pipeline14, service: water, manholes: [{id: manhole14, base: concrete, base_bar_diameter: 6 mm, base_bar_spacing: 150 mm}]}  # 7.9.5
  - {id: pipeline15, service: water, manholes: [{id: manhole15, depth: 3.1 m, walls_analysed: false}]}  # 7.9.5
  - {id: pipeline16, service: water, manholes: [{id: manhole16, depth: 3 m, walls_analysed: false}]}  # 7.9.5
  - {id: pipeline17, service: water, passages: [{id: pipe-passage17, into: building, compensator: false}]}  # 7.9.7
