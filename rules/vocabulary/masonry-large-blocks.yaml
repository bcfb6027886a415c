# Walls of large blocks. Where a detail varies over the building, state the worst case.
subject: {en: Large-block walls, ru: Крупноблочные стены, uk: Великоблокові стіни}
attributes:
  building:
    block_rows: {type: integer, inherited: true, en: courses of large blocks in a storey, ru: "разрезка: число рядов блоков на этаж", uk: "розрізка: кількість рядів блоків на поверх",
      help: {en: "Count the courses on the wall elevation, including the lintel course.", ru: "Считайте ряды по развёртке стены, включая перемычечный.", uk: "Рахуйте ряди за розгорткою стіни, разом із перемичковим."}}
    block_connection:
      type: choice
      inherited: true
      en: how large blocks are joined
      ru: соединение крупных блоков
      uk: з'єднання великих блоків
      help: {en: What mainly keeps the blocks together under horizontal load., ru: Что в основном удерживает блоки вместе при горизонтальной нагрузке., uk: Що здебільшого утримує блоки разом за горизонтального навантаження.}
      choices:
        friction: {en: friction and keys only, ru: только трение и шпонки, uk: лише тертя та шпонки}
        welded: {en: welded inserts or bars, ru: сварка закладных деталей или выпусков, uk: зварювання закладних деталей або випусків}
        vertical_steel: {en: continuous vertical reinforcement, ru: непрерывное вертикальное армирование, uk: неперервне вертикальне армування}
        inclusions: {en: vertical concrete inclusions, ru: вертикальные железобетонные включения, uk: вертикальні залізобетонні включення}
    block_joints_strengthened: {type: boolean, default: false, inherited: true, en: "vertical joints have welded ties, loops or concrete keys", ru: "вертикальные швы усилены связями, петлями или шпонками", uk: "вертикальні шви підсилено зв'язками, петлями або шпонками"}
    block_overlap_ratio: {type: number, sign: non_negative, en: overlap of vertical joints over the block height, ru: "глубина перевязки, доля высоты блока", uk: "глибина перев'язки, частка висоти блока"}
    block_corner_joint:
      type: choice
      en: joint of blocks at wall corners
      ru: соединение блоков в углах
      uk: з'єднання блоків у кутах
      choices:
        special_blocks: {en: corner blocks, ru: угловые блоки, uk: кутові блоки}
        bonded: {en: bonded, ru: перевязка, uk: перев'язка}
        other: {en: other, ru: иное, uk: інше}
    block_junction_joint:
      type: choice
      en: joint of blocks where walls abut
      ru: соединение блоков в примыканиях стен
      uk: з'єднання блоків у приляганнях стін
      help: {en: By the detail where an inner wall meets an outer one., ru: По узлу примыкания внутренней стены к наружной., uk: За вузлом примикання внутрішньої стіни до зовнішньої.}
      choices:
        special_blocks: {en: T-blocks, ru: тавровые блоки, uk: таврові блоки}
        bonded: {en: bonded, ru: перевязка, uk: перев'язка}
        keys: {en: reinforced concrete keys, ru: железобетонные шпонки, uk: залізобетонні шпонки}
        welded: {en: welded inserts or bars, ru: сварка закладных деталей или выпусков, uk: зварювання закладних деталей або випусків}
        none: {en: none, ru: нет, uk: немає}
    blocks_bedded_in_mortar: {type: boolean, en: blocks are bedded in mortar, ru: горизонтальные швы на растворе, uk: горизонтальні шви на розчині}
    block_joint_grade: {type: grade, en: grade of concrete in vertical joints, ru: марка бетона вертикальных швов, uk: марка бетону вертикальних швів}
    block_groove_class: {type: concrete_class, en: class of fine concrete in grooves with vertical bars, ru: класс бетона в пазах с вертикальной арматурой, uk: клас бетону в пазах із вертикальною арматурою,
      help: {en: "Of the concrete placed round the bars on site, such as B20.", ru: "Для бетона, которым стержни замоноличивают на площадке, например В20.", uk: "Для бетону, яким стрижні замонолічують на майданчику, наприклад В20."}}
    blocks_vibrated: {type: boolean, en: masonry blocks are made with vibration, ru: блоки из штучных материалов изготовлены с вибрированием, uk: блоки зі штучних матеріалів виготовлено з вібруванням,
      help: {en: "By the notes on making the blocks: in moulds, on a vibrating table.", ru: "По указаниям к изготовлению блоков: в формах на вибростоле.", uk: "За вказівками до виготовлення блоків: у формах на вібростолі."}}
    blocks_grooved: {type: boolean, en: block ends have grooves or rebates, ru: торцы блоков имеют пазы или четверти, uk: торці блоків мають пази або чверті,
      help: {en: The upright ends are shaped to form a cavity for concrete., ru: Вертикальные торцы образуют в стыке полость для бетона., uk: Вертикальні торці утворюють у стику порожнину для бетону.}}
    blocks_reinforced: {type: boolean, en: blocks are reinforced with space cages, ru: блоки армированы пространственными каркасами, uk: блоки армовано просторовими каркасами,
      help: {en: See the drawings of the blocks; lifting loops alone mean no., ru: По чертежам блоков; при одних монтажных петлях — нет., uk: За кресленнями блоків; за самих монтажних петель — ні.}}
    block_middle_cage: {type: boolean, en: blocks have a horizontal cage at mid-height, ru: в средней части блока есть горизонтальный каркас, uk: у середній частині блока є горизонтальний каркас}
    block_side_bars: {type: bars, en: vertical bars at each side face of a block, ru: вертикальная арматура по боковой грани блока, uk: вертикальна арматура на бічній грані блока,
      help: {en: "Number and diameter at one side face, such as 2d10.", ru: "Число и диаметр у одной боковой грани, например 2d10.", uk: "Кількість і діаметр біля однієї бічної грані, наприклад 2d10."}}
    blocks_welded: {type: boolean, en: blocks are joined by welding inserts or bars, ru: блоки соединены сваркой закладных деталей или выпусков, uk: блоки з'єднано зварюванням закладних деталей або випусків,
      help: {en: See the joint details of the wall blocks; mortar and keys alone mean no., ru: По узлам стыков стеновых блоков; при одних растворе и шпонках — нет., uk: За вузлами стиків стінових блоків; за самих розчину й шпонок — ні.}}
    block_bars_full_height: {type: boolean, en: pier block bars are joined from the foundation to the top belt, ru: арматура простеночных блоков соединена от фундамента до верхнего пояса, uk: арматуру простінкових блоків з'єднано від фундаменту до верхнього пояса,
      help: {en: "Trace the bars on the section: they are joined at every course and floor.", ru: "Проследите стержни по разрезу: они соединены в каждом ряду и перекрытии.", uk: "Простежте стрижні за розрізом: їх з'єднано в кожному ряду й перекритті."}}
    block_bars_at_key_places: {type: boolean, en: "full-height bars stand at corners, offsets, junctions, interior openings and outer piers", ru: "стержни на всю высоту в углах, изломах, сопряжениях, у внутренних проёмов и наружных простенков", uk: "стрижні на всю висоту в кутах, зламах, сполученнях, біля внутрішніх прорізів і зовнішніх простінків",
      help: {en: See the plan of vertical steel; no if any of these places lacks it., ru: "По плану вертикального армирования; нет, если пропущено хотя бы одно из этих мест.", uk: "За планом вертикального армування; ні, якщо пропущено хоча б одне з цих місць."}}
    block_bar_spacing: {unit: m, en: spacing of vertical bars along blank block walls, ru: шаг вертикальной арматуры в глухих стенах из блоков, uk: крок вертикальної арматури у глухих стінах із блоків,
      help: {en: "Along a wall with no openings, between full-height bars; the largest.", ru: "Вдоль стены без проёмов, между стержнями на всю высоту; наибольший.", uk: "Уздовж стіни без прорізів, між стрижнями на всю висоту; найбільший."}}
    block_bar_area: {unit: cm2, en: area of vertical steel at one place, ru: площадь вертикальной арматуры в одном месте, uk: площа вертикальної арматури в одному місці}
    block_bars_in_body: {type: boolean, en: "vertical bars lie within the block ends, tied to their cages", ru: вертикальная арматура в теле блоков у торцов и связана с их каркасами, uk: вертикальна арматура в тілі блоків біля торців і зв'язана з їх каркасами}
    block_bars_prestressed: {type: boolean, default: false, en: vertical bars are post-tensioned, ru: вертикальная арматура напрягаемая, uk: вертикальна арматура напружувана,
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    block_ducts_grouted: {type: boolean, en: tendon ducts are grouted with strong mortar, ru: каналы инъецированы высокомарочным раствором, uk: канали ін'єктовано високомарочним розчином,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    belt_blocks: {type: boolean, en: belts are made of reinforced lintel blocks, ru: пояса из армированных блоков-перемычек, uk: пояси з армованих блоків-перемичок,
      help: {en: Yes if the top course of each storey serves as the belt; no for a cast belt alone., ru: "Да, если поясом служит верхний ряд блоков этажа; нет, если пояс только монолитный.", uk: "Так, якщо поясом слугує верхній ряд блоків поверху; ні, якщо пояс лише монолітний."}}
    belt_blocks_bond_joints: {type: boolean, en: belt blocks bridge the vertical joints on every storey, ru: поясные блоки перевязывают вертикальные швы на каждом этаже, uk: поясні блоки перев'язують вертикальні шви на кожному поверсі}
    unbonded_junctions_tied: {type: boolean, default: false, en: the only unbonded joints are wall junctions with ties and concrete shear members, ru: не перевязаны лишь примыкания стен со связями и монолитными элементами на срез, uk: не перев'язано лише прилягання стін зі зв'язками й монолітними елементами на зріз}
    belt_blocks_have_holes: {type: boolean, en: belt blocks have holes for vertical bars, ru: в поясных блоках есть отверстия для вертикальной арматуры, uk: у поясних блоках є отвори для вертикальної арматури,
      help: {en: The vertical bars pass through the belt course unbroken., ru: Вертикальные стержни проходят сквозь поясной ряд без разрыва., uk: Вертикальні стрижні проходять крізь поясний ряд без розриву.}}
    belt_blocks_keyed_to_belt: {type: boolean, en: belt blocks leave room for the cast belt and have bars into it, ru: в поясных блоках есть место и выпуски для монолитного пояса, uk: у поясних блоках є місце й випуски для монолітного пояса,
      help: {en: "See their section: a rebate at the top, with bars that enter the cast concrete.", ru: "По их сечению: четверть поверху и стержни, заходящие в монолитный бетон.", uk: "За їхнім перерізом: чверть зверху та стрижні, що заходять у монолітний бетон."}}
    block_belt_dowel_diameter: {unit: mm, en: diameter of bars from vertical joints into the belts, ru: диаметр стержней из вертикальных швов в пояса, uk: діаметр стрижнів із вертикальних швів у пояси}
    block_meshes_every_joint: {type: boolean, en: wall junctions have meshes in every bed joint, ru: в сопряжениях стен сетки в каждом горизонтальном шве, uk: у сполученнях стін сітки в кожному горизонтальному шві,
      help: {en: "See the details of corners and abutments, course by course.", ru: "По узлам углов и примыканий, для каждого ряда блоков.", uk: "За вузлами кутів і примикань, для кожного ряду блоків."}}
