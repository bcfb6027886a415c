# Appendix Г: what can be measured on the records themselves.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: Г.13
    title: {en: Records for a spatial model, ru: Акселерограммы для пространственной модели}
    rules:
      - id: record-step
        title: {en: time step of the record, ru: шаг акселерограммы}
        for: accelerogram
        derive: record_step
        unit: s
        value: if stated(times) then sampling_step(times, accelerations) else time_step
        examples:
          - {times: [0 s, 0.02 s], accelerations: [0 m/s2, 1 m/s2], expect: 0.02 s}
          - {time_step: 0.01 s, expect: 0.01 s}
      - id: record-set-number
        title: {en: set of components that the record belongs to, ru: набор компонент акселерограммы}
        for: accelerogram
        derive: set_number
        type: integer
        value: if not stated(record_set) and count(listed(seismic_case.accelerograms)) == 1 then 1 else record_set
        examples:
          - {expect: 1}
          - {record_set: 2, expect: 2}
          - {seismic_case.accelerograms: [{}], expect: unknown}
      - id: record-direction
        title: {en: direction of the record, ru: направление акселерограммы}
        for: accelerogram
        derive: record_direction
        value: seismic_case.direction
        examples:
          - {seismic_case.direction: vertical, expect: vertical}
      - id: three-components-given
        title: {en: records are given for all three directions, ru: акселерограммы заданы по трём направлениям}
        for: compartment
        derive: three_components_given
        value: >-
          any(a.record_direction == longitudinal for a in accelerograms)
          and any(a.record_direction == transverse for a in accelerograms)
          and any(a.record_direction == vertical for a in accelerograms)
        given: {complete: all}
        examples:
          - {seismic_cases: [&x {direction: longitudinal, accelerograms: [{}]}, &y {direction: transverse, accelerograms: [{}]}, &z {direction: vertical, accelerograms: [{}]}], expect: true}
          - {seismic_cases: [*x, *y], expect: false}
          - {seismic_cases: [*x, *z], expect: false}
          - {seismic_cases: [*y, *z], expect: false}
      - id: spatial-model-three-records
        title: {en: A spatial model is shaken in three directions, ru: Для пространственной модели заданы три акселерограммы}
        for: compartment
        when: has_records and spatial_model
        require: three_components_given
        defect: {en: The spatial model is not given all three components of motion, ru: Для пространственной модели заданы не все три компоненты воздействия}
        remedy: {en: Apply two horizontal records and a vertical one together, ru: "Задать две горизонтальные и вертикальную акселерограммы, действующие одновременно"}
        given: {has_records: true, spatial_model: true}
        examples:
          - {three_components_given: true, expect: pass}
          - {three_components_given: false, expect: violation}
          - {spatial_model: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: horizontal-records-differ
        title: {en: One record does not act along both horizontal axes, ru: Одна акселерограмма не приложена по обеим горизонталям}
        for: accelerogram
        when: >-
          compartment.spatial_model and record_direction == longitudinal
          and any(a.record_direction == transverse for a in listed(compartment.accelerograms))
        require: >-
          all(abs(record_correlation(accelerations, record_step, a.accelerations, a.record_step)) < 0.99
          for a in listed(compartment.accelerograms) where a.record_direction == transverse and a.set_number == set_number)
        defect: {en: The same record is applied in both horizontal directions, ru: Одна и та же акселерограмма приложена в обоих горизонтальных направлениях}
        remedy: {en: Use a different record in each, ru: Принять для двух направлений разные акселерограммы}
        interpretation:
          en: Records that correlate to 0.99 are taken as one record, scaled or reversed.
          ru: Записи с корреляцией от 0,99 считаются одной записью в другом масштабе или с другим знаком.
        given: {compartment.spatial_model: true, seismic_case.direction: longitudinal, time_step: 0.01 s, accelerations: [1 m/s2, -1 m/s2, 0 m/s2, 0 m/s2]}
        examples:
          - {compartment.seismic_cases: [{direction: transverse, accelerograms: [{time_step: 0.01 s, accelerations: [-2 m/s2, 2 m/s2, 0 m/s2, 0 m/s2]}]}], expect: violation}
          - {compartment.seismic_cases: [{direction: transverse, accelerograms: [{time_step: 0.01 s, accelerations: [4 m/s2, -4 m/s2, 1 m/s2, -1 m/s2]}]}], expect: pass, note: 4 / √17 is 0.97}
          - {compartment.seismic_cases: [{direction: transverse, accelerograms: [{record_set: 2, time_step: 0.01 s, accelerations: [1 m/s2, -1 m/s2, 0 m/s2, 0 m/s2]}]}], expect: pass}
          - {seismic_case.direction: vertical, compartment.seismic_cases: [*y], expect: not_applicable}
          - {expect: not_applicable}
  - clause: Г.17
    title: {en: Least duration, ru: Наименьшая продолжительность}
    rules:
      - id: record-steady-duration
        title: {en: The steady part of an artificial record is long enough, ru: Установившаяся часть искусственной акселерограммы достаточно длинна}
        for: accelerogram
        when: artificial
        require: steady_duration >= 10 s
        defect: {en: "The steady part of the record is too short[: {actual} against a minimum of {limit}]", ru: "Продолжительность установившейся части акселерограммы {actual} меньше требуемой {limit}"}
        remedy: {en: "Lengthen it[ to {limit}], or justify it from data for the site", ru: "Увеличить продолжительность[ до {limit}] или обосновать её данными для площадки"}
        unless:
          - if: duration_from_site_data
            title: {en: the duration comes from data on the site, ru: продолжительность принята по данным для площадки}
        interpretation:
          en: The clause stands among those on artificial records, and is applied to them only.
          ru: Пункт стоит среди требований к искусственным акселерограммам и применён только к ним.
        given: {artificial: true}
        examples:
          - {steady_duration: 10 s, expect: pass}
          - {steady_duration: 9.9 s, expect: violation}
          - {steady_duration: 8 s, duration_from_site_data: true, expect: pass}
          - {artificial: false, expect: not_applicable}
  - clause: Г.18.1
    title: {en: Number of artificial records, ru: Число искусственных акселерограмм}
    when: &artificial any(a.artificial for a in listed(accelerograms))
    rules:
      - id: artificial-record-count
        title: {en: There are at least three artificial records, ru: Искусственных акселерограмм не меньше трёх}
        for: seismic_case
        require: count(a for a in accelerograms where a.artificial) >= 3
        defect: {en: "The set has too few artificial records[: {actual} against a minimum of {limit}]", ru: "В наборе недостаточно искусственных акселерограмм[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise their number[ to {limit}]", ru: "Увеличить число акселерограмм[ до {limit}]"}
        interpretation:
          en: A set is the artificial records of one load case, that is, of one direction.
          ru: Набором считаются искусственные акселерограммы одного загружения, то есть одного направления.
        given: {complete: all}
        examples:
          - {accelerograms: [&made {artificial: true}, *made, *made], expect: pass}
          - {accelerograms: [*made, *made, {}], expect: violation}
          - {accelerograms: [{}], expect: not_applicable}
  - clause: Г.18.2
    title: {en: Mean peak of the set, ru: Среднее пиковое ускорение набора}
    when: *artificial
    rules:
      - id: artificial-mean-peak
        title: {en: The mean peak acceleration is not below the site's, ru: Среднее ускорение нулевого периода не ниже расчётного}
        for: seismic_case
        when: direction != vertical
        require: >-
          sum(record_peak(a.accelerations) for a in listed(accelerograms) where a.artificial)
          / count(a for a in listed(accelerograms) where a.artificial) >= ground_acceleration
        defect: {en: "The mean peak acceleration of the artificial records is too low[: {actual} against a minimum of {limit}]", ru: "Среднее пиковое ускорение искусственных акселерограмм {actual} ниже расчётного {limit}"}
        remedy: {en: "Scale the records, and repeat the analysis", ru: Масштабировать акселерограммы и повторить расчёт}
        interpretation:
          en: The limit is A times β, and β is taken at the same zero period, where it is 1.
          ru: Предел равен A·β, причём β взят при том же нулевом периоде, где он равен 1.
        given: {direction: transverse, design_seismicity: 8}
        examples:
          - {accelerograms: [&weak {artificial: true, accelerations: [0 m/s2, -1.5 m/s2]}, {artificial: true, accelerations: [0 m/s2, 2.5 m/s2]}], expect: pass}
          - {accelerograms: [*weak, {artificial: true, accelerations: [0 m/s2, 2.48 m/s2]}], expect: violation}
          - {accelerograms: [*weak], direction: vertical, expect: not_applicable}
  - clause: Г.18.3
    title: {en: Mean spectrum of the set, ru: Средний спектр набора}
    when: *artificial
    rules:
      - id: artificial-mean-spectrum
        title: {en: The mean spectrum covers the code's around the first period, ru: Средний спектр покрывает нормативный вблизи основного периода}
        for: seismic_case
        when: direction != vertical
        let:
          first: max(modal_periods)
          corner: if site.soil_category in [I, II] then 0.4 s else 0.8 s
          beta: max(0.8, min(1 + 15 * t / 1 s, 2.5, 2.5 * (corner / t) ^ 0.5))
          mean: >-
            sum(record_response(a.accelerations, a.record_step, t, 5 %) for a in listed(accelerograms) where a.artificial)
            / count(a for a in listed(accelerograms) where a.artificial)
        require: min(mean / (ground_acceleration * beta) for t in period_grid(0.2 * first, 2 * first)) >= 90 %
        defect: {en: "Near the fundamental period the mean spectrum of the records is too small a share of the design one[: {actual} against a minimum of {limit}]", ru: "Вблизи основного периода средний спектр акселерограмм составляет недостаточную долю нормативного[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Match the records to the design spectrum, and repeat the analysis", ru: Скорректировать акселерограммы по нормативному спектру и повторить расчёт}
        interpretation:
          en: The code's spectrum is A times β of 5.6. The two are compared at periods 2 % apart.
          ru: Нормативный спектр — A·β по 5.6. Спектры сравниваются при периодах с шагом 2 %.
        # A suddenly applied, steady acceleration a gives 1.859 a at every period up to twice its length, at 5 % damping.
        given: {direction: transverse, site.soil_category: II}
        examples:
          - {modal_periods: [0.04 s], accelerograms: [{artificial: true, time_step: 0.01 s, accelerations: [1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2]}], expect: pass, note: β is 2.2 at 0.08 s}
          - {modal_periods: [0.04 s], accelerograms: [{artificial: true, time_step: 0.01 s, accelerations: [1.057 m/s2, 1.057 m/s2, 1.057 m/s2, 1.057 m/s2, 1.057 m/s2, 1.057 m/s2, 1.057 m/s2]}], expect: violation}
          - {modal_periods: [0.15 s], accelerograms: [{artificial: true, time_step: 0.03 s, accelerations: [1.22 m/s2, 1.22 m/s2, 1.22 m/s2, 1.22 m/s2, 1.22 m/s2, 1.22 m/s2, 1.22 m/s2, 1.22 m/s2]}], expect: pass, note: β is 2.5 from 0.1 s}
          - {modal_periods: [0.15 s], accelerograms: [{artificial: true, time_step: 0.03 s, accelerations: [1.201 m/s2, 1.201 m/s2, 1.201 m/s2, 1.201 m/s2, 1.201 m/s2, 1.201 m/s2, 1.201 m/s2, 1.201 m/s2]}], expect: violation}
          - {modal_periods: [2.5 s], accelerograms: [{artificial: true, time_step: 0.15 s, accelerations: [1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2]}], expect: pass, note: β is 2.236 at 0.5 s}
          - {modal_periods: [2.5 s], accelerograms: [{artificial: true, time_step: 0.15 s, accelerations: [1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2]}], expect: violation}
          - {modal_periods: [5 s], site.soil_category: III, accelerograms: [{artificial: true, time_step: 0.3 s, accelerations: [1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2, 1.091 m/s2]}], expect: pass, note: β is 2.236 at 1 s}
          - {modal_periods: [5 s], site.soil_category: III, accelerograms: [{artificial: true, time_step: 0.3 s, accelerations: [1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2, 1.074 m/s2]}], expect: violation}
          - {accelerograms: [{artificial: true}], direction: vertical, expect: not_applicable}
  - clause: Г.24
    title: {en: Three components, ru: Три компоненты}
    rules:
      - id: three-record-components
        title: {en: Two horizontal components and a vertical one are given, ru: Определены две горизонтальные и вертикальная компоненты}
        for: compartment
        when: has_records
        require: three_components_given
        defect: {en: Not all three components of the motion are defined, ru: Определены не все три компоненты сейсмического воздействия}
        remedy: {en: Give both horizontal components and the vertical one, ru: Задать две горизонтальные и вертикальную компоненты}
        given: {has_records: true}
        examples:
          - {three_components_given: true, expect: pass}
          - {three_components_given: false, expect: violation}
          - {has_records: false, expect: not_applicable}
  - clause: Г.27
    title: {en: Independent components, ru: Независимость компонент}
    rules:
      - id: record-components-independent
        title: {en: Synthesised components are statistically independent, ru: Синтезированные компоненты статистически независимы}
        for: accelerogram
        when: >-
          (artificial or record_origin == synthetic)
          and any(a.record_direction != record_direction for a in listed(compartment.accelerograms))
        require: >-
          max(abs(record_correlation(accelerations, record_step, a.accelerations, a.record_step))
          for a in listed(compartment.accelerograms) where a.record_direction != record_direction and a.set_number == set_number) <= 0.3
        defect: {en: "The synthesised components are too closely correlated[: {actual} against a maximum of {limit}]", ru: "Коэффициент корреляции синтезированных компонент слишком велик[: {actual} при норме не более {limit}]"}
        remedy: {en: Synthesise components that are statistically independent, ru: Синтезировать статистически независимые компоненты}
        given: {record_origin: synthetic, seismic_case.direction: longitudinal, time_step: 0.01 s, accelerations: [1 m/s2, -1 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2]}
        examples:
          - {compartment.seismic_cases: [{direction: vertical, accelerograms: [{time_step: 0.01 s, accelerations: [3 m/s2, -3 m/s2, 9 m/s2, -9 m/s2, 3 m/s2, -3 m/s2, 1 m/s2, -1 m/s2, 0 m/s2, 0 m/s2]}]}], expect: pass, note: 3 / √100}
          - {compartment.seismic_cases: [{direction: vertical, accelerograms: [{time_step: 0.01 s, accelerations: [-3 m/s2, 3 m/s2, 9 m/s2, -9 m/s2, 3 m/s2, -3 m/s2, 0 m/s2, 0 m/s2, 0 m/s2, 0 m/s2]}]}], expect: violation, note: 3 / √99}
          - {record_origin: site_records, compartment.seismic_cases: [*z], expect: not_applicable}
          - {expect: not_applicable}
