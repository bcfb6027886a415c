when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.5"
    title: {en: Reinforced concrete members, uk: Залізобетонні конструкції}
    when: concrete_member
    given: {concrete_member: true}
    rules:
      - id: hoop-spacing
        title: {en: Hoops are close enough in any cage, uk: Крок хомутів допустимий для будь-якого каркаса}
        cite: paragraph 1
        topic: hoop-spacing
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars
        require: hoop_spacing <= min(400 mm, 15 * bar_diameter(bars))
        given: {design_seismicity: 8, has_compressed_bars: true}
        examples:
          - {hoop_spacing: 400 mm, bars: 4d32, expect: pass}
          - {hoop_spacing: 401 mm, bars: 4d32, expect: violation}
          - {hoop_spacing: 300 mm, bars: 4d20, expect: pass}
          - {hoop_spacing: 301 mm, bars: 4d20, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {has_compressed_bars: false, expect: not_applicable}
          - {concrete_member: false, expect: not_applicable}
      - id: hoop-spacing-tied
        title: {en: Hoops of a tied cage are close enough, uk: Крок хомутів в'язаного каркаса допустимий}
        cite: paragraph 1
        topic: hoop-spacing-tied
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars and cage_type == tied
        require: hoop_spacing <= 12 * bar_diameter(bars)
        given: {design_seismicity: 8, has_compressed_bars: true, cage_type: tied, bars: 4d20}
        examples:
          - {hoop_spacing: 240 mm, expect: pass}
          - {hoop_spacing: 241 mm, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {cage_type: welded, expect: not_applicable}
      - id: hoop-spacing-strong-bars
        title: {en: Hoops round high-strength bars are close enough, uk: Крок хомутів біля високоміцних стрижнів допустимий}
        cite: paragraph 1
        topic: hoop-spacing-strong-bars
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars and rebar_design_strength > 400 MPa
        require: hoop_spacing <= min(300 mm, (if cage_type == tied then 10 else 12) * bar_diameter(bars))
        interpretation:
          en: The text gives no limit between 400 and 450 MPa; such bars take the limits for 450 MPa.
          uk: Текст не дає меж між 400 і 450 МПа; для такої арматури прийнято межі для 450 МПа.
        given: {design_seismicity: 8, has_compressed_bars: true, rebar_design_strength: 450 MPa, cage_type: welded, bars: 4d20}
        examples:
          - {hoop_spacing: 240 mm, expect: pass}
          - {hoop_spacing: 241 mm, expect: violation}
          - {hoop_spacing: 200 mm, cage_type: tied, expect: pass}
          - {hoop_spacing: 201 mm, cage_type: tied, expect: violation}
          - {hoop_spacing: 300 mm, bars: 4d32, expect: pass}
          - {hoop_spacing: 301 mm, bars: 4d32, expect: violation}
          - {hoop_spacing: 241 mm, rebar_design_strength: 401 MPa, expect: violation}
          - {rebar_design_strength: 400 MPa, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
      - id: compressed-bars-restrained
        title: {en: Hoops hold the compressed bars in every direction, uk: Хомути закріплюють стиснуті стрижні в усіх напрямках}
        cite: paragraph 2
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars
        require: bars_restrained
        given: {design_seismicity: 8, has_compressed_bars: true}
        examples:
          - {bars_restrained: true, expect: pass}
          - {bars_restrained: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: hoop-spacing-heavy-steel
        title: {en: Hoops of a heavily reinforced column are close enough, uk: Крок хомутів сильно армованої колони допустимий}
        cite: paragraph 3
        topic: hoop-spacing-heavy-steel
        for: column
        when: column_steel_ratio > 3 %
        require: hoop_spacing <= min(8 * bar_diameter(bars), 250 mm)
        given: {column_steel_ratio: 3.01 %, bars: 8d25}
        examples:
          - {hoop_spacing: 200 mm, expect: pass}
          - {hoop_spacing: 201 mm, expect: violation}
          - {hoop_spacing: 250 mm, bars: 8d36, expect: pass}
          - {hoop_spacing: 251 mm, bars: 8d36, expect: violation}
          - {column_steel_ratio: 3 %, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: hoop-ends-turned-in
        title: {en: Hoop ends are bent round a bar into the core, uk: Кінці хомутів загнуто навколо стрижня всередину бетону}
        cite: paragraph 4
        topic: hoop-ends-turned-in
        for: [column, beam]
        when: cage_type == tied
        require: hoop_ends_turned_in
        given: {cage_type: tied}
        examples:
          - {hoop_ends_turned_in: true, expect: pass}
          - {hoop_ends_turned_in: false, expect: violation}
          - {cage_type: welded, expect: not_applicable}
      - id: hoop-hook-length
        title: {en: Hoop ends reach far enough into the core, uk: Кінці хомутів заведено в бетон достатньо глибоко}
        cite: paragraph 4
        topic: hoop-hook-length
        for: [column, beam]
        when: cage_type == tied
        require: hoop_hook_length >= 6 * hoop_diameter
        given: {cage_type: tied, hoop_diameter: 8 mm}
        examples:
          - {hoop_hook_length: 48 mm, expect: pass}
          - {hoop_hook_length: 47 mm, expect: violation}
      - id: thick-bars-anchored
        title: {en: Thick bars have special anchors, uk: Товсті стрижні мають спеціальні анкери}
        cite: paragraph 6
        topic: thick-bars-anchored
        for: [column, beam]
        when: design_seismicity >= 9
        require: largest_bar(bars) <= 28 mm
        unless:
          - if: bar_end_anchors
            title: {en: the bars have special anchors, uk: стрижні мають спеціальні анкери}
        interpretation:
          en: The text is not limited to tendons, so it is applied to ordinary bars too.
          uk: Текст не обмежено напружуваною арматурою, тому його застосовано й до звичайної.
        given: {design_seismicity: 9}
        examples:
          - {bars: 4d28, expect: pass}
          - {bars: 4d29, expect: violation}
          - {bars: 4d32, bar_end_anchors: true, expect: pass}
          - {design_seismicity: 8, expect: not_applicable}
