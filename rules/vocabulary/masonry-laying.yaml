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
      help: {en: By the section of the bearing part; plaster and outer insulation do not count., ru: По сечению несущей части; штукатурка и наружное утепление не в счёт., uk: За перерізом несучої частини; штукатурку й зовнішнє утеплення не враховують.}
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
    masonry_rib_spacing: {unit: m, inherited: true, en: spacing of solid ribs in a layered wall, ru: шаг сплошных участков слоистой стены, uk: крок суцільних ділянок шаруватої стіни,
      help: {en: "Along the wall, between the parts laid solid through its thickness; the largest.", ru: "Вдоль стены, между участками, выложенными на всю толщину; наибольший.", uk: "Уздовж стіни, між ділянками, викладеними на всю товщину; найбільший."}}
    masonry_rib_width: {unit: cm, inherited: true, en: width of solid ribs in a layered wall, ru: ширина сплошных участков слоистой стены, uk: ширина суцільних ділянок шаруватої стіни,
      help: {en: "Along the wall, of a part laid solid through its thickness; the least.", ru: "Вдоль стены, для участка, выложенного на всю толщину; наименьшая.", uk: "Уздовж стіни, для ділянки, викладеної на всю товщину; найменша."}}
    facing_bed_width: {unit: cm, inherited: true, en: dressed width of the bed of facing stones, ru: ширина тески постели облицовочных камней, uk: ширина тесання постелі лицювальних каменів,
      help: {en: "From the face of the stone inward, over the part of its bed that is dressed flat.", ru: "От лицевой грани камня вглубь, по ровно отёсанной части постели.", uk: "Від лицьової грані каменю вглиб, по рівно обтесаній частині постелі."}}
    stretchers_per_header: {type: integer, inherited: true, en: facing stretchers between headers in a course, ru: число ложков между тычками в ряду облицовки, uk: кількість ложків між поперечиками в ряду лицювання}
    header_length: {unit: cm, inherited: true, en: length of headers, ru: длина тычков, uk: довжина поперечиків}
    wall_core_thickness: {unit: mm, inherited: true, en: thickness of the inner concrete layer, ru: толщина внутреннего железобетонного слоя, uk: товщина внутрішнього залізобетонного шару,
      help: {en: The concrete between the two masonry leaves., ru: Слой бетона между двумя слоями кладки., uk: Шар бетону між двома шарами кладки.}}
    wall_core_class: {type: concrete_class, inherited: true, en: concrete class of the inner layer, ru: класс бетона внутреннего слоя, uk: клас бетону внутрішнього шару,
      help: {en: "Of the concrete cast between the masonry leaves, such as B15.", ru: "Для бетона, укладываемого между слоями кладки, например В15.", uk: "Для бетону, який укладають між шарами кладки, наприклад В15."}}
    wall_leaves_tied: {type: boolean, inherited: true, en: outer leaves are tied by horizontal steel through the core, ru: наружные слои связаны горизонтальной арматурой, uk: зовнішні шари зв'язані горизонтальною арматурою,
      help: {en: Bars in the bed joints pass through the core from one leaf to the other., ru: Стержни в швах проходят сквозь внутренний слой от одного слоя кладки к другому., uk: Стрижні у швах проходять крізь внутрішній шар від одного шару кладки до іншого.}}
    wall_leaf_tie_spacing: {unit: mm, inherited: true, en: vertical spacing of ties between the leaves, ru: шаг связей между слоями по высоте, uk: крок зв'язків між шарами за висотою,
      help: {en: "Up the wall, from one reinforced bed joint to the next; the largest.", ru: "По высоте, от одного армированного шва до следующего; наибольший.", uk: "По висоті, від одного армованого шва до наступного; найбільший."}}
    floors_bear_on_wall_core: {type: boolean, inherited: true, en: floors bear on the inner concrete layer, ru: перекрытия опираются на внутренний железобетонный слой, uk: перекриття спираються на внутрішній залізобетонний шар,
      help: {en: See the support detail; bearing on a masonry leaf alone means no., ru: По узлу опирания; при опирании только на слой кладки — нет., uk: За вузлом обпирання; за обпирання лише на шар кладки — ні.}}
    dressed_quoins: {type: boolean, inherited: true, en: junctions and openings are trimmed in dressed stone, ru: сопряжения и проёмы обделаны камнем правильной формы, uk: сполучення та прорізи оброблено каменем правильної форми}
    lacing_courses: {type: boolean, inherited: true, en: lacing courses of regular units, ru: прокладные ряды из камней правильной формы, uk: прокладні ряди з каменів правильної форми,
      help: {en: Level courses of brick or dressed stone run through the rubble masonry., ru: Сквозь бутовую кладку проходят горизонтальные ряды кирпича или тёсаного камня., uk: Крізь бутову кладку проходять горизонтальні ряди цегли або тесаного каменю.}}
    lacing_course_spacing: {unit: m, inherited: true, en: vertical spacing of lacing courses, ru: шаг прокладных рядов по высоте, uk: крок прокладних рядів за висотою,
      help: {en: The largest distance from one such course to the next., ru: Наибольшее расстояние от одного такого ряда до следующего., uk: Найбільша відстань від одного такого ряду до наступного.}}
    reinforced_lacing_courses: {type: boolean, default: false, inherited: true, en: reinforced lacing courses at lintels and sills, ru: армированные прокладные ряды в уровне перемычек и подоконников, uk: армовані прокладні ряди на рівні перемичок і підвіконь,
      help: {en: "Yes only if such courses, with bars in them, lie at both levels.", ru: "Да, только если такие ряды с арматурой есть в обоих уровнях.", uk: "Так, лише якщо такі ряди з арматурою є на обох рівнях."}}
    stretcher_courses: {type: integer, en: most stretcher courses between header courses, ru: наибольшее число ложковых рядов между тычковыми, uk: найбільша кількість ложкових рядів між поперечиковими}
    perpends_filled: {type: boolean, en: vertical joints are fully filled, ru: вертикальные швы плотно заполнены, uk: вертикальні шви щільно заповнені,
      help: {en: "By the masonry notes: mortar or concrete over the full depth of each joint.", ru: "По указаниям к кладке: раствор или бетон на всю глубину каждого шва.", uk: "За вказівками до мурування: розчин або бетон на всю глибину кожного шва."}}
    tongue_and_groove_units: {type: boolean, default: false, en: units have tongue and groove ends, ru: изделия с пазогребневым соединением, uk: вироби з пазогребеневим з'єднанням,
      help: {en: The ends of the blocks or stones interlock., ru: Торцы блоков или камней входят друг в друга., uk: Торці блоків або каменів входять один в одного.}}
    bond_strength_specified: {type: boolean, en: the design states the required bond strength, ru: требуемое сцепление указано в проекте, uk: потрібне зчеплення вказано в проєкті,
      help: {en: Look for the figure or the masonry category in the general notes., ru: Ищите значение сцепления или категорию кладки в общих указаниях., uk: Шукайте значення зчеплення або категорію кладки в загальних вказівках.}}
    masonry_shear_factor: {type: number, max: 1, en: design shear strength of a bed joint over the bond strength, ru: отношение расчётного сопротивления шва срезу к нормальному сцеплению, uk: відношення розрахункового опору шва зрізу до нормального зчеплення}
    bond_strength_tested: {type: boolean, en: bond strength rests on tests in the district, ru: сцепление назначено по испытаниям в районе строительства, uk: зчеплення призначено за випробуваннями в районі будівництва,
      help: {en: Yes if the design refers to tests of the local units and mortar., ru: "Да, если проект ссылается на испытания местных изделий и раствора.", uk: "Так, якщо проєкт посилається на випробування місцевих виробів і розчину."}}
    masonry_vertical_load_share: {unit: "%", en: "vertical seismic load on masonry in the analysis, as a share of static", ru: "принятая в расчёте кладки вертикальная сейсмическая нагрузка, доля статической", uk: "прийняте в розрахунку кладки вертикальне сейсмічне навантаження, частка статичного",
      help: {en: From the designer's check of the walls; zero if it was left out., ru: "По расчёту стен у проектировщика; ноль, если она не учтена.", uk: "За розрахунком стін у проєктувальника; нуль, якщо його не враховано."}}
  storey:
    wall_weight: {unit: kgf/m2, en: weight of a square metre of wall, ru: вес квадратного метра стены, uk: вага квадратного метра стіни}
    open_plan_ground_floor: {type: boolean, default: false, en: a ground floor of shops or other large open rooms, ru: первый этаж с магазинами или иными большими помещениями, uk: перший поверх із крамницями чи іншими великими приміщеннями,
      help: {en: Yes if its large rooms leave out walls that the storeys above have., ru: "Да, если ради больших помещений на нём нет части стен, имеющихся выше.", uk: "Так, якщо заради великих приміщень на ньому немає частини стін, наявних вище."}}
