# Balconies, loggias, porticoes and terraces.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "70"
    title: {en: Balconies and bay windows, ru: Балконы и эркеры}
    tables:
      max_balcony_projection:
        unit: m
        by: [design_seismicity]
        rows: {7: 1.5, 8: 1.25, 9: 1.0}
    rules:
      - id: balcony-tied
        title: {en: A balcony continues the floor or is tied to it, ru: Балкон продолжает перекрытие или связан с ним}
        for: balcony
        require: continues_floor or tied_to_floor
        unless:
          - if: clamped_through_wall and projection < 0.75 m
            title:
              en: a short balcony is clamped at the belt through the whole wall
              ru: короткий балкон защемлён в уровне пояса на всю толщину стены
        examples:
          - {tied_to_floor: true, expect: pass}
          - {tied_to_floor: false, expect: violation}
          - {continues_floor: true, expect: pass}
          - {tied_to_floor: false, clamped_through_wall: true, projection: 0.74 m, expect: pass}
          - {tied_to_floor: false, clamped_through_wall: true, projection: 0.75 m, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: balcony-ties-welded
        title: {en: A balcony is welded to precast floor panels, ru: Балкон приварен к сборным панелям перекрытия}
        for: balcony
        when: floors in [precast, precast_monolithised] and not continues_floor and tied_to_floor
        require: ties_welded
        force: recommended
        given: {floors: precast, tied_to_floor: true}
        examples:
          - {ties_welded: true, expect: pass}
          - {ties_welded: false, expect: advisory}
          - {continues_floor: true, expect: not_applicable}
      - id: balcony-projection
        title:
          en: A balcony of a masonry building projects no further than allowed
          ru: Вынос балкона каменного здания не больше допустимого
        topic: balcony-projection
        for: balcony
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        require: projection <= max_balcony_projection
        given: {structure: masonry}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
          - {design_seismicity: 8, projection: 1.25 m, expect: pass}
          - {design_seismicity: 8, projection: 1.26 m, expect: violation}
          - {design_seismicity: 9, projection: 1 m, expect: pass}
          - {design_seismicity: 9, projection: 1.01 m, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
      - id: no-bay-windows
        title: {en: Bay windows are not permitted, ru: Эркеры не допускаются}
        topic: bay-windows
        for: bay_window
        require: forbidden
        examples:
          - {projection: 0.5 m, expect: violation}
  - clause: "71"
    title: {en: Loggias, ru: Лоджии}
    rules:
      - id: loggia-junctions
        title: {en: Corners and junctions of a loggia are reinforced, ru: Углы и сопряжения стен лоджии армированы}
        for: loggia
        require: junctions_reinforced
        examples:
          - {junctions_reinforced: true, expect: pass}
          - {junctions_reinforced: false, expect: violation}
      - id: loggia-side-walls
        title: {en: Side walls of a loggia continue the cross walls, ru: Боковые стенки лоджии продолжают поперечные стены}
        for: loggia
        require: sides_continue_cross_walls
        force: recommended
        examples:
          - {sides_continue_cross_walls: true, expect: pass}
          - {sides_continue_cross_walls: false, expect: advisory}
      - id: loggia-intensity
        title: {en: No loggias at intensity 9, ru: При 9 баллах лоджий нет}
        for: loggia
        require: design_seismicity <= 8
        force: recommended
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: advisory}
  - clause: "72"
    title: {en: Colonnades and porticoes, ru: Колоннады и портики}
    rules:
      - id: portico-material
        title: {en: Portico columns are of reinforced concrete or timber, ru: Стойки портика железобетонные или деревянные}
        for: portico
        require: post_material in [reinforced_concrete, timber]
        force: recommended
        examples:
          - {post_material: reinforced_concrete, expect: pass}
          - {post_material: timber, expect: pass}
          - {post_material: masonry, expect: advisory}
      - id: portico-masonry-intensity
        title:
          en: Masonry portico columns only at intensity 7 or 8
          ru: Каменные столбы портика — только при 7 и 8 баллах
        for: portico
        when: post_material == masonry
        require: design_seismicity <= 8
        given: {post_material: masonry}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: portico-masonry-reinforced
        title:
          en: Masonry portico columns are reinforced and tied at both ends
          ru: Каменные столбы портика армированы и закреплены с обоих концов
        for: portico
        when: post_material == masonry
        require: posts_reinforced and posts_anchored
        given: {post_material: masonry}
        examples:
          - {posts_reinforced: true, posts_anchored: true, expect: pass}
          - {posts_reinforced: false, posts_anchored: true, expect: violation}
          - {posts_reinforced: true, posts_anchored: false, expect: violation}
      - id: portico-crown
        title: {en: The top of a portico is light, ru: Венчающие части портика лёгкие}
        for: portico
        require: light_crown
        examples:
          - {light_crown: true, expect: pass}
          - {light_crown: false, expect: violation}
      - id: portico-stiffness
        title: {en: A portico is strong and stiff, ru: Портик прочен и жёсток}
        for: portico
        review:
          en: Is the portico strong enough, and stiff in every direction?
          ru: Обеспечены ли прочность и пространственная жёсткость портика?
  - clause: "73"
    title: {en: Terraces, ru: Террасы}
    rules:
      - id: terrace-foundation
        title: {en: A terrace has its own foundation, ru: Терраса стоит на своём фундаменте}
        for: terrace
        require: own_foundation
        examples:
          - {own_foundation: true, expect: pass}
          - {own_foundation: false, expect: violation}
      - id: terrace-ties
        title: {en: Flexible ties join a terrace to every floor, ru: Терраса гибко связана с каждым перекрытием}
        for: terrace
        require: flexible_ties_at_floors
        examples:
          - {flexible_ties_at_floors: true, expect: pass}
          - {flexible_ties_at_floors: false, expect: violation}
      - id: terrace-posts
        title: {en: Terrace posts are tied at both ends, ru: Стойки террасы закреплены с обоих концов}
        for: terrace
        require: posts_anchored
        examples:
          - {posts_anchored: true, expect: pass}
          - {posts_anchored: false, expect: violation}
      - id: terrace-stiffness
        title: {en: A terrace is stiff, ru: Терраса обладает жёсткостью}
        for: terrace
        review:
          en: Is the terrace stiff in every direction on its own?
          ru: Обладает ли терраса собственной пространственной жёсткостью?
