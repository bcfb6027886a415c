when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.2.1"
    title: {en: Limiting compression zone, ru: Граничная высота сжатой зоны}
    rules:
      - id: compression-zone-factor
        title: {en: The limiting compression zone is reduced, ru: Граничная высота сжатой зоны снижена}
        topic: compression-zone-factor
        for: compartment
        when: has_concrete_members
        require: compression_zone_factor <= 0.85
        given: {structure: rc_frame}
        examples:
          - {compression_zone_factor: 0.85, expect: pass}
          - {compression_zone_factor: 0.86, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "7.2.3"
    title: {en: Lapped bars, ru: Стыки внахлёстку}
    when: concrete_member
    given: {concrete_member: true, bar_splice: lap}
    rules:
      - id: lapped-bar-diameter
        title: {en: Only thin bars are lapped, ru: Внахлёстку стыкуются только тонкие стержни}
        topic: lapped-bar-diameter
        for: beam
        when: bar_splice in [lap, anchored_lap, welded_lap]
        require: spliced_diameter < 20 mm
        interpretation:
          en: The clause leaves out columns and gives no rule for laps in monolithic ones. Welded laps count as laps.
          ru: Пункт исключает колонны и не даёт правила для нахлёстки в монолитных колоннах. Сварная нахлёстка считается нахлёсткой.
        examples:
          - {spliced_diameter: 19.9 mm, expect: pass}
          - {spliced_diameter: 20 mm, expect: violation}
          - {spliced_diameter: 20 mm, bar_splice: anchored_lap, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
      - id: lap-length
        title: {en: Laps are longer than the concrete code asks, ru: Нахлёстка длиннее требуемой общими нормами}
        topic: lap-length
        for: beam
        when: bar_splice in [lap, anchored_lap]
        require: lap_length >= basic_lap_length * (1 + 30 %)
        given: {basic_lap_length: 1000 mm}
        examples:
          - {lap_length: 1300 mm, expect: pass}
          - {lap_length: 1299 mm, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
      - id: column-laps
        title: {en: Laps in a column need judgement, ru: Нахлёстка в колонне требует оценки}
        for: column
        when: bar_splice in [lap, anchored_lap, welded_lap]
        review:
          en: The clause allows laps in members other than columns. Is the lap in this column justified?
          ru: Пункт допускает нахлёстку в элементах, кроме колонн. Обоснована ли она в этой колонне?
        examples:
          - {bar_splice: lap, expect: review}
          - {bar_splice: bath_weld, expect: not_applicable}
  - clause: "7.2.4"
    title: {en: Most steel in a column, ru: Наибольшее армирование колонны}
    when: concrete_member and (structure in [rc_frame, steel_frame] or compartment.inner_frame) and compartment.storey_count > 1
    given: {structure: rc_frame, compartment.storey_count: 2}
    rules:
      - id: column-steel-limit
        title: {en: A column is not over-reinforced, ru: Колонна не переармирована}
        topic: column-steel-limit
        for: column
        require: column_steel_ratio <= 6 %
        unless:
          - if: high_steel_ratio_justified and end_meshes and end_mesh_spacing <= 100 mm
            title: {en: it is justified and the ends are confined by welded meshes, ru: "есть обоснование, а приопорные участки усилены сетками"}
        interpretation: {en: Meshes closer than the stated 80 to 100 mm are accepted., ru: Шаг сеток чаще указанных 80–100 мм допускается.}
        examples:
          - {column_steel_ratio: 6 %, expect: pass}
          - {column_steel_ratio: 6.1 %, expect: violation}
          - {column_steel_ratio: 7 %, high_steel_ratio_justified: true, end_meshes: true, end_mesh_spacing: 100 mm, expect: pass}
          - {column_steel_ratio: 7 %, high_steel_ratio_justified: true, end_meshes: true, end_mesh_spacing: 101 mm, expect: violation}
          - {column_steel_ratio: 7 %, end_meshes: true, end_mesh_spacing: 100 mm, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
      - id: column-steel-limit-strong-bars
        title: {en: A column with high-strength bars is not over-reinforced, ru: Колонна с высокопрочной арматурой не переармирована}
        for: column
        when: rebar_design_strength >= 500 MPa
        require: column_steel_ratio <= 4 %
        unless:
          - if: high_steel_ratio_justified and end_meshes and end_mesh_spacing <= 100 mm
            title: {en: it is justified and the ends are confined by welded meshes, ru: "есть обоснование, а приопорные участки усилены сетками"}
        given: {rebar_design_strength: 500 MPa}
        examples:
          - {column_steel_ratio: 4 %, expect: pass}
          - {column_steel_ratio: 4.1 %, expect: violation}
          - {column_steel_ratio: 5 %, high_steel_ratio_justified: true, end_meshes: true, end_mesh_spacing: 100 mm, expect: pass}
          - {column_steel_ratio: 5 %, high_steel_ratio_justified: true, end_meshes: true, end_mesh_spacing: 101 mm, expect: violation}
          - {rebar_design_strength: 499 MPa, expect: not_applicable}
  - clause: "7.2.5"
    title: {en: Hoop ends in tied cages, ru: Концы хомутов вязаных каркасов}
    when: concrete_member and cage_type == tied
    given: {concrete_member: true, cage_type: tied}
    rules:
      - id: hoop-hook-angle
        title: {en: Hoop ends are bent far enough round the bar, ru: Концы хомутов загнуты вокруг стержня на нужный угол}
        for: [column, beam]
        require: hoop_hook_angle >= 135 deg and not (stated(hoop_ends_turned_in) and not hoop_ends_turned_in)
        examples:
          - {hoop_hook_angle: 135 deg, expect: pass}
          - {hoop_hook_angle: 134 deg, expect: violation}
          - {cage_type: welded, expect: not_applicable}
          - {hoop_hook_angle: 135 deg, hoop_ends_turned_in: false, expect: violation}
      - id: hoop-hook-length
        title: {en: Hoop ends reach far enough into the core, ru: Концы хомутов заведены в ядро достаточно глубоко}
        topic: hoop-hook-length
        for: [column, beam]
        require: hoop_hook_length >= 6 * hoop_diameter
        given: {hoop_diameter: 8 mm}
        examples:
          - {hoop_hook_length: 48 mm, expect: pass}
          - {hoop_hook_length: 47 mm, expect: violation}
  - clause: "7.2.6"
    title: {en: Reserve over cracking, ru: Запас над трещинообразованием}
    rules:
      - id: prestress-cracking-reserve
        title:
          en: A prestressed section has a reserve of strength beyond cracking
          ru: Преднапряжённое сечение имеет запас прочности после образования трещин
        topic: prestress-cracking-reserve
        for: prestressed_member
        when: prestressed_concrete
        require: ultimate_moment >= cracking_moment * (1 + 25 %)
        given: {prestressed_concrete: true, cracking_moment: 100 kN*m}
        examples:
          - {ultimate_moment: 125 kN*m, expect: pass}
          - {ultimate_moment: 124 kN*m, expect: violation}
          - {prestressed_concrete: false, expect: not_applicable}
  - clause: "7.2.7"
    title: {en: Ductility of tendons, ru: Пластичность напрягаемой арматуры}
    rules:
      - id: tendon-elongation
        title: {en: The tendons are ductile enough, ru: Напрягаемая арматура достаточно пластична}
        topic: tendon-elongation
        for: prestressed_member
        when: prestressed_concrete
        require: tendon_rupture_elongation >= 2 %
        force: recommended
        given: {prestressed_concrete: true}
        examples:
          - {tendon_rupture_elongation: 2 %, expect: pass}
          - {tendon_rupture_elongation: 1.99 %, expect: advisory}
  - clause: "7.2.8"
    title: {en: Anchors for strands and thick bars, ru: Анкеры канатов и толстых стержней}
    rules:
      - id: thick-bars-anchored
        title: {en: Thick bars have special anchors, ru: Толстые стержни имеют специальные анкеры}
        topic: thick-bars-anchored
        for: [column, beam]
        when: concrete_member and site.seismicity >= 9
        require: largest_bar(bars) <= 28 mm
        unless:
          - if: bar_end_anchors
            title: {en: the bars have special anchors, ru: стержни имеют специальные анкеры}
        interpretation:
          en: The text is not limited to tendons, so it is applied to ordinary bars too.
          ru: Текст не ограничен напрягаемой арматурой, поэтому применён и к обычной.
        given: {concrete_member: true, site.seismicity: 9}
        examples:
          - {bars: 4d28, expect: pass}
          - {bars: 4d29, expect: violation}
          - {bars: 4d32, bar_end_anchors: true, expect: pass}
          - {site.seismicity: 8, expect: not_applicable}
      - id: thick-wall-bars-anchored
        title:
          en: Thick bars in walls have special anchors
          ru: Толстые стержни стен имеют специальные анкеры
        for: wall
        when: site.seismicity >= 9 and stated(vertical_bar_diameter) and vertical_bar_diameter > 28 mm
        review:
          en: The vertical bars of this wall are over 28 mm thick. Have they special anchors?
          ru: Вертикальные стержни этой стены толще 28 мм. Есть ли у них специальные анкеры?
        given: {site.seismicity: 9}
        examples:
          - {vertical_bar_diameter: 29 mm, expect: review}
          - {vertical_bar_diameter: 28 mm, expect: not_applicable}
          - {vertical_bar_diameter: 32 mm, site.seismicity: 8, expect: not_applicable}
      - id: thick-cage-bars-anchored
        title:
          en: Thick bars at junctions and round openings have special anchors
          ru: Толстые стержни в пересечениях стен и вокруг проёмов имеют специальные анкеры
        for: compartment
        when: >-
          site.seismicity >= 9 and ((stated(junction_bars) and largest_bar(junction_bars) > 28 mm) or
          (stated(opening_edge_bars) and largest_bar(opening_edge_bars) > 28 mm) or
          any(stated(p.cage_bars) and largest_bar(p.cage_bars) > 28 mm for p in listed(piers)) or
          any(stated(b.bars) and largest_bar(b.bars) > 28 mm for b in listed(lintels)))
        review:
          en: Some bars at wall junctions, at openings, in piers or in lintels are over 28 mm thick. Have they special anchors?
          ru: В пересечениях стен, у проёмов, в простенках или перемычках есть стержни толще 28 мм. Есть ли у них специальные анкеры?
        given: {site.seismicity: 9}
        examples:
          - {junction_bars: 4d32, expect: review}
          - {opening_edge_bars: 2d32, expect: review}
          - {storeys: [{walls: [{piers: [{cage_bars: 4d32}]}]}], expect: review}
          - {storeys: [{walls: [{lintels: [{bars: 4d32}]}]}], expect: review}
          - {junction_bars: 4d28, opening_edge_bars: 2d28, expect: not_applicable}
          - {junction_bars: none, expect: not_applicable}
          - {junction_bars: 4d32, site.seismicity: 8, expect: not_applicable}
      - id: tendons-anchored
        title: {en: Strands and thick tendons have special anchors, ru: Канаты и толстые напрягаемые стержни имеют анкеры}
        topic: tendons-anchored
        for: prestressed_member
        when: prestressed_concrete and site.seismicity >= 9 and (tendons in [strands, bundles] or tendon_diameter > 28 mm)
        require: tendon_anchors
        interpretation:
          en: The diameter is read as qualifying bars only, so strands of any size need anchors.
          ru: "Диаметр отнесён только к стержням: канатам любого диаметра нужны анкеры."
        given: {prestressed_concrete: true, site.seismicity: 9, tendons: strands}
        examples:
          - {tendon_anchors: true, expect: pass}
          - {tendon_anchors: false, expect: violation}
          - {tendon_anchors: false, tendons: hot_rolled_bars, tendon_diameter: 29 mm, expect: violation}
          - {tendons: hot_rolled_bars, tendon_diameter: 28 mm, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "7.2.9"
    title: {en: Post-tensioning ducts, ru: Каналы напрягаемой арматуры}
    rules:
      - id: ducts-grouted
        title: {en: "Post-tensioned tendons lie in closed, grouted ducts", ru: Арматура с натяжением на бетон лежит в закрытых замоноличенных каналах}
        topic: ducts-grouted
        for: prestressed_member
        when: prestressed_concrete and post_tensioned
        require: ducts_grouted
        given: {prestressed_concrete: true, post_tensioned: true}
        examples:
          - {ducts_grouted: true, expect: pass}
          - {ducts_grouted: false, expect: violation}
          - {post_tensioned: false, expect: not_applicable}
      - id: duct-grout-class
        title: {en: The grout is as strong as the member, ru: Заполнение каналов не слабее бетона конструкции}
        topic: duct-grout-class
        for: prestressed_member
        when: prestressed_concrete and post_tensioned
        require: duct_grout_class >= concrete_class
        given: {prestressed_concrete: true, post_tensioned: true, concrete_class: B30}
        examples:
          - {duct_grout_class: B30, expect: pass}
          - {duct_grout_class: B25, expect: violation}
  - clause: "7.2.10"
    title: {en: Short columns, ru: Короткие колонны}
    when: concrete_member and (if stated(clear_height) then clear_height else height) / (if stated(width) then max(width, depth) else depth) <= 5
    given: {concrete_member: true, height: 2 m, depth: 400 mm}
    rules:
      - id: short-column-confined
        title: {en: "A short column is confined, with every bar held", ru: "Короткая колонна усилена косвенной арматурой, каждый стержень закреплён"}
        for: column
        require: confined and bars_restrained
        force: recommended
        examples:
          - {confined: true, bars_restrained: true, expect: pass}
          - {confined: false, bars_restrained: true, expect: advisory}
          - {confined: true, bars_restrained: false, expect: advisory}
          - {height: 2.01 m, expect: not_applicable}
          - {confined: false, height: 2.4 m, clear_height: 2 m, expect: advisory}
          - {width: 400 mm, depth: 300 mm, confined: false, expect: advisory}
      - id: short-column-confinement-spacing
        title: {en: The confining steel is close enough, ru: Шаг косвенной арматуры допустим}
        for: column
        when: confined
        require: confinement_spacing <= 100 mm
        force: recommended
        interpretation:
          en: The text gives 80 to 100 mm. Closer steel is not taken as a fault.
          ru: В тексте указано 80–100 мм. Более частый шаг нарушением не считается.
        given: {confined: true}
        examples:
          - {confinement_spacing: 100 mm, expect: pass}
          - {confinement_spacing: 101 mm, expect: advisory}
          - {confined: false, expect: not_applicable}
