# A record of ground acceleration, applied in the direction of its load case.
subject: {en: Accelerograms, ru: Акселерограммы, uk: Акселерограми}
kinds:
  accelerogram: {in: seismic_case, list: accelerograms, en: accelerogram, ru: акселерограмма, uk: акселерограма}
attributes:
  compartment:
    log_decrement: {type: number, max: 3, en: measured logarithmic decrement, ru: опытный логарифмический декремент колебаний, uk: дослідний логарифмічний декремент коливань}
    soil_damping: {unit: "%", en: damping of the base in the design's model, ru: относительное демпфирование основания в модели проекта, uk: відносне демпфування основи в моделі проєкту}
    soil_springs: {type: boolean, default: false, en: the design's model has a flexible base, ru: в модели проекта учтена податливость основания, uk: у моделі проєкту враховано піддатливість основи}
  accelerogram:
    accelerations: {unit: m/s2, sign: any, shape: list, en: ground accelerations, ru: ускорения грунта, uk: прискорення ґрунту}
    time_step: {unit: s, en: time step, ru: шаг по времени, uk: крок за часом}
    times: {unit: s, sign: any, shape: list, en: times of the samples, ru: моменты времени отсчётов, uk: моменти часу відліків}
    record_origin:
      type: choice
      en: origin of the record
      ru: происхождение записи
      uk: походження запису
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
