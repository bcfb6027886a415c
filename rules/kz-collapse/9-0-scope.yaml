clauses:
  - clause: "9"
    title: {en: Long-span structures, ru: Большепролётные сооружения}
    rules:
      - id: key-elements-identified
        title: {en: The key elements of a long span are identified, ru: Выявлены ключевые элементы большепролётного сооружения}
        cite: measures, item 2
        for: building
        when: long_span_building or roof_span > 36 m
        require: count(key_elements) >= 1
        examples:
          - {roof_span: 36.1 m, key_elements: [{}], expect: pass}
          - {roof_span: 36.1 m, key_elements: [], expect: violation}
          - {roof_span: 36 m, expect: not_applicable}
          - {roof_span: 12 m, expect: not_applicable}
          - {long_span_building: false, roof_span: 36.1 m, key_elements: [], expect: violation}
          - {expect: unknown}
