when: design_seismicity >= 7 and structure == large_block
given: {design_seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "6.13.4"
    title: {en: Belts of lintel blocks, ru: Пояса из блоков-перемычек}
    rules:
      - id: belt-block-joints
        title:
          en: Lintel blocks are welded at two levels, and the joints concreted
          ru: Блоки-перемычки сварены в двух уровнях, стыки замоноличены
        for: compartment
        when: building.belt_blocks
        require: belt_splice == welded_two_levels and belt_joints_concreted
        defect: {en: "The joints of the lintel blocks are not welded at two levels, or not concreted", ru: Стыки блоков-перемычек не сварены в двух уровнях или не замоноличены}
        remedy: {en: "Weld them at two levels, and concrete the joints", ru: Предусмотреть сварку в двух уровнях по высоте с замоноличиванием стыков}
        given: {building.belt_blocks: true, belt_joints_concreted: true}
        examples:
          - {belt_splice: welded_two_levels, expect: pass}
          - {belt_splice: welded_one_level, expect: violation}
          - {belt_splice: welded_two_levels, belt_joints_concreted: false, expect: violation}
          - {design_seismicity: 6, belt_splice: welded_two_levels, expect: not_applicable}
          - {design_seismicity: 7, belt_splice: welded_two_levels, expect: pass}
      - id: block-belt-kind
        title: {en: A belt is cast or made of reinforced lintel blocks, ru: Пояс монолитный или из армированных блоков-перемычек}
        for: belt
        require: material == reinforced_concrete
        defect: {en: The belt of the large-block building is not of reinforced concrete, ru: Антисейсмический пояс крупноблочного здания выполнен не из железобетона}
        remedy: {en: "Cast it in place, or form it of reinforced lintel blocks", ru: Принять пояс монолитным или из армированных блоков-перемычек}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
  - clause: "6.13.5"
    title: {en: Belts at precast slabs, ru: Пояса в уровне сборных плит}
    rules:
      - id: block-wall-has-belt
        title:
          en: A block wall under precast slabs has a cast belt
          ru: По блочной стене под сборными плитами устроен монолитный пояс
        topic: belt-present
        for: wall
        when: main_wall and floors in [precast, precast_monolithised]
        require: count(belts) >= 1
        defect: {en: The block wall has no seismic belt at the precast floor, ru: По блочной стене в уровне сборного перекрытия нет антисейсмического пояса}
        remedy: {en: Cast a reinforced concrete belt level with the slabs, ru: Предусмотреть монолитный железобетонный пояс в уровне плит}
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {floors: monolithic, expect: not_applicable}
      - id: block-floor-has-belt
        title: {en: A belt runs all round a precast floor, ru: Сборное перекрытие по контуру имеет пояс}
        for: floor_deck
        when: stated(edged_by_belt) and floors in [precast, precast_monolithised]
        require: edged_by_belt
        defect: {en: The precast floor has no seismic belt round its edge, ru: По контуру сборного перекрытия нет антисейсмического пояса}
        remedy: {en: Cast a reinforced concrete belt on all the walls, ru: Предусмотреть монолитный железобетонный пояс по всем стенам}
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {expect: not_applicable}
      - id: block-belts-at-floor-levels
        title: {en: "Belts run at the level of every floor and the roof", ru: "Пояса устроены в уровне всех перекрытий и покрытия"}
        for: compartment
        when: >-
          (belt_at_lintel_level or stated(building.belts_at_every_floor)) and floors in [precast,
          precast_monolithised]
        require: >-
          not belt_at_lintel_level and (not stated(building.belts_at_every_floor) or building.belts_at_every_floor)
        defect: {en: "A floor or the roof has no belt at its level", ru: "В уровне перекрытия или покрытия нет антисейсмического пояса"}
        remedy: {en: "Provide a cast belt at every floor and the roof", ru: "Устроить монолитный пояс в уровне каждого перекрытия и покрытия"}
        examples:
          - {building.belts_at_every_floor: true, expect: pass}
          - {building.belts_at_every_floor: false, expect: violation}
          - {belt_at_lintel_level: true, expect: violation}
          - {expect: not_applicable}
      - id: block-belt-material
        title: {en: A belt at precast slabs is of concrete, ru: Пояс в уровне сборных плит бетонный}
        topic: belt-material
        for: belt
        when: not stated(floors) or floors in [precast, precast_monolithised]
        require: material == reinforced_concrete
        defect: {en: The belt at the precast slabs is not of reinforced concrete, ru: Пояс в уровне сборных плит выполнен не из железобетона}
        remedy: {en: Cast it in reinforced concrete, ru: Принять монолитный железобетонный пояс}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
          - {floors: monolithic, expect: not_applicable}
      - id: block-belt-starters
        title:
          en: The belts join the bars of the slabs and of the belt blocks
          ru: Пояса объединяют выпуски из плит и из поясных блоков
        for: compartment
        when: floors in [precast, precast_monolithised]
        require: building.slabs_anchored_to_belts and (not building.belt_blocks or building.belt_blocks_keyed_to_belt)
        defect: {en: The floor slabs or the belt blocks are not tied to the cast belt, ru: Плиты перекрытия или поясные блоки не связаны с монолитным поясом}
        remedy: {en: Run starter bars into the belt from both the slabs and the belt blocks, ru: Завести в пояс выпуски арматуры из плит и из поясных блоков}
        given: {building.belt_blocks: true}
        examples:
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: true, expect: pass}
          - {building.slabs_anchored_to_belts: false, building.belt_blocks_keyed_to_belt: true, expect: violation}
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: false, expect: violation}
          - {building.slabs_anchored_to_belts: true, building.belt_blocks: false, building.belt_blocks_keyed_to_belt: false, expect: pass}
      - id: block-belt-width
        title: {en: A belt is wide enough, ru: Ширина пояса достаточна}
        topic: large-block-belt-width
        for: belt
        when: not stated(floors) or floors in [precast, precast_monolithised]
        require: width >= 90 mm
        defect: {en: "The seismic belt is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина антисейсмического пояса {actual} меньше требуемой {limit}"}
        remedy: {en: "Widen the belt[ to {limit}]", ru: "Увеличить ширину пояса[ до {limit}]"}
        examples:
          - {width: 90 mm, expect: pass}
          - {width: 89 mm, expect: violation}
      - id: block-belt-height-of-slab
        title: {en: A belt is as high as the floor slab is thick, ru: Высота пояса не меньше толщины плиты перекрытия}
        topic: belt-height
        for: belt
        when: not stated(floors) or floors in [precast, precast_monolithised]
        require: height >= storey.slab_thickness
        defect: {en: "The seismic belt is shallower than the floor slab[: {actual} against {limit}]", ru: "Высота антисейсмического пояса меньше толщины плиты перекрытия[: {actual} против {limit}]"}
        remedy: {en: "Deepen the belt[ to {limit}]", ru: "Увеличить высоту пояса[ до {limit}]"}
        examples:
          - {storey.slab_thickness: 220 mm, height: 220 mm, expect: pass}
          - {storey.slab_thickness: 220 mm, height: 219 mm, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: block-belt-concrete
        title: {en: The concrete of a belt is strong enough, ru: Класс бетона пояса достаточен}
        topic: belt-concrete
        for: belt
        when: >-
          (not stated(floors) or floors in [precast, precast_monolithised]) and (not stated(material) or material ==
          reinforced_concrete)
        require: concrete_class >= B12.5
        defect: {en: "The concrete class of the seismic belt is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона антисейсмического пояса {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B12.5, expect: pass}
          - {concrete_class: B12, expect: violation}
          - {material: timber, expect: not_applicable}
  - clause: "6.13.6"
    title: {en: Junctions of block walls, ru: Сопряжения блочных стен}
    rules:
      - id: block-junction-grooves
        title: {en: Vertical joints between abutting walls are concreted, ru: Вертикальные стыки примыкающих стен замоноличены}
        for: compartment
        require: building.perpends_filled and not (stated(building.block_junction_joint) and building.block_junction_joint == none)
        defect: {en: "The vertical joints of abutting block walls are not concreted, or have no connection", ru: Вертикальные стыки примыкающих блочных стен не замоноличены или не имеют соединения}
        remedy: {en: Detail the junctions with concreted vertical grooves, ru: Разработать узлы примыкания стен с замоноличиванием вертикальных пазов}
        examples:
          - {building.perpends_filled: true, expect: pass}
          - {building.perpends_filled: false, expect: violation}
          - {building.block_junction_joint: none, expect: violation}
      - id: block-junction-meshes
        title:
          en: Wall junctions have meshes in every bed joint
          ru: В сопряжениях стен сетки уложены в каждом горизонтальном шве
        for: compartment
        require: building.block_meshes_every_joint
        defect: {en: Not every bed joint at the block wall junctions has a mesh, ru: В сопряжениях блочных стен сетки уложены не в каждом горизонтальном шве}
        remedy: {en: Lay a mesh in each bed joint, ru: Предусмотреть сетки в каждом горизонтальном шве}
        examples:
          - {building.block_meshes_every_joint: true, expect: pass}
          - {building.block_meshes_every_joint: false, expect: violation}
      - id: block-walls-tied-by-belts
        title: {en: A belt ties the wall to those that cross it, ru: Стена связана с пересекающими её стенами поясом}
        for: wall
        when: main_wall
        require: count(belts) >= 1
        defect: {en: No seismic belt ties the block wall to the walls that cross it, ru: Блочная стена не связана с пересекающими её стенами антисейсмическим поясом}
        remedy: {en: "Provide a belt on the wall, continuous through the junctions", ru: "Предусмотреть по стене пояс, непрерывный в пересечениях"}
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], floors: steel_beams, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
  - clause: "6.13.7"
    title: {en: Vertical reinforcement, ru: Вертикальное армирование}
    rules:
      - id: block-bar-places
        title:
          en: Full-height bars stand at corners, junctions, openings and piers
          ru: Стержни на всю высоту стоят в углах, сопряжениях, у проёмов и простенков
        for: compartment
        require: building.block_bars_at_key_places
        defect: {en: Full-height vertical bars are missing from some of the required places, ru: Вертикальная арматура на всю высоту здания предусмотрена не во всех требуемых местах}
        remedy: {en: "Provide them at corners, offsets and junctions, at openings in inner walls and at outer piers", ru: "Установить стержни в углах, изломах и сопряжениях стен, у проёмов внутренних стен и у наружных простенков"}
        examples:
          - {building.block_bars_at_key_places: true, expect: pass}
          - {building.block_bars_at_key_places: false, expect: violation}
      - id: block-bar-spacing
        title: {en: Vertical bars along blank walls are close enough, ru: Шаг вертикальной арматуры глухих стен не превышен}
        topic: large-block-bar-spacing
        for: compartment
        require: building.block_bar_spacing <= 3 m
        defect: {en: "The vertical bars in blind block walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг вертикальной арматуры в глухих блочных стенах больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг стержней[ до {limit}]"}
        examples:
          - {building.block_bar_spacing: 3 m, expect: pass}
          - {building.block_bar_spacing: 3.01 m, expect: violation}
      - id: block-bars-through-belts
        title:
          en: Continuous bars pass through the belt blocks and are welded
          ru: Непрерывная арматура пропущена через поясные блоки и сварена
        for: compartment
        when: >-
          building.block_bars_at_key_places or building.wall_bars_continuous or block_connection == vertical_steel or
          (stated(building.wall_bars_lapped_unwelded) and building.wall_bars_lapped_unwelded)
        require: not building.wall_bars_lapped_unwelded and (not building.belt_blocks or building.belt_blocks_have_holes)
        defect: {en: "The continuous vertical bars do not pass through the belt blocks, or are spliced without welding", ru: Непрерывная вертикальная арматура не пропущена через поясные блоки или стыкуется без сварки}
        remedy: {en: "Provide holes in the belt blocks, and weld the splices", ru: Предусмотреть отверстия в поясных блоках и сварные стыки стержней}
        given: {block_connection: vertical_steel, building.belt_blocks: true}
        examples:
          - {building.belt_blocks_have_holes: true, building.wall_bars_lapped_unwelded: false, expect: pass}
          - {building.belt_blocks_have_holes: false, building.wall_bars_lapped_unwelded: false, expect: violation}
          - {building.belt_blocks_have_holes: true, building.wall_bars_lapped_unwelded: true, expect: violation}
          - {building.belt_blocks: false, building.belt_blocks_have_holes: false, building.wall_bars_lapped_unwelded: false, expect: pass}
          - {block_connection: welded, building.block_bars_at_key_places: true, building.wall_bars_lapped_unwelded: true, expect: violation}
      - id: block-groove-concrete
        title:
          en: Grooves with vertical bars are filled with strong fine concrete
          ru: Пазы с вертикальной арматурой заделаны бетоном достаточного класса
        for: compartment
        require: building.block_groove_class >= B15
        defect: {en: "The concrete class in the grooves with vertical bars is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона в пазах с вертикальной арматурой ниже требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {building.block_groove_class: B15, expect: pass}
          - {building.block_groove_class: B14.5, expect: violation}
  - clause: "6.13.8"
    title: {en: Inclusions in block walls, ru: Включения в блочных стенах}
    rules:
      - id: block-inclusions
        title:
          en: Concrete inclusions stand at wall crossings and free ends
          ru: В пересечениях и свободных торцах стен устроены железобетонные включения
        for: compartment
        require: building.inclusions_at_junctions and building.inclusions_at_free_ends
        defect: {en: Some junctions or free ends of the block walls have no concrete inclusions, ru: Железобетонные включения предусмотрены не во всех пересечениях и свободных торцах блочных стен}
        remedy: {en: Provide vertical inclusions at the junctions and free ends, ru: Предусмотреть вертикальные включения в пересечениях и по свободным торцам стен}
        examples:
          - {building.inclusions_at_junctions: true, building.inclusions_at_free_ends: true, expect: pass}
          - {building.inclusions_at_junctions: false, building.inclusions_at_free_ends: true, expect: violation}
          - {building.inclusions_at_junctions: true, building.inclusions_at_free_ends: false, expect: violation}
