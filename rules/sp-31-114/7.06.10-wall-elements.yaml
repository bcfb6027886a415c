when: site.seismicity >= 7 and unit_masonry_walls
given: {site.seismicity: 8, structure: masonry, main_wall: true, masonry_category: 1}
clauses:
  - clause: "7.6.10"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    tables:
      min_pier_width:
        cite: table 7.2, row 1
        unit: m
        by: [masonry_category, site.seismicity]
        columns: [7, 8, 9]
        rows:
          1: [0.64, 0.9, 1.16]
          2: [0.77, 1.16, 1.55]
      max_opening_width:
        cite: table 7.2, row 2
        unit: m
        by: [site.seismicity]
        rows: {7: 3.5, 8: 3.0, 9: 2.5}
      min_pier_to_opening:
        cite: table 7.2, row 3
        by: [site.seismicity]
        rows: {7: 0.33, 8: 0.5, 9: 0.75}
      max_wall_projection:
        cite: table 7.2, row 4
        unit: m
        by: [site.seismicity]
        rows: {7: 2, 8: 1, 9: forbidden}
      max_cornice_projection:
        cite: table 7.2, row 5
        unit: m
        by: [material]
        rows: {"masonry, large_block": 0.2, reinforced_concrete: 0.4, plastered_timber: 1.0, timber: 1.0}
    rules:
      - id: pier-strengthened
        title: {en: the pier is strengthened, ru: простенок усилен}
        cite: table 7.2, note 2
        for: pier
        derive: pier_strengthened
        value: framed or reinforced or (not stated(reinforced) and masonry_horizontal_steel and masonry_vertical_steel)
        examples:
          - {framed: true, expect: true}
          - {reinforced: true, expect: true}
          - {masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: true}
          - {masonry_horizontal_steel: true, masonry_vertical_steel: true, reinforced: false, expect: false}
          - {masonry_horizontal_steel: true, expect: false}
      - id: pier-width
        title: {en: A pier is wide enough, ru: Простенок имеет достаточную ширину}
        cite: table 7.2, row 1
        topic: pier-width
        for: pier
        when: main_wall and not corner
        require: width >= min_pier_width
        unless:
          - if: pier_strengthened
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
          - {site.seismicity: 7, masonry_category: 2, width: 0.77 m, expect: pass}
          - {site.seismicity: 7, masonry_category: 2, width: 0.76 m, expect: violation}
          - {masonry_category: 2, width: 1.16 m, expect: pass}
          - {masonry_category: 2, width: 1.15 m, expect: violation}
          - {site.seismicity: 9, masonry_category: 2, width: 1.55 m, expect: pass}
          - {site.seismicity: 9, masonry_category: 2, width: 1.54 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
          - {width: 0.5 m, reinforced: true, expect: pass}
          - {corner: true, expect: not_applicable}
          - {main_wall: false, expect: not_applicable}
          - {site.seismicity: 6, width: 0.9 m, expect: not_applicable}
          - {masonry_category: ~, width: 0.89 m, expect: violation, limit: 0.9 m}
          - {masonry_category: ~, width: 0.9 m, expect: unknown}
      - id: corner-pier-width
        title: {en: A corner pier is wide enough, ru: Угловой простенок имеет достаточную ширину}
        cite: table 7.2, row 1 and its note
        topic: corner-pier-width
        for: pier
        when: main_wall and corner
        require: width >= min_pier_width + 25 cm
        unless:
          - if: pier_strengthened
            title:
              en: the pier is reinforced or framed in concrete
              ru: простенок усилен армированием или железобетонным обрамлением
        given: {corner: true}
        examples:
          - {width: 1.15 m, expect: pass}
          - {width: 1.149 m, expect: violation}
          - {masonry_category: 2, width: 1.41 m, expect: pass}
          - {masonry_category: 2, width: 1.4 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
          - {masonry_category: ~, width: 1.14 m, expect: violation, limit: 1.15 m}
          - {masonry_category: ~, width: 1.15 m, expect: unknown}
      - id: pier-under-lintel
        title: {en: The pier under a lintel is wide enough, ru: Простенок под перемычкой имеет достаточную ширину}
        cite: table 7.2, row 1
        for: lintel
        # A pier that is entered is checked itself, with its strengthening.
        when: >-
          main_wall and stated(supporting_pier_width) and not any(stated(p.width) and p.width <= supporting_pier_width for
          p in listed(wall.piers))
        require: supporting_pier_width >= min_pier_width
        unless:
          - if: masonry_horizontal_steel and masonry_vertical_steel
            title: {en: the piers are reinforced, ru: простенки армированы}
        examples:
          - {supporting_pier_width: 0.9 m, expect: pass}
          - {supporting_pier_width: 0.89 m, expect: violation}
          - {supporting_pier_width: 0.89 m, wall.piers: [{width: 0.89 m}], expect: not_applicable}
          - {supporting_pier_width: 0.89 m, wall.piers: [{width: 2 m}], expect: violation}
      - id: opening-width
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
      - id: pier-to-opening
        title:
          en: A pier is wide enough for the openings beside it
          ru: Ширина простенка достаточна по отношению к ширине проёма
        cite: table 7.2, row 3
        topic: pier-to-opening-ratio
        for: pier
        when: main_wall
        require: width >= min_pier_to_opening * max(o.width for o in beside)
        interpretation:
          en: A pier is compared with the wider of the openings beside it. Strengthening does not lift this limit.
          ru: Простенок сравнивается с более широким из соседних проёмов. Усиление этого предела не снимает.
        given: {beside: [{width: 1 m}, {width: 2 m}]}
        examples:
          - {width: 1 m, expect: pass}
          - {width: 0.99 m, expect: violation}
          - {site.seismicity: 7, width: 0.66 m, expect: pass}
          - {site.seismicity: 7, width: 0.65 m, expect: violation}
          - {site.seismicity: 9, width: 1.5 m, expect: pass}
          - {site.seismicity: 9, width: 1.49 m, expect: violation}
          - {beside: ~, width: 1 m, expect: unknown}
      - id: wall-projection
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
      - id: plan-projection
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
      - id: cornice-projection
        title: {en: A cornice does not project too far, ru: Вынос карниза не превышает предельного}
        cite: table 7.2, row 5
        topic: cornice-projection
        for: cornice
        let: {untied: material == reinforced_concrete and not tied_to_belt}
        require: projection <= (if untied then max_cornice_projection(masonry) else max_cornice_projection)
        interpretation:
          en: A concrete cornice that is not tied to a belt takes the limit of the wall's own material.
          ru: К железобетонному карнизу, не связанному с поясом, применён предел для материала стен.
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
