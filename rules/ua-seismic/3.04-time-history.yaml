- clause: "3.4"
  title: {en: Direct dynamic method, uk: Прямий динамічний метод}
  rules:
    - id: damping-ratio
      title: {en: damping ratio, uk: відносне демпфування}
      cite: paragraphs after table 3.11
      topic: seismic-load
      for: accelerogram
      derive: damping_ratio
      unit: "%"
      value: (if stated(compartment.log_decrement) then compartment.log_decrement else if structure == steel_frame then 0.15 else 0.3) / (2 * pi)
      examples:
        - {structure: rc_frame, expect: 4.77 %}
        - {structure: steel_frame, expect: 2.39 %}
        - {compartment.log_decrement: 0.2, expect: 3.18 %}
    - id: history-displacements
      title: {en: peak displacement, uk: найбільше переміщення}
      cite: paragraph 1
      topic: load-by-floor
      for: accelerogram
      derive: history_displacements
      unit: mm
      value: peak_displacements(seismic_case.model_factors, seismic_case.model_periods, damping_ratio, record_scale * accelerations, record_step)
      given: {seismic_case.model_factors: [[1]], seismic_case.model_periods: [1 s], damping_ratio: 0 %, record_scale: 2, record_step: 0.25 s, accelerations: [1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2]}
      examples:
        - {expect: [101.3 mm]}
    - id: history-drifts
      title: {en: peak drift, uk: найбільший перекіс}
      cite: paragraph 1
      topic: load-by-floor
      for: accelerogram
      when: horizontal_record
      derive: history_drifts
      unit: "%"
      value: >-
        peak_drifts(seismic_case.model_factors, seismic_case.model_periods, damping_ratio, record_scale * accelerations, record_step,
        seismic_case.model_levels)
      given: {seismic_case.model_factors: [[1]], seismic_case.model_periods: [1 s], damping_ratio: 0 %, record_scale: 2, record_step: 0.25 s, accelerations: [1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2]}
      examples:
        - {horizontal_record: true, seismic_case.model_levels: [4 m], expect: [2.53 %]}
        - {horizontal_record: false, expect: not_applicable}
    - id: history-accelerations
      title: {en: peak acceleration, uk: найбільше прискорення}
      cite: paragraph 1
      topic: load-by-floor
      for: accelerogram
      derive: history_accelerations
      unit: m/s2
      value: peak_accelerations(seismic_case.model_factors, seismic_case.model_periods, damping_ratio, record_scale * accelerations, record_step)
      given: {seismic_case.model_factors: [[1]], seismic_case.model_periods: [1 s], damping_ratio: 0 %, record_scale: 2, record_step: 0.25 s, accelerations: [1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2]}
      examples:
        - {expect: [4.00 m/s2]}
    - id: history-shears
      title: {en: peak elastic force, uk: найбільше пружне зусилля}
      cite: paragraph 1
      topic: load-by-floor
      for: accelerogram
      derive: history_shears
      unit: kN
      value: >-
        peak_shears(seismic_case.model_factors, seismic_case.model_periods, damping_ratio, record_scale * accelerations, record_step,
        seismic_case.model_weights)
      given: {seismic_case.model_factors: [[1]], seismic_case.model_periods: [1 s], damping_ratio: 0 %, record_scale: 2, record_step: 0.25 s, accelerations: [1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2]}
      examples:
        - {seismic_case.model_weights: [980.665 kN], expect: [400 kN]}
    - id: governing-shears
      title: {en: larger of this and the spectral force, uk: більше з цього й спектрального зусиль}
      cite: section 3.2, paragraph 2
      topic: load-by-floor
      for: accelerogram
      derive: governing_shears
      unit: kN
      value: "[max(history_shears[k], seismic_case.storey_shears[k]) for k in range(size(history_shears))]"
      examples:
        - {history_shears: [400 kN, 100 kN], seismic_case.storey_shears: [300 kN, 200 kN], expect: [400 kN, 200 kN]}
    - id: linear-history-drift
      title: {en: The drift in a time history is acceptable, uk: Перекіс за прямим динамічним розрахунком прийнятний}
      cite: section 3.2, paragraph 2; table 3.8
      for: accelerogram
      when: design_seismicity >= 6 and horizontal_record and max(history_drifts) > allowed_drift
      review:
        en: The linear time history gives a drift above the limit. Does a non-linear analysis show that the structure withstands this record?
        uk: Лінійний розрахунок дає перекіс понад допустимий. Чи підтверджує нелінійний розрахунок, що споруда витримує цю акселерограму?
      interpretation:
        en: Table 3.8 limits the drift under loads reduced by k1, and the linear history has no such reduction. An excess is therefore a question, not a violation.
        uk: Таблиця 3.8 обмежує перекіс від навантажень, знижених на k1, а лінійний розрахунок такого зниження не має. Тому перевищення є запитанням, а не порушенням.
      given: {design_seismicity: 6, horizontal_record: true, allowed_drift: 0.4 %}
      examples:
        - {history_drifts: [0.41 %], expect: review}
        - {history_drifts: [0.4 %], expect: not_applicable}
        - {history_drifts: [0.41 %], design_seismicity: 5, expect: not_applicable}
    - id: spectrum-frequencies
      title: {en: frequency, uk: частота}
      cite: table 3.11
      topic: spectrum-frequencies
      for: accelerogram
      derive: spectrum_frequencies
      unit: Hz
      let:
        bands: "[0.2 Hz, 3.0 Hz, 3.6 Hz, 5.0 Hz, 8.0 Hz, 15.0 Hz, 18.0 Hz, 22.0 Hz, 34.0 Hz]"
        steps: "[0.10 Hz, 0.15 Hz, 0.20 Hz, 0.25 Hz, 0.50 Hz, 1.00 Hz, 2.00 Hz, 3.00 Hz]"
      value: frequency_grid(bands, steps, [a.natural_frequency for a in listed(compartment.appendages) where a.role in [equipment, added_storey]])
      examples:
        - {compartment.storeys: [{appendages: [{role: equipment, natural_frequency: 4.33 Hz}, {role: rooftop}]}], expect: {unit: Hz, values: [0.20, 0.30, 0.40, 0.50, 0.60, 0.70, 0.80, 0.90, 1.00, 1.10, 1.20, 1.30, 1.40, 1.50, 1.60, 1.70, 1.80, 1.90, 2.00, 2.10, 2.20, 2.30, 2.40, 2.50, 2.60, 2.70, 2.80, 2.90, 3.00, 3.15, 3.30, 3.45, 3.60, 3.80, 4.00, 4.20, 4.33, 4.40, 4.60, 4.80, 5.00, 5.25, 5.50, 5.75, 6.00, 6.25, 6.50, 6.75, 7.00, 7.25, 7.50, 7.75, 8.00, 8.50, 9.00, 9.50, 10.00, 10.50, 11.00, 11.50, 12.00, 12.50, 13.00, 13.50, 14.00, 14.50, 15.00, 16.00, 17.00, 18.00, 20.00, 22.00, 25.00, 28.00, 31.00, 34.00]}}
    - id: floor-response-spectra
      title: {en: floor response spectrum, uk: поповерховий спектр відгуку}
      cite: table 3.11
      topic: floor-spectra
      for: accelerogram
      derive: floor_response_spectra
      unit: m/s2
      value: >-
        floor_spectra(seismic_case.model_factors, seismic_case.model_periods, damping_ratio, record_scale * accelerations, record_step,
        spectrum_frequencies, if stated(oscillator_decrement) then oscillator_decrement / (2 * pi) else damping_ratio)
      interpretation:
        en: The text gives no damping for the oscillators. That of the structure is used unless the file states another.
        uk: Текст не дає демпфування осциляторів. Узято демпфування споруди, якщо файл не задає іншого.
      given: {seismic_case.model_factors: [[0]], seismic_case.model_periods: [1 s], damping_ratio: 0 %, record_scale: 2, record_step: 0.25 s, accelerations: [1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2, 1 m/s2], spectrum_frequencies: [2 Hz]}
      examples:
        - {expect: [[4.00 m/s2]]}
        - {oscillator_decrement: 0.3142, expect: [[3.7 m/s2]]}
