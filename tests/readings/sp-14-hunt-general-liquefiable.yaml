# Model-labelled from the text of the norm. One building to a line, with the clause that it tries.
format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, liquefiable_soil: true, zoning_map: A, district_seismicity: 8}
buildings:
  - {id: b487, use: residential}  # 4.4
  - {id: b488, use: residential, base_strengthened: false}  # 4.5
