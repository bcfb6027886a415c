- clause: "4.3"
  title: {en: Seismicity of the district, ru: Нормативная сейсмичность района}
  rules:
    - id: zoning-map-for-purpose
      title: {en: The zoning map suits the building's purpose, ru: Карта ОСР-2015 отвечает назначению здания}
      for: building
      require: site.zoning_map == C or (site.zoning_map == B and purpose_class >= 2) or purpose_class >= 3
      interpretation:
        en: A map of rarer earthquakes than the one called for errs on the safe side, and is accepted. The maps are not encoded, so the user states the district's figure.
        ru: Карта более редких землетрясений, чем требуется, идёт в запас и принимается. Карты не внесены, поэтому балл района указывает пользователь.
      examples:
        - {purpose_class: 1, site.zoning_map: C, expect: pass}
        - {purpose_class: 1, site.zoning_map: B, expect: violation}
        - {purpose_class: 2, site.zoning_map: B, expect: pass}
        - {purpose_class: 2, site.zoning_map: A, expect: violation}
        - {purpose_class: 3, site.zoning_map: A, expect: pass}
    - id: detailed-zoning
      title: {en: An important building has detailed zoning, ru: Для ответственного объекта выполнено ДСР}
      for: building
      when: purpose_class <= 2 and (site.seismicity >= 6 or (stated(site.district_seismicity) and site.district_seismicity >= 6))
      require: site.detailed_zoning_done
      given: {site.seismicity: 6, purpose_class: 2}
      examples:
        - {site.detailed_zoning_done: true, expect: pass}
        - {site.detailed_zoning_done: false, expect: violation}
        - {purpose_class: 3, expect: not_applicable}
        - {site.seismicity: 5, site.district_seismicity: 5, expect: not_applicable}
        - {site.seismicity: 5, site.district_seismicity: 6, site.detailed_zoning_done: false, expect: violation}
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
    - id: liquefiable-soil-category
      title: {en: Soil that can liquefy is of category IV, ru: Разжижаемый грунт отнесён к категории IV}
      cite: table 4.1, row IV
      for: site
      when: liquefiable_soil and seismicity >= 6
      require: soil_category == IV
      unless:
        - if: stated(worse_soil_thickness) and worse_soil_thickness <= 10 m
          cite: table 4.1, note 2
          title: {en: the worse layers are 10 m thick at most, ru: мощность худших слоёв не больше 10 м}
      given: {liquefiable_soil: true, seismicity: 6, soil_category: II}
      examples:
        - {soil_category: IV, expect: pass}
        - {expect: violation}
        - {worse_soil_thickness: 10 m, expect: pass}
        - {worse_soil_thickness: 10.1 m, expect: violation}
        - {seismicity: 5, expect: not_applicable}
        - {liquefiable_soil: false, expect: not_applicable}
    - id: liquefaction-allowed-for
      title: {en: The design allows for liquefaction, ru: Проект учитывает разжижение грунта}
      cite: table 4.1, footnote to row IV
      for: site
      when: seismicity > 6 and soil_category == IV
      review:
        en: Soil of category IV may liquefy and stop carrying load at this intensity. Does the design allow for that?
        ru: При такой балльности грунт категории IV может разжижиться и перестать нести нагрузку. Учтено ли это в проекте?
      examples:
        - {seismicity: 7, soil_category: IV, expect: review}
        - {seismicity: 6, soil_category: IV, expect: not_applicable}
        - {seismicity: 7, soil_category: III, expect: not_applicable}
    - id: map-figure-adjusted-for-soil
      title: {en: The map's figure is not used as it stands on poor soil, ru: Балл карты не принят без поправки на слабых грунтах}
      cite: table 4.1
      for: site
      when: seismicity >= 7 and soil_category in [III, IV] and not stated(district_seismicity)
      require: seismicity_source != zoning_map
      given: {seismicity: 7, soil_category: III}
      examples:
        - {seismicity_source: soil_survey, expect: pass}
        - {seismicity_source: zoning_map, expect: violation}
        - {soil_category: II, expect: not_applicable}
        - {seismicity: 6, expect: not_applicable}
    - id: important-site-microzoned
      title: {en: A building of raised responsibility has a microzoned site, ru: Для объекта повышенной ответственности выполнено СМР}
      topic: microzoning
      for: building
      when: (raised_responsibility or purpose_class == 1) and (if stated(site.district_seismicity) then site.district_seismicity else site.seismicity) >= 6
      require: site.seismicity_source == microzoning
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
      given: {district_seismicity: 6, soil_category: III}
      examples:
        - {seismicity_source: microzoning, expect: pass}
        - {seismicity_source: soil_survey, expect: violation}
        - {soil_category: II, expect: not_applicable}
        - {district_seismicity: 7, expect: not_applicable}
    - id: soil-category-by-speed
      title: {en: The soil category fits the shear wave speed, ru: Категория грунта отвечает скорости поперечных волн}
      cite: table 4.1 and its note 1
      for: site
      when: stated(soil_shear_wave_speed) and soil_category != IV
      require: if soil_category == I then soil_shear_wave_speed > 700 m/s else soil_shear_wave_speed >= (if soil_category == II then 250 m/s else 150 m/s)
      force: as_a_rule
      interpretation: &further
        en: The table sorts soils by description and gives this only as a further mark, so a mismatch is an advisory.
        ru: Таблица делит грунты по описанию, а этот признак даёт как дополнительный, поэтому расхождение считается замечанием.
      examples:
        - {soil_category: I, soil_shear_wave_speed: 701 m/s, expect: pass}
        - {soil_category: I, soil_shear_wave_speed: 700 m/s, expect: advisory}
        - {soil_category: II, soil_shear_wave_speed: 250 m/s, expect: pass}
        - {soil_category: II, soil_shear_wave_speed: 249 m/s, expect: advisory}
        - {soil_category: III, soil_shear_wave_speed: 150 m/s, expect: pass}
        - {soil_category: III, soil_shear_wave_speed: 149 m/s, expect: advisory}
        - {soil_category: IV, soil_shear_wave_speed: 100 m/s, expect: not_applicable}
    - id: soil-category-by-impedance
      title: {en: The soil category fits the seismic stiffness, ru: Категория грунта отвечает сейсмической жёсткости}
      cite: table 4.1 and its note 1
      for: site
      when: stated(soil_shear_wave_speed) and stated(soil_density) and soil_category != IV
      let: {impedance: soil_density / 1 g/cm3 * soil_shear_wave_speed}
      require: if soil_category == I then impedance > 1500 m/s else impedance >= (if soil_category == II then 350 m/s else 200 m/s)
      force: as_a_rule
      interpretation: *further
      given: {soil_density: 2000 kg/m3}
      examples:
        - {soil_category: I, soil_shear_wave_speed: 751 m/s, expect: pass}
        - {soil_category: I, soil_shear_wave_speed: 750 m/s, expect: advisory}
        - {soil_category: II, soil_shear_wave_speed: 175 m/s, expect: pass}
        - {soil_category: II, soil_shear_wave_speed: 174 m/s, expect: advisory}
        - {soil_category: III, soil_shear_wave_speed: 100 m/s, expect: pass}
        - {soil_category: III, soil_shear_wave_speed: 99 m/s, expect: advisory}
    - id: soil-category-by-speed-ratio
      title: {en: The soil category fits the ratio of wave speeds, ru: Категория грунта отвечает отношению скоростей волн}
      cite: table 4.1
      for: site
      when: stated(soil_wave_speed_ratio) and soil_category != IV
      require: soil_wave_speed_ratio <= (if soil_category == I then 2.2 else if soil_category == II then 3.5 else 7.0)
      force: as_a_rule
      interpretation: *further
      examples:
        - {soil_category: I, soil_wave_speed_ratio: 2.2, expect: pass}
        - {soil_category: I, soil_wave_speed_ratio: 2.21, expect: advisory}
        - {soil_category: II, soil_wave_speed_ratio: 3.5, expect: pass}
        - {soil_category: II, soil_wave_speed_ratio: 3.51, expect: advisory}
        - {soil_category: III, soil_wave_speed_ratio: 7, expect: pass}
        - {soil_category: III, soil_wave_speed_ratio: 7.01, expect: advisory}
    - id: worse-layers-thin
      title: {en: Layers worse than the stated category are thin, ru: Слои хуже принятой категории имеют малую мощность}
      cite: table 4.1, note 2
      for: site
      when: soil_layered or stated(worse_soil_thickness)
      require: worse_soil_thickness <= 10 m
      given: {soil_layered: true}
      examples:
        - {worse_soil_thickness: 10 m, expect: pass}
        - {worse_soil_thickness: 10.1 m, expect: violation}
        - {soil_layered: false, expect: not_applicable}
        - {soil_layered: ~, worse_soil_thickness: 12 m, expect: violation}
    - id: untested-wet-soil
      title: {en: Untested soil with high groundwater is classed as poor, ru: Неизученный грунт при высоких водах отнесён к слабым}
      cite: table 4.1, note 3
      for: site
      when: untested_sand_or_clay and water_table_depth < 5 m
      require: soil_category in [III, IV]
      given: {untested_sand_or_clay: true, water_table_depth: 4.9 m}
      examples:
        - {soil_category: III, expect: pass}
        - {soil_category: II, expect: violation}
        - {water_table_depth: 5 m, expect: not_applicable}
    - id: soil-in-its-future-state
      title: {en: The soil is classed in its future state, ru: Грунт оценён в прогнозном состоянии}
      cite: table 4.1, notes 4 and 5
      for: site
      when: stated(district_seismicity) and soil_category in [I, II]
      review:
        en: Does the soil fit the table's description, taken as soaked if groundwater will rise, and as thawed if permafrost may thaw?
        ru: Отвечает ли грунт описанию в таблице с учётом замачивания при подъёме вод и оттаивания при строительстве по принципу II?
      examples:
        - {district_seismicity: 8, soil_category: II, expect: review}
        - {district_seismicity: 8, soil_category: III, expect: not_applicable}
