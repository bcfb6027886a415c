when: long_span_building
given: {long_span_building: true}
clauses:
  - clause: "9"
    title: {en: Long-span structures, ru: Большепролётные сооружения}
    rules:
      - id: scenario-key-element
        title: {en: Loss of a key element is analysed, ru: Рассмотрено разрушение ключевого элемента}
        cite: paragraph before table 2
        for: compartment
        require: any(s.damage == key_element_lost for s in damage_scenarios)
        given: {complete: all}
        examples:
          - {damage_scenarios: [{damage: key_element_lost}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {long_span_building: false, expect: not_applicable}
      - id: scenario-secondary-member
        title: {en: Loss of a secondary member is analysed, ru: Рассмотрено выключение второстепенного элемента}
        cite: design of key elements, item 4
        for: compartment
        require: any(s.damage == secondary_member_lost for s in damage_scenarios)
        given: {complete: all}
        examples:
          - {damage_scenarios: [{damage: secondary_member_lost}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
      - id: scenario-envelope
        title: {en: Damage to the envelope is analysed, ru: Рассмотрено повреждение ограждающих конструкций}
        cite: design of key elements, item 4
        for: compartment
        require: any(s.damage == envelope_damage for s in damage_scenarios)
        given: {complete: all}
        examples:
          - {damage_scenarios: [{damage: envelope_damage}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
      - id: envelope-damage-size
        title: {en: The damaged part of the envelope is large enough, ru: Принята достаточная площадь повреждения ограждений}
        cite: design of key elements, item 4
        for: damage_scenario
        when: damage == envelope_damage
        require: damage_area >= 40 m2
        given: {damage: envelope_damage}
        examples:
          - {damage_area: 40 m2, expect: pass}
          - {damage_area: 39.9 m2, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: buckling-length-doubled
        title: {en: Main members that lose a restraint take twice their effective length, ru: "Расчётная длина элементов, потерявших раскрепление, удвоена"}
        cite: design of key elements, item 4
        for: damage_scenario
        when: damage in [secondary_member_lost, envelope_damage]
        require: buckling_length_ratio >= 2
        given: {damage: secondary_member_lost}
        examples:
          - {buckling_length_ratio: 2, expect: pass}
          - {buckling_length_ratio: 1.99, damage: envelope_damage, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: long-span-sinkhole
        title: {en: A sinkhole is analysed in a karst region, ru: В карстовом районе рассмотрена воронка}
        cite: design of key elements, item 3
        for: compartment
        when: site.karst
        require: any(s.damage == sinkhole for s in damage_scenarios)
        given: {site.karst: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: sinkhole}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {site.karst: false, expect: not_applicable}
      - id: long-span-sinkhole-size
        title: {en: The sinkhole is large enough, ru: Принят достаточный диаметр воронки}
        cite: design of key elements, item 3
        for: damage_scenario
        when: damage == sinkhole
        require: damage_diameter >= 6 m
        given: {damage: sinkhole}
        examples:
          - {damage_diameter: 6 m, expect: pass}
          - {damage_diameter: 5.9 m, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: long-span-spatial-model
        title: {en: A long span has a spatial model, ru: Модель большепролётного сооружения пространственная}
        cite: design of key elements, item 5
        for: compartment
        require: collapse_model_spatial
        examples:
          - {collapse_model_spatial: true, expect: pass}
          - {collapse_model_spatial: false, expect: violation}
      - id: connection-force-raised
        title: {en: A connection carries its accidental force with a margin, ru: Соединение воспринимает повышенное аварийное усилие}
        cite: design of key elements, item 8
        for: member_force
        when: is_connection and (stated(force) or stated(force_capacity))
        require: force * (1 + 15 %) <= force_capacity
        force: recommended
        given: {is_connection: true, force: 100 kN}
        examples:
          - {force_capacity: 115 kN, expect: pass}
          - {force_capacity: 114.9 kN, expect: advisory}
          - {is_connection: false, expect: not_applicable}
      - id: connection-moment-raised
        title: {en: A connection carries its accidental moment with a margin, ru: Соединение воспринимает повышенный аварийный момент}
        cite: design of key elements, item 8
        for: member_force
        when: is_connection and (stated(moment) or stated(moment_capacity))
        require: moment * (1 + 15 %) <= moment_capacity
        force: recommended
        given: {is_connection: true, moment: 100 kN*m}
        examples:
          - {moment_capacity: 115 kN*m, expect: pass}
          - {moment_capacity: 114.9 kN*m, expect: advisory}
          - {is_connection: false, expect: not_applicable}
      - id: long-span-strength-used
        title: {en: The analysis does not overrate a material, ru: Сопротивление материала в расчёте не завышено}
        cite: design of key elements, items 9 to 11
        for: collapse_material
        require: strength_used <= 1.15 * characteristic_strength
        interpretation:
          en: For long spans this replaces tables 3.1 and 3.2. The recommended total factor is the only rise given, and is taken as the most allowed.
          ru: Для больших пролётов это заменяет таблицы 3.1 и 3.2. Рекомендуемый суммарный коэффициент является единственным заданным повышением и принят как предельный.
        given: {characteristic_strength: 300 MPa}
        examples:
          - {strength_used: 345 MPa, expect: pass}
          - {strength_used: 346 MPa, expect: violation}
      - id: long-span-survives
        title: {en: The damaged structure stays stable for long enough, ru: Повреждённое сооружение устойчиво достаточное время}
        cite: design of key elements, items 1, 5, 12 and 13
        for: building
        review:
          en: Does the analysis follow the changed scheme, large deflections and yielding, and show the structure stable at least until it is evacuated (a unique one, beyond that)?
          ru: Учитывает ли расчёт изменение схемы, большие прогибы и пластичность и подтверждает ли неизменяемость хотя бы на время эвакуации (для уникальных сооружений и дольше)?
