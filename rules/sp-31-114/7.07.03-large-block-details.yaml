when: site.seismicity >= 7 and structure == large_block
given: {site.seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "7.7.3"
    title: {en: Bond of blocks, ru: Перевязка блоков}
    rules:
      - id: belt-blocks-bond
        title:
          en: Belt blocks bridge the vertical joints on every storey
          ru: Поясные блоки перевязывают вертикальные швы на каждом этаже
        for: compartment
        require: building.belt_blocks_bond_joints
        unless:
          - if: building.unbonded_junctions_tied
            title:
              en: only wall junctions are unbonded, and they have ties and concrete shear members
              ru: не перевязаны лишь примыкания стен, где есть связи и монолитные элементы на срез
        examples:
          - {building.belt_blocks_bond_joints: true, expect: pass}
          - {building.belt_blocks_bond_joints: false, expect: violation}
          - {building.belt_blocks_bond_joints: false, building.unbonded_junctions_tied: true, expect: pass}
          - {site.seismicity: 6, building.belt_blocks_bond_joints: true, expect: not_applicable}
          - {site.seismicity: 7, building.belt_blocks_bond_joints: true, expect: pass}
      - id: belt-blocks-present
        title:
          en: The walls have belt blocks
          ru: В стенах есть поясные блоки
        for: compartment
        when: stated(building.belt_blocks) and building.unbonded_junctions_tied
        require: building.belt_blocks
        examples:
          - {building.belt_blocks: false, building.unbonded_junctions_tied: true, building.belt_blocks_bond_joints: false, expect: violation}
          - {building.belt_blocks: true, building.unbonded_junctions_tied: true, expect: pass}
          - {expect: not_applicable}
  - clause: "7.7.4"
    title: {en: Materials of blocks, ru: Материалы блоков}
    rules:
      - id: block-concrete
        title: {en: The concrete of the blocks is strong enough, ru: Класс бетона блоков достаточен}
        for: compartment
        when: >-
          stated(unit_class) or masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block, cast_concrete, no_fines_concrete]
        require: unit_class >= B2.5
        given: {masonry_unit: solid_concrete_stone}
        examples:
          - {unit_class: B2.5, expect: pass}
          - {unit_class: B2.4, expect: violation}
          - {masonry_unit: ~, unit_class: B2, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: built-up-blocks
        title: {en: the blocks are built up of brick or stone, ru: блоки изготовлены из кирпича или камня}
        for: compartment
        let:
          cast: masonry_unit in [cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete]
          concrete_units: masonry_unit in [solid_concrete_stone, hollow_concrete_stone, cellular_concrete_block]
        derive: built_up_blocks
        value: not (cast or concrete_units) or (stated(bond_strength) and not (stated(masonry_unit) and cast))
        interpretation:
          en: A concrete unit may be the large block itself, so it counts as built up only when a bond is stated.
          ru: Бетонным изделием может быть сам крупный блок, поэтому он считается составным, только если задано сцепление.
        examples:
          - {masonry_unit: tuff, expect: true}
          - {masonry_unit: solid_concrete_stone, expect: false}
          - {masonry_unit: solid_concrete_stone, bond_strength: 100 kPa, expect: true}
          - {masonry_unit: cast_concrete, bond_strength: 100 kPa, expect: false}
      - id: block-bond
        title:
          en: Units in a built-up block are bonded strongly enough
          ru: Сцепление кирпича или камня с раствором в блоках достаточно
        topic: large-block-bond
        for: compartment
        when: built_up_blocks
        require: bond_strength >= 120 kPa
        given: {masonry_unit: solid_brick}
        examples:
          - {bond_strength: 120 kPa, expect: pass}
          - {bond_strength: 119 kPa, expect: violation}
          - {masonry_unit: tuff, bond_strength: 100 kPa, expect: violation}
          - {masonry_unit: solid_concrete_stone, expect: not_applicable}
          - {masonry_unit: ~, bond_strength: 119 kPa, expect: violation}
      - id: blocks-vibrated
        title: {en: Brick blocks are made with vibration, ru: Кирпичные блоки изготовлены с вибрированием}
        for: compartment
        when: built_up_blocks
        require: building.blocks_vibrated
        given: {masonry_unit: solid_brick}
        examples:
          - {building.blocks_vibrated: true, expect: pass}
          - {building.blocks_vibrated: false, expect: violation}
      - id: block-brick-and-mortar
        title:
          en: Brick blocks are of the brick and mortar that clause 7.6.1 advises
          ru: Кирпичные блоки выполнены из кирпича и раствора по п. 7.6.1
        for: compartment
        when: masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
        require: unit_grade >= M75 and mortar_grade >= M50
        force: recommended
        given: {masonry_unit: solid_brick, unit_grade: 75}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: advisory}
          - {unit_grade: 74, expect: advisory}
      - id: block-stone-and-mortar
        title:
          en: Blocks of natural stone are of the materials of 7.6.1
          ru: Блоки из природного камня выполнены из материалов по 7.6.1
        for: compartment
        when: masonry_unit in [tuff, limestone, other_dressed_stone]
        require: unit_grade >= M50 and mortar_grade >= M50 and not (masonry_unit == tuff and felsite_tuff)
        force: recommended
        unless:
          - if: >-
              masonry_unit == limestone and unit_grade >= M35 and mortar_grade >= M50 and site.seismicity <= 8 and
              storey_count <= 2
            title:
              en: limestone of grade 35 in a low building at 7 or 8
              ru: известняк марки 35 в невысоком здании при 7 и 8 баллах
        given: {masonry_unit: limestone, unit_grade: M35, mortar_grade: M50, storey_count: 2}
        examples:
          - {expect: pass}
          - {unit_grade: M34, expect: advisory}
          - {mortar_grade: M49, expect: advisory}
          - {site.seismicity: 9, expect: advisory}
          - {storey_count: 3, unit_grade: M49, expect: advisory}
          - {storey_count: 3, unit_grade: M50, expect: pass}
          - {storey_count: 3, unit_grade: M50, mortar_grade: M49, expect: advisory}
          - {masonry_unit: tuff, unit_grade: M50, felsite_tuff: true, expect: advisory}
      - id: block-units-and-binder
        title:
          en: Built-up blocks are of regular units with few voids, on a cement mortar
          ru: Блоки выполнены из правильных камней с малой пустотностью на цементном растворе
        for: compartment
        let:
          unsuitable: >-
            masonry_unit in [bedded_stone, rubble, cobble, adobe] or (masonry_unit == ceramic_stone and site.seismicity
            > 7) or (masonry_unit == hollow_brick and stated(unit_void_ratio) and unit_void_ratio > 25 %) or
            (stated(mortar) and mortar in [lime, clay])
        when: stated(masonry_unit) and built_up_blocks and unsuitable
        require: not unsuitable
        force: recommended
        given: {masonry_unit: solid_brick}
        examples:
          - {masonry_unit: rubble, expect: advisory}
          - {mortar: lime, expect: advisory}
          - {mortar: cement_lime, expect: not_applicable}
          - {masonry_unit: hollow_brick, unit_void_ratio: 26 %, expect: advisory}
          - {masonry_unit: hollow_brick, unit_void_ratio: 25 %, expect: not_applicable}
          - {masonry_unit: ceramic_stone, expect: advisory}
          - {masonry_unit: ceramic_stone, site.seismicity: 7, expect: not_applicable}
  - clause: "7.7.5"
    title: {en: Ends of blocks, ru: Торцы блоков}
    rules:
      - id: blocks-grooved
        title: {en: Block ends have grooves or rebates, ru: Торцы блоков имеют пазы или четверти}
        for: compartment
        require: building.blocks_grooved
        examples:
          - {building.blocks_grooved: true, expect: pass}
          - {building.blocks_grooved: false, expect: violation}
  - clause: "7.7.6"
    title: {en: Reinforcement of blocks, ru: Армирование блоков}
    rules:
      - id: blocks-reinforced
        title: {en: Blocks are reinforced with space cages, ru: Блоки армированы пространственными каркасами}
        topic: large-block-cages
        for: compartment
        require: building.blocks_reinforced
        examples:
          - {building.blocks_reinforced: true, expect: pass}
          - {building.blocks_reinforced: false, expect: violation}
      - id: block-middle-cage
        title:
          en: Tall blocks have a horizontal cage at mid-height
          ru: При одно- и двухрядной разрезке в середине блока есть горизонтальный каркас
        for: compartment
        when: block_rows <= 2
        require: building.block_middle_cage
        given: {block_rows: 2}
        examples:
          - {building.block_middle_cage: true, expect: pass}
          - {building.block_middle_cage: false, expect: violation}
          - {block_rows: 3, expect: not_applicable}
      - id: block-side-bars
        title:
          en: Each side face of a block has two vertical bars
          ru: По каждой боковой грани блока стоят два вертикальных стержня
        for: compartment
        when: not stated(building.blocks_reinforced) or building.blocks_reinforced
        require: bar_count(building.block_side_bars, 8 mm) >= 2
        interpretation:
          en: The class named, А240, is the lowest, so any class meets it.
          ru: Названный класс А240 — низший, поэтому подходит любой.
        examples:
          - {building.block_side_bars: 2d8, expect: pass}
          - {building.block_side_bars: 1d12, expect: violation}
          - {building.block_side_bars: 2d7.9, expect: violation}
          - {building.blocks_reinforced: false, expect: not_applicable}
      - id: block-steel-calculated
        title: {en: Vertical steel of the blocks is set by calculation, ru: Вертикальная арматура блоков назначена по расчёту}
        for: compartment
        review:
          en: Is the vertical steel of the blocks confirmed by calculation?
          ru: Подтверждена ли расчётом вертикальная арматура блоков?
  - clause: "7.7.7"
    title: {en: Joining of blocks, ru: Соединение блоков}
    rules:
      - id: blocks-welded
        title: {en: Blocks are joined by welding, ru: Блоки соединены сваркой}
        topic: large-block-welding
        for: compartment
        require: building.blocks_welded
        examples:
          - {building.blocks_welded: true, expect: pass}
          - {building.blocks_welded: false, expect: violation}
      - id: block-bars-full-height
        title:
          en: Bars of pier blocks are joined from the foundation to the top belt
          ru: Арматура простеночных блоков соединена от фундамента до верхнего пояса
        for: compartment
        require: building.block_bars_full_height
        examples:
          - {building.block_bars_full_height: true, expect: pass}
          - {building.block_bars_full_height: false, expect: violation}
      - id: block-bars-reach-foundation
        title:
          en: The bars of the blocks are joined to the foundation
          ru: Арматура блоков соединена с фундаментом
        for: foundation
        when: stated(vertical_bars_anchored)
        require: vertical_bars_anchored
        examples:
          - {vertical_bars_anchored: true, expect: pass}
          - {vertical_bars_anchored: false, expect: violation}
          - {vertical_bars_anchored: false, vertical_bars_never_in_tension: true, expect: violation}
          - {expect: not_applicable}
