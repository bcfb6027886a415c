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
      choices:
        masonry: {en: "brick, stone or blocks", ru: "из кирпича, камня или блоков", uk: "із цегли, каменю або блоків"}
        gypsum_blocks: {en: gypsum blocks, ru: из гипсовых плит, uk: із гіпсових плит}
        large_panel: {en: large panels, ru: крупнопанельные, uk: великопанельні}
        framed: {en: studs and sheets, ru: каркасные, uk: каркасні}
    partition_tied_to_walls: {type: boolean, inherited: true, en: partitions are tied to walls or columns, ru: перегородки связаны со стенами или колоннами, uk: перегородки зв'язано зі стінами або колонами}
    partition_tied_to_floor: {type: boolean, inherited: true, en: partitions are tied to the floor above, ru: перегородки связаны с перекрытием, uk: перегородки зв'язано з перекриттям}
    partition_ties_slide: {type: boolean, inherited: true, en: partition fixings pass no load in the partition's plane, ru: крепления перегородок не передают нагрузку в их плоскости, uk: кріплення перегородок не передають навантаження в їхній площині}
    partition_ties_rigid_across: {type: boolean, inherited: true, en: partition fixings are rigid out of plane, ru: крепления перегородок жёсткие из плоскости, uk: кріплення перегородок жорсткі з площини}
    partition_fixing:
      type: choice
      inherited: true
      en: fixings of partitions
      ru: вид крепления перегородок
      uk: вид кріплення перегородок
      choices:
        welded: {en: welded to embedded or added plates, ru: приварка к закладным или накладным деталям, uk: приварювання до закладних або накладних деталей}
        anchors: {en: anchor bolts or bars, ru: анкерные болты или стержни, uk: анкерні болти або стрижні}
        shot_dowels: {en: powder-driven dowels, ru: пристрелка дюбелями, uk: пристрілювання дюбелями}
        other: {en: other, ru: иное, uk: інше}
    partition_gap: {unit: mm, sign: non_negative, inherited: true, en: gap at the ends and top of partitions, ru: ширина швов по торцам и верху перегородок, uk: ширина швів по торцях і верху перегородок}
    partition_gap_movement: {unit: mm, sign: non_negative, inherited: true, en: "movement across that gap, from drift and floor deflection", ru: перемещение в шве перегородки от перекоса этажа и прогиба, uk: переміщення у шві перегородки від перекосу поверху та прогину}
    partition_gap_elastic: {type: boolean, inherited: true, en: that gap has an elastic fill, ru: швы перегородок заполнены эластичным материалом, uk: шви перегородок заповнено еластичним матеріалом}
    partition_bar_spacing: {unit: mm, inherited: true, en: vertical spacing of full-length bars in partitions, ru: шаг по высоте сквозной арматуры перегородок, uk: крок за висотою наскрізної арматури перегородок}
    partition_bar_courses: {type: integer, inherited: true, en: courses between reinforced joints of gypsum partitions, ru: число рядов гипсовых плит между армированными швами, uk: кількість рядів гіпсових плит між армованими швами}
    partition_bar_area: {unit: cm2, sign: non_negative, inherited: true, en: area of bars in a reinforced joint of a partition, ru: площадь арматуры в шве перегородки, uk: площа арматури у шві перегородки}
    partition_bond_strength: {unit: kPa, inherited: true, en: tensile bond strength in partitions, ru: нормальное сцепление в кладке перегородок, uk: нормальне зчеплення в кладці перегородок}
    partition_meshed: {type: boolean, inherited: true, en: "partitions have meshes in render on both faces, tied through", ru: перегородки усилены связанными сетками в штукатурке с двух сторон, uk: перегородки підсилено зв'язаними сітками у штукатурці з двох боків}
    partition_render_grade: {type: grade, sign: non_negative, inherited: true, en: grade of that cement render, ru: марка цементного раствора слоёв перегородки, uk: марка цементного розчину шарів перегородки}
    partition_render_thickness: {unit: mm, inherited: true, en: thickness of that render, ru: толщина растворного слоя перегородки, uk: товщина шару розчину перегородки}
    partition_posts: {type: boolean, inherited: true, en: "partitions have stiff posts and horizontal steel, tied to the structure", ru: перегородки усилены стойками и связанной с ними горизонтальной арматурой, uk: "перегородки підсилено стояками й горизонтальною арматурою, з'єднаними з конструкціями"}
    partition_fails_unstrengthened: {type: boolean, default: false, inherited: true, en: unstrengthened partitions fail the out-of-plane calculation, ru: без усиления перегородки не проходят расчёт из плоскости, uk: без підсилення перегородки не проходять розрахунок із площини}
    partition_panels_reinforced: {type: boolean, inherited: true, en: partition panels have steel mesh or a lath frame, ru: панели перегородок армированы сетками или реечным каркасом, uk: панелі перегородок армовано сітками або рейковим каркасом}
  opening:
    steel_framed: {type: boolean, default: false, en: framed in steel, ru: обрамлён металлом, uk: облямований металом}
