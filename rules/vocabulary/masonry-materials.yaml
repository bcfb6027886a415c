# What masonry is made of. Stated once on the building, and again wherever it differs.
subject: {en: Masonry materials, ru: Материалы кладки, uk: Матеріали мурування}
attributes:
  building:
    masonry_unit:
      type: choice
      inherited: true
      en: masonry unit
      ru: материал кладки
      uk: матеріал кладки
      help: {en: "Of the bearing layer, not the facing. A wall that differs may have its own.", ru: "Для несущего слоя, а не облицовки. Отличающейся стене можно указать свой.", uk: "Для несучого шару, а не облицювання. Відмінній стіні можна вказати власний."}
      choices:
        solid_brick: {en: solid brick, ru: полнотелый кирпич, uk: повнотіла цегла}
        hollow_brick: {en: perforated or hollow brick, ru: пустотелый кирпич, uk: порожниста цегла}
        ceramic_stone: {en: ceramic block, ru: керамический камень, uk: керамічний камінь}
        solid_concrete_stone: {en: solid concrete block, ru: сплошной бетонный камень, uk: суцільний бетонний камінь}
        hollow_concrete_stone: {en: hollow concrete block, ru: пустотелый бетонный камень, uk: порожнистий бетонний камінь}
        cellular_concrete_block: {en: cellular concrete block, ru: ячеистобетонный блок, uk: блок із ніздрюватого бетону}
        tuff: {en: dressed tuff, ru: туф правильной формы, uk: туф правильної форми}
        limestone: {en: dressed limestone or shell rock, ru: известняк или ракушечник, uk: вапняк або черепашник}
        other_dressed_stone: {en: other dressed stone, ru: иной камень правильной формы, uk: інший камінь правильної форми}
        bedded_stone: {en: flat-bedded stone, ru: постелистый камень, uk: постелистий камінь}
        rubble: {en: rubble, ru: рваный камень, uk: рваний камінь}
        cobble: {en: cobbles, ru: булыжник, uk: кругляк}
        adobe: {en: "adobe, mud brick or earth block", ru: "саман, сырец или грунтоблок", uk: "саман, сирець або ґрунтоблок", also: [саман]}
        cast_concrete: {en: plain cast concrete, ru: монолитный неармированный бетон, uk: монолітний неармований бетон}
        no_fines_concrete: {en: no-fines concrete, ru: крупнопористый бетон, uk: великопористий бетон}
        rubble_concrete: {en: "rubble concrete, half stone", ru: бутобетон, uk: бутобетон}
        plum_concrete: {en: concrete with up to a quarter of stone, ru: бетон с изюмом, uk: бетон із кам'яними включеннями}
    unit_grade: {type: grade, inherited: true, en: grade of the brick or stone, ru: марка кирпича или камня, uk: марка цегли або каменю,
      help: {en: "By compressive strength, such as M125; not the frost grade.", ru: "По прочности на сжатие, например М125; не по морозостойкости.", uk: "За міцністю на стиск, наприклад М125; не за морозостійкістю."}}
    mortar:
      type: choice
      inherited: true
      en: mortar
      ru: вид раствора
      uk: вид розчину
      help: {en: "By its binders, as given in the masonry notes.", ru: "По составу вяжущего, из указаний к кладке.", uk: "За складом в'яжучого, із вказівок до мурування."}
      choices:
        cement: {en: cement, ru: цементный, uk: цементний}
        cement_lime: {en: cement and lime, ru: цементно-известковый, uk: цементно-вапняний}
        cement_clay: {en: cement and clay, ru: цементно-глиняный, uk: цементно-глиняний}
        lime: {en: lime, ru: известковый, uk: вапняний}
        clay: {en: clay, ru: глиняный, uk: глиняний}
    mortar_grade: {type: grade, sign: non_negative, inherited: true, en: mortar grade, ru: марка раствора, uk: марка розчину,
      help: {en: "By compressive strength, such as M75. A storey or wall that differs may have its own.", ru: "По прочности на сжатие, например М75. Отличающемуся этажу или стене можно указать свою.", uk: "За міцністю на стиск, наприклад М75. Відмінному поверху або стіні можна вказати власну."}}
    bond_strength: {unit: kPa, inherited: true, en: tensile bond strength, ru: нормальное сцепление, uk: нормальне зчеплення,
      help: {en: "The ultimate axial tensile strength across a bed joint, as specified or tested.", ru: "Временное сопротивление осевому растяжению по неперевязанному шву, по проекту или испытаниям.", uk: "Тимчасовий опір осьовому розтягу по неперев'язаному шву, за проєктом або випробуваннями."}}
    unit_class: {type: concrete_class, inherited: true, en: strength class of concrete blocks, ru: класс бетона камней или блоков, uk: клас бетону каменів або блоків,
      help: {en: "By compressive strength, such as B5, from the marking of the units.", ru: "По прочности на сжатие, например В5, по маркировке изделий.", uk: "За міцністю на стиск, наприклад В5, за маркуванням виробів."}}
    unit_density: {unit: kg/m3, inherited: true, en: "density of the stone, block or wall concrete", ru: "плотность камня, блока или бетона стен", uk: "густина каменю, блока або бетону стін",
      help: {en: "The mean dry density; for cellular concrete, the number after D in its marking.", ru: Средняя плотность в сухом состоянии; у ячеистого бетона — число после D в марке., uk: Середня густина в сухому стані; у ніздрюватого бетону — число після D у марці.}}
    masonry_density: {unit: kg/m3, inherited: true, en: density of the masonry as laid, ru: объёмный вес кладки, uk: об'ємна вага кладки}
    masonry_course_height: {unit: cm, inherited: true, en: height of a course, ru: высота ряда кладки, uk: висота ряду кладки}
    bond_additives: {type: boolean, inherited: true, en: mortar has additives that improve bond, ru: "раствор с добавками, повышающими сцепление", uk: "розчин із добавками, що підвищують зчеплення",
      help: {en: "Yes if the masonry notes specify them, such as polymer additives.", ru: "Да, если они заданы в указаниях к кладке, например полимерные.", uk: "Так, якщо їх задано у вказівках до мурування, наприклад полімерні."}}
    mortar_plasticised: {type: boolean, inherited: true, en: mortar has a plasticiser, ru: раствор с пластификатором, uk: розчин із пластифікатором,
      help: {en: Yes if the masonry notes specify an additive for workability., ru: "Да, если в указаниях к кладке задана пластифицирующая добавка.", uk: "Так, якщо у вказівках до мурування задано пластифікувальну добавку."}}
    first_grade_lime: {type: boolean, default: false, inherited: true, en: lime of the first grade, ru: известь I сорта, uk: вапно I сорту}
    masonry_adhesive: {type: boolean, default: false, inherited: true, en: laid on a special adhesive, ru: кладка на специальном клее, uk: кладка на спеціальному клеї,
      help: {en: Thin joints of a factory-made adhesive in place of ordinary mortar., ru: Тонкие швы на заводском клеевом составе вместо обычного раствора., uk: Тонкі шви на заводській клейовій суміші замість звичайного розчину.}}
    felsite_tuff: {type: boolean, inherited: true, en: the tuff is felsitic, ru: туф фельзитовый, uk: туф фельзитовий,
      help: {en: By the quarry's certificate for the stone., ru: По паспорту карьера на камень., uk: За паспортом кар'єру на камінь.}}
    high_flexural_brick: {type: boolean, default: false, inherited: true, en: brick of raised flexural strength, ru: кирпич с повышенным сопротивлением изгибу, uk: цегла з підвищеним опором згину}
    brick_flexural_ratio: {type: number, inherited: true, en: flexural over compressive strength of the brick, ru: отношение прочности кирпича при изгибе и сжатии, uk: відношення міцності цегли на згин і стиск}
    unit_void_ratio: {unit: "%", inherited: true, en: voids in a unit, ru: пустотность изделия, uk: пустотність виробу,
      help: {en: "The voids as a share of the gross volume, by the product standard; zero for solid units.", ru: "Доля пустот в объёме изделия, по стандарту или паспорту; ноль для сплошных.", uk: "Частка порожнин в об'ємі виробу, за стандартом або паспортом; нуль для суцільних."}}
    unit_void_size: {unit: mm, inherited: true, en: "diameter, side or slot width of a void", ru: "диаметр, сторона или ширина пустот", uk: "діаметр, сторона або ширина пустот",
      help: {en: "Of the largest void: the diameter of a round one, the side of a square, the width of a slot.", ru: "Для самой крупной пустоты: диаметр круглой, сторона квадратной, ширина щелевой.", uk: "Для найбільшої порожнини: діаметр круглої, сторона квадратної, ширина щілинної."}}
    unit_web_thickness: {unit: mm, inherited: true, en: least distance between voids, ru: наименьшее расстояние между пустотами, uk: найменша відстань між пустотами,
      help: {en: "The thinnest inner web, by the drawing of the unit.", ru: Самая тонкая внутренняя перегородка по чертежу изделия., uk: Найтонша внутрішня перегородка за кресленням виробу.}}
    unit_voids_blind: {type: boolean, default: false, inherited: true, en: voids do not pass through the unit, ru: пустоты несквозные, uk: пустоти ненаскрізні,
      help: {en: They are closed at one bed face., ru: Они закрыты с одной из постелей., uk: Вони закриті з боку однієї з постелей.}}
    unit_void_shape:
      type: choice
      inherited: true
      en: shape of the voids
      ru: форма пустот
      uk: форма пустот
      help: {en: As seen on the bed face of the unit., ru: По виду на постель изделия., uk: За виглядом на постіль виробу.}
      choices:
        round: {en: round, ru: круглые, uk: круглі}
        square: {en: square, ru: квадратные, uk: квадратні}
        slot: {en: slots, ru: щелевые, uk: щілинні}
    unit_webs_continuous: {type: boolean, inherited: true, en: webs parallel to the wall are continuous, ru: перегородки камня вдоль стены непрерывны, uk: перегородки каменю вздовж стіни неперервні,
      help: {en: "On the bed face, the webs parallel to the wall run from end to end.", ru: "На постели перегородки, параллельные стене, идут от торца до торца.", uk: "На постелі перегородки, паралельні стіні, ідуть від торця до торця."}}
    unit_webs_square: {type: boolean, inherited: true, en: webs of the block meet at right angles, ru: перегородки камня сходятся под прямым углом, uk: перегородки каменю сходяться під прямим кутом,
      help: {en: "No for a diamond, honeycomb or other oblique pattern of voids.", ru: "Нет при ромбическом, сотовом или ином косом рисунке пустот.", uk: "Ні за ромбічного, стільникового чи іншого косого малюнка порожнин."}}
    single_size_aggregate: {type: boolean, inherited: true, en: no-fines concrete has single-size aggregate, ru: заполнитель крупнопористого бетона однофракционный, uk: заповнювач великопористого бетону однофракційний}
    no_fines_aggregate_size: {unit: mm, inherited: true, en: largest aggregate of no-fines concrete, ru: крупность заполнителя крупнопористого бетона, uk: крупність заповнювача великопористого бетону}
    winter_masonry: {type: boolean, default: false, inherited: true, en: laid in frost, ru: зимняя кладка, uk: зимова кладка,
      help: {en: Yes if the design allows laying at air temperatures below freezing., ru: "Да, если проект допускает кладку при отрицательной температуре воздуха.", uk: "Так, якщо проєкт допускає мурування за від'ємної температури повітря."}}
    winter_temperature: {unit: degC, sign: any, inherited: true, en: mean daily temperature during laying, ru: среднесуточная температура при кладке, uk: середньодобова температура під час мурування,
      help: {en: "The lowest outdoor daily mean at which laying is allowed, with its sign.", ru: "Самая низкая температура наружного воздуха, при которой разрешена кладка, со знаком.", uk: "Найнижча температура зовнішнього повітря, за якої дозволено мурування, зі знаком."}}
    winter_method:
      type: choice
      inherited: true
      en: method of winter laying
      ru: способ зимней кладки
      uk: спосіб зимового мурування
      help: {en: By the design's notes on work in winter., ru: По указаниям проекта о производстве работ зимой., uk: За вказівками проєкту про виконання робіт узимку.}
      choices:
        freezing: {en: "freezing, on ordinary mortar", ru: замораживание на обычном растворе, uk: заморожування на звичайному розчині}
        antifreeze: {en: mortar with antifreeze additives, ru: раствор с противоморозными добавками, uk: розчин із протиморозними добавками}
        heated: {en: "warmed units, cured under cover", ru: подогретый камень и выдержка в тепле, uk: підігрітий камінь і витримка в теплі}
    antifreeze_dose: {unit: "%", inherited: true, en: "antifreeze, by weight of mixing water", ru: доля противоморозной добавки от веса воды, uk: частка протиморозної добавки від ваги води}
    warm_cured_strength: {unit: "%", inherited: true, en: share of mortar strength gained while kept warm, ru: "доля прочности раствора, набранная в тепле", uk: "частка міцності розчину, набрана в теплі",
      help: {en: "Of its design strength, by the time that the masonry is allowed to freeze.", ru: "От проектной, к моменту, когда кладке позволяют замёрзнуть.", uk: "Від проєктної, на момент, коли кладці дозволяють замерзнути."}}
