# Glazing and hung façade systems, each entered as the fragment that its design checks.
subject: {en: Glazing and façades, ru: Остекление и навесные фасады, uk: Скління й навісні фасади}
kinds:
  facade: {in: compartment, list: facades, en: glazing or façade system, ru: светопрозрачная конструкция или навесной фасад, uk: світлопрозора конструкція або навісний фасад}
attributes:
  facade:
    system:
      type: choice
      en: what it is
      ru: вид конструкции
      uk: вид конструкції
      help:
        en: A hung system stands on brackets outside the structure.
        ru: Навесная система крепится на кронштейнах снаружи несущих конструкций.
        uk: Навісна система кріпиться на кронштейнах іззовні несучих конструкцій.
      choices:
        glazing: {en: "windows, glazed screens or roof lights", ru: "окна, витражи или фонари", uk: "вікна, вітражі або ліхтарі"}
        curtain_wall: {en: hung glazed façade, ru: навесной светопрозрачный фасад, uk: навісний світлопрозорий фасад}
        rainscreen: {en: hung façade with opaque cladding, ru: навесной фасад с облицовкой, uk: навісний фасад з облицюванням}
    performance:
      type: choice
      en: state accepted after the earthquake
      ru: допускаемое состояние после землетрясения
      uk: допустимий стан після землетрусу
      help:
        en: The design situation that the client chose.
        ru: Расчётная ситуация, принятая заказчиком.
        uk: Розрахункова ситуація, яку прийняв замовник.
      choices:
        undamaged: {en: fully fit for use, ru: полная пригодность, uk: повна придатність}
        repairable: {en: "needs repair, nothing falls out", ru: "нужен ремонт, заполнение не выпадает", uk: "потрібен ремонт, заповнення не випадає"}
        life_safe: {en: "may be lost, people stay safe", ru: "возможна полная замена, люди в безопасности", uk: "можлива повна заміна, люди в безпеці"}
    inclination:
      unit: deg
      sign: non_negative
      max: 90 deg
      en: angle to the horizontal
      ru: угол к горизонтали
      uk: кут до горизонталі
      help:
        en: 90° for an upright face.
        ru: 90° для вертикальной плоскости.
        uk: 90° для вертикальної площини.
    response_analysed:
      type: boolean
      en: designed from the response of the frame at its fixings
      ru: рассчитана по отклику каркаса в узлах крепления
      uk: розраховано за відгуком каркаса у вузлах кріплення
      help:
        en: On a spatial model of the building. No if simplified static forces are used.
        ru: По пространственной модели здания. Нет, если приняты упрощённые статические силы.
        uk: За просторовою моделлю будівлі. Ні, якщо прийнято спрощені статичні сили.
    fixed_to_floors_only:
      type: boolean
      en: fixed to the floors only
      ru: крепится только к перекрытиям
      uk: кріпиться лише до перекриттів
      help:
        en: No if any bracket is on a wall.
        ru: Нет, если хотя бы часть кронштейнов стоит на стенах.
        uk: Ні, якщо хоча б частина кронштейнів стоїть на стінах.
    weight:
      unit: kN
      en: weight of the fragment
      ru: вес фрагмента
      uk: вага фрагмента
      help:
        en: Cladding or glass together with its frame.
        ru: Облицовка или стекло вместе с подконструкцией.
        uk: Облицювання або скло разом із підконструкцією.
    centre_height:
      unit: m
      sign: non_negative
      en: height of its centre of mass
      ru: высота центра масс
      uk: висота центра мас
      help:
        en: Above the level at which the earthquake acts on the building.
        ru: Над уровнем приложения сейсмического воздействия.
        uk: Над рівнем прикладання сейсмічного впливу.
    dynamic_factor:
      type: number
      en: dynamic factor β of the building
      ru: коэффициент динамичности β здания
      uk: коефіцієнт динамічності β будівлі
      help:
        en: The greatest among its modes. Found from the load cases if there are any.
        ru: Наибольший по формам колебаний. При наличии расчётных случаев находится по ним.
        uk: Найбільший за формами коливань. За наявності розрахункових випадків визначається за ними.
    design_horizontal_force:
      unit: kN
      sign: non_negative
      en: horizontal seismic force in its design
      ru: горизонтальная сейсмическая сила в расчёте
      uk: горизонтальна сейсмічна сила в розрахунку
      help:
        en: On the whole fragment, in the direction where it is least.
        ru: На весь фрагмент, в направлении, где она наименьшая.
        uk: На весь фрагмент, у напрямку, де вона найменша.
    design_vertical_force:
      unit: kN
      sign: non_negative
      en: vertical seismic force in its design
      ru: вертикальная сейсмическая сила в расчёте
      uk: вертикальна сейсмічна сила в розрахунку
      help:
        en: On the whole fragment, without its weight.
        ru: На весь фрагмент, без собственного веса.
        uk: На весь фрагмент, без власної ваги.
    forces_combined:
      type: boolean
      en: its design takes the two seismic forces together
      ru: горизонтальная и вертикальная силы учтены совместно
      uk: горизонтальну й вертикальну сили враховано спільно
      help:
        en: The vertical one with one horizontal one.
        ru: Вертикальная вместе с одной из горизонтальных.
        uk: Вертикальна разом з однією з горизонтальних.
    fixing_spacing:
      unit: m
      en: distance between neighbouring fixings
      ru: расстояние между соседними точками крепления
      uk: відстань між сусідніми точками кріплення
      help:
        en: Measured at right angles to their relative movement.
        ru: В проекции, перпендикулярной их взаимному смещению.
        uk: У проєкції, перпендикулярній до їх взаємного зміщення.
    fixing_displacement:
      unit: mm
      sign: non_negative
      en: relative movement of neighbouring fixings
      ru: разность смещений соседних точек крепления
      uk: різниця зміщень сусідніх точок кріплення
      help:
        en: In the design earthquake, for the worst pair.
        ru: При расчётном воздействии, для худшей пары.
        uk: За розрахункового впливу, для найгіршої пари.
    tested_displacement:
      unit: mm
      sign: non_negative
      en: relative movement that tests show it to take
      ru: предельная разность смещений по испытаниям
      uk: гранична різниця зміщень за випробуваннями
      help:
        en: From full-size fragments; 0 mm if there were no such tests.
        ru: На натурных фрагментах; 0 мм, если таких испытаний не было.
        uk: На натурних фрагментах; 0 мм, якщо таких випробувань не було.
    fallout_displacement:
      unit: mm
      en: movement at which the infill breaks or falls out
      ru: смещение, при котором заполнение разрушается или выпадает
      uk: зміщення, за якого заповнення руйнується або випадає
      help:
        en: In the plane of the infill.
        ru: В плоскости заполнения.
        uk: У площині заповнення.
    gap:
      unit: mm
      sign: non_negative
      en: gap round the cladding panels or the glass
      ru: зазор между плитами облицовки или вокруг заполнения
      uk: проміжок між плитами облицювання або довкола заповнення
      help:
        en: The least gap, in their plane.
        ru: Наименьший, в их плоскости.
        uk: Найменший, у їхній площині.
    glass:
      type: choice
      en: kind of glass
      ru: вид стекла
      uk: вид скла
      help:
        en: The least safe pane, inside or out.
        ru: Наименее безопасное из стёкол, внутри или снаружи.
        uk: Найменш безпечне зі стекол, усередині чи зовні.
      choices:
        toughened: {en: toughened, ru: закалённое, uk: загартоване}
        laminated: {en: laminated, ru: многослойное, uk: багатошарове}
        other: {en: other, ru: иное, uk: інше}
    over_escape_or_upper_floor:
      type: boolean
      en: stands on an escape route or above the ground floor
      ru: находится на путях эвакуации или выше первого этажа
      uk: розташована на шляхах евакуації або вище першого поверху
      help:
        en: Yes if any part of it does.
        ru: Да, если там находится любая её часть.
        uk: Так, якщо там є будь-яка її частина.
    glass_stays_in_place:
      type: boolean
      en: the glass cannot fall out
      ru: выпадение стекла исключено
      uk: випадіння скла виключено
      help:
        en: Even when it breaks in the earthquake.
        ru: Даже при его разрушении от землетрясения.
        uk: Навіть у разі його руйнування від землетрусу.
    self_tapping_anchors:
      type: boolean
      en: self-tapping screws serve as anchors
      ru: анкерами служат саморезы
      uk: анкерами слугують саморізи
      help:
        en: Between its members, or to the building.
        ru: Между элементами системы или в креплении к зданию.
        uk: Між елементами системи або в кріпленні до будівлі.
    used_as_tested:
      type: boolean
      en: used as it passed seismic tests
      ru: применена в условиях, для которых прошла сейсмические испытания
      uk: застосовано в умовах, для яких пройшла сейсмічні випробування
      help:
        en: The same sizes, service conditions and placing, with a favourable report.
        ru: Те же типоразмеры, условия эксплуатации и места установки, с положительным заключением.
        uk: Ті самі типорозміри, умови експлуатації й місця встановлення, з позитивним висновком.
    tested_before_erection:
      type: boolean
      en: it and its anchors are tested before erection
      ru: конструкции и анкеры испытываются до монтажа
      uk: конструкції й анкери випробовують до монтажу
      help:
        en: Including pull-out from this building's structure.
        ru: В том числе на вырыв из несущих конструкций этого здания.
        uk: Зокрема на виривання з несучих конструкцій цієї будівлі.
    anchor_pullout:
      unit: kN
      en: design pull-out force of an anchor, from the tests
      ru: расчётное усилие вырыва анкера по испытаниям
      uk: розрахункове зусилля виривання анкера за випробуваннями
      help:
        en: The least over the bases that it is fixed to.
        ru: Наименьшее по всем основаниям.
        uk: Найменше за всіма основами.
    required_anchor_pullout:
      unit: kN
      en: pull-out force that the maker requires
      ru: усилие вырыва по требованиям изготовителя
      uk: зусилля виривання за вимогами виробника
      help:
        en: With the seismic loads included.
        ru: С учётом сейсмических нагрузок.
        uk: З урахуванням сейсмічних навантажень.
    fixings_allow_movement:
      type: boolean
      en: the fixings let it move freely
      ru: узлы крепления допускают свободные деформации
      uk: вузли кріплення допускають вільні деформації
      help:
        en: Under heat and moisture, and as the frame deforms and the building settles.
        ru: От температуры и влажности, деформаций каркаса и осадки здания.
        uk: Від температури й вологості, деформацій каркаса й осідання будівлі.
    anchored_in_masonry:
      type: boolean
      en: anchors are set in walls of masonry or blocks
      ru: анкеры установлены в стены из кладки или блоков
      uk: анкери встановлено в стіни з мурування або блоків
      help:
        en: Yes if any anchor is.
        ru: Да, если так установлен хотя бы один.
        uk: Так, якщо так установлено хоча б один.
    anchor_base_density:
      unit: kg/m3
      en: density of the masonry that holds the anchors
      ru: плотность кладки, в которой стоят анкеры
      uk: густина мурування, у якому стоять анкери
      help:
        en: The lightest such material.
        ru: Наименьшая из таких материалов.
        uk: Найменша з таких матеріалів.
    hidden_parts_protected:
      type: boolean
      en: hidden fixings are protected from corrosion
      ru: скрытые крепления защищены от коррозии
      uk: приховані кріплення захищено від корозії
      help:
        en: All that cannot be inspected after erection.
        ru: Все, недоступные для осмотра после монтажа.
        uk: Усі, недоступні для огляду після монтажу.
    conformity_checks_specified:
      type: boolean
      en: the design sets out how it is checked
      ru: в проекте указаны мероприятия по оценке соответствия
      uk: у проєкті вказано заходи з оцінювання відповідності
      help:
        en: During construction and in service.
        ru: При строительстве и эксплуатации.
        uk: Під час будівництва й експлуатації.
