# Buildings on one site may take different maps, so each may be outside the range on its own.
- clause: "1"
  amendment: 4
  change:
    en: The range of 7 to 9 points is that of the design seismicity, so it is tested for each building.
    ru: Диапазон 7–9 баллов отнесён к расчётной сейсмичности, поэтому он проверяется для каждого здания.
  replace:
    above-range:
      when: seismicity > 9 and not (seismicity_from_list and count(listed(buildings)) > 0)
      more_examples:
        - {locality: Усть-Камчатск, expect: review}
        - {locality: Усть-Камчатск, buildings: [{use: residential}], expect: not_applicable}
    below-range:
      review:
        en: The code does not apply at 6 points or less, so the buildings were not checked. Are the place, its region, the soil and the map for their purpose right?
        ru: При 6 баллах и менее свод правил не применяется, поэтому здания не проверялись. Верны ли населённый пункт, регион, грунты и карта, отвечающая назначению зданий?
      more_examples:
        - {locality: Новосибирск, soil_category: II, expect: review}
  rules:
    - id: building-above-range
      title: {en: The building's seismicity is above the code's range, ru: Сейсмичность для здания выше области действия свода правил}
      topic: site-seismicity-limit
      for: building
      when: site.seismicity_from_list and design_seismicity > 9
      review:
        en: Its design seismicity is above 9, which is outside the code, and no pass here shows that it is safe. Does the project follow the federal procedure for such sites?
        ru: Расчётная сейсмичность выше 9 баллов, что вне области действия свода правил, и выполненные проверки не подтверждают безопасность. Ведётся ли проект в особом федеральном порядке?
      defect: {en: "The intensity is above the scope of the code, and the special procedure is not followed", ru: "Сейсмичность выше области действия свода правил, а особый порядок проектирования не соблюдён"}
      remedy: {en: "Choose another site, or design under the procedure laid down for such sites", ru: Выбрать другую площадку или вести проектирование в установленном для таких площадок порядке}
      given: {site.locality: Петропавловск-Камчатский, site.soil_category: II}
      examples:
        - {use: school, expect: review}
        - {use: residential, expect: not_applicable}
        - {site.seismicity: 10, expect: not_applicable}
    - id: building-below-range
      title: {en: The building's seismicity is below the code's range, ru: Сейсмичность для здания ниже области действия свода правил}
      topic: below-seismic-range
      for: building
      when: site.seismicity_from_list and design_seismicity < 7 and site.seismicity >= 7
      review:
        en: Its map gives 6 points or less, where the code does not apply, so it was not checked as its neighbours were. Is its row of table 4.2 right?
        ru: По его карте выходит 6 баллов или менее, и свод правил не применяется, поэтому оно, в отличие от соседних, не проверялось. Верна ли его позиция в таблице 4.2?
      defect: {en: The intensity for the building is not shown to be below the scope of the code, ru: "Не подтверждено, что сейсмичность для здания ниже области действия свода правил"}
      remedy: {en: "Revise its class by purpose and its zoning map, and check again", ru: Уточнить позицию здания в классификации по назначению и карту районирования и повторить проверку}
      given: {site.locality: Барнаул, site.soil_category: II, use: residential}
      examples:
        - {site.buildings: [{use: school}], expect: review}
        - {use: school, expect: not_applicable}
        - {expect: not_applicable, note: the finding on the site says it}
