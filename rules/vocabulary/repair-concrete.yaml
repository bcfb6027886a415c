# Damage to reinforced concrete, and its repair.
subject: {en: Repair of concrete, ru: Восстановление железобетона, uk: Відновлення залізобетону}
kinds:
  concrete_repair: {in: building, list: concrete_repairs, expected_if: existing, en: repair in new concrete, ru: восстановление бетонированием, uk: відновлення бетонуванням}
  concrete_damage: {in: building, list: concrete_damages, expected_if: existing, en: damaged concrete member, ru: повреждённый железобетонный элемент, uk: пошкоджений залізобетонний елемент}
  added_steelwork: {in: building, list: added_steelworks, expected_if: existing, en: steelwork added to a concrete member, ru: металлоконструкция усиления железобетона, uk: металоконструкція підсилення залізобетону}
  glued_repair: {in: building, list: glued_repairs, expected_if: existing, en: repair with adhesive, ru: ремонт клеевым составом, uk: ремонт клейовою сумішшю}
attributes:
  concrete_repair:
    method:
      type: choice
      en: kind of repair
      ru: вид восстановления
      uk: вид відновлення
      choices:
        flat_patch: {en: "patch in a wall, shell or slab", ru: "участок стены, оболочки или плиты", uk: "ділянка стіни, оболонки або плити"}
        enlargement: {en: enlarged section, ru: наращивание сечения, uk: нарощування перерізу}
        local: {en: other local repair, ru: иной местный ремонт, uk: інший місцевий ремонт}
    new_concrete_class: {type: concrete_class, en: class of the new concrete, ru: класс нового бетона, uk: клас нового бетону}
    existing_concrete_class: {type: concrete_class, en: class of the existing concrete, ru: класс существующего бетона, uk: клас наявного бетону}
    reinforcement_restored: {type: boolean, en: damaged concrete is cut out and the reinforcement restored, ru: "повреждённый бетон удалён, арматура восстановлена", uk: "пошкоджений бетон видалено, арматуру відновлено"}
    connections_secured: {type: boolean, en: the connections are made good or added to, ru: соединения укреплены или дополнены, uk: з’єднання укріплено або доповнено}
    uses_polymers: {type: boolean, default: false, en: "uses polymer concrete, synthetic mortar or glue", ru: "применены полимербетон, синтетический раствор или клей", uk: "застосовано полімербетон, синтетичний розчин або клей"}
    aggregate_size: {unit: mm, en: largest aggregate, ru: наибольшая крупность заполнителя, uk: найбільша крупність заповнювача}
    layer_thickness: {unit: mm, en: least thickness of the new layer, ru: наименьшая толщина укладываемого слоя, uk: найменша товщина нового шару}
    fills_crack: {type: boolean, default: false, en: the concrete fills a crack, ru: бетоном заполняется трещина, uk: бетоном заповнюють тріщину,
      help: {en: No if the concrete forms a jacket or replaces a broken part., ru: "Нет, если бетон образует обойму или заменяет разрушенный участок.", uk: "Ні, якщо бетон утворює обойму або замінює зруйновану ділянку."}}
    crack_width: {unit: mm, en: width of the crack that is filled, ru: ширина заполняемой трещины, uk: ширина заповнюваної тріщини,
      help: {en: The opening of the crack as measured in the survey., ru: "Раскрытие трещины, измеренное при обследовании.", uk: "Розкриття тріщини, виміряне під час обстеження."}}
    exposed_bar_length: {unit: cm, en: length of the bared bar ends, ru: длина обнажённых концов арматуры, uk: довжина оголених кінців арматури}
    steel_increase: {unit: "%", sign: any, en: reinforcement added over the original, ru: прибавка арматуры к проектной, uk: додаток арматури до проєктної}
    surface_roughened: {type: boolean, en: the old concrete is roughened all over, ru: поверхность старого бетона насечена целиком, uk: поверхню старого бетону насічено повністю}
    has_ties: {type: boolean, en: the new layer has ties and distribution bars, ru: новый слой имеет хомуты и распределительные стержни, uk: новий шар має хомути й розподільні стрижні}
    all_round: {type: boolean, en: the new concrete encloses the whole section, ru: новый бетон охватывает всё сечение, uk: новий бетон охоплює весь переріз}
  concrete_damage:
    member:
      type: choice
      en: kind of member
      ru: вид элемента
      uk: вид елемента
      choices:
        ordinary: {en: ordinary member, ru: обычная конструкция, uk: звичайна конструкція}
        prestressed_beam: {en: prestressed beam, ru: преднапряжённая балка, uk: попередньо напружена балка}
        long_span_beam: {en: long-span beam, ru: большепролётная балка, uk: великопрогонова балка}
        truss: {en: truss, ru: ферма, uk: ферма}
    precast: {type: boolean, en: precast, ru: сборный, uk: збірний}
    remedy:
      type: choice
      en: what is done about it
      ru: принятое решение
      uk: прийняте рішення
      choices:
        none: {en: nothing, ru: оставлен как есть, uk: залишено як є}
        sealed: {en: cracks cleaned and filled, ru: трещины расчищены и затёрты, uk: тріщини розчищено й затерто}
        restored: {en: restored, ru: восстановлен, uk: відновлено}
        strengthened: {en: strengthened, ru: усилен, uk: підсилено}
        replaced: {en: replaced by a stronger member, ru: заменён усиленным, uk: замінено підсиленим}
    crack_width: {unit: mm, sign: non_negative, en: widest crack, ru: наибольшее раскрытие трещин, uk: найбільше розкриття тріщин}
    shifted: {type: boolean, default: false, en: shifted on its support, ru: смещён на опоре, uk: зміщений на опорі,
      help: {en: "By the survey: the member has moved from where it was laid.", ru: "По обследованию: элемент сдвинулся с проектного положения.", uk: "За обстеженням: елемент зсунувся з проєктного положення."}}
    support_shift: {unit: "%", en: shift as a share of the bearing length, ru: смещение в долях глубины опирания, uk: зміщення як частка глибини спирання,
      help: {en: The measured shift divided by the designed length of bearing., ru: "Измеренный сдвиг, делённый на проектную глубину опирания.", uk: "Виміряний зсув, поділений на проєктну глибину обпирання."}}
    cover_spalled: {type: boolean, default: false, en: the cover is loose or damaged, ru: защитный слой отслоился или повреждён, uk: захисний шар відшарувався або пошкоджений}
    joint_damaged: {type: boolean, default: false, en: a joint is damaged but has hardly moved, ru: стык повреждён без заметного смещения, uk: стик пошкоджено без помітного зміщення}
    cover_crushed: {type: boolean, default: false, en: the cover is crushed and bars are bare, ru: "защитный слой раздавлен, арматура оголена", uk: "захисний шар роздавлено, арматуру оголено"}
    joint_broken: {type: boolean, default: false, en: a joint has broken and moved, ru: стык разрушен со смещением, uk: стик зруйновано зі зміщенням}
    section_crushed: {type: boolean, default: false, en: "the whole section is broken, with buckled or torn bars", ru: сечение разрушено с выпучиванием или разрывом арматуры, uk: переріз зруйновано з випинанням або розривом арматури}
    support_split: {type: boolean, default: false, en: a crack at the support reaches the soffit and bares the bars, ru: трещина у опоры вышла на нижнюю грань и оголила арматуру, uk: тріщина біля опори вийшла на нижню грань і оголила арматуру}
  added_steelwork:
    independent: {type: boolean, default: false, en: a separate structure that relieves the member, ru: самостоятельная разгружающая конструкция, uk: самостійна розвантажувальна конструкція}
    rigidly_attached: {type: boolean, en: the steel is fixed rigidly to the concrete, ru: металл жёстко соединён с железобетоном, uk: метал жорстко з’єднано із залізобетоном}
    protected: {type: boolean, en: the steel is encased or coated, ru: металл обетонирован или покрыт защитным составом, uk: метал обетоновано або вкрито захисною сумішшю}
    preloaded: {type: boolean, en: wedges or screws bring the structure into play, ru: конструкция включена в работу клиньями или винтами, uk: конструкцію включено в роботу клинами або гвинтами}
  glued_repair:
    adhesive_proven: {type: boolean, en: the adhesive has proven strength and durability, ru: прочность и долговечность клея подтверждены, uk: міцність і довговічність клею підтверджено}
