when: site.seismicity >= 7 and in_frame_building
given: {site.seismicity: 7, structure: rc_frame}
clauses:
  - clause: "7.3.9"
    title: {en: Outer walls of frames, ru: Ограждающие стены каркасов}
    rules:
      - id: in-frame-building
        title: {en: the building has a frame, ru: здание каркасное}
        for: compartment
        derive: in_frame_building
        value: structure in [rc_frame, steel_frame]
        examples:
          - {structure: steel_frame, expect: true}
          - {structure: masonry, expect: false}
      - id: wall-in-frame-building
        title: {en: the building has a frame, ru: здание каркасное}
        for: wall
        derive: in_frame_building
        # A wall that states its own masonry still stands in the frame of its storey.
        value: structure in [rc_frame, steel_frame] or storey.structure in [rc_frame, steel_frame]
        examples:
          - {building.structure: rc_frame, wall.structure: masonry, expect: true}
          - {structure: masonry, expect: false}
      - id: frame-cladding
        title: {en: Outer walls are light panels or permitted masonry, ru: Ограждение выполнено из лёгких панелей или допустимой кладки}
        topic: frame-cladding
        for: compartment
        require: cladding != heavy_panels
        force: as_a_rule
        examples:
          - {cladding: light_panels, expect: pass}
          - {cladding: masonry_infill, expect: pass}
          - {cladding: heavy_panels, expect: advisory}
          - {site.seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: frame-masonry-codes
        title: {en: Masonry outer walls meet the masonry codes, ru: Кладка наружных стен отвечает нормам}
        for: compartment
        when: cladding in [masonry_infill, self_bearing_masonry]
        review: {en: Does the masonry of the outer walls meet СНиП II-7 and СНиП II-22?, ru: Отвечает ли кладка наружных стен СНиП II-7 и СНиП II-22?}
        examples:
          - {cladding: masonry_infill, expect: review}
          - {cladding: light_panels, expect: not_applicable}
  - clause: "7.3.10"
    title: {en: Self-bearing walls, ru: Самонесущие стены}
    rules:
      - id: self-bearing-walls-described
        title: {en: The self-bearing walls are described, ru: Самонесущие стены описаны}
        topic: self-bearing-walls-described
        for: compartment
        when: cladding == self_bearing_masonry and not any(w.self_bearing for w in walls)
        review:
          en: The file lists none of the self-bearing walls. Have they flexible ties, gaps, belts and seams?
          ru: В файле нет самонесущих стен. Есть ли у них гибкие связи, зазоры, пояса и швы?
        given: {cladding: self_bearing_masonry}
        examples:
          - {storeys: [{walls: [{self_bearing: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: self_bearing_masonry, storeys: [], expect: review}
      - id: self-bearing-flexible-ties
        title: {en: Flexible ties let the frame sway along the wall, ru: Гибкие связи не мешают смещению каркаса вдоль стены}
        topic: self-bearing-flexible-ties
        for: wall
        when: >-
          (self_bearing or (stated(flexible_frame_ties) and not infill and as_stated(self_bearing))) and not non_masonry
        require: flexible_frame_ties
        given: {self_bearing: true}
        examples:
          - {flexible_frame_ties: true, expect: pass}
          - {flexible_frame_ties: false, expect: violation}
          - {self_bearing: false, expect: not_applicable}
          - {self_bearing: ~, flexible_frame_ties: false, expect: unknown}
      - id: self-bearing-gap
        title: {en: The wall stands clear of the columns, ru: Между стеной и колоннами есть зазор}
        topic: self-bearing-gap
        for: wall
        when: (self_bearing or (stated(gap_to_columns) and not infill and as_stated(self_bearing))) and not non_masonry
        require: gap_to_columns >= 20 mm
        given: {self_bearing: true}
        examples:
          - {gap_to_columns: 20 mm, expect: pass}
          - {gap_to_columns: 19.5 mm, expect: violation}
          - {self_bearing: ~, gap_to_columns: 10 mm, expect: unknown}
      - id: self-bearing-belts
        title: {en: Belts at the roof and window heads are tied to the frame, ru: Пояса у покрытия и над окнами соединены с каркасом}
        topic: self-bearing-belts
        for: wall
        when: >-
          (self_bearing or ((stated(belts_at_roof_and_window_heads) or stated(belts_tied_to_frame)) and not infill and
          as_stated(self_bearing))) and not non_masonry
        require: belts_at_roof_and_window_heads and belts_tied_to_frame
        given: {self_bearing: true}
        examples:
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: true, expect: pass}
          - {belts_at_roof_and_window_heads: false, belts_tied_to_frame: true, expect: violation}
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: false, expect: violation}
          - {self_bearing: ~, belts_tied_to_frame: false, expect: unknown}
      - id: self-bearing-junction-seams
        title: {en: Seams part the wall from cross walls, ru: Швы отделяют стену от стен другого направления}
        topic: self-bearing-junction-seams
        for: wall
        when: >-
          (self_bearing or (stated(seams_at_wall_junctions) and not infill and as_stated(self_bearing))) and not
          non_masonry
        require: seams_at_wall_junctions
        given: {self_bearing: true}
        examples:
          - {seams_at_wall_junctions: true, expect: pass}
          - {seams_at_wall_junctions: false, expect: violation}
          - {self_bearing: ~, seams_at_wall_junctions: false, expect: unknown}
  - clause: "7.3.11"
    title: {en: Two kinds of infill, ru: Два вида заполнения}
    rules:
      - id: working-infill-designed
        title: {en: Infill that works with the frame is designed as structure, ru: Работающее заполнение запроектировано как несущая конструкция}
        topic: working-infill-designed
        for: compartment
        when: frame_system == moment_with_infill or any(w.infill and w.shear_wall for w in listed(walls))
        review:
          en: Is the infill that works with the frame calculated and detailed as a diaphragm?
          ru: Рассчитано и законструировано ли заполнение, работающее с каркасом, как диафрагма?
        examples:
          - {frame_system: moment_with_infill, expect: review}
          - {frame_system: moment, expect: not_applicable}
          - {frame_system: dual, storeys: [{walls: [{infill: true, shear_wall: true}]}], expect: review}
  - clause: "7.3.12"
    title: {en: Infill parted from the frame, ru: "Заполнение, отделённое от каркаса"}
    rules:
      - id: infill-described
        title: {en: The masonry infill is described, ru: Каменное заполнение описано}
        topic: infill-described
        for: compartment
        when: (cladding == masonry_infill or frame_system == moment_with_infill) and not any(w.infill for w in walls)
        review:
          en: The file lists no infill wall. Is the infill either parted from the frame or designed as a diaphragm?
          ru: В файле нет стен заполнения. Отделено ли заполнение от каркаса либо рассчитано как диафрагма?
        given: {cladding: masonry_infill, frame_system: moment}
        examples:
          - {storeys: [{walls: [{infill: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: light_panels, frame_system: moment_with_infill, expect: unknown}
          - {cladding: masonry_infill, storeys: [], expect: review}
      - id: infill-separated
        title: {en: Infill that is not structural is parted from the frame, ru: Неработающее заполнение отделено от каркаса}
        topic: infill-separated
        for: wall
        when: >-
          (infill or (stated(separated_from_frame) and not self_bearing and as_stated(infill))) and not shear_wall and
          frame_system != moment_with_infill
        require: separated_from_frame and not (stated(gap_to_columns) and gap_to_columns == 0 mm)
        given: {infill: true, frame_system: moment}
        examples:
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: false, expect: violation}
          - {shear_wall: true, expect: not_applicable}
          - {frame_system: moment_with_infill, expect: not_applicable}
          - {infill: false, expect: not_applicable}
          - {infill: ~, separated_from_frame: false, expect: unknown}
          - {separated_from_frame: true, gap_to_columns: 0 mm, expect: violation}
          - {separated_from_frame: true, gap_to_columns: 1 mm, expect: pass}
      - id: outer-wall-separated
        title: {en: A hung or self-bearing wall takes no in-plane load from the frame, ru: Навесная или самонесущая стена не воспринимает нагрузок от каркаса в своей плоскости}
        for: wall
        # A wall that may be infill is left to the rule above, which asks what it is.
        when: >-
          stated(separated_from_frame) and not infill and not shear_wall and
          (self_bearing or (stated(infill) and exterior and not load_bearing))
        require: separated_from_frame
        given: {infill: false, exterior: true, load_bearing: false, separated_from_frame: false}
        examples:
          - {expect: violation}
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: ~, expect: not_applicable}
          - {infill: ~, self_bearing: true, expect: violation}
          - {infill: ~, expect: not_applicable}
          - {infill: true, expect: not_applicable}
          - {shear_wall: true, expect: not_applicable}
          - {load_bearing: true, expect: not_applicable}
          - {exterior: false, expect: not_applicable}
