# Model-labelled from the text of sp-14.
format: 1
name: Structural systems and design checks at intensity 7
norms: [sp-14]
site: {seismicity: 7, soil_category: II}
buildings:
  - id: b1
    use: residential
    structure: rc_frame
    frame_system: moment
    compartments:
      - {id: c1, storey_count: 3, compression_zone_factor: 0.85}
      - {id: c2, storey_count: 3, compression_zone_factor: 0.86}
      - {id: c3, storey_count: 3, rebar_class: B500C, rebar_strength_ratio: 1.0}
      - id: c4
        storey_count: 3
        storeys:
          - id: s4
            height: 3 m
            columns:
              - {id: column4, material: reinforced_concrete, bars: 4d20, hoop_spacing: 450 mm}
              - {id: column5, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 8d28, hoop_spacing: 224 mm}
              - {id: column6, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 8d28, hoop_spacing: 225 mm}
              - {id: column7, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 8d36, hoop_spacing: 251 mm}
              - {id: column8, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 8d25, hoop_spacing: 300 mm}
              - {id: column9, material: reinforced_concrete, cage_type: tied, hoop_diameter: 8 mm, hoop_hook_length: 48 mm}
              - {id: column10, material: reinforced_concrete, cage_type: tied, hoop_diameter: 8 mm, hoop_hook_length: 47 mm}
              - {id: column11, material: reinforced_concrete, cage_type: tied, hoop_diameter: 8 mm, hoop_ends_turned_in: false}
              - {id: column12, material: reinforced_concrete, cage_type: welded, hoop_diameter: 8 mm, hoop_hook_length: 10 mm}
              - {id: column18, material: reinforced_concrete, width: 400 mm, hoop_spacing: 300 mm}
              - {id: column19, material: reinforced_concrete, cage_type: tied, corner_hook_angle: 29 deg}
              - {id: column20, material: reinforced_concrete, cage_type: tied, corner_hook_angle: 30 deg}
              - {id: column21, material: reinforced_concrete, cage_type: tied, corner_hook_angle: 60 deg}
              - {id: column22, material: reinforced_concrete, cage_type: tied, corner_hook_angle: 61 deg}
              - {id: column23, material: reinforced_concrete, precast_frame: true, bar_splice: lap}
              - {id: column24, material: reinforced_concrete, precast_frame: true, bar_splice: anchored_lap}
              - {id: column25, material: reinforced_concrete, precast_frame: true, bar_splice: bath_weld}
              - {id: column26, material: reinforced_concrete, precast_frame: true, bar_splice: bath_weld, splices_at_low_moment: false}
              - {id: column27, material: reinforced_concrete, precast_frame: false, bar_splice: backed_weld}
              - {id: column28, material: reinforced_concrete, precast_frame: false, bar_splice: paired_bar_weld, spliced_bar_diameter: 22 mm}
              - {id: column29, material: reinforced_concrete, precast_frame: false, bar_splice: paired_bar_weld, spliced_bar_diameter: 25 mm}
              - {id: column30, material: reinforced_concrete, precast_frame: false, bar_splice: other_weld}
              - {id: column40, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32}
              - {id: column41, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 8d32}
              - {id: column42, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A600, bars: 8d32}
              - {id: column43, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 12d36}
              - {id: column44, material: reinforced_concrete, width: 400 mm, depth: 400 mm, bars: 4d20}
              - {id: column45, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 4, end_mesh_spacing: 100 mm, end_mesh_cell: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 320 mm}
              - {id: column46, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 3, end_mesh_spacing: 100 mm, end_mesh_cell: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 320 mm}
              - {id: column47, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 4, end_mesh_spacing: 101 mm, end_mesh_cell: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 320 mm}
              - {id: column48, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 4, end_mesh_spacing: 100 mm, end_mesh_cell: 101 mm, end_mesh_diameter: 8 mm, end_mesh_length: 320 mm}
              - {id: column49, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 4, end_mesh_spacing: 100 mm, end_mesh_cell: 100 mm, end_mesh_diameter: 6 mm, end_mesh_length: 320 mm}
              - {id: column50, material: reinforced_concrete, width: 400 mm, depth: 400 mm, rebar_class: A500, bars: 12d32, end_meshes: true, end_mesh_count: 4, end_mesh_spacing: 100 mm, end_mesh_cell: 100 mm, end_mesh_diameter: 8 mm, end_mesh_length: 319 mm}
              - {id: column54, material: reinforced_concrete, depth: 400 mm, width: 400 mm, end_hoop_spacing: 100 mm}
              - {id: column55, material: reinforced_concrete, depth: 400 mm, width: 400 mm, end_hoop_spacing: 101 mm}
              - {id: column56, material: reinforced_concrete, depth: 400 mm, width: 400 mm, end_zone_length: 600 mm}
              - {id: column57, material: reinforced_concrete, depth: 400 mm, width: 400 mm, end_zone_length: 599 mm}
              - {id: column58, material: reinforced_concrete, depth: 600 mm, width: 400 mm, end_zone_length: 750 mm}
              - {id: column59, material: reinforced_concrete, depth: 400 mm, width: 400 mm, end_hoops_closed: false}
            walls:
              - {id: wall79, self_bearing: true, exterior: true, self_bearing_height: 12 m}
              - {id: wall80, self_bearing: true, exterior: true, self_bearing_height: 12.1 m}
        design_sections:
          - {id: section88, material: steel, stress_state: bending, force_capacity: 100 kN, design_force: 130 kN}
          - {id: section89, material: steel, stress_state: bending, force_capacity: 100 kN, design_force: 131 kN}
          - {id: section90, material: timber, stress_state: shear, force_capacity: 100 kN, design_force: 130 kN}
          - {id: section91, material: timber, stress_state: shear, force_capacity: 100 kN, design_force: 131 kN}
          - {id: section92, material: encased_steel, stress_state: compression, force_capacity: 100 kN, design_force: 130 kN}
          - {id: section93, material: encased_steel, stress_state: compression, force_capacity: 100 kN, design_force: 131 kN}
          - {id: section94, material: reinforced_concrete, stress_state: bending, force_capacity: 100 kN, design_force: 120 kN}
          - {id: section95, material: reinforced_concrete, stress_state: bending, force_capacity: 100 kN, design_force: 121 kN}
          - {id: section96, material: prestressed_concrete, stress_state: compression, force_capacity: 100 kN, design_force: 120 kN}
          - {id: section97, material: prestressed_concrete, stress_state: compression, force_capacity: 100 kN, design_force: 121 kN}
          - {id: section98, material: reinforced_concrete, stress_state: shear, force_capacity: 100 kN, design_force: 100 kN}
          - {id: section99, material: reinforced_concrete, stress_state: shear, force_capacity: 100 kN, design_force: 101 kN}
          - {id: section100, material: masonry, stress_state: compression, force_capacity: 100 kN, design_force: 100 kN}
          - {id: section101, material: masonry, stress_state: compression, force_capacity: 100 kN, design_force: 101 kN}
          - {id: section102, material: masonry, stress_state: shear, force_capacity: 100 kN, design_force: 80 kN}
          - {id: section103, material: masonry, stress_state: shear, force_capacity: 100 kN, design_force: 81 kN}
          - {id: section104, material: plain_concrete, stress_state: tension, force_capacity: 100 kN, design_force: 80 kN}
          - {id: section105, material: plain_concrete, stress_state: tension, force_capacity: 100 kN, design_force: 81 kN}
          - {id: section106, material: weld, stress_state: shear, force_capacity: 100 kN, design_force: 100 kN}
          - {id: section107, material: weld, stress_state: shear, force_capacity: 100 kN, design_force: 101 kN}
          - {id: section108, material: bolts, stress_state: shear, force_capacity: 100 kN, design_force: 110 kN}
          - {id: section109, material: bolts, stress_state: shear, force_capacity: 100 kN, design_force: 111 kN}
          - {id: section110, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 20, design_force: 120 kN}
          - {id: section111, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 20, design_force: 121 kN}
          - {id: section112, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 60, design_force: 110 kN}
          - {id: section113, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 60, design_force: 111 kN}
          - {id: section114, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 120, design_force: 100 kN}
          - {id: section115, material: steel, stress_state: buckling, force_capacity: 100 kN, slenderness: 120, design_force: 101 kN}
          - {id: section116, material: steel, stress_state: bending, force_capacity: 100 kN, unheated: true, service_temperature: -41 degC, design_force: 90 kN}
          - {id: section117, material: steel, stress_state: bending, force_capacity: 100 kN, unheated: true, service_temperature: -41 degC, design_force: 91 kN}
          - {id: section118, material: steel, stress_state: bending, force_capacity: 100 kN, unheated: true, service_temperature: -40 degC, design_force: 130 kN}
          - {id: section119, material: steel, stress_state: bending, force_capacity: 100 kN, unheated: true, service_temperature: -40 degC, design_force: 131 kN}
          - {id: section120, material: reinforced_concrete, stress_state: shear, force_capacity: 100 kN, unheated: true, service_temperature: -45 degC, design_force: 80 kN}
          - {id: section121, material: reinforced_concrete, stress_state: shear, force_capacity: 100 kN, unheated: true, service_temperature: -45 degC, design_force: 81 kN}
      - {id: c13, storey_count: 9}
      - {id: c14, storey_count: 10}
      - {id: c15, storey_count: 3, column_spacing: 6 m, plan_projection: 6 m}
      - {id: c16, storey_count: 3, column_spacing: 6 m, plan_projection: 6.1 m}
      - {id: c51, storey_count: 3, joint_confinement: none}
      - {id: c52, storey_count: 3, joint_confinement: meshes}
      - {id: c53, storey_count: 3, joint_hoop_spacing: 101 mm}
      - id: c74
        storey_count: 4
        storeys:
          - id: soft7
            height: 4 m
            soft_storey: true
            columns:
              - {id: column74, material: reinforced_concrete}
              - {id: column75, material: reinforced_concrete, encased_steel: true}
              - {id: column76, material: steel}
      - {id: c81, storey_count: 1, frame_span: 36 m, secondary_trusses: true}
  - id: b17
    use: residential
    structure: rc_frame
    frame_system: dual
    compartments:
      - {id: c17, storey_count: 10}
      - id: c60
        storey_count: 3
        braced_by: diaphragms
        storeys:
          - id: s60
            height: 3 m
            beams:
              - {id: beam60, material: reinforced_concrete, depth: 600 mm, span: 6 m, end_hoop_spacing: 200 mm}
              - {id: beam61, material: reinforced_concrete, depth: 600 mm, span: 6 m, end_hoop_spacing: 201 mm}
              - {id: beam62, material: reinforced_concrete, depth: 600 mm, span: 6 m, end_zone_length: 899 mm}
              - {id: beam63, material: reinforced_concrete, depth: 600 mm, span: 3 m, end_zone_length: 750 mm}
      - id: c64
        storey_count: 3
        braced_by: braces
        storeys:
          - {id: s64, height: 3 m, beams: [{id: beam64, material: reinforced_concrete, end_hoop_spacing: 150 mm}]}
      - {id: c66, storey_count: 3, braced_by: diaphragms, bracing_continuous: false}
      - {id: c67, storey_count: 3, braced_by: diaphragms, bracing_symmetric: false}
      - {id: c68, storey_count: 3, braced_by: diaphragms, longitudinal_diaphragm_count: 1}
      - {id: c69, storey_count: 3, braced_by: diaphragms, transverse_diaphragm_count: 1}
      - {id: c70, storey_count: 3, braced_by: diaphragms, diaphragm_stiffness_change: 21 %}
      - {id: c71, storey_count: 3, braced_by: diaphragms, diaphragm_stiffness_change: 20 %, longitudinal_diaphragm_count: 2, transverse_diaphragm_count: 2}
      - id: c72
        storey_count: 3
        storeys:
          - {id: s72, height: 3 m, walls: [{id: wall72, shear_wall: true, length: 2.9 m}, {id: wall73, shear_wall: true, length: 3 m}]}
  - id: b31
    use: residential
    structure: rc_frame
    frame_system: flat_slab_braced
    compartments:
      - id: c31
        storey_count: 3
        storeys:
          - id: s31
            height: 3 m
            slabs:
              - {id: slab31, effective_depth: 180 mm, punching_bar_offset: 59 mm}
              - {id: slab32, effective_depth: 180 mm, punching_bar_offset: 60 mm}
              - {id: slab33, effective_depth: 180 mm, punching_bar_offset: 90 mm}
              - {id: slab34, effective_depth: 180 mm, punching_bar_offset: 91 mm}
              - {id: slab35, effective_depth: 180 mm, punching_zone_width: 359 mm}
              - {id: slab36, effective_depth: 180 mm, punching_zone_width: 360 mm}
              - {id: slab37, effective_depth: 180 mm, punching_bar_diameter: 6 mm}
              - {id: slab38, effective_depth: 180 mm, punching_bars_ribbed: false}
              - {id: slab39, effective_depth: 180 mm, punching_bars_fixed: false}
      - {id: c77, storey_count: 3, column_spacing: 7.2 m}
      - {id: c78, storey_count: 3, column_spacing: 7.3 m}
  - id: b65
    use: residential
    structure: rc_frame
    compartments:
      - id: c65
        storey_count: 3
        storeys:
          - {id: s65, height: 3 m, columns: [{id: column65, material: reinforced_concrete, end_hoop_spacing: 250 mm}]}
  - id: b82
    use: residential
    structure: large_panel
    compartments:
      - {id: c82, storey_count: 3, storeys: [{id: s82, height: 3 m, loggias: [{id: loggia82, recessed: true, concrete_frame: false}]}]}
  - id: b83
    use: residential
    structure: monolithic_wall
    compartments:
      - {id: c83, storey_count: 3, inner_walls_straight: false}
      - {id: c84, storey_count: 3, storeys: [{id: s84, height: 3 m, bays: [{id: bay84, spacing: 7.2 m}, {id: bay85, spacing: 7.3 m}]}]}
      - {id: c86, storey_count: 3, plan_projection: 6 m}
      - {id: c87, storey_count: 3, plan_projection: 6.1 m}
  - id: b122
    use: office
    structure: steel_frame
    frame_system: moment
    compartments:
      - id: c122
        length: 24 m
        width: 12 m
        height: 6 m
        complete: [storeys]
        storeys:
          - {id: s122_0, elevation: 0 m, height: 3 m, weight: 900 kN, stiffness_vertical: 20000 kN/m}
          - {id: s122_1, elevation: 3 m, height: 3 m, weight: 700 kN, stiffness_vertical: 30000 kN/m}
        seismic_cases:
          - {id: enough122, direction: vertical, design_base_shear: 61 kN}
          - {id: short122, direction: vertical, design_base_shear: 60 kN}
  - id: b123
    use: office
    structure: rc_frame
    frame_system: moment_with_infill
    purpose_class: 1
    compartments:
      - id: c123
        length: 24 m
        width: 12 m
        height: 6 m
        complete: [storeys]
        storeys:
          - {id: s123_0, elevation: 0 m, height: 3 m, weight: 10000 kN, stiffness_transverse: 100000 kN/m}
          - {id: s123_1, elevation: 3 m, height: 3 m, weight: 40 kN, stiffness_transverse: 400 kN/m}
        seismic_cases:
          - {id: enough123, direction: transverse, design_base_shear: 975 kN}
          - {id: short123, direction: transverse, design_base_shear: 974 kN}
