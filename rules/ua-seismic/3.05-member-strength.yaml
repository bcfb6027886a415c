when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.5"
    title: {en: Strength of members, uk: Розрахунок елементів конструкцій}
    tables:
      load_level_limit:
        cite: table 3.12
        by: [design_seismicity]
        rows: {6: 0.95, 7: 0.8, 8: 0.7, 9: 0.6}
      strength_factor:
        cite: table 3.13, rows 1, 2 and 4 to 6
        by: [material]
        rows:
          "steel, timber": 1.3
          "reinforced_concrete, prestressed_concrete, encased_steel": concrete_strength_factor
          "masonry, plain_concrete": if stress_state == compression then 1.2 else 1.0
          weld: 1.0
          bolts: 1.1
      concrete_strength_factor:
        cite: table 3.13, row 2
        by: [section_concrete]
        rows:
          heavy: if ordinary_rebar then 1.2 else 1.1
          light: 1.1
          cellular: 1.0
    rules:
      - id: steel-nonlinear
        title: {en: Steel is calculated with its non-linear behaviour, uk: Металеві конструкції розраховано з урахуванням нелінійності}
        cite: paragraph 1
        for: building
        when: structure == steel_frame
        review:
          en: Does the calculation of the steelwork allow for non-linear deformation of the material?
          uk: Чи враховує розрахунок металевих конструкцій нелінійне деформування матеріалу?
        examples:
          - {structure: steel_frame, expect: review}
          - {structure: rc_frame, expect: not_applicable}
      - id: working-factor
        title: {en: additional working factor, uk: додатковий коефіцієнт умов роботи}
        cite: table 3.13
        for: design_section
        derive: working_factor
        value: >-
          if stress_state == buckling then (if material == steel then interpolate(slenderness, [20, 100], [1.2, 1.0]) else 1)
          else if material in [reinforced_concrete, prestressed_concrete, encased_steel] and stress_state == shear
          then (if member_type == column and compartment.storey_count > 1 then 0.9 else 1.0)
          else strength_factor
        interpretation:
          en: Buckling of anything but steel is not in the table and gets no increase. Masonry in bending counts as in tension, and rigid reinforcement as bars.
          uk: Стійкості несталевих елементів у таблиці немає, підвищення не надається. Згин кладки прирівняно до розтягу, жорстку арматуру до стержневої.
        given: {stress_state: bending, material: reinforced_concrete}
        examples:
          - {material: steel, expect: 1.30}
          - {material: steel, stress_state: shear, expect: 1.30}
          - {section_concrete: heavy, ordinary_rebar: true, expect: 1.20}
          - {section_concrete: heavy, ordinary_rebar: false, expect: 1.10}
          - {section_concrete: light, expect: 1.10}
          - {section_concrete: cellular, expect: 1.00}
          - {stress_state: shear, member_type: column, compartment.storey_count: 2, expect: 0.90}
          - {stress_state: shear, member_type: column, compartment.storey_count: 1, expect: 1.00}
          - {stress_state: shear, member_type: other, expect: 1.00}
          - {material: masonry, stress_state: compression, expect: 1.20}
          - {material: masonry, stress_state: shear, expect: 1.00}
          - {material: weld, expect: 1.00}
          - {material: bolts, expect: 1.10}
          - {material: steel, stress_state: buckling, slenderness: 20, expect: 1.200}
          - {material: steel, stress_state: buckling, slenderness: 60, expect: 1.1000}
          - {material: steel, stress_state: buckling, slenderness: 101, expect: 1.000}
          - {material: timber, stress_state: buckling, expect: 1.00}
      - id: section-force
        title: {en: The force in a section is within its capacity, uk: Зусилля в перерізі не перевищує несучої здатності}
        cite: paragraph 1; table 3.13
        topic: section-force
        for: design_section
        when: stated(design_force) or stated(force_capacity) or not stated(design_moment)
        require: design_force <= working_factor * force_capacity
        given: {working_factor: 1.2}
        examples:
          - {design_force: 120 kN, force_capacity: 100 kN, expect: pass}
          - {design_force: 121 kN, force_capacity: 100 kN, expect: violation}
          - {design_force: 120 kN, design_moment: 5 kN*m, expect: unknown}
          - {force_capacity: 100 kN, design_moment: 5 kN*m, expect: unknown}
          - {material: steel, expect: unknown}
          - {design_moment: 5 kN*m, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: section-moment
        title: {en: The moment in a section is within its capacity, uk: Момент у перерізі не перевищує несучої здатності}
        cite: paragraph 1; table 3.13
        topic: section-moment
        for: design_section
        when: stated(design_moment) or stated(moment_capacity)
        require: design_moment <= working_factor * moment_capacity
        given: {working_factor: 1.2}
        examples:
          - {design_moment: 120 kN*m, moment_capacity: 100 kN*m, expect: pass}
          - {design_moment: 121 kN*m, moment_capacity: 100 kN*m, expect: violation}
          - {design_moment: 5 kN*m, expect: unknown}
          - {moment_capacity: 5 kN*m, expect: unknown}
          - {design_force: 5 kN, expect: not_applicable}
      - id: column-load-level
        title: {en: A column or narrow pier keeps a reserve in compression, uk: Колона чи вузький простінок має запас на стиск}
        cite: formula (3.12); table 3.12
        for: design_section
        when: material not in [steel, timber, weld, bolts] and member_type in [column, narrow_pier] and stress_state == compression
        require: design_force <= load_level_limit * min(working_factor, 1) * force_capacity
        interpretation:
          en: The text does not say whether this capacity includes m. It may lower the capacity here, but not raise it.
          uk: Текст не каже, чи містить ця несуча здатність m. Тут m може її знизити, але не підвищити.
        given: {material: masonry, member_type: column, stress_state: compression, working_factor: 1.2, force_capacity: 100 kN}
        examples:
          - {design_seismicity: 6, design_force: 95 kN, expect: pass}
          - {design_seismicity: 6, design_force: 95.1 kN, expect: violation}
          - {design_seismicity: 7, design_force: 80 kN, expect: pass}
          - {design_seismicity: 7, design_force: 80.1 kN, expect: violation}
          - {design_seismicity: 8, design_force: 70 kN, expect: pass}
          - {design_seismicity: 8, design_force: 70.1 kN, expect: violation}
          - {design_seismicity: 9, design_force: 60 kN, expect: pass}
          - {design_seismicity: 9, design_force: 60.1 kN, expect: violation}
          - {working_factor: 0.9, design_force: 86 kN, expect: violation}
          - {material: steel, expect: not_applicable}
          - {member_type: other, expect: not_applicable}
          - {stress_state: tension, expect: not_applicable}
      - id: wall-shear-level
        title: {en: A wall or diaphragm keeps a reserve in shear and principal tension, uk: Стіна чи діафрагма має запас на зріз і головний розтяг}
        cite: formula (3.13); table 3.12
        for: design_section
        when: material not in [steel, timber, weld, bolts] and member_type == shear_wall and stress_state in [shear, tension]
        require: design_force <= load_level_limit * min(working_factor, 1) * force_capacity
        interpretation:
          en: The text does not say whether this capacity includes m. It may lower the capacity here, but not raise it.
          uk: Текст не каже, чи містить ця несуча здатність m. Тут m може її знизити, але не підвищити.
        given: {material: masonry, member_type: shear_wall, stress_state: shear, working_factor: 1.2, force_capacity: 100 kN}
        examples:
          - {design_seismicity: 8, design_force: 70 kN, expect: pass}
          - {design_seismicity: 8, design_force: 70.1 kN, expect: violation}
          - {working_factor: 0.9, design_force: 86 kN, expect: violation}
          - {material: steel, expect: not_applicable}
          - {member_type: other, expect: not_applicable}
          - {stress_state: tension, design_force: 96 kN, expect: violation}
          - {stress_state: compression, expect: not_applicable}
      - id: all-sections-checked
        title: {en: Every member is designed for the seismic combination, uk: Усі елементи розраховано на особливе сполучення}
        cite: paragraph 1; table 3.12
        for: building
        review:
          en: Are all members and joints, beyond the sections that the file lists, designed for the seismic loads, with the limit γ for concrete and masonry?
          uk: Чи всі елементи й вузли, крім перерізів із файла, розраховано на сейсмічні навантаження з обмеженням γ для залізобетону й кладки?
