when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.1"
    title: {en: Load combination, ru: Сочетание нагрузок}
    rules:
      - id: storey-weight
        title: {en: seismic weight of the storey, ru: сейсмический вес яруса}
        cite: table 5.1
        topic: seismic-weight
        for: storey
        when: stated(design_dead_load)
        derive: weight
        value: 0.9 * design_dead_load + 0.8 * design_long_term_load + 0.5 * design_short_term_load
        given: {design_dead_load: 1000 kN, design_long_term_load: 100 kN, design_short_term_load: 200 kN}
        examples:
          - {expect: 1080 kN}
          - {design_dead_load: ~, expect: not_applicable}
      - id: horizontal-crane-weight
        title: {en: weight of the crane for horizontal loads, ru: вес крана для горизонтальной нагрузки}
        for: crane
        derive: horizontal_crane_weight
        unit: kN
        value: weight
        examples:
          - {weight: 200 kN, trolley_weight: 50 kN, expect: 200 kN}
      - id: vertical-crane-weight
        title: {en: weight of the crane for vertical loads, ru: вес крана для вертикальной нагрузки}
        for: crane
        derive: vertical_crane_weight
        unit: kN
        value: weight + trolley_weight + 0.3 * lifting_capacity
        interpretation:
          en: The factor 0.3 is applied to the lifted load only, which gives the larger weight.
          ru: "Коэффициент 0,3 отнесён только к грузу: так вес больше."
        examples:
          - {weight: 200 kN, trolley_weight: 50 kN, lifting_capacity: 100 kN, expect: 280 kN}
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
          en: Are the structure and its base calculated for the basic and the seismic combinations, with the factors of table 5.1, seismic loads of either sign and unreduced crane loads?
          ru: Рассчитаны ли конструкции и основание на основные и особые сочетания с коэффициентами таблицы 5.1, при обоих знаках сейсмической нагрузки и без снижения крановых нагрузок?
        defect: {en: The structure and its base are not analysed for all the required combinations, ru: Расчёт конструкций и основания охватывает не все требуемые сочетания нагрузок}
        remedy: {en: "Analyse the basic and the seismic combinations, with the code's factors and both signs of the seismic load", ru: Выполнить расчёт на основные и особые сочетания с нормативными коэффициентами при обоих знаках сейсмической нагрузки}
      - id: seismic-calculation-made
        title: {en: The building is calculated for seismic loads, ru: Здание рассчитано на сейсмические нагрузки}
        for: building
        when: stated(seismic_calculation_made)
        require: seismic_calculation_made
        defect: {en: The building has not been analysed for seismic loads, ru: Не выполнен расчёт здания на сейсмические нагрузки}
        remedy: {en: Submit an analysis for the seismic combination; the client may waive it only where the norm allows, ru: "Выполнить и представить расчёт на особое сочетание нагрузок; отказ заказчика от расчёта возможен только там, где его допускают нормы"}
        unless:
          - &waived {if: calculation_waived, cite: "5.19", title: {en: the client waived it under 5.19, ru: заказчик отказался от расчёта по 5.19}}
        examples:
          - {seismic_calculation_made: true, expect: pass}
          - {seismic_calculation_made: false, expect: violation}
          - {seismic_calculation_made: false, calculation_waived: true, expect: pass}
          - {expect: not_applicable}
  - clause: "5.2"
    title: {en: Two design situations, ru: Две расчётные ситуации}
    rules:
      - id: design-base-shear
        title: {en: The design takes at least the prescribed seismic force, ru: В проекте принята сейсмическая сила не ниже требуемой}
        topic: design-base-shear
        for: seismic_case
        require: design_base_shear >= storey_shears[1]
        defect: {en: "The design base shear is too small[: {actual} against a minimum of {limit}]", ru: "Принятая в проекте сейсмическая сила у основания меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Revise the seismic loads, and check the structure again", ru: Уточнить сейсмические нагрузки и повторно проверить конструкции}
        given: {storey_shears: [500 kN, 300 kN]}
        examples:
          - {design_base_shear: 500 kN, expect: pass}
          - {design_base_shear: 499 kN, expect: violation}
  - clause: "5.2.1"
    title: {en: Who needs the control earthquake, ru: Когда нужен расчёт на КЗ}
    rules:
      - id: control-earthquake
        title: {en: An important building is checked for the control earthquake, ru: Ответственное здание проверено на контрольное землетрясение}
        for: building
        when: purpose_class <= 2
        review:
          en: Is the building checked for the control earthquake on a spatial model, with the same zoning map as for the design earthquake? seismonorm does no non-linear analysis.
          ru: Проверено ли здание на КЗ по пространственной модели и по той же карте районирования, что и на РЗ? seismonorm не выполняет нелинейных расчётов.
        defect: {en: This important building is not checked for the control earthquake, ru: Ответственное здание не проверено на контрольное землетрясение}
        remedy: {en: "Make the check on a spatial model, with the same zoning map", ru: Выполнить этот расчёт по пространственной модели и той же карте районирования}
        examples:
          - {purpose_class: 2, expect: review}
          - {purpose_class: 3, expect: not_applicable}
  - clause: "5.2.2"
    title: {en: Calculation for the control earthquake, ru: Расчёт на контрольное землетрясение}
    rules:
      - id: record-peak
        title: {en: A record is strong enough for the control earthquake, ru: Амплитуда акселерограммы достаточна для КЗ}
        for: accelerogram
        when: seismic_case.direction != vertical and building.purpose_class <= 3
        require: record_peak(accelerations) >= ground_acceleration * control_importance_factor
        defect: {en: "The peak acceleration of the record is too low[: {actual} against a minimum of {limit}]", ru: "Пиковое ускорение акселерограммы {actual} меньше требуемого {limit}"}
        remedy: {en: "Scale the record[ to {limit}] and repeat the analysis", ru: "Масштабировать акселерограмму[ до {limit}] и повторить расчёт"}
        interpretation:
          en: The record is taken as the design applies it, already multiplied by K0.
          ru: Акселерограмма принята такой, какой она приложена в проекте, то есть уже умноженной на K0.
        given: {seismic_case.direction: transverse}
        examples:
          - {building.purpose_class: 1, accelerations: [1 m/s2, -2 m/s2], expect: pass}
          - {building.purpose_class: 1, accelerations: [1 m/s2, -1.99 m/s2], expect: violation}
          - {building.purpose_class: 2, design_seismicity: 8, accelerations: [0 m/s2, 3 m/s2], expect: pass}
          - {building.purpose_class: 2, design_seismicity: 8, accelerations: [0 m/s2, 2.99 m/s2], expect: violation}
          - {building.purpose_class: 3, design_seismicity: 9, accelerations: [0 m/s2, 4 m/s2], expect: pass}
          - {building.purpose_class: 3, design_seismicity: 9, accelerations: [0 m/s2, 3.99 m/s2], expect: violation}
          - {building.purpose_class: 4, expect: not_applicable}
          - {seismic_case.direction: vertical, expect: not_applicable}
      - id: control-earthquake-method
        title: {en: The control calculation allows for damage, ru: Расчёт на КЗ учитывает повреждения}
        topic: nonlinear-time-history
        for: building
        when: purpose_class <= 2
        review:
          en: Does the control calculation use a time history with K1 of one, limit equilibrium with K0, or another justified method, with stiffnesses that match the expected damage?
          ru: Выполнен ли расчёт на КЗ во временной области при K1, равном единице, по предельному равновесию с K0 или иным обоснованным методом, с жёсткостями при ожидаемых повреждениях?
        defect: {en: The analysis for the control earthquake ignores the expected damage, ru: Расчёт на контрольное землетрясение не учитывает ожидаемых повреждений}
        remedy: {en: "Use a time history or another justified method, with the stiffness of the damaged structure", ru: Выполнить расчёт во временной области или иным обоснованным методом с жёсткостями повреждённых конструкций}
        examples:
          - {purpose_class: 2, expect: review}
          - {purpose_class: 3, expect: not_applicable}
  - clause: "5.3"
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
        when: count(seismic_cases) >= 1
        require: both_axes_loaded
        defect: {en: Seismic loads are not found along both axes of the plan, ru: Сейсмические нагрузки определены не по обеим осям плана}
        remedy: {en: Analyse both the longitudinal and the transverse direction, ru: Выполнить расчёт на воздействие в продольном и поперечном направлениях}
        unless: [*waived]
        examples:
          - {seismic_cases: [{direction: transverse}], expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {seismic_cases: [{direction: transverse}, {direction: longitudinal}], expect: pass}
          - {seismic_cases: [{direction: transverse}], complete: all, expect: violation}
          - {seismic_cases: [], expect: not_applicable}
          - {expect: unknown}
          - {calculation_waived: true, expect: pass}
      - id: load-directions-elsewhere
        title: {en: A calculation made elsewhere takes the right directions, ru: В стороннем расчёте приняты нужные направления воздействия}
        for: compartment
        when: count(seismic_cases) == 0 and not calculation_waived
        review:
          en: The file has no load cases. Does the design take the action along both axes, and in the most dangerous directions if the layout is complex?
          ru: В файле нет загружений. Принято ли в проекте воздействие по обеим осям, а при сложном решении — по наиболее опасным направлениям?
        defect: {en: The analysis does not cover all the required directions of action, ru: В расчёте учтены не все требуемые направления сейсмического воздействия}
        remedy: {en: "Apply it along both axes and, for an irregular building, in the worst directions", ru: "Рассмотреть воздействие по обеим осям, а при сложном решении — по наиболее опасным направлениям"}
        examples:
          - {seismic_cases: [], expect: review}
          - {seismic_cases: [{}], expect: not_applicable}
      - id: simple-layout
        title: {en: the layout is simple, ru: конструктивно-планировочное решение простое}
        cite: note
        for: compartment
        derive: simple_layout
        value: not low_modes_torsional and floor_displacement_spread <= 10 % and symmetric_layout and rigid_level_floors and founded_level_or_on_rock
        interpretation:
          en: Condition г) is read as a symmetric and regular layout. Conditions в) and д) have rules of their own.
          ru: Условие г) понято как симметричность и регулярность. Для условий в) и д) есть отдельные правила.
        given: {low_modes_torsional: false, floor_displacement_spread: 10 %, symmetric_layout: true, rigid_level_floors: true, founded_level_or_on_rock: true}
        examples:
          - {expect: true}
          - {floor_displacement_spread: 10.1 %, expect: false}
          - {low_modes_torsional: true, expect: false}
          - {symmetric_layout: false, expect: false}
          - {rigid_level_floors: false, expect: false}
          - {founded_level_or_on_rock: false, expect: false}
      - id: cantilever-periods-apart
        title: {en: A cantilever model is used only with well separated periods, ru: Консольная модель применена при достаточно различных периодах}
        cite: note, в)
        for: seismic_case
        when: not compartment.spatial_model
        require: 1 - max(period_ratios(modal_periods)) >= 10 %
        defect: {en: "A cantilever model is used although neighbouring periods differ too little[: {actual} against a minimum of {limit}]", ru: "Консольная модель применена при слишком малом различии соседних периодов[: {actual} при норме не менее {limit}]"}
        remedy: {en: Analyse a spatial model, ru: Выполнить расчёт по пространственной модели}
        examples:
          - {modal_periods: [1 s, 0.9 s], expect: pass}
          - {modal_periods: [1 s, 0.901 s], expect: violation}
          - {compartment.spatial_model: true, expect: not_applicable}
      - id: cantilever-within-height-limits
        title: {en: A cantilever model is used only within table 6.1, ru: Консольная модель применена в пределах таблицы 6.1}
        cite: note, д)
        for: compartment
        when: has_load_cases and not spatial_model
        review:
          en: Do the findings on 4.1 and table 6.1 show no departure, and do the periods of the two directions and of torsion differ by a tenth or more?
          ru: Нет ли отступлений от 4.1 и таблицы 6.1 и различаются ли периоды двух направлений и кручения не менее чем на десятую часть?
        defect: {en: The cantilever model is used outside its scope, ru: Консольная расчётная модель применена вне области её применения}
        remedy: {en: Analyse a spatial model, ru: Выполнить расчёт по пространственной модели}
  - clause: "5.4"
    title: {en: Vertical action, ru: Вертикальное воздействие}
    rules:
      - id: vertical-load-case
        title: {en: Vertical seismic load is calculated where it is required, ru: "Вертикальная сейсмическая нагрузка определена там, где она требуется"}
        topic: vertical-load-case
        for: compartment
        when: >-
          has_load_cases and (building.roof_span >= 24 m
          or (stated(frame_span) and frame_span >= 24 m) or any(stated(b.span) and b.span >= 24 m for b in listed(beams)))
        require: any(c.direction == vertical for c in seismic_cases)
        defect: {en: The vertical seismic load on the long spans is left out, ru: Для большепролётных конструкций не учтена вертикальная сейсмическая нагрузка}
        remedy: {en: Add a vertical load case to the analysis, ru: Дополнить расчёт вертикальным сейсмическим воздействием}
        given: {complete: all, seismic_cases: [{direction: transverse}], building.roof_span: 24 m}
        examples:
          - {expect: violation}
          - {building.roof_span: 23.9 m, expect: not_applicable}
          - {seismic_cases: [{direction: vertical}], expect: pass}
          - {seismic_cases: [], expect: not_applicable}
          - {building.roof_span: ~, frame_span: 24 m, expect: violation}
          - {building.roof_span: 23 m, frame_span: 23.9 m, expect: not_applicable}
          - {building.roof_span: 6 m, storeys: [{beams: [{span: 24 m}]}], expect: violation}
          - {building.roof_span: 6 m, storeys: [{beams: [{span: 23.9 m}, {}]}], expect: not_applicable}
          - {building.roof_span: 23 m, frame_span: 24 m, expect: violation}
      - id: vertical-action-in-checks
        title: {en: "Cantilever, stability and masonry checks include the vertical action", ru: "В проверках консолей, устойчивости и кладки учтено вертикальное воздействие"}
        topic: vertical-action
        for: building
        review:
          en: Does the vertical load act together with the horizontal one in the checks of cantilevers, long spans, overturning, sliding and masonry?
          ru: Учтена ли вертикальная нагрузка вместе с горизонтальной в проверках консолей, больших пролётов, опрокидывания, скольжения и кладки?
        defect: {en: Vertical seismic action is missing from some checks that need it, ru: "Вертикальное сейсмическое воздействие учтено не во всех проверках, где оно требуется"}
        remedy: {en: "Combine it with the horizontal one for cantilevers, long spans, masonry, overturning and sliding", ru: "Учесть его вместе с горизонтальным для консолей, больших пролётов, кладки и в проверках на опрокидывание и скольжение"}
