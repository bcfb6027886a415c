# Reinforcing steel, hoops, splices and prestress of concrete members.
subject: {en: Reinforcement of concrete, ru: Армирование железобетона, uk: Армування залізобетону}
attributes:
  building:
    rebar_class:
      type: choice
      inherited: true
      en: class of the main bars
      ru: класс рабочей арматуры
      uk: клас робочої арматури
      choices:
        A240: {en: A240, ru: А240, uk: А240, also: [А240]}
        A300: {en: A300, ru: А300, uk: А300, also: [А300]}
        A400: {en: A400, ru: А400, uk: А400, also: [А400]}
        A500: {en: A500, ru: А500, uk: А500, also: [А500, А500С, A500C, А500СП, Ав500П]}
        A600: {en: A600, ru: А600, uk: А600, also: [А600]}
        B500: {en: B500, ru: В500, uk: В500, also: [В500]}
        B500C: {en: B500C, ru: В500С, uk: В500С, also: [В500С]}
        B500_wire: {en: B500 wire, ru: проволока В500, uk: дріт В500, also: [Вр500]}
        other: {en: other, ru: иной, uk: інший}
    rebar_steel:
      type: choice
      inherited: true
      en: steel of class A400 bars
      ru: марка стали арматуры А400
      uk: марка сталі арматури А400
      choices:
        "25G2S": {en: "25G2S", ru: "25Г2С", uk: "25Г2С", also: [25Г2С]}
        "35GS": {en: "35GS", ru: "35ГС", uk: "35ГС", also: [35ГС]}
        other: {en: other, ru: иная, uk: інша}
    rebar_arc_welded: {type: boolean, inherited: true, en: "bars, meshes or anchors are joined by arc welding", ru: "стержни, сетки или анкеры стыкуются дуговой сваркой", uk: "стрижні, сітки або анкери стикуються дуговим зварюванням"}
    rebar_design_strength: {unit: MPa, inherited: true, en: design compressive strength of the main bars, ru: расчётное сопротивление рабочей арматуры сжатию, uk: розрахунковий опір робочої арматури}
    rebar_elongation: {unit: "%", inherited: true, en: elongation of the bars at maximum stress, ru: удлинение арматуры при максимальном напряжении, uk: подовження арматури за максимального напруження}
    rebar_uniform_elongation: {unit: "%", inherited: true, en: uniform elongation of the bars, ru: равномерное удлинение арматуры, uk: рівномірне подовження арматури}
    rebar_strength_ratio: {type: number, inherited: true, en: tensile strength of the bars over their proof stress, ru: отношение временного сопротивления арматуры к пределу текучести, uk: відношення тимчасового опору арматури до межі текучості}
    cage_type:
      type: choice
      inherited: true
      en: reinforcing cages
      ru: арматурные каркасы
      uk: арматурні каркаси
      choices:
        tied: {en: tied, ru: вязаные, uk: в'язані}
        welded: {en: welded, ru: сварные, uk: зварні}
    precast_frame: {type: boolean, inherited: true, en: the frame members are precast, ru: элементы каркаса сборные, uk: елементи каркаса збірні}
  compartment:
    compression_zone_factor: {type: number, en: factor applied in design to the limiting compression zone, ru: принятый в расчёте коэффициент к граничной сжатой зоне, uk: прийнятий у розрахунку коефіцієнт до граничної стиснутої зони}
    nonlinear_section_design: {type: boolean, default: false, en: sections are designed by the non-linear deformation model, ru: сечения рассчитаны по нелинейной деформационной модели, uk: перерізи розраховано за нелінійною деформаційною моделлю}
  column:
    hoop_spacing: &hoop_spacing {unit: mm, en: largest spacing of hoops, ru: наибольший шаг хомутов, uk: найбільший крок хомутів}
    hoop_diameter: &hoop_diameter {unit: mm, en: diameter of hoops, ru: диаметр хомутов, uk: діаметр хомутів}
    hoop_hook_length: &hoop_hook_length {unit: mm, sign: non_negative, en: "length of a hoop's end inside the core, from the bar axis", ru: заводка конца хомута в ядро от оси стержня, uk: заведення кінця хомута в ядро від осі стрижня}
    hoop_hook_angle: &hoop_hook_angle {unit: deg, sign: non_negative, en: bend of a hoop's end round the bar, ru: угол загиба конца хомута вокруг стержня, uk: кут загину кінця хомута навколо стрижня}
    corner_hook_angle: &corner_hook_angle {unit: deg, sign: non_negative, en: angle at which a hoop's end enters the core at a corner bar, ru: угол заведения хомута в ядро у углового стержня, uk: кут заведення хомута в ядро біля кутового стрижня}
    hoop_ends_turned_in: &hoop_ends_turned_in {type: boolean, en: hoop ends are bent round a bar into the core, ru: концы хомутов загнуты вокруг стержня внутрь ядра, uk: кінці хомутів загнуто навколо стрижня всередину ядра}
    end_hoop_spacing: &end_hoop_spacing {unit: mm, en: spacing of hoops next to a joint, ru: шаг хомутов у узла, uk: крок хомутів біля вузла}
    end_hoops_closed: &end_hoops_closed {type: boolean, en: hoops next to a joint are closed, ru: хомуты у узла замкнутые, uk: хомути біля вузла замкнуті}
    end_zone_length: &end_zone_length {unit: mm, sign: non_negative, en: length of the closely hooped zone next to a joint, ru: длина участка учащённых хомутов у узла, uk: довжина ділянки частих хомутів біля вузла}
    bars_restrained: &bars_restrained {type: boolean, en: each compressed bar is held against buckling in every direction, ru: каждый сжатый стержень закреплён от выпучивания в любом направлении, uk: кожен стиснутий стрижень закріплено від випинання в усіх напрямках}
    bar_end_anchors: &bar_end_anchors {type: boolean, default: false, en: thick bars end in special anchors, ru: толстые стержни имеют специальные анкеры, uk: товсті стрижні мають спеціальні анкери}
    circular: {type: boolean, default: false, en: circular section, ru: круглое сечение, uk: круглий переріз}
    clear_height: {unit: m, en: clear height, ru: высота в свету, uk: висота у просвіті}
    lap_hoop_spacing: {unit: mm, en: spacing of hoops along a lap, ru: шаг хомутов в зоне нахлёстки, uk: крок хомутів у зоні напуску}
    confined: {type: boolean, default: false, en: "confined by meshes, spirals or multi-leg hoops", ru: "усилена сетками, спиралями или многосрезными хомутами", uk: "підсилена сітками, спіралями або багатозрізними хомутами"}
    confinement_spacing: {unit: mm, en: spacing of the confining steel, ru: шаг косвенного армирования, uk: крок непрямого армування}
    end_meshes: {type: boolean, default: false, en: the ends are confined by welded meshes, ru: приопорные участки усилены сварными сетками, uk: приопорні ділянки підсилено зварними сітками}
    end_mesh_count: {type: integer, en: number of meshes at each end, ru: число сеток у каждого торца, uk: кількість сіток біля кожного торця}
    end_mesh_spacing: {unit: mm, en: spacing of the end meshes, ru: шаг сеток у торца, uk: крок сіток біля торця}
    end_mesh_cell: {unit: mm, en: cell size of the end meshes, ru: размер ячейки сеток, uk: розмір чарунки сіток}
    end_mesh_diameter: {unit: mm, en: bar diameter of the end meshes, ru: диаметр стержней сеток, uk: діаметр стрижнів сіток}
    end_mesh_length: {unit: mm, en: length confined by the end meshes, ru: длина участка с сетками, uk: довжина ділянки із сітками}
    high_steel_ratio_justified: {type: boolean, default: false, en: a special study justifies the amount of steel, ru: процент армирования специально обоснован, uk: відсоток армування спеціально обґрунтовано}
    encased_steel: {type: boolean, default: false, en: has an encased steel section, ru: имеет жёсткую арматуру, uk: має жорстку арматуру}
    steel_end_caps: {type: boolean, default: false, en: spliced through steel end caps with welded round bars, ru: стык со стальными оголовниками и круглыми накладками, uk: стик зі сталевими оголовками та круглими накладками}
    bar_splice: &bar_splice
      type: choice
      en: how the main bars are spliced
      ru: стык рабочей арматуры
      uk: стик робочої арматури
      choices:
        none: {en: not spliced, ru: без стыков, uk: без стиків}
        lap: {en: "lap, not welded", ru: внахлёстку без сварки, uk: внапуск без зварювання}
        anchored_lap: {en: lap with hooks or anchors, ru: внахлёстку с лапками или анкерами, uk: внапуск з анкерними деталями}
        welded_lap: {en: welded lap, ru: сварной внахлёстку, uk: зварний внапуск}
        bath_weld: {en: bath weld, ru: ванная сварка, uk: ванне зварювання}
        backed_weld: {en: arc weld on a steel backing, ru: дуговая сварка на скобе-накладке или подкладке, uk: дугове зварювання на скобі-накладці}
        paired_bar_weld: {en: arc weld with paired splice bars, ru: дуговая сварка с парными накладками, uk: дугове зварювання з парними накладками}
        other_weld: {en: other butt weld, ru: иная стыковая сварка, uk: інше стикове зварювання}
        coupler: {en: mechanical coupler, ru: муфта, uk: муфта}
    spliced_bar_diameter: &spliced_bar_diameter {unit: mm, en: diameter of the thickest spliced bar, ru: наибольший диаметр стыкуемых стержней, uk: найбільший діаметр стикованих стрижнів}
    lap_length: &lap_length {unit: mm, en: length of a lap, ru: длина нахлёстки, uk: довжина напуску}
    basic_lap_length: &basic_lap_length {unit: mm, en: lap length that the concrete code requires, ru: длина нахлёстки по нормам на железобетон, uk: довжина напуску за нормами на залізобетон}
    splice_weld_length: &splice_weld_length {unit: mm, en: weld length in a bar splice, ru: длина шва в стыке арматуры, uk: довжина шва у стику арматури}
    basic_splice_weld_length: &basic_splice_weld_length {unit: mm, en: weld length that the welding standard requires, ru: длина шва по стандарту на сварку, uk: довжина шва за стандартом на зварювання}
    spliced_share: &spliced_share {unit: "%", en: share of the tension bars spliced in one section, ru: "доля растянутой арматуры, стыкуемой в одном сечении", uk: "частка розтягнутої арматури, стикованої в одному перерізі"}
    splices_at_low_moment: &splices_at_low_moment {type: boolean, en: splices lie where bending moments are least, ru: стыки расположены в зоне наименьших моментов, uk: стики розташовано в зоні найменших моментів}
  beam:
    hoop_spacing: *hoop_spacing
    hoop_diameter: *hoop_diameter
    hoop_hook_length: *hoop_hook_length
    hoop_hook_angle: *hoop_hook_angle
    corner_hook_angle: *corner_hook_angle
    hoop_ends_turned_in: *hoop_ends_turned_in
    end_hoop_spacing: *end_hoop_spacing
    end_hoops_closed: *end_hoops_closed
    end_zone_length: *end_zone_length
    bars_restrained: *bars_restrained
    bar_end_anchors: *bar_end_anchors
    compression_steel: {type: boolean, default: false, en: the design counts on bars in compression, ru: в расчёте учтена сжатая арматура, uk: у розрахунку враховано стиснуту арматуру}
    bar_splice: *bar_splice
    spliced_bar_diameter: *spliced_bar_diameter
    lap_length: *lap_length
    basic_lap_length: *basic_lap_length
    splice_weld_length: *splice_weld_length
    basic_splice_weld_length: *basic_splice_weld_length
    spliced_share: *spliced_share
    splices_at_low_moment: *splices_at_low_moment
  wall:
    bar_splice: *bar_splice
    spliced_bar_diameter: *spliced_bar_diameter
    lap_length: *lap_length
    basic_lap_length: *basic_lap_length
    splice_weld_length: *splice_weld_length
    basic_splice_weld_length: *basic_splice_weld_length
    spliced_share: *spliced_share
    splices_at_low_moment: *splices_at_low_moment
  slab:
    bar_splice: *bar_splice
    spliced_bar_diameter: *spliced_bar_diameter
    lap_length: *lap_length
    basic_lap_length: *basic_lap_length
    splice_weld_length: *splice_weld_length
    basic_splice_weld_length: *basic_splice_weld_length
    spliced_share: *spliced_share
    splices_at_low_moment: *splices_at_low_moment
  prestressed_member:
    post_tensioned: {type: boolean, en: tensioned against the concrete, ru: натяжение на бетон, uk: натяг на бетон}
    serviceability_tendons: {type: boolean, default: false, en: "its tendons are added for serviceability only, in closed ducts", ru: "напрягаемая арматура добавлена только по второй группе предельных состояний, в закрытых трубках", uk: "напружувану арматуру додано лише за другою групою граничних станів, у закритих трубках"}
    tendon_class:
      type: choice
      en: class of the tendons
      ru: класс напрягаемой арматуры
      uk: клас напружуваної арматури
      choices:
        A600: {en: A600, ru: А600, uk: А600, also: [А600]}
        A800: {en: A800, ru: А800, uk: А800, also: [А800]}
        A1000: {en: A1000, ru: А1000, uk: А1000, also: [А1000]}
        Bp1400: {en: Bp1400, ru: Вр1400, uk: Вр1400, also: [Вр1400]}
        B1500: {en: B1500, ru: В1500, uk: В1500, also: [В1500]}
        B1600: {en: B1600, ru: В1600, uk: В1600, also: [В1600]}
        K1400: {en: K1400, ru: К1400, uk: К1400, also: [К1400]}
        K1500: {en: K1500, ru: К1500, uk: К1500, also: [К1500]}
        K1600: {en: K1600, ru: К1600, uk: К1600, also: [К1600]}
        other: {en: other, ru: иной, uk: інший}
    tendon_diameter: {unit: mm, en: diameter of the tendons, ru: диаметр напрягаемой арматуры, uk: діаметр напружуваної арматури}
    tendon_anchors: {type: boolean, en: the tendons have special anchors, ru: напрягаемая арматура имеет специальные анкеры, uk: напружувана арматура має спеціальні анкери}
    tendon_elongation: {unit: "%", en: elongation of the tendons at maximum stress, ru: удлинение напрягаемой арматуры при максимальном напряжении, uk: подовження напружуваної арматури за максимального напруження}
    tendon_rupture_elongation: {unit: "%", en: elongation of the tendons after rupture, ru: удлинение напрягаемой арматуры после разрыва, uk: подовження напружуваної арматури після розриву}
    duct_grout_class: {type: concrete_class, en: strength class of the grout in the ducts, ru: класс бетона или раствора в каналах, uk: клас бетону або розчину в каналах}
