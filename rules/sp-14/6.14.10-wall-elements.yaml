when: design_seismicity >= 7 and of_bearing_masonry
given: {design_seismicity: 8, structure: masonry, main_wall: true, masonry_category: 1}
clauses:
  - clause: "6.14.10"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    tables:
      min_pier_width:
        cite: table 6.3, row 1
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [0.64, 0.9, 1.16]
          2: [0.77, 1.16, 1.55]
      max_opening_width:
        cite: table 6.3, row 2
        unit: m
        by: [design_seismicity]
        rows: {7: 3.5, 8: 3.0, 9: 2.5}
      min_pier_to_opening:
        cite: table 6.3, row 3
        by: [design_seismicity]
        rows: {7: 0.33, 8: 0.5, 9: 0.75}
      max_wall_projection:
        cite: table 6.3, row 4
        unit: m
        by: [design_seismicity]
        rows: {7: 2, 8: 1, 9: forbidden}
      max_cornice_projection:
        cite: table 6.3, row 5
        unit: m
        by: [material]
        rows: {"masonry, large_block": 0.2, reinforced_concrete: 0.4, plastered_timber: 0.75, timber: 1.0}
    rules:
      - id: pier-width
        title: {en: A pier is wide enough, ru: Простенок имеет достаточную ширину}
        cite: table 6.3, row 1
        topic: pier-width
        for: pier
        when: main_wall and not corner
        require: width >= min_pier_width
        defect:
          en: "The pier is too narrow[: {actual} against a minimum of {limit}]"
          ru: "Ширина простенка {actual} меньше допустимой {limit}"
        remedy:
          en: Widen the pier, or frame it in reinforced concrete
          ru: Увеличить ширину или усилить простенок железобетонным обрамлением
        unless:
          - if: framed
            title: {en: the pier is framed in reinforced concrete, ru: простенок усилен железобетонным обрамлением}
        examples:
          - {width: 0.9 m, expect: pass}
          - {width: 0.89 m, expect: violation}
          - {masonry_category: ~, width: 0.89 m, expect: violation}
          - {masonry_category: ~, width: 0.9 m, expect: unknown}
          - {design_seismicity: 7, width: 0.64 m, expect: pass}
          - {design_seismicity: 7, width: 0.63 m, expect: violation}
          - {design_seismicity: 9, width: 1.16 m, expect: pass}
          - {design_seismicity: 9, width: 1.15 m, expect: violation}
          - {design_seismicity: 7, masonry_category: 2, width: 0.77 m, expect: pass}
          - {design_seismicity: 7, masonry_category: 2, width: 0.76 m, expect: violation}
          - {masonry_category: 2, width: 1.16 m, expect: pass}
          - {masonry_category: 2, width: 1.15 m, expect: violation}
          - {design_seismicity: 9, masonry_category: 2, width: 1.55 m, expect: pass}
          - {design_seismicity: 9, masonry_category: 2, width: 1.54 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
          - {width: 0.5 m, reinforced: true, expect: violation}
          - {corner: true, expect: not_applicable}
          - {main_wall: false, expect: not_applicable}
          - {design_seismicity: 6, width: 0.9 m, expect: not_applicable}
      - id: corner-pier-width
        title: {en: A corner pier is wide enough, ru: Угловой простенок имеет достаточную ширину}
        cite: table 6.3, row 1 and its note
        topic: corner-pier-width
        for: pier
        when: main_wall and corner
        require: width >= min_pier_width + 25 cm
        defect: {en: "The corner pier is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина углового простенка {actual} меньше допустимой {limit}"}
        remedy: {en: "Widen the pier, or frame it in reinforced concrete", ru: Увеличить ширину или усилить простенок железобетонным обрамлением}
        unless:
          - if: framed
            title: {en: the pier is framed in reinforced concrete, ru: простенок усилен железобетонным обрамлением}
        given: {corner: true}
        examples:
          - {width: 1.15 m, expect: pass}
          - {width: 1.149 m, expect: violation}
          - {masonry_category: ~, width: 1.149 m, expect: violation}
          - {masonry_category: 2, width: 1.41 m, expect: pass}
          - {masonry_category: 2, width: 1.4 m, expect: violation}
          - {width: 0.5 m, framed: true, expect: pass}
      - id: pier-under-lintel-width
        title: {en: The pier under a lintel is wide enough, ru: Простенок под перемычкой имеет достаточную ширину}
        cite: table 6.3, row 1
        for: lintel
        when: main_wall and stated(supporting_pier_width) and count(listed(wall.piers)) == 0
        require: supporting_pier_width >= min_pier_width
        defect: {en: "The pier under the lintel is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина простенка под перемычкой {actual} меньше допустимой {limit}"}
        remedy: {en: "Widen the pier[ to {limit}], or frame it in reinforced concrete", ru: "Увеличить ширину простенка[ до {limit}] или усилить его железобетонным обрамлением"}
        interpretation:
          en: The pier is known only from the lintel. If it is framed in concrete, enter it as a pier.
          ru: Простенок известен только по перемычке. Если он усилен обрамлением, задайте его как простенок.
        examples:
          - {supporting_pier_width: 0.9 m, expect: pass}
          - {supporting_pier_width: 0.89 m, expect: violation}
          - {supporting_pier_width: 0.5 m, wall.piers: [{}], expect: not_applicable}
      - id: opening-width
        title: {en: An opening is not too wide, ru: Ширина проёма не превышает предельной}
        cite: table 6.3, row 2
        topic: opening-width
        for: opening
        when: main_wall
        require: width <= max_opening_width
        defect: {en: "The opening is too wide[: {actual} against a maximum of {limit}]", ru: "Ширина проёма {actual} больше допустимой {limit}"}
        remedy: {en: "Narrow the opening[ to {limit}], or frame it in reinforced concrete", ru: "Уменьшить ширину проёма[ до {limit}] или окаймить его железобетонной рамкой"}
        unless:
          - if: framed
            title: {en: it has a reinforced concrete frame, ru: проём окаймлён железобетонной рамкой}
        examples:
          - {width: 3 m, expect: pass}
          - {width: 3.01 m, expect: violation}
          - {design_seismicity: 7, width: 3.5 m, expect: pass}
          - {design_seismicity: 7, width: 3.51 m, expect: violation}
          - {design_seismicity: 9, width: 2.5 m, expect: pass}
          - {design_seismicity: 9, width: 2.51 m, expect: violation}
          - {width: 4 m, framed: true, expect: pass}
      - id: pier-to-opening
        title:
          en: A pier is wide enough for the openings beside it
          ru: Ширина простенка достаточна по отношению к ширине проёма
        cite: table 6.3, row 3
        topic: pier-to-opening-ratio
        for: pier
        when: main_wall
        require: width >= min_pier_to_opening * max(o.width for o in beside)
        defect: {en: "The pier is too narrow for the opening beside it[: {actual} against a minimum of {limit}]", ru: "Ширина простенка меньше требуемой по ширине соседнего проёма[: {actual} против {limit}]"}
        remedy: {en: "Widen the pier[ to {limit}], or narrow the opening", ru: "Увеличить ширину простенка[ до {limit}] или уменьшить ширину проёма"}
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
      - id: wall-projection
        title: {en: A wall does not project too far in plan, ru: Выступ стены в плане не превышает предельного}
        cite: table 6.3, row 4
        topic: wall-projection
        for: wall_projection
        require: depth <= max_wall_projection
        defect:
          en: "The wall projects too far in plan[: {actual} against a maximum of {limit}]"
          ru: "Выступ стены в плане {actual} больше допустимого {limit}"
        remedy:
          en: "Remove the projection[ or reduce it to {limit}]"
          ru: "Исключить выступ[ или уменьшить его до {limit}]"
        examples:
          - {depth: 1 m, expect: pass}
          - {depth: 1.01 m, expect: violation}
          - {design_seismicity: 7, depth: 2 m, expect: pass}
          - {design_seismicity: 7, depth: 2.01 m, expect: violation}
          - {design_seismicity: 9, depth: 0.3 m, expect: violation}
      - id: largest-wall-projection
        title: {en: The largest projection of the walls in plan is small enough, ru: Наибольший выступ стен в плане не превышает предельного}
        cite: table 6.3, row 4
        for: compartment
        when: stated(plan_projection) and plan_projection > 0 m
        require: plan_projection <= max_wall_projection
        defect: {en: "The walls project too far in plan[: {actual} against a maximum of {limit}]", ru: "Наибольший выступ стен в плане {actual} больше допустимого {limit}"}
        remedy: {en: "Remove the projection[ or reduce it to {limit}]", ru: "Исключить выступ[ или уменьшить его до {limit}]"}
        examples:
          - {plan_projection: 1 m, expect: pass}
          - {plan_projection: 1.01 m, expect: violation}
          - {design_seismicity: 9, plan_projection: 0.001 m, expect: violation}
          - {design_seismicity: 9, plan_projection: 0 m, expect: not_applicable}
      - id: cornice-projection
        title: {en: A cornice does not project too far, ru: Вынос карниза не превышает предельного}
        cite: table 6.3, row 5
        topic: cornice-projection
        for: cornice
        require: >-
          projection <= (if material == reinforced_concrete and not tied_to_belt then
          max_cornice_projection(masonry) else max_cornice_projection)
        defect: {en: "The cornice projects too far[: {actual} against a maximum of {limit}]", ru: "Вынос карниза {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}], or use a kind of cornice that may project further", ru: "Уменьшить вынос[ до {limit}] или принять конструкцию карниза, для которой допускается больший вынос"}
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
          - {material: plastered_timber, projection: 0.75 m, expect: pass}
          - {material: plastered_timber, projection: 0.751 m, expect: violation}
          - {material: reinforced_concrete, tied_to_belt: false, projection: 0.3 m, expect: violation}
