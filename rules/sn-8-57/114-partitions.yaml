# Partitions.
when: design_seismicity >= 7 and acts_as_partition
given: {design_seismicity: 7, acts_as_partition: true}
clauses:
  - clause: "114"
    title: {en: Masonry partitions, ru: Каменные перегородки}
    rules:
      - id: acts-as-partition
        title: {en: the wall is a partition, ru: стена является перегородкой}
        for: wall
        derive: acts_as_partition
        value: not load_bearing and not exterior and not self_bearing and not infill
        given: {acts_as_partition: ~, load_bearing: false, exterior: false}
        examples:
          - {exterior: false, expect: true}
          - {exterior: true, expect: false}
          - {load_bearing: true, expect: false}
          - {self_bearing: true, expect: false}
          - {infill: true, expect: false}
      - id: partition-tied-to-walls
        title: {en: A masonry partition is tied to the walls, ru: Каменная перегородка связана со стенами}
        cite: item б
        topic: partition-ties
        for: wall
        when: partition_construction in [masonry, gypsum_blocks]
        require: partition_tied_to_walls
        interpretation:
          en: Gypsum blocks laid in courses count as masonry throughout this clause.
          ru: Кладка из гипсовых плит и блоков во всём пункте считается каменной.
        given: {partition_construction: masonry}
        examples:
          - {partition_tied_to_walls: true, expect: pass}
          - {partition_tied_to_walls: false, expect: violation}
          - {partition_construction: framed, expect: not_applicable}
          - {acts_as_partition: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {partition_construction: gypsum_blocks, partition_tied_to_walls: false, expect: violation}
      - id: partition-tied-to-floor
        title:
          en: A masonry partition over 3 m long is tied to the floor
          ru: Каменная перегородка длиннее 3 м связана с перекрытием
        cite: item б
        topic: partition-floor-ties
        for: wall
        when: partition_construction in [masonry, gypsum_blocks] and length > 3 m
        require: partition_tied_to_floor
        given: {partition_construction: masonry, length: 3.01 m}
        examples:
          - {partition_tied_to_floor: true, expect: pass}
          - {partition_tied_to_floor: false, expect: violation}
          - {length: 3 m, expect: not_applicable}
      - id: partition-bar-spacing
        title:
          en: A thin masonry partition is reinforced often enough
          ru: Тонкая каменная перегородка армирована достаточно часто
        cite: item а
        topic: partition-bar-spacing
        for: wall
        when: partition_construction in [masonry, gypsum_blocks] and thickness <= 15 cm and design_seismicity >= 8
        require: partition_bar_spacing <= 70 cm
        given: {partition_construction: masonry, thickness: 15 cm, design_seismicity: 8}
        examples:
          - {partition_bar_spacing: 70 cm, expect: pass}
          - {partition_bar_spacing: 71 cm, expect: violation}
          - {thickness: 15.1 cm, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
      - id: partition-bar-area
        title:
          en: A reinforced joint of a thin partition has enough steel
          ru: В армированном шве тонкой перегородки достаточно арматуры
        cite: item а
        topic: partition-bar-area
        for: wall
        when: partition_construction in [masonry, gypsum_blocks] and thickness <= 15 cm and design_seismicity >= 8
        require: partition_bar_area >= 0.2 cm2
        given: {partition_construction: masonry, thickness: 15 cm, design_seismicity: 8}
        examples:
          - {partition_bar_area: 0.2 cm2, expect: pass}
          - {partition_bar_area: 0.199 cm2, expect: violation}
          - {thickness: 15.1 cm, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "115"
    title: {en: Panel partitions, ru: Крупнопанельные перегородки}
    rules:
      - id: partition-type
        title: {en: A partition is of large panels, ru: Перегородка крупнопанельная}
        topic: partition-type
        for: wall
        require: partition_construction == large_panel
        force: recommended
        examples:
          - {partition_construction: large_panel, expect: pass}
          - {partition_construction: masonry, expect: advisory}
      - id: partition-panels-reinforced
        title: {en: "At intensity 9, partition panels are reinforced", ru: При 9 баллах панели перегородок армированы}
        for: wall
        when: partition_construction == large_panel and design_seismicity >= 9
        require: partition_panels_reinforced
        given: {partition_construction: large_panel, design_seismicity: 9}
        examples:
          - {partition_panels_reinforced: true, expect: pass}
          - {partition_panels_reinforced: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
