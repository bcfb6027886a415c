# A railway bridge with its approach, on a site of seismicity 8. As a class I structure, the bridge
# is designed for 9. Each "fault" is planted, and names the clause of sn-8-57 that it breaks.
# `seismonorm loads examples/bridge.yaml` lists the seismic forces.
format: 1
name: Railway bridge and approach
norms: [sn-8-57]
site:
  seismicity: 8
  soil_category: II
bridges:
  - id: river-bridge
    structure_class: I
    traffic: railway
    size_class: medium
    system: simple_beam
    material: steel
    precast: false
    height: 14 m
    on_adverse_ground: false
    ordinary_cone_slope: "1:1.25"
    cone_slope: "1:1.25"                # fault: 178 needs 1:1.5
    span_restraints: true
    bearings_anchored_lengthwise: true
    bearings_anchored_crosswise: true
    seismic_analysis: true
    analysed_loaded: true
    analysed_unloaded: true
    span_weight: 120 tf
    span_live_load: 260 tf
    bearing_anchor_capacity: 45 tf      # fault: 174 gives 120 x 1/10 x 5 = 60 tf
    supports:
      - id: west-abutment
        role: abutment
        material: masonry
        form: intricate                 # fault: 197 bans return walls in masonry at 9
        height: 7 m
        width: 4 m
        founded_on: hard_rock
        footing: stepped
        stratum_thickness: 10 m
        ordinary_stratum_thickness: 3 m
        cap_designed_for_anchors: true
        weights: [310 tf, 190 tf]
        weight_levels: [3 m, 7 m]
        design_inertia_force: 50 tf
        backfill_friction_angle: 35 deg
        active_pressure: 3.4 tf/m2
        passive_pressure: 12 tf/m2
      - id: river-pier
        role: pier
        material: concrete
        form: massive
        height: 15 m
        width: 2.5 m
        founded_on: other_bedrock
        footing: level
        stratum_thickness: 6 m
        ordinary_stratum_thickness: 3 m
        face_mesh: true
        face_mesh_anchored: true
        construction_joints_detailed: true
        joint_dowels: true
        cap_designed_for_anchors: true
        weights: [180 tf, 150 tf, 380 tf]   # lower shaft, upper shaft, span with a train
        weight_levels: [3.75 m, 11.25 m, 15 m]
        design_inertia_force: 71 tf     # fault: 174 gives 124.75 tf, as the pier is tall
roads:
  - id: main-line
    traffic: railway
    category: I
    crosses_adverse_ground: false
    ballast: crushed_stone
    earthworks:
      - id: west-approach
        form: embankment
        height: 9 m
        ordinary_side_slope: "1:1.5"
        side_slope: "1:1.75"
        hillside_slope: "1:4"
        bench_width: 1 m                # fault: 168 needs 1.5 m
        loose_soil: true
        wet_soil: false
        slopes_planted: true
        meets_cutting: false
culverts:
  - id: stream-culvert
    structure_class: II
    traffic: railway
    material: reinforced_concrete
    section: closed
    skew: false
    headwall_material: reinforced_concrete
    continuous_headwall_footing: true
    sections_on_uniform_soil: true
    seismic_analysis: true
    analysed_loaded: true
    analysed_unloaded: true
    weight: 420 tf
    design_inertia_force: 21 tf
retaining_walls:
  - id: toe-wall
    structure_class: II
    traffic: railway
    material: rubble_concrete
    length: 54 m
    section_length: 18 m                # fault: 211 allows 15 m
    sections_on_uniform_soil: true
    height: 5 m
    stem_height: 4 m
    width: 1.8 m
    inverted_vaults: false
    seismic_analysis: true
    analysed_loaded: true
    analysed_unloaded: true
    weights: [240 tf]                   # one section
    weight_levels: [1.7 m]
    design_inertia_force: 12 tf
    backfill_friction_angle: 30 deg
    active_pressure: 2.4 tf/m2
    passive_pressure: 5.4 tf/m2
