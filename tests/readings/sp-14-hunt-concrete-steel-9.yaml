format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II, settlement_type: urban}
buildings:
  # 6.10.5: built on at 9
  - {id: b001, use: residential, structure: large_panel, compartments: [{id: b001-1, storey_count: 4, storeys: [{id: b001-2, loggias: [{id: b001-3, recessed: false}]}]}]}
  # 6.11.4: projection
  - {id: b002, use: residential, structure: monolithic_wall, compartments: [{id: b002-1, plan_projection: 4 m}]}
  # 6.11.4: projection by list
  - {id: b003, use: residential, structure: monolithic_wall, compartments: [{id: b003-1, wall_projections: [{id: b003-2, depth: 4 m}]}]}
  # 6.11.10: plain lap
  - {id: b004, use: residential, structure: monolithic_wall, compartments: [{id: b004-1, storeys: [{id: b004-2, walls: [{id: b004-3, load_bearing: true, bar_splice: lap, spliced_bar_diameter: 12 mm}]}]}]}
  # 6.11.10: slab
  - {id: b005, use: residential, structure: monolithic_wall, compartments: [{id: b005-1, storeys: [{id: b005-2, slabs: [{id: b005-3, bar_splice: lap}]}]}]}
  # 6.11.10: beam
  - {id: b006, use: residential, structure: monolithic_wall, compartments: [{id: b006-1, storeys: [{id: b006-2, beams: [{id: b006-3, material: reinforced_concrete, bar_splice: anchored_lap, spliced_bar_diameter: 22 mm}]}]}]}
  # 6.12.8: four storeys
  - {id: b007, use: residential, structure: large_panel, compartments: [{id: b007-1, storey_count: 4, room_modules: [{id: b007-2, single_mesh: true, ribbed_walls: false}]}]}
  # 6.12.8: hidden frame by list
  - {id: b008, use: residential, structure: large_panel, compartments: [{id: b008-1, storey_count: 4, room_modules: [{id: b008-2, single_mesh: true, ribbed_walls: false}], hidden_members: [{id: b008-3, role: column}, {id: b008-4, role: beam}]}]}
  # 6.12.8: high basement
  - {id: b009, use: residential, structure: large_panel, compartments: [{id: b009-1, storey_count: 3, raised_basement: true, basement_rise: 2.4 m, room_modules: [{id: b009-2, single_mesh: true, ribbed_walls: false}]}]}
  # 6.12.9: corners
  - {id: b010, use: residential, structure: large_panel, compartments: [{id: b010-1, storey_count: 4, room_modules: [{id: b010-2, corner_supported: true}]}]}
  # 6.12.9: short bearing
  - {id: b011, use: residential, structure: large_panel, compartments: [{id: b011-1, storey_count: 3, room_modules: [{id: b011-2, corner_supported: true, corner_bearing_length: 250 mm}]}]}
  # 6.12.12: vertical ties
  - {id: b012, use: residential, structure: large_panel, compartments: [{id: b012-1, module_vertical_ties: 40 mm2/m}]}
  # 6.12.13: beam bars
  - {id: b013, use: residential, structure: large_panel, compartments: [{id: b013-1, hidden_frame: true, hidden_members: [{id: b013-2, role: beam, bars: 4d10}]}]}
