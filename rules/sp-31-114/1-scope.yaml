- clause: "1"
  title: {en: Scope, ru: Область применения}
  rules:
    - id: use-within-scope
      title: {en: The code covers housing and public buildings only, ru: Свод правил относится только к жилым и общественным зданиям}
      for: building
      when: use in [industrial, warehouse, power, tower, livestock, farm_shed]
      review:
        en: This building is neither housing nor public. Is it right to audit it by this code?
        ru: Здание не является жилым или общественным. Правомерно ли проверять его по этому своду правил?
      examples:
        - {use: industrial, expect: review}
        - {use: school, expect: not_applicable}
    - id: below-range
      title: {en: The site is below the code's range, ru: Сейсмичность ниже области действия свода правил}
      topic: below-seismic-range
      for: site
      when: seismicity <= 6
      review:
        en: The site's seismicity is 6 or less, so the buildings were not checked. Is that figure right for this soil?
        ru: Сейсмичность площадки не выше 6 баллов, поэтому здания не проверялись. Верен ли этот балл для данных грунтов?
      interpretation:
        en: The code names no lower bound. Its figures start at 7.
        ru: Нижняя граница в своде правил не названа. Его числовые требования начинаются с 7 баллов.
      examples:
        - {seismicity: 6, expect: review}
        - {seismicity: 7, expect: not_applicable}
