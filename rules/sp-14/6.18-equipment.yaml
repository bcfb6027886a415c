when: role in [equipment, ground_equipment] and design_seismicity >= 7
given: {role: equipment, design_seismicity: 7}
clauses:
  - clause: "6.18.1"
    title: {en: Placing equipment, ru: Размещение оборудования}
    rules:
      - id: equipment-placing-specified
        title:
          en: The design covers the placing and safety of equipment
          ru: Проект задаёт размещение и безопасность оборудования
        for: appendage
        require: placing_specified
        examples:
          - {placing_specified: true, expect: pass}
          - {placing_specified: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {role: rooftop, expect: not_applicable}
  - clause: "6.18.2"
    title: {en: Tall and heavy equipment, ru: Высокое и тяжёлое оборудование}
    rules:
      - id: equipment-fixing-verified
        title:
          en: The fixing of the equipment is verified by calculation or test
          ru: Крепление оборудования проверено расчётом или испытанием
        for: appendage
        when: tall_or_heavy
        require: fixing_verified
        given: {tall_or_heavy: true}
        examples:
          - {fixing_verified: true, expect: pass}
          - {fixing_verified: false, expect: violation}
          - {tall_or_heavy: false, expect: not_applicable}
      - id: equipment-forces-on-structure-included
        title:
          en: The structure is designed for the seismic forces from the equipment
          ru: Сейсмические усилия от оборудования учтены в несущих конструкциях
        for: appendage
        when: tall_or_heavy
        require: forces_on_structure_included
        given: {tall_or_heavy: true}
        examples:
          - {forces_on_structure_included: true, expect: pass}
          - {forces_on_structure_included: false, expect: violation}
          - {tall_or_heavy: false, expect: not_applicable}
