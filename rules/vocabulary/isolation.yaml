# Seismic isolation: the system under a compartment, its bearings and the levels above it.
subject: {en: Seismic isolation, ru: Сейсмоизоляция, uk: Сейсмоізоляція}
kinds:
  isolation_system: {in: compartment, list: isolation_systems, en: seismic isolation system, ru: система сейсмоизоляции, uk: система сейсмоізоляції}
  isolator: {in: isolation_system, list: isolators, en: isolator, ru: сейсмоизолятор, uk: сейсмоізолятор}
  isolated_level: {in: isolation_system, list: isolated_levels, en: "isolated storey, in one direction", ru: изолированный этаж в одном направлении, uk: ізольований поверх в одному напрямку}
attributes:
  isolation_system:
    self_centring: {type: boolean, en: a restoring force returns the building to its place, ru: восстанавливающая сила возвращает здание в исходное положение, uk: відновлювальна сила повертає будівлю у вихідне положення,
      help: {en: By the analysis or the maker's data; flat sliders alone give no such force., ru: По расчёту или данным изготовителя; одни плоские скользящие опоры такой силы не дают., uk: За розрахунком або даними виробника; самі плоскі ковзні опори такої сили не дають.}}
    full_scale_tested: {type: boolean, en: stiffness and damping are proved on full-size specimens, ru: жёсткость и демпфирование подтверждены на натурных образцах, uk: жорсткість і демпфування підтверджено на натурних зразках,
      help: {en: Yes if test reports on devices of the designed type and size are submitted., ru: "Да, если представлены протоколы испытаний устройств проектного типа и размера.", uk: "Так, якщо подано протоколи випробувань пристроїв проєктного типу й розміру."}}
    superstructure_continuous: {type: boolean, en: the structure above is continuous over its height, ru: конструктивная система выше слоя непрерывна по высоте, uk: конструктивна система над шаром неперервна за висотою,
      help: {en: "Walls, columns and cores run from the isolation layer to their tops with no break.", ru: "Стены, колонны и ядра идут от изолирующего слоя до своего верха без разрывов.", uk: "Стіни, колони та ядра йдуть від ізолювального шару до свого верху без розривів."}}
    fire_protected: {type: boolean, en: protected from fire and the other design hazards, ru: защищена от пожара и иных проектных воздействий, uk: захищена від пожежі та інших проєктних впливів,
      help: {en: "The design provides covers or other protection from fire, water and corrosion.", ru: "Проектом предусмотрены кожухи или иная защита от огня, воды и коррозии.", uk: "Проєктом передбачено кожухи або інший захист від вогню, води й корозії."}}
    replaceable: {type: boolean, en: the devices can be replaced and the building re-centred, ru: возможны замена устройств и центрирование здания, uk: можливі заміна пристроїв і центрування будівлі,
      help: {en: The design shows jacking points and how a device is taken out., ru: В проекте показаны места для домкратов и порядок демонтажа устройств., uk: У проєкті показано місця для домкратів і порядок демонтажу пристроїв.}}
    accessible: {type: boolean, en: every device can be reached for inspection and replacement, ru: ко всем устройствам есть доступ для контроля и замены, uk: до всіх пристроїв є доступ для контролю й заміни,
      help: {en: "There is a way to each device, and room to work beside it.", ru: К каждому устройству есть проход и место для работы рядом с ним., uk: До кожного пристрою є прохід і місце для роботи поруч із ним.}}
    clearance: {unit: mm, sign: non_negative, en: "least gap to the ground, retaining walls and other structures", ru: "наименьший зазор до грунта, подпорных стен и сооружений", uk: "найменший проміжок до ґрунту, підпірних стін і споруд",
      help: {en: "Horizontal and clear, all round the isolated part, including porches and stairs.", ru: "По горизонтали в свету, по всему периметру изолированной части, включая крыльца и лестницы.", uk: "По горизонталі у просвіті, по всьому периметру ізольованої частини, разом із ґанками та сходами."}}
    largest_displacement: {unit: mm, en: largest design displacement of the isolated part, ru: наибольшее расчётное перемещение изолированной части, uk: найбільше розрахункове переміщення ізольованої частини,
      help: {en: "Horizontal, against the part below the isolators, including torsion.", ru: "Горизонтальное, относительно части ниже изоляторов, с учётом кручения.", uk: "Горизонтальне, відносно частини нижче від ізоляторів, з урахуванням кручення."}}
    on_pad_footings: {type: boolean, en: stands on separate pad footings, ru: опирается на отдельные столбчатые фундаменты, uk: спирається на окремі стовпчасті фундаменти,
      help: {en: "No for strips, a raft or a common pile cap.", ru: "Нет для лент, плиты или общего ростверка.", uk: "Ні для стрічок, плити або спільного ростверку."}}
    pads_tied: {type: boolean, en: the pad footings are rigidly tied together, ru: столбчатые фундаменты соединены жёсткими связями, uk: стовпчасті фундаменти з'єднано жорсткими в'язями,
      help: {en: Beams or a slab join the pads in both directions., ru: Фундаменты объединены балками или плитой в обоих направлениях., uk: Фундаменти об'єднано балками або плитою в обох напрямках.}}
    foundation_type_count: {type: integer, en: number of foundation types, ru: число типов фундаментов, uk: кількість типів фундаментів,
      help: {en: "Count the different kinds under the isolated part: strips, pads, raft, piles.", ru: "Считайте разные виды под изолированной частью: ленты, столбы, плита, сваи.", uk: "Рахуйте різні види під ізольованою частиною: стрічки, стовпи, плита, палі."}}
    superstructure_k1: {type: number, en: damage factor K1 taken for the isolated part, ru: коэффициент K1 изолированной части, uk: коефіцієнт K1 ізольованої частини,
      help: {en: The factor for permitted damage taken in the analysis above the isolators., ru: "Коэффициент допускаемых повреждений, принятый в расчёте конструкций выше изоляторов.", uk: "Коефіцієнт допустимих пошкоджень, прийнятий у розрахунку конструкцій вище від ізоляторів."}}
    serviceability_k1: {type: number, en: K1 in the check that the building stays in service at the design earthquake, ru: K1 при проверке сохранения функций при РЗ, uk: K1 у перевірці збереження функцій за розрахункового землетрусу,
      help: {en: The factor taken in checking that the building stays in use; one if the load is not reduced., ru: "Коэффициент, принятый при проверке пригодности к эксплуатации; единица, если нагрузка не снижена.", uk: "Коефіцієнт, прийнятий під час перевірки придатності до експлуатації; одиниця, якщо навантаження не знижено."}}
    service_movement_capacity: {unit: mm, sign: non_negative, en: movement that pipes and cables across the layer can take, ru: "перемещение, допустимое для коммуникаций через слой", uk: "переміщення, допустиме для комунікацій крізь шар",
      help: {en: The travel of the flexible links in pipes and cables; the least of them., ru: Ход гибких вставок труб и кабелей; наименьший из всех., uk: Хід гнучких вставок труб і кабелів; найменший з усіх.}}
    services_flexible: {type: boolean, en: pipes and cables across the layer do not restrain it, ru: коммуникации не препятствуют перемещениям слоя, uk: комунікації не перешкоджають переміщенням шару,
      help: {en: "Pipes, ducts and cables that cross the layer have flexible links or loops.", ru: "Трубы, воздуховоды и кабели, пересекающие слой, имеют гибкие вставки или петли.", uk: "Труби, повітроводи й кабелі, що перетинають шар, мають гнучкі вставки або петлі."}}
    non_structural_parts:
      type: choice
      en: non-structural parts
      ru: ненесущие элементы
      uk: ненесучі елементи
      help: {en: Judge by the partitions and cladding that storey drift would damage first., ru: "Оцените по перегородкам и ограждениям, которые первыми пострадают от перекоса этажа.", uk: "Оцініть за перегородками й огородженнями, які першими постраждають від перекосу поверху."}
      choices:
        brittle: {en: "brittle, attached to the structure", ru: "хрупкие, соединённые с несущими", uk: "крихкі, з'єднані з несучими"}
        ductile: {en: "ductile, attached to the structure", ru: "пластичные, соединённые с несущими", uk: "пластичні, з'єднані з несучими"}
        detached: {en: "detached, or none", ru: не влияют на деформации или отсутствуют, uk: не впливають на деформації або відсутні}
    setbacks:
      type: choice
      en: setbacks up the building
      ru: уступы по высоте
      uk: уступи за висотою
      help: {en: "See the elevations: how the plan shrinks from one storey to the next.", ru: "По фасадам и разрезам: как план уменьшается от этажа к этажу.", uk: "За фасадами й розрізами: як план зменшується від поверху до поверху."}
      choices:
        none: {en: none, ru: нет, uk: немає}
        symmetric: {en: symmetric, ru: симметричные, uk: симетричні}
        single: {en: a single setback near the base, ru: отдельный уступ у основания, uk: окремий уступ біля основи}
        asymmetric: {en: asymmetric, ru: несимметричные, uk: несиметричні}
    least_radius_ratio: {type: number, en: "least ratio of the torsional radius to the mass radius, by formula (6.8) of СП 14.13330", ru: "наименьшее отношение радиуса кручения к радиусу инерции массы по формуле (6.8) СП 14.13330", uk: "найменше відношення радіуса кручення до радіуса інерції маси за формулою (6.8) СП 14.13330",
      help: {en: Needed only if your copy of the norm asks for more than equal radii., ru: "Нужно, только если ваш экземпляр норм требует большего, чем равенство радиусов.", uk: "Потрібне, лише якщо ваш примірник норм вимагає більшого, ніж рівність радіусів."}}
    largest_setback: {unit: "%", en: "largest setback, over the plan size below it", ru: "наибольший уступ, доля нижележащего размера в плане", uk: "найбільший уступ, частка нижчого розміру у плані",
      help: {en: "The loss of plan size at one level, over the size just below, in the same direction.", ru: "Уменьшение размера в плане на одном уровне, делённое на размер под ним в том же направлении.", uk: "Зменшення розміру в плані на одному рівні, поділене на розмір під ним у тому самому напрямку."}}
    total_setback: {unit: "%", en: "sum of the setbacks, over the plan size of the first storey", ru: "сумма уступов, доля размера первого этажа", uk: "сума уступів, частка розміру першого поверху",
      help: {en: "Add the setbacks of all levels on one side, in the worse direction.", ru: "Сложите уступы всех уровней с одной стороны, в худшем направлении.", uk: "Складіть уступи всіх рівнів з одного боку, у гіршому напрямку."}}
    setback_level: {unit: m, en: height of the single setback, ru: высота отдельного уступа, uk: висота окремого уступу,
      help: {en: From the base of the isolated structure up to the setback., ru: От низа изолированной части до уровня уступа., uk: Від низу ізольованої частини до рівня уступу.}}
    base_zone_shear_share: {unit: "%", en: share of the shear resisted within the outline of the upper storeys, ru: "доля горизонтальной силы, воспринимаемая в контуре верхних этажей", uk: "частка горизонтальної сили, сприйнята в контурі верхніх поверхів",
      help: {en: Against the shear of a like building that has no widened base., ru: От поперечной силы в таком же здании без уширенной нижней части., uk: Від поперечної сили в такій самій будівлі без розширеної нижньої частини.}}
    fire_resistance: {unit: min, sign: non_negative, en: fire resistance of the system, ru: предел огнестойкости системы, uk: межа вогнестійкості системи,
      help: {en: "Of the devices with their protection, by test or calculation.", ru: "Для устройств вместе с огнезащитой, по испытаниям или расчёту.", uk: "Для пристроїв разом із вогнезахистом, за випробуваннями або розрахунком."}}
    required_fire_resistance: {unit: min, en: fire resistance that the fire codes require, ru: предел огнестойкости по противопожарным нормам, uk: межа вогнестійкості за протипожежними нормами,
      help: {en: "That required of the bearing members of this building, from its fire safety design.", ru: "Требуемый для несущих элементов этого здания, по разделу пожарной безопасности.", uk: "Потрібна для несучих елементів цієї будівлі, за розділом пожежної безпеки."}}
    monitoring_manual: {type: boolean, en: a monitoring and maintenance manual is kept, ru: есть и хранится инструкция по мониторингу и эксплуатации, uk: є та зберігається інструкція з моніторингу й експлуатації,
      help: {en: Yes if it is part of the documents and they say who keeps it., ru: "Да, если она входит в документацию и указано, у кого она хранится.", uk: "Так, якщо вона входить до документації й указано, у кого вона зберігається."}}
    at_foundation_level: {type: boolean, en: lies between the foundation and the superstructure, ru: расположена между фундаментом и надземной частью, uk: розташована між фундаментом і надземною частиною,
      help: {en: No if storeys above ground lie below the isolators., ru: "Нет, если ниже изоляторов есть надземные этажи.", uk: "Ні, якщо нижче від ізоляторів є надземні поверхи."}}
    upper_level_justified: {type: boolean, default: false, en: isolation at an upper storey is justified, ru: размещение в надземном этаже обосновано, uk: розміщення в надземному поверсі обґрунтовано,
      help: {en: Yes if the design gives reasons and an analysis for that level., ru: "Да, если в проекте приведены причины и расчёт для такого уровня.", uk: "Так, якщо в проєкті наведено причини й розрахунок для такого рівня."}}
    rigid_beam_grid: {type: boolean, en: a rigid grid of beams over the isolators is fixed to the building, ru: "над изоляторами есть жёсткая система балок, связанная со зданием", uk: "над ізоляторами є жорстка система балок, зв'язана з будівлею",
      help: {en: Beams of both directions join the tops of all the isolators., ru: Балки обоих направлений объединяют верх всех изоляторов., uk: Балки обох напрямків об'єднують верх усіх ізоляторів.}}
    beam_grid_in_torsion: {type: boolean, en: the beams over the isolators carry torsion, ru: в балках над изоляторами возникает кручение, uk: у балках над ізоляторами виникає кручення,
      help: {en: "Yes if walls, columns or isolators sit off the axes of these beams.", ru: "Да, если стены, колонны или изоляторы смещены с осей этих балок.", uk: "Так, якщо стіни, колони або ізолятори зміщено з осей цих балок."}}
    under_bearing_walls: {type: boolean, en: the isolators stand under bearing walls, ru: изоляторы стоят под несущими стенами, uk: ізолятори стоять під несучими стінами,
      help: {en: No if they stand only under columns., ru: "Нет, если они стоят только под колоннами.", uk: "Ні, якщо вони стоять лише під колонами."}}
    isolator_spacing: {unit: m, en: largest distance between isolators under a wall, ru: наибольший шаг изоляторов под стеной, uk: найбільший крок ізоляторів під стіною,
      help: {en: "Along the wall, between the centres of neighbouring isolators.", ru: "Вдоль стены, между центрами соседних изоляторов.", uk: "Уздовж стіни, між центрами сусідніх ізоляторів."}}
    isolators_even: {type: boolean, en: the isolators are spread evenly for the plan and loads, ru: изоляторы расставлены равномерно с учётом плана и нагрузок, uk: ізолятори розставлено рівномірно з огляду на план і навантаження,
      help: {en: Compare their layout with the vertical loads that they carry., ru: Сопоставьте их расстановку с приходящимися на них вертикальными нагрузками., uk: "Зіставте їх розстановку з вертикальними навантаженнями, що на них припадають."}}
    isolators_at_one_level: {type: boolean, en: the isolators stand at one level, ru: изоляторы стоят в одном уровне, uk: ізолятори стоять на одному рівні,
      help: {en: Compare their levels on the sections., ru: Сравните их отметки на разрезах., uk: Порівняйте їхні позначки на розрізах.}}
    grouped_isolators: {type: boolean, default: false, en: several isolators share a support, ru: несколько изоляторов стоят на одной опоре, uk: кілька ізоляторів стоять на одній опорі,
      help: {en: Yes if any pedestal or column carries more than one., ru: "Да, если хотя бы на одной тумбе или колонне их больше одного.", uk: "Так, якщо хоча б на одній тумбі або колоні їх більше ніж один."}}
    grouped_isolator_gap: {unit: mm, sign: non_negative, en: gap between isolators on one support, ru: расстояние между изоляторами одной опоры, uk: відстань між ізоляторами однієї опори,
      help: {en: "Clear, between neighbouring isolators; the least.", ru: "В свету, между соседними изоляторами; наименьшее.", uk: "У просвіті, між сусідніми ізоляторами; найменша."}}
    isolator_working_gap: {unit: mm, en: gap needed to fit and replace an isolator, ru: "расстояние, нужное для установки и замены", uk: "відстань, потрібна для встановлення й заміни",
      help: {en: The clear space between devices that the maker's instructions ask for., ru: Просвет между устройствами по инструкции изготовителя., uk: Просвіт між пристроями за інструкцією виробника.}}
    wind_restraints: {type: boolean, default: false, en: the layer has wind restraints, ru: в слое есть устройства сопротивления ветру, uk: у шарі є пристрої опору вітру,
      help: {en: Separate ties or stops that hold the layer still under wind., ru: "Отдельные связи или упоры, удерживающие слой от смещения при ветре.", uk: "Окремі в'язі або упори, що утримують шар від зміщення під час вітру."}}
    wind_restraints_even: {type: boolean, en: they stand evenly and symmetrically round the perimeter, ru: они стоят по периметру симметрично и равномерно, uk: вони стоять по периметру симетрично й рівномірно,
      help: {en: See where the wind restraints stand on the plan of the isolation layer., ru: По расстановке ветровых связей на плане изолирующего слоя., uk: За розстановкою вітрових в'язей на плані ізолювального шару.}}
  isolator:
    seismic_displacement: {unit: mm, en: calculated seismic displacement, ru: расчётное сейсмическое перемещение, uk: розрахункове сейсмічне переміщення,
      help: {en: "The largest horizontal value from the analysis, before the reliability factor.", ru: "Наибольшее горизонтальное по расчёту, без коэффициента надёжности.", uk: "Найбільше горизонтальне за розрахунком, без коефіцієнта надійності."}}
    displacement_capacity: {unit: mm, en: displacement capacity, ru: предельное перемещение, uk: граничне переміщення,
      help: {en: "Horizontal, from the maker's data sheet or tests.", ru: "Горизонтальное, по паспорту изготовителя или испытаниям.", uk: "Горизонтальне, за паспортом виробника або випробуваннями."}}
    vertical_force: {unit: kN, en: vertical force from gravity and the earthquake, ru: вертикальная сила от веса и сейсмики, uk: вертикальна сила від ваги та сейсміки,
      help: {en: "The largest compression from the analysis, before the reliability factor.", ru: "Наибольшее сжатие по расчёту, без коэффициента надёжности.", uk: "Найбільший стиск за розрахунком, без коефіцієнта надійності."}}
    vertical_capacity: {unit: kN, en: vertical capacity, ru: предельная вертикальная нагрузка, uk: граничне вертикальне навантаження,
      help: {en: "From the maker's data sheet, at the design displacement.", ru: "По паспорту изготовителя, при расчётном перемещении.", uk: "За паспортом виробника, за розрахункового переміщення."}}
    anchored: {type: boolean, en: fixed to the structure above and below, ru: закреплён к конструкциям сверху и снизу, uk: закріплений до конструкцій згори та знизу,
      help: {en: Both of its plates are bolted or anchored; friction alone means no., ru: Обе опорные пластины закреплены болтами или анкерами; при одном трении — нет., uk: Обидві опорні пластини закріплено болтами або анкерами; за самого тертя — ні.}}
    connection_force: {unit: kN, en: design force in its connections, ru: расчётное усилие в креплениях, uk: розрахункове зусилля у кріпленнях,
      help: {en: The largest force in the bolts or anchors from the seismic combinations., ru: Наибольшее усилие в болтах или анкерах из особых сочетаний., uk: Найбільше зусилля в болтах або анкерах з особливих сполучень.}}
    connection_capacity: {unit: kN, en: capacity of its connections, ru: несущая способность креплений, uk: несуча здатність кріплень,
      help: {en: For the same fixings and the same kind of force as the design force., ru: "Для тех же креплений и того же вида усилия, что и расчётное.", uk: "Для тих самих кріплень і того самого виду зусилля, що й розрахункове."}}
  isolated_level:
    height: {unit: m, en: storey height, ru: высота этажа, uk: висота поверху,
      help: {en: "From this floor to the next one; for the top storey, to the top of the slab above.", ru: От пола до пола следующего этажа; для верхнего — до верха перекрытия над ним., uk: Від підлоги до підлоги наступного поверху; для верхнього — до верху перекриття над ним.}}
    interstorey_drift: {unit: mm, sign: non_negative, en: larger storey drift of the design and control earthquakes, ru: больший перекос этажа при РЗ и КЗ, uk: більший перекіс поверху за розрахункового й контрольного землетрусів,
      help: {en: "The displacement of the storey's top against its bottom, from the design loads reduced by K1.", ru: "Смещение верха этажа относительно низа от расчётных нагрузок, сниженных коэффициентом K1.", uk: "Зміщення верху поверху відносно низу від розрахункових навантажень, знижених коефіцієнтом K1."}}
    stiffness_eccentricity: {unit: m, sign: non_negative, en: distance between the centres of mass and stiffness, ru: расстояние между центрами масс и жёсткостей, uk: відстань між центрами мас і жорсткостей,
      help: {en: "In plan, across the direction of the action; give the worse direction.", ru: "В плане, поперёк направления воздействия; укажите для худшего направления.", uk: "У плані, упоперек напрямку дії; укажіть для гіршого напрямку."}}
    torsional_radius: {unit: m, en: torsional radius, ru: радиус кручения, uk: радіус кручення,
      help: {en: "The square root of torsional over lateral stiffness, for the same direction as the eccentricity.", ru: "Корень из отношения крутильной жёсткости к горизонтальной, для того же направления, что и эксцентриситет.", uk: "Корінь із відношення крутильної жорсткості до горизонтальної, для того самого напрямку, що й ексцентриситет."}}
    mass_radius: {unit: m, en: radius of gyration of the floor mass, ru: радиус инерции массы перекрытия, uk: радіус інерції маси перекриття,
      help: {en: The square root of the floor's polar moment of inertia over its mass., ru: Корень из отношения полярного момента инерции перекрытия к его массе., uk: Корінь із відношення полярного моменту інерції перекриття до його маси.}}
