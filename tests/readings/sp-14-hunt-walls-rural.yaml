format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, settlement_type: rural}
buildings:
  # 6.16.2: two storeys
  - {id: b001, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: b001-1, storey_count: 2}]}
  # 6.16.2: no frame
  - {id: b002, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: b002-1, storey_count: 1, earth_wall_braced_frame: false}]}
  # 6.16.2: one adobe wall
  - {id: b003, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b003-1, storey_count: 2, storeys: [{id: b003-2, walls: [{id: b003-3, load_bearing: true, masonry_unit: adobe}]}]}]}
  # 6.14.1: framed adobe
  - {id: b004, use: residential, structure: masonry, masonry_unit: adobe, compartments: [{id: b004-1, storey_count: 1, earth_wall_braced_frame: true, earth_wall_frame_treated: true}]}
  # 6.14.11: rammed earth
  - {id: b005, use: residential, structure: masonry, floors: timber, compartments: [{id: b005-1, storey_count: 1, earth_wall: rammed_earth, storeys: [{id: b005-2, walls: [{id: b005-3, load_bearing: true, belts: []}]}]}]}
