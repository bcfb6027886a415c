# How masonry is laid and tied together.
subject: {en: Laying of masonry, ru: Выполнение кладки, uk: Виконання мурування}
attributes:
  building:
    masonry_layers:
      type: choice
      inherited: true
      default: solid
      en: build-up of the wall
      ru: конструкция стены по толщине
      uk: конструкція стіни за товщиною
      choices:
        solid: {en: solid, ru: сплошная, uk: суцільна}
        light_concrete_fill: {en: leaves filled with light concrete, ru: слоистая с лёгким бетоном, uk: шарувата з легким бетоном}
        loose_fill: {en: leaves with bound loose fill, ru: слоистая со связанной засыпкой, uk: шарувата зі зв'язаною засипкою}
        faced_rubble: {en: dressed facings with a rubble core (midis), ru: облицовочные стенки с бутовым заполнением (мидис), uk: лицювальні стінки з бутовим заповненням (мідіс)}
        concrete_core: {en: "three layers, the inner of reinforced concrete", ru: трёхслойная с железобетонным слоем, uk: тришарова із залізобетонним шаром}
    wall_fill_grade: {type: grade, inherited: true, en: grade of the fill between the leaves, ru: марка заполнения слоистой стены, uk: марка заповнення шаруватої стіни}
    wall_fill_cellular: {type: boolean, default: false, inherited: true, en: the fill is cellular concrete, ru: заполнение из ячеистого бетона, uk: заповнення з ніздрюватого бетону}
    wall_fill_density: {unit: kg/m3, inherited: true, en: density of the fill between the leaves, ru: объёмный вес заполнения слоистой стены, uk: об'ємна вага заповнення шаруватої стіни}
    wall_fill_same_mortar: {type: boolean, inherited: true, en: rubble core is laid on the mortar of the facings, ru: бутовое заполнение на растворе облицовки, uk: бутове заповнення на розчині лицювання}
    masonry_rib_spacing: {unit: m, inherited: true, en: spacing of solid ribs in a layered wall, ru: шаг сплошных участков слоистой стены, uk: крок суцільних ділянок шаруватої стіни}
    masonry_rib_width: {unit: cm, inherited: true, en: width of solid ribs in a layered wall, ru: ширина сплошных участков слоистой стены, uk: ширина суцільних ділянок шаруватої стіни}
    facing_bed_width: {unit: cm, inherited: true, en: dressed width of the bed of facing stones, ru: ширина тески постели облицовочных камней, uk: ширина тесання постелі лицювальних каменів}
    stretchers_per_header: {type: integer, inherited: true, en: facing stretchers between headers in a course, ru: число ложков между тычками в ряду облицовки, uk: кількість ложків між поперечиками в ряду лицювання}
    header_length: {unit: cm, inherited: true, en: length of headers, ru: длина тычков, uk: довжина поперечиків}
    wall_core_thickness: {unit: mm, inherited: true, en: thickness of the inner concrete layer, ru: толщина внутреннего железобетонного слоя, uk: товщина внутрішнього залізобетонного шару}
    wall_core_class: {type: concrete_class, inherited: true, en: concrete class of the inner layer, ru: класс бетона внутреннего слоя, uk: клас бетону внутрішнього шару}
    wall_leaves_tied: {type: boolean, inherited: true, en: outer leaves are tied by horizontal steel through the core, ru: наружные слои связаны горизонтальной арматурой, uk: зовнішні шари зв'язані горизонтальною арматурою}
    wall_leaf_tie_spacing: {unit: mm, inherited: true, en: vertical spacing of ties between the leaves, ru: шаг связей между слоями по высоте, uk: крок зв'язків між шарами за висотою}
    floors_bear_on_wall_core: {type: boolean, inherited: true, en: floors bear on the inner concrete layer, ru: перекрытия опираются на внутренний железобетонный слой, uk: перекриття спираються на внутрішній залізобетонний шар}
    dressed_quoins: {type: boolean, inherited: true, en: junctions and openings are trimmed in dressed stone, ru: сопряжения и проёмы обделаны камнем правильной формы, uk: сполучення та прорізи оброблено каменем правильної форми}
    lacing_courses: {type: boolean, inherited: true, en: lacing courses of regular units, ru: прокладные ряды из камней правильной формы, uk: прокладні ряди з каменів правильної форми}
    lacing_course_spacing: {unit: m, inherited: true, en: vertical spacing of lacing courses, ru: шаг прокладных рядов по высоте, uk: крок прокладних рядів за висотою}
    reinforced_lacing_courses: {type: boolean, default: false, inherited: true, en: reinforced lacing courses at lintels and sills, ru: армированные прокладные ряды в уровне перемычек и подоконников, uk: армовані прокладні ряди на рівні перемичок і підвіконь}
    stretcher_courses: {type: integer, en: most stretcher courses between header courses, ru: наибольшее число ложковых рядов между тычковыми, uk: найбільша кількість ложкових рядів між поперечиковими}
    perpends_filled: {type: boolean, en: vertical joints are fully filled, ru: вертикальные швы плотно заполнены, uk: вертикальні шви щільно заповнені}
    tongue_and_groove_units: {type: boolean, default: false, en: units have tongue and groove ends, ru: изделия с пазогребневым соединением, uk: вироби з пазогребеневим з'єднанням}
    bond_strength_specified: {type: boolean, en: the design states the required bond strength, ru: требуемое сцепление указано в проекте, uk: потрібне зчеплення вказано в проєкті}
    masonry_shear_factor: {type: number, max: 1, en: design shear strength of a bed joint over the bond strength, ru: отношение расчётного сопротивления шва срезу к нормальному сцеплению, uk: відношення розрахункового опору шва зрізу до нормального зчеплення}
    bond_strength_tested: {type: boolean, en: bond strength rests on tests in the district, ru: сцепление назначено по испытаниям в районе строительства, uk: зчеплення призначено за випробуваннями в районі будівництва}
    masonry_vertical_load_share: {unit: "%", en: "vertical seismic load on masonry in the analysis, as a share of static", ru: "принятая в расчёте кладки вертикальная сейсмическая нагрузка, доля статической", uk: "прийняте в розрахунку кладки вертикальне сейсмічне навантаження, частка статичного"}
  storey:
    wall_weight: {unit: kgf/m2, en: weight of a square metre of wall, ru: вес квадратного метра стены, uk: вага квадратного метра стіни}
    open_plan_ground_floor: {type: boolean, default: false, en: a ground floor of shops or other large open rooms, ru: первый этаж с магазинами или иными большими помещениями, uk: перший поверх із крамницями чи іншими великими приміщеннями}
