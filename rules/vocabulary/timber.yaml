# Timber buildings. Only a compartment whose structure is timber is asked these.
subject: {en: Timber buildings, ru: Деревянные здания, uk: Дерев'яні будівлі}
attributes:
  compartment:
    timber_system:
      type: choice
      en: timber construction
      ru: тип деревянного здания
      uk: тип дерев'яної будівлі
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
      choices:
        braces: {en: braces, ru: раскосы, uk: розкоси}
        plywood: {en: structural plywood, ru: конструктивная фанера, uk: конструктивна фанера}
        diagonal_boards: {en: diagonal tongued boards, ru: косая обшивка из шпунтованных досок, uk: коса обшивка зі шпунтованих дощок}
        braces_and_sheathing: {en: braces with plywood or diagonal boards, ru: раскосы с фанерой или косой обшивкой, uk: розкоси з фанерою або косою обшивкою}
        none: {en: nothing, ru: нет, uk: немає}
    timber_floors_braced: {type: boolean, en: "floors have braces, plywood or diagonal boards", ru: "перекрытия имеют раскосы, фанеру или косую обшивку", uk: "перекриття мають розкоси, фанеру або косу обшивку"}
    timber_anchored: {type: boolean, en: the timber walls are anchored to the foundation, ru: деревянные стены заанкерены в фундаменте, uk: дерев'яні стіни заанкеровано у фундаменті}
    timber_storey_ties:
      type: choice
      en: ties between timber storeys
      ru: связи между этажами деревянного здания
      uk: зв'язки між поверхами дерев'яної будівлі
      choices:
        steel_ties: {en: steel straps or bolts, ru: металлические связи, uk: металеві в'язі}
        diagonal_boards: {en: diagonal boards nailed to both, ru: "косая обшивка, прибитая к обоим", uk: "коса обшивка, прибита до обох"}
        staples: {en: staples, ru: скобы, uk: скоби}
        none: {en: none, ru: нет, uk: немає}
    timber_openings_framed: {type: boolean, en: openings have stiff jamb posts, ru: проёмы обрамлены жёсткими стойками, uk: прорізи облямовано жорсткими стояками}
    water_heating: {type: boolean, en: heated by hot water, ru: водяное отопление, uk: водяне опалення}
    # Frames and panels.
    stud_spacing: {unit: m, en: spacing of the studs, ru: шаг стоек, uk: крок стояків}
    studs_bolted_down: {type: boolean, en: every stud or bottom panel has anchor bolts, ru: каждая стойка или нижняя панель закреплена анкерными болтами, uk: кожен стояк або нижню панель закріплено анкерними болтами}
    studs_tied_to_plates: {type: boolean, en: steel ties join studs or panel corners to the floor plates, ru: стойки или углы панелей связаны металлом с обвязками, uk: стояки або кути панелей зв'язано металом з обв'язками}
    timber_plates_continuous: {type: boolean, en: plates run unbroken on all bearing walls at each floor, ru: обвязки непрерывны по всем несущим стенам в уровне перекрытий, uk: обв'язки безперервні по всіх несучих стінах на рівні перекриттів}
    timber_plates_strapped: {type: boolean, en: all plate joints have bolted steel straps or tie bolts, ru: все стыки обвязок на болтовых накладках или стяжках, uk: усі стики обв'язок на болтових накладках або стяжках}
    timber_beams_strapped: {type: boolean, en: steel straps tie each floor beam to the walls and to the next beam, ru: каждая балка связана металлом со стенами и смежной балкой, uk: кожну балку зв'язано металом зі стінами та суміжною балкою}
    timber_panels_edged: {type: boolean, en: each panel has a timber edge frame, ru: панели имеют контурную обвязку из брусьев, uk: панелі мають контурну обв'язку з брусів}
    timber_panels_bolted: {type: boolean, en: panels are bolted together at all corners, ru: панели соединены болтами по всем углам, uk: панелі з'єднано болтами по всіх кутах}
    timber_sheathing_lapped: {type: boolean, en: sheathing laps onto the next panel and is fixed to it, ru: обшивка выпущена на смежную панель и прикреплена, uk: обшивку випущено на суміжну панель і прикріплено}
    # Log walls.
    logs_dowelled: {type: boolean, en: the logs are joined by dowels or hardwood tenons, ru: венцы собраны на нагелях или шипах, uk: вінці зібрано на нагелях або шипах}
    logs_bolted: {type: boolean, en: the logs are also bolted, ru: венцы стянуты также болтами, uk: вінці стягнуто також болтами}
    log_dowel_spacing: {unit: m, en: spacing of the dowels, ru: шаг нагелей, uk: крок нагелів}
    log_dowels_steel_or_hardwood: {type: boolean, en: dowels are of steel or hardwood, ru: нагели стальные или из твёрдых пород, uk: нагелі сталеві або з твердих порід}
    log_dowels_staggered: {type: boolean, en: "dowels are staggered, and also stand at corners, junctions and openings", ru: "нагели в шахматном порядке, а также у углов, пересечений и проёмов", uk: "нагелі в шаховому порядку, а також біля кутів, перетинів і прорізів"}
    log_end_dowels: {type: integer, en: dowels in each log end at a junction, ru: число нагелей на конец бруса в пересечении, uk: кількість нагелів на кінець бруса в перетині}
    log_corner:
      type: choice
      en: corner joint of the logs
      ru: угловое соединение венцов
      uk: кутове з'єднання вінців
      choices:
        projecting: {en: "halved, with projecting ends", ru: врубка с остатком, uk: врубка із залишком}
        steel_angles: {en: "halved flush, with nailed steel angles", ru: "без остатка, с уголками жёсткости", uk: "без залишку, з кутиками жорсткості"}
        dowelled: {en: halved flush and dowelled, ru: вполдерева на нагелях, uk: упівдерева на нагелях}
        butt: {en: butted, ru: впритык, uk: упритул}
        plain: {en: "halved flush, with no fixing", ru: без остатка и без креплений, uk: без залишку й без кріплень}
    log_corner_projection: {unit: mm, sign: non_negative, en: projection of the log ends, ru: длина остатка, uk: довжина залишку}
    log_corners_tied: {type: boolean, default: false, en: the corners have added ties, ru: в углах поставлены связи, uk: у кутах поставлено в'язі}
    logs_tight: {type: boolean, en: the logs fit tightly, ru: венцы плотно пригнаны, uk: вінці щільно припасовано}
    top_logs_through_dowelled: {type: boolean, en: logs that carry the rafters have through dowels, ru: венцы под стропилами скреплены сквозными нагелями, uk: вінці під кроквами скріплено наскрізними нагелями}
    top_logs_corner_beams: {type: boolean, en: notched and dowelled corner beams join the top logs, ru: верхние венцы объединены угловыми балками на врезках и нагелях, uk: верхні вінці об'єднано кутовими балками на врізках і нагелях}
    log_clamps_at_junctions: {type: boolean, en: paired clamp posts stand at corners and junctions, ru: в углах и пересечениях стоят сжимы, uk: у кутах і перетинах стоять стискачі}
    log_clamp_bolt_spacing: {unit: m, en: vertical spacing of clamp bolts, ru: шаг болтов сжимов по высоте, uk: крок болтів стискачів за висотою}
    log_clamp_holes_slotted: {type: boolean, en: bolt holes in the clamps are slotted, ru: отверстия в сжимах продолговатые, uk: отвори у стискачах довгасті}
    log_clamps_full_height: {type: boolean, en: clamp posts are in one piece over the full height, ru: стойки сжимов неразрезные на всю высоту, uk: стояки стискачів нерозрізні на всю висоту}
    widest_unclamped_opening: {unit: m, sign: non_negative, en: widest opening in a log wall with no clamps, ru: наибольший проём в срубе без сжимов, uk: найбільший проріз у зрубі без стискачів}
    longest_unclamped_wall: {unit: m, sign: non_negative, en: longest stretch of log wall with no clamps, ru: наибольший участок сруба без сжимов, uk: найбільша ділянка зрубу без стискачів}
    beams_notched_into_logs: {type: boolean, en: floor beams are notched into the log walls, ru: балки перекрытия врублены в стены, uk: балки перекриття врубано у стіни}
    log_anchor_spacing: {unit: m, en: spacing of the main anchor bolts, ru: шаг основных анкеров сруба, uk: крок основних анкерів зрубу}
    log_anchors_at_junctions: {type: boolean, en: extra anchor bolts stand at corners and junctions, ru: дополнительные анкеры в углах и пересечениях, uk: додаткові анкери в кутах і перетинах}
    log_anchors_at_clamps: {type: boolean, en: extra anchor bolts stand at the clamps, ru: дополнительные анкеры у сжимов, uk: додаткові анкери біля стискачів}
    log_anchor_extra_courses: {type: integer, en: logs by which main anchors reach above the extra ones, ru: на сколько венцов основные анкеры выше дополнительных, uk: на скільки вінців основні анкери вищі за додаткові}
