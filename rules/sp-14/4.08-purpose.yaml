- clause: "4.8"
  title: {en: Classes by purpose and seismometric stations, ru: Классификация по назначению и сейсмометрические станции}
  tables:
    importance_factor_by_class:
      cite: table 4.2, design earthquake
      by: [purpose_class]
      rows: {1: 1.2, 2: 1.1, 3: 1.0, 4: 0.8}
    control_importance_factor_by_class:
      cite: table 4.2, control earthquake
      by: [purpose_class]
      rows: {1: 2.0, 2: 1.5, 3: 1.0}
  rules:
    - id: purpose-class
      title: {en: row of table 4.2, ru: позиция таблицы 4.2}
      cite: table 4.2
      for: building
      when: >-
        stated(use) and not raised_responsibility
        and use not in [government, power, industrial, tower, public, retail, dormitory]
      derive: purpose_class
      value: >-
        if any(c.height > 200 m for c in listed(compartments)) or (stated(roof_span) and roof_span > 100 m) then 1
        else if use in [school, kindergarten, hospital, care_home, emergency_service, assembly] then 2
        else if any(c.height > 75 m for c in listed(compartments)) or (stated(roof_span) and roof_span > 60 m) then 2
        else if use == temporary then 4
        else 3
      interpretation:
        en: The client assigns the row. It is derived only where use, listed heights and any stated span settle it. State it for a monumental or hazardous building, or to claim row 4 for a private house.
        ru: Позицию назначает заказчик. Она выводится, только когда её задают назначение, высоты внесённых отсеков и указанный пролёт. Для монументального или опасного объекта, а также для позиции 4 у частного дома укажите её сами.
      given: {use: residential}
      examples:
        - {compartments: [{height: 75 m}], expect: 3}
        - {compartments: [{height: 75.1 m}], expect: 2}
        - {compartments: [{height: 200 m}], expect: 2}
        - {compartments: [{height: 200.1 m}], expect: 1}
        - {use: warehouse, roof_span: 60 m, expect: 3}
        - {use: warehouse, roof_span: 60.1 m, expect: 2}
        - {use: assembly, roof_span: 100 m, expect: 2}
        - {use: assembly, roof_span: 100.1 m, expect: 1}
        - {use: school, expect: 2}
        - {use: temporary, expect: 4}
        - {use: industrial, expect: not_applicable}
        - {raised_responsibility: true, expect: not_applicable}
    - id: importance-factor
      title: {en: importance factor K0 for the design earthquake, ru: коэффициент K0 при расчёте на РЗ}
      topic: seismic-load
      for: building
      derive: importance_factor
      value: importance_factor_by_class
      examples:
        - {purpose_class: 1, expect: 1.20}
        - {purpose_class: 2, expect: 1.10}
        - {purpose_class: 3, expect: 1.00}
        - {purpose_class: 4, expect: 0.80}
    - id: control-importance-factor
      title: {en: importance factor K0 for the control earthquake, ru: коэффициент K0 при расчёте на КЗ}
      for: building
      when: purpose_class <= 3
      derive: control_importance_factor
      value: control_importance_factor_by_class
      interpretation:
        en: The dash in row 4 means that no such calculation is made.
        ru: Прочерк в позиции 4 означает, что такой расчёт не выполняют.
      examples:
        - {purpose_class: 1, expect: 2.00}
        - {purpose_class: 2, expect: 1.50}
        - {purpose_class: 3, expect: 1.00}
        - {purpose_class: 4, expect: not_applicable}
    - id: seismometric-station
      title: {en: A building of row 1 has a seismometric station, ru: Объект позиции 1 оснащён сейсмометрической станцией}
      for: building
      when: design_seismicity >= 7 and purpose_class == 1
      require: seismometric_station
      given: {design_seismicity: 7, purpose_class: 1}
      examples:
        - {seismometric_station: true, expect: pass}
        - {seismometric_station: false, expect: violation}
        - {purpose_class: 2, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
