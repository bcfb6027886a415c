when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_category: 1}
clauses:
  - clause: "6.1.5"
    title: {en: Height and number of storeys, ru: Высота и этажность}
    tables:
      height_by_row:
        cite: table 6.1, height
        unit: m
        by: [height_table_row, design_seismicity]
        columns: [7, 8, 9]
        rows:
          steel: [200, 200, 200]
          braced_frame: [57, 43, 34]
          bare_flat_slab: [14, 11, 8]
          infilled_frame: [34, 24, 18]
          bare_frame: [24, 18, 11]
          cast_walls: [75, 70, 57]
          panels: [57, 50, 43]
          modules: [50, 50, 38]
          large_blocks: [29, 23, 17]
          complex_first: [20, 17, 14]
          complex_second: [17, 14, 11]
          masonry_first: [17, 15, 12]
          masonry_second: [14, 11, 8]
          light_blocks: [8, 8, 4]
          wood: [8, 8, 4]
      storeys_by_row:
        cite: table 6.1, storeys
        by: [height_table_row, design_seismicity]
        columns: [7, 8, 9]
        rows:
          steel: [unlimited, unlimited, unlimited]
          braced_frame: [16, 12, 9]
          bare_flat_slab: [4, 3, 2]
          infilled_frame: [9, 7, 5]
          bare_frame: [7, 5, 3]
          cast_walls: [24, 20, 16]
          panels: [16, 14, 12]
          modules: [16, 16, 12]
          large_blocks: [9, 7, 5]
          complex_first: [6, 5, 4]
          complex_second: [5, 4, 3]
          masonry_first: [5, 4, 3]
          masonry_second: [4, 3, 2]
          light_blocks: [2, 2, 1]
          wood: [2, 2, 1]
    rules:
      - id: height-table-row
        title: {en: row of table 6.1, ru: строка таблицы 6.1}
        for: compartment
        let:
          parted: any(w.infill and stated(w.separated_from_frame) and w.separated_from_frame for w in listed(compartment.walls))
          working: not parted or any(w.infill and not (stated(w.separated_from_frame) and w.separated_from_frame) for w in compartment.walls)
        derive: height_table_row
        choices:
          steel: {en: "1, steel frame", ru: "1, стальной каркас"}
          braced_frame: {en: "2, frame with diaphragms, cores or braces", ru: "2, каркас с диафрагмами, ядрами или связями"}
          bare_flat_slab: {en: "2, flat slab with no diaphragms", ru: "2, безригельный каркас без диафрагм"}
          infilled_frame: {en: "2, frame with working infill", ru: "2, каркас с работающим заполнением"}
          bare_frame: {en: "2, frame with no working infill", ru: "2, каркас без работающего заполнения"}
          cast_walls: {en: "3, monolithic walls", ru: "3, монолитные стены"}
          panels: {en: "4, large panels", ru: "4, крупные панели"}
          modules: {en: "5, volumetric blocks", ru: "5, объёмные блоки"}
          large_blocks: {en: "6, large blocks", ru: "6, крупные блоки"}
          complex_first: {en: "7, complex masonry of category 1", ru: "7, комплексная кладка 1-й категории"}
          complex_second: {en: "7, complex masonry of category 2", ru: "7, комплексная кладка 2-й категории"}
          masonry_first: {en: "8, masonry of category 1", ru: "8, кладка 1-й категории"}
          masonry_second: {en: "8, masonry of category 2", ru: "8, кладка 2-й категории"}
          light_blocks: {en: "9, cellular or lightweight blocks", ru: "9, ячеистые или легкобетонные блоки"}
          wood: {en: "10, timber", ru: "10, деревянные стены"}
        value: >-
          if structure == steel_frame then steel
          else if structure == rc_frame then (
            if frame_system in [dual, braced, flat_slab_braced] then braced_frame
            else if frame_system == flat_slab then bare_flat_slab
            else if frame_system == moment_with_infill and working then infilled_frame else bare_frame)
          else if structure in [monolithic_wall, large_panel] and compartment.built_of_modules then modules
          else if structure == monolithic_wall then cast_walls
          else if structure == large_panel then panels
          else if structure == large_block then large_blocks
          else if structure == timber then wood
          else if masonry_unit == cellular_concrete_block or lightweight_concrete_units then light_blocks
          else if structure == complex_masonry and building.confined_masonry then infilled_frame
          else if structure == complex_masonry then (if masonry_category == 1 then complex_first else complex_second)
          else if masonry_category == 1 then masonry_first else masonry_second
        interpretation:
          en: A braced frame with beams takes the row of other frames with diaphragms. Reinforced masonry takes row 8. Light blocks take row 9 even with inclusions.
          ru: Связевый каркас с ригелями отнесён к прочим каркасам с диафрагмами. Армокаменные стены отнесены к строке 8. Лёгкие блоки отнесены к строке 9 и при наличии включений.
        examples:
          - {structure: steel_frame, expect: steel}
          - {structure: rc_frame, frame_system: dual, expect: braced_frame}
          - {structure: rc_frame, frame_system: flat_slab_braced, expect: braced_frame}
          - {structure: rc_frame, frame_system: flat_slab, expect: bare_flat_slab}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: infilled_frame}
          - {structure: rc_frame, frame_system: moment, expect: bare_frame}
          - {structure: monolithic_wall, expect: cast_walls}
          - {structure: large_panel, expect: panels}
          - {structure: large_panel, room_modules: [{}], expect: modules}
          - {structure: large_block, expect: large_blocks}
          - {structure: timber, expect: wood}
          - {structure: complex_masonry, expect: complex_first}
          - {structure: complex_masonry, masonry_category: 2, expect: complex_second}
          - {structure: complex_masonry, building.confined_masonry: true, expect: infilled_frame}
          - {structure: reinforced_masonry, expect: masonry_first}
          - {masonry_category: 2, expect: masonry_second}
          - {masonry_unit: cellular_concrete_block, expect: light_blocks}
          - {masonry_unit: hollow_concrete_stone, lightweight_concrete_units: true, expect: light_blocks}
          - {structure: rc_frame, frame_system: moment_with_infill, storeys: [{walls: [{infill: true, separated_from_frame: true}]}], complete: all, expect: bare_frame}
          - {structure: rc_frame, frame_system: moment_with_infill, storeys: [{walls: [{infill: true, separated_from_frame: true}, {infill: true}]}], expect: infilled_frame}
          - {structure: large_panel, panels_with_modules: true, expect: modules}
      - id: structure-height-limit
        title: {en: greatest height for this structure, ru: предельная высота для данной конструкции}
        for: compartment
        derive: structure_height_limit
        unit: m
        value: height_by_row
        examples:
          - {height_table_row: steel, design_seismicity: 7, expect: 200.0 m}
          - {height_table_row: steel, design_seismicity: 8, expect: 200.0 m}
          - {height_table_row: steel, design_seismicity: 9, expect: 200.0 m}
          - {height_table_row: braced_frame, design_seismicity: 7, expect: 57.0 m}
          - {height_table_row: braced_frame, design_seismicity: 8, expect: 43.0 m}
          - {height_table_row: braced_frame, design_seismicity: 9, expect: 34.0 m}
          - {height_table_row: bare_flat_slab, design_seismicity: 7, expect: 14.0 m}
          - {height_table_row: bare_flat_slab, design_seismicity: 8, expect: 11.0 m}
          - {height_table_row: bare_flat_slab, design_seismicity: 9, expect: 8.0 m}
          - {height_table_row: infilled_frame, design_seismicity: 7, expect: 34.0 m}
          - {height_table_row: infilled_frame, design_seismicity: 8, expect: 24.0 m}
          - {height_table_row: infilled_frame, design_seismicity: 9, expect: 18.0 m}
          - {height_table_row: bare_frame, design_seismicity: 7, expect: 24.0 m}
          - {height_table_row: bare_frame, design_seismicity: 8, expect: 18.0 m}
          - {height_table_row: bare_frame, design_seismicity: 9, expect: 11.0 m}
          - {height_table_row: cast_walls, design_seismicity: 7, expect: 75.0 m}
          - {height_table_row: cast_walls, design_seismicity: 8, expect: 70.0 m}
          - {height_table_row: cast_walls, design_seismicity: 9, expect: 57.0 m}
          - {height_table_row: panels, design_seismicity: 7, expect: 57.0 m}
          - {height_table_row: panels, design_seismicity: 8, expect: 50.0 m}
          - {height_table_row: panels, design_seismicity: 9, expect: 43.0 m}
          - {height_table_row: modules, design_seismicity: 7, expect: 50.0 m}
          - {height_table_row: modules, design_seismicity: 8, expect: 50.0 m}
          - {height_table_row: modules, design_seismicity: 9, expect: 38.0 m}
          - {height_table_row: large_blocks, design_seismicity: 7, expect: 29.0 m}
          - {height_table_row: large_blocks, design_seismicity: 8, expect: 23.0 m}
          - {height_table_row: large_blocks, design_seismicity: 9, expect: 17.0 m}
          - {height_table_row: complex_first, design_seismicity: 7, expect: 20.0 m}
          - {height_table_row: complex_first, design_seismicity: 8, expect: 17.0 m}
          - {height_table_row: complex_first, design_seismicity: 9, expect: 14.0 m}
          - {height_table_row: complex_second, design_seismicity: 7, expect: 17.0 m}
          - {height_table_row: complex_second, design_seismicity: 8, expect: 14.0 m}
          - {height_table_row: complex_second, design_seismicity: 9, expect: 11.0 m}
          - {height_table_row: masonry_first, design_seismicity: 7, expect: 17.0 m}
          - {height_table_row: masonry_first, design_seismicity: 8, expect: 15.0 m}
          - {height_table_row: masonry_first, design_seismicity: 9, expect: 12.0 m}
          - {height_table_row: masonry_second, design_seismicity: 7, expect: 14.0 m}
          - {height_table_row: masonry_second, design_seismicity: 8, expect: 11.0 m}
          - {height_table_row: masonry_second, design_seismicity: 9, expect: 8.0 m}
          - {height_table_row: light_blocks, design_seismicity: 7, expect: 8.0 m}
          - {height_table_row: light_blocks, design_seismicity: 8, expect: 8.0 m}
          - {height_table_row: light_blocks, design_seismicity: 9, expect: 4.0 m}
          - {height_table_row: wood, design_seismicity: 7, expect: 8.0 m}
          - {height_table_row: wood, design_seismicity: 8, expect: 8.0 m}
          - {height_table_row: wood, design_seismicity: 9, expect: 4.0 m}
      - id: structure-storey-limit
        title: {en: most storeys for this structure, ru: предельная этажность для данной конструкции}
        for: compartment
        derive: structure_storey_limit
        value: storeys_by_row
        examples:
          - {height_table_row: steel, design_seismicity: 7, expect: unlimited}
          - {height_table_row: steel, design_seismicity: 8, expect: unlimited}
          - {height_table_row: steel, design_seismicity: 9, expect: unlimited}
          - {height_table_row: braced_frame, design_seismicity: 7, expect: 16}
          - {height_table_row: braced_frame, design_seismicity: 8, expect: 12}
          - {height_table_row: braced_frame, design_seismicity: 9, expect: 9}
          - {height_table_row: bare_flat_slab, design_seismicity: 7, expect: 4}
          - {height_table_row: bare_flat_slab, design_seismicity: 8, expect: 3}
          - {height_table_row: bare_flat_slab, design_seismicity: 9, expect: 2}
          - {height_table_row: infilled_frame, design_seismicity: 7, expect: 9}
          - {height_table_row: infilled_frame, design_seismicity: 8, expect: 7}
          - {height_table_row: infilled_frame, design_seismicity: 9, expect: 5}
          - {height_table_row: bare_frame, design_seismicity: 7, expect: 7}
          - {height_table_row: bare_frame, design_seismicity: 8, expect: 5}
          - {height_table_row: bare_frame, design_seismicity: 9, expect: 3}
          - {height_table_row: cast_walls, design_seismicity: 7, expect: 24}
          - {height_table_row: cast_walls, design_seismicity: 8, expect: 20}
          - {height_table_row: cast_walls, design_seismicity: 9, expect: 16}
          - {height_table_row: panels, design_seismicity: 7, expect: 16}
          - {height_table_row: panels, design_seismicity: 8, expect: 14}
          - {height_table_row: panels, design_seismicity: 9, expect: 12}
          - {height_table_row: modules, design_seismicity: 7, expect: 16}
          - {height_table_row: modules, design_seismicity: 8, expect: 16}
          - {height_table_row: modules, design_seismicity: 9, expect: 12}
          - {height_table_row: large_blocks, design_seismicity: 7, expect: 9}
          - {height_table_row: large_blocks, design_seismicity: 8, expect: 7}
          - {height_table_row: large_blocks, design_seismicity: 9, expect: 5}
          - {height_table_row: complex_first, design_seismicity: 7, expect: 6}
          - {height_table_row: complex_first, design_seismicity: 8, expect: 5}
          - {height_table_row: complex_first, design_seismicity: 9, expect: 4}
          - {height_table_row: complex_second, design_seismicity: 7, expect: 5}
          - {height_table_row: complex_second, design_seismicity: 8, expect: 4}
          - {height_table_row: complex_second, design_seismicity: 9, expect: 3}
          - {height_table_row: masonry_first, design_seismicity: 7, expect: 5}
          - {height_table_row: masonry_first, design_seismicity: 8, expect: 4}
          - {height_table_row: masonry_first, design_seismicity: 9, expect: 3}
          - {height_table_row: masonry_second, design_seismicity: 7, expect: 4}
          - {height_table_row: masonry_second, design_seismicity: 8, expect: 3}
          - {height_table_row: masonry_second, design_seismicity: 9, expect: 2}
          - {height_table_row: light_blocks, design_seismicity: 7, expect: 2}
          - {height_table_row: light_blocks, design_seismicity: 8, expect: 2}
          - {height_table_row: light_blocks, design_seismicity: 9, expect: 1}
          - {height_table_row: wood, design_seismicity: 7, expect: 2}
          - {height_table_row: wood, design_seismicity: 8, expect: 2}
          - {height_table_row: wood, design_seismicity: 9, expect: 1}
