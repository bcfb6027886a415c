# A free-standing retaining wall. One that is part of a dam or lock is a hydraulic structure.
subject: {en: Retaining walls, ru: Подпорные стены, uk: Підпірні стіни}
kinds:
  retaining_wall: {in: site, list: retaining_walls, en: retaining wall, ru: подпорная стена, uk: підпірна стіна}
attributes:
  retaining_wall:
    traffic:
      type: choice
      en: what it supports
      ru: что поддерживает
      uk: що підтримує
      choices:
        railway: {en: railway, ru: железная дорога, uk: залізниця}
        motor_road: {en: motor road, ru: автомобильная дорога, uk: автомобільна дорога}
        none: {en: ground with no road, ru: площадка без дороги, uk: майданчик без дороги}
    structure_class:
      type: choice
      en: class
      ru: класс сооружения
      uk: клас споруди
      choices:
        extra: {en: above class, ru: внеклассная, uk: позакласна}
        I: {en: I, ru: I, uk: I, also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: бетон, uk: бетон}
        rubble_concrete: {en: rubble concrete, ru: бутобетон, uk: бутобетон}
        masonry: {en: masonry in mortar, ru: каменная кладка на растворе, uk: кам'яна кладка на розчині}
        dry_masonry: {en: dry masonry, ru: кладка насухо, uk: кладка насухо}
        reinforced_soil: {en: reinforced soil or geocells, ru: армогрунт или георешётки, uk: армоґрунт або георешітки}
        timber: {en: timber, ru: дерево, uk: дерево}
        steel: {en: steel, ru: сталь, uk: сталь}
    lightweight: {type: boolean, en: of a lightweight type, ru: облегчённого типа, uk: полегшеного типу}
    length: {unit: m, en: length, ru: протяжение, uk: довжина,
      help: {en: "The whole wall in plan, over all its sections.", ru: "Вся стена в плане, по всем секциям.", uk: "Уся стіна в плані, за всіма секціями."}}
    height: {unit: m, en: height from the underside of the foundation, ru: высота от подошвы фундамента, uk: висота від підошви фундаменту,
      help: {en: "To the top of the wall, at its highest section.", ru: "До верха стены, в самом высоком сечении.", uk: "До верху стіни, у найвищому перерізі."}}
    width: {unit: m, en: thickness at the top of the foundation, ru: толщина у обреза фундамента, uk: товщина біля обрізу фундаменту}
    stem_height: {unit: m, en: height above the top of the foundation, ru: высота от обреза фундамента, uk: висота від обрізу фундаменту,
      help: {en: "From the top of the footing to the top of the wall, at its highest section.", ru: "От верха фундамента до верха стены, в самом высоком сечении.", uk: "Від верху фундаменту до верху стіни, у найвищому перерізі."}}
    section_length: {unit: m, en: longest section between through joints, ru: наибольшая длина секции между сквозными швами, uk: найбільша довжина секції між наскрізними швами,
      help: {en: "Along the wall, between vertical joints that also cut the footing.", ru: "Вдоль стены, между вертикальными швами, разрезающими и фундамент.", uk: "Уздовж стіни, між вертикальними швами, що розрізають і фундамент."}}
    sections_on_uniform_soil: {type: boolean, en: each section rests on uniform soil, ru: каждая секция стоит на однородном грунте, uk: кожна секція стоїть на однорідному ґрунті}
    irregular_stones: {type: boolean, en: built of irregular stones, ru: из камней неправильной формы, uk: із каменів неправильної форми}
    bonding_course_spacing: {unit: m, en: spacing of dressed stone courses (the whole height if none), ru: "шаг прокладных рядов (вся высота, если их нет)", uk: "крок прокладних рядів (уся висота, якщо їх немає)"}
    base_levels_differ: {type: boolean, default: false, en: neighbouring sections are founded at different levels, ru: смежные секции заложены на разных уровнях, uk: суміжні секції закладено на різних рівнях,
      help: {en: Compare the levels of the soles on the elevation of the wall., ru: Сравните отметки подошвы на развёртке стены., uk: Порівняйте позначки підошви на розгортці стіни.}}
    step_slope: {type: slope, en: height to length of the foundation steps, ru: отношение высоты уступа к его длине, uk: відношення висоти уступу до його довжини,
      help: {en: "For the steepest step of the sole, such as 1:2.", ru: "Для самого крутого уступа подошвы, например 1:2.", uk: "Для найкрутішого уступу підошви, наприклад 1:2."}}
    inverted_vaults: {type: boolean, en: formed of inverted vaults, ru: в виде обратных сводов, uk: у вигляді зворотних склепінь}
    drained: {type: boolean, en: has drains and weep holes, ru: есть дренаж и сквозные отверстия, uk: є дренаж і наскрізні отвори}
    seismic_analysis: {type: boolean, en: analysed for seismic forces, ru: рассчитана на сейсмические силы, uk: розрахована на сейсмічні сили,
      help: {en: Yes if the submitted calculations include a seismic combination., ru: "Да, если в представленных расчётах есть сочетание с сейсмической нагрузкой.", uk: "Так, якщо в поданих розрахунках є сполучення із сейсмічним навантаженням."}}
    analysed_loaded: {type: boolean, en: analysed with live load, ru: рассчитана с временной нагрузкой, uk: розрахована з тимчасовим навантаженням,
      help: {en: The seismic calculation has a case with traffic or other live load present., ru: В сейсмическом расчёте есть случай с подвижной или иной временной нагрузкой., uk: У сейсмічному розрахунку є випадок із рухомим чи іншим тимчасовим навантаженням.}}
    analysed_unloaded: {type: boolean, en: analysed without live load, ru: рассчитана без временной нагрузки, uk: розрахована без тимчасового навантаження,
      help: {en: The seismic calculation has a case with permanent loads alone., ru: В сейсмическом расчёте есть случай только с постоянными нагрузками., uk: У сейсмічному розрахунку є випадок лише з постійними навантаженнями.}}
    minor_industrial_road: {type: boolean, default: false, en: on an industrial road or railway of category II, ru: на промышленной дороге II категории, uk: на промисловій дорозі II категорії}
    weights: {unit: tf, shape: list, en: weights that cause inertia forces, ru: "веса, вызывающие силы инерции", uk: "ваги, що спричиняють сили інерції"}
    weight_levels: {unit: m, sign: non_negative, shape: list, en: height of each weight above the base or the top of the foundation, ru: высота каждого веса над основанием или обрезом фундамента, uk: висота кожної ваги над основою або обрізом фундаменту}
    design_inertia_force: {unit: tf, sign: non_negative, en: total seismic inertia force taken in the design, ru: "суммарная сейсмическая сила инерции, принятая в проекте", uk: "сумарна сейсмічна сила інерції, прийнята в проєкті"}
    backfill_friction_angle: {unit: deg, max: 60 deg, en: friction angle of the backfill, ru: угол внутреннего трения засыпки, uk: кут внутрішнього тертя засипки}
    active_pressure: {unit: tf/m2, en: active soil pressure with no earthquake, ru: активное давление грунта без сейсмического воздействия, uk: активний тиск ґрунту без сейсмічного впливу}
    passive_pressure: {unit: tf/m2, en: passive soil pressure with no earthquake, ru: пассивное давление грунта без сейсмического воздействия, uk: пасивний тиск ґрунту без сейсмічного впливу}
    irregular_backfill: {type: boolean, default: false, en: the back face leans or the backfill slopes, ru: задняя грань наклонна или засыпка не горизонтальна, uk: задня грань похила або засипка не горизонтальна}
