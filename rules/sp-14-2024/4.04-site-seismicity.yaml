# From the district's figure and the soil to the design seismicity of each building.
- clause: "4.4"
  amendment: unmarked
  change:
    en: The text is unchanged. Table 4.1 now starts from the figure that appendix А gives for each building's map.
    ru: Текст не менялся. Таблица 4.1 теперь применяется к баллу приложения А по карте каждого здания.
  replace:
    site-seismicity-from-soil:
      when: (stated(district_seismicity) or stated(locality)) and not stated(seismicity) and not microzoned
      value: soil_seismicity
      interpretation:
        en: Where buildings take different maps, this is the figure of the most demanding. Each building is checked at its own.
        ru: Если карты у зданий разные, здесь принят балл наиболее ответственного. Каждое здание проверяется по своему баллу.
      more_examples:
        - {locality: Бийск, soil_category: II, buildings: [{use: residential}, {use: school}], expect: 8}
        - {locality: Бийск, soil_category: II, seismicity: 9, expect: not_applicable}
        - {locality: Нигде, soil_category: II, expect: unknown}
    stated-seismicity-fits-table:
      when: >-
        stated(seismicity) and (stated(district_seismicity) or (place_listed and count(listed(buildings)) == 0))
        and map_seismicity >= 7
      require: seismicity >= soil_seismicity
      unless:
        - if: seismicity_upheld_by_microzoning
          title: &upheld {en: the figure comes from microzoning, ru: балл установлен по результатам СМР}
      more_examples:
        - {seismicity_source: ~, expect: violation}
        - {district_seismicity: 10, expect: violation}
        - {district_seismicity: ~, locality: Иркутск, expect: violation, limit: 9}
        - {district_seismicity: ~, locality: Иркутск, buildings: [{}], expect: not_applicable}
    map-figure-adjusted-for-soil:
      when: seismicity >= 7 and soil_category in [III, IV] and not (stated(district_seismicity) or place_listed)
      more_examples:
        - {locality: Бийск, seismicity_source: zoning_map, expect: not_applicable}
    poor-soil-at-seven-microzoned:
      when: >-
        seismicity == 7 and soil_category in [III, IV]
        and not stated(district_seismicity) and not (place_listed and listed_seismicity >= 7)
      more_examples:
        - {locality: Бийск, expect: not_applicable}
        - {locality: Барнаул, expect: violation}
    important-site-microzoned:
      when: of_raised_responsibility and in_seismic_district
      interpretation: ~
      require: stated(site.microzoning_intensity) or site.seismicity_source == microzoning
      more_examples:
        - {site.seismicity: ~, site.locality: Пермь, expect: violation}
    poor-soil-at-six-microzoned:
      when: >-
        soil_category in [III, IV] and (
        if place_listed and not stated(district_seismicity) then settlement_seismicity(locality, region, A) == 6
        else (not stated(zoning_map) or zoning_map == A)
        and (if stated(district_seismicity) then district_seismicity else seismicity) == 6)
      require: stated(microzoning_intensity) or seismicity_source == microzoning
      more_examples:
        - {district_seismicity: ~, locality: Барнаул, seismicity_source: soil_survey, expect: violation}
        - {district_seismicity: ~, locality: Бийск, expect: not_applicable}
        - {zoning_map: A, seismicity_source: soil_survey, expect: violation}
        - {zoning_map: B, expect: not_applicable}
    soil-in-its-future-state:
      when: (stated(district_seismicity) or subsiding_soil or (place_listed and not microzoned)) and soil_category in [I, II]
      more_examples:
        - {locality: Бийск, soil_category: II, expect: review}
  rules:
    - id: microzoned
      title: {en: the site is microzoned, ru: выполнено СМР площадки}
      for: site
      derive: microzoned
      value: stated(microzoning_intensity) or (stated(seismicity_source) and seismicity_source == microzoning)
      examples:
        - {microzoning_intensity: 7.2, expect: true}
        - {seismicity_source: microzoning, expect: true}
        - {seismicity_source: soil_survey, expect: false}
        - {expect: false}
    - id: seismicity-upheld-by-microzoning
      title: {en: microzoning supports the stated figure, ru: указанный балл подтверждён СМР}
      for: site
      derive: seismicity_upheld_by_microzoning
      value: if stated(microzoning_intensity) then microzoning_intensity < seismicity + 0.5 else microzoned
      examples:
        - {seismicity: 7, microzoning_intensity: 7.49, expect: true}
        - {seismicity: 7, microzoning_intensity: 7.5, expect: false}
        - {seismicity: 7, seismicity_source: microzoning, expect: true}
    - id: seismicity-from-list
      title: {en: the seismicity is to come from the place name, ru: сейсмичность определяется по населённому пункту}
      for: site
      derive: seismicity_from_list
      value: stated(locality) and not (stated(seismicity) or stated(district_seismicity) or microzoned)
      examples:
        - {locality: Бийск, expect: true}
        - {locality: Бийск, seismicity: 8, expect: false}
        - {locality: Бийск, district_seismicity: 8, expect: false}
        - {locality: Бийск, microzoning_intensity: 8, expect: false}
    - id: seismicity-by-soil
      title: {en: seismicity by soil category, ru: сейсмичность по категории грунта}
      cite: table 4.1 and its note 6
      for: [building, site]
      derive: soil_seismicity
      type: integer
      value: >-
        if map_seismicity < 6 or map_seismicity > 9 then map_seismicity
        else if map_seismicity == 6 then (if site.soil_category in [I, II] then 6 else site.microzoning_intensity)
        else site_seismicity_by_soil(site.soil_category, map_seismicity)
      interpretation:
        en: '"Above 9" is written as 10. A district outside the table keeps its figure, but 6 on poor soil needs microzoning. The table is given for map A; where the file has no microzoning it is applied to maps B and C too.'
        ru: Значение «более 9» записано как 10. Для района вне таблицы сохраняется его балл, но при 6 баллах на слабых грунтах нужно СМР. Таблица дана для карты А; без данных СМР она применена и к картам В и С.
      examples:
        - {map_seismicity: 5, site.soil_category: III, expect: 5}
        - {map_seismicity: 6, site.soil_category: II, expect: 6}
        - {map_seismicity: 6, site.soil_category: III, expect: unknown}
        - {map_seismicity: 7, site.soil_category: III, expect: 8}
        - {map_seismicity: 8, site.soil_category: II, expect: 8}
        - {map_seismicity: 9, site.soil_category: I, expect: 8}
        - {map_seismicity: 9, site.soil_category: IV, expect: 10}
        - {map_seismicity: 10, site.soil_category: I, expect: 10}
    - id: stated-seismicity-fits-list
      title: {en: The stated seismicity is not below that of the place and soil, ru: Указанная сейсмичность не ниже полученной по населённому пункту и грунтам}
      cite: table 4.1 and appendix А
      for: building
      when: stated(site.seismicity) and not stated(site.district_seismicity) and site.place_listed
      require: site.seismicity >= (if map_seismicity < 7 then map_seismicity else soil_seismicity)
      defect: {en: "The site intensity is below that of the settlement adjusted for soil[: {actual} against a minimum of {limit}]", ru: "Сейсмичность площадки занижена относительно балла населённого пункта с поправкой на грунты[: принят балл {actual} вместо {limit}]"}
      remedy: {en: "Raise it[ to {limit}], or confirm the figure by microzoning", ru: "Повысить сейсмичность[ до {limit}] или подтвердить принятое значение сейсмическим микрорайонированием"}
      unless:
        - if: site.seismicity_upheld_by_microzoning
          title: *upheld
      given: {site.locality: Бийск, site.soil_category: II, site.seismicity: 7, use: school}
      examples:
        - {use: residential, expect: pass}
        - {expect: violation, limit: 8}
        - {use: residential, site.soil_category: III, expect: violation, limit: 8}
        - {site.seismicity_source: microzoning, expect: pass}
        - {site.microzoning_intensity: 7.6, expect: violation}
        - {use: residential, site.locality: Барнаул, site.soil_category: III, expect: pass}
        - {site.seismicity: ~, expect: not_applicable}
        - {site.locality: Нигде, expect: not_applicable}
- clause: "5.5"
  amendment: unmarked
  change:
    en: The reduction for soil also holds where the district's figure comes from appendix А.
    ru: Снижение по грунтам учитывается и тогда, когда балл района взят из приложения А.
  replace:
    raised-for-soil-alone:
      value: >-
        soil_category in [III, IV] and not microzoned
        and (stated(district_seismicity) or place_listed) and map_seismicity < seismicity
      more_examples:
        - {district_seismicity: ~, locality: Бийск, expect: true}
        - {district_seismicity: ~, locality: Иркутск, expect: false}
- clause: "6.1.1"
  amendment: unmarked
  change:
    en: With a place name alone, each building takes the figure of its own map.
    ru: Если указан только населённый пункт, каждое здание получает балл по своей карте.
  replace:
    design-seismicity:
      value: if site.seismicity_from_list then soil_seismicity else site.seismicity
      more_examples:
        - {site.locality: Бийск, site.soil_category: II, use: residential, site.buildings: [{use: school}], expect: 7}
        - {site.locality: Бийск, site.soil_category: II, use: school, expect: 8}
        - {site.locality: Иркутск, site.soil_category: I, use: residential, expect: 7}
        - {site.locality: Бийск, site.microzoning_intensity: 7.4, use: school, expect: 7}
        - {site.locality: Бийск, use: school, expect: unknown}
