when: site.seismicity >= 7 and unit_masonry_walls
given: {site.seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "7.6.9"
    title: {en: Layout of walls, ru: Расположение стен}
    tables:
      max_cross_wall_spacing:
        cite: table 7.1
        unit: m
        by: [masonry_category, site.seismicity]
        columns: [7, 8, 9]
        rows:
          1: [18, 15, 12]
          2: [15, 12, 9]
    rules:
      - id: masonry-inner-longitudinal-wall
        title:
          en: From two storeys up there is an inner longitudinal bearing wall
          ru: При двух этажах и более есть внутренняя несущая продольная стена
        topic: inner-longitudinal-wall
        for: compartment
        when: storey_count >= 2
        require: inner_longitudinal_walls >= 1
        unless:
          - if: inner_frame and height < 7 m and site.seismicity <= 8
            cite: clause 7.3.1
            title: {en: a low building at 7 or 8 has frames inside, ru: в невысоком здании при 7 и 8 баллах внутри устроены рамы}
        given: {storey_count: 2}
        examples:
          - {inner_longitudinal_walls: 1, expect: pass}
          - {inner_longitudinal_walls: 0, expect: violation}
          - {storey_count: 1, expect: not_applicable}
          - {inner_longitudinal_walls: 0, inner_frame: true, height: 6.9 m, site.seismicity: 8, expect: pass}
          - {inner_longitudinal_walls: 0, inner_frame: true, height: 7 m, site.seismicity: 8, expect: violation}
          - {inner_longitudinal_walls: 0, inner_frame: true, height: 6.9 m, site.seismicity: 9, expect: violation}
      - id: storey-inner-longitudinal-wall
        title:
          en: The inner longitudinal wall rises through every storey
          ru: Внутренняя продольная стена проходит через все этажи
        for: storey
        let:
          elsewhere: >-
            any(stated(w.direction) and w.direction == longitudinal and w.load_bearing and not w.exterior for w in
            listed(compartment.walls))
          here: any(w.direction == longitudinal and w.load_bearing and not w.exterior for w in walls)
        when: not basement and compartment.storey_count >= 2 and any(listed(walls)) and elsewhere and not here
        review:
          en: This storey lacks the inner longitudinal bearing wall that another has. Do concrete frames take its place?
          ru: На этом этаже нет внутренней несущей продольной стены, которая есть на другом. Заменена ли она железобетонными рамами?
        given: {walls: [{exterior: true}], compartment.storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal}]}]}
        examples:
          - {complete: all, expect: review}
          - {basement: true, expect: not_applicable}
          - {walls: [{load_bearing: true, exterior: false, direction: longitudinal}], expect: not_applicable}
          - {compartment.storey_count: 3, expect: unknown}
      - id: wall-spacing-unlisted
        title:
          en: the listed bays do not show the largest spacing of walls
          ru: внесённые шаги не включают наибольшего расстояния между стенами
        for: compartment
        derive: wall_spacing_unlisted
        value: >-
          count(listed(bays)) == 0 or (stated(largest_wall_spacing) and largest_wall_spacing > max(b.spacing for b in
          listed(bays)))
        examples:
          - {expect: true}
          - {largest_wall_spacing: 7 m, storeys: [{bays: [{spacing: 6 m}]}], expect: true}
          - {largest_wall_spacing: 6 m, storeys: [{bays: [{spacing: 6 m}]}], expect: false}
          - {storeys: [{bays: [{spacing: 6 m}]}], expect: false}
      - id: wall-spacing-limit
        title: {en: greatest spacing of cross walls, ru: наибольшее расстояние между поперечными стенами}
        cite: table 7.1; note 1
        for: [compartment, storey]
        let:
          weaker_wall: >-
            any(stated(w.bond_strength) and permitted(w.masonry_category) and w.masonry_category == 2 and w.main_wall for
            w in listed(walls))
          allowance: if structure == complex_masonry then 1 + 30 % else 1
        derive: wall_spacing_limit
        unit: m
        value: allowance * (if weaker_wall then max_cross_wall_spacing(2, site.seismicity) else max_cross_wall_spacing)
        interpretation:
          en: The weakest listed wall sets the category.
          ru: Категорию определяет самая слабая из внесённых стен.
        examples:
          - {masonry_category: 1, expect: 15 m}
          - {masonry_category: 1, structure: complex_masonry, expect: 19.5 m}
          - {bond_strength: 200 kPa, storeys: [{walls: [{load_bearing: true, bond_strength: 130 kPa}]}], expect: 12 m}
      - id: cross-wall-spacing
        title:
          en: Cross walls, or the frames in their place, are close enough
          ru: Расстояние между осями поперечных стен или рам не превышает предельного
        cite: table 7.1; note 1
        topic: cross-wall-spacing
        for: bay
        require: spacing <= wall_spacing_limit
        examples:
          - {masonry_category: 1, site.seismicity: 7, spacing: 18 m, expect: pass}
          - {masonry_category: 1, site.seismicity: 7, spacing: 18.1 m, expect: violation}
          - {masonry_category: 1, spacing: 15 m, expect: pass}
          - {masonry_category: 1, spacing: 15.1 m, expect: violation}
          - {masonry_category: 1, site.seismicity: 9, spacing: 12 m, expect: pass}
          - {masonry_category: 1, site.seismicity: 9, spacing: 12.1 m, expect: violation}
          - {masonry_category: 2, site.seismicity: 7, spacing: 15 m, expect: pass}
          - {masonry_category: 2, site.seismicity: 7, spacing: 15.1 m, expect: violation}
          - {masonry_category: 2, spacing: 12 m, expect: pass}
          - {masonry_category: 2, spacing: 12.1 m, expect: violation}
          - {masonry_category: 2, site.seismicity: 9, spacing: 9 m, expect: pass}
          - {masonry_category: 2, site.seismicity: 9, spacing: 9.1 m, expect: violation}
          - {masonry_category: 2, structure: complex_masonry, spacing: 15.6 m, expect: pass}
          - {masonry_category: 2, structure: complex_masonry, spacing: 15.7 m, expect: violation}
          - {masonry_category: ~, spacing: 15.1 m, expect: violation, limit: 15 m}
          - {masonry_category: ~, spacing: 15 m, expect: unknown}
      - id: bracing-wall-spacing
        title:
          en: The cross walls that brace a wall are close enough
          ru: Поперечные стены, раскрепляющие стену, стоят достаточно часто
        for: wall
        when: stated(cross_wall_spacing) and main_wall and direction != transverse
        require: >-
          cross_wall_spacing <= (if masonry_unit == cellular_concrete_block then min(9 m, storey.wall_spacing_limit)
          else storey.wall_spacing_limit)
        given: {main_wall: true, direction: longitudinal, bond_strength: 180 kPa, masonry_unit: solid_brick}
        examples:
          - {cross_wall_spacing: 15 m, expect: pass}
          - {cross_wall_spacing: 15.1 m, expect: violation}
          - {cross_wall_spacing: 9 m, masonry_unit: cellular_concrete_block, expect: pass}
          - {cross_wall_spacing: 9.1 m, masonry_unit: cellular_concrete_block, expect: violation}
          - {cross_wall_spacing: 20 m, direction: transverse, expect: not_applicable}
          - {expect: not_applicable}
      - id: largest-cross-wall-spacing
        title:
          en: The largest distance between cross walls is within the limit
          ru: Наибольшее расстояние между поперечными стенами не превышает предельного
        cite: table 7.1; note 1
        topic: cross-wall-spacing
        for: compartment
        when: wall_spacing_unlisted
        require: largest_wall_spacing <= wall_spacing_limit
        unless:
          - if: largest_wall_spacing <= width and any(bays) and all(b.spacing <= wall_spacing_limit for b in bays)
            title: {en: the distance is that between the long walls, ru: это расстояние между продольными стенами}
        given: {masonry_category: 1, width: 12 m}
        examples:
          - {largest_wall_spacing: 15 m, expect: pass}
          - {largest_wall_spacing: 15.1 m, expect: violation}
          - {largest_wall_spacing: 18 m, width: 18 m, storeys: [{bays: [{spacing: 15 m}]}], complete: all, expect: pass}
          - {largest_wall_spacing: 18 m, width: 18 m, expect: unknown}
          - {expect: unknown}
          - {largest_wall_spacing: 18 m, width: 18 m, storeys: [{bays: [{spacing: 15.1 m}]}], complete: all, expect: violation}
      - id: cellular-wall-spacing
        title:
          en: Walls of cellular blocks are close enough
          ru: Расстояние между стенами из ячеистобетонных блоков не превышает предельного
        cite: table 7.1, note 2
        topic: cellular-wall-spacing
        for: bay
        when: >-
          masonry_unit == cellular_concrete_block or any(stated(w.masonry_unit) and w.masonry_unit ==
          cellular_concrete_block and w.load_bearing for w in listed(storey.walls))
        require: spacing <= 9 m
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {spacing: 9 m, expect: pass}
          - {spacing: 9.01 m, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
          - {masonry_unit: solid_brick, storey.walls: [{load_bearing: true, masonry_unit: cellular_concrete_block}], spacing: 9.01 m, expect: violation}
      - id: largest-cellular-wall-spacing
        title:
          en: The largest distance between walls of cellular blocks is within the limit
          ru: Наибольшее расстояние между стенами из ячеистобетонных блоков не превышает предельного
        cite: table 7.1, note 2
        topic: cellular-wall-spacing
        for: compartment
        when: masonry_unit == cellular_concrete_block and wall_spacing_unlisted
        require: largest_wall_spacing <= 9 m
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {largest_wall_spacing: 9 m, expect: pass}
          - {largest_wall_spacing: 9.01 m, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: masonry-walls-calculated
        title:
          en: The spacing and sizes of walls are checked by calculation
          ru: Шаг стен и размеры их элементов проверены расчётом
        for: compartment
        review:
          en: Does a calculation confirm the spacing of the cross walls and the sizes of the wall elements?
          ru: Подтверждены ли расчётом расстояния между поперечными стенами и размеры элементов стен?
