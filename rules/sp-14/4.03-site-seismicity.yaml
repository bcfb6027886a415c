- clause: "4.3"
  title: {en: Seismicity of the district, ru: Нормативная сейсмичность района}
  rules:
    - id: zoning-map-for-purpose
      title: {en: The zoning map suits the building's purpose, ru: Карта ОСР-2015 отвечает назначению здания}
      for: building
      require: >-
        site.zoning_map == C or (site.zoning_map == B and purpose_class >= 2 and least_purpose_class >= 2)
        or (purpose_class >= 3 and least_purpose_class >= 3)
      defect: {en: The chosen zoning map does not suit the purpose of the building, ru: Принятая карта ОСР-2015 не соответствует назначению здания}
      remedy: {en: "Take the map that suits its importance, and revise the intensity", ru: "Принять карту, отвечающую ответственности объекта, и уточнить по ней сейсмичность"}
      interpretation:
        en: A map of rarer earthquakes than the one called for errs on the safe side, and is accepted. The maps are not encoded, so the user states the district's figure.
        ru: Карта более редких землетрясений, чем требуется, идёт в запас и принимается. Карты не внесены, поэтому балл района указывает пользователь.
      examples:
        - {purpose_class: 1, site.zoning_map: C, expect: pass}
        - {purpose_class: 1, site.zoning_map: B, expect: violation}
        - {purpose_class: 2, site.zoning_map: B, expect: pass}
        - {purpose_class: 2, site.zoning_map: A, expect: violation}
        - {purpose_class: 3, site.zoning_map: A, expect: pass}
        - {use: government, site.zoning_map: A, expect: violation}
        - {purpose_class: 3, use: school, site.zoning_map: A, expect: violation}
        - {purpose_class: 2, least_purpose_class: 1, site.zoning_map: B, expect: violation}
        - {purpose_class: 2, use: school, site.zoning_map: B, expect: pass}
        - {purpose_class: 3, least_purpose_class: 3, site.zoning_map: A, expect: pass}
    - id: district-figure-from-map
      title: {en: "The district has the intensity of the chosen map", ru: "Сейсмичность района принята по выбранной карте"}
      for: site
      when: >-
        stated(district_seismicity) and stated(zoning_map) and (if zoning_map == A then stated(map_a_seismicity) else
        stated(map_b_seismicity))
      require: district_seismicity >= (if zoning_map == A then map_a_seismicity else map_b_seismicity)
      defect: {en: "The intensity of the district is below that on the map[: {actual} against a minimum of {limit}]", ru: "Сейсмичность района ниже указанной на карте[: {actual} при норме не менее {limit}]"}
      remedy: {en: "Take the intensity from the chosen map", ru: "Принять сейсмичность по выбранной карте"}
      given: {map_a_seismicity: 7, map_b_seismicity: 8}
      examples:
        - {zoning_map: A, district_seismicity: 7, expect: pass}
        - {zoning_map: A, district_seismicity: 6, expect: violation}
        - {zoning_map: B, district_seismicity: 7, expect: violation}
        - {zoning_map: B, district_seismicity: 8, expect: pass}
        - {zoning_map: C, district_seismicity: 7, expect: violation}
        - {zoning_map: B, district_seismicity: 7, map_b_seismicity: ~, expect: not_applicable}
    - id: detailed-zoning
      title: {en: An important building has detailed zoning, ru: Для ответственного объекта выполнено ДСР}
      for: building
      when: (least_purpose_class <= 2 or purpose_class <= 2) and (site.seismicity >= 6 or (stated(site.district_seismicity) and site.district_seismicity >= 6))
      require: site.detailed_zoning_done
      defect: {en: No detailed seismic zoning was made for this important building, ru: Для ответственного объекта не выполнено детальное сейсмическое районирование}
      remedy: {en: "Carry it out, and set the intensity from its results", ru: Выполнить ДСР и учесть его результаты при назначении сейсмичности}
      given: {site.seismicity: 6, purpose_class: 2}
      examples:
        - {site.detailed_zoning_done: true, expect: pass}
        - {site.detailed_zoning_done: false, expect: violation}
        - {purpose_class: 3, expect: not_applicable}
        - {site.seismicity: 5, site.district_seismicity: 5, expect: not_applicable}
        - {site.seismicity: 5, site.district_seismicity: 6, site.detailed_zoning_done: false, expect: violation}
        - {purpose_class: ~, use: government, site.detailed_zoning_done: false, expect: violation}
        - {purpose_class: 3, least_purpose_class: 3, expect: not_applicable}
- clause: "4.4"
  title: {en: Seismicity of the site, ru: Расчётная сейсмичность площадки}
  tables:
    site_seismicity_by_soil:
      cite: table 4.1
      by: [soil_category, district_seismicity]
      columns: [7, 8, 9]
      rows:
        I: [7, 7, 8]
        II: [7, 8, 9]
        III: [8, 9, 10]
        IV: [8, 9, 10]
  rules:
    - id: site-seismicity-from-soil
      title: {en: site seismicity by soil category, ru: сейсмичность площадки по категории грунта}
      cite: table 4.1 and its note 6
      for: site
      when: stated(district_seismicity) and not stated(microzoning_intensity) and not (stated(seismicity_source) and seismicity_source == microzoning)
      derive: seismicity
      value: >-
        if district_seismicity < 6 or district_seismicity > 9 then district_seismicity
        else if district_seismicity == 6 then (if soil_category in [I, II] then 6 else not_stated)
        else site_seismicity_by_soil
      interpretation:
        en: '"Above 9" is written as 10. Row IV is damaged: only an 8 and a 9 are legible. Its soils are the worst of category III, so it cannot be lower than row III, which settles their places and leaves "above 9" for the last. A district outside the table keeps its figure. The table is given for map A; where the file has no microzoning it is applied to maps B and C too.'
        ru: Значение «более 9» записано как 10. Строка IV повреждена, читаются только 8 и 9. Её грунты — худшие из III категории, так что она не ниже строки III, что задаёт порядок чисел и оставляет «более 9» для последней графы. Для района вне таблицы сохраняется его балл. Таблица дана для карты А; без данных СМР она применена и к картам В и С.
      examples:
        - {district_seismicity: 7, soil_category: I, expect: 7}
        - {district_seismicity: 8, soil_category: I, expect: 7}
        - {district_seismicity: 9, soil_category: I, expect: 8}
        - {district_seismicity: 7, soil_category: II, expect: 7}
        - {district_seismicity: 8, soil_category: II, expect: 8}
        - {district_seismicity: 9, soil_category: II, expect: 9}
        - {district_seismicity: 7, soil_category: III, expect: 8}
        - {district_seismicity: 8, soil_category: III, expect: 9}
        - {district_seismicity: 9, soil_category: III, expect: 10}
        - {district_seismicity: 7, soil_category: IV, expect: 8}
        - {district_seismicity: 8, soil_category: IV, expect: 9}
        - {district_seismicity: 9, soil_category: IV, expect: 10}
        - {district_seismicity: 6, soil_category: II, expect: 6}
        - {district_seismicity: 6, soil_category: III, expect: unknown}
        - {district_seismicity: 5, soil_category: III, expect: 5}
        - {district_seismicity: 10, soil_category: I, expect: 10}
        - {district_seismicity: 8, expect: unknown}
        - {district_seismicity: 8, seismicity_source: microzoning, expect: not_applicable}
        - {soil_category: II, expect: not_applicable}
    - id: stated-seismicity-fits-table
      title: {en: The site's figure is not below that of table 4.1, ru: Балл площадки не ниже полученного по таблице 4.1}
      cite: table 4.1
      for: site
      when: stated(seismicity) and stated(district_seismicity) and 7 <= district_seismicity <= 9
      require: seismicity >= site_seismicity_by_soil
      defect: {en: "The site intensity is below that of the district adjusted for soil[: {actual} against a minimum of {limit}]", ru: "Сейсмичность площадки занижена относительно балла района с поправкой на грунты[: принят балл {actual} вместо {limit}]"}
      remedy: {en: "Raise it[ to {limit}], or confirm the figure by microzoning", ru: "Повысить сейсмичность[ до {limit}] или подтвердить принятое значение сейсмическим микрорайонированием"}
      unless:
        - if: stated(microzoning_intensity) or seismicity_source == microzoning
          title: {en: the figure comes from microzoning, ru: балл установлен по результатам СМР}
      given: {district_seismicity: 7, soil_category: III, seismicity: 7, seismicity_source: soil_survey}
      examples:
        - {seismicity: 8, expect: pass}
        - {expect: violation}
        - {district_seismicity: 9, soil_category: II, expect: violation}
        - {seismicity_source: microzoning, expect: pass}
        - {seismicity_source: ~, expect: unknown}
        - {seismicity: ~, expect: not_applicable}
        - {district_seismicity: 6, expect: not_applicable}
        - {district_seismicity: 10, expect: not_applicable}
    - id: map-figure-adjusted-for-soil
      title: {en: The map's figure is not used as it stands on poor soil, ru: Балл карты не принят без поправки на слабых грунтах}
      cite: table 4.1
      for: site
      when: seismicity >= 7 and soil_category in [III, IV] and not stated(district_seismicity)
      require: seismicity_source != zoning_map
      defect: {en: The map intensity is used unadjusted on poor soil, ru: На слабых грунтах сейсмичность площадки принята по карте без уточнения}
      remedy: {en: "Adjust it for the soil category, or set it by microzoning", ru: Уточнить сейсмичность с учётом категории грунтов или по результатам микрорайонирования}
      given: {seismicity: 7, soil_category: III}
      examples:
        - {seismicity_source: soil_survey, expect: pass}
        - {seismicity_source: zoning_map, expect: violation}
        - {soil_category: II, expect: not_applicable}
        - {seismicity: 6, expect: not_applicable}
    - id: poor-soil-at-seven-microzoned
      title: {en: A site of 7 on poor soil rests on microzoning, ru: Сейсмичность 7 баллов на слабых грунтах установлена по СМР}
      cite: table 4.1 and its note 6
      for: site
      when: not stated(district_seismicity) and seismicity == 7 and soil_category in [III, IV]
      require: seismicity_source == microzoning
      defect: {en: Intensity 7 on soil of category III or IV is not confirmed by microzoning, ru: Сейсмичность 7 баллов на грунтах категории III или IV не подтверждена микрорайонированием}
      remedy: {en: "Submit the microzoning, or work the intensity out from that of the district and the soil", ru: Представить результаты сейсмического микрорайонирования или пересчитать сейсмичность от балла района с поправкой на грунты}
      interpretation:
        en: On these soils the table starts at 8, and a district of 6 needs microzoning. So only microzoning can give 7.
        ru: На этих грунтах таблица начинается с 8 баллов, а в 6-балльном районе нужно СМР. Поэтому 7 баллов может дать только СМР.
      given: {seismicity: 7, soil_category: III, seismicity_source: soil_survey}
      examples:
        - {seismicity_source: microzoning, expect: pass}
        - {expect: violation}
        - {seismicity: 8, expect: not_applicable}
        - {soil_category: II, expect: not_applicable}
    - id: important-site-microzoned
      title: {en: A building of raised responsibility has a microzoned site, ru: Для объекта повышенной ответственности выполнено СМР}
      topic: microzoning
      for: building
      when: (raised_responsibility or purpose_class == 1) and (if stated(site.district_seismicity) then site.district_seismicity else site.seismicity) >= 6
      require: site.seismicity_source == microzoning
      defect: {en: The site of this highly important building has not been microzoned, ru: Для объекта повышенной ответственности сейсмичность площадки установлена без микрорайонирования}
      remedy: {en: "Carry out microzoning, and take the intensity from it", ru: Выполнить сейсмическое микрорайонирование и принять сейсмичность по его результатам}
      interpretation:
        en: Row 1 of table 4.2 counts as raised responsibility. For other rows the user says so.
        ru: Позиция 1 таблицы 4.2 отнесена к повышенному уровню ответственности. Для остальных позиций уровень указывает пользователь.
      given: {site.seismicity: 6, purpose_class: 1, site.seismicity_source: soil_survey}
      examples:
        - {site.seismicity_source: microzoning, expect: pass}
        - {expect: violation}
        - {purpose_class: 2, raised_responsibility: true, expect: violation}
        - {purpose_class: 2, expect: not_applicable}
        - {site.district_seismicity: 5, site.seismicity: 5, expect: not_applicable}
    - id: poor-soil-at-six-microzoned
      title: {en: Poor soil in a district of 6 is microzoned, ru: Для слабых грунтов в 6-балльном районе выполнено СМР}
      cite: table 4.1, note 6
      for: site
      when: (if stated(district_seismicity) then district_seismicity else seismicity) == 6 and soil_category in [III, IV]
      require: seismicity_source == microzoning
      defect: {en: A site on poor soil in an intensity 6 district has not been microzoned, ru: Для площадки со слабыми грунтами в 6-балльном районе не выполнено микрорайонирование}
      remedy: {en: "Carry out microzoning, and take the intensity from it", ru: Выполнить сейсмическое микрорайонирование и принять сейсмичность по его результатам}
      given: {district_seismicity: 6, soil_category: III}
      examples:
        - {seismicity_source: microzoning, expect: pass}
        - {seismicity_source: soil_survey, expect: violation}
        - {soil_category: II, expect: not_applicable}
        - {district_seismicity: 7, expect: not_applicable}
