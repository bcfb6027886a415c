# Prestressed floor, roof and wall units, and masonry compressed on purpose.
subject: {en: Prestressed members, ru: Преднапряжённые элементы, uk: Попередньо напружені елементи}
kinds:
  prestressed_member: {in: compartment, list: prestressed_members, en: prestressed member, ru: предварительно напряжённая конструкция, uk: попередньо напружена конструкція}
attributes:
  prestressed_member:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      help: {en: "Of the bearing section, not its casing or finish.", ru: "По несущему сечению, а не по облицовке или отделке.", uk: "За несучим перерізом, а не за облицюванням чи оздобленням."}
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        plain_concrete: {en: precompressed plain concrete, ru: обжатый бетон, uk: обтиснутий бетон}
        masonry: {en: precompressed masonry, ru: обжатая кладка, uk: обтиснута кладка}
    tendons:
      type: choice
      en: tendons
      ru: напрягаемая арматура
      uk: напружувана арматура
      help: {en: "The form of the prestressing steel, by its schedule.", ru: Вид напрягаемых элементов по спецификации., uk: Вид напружуваних елементів за специфікацією.}
      choices:
        hot_rolled_bars: {en: hot-rolled bars, ru: горячекатаные стержни, uk: гарячекатані стрижні}
        wires: {en: pretensioned wires, ru: струны, uk: струни}
        strands: {en: strands, ru: канаты, uk: канати}
        bundles: {en: bundles in ducts, ru: пучки в каналах, uk: пучки в каналах}
    tendons_deformed: {type: boolean, en: the tendons are ribbed or indented, ru: арматура периодического профиля, uk: арматура періодичного профілю,
      help: {en: Ribbed or indented; smooth bars or wire mean no., ru: С рёбрами или вмятинами; для гладких стержней и проволоки — нет., uk: З ребрами або вм'ятинами; для гладких стрижнів і дроту — ні.}}
    yield_plateau: {type: boolean, en: "the steel has a clear yield plateau, unlike hard high-strength steel", ru: сталь имеет явную площадку текучести (не твёрдая высокопрочная), uk: сталь має явну площадку текучості (не тверда високоміцна)}
    ultimate_moment: {unit: kN*m, en: moment at failure, ru: разрушающий момент, uk: руйнівний момент,
      help: {en: "The bending capacity of the governing section, from the calculation.", ru: "Несущая способность расчётного сечения при изгибе, по расчёту.", uk: "Несуча здатність розрахункового перерізу за згину, за розрахунком."}}
    cracking_moment: {unit: kN*m, en: cracking moment, ru: момент образования трещин, uk: момент утворення тріщин,
      help: {en: "For the same section as the ultimate moment, allowing for the prestress.", ru: "Для того же сечения, что и разрушающий момент, с учётом обжатия.", uk: "Для того самого перерізу, що й руйнівний момент, з урахуванням обтиснення."}}
    ducts_corrugated: {type: boolean, en: the ducts are corrugated, ru: каналы гофрированы, uk: канали гофровані}
    ducts_grouted: {type: boolean, en: the ducts are grouted, ru: каналы заинъектированы, uk: канали заін'єктовано,
      help: {en: Closed ducts are filled with grout or concrete after stressing., ru: После натяжения закрытые каналы заполняют раствором или бетоном., uk: Після натягу закриті канали заповнюють розчином або бетоном.}}
    tendons_external: {type: boolean, en: the tendons lie outside the masonry, ru: арматура расположена снаружи кладки, uk: арматуру розташовано зовні кладки}
