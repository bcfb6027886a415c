# Model-labelled from the text of the norm. One structure to a line, with the section that it tries.
format: 1
name: Readings of ua-seismic
norms: [ua-seismic]
site: {seismicity: 8, settlement_type: rural}
buildings:
  - {id: b1, structure: masonry, masonry_unit: adobe, compartments: [{id: c1, earth_wall_braced_frame: true, earth_wall_frame_treated: true, storey_count: 1}]}  # 4.1
  - {id: b2, structure: masonry, masonry_unit: adobe, compartments: [{id: c2, earth_wall_braced_frame: true, earth_wall_frame_treated: true, storey_count: 2}]}  # 4.1
  - {id: b3, structure: masonry, masonry_unit: adobe, compartments: [{id: c3, storey_count: 1, earth_wall_braced_frame: false}]}  # 4.1
