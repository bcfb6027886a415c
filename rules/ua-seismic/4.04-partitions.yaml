# Partitions.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.4"
    title: {en: "Partitions, balconies and architectural features", uk: "Перегородки, балкони та архітектурні елементи"}
    rules:
      - id: acts-as-partition
        title: {en: the wall is a partition, uk: стіна є перегородкою}
        cite: paragraph 1
        for: wall
        derive: acts_as_partition
        value: not load_bearing and not exterior and not self_bearing and not infill
        given: {load_bearing: false, exterior: false}
        examples:
          - {exterior: false, expect: true}
          - {exterior: true, expect: false}
          - {load_bearing: true, expect: false}
          - {self_bearing: true, expect: false}
          - {infill: true, expect: false}
      - id: partitions-of-building
        title: {en: partitions are described only for the whole building, uk: перегородки описано лише для будівлі в цілому}
        cite: paragraph 1
        for: building
        derive: acts_as_partition
        value: >-
          (stated(partition_construction) or stated(partition_ties_slide) or stated(partition_tied_to_walls) or
          stated(partition_tied_to_floor) or stated(partition_ties_rigid_across) or stated(partition_gap) or
          stated(partition_gap_elastic) or stated(partition_bar_spacing) or stated(partition_bar_courses) or
          stated(partition_bar_area) or stated(partition_bond_strength) or partition_fails_unstrengthened) and not
          any(stated(w.load_bearing) and stated(w.exterior) and w.acts_as_partition for w in listed(walls))
        examples:
          - {partition_construction: masonry, expect: true}
          - {partition_gap: 0 mm, expect: true}
          - {partition_gap: 0 mm, compartments: [{storeys: [{walls: [{load_bearing: false, exterior: false}]}]}], expect: false}
          - {expect: false}
          - {partition_fails_unstrengthened: true, expect: true}
      - id: partitions-designed
        title: {en: Partitions are designed for load across them, uk: Перегородки розраховано на навантаження з площини}
        cite: paragraph 3
        topic: partition-design
        for: building
        when: acts_as_partition or any(w.acts_as_partition for w in listed(walls))
        review:
          en: Does a calculation show that the partitions and their fixings resist the out-of-plane seismic load?
          uk: Чи підтверджено розрахунком міцність перегородок та їхніх кріплень із площини?
      - id: typical-partition-storeys
        title:
          en: The building is low enough for its partitions of small units
          uk: Поверховість будівлі допускає її перегородки з дрібних виробів
        cite: paragraph 1
        for: compartment
        # Partitions that are entered as walls get the same check one by one.
        when: stated(partition_construction) and partition_construction in [masonry, gypsum_blocks] and not any(w.acts_as_partition for w in listed(walls))
        require: counted_storeys <= max_storeys_with_block_partitions
        given: {partition_construction: masonry}
        examples:
          - {storey_count: 9, expect: pass}
          - {storey_count: 10, expect: violation}
          - {storeys: [{walls: [{acts_as_partition: true}]}], expect: not_applicable}
          - {partition_construction: framed, expect: not_applicable}
  - clause: "4.4"
    title: {en: "Partitions, balconies and architectural features", uk: "Перегородки, балкони та архітектурні елементи"}
    when: acts_as_partition
    given: {acts_as_partition: true}
    tables:
      max_storeys_with_block_partitions:
        cite: paragraph 1
        by: [design_seismicity]
        rows: {"6, 7, 8": 9, 9: 5}
    rules:
      - id: partition-type
        title: {en: "A partition is light, of panels or framed", uk: "Перегородка легка, великопанельна або каркасна"}
        cite: paragraph 1
        topic: partition-type
        for: wall
        require: partition_construction in [large_panel, framed]
        force: as_a_rule
        unless:
          - if: compartment.counted_storeys <= max_storeys_with_block_partitions
            title:
              en: the building is low enough for partitions of small units
              uk: поверховість будівлі допускає перегородки з дрібних виробів
        given: {compartment.storey_count: 10}
        examples:
          - {partition_construction: large_panel, expect: pass}
          - {partition_construction: framed, expect: pass}
          - {partition_construction: masonry, expect: advisory}
          - {partition_construction: masonry, compartment.storey_count: 9, expect: pass}
          - {acts_as_partition: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: block-partition-storeys
        title:
          en: Partitions of small units only in low enough buildings
          uk: Перегородки з дрібних виробів — лише за допустимої поверховості
        cite: paragraph 1
        for: wall
        when: partition_construction in [masonry, gypsum_blocks]
        require: compartment.counted_storeys <= max_storeys_with_block_partitions
        given: {partition_construction: masonry}
        examples:
          - {compartment.storey_count: 9, expect: pass}
          - {compartment.storey_count: 10, expect: violation}
          - {design_seismicity: 7, compartment.storey_count: 9, expect: pass}
          - {design_seismicity: 8, compartment.storey_count: 9, expect: pass}
          - {design_seismicity: 9, compartment.storey_count: 5, expect: pass}
          - {design_seismicity: 9, compartment.storey_count: 6, expect: violation}
          - {partition_construction: framed, expect: not_applicable}
      - id: partition-tied-to-walls
        title: {en: A partition is fixed to walls or columns, uk: Перегородку прикріплено до стін або колон}
        cite: paragraph 2
        topic: partition-ties
        for: [wall, building]
        require: partition_tied_to_walls
        examples:
          - {partition_tied_to_walls: true, expect: pass}
          - {partition_tied_to_walls: false, expect: violation}
      - id: partition-tied-to-floor
        title:
          en: A partition over 3 m long is tied to the floor
          uk: Перегородку, довшу за 3 м, прикріплено до перекриття
        cite: paragraph 2
        topic: partition-floor-ties
        for: wall
        when: length > 3 m
        require: partition_tied_to_floor
        given: {length: 3.01 m}
        examples:
          - {partition_tied_to_floor: true, expect: pass}
          - {partition_tied_to_floor: false, expect: violation}
          - {length: 3 m, expect: not_applicable}
      - id: long-partitions-described
        title:
          en: Partitions are tied to the floor above, or entered with their lengths
          uk: Перегородки прикріплено до перекриття або описано з їхніми довжинами
        cite: paragraph 2
        for: building
        when: not partition_tied_to_floor and not any(w.acts_as_partition for w in walls)
        review:
          en: The file lists no partition. Are all those longer than 3 m tied to the floor above?
          uk: У файлі немає перегородок. Чи прикріплено до перекриття всі перегородки, довші за 3 м?
        given: {acts_as_partition: true}
        examples:
          - {partition_tied_to_floor: true, expect: not_applicable}
          - {partition_tied_to_floor: false, expect: unknown}
      - id: partition-ties-slide
        title:
          en: Fixings pass no load in the partition's plane
          uk: Кріплення не передають навантаження в площині перегородки
        cite: paragraph 2
        topic: partition-sliding-ties
        for: [wall, building]
        require: partition_ties_slide
        examples:
          - {partition_ties_slide: true, expect: pass}
          - {partition_ties_slide: false, expect: violation}
      - id: partition-ties-rigid
        title: {en: Fixings hold the partition out of its plane, uk: Кріплення утримують перегородку з площини}
        cite: paragraph 2
        for: [wall, building]
        require: partition_ties_rigid_across
        examples:
          - {partition_ties_rigid_across: true, expect: pass}
          - {partition_ties_rigid_across: false, expect: violation}
      - id: partition-gap
        title: {en: The gap round a partition has the least width, uk: Шов біля перегородки не вужчий за найменший}
        cite: paragraph 3
        topic: partition-gap
        for: [wall, building]
        require: partition_gap >= 20 mm
        examples:
          - {partition_gap: 20 mm, expect: pass}
          - {partition_gap: 19.9 mm, expect: violation}
      - id: partition-gap-for-drift
        title: {en: The gap round a partition takes the storey's movement, uk: Шов біля перегородки вміщує перекіс поверху}
        cite: paragraph 3
        for: [wall, building]
        require: partition_gap >= partition_gap_movement
        given: {partition_gap_movement: 25 mm}
        examples:
          - {partition_gap: 25 mm, expect: pass}
          - {partition_gap: 24 mm, expect: violation}
      - id: partition-gap-fill
        title:
          en: The gap round a partition has an elastic fill
          uk: Шов біля перегородки заповнено еластичним матеріалом
        cite: paragraph 3
        for: [wall, building]
        require: partition_gap_elastic
        examples:
          - {partition_gap_elastic: true, expect: pass}
          - {partition_gap_elastic: false, expect: violation}
      - id: partition-bar-spacing
        title: {en: A masonry partition is reinforced often enough, uk: Кам'яну перегородку армовано достатньо часто}
        cite: paragraph 4
        topic: partition-bar-spacing
        for: [wall, building]
        when: partition_construction == masonry
        require: partition_bar_spacing <= 70 cm
        given: {partition_construction: masonry}
        examples:
          - {partition_bar_spacing: 70 cm, expect: pass}
          - {partition_bar_spacing: 71 cm, expect: violation}
      - id: gypsum-partition-bars
        title: {en: A gypsum partition is reinforced every second course, uk: Гіпсову перегородку армовано через два ряди}
        cite: paragraph 4
        for: [wall, building]
        when: partition_construction == gypsum_blocks
        require: partition_bar_courses <= 2
        given: {partition_construction: gypsum_blocks}
        examples:
          - {partition_bar_courses: 2, expect: pass}
          - {partition_bar_courses: 3, expect: violation}
      - id: partition-bar-area
        title:
          en: A reinforced joint of a partition has enough steel
          uk: В армованому шві перегородки достатньо арматури
        cite: paragraph 4
        topic: partition-bar-area
        for: [wall, building]
        when: partition_construction in [masonry, gypsum_blocks]
        require: partition_bar_area >= 0.2 cm2
        given: {partition_construction: masonry}
        examples:
          - {partition_bar_area: 0.2 cm2, expect: pass}
          - {partition_bar_area: 0.199 cm2, expect: violation}
      - id: weak-partition-strengthened
        title:
          en: A weak or poorly bonded partition has reinforced render and posts
          uk: Слабку перегородку підсилено армованою штукатуркою та стояками
        cite: paragraph 4
        topic: partition-meshes
        for: [wall, building]
        when: partition_construction in [masonry, gypsum_blocks] and (partition_fails_unstrengthened or partition_bond_strength < min(60 kPa, 0.6 kgf/cm2))
        require: partition_meshed and partition_posts
        interpretation:
          en: The text equates 60 kPa with 0.6 kgf/cm², which is 58.8 kPa; either figure is enough.
          uk: Текст прирівнює 60 кПа до 0,6 кгс/см², тобто 58,8 кПа; достатньо будь-якого з цих значень.
        given: {partition_construction: masonry, partition_bond_strength: 58 kPa}
        examples:
          - {partition_meshed: true, partition_posts: true, expect: pass}
          - {partition_meshed: false, partition_posts: true, expect: violation}
          - {partition_meshed: true, partition_posts: false, expect: violation}
          - {partition_bond_strength: 0.6 kgf/cm2, expect: not_applicable}
          - {partition_bond_strength: 60 kPa, expect: not_applicable}
          - {partition_bond_strength: 100 kPa, partition_fails_unstrengthened: true, partition_meshed: false, expect: violation}
