# What the coefficients of seismic loads depend on, and figures that norms take from other documents.
subject: {en: Load factors, ru: Коэффициенты нагрузок, uk: Коефіцієнти навантажень}
attributes:
  site:
    map_a_seismicity: {type: integer, min: 1, max: 12, en: seismicity on map A, ru: сейсмичность по карте А, uk: сейсмічність за картою А,
      help: {en: "The intensity of the district on this map, before any adjustment for soil.", ru: "Балл района по этой карте, без поправки на грунты.", uk: "Бал району за цією картою, без поправки на ґрунти."}}
    map_b_seismicity: {type: integer, min: 1, max: 12, en: seismicity on map B, ru: сейсмичность по карте В, uk: сейсмічність за картою В,
      help: {en: "The intensity of the district on this map, before any adjustment for soil.", ru: "Балл района по этой карте, без поправки на грунты.", uk: "Бал району за цією картою, без поправки на ґрунти."}}
    zone_position:
      type: number
      sign: any
      min: -0.5
      max: 0.5
      en: position d/D within the seismic zone
      ru: положение d/D в сейсмической зоне
      uk: положення d/D у сейсмічній зоні
      help:
        en: The distance from the middle of the zone over its width; positive towards the stronger zone.
        ru: Расстояние от середины зоны, делённое на её ширину; плюс — в сторону большей балльности.
        uk: Відстань від середини зони, поділена на її ширину; плюс — у бік більшої бальності.
    snip_beta_periods: {unit: s, sign: non_negative, shape: list, en: periods of the points on the β curve of СНиП II-7, ru: периоды точек кривой β по СНиП II-7, uk: періоди точок кривої β за СНиП II-7}
    snip_beta_values: {type: number, shape: list, en: values at the points on the β curve of СНиП II-7, ru: значения в точках кривой β по СНиП II-7, uk: значення в точках кривої β за СНиП II-7}
  building:
    permitted_damage:
      type: choice
      default: limited
      en: damage that the design accepts
      ru: допускаемые повреждения
      uk: допустимі пошкодження
      help: {en: The state that the design accepts after the earthquake; it sets the factor K1., ru: "Состояние, допускаемое проектом после землетрясения; от него зависит коэффициент K1.", uk: "Стан, який допускає проєкт після землетрусу; від нього залежить коефіцієнт K1."}
      choices:
        none: {en: none, ru: не допускаются, uk: не допускаються}
        limited: {en: damage that hinders use, ru: затрудняющие эксплуатацию, uk: що утруднюють експлуатацію}
        heavy: {en: damage that suspends use, ru: приостанавливающие эксплуатацию, uk: що призупиняють експлуатацію}
    unique_or_hazardous: {type: boolean, default: false, en: "unique, or holds toxic or explosive substances", ru: уникальное либо с токсичными или взрывоопасными веществами, uk: унікальна або з токсичними чи вибухонебезпечними речовинами,
      help: {en: By the identification of the building in the design brief., ru: По идентификационным признакам в задании на проектирование., uk: За ідентифікаційними ознаками в завданні на проєктування.}}
    needed_after_earthquake: {type: boolean, default: false, en: "must keep working after an earthquake, as a bank, exchange or continuous plant", ru: "должно работать после землетрясения: банк, узел связи, непрерывное производство", uk: "має працювати після землетрусу: банк, вузол зв'язку, безперервне виробництво",
      help: {en: Yes if the design brief requires it to stay in operation., ru: "Да, если задание на проектирование требует сохранить его работу.", uk: "Так, якщо завдання на проєктування вимагає зберегти її роботу."}}
    maternity_or_ambulance: {type: boolean, en: "a maternity home, obstetric block or ambulance station", ru: "родильный дом, акушерский корпус или станция скорой помощи", uk: "пологовий будинок, акушерський корпус або станція швидкої допомоги",
      help: {en: By the design brief. Yes if the building houses any of them., ru: "По заданию на проектирование. Да, если в здании есть что-либо из перечисленного.", uk: "За завданням на проєктування. Так, якщо в будівлі є щось із переліченого."}}
    sleeping_places: {type: integer, en: number of beds, ru: число спальных мест, uk: кількість спальних місць,
      help: {en: "The design capacity of the hotel, hostel, hospital or similar building.", ru: "Проектная вместимость гостиницы, общежития, больницы или подобного здания.", uk: "Проєктна місткість готелю, гуртожитку, лікарні або подібної будівлі."}}
    seismic_calculation_waived: {type: boolean, default: false, en: the client has waived seismic calculation, ru: заказчик отказался от учёта сейсмических воздействий, uk: замовник відмовився від урахування сейсмічних дій,
      help: {en: Yes only if the design brief says so in writing., ru: "Да, только если это записано в задании на проектирование.", uk: "Так, лише якщо це записано в завданні на проєктування."}}
    has_suspended_masses: {type: boolean, default: false, en: carries masses on flexible hangers, ru: есть массы на гибких подвесках, uk: є маси на гнучких підвісках}
    snip_k1: {type: number, max: 1, en: K1 from СНиП II-7, ru: K1 по СНиП II-7, uk: K1 за СНиП II-7}
    snip_k_psi: {type: number, en: Kψ from СНиП II-7, ru: Kψ по СНиП II-7, uk: Kψ за СНиП II-7}
  compartment:
    column_height_ratio: {type: number, en: largest ratio of a column's height to its depth, ru: наибольшее отношение высоты стойки к размеру сечения, uk: найбільше відношення висоти стояка до розміру перерізу}
    least_eccentricity_share: {unit: "%", sign: positive, en: "least design eccentricity, as a share of the plan size", ru: наименьший расчётный эксцентриситет в долях размера в плане, uk: найменший розрахунковий ексцентриситет у частках розміру в плані}
  seismic_case:
    snip_eccentricities: {unit: m, sign: non_negative, shape: list, en: design eccentricity of each floor from СНиП II-7, ru: расчётные эксцентриситеты этажей по СНиП II-7, uk: розрахункові ексцентриситети поверхів за СНиП II-7}
