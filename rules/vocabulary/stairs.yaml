# Stairs and lift shafts.
subject: {en: Stairs and lifts, ru: Лестницы и лифты, uk: Сходи та ліфти}
kinds:
  stair: {in: compartment, list: stairs, en: stair, ru: лестница, uk: сходи}
  lift_shaft: {in: compartment, list: lift_shafts, en: lift shaft, ru: лифтовая шахта, uk: ліфтова шахта}
attributes:
  stair:
    enclosed: {type: boolean, en: in an enclosed stairwell, ru: в закрытой лестничной клетке, uk: у закритій сходовій клітці}
    daylit: {type: boolean, en: has windows in an exterior wall on every storey, ru: окна в наружных стенах на каждом этаже, uk: вікна в зовнішніх стінах на кожному поверсі}
    detached: {type: boolean, en: "a free-standing structure, not joined to the building", ru: "отдельно стоящее сооружение, не связанное со зданием", uk: "окрема споруда, не з'єднана з будівлею"}
    outdoor: {type: boolean, default: false, en: an open or half-open outdoor stair, ru: открытая или полуоткрытая наружная, uk: відкриті або напіввідкриті зовнішні}
    own_foundation: {type: boolean, en: stands on its own foundation, ru: на отдельном фундаменте, uk: на окремому фундаменті}
    frame_relation: &relation
      type: choice
      en: relation to the frame
      ru: работа в каркасе
      uk: робота в каркасі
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
      choices:
        welded: {en: welded, ru: сварка, uk: зварювання}
        bolted: {en: bolted, ru: болты, uk: болти}
        none: {en: not fixed, ru: не закреплены, uk: не закріплені}
    step_joints:
      type: choice
      en: joints of steps to stringers
      ru: соединение ступеней с косоурами
      uk: з'єднання східців із косоурами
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
      choices:
        one_sliding: {en: "one fixed, one sliding with no risk of falling", ru: "один закреплён, другой скользит без риска обрушения", uk: "один закріплено, інший ковзає без ризику обвалення"}
        both_fixed: {en: both fixed, ru: закреплены оба, uk: закріплено обидва}
        unsecured: {en: "neither fixed, or able to slip off", ru: не закреплён или может сойти с опоры, uk: не закріплений або може зійти з опори}
    designed_for_drift: {type: boolean, default: false, en: flights and fixings are designed for the storey drift, ru: марши и крепления рассчитаны на смещение перекрытий, uk: марші та кріплення розраховано на зміщення перекриттів}
    cantilever_steps: {type: boolean, en: has steps cantilevered from masonry, ru: "есть консольные ступени, заделанные в кладку", uk: "є консольні східці, закладені в кладку"}
    masonry_vaults: {type: boolean, en: its landings or roof are masonry vaults, ru: площадки или покрытие в виде каменных сводов, uk: площадки або покриття у вигляді кам'яних склепінь}
    landing_embedment: {unit: mm, sign: non_negative, en: embedment of landings or their beams in the walls, ru: заделка площадок или их балок в стены, uk: закладення площадок або їхніх балок у стіни}
    landings_anchored: {type: boolean, en: landings or their beams are anchored in the walls, ru: площадки или их балки заанкерены в стенах, uk: площадки або їхні балки заанкеровано у стінах}
    landings_tied_to_floors: {type: boolean, en: floor landings are tied to the belts or floors, ru: этажные площадки связаны с поясами или перекрытиями, uk: поверхові площадки зв'язано з поясами або перекриттями}
    spreader_beams: {type: boolean, en: spreader beams lie under the landing beams, ru: под балками площадок есть распределительные балки, uk: під балками площадок є розподільні балки}
  lift_shaft:
    frame_relation: *relation
    gap: {unit: mm, sign: non_negative, en: gap to the load-bearing structure, ru: ширина шва до несущих конструкций, uk: ширина шва до несучих конструкцій}
    building_sway: {unit: mm, en: horizontal displacement of the building beside it, ru: горизонтальное перемещение здания у шахты, uk: горизонтальне переміщення будівлі біля шахти}
