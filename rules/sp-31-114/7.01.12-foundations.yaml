# Foundations and damp-proofing.
when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.12"
    title: {en: Code for foundations, ru: Нормы на фундаменты}
    rules:
      - id: foundation-codes
        title: {en: Foundations follow the foundation codes, ru: Фундаменты отвечают нормам на основания и фундаменты}
        topic: foundation-codes
        for: building
        review:
          en: Are the foundations designed to СНиП 2.02.01? Describe them under foundations to have their details checked.
          ru: Запроектированы ли фундаменты по СНиП 2.02.01? Для проверки деталей опишите их в foundations.
  - clause: "7.1.13"
    title: {en: Foundations of tall buildings, ru: Фундаменты высоких зданий}
    rules:
      - id: tall-foundation-type
        title:
          en: A building of over 16 storeys stands on piles or a raft
          ru: Здание выше 16 этажей стоит на сваях или сплошной плите
        topic: tall-foundation-type
        for: foundation
        when: compartment.storey_count > 16 and foundation_soil != rock
        require: type in [piles, piled_raft, raft]
        force: as_a_rule
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {type: piles, expect: pass}
          - {type: piled_raft, expect: pass}
          - {type: raft, expect: pass}
          - {type: strip, expect: advisory}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: tall-foundation-depth
        title:
          en: The foundation of a building of over 16 storeys is deep enough
          ru: Фундамент здания выше 16 этажей достаточно заглублён
        topic: tall-foundation-depth
        for: foundation
        when: compartment.storey_count > 16 and foundation_soil != rock
        require: depth_below_pavement >= 2.5 m
        force: as_a_rule
        interpretation:
          en: The depth is asked of pile caps as well as of rafts.
          ru: Заглубление требуется и от ростверка, и от плиты.
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {depth_below_pavement: 2.5 m, expect: pass}
          - {depth_below_pavement: 2.49 m, expect: advisory}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
  - clause: "7.1.14"
    title: {en: Anchorage of vertical bars, ru: Анкеровка вертикальной арматуры}
    rules:
      - id: vertical-bars-anchored
        title:
          en: Vertical bars in tension are anchored in the foundation
          ru: Растянутая вертикальная арматура заанкерена в фундаменте
        topic: foundation-bar-anchorage
        for: foundation
        let:
          has_bars: >-
            structure not in [masonry, timber, steel_frame] or masonry_vertical_steel or any(w.masonry_vertical_steel for
            w in listed(compartment.walls)) or any(stated(c.material) and c.material == reinforced_concrete for c in
            listed(compartment.columns))
        when: >-
          (has_bars or (has_inclusions and (stated(vertical_bars_anchored) or
          stated(building.inclusions_anchored_in_foundation)))) and not vertical_bars_never_in_tension
        require: >-
          vertical_bars_anchored and not (stated(building.inclusions_anchored_in_foundation) and not
          building.inclusions_anchored_in_foundation and has_inclusions)
        given: {structure: rc_frame}
        examples:
          - {vertical_bars_anchored: true, expect: pass}
          - {vertical_bars_anchored: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {vertical_bars_never_in_tension: true, expect: not_applicable}
          - {structure: masonry, masonry_vertical_steel: true, vertical_bars_anchored: false, expect: violation}
          - {structure: complex_masonry, vertical_bars_anchored: true, building.inclusions_anchored_in_foundation: false, expect: violation}
          - {structure: masonry, compartment.storeys: [{columns: [{material: reinforced_concrete}]}], vertical_bars_anchored: false, expect: violation}
          - {structure: masonry, building.confined_masonry: true, vertical_bars_anchored: false, expect: violation}
          - {structure: masonry, building.confined_masonry: true, building.inclusions_anchored_in_foundation: false, expect: violation}
  - clause: "7.1.15"
    title: {en: Damp-proof courses, ru: Гидроизоляционные слои}
    rules:
      - id: damp-proof-course
        title:
          en: A damp-proof course is of cement mortar, not of roll material
          ru: Гидроизоляция выполнена из цементного раствора, а не рулонная
        topic: damp-proof-course
        for: foundation
        require: damp_proof_course != sheet
        examples:
          - {damp_proof_course: cement_mortar, expect: pass}
          - {damp_proof_course: sheet, expect: violation}
