# Model-labelled from the text of the norm. One building to a line, with the clause that it tries.
format: 1
norms: [sp-14]
site: {seismicity: 7, map_a_seismicity: 8, zoning_map: A, soil_category: II, seismicity_source: soil_survey}
buildings:
  - {id: b492, use: residential}  # 4.4
