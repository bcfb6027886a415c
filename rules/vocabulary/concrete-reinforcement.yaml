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
      help: {en: "Of the longitudinal design bars, not the hoops. A member that differs may have its own.", ru: "Для расчётной продольной арматуры, не для хомутов. Отличающемуся элементу можно указать свой.", uk: "Для розрахункової поздовжньої арматури, не для хомутів. Відмінному елементу можна вказати власний."}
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
      help: {en: From the bar schedule or the mill certificate., ru: По спецификации арматуры или сертификату., uk: За специфікацією арматури або сертифікатом.}
      choices:
        "25G2S": {en: "25G2S", ru: "25Г2С", uk: "25Г2С", also: [25Г2С]}
        "35GS": {en: "35GS", ru: "35ГС", uk: "35ГС", also: [35ГС]}
        other: {en: other, ru: иная, uk: інша}
    rebar_arc_welded: {type: boolean, inherited: true, en: "bars, meshes or anchors are joined by arc welding", ru: "стержни, сетки или анкеры стыкуются дуговой сваркой", uk: "стрижні, сітки або анкери стикуються дуговим зварюванням",
      help: {en: Yes if any joint of the main bars is made by manual or mechanised arc welding., ru: "Да, если хотя бы один стык рабочей арматуры выполнен ручной или механизированной дуговой сваркой.", uk: "Так, якщо хоча б один стик робочої арматури виконано ручним або механізованим дуговим зварюванням."}}
    rebar_design_strength: {unit: MPa, inherited: true, en: design compressive strength of the main bars, ru: расчётное сопротивление рабочей арматуры сжатию, uk: розрахунковий опір робочої арматури,
      help: {en: The value Rsc taken in the calculation for this class of bar., ru: "Значение Rsc, принятое в расчёте для этого класса арматуры.", uk: "Значення Rsc, прийняте в розрахунку для цього класу арматури."}}
    rebar_elongation: {unit: "%", inherited: true, en: elongation of the bars at maximum stress, ru: удлинение арматуры при максимальном напряжении, uk: подовження арматури за максимального напруження,
      help: {en: "The total elongation at peak load, δmax or Agt, from the standard or certificate.", ru: Полное относительное удлинение δmax (Agt) по стандарту или сертификату., uk: Повне відносне видовження δmax (Agt) за стандартом або сертифікатом.}}
    rebar_uniform_elongation: {unit: "%", inherited: true, en: uniform elongation of the bars, ru: равномерное удлинение арматуры, uk: рівномірне подовження арматури,
      help: {en: "The value δp, measured away from the neck, from the standard or certificate.", ru: "Величина δр, измеряемая вне шейки образца, по стандарту или сертификату.", uk: "Величина δр, яку вимірюють поза шийкою зразка, за стандартом або сертифікатом."}}
    rebar_strength_ratio: {type: number, inherited: true, en: tensile strength of the bars over their proof stress, ru: отношение временного сопротивления арматуры к пределу текучести, uk: відношення тимчасового опору арматури до межі текучості,
      help: {en: "The guaranteed value from the standard or certificate, as a plain number.", ru: "Гарантированное значение по стандарту или сертификату, безразмерное.", uk: "Гарантоване значення за стандартом або сертифікатом, безрозмірне."}}
    cage_type:
      type: choice
      inherited: true
      en: reinforcing cages
      ru: арматурные каркасы
      uk: арматурні каркаси
      help: {en: Whether the hoops are wired or welded to the longitudinal bars., ru: Привязаны ли хомуты к продольным стержням проволокой или приварены., uk: "Чи прив'язано хомути до поздовжніх стрижнів дротом, чи приварено."}
      choices:
        tied: {en: tied, ru: вязаные, uk: в'язані}
        welded: {en: welded, ru: сварные, uk: зварні}
    precast_frame: {type: boolean, inherited: true, en: the frame members are precast, ru: элементы каркаса сборные, uk: елементи каркаса збірні,
      help: {en: Yes if the columns or beams are made off site and joined in place., ru: "Да, если колонны или ригели заводские и стыкуются на монтаже.", uk: "Так, якщо колони або ригелі заводські й стикуються під час монтажу."}}
  compartment:
    compression_zone_factor: {type: number, en: factor applied in design to the limiting compression zone, ru: принятый в расчёте коэффициент к граничной сжатой зоне, uk: прийнятий у розрахунку коефіцієнт до граничної стиснутої зони,
      help: {en: The multiplier on ξR in the strength checks; one if it was not reduced., ru: "Множитель к ξR в расчётах прочности; единица, если снижения не было.", uk: "Множник до ξR у розрахунках міцності; одиниця, якщо зниження не було."}}
    nonlinear_section_design: {type: boolean, default: false, en: sections are designed by the non-linear deformation model, ru: сечения рассчитаны по нелинейной деформационной модели, uk: перерізи розраховано за нелінійною деформаційною моделлю,
      help: {en: "Yes if strength is checked with stress–strain diagrams, not by limit forces.", ru: "Да, если прочность проверена по диаграммам деформирования, а не по предельным усилиям.", uk: "Так, якщо міцність перевірено за діаграмами деформування, а не за граничними зусиллями."}}
  column:
    hoop_spacing: &hoop_spacing {unit: mm, en: largest spacing of hoops, ru: наибольший шаг хомутов, uk: найбільший крок хомутів,
      help: {en: "Between hoop centres where they are farthest apart, usually at mid-length.", ru: "Между осями хомутов там, где они стоят реже всего, обычно в середине длины.", uk: "Між осями хомутів там, де вони стоять найрідше, зазвичай посередині довжини."}}
    hoop_diameter: &hoop_diameter {unit: mm, en: diameter of hoops, ru: диаметр хомутов, uk: діаметр хомутів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    hoop_hook_length: &hoop_hook_length {unit: mm, sign: non_negative, en: "length of a hoop's end inside the core, from the bar axis", ru: заводка конца хомута в ядро от оси стержня, uk: заведення кінця хомута в ядро від осі стрижня,
      help: {en: "Along the hook, from the centre of the bar that it wraps to its tip.", ru: "Вдоль отгиба, от оси огибаемого стержня до конца хомута.", uk: "Уздовж відгину, від осі стрижня, який він огинає, до кінця хомута."}}
    hoop_hook_angle: &hoop_hook_angle {unit: deg, sign: non_negative, en: bend of a hoop's end round the bar, ru: угол загиба конца хомута вокруг стержня, uk: кут загину кінця хомута навколо стрижня}
    corner_hook_angle: &corner_hook_angle {unit: deg, sign: non_negative, en: angle at which a hoop's end enters the core at a corner bar, ru: угол заведения хомута в ядро у углового стержня, uk: кут заведення хомута в ядро біля кутового стрижня,
      help: {en: "In the cross-section, between the hook and the side of the hoop.", ru: "В поперечном сечении, между отгибом и стороной хомута.", uk: "У поперечному перерізі, між відгином і стороною хомута."}}
    hoop_ends_turned_in: &hoop_ends_turned_in {type: boolean, en: hoop ends are bent round a bar into the core, ru: концы хомутов загнуты вокруг стержня внутрь ядра, uk: кінці хомутів загнуто навколо стрижня всередину ядра,
      help: {en: "See the cross-section: both ends wrap a longitudinal bar and point inward.", ru: "По поперечному сечению: оба конца огибают продольный стержень и направлены внутрь.", uk: "За поперечним перерізом: обидва кінці огинають поздовжній стрижень і спрямовані всередину."}}
    end_hoop_spacing: &end_hoop_spacing {unit: mm, en: spacing of hoops next to a joint, ru: шаг хомутов у узла, uk: крок хомутів біля вузла,
      help: {en: Between hoop centres in the zone that starts at the face of the joint., ru: "Между осями хомутов на участке, который начинается от грани узла.", uk: "Між осями хомутів на ділянці, що починається від грані вузла."}}
    end_hoops_closed: &end_hoops_closed {type: boolean, en: hoops next to a joint are closed, ru: хомуты у узла замкнутые, uk: хомути біля вузла замкнуті,
      help: {en: Each hoop goes right round the section; U-bars and single links do not count., ru: Каждый хомут охватывает всё сечение; П-образные и отдельные стержни не в счёт., uk: Кожен хомут охоплює весь переріз; П-подібні й окремі стрижні не враховують.}}
    end_zone_length: &end_zone_length {unit: mm, sign: non_negative, en: length of the closely hooped zone next to a joint, ru: длина участка учащённых хомутов у узла, uk: довжина ділянки частих хомутів біля вузла,
      help: {en: "From the face of the joint to the last closely spaced hoop, at the shorter end.", ru: От грани узла до последнего учащённого хомута; из двух концов — меньшая., uk: Від грані вузла до останнього згущеного хомута; з двох кінців — менша.}}
    bars_restrained: &bars_restrained {type: boolean, en: each compressed bar is held against buckling in every direction, ru: каждый сжатый стержень закреплён от выпучивания в любом направлении, uk: кожен стиснутий стрижень закріплено від випинання в усіх напрямках}
    bar_end_anchors: &bar_end_anchors {type: boolean, default: false, en: thick bars end in special anchors, ru: толстые стержни имеют специальные анкеры, uk: товсті стрижні мають спеціальні анкери,
      help: {en: "Plates, heads or nuts on the bar ends; a straight embedment does not count.", ru: "Пластины, головки или гайки на концах стержней; прямая заделка не в счёт.", uk: "Пластини, головки або гайки на кінцях стрижнів; пряме закладення не враховують."}}
    circular: {type: boolean, default: false, en: circular section, ru: круглое сечение, uk: круглий переріз,
      help: {en: "For a round column, give its diameter as both sides.", ru: Для круглой колонны обеими сторонами сечения укажите диаметр., uk: Для круглої колони обома сторонами перерізу вкажіть діаметр.}}
    clear_height: {unit: m, en: clear height, ru: высота в свету, uk: висота у просвіті}
    lap_hoop_spacing: {unit: mm, en: spacing of hoops along a lap, ru: шаг хомутов в зоне нахлёстки, uk: крок хомутів у зоні напуску,
      help: {en: The largest distance between hoop centres along the lap., ru: Наибольшее расстояние между осями хомутов на длине стыка., uk: Найбільша відстань між осями хомутів на довжині стику.}}
    confined: {type: boolean, default: false, en: "confined by meshes, spirals or multi-leg hoops", ru: "усилена сетками, спиралями или многосрезными хомутами", uk: "підсилена сітками, спіралями або багатозрізними хомутами",
      help: {en: "Transverse steel that restrains the core, beyond the ordinary hoops.", ru: "Косвенная арматура, обжимающая ядро сечения, сверх обычных хомутов.", uk: "Непряма арматура, що обтискає ядро перерізу, понад звичайні хомути."}}
    confinement_spacing: {unit: mm, en: spacing of the confining steel, ru: шаг косвенного армирования, uk: крок непрямого армування,
      help: {en: "Along the column, between meshes, hoops or turns of the spiral.", ru: "Вдоль колонны, между сетками, хомутами или витками спирали.", uk: "Уздовж колони, між сітками, хомутами або витками спіралі."}}
    end_meshes: {type: boolean, default: false, en: the ends are confined by welded meshes, ru: приопорные участки усилены сварными сетками, uk: приопорні ділянки підсилено зварними сітками,
      help: {en: Horizontal confining meshes lie across the section at both ends., ru: У обоих торцов поперёк сечения уложены сетки косвенного армирования., uk: Біля обох торців упоперек перерізу укладено сітки непрямого армування.}}
    end_mesh_count: {type: integer, en: number of meshes at each end, ru: число сеток у каждого торца, uk: кількість сіток біля кожного торця,
      help: {en: Count them at the end that has fewer., ru: "Считайте у того торца, где их меньше.", uk: "Рахуйте біля того торця, де їх менше."}}
    end_mesh_spacing: {unit: mm, en: spacing of the end meshes, ru: шаг сеток у торца, uk: крок сіток біля торця,
      help: {en: "Along the column, from one mesh to the next.", ru: "Вдоль колонны, от одной сетки до следующей.", uk: "Уздовж колони, від однієї сітки до наступної."}}
    end_mesh_cell: {unit: mm, en: cell size of the end meshes, ru: размер ячейки сеток, uk: розмір чарунки сіток,
      help: {en: Between the centres of the bars of a mesh; the larger side of a cell., ru: Между осями стержней сетки; большая сторона ячейки., uk: Між осями стрижнів сітки; більший бік вічка.}}
    end_mesh_diameter: {unit: mm, en: bar diameter of the end meshes, ru: диаметр стержней сеток, uk: діаметр стрижнів сіток,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    end_mesh_length: {unit: mm, en: length confined by the end meshes, ru: длина участка с сетками, uk: довжина ділянки із сітками,
      help: {en: From the end of the column to the last mesh., ru: От торца колонны до последней сетки., uk: Від торця колони до останньої сітки.}}
    high_steel_ratio_justified: {type: boolean, default: false, en: a special study justifies the amount of steel, ru: процент армирования специально обоснован, uk: відсоток армування спеціально обґрунтовано}
    encased_steel: {type: boolean, default: false, en: has an encased steel section, ru: имеет жёсткую арматуру, uk: має жорстку арматуру,
      help: {en: A rolled or welded steel section is cast inside the concrete., ru: Внутри бетона расположен прокатный или сварной стальной профиль., uk: Усередині бетону розташовано прокатний або зварний сталевий профіль.}}
    steel_end_caps: {type: boolean, default: false, en: spliced through steel end caps with welded round bars, ru: стык со стальными оголовниками и круглыми накладками, uk: стик зі сталевими оголовками та круглими накладками}
    bar_splice: &bar_splice
      type: choice
      en: how the main bars are spliced
      ru: стык рабочей арматуры
      uk: стик робочої арматури
      help: {en: "How the longitudinal bars are joined end to end, by the reinforcement drawings.", ru: "Как продольные стержни соединены по длине, по чертежам армирования.", uk: "Як поздовжні стрижні з'єднано по довжині, за кресленнями армування."}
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
    spliced_bar_diameter: &spliced_bar_diameter {unit: mm, en: diameter of the thickest spliced bar, ru: наибольший диаметр стыкуемых стержней, uk: найбільший діаметр стикованих стрижнів,
      help: {en: Look only at bars that have a splice in this member., ru: "Учитывайте только стержни, имеющие стык в этом элементе.", uk: "Ураховуйте лише стрижні, що мають стик у цьому елементі."}}
    lap_length: &lap_length {unit: mm, en: length of a lap, ru: длина нахлёстки, uk: довжина напуску,
      help: {en: "The length over which the two bars lie side by side, as drawn.", ru: "Длина, на которой два стержня лежат рядом, по чертежу.", uk: "Довжина, на якій два стрижні лежать поруч, за кресленням."}}
    basic_lap_length: &basic_lap_length {unit: mm, en: lap length that the concrete code requires, ru: длина нахлёстки по нормам на железобетон, uk: довжина напуску за нормами на залізобетон,
      help: {en: Calculated for the same bars and concrete with no seismic increase., ru: Вычисленная для тех же стержней и бетона без сейсмической надбавки., uk: Обчислена для тих самих стрижнів і бетону без сейсмічної надбавки.}}
    splice_weld_length: &splice_weld_length {unit: mm, en: weld length in a bar splice, ru: длина шва в стыке арматуры, uk: довжина шва у стику арматури,
      help: {en: "The length of one weld along the lap, as drawn.", ru: "Длина одного шва вдоль нахлёстки, по чертежу.", uk: "Довжина одного шва вздовж напустки, за кресленням."}}
    basic_splice_weld_length: &basic_splice_weld_length {unit: mm, en: weld length that the welding standard requires, ru: длина шва по стандарту на сварку, uk: довжина шва за стандартом на зварювання,
      help: {en: "For the same joint and bars, with no seismic increase.", ru: "Для того же соединения и тех же стержней, без сейсмической надбавки.", uk: "Для того самого з'єднання й тих самих стрижнів, без сейсмічної надбавки."}}
    spliced_share: &spliced_share {unit: "%", en: share of the tension bars spliced in one section, ru: "доля растянутой арматуры, стыкуемой в одном сечении", uk: "частка розтягнутої арматури, стикованої в одному перерізі",
      help: {en: "By area, in the section with most splices; all of it if they are not staggered.", ru: "По площади, в сечении с наибольшим числом стыков; без разбежки — вся арматура.", uk: "За площею, у перерізі з найбільшою кількістю стиків; без розбіжки — уся арматура."}}
    splices_at_low_moment: &splices_at_low_moment {type: boolean, en: splices lie where bending moments are least, ru: стыки расположены в зоне наименьших моментов, uk: стики розташовано в зоні найменших моментів,
      help: {en: Compare where the splices are with the diagram of bending moments., ru: Сопоставьте положение стыков с эпюрой изгибающих моментов., uk: Зіставте положення стиків з епюрою згинальних моментів.}}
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
    compression_steel: {type: boolean, default: false, en: the design counts on bars in compression, ru: в расчёте учтена сжатая арматура, uk: у розрахунку враховано стиснуту арматуру,
      help: {en: Yes if the strength check of the section relies on bars in its compressed zone., ru: "Да, если прочность сечения обеспечена с участием стержней сжатой зоны.", uk: "Так, якщо міцність перерізу забезпечено за участю стрижнів стиснутої зони."}}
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
    post_tensioned: {type: boolean, en: tensioned against the concrete, ru: натяжение на бетон, uk: натяг на бетон,
      help: {en: Yes if the tendons are stressed after the concrete hardens; no if against abutments., ru: "Да, если арматуру натягивают после твердения бетона; нет при натяжении на упоры.", uk: "Так, якщо арматуру натягують після тверднення бетону; ні за натягу на упори."}}
    serviceability_tendons: {type: boolean, default: false, en: "its tendons are added for serviceability only, in closed ducts", ru: "напрягаемая арматура добавлена только по второй группе предельных состояний, в закрытых трубках", uk: "напружувану арматуру додано лише за другою групою граничних станів, у закритих трубках",
      help: {en: "Yes if strength is ensured without them, and they only limit cracks and deflection.", ru: "Да, если прочность обеспечена без неё, а она лишь ограничивает трещины и прогибы.", uk: "Так, якщо міцність забезпечено без неї, а вона лише обмежує тріщини й прогини."}}
    tendon_class:
      type: choice
      en: class of the tendons
      ru: класс напрягаемой арматуры
      uk: клас напружуваної арматури
      help: {en: From the schedule of the prestressing steel., ru: По спецификации напрягаемой арматуры., uk: За специфікацією напружуваної арматури.}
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
    tendon_diameter: {unit: mm, en: diameter of the tendons, ru: диаметр напрягаемой арматуры, uk: діаметр напружуваної арматури,
      help: {en: "The nominal diameter of the thickest bar, wire or strand.", ru: "Номинальный диаметр самого толстого стержня, проволоки или каната.", uk: "Номінальний діаметр найтовщого стрижня, дроту або каната."}}
    tendon_anchors: {type: boolean, en: the tendons have special anchors, ru: напрягаемая арматура имеет специальные анкеры, uk: напружувана арматура має спеціальні анкери,
      help: {en: Anchor devices at the ends; holding by bond alone does not count., ru: Анкерные устройства на концах; одно сцепление с бетоном не в счёт., uk: Анкерні пристрої на кінцях; саме зчеплення з бетоном не враховують.}}
    tendon_elongation: {unit: "%", en: elongation of the tendons at maximum stress, ru: удлинение напрягаемой арматуры при максимальном напряжении, uk: подовження напружуваної арматури за максимального напруження,
      help: {en: "The total elongation at peak load, δmax or Agt, from the standard or certificate.", ru: Полное относительное удлинение δmax (Agt) по стандарту или сертификату., uk: Повне відносне видовження δmax (Agt) за стандартом або сертифікатом.}}
    tendon_rupture_elongation: {unit: "%", en: elongation of the tendons after rupture, ru: удлинение напрягаемой арматуры после разрыва, uk: подовження напружуваної арматури після розриву}
    duct_grout_class: {type: concrete_class, en: strength class of the grout in the ducts, ru: класс бетона или раствора в каналах, uk: клас бетону або розчину в каналах,
      help: {en: "The compressive class of the grout, by the prestressing notes.", ru: "Класс заполнения по прочности на сжатие, по указаниям к преднапряжению.", uk: "Клас заповнення за міцністю на стиск, за вказівками до попереднього напруження."}}
