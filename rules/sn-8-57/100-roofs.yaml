# Roofs and what stands in the attic.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "100"
    title: {en: Long-span roofs, ru: Покрытия больших пролётов}
    # Rafters are not asked about their span.
    when: framing == trusses or (long_span and (stated(long_span) or framing != rafters or stated(fixed_at_both_supports)))
    given: {framing: beams, long_span: true}
    rules:
      - id: long-span-fixed
        title: {en: A long span is fixed at both supports, ru: Большепролётная конструкция закреплена на обеих опорах}
        for: roof
        require: fixed_at_both_supports
        interpretation:
          en: A long span is not defined. Every truss counts as one; for other roofs the user says.
          ru: Большой пролёт не определён. Фермы отнесены к нему всегда, для прочих покрытий это указывает пользователь.
        examples:
          - {fixed_at_both_supports: true, expect: pass}
          - {fixed_at_both_supports: false, expect: violation}
          - {long_span: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {framing: trusses, long_span: ~, fixed_at_both_supports: false, expect: violation}
          - {long_span: ~, fixed_at_both_supports: false, expect: unknown}
          - {framing: rafters, long_span: ~, expect: not_applicable}
          - {framing: rafters, long_span: ~, fixed_at_both_supports: false, expect: unknown}
      - id: long-span-supports
        title: {en: Supports of a long span are designed for shear, ru: Опоры большого пролёта рассчитаны на срез}
        for: roof
        review:
          en: Are the supports designed for the seismic shear of chapter III?
          ru: Рассчитаны ли опоры на срез от сейсмических сил по разделу III?
  - clause: "103"
    title: {en: Rafters and wall plates, ru: Стропила и мауэрлаты}
    given: {framing: rafters}
    rules:
      - id: rafters-no-thrust
        title: {en: Rafters do not push the walls outward, ru: Стропила не передают распор на стены}
        topic: roof-thrust
        for: roof
        when: framing == rafters or (stated(thrust_on_walls) and framing in [trusses, beams])
        require: not thrust_on_walls
        examples:
          - {thrust_on_walls: false, expect: pass}
          - {thrust_on_walls: true, expect: violation}
          - {framing: slabs, expect: not_applicable}
          - {framing: trusses, thrust_on_walls: true, expect: violation}
          - {framing: vaulted, thrust_on_walls: true, expect: not_applicable}
      - id: rafters-braced
        title: {en: A rafter roof is braced in both directions, ru: Стропильная крыша раскреплена в обоих направлениях}
        topic: roof-bracing
        for: roof
        when: framing == rafters or (stated(braced_both_ways) and framing in [trusses, beams])
        require: braced_both_ways
        examples:
          - {braced_both_ways: true, expect: pass}
          - {braced_both_ways: false, expect: violation}
          - {framing: trusses, braced_both_ways: false, expect: violation}
      - id: wall-plates-anchored
        title: {en: Wall plates are anchored and joined to each other, ru: Мауэрлаты заанкерены и скреплены между собой}
        for: roof
        when: >-
          framing == rafters or stated(wall_plates_anchored) or stated(wall_plates_continuous) or
          (stated(building.wall_plate_anchored) and not building.wall_plate_anchored)
        require: wall_plates_anchored and wall_plates_continuous
        examples:
          - {wall_plates_anchored: true, wall_plates_continuous: true, expect: pass}
          - {wall_plates_anchored: false, wall_plates_continuous: true, expect: violation}
          - {wall_plates_anchored: true, wall_plates_continuous: false, expect: violation}
          - {framing: trusses, wall_plates_anchored: false, expect: violation}
          - {framing: slabs, expect: not_applicable}
          - {framing: trusses, building.wall_plate_anchored: false, wall_plates_anchored: ~, wall_plates_continuous: ~, expect: unknown}
      - id: wall-plate-corners
        title: {en: Wall plates are braced across the corners, ru: В углах мауэрлатов поставлены связи}
        for: roof
        when: framing == rafters or stated(wall_plates_anchored) or stated(wall_plate_corner_braces)
        require: wall_plate_corner_braces
        examples:
          - {wall_plate_corner_braces: true, expect: pass}
          - {wall_plate_corner_braces: false, expect: violation}
          - {framing: trusses, wall_plates_anchored: true, expect: unknown}
          - {framing: slabs, expect: not_applicable}
  - clause: "104"
    title: {en: Masonry above the attic floor, ru: Кладка выше чердачного перекрытия}
    rules:
      - id: attic-masonry-tied
        title:
          en: Masonry above the attic floor is reinforced and tied to the belt
          ru: Кладка выше чердачного перекрытия армирована и связана с поясом
        for: parapet
        when: form != pillar
        require: reinforced and tied_to_belt
        unless:
          - if: >-
              design_seismicity == 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
              and height <= max_plain_parapet_height and (form == gable or mortar_grade >= M50)
            cite: table 12, row 6
            title: {en: at 7 a low parapet or gable may be unreinforced, ru: при 7 баллах невысокий парапет или щипец может быть неармированным}
        interpretation:
          en: Table 12 expressly allows low unreinforced parapets and gables at 7, so it is read as an exception to this clause.
          ru: Таблица 12 прямо допускает невысокие неармированные парапеты и щипцы при 7 баллах и прочитана как исключение из этого пункта.
        given: {structure: masonry, height: 1.21 m, mortar_grade: 50, reinforced: false}
        examples:
          - {height: 1.2 m, expect: pass}
          - {height: 1.2 m, mortar_grade: 49, expect: violation}
          - {height: 1.2 m, design_seismicity: 8, expect: violation}
          - {height: 2 m, form: gable, mortar_grade: 25, expect: pass}
          - {reinforced: true, tied_to_belt: true, expect: pass}
          - {reinforced: false, tied_to_belt: true, expect: violation}
          - {reinforced: true, tied_to_belt: false, expect: violation}
          - {form: pillar, expect: not_applicable}
          - {reinforced: ~, expect: unknown}
      - id: no-attic-posts
        title:
          en: No masonry pillars stand in the attic to carry rafters
          ru: На чердаке нет каменных столбов под стропила
        for: parapet
        when: form == pillar
        require: forbidden
        force: recommended
        examples:
          - {form: pillar, expect: advisory}
          - {form: gable, expect: not_applicable}
  - clause: "105"
    title: {en: Roof coverings, ru: Кровли}
    rules:
      - id: light-roof
        title: {en: The roof covering is light, ru: Кровля лёгкая}
        topic: light-roof
        for: roof
        require: covering in [light, profiled_steel]
        force: recommended
        examples:
          - {covering: light, expect: pass}
          - {covering: profiled_steel, expect: pass}
          - {covering: tiles, expect: advisory}
          - {covering: heavy, expect: advisory}
      - id: combined-roof
        title: {en: The roof and the top floor are one, ru: Кровля совмещена с чердачным перекрытием}
        for: roof
        require: combined_with_top_floor
        force: recommended
        examples:
          - {combined_with_top_floor: true, expect: pass}
          - {combined_with_top_floor: false, expect: advisory}
      - id: no-earth-roof
        title: {en: The roof is not of earth, ru: Кровля не земляная}
        for: roof
        require: covering != earth
        examples:
          - {covering: tiles, expect: pass}
          - {covering: earth, expect: violation}
      - id: roof-tiles-fixed
        title: {en: Tiles are fixed to the framing, ru: Черепица прикреплена к несущей конструкции}
        topic: roof-tiles-fixed
        for: roof
        when: covering == tiles
        require: tiles_fixed
        given: {covering: tiles}
        examples:
          - {tiles_fixed: true, expect: pass}
          - {tiles_fixed: false, expect: violation}
