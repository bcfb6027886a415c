# Details of seismic belts. Those on the building are typical details: restate one on a belt that differs.
subject: {en: Seismic belts, ru: Антисейсмические пояса, uk: Антисейсмічні пояси}
attributes:
  building:
    floors_built_into_walls: {type: boolean, inherited: true, en: monolithic floors are built into the walls all round, ru: монолитные перекрытия заделаны в стены по контуру, uk: монолітні перекриття замуровано в стіни по контуру,
      help: {en: The cast slab enters every outer and inner structural wall., ru: Монолитная плита заходит во все наружные и внутренние капитальные стены., uk: Монолітна плита заходить в усі зовнішні та внутрішні капітальні стіни.}}
    floors_cover_wall_thickness: {type: boolean, inherited: true, en: monolithic floors bear on the whole wall thickness, ru: монолитные перекрытия опираются на всю толщину стены, uk: монолітні перекриття спираються на всю товщину стіни}
    belts_at_every_floor: {type: boolean, default: false, en: belts run under the beams of every floor, ru: пояса под балками перекрытий всех этажей, uk: пояси під балками перекриттів усіх поверхів,
      help: {en: "Check each level on the section, including the attic floor or roof.", ru: "Проверьте по разрезу каждый уровень, включая чердачное перекрытие или покрытие.", uk: "Перевірте за розрізом кожен рівень, зокрема горищне перекриття або покриття."}}
    roof_without_attic: {type: boolean, default: false, en: the roof has no attic, ru: покрытие бесчердачное, uk: покриття безгорищне,
      help: {en: The roof lies directly over the top storey., ru: Покрытие лежит непосредственно над верхним этажом., uk: Покриття лежить безпосередньо над верхнім поверхом.}}
    belt_steel_continuous: {type: boolean, inherited: true, en: belt reinforcement is continuous, ru: армирование поясов непрерывное, uk: армування поясів неперервне,
      help: {en: "The bars are lapped or welded all along, round corners and through junctions.", ru: "Стержни состыкованы по всей длине, включая углы и пересечения.", uk: "Стрижні зістиковано по всій довжині, зокрема в кутах і перетинах."}}
    belt_bars_at_faces: {type: boolean, inherited: true, en: belt bars lie at the side faces, ru: арматура поясов уложена у боковых граней, uk: арматуру поясів укладено біля бічних граней}
    belt_corner_bars: {type: boolean, inherited: true, en: belts have diagonal bars at corners, ru: в углах поясов поставлены косые стержни, uk: у кутах поясів поставлено косі стрижні}
    belt_tie_diameter: {unit: mm, inherited: true, en: diameter of belt stirrups, ru: диаметр хомутов пояса, uk: діаметр хомутів пояса,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    belt_tie_spacing: {unit: cm, inherited: true, en: spacing of belt stirrups, ru: шаг хомутов пояса, uk: крок хомутів пояса}
    belt_steel_not_st3: {type: boolean, default: false, inherited: true, en: belt bars are of a steel other than St. 3, ru: арматура поясов не из стали Ст. 3, uk: арматура поясів не зі сталі Ст. 3}
    belt_steel_strength_ratio: {type: number, inherited: true, en: design strength of belt steel over that of St. 3, ru: отношение расчётных сопротивлений арматуры пояса и Ст. 3, uk: відношення розрахункових опорів арматури пояса і Ст. 3}
    belt_splice:
      type: choice
      inherited: true
      en: joints of precast belts or belt blocks
      ru: стыки сборных поясов или поясных блоков
      uk: стики збірних поясів або поясних блоків
      help: {en: How the bars of neighbouring units are joined; two levels means top and bottom bars., ru: Как соединена арматура соседних элементов; два уровня — это верхние и нижние стержни., uk: Як з'єднано арматуру сусідніх елементів; два рівні — це верхні й нижні стрижні.}
      choices:
        welded_two_levels: {en: welded at top and bottom, ru: сварка в двух уровнях, uk: зварювання у двох рівнях}
        welded_one_level: {en: welded at one level, ru: сварка в одном уровне, uk: зварювання в одному рівні}
        loops: {en: "overlapping loops, concreted", ru: замоноличенные петли, uk: замонолічені петлі}
        lapped: {en: laps with no welding, ru: нахлёст без сварки, uk: напуск без зварювання}
        none: {en: not joined, ru: без соединения, uk: без з'єднання}
    belt_joints_concreted: {type: boolean, inherited: true, en: joints of precast belts are concreted, ru: стыки сборных поясов замоноличены, uk: стики збірних поясів замонолічено,
      help: {en: The gaps between units are filled with concrete after their bars are joined., ru: Зазоры между элементами заполнены бетоном после соединения арматуры., uk: Зазори між елементами заповнено бетоном після з'єднання арматури.}}
    belt_weld_length: {unit: mm, inherited: true, en: length of welds in belt joints, ru: длина сварного шва в стыках пояса, uk: довжина зварного шва у стиках пояса}
    belt_loops_pinned: {type: boolean, inherited: true, en: vertical bars pass through the loops of belt joints, ru: в петлях стыков пояса стоят вертикальные стержни, uk: у петлях стиків пояса стоять вертикальні стрижні}
    belts_doweled_to_masonry: {type: boolean, en: belts at every floor have dowels from the masonry below, ru: на всех этажах есть выпуски из кладки в пояс, uk: на всіх поверхах є випуски з кладки в пояс}
    slabs_anchored_to_belts: {type: boolean, en: slabs are joined to the belts by bars or welded inserts, ru: плиты соединены с поясами выпусками или сваркой, uk: плити з'єднано з поясами випусками або зварюванням,
      help: {en: See the support details; slabs that only rest on the belt mean no., ru: По узлам опирания; если плиты только лежат на поясе — нет., uk: За вузлами обпирання; якщо плити лише лежать на поясі — ні.}}
    wall_plate_anchored: {type: boolean, en: the wall plate and gables are anchored, ru: мауэрлат и фронтоны закреплены, uk: мауерлат і фронтони закріплено,
      help: {en: "See the eaves detail: bolts or anchors run into the belt or the masonry.", ru: "По карнизному узлу: болты или анкеры заведены в пояс или кладку.", uk: "За карнизним вузлом: болти або анкери заведено в пояс чи кладку."}}
    top_belt_anchorage:
      type: choice
      en: tie of the top belt to the masonry
      ru: связь пояса верхнего этажа с кладкой
      uk: зв'язок пояса верхнього поверху з кладкою
      help: {en: What holds the topmost belt to the wall below it., ru: Чем самый верхний пояс прикреплён к стене под ним., uk: Чим найвищий пояс прикріплено до стіни під ним.}
      choices:
        dowels: {en: vertical dowels, ru: вертикальные выпуски арматуры, uk: вертикальні випуски арматури}
        pockets: {en: reinforced concrete pockets, ru: армированные гнёзда, uk: армовані гнізда}
        none: {en: none, ru: нет, uk: немає}
    top_belt_anchor_spacing: {unit: m, en: spacing of the top belt's dowels or pockets, ru: шаг выпусков или гнёзд верхнего пояса, uk: крок випусків або гнізд верхнього пояса}
    top_belt_anchor_depth: {unit: cm, en: reach of the top belt's dowels or pockets into the masonry, ru: заделка выпусков или глубина гнёзд верхнего пояса, uk: закладення випусків або глибина гнізд верхнього пояса}
    belt_pocket_size: {unit: cm, en: smaller side of the pockets, ru: меньшая сторона гнезда, uk: менша сторона гнізда}
    belt_pocket_bars: {type: bars, en: bars in a pocket, ru: арматура гнезда, uk: арматура гнізда}
    belt_pockets_at_junctions: {type: boolean, en: pockets lie at wall corners or junctions, ru: гнёзда расположены в углах или пересечениях стен, uk: гнізда розташовано в кутах або перетинах стін}
  belt:
    bed_joints: {type: integer, en: bed joints in its height, ru: число швов по высоте, uk: кількість швів за висотою}
    pierced: {type: boolean, default: false, en: pierced by flues or ducts, ru: ослаблен каналами, uk: ослаблений каналами,
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    extra_steel_at_holes: {type: boolean, en: has extra steel at the holes, ru: у отверстий есть дополнительная арматура, uk: біля отворів є додаткова арматура,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    spans_openings: {type: boolean, default: false, en: serves as a lintel, ru: служит перемычкой, uk: слугує перемичкою,
      help: {en: "Yes if the belt lies directly over windows or doors, with no separate lintel.", ru: "Да, если пояс лежит прямо над окнами или дверями, без отдельной перемычки.", uk: "Так, якщо пояс лежить просто над вікнами або дверима, без окремої перемички."}}
    extra_steel_over_openings: {type: boolean, en: has extra steel for vertical load over openings, ru: над проёмами есть арматура на вертикальную нагрузку, uk: над прорізами є арматура на вертикальне навантаження,
      help: {en: "Bars beyond the belt's own, designed for its work as a lintel.", ru: "Стержни сверх основной арматуры пояса, рассчитанные на его работу как перемычки.", uk: "Стрижні понад основну арматуру пояса, розраховані на його роботу як перемички."}}
    doweled_upwards: {type: boolean, en: has dowels into the masonry above, ru: есть выпуски в вышележащую кладку, uk: "є випуски у кладку, що лежить вище"}
    anchor_spacing: {unit: m, en: spacing of the anchors of a timber belt, ru: шаг анкеров деревянного пояса, uk: крок анкерів дерев'яного пояса}
    is_wall_plate: {type: boolean, en: a timber belt that is also the wall plate, ru: деревянный пояс совмещён с мауэрлатом, uk: дерев'яний пояс суміщено з мауерлатом}
    corners_braced: {type: boolean, en: a timber belt is stiffened at corners, ru: углы деревянного пояса усилены, uk: кути дерев'яного пояса підсилено}
    joined_to_floor_beams: {type: boolean, en: lies under the floor beams and is joined to them, ru: уложен под балками перекрытия и соединён с ними, uk: укладений під балками перекриття і з'єднаний із ними}
