# The shape of a compartment in plan and in height, and how its storeys are counted.
subject: {en: Shape in plan and height, ru: Форма в плане и по высоте, uk: Форма в плані й за висотою}
attributes:
  site:
    courtyards_open: {type: boolean, en: courtyards open onto the block's garden, ru: дворы открыты и связаны с садом квартала, uk: двори відкриті й сполучені із садом кварталу}
    tabulated_seismicity: {type: integer, min: 1, max: 12, en: site seismicity by table 1 of СНиП II-7, ru: сейсмичность площадки по таблице 1 СНиП II-7, uk: сейсмічність майданчика за таблицею 1 СНиП II-7}
    soil_wave_speed_ratio: {type: number, en: ratio of compression to shear wave speed, ru: отношение скоростей продольных и поперечных волн, uk: відношення швидкостей поздовжніх і поперечних хвиль}
  building:
    seismic_calculation_made: {type: boolean, en: calculated for seismic loads, ru: выполнен расчёт на сейсмические нагрузки, uk: виконано розрахунок на сейсмічні навантаження}
    response_control: {type: boolean, default: false, en: has dampers or other response control, ru: есть демпферы или иное регулирование реакции, uk: є демпфери або інше регулювання реакції}
    on_bearing_columns: {type: boolean, default: false, inherited: true, en: carried by columns or buttressed walls, ru: с несущими столбами или стенами с контрфорсами, uk: з несучими стовпами або стінами з контрфорсами}
    light_rock: {type: boolean, default: false, inherited: true, en: the undressed stone is of a light rock, ru: камень неправильной формы из лёгких пород, uk: камінь неправильної форми з легких порід}
    lightweight_concrete_units: {type: boolean, default: false, inherited: true, en: the small blocks are of lightweight concrete, ru: мелкие блоки из лёгкого бетона, uk: дрібні блоки з легкого бетону}
    inclusions_carry_seismic_load: {type: boolean, default: false, en: the concrete inclusions alone are designed for the seismic load, ru: вся сейсмическая нагрузка передана на железобетонные включения, uk: усе сейсмічне навантаження передано на залізобетонні включення}
    tabulated_length_limit: {unit: m, inherited: true, en: greatest seam spacing by table 8 of СНиП II-7, ru: предельное расстояние между швами по таблице 8 СНиП II-7, uk: гранична відстань між швами за таблицею 8 СНиП II-7}
    tabulated_height_limit: {unit: m, inherited: true, en: greatest height by table 8 of СНиП II-7, ru: предельная высота по таблице 8 СНиП II-7, uk: гранична висота за таблицею 8 СНиП II-7}
    ordinary_length_limit: {unit: m, inherited: true, en: greatest joint spacing outside seismic regions, ru: предельное расстояние между швами вне сейсмических районов, uk: гранична відстань між швами поза сейсмічними районами}
  compartment:
    plan_shape:
      type: choice
      en: shape in plan
      ru: форма в плане
      uk: форма в плані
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
    split_levels: {type: boolean, en: floors of one storey are at different levels, ru: перекрытия этажа лежат на разных уровнях, uk: перекриття поверху лежать на різних рівнях}
    mixed_structure: {type: boolean, default: false, en: its parts differ sharply in structure, ru: части отсека резко различаются по конструкции, uk: частини відсіку різко відрізняються конструкцією}
    part_contrast: {unit: "%", en: "greatest difference in stiffness or mass between its parts, cores aside", ru: "наибольшее различие частей по жёсткости или массе, кроме ядер", uk: "найбільша різниця частин за жорсткістю або масою, крім ядер"}
    stylobate_justified: {type: boolean, default: false, en: "its podium needs no settlement joint, and is calculated and detailed to act with it", ru: "стилобат не требует осадочного шва, совместная работа обоснована и обеспечена", uk: "стилобат не потребує осадочного шва, спільну роботу обґрунтовано й забезпечено"}
    wave_effects_calculated: {type: boolean, default: false, en: calculated for uneven ground motion by an approved method, ru: рассчитан на неравномерное волновое воздействие по согласованной методике, uk: розрахований на нерівномірну хвильову дію за погодженою методикою}
    walls_symmetric: {type: boolean, en: walls are symmetric about both axes, ru: стены симметричны относительно обеих осей, uk: стіни симетричні відносно обох осей}
    walls_straight: {type: boolean, en: no bearing wall has a kink in plan, ru: все несущие стены без изломов в плане, uk: усі несучі стіни без зламів у плані}
    piers_even: {type: boolean, en: piers and openings are alike and evenly spread, ru: простенки и проёмы одинаковы и равномерны, uk: простінки та прорізи однакові й рівномірні}
    frame_joints_rigid: {type: boolean, en: the joints of the frame are rigid, ru: узлы каркаса жёсткие, uk: вузли каркаса жорсткі}
    hanging_wall_support:
      type: choice
      default: none
      en: what carries the walls over an open ground floor
      ru: опирание висячих стен над первым этажом
      uk: спирання висячих стін над першим поверхом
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
    has_roof_projections: {type: boolean, default: false, en: gables or towers rise above the top floor, ru: над чердачным перекрытием возвышаются фронтоны или башни, uk: над горищним перекриттям здіймаються фронтони або башти}
    roof_projections_calculated: {type: boolean, en: parts above the top floor are calculated for seismic load, ru: возвышающиеся части рассчитаны на сейсмическую нагрузку, uk: частини над дахом розраховано на сейсмічне навантаження}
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
    height_to_top_floor: {unit: m, en: height from the lowest ground to the underside of the top floor, ru: высота от низшей отметки земли до низа верхнего перекрытия, uk: висота від найнижчої позначки землі до низу верхнього перекриття}
    raised_basement: {type: boolean, default: false, en: a basement left out of the storey count stands above the ground, ru: "подвал, не включённый в число этажей, выступает над землёй", uk: "підвал, не врахований у кількості поверхів, виступає над землею"}
    basement_rise: {unit: m, sign: non_negative, en: top of the basement's floor above mean ground level, ru: возвышение верха перекрытия подвала над землёй, uk: висота верху перекриття підвалу над землею}
    basement_storey_height: {unit: m, en: height of the basement storey, ru: высота подвального этажа, uk: висота підвального поверху}
    detached_basement: {type: boolean, default: false, en: the underground part is separated from the soil around it, ru: подземная часть отделена от грунта и соседних конструкций, uk: підземну частину відокремлено від ґрунту й сусідніх конструкцій}
    underground_storey_count: {type: integer, en: number of underground storeys, ru: число подземных этажей, uk: кількість підземних поверхів}
    underground_depth: {unit: m, en: depth of the underground storeys, ru: глубина подземных этажей, uk: глибина підземних поверхів}
    light_top_storey: {type: boolean, default: false, en: the top storey has a light roof, ru: верхний этаж имеет лёгкое покрытие, uk: верхній поверх має легке покриття}
    roof_mass_ratio: {unit: "%", en: mass of the roof over the mean mass of a floor, ru: масса покрытия относительно средней массы перекрытий, uk: маса покриття відносно середньої маси перекриттів}
    top_storey_height: {unit: m, en: height of the top storey, ru: высота верхнего этажа, uk: висота верхнього поверху}
