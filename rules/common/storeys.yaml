# The number and heights of storeys, as totals and as a list.
- clause: storeys
  title:
    en: The number of storeys is that of the storeys above ground
    ru: Число этажей равно числу надземных этажей
    uk: Кількість поверхів дорівнює кількості надземних поверхів
  rules:
    # With split levels, two listed storeys may count as one.
    - id: storeys-listed
      for: compartment
      when: >-
        count(s for s in listed(storeys) where not s.basement) >= 1 and not (stated(split_levels) and
        as_stated(split_levels))
      derive: storey_count
      value: at_least(count(s for s in listed(storeys) where not s.basement))
      examples:
        - {storeys: [{}, {}, {basement: true}], expect: ">= 2"}
        - {storeys: [{}], expect: ">= 1"}
        - {storey_count: 3, storeys: [{}, {}, {}, {}], expect: contradiction}
        - {storeys: [{basement: true}], expect: not_applicable}
        - {split_levels: true, storeys: [{}, {}], expect: not_applicable}
    - id: storeys-numbered
      for: compartment
      when: any(stated(s.number) and not s.basement for s in listed(storeys))
      derive: storey_count
      value: at_least(max(s.number for s in listed(storeys) where stated(s.number) and not s.basement))
      examples:
        - {storeys: [{number: 4}, {}], expect: ">= 4"}
        - {storey_count: 3, storeys: [{number: 4}], expect: contradiction}
    - id: storeys-all-listed
      for: compartment
      when: >-
        not stated(storey_count) and count(s for s in listed(storeys) where not s.basement) >= 1 and count(storeys) ==
        count(listed(storeys)) and not any(s.number > count(t for t in listed(storeys) where not t.basement) for s in
        listed(storeys) where stated(s.number) and not s.basement)
      derive: storey_count
      value: at_most(count(s for s in listed(storeys) where not s.basement))
      examples:
        - {complete: all, storeys: [{basement: true}, {number: 1}, {number: 2}], expect: 2}
        - {complete: all, storeys: [{}], expect: 1}
        - {complete: all, storeys: [{number: 2}], expect: not_applicable}
        - {complete: all, storeys: [], expect: not_applicable}
    # A stated count may take in a high basement.
    - id: storeys-none-missing
      for: compartment
      when: stated(storey_count) and count(listed(storeys)) >= 1 and count(storeys) == count(listed(storeys))
      derive: storey_count
      value: at_most(count(listed(storeys)))
      examples:
        - {storey_count: 2, complete: all, storeys: [{basement: true}, {}], expect: 2}
        - {storey_count: 2, complete: all, storeys: [{}], expect: contradiction}
        - {storey_count: 2, complete: all, storeys: [], expect: not_applicable}
- clause: storeys
  title:
    en: A compartment is no lower than the storeys under its top one
    ru: Отсек не ниже своих этажей без верхнего
    uk: Відсік не нижчий за свої поверхи без верхнього
  rules:
    # The top storey may lie in the roof, and the lowest may be sunk a little.
    - id: height-of-storeys
      for: compartment
      when: >-
        count(s for s in listed(storeys) where stated(s.height) and not s.basement) >= 2 and not (stated(split_levels)
        and as_stated(split_levels))
      derive: height
      value: >-
        at_least(sum(as_stated(s.height) for s in listed(storeys) where stated(s.height) and not s.basement) -
        max(as_stated(s.height) for s in listed(storeys) where stated(s.height) and not s.basement) - 1 m)
      examples:
        - {storeys: [{height: 3 m}, {height: 4 m}, {height: 3 m, basement: true}], expect: ">= 2 m"}
        - {height: 7.9 m, storeys: [{height: 3 m}, {height: 3 m}, {height: 3 m}, {height: 3 m}], expect: contradiction}
        - {storeys: [{height: 3 m}], expect: not_applicable}
    - id: height-of-floor-levels
      for: compartment
      when: count(s for s in listed(storeys) where stated(s.elevation) and not s.basement) >= 2
      derive: height
      value: >-
        at_least(max(s.elevation for s in listed(storeys) where stated(s.elevation) and not s.basement) -
        min(s.elevation for s in listed(storeys) where stated(s.elevation) and not s.basement) - 1 m)
      examples:
        - {storeys: [{elevation: 100 m}, {elevation: 112 m}], expect: ">= 11 m"}
        - {storeys: [{elevation: 3 m}, {elevation: -3 m, basement: true}], expect: not_applicable}
- clause: storeys
  title:
    en: A storey reaches the floor of the next
    ru: Высота этажа равна разности отметок соседних полов
    uk: Висота поверху дорівнює різниці позначок сусідніх підлог
  rules:
    - id: storey-height-from-levels
      for: storey
      when: >-
        not stated(height) and not (stated(compartment.split_levels) and as_stated(compartment.split_levels)) and
        count(compartment.storeys) == count(listed(compartment.storeys)) and all(stated(s.elevation) for s in
        listed(compartment.storeys)) and any(s.elevation > elevation for s in listed(compartment.storeys))
      derive: height
      value: min(s.elevation for s in listed(compartment.storeys) where s.elevation > elevation) - elevation
      examples:
        - {elevation: 3 m, compartment.storeys: [{elevation: 0 m}, {elevation: 6.3 m}, {elevation: 9 m}], complete: all, expect: 3.3 m}
        - {elevation: 3 m, compartment.storeys: [{elevation: 0 m}], complete: all, expect: not_applicable}
        - {elevation: 3 m, compartment.storeys: [{elevation: 9 m}], expect: unknown}
    - id: top-storey-listed
      for: compartment
      when: >-
        not stated(top_storey_height) and any(s.number == storey_count and not s.basement and stated(s.height) for s
        in listed(storeys))
      derive: top_storey_height
      value: >-
        min(s.height for s in listed(storeys) where stated(s.number) and s.number == storey_count and not s.basement
        and stated(s.height))
      examples:
        - {storey_count: 2, storeys: [{number: 1, height: 2.8 m}, {number: 2, height: 3.3 m}], expect: 3.3 m}
        - {storey_count: 2, storeys: [{number: 1, height: 2.8 m}], expect: not_applicable}
