# Not blind: written with the rules in sight, to keep breaches that once got a pass or no finding.
format: 1
norms: [series-2.96s]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: b1-0, structure: rc_frame, existing: true, frame_series: ii_04, use: warehouse}  # 1.1
  - {id: b2-0, structure: rc_frame, surveyed_in_detail: false}  # 1.6
  - {id: b3-0, structure: rc_frame, recalculated_for_actual_loads: false}  # 1.7
  - {id: b4-0, structure: rc_frame, columns_under_reinforced: true, column_jackets: []}  # 1.10
  - {id: b5-0, structure: rc_frame, strengthening_method_stated: false}  # 1.11
  - {id: b6-0, structure: rc_frame, column_jackets: [{id: b6-1, material: steel, finish: none}]}  # II.3
  - {id: b7-0, structure: rc_frame, existing: true, floor_joints_poorly_filled: true, added_toppings: []}  # II.4
  - {id: b8-0, structure: rc_frame, slab_bearing_short: true, added_toppings: []}  # II.4
  - {id: b9-0, structure: rc_frame, column_jackets: [{id: b9-1, material: steel, adjoins: added_beam, finish: none}]}  # II.6
