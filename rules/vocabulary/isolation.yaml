# Seismic isolation: the system under a compartment, its bearings and the levels above it.
subject: {en: Seismic isolation, ru: Сейсмоизоляция, uk: Сейсмоізоляція}
kinds:
  isolation_system: {in: compartment, list: isolation_systems, en: seismic isolation system, ru: система сейсмоизоляции, uk: система сейсмоізоляції}
  isolator: {in: isolation_system, list: isolators, en: isolator, ru: сейсмоизолятор, uk: сейсмоізолятор}
  isolated_level: {in: isolation_system, list: isolated_levels, en: "isolated storey, in one direction", ru: изолированный этаж в одном направлении, uk: ізольований поверх в одному напрямку}
attributes:
  isolation_system:
    self_centring: {type: boolean, en: a restoring force returns the building to its place, ru: восстанавливающая сила возвращает здание в исходное положение, uk: відновлювальна сила повертає будівлю у вихідне положення}
    full_scale_tested: {type: boolean, en: stiffness and damping are proved on full-size specimens, ru: жёсткость и демпфирование подтверждены на натурных образцах, uk: жорсткість і демпфування підтверджено на натурних зразках}
    superstructure_continuous: {type: boolean, en: the structure above is continuous over its height, ru: конструктивная система выше слоя непрерывна по высоте, uk: конструктивна система над шаром неперервна за висотою}
    fire_protected: {type: boolean, en: protected from fire and the other design hazards, ru: защищена от пожара и иных проектных воздействий, uk: захищена від пожежі та інших проєктних впливів}
    replaceable: {type: boolean, en: the devices can be replaced and the building re-centred, ru: возможны замена устройств и центрирование здания, uk: можливі заміна пристроїв і центрування будівлі}
    accessible: {type: boolean, en: every device can be reached for inspection and replacement, ru: ко всем устройствам есть доступ для контроля и замены, uk: до всіх пристроїв є доступ для контролю й заміни}
    clearance: {unit: mm, sign: non_negative, en: "least gap to the ground, retaining walls and other structures", ru: "наименьший зазор до грунта, подпорных стен и сооружений", uk: "найменший проміжок до ґрунту, підпірних стін і споруд"}
    largest_displacement: {unit: mm, en: largest design displacement of the isolated part, ru: наибольшее расчётное перемещение изолированной части, uk: найбільше розрахункове переміщення ізольованої частини}
    on_pad_footings: {type: boolean, en: stands on separate pad footings, ru: опирается на отдельные столбчатые фундаменты, uk: спирається на окремі стовпчасті фундаменти}
    pads_tied: {type: boolean, en: the pad footings are rigidly tied together, ru: столбчатые фундаменты соединены жёсткими связями, uk: стовпчасті фундаменти з'єднано жорсткими в'язями}
    foundation_type_count: {type: integer, en: number of foundation types, ru: число типов фундаментов, uk: кількість типів фундаментів}
    superstructure_k1: {type: number, en: damage factor K1 taken for the isolated part, ru: коэффициент K1 изолированной части, uk: коефіцієнт K1 ізольованої частини}
    serviceability_k1: {type: number, en: K1 in the check that the building stays in service at the design earthquake, ru: K1 при проверке сохранения функций при РЗ, uk: K1 у перевірці збереження функцій за розрахункового землетрусу}
    service_movement_capacity: {unit: mm, sign: non_negative, en: movement that pipes and cables across the layer can take, ru: "перемещение, допустимое для коммуникаций через слой", uk: "переміщення, допустиме для комунікацій крізь шар"}
    services_flexible: {type: boolean, en: pipes and cables across the layer do not restrain it, ru: коммуникации не препятствуют перемещениям слоя, uk: комунікації не перешкоджають переміщенням шару}
    non_structural_parts:
      type: choice
      en: non-structural parts
      ru: ненесущие элементы
      uk: ненесучі елементи
      choices:
        brittle: {en: "brittle, attached to the structure", ru: "хрупкие, соединённые с несущими", uk: "крихкі, з'єднані з несучими"}
        ductile: {en: "ductile, attached to the structure", ru: "пластичные, соединённые с несущими", uk: "пластичні, з'єднані з несучими"}
        detached: {en: "detached, or none", ru: не влияют на деформации или отсутствуют, uk: не впливають на деформації або відсутні}
    setbacks:
      type: choice
      en: setbacks up the building
      ru: уступы по высоте
      uk: уступи за висотою
      choices:
        none: {en: none, ru: нет, uk: немає}
        symmetric: {en: symmetric, ru: симметричные, uk: симетричні}
        single: {en: a single setback near the base, ru: отдельный уступ у основания, uk: окремий уступ біля основи}
        asymmetric: {en: asymmetric, ru: несимметричные, uk: несиметричні}
    least_radius_ratio: {type: number, en: "least ratio of the torsional radius to the mass radius, by formula (6.8) of СП 14.13330", ru: "наименьшее отношение радиуса кручения к радиусу инерции массы по формуле (6.8) СП 14.13330", uk: "найменше відношення радіуса кручення до радіуса інерції маси за формулою (6.8) СП 14.13330"}
    largest_setback: {unit: "%", en: "largest setback, over the plan size below it", ru: "наибольший уступ, доля нижележащего размера в плане", uk: "найбільший уступ, частка нижчого розміру у плані"}
    total_setback: {unit: "%", en: "sum of the setbacks, over the plan size of the first storey", ru: "сумма уступов, доля размера первого этажа", uk: "сума уступів, частка розміру першого поверху"}
    setback_level: {unit: m, en: height of the single setback, ru: высота отдельного уступа, uk: висота окремого уступу}
    base_zone_shear_share: {unit: "%", en: share of the shear resisted within the outline of the upper storeys, ru: "доля горизонтальной силы, воспринимаемая в контуре верхних этажей", uk: "частка горизонтальної сили, сприйнята в контурі верхніх поверхів"}
    fire_resistance: {unit: min, sign: non_negative, en: fire resistance of the system, ru: предел огнестойкости системы, uk: межа вогнестійкості системи}
    required_fire_resistance: {unit: min, en: fire resistance that the fire codes require, ru: предел огнестойкости по противопожарным нормам, uk: межа вогнестійкості за протипожежними нормами}
    monitoring_manual: {type: boolean, en: a monitoring and maintenance manual is kept, ru: есть и хранится инструкция по мониторингу и эксплуатации, uk: є та зберігається інструкція з моніторингу й експлуатації}
    at_foundation_level: {type: boolean, en: lies between the foundation and the superstructure, ru: расположена между фундаментом и надземной частью, uk: розташована між фундаментом і надземною частиною}
    upper_level_justified: {type: boolean, default: false, en: isolation at an upper storey is justified, ru: размещение в надземном этаже обосновано, uk: розміщення в надземному поверсі обґрунтовано}
    rigid_beam_grid: {type: boolean, en: a rigid grid of beams over the isolators is fixed to the building, ru: "над изоляторами есть жёсткая система балок, связанная со зданием", uk: "над ізоляторами є жорстка система балок, зв'язана з будівлею"}
    beam_grid_in_torsion: {type: boolean, en: the beams over the isolators carry torsion, ru: в балках над изоляторами возникает кручение, uk: у балках над ізоляторами виникає кручення}
    under_bearing_walls: {type: boolean, en: the isolators stand under bearing walls, ru: изоляторы стоят под несущими стенами, uk: ізолятори стоять під несучими стінами}
    isolator_spacing: {unit: m, en: largest distance between isolators under a wall, ru: наибольший шаг изоляторов под стеной, uk: найбільший крок ізоляторів під стіною}
    isolators_even: {type: boolean, en: the isolators are spread evenly for the plan and loads, ru: изоляторы расставлены равномерно с учётом плана и нагрузок, uk: ізолятори розставлено рівномірно з огляду на план і навантаження}
    isolators_at_one_level: {type: boolean, en: the isolators stand at one level, ru: изоляторы стоят в одном уровне, uk: ізолятори стоять на одному рівні}
    grouped_isolators: {type: boolean, default: false, en: several isolators share a support, ru: несколько изоляторов стоят на одной опоре, uk: кілька ізоляторів стоять на одній опорі}
    grouped_isolator_gap: {unit: mm, sign: non_negative, en: gap between isolators on one support, ru: расстояние между изоляторами одной опоры, uk: відстань між ізоляторами однієї опори}
    isolator_working_gap: {unit: mm, en: gap needed to fit and replace an isolator, ru: "расстояние, нужное для установки и замены", uk: "відстань, потрібна для встановлення й заміни"}
    wind_restraints: {type: boolean, default: false, en: the layer has wind restraints, ru: в слое есть устройства сопротивления ветру, uk: у шарі є пристрої опору вітру}
    wind_restraints_even: {type: boolean, en: they stand evenly and symmetrically round the perimeter, ru: они стоят по периметру симметрично и равномерно, uk: вони стоять по периметру симетрично й рівномірно}
  isolator:
    seismic_displacement: {unit: mm, en: calculated seismic displacement, ru: расчётное сейсмическое перемещение, uk: розрахункове сейсмічне переміщення}
    displacement_capacity: {unit: mm, en: displacement capacity, ru: предельное перемещение, uk: граничне переміщення}
    vertical_force: {unit: kN, en: vertical force from gravity and the earthquake, ru: вертикальная сила от веса и сейсмики, uk: вертикальна сила від ваги та сейсміки}
    vertical_capacity: {unit: kN, en: vertical capacity, ru: предельная вертикальная нагрузка, uk: граничне вертикальне навантаження}
    anchored: {type: boolean, en: fixed to the structure above and below, ru: закреплён к конструкциям сверху и снизу, uk: закріплений до конструкцій згори та знизу}
    connection_force: {unit: kN, en: design force in its connections, ru: расчётное усилие в креплениях, uk: розрахункове зусилля у кріпленнях}
    connection_capacity: {unit: kN, en: capacity of its connections, ru: несущая способность креплений, uk: несуча здатність кріплень}
  isolated_level:
    height: {unit: m, en: storey height, ru: высота этажа, uk: висота поверху}
    interstorey_drift: {unit: mm, sign: non_negative, en: larger storey drift of the design and control earthquakes, ru: больший перекос этажа при РЗ и КЗ, uk: більший перекіс поверху за розрахункового й контрольного землетрусів}
    stiffness_eccentricity: {unit: m, sign: non_negative, en: distance between the centres of mass and stiffness, ru: расстояние между центрами масс и жёсткостей, uk: відстань між центрами мас і жорсткостей}
    torsional_radius: {unit: m, en: torsional radius, ru: радиус кручения, uk: радіус кручення}
    mass_radius: {unit: m, en: radius of gyration of the floor mass, ru: радиус инерции массы перекрытия, uk: радіус інерції маси перекриття}
