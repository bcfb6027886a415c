# A precast frame that is to be strengthened: what it lacks, and the analysis of its diaphragms.
subject: {en: The frame to be strengthened, ru: Усиливаемый каркас, uk: "Каркас, що підсилюється"}
kinds:
  diaphragm_analysis: {in: building, list: diaphragm_analyses, expected_if: existing, en: analysis of a diaphragm, ru: расчёт диафрагмы, uk: розрахунок діафрагми}
attributes:
  building:
    frame_series:
      type: choice
      en: series of the precast frame
      ru: серия сборного каркаса
      uk: серія збірного каркаса
      help: {en: From the original drawings or the survey report., ru: По исходным чертежам или отчёту об обследовании., uk: За вихідними кресленнями або звітом про обстеження.}
      choices:
        ii_04: {en: II-04, ru: ИИ-04, uk: ИИ-04}
        1.020-1: {en: 1.020-1, ru: 1.020-1, uk: 1.020-1}
        1.020-1/83: {en: 1.020-1/83, ru: 1.020-1/83, uk: 1.020-1/83}
        other: {en: other, ru: иная, uk: інша}
    transverse_capacity_lacking: {type: boolean, en: "before strengthening, the frame cannot take the horizontal forces across the building", ru: до усиления каркас не воспринимает горизонтальные силы в поперечном направлении, uk: до підсилення каркас не сприймає горизонтальних сил у поперечному напрямку,
      help: {en: By the check calculation of the building as it stands., ru: По поверочному расчёту здания в существующем состоянии., uk: За перевірним розрахунком будівлі в наявному стані.}}
    room_for_transverse_diaphragms: {type: boolean, en: there is room for symmetric full-height diaphragms across the building, ru: есть место для симметричных диафрагм на всю высоту в поперечном направлении, uk: є місце для симетричних діафрагм на всю висоту у поперечному напрямку}
    room_for_transverse_braces: {type: boolean, en: there is room for symmetric full-height braces across the building, ru: есть место для симметричных связей на всю высоту в поперечном направлении, uk: є місце для симетричних в’язей на всю висоту у поперечному напрямку}
    longitudinal_capacity_lacking: {type: boolean, en: "before strengthening, the frame cannot take the horizontal forces along the building", ru: до усиления каркас не воспринимает горизонтальные силы в продольном направлении, uk: до підсилення каркас не сприймає горизонтальних сил у поздовжньому напрямку,
      help: {en: By the check calculation of the building as it stands., ru: По поверочному расчёту здания в существующем состоянии., uk: За перевірним розрахунком будівлі в наявному стані.}}
    room_for_longitudinal_diaphragms: {type: boolean, en: there is room for symmetric full-height diaphragms along the building, ru: есть место для симметричных диафрагм на всю высоту в продольном направлении, uk: є місце для симетричних діафрагм на всю висоту у поздовжньому напрямку}
    room_for_longitudinal_braces: {type: boolean, en: there is room for symmetric full-height braces along the building, ru: есть место для симметричных связей на всю высоту в продольном направлении, uk: є місце для симетричних в’язей на всю висоту у поздовжньому напрямку}
    small_load_increase: {type: boolean, en: the seismic load has grown only a little, ru: сейсмическая нагрузка выросла сравнительно мало, uk: сейсмічне навантаження зросло порівняно мало}
    lowest_storey_height: {unit: m, en: least storey height, ru: наименьшая высота этажа, uk: найменша висота поверху}
    columns_under_reinforced: {type: boolean, en: "columns at diaphragms, braces or rigid joints lack reinforcement", ru: "недостаточно армированы колонны у диафрагм, связей или жёстких узлов", uk: "недостатньо армовано колони біля діафрагм, в’язей або жорстких вузлів"}
    floor_discs_weak: {type: boolean, en: floors are too weak or flexible in their plane, ru: диски перекрытий недостаточно прочны или жёстки, uk: диски перекриттів недостатньо міцні або жорсткі}
    floor_joints_poorly_filled: {type: boolean, default: false, en: joints between slabs are poorly filled, ru: швы между плитами заполнены плохо, uk: шви між плитами заповнено погано,
      help: {en: "By the survey: voids, rubbish or crumbling mortar in the joints.", ru: "По обследованию: в швах пустоты, мусор или крошащийся раствор.", uk: "За обстеженням: у швах порожнини, сміття або розчин, що кришиться."}}
    slab_edges_plain: {type: boolean, superseded_by: floor_deck.keyed_edges, default: false, en: slab edges have no shear keys, ru: на боковых гранях плит нет шпонок, uk: на бічних гранях плит немає шпонок,
      help: {en: "By the series of the slabs, or by opening up a joint.", ru: По серии плит или по вскрытию шва., uk: За серією плит або за розкриттям шва.}}
    slab_bearing_short: {type: boolean, default: false, en: slabs bear too little on the beams, ru: недостаточна длина опирания плит на ригели, uk: недостатня довжина спирання плит на ригелі}
    other_measures_insufficient: {type: boolean, en: "diaphragms, braces and rigid joints are not enough", ru: "диафрагм, связей и жёстких узлов недостаточно", uk: "діафрагм, в’язей і жорстких вузлів недостатньо"}
    load_reduction_insufficient: {type: boolean, en: lightening the upper storeys is not enough, ru: снижения нагрузок на верхних этажах недостаточно, uk: зниження навантажень на верхніх поверхах недостатньо}
    actual_loads_established: {type: boolean, en: the actual loads are established throughout the frame, ru: фактические нагрузки уточнены во всех зонах каркаса, uk: фактичні навантаження уточнено в усіх зонах каркаса, help: {en: "The weights of floors, partitions and equipment were found on site, not taken from the old design.", ru: "Вес перекрытий, перегородок и оборудования определён на месте, а не взят из старого проекта.", uk: "Вагу перекриттів, перегородок і обладнання визначено на місці, а не взято зі старого проєкту."}}
    recalculated_for_actual_loads: {type: boolean, en: the frame is recalculated for its actual loads, ru: каркас пересчитан на фактические нагрузки, uk: каркас перераховано на фактичні навантаження, help: {en: "A new analysis uses the loads that the survey found.", ru: "Выполнен новый расчёт на нагрузки, найденные при обследовании.", uk: "Виконано новий розрахунок на навантаження, знайдені під час обстеження."}}
    load_reduction_considered: {type: boolean, en: reducing the loads was considered, ru: рассмотрено снижение нагрузок, uk: розглянуто зниження навантажень}
    strengthening_casts_concrete: {type: boolean, en: the strengthening includes cast concrete, ru: усиление включает монолитный бетон, uk: підсилення містить монолітний бетон}
    strengthening_method_stated: {type: boolean, en: the design sets out how the strengthening is carried out, ru: проект содержит организацию и технологию усиления, uk: проєкт містить організацію й технологію підсилення,
      help: {en: "Yes if the design gives the order and technique of the work.", ru: "Да, если в проекте приведены последовательность и технология работ.", uk: "Так, якщо в проєкті наведено послідовність і технологію робіт."}}
    old_concrete_roughened: {type: boolean, en: old concrete is roughened where new is cast on it, ru: старый бетон в зоне укладки сделан шероховатым, uk: старий бетон у зоні укладання зроблено шорстким,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    old_joints_keyed: {type: boolean, en: the tops of old joints are cut out to form keys, ru: верх старых швов сколот для образования шпонок, uk: верх старих швів сколото для утворення шпонок,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    old_concrete_washed: {type: boolean, en: old concrete is pressure-washed and left with no standing water, ru: "старый бетон промыт под давлением, свободная вода удалена", uk: "старий бетон промито під тиском, вільну воду видалено",
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    old_concrete_wetting_time: {unit: h, en: time for which old concrete is kept wet, ru: время увлажнения старого бетона, uk: час зволоження старого бетону,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    strengthening_cast_unbroken: {type: boolean, en: each new member is cast without a break, ru: каждый элемент усиления бетонируется без перерыва, uk: кожен елемент підсилення бетонують без перерви,
      help: {en: "From the method statement or the site log. Stating it brings site work into the audit.", ru: "По проекту производства работ или журналу работ. Если указано, проверяется и производство работ.", uk: "За проєктом виконання робіт або журналом робіт. Якщо вказано, перевіряється й виконання робіт."}}
    top_storey_removed: {type: boolean, default: false, en: the top storey is taken down, ru: верхний этаж демонтируется, uk: верхній поверх демонтують,
      help: {en: Yes if the strengthening design takes it down to reduce the load., ru: "Да, если проект усиления предусматривает его разборку для снижения нагрузки.", uk: "Так, якщо проєкт підсилення передбачає його розбирання для зниження навантаження."}}
  diaphragm_analysis:
    direction:
      type: choice
      en: direction
      ru: направление
      uk: напрямок
      choices:
        longitudinal: {en: longitudinal, ru: продольное, uk: поздовжній}
        transverse: {en: transverse, ru: поперечное, uk: поперечний}
    floor_levels: {unit: m, shape: list, en: heights of the floors over the foundation, ru: высоты перекрытий над фундаментом, uk: висоти перекриттів над фундаментом}
    modal_forces:
      unit: tf
      shape: matrix
      sign: any
      en: seismic forces on the diaphragm
      ru: сейсмические силы на диафрагму
      uk: сейсмічні сили на діафрагму
      help:
        en: One row for each mode, with the floors in the order of floor_levels.
        ru: По строке на форму колебаний, перекрытия — в порядке floor_levels.
        uk: По рядку на форму коливань, перекриття — у порядку floor_levels.
    joint_shear_factor: {unit: 1/m, en: ratio S/J at the vertical joint, ru: отношение S/J для вертикального шва, uk: відношення S/J для вертикального шва}
    joint_static_capacity: {unit: tf, en: catalogue shear capacity of the vertical joint in a storey, ru: предельная сдвигающая сила шва на этаж по серии, uk: гранична зсувна сила шва на поверх за серією}
    permanent_load: {unit: tf, en: design permanent load on the diaphragm, ru: расчётная постоянная нагрузка на диафрагму, uk: розрахункове постійне навантаження на діафрагму}
    long_term_load: {unit: tf, sign: non_negative, en: design long-term live load, ru: расчётная длительная нагрузка, uk: розрахункове тривале навантаження}
    short_term_load: {unit: tf, sign: non_negative, en: "design short-term load, with snow", ru: "расчётная кратковременная нагрузка, включая снег", uk: "розрахункове короткочасне навантаження, зі снігом"}
    boundary_axial_force: {unit: tf, en: catalogue boundary axial force, ru: граничная продольная сила по серии, uk: гранична поздовжня сила за серією}
    boundary_moment: {unit: tf*m, en: catalogue moment at the boundary force, ru: граничный момент по серии, uk: граничний момент за серією}
    bending_capacity: {unit: tf*m, en: catalogue capacity in pure bending, ru: предельный момент при чистом изгибе по серии, uk: граничний момент за чистого згину за серією}
    foundation_length: {unit: m, en: length of the foundation in the plane of the diaphragm, ru: длина фундамента в плоскости диафрагмы, uk: довжина фундаменту в площині діафрагми}
    foundation_depth: {unit: m, en: depth of the foundation, ru: глубина заложения фундамента, uk: глибина закладання фундаменту}
    foundation_weight: {unit: tf, en: weight of the foundation and the soil on it, ru: вес фундамента и грунта на нём, uk: вага фундаменту й ґрунту на ньому}
