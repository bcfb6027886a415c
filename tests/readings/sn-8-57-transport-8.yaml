# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, transport-8
norms: [sn-8-57]
site: {seismicity: 8}
roads:
  - id: road1
    traffic: railway
    category: I
    special_survey: false
    earthworks:
      - {id: earthwork1, form: embankment, height: 2.1 m, ordinary_side_slope: '1:1.5', side_slope: '1:1.6'}
      - {id: earthwork2, form: embankment, height: 2.1 m, ordinary_side_slope: '1:1.5', side_slope: '1:1.7'}
      - {id: earthwork3, form: embankment, height: 2 m, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
      - {id: earthwork4, form: cutting, height: 3 m, ordinary_side_slope: '1:2', side_slope: '1:2.1'}
      - {id: earthwork5, form: cutting, height: 3 m, ordinary_side_slope: '1:2.5', side_slope: '1:2.5'}
      - {id: earthwork6, form: cutting, height: 3 m, ordinary_side_slope: '1:1.25', side_slope: '1:1.4'}
      - {id: earthwork7, form: cutting, height: 3 m, side_slope: '1:1.25', ordinary_side_slope: '1:1.75'}
      - {id: earthwork8, loose_soil: true, height: 15.1 m}
      - {id: earthwork9, loose_soil: true, height: 15 m}
      - {id: earthwork10, hillside_slope: '1:1'}
      - {id: earthwork11, hillside_slope: '1:1.4'}
      - {id: earthwork12, hillside_slope: '1:1.5'}
      - {id: earthwork13, hillside_slope: '1:1', on_rock: true}
      - {id: earthwork14, form: embankment, hillside_slope: '1:5', bench_width: 1.4 m}
      - {id: earthwork15, form: embankment, hillside_slope: '1:2', retained: false}
      - {id: earthwork16, form: cut_and_fill, hillside_slope: '1:4'}
      - {id: earthwork17, form: embankment, wet_soil: true, base_drained: false}
      - {id: earthwork18, slopes_planted: false}
  - id: road2
    traffic: motor_road
    category: II
    earthworks:
      - {id: earthwork19, form: embankment, height: 16 m, loose_soil: true, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
  - {id: road3, traffic: motor_road, category: V, earthworks: [{id: earthwork20, form: embankment, hillside_slope: '1:4', bench_width: 1 m}]}
  - {id: road4, traffic: railway, earthworks: [{id: earthwork21, form: cut_and_fill, hillside_slope: '1:4'}]}
bridges:
  - {id: bridge1, structure_class: II, system: hinged_cantilever}
  - {id: bridge2, structure_class: II, ordinary_cone_slope: '1:1.5', cone_slope: '1:1.7'}
  - {id: bridge3, structure_class: II, ordinary_cone_slope: '1:1', cone_slope: '1:1.25'}
  - {id: bridge4, structure_class: II, system: pile_trestle, material: reinforced_concrete, precast: true, height: 4.1 m}
  - {id: bridge5, structure_class: III, system: pile_trestle, material: reinforced_concrete, precast: true, height: 4.1 m}
  - {id: bridge6, structure_class: II, material: timber, height: 12.1 m}
  - {id: bridge7, structure_class: III, material: timber, height: 12.1 m}
  - {id: bridge8, structure_class: II, material: timber, height: 13 m, traffic: motor_road, height_justified: true}
  - {id: bridge9, structure_class: II, material: timber, heavy_roadway: true}
  - {id: bridge10, structure_class: II, material: masonry, system: arch, thrusting_fill: true}
  - {id: bridge11, structure_class: II, system: simple_beam, span_weight: 100 tf, bearing_anchor_capacity: 24 tf, material: steel}
  - {id: bridge12, structure_class: II, system: simple_beam, material: steel, bearings_anchored_crosswise: false}
  - {id: bridge13, structure_class: II, analysed_loaded: false}
  - {id: bridge14, structure_class: II, analysed_loaded: false, minor_industrial_road: true}
  - id: bridge15
    structure_class: II
    size_class: medium
    supports:
      - {id: support1, footing: high_pile_cap, raked_lengthwise: true, raked_crosswise: false}
      - {id: support2, material: concrete, form: free_columns}
      - {id: support3, role: abutment, material: masonry, form: intricate}
      - {id: support4, footing: stepped, founded_on: superficial}
      - {id: support5, height: 12 m, width: 2 m, weights: [100 tf], weight_levels: [6 m], design_inertia_force: 7 tf}
      - {id: support6, height: 10 m, width: 2 m, weights: [100 tf], weight_levels: [6 m], design_inertia_force: 5 tf}
culverts:
  - {id: culvert1, structure_class: II, headwall_material: concrete}
  - {id: culvert2, structure_class: III, headwall_material: concrete}
  - {id: culvert3, structure_class: II, skew: true}
  - {id: culvert4, structure_class: II, hillside: true, traffic: railway, material: concrete}
  - {id: culvert5, structure_class: II, hillside: true, traffic: motor_road, material: masonry}
retaining_walls:
  - {id: wall1, traffic: railway, structure_class: II, material: concrete, height: 12.1 m}
  - {id: wall2, traffic: railway, structure_class: II, material: masonry, height: 12 m}
  - {id: wall3, traffic: railway, structure_class: II, material: dry_masonry}
  - {id: wall4, traffic: motor_road, structure_class: II, material: dry_masonry, length: 51 m, height: 3.1 m}
  - {id: wall5, traffic: railway, structure_class: II, section_length: 15.1 m}
  - {id: wall6, traffic: railway, structure_class: II, inverted_vaults: true}
  - {id: wall7, traffic: railway, structure_class: II, base_levels_differ: true, step_slope: '1:1.5'}
  - {id: wall8, traffic: railway, material: concrete, height: 13 m, section_length: 20 m}
  - {id: wall9, material: concrete, height: 13 m}
tunnels:
  - {id: tunnel1, traffic: railway, friction_angle: 30 deg, design_friction_angle: 28 deg}
  - {id: tunnel2, traffic: railway, friction_angle: 30 deg, design_friction_angle: 27 deg}
  - {id: tunnel3, traffic: railway, portal_lining: concrete}
  - {id: tunnel4, traffic: motor_road, portal_lining: concrete}
  - {id: tunnel5, traffic: railway, portal_material: masonry}
hydraulic_structures:
  - {id: structure1, structure_class: II, form: rockfill_dam, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
  - {id: structure2, structure_class: IV, form: rockfill_dam, ordinary_side_slope: '1:1.5', side_slope: '1:1.5'}
  - {id: structure3, structure_class: II, form: arch_dam, material: concrete}
  - {id: structure4, structure_class: V, form: earth_dam, water_barrier: rigid_plain}
  - {id: structure5, structure_class: II, form: earth_dam, water_barrier: clay_core, pervious_fill: true}
  - {id: structure6, structure_class: II, form: gravity_dam, material: concrete, height: 20 m, weights: [100 tf, 100 tf], weight_levels: [5 m, 15 m], design_inertia_force: 14 tf}
  - {id: structure7, structure_class: II, form: gravity_dam, material: concrete, height: 10 m, weights: [100 tf, 100 tf], weight_levels: [2 m, 6 m], design_inertia_force: 10 tf}
  - {id: structure8, structure_class: II, form: buttress_dam, cross_stream_analysed: false}
  - {id: structure9, structure_class: II, form: tunnel, crosses_adverse_rock: true, lining_specially_reinforced: false}
  - {id: structure10, structure_class: II, form: breakwater, breakwater_type: other}
