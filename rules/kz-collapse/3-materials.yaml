clauses:
  - clause: "3"
    title: {en: Loads and strength of materials, ru: Нагрузки и сопротивления материалов}
    tables:
      rebar_safety_factor:
        cite: table 3.1
        by: [rebar_class]
        rows:
          "A240, A300": 1.1
          A400: 1.05
          B500_wire: 1.02
          "A500, A600, B500, B500C, other": not_stated
      material_safety_factor:
        cite: table 3.1
        by: [material]
        rows:
          concrete_in_compression: 1.15
          concrete_in_tension: 1.25
          rebar: rebar_safety_factor
          structural_steel: not_stated
    rules:
      - id: materials-listed
        title: {en: The strengths used in the analysis are given, ru: "Указаны сопротивления, принятые в расчёте"}
        cite: tables 3.1 and 3.2
        for: building
        require: count(collapse_materials) >= 1
        examples:
          - {collapse_materials: [{}], expect: pass}
          - {collapse_materials: [], expect: violation}
          - {expect: unknown}
      - id: steel-listed
        title: {en: The structural steel is described, ru: Сталь несущих конструкций описана}
        cite: on steel
        for: building
        when: >-
          count(listed(collapse_materials)) >= 1 and (structure == steel_frame or any(stated(k.material) and k.material ==
          steel for k in listed(key_elements)))
        require: if any(m.material == structural_steel for m in collapse_materials) then true else not_stated
        given: {structure: steel_frame}
        examples:
          - {collapse_materials: [{material: structural_steel}], expect: pass}
          - {collapse_materials: [{material: rebar}], expect: unknown}
          - {collapse_materials: [{material: rebar}], structure: rc_frame, expect: not_applicable}
          - {expect: not_applicable}
          - {collapse_materials: [{material: rebar}], structure: rc_frame, key_elements: [{material: steel}], expect: unknown}
      - id: material-factor
        title: {en: material safety factor, ru: коэффициент надёжности по материалу}
        cite: table 3.1
        for: collapse_material
        derive: material_factor
        value: material_safety_factor
        interpretation:
          en: The table has no figure for structural steel or for other classes of bar. The user states it.
          ru: Для проката и других классов арматуры значения в таблице нет. Его указывает пользователь.
        examples:
          - {material: concrete_in_compression, expect: 1.150}
          - {material: concrete_in_tension, expect: 1.250}
          - {material: rebar, rebar_class: A240, expect: 1.100}
          - {material: rebar, rebar_class: A300, expect: 1.100}
          - {material: rebar, rebar_class: A400, expect: 1.050}
          - {material: rebar, rebar_class: B500_wire, expect: 1.020}
          - {material: rebar, rebar_class: A500, expect: unknown}
          - {material: structural_steel, expect: unknown}
      - id: working-factor
        title: {en: product of the working factors, ru: произведение коэффициентов условий работы}
        cite: table 3.2 and the paragraphs after it
        for: collapse_material
        derive: working_factor
        value: >-
          if material == rebar then 1.1
          else if material == structural_steel then (if ductile_steel then 1.1 else 1)
          else (if unreinforced then 0.9 else 1)
          * (if concrete_class >= B50 or rapid_cement then 1 else 1.25)
          * (if factory_made then 1.15 else 1)
        given: {material: concrete_in_compression, unreinforced: false, rapid_cement: false, concrete_class: B49}
        examples:
          - {expect: 1.250}
          - {concrete_class: B50, expect: 1.000}
          - {rapid_cement: true, unreinforced: true, expect: 0.900}
          - {factory_made: true, expect: 1.4375}
          - {material: rebar, expect: 1.100}
          - {material: structural_steel, ductile_steel: true, expect: 1.100}
          - {material: structural_steel, ductile_steel: false, expect: 1.000}
      - id: design-strength
        title: {en: design strength against collapse, ru: расчётное сопротивление при расчёте на обрушение}
        cite: tables 3.1 and 3.2
        for: collapse_material
        when: not long_span_building
        derive: collapse_strength
        value: characteristic_strength / material_factor * working_factor
        unit: MPa
        examples:
          - {characteristic_strength: 23 MPa, material_factor: 1.15, working_factor: 1.25, expect: 25.00 MPa}
          - {long_span_building: true, expect: not_applicable}
      - id: strength-used
        title: {en: The analysis does not overrate a material, ru: Сопротивление материала в расчёте не завышено}
        cite: tables 3.1 and 3.2
        for: collapse_material
        when: not long_span_building
        require: strength_used <= collapse_strength
        given: {collapse_strength: 25 MPa}
        examples:
          - {strength_used: 25 MPa, expect: pass}
          - {strength_used: 25.1 MPa, expect: violation}
          - {long_span_building: true, expect: not_applicable}
      - id: steel-ductile
        title: {en: Structural steel is ductile, ru: Сталь пластична}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: ductile_steel
        given: {material: structural_steel}
        examples:
          - {ductile_steel: true, expect: pass}
          - {ductile_steel: false, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-group
        title: {en: Steel is chosen as for group 1, ru: Сталь выбрана как для группы 1}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: steel_group == 1
        given: {material: structural_steel}
        examples:
          - {steel_group: 1, expect: pass}
          - {steel_group: 2, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-sulphur
        title: {en: Steel is low in sulphur, ru: Содержание серы ограничено}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: sulphur <= 0.01 %
        given: {material: structural_steel}
        examples:
          - {sulphur: 0.01 %, expect: pass}
          - {sulphur: 0.0101 %, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-phosphorus
        title: {en: Steel is low in phosphorus, ru: Содержание фосфора ограничено}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: phosphorus <= 0.015 %
        given: {material: structural_steel}
        examples:
          - {phosphorus: 0.015 %, expect: pass}
          - {phosphorus: 0.0151 %, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-toughness
        title: {en: Steel is tough in the cold, ru: Ударная вязкость стали достаточна}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: impact_toughness >= 29 J/cm2
        given: {material: structural_steel}
        examples:
          - {impact_toughness: 29 J/cm2, expect: pass}
          - {impact_toughness: 28.9 J/cm2, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-z-quality
        title: {en: Steel has through-thickness quality, ru: Z-свойства стали достаточны}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: z_quality >= 25
        given: {material: structural_steel}
        examples:
          - {z_quality: 25, expect: pass}
          - {z_quality: 24, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-soundness
        title: {en: Steel is sound by ultrasonic test, ru: Сплошность стали достаточна}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: ultrasonic_class <= 2
        interpretation:
          en: Class 2 or better is meant, and a lower number is taken as the sounder class.
          ru: Имеется в виду класс 2 или лучше; меньший номер считается более строгим.
        given: {material: structural_steel}
        examples:
          - {ultrasonic_class: 2, expect: pass}
          - {ultrasonic_class: 3, expect: violation}
          - {material: rebar, expect: not_applicable}
      - id: steel-specification
        title: {en: The fabrication specification covers steel quality, ru: Требования к стали внесены в технические условия}
        cite: requirements for steel
        for: collapse_material
        when: material == structural_steel
        require: quality_specified
        given: {material: structural_steel}
        examples:
          - {quality_specified: true, expect: pass}
          - {quality_specified: false, expect: violation}
          - {material: rebar, expect: not_applicable}
