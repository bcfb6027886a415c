# Timber buildings: frames, panels and roofs.
when: design_seismicity >= 7 and structure == timber
given: {design_seismicity: 7, structure: timber}
clauses:
  - clause: "6.15.1"
    title: {en: Kinds of timber building, ru: Типы деревянных зданий}
    rules:
      - id: timber-system
        title:
          en: A timber building is framed, of panels or of logs
          ru: Деревянное здание каркасное, панельное, брусчатое или бревенчатое
        for: compartment
        require: timber_system not in [cross_laminated, other]
        defect: {en: The timber system is not one of those provided for seismic regions, ru: "Принята конструктивная система деревянного здания, не предусмотренная для сейсмических районов"}
        remedy: {en: "Use a framed, panel, squared-log or log system", ru: "Принять каркасную, панельную, брусчатую или бревенчатую систему"}
        interpretation:
          en: A building of posts with beams, trusses or portal frames is counted as framed.
          ru: Здание из стоек с балками, фермами или рамами считается каркасным.
        examples:
          - {timber_system: framed, expect: pass}
          - {timber_system: panel, expect: pass}
          - {timber_system: squared_log, expect: pass}
          - {timber_system: log, expect: pass}
          - {timber_system: other, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.15.2"
    title: {en: Load path in frames and panels, ru: Работа каркасных и панельных зданий}
    informative:
      en: The frame takes the seismic load together with its braces and sheathing.
      ru: Сейсмическую нагрузку воспринимает каркас вместе с раскосами и обшивками.
  - clause: "6.15.3"
    title: {en: Studs, ru: Стойки}
    when: timber_system in [framed, post_and_truss]
    given: {timber_system: framed}
    rules:
      - id: stud-spacing
        title: {en: Studs are close enough, ru: Стойки стоят достаточно часто}
        for: compartment
        require: stud_spacing <= 3 m
        defect: {en: "The posts of the timber frame are too far apart[: {actual} against a recommended maximum of {limit}]", ru: "Шаг стоек деревянного каркаса {actual} больше рекомендуемого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}], or justify the departure", ru: "Уменьшить шаг стоек[ до {limit}] либо обосновать отступление"}
        force: recommended
        examples:
          - {stud_spacing: 3 m, expect: pass}
          - {stud_spacing: 3.01 m, expect: advisory}
          - {timber_system: log, expect: not_applicable}
      - id: studs-bolted-down
        title: {en: Every stud is bolted to the foundation, ru: Каждая стойка закреплена к фундаменту болтами}
        topic: timber-anchorage
        for: compartment
        require: studs_bolted_down
        defect: {en: Not every post is fixed to the foundation, ru: Не каждая стойка каркаса закреплена к фундаменту}
        remedy: {en: Hold each post down with anchor bolts, ru: Закрепить каждую стойку анкерными болтами}
        examples:
          - {studs_bolted_down: true, expect: pass}
          - {studs_bolted_down: false, expect: violation}
      - id: studs-tied-to-plates
        title: {en: Steel ties join the studs to the floor plates, ru: Стойки связаны металлом с обвязками}
        for: compartment
        require: studs_tied_to_plates
        defect: {en: The posts are not tied to the plates, ru: Стойки каркаса не связаны с обвязками}
        remedy: {en: Join them to the plates with steel ties, ru: Соединить стойки с обвязками металлическими связями}
        examples:
          - {studs_tied_to_plates: true, expect: pass}
          - {studs_tied_to_plates: false, expect: violation}
      - id: studs-tied-between-storeys
        title: {en: Steel ties join the studs of neighbouring storeys, ru: Стойки соседних этажей связаны металлом}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties == steel_ties
        defect: {en: The posts of neighbouring storeys have no steel ties, ru: Стойки соседних этажей не соединены металлическими связями}
        remedy: {en: Tie them together with steel, ru: Предусмотреть металлические связи между стойками этажей}
        given: {storey_count: 2}
        examples:
          - {timber_storey_ties: steel_ties, expect: pass}
          - {timber_storey_ties: diagonal_boards, expect: violation}
          - {storey_count: 1, expect: not_applicable}
  - clause: "6.15.4"
    title: {en: Floors of frames and panels, ru: Перекрытия каркасных и панельных зданий}
    when: timber_system in [framed, post_and_truss, panel]
    given: {timber_system: panel}
    rules:
      - id: timber-plates
        title:
          en: Continuous, strapped plates run at every floor
          ru: В уровне перекрытий идут непрерывные обвязки на накладках
        for: compartment
        require: timber_plates_continuous and timber_plates_strapped
        defect: {en: "The plates at floor level are interrupted, or their joints are not fastened", ru: Обвязки в уровне перекрытий прерываются или их стыки не скреплены}
        remedy: {en: "Run them along all bearing walls, spliced with bolted straps or ties", ru: "Выполнить обвязки по всем несущим стенам, со стыками на болтовых накладках или стяжках"}
        examples:
          - {timber_plates_continuous: true, timber_plates_strapped: true, expect: pass}
          - {timber_plates_continuous: false, timber_plates_strapped: true, expect: violation}
          - {timber_plates_continuous: true, timber_plates_strapped: false, expect: violation}
          - {timber_system: log, expect: not_applicable}
      - id: timber-beams-strapped
        title:
          en: Steel ties join each beam to its neighbour and to the plates
          ru: Каждая балка связана металлом со смежной балкой и обвязкой
        for: compartment
        require: timber_beams_strapped
        defect: {en: The floor beams are not tied to the next beam and the plate, ru: Балки перекрытия не связаны со смежными балками и обвязкой}
        remedy: {en: Fix each beam with steel straps, ru: Закрепить каждую балку металлическими связями}
        examples:
          - {timber_beams_strapped: true, expect: pass}
          - {timber_beams_strapped: false, expect: violation}
  - clause: "6.15.5"
    title: {en: Stiffness of frames and panels, ru: Жёсткость каркасных и панельных зданий}
    when: timber_system in [framed, post_and_truss, panel]
    given: {timber_system: framed}
    rules:
      - id: timber-wall-bracing
        title:
          en: Walls have braces, plywood or diagonal boards
          ru: Стены имеют раскосы, фанеру или диагональную обшивку
        topic: timber-wall-bracing
        for: compartment
        require: timber_wall_bracing != none
        defect: {en: The timber walls are not braced, ru: Деревянные стены не имеют элементов жёсткости}
        remedy: {en: "Provide braces, structural plywood or diagonal boarding", ru: "Предусмотреть раскосы, обшивку конструктивной фанерой или диагональную дощатую обшивку"}
        examples:
          - {timber_wall_bracing: braces, expect: pass}
          - {timber_wall_bracing: diagonal_boards, expect: pass}
          - {timber_wall_bracing: none, expect: violation}
          - {timber_system: log, expect: not_applicable}
      - id: timber-floor-bracing
        title:
          en: Floors have braces, plywood or diagonal boards
          ru: Перекрытия имеют раскосы, фанеру или диагональную обшивку
        for: compartment
        require: timber_floors_braced
        defect: {en: The timber floors are not braced, ru: Деревянные перекрытия не имеют элементов жёсткости}
        remedy: {en: "Provide braces, structural plywood or diagonal boarding", ru: "Предусмотреть раскосы, обшивку конструктивной фанерой или диагональный настил"}
        examples:
          - {timber_floors_braced: true, expect: pass}
          - {timber_floors_braced: false, expect: violation}
  - clause: "6.15.6"
    title: {en: Timber panels, ru: Деревянные панели}
    when: timber_system == panel
    given: {timber_system: panel}
    rules:
      - id: timber-panel-build
        title: {en: "A panel has an edge frame, braces and sheathing", ru: "Панель имеет контурную обвязку, раскосы и обшивку"}
        for: compartment
        require: timber_panels_edged and timber_wall_bracing == braces_and_sheathing
        defect: {en: The timber panels are not built to be stiff, ru: Конструкция деревянных панелей не обеспечивает их жёсткость}
        remedy: {en: "Give them an edge frame, braces, and plywood or diagonal sheathing", ru: "Предусмотреть контурную обвязку из брусьев, раскосы и фанерную или диагональную обшивку"}
        given: {timber_panels_edged: true}
        examples:
          - {timber_wall_bracing: braces_and_sheathing, expect: pass}
          - {timber_wall_bracing: plywood, expect: violation}
          - {timber_panels_edged: false, expect: violation}
          - {timber_system: framed, expect: not_applicable}
      - id: timber-panels-joined
        title:
          en: Panel corners are bolted to their neighbours and tied to the plates
          ru: Углы панелей соединены болтами между собой и связаны с обвязками
        for: compartment
        require: timber_panels_bolted and studs_tied_to_plates
        defect: {en: "The timber panels are not joined at their corners, or not tied to the plates", ru: Деревянные панели не соединены по углам между собой или с обвязками}
        remedy: {en: "Bolt them at every corner, and tie them to the plates with steel", ru: Соединить панели болтами по всем углам и связать их с обвязками металлом}
        examples:
          - {timber_panels_bolted: true, studs_tied_to_plates: true, expect: pass}
          - {timber_panels_bolted: false, studs_tied_to_plates: true, expect: violation}
          - {timber_panels_bolted: true, studs_tied_to_plates: false, expect: violation}
      - id: timber-storey-ties
        title: {en: Steel ties join the panel frames of neighbouring storeys, ru: Обвязки панелей соседних этажей связаны металлом}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties == steel_ties
        defect: {en: The panel frames of neighbouring storeys have no steel ties, ru: Обвязки панелей соседних этажей не соединены металлическими связями}
        remedy: {en: Tie them together with steel, ru: Предусмотреть металлические связи между обвязками этажей}
        given: {storey_count: 2}
        examples:
          - {timber_storey_ties: steel_ties, expect: pass}
          - {timber_storey_ties: diagonal_boards, expect: violation}
          - {timber_storey_ties: none, expect: violation}
          - {storey_count: 1, expect: not_applicable}
      - id: timber-panels-bolted-down
        title: {en: The bottom panels are bolted to the foundation, ru: Нижние панели закреплены к фундаменту болтами}
        topic: timber-anchorage
        for: compartment
        require: studs_bolted_down
        defect: {en: The lowest panels are not fixed to the foundation, ru: Панели нижнего этажа не закреплены к фундаменту}
        remedy: {en: Hold them down with anchor bolts, ru: Закрепить панели анкерными болтами}
        examples:
          - {studs_bolted_down: true, expect: pass}
          - {studs_bolted_down: false, expect: violation}
      - id: timber-sheathing-lapped
        title: {en: Sheathing laps onto the next panel, ru: Обшивка выпущена на смежную панель}
        for: compartment
        require: timber_sheathing_lapped
        defect: {en: The sheathing does not cover the joints between panels, ru: Обшивка не перекрывает стыки деревянных панелей}
        remedy: {en: "Lap it onto the next panel and fix it there, or justify the departure", ru: Выпустить обшивку на смежную панель и прикрепить к ней либо обосновать отступление}
        force: recommended
        examples:
          - {timber_sheathing_lapped: true, expect: pass}
          - {timber_sheathing_lapped: false, expect: advisory}
  - clause: "6.15.8"
    title: {en: Openings in timber walls, ru: Проёмы в деревянных стенах}
    rules:
      - id: timber-openings-framed
        title: {en: Openings have stiff jamb posts, ru: Проёмы обрамлены жёсткими стойками}
        for: compartment
        require: timber_openings_framed
        defect: {en: The openings in the timber walls are not framed by stiff posts, ru: Проёмы в деревянных стенах не обрамлены жёсткими стойками}
        remedy: {en: Provide stiff posts at their sides, ru: Предусмотреть жёсткие стойки по сторонам проёмов}
        examples:
          - {timber_openings_framed: true, expect: pass}
          - {timber_openings_framed: false, expect: violation}
      - id: timber-jambs-designed
        title:
          en: Jamb posts are designed for load across the wall
          ru: Стойки проёмов рассчитаны на нагрузку из плоскости
        for: building
        review:
          en: Are the jamb posts designed for the out-of-plane seismic load?
          ru: Рассчитаны ли стойки у проёмов на сейсмическую нагрузку из плоскости стены?
        defect: {en: The posts at openings are not checked for out-of-plane seismic load, ru: Стойки у проёмов не рассчитаны на сейсмическую нагрузку из плоскости стены}
        remedy: {en: Submit their analysis, ru: Представить расчёт стоек}
  - clause: "6.15.14"
    title: {en: Roofs of timber buildings, ru: Крыши деревянных зданий}
    rules:
      - id: timber-roof-no-thrust
        title: {en: The roof does not push the walls outward, ru: Крыша безраспорная}
        topic: roof-thrust
        for: roof
        require: not thrust_on_walls
        defect: {en: The roof thrusts on the walls, ru: Крыша передаёт распор на стены}
        remedy: {en: "Use a scheme with no thrust, or take it with ties", ru: Принять безраспорную схему или воспринять распор затяжками}
        examples:
          - {thrust_on_walls: false, expect: pass}
          - {thrust_on_walls: true, expect: violation}
      - id: light-roof
        title: {en: The roof covering is light, ru: Кровля лёгкая}
        topic: light-roof
        for: roof
        require: covering in [light, profiled_steel]
        defect: {en: The timber building has a heavy roof covering, ru: В деревянном здании принята тяжёлая кровля}
        remedy: {en: "Use a light covering, or justify the departure", ru: Принять лёгкую кровлю либо обосновать отступление}
        force: as_a_rule
        examples:
          - {covering: light, expect: pass}
          - {covering: profiled_steel, expect: pass}
          - {covering: tiles, expect: advisory}
          - {covering: heavy, expect: advisory}
      - id: timber-roof-braced
        title: {en: The roof is braced in both directions, ru: Крыша раскреплена раскосами в обоих направлениях}
        topic: roof-bracing
        for: roof
        require: braced_both_ways
        defect: {en: The roof is not braced in both directions, ru: Крыша не раскреплена в обоих направлениях}
        remedy: {en: Brace its posts both lengthways and across, ru: Предусмотреть раскосы между стойками в продольном и поперечном направлениях}
        examples:
          - {braced_both_ways: true, expect: pass}
          - {braced_both_ways: false, expect: violation}
      - id: timber-roof-described
        title: {en: The roof is described, ru: Крыша описана}
        for: compartment
        require: if count(roofs) >= 1 then true else not_stated
        defect: {en: The roof is not described, ru: Не представлены решения по крыше}
        remedy: {en: "Give its framing, bracing and covering", ru: "Привести схему стропил, связи и тип кровли"}
        examples:
          - {roofs: [{}], expect: pass}
          - {expect: unknown}
      - id: timber-roof-vertical-bracing
        title: {en: The roof has vertical bracing, ru: Крыша имеет вертикальные связи}
        for: compartment
        when: stated(roof_braced_vertically) and not any(stated(r.braced_both_ways) for r in listed(roofs))
        require: roof_braced_vertically
        defect: {en: The roof has no vertical bracing, ru: Крыша не имеет вертикальных связей}
        remedy: {en: Provide vertical bracing both ways, ru: Предусмотреть вертикальные связи в обоих направлениях}
        examples:
          - {roof_braced_vertically: true, expect: pass}
          - {roof_braced_vertically: false, expect: violation}
          - {expect: not_applicable}
