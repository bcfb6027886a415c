# Timber buildings: materials, log walls and frames.
when: design_seismicity >= 7 and structure == timber
given: {design_seismicity: 7, structure: timber}
clauses:
  - clause: "6.15.1"
    amendment: 4
    title: {en: Basis of timber design, ru: Основы проектирования деревянных зданий}
    change:
      en: The list of permitted kinds of timber building goes; the clause now refers to СП 64.13330.
      ru: Перечень допускаемых типов деревянных зданий исключён; пункт отсылает к СП 64.13330.
    delete: [timber-system]
    rules:
      - id: timber-code-followed
        title: {en: Timber members also meet the general timber code, ru: Деревянные конструкции отвечают и общим нормам}
        for: compartment
        review: {en: Are the timber members designed to СП 64.13330?, ru: Запроектированы ли деревянные конструкции по СП 64.13330?}
        defect: {en: The timber structure is not shown to meet SP 64.13330, ru: Не подтверждено соответствие деревянных конструкций СП 64.13330}
        remedy: {en: Design and detail it to that code, ru: Привести их расчёт и конструирование в соответствие с этим сводом правил}
        examples:
          - {expect: review}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: other-timber-system
        title: {en: A kind of timber building that the code does not name is justified, ru: Не названный в нормах тип деревянного здания обоснован}
        for: compartment
        when: timber_system == other
        review:
          en: The code details only frames, panels, logs and cross-laminated timber. What shows that this building's stiffness, joints and anchoring are adequate?
          ru: Конструктивные требования даны только для каркасных, панельных, брусовых, бревенчатых зданий и зданий из ДПК. Чем подтверждены жёсткость, узлы и анкеровка этого здания?
        defect: {en: A timber system that the code does not cover is not justified, ru: "Сейсмостойкость деревянной системы, не описанной в нормах, не обоснована"}
        remedy: {en: "Prove its stiffness, joints and anchorage by analysis and tests, or use a covered system", ru: "Подтвердить жёсткость, узлы и анкеровку расчётами и испытаниями или принять предусмотренную систему"}
        examples:
          - {timber_system: other, expect: review}
          - {timber_system: log, expect: not_applicable}
  - clause: "6.15.1а"
    amendment: 4
    title: {en: Kinds of wood, ru: Виды древесины}
    informative:
      en: Bearing members may be of solid or glued timber, laminated veneer included.
      ru: Несущие конструкции могут быть из цельной или клееной древесины, включая LVL.
  - clause: "6.15.1б"
    amendment: 4
    title: {en: Quality of the timber, ru: Качество пиломатериалов}
    rules:
      - id: timber-quality
        title: {en: The timber is of a good enough grade or class, ru: Пиломатериалы достаточного сорта или класса прочности}
        for: compartment
        when: not (stated(timber_material) and timber_material == lvl) or stated(timber_grade) or stated(timber_strength_class)
        let: {strong: "timber_strength_class not in [C14, C16, C18, C20, C22]"}
        require: if stated(timber_strength_class) and (strong or not stated(timber_grade)) then strong else timber_grade <= 2
        defect: {en: The grade or strength class of the timber is too low, ru: Сорт или класс прочности пиломатериалов ниже требуемого}
        remedy: {en: Specify a better grade or a higher strength class, ru: Принять древесину более высокого сорта или класса прочности}
        interpretation:
          en: Either the grade or the class suffices. Laminated veneer is not made of sawn timber, and round logs are held to the same quality.
          ru: Достаточно сорта или класса. LVL изготовляют не из пиломатериалов; к брёвнам применено то же требование.
        examples:
          - {timber_grade: 2, expect: pass}
          - {timber_grade: 3, expect: violation}
          - {timber_strength_class: C24, expect: pass}
          - {timber_strength_class: C22, expect: violation}
          - {timber_grade: 3, timber_strength_class: C24, expect: pass}
          - {timber_grade: 2, timber_strength_class: C22, expect: pass}
          - {timber_material: glulam, expect: unknown}
          - {timber_material: lvl, expect: not_applicable}
  - clause: "6.15.3"
    replace:
      stud-spacing:
        more_examples:
          - {timber_system: cross_laminated, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.15.13"
    amendment: 4
    change:
      en: The main anchors reached one or two logs above the extra ones; now they pass through at least three bottom logs.
      ru: Основные анкеры заводились на один-два венца выше дополнительных; теперь они проходят не менее трёх нижних венцов.
    replace:
      log-anchor-reach:
        title: {en: The main anchors pass through enough logs, ru: Основные анкеры проходят достаточное число венцов}
        require: log_anchor_courses >= 3
        defect: {en: "The main anchors pass through too few courses[: {actual} against a minimum of {limit}]", ru: "Основные анкеры сруба проходят через недостаточное число венцов[: {actual} при норме не менее {limit}]"}
        remedy: {en: Lengthen the main anchors, ru: Удлинить основные анкеры}
        interpretation: ~
        examples:
          - {log_anchor_courses: 3, expect: pass}
          - {log_anchor_courses: 2, expect: violation}
  - clause: "6.15.15"
    amendment: 4
    title: {en: Junctions of squared logs, ru: Сопряжения стен из бруса}
    when: &squared timber_system == squared_log
    given: &of_squared {timber_system: squared_log, log_corner: projecting}
    rules:
      - id: squared-log-corners
        title: {en: Squared logs meet in locked joints with projecting ends, ru: Стены из бруса сопряжены замками с остатком}
        for: compartment
        require: log_corner == projecting
        defect: {en: The squared-log walls are not joined by notches with projecting ends, ru: Стены из бруса сопряжены без замков с остатком}
        remedy: {en: Use interlocking notches with projecting ends, ru: Принять замковые соединения с остатком}
        interpretation:
          en: Clause 6.15.11 still allows other corners, and asks for 250 mm of projection at 8 and 9. Walls of squared logs are held to both clauses.
          ru: Пункт 6.15.11 по-прежнему допускает иные углы и требует остатка 250 мм при 8 и 9 баллах. К стенам из бруса применены оба пункта.
        examples:
          - {expect: pass}
          - {log_corner: steel_angles, expect: violation}
          - {timber_system: log, expect: not_applicable}
      - id: squared-log-ends-shear
        title: {en: The projecting ends resist splitting, ru: Остаток воспринимает скалывание}
        for: compartment
        when: log_corner == projecting and log_corner_projection >= 150 mm
        review:
          en: Are the projecting ends long enough, by calculation, for the shear along the grain, and are any tie rods sized by calculation?
          ru: Достаточна ли по расчёту длина остатка для скалывания вдоль волокон, и назначен ли по расчёту диаметр тяжей, если они есть?
        defect: {en: The projecting ends or the tie rods are not calculated, ru: Длина остатка или диаметр тяжей не подтверждены расчётом}
        remedy: {en: Submit a shear check of the wall junctions, ru: Представить расчёт сопряжений стен на скалывание}
        examples:
          - {log_corner_projection: 150 mm, expect: review}
          - {log_corner_projection: 149 mm, expect: not_applicable}
      - id: squared-log-corner-rods
        title: {en: Corners with short ends have tie rods, ru: В углах с коротким остатком стоят тяжи}
        for: compartment
        when: log_corner != projecting or log_corner_projection < 250 mm
        require: log_rods_at_junctions
        defect: {en: Junctions with short or no projecting ends have no tie rods, ru: В сопряжениях стен без остатка или с коротким остатком нет тяжей}
        remedy: {en: "Fit steel tie rods, or lengthen the ends", ru: Установить стальные тяжи или увеличить длину остатка}
        given: {log_corner_projection: 249 mm}
        examples:
          - {log_rods_at_junctions: true, expect: pass}
          - {log_rods_at_junctions: false, expect: violation}
          - {log_corner: butt, log_corner_projection: ~, log_rods_at_junctions: false, expect: violation}
          - {log_corner_projection: 250 mm, expect: not_applicable}
      - id: log-rod-diameter
        title: {en: Tie rods are thick enough, ru: Тяжи достаточного диаметра}
        for: compartment
        when: stated(log_rod_diameter) or log_rods_at_junctions or log_rods_at_openings
        require: log_rod_diameter >= 10 mm
        defect: {en: "The tie rods are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр тяжей {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр тяжей[ до {limit}]"}
        examples:
          - {log_rod_diameter: 10 mm, expect: pass}
          - {log_rod_diameter: 9.9 mm, expect: violation}
          - {log_rods_at_junctions: false, log_rods_at_openings: false, expect: not_applicable}
  - clause: "6.15.16"
    amendment: 4
    title: {en: Very short ends, ru: Очень короткий остаток}
    when: *squared
    given: *of_squared
    rules:
      - id: log-rods-take-shear
        title: {en: "With very short ends, the tie rods take all the shear", ru: При очень коротком остатке скалывание воспринимают только тяжи}
        for: compartment
        when: log_corner != projecting or log_corner_projection < 150 mm
        require: log_rods_at_junctions and log_rods_take_all_shear
        defect: {en: "At junctions with very short or no projecting ends, tie rods do not take all the shear", ru: В сопряжениях без остатка или с очень коротким остатком скалывающие усилия не переданы полностью на тяжи}
        remedy: {en: "Fit rods designed for the whole force, or lengthen the ends", ru: "Установить тяжи, рассчитанные на всё усилие, или увеличить длину остатка"}
        given: {log_corner_projection: 149 mm, log_rods_at_junctions: true}
        examples:
          - {log_rods_take_all_shear: true, expect: pass}
          - {log_rods_take_all_shear: false, expect: violation}
          - {log_rods_at_junctions: false, expect: violation}
          - {log_corner_projection: 150 mm, expect: not_applicable}
  - clause: "6.15.17"
    amendment: 4
    title: {en: Tie rods at openings, ru: Тяжи у проёмов}
    when: *squared
    given: *of_squared
    rules:
      - id: log-rods-at-openings
        title: {en: Tie rods join the squared logs beside openings, ru: Брусья у проёмов стянуты тяжами}
        for: compartment
        require: log_rods_at_openings
        defect: {en: The squared logs beside openings have no tie rods, ru: Брусья у проёмов не стянуты тяжами}
        remedy: {en: Fit steel rods at the sides of the openings, ru: Установить стальные тяжи по сторонам проёмов}
        examples:
          - {log_rods_at_openings: true, expect: pass}
          - {log_rods_at_openings: false, expect: violation}
  - clause: "6.15.21"
    amendment: 4
    title: {en: Steel of the fasteners, ru: Сталь креплений}
    rules:
      - id: timber-fasteners-ductile
        title: {en: Fasteners are of ductile steel, ru: Крепления выполнены из пластичной стали}
        for: compartment
        require: timber_fasteners_ductile
        defect: {en: The fasteners of the timber structure are not of ductile steel, ru: Крепления деревянных конструкций выполнены не из пластичной стали}
        remedy: {en: Specify fasteners of ductile steel, ru: Принять крепёжные элементы из пластичной стали}
        examples:
          - {timber_fasteners_ductile: true, expect: pass}
          - {timber_fasteners_ductile: false, expect: violation}
  - clause: "6.15.22"
    amendment: 4
    title: {en: Anchoring to the foundation, ru: Крепление к фундаменту}
    rules:
      - id: timber-anchored-both-ways
        title: {en: The structure is anchored against uplift and shear, ru: Конструкции закреплены от отрыва и сдвига}
        for: compartment
        when: timber_system in [cross_laminated, framed, post_and_truss]
        require: anchored_against_uplift_and_shear and not (stated(timber_anchored) and not timber_anchored)
        defect: {en: The timber structure is not anchored against uplift and sliding, ru: Деревянные конструкции не закреплены от отрыва и сдвига}
        remedy: {en: "Provide hold-downs and shear fixings, at the foundation too", ru: "Предусмотреть анкеры против отрыва и связи против сдвига, в том числе в креплении к фундаменту"}
        interpretation:
          en: The sentence starts with frames and ends with cross-laminated walls. It is applied to both.
          ru: Фраза начинается с каркаса, а кончается стенами из ДПК. Она применена к тем и другим.
        given: {timber_system: cross_laminated}
        examples:
          - {anchored_against_uplift_and_shear: true, expect: pass}
          - {anchored_against_uplift_and_shear: false, expect: violation}
          - {timber_anchored: false, expect: violation}
          - {timber_system: log, expect: not_applicable}
