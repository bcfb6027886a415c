# A building and the parts that it is divided into.
subject: {en: The building and its sizes, ru: Здание и его размеры, uk: Будівля та її розміри}
kinds:
  building: {in: site, list: buildings, en: building, ru: здание, uk: будівля}
  seam: {in: building, list: seams, en: seismic seam, ru: антисейсмический шов, uk: антисейсмічний шов}
  compartment: {in: building, list: compartments, restating: verdict, en: compartment, ru: отсек, uk: відсік}
  foundation: {in: compartment, list: foundations, en: foundation, ru: фундамент, uk: фундамент}
  storey: {in: compartment, list: storeys, restating: review, en: storey, ru: этаж, uk: поверх}
  bay: {in: storey, list: bays, en: bay between cross walls, ru: шаг поперечных стен, uk: крок поперечних стін}
attributes:
  building:
    importance_category:
      type: choice
      en: importance category
      ru: категория здания
      uk: категорія будівлі
      choices:
        I: {en: I, ru: I, uk: I, also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
        IV: {en: IV, ru: IV, uk: IV, also: ["4"]}
    use:
      type: choice
      en: use
      ru: назначение
      uk: призначення
      help: {en: "The main function by the design brief. Of several, take the most important.", ru: Основная функция по заданию на проектирование. Из нескольких выберите самую ответственную., uk: Основна функція за завданням на проєктування. З кількох оберіть найвідповідальнішу.}
      choices:
        residential: {en: dwelling, ru: жилое, uk: житлова, also: [house, housing, apartments, жилой дом]}
        dormitory: {en: dormitory, ru: общежитие, uk: гуртожиток}
        hotel: {en: hotel, ru: гостиница, uk: готель}
        school: {en: school, ru: школа, uk: школа}
        kindergarten: {en: kindergarten or nursery, ru: детский сад или ясли, uk: дитячий садок або ясла}
        college: {en: college or university, ru: колледж или вуз, uk: коледж або виш}
        hospital: {en: hospital, ru: больница, uk: лікарня}
        care_home: {en: care home, ru: дом престарелых или инвалидов, uk: будинок догляду}
        assembly: {en: "theatre, station or other place of assembly", ru: "театр, вокзал или иное здание массового пребывания", uk: "театр, вокзал або інша будівля масового перебування"}
        government: {en: government, ru: правительственное, uk: урядова}
        emergency_service: {en: emergency service, ru: экстренная служба, uk: екстрена служба}
        office: {en: office or laboratory, ru: административное, uk: адміністративна}
        retail: {en: shop or services, ru: торговое или бытовое, uk: торговельна або побутова}
        public: {en: other public building, ru: прочее общественное, uk: інша громадська}
        industrial: {en: industrial, ru: производственное, uk: виробнича}
        warehouse: {en: warehouse, ru: склад, uk: склад}
        power: {en: power or utility plant, ru: энергетическое или коммунальное, uk: енергетична або комунальна}
        tower: {en: "tower, mast, chimney or silo", ru: "башня, мачта, труба или элеватор", uk: "башта, щогла, труба або елеватор"}
        livestock: {en: livestock, ru: животноводческое, uk: тваринницька}
        farm_shed: {en: barn or shed, ru: сарай или навес, uk: сарай або навіс}
        temporary: {en: temporary, ru: временное, uk: тимчасова}
    existing:
      type: boolean
      default: false
      en: an existing building under survey or repair
      ru: существующее здание (обследование или усиление)
      uk: наявна будівля (обстеження або підсилення)
      help: {en: Yes for a building that already stands; no for the design of a new one., ru: Да для уже построенного здания; нет для проекта нового., uk: Так для вже збудованої будівлі; ні для проєкту нової.}
    structure:
      type: choice
      inherited: true
      en: structural system
      ru: конструктивная система
      uk: конструктивна система
      help: {en: "Choose by the vertical members that carry the floors and the seismic load, not by the cladding.", ru: "Выберите по вертикальным конструкциям, несущим перекрытия и сейсмическую нагрузку, а не по ограждению.", uk: "Оберіть за вертикальними конструкціями, що несуть перекриття й сейсмічне навантаження, а не за огородженням."}
      choices:
        masonry: {en: masonry walls, ru: каменные стены, uk: кам'яні стіни}
        reinforced_masonry: {en: reinforced masonry, ru: армокаменные стены, uk: армокам'яні стіни}
        complex_masonry: {en: masonry with concrete inclusions, ru: комплексная конструкция, uk: комплексна конструкція}
        large_block: {en: large blocks, ru: крупноблочная, uk: великоблокова}
        large_panel: {en: large panels, ru: крупнопанельная, uk: великопанельна}
        monolithic_wall: {en: monolithic concrete walls, ru: монолитные стены, uk: монолітні стіни}
        rc_frame: {en: reinforced concrete frame, ru: железобетонный каркас, uk: залізобетонний каркас}
        steel_frame: {en: steel frame, ru: стальной каркас, uk: сталевий каркас}
        timber: {en: timber, ru: деревянная, uk: дерев'яна}
    frame_system:
      type: choice
      inherited: true
      en: how the frame resists sway
      ru: схема каркаса
      uk: схема каркаса
      help: {en: "Choose by what takes the horizontal load: rigid joints, shear walls and braces, or both.", ru: "Выберите по тому, что воспринимает горизонтальную нагрузку: жёсткие узлы, диафрагмы и связи или те и другие.", uk: "Оберіть за тим, що сприймає горизонтальне навантаження: жорсткі вузли, діафрагми та в'язі чи ті й інші."}
      choices:
        moment: {en: moment frame, ru: рамный, uk: рамний}
        moment_with_infill: {en: moment frame with working masonry infill, ru: рамный с работающим заполнением, uk: рамний із працюючим заповненням}
        dual: {en: "moment frame with diaphragms, cores or braces", ru: рамно-связевый, uk: рамно-в'язевий}
        braced: {en: braced frame, ru: связевый, uk: в'язевий}
        flat_slab: {en: flat slab with no diaphragms or cores, ru: безригельный без диафрагм и ядер, uk: безригельний без діафрагм і ядер}
        flat_slab_braced: {en: flat slab with diaphragms or cores, ru: безригельный с диафрагмами или ядрами, uk: безригельний з діафрагмами або ядрами}
    floors:
      type: choice
      inherited: true
      en: floors
      ru: перекрытия
      uk: перекриття
      help: {en: The construction of the typical floor. One that differs may be stated on its own storey., ru: Конструкция типового перекрытия. Отличающееся можно указать на его этаже., uk: Конструкція типового перекриття. Відмінне можна вказати на його поверсі.}
      choices:
        timber: {en: timber, ru: деревянные, uk: дерев'яні}
        precast: {en: precast, ru: сборные, uk: збірні}
        precast_monolithised: {en: "precast, made monolithic", ru: сборные замоноличенные, uk: збірні замонолічені}
        monolithic: {en: monolithic, ru: монолитные, uk: монолітні}
        steel_beams: {en: on steel beams, ru: по стальным балкам, uk: по сталевих балках}
    concrete_class: {type: concrete_class, inherited: true, en: concrete class, ru: класс бетона, uk: клас бетону,
      help: {en: "By compressive strength, such as B25. A member that differs may have its own.", ru: "По прочности на сжатие, например В25. Отличающемуся элементу можно указать свой.", uk: "За міцністю на стиск, наприклад В25. Відмінному елементу можна вказати власний."}}
    concrete_grade: {type: grade, inherited: true, en: concrete grade, ru: марка бетона, uk: марка бетону}
  seam:
    width: {unit: mm, en: width, ru: ширина, uk: ширина,
      help: {en: The clear gap between the compartments at its narrowest., ru: "Зазор между отсеками в свету, в самом узком месте.", uk: "Зазор між відсіками у просвіті, у найвужчому місці."}}
    between: {type: references, to: compartment, size: 2, en: compartments that it separates, ru: разделяемые отсеки, uk: відсіки обабіч,
      help: {en: The two compartments on either side of this joint., ru: Два отсека по обе стороны этого шва., uk: Два відсіки з обох боків цього шва.}}
  compartment:
    length: {unit: m, en: length, ru: длина, uk: довжина,
      help: {en: "The longer overall size in plan, from joint to joint or to the end of the building.", ru: "Больший габарит в плане, от шва до шва или до торца здания.", uk: "Більший габарит у плані, від шва до шва або до торця будівлі."}}
    width: {unit: m, en: width, ru: ширина, uk: ширина,
      help: {en: "The shorter overall size in plan, between the outer faces of the walls.", ru: "Меньший габарит в плане, по наружным граням стен.", uk: "Менший габарит у плані, за зовнішніми гранями стін."}}
    height: {unit: m, en: height, ru: высота, uk: висота,
      help: {en: From the lowest ground level beside the building to the top of the outer walls., ru: От низшей отметки земли у здания до верха наружных стен., uk: Від найнижчої позначки землі біля будівлі до верху зовнішніх стін.}}
    storey_count: {type: integer, min: 1, en: number of storeys, ru: число этажей, uk: кількість поверхів,
      help: {en: Storeys above ground in the highest part of the compartment; a basement is stated separately., ru: Надземные этажи в самой высокой части отсека; подвал указывается отдельно., uk: Надземні поверхи в найвищій частині відсіку; підвал указують окремо.}}
  storey:
    height: {unit: m, en: height, ru: высота, uk: висота,
      help: {en: "From this floor to the next one; for the top storey, to the top of the slab above.", ru: От пола до пола следующего этажа; для верхнего — до верха перекрытия над ним., uk: Від підлоги до підлоги наступного поверху; для верхнього — до верху перекриття над ним.}}
    elevation: {unit: m, sign: any, en: floor elevation, ru: отметка пола, uk: позначка підлоги,
      help: {en: Relative to the zero level of the building; negative below it., ru: Относительно нуля здания; ниже него — со знаком минус., uk: Відносно нуля будівлі; нижче за нього — зі знаком мінус.}}
    number: {type: integer, min: 1, en: "number, from 1 at the ground", ru: номер надземного этажа, uk: номер надземного поверху,
      help: {en: Counted upward; the lowest storey above ground is the first., ru: Считая снизу вверх; нижний надземный этаж — первый., uk: Рахуючи знизу вгору; нижній надземний поверх — перший.}}
    basement: {type: boolean, default: false, en: below ground, ru: подвальный, uk: підвальний,
      help: {en: "Yes for a basement or underground storey, which is not in the number of storeys.", ru: "Да для подвала или подземного этажа, не входящего в число этажей.", uk: "Так для підвалу або підземного поверху, що не входить до кількості поверхів."}}
    slab_thickness: {unit: mm, en: thickness of the floor over it, ru: толщина перекрытия над этажом, uk: товщина перекриття над поверхом,
      help: {en: "The structural slab alone, without screed or finishes; the thinnest if it varies.", ru: "Только несущая плита, без стяжки и пола; при разной толщине — наименьшая.", uk: "Лише несуча плита, без стяжки й підлоги; за різної товщини — найменша."}}
  bay:
    spacing: {unit: m, en: distance between wall axes, ru: расстояние между осями стен, uk: відстань між осями стін,
      help: {en: Between the axes of two neighbouring cross walls or frames that replace them. Partitions do not count., ru: Между осями двух соседних поперечных стен или заменяющих их рам. Перегородки не в счёт., uk: "Між осями двох сусідніх поперечних стін або рам, що їх замінюють. Перегородки не враховують."}}
