# Timber buildings.
when: site.seismicity >= 7 and structure == timber
given: {site.seismicity: 7, structure: timber}
clauses:
  - clause: "7.8.1"
    title: {en: Height and heating, ru: Этажность и отопление}
    rules:
      - id: timber-storeys
        title: {en: A timber building has at most three storeys, ru: В деревянном здании не больше трёх этажей}
        for: compartment
        require: storey_count <= 3
        force: recommended
        examples:
          - {storey_count: 3, expect: pass}
          - {storey_count: 4, expect: advisory}
          - {structure: masonry, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: timber-water-heating
        title: {en: A timber building is heated by hot water, ru: Деревянное здание имеет водяное отопление}
        for: compartment
        require: water_heating
        force: recommended
        examples:
          - {water_heating: true, expect: pass}
          - {water_heating: false, expect: advisory}
  - clause: "7.8.2"
    title: {en: Stoves, ru: Печи}
    rules:
      - id: timber-stove-intensity
        title: {en: Brick stoves only up to intensity 8, ru: Кирпичные печи — только до 8 баллов}
        for: stove
        require: site.seismicity <= 8
        force: recommended
        interpretation:
          en: "\"Up to 8\" is read as including 8."
          ru: «До 8 баллов» понимается как включительно.
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: advisory}
      - id: timber-stove-casing
        title:
          en: At intensity 8 or 9, a stove and its flue are encased in metal
          ru: При 8 и 9 баллах печь и дымоход заключены в металлическую обойму
        topic: stove-restraint
        for: stove
        when: site.seismicity >= 8
        require: restraint in [frame_and_casing, casing, frame]
        interpretation:
          en: Both a steel frame and a sheet casing count as a metal jacket.
          ru: Обоймой считается и стальной каркас, и кожух.
        given: {site.seismicity: 8}
        examples:
          - {restraint: casing, expect: pass}
          - {restraint: frame, expect: pass}
          - {restraint: wire, expect: violation}
          - {restraint: none, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "7.8.3"
    title: {en: Anchorage, ru: Анкеровка}
    rules:
      - id: timber-anchored
        title: {en: Timber walls are fixed to the foundation, ru: Деревянные стены прикреплены к фундаменту}
        topic: timber-anchorage
        for: compartment
        require: timber_anchored
        examples:
          - {timber_anchored: true, expect: pass}
          - {timber_anchored: false, expect: violation}
  - clause: "7.8.4"
    title: {en: Kinds of timber structure, ru: Типы деревянных конструкций}
    rules:
      - id: timber-system
        title:
          en: The structure is of logs, framed, of panels, or of beams, trusses and arches
          ru: Конструкции бревенчатые, брусчатые, каркасные, щитовые или из балок, ферм и арок
        for: compartment
        require: timber_system not in [cross_laminated, other]
        force: recommended
        examples:
          - {timber_system: log, expect: pass}
          - {timber_system: framed, expect: pass}
          - {timber_system: panel, expect: pass}
          - {timber_system: post_and_truss, expect: pass}
          - {timber_system: other, expect: advisory}
  - clause: "7.8.5"
    title: {en: Joints, ru: Узлы и стыки}
    rules:
      - id: timber-joints
        title: {en: Joints make the building act as one, ru: Узлы обеспечивают совместную работу частей здания}
        for: building
        review:
          en: Do the joints make all parts act together, and keep the whole building strong and stable?
          ru: Обеспечивают ли узлы и стыки совместную работу всех частей, прочность и устойчивость здания?
  - clause: "7.8.6"
    title: {en: Durability, ru: Долговечность}
    rules:
      - id: timber-durability
        title: {en: The timber is made durable, ru: Долговечность древесины обеспечена}
        for: building
        review:
          en: Is the timber protected as СНиП II-25 directs?
          ru: Обеспечена ли долговечность конструкций по СНиП II-25?
