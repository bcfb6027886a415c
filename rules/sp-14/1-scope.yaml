- clause: "1"
  title: {en: Scope, ru: Область применения}
  rules:
    - id: above-range
      title: {en: The site is above the code's range, ru: Сейсмичность выше области действия свода правил}
      topic: site-seismicity-limit
      for: site
      when: seismicity > 9
      review:
        en: The code does not cover a site above 9, and no pass here shows that a building is safe on it. Does the project follow the federal procedure for such sites?
        ru: Свод правил не охватывает площадки свыше 9 баллов, и выполненные проверки не подтверждают безопасность. Ведётся ли проект в особом федеральном порядке?
      defect: {en: "The intensity is above the scope of the code, and the special procedure is not followed", ru: "Сейсмичность выше области действия свода правил, а особый порядок проектирования не соблюдён"}
      remedy: {en: "Choose another site, or design under the procedure laid down for such sites", ru: Выбрать другую площадку или вести проектирование в установленном для таких площадок порядке}
      examples:
        - {seismicity: 10, expect: review}
        - {seismicity: 9, expect: not_applicable}
    - id: below-range
      title: {en: The site is below the code's range, ru: Сейсмичность ниже области действия свода правил}
      topic: below-seismic-range
      for: site
      when: seismicity < 7
      review:
        en: The code starts at 7, so the buildings were not checked. Is the site's figure right for this soil and for the map that their importance calls for?
        ru: Свод правил действует с 7 баллов, поэтому здания не проверялись. Верен ли балл для данных грунтов и для карты, отвечающей назначению зданий?
      defect: {en: The site intensity is not shown to be below the scope of the code, ru: "Не подтверждено, что сейсмичность площадки ниже области действия свода правил"}
      remedy: {en: "Revise it for the soil and for the map that suits the buildings, and check again", ru: "Уточнить балл с учётом грунтов и карты, отвечающей назначению зданий, и повторить проверку"}
      examples:
        - {seismicity: 6, expect: review}
        - {seismicity: 7, expect: not_applicable}
