# A record of ground acceleration, applied in the direction of its load case.
subject: {en: Accelerograms, ru: Акселерограммы, uk: Акселерограми}
kinds:
  accelerogram: {in: seismic_case, list: accelerograms, en: accelerogram, ru: акселерограмма, uk: акселерограма}
attributes:
  compartment:
    log_decrement: {type: number, max: 3, en: measured logarithmic decrement, ru: опытный логарифмический декремент колебаний, uk: дослідний логарифмічний декремент коливань}
    soil_damping: {unit: "%", en: damping of the base in the design's model, ru: относительное демпфирование основания в модели проекта, uk: відносне демпфування основи в моделі проєкту}
    soil_springs: {type: boolean, default: false, en: the design's model has a flexible base, ru: в модели проекта учтена податливость основания, uk: у моделі проєкту враховано піддатливість основи,
      help: {en: Yes if the model stands on springs or a soil mass; no if its base is fixed., ru: "Да, если модель стоит на упругих связях или массиве грунта; нет при жёсткой заделке.", uk: "Так, якщо модель стоїть на пружних в'язях або масиві ґрунту; ні за жорсткого защемлення."}}
  accelerogram:
    accelerations: {unit: m/s2, sign: any, shape: list, en: ground accelerations, ru: ускорения грунта, uk: прискорення ґрунту,
      help: {en: "The samples of one component in time order, already scaled as they are applied.", ru: "Отсчёты одной компоненты по порядку, в том масштабе, в каком они приложены.", uk: "Відліки однієї компоненти по порядку, у тому масштабі, в якому їх прикладено."}}
    time_step: {unit: s, en: time step, ru: шаг по времени, uk: крок за часом,
      help: {en: The constant interval between neighbouring samples., ru: Постоянный интервал между соседними отсчётами., uk: Сталий інтервал між сусідніми відліками.}}
    times: {unit: s, sign: any, shape: list, en: times of the samples, ru: моменты времени отсчётов, uk: моменти часу відліків,
      help: {en: "One moment for each sample, from the start of the record. Or give the time step.", ru: "По одному моменту на отсчёт, от начала записи. Вместо них можно задать шаг.", uk: "По одному моменту на відлік, від початку запису. Замість них можна задати крок."}}
    record_origin:
      type: choice
      en: origin of the record
      ru: происхождение записи
      uk: походження запису
      help: {en: From the seismological report that supplied the record., ru: "По сейсмологическому отчёту, из которого взята запись.", uk: "За сейсмологічним звітом, з якого взято запис."}
      choices:
        site_records: {en: built from records at this or a like site, ru: по записям на этой или сходной площадке, uk: за записами на цьому або подібному майданчику}
        synthetic: {en: synthesised for the site, ru: синтезирована для площадки, uk: синтезована для майданчика}
        other: {en: other, ru: иное, uk: інше}
    package_number: {type: integer, min: 1, max: 8, en: "number in the standard package (3 for Vb3r)", ru: "номер в стандартном пакете (3 для Vb3r)", uk: "номер у стандартному пакеті (3 для Vb3r)"}
    package_component:
      type: choice
      en: component in the standard package
      ru: компонента в стандартном пакете
      uk: компонента у стандартному пакеті
      choices:
        r: {en: radial, ru: радиальная, uk: радіальна}
        t: {en: tangential, ru: тангенциальная, uk: тангенціальна}
        z: {en: vertical, ru: вертикальная, uk: вертикальна}
    site_study_peak: {unit: m/s2, en: peak acceleration from a study of the site, ru: пиковое ускорение по исследованию площадки, uk: пікове прискорення за дослідженням майданчика}
    oscillator_decrement: {type: number, max: 3, en: logarithmic decrement for floor spectra, ru: логарифмический декремент для поэтажных спектров, uk: логарифмічний декремент для поповерхових спектрів}
    artificial:
      type: boolean
      default: false
      en: generated to match a response spectrum
      ru: искусственная, построена по спектру отклика
      uk: штучна, побудована за спектром відгуку
      help:
        en: No for a recorded motion, or one synthesised from a model of the source.
        ru: «Нет» для записи землетрясения или синтезированной по модели очага.
        uk: «Ні» для запису землетрусу або синтезованої за моделлю вогнища.
    adapted_to_site:
      type: boolean
      default: false
      en: adapted to the site
      ru: адаптирована для площадки
      uk: адаптована для майданчика
      help:
        en: A record from elsewhere, or a standard one, fitted to the seismology and soil of this site.
        ru: Чужая или стандартная запись, приведённая к сейсмологии и грунтам этой площадки.
        uk: Чужий або стандартний запис, приведений до сейсмології та ґрунтів цього майданчика.
    steady_duration:
      unit: s
      en: duration of the steady part
      ru: продолжительность установившейся части
      uk: тривалість усталеної частини
      help:
        en: The strong motion between its rise and its decay.
        ru: Сильные колебания между нарастанием и затуханием.
        uk: Сильні коливання між наростанням і згасанням.
    duration_from_site_data:
      type: boolean
      default: false
      en: its duration comes from data on the site
      ru: продолжительность принята по данным для площадки
      uk: тривалість прийнято за даними для майданчика
      help:
        en: From records or a seismological study of this site.
        ru: По записям или сейсмологическому исследованию этой площадки.
        uk: За записами або сейсмологічним дослідженням цього майданчика.
    record_set:
      type: integer
      min: 1
      en: number of its set of components
      ru: номер набора компонент
      uk: номер набору компонент
      help:
        en: Records of different load cases that act together share a number. Not needed with one record in a case.
        ru: У записей разных загружений, действующих одновременно, номер общий. При одной записи в загружении не нужен.
        uk: Записи різних завантажень, що діють одночасно, мають спільний номер. За одного запису в завантаженні не потрібен.
