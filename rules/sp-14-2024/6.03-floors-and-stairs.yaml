when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.3.1"
    amendment: 2
    change:
      en: A concrete floor had to be a rigid disc; now it may also be pinned and form none.
      ru: Железобетонное перекрытие должно было быть жёстким диском; теперь оно может опираться шарнирно и диска не создавать.
    replace:
      floors-rigid:
        title: {en: Concrete floors act as the design assumes, ru: Работа железобетонных перекрытий отвечает расчёту}
        review:
          en: Are floors and roofs either rigid discs that make the vertical members work together, or pinned members that the design does not count on for that? Is each storey's mass applied at its floor? Describe them under floor_decks to have their details checked.
          ru: Выполнены ли перекрытия и покрытия либо как жёсткие диски, объединяющие вертикальные конструкции, либо как шарнирно опёртые элементы, не учитываемые в этой работе? Приложена ли масса этажа к его перекрытию? Чтобы проверить детали, опишите их в floor_decks.
        defect: {en: The floors are not built to act as the analysis assumes, ru: "Конструкция перекрытий не соответствует их работе, принятой в расчёте"}
        remedy: {en: "Make them rigid diaphragms, or pin them and leave them out of the joint action", ru: "Выполнить перекрытия жёсткими дисками либо шарнирно опёртыми, исключив их из совместной работы в расчёте"}
    delete: [floors-not-pinned]
  - clause: "6.3.2"
    amendment: 2
    change:
      en: Anchoring the floor's bars in its supports is a further way to stiffen it. A floor that forms no disc, by 6.3.1, needs no stiffening.
      ru: Добавлен ещё один способ обеспечить жёсткость — анкеровка арматуры перекрытия в несущих конструкциях. Перекрытию, не создающему диска по 6.3.1, она не нужна.
    replace:
      precast-floors-form-disc:
        unless:
          - if: not building.floor_joints_poorly_filled and any(d.bars_anchored_in_supports for d in listed(floor_decks))
            title: {en: the bars of the floor are anchored in its supports, ru: арматура перекрытия заанкерена в опорах}
        more_examples:
          - {slabs_tied_into_disc: false, floor_decks: [{bars_anchored_in_supports: true}], expect: pass}
      precast-floor-ties:
        defect: {en: The precast floor units are tied neither together nor to the belts, ru: Сборные плиты перекрытия не связаны между собой и с поясами}
        remedy: {en: "Tie them together or anchor them in belts, walls, columns or beams; otherwise design the floor as pinned, forming no diaphragm", ru: "Предусмотреть связи между плитами или их анкеровку в поясах, стенах, колоннах либо балках; иначе рассчитать перекрытие как шарнирно опёртое, не образующее диска"}
        unless:
          - if: bars_anchored_in_supports
            title: {en: "its bars are anchored in the walls, columns or beams", ru: "арматура заанкерена в стенах, колоннах или балках"}
          - &pinned
            if: floors_pinned
            cite: "6.3.1"
            title: {en: the floor is pinned and forms no disc, ru: перекрытие опёрто шарнирно и не создаёт диска}
        more_examples:
          - {plank_ties: none, bars_anchored_in_supports: true, expect: pass}
          - {plank_ties: none, floors_pinned: true, expect: pass}
      precast-floor-joints:
        defect: {en: The joints between floor units are not filled with fine concrete, ru: Швы между плитами перекрытия не замоноличены мелкозернистым бетоном}
        remedy: {en: "Specify fine concrete in the joints, or design the floor as pinned, forming no diaphragm", ru: "Предусмотреть заполнение швов мелкозернистым бетоном или рассчитать перекрытие как шарнирно опёртое, не образующее диска"}
        unless: [*pinned]
        more_examples:
          - {joint_fill: none, floors_pinned: true, expect: pass}
  - clause: "6.3.3"
    amendment: 2
    change: {en: The fixings of a floor that forms no disc must be calculated., ru: "Крепления перекрытия, не создающего диска, проверяют расчётом."}
    rules:
      - id: pinned-floor-fixings
        title: {en: The fixings of pinned floors are calculated, ru: Крепления шарнирно опёртых перекрытий рассчитаны}
        for: compartment
        when: floors_pinned or any(s.floors_pinned for s in listed(storeys)) or any(d.floors_pinned for d in listed(floor_decks))
        review:
          en: Are the section and number of the fixings to the frame checked by calculation, for every floor that forms no rigid disc?
          ru: Проверены ли расчётом сечение и число креплений к каркасу для каждого перекрытия, не создающего жёсткого диска?
        defect: {en: The fixings of the pinned floors are not calculated, ru: Крепления шарнирно опёртых перекрытий не обоснованы расчётом}
        remedy: {en: Design the size and number of their fixings to the frame, ru: Рассчитать сечение и число креплений к каркасу}
        examples:
          - {floors_pinned: true, expect: review}
          - {floor_decks: [{floors_pinned: true}], expect: review}
          - {floors_pinned: false, expect: not_applicable}
          - {floors_pinned: true, design_seismicity: 6, expect: not_applicable}
  - clause: "6.4.1"
    amendment: 2
    change:
      en: Every stairwell had to be enclosed and daylit; now one in each compartment of over three storeys. Only an escape stair may not stand free.
      ru: Закрытой и с окнами должна была быть каждая лестничная клетка; теперь — одна в каждом отсеке выше трёх этажей. Отдельно стоять не может только эвакуационная.
    delete: [stairwell-enclosed]
    replace:
      stairwell-count:
        amendment: [2, 3]
        title:
          en: A compartment of over three storeys has an enclosed and lit escape stair
          ru: В отсеке выше трёх этажей есть закрытая освещённая эвакуационная лестничная клетка
        require: count(s for s in stairs where not s.outdoor and s.escape_route and s.enclosed and (s.daylit or s.lit_by_batteries)) >= 1
        defect: {en: "A compartment of this many storeys has no enclosed, lit escape stairwell", ru: В отсеке такой этажности нет закрытой освещённой эвакуационной лестничной клетки}
        remedy: {en: "Provide an enclosed escape stairwell with windows, or a smoke-free one with battery lighting", ru: Предусмотреть закрытую эвакуационную лестничную клетку с окнами или незадымляемую с автономным освещением}
        given: {complete: all}
        examples:
          - {stairs: [{enclosed: true, daylit: true}, {enclosed: false}], expect: pass}
          - {stairs: [{enclosed: true, daylit: false}], expect: violation}
          - {stairs: [{enclosed: false, daylit: true}], expect: violation}
          - {stairs: [{enclosed: true, daylit: true, escape_route: false}], expect: violation}
          - {stairs: [{enclosed: true, daylit: false, pressurised: true, battery_lighting_time: 1 h}], expect: pass}
          - {stairs: [{outdoor: true}], expect: violation}
          - {stairs: [], expect: violation}
          - {storey_count: 3, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      stairwell-not-detached:
        title: {en: An escape stairwell is not a free-standing structure, ru: Эвакуационная лестничная клетка не стоит отдельно}
        when: not outdoor and escape_route
        more_examples:
          - {detached: true, escape_route: false, expect: not_applicable}
  - clause: "6.4.1"
    amendment: 3
    change:
      en: A smoke-free stairwell of type Н2 may do without windows if it has battery lighting.
      ru: Незадымляемая лестничная клетка типа Н2 допускается без окон при аварийном освещении от аккумуляторов.
    rules:
      - id: stair-lit-by-batteries
        title: {en: is smoke-free and has battery lighting for long enough, ru: незадымляемая и с достаточным автономным освещением}
        for: stair
        derive: lit_by_batteries
        value: pressurised and battery_lighting_time >= 1 h
        examples:
          - {pressurised: true, battery_lighting_time: 1 h, expect: true}
          - {pressurised: true, battery_lighting_time: 59 min, expect: false}
          - {battery_lighting_time: 2 h, expect: false}
      - id: windowless-stair-lighting
        title: {en: A windowless smoke-free stairwell has battery lighting, ru: Незадымляемая лестничная клетка без окон имеет автономное освещение}
        for: stair
        when: pressurised and not daylit
        require: battery_lighting_time >= 1 h
        defect: {en: "The battery lighting of the windowless stairwell lasts too short a time[: {actual} against a minimum of {limit}]", ru: "Время работы автономного освещения лестничной клетки без окон меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Provide lighting that lasts longer[, at least {limit}]", ru: "Предусмотреть автономное освещение с большим временем работы[, не менее {limit}]"}
        given: {pressurised: true, daylit: false}
        examples:
          - {battery_lighting_time: 1 h, expect: pass}
          - {battery_lighting_time: 59 min, expect: violation}
          - {daylit: true, expect: not_applicable}
  - clause: "6.6.1"
    amendment: 2
    change: {en: Only the wording changes., ru: Изменена только формулировка.}
