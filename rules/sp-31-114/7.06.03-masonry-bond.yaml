when: site.seismicity >= 7
given: {site.seismicity: 8, masonry_stated_here: true, structure: masonry}
clauses:
  - clause: "7.6.2"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: bond-additives
        title: {en: The mortar has additives that improve bond, ru: "Раствор содержит добавки, повышающие сцепление"}
        topic: bond-additives
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here
        require: bond_additives
        examples:
          - {bond_additives: true, expect: pass}
          - {bond_additives: false, expect: violation}
          - {site.seismicity: 6, bond_additives: true, expect: not_applicable}
          - {site.seismicity: 7, bond_additives: true, expect: pass}
  - clause: "7.6.3"
    title: {en: Bond of masonry, ru: Сцепление кладки}
    rules:
      - id: masonry-bond
        title: {en: The bond of the masonry is strong enough, ru: Нормальное сцепление кладки достаточно}
        topic: masonry-permitted
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here
        require: bond_strength >= 120 kPa
        unless:
          - if: bond_strength >= 1.2 kgf/cm2
            title:
              en: it reaches 1.2 kgf/cm² (117.7 kPa), the clause's other figure
              ru: "достигнуто второе значение пункта: 1,2 кгс/см² (117,7 кПа)"
        examples:
          - {bond_strength: 1.2 kgf/cm2, expect: pass}
          - {bond_strength: 117 kPa, expect: violation}
          - {bond_strength: 120 kPa, expect: pass, limit: 120 kPa}
      - id: bond-specified
        title:
          en: The design states the bond, from tests in the district
          ru: Сцепление указано в проекте и назначено по местным испытаниям
        for: compartment
        when: unit_masonry_walls
        require: building.bond_strength_specified and building.bond_strength_tested
        examples:
          - {building.bond_strength_specified: true, building.bond_strength_tested: true, expect: pass}
          - {building.bond_strength_specified: false, building.bond_strength_tested: true, expect: violation}
          - {building.bond_strength_specified: true, building.bond_strength_tested: false, expect: violation}
      - id: bond-measures
        title: {en: Site measures secure the strength of the masonry, ru: Технология работ обеспечивает прочность кладки}
        for: compartment
        when: unit_masonry_walls
        review:
          en: Do the planned mixes, methods and curing give the required masonry strength in the local climate?
          ru: Обеспечивают ли принятые составы, технология и уход требуемую прочность кладки в местном климате?
  - clause: "7.6.4"
    title: {en: Loads on masonry, ru: Нагрузки на кладку}
    tables:
      masonry_vertical_share:
        unit: "%"
        by: [site.seismicity]
        rows: {"7, 8": 15, 9: 30}
    rules:
      - id: masonry-vertical-load
        title:
          en: The analysis of masonry takes enough vertical seismic load
          ru: В расчёте кладки принята достаточная вертикальная сейсмическая нагрузка
        topic: masonry-vertical-load
        for: compartment
        when: unit_masonry_walls
        require: building.masonry_vertical_load_share >= masonry_vertical_share
        examples:
          - {building.masonry_vertical_load_share: 15 %, expect: pass}
          - {building.masonry_vertical_load_share: 14.9 %, expect: violation}
          - {site.seismicity: 9, building.masonry_vertical_load_share: 30 %, expect: pass}
          - {site.seismicity: 9, building.masonry_vertical_load_share: 29.9 %, expect: violation}
      - id: masonry-combined-action
        title:
          en: Masonry is analysed for horizontal and vertical forces together
          ru: Кладка рассчитана на горизонтальные и вертикальные силы одновременно
        for: compartment
        when: unit_masonry_walls
        review:
          en: Does the analysis apply the horizontal and vertical seismic forces together, with the vertical in its worse direction for each member?
          ru: Приложены ли в расчёте горизонтальные и вертикальные сейсмические силы одновременно, а вертикальная — в невыгодном для каждого элемента направлении?
  - clause: "7.6.5"
    title: {en: Winter masonry, ru: Зимняя кладка}
    rules:
      - id: laid-in-frost
        title: {en: laid in frost, ru: кладка зимняя}
        for: building
        derive: laid_in_frost
        value: >-
          if stated(winter_masonry) then winter_masonry else stated(winter_method) or stated(warm_cured_strength) or
          (stated(winter_temperature) and winter_temperature < 0 degC)
        examples:
          - {winter_masonry: true, expect: true}
          - {winter_method: freezing, expect: true}
          - {winter_masonry: false, winter_method: freezing, expect: false}
          - {expect: false}
          - {winter_temperature: -1 degC, expect: true}
          - {winter_temperature: 0 degC, expect: false}
          - {warm_cured_strength: 10 %, expect: true}
      - id: winter-additives
        title:
          en: Mortar laid in frost has antifreeze, or is kept warm
          ru: Зимняя кладка ведётся с противоморозными добавками или с обогревом
        topic: winter-masonry-additives
        for: [building, compartment, storey, wall, pier, column]
        when: laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength)
        require: >-
          winter_method != freezing and not (winter_method == antifreeze and stated(antifreeze_dose) and antifreeze_dose
          == 0 %)
        given: {winter_masonry: true}
        examples:
          - {winter_method: antifreeze, expect: pass}
          - {winter_method: freezing, expect: violation}
          - {winter_masonry: false, expect: not_applicable}
          - {winter_method: antifreeze, antifreeze_dose: 0 %, expect: violation}
          - {winter_method: antifreeze, antifreeze_dose: 1 %, expect: pass}
      - id: winter-seismicity
        title:
          en: Masonry is laid in frost without heating only up to 8
          ru: Зимняя кладка без обогрева ведётся лишь при сейсмичности до 8 баллов
        topic: winter-masonry-seismicity
        for: [building, compartment, storey, wall, pier, column]
        when: laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength)
        require: site.seismicity <= 8
        unless:
          - if: winter_method == heated
            cite: clause 7.6.6
            title:
              en: the units are warmed and the masonry is cured under cover
              ru: кладка ведётся из подогретого камня с выдержкой в тепле
        interpretation:
          en: The clause allows it up to 8, which is read as a ban at 9.
          ru: Пункт допускает её до 8 баллов, что прочитано как запрет при 9.
        given: {winter_masonry: true, winter_method: antifreeze}
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {site.seismicity: 9, winter_method: heated, expect: pass}
      - id: work-in-frost
        title:
          en: Masonry is not laid in frost without precautions
          ru: Кладка не ведётся на морозе без специальных мер
        for: building
        when: >-
          stated(site.working_air_temperature) and site.working_air_temperature < 0 degC and unit_masonry_walls and not
          stated(winter_masonry) and not laid_in_frost
        review:
          en: The work goes on in frost. Is no masonry laid then? If some is, state winter_method.
          ru: Работы идут на морозе. Кладка в это время не ведётся? Если ведётся, укажите winter_method.
        examples:
          - {site.working_air_temperature: -1 degC, expect: review}
          - {site.working_air_temperature: 0 degC, expect: not_applicable}
          - {site.working_air_temperature: -5 degC, winter_masonry: false, expect: not_applicable}
          - {site.working_air_temperature: -0.01 degC, expect: review}
  - clause: "7.6.6"
    title: {en: Heated winter masonry, ru: Зимняя кладка с обогревом}
    rules:
      - id: winter-curing
        title:
          en: Heated masonry is kept warm until the mortar has gained strength
          ru: Подогретая кладка выдерживается в тепле до набора прочности раствора
        for: [building, compartment, storey, wall, pier, column]
        when: >-
          laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength) and
          winter_method == heated
        require: warm_cured_strength >= 20 %
        given: {winter_masonry: true, winter_method: heated}
        examples:
          - {warm_cured_strength: 20 %, expect: pass}
          - {warm_cured_strength: 19.9 %, expect: violation}
