when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.17.23"
    title: {en: Flexible services, ru: Податливость коммуникаций}
    rules:
      - id: isolation-services-flexible
        title: {en: Pipes and cables do not restrain the layer, ru: Коммуникации не мешают перемещениям слоя}
        for: isolation_system
        require: services_flexible
        defect: {en: The services hinder the movement of the isolation layer, ru: Коммуникации препятствуют перемещениям изолирующего слоя}
        remedy: {en: Provide flexible links and expansion joints, ru: Предусмотреть гибкие вставки и компенсаторы}
        examples:
          - {services_flexible: true, expect: pass}
          - {services_flexible: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.17.24"
    title: {en: Fire resistance, ru: Огнестойкость}
    rules:
      - id: isolation-fire-resistance
        title: {en: The system resists fire as the fire codes ask, ru: Огнестойкость системы отвечает противопожарным нормам}
        for: isolation_system
        require: fire_resistance >= required_fire_resistance
        defect: {en: "The fire resistance of the isolation system is too low[: {actual} against a minimum of {limit}]", ru: "Предел огнестойкости системы сейсмоизоляции {actual} ниже требуемого {limit}"}
        remedy: {en: "Add protection that raises it[ to {limit}]", ru: "Предусмотреть огнезащиту, повышающую предел огнестойкости[ до {limit}]"}
        given: {required_fire_resistance: 120 min}
        examples:
          - {fire_resistance: 120 min, expect: pass}
          - {fire_resistance: 119 min, expect: violation}
  - clause: "6.17.25"
    title: {en: Monitoring, ru: Мониторинг}
    rules:
      - id: isolation-manual
        title: {en: A monitoring manual is kept, ru: Есть инструкция по мониторингу и эксплуатации}
        for: isolation_system
        require: monitoring_manual
        defect: {en: There is no manual for monitoring and operating the isolation system, ru: Нет инструкции по мониторингу и эксплуатации системы сейсмоизоляции}
        remedy: {en: "Write one, to be kept by the operator", ru: Разработать инструкцию и предусмотреть её хранение у эксплуатирующей организации}
        examples:
          - {monitoring_manual: true, expect: pass}
          - {monitoring_manual: false, expect: violation}
  - clause: "6.17.26"
    title: {en: Level of the layer, ru: Уровень слоя}
    rules:
      - id: isolation-level
        title: {en: The layer lies on the foundation, ru: Слой расположен над фундаментом}
        for: isolation_system
        require: at_foundation_level
        defect: {en: The isolation layer is not between the foundation and the superstructure, ru: Изолирующий слой расположен не между фундаментом и надземной частью}
        remedy: {en: "Place it on the foundation, or justify the higher level", ru: Разместить слой над фундаментом либо обосновать его размещение выше}
        force: as_a_rule
        unless:
          - if: upper_level_justified
            title: {en: a higher level is justified, ru: размещение выше обосновано}
        examples:
          - {at_foundation_level: true, expect: pass}
          - {at_foundation_level: false, expect: advisory}
          - {at_foundation_level: false, upper_level_justified: true, expect: pass}
  - clause: "6.17.27"
    title: {en: Beams over the isolators, ru: Балки над изоляторами}
    rules:
      - id: isolation-beam-grid
        title: {en: A rigid grid of beams lies over the isolators, ru: Над изоляторами есть жёсткая система балок}
        for: isolation_system
        require: rigid_beam_grid
        defect: {en: There is no rigid grid of beams over the isolators, ru: Над изоляторами нет жёсткой системы балок}
        remedy: {en: "Provide one, tied to the building", ru: "Предусмотреть жёсткую систему балок, связанную с конструкциями здания"}
        examples:
          - {rigid_beam_grid: true, expect: pass}
          - {rigid_beam_grid: false, expect: violation}
      - id: isolation-beams-free-of-torsion
        title: {en: Those beams carry no torsion, ru: Эти балки не работают на кручение}
        for: isolation_system
        require: not beam_grid_in_torsion
        defect: {en: The beams over the isolators are in torsion, ru: Балки над изоляторами работают на кручение}
        remedy: {en: Rearrange the beams or the isolators to remove it, ru: "Изменить схему балок или положение изоляторов, исключив кручение"}
        examples:
          - {beam_grid_in_torsion: false, expect: pass}
          - {beam_grid_in_torsion: true, expect: violation}
  - clause: "6.17.28"
    title: {en: Kinds of device, ru: Виды устройств}
    informative:
      en: Isolators, dampers, wind restraints and displacement limiters may be used alone or together.
      ru: Изоляторы, демпферы, ветровые связи и ограничители перемещений применяются по отдельности или вместе.
  - clause: "6.17.29"
    title: {en: Placing the isolators, ru: Расстановка изоляторов}
    rules:
      - id: isolators-even
        title: {en: The isolators are spread evenly, ru: Изоляторы расставлены равномерно}
        for: isolation_system
        require: isolators_even
        defect: {en: The isolators are placed unevenly, ru: Изоляторы расставлены неравномерно}
        remedy: {en: Place them to suit the plan and the vertical loads, ru: Расставить изоляторы с учётом формы плана и распределения вертикальных нагрузок}
        examples:
          - {isolators_even: true, expect: pass}
          - {isolators_even: false, expect: violation}
      - id: isolator-spacing
        title: {en: Isolators under bearing walls are close enough, ru: Шаг изоляторов под несущими стенами допустим}
        for: isolation_system
        when: under_bearing_walls
        require: isolator_spacing <= 3 m
        defect: {en: "The isolators under bearing walls are too far apart[: {actual} against a recommended maximum of {limit}]", ru: "Шаг изоляторов под несущими стенами {actual} больше рекомендуемого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}], or justify the departure", ru: "Уменьшить шаг изоляторов[ до {limit}] либо обосновать отступление"}
        force: as_a_rule
        given: {under_bearing_walls: true}
        examples:
          - {isolator_spacing: 3 m, expect: pass}
          - {isolator_spacing: 3.1 m, expect: advisory}
          - {under_bearing_walls: false, expect: not_applicable}
      - id: isolators-one-level
        title: {en: The isolators stand at one level, ru: Изоляторы стоят в одном уровне}
        for: isolation_system
        require: isolators_at_one_level
        defect: {en: The isolators stand at different levels, ru: Изоляторы расположены в разных уровнях}
        remedy: {en: "Put them at one level, or justify the departure", ru: Разместить изоляторы в одном уровне либо обосновать отступление}
        force: recommended
        examples:
          - {isolators_at_one_level: true, expect: pass}
          - {isolators_at_one_level: false, expect: advisory}
  - clause: "6.17.30"
    title: {en: Least gap, ru: Наименьший зазор}
    rules:
      - id: isolation-clearance
        title: {en: The gap round the building takes its largest movement, ru: Зазор вокруг здания не меньше его наибольшего перемещения}
        for: isolation_system
        require: clearance >= largest_displacement
        defect: {en: "The clearance round the isolated structure is less than its largest displacement[: {actual} against {limit}]", ru: "Зазор вокруг изолированной части меньше её наибольшего перемещения[: {actual} против {limit}]"}
        remedy: {en: "Widen it[ to {limit}]", ru: "Увеличить зазор[ до {limit}]"}
        given: {largest_displacement: 300 mm}
        examples:
          - {clearance: 300 mm, expect: pass}
          - {clearance: 299 mm, expect: violation}
  - clause: "6.17.31"
    title: {en: Isolators on one support, ru: Изоляторы на одной опоре}
    rules:
      - id: grouped-isolator-gap
        title: {en: Isolators on one support can be fitted and replaced, ru: Изоляторы одной опоры можно установить и заменить}
        for: isolation_system
        when: grouped_isolators
        require: grouped_isolator_gap >= isolator_working_gap
        defect: {en: "The isolators on one support are too close to be fitted and replaced[: {actual} against a minimum of {limit}]", ru: "Расстояние между изоляторами одной опоры меньше необходимого для их установки и замены[: {actual} против {limit}]"}
        remedy: {en: "Increase the gap[ to {limit}]", ru: "Увеличить расстояние[ до {limit}]"}
        given: {grouped_isolators: true, isolator_working_gap: 300 mm}
        examples:
          - {grouped_isolator_gap: 300 mm, expect: pass}
          - {grouped_isolator_gap: 299 mm, expect: violation}
          - {grouped_isolators: false, expect: not_applicable}
  - clause: "6.17.32"
    title: {en: Wind restraints, ru: Ветровые связи}
    rules:
      - id: wind-restraints-even
        title: {en: Wind restraints stand evenly round the perimeter, ru: Ветровые связи стоят по периметру равномерно}
        for: isolation_system
        when: wind_restraints
        require: wind_restraints_even
        defect: {en: The wind restraints are placed unevenly, ru: Устройства сопротивления ветру расставлены неравномерно}
        remedy: {en: Place them evenly and symmetrically round the perimeter, ru: Разместить их по периметру здания симметрично и равномерно}
        given: {wind_restraints: true}
        examples:
          - {wind_restraints_even: true, expect: pass}
          - {wind_restraints_even: false, expect: violation}
          - {wind_restraints: false, expect: not_applicable}
  - clause: "6.17.33"
    title: {en: Connections of devices, ru: Соединения устройств}
    rules:
      - id: isolator-connections
        title: {en: The connections resist their design forces, ru: Крепления воспринимают расчётные усилия}
        for: isolator
        require: connection_force <= connection_capacity
        defect: {en: "The force in the isolator's fixings exceeds their capacity[: {actual} against {limit}]", ru: "Усилие в креплениях изолятора превышает их несущую способность[: {actual} против {limit}]"}
        remedy: {en: Strengthen the fixings, ru: Усилить крепления изолятора}
        given: {connection_capacity: 500 kN}
        examples:
          - {connection_force: 500 kN, expect: pass}
          - {connection_force: 501 kN, expect: violation}
  - clause: "6.17.34"
    title: {en: Access, ru: Доступ}
    rules:
      - id: isolation-access
        title: {en: Every device can be reached, ru: Ко всем устройствам есть доступ}
        for: isolation_system
        require: accessible
        defect: {en: Some isolation devices cannot be reached, ru: Не ко всем устройствам сейсмоизоляции есть доступ}
        remedy: {en: Provide access and room to inspect and replace each one, ru: Предусмотреть проходы и место для осмотра и замены каждого устройства}
        examples:
          - {accessible: true, expect: pass}
          - {accessible: false, expect: violation}
