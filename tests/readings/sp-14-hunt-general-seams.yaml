# Model-labelled from the text of the norm. Compartments that a seam joins, and one that no seam adjoins.
format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: block
    structure: masonry
    foundation_soil: dense_clay
    complete: [seams]
    seams: [{id: ab, between: [a, b]}, {id: bc, between: [b, c]}]
    compartments:
      - {id: a, foundations: [{id: fa, depth: 1 m}]}
      - {id: b, foundations: [{id: fb, depth: 1 m}]}
      - {id: c, foundations: [{id: fc, depth: 3 m}]}
      - {id: d, foundations: [{id: fd, depth: 2 m}]}
