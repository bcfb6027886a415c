when: design_seismicity >= 7 and structure == rc_frame
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "6.8.16"
    title: {en: Analysis of a frame, ru: Расчёт каркаса}
    rules:
      - id: frame-analysis
        title: {en: The analysis covers axial strain and overturning, ru: Расчёт учитывает осевые деформации и опрокидывание}
        for: compartment
        review:
          en: Does the analysis include axial strain of the columns, and a check against overturning?
          ru: Учтены ли осевые деформации стоек и выполнена ли проверка на опрокидывание?
        defect: {en: "The analysis of the frame omits the axial strain of the columns, or the check for overturning", ru: В расчёте каркаса не учтены осевые деформации колонн или не выполнена проверка на опрокидывание}
        remedy: {en: Add what is missing, ru: Дополнить расчёт}
  - clause: "6.8.19"
    title: {en: Single-storey frames, ru: Одноэтажные каркасы}
    when: storeys_with_high_basement == 1
    given: {storey_count: 1}
    rules:
      - id: single-storey-scheme
        title: {en: Columns are fixed at the base and pinned to the roof girders, ru: Стойки защемлены в фундаментах и шарнирно связаны с ригелями}
        for: compartment
        require: column_bases == fixed and roof_girders_pinned
        defect: {en: The single-storey frame departs from the recommended scheme, ru: Схема одноэтажного каркаса отличается от рекомендуемой}
        remedy: {en: "Fix the columns at their bases and pin the roof girders to them, or justify the departure", ru: Принять колонны защемлёнными в фундаментах и шарнирно связанными с ригелями покрытия либо обосновать отступление}
        force: recommended
        examples:
          - {column_bases: fixed, roof_girders_pinned: true, expect: pass}
          - {column_bases: pinned, expect: advisory}
          - {column_bases: fixed, roof_girders_pinned: false, expect: advisory}
          - {storey_count: 2, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: single-storey-span
        title: {en: The span is within the limit, ru: Пролёт не больше предельного}
        for: compartment
        when: design_seismicity >= 8
        require: frame_span <= (if design_seismicity >= 9 then 12 m else 24 m)
        defect: {en: "The span of the single-storey frame is too long[: {actual} against a maximum of {limit}]", ru: "Пролёт одноэтажного каркаса {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the span[ to {limit}]", ru: "Уменьшить пролёт[ до {limit}]"}
        interpretation: {en: The spans and spacings named are read as upper limits., ru: Указанные пролёты и шаги приняты как наибольшие.}
        given: {design_seismicity: 8}
        examples:
          - {frame_span: 24 m, expect: pass}
          - {frame_span: 24.1 m, expect: violation}
          - {frame_span: 12 m, design_seismicity: 9, expect: pass}
          - {frame_span: 12.1 m, design_seismicity: 9, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: roof-girder-spacing
        title: {en: Roof girders are close enough, ru: Шаг стропильных конструкций допустим}
        for: compartment
        when: design_seismicity >= 8
        require: roof_girder_spacing <= (if design_seismicity >= 9 then 6 m else 12 m)
        defect: {en: "The roof girders are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг стропильных конструкций {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг[ до {limit}]"}
        given: {design_seismicity: 8}
        examples:
          - {roof_girder_spacing: 12 m, expect: pass}
          - {roof_girder_spacing: 12.1 m, expect: violation}
          - {roof_girder_spacing: 6 m, design_seismicity: 9, expect: pass}
          - {roof_girder_spacing: 6.1 m, design_seismicity: 9, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: no-secondary-trusses
        title: {en: There are no secondary trusses, ru: Подстропильные конструкции не применяются}
        for: compartment
        when: design_seismicity >= 8
        require: not secondary_trusses
        defect: {en: "The roof has secondary trusses, which this intensity does not allow", ru: "Применены подстропильные конструкции, не допускаемые при такой сейсмичности"}
        remedy: {en: Carry the roof girders directly on the columns, ru: Опереть стропильные конструкции непосредственно на колонны}
        interpretation:
          en: The ban may be meant for seismicity 9 alone; it is applied at 8 too.
          ru: Запрет может относиться лишь к 9 баллам; он применён и при 8.
        given: {design_seismicity: 8}
        examples:
          - {secondary_trusses: false, expect: pass}
          - {secondary_trusses: true, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
