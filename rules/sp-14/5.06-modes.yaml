when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.6"
    title: {en: Dynamic factor, ru: Коэффициент динамичности}
    rules:
      - id: dynamic-factors
        title: {en: dynamic factor β, ru: коэффициент динамичности β}
        cite: formulas (5.3) and (5.4)
        topic: load-by-mode
        for: seismic_case
        derive: dynamic_factors
        let:
          corner: if site.soil_category in [I, II] then 0.4 s else 0.8 s
        value: "[max(0.8, if t <= 0.1 s then 1 + 15 * t / 1 s else if t < corner then 2.5 else 2.5 * (corner / t) ^ 0.5) for t in modal_periods]"
        examples:
          - {site.soil_category: II, modal_periods: [5 s, 1.6 s, 0.39 s, 0.102 s, 0.098 s], expect: [0.800, 1.250, 2.500, 2.500, 2.470]}
          - {site.soil_category: III, modal_periods: [3.2 s, 0.79 s], expect: [1.250, 2.500]}
  - clause: "5.7"
    title: {en: Shape factors of a spatial model, ru: Коэффициенты форм пространственной модели}
    rules:
      - id: participation
        title: {en: participation factor, ru: коэффициент участия}
        cite: formula (5.5)
        topic: load-by-mode
        for: seismic_case
        when: compartment.spatial_model
        derive: participation
        value: if direction == vertical then [row[3] for row in axial_participation] else along_worst_direction(axial_participation)
        interpretation:
          en: Each mode takes its most dangerous direction, as 5.3 asks.
          ru: Для каждой формы принято наиболее опасное направление, как требует 5.3.
        given: {compartment.spatial_model: true, axial_participation: [[0.3, 0, -0.4]]}
        examples:
          - {direction: transverse, expect: [0.500]}
          - {direction: vertical, expect: [-0.400]}
          - {compartment.spatial_model: false, expect: not_applicable}
  - clause: "5.8"
    title: {en: Shape factors of a cantilever, ru: Коэффициенты форм консольной модели}
    rules:
      - id: model-factors
        title: {en: η of every mode for an action along the axis, ru: η всех форм при воздействии вдоль оси}
        cite: formulas (5.6) and (5.7)
        for: seismic_case
        derive: model_factors
        value: >-
          if compartment.spatial_model then scale_modes(model_shapes, [row[action_axis] for row in axial_participation])
          else cantilever_factors(model_weights, if load_method == straight_line then [model_levels / max(model_levels)] else model_shapes)
        examples:
          - {model_weights: [1000 kN, 1000 kN], model_shapes: [[1, 2], [-2, 1]], expect: [[0.600, 1.200], [0.400, -0.200]]}
          - {model_weights: [1000 kN, 1000 kN], load_method: straight_line, model_levels: [4 m, 6 m], expect: [[0.769, 1.154]]}
          - {compartment.spatial_model: true, direction: transverse, model_shapes: [[2]], axial_participation: [[0.1, 0.2, 0]], expect: [[0.400]]}
      - id: shape-factors
        title: {en: shape factor η, ru: коэффициент формы η}
        topic: load-by-mode-and-floor
        for: seismic_case
        derive: shape_factors
        value: if compartment.spatial_model then scale_modes(model_shapes, participation) else first_modes(model_factors, mode_count)
        examples:
          - {model_factors: [[0.6, 1.2], [0.4, -0.2]], mode_count: 1, expect: [[0.60, 1.20]]}
          - {compartment.spatial_model: true, model_shapes: [[1, 2]], participation: [0.4], expect: [[0.40, 0.80]]}
      - id: straight-line-scope
        title: {en: "The straight-line shape is used only for a low, uniform, stiff building", ru: Линейная форма применена к невысокому равномерному жёсткому зданию}
        for: seismic_case
        when: load_method == straight_line and not compartment.spatial_model
        require: size(model_weights) <= 5 and compartment.uniform_storeys and model_periods[1] < 0.4 s
        defect: {en: The straight-line mode shape is used outside its scope, ru: Упрощённая линейная форма колебаний применена вне области её применения}
        remedy: {en: Find the loads from the computed mode shapes, ru: Определить нагрузки по вычисленным формам собственных колебаний}
        given: {load_method: straight_line, compartment.uniform_storeys: true, model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN], model_periods: [0.39 s]}
        examples:
          - {expect: pass}
          - {model_periods: [0.4 s], expect: violation}
          - {compartment.uniform_storeys: false, expect: violation}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN, 1 kN], expect: violation}
          - {load_method: modal, expect: not_applicable}
          - {compartment.spatial_model: true, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "5.9"
    title: {en: Number of modes, ru: Число форм}
    rules:
      - id: model-mass-shares
        title: {en: effective mass of every mode, ru: эффективные массы всех форм}
        for: seismic_case
        derive: model_mass_shares
        value: mass_shares(model_weights, model_factors)
        examples:
          - {model_weights: [1000 kN, 1000 kN], model_factors: [[0.6, 1.2], [0.4, -0.2]], expect: [0.900, 0.100]}
      - id: least-mode-count
        title: {en: least number of modes of a cantilever, ru: наименьшее число форм консольной модели}
        for: seismic_case
        derive: least_mode_count
        type: integer
        value: if model_periods[1] > 0.4 s then min(3, size(model_weights)) else 1
        given: {model_weights: [1 kN, 1 kN, 1 kN, 1 kN]}
        examples:
          - {model_periods: [0.41 s], expect: 3}
          - {model_periods: [0.4 s], expect: 1}
          - {model_periods: [0.41 s], model_weights: [1 kN, 1 kN], expect: 2}
      - id: needed-mass-share
        title: {en: share of the mass that the modes should carry, ru: рекомендуемая доля модальных масс}
        for: seismic_case
        derive: needed_mass_share
        unit: "%"
        value: if direction == vertical then 75 % else 90 %
        examples:
          - {direction: vertical, expect: 75.0 %}
          - {direction: transverse, expect: 90.0 %}
      - id: mode-count
        title: {en: number of modes used, ru: число учтённых форм}
        topic: seismic-load
        for: seismic_case
        derive: mode_count
        type: integer
        let:
          last_heavy_mode: max((if model_mass_shares[i] > 5 % then i else 1) for i in range(size(model_mass_shares)))
        value: >-
          if load_method == straight_line and not compartment.spatial_model then 1
          else if stated(periods) or compartment.spatial_model then size(model_periods)
          else if compartment.uniform_storeys then least_mode_count
          else max(least_mode_count, modes_to_reach(model_mass_shares, needed_mass_share), last_heavy_mode)
        interpretation:
          en: The short rule for a simple form is used only where the storeys are stated to be uniform. Stated modes are all used.
          ru: Краткое правило для простой формы применено, только если этажи заданы равномерными. Заданные формы учитываются все.
        given: {least_mode_count: 1, needed_mass_share: 90 %, model_mass_shares: [0.8, 0.1, 0.05, 0.05]}
        examples:
          - {expect: 2}
          - {model_mass_shares: [0.9, 0.049, 0.051], expect: 3}
          - {model_mass_shares: [0.92, 0.04, 0.04], expect: 1}
          - {model_mass_shares: [0.83, 0.04, 0.04, 0.04, 0.05], expect: 3}
          - {least_mode_count: 3, expect: 3}
          - {compartment.uniform_storeys: true, expect: 1}
          - {load_method: straight_line, expect: 1}
          - {periods: [1 s, 0.4 s, 0.2 s], expect: 3}
          - {compartment.spatial_periods: [1 s, 0.4 s, 0.2 s], load_method: straight_line, expect: 3}
      - id: modal-periods
        title: {en: period T, ru: период T}
        topic: load-by-mode
        for: seismic_case
        derive: modal_periods
        unit: s
        value: "[model_periods[i] for i in range(mode_count)]"
        examples:
          - {model_periods: [0.5 s, 0.2 s], mode_count: 1, expect: [0.50 s]}
      - id: modal-mass-shares
        title: {en: effective mass, ru: эффективная масса}
        topic: load-by-mode
        for: seismic_case
        derive: modal_mass_shares
        unit: "%"
        value: "[model_mass_shares[i] for i in range(mode_count)]"
        examples:
          - {model_mass_shares: [0.9, 0.1], mode_count: 1, expect: [90.0 %]}
      - id: enough-modes
        title: {en: Enough modes of a cantilever are stated, ru: Задано достаточно форм консольной модели}
        topic: mode-count
        for: seismic_case
        when: stated(periods) and not compartment.spatial_model
        require: mode_count >= least_mode_count
        defect: {en: "The analysis takes too few modes[: {actual} against a minimum of {limit}]", ru: "В расчёте учтено недостаточно форм колебаний[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the number of modes[ to {limit}]", ru: "Увеличить число учитываемых форм[ до {limit}]"}
        given: {periods: [1 s], least_mode_count: 3}
        examples:
          - {mode_count: 3, expect: pass}
          - {mode_count: 2, expect: violation}
          - {periods: ~, expect: not_applicable}
          - {compartment.spatial_model: true, expect: not_applicable}
      - id: modes-chosen-by-mass
        title: {en: the stated modes are judged by their mass, ru: заданные формы оцениваются по модальной массе}
        for: seismic_case
        derive: modes_judged_by_mass
        value: compartment.spatial_model or (stated(periods) and not compartment.uniform_storeys)
        examples:
          - {compartment.spatial_model: true, compartment.uniform_storeys: true, expect: true}
          - {periods: [0.3 s], expect: true}
          - {periods: [0.3 s], compartment.uniform_storeys: true, expect: false}
          - {direction: transverse, expect: false}
      - id: modal-mass
        title: {en: The stated modes carry enough of the mass, ru: Заданные формы охватывают достаточную массу}
        topic: modal-mass
        for: seismic_case
        when: modes_judged_by_mass
        require: sum(modal_mass_shares) >= needed_mass_share
        defect: {en: "The modes taken cover too little of the mass[: {actual} against a recommended minimum of {limit}]", ru: "Сумма эффективных модальных масс учтённых форм меньше рекомендуемой[: {actual} при рекомендуемом значении не менее {limit}]"}
        remedy: {en: "Take more modes, or justify the departure", ru: Увеличить число учитываемых форм колебаний либо обосновать отступление}
        force: recommended
        given: {compartment.spatial_model: true, needed_mass_share: 90 %}
        examples:
          - {modal_mass_shares: [80 %, 10 %], expect: pass}
          - {modal_mass_shares: [80 %, 9.9 %], expect: advisory}
          - {compartment.spatial_model: false, expect: not_applicable}
      - id: heavy-modes-kept
        title: {en: No heavy mode is left out, ru: Не отброшена ни одна весомая форма}
        for: seismic_case
        when: modes_judged_by_mass and 1 - sum(modal_mass_shares) > 5 %
        review:
          en: The modes left out carry over 5 % of the mass together. Does none carry that much alone, and is their residual term added if the structure is irregular?
          ru: Отброшенные формы вместе несут более 5 % массы. Нет ли среди них формы с такой массой и учтён ли остаточный член для нерегулярной системы?
        defect: {en: The analysis misses a significant share from the modes left out, ru: В расчёте не учтён существенный вклад отброшенных форм колебаний}
        remedy: {en: "Include the modes of large mass and, for an irregular system, the residual term", ru: "Включить формы с большой модальной массой, а для нерегулярной системы учесть остаточный член"}
        given: {compartment.spatial_model: true}
        examples:
          - {modal_mass_shares: [94.9 %], expect: review}
          - {modal_mass_shares: [95 %], expect: not_applicable}
      - id: residual-term
        title: {en: An irregular system has the residual term of the modes left out, ru: Для нерегулярной системы учтён остаточный член отброшенных форм}
        for: compartment
        when: has_load_cases and not symmetric_layout
        review:
          en: Stiffness or mass is uneven, and the loads found here have no residual term for the modes left out. Does the design add it?
          ru: Жёсткости или массы неравномерны, а найденные здесь нагрузки не содержат остаточного члена от отброшенных форм. Учтён ли он в проекте?
        defect: {en: The residual term of the omitted modes is left out for this irregular system, ru: Для нерегулярной системы не учтён остаточный член от отброшенных форм колебаний}
        remedy: {en: Add it to the analysis, ru: Дополнить расчёт остаточным членом}
        given: {has_load_cases: true}
        examples:
          - {symmetric_layout: false, expect: review}
          - {symmetric_layout: true, expect: not_applicable}
  - clause: "5.10"
    title: {en: Interaction with the base, ru: Взаимодействие с основанием}
    rules:
      - id: spatial-model-on-springs
        title: {en: A spatial model stands on a flexible base, ru: В пространственной модели учтена податливость основания}
        for: compartment
        when: spatial_model
        review:
          en: Does the spatial model stand on springs whose stiffness comes from the wave speeds in the soil, or from their correlation with its properties?
          ru: Опирается ли пространственная модель на упругое основание, жёсткость которого найдена по скоростям волн в грунте или по корреляции с его свойствами?
        defect: {en: The flexibility of the ground in the spatial model is missing or unfounded, ru: Податливость основания в пространственной модели не учтена или не обоснована}
        remedy: {en: Derive its stiffness from the wave speeds or the properties of the soil, ru: Задать жёсткость основания по скоростям волн в грунте или по его свойствам}
      - id: spatial-model-has-springs
        title: {en: A spatial model is not fixed at its base, ru: Пространственная модель не защемлена в основании}
        for: compartment
        when: spatial_model and stated(soil_springs)
        require: soil_springs
        defect: {en: The spatial model leaves out the flexibility of the ground, ru: В пространственной модели не учтена податливость основания}
        remedy: {en: Model the interaction of the building with the ground, ru: Учесть в модели взаимодействие здания с основанием}
        given: {spatial_model: true}
        examples:
          - {soil_springs: true, expect: pass}
          - {soil_springs: false, expect: violation}
      - id: cantilever-fixed-at-base
        title: {en: A flexible base is used only with a spatial model, ru: Податливое основание принято только в пространственной модели}
        for: compartment
        when: has_load_cases and soil_springs
        require: spatial_model
        defect: {en: The cantilever model stands on a flexible base, ru: Податливость основания учтена в консольной модели}
        remedy: {en: "Fix the cantilever at its base, or use a spatial model", ru: Принять жёсткую заделку консоли или перейти к пространственной модели}
        given: {has_load_cases: true, soil_springs: true}
        examples:
          - {spatial_model: true, expect: pass}
          - {spatial_model: false, expect: violation}
          - {soil_springs: false, expect: not_applicable}
