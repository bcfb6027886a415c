# Planks with no starter bars, held by ring beams.
when: design_seismicity >= 7 and floors in [precast, precast_monolithised] and plank_ties == belt_anchors
given: {design_seismicity: 7, floors: precast_monolithised, plank_ties: belt_anchors, starter_bars: false}
clauses:
  - clause: "94"
    title: {en: Planks without starter bars, ru: Настилы без выпусков арматуры}
    when: not starter_bars
    rules:
      - id: ring-beam-width
        title: {en: Ring beams on bearing walls are wide enough, ru: Обвязки на несущих стенах достаточно широки}
        for: floor_deck
        require: ring_beam_width >= 12 cm
        examples:
          - {ring_beam_width: 12 cm, expect: pass}
          - {ring_beam_width: 11.9 cm, expect: violation}
          - {starter_bars: true, expect: not_applicable}
          - {plank_ties: welded, expect: not_applicable}
          - {floors: timber, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: ring-beam-bars
        title: {en: Ring beams have four 12 mm bars, ru: Обвязки армированы четырьмя стержнями 12 мм}
        for: floor_deck
        require: bar_count(ring_beam_bars, 12 mm) >= 4
        examples:
          - {ring_beam_bars: 4d12, expect: pass}
          - {ring_beam_bars: 3d12, expect: violation}
          - {ring_beam_bars: 4d11.9, expect: violation}
      - id: side-wall-belts
        title:
          en: Non-bearing walls have concrete belts, tied to the ring beams
          ru: На ненесущих стенах есть железобетонные пояса, связанные с обвязками
        for: floor_deck
        require: side_wall_joint == concrete_belt and ring_beams_tied_to_belts
        interpretation:
          en: The erratum that changes "bearing" to "non-bearing" is taken as already applied to this clause.
          ru: Опечатка «несущих» вместо «ненесущих» считается в этом пункте уже исправленной.
        given: {ring_beams_tied_to_belts: true}
        examples:
          - {side_wall_joint: concrete_belt, expect: pass}
          - {side_wall_joint: masonry_belt, expect: violation}
          - {side_wall_joint: concrete_belt, ring_beams_tied_to_belts: false, expect: violation}
      - id: joint-cage-spacing
        title: {en: Cages lie in the joints every metre, ru: Каркасы уложены в швах через метр}
        for: floor_deck
        require: joint_cage_spacing <= 1 m
        examples:
          - {joint_cage_spacing: 1 m, expect: pass}
          - {joint_cage_spacing: 1.01 m, expect: violation}
      - id: joint-cage-bars
        title: {en: A joint cage has two 6 mm bars, ru: Каркас в шве имеет два стержня 6 мм}
        for: floor_deck
        require: bar_count(joint_cage_bars, 6 mm) >= 2
        examples:
          - {joint_cage_bars: 2d6, expect: pass}
          - {joint_cage_bars: 1d6, expect: violation}
          - {joint_cage_bars: 2d5.9, expect: violation}
      - id: joint-cage-links
        title: {en: A joint cage has enough cross bars, ru: В каркасе достаточно поперечных стержней}
        for: floor_deck
        require: joint_cage_link_spacing <= 40 cm and joint_cage_link_diameter >= 4 mm
        interpretation:
          en: The text gives 4 to 6 mm bars at 30 to 40 cm; thicker or closer ones are accepted.
          ru: В тексте стержни 4–6 мм через 30–40 см; более толстые и частые допускаются.
        given: {joint_cage_link_spacing: 40 cm, joint_cage_link_diameter: 4 mm}
        examples:
          - {joint_cage_link_spacing: 40 cm, expect: pass}
          - {joint_cage_link_spacing: 41 cm, expect: violation}
          - {joint_cage_link_diameter: 3.9 mm, expect: violation}
      - id: joint-cages-tied
        title: {en: The cages are tied to the ring beams, ru: Каркасы связаны с обвязками}
        for: floor_deck
        require: joint_cages_tied
        examples:
          - {joint_cages_tied: true, expect: pass}
          - {joint_cages_tied: false, expect: violation}
      - id: caged-joint-grade
        title: {en: Joints with cages have a strong enough fill, ru: Швы с каркасами заполнены составом достаточной марки}
        for: floor_deck
        require: joint_fill_grade >= M100
        examples:
          - {joint_fill_grade: 100, expect: pass}
          - {joint_fill_grade: 99, expect: violation}
      - id: plank-bearing-in-ring-beams
        title: {en: Planks rest far enough on the bearing walls, ru: Опирание настилов на несущие стены достаточно}
        topic: slab-bearing
        for: floor_deck
        require: bearing_length >= 12 cm
        examples:
          - {bearing_length: 12 cm, expect: pass}
          - {bearing_length: 11.9 cm, expect: violation}
  - clause: "94"
    title: {en: Planks without starter bars, ru: Настилы без выпусков арматуры}
    # Clause 93 sends every floor anchored in belts here for its topping, and checks the thickness.
    when: design_seismicity >= 9
    given: {design_seismicity: 9}
    rules:
      - id: topping-mesh-spacing
        title: {en: The mesh in the topping is close enough, ru: Сетка монолитного слоя достаточно частая}
        for: floor_deck
        require: topping_mesh_spacing <= 25 cm
        examples:
          - {topping_mesh_spacing: 25 cm, expect: pass}
          - {topping_mesh_spacing: 26 cm, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: topping-mesh-diameter
        title: {en: The mesh in the topping is thick enough, ru: Стержни сетки монолитного слоя достаточно толсты}
        for: floor_deck
        require: topping_bar_diameter >= (if topping_cold_drawn then 4 mm else 6 mm)
        examples:
          - {topping_bar_diameter: 6 mm, expect: pass}
          - {topping_bar_diameter: 5.9 mm, expect: violation}
          - {topping_cold_drawn: true, topping_bar_diameter: 4 mm, expect: pass}
          - {topping_cold_drawn: true, topping_bar_diameter: 3.9 mm, expect: violation}
      - id: topping-mesh-tied
        title: {en: "The mesh is tied to ring beams, belts and cages", ru: "Сетка связана с обвязками, поясами и каркасами"}
        for: floor_deck
        require: topping_mesh_tied
        examples:
          - {topping_mesh_tied: true, expect: pass}
          - {topping_mesh_tied: false, expect: violation}
      - id: topping-base-cleaned
        title: {en: Planks are cleaned and washed before the topping, ru: Настил очищен и промыт перед укладкой слоя}
        for: floor_deck
        when: site.covers_construction or stated(topping_base_cleaned)
        require: topping_base_cleaned
        given: {site.covers_construction: true}
        examples:
          - {topping_base_cleaned: true, expect: pass}
          - {topping_base_cleaned: false, expect: violation}
      - id: topping-strip-width
        title:
          en: A strip of topping is a metre and a whole plank wide
          ru: Полоса монолитного слоя не уже метра и ширины плиты
        for: floor_deck
        when: topping_in_strips
        require: topping_strip_width >= max(1 m, plank_width)
        given: {topping_in_strips: true, plank_width: 0.8 m}
        examples:
          - {topping_strip_width: 1 m, expect: pass}
          - {topping_strip_width: 0.99 m, expect: violation}
          - {plank_width: 1.2 m, topping_strip_width: 1.2 m, expect: pass}
          - {plank_width: 1.2 m, topping_strip_width: 1.19 m, expect: violation}
      - id: topping-strip-belt-bars
        title:
          en: With strips of topping, belts and ring beams have four 16 mm bars
          ru: При слое полосами пояса и обвязки имеют четыре стержня 16 мм
        for: floor_deck
        when: topping_in_strips
        require: bar_count(ring_beam_bars, 16 mm) >= 4 and bar_count(side_belt_bars, 16 mm) >= 4
        given: {topping_in_strips: true, ring_beam_bars: 4d16, side_belt_bars: 4d16}
        examples:
          - {ring_beam_bars: 4d16, expect: pass}
          - {ring_beam_bars: 3d16, expect: violation}
          - {ring_beam_bars: 4d15.9, expect: violation}
          - {side_belt_bars: 3d16, expect: violation}
          - {side_belt_bars: 4d15.9, expect: violation}
