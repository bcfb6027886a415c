# How large blocks are joined. Blocks with vertical steel or inclusions may be welded as well.
- clause: large-blocks
  title:
    en: Blocks held by friction are not welded, and welded ones are
    ru: Блоки на силах трения не сварены, а блоки на сварке — сварены
    uk: Блоки на силах тертя не зварені, а блоки на зварюванні — зварені
  rules:
    - id: blocks-joined-alike
      for: building
      when: >-
        as_stated(block_connection) in [welded, friction] and all(as_stated(c.block_connection) ==
        as_stated(block_connection) for c in listed(compartments))
      derive: blocks_welded
      value: as_stated(block_connection) == welded
      examples:
        - {block_connection: welded, compartments: [{}], expect: true}
        - {block_connection: friction, expect: false}
        - {block_connection: friction, blocks_welded: true, expect: contradiction}
        - {block_connection: vertical_steel, expect: not_applicable}
    - id: some-blocks-unwelded
      for: building
      when: >-
        not stated(blocks_welded) and any(as_stated(c.block_connection) == friction for c in listed(compartments))
      derive: blocks_welded
      value: false
      examples:
        - {block_connection: welded, compartments: [{block_connection: friction}], expect: false}
    - id: all-blocks-welded
      for: building
      when: >-
        not stated(blocks_welded) and count(listed(compartments)) >= 1 and all(as_stated(c.block_connection) == welded
        for c in listed(compartments))
      derive: blocks_welded
      value: true
      examples:
        - {compartments: [{block_connection: welded}], expect: true}
        - {compartments: [], expect: not_applicable}
    - id: welded-not-friction
      for: building
      when: not stated(block_connection) and as_stated(blocks_welded)
      derive: block_connection
      value: one_of([welded, vertical_steel, inclusions])
      examples:
        - {blocks_welded: true, expect: unknown}
        - {blocks_welded: false, expect: not_applicable}
- clause: large-blocks
  title:
    en: Continuous vertical steel runs the full height
    ru: Непрерывное вертикальное армирование идёт на всю высоту
    uk: Неперервне вертикальне армування йде на всю висоту
  rules:
    - id: vertical-steel-full-height
      for: building
      when: >-
        not stated(block_bars_full_height) and as_stated(block_connection) == vertical_steel and
        all(as_stated(c.block_connection) == vertical_steel for c in listed(compartments))
      derive: block_bars_full_height
      value: true
      examples:
        - {block_connection: vertical_steel, compartments: [{}], expect: true}
        - {block_connection: vertical_steel, compartments: [{block_connection: welded}], expect: not_applicable}
- clause: large-blocks
  title:
    en: Junctions with no ties have no meshes
    ru: В сопряжениях без связей нет сеток
    uk: У сполученнях без зв'язків немає сіток
  rules:
    - id: no-junction-meshes
      for: building
      when: junction_ties == none
      derive: block_meshes_every_joint
      value: false
      examples:
        - {junction_ties: none, expect: false}
        - {junction_ties: none, block_meshes_every_joint: true, expect: contradiction}
