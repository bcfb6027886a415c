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
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {expect: not_applicable}
      - id: block-belt-material
        title: {en: A belt at precast slabs is of concrete, ru: Пояс в уровне сборных плит бетонный}
        topic: belt-material
        for: belt
        when: not stated(floors) or floors in [precast, precast_monolithised]
        require: material == reinforced_concrete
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
        examples:
          - {width: 90 mm, expect: pass}
          - {width: 89 mm, expect: violation}
      - id: block-belt-height-of-slab
        title: {en: A belt is as high as the floor slab is thick, ru: Высота пояса не меньше толщины плиты перекрытия}
        topic: belt-height
        for: belt
        when: not stated(floors) or floors in [precast, precast_monolithised]
        require: height >= storey.slab_thickness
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
        examples:
          - {building.block_meshes_every_joint: true, expect: pass}
          - {building.block_meshes_every_joint: false, expect: violation}
      - id: block-walls-tied-by-belts
        title: {en: A belt ties the wall to those that cross it, ru: Стена связана с пересекающими её стенами поясом}
        for: wall
        when: main_wall
        require: count(belts) >= 1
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
        examples:
          - {building.block_bars_at_key_places: true, expect: pass}
          - {building.block_bars_at_key_places: false, expect: violation}
      - id: block-bar-spacing
        title: {en: Vertical bars along blank walls are close enough, ru: Шаг вертикальной арматуры глухих стен не превышен}
        topic: large-block-bar-spacing
        for: compartment
        require: building.block_bar_spacing <= 3 m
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
        examples:
          - {building.inclusions_at_junctions: true, building.inclusions_at_free_ends: true, expect: pass}
          - {building.inclusions_at_junctions: false, building.inclusions_at_free_ends: true, expect: violation}
          - {building.inclusions_at_junctions: true, building.inclusions_at_free_ends: false, expect: violation}
