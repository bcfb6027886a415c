# Tendon steel, prestressed wall panels, and masonry that is compressed on purpose.
attributes:
  beam:
    yield_plateau: &plateau {type: boolean, en: "the tendon steel has a clear yield plateau, unlike hard high-strength steel", ru: напрягаемая сталь имеет явную площадку текучести (не твёрдая высокопрочная), uk: напружувана сталь має явну площадку текучості (не тверда високоміцна)}
    tendons_deformed: &deformed {type: boolean, en: the tendons are ribbed or indented, ru: напрягаемая арматура периодического профиля, uk: напружувана арматура періодичного профілю}
    ducts_corrugated: &corrugated {type: boolean, en: the tendon ducts are corrugated, ru: каналы гофрированы, uk: канали гофровані}
  slab:
    yield_plateau: *plateau
    tendons_deformed: *deformed
    ducts_corrugated: *corrugated
  wall:
    yield_plateau: *plateau
    tendons_deformed: *deformed
    ducts_corrugated: *corrugated
    prestressed: {type: boolean, default: false, en: a prestressed concrete panel, ru: предварительно напряжённая панель, uk: попередньо напружена панель}
    post_tensioned: {type: boolean, en: tensioned against the concrete, ru: натяжение на бетон, uk: натяг на бетон}
    tendon_form:
      type: choice
      en: form of the tendons
      ru: вид напрягаемой арматуры
      uk: вид напружуваної арматури
      choices:
        bar: {en: bars, ru: стержни, uk: стрижні}
        wire: {en: wires, ru: проволока, uk: дріт}
        strand: {en: strands, ru: канаты, uk: канати}
    ducts_grouted: {type: boolean, en: the tendon ducts are grouted, ru: каналы заинъектированы, uk: канали заін'єктовано}
    ultimate_moment: {unit: kN*m, en: ultimate moment of the section, ru: предельный момент сечения, uk: граничний момент перерізу}
    cracking_moment: {unit: kN*m, en: cracking moment of the section, ru: момент образования трещин, uk: момент утворення тріщин}
    precompressed: {type: boolean, default: false, en: "masonry or plain concrete, precompressed against earthquakes", ru: кладка или бетон обжаты для повышения сейсмостойкости, uk: кладку або бетон обтиснуто для підвищення сейсмостійкості}
    tendons_external: {type: boolean, en: the tendons lie outside the masonry, ru: напрягаемая арматура расположена снаружи кладки, uk: напружувану арматуру розташовано зовні кладки}
