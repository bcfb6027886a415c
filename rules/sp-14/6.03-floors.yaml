# Floors and roofs.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.3.1"
    title: {en: Floors as rigid discs, ru: Перекрытия как жёсткие диски}
    rules:
      - id: floors-rigid
        title:
          en: Concrete floors are rigid discs, joined to the walls or frame
          ru: Железобетонные перекрытия — жёсткие диски, связанные со стенами или каркасом
        topic: floor-diaphragm
        for: building
        when: any(stated(d.floors) and d.floors != timber for d in listed(floor_decks)) or floors != timber
        review:
          en: Do floors and roofs act as rigid discs that make the vertical members work together, and is each storey's mass applied at its floor? Describe them under floor_decks to have their details checked.
          ru: Работают ли перекрытия и покрытия как жёсткие диски, объединяющие вертикальные конструкции, и приложена ли масса этажа в уровне его перекрытия? Для проверки деталей опишите их в floor_decks.
        examples:
          - {floors: precast, expect: review}
          - {floors: timber, expect: not_applicable}
          - {floors: timber, compartments: [{floor_decks: [{floors: precast}]}], expect: review}
  - clause: "6.3.2"
    title: {en: Stiffness of precast floors, ru: Жёсткость сборных перекрытий}
    given: {floors: precast}
    rules:
      - id: deck-of-precast-slabs
        title: {en: the floor is of precast slabs, ru: перекрытие из сборных плит}
        for: floor_deck
        derive: of_precast_slabs
        value: (floors in [precast, precast_monolithised] or (floors == steel_beams and stated(plank_type))) and not beam_and_block
        examples:
          - {expect: true}
          - {beam_and_block: true, expect: false}
          - {floors: steel_beams, plank_type: hollow_core, expect: true}
          - {floors: steel_beams, expect: false}
          - {floors: monolithic, expect: false}
      - id: precast-floors-described
        title: {en: The precast floors are described, ru: Сборные перекрытия описаны}
        for: compartment
        when: >-
          (any(stated(s.floors) and s.floors in [precast, precast_monolithised] for s in listed(slabs)) or floors in [precast, precast_monolithised])
          and count(floor_decks) == 0
        review:
          en: There are no floor_decks to check. Are the precast units tied, keyed and grouted as 6.3.2 and 6.3.3 ask?
          ru: Список floor_decks пуст. Есть ли у сборных плит связи, шпонки и замоноличивание по пп. 6.3.2 и 6.3.3?
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: review}
          - {floor_decks: [{}], expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: precast-floor-ties
        title: {en: Precast units are tied together or into belts, ru: Сборные плиты связаны между собой или с поясами}
        topic: precast-floor-ties
        for: floor_deck
        when: of_precast_slabs
        require: plank_ties != none
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        examples:
          - {plank_ties: welded, expect: pass}
          - {plank_ties: bolted, expect: pass}
          - {plank_ties: looped_keys, expect: pass}
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: none, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: precast-floor-joints
        title:
          en: Joints between units are filled with fine concrete
          ru: Швы между плитами замоноличены мелкозернистым бетоном
        topic: precast-floor-joints
        for: floor_deck
        when: of_precast_slabs
        require: joint_fill == fine_concrete
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        examples:
          - {joint_fill: fine_concrete, expect: pass}
          - {joint_fill: cement_mortar, expect: violation}
          - {joint_fill: none, expect: violation}
  - clause: "6.3.3"
    title: {en: Connections of precast units, ru: Соединения сборных плит}
    given: {floors: precast}
    rules:
      - id: floor-connections-designed
        title: {en: Connections of floor units are designed, ru: Соединения плит рассчитаны}
        for: building
        when: any(stated(d.floors) and d.of_precast_slabs for d in listed(floor_decks)) or floors in [precast, precast_monolithised]
        review:
          en: Are the kind and number of connections designed for the tension and shear in the joints, frame and walls?
          ru: Рассчитаны ли конструкция и число соединений на растяжение и сдвиг в швах, каркасе и стенах?
        examples:
          - {expect: review}
          - {floors: monolithic, expect: not_applicable}
          - {floors: monolithic, compartments: [{floor_decks: [{floors: precast}]}], expect: review}
      - id: plank-keyed-edges
        title: {en: Side faces of the units are keyed or grooved, ru: Боковые грани плит шпоночные или рифлёные}
        topic: plank-keyed-edges
        for: floor_deck
        when: of_precast_slabs
        require: keyed_edges
        examples:
          - {keyed_edges: true, expect: pass}
          - {keyed_edges: false, expect: violation}
      - id: plank-starter-bars
        title: {en: The units have starter bars or embedded plates, ru: Плиты имеют выпуски арматуры или закладные детали}
        topic: plank-starter-bars
        for: floor_deck
        when: of_precast_slabs
        require: starter_bars
        examples:
          - {starter_bars: true, expect: pass}
          - {starter_bars: false, expect: violation}
  - clause: "6.3.4"
    title: {en: Bearing of precast slabs, ru: Опирание сборных плит}
    tables:
      min_slab_bearing:
        unit: mm
        by: [support]
        rows:
          masonry_wall: 120
          vibrated_brick_wall: 90
          concrete_wall, concrete_frame, steel_frame: if supported_sides >= 3 then 60 mm else 80 mm
          wall_panel: if supported_sides >= 3 then 60 mm else 70 mm
          timber: not_stated
    rules:
      - id: slab-is-precast
        title: {en: the floor is of precast slabs, ru: перекрытие из сборных плит}
        for: slab
        derive: of_precast_slabs
        value: floors in [precast, precast_monolithised]
        examples:
          - {floors: precast, expect: true}
          - {floors: monolithic, expect: false}
      - id: slab-bearing
        title: {en: A precast slab rests far enough on its support, ru: Длина опирания сборной плиты достаточна}
        topic: slab-bearing
        for: [slab, floor_deck]
        when: of_precast_slabs
        let:
          on_masonry: not stated(support) and structure in [masonry, reinforced_masonry, complex_masonry]
          least: if stated(structure) and structure == large_panel and support == concrete_wall then min_slab_bearing(wall_panel) else min_slab_bearing
        require: bearing_length >= (if on_masonry then 120 mm else least)
        given: {floors: precast, structure: masonry}
        examples:
          - {bearing_length: 120 mm, expect: pass}
          - {bearing_length: 119 mm, expect: violation}
          - {support: masonry_wall, bearing_length: 120 mm, expect: pass}
          - {support: masonry_wall, bearing_length: 119 mm, expect: violation}
          - {support: vibrated_brick_wall, bearing_length: 90 mm, expect: pass}
          - {support: vibrated_brick_wall, bearing_length: 89 mm, expect: violation}
          - {support: concrete_wall, supported_sides: 2, bearing_length: 80 mm, expect: pass}
          - {support: concrete_wall, supported_sides: 2, bearing_length: 79 mm, expect: violation}
          - {support: steel_frame, supported_sides: 3, bearing_length: 60 mm, expect: pass, limit: 60 mm}
          - {support: steel_frame, supported_sides: 3, bearing_length: 59 mm, expect: violation}
          - {support: wall_panel, supported_sides: 2, bearing_length: 70 mm, expect: pass}
          - {support: wall_panel, supported_sides: 2, bearing_length: 69 mm, expect: violation}
          - {support: wall_panel, supported_sides: 3, bearing_length: 60 mm, expect: pass, limit: 60 mm}
          - {support: wall_panel, supported_sides: 3, bearing_length: 59 mm, expect: violation}
          - {support: concrete_frame, bearing_length: 80 mm, expect: pass, limit: 80 mm}
          - {support: concrete_frame, bearing_length: 79 mm, expect: unknown}
          - {support: wall_panel, bearing_length: 70 mm, expect: pass, limit: 70 mm}
          - {support: wall_panel, bearing_length: 69 mm, expect: unknown}
          - {structure: rc_frame, bearing_length: 59 mm, expect: violation}
          - {support: timber, bearing_length: 50 mm, expect: review}
          - {support: timber, bearing_length: 100 mm, expect: review}
          - {structure: rc_frame, bearing_length: 100 mm, expect: unknown}
          - {floors: monolithic, expect: not_applicable}
          - {structure: large_panel, support: concrete_wall, supported_sides: 2, bearing_length: 70 mm, expect: pass}
          - {on: floor_deck, floors: steel_beams, plank_type: hollow_core, support: steel_frame, bearing_length: 59 mm, expect: violation}
  - clause: "6.3.5"
    title: {en: Floor beams, ru: Балки перекрытий}
    rules:
      - id: beam-rests-on-wall
        title: {en: the beam rests on a masonry or concrete wall, ru: балка опирается на каменную или бетонную стену}
        for: [beam, floor_deck]
        derive: beam_rests_on_wall
        value: if stated(support) then support in [masonry_wall, vibrated_brick_wall, concrete_wall, wall_panel] else structure not in [rc_frame, steel_frame, timber]
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: rc_frame, support: masonry_wall, expect: true}
          - {structure: masonry, support: steel_frame, expect: false}
      - id: beam-bearing
        title: {en: A beam rests far enough on a wall, ru: Длина опирания балки на стену достаточна}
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
        title: {en: The ends of a beam are anchored, ru: Опорные части балки закреплены}
        topic: beam-anchorage
        for: beam
        when: stated(ends_anchored) or beam_rests_on_wall
        require: ends_anchored
        given: {beam_rests_on_wall: true}
        examples:
          - {ends_anchored: true, expect: pass}
          - {ends_anchored: false, expect: violation}
          - {beam_rests_on_wall: false, ends_anchored: false, expect: violation}
          - {beam_rests_on_wall: false, expect: not_applicable}
      - id: floor-beams-bearing
        title:
          en: The beams of a floor rest far enough on the walls, and are anchored
          ru: Балки перекрытия достаточно опёрты на стены и закреплены
        topic: beam-bearing
        for: floor_deck
        when: (floors in [timber, steel_beams] or beam_and_block) and beam_rests_on_wall
        require: bearing_length >= 200 mm and anchored
        given: {floors: timber, structure: masonry, anchored: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {anchored: false, expect: violation}
          - {structure: rc_frame, support: masonry_wall, bearing_length: 199 mm, expect: violation}
          - {support: steel_frame, expect: not_applicable}
          - {structure: timber, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: beam-and-block-topping
        title:
          en: A beam and block floor has a thick enough topping
          ru: Перекрытие с вкладышами имеет монолитный слой достаточной толщины
        topic: beam-and-block-topping
        for: floor_deck
        when: beam_and_block
        require: topping_thickness >= 40 mm and not topping_in_strips
        given: {beam_and_block: true}
        examples:
          - {topping_thickness: 40 mm, expect: pass}
          - {topping_thickness: 39 mm, expect: violation}
          - {topping_thickness: 50 mm, topping_in_strips: true, expect: violation}
      - id: beam-and-block-concrete
        title: {en: That topping is of strong enough concrete, ru: Монолитный слой выполнен из бетона достаточного класса}
        for: floor_deck
        when: beam_and_block
        require: topping_concrete_class >= B15
        given: {beam_and_block: true}
        examples:
          - {topping_concrete_class: B15, expect: pass}
          - {topping_concrete_class: B12.5, expect: violation}
          - {topping_concrete_class: B14.9, expect: violation}
