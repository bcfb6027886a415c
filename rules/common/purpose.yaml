# What a building is for.
- clause: purpose
  title:
    en: The collapse of a building with people in it is not harmless
    ru: Обрушение здания, в котором находятся люди, не безвредно
    uk: Обвалення будівлі, в якій перебувають люди, не безпечне
  rules:
    - id: people-inside
      for: building
      when: >-
        stated(collapse_harmless) and (use in [residential, dormitory, hotel, school, kindergarten, college, hospital,
        care_home, assembly, livestock] or contains_dwellings or permanent_occupants > 0 or sleeping_places > 0)
      derive: collapse_harmless
      value: false
      examples:
        - {collapse_harmless: true, use: school, expect: contradiction}
        - {collapse_harmless: true, use: warehouse, permanent_occupants: 1, expect: contradiction}
        - {collapse_harmless: true, use: temporary, sleeping_places: 1, expect: contradiction}
        - {collapse_harmless: true, use: warehouse, permanent_occupants: 0, sleeping_places: 0, expect: not_applicable}
        - {use: livestock, collapse_harmless: true, expect: contradiction}
- clause: purpose
  title:
    en: The kind of facility shows what it holds and does
    ru: Вид объекта указывает, что в нём находится и для чего он служит
    uk: Вид об'єкта вказує, що в ньому міститься і для чого він слугує
  rules:
    - id: hazardous-facility
      for: building
      when: not stated(unique_or_hazardous) and facility_type in [hazardous_plant, nuclear]
      derive: unique_or_hazardous
      value: true
      examples:
        - {facility_type: nuclear, expect: true}
        - {facility_type: oil_tank, expect: not_applicable}
    - id: generating-power-given
      for: building
      when: not stated(facility_type) and stated(generating_power)
      derive: facility_type
      value: power_station
      examples:
        - {generating_power: 5000 kW, expect: power_station}
