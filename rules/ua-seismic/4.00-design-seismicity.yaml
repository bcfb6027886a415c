- clause: "4"
  title: {en: General requirements for design, uk: Загальні вимоги до проєктування}
  rules:
    - id: design-seismicity
      title: {en: design seismicity, uk: розрахункова сейсмічність}
      cite: paragraph 3; table 4.1
      for: building
      derive: design_seismicity
      type: integer
      value: site.seismicity
      interpretation:
        en: The text does not define design seismicity. Table 4.1 uses it and the site's seismicity for one thing, so they are taken as equal.
        uk: Текст не визначає розрахункової сейсмічності. Таблиця 4.1 вживає її як синонім сейсмічності майданчика, тому їх прийнято рівними.
      examples:
        - {site.seismicity: 6, expect: 6}
        - {site.seismicity: 9, importance_category: III, expect: 9}
