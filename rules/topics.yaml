# Names of topics. A topic that is absent here, or lacks a language, is named by the commonest title of its rules.

# Topics whose rules have unlike titles.
bay-windows: {en: Bay windows, ru: Эркеры, uk: Еркери}
below-seismic-range: {en: The lowest seismicity that the norm covers, ru: Нижняя граница области действия норм, uk: Нижня межа сфери дії норм}
belt-bars: {en: Bars of seismic belts, ru: Арматура антисейсмических поясов, uk: Арматура антисейсмічних поясів}
belt-material: {en: Material of seismic belts, ru: Материал антисейсмических поясов, uk: Матеріал антисейсмічних поясів}
building-height: {en: Height of a building, ru: Высота здания, uk: Висота будівлі}
corner-pier-width: {en: Width of a corner pier, ru: Ширина углового простенка, uk: Ширина кутового простінка}
cornice-projection: {en: Projection of a cornice, ru: Вынос карниза, uk: Винос карниза}
cross-wall-spacing: {en: Spacing of cross walls, ru: Расстояние между поперечными стенами, uk: Відстань між поперечними стінами}
earth-walls: {en: Where earth walls are permitted, ru: Где допускаются стены из грунтоматериалов, uk: Де допускаються стіни з ґрунтоматеріалів}
end-zone-length: {en: Length of the zone of close hoops, ru: Длина участка с учащёнными хомутами, uk: Довжина ділянки з частішими хомутами}
floor-spectra: {en: Floor response spectra, ru: Поэтажные спектры ответа, uk: Поповерхові спектри відгуку}
load-by-floor: {en: Seismic load by floor, ru: Сейсмическая нагрузка по этажам, uk: Сейсмічне навантаження за поверхами}
load-by-mode: {en: Seismic load by mode, ru: Сейсмическая нагрузка по формам колебаний, uk: Сейсмічне навантаження за формами коливань}
load-by-mode-and-floor: {en: Seismic load by mode and floor, ru: Сейсмическая нагрузка по формам и этажам, uk: Сейсмічне навантаження за формами й поверхами}
masonry-category: {en: Masonry category, ru: Категория кладки, uk: Категорія кладки}
masonry-permitted: {en: Which masonry is permitted, ru: Какая кладка допускается, uk: Яка кладка допускається}
microzoning: {en: Seismic microzoning, ru: Сейсмическое микрорайонирование, uk: Сейсмічне мікрорайонування}
mode-count: {en: Number of modes, ru: Число учитываемых форм колебаний, uk: Кількість урахованих форм коливань}
opening-width: {en: Width of an opening, ru: Ширина проёма, uk: Ширина прорізу}
parapet-height: {en: Height of a parapet, ru: Высота парапета, uk: Висота парапету}
pier-to-opening-ratio: {en: Ratio of pier to opening, ru: Отношение ширины простенка к ширине проёма, uk: Відношення ширини простінка до ширини прорізу}
pier-width: {en: Width of a pier, ru: Ширина простенка, uk: Ширина простінка}
seismic-combination: {en: The seismic load combination, ru: Особое сочетание нагрузок, uk: Особливе сполучення навантажень}
seismic-load: {en: Factors and totals of the seismic load, ru: Коэффициенты и итоги сейсмической нагрузки, uk: Коефіцієнти й підсумки сейсмічного навантаження}
site-seismicity-limit: {en: The highest seismicity that the norm covers, ru: Верхняя граница области действия норм, uk: Верхня межа сфери дії норм}
slab-bearing: {en: Bearing of floor slabs, ru: Опирание плит перекрытия, uk: Обпирання плит перекриття}
spatial-model-needed: {en: When a spatial model is needed, ru: Когда нужна пространственная модель, uk: Коли потрібна просторова модель}
spectrum-frequencies: {en: Frequencies of a response spectrum, ru: Частоты спектра ответа, uk: Частоти спектра відгуку}
storey-drift: {en: Storey drift, ru: Перекос этажа, uk: Перекіс поверху}
unfavourable-site: {en: Unfavourable ground, ru: Неблагоприятные грунты, uk: Несприятливі ґрунти}
unfavourable-site-measures: {en: Measures on unfavourable ground, ru: Меры на неблагоприятных грунтах, uk: Заходи на несприятливих ґрунтах}
wall-projection: {en: Projection of a wall in plan, ru: Выступ стены в плане, uk: Виступ стіни в плані}

# Topics that head a part of a lesson.
balcony-projection: {en: Projection of a balcony, ru: Вынос балкона, uk: Винос балкона}
belt-present: {en: Seismic belts, ru: Антисейсмические пояса, uk: Антисейсмічні пояси}
bracing-continuous: {en: Continuity of diaphragms and braces, ru: Непрерывность диафрагм и связей, uk: Безперервність діафрагм і в’язей}
compartment-length: {en: Length of a compartment, ru: Длина отсека, uk: Довжина відсіку}
design-base-torque: {en: Torsion of a building, ru: Кручение здания, uk: Кручення будівлі}
existing-seismicity: {en: Assessing an existing building, ru: Оценка существующего здания, uk: Оцінювання наявної будівлі}
flat-slab-thickness: {en: Thickness of a flat slab, ru: Толщина безригельной плиты, uk: Товщина безригельної плити}
foundation-bed-bars: {en: Bars over a block foundation, ru: Арматура по верху сборного фундамента, uk: Арматура по верху збірного фундаменту}
foundation-step-slope: {en: Slope of foundation steps, ru: Крутизна уступов фундамента, uk: Крутість уступів фундаменту}
height-step: {en: Steps in height, ru: Перепады высоты, uk: Перепади висоти}
hoop-spacing: {en: Spacing of hoops, ru: Шаг хомутов, uk: Крок хомутів}
joint-hoop-spacing: {en: Hoops in frame joints, ru: Хомуты в узлах рам, uk: Хомути у вузлах рам}
landing-embedment: {en: Embedment of stair landings, ru: Заделка лестничных площадок, uk: Закладення сходових площадок}
lap-length: {en: Length of a lap, ru: Длина нахлёстки, uk: Довжина напуску}
lintel-bearing: {en: Bearing of a lintel, ru: Заделка перемычки, uk: Закладення перемички}
local-seismic-force: {en: Forces on parts and fixings, ru: Нагрузки на отдельные части и крепления, uk: Навантаження на окремі частини й кріплення}
masonry-storey-height: {en: Height of a masonry storey, ru: Высота этажа каменного здания, uk: Висота поверху кам’яної будівлі}
monolithic-vertical-steel: {en: Vertical steel of cast walls, ru: Вертикальная арматура монолитных стен, uk: Вертикальна арматура монолітних стін}
panel-connection: {en: Connections of wall panels, ru: Соединения стеновых панелей, uk: З’єднання стінових панелей}
partition-gap: {en: Gaps round a partition, ru: Зазоры вокруг перегородки, uk: Зазори навколо перегородки}
precast-floor-ties: {en: Ties in a precast floor, ru: Связи сборного перекрытия, uk: В’язі збірного перекриття}
regular-layout: {en: Symmetry and regularity, ru: Симметрия и регулярность, uk: Симетрія й регулярність}
seam-width: {en: Width of a seismic seam, ru: Ширина антисейсмического шва, uk: Ширина антисейсмічного шва}
section-force: {en: Strength of a section under force, ru: Прочность сечения по силе, uk: Міцність перерізу за силою}
seismic-weight: {en: Weight of a storey, ru: Вес этажа, uk: Вага поверху}
self-bearing-gap: {en: Gap between a wall and a frame, ru: Зазор между стеной и каркасом, uk: Зазор між стіною й каркасом}
steel-beam-ends: {en: Ends of steel beams, ru: Опорные участки стальных ригелей, uk: Опорні ділянки сталевих ригелів}
tall-foundation-depth: {en: Depth of a tall building’s foundation, ru: Заглубление фундамента высокого здания, uk: Заглиблення фундаменту високої будівлі}
timber-anchorage: {en: Anchorage of timber walls, ru: Крепление деревянных стен к фундаменту, uk: Кріплення дерев’яних стін до фундаменту}
vertical-load-case: {en: Vertical seismic load, ru: Вертикальная сейсмическая нагрузка, uk: Вертикальне сейсмічне навантаження}
wall-junction-tie-length: {en: Length of meshes at wall junctions, ru: Длина сеток в сопряжениях стен, uk: Довжина сіток у сполученнях стін}

# Topics that no norm in Ukrainian has a rule on.
balcony-design: {uk: Балкони розраховано як консолі}
basement-extent: {uk: Підвал розташовано під усім відсіком}
bond-additives: {uk: Розчин несучих стін містить добавки для зчеплення}
boundary-hoop-spacing: {uk: Крок хомутів у перетинах і біля прорізів допустимий}
boundary-hoops-closed: {uk: Арматуру перетинів і прорізів об’єднано замкненими хомутами}
cellular-wall-spacing: {uk: Відстань між стінами з ніздрюватобетонних блоків допустима}
column-steel-limit: {uk: Колону не переармовано}
column-strip-width: {uk: Розрахункова надколонна смуга не ширша за допустиму}
compression-zone-factor: {uk: Граничну висоту стиснутої зони знижено}
dry-retaining-wall-length: {uk: Довжину стіни сухої кладки обмежено}
duct-grout-class: {uk: Заповнення каналів не слабше за бетон конструкції}
earth-wall-frame: {uk: Стіни підсилено антисептованим дерев’яним каркасом із в’язями}
earth-wall-storeys: {uk: "Будівля із сирцю, саману або ґрунтоблоків одноповерхова"}
existing-departures: {uk: Відступи від конструктивних вимог погоджено}
existing-recalculated: {uk: Слабкі елементи виявлено розрахунком}
existing-survey: {uk: Основу й конструкції детально обстежено}
flat-slab-column-spacing: {uk: Крок колон безригельного каркаса допустимий}
flight-supports: {uk: Збірний марш не заважає взаємному зміщенню перекриттів}
floor-bars-joined-to-walls: {uk: Біля зовнішніх стін і швів арматуру перекриттів зв’язано з арматурою стін}
foundation-bar-anchorage: {uk: Розтягнуту вертикальну арматуру заанкерено у фундаменті}
foundation-level-at-seam: {uk: Біля шва фундаменти суміжних відсіків заглиблено однаково}
foundation-step-height: {uk: Уступ не вищий за допустимий}
foundation-stepped: {uk: Перехід між глибинами виконано уступами}
inclusion-concrete: {uk: Клас бетону включень достатній}
joints-away-from-peaks: {uk: Стики винесено із зон найбільших зусиль}
landings-tied: {uk: Поверхові площадки зв’язано з поясами або перекриттями}
large-block-belt-width: {uk: Ширина пояса достатня}
large-block-welding: {uk: Блоки з’єднано зварюванням}
lintel-width: {uk: Перемичку влаштовано на всю товщину стіни}
log-corners: {uk: Кути зрубу рубані із залишком або мають в’язі}
log-dowel-spacing: {uk: Нагелі в брущатих стінах стоять достатньо часто}
logs-dowelled: {uk: Сталеві або тверді дерев’яні нагелі стоять у шаховому порядку}
longitudinal-diaphragms: {uk: Поздовжніх діафрагм достатньо}
looped-water-network: {uk: Розподільну мережу закільцьовано}
masonry-pillar-mortar: {uk: Марка розчину стовпа достатня}
masonry-pillar-permitted: {uk: "За 9 балів стовпи залізобетонні, а не кам’яні"}
masonry-pillar-ties: {uk: Стовп зв’язано у двох напрямках на рівні перекриттів}
masonry-vertical-load: {uk: У розрахунку кладки прийнято достатнє вертикальне сейсмічне навантаження}
model-adequacy: {uk: Динамічну модель узгоджено зі статичною}
monolithic-lintel-hoop-spacing: {uk: Крок поперечних стрижнів перемички допустимий}
mortar-grade: {uk: Марка розчину достатня}
panel-grout-class: {uk: Клас бетону стиків достатній}
panel-grout-matches-panels: {uk: Бетон стиків не слабший за бетон панелей}
panel-inserts-welded: {uk: Закладні деталі приварено до робочої арматури}
panel-junction-steel-reach: {uk: Решта арматури лежить поблизу перетину}
pipe-entry-seal: {uk: Трубу не замуровано в стіну жорстко}
pipe-junctions-in-manholes: {uk: Відгалуження виконано в колодязях із запірною арматурою}
pipeline-route: {uk: Водоводи й магістралі оминають несприятливі ґрунти}
retaining-wall-bonding-courses: {uk: У високій стіні з неправильного каменю є прокладні ряди}
retaining-wall-inverted-vaults: {uk: Стіну не виконано у вигляді зворотних склепінь}
retaining-wall-section-length: {uk: Довжину секцій обмежено}
retaining-wall-section-soil: {uk: Кожна секція спирається на однорідний ґрунт}
retaining-wall-steps: {uk: Уступи основи достатньо пологі}
roof-bracing: {uk: Кроквяний дах розкріплено в обох напрямках}
roof-thrust: {uk: Крокви не передають розпір на стіни}
site-slope: {uk: Майданчик не має крутих схилів}
stair-construction: {uk: Сходи зібрано з укрупнених елементів}
stair-exits-both-sides: {en: Exits from stairwells to both sides, ru: Выходы из лестничных клеток на обе стороны, uk: Виходи зі сходових кліток на обидва боки}
stair-joints: {uk: Збірні марші й площадки з’єднано зварюванням}
stairwell-detached: {uk: Сходова клітка не стоїть окремо від будівлі}
steel-through-column: {uk: Крізь колону пропущено достатньо арматури}
stone-grade: {uk: Марка природного каменю достатня}
stove-restraint: {uk: Піч і димар мають сталевий каркас або кожух}
tall-frame-braced: {uk: "Високий каркас має діафрагми, в’язі або ядра"}
timber-wall-bracing: {uk: Каркасні стіни мають розкоси або косу обшивку}
transverse-diaphragms: {uk: Поперечних діафрагм достатньо}
winter-masonry-additives: {uk: Зимову кладку ведуть із протиморозними добавками або з обігрівом}
winter-masonry-seismicity: {uk: Кладку за від’ємної температури ведуть лише за сейсмічності до 8 балів}
