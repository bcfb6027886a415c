- clause: "21"
  title: {en: Design seismic load, ru: Расчётная сейсмическая нагрузка}
  tables:
    building_seismic_coefficient:
      cite: table 2
      by: [design_seismicity]
      rows: {7: 1 / 40, 8: 1 / 20, 9: 1 / 10}
  rules:
    - id: load-coefficient
      title: {en: seismic coefficient kс, ru: сейсмический коэффициент kс}
      topic: seismic-load
      for: seismic_case
      derive: load_coefficient
      value: building_seismic_coefficient
      examples:
        - {design_seismicity: 7, expect: 0.0250}
        - {design_seismicity: 8, expect: 0.0500}
        - {design_seismicity: 9, expect: 0.1000}
    - id: dynamic-factors
      title: {en: dynamic factor β, ru: коэффициент динамичности β}
      topic: load-by-mode
      for: seismic_case
      when: load_method != tabulated
      derive: dynamic_factors
      value: flexible_factor * (if load_method == straight_line then [3] else [min(max(0.9 s / t, 0.6), 3) for t in modal_periods])
      given: {flexible_factor: 1}
      examples:
        - {modal_periods: [2 s, 0.6 s, 0.2 s], expect: [0.600, 1.500, 3.000]}
        - {modal_periods: [0.2 s], flexible_factor: 1.6, expect: [4.80]}
        - {load_method: straight_line, expect: [3.00]}
        - {load_method: tabulated, expect: not_applicable}
    - id: shape-factors
      title: {en: shape factor η, ru: коэффициент формы η}
      topic: load-by-mode-and-floor
      for: seismic_case
      when: load_method != tabulated
      derive: shape_factors
      value: cantilever_factors(model_weights, if load_method == straight_line then [model_levels / max(model_levels)] else first_modes(model_shapes, mode_count))
      given: {model_weights: [1000 kN, 1000 kN]}
      examples:
        - {model_shapes: [[1, 2], [-2, 1]], mode_count: 1, expect: [[0.600, 1.200]]}
        - {load_method: straight_line, model_levels: [4 m, 6 m], expect: [[0.769, 1.154]]}
        - {load_method: tabulated, expect: not_applicable}
    - id: modal-amplifications
      title: {en: product βη, ru: произведение βη}
      topic: load-by-mode-and-floor
      for: seismic_case
      when: load_method != tabulated
      derive: modal_amplifications
      value: scale_modes(shape_factors, dynamic_factors)
      examples:
        - {shape_factors: [[0.6, 1.2]], dynamic_factors: [2.5], expect: [[1.50, 3.00]]}
        - {load_method: tabulated, expect: not_applicable}
    - id: modal-forces
      title: {en: force S, ru: сила S}
      topic: load-by-mode-and-floor
      for: seismic_case
      derive: modal_forces
      unit: kN
      value: inertia_forces(model_weights, load_coefficient * modal_amplifications)
      examples:
        - {model_weights: [1000 kN, 1000 kN], load_coefficient: 0.05, modal_amplifications: [[1.5, 3]], expect: [[75.0 kN, 150.0 kN]]}
    - id: straight-line-scope
      title: {en: The straight-line shape is used only for a building of complex scheme, ru: Линейная форма применена только к зданию со сложной схемой}
      for: seismic_case
      when: design_seismicity >= 7 and load_method == straight_line
      review:
        en: Is this a building whose structural scheme is too complex for its modes to be found, and not a flexible tower?
        ru: Действительно ли это здание со сложной конструктивной схемой, а не гибкое сооружение?
      examples:
        - {design_seismicity: 7, load_method: straight_line, expect: review}
        - {design_seismicity: 6, load_method: straight_line, expect: not_applicable}
        - {design_seismicity: 7, expect: not_applicable}
- clause: "22"
  title: {en: Modes to be counted, ru: Учитываемые формы колебаний}
  rules:
    - id: mode-count
      title: {en: number of modes used, ru: число учтённых форм}
      topic: seismic-load
      for: seismic_case
      when: load_method == modal
      derive: mode_count
      type: integer
      value: if building.use == tower then min(3, size(model_periods)) else 1
      given: {model_periods: [2 s, 0.7 s, 0.4 s, 0.3 s]}
      examples:
        - {building.use: school, expect: 1}
        - {building.use: tower, expect: 3}
        - {building.use: tower, model_periods: [2 s, 0.7 s], expect: 2}
        - {load_method: tabulated, expect: not_applicable}
    - id: modal-periods
      title: {en: period T, ru: период T}
      topic: load-by-mode
      for: seismic_case
      when: load_method == modal
      derive: modal_periods
      unit: s
      value: "[model_periods[i] for i in range(mode_count)]"
      examples:
        - {model_periods: [0.5 s, 0.2 s], mode_count: 1, expect: [0.50 s]}
    - id: flexible-factor
      title: {en: factor on β for a flexible structure, ru: множитель к β для гибкого сооружения}
      topic: seismic-load
      for: seismic_case
      derive: flexible_factor
      value: if building.use == tower then 1.6 else 1
      interpretation:
        en: The factor is applied in every mode, after the bounds on β.
        ru: Множитель введён для всех форм, после ограничения β.
      examples:
        - {building.use: tower, expect: 1.60}
        - {building.use: school, expect: 1.00}
    - id: higher-modes-of-towers
      title: {en: A flexible structure is calculated with its higher modes, ru: Гибкое сооружение рассчитано с учётом высших форм}
      topic: mode-count
      for: seismic_case
      when: design_seismicity >= 7 and building.use == tower
      require: load_method == modal and mode_count >= min(3, size(model_weights))
      interpretation:
        en: The clause allows up to three modes; all three are asked for.
        ru: Пункт допускает до трёх форм; требуются все три.
      given: {design_seismicity: 7, building.use: tower, model_weights: [1 kN, 1 kN, 1 kN, 1 kN]}
      examples:
        - {mode_count: 3, expect: pass}
        - {mode_count: 2, expect: violation}
        - {mode_count: 2, model_weights: [1 kN, 1 kN], expect: pass}
        - {load_method: straight_line, expect: violation}
        - {building.use: school, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
    - id: floor-forces
      title: {en: force, ru: сила}
      topic: load-by-floor
      for: seismic_case
      derive: floor_forces
      unit: kN
      value: srss(modal_forces)
      interpretation:
        en: The norm does not say how modes are combined. The root of the sum of squares is used, and each mode is shown.
        ru: Норма не указывает, как суммировать формы. Принят корень из суммы квадратов; каждая форма показана отдельно.
      given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse}
      examples:
        - {expect: [50.0 kN, 98.5 kN]}
    - id: storey-shears
      title: {en: shear or axial force, ru: поперечная или продольная сила}
      topic: load-by-floor
      for: seismic_case
      derive: storey_shears
      unit: kN
      value: srss(modal_shears(modal_forces))
      given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse}
      examples:
        - {expect: [120.0 kN, 98.5 kN]}
    - id: storey-moments
      title: {en: overturning moment, ru: опрокидывающий момент}
      topic: load-by-floor
      for: seismic_case
      when: direction != vertical
      derive: storey_moments
      unit: kN*m
      value: srss(modal_moments(modal_forces, model_levels))
      given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse}
      examples:
        - {expect: [759.5 kN*m, 295.5 kN*m]}
        - {direction: vertical, expect: not_applicable}
    - id: floor-amplifications
      title: {en: βη of each floor over all modes, ru: βη перекрытий по всем формам}
      for: seismic_case
      derive: floor_amplifications
      value: srss(modal_amplifications)
      examples:
        - {modal_amplifications: [[3], [4]], expect: [5.00]}
