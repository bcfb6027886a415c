# What the drawing readers tell the user. {names} lists the elements concerned.
assumptions:
  bearing_exterior:
    en: "Taken as load-bearing because they are exterior (the `non_bearing` option changes this): {names}."
    ru: "Приняты несущими, так как они наружные (изменяется параметром `non_bearing`): {names}."
    uk: "Прийнято несучими, бо вони зовнішні (змінюється параметром `non_bearing`): {names}."
  bearing_thick:
    en: "Interior walls at least {limit} mm thick are taken as load-bearing (options `bearing_thickness`, `non_bearing`): {names}."
    ru: "Внутренние стены толщиной от {limit} мм приняты несущими (параметры `bearing_thickness`, `non_bearing`): {names}."
    uk: "Внутрішні стіни завтовшки від {limit} мм прийнято несучими (параметри `bearing_thickness`, `non_bearing`): {names}."
  not_bearing:
    en: "Taken as partitions or cladding, being thin or so named (the `bearing` option changes this): {names}."
    ru: "Приняты перегородками или облицовкой по толщине либо названию (изменяется параметром `bearing`): {names}."
    uk: "Прийнято перегородками чи облицюванням за товщиною або назвою (змінюється параметром `bearing`): {names}."
  said_not_bearing:
    en: "Thick interior walls that the model marks as not load-bearing are taken as partitions (option `bearing`): {names}."
    ru: "Толстые внутренние стены, отмеченные в модели как ненесущие, приняты перегородками (параметр `bearing`): {names}."
    uk: "Товсті внутрішні стіни, позначені в моделі як ненесучі, прийнято перегородками (параметр `bearing`): {names}."
  self_bearing:
    en: "Exterior walls that carry no floors are taken as self-bearing: {names}."
    ru: "Ненесущие наружные стены приняты самонесущими: {names}."
    uk: "Ненесучі зовнішні стіни прийнято самонесучими: {names}."
  flags_ignored:
    en: "The model marks no wall above ground as load-bearing, so its LoadBearing = false is ignored."
    ru: "В модели ни одна надземная стена не отмечена как несущая, поэтому LoadBearing = false не учитывается."
    uk: "У моделі жодну надземну стіну не позначено як несучу, тому LoadBearing = false не враховано."
  gap_openings:
    en: "Gaps between walls, with no door or window in them, are taken as openings: {names}."
    ru: "Разрывы между стенами без двери или окна приняты проёмами: {names}."
    uk: "Розриви між стінами без дверей чи вікна прийнято прорізами: {names}."
  small_holes:
    en: "Recesses, and holes under {limit} mm each way, are not counted as openings in: {names}."
    ru: "Ниши и отверстия менее {limit} мм в обе стороны не считаются проёмами в стенах: {names}."
    uk: "Ніші й отвори менші за {limit} мм в обидва боки не вважаються прорізами у стінах: {names}."
  not_storeys:
    en: "These levels are not counted as storeys (the `storeys` option lists those that are): {names}."
    ru: "Эти уровни не считаются этажами (этажи перечисляет параметр `storeys`): {names}."
    uk: "Ці рівні не вважаються поверхами (поверхи перелічує параметр `storeys`): {names}."
  added_storeys:
    en: "The model has no level where these walls stand, so storeys were added at: {names}."
    ru: "В модели нет уровней под частью стен, поэтому добавлены этажи на отметках: {names}."
    uk: "У моделі немає рівнів під частиною стін, тому додано поверхи на позначках: {names}."
  ground:
    en: "The ground is taken at elevation {level} m, and the building's height is measured from there. Set `ground_level` if it lies lower."
    ru: "Уровень земли принят на отметке {level} м, от неё отсчитана высота здания. Если земля ниже, задайте `ground_level`."
    uk: "Рівень землі прийнято на позначці {level} м, від неї відлічено висоту будівлі. Якщо земля нижче, задайте `ground_level`."
  basements:
    en: "Taken as lying below ground (option `ground_level`): {names}."
    ru: "Приняты подземными (параметр `ground_level`): {names}."
    uk: "Прийнято підземними (параметр `ground_level`): {names}."
  top_height:
    en: "The top storey's height is the mean height of its tallest wall: {names}."
    ru: "Высота верхнего этажа принята по средней высоте самой высокой его стены: {names}."
    uk: "Висоту верхнього поверху прийнято за середньою висотою його найвищої стіни: {names}."
  outside_storeys:
    en: "Foundation walls and parapets are listed with the nearest storey, and make no piers or bays: {names}."
    ru: "Фундаментные стены и парапеты отнесены к ближайшему этажу; простенки и шаг стен по ним не определялись: {names}."
    uk: "Фундаментні стіни й парапети віднесено до найближчого поверху; простінки та крок стін за ними не визначалися: {names}."
  layered:
    en: "The thickness includes every layer, finishes and insulation too, in: {names}."
    ru: "Толщина включает все слои, в том числе отделку и утеплитель: {names}."
    uk: "Товщина охоплює всі шари, зокрема опорядження й утеплювач: {names}."
  blocks:
    en: "Blocks that do not touch above ground are taken as separate compartments: {names}."
    ru: "Блоки, не соприкасающиеся выше земли, приняты отдельными отсеками: {names}."
    uk: "Блоки, що не стикаються над землею, прийнято окремими відсіками: {names}."
  by_position:
    en: "Beams are taken as belts or lintels by where they lie: {names}."
    ru: "Балки приняты поясами или перемычками по их положению: {names}."
    uk: "Балки прийнято поясами чи перемичками за їхнім розташуванням: {names}."
  balconies:
    en: "Floor slabs that project beyond the walls are taken as balconies: {names}."
    ru: "Выступающие за стены плиты приняты балконами: {names}."
    uk: "Плити, що виступають за стіни, прийнято балконами: {names}."
  wall_layers:
    en: "Walls are read from these layers (option `wall_layers`): {names}."
    ru: "Стены прочитаны со слоёв (параметр `wall_layers`): {names}."
    uk: "Стіни прочитано з шарів (параметр `wall_layers`): {names}."
  opening_layers:
    en: "Doors and windows are read from these layers (option `opening_layers`): {names}."
    ru: "Двери и окна прочитаны со слоёв (параметр `opening_layers`): {names}."
    uk: "Двері й вікна прочитано з шарів (параметр `opening_layers`): {names}."
  units:
    en: "The drawing states no units; its sizes suit `units: {units}`."
    ru: "Единицы в чертеже не указаны; по размерам принято {units} (параметр `units`)."
    uk: "Одиниці в кресленні не вказано; за розмірами прийнято {units} (параметр `units`)."
  plans:
    en: "The plans are taken as storeys, from the ground up, in this order (option `windows`): {names}."
    ru: "Планы приняты этажами снизу вверх в таком порядке (параметр `windows`): {names}."
    uk: "Плани прийнято поверхами знизу вгору в такому порядку (параметр `windows`): {names}."
warnings:
  no_geometry:
    en: "Left out, because their geometry is missing or cannot be built: {names}."
    ru: "Пропущены, так как их геометрия отсутствует или не строится: {names}."
    uk: "Пропущено, бо їхня геометрія відсутня або не будується: {names}."
  not_measured:
    en: "Left out, because their shape is not that of an upright wall: {names}."
    ru: "Пропущены, так как по форме не являются вертикальной стеной: {names}."
    uk: "Пропущено, бо за формою не є вертикальною стіною: {names}."
  not_read:
    en: "Curtain walls, and walls modelled as generic objects, are not read: {names}."
    ru: "Витражи и стены, смоделированные произвольными объектами, не прочитаны: {names}."
    uk: "Вітражі та стіни, змодельовані довільними об'єктами, не прочитано: {names}."
  duplicates:
    en: "Left out as exact copies of other walls: {names}."
    ru: "Пропущены как точные копии других стен: {names}."
    uk: "Пропущено як точні копії інших стін: {names}."
  lost_openings:
    en: "An opening could not be measured, so piers are not given, in: {names}."
    ru: "Не удалось измерить проём, поэтому простенки не определены в стенах: {names}."
    uk: "Не вдалося виміряти проріз, тому простінки не визначено у стінах: {names}."
  curved:
    en: "Curved walls are measured along their middle, apart from the walls that they join; check their openings and piers: {names}."
    ru: "Криволинейные стены измерены по средней линии, отдельно от примыкающих; проверьте их проёмы и простенки: {names}."
    uk: "Криволінійні стіни виміряно по середній лінії, окремо від прилеглих; перевірте їхні прорізи та простінки: {names}."
  open_plan:
    en: "The walls do not enclose the plan, so some may be missing, and which are exterior is uncertain, in: {names}."
    ru: "Стены не замыкают контур: часть их может отсутствовать, а деление на наружные и внутренние ненадёжно: {names}."
    uk: "Стіни не замикають контур: частини їх може бракувати, а поділ на зовнішні та внутрішні ненадійний: {names}."
  no_pier:
    en: "No wall is left beside these openings, so no pier is given there: {names}."
    ru: "Рядом с этими проёмами нет кладки, поэтому простенок там не указан: {names}."
    uk: "Поруч із цими прорізами немає кладки, тому простінок там не вказано: {names}."
  no_bays:
    en: "No two load-bearing cross walls face each other, so no bays are measured, in: {names}."
    ru: "Нет двух несущих поперечных стен друг против друга, поэтому их шаг не измерен: {names}."
    uk: "Немає двох несучих поперечних стін одна навпроти одної, тому їхній крок не виміряно: {names}."
  no_unit:
    en: "The model states no length unit; metres are assumed."
    ru: "В модели не указана единица длины; приняты метры."
    uk: "У моделі не вказано одиницю довжини; прийнято метри."
  empty_buildings:
    en: "Left out, because they have no walls or columns: {names}."
    ru: "Пропущены здания без стен и колонн: {names}."
    uk: "Пропущено будівлі без стін і колон: {names}."
  unmapped:
    en: "No element has the mapped property: {names}."
    ru: "Ни у одного элемента нет свойства из таблицы соответствия: {names}."
    uk: "Жоден елемент не має властивості з таблиці відповідності: {names}."
  wrong_units:
    en: "The header says {stated}, which gives absurd walls; the drawing is read with `units: {units}`."
    ru: "В заголовке указано {stated}, что даёт невозможные стены; чертёж прочитан с `units: {units}`."
    uk: "У заголовку вказано {stated}, що дає неможливі стіни; креслення прочитано з `units: {units}`."
  skipped_layers:
    en: "These layers may hold walls too, and were not read (option `wall_layers`): {names}."
    ru: "На этих слоях тоже могут быть стены, но они не прочитаны (параметр `wall_layers`): {names}."
    uk: "На цих шарах теж можуть бути стіни, але їх не прочитано (параметр `wall_layers`): {names}."
  unpaired:
    en: "{share} % of the lines on the wall layers make no wall, so walls may be missing, in: {names}."
    ru: "{share} % линий на слоях стен не образуют стен, поэтому часть стен может отсутствовать: {names}."
    uk: "{share} % ліній на шарах стін не утворюють стін, тому частини стін може бракувати: {names}."
  no_symbols:
    en: "No door or window symbols were found, so openings drawn over unbroken walls are missed (option `opening_layers`), in: {names}."
    ru: "Обозначения дверей и окон не найдены, поэтому проёмы поверх сплошных стен пропущены (параметр `opening_layers`): {names}."
    uk: "Позначень дверей і вікон не знайдено, тому прорізи поверх суцільних стін пропущено (параметр `opening_layers`): {names}."
  fragments:
    en: "Small groups of lines away from the plan were left out, in these windows: {names}."
    ru: "Небольшие группы линий в стороне от плана пропущены, в рамках: {names}."
    uk: "Невеликі групи ліній осторонь від плану пропущено, у рамках: {names}."
  xrefs:
    en: "External references are not read; bind them before exporting: {names}."
    ru: "Внешние ссылки не прочитаны; внедрите их перед экспортом: {names}."
    uk: "Зовнішні посилання не прочитано; вбудуйте їх перед експортом: {names}."
  no_heights:
    en: "A plan shows no heights: state the number of storeys and the heights of the storeys and of the building."
    ru: "На плане нет высот: укажите число этажей, высоту этажей и здания."
    uk: "На плані немає висот: вкажіть кількість поверхів, висоту поверхів і будівлі."
  loose_doors:
    en: "Door symbols that stand in no wall are not counted as openings: {count} in {names}."
    ru: "Обозначения дверей вне стен не учтены как проёмы: {count} в {names}."
    uk: "Позначення дверей поза стінами не враховано як прорізи: {count} у {names}."
  damaged:
    en: "The file has errors ({count}), such as references to nothing, so walls or openings may be missing."
    ru: "В файле есть ошибки ({count}), например ссылки в никуда, поэтому часть стен или проёмов может отсутствовать."
    uk: "У файлі є помилки ({count}), як-от посилання в нікуди, тому частини стін або прорізів може бракувати."
