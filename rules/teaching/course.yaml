# The course. It follows the first of these norms that the site has; they also lead every list of norms.
norms: [sp-14-2024, sp-14]

# `clauses` are the pages to read and the source of exercises on one rule. `topics` are explained on the lesson's page.
# `kinds` are its exercises in order, and `chains` the entries of chains.yaml that it draws on.
lessons:
  site:
    title: {en: Seismicity of the site, ru: Сейсмичность площадки, uk: Сейсмічність майданчика}
    intro:
      en: Every later limit depends on one whole number, the design seismicity. Learn to find it from the place, the purpose of the building and the soil, and to tell when a site study is needed.
      ru: От одного целого числа — расчётной сейсмичности — зависят все дальнейшие ограничения. Научитесь находить его по пункту строительства, назначению здания и грунту и понимать, когда нужно микрорайонирование.
      uk: Від одного цілого числа — розрахункової сейсмічності — залежать усі подальші обмеження. Навчіться знаходити його за пунктом будівництва, призначенням будівлі й ґрунтом і розуміти, коли потрібне мікрорайонування.
    clauses: 1 4.1 4.3 4.4 4.5 4.8 6.1.1
    topics: [site-seismicity-limit, microzoning, unfavourable-site-measures, regular-layout]
    kinds: [chain, chain, rule]
    chains: [pier, storeys]
  loads:
    title: {en: The seismic load, ru: Сейсмическая нагрузка, uk: Сейсмічне навантаження}
    intro:
      en: An earthquake moves the ground, and the building's own mass loads it. Go from the loads to the storey's weight, and through the factors of the norm to the force.
      ru: Землетрясение движет грунт, а нагружает здание его собственная масса. Пройдите путь от нагрузок к весу этажа и через коэффициенты норм — к силе.
      uk: Землетрус рухає ґрунт, а навантажує будівлю її власна маса. Пройдіть шлях від навантажень до ваги поверху й через коефіцієнти норм — до сили.
    clauses: 5.1 5.2 5.3 5.4 5.5 5.6 5.12 5.13 5.14
    topics: [seismic-weight, seismic-load, load-by-mode, vertical-load-case, local-seismic-force]
    kinds: [rule, rule, chain]
    chains: [frame-forces]
  modes:
    title: {en: Modes and forces in members, ru: Формы колебаний и усилия, uk: Форми коливань і зусилля}
    intro:
      en: A building sways in several shapes at once. Share the load among the floors, choose how many modes to take, combine them, and check a section.
      ru: Здание колеблется сразу по нескольким формам. Распределите нагрузку по этажам, выберите число форм, сложите их вклады и проверьте сечение.
      uk: Будівля коливається одразу за кількома формами. Розподіліть навантаження за поверхами, оберіть кількість форм, складіть їхні внески й перевірте переріз.
    clauses: 5.7 5.8 5.9 5.10 5.11 5.15 5.16
    topics: [load-by-mode-and-floor, design-base-torque, section-force]
    kinds: [chain, rule, rule]
    chains: [forces]
  layout:
    title: {en: "Layout, seams and height", ru: "Компоновка, швы и высота", uk: "Компонування, шви й висота"}
    intro:
      en: The shape of a building settles much before anything is calculated. Divide it into compartments, size the seams, and check its length and height.
      ru: Форма здания решает многое ещё до расчёта. Разделите здание на отсеки, назначьте швы, проверьте длину и высоту.
      uk: Форма будівлі вирішує багато ще до розрахунку. Поділіть будівлю на відсіки, призначте шви, перевірте довжину й висоту.
    clauses: 6.1.2 6.1.3 6.1.4 6.1.5 6.1.6 6.1.7 6.1.8
    topics: [height-step, compartment-length, seam-width, building-height]
    kinds: [rule, chain, chain]
    chains: [storeys, seam]
  foundations:
    title: {en: Foundations, ru: Фундаменты, uk: Фундаменти}
    intro:
      en: The foundation must move as one piece. See how levels change, how blocks are bonded and what ties them together.
      ru: Фундамент должен двигаться как одно целое. Разберите, как меняют глубину заложения, как перевязывают блоки и что их объединяет.
      uk: Фундамент має рухатися як одне ціле. Розберіть, як змінюють глибину закладання, як перев’язують блоки й що їх об’єднує.
    clauses: 6.2.2 6.2.3 6.2.4 6.2.5 6.2.6
    topics: [foundation-step-slope, foundation-bed-bars, tall-foundation-depth]
    kinds: [rule, rule, rule, rule]
  floors:
    title: {en: "Floors, stairs and partitions", ru: "Перекрытия, лестницы и перегородки", uk: "Перекриття, сходи й перегородки"}
    intro:
      en: Floors tie the walls together and share the load among them. Stairs, partitions and balconies carry little, but people's way out depends on them.
      ru: Перекрытия связывают стены и распределяют между ними нагрузку. Лестницы, перегородки и балконы несут мало, но от них зависит путь людей наружу.
      uk: Перекриття зв’язують стіни й розподіляють між ними навантаження. Сходи, перегородки й балкони несуть мало, але від них залежить шлях людей назовні.
    clauses: 6.3.1 6.3.2 6.3.3 6.3.4 6.3.5 6.3.6 6.4.1 6.4.4 6.5.1 6.5.3 6.5.5 6.6.4
    topics: [precast-floor-ties, slab-bearing, landing-embedment, partition-gap, balcony-projection]
    kinds: [rule, rule, rule, rule]
  masonry:
    title: {en: "Masonry: materials and walls", ru: "Каменные здания: кладка и стены", uk: "Кам’яні будівлі: кладка й стіни"}
    intro:
      en: Masonry is heavy and brittle, so the norm bounds nearly every size. Find its category, then check storeys, cross walls, piers and openings.
      ru: Кладка тяжела и хрупка, поэтому нормы ограничивают почти каждый размер. Определите её категорию, затем проверьте этажи, поперечные стены, простенки и проёмы.
      uk: Кладка важка й крихка, тому норми обмежують майже кожен розмір. Визначте її категорію, потім перевірте поверхи, поперечні стіни, простінки й прорізи.
    clauses: 6.14.1 6.14.2 6.14.4 6.14.5 6.14.7 6.14.9 6.14.10
    topics: [masonry-category, masonry-storey-height, cross-wall-spacing, pier-width, corner-pier-width]
    kinds: [rule, rule, chain]
    chains: [pier]
  belts:
    title: {en: "Masonry: belts, meshes and lintels", ru: "Каменные здания: пояса, сетки и перемычки", uk: "Кам’яні будівлі: пояси, сітки й перемички"}
    intro:
      en: Steel and concrete make separate walls into a box. Detail them, and then review a whole plan as a checking engineer would.
      ru: Арматура и железобетон превращают отдельные стены в единую коробку. Законструируйте их, а затем проверьте целый план, как это делает эксперт.
      uk: Арматура й залізобетон перетворюють окремі стіни на єдину коробку. Законструюйте їх, а потім перевірте цілий план, як це робить експерт.
    clauses: 6.14.11 6.14.12 6.14.13 6.14.14 6.14.15 6.14.16
    topics: [belt-present, belt-bars, wall-junction-tie-length, lintel-bearing, parapet-height]
    kinds: [rule, rule, review]
  frames:
    title: {en: Concrete frames, ru: Железобетонные каркасы, uk: Залізобетонні каркаси}
    intro:
      en: A frame survives by bending without breaking. Hoops, splices, joints and diaphragms decide whether it can.
      ru: Каркас выживает, если способен изгибаться, не разрушаясь. Это решают хомуты, стыки, узлы и диафрагмы.
      uk: Каркас вистоює, якщо здатен згинатися, не руйнуючись. Це вирішують хомути, стики, вузли й діафрагми.
    clauses: 6.7.9 6.7.10 6.7.11 6.7.12 6.8.1 6.8.2 6.8.7 6.8.8 6.8.9 6.8.11 6.8.14 6.8.15
    topics: [hoop-spacing, lap-length, end-zone-length, joint-hoop-spacing, bracing-continuous, flat-slab-thickness, self-bearing-gap]
    kinds: [rule, rule, rule, rule]
  walls:
    title: {en: "Concrete walls, steel and timber", ru: "Железобетонные стены, сталь и дерево", uk: "Залізобетонні стіни, сталь і дерево"}
    intro:
      en: In panel, steel and timber buildings the members are seldom the weak part. Follow the load through their joints.
      ru: В панельных, стальных и деревянных зданиях слабым местом редко бывают сами элементы. Проследите путь нагрузки через их соединения.
      uk: У панельних, сталевих і дерев’яних будівлях слабким місцем рідко бувають самі елементи. Простежте шлях навантаження через їхні з’єднання.
    clauses: 6.9.1 6.9.4 6.9.5 6.10.1 6.10.2 6.10.3 6.10.4 6.11.3 6.11.4 6.11.8 6.11.11 6.15.7 6.15.13
    topics: [panel-connection, monolithic-vertical-steel, steel-beam-ends, timber-anchorage]
    kinds: [rule, rule, rule, rule]
  strengthening:
    title: {en: Survey and strengthening, ru: Обследование и усиление, uk: Обстеження й підсилення}
    intro:
      en: Most buildings were put up before today's norm. Learn to survey one, to read its damage, and to choose what to strengthen first.
      ru: Большинство зданий построено до нынешних норм. Научитесь обследовать здание, читать его повреждения и выбирать, что усиливать в первую очередь.
      uk: Більшість будівель зведено до чинних норм. Навчіться обстежувати будівлю, читати її пошкодження й обирати, що підсилювати насамперед.
    clauses: 6.19.1 6.19.2 6.19.3 6.19.5 6.19.7 6.19.9 6.19.11
    also:
      sp-31-114: 9.1.3 9.2.4 9.2.8 9.2.13 9.3.8 9.3.13
      series-2.96s: 1.9 1.10 II.1 II.2 II.3 II.4
    topics: [existing-seismicity]
    kinds: [rule, rule, rule, rule]
