# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II}
pipelines:
  - {id: c9_7_4-1-pipelines1, service: sewage, passages: [{id: c9_7_4-1-passages2, into: building, elastic_seal: true, clearance: 1 cm}]}
buildings:
  - {id: c9_7_4-1-b, use: residential, structure: masonry, existing: true, needs_strengthening: true, earthquake_damaged: true}
