when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.17.1"
    title: {en: What an isolation system must do, ru: Требования к системе сейсмоизоляции}
    rules:
      - id: isolation-self-centring
        title: {en: The building returns to its place, ru: Здание возвращается в исходное положение}
        for: isolation_system
        require: self_centring
        defect: {en: The isolation system does not return the building to its place, ru: Система сейсмоизоляции не возвращает здание в исходное положение}
        remedy: {en: Provide devices that give a restoring force, ru: "Предусмотреть устройства, создающие восстанавливающую силу"}
        examples:
          - {self_centring: true, expect: pass}
          - {self_centring: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: isolation-tested
        title: {en: The properties are proved on full-size specimens, ru: Характеристики подтверждены на натурных образцах}
        for: isolation_system
        require: full_scale_tested
        defect: {en: The stiffness and damping of the isolation are not confirmed on full-size specimens, ru: Жёсткость и демпфирование сейсмоизоляции не подтверждены испытаниями натурных образцов}
        remedy: {en: Submit full-scale tests of the devices, ru: Представить результаты натурных испытаний устройств}
        examples:
          - {full_scale_tested: true, expect: pass}
          - {full_scale_tested: false, expect: violation}
      - id: isolated-structure-continuous
        title: {en: The isolated structure is continuous over its height, ru: Изолированная часть непрерывна по высоте}
        for: isolation_system
        require: superstructure_continuous
        defect: {en: The structure above the isolation layer is interrupted in height, ru: Конструктивная система выше изолирующего слоя прерывается по высоте}
        remedy: {en: Make its vertical members continuous, ru: Выполнить вертикальные несущие конструкции непрерывными}
        examples:
          - {superstructure_continuous: true, expect: pass}
          - {superstructure_continuous: false, expect: violation}
      - id: isolation-replaceable
        title: {en: Devices can be replaced and the building re-centred, ru: "Устройства можно заменить, а здание центрировать"}
        for: isolation_system
        require: replaceable
        defect: {en: "The devices cannot be replaced, or the building re-centred", ru: Не обеспечена возможность замены изолирующих устройств и центрирования здания}
        remedy: {en: Provide jacking points and a procedure for replacement, ru: Предусмотреть места установки домкратов и порядок замены устройств}
        examples:
          - {replaceable: true, expect: pass}
          - {replaceable: false, expect: violation}
      - id: isolation-protected
        title: {en: The system is protected from fire and other hazards, ru: Система защищена от пожара и иных воздействий}
        for: isolation_system
        require: fire_protected
        defect: {en: The isolation system is not protected from fire and other design actions, ru: Система сейсмоизоляции не защищена от пожара и других проектных воздействий}
        remedy: {en: Design protection for it, ru: Разработать мероприятия по её защите}
        examples:
          - {fire_protected: true, expect: pass}
          - {fire_protected: false, expect: violation}
      - id: isolation-performance
        title: {en: The system reduces the action and stays stable, ru: Система снижает воздействие и сохраняет свойства}
        for: isolation_system
        review:
          en: Does the design show a reduced action with limited movement, enough vertical capacity and damping, periods clear of the ground motion, little sway in wind, and properties that last through ageing and repeated cycles?
          ru: Показаны ли в проекте снижение воздействия при ограниченных перемещениях, достаточные вертикальная несущая способность и затухание, отстройка периодов, малые перемещения от ветра и стабильность свойств во времени и при повторных циклах?
        defect: {en: The isolation system is not shown to be effective and stable, ru: Не подтверждены эффективность и стабильность свойств системы сейсмоизоляции}
        remedy: {en: "Show by analysis and tests its reduction of the action, capacity, damping, behaviour in wind and durability", ru: "Показать расчётом и испытаниями снижение воздействия, несущую способность, затухание, работу при ветре и долговечность"}
  - clause: "6.17.2"
    title: {en: Types of system, ru: Типы систем}
    informative:
      en: One or more types of passive isolation may be used, including those of appendix В.
      ru: Разрешены пассивные системы одного или нескольких типов, включая устройства из приложения В.
  - clause: "6.17.3"
    title: {en: Reliability factors, ru: Коэффициенты надёжности}
    rules:
      - id: isolator-design-displacement
        title: {en: factored displacement of an isolator, ru: перемещение изолятора с коэффициентом надёжности}
        for: isolator
        derive: isolator_factored_displacement
        unit: mm
        value: 1.2 * seismic_displacement
        examples:
          - {seismic_displacement: 200 mm, expect: 240 mm}
      - id: isolator-design-force
        title: {en: factored vertical force on an isolator, ru: вертикальная сила в изоляторе с коэффициентом надёжности}
        for: isolator
        derive: isolator_factored_force
        unit: kN
        value: 1.1 * vertical_force
        examples:
          - {vertical_force: 2000 kN, expect: 2200 kN}
  - clause: "6.17.4"
    title: {en: Room to move and to maintain, ru: Зазоры для перемещений и обслуживания}
    rules:
      - id: isolation-room
        title:
          en: There is room to move in every direction and to service the devices
          ru: Есть место для перемещений во всех направлениях и для обслуживания
        for: isolation_system
        review:
          en: Do the gaps let the building move in every direction, and leave room to inspect, centre and replace the devices? Their least width is checked under 6.17.30.
          ru: Позволяют ли зазоры зданию смещаться во всех направлениях, а персоналу осматривать, центрировать и заменять устройства? Их ширина проверяется по 6.17.30.
        defect: {en: "There is too little room for the isolated structure to move, or for maintenance", ru: Недостаточно места для перемещений изолированной части или обслуживания устройств}
        remedy: {en: "Widen the gaps, and leave room to inspect, re-centre and replace the devices", ru: "Увеличить зазоры и предусмотреть место для осмотра, центрирования и замены"}
  - clause: "6.17.5"
    title: {en: Fixing of devices, ru: Крепление устройств}
    rules:
      - id: isolator-anchored
        title: {en: An isolator is fixed above and below, ru: Изолятор закреплён сверху и снизу}
        for: isolator
        require: anchored
        defect: {en: The isolator is not fixed both above and below, ru: Изолятор не закреплён к конструкциям сверху и снизу}
        remedy: {en: Detail its fixings to both structures, ru: Разработать узлы крепления изолятора к обеим конструкциям}
        examples:
          - {anchored: true, expect: pass}
          - {anchored: false, expect: violation}
  - clause: "6.17.6"
    title: {en: Foundation codes, ru: Нормы на фундаменты}
    rules:
      - id: isolation-foundation-codes
        title: {en: The foundations meet the foundation codes, ru: Фундаменты отвечают нормам на основания}
        for: isolation_system
        review: {en: Are the foundations designed to СП 22.13330 and СП 24.13330?, ru: Запроектированы ли фундаменты по СП 22.13330 и СП 24.13330?}
        defect: {en: The foundations are not shown to meet the foundation codes, ru: Не подтверждено соответствие фундаментов нормам на основания и фундаменты}
        remedy: {en: Submit their analysis and design to those codes, ru: Представить расчёты и решения фундаментов по этим нормам}
  - clause: "6.17.7"
    title: {en: Foundations under isolators, ru: Фундаменты под изоляторами}
    rules:
      - id: isolation-pads-tied
        title: {en: Pad footings are rigidly tied together, ru: Столбчатые фундаменты соединены жёсткими связями}
        for: isolation_system
        when: on_pad_footings
        require: pads_tied
        defect: {en: The pad footings under the isolators are not tied together, ru: Столбчатые фундаменты под изоляторами не соединены между собой}
        remedy: {en: Join them with rigid ties, ru: Объединить фундаменты жёсткими связями}
        given: {on_pad_footings: true}
        examples:
          - {pads_tied: true, expect: pass}
          - {pads_tied: false, expect: violation}
          - {on_pad_footings: false, expect: not_applicable}
      - id: isolation-one-foundation-type
        title: {en: One type of foundation is used, ru: Применён один тип фундаментов}
        for: isolation_system
        require: foundation_type_count <= 1
        defect: {en: "The isolated building has too many types of foundation[: {actual} against a maximum of {limit}]", ru: "Под сейсмоизолированным зданием применены фундаменты разных типов[: число типов {actual}, допускается {limit}]"}
        remedy: {en: Use one type, ru: Принять фундаменты одного типа}
        examples:
          - {foundation_type_count: 1, expect: pass}
          - {foundation_type_count: 2, expect: violation}
  - clause: "6.17.8"
    title: {en: Stiffness beside the layer, ru: Жёсткость конструкций у слоя}
    rules:
      - id: isolation-stiff-surround
        title: {en: The structure above and below the layer is stiff, ru: Конструкции выше и ниже слоя жёсткие}
        for: isolation_system
        review:
          en: Are the members above and below the layer stiff enough, both ways, to spread point loads and uneven ground motion?
          ru: Достаточно ли жёстки конструкции выше и ниже слоя, чтобы распределить точечные нагрузки и неравномерные колебания грунта?
        defect: {en: The structure above or below the isolation layer is not stiff enough, ru: Конструкции выше или ниже изолирующего слоя недостаточно жёсткие}
        remedy: {en: Stiffen it, ru: Увеличить их жёсткость}
  - clause: "6.17.9"
    title: {en: Overturning and sliding, ru: Опрокидывание и скольжение}
    rules:
      - id: isolation-stability
        title: {en: The isolated part is stable in the control earthquake, ru: Изолированная часть устойчива при КЗ}
        for: isolation_system
        review:
          en: Is the isolated part shown to be safe from overturning and uncontrolled sliding in the control earthquake?
          ru: Показана ли устойчивость изолированной части против опрокидывания и неконтролируемого скольжения при КЗ?
        defect: {en: The isolated structure is not shown to be stable in the control earthquake, ru: Не подтверждена устойчивость изолированной части при контрольном землетрясении}
        remedy: {en: Submit checks for overturning and sliding, ru: Представить проверку на опрокидывание и скольжение}
  - clause: "6.17.10"
    title: {en: Analysis of the foundation, ru: Расчёт фундамента}
    rules:
      - id: isolation-foundation-analysis
        title: {en: Foundation and ground are calculated for the real reactions, ru: Фундамент и основание рассчитаны на фактические реакции}
        for: isolation_system
        review:
          en: Are the foundation and ground calculated for the reactions that the members can really develop, with residual deformations assessed?
          ru: Рассчитаны ли фундамент и основание на реакции по фактическому сопротивлению элементов, с оценкой остаточных деформаций?
        defect: {en: The foundation and ground are not analysed for the real reactions of the isolated structure, ru: Фундамент и основание не рассчитаны на фактические реакции изолированной части}
        remedy: {en: "Submit the analysis, with residual deformations", ru: Представить расчёт с оценкой остаточных деформаций}
  - clause: "6.17.11"
    title: {en: Non-structural members, ru: Ненесущие элементы}
    rules:
      - id: isolation-non-structural
        title: {en: Non-structural members do no harm, ru: Ненесущие элементы безопасны}
        for: isolation_system
        review:
          en: Will the non-structural members neither endanger people nor worsen the response of the structure?
          ru: Исключены ли опасность ненесущих элементов для людей и их вредное влияние на несущие конструкции?
        defect: {en: Non-structural parts endanger people or harm the structure, ru: Ненесущие элементы опасны для людей или ухудшают работу несущих конструкций}
        remedy: {en: Change their construction and fixings, ru: Изменить их конструкцию и крепления}
  - clause: "6.17.12"
    title: {en: Damage factor, ru: Коэффициент допускаемых повреждений}
    rules:
      - id: least-isolated-damage-factor
        title: {en: least K1 of an isolated part, ru: наименьший K1 изолированной части}
        for: building
        derive: least_isolated_damage_factor
        value: if raised_responsibility or purpose_class == 1 then 1 else 0.7
        interpretation:
          en: The reduction is granted to buildings of normal responsibility only. One of raised responsibility takes none, and 4.8 counts row 1 of table 4.2 as raised.
          ru: Снижение разрешено только зданиям нормального уровня ответственности. При повышенном уровне, к которому 4.8 относит позицию 1 таблицы 4.2, оно не применяется.
        examples:
          - {purpose_class: 2, expect: 0.70}
          - {purpose_class: 1, expect: 1.00}
          - {raised_responsibility: true, expect: 1.00}
      - id: isolation-k1
        title: {en: K1 of the isolated part is high enough, ru: K1 изолированной части не занижен}
        for: isolation_system
        require: superstructure_k1 >= least_isolated_damage_factor
        defect: {en: "The factor K1 of the isolated structure is too low[: {actual} against a minimum of {limit}]", ru: "Коэффициент K1 изолированной части занижен[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise K1[ to {limit}] and repeat the analysis", ru: "Повысить K1[ до {limit}] и повторить расчёт"}
        examples:
          - {superstructure_k1: 0.7, building.purpose_class: 3, expect: pass}
          - {superstructure_k1: 0.69, expect: violation}
          - {superstructure_k1: 1, building.raised_responsibility: true, expect: pass}
          - {superstructure_k1: 0.99, building.purpose_class: 1, expect: violation}
  - clause: "6.17.13"
    title: {en: Capacity of the devices, ru: Несущая способность устройств}
    rules:
      - id: isolators-described
        title: {en: The isolators are described, ru: Изоляторы описаны}
        for: isolation_system
        require: if count(isolators) >= 1 then true else not_stated
        defect: {en: The isolators are not described, ru: Не представлены характеристики изоляторов}
        remedy: {en: "Give their design and limiting displacements and loads, and their fixings", ru: "Привести расчётные и предельные перемещения и нагрузки изоляторов, узлы их крепления"}
        examples:
          - {isolators: [{anchored: true}], expect: pass}
          - {isolators: [], expect: review}
          - {expect: unknown}
      - id: isolator-displacement
        title: {en: The factored displacement is within capacity, ru: Перемещение с коэффициентом надёжности не больше предельного}
        for: isolator
        require: isolator_factored_displacement <= displacement_capacity
        defect: {en: "The factored displacement of the isolator exceeds its capacity[: {actual} against {limit}]", ru: "Перемещение изолятора с коэффициентом надёжности {actual} больше предельного {limit}"}
        remedy: {en: "Use an isolator of greater travel, or add damping", ru: Принять изолятор с большим предельным перемещением или увеличить демпфирование}
        given: {seismic_displacement: 250 mm}
        examples:
          - {displacement_capacity: 300 mm, expect: pass}
          - {displacement_capacity: 299 mm, expect: violation}
      - id: isolator-vertical-force
        title: {en: The factored vertical force is within capacity, ru: Вертикальная сила с коэффициентом надёжности не больше предельной}
        for: isolator
        require: isolator_factored_force <= vertical_capacity
        defect: {en: "The factored vertical force on the isolator exceeds its capacity[: {actual} against {limit}]", ru: "Вертикальная сила на изолятор с коэффициентом надёжности больше предельной[: {actual} против {limit}]"}
        remedy: {en: "Use a stronger isolator, or more of them", ru: Принять изолятор большей несущей способности или увеличить число изоляторов}
        given: {vertical_force: 1000 kN}
        examples:
          - {vertical_capacity: 1100 kN, expect: pass}
          - {vertical_capacity: 1099 kN, expect: violation}
  - clause: "6.17.14"
    title: {en: Services across the layer, ru: Коммуникации через слой}
    rules:
      - id: isolation-service-movement
        title: {en: Pipes and cables can take the factored movement, ru: Коммуникации выдерживают перемещение с коэффициентом надёжности}
        for: isolation_system
        require: service_movement_capacity >= 1.2 * largest_displacement
        defect: {en: "The services across the isolation layer allow too little movement[: {actual} against a minimum of {limit}]", ru: "Перемещение, допустимое для коммуникаций в изолирующем слое, меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: Provide flexible links of greater travel, ru: Предусмотреть гибкие вставки или компенсаторы с большим ходом}
        given: {largest_displacement: 250 mm}
        examples:
          - {service_movement_capacity: 300 mm, expect: pass}
          - {service_movement_capacity: 299 mm, expect: violation}
  - clause: "6.17.15"
    title: {en: Staying in service, ru: Сохранение функций}
    rules:
      - id: isolation-serviceability-k1
        title: {en: The check at the design earthquake takes no reduction, ru: Проверка при РЗ выполнена без снижения нагрузки}
        for: isolation_system
        require: serviceability_k1 >= 1
        defect: {en: "The check that the building stays in service takes too low a K1[: {actual} against a minimum of {limit}]", ru: "При проверке сохранения функций здания занижен коэффициент K1[: {actual} при норме не менее {limit}]"}
        remedy: {en: Repeat it with the seismic load unreduced, ru: Повторить проверку без снижения сейсмической нагрузки}
        examples:
          - {serviceability_k1: 1, expect: pass}
          - {serviceability_k1: 0.99, expect: violation}
      - id: isolation-serviceability
        title: {en: The building stays in service at the design earthquake, ru: Здание сохраняет функции при РЗ}
        for: isolation_system
        review:
          en: Does the analysis show strength and stiffness enough for the building to stay in service at the design earthquake?
          ru: Подтверждены ли расчётом прочность и жёсткость, достаточные для сохранения функций при РЗ?
        defect: {en: The building is not shown to stay in service after the design earthquake, ru: Не подтверждено сохранение функций здания при расчётном землетрясении}
        remedy: {en: Submit checks of its strength and stiffness, ru: Представить проверку прочности и жёсткости}
