# Flat-slab frames.
when: design_seismicity >= 6 and (structure == rc_frame or (structure == steel_frame and stated(frame_system)))
given: {design_seismicity: 6, structure: rc_frame}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    rules:
      - id: flat-slab-described
        title: {en: The flat slabs are described, uk: Плити безригельного каркаса описано}
        cite: paragraph 12
        topic: flat-slab-described
        for: compartment
        when: >-
          frame_system in [flat_slab, flat_slab_braced] and count(slabs) == 0 and count(floor_decks) == 0 and not
          any(stated(s.slab_thickness) for s in storeys)
        review:
          en: The file gives no slab or floor thickness. Are the flat slabs thick enough?
          uk: У файлі немає плит і товщини перекриттів. Чи достатня товщина безбалкових плит?
        given: {frame_system: flat_slab}
        examples:
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
          - {expect: unknown}
          - {storeys: [{slab_thickness: 200 mm}], complete: all, expect: not_applicable}
          - {floor_decks: [{}], expect: not_applicable}
          - {complete: all, expect: review}
      - id: flat-slab-thickness
        title: {en: A flat slab is thick enough, uk: Безбалкова плита має достатню товщину}
        cite: paragraph 12
        topic: flat-slab-thickness
        for: slab
        when: frame_system in [flat_slab, flat_slab_braced]
        require: thickness >= 200 mm
        given: {frame_system: flat_slab}
        examples:
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: violation}
          - {frame_system: moment, expect: not_applicable}
          - {structure: steel_frame, frame_system: flat_slab, thickness: 199 mm, expect: violation}
          - {frame_system: flat_slab, thickness: 199 mm, design_seismicity: 5, expect: not_applicable}
      - id: flat-floor-thickness
        title: {en: The flat floor over a storey is thick enough, uk: Безбалкове перекриття поверху має достатню товщину}
        cite: paragraph 12
        topic: flat-slab-thickness
        for: storey
        when: frame_system in [flat_slab, flat_slab_braced] and (stated(slab_thickness) or count(listed(slabs)) == 0)
        require: slab_thickness >= 200 mm
        given: {frame_system: flat_slab}
        examples:
          - {slab_thickness: 200 mm, expect: pass}
          - {slab_thickness: 199 mm, expect: violation}
          - {expect: unknown}
          - {slabs: [{}, {}], expect: not_applicable}
      - id: flat-deck-thickness
        title: {en: A flat floor is thick enough, uk: Безбалкове перекриття достатньої товщини}
        cite: paragraph 12
        topic: flat-slab-thickness
        for: floor_deck
        # A storey takes its thickness from the only floor construction, and is checked itself.
        when: >-
          frame_system in [flat_slab, flat_slab_braced] and (count(listed(compartment.storeys)) == 0 or
          count(listed(compartment.floor_decks)) > 1)
        require: thickness >= 200 mm
        given: {frame_system: flat_slab}
        examples:
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: violation}
          - {thickness: 199 mm, compartment.storeys: [{}], expect: not_applicable}
          - {thickness: 200 mm, compartment.storeys: [{}], compartment.floor_decks: [{}], expect: pass}
      - id: flat-slab-concrete
        title: {en: The concrete of a flat slab is strong enough, uk: Бетон безбалкової плити має достатній клас}
        cite: paragraph 12
        topic: flat-slab-concrete
        for: slab
        when: frame_system in [flat_slab, flat_slab_braced]
        require: concrete_class >= B20
        interpretation:
          en: The text's class С15/20 has a cube strength of 20 MPa, which is B20.
          uk: Клас С15/20 має кубикову міцність 20 МПа, тобто відповідає B20.
        given: {frame_system: flat_slab}
        examples:
          - {concrete_class: B20, expect: pass}
          - {concrete_class: B19.5, expect: violation}
          - {concrete_class: B15, expect: violation}
      - id: flat-floor-concrete
        title: {en: The concrete of the flat floors is strong enough, uk: Бетон безбалкових перекриттів має достатній клас}
        cite: paragraph 12
        topic: flat-slab-concrete
        for: compartment
        when: frame_system in [flat_slab, flat_slab_braced] and count(listed(slabs)) == 0
        require: concrete_class >= B20
        given: {frame_system: flat_slab}
        examples:
          - {concrete_class: B20, expect: pass}
          - {concrete_class: B19.5, expect: violation}
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
      - id: flat-deck-concrete
        title:
          en: A flat floor with a concrete of its own is strong enough
          uk: Власний бетон безбалкового перекриття достатнього класу
        cite: paragraph 12
        topic: flat-slab-concrete
        for: floor_deck
        when: frame_system in [flat_slab, flat_slab_braced] and restated(concrete_class)
        require: concrete_class >= B20
        given: {frame_system: flat_slab}
        examples:
          - {floor_deck.concrete_class: B20, expect: pass}
          - {floor_deck.concrete_class: B19.5, expect: violation}
          - {building.concrete_class: B15, expect: not_applicable}
