# A building of cold-formed stud walls is a `steel_frame`, but has neither columns nor rigid joints to ask about.
when: design_seismicity >= 7
given: {design_seismicity: 7, structure: steel_frame, cold_formed_steel: true}
clauses:
  - clause: "5.5"
    amendment: 4
    rules:
      - id: stud-wall-dissipation
        title: {en: factor Kψ of stud walls, ru: коэффициент Kψ каркасно-обшивных стен}
        cite: table 5.3, row 3
        for: compartment
        when: of_cold_formed_steel and building.use != tower
        derive: horizontal_dissipation
        overrides: horizontal-dissipation
        value: 1
        examples:
          - {building.use: office, expect: 1.00}
          - {building.use: tower, expect: 1.50}
          - {building.use: office, cold_formed_steel: false, frame_system: moment, expect: 1.30}
  - clause: "6.4.2"
    amendment: 4
    change:
      en: The text is the same, but cold-formed stud walls (6.9.13) are not a frame with idle infill.
      ru: Текст прежний, но каркасно-обшивные стены (6.9.13) не являются каркасом с неработающим заполнением.
    replace:
      stairwell-in-frame:
        when: in_shaft and structure in [rc_frame, steel_frame] and not of_cold_formed_steel and frame_system != moment_with_infill
        more_examples:
          - {structure: steel_frame, cold_formed_steel: true, expect: not_applicable}
  - clause: "6.9.1"
    amendment: 4
    change:
      en: The text is the same, but a building of cold-formed stud walls (6.9.13) has no frame columns to describe.
      ru: Текст прежний, но у здания с каркасно-обшивными стенами (6.9.13) нет колонн, которые нужно описывать.
    replace:
      steel-frame-has-columns:
        when: not of_cold_formed_steel
        more_examples:
          - {cold_formed_steel: true, storeys: [], expect: not_applicable}
