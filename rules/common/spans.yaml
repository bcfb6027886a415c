# The longest span and the column grid, and the members that show them.
- clause: spans
  title:
    en: The longest span is no less than that of any frame, vault or beam
    ru: Наибольший пролёт не меньше пролёта любой рамы, свода или балки
    uk: Найбільший прогін не менший за прогін будь-якої рами, склепіння чи балки
  rules:
    # A stated span is a clear one, and a frame's is between axes.
    - id: widest-frame
      for: building
      when: any(stated(c.frame_span) for c in listed(compartments))
      derive: roof_span
      value: >-
        at_least(max(c.frame_span for c in listed(compartments) where stated(c.frame_span)) - (if stated(roof_span)
        then 2 m else 0 m))
      examples:
        - {compartments: [{frame_span: 24 m}, {}], expect: ">= 24 m"}
        - {roof_span: 22 m, compartments: [{frame_span: 24 m}], expect: 22 m}
        - {roof_span: 21.75 m, compartments: [{frame_span: 24 m}], expect: contradiction}
    - id: widest-vault
      for: building
      when: not stated(roof_span) and any(stated(v.span) for v in listed(vaults))
      derive: roof_span
      value: at_least(max(v.span for v in listed(vaults) where stated(v.span)))
      examples:
        - {compartments: [{vaults: [{span: 12 m}]}], expect: ">= 12 m"}
    # A drawn beam may run over several supports, so it contradicts no stated span.
    - id: longest-beam
      for: building
      when: not stated(roof_span) and any(stated(b.span) for b in listed(beams))
      derive: roof_span
      value: at_least(max(b.span for b in listed(beams) where stated(b.span)))
      examples:
        - {compartments: [{storeys: [{beams: [{span: 6 m}, {span: 40 m}]}]}], expect: ">= 40 m"}
- clause: spans
  title:
    en: The largest column spacing is no less than that along a wall or under a flat slab
    ru: Наибольший шаг колонн не меньше их шага вдоль стены и пролёта безбалочной плиты
    uk: Найбільший крок колон не менший за їхній крок уздовж стіни та прогін безбалкової плити
  rules:
    - id: columns-along-walls
      for: compartment
      when: any(stated(w.wall_column_spacing) for w in listed(walls))
      derive: column_spacing
      value: >-
        at_least(max(as_stated(w.wall_column_spacing) for w in listed(walls) where stated(w.wall_column_spacing)))
      examples:
        - {storeys: [{walls: [{wall_column_spacing: 9 m}]}], expect: ">= 9 m"}
        - {column_spacing: 5.9 m, storeys: [{walls: [{wall_column_spacing: 6 m}]}], expect: contradiction}
    - id: wall-within-grid
      for: wall
      when: not stated(wall_column_spacing) and stated(compartment.column_spacing)
      derive: wall_column_spacing
      value: at_most(as_stated(compartment.column_spacing))
      examples:
        - {compartment.column_spacing: 6 m, expect: "<= 6 m"}
    - id: flat-slab-spans
      for: compartment
      when: frame_system in [flat_slab, flat_slab_braced] and any(stated(s.span) for s in listed(slabs))
      derive: column_spacing
      value: at_least(max(s.span for s in listed(slabs) where stated(s.span)))
      examples:
        - {frame_system: flat_slab, storeys: [{slabs: [{span: 7.2 m}]}], expect: ">= 7.2 m"}
        - {frame_system: flat_slab, column_spacing: 5.9 m, storeys: [{slabs: [{span: 6 m}]}], expect: contradiction}
        - {frame_system: moment, expect: not_applicable}
