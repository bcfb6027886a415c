when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.1"
    amendment: 2
    change:
      en: The factor for responsibility of ГОСТ 27751 now enters the calculation.
      ru: В расчёт введён коэффициент надёжности по ответственности по ГОСТ 27751.
    rules:
      - id: responsibility-factor
        title: {en: The calculation allows for the level of responsibility, ru: В расчёте учтён уровень ответственности}
        for: building
        review:
          en: Are the class, the level of responsibility and its factor taken from table 2 of ГОСТ 27751-2014, with a factor of one for serviceability? The loads that seismonorm shows do not include it.
          ru: Приняты ли класс, уровень ответственности и коэффициент надёжности по таблице 2 ГОСТ 27751-2014, а для второй группы предельных состояний — равным единице? В нагрузки, которые показывает seismonorm, он не входит.
        defect: {en: The analysis does not allow properly for the level of responsibility, ru: В расчёте неверно учтён уровень ответственности здания}
        remedy: {en: "Take the class, level and reliability factor from GOST 27751", ru: "Принять класс, уровень ответственности и коэффициент надёжности по ГОСТ 27751"}
        examples:
          - {expect: review}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "5.2.1"
    amendment: 2
    change:
      en: Buildings that are only in row 2г of table 4.2, such as schools, need no calculation for the control earthquake.
      ru: Зданиям, входящим только в позицию 2г таблицы 4.2, например школам, расчёт на контрольное землетрясение не нужен.
    rules:
      - id: needs-control-earthquake
        title: {en: needs a calculation for the control earthquake, ru: требуется расчёт на контрольное землетрясение}
        for: building
        derive: needs_control_earthquake
        let:
          only_for_its_people: >-
            use in [school, kindergarten, care_home, dormitory, hospital]
            and not (use == hospital and not (stated(needed_after_earthquake) and not needed_after_earthquake))
            and not (use == hospital and stated(major_facility) and major_facility)
            and not (raised_responsibility or needed_after_earthquake or unique_or_hazardous) and facility_type == other
            and not (stated(design_consequence_class) and design_consequence_class == CC3)
            and not any(c.height > 75 m for c in listed(compartments))
            and not (stated(roof_span) and roof_span > 60 m)
            and not any(stated(c.frame_span) and c.frame_span > 60 m for c in listed(compartments))
        value: purpose_class == 1 or (min(purpose_class, least_purpose_class) <= 2 and not only_for_its_people)
        interpretation:
          en: A building of row 2г that also falls under another item of row 2 keeps the calculation. A hospital is taken to fall under 2б unless the file says that it is not needed after an earthquake.
          ru: Если здание позиции 2г подпадает и под другое перечисление позиции 2, расчёт нужен. Больница отнесена к 2б, пока не указано, что она не должна работать после землетрясения.
        given: {purpose_class: 2, use: school}
        examples:
          - {expect: false}
          - {use: assembly, expect: true}
          - {use: hospital, expect: true}
          - {use: hospital, needed_after_earthquake: false, expect: false}
          - {raised_responsibility: true, expect: true}
          - {design_consequence_class: CC3, expect: true}
          - {compartments: [{height: 75 m}], expect: false}
          - {compartments: [{height: 75.1 m}], expect: true}
          - {use: hospital, needed_after_earthquake: false, major_facility: true, expect: true}
          - {facility_type: national_collection, expect: true}
          - {purpose_class: ~, raised_responsibility: true, expect: true}
          - {compartments: [{height: 9 m, frame_span: 60 m}], expect: false}
          - {compartments: [{height: 9 m, frame_span: 60.1 m}], expect: true}
          - {roof_span: 60 m, expect: false}
          - {roof_span: 60.1 m, expect: true}
          - {purpose_class: 1, expect: true}
          - {purpose_class: 3, use: office, expect: false}
    replace:
      control-earthquake: &control
        when: needs_control_earthquake
        examples:
          - {purpose_class: 1, expect: review}
          - {purpose_class: 2, use: assembly, expect: review}
          - {purpose_class: 2, use: school, expect: not_applicable}
          - {purpose_class: 3, expect: not_applicable}
  - clause: "5.2.2"
    amendment: 2
    change:
      en: The text is the same, but follows the narrower 5.2.1.
      ru: Текст прежний, но круг зданий сужен вслед за 5.2.1.
    replace:
      control-earthquake-method: *control
  - clause: "5.5"
    amendment: 4
    change:
      en: Table 5.2 splits timber, which had 0.15 throughout, and adds cold-formed steel. A structure that cannot yield takes K1 of one.
      ru: В таблице 5.2 деревянные здания, имевшие единое значение 0,15, разделены по типам и добавлены ЛСТК. Для конструкций, не способных к неупругим деформациям, K1 равен единице.
    replace_tables:
      limited_damage_factor:
        rows:
          timber: timber_damage_factor
          steel_frame: if of_cold_formed_steel then cold_formed_damage_factor else steel_frame_damage_factor
    tables:
      timber_damage_factor:
        cite: table 5.2, row 2
        by: [compartment.timber_system]
        rows:
          cross_laminated: 0.35
          "log, squared_log": if compartment.log_rods_at_junctions then 0.15 else 0.25
          "framed, post_and_truss": if compartment.timber_material == solid then 0.15 else glued_frame_damage_factor
          "panel, other": 0.15
        interpretation:
          en: Log walls count as strengthened when tie rods stand at their corners and junctions. Laminated veneer counts as glued timber, as in 6.15.1а.
          ru: Стены из бруса и брёвен считаются усиленными, если тяжи стоят в углах и пересечениях. LVL отнесён к клееной древесине, как в 6.15.1а.
      glued_frame_damage_factor:
        cite: table 5.2, row 2
        by: [frame_system]
        rows: {"moment, moment_with_infill, flat_slab": 0.4, "dual, braced, flat_slab_braced": 0.35}
      cold_formed_damage_factor:
        cite: table 5.2, row 2
        by: [stud_wall_bracing]
        rows:
          straps: 0.5
          cement_board: 0.4
          osb: if sheathing_screw_spacing <= 150 mm then 0.35 else if sheathing_screw_spacing <= 300 mm then 0.5 else not_stated
          other: not_stated
        interpretation:
          en: A screw spacing between the two in the table takes the greater factor. For a wall that the table does not have, the user states K1.
          ru: При шаге винтов между табличными принят больший коэффициент. Для стен, которых в таблице нет, K1 задаёт пользователь.
    rules:
      - id: damage-factor-without-yield
        title: {en: damage factor K1, ru: коэффициент допускаемых повреждений K1}
        cite: table 5.2, row 1
        topic: seismic-load
        for: compartment
        when: building.cannot_yield or (of_volumetric_blocks and any(s.needs_full_isolation for s in listed(compartment.isolation_systems)))
        derive: damage_factor
        overrides: damage-factor
        value: 1
        given: {structure: masonry}
        examples:
          - {building.cannot_yield: true, expect: 1.00}
          - {of_volumetric_blocks: true, isolation_systems: [{needs_full_isolation: true}], expect: 1.00}
          - {building.cannot_yield: false, expect: 0.40}
    replace:
      damage-factor:
        more_examples:
          - {structure: timber, expect: unknown}
          - {structure: timber, timber_system: panel, expect: 0.150}
          - {structure: timber, timber_system: cross_laminated, expect: 0.350}
          - {structure: timber, timber_system: log, log_rods_at_junctions: false, expect: 0.250}
          - {structure: timber, timber_system: squared_log, log_rods_at_junctions: true, expect: 0.150}
          - {structure: timber, timber_system: framed, timber_material: solid, expect: 0.150}
          - {structure: timber, timber_system: post_and_truss, timber_material: glulam, frame_system: moment, expect: 0.400}
          - {structure: timber, timber_system: post_and_truss, timber_material: lvl, frame_system: braced, expect: 0.350}
          - {structure: steel_frame, stud_wall_bracing: straps, expect: 0.500}
          - {structure: steel_frame, stud_wall_bracing: cement_board, expect: 0.400}
          - {structure: steel_frame, stud_wall_bracing: osb, sheathing_screw_spacing: 150 mm, expect: 0.350}
          - {structure: steel_frame, stud_wall_bracing: osb, sheathing_screw_spacing: 151 mm, expect: 0.500}
          - {structure: steel_frame, stud_wall_bracing: osb, sheathing_screw_spacing: 300 mm, expect: 0.500}
          - {structure: steel_frame, stud_wall_bracing: osb, sheathing_screw_spacing: 301 mm, expect: unknown}
          - {structure: steel_frame, stud_wall_bracing: other, expect: unknown}
  - clause: "5.13"
    amendment: 2
    change:
      en: Façade systems and glazing are now referred to 6.20.
      ru: Для навесных фасадов и светопрозрачных конструкций добавлена отсылка к 6.20.
  - clause: "5.16"
    amendment: 2
    change: {en: Only the wording changes., ru: Изменена только формулировка.}
  - clause: "5.18"
    amendment: 2
    change:
      en: The ultimate limit states are no longer checked "as a rule" but always, and serviceability must be checked where it was only allowed.
      ru: Расчёт по первой группе выполняют всегда, а не «как правило»; расчёт по второй группе из допускаемого стал обязательным в названных случаях.
    rules:
      - id: limit-states
        title: {en: The right limit states are checked, ru: Проверены нужные предельные состояния}
        for: building
        review:
          en: Is the seismic calculation made for the ultimate limit states, and also for serviceability where isolation (6.17) or the process calls for it?
          ru: Выполнен ли расчёт на сейсмическое воздействие по первой группе предельных состояний, а при сейсмоизоляции (6.17) или по технологическим требованиям — и по второй?
        defect: {en: The seismic analysis does not cover all the required limit states, ru: Сейсмический расчёт выполнен не по всем требуемым предельным состояниям}
        remedy: {en: "Check the ultimate ones and, with isolation or where the process needs it, serviceability too", ru: "Выполнить расчёт по первой группе, а при сейсмоизоляции или технологических требованиях — и по второй"}
