# Not blind: written with the rules in sight, to keep breaches that once got a pass or no finding.
format: 1
norms: [sp-31-114]
site: {seismicity: 7, district_seismicity: 8, map_a_seismicity: 9, seismicity_source: zoning_map, soil_category: II, quicksand: true, made_ground: true, working_air_temperature: -10 degC}
buildings:
  - {id: b1-0, structure: masonry, base_strengthened: false}  # 5.7
  - {id: b2-0, structure: masonry, masonry_unit: solid_brick}  # 7.6.5
