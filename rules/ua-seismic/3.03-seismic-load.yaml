- clause: "3.3"
  title: {en: Spectral method, uk: Спектральний метод}
  tables:
    ground_rotation_share:
      cite: formula (3.10)
      by: [site.soil_category]
      rows: {I: 0.02, II: 0.05, III: 0.06, IV: not_stated}
  rules:
    - id: elastic-load-coefficient
      title: {en: product k2 k3 a0 kгр, uk: добуток k2 k3 a0 kгр}
      cite: formulas (3.1) and (3.3)
      for: compartment
      derive: elastic_load_coefficient
      value: importance_factor * storey_count_factor * site.relative_acceleration * site.soil_factor
      examples:
        - {importance_factor: 1.3, storey_count_factor: 1.2, site.relative_acceleration: 0.2, site.soil_factor: 0.75, expect: 0.2340}
    - id: load-coefficient
      title: {en: product of the load coefficients, uk: добуток коефіцієнтів навантаження}
      cite: formula (3.1); paragraph after table 3.4
      topic: seismic-load
      for: seismic_case
      derive: load_coefficient
      value: elastic_load_coefficient * (if direction == vertical then 0.7 * (if building.permitted_damage == none then damage_factor else 0.5) else damage_factor)
      interpretation:
        en: A building that may suffer no damage keeps its larger k1 for the vertical load too.
        uk: Будівля, у якій пошкодження не допускаються, зберігає більший k1 і для вертикального навантаження.
      given: {elastic_load_coefficient: 0.2, damage_factor: 0.35}
      examples:
        - {direction: transverse, expect: 0.0700}
        - {direction: vertical, damage_factor: 0.25, expect: 0.0700}
        - {direction: vertical, building.permitted_damage: none, damage_factor: 1, expect: 0.1400}
        - {direction: transverse, damage_factor: 0.25, expect: 0.0500}
    - id: modal-amplifications
      title: {en: product βη, uk: добуток βη}
      cite: formula (3.3)
      for: seismic_case
      derive: modal_amplifications
      value: scale_modes(shape_factors, dynamic_factors)
      examples:
        - {shape_factors: [[0.6, 1.2]], dynamic_factors: [2.5], expect: [[1.50, 3.00]]}
    - id: modal-forces
      title: {en: force S, uk: сила S}
      cite: formula (3.1)
      topic: load-by-mode-and-floor
      for: seismic_case
      derive: modal_forces
      unit: kN
      value: inertia_forces(model_weights, load_coefficient * modal_amplifications)
      examples:
        - {model_weights: [1000 kN, 1000 kN], load_coefficient: 0.05, modal_amplifications: [[1.5, 3]], expect: [[75.0 kN, 150.0 kN]]}
    - id: floor-forces
      title: {en: force, uk: сила}
      cite: formulas (3.6) and (3.7)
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
      title: {en: shear or axial force, uk: поперечна або поздовжня сила}
      cite: formulas (3.6) and (3.7)
      topic: load-by-floor
      for: seismic_case
      derive: storey_shears
      unit: kN
      value: combine_modes(modal_shears(modal_forces), cross_factors)
      given: {modal_forces: [[30 kN, 90 kN], [40 kN, -40 kN]], model_levels: [4 m, 7 m], direction: transverse, cross_factors: [0, 0]}
      examples:
        - {expect: [120.0 kN, 98.5 kN]}
    - id: storey-moments
      title: {en: overturning moment, uk: перекидний момент}
      cite: formulas (3.6) and (3.7)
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
      title: {en: βη of each floor over all modes, uk: βη перекриттів за всіма формами}
      cite: formulas (3.6) and (3.7)
      for: seismic_case
      derive: floor_amplifications
      value: combine_modes(modal_amplifications, cross_factors)
      examples:
        - {modal_amplifications: [[3], [4]], cross_factors: [0, 0], expect: [5.00]}
    - id: torsion-counts
      title: {en: torsion must be added, uk: треба врахувати кручення}
      cite: formula (3.10); table 3.2, row 1
      for: seismic_case
      derive: torsion_counts
      value: >-
        direction != vertical and (max(compartment.length, compartment.width) > 30 m or not compartment.symmetric_layout
        or (design_seismicity == 6 and structure in [rc_frame, steel_frame] and compartment.height > 50 m))
      given: {direction: transverse, compartment.width: 12 m, compartment.length: 30 m, compartment.symmetric_layout: true, structure: rc_frame, compartment.height: 50 m, design_seismicity: 6}
      examples:
        - {expect: false}
        - {compartment.length: 30.1 m, expect: true}
        - {compartment.symmetric_layout: false, expect: true}
        - {compartment.height: 50.1 m, expect: true}
        - {compartment.height: 50.1 m, design_seismicity: 7, expect: false}
        - {compartment.height: 50.1 m, structure: monolithic_wall, expect: false}
        - {compartment.length: 40 m, direction: vertical, expect: false}
    - id: design-eccentricities
      title: {en: design eccentricity, uk: розрахунковий ексцентриситет}
      cite: formula (3.10)
      topic: load-by-floor
      for: seismic_case
      when: torsion_counts
      derive: design_eccentricities
      unit: m
      let:
        across: if direction == transverse then compartment.length else compartment.width
      value: "[max(e, compartment.least_eccentricity_share * across) + ground_rotation_share * across for e in eccentricities]"
      interpretation:
        en: The least eccentricity is printed as 0,15 with its B lost, and the true figure is not in the text. The user states it.
        uk: Найменший ексцентриситет надруковано як 0,15 без B, і правильного значення в тексті немає. Його задає користувач.
      given: {torsion_counts: true, direction: transverse, compartment.length: 40 m, compartment.width: 10 m, compartment.least_eccentricity_share: 10 %, eccentricities: [0 m, 5 m]}
      examples:
        - {site.soil_category: I, expect: [4.80 m, 5.80 m]}
        - {site.soil_category: II, expect: [6.00 m, 7.00 m]}
        - {site.soil_category: III, direction: longitudinal, expect: [1.60 m, 5.60 m]}
        - {site.soil_category: IV, expect: unknown}
        - {site.soil_category: II, compartment.least_eccentricity_share: ~, expect: unknown}
        - {torsion_counts: false, expect: not_applicable}
    - id: storey-torques
      title: {en: torque, uk: крутний момент}
      cite: formula (3.10)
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
      title: {en: The design takes at least the prescribed seismic torque, uk: У проєкті прийнято крутний момент не нижчий за потрібний}
      cite: formula (3.10)
      topic: design-base-torque
      for: seismic_case
      when: design_seismicity >= 6 and torsion_counts
      require: design_base_torque >= storey_torques[1]
      given: {design_seismicity: 6, torsion_counts: true, storey_torques: [500 kN*m, 300 kN*m]}
      examples:
        - {design_base_torque: 500 kN*m, expect: pass}
        - {design_base_torque: 499 kN*m, expect: violation}
        - {torsion_counts: false, expect: not_applicable}
        - {design_seismicity: 5, expect: not_applicable}
