when: design_seismicity >= 7
given: {design_seismicity: 8, masonry_stated_here: true, structure: masonry}
clauses:
  - clause: "6.14.1"
    title: {en: Masonry and mortar, ru: Кладка и растворы}
    rules:
      - id: regular-units
        title:
          en: Walls are of brick, blocks or stone of regular shape
          ru: Стены выложены из кирпича, блоков или камня правильной формы
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here
        require: >-
          masonry_unit not in [bedded_stone, rubble, cobble, rubble_concrete, plum_concrete, cast_concrete,
          no_fines_concrete] and masonry_layers != faced_rubble
        defect: {en: The walls are of a material that is not allowed for seismic masonry, ru: "Для кладки стен принят материал, не допускаемый в сейсмических районах"}
        remedy: {en: "Use brick, blocks or dressed stone, with no rubble core", ru: "Принять кладку из кирпича, блоков или камня правильной формы, без бутового заполнения"}
        examples:
          - {masonry_unit: solid_brick, expect: pass}
          - {masonry_unit: rubble, expect: violation}
          - {masonry_unit: tuff, masonry_layers: faced_rubble, expect: violation}
          - {design_seismicity: 6, masonry_unit: solid_brick, expect: not_applicable}
          - {design_seismicity: 7, masonry_unit: solid_brick, expect: pass}
      - id: bond-additives
        title:
          en: The mortar of bearing walls has additives that improve bond
          ru: Раствор несущих стен содержит добавки, повышающие сцепление
        topic: bond-additives
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and bearing_masonry
        require: bond_additives
        defect: {en: The mortar of the bearing walls has no additive to improve bond, ru: "В растворе несущих стен не предусмотрены добавки, повышающие сцепление"}
        remedy: {en: Specify such an additive; at intensity 7 a plasticiser is enough, ru: Указать в проекте раствор с такими добавками; при 7 баллах достаточно раствора с пластификатором}
        unless:
          - if: design_seismicity == 7 and (mortar_plasticised or mortar in [cement_lime, cement_clay])
            title: {en: at 7 a plasticised mortar suffices, ru: при 7 баллах достаточно раствора с пластификатором}
          - if: masonry_adhesive
            title: {en: 6.14.4 allows a special adhesive in place of mortar, ru: пункт 6.14.4 допускает специальный клей вместо раствора}
        interpretation:
          en: Lime or clay in a cement mortar counts as a plasticiser.
          ru: Известь или глина в цементном растворе считаются пластификатором.
        examples:
          - {bond_additives: true, expect: pass}
          - {bond_additives: false, expect: violation}
          - {design_seismicity: 7, bond_additives: false, mortar: cement, mortar_plasticised: true, expect: pass}
          - {design_seismicity: 7, bond_additives: false, mortar: cement, mortar_plasticised: false, expect: violation}
          - {design_seismicity: 7, bond_additives: false, mortar: cement_lime, expect: pass}
          - {bond_additives: false, mortar_plasticised: true, expect: violation}
          - {bond_additives: false, masonry_adhesive: true, expect: pass}
      - id: perpends-filled
        title: {en: Vertical joints are filled with mortar, ru: Вертикальные швы заполнены раствором}
        for: compartment
        when: >-
          unit_masonry_walls or (stated(building.perpends_filled) and (unlisted_frame_masonry or
          any(w.added_masonry_wall for w in listed(walls))))
        require: building.perpends_filled
        defect: {en: The vertical joints of the masonry are not filled with mortar, ru: Не предусмотрено заполнение вертикальных швов кладки раствором}
        remedy: {en: "Specify filled vertical joints, or use tongue-and-groove units", ru: Указать в проекте полное заполнение вертикальных швов или применить пазогребневые изделия}
        unless:
          - if: building.tongue_and_groove_units
            title: {en: the units have tongue and groove ends, ru: изделия имеют пазогребневое соединение}
        examples:
          - {building.perpends_filled: true, expect: pass}
          - {building.perpends_filled: false, expect: violation}
          - {building.perpends_filled: false, building.tongue_and_groove_units: true, expect: pass}
          - {structure: rc_frame, cladding: masonry_infill, building.perpends_filled: false, expect: violation}
  - clause: "6.14.2"
    title: {en: Winter masonry, ru: Зимняя кладка}
    rules:
      - id: laid-in-frost
        title: {en: laid in frost, ru: кладка ведётся при отрицательной температуре}
        for: building
        derive: laid_in_frost
        value: >-
          winter_masonry or (not stated(winter_masonry) and (stated(warm_cured_strength) or (stated(winter_temperature)
          and winter_temperature < 0 degC)))
        examples:
          - {winter_masonry: true, expect: true}
          - {winter_method: freezing, expect: true}
          - {winter_masonry: false, winter_method: freezing, expect: false}
          - {expect: false}
          - {winter_temperature: -0.1 degC, expect: true}
          - {winter_temperature: 0 degC, expect: false}
      - id: winter-seismicity
        title:
          en: Masonry is laid in frost only up to 8
          ru: Кладка при отрицательной температуре ведётся лишь при сейсмичности до 8 баллов
        topic: winter-masonry-seismicity
        for: [building, compartment, storey, wall, pier]
        when: laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength)
        require: design_seismicity <= 8
        defect: {en: "Masonry is laid in frost at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Кладка при отрицательной температуре предусмотрена при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: "Rule out laying in frost, and say so in the design", ru: Исключить кладку при отрицательной температуре и указать это в проекте}
        interpretation:
          en: The last paragraph allows heated masonry without naming a seismicity. It is not read as lifting the ban at 9.
          ru: Последний абзац допускает кладку с обогревом, не называя сейсмичности. Принято, что запрета при 9 баллах он не снимает.
        given: {winter_masonry: true}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: winter-additives
        title:
          en: Mortar laid in frost has antifreeze, or is kept warm
          ru: Зимняя кладка ведётся с противоморозными добавками или с обогревом
        topic: winter-masonry-additives
        for: [building, compartment, storey, wall, pier]
        when: laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength)
        require: winter_method != freezing
        defect: {en: Winter masonry is laid by the freezing method, ru: Зимняя кладка предусмотрена способом замораживания}
        remedy: {en: "Specify mortar with antifreeze additives, or heated units and warm curing", ru: Принять раствор с противоморозными добавками или кладку из подогретых изделий с выдержкой в тепле}
        given: {winter_masonry: true}
        examples:
          - {winter_method: antifreeze, expect: pass}
          - {winter_method: freezing, expect: violation}
          - {winter_masonry: false, expect: not_applicable}
      - id: winter-curing
        title:
          en: Heated masonry is kept warm until the mortar has gained strength
          ru: Подогретая кладка выдерживается в тепле до набора прочности раствора
        for: [building, compartment, storey, wall, pier]
        when: >-
          laid_in_frost and restated(winter_masonry, winter_method, winter_temperature, warm_cured_strength) and winter_method ==
          heated
        require: warm_cured_strength >= 20 %
        defect: {en: "The mortar of winter masonry gains too little of its strength while kept warm[: {actual} against a minimum of {limit}]", ru: "Раствор зимней кладки набирает в тепле недостаточную долю проектной прочности[: {actual} при норме не менее {limit}]"}
        remedy: {en: Keep the masonry above freezing for longer, ru: Увеличить срок выдержки кладки при положительной температуре}
        given: {winter_masonry: true, winter_method: heated}
        examples:
          - {warm_cured_strength: 20 %, expect: pass}
          - {warm_cured_strength: 19.9 %, expect: violation}
      - id: masonry-work-in-frost
        title: {en: "Masonry laid during a frost follows the rules for winter", ru: "Кладка, которую ведут в мороз, отвечает правилам зимней кладки"}
        for: compartment
        when: >-
          stated(site.working_air_temperature) and site.working_air_temperature < 0 degC and not
          stated(winter_masonry) and not laid_in_frost and (unit_masonry_walls or has_added_masonry)
        require: design_seismicity <= 8 and winter_method != freezing
        defect: {en: "The masonry is laid during a frost at too high an intensity, or by freezing", ru: "Кладку ведут при отрицательной температуре при слишком высокой сейсмичности или способом замораживания"}
        remedy: {en: "Lay it in warm weather or, up to intensity 8, with antifreeze or heating", ru: "Вести кладку в тёплое время либо, до 8 баллов, с добавками или обогревом"}
        given: {site.working_air_temperature: -0.5 degC}
        examples:
          - {winter_method: ~, expect: unknown}
          - {design_seismicity: 9, expect: violation}
          - {site.working_air_temperature: 0 degC, expect: not_applicable}
          - {winter_masonry: false, expect: not_applicable}
          - {winter_masonry: true, expect: not_applicable}
  - clause: "6.14.3"
    title: {en: Loads on masonry, ru: Нагрузки на кладку}
    tables:
      masonry_vertical_share:
        unit: "%"
        by: [design_seismicity]
        rows: {"7, 8": 15, 9: 30}
    rules:
      - id: masonry-vertical-load
        title:
          en: The analysis of masonry takes enough vertical seismic load
          ru: В расчёте кладки принята достаточная вертикальная сейсмическая нагрузка
        topic: masonry-vertical-load
        for: compartment
        when: >-
          unit_masonry_walls or (stated(building.masonry_vertical_load_share) and (structure == large_block or
          has_added_masonry))
        require: building.masonry_vertical_load_share >= masonry_vertical_share
        defect: {en: "The masonry is checked for too small a vertical seismic share of the static load[: {actual} against a minimum of {limit}]", ru: "В расчёте кладки занижена вертикальная сейсмическая нагрузка в долях статической[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the vertical seismic load[ to {limit}] and check the masonry again", ru: "Увеличить вертикальную сейсмическую нагрузку[ до {limit}] и повторить расчёт кладки"}
        examples:
          - {building.masonry_vertical_load_share: 15 %, expect: pass}
          - {building.masonry_vertical_load_share: 14.9 %, expect: violation}
          - {design_seismicity: 9, building.masonry_vertical_load_share: 30 %, expect: pass}
          - {design_seismicity: 9, building.masonry_vertical_load_share: 29.9 %, expect: violation}
          - {structure: rc_frame, cladding: self_bearing_masonry, building.masonry_vertical_load_share: 5 %, expect: violation}
          - {structure: rc_frame, cladding: self_bearing_masonry, expect: not_applicable}
          - {structure: large_block, building.masonry_vertical_load_share: 5 %, expect: violation}
      - id: masonry-combined-action
        title:
          en: Masonry is analysed for horizontal and vertical forces together
          ru: Кладка рассчитана на горизонтальные и вертикальные силы одновременно
        for: compartment
        when: unit_masonry_walls
        review:
          en: Does the analysis apply the horizontal and vertical seismic forces together, with the vertical in its worse direction for each member?
          ru: Приложены ли в расчёте горизонтальные и вертикальные сейсмические силы одновременно, а вертикальная — в невыгодном для каждого элемента направлении?
        defect: {en: The masonry is not checked for horizontal and vertical seismic forces together, ru: Кладка не рассчитана на одновременное действие горизонтальных и вертикальных сейсмических сил}
        remedy: {en: "Repeat the check, with the vertical force in the worse sense for each member", ru: "Повторить расчёт, направив вертикальную силу невыгодно для каждого элемента"}
