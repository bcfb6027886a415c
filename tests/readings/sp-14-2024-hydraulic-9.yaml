format: 1
norms: [sp-14-2024]
site: {seismicity: 9, soil_category: II}
hydraulic_structures:
  # 37° against 45° less a fifth
  - {id: h001, form: breakwater, breakwater_type: mound, ordinary_side_slope: '1:1', side_slope: 0.7536}
  # 35°
  - {id: h002, form: breakwater, breakwater_type: mound, ordinary_side_slope: '1:1', side_slope: 0.7002}
  # liquefiable fill
  - {id: h003, form: earth_dam, holds_back_water: true, liquefiable_fill: true, fill_compacted: false}
  # good ground
  - {id: h004, form: earth_dam, holds_back_water: true}
  # two blocks tell of a fault
  - {id: h007, form: earth_dam, holds_back_water: true, on_one_tectonic_block: false}
roads:
  # a road is sent to its own code
  - {id: r005, traffic: railway, category: I}
bridges:
  # a bridge too
  - {id: b006, traffic: motor_road}
