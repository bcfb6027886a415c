# How much depends on a building, and the special care that its design received.
subject: {en: Importance of the building, ru: Ответственность здания, uk: Відповідальність будівлі}
attributes:
  building:
    collapse_harmless:
      type: boolean
      default: false
      en: "its collapse endangers no people, animals or valuable equipment"
      ru: разрушение не угрожает людям, животным и ценному оборудованию
      uk: руйнування не загрожує людям, тваринам і цінному обладнанню
      help: {en: Only for minor buildings in which nobody stays., ru: Только для второстепенных построек без постоянного пребывания людей., uk: Лише для другорядних будівель без постійного перебування людей.}
    purpose_class:
      type: integer
      min: 1
      max: 4
      meanings:
        1: {en: "unique, especially hazardous or vital to a town", ru: "уникальные, особо опасные, объекты жизнеобеспечения", uk: "унікальні, особливо небезпечні, об'єкти життєзабезпечення"}
        2: {en: "schools, hospitals, crowded, high-rise or emergency", ru: "школы, больницы, массового пребывания, высотные, аварийных служб", uk: "школи, лікарні, масового перебування, висотні, аварійних служб"}
        3: {en: other buildings, ru: прочие здания и сооружения, uk: інші будівлі та споруди}
        4: {en: temporary or auxiliary, ru: временные и вспомогательные, uk: тимчасові й допоміжні}
      en: class by purpose
      ru: позиция в классификации по назначению
      uk: позиція у класифікації за призначенням
      help: {en: Assigned by the client in the design brief. Ordinary dwellings and offices are among the other buildings., ru: Назначается заказчиком в задании на проектирование. Обычные жилые и административные здания относятся к прочим., uk: Призначає замовник у завданні на проєктування. Звичайні житлові й адміністративні будівлі належать до інших.}
    raised_responsibility: {type: boolean, default: false, en: of a raised level of responsibility, ru: повышенного уровня ответственности, uk: підвищеного рівня відповідальності,
      help: {en: As stated in the design brief; no for the normal or the reduced level., ru: По заданию на проектирование; нет для нормального и пониженного уровней., uk: За завданням на проєктування; ні для нормального та зниженого рівнів.}}
    lower_map_justified:
      type: boolean
      default: false
      en: a zoning map of more frequent earthquakes is justified
      ru: обоснована карта более частых землетрясений
      uk: обґрунтовано карту частіших землетрусів
      help:
        en: The client, on the general designer's proposal and with justification, took map B for C, or A for B.
        ru: Заказчик по представлению генпроектировщика и с обоснованием принял карту В вместо С или А вместо В.
        uk: Замовник за поданням генпроєктувальника та з обґрунтуванням прийняв карту В замість С або А замість В.
    transmitter_power: {unit: kW, en: total power of its radio transmitters, ru: общая мощность радиопередатчиков, uk: загальна потужність радіопередавачів}
    roof_span: {unit: m, en: longest clear span, ru: наибольший пролёт, uk: найбільший прогін,
      help: {en: The longest roof or floor span between supports anywhere in the building., ru: Самый большой пролёт покрытия или перекрытия между опорами во всём здании., uk: Найбільший прогін покриття або перекриття між опорами в усій будівлі.}}
    novel_structure: {type: boolean, default: false, en: a new or unusually complex structural scheme, ru: новая или особо сложная конструктивная схема, uk: нова або особливо складна конструктивна схема}
    scheme_tested: {type: boolean, default: false, en: the scheme was proved by experiment, ru: схема проверена экспериментально, uk: схему перевірено експериментально}
    special_design_conditions: {type: boolean, en: designed to special technical conditions, ru: разработаны специальные технические условия, uk: розроблено спеціальні технічні умови}
    specialist_support: {type: boolean, en: a specialist seismic organisation takes part, ru: участвует специализированная организация, uk: бере участь спеціалізована організація,
      help: {en: Yes if there is a contract or report of scientific support for the design., ru: "Да, если есть договор или заключение о научном сопровождении проекта.", uk: "Так, якщо є договір або висновок про науковий супровід проєкту."}}
    experimental_project: {type: boolean, default: false, en: specially justified as an experimental project, ru: обоснован как объект экспериментального строительства, uk: обґрунтований як об'єкт експериментального будівництва}
    seismometric_station: {type: boolean, en: has a seismometric station, ru: есть инженерно-сейсмометрическая станция, uk: є інженерно-сейсмометрична станція,
      help: {en: The design provides instruments that record the motion of the building and the ground., ru: "Проектом предусмотрены приборы, записывающие колебания здания и грунта.", uk: "Проєктом передбачено прилади, що записують коливання будівлі та ґрунту."}}
    base_strengthened: {type: boolean, en: its base is strengthened for the poor site, ru: основание укреплено с учётом неблагоприятной площадки, uk: основу зміцнено з огляду на несприятливий майданчик,
      help: {en: "The design provides for compaction, grouting, soil replacement or the like.", ru: "В проекте предусмотрены уплотнение, закрепление, замена грунта или подобные меры.", uk: "У проєкті передбачено ущільнення, закріплення, заміну ґрунту або подібні заходи."}}
    strengthened_for_site: {type: boolean, en: its structure is strengthened for the poor site, ru: конструкции усилены с учётом неблагоприятной площадки, uk: конструкції підсилено з огляду на несприятливий майданчик,
      help: {en: The design names measures beyond the usual seismic detailing., ru: В проекте названы меры сверх обычных антисейсмических мероприятий., uk: У проєкті названо заходи понад звичайні антисейсмічні.}}
    fire_gap: {unit: m, en: fire gap to the nearest building, ru: противопожарный разрыв, uk: протипожежний розрив}
    ordinary_fire_gap: {unit: m, en: fire gap required outside seismic regions, ru: противопожарный разрыв по общим нормам, uk: протипожежний розрив за загальними нормами}
