# Materials as a progressive collapse analysis takes them.
subject: {en: Materials in a collapse analysis, ru: Материалы в расчёте на обрушение, uk: Матеріали в розрахунку на обвалення}
kinds:
  collapse_material: {in: building, list: collapse_materials, en: material in the collapse analysis, ru: материал в расчёте на обрушение, uk: матеріал у розрахунку на обвалення}
attributes:
  collapse_material:
    material:
      type: choice
      en: material
      ru: материал
      uk: матеріал
      choices:
        concrete_in_compression: {en: concrete in compression, ru: бетон при сжатии, uk: бетон на стиск}
        concrete_in_tension: {en: concrete in tension, ru: бетон при растяжении, uk: бетон на розтяг}
        rebar: {en: reinforcement, ru: арматура, uk: арматура}
        structural_steel: {en: structural steel, ru: прокатная сталь, uk: прокатна сталь}
    characteristic_strength: {unit: MPa, en: characteristic strength, ru: нормативное сопротивление, uk: нормативний опір}
    strength_used: {unit: MPa, en: "strength used in the analysis, with all factors", ru: "сопротивление в расчёте, со всеми коэффициентами", uk: "опір у розрахунку, з усіма коефіцієнтами"}
    unreinforced: {type: boolean, en: in unreinforced members, ru: в бетонных конструкциях без арматуры, uk: у бетонних конструкціях без арматури}
    rapid_cement: {type: boolean, en: "on alumina, aluminate or alite cement", ru: "на глинозёмистом, алюминатном или алитовом цементе", uk: "на глиноземистому, алюмінатному або алітовому цементі"}
    factory_made: {type: boolean, default: false, en: in factory-made members, ru: в элементах заводского изготовления, uk: в елементах заводського виготовлення}
    ductile_steel: {type: boolean, en: a ductile steel, ru: пластичная сталь, uk: пластична сталь}
    steel_group: {type: integer, min: 1, en: "group by table 50* of СНиП II-23-81*", ru: "группа по табл. 50* СНиП II-23-81*", uk: "група за табл. 50* СНиП II-23-81*"}
    sulphur: {unit: "%", en: sulphur content, ru: содержание серы, uk: вміст сірки}
    phosphorus: {unit: "%", en: phosphorus content, ru: содержание фосфора, uk: вміст фосфору}
    impact_toughness: {unit: J/cm2, en: impact toughness KCV at −40 °C, ru: ударная вязкость KCV при −40 °C, uk: ударна в'язкість KCV за −40 °C}
    z_quality: {type: integer, en: through-thickness quality (25 for Z25), ru: группа Z-свойств (25 для Z25), uk: група Z-властивостей (25 для Z25)}
    ultrasonic_class: {type: integer, en: ultrasonic soundness class, ru: класс сплошности по УЗК, uk: клас суцільності за УЗК}
    quality_specified: {type: boolean, en: the fabrication specification lists its quality requirements, ru: требования к качеству внесены в ТУ на изготовление, uk: вимоги до якості внесено до ТУ на виготовлення}
