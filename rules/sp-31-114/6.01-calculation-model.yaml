when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "6.1.1"
    title: {en: Load combination, ru: Сочетание нагрузок}
    rules:
      - id: storey-weight
        title: {en: seismic weight of the storey, ru: сейсмический вес яруса}
        cite: table 6.1
        topic: seismic-weight
        for: storey
        when: stated(design_dead_load)
        derive: weight
        value: 0.9 * design_dead_load + 0.8 * design_long_term_load + 0.5 * design_short_term_load
        given: {design_dead_load: 1000 kN, design_long_term_load: 100 kN, design_short_term_load: 200 kN}
        examples:
          - {expect: 1080 kN}
          - {design_dead_load: ~, expect: not_applicable}
      - id: has-load-cases
        title: {en: the file gives load cases, ru: в файле заданы загружения}
        for: compartment
        derive: has_load_cases
        value: count(listed(seismic_cases)) > 0
        examples:
          - {seismic_cases: [{direction: transverse}], expect: true}
          - {seismic_cases: [], expect: false}
      - id: seismic-combination
        title: {en: Structure and base are calculated for basic and seismic combinations, ru: Конструкции и основание рассчитаны на основные и особые сочетания}
        topic: seismic-combination
        for: building
        review:
          en: Are both the structure and its base calculated for the basic and the seismic combinations, with the factors of table 6.1?
          ru: Рассчитаны ли конструкции и основание на основные и особые сочетания с коэффициентами таблицы 6.1?
  - clause: "6.1.2"
    title: {en: Actions left out of the combination, ru: "Воздействия, не входящие в сочетание"}
    informative:
      en: Hanging masses, wind, temperature, machine and traffic vibration and crane braking are normally left out of the seismic combination.
      ru: Массы на подвесках, ветер, температура, динамика оборудования и транспорта и торможение кранов в особое сочетание обычно не входят.
  - clause: "6.1.3"
    title: {en: Models of the structure and the action, ru: Модели сооружения и воздействия}
    rules:
      - id: model-adequacy
        title: {en: The model reflects how the structure behaves, ru: Модель отражает поведение сооружения}
        topic: model-adequacy
        for: building
        review:
          en: Do the models reflect how the structure behaves in an earthquake and the spatial nature of the action, as appendix Б advises?
          ru: Отражают ли модели поведение сооружения при землетрясении и пространственный характер воздействия с учётом приложения Б?
  - clause: "6.1.4"
    title: {en: Where a cantilever model may be used, ru: Область применения консольной модели}
    tables:
      cantilever_plan_limit:
        unit: m
        by: [site.soil_category]
        rows: {I: 80, II: 60, III: 30, IV: forbidden}
    rules:
      - id: cantilever-plan-size
        title: {en: A cantilever model is used only for a narrow plan, ru: Консольная модель применена при небольшом размере в плане}
        topic: cantilever-model-scope
        for: compartment
        when: has_load_cases and not spatial_model
        require: min(length, width) <= cantilever_plan_limit
        interpretation:
          en: Soil of category IV is not listed, so it gets no cantilever model.
          ru: Грунт IV категории не назван, поэтому консольная модель для него не допускается.
        given: {has_load_cases: true, length: 100 m}
        examples:
          - {site.soil_category: I, width: 80 m, expect: pass}
          - {site.soil_category: I, width: 80.1 m, expect: violation}
          - {site.soil_category: II, width: 60 m, expect: pass}
          - {site.soil_category: II, width: 60.1 m, expect: violation}
          - {site.soil_category: III, width: 30 m, expect: pass}
          - {site.soil_category: III, width: 30.1 m, expect: violation}
          - {site.soil_category: IV, width: 10 m, expect: violation}
          - {spatial_model: true, expect: not_applicable}
          - {has_load_cases: false, expect: not_applicable}
  - clause: "6.1.5"
    title: {en: Where a spatial model is needed, ru: Когда нужна пространственная модель}
    rules:
      - id: spatial-model-if-irregular
        title: {en: An irregular structure has a spatial model, ru: Для нерегулярного сооружения принята пространственная модель}
        topic: spatial-model-needed
        for: compartment
        when: has_load_cases
        require: spatial_model or (symmetric_layout and min(length, width) <= cantilever_plan_limit)
        given: {has_load_cases: true, site.soil_category: II, length: 70 m, width: 60 m}
        examples:
          - {symmetric_layout: true, expect: pass}
          - {symmetric_layout: false, expect: violation}
          - {symmetric_layout: false, spatial_model: true, expect: pass}
          - {has_load_cases: false, expect: not_applicable}
          - {symmetric_layout: true, width: 61 m, expect: violation}
  - clause: "6.1.6"
    title: {en: Direction of the action, ru: Направление воздействия}
    rules:
      - id: both-axes-loaded
        title: {en: there is a load case along each axis of the plan, ru: есть загружения по обеим осям плана}
        for: compartment
        derive: both_axes_loaded
        value: any(c.direction == longitudinal for c in seismic_cases) and any(c.direction == transverse for c in seismic_cases)
        examples:
          - {seismic_cases: [{direction: longitudinal}, {direction: transverse}], expect: true}
          - {seismic_cases: [{direction: longitudinal}], complete: all, expect: false}
          - {seismic_cases: [{direction: transverse}], complete: all, expect: false}
      - id: loads-along-both-axes
        title: {en: Seismic loads are calculated along both axes of the plan, ru: Сейсмические нагрузки определены по обеим осям плана}
        topic: loads-along-both-axes
        for: compartment
        let:
          calculated_elsewhere: >-
            stated(building.seismic_calculation_made) and building.seismic_calculation_made and count(seismic_cases) == 0
        require: if calculated_elsewhere then not_stated else both_axes_loaded
        interpretation:
          en: A calculation that is said to be made, with no load case entered, is left to the engineer.
          ru: Если расчёт выполнен, но загружения не внесены, решение остаётся за инженером.
        examples:
          - {both_axes_loaded: true, expect: pass}
          - {seismic_cases: [], expect: violation}
          - {seismic_cases: [{direction: transverse}], expect: unknown}
          - {site.seismicity: 6, expect: not_applicable}
          - {building.seismic_calculation_made: true, seismic_cases: [], expect: review}
  - clause: "6.1.7"
    title: {en: Vertical action, ru: Вертикальное воздействие}
    rules:
      - id: vertical-load-case
        title: {en: Vertical seismic load is calculated where it is required, ru: "Вертикальная сейсмическая нагрузка определена там, где она требуется"}
        topic: vertical-load-case
        for: compartment
        when: >-
          has_load_cases and (building.roof_span >= 24 m or any(b.projection >= 12 m for b in listed(balconies)) or
          (stated(frame_span) and frame_span >= 24 m) or any(stated(b.span) and b.span >= 24 m for b in listed(beams)))
        require: any(c.direction == vertical for c in seismic_cases)
        given: {complete: all, seismic_cases: [{direction: transverse}], building.roof_span: 6 m}
        examples:
          - {building.roof_span: 24 m, expect: violation}
          - {building.roof_span: 23.9 m, expect: not_applicable}
          - {building.roof_span: 24 m, seismic_cases: [{direction: vertical}], expect: pass}
          - {storeys: [{balconies: [{projection: 12 m}]}], expect: violation}
          - {storeys: [{balconies: [{projection: 11.9 m}]}], expect: not_applicable}
          - {building.roof_span: 24 m, seismic_cases: [], expect: not_applicable}
          - {building.roof_span: ~, frame_span: 24 m, expect: violation}
          - {building.roof_span: 6 m, storeys: [{beams: [{span: 24 m}]}], expect: violation}
          - {building.roof_span: 6 m, storeys: [{beams: [{span: 23.9 m}, {}]}], expect: not_applicable}
          - {building.roof_span: 23.9 m, frame_span: 23.9 m, expect: not_applicable}
      - id: vertical-action-in-checks
        title: {en: Stability and masonry checks include the vertical action, ru: В проверках устойчивости и кладки учтено вертикальное воздействие}
        topic: vertical-action
        for: building
        review:
          en: Is the vertical action included in the checks of overturning, sliding, bearing masonry walls and any long cantilever?
          ru: Учтено ли вертикальное воздействие в проверках на опрокидывание и скольжение, несущих каменных стен и длинных консолей?
