# A concrete pier with a cage of its own is a member in eccentric compression, like a column.
when: design_seismicity >= 7 and stated(cage_bars) and bar_count(cage_bars) > 0
given: {design_seismicity: 8}
clauses:
  - clause: "6.7.9"
    title: {en: Hoops round compressed bars, ru: Хомуты у сжатых стержней}
    rules:
      - id: pier-hoop-spacing-compressed
        title: {en: Hoops of a concrete pier are close enough, ru: Шаг хомутов железобетонного простенка допустим}
        for: pier
        when: design_seismicity >= 8
        let: {d: bar_diameter(cage_bars)}
        require: >-
          cage_hoop_spacing <= (if rebar_design_strength <= 450 MPa then min(400 mm, (if cage_type == tied then 12 else 15) * d)
          else min(300 mm, (if cage_type == tied then 10 else 12) * d))
        defect: {en: "The hoops of the concrete pier are too far apart[: {actual} against a recommended maximum of {limit}]", ru: "Шаг хомутов железобетонного простенка {actual} больше рекомендуемого {limit}"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}], or justify the departure", ru: "Уменьшить шаг хомутов[ до {limit}] либо обосновать отступление"}
        force: recommended
        interpretation: &pier
          en: A pier is taken as a member in eccentric compression. Walls have hoop rules of their own in 6.10 and 6.11, so a wider spacing is an advisory.
          ru: Простенок принят внецентренно сжатым элементом. Для стен в 6.10 и 6.11 есть свои правила о хомутах, поэтому больший шаг считается замечанием.
        given: {rebar_design_strength: 450 MPa, cage_type: welded, cage_bars: 4d20}
        examples:
          - {cage_hoop_spacing: 300 mm, expect: pass, limit: 300 mm}
          - {cage_hoop_spacing: 241 mm, cage_type: tied, expect: advisory, limit: 240 mm}
          - {cage_hoop_spacing: 401 mm, cage_bars: 4d32, expect: advisory, limit: 400 mm}
          - {cage_hoop_spacing: 241 mm, rebar_design_strength: 451 MPa, expect: advisory, limit: 240 mm}
          - {cage_hoop_spacing: 201 mm, rebar_design_strength: 451 MPa, cage_type: tied, expect: advisory, limit: 200 mm}
          - {cage_hoop_spacing: 301 mm, rebar_design_strength: 451 MPa, cage_bars: 4d32, expect: advisory, limit: 300 mm}
          - {design_seismicity: 7, expect: not_applicable}
          - {cage_bars: none, expect: not_applicable}
          - {cage_bars: 1d20, cage_hoop_spacing: 100 mm, expect: pass}
  - clause: "6.7.10"
    title: {en: Hoops in heavily reinforced members, ru: Хомуты в сильно армированных элементах}
    rules:
      - id: pier-hoop-spacing-heavy-steel
        title: {en: Hoops of a heavily reinforced pier are close enough, ru: Шаг хомутов сильно армированного простенка допустим}
        for: pier
        when: bar_area(cage_bars) / (width * wall.thickness) > 3 %
        require: cage_hoop_spacing <= min(8 * bar_diameter(cage_bars), 250 mm)
        defect: {en: "The hoops are too far apart for so heavily reinforced a pier[: {actual} against a recommended maximum of {limit}]", ru: "Шаг хомутов простенка с высоким процентом армирования больше рекомендуемого[: {actual} при рекомендуемом значении не более {limit}]"}
        remedy: {en: "Reduce the hoop spacing[ to {limit}], or justify the departure", ru: "Уменьшить шаг хомутов[ до {limit}] либо обосновать отступление"}
        force: recommended
        interpretation: *pier
        given: {design_seismicity: 7, cage_bars: 8d20, wall.thickness: 200 mm, width: 0.41 m}
        examples:
          - {cage_hoop_spacing: 160 mm, expect: pass, limit: 160 mm}
          - {cage_hoop_spacing: 251 mm, cage_bars: 8d36, expect: advisory, limit: 250 mm}
          - {width: 0.42 m, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
