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
    seismicity_source:
      type: choice
      en: how the site's seismicity was found
      ru: способ определения сейсмичности площадки
      uk: спосіб визначення сейсмічності майданчика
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
    zoning_map:
      type: choice
      en: zoning map used
      ru: принятая карта районирования
      uk: прийнята карта районування
      choices:
        A: {en: A, ru: А, uk: А}
        B: {en: B, ru: В, uk: В}
        C: {en: C, ru: С, uk: С}
    detailed_zoning_done: {type: boolean, en: detailed seismic zoning was carried out, ru: выполнено детальное сейсмическое районирование, uk: виконано детальне сейсмічне районування}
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
    on_zone_boundary: {type: boolean, default: false, en: on the boundary of two seismic zones, ru: на границе двух сейсмических зон, uk: на межі двох сейсмічних зон}
    soil_shear_wave_speed: {unit: m/s, en: mean shear wave speed in the top 30 m, ru: средняя скорость поперечных волн в верхних 30 м, uk: середня швидкість поперечних хвиль у верхніх 30 м}
    soil_density: {unit: kg/m3, en: mean soil density in the top 30 m, ru: средняя плотность грунта в верхних 30 м, uk: середня густина ґрунту у верхніх 30 м}
    soil_layered: {type: boolean, default: false, en: the soil has layers of a worse category, ru: в толще есть слои худшей категории, uk: у товщі є шари гіршої категорії}
    worse_soil_thickness: {unit: m, sign: non_negative, en: total thickness of worse layers in the top 30 m, ru: суммарная мощность худших слоёв в верхних 30 м, uk: сумарна потужність гірших шарів у верхніх 30 м}
    untested_sand_or_clay: {type: boolean, default: false, en: sand or clay with no test data, ru: песчаный или глинистый грунт без данных испытаний, uk: піщаний або глинистий ґрунт без даних випробувань}
    water_table_depth: {unit: m, sign: non_negative, en: depth of the water table, ru: глубина грунтовых вод, uk: глибина ґрунтових вод}
    ground_slope: {unit: deg, sign: non_negative, max: 90 deg, en: steepest slope of the site, ru: наибольшая крутизна склона, uk: найбільша крутість схилу}
    saturated_or_plastic_soil: {type: boolean, default: false, en: saturated or plastic soil, ru: водонасыщенные или пластичные грунты, uk: водонасичені або пластичні ґрунти}
    liquefiable_soil: {type: boolean, default: false, en: soil that can liquefy, ru: разжижаемые грунты, uk: розріджувані ґрунти}
    subsiding_soil: {type: boolean, default: false, en: soil that collapses when wet, ru: просадочные грунты, uk: просідні ґрунти}
    quicksand: {type: boolean, default: false, en: quicksand, ru: плывуны, uk: пливуни}
    made_ground: {type: boolean, default: false, en: made ground, ru: насыпные грунты, uk: насипні ґрунти}
    waterlogged: {type: boolean, default: false, en: "flooding, marsh or high groundwater", ru: "затопление, болото или высокие грунтовые воды", uk: "затоплення, болото або високі ґрунтові води"}
    landslides: {type: boolean, default: false, en: "landslides, screes or rockfalls", ru: "оползни, осыпи или обвалы", uk: "зсуви, осипи або обвали"}
    mine_workings: {type: boolean, default: false, en: mine workings, ru: горные выработки, uk: гірничі виробки}
    karst: {type: boolean, default: false, en: karst or sinkholes, ru: карст или провалы, uk: карст або провали}
    mudflows: {type: boolean, default: false, en: mudflows, ru: сели, uk: селі}
    avalanches: {type: boolean, default: false, en: avalanches, ru: снежные лавины, uk: снігові лавини}
    tsunami: {type: boolean, default: false, en: tsunami hazard, ru: опасность цунами, uk: небезпека цунамі}
    rugged_relief: {type: boolean, default: false, en: "cliffs, ravines or gorges", ru: "обрывы, овраги или ущелья", uk: "урвища, яри або ущелини"}
    shattered_rock: {type: boolean, default: false, en: badly shattered rock, ru: сильно нарушенные породы, uk: сильно порушені породи}
    tectonic_fault: {type: boolean, default: false, en: a tectonic fault, ru: тектоническое нарушение, uk: тектонічне порушення}
    fault_cover: {unit: m, sign: non_negative, en: loose cover over the fault, ru: мощность рыхлого чехла над нарушением, uk: потужність пухкого чохла над порушенням}
    soil_improved: {type: boolean, en: the soil is improved or replaced, ru: грунты улучшены или заменены, uk: ґрунти поліпшено або замінено}
    hazard_protection: {type: boolean, en: engineering works guard against the ground hazards, ru: предусмотрена инженерная защита территории, uk: передбачено інженерний захист території}
    covers_town_planning:
      type: boolean
      default: false
      en: the audit covers the plan of a town or works
      ru: проверка охватывает планировку города или предприятия
      uk: перевірка охоплює планування міста або підприємства
