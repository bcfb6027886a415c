# Buildings of volumetric blocks: a large-panel or monolithic compartment that lists `room_modules`.
subject: {en: Volumetric blocks, ru: Объёмные блоки, uk: Об'ємні блоки}
kinds:
  room_module: {in: compartment, list: room_modules, en: type of volumetric block, ru: тип объёмного блока, uk: тип об'ємного блока}
  hidden_member: {in: compartment, list: hidden_members, en: member cast between volumetric blocks, ru: элемент скрытого каркаса, uk: елемент прихованого каркаса}
attributes:
  compartment:
    module_connection:
      type: choice
      en: how the volumetric blocks are joined
      ru: способ объединения объёмных блоков
      uk: спосіб об'єднання об'ємних блоків
      help: {en: The main connection shown in the erection details., ru: Основное соединение по монтажным узлам., uk: Основне з'єднання за монтажними вузлами.}
      choices:
        welded: {en: welded plates or starter bars, ru: сварка закладных или выпусков, uk: зварювання закладних або випусків}
        keys: {en: cast keys, ru: монолитные шпонки, uk: монолітні шпонки}
        ring_beams: {en: ring beams, ru: обвязочные балки, uk: обв'язувальні балки}
        grouted: {en: low-shrinkage grouted joints, ru: замоноличивание бетоном с пониженной усадкой, uk: замонолічування бетоном зі зниженою усадкою}
        post_tensioned: {en: vertical post-tensioning, ru: обжатие вертикальной арматурой, uk: обтиснення вертикальною арматурою}
        none: {en: not joined, ru: не объединены, uk: не об'єднані}
    panels_with_modules: {type: boolean, default: false, en: flat panels are used together with the blocks, ru: панельно-блочное здание, uk: панельно-блокова будівля,
      help: {en: Room modules alternate with bays built of flat panels., ru: Объёмные блоки чередуются с участками из плоских панелей., uk: Об'ємні блоки чергуються з ділянками з плоских панелей.}}
    hidden_frame: {type: boolean, default: false, en: a monolithic frame is cast between the blocks, ru: есть скрытый монолитный каркас, uk: є прихований монолітний каркас,
      help: {en: Columns and beams are cast in the cavities between the modules., ru: В полостях между блоками бетонируются колонны и ригели., uk: У порожнинах між блоками бетонують колони й ригелі.}}
    module_offset: {unit: m, sign: non_negative, en: largest projection or recess of a block in an outer wall, ru: наибольший выступ или западание блока в наружной стене, uk: найбільший виступ або западання блока в зовнішній стіні,
      help: {en: "In plan, from the line of the facade to the face of the module; zero if flush.", ru: "В плане, от плоскости фасада до грани блока; ноль, если смещений нет.", uk: "У плані, від площини фасаду до грані блока; нуль, якщо зміщень немає."}}
    module_vertical_ties: {unit: mm2/m, sign: non_negative, en: vertical ties per metre of joint between stacked blocks, ru: вертикальные связи на метр шва между блоками по высоте, uk: вертикальні в'язі на метр шва між блоками за висотою,
      help: {en: "The steel that joins a module to the one above, over the length of their joint.", ru: "Площадь связей блока с вышележащим, делённая на длину шва между ними.", uk: "Площа зв'язків блока з розташованим вище, поділена на довжину шва між ними."}}
    module_horizontal_ties: {unit: mm2/m, sign: non_negative, en: horizontal ties per metre of joint between adjacent blocks, ru: горизонтальные связи на метр шва между блоками в плане, uk: горизонтальні в'язі на метр шва між блоками у плані,
      help: {en: "The steel that joins a module to the one beside it, over the length of their joint.", ru: "Площадь связей блока с соседним, делённая на длину шва между ними.", uk: "Площа зв'язків блока із сусіднім, поділена на довжину шва між ними."}}
    module_friction_counted: {type: boolean, en: the design counts on friction in the horizontal joints, ru: в расчёте учтено трение в горизонтальных стыках, uk: у розрахунку враховано тертя в горизонтальних стиках,
      help: {en: Yes if friction was used to reduce the force in the ties., ru: "Да, если за счёт трения уменьшено усилие в связях.", uk: "Так, якщо за рахунок тертя зменшено зусилля у зв'язках."}}
  room_module:
    ceiling_camber: {unit: mm, sign: non_negative, en: rise at the middle of the ceiling slab, ru: вспарушенность плиты потолка, uk: підйом середини плити стелі,
      help: {en: How much higher the slab is in the middle than at its edges., ru: "На сколько плита в середине выше, чем у краёв.", uk: "На скільки плита посередині вища, ніж біля країв."}}
    ceiling_thickness: {unit: mm, en: mean thickness of the ceiling slab, ru: средняя толщина плиты потолка, uk: середня товщина плити стелі,
      help: {en: The volume of the slab divided by its area., ru: "Объём плиты, делённый на её площадь.", uk: "Об'єм плити, поділений на її площу."}}
    ribbed_walls: {type: boolean, en: the walls are ribbed, ru: стены ребристые, uk: стіни ребристі,
      help: {en: Yes for a thin plate with ribs; no for walls of even thickness., ru: Да для тонкой полки с рёбрами; нет для стен постоянной толщины., uk: Так для тонкої полиці з ребрами; ні для стін сталої товщини.}}
    wall_thickness: {unit: mm, en: thickness of a flat wall or its bearing layer, ru: толщина плоской стены или несущего слоя, uk: товщина плоскої стіни або несучого шару,
      help: {en: "The concrete of the thinnest wall, without insulation.", ru: "По бетону самой тонкой стены, без утеплителя.", uk: "За бетоном найтоншої стіни, без утеплювача."}}
    flange_thickness: {unit: mm, en: thickness of a ribbed wall between the ribs, ru: толщина полки ребристой стены, uk: товщина полиці ребристої стіни,
      help: {en: The thickness of the wall between its ribs., ru: Толщина стены между рёбрами., uk: Товщина стіни між ребрами.}}
    rib_depth: {unit: mm, en: "depth of the ribs, with the flange", ru: высота рёбер с полкой, uk: висота ребер із полицею,
      help: {en: The full thickness of the wall at a rib., ru: Полная толщина стены по ребру., uk: Повна товщина стіни по ребру.}}
    single_mesh: {type: boolean, en: the walls have a single mesh, ru: стены армированы одинарной сеткой, uk: стіни армовано одинарною сіткою,
      help: {en: "One layer of steel within the thickness, not one at each face.", ru: "Один слой арматуры по толщине, а не по слою у каждой грани.", uk: "Один шар арматури по товщині, а не по шару біля кожної грані."}}
    face_steel: {unit: "%", en: lesser of the vertical and horizontal steel at one face, ru: меньшая из долей вертикальной и горизонтальной арматуры у грани, uk: менша з часток вертикальної та горизонтальної арматури біля грані,
      help: {en: "For each direction, the area of one bar over its spacing and the wall thickness.", ru: "Для каждого направления: площадь стержня, делённая на его шаг и толщину стены.", uk: "Для кожного напрямку: площа стрижня, поділена на його крок і товщину стіни."}}
    corner_supported: {type: boolean, en: rests on its corners only, ru: опирается только по углам, uk: спирається лише по кутах,
      help: {en: No if the module bears along the length of its walls., ru: "Нет, если блок опирается по длине стен.", uk: "Ні, якщо блок спирається по довжині стін."}}
    corner_bearing_length: {unit: mm, en: bearing length each side of a corner, ru: длина опирания в каждую сторону от угла, uk: довжина обпирання в кожен бік від кута,
      help: {en: "Along each wall, the length of the mortar bed or pad; the shorter.", ru: "Вдоль каждой стены, по растворной постели или прокладке; меньшая.", uk: "Уздовж кожної стіни, за розчинною постіллю або прокладкою; менша."}}
  hidden_member:
    role:
      type: choice
      en: kind of member
      ru: вид элемента
      uk: вид елемента
      help: {en: What is cast in this cavity between the modules., ru: Что бетонируется в этой полости между блоками., uk: Що бетонують у цій порожнині між блоками.}
      choices:
        column: {en: column, ru: колонна, uk: колона}
        beam: {en: beam, ru: ригель, uk: ригель}
        diaphragm: {en: diaphragm, ru: диафрагма, uk: діафрагма}
    width: {unit: mm, en: "smaller side, or thickness of a diaphragm", ru: меньшая сторона или толщина диафрагмы, uk: менша сторона або товщина діафрагми,
      help: {en: "Of the bearing section, without plaster or casing.", ru: "По несущему сечению, без штукатурки и облицовки.", uk: "За несучим перерізом, без штукатурки й облицювання."}}
    depth: {unit: mm, en: larger side, ru: большая сторона, uk: більша сторона,
      help: {en: "Of the bearing section, without plaster or casing.", ru: "По несущему сечению, без штукатурки и облицовки.", uk: "За несучим перерізом, без штукатурки й облицювання."}}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
    space_cage: {type: boolean, en: reinforced by a space cage, ru: армирован пространственным каркасом, uk: армований просторовим каркасом,
      help: {en: Bars at all corners of the section are joined by cross steel; a flat cage means no., ru: Стержни во всех углах сечения объединены поперечной арматурой; при плоском каркасе — нет., uk: Стрижні в усіх кутах перерізу об'єднано поперечною арматурою; за плоского каркаса — ні.}}
