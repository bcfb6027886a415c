when: design_seismicity >= 8
given: {design_seismicity: 8}
clauses:
  - clause: "6.8.10"
    title: {en: Soft lower storey, ru: Гибкий нижний этаж}
    rules:
      - id: soft-storey-columns-described
        title: {en: The columns of a soft storey are described, ru: Колонны гибкого этажа описаны}
        for: storey
        when: soft_storey
        require: count(columns) >= 1
        given: {soft_storey: true}
        examples:
          - {columns: [{material: steel}], expect: pass}
          - {columns: [], expect: violation}
          - {expect: unknown}
          - {soft_storey: false, expect: not_applicable}
      - id: soft-storey-columns
        title: {en: Columns of a soft storey are steel or have a steel core, ru: Колонны гибкого этажа стальные или с жёсткой арматурой}
        for: column
        when: storey.soft_storey
        require: encased_steel or (if not stated(material) and structure in [rc_frame, steel_frame] then structure == steel_frame else material == steel)
        interpretation:
          en: The clause stands among those on concrete frames but speaks of any building, so it is also applied to walls that stand on a storey of columns.
          ru: Пункт стоит в подразделе о каркасах, но говорит о любых зданиях, поэтому применён и к стеновым зданиям с нижним этажом на колоннах.
        given: {storey.soft_storey: true, structure: rc_frame}
        examples:
          - {material: steel, expect: pass}
          - {encased_steel: true, expect: pass}
          - {structure: steel_frame, expect: pass}
          - {expect: violation}
          - {material: masonry, expect: violation}
          - {structure: large_panel, material: reinforced_concrete, expect: violation}
          - {structure: large_panel, expect: unknown}
          - {design_seismicity: 7, expect: not_applicable}
          - {storey.soft_storey: false, expect: not_applicable}
