# What masonry is made of. Stated once on the building, and again wherever it differs.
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
