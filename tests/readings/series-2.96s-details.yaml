# Model-labelled from the text of series 0.00-2.96s, issue 0-5.
format: 1
name: details
norms: [series-2.96s]
site: {seismicity: 8, soil_category: II, covers_construction: true}
buildings:
  - {id: b-1, existing: true, structure: rc_frame, frame_series: ii_04, use: school, surveyed_in_detail: false}
  - {id: b-2, existing: true, structure: rc_frame, frame_series: ii_04, use: school, actual_loads_established: false}
  - {id: b-3, existing: true, structure: rc_frame, frame_series: ii_04, use: school, recalculated_for_actual_loads: false}
  - {id: b-4, existing: true, structure: rc_frame, frame_series: ii_04, use: school, recalculated_for_actual_loads: true}
  - {id: b-5, existing: true, structure: rc_frame, frame_series: ii_04, use: school, strengthening_casts_concrete: true, old_concrete_wetting_time: 4 h}
  - {id: b-6, existing: true, structure: rc_frame, frame_series: ii_04, use: school, strengthening_casts_concrete: true, old_concrete_wetting_time: 3.9 h}
  - {id: b-7, existing: true, structure: rc_frame, frame_series: ii_04, use: school, strengthening_casts_concrete: true, old_concrete_roughened: false}
  - {id: b-8, existing: true, structure: rc_frame, frame_series: ii_04, use: school, strengthening_casts_concrete: true, old_joints_keyed: false}
  - {id: b-9, existing: true, structure: rc_frame, frame_series: ii_04, use: school, strengthening_casts_concrete: true, strengthening_cast_unbroken: false}
  - {id: b-10, existing: true, structure: rc_frame, frame_series: ii_04, use: school, old_concrete_wetting_time: 2 h, added_toppings: [{id: b-10-t}]}
  - {id: b-11, structure: masonry, existing: true}
  - id: host-1
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    added_diaphragms:
      - {id: added-diaphragm-1, full_height: false}
      - {id: added-diaphragm-2, symmetric: false}
      - {id: added-diaphragm-3, on_column_axis: false}
      - {id: added-diaphragm-4, column_jacketing: none}
      - {id: added-diaphragm-5, column_jacketing: reinforced_concrete, bar_embedment: 40 cm}
      - {id: added-diaphragm-6, column_jacketing: reinforced_concrete, bar_embedment: 39 cm}
      - {id: added-diaphragm-7, column_jacketing: steel, welded_to_jackets: false}
      - {id: added-diaphragm-8, direction: transverse, anchored_to_beam_above: false}
      - {id: added-diaphragm-9, direction: longitudinal, anchored_to_beam_above: false}
      - {id: added-diaphragm-10, direction: longitudinal, bars_through_slabs: false}
      - {id: added-diaphragm-11, storey_height: 4.7 m, factory_mesh: false}
      - {id: added-diaphragm-12, storey_height: 4.8 m, factory_mesh: false}
      - {id: added-diaphragm-13, pour_height: 1.5 m}
      - {id: added-diaphragm-14, pour_height: 1.6 m}
  - {id: host-2, existing: true, structure: rc_frame, added_diaphragms: [{id: added-diaphragm-15, full_height: false}]}
  - id: host-3
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    added_braces:
      - {id: added-brace-1, full_height: false}
      - {id: added-brace-2, symmetric: false}
      - {id: added-brace-3, columns_jacketed: false}
      - {id: added-brace-4, bears_on_foundation: true, base_plate_anchored: false}
  - {id: b-12, existing: true, structure: rc_frame, frame_series: ii_04, use: school, added_braces: [{id: b-12-x}], lowest_storey_height: 3.6 m}
  - {id: b-13, existing: true, structure: rc_frame, frame_series: ii_04, use: school, added_braces: [{id: b-13-x}], lowest_storey_height: 3.3 m}
  - {id: b-14, existing: true, structure: rc_frame, frame_series: ii_04, use: school, added_braces: [{id: b-14-x}], compartments: [{id: b-14-c, storeys: [{id: b-14-s, height: 3.3 m}]}]}
  - {id: b-15, existing: true, structure: rc_frame, frame_series: ii_04, use: school, added_braces: [{id: b-15-x}], small_load_increase: false}
  - id: host-4
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    column_jackets:
      - {id: column-jacket-1, material: reinforced_concrete, adjoins: diaphragm, bars: 4d20, tie_diameter: 6 mm, tie_spacing: 200 mm, new_concrete_class: B20}
      - {id: column-jacket-2, material: reinforced_concrete, adjoins: diaphragm, bars: 4d18}
      - {id: column-jacket-3, material: reinforced_concrete, adjoins: diaphragm, tie_diameter: 5 mm}
      - {id: column-jacket-4, material: reinforced_concrete, adjoins: diaphragm, tie_spacing: 210 mm}
      - {id: column-jacket-5, material: reinforced_concrete, adjoins: diaphragm, new_concrete_class: B15}
      - {id: column-jacket-6, material: reinforced_concrete, adjoins: diaphragm, gap_aggregate_size: 10 mm}
      - {id: column-jacket-7, material: reinforced_concrete, adjoins: diaphragm, gap_aggregate_size: 11 mm}
      - {id: column-jacket-8, material: reinforced_concrete, adjoins: rigid_joint}
      - {id: column-jacket-9, material: reinforced_concrete, adjoins: brace}
      - {id: column-jacket-10, material: reinforced_concrete, adjoins: diaphragm, anchored_to_foundation: false}
      - {id: column-jacket-11, material: reinforced_concrete, adjoins: diaphragm, bars: none}
  - id: host-5
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    column_jackets:
      - {id: column-jacket-12, material: steel, adjoins: rigid_joint, column_side: 300 mm, length_above: 45 cm, length_below: 45 cm}
      - {id: column-jacket-13, material: steel, adjoins: rigid_joint, column_side: 300 mm, length_above: 44 cm}
      - {id: column-jacket-14, material: steel, adjoins: rigid_joint, column_side: 300 mm, length_below: 44 cm}
      - {id: column-jacket-15, material: steel, adjoins: rigid_joint, column_side: 300 mm, angle_count: 2}
      - {id: column-jacket-16, material: steel, adjoins: rigid_joint, column_side: 300 mm, angle_leg: 75 mm}
      - {id: column-jacket-17, material: steel, adjoins: rigid_joint, column_side: 300 mm, clamped: false, batten_temperature: 200 degC}
      - {id: column-jacket-18, material: steel, adjoins: rigid_joint, column_side: 300 mm, clamped: false, batten_temperature: 199 degC}
      - {id: column-jacket-19, material: steel, adjoins: rigid_joint, column_side: 300 mm, clamped: false, batten_temperature: 251 degC}
      - {id: column-jacket-20, material: steel, adjoins: rigid_joint, column_side: 300 mm, finish: none, angles_packed: false}
      - {id: column-jacket-21, material: steel, adjoins: rigid_joint, column_side: 300 mm, finish: coated, angles_packed: false}
      - {id: column-jacket-22, material: steel, adjoins: rigid_joint, column_side: 300 mm, needs_protection: true, finish: none}
  - id: host-6
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    column_jackets:
      - {id: column-jacket-23, material: steel, adjoins: added_beam, column_side: 300 mm, length_above: 60 cm, length_below: 60 cm}
      - {id: column-jacket-24, material: steel, adjoins: added_beam, column_side: 300 mm, length_above: 59 cm}
  - {id: host-7, existing: true, structure: rc_frame, frame_series: ii_04, use: school, column_jackets: [{id: column-jacket-25, material: steel, adjoins: added_beam, column_side: 500 mm, length_below: 74 cm}]}
  - id: host-8
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    added_toppings:
      - {id: added-topping-1, thickness: 60 mm}
      - {id: added-topping-2, thickness: 59 mm}
      - {id: added-topping-3, thickness: 71 mm}
      - {id: added-topping-4, mesh_spacing: 200 mm}
      - {id: added-topping-5, mesh_spacing: 250 mm}
      - {id: added-topping-6, existing_concrete_class: B15, new_concrete_class: B15}
      - {id: added-topping-7, existing_concrete_class: B15, new_concrete_class: B20}
      - {id: added-topping-8, existing_concrete_class: B20, new_concrete_class: B25}
      - {id: added-topping-9, joint_mortar_grade: M100}
      - {id: added-topping-10, joint_mortar_grade: M75}
      - {id: added-topping-11, mesh_anchorage: pins, pin_spacing: 1100 mm}
      - {id: added-topping-12, mesh_anchorage: none}
      - {id: added-topping-13, extent: strips, between_centres: true}
      - {id: added-topping-14, extent: strips, design_shear: 101 kN, shear_capacity: 100 kN}
      - {id: added-topping-15, beyond_last_diaphragm: true, tied_back: false}
      - {id: added-topping-16, beyond_last_diaphragm: true, ties_ribbed: false}
  - id: host-9
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    stiffened_joints:
      - {id: stiffened-joint-1, variant: haunched, beam_span: 6 m, haunch_length: 2 m}
      - {id: stiffened-joint-2, variant: haunched, beam_span: 6 m, haunch_length: 1.9 m}
      - {id: stiffened-joint-3, variant: haunched, beam_depth: 400 mm, haunch_depth: 600 mm}
      - {id: stiffened-joint-4, variant: haunched, beam_depth: 400 mm, haunch_depth: 590 mm}
      - {id: stiffened-joint-5, variant: haunched, beam_depth: 400 mm, haunch_depth: 810 mm}
      - {id: stiffened-joint-6, variant: haunched, cover_concrete_class: B15}
      - {id: stiffened-joint-7, variant: haunched, top_bar_count: 1}
      - {id: stiffened-joint-8, variant: straight, straight_variant_suffices: false}
      - {id: stiffened-joint-9, variant: haunched, straight_variant_suffices: true}
      - {id: stiffened-joint-10, variant: haunched, corbel_weld_suffices: false, lower_angles_welded: false}
      - {id: stiffened-joint-11, variant: haunched, corbel_weld_suffices: true, lower_angles_welded: false}
  - id: host-10
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    added_beams:
      - {id: added-beam-1, bay_count: 2}
      - {id: added-beam-2, bay_count: 1}
      - {id: added-beam-3, on_every_floor: false}
      - {id: added-beam-4, end_stirrup_spacing: 100 mm, end_zone_length: 1200 mm, stirrup_spacing: 200 mm}
      - {id: added-beam-5, end_stirrup_spacing: 110 mm}
      - {id: added-beam-6, end_zone_length: 1100 mm}
      - {id: added-beam-7, stirrup_spacing: 210 mm}
      - {id: added-beam-8, end_mesh_count: 2}
      - {id: added-beam-9, end_mesh_spacing: 80 mm}
      - {id: added-beam-10, plate_projection: 90 mm}
      - {id: added-beam-11, new_concrete_class: B12.5}
      - {id: added-beam-12, new_concrete_class: B15, width: 590 mm, depth: 530 mm}
  - id: host-11
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    new_column_heads:
      - {id: new-column-head-1, mesh_diameter: 5 mm, mesh_spacing: 50 mm, washer_size: 80 mm, washer_thickness: 10 mm, band_width: 80 mm, band_thickness: 10 mm}
      - {id: new-column-head-2, mesh_diameter: 4 mm}
      - {id: new-column-head-3, mesh_spacing: 60 mm}
      - {id: new-column-head-4, washer_size: 70 mm}
      - {id: new-column-head-5, band_thickness: 8 mm}
      - {id: new-column-head-6, new_concrete_class: B15, existing_concrete_class: B20}
  - id: host-12
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    jacket_mixes:
      - {id: jacket-mixe-1, method: dry_shotcrete, sand_parts: 2, admixture_share: 0.15 %}
      - {id: jacket-mixe-2, method: dry_shotcrete, admixture_share: 0.3 %}
      - {id: jacket-mixe-3, method: wet_shotcrete, sand_parts: 2, water_cement_ratio: 0.42, admixture_share: 1.2 %}
      - {id: jacket-mixe-4, method: vibrated, sand_parts: 1, stone_parts: 2, water_cement_ratio: 0.45}
      - {id: jacket-mixe-5, method: pressure, sand_parts: 1.56, stone_parts: 2.29, water_cement_ratio: 0.4, admixture_share: 0.6 %}
      - {id: jacket-mixe-6, method: pressure, water_cement_ratio: 0.5}
      - {id: jacket-mixe-7, method: pumped_rich, sand_parts: 1.5, water_cement_ratio: 0.45}
      - {id: jacket-mixe-8, method: pumped_lean, sand_parts: 2.5, water_cement_ratio: 0.32}
  - id: host-13
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    bonding_coats:
      - {id: bonding-coat-1, solvent_parts: 50, hardener_parts: 10}
      - {id: bonding-coat-2, solvent_parts: 71}
      - {id: bonding-coat-3, under_column_jacket: true}
  - id: host-14
    existing: true
    structure: rc_frame
    frame_series: ii_04
    use: school
    diaphragm_analyses:
      - {id: diaphragm-analyse-1, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[4.17 tf, 27.5 tf, 28.01 tf], [30.37 tf, 13.59 tf, -19.05 tf], [4.77 tf, -6.23 tf, 2.57 tf]]}
      - {id: diaphragm-analyse-2, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-3, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 54 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-4, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 54.2 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-5, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 6.8 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-6, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, foundation_length: 7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-7, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 640 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
      - {id: diaphragm-analyse-8, floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m, joint_static_capacity: 60 tf, permanent_load: 176.118 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, boundary_axial_force: 470 tf, boundary_moment: 660 tf*m, bending_capacity: 180 tf*m, foundation_length: 8.7 m, foundation_depth: 2 m, foundation_weight: 26.1 tf, direction: longitudinal, modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.3 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.1 tf]]}
  - {id: b-16, existing: true, structure: rc_frame, frame_series: ii_04, use: school, added_braces: [{id: b-16-x}], lowest_storey_height: 4.2 m, compartments: [{id: b-16-c, storeys: [{id: b-16-s, height: 3.3 m}]}]}
  - {id: b-17, existing: true, structure: rc_frame, frame_series: ii_04, use: school, top_storey_removed: false, other_measures_insufficient: true, load_reduction_insufficient: true}
  - {id: b-18, existing: true, structure: rc_frame, frame_series: ii_04, use: school, floor_discs_weak: true, added_toppings: []}
  - {id: b-19, existing: true, structure: rc_frame, frame_series: ii_04, use: school, top_storey_removed: true}
  - {id: b-20, structure: rc_frame, frame_series: ii_04, recalculated_for_actual_loads: false}
