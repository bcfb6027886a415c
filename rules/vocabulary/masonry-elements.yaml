# Parts of masonry walls: piers, openings, lintels, pillars and whatever juts out or stands above.
subject: {en: Parts of masonry walls, ru: Элементы каменных стен, uk: Елементи кам'яних стін}
kinds:
  wall_projection: {in: compartment, list: wall_projections, en: projection of a wall in plan, ru: выступ стены в плане, uk: виступ стіни в плані}
  cornice: {in: compartment, list: cornices, en: cornice or string course, ru: карниз или поясок, uk: карниз або поясок}
  parapet: {in: compartment, list: parapets, en: "parapet, gable or other masonry above the attic floor", ru: "парапет, фронтон или иная кладка выше чердачного перекрытия", uk: "парапет, фронтон або інша кладка над горищним перекриттям"}
  replacing_frame: {in: storey, list: replacing_frames, en: frame in place of a wall, ru: "рама, заменяющая стену", uk: "рама, що замінює стіну"}
attributes:
  compartment:
    inner_frame: {type: boolean, default: false, en: masonry outer walls with frames or posts inside, ru: "неполный каркас: наружные каменные стены и внутренние рамы", uk: "неповний каркас: зовнішні кам'яні стіни та внутрішні рами"}
    main_walls_straight: {type: boolean, en: the inner longitudinal wall and the end walls have no offsets, ru: внутренняя продольная и торцевые стены без изломов, uk: внутрішня поздовжня і крайні поперечні стіни без зламів}
  wall:
    encloses_stair: {type: boolean, default: false, en: wall of a stairwell, ru: стена лестничной клетки, uk: стіна сходової клітки}
    pilasters: {type: boolean, default: false, en: has pilasters, ru: с пилонами или пилястрами, uk: з пілонами або пілястрами}
    radius_of_gyration: {unit: cm, en: radius of gyration of the section with pilasters, ru: радиус инерции таврового сечения, uk: радіус інерції таврового перерізу}
    braced_by_cross_walls: {type: boolean, default: false, en: braced by closely spaced cross walls, ru: раскреплена часто расположенными поперечными стенами, uk: розкріплена часто розташованими поперечними стінами}
    cross_wall_spacing: {unit: m, en: spacing of the cross walls that brace it, ru: шаг раскрепляющих поперечных стен, uk: "крок поперечних стін, що її розкріплюють"}
    faced: {type: boolean, default: false, en: has an outer facing, ru: с наружной облицовкой, uk: із зовнішнім лицюванням}
    facing_thickness: {unit: cm, en: thickness of the facing, ru: толщина облицовки, uk: товщина лицювання}
  opening:
    reinforced_surround: {type: boolean, default: false, en: edged with reinforced masonry, ru: окаймлён армированной кладкой, uk: облямований армованою кладкою}
    timber_framed: {type: boolean, en: strengthened by a timber frame, ru: укреплён деревянной рамой, uk: укріплений дерев'яною рамою}
    stair_exit: {type: boolean, default: false, en: an escape exit from a stairwell, ru: эвакуационный выход из лестничной клетки, uk: евакуаційний вихід зі сходової клітки}
  pier:
    framed: {type: boolean, default: false, en: framed in reinforced concrete, ru: с железобетонным обрамлением, uk: із залізобетонним обрамленням}
    longitudinal_reinforcement_ratio: {unit: "%", en: longitudinal reinforcement, ru: процент продольного армирования, uk: відсоток поздовжнього армування}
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
    supporting_pier_width: {unit: m, en: width of the narrower pier under it, ru: ширина меньшего из опорных простенков, uk: ширина меншого з опорних простінків}
    bars: {type: bars, en: horizontal bars, ru: горизонтальная арматура, uk: горизонтальна арматура}
    reinforced_joints: {type: integer, en: bed joints that hold bars, ru: число армированных швов, uk: кількість армованих швів}
    bar_embedment: {unit: cm, en: embedment of its bars in the piers, ru: заделка стержней в простенки, uk: закладення стрижнів у простінки}
    part_of_belt: {type: boolean, default: false, en: combined with a seismic belt, ru: совмещена с антисейсмическим поясом, uk: суміщена з антисейсмічним поясом}
    tied_to_frame: {type: boolean, en: tied to the frame, ru: связана с каркасом, uk: зв'язана з каркасом}
  column:
    tied_both_ways: {type: boolean, en: tied at floor level both ways by members anchored in walls or belts, ru: "связан в двух направлениях балками, заанкеренными в стены или пояса", uk: "зв'язаний у двох напрямках балками, заанкерованими у стіни або пояси"}
  wall_projection:
    depth: {unit: m, en: depth of the projection, ru: глубина выступа, uk: глибина виступу}
    wall_thickness: {unit: mm, en: thickness of the wall, ru: толщина стены, uk: товщина стіни}
    on_cross_walls: {type: boolean, en: continues the cross walls, ru: является продолжением поперечных стен, uk: є продовженням поперечних стін}
    corners_reinforced: {type: boolean, en: its corners are reinforced, ru: углы армированы, uk: кути армовано}
  cornice:
    projection: {unit: m, en: projection, ru: вынос, uk: винос}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        masonry: {en: the wall's masonry, ru: материал стен, uk: матеріал стін}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        large_block: {en: large blocks of concrete or stone, ru: крупные блоки из бетона или камня, uk: великі блоки з бетону або каменю}
        timber: {en: bare timber, ru: дерево без штукатурки, uk: дерево без штукатурки}
        plastered_timber: {en: timber plastered on metal lath, ru: "дерево, оштукатуренное по сетке", uk: "дерево, оштукатурене по сітці"}
    reinforced: {type: boolean, en: reinforced, ru: армирован, uk: армований}
    tied_to_belt: {type: boolean, en: tied to a seismic belt, ru: связан с антисейсмическим поясом, uk: зв'язаний з антисейсмічним поясом}
    tied_to_floor: {type: boolean, default: false, en: tied to the floor, ru: связан с перекрытием, uk: зв'язаний із перекриттям}
    fixed_to_rafters: {type: boolean, en: its brackets are fixed to the rafters, ru: консоли закреплены к стропилам, uk: консолі закріплено до крокв}
  parapet:
    form:
      type: choice
      default: parapet
      en: form
      ru: вид
      uk: вид
      choices:
        parapet: {en: parapet or attic wall, ru: парапет или участок стены, uk: парапет або ділянка стіни}
        pediment: {en: pediment, ru: фронтон, uk: фронтон}
        gable: {en: gable wall, ru: щипец, uk: щипець}
        pillar: {en: pillar, ru: столб, uk: стовп}
    height: {unit: m, en: height above the attic floor, ru: высота над чердачным перекрытием, uk: висота над горищним перекриттям}
    reinforced: {type: boolean, default: false, en: has vertical steel or concrete inclusions, ru: усилен вертикальной арматурой или включениями, uk: підсилений вертикальною арматурою або включеннями}
    tied_to_belt: {type: boolean, en: anchored in a seismic belt, ru: заанкерен в антисейсмический пояс, uk: заанкерований в антисейсмічний пояс}
    capping_belt: {type: boolean, en: topped by a concrete belt tied to vertical cores, ru: "по верху обвязочный пояс, связанный с сердечниками", uk: "по верху обв'язувальний пояс, зв'язаний із сердечниками"}
  replacing_frame:
    length: {unit: m, en: length, ru: длина, uk: довжина}
    transverse: {type: boolean, en: runs across the building, ru: поперечного направления, uk: поперечного напрямку}
    next_to_another: {type: boolean, en: the next parallel line is also a frame, ru: на соседней оси того же направления тоже рама, uk: на сусідній осі того самого напрямку теж рама}
