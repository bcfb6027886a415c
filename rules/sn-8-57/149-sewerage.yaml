when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "149"
    title: {en: Aims of sewerage design, ru: Задачи проектирования канализации}
    rules:
      - id: sewerage-aims
        title: {en: Damage does not cause flooding or pollution, ru: Повреждения не ведут к затоплению и загрязнению}
        for: sewerage
        review:
          en: If pipes or works are damaged, is sewage kept as far as possible from flooding the area and polluting ground and surface water?
          ru: Предотвращены ли, насколько возможно, разлив стоков и загрязнение подземных и открытых вод при повреждении труб и сооружений?
  - clause: "150"
    title: {en: Layout of sewage works, ru: Размещение канализационных сооружений}
    rules:
      - id: sewerage-decentralised
        title: {en: The works are decentralised, ru: Сооружения децентрализованы}
        for: sewerage
        require: decentralised
        force: recommended
        unless:
          - if: decentralising_costly
            title: {en: that would be much harder and dearer, ru: это значительно сложнее и дороже}
        examples:
          - {decentralised: true, expect: pass}
          - {decentralised: false, expect: advisory}
          - {decentralised: false, decentralising_costly: true, expect: pass}
          - {site.seismicity: 6, expect: not_applicable}
      - id: sewage-plant-sectioned
        title: {en: Process units are in sections, ru: Технологические элементы секционированы}
        for: sewage_plant
        when: purpose == treatment
        require: sectioned
        force: recommended
        given: {purpose: treatment}
        examples:
          - {sectioned: true, expect: pass}
          - {sectioned: false, expect: advisory}
          - {purpose: pumping, expect: not_applicable}
  - clause: "151"
    title: {en: Natural treatment, ru: Естественная очистка}
    rules:
      - id: natural-treatment
        title: {en: Natural treatment is used where it suits, ru: В подходящих условиях применена естественная очистка}
        for: sewerage
        when: natural_treatment_feasible
        require: natural_treatment
        force: recommended
        given: {natural_treatment_feasible: true}
        examples:
          - {natural_treatment: true, expect: pass}
          - {natural_treatment: false, expect: advisory}
          - {natural_treatment_feasible: false, expect: not_applicable}
  - clause: "152"
    title: {en: Transfer lines, ru: Перепускные линии}
    rules:
      - id: sewage-transfer-lines
        title: {en: Sewage can be passed round a damaged part, ru: Стоки можно перепустить с повреждённого участка}
        for: sewerage
        when: site.seismicity >= 9
        require: transfer_lines
        force: recommended
        given: {site.seismicity: 9}
        examples:
          - {transfer_lines: true, expect: pass}
          - {transfer_lines: false, expect: advisory}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "153"
    title: {en: Outlets on collectors, ru: Аварийные выпуски коллекторов}
    rules:
      - id: collector-outlets
        title: {en: Collectors have emergency outlets, ru: Коллекторы имеют аварийные выпуски}
        for: sewerage
        require: collector_emergency_outlets
        force: recommended
        examples:
          - {collector_emergency_outlets: true, expect: pass}
          - {collector_emergency_outlets: false, expect: advisory}
  - clause: "154"
    title: {en: Outlets and bypasses at works, ru: Выпуски и обводные линии сооружений}
    rules:
      - id: sewage-plant-bypass
        title: {en: The works have an emergency outlet and a bypass, ru: У сооружения есть аварийный выпуск и обводная линия}
        for: sewage_plant
        require: emergency_outlet and bypass
        examples:
          - {emergency_outlet: true, bypass: true, expect: pass}
          - {emergency_outlet: false, expect: violation}
          - {bypass: false, expect: violation}
  - clause: "155"
    title: {en: Emergency discharges, ru: Аварийные сбросы}
    rules:
      - id: emergency-discharge-treated
        title:
          en: A forbidden raw discharge is treated or pumped on
          ru: Недопустимый сброс обезвреживается или перекачивается
        for: sewerage
        when: not raw_discharge_allowed
        require: emergency_disinfection or mobile_pump
        given: {raw_discharge_allowed: false}
        examples:
          - {emergency_disinfection: true, expect: pass}
          - {mobile_pump: true, expect: pass}
          - {emergency_disinfection: false, mobile_pump: false, expect: violation}
          - {raw_discharge_allowed: true, expect: not_applicable}
  - clause: "156"
    title: {en: Gravity sewers, ru: Самотечные линии}
    when: not pressure_pipeline
    given: {service: sewage}
    rules:
      - id: sewer-material
        title: {en: The sewer is not of plain concrete or brick, ru: Линия не из неармированного бетона и не из кирпича}
        for: pipeline
        when: site.seismicity >= 9
        require: material not in [concrete, brick]
        given: {site.seismicity: 9}
        examples:
          - {material: ceramic, expect: pass}
          - {material: concrete, expect: violation}
          - {material: brick, expect: violation}
          - {pumped: true, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
      - id: sewer-longitudinal-steel
        title:
          en: Concrete sewers have extra longitudinal steel
          ru: Железобетонные и набивные линии имеют усиленную продольную арматуру
        for: pipeline
        when: site.seismicity >= 9 and (material == reinforced_concrete or cast_in_place)
        require: extra_longitudinal_steel
        given: {site.seismicity: 9, material: reinforced_concrete}
        examples:
          - {extra_longitudinal_steel: true, expect: pass}
          - {extra_longitudinal_steel: false, expect: violation}
          - {material: ceramic, expect: not_applicable}
          - {material: concrete, cast_in_place: true, extra_longitudinal_steel: false, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
      - id: sewer-joints
        title: {en: Sewer pipes have flexible joints, ru: Стыки канализационных труб гибкие}
        for: pipeline
        when: material != brick and not cast_in_place
        require: joints in [rubber_sealed, other_flexible]
        given: {material: ceramic}
        examples:
          - {joints: other_flexible, expect: pass}
          - {joints: rubber_sealed, expect: pass}
          - {joints: rigid, expect: violation}
          - {material: brick, expect: not_applicable}
          - {cast_in_place: true, expect: not_applicable}
  - clause: "157"
    title: {en: Depth of sewers, ru: Глубина заложения канализации}
    rules:
      - id: sewer-cover
        title: {en: The sewer lies deep enough, ru: Канализационная труба заложена достаточно глубоко}
        for: pipeline
        when: site.seismicity >= 8 and service == sewage and not in_rock
        require: cover >= 0.7 m
        given: {site.seismicity: 8, service: sewage}
        examples:
          - {cover: 0.7 m, expect: pass}
          - {cover: 0.69 m, expect: violation}
          - {service: storm, expect: not_applicable}
          - {in_rock: true, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "158"
    title: {en: Sewers under pressure, ru: Напорная канализация}
    rules:
      - id: pressure-pipeline
        title: {en: follows the rules for pressure lines, ru: подчиняется правилам для напорных линий}
        for: pipeline
        derive: pressure_pipeline
        value: service == water or pumped
        interpretation:
          en: A pumped sewer is held to clauses 137 to 144 and 146. Clauses 145 and 147 concern the delivery of water.
          ru: К напорной канализации применяются пп. 137–144 и 146. Пункты 145 и 147 относятся к подаче воды.
        examples:
          - {service: water, expect: true}
          - {service: sewage, expect: false}
          - {service: sewage, pumped: true, expect: true}
