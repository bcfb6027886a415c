# Cases of local damage, and the forces and mechanisms that were worked out for each.
subject: {en: Damage scenarios, ru: Сценарии разрушения, uk: Сценарії руйнування}
kinds:
  damage_scenario: {in: compartment, list: damage_scenarios, en: local damage scenario, ru: схема локального разрушения, uk: схема локального руйнування}
  member_force: {in: damage_scenario, list: member_forces, en: member of the damaged structure, ru: элемент повреждённой системы, uk: елемент пошкодженої системи}
  collapse_mechanism: {in: damage_scenario, list: mechanisms, en: collapse mechanism, ru: механизм обрушения, uk: механізм обвалення}
  mechanism_link: {in: collapse_mechanism, list: links, en: yielding tie or hinge, ru: разрушаемая связь или шарнир, uk: руйнівна в'язь або шарнір}
  facade_panel: {in: collapse_mechanism, list: facade_panels, en: outer wall panel in a mechanism, ru: наружная панель в механизме, uk: зовнішня панель у механізмі}
attributes:
  compartment:
    has_balconies: {type: boolean, superseded_by: storey.balconies, en: has balconies or loggias, ru: есть балконы или лоджии, uk: є балкони або лоджії,
      help: {en: "Yes if there is even one, on any storey.", ru: "Да, если есть хотя бы один, на любом этаже.", uk: "Так, якщо є хоча б один, на будь-якому поверсі."}}
    worst_scenarios_shown: {type: boolean, default: false, en: the listed damage scenarios were shown to be the most dangerous, ru: "обосновано, что указанные схемы разрушения самые опасные", uk: "обґрунтовано, що зазначені схеми руйнування найнебезпечніші"}
    simple_unified_layout: {type: boolean, default: false, en: simple plan with unified precast parts and ties, ru: простой план с унифицированными элементами и связями, uk: простий план з уніфікованими елементами та в'язями}
    collapse_load_factor: {type: number, en: least load or combination factor in the collapse analysis, ru: наименьший коэффициент к нагрузкам в расчёте на обрушение, uk: найменший коефіцієнт до навантажень у розрахунку на обвалення}
    collapse_long_term_loads: {type: boolean, en: the collapse analysis has both dead and long-term loads, ru: в расчёте на обрушение учтены постоянные и длительные нагрузки, uk: у розрахунку на обвалення враховано постійні й тривалі навантаження}
    collapse_nominal_stiffness: {type: boolean, en: the collapse analysis uses characteristic deformation properties, ru: в расчёте на обрушение приняты нормативные деформационные характеристики, uk: у розрахунку на обвалення прийнято нормативні деформаційні характеристики}
    collapse_durations_split: {type: boolean, en: intact forces are taken as long-term and the rise as short-term, ru: "исходные усилия приняты длительными, а прирост кратковременным", uk: "початкові зусилля прийнято тривалими, а приріст короткочасним"}
    collapse_models_separate: {type: boolean, en: each local damage has a model of its own, ru: для каждого разрушения составлена своя модель, uk: для кожного руйнування складено свою модель}
    collapse_model_spatial: {type: boolean, en: the collapse model is three-dimensional, ru: модель для расчёта на обрушение пространственная, uk: модель для розрахунку на обвалення просторова}
    platform_joints: {type: boolean, en: floor slabs enter both long and cross walls (platform joints), ru: платформенные стыки плит со стенами обоих направлений, uk: плити заведено в поздовжні й поперечні стіни (платформні стики),
      help: {en: "The wall above stands on the ends of the slabs, on longitudinal and cross walls alike.", ru: "Верхняя стена стоит на концах плит — и по продольным, и по поперечным стенам.", uk: "Верхня стіна стоїть на кінцях плит — і по поздовжніх, і по поперечних стінах."}}
    one_way_slabs: {type: boolean, en: floor slabs span one way, ru: перекрытия из балочных плит, uk: перекриття з балкових плит,
      help: {en: Slabs that rest on two opposite sides and span one way., ru: Плиты опираются на две противоположные стороны и работают в одном направлении., uk: Плити спираються на дві протилежні сторони й працюють в одному напрямку.}}
    slab_hanger_force: {unit: kN, sign: non_negative, en: capacity of the ties that hang a slab from the wall above, ru: прочность подвески плиты к вышележащей стене, uk: міцність підвіски плити до стіни над нею}
    slab_support_reaction: {unit: kN, en: support reaction of a slab, ru: опорная реакция плиты, uk: опорна реакція плити}
  damage_scenario:
    damage:
      type: choice
      en: local damage
      ru: локальное воздействие
      uk: локальний вплив
      choices:
        crossing_walls: {en: two walls lost where they meet, ru: разрушение двух стен у их пересечения, uk: руйнування двох стін біля їх перетину}
        lone_column: {en: a free-standing column or pylon lost, ru: разрушение отдельной колонны или пилона, uk: руйнування окремої колони або пілона}
        column_with_walls: {en: a column lost with adjoining walls, ru: разрушение колонны с примыкающими стенами, uk: руйнування колони з прилеглими стінами}
        storey_circle: {en: supports of one storey lost within a circle, ru: разрушение опор одного этажа в пределах круга, uk: руйнування опор одного поверху в межах кола}
        balcony_wall: {en: an outer wall with a balcony door lost, ru: разрушение наружной стены с балконной дверью, uk: руйнування зовнішньої стіни з балконними дверима}
        weak_inner_wall: {en: a poorly tied inner wall lost, ru: разрушение слабо связанной внутренней стены, uk: руйнування слабко зв'язаної внутрішньої стіни}
        end_panel: {en: a corner panel of an end wall lost, ru: разрушение угловой панели торцевой стены, uk: руйнування кутової панелі торцевої стіни}
        loggia_panel: {en: a cross wall panel that carries a loggia or balcony lost, ru: "разрушение поперечной панели, несущей лоджию или балкон", uk: "руйнування поперечної панелі, що несе лоджію або балкон"}
        sinkhole: {en: a sinkhole under the foundation, ru: карстовая воронка под фундаментом, uk: карстова вирва під фундаментом}
        floor_damage: {en: part of a floor damaged, ru: повреждение участка перекрытия, uk: пошкодження ділянки перекриття}
        uneven_settlement: {en: uneven settlement, ru: неравномерная осадка, uk: нерівномірне осідання}
        push_on_column: {en: a horizontal force on a column, ru: горизонтальная сила на колонну, uk: горизонтальна сила на колону}
        push_on_wall: {en: a horizontal pressure on a wall, ru: горизонтальное давление на стену, uk: горизонтальний тиск на стіну}
        key_element_lost: {en: a key element of a long span lost, ru: разрушение ключевого элемента, uk: руйнування ключового елемента}
        secondary_member_lost: {en: "a strut, purlin or brace lost", ru: "выключение распорки, прогона или связи", uk: "вилучення розпірки, прогону або в'язі"}
        envelope_damage: {en: the envelope that steadies main members damaged, ru: повреждение раскрепляющих ограждений, uk: пошкодження розкріплювальних огороджень}
        other: {en: other, ru: другое, uk: інше}
    method:
      type: choice
      en: method of analysis
      ru: метод расчёта
      uk: метод розрахунку
      choices:
        elastic: {en: linear static, ru: линейный статический, uk: лінійний статичний}
        nonlinear: {en: "non-linear, static or dynamic", ru: нелинейный статический или динамический, uk: нелінійний статичний або динамічний}
        kinematic: {en: kinematic limit equilibrium, ru: кинематический метод предельного равновесия, uk: кінематичний метод граничної рівноваги}
    removed_length: {unit: m, en: total length of wall removed, ru: суммарная длина удалённых стен, uk: сумарна довжина вилучених стін}
    length_to_openings: {unit: m, en: total length of both walls up to their nearest opening or joint, ru: суммарная длина обеих стен до ближайших проёмов или стыков, uk: сумарна довжина обох стін до найближчих прорізів або стиків}
    damage_diameter: {unit: m, en: diameter of the damage, ru: диаметр зоны разрушения, uk: діаметр зони руйнування}
    damage_area: {unit: m2, en: area of the damage, ru: площадь зоны разрушения, uk: площа зони руйнування}
    push_force: {unit: kN, en: horizontal force, ru: горизонтальная сила, uk: горизонтальна сила}
    push_pressure: {unit: kPa, en: horizontal pressure, ru: горизонтальное давление, uk: горизонтальний тиск}
    buckling_length_ratio: {type: number, en: effective length of main members over the intact one, ru: отношение расчётной длины основных элементов к исходной, uk: відношення розрахункової довжини основних елементів до початкової}
    wall_has_openings: {type: boolean, en: the wall above the damage has doors or windows, ru: стена над разрушением ослаблена проёмами, uk: стіна над руйнуванням ослаблена прорізами}
    catenary_action: {type: boolean, default: false, en: the floors are designed to hang as a chain, ru: перекрытия рассчитаны как висячая система, uk: перекриття розраховано як висячу систему}
    chain_has_ductile_link: {type: boolean, en: a very ductile link lets the chain stretch by several per cent, ru: очень пластичное звено даёт цепи удлинение в несколько процентов, uk: дуже пластична ланка дає ланцюгу видовження на кілька відсотків}
    stretching_slab_count: {type: integer, min: 1, en: slabs of the chain taken at full elongation, ru: число плит цепи с предельным удлинением в расчёте, uk: кількість плит ланцюга з граничним видовженням у розрахунку}
    chain_tested: {type: boolean, en: the elongation of the chain was found by test, ru: удлинение цепи определено испытанием, uk: видовження ланцюга визначено випробуванням}
  member_force:
    force: {unit: kN, sign: non_negative, en: "force after the damage, F", ru: "усилие после разрушения, F", uk: "зусилля після руйнування, F"}
    force_capacity: {unit: kN, en: "force capacity, S", ru: "несущая способность по силе, S", uk: "несуча здатність за силою, S"}
    moment: {unit: kN*m, sign: non_negative, en: moment after the damage, ru: момент после разрушения, uk: момент після руйнування}
    moment_capacity: {unit: kN*m, en: moment capacity, ru: несущая способность по моменту, uk: несуча здатність за моментом}
    is_connection: {type: boolean, default: false, en: a node or connection, ru: узел или соединение, uk: вузол або з'єднання}
  collapse_mechanism:
    motion:
      type: choice
      en: type of mechanism
      ru: тип механизма
      uk: тип механізму
      choices:
        translation: {en: "I, all that stands above moves down", ru: "I, смещение вниз всех вышележащих конструкций", uk: "I, зміщення вниз усіх конструкцій над руйнуванням"}
        rotation: {en: "II, each part above turns", ru: "II, поворот каждой вышележащей части", uk: "II, поворот кожної частини над руйнуванням"}
        floor_only: {en: "III, only the floor above falls", ru: "III, обрушение только перекрытия", uk: "III, обвалення лише перекриття"}
        one_storey: {en: "IV, only the storey above moves", ru: "IV, смещение только одного этажа", uk: "IV, зміщення лише одного поверху"}
        catenary: {en: the floors hang as a chain, ru: висячая система перекрытий, uk: висяча система перекриттів}
        other: {en: other, ru: другой, uk: інший}
    loads:
      unit: kN
      shape: list
      en: loads on the moving parts, G
      ru: нагрузки на звенья механизма, G
      uk: навантаження на ланки механізму, G
      help:
        en: All loads but the weights of the listed outer panels.
        ru: Все нагрузки, кроме веса указанных наружных панелей.
        uk: Усі навантаження, крім ваги зазначених зовнішніх панелей.
    load_displacements: {unit: m, shape: list, sign: any, en: "displacements along the loads, u", ru: "перемещения по направлению нагрузок, u", uk: "переміщення за напрямком навантажень, u"}
  mechanism_link:
    yield_force: {unit: kN, en: "limit force, S", ru: "предельное усилие, S", uk: "граничне зусилля, S"}
    displacement: {unit: m, sign: non_negative, en: "displacement along the force, w", ru: "перемещение по направлению усилия, w", uk: "переміщення за напрямком зусилля, w"}
    yield_moment: {unit: kN*m, en: limit moment, ru: предельный момент, uk: граничний момент}
    hinge_rotation: {type: number, sign: non_negative, en: "rotation of the hinge, in radians", ru: "угол поворота шарнира, в радианах", uk: "кут повороту шарніра, у радіанах"}
    joint: {type: reference, to: collapse_joint, en: connection that it stands for, ru: соответствующее соединение, uk: відповідне з'єднання}
    joint_count: {type: integer, min: 1, en: number of such connections, ru: число таких соединений, uk: кількість таких з'єднань}
    ductile: {type: boolean, en: yields without breaking, ru: работает пластично, uk: працює пластично}
    slab_edge_hinge: {type: boolean, default: false, en: a hinge at a slab edge built into the outer wall, ru: "шарнир у края плиты, заведённого в наружную стену", uk: "шарнір біля краю плити, заведеного в зовнішню стіну"}
  facade_panel:
    weight: {unit: kN, en: weight, ru: вес, uk: вага}
    displacement: {unit: m, sign: non_negative, en: drop of its centre of gravity, ru: опускание центра тяжести, uk: опускання центра ваги}
    hinge_moments: {unit: kN*m, shape: list, en: limit moments of its four hinges, ru: предельные моменты четырёх шарниров, uk: граничні моменти чотирьох шарнірів}
    hinge_rotations: {type: number, shape: list, sign: non_negative, en: "rotations of its hinges, in radians", ru: "углы поворота шарниров, в радианах", uk: "кути повороту шарнірів, у радіанах"}
    at_corner: {type: boolean, en: the lost cross wall is at a corner, ru: разрушенная поперечная стена примыкает к углу, uk: зруйнована поперечна стіна прилягає до рогу}
    tie_forces: {unit: kN, shape: list, en: limit forces of its shear tie V and tension tie S, ru: прочность сдвиговой связи V и растянутой связи S, uk: міцність зсувної в'язі V і розтягнутої в'язі S}
    tie_displacements: {unit: m, shape: list, sign: non_negative, en: displacements in those ties as it turns whole, ru: перемещения в этих связях при повороте панели, uk: переміщення в цих в'язях під час повороту панелі}
    ductile: {type: boolean, en: its hinges and ties yield without breaking, ru: шарниры и связи работают пластично, uk: шарніри та в'язі працюють пластично}
    holds_floor: {type: boolean, en: the floor is built into it or tied to it for the shear, ru: перекрытие заведено в панель или связано с ней на сдвиг, uk: перекриття заведено в панель або зв'язано з нею на зсув}
