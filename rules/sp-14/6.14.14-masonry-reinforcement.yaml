when: design_seismicity >= 7 and unit_masonry_walls
given: {design_seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "6.14.14"
    title: {en: Reinforced and complex masonry, ru: Армированная и комплексная кладка}
    rules:
      - id: masonry-has-inclusions
        title: {en: the masonry has concrete inclusions, ru: в кладке есть железобетонные включения}
        for: building
        derive: has_inclusions
        value: >-
          (structure == complex_masonry and masonry_layers != concrete_core) or building.confined_masonry or
          stated(building.inclusion_size) or stated(building.inclusion_open_sides) or stated(building.inclusion_class)
          or (stated(building.inclusions_at_junctions) and building.inclusions_at_junctions) or
          (stated(building.inclusions_at_pier_ends) and building.inclusions_at_pier_ends) or
          (stated(building.inclusions_at_openings) and building.inclusions_at_openings) or
          (stated(building.inclusions_at_free_ends) and building.inclusions_at_free_ends) or
          stated(building.inclusion_spacing) or (stated(building.inclusion_steel_ratio) and
          building.inclusion_steel_ratio > 0 %)
        examples:
          - {structure: complex_masonry, expect: true}
          - {structure: complex_masonry, masonry_layers: concrete_core, expect: false}
          - {inclusion_size: 120 mm, expect: true}
          - {inclusions_at_junctions: false, expect: false}
          - {inclusion_steel_ratio: 0.01 %, expect: true}
          - {inclusion_steel_ratio: 0 %, expect: false}
          - {inclusions_at_openings: true, expect: true}
          - {inclusions_at_free_ends: true, expect: true}
          - {inclusion_spacing: 3 m, expect: true}
      - id: masonry-has-vertical-bars
        title: {en: the masonry has vertical bars, ru: в кладке есть вертикальная арматура}
        for: building
        derive: has_vertical_bars
        value: >-
          if stated(masonry_vertical_steel) then masonry_vertical_steel
          else structure == reinforced_masonry or stated(building.wall_bars_continuous) or stated(building.wall_bars_tied_to_belts)
          or (stated(building.wall_bars_in_plaster) and building.wall_bars_in_plaster)
          or (stated(building.wall_bars_lapped_unwelded) and building.wall_bars_lapped_unwelded)
        examples:
          - {structure: reinforced_masonry, expect: true}
          - {wall_bars_in_plaster: true, expect: true}
          - {wall_bars_lapped_unwelded: false, expect: false}
      - id: masonry-strengthening
        title:
          en: Walls that need more resistance are strengthened by a proven method
          ru: Стены, которым это нужно, усилены обоснованным способом
        for: compartment
        review:
          en: Where plain masonry is not enough, is it strengthened by reinforcement, concrete inclusions or another method proven by tests?
          ru: Усилена ли кладка там, где её сопротивления недостаточно, армированием, включениями или иным экспериментально обоснованным способом?
        defect: {en: Masonry that is too weak is not strengthened in a proven way, ru: Кладка с недостаточной несущей способностью не усилена обоснованным способом}
        remedy: {en: "Strengthen it with steel, concrete inclusions or another tested method", ru: "Усилить её армированием, железобетонными включениями или иным испытанным способом"}
      - id: reinforcement-both-ways
        title:
          en: Reinforced masonry has both meshes and vertical bars
          ru: Армированная кладка имеет и сетки, и вертикальные стержни
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and not frame_infill_masonry and (structure == reinforced_masonry or
          masonry_horizontal_steel or masonry_vertical_steel)
        require: masonry_horizontal_steel and masonry_vertical_steel
        defect: {en: The reinforced masonry does not have steel in both directions, ru: Усиленная кладка не имеет армирования в обоих направлениях}
        remedy: {en: Provide both bed-joint meshes and vertical bars or reinforced concrete inclusions, ru: "Предусмотреть и сетки в горизонтальных швах, и вертикальные стержни или армированные железобетонные включения"}
        interpretation:
          en: The text joins meshes and vertical bars with "and", so both are required.
          ru: Сетки и вертикальные стержни соединены в тексте союзом «и», поэтому требуются и те и другие.
        unless:
          - if: has_inclusions and masonry_horizontal_steel
            title: {en: the cages of concrete inclusions are the vertical steel, ru: вертикальной арматурой служат каркасы включений}
        examples:
          - {masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: pass}
          - {masonry_horizontal_steel: false, masonry_vertical_steel: true, expect: violation}
          - {masonry_horizontal_steel: true, masonry_vertical_steel: false, expect: violation}
          - {expect: not_applicable}
          - {design_seismicity: 6, masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: not_applicable}
          - {design_seismicity: 7, masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: pass}
          - {structure: complex_masonry, masonry_horizontal_steel: true, masonry_vertical_steel: false, expect: pass}
          - {structure: reinforced_masonry, masonry_vertical_steel: false, expect: violation}
      - id: wall-bars-continuous
        title:
          en: Vertical bars are continuous and joined to the belts
          ru: Вертикальная арматура непрерывна и соединена с поясами
        for: compartment
        when: has_vertical_bars
        require: building.wall_bars_continuous and building.wall_bars_tied_to_belts
        defect: {en: "The vertical wall bars are interrupted, or not joined to the belts", ru: Вертикальная арматура стен прерывается или не соединена с антисейсмическими поясами}
        remedy: {en: "Make them continuous in height, and join them to the belts", ru: Выполнить арматуру непрерывной по высоте и соединить её с поясами}
        given: {structure: reinforced_masonry}
        examples:
          - {building.wall_bars_continuous: true, building.wall_bars_tied_to_belts: true, expect: pass}
          - {building.wall_bars_continuous: false, building.wall_bars_tied_to_belts: true, expect: violation}
          - {building.wall_bars_continuous: true, building.wall_bars_tied_to_belts: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
      - id: wall-bars-welded
        title: {en: Vertical bars have no unwelded laps, ru: Вертикальная арматура не стыкуется внахлёст без сварки}
        for: compartment
        when: has_vertical_bars
        require: not building.wall_bars_lapped_unwelded
        defect: {en: The vertical wall bars are lapped without welding, ru: Вертикальная арматура стен стыкуется внахлёстку без сварки}
        remedy: {en: Weld the splices of the vertical bars, ru: Предусмотреть сварные стыки вертикальных стержней}
        given: {structure: reinforced_masonry}
        examples:
          - {building.wall_bars_lapped_unwelded: false, expect: pass}
          - {building.wall_bars_lapped_unwelded: true, expect: violation}
      - id: masonry-wall-splices
        title: {en: "The bars of a masonry wall are not lapped without welding", ru: "Арматура каменной стены не стыкуется внахлёстку без сварки"}
        for: wall
        when: stated(bar_splice) and not concrete_member
        require: bar_splice not in [lap, anchored_lap]
        defect: {en: "The bars in the masonry are lapped without welding", ru: "Арматура кладки состыкована внахлёстку без сварки"}
        remedy: {en: "Weld the splices", ru: "Выполнить стыки сварными"}
        examples:
          - {bar_splice: welded_lap, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: violation}
          - {expect: not_applicable}
      - id: plaster-bars-tied
        title: {en: Bars in the plaster are tied into the bed joints, ru: Арматура в штукатурке связана с кладкой хомутами}
        for: compartment
        when: (has_vertical_bars or stated(building.plaster_bars_tied)) and building.wall_bars_in_plaster
        require: building.plaster_bars_tied
        defect: {en: The vertical bars in the render are not tied to the masonry, ru: Вертикальная арматура в штукатурных слоях не связана с кладкой}
        remedy: {en: Tie them with hoops laid in the bed joints, ru: "Связать её с кладкой хомутами, уложенными в горизонтальные швы"}
        given: {structure: reinforced_masonry, building.wall_bars_in_plaster: true}
        examples:
          - {building.plaster_bars_tied: true, expect: pass}
          - {building.plaster_bars_tied: false, expect: violation}
          - {structure: masonry, building.wall_bars_in_plaster: ~, building.plaster_bars_tied: false, expect: unknown}
      - id: inclusions-tied-to-belts
        title: {en: Concrete inclusions are joined to the belts, ru: Сердечники соединены с поясами}
        for: compartment
        when: has_inclusions or stated(building.inclusions_tied_to_belts)
        require: building.inclusions_tied_to_belts
        defect: {en: The concrete cores are not joined to the seismic belts, ru: Железобетонные сердечники не соединены с антисейсмическими поясами}
        remedy: {en: Anchor the bars of the cores in the belts, ru: Заанкерить арматуру сердечников в поясах}
        given: {structure: complex_masonry}
        examples:
          - {building.inclusions_tied_to_belts: true, expect: pass}
          - {building.inclusions_tied_to_belts: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, building.inclusions_tied_to_belts: false, expect: violation}
      - id: inclusion-size
        title: {en: Concrete inclusions are large enough, ru: Сечение железобетонных включений достаточно}
        for: compartment
        when: has_inclusions
        require: building.inclusion_size >= (if building.inclusion_open_sides >= 1 then 120 mm else 150 mm)
        defect: {en: "The concrete inclusions are too small in section[: {actual} against a minimum of {limit}]", ru: "Размер сечения железобетонных включений {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their smaller side[ to {limit}]", ru: "Увеличить меньшую сторону сечения[ до {limit}]"}
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_open_sides: 1, building.inclusion_size: 120 mm, expect: pass, limit: 120 mm}
          - {building.inclusion_open_sides: 1, building.inclusion_size: 119 mm, expect: violation}
          - {building.inclusion_open_sides: 0, building.inclusion_size: 150 mm, expect: pass}
          - {building.inclusion_open_sides: 0, building.inclusion_size: 149 mm, expect: violation}
          - {building.inclusion_size: 119 mm, expect: violation}
      - id: closed-inclusion-control
        title:
          en: The filling of closed inclusions can be inspected
          ru: Заполнение закрытых сердечников можно проконтролировать
        for: compartment
        when: (has_inclusions or stated(building.inclusion_filling_checkable)) and building.inclusion_open_sides == 0
        require: building.inclusion_filling_checkable
        defect: {en: The filling of the closed cores cannot be checked, ru: Не предусмотрен контроль заполнения бетоном закрытых сердечников}
        remedy: {en: "Provide a way to check it, or leave the cores open on at least one side", ru: Предусмотреть способ контроля заполнения или выполнить сердечники открытыми хотя бы с одной стороны}
        given: {structure: complex_masonry, building.inclusion_open_sides: 0}
        examples:
          - {building.inclusion_filling_checkable: true, expect: pass}
          - {building.inclusion_filling_checkable: false, expect: violation}
          - {building.inclusion_open_sides: 1, expect: not_applicable}
          - {structure: masonry, building.inclusion_open_sides: ~, building.inclusion_filling_checkable: false, expect: unknown}
      - id: framed-inclusions-open
        title:
          en: Inclusions that form a frame are exposed on two sides
          ru: Пазы стоек, образующих каркас, открыты с двух сторон
        for: compartment
        when: building.confined_masonry
        require: building.inclusion_open_sides >= 2
        defect: {en: "The posts that frame the masonry have too few open sides[: {actual} against a minimum of {limit}]", ru: "У стоек, образующих каркас в кладке, недостаточно открытых сторон[: {actual} при норме не менее {limit}]"}
        remedy: {en: Change the chases so that enough sides of each post are open, ru: "Изменить пазы в кладке, оставив требуемое число сторон стойки открытыми"}
        interpretation:
          en: Asked only where the posts and belts form a frame, since the same clause allows other inclusions to be closed or open on one side.
          ru: Требуется только там, где стойки и пояса образуют каркас, так как прочие включения тот же пункт допускает закрытыми или открытыми с одной стороны.
        given: {building.confined_masonry: true}
        examples:
          - {building.inclusion_open_sides: 2, expect: pass}
          - {building.inclusion_open_sides: 1, expect: violation}
      - id: pier-inclusions-tied
        title:
          en: Inclusions at pier ends are linked by ties in the bed joints
          ru: Включения по торцам простенков связаны хомутами в швах
        for: compartment
        when: (has_inclusions or stated(building.pier_inclusions_tied)) and building.inclusions_at_pier_ends
        require: building.pier_inclusions_tied
        defect: {en: The inclusions at the ends of piers are not tied together, ru: Железобетонные включения по торцам простенков не связаны между собой}
        remedy: {en: Tie their bars with hoops laid in the bed joints, ru: "Связать их арматуру хомутами, уложенными в горизонтальные швы кладки"}
        given: {structure: complex_masonry, building.inclusions_at_pier_ends: true}
        examples:
          - {building.pier_inclusions_tied: true, expect: pass}
          - {building.pier_inclusions_tied: false, expect: violation}
          - {structure: masonry, building.inclusions_at_pier_ends: ~, building.pier_inclusions_tied: false, expect: unknown}
      - id: inclusion-concrete
        title: {en: The concrete of inclusions is strong enough, ru: Класс бетона включений достаточен}
        topic: inclusion-concrete
        for: compartment
        when: has_inclusions
        require: building.inclusion_class >= B12.5
        defect: {en: "The concrete class of the inclusions is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона включений {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_class: B12.5, expect: pass}
          - {building.inclusion_class: B12, expect: violation}
      - id: wall-core-concrete
        title: {en: "The concrete core of a wall is strong enough", ru: "Бетон внутреннего слоя стены имеет достаточный класс"}
        for: compartment
        when: stated(wall_core_class) and structure == complex_masonry
        require: wall_core_class >= B12.5
        interpretation: {en: "A concrete core that makes the masonry complex counts as an inclusion.", ru: "Бетонный слой, благодаря которому кладка считается комплексной, отнесён к включениям."}
        defect: {en: "The concrete of the core is too weak[: {actual} against a minimum of {limit}]", ru: "Класс бетона внутреннего слоя ниже требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the class of the concrete[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        given: {structure: complex_masonry}
        examples:
          - {wall_core_class: B12.5, expect: pass}
          - {wall_core_class: B12, expect: violation}
          - {expect: not_applicable}
      - id: complex-masonry-mortar
        title: {en: Complex masonry is laid on strong mortar, ru: Марка раствора комплексной кладки достаточна}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and (structure == complex_masonry or has_inclusions)
        require: mortar_grade >= M50
        defect: {en: "The mortar grade is too low for masonry with concrete inclusions[: {actual} against a minimum of {limit}]", ru: "Марка раствора кладки с железобетонными включениями ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the mortar grade[ to {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        given: {structure: complex_masonry}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
          - {structure: masonry, expect: not_applicable}
      - id: inclusion-steel
        title: {en: Inclusions do not have too much longitudinal steel, ru: Продольной арматуры во включениях не слишком много}
        for: compartment
        when: has_inclusions
        require: building.inclusion_steel_ratio <= 0.8 %
        defect: {en: "The inclusions have too much longitudinal steel[: {actual} against a maximum of {limit}]", ru: "Доля продольной арматуры включений больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Use less steel, or enlarge the concrete section", ru: Уменьшить количество арматуры или увеличить сечение бетона}
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_steel_ratio: 0.8 %, expect: pass}
          - {building.inclusion_steel_ratio: 0.81 %, expect: violation}
      - id: inclusions-as-frame
        title:
          en: Belts and their joints with the posts are designed as a frame
          ru: Пояса и их узлы со стойками рассчитаны как элементы каркаса
        for: compartment
        when: structure == complex_masonry or building.confined_masonry
        review:
          en: Are the belts and their joints with the concrete posts analysed and detailed as frame members, with the infill at work?
          ru: Рассчитаны и законструированы ли пояса и их узлы со стойками как элементы каркаса с учётом работы заполнения?
        defect: {en: The belts and their joints with the posts are not designed as a frame, ru: Пояса и их узлы со стойками не запроектированы как элементы каркаса}
        remedy: {en: "Design and detail them as one, allowing for the infill", ru: Рассчитать и законструировать их как каркас с учётом работы заполнения}
        examples:
          - {structure: complex_masonry, expect: review}
          - {expect: not_applicable}
      - id: pier-inclusions-in-analysis
        title:
          en: Inclusions at pier ends are left out of the basic load combination
          ru: Включения по торцам простенков не учтены в основном сочетании
        cite: note
        for: compartment
        when: has_inclusions and building.inclusions_at_pier_ends
        review:
          en: Is the capacity of the inclusions at pier ends left out of the check for the basic load combination?
          ru: Исключена ли несущая способность включений по торцам простенков из расчёта на основное сочетание нагрузок?
        defect: {en: The inclusions at pier ends are counted in the basic load combination, ru: Включения по торцам простенков учтены в расчёте на основное сочетание нагрузок}
        remedy: {en: Check the piers for it without them, ru: Проверить простенки на основное сочетание без учёта включений}
        examples:
          - {structure: complex_masonry, building.inclusions_at_pier_ends: true, expect: review}
          - {expect: not_applicable}
