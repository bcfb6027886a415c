- clause: "5.5"
  title: {en: Design seismic load, ru: Расчётная сейсмическая нагрузка}
  rules:
    - id: model-weights
      title: {en: weight Q, ru: вес Q}
      topic: load-by-floor
      for: seismic_case
      derive: model_weights
      unit: kN
      value: >-
        [s.weight + (if direction == vertical then sum(c.vertical_crane_weight for c in listed(s.cranes))
        else sum(c.horizontal_crane_weight for c in listed(s.cranes) where c.rails_along_length == (direction == transverse)))
        for s in compartment.storeys where not s.basement order by s.elevation]
      interpretation:
        en: The model is fixed at the top of the basement, which is taken as rigid.
        ru: Модель защемлена в уровне верха подвала, который считается жёстким.
      given: {direction: transverse, complete: all}
      examples:
        - {compartment.storeys: [{elevation: 3 m, weight: 800 kN}, {elevation: 0 m, weight: 900 kN}, {basement: true}], expect: [900 kN, 800 kN]}
        - {compartment.storeys: [{elevation: 0 m, weight: 900 kN, cranes: [{horizontal_crane_weight: 200 kN, vertical_crane_weight: 280 kN, rails_along_length: true}]}], expect: [1100 kN]}
        - {direction: longitudinal, compartment.storeys: [{elevation: 0 m, weight: 900 kN, cranes: [{horizontal_crane_weight: 200 kN, vertical_crane_weight: 280 kN, rails_along_length: true}]}], expect: [900 kN]}
        - {direction: vertical, compartment.storeys: [{elevation: 0 m, weight: 900 kN, cranes: [{horizontal_crane_weight: 200 kN, vertical_crane_weight: 280 kN, rails_along_length: true}]}], expect: [1180 kN]}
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
    - id: spatial-model
      title: {en: a spatial model is given, ru: задана пространственная модель}
      for: compartment
      derive: spatial_model
      value: stated(spatial_periods) or stated(spatial_shapes)
      examples:
        - {spatial_periods: [1 s], expect: true}
        - {spatial_shapes: [[1, 0, 0, 0, 0, 0]], expect: true}
        - {length: 30 m, expect: false}
    - id: action-axis
      title: {en: axis of the action, ru: номер оси воздействия}
      for: seismic_case
      derive: action_axis
      type: integer
      value: if direction == longitudinal then 1 else if direction == transverse then 2 else 3
      examples:
        - {direction: longitudinal, expect: 1}
        - {direction: transverse, expect: 2}
        - {direction: vertical, expect: 3}
    - id: model-inertias
      title: {en: mass moments of inertia, ru: моменты инерции масс}
      for: seismic_case
      when: compartment.spatial_model
      derive: model_inertias
      unit: kg*m2
      value: "[s.mass_inertia for s in compartment.storeys where not s.basement order by s.elevation]"
      examples:
        - {compartment.spatial_model: true, compartment.storeys: [{elevation: 0 m, mass_inertia: [1 kg*m2, 2 kg*m2, 3 kg*m2]}], complete: all, expect: [[1 kg*m2, 2 kg*m2, 3 kg*m2]]}
        - {compartment.spatial_model: false, expect: not_applicable}
    - id: axial-participation
      title: {en: participation of each mode along the three axes, ru: участие форм по трём осям}
      for: seismic_case
      when: compartment.spatial_model
      derive: axial_participation
      value: translation_factors(model_weights, model_inertias, compartment.spatial_shapes)
      examples:
        - {model_weights: [9.80665 kN], model_inertias: [[0 kg*m2, 0 kg*m2, 20000 kg*m2]], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], expect: [[0.100, 0.200, 0.000]]}
        - {compartment.spatial_model: false, expect: not_applicable}
    - id: model-periods
      title: {en: periods of the model, ru: периоды модели}
      for: seismic_case
      derive: model_periods
      unit: s
      value: >-
        if compartment.spatial_model then compartment.spatial_periods
        else if stated(periods) or stated(mode_shapes) then periods else natural_periods(model_weights, model_flexibility)
      examples:
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], expect: [3.215 s, 1.228 s]}
        - {periods: [0.5 s], expect: [0.50 s]}
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], mode_shapes: [[1, 2]], expect: unknown}
        - {compartment.spatial_periods: [0.7 s], expect: [0.70 s]}
    - id: model-shapes
      title: {en: mode shapes of the model, ru: формы колебаний модели}
      for: seismic_case
      derive: model_shapes
      value: >-
        if compartment.spatial_model then spatial_component(model_weights, model_periods, compartment.spatial_shapes, action_axis)
        else if stated(periods) or stated(mode_shapes) then checked_modes(model_weights, periods, mode_shapes)
        else natural_modes(model_weights, model_flexibility)
      examples:
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], expect: [[0.618, 1.000], [-1.000, 0.618]]}
        - {model_weights: [1000 kN, 1000 kN], periods: [0.5 s], mode_shapes: [[1, 2]], expect: [[1.0, 2.0]]}
        - {model_weights: [980.665 kN, 980.665 kN], model_flexibility: [[0.001 m/kN, 0.001 m/kN], [0.001 m/kN, 0.002 m/kN]], periods: [0.5 s], expect: unknown}
        - {direction: transverse, model_weights: [1000 kN], compartment.spatial_periods: [0.7 s], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], expect: [[2.0]]}
    - id: model-has-every-storey
      title: {en: The model has a mass for every storey, ru: Модель содержит массы всех этажей}
      for: compartment
      when: design_seismicity >= 7 and has_load_cases
      require: count(s for s in storeys where not s.basement) >= storey_count
      defect: {en: "The model does not hold every storey above ground[: {actual} of {limit}]", ru: "В расчётной модели учтены не все надземные этажи[: {actual} из {limit}]"}
      remedy: {en: Put the mass and stiffness of every storey into the model, ru: Включить в модель массы и жёсткости всех этажей}
      given: {design_seismicity: 7, has_load_cases: true, storeys: [{}, {}], complete: all}
      examples:
        - {storey_count: 2, expect: pass}
        - {storey_count: 3, complete: ~, expect: unknown}
        - {has_load_cases: false, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
        - {storey_count: 2, storeys: [{basement: true}, {}], expect: violation}
