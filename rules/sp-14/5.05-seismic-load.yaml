when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.5"
    title: {en: Design seismic load, ru: Расчётная сейсмическая нагрузка}
    tables:
      base_acceleration:
        unit: m/s2
        by: [design_seismicity]
        rows: {7: 1.0, 8: 2.0, 9: 4.0}
      limited_damage_factor:
        cite: table 5.2, row 2
        by: [structure]
        rows:
          timber: 0.15
          steel_frame: steel_frame_damage_factor
          "large_panel, monolithic_wall": 0.25
          rc_frame: concrete_frame_damage_factor
          "masonry, reinforced_masonry, complex_masonry, large_block": 0.4
      steel_frame_damage_factor:
        cite: table 5.2, row 2
        by: [frame_system]
        rows: {"moment, moment_with_infill, flat_slab": 0.25, "dual, braced, flat_slab_braced": 0.22}
      concrete_frame_damage_factor:
        cite: table 5.2, row 2
        by: [frame_system]
        rows: {"moment, flat_slab": 0.35, moment_with_infill: 0.4, "dual, braced, flat_slab_braced": 0.3}
    rules:
      - id: spatial-model-if-irregular
        title: {en: A complex layout has a spatial model, ru: Для сложного решения принята пространственная модель}
        topic: spatial-model-needed
        for: compartment
        when: has_load_cases
        require: spatial_model or simple_layout
        defect: {en: An irregular building is analysed as a cantilever, ru: Здание со сложным конструктивно-планировочным решением рассчитано по консольной модели}
        remedy: {en: Analyse a spatial model, ru: Выполнить расчёт по пространственной модели}
        given: {has_load_cases: true}
        examples:
          - {simple_layout: true, expect: pass}
          - {simple_layout: false, expect: violation}
          - {simple_layout: false, spatial_model: true, expect: pass}
          - {has_load_cases: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: model-adequacy
        title: {en: The dynamic model agrees with the static one, ru: Динамическая модель согласована со статической}
        topic: model-adequacy
        for: building
        review:
          en: Does the dynamic model agree with the static one, and reflect the real loads, masses and stiffnesses in plan and over the height?
          ru: Согласована ли динамическая модель со статической и отражает ли она нагрузки, массы и жёсткости в плане и по высоте?
        defect: {en: "The dynamic model does not represent the building, or disagrees with the static one", ru: Динамическая модель не отражает работу здания или не согласована со статической}
        remedy: {en: "Correct its loads, masses and stiffnesses, and repeat the analysis", ru: "Уточнить нагрузки, массы и жёсткости модели и повторить расчёт"}
      - id: ground-acceleration
        title: {en: ground acceleration A, ru: ускорение в уровне основания A}
        topic: seismic-load
        for: building
        derive: ground_acceleration
        unit: m/s2
        value: base_acceleration
        examples:
          - {design_seismicity: 7, expect: 1.0 m/s2}
          - {design_seismicity: 8, expect: 2.0 m/s2}
          - {design_seismicity: 9, expect: 4.0 m/s2}
      - id: damage-factor
        title: {en: damage factor K1, ru: коэффициент допускаемых повреждений K1}
        cite: table 5.2
        topic: seismic-load
        for: compartment
        derive: damage_factor
        value: >-
          if building.permitted_damage == none then 1
          else if count(listed(isolation_systems)) > 0 then least_isolated_damage_factor
          else if building.permitted_damage == heavy then 0.12
          else if built_of_modules then 0.3 else limited_damage_factor
        interpretation:
          en: Large blocks are not in the table, and take the factor of masonry. An isolated building takes the least factor of 6.17.12 in place of the table.
          ru: Крупные блоки в таблице не названы; для них взят коэффициент кладки. Для сейсмоизолированного здания вместо таблицы взят наименьший коэффициент по 6.17.12.
        examples:
          - {building.permitted_damage: none, expect: 1.00}
          - {building.permitted_damage: heavy, expect: 0.120}
          - {structure: large_panel, room_modules: [{}], expect: 0.300}
          - {structure: timber, expect: 0.15}
          - {structure: large_panel, expect: 0.25}
          - {structure: masonry, expect: 0.40}
          - {structure: steel_frame, frame_system: moment, expect: 0.25}
          - {structure: steel_frame, frame_system: braced, expect: 0.22}
          - {structure: rc_frame, frame_system: flat_slab, expect: 0.35}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: 0.40}
          - {structure: rc_frame, frame_system: dual, expect: 0.30}
          - {structure: monolithic_wall, isolation_systems: [{}], building.purpose_class: 3, expect: 0.70}
      - id: heavy-damage-scope
        title: {en: Heavy damage is accepted only in a minor building, ru: Значительные повреждения допущены только для объекта пониженной ответственности}
        cite: table 5.2, row 3
        for: building
        when: permitted_damage == heavy
        review:
          en: Is the building of reduced responsibility, with measures that keep people safe?
          ru: Относится ли здание к пониженному уровню ответственности и обеспечена ли безопасность людей?
        defect: {en: Allowing heavy damage to this building is not justified, ru: Допущение значительных повреждений для этого здания не обосновано}
        remedy: {en: "Take K1 for a lesser degree of damage, and repeat the analysis", ru: Принять коэффициент K1 для меньшей степени повреждений и повторить расчёт}
        examples:
          - {permitted_damage: heavy, expect: review}
          - {permitted_damage: limited, expect: not_applicable}
      - id: no-heavy-damage-if-important
        title: {en: Heavy damage is not accepted in an important building, ru: Для ответственного здания значительные повреждения не допущены}
        cite: table 5.2, row 3
        for: building
        when: permitted_damage == heavy
        require: purpose_class >= 3 and not raised_responsibility
        defect: {en: The analysis allows heavy damage to an important building, ru: Для ответственного здания в расчёте допущены значительные повреждения}
        remedy: {en: "Take K1 for a lesser degree of damage, and repeat the analysis", ru: Принять коэффициент K1 для меньшей степени допускаемых повреждений и повторить расчёт}
        given: {permitted_damage: heavy}
        examples:
          - {purpose_class: 3, expect: pass}
          - {purpose_class: 2, expect: violation}
          - {raised_responsibility: true, expect: violation}
          - {permitted_damage: limited, expect: not_applicable}
      - id: horizontal-dissipation
        title: {en: Kψ for horizontal loads, ru: Kψ для горизонтальной нагрузки}
        cite: table 5.3
        for: compartment
        derive: horizontal_dissipation
        let:
          is_frame: structure in [rc_frame, steel_frame] or (structure == timber and compartment.timber_system == post_and_truss)
        value: if building.use == tower then 1.5 else if is_frame and frame_system in [moment, flat_slab] then 1.3 else 1
        given: {building.use: office}
        examples:
          - {building.use: tower, expect: 1.50}
          - {structure: timber, timber_system: post_and_truss, frame_system: moment, expect: 1.30}
          - {structure: timber, timber_system: log, expect: 1.00}
          - {structure: rc_frame, frame_system: moment, expect: 1.30}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: 1.00}
          - {structure: masonry, expect: 1.00}
      - id: raised-for-soil-alone
        title: {en: "seismicity was raised for the soil alone, with no microzoning", ru: "сейсмичность повышена только из-за грунтов, без СМР"}
        cite: note 1
        for: site
        derive: raised_for_soil_alone
        value: >-
          soil_category in [III, IV] and stated(district_seismicity) and district_seismicity < seismicity
          and not stated(microzoning_intensity) and not (stated(seismicity_source) and seismicity_source == microzoning)
        given: {soil_category: III, district_seismicity: 7, seismicity: 8}
        examples:
          - {expect: true}
          - {seismicity_source: soil_survey, expect: true}
          - {soil_category: II, expect: false}
          - {district_seismicity: 8, expect: false}
          - {district_seismicity: ~, expect: false}
          - {microzoning_intensity: 8, expect: false}
          - {seismicity_source: microzoning, expect: false}
      - id: soil-factor
        title: {en: factor for non-linear soil, ru: множитель нелинейного деформирования грунта}
        cite: note 1
        topic: seismic-load
        for: building
        derive: soil_factor
        value: if design_seismicity >= 8 and site.raised_for_soil_alone then 0.7 else 1
        interpretation:
          en: The reduction is taken only when the file shows, by a lower district seismicity, that the soil alone raised the site's.
          ru: Снижение учтено, только если в файле задана меньшая сейсмичность района и тем самым видно, что балл повышен из-за грунтов.
        examples:
          - {design_seismicity: 8, site.raised_for_soil_alone: true, expect: 0.70}
          - {design_seismicity: 7, site.raised_for_soil_alone: true, expect: 1.00}
          - {design_seismicity: 8, site.raised_for_soil_alone: false, expect: 1.00}
      - id: elastic-load-coefficient
        title: {en: K0 A / g with the soil factor, ru: K0 A / g с множителем грунта}
        for: building
        derive: elastic_load_coefficient
        value: importance_factor * ground_acceleration / 9.80665 m/s2 * soil_factor
        examples:
          - {importance_factor: 1.1, ground_acceleration: 2 m/s2, soil_factor: 0.7, expect: 0.1570}
      - id: load-coefficient
        title: {en: product of the load coefficients, ru: произведение коэффициентов нагрузки}
        cite: formulas (5.1) and (5.2)
        topic: seismic-load
        for: seismic_case
        derive: load_coefficient
        value: elastic_load_coefficient * damage_factor * dissipation_factor * vertical_factor
        examples:
          - {elastic_load_coefficient: 0.2, damage_factor: 0.25, dissipation_factor: 1.3, vertical_factor: 0.75, expect: 0.04875}
      - id: modal-amplifications
        title: {en: product βη, ru: произведение βη}
        for: seismic_case
        derive: modal_amplifications
        value: scale_modes(shape_factors, dynamic_factors)
        examples:
          - {shape_factors: [[0.6, 1.2]], dynamic_factors: [2.5], expect: [[1.50, 3.00]]}
      - id: modal-forces
        title: {en: force S, ru: сила S}
        topic: load-by-mode-and-floor
        for: seismic_case
        derive: modal_forces
        unit: kN
        value: inertia_forces(model_weights, load_coefficient * modal_amplifications)
        examples:
          - {model_weights: [1000 kN, 1000 kN], load_coefficient: 0.05, modal_amplifications: [[1.5, 3]], expect: [[75.0 kN, 150.0 kN]]}
      - id: floor-torques
        title: {en: inertia torque on the floor, ru: инерционный крутящий момент перекрытия}
        cite: note 4
        topic: load-by-floor
        for: seismic_case
        when: compartment.spatial_model
        derive: floor_torques
        unit: kN*m
        let:
          turns: spatial_component(model_weights, compartment.spatial_periods, compartment.spatial_shapes, 6)
        value: >-
          combine_modes(inertia_moments(model_inertias, 3, 9.80665 m/s2 * load_coefficient * scale_modes(turns / 1 m, participation * dynamic_factors)),
          cross_factors)
        given: {direction: transverse, model_weights: [1000 kN], compartment.spatial_periods: [1 s], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], model_inertias: [[1000 kg*m2, 3000 kg*m2, 5000 kg*m2]], participation: [0.4], dynamic_factors: [2.5], load_coefficient: 0.1, cross_factors: [0]}
        examples:
          - {expect: [2.452 kN*m]}
          - {compartment.spatial_model: false, expect: not_applicable}
      - id: floor-rocking-moments
        title: {en: inertia moment about the cross axis, ru: инерционный момент относительно поперечной оси}
        cite: note 4
        topic: load-by-floor
        for: seismic_case
        when: compartment.spatial_model
        derive: floor_rocking_moments
        unit: kN*m
        let:
          axis: if direction == transverse then 1 else 2
          turns: spatial_component(model_weights, compartment.spatial_periods, compartment.spatial_shapes, axis + 3)
        value: >-
          combine_modes(inertia_moments(model_inertias, axis, 9.80665 m/s2 * load_coefficient * scale_modes(turns / 1 m, participation * dynamic_factors)),
          cross_factors)
        given: {direction: transverse, model_weights: [1000 kN], compartment.spatial_periods: [1 s], compartment.spatial_shapes: [[1, 2, 0, 0.1, 0.2, 0.5]], model_inertias: [[1000 kg*m2, 3000 kg*m2, 5000 kg*m2]], participation: [0.4], dynamic_factors: [2.5], load_coefficient: 0.1, cross_factors: [0]}
        examples:
          - {expect: [0.0981 kN*m]}
          - {direction: longitudinal, expect: [0.5884 kN*m]}
          - {compartment.spatial_model: false, expect: not_applicable}
