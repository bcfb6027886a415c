when: design_seismicity >= 7 and structure == large_panel and not of_volumetric_blocks
given: {design_seismicity: 7, structure: large_panel}
clauses:
  - clause: "6.10.3"
    title: {en: Vertical steel at junctions and openings, ru: Вертикальная арматура в пересечениях и у проёмов}
    rules:
      - id: panel-junction-bars-continuous
        title: {en: Bars at wall junctions run the full height, ru: Арматура пересечений непрерывна на всю высоту}
        topic: panel-junction-bars-continuous
        for: compartment
        require: junction_bars_continuous
        defect: {en: The vertical bars at wall junctions are interrupted, ru: Вертикальная арматура в пересечениях стен прерывается по высоте}
        remedy: {en: Make them continuous over the height of the building, ru: Выполнить арматуру непрерывной на всю высоту здания}
        examples:
          - {junction_bars_continuous: true, expect: pass}
          - {junction_bars_continuous: false, expect: violation}
      - id: panel-junction-steel
        title: {en: Wall junctions have enough vertical steel, ru: В пересечениях стен достаточно вертикальной арматуры}
        topic: panel-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        defect: {en: "The wall junctions have too little vertical steel[: {actual} against a minimum of {limit}]", ru: "Площадь вертикальной арматуры в пересечениях стен меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase its area[ to {limit}]", ru: "Увеличить площадь арматуры[ до {limit}]"}
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
          - {junction_bars: 2d10, expect: violation}
      - id: panel-opening-steel
        title: {en: Edges of openings have enough vertical steel, ru: У граней проёмов достаточно вертикальной арматуры}
        topic: panel-opening-steel
        for: compartment
        require: openings_have_edge_bars and bar_area(opening_edge_bars) >= 2 cm2
        defect: {en: The edges of the openings have too little vertical steel, ru: У граней проёмов недостаточно вертикальной арматуры}
        remedy: {en: Provide vertical bars of the required area at each edge, ru: Предусмотреть у каждой грани проёма вертикальную арматуру требуемой площади}
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
      - id: panel-opening-bars-spliced
        title: {en: Bars at stacked openings are spliced storey to storey, ru: Арматура у регулярных проёмов стыкуется поэтажно}
        topic: panel-opening-bars-spliced
        for: compartment
        when: openings_stacked
        require: opening_bars_spliced
        defect: {en: The bars beside stacked openings are not spliced from storey to storey, ru: "Арматура у проёмов, расположенных друг над другом, не стыкуется поэтажно"}
        remedy: {en: Splice them at every floor, ru: Предусмотреть стыковку этой арматуры на каждом этаже}
        given: {openings_stacked: true}
        examples:
          - {opening_bars_spliced: true, expect: pass}
          - {opening_bars_spliced: false, expect: violation}
          - {openings_stacked: false, expect: not_applicable}
      - id: panel-junction-steel-share
        title: {en: Only part of the calculated steel is gathered at the junction, ru: В пересечении сосредоточена лишь часть расчётной арматуры}
        topic: panel-junction-steel-share
        for: compartment
        require: junction_steel_share <= 60 %
        defect: {en: "Too much of the calculated vertical steel lies in the junction itself[: {actual} against a maximum of {limit}]", ru: "Доля расчётной вертикальной арматуры, сосредоточенной в пересечении стен, больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: Move some of it into the inner panels near the junction, ru: Разместить часть арматуры во внутренних панелях вблизи пересечения}
        examples:
          - {junction_steel_share: 60 %, expect: pass}
          - {junction_steel_share: 61 %, expect: violation}
      - id: panel-junction-steel-reach
        title: {en: The rest of the steel lies close to the junction, ru: Остальная арматура лежит вблизи пересечения}
        topic: panel-junction-steel-reach
        for: compartment
        require: junction_steel_reach <= 1 m
        defect: {en: "The rest of the calculated steel lies too far from the junction[: {actual} against a maximum of {limit}]", ru: "Расстояние от пересечения стен до остальной расчётной арматуры больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Place it nearer the junction[, within {limit}]", ru: "Разместить эту арматуру ближе к пересечению[, в пределах {limit}]"}
        examples:
          - {junction_steel_reach: 1 m, expect: pass}
          - {junction_steel_reach: 1.01 m, expect: violation}
  - clause: "6.10.4"
    title: {en: Ties across panel joints, ru: Связи в стыках панелей}
    rules:
      - id: panel-tie-area
        title: {en: Enough steel crosses the joints, ru: Сечение связей в стыках достаточно}
        topic: panel-tie-area
        for: compartment
        require: panel_tie_area >= 1 cm2/m and (not stated(vertical_joint_steel) or vertical_joint_steel >= 1 cm2/m)
        defect: {en: "The ties across the panel joints are too light[: {actual} against a minimum of {limit}]", ru: "Сечение связей на метр стыка панелей меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase their section[ to {limit}]", ru: "Увеличить сечение связей[ до {limit}]"}
        examples:
          - {panel_tie_area: 1 cm2/m, expect: pass}
          - {panel_tie_area: 0.99 cm2/m, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, expect: violation}
          - {panel_tie_area: 1 cm2/m, vertical_joint_steel: 1 cm2/m, expect: pass}
      - id: panel-joints-calculated
        title: {en: The joints resist the design forces, ru: Стыки воспринимают расчётные усилия}
        topic: panel-joints-calculated
        for: compartment
        review:
          en: Are the joints, their ties and the vertical steel calculated for the design tension and shear?
          ru: Рассчитаны ли стыки, их связи и вертикальная арматура на расчётные растяжение и сдвиг?
        defect: {en: The panel joints are not designed for tension and shear, ru: Стыки панелей не рассчитаны на растяжение и сдвиг}
        remedy: {en: "Submit an analysis of the joints, their ties and the vertical bars", ru: "Представить расчёт стыков, их связей и вертикальной арматуры"}
  - clause: "6.10.5"
    title: {en: Loggias of panel buildings, ru: Лоджии крупнопанельных зданий}
    rules:
      - id: panel-loggia-length
        title: {en: A recessed loggia runs from one bearing wall to the next, ru: Встроенная лоджия идёт от одной несущей стены до соседней}
        topic: panel-loggia-length
        for: loggia
        when: recessed
        require: spans_between_bearing_walls
        defect: {en: The recessed loggia does not span between neighbouring bearing walls, ru: Длина встроенной лоджии не равна расстоянию между соседними несущими стенами}
        remedy: {en: Make it run from one bearing wall to the next, ru: Выполнить лоджию от одной несущей стены до соседней}
        given: {recessed: true}
        examples:
          - {spans_between_bearing_walls: true, expect: pass}
          - {spans_between_bearing_walls: false, expect: violation}
          - {recessed: false, expect: not_applicable}
      - id: panel-loggia-frame
        title: {en: A concrete frame stands in the plane of the facade, ru: В плоскости фасада у лоджии есть железобетонная рама}
        topic: panel-loggia-frame
        for: loggia
        when: design_seismicity >= 8
        require: concrete_frame
        defect: {en: The loggia has no concrete frame in the plane of the outer wall, ru: В плоскости наружной стены у лоджии нет железобетонной рамы}
        remedy: {en: Provide a reinforced concrete frame in that plane, ru: Предусмотреть железобетонную раму в плоскости наружной стены}
        given: {design_seismicity: 8}
        examples:
          - {concrete_frame: true, expect: pass}
          - {concrete_frame: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: panel-attached-loggia-seismicity
        title: {en: Built-on loggias are used only at moderate seismicity, ru: Пристроенные лоджии применены лишь при умеренной сейсмичности}
        topic: panel-attached-loggia-seismicity
        for: loggia
        when: not recessed
        require: design_seismicity <= 8
        defect: {en: "An attached loggia is used at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Пристроенная лоджия предусмотрена при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: "Recess the loggia, or remove it", ru: Заменить лоджию встроенной или исключить её}
        given: {recessed: false}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {recessed: true, expect: not_applicable}
      - id: panel-attached-loggia-storeys
        title: {en: Built-on loggias are used only on low buildings, ru: Пристроенные лоджии применены лишь в невысоких зданиях}
        topic: panel-attached-loggia-storeys
        for: loggia
        when: not recessed
        require: storeys_with_high_basement <= 5
        defect: {en: "The building has too many storeys for an attached loggia[: {actual} against a maximum of {limit}]", ru: "Пристроенная лоджия предусмотрена в здании слишком большой этажности[: {actual} при норме не более {limit}]"}
        remedy: {en: "Recess the loggia, or remove it", ru: Заменить лоджию встроенной или исключить её}
        interpretation: {en: "\"Up to five storeys\" is read as including five.", ru: «До пяти этажей» прочитано как «до пяти включительно».}
        given: {recessed: false}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: violation}
          - {compartment.storey_count: 5, compartment.raised_basement: true, compartment.basement_rise: 2 m, expect: violation}
      - id: panel-attached-loggia-projection
        title: {en: A built-on loggia projects little enough, ru: Вынос пристроенной лоджии допустим}
        topic: panel-attached-loggia-projection
        for: loggia
        when: not recessed
        require: projection <= 1.5 m
        defect: {en: "The attached loggia projects too far[: {actual} against a maximum of {limit}]", ru: "Вынос пристроенной лоджии {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}]", ru: "Уменьшить вынос[ до {limit}]"}
        given: {recessed: false}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
      - id: panel-attached-loggia-ties
        title: {en: Steel ties hold a built-on loggia to the walls, ru: Пристроенная лоджия связана со стенами стальными связями}
        topic: panel-attached-loggia-ties
        for: loggia
        when: not recessed
        require: tie_area_per_metre > 0 cm2/m
        defect: {en: "The attached loggia is not tied to the main walls[: the section of ties is {actual}]", ru: "Пристроенная лоджия не связана с основными стенами[: сечение связей {actual}]"}
        remedy: {en: Tie it to the walls with steel, ru: Предусмотреть металлические связи лоджии со стенами}
        given: {recessed: false}
        examples:
          - {tie_area_per_metre: 0.01 cm2/m, expect: pass}
          - {tie_area_per_metre: 0 cm2/m, expect: violation}
