clauses:
  - clause: "172"
    title: {en: Analysis of road structures, ru: Расчёт искусственных сооружений}
    rules:
      - id: road-structure-analysed
        title: {en: The structure is analysed for seismic forces, ru: Сооружение рассчитано на сейсмические силы}
        for: [bridge, culvert, retaining_wall]
        when: design_seismicity >= 7
        require: seismic_analysis
        given: {design_seismicity: 7}
        examples:
          - {seismic_analysis: true, expect: pass}
          - {seismic_analysis: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: tunnel-analysed
        title: {en: The tunnel is analysed for seismic forces, ru: Тоннель рассчитан на сейсмические силы}
        for: tunnel
        when: site.seismicity >= 7
        require: seismic_analysis
        interpretation:
          en: Table 14 is for bridges and culverts, so a tunnel takes the seismicity of its site.
          ru: Таблица 14 дана для мостов и труб, поэтому для тоннеля принята сейсмичность площадки.
        given: {site.seismicity: 7}
        examples:
          - {seismic_analysis: true, expect: pass}
          - {seismic_analysis: false, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "173"
    title: {en: Direction of the forces, ru: Направление сейсмических сил}
    rules:
      - id: bridge-force-direction
        title: {en: Forces act in the right directions, ru: Силы приложены в нужных направлениях}
        for: bridge
        when: design_seismicity >= 7
        review:
          en: Are the forces on supports and spans taken horizontally, and those on rigid connections in the worst direction for tension or shear?
          ru: Приняты ли силы на опоры и пролётные строения горизонтальными, а на жёсткие соединения — в худшем для растяжения или среза направлении?
        given: {design_seismicity: 7}
        examples:
          - {expect: review}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "174"
    title: {en: Inertia forces, ru: Сейсмические силы инерции}
    given: {design_seismicity: 7}
    rules:
      - id: structure-seismic-coefficient
        title: {en: seismic coefficient kc, ru: сейсмический коэффициент kc}
        cite: table 2
        topic: seismic-load
        for: [bridge, culvert, retaining_wall, hydraulic_structure]
        when: design_seismicity >= 7
        derive: structure_kc
        value: building_seismic_coefficient(design_seismicity)
        given: {design_seismicity: 7}
        examples:
          - {expect: 0.025}
          - {design_seismicity: 8, expect: 0.050}
          - {design_seismicity: 9, expect: 0.100}
          - {design_seismicity: 6, expect: not_applicable}
      - id: tall-bridge-support
        title: {en: counts as tall, ru: относится к высоким}
        cite: item a
        for: bridge_support
        derive: tall_structure
        value: height / width > 5
        examples:
          - {height: 10 m, width: 2 m, expect: false}
          - {height: 10.1 m, width: 2 m, expect: true}
      - id: tall-retaining-wall
        title: {en: counts as tall, ru: относится к высоким}
        cite: item a
        for: retaining_wall
        derive: tall_structure
        value: stem_height / width > 5 or height > 10 m
        interpretation:
          en: A tall wall is not defined. It is taken as one that is as slender as a tall support, or over the 10 m of table 18.
          ru: Высокая стена не определена. Высокой считается стена с пропорциями высокой опоры или выше 10 м по таблице 18.
        given: {height: 10 m, stem_height: 9 m, width: 1.8 m}
        examples:
          - {expect: false}
          - {width: 1.79 m, expect: true}
          - {height: 10.1 m, expect: true}
      - id: support-alpha
        title: {en: factor α at each weight, ru: коэффициент α для каждого веса}
        cite: items a and c
        topic: seismic-load
        for: bridge_support
        when: design_seismicity >= 7
        derive: inertia_alpha
        value: >-
          if tall_structure then [interpolate(h / height, [0, 1], [1, 2]) for h in weight_levels]
          else [1 for w in weights]
        given: {design_seismicity: 7, height: 12 m, weights: [50 tf, 50 tf, 200 tf], weight_levels: [0 m, 3 m, 12 m]}
        examples:
          - {width: 2 m, expect: [1.00, 1.25, 2.00]}
          - {width: 3 m, expect: [1.00, 1.00, 1.00]}
          - {design_seismicity: 6, expect: not_applicable}
      - id: retaining-wall-alpha
        title: {en: factor α at each weight, ru: коэффициент α для каждого веса}
        cite: items a and c
        topic: seismic-load
        for: retaining_wall
        when: design_seismicity >= 7
        derive: inertia_alpha
        value: >-
          if tall_structure then [interpolate(h / stem_height, [0, 1], [1, 2]) for h in weight_levels]
          else [1 for w in weights]
        given: {design_seismicity: 7, stem_height: 10 m, weights: [20 tf, 10 tf, 5 tf], weight_levels: [0 m, 5 m, 10 m]}
        examples:
          - {tall_structure: true, expect: [1.00, 1.50, 2.00]}
          - {tall_structure: false, expect: [1.00, 1.00, 1.00]}
          - {design_seismicity: 6, expect: not_applicable}
      - id: road-structure-inertia-forces
        title: {en: inertia force at each weight, ru: сила инерции от каждого веса}
        topic: seismic-load
        for: [bridge_support, retaining_wall]
        when: design_seismicity >= 7
        derive: inertia_forces
        unit: tf
        value: weights * structure_kc * inertia_alpha
        given: {design_seismicity: 7, height: 12 m, width: 2 m, weights: [80 tf, 200 tf], weight_levels: [6 m, 12 m]}
        examples:
          - {expect: [3.0 tf, 10.0 tf]}
          - {design_seismicity: 9, width: 4 m, expect: [8.0 tf, 20.0 tf]}
          - {design_seismicity: 6, expect: not_applicable}
      - id: total-inertia-force
        title: {en: total inertia force, ru: суммарная сила инерции}
        topic: seismic-load
        for: [bridge_support, retaining_wall, hydraulic_structure]
        when: design_seismicity >= 7
        derive: total_inertia_force
        unit: tf
        value: sum(inertia_forces)
        given: {design_seismicity: 7}
        examples:
          - {inertia_forces: [3 tf, 10 tf], expect: 13.0 tf}
          - {design_seismicity: 6, expect: not_applicable}
      - id: inertia-moment
        title: {en: moment of the inertia forces at the base, ru: момент сил инерции в основании}
        topic: seismic-load
        for: [bridge_support, retaining_wall, hydraulic_structure]
        when: design_seismicity >= 7
        derive: inertia_moment
        unit: tf*m
        value: sum(inertia_forces * weight_levels)
        given: {design_seismicity: 7}
        examples:
          - {inertia_forces: [3 tf, 10 tf], weight_levels: [6 m, 12 m], expect: 138.0 tf*m}
          - {design_seismicity: 6, expect: not_applicable}
      - id: culvert-inertia-force
        title: {en: total inertia force, ru: суммарная сила инерции}
        cite: item c
        topic: seismic-load
        for: culvert
        when: design_seismicity >= 7
        derive: total_inertia_force
        unit: tf
        value: weight * structure_kc
        given: {design_seismicity: 7}
        examples:
          - {weight: 200 tf, expect: 5.00 tf}
          - {design_seismicity: 6, expect: not_applicable}
      - id: road-structure-design-force
        title: {en: The design takes the whole inertia force, ru: В проекте учтена вся сила инерции}
        for: [bridge_support, culvert, retaining_wall]
        when: design_seismicity >= 7
        require: design_inertia_force >= total_inertia_force
        given: {design_seismicity: 7, total_inertia_force: 13 tf}
        examples:
          - {design_inertia_force: 13 tf, expect: pass}
          - {design_inertia_force: 12.9 tf, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: span-inertia-force
        title: {en: inertia force of the heaviest span, ru: сила инерции наиболее тяжёлого пролётного строения}
        cite: item c; clause 176
        topic: seismic-load
        for: bridge
        when: design_seismicity >= 7
        derive: span_inertia_force
        unit: tf
        value: (if minor_industrial_road then span_weight else span_weight + span_live_load) * structure_kc
        given: {design_seismicity: 7, span_weight: 200 tf, span_live_load: 80 tf}
        examples:
          - {expect: 7.00 tf}
          - {minor_industrial_road: true, expect: 5.00 tf}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bearing-anchor-force
        title: {en: force on the bearing fixings of that span, ru: сила на крепления его опорных частей}
        cite: item b; clause 176
        topic: seismic-load
        for: bridge
        when: design_seismicity >= 7
        derive: bearing_anchor_force
        unit: tf
        value: span_weight * structure_kc * (if material == timber then 1 else 5)
        given: {design_seismicity: 7, span_weight: 200 tf, span_live_load: 80 tf}
        examples:
          - {material: steel, expect: 25.0 tf}
          - {material: timber, expect: 5.0 tf}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bearing-anchor-strength
        title: {en: Bearing fixings resist the seismic force, ru: Крепления опорных частей выдерживают сейсмическую силу}
        cite: item b
        for: bridge
        when: >-
          design_seismicity >= 7 and (system not in [frame, arch] or material == steel or
          stated(bearing_anchor_capacity))
        require: bearing_anchor_capacity >= bearing_anchor_force
        given: {design_seismicity: 7, system: simple_beam, material: reinforced_concrete, span_weight: 200 tf}
        examples:
          - {bearing_anchor_capacity: 25 tf, expect: pass}
          - {bearing_anchor_capacity: 24.9 tf, expect: violation}
          - {system: frame, expect: not_applicable}
          - {system: arch, material: steel, bearing_anchor_capacity: 20 tf, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {design_seismicity: 8, system: arch, material: reinforced_concrete, bearing_anchor_force: 10 tf, bearing_anchor_capacity: 9 tf, expect: violation}
  - clause: "175"
    title: {en: Soil pressure on walls and abutments, ru: Давление грунта на стены и устои}
    when: design_seismicity >= 7
    given: {design_seismicity: 7}
    rules:
      - id: abutment-soil-pressure
        title: {en: The abutment is designed for seismic soil pressure, ru: Устой рассчитан на сейсмическое давление грунта}
        for: bridge_support
        when: role == abutment
        review:
          en: Is the soil pressure of clause 224 added to the inertia forces, and found by another method if the back leans or the fill slopes?
          ru: Добавлено ли к силам инерции давление грунта по п. 224 и найдено ли оно иным способом при наклонной грани или засыпке?
        examples:
          - {role: abutment, expect: review}
          - {role: pier, expect: not_applicable}
          - {role: abutment, design_seismicity: 6, expect: not_applicable}
      - id: wall-soil-pressure
        title: {en: The wall is designed for seismic soil pressure, ru: Стена рассчитана на сейсмическое давление грунта}
        for: retaining_wall
        review:
          en: Is the soil pressure of clause 224 added to the inertia forces, and found by another method if the back leans or the fill slopes?
          ru: Добавлено ли к силам инерции давление грунта по п. 224 и найдено ли оно иным способом при наклонной грани или засыпке?
  - clause: "176"
    title: {en: Load combinations, ru: Сочетания нагрузок}
    rules:
      - id: bridge-analysed-unloaded
        title: {en: The bridge is checked without live load, ru: Мост проверен без временной нагрузки}
        for: bridge
        when: design_seismicity >= 7
        require: analysed_unloaded
        given: {design_seismicity: 7}
        examples:
          - {analysed_unloaded: true, expect: pass}
          - {analysed_unloaded: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bridge-analysed-loaded
        title: {en: The bridge is checked with live load, ru: Мост проверен с временной нагрузкой}
        for: bridge
        when: design_seismicity >= 7
        require: analysed_loaded
        unless:
          - if: minor_industrial_road
            title: {en: it is on an industrial road of category II, ru: он стоит на промышленной дороге II категории}
        given: {design_seismicity: 7}
        examples:
          - {analysed_loaded: true, expect: pass}
          - {analysed_loaded: false, expect: violation}
          - {analysed_loaded: false, minor_industrial_road: true, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
      - id: wall-analysed-both-ways
        title:
          en: The structure is checked with and without live load
          ru: Сооружение проверено с временной нагрузкой и без неё
        for: [culvert, retaining_wall]
        when: design_seismicity >= 7 and traffic in [railway, motor_road]
        require: analysed_unloaded and (analysed_loaded or minor_industrial_road)
        given: {design_seismicity: 7, traffic: railway, analysed_unloaded: true, analysed_loaded: true}
        examples:
          - {expect: pass}
          - {analysed_unloaded: false, expect: violation}
          - {analysed_loaded: false, expect: violation}
          - {analysed_loaded: false, minor_industrial_road: true, expect: pass}
          - {on: retaining_wall, traffic: none, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: bridge-load-combination
        title: {en: Seismic forces form a special combination, ru: Сейсмические силы входят в особое сочетание}
        for: bridge
        when: design_seismicity >= 7
        review:
          en: Are seismic forces combined as a special action, without braking, side blows, ice, wind, ship impact or temperature?
          ru: Учтены ли сейсмические силы как особое воздействие, без торможения, боковых ударов, льда, ветра, навала судов и температуры?
        given: {design_seismicity: 7}
        examples:
          - {expect: review}
          - {design_seismicity: 6, expect: not_applicable}
