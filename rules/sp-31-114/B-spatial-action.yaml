- clause: "B.1"
  title: {en: Spatial shape factors, ru: Коэффициенты пространственных форм}
  rules:
    - id: rotary-participation
      title: {en: participation of each mode in ground rotation, ru: участие форм при вращении грунта}
      cite: formula (Б.3)
      for: seismic_case
      when: compartment.spatial_model
      derive: rotary_participation
      unit: m
      value: >-
        rotation_factors(model_weights, model_inertias, compartment.spatial_shapes,
        [s.mass_centre for s in compartment.storeys where not s.basement order by s.elevation], model_levels)
      interpretation:
        en: The indices in the bracket of (Б.3) are damaged. It is read as the motion of a node when the base turns as a rigid body.
        ru: Индексы в скобке формулы (Б.3) повреждены. Она прочитана как движение узла при повороте основания как жёсткого тела.
      examples:
        - {model_weights: [9.80665 kN], model_inertias: [[0 kg*m2, 0 kg*m2, 20000 kg*m2]], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], model_levels: [4 m], compartment.storeys: [{elevation: 0 m, mass_centre: [1 m, 0 m]}], complete: all, expect: [[-0.800 m, 0.400 m, 1.200 m]]}
        - {compartment.spatial_model: false, expect: not_applicable}
- clause: "B.2"
  title: {en: Wave length factor for translation, ru: Коэффициент длин волн для поступательного движения}
  tables:
    translation_decay:
      cite: table Б.1
      by: [site.soil_category]
      rows: {I: 0.0008, II: 0.0048, III: 0.012, IV: not_stated}
  rules:
    - id: wave-factor
      title: {en: wave length factor χ1, ru: коэффициент χ1}
      cite: table Б.1
      topic: seismic-load
      for: compartment
      when: spatial_model
      derive: wave_factor
      let:
        b: min(length, width) / 1 m
      value: if b <= 25 then 1.0 else if b <= 100 then exp(-translation_decay * (b - 25)) else not_stated
      interpretation:
        en: The heading of tables Б.1 and Б.2 is garbled. B is the smaller size in plan, as the legend of figure Б.2 says.
        ru: Заголовок таблиц Б.1 и Б.2 искажён. B принят как наименьший размер в плане, по подписи к рисунку Б.2.
      given: {spatial_model: true, length: 200 m}
      examples:
        - {site.soil_category: I, width: 25 m, expect: 1.000}
        - {site.soil_category: III, width: 25.5 m, expect: 0.994}
        - {site.soil_category: III, width: 24.5 m, expect: 1.000}
        - {site.soil_category: I, width: 100 m, expect: 0.942}
        - {site.soil_category: II, width: 75 m, expect: 0.787}
        - {site.soil_category: III, width: 75 m, expect: 0.549}
        - {site.soil_category: II, width: 100.5 m, expect: unknown}
        - {site.soil_category: IV, width: 50 m, expect: unknown}
        - {spatial_model: false, expect: not_applicable}
- clause: "B.3"
  title: {en: Wave length factor for rotation, ru: Коэффициент длин волн для вращения}
  tables:
    rotation_decay:
      cite: table Б.2
      by: [site.soil_category]
      rows: {I: 0.0072, II: 0.01, III: 0.016, IV: not_stated}
  rules:
    - id: rotation-wave-factor
      title: {en: wave length factor χ2, ru: коэффициент χ2}
      cite: table Б.2
      topic: seismic-load
      for: compartment
      when: spatial_model
      derive: rotation_wave_factor
      let:
        b: min(length, width) / 1 m
      value: if b <= 25 then 0.04 * b else if b <= 100 then exp(-rotation_decay * (b - 25)) else not_stated
      interpretation:
        en: The power of ten is read inside the exponent, as in table Б.1; only then do the two branches meet.
        ru: "Степень десяти отнесена к показателю, как в таблице Б.1: только так две ветви смыкаются."
      given: {spatial_model: true, length: 200 m}
      examples:
        - {site.soil_category: I, width: 12 m, expect: 0.480}
        - {site.soil_category: III, width: 24.5 m, expect: 0.980}
        - {site.soil_category: III, width: 25.5 m, expect: 0.992}
        - {site.soil_category: I, width: 100 m, expect: 0.583}
        - {site.soil_category: II, width: 75 m, expect: 0.607}
        - {site.soil_category: III, width: 75 m, expect: 0.449}
        - {site.soil_category: II, width: 100.5 m, expect: unknown}
        - {site.soil_category: IV, width: 50 m, expect: unknown}
        - {spatial_model: false, expect: not_applicable}
- clause: "B.4"
  title: {en: Intensity of ground rotation, ru: Интенсивность вращения грунта}
  tables:
    rotation_per_metre:
      by: [site.soil_category]
      rows: {I: 0.02, II: 0.06, III: 0.09, IV: not_stated}
  rules:
    - id: rotation-intensity
      title: {en: "relative intensity of rotation w, per metre", ru: "относительная интенсивность вращения w, на метр"}
      topic: seismic-load
      for: compartment
      when: spatial_model
      derive: rotation_intensity
      value: rotation_per_metre
      given: {spatial_model: true}
      examples:
        - {site.soil_category: I, expect: 0.020}
        - {site.soil_category: II, expect: 0.060}
        - {site.soil_category: III, expect: 0.090}
        - {site.soil_category: IV, expect: unknown}
        - {spatial_model: false, expect: not_applicable}
- clause: "B.5"
  title: {en: Orientation of the action, ru: Ориентация воздействия}
  rules:
    - id: participation
      title: {en: participation factor ηi, ru: коэффициент участия ηi}
      cite: formula (Б.3)
      topic: load-by-mode
      for: seismic_case
      when: compartment.spatial_model
      derive: participation
      let:
        turning: compartment.rotation_intensity / 1 m * compartment.rotation_wave_factor
      value: along_worst_direction(axial_participation) + turning * along_worst_direction(rotary_participation)
      given: {compartment.spatial_model: true, axial_participation: [[0.3, -0.4, 0]], rotary_participation: [[0 m, 6 m, 8 m]], compartment.rotation_intensity: 0.06, compartment.rotation_wave_factor: 0.5}
      examples:
        - {expect: [0.800]}
        - {compartment.spatial_model: false, expect: not_applicable}
    - id: likely-participation
      title: {en: ηi for the likely orientation, ru: ηi при проверочной ориентации}
      cite: formulas (Б.3) and (Б.4)
      topic: load-by-mode
      for: seismic_case
      when: compartment.spatial_model and stated(translation_cosines)
      derive: likely_participation
      let:
        turning: compartment.rotation_intensity / 1 m * compartment.rotation_wave_factor
      value: along_direction(axial_participation, translation_cosines) + turning * along_direction(rotary_participation, rotation_cosines)
      given: {compartment.spatial_model: true, axial_participation: [[0.3, -0.4, 0]], rotary_participation: [[0 m, 6 m, 8 m]], compartment.rotation_intensity: 0.06, compartment.rotation_wave_factor: 0.5, translation_cosines: [1, 0, 0], rotation_cosines: [0, 0, 1]}
      examples:
        - {expect: [0.540]}
        - {translation_cosines: ~, expect: not_applicable}
        - {compartment.spatial_model: false, expect: not_applicable}
