# Floors: stiffness, openings and bearing.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.3"
    title: {en: Floors and roofs, uk: Перекриття та покриття}
    tables:
      min_slab_bearing:
        cite: paragraph 5
        unit: mm
        by: [support]
        rows:
          masonry_wall: 120
          vibrated_brick_wall: 100
          concrete_wall, wall_panel, concrete_frame, steel_frame: if supported_sides >= 4 then 60 mm else 80 mm
          timber: not_stated
    rules:
      - id: floors-rigid
        title:
          en: Floors are rigid discs, joined to the walls or frame
          uk: Перекриття — жорсткі диски, з'єднані зі стінами або каркасом
        cite: paragraphs 1 and 11
        topic: floor-diaphragm
        for: building
        review:
          en: Do floors and roofs act as rigid discs that make the vertical members work together? Describe them under floor_decks to have their details checked.
          uk: Чи працюють перекриття та покриття як жорсткі диски, що об'єднують вертикальні конструкції? Для перевірки деталей опишіть їх у floor_decks.
      - id: floors-not-weak
        title: {en: The floors are stiff and strong in their plane, uk: Перекриття жорсткі та міцні у своїй площині}
        cite: paragraphs 1 and 11
        for: building
        when: stated(floor_discs_weak) and count(listed(added_toppings)) == 0
        require: not floor_discs_weak
        examples:
          - {floor_discs_weak: false, expect: pass}
          - {floor_discs_weak: true, expect: violation}
          - {floor_discs_weak: true, added_toppings: [{}], expect: not_applicable}
      - id: floor-joined-to-walls
        title: {en: A floor is joined to the walls that carry it, uk: Перекриття з'єднано з несучими стінами}
        cite: paragraphs 1 and 11
        for: floor_deck
        when: structure not in [rc_frame, steel_frame] and stated(anchored)
        require: anchored or embedded_all_round
        given: {structure: masonry}
        examples:
          - {anchored: true, expect: pass}
          - {anchored: false, embedded_all_round: false, expect: violation}
          - {structure: rc_frame, anchored: false, expect: not_applicable}
      - id: floor-construction-described
        title: {en: The construction of the floors is described, uk: Конструкцію перекриттів описано}
        cite: paragraphs 2 and 10
        for: compartment
        when: floors != monolithic and structure != timber and count(floor_decks) == 0
        review:
          en: The file lists no floor construction. Are the floors tied and stiffened as this clause asks?
          uk: У файлі немає конструкцій перекриттів. Чи зв'язано перекриття й чи забезпечено їхню жорсткість за цим розділом?
        given: {structure: masonry, floors: precast}
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: review}
          - {floor_decks: [{}], expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: precast-deck
        title: {en: the floor is of precast units, uk: перекриття зі збірних елементів}
        cite: paragraphs 2 and 10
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
          uk: Збірні плити з'єднано зварюванням або заанкеровано в поясах
        cite: paragraphs 2 and 10
        topic: precast-floor-ties
        for: floor_deck
        when: precast_deck
        require: plank_ties in [welded, belt_anchors]
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          uk: Не сказано, скільки заходів із переліку потрібно. Вимагаються і сталеві зв'язки, і заповнення швів.
        given: {floors: precast}
        examples:
          - {plank_ties: welded, expect: pass}
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: bolted, expect: violation}
          - {plank_ties: none, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: precast-floor-joints
        title: {en: Joints between units are grouted, uk: Шви між плитами замонолічено}
        cite: paragraph 2
        topic: precast-floor-joints
        for: floor_deck
        when: precast_deck
        require: joint_fill in [fine_concrete, cement_mortar]
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          uk: Не сказано, скільки заходів із переліку потрібно. Вимагаються і сталеві зв'язки, і заповнення швів.
        given: {floors: precast}
        examples:
          - {joint_fill: fine_concrete, expect: pass}
          - {joint_fill: cement_mortar, expect: pass}
          - {joint_fill: none, expect: violation}
      - id: plank-keyed-edges
        title: {en: Side faces of the units are keyed or grooved, uk: Бічні грані плит шпонкові або рифлені}
        cite: paragraph 3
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
          uk: Плити будівлі мають шпонкові або рифлені грані
        cite: paragraph 3
        for: building
        # A floor construction that states its plain edges is reported itself.
        when: plain_slab_edges and not any(stated(d.keyed_edges) and not d.keyed_edges for d in listed(floor_decks))
        require: not plain_slab_edges
        examples:
          - {slab_edges_plain: true, expect: violation}
          - {expect: not_applicable}
          - {compartments: [{floor_decks: [{keyed_edges: false}]}], expect: not_applicable}
      - id: plank-starter-bars
        title: {en: The units have starter bars or embedded plates, uk: Плити мають випуски арматури або закладні деталі}
        cite: paragraph 3
        topic: plank-starter-bars
        for: floor_deck
        when: precast_deck
        require: starter_bars
        given: {floors: precast}
        examples:
          - {starter_bars: true, expect: pass}
          - {starter_bars: false, expect: violation}
      - id: floor-opening-central
        title:
          en: An opening for stairs or lifts lies near the centre
          uk: Отвір для сходів або ліфта розташовано ближче до центра
        cite: paragraph 4
        for: floor_opening
        review:
          en: Is the opening as near the centre of the plan as the layout allows? This is a recommendation.
          uk: Чи розташовано отвір настільки близько до центра плану, наскільки дозволяє планування? Це рекомендація.
      - id: floor-opening-closed
        title: {en: An opening does not break the outline of the floor, uk: Отвір не розмикає контур перекриття}
        cite: paragraph 4
        for: floor_opening
        require: not breaks_floor_edge
        examples:
          - {breaks_floor_edge: false, expect: pass}
          - {breaks_floor_edge: true, expect: violation}
      - id: large-floor-opening
        title:
          en: The floor is strengthened beside an opening over half the building's width
          uk: Біля отвору понад половину ширини будівлі перекриття підсилено
        cite: paragraph 4
        for: floor_opening
        when: size > 50 % * compartment.width
        require: adjacent_bays_strengthened
        given: {compartment.width: 12 m, size: 6.01 m}
        examples:
          - {adjacent_bays_strengthened: true, expect: pass}
          - {adjacent_bays_strengthened: false, expect: violation}
          - {size: 6 m, expect: not_applicable}
      - id: slab-bearing
        title: {en: A slab rests far enough on its support, uk: Довжина обпирання плити достатня}
        cite: paragraph 5
        topic: slab-bearing
        for: [slab, floor_deck]
        let:
          on_masonry: not stated(support) and structure in [masonry, reinforced_masonry, complex_masonry]
          on_concrete_or_steel: not stated(support) and structure in [large_panel, monolithic_wall, rc_frame, steel_frame]
        when: >-
          floors in [precast, precast_monolithised] or (floors == monolithic and (structure in [masonry,
          reinforced_masonry, complex_masonry, large_block] or (stated(support) and support in [masonry_wall,
          vibrated_brick_wall])))
        require: bearing_length >= (if on_masonry then 120 mm else if on_concrete_or_steel then min_slab_bearing(concrete_wall) else min_slab_bearing)
        interpretation:
          en: The 60 mm for a slab supported all round is applied only on concrete and steel, and only with all four sides supported.
          uk: 60 мм для обпирання по контуру застосовано лише на бетоні та сталі й лише за чотирьох обпертих сторін.
        given: {floors: precast, structure: masonry}
        examples:
          - {bearing_length: 120 mm, expect: pass}
          - {bearing_length: 119 mm, expect: violation}
          - {support: masonry_wall, supported_sides: 4, bearing_length: 120 mm, expect: pass}
          - {support: masonry_wall, supported_sides: 4, bearing_length: 119 mm, expect: violation}
          - {support: vibrated_brick_wall, bearing_length: 100 mm, expect: pass}
          - {support: vibrated_brick_wall, bearing_length: 99 mm, expect: violation}
          - {support: concrete_frame, supported_sides: 3, bearing_length: 80 mm, expect: pass}
          - {support: concrete_frame, supported_sides: 3, bearing_length: 79 mm, expect: violation}
          - {support: wall_panel, supported_sides: 4, bearing_length: 60 mm, expect: pass}
          - {support: wall_panel, supported_sides: 4, bearing_length: 59 mm, expect: violation}
          - {structure: large_panel, bearing_length: 80 mm, expect: pass}
          - {structure: rc_frame, bearing_length: 59 mm, expect: violation}
          - {support: timber, bearing_length: 100 mm, expect: review}
          - {floors: monolithic, bearing_length: 100 mm, expect: violation}
          - {floors: monolithic, structure: rc_frame, expect: not_applicable}
          - {floors: timber, expect: not_applicable}
          - {structure: large_block, floors: monolithic, support: masonry_wall, bearing_length: 119 mm, expect: violation}
      - id: beam-rests-on-wall
        title: {en: the beam rests on a masonry or concrete wall, uk: балка спирається на кам'яну або бетонну стіну}
        cite: paragraph 6
        for: beam
        derive: beam_rests_on_wall
        value: if stated(support) then support in [masonry_wall, vibrated_brick_wall, concrete_wall, wall_panel] else structure not in [rc_frame, steel_frame, timber]
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: rc_frame, support: masonry_wall, expect: true}
          - {structure: masonry, support: steel_frame, expect: false}
      - id: beam-bearing
        title: {en: A beam rests far enough on a wall, uk: Довжина обпирання балки на стіну достатня}
        cite: paragraph 6
        topic: beam-bearing
        for: beam
        when: beam_rests_on_wall
        require: bearing_length >= 200 mm
        given: {beam_rests_on_wall: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {beam_rests_on_wall: false, expect: not_applicable}
      - id: beam-ends-anchored
        title: {en: The ends of a beam on a wall are anchored, uk: Опорні ділянки балки закріплено}
        cite: paragraph 6
        topic: beam-anchorage
        for: beam
        when: beam_rests_on_wall
        require: ends_anchored
        given: {beam_rests_on_wall: true}
        examples:
          - {ends_anchored: true, expect: pass}
          - {ends_anchored: false, expect: violation}
      - id: floor-beams-bearing
        title:
          en: The beams of a floor rest far enough on the walls, and are anchored
          uk: Балки перекриття достатньо обперто на стіни й закріплено
        cite: paragraph 6
        topic: beam-bearing
        for: floor_deck
        when: (floors in [timber, steel_beams] or beam_and_block) and structure not in [rc_frame, steel_frame, timber]
        require: bearing_length >= 200 mm and anchored
        given: {floors: timber, structure: masonry, anchored: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {anchored: false, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: beam-and-block-topping
        title:
          en: A beam and block floor has a thick enough topping
          uk: Перекриття з вкладишами має монолітний шар достатньої товщини
        cite: paragraph 7
        topic: beam-and-block-topping
        for: floor_deck
        when: beam_and_block
        require: topping_thickness >= 40 mm
        given: {beam_and_block: true}
        examples:
          - {topping_thickness: 40 mm, expect: pass}
          - {topping_thickness: 39 mm, expect: violation}
      - id: beam-and-block-concrete
        title: {en: That topping is of strong enough concrete, uk: Монолітний шар виконано з бетону достатнього класу}
        cite: paragraph 7, class C12/15
        for: floor_deck
        when: beam_and_block
        require: topping_concrete_class >= B15
        given: {beam_and_block: true}
        examples:
          - {topping_concrete_class: B15, expect: pass}
          - {topping_concrete_class: B12.5, expect: violation}
          - {topping_concrete_class: B14.9, expect: violation}
          - {topping_concrete_class: C12/15, expect: pass}
