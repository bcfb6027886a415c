# What the failure of a structure would cost, and what sort of facility it is.
subject: {en: Consequences of failure, ru: Последствия отказа, uk: Наслідки відмови}
attributes:
  building:
    design_consequence_class: &consequence_class
      type: choice
      en: consequence class in the design
      ru: класс последствий по проекту
      uk: клас наслідків за проєктом
      help: {en: The class that the designer declared in the general notes., ru: "Класс, заявленный проектировщиком в общих данных.", uk: "Клас, заявлений проєктувальником у загальних даних."}
      choices:
        CC1: {en: CC1 (minor), ru: СС1 (незначительные), uk: СС1 (незначні), also: [СС1]}
        CC2: {en: CC2 (medium), ru: СС2 (средние), uk: СС2 (середні), also: [СС2]}
        CC3: {en: CC3 (major), ru: СС3 (значительные), uk: СС3 (значні), also: [СС3]}
    permanent_occupants:
      type: integer
      en: people inside permanently
      ru: людей, находящихся постоянно
      uk: людей, що перебувають постійно
      help:
        en: At least 8 hours a day and 150 days a year.
        ru: Не менее 8 часов в сутки и 150 дней в году.
        uk: Щонайменше 8 годин на добу і 150 днів на рік.
    occasional_occupants:
      type: integer
      en: people inside from time to time
      ru: людей, находящихся периодически
      uk: людей, що перебувають періодично
      help:
        en: Up to 3 hours a day.
        ru: До 3 часов в сутки.
        uk: До 3 годин на добу.
    people_at_risk_outside:
      type: integer
      en: people at risk outside
      ru: людей под угрозой вне объекта
      uk: людей під загрозою поза об'єктом
      help:
        en: Those whose normal life a failure could upset for over three days.
        ru: Те, чью обычную жизнь отказ может нарушить дольше чем на трое суток.
        uk: Ті, чиє звичне життя відмова може порушити довше ніж на три доби.
    loss_in_minimum_wages: {type: number, sign: non_negative, en: "possible loss, in minimum wages", ru: "возможный убыток, м.р.з.п.", uk: "можливий збиток, мінімальних зарплат"}
    heritage_at_risk:
      type: choice
      default: none
      en: cultural heritage that could be lost
      ru: культурное наследие под угрозой
      uk: культурна спадщина під загрозою
      choices:
        none: {en: none, ru: нет, uk: немає}
        local: {en: of local value, ru: местного значения, uk: місцевого значення}
        national: {en: of national value, ru: национального значения, uk: національного значення}
    networks_at_risk:
      type: choice
      default: none
      en: transport or utility networks that could stop
      ru: сети и коммуникации под угрозой остановки
      uk: мережі й комунікації під загрозою зупинки
      choices:
        none: {en: none, ru: нет, uk: немає}
        local: {en: local or regional, ru: местные или региональные, uk: місцеві або регіональні}
        national: {en: national, ru: общегосударственные, uk: загальнодержавні}
    member_categories_stated: {type: boolean, en: the design gives members their responsibility categories, ru: в проекте указаны категории ответственности конструкций, uk: у проєкті зазначено категорії відповідальності конструкцій}
    major_facility: {type: boolean, en: "a large facility of its kind, or one that holds crowds", ru: крупный объект своего рода или с массовым пребыванием людей, uk: великий об'єкт свого роду або з масовим перебуванням людей,
      help: {en: "By the design brief: a large shopping centre, station or plant, for example.", ru: "По заданию на проектирование: например, крупный торговый центр, вокзал или предприятие.", uk: "За завданням на проєктування: наприклад, великий торговий центр, вокзал або підприємство."}}
    facility_type:
      type: choice
      default: other
      en: special kind of facility
      ru: особый вид объекта
      uk: особливий вид об'єкта
      help: {en: "For an ordinary dwelling or public building, choose the last item.", ru: Для обычного жилого или общественного здания выберите последний пункт., uk: Для звичайної житлової чи громадської будівлі оберіть останній пункт.}
      choices:
        hazardous_plant: {en: "plant with flammable, explosive, toxic or biological stores", ru: "производство с пожаро-, взрыво-, химически или биологически опасными веществами", uk: "виробництво з пожежо-, вибухо-, хімічно або біологічно небезпечними речовинами"}
        hazardous_mine: {en: hazardous mine works or main mine fan, ru: опасный горный объект или главная вентиляция шахты, uk: небезпечний гірничий об'єкт або головна вентиляція шахти}
        nuclear: {en: nuclear or radiation facility, ru: атомный или радиационно опасный объект, uk: атомний або радіаційно небезпечний об'єкт}
        navigation_mark: {en: fixed navigation mark, ru: стационарный навигационный знак, uk: стаціонарний навігаційний знак}
        large_granary: {en: large granary or flour mill, ru: крупный элеватор или мукомольный комбинат, uk: великий елеватор або борошномельний комбінат}
        national_collection: {en: "main museum, state archive or national repository", ru: "главный музей, госархив, национальное хранилище", uk: "головний музей, держархів, національне сховище"}
        district_lifeline: {en: lifeline of a large district, ru: объект жизнеобеспечения большого района, uk: об'єкт життєзабезпечення великого району}
        power_station: {en: hydro or thermal power station, ru: гидро- или теплоэлектростанция, uk: гідро- або теплоелектростанція}
        isothermal_tank: {en: isothermal tank, ru: изотермический резервуар, uk: ізотермічний резервуар}
        oil_tank: {en: oil tank, ru: резервуар для нефти и нефтепродуктов, uk: резервуар для нафти й нафтопродуктів}
        heavy_industry: {en: "main works of heavy industry, tall chimney or headframe", ru: "основной объект тяжёлой промышленности, высокая труба, копёр", uk: "основний об'єкт важкої промисловості, висока труба, копер"}
        main_grid: {en: high-voltage grid, ru: сеть высокого напряжения, uk: мережа високої напруги}
        transport_facility: {en: "runway, ropeway or heliport", ru: "взлётная полоса, канатная дорога, вертолётная станция", uk: "злітна смуга, канатна дорога, вертолітна станція"}
        waterworks: {en: water supply or sewerage works, ru: объект водопровода или канализации, uk: об'єкт водопроводу або каналізації}
        central_store: {en: "central, military or high-value store", ru: "центральный, военный или особо ценный склад", uk: "центральний, військовий або особливо цінний склад"}
        other: {en: none of these, ru: ни один из перечисленных, uk: жоден із перелічених}
    generating_power: {unit: kW, en: generating capacity, ru: мощность электростанции, uk: потужність електростанції,
      help: {en: The installed electrical capacity of the whole station., ru: Установленная электрическая мощность всей станции., uk: Установлена електрична потужність усієї станції.}}
    tank_volume: {unit: m3, en: volume of the tank, ru: ёмкость резервуара, uk: місткість резервуара}
  bridge:
    design_consequence_class: *consequence_class
    on_top_category_road: {type: boolean, en: on a road of the top category, ru: на дороге высшей категории, uk: на дорозі вищої категорії}
    overall_length: {unit: m, en: overall length, ru: полная длина, uk: повна довжина,
      help: {en: "Along the axis, between the far ends of the abutments.", ru: "По оси, между крайними гранями устоев.", uk: "По осі, між крайніми гранями стоянів."}}
    longest_span: {unit: m, en: longest span, ru: наибольший пролёт, uk: найбільший прогін,
      help: {en: Between the axes of the supports of the longest span., ru: Между осями опор самого длинного пролёта., uk: Між осями опор найдовшого прогону.}}
  tunnel:
    design_consequence_class: *consequence_class
    on_top_category_road: {type: boolean, en: on a road of the top category, ru: на дороге высшей категории, uk: на дорозі вищої категорії}
    overall_length: {unit: m, en: overall length, ru: полная длина, uk: повна довжина}
  road:
    design_consequence_class: *consequence_class
    trunk_road: {type: boolean, en: a trunk road, ru: магистральная дорога, uk: магістральна дорога}
  pipeline:
    design_consequence_class: *consequence_class
    trunk_line: {type: boolean, default: false, en: a long-distance trunk line, ru: магистральный трубопровод дальнего транспорта, uk: магістральний трубопровід далекого транспорту}
    nominal_diameter: {unit: mm, en: nominal diameter, ru: условный диаметр, uk: умовний діаметр}
    crosses_water_or_road: {type: boolean, en: "crosses water, a railway or a road", ru: переход через водную преграду или дорогу, uk: перехід через водну перешкоду або дорогу}
  hydraulic_structure:
    design_consequence_class: *consequence_class
    on_main_waterway: {type: boolean, default: false, en: a lock or main port structure on a waterway of class 1 or 2, ru: шлюз или основное портовое сооружение на водном пути 1-го или 2-го класса, uk: шлюз або основна портова споруда на водному шляху 1-го або 2-го класу}
    major_defence: {type: boolean, default: false, en: "a large defence against floods, mudflows, slides or avalanches", ru: "крупное защитное сооружение от паводков, селей, оползней или лавин", uk: "велика захисна споруда від паводків, селів, зсувів або лавин"}
    reclaimed_area: {unit: ha, sign: non_negative, en: area irrigated or drained, ru: площадь орошения или осушения, uk: площа зрошення або осушення}
    impounded_volume: {unit: m3, sign: non_negative, en: volume of the reservoir, ru: объём водоёма, uk: об'єм водойми}
  water_supply:
    design_consequence_class: *consequence_class
  sewerage:
    design_consequence_class: *consequence_class
