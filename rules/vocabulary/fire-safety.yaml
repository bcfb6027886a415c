# Fireproofing of structures, and automatic fire systems.
subject: {en: Fire safety, ru: Пожарная безопасность, uk: Пожежна безпека}
kinds:
  fireproofing: {in: building, list: fireproofings, en: fireproofing, ru: огнезащита, uk: вогнезахист}
  fire_system: {in: building, list: fire_systems, en: automatic fire system, ru: система пожарной автоматики, uk: система пожежної автоматики}
attributes:
  fireproofing:
    form:
      type: choice
      en: kind of fireproofing
      ru: вид огнезащиты
      uk: вид вогнезахисту
      help:
        en: Enter one element for each product and group of members that it protects.
        ru: Вносите отдельный элемент для каждого средства и группы защищаемых конструкций.
        uk: Вносьте окремий елемент для кожного засобу та групи захищених конструкцій.
      choices:
        boards: {en: boards or slabs, ru: плитные материалы, uk: плитні матеріали}
        coating: {en: "paint, plaster or spray", ru: "краска, штукатурка или напыление", uk: "фарба, штукатурка або напилення"}
        suspended_ceiling: {en: suspended ceiling under a floor, ru: подвесной потолок под перекрытием, uk: підвісна стеля під перекриттям}
        other: {en: other, ru: иной, uk: інший}
    on_main_structure:
      type: boolean
      en: protects main load-bearing members
      ru: защищает ответственные несущие конструкции
      uk: захищає відповідальні несучі конструкції
      help:
        en: Those on which the stability of the building depends.
        ru: Те, от которых зависит устойчивость здания.
        uk: Ті, від яких залежить стійкість будівлі.
    certified:
      type: boolean
      en: certified by an accredited laboratory
      ru: соответствие подтверждено допущенной лабораторией
      uk: відповідність підтверджено уповноваженою лабораторією
      help:
        en: The product has a certificate of conformity by approved methods.
        ru: На средство есть подтверждение соответствия по утверждённым методам.
        uk: На засіб є підтвердження відповідності за затвердженими методами.
    required_fire_resistance:
      unit: min
      en: fire resistance required of the member
      ru: требуемый предел огнестойкости конструкции
      uk: потрібна межа вогнестійкості конструкції
      help:
        en: For load-bearing capacity (R), from the fire codes.
        ru: По несущей способности (R), по противопожарным нормам.
        uk: За несучою здатністю (R), за протипожежними нормами.
    fire_resistance:
      unit: min
      sign: non_negative
      en: fire resistance of the protected member
      ru: предел огнестойкости конструкции с огнезащитой
      uk: межа вогнестійкості конструкції з вогнезахистом
      help:
        en: For load-bearing capacity (R), in normal service.
        ru: По несущей способности (R), при обычной эксплуатации.
        uk: За несучою здатністю (R), за звичайної експлуатації.
    fire_resistance_after_earthquake:
      unit: min
      sign: non_negative
      en: fire resistance after the design earthquake
      ru: предел огнестойкости после расчётного землетрясения
      uk: межа вогнестійкості після розрахункового землетрусу
      help:
        en: For load-bearing capacity (R), under the standard fire, from a test after shaking.
        ru: По несущей способности (R), при стандартном пожаре, по испытанию после сейсмического воздействия.
        uk: За несучою здатністю (R), за стандартної пожежі, за випробуванням після сейсмічного впливу.
    restored_before_reuse:
      type: boolean
      default: false
      en: to be restored before the building is used again
      ru: восстанавливается до возобновления эксплуатации
      uk: відновлюється до поновлення експлуатації
      help:
        en: The design accepts a lower fire resistance after an earthquake on this condition.
        ru: На этом условии проект допускает снижение огнестойкости после землетрясения.
        uk: За цієї умови проєкт допускає зниження вогнестійкості після землетрусу.
    fire_tested_after_shaking:
      type: boolean
      en: the floor was fire tested with the ceiling as shaking leaves it
      ru: огнестойкость перекрытия определена с учётом сейсмических испытаний потолка
      uk: вогнестійкість перекриття визначено з урахуванням сейсмічних випробувань стелі
      help:
        en: The tested fragment reflects the results of seismic tests of the ceiling.
        ru: Испытанный фрагмент учитывает результаты сейсмических испытаний потолка.
        uk: Випробуваний фрагмент враховує результати сейсмічних випробувань стелі.
    tested_seismicity:
      type: integer
      max: 12
      en: seismicity that standard tests proved it for
      ru: сейсмичность, подтверждённая стандартными испытаниями
      uk: сейсмічність, підтверджена стандартними випробуваннями
      help:
        en: In points, from the test report, with its fixings and for its height above ground. 0 if it was not tested.
        ru: В баллах, по протоколу испытаний, вместе с креплениями и для высоты установки. 0, если испытаний не было.
        uk: У балах, за протоколом випробувань, разом із кріпленнями та для висоти встановлення. 0, якщо випробувань не було.
    weight_in_loads:
      type: boolean
      en: its weight is among the loads on the structure
      ru: вес учтён в нагрузках на конструкции
      uk: вагу враховано в навантаженнях на конструкції
      help:
        en: See the table of loads in the structural calculation.
        ru: См. сбор нагрузок в расчёте конструкций.
        uk: Див. збір навантажень у розрахунку конструкцій.
    fixings_analysed:
      type: boolean
      en: its fixings are designed for seismic forces
      ru: крепления рассчитаны на сейсмические воздействия
      uk: кріплення розраховано на сейсмічні впливи
      help:
        en: For their vibration and their strength under dynamic load.
        ru: На колебания и на прочность при динамической нагрузке.
        uk: На коливання та на міцність за динамічного навантаження.
  fire_system:
    form:
      type: choice
      en: kind of system
      ru: вид системы
      uk: вид системи
      help:
        en: Enter one element for each system in the building.
        ru: Вносите отдельный элемент для каждой системы здания.
        uk: Вносьте окремий елемент для кожної системи будівлі.
      choices:
        alarm: {en: fire alarm or its signalling, ru: сигнализация или передача извещений, uk: сигналізація або передавання сповіщень}
        evacuation: {en: warning and evacuation control, ru: оповещение и управление эвакуацией, uk: оповіщення та керування евакуацією}
        smoke_control: {en: smoke ventilation, ru: противодымная вентиляция, uk: протидимна вентиляція}
        extinguishing: {en: automatic extinguishing, ru: автоматическое пожаротушение, uk: автоматичне пожежогасіння}
    tested_seismicity:
      type: integer
      max: 12
      en: seismicity that standard tests proved it for
      ru: сейсмичность, подтверждённая стандартными испытаниями
      uk: сейсмічність, підтверджена стандартними випробуваннями
      help:
        en: In points, from the test report, with its fixings and for its height above ground. 0 if it was not tested.
        ru: В баллах, по протоколу испытаний, вместе с креплениями и для высоты установки. 0, если испытаний не было.
        uk: У балах, за протоколом випробувань, разом із кріпленнями та для висоти встановлення. 0, якщо випробувань не було.
    weight_in_loads:
      type: boolean
      en: its weight is among the loads on the structure
      ru: вес учтён в нагрузках на конструкции
      uk: вагу враховано в навантаженнях на конструкції
      help:
        en: See the table of loads in the structural calculation.
        ru: См. сбор нагрузок в расчёте конструкций.
        uk: Див. збір навантажень у розрахунку конструкцій.
    fixings_analysed:
      type: boolean
      en: its fixings are designed for seismic forces
      ru: крепления рассчитаны на сейсмические воздействия
      uk: кріплення розраховано на сейсмічні впливи
      help:
        en: For their vibration and their strength under dynamic load.
        ru: На колебания и на прочность при динамической нагрузке.
        uk: На коливання та на міцність за динамічного навантаження.
    shaking_components:
      type: integer
      max: 3
      en: components of shaking applied at once
      ru: число одновременно учтённых компонент воздействия
      uk: кількість одночасно врахованих компонент впливу
      help:
        en: 3 for two horizontal directions and the vertical.
        ru: 3 — два горизонтальных направления и вертикальное.
        uk: 3 — два горизонтальні напрямки та вертикальний.
    partly_filled_vessels:
      type: boolean
      en: has tanks or vessels partly full of liquid
      ru: есть ёмкости, частично наполненные жидкостью
      uk: є ємності, частково наповнені рідиною
      help:
        en: Such as tanks of water or foam concentrate.
        ru: Например, баки с водой или пенообразователем.
        uk: Наприклад, баки з водою або піноутворювачем.
    sloshing_analysed:
      type: boolean
      en: sloshing of the liquid is allowed for
      ru: учтены колебания жидкости
      uk: враховано коливання рідини
      help:
        en: The calculation or test includes its hydrodynamic pressure.
        ru: Расчёт или испытание учитывает гидродинамическое давление.
        uk: Розрахунок або випробування враховує гідродинамічний тиск.
    pipes_cross_walls:
      type: boolean
      en: its pipes pass through walls
      ru: трубопроводы проходят через стены
      uk: трубопроводи проходять крізь стіни
      help:
        en: Asked only of an extinguishing system; state it for another that has pipes.
        ru: Запрашивается только для пожаротушения; для другой системы с трубами укажите сами.
        uk: Запитується лише для пожежогасіння; для іншої системи з трубами вкажіть самі.
    pipe_gap:
      unit: m
      sign: non_negative
      en: least gap around a pipe in a wall
      ru: наименьший зазор вокруг трубы в стене
      uk: найменший зазор навколо труби в стіні
      help:
        en: From the pipe to the edge of the hole. 0 if a pipe is built in rigidly.
        ru: От трубы до края отверстия. 0, если труба заделана жёстко.
        uk: Від труби до краю отвору. 0, якщо трубу закладено жорстко.
    gap_filler:
      type: choice
      en: filling of the gaps around pipes
      ru: заполнение зазоров вокруг труб
      uk: заповнення зазорів навколо труб
      help:
        en: The worst of the passages.
        ru: По худшему из проходов.
        uk: За найгіршим із проходів.
      choices:
        elastic_noncombustible: {en: elastic and non-combustible, ru: эластичное негорючее, uk: еластичне негорюче}
        elastic_combustible: {en: elastic and combustible, ru: эластичное горючее, uk: еластичне горюче}
        rigid: {en: mortar or another rigid filling, ru: раствор или иная жёсткая заделка, uk: розчин або інше жорстке закладення}
        none: {en: none, ru: нет, uk: немає}
    filler_fire_resistance:
      unit: min
      sign: non_negative
      en: fire resistance of the filling
      ru: предел огнестойкости заполнения
      uk: межа вогнестійкості заповнення
      help:
        en: At the passage where it compares worst with the wall.
        ru: В проходе, где он хуже всего соотносится с пределом стены.
        uk: У проході, де вона найгірше співвідноситься з межею стіни.
    wall_fire_resistance:
      unit: min
      sign: non_negative
      en: fire resistance of the wall
      ru: предел огнестойкости стены
      uk: межа вогнестійкості стіни
      help:
        en: At the same passage.
        ru: В том же проходе.
        uk: У тому самому проході.
