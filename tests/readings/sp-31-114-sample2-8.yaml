# Cases for clauses drawn at random. An id starts with the name of its case.
format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: rigid, use: office, structure: rc_frame, frame_system: moment, compartments: [{id: rigid-c, cladding: light_panels, storeys: [{id: rigid-s, walls: [{id: rigid-w, exterior: true, load_bearing: false, infill: false, non_masonry: true, separated_from_frame: false}]}]}]}
  - {id: sliding, use: office, structure: rc_frame, frame_system: moment, compartments: [{id: sliding-c, cladding: light_panels, storeys: [{id: sliding-s, walls: [{id: sliding-w, exterior: true, load_bearing: false, infill: false, non_masonry: true, separated_from_frame: true}]}]}]}
