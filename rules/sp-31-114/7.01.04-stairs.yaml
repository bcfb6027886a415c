# Stairs and lift shafts.
when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.4"
    title: {en: Stairs, ru: Лестницы}
    rules:
      - id: main-stair
        title: {en: a main stair of the compartment, ru: основная лестница отсека}
        for: stair
        derive: main_stair
        value: not outdoor or not any(not s.outdoor for s in compartment.stairs)
        interpretation:
          en: An outdoor stair is taken as an extra one, unless the compartment has no other.
          ru: Наружная лестница считается дополнительной, если в отсеке есть внутренняя.
        examples:
          - {outdoor: false, expect: true}
          - {outdoor: true, complete: all, expect: true}
          - {outdoor: true, compartment.stairs: [{outdoor: false}], expect: false}
      - id: stairwell-enclosed
        title:
          en: A stairwell is enclosed and daylit on every storey
          ru: Лестничная клетка закрытая, с окнами на каждом этаже
        topic: stairwell-enclosed
        for: stair
        when: main_stair
        require: not outdoor and enclosed and daylit
        force: as_a_rule
        examples:
          - {enclosed: true, daylit: true, expect: pass}
          - {enclosed: false, daylit: true, expect: advisory}
          - {enclosed: true, daylit: false, expect: advisory}
          - {site.seismicity: 6, expect: not_applicable}
          - {outdoor: true, complete: all, expect: advisory}
          - {outdoor: true, main_stair: false, expect: not_applicable}
      - id: stairwell-count
        title:
          en: A compartment of over three storeys has a stairwell
          ru: В отсеке выше трёх этажей есть лестничная клетка
        topic: stairwell-count
        for: compartment
        when: storey_count > 3
        require: count(s for s in stairs where not s.outdoor) >= 1
        given: {storey_count: 4}
        examples:
          - {stairs: [{enclosed: true}], expect: pass}
          - {stairs: [], expect: violation}
          - {stairs: [{outdoor: true}], complete: all, expect: violation}
          - {storey_count: 3, expect: not_applicable}
      - id: stairwell-fire-code
        title: {en: Stairwells follow the fire code, ru: Лестничные клетки отвечают противопожарным нормам}
        for: building
        when: any(c.storey_count > 1 for c in listed(compartments))
        review:
          en: Were the number and places of the stairwells worked out by СНиП 21-01?
          ru: Определены ли число и расположение лестничных клеток расчётом по СНиП 21-01?
        examples:
          - {compartments: [{storey_count: 2}], expect: review}
          - {compartments: [{storey_count: 1}], expect: not_applicable}
      - id: stairwell-not-detached
        title: {en: A stairwell is not a free-standing structure, ru: Лестничная клетка не стоит отдельно от здания}
        topic: stairwell-detached
        for: stair
        when: main_stair
        require: not detached
        examples:
          - {detached: false, expect: pass}
          - {detached: true, expect: violation}
          - {outdoor: true, detached: true, complete: all, expect: violation}
      - id: stairwell-in-frame
        title:
          en: In a frame, a stairwell or lift shaft is a core or is cut at each floor
          ru: В каркасе лестничная клетка или шахта — ядро жёсткости либо разрезана поэтажно
        topic: stairwell-in-frame
        for: [stair, lift_shaft]
        when: structure in [rc_frame, steel_frame]
        require: frame_relation in [core, cut_at_floors]
        unless:
          - if: frame_relation == separated and compartment.storey_count <= 5 and site.seismicity <= 8
            title:
              en: it is separated from a frame of up to five storeys, at intensity 7 or 8
              ru: она отделена от каркаса здания до пяти этажей при 7 и 8 баллах
        given: {structure: rc_frame, compartment.storey_count: 5}
        examples:
          - {frame_relation: core, expect: pass}
          - {frame_relation: cut_at_floors, expect: pass}
          - {frame_relation: other, expect: violation}
          - {frame_relation: separated, site.seismicity: 8, expect: pass}
          - {frame_relation: separated, site.seismicity: 9, expect: violation}
          - {frame_relation: separated, compartment.storey_count: 6, expect: violation}
          - {structure: masonry, expect: not_applicable}
      - id: stair-construction
        title:
          en: A stair is of large precast units, cast in place or on steel stringers
          ru: Лестница крупносборная, монолитная или по стальным косоурам
        topic: stair-construction
        for: stair
        require: construction in [large_precast, monolithic, steel_stringers]
        force: as_a_rule
        examples:
          - {construction: large_precast, expect: pass}
          - {construction: monolithic, expect: pass}
          - {construction: steel_stringers, expect: pass}
          - {construction: concrete_stringers, expect: advisory}
          - {construction: timber, expect: advisory}
      - id: precast-stair-joints
        title: {en: Precast flights and landings are welded together, ru: Сборные марши и площадки соединены сваркой}
        topic: stair-joints
        for: stair
        when: construction == large_precast
        require: flight_joints == welded
        force: as_a_rule
        given: {construction: large_precast}
        examples:
          - {flight_joints: welded, expect: pass}
          - {flight_joints: bolted, expect: advisory}
      - id: stringer-joints
        title:
          en: Steel stringers are welded to landings and steps
          ru: Стальные косоуры сварены с площадками и ступенями
        for: stair
        when: construction == steel_stringers
        require: flight_joints == welded and step_joints == welded
        given: {construction: steel_stringers, flight_joints: welded, step_joints: welded}
        examples:
          - {step_joints: welded, expect: pass}
          - {step_joints: bolted, expect: violation}
          - {flight_joints: bolted, expect: violation}
      - id: flight-slides
        title: {en: A flight lets the floors move past each other, ru: Марш не мешает взаимному смещению перекрытий}
        topic: flight-supports
        for: stair
        require: flight_ends == one_sliding
        force: as_a_rule
        examples:
          - {flight_ends: one_sliding, expect: pass}
          - {flight_ends: both_fixed, expect: advisory}
      - id: flight-secured
        title:
          en: A flight is fixed at one end and cannot fall at the other
          ru: Марш закреплён одним концом и не может сойти с опоры другим
        for: stair
        require: flight_ends != unsecured
        examples:
          - {flight_ends: one_sliding, expect: pass}
          - {flight_ends: both_fixed, expect: pass}
          - {flight_ends: unsecured, expect: violation}
      - id: landings-tied-to-floors
        title:
          en: Floor landings are tied to the belts or floors
          ru: Этажные площадки связаны с поясами или перекрытиями
        topic: landings-tied
        for: stair
        require: landings_tied_to_floors
        examples:
          - {landings_tied_to_floors: true, expect: pass}
          - {landings_tied_to_floors: false, expect: violation}
