when: site.seismicity >= 7 and structure == large_block
given: {site.seismicity: 8, structure: large_block, main_wall: true}
clauses:
  - clause: "7.7.1"
    title: {en: Courses of large blocks, ru: Разрезка стен на блоки}
    rules:
      - id: block-rows
        title: {en: A storey has two or three courses of blocks, ru: Разрезка стен двух- или трёхрядная}
        for: compartment
        require: 2 <= block_rows <= 3
        force: as_a_rule
        examples:
          - {block_rows: 2, expect: pass}
          - {block_rows: 1, expect: advisory}
          - {block_rows: 3, expect: pass}
          - {block_rows: 4, expect: advisory}
          - {site.seismicity: 6, block_rows: 2, expect: not_applicable}
          - {site.seismicity: 7, block_rows: 2, expect: pass}
  - clause: "7.7.2"
    title: {en: Spacing and sizes of block walls, ru: Шаг и размеры элементов блочных стен}
    interpretation:
      en: The clause cites tables 7.2 and 7.3; tables 7.1 and 7.2 are meant.
      ru: Пункт ссылается на таблицы 7.2 и 7.3; имеются в виду таблицы 7.1 и 7.2.
    rules:
      - id: block-cross-wall-spacing
        title: {en: Cross walls are close enough, ru: Расстояние между поперечными стенами не превышает предельного}
        cite: table 7.1
        topic: cross-wall-spacing
        for: bay
        require: spacing <= max_cross_wall_spacing(1, site.seismicity)
        examples:
          - {spacing: 15 m, expect: pass}
          - {spacing: 15.1 m, expect: violation}
          - {site.seismicity: 7, spacing: 18 m, expect: pass}
          - {site.seismicity: 7, spacing: 18.1 m, expect: violation}
          - {site.seismicity: 9, spacing: 12 m, expect: pass}
          - {site.seismicity: 9, spacing: 12.1 m, expect: violation}
      - id: block-bracing-wall-spacing
        title:
          en: The cross walls that brace a wall are close enough
          ru: Поперечные стены, раскрепляющие стену, стоят достаточно часто
        for: wall
        when: stated(cross_wall_spacing) and main_wall and direction != transverse
        require: cross_wall_spacing <= max_cross_wall_spacing(1, site.seismicity)
        given: {direction: longitudinal}
        examples:
          - {cross_wall_spacing: 15 m, expect: pass}
          - {cross_wall_spacing: 15.1 m, expect: violation}
          - {cross_wall_spacing: 20 m, direction: transverse, expect: not_applicable}
      - id: largest-block-wall-spacing
        title:
          en: The largest distance between cross walls is within the limit
          ru: Наибольшее расстояние между поперечными стенами не превышает предельного
        cite: table 7.1
        topic: cross-wall-spacing
        for: compartment
        let:
          greatest: max_cross_wall_spacing(1, site.seismicity)
        when: wall_spacing_unlisted
        require: largest_wall_spacing <= greatest
        unless:
          - if: largest_wall_spacing <= width and any(bays) and all(b.spacing <= greatest for b in bays)
            title: {en: the distance is that between the long walls, ru: это расстояние между продольными стенами}
        given: {width: 12 m}
        examples:
          - {largest_wall_spacing: 15 m, expect: pass}
          - {largest_wall_spacing: 15.1 m, expect: violation}
          - {largest_wall_spacing: 18 m, width: 18 m, storeys: [{bays: [{spacing: 15 m}]}], complete: all, expect: pass}
          - {largest_wall_spacing: 18 m, width: 18 m, storeys: [{bays: [{spacing: 15.1 m}]}], complete: all, expect: violation}
      - id: block-pier-width
        title: {en: A pier is wide enough, ru: Простенок имеет достаточную ширину}
        cite: table 7.2, row 1
        topic: pier-width
        for: pier
        when: main_wall and not corner
        require: width >= min_pier_width(1, site.seismicity)
        unless:
          - if: reinforced or framed
            title:
              en: the pier is reinforced or framed in concrete
              ru: простенок усилен армированием или железобетонным обрамлением
        examples:
          - {width: 0.9 m, expect: pass}
          - {width: 0.89 m, expect: violation}
          - {site.seismicity: 7, width: 0.64 m, expect: pass}
          - {site.seismicity: 7, width: 0.63 m, expect: violation}
          - {site.seismicity: 9, width: 1.16 m, expect: pass}
          - {site.seismicity: 9, width: 1.15 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
          - {width: 0.5 m, reinforced: true, expect: pass}
          - {corner: true, expect: not_applicable}
          - {main_wall: false, expect: not_applicable}
      - id: block-pier-under-lintel
        title:
          en: The pier under a lintel is wide enough
          ru: Простенок под перемычкой имеет достаточную ширину
        for: lintel
        when: >-
          main_wall and stated(supporting_pier_width) and not any(stated(p.width) and p.width <= supporting_pier_width
          for p in listed(wall.piers))
        require: supporting_pier_width >= min_pier_width(1, site.seismicity)
        examples:
          - {supporting_pier_width: 0.9 m, expect: pass}
          - {supporting_pier_width: 0.89 m, expect: violation}
          - {supporting_pier_width: 0.8 m, wall.piers: [{width: 0.8 m}], expect: not_applicable}
          - {supporting_pier_width: 0.8 m, wall.piers: [{width: 1 m}], expect: violation}
      - id: block-corner-pier-width
        title: {en: A corner pier is wide enough, ru: Угловой простенок имеет достаточную ширину}
        cite: table 7.2, row 1 and its note
        topic: corner-pier-width
        for: pier
        when: main_wall and corner
        require: width >= min_pier_width(1, site.seismicity) + 25 cm
        unless:
          - if: reinforced or framed
            title:
              en: the pier is reinforced or framed in concrete
              ru: простенок усилен армированием или железобетонным обрамлением
        given: {corner: true}
        examples:
          - {width: 1.15 m, expect: pass}
          - {width: 1.149 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
      - id: block-opening-width
        title: {en: An opening is not too wide, ru: Ширина проёма не превышает предельной}
        cite: table 7.2, row 2
        topic: opening-width
        for: opening
        when: main_wall
        require: width <= max_opening_width
        unless:
          - if: framed
            title: {en: it has a reinforced concrete frame, ru: проём окаймлён железобетонной рамкой}
        examples:
          - {width: 3 m, expect: pass}
          - {width: 3.01 m, expect: violation}
          - {site.seismicity: 7, width: 3.5 m, expect: pass}
          - {site.seismicity: 7, width: 3.51 m, expect: violation}
          - {site.seismicity: 9, width: 2.5 m, expect: pass}
          - {site.seismicity: 9, width: 2.51 m, expect: violation}
          - {width: 4 m, framed: true, expect: pass}
      - id: block-pier-to-opening
        title:
          en: A pier is wide enough for the openings beside it
          ru: Ширина простенка достаточна по отношению к ширине проёма
        cite: table 7.2, row 3
        topic: pier-to-opening-ratio
        for: pier
        when: main_wall
        require: width >= min_pier_to_opening * max(o.width for o in beside)
        interpretation:
          en: A pier is compared with the wider of the openings beside it. Strengthening does not lift this limit. The clause cites tables 7.2 and 7.3; tables 7.1 and 7.2 are meant.
          ru: Простенок сравнивается с более широким из соседних проёмов. Усиление этого предела не снимает. Пункт ссылается на таблицы 7.2 и 7.3; имеются в виду таблицы 7.1 и 7.2.
        given: {beside: [{width: 1 m}, {width: 2 m}]}
        examples:
          - {width: 1 m, expect: pass}
          - {width: 0.99 m, expect: violation}
          - {site.seismicity: 7, width: 0.66 m, expect: pass}
          - {site.seismicity: 7, width: 0.65 m, expect: violation}
          - {site.seismicity: 9, width: 1.5 m, expect: pass}
          - {site.seismicity: 9, width: 1.49 m, expect: violation}
          - {beside: ~, width: 1 m, expect: unknown}
      - id: block-wall-projection
        title: {en: A wall does not project too far in plan, ru: Выступ стены в плане не превышает предельного}
        cite: table 7.2, row 4
        topic: wall-projection
        for: wall_projection
        require: depth <= max_wall_projection
        examples:
          - {depth: 1 m, expect: pass}
          - {depth: 1.01 m, expect: violation}
          - {site.seismicity: 7, depth: 2 m, expect: pass}
          - {site.seismicity: 7, depth: 2.01 m, expect: violation}
          - {site.seismicity: 9, depth: 0.3 m, expect: violation}
      - id: block-plan-projection
        title: {en: The outer walls do not project too far in plan, ru: Выступы наружных стен в плане не превышают предельного}
        cite: table 7.2, row 4
        topic: wall-projection
        for: compartment
        when: (stated(plan_projection) or count(listed(wall_projections)) == 0) and plan_projection > 0 m
        require: plan_projection <= max_wall_projection
        examples:
          - {plan_projection: 1 m, expect: pass}
          - {plan_projection: 1.01 m, expect: violation}
          - {site.seismicity: 9, plan_projection: 0.01 m, expect: violation}
          - {site.seismicity: 9, plan_projection: 0 m, expect: not_applicable}
          - {plan_projection: ~, wall_projections: [{}], expect: not_applicable}
      - id: block-cornice-projection
        title: {en: A cornice does not project too far, ru: Вынос карниза не превышает предельного}
        cite: table 7.2, row 5
        topic: cornice-projection
        for: cornice
        let: {untied: material == reinforced_concrete and not tied_to_belt}
        require: projection <= (if untied then max_cornice_projection(masonry) else max_cornice_projection)
        interpretation:
          en: A concrete cornice that is not tied to a belt takes the limit of the wall's own material. The clause cites tables 7.2 and 7.3; tables 7.1 and 7.2 are meant.
          ru: К железобетонному карнизу, не связанному с поясом, применён предел для материала стен. Пункт ссылается на таблицы 7.2 и 7.3; имеются в виду таблицы 7.1 и 7.2.
        examples:
          - {material: masonry, projection: 0.2 m, expect: pass}
          - {material: masonry, projection: 0.205 m, expect: violation}
          - {material: reinforced_concrete, tied_to_belt: true, projection: 0.4 m, expect: pass}
          - {material: reinforced_concrete, tied_to_belt: true, projection: 0.41 m, expect: violation}
          - {material: timber, projection: 1 m, expect: pass}
          - {material: timber, projection: 1.01 m, expect: violation}
          - {material: plastered_timber, projection: 1.0 m, expect: pass}
          - {material: plastered_timber, projection: 1.01 m, expect: violation}
          - {material: reinforced_concrete, tied_to_belt: false, projection: 0.3 m, expect: violation}
          - {material: reinforced_concrete, tied_to_belt: ~, projection: 0.41 m, expect: violation}
          - {material: ~, projection: 1.01 m, expect: violation, limit: 1 m}
