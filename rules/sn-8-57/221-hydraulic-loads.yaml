when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "221"
    title: {en: Analysis of hydraulic structures, ru: Расчёт гидросооружений}
    rules:
      - id: hydraulic-structure-analysed
        title: {en: The structure is analysed for seismic forces, ru: Сооружение рассчитано на сейсмические силы}
        for: hydraulic_structure
        require: seismic_analysis
        examples:
          - {seismic_analysis: true, expect: pass}
          - {seismic_analysis: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "222"
    title: {en: Inertia forces, ru: Сейсмические силы инерции}
    tables:
      hydraulic_part_alpha:
        cite: table 18
        by: [form]
        rows:
          arch: 2
          anchor: 5
          timber_anchor: 1
          other: if tall_structure then 1 + 0.5 * level / centre_of_gravity else 1
    rules:
      - id: tall-hydraulic-structure
        title: {en: counts as tall, ru: относится к высоким}
        cite: table 18, row 2
        for: hydraulic_structure
        derive: tall_structure
        value: form == tower or (form not in [earth_dam, rockfill_dam, canal, tunnel] and height > 10 m)
        interpretation:
          en: Row 2 is applied to every tower, and to any rigid structure over 10 m, walls included.
          ru: Строка 2 применяется ко всем башням и к любым жёстким сооружениям выше 10 м, включая стены.
        examples:
          - {form: tower, height: 8 m, expect: true}
          - {form: gravity_dam, height: 10 m, expect: false}
          - {form: gravity_dam, height: 10.1 m, expect: true}
          - {form: earth_dam, height: 30 m, expect: false}
      - id: centre-of-gravity
        title: {en: height of the centre of gravity h0, ru: высота центра тяжести h0}
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7 and tall_structure
        derive: centre_of_gravity
        unit: m
        value: sum(weights * weight_levels) / sum(weights)
        given: {design_seismicity: 7, tall_structure: true}
        examples:
          - {weights: [300 tf, 100 tf], weight_levels: [4 m, 12 m], expect: 6.00 m}
          - {design_seismicity: 6, expect: not_applicable}
      - id: hydraulic-alpha
        title: {en: factor α at each weight, ru: коэффициент α для каждого веса}
        cite: table 18, rows 1 to 3
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7
        let:
          by_height: if tall_structure then 1 + 0.5 * weight_levels / centre_of_gravity else [1 for w in weights]
        derive: inertia_alpha
        value: if form == arch_dam then [max(a, 2) for a in by_height] else by_height
        interpretation:
          en: An arch dam fits both row 2 and row 3, and takes the larger factor.
          ru: Арочная плотина подходит под строки 2 и 3; принимается больший коэффициент.
        given: {design_seismicity: 7, height: 20 m, weights: [300 tf, 100 tf], weight_levels: [2 m, 18 m]}
        examples:
          - {form: gravity_dam, expect: [1.167, 2.500]}
          - {form: earth_dam, expect: [1.00, 1.00]}
          - {form: arch_dam, expect: [2.00, 2.50]}
          - {design_seismicity: 6, expect: not_applicable}
      - id: hydraulic-inertia-forces
        title: {en: inertia force at each weight, ru: сила инерции от каждого веса}
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7
        derive: inertia_forces
        unit: tf
        value: weights * structure_kc * inertia_alpha
        given: {design_seismicity: 7}
        examples:
          - {design_seismicity: 9, form: gravity_dam, height: 20 m, weights: [300 tf, 100 tf], weight_levels: [2 m, 18 m], expect: [35.0 tf, 25.0 tf]}
          - {form: earth_dam, weights: [400 tf], expect: [10.0 tf]}
          - {design_seismicity: 6, expect: not_applicable}
      - id: hydraulic-design-force
        title: {en: The design takes the whole inertia force, ru: В проекте учтена вся сила инерции}
        for: hydraulic_structure
        require: design_inertia_force >= total_inertia_force
        given: {total_inertia_force: 60 tf}
        examples:
          - {design_inertia_force: 60 tf, expect: pass}
          - {design_inertia_force: 59.9 tf, expect: violation}
      - id: hydraulic-part-force
        title: {en: inertia force of the part, ru: сила инерции элемента}
        cite: table 18
        topic: seismic-load
        for: hydraulic_part
        when: design_seismicity >= 7
        derive: part_inertia_force
        unit: tf
        value: weight * structure_kc * hydraulic_part_alpha
        given: {design_seismicity: 7, weight: 400 tf}
        examples:
          - {form: arch, expect: 20.0 tf}
          - {form: anchor, expect: 50.0 tf}
          - {form: timber_anchor, expect: 10.0 tf}
          - {form: other, tall_structure: false, expect: 10.0 tf}
          - {form: other, tall_structure: true, centre_of_gravity: 6 m, level: 12 m, expect: 20.0 tf}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "223"
    title: {en: Water pressure, ru: Сейсмическое давление воды}
    rules:
      - id: seismic-water-pressure
        title: {en: added water pressure at the bottom, ru: дополнительное давление воды у дна}
        cite: with clause 225
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7 and water_depth > 0 m
        derive: seismic_water_pressure
        unit: tf/m2
        value: water_pressure_factor * structure_kc * water_unit_weight * water_depth
        given: {design_seismicity: 7, form: gravity_dam, water_unit_weight: 1 tf/m3, water_depth: 20 m}
        examples:
          - {expect: 0.500 tf/m2}
          - {design_seismicity: 9, expect: 2.00 tf/m2}
          - {form: lock, wall_spacing: 20 m, expect: 0.350 tf/m2}
          - {water_depth: 1 mm, expect: 0.000025 tf/m2}
          - {water_depth: 0 m, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: seismic-water-thrust
        title:
          en: added water thrust per metre, acting at a third of the depth
          ru: дополнительная сила воды на метр длины, на трети глубины от дна
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7 and water_depth > 0 m
        derive: seismic_water_thrust
        unit: tf/m
        value: seismic_water_pressure * water_depth / 2
        given: {design_seismicity: 7}
        examples:
          - {seismic_water_pressure: 2 tf/m2, water_depth: 20 m, expect: 20.0 tf/m}
          - {seismic_water_pressure: 2 tf/m2, water_depth: 1 mm, expect: 0.001 tf/m}
          - {water_depth: 0 m, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: water-pressure-included
        title: {en: The design allows for the water's inertia, ru: В расчёте учтена инерция воды}
        for: hydraulic_structure
        when: water_depth > 0 m
        review:
          en: Is the added water pressure, growing with depth, applied together with the inertia forces?
          ru: Приложено ли дополнительное давление воды, растущее с глубиной, совместно с силами инерции?
        examples:
          - {water_depth: 1 mm, expect: review}
          - {water_depth: 0 m, expect: not_applicable}
  - clause: "224"
    title: {en: Soil pressure, ru: Сейсмическое давление грунта}
    rules:
      - id: abutment-retains-soil
        title: {en: holds back soil, ru: удерживает грунт}
        cite: clause 175
        for: bridge_support
        derive: retains_soil
        value: role == abutment
        examples:
          - {role: abutment, expect: true}
          - {role: pier, expect: false}
      - id: wall-retains-soil
        title: {en: holds back soil, ru: удерживает грунт}
        cite: clause 175
        for: retaining_wall
        derive: retains_soil
        value: true
        examples:
          - {expect: true}
      - id: hydraulic-retains-soil
        title: {en: holds back soil, ru: удерживает грунт}
        for: hydraulic_structure
        derive: retains_soil
        value: form in [retaining_wall, lock] or stated(active_pressure) or stated(passive_pressure)
        examples:
          - {form: lock, expect: true}
          - {form: earth_dam, expect: false}
          - {form: tank, active_pressure: 2 tf/m2, expect: true}
      - id: seismic-active-pressure
        title: {en: active soil pressure in an earthquake, ru: активное давление грунта при землетрясении}
        topic: seismic-load
        for: [retaining_wall, bridge_support, hydraulic_structure]
        when: design_seismicity >= 7 and retains_soil and not irregular_backfill
        derive: seismic_active_pressure
        unit: tf/m2
        value: (1 + 2 * structure_kc * tan(backfill_friction_angle)) * active_pressure
        given: {design_seismicity: 7, backfill_friction_angle: 45 deg, active_pressure: 4 tf/m2}
        examples:
          - {expect: 4.20 tf/m2}
          - {design_seismicity: 9, backfill_friction_angle: 30 deg, expect: 4.462 tf/m2}
          - {irregular_backfill: true, expect: not_applicable}
          - {on: bridge_support, role: pier, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: seismic-passive-pressure
        title: {en: passive soil pressure in an earthquake, ru: пассивное давление грунта при землетрясении}
        topic: seismic-load
        for: [retaining_wall, bridge_support, hydraulic_structure]
        when: design_seismicity >= 7 and retains_soil and not irregular_backfill
        derive: seismic_passive_pressure
        unit: tf/m2
        value: (1 - 2 * structure_kc * tan(backfill_friction_angle)) * passive_pressure
        given: {design_seismicity: 7, backfill_friction_angle: 45 deg, passive_pressure: 10 tf/m2}
        examples:
          - {expect: 9.50 tf/m2}
          - {design_seismicity: 9, backfill_friction_angle: 30 deg, expect: 8.845 tf/m2}
          - {irregular_backfill: true, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: hydraulic-soil-pressure
        title: {en: The wall is designed for seismic soil pressure, ru: Стена рассчитана на сейсмическое давление грунта}
        for: hydraulic_structure
        when: retains_soil
        review:
          en: Is the seismic soil pressure added to the inertia forces, and found by another method if the back leans or the fill slopes?
          ru: Добавлено ли к силам инерции сейсмическое давление грунта и найдено ли оно иным способом при наклонной грани или засыпке?
  - clause: "225"
    title: {en: Water between parallel walls, ru: Вода между параллельными стенами}
    rules:
      - id: water-pressure-factor
        title: {en: factor ε on the water pressure, ru: коэффициент ε к давлению воды}
        cite: table 19
        topic: seismic-load
        for: hydraulic_structure
        when: design_seismicity >= 7 and water_depth > 0 m
        derive: water_pressure_factor
        value: >-
          if form in [lock, canal, tank]
          or stated(wall_spacing) then interpolate(wall_spacing / water_depth, [0.5, 1, 1.5, 2, 3], [0.4, 0.7, 0.8, 0.9, 1])
          else 1
        interpretation:
          en: Values between the rows are interpolated. Below a ratio of 0.5 the factor stays at 0.4.
          ru: Между строками значения интерполируются. При отношении меньше 0,5 коэффициент остаётся равным 0,4.
        given: {design_seismicity: 7, form: lock, water_depth: 10 m}
        examples:
          - {wall_spacing: 3 m, expect: 0.400}
          - {wall_spacing: 5 m, expect: 0.400}
          - {wall_spacing: 7.5 m, expect: 0.550}
          - {wall_spacing: 10 m, expect: 0.700}
          - {wall_spacing: 15 m, expect: 0.800}
          - {wall_spacing: 20 m, expect: 0.900}
          - {wall_spacing: 25 m, expect: 0.950}
          - {wall_spacing: 30 m, expect: 1.000}
          - {wall_spacing: 50 m, expect: 1.000}
          - {form: gravity_dam, expect: 1.000}
          - {water_depth: 1 mm, wall_spacing: 5 m, expect: 1.000}
          - {water_depth: 0 m, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
