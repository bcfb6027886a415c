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
  basements:
    en: "Taken as lying below ground (option `ground_level`): {names}."
    ru: "Приняты подземными (параметр `ground_level`): {names}."
    uk: "Прийнято підземними (параметр `ground_level`): {names}."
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
  ground:
    en: "The ground is taken at elevation {level} m, from the model's terrain or ground level (option `ground_level`)."
    ru: "Уровень земли {level} м принят по рельефу или уровню земли в модели (параметр `ground_level`)."
    uk: "Рівень землі {level} м прийнято за рельєфом або рівнем землі в моделі (параметр `ground_level`)."
  top_height:
    en: "The top storey ends at the top of its walls; gables count only in an attic, at their mean height: {names}."
    ru: "Высота верхнего этажа принята по верху его стен; фронтоны учтены только в мансарде, по средней высоте: {names}."
    uk: "Висоту верхнього поверху прийнято за верхом його стін; фронтони враховано лише в мансарді, за середньою висотою: {names}."
  outside_storeys:
    en: "Foundation walls, parapets and fences are marked `auxiliary`, and are not audited as walls of a storey: {names}."
    ru: "Фундаментные стены, парапеты и ограды отмечены как `auxiliary` и не проверяются как стены этажа: {names}."
    uk: "Фундаментні стіни, парапети й огорожі позначено як `auxiliary`, їх не перевірено як стіни поверху: {names}."
  leaves:
    en: "Thin leaves against another wall are taken as its facing, marked `auxiliary` and not audited (option `bearing`): {names}."
    ru: "Тонкие слои вдоль другой стены приняты её облицовкой, отмечены как `auxiliary` и не проверяются (параметр `bearing`): {names}."
    uk: "Тонкі шари вздовж іншої стіни прийнято її лицюванням, позначено як `auxiliary` і не перевірено (параметр `bearing`): {names}."
  low_walls:
    en: "Interior walls that stop well short of the floor above are taken as partitions (option `bearing`): {names}."
    ru: "Внутренние стены, заметно не доходящие до перекрытия, приняты перегородками (параметр `bearing`): {names}."
    uk: "Внутрішні стіни, що помітно не доходять до перекриття, прийнято перегородками (параметр `bearing`): {names}."
  other_plans:
    en: "These plans are not those of storeys, and were left out (option `windows`): {names}."
    ru: "Эти планы не являются планами этажей и пропущены (параметр `windows`): {names}."
    uk: "Ці плани не є планами поверхів, їх пропущено (параметр `windows`): {names}."
  infill:
    en: "Masonry in a frame, and light blocks in a concrete structure, are taken as infill or partitions (the `bearing` option changes this): {names}."
    ru: "Кладка в каркасе и стены из лёгких блоков в железобетонном здании приняты заполнением или перегородками (параметр `bearing` меняет это): {names}."
    uk: "Мурування в каркасі та стіни з легких блоків у залізобетонній будівлі прийнято заповненням або перегородками (параметр `bearing` змінює це): {names}."
  layout:
    en: "The plan's shape, projections, steps in height, basement, inner walls and column spacing are stated where the drawing settles them, for: {names}."
    ru: "Форма в плане, выступы, перепады высоты, подвал, внутренние стены и шаг колонн указаны там, где они ясны из чертежа, для: {names}."
    uk: "Форму в плані, виступи, перепади висоти, підвал, внутрішні стіни та крок колон указано там, де вони зрозумілі з креслення, для: {names}."
  detached:
    en: "These walls stand apart, so the length and width are given as ranges, from without them to with them: {names}."
    ru: "Эти стены стоят отдельно, поэтому длина и ширина даны пределами: без них и с ними: {names}."
    uk: "Ці стіни стоять окремо, тому довжину й ширину подано межами: без них і з ними: {names}."
warnings:
  bridged:
    en: "These reach over a seam, and are taken as covers that tie nothing. Check that they let the compartments move: {names}."
    ru: "Эти элементы перекрывают шов и приняты за нащельники, не связывающие отсеки. Проверьте, что они не мешают перемещениям: {names}."
    uk: "Ці елементи перекривають шов і прийняті за накладки, що не зв'язують відсіки. Перевірте, що вони не заважають переміщенням: {names}."
  neighbour:
    en: "What lies beyond a seam of {gap} mm and breaks off at the edge of the plan is taken as a neighbouring block. Neither it nor that seam is audited, in: {names}."
    ru: "То, что лежит за швом {gap} мм и обрывается на краю плана, принято за соседний блок. Ни он, ни этот шов не проверяются, на: {names}."
    uk: "Те, що лежить за швом {gap} мм і обривається на краю плану, прийнято за сусідній блок. Ні він, ні цей шов не перевіряються, на: {names}."
  hanging_walls:
    en: "These bearing walls do not continue down: most of each has no bearing wall or column under it. Over an open ground floor, state `hanging_wall_support`: {names}."
    ru: "Эти несущие стены не продолжаются вниз: под большей частью каждой нет несущей стены или колонны. Над открытым первым этажом укажите `hanging_wall_support`: {names}."
    uk: "Ці несучі стіни не продовжуються вниз: під більшою частиною кожної немає несучої стіни чи колони. Над відкритим першим поверхом укажіть `hanging_wall_support`: {names}."
  hanging_columns:
    en: "These columns do not continue down: no column or bearing wall stands under them: {names}."
    ru: "Эти колонны не продолжаются вниз: под ними нет колонны или несущей стены: {names}."
    uk: "Ці колони не продовжуються вниз: під ними немає колони чи несучої стіни: {names}."
  implausible:
    en: "These sizes are implausible, and may be faults of the drawing or of its reading. They are audited as measured, so check them: {names}."
    ru: "Эти размеры неправдоподобны и могут быть ошибкой чертежа или его чтения. Они проверяются как измерены, поэтому сверьте их: {names}."
    uk: "Ці розміри неправдоподібні й можуть бути помилкою креслення або його читання. Їх перевірено як виміряно, тому звірте їх: {names}."
  no_geometry:
    en: "Left out, because their geometry is missing or cannot be built: {names}."
    ru: "Пропущены, так как их геометрия отсутствует или не строится: {names}."
    uk: "Пропущено, бо їхня геометрія відсутня або не будується: {names}."
  not_measured:
    en: "Left out, because their shape is not that of an upright wall: {names}."
    ru: "Пропущены, так как по форме не являются вертикальной стеной: {names}."
    uk: "Пропущено, бо за формою не є вертикальною стіною: {names}."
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
  unsure_roles:
    en: "Walls may be missing, so these may be inner ones. State `exterior`, and for the thin ones `load_bearing`: {names}."
    ru: "Часть стен может отсутствовать, поэтому эти стены могут оказаться внутренними. Укажите `exterior`, а для тонких и `load_bearing`: {names}."
    uk: "Частини стін може бракувати, тому ці стіни можуть виявитися внутрішніми. Вкажіть `exterior`, а для тонких і `load_bearing`: {names}."
  unsure_corners:
    en: "These piers are at corners of the building only if those walls are exterior. If so, state `corner`: {names}."
    ru: "Эти простенки угловые, только если те стены наружные. В таком случае укажите `corner`: {names}."
    uk: "Ці простінки кутові, лише якщо ті стіни зовнішні. У такому разі вкажіть `corner`: {names}."
  no_pier:
    en: "No wall is left beside these openings, so no pier is given there: {names}."
    ru: "Рядом с этими проёмами нет кладки, поэтому простенок там не указан: {names}."
    uk: "Поруч із цими прорізами немає кладки, тому простінок там не вказано: {names}."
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
  no_bays:
    en: "Part of a plan does not lie between two load-bearing cross walls that could be read. State the largest spacing there for: {names}."
    ru: "Часть плана не лежит между двумя прочитанными несущими поперечными стенами. Укажите наибольший шаг стен там (spacing) для: {names}."
    uk: "Частина плану не лежить між двома прочитаними несучими поперечними стінами. Вкажіть найбільший крок стін там (spacing) для: {names}."
  no_size:
    en: "The walls that were read do not go round the building, so state the length and width of: {names}."
    ru: "Прочитанные стены не охватывают здание, поэтому укажите длину и ширину: {names}."
    uk: "Прочитані стіни не охоплюють будівлю, тому вкажіть довжину й ширину: {names}."
  doubtful_openings:
    en: "Lines across these walls may be the jambs of windows that have no glazing lines, so the piers there have no width: {names}."
    ru: "Линии поперёк этих стен могут быть откосами окон без линий остекления, поэтому ширина простенков там не указана: {names}."
    uk: "Лінії впоперек цих стін можуть бути укосами вікон без ліній скління, тому ширину простінків там не вказано: {names}."
  not_read:
    en: "Curtain walls count only as openings in the walls beside them: {names}."
    ru: "Витражи учтены только как проёмы в соседних стенах: {names}."
    uk: "Вітражі враховано лише як прорізи в сусідніх стінах: {names}."
  blank_facades:
    en: "The facades have hardly any openings, so windows may be drawn on a layer that was not read (option `opening_layers`), in: {names}."
    ru: "В наружных стенах почти нет проёмов: окна могут быть на непрочитанном слое (параметр `opening_layers`): {names}."
    uk: "У зовнішніх стінах майже немає прорізів: вікна можуть бути на непрочитаному шарі (параметр `opening_layers`): {names}."
  generic_walls:
    en: "Walls modelled as generic objects are not read, so bays and piers near them may be wrong: {names}."
    ru: "Стены, смоделированные произвольными объектами, не прочитаны; шаг стен и простенки рядом с ними могут быть неверны: {names}."
    uk: "Стіни, змодельовані довільними об'єктами, не прочитано; крок стін і простінки поруч із ними можуть бути хибні: {names}."
account:
  read: {en: "Read — {names}.", ru: "Прочитано — {names}.", uk: "Прочитано — {names}."}
  passed: {en: "Passed over — {names}.", ru: "Пропущено — {names}.", uk: "Пропущено — {names}."}
read:
  wall: {en: walls, ru: стены, uk: стіни}
  opening: {en: doors and windows, ru: двери и окна, uk: двері й вікна}
  column: {en: columns, ru: колонны, uk: колони}
  beam: {en: beams, ru: балки, uk: балки}
  slab: {en: slabs, ru: плиты, uk: плити}
  axis: {en: grid axes, ru: оси, uk: осі}
passed:
  not_structure: {en: not taken for structure, ru: не отнесено к конструкциям, uk: не віднесено до конструкцій}
  no_geometry: {en: with no usable shape, ru: без пригодной геометрии, uk: без придатної геометрії}
