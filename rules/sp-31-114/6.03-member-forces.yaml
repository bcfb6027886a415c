when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "6.3.1"
    title: {en: Forces and moments act together, ru: Совместное действие сил и моментов}
    rules:
      - id: forces-and-moments-together
        title: {en: Member forces come from all node forces and moments of a mode, ru: Усилия найдены от всех узловых сил и моментов формы}
        for: compartment
        when: spatial_model
        review:
          en: In each mode, are member forces found under all node forces and moments at once?
          ru: Определены ли усилия по каждой форме от одновременного действия всех узловых сил и моментов?
  - clause: "6.3.2"
    title: {en: Working factor, ru: Коэффициент условий работы}
    interpretation:
      en: The working factor comes from СНиП II-7, which is not encoded, so the user states it.
      ru: Коэффициент условий работы принимается по СНиП II-7, который не внесён, поэтому его задаёт пользователь.
    rules:
      - id: sections-checked
        title:
          en: Members are checked with the seismic working factor
          ru: Элементы проверены с коэффициентом условий работы
        for: building
        when: count(listed(design_sections)) == 0
        review:
          en: Are strength and stability checked with the added working factor? Enter design_sections to have it done here.
          ru: Проверены ли прочность и устойчивость с дополнительным коэффициентом условий работы? Внесите design_sections, чтобы выполнить проверку здесь.
        examples:
          - {expect: review}
          - {compartments: [{design_sections: [{}]}], expect: not_applicable}
      - id: section-force
        title: {en: The force in a section is within its capacity, ru: Усилие в сечении не превышает несущей способности}
        topic: section-force
        for: design_section
        when: stated(design_force) or stated(force_capacity) or not stated(design_moment)
        require: design_force <= snip_working_factor * force_capacity
        given: {snip_working_factor: 1.2}
        examples:
          - {design_force: 120 kN, force_capacity: 100 kN, expect: pass}
          - {design_force: 121 kN, force_capacity: 100 kN, expect: violation}
          - {design_force: 120 kN, design_moment: 5 kN*m, expect: unknown}
          - {force_capacity: 100 kN, design_moment: 5 kN*m, expect: unknown}
          - {material: steel, expect: unknown}
          - {design_moment: 5 kN*m, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: section-moment
        title: {en: The moment in a section is within its capacity, ru: Момент в сечении не превышает несущей способности}
        topic: section-moment
        for: design_section
        when: stated(design_moment) or stated(moment_capacity)
        require: design_moment <= snip_working_factor * moment_capacity
        given: {snip_working_factor: 1.2}
        examples:
          - {design_moment: 120 kN*m, moment_capacity: 100 kN*m, expect: pass}
          - {design_moment: 121 kN*m, moment_capacity: 100 kN*m, expect: violation}
          - {design_moment: 5 kN*m, expect: unknown}
          - {moment_capacity: 5 kN*m, expect: unknown}
          - {design_force: 5 kN, expect: not_applicable}
  - clause: "6.3.3"
    title: {en: Combination of modes, ru: Суммирование по формам}
    rules:
      - id: floor-forces
        title: {en: force, ru: сила}
        cite: formula (6.3)
        topic: load-by-floor
        for: seismic_case
        derive: floor_forces
        unit: kN
        value: combine_modes(modal_forces, cross_factors)
        given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse, cross_factors: [0, 0]}
        examples:
          - {expect: [50.0 kN, 98.5 kN]}
          - {cross_factors: [2, 0], expect: [70.0 kN, 130.0 kN]}
      - id: storey-shears
        title: {en: shear or axial force, ru: поперечная или продольная сила}
        cite: formula (6.3)
        topic: load-by-floor
        for: seismic_case
        derive: storey_shears
        unit: kN
        value: combine_modes(modal_shears(modal_forces), cross_factors)
        given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse, cross_factors: [0, 0]}
        examples:
          - {expect: [120.0 kN, 98.5 kN]}
      - id: storey-moments
        title: {en: overturning moment, ru: опрокидывающий момент}
        cite: formula (6.3)
        topic: load-by-floor
        for: seismic_case
        when: direction != vertical
        derive: storey_moments
        unit: kN*m
        value: combine_modes(modal_moments(modal_forces, model_levels), cross_factors)
        given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse, cross_factors: [0, 0]}
        examples:
          - {expect: [759.5 kN*m, 295.5 kN*m]}
          - {direction: vertical, expect: not_applicable}
      - id: floor-amplifications
        title: {en: βη of each floor over all modes, ru: βη перекрытий по всем формам}
        cite: formula (6.3)
        for: seismic_case
        derive: floor_amplifications
        value: combine_modes(modal_amplifications, cross_factors)
        examples:
          - {modal_amplifications: [[3], [4]], cross_factors: [0, 0], expect: [5.00]}
  - clause: "6.3.4"
    title: {en: Close modes, ru: Близкие формы}
    rules:
      - id: cross-factors
        title: {en: factors of the cross terms, ru: множители перекрёстных членов}
        cite: formula (6.4)
        for: seismic_case
        derive: cross_factors
        value: "[(if 1 - r < 10 % then 2 else 0) for r in period_ratios(modal_periods)]"
        interpretation:
          en: The formula is optional and keeps the signs. It is always applied, to close pairs only and in absolute value, so it never lowers a force.
          ru: Формула необязательна и сохраняет знаки. Она применена всегда, только к близким парам и по модулю, поэтому усилий не снижает.
        examples:
          - {modal_periods: [1 s, 0.901 s], expect: [2, 0]}
          - {modal_periods: [1 s, 0.9 s], expect: [0, 0]}
  - clause: "6.3.5"
    title: {en: Number of modes, ru: Число форм}
    rules:
      - id: least-mode-count
        title: {en: least number of modes, ru: наименьшее число форм}
        for: seismic_case
        derive: least_mode_count
        type: integer
        value: if model_periods[1] >= 0.4 s then min(3, size(model_weights)) else 1
        given: {model_weights: [1 kN, 1 kN, 1 kN, 1 kN]}
        examples:
          - {model_periods: [0.4 s], expect: 3}
          - {model_periods: [0.39 s], expect: 1}
          - {model_periods: [0.4 s], model_weights: [1 kN, 1 kN], expect: 2}
      - id: mode-count
        title: {en: number of modes used, ru: число учтённых форм}
        topic: seismic-load
        for: seismic_case
        derive: mode_count
        type: integer
        value: if compartment.uniform_storeys and not compartment.spatial_model then min(least_mode_count, size(model_periods)) else size(model_periods)
        interpretation:
          en: The norm gives a number only for uniform buildings. For any other, every mode of the model is used.
          ru: Норма даёт число форм только для равномерных зданий. Для остальных учтены все формы модели.
        given: {model_periods: [1 s, 0.4 s, 0.2 s, 0.1 s], least_mode_count: 3}
        examples:
          - {compartment.uniform_storeys: true, expect: 3}
          - {expect: 4}
          - {compartment.uniform_storeys: true, compartment.spatial_model: true, expect: 4}
          - {compartment.uniform_storeys: true, model_periods: [1 s], expect: 1}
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
        title: {en: Enough modes are stated, ru: Задано достаточно форм колебаний}
        topic: mode-count
        for: seismic_case
        when: stated(periods) or compartment.spatial_model
        require: mode_count >= least_mode_count
        given: {least_mode_count: 3}
        examples:
          - {periods: [1 s], mode_count: 3, expect: pass}
          - {compartment.spatial_model: true, mode_count: 2, expect: violation}
          - {mode_count: 2, expect: not_applicable}
  - clause: "6.3.6"
    title: {en: Vertical load, ru: Вертикальная нагрузка}
    rules:
      - id: dissipation-factor
        title: {en: dissipation factor Kψ, ru: коэффициент рассеивания энергии Kψ}
        topic: seismic-load
        for: seismic_case
        derive: dissipation_factor
        value: if direction == vertical then 1 else building.snip_k_psi
        given: {building.snip_k_psi: 1.5}
        examples:
          - {direction: vertical, expect: 1.00}
          - {direction: transverse, expect: 1.50}
  - clause: "6.3.7"
    title: {en: Displacements, ru: Перемещения}
    rules:
      - id: modal-deflections
        title: {en: displacements in each mode, ru: перемещения по формам}
        for: seismic_case
        derive: modal_deflections
        unit: mm
        value: modal_displacements(modal_forces / building.snip_k1, model_weights, modal_periods)
        examples:
          - {modal_forces: [[100 kN]], model_weights: [980.665 kN], modal_periods: [1 s], building.snip_k1: 0.25, expect: [[101.3 mm]]}
      - id: floor-displacements
        title: {en: displacement, ru: перемещение}
        topic: load-by-floor
        for: seismic_case
        derive: floor_displacements
        unit: mm
        value: combine_modes(modal_deflections, cross_factors)
        given: {cross_factors: [0, 0], modal_deflections: [[3 mm, 9 mm], [4 mm, -4 mm]], model_levels: [2 m, 4 m]}
        examples:
          - {expect: [5.00 mm, 9.85 mm]}
      - id: storey-drifts
        title: {en: drift, ru: перекос}
        topic: load-by-floor
        for: seismic_case
        when: direction != vertical
        derive: storey_drifts
        unit: "%"
        value: combine_modes(modal_drifts(modal_deflections, model_levels), cross_factors)
        given: {cross_factors: [0, 0], modal_deflections: [[3 mm, 9 mm], [4 mm, -4 mm]], model_levels: [2 m, 4 m]}
        examples:
          - {direction: transverse, expect: [0.250 %, 0.500 %]}
          - {direction: vertical, expect: not_applicable}
      - id: seismic-displacement
        title: {en: largest horizontal displacement, ru: наибольшее горизонтальное перемещение}
        topic: seismic-load
        for: compartment
        when: both_axes_loaded
        derive: seismic_displacement
        value: max(max(c.floor_displacements) for c in listed(seismic_cases) where c.direction != vertical)
        examples:
          - {seismic_cases: [{direction: longitudinal, floor_displacements: [5 mm, 9 mm]}, {direction: transverse, floor_displacements: [6 mm, 12 mm]}, {direction: vertical}], expect: 12.0 mm}
          - {seismic_cases: [{direction: transverse, floor_displacements: [6 mm]}], expect: unknown}
