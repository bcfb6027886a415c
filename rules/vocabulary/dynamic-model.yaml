# The model from which seismic loads are calculated. Every list runs from the lowest floor up.
subject: {en: Dynamic model, ru: Расчётная динамическая модель, uk: Розрахункова динамічна модель}
kinds:
  seismic_case: {in: compartment, list: seismic_cases, en: seismic load case, ru: сейсмическое загружение, uk: сейсмічне завантаження}
  crane: {in: storey, list: cranes, en: overhead crane, ru: мостовой кран, uk: мостовий кран}
attributes:
  compartment:
    seismic_displacement:
      unit: mm
      sign: non_negative
      en: largest horizontal seismic displacement
      ru: наибольшее горизонтальное сейсмическое перемещение
      uk: найбільше горизонтальне сейсмічне переміщення
      help:
        en: State it from another program, or give storey weights, stiffnesses and seismic_cases to have it calculated.
        ru: Укажите по другой программе или задайте веса и жёсткости этажей и seismic_cases для расчёта.
        uk: Вкажіть за іншою програмою або задайте ваги й жорсткості поверхів і seismic_cases для розрахунку.
    symmetric_layout: {type: boolean, en: "simple in shape, with symmetric and regular masses and stiffnesses", ru: "простая форма, симметричное и регулярное размещение масс и жёсткостей", uk: "проста форма, симетричне й регулярне розміщення мас і жорсткостей",
      help: {en: Judge by the plans of all storeys; no if any one is markedly lopsided., ru: "Оцените по планам всех этажей; нет, если хотя бы один заметно несимметричен.", uk: "Оцініть за планами всіх поверхів; ні, якщо хоча б один помітно несиметричний."}}
    uniform_storeys: {type: boolean, default: false, en: mass and stiffness hardly change with height, ru: массы и жёсткости почти не меняются по высоте, uk: маси й жорсткості майже не змінюються за висотою,
      help: {en: Compare the weight and lateral stiffness of the storeys in the analysis., ru: Сравните вес и горизонтальную жёсткость этажей в расчётной модели., uk: Порівняйте вагу й горизонтальну жорсткість поверхів у розрахунковій моделі.}}
    low_modes_torsional: {type: boolean, en: the first or second mode is torsional, ru: первая или вторая форма колебаний крутильная, uk: перша або друга форма коливань крутильна,
      help: {en: "See the modal analysis: the floors mainly turn in plan rather than sway.", ru: "По модальному расчёту: перекрытия в основном поворачиваются в плане, а не смещаются.", uk: "За модальним розрахунком: перекриття здебільшого повертаються в плані, а не зміщуються."}}
    floor_displacement_spread: {unit: "%", en: largest excess of a floor's peak displacement over its mean in a sway mode, ru: наибольшее превышение максимального смещения перекрытия над средним в поступательной форме, uk: найбільше перевищення максимального зміщення перекриття над середнім у поступальній формі,
      help: {en: "For each floor, its largest displacement less its mean, over the mean; give the worst.", ru: Для каждого перекрытия разность наибольшего и среднего смещений делят на среднее; укажите худшее., uk: Для кожного перекриття різницю найбільшого й середнього зміщень ділять на середнє; укажіть найгірше.}}
    rigid_level_floors: {type: boolean, en: "each floor is a rigid diaphragm at one level, with no large opening", ru: каждое перекрытие — жёсткий диск в одном уровне без больших проёмов, uk: кожне перекриття — жорсткий диск в одному рівні без великих прорізів,
      help: {en: "No if there are split levels, an atrium or flexible floors.", ru: "Нет при перепадах уровней, атриуме или податливых перекрытиях.", uk: "Ні за перепадів рівнів, атріуму або податливих перекриттів."}}
    founded_level_or_on_rock: {type: boolean, en: founded at one level or on rock, ru: фундаменты в одном уровне или на скале, uk: фундаменти в одному рівні або на скелі,
      help: {en: Yes if either holds for the whole compartment., ru: "Да, если для всего отсека выполнено хотя бы одно из двух условий.", uk: "Так, якщо для всього відсіку виконано хоча б одну з двох умов."}}
    spatial_periods: {unit: s, shape: list, en: periods of a spatial model, ru: периоды пространственной модели, uk: періоди просторової моделі,
      help: {en: "From the designer's modal analysis, longest first, in the order of the mode shapes.", ru: "Из модального расчёта проектировщика, по убыванию, в порядке форм колебаний.", uk: "З модального розрахунку проєктувальника, за спаданням, у порядку форм коливань."}}
    spatial_shapes:
      type: number
      sign: any
      shape: matrix
      en: mode shapes of a spatial model
      ru: формы колебаний пространственной модели
      uk: форми коливань просторової моделі
      help:
        en: A row for each floor of each mode in turn. Columns are displacements in m along the length, the width and upwards, then rotations in rad about those axes.
        ru: По строке на каждое перекрытие каждой формы. Столбцы — перемещения в м вдоль длины, ширины и вверх, затем повороты в рад вокруг этих осей.
        uk: По рядку на кожне перекриття кожної форми. Стовпці — переміщення в м уздовж довжини, ширини й угору, далі повороти в рад навколо цих осей.
  storey:
    weight:
      unit: kN
      en: seismic weight at its top
      ru: вес, отнесённый к перекрытию над этажом
      uk: вага, віднесена до перекриття над поверхом
      help:
        en: The floor over the storey, its loads and half of the walls above and below, with the norm's combination factors. Leave out the cranes that the file lists.
        ru: Перекрытие над этажом, нагрузки на него и половины стен выше и ниже, с коэффициентами сочетаний. Краны, указанные в файле, не включайте.
        uk: Перекриття над поверхом, навантаження на нього й половини стін вище й нижче, з коефіцієнтами сполучень. Крани, вказані у файлі, не включайте.
    design_dead_load: {unit: kN, en: design dead load at its top, ru: расчётная постоянная нагрузка яруса, uk: розрахункове постійне навантаження ярусу,
      help: {en: "The floor above the storey with its share of walls, before combination factors.", ru: "Перекрытие над этажом с приходящейся на него частью стен, без коэффициентов сочетаний.", uk: "Перекриття над поверхом із частиною стін, що на нього припадає, без коефіцієнтів сполучень."}}
    design_long_term_load: {unit: kN, sign: non_negative, en: design long-term load at its top, ru: расчётная длительная нагрузка яруса, uk: розрахункове тривале навантаження ярусу,
      help: {en: "The total on the floor above the storey, such as equipment and storage, before combination factors.", ru: "Суммарная на перекрытие над этажом (оборудование, складирование), без коэффициентов сочетаний.", uk: "Сумарне на перекриття над поверхом (обладнання, складування), без коефіцієнтів сполучень."}}
    design_short_term_load: {unit: kN, sign: non_negative, en: design short-term load at its top, ru: расчётная кратковременная нагрузка яруса, uk: розрахункове короткочасне навантаження ярусу,
      help: {en: "The total on the floor above the storey, such as people and snow, before combination factors.", ru: "Суммарная на перекрытие над этажом (люди, снег), без коэффициентов сочетаний.", uk: "Сумарне на перекриття над поверхом (люди, сніг), без коефіцієнтів сполучень."}}
    nominal_dead_load: {unit: kN, en: unfactored dead load at its top, ru: нормативная постоянная нагрузка яруса, uk: характеристичне постійне навантаження ярусу}
    nominal_live_load: {unit: kN, sign: non_negative, en: unfactored live load at its top, ru: нормативная полезная нагрузка яруса, uk: характеристичне корисне навантаження ярусу}
    nominal_snow_load: {unit: kN, sign: non_negative, en: unfactored snow load at its top, ru: нормативная снеговая нагрузка яруса, uk: характеристичне снігове навантаження ярусу}
    stiffness_longitudinal: {unit: kN/m, en: shear stiffness along the length, ru: сдвиговая жёсткость в продольном направлении, uk: зсувна жорсткість у поздовжньому напрямку,
      help: {en: The storey shear divided by the displacement of its top against its bottom., ru: "Поперечная сила этажа, делённая на смещение его верха относительно низа.", uk: "Поперечна сила поверху, поділена на зміщення його верху відносно низу."}}
    stiffness_transverse: {unit: kN/m, en: shear stiffness across the length, ru: сдвиговая жёсткость в поперечном направлении, uk: зсувна жорсткість у поперечному напрямку,
      help: {en: The storey shear divided by the displacement of its top against its bottom., ru: "Поперечная сила этажа, делённая на смещение его верха относительно низа.", uk: "Поперечна сила поверху, поділена на зміщення його верху відносно низу."}}
    stiffness_vertical: {unit: kN/m, en: vertical stiffness, ru: вертикальная жёсткость, uk: вертикальна жорсткість,
      help: {en: The vertical force in the storey divided by the displacement that it causes., ru: "Вертикальная сила в этаже, делённая на вызванное ею перемещение.", uk: "Вертикальна сила в поверсі, поділена на спричинене нею переміщення."}}
    drift_longitudinal: {unit: "%", en: seismic drift along the length, ru: перекос этажа в продольном направлении, uk: перекіс поверху в поздовжньому напрямку,
      help: {en: "The seismic displacement of the storey's top against its bottom, divided by its height.", ru: "Смещение верха этажа относительно низа от сейсмической нагрузки, делённое на его высоту.", uk: "Зміщення верху поверху відносно низу від сейсмічного навантаження, поділене на його висоту."}}
    drift_transverse: {unit: "%", en: seismic drift across the length, ru: перекос этажа в поперечном направлении, uk: перекіс поверху в поперечному напрямку,
      help: {en: "The seismic displacement of the storey's top against its bottom, divided by its height.", ru: "Смещение верха этажа относительно низа от сейсмической нагрузки, делённое на его высоту.", uk: "Зміщення верху поверху відносно низу від сейсмічного навантаження, поділене на його висоту."}}
    mass_inertia: {unit: kg*m2, sign: non_negative, shape: list, en: "mass moments of inertia about x, y and z", ru: "моменты инерции массы относительно x, y и z", uk: "моменти інерції маси відносно x, y і z",
      help: {en: Three values about the storey's centre of mass; z is vertical., ru: Три значения относительно центра масс яруса; ось z вертикальна., uk: Три значення відносно центра мас ярусу; вісь z вертикальна.}}
    mass_centre: {unit: m, sign: any, shape: list, en: "centre of mass, as x and y from the centre of the base", ru: "центр масс: x и y от центра основания", uk: "центр мас: x і y від центра основи"}
  crane:
    weight: {unit: kN, en: weight of the bridge, ru: вес моста, uk: вага моста,
      help: {en: "From the crane's data sheet, without the trolley or the load.", ru: "По паспорту крана, без тележки и груза.", uk: "За паспортом крана, без візка й вантажу."}}
    trolley_weight: {unit: kN, en: weight of the trolley, ru: вес тележки, uk: вага візка,
      help: {en: "From the crane's data sheet, without the load.", ru: "По паспорту крана, без груза.", uk: "За паспортом крана, без вантажу."}}
    lifting_capacity: {unit: kN, en: lifting capacity, ru: грузоподъёмность, uk: вантажопідйомність,
      help: {en: "The rated load of the main hook, as a force.", ru: "Номинальная нагрузка на главный крюк, в единицах силы.", uk: "Номінальне навантаження на головний гак, в одиницях сили."}}
    rails_along_length: {type: boolean, en: its rails run along the compartment's length, ru: подкрановые балки идут вдоль отсека, uk: підкранові балки йдуть уздовж відсіку,
      help: {en: Yes if the crane travels along the longer side of the plan., ru: "Да, если кран движется вдоль длинной стороны плана.", uk: "Так, якщо кран рухається вздовж довгого боку плану."}}
  seismic_case:
    direction:
      type: choice
      en: direction of the action
      ru: направление воздействия
      uk: напрямок дії
      help: {en: Longitudinal is along the longer side of the compartment. Enter one case for each direction., ru: Продольное — вдоль длинной стороны отсека. На каждое направление нужен свой расчётный случай., uk: Поздовжній — уздовж довгого боку відсіку. На кожен напрямок потрібен свій розрахунковий випадок.}
      choices:
        longitudinal: {en: longitudinal, ru: продольное, uk: поздовжній, also: [x]}
        transverse: {en: transverse, ru: поперечное, uk: поперечний, also: ["y"]}
        vertical: {en: vertical, ru: вертикальное, uk: вертикальний, also: [z]}
    load_method:
      type: choice
      default: modal
      en: how the load is distributed
      ru: способ распределения нагрузки
      uk: спосіб розподілу навантаження
      help: {en: "As in the designer's calculation. The simplified ways suit only low, regular buildings.", ru: Как в расчёте проектировщика. Упрощённые способы годятся лишь для невысоких регулярных зданий., uk: Як у розрахунку проєктувальника. Спрощені способи придатні лише для невисоких регулярних будівель.}
      choices:
        modal: {en: by natural modes, ru: по формам колебаний, uk: за формами коливань}
        straight_line: {en: "by a straight-line shape, where the norm has one", ru: "по линейной форме, если норма её даёт", uk: "за лінійною формою, якщо норма її дає"}
        tabulated: {en: "by the norm's table, where it has one", ru: "по таблице, если норма её даёт", uk: "за таблицею, якщо норма її дає"}
    flexibility:
      unit: m/kN
      sign: any
      shape: matrix
      en: flexibility matrix
      ru: матрица податливости
      uk: матриця піддатливості
      help:
        en: Row i, column j is the deflection of floor i under a unit force at floor j. It replaces the storey stiffnesses.
        ru: Строка i, столбец j — перемещение перекрытия i от единичной силы на перекрытии j. Заменяет жёсткости этажей.
        uk: Рядок i, стовпець j — переміщення перекриття i від одиничної сили на перекритті j. Замінює жорсткості поверхів.
    periods: {unit: s, shape: list, en: "periods from another program, the longest first", ru: "периоды из другой программы, по убыванию", uk: "періоди з іншої програми, за спаданням",
      help: {en: One for each mode shape given. Leave empty to have them found from the stiffnesses., ru: "По одному на каждую заданную форму. Оставьте пустым, чтобы вычислить их по жёсткостям.", uk: "По одному на кожну задану форму. Залиште порожнім, щоб обчислити їх за жорсткостями."}}
    mode_shapes: {type: number, sign: any, shape: matrix, en: "mode shapes from another program, a row for each mode", ru: "формы колебаний из другой программы, по строке на форму", uk: "форми коливань з іншої програми, по рядку на форму",
      help: {en: "In each row, the displacements of the storeys from the bottom up, at any scale.", ru: "В каждой строке — смещения этажей снизу вверх, в любом масштабе.", uk: "У кожному рядку — зміщення поверхів знизу вгору, у будь-якому масштабі."}}
    eccentricities: {unit: m, sign: non_negative, shape: list, en: distance across the action between each floor's centres of mass and stiffness, ru: эксцентриситеты между центрами масс и жёсткостей этажей поперёк воздействия, uk: ексцентриситети між центрами мас і жорсткостей поверхів упоперек дії,
      help: {en: "One for each storey, from the bottom up, with no accidental part added.", ru: "По одному на этаж, снизу вверх, без добавки случайного эксцентриситета.", uk: "По одному на поверх, знизу вгору, без додавання випадкового ексцентриситету."}}
    translation_cosines: {type: number, sign: any, shape: list, en: direction cosines of the likely ground translation, ru: направляющие косинусы вероятного поступательного движения грунта, uk: напрямні косинуси ймовірного поступального руху ґрунту}
    rotation_cosines: {type: number, sign: any, shape: list, en: direction cosines of the likely ground rotation, ru: направляющие косинусы вероятного вращения грунта, uk: напрямні косинуси ймовірного обертання ґрунту}
    design_base_shear: {unit: kN, en: total seismic force at the base in the design, ru: суммарная сейсмическая сила у основания по проекту, uk: сумарна сейсмічна сила біля основи за проєктом,
      help: {en: "The shear in the lowest storey in this direction, with the modes combined.", ru: "Поперечная сила в нижнем этаже в этом направлении, после суммирования форм.", uk: "Поперечна сила в нижньому поверсі в цьому напрямку, після підсумовування форм."}}
    design_base_torque: {unit: kN*m, sign: non_negative, en: seismic torque at the base in the design, ru: крутящий момент у основания по проекту, uk: крутний момент біля основи за проєктом,
      help: {en: "About the vertical axis, in the lowest storey, for this direction of action.", ru: "Относительно вертикальной оси, в нижнем этаже, при этом направлении воздействия.", uk: "Відносно вертикальної осі, у нижньому поверсі, за цього напрямку дії."}}
