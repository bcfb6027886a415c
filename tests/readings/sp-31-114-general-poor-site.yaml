# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 9, landslides: true, seismicity_raised_for_hazards: true, seismicity_source: soil_survey, microzoning_intensity: 8, tabulated_seismicity: 9}
buildings:
  - {id: b1, structure: masonry}  # 4.6
  - {id: b2, structure: masonry}  # 5.6
  - {id: b3, structure: masonry, base_strengthened: false}  # 5.7
  - {id: b4, structure: masonry, strengthened_for_site: false}  # 5.7
  - {id: b5, structure: masonry}  # 5.8
  - {id: b6, structure: masonry}  # 5.5
