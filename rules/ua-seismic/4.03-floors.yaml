# Floors as rigid discs, and openings in them.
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
      - id: has-precast-floors
        title: {en: some floor is of precast units, uk: є перекриття зі збірних елементів}
        cite: paragraphs 2 and 10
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
        title: {en: The construction of the floors is described, uk: Конструкцію перекриттів описано}
        cite: paragraphs 2 and 10
        for: compartment
        when: (has_precast_floors or floors != monolithic) and structure != timber and count(floor_decks) == 0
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
      - id: slabs-form-a-disc
        title: {en: Precast slabs are tied into one disc, uk: Збірні плити об'єднано в єдиний диск}
        cite: paragraphs 1 and 2
        for: compartment
        # A deck without ties is reported on the deck.
        when: >-
          stated(slabs_tied_into_disc) and has_precast_floors
          and not any(stated(d.plank_ties) and d.plank_ties == none for d in listed(floor_decks))
        require: slabs_tied_into_disc
        given: {floors: precast}
        examples:
          - {slabs_tied_into_disc: true, expect: pass}
          - {slabs_tied_into_disc: false, expect: violation}
          - {slabs_tied_into_disc: false, floor_decks: [{plank_ties: none}], expect: not_applicable}
          - {slabs_tied_into_disc: false, floors: monolithic, expect: not_applicable}
          - {expect: not_applicable}
      - id: slab-joints-filled
        title: {en: Joints between slabs are well filled, uk: Шви між плитами замонолічено}
        cite: paragraph 2
        for: building
        when: >-
          floor_joints_poorly_filled and count(listed(added_toppings)) == 0
          and not any(stated(d.joint_fill) and d.joint_fill == none for d in listed(floor_decks))
        require: not floor_joints_poorly_filled
        examples:
          - {floor_joints_poorly_filled: true, expect: violation}
          - {floor_joints_poorly_filled: true, compartments: [{floor_decks: [{joint_fill: none}]}], expect: not_applicable}
          - {expect: not_applicable}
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
