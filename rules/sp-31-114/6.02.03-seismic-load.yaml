- clause: "6.2.1"
  title: {en: Linear elastic calculation, ru: Линейно-упругий расчёт}
  rules:
    - id: design-base-shear
      title: {en: The design takes at least the prescribed seismic force, ru: В проекте принята сейсмическая сила не ниже требуемой}
      topic: design-base-shear
      for: seismic_case
      when: site.seismicity >= 7
      require: design_base_shear >= storey_shears[1]
      given: {site.seismicity: 7, storey_shears: [500 kN, 300 kN]}
      examples:
        - {design_base_shear: 500 kN, expect: pass}
        - {design_base_shear: 499 kN, expect: violation}
        - {site.seismicity: 6, expect: not_applicable}
    - id: seismic-loads-calculated
      title:
        en: The structure is calculated for the seismic loads
        ru: Сооружение рассчитано на сейсмические нагрузки
      for: building
      when: site.seismicity >= 7 and stated(seismic_calculation_made) and not seismic_calculation_made
      require: seismic_calculation_made
      given: {site.seismicity: 7}
      examples:
        - {seismic_calculation_made: false, expect: violation}
        - {seismic_calculation_made: false, site.seismicity: 6, expect: not_applicable}
        - {seismic_calculation_made: true, expect: not_applicable}
- clause: "6.2.2"
  title: {en: Direct dynamic calculation, ru: Прямой динамический расчёт}
  rules:
    - id: nonlinear-time-history
      title: {en: A time history allows for non-linear behaviour, ru: Прямой динамический расчёт учитывает нелинейность}
      topic: nonlinear-time-history
      for: compartment
      when: site.seismicity >= 7 and count(listed(accelerograms)) > 0
      review:
        en: Does the time history use a set of the most dangerous records, and allow for yielding and local damage? seismonorm does no non-linear analysis.
        ru: Использован ли набор наиболее опасных записей, учтены ли неупругие деформации и местные повреждения? seismonorm не выполняет нелинейных расчётов.
      examples:
        - {site.seismicity: 7, seismic_cases: [{accelerograms: [{}]}], expect: review}
        - {site.seismicity: 7, seismic_cases: [], expect: not_applicable}
        - {site.seismicity: 6, seismic_cases: [{accelerograms: [{}]}], expect: not_applicable}
- clause: "6.2.3"
  title: {en: Seismic load at a node, ru: Узловая сейсмическая нагрузка}
  tables:
    seismicity_coefficient:
      by: [site.seismicity]
      rows: {7: 0.1, 8: 0.2, 9: 0.4}
  rules:
    - id: ground-coefficient
      title: {en: seismicity coefficient A, ru: коэффициент сейсмичности A}
      topic: seismic-load
      for: building
      derive: ground_coefficient
      value: seismicity_coefficient
      examples:
        - {site.seismicity: 7, expect: 0.10}
        - {site.seismicity: 8, expect: 0.20}
        - {site.seismicity: 9, expect: 0.40}
    - id: soil-factor
      title: {en: factor for non-linear soil, ru: множитель нелинейного деформирования грунта}
      cite: note 2
      topic: seismic-load
      for: building
      derive: soil_factor
      value: if site.seismicity >= 8 and site.soil_category == III then 0.7 else 1
      examples:
        - {site.seismicity: 8, site.soil_category: III, expect: 0.70}
        - {site.seismicity: 7, site.soil_category: III, expect: 1.00}
        - {site.seismicity: 8, site.soil_category: II, expect: 1.00}
    - id: load-coefficient
      title: {en: product of the load coefficients, ru: произведение коэффициентов нагрузки}
      cite: formula (6.1)
      topic: seismic-load
      for: seismic_case
      derive: load_coefficient
      value: >-
        building.snip_k1 * ground_coefficient * (if compartment.spatial_model then compartment.wave_factor else 1)
        * dissipation_factor * soil_factor * soft_storey_factor
      interpretation:
        en: K1 and Kψ come from СНиП II-7 and are stated by the user. χ1 stands in both (6.1) and (Б.3); it lowers the load, so it is applied once. For a cantilever 6.2.5 cites a formula of СНиП II-7 that is not in the pack; (6.1) is used, as 6.2.1 asks, with no reduction by χ1.
        ru: K1 и Kψ по СНиП II-7 задаёт пользователь. χ1 входит и в (6.1), и в (Б.3); он снижает нагрузку, поэтому учтён один раз. Для консоли 6.2.5 ссылается на формулу СНиП II-7, которой здесь нет; по 6.2.1 взята формула (6.1) без снижения на χ1.
      given: {building.snip_k1: 0.25, ground_coefficient: 0.2, dissipation_factor: 1.5, soil_factor: 0.7}
      examples:
        - {expect: 0.0525}
        - {compartment.spatial_model: true, compartment.wave_factor: 0.8, expect: 0.0420}
        - {building.snip_k1: ~, expect: unknown}
        - {direction: transverse, compartment.storeys: [{soft_storey: true}], expect: 0.07875}
    - id: shape-factors
      title: {en: shape factor η, ru: коэффициент формы η}
      cite: formula (Б.1)
      topic: load-by-mode-and-floor
      for: seismic_case
      derive: shape_factors
      value: if compartment.spatial_model then scale_modes(model_shapes, participation) else first_modes(model_factors, mode_count)
      examples:
        - {model_factors: [[0.6, 1.2], [0.4, -0.2]], mode_count: 1, expect: [[0.60, 1.20]]}
        - {compartment.spatial_model: true, model_shapes: [[1, 2]], participation: [0.4], expect: [[0.40, 0.80]]}
    - id: modal-amplifications
      title: {en: product βη, ru: произведение βη}
      for: seismic_case
      derive: modal_amplifications
      value: scale_modes(shape_factors, dynamic_factors)
      examples:
        - {shape_factors: [[0.6, 1.2]], dynamic_factors: [2.5], expect: [[1.50, 3.00]]}
    - id: modal-forces
      title: {en: force S, ru: сила S}
      cite: formula (6.1)
      topic: load-by-mode-and-floor
      for: seismic_case
      derive: modal_forces
      unit: kN
      value: inertia_forces(model_weights, load_coefficient * modal_amplifications)
      examples:
        - {model_weights: [1000 kN, 1000 kN], load_coefficient: 0.05, modal_amplifications: [[1.5, 3]], expect: [[75.0 kN, 150.0 kN]]}
    - id: floor-torques
      title: {en: inertia torque on the floor, ru: инерционный крутящий момент перекрытия}
      cite: formulas (6.2) and (Б.2)
      topic: load-by-floor
      for: seismic_case
      when: compartment.spatial_model
      derive: floor_torques
      unit: kN*m
      let:
        turns: spatial_component(model_weights, compartment.spatial_periods, compartment.spatial_shapes, 6)
      value: >-
        combine_modes(inertia_moments(model_inertias, 3, 9.8 m/s2 * load_coefficient * scale_modes(turns / 1 m, participation * dynamic_factors)),
        cross_factors)
      given: {direction: transverse, model_weights: [1000 kN], compartment.spatial_periods: [1 s], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], model_inertias: [[1000 kg*m2, 3000 kg*m2, 5000 kg*m2]], participation: [0.4], dynamic_factors: [2.5], load_coefficient: 0.1, cross_factors: [0]}
      examples:
        - {expect: [2.450 kN*m]}
        - {compartment.spatial_model: false, expect: not_applicable}
    - id: floor-rocking-moments
      title: {en: inertia moment about the cross axis, ru: инерционный момент относительно поперечной оси}
      cite: formulas (6.2) and (Б.2)
      topic: load-by-floor
      for: seismic_case
      when: compartment.spatial_model
      derive: floor_rocking_moments
      unit: kN*m
      let:
        axis: if direction == transverse then 1 else 2
        turns: spatial_component(model_weights, compartment.spatial_periods, compartment.spatial_shapes, axis + 3)
      value: >-
        combine_modes(inertia_moments(model_inertias, axis, 9.8 m/s2 * load_coefficient * scale_modes(turns / 1 m, participation * dynamic_factors)),
        cross_factors)
      given: {direction: transverse, model_weights: [1000 kN], compartment.spatial_periods: [1 s], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], model_inertias: [[1000 kg*m2, 3000 kg*m2, 5000 kg*m2]], participation: [0.4], dynamic_factors: [2.5], load_coefficient: 0.1, cross_factors: [0]}
      examples:
        - {expect: [0.0980 kN*m]}
        - {direction: longitudinal, expect: [0.5880 kN*m]}
        - {compartment.spatial_model: false, expect: not_applicable}
- clause: "6.2.4"
  title: {en: Dynamic factor, ru: Коэффициент динамичности}
  rules:
    - id: dynamic-factors
      title: {en: dynamic factor β, ru: коэффициент динамичности β}
      topic: load-by-mode
      for: seismic_case
      derive: dynamic_factors
      value: "[max(b, 0.8) for b in spectrum_values(modal_periods, site.snip_beta_periods, site.snip_beta_values)]"
      interpretation:
        en: The curve comes from СНиП II-7 or from a study of the site. The user states its points, which are joined by straight lines.
        ru: Кривая берётся из СНиП II-7 или из исследования площадки. Пользователь задаёт её точки, между ними она линейна.
      given: {site.snip_beta_periods: [0 s, 1 s, 3 s], site.snip_beta_values: [2, 2, 0.5]}
      examples:
        - {modal_periods: [3 s, 2 s, 0.5 s], expect: [0.800, 1.250, 2.000]}
        - {modal_periods: [1 s], site.snip_beta_values: ~, expect: unknown}
- clause: "6.2.5"
  title: {en: Torsion in the cantilever model, ru: Кручение в консольной модели}
  rules:
    - id: torsion-counts
      title: {en: torsion must be added, ru: нужно учесть кручение}
      for: seismic_case
      derive: torsion_counts
      value: direction != vertical and not compartment.spatial_model
      examples:
        - {direction: transverse, expect: true}
        - {direction: vertical, expect: false}
        - {direction: transverse, compartment.spatial_model: true, expect: false}
    - id: design-eccentricities
      title: {en: design eccentricity, ru: расчётный эксцентриситет}
      topic: load-by-floor
      for: seismic_case
      when: torsion_counts
      derive: design_eccentricities
      unit: m
      value: snip_eccentricities
      interpretation:
        en: The eccentricity comes from clause 2.15 of СНиП II-7 and is stated by the user; zero where that clause asks for none.
        ru: Эксцентриситет по п. 2.15 СНиП II-7 задаёт пользователь; ноль, если этот пункт его не требует.
      given: {torsion_counts: true, direction: transverse}
      examples:
        - {snip_eccentricities: [1.5 m], expect: [1.50 m]}
        - {torsion_counts: false, expect: not_applicable}
    - id: storey-torques
      title: {en: torque, ru: крутящий момент}
      topic: load-by-floor
      for: seismic_case
      when: torsion_counts
      derive: storey_torques
      unit: kN*m
      value: combine_modes(modal_shears(modal_torques(modal_forces, design_eccentricities)), cross_factors)
      examples:
        - {torsion_counts: true, modal_forces: [[30 kN, 90 kN]], design_eccentricities: [2 m, 3 m], cross_factors: [0], expect: [330.0 kN*m, 270.0 kN*m]}
        - {torsion_counts: false, expect: not_applicable}
    - id: design-base-torque
      title: {en: The design takes at least the prescribed seismic torque, ru: В проекте принят крутящий момент не ниже требуемого}
      topic: design-base-torque
      for: seismic_case
      when: site.seismicity >= 7 and torsion_counts
      require: design_base_torque >= storey_torques[1]
      given: {site.seismicity: 7, torsion_counts: true, storey_torques: [500 kN*m, 300 kN*m]}
      examples:
        - {design_base_torque: 500 kN*m, expect: pass}
        - {design_base_torque: 499 kN*m, expect: violation}
        - {torsion_counts: false, expect: not_applicable}
        - {site.seismicity: 6, expect: not_applicable}
