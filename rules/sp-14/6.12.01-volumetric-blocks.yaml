when: design_seismicity >= 7 and of_volumetric_blocks
given: {design_seismicity: 7, of_volumetric_blocks: true}
clauses:
  - clause: "6.12.1"
    title: {en: Blocks and their concrete, ru: Объёмные блоки и их бетон}
    rules:
      - id: volumetric-block-building
        title: {en: is built of volumetric blocks, ru: отсек собран из объёмных блоков}
        for: compartment
        derive: of_volumetric_blocks
        value: built_of_modules and structure in [large_panel, monolithic_wall, large_block, rc_frame]
        given: {of_volumetric_blocks: ~, structure: large_panel}
        examples:
          - {room_modules: [{ribbed_walls: true}], expect: true}
          - {expect: false}
          - {structure: masonry, room_modules: [{ribbed_walls: true}], expect: false}
          - {module_connection: welded, expect: true}
      - id: module-concrete
        title: {en: The concrete of a block is strong enough, ru: Бетон блока достаточного класса}
        for: room_module
        require: concrete_class >= B15
        defect: {en: "The concrete class of the room module is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона объёмного блока {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {concrete_class: B12.5, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {of_volumetric_blocks: false, expect: not_applicable}
      - id: modules-described
        title: {en: The volumetric blocks are described, ru: Объёмные блоки описаны}
        for: compartment
        require: if count(room_modules) >= 1 then true else not_stated
        defect: {en: The room modules are not described, ru: Не представлены решения по объёмным блокам}
        remedy: {en: "Give their sizes, concrete class, reinforcement and support", ru: "Привести размеры, класс бетона, армирование и схему опирания блоков"}
        examples:
          - {room_modules: [{}], expect: pass}
          - {expect: unknown}
      - id: unlisted-module-concrete
        title: {en: The concrete of the blocks and panels is strong enough, ru: Бетон блоков и панелей достаточного класса}
        for: compartment
        when: stated(concrete_class) and count(listed(room_modules)) == 0
        require: concrete_class >= B15
        defect: {en: "The concrete class of the modules and panels is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона объёмных блоков и панелей ниже требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {concrete_class: B15, room_modules: [{}], expect: not_applicable}
      - id: module-panel-concrete
        title: {en: The concrete of a panel is strong enough, ru: Бетон панели достаточного класса}
        for: [wall, slab]
        when: concrete_member
        require: concrete_class >= B15
        defect: {en: "The concrete class of the panel is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона панели {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        given: {concrete_member: true}
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {concrete_member: false, expect: not_applicable}
  - clause: "6.12.2"
    title: {en: Joining the blocks, ru: Объединение блоков}
    rules:
      - id: modules-joined
        title: {en: The blocks are joined into one system, ru: Блоки объединены в единую систему}
        for: compartment
        require: module_connection != none
        defect: {en: The room modules are not joined into one system, ru: Объёмные блоки не объединены в единую пространственную систему}
        remedy: {en: "Join them by welding, keys, ring beams, concreted joints or post-tensioning", ru: "Соединить блоки сваркой, шпонками, обвязочными балками, замоноличиванием стыков или обжатием"}
        examples:
          - {module_connection: welded, expect: pass}
          - {module_connection: keys, expect: pass}
          - {module_connection: none, expect: violation}
      - id: module-grout
        title: {en: Blocks joined by grout alone have low-shrinkage concrete, ru: Стыки блоков замоноличены бетоном с пониженной усадкой}
        for: compartment
        when: module_connection == grouted
        require: panel_grout_low_shrinkage
        defect: {en: The module joints are not filled with low-shrinkage concrete, ru: Стыки объёмных блоков замоноличиваются бетоном без требований к усадке}
        remedy: {en: Specify fine concrete of low shrinkage, ru: Указать в проекте мелкозернистый бетон с пониженной усадкой}
        given: {module_connection: grouted}
        examples:
          - {panel_grout_low_shrinkage: true, expect: pass}
          - {panel_grout_low_shrinkage: false, expect: violation}
          - {module_connection: welded, expect: not_applicable}
  - clause: "6.12.3"
    title: {en: Hidden frames, ru: Скрытый каркас}
    informative:
      en: A frame and diaphragms cast in the cavities between blocks may share the seismic load.
      ru: Каркас и диафрагмы, забетонированные в полостях между блоками, могут участвовать в восприятии сейсмической нагрузки.
  - clause: "6.12.4"
    title: {en: Ceiling slab, ru: Плита потолка}
    rules:
      - id: module-ceiling-camber
        title: {en: The ceiling slab rises enough at mid-span, ru: Вспарушенность плиты потолка достаточна}
        for: room_module
        require: ceiling_camber >= 20 mm
        defect: {en: "The ceiling slab of the module has too little camber[: {actual} against a minimum of {limit}]", ru: "Вспарушенность плиты потолка блока {actual} меньше требуемой {limit}"}
        remedy: {en: "Increase the camber[ to {limit}]", ru: "Увеличить вспарушенность[ до {limit}]"}
        examples:
          - {ceiling_camber: 20 mm, expect: pass}
          - {ceiling_camber: 19.5 mm, expect: violation}
      - id: module-ceiling-thickness
        title: {en: The ceiling slab is thick enough, ru: Плита потолка достаточной толщины}
        for: room_module
        require: ceiling_thickness >= 50 mm
        defect: {en: "The ceiling slab of the module is too thin[: {actual} against a minimum of {limit}]", ru: "Средняя толщина плиты потолка блока {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину плиты[ до {limit}]"}
        examples:
          - {ceiling_thickness: 50 mm, expect: pass}
          - {ceiling_thickness: 49 mm, expect: violation}
  - clause: "6.12.5"
    title: {en: Flat walls, ru: Плоские стены}
    rules:
      - id: module-wall-thickness
        title: {en: A flat wall or its bearing layer is thick enough, ru: Плоская стена или её несущий слой достаточной толщины}
        for: room_module
        when: not ribbed_walls
        require: wall_thickness >= 100 mm
        defect: {en: "The flat wall of the module, or its bearing layer, is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина плоской стены блока или её несущего слоя меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину[ до {limit}]"}
        given: {ribbed_walls: false}
        examples:
          - {wall_thickness: 100 mm, expect: pass}
          - {wall_thickness: 99 mm, expect: violation}
          - {ribbed_walls: true, expect: not_applicable}
      - id: module-building-wall-thickness
        title: {en: "A bearing wall among the blocks is thick enough", ru: "Несущая стена объёмно-блочного здания имеет достаточную толщину"}
        for: wall
        when: (stated(thickness) or stated(bearing_layer_thickness)) and load_bearing and concrete_member
        require: (if stated(bearing_layer_thickness) then bearing_layer_thickness else thickness) >= 100 mm
        defect: {en: "The wall or its bearing layer is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина стены или её несущего слоя недостаточна[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the thickness[ to {limit}]", ru: "Увеличить толщину[ до {limit}]"}
        given: {load_bearing: true, structure: large_panel}
        examples:
          - {thickness: 100 mm, expect: pass}
          - {thickness: 99 mm, expect: violation}
          - {thickness: 300 mm, bearing_layer_thickness: 99 mm, expect: violation}
          - {thickness: 80 mm, load_bearing: false, expect: not_applicable}
  - clause: "6.12.6"
    title: {en: Ribbed walls, ru: Ребристые стены}
    when: ribbed_walls
    given: {ribbed_walls: true}
    rules:
      - id: module-flange-thickness
        title: {en: The wall between the ribs is thick enough, ru: Полка ребристой стены достаточной толщины}
        for: room_module
        require: flange_thickness >= 50 mm
        defect: {en: "The flange of the module's ribbed wall is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина полки ребристой стены блока {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}]", ru: "Увеличить толщину полки[ до {limit}]"}
        examples:
          - {flange_thickness: 50 mm, expect: pass}
          - {flange_thickness: 49 mm, expect: violation}
          - {ribbed_walls: false, expect: not_applicable}
      - id: module-rib-depth
        title: {en: The ribs are deep enough, ru: Рёбра достаточной высоты}
        for: room_module
        require: rib_depth >= 100 mm
        defect: {en: "The ribs of the module's wall are too shallow[: {actual} against a minimum of {limit}]", ru: "Высота рёбер стены блока {actual} меньше требуемой {limit}"}
        remedy: {en: "Deepen them[ to {limit}]", ru: "Увеличить высоту рёбер[ до {limit}]"}
        examples:
          - {rib_depth: 100 mm, expect: pass}
          - {rib_depth: 99 mm, expect: violation}
  - clause: "6.12.7"
    title: {en: Reinforcement of blocks, ru: Армирование блоков}
    rules:
      - id: module-single-mesh-flat
        title: {en: Only flat walls have a single mesh, ru: Одинарная сетка применена только в плоских стенах}
        for: room_module
        when: single_mesh
        require: not ribbed_walls
        defect: {en: The ribbed walls of the module have a single mesh, ru: Ребристые стены блока армированы одинарной сеткой}
        remedy: {en: Reinforce both faces with space cages or meshes, ru: Принять двустороннее армирование пространственными каркасами или сетками}
        given: {single_mesh: true}
        examples:
          - {ribbed_walls: false, expect: pass}
          - {ribbed_walls: true, expect: violation}
          - {single_mesh: false, expect: not_applicable}
      - id: module-steel
        title: {en: A block has enough steel, ru: В блоке достаточно арматуры}
        for: room_module
        require: face_steel >= 0.05 %
        defect: {en: "The module has too little steel at a face[: {actual} against a minimum of {limit}]", ru: "Процент армирования у грани стены блока меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the vertical and horizontal steel[ to {limit}]", ru: "Увеличить вертикальное и горизонтальное армирование[ до {limit}]"}
        examples:
          - {face_steel: 0.05 %, expect: pass}
          - {face_steel: 0.049 %, expect: violation}
      - id: module-building-wall-steel
        title: {en: "A wall among the blocks has enough steel at each face", ru: "Стена объёмно-блочного здания достаточно армирована у каждой плоскости"}
        for: wall
        when: >-
          (stated(vertical_face_steel) or stated(horizontal_face_steel) or stated(vertical_bar_spacing) or
          stated(horizontal_bar_spacing)) and concrete_member
        require: min(vertical_face_steel, horizontal_face_steel) >= 0.05 %
        defect: {en: "The wall has too little steel at each face", ru: "Армирование стены у каждой плоскости недостаточно"}
        remedy: {en: "Add vertical and horizontal steel", ru: "Увеличить вертикальное и горизонтальное армирование"}
        given: {concrete_member: true}
        examples:
          - {vertical_face_steel: 0.1 %, horizontal_face_steel: 0.1 %, expect: pass}
          - {vertical_face_steel: 0.05 %, horizontal_face_steel: 0.05 %, expect: pass}
          - {vertical_face_steel: 0.049 %, expect: violation}
          - {horizontal_face_steel: 0.049 %, expect: violation}
          - {expect: not_applicable}
  - clause: "6.12.8"
    title: {en: Where single meshes are allowed, ru: Область применения одинарного армирования}
    rules:
      - id: module-single-mesh-storeys
        title: {en: Singly reinforced blocks are used only in low buildings, ru: Блоки с одинарным армированием применены лишь в невысоких зданиях}
        for: room_module
        when: single_mesh
        require: storeys_with_high_basement <= (if design_seismicity >= 9 then 3 else 5)
        defect: {en: "The building has too many storeys for modules with a single mesh[: {actual} against a maximum of {limit}]", ru: "Блоки с одинарным армированием применены в здании слишком большой этажности[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reinforce both faces, add a hidden monolithic frame, or build fewer storeys", ru: "Принять двустороннее армирование, предусмотреть скрытый монолитный каркас или уменьшить этажность"}
        unless:
          - if: compartment.hidden_frame
            title: {en: the building has a hidden monolithic frame, ru: в здании есть скрытый монолитный каркас}
        given: {single_mesh: true, design_seismicity: 8}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: violation}
          - {compartment.storey_count: 3, design_seismicity: 9, expect: pass}
          - {compartment.storey_count: 4, design_seismicity: 9, expect: violation}
          - {compartment.storey_count: 12, compartment.hidden_frame: true, expect: pass}
          - {compartment.storey_count: 5, compartment.raised_basement: true, compartment.basement_rise: 2 m, expect: violation}
      - id: module-building-single-mesh-wall
        title: {en: A singly reinforced wall among the blocks stands only in a low building, ru: Стена объёмно-блочного здания с одинарным армированием применена лишь при малой этажности}
        for: wall
        when: stated(wall_reinforcement) and wall_reinforcement == single_mesh and load_bearing and not compartment.hidden_frame and not shear_wall
        require: storeys_with_high_basement <= (if design_seismicity >= 9 then 3 else 5)
        defect: {en: "The building has too many storeys for walls with a single mesh[: {actual} against a maximum of {limit}]", ru: "Стены с одинарным армированием применены в здании слишком большой этажности[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reinforce both faces, add a hidden monolithic frame, or build fewer storeys", ru: "Принять двустороннее армирование, предусмотреть скрытый монолитный каркас или уменьшить этажность"}
        given: {wall_reinforcement: single_mesh, load_bearing: true, design_seismicity: 8}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: violation}
          - {compartment.storey_count: 3, design_seismicity: 9, expect: pass}
          - {compartment.storey_count: 4, design_seismicity: 9, expect: violation}
          - {compartment.storey_count: 6, compartment.hidden_frame: true, expect: not_applicable}
          - {compartment.storey_count: 6, shear_wall: true, expect: not_applicable}
          - {compartment.storey_count: 6, wall_reinforcement: space_cages, expect: not_applicable}
  - clause: "6.12.9"
    title: {en: Bearing of blocks, ru: Опирание блоков}
    when: corner_supported
    given: {corner_supported: true}
    rules:
      - id: module-corner-support
        title: {en: Blocks rest on their corners only in low buildings, ru: Опирание по углам применено лишь в невысоких зданиях}
        for: room_module
        require: storeys_with_high_basement <= (if design_seismicity >= 9 then 3 else 5)
        defect: {en: "The building has too many storeys for modules supported at their corners[: {actual} against a recommended maximum of {limit}]", ru: "Опирание блоков по углам применено в здании слишком большой этажности[: {actual} при рекомендуемом значении не более {limit}]"}
        remedy: {en: "Support them along their bearing walls, or justify the departure", ru: Опереть блоки по всей длине несущих стен либо обосновать отступление}
        force: as_a_rule
        given: {design_seismicity: 8}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: advisory}
          - {compartment.storey_count: 3, design_seismicity: 9, expect: pass}
          - {compartment.storey_count: 4, design_seismicity: 9, expect: advisory}
          - {corner_supported: false, expect: not_applicable}
          - {compartment.storey_count: 5, compartment.raised_basement: true, compartment.basement_rise: 2 m, expect: advisory}
      - id: module-corner-bearing
        title: {en: The bearing at a corner is long enough, ru: Зона опирания у угла достаточной длины}
        for: room_module
        require: corner_bearing_length >= 300 mm
        defect: {en: "The module bears on too short a length each way from the corner[: {actual} against a minimum of {limit}]", ru: "Длина зоны опирания блока в каждую сторону от угла меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Lengthen the bearing[ to {limit}]", ru: "Увеличить длину зоны опирания[ до {limit}]"}
        examples:
          - {corner_bearing_length: 300 mm, expect: pass}
          - {corner_bearing_length: 299 mm, expect: violation}
  - clause: "6.12.10"
    title: {en: Inner walls and offsets, ru: Внутренние стены и сдвижка блоков}
    rules:
      - id: module-inner-wall
        title: {en: There is an inner wall, ru: Есть внутренняя стена}
        for: compartment
        when: storeys_with_high_basement > 2
        require: inner_longitudinal_walls >= 1
        defect: {en: A modular building of this many storeys has no inner longitudinal wall, ru: В здании из объёмных блоков такой этажности нет внутренней продольной стены}
        remedy: {en: "Add an inner longitudinal wall, or justify the departure", ru: Предусмотреть внутреннюю продольную стену либо обосновать отступление}
        force: as_a_rule
        interpretation:
          en: The text does not say which way the inner wall runs. Blocks always give cross walls, so a longitudinal one is asked for.
          ru: Направление внутренней стены не указано. Поперечные стены блоки дают всегда, поэтому требуется продольная.
        given: {storey_count: 3}
        examples:
          - {inner_longitudinal_walls: 1, expect: pass}
          - {inner_longitudinal_walls: 0, expect: advisory}
          - {storey_count: 2, expect: not_applicable}
          - {storey_count: 2, raised_basement: true, basement_rise: 2 m, inner_longitudinal_walls: 0, expect: advisory}
      - id: module-offset
        title: {en: Blocks project or recede little enough, ru: Выступ или западание блоков допустимы}
        for: compartment
        require: module_offset <= 1.5 m
        defect: {en: "A module stands too far out of, or back from, the outer wall[: {actual} against a maximum of {limit}]", ru: "Смещение блока из плоскости наружной стены больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the offset[ to {limit}]", ru: "Уменьшить выступ или западание блока[ до {limit}]"}
        examples:
          - {module_offset: 1.5 m, expect: pass}
          - {module_offset: 1.51 m, expect: violation}
  - clause: "6.12.11"
    title: {en: Projections in plan, ru: Выступы в плане}
    rules:
      - id: module-plan-projection
        title: {en: The outer walls project little enough, ru: Выступ наружных стен в плане допустим}
        for: compartment
        require: plan_projection <= 6.0 m
        defect: {en: "The outer walls project too far in plan[: {actual} against a maximum of {limit}]", ru: "Выступ наружных стен в плане {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the projection[ to {limit}], or separate it by a seismic joint", ru: "Уменьшить выступ[ до {limit}] или отделить выступающую часть антисейсмическим швом"}
        examples:
          - {plan_projection: 6 m, expect: pass}
          - {plan_projection: 6.1 m, expect: violation}
