# The section leaves the design itself to СП 268.1325800, which is not encoded.
- clause: "7.1"
  amendment: 2
  title: {en: Transport structures that are covered, ru: Область действия для транспортных сооружений}
  rules:
    - id: transport-district
      title: {en: the district is seismic for transport structures, ru: район сейсмичен для транспортных сооружений}
      for: site
      derive: transport_district
      value: >-
        (stated(district_seismicity) and district_seismicity >= 6)
        or (place_listed and settlement_seismicity(locality, region, zoning_map) >= 6)
        or (not (seismicity_from_list and place_listed) and seismicity >= 6)
      interpretation:
        en: The section names districts of 6 to 9. Its demands are kept above 9 too. The map is chosen by СП 268.1325800, so the user states it.
        ru: Раздел называет районы 6–9 баллов. Выше 9 баллов его требования сохранены. Карту выбирают по СП 268.1325800, поэтому её указывает пользователь.
      examples:
        - {seismicity: 6, expect: true}
        - {seismicity: 5, expect: false}
        - {district_seismicity: 6, seismicity: 5, expect: true}
        - {district_seismicity: 5, expect: false}
        - {locality: Волгоград, zoning_map: A, expect: false}
        - {locality: Волгоград, zoning_map: B, expect: true}
        - {locality: Волгоград, expect: unknown}
        - {locality: Бийск, expect: true}
    - id: road-covered
      title: {en: section 7 covers it, ru: сооружение подпадает под раздел 7}
      for: road
      derive: covered_transport
      value: site.transport_district and not industrial and category != V
      given: {site.seismicity: 7}
      examples:
        - {category: IV, expect: true}
        - {category: V, expect: false}
        - {industrial: true, expect: false}
    - id: crossing-covered
      title: {en: section 7 covers it, ru: сооружение подпадает под раздел 7}
      for: [bridge, culvert]
      derive: covered_transport
      value: site.transport_district and not minor_industrial_road
      interpretation: &any-road
        en: A bridge, culvert or tunnel is taken to be on a road of the categories that the section names.
        ru: Мост, труба или тоннель считаются расположенными на дороге названных в разделе категорий.
      examples:
        - {site.seismicity: 6, expect: true}
        - {site.seismicity: 6, minor_industrial_road: true, expect: false}
    - id: tunnel-covered
      title: {en: section 7 covers it, ru: сооружение подпадает под раздел 7}
      for: tunnel
      derive: covered_transport
      value: site.transport_district
      interpretation: *any-road
      examples:
        - {site.seismicity: 6, expect: true}
        - {site.seismicity: 5, expect: false}
- clause: "7.2"
  title: {en: Structure and ground as one system, ru: Сооружение и территория как единая система}
  rules:
    - id: transport-hazards-considered
      title: {en: The design considers every effect of an earthquake, ru: Проект рассматривает все последствия землетрясения}
      for: &transport [road, bridge, culvert, tunnel]
      when: covered_transport
      review:
        en: Are the structure, its ground and the land or water around it considered together, under shaking, fault movement, slides, flows, liquefaction, waves and flooding?
        ru: Рассмотрены ли сооружение, грунты и прилегающая территория совместно при сотрясениях, подвижках разломов, оползнях, селях, разжижении, волнах и затоплении?
      defect: {en: The design does not consider all the hazards of an earthquake, ru: В проекте рассмотрены не все опасные последствия землетрясения}
      remedy: {en: "Assess the structure, ground and surroundings together for faults, slides, mudflows, liquefaction and flooding", ru: "Оценить совместно сооружение, грунты и территорию с учётом разломов, оползней, селей, разжижения и затопления"}
- clause: "7.3"
  title: {en: Kinds of works, ru: Виды работ}
  informative:
    en: The protection of 7.4 is due in new construction, major repair, reconstruction and restoration after an earthquake.
    ru: Защита по 7.4 нужна при новом строительстве, капитальном ремонте, реконструкции и восстановлении после землетрясения.
- clause: "7.4"
  title: {en: Sufficient protection, ru: Достаточность защиты}
  rules:
    - id: transport-protection-sufficient
      title: {en: The protective measures are sufficient, ru: Защитные мероприятия достаточны}
      for: *transport
      when: covered_transport
      review:
        en: Do the measures prevent deaths and unacceptable economic or ecological harm in the design earthquake? The design follows СП 268.1325800, which is not checked here.
        ru: Исключают ли мероприятия гибель людей и недопустимый экономический и экологический ущерб при расчётном землетрясении? Проектируют по СП 268.1325800, который здесь не проверяется.
      defect: {en: The seismic measures do not protect people or prevent unacceptable loss, ru: Антисейсмические мероприятия недостаточны для защиты людей и предотвращения недопустимого ущерба}
      remedy: {en: Revise them to SP 268.1325800, ru: Доработать мероприятия по СП 268.1325800}
- clause: "7.5"
  title: {en: Choice of the map, ru: Выбор карты}
  informative: {en: The zoning map is chosen by СП 268.1325800., ru: Карту районирования выбирают по СП 268.1325800.}
- clause: "7.6"
  title: {en: Studies of the district and the site, ru: Исследования района и участка}
  when: covered_transport
  given: {covered_transport: true}
  rules:
    - id: transport-district-refined
      title: {en: The district's seismicity was refined, ru: Выполнено уточнение исходной сейсмичности}
      for: *transport
      require: site.detailed_zoning_done
      defect: {en: The district intensity has not been refined for this transport structure, ru: Для транспортного сооружения не уточнена исходная сейсмичность}
      remedy: {en: Have it refined by a seismological study, ru: Выполнить уточнение исходной сейсмичности района}
      examples:
        - {site.detailed_zoning_done: true, expect: pass}
        - {site.detailed_zoning_done: false, expect: violation}
        - {covered_transport: false, expect: not_applicable}
    - id: transport-site-microzoned
      title: {en: The site was microzoned, ru: Выполнено СМР участка}
      for: *transport
      require: stated(site.microzoning_intensity) or site.seismicity_source == microzoning
      defect: {en: The site of the transport structure has not been microzoned, ru: Для участка транспортного сооружения не выполнено сейсмическое микрорайонирование}
      remedy: {en: "Carry out microzoning, and take the intensity from it", ru: Выполнить микрорайонирование и принять сейсмичность по его результатам}
      examples:
        - {site.microzoning_intensity: 7.3, expect: pass}
        - {site.seismicity_source: microzoning, expect: pass}
        - {site.seismicity_source: soil_survey, expect: violation}
- clause: "7.7"
  title: {en: Rules of design, ru: Правила проектирования}
  informative:
    en: Design, restoration and strengthening follow СП 268.1325800. Damage is assessed by СП 270.1325800.
    ru: Проектируют, восстанавливают и усиливают по СП 268.1325800. Повреждения оценивают по СП 270.1325800.
- clause: "7.8"
  title: {en: Other codes, ru: Другие нормы}
  informative:
    en: ГОСТ 27751 applies too, with СП 22, 24, 34, 35, 63, 119, 120 and 122.13330.
    ru: Действуют также ГОСТ 27751 и СП 22, 24, 34, 35, 63, 119, 120 и 122.13330.
