when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.15"
    title: {en: Working factor, ru: Коэффициент условий работы}
    tables:
      strength_factor:
        cite: table 5.4, rows 1 to 6
        by: [material]
        rows:
          "steel, timber": 1.3
          encased_steel: if stress_state == shear then 1.0 else 1.3
          "reinforced_concrete, prestressed_concrete": if stress_state == shear then 1.0 else 1.2
          "masonry, plain_concrete": if stress_state == compression then 1.0 else 0.8
          weld: 1.0
          bolts: 1.1
    rules:
      - id: working-factor
        title: {en: additional working factor, ru: дополнительный коэффициент условий работы}
        cite: table 5.4
        for: design_section
        derive: working_factor
        let:
          exposed: if stated(unheated) then unheated else stated(service_temperature)
          cold: exposed and service_temperature < -40 degC and material not in [timber, plain_concrete, masonry]
        value: >-
          if cold then (if stress_state == shear and material in [reinforced_concrete, prestressed_concrete, encased_steel] then 0.8 else 0.9)
          else if stress_state == buckling then (if material == steel then interpolate(slenderness, [20, 100], [1.2, 1.0]) else 1)
          else strength_factor
        interpretation:
          en: The factor multiplies the capacity of the section. Buckling of anything but steel is not in the table and gets no increase; masonry in bending counts as in tension.
          ru: Коэффициент умножает несущую способность сечения. Устойчивости нестальных элементов в таблице нет, повышение не даётся; изгиб кладки приравнен к растяжению.
        given: {stress_state: bending}
        examples:
          - {material: steel, expect: 1.30}
          - {material: encased_steel, expect: 1.30}
          - {material: encased_steel, stress_state: shear, expect: 1.00}
          - {material: reinforced_concrete, expect: 1.20}
          - {material: reinforced_concrete, stress_state: shear, expect: 1.00}
          - {material: masonry, stress_state: compression, expect: 1.00}
          - {material: masonry, stress_state: shear, expect: 0.80}
          - {material: weld, expect: 1.00}
          - {material: bolts, expect: 1.10}
          - {material: steel, stress_state: buckling, slenderness: 20, expect: 1.200}
          - {material: steel, stress_state: buckling, slenderness: 60, expect: 1.1000}
          - {material: steel, stress_state: buckling, slenderness: 101, expect: 1.000}
          - {material: timber, stress_state: buckling, expect: 1.00}
          - {material: steel, unheated: true, service_temperature: -41 degC, expect: 0.90}
          - {material: steel, unheated: true, service_temperature: -40 degC, expect: 1.30}
          - {material: steel, stress_state: shear, unheated: true, service_temperature: -41 degC, expect: 0.90}
          - {material: reinforced_concrete, unheated: true, service_temperature: -41 degC, expect: 0.90}
          - {material: reinforced_concrete, stress_state: shear, unheated: true, service_temperature: -41 degC, expect: 0.80}
          - {material: timber, unheated: true, service_temperature: -41 degC, expect: 1.30}
          - {material: steel, service_temperature: -41 degC, expect: 0.90}
          - {material: steel, unheated: false, service_temperature: -41 degC, expect: 1.30}
      - id: section-force
        title: {en: The force in a section is within its capacity, ru: Усилие в сечении не превышает несущей способности}
        topic: section-force
        for: design_section
        when: stated(design_force) or stated(force_capacity) or not stated(design_moment)
        require: design_force <= working_factor * force_capacity
        defect: {en: "The force in the section exceeds its capacity[: {actual} against {limit}]", ru: "Усилие в сечении {actual} превышает несущую способность {limit}"}
        remedy: {en: "Increase the section, its steel or the strength of the material", ru: "Увеличить сечение, армирование или прочность материала"}
        given: {working_factor: 1.2}
        examples:
          - {design_force: 120 kN, force_capacity: 100 kN, expect: pass}
          - {design_force: 121 kN, force_capacity: 100 kN, expect: violation}
          - {design_force: 120 kN, design_moment: 5 kN*m, expect: unknown}
          - {force_capacity: 100 kN, design_moment: 5 kN*m, expect: unknown}
          - {material: steel, expect: unknown}
          - {design_moment: 5 kN*m, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: section-moment
        title: {en: The moment in a section is within its capacity, ru: Момент в сечении не превышает несущей способности}
        topic: section-moment
        for: design_section
        when: stated(design_moment) or stated(moment_capacity)
        require: design_moment <= working_factor * moment_capacity
        defect: {en: "The moment in the section exceeds its capacity[: {actual} against {limit}]", ru: "Момент в сечении {actual} превышает несущую способность {limit}"}
        remedy: {en: "Increase the section, its steel or the strength of the material", ru: "Увеличить сечение, армирование или прочность материала"}
        given: {working_factor: 1.2}
        examples:
          - {design_moment: 120 kN*m, moment_capacity: 100 kN*m, expect: pass}
          - {design_moment: 121 kN*m, moment_capacity: 100 kN*m, expect: violation}
          - {design_moment: 5 kN*m, expect: unknown}
          - {moment_capacity: 5 kN*m, expect: unknown}
          - {design_force: 5 kN, expect: not_applicable}
  - clause: "5.17"
    title: {en: Soil pressure on retaining walls, ru: Давление грунта на подпорные стены}
    rules:
      - id: retained-soil-acceleration
        title: {en: acceleration of the soil behind a retaining wall, ru: ускорение грунта за подпорной стеной}
        topic: seismic-load
        for: building
        when: count(listed(site.retaining_walls)) > 0
        derive: retained_soil_acceleration
        unit: m/s2
        value: importance_factor * 0.5 * ground_acceleration
        interpretation:
          en: K1 takes the 0.5 that the clause allows when nothing else is known.
          ru: K1 принят равным 0,5, как допускает пункт при отсутствии других данных.
        examples:
          - {site.retaining_walls: [{}], importance_factor: 1.1, ground_acceleration: 2 m/s2, expect: 1.10 m/s2}
          - {site.retaining_walls: [], expect: not_applicable}
  - clause: "5.18"
    title: {en: Limit states, ru: Предельные состояния}
    informative:
      en: Seismic calculation normally concerns strength; serviceability may be checked where the process needs it.
      ru: На сейсмику обычно считают по первой группе предельных состояний; по второй — когда этого требует технология.
  - clause: "5.19"
    title: {en: Minor and temporary buildings, ru: Второстепенные и временные здания}
    rules:
      - id: calculation-waived
        title: {en: "the client may waive seismic calculation, and has", ru: заказчик вправе отказаться от расчёта и отказался}
        for: building
        derive: calculation_waived
        value: seismic_calculation_waived and (collapse_harmless or use == temporary) and least_purpose_class == 4
        given: {seismic_calculation_waived: true, use: warehouse}
        examples:
          - {collapse_harmless: true, expect: true}
          - {use: temporary, expect: true}
          - {expect: false}
          - {use: temporary, seismic_calculation_waived: false, expect: false}
          - {collapse_harmless: true, roof_span: 70 m, expect: false}
  - clause: "5.20"
    title: {en: Isolated buildings, ru: Здания с сейсмоизоляцией}
    rules:
      - id: isolation-design-earthquake
        title: {en: Isolation is undamaged in the design earthquake, ru: Сейсмоизоляция не повреждается при РЗ}
        for: isolation_system
        review:
          en: Are the building and its isolation calculated for the design earthquake, with no damage to the isolation?
          ru: Рассчитаны ли здание и система изоляции на РЗ, без повреждений элементов изоляции?
        defect: {en: The isolation is not shown to be undamaged by the design earthquake, ru: Не подтверждено отсутствие повреждений сейсмоизоляции при расчётном землетрясении}
        remedy: {en: Submit an analysis of the building and the system for it, ru: Представить расчёт здания и системы изоляции на это воздействие}
      - id: isolation-control-earthquake
        title: {en: Isolation is checked for displacement in the control earthquake, ru: Сейсмоизоляция проверена по перемещениям при КЗ}
        for: isolation_system
        review:
          en: Are displacements in the control earthquake checked on real records of the region, or on artificial ones that suit the soil?
          ru: Проверены ли перемещения при КЗ по реальным акселерограммам района или по искусственным с учётом грунтов?
        defect: {en: The displacements of the isolation are not checked for the control earthquake, ru: Перемещения сейсмоизоляции не проверены при контрольном землетрясении}
        remedy: {en: Check them with records that suit the district and the soil, ru: "Выполнить проверку по акселерограммам, отвечающим району и грунтам"}
      - id: isolation-in-service
        title: {en: Isolation carries gravity and wind, ru: Сейсмоизоляция воспринимает вертикальные и ветровые нагрузки}
        for: isolation_system
        review:
          en: Is the system checked in service under gravity and wind, and does each unit carry its greatest and least vertical load at full displacement?
          ru: Проверена ли система на вертикальные и ветровые нагрузки и несёт ли каждый элемент наибольшую и наименьшую вертикальную нагрузку при максимальном смещении?
        defect: {en: The isolation is not shown to carry vertical and wind loads, ru: Не подтверждена работа сейсмоизоляции на вертикальные и ветровые нагрузки}
        remedy: {en: "Check the system for them, and each device at its greatest displacement too", ru: "Проверить систему на эти нагрузки, а каждый элемент — также при наибольшем смещении"}
