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
        defect: {en: The first row of punching bars is at the wrong distance from the loaded area, ru: Первый ряд поперечной арматуры плиты расположен на недопустимом расстоянии от площадки передачи нагрузки}
        remedy: {en: Move the first row of bars, ru: Изменить привязку первого ряда поперечных стержней}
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
        defect: {en: "The zone of punching steel round the column is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина зоны поперечного армирования плиты у колонны меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Widen the zone[ to {limit}]", ru: "Увеличить ширину зоны[ до {limit}]"}
        given: {effective_depth: 180 mm}
        examples:
          - {punching_zone_width: 360 mm, expect: pass}
          - {punching_zone_width: 359 mm, expect: violation}
      - id: punching-bar-diameter
        title: {en: The shear bars are thick enough, ru: Поперечные стержни достаточного диаметра}
        for: slab
        require: punching_bar_diameter >= 8 mm
        defect: {en: "The punching bars are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр поперечных стержней плиты в зоне продавливания меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр стержней[ до {limit}]"}
        examples:
          - {punching_bar_diameter: 8 mm, expect: pass}
          - {punching_bar_diameter: 7.9 mm, expect: violation}
          - {frame_system: dual, punching_bar_diameter: 6 mm, expect: violation}
      - id: punching-bars-fixed
        title: {en: The shear bars are ribbed and fixed to the main bars, ru: Поперечные стержни рифлёные и соединены с рабочими}
        for: slab
        require: punching_bars_ribbed and punching_bars_fixed
        defect: {en: "The punching bars are plain, or not joined to the main bars", ru: Поперечные стержни в зоне продавливания гладкие или не соединены с рабочей арматурой}
        remedy: {en: "Use ribbed bars, joined to the main ones by resistance welds or hooks", ru: Принять стержни периодического профиля и соединить их с рабочей арматурой контактной сваркой или крюками}
        examples:
          - {punching_bars_ribbed: true, punching_bars_fixed: true, expect: pass}
          - {punching_bars_ribbed: false, punching_bars_fixed: true, expect: violation}
          - {punching_bars_ribbed: true, punching_bars_fixed: false, expect: violation}
