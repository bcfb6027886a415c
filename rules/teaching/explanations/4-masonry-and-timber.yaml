# How a building fails without the rules on these topics. Model-written; explanation, never requirement.
# A page cites the topic's own clauses, and those under `basis`, which describe the damage or state the principle.

bond:
  topics: masonry-category masonry-permitted mortar-grade bond-additives
  basis: {sp-31-114: "9.2.2 9.2.8"}
  en: An earthquake shears a wall, and only the bond between mortar and unit resists the tension that results. Where it is weak, diagonal cracks step along the joints and the wall falls into loose bricks.
  ru: Землетрясение сдвигает стену, и возникающему растяжению сопротивляется только сцепление раствора с камнем. Где оно слабое, по швам ступенями идут косые трещины, и стена рассыпается на отдельные кирпичи.
  uk: Землетрус зсуває стіну, і розтягу, що виникає, опирається лише зчеплення розчину з каменем. Де воно слабке, по швах сходинками йдуть косі тріщини, і стіна розсипається на окремі цеглини.

units:
  topics: brick-grade stone-grade brick-void-ratio brick-void-size
  basis: {sp-31-114: "9.2.2"}
  en: Weak units, and hollow ones with thin webs, split and crush as the load reverses. The wall then loses its strength at once, including its strength to carry the floors.
  ru: Слабые камни и пустотелые камни с тонкими стенками при знакопеременной нагрузке раскалываются и дробятся. Стена сразу теряет прочность, в том числе и способность нести перекрытия.
  uk: Слабкі камені й порожнисті камені з тонкими стінками за знакозмінного навантаження розколюються й дробляться. Стіна одразу втрачає міцність, зокрема й здатність нести перекриття.

winter:
  topics: winter-masonry-additives winter-masonry-seismicity
  basis: {sp-31-114: "9.2.2"}
  en: Mortar that freezes before it sets never gains its bond to the units. The wall looks sound and carries its weight, but parts along the joints in an earthquake.
  ru: Раствор, замёрзший до схватывания, так и не набирает сцепления с камнем. Стена выглядит целой и несёт свой вес, но при землетрясении расходится по швам.
  uk: Розчин, що замерз до тужавлення, так і не набирає зчеплення з каменем. Стіна має цілий вигляд і несе свою вагу, але під час землетрусу розходиться по швах.

slender-walls:
  topics: masonry-storey-height strengthened-masonry-storey-height masonry-wall-slenderness
  basis: {sp-31-114: "9.2.8"}
  en: Shaken across its plane, a wall bends between the floors like a slab. A tall or thin one cracks at mid-height, bulges and falls out.
  ru: При колебаниях из плоскости стена изгибается между перекрытиями, как плита. Высокая или тонкая стена трескается посередине высоты, выпучивается и выпадает.
  uk: Під час коливань із площини стіна вигинається між перекриттями, як плита. Висока чи тонка стіна тріскається посередині висоти, випинається й випадає.

cross-walls:
  topics: cross-wall-spacing cellular-wall-spacing inner-longitudinal-wall
  basis: {sp-31-114: "9.2.3 9.2.8"}
  en: Each wall is propped by those that cross it, and they carry the load that acts across it. When they stand too far apart they are overloaded, and the long wall between them bulges and tears away.
  ru: Каждую стену подпирают стены другого направления; они же воспринимают нагрузку, действующую поперёк неё. Если они стоят слишком редко, то перегружаются, а длинная стена между ними выпучивается и отрывается.
  uk: Кожну стіну підпирають стіни іншого напрямку; вони ж сприймають навантаження, що діє впоперек неї. Якщо вони стоять надто рідко, то перевантажуються, а довга стіна між ними випинається й відривається.

piers:
  topics: pier-width opening-width pier-to-opening-ratio
  basis: {sp-31-114: "9.2.4 9.2.8"}
  en: At window level the whole shear of a wall passes through its piers, and the wider the openings, the more each pier takes. A narrow one cracks in a cross and crumbles. It also carries the floors, so part of the building comes down with it.
  ru: На уровне окон весь сдвиг стены проходит через простенки, и чем шире проёмы, тем больше достаётся каждому. Узкий простенок трескается крест-накрест и расслаивается. Он же несёт перекрытия, поэтому вместе с ним обрушается часть здания.
  uk: На рівні вікон увесь зсув стіни проходить через простінки, і що ширші прорізи, то більше припадає на кожен. Вузький простінок тріскається навхрест і розшаровується. Він же несе перекриття, тому разом із ним обвалюється частина будівлі.

corners:
  topics: corner-pier-width
  basis: {sp-31-114: "9.2.3 9.2.4"}
  en: A corner is pushed by two walls at once, and moves furthest when the building twists. With an opening close by, it splits off and leaves both walls with no end support.
  ru: Угол нагружен сразу двумя стенами и дальше всех смещается при кручении здания. Если проём подходит близко, угол откалывается, и обе стены теряют опору по краю.
  uk: Ріг навантажений одразу двома стінами й найдалі зміщується під час кручення будівлі. Якщо проріз підходить близько, ріг відколюється, і обидві стіни втрачають опору по краю.

belts:
  topics: belt-present belt-material belt-continuity top-belt-anchorage
  basis: {sp-31-114: "9.2.3 9.2.7 9.2.8"}
  en: A belt hoops the walls and the floor into one box. Without it, or where it is broken, the outer walls tear away from the cross walls and the slabs lose their support. The top belt has little weight on it, and slides off unless it is anchored.
  ru: Пояс, как обруч, стягивает стены и перекрытие в одну коробку. Без него или в месте его разрыва наружные стены отрываются от поперечных, и плиты теряют опору. Верхний пояс почти не пригружен и без анкеровки сдвигается с кладки.
  uk: Пояс, як обруч, стягує стіни й перекриття в одну коробку. Без нього або в місці його розриву зовнішні стіни відриваються від поперечних, і плити втрачають опору. Верхній пояс майже не привантажений і без анкерування зсувається з кладки.

belt-section:
  topics: belt-width belt-height belt-bars belt-concrete large-block-belt-width
  basis: {sp-31-114: "9.2.3 9.2.7"}
  en: A belt works in tension as the chord of the floor, and bends sideways between the cross walls. With too little steel or concrete it snaps; if it is much narrower than the wall, the masonry beside it is not held and peels away.
  ru: Пояс растянут как кромка диска перекрытия и изгибается в плане между поперечными стенами. При нехватке арматуры или бетона он рвётся; если он намного уже стены, кладка рядом с ним ничем не удержана и отслаивается.
  uk: Пояс розтягнутий як крайка диска перекриття й вигинається в плані між поперечними стінами. За браку арматури чи бетону він рветься; якщо він набагато вужчий за стіну, кладка поряд із ним нічим не утримана й відшаровується.

junctions:
  topics: wall-junction-ties wall-junction-tie-area wall-junction-tie-length wall-junction-tie-spacing
  basis: {sp-31-114: "9.2.3 9.2.8"}
  en: Walls that meet are loaded and move differently, so the junction is sheared and pulled apart. With no steel across it, a vertical crack opens from top to bottom and the outer wall falls outwards. A short mesh only moves the crack to its end.
  ru: Сходящиеся стены нагружены и движутся по-разному, поэтому сопряжение работает на срез и отрыв. Без арматуры в нём раскрывается вертикальная трещина, и наружная стена падает наружу. Короткая сетка лишь переносит трещину к своему концу.
  uk: Стіни, що сходяться, навантажені й рухаються по-різному, тому сполучення працює на зріз і відрив. Без арматури в ньому розкривається вертикальна тріщина, і зовнішня стіна падає назовні. Коротка сітка лише переносить тріщину до свого кінця.

lintels:
  topics: lintel-bearing lintel-width
  basis: {sp-31-114: "9.2.4 9.2.5 9.2.8"}
  en: The first cracks in a wall start where the lintels rest, and the masonry there chips away. A lintel with a short bearing then drops, with the wall above it; a narrow one leaves part of that wall unsupported.
  ru: Первые трещины в стене появляются у опор перемычек, и кладка там выкалывается. Перемычка с короткой заделкой падает вместе со стеной над ней, а узкая оставляет часть этой стены без опоры.
  uk: Перші тріщини в стіні з’являються біля опор перемичок, і кладка там виколюється. Перемичка з коротким закладенням падає разом зі стіною над нею, а вузька лишає частину цієї стіни без опори.

pillars:
  topics: masonry-pillar-mortar masonry-pillar-permitted masonry-pillar-ties inclusion-concrete
  basis: {sp-31-114: "9.2.2"}
  en: Plain masonry cannot bend. A pillar cracks right through at one joint and topples with all that it carries, and a concrete core holds cracked masonry together only if the core itself is sound.
  ru: Неармированная кладка не работает на изгиб. Столб трескается насквозь по одному шву и падает со всем, что несёт, а железобетонный сердечник удерживает треснувшую кладку, только если прочен сам.
  uk: Неармована кладка не працює на згин. Стовп тріскається наскрізь по одному шву й падає з усім, що несе, а залізобетонне осердя утримує тріснуту кладку, лише якщо міцне саме.

soft-storey:
  topics: open-ground-floor inner-frame-height inner-frame-seismicity
  basis: {sp-14-2024: "4.1"}
  en: Where walls give way to open space, the few that remain take the whole shear, since slender posts hardly help. The sway gathers in that storey, and the building drops through it.
  ru: "Там, где вместо стен оставлено свободное пространство, весь сдвиг достаётся немногим оставшимся: гибкие стойки почти не помогают. Перемещения собираются в этом этаже, и здание садится на него."
  uk: "Там, де замість стін залишено вільний простір, увесь зсув дістається небагатьом, що лишилися: гнучкі стояки майже не допомагають. Переміщення збираються в цьому поверсі, і будівля сідає на нього."

large-blocks:
  topics: large-block-bar-spacing large-block-bond large-block-cages large-block-friction-storeys large-block-welding
  basis: {sn-8-57: "2"}
  en: A wall of large blocks has few joints, and all its movement goes into them. Friction fails when the ground drops, so blocks that are not bonded and tied with steel slide and turn out of the wall.
  ru: В стене из крупных блоков мало швов, и все деформации приходятся на них. Когда грунт уходит вниз, трение пропадает, и блоки без перевязки и стальных связей сдвигаются и выворачиваются из стены.
  uk: У стіні з великих блоків мало швів, і всі деформації припадають на них. Коли ґрунт іде вниз, тертя зникає, і блоки без перев’язки та сталевих в’язей зсуваються й вивертаються зі стіни.

earth:
  topics: earth-walls earth-wall-frame earth-wall-storeys
  basis: {sn-8-57: "2"}
  en: Earth walls are heavy and have almost no tensile strength. They crumble early and without warning, and the roof comes down with them unless a frame holds it up.
  ru: Стены из грунтоматериалов тяжелы и почти не работают на растяжение. Они рассыпаются рано и внезапно, и крыша падает вместе с ними, если её не держит каркас.
  uk: Стіни з ґрунтоматеріалів важкі й майже не працюють на розтяг. Вони розсипаються рано й раптово, і дах падає разом із ними, якщо його не тримає каркас.

timber:
  topics: timber-anchorage timber-wall-bracing log-corners log-dowel-spacing logs-dowelled
  basis: {sp-31-114: "9.6.2 9.6.3"}
  en: Timber is light and springy, and fails at its connections. A house with no anchors slides off its foundation, logs with no dowels shift over each other, and an unbraced frame leans until its joints break.
  ru: Дерево легко и упруго, и разрушаются в нём соединения. Дом без анкеров съезжает с фундамента, венцы без нагелей смещаются друг по другу, а каркас без раскосов кренится, пока не сломаются узлы.
  uk: Дерево легке й пружне, і руйнуються в ньому з’єднання. Будинок без анкерів з’їжджає з фундаменту, вінці без нагелів зміщуються один по одному, а каркас без розкосів хилиться, доки не зламаються вузли.
