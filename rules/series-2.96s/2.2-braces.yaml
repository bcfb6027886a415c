clauses:
  - clause: "II.2"
    title: {en: Steel braces, ru: Стальные связи}
    rules:
      - id: braces-for-small-increase
        title: {en: Braces are used only for a modest rise in load, ru: Связи применены при небольшом росте нагрузки}
        cite: paragraph 2
        for: added_brace
        require: building.small_load_increase
        force: recommended
        interpretation:
          en: This is advice, since the table of 1.10 allows braces in all cases.
          ru: Это рекомендация, так как таблица к 1.10 допускает связи во всех случаях.
        examples:
          - {building.small_load_increase: true, expect: pass}
          - {building.small_load_increase: false, expect: advisory}
      - id: lowest-storey-height
        title: {en: least storey height, ru: наименьшая высота этажа}
        cite: paragraph 2
        for: building
        when: any(not s.basement and stated(s.height) for s in listed(storeys))
        derive: lowest_storey_height
        value: min(s.height for s in storeys where not s.basement)
        examples:
          - {compartments: [{storeys: [{height: 4.2 m}, {height: 3.3 m}, {height: 2.4 m, basement: true}]}], complete: all, expect: 3.30 m}
          - {expect: not_applicable}
      - id: braced-storey-height
        title: {en: Braced storeys are high enough, ru: Высота этажей достаточна для связей}
        cite: paragraph 2
        for: added_brace
        require: >-
          building.lowest_storey_height >= 3.6 m
          and all(s.height >= 3.6 m for s in listed(building.storeys) where stated(s.height) and not s.basement)
        examples:
          - {building.lowest_storey_height: 4.2 m, building.compartments: [{storeys: [{height: 3.6 m}]}], expect: pass}
          - {building.lowest_storey_height: 4.2 m, building.compartments: [{storeys: [{height: 3.59 m}]}], expect: violation}
          - {building.compartments: [{storeys: [{height: 3.3 m}]}], expect: violation}
          - {building.compartments: [{storeys: [{height: 4.2 m}]}], expect: unknown}
          - {building.lowest_storey_height: 3.6 m, expect: pass}
          - {building.lowest_storey_height: 3.59 m, expect: violation}
      - id: added-brace-full-height
        title: {en: The bracing is unbroken over the height of the building, ru: Связи непрерывны по всей высоте здания}
        cite: paragraph 3
        for: added_brace
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
      - id: added-brace-symmetric
        title: {en: The braces are symmetric about the centre of mass, ru: Связи симметричны относительно центра тяжести}
        cite: paragraph 3
        for: added_brace
        require: symmetric
        examples:
          - {symmetric: true, expect: pass}
          - {symmetric: false, expect: violation}
      - id: added-brace-columns-jacketed
        title: {en: The braced columns have jackets of four angles, ru: Связевые колонны усилены обоймами из четырёх уголков}
        cite: paragraph 4
        for: added_brace
        require: columns_jacketed
        examples:
          - {columns_jacketed: true, expect: pass}
          - {columns_jacketed: false, expect: violation}
      - id: braced-column-foundations
        title: {en: Foundations of braced columns are adequate, ru: Фундаменты связевых колонн достаточны}
        cite: paragraph 4
        for: added_brace
        review:
          en: Do the foundations of the braced columns take the new forces, or are they strengthened?
          ru: Воспринимают ли фундаменты связевых колонн новые усилия или они усилены?
      - id: added-brace-between-adjacent-columns
        title: {en: The bracing joins neighbouring columns of one row, ru: Связи соединяют смежные колонны одного ряда}
        cite: paragraphs 5 to 8
        for: added_brace
        require: between_adjacent_columns
        examples:
          - {between_adjacent_columns: true, expect: pass}
          - {between_adjacent_columns: false, expect: violation}
      - id: added-brace-two-battened-branches
        title:
          en: It has two battened branches of angles, a column width apart
          ru: Связь состоит из двух ветвей уголков на планках, разнесённых на ширину колонны
        cite: paragraphs 5 to 8
        for: added_brace
        require: two_battened_branches
        examples:
          - {two_battened_branches: true, expect: pass}
          - {two_battened_branches: false, expect: violation}
      - id: added-brace-welded-to-gussets
        title: {en: The branches are welded to gussets on the jackets, ru: Ветви приварены к фасонкам обойм}
        cite: paragraphs 5 to 8
        for: added_brace
        require: welded_to_gussets
        examples:
          - {welded_to_gussets: true, expect: pass}
          - {welded_to_gussets: false, expect: violation}
      - id: added-brace-gussets-linked
        title:
          en: Angles through the floor link the gussets above and below
          ru: Фасонки над и под перекрытием соединены уголками
        cite: paragraphs 5 to 8
        for: added_brace
        require: gussets_linked
        examples:
          - {gussets_linked: true, expect: pass}
          - {gussets_linked: false, expect: violation}
      - id: added-brace-base-plate-anchored
        title:
          en: Epoxy anchors or expansion bolts hold the base plate
          ru: Опорная пластина закреплена анкерами на эпоксидном клее или цанговыми болтами
        cite: last paragraph
        for: added_brace
        when: bears_on_foundation or stated(base_plate_anchored)
        require: base_plate_anchored
        given: {bears_on_foundation: true}
        examples:
          - {bears_on_foundation: ~, base_plate_anchored: false, expect: violation}
          - {base_plate_anchored: true, expect: pass}
          - {base_plate_anchored: false, expect: violation}
          - {bears_on_foundation: false, expect: not_applicable}
