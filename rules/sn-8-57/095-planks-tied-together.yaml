# Planks tied to each other, with no belts.
when: design_seismicity >= 7 and floors in [precast, precast_monolithised] and plank_ties in [welded, bolted, looped_keys]
given: {design_seismicity: 7, floors: precast_monolithised, plank_ties: welded}
clauses:
  - clause: "95"
    title: {en: Keys between hollow-core planks, ru: Шпонки между многопустотными настилами}
    when: plank_type == hollow_core
    given: {plank_type: hollow_core}
    tables:
      max_plank_key_spacing:
        unit: m
        by: [design_seismicity]
        rows: {"7, 8": 1.8, 9: 1.2}
    rules:
      - id: hollow-planks-keyed
        title:
          en: Hollow-core planks are joined in keys, by staples or welding
          ru: Многопустотные настилы связаны в шпонках скобами или сваркой
        for: floor_deck
        require: keyed_edges and plank_ties in [welded, looped_keys]
        force: recommended
        given: {keyed_edges: true}
        examples:
          - {plank_ties: welded, expect: pass}
          - {plank_ties: looped_keys, expect: pass}
          - {plank_ties: bolted, expect: advisory}
          - {keyed_edges: false, expect: advisory}
          - {plank_type: ribbed, expect: not_applicable}
          - {plank_ties: belt_anchors, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: plank-key-bars
        title:
          en: A key has two cross bars at the top and two at the bottom
          ru: У шпонки по два поперечных стержня вверху и внизу
        for: floor_deck
        when: keyed_edges
        require: key_bar_count >= 2
        given: {keyed_edges: true}
        examples:
          - {key_bar_count: 2, expect: pass}
          - {key_bar_count: 1, expect: violation}
      - id: plank-key-spacing
        title: {en: Keys are close enough, ru: Шпонки стоят достаточно часто}
        for: floor_deck
        when: keyed_edges or stated(key_spacing)
        require: key_spacing <= max_plank_key_spacing
        given: {keyed_edges: true}
        examples:
          - {key_spacing: 1.8 m, expect: pass}
          - {key_spacing: 1.81 m, expect: violation}
          - {design_seismicity: 8, key_spacing: 1.8 m, expect: pass}
          - {design_seismicity: 9, key_spacing: 1.2 m, expect: pass}
          - {design_seismicity: 9, key_spacing: 1.21 m, expect: violation}
          - {keyed_edges: ~, key_spacing: 2 m, expect: violation}
          - {keyed_edges: false, expect: not_applicable}
      - id: plank-key-grout
        title: {en: Keys and joints have a strong enough grout, ru: Пазы и швы залиты раствором достаточной марки}
        for: floor_deck
        when: keyed_edges
        require: joint_fill_grade >= M100
        given: {keyed_edges: true}
        examples:
          - {joint_fill_grade: 100, expect: pass}
          - {joint_fill_grade: 99, expect: violation}
  - clause: "96"
    title: {en: Bearing of planks that are tied together, ru: Заделка связанных между собой настилов}
    when: structure not in [rc_frame, steel_frame] or (stated(support) and support in [masonry_wall, vibrated_brick_wall])
    given: {structure: masonry}
    rules:
      - id: plank-exterior-bearing
        title: {en: Planks rest far enough on exterior walls, ru: Опирание настилов на наружные стены достаточно}
        cite: item а
        for: floor_deck
        require: exterior_bearing_length >= 25 cm
        unless:
          - if: on_sawn_stone and sawn_stone_thickness == 19 cm and exterior_bearing_length >= 20 cm
            title: {en: they rest 20 cm on sawn stone 19 cm thick, ru: опирание 20 см на пилёные камни толщиной 19 см}
        examples:
          - {exterior_bearing_length: 25 cm, expect: pass}
          - {exterior_bearing_length: 24.9 cm, expect: violation}
          - {on_sawn_stone: true, sawn_stone_thickness: 19 cm, exterior_bearing_length: 20 cm, expect: pass}
          - {on_sawn_stone: true, sawn_stone_thickness: 19 cm, exterior_bearing_length: 19.9 cm, expect: violation}
          - {on_sawn_stone: true, sawn_stone_thickness: 24 cm, exterior_bearing_length: 20 cm, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
      - id: plank-interior-bearing
        title: {en: Planks rest far enough on interior walls, ru: Опирание настилов на внутренние стены достаточно}
        cite: item б
        topic: slab-bearing
        for: floor_deck
        require: bearing_length >= 12 cm
        examples:
          - {bearing_length: 12 cm, expect: pass}
          - {bearing_length: 11.9 cm, expect: violation}
          - {structure: rc_frame, support: masonry_wall, bearing_length: 10 cm, expect: violation}
      - id: planks-tied-over-walls
        title:
          en: Planks that meet on a wall are tied, and the gap concreted
          ru: Настилы на внутренней стене связаны, промежуток забетонирован
        cite: item б
        for: floor_deck
        require: tied_over_interior_walls and end_gaps_concreted
        examples:
          - {tied_over_interior_walls: true, end_gaps_concreted: true, expect: pass}
          - {tied_over_interior_walls: false, end_gaps_concreted: true, expect: violation}
          - {tied_over_interior_walls: true, end_gaps_concreted: false, expect: violation}
      - id: plank-side-joint
        title:
          en: A solid edge or a belt joins the floor to non-bearing walls
          ru: С ненесущими стенами перекрытие связано сплошным краем или поясом
        cite: item в
        for: floor_deck
        require: side_wall_joint in [solid_edge, concrete_belt]
        unless:
          - if: side_wall_joint == masonry_belt and design_seismicity <= 8
            title: {en: a reinforced masonry belt serves at intensity 7 or 8, ru: при 7 и 8 баллах устроен армокаменный пояс}
        examples:
          - {side_wall_joint: solid_edge, expect: pass}
          - {side_wall_joint: concrete_belt, expect: pass}
          - {side_wall_joint: none, expect: violation}
          - {side_wall_joint: masonry_belt, design_seismicity: 8, expect: pass}
          - {side_wall_joint: masonry_belt, design_seismicity: 9, expect: violation}
      - id: plank-side-depth
        title: {en: That edge or belt goes deep enough into the wall, ru: Край плиты или пояс достаточно заделан в стену}
        cite: item в
        for: floor_deck
        when: side_wall_joint in [solid_edge, concrete_belt]
        require: side_wall_joint_depth >= 25 cm
        given: {side_wall_joint: solid_edge}
        examples:
          - {side_wall_joint_depth: 25 cm, expect: pass}
          - {side_wall_joint_depth: 24.9 cm, expect: violation}
      - id: plank-side-belt-bars
        title:
          en: The belt on non-bearing walls has four 8 mm bars
          ru: Пояс на ненесущих стенах имеет четыре стержня 8 мм
        cite: item в
        for: floor_deck
        when: side_wall_joint == concrete_belt
        require: bar_count(side_belt_bars, 8 mm) >= 4
        given: {side_wall_joint: concrete_belt}
        examples:
          - {side_belt_bars: 4d8, expect: pass}
          - {side_belt_bars: 3d8, expect: violation}
          - {side_belt_bars: 4d7.9, expect: violation}
      - id: plank-side-belt-tied
        title: {en: The belt on non-bearing walls is tied to the planks, ru: Пояс на ненесущих стенах связан с настилом}
        cite: item в
        for: floor_deck
        when: side_wall_joint in [concrete_belt, masonry_belt]
        require: side_belt_tied
        given: {side_wall_joint: masonry_belt}
        examples:
          - {side_belt_tied: true, expect: pass}
          - {side_belt_tied: false, expect: violation}
