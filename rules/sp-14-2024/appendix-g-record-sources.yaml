# Appendices Б and В are gone. Appendix Г: where the records of a time history come from. Nothing here acts until the file lists accelerograms.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: Б
    amendment: 2
    title: {en: Symbols, ru: Обозначения}
    informative:
      en: The appendix was deleted from 1 March 2022.
      ru: Приложение исключено с 1 марта 2022 г.
  - clause: В
    amendment: 2
    title: {en: Isolating devices, ru: Сейсмоизолирующие элементы}
    informative:
      en: The appendix was deleted from 1 March 2022.
      ru: Приложение исключено с 1 марта 2022 г.
  - clause: Г.1
    amendment: 2
    title: &gone {en: Deleted, ru: Исключён}
    informative: &deleted {en: Deleted from 1 March 2022., ru: Исключён с 1 марта 2022 г.}
  - {clause: Г.2, amendment: 2, title: *gone, informative: *deleted}
  - clause: Г.3
    amendment: 2
    title: {en: Stiffness and amplitudes, ru: Жёсткости и амплитуды}
    informative:
      en: It repeats the demands of 5.2.2 on stiffness, peak acceleration and K1, and they are checked there.
      ru: Повторяет требования 5.2.2 к жёсткостям, амплитуде ускорений и K1; они проверяются там.
  - clause: Г.4
    amendment: 2
    title: {en: Records and model of a time history, ru: Акселерограммы и модель для расчёта во временной области}
    rules:
      - id: has-records
        title: {en: the file gives accelerograms, ru: в файле заданы акселерограммы}
        for: compartment
        derive: has_records
        value: count(listed(accelerograms)) > 0
        examples:
          - {seismic_cases: [{accelerograms: [{}]}], expect: true}
          - {expect: false}
      - id: record-made-for-site
        title: {en: The record is made for the site or adapted to it, ru: Акселерограмма разработана или адаптирована для площадки}
        for: accelerogram
        require: record_origin in [site_records, synthetic]
        defect: {en: The record is neither made nor adapted for the site, ru: Акселерограмма не разработана и не адаптирована для площадки строительства}
        remedy: {en: "Use records for the site, synthesise one, or adapt this one", ru: "Принять записи для этой площадки, синтезировать акселерограмму или адаптировать имеющуюся"}
        unless:
          - if: adapted_to_site
            title: {en: it was adapted to the site, ru: она адаптирована для площадки}
        examples:
          - {record_origin: synthetic, expect: pass}
          - {record_origin: other, expect: violation}
          - {record_origin: other, adapted_to_site: true, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
      - id: time-history-inelastic
        title: {en: The time history allows for damage, ru: Расчёт во временной области учитывает повреждения}
        for: compartment
        when: has_records
        review:
          en: Does the time history allow for inelastic strain and local brittle failure, in proven software? That of seismonorm is linear.
          ru: Учитывает ли расчёт неупругие деформации и локальные хрупкие разрушения и выполнен ли он в апробированной программе? Расчёт seismonorm линейный.
        defect: {en: "The time history ignores damage, or was run in unproven software", ru: Расчёт во временной области не учитывает повреждений или выполнен неапробированной программой}
        remedy: {en: "Run it in proven software, with inelastic deformation and local failures", ru: Выполнить расчёт в апробированной программе с учётом неупругих деформаций и локальных разрушений}
  - clause: Г.5
    title: {en: Groups of methods, ru: Группы методов}
    informative:
      en: The action may come from strong-motion records, from a model of the fault or from standard spectra (Г.5.1 to Г.5.3).
      ru: Воздействие можно получать по записям сильных землетрясений, по модели разлома или по стандартным спектрам (Г.5.1–Г.5.3).
  - clause: Г.6
    title: {en: Justified method, ru: Обоснование метода}
    rules:
      - id: record-method-justified
        title: {en: The way to the records is justified, ru: Метод получения воздействия обоснован}
        for: compartment
        when: has_records
        review:
          en: Is each method justified for what is known of the site, as Г.7 to Г.11 rank them, and does it give the likeliest parameters with their uncertainty?
          ru: Обоснован ли каждый метод по изученности площадки с учётом Г.7–Г.11 и получены ли наиболее вероятные параметры с оценкой неопределённости?
        defect: {en: The method of obtaining the design records is not justified, ru: Метод получения расчётных акселерограмм не обоснован}
        remedy: {en: "Justify it by what is known of the site, and assess the uncertainty", ru: Обосновать его изученностью площадки и оценить неопределённость параметров}
  - clause: Г.7
    title: {en: Empirical method, ru: Эмпирический метод}
    informative:
      en: Records of strong motion at the site are preferred. The question of Г.6 covers the choice.
      ru: Предпочтительны записи сильных движений на площадке. Выбор оценивают по Г.6.
  - clause: Г.8
    title: {en: Semi-empirical method, ru: Полуэмпирический метод}
    informative:
      en: It is preferred with no strong-motion records, if the fault and the wave speeds are known. See Г.6.
      ru: Предпочтителен без записей сильных движений, если известны разлом и скорости волн. См. Г.6.
  - clause: Г.9
    title: {en: Theoretical method, ru: Теоретический метод}
    informative:
      en: It is used with records of weak earthquakes at the site and a known fault. See Г.6.
      ru: Применяется при наличии записей слабых землетрясений на площадке и параметров разлома. См. Г.6.
  - clause: Г.10
    title: {en: Normative method, ru: Нормативный метод}
    informative:
      en: With little more than magnitude and distance known, records are built from a standard spectrum. See Г.6.
      ru: Если известны лишь магнитуда и расстояние, записи строят по стандартному спектру. См. Г.6.
  - clause: Г.11
    title: {en: Analytical method, ru: Аналитический метод}
    informative:
      en: With no data on the site, it serves for first estimates. See Г.6.
      ru: Без данных о площадке служит для предварительных оценок. См. Г.6.
  - clause: Г.12
    title: {en: Form of the motion, ru: Представление колебаний}
    informative:
      en: The motion may be given as acceleration in time, with its velocity and displacement.
      ru: Колебания можно задавать ускорением во времени с соответствующими скоростью и перемещением.
  - clause: Г.14
    title: {en: Kinds of record, ru: Виды акселерограмм}
    informative:
      en: Records may be artificial (Г.15), or recorded or synthesised (Г.19).
      ru: Акселерограммы могут быть искусственными (Г.15), записанными или синтезированными (Г.19).
  - clause: Г.15
    title: {en: Spectrum of artificial records, ru: Спектр искусственных акселерограмм}
    rules:
      - id: artificial-record-spectrum
        title: {en: Artificial records follow the spectrum, ru: Искусственные акселерограммы следуют форме спектра}
        for: compartment
        when: any(a.artificial for a in listed(accelerograms))
        review:
          en: Do the artificial records follow the shape of the elastic spectrum for this soil at 5 % damping?
          ru: Отвечают ли искусственные акселерограммы форме упругого спектра для этой категории грунта при затухании 5 %?
        defect: {en: The artificial records do not follow the shape of the design spectrum, ru: Искусственные акселерограммы не соответствуют форме нормативного спектра}
        remedy: {en: Match them to the spectrum for the site's soil category, ru: Скорректировать их по спектру для категории грунта площадки}
        examples:
          - {seismic_cases: [{accelerograms: [{artificial: true}]}], expect: review}
          - {seismic_cases: [{accelerograms: [{artificial: false}]}], expect: not_applicable}
  - clause: Г.16
    title: {en: Duration, ru: Продолжительность}
    rules:
      - id: record-duration-fits
        title: {en: The duration suits the earthquake, ru: Продолжительность отвечает землетрясению}
        for: compartment
        when: has_records
        review:
          en: Does the duration of the records suit the magnitude and the other traits of the design event?
          ru: Отвечает ли продолжительность акселерограмм магнитуде и другим параметрам расчётного события?
        defect: {en: The duration of the records does not suit the design earthquake, ru: Продолжительность акселерограмм не соответствует расчётному землетрясению}
        remedy: {en: Set it from the magnitude and other parameters of the event, ru: Назначить её по магнитуде и другим параметрам события}
  - clause: Г.19
    title: {en: Recorded and synthesised motions, ru: Записанные и синтезированные акселерограммы}
    rules:
      - id: natural-record-fits-site
        title: {en: The records suit the source and the soil, ru: Записи отвечают источнику и грунтам}
        for: compartment
        when: any(not a.artificial for a in listed(accelerograms))
        review:
          en: Do the recorded or synthesised motions reflect this site's sources and soil, and are they scaled to its design acceleration?
          ru: Учитывают ли записанные или синтезированные акселерограммы источники и грунты площадки и нормированы ли они к её расчётному ускорению?
        defect: {en: "The records do not suit the sources, soil or design acceleration of the site", ru: "Акселерограммы не отвечают источникам, грунтам или расчётному ускорению площадки"}
        remedy: {en: "Choose records that do, and scale them to the design acceleration", ru: Подобрать подходящие записи и нормировать их к расчётному ускорению}
        examples:
          - {seismic_cases: [{accelerograms: [{artificial: false}]}], expect: review}
          - {seismic_cases: [{accelerograms: [{artificial: true}]}], expect: not_applicable}
  - clause: Г.20
    title: {en: Soil and slopes, ru: Грунты и склоны}
    informative:
      en: Amplification by the soil and the stability of slopes are analysed by СП 22.13330.
      ru: Усиление колебаний грунтом и устойчивость склона оценивают по СП 22.13330.
  - clause: Г.21
    title: {en: Spectrum of recorded motions, ru: Спектр записанных акселерограмм}
    rules:
      - id: natural-record-spectrum
        title: {en: The set of records follows the spectrum, ru: Набор записей следует форме спектра}
        for: compartment
        when: any(not a.artificial for a in listed(accelerograms))
        review:
          en: Does the set of recorded or synthesised motions follow the shape of the elastic spectrum for this soil at 5 % damping?
          ru: Отвечает ли набор записанных или синтезированных акселерограмм форме упругого спектра для этой категории грунта при затухании 5 %?
        defect: {en: The set of records does not follow the shape of the design spectrum, ru: Набор акселерограмм не соответствует форме нормативного спектра}
        remedy: {en: Choose a set that matches the spectrum for the site's soil category, ru: Подобрать набор по спектру для категории грунта площадки}
        examples:
          - {seismic_cases: [{accelerograms: [{artificial: false}]}], expect: review}
          - {seismic_cases: [{accelerograms: [{artificial: true}]}], expect: not_applicable}
  - clause: Г.22
    title: {en: What shapes the motion, ru: Факторы колебаний}
    informative:
      en: The motion depends on the faults and source zones, their distance, the path of the waves and the soil.
      ru: Колебания зависят от разломов и зон очагов, расстояния до них, пути волн и грунтов.
  - clause: Г.23
    title: {en: Conditions of the site, ru: Условия площадки}
    rules:
      - id: ground-motion-for-site
        title: {en: The ground motion reflects the site, ru: Исходные колебания учитывают условия площадки}
        for: compartment
        when: has_records
        review:
          en: Was the ground motion obtained for this site's own tectonics and soil?
          ru: Получены ли исходные колебания грунта с учётом сейсмотектоники и грунтов именно этой площадки?
        defect: {en: The input ground motion ignores the conditions of the site, ru: Исходные колебания грунта получены без учёта условий площадки}
        remedy: {en: Revise it for the site's seismotectonics and soil, ru: Уточнить их по сейсмотектонике и грунтам площадки}
  - clause: Г.25
    title: {en: Peak values, ru: Максимальные значения}
    rules:
      - id: record-peaks-from-microzoning
        title: {en: The peaks of the motion come from microzoning, ru: Максимальные параметры колебаний определены по СМР}
        for: compartment
        when: has_records
        require: stated(site.microzoning_intensity) or site.seismicity_source == microzoning
        defect: {en: The peak ground motions are not based on microzoning, ru: Максимальные параметры колебаний грунта приняты без сейсмического микрорайонирования}
        remedy: {en: Take them from microzoning of the site, ru: Определить их по результатам микрорайонирования площадки}
        given: {has_records: true}
        examples:
          - {site.seismicity_source: microzoning, expect: pass}
          - {site.seismicity_source: soil_survey, expect: violation}
          - {has_records: false, expect: not_applicable}
  - clause: Г.26
    title: {en: Source of a simulated motion, ru: Источник при моделировании}
    rules:
      - id: simulated-source-broadband
        title: {en: A simulated motion has a broadband source, ru: Источник моделируемого воздействия широкополосный}
        for: compartment
        when: any(a.record_origin == synthetic for a in listed(accelerograms))
        review:
          en: Is the source of the simulated motion a broadband process that reflects the doubt about its dominant frequencies?
          ru: Принят ли источником моделируемого воздействия широкополосный процесс, отражающий неопределённость доминирующих частот?
        defect: {en: The simulated source ignores the uncertainty of the dominant frequencies, ru: Источник моделируемого воздействия не учитывает неопределённость доминирующих частот}
        remedy: {en: Use a broadband process, ru: Принять широкополосный процесс}
        examples:
          - {seismic_cases: [{accelerograms: [{record_origin: synthetic}]}], expect: review}
          - {seismic_cases: [{accelerograms: [{record_origin: site_records}]}], expect: not_applicable}
