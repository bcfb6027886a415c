# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: b1, structure: rc_frame, rebar_design_strength: 400 MPa, cage_type: tied, compartments: [{id: c1, storeys: [{id: e1, beams: [{id: f1, material: reinforced_concrete, bars: 4d20, hoop_spacing: 450 mm}]}]}]}  # 4.5
  - {id: b2, structure: rc_frame, compartments: [{id: c2, storeys: [{id: e2, walls: [{id: f2, self_bearing: true, load_bearing: false, exterior: true, self_bearing_height: 12 m}]}]}]}  # 4.6
  - {id: b3, structure: rc_frame, compartments: [{id: c3, storeys: [{id: e3, walls: [{id: f3, self_bearing: true, load_bearing: false, exterior: true, self_bearing_height: 12.1 m}]}]}]}  # 4.6
  - {id: b4, structure: rc_frame, frame_system: moment, compartments: [{id: c4, storey_count: 3, storeys: [{id: e4, columns: [{id: f4, material: reinforced_concrete, width: 400 mm, hoop_spacing: 250 mm}]}]}]}  # 4.6
  - {id: b5, structure: rc_frame, frame_system: moment, precast_frame: false, compartments: [{id: c5, storey_count: 3, storeys: [{id: e5, columns: [{id: f5, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 800 mm, spliced_bar_diameter: 22 mm, lap_length: 1000 mm}]}]}]}  # 4.6
  - {id: b6, structure: rc_frame, frame_system: moment, precast_frame: false, compartments: [{id: c6, storey_count: 3, storeys: [{id: e6, columns: [{id: f6, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 800 mm, spliced_bar_diameter: 22 mm, lap_length: 999 mm}]}]}]}  # 4.6
  - {id: b7, structure: rc_frame, frame_system: moment, precast_frame: false, compartments: [{id: c7, storey_count: 3, storeys: [{id: e7, columns: [{id: f7, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 800 mm, spliced_bar_diameter: 25 mm}]}]}]}  # 4.6
  - {id: b8, structure: monolithic_wall, compartments: [{id: c8, plan_projection: 4 m}]}  # 4.7
  - {id: b9, structure: monolithic_wall, compartments: [{id: c9, plan_projection: 4.1 m}]}  # 4.7
  - {id: b10, structure: large_panel, compartments: [{id: c10, storeys: [{id: e10, loggias: [{id: f10, recessed: true, concrete_frame: false}]}]}]}  # 4.8
