# Stud walls of cold-formed steel, sheathed or braced by straps. Their building is a `steel_frame`.
subject: {en: Cold-formed steel, ru: Холодногнутые стальные профили, uk: Холодногнуті сталеві профілі}
attributes:
  building:
    cold_formed_steel:
      type: boolean
      default: false
      inherited: true
      en: of cold-formed steel studs with sheathing
      ru: из стальных холодногнутых профилей с обшивкой (ЛСТК)
      uk: зі сталевих холодногнутих профілів з обшивкою (ЛСТК)
      help:
        en: Light stud walls in place of hot-rolled columns. Set the structure to a steel frame too.
        ru: Каркасно-обшивные стены вместо колонн из проката. Конструктивная схема при этом — стальной каркас.
        uk: Каркасно-обшивні стіни замість колон із прокату. Конструктивна схема при цьому — сталевий каркас.
    stud_wall_bracing:
      type: choice
      inherited: true
      en: what resists sway in the steel stud walls
      ru: что воспринимает сдвиг в стенах из ЛСТК
      uk: що сприймає зсув у стінах із ЛСТК
      help:
        en: The part that the design counts on, not a lining.
        ru: Элемент, учтённый в расчёте, а не отделка.
        uk: Елемент, урахований у розрахунку, а не оздоблення.
      choices:
        straps: {en: crossed steel straps, ru: крестовые связи из стальных лент, uk: хрестові в'язі зі сталевих стрічок}
        cement_board: {en: cement-bonded particle board, ru: цементно-стружечные плиты, uk: цементно-стружкові плити, also: [ЦСП]}
        osb: {en: oriented strand board, ru: ориентированно-стружечные плиты, uk: орієнтовано-стружкові плити, also: [ОСП]}
        other: {en: other sheathing or braces, ru: иная обшивка или связи, uk: інша обшивка або в'язі}
    profile_thickness:
      unit: mm
      inherited: true
      en: thickness of the cold-formed sections
      ru: толщина холодногнутых профилей
      uk: товщина холодногнутих профілів
      help:
        en: The thinnest sheet in the bearing frame.
        ru: Наименьшая в несущем каркасе.
        uk: Найменша в несучому каркасі.
    profiles_galvanised:
      type: boolean
      inherited: true
      en: the cold-formed sections are galvanised
      ru: холодногнутые профили оцинкованы
      uk: холодногнуті профілі оцинковано
      help:
        en: All sections of the bearing frame.
        ru: Все профили несущего каркаса.
        uk: Усі профілі несучого каркаса.
    strap_width:
      unit: mm
      inherited: true
      en: width of the bracing straps
      ru: ширина лент крестовых связей
      uk: ширина стрічок хрестових в'язей
      help:
        en: The narrowest strap.
        ru: Наименьшая из лент.
        uk: Найменша зі стрічок.
    sheathing_layers:
      type: integer
      inherited: true
      min: 1
      en: layers of structural sheathing
      ru: число слоёв несущей обшивки
      uk: кількість шарів несучої обшивки
      help:
        en: On the outer face of the wall.
        ru: С наружной стороны стены.
        uk: Із зовнішнього боку стіни.
    sheathing_thickness:
      unit: mm
      inherited: true
      en: thickness of one layer of sheathing
      ru: толщина одного слоя обшивки
      uk: товщина одного шару обшивки
      help:
        en: The thinnest structural layer.
        ru: Самый тонкий несущий слой.
        uk: Найтонший несучий шар.
    sheathing_screwed:
      type: boolean
      inherited: true
      en: the sheathing is fixed by self-tapping screws
      ru: обшивка закреплена самонарезающими винтами
      uk: обшивку закріплено самонарізними гвинтами
      help:
        en: Standard self-tapping or self-drilling screws, not nails or staples.
        ru: Стандартные самонарезающие или самосверлящие винты, а не гвозди или скобы.
        uk: Стандартні самонарізні або самосвердлильні гвинти, а не цвяхи чи скоби.
    sheathing_screw_diameter:
      unit: mm
      inherited: true
      en: diameter of the sheathing screws
      ru: диаметр винтов обшивки
      uk: діаметр гвинтів обшивки
      help:
        en: The thinnest screws.
        ru: Наименьший из применённых.
        uk: Найменший із застосованих.
    sheathing_screw_spacing:
      unit: mm
      inherited: true
      en: spacing of the sheathing screws
      ru: шаг закрепления обшивки
      uk: крок закріплення обшивки
      help:
        en: The largest spacing in one layer.
        ru: Наибольший шаг в одном слое.
        uk: Найбільший крок в одному шарі.
    sheathing_screws_staggered:
      type: boolean
      inherited: true
      en: screws of the layers are offset by half their spacing
      ru: винты разных слоёв смещены на полшага
      uk: гвинти різних шарів зміщено на пів кроку
      help:
        en: Only for sheathing of two or more layers.
        ru: Только для обшивки из двух и более слоёв.
        uk: Лише для обшивки з двох і більше шарів.
    sheathing_joints:
      type: choice
      inherited: true
      en: horizontal joints of the sheathing
      ru: горизонтальные стыки обшивки
      uk: горизонтальні стики обшивки
      help:
        en: Joints within the height of a wall.
        ru: Стыки в пределах высоты стены.
        uk: Стики в межах висоти стіни.
      choices:
        none: {en: "none, the boards run the full height", ru: "нет, листы на всю высоту", uk: "немає, листи на всю висоту"}
        blocked: {en: backed by horizontal members of the frame, ru: раскреплены по каркасу, uk: розкріплені по каркасу}
        unblocked: {en: not backed, ru: не раскреплены, uk: не розкріплені}
    stud_wall_aspect:
      type: number
      inherited: true
      en: height of a bracing wall over its width
      ru: отношение высоты стены жёсткости к ширине
      uk: відношення висоти стіни жорсткості до ширини
      help:
        en: The greatest among the walls that resist sway; 2 for 2:1.
        ru: Наибольшее среди стен, воспринимающих сдвиг; 2 для 2:1.
        uk: Найбільше серед стін, що сприймають зсув; 2 для 2:1.
    stud_wall_shear_resistance:
      unit: kN/m
      inherited: true
      en: shear resistance of the stud walls
      ru: сдвиговое сопротивление каркасно-обшивных стен
      uk: опір зсуву каркасно-обшивних стін
      help:
        en: Per metre of the weakest bracing wall, at the damage that the design accepts.
        ru: На метр самой слабой стены жёсткости, при принятой степени сохранности.
        uk: На метр найслабшої стіни жорсткості, за прийнятого ступеня збереження.
