when: material == steel
given: {material: steel}
clauses:
  - clause: "II.3"
    title: {en: Column jackets, ru: Обоймы колонн}
    rules:
      - id: column-jacket-angle-count
        title: {en: "Number of angles: at least 4", ru: "Число уголков: не менее 4"}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: angle_count >= 4
        examples:
          - {angle_count: 4, expect: pass}
          - {angle_count: 3, expect: violation}
      - id: column-jacket-battened
        title: {en: Welded battens join the angles, ru: Уголки соединены приваренными планками}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: battened
        examples:
          - {battened: true, expect: pass}
          - {battened: false, expect: violation}
      - id: column-jacket-linked-through-floors
        title: {en: Welded strips link the jackets of adjacent storeys, ru: Обоймы соседних этажей связаны приваренными полосами}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: linked_through_floors
        examples:
          - {linked_through_floors: true, expect: pass}
          - {linked_through_floors: false, expect: violation}
      - id: column-jacket-anchored-at-corbels
        title: {en: The angles are welded to anchors at the corbels, ru: В зоне консолей уголки приварены к анкерам}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: anchored_at_corbels
        examples:
          - {anchored_at_corbels: true, expect: pass}
          - {anchored_at_corbels: false, expect: violation}
      - id: column-jacket-angle-leg
        title: {en: "Leg of the angles: at least 80 mm", ru: "Полка уголков: не менее 80 мм"}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: angle_leg >= 80 mm
        force: recommended
        interpretation:
          en: The size is only the example in the typical detail. A smaller one is pointed out, and the calculation decides.
          ru: Размер дан лишь как пример типового решения. Меньший отмечается, а решает расчёт.
        examples:
          - {angle_leg: 80 mm, expect: pass}
          - {angle_leg: 79.9 mm, expect: advisory}
      - id: column-jacket-angle-thickness
        title: {en: "Thickness of the angles: at least 7 mm", ru: "Толщина уголков: не менее 7 мм"}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: angle_thickness >= 7 mm
        force: recommended
        interpretation:
          en: The size is only the example in the typical detail. A smaller one is pointed out, and the calculation decides.
          ru: Размер дан лишь как пример типового решения. Меньший отмечается, а решает расчёт.
        examples:
          - {angle_thickness: 7 mm, expect: pass}
          - {angle_thickness: 6.99 mm, expect: advisory}
      - id: column-jacket-strip-width
        title: {en: "Width of the linking strips: at least 50 mm", ru: "Ширина соединительных полос: не менее 50 мм"}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: strip_width >= 50 mm
        force: recommended
        interpretation:
          en: The size is only the example in the typical detail. A smaller one is pointed out, and the calculation decides.
          ru: Размер дан лишь как пример типового решения. Меньший отмечается, а решает расчёт.
        examples:
          - {strip_width: 50 mm, expect: pass}
          - {strip_width: 49.9 mm, expect: advisory}
      - id: column-jacket-strip-thickness
        title: {en: "Thickness of the linking strips: at least 16 mm", ru: "Толщина соединительных полос: не менее 16 мм"}
        cite: steel jackets, paragraph 1
        for: column_jacket
        require: strip_thickness >= 16 mm
        force: recommended
        interpretation:
          en: The size is only the example in the typical detail. A smaller one is pointed out, and the calculation decides.
          ru: Размер дан лишь как пример типового решения. Меньший отмечается, а решает расчёт.
        examples:
          - {strip_thickness: 16 mm, expect: pass}
          - {strip_thickness: 15.9 mm, expect: advisory}
      - id: column-jacket-column-edges-blunted
        title: {en: The edges of the column are blunted, ru: Рёбра колонны затуплены}
        cite: steel jackets, paragraph 2
        for: column_jacket
        when: site.covers_construction or stated(column_edges_blunted)
        require: column_edges_blunted
        given: {site.covers_construction: true}
        examples:
          - {column_edges_blunted: true, expect: pass}
          - {column_edges_blunted: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: column-jacket-batten-temperature
        title:
          en: "Heat of unclamped battens before the second weld: 200 to 250 °C"
          ru: "Нагрев планок перед вторым швом при сварке без обжатия: от 200 до 250 °C"
        cite: steel jackets, paragraph 2
        for: column_jacket
        when: (site.covers_construction or stated(batten_temperature)) and not clamped
        require: 200 degC <= batten_temperature <= 250 degC
        given: {site.covers_construction: true, clamped: false}
        examples:
          - {batten_temperature: 200 degC, expect: pass}
          - {batten_temperature: 199 degC, expect: violation}
          - {batten_temperature: 250 degC, expect: pass}
          - {batten_temperature: 251 degC, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {clamped: true, expect: not_applicable}
      - id: column-jacket-angles-packed
        title: {en: The gap behind the angles is packed, ru: Зазор под уголками зачеканен}
        cite: steel jackets, paragraph 3
        for: column_jacket
        when: finish != rendered
        require: angles_packed
        given: {finish: none}
        examples:
          - {angles_packed: true, expect: pass}
          - {angles_packed: false, expect: violation}
          - {finish: rendered, expect: not_applicable}
      - id: steel-jacket-protected
        title: {en: An exposed jacket is rendered or coated, ru: Обойма оштукатурена или покрыта защитным составом}
        cite: paragraph 4
        for: column_jacket
        when: needs_protection or (stated(finish) and as_stated(needs_protection))
        require: finish != none
        given: {needs_protection: true}
        examples:
          - {finish: coated, expect: pass}
          - {finish: none, expect: violation}
          - {needs_protection: false, expect: not_applicable}
          - {needs_protection: ~, finish: none, expect: unknown}
