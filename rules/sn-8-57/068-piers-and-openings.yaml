when: >-
  design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and
  main_wall and not storey.basement
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, main_wall: true, masonry_category: 2, compartment.storey_count: 3}
clauses:
  - clause: "68"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    tables:
      min_pier_width:
        cite: table 12, row 1
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [0.65, 0.90, 1.2]
          2: [0.75, 1.2, 1.5]
          3: [0.90, 1.5, forbidden]
          4: [0.90, forbidden, forbidden]
      min_pier_to_opening:
        cite: table 12, row 2
        by: [design_seismicity]
        rows: {7: 0.33, 8: 0.50, 9: 0.75}
      max_opening_width:
        cite: table 12, row 3
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          "1, 2": [3.5, 3.0, 2.5]
          "3, 4": [2.5, 2.0, forbidden]
      min_corner_distance:
        cite: table 12, row 7
        unit: m
        by: [design_seismicity]
        rows: {7: 1.25, 8: 1.75, 9: 2.0}
    rules:
      - id: pier-width
        title: {en: A pier is wide enough, ru: Простенок имеет достаточную ширину}
        cite: table 12, row 1
        topic: pier-width
        for: pier
        let:
          least: if compartment.reed_adobe_house then not_stated else min_pier_width
          steel: >-
            if stated(longitudinal_reinforcement_ratio) then longitudinal_reinforcement_ratio
            else if masonry_vertical_steel then masonry_vertical_steel_ratio
            else if reinforced or framed then longitudinal_reinforcement_ratio else 0 %
        require: width >= least
        unless:
          - if: steel >= 0.1 %
            cite: table 12, row 1, remark
            title:
              en: the pier has at least 0.1 % of longitudinal steel
              ru: простенок армирован продольно не менее чем на 0,1 %
        examples:
          - {width: 1.2 m, expect: pass}
          - {width: 1.19 m, expect: violation}
          - {masonry_category: 1, design_seismicity: 7, width: 0.65 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 7, width: 0.64 m, expect: violation}
          - {masonry_category: 1, width: 0.9 m, expect: pass}
          - {masonry_category: 1, width: 0.89 m, expect: violation}
          - {masonry_category: 1, design_seismicity: 9, width: 1.2 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 9, width: 1.19 m, expect: violation}
          - {design_seismicity: 7, width: 0.75 m, expect: pass}
          - {design_seismicity: 7, width: 0.74 m, expect: violation}
          - {design_seismicity: 9, width: 1.5 m, expect: pass}
          - {design_seismicity: 9, width: 1.49 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 7, width: 0.9 m, expect: pass}
          - {masonry_category: 3, design_seismicity: 7, width: 0.89 m, expect: violation}
          - {masonry_category: 3, width: 1.5 m, expect: pass}
          - {masonry_category: 3, width: 1.49 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 7, width: 0.9 m, expect: pass}
          - {masonry_category: 4, design_seismicity: 7, width: 0.89 m, expect: violation}
          - {width: 0.6 m, reinforced: true, longitudinal_reinforcement_ratio: 0.1 %, expect: pass}
          - {width: 0.6 m, reinforced: true, longitudinal_reinforcement_ratio: 0.099 %, expect: violation}
          - {width: 0.6 m, longitudinal_reinforcement_ratio: 0.1 %, expect: pass}
          - {width: 0.6 m, masonry_vertical_steel: true, masonry_vertical_steel_ratio: 0.1 %, expect: pass}
          - {width: 0.6 m, reinforced: true, expect: unknown}
          - {masonry_category: ~, width: 0.9 m, expect: unknown}
          - {masonry_category: ~, width: 0.89 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 9, width: 3 m, expect: violation}
          - {masonry_category: 4, width: 3 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 9, width: 3 m, expect: violation}
          - {main_wall: false, width: 0.3 m, expect: not_applicable}
          - {storey.basement: true, width: 0.3 m, expect: not_applicable}
          - {design_seismicity: 6, width: 1.2 m, expect: not_applicable}
          - {masonry_category: ~, masonry_unit: ~, width: 0.89 m, expect: violation, limit: 0.9 m}
      - id: pier-to-opening
        title:
          en: A pier is wide enough for the openings beside it
          ru: Ширина простенка достаточна по отношению к ширине проёма
        cite: table 12, row 2
        topic: pier-to-opening-ratio
        for: pier
        require: width >= min_pier_to_opening * max(o.width for o in beside)
        interpretation:
          en: A pier is compared with the wider of the openings beside it. Strengthening does not lift this limit.
          ru: Простенок сравнивается с более широким из соседних проёмов. Усиление этого предела не снимает.
        given: {beside: [{width: 1 m}, {width: 2 m}]}
        examples:
          - {width: 1 m, expect: pass}
          - {width: 0.99 m, expect: violation}
          - {design_seismicity: 7, width: 0.66 m, expect: pass}
          - {design_seismicity: 7, width: 0.65 m, expect: violation}
          - {design_seismicity: 9, width: 1.5 m, expect: pass}
          - {design_seismicity: 9, width: 1.49 m, expect: violation}
          - {beside: ~, width: 1 m, expect: unknown}
      - id: opening-width
        title: {en: An opening is not too wide, ru: Ширина проёма не превышает предельной}
        cite: table 12, row 3
        topic: opening-width
        for: opening
        require: width <= (if compartment.reed_adobe_house then not_stated else max_opening_width)
        unless:
          - if: framed or reinforced_surround
            cite: table 12, row 3, remark
            title:
              en: it is edged with reinforced masonry or a concrete frame tied to the wall
              ru: по контуру проёма есть армирование либо заанкеренная в стену железобетонная рамка
        examples:
          - {masonry_category: 1, design_seismicity: 7, width: 3.5 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 7, width: 3.51 m, expect: violation}
          - {width: 3 m, expect: pass}
          - {width: 3.01 m, expect: violation}
          - {design_seismicity: 9, width: 2.5 m, expect: pass}
          - {design_seismicity: 9, width: 2.51 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 7, width: 2.5 m, expect: pass}
          - {masonry_category: 4, design_seismicity: 7, width: 2.51 m, expect: violation}
          - {masonry_category: 3, width: 2 m, expect: pass}
          - {masonry_category: 3, width: 2.01 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 9, width: 1 m, expect: violation}
          - {masonry_category: ~, width: 3 m, expect: unknown}
          - {masonry_category: ~, width: 3.01 m, expect: violation}
          - {width: 4 m, framed: true, expect: pass}
          - {width: 4 m, reinforced_surround: true, expect: pass}
      - id: pier-strengthened
        title: {en: the pier is strengthened with steel or concrete, ru: простенок усилен арматурой или железобетоном}
        cite: table 12, row 7, remark
        for: pier
        derive: pier_strengthened
        value: reinforced or framed
        examples:
          - {expect: false}
          - {framed: true, expect: true}
          - {longitudinal_reinforcement_ratio: 0.05 %, expect: true}
          - {longitudinal_reinforcement_ratio: 0 %, expect: false}
      - id: short-corner
        title:
          en: the wall has an unstrengthened corner pier below the limit
          ru: у стены есть неусиленный угловой простенок меньше предельного
        cite: table 12, note 1
        for: wall
        derive: has_short_corner
        value: >-
          any(p.corner and not p.pier_strengthened and p.width < min_corner_distance for p in
          listed(piers))
        examples:
          - {piers: [{corner: true, width: 1.74 m}], expect: true}
          - {piers: [{corner: true, width: 1.75 m}], expect: false}
          - {piers: [{width: 1 m}], expect: false}
          - {piers: [{corner: true, reinforced: true, width: 1 m}], expect: false}
      - id: corner-distance
        title: {en: The end opening is far enough from the corner, ru: Крайний проём достаточно удалён от угла здания}
        cite: table 12, row 7
        topic: corner-pier-width
        for: pier
        when: corner
        require: width >= min_corner_distance
        unless:
          - if: pier_strengthened
            cite: table 12, row 7, remark
            title:
              en: the corner pier is strengthened with steel or concrete
              ru: угловой простенок усилен арматурой или железобетоном
          - if: >-
              building.use == residential and compartment.storey_count == 1 and width >= min_pier_width and count(w
              for w in storey.walls where w.has_short_corner) <= 1
            cite: table 12, note 1
            title:
              en: on one side of a one-storey dwelling the ordinary pier width suffices
              ru: на одной стороне одноэтажного жилого дома достаточно обычной ширины простенка
        given: {corner: true}
        examples:
          - {design_seismicity: 7, width: 1.25 m, expect: pass}
          - {design_seismicity: 7, width: 1.24 m, expect: violation}
          - {width: 1.75 m, expect: pass}
          - {width: 1.74 m, expect: violation}
          - {design_seismicity: 9, width: 2 m, expect: pass}
          - {design_seismicity: 9, width: 1.99 m, expect: violation}
          - {building.use: residential, compartment.storey_count: 1, complete: all, width: 1.2 m, expect: pass}
          - {building.use: residential, compartment.storey_count: 1, complete: all, width: 1.19 m, expect: violation}
          - {width: 1.2 m, reinforced: true, expect: pass}
          - {corner: false, expect: not_applicable}
          - {width: 1.2 m, building.use: residential, compartment.storey_count: 2, expect: violation}
          - {width: 1.2 m, building.use: residential, compartment.storey_count: 1, storey.walls: [{piers: [{corner: true, width: 1.3 m}]}], expect: violation}
      - id: earth-wall-opening-frame
        title:
          en: An opening in an earth wall has a timber frame
          ru: Проём в стене из грунтоматериалов укреплён деревянной рамой
        cite: table 12, note 2
        for: opening
        when: compartment.earth_wall == rammed_earth or masonry_unit == adobe
        require: timber_framed
        given: {masonry_unit: adobe}
        examples:
          - {timber_framed: true, expect: pass}
          - {timber_framed: false, expect: violation}
          - {masonry_unit: tuff, expect: not_applicable}
          - {masonry_unit: ~, compartment.earth_wall: rammed_earth, timber_framed: false, expect: violation}
