# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 9, soil_category: II}
buildings:
  - {id: b1, structure: rc_frame, compartments: [{id: c1, prestressed_members: [{id: e1, material: reinforced_concrete, tendons: hot_rolled_bars, tendon_anchors: false, tendon_diameter: 32 mm}]}]}  # 4.5
  - {id: b2, structure: rc_frame, compartments: [{id: c2, prestressed_members: [{id: e2, material: reinforced_concrete, tendons: hot_rolled_bars, tendon_anchors: false, tendon_diameter: 28 mm}]}]}  # 4.5
  - {id: b3, structure: masonry, compartments: [{id: c3, inner_frame: true, height: 4 m}]}  # 4.6
  - {id: b4, structure: rc_frame, compartments: [{id: c4, storeys: [{id: e4, walls: [{id: f4, self_bearing: true, load_bearing: false, exterior: true, self_bearing_height: 6 m}]}]}]}  # 4.6
  - {id: b5, structure: rc_frame, compartments: [{id: c5, storeys: [{id: e5, walls: [{id: f5, self_bearing: true, load_bearing: false, exterior: true, self_bearing_height: 6.1 m}]}]}]}  # 4.6
  - {id: b6, structure: rc_frame, compartments: [{id: c6, storeys: [{id: e6, walls: [{id: f6, self_bearing: true, load_bearing: false, exterior: true, cast_in_frame: false}]}]}]}  # 4.6
  - {id: b7, structure: rc_frame, frame_system: moment, compartments: [{id: c7, storey_count: 3, storeys: [{id: e7, columns: [{id: f7, material: reinforced_concrete, width: 700 mm, hoop_spacing: 300 mm}]}]}]}  # 4.6
  - {id: b8, structure: rc_frame, frame_system: moment, compartments: [{id: c8, storey_count: 3, storeys: [{id: e8, columns: [{id: f8, material: reinforced_concrete, width: 700 mm, hoop_spacing: 301 mm}]}]}]}  # 4.6
  - {id: b9, structure: rc_frame, frame_system: moment, precast_frame: false, floors: monolithic, compartments: [{id: c9, storeys: [{id: e9, slabs: [{id: f9, bar_splice: lap, spliced_bar_diameter: 12 mm}]}]}]}  # 4.6
  - {id: b10, structure: monolithic_wall, compartments: [{id: c10, plan_projection: 2 m}]}  # 4.7
  - {id: b11, structure: monolithic_wall, compartments: [{id: c11, plan_projection: 2.1 m}]}  # 4.7
  - {id: b12, structure: monolithic_wall, compartments: [{id: c12, storeys: [{id: e12, walls: [{id: f12, load_bearing: true, spliced_bar_diameter: 16 mm, bar_splice: anchored_lap}]}]}]}  # 4.7
  - {id: b13, structure: monolithic_wall, compartments: [{id: c13, storeys: [{id: e13, walls: [{id: f13, load_bearing: true, spliced_bar_diameter: 16 mm, bar_splice: lap}]}]}]}  # 4.7
  - {id: b14, structure: monolithic_wall, compartments: [{id: c14, storey_count: 2, vertical_joint_steel: 1 cm2/m}]}  # 4.7
  - {id: b15, structure: monolithic_wall, compartments: [{id: c15, storey_count: 2, vertical_joint_steel: 0.99 cm2/m}]}  # 4.7
  - {id: b16, structure: large_panel, compartments: [{id: c16, storeys: [{id: e16, loggias: [{id: f16, recessed: false}]}]}]}  # 4.8
