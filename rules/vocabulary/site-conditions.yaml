# Where the site's seismicity comes from, and what makes its ground unfavourable.
subject: {en: Ground conditions, ru: Условия площадки, uk: Умови майданчика}
attributes:
  site:
    district_seismicity:
      type: integer
      min: 1
      max: 12
      en: district seismicity on the zoning map
      ru: сейсмичность района по карте районирования
      uk: сейсмічність району за картою районування
      help: {en: "For average soil, on the map that the design uses, before adjusting for the site.", ru: "Для средних грунтов, по принятой в проекте карте, без поправки на условия площадки.", uk: "Для середніх ґрунтів, за прийнятою в проєкті картою, без поправки на умови майданчика."}
    seismicity_source:
      type: choice
      en: how the site's seismicity was found
      ru: способ определения сейсмичности площадки
      uk: спосіб визначення сейсмічності майданчика
      help: {en: How the survey report arrived at the intensity of the site., ru: Как в отчёте об изысканиях получен балл площадки., uk: Як у звіті про вишукування отримано бал майданчика.}
      choices:
        microzoning: {en: seismic microzoning, ru: сейсмическое микрорайонирование, uk: сейсмічне мікрорайонування}
        soil_survey: {en: the district's figure adjusted for the soil, ru: балл района с поправкой на грунты, uk: бал району з поправкою на ґрунти}
        zoning_map: {en: the district's figure as it stands, ru: балл района без уточнения, uk: бал району без уточнення}
    microzoning_intensity:
      type: number
      min: 1
      max: 12
      en: intensity found by microzoning
      ru: интенсивность по микрорайонированию
      uk: інтенсивність за мікрорайонуванням
      help: {en: "The figure from the report, with its decimals, before rounding.", ru: "Значение из отчёта, с десятыми долями, до округления.", uk: "Значення зі звіту, з десятими частками, до округлення."}
    zoning_map:
      type: choice
      en: zoning map used
      ru: принятая карта районирования
      uk: прийнята карта районування
      help: {en: "Named in the design brief or survey report. The more important the building, the rarer the earthquake.", ru: "Названа в задании или отчёте об изысканиях. Чем ответственнее здание, тем более редкое землетрясение учитывают.", uk: "Названа в завданні або звіті про вишукування. Що відповідальніша будівля, то рідший землетрус ураховують."}
      choices:
        A: {en: A (once in 500 years), ru: А (раз в 500 лет), uk: А (раз на 500 років), also: [А]}
        B: {en: B (once in 1000 years), ru: В (раз в 1000 лет), uk: В (раз на 1000 років), also: [В]}
        C: {en: C (once in 5000 years), ru: С (раз в 5000 лет), uk: С (раз на 5000 років), also: [С]}
    detailed_zoning_done: {type: boolean, en: detailed seismic zoning was carried out, ru: выполнено детальное сейсмическое районирование, uk: виконано детальне сейсмічне районування,
      help: {en: A seismological study refined the hazard of the district; microzoning is a different study., ru: Сейсмологические исследования уточнили опасность района; микрорайонирование — другая работа., uk: Сейсмологічні дослідження уточнили небезпеку району; мікрорайонування — інша робота.}}
    seismicity_change_approved: {type: boolean, en: the change from the district's figure is approved, ru: изменение балла района согласовано, uk: зміну бала району погоджено}
    seismicity_raised_for_hazards: {type: boolean, en: seismicity was raised to allow for ground hazards, ru: балл повышен взамен учёта опасных процессов, uk: бал підвищено замість урахування небезпечних процесів}
    on_tuapse_gagra_coast: {type: boolean, default: false, en: on the coast between Tuapse and Gagra, ru: на побережье между Туапсе и Гагрой, uk: на узбережжі між Туапсе і Гагрою}
    zone_boundary_seismicity:
      type: integer
      min: 1
      max: 12
      en: seismicity of the zone across the boundary
      ru: сейсмичность соседней зоны
      uk: сейсмічність сусідньої зони
      help: {en: "The intensity on the other side of that line, on the same map.", ru: "Балл по другую сторону границы, по той же карте.", uk: "Бал з іншого боку межі, за тією самою картою."}
    on_zone_boundary: {type: boolean, default: false, en: on the boundary of two seismic zones, ru: на границе двух сейсмических зон, uk: на межі двох сейсмічних зон,
      help: {en: The site lies on a line between two intensities on the zoning map., ru: На карте районирования площадка лежит на линии между зонами разной балльности., uk: На карті районування майданчик лежить на лінії між зонами різної бальності.}}
    soil_shear_wave_speed: {unit: m/s, en: mean shear wave speed in the top 30 m, ru: средняя скорость поперечных волн в верхних 30 м, uk: середня швидкість поперечних хвиль у верхніх 30 м,
      help: {en: The value Vs from the geophysical survey., ru: Значение Vs по геофизическим изысканиям., uk: Значення Vs за геофізичними вишукуваннями.}}
    soil_density: {unit: kg/m3, en: mean soil density in the top 30 m, ru: средняя плотность грунта в верхних 30 м, uk: середня густина ґрунту у верхніх 30 м,
      help: {en: "At natural moisture, weighted by the thickness of the layers.", ru: "При природной влажности, средневзвешенная по мощности слоёв.", uk: "За природної вологості, середньозважена за потужністю шарів."}}
    soil_layered: {type: boolean, default: false, en: the soil has layers of a worse category, ru: в толще есть слои худшей категории, uk: у товщі є шари гіршої категорії,
      help: {en: "By the borehole logs, against the soil category that you stated.", ru: "По колонкам скважин, в сравнении с указанной категорией грунта.", uk: "За колонками свердловин, порівняно з указаною категорією ґрунту."}}
    worse_soil_thickness: {unit: m, sign: non_negative, en: total thickness of worse layers in the top 30 m, ru: суммарная мощность худших слоёв в верхних 30 м, uk: сумарна потужність гірших шарів у верхніх 30 м,
      help: {en: "Add up the layers worse than the stated category, measured from the finished ground level.", ru: "Сложите слои хуже указанной категории, считая глубину от планировочной отметки.", uk: "Додайте шари, гірші за вказану категорію, рахуючи глибину від планувальної позначки."}}
    untested_sand_or_clay: {type: boolean, default: false, en: sand or clay with no test data, ru: песчаный или глинистый грунт без данных испытаний, uk: піщаний або глинистий ґрунт без даних випробувань,
      help: {en: "Yes if the survey gives no consistency, moisture or wave speeds for it.", ru: "Да, если в изысканиях для него нет консистенции, влажности и скоростей волн.", uk: "Так, якщо у вишукуваннях для нього немає консистенції, вологості та швидкостей хвиль."}}
    water_table_depth: {unit: m, sign: non_negative, en: depth of the water table, ru: глубина грунтовых вод, uk: глибина ґрунтових вод,
      help: {en: From the ground surface to the highest forecast level., ru: От поверхности земли до наивысшего прогнозного уровня., uk: Від поверхні землі до найвищого прогнозного рівня.}}
    ground_slope: {unit: deg, sign: non_negative, max: 90 deg, en: steepest slope of the site, ru: наибольшая крутизна склона, uk: найбільша крутість схилу,
      help: {en: "The angle of the natural ground to the horizontal, on or beside the site.", ru: Угол естественного рельефа к горизонту на площадке или рядом с ней., uk: Кут природного рельєфу до горизонту на майданчику або поруч із ним.}}
    saturated_or_plastic_soil: {type: boolean, default: false, en: saturated or plastic soil, ru: водонасыщенные или пластичные грунты, uk: водонасичені або пластичні ґрунти}
    liquefiable_soil: {type: boolean, default: false, en: soil that can liquefy, ru: разжижаемые грунты, uk: розріджувані ґрунти,
      help: {en: "By the survey: saturated loose sand or other soil that loses strength when shaken.", ru: "По изысканиям: водонасыщенные рыхлые пески или иные грунты, теряющие прочность при колебаниях.", uk: "За вишукуваннями: водонасичені пухкі піски чи інші ґрунти, що втрачають міцність під час коливань."}}
    subsiding_soil: {type: boolean, default: false, en: soil that collapses when wet, ru: просадочные грунты, uk: просідні ґрунти,
      help: {en: "By the survey: loess or other soil that collapses when wetted.", ru: "По изысканиям: лёссы или иные грунты, проседающие при замачивании.", uk: "За вишукуваннями: леси чи інші ґрунти, що просідають після замочування."}}
    quicksand: {type: boolean, default: false, en: quicksand, ru: плывуны, uk: пливуни}
    made_ground: {type: boolean, default: false, en: made ground, ru: насыпные грунты, uk: насипні ґрунти,
      help: {en: "By the survey: fill or dumped soil lies under the foundations.", ru: "По изысканиям: под фундаментами залегают насыпи или отвалы.", uk: "За вишукуваннями: під фундаментами залягають насипи або відвали."}}
    waterlogged: {type: boolean, default: false, en: "flooding, marsh or high groundwater", ru: "затопление, болото или высокие грунтовые воды", uk: "затоплення, болото або високі ґрунтові води"}
    landslides: {type: boolean, default: false, en: "landslides, screes or rockfalls", ru: "оползни, осыпи или обвалы", uk: "зсуви, осипи або обвали",
      help: {en: Yes if the survey report finds this hazard present or possible on the site., ru: "Да, если отчёт об изысканиях отмечает этот процесс или его возможность на площадке.", uk: "Так, якщо звіт про вишукування відзначає цей процес або його можливість на майданчику."}}
    mine_workings: {type: boolean, default: false, en: mine workings, ru: горные выработки, uk: гірничі виробки}
    karst: {type: boolean, default: false, en: karst or sinkholes, ru: карст или провалы, uk: карст або провали,
      help: {en: Yes if the survey report finds this hazard present or possible on the site., ru: "Да, если отчёт об изысканиях отмечает этот процесс или его возможность на площадке.", uk: "Так, якщо звіт про вишукування відзначає цей процес або його можливість на майданчику."}}
    mudflows: {type: boolean, default: false, en: mudflows, ru: сели, uk: селі,
      help: {en: Yes if the survey report finds this hazard present or possible on the site., ru: "Да, если отчёт об изысканиях отмечает этот процесс или его возможность на площадке.", uk: "Так, якщо звіт про вишукування відзначає цей процес або його можливість на майданчику."}}
    avalanches: {type: boolean, default: false, en: avalanches, ru: снежные лавины, uk: снігові лавини}
    tsunami: {type: boolean, default: false, en: tsunami hazard, ru: опасность цунами, uk: небезпека цунамі}
    rugged_relief: {type: boolean, default: false, en: "cliffs, ravines or gorges", ru: "обрывы, овраги или ущелья", uk: "урвища, яри або ущелини"}
    shattered_rock: {type: boolean, default: false, en: badly shattered rock, ru: сильно нарушенные породы, uk: сильно порушені породи}
    tectonic_fault: {type: boolean, default: false, en: a tectonic fault, ru: тектоническое нарушение, uk: тектонічне порушення,
      help: {en: Yes if the survey shows a fault on or beside the site., ru: "Да, если изыскания выявили разлом на площадке или рядом с ней.", uk: "Так, якщо вишукування виявили розлом на майданчику або поруч із ним."}}
    fault_cover: {unit: m, sign: non_negative, en: loose cover over the fault, ru: мощность рыхлого чехла над нарушением, uk: потужність пухкого чохла над порушенням,
      help: {en: From the ground surface down to the faulted bedrock; the least., ru: От поверхности земли до нарушенных коренных пород; наименьшая., uk: Від поверхні землі до порушених корінних порід; найменша.}}
    soil_improved: {type: boolean, en: the soil is improved or replaced, ru: грунты улучшены или заменены, uk: ґрунти поліпшено або замінено,
      help: {en: "Yes if the design compacts, grouts or replaces the natural soil.", ru: "Да, если проект предусматривает уплотнение, закрепление или замену природного грунта.", uk: "Так, якщо проєкт передбачає ущільнення, закріплення або заміну природного ґрунту."}}
    hazard_protection: {type: boolean, en: engineering works guard against the ground hazards, ru: предусмотрена инженерная защита территории, uk: передбачено інженерний захист території,
      help: {en: "The design has works against the slides, karst or mudflows found there.", ru: "В проекте есть сооружения или меры против выявленных оползней, карста или селей.", uk: "У проєкті є споруди або заходи проти виявлених зсувів, карсту чи селів."}}
    covers_town_planning:
      type: boolean
      default: false
      en: the audit covers the plan of a town or works
      ru: проверка охватывает планировку города или предприятия
      uk: перевірка охоплює планування міста або підприємства
      help: {en: "Yes to check the layout of streets, blocks and open spaces.", ru: "Да, чтобы проверить планировку улиц, кварталов и свободных пространств.", uk: "Так, щоб перевірити планування вулиць, кварталів і вільних просторів."}
