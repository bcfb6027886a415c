when: design_seismicity >= 7 and structure == large_block
given: {design_seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "6.13.1"
    title: {en: Materials of blocks, ru: Материалы блоков}
    rules:
      - id: built-up-blocks
        title: {en: the blocks are built up of brick or other units, ru: блоки изготовлены из кирпича или других штучных материалов}
        for: building
        derive: built_up_blocks
        value: >-
          masonry_unit in [solid_brick, hollow_brick, ceramic_stone, tuff, limestone, other_dressed_stone]
          or (stated(bond_strength) and masonry_unit not in [cast_concrete, no_fines_concrete])
        interpretation:
          en: Blocks count as built up when they are of brick, ceramic units or natural stone, or when a bond is stated.
          ru: Блоки считаются составными, если они из кирпича, керамических или природных камней либо если задано сцепление.
        examples:
          - {masonry_unit: tuff, expect: true}
          - {masonry_unit: solid_concrete_stone, expect: false}
          - {masonry_unit: solid_concrete_stone, bond_strength: 150 kPa, expect: true}
          - {masonry_unit: cast_concrete, bond_strength: 150 kPa, expect: false}
      - id: block-bond
        title:
          en: Units in a built-up block are bonded strongly enough
          ru: Сцепление кирпича или камня с раствором в блоках достаточно
        topic: large-block-bond
        for: compartment
        when: built_up_blocks
        require: bond_strength >= 120 kPa
        defect: {en: "The bond of brick or stone to mortar in the large blocks is too low[: {actual} against a minimum of {limit}]", ru: "Сцепление кирпича или камня с раствором в крупных блоках ниже требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: Choose a mortar and a way of making the blocks that reach it, ru: "Подобрать раствор и технологию изготовления блоков, обеспечивающие требуемое сцепление"}
        given: {masonry_unit: solid_brick}
        examples:
          - {bond_strength: 120 kPa, expect: pass}
          - {bond_strength: 119 kPa, expect: violation}
          - {masonry_unit: tuff, bond_strength: 100 kPa, expect: violation}
          - {masonry_unit: solid_concrete_stone, expect: not_applicable}
          - {design_seismicity: 6, bond_strength: 120 kPa, expect: not_applicable}
          - {design_seismicity: 7, bond_strength: 120 kPa, expect: pass}
      - id: blocks-vibrated
        title: {en: Blocks of brick or stone are made with vibration, ru: Блоки из кирпича или камня изготовлены с вибрированием}
        for: compartment
        when: built_up_blocks
        require: building.blocks_vibrated
        defect: {en: The large blocks of brick or stone are made without vibration, ru: Крупные блоки из кирпича или камня изготавливаются без вибрирования}
        remedy: {en: Specify blocks vibrated in moulds, ru: Указать в проекте изготовление блоков в формах с вибрированием}
        given: {masonry_unit: solid_brick}
        examples:
          - {building.blocks_vibrated: true, expect: pass}
          - {building.blocks_vibrated: false, expect: violation}
  - clause: "6.13.2"
    title: {en: Kinds of block wall, ru: Виды блочных стен}
    tables:
      max_friction_storeys:
        by: [design_seismicity]
        rows: {7: 3, 8: 1, 9: forbidden}
    rules:
      - id: block-rows
        title: {en: A storey has at least two courses of blocks, ru: Разрезка стен не менее чем двухрядная}
        for: compartment
        require: block_rows >= 2
        defect: {en: "The walls have too few courses of blocks to a storey[: {actual} against a minimum of {limit}]", ru: "В разрезке стен недостаточно рядов блоков на этаж[: {actual} при норме не менее {limit}]"}
        remedy: {en: Divide the walls into more courses, ru: "Изменить разрезку стен, увеличив число рядов"}
        examples:
          - {block_rows: 2, expect: pass}
          - {block_rows: 1, expect: violation}
      - id: friction-block-storeys
        title:
          en: Blocks held only by friction and keys are used in low buildings
          ru: Блоки, удерживаемые трением и шпонками, применены в невысоком здании
        topic: large-block-friction-storeys
        for: compartment
        when: >-
          block_connection == friction or (block_connection in [welded, vertical_steel] and block_rows > 3 and not
          (stated(building.inclusions_at_junctions) and building.inclusions_at_junctions))
        require: storeys_with_high_basement <= max_friction_storeys
        defect: {en: "Blocks held only by friction and keys are not allowed at this number of storeys and intensity[: {actual} against a maximum of {limit}]", ru: "Блоки, удерживаемые только трением и шпонками, не допускаются при принятых этажности и сейсмичности[: число этажей {actual}, допускается не более {limit}]"}
        remedy: {en: "Use two or three courses with welding or continuous vertical bars, or add concrete inclusions", ru: Принять двух- или трёхрядную разрезку со сваркой либо непрерывным вертикальным армированием или усилить стены железобетонными включениями}
        interpretation:
          en: Welded walls in more courses than item b allows are held to item a. Item a gives no figure for 9, which is read as not permitted.
          ru: К стенам на сварке с большим числом рядов, чем в перечислении б, применено перечисление а. Для 9 баллов числа в нём нет, что прочитано как запрет.
        given: {block_connection: friction}
        examples:
          - {design_seismicity: 7, storey_count: 3, expect: pass}
          - {design_seismicity: 7, storey_count: 4, expect: violation}
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, expect: violation}
          - {block_connection: welded, block_rows: 3, storey_count: 4, expect: not_applicable}
          - {block_connection: welded, block_rows: 4, storey_count: 4, expect: violation}
          - {storey_count: 1, raised_basement: true, basement_rise: 2 m, expect: violation}
          - {block_connection: welded, block_rows: 4, building.inclusions_at_junctions: true, expect: not_applicable}
  - clause: "6.13.3"
    title: {en: Reinforcement and joining of blocks, ru: Армирование и соединение блоков}
    rules:
      - id: blocks-reinforced
        title: {en: Blocks are reinforced with space cages, ru: Блоки армированы пространственными каркасами}
        topic: large-block-cages
        for: compartment
        require: building.blocks_reinforced
        defect: {en: The wall blocks have no space cages, ru: Стеновые блоки не армированы пространственными каркасами}
        remedy: {en: "Use reinforced blocks; plain ones are allowed up to three storeys at intensity 7, and one at 8", ru: Принять армированные блоки; неармированные допускаются до трёх этажей при 7 баллах и в один этаж при 8}
        unless:
          - if: (design_seismicity <= 7 and storeys_with_high_basement <= 3) or (design_seismicity == 8 and storeys_with_high_basement == 1)
            title:
              en: plain blocks are allowed in three storeys at 7, and in one at 8
              ru: неармированные блоки допускаются до трёх этажей при 7 баллах и в один этаж при 8
        given: {storey_count: 4}
        examples:
          - {building.blocks_reinforced: true, expect: pass}
          - {building.blocks_reinforced: false, expect: violation}
          - {design_seismicity: 7, building.blocks_reinforced: false, storey_count: 3, expect: pass}
          - {design_seismicity: 7, building.blocks_reinforced: false, storey_count: 4, expect: violation}
          - {building.blocks_reinforced: false, storey_count: 1, expect: pass}
          - {building.blocks_reinforced: false, storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, building.blocks_reinforced: false, expect: violation}
          - {building.blocks_reinforced: false, storey_count: 1, raised_basement: true, basement_rise: 2 m, expect: violation}
      - id: block-side-bars
        title:
          en: Each side face of a block has two vertical bars
          ru: По каждой боковой грани блока стоят два вертикальных стержня
        for: compartment
        when: >-
          building.blocks_reinforced or (not stated(building.blocks_reinforced) and stated(building.block_side_bars) and
          bar_count(building.block_side_bars) > 0)
        require: bar_count(building.block_side_bars, 8 mm) >= 2
        defect: {en: "A side face of the block has too few vertical bars of 8 mm or more[: {actual} against a minimum of {limit}]", ru: "По боковой грани блока недостаточно вертикальных стержней диаметром от 8 мм[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the number of such bars[ to {limit}] at each side face", ru: "Увеличить число таких стержней[ до {limit}] по каждой боковой грани"}
        interpretation:
          en: The class named, А240, is the lowest, so any class meets it.
          ru: Названный класс А240 — низший, поэтому подходит любой.
        examples:
          - {building.block_side_bars: 2d8, expect: pass}
          - {building.block_side_bars: 1d12, expect: violation}
          - {building.block_side_bars: none, expect: unknown}
          - {building.block_side_bars: none, building.blocks_reinforced: true, expect: violation}
          - {building.block_side_bars: 2d7.9, expect: violation}
          - {building.blocks_reinforced: false, expect: not_applicable}
      - id: block-steel-calculated
        title: {en: Vertical steel of the blocks is set by calculation, ru: Вертикальная арматура блоков назначена по расчёту}
        for: compartment
        review:
          en: Is the vertical steel of the blocks confirmed by calculation?
          ru: Подтверждена ли расчётом вертикальная арматура блоков?
        defect: {en: The vertical steel of the blocks is not calculated, ru: Вертикальная арматура блоков не подтверждена расчётом}
        remedy: {en: Submit its analysis, ru: Представить расчёт армирования}
      - id: blocks-grooved
        title: {en: Block ends have grooves or rebates, ru: Торцы блоков имеют пазы или четверти}
        for: compartment
        require: building.blocks_grooved
        defect: {en: The ends of the wall blocks have neither grooves nor rebates, ru: Торцы стеновых блоков не имеют пазов или четвертей}
        remedy: {en: Use blocks with grooved or rebated ends, ru: Принять блоки с пазами или четвертями на вертикальных торцах}
        examples:
          - {building.blocks_grooved: true, expect: pass}
          - {building.blocks_grooved: false, expect: violation}
      - id: blocks-welded
        title: {en: Blocks are joined by welding, ru: Блоки соединены сваркой}
        topic: large-block-welding
        for: compartment
        when: not stated(block_connection) or block_connection != friction
        require: building.blocks_welded
        defect: {en: The wall blocks are not welded together, ru: Стеновые блоки не соединены сваркой}
        remedy: {en: Weld their inserts or starter bars, ru: Предусмотреть сварку закладных деталей или выпусков арматуры}
        interpretation:
          en: Walls that clause 6.13.2 allows on friction and keys alone are not asked for welding.
          ru: От стен, которые п. 6.13.2 допускает на трении и шпонках, сварка не требуется.
        examples:
          - {building.blocks_welded: true, expect: pass}
          - {building.blocks_welded: false, expect: violation}
          - {block_connection: friction, expect: not_applicable}
      - id: block-bars-full-height
        title:
          en: Bars of pier blocks are joined from the foundation to the top belt
          ru: Арматура простеночных блоков соединена от фундамента до верхнего пояса
        for: compartment
        when: not stated(building.blocks_reinforced) or building.blocks_reinforced
        let:
          broken: >-
            any(stated(f.vertical_bars_anchored) and not f.vertical_bars_anchored for f in listed(foundations))
            or (stated(building.wall_bars_tied_to_belts) and not building.wall_bars_tied_to_belts)
            or (stated(building.wall_bars_continuous) and not building.wall_bars_continuous)
        require: building.block_bars_full_height and not broken
        defect: {en: The vertical bars of the pier blocks are not joined from the foundation to the top belt, ru: Вертикальная арматура простеночных блоков не образует непрерывной связи от фундамента до верхнего пояса}
        remedy: {en: "Join them to the foundation starters, the neighbouring blocks and the belts", ru: "Соединить арматуру с выпусками фундамента, арматурой смежных блоков и поясами"}
        examples:
          - {building.block_bars_full_height: true, expect: pass}
          - {building.block_bars_full_height: false, expect: violation}
          - {foundations: [{vertical_bars_anchored: false}], expect: violation}
          - {building.wall_bars_tied_to_belts: false, expect: violation}
          - {building.wall_bars_continuous: false, expect: violation}
