clauses:
  - clause: "II.6"
    title: {en: Longitudinal monolithic beams, ru: Продольные монолитные ригели}
    rules:
      - id: added-beam-on-every-floor
        title: {en: Such beams are added on every floor, ru: Ригели устроены на всех перекрытиях}
        cite: paragraph 2
        for: added_beam
        require: on_every_floor
        examples:
          - {on_every_floor: true, expect: pass}
          - {on_every_floor: false, expect: violation}
      - id: added-beam-bay-count
        title: {en: "Number of adjacent bays: at least 2", ru: "Число смежных шагов: не менее 2"}
        cite: paragraph 2
        for: added_beam
        require: bay_count >= 2
        examples:
          - {bay_count: 2, expect: pass}
          - {bay_count: 1, expect: violation}
      - id: added-beam-columns-jacketed
        title:
          en: The columns at its joints have steel jackets, encased in concrete
          ru: Колонны у узлов усилены обетонированными стальными обоймами
        cite: paragraph 2
        for: added_beam
        require: columns_jacketed
        examples:
          - {columns_jacketed: true, expect: pass}
          - {columns_jacketed: false, expect: violation}
      - id: jacket-above-added-beam
        title:
          en: The jacket runs at least 60 cm above an added beam
          ru: Обойма продолжена не менее чем на 60 см выше нового ригеля
        cite: paragraph 2
        for: column_jacket
        when: adjoins == added_beam
        require: length_above >= 60 cm
        interpretation:
          en: The text equates 1.5 column sides with 60 cm. Both are required; the first is checked under II.3.
          ru: Текст приравнивает 1,5 стороны колонны к 60 см. Требуется и то и другое; первое проверяется по II.3.
        given: {adjoins: added_beam}
        examples:
          - {length_above: 60 cm, expect: pass}
          - {length_above: 59.9 cm, expect: violation}
          - {adjoins: rigid_joint, expect: not_applicable}
      - id: jacket-below-added-beam
        title:
          en: The jacket runs at least 60 cm below an added beam
          ru: Обойма продолжена не менее чем на 60 см ниже нового ригеля
        cite: paragraph 2
        for: column_jacket
        when: adjoins == added_beam
        require: length_below >= 60 cm
        interpretation:
          en: The text equates 1.5 column sides with 60 cm. Both are required; the first is checked under II.3.
          ru: Текст приравнивает 1,5 стороны колонны к 60 см. Требуется и то и другое; первое проверяется по II.3.
        given: {adjoins: added_beam}
        examples:
          - {length_below: 60 cm, expect: pass}
          - {length_below: 59.9 cm, expect: violation}
          - {adjoins: rigid_joint, expect: not_applicable}
      - id: jacket-at-added-beam-encased
        title:
          en: The angles of a jacket at a new beam are encased
          ru: Уголки обоймы у нового ригеля обетонированы
        for: column_jacket
        when: stated(finish) and adjoins == added_beam
        require: finish == rendered
        interpretation:
          en: Render on mesh is taken as the concrete casing that the text names.
          ru: Штукатурка по сетке принимается за обетонирование, названное в тексте.
        given: {adjoins: added_beam}
        examples:
          - {finish: rendered, expect: pass}
          - {finish: none, expect: violation}
          - {finish: coated, expect: violation}
          - {finish: none, adjoins: brace, expect: not_applicable}
      - id: added-beam-slot-width
        title: {en: "Width of the slot cut in the slabs: 600 mm", ru: "Ширина выколки в плитах: 600 мм"}
        cite: paragraph 3
        for: added_beam
        require: slot_width == 600 mm
        force: as_a_rule
        examples:
          - {slot_width: 600 mm, expect: pass}
          - {slot_width: 599 mm, expect: advisory}
          - {slot_width: 601 mm, expect: advisory}
      - id: added-beam-end-hole-length
        title:
          en: "Length of the holes beyond the end columns: at least 150 mm"
          ru: "Длина отверстий за крайними колоннами: не менее 150 мм"
        cite: paragraph 3
        for: added_beam
        require: end_hole_length >= 150 mm
        force: as_a_rule
        examples:
          - {end_hole_length: 150 mm, expect: pass}
          - {end_hole_length: 149 mm, expect: advisory}
      - id: added-beam-cast-height
        title: {en: "Overall height of the new concrete: at least 600 mm", ru: "Полная высота бетонирования: не менее 600 мм"}
        cite: paragraph 3
        for: added_beam
        require: cast_height >= 600 mm
        force: as_a_rule
        interpretation:
          en: The text gives both this height and a section of 590 by 530 mm. The section is binding.
          ru: В тексте даны и эта высота, и сечение 590 на 530 мм. Обязательным принято сечение.
        examples:
          - {cast_height: 600 mm, expect: pass}
          - {cast_height: 599 mm, expect: advisory}
      - id: added-beam-bars-welded-to-jackets
        title: {en: Its bars are welded to collars on the column jackets, ru: Стержни ригеля приварены к обоймам колонн}
        cite: paragraph 4
        for: added_beam
        require: bars_welded_to_jackets
        examples:
          - {bars_welded_to_jackets: true, expect: pass}
          - {bars_welded_to_jackets: false, expect: violation}
      - id: added-beam-collars-linked
        title: {en: Welded angles link the upper and lower collars, ru: Верхняя и нижняя обоймы соединены уголками}
        cite: paragraph 4
        for: added_beam
        require: collars_linked
        examples:
          - {collars_linked: true, expect: pass}
          - {collars_linked: false, expect: violation}
      - id: added-beam-closed-stirrups
        title: {en: The stirrups are closed, ru: Хомуты замкнутые}
        cite: paragraph 4
        for: added_beam
        require: closed_stirrups
        examples:
          - {closed_stirrups: true, expect: pass}
          - {closed_stirrups: false, expect: violation}
      - id: added-beam-end-stirrup-spacing
        title: {en: "Spacing of the stirrups near the columns: at most 100 mm", ru: "Шаг хомутов у колонн: не более 100 мм"}
        cite: paragraph 4
        for: added_beam
        require: end_stirrup_spacing <= 100 mm
        examples:
          - {end_stirrup_spacing: 100 mm, expect: pass}
          - {end_stirrup_spacing: 101 mm, expect: violation}
      - id: added-beam-end-zone-length
        title: {en: "Length with close stirrups: at least 1200 mm", ru: "Длина участка с учащёнными хомутами: не менее 1200 мм"}
        cite: paragraph 4
        for: added_beam
        require: end_zone_length >= 1200 mm
        examples:
          - {end_zone_length: 1200 mm, expect: pass}
          - {end_zone_length: 1190 mm, expect: violation}
      - id: added-beam-stirrup-spacing
        title: {en: "Spacing of the stirrups in the span: at most 200 mm", ru: "Шаг хомутов в пролёте: не более 200 мм"}
        cite: paragraph 4
        for: added_beam
        require: stirrup_spacing <= 200 mm
        examples:
          - {stirrup_spacing: 200 mm, expect: pass}
          - {stirrup_spacing: 201 mm, expect: violation}
      - id: added-beam-end-mesh-count
        title: {en: "Number of meshes at a support: at least 3", ru: "Число сеток у опоры: не менее 3"}
        cite: paragraph 4
        for: added_beam
        require: end_mesh_count >= 3
        examples:
          - {end_mesh_count: 3, expect: pass}
          - {end_mesh_count: 2, expect: violation}
      - id: added-beam-end-mesh-spacing
        title: {en: "Spacing of the meshes at a support: at most 70 mm", ru: "Шаг сеток у опоры: не более 70 мм"}
        cite: paragraph 4
        for: added_beam
        require: end_mesh_spacing <= 70 mm
        examples:
          - {end_mesh_spacing: 70 mm, expect: pass}
          - {end_mesh_spacing: 70.1 mm, expect: violation}
      - id: added-beam-plate-projection
        title:
          en: "Projection of the collar plates beyond the column: at least 100 mm"
          ru: "Выступ пластин обойм за грань колонны: не менее 100 мм"
        cite: paragraph 5
        for: added_beam
        require: plate_projection >= 100 mm
        examples:
          - {plate_projection: 100 mm, expect: pass}
          - {plate_projection: 99 mm, expect: violation}
      - id: added-beam-larger-side
        title: {en: The larger side of the beam is at least 590 mm, ru: Большая сторона ригеля не менее 590 мм}
        cite: paragraph 6
        for: added_beam
        require: max(width, depth) >= 590 mm
        interpretation:
          en: The text does not say which side is the depth, so the section may stand either way.
          ru: В тексте не сказано, какой из размеров — высота, поэтому допускаются оба положения.
        examples:
          - {width: 590 mm, depth: 530 mm, expect: pass}
          - {width: 530 mm, depth: 589 mm, expect: violation}
      - id: added-beam-smaller-side
        title: {en: The smaller side of the beam is at least 530 mm, ru: Меньшая сторона ригеля не менее 530 мм}
        cite: paragraph 6
        for: added_beam
        require: min(width, depth) >= 530 mm
        interpretation:
          en: The text does not say which side is the depth, so the section may stand either way.
          ru: В тексте не сказано, какой из размеров — высота, поэтому допускаются оба положения.
        examples:
          - {width: 590 mm, depth: 530 mm, expect: pass}
          - {width: 529 mm, depth: 590 mm, expect: violation}
      - id: added-beam-concrete
        title: {en: New concrete is at least B15, ru: Новый бетон не ниже В15}
        cite: paragraph 6
        for: added_beam
        require: new_concrete_class >= B15
        interpretation:
          en: The scan prints I for 1, so its BI5 is read as B15.
          ru: В скане вместо 1 напечатано I, поэтому BI5 прочитано как В15.
        examples:
          - {new_concrete_class: B15, expect: pass}
          - {new_concrete_class: B14.5, expect: violation}
      - id: added-beam-vibrated
        title: {en: The concrete is well vibrated, ru: Бетон тщательно провибрирован}
        cite: paragraph 6
        for: added_beam
        when: site.covers_construction or stated(vibrated)
        require: vibrated
        given: {site.covers_construction: true}
        examples:
          - {vibrated: true, expect: pass}
          - {vibrated: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
