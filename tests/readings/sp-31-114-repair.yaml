# Model-labelled from the text of SP 31-114-2004, sections 8 and 9.
format: 1
name: repair
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II, covers_construction: true}
buildings:
  - {id: b-1, existing: true, structure: masonry, needs_strengthening: true, recalculated: true}
  - {id: b-2, existing: true, structure: masonry, needs_strengthening: true, recalculated: false}
  - {id: b-3, existing: true, structure: masonry, needs_strengthening: true, detailing_departures: true, departures_calculated: true, departures_approved: false}
  - {id: b-4, existing: true, structure: masonry, needs_strengthening: true, detailing_departures: true, departures_calculated: false}
  - {id: b-5, existing: true, structure: masonry, needs_strengthening: true, surveyed_in_detail: false}
  - {id: b-6, existing: true, structure: masonry, needs_strengthening: true, original_design_studied: false}
  - {id: b-7, existing: true, structure: masonry, needs_strengthening: true, surveyed_in_detail: true, original_design_studied: true}
  - {id: b-8, existing: true, structure: masonry, needs_strengthening: true, assessment_seismicity: 7}
  - {id: b-9, structure: masonry}
  - {id: b-10, structure: masonry}
  - {id: b-11, structure: masonry}
  - {id: b-12, structure: masonry}
  - {id: b-13, structure: masonry}
  - {id: b-14, structure: masonry}
  - {id: b-15, existing: true, structure: masonry, needs_strengthening: true, repair_cost_ratio: 85 %}
  - {id: b-16, existing: true, structure: masonry, needs_strengthening: true, repair_cost_ratio: 86 %}
  - {id: b-17, existing: true, structure: masonry, needs_strengthening: true, past_earthquakes_reviewed: false}
  - {id: b-18, existing: true, structure: masonry, needs_strengthening: true, site_seismicity_updated: false}
  - {id: b-19, existing: true, structure: masonry, needs_strengthening: true, survey_planned: false}
  - {id: b-20, existing: true, structure: masonry, needs_strengthening: true, surveyed_with_instruments: false}
  - {id: b-21, existing: true, structure: masonry, needs_strengthening: true, strengthening_proposed: false}
  - {id: b-22, existing: true, structure: masonry, needs_strengthening: true, strengthening_design_approved: false}
  - {id: b-23, existing: true, structure: masonry, needs_strengthening: true, poorly_built: true, strengthened_throughout: false}
  - {id: b-24, existing: true, structure: masonry, needs_strengthening: true, strengthened_throughout: false}
  - {id: b-25, existing: true, structure: masonry, needs_strengthening: true, wall_junctions_secured: false}
  - {id: b-26, existing: true, structure: large_block, needs_strengthening: true, wall_junctions_secured: false}
  - {id: b-27, existing: true, structure: steel_frame, needs_strengthening: true}
  - {id: b-28, existing: true, structure: masonry, needs_strengthening: true, floors_secured: false}
  - {id: b-29, existing: true, structure: masonry, needs_strengthening: true, floors_secured: true}
  - {id: b-30, existing: true, structure: masonry, needs_strengthening: true, ground_settled: true, settlement_can_be_stopped: false}
  - {id: b-31, existing: true, structure: masonry, needs_strengthening: true, ground_settled: true, foundations_strengthened_first: false}
  - {id: b-32, existing: true, structure: masonry, needs_strengthening: true}
  - id: host-1
    existing: true
    structure: masonry
    mesh_coats:
      - {id: mesh-coat-1, material: cement_mortar, thickness: 2 cm}
      - {id: mesh-coat-2, material: cement_mortar, thickness: 19 mm}
      - {id: mesh-coat-3, material: cement_mortar, thickness: 4 cm}
      - {id: mesh-coat-4, material: cement_mortar, thickness: 41 mm}
      - {id: mesh-coat-5, material: cement_mortar, coat_mortar_grade: M100}
      - {id: mesh-coat-6, material: cement_mortar, coat_mortar_grade: M150}
      - {id: mesh-coat-7, material: cement_mortar, wall_stable: false}
      - {id: mesh-coat-8, material: cement_mortar, anchor_diameter: 6 mm, anchor_spacing: 80 cm}
      - {id: mesh-coat-9, material: cement_mortar, anchor_diameter: 5 mm}
      - {id: mesh-coat-10, material: cement_mortar, anchor_spacing: 81 cm}
      - {id: mesh-coat-11, material: cement_mortar, through_anchored: true, anchor_diameter: 10 mm, anchor_spacing: 120 cm}
      - {id: mesh-coat-12, material: cement_mortar, through_anchored: true, anchor_diameter: 8 mm}
      - {id: mesh-coat-13, material: cement_mortar, at_corner: true, corner_bar_spacing: 31 cm}
      - {id: mesh-coat-14, material: cement_mortar, on_narrow_pier: true, all_round: false}
  - id: host-2
    existing: true
    structure: masonry
    mesh_coats:
      - {id: mesh-coat-15, damage_factor: 0.5, masonry_shear_strength: 0.1 MPa, masonry_area: 1 m2, coat_shear_strength: 1 MPa, coat_area: 0.06 m2, mesh_strength: 200 MPa, mesh_area: 2 cm2, design_shear: 150 kN}
      - {id: mesh-coat-16, damage_factor: 0.5, masonry_shear_strength: 0.1 MPa, masonry_area: 1 m2, coat_shear_strength: 1 MPa, coat_area: 0.06 m2, mesh_strength: 200 MPa, mesh_area: 2 cm2, design_shear: 151 kN}
  - id: host-3
    existing: true
    structure: masonry
    pier_corsets:
      - {id: pier-corset-1, full_height: false}
      - {id: pier-corset-2, rendered: false}
      - {id: pier-corset-3, cracks_injected: false}
      - {id: pier-corset-4, cracks_injected: true, injected_after_fixing: false}
  - id: host-4
    existing: true
    structure: masonry
    relieving_beams:
      - {id: relieving-beam-1, channel_number: 12, channel_count: 2}
      - {id: relieving-beam-2, channel_number: 10}
      - {id: relieving-beam-3, channel_number: 20}
      - {id: relieving-beam-4, channel_number: 22}
      - {id: relieving-beam-5, bolt_diameter: 16 mm}
      - {id: relieving-beam-6, bolt_diameter: 14 mm}
      - {id: relieving-beam-7, bolt_count: 1}
      - {id: relieving-beam-8, bedding_mortar_grade: M25}
      - {id: relieving-beam-9, bedding_mortar_grade: M50}
  - id: host-5
    existing: true
    structure: masonry
    repair_ties:
      - {id: repair-tie-1, extent: short, diameter: 16 mm, rod_count: 2, anchor_distance: 1.5 m}
      - {id: repair-tie-2, extent: short, diameter: 14 mm}
      - {id: repair-tie-3, extent: short, anchor_distance: 1.4 m}
      - {id: repair-tie-4, extent: short, rod_count: 1}
      - {id: repair-tie-5, extent: short, anchor_distance: 2.1 m}
      - {id: repair-tie-6, extent: short, in_grooves: false}
  - id: host-6
    existing: true
    structure: masonry
    repair_ties:
      - {id: repair-tie-7, extent: through, spacing: 6 m}
      - {id: repair-tie-8, extent: through, spacing: 6.1 m}
      - {id: repair-tie-9, extent: through, has_turnbuckles: false}
      - {id: repair-tie-10, extent: through, plate_size: 0.2 m}
      - {id: repair-tie-11, extent: through, cross_shaped_plates: true, angle_leg: 90 mm}
  - {id: b-33, existing: true, structure: masonry, needs_strengthening: true, wall_separation: gaping, repair_ties: [{id: b-33-t, extent: short}], complete: [repair_ties]}
  - {id: b-34, existing: true, structure: masonry, needs_strengthening: true, wall_separation: narrow, repair_ties: []}
  - {id: b-35, existing: true, structure: masonry, needs_strengthening: true, wall_separation: narrow, repair_ties: [{id: b-35-t, extent: through}]}
  - {id: b-36, existing: true, structure: masonry, needs_strengthening: true, wall_separation: gaping}
  - id: host-7
    existing: true
    structure: masonry
    outer_frames:
      - {id: outer-frame-1, post_spacing: 12 m}
      - {id: outer-frame-2, post_spacing: 12.1 m}
      - {id: outer-frame-3, own_foundations: false}
  - id: host-8
    existing: true
    structure: masonry
    concrete_repairs:
      - {id: concrete-repair-1, method: local, existing_concrete_class: B15, new_concrete_class: B20}
      - {id: concrete-repair-2, method: local, existing_concrete_class: B15, new_concrete_class: B15}
  - id: host-9
    existing: true
    structure: masonry
    concrete_repairs:
      - {id: concrete-repair-3, method: local, aggregate_size: 15 mm, layer_thickness: 50 mm}
      - {id: concrete-repair-4, method: local, aggregate_size: 16 mm, layer_thickness: 50 mm}
      - {id: concrete-repair-5, method: local, fills_crack: true, crack_width: 10 mm, aggregate_size: 2 mm}
      - {id: concrete-repair-6, method: local, fills_crack: true, crack_width: 10 mm, aggregate_size: 2.1 mm}
      - {id: concrete-repair-7, method: local, crack_width: 10 mm, aggregate_size: 5 mm, layer_thickness: 50 mm}
  - id: host-10
    existing: true
    structure: rc_frame
    needs_strengthening: true
    concrete_repairs:
      - {id: concrete-repair-8, method: enlargement, new_concrete_class: B30}
      - {id: concrete-repair-9, method: enlargement, new_concrete_class: B35}
  - id: host-11
    existing: true
    structure: rc_frame
    needs_strengthening: true
    concrete_repairs:
      - {id: concrete-repair-10, method: flat_patch, exposed_bar_length: 12 cm}
      - {id: concrete-repair-11, method: flat_patch, exposed_bar_length: 11 cm}
      - {id: concrete-repair-12, method: flat_patch, steel_increase: 4 %}
      - {id: concrete-repair-13, method: flat_patch, steel_increase: 5 %}
      - {id: concrete-repair-14, method: flat_patch, existing_concrete_class: B25, new_concrete_class: B25}
      - {id: concrete-repair-15, method: flat_patch, existing_concrete_class: B25, new_concrete_class: B30}
  - id: host-12
    existing: true
    structure: rc_frame
    needs_strengthening: true
    concrete_damages:
      - {id: concrete-damage-1, member: ordinary, crack_width: 3.1 mm, remedy: sealed}
      - {id: concrete-damage-2, member: ordinary, crack_width: 2.1 mm, remedy: sealed}
      - {id: concrete-damage-3, member: ordinary, crack_width: 2 mm, remedy: sealed}
      - {id: concrete-damage-4, member: ordinary, crack_width: 4 mm, remedy: strengthened}
      - {id: concrete-damage-5, member: ordinary, cover_spalled: true, remedy: none}
      - {id: concrete-damage-6, member: ordinary, section_crushed: true, remedy: sealed}
  - id: host-13
    existing: true
    structure: rc_frame
    needs_strengthening: true
    concrete_damages:
      - {id: concrete-damage-7, member: ordinary, crack_width: 0.1 mm, remedy: none}
      - {id: concrete-damage-8, member: ordinary, crack_width: 0.1 mm, remedy: sealed}
  - id: host-14
    existing: true
    structure: masonry
    concrete_damages:
      - {id: concrete-damage-9, member: ordinary, precast: true, section_crushed: true, remedy: restored}
      - {id: concrete-damage-10, member: ordinary, precast: true, section_crushed: true, remedy: replaced}
  - id: host-15
    existing: true
    structure: rc_frame
    needs_strengthening: true
    added_steelworks:
      - {id: added-steelwork-1, independent: true, preloaded: false}
      - {id: added-steelwork-2, independent: true, preloaded: true}
  - {id: host-16, existing: true, structure: rc_frame, needs_strengthening: true, glued_repairs: [{id: glued-repair-1, adhesive_proven: false}]}
  - {id: b-37, existing: true, structure: steel_frame, needs_strengthening: true, fire_damaged_steel_kept: true}
  - {id: b-38, existing: true, structure: rc_frame, needs_strengthening: true, fire_damaged_steel_kept: true}
  - id: host-17
    existing: true
    structure: steel_frame
    needs_strengthening: true
    steel_repairs:
      - {id: steel-repair-1, weldable: false, fastening: welded}
      - {id: steel-repair-2, weldable: false, fastening: bolted}
      - {id: steel-repair-3, steel_tested: false}
  - id: host-18
    existing: true
    structure: steel_frame
    needs_strengthening: true
    steel_repairs:
      - {id: steel-repair-4, method: prestressed_prop, tube_temperature: 400 degC}
      - {id: steel-repair-5, method: prestressed_prop, tube_temperature: 399 degC}
      - {id: steel-repair-6, method: prestressed_prop, tube_temperature: 500 degC}
      - {id: steel-repair-7, method: prestressed_prop, tube_temperature: 501 degC}
      - {id: steel-repair-8, method: prestressed_prop, safeguarded: false}
  - id: host-19
    existing: true
    structure: steel_frame
    needs_strengthening: true
    steel_repairs:
      - {id: steel-repair-9, method: section, keeps_centring: false}
      - {id: steel-repair-10, method: section, action: tension, reaches_joints: false}
      - {id: steel-repair-11, method: section, action: bending, reaches_joints: false}
      - {id: steel-repair-12, method: section, action: bending, covers_peak_moment: false}
      - {id: steel-repair-13, method: section, action: eccentric_compression, reduces_eccentricity: false}
  - id: host-20
    existing: true
    structure: steel_frame
    needs_strengthening: true
    steel_repairs:
      - {id: steel-repair-14, fastening: mixed}
      - {id: steel-repair-15, work_temperature: -16 degC}
      - {id: steel-repair-16, work_temperature: -15 degC, rimmed_steel: false}
      - {id: steel-repair-17, work_temperature: -6 degC, rimmed_steel: true}
      - {id: steel-repair-18, work_temperature: -5 degC, rimmed_steel: true}
      - {id: steel-repair-19, work_temperature: -10 degC}
      - {id: steel-repair-20, welds_built_up: true, stress: 160 MPa, design_strength: 200 MPa}
      - {id: steel-repair-21, welds_built_up: true, stress: 161 MPa, design_strength: 200 MPa}
      - {id: steel-repair-22, live_load_removed: false}
      - {id: steel-repair-23, under_load: true, existing_welds: true, metal_temperature: -11 degC, brittle_temperature: -10 degC}
  - id: host-21
    existing: true
    structure: large_panel
    needs_strengthening: true
    panel_repairs:
      - {id: panel-repair-1, method: crack_filling, panel_strength: 20 MPa, filler_strength: 24 MPa}
      - {id: panel-repair-2, method: crack_filling, panel_strength: 20 MPa, filler_strength: 23.9 MPa}
  - id: host-22
    existing: true
    structure: large_panel
    needs_strengthening: true
    panel_repairs:
      - {id: panel-repair-3, cracked_below_design_intensity: true, method: crack_filling}
      - {id: panel-repair-4, cracked_below_design_intensity: true, method: staple}
      - {id: panel-repair-5, cracked_below_design_intensity: true, method: mesh_and_shotcrete}
  - id: host-23
    existing: true
    structure: large_panel
    needs_strengthening: true
    panel_repairs:
      - {id: panel-repair-6, method: spall_repair, existing_concrete_class: B20, new_concrete_class: B20}
      - {id: panel-repair-7, method: spall_repair, existing_concrete_class: B20, new_concrete_class: B15}
  - id: host-24
    existing: true
    structure: large_panel
    needs_strengthening: true
    panel_repairs:
      - {id: panel-repair-8, method: staple, staple_diameter: 8 mm, groove_width: 2 cm}
      - {id: panel-repair-9, method: staple, staple_diameter: 6 mm}
      - {id: panel-repair-10, method: staple, groove_width: 1.9 cm}
      - {id: panel-repair-11, method: staple, filler_strength: 19 MPa, panel_strength: 20 MPa}
      - {id: panel-repair-12, method: polymer_key, groove_reaches_bars: false}
  - {id: b-39, existing: true, structure: large_panel, needs_strengthening: true, wall_separation: narrow, repair_ties: []}
  - id: host-25
    existing: true
    structure: timber
    needs_strengthening: true
    timber_repairs:
      - {id: timber-repair-1, method: reseating, anchor_diameter: 16 mm}
      - {id: timber-repair-2, method: reseating, anchor_diameter: 14 mm}
      - {id: timber-repair-3, method: reseating, anchored_at_corners: false}
  - id: host-26
    existing: true
    structure: timber
    needs_strengthening: true
    timber_repairs:
      - {id: timber-repair-4, method: relaying, course_fixing: none}
      - {id: timber-repair-5, method: relaying, course_fixing: cups}
      - {id: timber-repair-6, method: relaying, course_fixing: dowels, fixing_diameter: 15 mm, fixing_spacing: 1.5 m, fixing_depth: 50 mm}
      - {id: timber-repair-7, method: relaying, course_fixing: dowels, fixing_diameter: 14 mm}
      - {id: timber-repair-8, method: relaying, course_fixing: pins, fixing_diameter: 6 mm}
      - {id: timber-repair-9, method: relaying, course_fixing: pins, fixing_depth: 49 mm}
      - {id: timber-repair-10, method: relaying, course_fixing: pins, fixing_spacing: 1.6 m}
  - id: host-27
    existing: true
    structure: timber
    needs_strengthening: true
    stove_repairs:
      - {id: stove-repair-1, angle_frame: false}
      - {id: stove-repair-2, fireproof_packing: false}
  - id: host-28
    existing: true
    structure: masonry
    pipe_repairs:
      - {id: pipe-repair-1, enters_building: true, sleeve_thickness: 2 cm}
      - {id: pipe-repair-2, enters_building: true, sleeve_thickness: 1.9 cm}
      - {id: pipe-repair-3, enters_building: false}
  - {id: host-29, existing: true, structure: masonry, pipe_repairs: [{id: pipe-repair-4, sleeve_thickness: 1 cm}]}
  - {id: host-30, existing: true, structure: masonry, pipe_repairs: [{id: pipe-repair-5, elastic_pads: false}]}
