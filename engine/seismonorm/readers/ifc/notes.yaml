# What the IFC reader tells the user. {names} lists the elements concerned.
assumptions:
  proposed:
    en: "Proposed from the model's members and materials. Confirm it, or state it yourself, which wins: {names}."
    ru: "Предложено по элементам и материалам модели. Подтвердите или укажите своё значение, оно имеет приоритет: {names}."
    uk: "Запропоновано за елементами й матеріалами моделі. Підтвердьте або вкажіть своє значення, воно має перевагу: {names}."
  materials:
    en: "Materials are read from their names (option `materials`): {names}."
    ru: "Материалы определены по названиям (параметр `materials`): {names}."
    uk: "Матеріали визначено за назвами (параметр `materials`): {names}."
  core:
    en: "The thickness is that of the structural core, without finishes, insulation or a thinner leaf, in: {names}."
    ru: "За толщину принят несущий слой, без отделки, утеплителя и более тонкого слоя кладки: {names}."
    uk: "За товщину прийнято несучий шар, без оздоблення, утеплювача й тоншого шару кладки: {names}."
  top_columns:
    en: "The top storey ends at the top of its columns, or of its walls where they are higher: {names}."
    ru: "Верхний этаж принят до верха колонн, а если стены выше — до верха стен: {names}."
    uk: "Верхній поверх прийнято до верху колон, а якщо стіни вищі — до верху стін: {names}."
  no_belts:
    en: "The model shows belts on most walls of the storey, so these are taken to have none: {names}."
    ru: "В модели есть пояса на большинстве стен этажа, поэтому принято, что на этих стенах их нет: {names}."
    uk: "У моделі є пояси на більшості стін поверху, тому прийнято, що на цих стінах їх немає: {names}."
  code_page:
    en: "The model's names are in no standard encoding, and are read as {encoding}."
    ru: "Имена в модели записаны в нестандартной кодировке и прочитаны как {encoding}."
    uk: "Назви в моделі записано в нестандартному кодуванні й прочитано як {encoding}."
  cages:
    en: "Bars are taken as the model draws them: hoops with hooks as a tied cage, and bars that run through as unspliced, in: {names}."
    ru: "Арматура принята по модели: хомуты с крюками — как вязаный каркас, сквозные стержни — как не имеющие стыков: {names}."
    uk: "Арматуру прийнято за моделлю: хомути з гаками — як в'язаний каркас, наскрізні стрижні — як такі, що не мають стиків: {names}."
warnings:
  no_core:
    en: "The layers do not show which is the structural core, so the thickness is only a bound. State it, or add the materials' names (option `materials`): {names}."
    ru: "По слоям не видно, какой из них несущий, поэтому известны лишь границы толщины. Укажите её или добавьте названия материалов (параметр `materials`): {names}."
    uk: "За шарами не видно, який із них несучий, тому відомі лише межі товщини. Вкажіть її або додайте назви матеріалів (параметр `materials`): {names}."
  foreign_bars:
    en: "The bars are of a foreign grade, which gives no class. State the class that they answer to as `rebar_class`, or `other` if there is none."
    ru: "Арматура зарубежной марки, по которой класс не определить. Укажите в `rebar_class` класс, которому она соответствует, или `other`, если такого нет."
    uk: "Арматура закордонної марки, за якою клас не визначити. Вкажіть у `rebar_class` клас, якому вона відповідає, або `other`, якщо такого немає."
  unknown_materials:
    en: "These names do not say what a column or beam is made of (option `materials`): {names}."
    ru: "По этим названиям нельзя определить материал колонн и балок (параметр `materials`): {names}."
    uk: "За цими назвами не можна визначити матеріал колон і балок (параметр `materials`): {names}."
  ground_below:
    en: "The model shows no ground and nothing below the ground floor. The height from elevation {level} m is only the least that it can be, and is greater by the plinth: set `ground_level`."
    ru: "В модели нет ни земли, ни конструкций ниже первого этажа. Высота от отметки {level} м — лишь нижняя граница, на деле она больше на высоту цоколя: задайте `ground_level`."
    uk: "У моделі немає ні землі, ні конструкцій нижче першого поверху. Висота від позначки {level} м — лише нижня межа, насправді вона більша на висоту цоколя: задайте `ground_level`."
  ground_between:
    en: "The model shows no ground. It is taken to lie between elevations {low} m and {high} m, so the height and the foundations' depth are ranges. Set `ground_level`; it also decides which storeys are basements."
    ru: "В модели нет земли. Принято, что она между отметками {low} м и {high} м, поэтому высота и глубина заложения даны диапазоном. Задайте `ground_level`; от него зависит и то, какие этажи подвальные."
    uk: "У моделі немає землі. Прийнято, що вона між позначками {low} м і {high} м, тому висоту й глибину закладання подано діапазоном. Задайте `ground_level`; від нього залежить і те, які поверхи підвальні."
  repeated_ids:
    en: "Several elements share a GlobalId. All are read, but their ids may change places in a revision, and a fact stated by that GlobalId goes to them all: {names}."
    ru: "У нескольких элементов один и тот же GlobalId. Прочитаны все, но в новой версии модели их id могут поменяться местами, а сведения по этому GlobalId относятся ко всем: {names}."
    uk: "Кілька елементів мають той самий GlobalId. Прочитано всі, але в новій версії моделі їхні id можуть помінятися місцями, а відомості за цим GlobalId стосуються всіх: {names}."
  top_partitions:
    en: "Only partitions stand in the top storey, so its height and the building's are only the least that they can be. State them: {names}."
    ru: "На верхнем этаже есть только перегородки, поэтому для его высоты и высоты здания известна лишь нижняя граница. Укажите их: {names}."
    uk: "На верхньому поверсі є лише перегородки, тому для його висоти й висоти будівлі відома лише нижня межа. Вкажіть їх: {names}."
  former_ids:
    en: "These are in the model, but are not read as the elements that their ids name, so what `elements` says of them is not used: {names}."
    ru: "Эти объекты есть в модели, но не считаются теми элементами, на которые указывают их id, поэтому сведения о них в `elements` не учтены: {names}."
    uk: "Ці об'єкти є в моделі, але не вважаються тими елементами, на які вказують їхні id, тому відомості про них в `elements` не враховано: {names}."
  generic_members:
    en: "Members modelled as generic objects are not read: {names}."
    ru: "Конструкции, смоделированные произвольными объектами, не прочитаны: {names}."
    uk: "Конструкції, змодельовані довільними об'єктами, не прочитано: {names}."
  copied_members:
    en: "Left out as exact copies of other members: {names}."
    ru: "Пропущены как точные копии других элементов: {names}."
    uk: "Пропущено як точні копії інших елементів: {names}."
  copied_bars:
    en: "Some bars are modelled twice in one place; each is counted once."
    ru: "Часть стержней смоделирована дважды в одном месте; каждый учтён один раз."
    uk: "Частину стрижнів змодельовано двічі в одному місці; кожен враховано один раз."
  unread_bars:
    en: "These bars could not be measured, so the members that hold them may have more steel than is given: {names}."
    ru: "Эти стержни не удалось измерить, поэтому арматуры в элементах может быть больше, чем указано: {names}."
    uk: "Ці стрижні не вдалося виміряти, тому арматури в елементах може бути більше, ніж указано: {names}."
  curved_axes:
    en: "Curved grid axes are left out: {names}."
    ru: "Криволинейные оси пропущены: {names}."
    uk: "Криволінійні осі пропущено: {names}."
read:
  belt: {en: belts, ru: пояса, uk: пояси}
  lintel: {en: lintels, ru: перемычки, uk: перемички}
  foundation: {en: foundations, ru: фундаменты, uk: фундаменти}
  stair: {en: stairs, ru: лестницы, uk: сходи}
  roof: {en: roofs, ru: крыши, uk: дахи}
  truss: {en: parts of trusses, ru: элементы ферм, uk: елементи ферм}
  brace: {en: braces, ru: связи, uk: в'язі}
  bars: {en: reinforcement, ru: арматура, uk: арматура}
  whole: {en: read as their parts, ru: прочитано по частям, uk: прочитано частинами}
passed:
  small_part: {en: "small parts, sheets and posts", ru: "мелкие детали, листы и стойки", uk: "дрібні деталі, листи та стійки"}
  post: {en: posts of a roof or truss, ru: стойки крыши или фермы, uk: стійки даху чи ферми}
  finish: {en: floor finishes, ru: покрытия пола, uk: покриття підлоги}
  on_ground: {en: on or in the ground, ru: на грунте или в грунте, uk: на ґрунті або в ґрунті}
  steps: {en: a few steps, ru: отдельные ступени, uk: окремі сходинки}
  copy: {en: copies, ru: копии, uk: копії}
  demolished: {en: to be demolished or temporary, ru: сносимые или временные, uk: призначені на знесення або тимчасові}
  generic: {en: generic objects, ru: произвольные объекты, uk: довільні об'єкти}
  other_holes: {en: holes that are not in walls, ru: отверстия не в стенах, uk: отвори не в стінах}
  stray_bars: {en: "bars of foundations, or in no cage or mat", ru: стержни фундаментов или вне каркасов и сеток, uk: стрижні фундаментів або поза каркасами й сітками}
  analytical: {en: analytical members, ru: элементы расчётной схемы, uk: елементи розрахункової схеми}
