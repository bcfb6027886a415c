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
    purpose_class:
      type: integer
      min: 1
      max: 4
      en: class by purpose
      ru: позиция в классификации по назначению
      uk: позиція у класифікації за призначенням
      help:
        en: The row of table 4.2 of СП 14.13330, from 1 (the most important) to 4 (temporary).
        ru: Позиция таблицы 4.2 СП 14.13330, от 1 (наиболее ответственные) до 4 (временные).
        uk: Позиція таблиці 4.2 СП 14.13330, від 1 (найвідповідальніші) до 4 (тимчасові).
    raised_responsibility: {type: boolean, default: false, en: of a raised level of responsibility, ru: повышенного уровня ответственности, uk: підвищеного рівня відповідальності}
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
    roof_span: {unit: m, en: longest clear span, ru: наибольший пролёт, uk: найбільший прогін}
    novel_structure: {type: boolean, default: false, en: a new or unusually complex structural scheme, ru: новая или особо сложная конструктивная схема, uk: нова або особливо складна конструктивна схема}
    scheme_tested: {type: boolean, default: false, en: the scheme was proved by experiment, ru: схема проверена экспериментально, uk: схему перевірено експериментально}
    special_design_conditions: {type: boolean, en: designed to special technical conditions, ru: разработаны специальные технические условия, uk: розроблено спеціальні технічні умови}
    specialist_support: {type: boolean, en: a specialist seismic organisation takes part, ru: участвует специализированная организация, uk: бере участь спеціалізована організація}
    experimental_project: {type: boolean, default: false, en: specially justified as an experimental project, ru: обоснован как объект экспериментального строительства, uk: обґрунтований як об'єкт експериментального будівництва}
    seismometric_station: {type: boolean, en: has a seismometric station, ru: есть инженерно-сейсмометрическая станция, uk: є інженерно-сейсмометрична станція}
    base_strengthened: {type: boolean, en: its base is strengthened for the poor site, ru: основание укреплено с учётом неблагоприятной площадки, uk: основу зміцнено з огляду на несприятливий майданчик}
    strengthened_for_site: {type: boolean, en: its structure is strengthened for the poor site, ru: конструкции усилены с учётом неблагоприятной площадки, uk: конструкції підсилено з огляду на несприятливий майданчик}
    fire_gap: {unit: m, en: fire gap to the nearest building, ru: противопожарный разрыв, uk: протипожежний розрив}
    ordinary_fire_gap: {unit: m, en: fire gap required outside seismic regions, ru: противопожарный разрыв по общим нормам, uk: протипожежний розрив за загальними нормами}
