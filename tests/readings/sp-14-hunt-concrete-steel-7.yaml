format: 1
norms: [sp-14]
site: {seismicity: 7, soil_category: II, settlement_type: urban}
buildings:
  # 6.10.5: no frame at 7
  - {id: b001, use: residential, structure: large_panel, compartments: [{id: b001-1, storey_count: 4, storeys: [{id: b001-2, loggias: [{id: b001-3, recessed: true, concrete_frame: false}]}]}]}
  # 6.11.3: kinks at 7
  - {id: b002, use: residential, structure: monolithic_wall, compartments: [{id: b002-1, inner_walls_straight: false}]}
  # 6.11.3: spacing by bay
  - {id: b003, use: residential, structure: monolithic_wall, compartments: [{id: b003-1, storeys: [{id: b003-2, bays: [{id: b003-3, spacing: 7.5 m}]}]}]}
