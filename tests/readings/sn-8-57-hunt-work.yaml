# Not blind: written with the rules in view, to break them.
format: 1
norms: [sn-8-57]
site: {seismicity: 9, soil_category: II}
buildings:
  # 249: a short soak
  - {id: b42, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, brick_soaking_time: 10 s}
  # 258: joints not washed
  - {id: b43, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, belt_joints_jetted: false}
