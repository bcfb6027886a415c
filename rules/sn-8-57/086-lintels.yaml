when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, main_wall: true}
clauses:
  - clause: "86"
    title: {en: Types of lintel, ru: Типы перемычек}
    rules:
      - id: lintel-type
        title:
          en: A lintel is of reinforced concrete or reinforced masonry
          ru: Перемычка железобетонная, железокирпичная или армокаменная
        for: lintel
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and wall.load_bearing and
          material not in [plain_courses, flat_arch, arch]
        require: material in [reinforced_concrete, reinforced_masonry]
        force: as_a_rule
        unless:
          - if: material == timber and masonry_category == 4
            title:
              en: timber lintels are allowed in masonry of category 4
              ru: в кладке 4-й категории допускаются деревянные перемычки
        given: {wall.load_bearing: true}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: steel, expect: advisory}
          - {material: timber, masonry_category: 4, expect: pass}
          - {material: timber, masonry_category: 3, expect: advisory}
          - {material: arch, expect: not_applicable}
          - {design_seismicity: 6, material: reinforced_concrete, expect: not_applicable}
          - {design_seismicity: 7, material: reinforced_concrete, expect: pass}
      - id: stair-exit-lintel
        title:
          en: An escape exit from a stair has a concrete lintel or frame
          ru: Эвакуационный выход из лестничной клетки имеет железобетонную перемычку или раму
        for: opening
        when: >-
          stair_exit and design_seismicity >= 8 and (structure in [masonry, reinforced_masonry, complex_masonry,
          large_block] or ((wall.infill or wall.self_bearing) and not wall.non_masonry))
        let:
          spanned: >-
            any(l.material == reinforced_concrete for l in wall.lintels where l.opening == id) and all(l.material ==
            reinforced_concrete for l in listed(wall.lintels) where l.opening == id)
        require: framed or spanned
        given: {stair_exit: true}
        examples:
          - {wall.lintels: [{opening: opening, material: reinforced_concrete}], expect: pass}
          - {wall.lintels: [{opening: opening, material: reinforced_masonry}], expect: violation}
          - {framed: true, expect: pass}
          - {wall.lintels: [], expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {stair_exit: false, expect: not_applicable}
          - {structure: rc_frame, wall.infill: true, stair_exit: true, design_seismicity: 8, framed: false, wall.lintels: [], expect: violation}
      - id: plain-lintel-seismicity
        title:
          en: Unreinforced masonry lintels are used only at 7, and arches up to 8
          ru: Рядовые и клинчатые перемычки применены лишь при 7 баллах, арочные — до 8
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch]
        require: design_seismicity <= (if material == arch then 8 else 7)
        given: {material: plain_courses}
        examples:
          - {material: flat_arch, design_seismicity: 7, expect: pass}
          - {material: flat_arch, design_seismicity: 8, expect: violation}
          - {material: arch, design_seismicity: 8, expect: pass}
          - {material: arch, design_seismicity: 9, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
      - id: plain-lintel-span
        title:
          en: A plain or arched masonry lintel has a short span
          ru: Пролёт рядовой, клинчатой или арочной перемычки ограничен
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch]
        require: opening.width <= 1.5 m
        given: {material: plain_courses}
        examples:
          - {opening.width: 1.5 m, expect: pass}
          - {opening.width: 1.51 m, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
      - id: plain-lintel-surround
        title:
          en: A plain or flat-arch lintel has enough masonry above and beside it
          ru: Над рядовой или клинчатой перемычкой и по её бокам достаточно кладки
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch]
        require: min(masonry_above, supporting_pier_width) >= 1 m
        given: {material: plain_courses}
        examples:
          - {supporting_pier_width: 1 m, masonry_above: 1 m, expect: pass}
          - {supporting_pier_width: 1 m, masonry_above: 0.99 m, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
          - {masonry_above: 2 m, supporting_pier_width: 0.99 m, expect: violation}
      - id: masonry-lintel-bars
        title: {en: A lintel of small units has four bars, ru: Перемычка из мелкоштучных камней армирована четырьмя стержнями}
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch, reinforced_masonry] and
          not part_of_belt
        require: bar_count(bars, 5 mm) >= 4
        given: {material: plain_courses}
        examples:
          - {bars: 4d5, expect: pass}
          - {bars: 3d8, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
          - {bars: 4d4.9, expect: violation}
          - {part_of_belt: true, expect: not_applicable}
      - id: masonry-lintel-bar-layout
        title:
          en: The bars lie in two joints and reach far enough into the piers
          ru: Стержни размещены в двух швах и достаточно заделаны в простенки
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch, reinforced_masonry] and
          not part_of_belt
        require: bar_embedment >= 40 cm and reinforced_joints >= 2
        given: {material: plain_courses}
        examples:
          - {reinforced_joints: 2, bar_embedment: 40 cm, expect: pass}
          - {reinforced_joints: 2, bar_embedment: 39 cm, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
          - {reinforced_joints: 1, expect: violation}
  - clause: "87"
    title: {en: Width and bearing of lintels, ru: Ширина и заделка перемычек}
    rules:
      - id: lintel-width
        title: {en: A lintel is as wide as its wall, ru: Перемычка устроена на всю толщину стены}
        topic: lintel-width
        for: lintel
        when: >-
          (main_wall and structure in [masonry, reinforced_masonry, complex_masonry, large_block]) or ((wall.infill or
          wall.self_bearing) and not wall.non_masonry and in_frame_building)
        require: width >= wall.thickness - (if wall.faced then min(wall.facing_thickness, 12 cm) else 0 cm)
        force: as_a_rule
        given: {wall.thickness: 51 cm}
        examples:
          - {width: 51 cm, expect: pass}
          - {width: 50.9 cm, expect: advisory}
          - {wall.faced: true, wall.facing_thickness: 15 cm, width: 39 cm, expect: pass}
          - {wall.faced: true, wall.facing_thickness: 15 cm, width: 38.9 cm, expect: advisory}
          - {wall.faced: true, wall.facing_thickness: 8 cm, width: 43 cm, expect: pass}
          - {wall.faced: true, wall.facing_thickness: 8 cm, width: 42 cm, expect: advisory}
          - {structure: rc_frame, wall.infill: true, wall.thickness: 38 cm, width: 12 cm, expect: advisory}
      - id: lintel-bearing
        title: {en: A beam lintel is embedded far enough, ru: Концы балочной перемычки заделаны достаточно глубоко}
        topic: lintel-bearing
        for: lintel
        when: >-
          (main_wall or wall.infill) and structure not in [large_panel, monolithic_wall, timber] and (not
          stated(material) or material in [reinforced_concrete, steel, timber])
        require: bearing_length >= 30 cm
        interpretation:
          en: The lower end of the range 30 to 35 cm is the limit. A lintel of no stated type is taken as a beam.
          ru: Пределом принято нижнее значение диапазона 30–35 см. Перемычка, тип которой не задан, считается балочной.
        examples:
          - {bearing_length: 30 cm, expect: pass}
          - {bearing_length: 29.9 cm, expect: violation}
          - {material: arch, expect: not_applicable}
          - {main_wall: false, expect: not_applicable}
      - id: frame-lintel-tied
        title:
          en: In a frame building a long lintel is tied to the frame
          ru: В каркасном здании длинная перемычка связана с каркасом
        for: lintel
        when: in_frame_building and (main_wall or wall.infill) and opening.width > 2 m
        require: tied_to_frame
        given: {structure: rc_frame, opening.width: 2.01 m}
        examples:
          - {tied_to_frame: true, expect: pass}
          - {tied_to_frame: false, expect: violation}
          - {opening.width: 2 m, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, storey.structure: rc_frame, wall.infill: true, opening: {width: 2.1 m}, tied_to_frame: false, expect: violation}
  - clause: "88"
    title: {en: Mortar of lintels, ru: Раствор перемычек}
    tables:
      min_lintel_mortar:
        cite: table 13
        by: [material, design_seismicity]
        columns: [7, 8, 9]
        rows:
          plain_courses: [M50, forbidden, forbidden]
          flat_arch: [M25, forbidden, forbidden]
          arch: [M10, M25, forbidden]
          other: [M50, M50, M50]  # reinforced brick or stone
    rules:
      - id: lintel-mortar
        title:
          en: The mortar of a masonry lintel is strong enough for its type
          ru: Марка раствора достаточна для данного типа перемычки
        cite: table 13
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch, reinforced_masonry]
        require: mortar_grade >= min_lintel_mortar
        given: {material: plain_courses}
        examples:
          - {material: reinforced_masonry, design_seismicity: 7, mortar_grade: 50, expect: pass}
          - {material: reinforced_masonry, design_seismicity: 7, mortar_grade: 49, expect: violation}
          - {material: reinforced_masonry, mortar_grade: 50, expect: pass}
          - {material: reinforced_masonry, mortar_grade: 49, expect: violation}
          - {material: reinforced_masonry, design_seismicity: 9, mortar_grade: 50, expect: pass}
          - {material: reinforced_masonry, design_seismicity: 9, mortar_grade: 49, expect: violation}
          - {design_seismicity: 7, mortar_grade: 50, expect: pass}
          - {design_seismicity: 7, mortar_grade: 49, expect: violation}
          - {material: flat_arch, design_seismicity: 7, mortar_grade: 25, expect: pass}
          - {material: flat_arch, design_seismicity: 7, mortar_grade: 24, expect: violation}
          - {material: arch, design_seismicity: 7, mortar_grade: 10, expect: pass}
          - {material: arch, design_seismicity: 7, mortar_grade: 9.9, expect: violation}
          - {material: arch, mortar_grade: 25, expect: pass}
          - {material: arch, mortar_grade: 24, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
          - {mortar_grade: 100, expect: violation}
          - {design_seismicity: 9, mortar_grade: 100, expect: violation}
          - {material: flat_arch, mortar_grade: 100, expect: violation}
          - {material: flat_arch, design_seismicity: 9, mortar_grade: 100, expect: violation}
          - {material: arch, design_seismicity: 9, mortar_grade: 100, expect: violation}
      - id: lintel-mortar-as-wall
        title:
          en: The mortar of a masonry lintel is no weaker than that of the wall
          ru: Раствор перемычки не слабее раствора стены
        for: lintel
        when: >-
          (main_wall or wall.infill) and (stated(material) or structure in [masonry, reinforced_masonry,
          complex_masonry, large_block]) and material in [plain_courses, flat_arch, arch, reinforced_masonry]
        require: mortar_grade >= wall.mortar_grade
        given: {material: plain_courses, wall.mortar_grade: 75}
        examples:
          - {lintel.mortar_grade: 75, expect: pass}
          - {lintel.mortar_grade: 50, expect: violation}
          - {material: ~, structure: rc_frame, expect: not_applicable}
