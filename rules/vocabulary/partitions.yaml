# Partitions. Stated once on the building, and again on any wall that differs; nothing is taken from the bearing walls.
subject: {en: Partitions, ru: Перегородки, uk: Перегородки}
attributes:
  building:
    partition_construction:
      type: choice
      inherited: true
      en: partitions
      ru: конструкция перегородок
      uk: конструкція перегородок
      help: {en: The usual kind in the building. A partition that differs may have its own., ru: Основной вид в здании. Отличающейся перегородке можно указать свой., uk: Основний вид у будівлі. Відмінній перегородці можна вказати власний.}
      choices:
        masonry: {en: "brick, stone or blocks", ru: "из кирпича, камня или блоков", uk: "із цегли, каменю або блоків"}
        gypsum_blocks: {en: gypsum blocks, ru: из гипсовых плит, uk: із гіпсових плит}
        large_panel: {en: large panels, ru: крупнопанельные, uk: великопанельні}
        framed: {en: studs and sheets, ru: каркасные, uk: каркасні}
    partition_tied_to_walls: {type: boolean, inherited: true, en: partitions are tied to walls or columns, ru: перегородки связаны со стенами или колоннами, uk: перегородки зв'язано зі стінами або колонами,
      help: {en: "See the details: steel ties or anchors hold their upright edges.", ru: "По узлам: вертикальные края удерживаются стальными связями или анкерами.", uk: "За вузлами: вертикальні краї утримуються сталевими зв'язками або анкерами."}}
    partition_tied_to_floor: {type: boolean, inherited: true, en: partitions are tied to the floor above, ru: перегородки связаны с перекрытием, uk: перегородки зв'язано з перекриттям,
      help: {en: "See the details: brackets or anchors hold their tops to the floor above.", ru: "По узлам: верх прикреплён скобами или анкерами к вышележащему перекрытию.", uk: "За вузлами: верх прикріплено скобами або анкерами до розташованого вище перекриття."}}
    partition_ties_slide: {type: boolean, inherited: true, en: partition fixings pass no load in the partition's plane, ru: крепления перегородок не передают нагрузку в их плоскости, uk: кріплення перегородок не передають навантаження в їхній площині,
      help: {en: The ties slide or bend when the structure moves along the partition., ru: При смещении конструкций вдоль перегородки крепления скользят или изгибаются., uk: Під час зміщення конструкцій уздовж перегородки кріплення ковзають або згинаються.}}
    partition_ties_rigid_across: {type: boolean, inherited: true, en: partition fixings are rigid out of plane, ru: крепления перегородок жёсткие из плоскости, uk: кріплення перегородок жорсткі з площини,
      help: {en: The ties keep the partition from tipping sideways., ru: Крепления не дают перегородке опрокинуться., uk: Кріплення не дають перегородці перекинутися.}}
    partition_fixing:
      type: choice
      inherited: true
      en: fixings of partitions
      ru: вид крепления перегородок
      uk: вид кріплення перегородок
      help: {en: How the ties are attached to the bearing structure., ru: Как крепёжные детали присоединены к несущим конструкциям., uk: Як кріпильні деталі приєднано до несучих конструкцій.}
      choices:
        welded: {en: welded to embedded or added plates, ru: приварка к закладным или накладным деталям, uk: приварювання до закладних або накладних деталей}
        anchors: {en: anchor bolts or bars, ru: анкерные болты или стержни, uk: анкерні болти або стрижні}
        shot_dowels: {en: powder-driven dowels, ru: пристрелка дюбелями, uk: пристрілювання дюбелями}
        other: {en: other, ru: иное, uk: інше}
    partition_gap: {unit: mm, sign: non_negative, inherited: true, en: gap at the ends and top of partitions, ru: ширина швов по торцам и верху перегородок, uk: ширина швів по торцях і верху перегородок,
      help: {en: "Clear, between the partition and the wall, column or floor above; the least.", ru: "В свету, между перегородкой и стеной, колонной или перекрытием; наименьшая.", uk: "У просвіті, між перегородкою та стіною, колоною або перекриттям; найменша."}}
    partition_gap_movement: {unit: mm, sign: non_negative, inherited: true, en: "movement across that gap, from drift and floor deflection", ru: перемещение в шве перегородки от перекоса этажа и прогиба, uk: переміщення у шві перегородки від перекосу поверху та прогину,
      help: {en: "The largest closing of the gap, from the analysis of the building.", ru: Наибольшее сближение краёв шва по расчёту здания., uk: Найбільше зближення країв шва за розрахунком будівлі.}}
    partition_gap_elastic: {type: boolean, inherited: true, en: that gap has an elastic fill, ru: швы перегородок заполнены эластичным материалом, uk: шви перегородок заповнено еластичним матеріалом,
      help: {en: Such as mineral wool or a foam gasket; mortar means no., ru: "Например, минеральной ватой или упругой прокладкой; при растворе — нет.", uk: "Наприклад, мінеральною ватою або пружною прокладкою; за розчину — ні."}}
    partition_bar_spacing: {unit: mm, inherited: true, en: vertical spacing of full-length bars in partitions, ru: шаг по высоте сквозной арматуры перегородок, uk: крок за висотою наскрізної арматури перегородок,
      help: {en: "Up the wall, from one reinforced bed joint to the next; the largest.", ru: "По высоте, от одного армированного шва до следующего; наибольший.", uk: "По висоті, від одного армованого шва до наступного; найбільший."}}
    partition_bar_courses: {type: integer, inherited: true, en: courses between reinforced joints of gypsum partitions, ru: число рядов гипсовых плит между армированными швами, uk: кількість рядів гіпсових плит між армованими швами}
    partition_bar_area: {unit: cm2, sign: non_negative, inherited: true, en: area of bars in a reinforced joint of a partition, ru: площадь арматуры в шве перегородки, uk: площа арматури у шві перегородки,
      help: {en: The sum over the longitudinal bars in one bed joint., ru: Сумма по продольным стержням одного горизонтального шва., uk: Сума за поздовжніми стрижнями одного горизонтального шва.}}
    partition_bond_strength: {unit: kPa, inherited: true, en: tensile bond strength in partitions, ru: нормальное сцепление в кладке перегородок, uk: нормальне зчеплення в кладці перегородок}
    partition_meshed: {type: boolean, inherited: true, en: "partitions have meshes in render on both faces, tied through", ru: перегородки усилены связанными сетками в штукатурке с двух сторон, uk: перегородки підсилено зв'язаними сітками у штукатурці з двох боків,
      help: {en: "Steel meshes on both faces, joined through the masonry; plasterer's mesh does not count.", ru: "Арматурные сетки на обеих гранях, соединённые сквозь кладку; малярная сетка не в счёт.", uk: "Арматурні сітки на обох гранях, з'єднані крізь кладку; малярну сітку не враховують."}}
    partition_render_grade: {type: grade, sign: non_negative, inherited: true, en: grade of that cement render, ru: марка цементного раствора слоёв перегородки, uk: марка цементного розчину шарів перегородки,
      help: {en: "Of the mortar that the meshes lie in, such as M150.", ru: "Для раствора, в котором лежат сетки, например М150.", uk: "Для розчину, у якому лежать сітки, наприклад М150."}}
    partition_render_thickness: {unit: mm, inherited: true, en: thickness of that render, ru: толщина растворного слоя перегородки, uk: товщина шару розчину перегородки,
      help: {en: "Of the layer that holds the mesh, on one face.", ru: "Для слоя с сеткой, с одной стороны.", uk: "Для шару із сіткою, з одного боку."}}
    partition_posts: {type: boolean, inherited: true, en: "partitions have stiff posts and horizontal steel, tied to the structure", ru: перегородки усилены стойками и связанной с ними горизонтальной арматурой, uk: "перегородки підсилено стояками й горизонтальною арматурою, з'єднаними з конструкціями",
      help: {en: "Steel or concrete posts, fixed to the floors, hold the bars of the bed joints.", ru: "Стальные или железобетонные стойки закреплены к перекрытиям, и к ним крепится арматура швов.", uk: "Сталеві або залізобетонні стояки закріплено до перекриттів, і до них кріпиться арматура швів."}}
    partition_fails_unstrengthened: {type: boolean, default: false, inherited: true, en: unstrengthened partitions fail the out-of-plane calculation, ru: без усиления перегородки не проходят расчёт из плоскости, uk: без підсилення перегородки не проходять розрахунок із площини,
      help: {en: By the designer's check for the local seismic load across the partition., ru: По расчёту проектировщика на местную сейсмическую нагрузку поперёк перегородки., uk: За розрахунком проєктувальника на місцеве сейсмічне навантаження впоперек перегородки.}}
    partition_panels_reinforced: {type: boolean, inherited: true, en: partition panels have steel mesh or a lath frame, ru: панели перегородок армированы сетками или реечным каркасом, uk: панелі перегородок армовано сітками або рейковим каркасом}
  opening:
    steel_framed: {type: boolean, default: false, en: framed in steel, ru: обрамлён металлом, uk: облямований металом,
      help: {en: Steel sections tied to the masonry edge the opening; a door frame does not count., ru: "Проём окаймлён стальным профилем, связанным с кладкой; дверная коробка не в счёт.", uk: "Проріз облямовано сталевим профілем, зв'язаним із кладкою; дверну коробку не враховують."}}
