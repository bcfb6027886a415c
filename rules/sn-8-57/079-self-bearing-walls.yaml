when: design_seismicity >= 7 and in_frame_building
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "79"
    title: {en: Self-bearing masonry walls, ru: Самонесущие каменные стены}
    rules:
      - id: self-bearing-walls-described
        title: {en: The self-bearing walls are described, ru: Самонесущие стены описаны}
        topic: self-bearing-walls-described
        for: compartment
        when: cladding == self_bearing_masonry
        require: if any(w.self_bearing for w in walls) then true else not_stated
        given: {cladding: self_bearing_masonry}
        examples:
          - {storeys: [{walls: [{self_bearing: true}]}], expect: pass}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: self-bearing-category
        title: {en: The masonry is of a high enough category, ru: Кладка достаточно высокой категории}
        for: wall
        when: self_bearing and not non_masonry
        require: masonry_category <= 2
        given: {self_bearing: true}
        examples:
          - {masonry_category: 2, expect: pass}
          - {masonry_category: 3, expect: violation}
          - {self_bearing: false, expect: not_applicable}
          - {non_masonry: true, expect: not_applicable}
      - id: self-bearing-t-anchors
        title: {en: T-shaped strip anchors tie the wall to the frame, ru: Стена связана с каркасом Т-образными анкерами}
        for: wall
        when: self_bearing and not non_masonry
        require: t_anchors
        given: {self_bearing: true}
        examples:
          - {t_anchors: true, expect: pass}
          - {t_anchors: false, expect: violation}
      - id: self-bearing-anchor-area
        title: {en: The anchors have enough steel for the wall's area, ru: Сечение анкеров достаточно для площади стены}
        for: wall
        when: self_bearing and not non_masonry
        require: >-
          frame_anchor_count * frame_anchor_area >= (if design_seismicity >= 9 then 2 cm2 else 1 cm2) * length * (if
          stated(height) then height else storey.height) / 10 m2
        interpretation: {en: "The wall's area is taken gross, with its openings.", ru: Площадь стены принята без вычета проёмов.}
        given: {self_bearing: true, length: 10 m, storey.height: 4 m, frame_anchor_count: 8}
        examples:
          - {frame_anchor_area: 0.5 cm2, design_seismicity: 8, expect: pass}
          - {frame_anchor_area: 0.49 cm2, expect: violation}
          - {frame_anchor_area: 1 cm2, design_seismicity: 9, expect: pass}
          - {frame_anchor_area: 0.99 cm2, design_seismicity: 9, expect: violation}
      - id: self-bearing-anchor-count
        title: {en: There are enough anchors for the wall's area, ru: Число анкеров достаточно для площади стены}
        for: wall
        when: self_bearing and not non_masonry
        require: frame_anchor_count >= 2 * length * (if stated(height) then height else storey.height) / 10 m2
        given: {self_bearing: true, length: 10 m, storey.height: 4 m}
        examples:
          - {frame_anchor_count: 8, expect: pass}
          - {frame_anchor_count: 7, expect: violation}
          - {frame_anchor_count: 8, length: 10.1 m, expect: violation}
          - {self_bearing: true, length: 10 m, storey.height: 3 m, height: 6 m, frame_anchor_count: 11, expect: violation}
      - id: anchor-joint-bar-diameter
        title: {en: Bars in the joints beside an anchor are of a suitable diameter, ru: Диаметр арматуры в швах у анкера в допустимых пределах}
        for: wall
        when: self_bearing and not non_masonry
        require: bar_diameter(anchor_joint_bars) >= 5 mm and largest_bar(anchor_joint_bars) <= 8 mm
        given: {self_bearing: true}
        examples:
          - {anchor_joint_bars: 3d5, expect: pass}
          - {anchor_joint_bars: 4d4.9, expect: violation}
          - {anchor_joint_bars: 2d8, expect: pass}
          - {anchor_joint_bars: 2d8.1, expect: violation}
      - id: anchor-joint-bar-area
        title: {en: The joints beside an anchor have enough steel, ru: В швах у анкера достаточно арматуры}
        for: wall
        when: self_bearing and not non_masonry
        require: bar_area(anchor_joint_bars) >= 0.5 cm2
        given: {self_bearing: true}
        examples:
          - {anchor_joint_bars: 1d8, expect: pass}
          - {anchor_joint_bars: 1d7.9, expect: violation}
          - {anchor_joint_bars: 2d5, expect: violation}
      - id: anchor-joint-bar-length
        title: {en: Those bars reach far enough from the anchor, ru: Эта арматура заведена от анкера достаточно далеко}
        for: wall
        when: self_bearing and not non_masonry
        require: anchor_joint_bar_length >= 70 cm
        given: {self_bearing: true}
        examples:
          - {anchor_joint_bar_length: 700 mm, expect: pass}
          - {anchor_joint_bar_length: 699 mm, expect: violation}
      - id: anchor-joint-bars-full-length
        title: {en: At the highest seismicity those bars run the whole length, ru: При наибольшей сейсмичности эта арматура идёт по всей длине}
        for: wall
        when: self_bearing and not non_masonry and design_seismicity >= 9
        require: tie_bars_full_length
        force: recommended
        given: {self_bearing: true, design_seismicity: 9}
        examples:
          - {tie_bars_full_length: true, expect: pass}
          - {tie_bars_full_length: false, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
      - id: self-bearing-mortar
        title: {en: The mortar is strong enough, ru: Раствор достаточной марки}
        for: wall
        when: self_bearing and not non_masonry
        require: mortar_grade >= M25
        given: {self_bearing: true}
        examples:
          - {mortar_grade: 25, expect: pass}
          - {mortar_grade: 24, expect: violation}
      - id: self-bearing-anchors-calculated
        title: {en: The anchors are calculated, ru: Анкеры рассчитаны}
        for: compartment
        when: any(w.self_bearing and not w.non_masonry for w in listed(walls))
        review:
          en: Was the section of the anchors of the self-bearing walls found by calculation?
          ru: Определено ли сечение анкеров самонесущих стен расчётом?
