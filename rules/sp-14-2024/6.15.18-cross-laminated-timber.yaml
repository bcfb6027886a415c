when: design_seismicity >= 7
given: {design_seismicity: 7, structure: timber, compartment.timber_system: cross_laminated}
clauses:
  - clause: "6.15.18"
    amendment: 4
    title: {en: Layout of cross-laminated walls, ru: Расположение стен из ДПК}
    rules:
      - id: of-cross-laminated-timber
        title: {en: has walls of cross-laminated timber, ru: стены из панелей ДПК}
        for: compartment
        derive: of_cross_laminated_timber
        value: structure == timber and compartment.timber_system == cross_laminated
        interpretation:
          en: Such a building has clauses of its own, and is not held to those on framed panels, 6.15.3 to 6.15.6.
          ru: Для таких зданий есть свои пункты; требования 6.15.3–6.15.6 к каркасным панелям на них не распространены.
        examples:
          - {expect: true}
          - {compartment.timber_system: panel, expect: false}
          - {structure: masonry, expect: false}
  - clause: "6.15.18"
    amendment: 4
    title: {en: Layout of cross-laminated walls, ru: Расположение стен из ДПК}
    when: of_cross_laminated_timber
    rules:
      - id: cross-laminated-wall-spacing
        title: {en: Cross-laminated bearing walls are close enough, ru: Расстояние между несущими стенами из ДПК допустимо}
        for: compartment
        require: largest_wall_spacing <= 6 m
        defect: {en: "The cross-laminated bearing walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между несущими стенами из ДПК больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding bearing walls", ru: "Уменьшить шаг стен[ до {limit}], предусмотрев дополнительные несущие стены"}
        examples:
          - {largest_wall_spacing: 6 m, expect: pass}
          - {largest_wall_spacing: 6.01 m, expect: violation}
          - {compartment.timber_system: log, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: inner-cross-laminated-walls
        title: {en: "Walls run both ways, with two inner ones each way", ru: "Стены идут в обоих направлениях, по две внутренние в каждом"}
        for: compartment
        require: inner_longitudinal_walls >= 2 and inner_transverse_walls >= 2 and not (stated(wall_system) and wall_system != cross_wall)
        defect: {en: The cross-laminated walls do not form a cross-wall system with enough inner walls, ru: Стены из ДПК не образуют перекрёстную систему с достаточным числом внутренних стен}
        remedy: {en: "Provide bearing walls both ways, with the required number of inner ones in each", ru: Предусмотреть несущие стены обоих направлений с требуемым числом внутренних в каждом}
        given: {inner_longitudinal_walls: 2, inner_transverse_walls: 2}
        examples:
          - {expect: pass}
          - {inner_longitudinal_walls: 1, expect: violation}
          - {inner_transverse_walls: 1, expect: violation}
          - {wall_system: core, expect: violation}
  - clause: "6.15.19"
    amendment: 4
    title: {en: Cross-laminated wall panels, ru: Стеновые панели из ДПК}
    when: of_cross_laminated_timber
    rules:
      - id: cross-laminated-panel-width
        title: {en: Wall panels are wide enough, ru: Стеновые панели достаточной ширины}
        for: storey
        when: not basement
        require: narrowest_wall_panel >= 0.25 * height
        defect: {en: "A cross-laminated wall panel is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина стеновой панели из ДПК {actual} меньше требуемой {limit}"}
        remedy: {en: "Widen it[ to {limit}]", ru: "Увеличить ширину панели[ до {limit}]"}
        given: {height: 3 m}
        examples:
          - {narrowest_wall_panel: 0.75 m, expect: pass}
          - {narrowest_wall_panel: 0.74 m, expect: violation}
          - {basement: true, expect: not_applicable}
      - id: cross-laminated-panels-fastened
        title: {en: "Fasteners join the panels to each other, to floors and to cross walls", ru: "Панели скреплены между собой, с перекрытиями и поперечными стенами"}
        for: compartment
        require: wall_panels_fastened and walls_fastened_to_floors_and_walls
        defect: {en: "The wall panels are not fastened together, or to the floors and cross walls", ru: Стеновые панели не скреплены между собой либо с перекрытиями и поперечными стенами}
        remedy: {en: "Detail their fixings to each other, to the floors and to the cross walls", ru: "Разработать узлы крепления панелей друг к другу, к перекрытиям и стенам другого направления"}
        given: {wall_panels_fastened: true, walls_fastened_to_floors_and_walls: true}
        examples:
          - {expect: pass}
          - {wall_panels_fastened: false, expect: violation}
          - {walls_fastened_to_floors_and_walls: false, expect: violation}
      - id: cross-laminated-wall-thickness
        title: {en: A cross-laminated wall is thick enough, ru: Стена из ДПК достаточной толщины}
        for: wall
        when: main_wall or shear_wall
        require: thickness >= 100 mm
        defect: {en: "The cross-laminated wall is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина стены из ДПК {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину стены[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {thickness: 100 mm, expect: pass}
          - {thickness: 99 mm, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
  - clause: "6.15.20"
    amendment: 4
    title: {en: Placing of the wall anchors, ru: Размещение креплений стен}
    when: of_cross_laminated_timber
    rules:
      - id: cross-laminated-hold-downs
        title: {en: "Hold-downs stand at corners, junctions and doors", ru: "Связи против отрыва стоят в углах, пересечениях и у дверей"}
        for: compartment
        require: hold_downs_at_key_places
        defect: {en: Hold-downs are missing from some of the required places, ru: Связи против отрыва предусмотрены не во всех требуемых местах}
        remedy: {en: "Fit them at corners, wall junctions and doorways", ru: "Установить их в углах, пересечениях стен и у дверных проёмов"}
        examples:
          - {hold_downs_at_key_places: true, expect: pass}
          - {hold_downs_at_key_places: false, expect: violation}
      - id: cross-laminated-shear-fixings
        title: {en: Shear fixings are spread evenly, ru: Связи против сдвига распределены равномерно}
        for: compartment
        require: shear_fixings_even
        defect: {en: The shear fixings are spread unevenly along the walls, ru: Связи против сдвига распределены по длине стен неравномерно}
        remedy: {en: Space them evenly, ru: Расставить связи равномерно по длине стен}
        examples:
          - {shear_fixings_even: true, expect: pass}
          - {shear_fixings_even: false, expect: violation}
  - clause: "6.15.23"
    amendment: 4
    title: {en: Cross-laminated floors, ru: Перекрытия из ДПК}
    rules:
      - id: has-cross-laminated-floors
        title: {en: has floors of cross-laminated timber, ru: перекрытия из панелей ДПК}
        for: compartment
        derive: has_cross_laminated_floors
        # Panel walls may carry joists, so their floors are asked about.
        value: >-
          if stated(cross_laminated_floors) then cross_laminated_floors
          else of_cross_laminated_timber and floors == timber
          and (stated(compartment.floor_panels_on_walls) or stated(compartment.floor_panels_fastened) or cross_laminated_floors)
        examples:
          - {floors: timber, expect: unknown}
          - {floors: timber, floor_panels_fastened: true, expect: true}
          - {floors: monolithic, expect: false}
          - {floors: timber, cross_laminated_floors: false, expect: false}
          - {compartment.timber_system: post_and_truss, cross_laminated_floors: true, expect: true}
          - {structure: masonry, floors: timber, expect: false}
  - clause: "6.15.23"
    amendment: 4
    title: {en: Cross-laminated floors, ru: Перекрытия из ДПК}
    when: has_cross_laminated_floors
    rules:
      - id: cross-laminated-floor-disc
        title: {en: Cross-laminated floors are rigid discs, ru: Перекрытия из ДПК образуют жёсткие диски}
        for: compartment
        review:
          en: Are the floors and roof rigid discs, joined to the beams or walls so that they act together, and is their thickness calculated?
          ru: Образуют ли перекрытия и покрытие жёсткие диски, соединённые с балками или стенами для совместной работы, и назначена ли их толщина по расчёту?
        defect: {en: The cross-laminated floors are not shown to act as rigid diaphragms, ru: Не подтверждена работа перекрытий из ДПК как жёстких дисков}
        remedy: {en: Design the thickness of the panels and their connections to beams and walls, ru: Рассчитать толщину панелей и их соединения с балками и стенами}
      - id: cross-laminated-floor-bearing
        title: {en: Floor panels lie between the walls and are fastened to them, ru: Панели перекрытий опёрты по платформенной схеме и скреплены со стенами}
        for: compartment
        when: of_cross_laminated_timber
        require: floor_panels_on_walls
        defect: {en: The cross-laminated floor panels are not laid on the walls and fixed to them, ru: Панели перекрытий из ДПК не опёрты на стены по платформенной схеме с креплением к ним}
        remedy: {en: "Bear them on top of the walls, and fasten them there", ru: Опереть панели на верх стен и скрепить с ними}
        given: {floors: timber}
        examples:
          - {floor_panels_on_walls: true, expect: pass}
          - {floor_panels_on_walls: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
      - id: cross-laminated-slab-thickness
        title: &thick {en: A cross-laminated floor is thick enough, ru: Перекрытие из ДПК достаточной толщины}
        for: [slab, floor_deck]
        when: restated(cross_laminated_floors) or not (stated(floors) and floors in [precast, precast_monolithised, monolithic])
        require: thickness >= 200 mm
        defect: {en: "The cross-laminated floor is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина перекрытия из ДПК {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину перекрытия[ до {limit}]"}
        given: {building.cross_laminated_floors: true}
        examples:
          - {thickness: 180 mm, floors: monolithic, expect: not_applicable}
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: violation}
      - id: cross-laminated-floor-thickness
        title: *thick
        for: storey
        when: count(listed(slabs)) == 0 and (restated(cross_laminated_floors) or not (stated(floors) and floors in [precast, precast_monolithised, monolithic]))
        require: slab_thickness >= 200 mm
        defect: {en: "The cross-laminated floor is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина перекрытия из ДПК {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину перекрытия[ до {limit}]"}
        given: {building.cross_laminated_floors: true}
        examples:
          - {slab_thickness: 180 mm, floors: monolithic, expect: not_applicable}
          - {slab_thickness: 200 mm, expect: pass}
          - {slab_thickness: 199 mm, expect: violation}
          - {slabs: [{thickness: 200 mm}], expect: not_applicable}
  - clause: "6.15.24"
    amendment: 4
    title: {en: Joints of cross-laminated floors, ru: Стыки перекрытий из ДПК}
    rules:
      - id: cross-laminated-floors-fastened
        title: {en: Fasteners join the floor panels, ru: Панели перекрытий соединены креплениями}
        for: compartment
        when: has_cross_laminated_floors
        require: floor_panels_fastened
        defect: {en: The cross-laminated floor panels are not joined together, ru: Панели перекрытия из ДПК не соединены между собой}
        remedy: {en: Provide fasteners in their joints, ru: Предусмотреть механические крепления в стыках панелей}
        given: {floors: timber}
        examples:
          - {floor_panels_fastened: true, expect: pass}
          - {floor_panels_fastened: false, expect: violation}
