clauses:
  - clause: "1"
    title: {en: Terms, ru: Термины}
    rules:
      - id: long-span-building
        title: {en: a long-span structure, ru: большепролётное сооружение}
        cite: "1.43"
        for: building
        derive: long_span_building
        value: >-
          (if stated(roof_span) then roof_span > 36 m else count(listed(key_elements)) >= 1 or any(c.frame_span > 36 m
          for c in listed(compartments) where stated(c.frame_span))) or any(b.span > 36 m for b in listed(beams) where
          stated(b.span)) or any(v.span > 36 m for v in listed(vaults) where stated(v.span))
        interpretation:
          en: A long beam or vault marks a long span, and so does a long frame or a key element where no span is stated. Otherwise one rule of section 9 asks for the span.
          ru: Признаком служит большой пролёт балки или свода, а если пролёт здания не указан, то и большая рама или ключевой элемент. Иначе пролёт запрашивает одно правило раздела 9.
        examples:
          - {roof_span: 12 m, compartments: [{storeys: [{beams: [{span: 40 m}]}]}], expect: true}
          - {roof_span: 36 m, expect: false}
          - {roof_span: 36.1 m, expect: true}
          - {key_elements: [{}], expect: true}
          - {compartments: [{storeys: [{beams: [{span: 36.1 m}]}]}], expect: true}
          - {compartments: [{storeys: [{beams: [{span: 36 m}]}]}], expect: false}
          - {expect: false}
          - {compartments: [{frame_span: 36.1 m}], expect: true}
          - {compartments: [{vaults: [{span: 36.1 m}]}], expect: true}
          - {compartments: [{frame_span: 36 m, vaults: [{span: 36 m}]}], expect: false}
