# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, concrete clauses
norms: [sp-31-114]
site: {seismicity: 7}
buildings:
  - {id: b1, structure: rc_frame, frame_system: moment, compartments: [{id: c1, storey_count: 4, storeys: [{id: storey1, columns: [{id: column1, width: 400 mm, depth: 600 mm, hoop_spacing: 300 mm}]}]}]}  # 7.3.3
  - {id: b2, structure: large_panel, concrete_class: B20, compartments: [{id: c2, storey_count: 5, junction_bars: 1d12}]}  # 7.4.5
  - {id: b3, structure: large_panel, concrete_class: B20, compartments: [{id: c3, storey_count: 5, junction_bars: 1d10}]}  # 7.4.5
  - {id: b4, structure: large_panel, concrete_class: B20, compartments: [{id: c4, storey_count: 6, junction_bars: 1d12}]}  # 7.4.5
  - {id: b5, structure: monolithic_wall, compartments: [{id: c5, outer_walls_bearing: false, inner_longitudinal_walls: 1, storey_count: 12}]}  # 7.5.2
  - {id: b6, structure: monolithic_wall, compartments: [{id: c6, outer_walls_bearing: false, inner_longitudinal_walls: 2, storey_count: 13}]}  # 7.5.2
  - {id: b7, structure: monolithic_wall, compartments: [{id: c7, outer_walls_bearing: false, inner_longitudinal_walls: 1, storey_count: 13}]}  # 7.5.2
  - {id: b8, structure: monolithic_wall, compartments: [{id: c8, storey_count: 5, vertical_joint_steel: 0.5 cm2/m}]}  # 7.5.9
  - {id: b9, structure: monolithic_wall, compartments: [{id: c9, storey_count: 5, vertical_joint_steel: 0.49 cm2/m}]}  # 7.5.9
  - {id: b10, structure: monolithic_wall, compartments: [{id: c10, storey_count: 6, vertical_joint_steel: 1 cm2/m}]}  # 7.5.9
  - {id: b11, structure: monolithic_wall, compartments: [{id: c11, storey_count: 6, vertical_joint_steel: 0.99 cm2/m}]}  # 7.5.9
