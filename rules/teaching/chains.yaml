# Exercises in several steps. Each `one_of` is drawn by lot, and the rules give every answer.
# A step asks for a derived `value`, or for the limit and then the verdict of a `check`.
# `rules` and `tables` are what an open book shows, and `unsaid` facts are given by the premises or go without saying.

pier:
  title: {en: From the site to the width of a pier, ru: От площадки к ширине простенка, uk: Від майданчика до ширини простінка}
  premises:
    en: There has been no microzoning. The pier has no concrete frame.
    ru: Сейсмическое микрорайонирование не выполнялось. Железобетонного обрамления у простенка нет.
    uk: Сейсмічне мікрорайонування не виконували. Залізобетонного обрамлення простінок не має.
  sites: &sites
    sp-14:
      district_seismicity: {one_of: [7, 8, 9]}
      soil_category: &soil {one_of: [I, II, III]}
    sp-14-2024:
      locality: {one_of: [Иркутск, Улан-Удэ, Махачкала, Краснодар, Владикавказ, Нальчик, Кызыл, Горно-Алтайск, Бийск, Майкоп]}
      soil_category: *soil
  building:
    id: building
    # Table 4.1 is given for map A, so no school here.
    one_of: [{use: residential, purpose_class: 3}, {use: office, purpose_class: 3}]
    structure: masonry
    masonry_unit: solid_brick
    bond_strength: &bond {one_of: [120 kPa, 140 kPa, 160 kPa, 180 kPa, 200 kPa]}
    compartments:
      - id: compartment
        storeys:
          - id: storey
            walls:
              - id: wall
                load_bearing: true
                piers: [{id: pier, corner: false, width: {one_of: [0.64 m, 0.77 m, 0.9 m, 1.03 m, 1.16 m, 1.29 m, 1.55 m]}}]
  steps:
    - &district {value: building.map_seismicity}
    - &seismicity {value: building.design_seismicity}
    - &category {value: building.masonry_category}
    - check: pier-width
      ask: {en: the least width of the pier, ru: наименьшая допустимая ширина простенка, uk: найменша допустима ширина простінка}
  rules: [building-map, masonry-category, pier-width]
  tables: [settlement_seismicity, site_seismicity_by_soil, min_pier_width]

storeys:
  title: {en: From the site to the number of storeys, ru: От площадки к допустимой этажности, uk: Від майданчика до допустимої поверховості}
  premises:
    en: There has been no microzoning. The building has no basement, and its masonry no reinforcement.
    ru: Сейсмическое микрорайонирование не выполнялось. Подвала нет, кладка не армирована.
    uk: Сейсмічне мікрорайонування не виконували. Підвалу немає, кладка не армована.
  sites: *sites
  building:
    id: building
    use: residential
    purpose_class: 3
    structure: masonry
    masonry_unit: solid_brick
    bond_strength: *bond
    compartments: [{id: compartment, storey_count: {one_of: [2, 3, 4, 5]}}]
  steps:
    - *district
    - *seismicity
    - *category
    - check: storey-count
      ask: {en: the greatest number of storeys, ru: наибольшее допустимое число этажей, uk: найбільша допустима кількість поверхів}
  rules: [building-map, masonry-category]
  tables: [settlement_seismicity, site_seismicity_by_soil, storeys_by_row]

seam:
  title: {en: Two compartments and the seam between them, ru: Два отсека и шов между ними, uk: Два відсіки і шов між ними}
  premises:
    en: There has been no microzoning. Take the width of the seam from the height of the taller compartment, counting each step that is begun.
    ru: Сейсмическое микрорайонирование не выполнялось. Ширину шва назначайте по высоте большего отсека, считая каждую начатую ступень высоты.
    uk: Сейсмічне мікрорайонування не виконували. Ширину шва призначайте за висотою більшого відсіку, рахуючи кожен розпочатий ступінь висоти.
  sites: *sites
  building:
    id: building
    use: office
    purpose_class: 3
    structure: monolithic_wall
    compartments:
      - {id: compartment, length: {one_of: [54 m, 60 m, 66 m, 78 m, 84 m]}, height: {one_of: [9.9 m, 13.2 m, 15 m, 19.8 m, 23.1 m]}}
      - {id: other, height: {one_of: [6.6 m, 9.9 m, 16.5 m]}}
    seams: [{id: seam, between: [compartment, other], width: {one_of: [50 mm, 60 mm, 80 mm, 100 mm]}}]
  steps:
    - *district
    - *seismicity
    - check: compartment-length
      ask: {en: the greatest length of compartment 1, ru: наибольшая допустимая длина отсека 1, uk: найбільша допустима довжина відсіку 1}
    - check: seam-width
      ask: {en: the least width of the seam, ru: наименьшая допустимая ширина шва, uk: найменша допустима ширина шва}
  rules: [building-map, seam-width]
  tables: [settlement_seismicity, site_seismicity_by_soil, seam_spacing_limit]

forces:
  title: {en: From storey weights to seismic forces, ru: От весов этажей к сейсмическим силам, uk: Від ваг поверхів до сейсмічних сил}
  premises:
    en: There has been no microzoning. Each storey's weight acts at its top. Take g = 9.81 m/s²; an answer may be off by 1 %.
    ru: Сейсмическое микрорайонирование не выполнялось. Вес этажа приложен в уровне его верха. Принять g = 9,81 м/с²; допустима погрешность 1 %.
    uk: Сейсмічне мікрорайонування не виконували. Вагу поверху прикладено на рівні його верху. Прийняти g = 9,81 м/с²; допустима похибка 1 %.
  sites:
    sp-14: {district_seismicity: {one_of: [7, 8, 9]}, soil_category: *soil}
  building:
    id: building
    use: residential
    purpose_class: 3
    permitted_damage: limited
    structure: {one_of: [masonry, large_panel, monolithic_wall]}
    compartments:
      - id: compartment
        uniform_storeys: true
        complete: [storeys]
        storeys:
          - {id: first, elevation: 0 m, height: 3 m, weight: &weight {one_of: [3000 kN, 3100 kN, 3200 kN, 3300 kN]}}
          - {id: second, elevation: 3 m, height: 3 m, weight: *weight}
          - {id: third, elevation: 6 m, height: 3 m, weight: {one_of: [2800 kN, 2900 kN, 3000 kN]}}
        seismic_cases: [{id: seismic_case, direction: transverse, load_method: straight_line, periods: [{one_of: [0.08 s, 0.09 s, 0.15 s, 0.2 s]}]}]
  unsaid: [elevation]
  steps:
    - *seismicity
    - {value: building.ground_acceleration}
    - &damage {value: compartment.damage_factor}
    - &beta {value: seismic_case.dynamic_factors, slack: 0.01}
    - value: seismic_case.shape_factors
      items: [3]
      slack: 0.01
      ask: &eta {en: "the shape factor η of storey {0}", ru: "коэффициент формы η этажа {0}", uk: "коефіцієнт форми η поверху {0}"}
    - value: seismic_case.modal_forces
      items: [3, 1]
      slack: 0.01
      ask: &force {en: "the design seismic force on storey {0}", ru: "расчётная сейсмическая сила на этаже {0}", uk: "розрахункова сейсмічна сила на поверсі {0}"}
    - &shear
      value: seismic_case.storey_shears
      slack: 0.01
      ask: {en: the shear at the base, ru: поперечная сила в основании, uk: поперечна сила в основі}
  rules: &load_rules [modal-forces, dynamic-factors, model-factors, soil-factor, raised-for-soil-alone, horizontal-dissipation]
  tables: [site_seismicity_by_soil, base_acceleration, importance_factor_by_class, limited_damage_factor]

frame-forces:
  title: {en: From loads to the forces on a frame, ru: От нагрузок к сейсмическим силам на каркас, uk: Від навантажень до сейсмічних сил на каркас}
  # Without microzoning, weak soil would imply that the site's seismicity was raised for it, and so the factor 0.7.
  premises:
    en: The site's seismicity comes from microzoning. Each storey's weight acts at its top. Take g = 9.81 m/s²; an answer may be off by 1 %.
    ru: Сейсмичность площадки установлена микрорайонированием. Вес этажа приложен в уровне его верха. Принять g = 9,81 м/с²; допустима погрешность 1 %.
    uk: Сейсмічність майданчика встановлено мікрорайонуванням. Вагу поверху прикладено на рівні його верху. Прийняти g = 9,81 м/с²; допустима похибка 1 %.
  sites:
    sp-14: {seismicity: {one_of: [7, 8, 9]}, soil_category: *soil}
  building:
    id: building
    one_of: [{use: residential, purpose_class: 3}, {use: office, purpose_class: 3}, {use: school, purpose_class: 2}]
    permitted_damage: limited
    structure: rc_frame
    frame_system: {one_of: [moment, braced]}
    compartments:
      - id: compartment
        complete: [storeys]
        storeys:
          - id: storey
            elevation: 0 m
            height: {one_of: [4.2 m, 4.8 m, 6 m]}
            design_dead_load: {one_of: [2400 kN, 3000 kN, 3600 kN, 4200 kN]}
            design_long_term_load: {one_of: [200 kN, 350 kN, 500 kN]}
            design_short_term_load: {one_of: [400 kN, 600 kN, 800 kN]}
        seismic_cases: [{id: seismic_case, direction: transverse, periods: [{one_of: [0.35 s, 0.5 s, 0.64 s, 0.9 s, 1 s]}], mode_shapes: [[1]]}]
  unsaid: [elevation, mode_shapes]
  steps:
    - {value: storey.weight, slack: 0.01}
    - {value: building.importance_factor}
    - *damage
    - {value: seismic_case.dissipation_factor}
    - *beta
    - {value: seismic_case.modal_forces, slack: 0.01, ask: *force}
  rules: [storey-weight, modal-forces, dynamic-factors, horizontal-dissipation]
  tables: [base_acceleration, importance_factor_by_class, concrete_frame_damage_factor]
