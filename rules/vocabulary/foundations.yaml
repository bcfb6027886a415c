# Foundations and basement walls. Their mortar has names of its own, so that it is never taken from the walls above.
subject: {en: Foundations and basements, ru: Фундаменты и подвалы, uk: Фундаменти й підвали}
kinds:
  foundation_step: {in: foundation, list: steps, en: step in a foundation, ru: уступ фундамента, uk: уступ фундаменту}
  basement_wall: {in: compartment, list: basement_walls, en: basement wall, ru: стена подвала, uk: стіна підвалу}
attributes:
  building:
    foundation_soil:
      type: choice
      inherited: true
      en: soil under the foundations
      ru: грунт основания
      uk: ґрунт основи
      help: {en: "The layer directly under the footings, by the ground survey.", ru: "Слой непосредственно под подошвой, по инженерно-геологическим изысканиям.", uk: "Шар безпосередньо під підошвою, за інженерно-геологічними вишукуваннями."}
      choices:
        rock: {en: rock, ru: скальный, uk: скельний}
        semi_rock: {en: semi-rock, ru: полускальный, uk: напівскельний}
        coarse: {en: coarse fragments or cemented pebbles, ru: крупнообломочный или плотно сцепленный галечный, uk: великоуламковий або щільно зчеплений гальковий}
        dense_clay: {en: "dense clay, loam or sandy loam", ru: "плотная глина, суглинок или супесь", uk: "щільна глина, суглинок або супісок"}
        dense_sand: {en: dense sand, ru: плотный песок, uk: щільний пісок}
        loess: {en: collapsible loam, ru: просадочный суглинок, uk: просідний суглинок}
        soft_clay: {en: soft clay or loam, ru: слабый глинистый, uk: слабкий глинистий}
        loose_sand: {en: loose sand, ru: рыхлый песок, uk: пухкий пісок}
        fill: {en: made ground, ru: насыпной, uk: насипний}
    foundation_soil_resistance: {unit: kPa, inherited: true, en: "design resistance of the soil, special combination", ru: расчётное сопротивление грунта при особых воздействиях, uk: розрахунковий опір ґрунту за особливих впливів}
    foundation_soil_dry: {type: boolean, inherited: true, en: the soil is dry or slightly moist, ru: грунт сухой или маловлажный, uk: ґрунт сухий або маловологий}
  compartment:
    basement_extent:
      type: choice
      en: basement
      ru: подвал
      uk: підвал
      help: {en: Compare the basement plan with the outline of this compartment., ru: Сравните план подвала с контуром этого отсека., uk: Порівняйте план підвалу з контуром цього відсіку.}
      choices:
        none: {en: none, ru: нет, uk: немає}
        partial: {en: under part of the plan, ru: под частью плана, uk: під частиною плану}
        full: {en: under the whole plan, ru: под всем планом, uk: під усім планом}
    basement_symmetric: {type: boolean, en: the basement is symmetric about the main axes, ru: подвал симметричен относительно главных осей, uk: підвал симетричний відносно головних осей,
      help: {en: "For a partial basement: about both centre lines of the compartment's plan.", ru: "Для частичного подвала: относительно обеих осей симметрии плана отсека.", uk: "Для часткового підвалу: відносно обох осей симетрії плану відсіку."}}
  foundation:
    type:
      type: choice
      en: type
      ru: тип
      uk: тип
      help: {en: By the foundation plan. Enter each type as a foundation of its own., ru: По плану фундаментов. Каждый тип внесите отдельным фундаментом., uk: За планом фундаментів. Кожен тип внесіть окремим фундаментом.}
      choices:
        strip: {en: strip, ru: ленточный, uk: стрічковий}
        pad: {en: isolated pads or piers, ru: столбчатый, uk: стовпчастий}
        raft: {en: raft, ru: сплошная плита, uk: суцільна плита}
        piles: {en: piles, ru: свайный, uk: пальовий}
        piled_raft: {en: piled raft, ru: свайно-плитный, uk: пальово-плитний}
        timber_posts: {en: timber posts, ru: деревянные стулья, uk: дерев'яні стільці}
        surface_stones: {en: stones laid on the ground, ru: камни на поверхности земли, uk: камені на поверхні землі}
    material: &material
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: "Of the bearing part below ground, not its facing or waterproofing.", ru: "Для несущей подземной части, без облицовки и гидроизоляции.", uk: "Для несучої підземної частини, без облицювання й гідроізоляції."}
      choices:
        cobble: {en: unsplit cobbles, ru: нерасколотый булыжник, uk: нерозколотий кругляк}
        rubble: {en: rubble, ru: рваный камень, uk: рваний камінь}
        coursed_masonry: {en: "brick, or bedded or dressed stone", ru: "кирпич, постелистый или тёсаный камень", uk: "цегла, постелистий або тесаний камінь"}
        rubble_concrete: {en: rubble concrete, ru: бутобетон, uk: бутобетон}
        large_blocks: {en: large precast blocks, ru: крупные сборные блоки, uk: великі збірні блоки}
        precast_panels: {en: precast panels, ru: сборные панели, uk: збірні панелі}
        precast_monolithic: {en: precast with cast-in-place parts, ru: сборно-монолитный, uk: збірно-монолітний}
        monolithic: {en: cast-in-place concrete, ru: монолитный бетон или железобетон, uk: монолітний бетон або залізобетон}
        timber: {en: timber, ru: дерево, uk: дерево}
    depth: {unit: m, sign: non_negative, en: "depth below natural ground, without fill", ru: глубина заложения без учёта подсыпки, uk: глибина закладання без підсипки,
      help: {en: From the natural ground surface down to the sole., ru: От поверхности природного грунта до подошвы., uk: Від поверхні природного ґрунту до підошви.}}
    depth_below_pavement: {unit: m, sign: non_negative, en: depth of the sole below the perimeter pavement, ru: заглубление подошвы от отмостки, uk: заглиблення підошви від вимощення,
      help: {en: From the pavement beside the wall down to the sole of the raft or pile cap; the least., ru: От отмостки у стены до подошвы плиты или ростверка; наименьшее., uk: Від вимощення біля стіни до підошви плити або ростверку; найменше.}}
    single_level: {type: boolean, en: the sole is at one level throughout the compartment, ru: подошва на одном уровне в пределах отсека, uk: підошва на одному рівні в межах відсіку,
      help: {en: Compare the levels of the soles on the foundation plan; steps mean no., ru: Сравните отметки подошвы на плане фундаментов; при уступах — нет., uk: Порівняйте позначки підошви на плані фундаментів; за уступів — ні.}}
    on_slope: {type: boolean, default: false, en: stands on a slope, ru: расположен на уклоне, uk: розташований на схилі}
    adjoins_other_level: {type: boolean, default: false, en: the next compartment is founded at another level, ru: смежный отсек заложен на другой отметке, uk: суміжний відсік закладено на іншій позначці,
      help: {en: Compare the main founding levels on the two sides of the joint., ru: Сравните основные отметки подошвы по обе стороны шва., uk: Порівняйте основні позначки підошви з обох боків шва.}}
    level_run_at_seam: {unit: m, sign: non_negative, en: length from the seam over which both are equally deep, ru: длина участка одинакового заглубления от шва, uk: довжина ділянки однакового заглиблення від шва,
      help: {en: From the joint to the first step of the sole., ru: От шва до первого уступа подошвы., uk: Від шва до першого уступу підошви.}}
    at_settlement_joint: {type: boolean, default: false, en: stands at a settlement joint, ru: расположен у осадочного шва, uk: розташований біля осадового шва,
      help: {en: Yes if a joint separates it from the foundation next to it., ru: "Да, если от соседнего фундамента его отделяет шов.", uk: "Так, якщо від сусіднього фундаменту його відділяє шов."}}
    level_across_joint: {type: boolean, en: level with the pad across the joint, ru: на одном уровне с фундаментом за швом, uk: на одному рівні з фундаментом за швом,
      help: {en: Compare the levels of the two soles that face each other., ru: "Сравните отметки двух подошв, расположенных друг против друга.", uk: "Порівняйте позначки двох підошов, розташованих одна навпроти одної."}}
    substructure_mortar: &mortar
      type: choice
      en: its own mortar
      ru: вид раствора подземной кладки
      uk: вид розчину підземної кладки
      help: {en: By its binder; mixed mortar has lime or clay as well as cement., ru: По вяжущему; в смешанном растворе кроме цемента есть известь или глина., uk: "За в'яжучим; у змішаному розчині, крім цементу, є вапно або глина."}
      choices:
        cement: {en: cement, ru: цементный, uk: цементний}
        mixed: {en: cement with lime or clay, ru: смешанный, uk: змішаний}
        lime: {en: lime, ru: известковый, uk: вапняний}
        clay: {en: clay, ru: глиняный, uk: глиняний}
    substructure_mortar_grade: &mortar_grade {type: grade, sign: non_negative, en: grade of its own mortar, ru: марка раствора подземной кладки, uk: марка розчину підземної кладки,
      help: {en: "By the notes to the foundation drawings, such as M100.", ru: "По указаниям к чертежам фундаментов, например М100.", uk: "За вказівками до креслень фундаментів, наприклад М100."}}
    block_height: &block_height {unit: mm, en: height of a block, ru: высота блока, uk: висота блока,
      help: {en: Of one course of blocks; the tallest if they differ., ru: Для одного ряда блоков; из разных — наибольшая., uk: Для одного ряду блоків; з різних — найбільша.}}
    block_lap: &block_lap {unit: mm, sign: non_negative, en: "least lap of the blocks in any course, corner or junction", ru: "наименьшая глубина перевязки блоков в рядах, углах и пересечениях", uk: "найменша глибина перев'язки блоків у рядах, кутах і перетинах",
      help: {en: "On the block layout, the least distance between upright joints of neighbouring courses.", ru: "По раскладке блоков: наименьшее расстояние между вертикальными швами соседних рядов.", uk: "За розкладкою блоків: найменша відстань між вертикальними швами сусідніх рядів."}}
    blocks_continuous: {type: boolean, en: blocks are laid end to end in a continuous strip, ru: "блоки уложены вплотную, непрерывной лентой", uk: "блоки укладено впритул, суцільною стрічкою",
      help: {en: No if the footing blocks are spaced out with soil between them., ru: Нет для прерывистой ленты с грунтом между блоками., uk: Ні для переривчастої стрічки з ґрунтом між блоками.}}
    block_joints_filled: &joints_filled {type: boolean, en: all joints between blocks are filled with mortar, ru: все швы между блоками заполнены раствором, uk: усі шви між блоками заповнено розчином,
      help: {en: Both the bed joints and the upright joints., ru: "И горизонтальные, и вертикальные.", uk: "І горизонтальні, і вертикальні."}}
    junctions_reinforced: &junctions {type: boolean, en: all corners and junctions have steel in the bed joints, ru: все углы и сопряжения армированы в швах, uk: усі кути та сполучення армовано у швах,
      help: {en: "No if even one corner, abutment or crossing has no mesh.", ru: "Нет, если сеток нет хотя бы в одном углу, примыкании или пересечении.", uk: "Ні, якщо сіток немає хоча б в одному куті, примиканні або перетині."}}
    rubble_grade: &rubble_grade {type: grade, sign: non_negative, en: grade of the stone in rubble concrete, ru: марка камня в бутобетоне, uk: марка каменю в бутобетоні}
    rubble_share: &rubble_share {unit: "%", en: "share of stone in rubble concrete, by volume", ru: доля камня в объёме бутобетона, uk: частка каменю в об'ємі бутобетону}
    # The reinforced bed is a layer of mortar or fine concrete with bars along the strip.
    bed_thickness: {unit: mm, sign: non_negative, en: thickness of the reinforced bed, ru: толщина армированного шва, uk: товщина армованого шва,
      help: {en: Of the reinforced mortar or concrete layer along the top of the precast strip., ru: Для армированного слоя раствора или бетона по верху сборной ленты., uk: Для армованого шару розчину або бетону по верху збірної стрічки.}}
    bed_mortar_grade: {type: grade, sign: non_negative, en: mortar grade of the reinforced bed, ru: марка раствора армированного шва, uk: марка розчину армованого шва,
      help: {en: "If the layer on top of the strip is mortar. For concrete, give its class instead.", ru: Если слой по верху ленты из раствора. Для бетона вместо марки укажите класс., uk: Якщо шар по верху стрічки з розчину. Для бетону замість марки вкажіть клас.}}
    bed_concrete_class: {type: concrete_class, en: concrete class of the reinforced bed, ru: класс бетона армированного шва, uk: клас бетону армованого шва,
      help: {en: "If the layer on top of the strip is concrete. For mortar, give its grade instead.", ru: Если слой по верху ленты бетонный. Для раствора вместо класса укажите марку., uk: Якщо шар по верху стрічки бетонний. Для розчину замість класу вкажіть марку.}}
    bed_bars: {type: bars, en: longitudinal bars of the reinforced bed, ru: продольная арматура армированного шва, uk: поздовжня арматура армованого шва,
      help: {en: "Number and diameter of all bars along it in one cross-section, such as 4d12 or 2d16+2d12.", ru: "Число и диаметр всех продольных стержней в одном сечении, например 4d12 или 2d16+2d12.", uk: "Кількість і діаметр усіх поздовжніх стрижнів в одному перерізі, наприклад 4d12 або 2d16+2d12."}}
    bed_cross_bar_spacing: {unit: mm, en: spacing of cross bars in the reinforced bed, ru: шаг поперечных стержней армированного шва, uk: крок поперечних стрижнів армованого шва,
      help: {en: "Along the strip, between the bars that join the longitudinal ones; the largest.", ru: "Вдоль ленты, между стержнями, соединяющими продольные; наибольший.", uk: "Уздовж стрічки, між стрижнями, що з'єднують поздовжні; найбільший."}}
    bed_cross_bar_diameter: {unit: mm, en: diameter of cross bars in the reinforced bed, ru: диаметр поперечных стержней армированного шва, uk: діаметр поперечних стрижнів армованого шва,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    bed_height_above_sole: {unit: mm, sign: non_negative, en: height of the reinforced bed above the sole, ru: расстояние от подошвы до армированного шва, uk: відстань від підошви до армованого шва}
    monolithic_footing: {type: boolean, en: the bottom strip is cast-in-place reinforced concrete, ru: нижняя лента из монолитного железобетона, uk: нижня стрічка з монолітного залізобетону}
    tied_basement_walls:
      type: choice
      default: none
      en: basement walls structurally tied to it
      ru: "стены подвала, конструктивно связанные с фундаментом"
      uk: "стіни підвалу, конструктивно з'єднані з фундаментом"
      help: {en: "Choose none if the walls are of blocks or masonry, or only stand on the foundation.", ru: "Выберите «нет», если стены блочные, каменные или просто стоят на фундаменте.", uk: "Оберіть «немає», якщо стіни блокові, кам'яні або просто стоять на фундаменті."}
      choices:
        none: {en: none, ru: нет, uk: немає}
        precast_panels: {en: precast panels, ru: сборные панели, uk: збірні панелі}
        monolithic: {en: cast in place, ru: монолитные, uk: монолітні}
    continuous_ground_beams: {type: boolean, en: pads are tied by continuous reinforced concrete beams, ru: столбы связаны непрерывными железобетонными балками, uk: стовпи зв'язано безперервними залізобетонними балками}
    carries_no_wall: {type: boolean, default: false, en: "carries columns only, and no wall", ru: "несёт только колонны, без стен", uk: "несе лише колони, без стін"}
    posts_braced: {type: boolean, en: posts have struts bolted to them and to the sill, ru: подкосы стульев на болтах к стульям и обвязке, uk: підкоси стільців на болтах до стільців та обв'язки}
    sand_piles: {type: boolean, default: false, en: stands on sand piles, ru: на песчаных сваях, uk: на піщаних палях}
    sand_cushion: {type: boolean, default: false, en: stands on a rammed gravel or sand cushion, ru: на гравийной или песчаной подушке, uk: на гравійній або піщаній подушці}
    perimeter_pavement: {type: boolean, en: a pavement round the building sheds water, ru: вокруг здания есть отмостка, uk: навколо будівлі є вимощення}
    vertical_bars_anchored: {type: boolean, en: vertical bars of walls and columns are anchored in it, ru: вертикальная арматура стен и колонн заанкерена в фундаменте, uk: вертикальну арматуру стін і колон заанкеровано у фундаменті,
      help: {en: The foundation drawings show starter bars that these bars are joined to., ru: "На чертежах фундамента есть выпуски, с которыми соединены эти стержни.", uk: "На кресленнях фундаменту є випуски, з якими з'єднано ці стрижні."}}
    vertical_bars_never_in_tension: {type: boolean, default: false, en: analysis shows no tension in the vertical bars above it, ru: по расчёту вертикальная арматура не растянута, uk: за розрахунком вертикальна арматура не розтягнута,
      help: {en: Yes only if the analysis shows no tension at the base in any seismic combination., ru: "Да, только если расчёт не даёт растяжения у фундамента ни в одном особом сочетании.", uk: "Так, лише якщо розрахунок не дає розтягу біля фундаменту в жодному особливому сполученні."}}
    damp_proof_course:
      type: choice
      en: damp-proof course over it
      ru: горизонтальная гидроизоляция
      uk: горизонтальна гідроізоляція
      choices:
        cement_mortar: {en: cement mortar, ru: цементный раствор, uk: цементний розчин}
        sheet: {en: roll material, ru: рулонная, uk: рулонна}
        none: {en: none, ru: нет, uk: немає}
  foundation_step:
    height: {unit: m, en: height, ru: высота, uk: висота,
      help: {en: The difference in level of the sole on the two sides of the step., ru: Разность отметок подошвы по обе стороны уступа., uk: Різниця позначок підошви з обох боків уступу.}}
    length: {unit: m, en: length, ru: длина, uk: довжина,
      help: {en: "Along the strip, the level run from this step to the next.", ru: "Вдоль ленты, горизонтальный участок от этого уступа до следующего.", uk: "Уздовж стрічки, горизонтальна ділянка від цього уступу до наступного."}}
  basement_wall:
    material: *material
    substructure_mortar: *mortar
    substructure_mortar_grade: *mortar_grade
    block_height: *block_height
    block_lap: *block_lap
    block_joints_filled: *joints_filled
    junctions_reinforced: *junctions
    rubble_grade: *rubble_grade
    rubble_share: *rubble_share
    block_void_ratio: {unit: "%", en: share of voids in the blocks, ru: пустотность блоков, uk: порожнистість блоків,
      help: {en: "The voids as a share of the gross volume, by the product standard; zero for solid units.", ru: "Доля пустот в объёме изделия, по стандарту или паспорту; ноль для сплошных.", uk: "Частка порожнин в об'ємі виробу, за стандартом або паспортом; нуль для суцільних."}}
    junction_mesh_length: {unit: m, en: length of meshes at corners and junctions, ru: длина сеток в углах и пересечениях, uk: довжина сіток у кутах і перетинах,
      help: {en: "Along the wall, by the drawing of the mesh; the shortest.", ru: "Вдоль стены, по чертежу сетки; наименьшая.", uk: "Уздовж стіни, за кресленням сітки; найменша."}}
    junction_mesh_reach: {unit: m, en: reach of those meshes beyond the junction, ru: заведение сеток от места пересечения, uk: заведення сіток від місця перетину}
    junction_mesh_area: {unit: cm2, en: area of longitudinal bars in such a mesh, ru: площадь продольной арматуры сетки, uk: площа поздовжньої арматури сітки,
      help: {en: The sum over the bars that run along the wall in one mesh., ru: "Сумма по стержням одной сетки, идущим вдоль стены.", uk: "Сума за стрижнями однієї сітки, що йдуть уздовж стіни."}}
    junction_mesh_every_course: {type: boolean, en: junctions have a mesh in every course of blocks, ru: сетки уложены в каждом ряду блоков, uk: сітки укладено в кожному ряді блоків}
    mixed_materials: {type: boolean, default: false, en: inner and outer basement walls are of different materials, ru: внутренние и наружные стены подвала из разных материалов, uk: внутрішні й зовнішні стіни підвалу з різних матеріалів}
    junctions_bonded: {type: boolean, en: inner and outer basement walls are bonded together, ru: внутренние и наружные стены подвала перевязаны, uk: внутрішні й зовнішні стіни підвалу перев'язано,
      help: {en: The blocks of each wall enter the other in alternate courses., ru: Блоки каждой из стен через ряд заходят в другую., uk: Блоки кожної зі стін через ряд заходять в іншу.}}
    same_mortar_throughout: {type: boolean, en: inner and outer basement walls have the same mortar, ru: внутренние и наружные стены подвала на одном растворе, uk: внутрішні й зовнішні стіни підвалу на одному розчині}
