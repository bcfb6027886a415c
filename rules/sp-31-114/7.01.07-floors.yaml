# Floors and roofs.
when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.7"
    title: {en: Floors as rigid discs, ru: Перекрытия как жёсткие диски}
    rules:
      - id: floors-rigid
        title:
          en: Floors are rigid discs, joined to the walls or frame
          ru: Перекрытия — жёсткие диски, связанные со стенами или каркасом
        topic: floor-diaphragm
        for: building
        review:
          en: Do the floors act as rigid discs that share the seismic load among the vertical members? Describe them under floor_decks to have their details checked.
          ru: Работают ли перекрытия как жёсткие диски, распределяющие сейсмическую нагрузку между вертикальными конструкциями? Для проверки деталей опишите их в floor_decks.
      - id: floors-not-weak
        title: {en: The floors are stiff and strong in their plane, ru: Перекрытия жёстки и прочны в своей плоскости}
        for: building
        when: stated(floor_discs_weak) and count(listed(added_toppings)) == 0
        require: not floor_discs_weak
        examples:
          - {floor_discs_weak: false, expect: pass}
          - {floor_discs_weak: true, expect: violation}
          - {floor_discs_weak: true, added_toppings: [{}], expect: not_applicable}
      - id: floor-joined-to-walls
        title: {en: A floor is joined to the walls that carry it, ru: Перекрытие соединено с несущими стенами}
        for: floor_deck
        when: structure not in [rc_frame, steel_frame] and stated(anchored)
        require: anchored or embedded_all_round
        given: {structure: masonry}
        examples:
          - {anchored: true, expect: pass}
          - {anchored: false, embedded_all_round: false, expect: violation}
          - {structure: rc_frame, anchored: false, expect: not_applicable}
      - id: floors-act-as-discs
        title:
          en: The floors are tied or braced into discs
          ru: Перекрытия связаны или раскреплены в диски
        for: compartment
        when: stated(slabs_tied_into_disc) or stated(timber_floors_braced)
        require: >-
          (not stated(slabs_tied_into_disc) or slabs_tied_into_disc) and (not stated(timber_floors_braced) or
          timber_floors_braced)
        examples:
          - {slabs_tied_into_disc: false, expect: violation}
          - {timber_floors_braced: false, expect: violation}
          - {timber_floors_braced: true, expect: pass}
          - {expect: not_applicable}
  - clause: "7.1.8"
    title: {en: Stiffness of floors, ru: Жёсткость перекрытий}
    rules:
      - id: has-precast-floors
        title: {en: some floor is of precast units, ru: есть перекрытия из сборных элементов}
        for: [building, compartment]
        derive: has_precast_floors
        value: >-
          floors in [precast, precast_monolithised] or any(d.precast_deck for d in listed(floor_decks)) or any(s.floors in
          [precast, precast_monolithised] for s in listed(slabs))
        examples:
          - {floors: precast, expect: true}
          - {on: compartment, floors: monolithic, floor_decks: [{floors: precast}], expect: true}
          - {on: compartment, floors: monolithic, storeys: [{slabs: [{floors: precast}]}], expect: true}
          - {floors: monolithic, expect: false}
      - id: floor-construction-described
        title: {en: The construction of the floors is described, ru: Конструкция перекрытий описана}
        for: compartment
        when: (has_precast_floors or floors == steel_beams) and count(floor_decks) == 0
        review:
          en: The file lists no floor construction. Are the floors tied and stiffened as this clause asks?
          ru: В файле нет конструкций перекрытий. Связаны ли перекрытия и обеспечена ли их жёсткость по этому пункту?
        given: {structure: masonry, floors: precast}
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: review}
          - {floor_decks: [{}], expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: precast-deck
        title: {en: the floor is of precast units, ru: перекрытие из сборных элементов}
        for: floor_deck
        derive: precast_deck
        value: floors in [precast, precast_monolithised] or stated(plank_type)
        examples:
          - {floors: precast, expect: true}
          - {plank_type: hollow_core, expect: true}
          - {floors: monolithic, expect: false}
      - id: precast-floor-ties
        title:
          en: Precast units are welded or anchored in belts
          ru: Сборные плиты соединены сваркой или заанкерены в поясах
        topic: precast-floor-ties
        for: floor_deck
        when: precast_deck
        require: plank_ties in [welded, belt_anchors]
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        given: {floors: precast}
        examples:
          - {plank_ties: welded, expect: pass}
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: bolted, expect: violation}
          - {plank_ties: none, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: precast-floor-joints
        title:
          en: Joints between units are filled with fine concrete
          ru: Швы между плитами замоноличены мелкозернистым бетоном
        topic: precast-floor-joints
        for: floor_deck
        when: precast_deck
        require: joint_fill == fine_concrete
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        given: {floors: precast}
        examples:
          - {joint_fill: fine_concrete, expect: pass}
          - {joint_fill: cement_mortar, expect: violation}
          - {joint_fill: none, expect: violation}
      - id: floor-joints-well-filled
        title:
          en: The joints between the slabs are well filled
          ru: Швы между плитами заполнены качественно
        for: building
        when: >-
          floor_joints_poorly_filled and not any(listed(added_toppings)) and not any(stated(d.joint_fill) and
          d.joint_fill == none for d in listed(floor_decks))
        require: not floor_joints_poorly_filled
        examples:
          - {floor_joints_poorly_filled: true, expect: violation}
          - {floor_joints_poorly_filled: true, added_toppings: [{}], expect: not_applicable}
          - {expect: not_applicable}
          - {floor_joints_poorly_filled: true, compartments: [{floor_decks: [{joint_fill: none}]}], expect: not_applicable}
      - id: plank-keyed-edges
        title: {en: Side faces of the units are keyed or grooved, ru: Боковые грани плит шпоночные или рифлёные}
        topic: plank-keyed-edges
        for: floor_deck
        when: precast_deck
        require: keyed_edges
        given: {floors: precast}
        examples:
          - {keyed_edges: true, expect: pass}
          - {keyed_edges: false, expect: violation}
      - id: slab-edges-keyed
        title:
          en: The slabs of the building have keyed or grooved sides
          ru: Плиты здания имеют шпоночные или рифлёные грани
        for: building
        # A floor construction that states its plain edges is reported itself.
        when: plain_slab_edges and not any(stated(d.keyed_edges) and not d.keyed_edges for d in listed(floor_decks))
        require: not plain_slab_edges
        examples:
          - {slab_edges_plain: true, expect: violation}
          - {expect: not_applicable}
          - {compartments: [{floor_decks: [{keyed_edges: false}]}], expect: not_applicable}
      - id: steel-beam-floor-stiffened
        title:
          en: Steel beams are joined by concrete fill or bracing
          ru: Стальные балки объединены железобетонным заполнением или связями
        for: floor_deck
        when: floors == steel_beams
        require: steel_beams_stiffened
        force: recommended
        given: {floors: steel_beams}
        examples:
          - {steel_beams_stiffened: true, expect: pass}
          - {steel_beams_stiffened: false, expect: advisory}
  - clause: "7.1.9"
    title: {en: Bearing of slabs, ru: Опирание плит}
    tables:
      min_slab_bearing:
        unit: mm
        by: [support]
        rows:
          masonry_wall, vibrated_brick_wall: 120
          concrete_wall, wall_panel, concrete_frame: 60
          steel_frame, timber: not_stated
    rules:
      - id: bearing-slabs-described
        title: {en: The slabs that rest on the structure are described, ru: Опирающиеся плиты описаны}
        for: compartment
        when: >-
          (floors in [precast, precast_monolithised] or (floors == monolithic and unit_masonry_walls)) and
          count(floor_decks) == 0 and count(slabs) == 0
        review:
          en: The file lists no slab or floor construction. Do the slabs bear far enough on their supports?
          ru: В файле нет плит и конструкций перекрытий. Достаточна ли длина опирания плит?
        given: {structure: masonry, floors: precast}
        examples:
          - {expect: unknown}
          - {floor_decks: [{}], expect: not_applicable}
          - {storeys: [{slabs: [{}]}], expect: not_applicable}
          - {complete: all, expect: review}
          - {floors: timber, expect: not_applicable}
      - id: slab-bearing
        title: {en: A slab rests far enough on its support, ru: Длина опирания плиты достаточна}
        topic: slab-bearing
        for: [slab, floor_deck]
        when: floors in [precast, precast_monolithised] or (floors == monolithic and on_masonry)
        let:
          on_masonry: >-
            if stated(support) then support in [masonry_wall, vibrated_brick_wall]
            else structure in [masonry, reinforced_masonry, complex_masonry, large_block]
          on_concrete: structure in [large_panel, monolithic_wall, rc_frame] and not compartment.inner_frame
        require: >-
          bearing_length >= (if on_masonry then min_slab_bearing(masonry_wall)
          else if not stated(support) and on_concrete then min_slab_bearing(wall_panel) else min_slab_bearing)
        interpretation:
          en: Vibrated brick and large blocks count as masonry, and any concrete wall as a panel. Where the support is not stated, it follows from the structural system. A slab cast together with a concrete wall or frame has no bearing to measure.
          ru: Виброкирпичные и крупноблочные стены отнесены к каменным, любые бетонные — к панелям. Если опора не указана, она определяется по конструктивной системе. У плиты, забетонированной вместе со стеной или каркасом, опирание не проверяется.
        given: {floors: precast, structure: masonry}
        examples:
          - {bearing_length: 120 mm, expect: pass}
          - {bearing_length: 119 mm, expect: violation}
          - {support: masonry_wall, bearing_length: 120 mm, expect: pass}
          - {support: masonry_wall, bearing_length: 119 mm, expect: violation}
          - {support: concrete_frame, bearing_length: 60 mm, expect: pass}
          - {support: concrete_frame, bearing_length: 59 mm, expect: violation}
          - {support: steel_frame, bearing_length: 100 mm, expect: review}
          - {structure: rc_frame, compartment.inner_frame: true, bearing_length: 100 mm, expect: unknown}
          - {floors: monolithic, bearing_length: 100 mm, expect: violation}
          - {floors: monolithic, structure: rc_frame, expect: not_applicable}
          - {floors: timber, expect: not_applicable}
          - {structure: large_panel, bearing_length: 59 mm, expect: violation, limit: 60 mm}
          - {structure: rc_frame, bearing_length: 60 mm, expect: pass}
          - {structure: large_block, bearing_length: 119 mm, expect: violation}
          - {floors: monolithic, structure: rc_frame, support: masonry_wall, bearing_length: 119 mm, expect: violation}
      - id: slab-bearing-said-short
        title:
          en: The slabs bear far enough on the beams
          ru: Плиты достаточно опираются на ригели
        for: building
        when: slab_bearing_short
        review:
          en: The slabs are said to bear too little on the beams. Is the bearing still at least 60 mm?
          ru: Указано, что опирание плит на ригели недостаточно. Составляет ли оно всё же не менее 60 мм?
        examples:
          - {slab_bearing_short: true, expect: review}
          - {expect: not_applicable}
