when: site.seismicity >= 7
given: {site.seismicity: 8, masonry_stated_here: true}
clauses:
  - clause: "7.6.1"
    title: {en: Masonry materials, ru: Материалы кладки}
    rules:
      - id: regular-units
        title:
          en: Walls are of brick, blocks or stone of regular shape
          ru: Стены выложены из кирпича, блоков или камня правильной формы
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here
        require: >-
          masonry_unit not in [bedded_stone, rubble, cobble, rubble_concrete, plum_concrete, cast_concrete,
          no_fines_concrete]
        force: recommended
        examples:
          - {masonry_unit: solid_brick, expect: pass}
          - {masonry_unit: rubble, expect: advisory}
          - {site.seismicity: 6, masonry_unit: solid_brick, expect: not_applicable}
          - {site.seismicity: 7, masonry_unit: solid_brick, expect: pass}
      - id: brick-grade
        title: {en: Brick and ceramic blocks are strong enough, ru: Марка кирпича и керамических камней достаточна}
        cite: item а
        topic: brick-grade
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
        require: unit_grade >= M75
        force: recommended
        given: {masonry_unit: solid_brick}
        examples:
          - {unit_grade: 75, expect: pass}
          - {unit_grade: 74, expect: advisory}
          - {masonry_unit: tuff, expect: not_applicable}
      - id: brick-void-ratio
        title: {en: Hollow brick does not have too many voids, ru: Пустотность кирпича не превышает предельной}
        cite: item а
        topic: brick-void-ratio
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit == hollow_brick
        require: unit_void_ratio <= 25 %
        force: recommended
        given: {masonry_unit: hollow_brick}
        examples:
          - {unit_void_ratio: 25 %, expect: pass}
          - {unit_void_ratio: 25.1 %, expect: advisory}
      - id: brick-void-size
        title: {en: The holes in brick are small, ru: Отверстия в кирпиче не слишком велики}
        cite: item а
        topic: brick-void-size
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit == hollow_brick
        require: unit_void_size <= 16 mm and unit_void_size <= unit_web_thickness
        force: recommended
        unless:
          - if: unit_voids_blind and unit_void_size <= 60 mm
            title: {en: blind voids may be 60 mm across, ru: несквозные пустоты допускаются диаметром до 60 мм}
        given: {masonry_unit: hollow_brick, unit_web_thickness: 20 mm}
        examples:
          - {unit_void_size: 16 mm, expect: pass}
          - {unit_void_size: 16.1 mm, expect: advisory}
          - {unit_web_thickness: 12 mm, unit_void_size: 12 mm, expect: pass}
          - {unit_web_thickness: 12 mm, unit_void_size: 13 mm, expect: advisory}
          - {unit_voids_blind: true, unit_void_size: 60 mm, expect: pass}
          - {unit_voids_blind: true, unit_void_size: 61 mm, expect: advisory}
      - id: ceramic-stone-seismicity
        title: {en: Ceramic blocks are used only at 7, ru: Керамические камни применены только при 7 баллах}
        cite: item а
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit == ceramic_stone
        require: site.seismicity <= 7
        force: recommended
        given: {masonry_unit: ceramic_stone}
        examples:
          - {site.seismicity: 7, expect: pass}
          - {site.seismicity: 8, expect: advisory}
      - id: concrete-unit-density
        title: {en: Concrete blocks are dense enough, ru: Плотность бетонных камней и блоков достаточна}
        cite: item б
        for: [building, compartment, storey, wall, pier, column]
        when: >-
          masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block]
        require: unit_density >= (if masonry_unit == cellular_concrete_block then 700 kg/m3 else 1200 kg/m3)
        force: recommended
        examples:
          - {masonry_unit: hollow_concrete_stone, unit_density: 1200 kg/m3, expect: pass}
          - {masonry_unit: hollow_concrete_stone, unit_density: 1199 kg/m3, expect: advisory}
          - {masonry_unit: cellular_concrete_block, unit_density: 700 kg/m3, expect: pass}
          - {masonry_unit: cellular_concrete_block, unit_density: 699 kg/m3, expect: advisory}
      - id: concrete-unit-class
        title: {en: Concrete blocks are strong enough, ru: Класс бетона камней и блоков достаточен}
        cite: item б
        for: [building, compartment, storey, wall, pier, column]
        when: >-
          masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block]
        require: unit_class >= (if masonry_unit == cellular_concrete_block then B2.5 else B3.5)
        force: recommended
        examples:
          - {masonry_unit: solid_concrete_stone, unit_class: B3.5, expect: pass}
          - {masonry_unit: solid_concrete_stone, unit_class: B3.4, expect: advisory}
          - {masonry_unit: cellular_concrete_block, unit_class: B2.5, expect: pass}
          - {masonry_unit: cellular_concrete_block, unit_class: B2.4, expect: advisory}
      - id: stone-grade
        title: {en: Natural stone is strong enough, ru: Марка природного камня достаточна}
        cite: item в
        topic: stone-grade
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit in [tuff, limestone, other_dressed_stone]
        require: unit_grade >= M50
        force: recommended
        unless:
          - if: masonry_unit == limestone and unit_grade >= M35 and site.seismicity <= 8 and at_most_two_storeys
            title:
              en: limestone of grade 35 serves for two storeys, up to 8
              ru: известняк или ракушечник марки 35 допустим до двух этажей при сейсмичности до 8 баллов
        given: {masonry_unit: limestone, at_most_two_storeys: true}
        examples:
          - {masonry_unit: tuff, unit_grade: 50, expect: pass}
          - {masonry_unit: tuff, unit_grade: 49, expect: advisory}
          - {unit_grade: 35, expect: pass}
          - {unit_grade: 34, expect: advisory}
          - {unit_grade: 35, site.seismicity: 9, expect: advisory}
          - {unit_grade: 35, at_most_two_storeys: false, expect: advisory}
      - id: no-felsite
        title: {en: The tuff is not felsitic, ru: Туф не фельзитовый}
        cite: item в
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here and masonry_unit == tuff
        require: not felsite_tuff
        force: recommended
        given: {masonry_unit: tuff}
        examples:
          - {felsite_tuff: false, expect: pass}
          - {felsite_tuff: true, expect: advisory}
      - id: mortar-grade
        title: {en: The mortar is strong enough, ru: Марка раствора достаточна}
        cite: item г
        topic: mortar-grade
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here
        require: mortar_grade >= M50
        force: recommended
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: advisory}
      - id: mortar-kind
        title:
          en: The mortar is of cement, with a plasticiser or bond additives
          ru: Раствор цементный, с пластификатором или добавками для сцепления
        cite: item г
        for: [building, compartment, storey, wall, pier, column]
        when: masonry_stated_here
        require: >-
          mortar in [cement_lime, cement_clay] or (mortar == cement and (mortar_plasticised or bond_additives))
        force: recommended
        interpretation:
          en: Lime or clay in a cement mortar counts as a plasticiser.
          ru: Известь или глина в цементном растворе считаются пластификатором.
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: lime, expect: advisory}
          - {mortar: cement, mortar_plasticised: false, bond_additives: true, expect: pass}
          - {mortar: cement, mortar_plasticised: false, bond_additives: false, expect: advisory}
