# The shape of a compartment in plan and in height, and how its storeys are counted.
subject: {en: Shape in plan and height, ru: Форма в плане и по высоте, uk: Форма в плані й за висотою}
attributes:
  site:
    courtyards_open: {type: boolean, en: courtyards open onto the block's garden, ru: дворы открыты и связаны с садом квартала, uk: двори відкриті й сполучені із садом кварталу,
      help: {en: "No if buildings enclose a courtyard on all sides.", ru: "Нет, если двор замкнут зданиями со всех сторон.", uk: "Ні, якщо двір замкнений будівлями з усіх боків."}}
    tabulated_seismicity: {type: integer, min: 1, max: 12, en: site seismicity by table 1 of СНиП II-7, ru: сейсмичность площадки по таблице 1 СНиП II-7, uk: сейсмічність майданчика за таблицею 1 СНиП II-7}
    soil_wave_speed_ratio: {type: number, en: ratio of compression to shear wave speed, ru: отношение скоростей продольных и поперечных волн, uk: відношення швидкостей поздовжніх і поперечних хвиль,
      help: {en: "Vp/Vs from the geophysical survey, as a plain number.", ru: "Vp/Vs по геофизическим изысканиям, безразмерное.", uk: "Vp/Vs за геофізичними вишукуваннями, безрозмірне."}}
  building:
    seismic_calculation_made: {type: boolean, en: calculated for seismic loads, ru: выполнен расчёт на сейсмические нагрузки, uk: виконано розрахунок на сейсмічні навантаження,
      help: {en: Yes if the submitted calculations include a seismic combination., ru: "Да, если в представленных расчётах есть сочетание с сейсмической нагрузкой.", uk: "Так, якщо в поданих розрахунках є сполучення із сейсмічним навантаженням."}}
    response_control: {type: boolean, default: false, en: has dampers or other response control, ru: есть демпферы или иное регулирование реакции, uk: є демпфери або інше регулювання реакції,
      help: {en: Special devices that absorb energy or tune the motion. Isolation is entered on its own., ru: "Специальные устройства, поглощающие энергию или гасящие колебания. Сейсмоизоляция вносится отдельно.", uk: "Спеціальні пристрої, що поглинають енергію або гасять коливання. Сейсмоізоляцію вносять окремо."}}
    on_bearing_columns: {type: boolean, default: false, inherited: true, en: carried by columns or buttressed walls, ru: с несущими столбами или стенами с контрфорсами, uk: з несучими стовпами або стінами з контрфорсами}
    light_rock: {type: boolean, default: false, inherited: true, en: the undressed stone is of a light rock, ru: камень неправильной формы из лёгких пород, uk: камінь неправильної форми з легких порід}
    lightweight_concrete_units: {type: boolean, default: false, inherited: true, en: the small blocks are of lightweight concrete, ru: мелкие блоки из лёгкого бетона, uk: дрібні блоки з легкого бетону,
      help: {en: "Yes for wall blocks of expanded-clay, slag or similar concrete.", ru: "Да для стеновых блоков из керамзитобетона, шлакобетона и подобных.", uk: "Так для стінових блоків із керамзитобетону, шлакобетону й подібних."}}
    inclusions_carry_seismic_load: {type: boolean, default: false, en: the concrete inclusions alone are designed for the seismic load, ru: вся сейсмическая нагрузка передана на железобетонные включения, uk: усе сейсмічне навантаження передано на залізобетонні включення}
    tabulated_length_limit: {unit: m, inherited: true, en: greatest seam spacing by table 8 of СНиП II-7, ru: предельное расстояние между швами по таблице 8 СНиП II-7, uk: гранична відстань між швами за таблицею 8 СНиП II-7}
    tabulated_height_limit: {unit: m, inherited: true, en: greatest height by table 8 of СНиП II-7, ru: предельная высота по таблице 8 СНиП II-7, uk: гранична висота за таблицею 8 СНиП II-7}
    ordinary_length_limit: {unit: m, inherited: true, en: greatest joint spacing outside seismic regions, ru: предельное расстояние между швами вне сейсмических районов, uk: гранична відстань між швами поза сейсмічними районами,
      help: {en: The length between expansion joints that the ordinary design code allows this structure., ru: "Длина температурного блока, допускаемая для этой конструкции обычными нормами.", uk: "Довжина температурного блока, яку допускають для цієї конструкції звичайні норми."}}
  compartment:
    plan_shape:
      type: choice
      en: shape in plan
      ru: форма в плане
      uk: форма в плані
      help: {en: "The outline of this compartment between its joints, not of the whole building.", ru: "Контур этого отсека между швами, а не всего здания.", uk: "Контур цього відсіку між швами, а не всієї будівлі."}
      choices:
        rectangular: {en: rectangular, ru: прямоугольная, uk: прямокутна}
        round: {en: round, ru: круглая, uk: кругла}
        convex: {en: another shape with no re-entrant corners, ru: иная без входящих углов, uk: інша без вхідних кутів}
        notched: {en: "simple, with small recesses or projections", ru: "простая, с небольшими выступами", uk: "проста, з невеликими виступами"}
        complex: {en: "complex (L, T, U and the like)", ru: "сложная (Г-, Т-, П-образная и т. п.)", uk: "складна (Г-, Т-, П-подібна тощо)"}
    height_step:
      unit: m
      sign: non_negative
      en: greatest step in height
      ru: наибольший перепад высот
      uk: найбільший перепад висот
      help:
        en: Between adjoining parts of this compartment; 0 m if it is all of one height.
        ru: Между смежными частями отсека; 0 м, если высота одинакова.
        uk: Між суміжними частинами відсіку; 0 м, якщо висота однакова.
    lower_part_height: {unit: m, en: height of the lower part at the step, ru: высота низкой части у перепада, uk: висота нижчої частини біля перепаду}
    underground_step: {unit: m, sign: non_negative, en: greatest step in depth below ground, ru: наибольший перепад заглубления, uk: найбільший перепад заглиблення}
    split_levels: {type: boolean, en: floors of one storey are at different levels, ru: перекрытия этажа лежат на разных уровнях, uk: перекриття поверху лежать на різних рівнях,
      help: {en: "See the sections: neighbouring parts of one floor are offset in height.", ru: "По разрезам: соседние участки одного перекрытия смещены по высоте.", uk: "За розрізами: сусідні ділянки одного перекриття зміщено по висоті."}}
    mixed_structure: {type: boolean, default: false, en: its parts differ sharply in structure, ru: части отсека резко различаются по конструкции, uk: частини відсіку різко відрізняються конструкцією,
      help: {en: Such as a framed wing joined to a masonry one with no seismic joint., ru: "Например, каркасная часть примыкает к кирпичной без антисейсмического шва.", uk: "Наприклад, каркасна частина прилягає до цегляної без антисейсмічного шва."}}
    part_contrast: {unit: "%", en: "greatest difference in stiffness or mass between its parts, cores aside", ru: "наибольшее различие частей по жёсткости или массе, кроме ядер", uk: "найбільша різниця частин за жорсткістю або масою, крім ядер",
      help: {en: "Compare adjoining parts in plan, and give the larger of the two differences.", ru: Сравните смежные в плане части и укажите большее из двух различий., uk: Порівняйте суміжні в плані частини й укажіть більшу з двох відмінностей.}}
    stylobate_justified: {type: boolean, default: false, en: "its podium needs no settlement joint, and is calculated and detailed to act with it", ru: "стилобат не требует осадочного шва, совместная работа обоснована и обеспечена", uk: "стилобат не потребує осадочного шва, спільну роботу обґрунтовано й забезпечено",
      help: {en: Yes if the podium and the tall part are analysed together and detailed for it., ru: "Да, если стилобат и высокая часть рассчитаны совместно и соответственно законструированы.", uk: "Так, якщо стилобат і високу частину розраховано спільно й відповідно законструйовано."}}
    wave_effects_calculated: {type: boolean, default: false, en: calculated for uneven ground motion by an approved method, ru: рассчитан на неравномерное волновое воздействие по согласованной методике, uk: розрахований на нерівномірну хвильову дію за погодженою методикою,
      help: {en: The analysis allows for the ground moving differently along the building., ru: "В расчёте учтено, что грунт по длине здания движется неодинаково.", uk: "У розрахунку враховано, що ґрунт по довжині будівлі рухається неоднаково."}}
    walls_symmetric: {type: boolean, en: walls are symmetric about both axes, ru: стены симметричны относительно обеих осей, uk: стіни симетричні відносно обох осей,
      help: {en: Judge by the structural walls on the plan; partitions do not count., ru: Оцените по капитальным стенам на плане; перегородки не в счёт., uk: Оцініть за капітальними стінами на плані; перегородки не враховують.}}
    walls_straight: {type: boolean, en: no bearing wall has a kink in plan, ru: все несущие стены без изломов в плане, uk: усі несучі стіни без зламів у плані,
      help: {en: "On the plan, each of these walls keeps to one axis, with no offset or bend.", ru: "На плане каждая такая стена идёт по одной оси, без смещений и поворотов.", uk: "На плані кожна така стіна йде по одній осі, без зміщень і поворотів."}}
    piers_even: {type: boolean, en: piers and openings are alike and evenly spread, ru: простенки и проёмы одинаковы и равномерны, uk: простінки та прорізи однакові й рівномірні}
    frame_joints_rigid: {type: boolean, en: the joints of the frame are rigid, ru: узлы каркаса жёсткие, uk: вузли каркаса жорсткі,
      help: {en: The beam-to-column joints carry bending moment; pinned joints mean no., ru: Узлы ригелей с колоннами передают изгибающий момент; при шарнирных — нет., uk: Вузли ригелів із колонами передають згинальний момент; за шарнірних — ні.}}
    hanging_wall_support:
      type: choice
      default: none
      en: what carries the walls over an open ground floor
      ru: опирание висячих стен над первым этажом
      uk: спирання висячих стін над першим поверхом
      help: {en: What carries the upper walls that have no wall under them on the ground floor., ru: "Что несёт стены верхних этажей, под которыми на первом этаже нет стен.", uk: "Що несе стіни верхніх поверхів, під якими на першому поверсі немає стін."}
      choices:
        none: {en: there are no such walls, ru: висячих стен нет, uk: висячих стін немає}
        concrete_frames: {en: concrete frames, ru: железобетонные рамы, uk: залізобетонні рами}
        piers: {en: masonry piers, ru: простенки, uk: простінки}
        other: {en: something else, ru: иное, uk: інше}
    driveway:
      type: choice
      default: none
      en: driveway through it
      ru: сквозной проезд
      uk: наскрізний проїзд
      choices:
        none: {en: none, ru: нет, uk: немає}
        middle: {en: in the middle part, ru: в средней части, uk: у середній частині}
        end: {en: near an end, ru: у торца, uk: біля торця}
    stair_exits_both_sides: {type: boolean, en: stairwells open to both sides, ru: лестничные клетки имеют выходы на обе стороны, uk: сходові клітки мають виходи на обидва боки}
    has_roof_projections: {type: boolean, default: false, en: gables or towers rise above the top floor, ru: над чердачным перекрытием возвышаются фронтоны или башни, uk: над горищним перекриттям здіймаються фронтони або башти,
      help: {en: "See the elevations and sections: walls that rise above the top floor.", ru: "По фасадам и разрезам: стены, поднимающиеся выше верхнего перекрытия.", uk: "За фасадами й розрізами: стіни, що здіймаються вище від верхнього перекриття."}}
    roof_projections_calculated: {type: boolean, en: parts above the top floor are calculated for seismic load, ru: возвышающиеся части рассчитаны на сейсмическую нагрузку, uk: частини над дахом розраховано на сейсмічне навантаження,
      help: {en: "Yes if calculations of parapets, gables and turrets with their fixings are submitted.", ru: "Да, если представлены расчёты парапетов, фронтонов и башен с их креплениями.", uk: "Так, якщо подано розрахунки парапетів, фронтонів і веж із їхніми кріпленнями."}}
    alternate_stiff_floors:
      type: boolean
      default: false
      en: stiff concrete floors on alternate storeys
      ru: жёсткие железобетонные перекрытия через этаж
      uk: жорсткі залізобетонні перекриття через поверх
      help:
        en: Monolithic or monolithised over the first, the top and every second storey, with concrete belts at the others.
        ru: Монолитные или замоноличенные над первым, верхним и каждым вторым этажом, в остальных — железобетонные пояса.
        uk: Монолітні або замонолічені над першим, верхнім і кожним другим поверхом, на решті — залізобетонні пояси.
    young_children_storey: {type: integer, en: highest storey with nursery or primary classrooms, ru: верхний этаж с детским садом или начальными классами, uk: найвищий поверх із дитсадком або початковими класами}
    surgery_storey: {type: integer, en: highest storey with surgery or intensive care, ru: верхний этаж с хирургией или реанимацией, uk: найвищий поверх із хірургією або реанімацією}
    height_to_top_floor: {unit: m, en: height from the lowest ground to the underside of the top floor, ru: высота от низшей отметки земли до низа верхнего перекрытия, uk: висота від найнижчої позначки землі до низу верхнього перекриття,
      help: {en: "From the lowest pavement or ground beside the building; on a slope, on the downhill side.", ru: От самой низкой отметки отмостки или земли у здания; на склоне — с нижней стороны., uk: Від найнижчої позначки вимощення або землі біля будівлі; на схилі — з нижнього боку.}}
    raised_basement: {type: boolean, default: false, en: a basement left out of the storey count stands above the ground, ru: "подвал, не включённый в число этажей, выступает над землёй", uk: "підвал, не врахований у кількості поверхів, виступає над землею",
      help: {en: Yes if the floor over it is above the ground level beside the building., ru: "Да, если перекрытие над ним выше планировочной отметки земли.", uk: "Так, якщо перекриття над ним вище за планувальну позначку землі."}}
    basement_rise: {unit: m, sign: non_negative, en: top of the basement's floor above mean ground level, ru: возвышение верха перекрытия подвала над землёй, uk: висота верху перекриття підвалу над землею,
      help: {en: From the mean finished ground level to the top of the floor over the basement., ru: От средней планировочной отметки земли до верха перекрытия над подвалом., uk: Від середньої планувальної позначки землі до верху перекриття над підвалом.}}
    basement_storey_height: {unit: m, en: height of the basement storey, ru: высота подвального этажа, uk: висота підвального поверху,
      help: {en: From the basement floor to the floor above it., ru: От пола подвала до пола вышележащего этажа., uk: Від підлоги підвалу до підлоги розташованого вище поверху.}}
    detached_basement: {type: boolean, default: false, en: the underground part is separated from the soil around it, ru: подземная часть отделена от грунта и соседних конструкций, uk: підземну частину відокремлено від ґрунту й сусідніх конструкцій,
      help: {en: Yes if gaps keep the backfill and adjoining structures from supporting it sideways., ru: "Да, если из-за зазоров засыпка и соседние конструкции не удерживают её по горизонтали.", uk: "Так, якщо через зазори засипка й сусідні конструкції не утримують її по горизонталі."}}
    underground_storey_count: {type: integer, en: number of underground storeys, ru: число подземных этажей, uk: кількість підземних поверхів,
      help: {en: Those that are not in the number of storeys; zero if there are none., ru: "Этажи, не вошедшие в число надземных; ноль, если их нет.", uk: "Поверхи, що не ввійшли до кількості надземних; нуль, якщо їх немає."}}
    underground_depth: {unit: m, en: depth of the underground storeys, ru: глубина подземных этажей, uk: глибина підземних поверхів,
      help: {en: From the lowest ground level beside the building down to the top of the foundation., ru: От низшей отметки земли у здания до верха фундамента., uk: Від найнижчої позначки землі біля будівлі до верху фундаменту.}}
    light_top_storey: {type: boolean, default: false, en: the top storey has a light roof, ru: верхний этаж имеет лёгкое покрытие, uk: верхній поверх має легке покриття,
      help: {en: Such as a mansard whose roof weighs much less than a typical floor., ru: "Например, мансарда, покрытие которой намного легче типового перекрытия.", uk: "Наприклад, мансарда, покриття якої набагато легше за типове перекриття."}}
    roof_mass_ratio: {unit: "%", en: mass of the roof over the mean mass of a floor, ru: масса покрытия относительно средней массы перекрытий, uk: маса покриття відносно середньої маси перекриттів,
      help: {en: The mass of the roof over the top storey divided by the mean mass of a floor., ru: "Масса покрытия над верхним этажом, делённая на среднюю массу одного перекрытия.", uk: "Маса покриття над верхнім поверхом, поділена на середню масу одного перекриття."}}
    top_storey_height: {unit: m, en: height of the top storey, ru: высота верхнего этажа, uk: висота верхнього поверху,
      help: {en: From its floor to the top of the slab or roof structure above it., ru: От его пола до верха перекрытия или покрытия над ним., uk: Від його підлоги до верху перекриття або покриття над ним.}}
