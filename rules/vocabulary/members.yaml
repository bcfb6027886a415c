# The members of a storey, with the sizes that any drawing shows.
subject: {en: "Walls, columns and beams", ru: "Стены, колонны и балки", uk: "Стіни, колони та балки"}
kinds:
  wall: {in: storey, list: walls, restating: review, en: wall, ru: стена, uk: стіна}
  opening: {in: wall, list: openings, en: opening, ru: проём, uk: проріз}
  pier: {in: wall, list: piers, restating: review, en: pier, ru: простенок, uk: простінок}
  belt: {in: wall, list: belts, en: seismic belt, ru: антисейсмический пояс, uk: антисейсмічний пояс}
  lintel: {in: wall, list: lintels, en: lintel, ru: перемычка, uk: перемичка}
  column: {in: storey, list: columns, en: column, ru: колонна или столб, uk: колона або стовп}
  beam: {in: storey, list: beams, en: beam, ru: балка или ригель, uk: балка або ригель}
  slab: {in: storey, list: slabs, en: floor slab, ru: плита перекрытия, uk: плита перекриття}
  balcony: {in: storey, list: balconies, en: balcony, ru: балкон, uk: балкон}
attributes:
  wall:
    thickness: {unit: mm, en: thickness, ru: толщина, uk: товщина,
      help: {en: "The structural part, without plaster, insulation or unbonded facing.", ru: "Несущая часть, без штукатурки, утеплителя и неперевязанной облицовки.", uk: "Несуча частина, без штукатурки, утеплювача й неперев'язаного облицювання."}}
    length: {unit: m, en: length, ru: длина, uk: довжина,
      help: {en: "In plan, from end to end, including its openings.", ru: "В плане, от конца до конца, вместе с проёмами.", uk: "У плані, від кінця до кінця, разом із прорізами."}}
    height: {unit: m, en: "height, if it stops short of the floor above", ru: "высота, если стена не доходит до перекрытия", uk: "висота, якщо стіна не доходить до перекриття",
      help: {en: From the floor to its top. Leave empty for a wall of full storey height., ru: От пола до её верха. Для стены на всю высоту этажа оставьте пустым., uk: Від підлоги до її верху. Для стіни на всю висоту поверху залиште порожнім.}}
    exterior: {type: boolean, en: exterior, ru: наружная, uk: зовнішня,
      help: {en: Yes if it is part of the outer envelope of the building., ru: "Да, если она входит в наружный контур здания.", uk: "Так, якщо вона входить до зовнішнього контуру будівлі."}}
    load_bearing:
      type: boolean
      en: load-bearing
      ru: несущая
      uk: несуча
      help:
        en: An interior wall that is not load-bearing, self-bearing or infill is a partition.
        ru: Внутренняя стена, которая не является несущей, самонесущей или заполнением, считается перегородкой.
        uk: Внутрішня стіна, що не є несучою, самонесучою чи заповненням, вважається перегородкою.
    self_bearing: {type: boolean, default: false, en: self-bearing, ru: самонесущая, uk: самонесуча,
      help: {en: "It carries its own weight from all storeys down to the foundation, but no floors.", ru: "Передаёт на фундамент собственный вес всех этажей, но не несёт перекрытий.", uk: "Передає на фундамент власну вагу всіх поверхів, але не несе перекриттів."}}
    infill: {type: boolean, default: false, en: infill of a frame, ru: заполнение каркаса, uk: заповнення каркаса,
      help: {en: "It stands on a floor or beam between the columns, one storey high.", ru: "Стоит на перекрытии или ригеле между колоннами, в пределах одного этажа.", uk: "Стоїть на перекритті або ригелі між колонами, у межах одного поверху."}}
    auxiliary:
      type: boolean
      en: not a wall of the storey
      ru: не является стеной этажа
      uk: не є стіною поверху
      help:
        en: A foundation wall, parapet, fence or facing leaf from a drawing. It stays in the file and is not audited.
        ru: Фундаментная стена, парапет, ограда или слой облицовки из чертежа. Остаётся в файле и не проверяется.
        uk: Фундаментна стіна, парапет, огорожа або шар лицювання з креслення. Лишається у файлі й не перевіряється.
    direction:
      type: choice
      en: direction
      ru: направление
      uk: напрямок
      help: {en: Longitudinal is along the longer side of the compartment., ru: Продольная идёт вдоль длинной стороны отсека., uk: Поздовжня йде вздовж довгого боку відсіку.}
      choices:
        longitudinal: {en: longitudinal, ru: продольная, uk: поздовжня}
        transverse: {en: transverse, ru: поперечная, uk: поперечна}
        oblique: {en: oblique, ru: косая, uk: коса}
  opening:
    width: {unit: m, en: width, ru: ширина, uk: ширина,
      help: {en: "In the masonry, from jamb to jamb, without the window or door frame.", ru: "В кладке, от откоса до откоса, без учёта оконной или дверной коробки.", uk: "У кладці, від укосу до укосу, без урахування віконної чи дверної коробки."}}
    height: {unit: m, en: height, ru: высота, uk: висота}
    framed: {type: boolean, default: false, en: framed in reinforced concrete, ru: окаймлён железобетонной рамкой, uk: облямований залізобетонною рамкою,
      help: {en: "A closed frame round the opening, tied to the masonry; a lintel alone means no.", ru: "Замкнутая рамка по контуру проёма, связанная с кладкой; при одной перемычке — нет.", uk: "Замкнена рамка по контуру прорізу, зв'язана з кладкою; за самої перемички — ні."}}
  pier:
    width: {unit: m, en: width, ru: ширина, uk: ширина,
      help: {en: "Along the wall, from jamb to jamb; for a corner pier, from the jamb to the outer corner.", ru: "Вдоль стены, от откоса до откоса; для углового — от откоса до наружного угла.", uk: "Уздовж стіни, від укосу до укосу; для кутового — від укосу до зовнішнього кута."}}
    corner: {type: boolean, default: false, en: at a corner of the building, ru: угловой, uk: кутовий,
      help: {en: Yes if it lies between an opening and an outer corner of the building., ru: "Да, если он расположен между проёмом и наружным углом здания.", uk: "Так, якщо він розташований між прорізом і зовнішнім кутом будівлі."}}
    reinforced: {type: boolean, default: false, en: reinforced, ru: усилен армированием, uk: підсилений армуванням,
      help: {en: It has designed steel of its own; meshes at wall junctions do not count., ru: В нём есть собственная расчётная арматура; сетки в сопряжениях стен не в счёт., uk: У ньому є власна розрахункова арматура; сітки у спряженнях стін не враховують.}}
    beside: {type: references, to: opening, en: openings beside it, ru: соседние проёмы, uk: сусідні прорізи,
      help: {en: The openings directly to its left and right; a corner pier has one., ru: Проёмы непосредственно слева и справа от него; у углового простенка один., uk: Прорізи безпосередньо ліворуч і праворуч від нього; у кутового простінка один.}}
  belt:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: "Of the bearing section, not its casing or finish.", ru: "По несущему сечению, а не по облицовке или отделке.", uk: "За несучим перерізом, а не за облицюванням чи оздобленням."}
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        reinforced_brick: {en: reinforced brick, ru: железокирпичный, uk: залізоцегляний}
        reinforced_stone: {en: reinforced stone, ru: армокаменный, uk: армокам'яний}
        timber: {en: timber, ru: дерево, uk: дерево}
    height: {unit: mm, en: height, ru: высота, uk: висота,
      help: {en: "The vertical size of its section, where it is least.", ru: "Вертикальный размер сечения, там, где он меньше всего.", uk: "Вертикальний розмір перерізу, там, де він найменший."}}
    width: {unit: mm, en: width, ru: ширина, uk: ширина,
      help: {en: "Across the wall, including the part of the floor that rests on the wall.", ru: "Поперёк стены, вместе с опорным участком перекрытия.", uk: "Упоперек стіни, разом з опорною ділянкою перекриття."}}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
  lintel:
    opening: {type: reference, to: opening, en: opening that it spans, ru: перекрываемый проём, uk: проріз під нею,
      help: {en: The window or door under this lintel., ru: Окно или дверь под этой перемычкой., uk: Вікно або двері під цією перемичкою.}}
    width: {unit: mm, en: width across the wall, ru: ширина, uk: ширина,
      help: {en: Across the wall; add up the units that lie side by side., ru: Поперёк стены; ширины уложенных рядом брусков сложите., uk: Упоперек стіни; ширини укладених поруч брусків додайте.}}
    height: {unit: mm, en: height, ru: высота, uk: висота}
    bearing_length: {unit: mm, sign: non_negative, en: embedment at each end, ru: глубина заделки, uk: глибина закладення,
      help: {en: "The length that lies on the masonry, at the shorter end.", ru: "Длина участка, лежащего на кладке; из двух концов — меньшая.", uk: "Довжина ділянки, що лежить на кладці; з двох кінців — менша."}}
  column:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: "Of the bearing section, not its casing or finish.", ru: "По несущему сечению, а не по облицовке или отделке.", uk: "За несучим перерізом, а не за облицюванням чи оздобленням."}
      choices: &member_materials
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        steel: {en: steel, ru: сталь, uk: сталь}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        timber: {en: timber, ru: дерево, uk: дерево}
    width: {unit: mm, en: smaller side of the section, ru: меньшая сторона сечения, uk: менша сторона перерізу,
      help: {en: "Of the bearing section, without plaster or casing.", ru: "По несущему сечению, без штукатурки и облицовки.", uk: "За несучим перерізом, без штукатурки й облицювання."}}
    depth: {unit: mm, en: larger side of the section, ru: большая сторона сечения, uk: більша сторона перерізу,
      help: {en: "Of the bearing section, without plaster or casing.", ru: "По несущему сечению, без штукатурки и облицовки.", uk: "За несучим перерізом, без штукатурки й облицювання."}}
    height: {unit: m, en: height, ru: высота, uk: висота,
      help: {en: "Within this storey, from the floor to the beams or slab that it carries.", ru: "В пределах этажа, от пола до опирающихся на неё балок или плиты.", uk: "У межах поверху, від підлоги до балок або плити, що на неї спираються."}}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
  beam:
    material: {type: choice, en: material, ru: материал, uk: матеріал, choices: *member_materials,
      help: {en: "Of the bearing section, not its casing or finish.", ru: "По несущему сечению, а не по облицовке или отделке.", uk: "За несучим перерізом, а не за облицюванням чи оздобленням."}}
    width: {unit: mm, en: width, ru: ширина, uk: ширина}
    depth: {unit: mm, en: depth of the section, ru: высота сечения, uk: висота перерізу,
      help: {en: "From its underside to its top, including a slab cast with it.", ru: "От низа до верха балки, включая забетонированную вместе с ней плиту.", uk: "Від низу до верху балки, разом із забетонованою з нею плитою."}}
    span: {unit: m, en: span, ru: пролёт, uk: прогін,
      help: {en: Between the axes of its supports., ru: Между осями опор., uk: Між осями опор.}}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
  slab:
    thickness: {unit: mm, en: thickness, ru: толщина, uk: товщина,
      help: {en: "The full structural depth, without screed or finishes.", ru: "Полная высота несущего сечения, без стяжки и пола.", uk: "Повна висота несучого перерізу, без стяжки й підлоги."}}
    span: {unit: m, en: span, ru: пролёт, uk: прогін,
      help: {en: "Between the axes of its supports; for a flat slab, the larger column spacing.", ru: Между осями опор; для безбалочной плиты — больший шаг колонн., uk: Між осями опор; для безбалкової плити — більший крок колон.}}
  balcony:
    projection: {unit: m, en: projection, ru: вынос, uk: винос,
      help: {en: From the outer face of the main wall to the farthest edge., ru: От наружной грани основной стены до самого дальнего края., uk: Від зовнішньої грані основної стіни до найдальшого краю.}}
