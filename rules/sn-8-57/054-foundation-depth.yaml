# Depth and level of foundations.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "54"
    title: {en: Depth of foundations, ru: Глубина заложения фундаментов}
    tables:
      min_foundation_depth:
        cite: table 8, row 2
        unit: m
        by: [design_seismicity]
        rows: {8: 1, 9: 1.5}
    rules:
      - id: foundation-depth
        title:
          en: The foundation of a building over 5 m high is deep enough
          ru: Фундамент здания выше 5 м заложен достаточно глубоко
        for: foundation
        when: compartment.height > 5 m and design_seismicity >= 8
        require: depth >= min_foundation_depth
        unless:
          - if: foundation_soil in [rock, semi_rock, coarse]
            title:
              en: the soil is rock, semi-rock or coarse (table 8, row 1)
              ru: грунт скальный, полускальный или крупнообломочный (табл. 8, п. 1)
          - if: foundation_soil in [dense_sand, dense_clay] and foundation_soil_dry and foundation_soil_resistance >= 4 kgf/cm2
            title:
              en: dense, slightly moist sand or clay resists 4 kgf/cm² (table 8, row 1)
              ru: плотный маловлажный песок или глина с сопротивлением от 4 кгс/см² (табл. 8, п. 1)
        interpretation:
          en: The table's merged cells are flattened in the source. Row 1, and row 2 at intensity 7, are read as leaving the depth to the ordinary codes.
          ru: Объединённые ячейки таблицы в источнике слиты. Принято, что п. 1, а при 7 баллах и п. 2, оставляют глубину обычным нормам.
        given: {design_seismicity: 8, compartment.height: 5.01 m, foundation_soil: loess, depth: 0.5 m}
        examples:
          - {depth: 1 m, expect: pass}
          - {depth: 0.99 m, expect: violation}
          - {design_seismicity: 9, depth: 1.5 m, expect: pass}
          - {design_seismicity: 9, depth: 1.49 m, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.height: 5 m, expect: not_applicable}
          - {foundation_soil: rock, expect: pass}
          - {foundation_soil: dense_sand, foundation_soil_dry: true, foundation_soil_resistance: 4 kgf/cm2, expect: pass}
          - {foundation_soil: dense_sand, foundation_soil_dry: true, foundation_soil_resistance: 3.99 kgf/cm2, expect: violation}
          - {foundation_soil: dense_clay, foundation_soil_dry: false, expect: violation}
  - clause: "55"
    title: {en: Level of foundations, ru: Уровень заложения фундаментов}
    rules:
      - id: foundation-one-level
        title: {en: Foundations of a compartment lie at one level, ru: Фундаменты отсека заложены на одном уровне}
        topic: foundation-one-level
        for: foundation
        require: single_level
        force: as_a_rule
        unless:
          - if: on_slope and count(steps) >= 1
            title: {en: it steps down a slope, ru: на уклоне устроены уступы}
        examples:
          - {single_level: true, expect: pass}
          - {single_level: false, expect: advisory}
          - {single_level: false, on_slope: true, steps: [{height: 50 cm}], expect: pass}
          - {single_level: false, on_slope: true, steps: [], expect: advisory}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "56"
    title: {en: Steps in foundations, ru: Уступы фундаментов}
    when: foundation_soil != rock
    given: {foundation_soil: dense_clay, structure: masonry}
    rules:
      - id: foundation-stepped
        title: {en: A change of depth is made in steps, ru: Переход между глубинами выполнен уступами}
        topic: foundation-stepped
        for: foundation
        when: not single_level and not (structure == timber and type == strip)
        require: count(steps) >= 1
        given: {single_level: false}
        examples:
          - {steps: [{height: 50 cm}], expect: pass}
          - {steps: [], expect: violation}
          - {single_level: true, expect: not_applicable}
          - {structure: timber, type: strip, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: foundation-level-at-seam
        title:
          en: Neighbouring compartments are equally deep next to their seam
          ru: У шва фундаменты смежных отсеков заглублены одинаково
        topic: foundation-level-at-seam
        for: foundation
        when: adjoins_other_level and not (structure == timber and type == strip)
        require: level_run_at_seam >= 1 m
        given: {adjoins_other_level: true}
        examples:
          - {level_run_at_seam: 1 m, expect: pass}
          - {level_run_at_seam: 0.99 m, expect: violation}
          - {structure: timber, type: strip, expect: not_applicable}
      - id: foundation-step-height
        title: {en: A step is low enough, ru: Уступ не выше допустимого}
        topic: foundation-step-height
        for: foundation_step
        when: not (structure == timber and foundation.type == strip)
        require: height <= 50 cm
        examples:
          - {height: 50 cm, expect: pass}
          - {height: 51 cm, expect: violation}
          - {structure: timber, foundation.type: strip, expect: not_applicable}
      - id: foundation-step-slope
        title: {en: A step is no steeper than 1 in 2, ru: "Уступ не круче 1:2"}
        topic: foundation-step-slope
        for: foundation_step
        when: not (structure == timber and foundation.type == strip)
        require: length >= 2 * height
        given: {height: 50 cm}
        examples:
          - {length: 1 m, expect: pass}
          - {length: 0.99 m, expect: violation}
          - {structure: timber, foundation.type: strip, expect: not_applicable}
