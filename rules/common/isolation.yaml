# An isolation system, its isolators and the foundations under it.
- clause: isolation
  title:
    en: The isolated part moves no less than any isolator
    ru: Перемещение изолированной части не меньше перемещения любой опоры
    uk: Переміщення ізольованої частини не менше за переміщення будь-якої опори
  rules:
    - id: furthest-isolator
      for: isolation_system
      when: any(stated(i.seismic_displacement) for i in listed(isolators))
      derive: largest_displacement
      value: >-
        at_least(max(i.seismic_displacement for i in listed(isolators) where stated(i.seismic_displacement)))
      examples:
        - {isolators: [{seismic_displacement: 200 mm}, {seismic_displacement: 150 mm}], expect: ">= 200 mm"}
        - {largest_displacement: 190 mm, isolators: [{seismic_displacement: 200 mm}], expect: contradiction}
- clause: isolation
  title:
    en: The system stands on the foundations of its compartment
    ru: Система стоит на фундаментах своего отсека
    uk: Система стоїть на фундаментах свого відсіку
  rules:
    - id: pads-listed
      for: isolation_system
      when: not stated(on_pad_footings) and any(f.type == pad for f in listed(compartment.foundations))
      derive: on_pad_footings
      value: true
      examples:
        - {compartment.foundations: [{type: pad}], expect: true}
    - id: foundations-differ
      for: isolation_system
      when: >-
        any(any(f.type != g.type for g in listed(compartment.foundations)) for f in listed(compartment.foundations))
      derive: foundation_type_count
      value: at_least(2)
      examples:
        - {compartment.foundations: [{type: pad}, {type: strip}], expect: ">= 2"}
        - {compartment.foundations: [{type: pad}, {type: pad}], expect: not_applicable}
- clause: isolation
  title:
    en: A device with details is there
    ru: Устройство с заданными деталями имеется
    uk: Пристрій із заданими деталями наявний
  rules:
    - id: isolator-gap-given
      for: isolation_system
      when: not stated(grouped_isolators) and stated(grouped_isolator_gap)
      derive: grouped_isolators
      value: true
      examples:
        - {grouped_isolator_gap: 300 mm, expect: true}
    - id: wind-restraints-given
      for: isolation_system
      when: not stated(wind_restraints) and stated(wind_restraints_even)
      derive: wind_restraints
      value: true
      examples:
        - {wind_restraints_even: false, expect: true}
