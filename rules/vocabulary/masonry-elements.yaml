# Parts of masonry walls: piers, openings, lintels, pillars and whatever juts out or stands above.
subject: {en: Parts of masonry walls, ru: Элементы каменных стен, uk: Елементи кам'яних стін}
kinds:
  wall_projection: {in: compartment, list: wall_projections, en: projection of a wall in plan, ru: выступ стены в плане, uk: виступ стіни в плані}
  cornice: {in: compartment, list: cornices, en: cornice or string course, ru: карниз или поясок, uk: карниз або поясок}
  parapet: {in: compartment, list: parapets, en: "parapet, gable or other masonry above the attic floor", ru: "парапет, фронтон или иная кладка выше чердачного перекрытия", uk: "парапет, фронтон або інша кладка над горищним перекриттям"}
  replacing_frame: {in: storey, list: replacing_frames, en: frame in place of a wall, ru: "рама, заменяющая стену", uk: "рама, що замінює стіну"}
attributes:
  compartment:
    inner_frame: {type: boolean, default: false, en: masonry outer walls with frames or posts inside, ru: "неполный каркас: наружные каменные стены и внутренние рамы", uk: "неповний каркас: зовнішні кам'яні стіни та внутрішні рами",
      help: {en: "Yes if columns and beams carry the floors inside, in place of inner bearing walls.", ru: "Да, если внутри перекрытия несут колонны и ригели вместо внутренних несущих стен.", uk: "Так, якщо всередині перекриття несуть колони й ригелі замість внутрішніх несучих стін."}}
    main_walls_straight: {type: boolean, en: the inner longitudinal wall and the end walls have no offsets, ru: внутренняя продольная и торцевые стены без изломов, uk: внутрішня поздовжня і крайні поперечні стіни без зламів,
      help: {en: "On the plan, each of these walls keeps to one axis, with no offset or bend.", ru: "На плане каждая такая стена идёт по одной оси, без смещений и поворотов.", uk: "На плані кожна така стіна йде по одній осі, без зміщень і поворотів."}}
  wall:
    encloses_stair: {type: boolean, default: false, en: wall of a stairwell, ru: стена лестничной клетки, uk: стіна сходової клітки}
    pilasters: {type: boolean, default: false, en: has pilasters, ru: с пилонами или пилястрами, uk: з пілонами або пілястрами,
      help: {en: Upright thickenings bonded with the wall over its height., ru: "Вертикальные утолщения на всю высоту, перевязанные со стеной.", uk: "Вертикальні потовщення на всю висоту, перев'язані зі стіною."}}
    radius_of_gyration: {unit: cm, en: radius of gyration of the section with pilasters, ru: радиус инерции таврового сечения, uk: радіус інерції таврового перерізу,
      help: {en: "Of the wall with its pilaster, for bending out of the wall's plane.", ru: "Для стены вместе с пилястрой, при изгибе из плоскости стены.", uk: "Для стіни разом із пілястрою, за згину з площини стіни."}}
    braced_by_cross_walls: {type: boolean, default: false, en: braced by closely spaced cross walls, ru: раскреплена часто расположенными поперечными стенами, uk: розкріплена часто розташованими поперечними стінами}
    cross_wall_spacing: {unit: m, en: spacing of the cross walls that brace it, ru: шаг раскрепляющих поперечных стен, uk: "крок поперечних стін, що її розкріплюють",
      help: {en: The largest distance between the axes of the walls that adjoin this one. Partitions do not count., ru: "Наибольшее расстояние между осями стен, примыкающих к этой. Перегородки не в счёт.", uk: "Найбільша відстань між осями стін, що прилягають до цієї. Перегородки не враховують."}}
    faced: {type: boolean, default: false, en: has an outer facing, ru: с наружной облицовкой, uk: із зовнішнім лицюванням,
      help: {en: "A layer of facing brick, stone or slabs; plaster does not count.", ru: "Слой лицевого кирпича, камня или плит; штукатурка не в счёт.", uk: "Шар лицьової цегли, каменю або плит; штукатурку не враховують."}}
    facing_thickness: {unit: cm, en: thickness of the facing, ru: толщина облицовки, uk: товщина лицювання,
      help: {en: "The facing layer alone, without the wall behind it.", ru: "Только облицовочный слой, без основной стены.", uk: "Лише облицювальний шар, без основної стіни."}}
  opening:
    reinforced_surround: {type: boolean, default: false, en: edged with reinforced masonry, ru: окаймлён армированной кладкой, uk: облямований армованою кладкою}
    timber_framed: {type: boolean, en: strengthened by a timber frame, ru: укреплён деревянной рамой, uk: укріплений дерев'яною рамою,
      help: {en: A structural frame fixed to the wall; the window or door frame does not count., ru: "Несущая рама, связанная со стеной; оконная или дверная коробка не в счёт.", uk: "Несуча рама, зв'язана зі стіною; віконну чи дверну коробку не враховують."}}
    stair_exit: {type: boolean, default: false, en: an escape exit from a stairwell, ru: эвакуационный выход из лестничной клетки, uk: евакуаційний вихід зі сходової клітки}
  pier:
    framed: {type: boolean, default: false, en: framed in reinforced concrete, ru: с железобетонным обрамлением, uk: із залізобетонним обрамленням,
      help: {en: "Concrete posts or a jacket, tied to the masonry, run up its edges.", ru: "По его граням идут железобетонные стойки или обойма, связанные с кладкой.", uk: "По його гранях ідуть залізобетонні стояки або обойма, зв'язані з кладкою."}}
    longitudinal_reinforcement_ratio: {unit: "%", en: longitudinal reinforcement, ru: процент продольного армирования, uk: відсоток поздовжнього армування,
      help: {en: The area of the vertical bars over the horizontal section of the masonry., ru: Площадь вертикальных стержней к площади горизонтального сечения кладки., uk: Площа вертикальних стрижнів до площі горизонтального перерізу кладки.}}
  lintel:
    material:
      type: choice
      en: type
      ru: тип
      uk: тип
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетонная, uk: залізобетонна}
        reinforced_masonry: {en: reinforced brick or stone, ru: железокирпичная или армокаменная, uk: залізоцегляна або армокам'яна}
        plain_courses: {en: plain courses, ru: рядовая, uk: рядова}
        flat_arch: {en: flat arch, ru: клинчатая, uk: клинчаста}
        arch: {en: arch, ru: арочная, uk: арочна}
        timber: {en: timber, ru: деревянная, uk: дерев'яна}
        steel: {en: steel, ru: стальная, uk: сталева}
    masonry_above: {unit: m, en: height of masonry over the opening, ru: высота кладки над проёмом, uk: висота кладки над прорізом}
    supporting_pier_width: {unit: m, en: width of the narrower pier under it, ru: ширина меньшего из опорных простенков, uk: ширина меншого з опорних простінків,
      help: {en: "Along the wall, from the side of this opening to the next opening or corner.", ru: "Вдоль стены, от грани этого проёма до соседнего проёма или угла.", uk: "Уздовж стіни, від грані цього прорізу до сусіднього прорізу або кута."}}
    bars: {type: bars, en: horizontal bars, ru: горизонтальная арматура, uk: горизонтальна арматура,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
    reinforced_joints: {type: integer, en: bed joints that hold bars, ru: число армированных швов, uk: кількість армованих швів}
    bar_embedment: {unit: cm, en: embedment of its bars in the piers, ru: заделка стержней в простенки, uk: закладення стрижнів у простінки,
      help: {en: "From the side of the opening to the end of the bars, on the shorter side.", ru: От грани проёма до конца стержней; из двух сторон — меньшая., uk: Від грані прорізу до кінця стрижнів; з двох боків — менша.}}
    part_of_belt: {type: boolean, default: false, en: combined with a seismic belt, ru: совмещена с антисейсмическим поясом, uk: суміщена з антисейсмічним поясом,
      help: {en: Yes if the belt itself spans the opening., ru: "Да, если проём перекрывает сам пояс.", uk: "Так, якщо проріз перекриває сам пояс."}}
    tied_to_frame: {type: boolean, en: tied to the frame, ru: связана с каркасом, uk: зв'язана з каркасом}
  column:
    tied_both_ways: {type: boolean, en: tied at floor level both ways by members anchored in walls or belts, ru: "связан в двух направлениях балками, заанкеренными в стены или пояса", uk: "зв'язаний у двох напрямках балками, заанкерованими у стіни або пояси",
      help: {en: "At its top, beams or girders hold it both along and across the building.", ru: "Поверху его удерживают балки или прогоны и вдоль, и поперёк здания.", uk: "Зверху його утримують балки або прогони і вздовж, і впоперек будівлі."}}
  wall_projection:
    depth: {unit: m, en: depth of the projection, ru: глубина выступа, uk: глибина виступу,
      help: {en: "In plan, from the face of the main wall to the face that stands out.", ru: "В плане, от грани основной стены до грани выступающей части.", uk: "У плані, від грані основної стіни до грані виступної частини."}}
    wall_thickness: {unit: mm, en: thickness of the wall, ru: толщина стены, uk: товщина стіни}
    on_cross_walls: {type: boolean, en: continues the cross walls, ru: является продолжением поперечных стен, uk: є продовженням поперечних стін}
    corners_reinforced: {type: boolean, en: its corners are reinforced, ru: углы армированы, uk: кути армовано}
  cornice:
    projection: {unit: m, en: projection, ru: вынос, uk: винос,
      help: {en: From the outer face of the main wall to the farthest edge., ru: От наружной грани основной стены до самого дальнего края., uk: Від зовнішньої грані основної стіни до найдальшого краю.}}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: Of the part that projects and carries the cornice., ru: Для выступающей несущей части карниза., uk: Для виступної несучої частини карниза.}
      choices:
        masonry: {en: the wall's masonry, ru: материал стен, uk: матеріал стін}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        large_block: {en: large blocks of concrete or stone, ru: крупные блоки из бетона или камня, uk: великі блоки з бетону або каменю}
        timber: {en: bare timber, ru: дерево без штукатурки, uk: дерево без штукатурки}
        plastered_timber: {en: timber plastered on metal lath, ru: "дерево, оштукатуренное по сетке", uk: "дерево, оштукатурене по сітці"}
    reinforced: {type: boolean, en: reinforced, ru: армирован, uk: армований}
    tied_to_belt: {type: boolean, en: tied to a seismic belt, ru: связан с антисейсмическим поясом, uk: зв'язаний з антисейсмічним поясом,
      help: {en: "It is cast with the belt, or anchored in it by bars.", ru: Он забетонирован вместе с поясом или заанкерен в нём стержнями., uk: Його забетоновано разом із поясом або заанкеровано в ньому стрижнями.}}
    tied_to_floor: {type: boolean, default: false, en: tied to the floor, ru: связан с перекрытием, uk: зв'язаний із перекриттям}
    fixed_to_rafters: {type: boolean, en: its brackets are fixed to the rafters, ru: консоли закреплены к стропилам, uk: консолі закріплено до крокв}
  parapet:
    form:
      type: choice
      default: parapet
      en: form
      ru: вид
      uk: вид
      help: {en: Enter each part that rises above the top floor separately., ru: "Каждую часть, возвышающуюся над верхним перекрытием, внесите отдельно.", uk: "Кожну частину, що здіймається над верхнім перекриттям, внесіть окремо."}
      choices:
        parapet: {en: parapet or attic wall, ru: парапет или участок стены, uk: парапет або ділянка стіни}
        pediment: {en: pediment, ru: фронтон, uk: фронтон}
        gable: {en: gable wall, ru: щипец, uk: щипець}
        pillar: {en: pillar, ru: столб, uk: стовп}
    height: {unit: m, en: height above the attic floor, ru: высота над чердачным перекрытием, uk: висота над горищним перекриттям,
      help: {en: From the top of the attic floor or roof slab to its highest point., ru: От верха чердачного перекрытия или плиты покрытия до высшей точки., uk: Від верху горищного перекриття або плити покриття до найвищої точки.}}
    reinforced: {type: boolean, default: false, en: has vertical steel or concrete inclusions, ru: усилен вертикальной арматурой или включениями, uk: підсилений вертикальною арматурою або включеннями,
      help: {en: Bars or concrete cores run up its whole height; bed-joint meshes alone mean no., ru: Стержни или сердечники идут на всю его высоту; при одних сетках в швах — нет., uk: Стрижні або осердя йдуть на всю його висоту; за самих сіток у швах — ні.}}
    tied_to_belt: {type: boolean, en: anchored in a seismic belt, ru: заанкерен в антисейсмический пояс, uk: заанкерований в антисейсмічний пояс,
      help: {en: Its vertical bars go down into the belt below., ru: Его вертикальная арматура заведена в нижележащий пояс., uk: Його вертикальну арматуру заведено в розташований нижче пояс.}}
    capping_belt: {type: boolean, en: topped by a concrete belt tied to vertical cores, ru: "по верху обвязочный пояс, связанный с сердечниками", uk: "по верху обв'язувальний пояс, зв'язаний із сердечниками",
      help: {en: "A reinforced concrete belt along its top, with the bars of the cores anchored in it.", ru: "Железобетонный пояс по верху, в который заведена арматура сердечников.", uk: "Залізобетонний пояс по верху, у який заведено арматуру осердь."}}
  replacing_frame:
    length: {unit: m, en: length, ru: длина, uk: довжина,
      help: {en: "In plan, the length of wall that it replaces.", ru: "В плане, по длине заменяемого участка стены.", uk: "У плані, за довжиною ділянки стіни, яку вона замінює."}}
    transverse: {type: boolean, en: runs across the building, ru: поперечного направления, uk: поперечного напрямку,
      help: {en: Yes if it stands in place of a cross wall; no for a longitudinal one., ru: "Да, если она заменяет поперечную стену; нет, если продольную.", uk: "Так, якщо вона замінює поперечну стіну; ні, якщо поздовжню."}}
    next_to_another: {type: boolean, en: the next parallel line is also a frame, ru: на соседней оси того же направления тоже рама, uk: на сусідній осі того самого напрямку теж рама,
      help: {en: Yes if no wall stands between this frame and the next parallel one., ru: "Да, если между этой рамой и следующей параллельной нет стены.", uk: "Так, якщо між цією рамою та наступною паралельною немає стіни."}}
