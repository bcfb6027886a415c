when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_stated_here: true}
clauses:
  - clause: "62"
    title: {en: Bond of masonry, ru: Перевязка кладки}
    rules:
      - id: header-courses
        title: {en: Header courses are close enough, ru: Число ложковых рядов между тычковыми ограничено}
        for: compartment
        when: >-
          (structure in [masonry, reinforced_masonry, complex_masonry] or (structure != large_block and masonry_among_walls))
          and masonry_unit not in [rubble, cobble, cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete]
        require: building.stretcher_courses <= 4
        force: recommended
        examples:
          - {structure: rc_frame, cladding: masonry_infill, building.stretcher_courses: 5, expect: advisory}
          - {structure: rc_frame, expect: not_applicable}
          - {building.stretcher_courses: 4, expect: pass}
          - {building.stretcher_courses: 5, expect: advisory}
          - {design_seismicity: 6, building.stretcher_courses: 4, expect: not_applicable}
          - {design_seismicity: 7, building.stretcher_courses: 4, expect: pass}
      - id: lacing-courses
        title: {en: Irregular stonework has lacing courses, ru: В кладке из постелистого и рваного камня есть прокладные ряды}
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and (structure in [masonry, reinforced_masonry, complex_masonry, large_block]
          or stated(masonry_unit)) and masonry_unit in [bedded_stone, rubble]
        require: (lacing_courses or reinforced_lacing_courses) and lacing_course_spacing <= 1.5 m
        force: recommended
        interpretation:
          en: Of the range 1 to 1.5 m only the upper end is a limit.
          ru: Из диапазона 1–1,5 м пределом считается только верхнее значение.
        given: {masonry_unit: rubble}
        examples:
          - {structure: rc_frame, lacing_courses: false, expect: advisory}
          - {structure: rc_frame, masonry_unit: ~, expect: not_applicable}
          - {lacing_courses: true, lacing_course_spacing: 1.5 m, expect: pass}
          - {lacing_courses: true, lacing_course_spacing: 1.51 m, expect: advisory}
          - {lacing_courses: false, expect: advisory}
          - {masonry_unit: tuff, expect: not_applicable}
      - id: block-overlap
        title:
          en: Large blocks in many courses overlap by half their height
          ru: При многорядной разрезке блоки перевязаны на половину высоты
        cite: note
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and laid_in_large_blocks and block_rows > 2
        require: building.block_overlap_ratio >= 1 / 2
        interpretation:
          en: As in note 3 to table 9, more than two courses in a storey count as many.
          ru: Как и в примечании 3 к таблице 9, многорядной считается разрезка более чем на два ряда.
        given: {structure: large_block, block_rows: 3}
        examples:
          - {building.block_overlap_ratio: 0.5, expect: pass}
          - {building.block_overlap_ratio: 0.49, expect: violation}
          - {block_rows: 2, expect: not_applicable}
