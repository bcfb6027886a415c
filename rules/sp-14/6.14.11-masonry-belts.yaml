# A belt entered under a wall lies at the floor over that wall's storey.
when: design_seismicity >= 7 and unit_masonry_walls
given: {design_seismicity: 8, structure: masonry, floors: precast}
clauses:
  - clause: "6.14.11"
    title: {en: Where belts are needed, ru: Расположение антисейсмических поясов}
    rules:
      - id: wall-has-belt
        title: {en: A wall has a seismic belt at floor level, ru: По стене в уровне перекрытия устроен антисейсмический пояс}
        topic: belt-present
        for: wall
        when: main_wall
        require: count(belts) >= 1
        defect: {en: The wall has no seismic belt at floor level, ru: По стене в уровне перекрытия нет антисейсмического пояса}
        remedy:
          en: Provide a reinforced concrete belt, or build a monolithic floor into the walls all round
          ru: Предусмотреть железобетонный пояс или монолитное перекрытие с заделкой в стены по контуру
        unless:
          - if: floors == monolithic and floors_built_into_walls
            title:
              en: the monolithic floor is built into the walls all round
              ru: монолитное перекрытие заделано в стены по контуру
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: true, expect: pass}
          - {belts: [], floors: monolithic, floors_cover_wall_thickness: true, floors_built_into_walls: false, expect: violation}
          - {expect: unknown}
          - {load_bearing: false, exterior: false, expect: not_applicable}
          - {design_seismicity: 6, belts: [{}], expect: not_applicable}
          - {design_seismicity: 7, belts: [{}], expect: pass}
      - id: storey-has-belts
        title: {en: The storey has seismic belts, ru: На этаже устроены антисейсмические пояса}
        for: storey
        when: not (basement and count(listed(walls)) == 0) and not (floors == monolithic and floors_built_into_walls)
        require: count(belts) >= 1
        defect: {en: The storey has no seismic belts, ru: На этаже не предусмотрены антисейсмические пояса}
        remedy: {en: "Provide belts on all longitudinal and cross walls, or build a monolithic floor into the walls all round", ru: Предусмотреть пояса по всем продольным и поперечным стенам или монолитное перекрытие с заделкой в стены по контуру}
        examples:
          - {expect: unknown}
          - {walls: [{belts: [{}]}], expect: pass}
          - {walls: [], expect: violation}
          - {basement: true, walls: [], expect: not_applicable}
      - id: floor-has-belt
        title: {en: A seismic belt runs all round a floor, ru: Перекрытие по контуру имеет антисейсмический пояс}
        for: floor_deck
        when: >-
          stated(edged_by_belt) or (restated(floors) and floors != monolithic and stated(compartment.floors) and
          compartment.floors == monolithic and compartment.floors_built_into_walls)
        require: edged_by_belt
        defect: {en: The floor has no seismic belt round its edge, ru: По контуру перекрытия нет антисейсмического пояса}
        remedy: {en: "Provide a reinforced concrete belt, or build a monolithic floor into the walls all round", ru: Предусмотреть железобетонный пояс или монолитное перекрытие с заделкой в стены по контуру}
        unless:
          - if: floors == monolithic and (embedded_all_round or floors_built_into_walls)
            title: {en: the monolithic floor is built into the walls all round, ru: монолитное перекрытие заделано в стены по контуру}
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {edged_by_belt: false, floors: monolithic, embedded_all_round: true, expect: pass}
          - {expect: not_applicable}
          - {compartment.floors: monolithic, compartment.floors_built_into_walls: true, floor_deck.floors: timber, expect: unknown}
      - id: belts-at-floor-levels
        title: {en: Belts lie at the level of every floor and of the roof, ru: Пояса устроены в уровне всех перекрытий и покрытия}
        for: compartment
        when: (belt_at_lintel_level or stated(building.belts_at_every_floor)) and not (floors == monolithic and floors_built_into_walls)
        require: not belt_at_lintel_level and (not stated(building.belts_at_every_floor) or building.belts_at_every_floor)
        defect: {en: Not every floor and roof level has a seismic belt, ru: Антисейсмические пояса предусмотрены не во всех уровнях перекрытий и покрытия}
        remedy: {en: Provide a belt at each floor and at the roof; one at lintel level is no substitute, ru: Предусмотреть пояс в уровне каждого перекрытия и покрытия; пояс в уровне перемычек его не заменяет}
        examples:
          - {building.belts_at_every_floor: true, expect: pass}
          - {building.belts_at_every_floor: false, expect: violation}
          - {belt_at_lintel_level: true, expect: violation}
          - {belt_at_lintel_level: true, floors: monolithic, floors_built_into_walls: true, expect: not_applicable}
          - {expect: not_applicable}
      - id: belt-material
        title: {en: A belt is of reinforced concrete, ru: Пояс выполнен из железобетона}
        topic: belt-material
        for: belt
        require: material == reinforced_concrete
        defect: {en: The seismic belt is not of reinforced concrete, ru: Антисейсмический пояс выполнен не из железобетона}
        remedy: {en: "Cast it in reinforced concrete, or use precast units with concreted joints", ru: Принять пояс из монолитного железобетона или сборный с замоноличенными стыками}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
      - id: precast-belt-joints
        title: {en: The joints of a precast belt are concreted, ru: Стыки сборного пояса замоноличены}
        for: belt
        when: >-
          building.precast_belts_used or (not stated(building.precast_belts_used) and (stated(belt_splice) or
          stated(belt_joints_concreted)))
        require: belt_joints_concreted
        defect: {en: The joints of the precast belt are not concreted, ru: Стыки сборного антисейсмического пояса не замоноличены}
        remedy: {en: "Concrete the joints, or cast the belt in place", ru: Предусмотреть замоноличивание стыков или принять монолитный пояс}
        given: {building.precast_belts_used: true}
        examples:
          - {belt_joints_concreted: true, expect: pass}
          - {belt_joints_concreted: false, expect: violation}
          - {building.precast_belts_used: ~, belt_joints_concreted: false, expect: violation}
          - {building.precast_belts_used: false, belt_joints_concreted: false, expect: not_applicable}
      - id: belt-continuous
        title: {en: The steel of a belt is continuous, ru: Армирование пояса непрерывно}
        topic: belt-continuity
        for: belt
        when: (not stated(material) or material != timber)
        require: belt_steel_continuous
        defect: {en: The steel of the seismic belt is not continuous, ru: Армирование антисейсмического пояса прерывается}
        remedy: {en: "Make it continuous along the whole belt, including corners and junctions", ru: "Обеспечить непрерывность арматуры по всей длине пояса, включая углы и пересечения"}
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: unlisted-belt-joints
        title: {en: "The belts have continuous steel, and any joints are concreted", ru: "Армирование поясов непрерывно, стыки замоноличены"}
        for: compartment
        let:
          jointed: stated(belt_joints_concreted) and (building.precast_belts_used or not stated(building.precast_belts_used))
        when: count(listed(belts)) == 0 and (stated(belt_steel_continuous) or jointed) and not (floors == monolithic and floors_built_into_walls)
        require: belt_steel_continuous and (not jointed or belt_joints_concreted)
        defect: {en: The seismic belts are not continuous, ru: Не обеспечена непрерывность антисейсмических поясов}
        remedy: {en: "Make their steel continuous, and concrete the joints of precast units", ru: Предусмотреть непрерывное армирование поясов и замоноличивание стыков сборных элементов}
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
          - {belt_joints_concreted: false, expect: violation}
          - {belt_steel_continuous: false, storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
      - id: top-belt-anchorage
        title:
          en: The top belt is tied to the masonry by vertical dowels
          ru: Пояс верхнего этажа связан с кладкой вертикальными выпусками
        topic: top-belt-anchorage
        for: compartment
        when: >-
          not (floors == monolithic and floors_built_into_walls) or any(d.attic and d.floors != monolithic for d in
          listed(floor_decks))
        require: building.top_belt_anchorage != none
        defect: {en: The belt of the top storey is not tied to the masonry, ru: Антисейсмический пояс верхнего этажа не связан с кладкой}
        remedy: {en: Tie it to the masonry with vertical starter bars, ru: "Предусмотреть вертикальные выпуски арматуры, связывающие пояс с кладкой"}
        interpretation: {en: Reinforced pockets count as dowels., ru: Армированные гнёзда приравнены к выпускам.}
        examples:
          - {building.top_belt_anchorage: dowels, expect: pass}
          - {building.top_belt_anchorage: none, expect: violation}
          - {floors: monolithic, floors_built_into_walls: true, floor_decks: [{floors: timber, attic: true}], building.top_belt_anchorage: none, expect: violation}
  - clause: "6.14.12"
    title: {en: Sections and steel of belts, ru: Сечение и армирование поясов}
    tables:
      min_belt_bar:
        unit: mm
        by: [design_seismicity]
        rows: {"7, 8": 10, 9: 12}
    rules:
      - id: belt-width
        title:
          en: A belt, with the floor's bearing, is as wide as its wall
          ru: Пояс с опорным участком перекрытия занимает всю ширину стены
        topic: belt-width
        for: belt
        require: width >= wall.thickness - (if wall.exterior and wall.thickness >= 500 mm then 150 mm else 0 mm)
        defect: {en: "The belt, with the bearing part of the floor, is too narrow for the wall[: {actual} against a recommended minimum of {limit}]", ru: "Ширина антисейсмического пояса с опорным участком перекрытия меньше рекомендуемой[: {actual} при рекомендуемом значении не менее {limit}]"}
        remedy: {en: "Widen the belt[ to {limit}], or justify the departure", ru: "Увеличить ширину пояса[ до {limit}] либо обосновать отступление"}
        force: as_a_rule
        interpretation:
          en: The belt's width is taken to include the part of the floor that rests on the wall.
          ru: Принято, что ширина пояса указана вместе с опорным участком перекрытия.
        examples:
          - {wall.exterior: true, wall.thickness: 500 mm, width: 350 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 500 mm, width: 349 mm, expect: advisory}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 490 mm, expect: pass}
          - {wall.exterior: true, wall.thickness: 490 mm, width: 489 mm, expect: advisory}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 510 mm, expect: pass}
          - {wall.exterior: false, wall.thickness: 510 mm, width: 509 mm, expect: advisory}
      - id: belt-height
        title: {en: A belt is high enough, ru: Высота пояса достаточна}
        topic: belt-height
        for: belt
        require: height >= 150 mm
        defect: {en: "The seismic belt is too shallow[: {actual} against a minimum of {limit}]", ru: "Высота антисейсмического пояса {actual} меньше требуемой {limit}"}
        remedy: {en: "Deepen the belt[ to {limit}]", ru: "Увеличить высоту пояса[ до {limit}]"}
        examples:
          - {height: 150 mm, expect: pass}
          - {height: 149 mm, expect: violation}
      - id: belt-concrete
        title: {en: The concrete of a belt is strong enough, ru: Класс бетона пояса достаточен}
        topic: belt-concrete
        for: belt
        when: not stated(material) or material == reinforced_concrete
        require: concrete_class >= B12.5
        defect: {en: "The concrete class of the seismic belt is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона антисейсмического пояса {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B12.5, expect: pass}
          - {concrete_class: B12, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: belt-bars
        title:
          en: A belt has four bars of the least diameter or thicker
          ru: В поясе не менее четырёх стержней требуемого диаметра
        topic: belt-bars
        for: belt
        when: (not stated(material) or material != timber)
        require: bar_count(bars) >= 4 and bar_diameter(bars) >= min_belt_bar
        defect: {en: The seismic belt has too little longitudinal steel, ru: Продольное армирование антисейсмического пояса недостаточно}
        remedy: {en: Provide at least four bars of the diameter that the design intensity requires, ru: "Принять не менее четырёх продольных стержней диаметра, требуемого при расчётной сейсмичности"}
        unless:
          - if: bar_count(bars, min_belt_bar) >= 4
            title:
              en: four bars are thick enough, and the thinner ones are extra
              ru: четыре стержня имеют нужный диаметр, а более тонкие — дополнительные
        examples:
          - {bars: 4d10, expect: pass}
          - {bars: 4d9.9, expect: violation}
          - {design_seismicity: 9, bars: 4d12, expect: pass}
          - {design_seismicity: 9, bars: 4d11.9, expect: violation}
          - {material: timber, expect: not_applicable}
          - {bars: 4d12+2d8, expect: pass}
          - {bars: 3d12+2d8, expect: violation}
          - {bars: 3d16, expect: violation}
          - {design_seismicity: 7, bars: 4d10, expect: pass}
      - id: belt-steel-calculated
        title: {en: Belt steel is set by calculation, ru: Арматура поясов назначена по расчёту}
        for: compartment
        when: count(listed(belts)) >= 1
        review:
          en: Is the longitudinal steel of the belts confirmed by calculation?
          ru: Подтверждена ли расчётом продольная арматура поясов?
        defect: {en: The longitudinal steel of the seismic belts is not calculated, ru: Продольная арматура антисейсмических поясов не подтверждена расчётом}
        remedy: {en: Submit an analysis of the belts, ru: Представить расчёт поясов}
        examples:
          - {storeys: [{walls: [{belts: [{}]}]}], expect: review}
          - {expect: not_applicable}
