# Model-labelled from the text of SP 14.13330.2018: earth walls in a village at intensity 9.
format: 1
name: rural-9
norms: [sp-14]
site: {seismicity: 9, soil_category: II, settlement_type: rural}
buildings:
  - {id: framed, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: framed-c1, storey_count: 1, earth_wall_braced_frame: true, earth_wall_frame_treated: true}]}
  - {id: two, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: two-c1, storey_count: 2, earth_wall_braced_frame: true}]}
  - {id: bare, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: bare-c1, storey_count: 1, earth_wall_braced_frame: false}]}
