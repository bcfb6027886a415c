# Parts that every such building has. While none is entered and the list is open, their checks are
# undecided, not silent. These rules give no other verdict.
when: design_seismicity >= 7
given: {design_seismicity: 7, structure: masonry}
clauses:
  - clause: "39"
    title: {en: Size of a compartment, ru: Размеры отсека}
    rules:
      - id: compartments-described
        title: {en: The compartments are described, ru: Отсеки описаны}
        for: building
        when: count(listed(compartments)) == 0 and any(true for part in compartments)
        require: any(true for part in compartments)
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {compartments: [{}], expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "41"
    title: {en: Seismic seams, ru: Антисейсмические швы}
    rules:
      - id: seams-described
        title: {en: The seams between compartments are described, ru: Швы между отсеками описаны}
        for: building
        when: count(listed(compartments)) >= 2 and count(listed(seams)) == 0 and any(true for part in seams)
        require: any(true for part in seams)
        given: {compartments: [{}, {}]}
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {seams: [{}], expect: not_applicable}
          - {compartments: [{}], expect: not_applicable}
  - clause: "43"
    title: {en: Storey height and slenderness, ru: Высота этажа и гибкость стен}
    rules:
      - id: masonry-walls-described
        title: {en: The storeys and their walls are described, ru: Этажи и их стены описаны}
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and count(listed(walls)) == 0 and any(true for part in walls)
        require: any(true for part in walls)
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {storeys: [{walls: [{}]}], expect: not_applicable}
          - {structure: timber, expect: not_applicable}
  - clause: "54"
    title: {en: Depth of foundations, ru: Глубина заложения фундаментов}
    rules:
      - id: foundations-described
        title: {en: The foundations are described, ru: Фундаменты описаны}
        for: compartment
        when: count(listed(foundations)) == 0 and any(true for part in foundations)
        require: any(true for part in foundations)
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {foundations: [{}], expect: not_applicable}
  - clause: "68"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    rules:
      - id: piers-described
        title: {en: The piers between openings are described, ru: Простенки описаны}
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and count(listed(walls)) >= 1 and count(listed(piers)) == 0 and any(true for part in piers)
        require: any(true for part in piers)
        given: {storeys: [{walls: [{}]}]}
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {storeys: [{walls: [{piers: [{}]}]}], expect: not_applicable}
          - {storeys: [{}], expect: not_applicable}
      - id: openings-described
        title: {en: The openings are described, ru: Проёмы описаны}
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and count(listed(walls)) >= 1 and count(listed(openings)) == 0 and any(true for part in openings)
        require: any(true for part in openings)
        given: {storeys: [{walls: [{}]}]}
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {storeys: [{walls: [{openings: [{}]}]}], expect: not_applicable}
          - {storeys: [{}], expect: not_applicable}
  - clause: "86"
    title: {en: Types of lintel, ru: Типы перемычек}
    rules:
      - id: lintels-described
        title: {en: The lintels are described, ru: Перемычки описаны}
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and count(listed(openings)) >= 1 and count(listed(lintels)) == 0 and any(true for part in lintels)
        require: any(true for part in lintels)
        given: {storeys: [{walls: [{openings: [{}]}]}]}
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {storeys: [{walls: [{openings: [{}], lintels: [{}]}]}], expect: not_applicable}
          - {storeys: [{walls: [{}]}], expect: not_applicable}
  - clause: "89"
    title: {en: Stiffness and anchorage of floors, ru: Жёсткость и заделка перекрытий}
    rules:
      - id: floor-decks-described
        title: {en: The floor constructions are described, ru: Конструкции перекрытий описаны}
        for: compartment
        # With no slabs either, the floors are asked for whatever the norm.
        when: count(listed(slabs)) >= 1 and count(listed(floor_decks)) == 0 and any(true for part in floor_decks)
        require: any(true for part in floor_decks)
        given: {storeys: [{slabs: [{}]}]}
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: not_applicable}
          - {floor_decks: [{}], expect: not_applicable}
          - {storeys: [], expect: not_applicable}
  - clause: "105"
    title: {en: Roof coverings, ru: Кровли}
    rules:
      - id: roofs-described
        title: {en: The roofs are described, ru: Крыши описаны}
        for: compartment
        when: count(listed(roofs)) == 0 and any(true for part in roofs)
        require: any(true for part in roofs)
        examples:
          - {expect: unknown}
          - {complete: all, expect: not_applicable}
          - {roofs: [{}], expect: not_applicable}
  - clause: "70"
    title: {en: Balconies and bay windows, ru: Балконы и эркеры}
    rules:
      - id: balconies-described
        title: {en: The balconies or loggias that it is said to have are described, ru: Заявленные балконы или лоджии описаны}
        for: compartment
        when: balconies_declared and count(listed(balconies)) + count(listed(loggias)) == 0 and any(true for part in balconies)
        require: any(true for part in balconies)
        given: {has_balconies: true}
        examples:
          - {expect: unknown}
          - {storeys: [{loggias: [{}]}], expect: not_applicable}
          - {has_balconies: ~, expect: not_applicable}
