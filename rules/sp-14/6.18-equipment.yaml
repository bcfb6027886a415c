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
        defect: {en: The design does not set where the equipment stands and how it is kept safe, ru: В проекте не заданы размещение оборудования и меры его безопасности при землетрясении}
        remedy: {en: State how it is to be placed and fixed, ru: Привести в проекте требования к размещению и закреплению оборудования}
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
        defect: {en: The fixing of tall or heavy equipment is not checked for earthquake, ru: Крепление высокого или тяжёлого оборудования не проверено на сейсмическое воздействие}
        remedy: {en: Verify it by analysis or test, ru: Подтвердить прочность креплений расчётом или испытанием}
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
        defect: {en: The seismic forces from the equipment are left out of the structural analysis, ru: Сейсмические усилия от оборудования не учтены в расчёте несущих конструкций}
        remedy: {en: Check the structure for these forces, ru: Проверить несущие конструкции с учётом этих усилий}
        given: {tall_or_heavy: true}
        examples:
          - {forces_on_structure_included: true, expect: pass}
          - {forces_on_structure_included: false, expect: violation}
          - {tall_or_heavy: false, expect: not_applicable}
