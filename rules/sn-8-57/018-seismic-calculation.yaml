when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "18"
    title: {en: Calculation for seismic forces, ru: Расчёт на сейсмические силы}
    rules:
      - id: has-load-cases
        title: {en: the file gives load cases, ru: в файле заданы загружения}
        for: compartment
        derive: has_load_cases
        value: count(listed(seismic_cases)) > 0
        examples:
          - {seismic_cases: [{direction: transverse}], expect: true}
          - {seismic_cases: [], expect: false}
      - id: design-base-shear
        title: {en: The design takes at least the prescribed seismic force, ru: В проекте принята сейсмическая сила не ниже требуемой}
        topic: design-base-shear
        for: seismic_case
        require: design_base_shear >= storey_shears[1]
        given: {storey_shears: [500 kN, 300 kN]}
        examples:
          - {design_base_shear: 500 kN, expect: pass}
          - {design_base_shear: 499 kN, expect: violation}
  - clause: "19"
    title: {en: Direction of seismic forces, ru: Направление сейсмических сил}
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
        require: both_axes_loaded
        interpretation:
          en: The forces may act in any direction and are as a rule horizontal. The two axes of the plan are taken as the least that covers this.
          ru: Силы могут иметь любое направление и, как правило, горизонтальны. Две оси плана приняты как необходимый минимум.
        examples:
          - {both_axes_loaded: true, expect: pass}
          - {seismic_cases: [], expect: violation}
          - {seismic_cases: [{direction: transverse}], expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
      - id: connection-force-direction
        title: {en: Rigid connections are checked in shear and tension, ru: Жёсткие соединения проверены на срез и растяжение}
        for: building
        review:
          en: Are anchor bolts and the fixings of tanks, towers, balconies and parapets checked for forces that shear them or pull them out?
          ru: Проверены ли анкерные болты и крепления баков, башен, балконов и парапетов на силы, срезающие или растягивающие их?
  - clause: "20"
    title: {en: Load combination, ru: Сочетание нагрузок}
    rules:
      - id: combination-live-load
        title: {en: live load in the seismic combination, ru: полезная нагрузка в особом сочетании}
        for: storey
        when: stated(nominal_live_load)
        derive: combination_live_load
        unit: kN
        value: 0.8 * nominal_live_load
        examples:
          - {nominal_live_load: 200 kN, expect: 160 kN}
          - {height: 3 m, expect: not_applicable}
      - id: seismic-combination
        title: {en: Seismic forces are combined with the right loads, ru: Сейсмические силы сочетаются с нужными нагрузками}
        topic: seismic-combination
        for: building
        review:
          en: Do the seismic forces act together with self-weight and reduced live loads, with no wind, relief from friction, machine vibration, crane braking or hanging loads?
          ru: Учтены ли сейсмические силы вместе с собственным весом и сниженными полезными нагрузками, без ветра, разгружающего трения, динамики оборудования, торможения кранов и грузов на подвесах?
