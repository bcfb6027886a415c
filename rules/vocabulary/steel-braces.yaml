# The vertical braces of a steel frame, and how the analysis treats them.
subject: {en: Frames, ru: Каркасы, uk: Каркаси}
attributes:
  compartment:
    brace_pattern:
      type: choice
      en: pattern of the vertical braces
      ru: схема вертикальных связей
      uk: схема вертикальних в'язей
      help:
        en: Of a braced steel frame.
        ru: Для стального связевого каркаса.
        uk: Для сталевого в'язевого каркаса.
      choices:
        cross: {en: crossed diagonals, ru: крестовые, uk: хрестові}
        other: {en: any other, ru: любые другие, uk: будь-які інші}
    compressed_braces_counted:
      type: boolean
      en: the analysis counts the compressed braces
      ru: в расчёте учтены сжатые связи
      uk: у розрахунку враховано стиснуті в'язі
      help:
        en: No if only the diagonals in tension resist the earthquake.
        ru: Нет, если работают только растянутые диагонали.
        uk: Ні, якщо працюють лише розтягнуті діагоналі.
    nonlinear_brace_analysis:
      type: boolean
      default: false
      en: the braced frame is analysed by a non-linear method
      ru: связевый каркас рассчитан нелинейным методом
      uk: в'язевий каркас розраховано нелінійним методом
      help:
        en: Static (pushover) or in the time domain.
        ru: Статическим или динамическим во временной области.
        uk: Статичним або динамічним у часовій області.
    brace_buckling_modelled:
      type: boolean
      en: the model follows the braces before and after buckling
      ru: модель описывает связи до и после потери устойчивости
      uk: модель описує в'язі до і після втрати стійкості
      help:
        en: Both states of each diagonal.
        ru: Оба состояния каждой диагонали.
        uk: Обидва стани кожної діагоналі.
    brace_model_tested:
      type: boolean
      en: tests confirm the model of the braces
      ru: модель связей подтверждена испытаниями
      uk: модель в'язей підтверджено випробуваннями
      help:
        en: There are experimental data on such diagonals.
        ru: Есть экспериментальные данные по таким диагоналям.
        uk: Є експериментальні дані щодо таких діагоналей.
    storey_drift_spread:
      unit: "%"
      en: largest departure of a storey drift from the mean
      ru: наибольшее отклонение перекоса этажа от среднего
      uk: найбільше відхилення перекосу поверху від середнього
      help:
        en: As a share of the mean drift of all storeys, in the worse direction.
        ru: В долях среднего перекоса всех этажей, в худшем направлении.
        uk: У частках середнього перекосу всіх поверхів, у гіршому напрямку.
