format: 1
norms: [sp-14-2024]
site: {seismicity: 9, soil_category: II}
buildings:
  # bars at both limits
  - {id: b001, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 7 %, rebar_strength_ratio: 1.15, compartments: [{id: b001-1, storeys: [{id: b001-2, columns: [{id: b001-3, material: reinforced_concrete}]}]}]}
  # elongation short
  - {id: b002, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 6.9 %, rebar_strength_ratio: 1.15, compartments: [{id: b002-1, storeys: [{id: b002-2, columns: [{id: b002-3, material: reinforced_concrete}]}]}]}
  # ratio short
  - {id: b003, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, rebar_elongation: 7 %, rebar_strength_ratio: 1.14, compartments: [{id: b003-1, storeys: [{id: b003-2, columns: [{id: b003-3, material: reinforced_concrete}]}]}]}
  # tendons, elongation short
  - {id: b004, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b004-1, prestressed_members: [{id: b004-2, material: reinforced_concrete, tendon_elongation: 6.9 %}]}]}
  # tendons, ratio short
  - {id: b005, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: b005-1, prestressed_members: [{id: b005-2, material: reinforced_concrete, tendon_elongation: 7 %, tendon_strength_ratio: 1.14}]}]}
  # secondary B500, elongation short
  - {id: b006, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b006-1, secondary_bars_b500: true, secondary_b500_elongation: 4.9 %, secondary_b500_uniform_elongation: 4.5 %, secondary_b500_strength_ratio: 1.08}]}
  # 18 mm lapped
  - {id: b007, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b007-1, storeys: [{id: b007-2, columns: [{id: b007-3, material: reinforced_concrete, bars: 4d18, bar_splice: anchored_lap}]}]}]}
  # 19 mm lapped
  - {id: b008, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b008-1, storeys: [{id: b008-2, columns: [{id: b008-3, material: reinforced_concrete, bar_splice: anchored_lap, spliced_bar_diameter: 19 mm}]}]}]}
  # 5 mm hoops
  - {id: b009, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b009-1, storeys: [{id: b009-2, beams: [{id: b009-3, material: reinforced_concrete, hoop_diameter: 5 mm}]}]}]}
  # a plain lap at 9
  - {id: b010, use: residential, structure: rc_frame, frame_system: moment, rebar_class: A500, compartments: [{id: b010-1, storeys: [{id: b010-2, columns: [{id: b010-3, material: reinforced_concrete, bars: 4d16, bar_splice: lap}]}]}]}
