clauses:
  - clause: "1.12"
    title: {en: Fit of added steel, ru: Пригонка стальных элементов}
    rules:
      - id: added-brace-adjustable
        title: {en: It has devices to align it and bring it into play, ru: Есть устройства для рихтовки и включения в работу}
        for: added_brace
        require: adjustable
        force: as_a_rule
        examples:
          - {adjustable: true, expect: pass}
          - {adjustable: false, expect: advisory}
      - id: added-brace-tight-to-concrete
        title: {en: The steel fits tight to the concrete, ru: Сталь плотно прилегает к бетону}
        for: added_brace
        require: tight_to_concrete
        examples:
          - {tight_to_concrete: true, expect: pass}
          - {tight_to_concrete: false, expect: violation}
      - id: column-jacket-adjustable
        title: {en: It has devices to align it and bring it into play, ru: Есть устройства для рихтовки и включения в работу}
        for: column_jacket
        when: material == steel
        require: adjustable
        force: as_a_rule
        given: {material: steel}
        examples:
          - {adjustable: true, expect: pass}
          - {adjustable: false, expect: advisory}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: column-jacket-tight-to-concrete
        title: {en: The steel fits tight to the concrete, ru: Сталь плотно прилегает к бетону}
        for: column_jacket
        when: material == steel
        require: tight_to_concrete
        given: {material: steel}
        examples:
          - {tight_to_concrete: true, expect: pass}
          - {tight_to_concrete: false, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
