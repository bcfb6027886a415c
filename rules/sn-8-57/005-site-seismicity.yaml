- clause: "5"
  title: {en: Seismicity of the locality, ru: Сейсмичность пункта строительства}
  tables:
    settlement_seismicity:
      cite: appendix 2
      file: settlements.csv
      by: [locality, region]
  rules:
    - id: seismicity-of-locality
      title: {en: seismicity by the 1957 list of settlements, ru: сейсмичность по списку населённых пунктов 1957 года}
      cite: appendix 2 and its notes 1 and 2
      for: site
      when: stated(locality) and not stated(microzoning_intensity)
      derive: seismicity
      value: if on_zone_boundary then max(settlement_seismicity, zone_boundary_seismicity) else settlement_seismicity
      interpretation:
        en: The figure dates from 1957, and later zoning may be higher. Regions are those of 1957. The maps are not encoded, so for a place off the list state the seismicity.
        ru: Балл установлен в 1957 году, по позднейшему районированию он может быть выше. Регионы названы по состоянию на 1957 год. Карты не внесены, поэтому для пункта вне списка укажите сейсмичность.
      examples:
        - {locality: Сочи, expect: 7}
        - {locality: Ташкент, expect: 8}
        - {locality: Ашхабад, expect: 9}
        - {locality: Аршан, region: Иркутская область, expect: 6}
        - {locality: Аршан, region: Бурят-Монгольская АССР, expect: 8}
        - {locality: Сочи, on_zone_boundary: true, zone_boundary_seismicity: 8, expect: 8}
        - {locality: Сочи, on_zone_boundary: true, zone_boundary_seismicity: 6, expect: 7}
        - {soil_category: II, expect: not_applicable}
    - id: seismicity-from-microzoning
      title: {en: seismicity by the microzoning map, ru: сейсмичность по карте микрорайонирования}
      for: site
      when: stated(microzoning_intensity)
      derive: seismicity
      value: ceil(microzoning_intensity)
      interpretation:
        en: The norm knows whole points only, so a fraction is rounded up.
        ru: Нормы оперируют целыми баллами, поэтому дробное значение округляется вверх.
      examples:
        - {microzoning_intensity: 8, locality: Сочи, expect: 8}
        - {microzoning_intensity: 7.2, expect: 8}
    - id: coast-seismicity-not-raised
      title: {en: From Tuapse to Gagra the soil does not raise the figure, ru: От Туапсе до Гагры балл по грунтам не повышается}
      cite: appendix 2, note 3
      for: site
      when: on_tuapse_gagra_coast and seismicity_source == soil_survey
      require: seismicity <= 7
      force: recommended
      interpretation:
        en: A higher figure errs on the safe side, so it is only an advisory.
        ru: Завышение балла идёт в запас, поэтому даётся лишь замечание.
      given: {on_tuapse_gagra_coast: true, seismicity_source: soil_survey}
      examples:
        - {seismicity: 7, expect: pass}
        - {seismicity: 8, expect: advisory}
        - {seismicity: 8, seismicity_source: microzoning, expect: not_applicable}
- clause: "6"
  title: {en: Basis of microzoning, ru: Основа микрорайонирования}
  rules:
    - id: microzoning-basis
      title: {en: Microzoning rests on site data, ru: Микрорайонирование опирается на изыскания}
      for: site
      when: covers_town_planning
      review:
        en: Does the microzoning use soil properties, geology, groundwater and relief and, as recommended, seismometric records?
        ru: Учтены ли при микрорайонировании свойства грунтов, геология, подземные воды, рельеф и, как рекомендовано, сейсмометрические записи?
- clause: "7"
  title: {en: Adjusting the figure for the ground, ru: Уточнение балла по грунтовым условиям}
  when: stated(district_seismicity) and seismicity != district_seismicity and seismicity_source != microzoning
  given: {district_seismicity: 8, seismicity: 7, seismicity_source: soil_survey}
  rules:
    - id: adjustment-one-point
      title: {en: Without microzoning the figure moves by one point at most, ru: Без микрорайонирования балл меняется не более чем на единицу}
      for: site
      when: district_seismicity >= 6
      require: abs(seismicity - district_seismicity) <= 1
      examples:
        - {seismicity: 7, expect: pass}
        - {seismicity: 9, expect: pass}
        - {seismicity: 6, expect: violation}
        - {seismicity: 8, expect: not_applicable}
        - {seismicity: 6, seismicity_source: microzoning, expect: not_applicable}
        - {district_seismicity: 6, expect: pass}
        - {district_seismicity: 5, expect: not_applicable}
    - id: adjustment-approved
      title: {en: The approving authority agreed to the change, ru: Изменение балла согласовано с утверждающей инстанцией}
      for: site
      require: seismicity_change_approved
      examples:
        - {seismicity_change_approved: true, expect: pass}
        - {seismicity_change_approved: false, expect: violation}
    - id: no-reduction-on-poor-ground
      title: {en: The figure is not lowered on unfavourable ground, ru: На неблагоприятном участке балл не снижен}
      for: site
      when: unfavourable_ground or rugged_relief or shattered_rock or tectonic_fault
      require: seismicity > district_seismicity
      interpretation:
        en: The clause lists unfavourable conditions to be weighed. Lowering the figure in spite of them is taken as not weighing them.
        ru: Пункт перечисляет неблагоприятные условия, которые надо учесть. Снижение балла при их наличии считается неучётом.
      examples:
        - {soil_category: III, expect: violation}
        - {rugged_relief: true, expect: violation}
        - {shattered_rock: true, expect: violation}
        - {tectonic_fault: true, seismicity: 9, expect: pass}
        - {soil_category: I, expect: not_applicable}
- clause: "8"
  title: {en: Unstable ground, ru: Неустойчивые участки}
  rules:
    - id: unstable-ground-design
      title: {en: Unstable ground has a special design, ru: Для неустойчивого участка разработан особый проект}
      topic: unfavourable-site-measures
      for: building
      when: >-
        design_seismicity >= 7 and (site.landslides or site.quicksand or site.mine_workings or site.karst or
        site.mudflows or site.avalanches)
      review:
        en: Does a special design, by site works or structural measures, make the building safe on this ground?
        ru: Обеспечивает ли особый проект (подготовка участка, конструктивные меры) сейсмостойкость на этом участке?
      examples:
        - {design_seismicity: 7, site.landslides: true, expect: review}
        - {design_seismicity: 6, site.landslides: true, expect: not_applicable}
        - {design_seismicity: 7, expect: not_applicable}
        - {design_seismicity: 7, site.mudflows: true, expect: review}
