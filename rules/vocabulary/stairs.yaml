# Stairs and lift shafts.
subject: {en: Stairs and lifts, ru: Лестницы и лифты, uk: Сходи та ліфти}
kinds:
  stair: {in: compartment, list: stairs, en: stair, ru: лестница, uk: сходи}
  lift_shaft: {in: compartment, list: lift_shafts, en: lift shaft, ru: лифтовая шахта, uk: ліфтова шахта}
attributes:
  stair:
    enclosed: {type: boolean, en: in an enclosed stairwell, ru: в закрытой лестничной клетке, uk: у закритій сходовій клітці,
      help: {en: Walls part it from the other rooms on every storey., ru: На каждом этаже она отделена стенами от других помещений., uk: На кожному поверсі їх відділено стінами від інших приміщень.}}
    daylit: {type: boolean, en: has windows in an exterior wall on every storey, ru: окна в наружных стенах на каждом этаже, uk: вікна в зовнішніх стінах на кожному поверсі,
      help: {en: See the elevation at the stairwell; a roof light alone means no., ru: По фасаду у лестничной клетки; при одном верхнем свете — нет., uk: За фасадом біля сходової клітки; за самого верхнього світла — ні.}}
    detached: {type: boolean, en: "a free-standing structure, not joined to the building", ru: "отдельно стоящее сооружение, не связанное со зданием", uk: "окрема споруда, не з'єднана з будівлею",
      help: {en: "Yes for a stair tower on its own structure, outside the compartment.", ru: Да для лестничной башни на собственных конструкциях вне отсека., uk: Так для сходової вежі на власних конструкціях поза відсіком.}}
    outdoor: {type: boolean, default: false, en: an open or half-open outdoor stair, ru: открытая или полуоткрытая наружная, uk: відкриті або напіввідкриті зовнішні,
      help: {en: "Yes for a stair outside the walls, such as a fire escape.", ru: "Да для лестницы за пределами стен, например пожарной.", uk: "Так для сходів за межами стін, наприклад пожежних."}}
    own_foundation: {type: boolean, en: stands on its own foundation, ru: на отдельном фундаменте, uk: на окремому фундаменті}
    frame_relation: &relation
      type: choice
      en: relation to the frame
      ru: работа в каркасе
      uk: робота в каркасі
      help: {en: "Whether its walls stiffen the frame, are cut at each floor, or stand clear of it.", ru: "Придают ли её стены жёсткость каркасу, разрезаны поэтажно или отделены от него зазором.", uk: "Чи надають її стіни жорсткості каркасу, чи розрізані поповерхово, чи відділені від нього зазором."}
      choices:
        core: {en: a core that resists seismic load, ru: ядро жёсткости, uk: ядро жорсткості}
        cut_at_floors: {en: built in and cut at each floor, ru: "встроенная, с поэтажной разрезкой", uk: "вбудована, з поповерховою розрізкою"}
        separated: {en: "inside the plan, separated from the frame", ru: "в пределах плана, отделена от каркаса", uk: "у межах плану, відокремлена від каркаса"}
        other: {en: joined to the frame in another way, ru: связана с каркасом иначе, uk: з'єднана з каркасом інакше}
    construction:
      type: choice
      en: construction
      ru: конструкция
      uk: конструкція
      help: {en: "By the drawings of the stair: what carries the steps.", ru: "По чертежам лестницы: что несёт ступени.", uk: "За кресленнями сходів: що несе східці."}
      choices:
        monolithic: {en: cast-in-place concrete, ru: монолитный железобетон, uk: монолітний залізобетон}
        large_precast: {en: large precast flights and landings, ru: крупные сборные марши и площадки, uk: великі збірні марші та площадки}
        steel_stringers: {en: separate steps on steel stringers, ru: наборные ступени по стальным косоурам, uk: набірні східці по сталевих косоурах}
        concrete_stringers: {en: separate steps on concrete stringers, ru: наборные ступени по железобетонным косоурам, uk: набірні східці по залізобетонних косоурах}
        timber: {en: timber, ru: деревянная, uk: дерев'яні}
        other: {en: other, ru: иная, uk: інша}
    flight_joints:
      type: choice
      en: joints of flights or stringers to landings
      ru: соединение маршей или косоуров с площадками
      uk: з'єднання маршів або косоурів із площадками
      help: {en: By the erection details; laying on mortar alone is no fixing., ru: По монтажным узлам; укладка на раствор креплением не считается., uk: За монтажними вузлами; укладання на розчин не є кріпленням.}
      choices:
        welded: {en: welded, ru: сварка, uk: зварювання}
        bolted: {en: bolted, ru: болты, uk: болти}
        none: {en: not fixed, ru: не закреплены, uk: не закріплені}
    step_joints:
      type: choice
      en: joints of steps to stringers
      ru: соединение ступеней с косоурами
      uk: з'єднання східців із косоурами
      help: {en: By the erection details; laying on mortar alone is no fixing., ru: По монтажным узлам; укладка на раствор креплением не считается., uk: За монтажними вузлами; укладання на розчин не є кріпленням.}
      choices:
        welded: {en: welded, ru: сварка, uk: зварювання}
        bolted: {en: bolted, ru: болты, uk: болти}
        none: {en: not fixed, ru: не закреплены, uk: не закріплені}
    joints_grouted: {type: boolean, en: the welded joints are grouted, ru: сварные стыки замоноличены, uk: зварні стики замонолічено}
    flight_ends:
      type: choice
      en: ends of a flight
      ru: закрепление концов марша
      uk: закріплення кінців маршу
      help: {en: By the details of both supports; a monolithic flight is fixed at both., ru: По узлам обеих опор; монолитный марш закреплён с двух концов., uk: За вузлами обох опор; монолітний марш закріплено з двох кінців.}
      choices:
        one_sliding: {en: "one fixed, one sliding with no risk of falling", ru: "один закреплён, другой скользит без риска обрушения", uk: "один закріплено, інший ковзає без ризику обвалення"}
        both_fixed: {en: both fixed, ru: закреплены оба, uk: закріплено обидва}
        unsecured: {en: "neither fixed, or able to slip off", ru: не закреплён или может сойти с опоры, uk: не закріплений або може зійти з опори}
    designed_for_drift: {type: boolean, default: false, en: flights and fixings are designed for the storey drift, ru: марши и крепления рассчитаны на смещение перекрытий, uk: марші та кріплення розраховано на зміщення перекриттів,
      help: {en: Yes if the calculation loads them with the movement of one floor against the next., ru: "Да, если в расчёте к ним приложено смещение одного перекрытия относительно другого.", uk: "Так, якщо в розрахунку до них прикладено зміщення одного перекриття відносно іншого."}}
    cantilever_steps: {type: boolean, en: has steps cantilevered from masonry, ru: "есть консольные ступени, заделанные в кладку", uk: "є консольні східці, закладені в кладку",
      help: {en: "Steps held at one end in the wall, with no stringer under the other.", ru: "Ступени держатся одним концом в стене, без косоура под другим.", uk: "Східці тримаються одним кінцем у стіні, без косоура під іншим."}}
    masonry_vaults: {type: boolean, en: its landings or roof are masonry vaults, ru: площадки или покрытие в виде каменных сводов, uk: площадки або покриття у вигляді кам'яних склепінь}
    landing_embedment: {unit: mm, sign: non_negative, en: embedment of landings or their beams in the walls, ru: заделка площадок или их балок в стены, uk: закладення площадок або їхніх балок у стіни,
      help: {en: From the face of the wall to the end of the slab or beam within it; the least., ru: От грани стены до торца плиты или балки в ней; наименьшая., uk: Від грані стіни до торця плити або балки в ній; найменше.}}
    landings_anchored: {type: boolean, en: landings or their beams are anchored in the walls, ru: площадки или их балки заанкерены в стенах, uk: площадки або їхні балки заанкеровано у стінах,
      help: {en: Steel anchors hold their ends in the masonry; embedment alone means no., ru: Их концы удерживаются в кладке стальными анкерами; при одной заделке — нет., uk: Їхні кінці утримуються в кладці сталевими анкерами; за самого закладення — ні.}}
    landings_tied_to_floors: {type: boolean, en: floor landings are tied to the belts or floors, ru: этажные площадки связаны с поясами или перекрытиями, uk: поверхові площадки зв'язано з поясами або перекриттями,
      help: {en: "For landings at floor level: by starter bars or welded inserts.", ru: "Для площадок в уровне этажей: выпусками арматуры или сваркой закладных.", uk: "Для площадок на рівні поверхів: випусками арматури або зварюванням закладних."}}
    spreader_beams: {type: boolean, en: spreader beams lie under the landing beams, ru: под балками площадок есть распределительные балки, uk: під балками площадок є розподільні балки}
  lift_shaft:
    frame_relation: *relation
    gap: {unit: mm, sign: non_negative, en: gap to the load-bearing structure, ru: ширина шва до несущих конструкций, uk: ширина шва до несучих конструкцій}
    building_sway: {unit: mm, en: horizontal displacement of the building beside it, ru: горизонтальное перемещение здания у шахты, uk: горизонтальне переміщення будівлі біля шахти}
