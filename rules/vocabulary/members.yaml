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
    thickness: {unit: mm, en: thickness, ru: толщина, uk: товщина}
    length: {unit: m, en: length, ru: длина, uk: довжина}
    height: {unit: m, en: "height, if it stops short of the floor above", ru: "высота, если стена не доходит до перекрытия", uk: "висота, якщо стіна не доходить до перекриття"}
    exterior: {type: boolean, en: exterior, ru: наружная, uk: зовнішня}
    load_bearing:
      type: boolean
      en: load-bearing
      ru: несущая
      uk: несуча
      help:
        en: An interior wall that is not load-bearing, self-bearing or infill is a partition.
        ru: Внутренняя стена, которая не является несущей, самонесущей или заполнением, считается перегородкой.
        uk: Внутрішня стіна, що не є несучою, самонесучою чи заповненням, вважається перегородкою.
    self_bearing: {type: boolean, default: false, en: self-bearing, ru: самонесущая, uk: самонесуча}
    infill: {type: boolean, default: false, en: infill of a frame, ru: заполнение каркаса, uk: заповнення каркаса}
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
      choices:
        longitudinal: {en: longitudinal, ru: продольная, uk: поздовжня}
        transverse: {en: transverse, ru: поперечная, uk: поперечна}
        oblique: {en: oblique, ru: косая, uk: коса}
  opening:
    width: {unit: m, en: width, ru: ширина, uk: ширина}
    height: {unit: m, en: height, ru: высота, uk: висота}
    framed: {type: boolean, default: false, en: framed in reinforced concrete, ru: окаймлён железобетонной рамкой, uk: облямований залізобетонною рамкою}
  pier:
    width: {unit: m, en: width, ru: ширина, uk: ширина}
    corner: {type: boolean, default: false, en: at a corner of the building, ru: угловой, uk: кутовий}
    reinforced: {type: boolean, default: false, en: reinforced, ru: усилен армированием, uk: підсилений армуванням}
    beside: {type: references, to: opening, en: openings beside it, ru: соседние проёмы, uk: сусідні прорізи}
  belt:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        reinforced_brick: {en: reinforced brick, ru: железокирпичный, uk: залізоцегляний}
        reinforced_stone: {en: reinforced stone, ru: армокаменный, uk: армокам'яний}
        timber: {en: timber, ru: дерево, uk: дерево}
    height: {unit: mm, en: height, ru: высота, uk: висота}
    width: {unit: mm, en: width, ru: ширина, uk: ширина}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура}
  lintel:
    opening: {type: reference, to: opening, en: opening that it spans, ru: перекрываемый проём, uk: проріз під нею}
    width: {unit: mm, en: width across the wall, ru: ширина, uk: ширина}
    height: {unit: mm, en: height, ru: высота, uk: висота}
    bearing_length: {unit: mm, sign: non_negative, en: embedment at each end, ru: глубина заделки, uk: глибина закладення}
  column:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices: &member_materials
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        steel: {en: steel, ru: сталь, uk: сталь}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        timber: {en: timber, ru: дерево, uk: дерево}
    width: {unit: mm, en: smaller side of the section, ru: меньшая сторона сечения, uk: менша сторона перерізу}
    depth: {unit: mm, en: larger side of the section, ru: большая сторона сечения, uk: більша сторона перерізу}
    height: {unit: m, en: height, ru: высота, uk: висота}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура}
  beam:
    material: {type: choice, en: material, ru: материал, uk: матеріал, choices: *member_materials}
    width: {unit: mm, en: width, ru: ширина, uk: ширина}
    depth: {unit: mm, en: depth of the section, ru: высота сечения, uk: висота перерізу}
    span: {unit: m, en: span, ru: пролёт, uk: прогін}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура}
  slab:
    thickness: {unit: mm, en: thickness, ru: толщина, uk: товщина}
    span: {unit: m, en: span, ru: пролёт, uk: прогін}
  balcony:
    projection: {unit: m, en: projection, ru: вынос, uk: винос}
