when: site.seismicity >= 7 and structure in [rc_frame, steel_frame]
given: {site.seismicity: 7, structure: rc_frame}
clauses:
  - clause: "7.3.5"
    title: {en: Diaphragms and soft storeys, ru: Диафрагмы и гибкий этаж}
    rules:
      - id: braced-frame
        title: {en: "the frame has diaphragms, braces or cores", ru: "у каркаса есть диафрагмы, связи или ядра"}
        for: compartment
        derive: braced_frame
        value: >-
          frame_system in [dual, braced, flat_slab_braced] or stated(braced_by) or any(w.shear_wall and not w.infill for
          w in listed(walls)) or stated(bracing_continuous) or stated(diaphragm_spacing)
        examples:
          - {frame_system: dual, expect: true}
          - {braced_by: cores, expect: true}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: true}
          - {frame_system: moment, expect: false}
          - {frame_system: moment, bracing_continuous: false, expect: true}
      - id: bracing-continuous
        title: {en: Bracing runs the full height, ru: Элементы жёсткости непрерывны по высоте}
        topic: bracing-continuous
        for: compartment
        when: braced_frame
        require: bracing_continuous
        given: {frame_system: dual}
        examples:
          - {bracing_continuous: true, expect: pass}
          - {bracing_continuous: false, expect: violation}
          - {frame_system: moment, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: bracing-symmetric
        title: {en: Bracing is even and symmetric in both directions, ru: Элементы жёсткости расставлены равномерно и симметрично}
        topic: bracing-symmetric
        for: compartment
        when: braced_frame
        require: bracing_symmetric
        given: {frame_system: braced}
        examples:
          - {bracing_symmetric: true, expect: pass}
          - {bracing_symmetric: false, expect: violation}
      - id: longitudinal-diaphragms
        title: {en: There are enough longitudinal diaphragms, ru: Продольных диафрагм достаточно}
        topic: longitudinal-diaphragms
        for: compartment
        when: braced_frame and braced_by == diaphragms
        require: longitudinal_diaphragm_count >= 2
        given: {frame_system: dual, braced_by: diaphragms}
        examples:
          - {longitudinal_diaphragm_count: 2, expect: pass}
          - {longitudinal_diaphragm_count: 1, expect: violation}
          - {braced_by: cores, expect: not_applicable}
      - id: transverse-diaphragms
        title: {en: There are enough transverse diaphragms, ru: Поперечных диафрагм достаточно}
        topic: transverse-diaphragms
        for: compartment
        when: braced_frame and braced_by == diaphragms
        require: transverse_diaphragm_count >= 2
        given: {frame_system: dual, braced_by: diaphragms}
        examples:
          - {transverse_diaphragm_count: 2, expect: pass}
          - {transverse_diaphragm_count: 1, expect: violation}
          - {braced_by: braces, expect: not_applicable}
  - clause: "7.3.6"
    title: {en: Flat-slab frames, ru: Безригельные каркасы}
    when: frame_system in [flat_slab, flat_slab_braced]
    given: {frame_system: flat_slab}
    rules:
      - id: flat-slab-braced
        title: {en: A flat-slab frame is braced, ru: Безригельный каркас выполнен связевым}
        for: compartment
        require: frame_system == flat_slab_braced
        force: recommended
        examples:
          - {frame_system: flat_slab_braced, expect: pass}
          - {frame_system: flat_slab, expect: advisory}
          - {frame_system: moment, expect: not_applicable}
      - id: flat-slab-column-shape
        title: {en: Columns under flat slabs are elongated in section, ru: Колонны безригельного каркаса имеют вытянутое сечение}
        for: column
        when: concrete_member
        require: max(width, depth) >= 2 * min(width, depth)
        force: recommended
        given: {width: 300 mm}
        examples:
          - {depth: 600 mm, expect: pass}
          - {depth: 599 mm, expect: advisory}
          - {width: 600 mm, depth: 300 mm, expect: pass}
  - clause: "7.3.7"
    title: {en: Sizes of flat-slab frames, ru: Размеры безригельных каркасов}
    when: frame_system in [flat_slab, flat_slab_braced]
    given: {frame_system: flat_slab}
    rules:
      - id: flat-slab-column-spacing
        title: {en: Columns under flat slabs are close enough, ru: Шаг колонн безригельного каркаса допустим}
        topic: flat-slab-column-spacing
        for: compartment
        require: column_spacing <= 6 m
        force: recommended
        examples:
          - {column_spacing: 6 m, expect: pass}
          - {column_spacing: 6.01 m, expect: advisory}
          - {frame_system: moment, expect: not_applicable}
      - id: flat-slab-diaphragm-spacing
        title: {en: Diaphragms are close enough, ru: Расстояние между диафрагмами допустимо}
        for: compartment
        when: frame_system == flat_slab_braced or stated(diaphragm_spacing)
        require: diaphragm_spacing <= 12 m
        given: {frame_system: flat_slab_braced}
        examples:
          - {diaphragm_spacing: 12 m, expect: pass}
          - {diaphragm_spacing: 12.1 m, expect: violation}
          - {frame_system: flat_slab, expect: not_applicable}
          - {frame_system: flat_slab, diaphragm_spacing: 13 m, expect: violation}
      - id: flat-slab-described
        title: {en: The flat slabs are described, ru: Плиты безригельного каркаса описаны}
        topic: flat-slab-described
        for: compartment
        when: count(slabs) == 0 and count(floor_decks) == 0 and not any(stated(s.slab_thickness) for s in storeys)
        review:
          en: The file gives no slab or floor thickness. Are the flat slabs thick enough?
          ru: В файле нет плит и толщины перекрытий. Достаточна ли толщина безбалочных плит?
        examples:
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
          - {expect: unknown}
          - {storeys: [{slab_thickness: 200 mm}], complete: all, expect: not_applicable}
          - {floor_decks: [{}], expect: not_applicable}
          - {complete: all, expect: review}
      - id: flat-slab-thickness
        title: {en: A flat slab is thick enough, ru: Безбалочная плита достаточной толщины}
        topic: flat-slab-thickness
        for: slab
        require: thickness >= 200 mm
        force: recommended
        examples:
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: advisory}
      - id: flat-floor-thickness
        title: {en: The flat floor over a storey is thick enough, ru: Безбалочное перекрытие этажа достаточной толщины}
        topic: flat-slab-thickness
        for: storey
        when: stated(slab_thickness) or count(listed(slabs)) == 0
        require: slab_thickness >= 200 mm
        force: recommended
        examples:
          - {slab_thickness: 200 mm, expect: pass}
          - {slab_thickness: 199 mm, expect: advisory}
          - {expect: unknown}
          - {slabs: [{}, {}], expect: not_applicable}
      - id: flat-deck-thickness
        title: {en: A flat floor is thick enough, ru: Безбалочное перекрытие достаточной толщины}
        topic: flat-slab-thickness
        for: floor_deck
        # A storey takes its thickness from the only floor construction, and is checked itself.
        when: count(listed(compartment.storeys)) == 0 or count(listed(compartment.floor_decks)) > 1
        require: thickness >= 200 mm
        force: recommended
        given: {frame_system: flat_slab}
        examples:
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: advisory}
          - {thickness: 199 mm, compartment.storeys: [{}], expect: not_applicable}
          - {thickness: 200 mm, compartment.storeys: [{}], compartment.floor_decks: [{}], expect: pass}
      - id: flat-slab-concrete
        title: {en: The concrete of a flat slab is strong enough, ru: Бетон безбалочной плиты достаточного класса}
        topic: flat-slab-concrete
        for: slab
        require: concrete_class >= B22.5
        force: recommended
        examples:
          - {concrete_class: B22.5, expect: pass}
          - {concrete_class: B22, expect: advisory}
          - {concrete_class: B20, expect: advisory}
      - id: flat-floor-concrete
        title: {en: The concrete of the flat floors is strong enough, ru: Бетон безбалочных перекрытий достаточного класса}
        topic: flat-slab-concrete
        for: compartment
        when: count(listed(slabs)) == 0
        require: concrete_class >= B22.5
        force: recommended
        examples:
          - {concrete_class: B22.5, expect: pass}
          - {concrete_class: B22, expect: advisory}
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
      - id: flat-deck-concrete
        title:
          en: A flat floor with a concrete of its own is strong enough
          ru: Собственный бетон безбалочного перекрытия достаточного класса
        topic: flat-slab-concrete
        for: floor_deck
        when: restated(concrete_class)
        require: concrete_class >= B22.5
        force: recommended
        given: {frame_system: flat_slab}
        examples:
          - {floor_deck.concrete_class: B22.5, expect: pass}
          - {floor_deck.concrete_class: B22, expect: advisory}
          - {building.concrete_class: B15, expect: not_applicable}
  - clause: "7.3.8"
    title: {en: Steel over the columns, ru: Арматура над колоннами}
    when: frame_system in [flat_slab, flat_slab_braced]
    given: {frame_system: flat_slab}
    rules:
      - id: column-strips-described
        title: {en: The slabs over the columns are described, ru: Плиты над колоннами описаны}
        for: compartment
        when: count(slabs) == 0
        review:
          en: The file lists no slab. Are the strips over the columns reinforced as this clause asks?
          ru: В файле нет плит. Армированы ли надколонные полосы по этому пункту?
        examples:
          - {storeys: [{slabs: [{}]}], expect: not_applicable}
          - {storeys: [{slab_thickness: 200 mm}], expect: unknown}
          - {complete: all, expect: review}
      - id: column-strip-width
        title: {en: The design strip over the columns is narrow enough, ru: Расчётная надколонная полоса не шире допустимой}
        topic: column-strip-width
        for: slab
        require: column_strip_width <= 4 * supporting_column_width
        given: {supporting_column_width: 400 mm}
        examples:
          - {column_strip_width: 1600 mm, expect: pass}
          - {column_strip_width: 1601 mm, expect: violation}
      - id: column-strip-moment
        title: {en: The column strip resists enough of the moment, ru: Надколонная полоса воспринимает достаточную долю момента}
        for: slab
        require: column_strip_moment_share >= 75 %
        examples:
          - {column_strip_moment_share: 75 %, expect: pass}
          - {column_strip_moment_share: 74 %, expect: violation}
      - id: steel-through-column
        title: {en: Enough of the strip's steel passes through the column, ru: Сквозь колонну пропущено достаточно арматуры}
        topic: steel-through-column
        for: slab
        require: steel_through_column_share >= 50 %
        unless:
          - if: (column_collar or (not stated(column_collar) and stated(steel_to_collar_share))) and steel_through_column_share + steel_to_collar_share >= 50 %
            title: {en: the rest is joined to a steel collar, ru: остальная арматура соединена со стальной обоймой}
        examples:
          - {steel_through_column_share: 50 %, expect: pass}
          - {steel_through_column_share: 49 %, expect: violation}
          - {steel_through_column_share: 20 %, column_collar: true, steel_to_collar_share: 30 %, expect: pass}
          - {steel_through_column_share: 20 %, column_collar: true, steel_to_collar_share: 29 %, expect: violation}
          - {steel_through_column_share: 0 %, steel_to_collar_share: 50 %, expect: pass}
