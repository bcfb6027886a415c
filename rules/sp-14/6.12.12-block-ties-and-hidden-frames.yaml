when: design_seismicity >= 7 and of_volumetric_blocks
given: {design_seismicity: 7, of_volumetric_blocks: true}
clauses:
  - clause: "6.12.12"
    title: {en: Ties between blocks, ru: Связи между блоками}
    rules:
      - id: module-vertical-ties
        title: {en: Stacked blocks have enough ties, ru: Вертикальных связей достаточно}
        for: compartment
        require: module_vertical_ties >= (if design_seismicity >= 9 then 50 mm2/m else 30 mm2/m)
        defect: {en: "The vertical ties between modules are too light[: {actual} against a minimum of {limit}]", ru: "Сечение вертикальных связей между блоками {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their section[ to {limit}]", ru: "Увеличить сечение связей[ до {limit}]"}
        examples:
          - {module_vertical_ties: 30 mm2/m, design_seismicity: 8, expect: pass}
          - {module_vertical_ties: 29 mm2/m, expect: violation}
          - {module_vertical_ties: 50 mm2/m, design_seismicity: 9, expect: pass}
          - {module_vertical_ties: 49 mm2/m, design_seismicity: 9, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {of_volumetric_blocks: false, expect: not_applicable}
      - id: module-horizontal-ties
        title: {en: Adjacent blocks have enough ties, ru: Горизонтальных связей достаточно}
        for: compartment
        require: module_horizontal_ties >= 150 mm2/m
        defect: {en: "The horizontal ties between modules are too light[: {actual} against a minimum of {limit}]", ru: "Сечение горизонтальных связей между блоками {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their section[ to {limit}]", ru: "Увеличить сечение связей[ до {limit}]"}
        examples:
          - {module_horizontal_ties: 150 mm2/m, expect: pass}
          - {module_horizontal_ties: 149 mm2/m, expect: violation}
      - id: module-friction-ignored
        title: {en: The design does not count on friction, ru: Трение в стыках в расчёте не учтено}
        for: compartment
        require: not module_friction_counted
        defect: {en: The analysis counts on friction in the horizontal joints of the modules, ru: В расчёте горизонтальных стыков блоков учтено трение}
        remedy: {en: Design the ties again without friction, ru: Пересчитать связи между блоками без учёта трения}
        examples:
          - {module_friction_counted: false, expect: pass}
          - {module_friction_counted: true, expect: violation}
      - id: module-ties-calculated
        title: {en: The ties resist the design forces, ru: Связи воспринимают расчётные усилия}
        for: compartment
        review:
          en: Are the vertical and horizontal ties calculated for the design forces?
          ru: Рассчитаны ли вертикальные и горизонтальные связи на расчётные усилия?
        defect: {en: The ties between the modules are not calculated, ru: Связи между объёмными блоками не обоснованы расчётом}
        remedy: {en: Submit an analysis of the vertical and horizontal ties, ru: Представить расчёт вертикальных и горизонтальных связей}
  - clause: "6.12.13"
    title: {en: Members of a hidden frame, ru: Элементы скрытого каркаса}
    rules:
      - id: hidden-frame-described
        title: {en: The hidden frame is described, ru: Скрытый каркас описан}
        for: compartment
        when: hidden_frame
        require: if count(hidden_members) >= 1 then true else not_stated
        defect: {en: The hidden monolithic frame is not described, ru: Не представлены решения по скрытому монолитному каркасу}
        remedy: {en: "Give the sections, reinforcement and concrete class of its members", ru: "Привести сечения, армирование и класс бетона его элементов"}
        given: {hidden_frame: true}
        examples:
          - {hidden_members: [{role: column}], expect: pass}
          - {hidden_members: [], expect: review}
          - {hidden_frame: false, expect: not_applicable}
      - id: hidden-frame-section
        title: {en: A member of the hidden frame is large enough, ru: Сечение элемента скрытого каркаса достаточно}
        for: hidden_member
        when: role != diaphragm
        require: min(width, depth) >= 160 mm and (if stated(width) then max(width, depth) else depth) >= 200 mm
        defect: {en: "A side of the hidden frame member is too small[: {actual} against a minimum of {limit}]", ru: "Размер сечения элемента скрытого каркаса {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase that side[ to {limit}]", ru: "Увеличить эту сторону сечения[ до {limit}]"}
        given: {role: column, width: 160 mm, depth: 200 mm}
        examples:
          - {expect: pass}
          - {width: 159 mm, expect: violation}
          - {depth: 199 mm, expect: violation}
          - {role: diaphragm, expect: not_applicable}
          - {width: 200 mm, depth: 160 mm, expect: pass}
          - {width: ~, depth: 199 mm, expect: violation}
      - id: hidden-frame-cage
        title: {en: It has a space cage, ru: Элемент армирован пространственным каркасом}
        for: hidden_member
        when: role != diaphragm
        require: space_cage
        defect: {en: The hidden frame member has no space cage, ru: Элемент скрытого каркаса не армирован пространственным каркасом}
        remedy: {en: Reinforce it with a space cage, ru: Предусмотреть пространственный арматурный каркас}
        given: {role: beam}
        examples:
          - {space_cage: true, expect: pass}
          - {space_cage: false, expect: violation}
      - id: hidden-frame-bars
        title: {en: It has enough longitudinal bars, ru: Продольной арматуры достаточно}
        for: hidden_member
        when: role != diaphragm
        require: bar_count(bars, if role == column or design_seismicity >= 9 then 12 mm else 10 mm) >= 4
        defect: {en: "The hidden frame member has too few longitudinal bars of the required diameter[: {actual} against a minimum of {limit}]", ru: "В элементе скрытого каркаса недостаточно продольных стержней требуемого диаметра[: {actual} при норме не менее {limit}]"}
        remedy: {en: Use more or thicker bars, ru: Увеличить число или диаметр продольных стержней}
        given: {role: beam, design_seismicity: 8}
        examples:
          - {bars: 4d10, expect: pass}
          - {bars: 3d12, expect: violation}
          - {bars: 4d9.9, expect: violation}
          - {bars: 4d11.9, design_seismicity: 9, expect: violation}
          - {bars: 4d12, design_seismicity: 9, expect: pass}
          - {bars: 4d10, role: column, expect: violation}
          - {bars: 4d12, role: column, expect: pass}
      - id: hidden-column-bar-class
        title: {en: Column bars are of a high enough class, ru: Арматура колонн достаточного класса}
        for: hidden_member
        when: role == column
        require: rebar_class in [A400, A500, A600, B500, B500C]
        defect: {en: The bars of the hidden column are not of an accepted class, ru: Класс арматуры колонны скрытого каркаса не отвечает требованиям}
        remedy: {en: Use bars of class A400 or higher, ru: Принять стержневую арматуру класса не ниже А400}
        interpretation: {en: The class named is read as the lowest allowed., ru: Указанный класс принят как наименьший.}
        given: {role: column}
        examples:
          - {rebar_class: A400, expect: pass}
          - {rebar_class: A500, expect: pass}
          - {rebar_class: A300, expect: violation}
          - {role: beam, expect: not_applicable}
      - id: hidden-frame-concrete
        title: {en: Its concrete is strong enough, ru: Бетон скрытого каркаса достаточного класса}
        for: hidden_member
        when: role != diaphragm
        require: concrete_class >= B15
        defect: {en: "The concrete class of the hidden frame is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона скрытого каркаса {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        given: {role: column}
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {concrete_class: B12.5, expect: violation}
  - clause: "6.12.14"
    title: {en: Diaphragms between blocks, ru: Диафрагмы между блоками}
    rules:
      - id: hidden-diaphragm-thickness
        title: {en: A diaphragm is thick enough, ru: Диафрагма достаточной толщины}
        for: hidden_member
        when: role == diaphragm
        require: width >= 100 mm
        defect: {en: "The shear wall cast between the modules is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина монолитной диафрагмы между блоками {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину диафрагмы[ до {limit}]"}
        given: {role: diaphragm}
        examples:
          - {width: 100 mm, expect: pass}
          - {width: 99 mm, expect: violation}
          - {role: beam, expect: not_applicable}
      - id: module-shear-wall-thickness
        title: {en: "A shear wall between the blocks is thick enough", ru: "Стена-диафрагма между блоками имеет достаточную толщину"}
        for: wall
        when: shear_wall
        require: thickness >= 100 mm
        defect: {en: "The diaphragm is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина диафрагмы недостаточна[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the thickness[ to {limit}]", ru: "Увеличить толщину[ до {limit}]"}
        given: {shear_wall: true}
        examples:
          - {thickness: 100 mm, expect: pass}
          - {thickness: 99 mm, expect: violation}
          - {shear_wall: false, expect: not_applicable}
  - clause: "6.12.15"
    title: {en: Joint action with the blocks, ru: Совместная работа с блоками}
    rules:
      - id: hidden-members-act-with-blocks
        title: {en: The hidden frame and diaphragms act with the blocks, ru: Скрытый каркас и диафрагмы работают совместно с блоками}
        for: compartment
        when: hidden_frame or count(listed(hidden_members)) > 0
        review:
          en: Do the details make the hidden frame and diaphragms work together with the blocks?
          ru: Обеспечивают ли узлы совместную работу скрытого каркаса и диафрагм с блоками?
        defect: {en: The hidden frame and shear walls do not act with the modules, ru: Не обеспечена совместная работа скрытого каркаса и диафрагм с блоками}
        remedy: {en: Detail joints that pass the forces between them, ru: "Разработать узлы, передающие усилия между ними"}
        examples:
          - {hidden_frame: true, expect: review}
          - {expect: not_applicable}
          - {hidden_members: [{role: diaphragm}], expect: review}
  - clause: "6.12.16"
    title: {en: Buildings of panels and blocks, ru: Панельно-блочные здания}
    when: >-
      if stated(panels_with_modules) then panels_with_modules
      else stated(panel_connection) or stated(room_sized_wall_panels) or stated(floor_panels_per_room)
      or stated(floor_bars_joined_to_wall_bars)
    given: {panels_with_modules: true}
    rules:
      - id: panel-block-room-sized
        title: {en: Wall and floor panels are room-sized, ru: Панели стен и перекрытий имеют размер на комнату}
        for: compartment
        require: room_sized_wall_panels and floor_panels_per_room <= 1
        defect: {en: The wall or floor panels are smaller than a room, ru: Панели стен или перекрытий приняты размером меньше комнаты}
        remedy: {en: Use room-sized panels, ru: Укрупнить панели до размера на комнату}
        examples:
          - {room_sized_wall_panels: true, floor_panels_per_room: 1, expect: pass}
          - {room_sized_wall_panels: true, floor_panels_per_room: 2, expect: violation}
          - {room_sized_wall_panels: false, expect: violation}
          - {panels_with_modules: false, expect: not_applicable}
      - id: panel-block-welded
        title: {en: Panels are welded to each other and to the blocks, ru: Панели соединены между собой и с блоками сваркой}
        for: compartment
        require: panel_connection == welded
        defect: {en: The panels are not welded to each other and to the modules, ru: Панели не соединены между собой и с объёмными блоками сваркой}
        remedy: {en: Weld their starter bars or inserts, ru: Предусмотреть сварку выпусков или закладных деталей}
        examples:
          - {panel_connection: welded, expect: pass}
          - {panel_connection: bolted, expect: violation}
          - {panels_with_modules: ~, panel_connection: bolted, expect: violation}
          - {panels_with_modules: ~, expect: not_applicable}
      - id: panel-block-grouted
        title: {en: The joints are filled with low-shrinkage fine concrete, ru: Стыки замоноличены мелкозернистым бетоном с пониженной усадкой}
        for: compartment
        require: panel_joints_grouted and panel_grout_low_shrinkage
        defect: {en: The joints of panels and modules are not filled with fine low-shrinkage concrete, ru: Стыки панельно-блочного здания не замоноличены мелкозернистым бетоном с пониженной усадкой}
        remedy: {en: Specify such concrete in all the joints, ru: Указать в проекте замоноличивание всех стыков таким бетоном}
        examples:
          - {panel_joints_grouted: true, panel_grout_low_shrinkage: true, expect: pass}
          - {panel_joints_grouted: false, panel_grout_low_shrinkage: true, expect: violation}
          - {panel_joints_grouted: true, panel_grout_low_shrinkage: false, expect: violation}
      - id: panel-block-floor-bars
        title:
          en: At outer walls and movement joints the floor steel is welded to the wall steel
          ru: У наружных стен и швов выпуски перекрытий сварены с арматурой стен
        for: compartment
        require: floor_bars_joined_to_wall_bars
        defect: {en: At outer walls and seismic joints the floor bars are not joined to the wall bars, ru: У наружных стен и антисейсмических швов арматура перекрытий не соединена с арматурой стен}
        remedy: {en: Weld the starter bars of the floors to the vertical bars of the wall panels, ru: Предусмотреть сварку выпусков перекрытий с вертикальной арматурой стеновых панелей}
        examples:
          - {floor_bars_joined_to_wall_bars: true, expect: pass}
          - {floor_bars_joined_to_wall_bars: false, expect: violation}
          - {panels_with_modules: ~, floor_bars_joined_to_wall_bars: false, expect: violation}
