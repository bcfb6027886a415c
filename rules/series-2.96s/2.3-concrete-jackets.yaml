when: material == reinforced_concrete
given: {material: reinforced_concrete}
clauses:
  - clause: "II.3"
    title: {en: Column jackets, ru: Обоймы колонн}
    rules:
      - id: concrete-jacket-bars
        title: {en: Longitudinal bars are at least 20 mm, ru: Продольные стержни не тоньше 20 мм}
        cite: concrete jackets, paragraph 1
        for: column_jacket
        require: bar_diameter(bars) >= 20 mm
        examples:
          - {bars: 4d20, expect: pass}
          - {bars: 4d19.9, expect: violation}
          - {bars: 4d18, expect: violation}
      - id: column-jacket-bars-class-a3
        title: {en: The longitudinal bars are of class A-III, ru: Продольная арматура класса А-III}
        cite: concrete jackets, paragraph 1
        for: column_jacket
        require: bars_class_a3
        examples:
          - {bars_class_a3: true, expect: pass}
          - {bars_class_a3: false, expect: violation}
      - id: column-jacket-tie-diameter
        title: {en: "Diameter of the ties: at least 6 mm", ru: "Диаметр хомутов: не менее 6 мм"}
        cite: concrete jackets, paragraph 1
        for: column_jacket
        require: tie_diameter >= 6 mm
        examples:
          - {tie_diameter: 6 mm, expect: pass}
          - {tie_diameter: 5.99 mm, expect: violation}
      - id: column-jacket-tie-spacing
        title: {en: "Spacing of the ties: at most 200 mm", ru: "Шаг хомутов: не более 200 мм"}
        cite: concrete jackets, paragraph 1
        for: column_jacket
        require: tie_spacing <= 200 mm
        examples:
          - {tie_spacing: 200 mm, expect: pass}
          - {tie_spacing: 201 mm, expect: violation}
      - id: column-jacket-bars-tied-at-corbels
        title:
          en: Cross bars and anchors tie the bars at the corbels
          ru: У консолей стержни связаны поперечными стержнями и анкерами
        cite: concrete jackets, paragraphs 2 and 3
        for: column_jacket
        require: bars_tied_at_corbels
        examples:
          - {bars_tied_at_corbels: true, expect: pass}
          - {bars_tied_at_corbels: false, expect: violation}
      - id: column-jacket-bars-linked-through-floors
        title:
          en: The bars are welded to links through the floors
          ru: Стержни приварены к связям, пропущенным через перекрытия
        cite: concrete jackets, paragraphs 2 and 3
        for: column_jacket
        require: bars_linked_through_floors
        examples:
          - {bars_linked_through_floors: true, expect: pass}
          - {bars_linked_through_floors: false, expect: violation}
      - id: concrete-jacket-class
        title: {en: New concrete is at least B20, ru: Новый бетон не ниже В20}
        cite: concrete jackets, paragraph 4
        for: column_jacket
        require: new_concrete_class >= B20
        examples:
          - {new_concrete_class: B20, expect: pass}
          - {new_concrete_class: B19.5, expect: violation}
      - id: column-jacket-pumped-from-below
        title:
          en: The column is cleaned and the concrete pumped from the bottom up
          ru: Колонна зачищена, бетон подаётся снизу вверх под давлением
        cite: concrete jackets, paragraph 4
        for: column_jacket
        when: site.covers_construction or stated(pumped_from_below)
        require: pumped_from_below
        given: {site.covers_construction: true}
        examples:
          - {pumped_from_below: true, expect: pass}
          - {pumped_from_below: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
