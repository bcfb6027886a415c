when: site.seismicity >= 7 and structure == large_block
given: {site.seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "7.7.8"
    title: {en: Joints of belt blocks, ru: Стыки поясных блоков}
    rules:
      - id: belt-block-joints
        title:
          en: Bars of belt blocks are welded, and the joints concreted
          ru: Арматура поясных блоков сварена, стыки замоноличены
        for: compartment
        require: belt_splice in [welded_two_levels, welded_one_level] and belt_joints_concreted
        given: {belt_joints_concreted: true}
        examples:
          - {belt_splice: welded_one_level, expect: pass}
          - {belt_splice: loops, expect: violation}
          - {belt_splice: welded_two_levels, belt_joints_concreted: false, expect: violation}
      - id: own-belt-block-joints
        title:
          en: A belt with joints of its own has them welded and concreted
          ru: Собственные стыки пояса сварены и замоноличены
        for: belt
        when: restated(belt_splice, belt_joints_concreted)
        require: belt_splice in [welded_two_levels, welded_one_level] and belt_joints_concreted
        given: {building.belt_blocks: true}
        examples:
          - {belt.belt_splice: welded_two_levels, belt_joints_concreted: true, expect: pass}
          - {belt.belt_splice: lapped, expect: violation}
          - {building.belt_splice: lapped, expect: not_applicable}
  - clause: "7.7.9"
    title: {en: Details of belt blocks, ru: Конструкция поясных блоков}
    rules:
      - id: belt-block-holes
        title: {en: Belt blocks have holes for the vertical bars, ru: В поясных блоках есть отверстия для вертикальной арматуры}
        for: compartment
        require: building.belt_blocks_have_holes
        examples:
          - {building.belt_blocks_have_holes: true, expect: pass}
          - {building.belt_blocks_have_holes: false, expect: violation}
      - id: belt-block-starters
        title:
          en: Belt blocks leave room for the cast belt and have bars into it
          ru: В поясных блоках есть место и выпуски для монолитного пояса
        for: compartment
        require: building.belt_blocks_keyed_to_belt
        examples:
          - {building.belt_blocks_keyed_to_belt: true, expect: pass}
          - {building.belt_blocks_keyed_to_belt: false, expect: violation}
  - clause: "7.7.10"
    title: {en: Belts of large-block buildings, ru: Пояса крупноблочных зданий}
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
      - id: block-belts-at-every-floor
        title:
          en: Belts run at every floor
          ru: Пояса устроены в уровне каждого перекрытия
        for: building
        when: stated(belts_at_every_floor) and floors in [precast, precast_monolithised]
        require: belts_at_every_floor
        examples:
          - {belts_at_every_floor: true, expect: pass}
          - {belts_at_every_floor: false, expect: violation}
          - {floors: timber, belts_at_every_floor: false, expect: not_applicable}
          - {expect: not_applicable}
      - id: block-belts-described
        title: {en: The belts are described, ru: Пояса описаны}
        for: compartment
        when: floors in [precast, precast_monolithised] and count(listed(belts)) == 0
        require: >-
          not any(stated(d.edged_by_belt) and not d.edged_by_belt and d.precast_deck for d in listed(floor_decks)) and (if
          any(belts) then true else not_stated)
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          ru: Если файл закрывает список этих частей, не внеся ни одной, решение остаётся за инженером.
        examples:
          - {expect: unknown}
          - {floor_decks: [{edged_by_belt: false}], expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
          - {storeys: [], expect: review}
      - id: block-belt-material
        title: {en: A belt at precast slabs is of concrete, ru: Пояс в уровне сборных плит бетонный}
        topic: belt-material
        for: belt
        when: floors in [precast, precast_monolithised]
        require: material == reinforced_concrete
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
          - {floors: timber, material: timber, expect: not_applicable}
      - id: block-belts-cast-in-place
        title:
          en: The belts at precast floors are cast in place, all round
          ru: Пояса у сборных перекрытий монолитные и идут по всем стенам
        for: compartment
        when: >-
          has_precast_floors and (building.precast_belts_used or (any(listed(belts)) and any(stated(d.edged_by_belt) and
          not d.edged_by_belt and d.precast_deck for d in listed(floor_decks))))
        require: not building.precast_belts_used and all(d.edged_by_belt for d in listed(floor_decks) where d.precast_deck)
        examples:
          - {storeys: [{walls: [{belts: [{}]}]}], floor_decks: [{edged_by_belt: false}], expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], building.precast_belts_used: true, expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], floor_decks: [{edged_by_belt: true}], expect: not_applicable}
      - id: block-belt-starters
        title:
          en: The belts join the bars of the slabs and of the belt blocks
          ru: Пояса объединяют выпуски из плит и из поясных блоков
        for: compartment
        when: has_precast_floors
        require: building.slabs_anchored_to_belts and building.belt_blocks_keyed_to_belt
        examples:
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: true, expect: pass}
          - {building.slabs_anchored_to_belts: false, building.belt_blocks_keyed_to_belt: true, expect: violation}
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: false, expect: violation}
  - clause: "7.7.11"
    title: {en: Sections of belts, ru: Сечение поясов}
    rules:
      - id: block-belt-width
        title: {en: A belt is wide enough, ru: Ширина пояса достаточна}
        topic: large-block-belt-width
        for: belt
        require: width >= 90 mm
        examples:
          - {width: 90 mm, expect: pass}
          - {width: 89 mm, expect: violation}
      - id: block-ring-beam-width
        title:
          en: The ring beams of a floor are as wide as a belt must be
          ru: Обвязки перекрытия имеют ширину, требуемую для пояса
        for: floor_deck
        when: stated(ring_beam_width) and count(listed(compartment.belts)) == 0
        require: ring_beam_width >= 90 mm
        examples:
          - {ring_beam_width: 90 mm, expect: pass}
          - {ring_beam_width: 89 mm, expect: violation}
      - id: block-belt-height-of-slab
        title: {en: A belt is as high as the floor slab is thick, ru: Высота пояса не меньше толщины плиты перекрытия}
        topic: belt-height
        for: belt
        when: not (stated(floors) and floors in [timber, steel_beams])
        require: height >= storey.floor_depth
        examples:
          - {storey.slab_thickness: 220 mm, height: 220 mm, expect: pass}
          - {storey.slab_thickness: 220 mm, height: 219 mm, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: block-belt-concrete
        title: {en: The concrete of a belt is strong enough, ru: Класс бетона пояса достаточен}
        topic: belt-concrete
        for: belt
        when: not stated(material) or material == reinforced_concrete
        require: concrete_class >= B15
        examples:
          - {concrete_class: B15, expect: pass}
          - {concrete_class: B14.5, expect: violation}
          - {material: timber, expect: not_applicable}
  - clause: "7.7.12"
    title: {en: Junctions of block walls, ru: Сопряжения блочных стен}
    rules:
      - id: block-junction-welds
        title: {en: Abutting walls are joined by welding, ru: Примыкающие стены соединены сваркой}
        for: compartment
        require: building.block_junction_joint == welded
        examples:
          - {building.block_junction_joint: welded, expect: pass}
          - {building.block_junction_joint: bonded, expect: violation}
      - id: block-junction-grooves
        title: {en: Vertical joints between abutting walls are concreted, ru: Вертикальные стыки примыкающих стен замоноличены}
        for: compartment
        require: building.perpends_filled
        examples:
          - {building.perpends_filled: true, expect: pass}
          - {building.perpends_filled: false, expect: violation}
      - id: block-junction-meshes
        title:
          en: Wall junctions have meshes in every bed joint
          ru: В сопряжениях стен сетки уложены в каждом горизонтальном шве
        for: compartment
        require: building.block_meshes_every_joint
        examples:
          - {building.block_meshes_every_joint: true, expect: pass}
          - {building.block_meshes_every_joint: false, expect: violation}
  - clause: "7.7.13"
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
