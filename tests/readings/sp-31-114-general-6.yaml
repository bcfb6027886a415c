# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 6}
buildings:
  - {id: b1, structure: masonry, compartments: [{id: c1, height: 12 m}, {id: c2-1, height: 12 m}], seams: [{id: seam1, width: 20 mm, between: [c1, c2-1]}]}  # 7.1.3
  - {id: b2, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, compartments: [{id: c2, length: 30 m, storeys: [{id: storey2, height: 7 m}]}]}  # 7.6.7
