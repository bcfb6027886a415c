# Timber buildings. Only a compartment whose structure is timber is asked these.
subject: {en: Timber buildings, ru: Деревянные здания, uk: Дерев'яні будівлі}
attributes:
  compartment:
    timber_system:
      type: choice
      en: timber construction
      ru: тип деревянного здания
      uk: тип дерев'яної будівлі
      help: {en: Choose by the construction of the bearing walls or frame., ru: Выберите по конструкции несущих стен или каркаса., uk: Оберіть за конструкцією несучих стін або каркаса.}
      choices:
        log: {en: round logs, ru: бревенчатое, uk: рублена з колод}
        squared_log: {en: squared logs, ru: брусчатое, uk: брущата}
        framed: {en: stud frame, ru: каркасное, uk: каркасна}
        panel: {en: panels, ru: панельное или щитовое, uk: панельна або щитова}
        post_and_truss: {en: "separate beams, trusses, arches or portal frames", ru: "из отдельных балок, ферм, арок или рам", uk: "з окремих балок, ферм, арок або рам"}
        cross_laminated: {en: cross-laminated timber panels, ru: из панелей ДПК (CLT), uk: з панелей CLT, also: [clt, ДПК]}
        other: {en: other, ru: иное, uk: інша}
    timber_wall_bracing:
      type: choice
      en: what stiffens the timber walls
      ru: элементы жёсткости деревянных стен
      uk: елементи жорсткості дерев'яних стін
      help: {en: What keeps the wall from racking; horizontal boards do not count., ru: Что удерживает стену от перекоса; горизонтальная обшивка не в счёт., uk: Що утримує стіну від перекосу; горизонтальну обшивку не враховують.}
      choices:
        braces: {en: braces, ru: раскосы, uk: розкоси}
        plywood: {en: structural plywood, ru: конструктивная фанера, uk: конструктивна фанера}
        diagonal_boards: {en: diagonal tongued boards, ru: косая обшивка из шпунтованных досок, uk: коса обшивка зі шпунтованих дощок}
        braces_and_sheathing: {en: braces with plywood or diagonal boards, ru: раскосы с фанерой или косой обшивкой, uk: розкоси з фанерою або косою обшивкою}
        none: {en: nothing, ru: нет, uk: немає}
    timber_floors_braced: {type: boolean, en: "floors have braces, plywood or diagonal boards", ru: "перекрытия имеют раскосы, фанеру или косую обшивку", uk: "перекриття мають розкоси, фанеру або косу обшивку",
      help: {en: Something keeps the floor from racking in plan; boards square to the beams mean no., ru: Перекрытие защищено от перекоса в плане; при настиле поперёк балок — нет., uk: Перекриття захищене від перекосу в плані; за настилу впоперек балок — ні.}}
    timber_anchored: {type: boolean, en: the timber walls are anchored to the foundation, ru: деревянные стены заанкерены в фундаменте, uk: дерев'яні стіни заанкеровано у фундаменті,
      help: {en: Bolts or straps hold the sill or lowest course down., ru: Нижняя обвязка или нижний венец закреплены болтами или полосами., uk: Нижню обв'язку або нижній вінець закріплено болтами чи штабами.}}
    timber_storey_ties:
      type: choice
      en: ties between timber storeys
      ru: связи между этажами деревянного здания
      uk: зв'язки між поверхами дерев'яної будівлі
      help: {en: What holds the upper studs or panels to the lower ones across the floor., ru: Чем стойки или панели верхнего этажа прикреплены к нижним через перекрытие., uk: Чим стояки або панелі верхнього поверху прикріплено до нижніх крізь перекриття.}
      choices:
        steel_ties: {en: steel straps or bolts, ru: металлические связи, uk: металеві в'язі}
        diagonal_boards: {en: diagonal boards nailed to both, ru: "косая обшивка, прибитая к обоим", uk: "коса обшивка, прибита до обох"}
        staples: {en: staples, ru: скобы, uk: скоби}
        none: {en: none, ru: нет, uk: немає}
    timber_openings_framed: {type: boolean, en: openings have stiff jamb posts, ru: проёмы обрамлены жёсткими стойками, uk: прорізи облямовано жорсткими стояками,
      help: {en: Posts at both sides of each window and door are joined to the wall., ru: "По обеим сторонам каждого окна и двери стоят стойки, связанные со стеной.", uk: "З обох боків кожного вікна й дверей стоять стояки, зв'язані зі стіною."}}
    water_heating: {type: boolean, en: heated by hot water, ru: водяное отопление, uk: водяне опалення}
    # Frames and panels.
    stud_spacing: {unit: m, en: spacing of the studs, ru: шаг стоек, uk: крок стояків,
      help: {en: "Along the wall, between the centres of neighbouring bearing studs; the largest.", ru: "Вдоль стены, между осями соседних несущих стоек; наибольший.", uk: "Уздовж стіни, між осями сусідніх несучих стояків; найбільший."}}
    studs_bolted_down: {type: boolean, en: every stud or bottom panel has anchor bolts, ru: каждая стойка или нижняя панель закреплена анкерными болтами, uk: кожен стояк або нижню панель закріплено анкерними болтами,
      help: {en: The bolts go into the foundation; nails to the sill mean no., ru: Болты заделаны в фундамент; при креплении гвоздями к обвязке — нет., uk: Болти закладено у фундамент; за кріплення цвяхами до обв'язки — ні.}}
    studs_tied_to_plates: {type: boolean, en: steel ties join studs or panel corners to the floor plates, ru: стойки или углы панелей связаны металлом с обвязками, uk: стояки або кути панелей зв'язано металом з обв'язками,
      help: {en: "By straps, brackets or bolts, at both the top and the bottom.", ru: "Накладками, уголками или болтами, и вверху, и внизу.", uk: "Накладками, кутиками або болтами, і вгорі, і внизу."}}
    timber_plates_continuous: {type: boolean, en: plates run unbroken on all bearing walls at each floor, ru: обвязки непрерывны по всем несущим стенам в уровне перекрытий, uk: обв'язки безперервні по всіх несучих стінах на рівні перекриттів,
      help: {en: "Trace them on the plan: they close round outer and inner walls with no gap.", ru: "Проследите по плану: они замкнуты по наружным и внутренним стенам без разрывов.", uk: "Простежте за планом: вони замкнені по зовнішніх і внутрішніх стінах без розривів."}}
    timber_plates_strapped: {type: boolean, en: all plate joints have bolted steel straps or tie bolts, ru: все стыки обвязок на болтовых накладках или стяжках, uk: усі стики обв'язок на болтових накладках або стяжках,
      help: {en: Both the splices along the walls and the joints at corners., ru: "И стыки по длине стен, и соединения в углах.", uk: "І стики по довжині стін, і з'єднання в кутах."}}
    timber_beams_strapped: {type: boolean, en: steel straps tie each floor beam to the walls and to the next beam, ru: каждая балка связана металлом со стенами и смежной балкой, uk: кожну балку зв'язано металом зі стінами та суміжною балкою,
      help: {en: "See the support details: straps, brackets or bolts at both ends.", ru: "По узлам опирания: полосы, уголки или болты на обоих концах.", uk: "За вузлами обпирання: штаби, кутики або болти на обох кінцях."}}
    timber_panels_edged: {type: boolean, en: each panel has a timber edge frame, ru: панели имеют контурную обвязку из брусьев, uk: панелі мають контурну обв'язку з брусів,
      help: {en: Timbers run along all four edges of each panel., ru: Брусья идут по всем четырём краям каждой панели., uk: Бруси йдуть по всіх чотирьох краях кожної панелі.}}
    timber_panels_bolted: {type: boolean, en: panels are bolted together at all corners, ru: панели соединены болтами по всем углам, uk: панелі з'єднано болтами по всіх кутах,
      help: {en: Each corner is bolted to the panels next to it; nails alone mean no., ru: Каждый угол скреплён болтами со смежными панелями; при одних гвоздях — нет., uk: Кожен кут скріплено болтами із суміжними панелями; за самих цвяхів — ні.}}
    timber_sheathing_lapped: {type: boolean, en: sheathing laps onto the next panel and is fixed to it, ru: обшивка выпущена на смежную панель и прикреплена, uk: обшивку випущено на суміжну панель і прикріплено,
      help: {en: The sheets or boards cover the joint between two panels., ru: Листы или доски перекрывают стык двух панелей., uk: Листи або дошки перекривають стик двох панелей.}}
    # Log walls.
    logs_dowelled: {type: boolean, en: the logs are joined by dowels or hardwood tenons, ru: венцы собраны на нагелях или шипах, uk: вінці зібрано на нагелях або шипах,
      help: {en: Upright pins join each course to the one below., ru: Каждый венец соединён с нижележащим вертикальными стержнями., uk: Кожен вінець з'єднано з нижнім вертикальними стрижнями.}}
    logs_bolted: {type: boolean, en: the logs are also bolted, ru: венцы стянуты также болтами, uk: вінці стягнуто також болтами}
    log_dowel_spacing: {unit: m, en: spacing of the dowels, ru: шаг нагелей, uk: крок нагелів,
      help: {en: "Along the wall, between neighbouring dowels; the largest.", ru: "Вдоль стены, между соседними нагелями; наибольший.", uk: "Уздовж стіни, між сусідніми нагелями; найбільший."}}
    log_dowels_steel_or_hardwood: {type: boolean, en: dowels are of steel or hardwood, ru: нагели стальные или из твёрдых пород, uk: нагелі сталеві або з твердих порід,
      help: {en: Such as oak or birch; softwood means no., ru: "Например, из дуба или берёзы; для сосны и ели — нет.", uk: "Наприклад, із дуба чи берези; для сосни та ялини — ні."}}
    log_dowels_staggered: {type: boolean, en: "dowels are staggered, and also stand at corners, junctions and openings", ru: "нагели в шахматном порядке, а также у углов, пересечений и проёмов", uk: "нагелі в шаховому порядку, а також біля кутів, перетинів і прорізів",
      help: {en: "See the wall elevations: dowels of neighbouring courses are offset.", ru: "По развёрткам стен: нагели соседних венцов смещены друг относительно друга.", uk: "За розгортками стін: нагелі сусідніх вінців зміщено один відносно одного."}}
    log_end_dowels: {type: integer, en: dowels in each log end at a junction, ru: число нагелей на конец бруса в пересечении, uk: кількість нагелів на кінець бруса в перетині,
      help: {en: Count them in one timber at one corner or junction., ru: Считайте в одном брусе у одного угла или пересечения., uk: Рахуйте в одному брусі біля одного кута або перетину.}}
    log_corner:
      type: choice
      en: corner joint of the logs
      ru: угловое соединение венцов
      uk: кутове з'єднання вінців
      help: {en: By the corner detail; projecting ends are those that run past the corner., ru: "По угловому узлу; остаток — это концы венцов, выступающие за угол.", uk: "За кутовим вузлом; залишок — це кінці вінців, що виступають за кут."}
      choices:
        projecting: {en: "halved, with projecting ends", ru: врубка с остатком, uk: врубка із залишком}
        steel_angles: {en: "halved flush, with nailed steel angles", ru: "без остатка, с уголками жёсткости", uk: "без залишку, з кутиками жорсткості"}
        dowelled: {en: halved flush and dowelled, ru: вполдерева на нагелях, uk: упівдерева на нагелях}
        butt: {en: butted, ru: впритык, uk: упритул}
        plain: {en: "halved flush, with no fixing", ru: без остатка и без креплений, uk: без залишку й без кріплень}
    log_corner_projection: {unit: mm, sign: non_negative, en: projection of the log ends, ru: длина остатка, uk: довжина залишку,
      help: {en: From the outer face of the crossing wall to the end of the log., ru: От наружной грани пересекаемой стены до торца бревна или бруса., uk: "Від зовнішньої грані стіни, яку перетинають, до торця колоди або бруса."}}
    log_corners_tied: {type: boolean, default: false, en: the corners have added ties, ru: в углах поставлены связи, uk: у кутах поставлено в'язі}
    logs_tight: {type: boolean, en: the logs fit tightly, ru: венцы плотно пригнаны, uk: вінці щільно припасовано,
      help: {en: "By the design notes: each course bears on the one below along its whole length.", ru: "По указаниям проекта: каждый венец прилегает к нижнему по всей длине.", uk: "За вказівками проєкту: кожен вінець прилягає до нижнього по всій довжині."}}
    top_logs_through_dowelled: {type: boolean, en: logs that carry the rafters have through dowels, ru: венцы под стропилами скреплены сквозными нагелями, uk: вінці під кроквами скріплено наскрізними нагелями,
      help: {en: Long dowels pass through several of the topmost courses together., ru: Длинные нагели проходят сразу через несколько верхних венцов., uk: Довгі нагелі проходять одразу крізь кілька верхніх вінців.}}
    top_logs_corner_beams: {type: boolean, en: notched and dowelled corner beams join the top logs, ru: верхние венцы объединены угловыми балками на врезках и нагелях, uk: верхні вінці об'єднано кутовими балками на врізках і нагелях,
      help: {en: Short diagonal beams cross the corners in plan., ru: В плане углы перекрыты короткими диагональными балками., uk: У плані кути перекрито короткими діагональними балками.}}
    log_clamps_at_junctions: {type: boolean, en: paired clamp posts stand at corners and junctions, ru: в углах и пересечениях стоят сжимы, uk: у кутах і перетинах стоять стискачі,
      help: {en: A clamp is a pair of upright timbers bolted through the wall., ru: "Сжим — пара вертикальных брусьев, стянутых болтами сквозь стену.", uk: "Стискач — пара вертикальних брусів, стягнутих болтами крізь стіну."}}
    log_clamp_bolt_spacing: {unit: m, en: vertical spacing of clamp bolts, ru: шаг болтов сжимов по высоте, uk: крок болтів стискачів за висотою,
      help: {en: Between neighbouring bolts of one clamp; the largest., ru: Между соседними болтами одного сжима; наибольший., uk: Між сусідніми болтами одного стискача; найбільший.}}
    log_clamp_holes_slotted: {type: boolean, en: bolt holes in the clamps are slotted, ru: отверстия в сжимах продолговатые, uk: отвори у стискачах довгасті,
      help: {en: Upright slots let the bolts move down as the logs settle., ru: Вертикальные прорези позволяют болтам опускаться при осадке сруба., uk: Вертикальні прорізи дають болтам опускатися під час осідання зрубу.}}
    log_clamps_full_height: {type: boolean, en: clamp posts are in one piece over the full height, ru: стойки сжимов неразрезные на всю высоту, uk: стояки стискачів нерозрізні на всю висоту,
      help: {en: Each is one piece from the lowest course to the top one., ru: Каждая выполнена из одного бруса от нижнего венца до верхнего., uk: Кожен виконано з одного бруса від нижнього вінця до верхнього.}}
    widest_unclamped_opening: {unit: m, sign: non_negative, en: widest opening in a log wall with no clamps, ru: наибольший проём в срубе без сжимов, uk: найбільший проріз у зрубі без стискачів,
      help: {en: The clear width of the widest opening that has no clamps beside it., ru: "Ширина в свету самого широкого проёма, у которого нет сжимов.", uk: "Ширина у просвіті найширшого прорізу, біля якого немає стискачів."}}
    longest_unclamped_wall: {unit: m, sign: non_negative, en: longest stretch of log wall with no clamps, ru: наибольший участок сруба без сжимов, uk: найбільша ділянка зрубу без стискачів,
      help: {en: "Along the wall, between neighbouring clamps or cross walls.", ru: "Вдоль стены, между соседними сжимами или поперечными стенами.", uk: "Уздовж стіни, між сусідніми стискачами або поперечними стінами."}}
    beams_notched_into_logs: {type: boolean, en: floor beams are notched into the log walls, ru: балки перекрытия врублены в стены, uk: балки перекриття врубано у стіни,
      help: {en: Their ends are locked in notches; simply resting on the wall means no., ru: Их концы заперты во врубках; при простом опирании — нет., uk: Їхні кінці замкнено у врубках; за простого обпирання — ні.}}
    log_anchor_spacing: {unit: m, en: spacing of the main anchor bolts, ru: шаг основных анкеров сруба, uk: крок основних анкерів зрубу,
      help: {en: "Along the wall, between the bolts that hold it to the foundation; the largest.", ru: "Вдоль стены, между болтами крепления к фундаменту; наибольший.", uk: "Уздовж стіни, між болтами кріплення до фундаменту; найбільший."}}
    log_anchors_at_junctions: {type: boolean, en: extra anchor bolts stand at corners and junctions, ru: дополнительные анкеры в углах и пересечениях, uk: додаткові анкери в кутах і перетинах,
      help: {en: "Anchors to the foundation besides the regularly spaced ones, wherever walls meet.", ru: "Анкеры в фундамент сверх расставленных с основным шагом, во всех сопряжениях стен.", uk: "Анкери у фундамент понад розставлені з основним кроком, в усіх спряженнях стін."}}
    log_anchors_at_clamps: {type: boolean, en: extra anchor bolts stand at the clamps, ru: дополнительные анкеры у сжимов, uk: додаткові анкери біля стискачів,
      help: {en: "An anchor to the foundation stands at each clamp, besides the main ones.", ru: "У каждого сжима есть анкер в фундамент, помимо основных.", uk: "Біля кожного стискача є анкер у фундамент, крім основних."}}
    log_anchor_extra_courses: {type: integer, en: logs by which main anchors reach above the extra ones, ru: на сколько венцов основные анкеры выше дополнительных, uk: на скільки вінців основні анкери вищі за додаткові,
      help: {en: "The courses that a main anchor passes through, less those of an extra one.", ru: "Число венцов, пройденных основным анкером, минус число венцов у дополнительного.", uk: "Кількість вінців, крізь які проходить основний анкер, мінус кількість у додаткового."}}
