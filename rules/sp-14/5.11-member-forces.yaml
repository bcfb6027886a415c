- clause: "5.11"
  title: {en: Combination of modes, ru: Суммирование по формам}
  rules:
    - id: cross-factors
      title: {en: factors of the cross terms, ru: множители перекрёстных членов}
      cite: formula (5.9)
      for: seismic_case
      derive: cross_factors
      value: "[(if r >= 0.9 then 2 else 0) for r in period_ratios(modal_periods)]"
      examples:
        - {modal_periods: [1 s, 0.9 s], expect: [2, 0]}
        - {modal_periods: [1 s, 0.899 s], expect: [0, 0]}
    - id: floor-forces
      title: {en: force, ru: сила}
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
      for: seismic_case
      derive: floor_amplifications
      value: combine_modes(modal_amplifications, cross_factors)
      examples:
        - {modal_amplifications: [[3], [4]], cross_factors: [0, 0], expect: [5.00]}
    - id: modal-deflections
      title: {en: displacements in each mode, ru: перемещения по формам}
      for: seismic_case
      derive: modal_deflections
      unit: mm
      value: modal_displacements(modal_forces / damage_factor, model_weights, modal_periods)
      interpretation:
        en: Deformations are found with K1 of one, by note 2 to table 5.2.
        ru: Деформации найдены при K1, равном единице, по примечанию 2 к таблице 5.2.
      examples:
        - {modal_forces: [[100 kN]], model_weights: [980.665 kN], modal_periods: [1 s], damage_factor: 0.25, expect: [[101.3 mm]]}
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
- clause: "5.16"
  title: {en: Torsion in the cantilever model, ru: Кручение в консольной модели}
  rules:
    - id: torsion-counts
      title: {en: torsion must be added, ru: нужно учесть кручение}
      for: seismic_case
      derive: torsion_counts
      value: direction != vertical and not compartment.spatial_model and max(compartment.length, compartment.width) > 30 m
      given: {direction: transverse, compartment.width: 12 m, compartment.length: 30.1 m}
      examples:
        - {expect: true}
        - {compartment.length: 30 m, expect: false}
        - {direction: vertical, expect: false}
        - {compartment.spatial_model: true, expect: false}
    - id: design-eccentricities
      title: {en: design eccentricity, ru: расчётный эксцентриситет}
      topic: load-by-floor
      for: seismic_case
      when: torsion_counts
      derive: design_eccentricities
      unit: m
      let:
        across: if direction == transverse then compartment.length else compartment.width
      value: "[max(e, 0.1 * across) for e in eccentricities]"
      given: {torsion_counts: true, compartment.length: 40 m, compartment.width: 12 m, eccentricities: [0 m, 5 m]}
      examples:
        - {direction: transverse, expect: [4.00 m, 5.00 m]}
        - {direction: longitudinal, expect: [1.20 m, 5.00 m]}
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
      when: design_seismicity >= 7 and torsion_counts
      require: design_base_torque >= storey_torques[1]
      defect: {en: "The design base torque is too small[: {actual} against a minimum of {limit}]", ru: "Принятый в проекте крутящий момент у основания меньше требуемого[: {actual} при норме не менее {limit}]"}
      remedy: {en: "Allow for torsion with the required eccentricity, and check the structure again", ru: Учесть кручение с требуемым эксцентриситетом и повторно проверить конструкции}
      given: {design_seismicity: 7, torsion_counts: true, storey_torques: [500 kN*m, 300 kN*m]}
      examples:
        - {design_base_torque: 500 kN*m, expect: pass}
        - {design_base_torque: 499 kN*m, expect: violation}
        - {torsion_counts: false, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
