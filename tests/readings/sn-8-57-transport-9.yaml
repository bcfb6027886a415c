# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, transport-9
norms: [sn-8-57]
site: {seismicity: 9}
roads:
  - id: road1
    traffic: motor_road
    category: II
    earthworks:
      - {id: earthwork1, form: embankment, height: 4.1 m, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
      - {id: earthwork2, form: embankment, height: 4 m, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
  - {id: road2, traffic: railway, category: II, earthworks: [{id: earthwork3, loose_soil: true, height: 12.1 m}]}
bridges:
  - {id: bridge1, structure_class: II, system: hinged_cantilever}
  - {id: bridge2, structure_class: I, system: hinged_cantilever}
  - {id: bridge3, structure_class: III, system: hinged_cantilever}
  - {id: bridge4, structure_class: II, material: timber, height: 10.1 m}
  - id: bridge5
    structure_class: II
    supports:
      - {id: support1, material: concrete, form: free_columns}
      - {id: support2, role: abutment, material: masonry, form: intricate}
retaining_walls:
  - {id: wall1, traffic: railway, structure_class: II, material: concrete, height: 10.1 m}
  - {id: wall2, traffic: railway, structure_class: II, material: rubble_concrete, height: 8.1 m}
  - {id: wall3, traffic: motor_road, structure_class: II, material: masonry, height: 10.1 m}
  - {id: wall4, traffic: motor_road, structure_class: II, material: dry_masonry}
tunnels:
  - {id: tunnel1, traffic: motor_road, friction_angle: 30 deg, design_friction_angle: 25 deg}
  - {id: tunnel2, traffic: motor_road, depth: 50 m, unstable_ground: true, lining: concrete}
  - {id: tunnel3, traffic: motor_road, portal_lining: monolithised_blocks}
  - {id: tunnel4, traffic: motor_road, portal_lining: blocks}
hydraulic_structures:
  - {id: structure1, structure_class: I, form: earth_dam, water_barrier: rigid_plain}
