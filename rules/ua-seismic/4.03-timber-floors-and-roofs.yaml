# Timber floors, and the floors and roofs of steel frames.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.3"
    title: {en: Floors and roofs, uk: Перекриття та покриття}
    when: structure != timber and design_seismicity >= 7
    given: {structure: masonry, floors: timber, design_seismicity: 7}
    tables:
      max_storeys_with_timber_floors:
        cite: paragraph 8
        by: [design_seismicity]
        rows: {7: 2, 8: 1, 9: forbidden}
    rules:
      - id: timber-floors-present
        title: {en: has timber floors, uk: є дерев'яні перекриття}
        cite: paragraph 8
        for: compartment
        derive: has_timber_floors
        value: >-
          floors == timber or any(s.floors == timber for s in listed(storeys)) or any(d.floors == timber for d in
          listed(floor_decks)) or any(s.floors == timber for s in listed(slabs))
        examples:
          - {floors: timber, expect: true}
          - {floors: precast, expect: false}
          - {floors: precast, storeys: [{floors: timber}], expect: true}
          - {floors: precast, floor_decks: [{floors: timber}], expect: true}
          - {floors: precast, storeys: [{slabs: [{floors: timber}]}], expect: true}
      - id: timber-floor-storeys
        title: {en: Timber floors only in low buildings, uk: Дерев'яні перекриття — лише в малоповерхових будівлях}
        cite: paragraph 8
        topic: timber-floors
        for: compartment
        when: has_timber_floors
        require: counted_storeys <= max_storeys_with_timber_floors
        interpretation:
          en: Timber buildings are not held to this limit. The text sets none for intensity 6.
          uk: До дерев'яних будівель це обмеження не застосовано. Для 6 балів текст його не встановлює.
        examples:
          - {storey_count: 2, expect: pass}
          - {storey_count: 3, expect: violation}
          - {design_seismicity: 8, storey_count: 1, expect: pass}
          - {design_seismicity: 8, storey_count: 2, expect: violation}
          - {design_seismicity: 9, storey_count: 1, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {floors: precast, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: timber-floor-wall-spacing
        title:
          en: Under timber floors, walls are close enough both ways
          uk: За дерев'яних перекриттів стіни стоять достатньо часто в обох напрямках
        cite: paragraph 8
        topic: timber-floor-wall-spacing
        for: compartment
        when: has_timber_floors
        require: largest_wall_spacing <= 6 m and all(b.spacing <= 6 m for b in listed(bays) where b.floors == timber)
        examples:
          - {largest_wall_spacing: 6 m, expect: pass}
          - {largest_wall_spacing: 6.01 m, expect: violation}
          - {largest_wall_spacing: 6 m, storeys: [{bays: [{spacing: 6 m}]}], expect: pass}
          - {storeys: [{bays: [{spacing: 6.01 m}]}], expect: violation}
          - {largest_wall_spacing: 6 m, storeys: [{basement: true, bays: [{spacing: 6.01 m}]}], expect: violation}
      - id: timber-floor-has-belts
        title: {en: A storey with a timber floor has seismic belts, uk: На поверсі з дерев'яним перекриттям є антисейсмічні пояси}
        cite: paragraph 8
        for: storey
        when: floors == timber and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        require: count(belts) >= 1
        interpretation:
          en: The beams must be anchored in a belt, so there must be one.
          uk: Балки мають бути заанкеровані в поясі, отже пояс потрібен.
        examples:
          - {walls: [{belts: [{}]}], expect: pass}
          - {walls: [{belts: []}], complete: all, expect: violation}
          - {floors: precast, expect: not_applicable}
      - id: timber-beams-tied-to-belt
        title: {en: Timber beams are tied to the seismic belt, uk: Дерев'яні балки заанкеровано в антисейсмічному поясі}
        cite: paragraph 8
        for: floor_deck
        when: floors == timber
        require: beams_tied_to_belt
        examples:
          - {beams_tied_to_belt: true, expect: pass}
          - {beams_tied_to_belt: false, expect: violation}
      - id: timber-floor-boarding
        title: {en: A timber floor has continuous diagonal boarding, uk: По дерев'яних балках укладено діагональний настил}
        cite: paragraph 8
        for: floor_deck
        when: floors == timber
        require: diagonal_boarding
        examples:
          - {diagonal_boarding: true, expect: pass}
          - {diagonal_boarding: false, expect: violation}
  - clause: "4.3"
    title: {en: Floors and roofs, uk: Перекриття та покриття}
    rules:
      - id: light-roof
        title: {en: The roof covering is light, uk: Покрівля легка}
        cite: paragraph 9
        topic: light-roof
        for: roof
        require: covering in [light, profiled_steel]
        force: recommended
        examples:
          - {covering: light, expect: pass}
          - {covering: profiled_steel, expect: pass}
          - {covering: tiles, expect: advisory}
          - {covering: heavy, expect: advisory}
          - {design_seismicity: 5, expect: not_applicable}
      - id: steel-frame-floors
        title: {en: A steel frame has cast-in-place floors, uk: Сталевий каркас має монолітні перекриття}
        cite: paragraph 10
        for: compartment
        when: structure == steel_frame and storey_count > 1
        require: floors == monolithic and not has_precast_floors
        force: recommended
        given: {structure: steel_frame, storey_count: 2}
        examples:
          - {floors: monolithic, expect: pass}
          - {floors: precast, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
      - id: steel-deck-bracing
        title:
          en: Trusses under a steel deck are braced at their top chords
          uk: Ферми під профільованим настилом мають в'язі по верхніх поясах
        cite: paragraph 11
        for: roof
        when: >-
          (covering == profiled_steel or stated(deck_fixed_in_every_rib) or stated(deck_rivet_spacing)) and framing ==
          trusses
        require: top_chords_braced
        given: {covering: profiled_steel, framing: trusses}
        examples:
          - {top_chords_braced: true, expect: pass}
          - {top_chords_braced: false, expect: violation}
          - {framing: beams, expect: not_applicable}
          - {covering: light, deck_rivet_spacing: 200 mm, framing: trusses, top_chords_braced: false, expect: violation}
      - id: steel-deck-fixed
        title: {en: A steel deck is fixed in every rib, uk: Профільований настил закріплено в кожній хвилі}
        cite: paragraph 12
        for: roof
        when: covering == profiled_steel or stated(deck_fixed_in_every_rib)
        require: deck_fixed_in_every_rib
        given: {covering: profiled_steel}
        examples:
          - {deck_fixed_in_every_rib: true, expect: pass}
          - {deck_fixed_in_every_rib: false, expect: violation}
          - {covering: light, deck_fixed_in_every_rib: false, expect: violation}
          - {covering: profiled_steel, expect: unknown}
      - id: steel-deck-rivets
        title: {en: Rivets between deck sheets are close enough, uk: Заклепки між листами настилу стоять достатньо часто}
        cite: paragraph 12
        for: roof
        when: covering == profiled_steel or stated(deck_rivet_spacing)
        require: deck_rivet_spacing <= 250 mm
        given: {covering: profiled_steel}
        examples:
          - {deck_rivet_spacing: 250 mm, expect: pass}
          - {deck_rivet_spacing: 251 mm, expect: violation}
          - {covering: light, deck_rivet_spacing: 251 mm, expect: violation}
          - {covering: profiled_steel, expect: unknown}
