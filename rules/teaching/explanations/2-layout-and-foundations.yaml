# How a building fails without the rules on these topics. Model-written; explanation, never requirement.
# A page cites the topic's own clauses, and those under `basis`, which describe the damage or state the principle.

plan-shape:
  topics: plan-shape wall-projection monolithic-plan-projection
  basis: {sp-14-2024: "4.1", sn-8-57: "2"}
  en: The wings of a plan sway differently, and a wall with a jog in it cannot pass force along its line. Stress gathers at the re-entrant corners, where the walls and floors tear.
  ru: Крылья плана колеблются по-разному, а стена с изломом не может передать усилие вдоль своей линии. Напряжения собираются во входящих углах, и там рвутся стены и перекрытия.
  uk: Крила плану коливаються по-різному, а стіна зі зламом не може передати зусилля вздовж своєї лінії. Напруження збираються у вхідних кутах, і там рвуться стіни й перекриття.

unlike-parts:
  topics: height-step unlike-parts
  basis: {sp-14-2024: "4.1"}
  en: Parts of unlike height or stiffness have unlike periods. Joined together they pull against each other, and break where they meet, often at the level of the lower roof.
  ru: У частей разной высоты или жёсткости разные периоды. Соединённые вместе, они тянут друг друга и разрушаются в месте примыкания, часто на уровне нижней кровли.
  uk: Частини різної висоти чи жорсткості мають різні періоди. З’єднані разом, вони тягнуть одна одну й руйнуються в місці прилягання, часто на рівні нижчої покрівлі.

length:
  topics: compartment-length
  basis: {sp-14-2024: "6.1.4"}
  en: A seismic wave takes time to pass under a building, so the two ends of a long one move out of step. It is stretched and twisted by forces that the usual calculation does not contain.
  ru: Сейсмическая волна проходит под зданием не мгновенно, и концы длинного здания движутся вразнобой. Его растягивают и скручивают силы, которых нет в обычном расчёте.
  uk: Сейсмічна хвиля проходить під будівлею не миттєво, і кінці довгої будівлі рухаються врізнобіч. Її розтягують і скручують сили, яких немає у звичайному розрахунку.

height:
  topics: building-height storey-count school-storeys
  basis: {sn-8-57: "2"}
  en: Each added storey adds mass high up, and raises the shear and the overturning moment at the base. The more brittle the structure, the sooner its lowest storey is crushed. Children and patients also need longer to get out.
  ru: Каждый лишний этаж добавляет массу наверху и увеличивает сдвиг и опрокидывающий момент внизу. Чем конструкция хрупче, тем раньше разрушается её нижний этаж. Детям и больным к тому же нужно больше времени, чтобы выйти.
  uk: Кожен зайвий поверх додає масу вгорі й збільшує зсув і перекидальний момент унизу. Що крихкіша конструкція, то раніше руйнується її нижній поверх. Дітям і хворим до того ж потрібно більше часу, щоб вийти.

pounding:
  topics: seam-width seam-displacement
  basis: {sp-14-2024: "6.1.2"}
  en: "Neighbouring compartments sway out of step, and further the taller they are. Across too narrow a seam they hammer each other: the floors of one break the walls and columns of the other."
  ru: "Соседние отсеки колеблются не в такт, и тем сильнее, чем они выше. При узком шве они соударяются: перекрытия одного разбивают стены и колонны другого."
  uk: "Сусідні відсіки коливаються не в такт, і то сильніше, що вони вищі. За вузького шва вони вдаряються один об одного: перекриття одного розбивають стіни й колони іншого."

seam-free:
  topics: seam-construction seam-free-to-move seam-full-height seam-through-foundation movement-joints
  basis: {sp-14-2024: "6.1.3 6.1.7"}
  en: A seam works only if each side stands alone and can move. Whatever bridges it takes the whole force between the compartments and is torn out, and a floor that leans across it loses its support.
  ru: Шов работает, только если каждая сторона стоит самостоятельно и может смещаться. Всё, что его перекрывает, принимает на себя всю силу между отсеками и вырывается, а перекрытие, опёртое через шов, теряет опору.
  uk: Шов працює, лише якщо кожен бік стоїть самостійно й може зміщуватися. Усе, що його перекриває, бере на себе всю силу між відсіками й виривається, а перекриття, обперте через шов, втрачає опору.

levels:
  topics: foundation-one-level foundation-stepped foundation-step-height foundation-step-slope foundation-level-at-seam
  basis: {sp-31-114: "9.2.9"}
  en: Footings at different depths move and settle differently. At a high or steep step the soil under the upper one slips towards the lower, and a crack runs up the wall from that point.
  ru: Фундаменты на разной глубине по-разному движутся и оседают. У высокого или крутого уступа грунт из-под верхней подошвы сползает к нижней, и от этого места вверх по стене идёт трещина.
  uk: Фундаменти на різній глибині по-різному рухаються й осідають. Біля високого чи крутого уступу ґрунт з-під верхньої підошви сповзає до нижньої, і від цього місця вгору по стіні йде тріщина.

basement:
  topics: basement-extent basement-symmetry
  basis: {sp-14-2024: "4.1"}
  en: A basement under only one side holds that side more stiffly. The building twists on its base, and cracks where the basement ends.
  ru: Подвал только под одной частью здания защемляет её жёстче остальных. Здание закручивается на основании и трескается там, где подвал кончается.
  uk: Підвал лише під однією частиною будівлі защемлює її жорсткіше за решту. Будівля закручується на основі й тріскається там, де підвал закінчується.

overturning:
  topics: tall-foundation-depth tall-foundation-type foundation-bar-anchorage
  basis: {sp-14-2024: "5.4"}
  en: "A tall building rocks: one edge presses into the soil while the other tries to lift. Shallow or separate footings tilt, and bars that are not anchored pull out of them."
  ru: "Высокое здание раскачивается: один край вдавливается в грунт, другой стремится оторваться. Мелкие или отдельные фундаменты кренятся, а незаанкеренная арматура из них выдёргивается."
  uk: "Висока будівля розгойдується: один край вдавлюється в ґрунт, інший прагне відірватися. Мілкі чи окремі фундаменти нахиляються, а незаанкерена арматура з них висмикується."

block-foundations:
  topics: foundation-bed-bars foundation-bed-cross-bars foundation-bed-thickness foundation-block-lap
    foundation-block-mortar foundation-blocks-continuous basement-junction-meshes
  basis: {sn-8-57: "2"}
  en: The ground stretches and bends a foundation as the wave passes. Blocks with no bond, weak mortar or no steel over them part at the joints, and the walls above crack over each gap.
  ru: Проходящая волна растягивает и изгибает фундамент. Блоки без перевязки, на слабом растворе или без арматуры поверху расходятся по швам, и над каждым разрывом трескаются стены.
  uk: Хвиля, що проходить, розтягує й вигинає фундамент. Блоки без перев’язки, на слабкому розчині або без арматури зверху розходяться по швах, і над кожним розривом тріскаються стіни.

damp-course:
  topics: damp-proof-course
  en: A sheet of roll material under a wall is a ready plane of sliding. The whole building can shift along it and off its foundation.
  ru: Слой рулонного материала под стеной — готовая плоскость скольжения. По ней всё здание может сдвинуться с фундамента.
  uk: Шар рулонного матеріалу під стіною — готова площина ковзання. По ній уся будівля може зсунутися з фундаменту.

retaining-walls:
  topics: dry-retaining-wall-length retaining-wall-bonding-courses retaining-wall-inverted-vaults
    retaining-wall-section-length retaining-wall-section-soil retaining-wall-steps
  basis: {sp-14-2024: "5.17"}
  en: Shaking raises the soil's pressure on a retaining wall. Loosely bonded stone bulges and spills, and a long wall on uneven ground breaks apart; short sections keep a failure local.
  ru: При сотрясении давление грунта на подпорную стену растёт. Слабо связанная кладка выпучивается и осыпается, а длинная стена на неоднородном основании разламывается; короткие секции не дают разрушению распространиться.
  uk: Під час струсу тиск ґрунту на підпірну стіну зростає. Слабко зв’язана кладка випинається й осипається, а довга стіна на неоднорідній основі розламується; короткі секції не дають руйнуванню поширитися.

pipes:
  topics: looped-water-network pipe-entry-seal pipe-junctions-in-manholes pipeline-route
  basis: {sp-31-114: "9.7.1"}
  en: Pipes break where the ground slips and where a wall grips them rigidly. Without a second route and valves within reach, one break leaves a district with no water just as fires start.
  ru: Трубы рвутся там, где смещается грунт, и там, где они жёстко зажаты в стене. Без второго пути и доступных задвижек один разрыв оставляет район без воды как раз тогда, когда начинаются пожары.
  uk: Труби рвуться там, де зміщується ґрунт, і там, де їх жорстко затиснуто в стіні. Без другого шляху й доступних засувок один розрив лишає район без води саме тоді, коли починаються пожежі.

existing:
  topics: existing-survey existing-recalculated existing-seismicity existing-departures
  basis: {sp-31-114: "9.1.1", series-2.96s: "1.6 1.7"}
  en: An old building may differ from its drawings, and its site may since have been rated higher. Strengthening that is designed without a survey and a new calculation can miss the weakest member, or send more load into it.
  ru: Старое здание может отличаться от чертежей, а сейсмичность его площадки могла с тех пор вырасти. Усиление без обследования и нового расчёта может не затронуть самый слабый элемент или даже догрузить его.
  uk: Стара будівля може відрізнятися від креслень, а сейсмічність її майданчика могла відтоді зрости. Підсилення без обстеження й нового розрахунку може не зачепити найслабший елемент або навіть довантажити його.
