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
        examples:
          - {studs_bolted_down: true, expect: pass}
          - {studs_bolted_down: false, expect: violation}
      - id: studs-tied-to-plates
        title: {en: Steel ties join the studs to the floor plates, ru: Стойки связаны металлом с обвязками}
        for: compartment
        require: studs_tied_to_plates
        examples:
          - {studs_tied_to_plates: true, expect: pass}
          - {studs_tied_to_plates: false, expect: violation}
      - id: studs-tied-between-storeys
        title: {en: Steel ties join the studs of neighbouring storeys, ru: Стойки соседних этажей связаны металлом}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties == steel_ties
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
        examples:
          - {timber_panels_bolted: true, studs_tied_to_plates: true, expect: pass}
          - {timber_panels_bolted: false, studs_tied_to_plates: true, expect: violation}
          - {timber_panels_bolted: true, studs_tied_to_plates: false, expect: violation}
      - id: timber-storey-ties
        title: {en: Steel ties join the panel frames of neighbouring storeys, ru: Обвязки панелей соседних этажей связаны металлом}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties == steel_ties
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
        examples:
          - {studs_bolted_down: true, expect: pass}
          - {studs_bolted_down: false, expect: violation}
      - id: timber-sheathing-lapped
        title: {en: Sheathing laps onto the next panel, ru: Обшивка выпущена на смежную панель}
        for: compartment
        require: timber_sheathing_lapped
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
  - clause: "6.15.14"
    title: {en: Roofs of timber buildings, ru: Крыши деревянных зданий}
    rules:
      - id: timber-roof-no-thrust
        title: {en: The roof does not push the walls outward, ru: Крыша безраспорная}
        topic: roof-thrust
        for: roof
        require: not thrust_on_walls
        examples:
          - {thrust_on_walls: false, expect: pass}
          - {thrust_on_walls: true, expect: violation}
      - id: light-roof
        title: {en: The roof covering is light, ru: Кровля лёгкая}
        topic: light-roof
        for: roof
        require: covering in [light, profiled_steel]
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
        examples:
          - {braced_both_ways: true, expect: pass}
          - {braced_both_ways: false, expect: violation}
      - id: timber-roof-described
        title: {en: The roof is described, ru: Крыша описана}
        for: compartment
        require: if count(roofs) >= 1 then true else not_stated
        examples:
          - {roofs: [{}], expect: pass}
          - {expect: unknown}
      - id: timber-roof-vertical-bracing
        title: {en: The roof has vertical bracing, ru: Крыша имеет вертикальные связи}
        for: compartment
        when: stated(roof_braced_vertically) and not any(stated(r.braced_both_ways) for r in listed(roofs))
        require: roof_braced_vertically
        examples:
          - {roof_braced_vertically: true, expect: pass}
          - {roof_braced_vertically: false, expect: violation}
          - {expect: not_applicable}
