# Table 4.1: the most storeys for each kind of structure.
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
        cite: table 4.1, row 6; section 4.9, item a
        by: [block_connection, design_seismicity]
        columns: [6, 7, 8, 9]
        rows:
          welded: [9, 5, 4, 2]
          vertical_steel: [unlimited, 9, 7, 4]
          friction: [not_stated, 3, 1, not_stated]
          other: [not_stated, not_stated, not_stated, not_stated]
      storeys_of_cellular_blocks:
        cite: table 4.1, row 9
        by: [design_seismicity]
        rows: {6: 4, 7: 2, 8: 2, 9: 1}
    rules:
      - id: framed-masonry
        title: {en: the walls are of framed masonry, uk: стіни каркасно-кам'яні}
        cite: section 4.10, paragraph 3
        for: compartment
        derive: framed_masonry
        # A part that says it is plain masonry, in a building that says otherwise, is taken at its word.
        value: building.confined_masonry and (structure == complex_masonry or (structure in [masonry, reinforced_masonry] and structure == building.structure))
        given: {structure: ~, building.structure: complex_masonry, building.confined_masonry: true}
        examples:
          - {expect: true}
          - {building.structure: masonry, expect: true}
          - {compartment.structure: masonry, expect: false}
          - {building.confined_masonry: false, expect: false}
      - id: frame-storey-limit
        title: {en: most storeys for a concrete frame, uk: гранична поверховість залізобетонного каркаса}
        cite: table 4.1, row 2
        for: compartment
        when: structure == rc_frame
        derive: frame_storey_limit
        value: storeys_of_concrete_frame
        examples:
          - {structure: rc_frame, frame_system: moment, expect: 5}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: 7}
          - {structure: rc_frame, frame_system: flat_slab_braced, expect: 9}
          - {structure: rc_frame, expect: unknown}
          - {expect: not_applicable}
      - id: structure-storey-limit
        title: {en: most storeys for this structure, uk: гранична поверховість для цієї конструкції}
        cite: table 4.1
        for: compartment
        derive: structure_storey_limit
        value: >-
          if structure == rc_frame then frame_storey_limit else if structure == large_block then
          min(storeys_of_large_blocks(vertical_steel, design_seismicity), if block_rows == 2 or block_connection ==
          friction then storeys_of_large_blocks else storeys_by_structure) else if structure not in [masonry,
          reinforced_masonry, complex_masonry] then storeys_by_structure else if masonry_unit == cellular_concrete_block
          then storeys_of_cellular_blocks else if framed_masonry then storeys_of_confined_masonry else if masonry_layers
          == concrete_core then storeys_by_structure(complex_masonry, design_seismicity) else storeys_by_structure
        interpretation:
          en: '"нс" is read as no limit. Reinforced masonry takes row 8. Cellular blocks with no inclusions have no row, and get no more than row 9. No large-block wall gets more than the best of row 6.'
          uk: Позначку «нс» прочитано як відсутність межі. Армокам'яні стіни віднесено до рядка 8. Для ніздрюватих блоків без включень рядка немає, тож їм дано не більше, ніж у рядку 9. Великоблокові стіни отримують не більше за найбільше значення рядка 6.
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
          - {structure: large_block, block_rows: 2, block_connection: welded, design_seismicity: 6, expect: 9}
          - {structure: large_block, block_rows: 2, block_connection: welded, design_seismicity: 7, expect: 5}
          - {structure: large_block, block_rows: 2, block_connection: welded, design_seismicity: 8, expect: 4}
          - {structure: large_block, block_rows: 2, block_connection: welded, design_seismicity: 9, expect: 2}
          - {structure: large_block, block_rows: 2, block_connection: vertical_steel, design_seismicity: 6, expect: unlimited}
          - {structure: large_block, block_rows: 2, block_connection: vertical_steel, design_seismicity: 7, expect: 9}
          - {structure: large_block, block_rows: 2, block_connection: vertical_steel, design_seismicity: 8, expect: 7}
          - {structure: large_block, block_rows: 2, block_connection: vertical_steel, design_seismicity: 9, expect: 4}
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
          - {structure: large_block, block_connection: friction, design_seismicity: 7, expect: 3}
          - {structure: large_block, block_connection: friction, expect: 1}
          - {structure: large_block, block_connection: friction, design_seismicity: 9, expect: unknown}
          - {structure: large_block, block_connection: inclusions, expect: unknown}
          - {structure: masonry, masonry_layers: concrete_core, expect: 4}
          - {structure: large_block, block_connection: welded, block_rows: 2, expect: 4}
          - {structure: large_block, block_connection: welded, block_rows: 4, expect: unknown}
