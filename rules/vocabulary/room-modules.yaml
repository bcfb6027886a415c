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
      choices:
        welded: {en: welded plates or starter bars, ru: сварка закладных или выпусков, uk: зварювання закладних або випусків}
        keys: {en: cast keys, ru: монолитные шпонки, uk: монолітні шпонки}
        ring_beams: {en: ring beams, ru: обвязочные балки, uk: обв'язувальні балки}
        grouted: {en: low-shrinkage grouted joints, ru: замоноличивание бетоном с пониженной усадкой, uk: замонолічування бетоном зі зниженою усадкою}
        post_tensioned: {en: vertical post-tensioning, ru: обжатие вертикальной арматурой, uk: обтиснення вертикальною арматурою}
        none: {en: not joined, ru: не объединены, uk: не об'єднані}
    panels_with_modules: {type: boolean, default: false, en: flat panels are used together with the blocks, ru: панельно-блочное здание, uk: панельно-блокова будівля}
    hidden_frame: {type: boolean, default: false, en: a monolithic frame is cast between the blocks, ru: есть скрытый монолитный каркас, uk: є прихований монолітний каркас}
    module_offset: {unit: m, sign: non_negative, en: largest projection or recess of a block in an outer wall, ru: наибольший выступ или западание блока в наружной стене, uk: найбільший виступ або западання блока в зовнішній стіні}
    module_vertical_ties: {unit: mm2/m, sign: non_negative, en: vertical ties per metre of joint between stacked blocks, ru: вертикальные связи на метр шва между блоками по высоте, uk: вертикальні в'язі на метр шва між блоками за висотою}
    module_horizontal_ties: {unit: mm2/m, sign: non_negative, en: horizontal ties per metre of joint between adjacent blocks, ru: горизонтальные связи на метр шва между блоками в плане, uk: горизонтальні в'язі на метр шва між блоками у плані}
    module_friction_counted: {type: boolean, en: the design counts on friction in the horizontal joints, ru: в расчёте учтено трение в горизонтальных стыках, uk: у розрахунку враховано тертя в горизонтальних стиках}
  room_module:
    ceiling_camber: {unit: mm, sign: non_negative, en: rise at the middle of the ceiling slab, ru: вспарушенность плиты потолка, uk: підйом середини плити стелі}
    ceiling_thickness: {unit: mm, en: mean thickness of the ceiling slab, ru: средняя толщина плиты потолка, uk: середня товщина плити стелі}
    ribbed_walls: {type: boolean, en: the walls are ribbed, ru: стены ребристые, uk: стіни ребристі}
    wall_thickness: {unit: mm, en: thickness of a flat wall or its bearing layer, ru: толщина плоской стены или несущего слоя, uk: товщина плоскої стіни або несучого шару}
    flange_thickness: {unit: mm, en: thickness of a ribbed wall between the ribs, ru: толщина полки ребристой стены, uk: товщина полиці ребристої стіни}
    rib_depth: {unit: mm, en: "depth of the ribs, with the flange", ru: высота рёбер с полкой, uk: висота ребер із полицею}
    single_mesh: {type: boolean, en: the walls have a single mesh, ru: стены армированы одинарной сеткой, uk: стіни армовано одинарною сіткою}
    face_steel: {unit: "%", en: lesser of the vertical and horizontal steel at one face, ru: меньшая из долей вертикальной и горизонтальной арматуры у грани, uk: менша з часток вертикальної та горизонтальної арматури біля грані}
    corner_supported: {type: boolean, en: rests on its corners only, ru: опирается только по углам, uk: спирається лише по кутах}
    corner_bearing_length: {unit: mm, en: bearing length each side of a corner, ru: длина опирания в каждую сторону от угла, uk: довжина обпирання в кожен бік від кута}
  hidden_member:
    role:
      type: choice
      en: kind of member
      ru: вид элемента
      uk: вид елемента
      choices:
        column: {en: column, ru: колонна, uk: колона}
        beam: {en: beam, ru: ригель, uk: ригель}
        diaphragm: {en: diaphragm, ru: диафрагма, uk: діафрагма}
    width: {unit: mm, en: "smaller side, or thickness of a diaphragm", ru: меньшая сторона или толщина диафрагмы, uk: менша сторона або товщина діафрагми}
    depth: {unit: mm, en: larger side, ru: большая сторона, uk: більша сторона}
    bars: {type: bars, en: longitudinal bars, ru: продольная арматура, uk: поздовжня арматура}
    space_cage: {type: boolean, en: reinforced by a space cage, ru: армирован пространственным каркасом, uk: армований просторовим каркасом}
