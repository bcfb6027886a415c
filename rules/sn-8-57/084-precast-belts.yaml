when: >-
  design_seismicity >= 7
  and structure in [masonry, reinforced_masonry, complex_masonry, large_block, rc_frame, steel_frame]
given: {design_seismicity: 8, structure: large_block}
clauses:
  - clause: "84"
    title: {en: Belts of large-block buildings, ru: Пояса крупноблочных зданий}
    rules:
      - id: belt-blocks
        title: {en: Reinforced lintel blocks form the belts, ru: Пояса выполнены из армированных блоков-перемычек}
        for: compartment
        when: laid_in_large_blocks
        require: building.belt_blocks
        force: recommended
        examples:
          - {building.belt_blocks: true, expect: pass}
          - {building.belt_blocks: false, expect: advisory}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, building.belt_blocks: true, expect: not_applicable}
          - {design_seismicity: 7, building.belt_blocks: true, expect: pass}
      - id: belt-block-joints
        title:
          en: Lintel blocks are welded at two levels or joined by concreted loops
          ru: Блоки-перемычки сварены в двух уровнях или соединены замоноличенными петлями
        for: compartment
        when: laid_in_large_blocks and building.belt_blocks
        require: belt_splice in [welded_two_levels, loops]
        given: {building.belt_blocks: true}
        examples:
          - {belt_splice: loops, expect: pass}
          - {belt_splice: welded_one_level, expect: violation}
      - id: belt-loop-bars
        title: {en: Vertical bars stand in the loops of belt joints, ru: В петлях стыков пояса установлены вертикальные стержни}
        for: compartment
        when: (laid_in_large_blocks or building.precast_belts_used) and belt_splice == loops
        require: belt_loops_pinned
        given: {belt_splice: loops}
        examples:
          - {belt_loops_pinned: true, expect: pass}
          - {belt_loops_pinned: false, expect: violation}
      - id: block-belt-dowels
        title:
          en: Bars of 5 to 8 mm tie the vertical joints to the belts
          ru: Пояса связаны с кладкой стержнями 5–8 мм в вертикальных швах
        for: compartment
        when: laid_in_large_blocks
        require: building.block_belt_dowel_diameter >= 5 mm
        examples:
          - {building.block_belt_dowel_diameter: 5 mm, expect: pass}
          - {building.block_belt_dowel_diameter: 4.9 mm, expect: violation}
          - {structure: masonry, masonry_course_height: 60 cm, building.block_belt_dowel_diameter: 4 mm, expect: violation}
      - id: block-belt-dowels-fit
        title: {en: Those bars fit the vertical joints, ru: Эти стержни умещаются в вертикальных швах}
        for: compartment
        when: laid_in_large_blocks
        require: building.block_belt_dowel_diameter <= 8 mm
        force: recommended
        interpretation:
          en: Bars above the range are no weaker, but they are harder to embed, so they give an advisory.
          ru: Стержни толще диапазона не слабее, но их труднее заделать, поэтому даётся замечание.
        examples:
          - {building.block_belt_dowel_diameter: 8 mm, expect: pass}
          - {building.block_belt_dowel_diameter: 8.1 mm, expect: advisory}
  - clause: "85"
    title: {en: Precast belts, ru: Сборные пояса}
    rules:
      - id: belt-is-precast
        title: {en: the belts are precast, ru: пояса сборные}
        for: [compartment, belt]
        derive: belt_is_precast
        value: >-
          building.precast_belts_used or (not stated(building.precast_belts_used) and structure != large_block
          and ((stated(belt_splice) and belt_splice != none) or stated(building.belt_bed_mortar_grade)))
        given: {structure: masonry}
        examples:
          - {belt_splice: lapped, expect: true}
          - {building.belt_bed_mortar_grade: 25, expect: true}
          - {belt_splice: none, expect: false}
          - {belt_splice: lapped, building.precast_belts_used: false, expect: false}
          - {belt_splice: lapped, structure: large_block, expect: false}
      - id: unlisted-precast-belt-joints
        title:
          en: Precast belts are welded at top and bottom or joined by loops
          ru: Стыки сборных поясов сварены поверху и понизу или выполнены на петлях
        cite: items a and c
        for: compartment
        when: belt_is_precast and count(listed(belts)) == 0
        require: belt_splice in [welded_two_levels, loops]
        given: {building.precast_belts_used: true}
        examples:
          - {belt_splice: loops, expect: pass}
          - {belt_splice: lapped, expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
      - id: unlisted-precast-belt-bedding
        title:
          en: Precast belts are bedded in mortar a grade above that of the walls
          ru: Сборные пояса уложены на растворе на ступень выше раствора стен
        cite: item d
        for: compartment
        when: belt_is_precast and count(listed(belts)) == 0
        require: building.belt_bed_mortar_grade > mortar_grade
        given: {building.precast_belts_used: true, mortar_grade: 25}
        examples:
          - {building.belt_bed_mortar_grade: 50, expect: pass}
          - {building.belt_bed_mortar_grade: 25, expect: violation}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
      - id: belt-loops-concreted
        title: {en: Looped joints of belts are concreted, ru: Петлевые стыки поясов замоноличены}
        cite: item a
        for: compartment
        when: (laid_in_large_blocks or belt_is_precast) and belt_splice == loops
        require: belt_joints_concreted
        given: {belt_splice: loops}
        examples:
          - {belt_joints_concreted: true, expect: pass}
          - {belt_joints_concreted: false, structure: masonry, expect: violation}
          - {belt_splice: welded_two_levels, expect: not_applicable}
      - id: precast-belt-joints
        title:
          en: A precast belt is welded at top and bottom or joined by loops, never just lapped
          ru: Сборный пояс сварен поверху и понизу или соединён петлями, но не внахлёстку без сварки
        cite: items a and c
        for: belt
        when: belt_is_precast
        require: belt_splice in [welded_two_levels, loops]
        given: {building.precast_belts_used: true}
        examples:
          - {belt_splice: welded_two_levels, expect: pass}
          - {belt_splice: lapped, expect: violation}
          - {belt_splice: loops, expect: pass}
          - {belt_splice: welded_one_level, expect: violation}
          - {building.precast_belts_used: false, expect: not_applicable}
          - {structure: rc_frame, building.precast_belts_used: true, belt_splice: lapped, expect: violation}
      - id: precast-belt-welds
        title: {en: Welds in belt joints are eight bar diameters long, ru: Длина сварного стыка пояса не менее восьми диаметров}
        cite: item b
        for: belt
        when: belt_is_precast and belt_splice in [welded_two_levels, welded_one_level]
        require: belt_weld_length >= 8 * largest_bar(bars)
        given: {building.precast_belts_used: true, belt_splice: welded_two_levels, bars: 4d12}
        examples:
          - {belt_weld_length: 96 mm, expect: pass}
          - {belt_weld_length: 95 mm, expect: violation}
      - id: precast-belt-bedding
        title:
          en: A precast belt is bedded in mortar a grade above that of the walls
          ru: Сборный пояс уложен на растворе на ступень выше раствора стен
        cite: item d
        for: belt
        when: belt_is_precast
        require: building.belt_bed_mortar_grade > wall.mortar_grade
        given: {building.precast_belts_used: true, wall.mortar_grade: 25}
        examples:
          - {building.belt_bed_mortar_grade: 50, expect: pass}
          - {building.belt_bed_mortar_grade: 25, expect: violation}
