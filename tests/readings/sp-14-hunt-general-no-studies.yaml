# Model-labelled from the text of the norm. One building to a line, with the clause that it tries.
format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, zoning_map: B, detailed_zoning_done: false, seismicity_source: soil_survey}
buildings:
  - {id: b503, use: school}  # 4.3
  - {id: b504, use: industrial, raised_responsibility: true}  # 4.4
