# How a floor rests on its supports and is tied to them.
- clause: floor-supports
  title:
    en: A slab rests as the only floor construction does
    ru: Плита опирается так же, как единственная конструкция перекрытия
    uk: Плита спирається так само, як єдина конструкція перекриття
  rules:
    - id: slab-bearing-as-deck
      for: slab
      when: >-
        not stated(bearing_length) and count(compartment.floor_decks) == 1 and all(stated(d.bearing_length) for d in
        listed(compartment.floor_decks))
      derive: bearing_length
      value: at_least(min(as_stated(d.bearing_length) for d in listed(compartment.floor_decks)))
      examples:
        - {complete: all, compartment.floor_decks: [{bearing_length: 120 mm}], expect: ">= 120 mm"}
        - {compartment.floor_decks: [{bearing_length: 120 mm}], expect: unknown}
- clause: floor-supports
  title:
    en: The least bearing is no longer than that on the outer walls
    ru: Наименьшее опирание не больше опирания на наружные стены
    uk: Найменше спирання не більше за спирання на зовнішні стіни
  rules:
    - id: least-bearing
      for: floor_deck
      when: stated(exterior_bearing_length)
      derive: bearing_length
      value: at_most(exterior_bearing_length)
      examples:
        - {exterior_bearing_length: 90 mm, expect: "<= 90 mm"}
        - {exterior_bearing_length: 90 mm, bearing_length: 120 mm, expect: contradiction}
- clause: floor-supports
  title:
    en: The least bearing of the only floor construction is no longer than that of a slab
    ru: Наименьшее опирание единственной конструкции перекрытия не больше опирания плиты
    uk: Найменше спирання єдиної конструкції перекриття не більше за спирання плити
  rules:
    - id: shortest-slab-bearing
      for: floor_deck
      when: >-
        count(listed(compartment.floor_decks)) == 1 and (not stated(bearing_length) or count(compartment.floor_decks)
        == 1) and any(stated(s.bearing_length) and s.floors == floors for s in listed(compartment.slabs))
      derive: bearing_length
      value: >-
        at_most(min(as_stated(s.bearing_length) for s in listed(compartment.slabs) where stated(s.bearing_length) and
        s.floors == floors))
      examples:
        - {floors: precast, compartment.storeys: [{slabs: [{bearing_length: 80 mm}]}], expect: "<= 80 mm"}
        - {floors: precast, bearing_length: 120 mm, complete: all, compartment.storeys: [{slabs: [{bearing_length: 80 mm}]}], expect: contradiction}
        - {floors: precast, compartment.floor_decks: [{}], compartment.storeys: [{slabs: [{bearing_length: 80 mm}]}], expect: not_applicable}
- clause: floor-supports
  title:
    en: A floor tied to the belts is anchored
    ru: Перекрытие, связанное с поясами, заанкерено
    uk: Перекриття, зв'язане з поясами, заанкероване
  rules:
    - id: deck-tied-to-belts
      for: floor_deck
      when: >-
        not stated(anchored) and (as_stated(beams_tied_to_belt) or plank_ties == belt_anchors or (floors in [precast,
        precast_monolithised] and as_stated(building.slabs_anchored_to_belts)))
      derive: anchored
      value: true
      examples:
        - {beams_tied_to_belt: true, expect: true}
        - {plank_ties: belt_anchors, expect: true}
        - {floors: precast, building.slabs_anchored_to_belts: true, expect: true}
    - id: beams-unanchored
      for: floor_deck
      when: not stated(beams_tied_to_belt) and not as_stated(anchored)
      derive: beams_tied_to_belt
      value: false
      examples:
        - {anchored: false, expect: false}
    - id: some-slabs-unanchored
      for: building
      when: >-
        any(d.floors in [precast, precast_monolithised] and not as_stated(d.anchored) for d in listed(floor_decks))
      derive: slabs_anchored_to_belts
      value: false
      examples:
        - {floors: precast, compartments: [{floor_decks: [{anchored: false}]}], expect: false}
        - {floors: precast, slabs_anchored_to_belts: true, compartments: [{floor_decks: [{anchored: false}]}], expect: contradiction}
    - id: all-slabs-anchored
      for: building
      when: >-
        not stated(slabs_anchored_to_belts) and count(listed(floor_decks)) >= 1 and all(d.plank_ties == belt_anchors
        and d.anchored for d in floor_decks)
      derive: slabs_anchored_to_belts
      value: true
      examples:
        - {complete: all, compartments: [{floor_decks: [{plank_ties: belt_anchors}]}], expect: true}
        - {complete: all, compartments: [{}], expect: not_applicable}
- clause: floor-supports
  title:
    en: A cast floor is built in all round, or it is not
    ru: Монолитное перекрытие либо заделано по контуру, либо нет
    uk: Монолітне перекриття або затиснуте по контуру, або ні
  rules:
    - id: cast-floor-built-in
      for: floor_deck
      when: floors == monolithic and floors_built_into_walls
      derive: embedded_all_round
      value: true
      examples:
        - {floors: monolithic, floors_built_into_walls: true, expect: true}
        - {floors: monolithic, floors_built_into_walls: true, embedded_all_round: false, expect: contradiction}
- clause: floor-supports
  title:
    en: Slabs are keyed and tied as their floor construction says
    ru: Шпонки и связи плит соответствуют конструкции перекрытия
    uk: Шпонки та зв'язки плит відповідають конструкції перекриття
  rules:
    - id: plank-keys-given
      for: floor_deck
      when: not stated(keyed_edges) and (stated(key_spacing) or plank_ties == looped_keys)
      derive: keyed_edges
      value: true
      examples:
        - {key_spacing: 1.2 m, expect: true}
        - {plank_ties: looped_keys, expect: true}
    - id: planks-untied
      for: compartment
      when: >-
        any(d.floors in [precast, precast_monolithised] and d.plank_ties == none for d in listed(floor_decks))
      derive: slabs_tied_into_disc
      value: false
      examples:
        - {floors: precast, floor_decks: [{plank_ties: none}], expect: false}
        - {floors: precast, floor_decks: [{plank_ties: none}], slabs_tied_into_disc: true, expect: contradiction}
    - id: joints-unfilled
      for: building
      when: >-
        not stated(floor_joints_poorly_filled) and any(d.floors in [precast, precast_monolithised] and d.joint_fill ==
        none for d in listed(floor_decks))
      derive: floor_joints_poorly_filled
      value: true
      examples:
        - {floors: precast, compartments: [{floor_decks: [{joint_fill: none}]}], expect: true}
    - id: slabs-on-two-sides
      for: compartment
      when: >-
        not stated(one_way_slabs) and (any(d.supported_sides == 2 for d in listed(floor_decks)) or
        any(s.supported_sides == 2 for s in listed(slabs)))
      derive: one_way_slabs
      value: true
      examples:
        - {floor_decks: [{supported_sides: 2}], expect: true}
        - {storeys: [{slabs: [{supported_sides: 2}]}], expect: true}
    - id: platform-joints-given
      for: compartment
      when: not stated(slabs_enter_bearing_walls) and platform_joints
      derive: slabs_enter_bearing_walls
      value: true
      examples:
        - {platform_joints: true, expect: true}
- clause: floor-supports
  title:
    en: Slab edges have no shear keys
    ru: Боковые грани плит без шпонок
    uk: Бічні грані плит без шпонок
  rules:
    - id: plain-slab-edges
      for: building
      derive: plain_slab_edges
      value: >-
        slab_edges_plain or any(stated(d.keyed_edges) and not as_stated(d.keyed_edges) for d in listed(floor_decks))
      examples:
        - {slab_edges_plain: true, expect: true}
        - {compartments: [{floor_decks: [{keyed_edges: false}]}], expect: true}
        - {compartments: [{floor_decks: [{}]}], expect: false}
