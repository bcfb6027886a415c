- clause: "21"
  title: {en: Design seismic load, ru: Расчётная сейсмическая нагрузка}
  rules:
    - id: storey-weight
      title: {en: seismic weight of the storey, ru: сейсмический вес яруса}
      topic: seismic-weight
      for: storey
      when: stated(nominal_dead_load)
      derive: weight
      value: nominal_dead_load + (if building.use in [warehouse, tower] then nominal_live_load else combination_live_load) + 0.8 * nominal_snow_load
      interpretation:
        en: Silos share the use "tower" with masts and chimneys, so all of them take the live load in full.
        ru: Элеваторы объединены с башнями и трубами в одно назначение, поэтому полезная нагрузка для всех них взята полностью.
      given: {nominal_dead_load: 1000 kN, nominal_live_load: 200 kN, nominal_snow_load: 100 kN}
      examples:
        - {building.use: school, expect: 1240 kN}
        - {building.use: warehouse, expect: 1280 kN}
        - {building.use: tower, expect: 1280 kN}
        - {nominal_dead_load: ~, expect: not_applicable}
    - id: model-weights
      title: {en: weight Q, ru: вес Q}
      topic: load-by-floor
      for: seismic_case
      derive: model_weights
      unit: kN
      value: >-
        [s.weight + sum(c.weight + c.trolley_weight for c in listed(s.cranes))
        for s in compartment.storeys where not s.basement order by s.elevation]
      interpretation:
        en: The model is fixed at the top of the basement, which is taken as rigid.
        ru: Модель защемлена в уровне верха подвала, который считается жёстким.
      given: {direction: transverse, complete: all}
      examples:
        - {compartment.storeys: [{elevation: 3 m, weight: 800 kN}, {elevation: 0 m, weight: 900 kN}, {basement: true}], expect: [900 kN, 800 kN]}
        - {compartment.storeys: [{elevation: 0 m, weight: 900 kN, cranes: [{weight: 200 kN, trolley_weight: 50 kN}]}], expect: [1150 kN]}
    - id: model-levels
      title: {en: level above the base, ru: высота над основанием}
      topic: load-by-floor
      for: seismic_case
      derive: model_levels
      unit: m
      value: >-
        mass_levels([s.elevation for s in compartment.storeys where not s.basement order by s.elevation],
        [s.height for s in compartment.storeys where not s.basement order by s.elevation])
      examples:
        - {compartment.storeys: [{elevation: 4 m, height: 3 m}, {elevation: 0 m, height: 4 m}], complete: all, expect: [4 m, 7 m]}
    - id: model-flexibility
      title: {en: flexibility matrix of the model, ru: матрица податливости модели}
      for: seismic_case
      derive: model_flexibility
      unit: m/kN
      value: >-
        if stated(flexibility) then flexibility else shear_flexibility(
        [(if direction == longitudinal then s.stiffness_longitudinal else if direction == transverse then s.stiffness_transverse else s.stiffness_vertical)
        for s in compartment.storeys where not s.basement order by s.elevation])
      given: {complete: all, compartment.storeys: [{elevation: 0 m, stiffness_longitudinal: 100 kN/m, stiffness_transverse: 200 kN/m, stiffness_vertical: 500 kN/m}]}
      examples:
        - {direction: longitudinal, expect: [[0.0100 m/kN]]}
        - {direction: transverse, expect: [[0.0050 m/kN]]}
        - {direction: vertical, expect: [[0.0020 m/kN]]}
        - {flexibility: [[0.03 m/kN]], expect: [[0.030 m/kN]]}
    - id: model-periods
      title: {en: periods of the model, ru: периоды модели}
      for: seismic_case
      derive: model_periods
      unit: s
      value: if stated(periods) or stated(mode_shapes) then periods else natural_periods(model_weights, model_flexibility)
      examples:
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], expect: [3.215 s, 1.228 s]}
        - {periods: [0.5 s], expect: [0.50 s]}
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], mode_shapes: [[1, 2]], expect: unknown}
    - id: model-shapes
      title: {en: mode shapes of the model, ru: формы колебаний модели}
      for: seismic_case
      derive: model_shapes
      value: >-
        if stated(periods) or stated(mode_shapes) then checked_modes(model_weights, periods, mode_shapes)
        else natural_modes(model_weights, model_flexibility)
      examples:
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], expect: [[0.618, 1.000], [-1.000, 0.618]]}
        - {model_weights: [1000 kN, 1000 kN], periods: [0.5 s], mode_shapes: [[1, 2]], expect: [[1.0, 2.0]]}
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], periods: [0.5 s], expect: unknown}
    - id: model-has-every-storey
      title: {en: The model has a mass for every storey, ru: Модель содержит массы всех этажей}
      for: compartment
      when: design_seismicity >= 7 and has_load_cases
      require: count(s for s in storeys where not s.basement) >= storey_count
      given: {design_seismicity: 7, has_load_cases: true, storeys: [{}, {}], complete: all}
      examples:
        - {storey_count: 2, expect: pass}
        - {storey_count: 3, storeys: [{}, {}, {basement: true}], expect: violation}
        - {has_load_cases: false, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
