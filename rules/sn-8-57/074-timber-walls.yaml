# Walls of timber buildings.
when: design_seismicity >= 7 and structure == timber
given: {design_seismicity: 7, structure: timber}
clauses:
  - clause: "74"
    title: {en: Log walls, ru: Брусчатые и бревенчатые стены}
    rules:
      - id: log-corners
        title: {en: Log corners have projecting ends or ties, ru: Углы сруба рублены с остатком или имеют связи}
        topic: log-corners
        for: compartment
        when: timber_system in [log, squared_log]
        require: log_corner in [projecting, steel_angles] or log_corners_tied
        given: {timber_system: log}
        examples:
          - {log_corner: projecting, expect: pass}
          - {log_corner: steel_angles, expect: pass}
          - {log_corner: butt, expect: violation}
          - {log_corner: butt, log_corners_tied: true, expect: pass}
          - {timber_system: framed, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: log-dowel-spacing
        title: {en: Dowels in squared logs are close enough, ru: Нагели в брусчатых стенах стоят достаточно часто}
        topic: log-dowel-spacing
        for: compartment
        when: timber_system == squared_log and logs_dowelled
        require: log_dowel_spacing <= 0.7 m
        given: {timber_system: squared_log, logs_dowelled: true}
        examples:
          - {log_dowel_spacing: 0.7 m, expect: pass}
          - {log_dowel_spacing: 0.71 m, expect: violation}
          - {timber_system: log, expect: not_applicable}
      - id: log-end-dowels
        title: {en: Each log end at a junction has two dowels, ru: Конец бруса в пересечении закреплён двумя нагелями}
        for: compartment
        when: timber_system == squared_log and logs_dowelled
        require: log_end_dowels >= 2
        given: {timber_system: squared_log, logs_dowelled: true}
        examples:
          - {log_end_dowels: 2, expect: pass}
          - {log_end_dowels: 1, expect: violation}
  - clause: "75"
    title: {en: Timber frames, ru: Каркасные деревянные здания}
    when: timber_system in [framed, post_and_truss]
    given: {timber_system: framed}
    rules:
      - id: timber-wall-bracing
        title: {en: Framed walls have braces or diagonal boards, ru: Каркасные стены имеют раскосы или косую обшивку}
        topic: timber-wall-bracing
        for: compartment
        require: timber_wall_bracing != none
        examples:
          - {timber_wall_bracing: braces, expect: pass}
          - {timber_wall_bracing: diagonal_boards, expect: pass}
          - {timber_wall_bracing: none, expect: violation}
          - {timber_system: log, expect: not_applicable}
          - {timber_system: post_and_truss, timber_wall_bracing: none, expect: violation}
      - id: timber-storey-ties
        title: {en: The upper storey is fixed to the lower, ru: Верхний этаж скреплён с нижним}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties != none
        given: {storey_count: 2}
        examples:
          - {timber_storey_ties: diagonal_boards, expect: pass}
          - {timber_storey_ties: steel_ties, expect: pass}
          - {timber_storey_ties: none, expect: violation}
          - {storey_count: 1, expect: not_applicable}
      - id: timber-no-staples
        title: {en: Storeys are not joined with staples, ru: Этажи скреплены не скобами}
        for: compartment
        when: storey_count > 1
        require: timber_storey_ties != staples
        force: recommended
        given: {storey_count: 2}
        examples:
          - {timber_storey_ties: steel_ties, expect: pass}
          - {timber_storey_ties: staples, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
  - clause: "76"
    title: {en: Anchorage of timber walls, ru: Крепление деревянных стен к фундаменту}
    rules:
      - id: timber-anchored
        title: {en: Timber walls are fixed to the foundation, ru: Деревянные стены прикреплены к фундаменту}
        topic: timber-anchorage
        for: compartment
        require: timber_anchored
        examples:
          - {timber_anchored: true, expect: pass}
          - {timber_anchored: false, expect: violation}
