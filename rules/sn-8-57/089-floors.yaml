# Floors in general, floors on beams and cast-in-place slabs.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "89"
    title: {en: Stiffness and anchorage of floors, ru: Жёсткость и заделка перекрытий}
    rules:
      - id: floors-rigid
        title: {en: Floors and roofs are stiff in their plane, ru: Перекрытия и покрытия жёстки в своей плоскости}
        topic: floor-diaphragm
        for: building
        review:
          en: Are all floors and roofs as stiff in plan as they can be, and built in all round? Describe them under floor_decks to have their details checked.
          ru: Жёстки ли перекрытия и покрытия в плане и заделаны ли они по контуру? Для проверки деталей опишите их в floor_decks.
      - id: floor-embedded
        title: {en: A floor is built in all round, ru: Перекрытие заделано по контуру}
        for: floor_deck
        require: embedded_all_round
        examples:
          - {embedded_all_round: true, expect: pass}
          - {embedded_all_round: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: attic-floor-anchored
        title: {en: The attic floor is anchored, ru: Чердачное перекрытие заанкерено}
        for: floor_deck
        when: attic or (stated(anchored) and not anchored and not building.roof_without_attic and as_stated(attic))
        require: anchored
        given: {attic: true}
        examples:
          - {anchored: true, expect: pass}
          - {anchored: false, expect: violation}
          - {attic: ~, anchored: false, expect: unknown}
          - {attic: ~, anchored: false, building.roof_without_attic: true, expect: not_applicable}
  - clause: "90"
    title: {en: Floor beams, ru: Балки перекрытий}
    tables:
      max_beam_anchor_spacing:
        unit: m
        by: [design_seismicity]
        rows: {7: 2, 8: 1.5}
    rules:
      - id: beam-anchor-spacing
        title: {en: Beam ends are anchored often enough, ru: Концы балок заанкерены достаточно часто}
        for: floor_deck
        when: (floors in [timber, steel_beams] or beam_and_block) and design_seismicity <= 8
        require: beam_anchor_spacing <= max_beam_anchor_spacing and (anchored or not stated(anchored))
        given: {floors: timber}
        examples:
          - {beam_anchor_spacing: 2 m, expect: pass}
          - {beam_anchor_spacing: 2.01 m, expect: violation}
          - {design_seismicity: 8, beam_anchor_spacing: 1.5 m, expect: pass}
          - {design_seismicity: 8, beam_anchor_spacing: 1.51 m, expect: violation}
          - {design_seismicity: 9, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
          - {floors: precast, beam_and_block: true, beam_anchor_spacing: 3 m, expect: violation}
          - {anchored: false, expect: violation}
      - id: every-beam-anchored
        title: {en: At intensity 9 every beam end is anchored, ru: При 9 баллах заанкерены концы всех балок}
        for: floor_deck
        when: (floors in [timber, steel_beams] or beam_and_block) and design_seismicity >= 9
        require: beam_anchor_spacing <= beam_spacing and (anchored or not stated(anchored))
        given: {floors: timber, design_seismicity: 9, beam_spacing: 0.9 m}
        examples:
          - {beam_anchor_spacing: 0.9 m, expect: pass}
          - {beam_anchor_spacing: 1.8 m, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {floors: timber, design_seismicity: 9, anchored: false, expect: violation}
      - id: edge-beam-anchors
        title: {en: Beams along a wall are anchored to it, ru: Пристенные балки прикреплены к стене анкерами}
        for: floor_deck
        when: floors in [timber, steel_beams] or beam_and_block
        require: edge_beam_anchor_spacing <= 1.5 m
        interpretation:
          en: The text gives a spacing of 1 to 1.5 m; a closer one is accepted.
          ru: В тексте шаг 1–1,5 м; меньший допускается.
        given: {floors: timber}
        examples:
          - {edge_beam_anchor_spacing: 1.5 m, expect: pass}
          - {edge_beam_anchor_spacing: 1.51 m, expect: violation}
      - id: girder-anchored
        title: {en: The ends of a girder are anchored, ru: Концы прогона заанкерены}
        for: beam
        when: girder
        require: ends_anchored
        given: {girder: true}
        examples:
          - {ends_anchored: true, expect: pass}
          - {ends_anchored: false, expect: violation}
      - id: beam-anchored-at-9
        title: {en: "At intensity 9, the ends of a beam on a wall are anchored", ru: При 9 баллах концы балки на стене заанкерены}
        for: beam
        let:
          on_wall: >-
            if stated(support) then support in [masonry_wall, vibrated_brick_wall, concrete_wall, wall_panel]
            else structure not in [rc_frame, steel_frame, timber]
        when: design_seismicity >= 9 and not girder and on_wall
        require: ends_anchored
        given: {design_seismicity: 9, structure: masonry}
        examples:
          - {ends_anchored: true, expect: pass}
          - {ends_anchored: false, expect: violation}
          - {structure: rc_frame, support: masonry_wall, ends_anchored: false, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
      - id: beam-pocket-spacing
        title: {en: Beams in masonry are not too close together, ru: Балки в каменных стенах стоят не слишком часто}
        for: floor_deck
        when: >-
          (floors in [timber, steel_beams] or beam_and_block) and (structure in [masonry, reinforced_masonry,
          complex_masonry, large_block] or (stated(support) and support in [masonry_wall, vibrated_brick_wall]))
        require: beam_spacing >= 80 cm
        given: {floors: timber, structure: masonry}
        examples:
          - {beam_spacing: 80 cm, expect: pass}
          - {beam_spacing: 79 cm, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {floors: timber, structure: rc_frame, support: masonry_wall, beam_spacing: 60 cm, expect: violation}
      - id: wall-chases
        title:
          en: Masonry has no continuous chases, except filled ones for slabs
          ru: В кладке нет сквозных борозд, кроме заделанных борозд под плиты
        for: floor_deck
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] or (stated(support) and support in
          [masonry_wall, vibrated_brick_wall])
        require: wall_chases == none or (wall_chases == filled and floors not in [timber, steel_beams] and not beam_and_block)
        given: {structure: masonry, floors: monolithic}
        examples:
          - {wall_chases: none, expect: pass}
          - {wall_chases: filled, expect: pass}
          - {wall_chases: other, expect: violation}
          - {wall_chases: filled, floors: timber, expect: violation}
          - {wall_chases: filled, floors: precast_monolithised, beam_and_block: true, expect: violation}
          - {structure: rc_frame, support: masonry_wall, wall_chases: other, expect: violation}
  - clause: "91"
    title: {en: Cast-in-place slabs, ru: Монолитные плиты}
    rules:
      - id: monolithic-slab-embedment
        title:
          en: A cast-in-place slab reaches to within 12 cm of the wall's far face
          ru: Монолитная плита заделана на толщину стены без 12 см
        for: floor_deck
        when: >-
          floors == monolithic and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          (stated(support) and support in [masonry_wall, vibrated_brick_wall]))
        require: bearing_length >= supporting_wall_thickness - 12 cm
        force: as_a_rule
        unless:
          - if: dowelled_to_masonry and design_seismicity <= 8 and bearing_length >= 12 cm and dowel_spacing <= 25 cm and dowel_slab_embedment >= 40 cm
            title:
              en: at intensity 7 or 8, a slab set 12 cm deep is tied to the masonry (note)
              ru: при 7 и 8 баллах плита, заделанная на 12 см, связана с кладкой (примечание)
        interpretation:
          en: The note gives a tie spacing of 20 to 25 cm; a closer one is accepted.
          ru: В примечании шаг связей 20–25 см; меньший допускается.
        given: {floors: monolithic, structure: masonry, supporting_wall_thickness: 51 cm, bearing_length: 12 cm, dowel_spacing: 25 cm, dowel_slab_embedment: 40 cm}
        examples:
          - {bearing_length: 39 cm, expect: pass}
          - {bearing_length: 38.9 cm, expect: advisory}
          - {dowelled_to_masonry: true, design_seismicity: 8, expect: pass}
          - {dowelled_to_masonry: true, design_seismicity: 9, expect: advisory}
          - {dowelled_to_masonry: true, bearing_length: 11.9 cm, expect: advisory}
          - {dowelled_to_masonry: true, dowel_spacing: 26 cm, expect: advisory}
          - {dowelled_to_masonry: true, dowel_slab_embedment: 39 cm, expect: advisory}
          - {floors: monolithic, structure: rc_frame, support: masonry_wall, bearing_length: 10 cm, supporting_wall_thickness: 51 cm, expect: advisory}
  - clause: "99"
    title: {en: Floors on layered walls, ru: Перекрытия на многослойных стенах}
    rules:
      - id: floor-on-layered-walls
        title:
          en: A floor on layered walls is edged with a concrete belt
          ru: Перекрытие на многослойных стенах окаймлено железобетонным поясом
        for: floor_deck
        when: >-
          on_layered_walls or masonry_layers != solid or (not stated(on_layered_walls) and (any(s.masonry_layers !=
          solid for s in listed(compartment.storeys)) or any(w.masonry_layers != solid and w.load_bearing for w in
          listed(compartment.walls))))
        require: edged_by_belt
        given: {on_layered_walls: true}
        examples:
          - {edged_by_belt: true, expect: pass}
          - {edged_by_belt: false, expect: violation}
          - {on_layered_walls: false, masonry_layers: faced_rubble, edged_by_belt: false, expect: violation}
          - {on_layered_walls: false, expect: not_applicable}
          - {on_layered_walls: ~, compartment.storeys: [{masonry_layers: faced_rubble}], edged_by_belt: false, expect: violation}
          - {on_layered_walls: ~, compartment.storeys: [{walls: [{load_bearing: true, masonry_layers: loose_fill}]}], edged_by_belt: false, expect: violation}
  - clause: "101"
    title: {en: Timber floors, ru: Деревянные перекрытия}
    when: floors == timber
    given: {floors: timber}
    rules:
      - id: boarding-angle
        title:
          en: Ceiling and subfloor boards run at 45° to the beams
          ru: Доски подшивки и чёрного пола идут под 45° к балкам
        for: floor_deck
        when: not attic or ceiling_boarded
        require: boarding_angle == 45 deg
        force: recommended
        examples:
          - {boarding_angle: 45 deg, expect: pass}
          - {boarding_angle: 90 deg, expect: advisory}
          - {attic: true, ceiling_boarded: false, expect: not_applicable}
          - {floors: precast, expect: not_applicable}
      - id: boards-nailed
        title:
          en: Board ends are nailed to edge beams and blocking
          ru: Концы досок прибиты к пристенным балкам и вкладышам
        for: floor_deck
        require: boards_nailed_at_walls
        examples:
          - {boards_nailed_at_walls: true, expect: pass}
          - {boards_nailed_at_walls: false, expect: violation}
      - id: joists-nailed
        title: {en: Joists and pugging boards are nailed to every beam, ru: Лаги и накат прибиты к каждой балке}
        for: floor_deck
        when: not attic
        require: joists_nailed
        examples:
          - {joists_nailed: true, expect: pass}
          - {joists_nailed: false, expect: violation}
          - {attic: true, expect: not_applicable}
      - id: attic-battens
        title: {en: Attic beams with no boarded ceiling are battened, ru: Чердачные балки без подшивки расшиты поверху}
        for: floor_deck
        when: attic and not ceiling_boarded
        require: batten_spacing <= 80 cm
        interpretation:
          en: The text gives a spacing of 70 to 80 cm; a closer one is accepted.
          ru: В тексте шаг 70–80 см; меньший допускается.
        given: {attic: true, ceiling_boarded: false}
        examples:
          - {batten_spacing: 80 cm, expect: pass}
          - {batten_spacing: 81 cm, expect: violation}
          - {ceiling_boarded: true, expect: not_applicable}
  - clause: "102"
    title: {en: Beams on earth walls, ru: Балки на стенах из грунта}
    rules:
      - id: beams-on-earth-walls
        title: {en: Beams on earth walls are fixed to the belt, ru: Балки на стенах из грунта закреплены к поясу}
        for: floor_deck
        when: has_earth_walls
        require: beams_tied_to_belt
        given: {has_earth_walls: true}
        examples:
          - {beams_tied_to_belt: true, expect: pass}
          - {beams_tied_to_belt: false, expect: violation}
          - {has_earth_walls: false, expect: not_applicable}
