# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 7, settlement_type: urban, ground_slope: 15.1 deg, seismicity_source: zoning_map}
buildings:
  - {id: b1, structure: masonry, masonry_unit: adobe, use: residential, compartments: [{id: c1, earth_wall_braced_frame: true, storey_count: 1}]}  # 7.1.5
  - {id: b2, structure: masonry}  # 4.6
  - {id: b3, structure: masonry}  # 5.3
