# Parts whose strength is compared with a seismic force.
subject: {en: Design sections, ru: Расчётные сечения, uk: Розрахункові перерізи}
kinds:
  design_section: {in: compartment, list: design_sections, en: design section, ru: расчётное сечение, uk: розрахунковий переріз}
  appendage: {in: storey, list: appendages, en: part under a local seismic load, ru: элемент под местной сейсмической нагрузкой, uk: елемент під місцевим сейсмічним навантаженням}
attributes:
  design_section:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: Of the section or connection that is being checked., ru: Для проверяемого сечения или соединения., uk: "Для перерізу або з'єднання, яке перевіряють."}
      choices:
        steel: {en: steel, ru: сталь, uk: сталь}
        timber: {en: timber, ru: дерево, uk: дерево}
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        prestressed_concrete: {en: prestressed concrete, ru: предварительно напряжённый железобетон, uk: попередньо напружений залізобетон}
        encased_steel: {en: concrete with rigid reinforcement, ru: железобетон с жёсткой арматурой, uk: залізобетон із жорсткою арматурою}
        plain_concrete: {en: plain concrete, ru: бетон, uk: бетон}
        masonry: {en: plain or reinforced masonry, ru: каменная или армокаменная кладка, uk: кам'яна або армокам'яна кладка}
        weld: {en: weld, ru: сварное соединение, uk: зварне з'єднання}
        bolts: {en: bolts or rivets, ru: болты или заклёпки, uk: болти або заклепки}
    member_type:
      type: choice
      en: member
      ru: вид элемента
      uk: вид елемента
      choices:
        column: {en: column or pillar, ru: колонна или столб, uk: колона або стовп}
        narrow_pier: {en: narrow pier, ru: узкий простенок, uk: вузький простінок}
        shear_wall: {en: "wide pier, diaphragm or cross wall", ru: "широкий простенок, диафрагма или поперечная стена", uk: "широкий простінок, діафрагма або поперечна стіна"}
        other: {en: other, ru: иной, uk: інший}
    stress_state:
      type: choice
      en: what is checked
      ru: вид проверки
      uk: вид перевірки
      help: {en: The check that the stated force and capacity belong to., ru: "Проверка, к которой относятся указанные усилие и несущая способность.", uk: "Перевірка, якої стосуються вказані зусилля й несуча здатність."}
      choices:
        compression: {en: axial or eccentric compression, ru: центральное или внецентренное сжатие, uk: центральний або позацентровий стиск}
        bending: {en: bending, ru: изгиб, uk: згин}
        tension: {en: tension, ru: растяжение, uk: розтяг}
        shear: {en: shear or an inclined section, ru: сдвиг или наклонное сечение, uk: зсув або похилий переріз}
        buckling: {en: buckling, ru: устойчивость, uk: стійкість}
    section_concrete:
      type: choice
      en: kind of concrete
      ru: вид бетона
      uk: вид бетону
      choices:
        heavy: {en: heavy, ru: тяжёлый, uk: важкий}
        light: {en: light, ru: лёгкий, uk: легкий}
        cellular: {en: cellular, ru: ячеистый, uk: ніздрюватий}
    ordinary_rebar: {type: boolean, en: "bars are of class A-I to A-III, Вр-I or А240С to А500С", ru: "арматура классов А-I…А-III, Вр-I или А240С…А500С", uk: "арматура класів А-I…А-III, Вр-I або А240С…А500С"}
    slenderness: {type: number, en: slenderness, ru: гибкость, uk: гнучкість,
      help: {en: The effective length divided by the radius of gyration; the larger of the two planes., ru: "Расчётная длина, делённая на радиус инерции; большая из двух плоскостей.", uk: "Розрахункова довжина, поділена на радіус інерції; більша з двох площин."}}
    unheated: {type: boolean, default: false, en: outdoors or in an unheated room, ru: на открытом воздухе или в неотапливаемом помещении, uk: просто неба або в неопалюваному приміщенні,
      help: {en: Yes if the member is exposed to winter cold in service., ru: "Да, если при эксплуатации элемент находится на зимнем холоде.", uk: "Так, якщо під час експлуатації елемент перебуває на зимовому холоді."}}
    service_temperature: {unit: degC, sign: any, en: lowest design temperature, ru: расчётная температура, uk: розрахункова температура,
      help: {en: "The design winter air temperature at the member, with its sign.", ru: "Расчётная зимняя температура воздуха у элемента, со знаком.", uk: "Розрахункова зимова температура повітря біля елемента, зі знаком."}}
    design_force: {unit: kN, sign: non_negative, en: force in the seismic combination, ru: усилие в особом сочетании, uk: зусилля в особливому сполученні,
      help: {en: The largest absolute value from the combinations that include the earthquake., ru: Наибольшее по модулю значение из сочетаний с сейсмической нагрузкой., uk: Найбільше за модулем значення зі сполучень із сейсмічним навантаженням.}}
    force_capacity: {unit: kN, en: force capacity with no seismic factor, ru: несущая способность по силе без сейсмического коэффициента, uk: несуча здатність за силою без сейсмічного коефіцієнта,
      help: {en: By the ordinary design code; the seismic working factor is applied for you., ru: По обычным нормам проектирования; сейсмический коэффициент условий работы будет учтён при проверке., uk: За звичайними нормами проєктування; сейсмічний коефіцієнт умов роботи буде враховано під час перевірки.}}
    design_moment: {unit: kN*m, sign: non_negative, en: moment in the seismic combination, ru: момент в особом сочетании, uk: момент в особливому сполученні,
      help: {en: The largest absolute value from the combinations that include the earthquake., ru: Наибольшее по модулю значение из сочетаний с сейсмической нагрузкой., uk: Найбільше за модулем значення зі сполучень із сейсмічним навантаженням.}}
    moment_capacity: {unit: kN*m, en: moment capacity with no seismic factor, ru: несущая способность по моменту без сейсмического коэффициента, uk: несуча здатність за моментом без сейсмічного коефіцієнта,
      help: {en: By the ordinary design code; the seismic working factor is applied for you., ru: По обычным нормам проектирования; сейсмический коэффициент условий работы будет учтён при проверке., uk: За звичайними нормами проєктування; сейсмічний коефіцієнт умов роботи буде враховано під час перевірки.}}
    snip_working_factor: {type: number, en: mкр from СНиП II-7, ru: mкр по СНиП II-7, uk: mкр за СНиП II-7}
  appendage:
    role:
      type: choice
      en: what it is
      ru: вид элемента
      uk: вид елемента
      help: {en: It decides which local seismic force the part is checked for., ru: "От него зависит, на какую местную сейсмическую силу проверяется элемент.", uk: "Від нього залежить, на яку місцеву сейсмічну силу перевіряють елемент."}
      choices:
        wall_panel: {en: "wall, infill or partition, out of plane", ru: "стена, заполнение или перегородка из плоскости", uk: "стіна, заповнення або перегородка з площини"}
        rooftop: {en: "parapet, gable or turret", ru: "парапет, фронтон или башенка", uk: "парапет, фронтон або башточка"}
        cantilever: {en: balcony or canopy, ru: балкон или козырёк, uk: балкон або козирок}
        equipment: {en: fixing of equipment on a floor, ru: крепление оборудования на перекрытии, uk: кріплення обладнання на перекритті}
        ground_equipment: {en: fixing of a monument or of heavy ground-floor equipment, ru: крепление памятника или тяжёлого оборудования первого этажа, uk: кріплення пам'ятника або важкого обладнання першого поверху}
        added_storey: {en: added steel storey, ru: надстроенный стальной этаж, uk: надбудований сталевий поверх}
        anchorage: {en: local connection, ru: местное соединение, uk: місцеве з'єднання}
        timber_anchorage: {en: anchorage of a timber structure, ru: анкеровка деревянной конструкции, uk: анкерування дерев'яної конструкції}
    weight: {unit: kN, en: weight, ru: вес, uk: вага,
      help: {en: The design weight of the part with all that it carries., ru: "Расчётный вес элемента со всем, что на нём закреплено.", uk: "Розрахункова вага елемента з усім, що на ньому закріплено."}}
    seismic_capacity: {unit: kN, en: seismic force that it and its fixings resist, ru: воспринимаемая с креплениями сейсмическая сила, uk: "сейсмічна сила, яку він витримує разом із кріпленнями",
      help: {en: "From the designer's calculation: the lesser of the part's and its fixings' capacity.", ru: "По расчёту проектировщика: меньшая из несущих способностей элемента и креплений.", uk: "За розрахунком проєктувальника: менша з несучих здатностей елемента й кріплень."}}
    natural_frequency: {unit: Hz, en: natural frequency, ru: собственная частота, uk: власна частота}
