- clause: "4.8"
  amendment: unmarked
  change:
    en: In table 4.2, K0 falls from 1.2 and 2.0 to 1.1 and 1.5 in row 1, and from 1.1 and 1.5 to 1.0 and 1.3 in row 2. Row 1 takes communications masts from 200 m. Row 2 takes masts and chimneys from 75 m, sewerage and all medical centres.
    ru: В таблице 4.2 K0 снижен с 1,2 и 2,0 до 1,1 и 1,5 в позиции 1 и с 1,1 и 1,5 до 1,0 и 1,3 в позиции 2. В позицию 1 вошли мачты связи выше 200 м, в позицию 2 — мачты и трубы выше 75 м, водоотведение и все медицинские центры.
  replace_tables:
    importance_factor_by_class:
      rows: {1: 1.1, 2: 1.0}
      interpretation: &one-reading
        en: The amended figures of rows 1 and 2 rest on one scan of the table, whose amendment mark is lost.
        ru: Изменённые значения позиций 1 и 2 взяты по одному скану таблицы, в котором утрачена отметка об изменении.
    control_importance_factor_by_class:
      rows: {1: 1.5, 2: 1.3}
      interpretation: *one-reading
  replace:
    importance-factor:
      more_examples:
        - {purpose_class: 1, expect: 1.10}
        - {purpose_class: 2, expect: 1.00}
    control-importance-factor:
      more_examples:
        - {purpose_class: 1, expect: 1.50}
        - {purpose_class: 2, expect: 1.30}
    least-purpose-class:
      let:
        important_use: >-
          facility_type == waterworks or (stated(use)
          and (use in [school, kindergarten, hospital, care_home, emergency_service, assembly, government]
          or (use == retail and stated(major_facility) and major_facility) or (use == tower and tallest > 75 m)))
      interpretation:
        en: Spans above 100 m are no longer named in row 1, but stay there through article 48.1 of the Town Planning Code.
        ru: Пролёты более 100 м больше не названы в позиции 1, но остаются в ней по статье 48.1 Градостроительного кодекса.
      drop_examples:
        - {use: tower, compartments: [{height: 100 m}]}
      more_examples:
        - {use: tower, compartments: [{height: 75 m}], expect: 4}
        - {use: tower, compartments: [{height: 75.1 m}], expect: 2}
        - {facility_type: waterworks, expect: 2}
    purpose-class:
      # With no use stated, it is the use that is asked for.
      when: >-
        least_purpose_class == 1 or (use not in [government, power, industrial, tower, public, retail, dormitory]
        and facility_type in [other, national_collection] and not (raised_responsibility or unique_or_hazardous or needed_after_earthquake)
        and not (stated(design_consequence_class) and design_consequence_class == CC3))
      let:
        low: >-
          (stated(building.structure) and building.structure in [masonry, reinforced_masonry, complex_masonry, large_block, timber])
          or use in [warehouse, livestock, farm_shed]
      value: >-
        if least_purpose_class == 1 then 1
        else if any(stated(c.height) and c.height > 100 m for c in listed(compartments)) then not_stated
        else if least_purpose_class == 2 then 2 else if use == temporary then 4
        else if not low and any(c.height > 75 m and not (stated(c.storey_count) and c.storey_count <= 10) for c in listed(compartments))
        then 2 else 3
      interpretation:
        en: The client assigns the row. It is derived only where use, kind of facility, heights and any stated span settle it. Until its height is stated, a building of masonry, blocks or timber, or of up to ten storeys, is taken as under 75 m. State the row for a monumental or hazardous building, for one that article 48.1 of the Town Planning Code names (any above 100 m), or to claim row 4 for a private house.
        ru: Позицию назначает заказчик. Она выводится, только когда её задают назначение, вид объекта, высоты и указанный пролёт. Пока высота не указана, здание из кладки, блоков или дерева, а также до десяти этажей считается ниже 75 м. Для монументального или опасного объекта, для объекта по статье 48.1 Градостроительного кодекса (в том числе выше 100 м), а также для позиции 4 у частного дома укажите её сами.
      more_examples:
        - {use: ~, expect: unknown}
        - {design_consequence_class: CC3, expect: not_applicable}
        - {compartments: [{height: 100 m}], expect: 2}
        - {compartments: [{height: 100.1 m}], expect: unknown}
        - {compartments: [{height: 200 m}], expect: unknown}
        - {structure: masonry, compartments: [{}], expect: 3}
        - {compartments: [{storey_count: 10}], expect: 3}
        - {compartments: [{storey_count: 11}], expect: unknown}
    purpose-class-not-understated:
      when: stated(purpose_class) and least_purpose_class <= 2 and in_seismic_district
  rules:
    - id: of-raised-responsibility
      title: {en: is of raised responsibility, ru: относится к повышенному уровню ответственности}
      for: building
      derive: of_raised_responsibility
      let:
        likely: >-
          unique_or_hazardous or facility_type in [power_station, main_grid]
          or (stated(design_consequence_class) and design_consequence_class == CC3)
          or any(stated(c.height) and c.height > 100 m for c in listed(compartments))
      # The default of "no" would drop the studies of 4.3 and 4.4 from the very buildings that they are meant for.
      value: (if likely then as_stated(raised_responsibility) else raised_responsibility) or least_purpose_class == 1 or purpose_class == 1
      interpretation:
        en: Row 1 of table 4.2 counts as raised responsibility. For row 2 the user says so, and is asked where the building is unique, hazardous, a power facility, of the top consequence class or above 100 m.
        ru: Позиция 1 таблицы 4.2 отнесена к повышенному уровню ответственности. Для позиции 2 уровень указывает пользователь; он запрашивается для объектов уникальных, опасных, энергетических, высшего класса последствий и выше 100 м.
      given: {purpose_class: 2}
      examples:
        - {expect: false}
        - {purpose_class: 1, expect: true}
        - {least_purpose_class: 1, expect: true}
        - {raised_responsibility: true, expect: true}
        - {facility_type: nuclear, expect: unknown}
        - {facility_type: power_station, expect: unknown}
        - {facility_type: power_station, raised_responsibility: false, expect: false}
        - {design_consequence_class: CC3, expect: unknown}
        - {compartments: [{height: 100 m}], expect: false}
        - {compartments: [{height: 100.1 m}], expect: unknown}
    - id: tall-structure-row
      title: {en: The row of a very tall structure is justified, ru: Позиция особо высокого сооружения обоснована}
      cite: table 4.2, row 1
      for: building
      when: >-
        stated(purpose_class) and purpose_class > 1 and least_purpose_class > 1 and in_seismic_district
        and any(stated(c.height) and c.height > 100 m for c in listed(compartments))
      review:
        en: It is above 100 m and is not put in row 1 of table 4.2. Is it neither unique by article 48.1 of the Town Planning Code nor a communications mast or tower above 200 m?
        ru: Объект выше 100 м не отнесён к позиции 1 таблицы 4.2. Верно ли, что он не уникален по статье 48.1 Градостроительного кодекса и не является мачтой или башней связи выше 200 м?
      defect: {en: The importance of this very tall structure is understated, ru: Ответственность особо высокого сооружения занижена}
      remedy: {en: "Put it in the first class by purpose, and repeat the analysis", ru: Отнести его к первой позиции классификации по назначению и повторить расчёт}
      given: {site.seismicity: 7, use: tower, purpose_class: 2, compartments: [{height: 100.1 m}]}
      examples:
        - {expect: review}
        - {compartments: [{height: 100 m}], expect: not_applicable}
        - {purpose_class: 1, expect: not_applicable}
        - {roof_span: 101 m, expect: not_applicable}
- clause: "5.2.2"
  replace:
    record-peak:
      drop_examples:
        - {building.purpose_class: 1, accelerations: [1 m/s2, -1.99 m/s2]}
        - {building.purpose_class: 2, design_seismicity: 8, accelerations: [0 m/s2, 2.99 m/s2]}
      more_examples:
        - {building.purpose_class: 1, accelerations: [1 m/s2, -1.5 m/s2], expect: pass}
        - {building.purpose_class: 1, accelerations: [1 m/s2, -1.49 m/s2], expect: violation}
        - {building.purpose_class: 2, design_seismicity: 8, accelerations: [0 m/s2, 2.6 m/s2], expect: pass}
        - {building.purpose_class: 2, design_seismicity: 8, accelerations: [0 m/s2, 2.59 m/s2], expect: violation}
