# An existing building, its repairs, and the details that show what they are.
- clause: repairs
  title:
    en: A building with damage or repairs exists, and one with repairs needs them
    ru: Здание с повреждениями или усилением — существующее, а усиливаемое нуждается в усилении
    uk: Будівля з пошкодженнями чи підсиленням — існуюча, а підсилювана потребує підсилення
  rules:
    - id: repairs-listed
      for: building
      when: >-
        not stated(needs_strengthening) and (count(listed(mesh_coats)) + count(listed(pier_corsets)) +
        count(listed(relieving_beams)) + count(listed(repair_ties)) + count(listed(outer_frames)) +
        count(listed(concrete_repairs)) + count(listed(added_steelworks)) + count(listed(glued_repairs)) +
        count(listed(steel_repairs)) + count(listed(panel_repairs)) + count(listed(timber_repairs)) +
        count(listed(added_diaphragms)) + count(listed(added_braces)) + count(listed(column_jackets)) +
        count(listed(added_toppings)) + count(listed(stiffened_joints)) + count(listed(added_beams)) >= 1 or
        transverse_capacity_lacking or longitudinal_capacity_lacking)
      derive: needs_strengthening
      value: true
      examples:
        - {column_jackets: [{}], expect: true}
        - {transverse_capacity_lacking: true, expect: true}
        - {transverse_capacity_lacking: false, longitudinal_capacity_lacking: false, expect: not_applicable}
    - id: building-exists
      for: building
      when: >-
        not stated(existing) and (needs_strengthening or earthquake_damaged or count(listed(concrete_damages)) >= 1 or
        wall_separation != none or full_height_cracks or top_storey_removed)
      derive: existing
      value: true
      examples:
        - {mesh_coats: [{}], expect: true}
        - {concrete_damages: [{}], expect: true}
        - {wall_separation: narrow, expect: true}
        - {needs_strengthening: false, expect: not_applicable}
    - id: panel-cracked
      for: building
      when: >-
        not stated(earthquake_damaged) and any(p.cracked_below_design_intensity for p in listed(panel_repairs))
      derive: earthquake_damaged
      value: true
      examples:
        - {panel_repairs: [{cracked_below_design_intensity: true}], expect: true}
    - id: columns-shortened
      for: building
      when: not stated(top_storey_removed) and count(listed(new_column_heads)) >= 1
      derive: top_storey_removed
      value: true
      examples:
        - {new_column_heads: [{}], expect: true}
        - {new_column_heads: [], expect: not_applicable}
- clause: repairs
  title:
    en: A detail with a measure is there
    ru: Деталь, для которой задан размер, имеется
    uk: Деталь, для якої задано розмір, наявна
  rules:
    - id: corner-bars-given
      for: mesh_coat
      when: not stated(at_corner) and (stated(corner_bar_diameter) or stated(corner_bar_spacing))
      derive: at_corner
      value: true
      examples:
        - {corner_bar_spacing: 25 cm, expect: true}
    - id: crack-given
      for: concrete_repair
      when: not stated(fills_crack) and stated(crack_width)
      derive: fills_crack
      value: true
      examples:
        - {crack_width: 20 mm, expect: true}
    - id: shift-given
      for: concrete_damage
      when: not stated(shifted) and support_shift > 0 %
      derive: shifted
      value: true
      examples:
        - {support_shift: 0.01 %, expect: true}
        - {support_shift: 0 %, expect: not_applicable}
    - id: sleeve-given
      for: pipe_repair
      when: not stated(enters_building) and stated(sleeve_thickness)
      derive: enters_building
      value: true
      examples:
        - {sleeve_thickness: 3 cm, expect: true}
    - id: base-plate-given
      for: added_brace
      when: not stated(bears_on_foundation) and stated(base_plate_anchored)
      derive: bears_on_foundation
      value: true
      examples:
        - {base_plate_anchored: false, expect: true}
