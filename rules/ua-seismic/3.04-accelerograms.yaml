when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.4"
    title: {en: Direct dynamic method, uk: Прямий динамічний метод}
    tables:
      package_scale:
        by: [design_seismicity]
        rows: {6: 0.5, 7: 1.0, 8: 2.0, 9: 3.3}
      package_shortest_period:
        cite: table 3.10
        unit: s
        by: [package_number, package_component]
        columns: [r, t, z]
        rows:
          1: [0.1, 0.1, 0.1]
          2: [0.2, 0.3, 0.3]
          3: [0.4, 0.4, 0.2]
          4: [0.2, 0.6, 0.7]
          5: [0.3, 0.2, 0.6]
          6: [0.9, 0.5, 0.5]
          7: [1.0, 1.0, 1.0]
          8: [1.1, 1.1, 0.4]
      package_longest_period:
        cite: table 3.10
        unit: s
        by: [package_number, package_component]
        columns: [r, t, z]
        rows:
          1: [0.3, 0.3, 0.3]
          2: [0.4, 0.5, 0.9]
          3: [0.7, 0.7, 0.4]
          4: [0.3, 0.9, 0.9]
          5: [0.7, 0.7, 0.8]
          6: [1.5, 1.4, 0.9]
          7: [1.7, 1.7, 1.7]
          8: [2.0, 2.0, 1.0]
    rules:
      - id: peak-ground-acceleration
        title: {en: peak ground acceleration A0, uk: максимальне прискорення ґрунту A0}
        cite: formula (3.11)
        topic: seismic-load
        for: site
        when: count(a for a in listed(accelerograms) where not a.from_package) > 0
        derive: peak_ground_acceleration
        unit: m/s2
        value: 2 ^ (seismicity - 7 + zone_position) * 1 m/s2
        interpretation:
          en: The formula has no unit; m/s² agrees with a0 in section 3.3. The site seismicity stands for I + ΔI.
          uk: Формула не має одиниці; м/с² узгоджується з a0 у розділі 3.3. Сейсмічність майданчика взято за I + ΔI.
        given: {buildings: [{compartments: [{seismic_cases: [{accelerograms: [{}]}]}]}]}
        examples:
          - {seismicity: 8, zone_position: 0, expect: 2.00 m/s2}
          - {seismicity: 7, zone_position: 0.5, expect: 1.414 m/s2}
          - {buildings: [], expect: not_applicable}
      - id: from-package
        title: {en: it belongs to the standard package, uk: належить до стандартного пакета}
        cite: table 3.10
        for: accelerogram
        derive: from_package
        value: stated(package_number)
        examples:
          - {package_number: 3, expect: true}
          - {record_origin: synthetic, expect: false}
      - id: horizontal-record
        title: {en: it acts horizontally, uk: діє горизонтально}
        cite: paragraph 1
        for: accelerogram
        derive: horizontal_record
        value: seismic_case.direction != vertical
        examples:
          - {seismic_case.direction: transverse, expect: true}
          - {seismic_case.direction: vertical, expect: false}
      - id: record-step
        title: {en: time step, uk: крок за часом}
        cite: paragraph 1
        topic: seismic-load
        for: accelerogram
        derive: record_step
        unit: s
        value: if stated(times) then sampling_step(times, accelerations) else time_step
        examples:
          - {time_step: 0.02 s, expect: 0.020 s}
          - {times: [0 s, 0.01 s], accelerations: [0 m/s2, 1 m/s2], expect: 0.010 s}
      - id: record-scale
        title: {en: scale of the record, uk: масштабний коефіцієнт акселерограми}
        cite: paragraph after (3.11)
        topic: seismic-load
        for: accelerogram
        derive: record_scale
        value: >-
          if from_package then package_scale
          else if stated(site_study_peak) or building.unique_or_hazardous then site_study_peak / record_peak(accelerations)
          else (if horizontal_record then 1 else 0.7) * site.peak_ground_acceleration / record_peak(accelerations)
        given: {horizontal_record: true, site.peak_ground_acceleration: 2 m/s2, accelerations: [0.2 m/s2, -0.5 m/s2]}
        examples:
          - {expect: 4.00}
          - {horizontal_record: false, expect: 2.80}
          - {site_study_peak: 3 m/s2, expect: 6.00}
          - {building.unique_or_hazardous: true, expect: unknown}
          - {package_number: 1, design_seismicity: 6, expect: 0.50}
          - {package_number: 1, design_seismicity: 7, expect: 1.00}
          - {package_number: 1, design_seismicity: 8, expect: 2.00}
          - {package_number: 1, design_seismicity: 9, expect: 3.30}
      - id: site-records-for-critical-facilities
        title: {en: A critical facility uses records from its site, uk: Для особливо важливого об'єкта використано записи з майданчика}
        cite: paragraph after (3.11)
        for: accelerogram
        when: building.unique_or_hazardous
        require: record_origin == site_records
        given: {building.unique_or_hazardous: true}
        examples:
          - {record_origin: site_records, expect: pass}
          - {record_origin: synthetic, expect: violation}
          - {building.unique_or_hazardous: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: package-record-period
        title: {en: A record from the package suits the first period, uk: Акселерограма з пакета відповідає першому періоду}
        cite: table 3.10
        for: accelerogram
        when: from_package
        require: package_shortest_period <= seismic_case.model_periods[1] <= package_longest_period
        force: recommended
        interpretation:
          en: The text asks for periods that are close, and gives no margin. A period outside the range of the table is reported as advice.
          uk: Текст вимагає близьких періодів, але допуску не дає. Період поза діапазоном таблиці подано як пораду.
        examples:
          - {package_number: 1, package_component: r, seismic_case.model_periods: [0.1 s], expect: pass}
          - {package_number: 1, package_component: r, seismic_case.model_periods: [0.31 s], expect: advisory}
          - {package_number: 2, package_component: t, seismic_case.model_periods: [0.3 s], expect: pass}
          - {package_number: 2, package_component: t, seismic_case.model_periods: [0.51 s], expect: advisory}
          - {package_number: 3, package_component: z, seismic_case.model_periods: [0.2 s], expect: pass}
          - {package_number: 3, package_component: z, seismic_case.model_periods: [0.41 s], expect: advisory}
          - {package_number: 4, package_component: t, seismic_case.model_periods: [0.6 s], expect: pass}
          - {package_number: 4, package_component: t, seismic_case.model_periods: [0.91 s], expect: advisory}
          - {package_number: 5, package_component: r, seismic_case.model_periods: [0.3 s], expect: pass}
          - {package_number: 5, package_component: r, seismic_case.model_periods: [0.71 s], expect: advisory}
          - {package_number: 6, package_component: t, seismic_case.model_periods: [0.5 s], expect: pass}
          - {package_number: 6, package_component: t, seismic_case.model_periods: [1.41 s], expect: advisory}
          - {package_number: 7, package_component: z, seismic_case.model_periods: [1.0 s], expect: pass}
          - {package_number: 7, package_component: z, seismic_case.model_periods: [1.71 s], expect: advisory}
          - {package_number: 8, package_component: z, seismic_case.model_periods: [0.4 s], expect: pass}
          - {package_number: 8, package_component: z, seismic_case.model_periods: [1.01 s], expect: advisory}
          - {package_number: 1, package_component: r, seismic_case.model_periods: [0.3 s], expect: pass}
          - {package_number: 1, package_component: r, seismic_case.model_periods: [0.09 s], expect: advisory}
          - {record_origin: synthetic, expect: not_applicable}
      - id: records-suit-the-site
        title: {en: The records suit the site and the building, uk: Акселерограми відповідають майданчику й будівлі}
        cite: paragraph after (3.11)
        for: compartment
        when: count(listed(accelerograms)) > 0
        review:
          en: Do the records allow for the local soil and the nearby sources, or come from the standard package if the design is tied to no site?
          uk: Чи враховують акселерограми місцеві ґрунти й близькі сейсмогенні зони або, для проєкту без прив'язки до майданчика, чи взято їх зі стандартного пакета?
        examples:
          - {seismic_cases: [{accelerograms: [{}]}], expect: review}
          - {seismic_cases: [], expect: not_applicable}
      - id: nonlinear-time-history
        title: {en: The design time history allows for non-linear behaviour, uk: Прямий динамічний розрахунок проєкту враховує нелінійність}
        cite: paragraphs before and after table 3.10
        topic: nonlinear-time-history
        for: compartment
        when: count(listed(accelerograms)) > 0
        review:
          en: Does the design find loads and deformations with non-linear behaviour, in the most dangerous directions? seismonorm integrates a linear model only.
          uk: Чи визначено в проєкті навантаження й деформації з урахуванням нелінійності, у найнебезпечніших напрямках? seismonorm інтегрує лише лінійну модель.
        examples:
          - {seismic_cases: [{accelerograms: [{}]}], expect: review}
          - {seismic_cases: [], expect: not_applicable}
      - id: protection-system-support
        title: {en: A licensed organisation supports the analysis of seismic protection, uk: Розрахунок сейсмозахисту супроводжує ліцензована організація}
        cite: paragraphs after table 3.10
        for: compartment
        when: building.response_control or count(listed(isolation_systems)) > 0
        require: building.specialist_support
        given: {isolation_systems: [{}]}
        examples:
          - {isolation_systems: [], building.response_control: true, building.specialist_support: false, expect: violation}
          - {building.specialist_support: true, expect: pass}
          - {building.specialist_support: false, expect: violation}
          - {isolation_systems: [], expect: not_applicable}
      - id: floor-spectra-needed
        title: {en: Equipment and added steel storeys have floor spectra, uk: Для обладнання й надбудованих сталевих поверхів є поповерхові спектри}
        cite: paragraphs after table 3.10
        for: appendage
        when: role in [equipment, added_storey]
        require: count(compartment.accelerograms) >= 1
        given: {role: equipment, complete: all}
        examples:
          - {compartment.seismic_cases: [{accelerograms: [{}]}], expect: pass}
          - {compartment.seismic_cases: [], expect: violation}
          - {role: rooftop, expect: not_applicable}
      - id: soil-damping
        title: {en: Damping of the base is limited, uk: Демпфування основи обмежене}
        cite: paragraphs after table 3.11
        for: compartment
        when: soil_springs or stated(soil_damping)
        require: soil_damping <= 10 %
        examples:
          - {soil_damping: 10 %, expect: pass}
          - {soil_damping: 10.1 %, expect: violation}
          - {soil_springs: true, expect: unknown}
          - {soil_springs: false, expect: not_applicable}
