# Vertical steel in walls of large blocks.
when: large_block_walls
given: {design_seismicity: 8, structure: large_block, floors: precast}
clauses:
  - clause: "4.9"
    title: {en: Buildings with walls of large blocks, uk: Будівлі зі стінами з великих блоків}
    rules:
      - id: block-bar-places
        title:
          en: Full-height bars stand at corners, junctions, openings and piers
          uk: Стрижні на всю висоту стоять у кутах, сполученнях, біля прорізів і простінків
        cite: paragraph 7
        for: compartment
        require: >-
          building.block_bars_at_key_places and not (stated(building.block_bars_full_height) and not
          building.block_bars_full_height)
        examples:
          - {building.block_bars_at_key_places: true, expect: pass}
          - {building.block_bars_at_key_places: false, expect: violation}
          - {building.block_bars_at_key_places: true, building.block_bars_full_height: false, expect: violation}
      - id: block-bar-spacing
        title: {en: Vertical bars along blank walls are close enough, uk: Крок вертикальної арматури глухих стін не перевищено}
        cite: paragraph 7
        topic: large-block-bar-spacing
        for: compartment
        require: building.block_bar_spacing <= 3 m
        examples:
          - {building.block_bar_spacing: 3 m, expect: pass}
          - {building.block_bar_spacing: 3.01 m, expect: violation}
      - id: block-bars-through-belts
        title:
          en: Continuous bars pass through the belt blocks and are welded
          uk: Неперервну арматуру пропущено через поясні блоки та зварено
        cite: paragraph 8
        for: compartment
        when: block_connection == vertical_steel
        require: (not building.belt_blocks or building.belt_blocks_have_holes) and not building.wall_bars_lapped_unwelded
        given: {block_connection: vertical_steel, building.belt_blocks: true, building.belt_blocks_have_holes: true, building.wall_bars_lapped_unwelded: false}
        examples:
          - {building.belt_blocks_have_holes: true, building.wall_bars_lapped_unwelded: false, expect: pass}
          - {building.belt_blocks_have_holes: false, building.wall_bars_lapped_unwelded: false, expect: violation}
          - {building.belt_blocks_have_holes: true, building.wall_bars_lapped_unwelded: true, expect: violation}
          - {building.belt_blocks: false, building.belt_blocks_have_holes: false, expect: pass}
      - id: block-groove-concrete
        title:
          en: Grooves with vertical bars are filled with strong fine concrete
          uk: Пази з вертикальною арматурою заповнено бетоном достатнього класу
        cite: paragraph 8
        for: compartment
        require: building.block_groove_class >= B15
        examples:
          - {building.block_groove_class: B15, expect: pass}
          - {building.block_groove_class: B14.5, expect: violation}
      - id: block-bars-in-body
        title:
          en: Untensioned bars lie within the block ends, tied to their cages
          uk: Ненапружена арматура розміщена в тілі блоків біля торців і зв'язана з їх каркасами
        cite: paragraph 9
        for: compartment
        when: not building.block_bars_prestressed
        require: building.block_bars_in_body
        force: as_a_rule
        examples:
          - {building.block_bars_in_body: true, expect: pass}
          - {building.block_bars_in_body: false, expect: advisory}
      - id: block-ducts-grouted
        title: {en: Ducts of post-tensioned bars are grouted, uk: Канали напружуваної арматури ін'єктовано}
        cite: paragraph 9
        for: compartment
        when: building.block_bars_prestressed
        require: building.block_ducts_grouted
        given: {building.block_bars_prestressed: true}
        examples:
          - {building.block_ducts_grouted: true, expect: pass}
          - {building.block_ducts_grouted: false, expect: violation}
      - id: block-bar-area
        title: {en: The vertical steel has enough area, uk: Площа вертикальної арматури достатня}
        cite: paragraph 9
        for: compartment
        require: building.block_bar_area >= 2 cm2
        examples:
          - {building.block_bar_area: 2 cm2, expect: pass}
          - {building.block_bar_area: 1.99 cm2, expect: violation}
      - id: block-walls-calculated
        title:
          en: The bond and the vertical steel are set by calculation
          uk: Зчеплення та вертикальну арматуру визначено розрахунком
        cite: paragraphs 1 and 9
        for: compartment
        review:
          en: Does a calculation confirm the bond within the blocks and the area of the vertical steel?
          uk: Чи підтверджено розрахунком зчеплення в блоках і площу вертикальної арматури?
