# The checks against table 6.1, which stands in 6.01.05-height.yaml.
when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa}
clauses:
  - clause: "6.1.5"
    title: {en: Height and number of storeys, ru: Высота и этажность}
    rules:
      - id: top-storey-left-out
        title: {en: the top storey has a roof light enough to leave it out, ru: верхний этаж с лёгким покрытием не учитывается}
        cite: table 6.1, note 3
        for: compartment
        derive: top_storey_left_out
        value: (if stated(light_top_storey) then light_top_storey else stated(roof_mass_ratio)) and roof_mass_ratio < 50 % and storey_count > 1
        given: {storey_count: 2}
        examples:
          - {roof_mass_ratio: 49.9 %, expect: true}
          - {roof_mass_ratio: 50 %, expect: false}
          - {roof_mass_ratio: 40 %, light_top_storey: false, expect: false}
          - {roof_mass_ratio: 40 %, storey_count: 1, expect: false}
          - {light_top_storey: true, expect: unknown}
          - {expect: false}
      - id: counted-height
        title: {en: height as table 6.1 counts it, ru: высота по правилам таблицы 6.1}
        cite: table 6.1, notes 1 to 3
        for: compartment
        derive: counted_height
        unit: m
        value: >-
          (if stated(height_to_top_floor) then height_to_top_floor else height)
          + (if detached_basement then underground_depth else 0 m)
          - (if top_storey_left_out then top_storey_height else 0 m)
        interpretation:
          en: If the height to the underside of the top floor is not given, the compartment's height stands for it.
          ru: Если высота до низа верхнего перекрытия не указана, вместо неё берётся высота отсека.
        given: {height: 16 m, storey_count: 5, top_storey_height: 3 m}
        examples:
          - {expect: 16.0000 m}
          - {height_to_top_floor: 15 m, expect: 15.0 m}
          - {detached_basement: true, underground_depth: 4 m, expect: 20.0 m}
          - {light_top_storey: true, roof_mass_ratio: 49.9 %, expect: 13.0 m}
          - {light_top_storey: true, roof_mass_ratio: 50 %, expect: 16.0 m}
      - id: storeys-above-ground
        title: {en: "storeys above ground, with a high basement", ru: число надземных этажей с учётом высокого подвала}
        cite: table 6.1, note 1
        for: compartment
        derive: storeys_with_high_basement
        type: integer
        value: storey_count + (if raised_basement and basement_rise >= 2 m then 1 else 0)
        given: {storey_count: 4}
        examples:
          - {expect: 4}
          - {basement_rise: 2 m, expect: 5}
          - {basement_rise: 1.99 m, expect: 4}
          - {raised_basement: false, basement_rise: 2 m, expect: 4}
      # No check reads this. It stays because its name is published.
      - id: best-height-row
        title: {en: the most lenient row of table 6.1 that the known facts allow, ru: наименее строгая строка таблицы 6.1 при известных данных}
        for: compartment
        derive: best_height_row
        let:
          second: stated(bond_strength) and bond_strength < 180 kPa
        value: >-
          if structure == rc_frame then braced_frame
          else if structure in [masonry, reinforced_masonry] then (if second then masonry_second else masonry_first)
          else if structure == complex_masonry and not building.confined_masonry then (if second then complex_second else complex_first)
          else height_table_row
        given: {masonry_unit: ~}
        examples:
          - {expect: masonry_first}
          - {bond_strength: 179 kPa, expect: masonry_second}
          - {structure: complex_masonry, bond_strength: ~, expect: complex_first}
          - {structure: complex_masonry, bond_strength: 179 kPa, expect: complex_second}
          - {structure: rc_frame, expect: braced_frame}
          - {structure: timber, expect: wood}
      - id: counted-storeys
        title: {en: storeys as table 6.1 counts them, ru: этажность по правилам таблицы 6.1}
        cite: table 6.1, notes 1 to 3
        for: compartment
        derive: counted_storeys
        type: integer
        value: >-
          (if detached_basement then max(storey_count + underground_storey_count, storeys_with_high_basement) else storeys_with_high_basement)
          - (if top_storey_left_out then 1 else 0)
        given: {storey_count: 4}
        examples:
          - {expect: 4}
          - {raised_basement: true, basement_rise: 2 m, expect: 5}
          - {raised_basement: true, basement_rise: 1.99 m, expect: 4}
          - {detached_basement: true, underground_storey_count: 2, expect: 6}
          - {light_top_storey: true, roof_mass_ratio: 49.9 %, expect: 3}
          - {light_top_storey: true, roof_mass_ratio: 50 %, expect: 4}
          - {detached_basement: true, underground_storey_count: 0, basement_rise: 2 m, expect: 5}
      - id: compartment-height
        title: {en: The compartment is not too tall, ru: Высота отсека не превышает предельной}
        topic: building-height
        cite: table 6.1
        for: compartment
        let:
          lowest: >-
            min(structure_height_limit,
            min(s.structure_height_limit for s in listed(storeys) where not s.basement),
            min(w.structure_height_limit for w in listed(walls) where w.sets_compartment_size and w.structure_height_limit < structure_height_limit))
        when: &in_table not (structure == masonry and stated(masonry_unit) and masonry_unit == adobe) and earth_wall != rammed_earth
        require: counted_height <= lowest
        defect: {en: "The compartment is too high for its structure[: {actual} against a maximum of {limit}]", ru: "Высота отсека больше допустимой для принятых несущих конструкций[: {actual} против {limit}]"}
        remedy: {en: "Lower it, or choose a structural system that may be built this high", ru: "Уменьшить высоту или принять конструктивную систему, для которой она допускается"}
        interpretation: &weakest
          en: The weakest listed storey or bearing wall above ground sets the limit. Earth buildings are left to 6.16. Note 5 is read as easing note 4 only, not the table.
          ru: Предел задаёт самый слабый из внесённых надземных этажей и несущих стен. Здания из грунта проверяются по п. 6.16. Примечание 5 отнесено только к примечанию 4, но не к таблице.
        examples:
          - {height: 15 m, expect: pass, limit: 15 m}
          - {height: 15.1 m, expect: violation}
          - {height: 12 m, storeys: [{bond_strength: 150 kPa}], expect: violation, limit: 11 m}
          - {height: 12 m, storeys: [{walls: [{load_bearing: true, bond_strength: 150 kPa}]}], expect: violation, limit: 11 m}
          - {height: 12 m, storeys: [{walls: [{}, {load_bearing: false, exterior: false, bond_strength: 150 kPa}]}], expect: pass}
          - {height: 15.1 m, masonry_unit: ~, bond_strength: ~, expect: violation}
          - {height: 17.1 m, structure: complex_masonry, bond_strength: ~, expect: violation}
          - {height: 43 m, structure: rc_frame, expect: unknown}
          - {height: 43.1 m, structure: rc_frame, expect: violation}
          - {height: 18 m, design_seismicity: 7, expect: violation}
          - {height: 18 m, design_seismicity: 6, expect: not_applicable}
          - {height: 11.1 m, masonry_unit: ~, bond_strength: 150 kPa, expect: violation, limit: 11 m}
          - {height: 8.1 m, structure: timber, earth_wall: wattle_and_daub, expect: violation}
          - {height: 3 m, masonry_unit: adobe, expect: not_applicable}
      - id: storey-count
        title: {en: The compartment has few enough storeys, ru: Этажность отсека не превышает предельной}
        topic: storey-count
        cite: table 6.1
        for: compartment
        let:
          fewest: >-
            min(structure_storey_limit,
            min(s.structure_storey_limit for s in listed(storeys) where not s.basement),
            min(w.structure_storey_limit for w in listed(walls) where w.sets_compartment_size and w.structure_storey_limit < structure_storey_limit))
        when: *in_table
        require: counted_storeys <= fewest
        defect: {en: "The compartment has too many storeys for its structure[: {actual} against a maximum of {limit}]", ru: "Этажность отсека больше допустимой для принятых несущих конструкций[: {actual} при норме не более {limit}]"}
        remedy: {en: "Build fewer storeys, or choose a structural system that allows this many", ru: "Уменьшить число этажей или принять конструктивную систему, для которой оно допускается"}
        interpretation: *weakest
        examples:
          - {storey_count: 4, expect: pass}
          - {storey_count: 5, expect: violation}
          - {storey_count: 4, storeys: [{walls: [{load_bearing: true, bond_strength: 150 kPa}]}], expect: violation}
          - {storey_count: 4, storeys: [{walls: [{}]}], expect: pass}
          - {storey_count: 5, bond_strength: ~, expect: violation}
          - {storey_count: 6, structure: complex_masonry, bond_strength: ~, expect: violation}
          - {storey_count: 12, structure: rc_frame, expect: unknown}
          - {storey_count: 13, structure: rc_frame, expect: violation}
          - {storey_count: 1, masonry_unit: adobe, expect: not_applicable}
      - id: concrete-blocks-not-light
        title: {en: Concrete blocks above the limits of row 9 are not lightweight, ru: Бетонные блоки сверх пределов строки 9 не являются легкобетонными}
        cite: table 6.1, row 9
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry] and masonry_unit in [solid_concrete_stone, hollow_concrete_stone]
          and not stated(lightweight_concrete_units)
          and (counted_storeys > storeys_by_row(light_blocks, design_seismicity) or counted_height > height_by_row(light_blocks, design_seismicity))
        review:
          en: The blocks were taken to be of heavy concrete. Are they? For lightweight ones the compartment is too tall; state lightweight_concrete_units.
          ru: Блоки приняты из тяжёлого бетона. Так ли это? Для легкобетонных отсек слишком высок; укажите lightweight_concrete_units.
        defect: {en: The compartment is too tall for walls of lightweight concrete blocks, ru: Высота или этажность отсека превышает допустимую для стен из легкобетонных блоков}
        remedy: {en: "Use dense concrete blocks, or reduce its height and storeys", ru: Принять блоки из тяжёлого бетона или уменьшить высоту и этажность}
        given: {masonry_unit: hollow_concrete_stone, storey_count: 2, height: 8 m}
        examples:
          - {storey_count: 3, expect: review}
          - {height: 8.1 m, expect: review}
          - {expect: not_applicable}
          - {storey_count: 3, lightweight_concrete_units: false, expect: not_applicable}
      - id: sets-compartment-size
        title: {en: the wall counts towards the size limits, ru: стена учитывается в предельных размерах отсека}
        for: wall
        derive: sets_compartment_size
        value: not storey.basement and load_bearing
        examples:
          - {load_bearing: true, expect: true}
          - {load_bearing: false, expect: false}
          - {load_bearing: true, storey.basement: true, expect: false}
      - id: school-and-hospital-storeys
        title: {en: A school or hospital has three storeys at most, ru: Школа или больница не выше трёх этажей}
        topic: school-storeys
        cite: table 6.1, note 4
        for: compartment
        when: building.use in [school, hospital, care_home]
        require: storeys_with_high_basement <= 3
        defect: {en: "The school, hospital or care home has too many storeys[: {actual} against a maximum of {limit}]", ru: "Этажность школы, больницы или дома престарелых превышена[: {actual} при норме не более {limit}]"}
        remedy: {en: "Build fewer storeys, or use seismic isolation or damping", ru: Уменьшить число этажей или применить сейсмоизоляцию либо демпфирование}
        unless:
          - if: count(listed(isolation_systems)) >= 1 or building.response_control
            cite: table 6.1, note 5
            title: {en: it has isolation or damping, ru: применены сейсмоизоляция или демпфирование}
        given: {building.use: school}
        examples:
          - {storey_count: 3, expect: pass}
          - {storey_count: 4, building.use: hospital, expect: violation}
          - {storey_count: 3, basement_rise: 2 m, expect: violation}
          - {storey_count: 4, isolation_systems: [{}], expect: pass}
          - {storey_count: 4, building.response_control: true, expect: pass}
          - {storey_count: 4, building.use: office, expect: not_applicable}
