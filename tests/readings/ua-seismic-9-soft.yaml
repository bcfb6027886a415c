# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 9, soil_category: III, settlement_type: rural}
buildings:
  - {id: b1, structure: masonry, seams: [{id: e1, between: [c1, c1b], through_foundation: false}], compartments: [{id: c1, height: 9 m}, {id: c1b, height: 4 m}]}  # 4.1
  - {id: b2, structure: masonry, masonry_unit: adobe, compartments: [{id: c2, storey_count: 1, earth_wall_braced_frame: true, earth_wall_frame_treated: true}]}  # 4.1
