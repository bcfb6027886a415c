when: >-
  design_seismicity >= 7 and structure == rc_frame and (frame_system in [flat_slab, flat_slab_braced]
  or stated(punching_bar_offset) or stated(punching_zone_width) or stated(punching_bar_diameter)
  or stated(punching_bars_ribbed) or stated(punching_bars_fixed))
given: {design_seismicity: 7, structure: rc_frame, frame_system: flat_slab}
clauses:
  - clause: "6.8.6"
    title: {en: Shear bars round columns, ru: Поперечная арматура плит у колонн}
    rules:
      - id: punching-bar-offset
        title: {en: The first shear bars are rightly placed, ru: Первые поперечные стержни стоят на нужном расстоянии}
        for: slab
        require: effective_depth / 3 <= punching_bar_offset <= effective_depth / 2
        interpretation:
          en: The clause is about punching, so it is applied to slabs that rest directly on columns.
          ru: Пункт касается продавливания и применён к плитам, опёртым прямо на колонны.
        given: {effective_depth: 180 mm}
        examples:
          - {punching_bar_offset: 60 mm, expect: pass}
          - {punching_bar_offset: 59 mm, expect: violation}
          - {punching_bar_offset: 90 mm, expect: pass}
          - {punching_bar_offset: 91 mm, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
      - id: punching-zone-width
        title: {en: The zone of shear bars is wide enough, ru: Зона поперечного армирования достаточно широка}
        for: slab
        require: punching_zone_width >= 2 * effective_depth
        given: {effective_depth: 180 mm}
        examples:
          - {punching_zone_width: 360 mm, expect: pass}
          - {punching_zone_width: 359 mm, expect: violation}
      - id: punching-bar-diameter
        title: {en: The shear bars are thick enough, ru: Поперечные стержни достаточного диаметра}
        for: slab
        require: punching_bar_diameter >= 8 mm
        examples:
          - {punching_bar_diameter: 8 mm, expect: pass}
          - {punching_bar_diameter: 7.9 mm, expect: violation}
          - {frame_system: dual, punching_bar_diameter: 6 mm, expect: violation}
      - id: punching-bars-fixed
        title: {en: The shear bars are ribbed and fixed to the main bars, ru: Поперечные стержни рифлёные и соединены с рабочими}
        for: slab
        require: punching_bars_ribbed and punching_bars_fixed
        examples:
          - {punching_bars_ribbed: true, punching_bars_fixed: true, expect: pass}
          - {punching_bars_ribbed: false, punching_bars_fixed: true, expect: violation}
          - {punching_bars_ribbed: true, punching_bars_fixed: false, expect: violation}
