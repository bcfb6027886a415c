- clause: "29"
  title: {en: Category of a building by its use, ru: Категория здания по назначению}
  tables:
    design_seismicity_by_use:
      cite: table 4
      by: [use, site.seismicity]
      columns: [6, 7, 8, 9]
      rows:
        "warehouse, livestock": [6, 7, 7, 8]  # row 3
        "residential, office, retail": [6, 7, 7, 8]  # rows 6а and 8а, one storey
        "tower, dormitory, hotel": [6, 7, 8, 9]  # rows 7 and 8б
        "school, kindergarten, college, hospital, care_home, emergency_service": [6, 7, 8, 9]  # rows 4 and 9
        other: [6, 6, 6, 6]  # row 10; category-floor-for-use checks the uses that span several rows
  rules:
    - id: seismicity-not-below-use
      title: {en: The design seismicity is no lower than table 4 gives for the use, ru: Расчётная сейсмичность не ниже указанной в таблице 4 для данного назначения}
      cite: table 4
      for: building
      let:
        tall: use in [residential, office, retail] and any(c.storey_count >= 2 for c in listed(compartments))
        usual: if tall then design_seismicity_by_use(hotel, site.seismicity) else design_seismicity_by_use
      when: not collapse_harmless and site.seismicity in [7, 8, 9] and design_seismicity < usual
      require: design_seismicity >= usual
      force: as_a_rule
      interpretation:
        en: Table 4 is a guide by analogy, so a lower stated category gives an advisory. Every other check follows the stated category.
        ru: Таблица 4 применяется по аналогии, поэтому заниженная категория даёт замечание. Остальные проверки ведутся по заданной категории.
      given: {design_seismicity: 6, site.seismicity: 9}
      examples:
        - {use: school, expect: advisory, limit: 9}
        - {use: school, site.seismicity: 8, expect: advisory, limit: 8}
        - {use: school, site.seismicity: 7, expect: advisory, limit: 7}
        - {use: school, site.seismicity: 6, design_seismicity: 5, expect: not_applicable}
        - {use: school, site.seismicity: 10, expect: not_applicable}
        - {use: school, design_seismicity: 9, expect: not_applicable}
        - {use: hotel, expect: advisory, limit: 9}
        - {use: warehouse, expect: advisory, limit: 8}
        - {use: warehouse, collapse_harmless: true, expect: not_applicable}
        - {use: office, compartments: [{storey_count: 1}], expect: advisory, limit: 8}
        - {use: office, compartments: [{storey_count: 2}], expect: advisory, limit: 9}
        - {use: farm_shed, expect: not_applicable}
        - {design_seismicity: 7, expect: unknown}
    - id: large-radio-station
      title: {en: a radio station of category I, ru: радиостанция I категории}
      cite: table 4, row 1
      for: building
      derive: large_radio_station
      value: stated(transmitter_power) and transmitter_power > 500 kW
      examples:
        - {transmitter_power: 501 kW, expect: true}
        - {transmitter_power: 500 kW, expect: false}
        - {expect: false}
    - id: category-by-transmitters
      title: {en: importance category, ru: категория здания}
      cite: table 4, row 1
      for: building
      when: large_radio_station
      derive: importance_category
      value: I
      examples:
        - {transmitter_power: 501 kW, use: tower, expect: I}
    - id: category-by-use
      title: {en: importance category, ru: категория здания}
      cite: table 4, rows 3 and 7 to 10
      for: building
      when: not large_radio_station and stated(use) and use in [dormitory, hotel, school, kindergarten, college, hospital, care_home, emergency_service, tower, warehouse, livestock, farm_shed]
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
      when: not large_radio_station and stated(use) and use in [residential, office, retail]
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
      when: >-
        site.seismicity >= 7 and use in [assembly, government, public, industrial, power] and (stated(use) or
        importance_category in [III, IV])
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
        - {importance_category: IV, expect: unknown}
        - {importance_category: II, expect: not_applicable}
