# Model-labelled from the text of the norm. One structure to a line, with the clause that it tries.
format: 1
name: Readings of sp-31-114, general clauses
norms: [sp-31-114]
site: {seismicity: 8, settlement_type: rural, ground_slope: 15 deg, seismicity_source: microzoning}
buildings:
  - {id: b1, structure: masonry, masonry_unit: adobe, use: residential, compartments: [{id: c1, earth_wall_braced_frame: true, storey_count: 1}]}  # 7.1.5
  - {id: b2, structure: masonry, masonry_unit: adobe, use: school, compartments: [{id: c2, earth_wall_braced_frame: true, storey_count: 1}]}  # 7.1.5
  - {id: b3, structure: masonry, masonry_unit: adobe, use: residential, compartments: [{id: c3, earth_wall_braced_frame: false, storey_count: 1}]}  # 7.1.5
  - {id: b4, structure: masonry, masonry_unit: adobe, use: residential, compartments: [{id: c4, earth_wall_braced_frame: true, storey_count: 2}]}  # 7.1.5
  - {id: b5, structure: masonry}  # 4.6
  - {id: b6, structure: masonry}  # 5.6
  - {id: b7, structure: masonry}  # 5.7
  - {id: b8, structure: masonry}  # 5.3
