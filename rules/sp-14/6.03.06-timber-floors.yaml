# Timber floors in buildings that are not of timber.
when: design_seismicity >= 7 and structure != timber
given: {design_seismicity: 7, structure: masonry, floors: timber}
clauses:
  - clause: "6.3.6"
    title: {en: Timber floors, ru: Деревянные перекрытия}
    tables:
      max_storeys_with_timber_floors:
        by: [design_seismicity]
        rows: {7: 2, 8: 1, 9: forbidden}
    rules:
      - id: timber-floors-present
        title: {en: has timber floors, ru: есть деревянные перекрытия}
        for: compartment
        derive: has_timber_floors
        value: >-
          floors == timber or any(s.floors == timber for s in listed(storeys)) or any(d.floors == timber for d in listed(floor_decks))
          or any(s.floors == timber for s in listed(slabs))
        examples:
          - {floors: timber, expect: true}
          - {floors: precast, expect: false}
          - {floors: precast, storeys: [{floors: timber}], expect: true}
          - {floors: precast, floor_decks: [{floors: timber}], expect: true}
          - {floors: precast, storeys: [{slabs: [{floors: timber}]}], expect: true}
      - id: timber-floor-storeys
        title: {en: Timber floors only in low buildings, ru: Деревянные перекрытия — только в малоэтажных зданиях}
        topic: timber-floors
        for: compartment
        when: has_timber_floors
        require: storeys_with_high_basement <= max_storeys_with_timber_floors
        defect: {en: "Timber floors are not allowed at this number of storeys and intensity[: {actual} against a maximum of {limit}]", ru: "Деревянные перекрытия не допускаются при принятых этажности и сейсмичности[: число этажей {actual}, допускается не более {limit}]"}
        remedy: {en: "Use concrete floors[, or reduce the storeys to {limit}]", ru: "Принять железобетонные перекрытия[ или уменьшить число этажей до {limit}]"}
        interpretation:
          en: Timber buildings have rules of their own, and are not held to this limit.
          ru: Деревянные здания нормируются отдельно, и это ограничение к ним не применено.
        examples:
          - {storey_count: 2, expect: pass}
          - {storey_count: 3, expect: violation}
          - {design_seismicity: 8, storey_count: 1, expect: pass}
          - {design_seismicity: 8, storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {floors: precast, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: timber-floor-wall-spacing
        title:
          en: Under timber floors, walls are close enough both ways
          ru: При деревянных перекрытиях стены стоят достаточно часто в обоих направлениях
        topic: timber-floor-wall-spacing
        for: compartment
        when: has_timber_floors
        require: largest_wall_spacing <= 6 m
        defect: {en: "The walls are too far apart for timber floors[: {actual} against a maximum of {limit}]", ru: "Расстояние между стенами при деревянных перекрытиях больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}] both ways, or use concrete floors", ru: "Уменьшить шаг стен[ до {limit}] в обоих направлениях или принять железобетонные перекрытия"}
        examples:
          - {largest_wall_spacing: 6 m, expect: pass}
          - {largest_wall_spacing: 6.01 m, expect: violation}
          - {largest_wall_spacing: 6 m, storeys: [{bays: [{spacing: 6 m}]}], expect: pass}
          - {storeys: [{bays: [{spacing: 6.01 m}]}], expect: violation}
      - id: timber-floor-braced-wall-spacing
        title: {en: "Under timber floors, the walls that adjoin a wall are close enough", ru: "При деревянных перекрытиях примыкающие стены расположены достаточно часто"}
        for: wall
        when: stated(cross_wall_spacing) and main_wall and not storey.basement and compartment.has_timber_floors
        require: cross_wall_spacing <= 6 m
        defect: {en: "The walls that brace this one are too far apart[: {actual} against a maximum of {limit}]", ru: "Расстояние между примыкающими стенами больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Add a wall, or use concrete floors", ru: "Добавить стену или применить железобетонные перекрытия"}
        given: {load_bearing: true}
        examples:
          - {cross_wall_spacing: 6 m, expect: pass}
          - {cross_wall_spacing: 6.01 m, expect: violation}
          - {expect: not_applicable}
      - id: timber-floors-described
        title: {en: The timber floors are described, ru: Деревянные перекрытия описаны}
        for: compartment
        when: has_timber_floors and not any(d.floors == timber for d in floor_decks)
        review:
          en: There is no timber floor among the floor_decks. Are the beams tied to the seismic belt, and covered with continuous diagonal boarding?
          ru: В floor_decks нет деревянного перекрытия. Связаны ли балки с антисейсмическим поясом и уложен ли по ним сплошной диагональный настил?
        defect: {en: The timber floors are not shown to meet the requirements, ru: Не подтверждено выполнение требований к деревянным перекрытиям}
        remedy: {en: "Show the beams anchored in the belt, and close diagonal boarding", ru: Показать анкеровку балок в поясе и сплошной диагональный настил}
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: review}
          - {floor_decks: [{}], expect: not_applicable}
          - {floors: precast, expect: not_applicable}
      - id: timber-beams-tied-to-belt
        title: {en: Timber beams are tied to the seismic belt, ru: Деревянные балки связаны с антисейсмическим поясом}
        for: floor_deck
        when: floors == timber
        require: beams_tied_to_belt
        defect: {en: The timber floor beams are not tied to the seismic belt, ru: Деревянные балки перекрытия не связаны с антисейсмическим поясом}
        remedy: {en: Anchor the beams in the belt, ru: Предусмотреть анкеровку балок в поясе}
        examples:
          - {beams_tied_to_belt: true, expect: pass}
          - {beams_tied_to_belt: false, expect: violation}
      - id: timber-floor-boarding
        title:
          en: A timber floor has continuous diagonal boarding
          ru: По деревянным балкам уложен сплошной диагональный настил
        for: floor_deck
        when: floors == timber
        require: diagonal_boarding
        defect: {en: The timber floor has no close diagonal boarding, ru: По деревянным балкам перекрытия нет сплошного диагонального настила}
        remedy: {en: Lay close boarding diagonally over the beams, ru: "Предусмотреть сплошной дощатый настил, уложенный по диагонали"}
        examples:
          - {diagonal_boarding: true, expect: pass}
          - {diagonal_boarding: false, expect: violation}
