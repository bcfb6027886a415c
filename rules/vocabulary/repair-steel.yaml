# Strengthening of steelwork.
subject: {en: Strengthening of steel, ru: Усиление стальных конструкций, uk: Підсилення сталевих конструкцій}
kinds:
  steel_repair: {in: building, list: steel_repairs, expected_if: existing, en: strengthening of a steel member, ru: усиление металлоконструкции, uk: підсилення металоконструкції}
attributes:
  steel_repair:
    method:
      type: choice
      en: method
      ru: способ
      uk: спосіб
      choices:
        relief: {en: added members that relieve it, ru: разгружающие элементы, uk: розвантажувальні елементи}
        prestressed_prop: {en: "prop of two tubes, prestressed by heat", ru: преднапряжённая нагревом стойка из двух труб, uk: попередньо напружений нагріванням стояк із двох труб}
        bracing: {en: added bracing or stiffeners, ru: дополнительные связи или рёбра, uk: додаткові в’язі або ребра}
        connection: {en: stronger connection, ru: усиление соединения, uk: підсилення з’єднання}
        section: {en: larger section, ru: увеличение сечения, uk: збільшення перерізу}
        new_scheme: {en: changed structural scheme, ru: изменение конструктивной схемы, uk: зміна конструктивної схеми}
    fastening:
      type: choice
      en: what carries the force in the connections
      ru: чем передаётся усилие в соединениях
      uk: чим передається зусилля у з’єднаннях
      choices:
        welded: {en: welds, ru: сварка, uk: зварювання}
        bolted: {en: bolts or rivets, ru: болты или заклёпки, uk: болти або заклепки}
        mixed: {en: welds sharing with bolts or rivets, ru: сварка совместно с болтами или заклёпками, uk: зварювання разом із болтами або заклепками}
    weldable: {type: boolean, en: the existing steel is weldable, ru: существующий металл свариваем, uk: наявний метал зварюваний}
    steel_tested: {type: boolean, en: the steel was tested for weldability and strength, ru: металл проверен на свариваемость и прочность, uk: метал перевірено на зварюваність і міцність}
    unloaded: {type: boolean, en: the member is unloaded as far as possible for the work, ru: на время работ конструкция максимально разгружена, uk: на час робіт конструкцію максимально розвантажено}
    experienced_erectors: {type: boolean, en: experienced erectors do the work, ru: работу ведут опытные монтажники, uk: роботу ведуть досвідчені монтажники}
    northern_region: {type: boolean, default: false, en: in a northern region, ru: в северном районе, uk: у північному районі}
    cold_resistant_steel: {type: boolean, en: the steel is of a grade made for cold, ru: применена хладостойкая марка стали, uk: застосовано холодостійку марку сталі}
    tube_temperature: {unit: degC, en: temperature of the outer tube when welded, ru: температура наружной трубы при сварке, uk: температура зовнішньої труби під час зварювання}
    safeguarded: {type: boolean, en: safety measures cover the transfer of load, ru: передача нагрузки выполняется со страховкой, uk: навантаження передають зі страхуванням}
    action:
      type: choice
      en: how the member is loaded
      ru: работа элемента
      uk: робота елемента
      choices:
        tension: {en: tension, ru: растяжение, uk: розтяг}
        compression: {en: axial compression, ru: центральное сжатие, uk: центральний стиск}
        eccentric_compression: {en: eccentric compression, ru: внецентренное сжатие, uk: позацентровий стиск}
        bending: {en: bending, ru: изгиб, uk: згин}
    keeps_centring: {type: boolean, en: the added steel keeps the member centred, ru: усиление не нарушает центровку, uk: підсилення не порушує центрування}
    reaches_joints: {type: boolean, en: the added steel runs to the joints, ru: усиление доведено до узлов, uk: підсилення доведено до вузлів}
    covers_peak_moment: {type: boolean, en: the added steel spans the zone of greatest moment, ru: усиление перекрывает зону наибольших моментов, uk: підсилення перекриває зону найбільших моментів}
    tension_side_welded_first: {type: boolean, en: welding starts on the tension side, ru: сварка начинается с растянутой зоны, uk: зварювання починають із розтягнутої зони}
    reduces_eccentricity: {type: boolean, en: the added steel reduces the eccentricity, ru: усиление уменьшает эксцентриситет, uk: підсилення зменшує ексцентриситет}
    reanalysed: {type: boolean, en: the structure is analysed in its new scheme, ru: конструкция рассчитана по новой схеме, uk: конструкцію розраховано за новою схемою}
    specialist_design: {type: boolean, en: a steelwork specialist firm made the design, ru: "проект выполнен организацией, специализированной по металлоконструкциям", uk: "проєкт виконала організація, спеціалізована на металоконструкціях"}
    has_method_statement: {type: boolean, en: the design says how the work is done, ru: проект содержит технологию работ, uk: проєкт містить технологію робіт}
    has_defect_schedule: {type: boolean, en: the design rests on a measured survey with a schedule of defects, ru: проект основан на обмерах и дефектной ведомости, uk: проєкт спирається на обміри й дефектну відомість}
    records_studied: {type: boolean, en: the drawings and service records were studied first, ru: сначала изучены проект и материалы эксплуатации, uk: спочатку вивчено проєкт і матеріали експлуатації}
    existing_welds: {type: boolean, en: the existing member has welds, ru: существующая конструкция сварная, uk: наявна конструкція зварна}
    welds_examined: {type: boolean, en: the old welds were examined with a lens and gauged, ru: старые швы осмотрены с лупой и измерены шаблоном, uk: старі шви оглянуто з лупою й виміряно шаблоном}
    cleaned_width: {unit: mm, en: strip cleaned to bright metal beside the welds, ru: "зона у швов, зачищенная до блеска", uk: "зона біля швів, зачищена до блиску"}
    live_load_removed: {type: boolean, en: no live load acts during the work, ru: временные нагрузки на время работ сняты, uk: тимчасові навантаження на час робіт знято}
    rimmed_steel: {type: boolean, en: rimmed steel, ru: кипящая сталь, uk: кипляча сталь}
    work_temperature: {unit: degC, sign: any, en: lowest air temperature during the work, ru: наименьшая температура воздуха при работах, uk: найнижча температура повітря під час робіт}
    metal_temperature: {unit: degC, sign: any, en: lowest temperature of the metal during the work, ru: наименьшая температура металла при работах, uk: найнижча температура металу під час робіт}
    brittle_temperature: {unit: degC, sign: any, en: temperature at which the steel turns brittle, ru: порог хладноломкости, uk: поріг холодноламкості}
    under_load: {type: boolean, en: strengthened under load, ru: усиливается под нагрузкой, uk: підсилюється під навантаженням}
    welds_built_up: {type: boolean, default: false, en: old welds are built up, ru: швы усиливаются наплавкой, uk: шви підсилюють наплавленням}
    stress: {unit: MPa, sign: non_negative, en: stress in the member during the work, ru: напряжение в элементе при работах, uk: напруження в елементі під час робіт}
    design_strength: {unit: MPa, en: design strength of the steel, ru: расчётное сопротивление стали, uk: розрахунковий опір сталі}
    weld_flaws_removed: {type: boolean, en: flaws are machined off the weld first, ru: дефекты шва удалены механически, uk: дефекти шва видалено механічно}
