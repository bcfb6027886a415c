# A basement, as a storey and as facts of its compartment.
- clause: basements
  title:
    en: A compartment with a storey below ground has a basement
    ru: Отсек с подземным этажом имеет подвал
    uk: Відсік із підземним поверхом має підвал
  rules:
    - id: basement-listed
      for: compartment
      when: >-
        any(s.basement for s in listed(storeys)) or raised_basement or as_stated(underground_storey_count) >= 1
      derive: basement_extent
      value: one_of([partial, full])
      examples:
        - {basement_extent: none, storeys: [{basement: true}], expect: contradiction}
        - {basement_extent: none, underground_storey_count: 1, expect: contradiction}
        - {basement_extent: partial, raised_basement: true, expect: partial}
        - {underground_storey_count: 0, expect: not_applicable}
    - id: basement-rises
      for: compartment
      when: not stated(raised_basement) and basement_rise > 0 m
      derive: raised_basement
      value: true
      examples:
        - {basement_rise: 2.5 m, expect: true}
        - {basement_rise: 1 mm, expect: true}
        - {basement_rise: 0 m, expect: not_applicable}
        - {basement_rise: 2.5 m, raised_basement: false, expect: not_applicable}
- clause: basements
  title:
    en: The storeys below ground are those listed
    ru: Подземные этажи — те, что перечислены
    uk: Підземні поверхи — ті, що перелічені
  rules:
    - id: only-basement-height
      for: compartment
      when: >-
        not stated(basement_storey_height) and count(s for s in storeys where s.basement) == 1 and
        all(stated(s.height) for s in listed(storeys) where s.basement)
      derive: basement_storey_height
      value: max(s.height for s in listed(storeys) where s.basement)
      examples:
        - {complete: all, storeys: [{basement: true, height: 2.4 m}, {height: 3 m}], expect: 2.4 m}
        - {storeys: [{basement: true, height: 2.4 m}, {basement: true, height: 3 m}], expect: not_applicable}
    - id: basements-counted
      for: compartment
      when: >-
        not stated(underground_storey_count) and any(s.basement for s in listed(storeys)) and not raised_basement
      derive: underground_storey_count
      value: count(s for s in storeys where s.basement)
      examples:
        - {complete: all, storeys: [{basement: true}, {basement: true}, {}], expect: 2}
        - {raised_basement: true, storeys: [{basement: true}], expect: not_applicable}
