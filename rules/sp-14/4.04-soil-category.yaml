- clause: "4.4"
  title: {en: Seismicity of the site, ru: Расчётная сейсмичность площадки}
  rules:
    - id: liquefiable-soil-category
      title: {en: Soil that can liquefy is of category IV, ru: Разжижаемый грунт отнесён к категории IV}
      cite: table 4.1, row IV
      for: site
      when: liquefiable_soil and seismicity >= 6
      require: soil_category == IV
      defect: {en: Liquefiable soil is not put in category IV, ru: Разжижаемые грунты не отнесены к категории IV по сейсмическим свойствам}
      remedy: {en: "Take category IV and revise the site intensity, or show by survey that these layers are thin", ru: Принять категорию IV и уточнить сейсмичность площадки или подтвердить изысканиями малую мощность этих слоёв}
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
      defect: {en: The design does not allow for liquefaction, ru: В проекте не учтена возможность разжижения грунта}
      remedy: {en: "Assess it, and strengthen the ground or found below those layers", ru: "Оценить разжижение и предусмотреть укрепление основания или фундаменты, прорезающие эти слои"}
      examples:
        - {seismicity: 7, soil_category: IV, expect: review}
        - {seismicity: 6, soil_category: IV, expect: not_applicable}
        - {seismicity: 7, soil_category: III, expect: not_applicable}
    - id: soil-category-by-speed
      title: {en: The soil category fits the shear wave speed, ru: Категория грунта отвечает скорости поперечных волн}
      cite: table 4.1 and its note 1
      for: site
      when: stated(soil_shear_wave_speed) and soil_category != IV
      require: if soil_category == I then soil_shear_wave_speed > 700 m/s else soil_shear_wave_speed >= (if soil_category == II then 250 m/s else 150 m/s)
      defect: {en: "The shear wave speed is too low for the soil category[: {actual} against a boundary of {limit}]", ru: "Скорость поперечных волн слишком мала для принятой категории грунта[: {actual} при границе категории {limit}]"}
      remedy: {en: "Bring the category into line with the survey, or justify the departure", ru: Привести категорию грунта в соответствие с результатами изысканий либо обосновать отступление}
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
      defect: {en: "The seismic impedance is too low for the soil category[: shear wave speed times density in g/cm³ is {actual} against a boundary of {limit}]", ru: "Сейсмическая жёсткость слишком мала для принятой категории грунта[: произведение скорости поперечных волн на плотность в г/см³ составляет {actual} при границе категории {limit}]"}
      remedy: {en: "Bring the category into line with the survey, or justify the departure", ru: Привести категорию грунта в соответствие с результатами изысканий либо обосновать отступление}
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
      defect: {en: "The ratio of P-wave to S-wave speed is too high for the soil category[: {actual} against a boundary of {limit}]", ru: "Отношение скоростей продольных и поперечных волн слишком велико для принятой категории грунта[: {actual} при границе категории {limit}]"}
      remedy: {en: "Bring the category into line with the survey, or justify the departure", ru: Привести категорию грунта в соответствие с результатами изысканий либо обосновать отступление}
      force: as_a_rule
      interpretation:
        en: The ratio is only a further mark of a soil, so a mismatch is an advisory. Category II takes the range of saturated soils, whatever its moisture.
        ru: Отношение скоростей — лишь дополнительный признак, поэтому расхождение считается замечанием. Для категории II при любой влажности принята граница водонасыщенных грунтов.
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
      defect: {en: "The layers worse than the chosen soil category are too thick in all[: {actual} against a maximum of {limit}]", ru: "Суммарная мощность слоёв, худших принятой категории грунта, больше допустимой[: {actual} при норме не более {limit}]"}
      remedy: {en: "Take the category of the worse layers, and revise the site intensity", ru: Принять категорию грунта по худшим слоям и уточнить сейсмичность площадки}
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
      defect: {en: Untested sand or clay with a high water table is not classed as poor soil, ru: Неизученный песчаный или глинистый грунт при высоком уровне грунтовых вод не отнесён к слабым}
      remedy: {en: "Take category III or IV, or test the soil", ru: Принять категорию III или IV либо определить свойства грунта испытаниями}
      given: {untested_sand_or_clay: true, water_table_depth: 4.9 m}
      examples:
        - {soil_category: III, expect: pass}
        - {soil_category: II, expect: violation}
        - {water_table_depth: 5 m, expect: not_applicable}
    - id: soil-in-its-future-state
      title: {en: The soil is classed in its future state, ru: Грунт оценён в прогнозном состоянии}
      cite: table 4.1, notes 4 and 5
      for: site
      when: (stated(district_seismicity) or subsiding_soil) and soil_category in [I, II]
      review:
        en: Does the soil fit the table's description, taken as soaked if groundwater will rise, and as thawed if permafrost may thaw?
        ru: Отвечает ли грунт описанию в таблице с учётом замачивания при подъёме вод и оттаивания при строительстве по принципу II?
      defect: {en: The soil category ignores the future state of the soil, ru: Категория грунта принята без учёта его прогнозного состояния}
      remedy: {en: Revise it for wetting and thawing, ru: Уточнить категорию с учётом замачивания и оттаивания}
      examples:
        - {district_seismicity: 8, soil_category: II, expect: review}
        - {district_seismicity: 8, soil_category: III, expect: not_applicable}
        - {subsiding_soil: true, soil_category: II, expect: review}
