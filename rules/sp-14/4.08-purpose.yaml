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
    - id: least-purpose-class
      title: {en: least important row of table 4.2 that the stated facts allow, ru: наименее ответственная позиция таблицы 4.2 при указанных данных}
      cite: table 4.2
      for: building
      derive: least_purpose_class
      type: integer
      let:
        civil: stated(use) and use not in [industrial, warehouse, power, tower, livestock, farm_shed]
        tallest: >-
          max(max(c.height for c in listed(compartments) where stated(c.height)),
          max(c.height_to_top_floor for c in listed(compartments) where stated(c.height_to_top_floor)))
        # A long member bounds the span from below, though the file does not state it.
        spanned: >-
          stated(roof_span) or any(stated(c.frame_span) and c.frame_span > 60 m for c in listed(compartments))
          or any(stated(v.span) and v.span > 60 m for v in listed(vaults)) or any(stated(b.span) and b.span > 60 m for b in listed(beams))
        important_use: >-
          stated(use) and (use in [school, kindergarten, hospital, care_home, emergency_service, assembly, government]
          or (use == retail and stated(major_facility) and major_facility) or (use == tower and tallest > 100 m))
      value: >-
        if (spanned and roof_span > 100 m) or (civil and tallest > 200 m) or facility_type == district_lifeline then 1
        else if important_use or (spanned and roof_span > 60 m) or (civil and tallest > 75 m) or raised_responsibility
        or facility_type in [national_collection, hazardous_plant, nuclear, power_station, main_grid] then 2
        else 4
      examples:
        - {use: residential, compartments: [{height: 75 m}], expect: 4}
        - {use: residential, compartments: [{height: 75.1 m}], expect: 2}
        - {use: office, compartments: [{height_to_top_floor: 75.1 m}], expect: 2}
        - {use: office, compartments: [{height: 200 m}], expect: 2}
        - {use: office, compartments: [{height: 200.1 m}], expect: 1}
        - {use: warehouse, compartments: [{height: 80 m}], expect: 4}
        - {use: tower, compartments: [{height: 100 m}], expect: 4}
        - {use: tower, compartments: [{height: 100.1 m}], expect: 2}
        - {roof_span: 60 m, expect: 4}
        - {roof_span: 60.1 m, expect: 2}
        - {roof_span: 100 m, expect: 2}
        - {roof_span: 100.1 m, expect: 1}
        - {use: government, expect: 2}
        - {use: retail, major_facility: true, expect: 2}
        - {use: office, major_facility: true, expect: 4}
        - {use: warehouse, facility_type: national_collection, expect: 2}
        - {facility_type: district_lifeline, expect: 1}
        - {raised_responsibility: true, expect: 2}
        - {compartments: [{frame_span: 100.1 m}], expect: 1}
        - {compartments: [{frame_span: 60 m}], expect: 4}
        - {compartments: [{vaults: [{span: 60.1 m}]}], expect: unknown}
        - {compartments: [{vaults: [{span: 60 m}]}], expect: 4}
        - {compartments: [{storeys: [{beams: [{span: 60.1 m}]}]}], expect: unknown}
        - {compartments: [{storeys: [{beams: [{span: 60 m}]}]}], expect: 4}
        - {compartments: [{frame_span: 60.1 m}], expect: unknown}
    - id: purpose-class
      title: {en: row of table 4.2, ru: позиция таблицы 4.2}
      cite: table 4.2
      for: building
      when: >-
        least_purpose_class == 1 or (stated(use) and use not in [government, power, industrial, tower, public, retail, dormitory]
        and facility_type in [other, national_collection] and not (raised_responsibility or unique_or_hazardous or needed_after_earthquake))
      derive: purpose_class
      value: >-
        if least_purpose_class < 4 then least_purpose_class else if use == temporary then 4
        else if use not in [warehouse, livestock, farm_shed] and any(c.height > 75 m for c in listed(compartments)) then 2 else 3
      interpretation:
        en: The client assigns the row. It is derived only where use, kind of facility, listed heights and any stated span settle it. State it for a monumental or hazardous building, for one that article 48.1 of the Town Planning Code names, or to claim row 4 for a private house.
        ru: Позицию назначает заказчик. Она выводится, только когда её задают назначение, вид объекта, высоты внесённых отсеков и указанный пролёт. Для монументального или опасного объекта, для объекта по статье 48.1 Градостроительного кодекса, а также для позиции 4 у частного дома укажите её сами.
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
        - {compartments: [{}], expect: unknown}
        - {use: warehouse, facility_type: national_collection, expect: 2}
        - {use: warehouse, facility_type: oil_tank, expect: not_applicable}
        - {use: industrial, roof_span: 101 m, expect: 1}
        - {least_purpose_class: 4, compartments: [{height: 75.1 m}], expect: 2}
    - id: purpose-class-not-understated
      title: {en: The stated row of table 4.2 is not too low for the building, ru: Указанная позиция таблицы 4.2 не занижает ответственность здания}
      cite: table 4.2
      for: building
      when: stated(purpose_class) and least_purpose_class <= 2 and site.seismicity >= 6
      require: purpose_class <= least_purpose_class
      defect: {en: "The class by purpose understates the importance of the building[: class {actual} is taken where class {limit} applies]", ru: "Ответственность здания в классификации по назначению занижена[: принята позиция {actual}, а его характеристикам отвечает позиция {limit}]"}
      remedy: {en: "Correct the class, and with it the zoning map and the importance factor", ru: Исправить позицию и уточнить зависящие от неё карту районирования и коэффициент ответственности}
      given: {site.seismicity: 6, use: school}
      examples:
        - {purpose_class: 2, expect: pass}
        - {purpose_class: 3, expect: violation}
        - {purpose_class: 3, use: residential, expect: not_applicable}
        - {purpose_class: 3, least_purpose_class: 3, expect: not_applicable}
        - {purpose_class: 3, site.seismicity: 5, expect: not_applicable}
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
      defect: {en: This building of the highest importance has no seismometric station, ru: На объекте высшей ответственности не предусмотрена инженерно-сейсмометрическая станция}
      remedy: {en: Provide a station that records the motion of the structure and the ground, ru: Предусмотреть в проекте станцию наблюдения за работой конструкций и грунта при землетрясениях}
      given: {design_seismicity: 7, purpose_class: 1}
      examples:
        - {seismometric_station: true, expect: pass}
        - {seismometric_station: false, expect: violation}
        - {purpose_class: 2, expect: not_applicable}
        - {design_seismicity: 6, expect: not_applicable}
