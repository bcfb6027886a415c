# Railways and motor roads, with their earthworks, culverts and tunnels.
subject: {en: Roads and tunnels, ru: Дороги и тоннели, uk: Дороги й тунелі}
kinds:
  road: {in: site, list: roads, en: road or railway, ru: дорога, uk: дорога}
  earthwork: {in: road, list: earthworks, en: embankment or cutting, ru: насыпь или выемка, uk: насип або виїмка}
  culvert: {in: site, list: culverts, en: culvert, ru: труба под насыпью, uk: труба під насипом}
  tunnel: {in: site, list: tunnels, en: road or railway tunnel, ru: дорожный тоннель, uk: дорожній тунель}
attributes:
  road:
    traffic:
      type: choice
      en: kind of road
      ru: вид дороги
      uk: вид дороги
      choices: &traffic
        railway: {en: railway, ru: железная дорога, uk: залізниця}
        motor_road: {en: motor road, ru: автомобильная дорога, uk: автомобільна дорога}
    category:
      type: choice
      en: category
      ru: категория
      uk: категорія
      help: {en: As assigned in the design brief under the codes for roads or railways., ru: Назначенная в задании на проектирование по нормам для автомобильных или железных дорог., uk: Призначена в завданні на проєктування за нормами для автомобільних доріг або залізниць.}
      choices:
        I: {en: I (highest), ru: I (высшая), uk: I (найвища), also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
        IV: {en: IV, ru: IV, uk: IV, also: ["4"]}
        V: {en: V (lowest), ru: V (низшая), uk: V (найнижча), also: ["5"]}
    industrial: {type: boolean, default: false, en: an industrial road or siding, ru: промышленная дорога или подъездной путь, uk: промислова дорога або під'їзна колія,
      help: {en: No for a road or railway of the public network., ru: Нет для автомобильной или железной дороги общей сети., uk: Ні для автомобільної дороги або залізниці загальної мережі.}}
    narrow_gauge: {type: boolean, default: false, en: narrow gauge, ru: узкоколейная, uk: вузькоколійна}
    crosses_adverse_ground: {type: boolean, en: "crosses cliffs, slides, screes or other adverse ground", ru: "проходит по обрывам, обвалам, осыпям или иным неблагоприятным участкам", uk: "проходить урвищами, обвалами, осипами або іншими несприятливими ділянками"}
    special_survey: {type: boolean, en: routed on a special geological survey, ru: трасса обоснована специальными изысканиями, uk: трасу обґрунтовано спеціальними вишукуваннями}
    ballast:
      type: choice
      en: ballast
      ru: балласт
      uk: баласт
      choices:
        crushed_stone: {en: crushed stone, ru: щебёночный, uk: щебеневий}
        gravel: {en: gravel, ru: гравийный, uk: гравійний}
        sand: {en: sand or other fine material, ru: песчаный или иной мелкий, uk: піщаний або інший дрібний}
  earthwork:
    form:
      type: choice
      en: form
      ru: тип
      uk: тип
      choices:
        embankment: {en: embankment, ru: насыпь, uk: насип}
        cutting: {en: cutting, ru: выемка, uk: виїмка}
        cut_and_fill: {en: "part cut, part fill across the section", ru: полунасыпь-полувыемка, uk: напівнасип-напіввиїмка}
    height: {unit: m, en: height or depth, ru: высота или глубина, uk: висота або глибина}
    side_slope: {type: slope, en: side slope, ru: крутизна откоса, uk: крутість укосу}
    ordinary_side_slope: {type: slope, en: side slope allowed outside seismic regions, ru: крутизна откоса для несейсмических районов, uk: крутість укосу для несейсмічних районів}
    hillside_slope: {type: slope, sign: non_negative, en: cross slope of the ground (0 if level), ru: крутизна косогора (0 на ровном месте), uk: крутість косогору (0 на рівному місці)}
    on_rock: {type: boolean, default: false, en: on rock, ru: на скальном грунте, uk: на скельному ґрунті}
    loose_soil: {type: boolean, en: on loose soil, ru: на рыхлых грунтах, uk: на пухких ґрунтах}
    wet_soil: {type: boolean, en: on wet soil, ru: на мокрых грунтах, uk: на мокрих ґрунтах}
    base_drained: {type: boolean, en: its base is drained, ru: основание осушено, uk: основу осушено}
    debris_protection: {type: boolean, en: falling soil is kept off the track, ru: путь защищён от осыпающегося грунта, uk: "колію захищено від ґрунту, що осипається"}
    mixed_fill: {type: boolean, default: false, en: built of different soils, ru: отсыпана из разных грунтов, uk: відсипано з різних ґрунтів,
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    heavy_fill_below: {type: boolean, en: the fill grades from heavy below to light above, ru: грунты уложены от тяжёлых внизу к лёгким вверху, uk: ґрунти укладено від важких унизу до легких угорі,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    slopes_planted: {type: boolean, en: slopes are seeded or planted, ru: откосы укреплены обсевом или посадками, uk: укоси укріплено засівом або насадженнями}
    bench_width: {unit: m, sign: non_negative, en: width of the benches under it (0 if none), ru: "ширина ступеней в основании (0, если их нет)", uk: "ширина уступів в основі (0, якщо їх немає)"}
    retained: {type: boolean, en: held by a retaining wall, ru: укреплена подпорной стеной, uk: укріплено підпірною стіною}
    meets_cutting: {type: boolean, en: runs into a cutting, ru: переходит в выемку, uk: переходить у виїмку}
    transition_masonry: {type: boolean, en: masonry sunk into the ground replaces side fill at the transition, ru: на переходе присыпка заменена заглублённой кладкой, uk: на переході присипку замінено заглибленою кладкою}
  culvert:
    structure_class:
      type: choice
      en: class
      ru: класс сооружения
      uk: клас споруди
      choices:
        extra: {en: above class, ru: внеклассное, uk: позакласна}
        I: {en: I, ru: I, uk: I, also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
    traffic: {type: choice, en: kind of road, ru: вид дороги, uk: вид дороги, choices: *traffic}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices: &culvert_materials
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: бетон, uk: бетон}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        steel: {en: steel, ru: сталь, uk: сталь}
        timber: {en: timber, ru: дерево, uk: дерево}
    section:
      type: choice
      en: cross-section
      ru: поперечное сечение
      uk: поперечний переріз
      choices:
        closed: {en: closed ring or box, ru: замкнутый контур, uk: замкнений контур}
        slab_topped: {en: "rectangular, under a reinforced concrete slab", ru: прямоугольное с железобетонной плитой, uk: прямокутний із залізобетонною плитою}
        other: {en: vaulted or other, ru: сводчатое или иное, uk: склепінчастий або інший}
    skew: {type: boolean, en: skewed, ru: косая, uk: коса}
    headwall_material: {type: choice, en: material of the headwalls, ru: материал оголовков, uk: матеріал оголовків, choices: *culvert_materials}
    continuous_headwall_footing: {type: boolean, en: headwalls stand on a continuous footing, ru: оголовки на сплошном фундаменте, uk: оголовки на суцільному фундаменті}
    hillside: {type: boolean, default: false, en: "on a hillside, with drops, chutes or wells", ru: "косогорная, с перепадами, быстротоками или колодцами", uk: "косогірна, з перепадами, швидкотоками або колодязями"}
    sections_on_uniform_soil: {type: boolean, en: each segment rests on uniform soil, ru: каждое звено стоит на однородном грунте, uk: кожна ланка стоїть на однорідному ґрунті}
    seismic_analysis: {type: boolean, en: analysed for seismic forces, ru: рассчитана на сейсмические силы, uk: розрахована на сейсмічні сили,
      help: {en: Yes if the submitted calculations include a seismic combination., ru: "Да, если в представленных расчётах есть сочетание с сейсмической нагрузкой.", uk: "Так, якщо в поданих розрахунках є сполучення із сейсмічним навантаженням."}}
    analysed_loaded: {type: boolean, en: analysed with live load, ru: рассчитана с временной нагрузкой, uk: розрахована з тимчасовим навантаженням,
      help: {en: The seismic calculation has a case with traffic or other live load present., ru: В сейсмическом расчёте есть случай с подвижной или иной временной нагрузкой., uk: У сейсмічному розрахунку є випадок із рухомим чи іншим тимчасовим навантаженням.}}
    analysed_unloaded: {type: boolean, en: analysed without live load, ru: рассчитана без временной нагрузки, uk: розрахована без тимчасового навантаження,
      help: {en: The seismic calculation has a case with permanent loads alone., ru: В сейсмическом расчёте есть случай только с постоянными нагрузками., uk: У сейсмічному розрахунку є випадок лише з постійними навантаженнями.}}
    minor_industrial_road: {type: boolean, default: false, en: on an industrial road or railway of category II, ru: на промышленной дороге II категории, uk: на промисловій дорозі II категорії,
      help: {en: Take the category of the works road from the design brief., ru: Категорию дороги предприятия возьмите из задания на проектирование., uk: Категорію дороги підприємства візьміть із завдання на проєктування.}}
    weight: {unit: tf, en: weight with the soil and traffic that it carries, ru: вес с грунтом и временной нагрузкой, uk: вага з ґрунтом і тимчасовим навантаженням}
    design_inertia_force: {unit: tf, sign: non_negative, en: seismic inertia force taken in the design, ru: "сейсмическая сила инерции, принятая в проекте", uk: "сейсмічна сила інерції, прийнята в проєкті"}
  tunnel:
    traffic: {type: choice, en: kind of road, ru: вид дороги, uk: вид дороги, choices: *traffic}
    depth: {unit: m, en: depth below ground, ru: глубина заложения, uk: глибина закладання}
    in_rock: {type: boolean, default: false, en: driven wholly in rock, ru: целиком в скальных породах, uk: цілком у скельних породах}
    friction_angle: {unit: deg, en: friction angle of the ground, ru: угол внутреннего трения грунта, uk: кут внутрішнього тертя ґрунту}
    design_friction_angle: {unit: deg, sign: non_negative, en: friction angle used for the ground pressure, ru: "угол трения, принятый при расчёте горного давления", uk: "кут тертя, прийнятий у розрахунку гірського тиску"}
    unstable_ground: {type: boolean, en: the ground may shift or collapse, ru: возможны смещения и обвалы грунта, uk: можливі зміщення та обвали ґрунту}
    lining:
      type: choice
      en: lining
      ru: обделка
      uk: оправа
      choices: &tunnel_linings
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        monolithised_blocks: {en: "large blocks, made monolithic", ru: замоноличенные крупные блоки, uk: замонолічені великі блоки}
        blocks: {en: "large blocks, not made monolithic", ru: незамоноличенные крупные блоки, uk: незамонолічені великі блоки}
        concrete: {en: plain concrete, ru: бетон, uk: бетон}
        masonry: {en: masonry, ru: каменная кладка, uk: кам'яна кладка}
        other: {en: other or none, ru: иная или отсутствует, uk: інша або відсутня}
    portal_lining: {type: choice, en: lining next to the portals, ru: припортальная обделка, uk: припортальна оправа, choices: *tunnel_linings}
    cover_at_portal_lining_end: {unit: m, en: overburden where the portal lining ends, ru: толща над концом припортальной обделки, uk: товща над кінцем припортальної оправи}
    portal_material: {type: choice, en: material of the portals, ru: материал порталов, uk: матеріал порталів, choices: *culvert_materials}
    portal_slopes_drained: {type: boolean, en: slopes at the portals are kept from saturation, ru: склоны у порталов защищены от насыщения водой, uk: схили біля порталів захищено від насичення водою}
    portal_slopes_stabilised: {type: boolean, en: slopes at the portals are stabilised, ru: склоны у порталов укреплены, uk: схили біля порталів укріплено}
    seismic_analysis: {type: boolean, en: analysed for seismic forces, ru: рассчитан на сейсмические силы, uk: розрахований на сейсмічні сили}
