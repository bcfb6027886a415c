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
    unit_grade: {type: grade, inherited: true, en: grade of the brick or stone, ru: марка кирпича или камня, uk: марка цегли або каменю}
    mortar:
      type: choice
      inherited: true
      en: mortar
      ru: вид раствора
      uk: вид розчину
      choices:
        cement: {en: cement, ru: цементный, uk: цементний}
        cement_lime: {en: cement and lime, ru: цементно-известковый, uk: цементно-вапняний}
        cement_clay: {en: cement and clay, ru: цементно-глиняный, uk: цементно-глиняний}
        lime: {en: lime, ru: известковый, uk: вапняний}
        clay: {en: clay, ru: глиняный, uk: глиняний}
    mortar_grade: {type: grade, sign: non_negative, inherited: true, en: mortar grade, ru: марка раствора, uk: марка розчину}
    bond_strength: {unit: kPa, inherited: true, en: tensile bond strength, ru: нормальное сцепление, uk: нормальне зчеплення}
    unit_class: {type: concrete_class, inherited: true, en: strength class of concrete blocks, ru: класс бетона камней или блоков, uk: клас бетону каменів або блоків}
    unit_density: {unit: kg/m3, inherited: true, en: "density of the stone, block or wall concrete", ru: "плотность камня, блока или бетона стен", uk: "густина каменю, блока або бетону стін"}
    masonry_density: {unit: kg/m3, inherited: true, en: density of the masonry as laid, ru: объёмный вес кладки, uk: об'ємна вага кладки}
    masonry_course_height: {unit: cm, inherited: true, en: height of a course, ru: высота ряда кладки, uk: висота ряду кладки}
    bond_additives: {type: boolean, inherited: true, en: mortar has additives that improve bond, ru: "раствор с добавками, повышающими сцепление", uk: "розчин із добавками, що підвищують зчеплення"}
    mortar_plasticised: {type: boolean, inherited: true, en: mortar has a plasticiser, ru: раствор с пластификатором, uk: розчин із пластифікатором}
    first_grade_lime: {type: boolean, default: false, inherited: true, en: lime of the first grade, ru: известь I сорта, uk: вапно I сорту}
    masonry_adhesive: {type: boolean, default: false, inherited: true, en: laid on a special adhesive, ru: кладка на специальном клее, uk: кладка на спеціальному клеї}
    felsite_tuff: {type: boolean, inherited: true, en: the tuff is felsitic, ru: туф фельзитовый, uk: туф фельзитовий}
    high_flexural_brick: {type: boolean, default: false, inherited: true, en: brick of raised flexural strength, ru: кирпич с повышенным сопротивлением изгибу, uk: цегла з підвищеним опором згину}
    brick_flexural_ratio: {type: number, inherited: true, en: flexural over compressive strength of the brick, ru: отношение прочности кирпича при изгибе и сжатии, uk: відношення міцності цегли на згин і стиск}
    unit_void_ratio: {unit: "%", inherited: true, en: voids in a unit, ru: пустотность изделия, uk: пустотність виробу}
    unit_void_size: {unit: mm, inherited: true, en: "diameter, side or slot width of a void", ru: "диаметр, сторона или ширина пустот", uk: "діаметр, сторона або ширина пустот"}
    unit_web_thickness: {unit: mm, inherited: true, en: least distance between voids, ru: наименьшее расстояние между пустотами, uk: найменша відстань між пустотами}
    unit_voids_blind: {type: boolean, default: false, inherited: true, en: voids do not pass through the unit, ru: пустоты несквозные, uk: пустоти ненаскрізні}
    unit_void_shape:
      type: choice
      inherited: true
      en: shape of the voids
      ru: форма пустот
      uk: форма пустот
      choices:
        round: {en: round, ru: круглые, uk: круглі}
        square: {en: square, ru: квадратные, uk: квадратні}
        slot: {en: slots, ru: щелевые, uk: щілинні}
    unit_webs_continuous: {type: boolean, inherited: true, en: webs parallel to the wall are continuous, ru: перегородки камня вдоль стены непрерывны, uk: перегородки каменю вздовж стіни неперервні}
    unit_webs_square: {type: boolean, inherited: true, en: webs of the block meet at right angles, ru: перегородки камня сходятся под прямым углом, uk: перегородки каменю сходяться під прямим кутом}
    single_size_aggregate: {type: boolean, inherited: true, en: no-fines concrete has single-size aggregate, ru: заполнитель крупнопористого бетона однофракционный, uk: заповнювач великопористого бетону однофракційний}
    no_fines_aggregate_size: {unit: mm, inherited: true, en: largest aggregate of no-fines concrete, ru: крупность заполнителя крупнопористого бетона, uk: крупність заповнювача великопористого бетону}
    winter_masonry: {type: boolean, default: false, inherited: true, en: laid in frost, ru: зимняя кладка, uk: зимова кладка}
    winter_temperature: {unit: degC, sign: any, inherited: true, en: mean daily temperature during laying, ru: среднесуточная температура при кладке, uk: середньодобова температура під час мурування}
    winter_method:
      type: choice
      inherited: true
      en: method of winter laying
      ru: способ зимней кладки
      uk: спосіб зимового мурування
      choices:
        freezing: {en: "freezing, on ordinary mortar", ru: замораживание на обычном растворе, uk: заморожування на звичайному розчині}
        antifreeze: {en: mortar with antifreeze additives, ru: раствор с противоморозными добавками, uk: розчин із протиморозними добавками}
        heated: {en: "warmed units, cured under cover", ru: подогретый камень и выдержка в тепле, uk: підігрітий камінь і витримка в теплі}
    antifreeze_dose: {unit: "%", inherited: true, en: "antifreeze, by weight of mixing water", ru: доля противоморозной добавки от веса воды, uk: частка протиморозної добавки від ваги води}
    warm_cured_strength: {unit: "%", inherited: true, en: share of mortar strength gained while kept warm, ru: "доля прочности раствора, набранная в тепле", uk: "частка міцності розчину, набрана в теплі"}
