# How a building fails without the rules on these topics. Model-written; explanation, never requirement.
# A page cites the topic's own clauses, and those under `basis`, which describe the damage or state the principle.

diaphragm:
  topics: floor-diaphragm precast-floor-ties precast-floor-joints plank-keyed-edges plank-starter-bars
    beam-and-block-topping floor-bars-joined-to-walls
  basis: {sp-31-114: "9.2.7 9.2.11"}
  en: A floor shares the load among the walls that run with it, and holds up those that run across it. Planks that are not joined slide past each other, so each wall is left to stand alone and the floor comes apart.
  ru: "Перекрытие распределяет нагрузку между стенами одного направления и удерживает стены другого. Не связанные между собой плиты сдвигаются друг относительно друга: каждая стена остаётся сама по себе, а перекрытие распадается."
  uk: "Перекриття розподіляє навантаження між стінами одного напрямку й утримує стіни іншого. Не зв’язані між собою плити зсуваються одна відносно одної: кожна стіна лишається сама по собі, а перекриття розпадається."

bearing:
  topics: slab-bearing beam-bearing beam-anchorage
  basis: {sp-31-114: "9.2.11"}
  en: As the supports sway apart, a slab or a beam slides on them and chips their edges. With a short bearing and no anchor it slips off, and falls on the floor below.
  ru: Когда опоры расходятся, плита или балка скользит по ним и скалывает их края. При коротком опирании и без анкеровки она соскальзывает и падает на нижнее перекрытие.
  uk: Коли опори розходяться, плита чи балка ковзає по них і сколює їхні краї. За короткого обпирання й без анкерування вона зісковзує й падає на нижнє перекриття.

timber-floors:
  topics: timber-floors timber-floor-wall-spacing
  basis: {sp-31-114: "9.2.7"}
  en: A timber floor bends in its own plane, and holds the walls only weakly. In a taller building, or between distant cross walls, the walls swing outwards and the joists drop out.
  ru: Деревянное перекрытие податливо в своей плоскости и слабо удерживает стены. В более высоком здании или при редких поперечных стенах стены отклоняются наружу, и балки выпадают из гнёзд.
  uk: Дерев’яне перекриття піддатливе у своїй площині й слабко утримує стіни. У вищій будівлі або за рідких поперечних стін стіни відхиляються назовні, і балки випадають із гнізд.

roofs:
  topics: light-roof roof-bracing roof-thrust roof-tiles-fixed roof-trusses-braced
  basis: {sn-8-57: "2"}
  en: The roof is where a building moves most. A heavy one raises every force below it, unbraced rafters and trusses topple in a row, thrust pushes the walls out, and loose tiles fall on those who run outside.
  ru: На уровне крыши здание движется сильнее всего. Тяжёлая кровля увеличивает все усилия ниже, нераскреплённые стропила и фермы валятся одна за другой, распор раздвигает стены, а незакреплённая черепица падает на выбегающих.
  uk: На рівні даху будівля рухається найсильніше. Важка покрівля збільшує всі зусилля нижче, нерозкріплені крокви й ферми валяться одна за одною, розпір розсуває стіни, а незакріплена черепиця падає на тих, хто вибігає.

escape:
  topics: stairwell-count stairwell-enclosed stairwell-detached stair-exits-both-sides
  basis: {sp-14-2024: "6.4.1"}
  en: After a shock the lifts and lights are out, and passages across seams may be gone. A compartment with no sound, lit stair of its own, or with its one exit blocked by debris, traps its people.
  ru: После толчка не работают лифты и освещение, а переходы через швы могут быть разрушены. Отсек без собственной целой и освещённой лестницы или с единственным заваленным выходом становится ловушкой.
  uk: Після поштовху не працюють ліфти й освітлення, а переходи через шви можуть бути зруйновані. Відсік без власних цілих і освітлених сходів або з єдиним заваленим виходом стає пасткою.

stairs:
  topics: landing-embedment landings-tied cantilever-steps stair-construction stair-joints stair-wall-openings
  basis: {sp-31-114: "9.2.8 9.2.11"}
  en: The masonry of a stairwell is poorly held by floors, and chips where landings and steps enter it. Small or loosely joined pieces then shift and fall, and the way out is lost while the building still stands.
  ru: "Кладка лестничной клетки плохо раскреплена перекрытиями и выкалывается там, где в неё входят площадки и ступени. Мелкие или слабо соединённые элементы смещаются и падают: здание ещё стоит, а выхода уже нет."
  uk: "Кладка сходової клітки погано розкріплена перекриттями й виколюється там, де в неї входять площадки та сходинки. Дрібні чи слабко з’єднані елементи зміщуються й падають: будівля ще стоїть, а виходу вже немає."

stair-as-brace:
  topics: flight-supports stairwell-in-frame
  basis: {sp-14-2024: "6.4.2"}
  en: A flight that is fixed at both floors acts as a diagonal brace, and a stairwell as a stiff core. Unless they were designed so, they draw force that they cannot carry, and break first.
  ru: Марш, закреплённый на обоих перекрытиях, работает как раскос, а лестничная клетка — как ядро жёсткости. Если их на это не рассчитывали, они принимают непосильную нагрузку и разрушаются первыми.
  uk: Марш, закріплений на обох перекриттях, працює як розкіс, а сходова клітка — як ядро жорсткості. Якщо їх на це не розраховували, вони беруть непосильне навантаження й руйнуються першими.

partitions:
  topics: partition-ties partition-floor-ties partition-type partition-design partition-bar-area partition-bar-spacing
    partition-meshes
  basis: {sp-14-2024: "5.14"}
  en: A partition is thin, and has no weight on it to hold it in place. Shaken across its plane, one with no ties or steel topples whole or in pieces, into rooms and corridors.
  ru: Перегородка тонка, и сверху её ничто не прижимает. При колебаниях из плоскости она без связей и арматуры падает целиком или кусками — в комнаты и коридоры.
  uk: Перегородка тонка, і згори її ніщо не притискає. Під час коливань із площини вона без в’язей і арматури падає цілком або шматками — у кімнати й коридори.

separation:
  topics: partition-gap partition-sliding-ties infill-separated infill-described working-infill-designed
  basis: {sp-31-114: "9.3.7"}
  en: A wall built tight into a frame is forced to sway with it. It crushes and falls out, and until then it stiffens the frame where the calculation did not expect it, and can shear the columns.
  ru: Стена, уложенная вплотную к каркасу, вынуждена перекашиваться вместе с ним. Она дробится и выпадает, а до того придаёт каркасу жёсткость, которой нет в расчёте, и может срезать колонны.
  uk: Стіна, укладена впритул до каркаса, змушена перекошуватися разом із ним. Вона дробиться й випадає, а до того надає каркасу жорсткості, якої немає в розрахунку, і може зрізати колони.

cantilevers:
  topics: balcony-projection balcony-design bay-windows bay-window-ties cornice-projection
  basis: {sp-14-2024: "5.12"}
  en: A cantilever has a single support, and vertical shaking bounces it hard. The further it reaches, the greater the moment at its root; when that breaks, it falls along the facade, where people are leaving.
  ru: У консоли единственная опора, а вертикальные колебания сильно её раскачивают. Чем больше вынос, тем больше момент в заделке; сломавшись, консоль падает вдоль фасада — туда, куда выходят люди.
  uk: Консоль має єдину опору, а вертикальні коливання сильно її розгойдують. Що більший винос, то більший момент у закладенні; зламавшись, консоль падає вздовж фасаду — туди, куди виходять люди.

parapets:
  topics: parapet-height stove-restraint
  basis: {sp-14-2024: "5.13", sp-31-114: "9.6.5"}
  en: A parapet or a chimney is free-standing masonry at the level where the shaking is strongest. With no steel to tie it down it snaps at its base and falls, even in a moderate earthquake.
  ru: Парапет или дымовая труба — свободно стоящая кладка на уровне самых сильных колебаний. Без стальных связей она ломается у основания и падает даже при умеренном землетрясении.
  uk: Парапет чи димар — кладка, що вільно стоїть на рівні найсильніших коливань. Без сталевих в’язей вона ламається біля основи й падає навіть за помірного землетрусу.

finishes:
  topics: ceiling-plaster cladding-fixed light-linings frame-cladding
  basis: {sp-31-114: "9.3.7"}
  en: Heavy finishes add to the seismic load, and cannot follow the structure as it deforms. Held by adhesion or by rigid fixings, they break away and fall.
  ru: Тяжёлая отделка и облицовка увеличивают сейсмическую нагрузку и не могут следовать за деформациями конструкции. Держась на одном сцеплении или на жёстких креплениях, они отрываются и падают.
  uk: Важке оздоблення й облицювання збільшують сейсмічне навантаження й не можуть іти за деформаціями конструкції. Тримаючись на самому зчепленні чи на жорстких кріпленнях, вони відриваються й падають.
