# Dams, locks, canals, water tunnels and harbour works.
subject: {en: Hydraulic structures, ru: Гидротехнические сооружения, uk: Гідротехнічні споруди}
kinds:
  hydraulic_structure: {in: site, list: hydraulic_structures, en: hydraulic structure, ru: гидротехническое сооружение, uk: гідротехнічна споруда}
  hydraulic_part: {in: hydraulic_structure, list: parts, en: part of a hydraulic structure with its own seismic force, ru: отдельно рассчитываемый элемент гидросооружения, uk: окремо розраховуваний елемент гідроспоруди}
attributes:
  hydraulic_structure:
    structure_class:
      type: choice
      en: class
      ru: класс капитальности
      uk: клас капітальності
      help: {en: As assigned in the design under the codes for hydraulic works., ru: Назначенный в проекте по нормам для гидротехнических сооружений., uk: Призначений у проєкті за нормами для гідротехнічних споруд.}
      choices:
        I: {en: I (highest), ru: I (высший), uk: I (найвищий), also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
        IV: {en: IV, ru: IV, uk: IV, also: ["4"]}
        V: {en: V (lowest), ru: V (низший), uk: V (найнижчий), also: ["5"]}
    form:
      type: choice
      en: kind of structure
      ru: вид сооружения
      uk: вид споруди
      help: {en: Enter each structure of a scheme separately., ru: Каждое сооружение гидроузла внесите отдельно., uk: Кожну споруду гідровузла внесіть окремо.}
      choices:
        earth_dam: {en: earth dam or levee, ru: земляная плотина или дамба, uk: земляна гребля або дамба}
        rockfill_dam: {en: rockfill dam, ru: плотина из каменной наброски, uk: гребля з кам'яного накиду}
        gravity_dam: {en: gravity dam, ru: гравитационная плотина, uk: гравітаційна гребля}
        buttress_dam: {en: buttress dam, ru: контрфорсная плотина, uk: контрфорсна гребля}
        arch_dam: {en: arch dam, ru: арочная плотина, uk: аркова гребля}
        tower: {en: intake or surge tower, ru: водозаборная или уравнительная башня, uk: водозабірна або зрівнювальна вежа}
        retaining_wall: {en: retaining or quay wall, ru: подпорная или причальная стена, uk: підпірна або причальна стіна}
        lock: {en: lock, ru: шлюз, uk: шлюз}
        canal: {en: canal, ru: канал, uk: канал}
        tank: {en: tank, ru: резервуар, uk: резервуар}
        tunnel: {en: water tunnel, ru: гидротехнический тоннель, uk: гідротехнічний тунель}
        breakwater: {en: mole or breakwater, ru: мол или волнолом, uk: мол або хвилелом}
        other: {en: other, ru: иное, uk: інша}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: неармированный бетон, uk: неармований бетон}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        soil: {en: earth or rockfill, ru: грунт или наброска, uk: ґрунт або накид}
        steel: {en: steel, ru: сталь, uk: сталь}
        timber: {en: timber, ru: дерево, uk: дерево}
    height: {unit: m, en: height, ru: высота, uk: висота}
    breach_floods_settlements: {type: boolean, en: holds a large reservoir whose breach would flood towns or plants, ru: прорыв крупного водохранилища затопит населённые пункты или предприятия, uk: прорив великого водосховища затопить населені пункти або підприємства}
    water_depth: {unit: m, sign: non_negative, en: depth of water against it, ru: глубина воды у сооружения, uk: глибина води біля споруди}
    water_unit_weight: {unit: tf/m3, en: unit weight of the water, ru: объёмный вес воды, uk: об'ємна вага води}
    wall_spacing: {unit: m, en: "distance between parallel walls or banks, at a third of the depth", ru: расстояние между параллельными стенами или откосами на уровне трети глубины, uk: відстань між паралельними стінами або укосами на рівні третини глибини}
    side_slope: {type: slope, en: side slope, ru: крутизна откосов, uk: крутість укосів,
      help: {en: "Rise to run of the steepest slope, such as 1:2.", ru: "Отношение высоты к заложению самого крутого откоса, например 1:2.", uk: "Відношення висоти до закладення найкрутішого укосу, наприклад 1:2."}}
    ordinary_side_slope: {type: slope, en: side slope allowed outside seismic regions, ru: крутизна откосов для несейсмических районов, uk: крутість укосів для несейсмічних районів,
      help: {en: "Rise to run that the same structure would have with no earthquake, such as 1:1.5.", ru: "Отношение высоты к заложению для того же сооружения без учёта сейсмики, например 1:1,5.", uk: "Відношення висоти до закладення для тієї самої споруди без урахування сейсміки, наприклад 1:1,5."}}
    water_barrier:
      type: choice
      en: "core, diaphragm or facing"
      ru: противофильтрационное устройство
      uk: протифільтраційний пристрій
      help: {en: "The core, facing or diaphragm shown on the cross-section of the dam.", ru: "Ядро, экран или диафрагма по поперечному профилю плотины.", uk: "Ядро, екран або діафрагма за поперечним профілем греблі."}
      choices:
        none: {en: none, ru: нет, uk: немає}
        clay_core: {en: uniform clay core, ru: однородное глинистое ядро, uk: однорідне глинисте ядро}
        flexible: {en: "clay, layered slabs or another flexible barrier", ru: "нежёсткое: глина, многослойные плиты и подобное", uk: "нежорсткий: глина, багатошарові плити тощо"}
        rigid_reinforced: {en: "rigid, of reinforced concrete", ru: жёсткое железобетонное, uk: жорсткий залізобетонний}
        rigid_plain: {en: "rigid, of plain or rubble concrete", ru: жёсткое из бетона или бутобетона, uk: жорсткий із бетону або бутобетону}
    pervious_fill: {type: boolean, en: built of highly pervious soil, ru: из сильно фильтрующих грунтов, uk: із сильно фільтрувальних ґрунтів}
    facing_cushion: {type: boolean, en: the facing lies on a cushion of small stone or gravel, ru: под экраном есть слой мелкого камня или гравия, uk: під екраном є шар дрібного каменю або гравію}
    seismic_analysis: {type: boolean, en: analysed for seismic forces, ru: рассчитано на сейсмические силы, uk: розрахована на сейсмічні сили,
      help: {en: Yes if the submitted calculations include a seismic combination., ru: "Да, если в представленных расчётах есть сочетание с сейсмической нагрузкой.", uk: "Так, якщо в поданих розрахунках є сполучення із сейсмічним навантаженням."}}
    slopes_analysed: {type: boolean, en: slope stability is checked with seismic forces, ru: устойчивость откосов проверена с учётом сейсмических сил, uk: стійкість укосів перевірено з урахуванням сейсмічних сил}
    horizontal_joints_analysed: {type: boolean, en: strength and stability are checked on horizontal sections, ru: прочность и устойчивость проверены по горизонтальным сечениям, uk: міцність і стійкість перевірено за горизонтальними перерізами}
    cross_stream_analysed: {type: boolean, en: checked across the stream, ru: выполнена проверка поперёк течения, uk: виконано перевірку впоперек течії}
    plain_arch_justified: {type: boolean, default: false, en: a plain concrete arch is specially justified, ru: неармированная арка специально обоснована, uk: неармовану арку спеціально обґрунтовано}
    crosses_adverse_rock: {type: boolean, en: "crosses squeezing, faulted, badly fissured or sliding rock", ru: "проходит в породах с большим давлением, нарушениями, трещиноватостью или оползнями", uk: "проходить у породах із великим тиском, порушеннями, тріщинуватістю або зсувами"}
    lining_specially_reinforced: {type: boolean, en: the lining has extra steel both ways in bad ground and at portals, ru: обделка дополнительно армирована в двух направлениях на плохих участках и у порталов, uk: оправу додатково армовано у двох напрямках на поганих ділянках і біля порталів}
    breakwater_type:
      type: choice
      en: type of breakwater
      ru: тип оградительного сооружения
      uk: тип огороджувальної споруди
      help: {en: By the typical cross-section of the mole or breakwater., ru: По типовому поперечному сечению мола или волнолома., uk: За типовим поперечним перерізом молу або хвилелому.}
      choices:
        mound: {en: sloping mound, ru: наброска откосного типа, uk: накид укісного типу}
        giant_caissons: {en: giant caissons, ru: массивы-гиганты, uk: масиви-гіганти}
        other: {en: other, ru: иной, uk: інший}
    weights: {unit: tf, shape: list, en: weights that cause inertia forces, ru: "веса, вызывающие силы инерции", uk: "ваги, що спричиняють сили інерції"}
    weight_levels: {unit: m, sign: non_negative, shape: list, en: height of each weight above the base or the top of the foundation, ru: высота каждого веса над основанием или обрезом фундамента, uk: висота кожної ваги над основою або обрізом фундаменту}
    design_inertia_force: {unit: tf, sign: non_negative, en: total seismic inertia force taken in the design, ru: "суммарная сейсмическая сила инерции, принятая в проекте", uk: "сумарна сейсмічна сила інерції, прийнята в проєкті"}
    backfill_friction_angle: {unit: deg, max: 60 deg, en: friction angle of the backfill, ru: угол внутреннего трения засыпки, uk: кут внутрішнього тертя засипки}
    active_pressure: {unit: tf/m2, en: active soil pressure with no earthquake, ru: активное давление грунта без сейсмического воздействия, uk: активний тиск ґрунту без сейсмічного впливу}
    passive_pressure: {unit: tf/m2, en: passive soil pressure with no earthquake, ru: пассивное давление грунта без сейсмического воздействия, uk: пасивний тиск ґрунту без сейсмічного впливу}
    irregular_backfill: {type: boolean, default: false, en: the back face leans or the backfill slopes, ru: задняя грань наклонна или засыпка не горизонтальна, uk: задня грань похила або засипка не горизонтальна}
  hydraulic_part:
    form:
      type: choice
      en: kind of part
      ru: вид элемента
      uk: вид елемента
      choices:
        arch: {en: arch or vault, ru: арка или свод, uk: арка або склепіння}
        anchor: {en: anchor bolts or another local connection, ru: анкерные болты или иное местное соединение, uk: анкерні болти або інше місцеве з'єднання}
        timber_anchor: {en: anchor bolts of a timber structure, ru: анкерные болты деревянной конструкции, uk: анкерні болти дерев'яної конструкції}
        other: {en: other, ru: иной, uk: інший}
    weight: {unit: tf, en: "weight that it carries, with its own", ru: вес элемента и нагрузки на него, uk: вага елемента та навантаження на нього}
    level: {unit: m, sign: non_negative, en: height above the base of the structure, ru: высота над основанием сооружения, uk: висота над основою споруди}
