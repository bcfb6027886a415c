when: design_seismicity >= 7 and of_cold_formed_steel
given: {design_seismicity: 7, structure: steel_frame, cold_formed_steel: true}
clauses:
  - clause: "6.9.13"
    amendment: 4
    title: {en: Buildings of cold-formed steel, ru: Здания из холодногнутых профилей}
    rules:
      - id: of-cold-formed-steel
        title: {en: has stud walls of cold-formed steel, ru: каркасно-обшивные стены из холодногнутых профилей}
        for: building
        derive: of_cold_formed_steel
        let:
          detailed: >-
            stated(stud_wall_bracing) or stated(profile_thickness) or stated(strap_width)
            or stated(stud_wall_aspect) or stated(stud_wall_shear_resistance) or stated(sheathing_layers)
        value: structure == steel_frame and (if stated(cold_formed_steel) then cold_formed_steel else cold_formed_steel or detailed)
        examples:
          - {expect: true}
          - {cold_formed_steel: ~, expect: false}
          - {cold_formed_steel: ~, stud_wall_bracing: osb, expect: true}
          - {cold_formed_steel: ~, profile_thickness: 1 mm, expect: true}
          - {cold_formed_steel: ~, stud_wall_shear_resistance: 8 kN/m, expect: true}
          - {structure: timber, expect: false}
      - id: studs-are-not-frame-members
        title: {en: is of steel, ru: выполнен из стали}
        for: [column, beam]
        when: of_cold_formed_steel
        derive: steel_member
        overrides: steel-member
        value: false
        interpretation:
          en: Clauses 6.9.1 to 6.9.5 are about frame columns and girders, not studs and joists. State on a hot-rolled member of such a building that it is not cold-formed.
          ru: Пункты 6.9.1–6.9.5 относятся к колоннам и ригелям, а не к стойкам и балкам из ЛСТК. Для элемента из проката в таком здании укажите, что он не холодногнутый.
        examples:
          - {expect: false}
          - {cold_formed_steel: false, expect: true}
      - id: cold-formed-code-followed
        title: {en: The building also meets the code for thin-walled steel, ru: Здание отвечает и нормам на тонкостенные конструкции}
        for: compartment
        review: {en: Is the building designed to СП 260.1325800?, ru: Запроектировано ли здание по СП 260.1325800?}
        defect: {en: The cold-formed structure is not shown to meet SP 260.1325800, ru: Не подтверждено соответствие тонкостенных конструкций СП 260.1325800}
        remedy: {en: Design and detail it to that code, ru: Привести их расчёт и конструирование в соответствие с этим сводом правил}
        examples:
          - {expect: review}
          - {cold_formed_steel: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.9.14"
    amendment: 4
    title: {en: Sections and studs, ru: Профили и стойки}
    rules:
      - id: profile-thickness
        title: {en: The sections are thick enough and galvanised, ru: Профили достаточной толщины и оцинкованы}
        for: compartment
        require: profile_thickness >= 1.5 mm and profiles_galvanised
        defect: {en: "The cold-formed sections are too thin, or not galvanised", ru: Холодногнутые профили слишком тонкие или не оцинкованы}
        remedy: {en: Use galvanised sections of the required thickness, ru: Принять оцинкованные профили требуемой толщины}
        given: {profile_thickness: 1.5 mm, profiles_galvanised: true}
        examples:
          - {expect: pass}
          - {profile_thickness: 1.49 mm, expect: violation}
          - {profiles_galvanised: false, expect: violation}
      - id: steel-stud-spacing
        title: {en: Steel studs are close enough, ru: Шаг стальных стоек допустим}
        for: compartment
        require: stud_spacing <= 600 mm
        defect: {en: "The steel studs are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг стальных стоек каркасно-обшивных стен {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг стоек[ до {limit}]"}
        examples:
          - {stud_spacing: 600 mm, expect: pass}
          - {stud_spacing: 601 mm, expect: violation}
  - clause: "6.9.16"
    amendment: 4
    title: {en: Anchoring of stud walls, ru: Крепление каркасно-обшивных стен к фундаменту}
    rules:
      - id: stud-walls-anchored
        title: {en: The walls are anchored against uplift and shear, ru: Стены закреплены от отрыва и сдвига}
        for: compartment
        require: anchored_against_uplift_and_shear
        defect: {en: The stud walls are not anchored against uplift and sliding, ru: Каркасно-обшивные стены не закреплены от отрыва и сдвига}
        remedy: {en: Provide hold-downs and shear fixings, ru: Предусмотреть анкеры против отрыва и связи против сдвига}
        examples:
          - {anchored_against_uplift_and_shear: true, expect: pass}
          - {anchored_against_uplift_and_shear: false, expect: violation}
  - clause: "6.9.17"
    amendment: 4
    title: {en: Placing of the anchors, ru: Размещение креплений}
    rules:
      - id: stud-wall-hold-downs
        title: {en: "Hold-downs stand at corners, junctions and doors", ru: "Связи против отрыва стоят в углах, пересечениях и у дверей"}
        for: compartment
        require: hold_downs_at_key_places
        defect: {en: Hold-downs are missing from some of the required places, ru: Связи против отрыва предусмотрены не во всех требуемых местах}
        remedy: {en: "Fit them at corners, wall junctions and doorways", ru: "Установить их в углах, пересечениях стен и у дверных проёмов"}
        examples:
          - {hold_downs_at_key_places: true, expect: pass}
          - {hold_downs_at_key_places: false, expect: violation}
      - id: stud-wall-shear-fixings
        title: {en: Shear fixings are spread evenly, ru: Связи против сдвига распределены равномерно}
        for: compartment
        require: shear_fixings_even
        defect: {en: The shear fixings are spread unevenly along the walls, ru: Связи против сдвига распределены по длине стен неравномерно}
        remedy: {en: Space them evenly, ru: Расставить связи равномерно по длине стен}
        examples:
          - {shear_fixings_even: true, expect: pass}
          - {shear_fixings_even: false, expect: violation}
  - clause: "6.9.18"
    amendment: 4
    title: {en: Panels of stud walls, ru: Панели каркасно-обшивных стен}
    rules:
      - id: stud-panel-width
        title: {en: Wall panels are wide enough, ru: Стеновые панели достаточной ширины}
        for: storey
        when: not basement
        require: narrowest_wall_panel >= 0.25 * height
        defect: {en: "A wall panel is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина стеновой панели {actual} меньше требуемой {limit}"}
        remedy: {en: "Widen it[ to {limit}], or leave the narrow panels out of the analysis", ru: "Увеличить ширину панели[ до {limit}] или не учитывать узкие панели в расчёте"}
        unless:
          - if: narrow_panels_discounted
            title: {en: the narrower panels are left out of the calculation, ru: более узкие панели не учтены в расчёте}
        interpretation:
          en: The clause both bans narrow panels and says not to count them. They are accepted where the design does not count them.
          ru: Пункт и запрещает узкие панели, и велит не учитывать их. Они допущены, если в расчёте не учтены.
        given: {height: 3 m}
        examples:
          - {narrowest_wall_panel: 0.75 m, expect: pass}
          - {narrowest_wall_panel: 0.74 m, expect: violation}
          - {narrowest_wall_panel: 0.6 m, narrow_panels_discounted: true, expect: pass}
          - {basement: true, expect: not_applicable}
      - id: stud-panels-fastened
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
  - clause: "6.9.19"
    amendment: 4
    title: {en: Layout of stud walls, ru: Расположение каркасно-обшивных стен}
    rules:
      - id: stud-wall-spacing
        title: {en: Stud walls are close enough, ru: Расстояние между каркасно-обшивными стенами допустимо}
        for: compartment
        require: largest_wall_spacing <= 6 m
        defect: {en: "The bearing stud walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между несущими каркасно-обшивными стенами {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the spacing[ to {limit}] by adding bearing walls", ru: "Уменьшить шаг стен[ до {limit}], предусмотрев дополнительные несущие стены"}
        examples:
          - {largest_wall_spacing: 6 m, expect: pass}
          - {largest_wall_spacing: 6.01 m, expect: violation}
      - id: inner-stud-walls
        title: {en: There are two inner bearing walls each way, ru: В каждом направлении есть две внутренние несущие стены}
        for: compartment
        require: inner_longitudinal_walls >= 2 and inner_transverse_walls >= 2
        defect: {en: There are too few inner bearing stud walls, ru: Недостаточно внутренних несущих каркасно-обшивных стен}
        remedy: {en: Provide the required number in each direction, ru: Предусмотреть требуемое число внутренних несущих стен в каждом направлении}
        given: {inner_longitudinal_walls: 2, inner_transverse_walls: 2}
        examples:
          - {expect: pass}
          - {inner_longitudinal_walls: 1, expect: violation}
          - {inner_transverse_walls: 1, expect: violation}
  - clause: "6.9.20"
    amendment: 4
    title: {en: Joints of the sheathing, ru: Стыки обшивки}
    when: stud_wall_bracing in [cement_board, osb]
    given: {stud_wall_bracing: osb}
    rules:
      - id: sheathing-full-height
        title: {en: "Sheathing runs the full height, or its joints are backed", ru: "Обшивка идёт на всю высоту, либо её стыки раскреплены"}
        for: compartment
        require: sheathing_joints != unblocked
        defect: {en: The horizontal joints of the sheathing are not blocked, ru: Горизонтальные стыки обшивки не раскреплены}
        remedy: {en: "Use full-height sheets, or block the joints", ru: Принять листы на всю высоту стены или раскрепить стыки горизонтальными элементами}
        examples:
          - {sheathing_joints: none, expect: pass}
          - {sheathing_joints: blocked, expect: pass}
          - {sheathing_joints: unblocked, expect: violation}
          - {stud_wall_bracing: straps, expect: not_applicable}
  - clause: "6.9.21"
    amendment: 4
    title: {en: Thickness of cement board, ru: Толщина цементно-стружечных плит}
    rules:
      - id: cement-board-thickness
        title: {en: Cement board is thick enough, ru: Цементно-стружечная обшивка достаточной толщины}
        for: compartment
        when: stud_wall_bracing == cement_board
        require: sheathing_thickness >= 10 mm
        defect: {en: "The cement-bonded sheathing is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина цементно-стружечной обшивки {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину обшивки[ до {limit}]"}
        given: {stud_wall_bracing: cement_board}
        examples:
          - {sheathing_thickness: 10 mm, expect: pass}
          - {sheathing_thickness: 9.9 mm, expect: violation}
          - {stud_wall_bracing: osb, expect: not_applicable}
  - clause: "6.9.22"
    amendment: 4
    title: {en: Fixing of the sheathing, ru: Крепление обшивки}
    when: stud_wall_bracing != straps or stated(sheathing_screw_diameter) or stated(sheathing_screwed) or stated(sheathing_layers)
    given: {stud_wall_bracing: osb}
    rules:
      - id: sheathing-screws
        title: {en: Sheathing is fixed by thick enough self-tapping screws, ru: Обшивка закреплена самонарезающими винтами достаточного диаметра}
        for: compartment
        require: sheathing_screw_diameter >= 3.9 mm and sheathing_screwed
        defect: {en: The sheathing is not fixed with self-tapping screws of enough diameter, ru: Обшивка не закреплена самонарезающими винтами достаточного диаметра}
        remedy: {en: Specify self-tapping screws of the required diameter, ru: Принять крепление самонарезающими винтами требуемого диаметра}
        given: {sheathing_screw_diameter: 3.9 mm, sheathing_screwed: true}
        examples:
          - {expect: pass}
          - {sheathing_screw_diameter: 3.8 mm, expect: violation}
          - {sheathing_screwed: false, expect: violation}
          - {stud_wall_bracing: straps, sheathing_screw_diameter: ~, sheathing_screwed: ~, expect: not_applicable}
      - id: sheathing-screws-staggered
        title: {en: Screws of the layers are offset by half their spacing, ru: Винты разных слоёв смещены на полшага}
        for: compartment
        when: sheathing_layers > 1
        require: sheathing_screws_staggered
        defect: {en: The screws of the sheathing layers are not staggered, ru: Винты разных слоёв обшивки не смещены друг относительно друга}
        remedy: {en: Offset those of neighbouring layers by half their spacing, ru: Сместить винты соседних слоёв на половину шага}
        given: {sheathing_layers: 2}
        examples:
          - {sheathing_screws_staggered: true, expect: pass}
          - {sheathing_screws_staggered: false, expect: violation}
          - {sheathing_layers: 1, expect: not_applicable}
