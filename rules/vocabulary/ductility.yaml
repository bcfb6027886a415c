# How far a structure and its bars can yield, and how much its protective devices take off it.
subject: {en: Ductility and damping, ru: Пластичность и демпфирование, uk: Пластичність і демпфування}
attributes:
  building:
    cannot_yield:
      type: boolean
      default: false
      en: the structure cannot deform inelastically
      ru: неупругие деформации конструктивно невозможны
      uk: непружні деформації конструктивно неможливі
      help:
        en: It stays elastic until it fails, whatever damage the client would accept.
        ru: Конструкции упруги до разрушения, какие бы повреждения ни допускал заказчик.
        uk: Конструкції пружні до руйнування, хоч які пошкодження допускав би замовник.
    damper_energy_share:
      unit: "%"
      max: 100 %
      en: share of the seismic energy that the dampers absorb
      ru: доля сейсмической энергии, поглощаемая демпферами
      uk: частка сейсмічної енергії, яку поглинають демпфери
      help:
        en: Of the energy that enters in one half-cycle, for the worst half-cycle.
        ru: От энергии, поступающей за полуцикл колебаний, для худшего полуцикла.
        uk: Від енергії, що надходить за півцикл коливань, для найгіршого півциклу.
  compartment:
    rebar_rib_area:
      type: number
      sign: non_negative
      en: relative rib area fR of the main bars
      ru: относительная площадь смятия рёбер рабочей арматуры fR
      uk: відносна площа зминання ребер робочої арматури fR
      help:
        en: From the bars' certificate; 0 for plain bars.
        ru: По сертификату; 0 для гладкой арматуры.
        uk: За сертифікатом; 0 для гладкої арматури.
    rebar_ribs_in_many_rows:
      type: boolean
      en: the main bars have ribs in several rows
      ru: рабочая арматура с многорядным расположением рёбер
      uk: робоча арматура з багаторядним розташуванням ребер
      help:
        en: As in classes А500СП and Ау500П.
        ru: Как у классов А500СП и Ау500П.
        uk: Як у класів А500СП і Ау500П.
    secondary_bars_b500:
      type: boolean
      default: false
      en: B500 serves as secondary or assembly bars
      ru: конструктивная или монтажная арматура класса В500
      uk: конструктивна або монтажна арматура класу В500
      help:
        en: Bars that the strength calculation does not count.
        ru: Арматура, не учитываемая в расчёте прочности.
        uk: Арматура, яку не враховують у розрахунку міцності.
    secondary_b500_elongation:
      unit: "%"
      en: elongation of those B500 bars at the greatest stress
      ru: удлинение этой арматуры В500 при максимальном напряжении
      uk: видовження цієї арматури В500 за максимального напруження
      help:
        en: δmax, from the certificate.
        ru: δmax по сертификату.
        uk: δmax за сертифікатом.
    secondary_b500_uniform_elongation:
      unit: "%"
      en: uniform elongation of those B500 bars
      ru: равномерное удлинение этой арматуры В500
      uk: рівномірне видовження цієї арматури В500
      help:
        en: δp, from the certificate.
        ru: δр по сертификату.
        uk: δр за сертифікатом.
    secondary_b500_strength_ratio:
      type: number
      en: tensile strength of those B500 bars over their yield stress
      ru: отношение временного сопротивления этой арматуры В500 к пределу текучести
      uk: відношення тимчасового опору цієї арматури В500 до межі текучості
      help:
        en: From the certificate.
        ru: По сертификату.
        uk: За сертифікатом.
  prestressed_member:
    tendon_strength_ratio:
      type: number
      en: tensile strength of the tendons over their yield stress
      ru: отношение временного сопротивления напрягаемой арматуры к пределу текучести
      uk: відношення тимчасового опору напружуваної арматури до межі текучості
      help:
        en: From the certificate; the proof stress stands for the yield stress.
        ru: По сертификату; предел текучести может быть условным.
        uk: За сертифікатом; межа текучості може бути умовною.
  isolation_system:
    load_reduction:
      type: number
      en: how many times it lowers the seismic loads
      ru: во сколько раз снижает сейсмические нагрузки
      uk: у скільки разів знижує сейсмічні навантаження
      help:
        en: Loads on the same building without isolation, over those on the isolated part.
        ru: Отношение нагрузок на то же здание без изоляции к нагрузкам на изолированную часть.
        uk: Відношення навантажень на ту саму будівлю без ізоляції до навантажень на ізольовану частину.
    superstructure_elastic:
      type: boolean
      en: the isolated part stays elastic
      ru: изолированная часть работает упруго
      uk: ізольована частина працює пружно
      help:
        en: Full isolation, with no plastic strain or hinges above the layer.
        ru: Полная изоляция, без пластических деформаций и шарниров выше слоя.
        uk: Повна ізоляція, без пластичних деформацій і шарнірів над шаром.
