- clause: "9"
  title: {en: Design seismicity, ru: Расчётная сейсмичность}
  tables:
    design_seismicity_by_category:
      cite: table 1
      by: [importance_category, site.seismicity]
      columns: [6, 7, 8, 9]
      rows:
        I: [7, 8, 9, 9]
        II: [6, 7, 8, 9]
        III: [6, 7, 7, 8]
        IV: [6, 6, 6, 6]
  rules:
    - id: design-seismicity
      title: {en: design seismicity, ru: расчётная сейсмичность}
      cite: table 1 and its note; clause 12
      for: building
      derive: design_seismicity
      type: integer
      value: >-
        if site.seismicity < 6 then site.seismicity
        else if importance_category == III and collapse_harmless and site.seismicity <= 9
          then (if site.seismicity == 9 then 7 else 6)
        else if importance_category == III and site.seismicity == 9 and site.unfavourable_ground then 9
        else design_seismicity_by_category
      interpretation:
        en: Table 1 has no figure for category I on a site of 9. It is checked for 9, and clause 11 asks for more. A building that the note frees from seismic measures is given 6.
        ru: Для I категории при 9 баллах в таблице 1 числа нет. Проверка ведётся на 9 баллов, а п. 11 требует дополнительных мер. Зданию, освобождённому примечанием от антисейсмических мер, присвоено 6 баллов.
      examples:
        - {site.seismicity: 5, importance_category: I, expect: 5}
        - {site.seismicity: 6, importance_category: I, expect: 7}
        - {site.seismicity: 7, importance_category: I, expect: 8}
        - {site.seismicity: 8, importance_category: I, expect: 9}
        - {site.seismicity: 9, importance_category: I, expect: 9}
        - {site.seismicity: 6, importance_category: II, expect: 6}
        - {site.seismicity: 7, importance_category: II, expect: 7}
        - {site.seismicity: 8, importance_category: II, expect: 8}
        - {site.seismicity: 9, importance_category: II, expect: 9}
        - {site.seismicity: 6, importance_category: III, expect: 6}
        - {site.seismicity: 7, importance_category: III, expect: 7}
        - {site.seismicity: 8, importance_category: III, expect: 7}
        - {site.seismicity: 9, importance_category: III, expect: 8}
        - {site.seismicity: 6, importance_category: IV, expect: 6}
        - {site.seismicity: 7, importance_category: IV, expect: 6}
        - {site.seismicity: 8, importance_category: IV, expect: 6}
        - {site.seismicity: 9, importance_category: IV, expect: 6}
        - {site.seismicity: 10, importance_category: II, expect: unknown}
        - {site.seismicity: 8, importance_category: III, collapse_harmless: true, expect: 6}
        - {site.seismicity: 9, importance_category: III, collapse_harmless: true, expect: 7}
        - {site.seismicity: 10, importance_category: III, collapse_harmless: true, expect: unknown}
        - {site.seismicity: 8, importance_category: II, collapse_harmless: true, expect: 8}
        - {site.seismicity: 9, importance_category: III, site.soil_category: III, expect: 9}
        - {site.seismicity: 8, importance_category: III, site.soil_category: III, expect: 7}
        - {site.seismicity: 9, importance_category: III, site.soil_category: III, collapse_harmless: true, expect: 7}
    - id: unfavourable-ground
      title: {en: seismically unfavourable soil, ru: неблагоприятные в сейсмическом отношении грунты}
      cite: clause 7
      for: site
      derive: unfavourable_ground
      value: >-
        saturated_or_plastic_soil or liquefiable_soil or quicksand or (stated(soil_category) and soil_category in
        [III, IV]) or any(stated(b.foundation_soil) and b.foundation_soil == soft_clay for b in listed(buildings)) or
        any(stated(f.foundation_soil) and f.foundation_soil == soft_clay for f in listed(foundations))
      interpretation:
        en: The norm has no soil categories. Categories III and IV of later codes are the saturated and plastic soils that it describes, so they count as unfavourable.
        ru: Категорий грунта в нормах нет. Категории III и IV позднейших норм отвечают описанным здесь водонасыщенным и пластичным грунтам и отнесены к неблагоприятным.
      examples:
        - {soil_category: II, expect: false}
        - {soil_category: III, expect: true}
        - {soil_category: IV, expect: true}
        - {saturated_or_plastic_soil: true, expect: true}
        - {liquefiable_soil: true, expect: true}
        - {quicksand: true, expect: true}
        - {buildings: [{foundation_soil: soft_clay}], expect: true}
        - {buildings: [{compartments: [{foundations: [{foundation_soil: soft_clay}]}]}], expect: true}
        - {buildings: [{foundation_soil: dense_clay}], expect: false}
    - id: large-radio-station-category
      title: {en: A large radio station is in category I, ru: Мощная радиостанция отнесена к I категории}
      cite: table 1; table 4, row 1
      for: building
      when: stated(transmitter_power) and transmitter_power > 500 kW
      require: importance_category == I
      examples:
        - {transmitter_power: 501 kW, importance_category: I, expect: pass}
        - {transmitter_power: 501 kW, importance_category: II, expect: violation}
        - {transmitter_power: 500 kW, importance_category: II, expect: not_applicable}
