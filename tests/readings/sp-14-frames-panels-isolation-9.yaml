# Model-labelled from the text of sp-14.
format: 1
name: Structural systems and design checks at intensity 9
norms: [sp-14]
site: {seismicity: 9, soil_category: II}
buildings:
  - id: b1
    use: residential
    structure: rc_frame
    frame_system: moment
    compartments:
      - {id: c1, storey_count: 3, compression_zone_factor: 0.5}
      - {id: c2, storey_count: 3, compression_zone_factor: 0.51}
      - id: c3
        storey_count: 3
        storeys:
          - id: s3
            height: 3 m
            columns:
              - {id: column3, material: reinforced_concrete, bars: 4d28}
              - {id: column4, material: reinforced_concrete, bars: 4d32}
              - {id: column5, material: reinforced_concrete, bars: 4d32, bar_end_anchors: true}
              - {id: column10, material: reinforced_concrete, spliced_bar_diameter: 16 mm, bar_splice: lap}
              - {id: column11, material: reinforced_concrete, spliced_bar_diameter: 16 mm, bar_splice: anchored_lap}
              - {id: column12, material: reinforced_concrete, spliced_bar_diameter: 16 mm, bar_splice: anchored_lap, bars: 4d16, lap_hoop_spacing: 129 mm}
            beams:
              - {id: beam6, material: reinforced_concrete, bars: 4d32}
            walls:
              - {id: wall15, self_bearing: true, exterior: true, self_bearing_height: 6 m}
              - {id: wall16, self_bearing: true, exterior: true, self_bearing_height: 6.1 m}
        prestressed_members:
          - {id: pre7, material: reinforced_concrete, tendons: strands, tendon_diameter: 15 mm, tendon_anchors: false}
          - {id: pre8, material: reinforced_concrete, tendons: hot_rolled_bars, tendons_deformed: true, tendon_diameter: 32 mm, tendon_anchors: false}
          - {id: pre9, material: reinforced_concrete, tendons: strands, tendon_anchors: true}
      - {id: c17, storey_count: 1, frame_span: 12 m}
      - {id: c18, storey_count: 1, frame_span: 18 m}
      - {id: c19, storey_count: 1, roof_girder_spacing: 12 m}
      - {id: c20, storey_count: 1, secondary_trusses: true}
  - id: b13
    use: residential
    structure: rc_frame
    frame_system: flat_slab_braced
    compartments:
      - {id: c13, storey_count: 3, column_spacing: 6 m}
      - {id: c14, storey_count: 3, column_spacing: 6.1 m}
  - id: b21
    use: residential
    structure: large_panel
    compartments:
      - {id: c21, storey_count: 3, storeys: [{id: s21, height: 3 m, loggias: [{id: loggia21, recessed: false, projection: 1 m}]}]}
  - id: b22
    use: residential
    structure: monolithic_wall
    compartments:
      - id: c22
        storey_count: 3
        storeys:
          - id: s22
            height: 3 m
            bays:
              - {id: bay22, spacing: 7.2 m}
              - {id: bay23, spacing: 7.3 m}
            walls:
              - {id: wall26, load_bearing: true, spliced_bar_diameter: 12 mm, bar_splice: lap}
              - {id: wall27, load_bearing: true, spliced_bar_diameter: 12 mm, bar_splice: anchored_lap}
        isolation_systems:
          - id: iso38
            self_centring: false
            isolators:
              - {id: isolator43, seismic_displacement: 100 mm, vertical_force: 1000 kN, displacement_capacity: 119 mm}
              - {id: isolator44, seismic_displacement: 100 mm, vertical_force: 1000 kN, vertical_capacity: 1099 kN}
              - {id: isolator45, seismic_displacement: 100 mm, vertical_force: 1000 kN, displacement_capacity: 120 mm, vertical_capacity: 1100 kN}
              - {id: isolator46, anchored: false}
              - {id: isolator47, connection_force: 10 kN, connection_capacity: 9 kN}
          - {id: iso39, full_scale_tested: false}
          - {id: iso40, superstructure_continuous: false}
          - {id: iso41, fire_protected: false}
          - {id: iso42, replaceable: false}
          - {id: iso48, on_pad_footings: true, pads_tied: false}
          - {id: iso49, foundation_type_count: 2}
          - {id: iso53, largest_displacement: 100 mm, service_movement_capacity: 119 mm}
          - {id: iso54, serviceability_k1: 0.7}
          - {id: iso75, services_flexible: false}
          - {id: iso76, fire_resistance: 60 min, required_fire_resistance: 90 min}
          - {id: iso77, monitoring_manual: false}
          - {id: iso78, at_foundation_level: false}
          - {id: iso79, at_foundation_level: false, upper_level_justified: true}
          - {id: iso80, rigid_beam_grid: false}
          - {id: iso81, beam_grid_in_torsion: true}
          - {id: iso82, under_bearing_walls: true, isolator_spacing: 3.1 m}
          - {id: iso83, isolators_even: false}
          - {id: iso84, isolators_at_one_level: false}
          - {id: iso85, largest_displacement: 200 mm, clearance: 199 mm}
          - {id: iso86, grouped_isolators: true, grouped_isolator_gap: 100 mm, isolator_working_gap: 200 mm}
          - {id: iso87, wind_restraints: true, wind_restraints_even: false}
          - {id: iso88, accessible: false}
      - {id: c24, storey_count: 3, plan_projection: 3 m}
      - {id: c25, storey_count: 3, plan_projection: 3.1 m}
      - {id: c28, storey_count: 3, vertical_joint_steel: 0.9 cm2/m}
      - {id: c29, storey_count: 3, vertical_joint_steel: 1 cm2/m}
      - id: c55
        storey_count: 3
        isolation_systems:
          - id: iso_brittle
            superstructure_k1: 1
            non_structural_parts: brittle
            isolated_levels:
              - {id: level55, height: 3 m, interstorey_drift: 14.9 mm}
              - {id: level56, height: 3 m, interstorey_drift: 15.1 mm}
      - id: c57
        storey_count: 3
        isolation_systems:
          - id: iso_ductile
            superstructure_k1: 1
            non_structural_parts: ductile
            isolated_levels:
              - {id: level57, height: 3 m, interstorey_drift: 22.4 mm}
              - {id: level58, height: 3 m, interstorey_drift: 22.6 mm}
      - id: c59
        storey_count: 3
        isolation_systems:
          - id: iso_detached
            superstructure_k1: 1
            non_structural_parts: detached
            isolated_levels:
              - {id: level59, height: 3 m, interstorey_drift: 29.9 mm}
              - {id: level60, height: 3 m, interstorey_drift: 30.1 mm}
      - id: c61
        storey_count: 3
        isolation_systems:
          - id: iso_k
            superstructure_k1: 0.7
            non_structural_parts: brittle
            isolated_levels:
              - {id: level61, height: 3 m, interstorey_drift: 12 mm}
      - {id: c62, length: 48 m, width: 12 m, isolation_systems: [{id: iso62}]}
      - {id: c63, length: 12 m, width: 49 m, isolation_systems: [{id: iso63}]}
      - id: c64
        storey_count: 3
        isolation_systems:
          - id: iso_r
            least_radius_ratio: 1
            isolated_levels:
              - {id: level64, torsional_radius: 10 m, stiffness_eccentricity: 3 m, mass_radius: 10 m}
              - {id: level65, torsional_radius: 10 m, stiffness_eccentricity: 3.1 m}
              - {id: level66, torsional_radius: 10 m, mass_radius: 10.1 m}
      - id: c67
        height: 30 m
        isolation_systems:
          - {id: iso67, setbacks: symmetric, largest_setback: 21 %}
          - {id: iso68, setbacks: symmetric, largest_setback: 20 %}
          - {id: iso69, setbacks: asymmetric, largest_setback: 11 %}
          - {id: iso70, setbacks: asymmetric, largest_setback: 10 %, total_setback: 31 %}
          - {id: iso71, setbacks: single, setback_level: 4 m, largest_setback: 50 %, base_zone_shear_share: 75 %}
          - {id: iso72, setbacks: single, setback_level: 4 m, largest_setback: 51 %}
          - {id: iso73, setbacks: single, setback_level: 4 m, largest_setback: 40 %, base_zone_shear_share: 74 %}
          - {id: iso74, setbacks: single, setback_level: 6 m, largest_setback: 40 %}
  - id: b30
    use: dormitory
    structure: large_panel
    compartments:
      - id: c30
        storey_count: 3
        room_modules:
          - {id: module30, single_mesh: true}
          - {id: module32, corner_supported: true, corner_bearing_length: 300 mm}
          - {id: module33, corner_supported: true, corner_bearing_length: 299 mm}
        hidden_members:
          - {id: hidden37, role: beam, bars: 4d10}
      - {id: c31, storey_count: 4, room_modules: [{id: module31, single_mesh: true}, {id: module34, corner_supported: true}]}
      - {id: c35, storey_count: 9, hidden_frame: true, room_modules: [{id: module35, single_mesh: true}]}
      - {id: c36, storey_count: 3, room_modules: [{id: m10}], module_vertical_ties: 49 mm2/m}
  - id: b50
    use: residential
    structure: monolithic_wall
    purpose_class: 3
    compartments:
      - {id: c50, storey_count: 3, isolation_systems: [{id: iso50, superstructure_k1: 0.69}, {id: iso51, superstructure_k1: 0.7}]}
  - id: b52
    use: residential
    structure: monolithic_wall
    raised_responsibility: true
    compartments:
      - {id: c52, storey_count: 3, isolation_systems: [{id: iso52, superstructure_k1: 0.7}]}
  - id: b89
    use: school
    structure: masonry
    compartments:
      - id: c89
        length: 24 m
        width: 12 m
        height: 9 m
        complete: [storeys]
        uniform_storeys: true
        storeys:
          - {id: s89_0, elevation: 0 m, height: 3 m, weight: 5000 kN, stiffness_longitudinal: 9000000 kN/m}
          - {id: s89_1, elevation: 3 m, height: 3 m, weight: 5000 kN, stiffness_longitudinal: 9000000 kN/m}
          - {id: s89_2, elevation: 6 m, height: 3 m, weight: 5000 kN, stiffness_longitudinal: 9000000 kN/m}
        seismic_cases:
          - {id: enough89, direction: longitudinal, design_base_shear: 6152 kN}
          - {id: short89, direction: longitudinal, design_base_shear: 6151 kN}
  - id: b90
    use: office
    structure: monolithic_wall
    compartments:
      - id: c90
        length: 24 m
        width: 12 m
        height: 6 m
        complete: [storeys]
        isolation_systems:
          - {id: isolated}
        storeys:
          - {id: s90_0, elevation: 0 m, height: 3 m, weight: 6000 kN, stiffness_transverse: 10000 kN/m}
          - {id: s90_1, elevation: 3 m, height: 3 m, weight: 5000 kN, stiffness_transverse: 3000000 kN/m}
        seismic_cases:
          - {id: enough90, direction: transverse, design_base_shear: 3423 kN}
          - {id: short90, direction: transverse, design_base_shear: 3422 kN}
