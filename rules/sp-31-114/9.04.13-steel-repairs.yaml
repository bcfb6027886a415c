clauses:
  - clause: "9.4.13"
    title: {en: Relieving members, ru: Разгружающие элементы}
    rules:
      - id: steel-repair-tube-temperature
        title:
          en: "Temperature of the outer tube when welded: 400 to 500 °C"
          ru: "Температура наружной трубы при сварке: от 400 до 500 °C"
        for: steel_repair
        when: method == prestressed_prop
        require: 400 degC <= tube_temperature <= 500 degC
        given: {method: prestressed_prop}
        examples:
          - {tube_temperature: 400 degC, expect: pass}
          - {tube_temperature: 399 degC, expect: violation}
          - {tube_temperature: 500 degC, expect: pass}
          - {tube_temperature: 501 degC, expect: violation}
          - {method: relief, expect: not_applicable}
      - id: steel-repair-safeguarded
        title: {en: Safety measures cover the transfer of load, ru: Передача нагрузки выполняется со страховкой}
        for: steel_repair
        when: (site.covers_construction or stated(safeguarded)) and method in [relief, prestressed_prop]
        require: safeguarded
        given: {site.covers_construction: true, method: relief}
        examples:
          - {safeguarded: true, expect: pass}
          - {safeguarded: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {method: section, expect: not_applicable}
  - clause: "9.4.14"
    title: {en: Added bracing, ru: Дополнительные связи}
    informative:
      en: Bracing, ribs and struts stiffen plane structures and join them into one spatial system.
      ru: Связи, рёбра и распорки повышают жёсткость плоских конструкций и объединяют их в пространственную систему.
  - clause: "9.4.15"
    title: {en: Stronger connections, ru: Усиление соединений}
    informative:
      en: Connections are strengthened by welding or, often better, with high-strength bolts.
      ru: Соединения усиливают сваркой или, что часто лучше, высокопрочными болтами.
  - clause: "9.4.16"
    title: {en: Larger sections, ru: Увеличение сечений}
    when: method == section
    given: {method: section}
    rules:
      - id: steel-repair-keeps-centring
        title: {en: The added steel keeps the member centred, ru: Усиление не нарушает центровку}
        for: steel_repair
        require: keeps_centring
        examples:
          - {keeps_centring: true, expect: pass}
          - {keeps_centring: false, expect: violation}
      - id: steel-repair-reaches-joints
        title: {en: The added steel runs to the joints, ru: Усиление доведено до узлов}
        for: steel_repair
        when: action == tension
        require: reaches_joints
        given: {action: tension}
        examples:
          - {reaches_joints: true, expect: pass}
          - {reaches_joints: false, expect: violation}
          - {action: bending, expect: not_applicable}
      - id: steel-repair-covers-peak-moment
        title: {en: The added steel spans the zone of greatest moment, ru: Усиление перекрывает зону наибольших моментов}
        for: steel_repair
        when: action == bending
        require: covers_peak_moment
        given: {action: bending}
        examples:
          - {covers_peak_moment: true, expect: pass}
          - {covers_peak_moment: false, expect: violation}
          - {action: tension, expect: not_applicable}
      - id: steel-repair-tension-side-welded-first
        title: {en: Welding starts on the tension side, ru: Сварка начинается с растянутой зоны}
        for: steel_repair
        when: (site.covers_construction or stated(tension_side_welded_first)) and action == bending and fastening != bolted
        require: tension_side_welded_first
        given: {site.covers_construction: true, action: bending, fastening: welded}
        examples:
          - {tension_side_welded_first: true, expect: pass}
          - {tension_side_welded_first: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {action: tension, expect: not_applicable}
          - {fastening: bolted, expect: not_applicable}
      - id: steel-repair-reduces-eccentricity
        title: {en: The added steel reduces the eccentricity, ru: Усиление уменьшает эксцентриситет}
        for: steel_repair
        when: action == eccentric_compression
        require: reduces_eccentricity
        given: {action: eccentric_compression}
        examples:
          - {reduces_eccentricity: true, expect: pass}
          - {reduces_eccentricity: false, expect: violation}
          - {action: compression, expect: not_applicable}
      - id: steel-section-buildable
        title: {en: The enlargement is easy to build, ru: Усиление сечения технологично}
        for: steel_repair
        review:
          en: Is the chosen detail convenient to fit and to weld?
          ru: Удобен ли выбранный вариант для монтажа и сварки?
  - clause: "9.4.17"
    title: {en: A changed scheme, ru: Изменение конструктивной схемы}
    rules:
      - id: steel-repair-reanalysed
        title: {en: The structure is analysed in its new scheme, ru: Конструкция рассчитана по новой схеме}
        for: steel_repair
        when: method == new_scheme
        require: reanalysed
        given: {method: new_scheme}
        examples:
          - {reanalysed: true, expect: pass}
          - {reanalysed: false, expect: violation}
          - {method: section, expect: not_applicable}
  - clause: "9.4.18"
    title: {en: Design and execution of steel repairs, ru: Проект и производство работ}
    rules:
      - id: steel-repair-specialist-design
        title:
          en: A steelwork specialist firm made the design
          ru: Проект выполнен организацией, специализированной по металлоконструкциям
        for: steel_repair
        require: specialist_design
        examples:
          - {specialist_design: true, expect: pass}
          - {specialist_design: false, expect: violation}
      - id: steel-repair-has-method-statement
        title: {en: The design says how the work is done, ru: Проект содержит технологию работ}
        for: steel_repair
        require: has_method_statement
        examples:
          - {has_method_statement: true, expect: pass}
          - {has_method_statement: false, expect: violation}
      - id: steel-repair-has-defect-schedule
        title:
          en: The design rests on a measured survey with a schedule of defects
          ru: Проект основан на обмерах и дефектной ведомости
        for: steel_repair
        require: has_defect_schedule
        examples:
          - {has_defect_schedule: true, expect: pass}
          - {has_defect_schedule: false, expect: violation}
      - id: steel-repair-records-studied
        title: {en: The drawings and service records were studied first, ru: Сначала изучены проект и материалы эксплуатации}
        for: steel_repair
        require: records_studied
        examples:
          - {records_studied: true, expect: pass}
          - {records_studied: false, expect: violation}
      - id: steel-repair-welds-examined
        title: {en: The old welds were examined with a lens and gauged, ru: Старые швы осмотрены с лупой и измерены шаблоном}
        for: steel_repair
        when: existing_welds
        require: welds_examined
        given: {existing_welds: true}
        examples:
          - {welds_examined: true, expect: pass}
          - {welds_examined: false, expect: violation}
          - {existing_welds: false, expect: not_applicable}
      - id: steel-repair-cleaned-width
        title:
          en: "Strip cleaned to bright metal beside the welds: at least 20 mm"
          ru: "Зона у швов, зачищенная до блеска: не менее 20 мм"
        for: steel_repair
        when: existing_welds
        require: cleaned_width >= 20 mm
        interpretation:
          en: A strip of up to 20 mm is named; the whole 20 mm is required.
          ru: Названа зона шириной до 20 мм; требуются все 20 мм.
        given: {existing_welds: true}
        examples:
          - {cleaned_width: 20 mm, expect: pass}
          - {cleaned_width: 19.9 mm, expect: violation}
          - {existing_welds: false, expect: not_applicable}
      - id: steel-repair-live-load-removed
        title: {en: No live load acts during the work, ru: Временные нагрузки на время работ сняты}
        for: steel_repair
        when: site.covers_construction or stated(live_load_removed)
        require: live_load_removed
        given: {site.covers_construction: true}
        examples:
          - {live_load_removed: true, expect: pass}
          - {live_load_removed: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: steel-repair-work-temperature
        title:
          en: "Lowest air temperature during the work: at least -15 °C"
          ru: "Температура воздуха при работах: не ниже -15 °C"
        for: steel_repair
        when: site.covers_construction or stated(work_temperature)
        require: work_temperature >= -15 degC
        given: {site.covers_construction: true}
        examples:
          - {work_temperature: -15 degC, expect: pass}
          - {work_temperature: -15.1 degC, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: rimmed-steel-work-temperature
        title:
          en: "Air temperature for work on rimmed steel: at least -5 °C"
          ru: "Температура воздуха при работах с кипящей сталью: не ниже -5 °C"
        for: steel_repair
        when: (site.covers_construction or stated(work_temperature)) and rimmed_steel
        require: work_temperature >= -5 degC
        given: {site.covers_construction: true, rimmed_steel: true}
        examples:
          - {work_temperature: -5 degC, expect: pass}
          - {work_temperature: -5.01 degC, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {rimmed_steel: false, expect: not_applicable}
      - id: steel-above-brittle-point
        title: {en: Loaded welded steel is above its brittle point, ru: Температура металла под нагрузкой не ниже порога хладноломкости}
        for: steel_repair
        when: (site.covers_construction or stated(metal_temperature)) and existing_welds and under_load
        require: metal_temperature >= brittle_temperature
        given: {site.covers_construction: true, existing_welds: true, under_load: true, brittle_temperature: -10 degC}
        examples:
          - {metal_temperature: -10 degC, expect: pass}
          - {metal_temperature: -11 degC, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {existing_welds: false, expect: not_applicable}
          - {under_load: false, expect: not_applicable}
      - id: weld-build-up-stress
        title: {en: Stress is limited while welds are built up, ru: Напряжение при наплавке ограничено}
        for: steel_repair
        when: >-
          welds_built_up or (not stated(welds_built_up) and stated(weld_flaws_removed)) or (stated(stress) and
          as_stated(welds_built_up))
        require: stress <= 0.8 * design_strength
        given: {welds_built_up: true, design_strength: 240 MPa}
        examples:
          - {stress: 192 MPa, expect: pass}
          - {stress: 193 MPa, expect: violation}
          - {welds_built_up: false, expect: not_applicable}
          - {welds_built_up: ~, stress: 200 MPa, design_strength: 210 MPa, expect: unknown}
      - id: steel-repair-weld-flaws-removed
        title: {en: Flaws are machined off the weld first, ru: Дефекты шва удалены механически}
        for: steel_repair
        when: welds_built_up or (not stated(welds_built_up) and stated(weld_flaws_removed))
        require: weld_flaws_removed
        given: {welds_built_up: true}
        examples:
          - {weld_flaws_removed: true, expect: pass}
          - {weld_flaws_removed: false, expect: violation}
          - {welds_built_up: false, expect: not_applicable}
      - id: no-mixed-fastening
        title: {en: Welds do not share force with bolts or rivets, ru: Усилие не распределяется между сваркой и болтами или заклёпками}
        for: steel_repair
        require: fastening != mixed
        examples:
          - {fastening: welded, expect: pass}
          - {fastening: bolted, expect: pass}
          - {fastening: mixed, expect: violation}
