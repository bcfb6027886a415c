when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.7.12"
    title: {en: Splices of main bars, ru: Стыки рабочей арматуры}
    when: concrete_member
    given: {concrete_member: true, bar_splice: lap}
    rules:
      - id: lapped-bar-diameter
        title: {en: Only thin bars are lapped without welding, ru: Внахлёстку без сварки стыкуются только тонкие стержни}
        topic: lapped-bar-diameter
        for: [column, beam, wall, slab]
        when: bar_splice in [lap, anchored_lap]
        require: spliced_diameter < 20 mm
        defect: {en: "Bars lapped without welding are too thick[: {actual}, where they must be under {limit}]", ru: "Внахлёстку без сварки стыкуются стержни слишком большого диаметра[: {actual}, допускается менее {limit}]"}
        remedy: {en: "Weld or couple the splices, or use thinner bars", ru: Предусмотреть сварные или механические стыки либо уменьшить диаметр стержней}
        interpretation:
          en: The text both allows laps up to 20 mm and asks for welds or couplers from 20 mm; a 20 mm bar may not be lapped.
          ru: Текст допускает нахлёстку до 20 мм и требует сварку или муфты от 20 мм; стержень 20 мм внахлёстку не стыкуется.
        examples:
          - {spliced_diameter: 19.9 mm, expect: pass}
          - {spliced_diameter: 20 mm, expect: violation}
          - {spliced_diameter: 20 mm, bar_splice: anchored_lap, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: laps-anchored
        title: {en: "At the highest seismicity, laps end in hooks or anchors", ru: При наибольшей сейсмичности нахлёстка имеет лапки или анкеры}
        for: [column, beam, wall, slab]
        when: design_seismicity >= 9
        require: bar_splice != lap
        defect: {en: Lapped bars lack the end anchors that this intensity requires, ru: "Стыки арматуры внахлёстку не имеют анкерных устройств, обязательных при такой сейсмичности"}
        remedy: {en: "Give the bars hooks or other anchors, or weld or couple the splices", ru: Предусмотреть на концах стержней лапки или другие анкеры либо принять сварные или механические стыки}
        interpretation:
          en: Tied laps are allowed in monolithic diaphragms. That is not read as lifting the hooks at 9.
          ru: В монолитных диафрагмах допущена вязаная нахлёстка. Это не считается отменой лапок при 9 баллах.
        given: {design_seismicity: 9}
        examples:
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: pass}
          - {design_seismicity: 8, expect: not_applicable}
      - id: lap-length
        title: {en: Laps are longer than the concrete code asks, ru: Нахлёстка длиннее требуемой общими нормами}
        topic: lap-length
        for: [column, beam, wall, slab]
        when: bar_splice in [lap, anchored_lap]
        require: lap_length >= basic_lap_length * (1 + 30 %)
        defect: {en: "The lap is too short[: {actual} against a minimum of {limit}]", ru: "Длина нахлёстки арматуры {actual} меньше требуемой {limit}"}
        remedy: {en: "Lengthen the lap[ to {limit}]", ru: "Увеличить длину нахлёстки[ до {limit}]"}
        given: {basic_lap_length: 1000 mm}
        examples:
          - {lap_length: 1300 mm, expect: pass}
          - {lap_length: 1299 mm, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
      - id: lap-hoop-spacing
        title: {en: Hoops along a lap are close enough, ru: Шаг хомутов в зоне нахлёстки допустим}
        for: column
        when: bar_splice in [lap, anchored_lap]
        let:
          # Hoops are often closer along a lap, so the largest spacing can only pass it.
          spacing: if not stated(lap_hoop_spacing) and stated(hoop_spacing) and hoop_spacing <= 8 * bar_diameter(bars) then hoop_spacing else lap_hoop_spacing
        require: spacing <= 8 * bar_diameter(bars)
        defect: {en: "The hoops along the lap are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов в зоне нахлёстки {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг хомутов на длине стыка[ до {limit}]"}
        given: {bars: 4d16}
        examples:
          - {lap_hoop_spacing: 128 mm, expect: pass}
          - {lap_hoop_spacing: 129 mm, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
          - {hoop_spacing: 128 mm, expect: pass}
          - {hoop_spacing: 129 mm, expect: unknown}
      - id: no-welded-laps
        title: {en: Columns and beams have no welded laps, ru: В колоннах и балках нет сварных стыков внахлёстку}
        for: [column, beam]
        require: bar_splice != welded_lap
        defect: {en: The bars of the column or beam have welded laps, ru: Арматура колонны или балки стыкуется сваркой внахлёстку}
        remedy: {en: "Use a permitted butt weld, or couplers", ru: Принять стыковую сварку допускаемого типа или механические соединения}
        interpretation:
          en: Columns and beams are never taken as the minor members in which welded laps are allowed.
          ru: Колонны и балки не относятся к малоответственным конструкциям, где такие стыки допустимы.
        examples:
          - {bar_splice: welded_lap, expect: violation}
          - {bar_splice: backed_weld, expect: pass}
      - id: welded-lap-length
        title: {en: Welds of a welded lap are lengthened, ru: Швы сварной нахлёстки удлинены}
        for: [wall, slab]
        when: bar_splice == welded_lap
        require: splice_weld_length >= basic_splice_weld_length * (1 + 30 %)
        defect: {en: "The welds of the lapped splice are too short[: {actual} against a minimum of {limit}]", ru: "Длина швов сварного стыка арматуры внахлёстку меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Lengthen the welds[ to {limit}]", ru: "Увеличить длину швов[ до {limit}]"}
        given: {bar_splice: welded_lap, basic_splice_weld_length: 100 mm}
        examples:
          - {splice_weld_length: 130 mm, expect: pass}
          - {splice_weld_length: 129 mm, expect: violation}
          - {bar_splice: lap, expect: not_applicable}
      - id: laps-clear-of-peak-moments
        title: {en: Laps avoid the largest bending moments, ru: Стыки внахлёстку вынесены из зон наибольших моментов}
        for: [column, beam, wall, slab]
        when: bar_splice in [lap, anchored_lap, welded_lap]
        require: splices_at_low_moment
        defect: {en: The laps lie where bending moments are greatest, ru: Стыки арматуры внахлёстку расположены в зоне наибольших изгибающих моментов}
        remedy: {en: Move them to where moments are low, ru: Перенести стыки в зону малых моментов}
        examples:
          - {splices_at_low_moment: true, expect: pass}
          - {splices_at_low_moment: false, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
      - id: spliced-share
        title: {en: Splices are staggered, ru: Стыки выполнены вразбежку}
        for: [column, beam, wall, slab]
        when: stated(spliced_share) or bar_splice != none
        require: spliced_share <= 50 %
        defect: {en: "Too much of the tension steel is spliced in one section[: {actual} against a maximum of {limit}]", ru: "Доля растянутой арматуры, стыкуемой в одном сечении, больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: Stagger the splices, ru: Расположить стыки вразбежку}
        examples:
          - {spliced_share: 50 %, expect: pass}
          - {spliced_share: 51 %, expect: violation}
          - {bar_splice: none, expect: not_applicable}
          - {bar_splice: ~, spliced_share: 51 %, expect: violation}
  - clause: "6.7.13"
    title: {en: Reserve over cracking, ru: Запас над трещинообразованием}
    rules:
      - id: prestress-cracking-reserve
        title:
          en: A prestressed section is well stronger than its cracking moment
          ru: Прочность преднапряжённого сечения заметно выше момента трещинообразования
        topic: prestress-cracking-reserve
        for: prestressed_member
        when: prestressed_concrete
        require: ultimate_moment >= cracking_moment * (1 + 25 %)
        defect: {en: "The ultimate moment of the prestressed section is too close to its cracking moment[: {actual} against a minimum of {limit}]", ru: "Предельный момент преднапряжённого сечения имеет недостаточный запас над моментом образования трещин[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Add steel, or reduce the prestress", ru: Увеличить армирование или снизить уровень обжатия}
        given: {prestressed_concrete: true, cracking_moment: 100 kN*m}
        examples:
          - {ultimate_moment: 125 kN*m, expect: pass}
          - {ultimate_moment: 124 kN*m, expect: violation}
          - {prestressed_concrete: false, expect: not_applicable}
  - clause: "6.7.14"
    title: {en: Post-tensioning ducts, ru: Каналы напрягаемой арматуры}
    rules:
      - id: ducts-grouted
        title: {en: "Post-tensioned tendons lie in closed, grouted ducts", ru: Арматура с натяжением на бетон лежит в закрытых замоноличенных каналах}
        topic: ducts-grouted
        for: prestressed_member
        when: prestressed_concrete and post_tensioned
        require: ducts_grouted
        defect: {en: "The post-tensioned tendons do not lie in closed, grouted ducts", ru: "Арматура, натягиваемая на бетон, не размещена в закрытых замоноличенных каналах"}
        remedy: {en: Grout the ducts; only strands added for serviceability may be unbonded, ru: "Предусмотреть инъецирование каналов; без сцепления допускаются только канаты, добавленные по второй группе предельных состояний"}
        unless:
          - if: serviceability_tendons and tendons == strands
            title: {en: strands added for serviceability may be unbonded, ru: "канаты, добавленные по второй группе предельных состояний, могут быть без сцепления"}
        given: {prestressed_concrete: true, post_tensioned: true}
        examples:
          - {ducts_grouted: true, expect: pass}
          - {ducts_grouted: false, expect: violation}
          - {post_tensioned: false, expect: not_applicable}
          - {ducts_grouted: false, serviceability_tendons: true, tendons: strands, expect: pass}
          - {ducts_grouted: false, serviceability_tendons: true, tendons: wires, expect: violation}
      - id: duct-grout-class
        title: {en: The grout is as strong as the member, ru: Заполнение каналов не слабее бетона конструкции}
        topic: duct-grout-class
        for: prestressed_member
        when: prestressed_concrete and post_tensioned and not (serviceability_tendons and tendons == strands)
        require: duct_grout_class >= concrete_class
        defect: {en: "The grout of the ducts is weaker than the concrete of the member[: {actual} against {limit}]", ru: "Класс заполнения каналов ниже класса бетона конструкции[: {actual} против {limit}]"}
        remedy: {en: "Raise the class of the grout[ to {limit}]", ru: "Повысить класс бетона или раствора в каналах[ до {limit}]"}
        given: {prestressed_concrete: true, post_tensioned: true, concrete_class: B30}
        examples:
          - {duct_grout_class: B30, expect: pass}
          - {duct_grout_class: B25, expect: violation}
          - {serviceability_tendons: true, tendons: strands, expect: not_applicable}
