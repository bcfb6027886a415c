# Large blocks, their belts and their junctions.
when: large_block_walls
given: {design_seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "4.9"
    title: {en: Buildings with walls of large blocks, uk: Будівлі зі стінами з великих блоків}
    tables:
      max_friction_storeys:
        by: [design_seismicity]
        rows: {7: 3, 8: 1, 9: forbidden}
    rules:
      - id: large-block-walls
        title: {en: large-block walls under seismic requirements, uk: "великоблокові стіни, до яких діють сейсмічні вимоги"}
        cite: table 4.1, row 6
        for: building
        derive: large_block_walls
        value: >-
          structure == large_block and (design_seismicity >= 7 or (design_seismicity == 6 and block_connection !=
          vertical_steel))
        interpretation:
          en: Table 4.1 limits such buildings from 6, unless they have continuous vertical steel, so requirements that name no seismicity apply from 6.
          uk: Таблиця 4.1 обмежує такі будівлі від 6 балів, якщо вони не мають суцільного вертикального армування, тому вимоги без зазначеної сейсмічності діють від 6 балів.
        examples:
          - {design_seismicity: 7, expect: true}
          - {design_seismicity: 6, block_connection: welded, expect: true}
          - {design_seismicity: 6, block_connection: vertical_steel, expect: false}
          - {design_seismicity: 5, block_connection: welded, expect: false}
          - {structure: masonry, expect: false}
      - id: built-up-blocks
        title: {en: the blocks are built up of brick or stone, uk: блоки виготовлено з цегли або каменю}
        cite: paragraph 1
        for: compartment
        let:
          cast: masonry_unit in [cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete]
          concrete_units: masonry_unit in [solid_concrete_stone, hollow_concrete_stone, cellular_concrete_block]
        derive: built_up_blocks
        value: not (cast or concrete_units) or (stated(bond_strength) and not (stated(masonry_unit) and cast))
        interpretation:
          en: A concrete unit may be the large block itself, so it counts as built up only when a bond is stated.
          uk: Бетонним виробом може бути сам великий блок, тому він вважається складеним, лише якщо задано зчеплення.
        examples:
          - {masonry_unit: tuff, expect: true}
          - {masonry_unit: solid_concrete_stone, expect: false}
          - {masonry_unit: solid_concrete_stone, bond_strength: 100 kPa, expect: true}
          - {masonry_unit: cast_concrete, bond_strength: 100 kPa, expect: false}
      - id: block-bond
        title:
          en: Units in a built-up block are bonded strongly enough
          uk: Зчеплення цегли або каменю з розчином у блоках достатнє
        cite: paragraph 1
        topic: large-block-bond
        for: compartment
        when: built_up_blocks
        require: bond_strength >= 120 kPa
        unless:
          - if: bond_strength >= 1.2 kgf/cm2
            title: {en: "the bond reaches 1.2 kgf/cm², which the text equates with 120 kPa", uk: "зчеплення досягає 1,2 кгс/см², які текст прирівнює до 120 кПа"}
        given: {masonry_unit: solid_brick}
        examples:
          - {bond_strength: 1.2 kgf/cm2, expect: pass}
          - {bond_strength: 117 kPa, expect: violation, limit: 120 kPa}
          - {masonry_unit: ~, bond_strength: 100 kPa, expect: violation}
          - {masonry_unit: tuff, bond_strength: 100 kPa, expect: violation}
          - {masonry_unit: solid_concrete_stone, expect: not_applicable}
      - id: blocks-vibrated
        title: {en: Brick blocks are made with vibration, uk: Цегляні блоки виготовлено з вібруванням}
        cite: paragraph 1
        for: compartment
        when: built_up_blocks
        require: building.blocks_vibrated
        given: {masonry_unit: solid_brick}
        examples:
          - {building.blocks_vibrated: true, expect: pass}
          - {building.blocks_vibrated: false, expect: violation}
      - id: block-rows
        title: {en: A storey has at least two courses of blocks, uk: Розрізка стін щонайменше дворядна}
        cite: paragraph 1, items a to c
        for: compartment
        require: block_rows >= 2
        examples:
          - {block_rows: 2, expect: pass}
          - {block_rows: 1, expect: violation}
      - id: friction-block-storeys
        title:
          en: Blocks held only by friction and keys are used in low buildings
          uk: Блоки, що тримаються тертям і шпонками, застосовано в невисокій будівлі
        cite: paragraph 1, items a to c
        topic: large-block-friction-storeys
        for: compartment
        when: >-
          design_seismicity >= 7 and (block_connection == friction or (block_connection in [welded,
          vertical_steel] and block_rows > 2))
        require: counted_storeys <= max_friction_storeys
        interpretation:
          en: Welded walls in more courses than item b allows are held to item a. Item a gives no figure for 9, which is read as not permitted.
          uk: До стін на зварюванні з більшою кількістю рядів, ніж у пункті б, застосовано пункт а. Для 9 балів числа в ньому немає, що прочитано як заборону.
        given: {block_connection: friction}
        examples:
          - {design_seismicity: 7, storey_count: 3, expect: pass}
          - {design_seismicity: 7, storey_count: 4, expect: violation}
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, expect: violation}
          - {block_connection: welded, block_rows: 2, storey_count: 4, expect: not_applicable}
          - {block_connection: welded, block_rows: 3, storey_count: 4, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: blocks-reinforced
        title: {en: Blocks are reinforced with space cages, uk: Блоки армовано просторовими каркасами}
        cite: paragraphs 2 and 3
        topic: large-block-cages
        for: compartment
        require: building.blocks_reinforced
        unless:
          - if: (design_seismicity <= 7 and counted_storeys <= 3) or (design_seismicity == 8 and counted_storeys == 1)
            title:
              en: plain blocks are allowed in three storeys at 7, and in one at 8
              uk: неармовані блоки допускаються до трьох поверхів за 7 балів і в один поверх за 8
        given: {storey_count: 4}
        examples:
          - {building.blocks_reinforced: true, expect: pass}
          - {building.blocks_reinforced: false, expect: violation}
          - {design_seismicity: 7, building.blocks_reinforced: false, storey_count: 3, expect: pass}
          - {design_seismicity: 7, building.blocks_reinforced: false, storey_count: 4, expect: violation}
          - {building.blocks_reinforced: false, storey_count: 1, expect: pass}
          - {building.blocks_reinforced: false, storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, building.blocks_reinforced: false, expect: violation}
      - id: belt-block-joints
        title:
          en: Lintel blocks are welded at two levels, and the joints concreted
          uk: Блоки-перемички зварено у двох рівнях, стики замонолічено
        cite: paragraph 4
        for: compartment
        when: building.belt_blocks
        require: belt_splice == welded_two_levels and belt_joints_concreted
        given: {building.belt_blocks: true, belt_joints_concreted: true}
        examples:
          - {belt_splice: welded_two_levels, expect: pass}
          - {belt_splice: welded_one_level, expect: violation}
          - {belt_splice: welded_two_levels, belt_joints_concreted: false, expect: violation}
      - id: own-belt-block-joints
        title:
          en: A belt with joints of its own has them welded and concreted
          uk: Власні стики пояса зварено та замонолічено
        cite: paragraph 4
        for: belt
        when: building.belt_blocks and restated(belt_splice, belt_joints_concreted)
        require: belt_splice == welded_two_levels and belt_joints_concreted
        given: {building.belt_blocks: true}
        examples:
          - {belt.belt_splice: welded_two_levels, belt_joints_concreted: true, expect: pass}
          - {belt.belt_splice: lapped, expect: violation}
          - {building.belt_splice: lapped, expect: not_applicable}
      - id: block-wall-has-belt
        title:
          en: A block wall under precast slabs has a cast belt
          uk: По блоковій стіні під збірними плитами влаштовано монолітний пояс
        cite: paragraph 5
        topic: belt-present
        for: wall
        when: main_wall
        require: count(belts) >= 1
        interpretation:
          en: Belts are named among the ties between walls, so they are required under any floor.
          uk: Пояси названо серед зв'язків між стінами, тому вони потрібні за будь-яких перекриттів.
        given: {load_bearing: true}
        examples:
          - {belts: [{}], expect: pass}
          - {belts: [], expect: violation}
          - {main_wall: true, floors: steel_beams, belts: [], expect: violation}
          - {main_wall: false, expect: not_applicable}
      - id: block-belts-described
        title: {en: The belts are described, uk: Пояси описано}
        cite: paragraph 5
        for: compartment
        when: count(listed(belts)) == 0
        require: >-
          not any(stated(d.edged_by_belt) and not d.edged_by_belt and d.precast_deck for d in listed(floor_decks)) and (if
          any(belts) then true else not_stated)
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          uk: Якщо файл закриває перелік цих частин, не внісши жодної, рішення залишається за інженером.
        examples:
          - {expect: unknown}
          - {floor_decks: [{edged_by_belt: false}], expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
          - {storeys: [], expect: review}
      - id: block-belt-material
        title: {en: A belt at precast slabs is of concrete, uk: Пояс на рівні збірних плит бетонний}
        cite: paragraph 5
        topic: belt-material
        for: belt
        require: material == reinforced_concrete
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: reinforced_brick, expect: violation}
      - id: block-belt-starters
        title:
          en: The belts join the bars of the slabs and of the belt blocks
          uk: Пояси об'єднують випуски з плит і з поясних блоків
        cite: paragraph 5
        for: compartment
        when: has_precast_floors
        require: building.slabs_anchored_to_belts and (not building.belt_blocks or building.belt_blocks_keyed_to_belt)
        given: {building.belt_blocks: true, building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: true}
        examples:
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: true, expect: pass}
          - {building.slabs_anchored_to_belts: false, building.belt_blocks_keyed_to_belt: true, expect: violation}
          - {building.slabs_anchored_to_belts: true, building.belt_blocks_keyed_to_belt: false, expect: violation}
          - {building.belt_blocks: false, building.belt_blocks_keyed_to_belt: false, expect: pass}
      - id: block-junction-grooves
        title: {en: Vertical joints between abutting walls are concreted, uk: Вертикальні стики прилеглих стін замонолічено}
        cite: paragraph 6
        for: compartment
        require: building.perpends_filled
        examples:
          - {building.perpends_filled: true, expect: pass}
          - {building.perpends_filled: false, expect: violation}
      - id: block-junction-meshes
        title:
          en: Wall junctions have meshes in every bed joint
          uk: У сполученнях стін сітки укладено в кожному горизонтальному шві
        cite: paragraph 6
        for: compartment
        require: building.block_meshes_every_joint
        examples:
          - {building.block_meshes_every_joint: true, expect: pass}
          - {building.block_meshes_every_joint: false, expect: violation}
