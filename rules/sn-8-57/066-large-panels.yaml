when: design_seismicity >= 7
given: {design_seismicity: 7, structure: large_panel}
clauses:
  - clause: "66"
    title: {en: Connections of large panels, ru: Связи крупных панелей}
    rules:
      - id: panel-inserts
        title: {en: All panels have embedded steel connectors, ru: Все панели имеют стальные закладные части}
        for: compartment
        when: structure == large_panel
        require: panel_inserts
        force: recommended
        examples:
          - {panel_inserts: true, expect: pass}
          - {panel_inserts: false, expect: advisory}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: panel-insert-spacing
        title: {en: The connectors are close enough, ru: Шаг закладных частей допустим}
        for: compartment
        when: structure == large_panel and (stated(panel_insert_spacing) or panel_inserts)
        require: panel_insert_spacing <= (if design_seismicity >= 9 then 1 m else 2 m)
        examples:
          - {panel_insert_spacing: 2 m, expect: pass}
          - {panel_insert_spacing: 2 m, design_seismicity: 8, expect: pass}
          - {panel_insert_spacing: 2.01 m, design_seismicity: 8, expect: violation}
          - {panel_insert_spacing: 1 m, design_seismicity: 9, expect: pass}
          - {panel_insert_spacing: 1.01 m, design_seismicity: 9, expect: violation}
          - {panel_inserts: false, expect: not_applicable}
      - id: panel-inserts-calculated
        title: {en: The number of connectors is calculated, ru: Число закладных частей определено расчётом}
        for: compartment
        when: structure == large_panel
        review: {en: Was the number of embedded connectors found by calculation?, ru: Определено ли число закладных частей расчётом?}
        examples:
          - {expect: review}
          - {structure: masonry, expect: not_applicable}
      - id: joint-steel-covered
        title: {en: Steel in the joints is protected from corrosion, ru: Сталь в стыках защищена от коррозии}
        for: compartment
        when: structure == large_panel or laid_in_large_blocks
        require: joint_steel_covered
        examples:
          - {joint_steel_covered: true, expect: pass}
          - {joint_steel_covered: false, expect: violation}
          - {joint_steel_covered: false, structure: large_block, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, masonry_course_height: 60 cm, joint_steel_covered: false, expect: violation}
