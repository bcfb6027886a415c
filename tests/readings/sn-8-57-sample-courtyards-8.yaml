# Cases for clauses drawn at random. An id starts with the clause and the number of its case.
format: 1
norms: [sn-8-57]
site: {courtyards_open: false, seismicity: 8}
