# Floors. A floor deck is one floor construction, however many storeys repeat it; its `floors` says what it is made of.
subject: {en: Floors, ru: Перекрытия, uk: Перекриття}
kinds:
  floor_deck: {in: compartment, list: floor_decks, en: floor construction, ru: конструкция перекрытия, uk: конструкція перекриття}
  floor_opening: {in: floor_deck, list: floor_openings, en: opening in a floor, ru: проём в перекрытии, uk: отвір у перекритті}
attributes:
  compartment:
    largest_wall_spacing: {unit: m, en: "largest distance between walls, in either direction", ru: наибольшее расстояние между стенами в обоих направлениях, uk: найбільша відстань між стінами в обох напрямках,
      help: {en: "Between the axes of neighbouring structural walls, along or across. Partitions do not count.", ru: "Между осями соседних капитальных стен, вдоль или поперёк здания. Перегородки не в счёт.", uk: "Між осями сусідніх капітальних стін, уздовж або впоперек будівлі. Перегородки не враховують."}}
  slab:
    bearing_length: &bearing {unit: mm, sign: non_negative, en: least bearing length, ru: наименьшая длина опирания, uk: найменша довжина обпирання,
      help: {en: "From the face of the support to the end of the slab or beam, where it is shortest.", ru: "От грани опоры до торца плиты или балки, там, где она меньше всего.", uk: "Від грані опори до торця плити або балки, там, де вона найменша."}}
    support: &support
      type: choice
      en: rests on
      ru: опирается на
      uk: спирається на
      help: {en: What lies directly under the ends., ru: "Конструкция, расположенная непосредственно под опорными частями.", uk: "Конструкція, розташована безпосередньо під опорними частинами."}
      choices:
        masonry_wall: {en: a brick or stone wall, ru: кирпичную или каменную стену, uk: цегляну або кам'яну стіну}
        vibrated_brick_wall: {en: a wall of vibrated brick blocks or panels, ru: стену из виброкирпичных блоков или панелей, uk: стіну з віброцегляних блоків або панелей}
        concrete_wall: {en: a concrete wall, ru: бетонную или железобетонную стену, uk: бетонну або залізобетонну стіну}
        wall_panel: {en: a large concrete wall panel, ru: крупную стеновую панель, uk: велику стінову панель}
        concrete_frame: {en: a concrete beam or column, ru: железобетонный ригель или колонну, uk: залізобетонний ригель або колону}
        steel_frame: {en: a steel beam or column, ru: стальную балку или колонну, uk: сталеву балку або колону}
        timber: {en: a timber wall or frame, ru: деревянную стену или каркас, uk: дерев'яну стіну або каркас}
    supported_sides: &sides {type: integer, en: number of supported sides, ru: число опёртых сторон, uk: кількість обпертих сторін,
      help: {en: Two for a slab that spans one way; four for one supported all round., ru: Две для балочной плиты; четыре для опёртой по контуру., uk: Дві для балкової плити; чотири для обпертої по контуру.}}
  beam:
    bearing_length: *bearing
    support: *support
    ends_anchored: {type: boolean, en: its ends are anchored to the supports, ru: концы заанкерены на опорах, uk: кінці заанкеровано на опорах,
      help: {en: "Both ends are held by anchors, bolts or welds, not by friction alone.", ru: "Оба конца удерживаются анкерами, болтами или сваркой, а не одним трением.", uk: "Обидва кінці утримуються анкерами, болтами або зварюванням, а не самим тертям."}}
    girder: {type: boolean, default: false, en: a girder that carries floor beams, ru: "прогон, несущий балки перекрытия", uk: "прогін, що несе балки перекриття"}
  floor_deck:
    bearing_length: *bearing
    support: *support
    supported_sides: *sides
    thickness: {unit: mm, en: depth of the slab or planks, ru: высота сечения плиты или настила, uk: висота перерізу плити або настилу,
      help: {en: "The full structural depth, without screed or finishes.", ru: "Полная высота несущего сечения, без стяжки и пола.", uk: "Повна висота несучого перерізу, без стяжки й підлоги."}}
    attic: {type: boolean, default: false, en: an attic floor, ru: чердачное перекрытие, uk: горищне перекриття,
      help: {en: Yes for the floor between the top storey and an attic., ru: Да для перекрытия между верхним этажом и чердаком., uk: Так для перекриття між верхнім поверхом і горищем.}}
    embedded_all_round: {type: boolean, en: built into its supports all round, ru: заделано по контуру, uk: закладене по контуру,
      help: {en: The floor enters the walls along all its edges., ru: Перекрытие заходит в стены по всем своим краям., uk: Перекриття заходить у стіни по всіх своїх краях.}}
    anchored: {type: boolean, en: anchored in the belts or walls, ru: заанкерено в поясах или стенах, uk: заанкероване в поясах або стінах,
      help: {en: Steel anchors or starter bars hold the ends of the slabs or beams., ru: Концы плит или балок удерживаются стальными анкерами или выпусками., uk: Кінці плит або балок утримуються сталевими анкерами чи випусками.}}
    supporting_wall_thickness: {unit: mm, en: thickness of the walls that carry it, ru: толщина опорных стен, uk: товщина опорних стін}
    on_layered_walls: {type: boolean, default: false, en: rests on walls of several layers, ru: опирается на многослойные стены, uk: спирається на багатошарові стіни}
    edged_by_belt: {type: boolean, en: a reinforced concrete belt runs all round it, ru: окаймлено железобетонным поясом по контуру, uk: облямоване залізобетонним поясом по контуру,
      help: {en: A belt runs at the level of the floor along all the walls that bound it., ru: Пояс идёт в уровне перекрытия по всем ограничивающим его стенам., uk: "Пояс іде на рівні перекриття по всіх стінах, що його обмежують."}}
    wall_chases:
      type: choice
      en: continuous chases in the walls for it
      ru: сквозные продольные борозды в стенах
      uk: наскрізні поздовжні борозни у стінах
      choices:
        none: {en: none, ru: нет, uk: немає}
        filled: {en: "for concrete slabs, filled with mortar", ru: "под бетонные плиты, заделаны раствором", uk: "під бетонні плити, закладені розчином"}
        other: {en: "unfilled, or for anything else", ru: незаделанные или иного назначения, uk: незакладені або іншого призначення}
    # Floors on beams.
    beam_and_block: {type: boolean, default: false, en: beams with filler blocks between them, ru: балки с вкладышами, uk: балки з вкладишами,
      help: {en: Closely spaced beams with blocks or other fillers between them., ru: Часто расположенные балки с блоками или иным заполнением между ними., uk: Часто розташовані балки з блоками чи іншим заповненням між ними.}}
    beam_spacing: {unit: m, en: spacing of the beams, ru: шаг балок, uk: крок балок}
    beam_anchor_spacing: {unit: m, en: distance along the wall between anchored beam ends, ru: шаг заанкеренных концов балок, uk: крок заанкерованих кінців балок,
      help: {en: "Along the bearing wall, between neighbouring beams that have anchors; the largest.", ru: "Вдоль несущей стены, между соседними балками с анкерами; наибольший.", uk: "Уздовж несучої стіни, між сусідніми балками з анкерами; найбільший."}}
    edge_beam_anchor_spacing: {unit: m, en: spacing of anchors of the beams that run along a wall, ru: шаг анкеров пристенных балок, uk: крок анкерів пристінних балок,
      help: {en: "Along a beam that runs beside a wall, between its anchors into that wall; the largest.", ru: "Вдоль балки, идущей рядом со стеной, между её анкерами в эту стену; наибольший.", uk: "Уздовж балки, що йде поруч зі стіною, між її анкерами в цю стіну; найбільший."}}
    beams_tied_to_belt: {type: boolean, en: the beams are fixed to the seismic belt, ru: балки закреплены к антисейсмическому поясу, uk: балки закріплено до антисейсмічного пояса,
      help: {en: "See the support detail: an anchor or bolt runs from each beam into the belt.", ru: "По узлу опирания: от каждой балки в пояс идёт анкер или болт.", uk: "За вузлом обпирання: від кожної балки в пояс іде анкер або болт."}}
    steel_beams_stiffened: {type: boolean, en: tied concrete fill or plan bracing joins the steel beams, ru: между стальными балками связанное железобетонное заполнение или связи, uk: між сталевими балками зв'язане залізобетонне заповнення або в'язі}
    diagonal_boarding: {type: boolean, en: continuous diagonal boarding covers the beams, ru: по балкам сплошной диагональный настил, uk: по балках суцільний діагональний настил,
      help: {en: "Boards are laid without gaps, at an angle to the beams, and nailed to each.", ru: "Доски уложены без зазоров, под углом к балкам, и прибиты к каждой.", uk: "Дошки укладено без зазорів, під кутом до балок, і прибито до кожної."}}
    boarding_angle: {unit: deg, en: angle of ceiling or subfloor boards to the beams, ru: угол досок подшивки или чёрного пола к балкам, uk: кут дощок підшивки або чорної підлоги до балок}
    boards_nailed_at_walls: {type: boolean, en: board ends are nailed to anchored edge beams and blocking, ru: концы досок прибиты к заанкеренным пристенным балкам и вкладышам, uk: кінці дощок прибито до заанкерованих пристінних балок і вкладишів}
    joists_nailed: {type: boolean, en: joists and pugging boards are nailed to every beam, ru: лаги и накат прибиты к каждой балке, uk: лаги й накат прибито до кожної балки}
    ceiling_boarded: {type: boolean, en: the ceiling is boarded, ru: потолок подшит досками, uk: стелю підшито дошками}
    batten_spacing: {unit: mm, en: spacing of battens across the tops of the beams, ru: шаг расшивки балок поверху, uk: крок розшивки балок зверху}
    # Cast-in-place slabs.
    dowelled_to_masonry: {type: boolean, default: false, en: "bars along the wall, and ties through its thickness, join slab and masonry", ru: плита связана с кладкой арматурой вдоль стены и на всю её толщину, uk: плиту зв'язано з кладкою арматурою вздовж стіни й на всю її товщину}
    dowel_spacing: {unit: mm, en: spacing of those ties, ru: шаг поперечных связей с кладкой, uk: крок поперечних зв'язків із кладкою}
    dowel_slab_embedment: {unit: mm, en: embedment of those ties in the slab, ru: заделка связей в плиту, uk: закладення зв'язків у плиту}
    # Precast floors.
    plank_type:
      type: choice
      en: precast units
      ru: сборные элементы
      uk: збірні елементи
      help: {en: By the schedule of the floor units; the prevailing kind., ru: По спецификации плит; преобладающий вид., uk: За специфікацією плит; переважний вид.}
      choices:
        solid_panel: {en: solid panels, ru: сплошные панели, uk: суцільні панелі}
        hollow_core: {en: hollow-core planks, ru: многопустотные настилы, uk: багатопустотні настили}
        ribbed: {en: ribbed planks, ru: ребристые настилы, uk: ребристі настили}
        shell: {en: thin shallow shells, ru: тонкие пологие оболочки, uk: тонкі пологі оболонки}
    plank_width: {unit: m, en: width of a plank, ru: ширина плиты, uk: ширина плити}
    plank_ties:
      type: choice
      en: how the units are tied
      ru: связи сборных элементов
      uk: зв'язки збірних елементів
      help: {en: The steel connection that makes the slabs act as one; filled joints alone mean none., ru: "Стальные связи, объединяющие плиты в диск; одно заполнение швов связью не считается.", uk: "Сталеві зв'язки, що об'єднують плити в диск; саме заповнення швів не є зв'язком."}
      choices:
        belt_anchors: {en: anchored in cast-in-place belts or ring beams, ru: анкеровка в монолитных поясах или обвязках, uk: анкерування в монолітних поясах або обв'язках}
        welded: {en: welded connections, ru: сварные соединения, uk: зварні з'єднання}
        bolted: {en: bolted connections, ru: болтовые соединения, uk: болтові з'єднання}
        looped_keys: {en: grouted keys with steel staples, ru: замоноличенные шпонки со скобами, uk: замонолічені шпонки зі скобами}
        none: {en: not tied, ru: нет, uk: немає}
    ties_top_and_bottom: {type: boolean, en: units are tied at both top and bottom, ru: связи в верхнем и нижнем уровнях, uk: зв'язки у верхньому й нижньому рівнях}
    keyed_edges: {type: boolean, en: the side faces are keyed or grooved, ru: боковые грани шпоночные или рифлёные, uk: бічні грані шпонкові або рифлені,
      help: {en: See the drawings or series of the slabs; smooth sides mean no., ru: По чертежам или серии плит; при гладких гранях — нет., uk: За кресленнями або серією плит; за гладких граней — ні.}}
    starter_bars: {type: boolean, en: the units have starter bars or embedded plates, ru: есть выпуски арматуры или закладные детали, uk: є випуски арматури або закладні деталі,
      help: {en: "Steel in the slabs for tying them to belts, frame or each other; lifting loops do not count.", ru: "Детали плит для связи с поясами, каркасом или между собой; монтажные петли не в счёт.", uk: "Деталі плит для зв'язку з поясами, каркасом або між собою; монтажні петлі не враховують."}}
    key_spacing: {unit: m, en: spacing of the keys, ru: шаг шпонок, uk: крок шпонок,
      help: {en: Between the centres of neighbouring keys along the joint., ru: Между центрами соседних шпонок вдоль шва., uk: Між центрами сусідніх шпонок уздовж шва.}}
    key_bar_count: {type: integer, en: "cross bars at a key, the fewer of top and bottom", ru: "число поперечных стержней у шпонки вверху и внизу, меньшее", uk: "кількість поперечних стрижнів біля шпонки вгорі та внизу, менша"}
    joint_fill:
      type: choice
      en: fill of the joints between units
      ru: заполнение швов между плитами
      uk: заповнення швів між плитами
      help: {en: By the notes to the floor layout., ru: По указаниям к схеме раскладки плит., uk: За вказівками до схеми розкладки плит.}
      choices:
        fine_concrete: {en: fine concrete, ru: мелкозернистый бетон, uk: дрібнозернистий бетон}
        cement_mortar: {en: cement mortar, ru: цементный раствор, uk: цементний розчин}
        none: {en: none, ru: нет, uk: немає}
    joint_fill_grade: {type: grade, sign: non_negative, en: grade of the joint fill, ru: марка заполнения швов, uk: марка заповнення швів}
    joint_fill_depth: {unit: mm, sign: non_negative, en: depth to which the joints are filled, ru: высота заполнения швов, uk: висота заповнення швів}
    bed_mortar_grade: {type: grade, sign: non_negative, en: grade of the mortar under the units, ru: марка раствора под плитами, uk: марка розчину під плитами}
    exterior_bearing_length: {unit: mm, sign: non_negative, en: bearing length on exterior walls, ru: длина опирания на наружные стены, uk: довжина обпирання на зовнішні стіни,
      help: {en: From the inner face of the outer wall to the end of the slab or beam., ru: От внутренней грани наружной стены до торца плиты или балки., uk: Від внутрішньої грані зовнішньої стіни до торця плити або балки.}}
    on_sawn_stone: {type: boolean, default: false, en: rests on sawn stone, ru: опирается на пилёные камни, uk: спирається на пиляні камені}
    sawn_stone_thickness: {unit: mm, en: thickness of that stone, ru: толщина пилёных камней, uk: товщина пиляних каменів}
    tied_over_interior_walls: {type: boolean, en: units that meet on an interior wall are anchored together, ru: плиты на внутренних стенах связаны анкерами, uk: плити на внутрішніх стінах зв'язано анкерами}
    end_gaps_concreted: {type: boolean, en: gaps between units on interior walls are concreted, ru: промежутки между торцами плит забетонированы, uk: проміжки між торцями плит забетоновано}
    rib_diaphragms: {type: integer, en: intermediate diaphragms in a ribbed plank, ru: число промежуточных диафрагм ребристого настила, uk: кількість проміжних діафрагм ребристого настилу}
    ring_beam_width: {unit: mm, en: width of the ring beams on bearing walls, ru: ширина обвязок на несущих стенах, uk: ширина обв'язок на несучих стінах}
    ring_beam_bars: {type: bars, en: bars of the ring beams, ru: арматура обвязок, uk: арматура обв'язок}
    ring_beams_tied_to_belts: {type: boolean, en: ends of the ring beams are tied to the belts, ru: концы обвязок связаны с поясами, uk: кінці обв'язок зв'язано з поясами}
    side_wall_joint:
      type: choice
      en: joint with the non-bearing main walls
      ru: сопряжение с ненесущими капитальными стенами
      uk: сполучення з ненесучими капітальними стінами
      choices:
        solid_edge: {en: a solid edge of the unit is built in, ru: заделан беспустотный край плиты, uk: закладено безпустотний край плити}
        concrete_belt: {en: reinforced concrete belt, ru: железобетонный пояс, uk: залізобетонний пояс}
        masonry_belt: {en: reinforced masonry belt, ru: армокаменный пояс, uk: армокам'яний пояс}
        none: {en: none of these, ru: ничего из этого, uk: нічого з цього}
    side_wall_joint_depth: {unit: mm, sign: non_negative, en: depth of that edge or belt in the wall, ru: глубина заделки края плиты или пояса в стену, uk: глибина закладення краю плити або пояса у стіну}
    side_belt_bars: {type: bars, en: bars of the belt on non-bearing walls, ru: арматура пояса на ненесущих стенах, uk: арматура пояса на ненесучих стінах}
    side_belt_tied: {type: boolean, en: that belt is keyed or anchored to the units, ru: этот пояс связан с плитами шпонками или анкерами, uk: цей пояс зв'язано з плитами шпонками або анкерами}
    joint_cage_spacing: {unit: m, en: spacing of cages in the joints, ru: шаг каркасов в швах, uk: крок каркасів у швах}
    joint_cage_bars: {type: bars, en: longitudinal bars of a cage, ru: продольные стержни каркаса в шве, uk: поздовжні стрижні каркаса у шві}
    joint_cage_link_spacing: {unit: mm, en: spacing of cross bars in a cage, ru: шаг поперечных стержней каркаса в шве, uk: крок поперечних стрижнів каркаса у шві}
    joint_cage_link_diameter: {unit: mm, en: diameter of cross bars in a cage, ru: диаметр поперечных стержней каркаса в шве, uk: діаметр поперечних стрижнів каркаса у шві}
    joint_cages_tied: {type: boolean, en: the cages are tied to the ring beams, ru: каркасы связаны с арматурой обвязок, uk: каркаси зв'язано з арматурою обв'язок}
    # A cast-in-place topping.
    topping_thickness: {unit: mm, sign: non_negative, en: thickness of the reinforced topping, ru: толщина армированного монолитного слоя, uk: товщина армованого монолітного шару,
      help: {en: Above the top of the units or blocks; an unreinforced screed does not count., ru: Над верхом плит или вкладышей; неармированная стяжка не в счёт., uk: Над верхом плит або вкладишів; неармовану стяжку не враховують.}}
    topping_concrete_class: {type: concrete_class, en: concrete class of the topping, ru: класс бетона монолитного слоя, uk: клас бетону монолітного шару,
      help: {en: "Of the concrete cast on site over the units, such as B20.", ru: "Для бетона, укладываемого поверх сборных элементов, например В20.", uk: "Для бетону, який укладають поверх збірних елементів, наприклад В20."}}
    topping_mesh_spacing: {unit: mm, en: mesh size in the topping, ru: ячейка сетки монолитного слоя, uk: чарунка сітки монолітного шару}
    topping_bar_diameter: {unit: mm, en: bar diameter in the topping, ru: диаметр арматуры монолитного слоя, uk: діаметр арматури монолітного шару}
    topping_cold_drawn: {type: boolean, default: false, en: the mesh is of cold-drawn wire, ru: сетка из холоднотянутой проволоки, uk: сітка з холоднотягнутого дроту}
    topping_mesh_tied: {type: boolean, en: "the mesh is tied to ring beams, belts and cages", ru: "сетка связана с обвязками, поясами и каркасами", uk: "сітку зв'язано з обв'язками, поясами й каркасами"}
    topping_base_cleaned: {type: boolean, en: the units are cleaned and washed before the topping, ru: настил очищен и промыт перед бетонированием, uk: настил очищено й промито перед бетонуванням}
    topping_in_strips: {type: boolean, default: false, en: the topping is only a strip along the bearing walls, ru: монолитный слой уложен только полосами вдоль несущих стен, uk: монолітний шар укладено лише смугами вздовж несучих стін,
      help: {en: No if it covers the whole floor., ru: "Нет, если он покрывает всё перекрытие.", uk: "Ні, якщо він покриває все перекриття."}}
    topping_strip_width: {unit: m, en: width of that strip, ru: ширина полосы монолитного слоя, uk: ширина смуги монолітного шару,
      help: {en: "In plan, across the strip that runs along a bearing wall; the least.", ru: "В плане, поперёк полосы, идущей вдоль несущей стены; наименьшая.", uk: "У плані, упоперек смуги, що йде вздовж несучої стіни; найменша."}}
  floor_opening:
    size: {unit: m, en: larger side, ru: больший размер, uk: більший розмір}
    breaks_floor_edge: {type: boolean, en: breaks the outline of the floor, ru: размыкает контур перекрытия, uk: розмикає контур перекриття}
    adjacent_bays_strengthened: {type: boolean, en: the floor is strengthened in the bays beside it, ru: перекрытие усилено в смежных пролётах, uk: перекриття підсилено в суміжних прогонах}
