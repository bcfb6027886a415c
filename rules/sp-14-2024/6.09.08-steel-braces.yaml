when: design_seismicity >= 7 and structure == steel_frame and not of_cold_formed_steel
given: {design_seismicity: 7, structure: steel_frame, frame_system: braced}
clauses:
  - clause: "6.9.8"
    amendment: 4
    title: {en: Where a braced frame yields, ru: Зоны пластичности связевого каркаса}
    rules:
      - id: has-steel-braces
        title: {en: has vertical steel braces, ru: имеет вертикальные стальные связи}
        for: compartment
        derive: has_steel_braces
        value: >-
          stated(brace_pattern) or (stated(longitudinal_column_braces) and longitudinal_column_braces)
          or (if stated(braced_by) then braced_by == braces else frame_system in [dual, braced, flat_slab_braced])
        interpretation:
          en: A frame counts as braced if steel braces resist sway in either direction, alone or together with rigid joints.
          ru: Каркас считается связевым, если стальные связи воспринимают горизонтальную нагрузку хотя бы в одном направлении, сами или вместе с жёсткими узлами.
        examples:
          - {expect: true}
          - {frame_system: dual, expect: true}
          - {braced_by: cores, expect: false}
          - {braced_by: cores, brace_pattern: cross, expect: true}
          - {frame_system: moment, expect: false}
          - {frame_system: moment, longitudinal_column_braces: true, expect: true}
      - id: braces-yield
        title: {en: Yielding is mainly in the vertical braces, ru: Пластические деформации сосредоточены в вертикальных связях}
        for: compartment
        when: has_steel_braces
        force: as_a_rule
        review:
          en: Do the plastic zones lie mainly in the vertical braces?
          ru: Расположены ли зоны пластических деформаций преимущественно в вертикальных связях?
        defect: {en: The plastic zones lie outside the vertical braces, ru: Зоны пластических деформаций расположены вне вертикальных связей}
        remedy: {en: "Concentrate them in the braces, or justify the departure", ru: Сосредоточить их в связях либо обосновать отступление}
        examples:
          - {expect: review}
          - {frame_system: moment, expect: not_applicable}
          - {cold_formed_steel: true, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.9.9"
    amendment: 4
    title: {en: Braces yield first, ru: Очерёдность пластических деформаций}
    rules:
      - id: braces-yield-first
        title: {en: "Braces yield before their connections, the beams and the columns", ru: "Связи текут раньше своих соединений, балок и колонн"}
        for: compartment
        when: has_steel_braces
        review:
          en: Will the braces yield before their connections fail, and before any beam or column yields?
          ru: Начнут ли связи деформироваться пластически раньше, чем разрушатся их соединения или потекут балки и колонны?
        defect: {en: "Connections, beams or columns may fail before the braces yield", ru: "Соединения связей, балки или колонны могут отказать раньше, чем связи достигнут текучести"}
        remedy: {en: Strengthen them beyond the yield force of the braces, ru: "Усилить их, обеспечив запас над усилием текучести связей"}
        examples:
          - {frame_system: dual, expect: review}
          - {frame_system: moment, longitudinal_column_braces: true, expect: review}
          - {frame_system: moment, expect: not_applicable}
  - clause: "6.9.10"
    amendment: 4
    title: {en: Even storey drifts, ru: Равномерность перекосов этажей}
    rules:
      - id: drift-spread-from-loads
        title: {en: "departure of storey drifts from their mean, from the load cases", ru: отклонение перекосов от среднего по расчётным случаям}
        for: compartment
        when: not stated(storey_drift_spread) and has_load_cases and both_axes_loaded
        derive: storey_drift_spread
        value: >-
          max(max(abs(d * size(c.storey_drifts) / sum(c.storey_drifts) - 1) for d in c.storey_drifts)
          for c in listed(seismic_cases) where c.direction != vertical)
        examples:
          - seismic_cases:
              - {direction: longitudinal, storey_drifts: [0.5 %, 0.5 %, 0.5 %]}
              - {direction: transverse, storey_drifts: [0.55 %, 0.55 %, 0.4 %]}
              - {direction: vertical}
            expect: 20.0 %
          - {seismic_cases: [], expect: not_applicable}
      - id: even-storey-drifts
        title: {en: Storey drifts are nearly equal, ru: Перекосы этажей почти одинаковы}
        for: compartment
        when: has_steel_braces and storey_count > 1
        require: storey_drift_spread <= 10 %
        defect: {en: "The storey drifts of the braced frame differ too much[: {actual} against a maximum of {limit}]", ru: "Различие перекосов этажей связевого каркаса больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: Size the braces to even out the drifts, ru: "Подобрать сечения связей так, чтобы выровнять перекосы по высоте"}
        interpretation:
          en: The drift of each storey is compared with the mean over the height of the building, in each direction and for either sign.
          ru: Перекос каждого этажа сравнивается со средним по высоте здания, в каждом направлении и при любом знаке воздействия.
        given: {storey_count: 2}
        examples:
          - {storey_drift_spread: 10 %, expect: pass}
          - {storey_drift_spread: 10.1 %, expect: violation}
          - {storey_count: 1, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
      - id: drift-spread-from-storeys
        title: {en: "departure of storey drifts from their mean, from the storeys", ru: отклонение перекосов от среднего по этажам}
        for: compartment
        when: >-
          not stated(storey_drift_spread) and not has_load_cases
          and any(stated(s.drift_longitudinal) or stated(s.drift_transverse) for s in listed(storeys))
        derive: storey_drift_spread
        let:
          along: "[s.drift_longitudinal for s in storeys where not s.basement]"
          across: "[s.drift_transverse for s in storeys where not s.basement]"
        value: max(max(abs(d * size(along) / sum(along) - 1) for d in along), max(abs(d * size(across) / sum(across) - 1) for d in across))
        given: {complete: all}
        examples:
          - {storeys: [{drift_longitudinal: 0.6 %, drift_transverse: 0.5 %}, {drift_longitudinal: 0.4 %, drift_transverse: 0.5 %}], expect: 20.0 %}
          - {storeys: [{drift_longitudinal: 0.5 %, drift_transverse: 0.45 %}, {drift_longitudinal: 0.5 %, drift_transverse: 0.55 %}], expect: 10.0 %}
          - {storeys: [{height: 3 m}], expect: not_applicable}
  - clause: "6.9.11"
    amendment: 4
    title: {en: Braces in the analysis, ru: Учёт связей в расчёте}
    when: has_steel_braces
    rules:
      - id: braces-counted
        title:
          en: The analysis counts compressed braces, except in crossed bracing
          ru: Сжатые связи учтены в расчёте, кроме крестовых
        for: compartment
        require: if brace_pattern == cross then not compressed_braces_counted else compressed_braces_counted
        defect: {en: The analysis treats compressed braces wrongly for their pattern, ru: "Работа сжатых связей учтена в расчёте не так, как требует их схема"}
        remedy: {en: "Count only the tension diagonals of cross bracing, and both in other patterns; or model buckling with a validated non-linear model", ru: "В крестовых связях учитывать только растянутые раскосы, в остальных — и сжатые; либо учесть потерю устойчивости подтверждённой нелинейной моделью"}
        unless:
          - if: compressed_diagonals_allowed and compressed_braces_counted
            cite: "6.9.12"
            title: {en: a tested non-linear model follows their buckling, ru: потеря устойчивости учтена подтверждённой нелинейной моделью}
        examples:
          - {brace_pattern: cross, compressed_braces_counted: false, expect: pass}
          - {brace_pattern: cross, compressed_braces_counted: true, expect: violation}
          - {brace_pattern: cross, compressed_braces_counted: true, compressed_diagonals_allowed: true, expect: pass}
          - {brace_pattern: other, compressed_braces_counted: true, expect: pass}
          - {brace_pattern: other, compressed_braces_counted: false, compressed_diagonals_allowed: true, expect: violation}
          - {frame_system: moment, expect: not_applicable}
      - id: frame-stands-without-braces
        title: {en: The frame stands without its vertical braces, ru: Каркас устойчив без вертикальных связей}
        for: compartment
        review:
          en: Is the structure shown to be strong and stable with no vertical braces, under permanent, long-term and reduced short-term loads by СП 20.13330, with all load and combination factors of one?
          ru: Подтверждены ли расчётом прочность и устойчивость здания без вертикальных связей при постоянных, длительных и пониженных кратковременных нагрузках по СП 20.13330, с коэффициентами надёжности и сочетаний, равными единице?
        defect: {en: The frame is not shown to stand without its vertical braces, ru: Не подтверждены прочность и устойчивость каркаса без вертикальных связей}
        remedy: {en: Submit an analysis for gravity loads without them, ru: Представить расчёт на вертикальные нагрузки без учёта связей}
  - clause: "6.9.12"
    amendment: 4
    title: {en: When compressed diagonals may count, ru: Условия учёта сжатых диагоналей}
    rules:
      - id: compressed-diagonals-allowed
        title: {en: compressed diagonals may be counted, ru: сжатые диагонали допускается учитывать}
        for: compartment
        derive: compressed_diagonals_allowed
        value: nonlinear_brace_analysis and brace_buckling_modelled and brace_model_tested
        given: {nonlinear_brace_analysis: true, brace_buckling_modelled: true, brace_model_tested: true}
        examples:
          - {expect: true}
          - {nonlinear_brace_analysis: false, expect: false}
          - {brace_buckling_modelled: false, expect: false}
          - {brace_model_tested: false, expect: false}
