- clause: "29"
  title: {en: Category of a building by its use, ru: Категория здания по назначению}
  rules:
    - id: category-by-use
      title: {en: importance category, ru: категория здания}
      cite: table 4, rows 3 and 7 to 10
      for: building
      when: stated(use) and use in [dormitory, hotel, school, kindergarten, college, hospital, care_home, emergency_service, tower, warehouse, livestock, farm_shed]
      derive: importance_category
      value: if use == farm_shed then IV else if use in [warehouse, livestock] then III else II
      interpretation:
        en: The cells of rows 8 to 10 slipped in print, and are read by table 1. Uses that table 4 splits by importance (assembly, government, other public, industrial, power, temporary) need a stated category.
        ru: Ячейки строк 8–10 в тексте сдвинуты и прочитаны по таблице 1. Для назначений, которые таблица 4 делит по значимости (зрелищные, правительственные, прочие общественные, производственные, энергетические, временные), категорию указывает пользователь.
      examples:
        - {use: school, expect: II}
        - {use: dormitory, expect: II}
        - {use: hospital, expect: II}
        - {use: tower, expect: II}
        - {use: warehouse, expect: III}
        - {use: livestock, expect: III}
        - {use: farm_shed, expect: IV}
        - {use: assembly, expect: not_applicable}
        - {use: industrial, expect: not_applicable}
    - id: category-by-storeys
      title: {en: importance category, ru: категория здания}
      cite: table 4, rows 6 and 8
      for: building
      when: stated(use) and use in [residential, office, retail]
      derive: importance_category
      value: if any(c.storey_count >= 2 for c in compartments) then II else III
      examples:
        - {use: residential, compartments: [{storey_count: 2}], expect: II}
        - {use: residential, compartments: [{storey_count: 1}], complete: all, expect: III}
        - {use: residential, compartments: [{storey_count: 1}], expect: unknown}
        - {use: office, compartments: [{storey_count: 1}, {storey_count: 3}], expect: II}
        - {use: retail, compartments: [{storey_count: 1}], complete: all, expect: III}
    - id: category-floor-for-use
      title: {en: The category is not too low for the use, ru: Категория не занижена для данного назначения}
      cite: table 4, rows 1 to 6 and 9
      for: building
      when: site.seismicity >= 7 and stated(use) and use in [assembly, government, public, industrial, power]
      require: >-
        importance_category in [I, II] or (importance_category == III and (use in [industrial, power]
        or (use == public and all(c.storey_count == 1 for c in listed(compartments)))))
      given: {site.seismicity: 7}
      examples:
        - {use: assembly, importance_category: II, expect: pass}
        - {use: government, importance_category: III, expect: violation}
        - {use: industrial, importance_category: III, expect: pass}
        - {use: public, importance_category: III, compartments: [{storey_count: 1}], expect: pass}
        - {use: public, importance_category: III, compartments: [{storey_count: 2}], expect: violation}
        - {use: power, importance_category: IV, expect: violation}
        - {use: power, site.seismicity: 6, expect: not_applicable}
