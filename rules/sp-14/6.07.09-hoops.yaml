when: design_seismicity >= 7 and concrete_member
given: {design_seismicity: 7, concrete_member: true}
clauses:
  - clause: "6.7.9"
    title: {en: Hoops round compressed bars, ru: Хомуты у сжатых стержней}
    rules:
      - id: column-has-compressed-bars
        title: {en: has compressed bars for hoops to hold, ru: "имеет сжатые стержни, удерживаемые хомутами"}
        for: column
        derive: has_compressed_bars
        value: true
        examples:
          - {expect: true}
      - id: beam-has-compressed-bars
        title: {en: has compressed bars for hoops to hold, ru: "имеет сжатые стержни, удерживаемые хомутами"}
        for: beam
        derive: has_compressed_bars
        value: compression_steel
        examples:
          - {expect: false}
          - {compression_steel: true, expect: true}
      - id: hoop-spacing
        title: {en: Hoops are close enough in any cage, ru: Шаг хомутов допустим для любого каркаса}
        topic: hoop-spacing
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars
        require: hoop_spacing <= min(400 mm, 15 * bar_diameter(bars))
        defect: {en: "The hoops are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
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
        title: {en: Hoops of a tied cage are close enough, ru: Шаг хомутов вязаного каркаса допустим}
        topic: hoop-spacing-tied
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars and cage_type == tied
        require: hoop_spacing <= 12 * bar_diameter(bars)
        defect: {en: "The hoops of the tied cage are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов вязаного каркаса {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
        given: {design_seismicity: 8, has_compressed_bars: true, cage_type: tied, bars: 4d20}
        examples:
          - {hoop_spacing: 240 mm, expect: pass}
          - {hoop_spacing: 241 mm, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {cage_type: welded, expect: not_applicable}
      - id: hoop-spacing-strong-bars
        title: {en: Hoops round high-strength bars are close enough, ru: Шаг хомутов у высокопрочных стержней допустим}
        topic: hoop-spacing-strong-bars
        for: [column, beam]
        when: design_seismicity >= 8 and has_compressed_bars and rebar_design_strength > 450 MPa
        require: hoop_spacing <= min(300 mm, (if cage_type == tied then 10 else 12) * bar_diameter(bars))
        defect: {en: "The hoops are too far apart for high-strength compressed bars[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов при высокопрочной сжатой арматуре больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
        given: {design_seismicity: 8, has_compressed_bars: true, rebar_design_strength: 451 MPa, cage_type: welded, bars: 4d20}
        examples:
          - {hoop_spacing: 240 mm, expect: pass}
          - {hoop_spacing: 241 mm, expect: violation}
          - {hoop_spacing: 200 mm, cage_type: tied, expect: pass}
          - {hoop_spacing: 201 mm, cage_type: tied, expect: violation}
          - {hoop_spacing: 300 mm, bars: 4d32, expect: pass}
          - {hoop_spacing: 301 mm, bars: 4d32, expect: violation}
          - {rebar_design_strength: 450 MPa, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "6.7.10"
    title: {en: Hoops in heavily reinforced members, ru: Хомуты в сильно армированных элементах}
    rules:
      - id: hoop-spacing-heavy-steel
        title: {en: Hoops of a heavily reinforced column are close enough, ru: Шаг хомутов сильно армированной колонны допустим}
        topic: hoop-spacing-heavy-steel
        for: column
        when: column_steel_ratio > 3 %
        require: hoop_spacing <= min(8 * bar_diameter(bars), 250 mm)
        defect: {en: "The hoops are too far apart for so heavily reinforced a column[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов колонны с высоким процентом армирования больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
        given: {column_steel_ratio: 3.01 %, bars: 8d25}
        examples:
          - {hoop_spacing: 200 mm, expect: pass}
          - {hoop_spacing: 201 mm, expect: violation}
          - {hoop_spacing: 250 mm, bars: 8d36, expect: pass}
          - {hoop_spacing: 251 mm, bars: 8d36, expect: violation}
          - {column_steel_ratio: 3 %, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.7.11"
    title: {en: Hoop ends in tied cages, ru: Концы хомутов вязаных каркасов}
    when: cage_type == tied
    given: {cage_type: tied}
    rules:
      - id: hoop-ends-turned-in
        title: {en: Hoop ends are bent round a bar into the core, ru: Концы хомутов загнуты вокруг стержня внутрь ядра}
        topic: hoop-ends-turned-in
        for: [column, beam]
        require: hoop_ends_turned_in
        defect: {en: The hoop ends of the tied cage are not turned into the core, ru: Концы хомутов вязаного каркаса не заведены в ядро сечения}
        remedy: {en: Bend them round a longitudinal bar into the core, ru: Загнуть концы хомутов вокруг продольного стержня внутрь сечения}
        examples:
          - {hoop_ends_turned_in: true, expect: pass}
          - {hoop_ends_turned_in: false, expect: violation}
          - {cage_type: welded, expect: not_applicable}
      - id: hoop-hook-length
        title: {en: Hoop ends reach far enough into the core, ru: Концы хомутов заведены в ядро достаточно глубоко}
        topic: hoop-hook-length
        for: [column, beam]
        require: hoop_hook_length >= 6 * hoop_diameter
        defect: {en: "The hoop ends reach too little into the core[: {actual} against a minimum of {limit}]", ru: "Длина заводки концов хомутов в ядро сечения меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Lengthen the hooks[ to {limit}]", ru: "Увеличить длину отгибов[ до {limit}]"}
        given: {hoop_diameter: 8 mm}
        examples:
          - {hoop_hook_length: 48 mm, expect: pass}
          - {hoop_hook_length: 47 mm, expect: violation}
