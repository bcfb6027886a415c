# The ways out of a compartment.
subject: {en: Escape routes, ru: Пути эвакуации, uk: Шляхи евакуації}
attributes:
  compartment:
    escape_route_count:
      type: integer
      en: number of escape routes
      ru: число путей эвакуации
      uk: кількість шляхів евакуації
      help:
        en: All ways out of this compartment.
        ru: Все пути из этого отсека.
        uk: Усі шляхи з цього відсіку.
    escape_routes_over_seams:
      type: integer
      en: escape routes that cross a seismic seam
      ru: число путей эвакуации через антисейсмические швы
      uk: кількість шляхів евакуації через антисейсмічні шви
      help:
        en: Of the ways out of this compartment.
        ru: Из числа путей из этого отсека.
        uk: З-поміж шляхів із цього відсіку.
  stair:
    escape_route:
      type: boolean
      default: true
      en: serves as an escape route
      ru: служит путём эвакуации
      uk: слугує шляхом евакуації
      help:
        en: No for a stair that the escape plan does not count on.
        ru: Нет для лестницы, не учтённой в плане эвакуации.
        uk: Ні для сходів, не врахованих у плані евакуації.
    pressurised:
      type: boolean
      default: false
      en: smoke-free by air pressure (type Н2)
      ru: незадымляемая с подпором воздуха (тип Н2)
      uk: незадимлювана з підпором повітря (тип Н2)
      help:
        en: Air is blown into the stairwell in a fire.
        ru: При пожаре в лестничную клетку подаётся воздух.
        uk: Під час пожежі до сходової клітки подається повітря.
    battery_lighting_time:
      unit: h
      sign: non_negative
      en: time that its emergency lights run on their own batteries
      ru: время работы аварийного освещения от встроенных аккумуляторов
      uk: час роботи аварійного освітлення від вбудованих акумуляторів
      help:
        en: 0 h if the lights have no built-in batteries.
        ru: 0 ч, если встроенных аккумуляторов нет.
        uk: 0 год, якщо вбудованих акумуляторів немає.
