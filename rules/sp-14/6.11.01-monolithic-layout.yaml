when: design_seismicity >= 7 and structure == monolithic_wall and not of_volumetric_blocks
given: {design_seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "6.11.1"
    title: {en: What counts as monolithic, ru: Какие здания считаются монолитными}
    informative:
      en: A building still counts as monolithic if its outer walls and parts of its inner walls and floors are precast.
      ru: Здание считается монолитным и тогда, когда наружные стены и отдельные участки внутренних стен и перекрытий сборные.
  - clause: "6.11.2"
    title: {en: System of monolithic walls, ru: Система монолитных стен}
    rules:
      - id: monolithic-wall-system
        title: {en: The walls form a crossing system, ru: Стены образуют перекрёстную систему}
        topic: monolithic-wall-system
        for: compartment
        require: wall_system == cross_wall
        defect: {en: The monolithic walls do not form a cross-wall system, ru: Монолитные стены не образуют перекрёстно-стеновую систему}
        remedy: {en: "Provide bearing walls both ways; for a core system, submit a feasibility study", ru: Предусмотреть несущие стены в обоих направлениях; для ствольной системы представить технико-экономическое обоснование}
        force: as_a_rule
        unless:
          - if: core_system_justified and wall_system == core
            title: {en: a core system is justified, ru: ствольная система обоснована}
        examples:
          - {wall_system: cross_wall, expect: pass}
          - {wall_system: one_way, expect: advisory}
          - {wall_system: core, expect: advisory}
          - {wall_system: core, core_system_justified: true, expect: pass}
          - {wall_system: one_way, core_system_justified: true, expect: advisory}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: monolithic-walls-described
        title: {en: The bearing walls are described, ru: Несущие стены описаны}
        topic: monolithic-walls-described
        for: compartment
        require: if any(w.load_bearing for w in walls) then true else not_stated
        defect: {en: The monolithic bearing walls are not described, ru: Не представлены решения по несущим монолитным стенам}
        remedy: {en: "Give their layout, thickness and reinforcement", ru: "Привести расположение, толщину и армирование несущих стен"}
        examples:
          - {storeys: [{walls: [{load_bearing: true}]}], expect: pass}
          - {storeys: [], expect: review}
          - {expect: unknown}
      - id: top-storey-stiffness
        title: {en: The top storey is stiff enough, ru: Верхний этаж достаточно жёсткий}
        for: compartment
        when: storey_count > 1
        require: top_storey_stiffness_ratio >= 50 %
        defect: {en: "The top storey is too flexible against the one below[: {actual} against a minimum of {limit}]", ru: "Жёсткость верхнего этажа относительно нижележащего меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Stiffen the top storey, ru: Увеличить жёсткость верхнего этажа}
        given: {storey_count: 2}
        examples:
          - {top_storey_stiffness_ratio: 50 %, expect: pass}
          - {top_storey_stiffness_ratio: 49 %, expect: violation}
          - {storey_count: 1, expect: not_applicable}
  - clause: "6.11.3"
    title: {en: Layout of monolithic walls, ru: Расположение монолитных стен}
    rules:
      - id: monolithic-walls-straight
        title: {en: Inner walls have no offsets in plan, ru: Внутренние стены не имеют изломов в плане}
        topic: monolithic-walls-straight
        for: compartment
        when: design_seismicity >= 8
        require: inner_walls_straight
        defect: {en: The inner walls have offsets in plan, ru: Внутренние стены имеют изломы в плане}
        remedy: {en: Run the inner longitudinal and cross walls straight, ru: Выполнить внутренние продольные и поперечные стены без изломов}
        given: {design_seismicity: 8}
        examples:
          - {inner_walls_straight: true, expect: pass}
          - {inner_walls_straight: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: monolithic-wall-spacing
        title: {en: Bearing walls are close enough, ru: Расстояние между несущими стенами допустимо}
        topic: monolithic-wall-spacing
        for: compartment
        require: largest_wall_spacing <= 7.2 m
        defect: {en: "The monolithic bearing walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между несущими монолитными стенами {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding bearing walls", ru: "Уменьшить шаг стен[ до {limit}], предусмотрев дополнительные несущие стены"}
        examples:
          - {largest_wall_spacing: 7.2 m, expect: pass}
          - {largest_wall_spacing: 7.21 m, expect: violation}
      - id: monolithic-bay-spacing
        title: {en: Cross walls are close enough, ru: Шаг поперечных стен допустим}
        topic: monolithic-wall-spacing
        for: bay
        require: spacing <= 7.2 m
        defect: {en: "The monolithic cross walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг поперечных монолитных стен {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding a cross wall", ru: "Уменьшить шаг[ до {limit}], предусмотрев дополнительную поперечную стену"}
        examples:
          - {spacing: 7.2 m, expect: pass}
          - {spacing: 7.21 m, expect: violation}
      - id: monolithic-braced-wall-spacing
        title: {en: The cross walls that brace a wall are close enough, ru: Шаг раскрепляющих поперечных стен допустим}
        for: wall
        when: stated(cross_wall_spacing) and monolithic_bearing_wall
        require: cross_wall_spacing <= 7.2 m
        defect: {en: "The cross walls that brace this bearing wall are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг поперечных стен, раскрепляющих несущую стену, больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding a cross wall", ru: "Уменьшить шаг[ до {limit}], предусмотрев дополнительную поперечную стену"}
        given: {load_bearing: true}
        examples:
          - {cross_wall_spacing: 7.2 m, expect: pass}
          - {cross_wall_spacing: 7.21 m, expect: violation}
          - {expect: not_applicable}
      - id: monolithic-inner-longitudinal-walls
        title: {en: There are enough inner longitudinal walls, ru: Внутренних продольных стен достаточно}
        topic: monolithic-inner-longitudinal-walls
        for: compartment
        when: not outer_walls_bearing
        require: inner_longitudinal_walls >= 2
        defect: {en: "With non-bearing outer walls there are too few inner longitudinal walls[: {actual} against a minimum of {limit}]", ru: "При ненесущих наружных стенах недостаточно внутренних продольных стен[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Add inner longitudinal walls, or make the outer walls bearing", ru: Добавить внутренние продольные стены или выполнить наружные стены несущими}
        given: {outer_walls_bearing: false}
        examples:
          - {inner_longitudinal_walls: 2, expect: pass}
          - {inner_longitudinal_walls: 1, expect: violation}
          - {outer_walls_bearing: true, expect: not_applicable}
      - id: monolithic-inner-transverse-walls
        title: {en: There are enough inner transverse walls, ru: Внутренних поперечных стен достаточно}
        topic: monolithic-inner-transverse-walls
        for: compartment
        when: not outer_walls_bearing
        require: inner_transverse_walls >= 2
        defect: {en: "With non-bearing outer walls there are too few inner cross walls[: {actual} against a minimum of {limit}]", ru: "При ненесущих наружных стенах недостаточно внутренних поперечных стен[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Add inner cross walls, or make the outer walls bearing", ru: Добавить внутренние поперечные стены или выполнить наружные стены несущими}
        given: {outer_walls_bearing: false}
        examples:
          - {inner_transverse_walls: 2, expect: pass}
          - {inner_transverse_walls: 1, expect: violation}
          - {outer_walls_bearing: true, expect: not_applicable}
  - clause: "6.11.4"
    title: {en: Projections in plan, ru: Выступы в плане}
    rules:
      - id: monolithic-plan-projection
        title: {en: The outer walls project little enough, ru: Выступ наружных стен в плане допустим}
        topic: monolithic-plan-projection
        for: compartment
        require: plan_projection <= (if design_seismicity >= 9 then 3 m else 6 m)
        defect: {en: "The outer walls project too far in plan[: {actual} against a maximum of {limit}]", ru: "Выступ наружных стен в плане {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}], or separate it by a seismic joint", ru: "Уменьшить выступ[ до {limit}] или отделить выступающую часть антисейсмическим швом"}
        examples:
          - {plan_projection: 6 m, expect: pass}
          - {plan_projection: 6 m, design_seismicity: 8, expect: pass}
          - {plan_projection: 6.1 m, design_seismicity: 8, expect: violation}
          - {plan_projection: 3 m, design_seismicity: 9, expect: pass}
          - {plan_projection: 3.1 m, design_seismicity: 9, expect: violation}
  - clause: "6.11.5"
    title: {en: Floors of monolithic buildings, ru: Перекрытия монолитных зданий}
    rules:
      - id: monolithic-building-floors
        title: {en: "The floors are cast in place, precast, or a mix of the two", ru: "Перекрытия монолитные, сборные или сборно-монолитные"}
        for: compartment
        require: floors in [monolithic, precast, precast_monolithised]
        defect: {en: The building with monolithic walls does not have concrete floors, ru: В здании с монолитными стенами приняты не железобетонные перекрытия}
        remedy: {en: "Use monolithic, precast or composite concrete floors, or justify the departure", ru: "Принять монолитные, сборные или сборно-монолитные перекрытия либо обосновать отступление"}
        force: recommended
        interpretation:
          en: The text lists the floors that may be used and does not ban others in words, so another kind is advised against.
          ru: Текст перечисляет допустимые перекрытия и прямо не запрещает иных, поэтому по иным даётся рекомендация.
        examples:
          - {floors: precast, expect: pass}
          - {floors: timber, expect: advisory}
  - clause: "6.11.6"
    title: {en: Loggias of monolithic buildings, ru: Лоджии монолитных зданий}
    rules:
      - id: monolithic-loggia-walls
        title: {en: Loggia walls continue the building's walls, ru: Стены лоджии продолжают несущие стены}
        topic: monolithic-loggia-walls
        for: loggia
        require: sides_continue_cross_walls
        defect: {en: The walls of the loggia do not continue the bearing walls, ru: Стены лоджии не являются продолжением несущих стен}
        remedy: {en: Put them in line with the bearing walls, ru: Расположить стены лоджии по осям несущих стен}
        examples:
          - {sides_continue_cross_walls: true, expect: pass}
          - {sides_continue_cross_walls: false, expect: violation}
  - clause: "6.11.7"
    title: {en: Sections to be checked, ru: Проверяемые сечения}
    rules:
      - id: monolithic-sections-checked
        title: {en: "Walls, junctions and lintels are checked for strength", ru: "Прочность стен, сопряжений и перемычек проверена"}
        topic: monolithic-sections-checked
        for: compartment
        review:
          en: Does the design check walls and piers on horizontal and inclined sections, the vertical junctions, and lintels at their supports, between inclined cracks and along them?
          ru: Проверены ли стены и простенки по горизонтальным и наклонным сечениям, вертикальные сопряжения, а перемычки у опор, между наклонными трещинами и по ним?
        defect: {en: Some strength checks of the monolithic walls are missing, ru: Выполнены не все проверки прочности монолитных стен}
        remedy: {en: "Check the horizontal and inclined sections of walls and piers, the vertical junctions and the lintels", ru: "Проверить горизонтальные и наклонные сечения стен и простенков, вертикальные сопряжения и перемычки"}
