# The wood and fasteners of a timber building, the tie rods of log walls, and floors of cross-laminated timber.
subject: {en: Timber buildings, ru: Деревянные здания, uk: Дерев'яні будівлі}
attributes:
  building:
    cross_laminated_floors:
      type: boolean
      inherited: true
      en: the floors are of cross-laminated timber
      ru: перекрытия из ДПК (CLT)
      uk: перекриття з перехресно-клеєної деревини (CLT)
      help:
        en: Solid panels, not joists. If left out, timber floors are taken to be like the walls.
        ru: Сплошные панели, а не балки. Если не задано, деревянные перекрытия считаются такими же, как стены.
        uk: Суцільні панелі, а не балки. Якщо не задано, дерев'яні перекриття вважаються такими самими, як стіни.
  compartment:
    timber_material:
      type: choice
      en: wood of the bearing members
      ru: древесина несущих конструкций
      uk: деревина несучих конструкцій
      help:
        en: For a frame, that of its posts and beams.
        ru: Для каркаса — древесина стоек и ригелей.
        uk: Для каркаса — деревина стояків і ригелів.
      choices:
        solid: {en: solid timber, ru: цельная, uk: суцільна}
        glulam: {en: glued timber, ru: клееная, uk: клеєна}
        lvl: {en: laminated veneer lumber, ru: из клеёного шпона (LVL), uk: з клеєного шпону (LVL)}
    timber_grade:
      type: integer
      max: 4
      en: grade of the sawn timber
      ru: сорт пиломатериалов
      uk: сорт пиломатеріалів
      help:
        en: The worst grade in bearing members, by ГОСТ 8486; 0 for select. A strength class may be given instead.
        ru: Худший сорт в несущих конструкциях по ГОСТ 8486; 0 — отборный. Вместо сорта можно задать класс прочности.
        uk: Найгірший сорт у несучих конструкціях за ГОСТ 8486; 0 — добірний. Замість сорту можна задати клас міцності.
    timber_strength_class:
      type: choice
      en: strength class of the sawn timber
      ru: класс прочности пиломатериалов
      uk: клас міцності пиломатеріалів
      help:
        en: The lowest class in bearing members. A grade may be given instead.
        ru: Наименьший класс в несущих конструкциях. Вместо класса можно задать сорт.
        uk: Найнижчий клас у несучих конструкціях. Замість класу можна задати сорт.
      choices:
        C14: {en: C14, ru: С14, uk: С14, also: [С14]}
        C16: {en: C16, ru: С16, uk: С16, also: [С16]}
        C18: {en: C18, ru: С18, uk: С18, also: [С18]}
        C20: {en: C20, ru: С20, uk: С20, also: [С20]}
        C22: {en: C22, ru: С22, uk: С22, also: [С22]}
        C24: {en: C24, ru: С24, uk: С24, also: [С24]}
        C27: {en: C27, ru: С27, uk: С27, also: [С27]}
        C30: {en: C30, ru: С30, uk: С30, also: [С30]}
        C35: {en: C35, ru: С35, uk: С35, also: [С35]}
        C40: {en: C40, ru: С40, uk: С40, also: [С40]}
        C45: {en: C45, ru: С45, uk: С45, also: [С45]}
        C50: {en: C50, ru: С50, uk: С50, also: [С50]}
    timber_fasteners_ductile:
      type: boolean
      en: the fasteners are of ductile steel for seismic use
      ru: крепёж из пластичной стали для сейсмических условий
      uk: кріплення з пластичної сталі для сейсмічних умов
      help:
        en: Screws, bolts, dowels and plates of the bearing timberwork.
        ru: Винты, болты, нагели и пластины несущих деревянных конструкций.
        uk: Гвинти, болти, нагелі й пластини несучих дерев'яних конструкцій.
    timber_joints_tested:
      type: boolean
      en: the joints of the frame are proved by cyclic tests
      ru: узлы каркаса подтверждены циклическими испытаниями
      uk: вузли каркаса підтверджено циклічними випробуваннями
      help:
        en: Their strength, stiffness and behaviour under reversed loads.
        ru: Их прочность, деформативность и поведение при знакопеременной нагрузке.
        uk: Їхні міцність, деформативність і поведінка під знакозмінним навантаженням.
    log_anchor_courses:
      type: integer
      en: bottom logs that the main anchors pass through
      ru: число нижних венцов, прошитых основными анкерами
      uk: кількість нижніх вінців, прошитих основними анкерами
      help:
        en: Counted from the foundation.
        ru: Считая от фундамента.
        uk: Рахуючи від фундаменту.
    log_rods_at_junctions:
      type: boolean
      en: steel tie rods stand at corners and junctions
      ru: в углах и пересечениях стен стоят стальные тяжи
      uk: у кутах і перетинах стін стоять сталеві тяжі
      help:
        en: Rods through the logs over the full height of the building.
        ru: Тяжи пропущены через венцы на всю высоту здания.
        uk: Тяжі пропущено крізь вінці на всю висоту будівлі.
    log_rods_at_openings:
      type: boolean
      en: steel tie rods stand beside the openings
      ru: у проёмов стоят стальные тяжи
      uk: біля прорізів стоять сталеві тяжі
      help:
        en: Rods through the logs over the full height of the wall, at every window and door.
        ru: Тяжи пропущены через венцы на всю высоту стены у каждого окна и двери.
        uk: Тяжі пропущено крізь вінці на всю висоту стіни біля кожного вікна й дверей.
    log_rod_diameter:
      unit: mm
      en: diameter of the tie rods in log walls
      ru: диаметр тяжей в стенах из бруса
      uk: діаметр тяжів у стінах із бруса
      help:
        en: The thinnest rod.
        ru: Наименьший из применённых.
        uk: Найменший із застосованих.
    log_rods_take_all_shear:
      type: boolean
      en: the tie rods alone take the shear at the corners
      ru: скалывание в углах воспринимают только тяжи
      uk: сколювання в кутах сприймають лише тяжі
      help:
        en: The design gives the timber joint no share of it.
        ru: Деревянный замок в расчёте не учтён.
        uk: Дерев'яний замок у розрахунку не враховано.
    floor_panels_on_walls:
      type: boolean
      en: the timber floor panels lie between the walls of two storeys
      ru: панели перекрытий опёрты по платформенной схеме
      uk: панелі перекриттів обперто за платформною схемою
      help:
        en: Platform construction, with fasteners to the walls below and above.
        ru: Лежат на нижних стенах, несут верхние и скреплены с теми и другими.
        uk: Лежать на нижніх стінах, несуть верхні та скріплені з тими й іншими.
    floor_panels_fastened:
      type: boolean
      en: fasteners join the timber floor panels to each other
      ru: панели перекрытий из ДПК соединены креплениями
      uk: панелі перекриттів із CLT з'єднано кріпленнями
      help:
        en: So that the panels of a floor or roof act together.
        ru: Так, что панели перекрытия или покрытия работают совместно.
        uk: Так, що панелі перекриття або покриття працюють спільно.
