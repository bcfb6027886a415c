when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "134"
    title: {en: Construction of reservoirs, ru: Конструкция резервуаров}
    rules:
      - id: reservoir-form
        title:
          en: The reservoir is buried, round and of reinforced concrete
          ru: Резервуар подземный, круглый, железобетонный
        for: reservoir
        require: underground and circular and material == reinforced_concrete
        force: recommended
        given: {underground: true, circular: true, material: reinforced_concrete}
        examples:
          - {expect: pass}
          - {underground: false, expect: advisory}
          - {circular: false, expect: advisory}
          - {material: steel, expect: advisory}
          - {site.seismicity: 6, expect: not_applicable}
      - id: unreinforced-reservoir
        title:
          en: A masonry or plain concrete reservoir is buried, at seismicity 8 or less
          ru: Каменный или бетонный резервуар подземный и при сейсмичности до 8 баллов
        for: reservoir
        when: material in [brick, dressed_stone, concrete, rubble]
        require: site.seismicity <= 8 and underground and material != rubble
        interpretation:
          en: The clause permits buried brick, dressed stone and concrete up to seismicity 8. Other unreinforced reservoirs, rubble ones among them, are read as not permitted.
          ru: Пункт разрешает подземные резервуары из кирпича, правильного камня и бетона до 8 баллов. Прочие неармированные резервуары, включая бутовые, считаются недопустимыми.
        given: {site.seismicity: 8, underground: true, material: brick}
        examples:
          - {expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {underground: false, expect: violation}
          - {material: rubble, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: reservoir-mortar
        title: {en: Reservoir masonry has strong enough mortar, ru: Раствор кладки резервуара достаточно прочен}
        for: reservoir
        when: material in [brick, dressed_stone, rubble]
        require: mortar_grade >= M50
        given: {material: brick}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
          - {material: concrete, expect: not_applicable}
      - id: reservoir-concrete
        title: {en: Reservoir concrete is strong enough, ru: Бетон резервуара достаточно прочен}
        for: reservoir
        when: material in [concrete, reinforced_concrete]
        require: concrete_grade >= M70
        given: {material: concrete}
        examples:
          - {concrete_grade: 70, expect: pass}
          - {concrete_grade: 69, expect: violation}
          - {material: brick, expect: not_applicable}
      - id: reservoir-on-loess
        title:
          en: No masonry or plain concrete reservoir stands on loess of category III
          ru: Каменных и бетонных резервуаров нет на грунтах III категории просадочности
        for: reservoir
        when: material in [brick, dressed_stone, concrete, rubble]
        require: collapsibility_category < 3
        given: {material: concrete}
        examples:
          - {collapsibility_category: 2, expect: pass}
          - {collapsibility_category: 3, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
  - clause: "135"
    title: {en: Number and size of reservoirs, ru: Число и ёмкость резервуаров}
    rules:
      - id: two-reservoirs
        title: {en: Large storage is split between reservoirs, ru: Большой запас воды хранится не в одном резервуаре}
        for: water_supply
        when: required_storage > 1000 m3
        require: count(reservoirs) >= 2
        given: {required_storage: 1001 m3, complete: all}
        examples:
          - {reservoirs: [{capacity: 600 m3}, {capacity: 600 m3}], expect: pass}
          - {reservoirs: [{capacity: 1200 m3}], expect: violation}
          - {required_storage: 1000 m3, expect: not_applicable}
      - id: reservoir-capacity
        title: {en: The reservoir is not too large, ru: Ёмкость резервуара не слишком велика}
        for: reservoir
        when: site.seismicity >= 8
        require: capacity <= 2000 m3
        force: recommended
        unless:
          - if: partitioned
            title: {en: it is divided into sections, ru: он разделён на секции}
        given: {site.seismicity: 8}
        examples:
          - {capacity: 2000 m3, expect: pass}
          - {capacity: 2001 m3, expect: advisory}
          - {capacity: 3000 m3, partitioned: true, expect: pass}
          - {site.seismicity: 7, expect: not_applicable}
      - id: large-reservoir-partitioned
        title: {en: A large reservoir is divided into sections, ru: Большой резервуар разделён на секции}
        for: reservoir
        when: site.seismicity >= 8 and capacity > 2000 m3
        require: partitioned
        given: {site.seismicity: 8, capacity: 2001 m3}
        examples:
          - {partitioned: true, expect: pass}
          - {partitioned: false, expect: violation}
          - {capacity: 2000 m3, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: reservoir-own-connection
        title: {en: The reservoir has its own connection to the network, ru: Резервуар присоединён к сети самостоятельно}
        for: reservoir
        when: site.seismicity >= 8
        require: not shared_valve_chamber
        given: {site.seismicity: 8}
        examples:
          - {shared_valve_chamber: false, expect: pass}
          - {shared_valve_chamber: true, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
