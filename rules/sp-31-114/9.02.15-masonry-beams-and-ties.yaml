clauses:
  - clause: "9.2.15"
    title: {en: Relieving beams, ru: Разгрузочные балки}
    rules:
      - id: relieving-beam-channel-count
        title: {en: "Number of channels: at least 2", ru: "Число швеллеров: не менее 2"}
        for: relieving_beam
        require: channel_count >= 2
        force: as_a_rule
        examples:
          - {channel_count: 2, expect: pass}
          - {channel_count: 1, expect: advisory}
      - id: relieving-beam-channel-number
        title: {en: "Size number of the channels: 12 to 20", ru: "Номер швеллеров: от 12 до 20"}
        for: relieving_beam
        require: 12 <= channel_number <= 20
        force: as_a_rule
        examples:
          - {channel_number: 12, expect: pass}
          - {channel_number: 11.9, expect: advisory}
          - {channel_number: 20, expect: pass}
          - {channel_number: 20.1, expect: advisory}
      - id: relieving-beam-mortar
        title: {en: Channels are bedded in mortar of grade 50, ru: Швеллеры установлены на растворе марки 50}
        for: relieving_beam
        require: bedding_mortar_grade >= M50
        examples:
          - {bedding_mortar_grade: M50, expect: pass}
          - {bedding_mortar_grade: M49, expect: violation}
      - id: relieving-beam-in-half-brick-chases
        title: {en: The channels sit in chases half a brick deep, ru: Швеллеры уложены в штрабы глубиной в полкирпича}
        for: relieving_beam
        require: in_half_brick_chases
        force: as_a_rule
        examples:
          - {in_half_brick_chases: true, expect: pass}
          - {in_half_brick_chases: false, expect: advisory}
      - id: relieving-beam-bolt-count
        title: {en: "Number of through bolts: at least 2", ru: "Число стяжных болтов: не менее 2"}
        for: relieving_beam
        require: bolt_count >= 2
        examples:
          - {bolt_count: 2, expect: pass}
          - {bolt_count: 1, expect: violation}
      - id: relieving-beam-bolt-count-range
        title: {en: "Number of through bolts: at most 3", ru: "Число стяжных болтов: не более 3"}
        for: relieving_beam
        require: bolt_count <= 3
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {bolt_count: 3, expect: pass}
          - {bolt_count: 4, expect: advisory}
      - id: relieving-beam-bolt-diameter
        title: {en: "Diameter of the bolts: at least 16 mm", ru: "Диаметр болтов: не менее 16 мм"}
        for: relieving_beam
        require: bolt_diameter >= 16 mm
        examples:
          - {bolt_diameter: 16 mm, expect: pass}
          - {bolt_diameter: 15.9 mm, expect: violation}
      - id: relieving-beam-bolt-diameter-range
        title: {en: "Diameter of the bolts: at most 18 mm", ru: "Диаметр болтов: не более 18 мм"}
        for: relieving_beam
        require: bolt_diameter <= 18 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {bolt_diameter: 18 mm, expect: pass}
          - {bolt_diameter: 18.1 mm, expect: advisory}
      - id: relieving-beam-fixed-before-dismantling
        title:
          en: The beam is bolted up before the wall under it is touched
          ru: Балка стянута болтами до разборки стены под ней
        for: relieving_beam
        when: site.covers_construction or stated(fixed_before_dismantling)
        require: fixed_before_dismantling
        given: {site.covers_construction: true}
        examples:
          - {fixed_before_dismantling: true, expect: pass}
          - {fixed_before_dismantling: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
  - clause: "9.2.16"
    title: {en: Tie rods, ru: Металлические тяжи}
    rules:
      - id: parted-wall-tied
        title: {en: A parted wall is tied back, ru: Отошедшая стена закреплена тяжами}
        for: building
        when: existing and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and wall_separation == narrow
        require: count(repair_ties) >= 1
        given: {existing: true, structure: masonry, wall_separation: narrow}
        examples:
          - {repair_ties: [{extent: short}], expect: pass}
          - {repair_ties: [], expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {wall_separation: none, expect: not_applicable}
      - id: gaping-wall-tied-through
        title: {en: A gaping junction has rods through the building, ru: При зияющей трещине тяжи проходят через всё здание}
        for: building
        when: existing and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and wall_separation == gaping
        require: any(t.extent == through for t in repair_ties)
        given: {existing: true, structure: masonry, wall_separation: gaping}
        examples:
          - {repair_ties: [{extent: through}], expect: pass}
          - {repair_ties: [{extent: short}], complete: all, expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {wall_separation: narrow, expect: not_applicable}
      - id: repair-tie-rod-count
        title: {en: "Rods in the tie: at least 2", ru: "Число тяжей в стяжке: не менее 2"}
        for: repair_tie
        when: extent == short
        require: rod_count >= 2
        given: {extent: short}
        examples:
          - {rod_count: 2, expect: pass}
          - {rod_count: 1, expect: violation}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-diameter
        title: {en: "Diameter of the rods: at least 16 mm", ru: "Диаметр тяжей: не менее 16 мм"}
        for: repair_tie
        when: extent == short
        require: diameter >= 16 mm
        given: {extent: short}
        examples:
          - {diameter: 16 mm, expect: pass}
          - {diameter: 15.9 mm, expect: violation}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-diameter-range
        title: {en: "Diameter of the rods: at most 20 mm", ru: "Диаметр тяжей: не более 20 мм"}
        for: repair_tie
        when: extent == short
        require: diameter <= 20 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {extent: short}
        examples:
          - {diameter: 20 mm, expect: pass}
          - {diameter: 20.1 mm, expect: advisory}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-anchor-distance
        title:
          en: "Distance from the outer wall to the anchor: at least 1.5 m"
          ru: "Расстояние от наружной стены до анкера: не менее 1,5 м"
        for: repair_tie
        when: extent == short
        require: anchor_distance >= 1.5 m
        given: {extent: short}
        examples:
          - {anchor_distance: 1.5 m, expect: pass}
          - {anchor_distance: 1.49 m, expect: violation}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-anchor-distance-range
        title:
          en: "Distance from the outer wall to the anchor: at most 2.0 m"
          ru: "Расстояние от наружной стены до анкера: не более 2,0 м"
        for: repair_tie
        when: extent == short
        require: anchor_distance <= 2.0 m
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {extent: short}
        examples:
          - {anchor_distance: 2.0 m, expect: pass}
          - {anchor_distance: 2.01 m, expect: advisory}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-in-grooves
        title: {en: The rods lie tight in grooves in the cross wall, ru: Тяжи плотно уложены в пазы внутренней стены}
        for: repair_tie
        when: extent == short
        require: in_grooves
        given: {extent: short}
        examples:
          - {in_grooves: true, expect: pass}
          - {in_grooves: false, expect: violation}
          - {extent: through, expect: not_applicable}
      - id: repair-tie-has-turnbuckles
        title: {en: The rods have turnbuckles, ru: Тяжи имеют стяжные муфты}
        for: repair_tie
        when: extent == through
        require: has_turnbuckles
        given: {extent: through}
        examples:
          - {has_turnbuckles: true, expect: pass}
          - {has_turnbuckles: false, expect: violation}
          - {extent: short, expect: not_applicable}
      - id: repair-tie-spacing
        title: {en: "Spacing of the rods: at most 6 m", ru: "Шаг тяжей: не более 6 м"}
        for: repair_tie
        when: extent == through
        require: spacing <= 6 m
        given: {extent: through}
        examples:
          - {spacing: 6 m, expect: pass}
          - {spacing: 6.01 m, expect: violation}
          - {extent: short, expect: not_applicable}
      - id: repair-tie-spacing-range
        title: {en: "Spacing of the rods: at least 3 m", ru: "Шаг тяжей: не менее 3 м"}
        for: repair_tie
        when: extent == through
        require: spacing >= 3 m
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {extent: through}
        examples:
          - {spacing: 3 m, expect: pass}
          - {spacing: 2.99 m, expect: advisory}
          - {extent: short, expect: not_applicable}
      - id: repair-tie-plate-size
        title: {en: "Size of the end plates: at least 0.3 m", ru: "Размер шайб-упоров: не менее 0,3 м"}
        for: repair_tie
        when: extent == through
        require: plate_size >= 0.3 m
        force: as_a_rule
        interpretation:
          en: The size is given as approximate, so a smaller plate is only advised against.
          ru: Размер дан приблизительно, поэтому меньшая шайба даёт лишь замечание.
        given: {extent: through}
        examples:
          - {plate_size: 0.3 m, expect: pass}
          - {plate_size: 0.299 m, expect: advisory}
          - {extent: short, expect: not_applicable}
      - id: repair-tie-angle-leg
        title: {en: "Leg of the angles in the crosses: 100 to 120 mm", ru: "Полка уголка крестовины: от 100 до 120 мм"}
        for: repair_tie
        when: cross_shaped_plates or stated(angle_leg)
        require: 100 mm <= angle_leg <= 120 mm
        force: as_a_rule
        given: {cross_shaped_plates: true}
        examples:
          - {cross_shaped_plates: ~, angle_leg: 90 mm, expect: advisory}
          - {angle_leg: 100 mm, expect: pass}
          - {angle_leg: 99 mm, expect: advisory}
          - {angle_leg: 120 mm, expect: pass}
          - {angle_leg: 121 mm, expect: advisory}
          - {cross_shaped_plates: false, expect: not_applicable}
