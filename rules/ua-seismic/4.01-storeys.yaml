when: design_seismicity >= 6
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick}
clauses:
  - clause: "4.1"
    title: {en: "Housing, public and industrial buildings", uk: "Житлові, громадські та виробничі будівлі"}
    tables:
      storeys_by_structure:
        cite: table 4.1, rows 1, 3, 4, 7, 8 and 10
        by: [structure, design_seismicity]
        columns: [6, 7, 8, 9]
        rows:
          steel_frame: [unlimited, unlimited, 16, 12]
          monolithic_wall: [unlimited, 24, 20, 12]
          large_panel: [unlimited, 20, 16, 10]
          complex_masonry: [12, 5, 4, 3]
          "masonry, reinforced_masonry": [9, 4, 3, 1]
          timber: [unlimited, 3, 2, 1]
          other: [not_stated, not_stated, not_stated, not_stated]
      storeys_of_concrete_frame:
        cite: table 4.1, row 2
        by: [frame_system, design_seismicity]
        columns: [6, 7, 8, 9]
        rows:
          "braced, dual": [unlimited, 16, 12, 9]
          moment_with_infill: [unlimited, 9, 7, 5]
          moment: [12, 7, 5, 3]
          flat_slab_braced: [16, 12, 9, 7]
          flat_slab: [7, 4, 3, 2]
      storeys_of_confined_masonry:
        cite: table 4.1, row 5
        by: [design_seismicity]
        rows: {6: unlimited, 7: 10, 8: 7, 9: 5}
      storeys_of_large_blocks:
        cite: table 4.1, row 6
        by: [block_connection, design_seismicity]
        columns: [6, 7, 8, 9]
        rows:
          welded: [9, 5, 4, 2]
          vertical_steel: [unlimited, 9, 7, 4]
          other: [not_stated, not_stated, not_stated, not_stated]
      storeys_of_cellular_blocks:
        cite: table 4.1, row 9
        by: [design_seismicity]
        rows: {6: 4, 7: 2, 8: 2, 9: 1}
    rules:
      - id: structure-storey-limit
        title: {en: most storeys for this structure, uk: гранична поверховість для цієї конструкції}
        cite: table 4.1
        for: compartment
        derive: structure_storey_limit
        value: >-
          if structure == rc_frame then storeys_of_concrete_frame
          else if structure == large_block and (not stated(block_rows) or block_rows == 2) then storeys_of_large_blocks
          else if structure in [masonry, reinforced_masonry, complex_masonry] and masonry_unit == cellular_concrete_block then storeys_of_cellular_blocks
          else if structure == complex_masonry and building.confined_masonry then storeys_of_confined_masonry
          else storeys_by_structure
        interpretation:
          en: '"нс" is read as no limit. Reinforced masonry takes row 8. Cellular blocks with no inclusions have no row, and get no more than row 9.'
          uk: Позначку «нс» прочитано як відсутність межі. Армокам'яні стіни віднесено до рядка 8. Для ніздрюватих блоків без включень рядка немає, тож їм дано не більше, ніж у рядку 9.
        examples:
          - {structure: steel_frame, design_seismicity: 6, expect: unlimited}
          - {structure: steel_frame, design_seismicity: 7, expect: unlimited}
          - {structure: steel_frame, design_seismicity: 8, expect: 16}
          - {structure: steel_frame, design_seismicity: 9, expect: 12}
          - {structure: rc_frame, frame_system: dual, design_seismicity: 6, expect: unlimited}
          - {structure: rc_frame, frame_system: dual, design_seismicity: 7, expect: 16}
          - {structure: rc_frame, frame_system: dual, design_seismicity: 8, expect: 12}
          - {structure: rc_frame, frame_system: dual, design_seismicity: 9, expect: 9}
          - {structure: rc_frame, frame_system: moment_with_infill, design_seismicity: 6, expect: unlimited}
          - {structure: rc_frame, frame_system: moment_with_infill, design_seismicity: 7, expect: 9}
          - {structure: rc_frame, frame_system: moment_with_infill, design_seismicity: 8, expect: 7}
          - {structure: rc_frame, frame_system: moment_with_infill, design_seismicity: 9, expect: 5}
          - {structure: rc_frame, frame_system: moment, design_seismicity: 6, expect: 12}
          - {structure: rc_frame, frame_system: moment, design_seismicity: 7, expect: 7}
          - {structure: rc_frame, frame_system: moment, design_seismicity: 8, expect: 5}
          - {structure: rc_frame, frame_system: moment, design_seismicity: 9, expect: 3}
          - {structure: rc_frame, frame_system: flat_slab_braced, design_seismicity: 6, expect: 16}
          - {structure: rc_frame, frame_system: flat_slab_braced, design_seismicity: 7, expect: 12}
          - {structure: rc_frame, frame_system: flat_slab_braced, design_seismicity: 8, expect: 9}
          - {structure: rc_frame, frame_system: flat_slab_braced, design_seismicity: 9, expect: 7}
          - {structure: rc_frame, frame_system: flat_slab, design_seismicity: 6, expect: 7}
          - {structure: rc_frame, frame_system: flat_slab, design_seismicity: 7, expect: 4}
          - {structure: rc_frame, frame_system: flat_slab, design_seismicity: 8, expect: 3}
          - {structure: rc_frame, frame_system: flat_slab, design_seismicity: 9, expect: 2}
          - {structure: monolithic_wall, design_seismicity: 6, expect: unlimited}
          - {structure: monolithic_wall, design_seismicity: 7, expect: 24}
          - {structure: monolithic_wall, design_seismicity: 8, expect: 20}
          - {structure: monolithic_wall, design_seismicity: 9, expect: 12}
          - {structure: large_panel, design_seismicity: 6, expect: unlimited}
          - {structure: large_panel, design_seismicity: 7, expect: 20}
          - {structure: large_panel, design_seismicity: 8, expect: 16}
          - {structure: large_panel, design_seismicity: 9, expect: 10}
          - {structure: complex_masonry, building.confined_masonry: true, design_seismicity: 6, expect: unlimited}
          - {structure: complex_masonry, building.confined_masonry: true, design_seismicity: 7, expect: 10}
          - {structure: complex_masonry, building.confined_masonry: true, design_seismicity: 8, expect: 7}
          - {structure: complex_masonry, building.confined_masonry: true, design_seismicity: 9, expect: 5}
          - {structure: large_block, block_connection: welded, design_seismicity: 6, expect: 9}
          - {structure: large_block, block_connection: welded, design_seismicity: 7, expect: 5}
          - {structure: large_block, block_connection: welded, design_seismicity: 8, expect: 4}
          - {structure: large_block, block_connection: welded, design_seismicity: 9, expect: 2}
          - {structure: large_block, block_connection: vertical_steel, design_seismicity: 6, expect: unlimited}
          - {structure: large_block, block_connection: vertical_steel, design_seismicity: 7, expect: 9}
          - {structure: large_block, block_connection: vertical_steel, design_seismicity: 8, expect: 7}
          - {structure: large_block, block_connection: vertical_steel, design_seismicity: 9, expect: 4}
          - {structure: complex_masonry, design_seismicity: 6, expect: 12}
          - {structure: complex_masonry, design_seismicity: 7, expect: 5}
          - {structure: complex_masonry, design_seismicity: 8, expect: 4}
          - {structure: complex_masonry, design_seismicity: 9, expect: 3}
          - {structure: masonry, design_seismicity: 6, expect: 9}
          - {structure: masonry, design_seismicity: 7, expect: 4}
          - {structure: masonry, design_seismicity: 8, expect: 3}
          - {structure: masonry, design_seismicity: 9, expect: 1}
          - {structure: complex_masonry, masonry_unit: cellular_concrete_block, design_seismicity: 6, expect: 4}
          - {structure: complex_masonry, masonry_unit: cellular_concrete_block, design_seismicity: 7, expect: 2}
          - {structure: complex_masonry, masonry_unit: cellular_concrete_block, design_seismicity: 8, expect: 2}
          - {structure: complex_masonry, masonry_unit: cellular_concrete_block, design_seismicity: 9, expect: 1}
          - {structure: timber, design_seismicity: 6, expect: unlimited}
          - {structure: timber, design_seismicity: 7, expect: 3}
          - {structure: timber, design_seismicity: 8, expect: 2}
          - {structure: timber, design_seismicity: 9, expect: 1}
          - {structure: large_block, block_connection: friction, expect: unknown}
          - {structure: large_block, block_connection: welded, block_rows: 2, expect: 4}
          - {structure: large_block, block_connection: welded, block_rows: 4, expect: unknown}
      - id: counted-storeys
        title: {en: storeys above ground, uk: кількість надземних поверхів}
        cite: notes to table 4.1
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
      - id: storey-count
        title: {en: The compartment has few enough storeys, uk: Поверховість відсіку не перевищує граничної}
        topic: storey-count
        cite: paragraph 1; table 4.1 and its notes
        for: compartment
        # The best case is checked too, so that a compartment too big for any frame system fails while that is unknown.
        require: counted_storeys <= max_storey_count and (structure != rc_frame or counted_storeys <= storeys_of_concrete_frame(dual, design_seismicity))
        unless:
          - if: >-
              7 <= design_seismicity <= 8 and structure in [masonry, reinforced_masonry, complex_masonry]
              and masonry_unit != cellular_concrete_block and not building.confined_masonry
              and stated(bond_strength) and min(bond_strength, min(w.bond_strength for w in listed(walls))) >= min(180 kPa, 1.8 kgf/cm2)
              and counted_storeys <= max_storey_count + 1
            title: {en: a guaranteed bond of 180 kPa allows one more storey, uk: гарантоване зчеплення 180 кПа дозволяє ще один поверх}
          - if: building.experimental_project
            title: {en: it is specially justified as an experimental project, uk: є спеціальне обґрунтування експериментального будівництва}
        interpretation:
          en: The extra storey is given to rows 7 and 8 only. The text equates 180 kPa with 1.8 kgf/cm², so either figure earns it.
          uk: Додатковий поверх надано лише рядкам 7 і 8. Текст прирівнює 180 кПа до 1,8 кгс/см², тому достатньо будь-якого з цих значень.
        examples:
          - {storey_count: 3, expect: pass}
          - {storey_count: 4, expect: violation}
          - {storey_count: 4, bond_strength: 1.8 kgf/cm2, expect: pass}
          - {storey_count: 4, bond_strength: 176 kPa, expect: violation}
          - {storey_count: 4, bond_strength: 180 kPa, storeys: [{walls: [{bond_strength: 120 kPa}]}], expect: violation}
          - {storey_count: 5, bond_strength: 180 kPa, expect: violation}
          - {storey_count: 5, bond_strength: 180 kPa, design_seismicity: 7, expect: pass}
          - {storey_count: 2, bond_strength: 180 kPa, design_seismicity: 9, expect: violation}
          - {storey_count: 10, bond_strength: 180 kPa, design_seismicity: 6, expect: violation}
          - {storey_count: 3, bond_strength: 180 kPa, masonry_unit: cellular_concrete_block, expect: violation}
          - {storey_count: 12, structure: rc_frame, expect: unknown}
          - {storey_count: 13, structure: rc_frame, expect: violation}
          - {storey_count: 6, building.experimental_project: true, expect: pass}
          - {storey_count: 12, design_seismicity: 5, expect: not_applicable}
      - id: storey-height-assumed
        title: {en: The storey is no taller than table 4.1 assumes, uk: Поверх не вищий за прийнятий у таблиці 4.1}
        cite: notes to table 4.1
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
        when: building.use == hospital and storey_count > 2
        require: surgery_storey <= 2
        given: {building.use: hospital, storey_count: 3}
        examples:
          - {surgery_storey: 2, expect: pass}
          - {surgery_storey: 3, expect: violation}
          - {storey_count: 2, expect: not_applicable}
          - {building.use: school, expect: not_applicable}
