when: site.covers_construction and design_seismicity >= 7 and has_masonry_work
given: {site.covers_construction: true, design_seismicity: 7, structure: masonry}
clauses:
  - clause: "251"
    title: {en: Mortar mixes, ru: Состав раствора}
    rules:
      - id: mortar-binder-ratio
        title: {en: The mortar has no excess of binder, ru: В растворе нет избытка вяжущего}
        cite: item a
        for: building
        require: sand_per_binder >= 3.5
        examples:
          - {sand_per_binder: 3.5, expect: pass}
          - {sand_per_binder: 3.4, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: timber, expect: not_applicable}
      - id: mortar-cement-content
        title: {en: The mortar has no excess of cement, ru: В растворе нет избытка цемента}
        cite: item b
        for: building
        require: cement_per_sand <= 300 kg/m3
        examples:
          - {cement_per_sand: 300 kg/m3, expect: pass}
          - {cement_per_sand: 301 kg/m3, expect: violation}
  - clause: "252"
    title: {en: Silty sand, ru: Пылеватые пески}
    when: silty_sand
    given: {silty_sand: true}
    rules:
      - id: silty-sand-more-cement
        title: {en: Silty sand gets more cement, ru: На пылеватом песке дозировка цемента увеличена}
        for: building
        require: cement_per_sand > ordinary_cement_per_sand
        given: {ordinary_cement_per_sand: 200 kg/m3}
        examples:
          - {cement_per_sand: 201 kg/m3, expect: pass}
          - {cement_per_sand: 200 kg/m3, expect: violation}
          - {silty_sand: false, expect: not_applicable}
      - id: silty-sand-mix-tested
        title: {en: The cement dose is found by tests, ru: Дозировка цемента установлена испытаниями}
        for: building
        require: mortar_mix_tested
        examples:
          - {mortar_mix_tested: true, expect: pass}
          - {mortar_mix_tested: false, expect: violation}
  - clause: "253"
    title: {en: Filling of joints and cores, ru: Заполнение швов и забутовка}
    rules:
      - id: vertical-joints-grouted
        title: {en: Trowelled masonry has its vertical joints grouted, ru: При кладке под лопатку вертикальные швы заливают}
        for: building
        when: laying_method == trowelled
        require: vertical_joints_grouted
        given: {laying_method: trowelled}
        examples:
          - {vertical_joints_grouted: true, expect: pass}
          - {vertical_joints_grouted: false, expect: violation}
          - {laying_method: grouted, expect: not_applicable}
      - id: hearting-grouted
        title: {en: The wall core is laid in fluid mortar, ru: Забутовку ведут под залив}
        for: building
        require: >-
          hearting_method != trowelled or (masonry_unit not in [solid_brick, hollow_brick]
          and unit_density > 1800 kg/m3)
        given: {hearting_method: trowelled, masonry_unit: rubble}
        examples:
          - {hearting_method: grouted, expect: pass}
          - {unit_density: 1801 kg/m3, expect: pass}
          - {unit_density: 1800 kg/m3, expect: violation}
          - {masonry_unit: solid_brick, expect: violation}
  - clause: "254"
    title: {en: Masonry in hot weather, ru: Кладка в жаркую погоду}
    when: site.working_air_temperature >= 25 degC
    given: {site.working_air_temperature: 25 degC}
    rules:
      - id: masonry-watering-duration
        title: {en: New masonry is watered for long enough, ru: Свежую кладку поливают достаточно долго}
        cite: item a
        for: building
        require: masonry_watering_duration >= 3 day
        examples:
          - {masonry_watering_duration: 3 day, expect: pass}
          - {masonry_watering_duration: 71 h, expect: violation}
          - {site.working_air_temperature: 24.9 degC, expect: not_applicable}
      - id: masonry-watering-frequency
        title: {en: New masonry is watered often enough, ru: Свежую кладку поливают достаточно часто}
        cite: item a
        for: building
        require: masonry_waterings_per_day >= 3
        examples:
          - {masonry_waterings_per_day: 3, expect: pass}
          - {masonry_waterings_per_day: 2, expect: violation}
      - id: mortar-mixed-in-shade
        title: {en: Mortar is mixed out of the sun, ru: Раствор готовят не на солнце}
        cite: item b
        for: building
        require: mortar_mixed_in_shade
        examples:
          - {mortar_mixed_in_shade: true, expect: pass}
          - {mortar_mixed_in_shade: false, expect: violation}
  - clause: "255"
    title: {en: Wall junctions, ru: Сопряжения стен}
    rules:
      - id: junctions-laid-together
        title: {en: Walls are raised together at junctions, ru: Сопряжения стен выкладывают одновременно}
        for: building
        require: wall_junctions_laid_together
        examples:
          - {wall_junctions_laid_together: true, expect: pass}
          - {wall_junctions_laid_together: false, expect: violation}
  - clause: "258"
    title: {en: Building of belts, ru: Устройство поясов}
    rules:
      - id: belt-beds-prepared
        title: {en: Masonry and belt surfaces are cleaned and wetted, ru: Поверхности кладки и пояса очищают и смачивают}
        for: building
        when: precast_belts_used or any(b.material == reinforced_concrete for b in belts)
        require: belt_beds_cleaned_and_wetted
        given: {precast_belts_used: true}
        examples:
          - {belt_beds_cleaned_and_wetted: true, expect: pass}
          - {belt_beds_cleaned_and_wetted: false, expect: violation}
          - {precast_belts_used: false, compartments: [], expect: not_applicable}
          - {precast_belts_used: false, compartments: [{storeys: [{walls: [{belts: [{material: reinforced_concrete}]}]}]}], belt_beds_cleaned_and_wetted: false, expect: violation}
      - id: belt-joints-jetted
        title: {en: Old concrete at belt joints is washed, ru: Старый бетон в стыках пояса промывают}
        cite: item a
        for: building
        when: precast_belts_used
        require: belt_joints_jetted
        given: {precast_belts_used: true}
        examples:
          - {belt_joints_jetted: true, expect: pass}
          - {belt_joints_jetted: false, expect: violation}
          - {precast_belts_used: false, expect: not_applicable}
      - id: belt-joint-coat
        title: {en: Belt joints are coated with strong mortar, ru: На стыки пояса наносят прочный раствор}
        cite: item b
        for: building
        when: precast_belts_used
        require: belt_joint_coat_grade >= M100
        given: {precast_belts_used: true}
        examples:
          - {belt_joint_coat_grade: 100, expect: pass}
          - {belt_joint_coat_grade: 99, expect: violation}
      - id: belt-joint-delay
        title: {en: Belt joints are concreted soon after coating, ru: Стыки пояса бетонируют вскоре после нанесения раствора}
        cite: item c
        for: building
        when: precast_belts_used
        require: belt_joint_concreting_delay <= 2 h
        interpretation:
          en: The limit is given as 1 to 2 hours; only a delay beyond 2 hours breaks it on any reading.
          ru: Срок задан как 1–2 часа; при любом прочтении он нарушен лишь после 2 часов.
        given: {precast_belts_used: true}
        examples:
          - {belt_joint_concreting_delay: 2 h, expect: pass}
          - {belt_joint_concreting_delay: 121 min, expect: violation}
      - id: belt-bed-semi-fluid
        title: {en: Belt units are bedded in semi-fluid mortar, ru: Элементы пояса укладывают на полужидкий раствор}
        for: building
        when: precast_belts_used
        require: belt_bed_semi_fluid
        given: {precast_belts_used: true}
        examples:
          - {belt_bed_semi_fluid: true, expect: pass}
          - {belt_bed_semi_fluid: false, expect: violation}
      - id: belt-bed-mortar-grade
        title:
          en: The bed of belt units is a grade above the wall mortar
          ru: Раствор под поясом на ступень прочнее кладочного
        for: building
        when: precast_belts_used
        require: belt_bed_mortar_grade > mortar_grade
        given: {precast_belts_used: true, mortar_grade: 25}
        examples:
          - {belt_bed_mortar_grade: 50, expect: pass}
          - {belt_bed_mortar_grade: 25, expect: violation}
