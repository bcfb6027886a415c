- clause: "8.1"
  amendment: 2
  title: {en: Hydraulic structures that are covered, ru: Область действия для гидротехнических сооружений}
  informative:
    en: The section covers new and reconstructed hydraulic structures, with or without a head of water.
    ru: Раздел действует для новых и реконструируемых напорных и безнапорных сооружений.
- clause: "8.2.1"
  amendment: 2
  title: {en: Districts where the section applies, ru: "Районы, где действует раздел"}
  rules:
    - id: harbour-structure
      title: {en: a port structure or a breakwater, ru: портовое или оградительное сооружение}
      for: hydraulic_structure
      derive: harbour_structure
      value: form == breakwater or marine_role in [berth, port_other]
      examples:
        - {form: breakwater, expect: true}
        - {marine_role: berth, expect: true}
        - {form: lock, expect: false}
    - id: water-retaining
      title: {en: a water-retaining structure, ru: водоподпорное сооружение}
      for: hydraulic_structure
      derive: water_retaining
      value: >-
        form in [earth_dam, rockfill_dam, gravity_dam, buttress_dam, arch_dam]
        or (form != breakwater and marine_role == none and holds_back_water)
      examples:
        - {form: arch_dam, expect: true}
        - {form: lock, holds_back_water: true, expect: true}
        - {form: lock, expect: unknown}
        - {form: breakwater, expect: false}
        - {form: retaining_wall, marine_role: berth, expect: false}
    - id: hydraulic-covered
      title: {en: section 8 covers it, ru: сооружение подпадает под раздел 8}
      for: hydraulic_structure
      derive: covered_hydraulic
      let:
        other_map: stated(site.zoning_map) and site.zoning_map != C and not harbour_structure
      value: >-
        (stated(site.district_seismicity) and site.district_seismicity >= 6)
        or (not (site.seismicity_from_list and site.place_listed) and site.seismicity >= 6)
        or (if site.place_listed then settlement_seismicity(site.locality, site.region, if harbour_structure then A else C) >= 6
        else if other_map then not_stated else false)
      interpretation:
        en: It takes 6 points on map C, or on map A for port structures and breakwaters. A stated figure of 6 or more counts, whatever its map.
        ru: Нужно 6 баллов по карте С, а для портовых и оградительных сооружений — по карте А. Указанный балл от 6 учитывается независимо от карты.
      given: {form: earth_dam}
      examples:
        - {site.locality: Астрахань, expect: true}
        - {site.locality: Астрахань, form: breakwater, expect: false}
        - {site.locality: Владивосток, form: breakwater, expect: true}
        - {site.seismicity: 6, expect: true}
        - {site.seismicity: 5, site.zoning_map: C, expect: false}
        - {site.seismicity: 5, site.zoning_map: A, expect: unknown}
        - {site.district_seismicity: 6, site.seismicity: 5, expect: true}
        - {site.district_seismicity: 5, expect: false}
- clause: "8.2.2"
  amendment: 2
  title: {en: Design seismicity of a hydraulic structure, ru: Расчётная сейсмичность гидротехнического сооружения}
  rules:
    - id: hydraulic-design-seismicity
      title: {en: design seismicity, ru: расчётная сейсмичность}
      for: hydraulic_structure
      when: stated(site.seismicity) or stated(site.microzoning_intensity)
      derive: design_seismicity
      type: integer
      value: site.seismicity
      interpretation:
        en: It is found by СП 358.1325800.2017, 4.4 to 4.6, which is not encoded. So the user states it, and table 4.1 is not used.
        ru: Её определяют по СП 358.1325800.2017, пп. 4.4–4.6, который не внесён. Поэтому балл указывает пользователь, а таблица 4.1 не применяется.
      examples:
        - {site.seismicity: 8, expect: 8}
        - {site.microzoning_intensity: 8.5, expect: 9}
        - {site.locality: Бийск, site.soil_category: II, expect: not_applicable}
- clause: "8.3.1"
  amendment: 2
  title: {en: When seismic action counts, ru: Когда учитывают сейсмические воздействия}
  when: &shaken covered_hydraulic and design_seismicity >= 7
  given: &dam {covered_hydraulic: true, design_seismicity: 7, form: gravity_dam, structure_class: II}
  rules:
    - id: hydraulic-seismic-analysis
      title: {en: The structure is analysed for seismic action, ru: Сооружение рассчитано на сейсмические воздействия}
      for: hydraulic_structure
      require: seismic_analysis
      defect: {en: The hydraulic structure is not analysed for earthquake, ru: Гидротехническое сооружение не рассчитано на сейсмические воздействия}
      remedy: {en: Submit a seismic analysis, ru: Выполнить и представить сейсмический расчёт}
      examples:
        - {seismic_analysis: true, expect: pass}
        - {seismic_analysis: false, expect: violation}
        - {design_seismicity: 6, expect: not_applicable}
- clause: "8.3.2"
  amendment: 2
  title: {en: Two levels of earthquake, ru: Два уровня воздействия}
  when: *shaken
  given: *dam
  rules:
    - id: hydraulic-design-earthquake
      title: {en: It is analysed for a rare enough design earthquake, ru: Сооружение рассчитано на ПЗ требуемой повторяемости}
      for: hydraulic_structure
      require: design_return_years >= 500
      defect: {en: "The return period of the design earthquake, in years, is too short[: {actual} against a minimum of {limit}]", ru: "Период повторяемости проектного землетрясения в годах занижен[: {actual} при норме не менее {limit}]"}
      remedy: {en: Repeat the analysis for the required return period, ru: Повторить расчёт на землетрясение требуемой повторяемости}
      examples:
        - {design_return_years: 500, expect: pass}
        - {design_return_years: 499, expect: violation}
        - {design_seismicity: 6, expect: not_applicable}
    - id: hydraulic-maximum-earthquake
      title: {en: It is analysed for a rare enough maximum earthquake, ru: Сооружение рассчитано на МРЗ требуемой повторяемости}
      for: hydraulic_structure
      when: >-
        not harbour_structure or (form == breakwater and structure_class == I)
        or (marine_role == berth and structure_class in [I, II])
      require: >-
        maximum_return_years >= (if marine_role == offshore_platform
        or (water_retaining and structure_class in [I, II, III]) then 5000 else 1000)
      defect: {en: "The return period of the maximum earthquake, in years, is too short[: {actual} against a minimum of {limit}]", ru: "Период повторяемости максимального расчётного землетрясения в годах занижен[: {actual} при норме не менее {limit}]"}
      remedy: {en: Repeat the analysis for the required return period, ru: Повторить расчёт на землетрясение требуемой повторяемости}
      examples:
        - {structure_class: III, maximum_return_years: 5000, expect: pass}
        - {structure_class: III, maximum_return_years: 4999, expect: violation}
        - {structure_class: IV, maximum_return_years: 1000, expect: pass}
        - {structure_class: IV, maximum_return_years: 999, expect: violation}
        - {form: other, marine_role: offshore_platform, maximum_return_years: 1000, expect: violation}
        - {form: retaining_wall, marine_role: berth, maximum_return_years: 0, expect: violation}
        - {form: retaining_wall, marine_role: berth, structure_class: III, expect: not_applicable}
        - {form: breakwater, structure_class: I, maximum_return_years: 1000, expect: pass}
        - {form: breakwater, expect: not_applicable}
    - id: hydraulic-performance
      title: {en: It bears both earthquakes as required, ru: Сооружение воспринимает оба уровня воздействия}
      for: hydraulic_structure
      review:
        en: Does the analysis show that the design earthquake leaves it safe for people and repairable, and that the maximum one, where it is due, brings no collapse, breach or spill of hydrocarbons?
        ru: Показывает ли расчёт, что после ПЗ сооружение безопасно для людей и ремонтопригодно, а МРЗ, если он требуется, не вызывает разрушения, прорыва напорного фронта или выброса углеводородов?
      defect: {en: The structure is not shown to be safe in the design earthquakes, ru: Не подтверждена безопасность сооружения при расчётных землетрясениях}
      remedy: {en: "Show that it is repairable after the design earthquake and, where required, survives the maximum one", ru: "Показать расчётом ремонтопригодность после проектного землетрясения и отсутствие разрушения при максимальном, если оно учитывается"}
- clause: "8.3.3"
  amendment: 2
  title: {en: How the action is given, ru: Задание воздействия}
  when: *shaken
  given: *dam
  rules:
    - id: hydraulic-accelerograms
      title: {en: For a major structure the action is given as accelerograms, ru: Для ответственного сооружения воздействие задано акселерограммами}
      for: hydraulic_structure
      when: &major marine_role == offshore_platform or (water_retaining and structure_class in [I, II])
      require: analysis_method == time_history
      defect: {en: The action on this major hydraulic structure is not given as accelerograms, ru: Для ответственного гидротехнического сооружения воздействие не задано акселерограммами}
      remedy: {en: "Choose design records, and run a time-history analysis", ru: Подобрать расчётные акселерограммы и выполнить по ним динамический расчёт}
      interpretation:
        en: The parameters of the action follow СП 358.1325800.2017, sections 5 and 6, and are not checked.
        ru: Параметры воздействия принимают по СП 358.1325800.2017, разделы 5 и 6; здесь они не проверяются.
      examples:
        - {analysis_method: time_history, expect: pass}
        - {analysis_method: response_spectrum, expect: violation}
        - {structure_class: III, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
- clause: "8.4.1"
  amendment: 2
  title: {en: Method of analysis, ru: Метод расчёта}
  when: *shaken
  given: *dam
  rules:
    - id: hydraulic-method
      title: {en: The method of analysis suits the class, ru: Метод расчёта отвечает классу сооружения}
      for: hydraulic_structure
      let: {major: *major}
      require: analysis_method == time_history or (analysis_method == response_spectrum and not major)
      defect: {en: The method of analysis does not suit the class and kind of structure, ru: Метод сейсмического расчёта не соответствует классу и виду сооружения}
      remedy: {en: "Run a time-history analysis or, where allowed, a response spectrum one", ru: "Выполнить динамический расчёт по акселерограммам или, где это допускается, линейно-спектральный"}
      examples:
        - {analysis_method: time_history, expect: pass}
        - {analysis_method: response_spectrum, expect: violation}
        - {analysis_method: response_spectrum, structure_class: III, expect: pass}
        - {analysis_method: static, structure_class: III, expect: violation}
        - {analysis_method: response_spectrum, form: other, marine_role: offshore_platform, expect: violation}
        - {design_seismicity: 6, expect: not_applicable}
- clause: "8.4.2"
  amendment: 2
  title: {en: Rules of analysis, ru: Правила расчёта}
  informative:
    en: Analysis follows СП 358.1325800.2017, section 6, with СП 23, 39, 40, 41 and 58.13330 and СП 369.1325800.
    ru: Рассчитывают по СП 358.1325800.2017, раздел 6, с учётом СП 23, 39, 40, 41 и 58.13330 и СП 369.1325800.
