when: unit_masonry_walls
given: {design_seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    rules:
      - id: inclusion-places
        title:
          en: Inclusions stand at junctions, in window piers and beside interior doors
          uk: Сердечники влаштовано у сполученнях стін, простінках і біля внутрішніх дверей
        cite: paragraph 13
        for: compartment
        when: structure == complex_masonry and masonry_layers != concrete_core and not building.confined_masonry
        require: building.inclusions_at_junctions and building.inclusions_at_openings
        given: {structure: complex_masonry}
        examples:
          - {building.inclusions_at_junctions: true, building.inclusions_at_openings: true, expect: pass}
          - {building.inclusions_at_junctions: false, building.inclusions_at_openings: true, expect: violation}
          - {building.inclusions_at_junctions: true, building.inclusions_at_openings: false, expect: violation}
      - id: inclusion-spacing
        title:
          en: Inclusions in blank walls are no further apart than the storey is high
          uk: Крок сердечників у глухих стінах не перевищує висоти поверху
        cite: paragraph 13
        for: storey
        when: structure == complex_masonry and masonry_layers != concrete_core and not building.confined_masonry
        require: building.inclusion_spacing <= height
        given: {structure: complex_masonry}
        examples:
          - {height: 3.3 m, building.inclusion_spacing: 3.3 m, expect: pass}
          - {height: 3.3 m, building.inclusion_spacing: 3.31 m, expect: violation}
      - id: inclusions-tied-to-belts
        title: {en: Concrete inclusions are joined to the belts, uk: Сердечники з'єднано з поясами}
        cite: paragraph 13
        for: compartment
        when: has_inclusions
        require: building.inclusions_tied_to_belts
        given: {structure: complex_masonry}
        examples:
          - {building.inclusions_tied_to_belts: true, expect: pass}
          - {building.inclusions_tied_to_belts: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
      - id: inclusions-anchored
        title: {en: Inclusions are anchored in the masonry by meshes, uk: Сердечники заанкеровано сітками в кладці}
        cite: paragraph 13
        for: compartment
        when: structure == complex_masonry and masonry_layers != concrete_core and not building.confined_masonry
        require: building.inclusions_anchored_in_masonry
        given: {structure: complex_masonry}
        examples:
          - {building.inclusions_anchored_in_masonry: true, expect: pass}
          - {building.inclusions_anchored_in_masonry: false, expect: violation}
      - id: inclusions-open
        title: {en: Concrete inclusions are exposed on at least one side, uk: Сердечники відкриті хоча б з одного боку}
        cite: paragraph 13
        for: compartment
        when: has_inclusions
        require: building.inclusion_open_sides >= 1
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_open_sides: 1, expect: pass}
          - {building.inclusion_open_sides: 0, expect: violation}
      - id: pier-inclusions-tied
        title:
          en: Inclusions at pier ends are linked by ties in the bed joints
          uk: Включення на торцях простінків зв'язано хомутами у швах
        cite: paragraph 13
        for: compartment
        when: has_inclusions and (building.inclusions_at_pier_ends or any(p.framed for p in listed(piers)))
        require: building.pier_inclusions_tied
        given: {structure: complex_masonry, building.inclusions_at_pier_ends: true}
        examples:
          - {building.pier_inclusions_tied: true, expect: pass}
          - {building.pier_inclusions_tied: false, expect: violation}
          - {structure: masonry, building.inclusions_at_pier_ends: ~, storeys: [{walls: [{piers: [{framed: true}]}]}], building.pier_inclusions_tied: false, expect: violation}
      - id: wall-core-concrete
        title: {en: The concrete of the inner layer is strong enough, uk: Клас бетону внутрішнього шару достатній}
        cite: paragraph 14
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_core_class >= B15
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_core_class: B15, expect: pass}
          - {wall_core_class: B14.5, expect: violation}
          - {masonry_layers: solid, expect: not_applicable}
      - id: wall-core-thickness
        title: {en: The inner concrete layer is thick enough, uk: Товщина внутрішнього шару достатня}
        cite: paragraph 14
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_core_thickness >= 100 mm
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_core_thickness: 100 mm, expect: pass}
          - {wall_core_thickness: 99 mm, expect: violation}
      - id: wall-leaves-tied
        title: {en: The outer leaves are tied together through the core, uk: Зовнішні шари зв'язано між собою арматурою}
        cite: paragraph 14
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_leaves_tied
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_leaves_tied: true, expect: pass}
          - {wall_leaves_tied: false, expect: violation}
      - id: floors-on-wall-core
        title: {en: Floors bear on the inner concrete layer, uk: Перекриття спираються на внутрішній залізобетонний шар}
        cite: paragraph 14
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: floors_bear_on_wall_core
        given: {masonry_layers: concrete_core}
        examples:
          - {floors_bear_on_wall_core: true, expect: pass}
          - {floors_bear_on_wall_core: false, expect: violation}
      - id: confining-column-places
        title:
          en: Framed masonry has exposed columns at wall junctions
          uk: Каркасно-кам'яні стіни мають відкриті колони у сполученнях
        cite: paragraph 15
        for: compartment
        when: building.confined_masonry
        require: building.inclusions_at_junctions and building.inclusion_open_sides >= 1
        given: {building.confined_masonry: true, building.inclusions_at_junctions: true}
        examples:
          - {building.inclusion_open_sides: 1, expect: pass}
          - {building.inclusion_open_sides: 0, expect: violation}
          - {building.inclusions_at_junctions: false, expect: violation}
          - {building.confined_masonry: false, expect: not_applicable}
      - id: confining-column-size
        title: {en: Columns of framed masonry are large enough, uk: Переріз колон каркасно-кам'яних стін достатній}
        cite: paragraph 15
        for: compartment
        when: building.confined_masonry
        require: building.inclusion_size >= 40 cm
        given: {building.confined_masonry: true}
        examples:
          - {building.inclusion_size: 40 cm, expect: pass}
          - {building.inclusion_size: 39 cm, expect: violation}
      - id: confining-column-concrete
        title: {en: The concrete of the columns is strong enough, uk: Клас бетону колон достатній}
        cite: paragraph 15
        for: compartment
        when: building.confined_masonry
        require: building.inclusion_class >= B15
        given: {building.confined_masonry: true}
        examples:
          - {building.inclusion_class: C12/15, expect: pass}
          - {building.inclusion_class: B14.5, expect: violation}
      - id: confining-column-spacing
        title: {en: Columns of framed masonry are close enough, uk: Відстань між колонами не перевищує граничної}
        cite: paragraph 15
        for: compartment
        when: building.confined_masonry
        require: building.inclusion_spacing <= 8 m
        given: {building.confined_masonry: true}
        examples:
          - {building.inclusion_spacing: 8 m, expect: pass}
          - {building.inclusion_spacing: 8.1 m, expect: violation}
      - id: confining-column-anchorage
        title:
          en: Column bars are anchored in the belts and the foundation
          uk: Арматуру колон заанкеровано в поясах і фундаменті
        cite: paragraph 15
        for: compartment
        when: building.confined_masonry
        require: building.inclusions_tied_to_belts and building.inclusions_anchored_in_foundation
        given: {building.confined_masonry: true}
        examples:
          - {building.inclusions_tied_to_belts: true, building.inclusions_anchored_in_foundation: true, expect: pass}
          - {building.inclusions_tied_to_belts: false, building.inclusions_anchored_in_foundation: true, expect: violation}
          - {building.inclusions_tied_to_belts: true, building.inclusions_anchored_in_foundation: false, expect: violation}
