# How a building fails without the rules on these topics. Model-written; explanation, never requirement.
# A page cites the topic's own clauses, and those under `basis`, which describe the damage or state the principle.

range:
  topics: site-seismicity-limit below-seismic-range
  basis: {sn-8-57: "1"}
  en: The norm's figures were set for a certain range of shaking. Above it, a building that meets every one of them may still collapse; below it, ordinary design is taken to be enough.
  ru: Значения в нормах назначены для определённого диапазона сотрясений. Выше него здание может обрушиться, даже если выполнены все требования; ниже считается достаточным обычное проектирование.
  uk: Значення в нормах призначено для певного діапазону струсів. Вище за нього будівля може обвалитися, навіть якщо виконано всі вимоги; нижче вважають достатнім звичайне проєктування.

microzoning:
  topics: microzoning
  basis: {sp-14-2024: "4.4"}
  en: A zoning map is drawn for average soil. Soft or wet ground can shake a whole point harder, which doubles the acceleration, so a building designed by the map alone may have half the strength that it needs.
  ru: Карта районирования составлена для средних грунтов. Слабый или обводнённый грунт может сотрясаться на балл сильнее, то есть с вдвое большим ускорением, и здание, рассчитанное только по карте, получит половину нужной прочности.
  uk: Карту районування складено для середніх ґрунтів. Слабкий або обводнений ґрунт може струшуватися на бал сильніше, тобто з удвічі більшим прискоренням, і будівля, розрахована лише за картою, матиме половину потрібної міцності.

poor-ground:
  topics: unfavourable-site unfavourable-site-measures site-slope
  basis: {sp-31-114: "9.2.9"}
  en: Slopes slide, and loose or wet ground settles unevenly as it shakes. The building then loses part of its support, and is damaged worst over the settlement, however well it resists the shaking itself.
  ru: Склоны оползают, а рыхлые и обводнённые грунты при сотрясении неравномерно оседают. Здание теряет часть опоры и сильнее всего повреждается над просадкой, как бы хорошо оно ни выдерживало сами колебания.
  uk: Схили зсуваються, а пухкі й обводнені ґрунти під час струсу нерівномірно осідають. Будівля втрачає частину опори й найбільше пошкоджується над просіданням, хоч би як добре вона витримувала самі коливання.

regularity:
  topics: regular-layout
  basis: {sp-14-2024: "4.1", sn-8-57: "2"}
  en: Inertia acts at the centre of mass, and the structure resists at its centre of stiffness. When the two lie apart the building twists, and its far corners fail first. A sudden change over the height gathers the damage in one storey.
  ru: Сила инерции приложена в центре масс, а конструкция сопротивляется в центре жёсткости. Если они не совпадают, здание закручивается, и первыми разрушаются дальние углы. Резкое изменение по высоте собирает повреждения в одном этаже.
  uk: Силу інерції прикладено в центрі мас, а конструкція чинить опір у центрі жорсткості. Якщо вони не збігаються, будівля закручується, і першими руйнуються дальні роги. Різка зміна за висотою збирає пошкодження в одному поверсі.

ductility:
  topics: ductility joints-away-from-peaks
  basis: {sp-14-2024: "4.1", sn-8-57: "2", sp-31-114: "9.3.5"}
  en: The design load is reduced on the promise that members will yield and absorb energy. A brittle member, or a joint placed where the forces peak, breaks before that happens, and the rest of the structure's strength goes unused.
  ru: Расчётная нагрузка снижена в расчёте на то, что элементы будут работать пластически и поглощать энергию. Хрупкий элемент или стык в зоне наибольших усилий разрушается раньше, и прочность остальной конструкции пропадает.
  uk: Розрахункове навантаження знижено з огляду на те, що елементи працюватимуть пластично й поглинатимуть енергію. Крихкий елемент або стик у зоні найбільших зусиль руйнується раніше, і міцність решти конструкції пропадає.

novelty:
  topics: novel-structure isolation-support
  basis: {sp-31-114: "4.3"}
  en: The detailing rules come from structures that earthquakes and tests have already tried. A new system, or an isolator that is wrongly tuned, can fail in a way that none of those rules foresees.
  ru: Конструктивные требования выведены из опыта систем, уже проверенных землетрясениями и испытаниями. Новая система или неверно подобранная сейсмоизоляция может отказать так, как ни одно из этих требований не предусматривает.
  uk: Конструктивні вимоги виведено з досвіду систем, уже перевірених землетрусами й випробуваннями. Нова система або хибно дібрана сейсмоізоляція може відмовити так, як жодна з цих вимог не передбачає.

other-codes:
  topics: concrete-code-followed foundation-codes
  en: A seismic norm only adds to the ordinary codes. A member or a foundation that is already short under everyday loads has nothing left for an earthquake.
  ru: Сейсмические нормы лишь дополняют обычные. У элемента или фундамента, которому не хватает прочности уже при повседневных нагрузках, на землетрясение ничего не остаётся.
  uk: Сейсмічні норми лише доповнюють звичайні. В елемента чи фундаменту, якому бракує міцності вже за повсякденних навантажень, на землетрус нічого не лишається.

weight:
  topics: seismic-weight seismic-combination
  basis: {sn-8-57: "20 21"}
  en: The seismic force is the building's own mass times its acceleration. Weight that is left out of the model still shakes, so every force comes out too low. Live loads count only in part, since they are seldom all present at that moment.
  ru: "Сейсмическая сила — это масса самого здания, умноженная на ускорение. Вес, не учтённый в модели, всё равно колеблется, и все усилия оказываются заниженными. Временные нагрузки учитывают частично: в момент толчка они редко действуют целиком."
  uk: "Сейсмічна сила — це маса самої будівлі, помножена на прискорення. Вага, не врахована в моделі, однаково коливається, і всі зусилля виявляються заниженими. Тимчасові навантаження враховують частково: у мить поштовху вони рідко діють повністю."

load-factors:
  topics: seismic-load least-seismic-load design-base-shear
  basis: {sp-14-2024: "5.2 5.5"}
  en: The factors turn the ground's acceleration into a design force, and one of them lowers it in return for accepted damage. If the force is taken too low, the structure yields sooner and further than its details can bear.
  ru: Коэффициенты переводят ускорение грунта в расчётную силу, причём один из них снижает её в обмен на допускаемые повреждения. Если сила занижена, конструкция выходит за предел упругости раньше и дальше, чем способны выдержать её узлы.
  uk: Коефіцієнти переводять прискорення ґрунту в розрахункову силу, причому один із них знижує її в обмін на допустимі пошкодження. Якщо силу занижено, конструкція виходить за межу пружності раніше й далі, ніж здатні витримати її вузли.

resonance:
  topics: load-by-mode
  basis: {sn-8-57: "21"}
  en: A building whose period lies near those of the ground motion sways far harder than the ground, and soft soil carries that range to longer periods. Designed for the ground's acceleration alone, it would meet forces several times larger.
  ru: Здание, период которого близок к периодам колебаний грунта, раскачивается гораздо сильнее самого грунта, а на слабых грунтах этот диапазон тянется к более длинным периодам. Рассчитанное только на ускорение грунта, оно встретило бы в разы большие силы.
  uk: Будівля, період якої близький до періодів коливань ґрунту, розгойдується значно сильніше за сам ґрунт, а на слабких ґрунтах цей діапазон сягає довших періодів. Розрахована лише на прискорення ґрунту, вона зазнала б у рази більших сил.

over-the-height:
  topics: load-by-mode-and-floor load-by-floor
  basis: {sn-8-57: "21"}
  en: The upper floors move furthest, so they take the largest forces. A load spread evenly over the height would leave the upper storeys too weak, and would understate the moment that overturns the building.
  ru: Верхние перекрытия смещаются больше всех, поэтому на них приходятся наибольшие силы. Нагрузка, распределённая по высоте равномерно, оставила бы верхние этажи слишком слабыми и занизила бы опрокидывающий момент.
  uk: Верхні перекриття зміщуються найбільше, тому на них припадають найбільші сили. Навантаження, розподілене за висотою рівномірно, залишило б верхні поверхи заслабкими й занизило б перекидальний момент.

modes:
  topics: mode-count modal-mass
  basis: {sn-8-57: "22"}
  en: A flexible building also vibrates in higher modes, which whip its upper storeys. A mode that is left out takes its share of the mass with it, and the forces from that mass are never designed for.
  ru: Гибкое здание колеблется и по высшим формам, которые «хлещут» его верхние этажи. Вместе с отброшенной формой из расчёта уходит её доля массы, и на силы от этой массы конструкцию никто не проверяет.
  uk: Гнучка будівля коливається й за вищими формами, що різко розгойдують її верхні поверхи. Разом із відкинутою формою з розрахунку зникає її частка маси, і на сили від цієї маси конструкцію ніхто не перевіряє.

model:
  topics: model-adequacy spatial-model-needed cantilever-model-scope nonlinear-time-history
  basis: {sp-14-2024: "5.2 5.3"}
  en: "A simple model shows only what it can do: a cantilever cannot twist, and an elastic model cannot yield. In an irregular or important building the real overload then falls on members that the calculation showed to be safe."
  ru: "Простая модель показывает лишь то, на что сама способна: консоль не закручивается, упругая модель не течёт. В нерегулярном или ответственном здании действительная перегрузка тогда приходится на элементы, которые по расчёту были надёжны."
  uk: "Проста модель показує лише те, на що сама здатна: консоль не закручується, пружна модель не тече. У нерегулярній чи відповідальній будівлі справжнє перевантаження тоді припадає на елементи, що за розрахунком були надійні."

directions:
  topics: loads-along-both-axes rigid-joints-both-ways
  basis: {sp-14-2024: "5.3"}
  en: The ground moves in every direction. A building that is strong one way and was never checked or stiffened the other way folds along its weak axis.
  ru: Грунт движется во всех направлениях. Здание, прочное в одном направлении, но не проверенное и не раскреплённое в другом, складывается вдоль слабой оси.
  uk: Ґрунт рухається в усіх напрямках. Будівля, міцна в одному напрямку, але не перевірена й не розкріплена в іншому, складається вздовж слабкої осі.

vertical:
  topics: vertical-action vertical-load-case masonry-vertical-load
  basis: {sp-31-114: "9.2.2"}
  en: The ground also moves up and down. This overloads cantilevers and long spans, and for an instant takes away the weight that keeps masonry joints from sliding and a structure from overturning.
  ru: Грунт движется и по вертикали. Это перегружает консоли и большие пролёты и на мгновение снимает вес, который удерживает швы кладки от сдвига, а сооружение — от опрокидывания.
  uk: Ґрунт рухається й по вертикалі. Це перевантажує консолі та великі прогони й на мить знімає вагу, що утримує шви кладки від зсуву, а споруду — від перекидання.

torsion:
  topics: design-base-torque
  basis: {sp-14-2024: "5.16"}
  en: Even a symmetric plan is never loaded evenly, and the ground does not move alike under the whole of a long building. It twists, and end walls designed only for their direct share are overloaded.
  ru: Даже симметричный план никогда не загружен равномерно, а грунт под длинным зданием движется неодинаково. Здание закручивается, и торцевые стены, рассчитанные только на свою прямую долю, оказываются перегружены.
  uk: Навіть симетричний план ніколи не завантажений рівномірно, а ґрунт під довгою будівлею рухається неоднаково. Будівля закручується, і торцеві стіни, розраховані лише на свою пряму частку, виявляються перевантаженими.

local-loads:
  topics: local-seismic-force floor-spectra spectrum-frequencies
  basis: {sp-14-2024: "5.13 5.14"}
  en: A light part is shaken by the building, which has already amplified the ground's motion. Fixings sized for the ground's acceleration tear out, and the part falls although the structure stands.
  ru: Лёгкую часть раскачивает само здание, уже усилившее движение грунта. Крепления, рассчитанные на ускорение грунта, вырываются, и она падает, хотя несущие конструкции целы.
  uk: Легку частину розгойдує сама будівля, що вже підсилила рух ґрунту. Кріплення, розраховані на прискорення ґрунту, вириваються, і вона падає, хоча несучі конструкції цілі.

sections:
  topics: section-force section-moment monolithic-sections-checked
  basis: {sp-31-114: "9.3.2"}
  en: Sideways load raises the end moments and shears far above those from weight, and reverses them. A section sized for gravity alone breaks there. Only materials that fail gradually earn an allowance for the load's short duration.
  ru: Горизонтальная нагрузка намного увеличивает опорные моменты и поперечные силы и меняет их знак. Сечение, подобранное только на вес, здесь разрушается. Надбавку за кратковременность нагрузки получают лишь материалы, разрушающиеся постепенно.
  uk: Горизонтальне навантаження набагато збільшує опорні моменти й поперечні сили та змінює їхній знак. Переріз, дібраний лише на вагу, тут руйнується. Надбавку за короткочасність навантаження отримують лише матеріали, що руйнуються поступово.

drift:
  topics: storey-drift
  en: When a storey leans too far, its partitions and cladding break, and the weight above begins to push it further over.
  ru: При слишком большом перекосе этажа ломаются перегородки и облицовка, а вес верхних этажей начинает сам увеличивать наклон.
  uk: За надто великого перекосу поверху ламаються перегородки й облицювання, а вага верхніх поверхів починає сама збільшувати нахил.
