# A water supply system and its works. Pipelines are in pipelines.yaml.
subject: {en: Water supply, ru: Водоснабжение, uk: Водопостачання}
kinds:
  water_supply: {in: site, list: water_supplies, en: water supply system, ru: система водоснабжения, uk: система водопостачання}
  water_intake: {in: water_supply, list: intakes, en: water intake, ru: водоприёмное сооружение, uk: водоприймальна споруда}
  pumping_station: {in: water_supply, list: pumping_stations, en: pumping station, ru: насосная станция, uk: насосна станція}
  water_treatment_plant: {in: water_supply, list: treatment_plants, en: water treatment plant, ru: водоочистная станция, uk: водоочисна станція}
  reservoir: {in: water_supply, list: reservoirs, en: water reservoir, ru: резервуар для воды, uk: резервуар для води}
  water_tower: {in: water_supply, list: water_towers, en: water tower, ru: водонапорная башня, uk: водонапірна вежа}
attributes:
  water_supply:
    population: {type: integer, en: people served (0 for a plant alone), ru: число жителей (0 для отдельного предприятия), uk: кількість жителів (0 для окремого підприємства)}
    serves_industry: {type: boolean, default: false, en: supplies an industrial plant, ru: снабжает промышленное предприятие, uk: постачає промислове підприємство,
      help: {en: Yes if a works takes process water from this system., ru: "Да, если предприятие получает из этой системы воду для производства.", uk: "Так, якщо підприємство отримує з цієї системи воду для виробництва."}}
    critical_industry: {type: boolean, default: false, en: a cut in supply would cause an industrial accident or heavy loss, ru: перерыв подачи вызовет аварию или большие убытки на производстве, uk: перерва подачі спричинить аварію або великі збитки на виробництві,
      help: {en: By the process requirements of the works that it serves., ru: По технологическим требованиям снабжаемого предприятия., uk: "За технологічними вимогами підприємства, яке вона забезпечує."}}
    source_count: {type: integer, min: 1, en: independent sources, ru: число независимых источников, uk: кількість незалежних джерел,
      help: {en: "Sources that would not fail together, such as a river and an aquifer.", ru: "Источники, которые не откажут одновременно, например река и водоносный горизонт.", uk: "Джерела, що не відмовлять одночасно, наприклад річка та водоносний горизонт."}}
    intake_point_count: {type: integer, min: 1, en: points at which water is drawn, ru: число точек водозабора, uk: кількість точок водозабору,
      help: {en: Count the separate places where water is drawn., ru: "Считайте отдельные места, где забирается вода.", uk: "Рахуйте окремі місця, де забирають воду."}}
    sources_on_opposite_sides: {type: boolean, en: sources feed from opposite sides, ru: источники питают объект с противоположных сторон, uk: джерела живлять об'єкт із протилежних боків}
    main_source:
      type: choice
      en: main source
      ru: основной источник
      uk: основне джерело
      choices: &water_sources
        open_water: {en: "river, lake or impoundment", ru: открытый водоём, uk: відкрита водойма}
        groundwater: {en: groundwater in porous strata, ru: подземные воды пористых пород, uk: підземні води пористих порід}
        fissured_rock: {en: groundwater in fissured or karst rock, ru: подземные воды трещиноватых или карстовых пород, uk: підземні води тріщинуватих або карстових порід}
    second_source: {type: choice, en: second source, ru: второй источник, uk: друге джерело, choices: *water_sources,
      help: {en: The kind of the source that backs up the main one., ru: "Вид источника, резервирующего основной.", uk: "Вид джерела, що резервує основне."}}
    fire_reserve: {unit: m3, sign: non_negative, en: fire reserve, ru: противопожарный запас, uk: протипожежний запас}
    ordinary_fire_reserve: {unit: m3, en: fire reserve needed outside seismic regions, ru: противопожарный запас по нормам для несейсмических районов, uk: протипожежний запас за нормами для несейсмічних районів}
    drinking_reserve_duration: {unit: h, sign: non_negative, en: time that the extra drinking reserve lasts, ru: "срок, на который хватает дополнительного запаса питьевой воды", uk: "час, на який вистачає додаткового запасу питної води"}
    industrial_reserve_duration: {unit: h, sign: non_negative, en: time that the industrial reserve lasts on the emergency schedule, ru: "срок, на который хватает производственного запаса по аварийному графику", uk: "час, на який вистачає виробничого запасу за аварійним графіком",
      help: {en: The stored volume divided by the emergency rate of use., ru: "Объём запаса, делённый на расход в аварийном режиме.", uk: "Об'єм запасу, поділений на витрату в аварійному режимі."}}
    safe_shutdown_time: {unit: h, en: time needed to avert an industrial accident, ru: "срок, нужный для предупреждения аварии на производстве", uk: "час, потрібний для запобігання аварії на виробництві",
      help: {en: "From the process design: how long water is needed to stop the plant safely.", ru: "По технологической части: сколько времени нужна вода для безопасной остановки.", uk: "За технологічною частиною: скільки часу потрібна вода для безпечної зупинки."}}
    required_storage: {unit: m3, sign: non_negative, en: storage needed, ru: потребный запас воды, uk: потрібний запас води}
    storage_dispersed: {type: boolean, en: like works stand at opposite ends of the area, ru: однотипные сооружения разнесены по территории, uk: однотипні споруди рознесено територією}
    low_pressure: {type: boolean, en: zoned or low-pressure system, ru: зонная система или система низкого давления, uk: зонна система або система низького тиску}
    separate_networks: {type: boolean, default: false, en: "separate drinking, industrial or fire networks", ru: "раздельные питьевая, производственная или пожарная сети", uk: "окремі питна, виробнича або пожежна мережі",
      help: {en: "Yes if this is so anywhere in it. If left out, it follows from any detail stated of it.", ru: "Да, если это так хотя бы в одном месте. Если не указано, следует из заданных подробностей.", uk: "Так, якщо це так хоча б в одному місці. Якщо не вказано, випливає із заданих подробиць."}}
    networks_connectable: {type: boolean, en: the separate networks can be joined, ru: раздельные сети можно соединить, uk: окремі мережі можна з'єднати,
      help: {en: "Leave it out if there is no such part or material: either answer says that there is.", ru: "Не указывайте, если такой части или материала нет: любой ответ означает, что они есть.", uk: "Не вказуйте, якщо такої частини або матеріалу немає: будь-яка відповідь означає, що вони є."}}
    emergency_raw_water: {type: boolean, default: false, en: untreated chlorinated water may be fed to the drinking network, ru: предусмотрена подача неочищенной хлорированной воды в питьевую сеть, uk: передбачено подачу неочищеної хлорованої води в питну мережу}
    sanitary_approval: {type: boolean, en: the sanitary inspectorate has agreed the emergency connections, ru: аварийные переключения согласованы с санитарной инспекцией, uk: аварійні перемикання погоджено із санітарною інспекцією}
    fire_flow: {unit: l/s, en: fire flow, ru: пожарный расход, uk: пожежна витрата}
    single_facility: {type: boolean, default: false, en: serves one separate facility, ru: обслуживает отдельный объект, uk: обслуговує окремий об'єкт}
    design_fire_count: {type: integer, en: simultaneous fires designed for, ru: расчётное число одновременных пожаров, uk: розрахункова кількість одночасних пожеж}
    ordinary_fire_count: {type: integer, en: simultaneous fires outside seismic regions, ru: число одновременных пожаров для несейсмических районов, uk: кількість одночасних пожеж для несейсмічних районів}
    network_looped: {type: boolean, en: the distribution network is looped, ru: разводящая сеть кольцевая, uk: розподільна мережа кільцева}
  water_intake:
    source: {type: choice, en: source, ru: источник, uk: джерело, choices: *water_sources}
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices: &works_materials
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        concrete: {en: plain concrete, ru: бетон, uk: бетон}
        brick: {en: brick, ru: кирпич, uk: цегла}
        dressed_stone: {en: dressed stone, ru: камень правильной формы, uk: камінь правильної форми}
        rubble: {en: rubble masonry, ru: бутовая кладка, uk: бутова кладка}
        steel: {en: steel, ru: сталь, uk: сталь}
        timber: {en: timber, ru: дерево, uk: дерево}
    head_material: {type: choice, en: material of the intake head, ru: материал оголовка, uk: матеріал оголовка, choices: *works_materials}
    steel_pipework: {type: boolean, en: the pipes inside are steel, ru: внутренние трубопроводы стальные, uk: внутрішні трубопроводи сталеві}
  pumping_station:
    floor_depth: {unit: m, sign: any, en: depth of the floor below ground, ru: заглубление пола от поверхности земли, uk: заглиблення підлоги від поверхні землі}
    high_groundwater: {type: boolean, default: false, en: high groundwater makes sinking it costly, ru: высокие грунтовые воды сильно удорожают заглубление, uk: високі ґрунтові води значно здорожчують заглиблення}
    seismicity_increase: {type: integer, en: points added to the design seismicity of its building, ru: "повышение расчётной сейсмичности здания, баллов", uk: "підвищення розрахункової сейсмічності будівлі, балів"}
    combined_with:
      type: choice
      en: structure that it is combined with
      ru: с чем совмещена
      uk: з чим суміщена
      choices:
        nothing: {en: stands alone, ru: стоит отдельно, uk: стоїть окремо}
        intake: {en: water intake, ru: водоприёмник, uk: водоприймач}
        chlorination: {en: chlorination room, ru: хлораторная, uk: хлораторна}
        other: {en: another structure, ru: иное сооружение, uk: інша споруда}
    on_stable_ground: {type: boolean, en: on seismically stable ground, ru: на сейсмически устойчивых грунтах, uk: на сейсмічно стійких ґрунтах}
    pipe_recesses_watertight: {type: boolean, en: pipe recesses are sealed watertight, ru: ниши для труб заделаны водонепроницаемо, uk: ніші для труб закладено водонепроникно}
    reservoir_distance: {unit: m, sign: non_negative, en: distance to the nearest reservoir, ru: расстояние до ближайшего резервуара, uk: відстань до найближчого резервуара}
    steel_pipework: {type: boolean, en: the pipes inside are steel, ru: внутренние трубопроводы стальные, uk: внутрішні трубопроводи сталеві}
  water_treatment_plant:
    storey_count: {type: integer, min: 1, en: number of storeys, ru: число этажей, uk: кількість поверхів}
    sectioned: {type: boolean, en: process units are divided into sections, ru: технологические элементы разделены на секции, uk: технологічні елементи поділено на секції}
    settling_tank_material: {type: choice, en: material of the settling tanks, ru: материал отстойников, uk: матеріал відстійників, choices: *works_materials}
    filter_material: {type: choice, en: material of the filters, ru: материал фильтров, uk: матеріал фільтрів, choices: *works_materials}
    bypass: {type: boolean, en: has a bypass line, ru: есть обводная линия, uk: є обвідна лінія}
    bypass_chlorination: {type: boolean, en: bypassed drinking water can be chlorinated, ru: "есть хлорирование воды, подаваемой в обход", uk: "є хлорування води, що подається в обхід"}
    steel_pipework: {type: boolean, en: the pipes inside are steel, ru: внутренние трубопроводы стальные, uk: внутрішні трубопроводи сталеві}
  reservoir:
    material: {type: choice, en: material, ru: материал, uk: матеріал, choices: *works_materials}
    underground: {type: boolean, en: underground, ru: подземный, uk: підземний}
    circular: {type: boolean, en: circular in plan, ru: круглый в плане, uk: круглий у плані}
    capacity: {unit: m3, en: capacity, ru: ёмкость, uk: місткість}
    partitioned: {type: boolean, default: false, en: divided into sections by walls, ru: разделён перегородками на секции, uk: поділений перегородками на секції}
    mortar_grade: {type: grade, en: mortar grade, ru: марка раствора, uk: марка розчину}
    concrete_grade: {type: grade, en: concrete grade, ru: марка бетона, uk: марка бетону}
    collapsibility_category: {type: integer, min: 0, max: 3, en: collapsibility category of the loess beneath (0 if none), ru: "категория просадочности толщи (0, если её нет)", uk: "категорія просідності товщі (0, якщо її немає)"}
    shared_valve_chamber: {type: boolean, en: shares a valve chamber with another reservoir, ru: общая камера переключения с соседним резервуаром, uk: спільна камера перемикання із сусіднім резервуаром}
  water_tower:
    steel_pipework: {type: boolean, en: the risers are steel, ru: стояки стальные, uk: стояки сталеві}
