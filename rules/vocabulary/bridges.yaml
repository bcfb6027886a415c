# A bridge, its superstructure and its supports.
subject: {en: Bridges, ru: Мосты, uk: Мости}
kinds:
  bridge: {in: site, list: bridges, en: bridge, ru: мост, uk: міст}
  bridge_support: {in: bridge, list: supports, en: bridge support, ru: опора моста, uk: опора мосту}
attributes:
  bridge:
    structure_class:
      type: choice
      en: class
      ru: класс сооружения
      uk: клас споруди
      choices:
        extra: {en: above class, ru: внеклассный, uk: позакласний}
        I: {en: I, ru: I, uk: I, also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
    traffic:
      type: choice
      en: kind of road
      ru: вид дороги
      uk: вид дороги
      choices:
        railway: {en: railway, ru: железная дорога, uk: залізниця}
        motor_road: {en: motor road, ru: автомобильная дорога, uk: автомобільна дорога}
    minor_industrial_road: {type: boolean, default: false, en: on an industrial road or railway of category II, ru: на промышленной дороге II категории, uk: на промисловій дорозі II категорії,
      help: {en: Take the category of the works road from the design brief., ru: Категорию дороги предприятия возьмите из задания на проектирование., uk: Категорію дороги підприємства візьміть із завдання на проєктування.}}
    size_class:
      type: choice
      en: size
      ru: группа по длине
      uk: група за довжиною
      choices:
        small: {en: small, ru: малый, uk: малий}
        medium: {en: medium, ru: средний, uk: середній}
        large: {en: large, ru: большой, uk: великий}
    system:
      type: choice
      en: structural system
      ru: статическая схема
      uk: статична схема
      choices:
        simple_beam: {en: simply supported beams, ru: балочная разрезная, uk: балкова розрізна}
        continuous_beam: {en: continuous beams, ru: балочная неразрезная, uk: балкова нерозрізна}
        hinged_cantilever: {en: cantilevers with hinges, ru: шарнирно-консольная, uk: шарнірно-консольна}
        pile_trestle: {en: beams on a pile trestle, ru: свайно-эстакадная, uk: пальово-естакадна}
        frame: {en: frame, ru: рамная, uk: рамна}
        arch: {en: arch, ru: арочная, uk: аркова}
        suspension: {en: suspension or cable-stayed, ru: висячая или вантовая, uk: висяча або вантова}
    material:
      type: choice
      en: material of the spans
      ru: материал пролётных строений
      uk: матеріал прогонових будов
      choices: &bridge_materials
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: бетон, uk: бетон}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        steel: {en: steel, ru: сталь, uk: сталь}
        timber: {en: timber, ru: дерево, uk: дерево}
    precast: {type: boolean, en: the spans or the deck are precast, ru: пролётные строения или проезжая часть сборные, uk: прогонові будови або проїзна частина збірні}
    height: {unit: m, en: height from the ground to the underside of the deck or pile cap, ru: высота от грунта до низа проезжей части или насадки, uk: висота від ґрунту до низу проїзної частини або насадки}
    height_justified: {type: boolean, default: false, en: a greater height is specially justified, ru: увеличенная высота специально обоснована, uk: збільшену висоту спеціально обґрунтовано}
    on_adverse_ground: {type: boolean, en: the crossing is on seismically adverse ground, ru: переход расположен на неблагоприятном участке, uk: перехід розташовано на несприятливій ділянці}
    special_ground_design: {type: boolean, default: false, en: has a special design for unavoidable adverse ground, ru: есть особый проект для неизбежного неблагоприятного участка, uk: є особливий проєкт для неминучої несприятливої ділянки}
    cone_slope: {type: slope, en: slope of the approach cones, ru: крутизна откосов конусов, uk: крутість укосів конусів}
    ordinary_cone_slope: {type: slope, en: cone slope allowed outside seismic regions, ru: крутизна конусов для несейсмических районов, uk: крутість конусів для несейсмічних районів}
    span_restraints: {type: boolean, en: spans are restrained from jumping off their bearings, ru: пролётные строения удерживаются от соскакивания с опорных частей, uk: прогонові будови утримуються від зіскакування з опорних частин}
    bearings_anchored_lengthwise: {type: boolean, en: bearings are anchored along the bridge, ru: опорные части закреплены вдоль моста, uk: опорні частини закріплено вздовж мосту}
    bearings_anchored_crosswise: {type: boolean, en: bearings are anchored across the bridge, ru: опорные части закреплены поперёк моста, uk: опорні частини закріплено впоперек мосту}
    precast_form:
      type: choice
      en: form of the precast beams
      ru: вид сборных балок
      uk: вид збірних балок
      choices:
        whole_span: {en: whole spans or two sections, ru: цельноперевозимые или двухсекционные, uk: суцільноперевізні або двосекційні}
        t_blocks: {en: separate T-section blocks, ru: отдельные тавровые блоки, uk: окремі таврові блоки}
        other: {en: other, ru: иные, uk: інші}
    monolithised: {type: boolean, en: the precast units are made monolithic, ru: сборные элементы замоноличены, uk: збірні елементи замонолічено}
    joints_resist_tension_and_shear: {type: boolean, en: joints carry cross tension and shear in both planes, ru: стыки воспринимают поперечное растяжение и сдвиг в обеих плоскостях, uk: стики сприймають поперечний розтяг і зсув в обох площинах}
    joints_analysed: {type: boolean, en: precast joints are checked for seismic forces, ru: стыки проверены на сейсмические силы, uk: стики перевірено на сейсмічні сили}
    welded_diaphragms: {type: boolean, default: false, en: blocks are joined by welding plates in the diaphragms, ru: блоки объединены сваркой закладных частей диафрагм, uk: блоки об'єднано зварюванням закладних частин діафрагм,
      help: {en: See the joints between the precast blocks of the span., ru: По узлам соединения сборных блоков пролётного строения., uk: За вузлами з'єднання збірних блоків прогонової будови.}}
    diaphragm_joints_per_side: {type: integer, en: joints in the height of each side of a diaphragm, ru: число стыков по высоте с каждой стороны диафрагмы, uk: кількість стиків по висоті з кожного боку діафрагми,
      help: {en: Count the welded joints one above another on one face., ru: "Считайте сварные стыки, расположенные один над другим на одной грани.", uk: "Рахуйте зварні стики, розташовані один над одним на одній грані."}}
    diaphragm_top_joints: {type: boolean, en: diaphragms have shear joints on top, ru: по верху диафрагм есть стыки на сдвиг, uk: по верху діафрагм є стики на зсув}
    diaphragm_plates_anchored: {type: boolean, en: plates have both cross and inclined anchors, ru: закладные части имеют поперечные и косые анкеры, uk: закладні частини мають поперечні та косі анкери,
      help: {en: See the drawing of the inserts; both kinds of anchor must be there., ru: По чертежу закладных частей; нужны анкеры обоих видов., uk: За кресленням закладних частин; потрібні анкери обох видів.}}
    joints_rigid_both_ways: {type: boolean, en: joints are rigid in and out of the working plane, ru: соединения жёсткие в обоих направлениях, uk: з'єднання жорсткі в обох напрямках}
    open_spandrels: {type: boolean, en: the structure over the arch is open, ru: надсводное строение сквозное, uk: надсклепінна будова наскрізна}
    separate_ribs: {type: boolean, en: has separate vaults or arch ribs, ru: своды раздельные или отдельные арки, uk: склепіння роздільні або окремі арки}
    rib_struts: {type: boolean, en: ribs are tied by designed reinforced struts, ru: между арками есть армированные распорки по расчёту, uk: між арками є армовані розпірки за розрахунком}
    spandrel_joints: {type: boolean, default: false, en: movement joints divide the structure over the arch, ru: надарочное строение разделено деформационными швами, uk: надаркову будову поділено деформаційними швами}
    thrusting_fill: {type: boolean, en: loose fill presses on the spandrel walls, ru: засыпка пазух даёт распор на щековые стены, uk: засипка пазух дає розпір на щокові стіни}
    spandrels_analysed: {type: boolean, en: spandrel walls are checked for seismic forces, ru: щековые стены проверены на сейсмические силы, uk: щокові стіни перевірено на сейсмічні сили}
    spandrels_tied: {type: boolean, en: spandrel walls are tied to the filling at the top and mid-height, ru: щековые стены связаны с заполнением вверху и посередине, uk: щокові стіни зв'язано із заповненням угорі та посередині}
    heavy_roadway: {type: boolean, en: has a crushed stone or earth roadway, ru: проезжая часть щебёночная или грунтовая, uk: проїзна частина щебенева або ґрунтова}
    seismic_analysis: {type: boolean, en: analysed for seismic forces, ru: рассчитан на сейсмические силы, uk: розрахований на сейсмічні сили,
      help: {en: Yes if the submitted calculations include a seismic combination., ru: "Да, если в представленных расчётах есть сочетание с сейсмической нагрузкой.", uk: "Так, якщо в поданих розрахунках є сполучення із сейсмічним навантаженням."}}
    analysed_loaded: {type: boolean, en: analysed with live load, ru: рассчитан с временной нагрузкой, uk: розрахований із тимчасовим навантаженням,
      help: {en: The seismic calculation has a case with traffic or other live load present., ru: В сейсмическом расчёте есть случай с подвижной или иной временной нагрузкой., uk: У сейсмічному розрахунку є випадок із рухомим чи іншим тимчасовим навантаженням.}}
    analysed_unloaded: {type: boolean, en: analysed without live load, ru: рассчитан без временной нагрузки, uk: розрахований без тимчасового навантаження,
      help: {en: The seismic calculation has a case with permanent loads alone., ru: В сейсмическом расчёте есть случай только с постоянными нагрузками., uk: У сейсмічному розрахунку є випадок лише з постійними навантаженнями.}}
    span_weight: {unit: tf, en: dead weight of the heaviest span, ru: собственный вес наиболее тяжёлого пролётного строения, uk: власна вага найважчої прогонової будови}
    span_live_load: {unit: tf, sign: non_negative, en: live load on that span, ru: временная нагрузка на это пролётное строение, uk: тимчасове навантаження на цю прогонову будову}
    bearing_anchor_capacity: {unit: tf, en: force that the bearing fixings of that span resist in their weakest direction, ru: несущая способность креплений его опорных частей в невыгодном направлении, uk: несуча здатність кріплень її опорних частин у невигідному напрямку}
  bridge_support:
    role:
      type: choice
      en: role
      ru: назначение
      uk: призначення
      choices:
        abutment: {en: abutment, ru: устой, uk: стоян}
        pier: {en: intermediate pier, ru: промежуточная опора, uk: проміжна опора}
    material: {type: choice, en: material, ru: материал, uk: матеріал, choices: *bridge_materials}
    form:
      type: choice
      en: form
      ru: конструкция
      uk: конструкція
      choices:
        massive: {en: plain and massive, ru: массивная простой формы, uk: масивна простої форми}
        intricate: {en: "with openings, return walls or an undercut back", ru: "с проёмами, обратными стенками или подрезанной задней гранью", uk: "із прорізами, зворотними стінками або підрізаною задньою гранню"}
        free_columns: {en: free-standing columns, ru: отдельно стоящие столбы, uk: "стовпи, що стоять окремо"}
        frame: {en: "frame, or columns joined by a strut", ru: рама или столбы с распоркой, uk: рама або стовпи з розпіркою}
        piles: {en: pile bent, ru: свайная, uk: пальова}
    height: {unit: m, en: height from the top of the foundation to the top of the structure, ru: высота от обреза фундамента до верха сооружения, uk: висота від обрізу фундаменту до верху споруди}
    width: {unit: m, en: smaller cross dimension, ru: меньший поперечный размер, uk: менший поперечний розмір}
    founded_on:
      type: choice
      en: bearing stratum
      ru: грунт основания
      uk: ґрунт основи
      choices:
        hard_rock: {en: hard rock, ru: твёрдый скальный, uk: твердий скельний}
        other_bedrock: {en: other bedrock, ru: иные коренные породы, uk: інші корінні породи}
        superficial: {en: superficial deposits, ru: наносные грунты, uk: наносні ґрунти}
    stratum_thickness: {unit: m, en: thickness of the bearing stratum, ru: мощность слоя основания, uk: потужність шару основи}
    ordinary_stratum_thickness: {unit: m, en: stratum thickness needed outside seismic regions, ru: "мощность слоя, требуемая в несейсмических районах", uk: "потужність шару, потрібна в несейсмічних районах"}
    footing:
      type: choice
      en: foundation
      ru: фундамент
      uk: фундамент
      choices:
        level: {en: "spread, with a level base", ru: на естественном основании с горизонтальной подошвой, uk: на природній основі з горизонтальною підошвою}
        stepped: {en: "spread, stepped", ru: уступчатый, uk: уступчастий}
        sloping: {en: "spread, with a sloping base", ru: с наклонной подошвой, uk: із похилою підошвою}
        low_pile_cap: {en: piles with a low cap, ru: низкий свайный ростверк, uk: низький пальовий ростверк}
        high_pile_cap: {en: piles with a high cap, ru: высокий свайный ростверк, uk: високий пальовий ростверк}
    raked_lengthwise: {type: boolean, en: has piles raked along the bridge, ru: "есть сваи, наклонные вдоль моста", uk: "є палі, похилі вздовж мосту"}
    raked_crosswise: {type: boolean, en: has piles raked across the bridge, ru: "есть сваи, наклонные поперёк моста", uk: "є палі, похилі впоперек мосту"}
    common_footing: {type: boolean, en: its legs share one foundation, ru: стойки имеют общий фундамент, uk: стояки мають спільний фундамент}
    precast: {type: boolean, default: false, en: precast, ru: сборная, uk: збірна}
    monolithised: {type: boolean, en: its parts act as one in tension and shear, ru: части замоноличены и работают на растяжение и сдвиг, uk: "частини замонолічено, вони працюють на розтяг і зсув"}
    face_mesh: {type: boolean, en: has a reinforcing mesh at its faces, ru: армирована облицовочной сеткой, uk: армована облицювальною сіткою}
    face_mesh_anchored: {type: boolean, en: mesh verticals run into the foundation and the cap, ru: вертикали сетки заделаны в фундамент и подферменник, uk: вертикалі сітки закладено у фундамент і підферменник}
    construction_joints_detailed: {type: boolean, en: the design says how construction joints are made strong, ru: в проекте указаны меры по прочности швов бетонирования, uk: у проєкті вказано заходи щодо міцності швів бетонування}
    joint_dowels: {type: boolean, en: joints and changes of section have vertical and inclined dowels, ru: швы и места изменения сечения усилены коротышами, uk: шви та місця зміни перерізу підсилено коротунами}
    cap_designed_for_anchors: {type: boolean, en: the cap is designed for the anchor forces, ru: подферменник рассчитан на усилия от анкеров, uk: підферменник розраховано на зусилля від анкерів}
    in_deep_water: {type: boolean, en: stands in deep water, ru: стоит в русле на значительной глубине, uk: стоїть у руслі на значній глибині}
    underwater_bracing: {type: boolean, en: has underwater struts or frames, ru: укреплена подводными подкосами или каркасами, uk: укріплена підводними підкосами або каркасами}
    weights: {unit: tf, shape: list, en: weights that cause inertia forces, ru: "веса, вызывающие силы инерции", uk: "ваги, що спричиняють сили інерції"}
    weight_levels: {unit: m, sign: non_negative, shape: list, en: height of each weight above the base or the top of the foundation, ru: высота каждого веса над основанием или обрезом фундамента, uk: висота кожної ваги над основою або обрізом фундаменту}
    design_inertia_force: {unit: tf, sign: non_negative, en: total seismic inertia force taken in the design, ru: "суммарная сейсмическая сила инерции, принятая в проекте", uk: "сумарна сейсмічна сила інерції, прийнята в проєкті"}
    backfill_friction_angle: {unit: deg, max: 60 deg, en: friction angle of the backfill, ru: угол внутреннего трения засыпки, uk: кут внутрішнього тертя засипки}
    active_pressure: {unit: tf/m2, en: active soil pressure with no earthquake, ru: активное давление грунта без сейсмического воздействия, uk: активний тиск ґрунту без сейсмічного впливу}
    passive_pressure: {unit: tf/m2, en: passive soil pressure with no earthquake, ru: пассивное давление грунта без сейсмического воздействия, uk: пасивний тиск ґрунту без сейсмічного впливу}
    irregular_backfill: {type: boolean, default: false, en: the back face leans or the backfill slopes, ru: задняя грань наклонна или засыпка не горизонтальна, uk: задня грань похила або засипка не горизонтальна}
