# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 10}
buildings:
  - {id: b1, structure: masonry, special_design_conditions: false}  # 4.5
  - {id: b2, structure: masonry, special_design_conditions: true}  # 4.5
  - {id: b3, structure: masonry}  # 4.5
