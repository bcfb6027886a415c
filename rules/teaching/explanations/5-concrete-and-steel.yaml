# How a building fails without the rules on these topics. Model-written; explanation, never requirement.
# A page cites the topic's own clauses, and those under `basis`, which describe the damage or state the principle.

hoops:
  topics: hoop-spacing hoop-spacing-tied hoop-spacing-strong-bars hoop-spacing-heavy-steel frame-column-hoop-spacing
    frame-column-hoop-diameter
  basis: {sp-31-114: "9.3.4"}
  en: Once the cover has spalled, only the hoops hold the bars straight and the core together. Between hoops that are far apart or thin, the bars buckle and a diagonal crack opens, and the column loses its load at once.
  ru: После откола защитного слоя только хомуты удерживают стержни от выпучивания, а ядро — от распада. Между редкими или тонкими хомутами стержни выгибаются, раскрывается наклонная трещина, и колонна сразу теряет несущую способность.
  uk: Після відколювання захисного шару лише хомути утримують стрижні від випинання, а ядро — від розпаду. Між рідкими чи тонкими хомутами стрижні вигинаються, розкривається похила тріщина, і колона одразу втрачає несучу здатність.

hooks:
  topics: hoop-ends-turned-in hoop-hook-length end-hoops-closed
  basis: {sp-31-114: "9.3.4"}
  en: A hoop whose ends lie in the cover opens as soon as the cover falls off, just when it is needed. Only a hook that reaches into the core keeps it closed.
  ru: Хомут, концы которого лежат в защитном слое, раскрывается, как только этот слой отпадает, — именно тогда, когда он нужен. Замкнутым его держит только отгиб, заведённый в ядро сечения.
  uk: Хомут, кінці якого лежать у захисному шарі, розкривається, щойно цей шар відпадає, — саме тоді, коли він потрібен. Замкненим його тримає лише відгин, заведений у ядро перерізу.

hinges:
  topics: end-zone-length end-hoop-spacing
  basis: {sp-31-114: "9.3.2 9.3.4", sn-8-57: "2"}
  en: Moments are greatest next to the joints, and there the members yield back and forth. Without close hoops over that whole length, the concrete grinds away and the member shears through in a few cycles.
  ru: Моменты наибольшие у узлов, и здесь элементы попеременно работают за пределом текучести. Без частых хомутов на всей этой длине бетон выкрашивается, и элемент срезается за несколько циклов.
  uk: Моменти найбільші біля вузлів, і тут елементи поперемінно працюють за межею текучості. Без частих хомутів на всій цій довжині бетон викришується, і елемент зрізається за кілька циклів.

joints:
  topics: joint-confined joint-hoop-spacing joint-hoop-diameter
  basis: {sp-31-114: "9.3.2", sn-8-57: "2"}
  en: The beams pull one way at the top of a joint and the other way at its bottom, so its core takes a very high shear. With no hoops it splits diagonally, and the frame fails before its members have used their strength.
  ru: Ригели тянут верх и низ узла в разные стороны, и в его ядре возникает очень большой сдвиг. Без хомутов оно раскалывается по диагонали, и рама разрушается раньше, чем исчерпана прочность её элементов.
  uk: Ригелі тягнуть верх і низ вузла в різні боки, і в його ядрі виникає дуже великий зсув. Без хомутів воно розколюється по діагоналі, і рама руйнується раніше, ніж вичерпано міцність її елементів.

splices:
  topics: lap-length lapped-bar-diameter thick-bars-anchored monolithic-lapped-diameter monolithic-laps-anchored
  basis: {sp-31-114: "9.3.5"}
  en: A lap passes force through the bond of the concrete, which wears away as the load reverses. A short lap slips, and a thick bar splits the cover, before the steel can yield.
  ru: Нахлёстка передаёт усилие через сцепление с бетоном, а оно при знакопеременной нагрузке ослабевает. Короткий стык проскальзывает, толстый стержень раскалывает защитный слой — раньше, чем сталь достигнет текучести.
  uk: Напуск передає зусилля через зчеплення з бетоном, а воно за знакозмінного навантаження слабшає. Короткий стик проковзує, товстий стрижень розколює захисний шар — раніше, ніж сталь досягне текучості.

precast-columns:
  topics: precast-column-splice precast-column-splice-place precast-columns-multi-storey
  basis: {sp-31-114: "9.3.5"}
  en: A splice is the weakest section of a precast column. Placed where the moment is large, or merely lapped, it opens and becomes a hinge that the frame was not designed to have.
  ru: Стык — самое слабое сечение сборной колонны. Расположенный в зоне больших моментов или выполненный внахлёстку, он раскрывается и становится шарниром, на который каркас не рассчитан.
  uk: Стик — найслабший переріз збірної колони. Розташований у зоні великих моментів або виконаний унапуск, він розкривається й стає шарніром, на який каркас не розраховано.

over-reinforced:
  topics: column-steel-limit compression-zone-factor
  basis: {sp-14-2024: "4.1"}
  en: In a section with too much steel, the concrete crushes before the steel yields. The member breaks suddenly, and absorbs almost no energy.
  ru: В переармированном сечении бетон дробится раньше, чем потечёт арматура. Элемент разрушается внезапно и почти не поглощает энергии.
  uk: У переармованому перерізі бетон дробиться раніше, ніж потече арматура. Елемент руйнується раптово й майже не поглинає енергії.

prestress:
  topics: prestress-cracking-reserve tendon-elongation tendons-anchored ducts-grouted duct-grout-class
  basis: {sp-14-2024: "4.1"}
  en: A tendon is already stretched near its limit, and has little more to give. With no reserve beyond cracking, or with no bond and anchors, it snaps or pulls in at the first crack, and the whole member fails.
  ru: Напрягаемая арматура уже растянута почти до предела, и запас удлинения у неё мал. Без резерва после образования трещин, без сцепления и анкеров она рвётся или втягивается при первой трещине, и отказывает весь элемент.
  uk: Напружувана арматура вже розтягнута майже до межі, і запас видовження в неї малий. Без резерву після утворення тріщин, без зчеплення й анкерів вона рветься або втягується за першої тріщини, і відмовляє весь елемент.

bracing:
  topics: tall-frame-braced bracing-continuous bracing-symmetric longitudinal-diaphragms transverse-diaphragms
    frame-has-columns
  basis: {sp-31-114: "9.3.3"}
  en: "A bare frame puts the seismic load into its lowest columns, and a tall one sways too far. Diaphragms relieve them only if they reach the foundation and balance each other: a gap makes a soft storey, and a lone diaphragm lets the building turn about it."
  ru: "В рамном каркасе сейсмическая нагрузка достаётся нижним колоннам, а высокий каркас слишком сильно раскачивается. Диафрагмы разгружают их, только если доходят до фундамента и уравновешивают друг друга: разрыв создаёт гибкий этаж, а вокруг одиночной диафрагмы здание поворачивается."
  uk: "У рамному каркасі сейсмічне навантаження дістається нижнім колонам, а високий каркас надто сильно розгойдується. Діафрагми розвантажують їх, лише якщо сягають фундаменту й урівноважують одна одну: розрив створює гнучкий поверх, а навколо поодинокої діафрагми будівля повертається."

flat-slabs:
  topics: flat-slab-thickness flat-slab-column-spacing flat-slab-concrete flat-slab-described column-strip-width
    steel-through-column
  basis: {sp-14-2024: "6.8.6"}
  en: With no beams, the moment from sway passes through a small ring of slab round each column. A thin slab is punched through there; unless bars run through the column to catch it, it falls on the next floor, and that on the next.
  ru: Без ригелей момент от перекоса передаётся через небольшое кольцо плиты вокруг колонны. Тонкая плита здесь продавливается; если её не подхватят стержни, пропущенные сквозь колонну, она падает на следующую, а та — дальше.
  uk: Без ригелів момент від перекосу передається через невелике кільце плити навколо колони. Тонка плита тут продавлюється; якщо її не підхоплять стрижні, пропущені крізь колону, вона падає на наступну, а та — далі.

self-bearing:
  topics: self-bearing-belts self-bearing-column-spacing self-bearing-flexible-ties self-bearing-gap self-bearing-height
    self-bearing-junction-seams self-bearing-walls-described
  basis: {sp-31-114: "9.3.7"}
  en: A masonry wall beside a frame is stiff along its length and weak across it. Fixed rigidly, it takes the frame's load and cracks; tied too sparsely, it topples outwards. It must be held across its plane and left free along it.
  ru: Каменная стена у каркаса жёстка вдоль своей плоскости и слаба поперёк неё. При жёстком креплении она забирает нагрузку каркаса и трескается, при редком — опрокидывается наружу. Её нужно удерживать из плоскости и не стеснять вдоль.
  uk: Кам’яна стіна біля каркаса жорстка вздовж своєї площини й слабка впоперек неї. За жорсткого кріплення вона забирає навантаження каркаса й тріскається, за рідкого — перекидається назовні. Її треба утримувати з площини й не обмежувати вздовж.

panel-joints:
  topics: panel-connection panel-edges-keyed panel-grout-class panel-grout-matches-panels panel-inserts-welded
    panel-joints-calculated panel-joints-grouted panel-key-depth panel-tie-area vertical-joint-steel
  basis: {sp-31-114: "9.5.1 9.2.11"}
  en: Panels are stronger than the joints between them. Where keys shear off, grout crumbles or inserts tear out, the panels slide apart and the outer ones break away from the cross walls.
  ru: Панели прочнее стыков между ними. Если срезаются шпонки, крошится бетон замоноличивания или вырываются закладные детали, панели сдвигаются, а наружные отрываются от поперечных стен.
  uk: Панелі міцніші за стики між ними. Якщо зрізаються шпонки, кришиться бетон замонолічування чи вириваються закладні деталі, панелі зсуваються, а зовнішні відриваються від поперечних стін.

wall-steel:
  topics: panel-reinforced-both-faces panel-vertical-steel panel-horizontal-steel panel-bearing-layer
    monolithic-vertical-steel monolithic-horizontal-steel monolithic-space-cages monolithic-vertical-bar-diameter
    monolithic-vertical-bar-spacing monolithic-horizontal-bar-diameter monolithic-horizontal-bar-spacing
  basis: {sp-31-114: "9.5.1"}
  en: Shear cracks a concrete wall in a cross. Steel at both faces keeps the cracks fine and the wall working; with too little, or in too thin a layer, one crack opens wide and the wall slides along it.
  ru: От сдвига бетонная стена трескается крест-накрест. Арматура у обеих граней не даёт трещинам раскрыться, и стена продолжает работать; если арматуры мало или слой тонок, одна трещина раскрывается, и стена по ней сдвигается.
  uk: Від зсуву бетонна стіна тріскається навхрест. Арматура біля обох граней не дає тріщинам розкритися, і стіна працює далі; якщо арматури мало або шар тонкий, одна тріщина розкривається, і стіна по ній зсувається.

wall-edges:
  topics: panel-junction-bars-continuous panel-junction-steel panel-junction-steel-reach panel-junction-steel-share
    panel-opening-bars-spliced panel-opening-steel monolithic-junction-steel monolithic-opening-steel
    boundary-hoop-spacing boundary-hoops-closed
  basis: {sp-31-114: "9.5.1"}
  en: As a wall bends, its edges are stretched and crushed in turn, and cracks start at the corners of openings. Without continuous, hooped bars there, the wall lifts off at a joint or its edge crumbles.
  ru: При изгибе стены её края попеременно растянуты и сжаты, а трещины начинаются в углах проёмов. Без непрерывных стержней, охваченных хомутами, стена отрывается по шву или её край выкрашивается.
  uk: Під час згину стіни її краї поперемінно розтягнуті й стиснуті, а тріщини починаються в кутах прорізів. Без безперервних стрижнів, охоплених хомутами, стіна відривається по шву або її край викришується.

wall-layout:
  topics: panel-walls-both-ways monolithic-wall-system monolithic-walls-described monolithic-walls-straight
    monolithic-wall-spacing monolithic-inner-longitudinal-walls monolithic-inner-transverse-walls
  basis: {sp-31-114: "9.2.7", sp-14-2024: "4.1"}
  en: A wall resists only along its own plane. With few walls in one direction, or with walls that jog, those few and the floors between them are overloaded, and no other path is left when one fails.
  ru: Стена сопротивляется только в своей плоскости. Если стен одного направления мало или они идут с изломами, они и перекрытия между ними перегружены, а при отказе одной другого пути для нагрузки нет.
  uk: Стіна чинить опір лише у своїй площині. Якщо стін одного напрямку мало або вони йдуть зі зламами, вони й перекриття між ними перевантажені, а в разі відмови однієї іншого шляху для навантаження немає.

loggias:
  topics: monolithic-loggia-walls panel-loggia-frame panel-loggia-length panel-attached-loggia-projection
    panel-attached-loggia-seismicity panel-attached-loggia-storeys panel-attached-loggia-ties
  basis: {sp-31-114: "9.5.1"}
  en: A loggia interrupts the outer wall, and an attached one is a narrow stack beside the building. Unless it is framed and tied to the cross walls, it sways by itself and breaks away.
  ru: Лоджия прерывает наружную стену, а пристроенная стоит рядом со зданием узкой этажеркой. Без рамы и связи с поперечными стенами она колеблется сама по себе и отрывается.
  uk: Лоджія перериває зовнішню стіну, а прибудована стоїть поряд із будівлею вузькою етажеркою. Без рами й зв’язку з поперечними стінами вона коливається сама по собі й відривається.

coupling-beams:
  topics: monolithic-lintel-anchorage monolithic-lintel-cage monolithic-lintel-code-anchorage
    monolithic-lintel-hoop-spacing
  basis: {sp-14-2024: "6.8.1"}
  en: Lintels make the piers of a concrete wall work together, and are the first to yield. If their bars pull out or they shear through, the wall falls into separate, far more flexible strips.
  ru: Перемычки заставляют простенки бетонной стены работать совместно и первыми переходят в пластическую стадию. Если их стержни выдёргиваются или они срезаются, стена распадается на отдельные, гораздо более гибкие столбы.
  uk: Перемички змушують простінки бетонної стіни працювати спільно й першими переходять у пластичну стадію. Якщо їхні стрижні висмикуються або вони зрізаються, стіна розпадається на окремі, значно гнучкіші стовпи.

steel-buckling:
  topics: steel-beam-section steel-dual-column-section steel-moment-column-section steel-column-stiffeners
  basis: {sp-31-114: "9.4.3 9.4.8"}
  en: Steel members are thin, and usually fail by buckling. A section that is weak about one axis, or a wall of it with no stiffener, folds before the steel can yield and absorb energy.
  ru: Стальные элементы тонки и обычно разрушаются от потери устойчивости. Сечение, слабое относительно одной оси, или его стенка без рёбер выпучивается раньше, чем сталь потечёт и начнёт поглощать энергию.
  uk: Сталеві елементи тонкі й зазвичай руйнуються від втрати стійкості. Переріз, слабкий відносно однієї осі, або його стінка без ребер випинається раніше, ніж сталь потече й почне поглинати енергію.

steel-fracture:
  topics: steel-beam-ends steel-column-splice yielding-steel-elongation yielding-steel-kind
  basis: {sp-31-114: "9.4.5 9.4.8"}
  en: Welds and hard steels crack without stretching. If the greatest moment falls on a weld, or the steel cannot elongate, the joint snaps where the design counted on it to yield.
  ru: Сварные швы и твёрдые стали трескаются, не удлиняясь. Если наибольший момент приходится на шов или сталь непластична, узел хрупко рвётся там, где по расчёту должен был течь.
  uk: Зварні шви й тверді сталі тріскаються, не видовжуючись. Якщо найбільший момент припадає на шов або сталь непластична, вузол крихко рветься там, де за розрахунком мав текти.
