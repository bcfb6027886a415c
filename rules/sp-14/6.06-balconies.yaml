# Balconies, loggias and bay windows.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.6.1"
    title: {en: Bay windows, ru: Эркеры}
    when: on_masonry_walls
    given: {structure: masonry}
    rules:
      - id: bay-window-intensity
        title: {en: Bay windows in masonry only up to intensity 8, ru: Эркеры в каменных зданиях — только до 8 баллов}
        topic: bay-windows
        for: bay_window
        require: design_seismicity <= 8
        defect: {en: "The masonry building has a bay window at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Эркер в каменном здании предусмотрен при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: Remove the bay window, ru: Исключить эркер}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bay-window-strengthened
        title:
          en: A bay window has a concrete frame and steel ties
          ru: Эркер имеет железобетонную раму и металлические связи
        topic: bay-window-ties
        for: bay_window
        require: opening_framed and walls_tied
        defect: {en: "The opening of the bay window is not framed, or its walls are not tied", ru: Проём эркера не усилен рамой или его стены не связаны с основными}
        remedy: {en: "Frame the opening in reinforced concrete, and tie its walls to the main ones with steel", ru: Усилить проём железобетонной рамой и соединить стены эркера с основными металлическими связями}
        examples:
          - {opening_framed: true, walls_tied: true, expect: pass}
          - {opening_framed: false, walls_tied: true, expect: violation}
          - {opening_framed: true, walls_tied: false, expect: violation}
  - clause: "6.6.2"
    title: {en: Loggias, ru: Лоджии}
    rules:
      - id: recessed-loggia-screen
        title:
          en: A recessed loggia has a stiff screen in the facade
          ru: Встроенная лоджия имеет жёсткое ограждение в плоскости стены
        for: loggia
        when: recessed
        require: rigid_screen
        defect: {en: The recessed loggia has no rigid screen in the plane of the outer wall, ru: Встроенная лоджия не имеет жёсткого ограждения в плоскости наружной стены}
        remedy: {en: Provide a rigid lattice or frame in that plane, ru: Предусмотреть в плоскости стены жёсткую решётку или раму}
        given: {recessed: true}
        examples:
          - {rigid_screen: true, expect: pass}
          - {rigid_screen: false, expect: violation}
      - id: attached-loggia-ties
        title: {en: A built-on loggia has enough steel ties, ru: Пристроенная лоджия имеет достаточные металлические связи}
        for: loggia
        when: not recessed
        require: tie_area_per_metre >= 1 cm2/m
        defect: {en: "The ties of the attached loggia to the bearing walls are too light[: {actual} against a minimum of {limit}]", ru: "Сечение связей пристроенной лоджии с несущими стенами меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the section of the steel ties[ to {limit}]", ru: "Увеличить сечение металлических связей[ до {limit}]"}
        given: {recessed: false}
        examples:
          - {tie_area_per_metre: 1 cm2/m, expect: pass}
          - {tie_area_per_metre: 0.99 cm2/m, expect: violation}
          - {recessed: true, expect: not_applicable}
      - id: attached-loggia-designed
        title: {en: The ties of a built-on loggia are designed, ru: Связи пристроенной лоджии рассчитаны}
        for: loggia
        when: not recessed
        review:
          en: Is the section of the ties confirmed by calculation?
          ru: Подтверждено ли сечение связей расчётом?
        defect: {en: The ties of the attached loggia are not calculated, ru: Сечение связей пристроенной лоджии не подтверждено расчётом}
        remedy: {en: Submit their analysis, ru: Представить расчёт связей}
  - clause: "6.6.3"
    title: {en: Design of balconies, ru: Расчёт балконов}
    rules:
      - id: frame-or-panel-building
        title: {en: is in row 2 or 4 of table 6.1, ru: относится к позиции 2 или 4 таблицы 6.1}
        for: compartment
        derive: frame_or_panel_building
        value: >-
          structure == rc_frame or (structure == large_panel and not compartment.built_of_modules)
          or (structure == complex_masonry and building.confined_masonry)
        examples:
          - {structure: rc_frame, expect: true}
          - {structure: large_panel, expect: true}
          - {structure: large_panel, room_modules: [{}], expect: false}
          - {structure: complex_masonry, building.confined_masonry: true, expect: true}
          - {structure: complex_masonry, expect: false}
      - id: on-masonry-walls
        title: {en: "the outer walls are of bearing masonry", ru: "наружные стены — несущие каменные"}
        for: [balcony, loggia, bay_window]
        derive: on_masonry_walls
        value: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] or compartment.inner_frame or
          any(w.structure in [masonry, reinforced_masonry, complex_masonry, large_block] and w.exterior and
          w.load_bearing for w in listed(storey.walls))
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: rc_frame, compartment.inner_frame: true, expect: true}
          - {structure: monolithic_wall, storey.walls: [{structure: masonry, exterior: true, load_bearing: true}], expect: true}
      - id: balconies-designed
        title: {en: Balconies are designed as cantilevers, ru: Балконы рассчитаны как консоли}
        topic: balcony-design
        for: building
        when: >-
          any(b.frame_or_panel_building for b in listed(balconies)) or any(c.balconies_declared and
          c.frame_or_panel_building for c in listed(compartments))
        review:
          en: Are the balconies and their joints with the floors designed as cantilever beams or slabs?
          ru: Рассчитаны ли балконы и их соединения с перекрытиями как консольные балки или плиты?
        defect: {en: The balconies and their connections are not analysed as cantilevers, ru: Балконы и их соединения с перекрытиями не рассчитаны как консоли}
        remedy: {en: Submit that analysis, ru: Представить такой расчёт}
        examples:
          - {structure: large_panel, compartments: [{storeys: [{balconies: [{projection: 1 m}]}]}], expect: review}
          - {structure: masonry, compartments: [{storeys: [{balconies: [{projection: 1 m}]}]}], expect: not_applicable}
          - {structure: rc_frame, compartments: [{has_balconies: true}], expect: review}
  - clause: "6.6.4"
    title: {en: Projection from masonry walls, ru: Вынос из каменных стен}
    given: {structure: masonry}
    rules:
      - id: balcony-projection
        title:
          en: A balcony set in masonry projects no further than allowed
          ru: Вынос балкона, заделанного в кладку, не больше допустимого
        topic: balcony-projection
        for: balcony
        when: >-
          on_masonry_walls
          or (clamped_through_wall and structure in [rc_frame, steel_frame] and compartment.cladding in [masonry_infill, self_bearing_masonry])
        require: projection <= 1.5 m
        defect: {en: "The balcony projects too far[: {actual} against a maximum of {limit}]", ru: "Вынос балкона {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}], or make the slab continuous with the floor", ru: "Уменьшить вынос[ до {limit}] или выполнить плиту продолжением перекрытия"}
        unless:
          - if: continues_floor
            title: {en: its slab continues the floor, ru: плита является продолжением перекрытия}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
          - {projection: 1.8 m, continues_floor: true, expect: pass}
          - {structure: rc_frame, expect: not_applicable}
          - {structure: rc_frame, clamped_through_wall: true, compartment.cladding: self_bearing_masonry, projection: 2 m, expect: violation}
      - id: bay-window-projection
        title: {en: A bay window projects no further than allowed, ru: Вынос эркера не больше допустимого}
        for: bay_window
        when: on_masonry_walls
        require: projection <= 1.5 m
        defect: {en: "The bay window projects too far[: {actual} against a maximum of {limit}]", ru: "Вынос эркера {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}]", ru: "Уменьшить вынос[ до {limit}]"}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
      - id: loggia-projection
        title: {en: A loggia projects no further than allowed, ru: Вынос лоджии не больше допустимого}
        for: loggia
        when: on_masonry_walls and (stated(projection) or not recessed)
        require: projection <= 1.5 m
        defect: {en: "The loggia projects too far[: {actual} against a maximum of {limit}]", ru: "Вынос лоджии {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}]", ru: "Уменьшить вынос[ до {limit}]"}
        examples:
          - {recessed: true, expect: not_applicable}
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
  - clause: "6.6.5"
    title: {en: Floors of loggias and bay windows, ru: Перекрытия лоджий и эркеров}
    rules:
      - id: loggia-floor-tied
        title:
          en: The floor of a loggia or bay window is tied to the walls, belts or floors
          ru: Перекрытие лоджии или эркера связано со стенами, поясами или перекрытиями
        for: [loggia, bay_window]
        when: frame_or_panel_building
        require: tied_to_floor
        defect: {en: The floor of the loggia or bay window is not tied to the main structure, ru: Перекрытие лоджии или эркера не связано с основными конструкциями}
        remedy: {en: "Tie it to wall inserts, the belts or the floors of the building", ru: "Связать его с закладными деталями стен, поясами или перекрытиями здания"}
        given: {structure: large_panel}
        examples:
          - {tied_to_floor: true, expect: pass}
          - {tied_to_floor: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
