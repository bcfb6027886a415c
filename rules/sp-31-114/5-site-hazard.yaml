- clause: "5.1"
  title: {en: Seismicity of the district, ru: Сейсмичность района}
  rules:
    - id: district-figure-from-map
      title:
        en: The district's figure is no lower than that of the map
        ru: Балл района не ниже балла по карте
      for: site
      when: stated(district_seismicity) and (stated(map_a_seismicity) or (stated(map_b_seismicity) and zoning_map != A))
      require: >-
        district_seismicity >= (if stated(map_b_seismicity) and stated(zoning_map) and zoning_map != A then
        map_b_seismicity else map_a_seismicity)
      interpretation:
        en: The ОСР-97 maps and their list of settlements are not encoded, so the user states their figures.
        ru: Карты ОСР-97 и список к ним не внесены, поэтому их баллы указывает пользователь.
      given: {map_a_seismicity: 8}
      examples:
        - {district_seismicity: 8, expect: pass}
        - {district_seismicity: 7, expect: violation}
        - {district_seismicity: 8, zoning_map: B, map_b_seismicity: 9, expect: violation}
        - {district_seismicity: 8, zoning_map: A, map_b_seismicity: 9, expect: pass}
        - {district_seismicity: 7, map_a_seismicity: ~, expect: not_applicable}
        - {district_seismicity: 8, map_a_seismicity: ~, zoning_map: B, map_b_seismicity: 9, expect: violation}
- clause: "5.2"
  title: {en: The maps assume average soil, ru: Карты даны для средних грунтов}
  rules:
    - id: map-figure-on-average-soil
      title: {en: The map's figure is not used as it stands on poor soil, ru: Балл карты не принят без поправки на слабых грунтах}
      for: site
      when: seismicity >= 6 and seismicity_source == zoning_map
      require: soil_category in [I, II]
      interpretation:
        en: The figure is for category II. On category I it errs on the safe side, and is accepted.
        ru: Балл относится ко II категории. На грунтах I категории он идёт в запас и принимается.
      given: {seismicity: 6, seismicity_source: zoning_map}
      examples:
        - {soil_category: II, expect: pass}
        - {soil_category: III, expect: violation}
        - {seismicity: 5, expect: not_applicable}
        - {seismicity_source: soil_survey, expect: not_applicable}
    - id: district-figure-kept
      title:
        en: Without microzoning, average or poorer soil takes no less than the district's figure
        ru: Без микрорайонирования балл на средних и слабых грунтах не ниже балла района
      for: site
      when: stated(district_seismicity) and soil_category != I and seismicity_source != microzoning
      require: seismicity >= district_seismicity
      given: {district_seismicity: 8, soil_category: II, seismicity_source: zoning_map}
      examples:
        - {seismicity: 8, expect: pass}
        - {seismicity: 7, expect: violation}
        - {seismicity: 7, soil_category: I, expect: not_applicable}
        - {seismicity: 7, seismicity_source: microzoning, expect: not_applicable}
- clause: "5.3"
  title: {en: Microzoning, ru: Микрорайонирование}
  rules:
    - id: site-microzoned
      title: {en: The site's seismicity comes from microzoning, ru: Сейсмичность площадки определена микрорайонированием}
      topic: microzoning
      for: site
      when: seismicity >= 6 or (stated(district_seismicity) and district_seismicity >= 6)
      require: seismicity_source == microzoning
      unless:
        - if: not stated(microzoning_intensity) and (seismicity_source == soil_survey or soil_category in [I, II] and seismicity_source == zoning_map)
          cite: "5.5"
          title: {en: there is no microzoning map and the soil was allowed for, ru: "карты СМР нет, а грунты учтены"}
      given: {seismicity: 6, soil_category: III}
      examples:
        - {seismicity_source: microzoning, expect: pass}
        - {seismicity_source: soil_survey, expect: pass}
        - {seismicity_source: zoning_map, soil_category: II, expect: pass}
        - {seismicity_source: zoning_map, expect: violation}
        - {seismicity_source: soil_survey, microzoning_intensity: 7, expect: violation}
        - {seismicity: 5, district_seismicity: 6, seismicity_source: zoning_map, expect: violation}
        - {seismicity: 5, district_seismicity: 5, expect: not_applicable}
- clause: "5.4"
  title: {en: Foundations do not change the figure, ru: Фундамент не меняет балл}
  rules:
    - id: no-relief-for-foundation
      title:
        en: Piles or a raft do not lower the microzoning figure
        ru: Сваи или плита не снижают балл микрорайонирования
      for: foundation
      when: stated(site.microzoning_intensity) and stated(type) and type in [piles, piled_raft, raft]
      require: site.seismicity >= floor(site.microzoning_intensity + 0.5)
      interpretation:
        en: A fractional intensity is rounded to the nearest point, a half upwards. Any other change of the figure is reported under 5.5.
        ru: Дробный балл округляется до ближайшего целого, половина — вверх. Прочие изменения балла отмечаются по п. 5.5.
      given: {type: piles, site.microzoning_intensity: 8}
      examples:
        - {site.seismicity: 8, expect: pass}
        - {site.seismicity: 7, expect: violation}
        - {site.seismicity: 7, site.microzoning_intensity: 7.5, expect: violation}
        - {site.seismicity: 7, site.microzoning_intensity: 7.49, expect: pass}
        - {site.seismicity: 7, type: strip, expect: not_applicable}
- clause: "5.5"
  title: {en: Sites with and without a microzoning map, ru: Площадки с картой СМР и без неё}
  rules:
    - id: simplified-site-seismicity
      title: {en: The simplified figure follows СНиП II-7, ru: Упрощённая оценка отвечает СНиП II-7}
      for: site
      when: seismicity_source == soil_survey
      require: seismicity >= tabulated_seismicity
      interpretation:
        en: Table 1 of СНиП II-7 is not encoded, so the user states its figure.
        ru: Таблица 1 СНиП II-7 не внесена, поэтому балл по ней указывает пользователь.
      given: {seismicity_source: soil_survey, tabulated_seismicity: 8}
      examples:
        - {seismicity: 8, expect: pass}
        - {seismicity: 7, expect: violation}
        - {seismicity_source: microzoning, expect: not_applicable}
    - id: microzoning-not-adjusted
      title: {en: The microzoning figure is used unchanged, ru: Балл по карте СМР принят без корректировки}
      for: site
      when: stated(microzoning_intensity) or seismicity_source == microzoning
      require: seismicity == floor(microzoning_intensity + 0.5)
      interpretation:
        en: A fractional intensity is rounded to the nearest point, a half upwards.
        ru: Дробная интенсивность округляется до ближайшего балла, половина — вверх.
      examples:
        - {seismicity: 8, microzoning_intensity: 7.5, expect: pass}
        - {seismicity: 7, microzoning_intensity: 7.49, expect: pass}
        - {seismicity: 7, microzoning_intensity: 8, expect: violation}
        - {seismicity_source: soil_survey, expect: not_applicable}
- clause: "5.6"
  title: {en: Unfavourable sites, ru: Неблагоприятные участки}
  rules:
    - id: unfavourable-site
      title: {en: seismically unfavourable site, ru: неблагоприятный в сейсмическом отношении участок}
      for: site
      derive: unfavourable_site
      value: >-
        liquefiable_soil or quicksand or landslides or karst or mine_workings or mudflows or avalanches or tsunami or
        (stated(soil_category) and soil_category == IV)
      interpretation:
        en: Soil category IV of later codes is soil that can liquefy.
        ru: IV категория грунтов позднейших норм означает разжижаемые грунты.
      examples:
        - {soil_category: III, expect: false}
        - {soil_category: IV, expect: true}
        - {liquefiable_soil: true, expect: true}
        - {landslides: true, expect: true}
        - {karst: true, expect: true}
        - {mine_workings: true, expect: true}
        - {mudflows: true, expect: true}
        - {avalanches: true, expect: true}
        - {tsunami: true, expect: true}
        - {quicksand: true, expect: true}
    - id: avoid-unfavourable-site
      title: {en: The site is not an unfavourable one, ru: Участок не относится к неблагоприятным}
      for: site
      when: seismicity >= 7 and unfavourable_site
      require: not unfavourable_site
      force: as_a_rule
      examples:
        - {seismicity: 7, tsunami: true, expect: advisory}
        - {seismicity: 6, tsunami: true, expect: not_applicable}
        - {seismicity: 7, expect: not_applicable}
- clause: "5.7"
  title: {en: Building on an unfavourable site, ru: Строительство на неблагоприятном участке}
  when: site.seismicity >= 7 and site.unfavourable_site
  given: {site.seismicity: 7, site.karst: true}
  rules:
    - id: poor-site-soil-improved
      title: {en: The soil is improved or replaced, ru: Грунты улучшены или заменены}
      for: building
      require: site.soil_improved
      examples:
        - {site.soil_improved: true, expect: pass}
        - {site.soil_improved: false, expect: violation}
        - {site.seismicity: 6, expect: not_applicable}
        - {site.karst: false, expect: not_applicable}
    - id: poor-site-base-strengthened
      title: {en: The base is strengthened, ru: Основание укреплено}
      for: building
      require: base_strengthened
      examples:
        - {base_strengthened: true, expect: pass}
        - {base_strengthened: false, expect: violation}
    - id: poor-site-structure-strengthened
      title: {en: The structure is further strengthened, ru: Несущие конструкции дополнительно усилены}
      topic: unfavourable-site-measures
      for: building
      require: strengthened_for_site
      examples:
        - {strengthened_for_site: true, expect: pass}
        - {strengthened_for_site: false, expect: violation}
- clause: "5.8"
  title: {en: A higher figure is no substitute, ru: Повышение балла не заменяет мер}
  rules:
    - id: hazards-not-traded-for-points
      title: {en: Ground hazards are not allowed for by raising the figure, ru: Опасные процессы не учтены повышением балла}
      for: site
      when: seismicity >= 7 and (unfavourable_site or stated(seismicity_raised_for_hazards))
      require: not seismicity_raised_for_hazards
      given: {seismicity: 7, karst: true}
      examples:
        - {seismicity_raised_for_hazards: false, expect: pass}
        - {seismicity_raised_for_hazards: true, expect: violation}
        - {seismicity: 6, expect: not_applicable}
