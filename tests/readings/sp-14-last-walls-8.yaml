format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II}
buildings:
  # 6.14.1: special adhesive in place of mortar
  - {id: glued, structure: masonry, masonry_unit: cellular_concrete_block, masonry_adhesive: true, bond_additives: false, compartments: [{id: glued-c}]}
  # 6.14.7: the strengthening is stated on the walls
  - {id: tall, structure: masonry, compartments: [{id: tall-c, storeys: [{id: tall-s, height: 4.8 m, complete: [walls], walls: [{id: tall-w, load_bearing: true, structure: complex_masonry}]}]}]}
  # 6.14.15: timber girders; masonry piers; steel frames given by their members; a building all of timber
  - {id: girder, structure: masonry, compartments: [{id: girder-c, storeys: [{id: girder-s, open_plan_ground_floor: true, structure: rc_frame, beams: [{id: girder-b, material: timber}]}]}]}
  - {id: piers, structure: masonry, masonry_unit: solid_brick, compartments: [{id: piers-c, hanging_wall_support: piers, storeys: [{id: piers-s, open_plan_ground_floor: true, structure: rc_frame}]}]}
  - {id: steel, structure: masonry, compartments: [{id: steel-c, storeys: [{id: steel-s, open_plan_ground_floor: true, columns: [{id: steel-k, material: steel}]}]}]}
  - {id: timber, structure: timber, compartments: [{id: timber-c, storeys: [{id: timber-s, open_plan_ground_floor: true, columns: [{id: timber-k, material: timber}]}]}]}
  # 6.12.8: the single mesh is stated on a wall
  - {id: mesh, structure: large_panel, compartments: [{id: mesh-c, storey_count: 6, room_modules: [{id: mesh-m}], storeys: [{id: mesh-s, walls: [{id: mesh-w, load_bearing: true, wall_reinforcement: single_mesh}]}]}]}
