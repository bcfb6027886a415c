when: design_seismicity >= 6
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick}
clauses:
  - clause: "4.1"
    title: {en: "Housing, public and industrial buildings", uk: "Житлові, громадські та виробничі будівлі"}
    rules:
      - id: counted-storeys
        title: {en: storeys above ground, uk: кількість надземних поверхів}
        cite: table 4.1, notes
        for: compartment
        derive: counted_storeys
        type: integer
        value: storey_count + (if raised_basement and basement_rise > basement_storey_height / 2 then 1 else 0)
        given: {storey_count: 3, basement_storey_height: 3 m}
        examples:
          - {expect: 3}
          - {raised_basement: true, basement_rise: 1.5 m, expect: 3}
          - {raised_basement: true, basement_rise: 1.51 m, expect: 4}
      - id: max-storey-count
        title: {en: most storeys in the compartment, uk: гранична поверховість відсіку}
        cite: table 4.1
        for: compartment
        derive: max_storey_count
        value: >-
          min(structure_storey_limit,
          min(s.structure_storey_limit for s in listed(storeys) where not s.basement),
          min(w.structure_storey_limit for w in listed(walls) where w.structure_storey_limit < structure_storey_limit and w.load_bearing))
        interpretation:
          en: The weakest listed storey or bearing wall sets the limit.
          uk: Межу визначає найслабший із внесених поверхів і несучих стін.
        examples:
          - {storeys: [{walls: [{}]}], expect: 3}
          - {storeys: [{structure: timber}], expect: 2}
          - {storeys: [{walls: [{load_bearing: true, masonry_unit: cellular_concrete_block}]}], expect: 2}
          - {storeys: [{walls: [{load_bearing: false, masonry_unit: cellular_concrete_block}]}], expect: 3}
      - id: bond-extra-storeys
        title: {en: storeys added for a guaranteed bond, uk: додаткові поверхи за гарантоване зчеплення}
        cite: table 4.1, notes
        for: compartment
        derive: bond_extra_storeys
        type: integer
        let:
          weakest_bond: min(bond_strength, min(s.bond_strength for s in listed(storeys)), min(w.bond_strength for w in listed(walls)))
        value: >-
          if 7 <= design_seismicity <= 8 and structure in [masonry, reinforced_masonry, complex_masonry] and not
          framed_masonry and not light_walls and weakest_bond >= min(180 kPa, 1.8 kgf/cm2) then 1 else 0
        examples:
          - {bond_strength: 180 kPa, expect: 1}
          - {expect: unknown}
          - {bond_strength: 1.8 kgf/cm2, design_seismicity: 7, expect: 1}
          - {bond_strength: 176 kPa, expect: 0}
          - {bond_strength: 180 kPa, design_seismicity: 6, expect: 0}
          - {bond_strength: 180 kPa, design_seismicity: 9, expect: 0}
          - {bond_strength: 180 kPa, storeys: [{bond_strength: 120 kPa}], expect: 0}
          - {bond_strength: 180 kPa, structure: complex_masonry, building.confined_masonry: true, expect: 0}
          - {bond_strength: 180 kPa, storeys: [{masonry_unit: cellular_concrete_block}], expect: 0}
      - id: storey-count
        title: {en: The compartment has few enough storeys, uk: Поверховість відсіку не перевищує граничної}
        topic: storey-count
        cite: paragraph 1; table 4.1
        for: compartment
        require: counted_storeys <= max_storey_count + bond_extra_storeys
        unless:
          - if: building.experimental_project
            title: {en: it is specially justified as an experimental project, uk: є спеціальне обґрунтування експериментального будівництва}
        interpretation:
          en: At 7 and 8 a bond of 180 kPa, or of the 1.8 kgf/cm² that the text equates with it, adds a storey, for rows 7 and 8 only.
          uk: За 7 і 8 балів зчеплення від 180 кПа (або 1,8 кгс/см², які текст до них прирівнює) додає один поверх, лише для рядків 7 і 8.
        examples:
          - {storey_count: 3, expect: pass}
          - {storey_count: 4, expect: unknown}
          - {storey_count: 5, expect: violation}
          - {storey_count: 4, bond_strength: 1.8 kgf/cm2, expect: pass}
          - {storey_count: 4, bond_strength: 176 kPa, expect: violation}
          - {storey_count: 4, bond_strength: 180 kPa, storeys: [{walls: [{bond_strength: 120 kPa}]}], expect: violation}
          - {storey_count: 5, bond_strength: 180 kPa, expect: violation, limit: 4}
          - {storey_count: 5, bond_strength: 180 kPa, design_seismicity: 7, expect: pass}
          - {storey_count: 2, bond_strength: 180 kPa, design_seismicity: 9, expect: violation}
          - {storey_count: 10, bond_strength: 180 kPa, design_seismicity: 6, expect: violation}
          - {storey_count: 3, bond_strength: 180 kPa, masonry_unit: cellular_concrete_block, expect: violation}
          - {storey_count: 8, structure: large_block, expect: violation}
          - {storey_count: 3, structure: rc_frame, expect: pass}
          - {storey_count: 12, structure: rc_frame, expect: unknown}
          - {storey_count: 13, structure: rc_frame, expect: violation}
          - {storey_count: 6, building.experimental_project: true, expect: pass}
          - {storey_count: 12, design_seismicity: 5, expect: not_applicable}
      - id: storey-height-assumed
        title: {en: The storey is no taller than table 4.1 assumes, uk: Поверх не вищий за прийнятий у таблиці 4.1}
        cite: table 4.1, notes
        for: storey
        when: compartment.storey_count >= 2 and not basement and compartment.max_storey_count != unlimited
        require: height <= (if stated(building.use) and building.use in [industrial, warehouse, power] then 6 m else 4 m)
        force: as_a_rule
        interpretation:
          en: This is the table's premise and not a ban. With taller storeys its limits may be unsafe.
          uk: Це передумова таблиці, а не заборона. За вищих поверхів її межі можуть бути небезпечними.
        given: {compartment.storey_count: 2, building.use: residential, structure: ~, masonry_unit: ~, building.structure: large_panel}
        examples:
          - {height: 4 m, expect: pass}
          - {height: 4.01 m, expect: advisory}
          - {height: 6 m, building.use: industrial, expect: pass}
          - {height: 6.01 m, building.use: industrial, expect: advisory}
          - {height: 7 m, compartment.storey_count: 1, expect: not_applicable}
      - id: school-and-hospital-storeys
        title: {en: "A kindergarten, school or hospital is low", uk: "Дитсадок, школа або лікарня мають малу поверховість"}
        topic: school-storeys
        cite: paragraph 2
        for: compartment
        when: building.use in [kindergarten, school, hospital]
        require: counted_storeys <= (if building.use == kindergarten then 2 else 3)
        examples:
          - {building.use: kindergarten, storey_count: 2, expect: pass}
          - {building.use: kindergarten, storey_count: 3, expect: violation}
          - {building.use: school, storey_count: 3, expect: pass}
          - {building.use: hospital, storey_count: 4, expect: violation}
          - {building.use: office, storey_count: 4, expect: not_applicable}
      - id: surgery-low
        title: {en: Surgery and intensive care are on the two lowest storeys, uk: Хірургія та реанімація розміщені на двох нижніх поверхах}
        cite: paragraph 2
        for: compartment
        when: building.use == hospital and (stated(surgery_storey) or storey_count > 2)
        require: surgery_storey <= 2
        given: {building.use: hospital, storey_count: 3}
        examples:
          - {surgery_storey: 2, expect: pass}
          - {surgery_storey: 3, expect: violation}
          - {storey_count: 3, expect: unknown}
          - {storey_count: 2, expect: not_applicable}
          - {building.use: school, expect: not_applicable}
