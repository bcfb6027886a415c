when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.3"
    title: {en: Spectral method, uk: Спектральний метод}
    rules:
      - id: cantilever-proportions
        title: {en: "A spatial model is used, unless the building is tall and narrow", uk: "Застосовано просторову модель, якщо будівля не є високою і вузькою"}
        cite: paragraphs 1 and 3
        topic: cantilever-model-scope
        for: compartment
        when: has_load_cases
        require: spatial_model
        force: recommended
        unless:
          - if: height >= 2 * max(length, width)
            title: {en: its height is at least twice its length and width, uk: висота щонайменше вдвічі більша за довжину й ширину}
        interpretation:
          en: Table 3.2 also allows simplified models for regular buildings, and a spatial model is only recommended, so this is advice.
          uk: Таблиця 3.2 допускає спрощені моделі й для регулярних будівель, а просторову лише рекомендовано, тому це порада.
        given: {has_load_cases: true, length: 15 m, width: 12 m}
        examples:
          - {height: 30 m, expect: pass}
          - {height: 29.9 m, expect: advisory}
          - {spatial_model: true, expect: pass}
          - {has_load_cases: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: spatial-model-if-irregular
        title: {en: A building irregular in plan and height has a spatial model, uk: Для нерегулярної в плані й за висотою будівлі прийнято просторову модель}
        cite: paragraph after (3.9)
        topic: spatial-model-needed
        for: compartment
        when: has_load_cases
        require: spatial_model or symmetric_layout
        unless:
          - if: uniform_storeys
            title: {en: it is uniform over its height, uk: будівля рівномірна за висотою}
        given: {has_load_cases: true, symmetric_layout: false}
        examples:
          - {expect: violation}
          - {symmetric_layout: true, expect: pass}
          - {spatial_model: true, expect: pass}
          - {uniform_storeys: true, expect: pass}
          - {has_load_cases: false, expect: not_applicable}
      - id: least-mode-count
        title: {en: least number of modes of a cantilever, uk: найменша кількість форм консольної схеми}
        cite: paragraph after (3.9)
        for: seismic_case
        derive: least_mode_count
        type: integer
        value: if model_periods[1] >= 0.4 s then min(3, size(model_weights)) else 1
        given: {model_weights: [1 kN, 1 kN, 1 kN, 1 kN]}
        examples:
          - {model_periods: [0.4 s], expect: 3}
          - {model_periods: [0.39 s], expect: 1}
          - {model_periods: [0.4 s], model_weights: [1 kN, 1 kN], expect: 2}
      - id: needed-mass-share
        title: {en: share of the mass that the modes must carry, uk: потрібна частка модальних мас}
        cite: paragraph after (3.8)
        for: seismic_case
        derive: needed_mass_share
        unit: "%"
        value: if direction == vertical then 75 % else 85 %
        examples:
          - {direction: vertical, expect: 75.0 %}
          - {direction: transverse, expect: 85.0 %}
      - id: mode-count
        title: {en: number of modes used, uk: кількість урахованих форм}
        cite: paragraph after (3.8) and (3.9)
        topic: seismic-load
        for: seismic_case
        derive: mode_count
        type: integer
        value: >-
          if stated(periods) or compartment.spatial_model then size(model_periods)
          else if compartment.uniform_storeys then least_mode_count
          else max(least_mode_count, modes_to_reach(model_mass_shares, needed_mass_share))
        given: {least_mode_count: 1, needed_mass_share: 85 %, model_mass_shares: [0.8, 0.05, 0.1, 0.05]}
        examples:
          - {expect: 2}
          - {least_mode_count: 3, expect: 3}
          - {compartment.uniform_storeys: true, expect: 1}
          - {periods: [1 s, 0.4 s, 0.2 s], expect: 3}
          - {compartment.spatial_periods: [1 s, 0.4 s, 0.2 s], expect: 3}
      - id: modal-periods
        title: {en: period T, uk: період T}
        cite: formula (3.6)
        topic: load-by-mode
        for: seismic_case
        derive: modal_periods
        unit: s
        value: "[model_periods[i] for i in range(mode_count)]"
        examples:
          - {model_periods: [0.5 s, 0.2 s], mode_count: 1, expect: [0.50 s]}
      - id: modal-mass-shares
        title: {en: effective mass, uk: ефективна маса}
        cite: formula (3.8)
        topic: load-by-mode
        for: seismic_case
        derive: modal_mass_shares
        unit: "%"
        value: "[model_mass_shares[i] for i in range(mode_count)]"
        examples:
          - {model_mass_shares: [0.9, 0.1], mode_count: 1, expect: [90.0 %]}
      - id: enough-modes
        title: {en: Enough modes of a cantilever are stated, uk: Задано достатньо форм консольної схеми}
        cite: paragraph after (3.9)
        topic: mode-count
        for: seismic_case
        when: stated(periods) and not compartment.spatial_model
        require: mode_count >= least_mode_count
        given: {periods: [1 s], least_mode_count: 3}
        examples:
          - {mode_count: 3, expect: pass}
          - {mode_count: 2, expect: violation}
          - {periods: ~, expect: not_applicable}
          - {compartment.spatial_model: true, expect: not_applicable}
      - id: modal-mass
        title: {en: The modes carry enough of the mass, uk: Форми охоплюють достатню частку маси}
        cite: paragraph after (3.8)
        topic: modal-mass
        for: seismic_case
        when: compartment.spatial_model or not compartment.uniform_storeys
        require: sum(modal_mass_shares) >= needed_mass_share
        given: {needed_mass_share: 85 %, modal_mass_shares: [80 %, 4.9 %]}
        examples:
          - {modal_mass_shares: [80 %, 5 %], expect: pass}
          - {expect: violation}
          - {compartment.uniform_storeys: true, expect: not_applicable}
          - {compartment.uniform_storeys: true, compartment.spatial_model: true, expect: violation}
      - id: dynamic-factors
        title: {en: dynamic factor β, uk: коефіцієнт динамічності β}
        cite: table 3.7
        topic: load-by-mode
        for: seismic_case
        derive: dynamic_factors
        value: >-
          if site.soil_category == IV then not_stated else
          [(if t <= 0.1 then 1 + 15 * t
          else if site.soil_category == I then (if t <= 0.4 then 2.5 else 1.35 / t ^ (2 / 3))
          else if site.soil_category == II then (if t <= 0.6 then 2.5 else 1.8 / t ^ (2 / 3))
          else if t <= 1.2 then 2.5 else 3 / t) for t in modal_periods / 1 s]
        examples:
          - {site.soil_category: I, modal_periods: [8 s, 0.41 s, 0.4 s, 0.102 s, 0.098 s], expect: [0.3375, 2.446, 2.500, 2.500, 2.470]}
          - {site.soil_category: II, modal_periods: [8 s, 0.62 s, 0.6 s], expect: [0.4500, 2.476, 2.500]}
          - {site.soil_category: III, modal_periods: [2 s, 1.22 s, 1.18 s], expect: [1.500, 2.459, 2.500]}
          - {site.soil_category: IV, modal_periods: [1 s], expect: unknown}
      - id: shape-factors
        title: {en: shape factor η, uk: коефіцієнт форми η}
        cite: formulas (3.4), (3.5) and (3.9)
        topic: load-by-mode-and-floor
        for: seismic_case
        derive: shape_factors
        value: >-
          if compartment.spatial_model and direction != vertical then scale_modes(model_shapes, along_worst_direction(axial_participation))
          else first_modes(model_factors, mode_count)
        interpretation:
          en: In a spatial model the actions along the three axes are combined by (3.9) within each mode, which equals its most dangerous direction.
          uk: У просторовій моделі дії вздовж трьох осей поєднано за (3.9) у межах кожної форми, що відповідає її найнебезпечнішому напрямку.
        given: {direction: transverse, model_factors: [[0.6, 1.2], [0.4, -0.2]], mode_count: 1, model_shapes: [[1, 2]], axial_participation: [[0.3, 0.4, 0]]}
        examples:
          - {expect: [[0.60, 1.20]]}
          - {compartment.spatial_model: true, expect: [[0.50, 1.00]]}
          - {compartment.spatial_model: true, direction: vertical, expect: [[0.60, 1.20]]}
      - id: cross-factors
        title: {en: factors of the cross terms, uk: множники перехресних членів}
        cite: formula (3.7); table 3.9
        for: seismic_case
        derive: cross_factors
        value: "[(if r >= 0.9 then 2 * interpolate(r, [0.9, 0.93, 0.95, 0.97, 1.0], [0.5, 0.7, 0.8, 0.9, 1.0]) else 0) for r in period_ratios(modal_periods)]"
        interpretation:
          en: The table is read with straight lines between its rows, and a ratio of exactly 0.9 counts as close.
          uk: Між рядками таблиці прийнято лінійну інтерполяцію; відношення рівно 0,9 вважається близьким.
        examples:
          - {modal_periods: [1 s, 1 s], expect: [2.000, 0]}
          - {modal_periods: [1 s, 0.985 s], expect: [1.900, 0]}
          - {modal_periods: [1 s, 0.97 s], expect: [1.800, 0]}
          - {modal_periods: [1 s, 0.95 s], expect: [1.600, 0]}
          - {modal_periods: [1 s, 0.94 s], expect: [1.500, 0]}
          - {modal_periods: [1 s, 0.93 s], expect: [1.400, 0]}
          - {modal_periods: [1 s, 0.9 s], expect: [1.000, 0]}
          - {modal_periods: [1 s, 0.899 s], expect: [0.000, 0]}
