# The bearing of slabs and beams, and beam-and-block floors.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.3"
    title: {en: Floors and roofs, uk: Перекриття та покриття}
    rules:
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
          - {structure: rc_frame, floors: monolithic, support: masonry_wall, bearing_length: 119 mm, expect: violation}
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
          - {support: masonry_wall, bearing_length: 100 mm, design_seismicity: 5, expect: not_applicable}
      - id: beam-ends-anchored
        title: {en: The ends of a beam on a wall are anchored, uk: Опорні ділянки балки закріплено}
        cite: paragraph 6
        topic: beam-anchorage
        for: beam
        when: beam_rests_on_wall or stated(ends_anchored)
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
        let:
          on_walls: >-
            if stated(support) then support in [masonry_wall, vibrated_brick_wall, concrete_wall, wall_panel] else
            structure not in [rc_frame, steel_frame, timber]
        when: (floors in [timber, steel_beams] or beam_and_block) and on_walls
        require: bearing_length >= 200 mm and anchored
        given: {floors: timber, structure: masonry, anchored: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {anchored: false, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
          - {structure: rc_frame, floors: steel_beams, support: masonry_wall, bearing_length: 199 mm, expect: violation}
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
