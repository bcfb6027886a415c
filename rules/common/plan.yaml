# The largest sizes in plan, and the parts that they sum up.
- clause: plan
  title:
    en: The largest distance between walls is no less than any bay, and within the plan
    ru: Наибольшее расстояние между стенами не меньше любого шага стен и не больше размера в плане
    uk: Найбільша відстань між стінами не менша за будь-який крок стін і не більша за розмір у плані
  rules:
    # Bays lie between cross walls only, so even a complete list gives just a bound.
    - id: widest-bay
      for: compartment
      when: any(stated(b.spacing) and not b.storey.basement for b in listed(bays))
      derive: largest_wall_spacing
      value: at_least(max(b.spacing for b in listed(bays) where stated(b.spacing) and not b.storey.basement))
      examples:
        - {storeys: [{bays: [{spacing: 6 m}, {spacing: 14 m}]}, {basement: true, bays: [{spacing: 20 m}]}], expect: ">= 14 m"}
        - {largest_wall_spacing: 7 m, storeys: [{bays: [{spacing: 6 m}]}], expect: 7 m}
        - {largest_wall_spacing: 5.9 m, storeys: [{bays: [{spacing: 6 m}]}], expect: contradiction}
    - id: walls-within-plan
      for: compartment
      when: stated(length) and stated(width)
      derive: largest_wall_spacing
      value: at_most(max(length, width))
      examples:
        - {length: 10 m, width: 8 m, expect: "<= 10 m"}
        - {length: 10 m, width: 8 m, largest_wall_spacing: 10.2 m, expect: contradiction}
- clause: plan
  title:
    en: The largest projection in plan is that of the deepest projecting wall
    ru: Наибольший выступ в плане равен самому глубокому выступу стен
    uk: Найбільший виступ у плані дорівнює найглибшому виступу стін
  rules:
    - id: deepest-projection
      for: compartment
      when: any(stated(p.depth) for p in listed(wall_projections))
      derive: plan_projection
      value: at_least(max(p.depth for p in listed(wall_projections) where stated(p.depth)))
      examples:
        - {wall_projections: [{depth: 1 m}, {depth: 2.5 m}], expect: ">= 2.5 m"}
        - {plan_projection: 1.9 m, wall_projections: [{depth: 2 m}], expect: contradiction}
    - id: projections-all-listed
      for: compartment
      when: >-
        not stated(plan_projection) and count(listed(wall_projections)) >= 1 and count(wall_projections) ==
        count(listed(wall_projections)) and all(stated(p.depth) for p in listed(wall_projections))
      derive: plan_projection
      value: max(p.depth for p in listed(wall_projections))
      examples:
        - {complete: all, wall_projections: [{depth: 2 m}], expect: 2 m}
        - {wall_projections: [], expect: not_applicable}
    - id: no-projections
      for: compartment
      when: >-
        not stated(plan_projection) and count(listed(wall_projections)) == 0 and (if stated(plan_shape) then
        plan_shape in [rectangular, round, convex] else count(wall_projections) == 0)
      derive: plan_projection
      value: 0 m
      examples:
        - {plan_shape: rectangular, expect: 0 m}
        - {wall_projections: [], expect: 0 m}
        - {plan_shape: notched, wall_projections: [], expect: not_applicable}
        - {plan_shape: rectangular, wall_projections: [{}], expect: not_applicable}
- clause: plan
  title:
    en: A building is regular only if its parts are
    ru: Здание регулярно, только если регулярны его части
    uk: Будівля регулярна, лише якщо регулярні її частини
  rules:
    - id: irregular-plan
      for: compartment
      when: plan_shape == complex
      derive: symmetric_layout
      value: false
      examples:
        - {plan_shape: complex, expect: false}
        - {plan_shape: complex, symmetric_layout: true, expect: contradiction}
        - {plan_shape: notched, expect: not_applicable}
    - id: unsymmetric-walls
      for: compartment
      when: not stated(symmetric_layout) and (not walls_symmetric or not bracing_symmetric)
      derive: symmetric_layout
      value: false
      examples:
        - {walls_symmetric: false, expect: false}
        - {bracing_symmetric: false, expect: false}
    - id: floors-at-two-levels
      for: compartment
      when: split_levels
      derive: rigid_level_floors
      value: false
      examples:
        - {split_levels: true, expect: false}
    - id: pinned-floors-not-rigid
      for: compartment
      when: floors_pinned or any(s.floors_pinned for s in listed(storeys)) or any(d.floors_pinned for d in listed(floor_decks))
      derive: rigid_level_floors
      value: false
      examples:
        - {floors_pinned: true, expect: false}
        - {storeys: [{floors_pinned: true}], expect: false}
        - {floor_decks: [{floors_pinned: true}], expect: false}
    - id: soft-storey-not-uniform
      for: compartment
      when: stated(uniform_storeys) and any(s.soft_storey for s in listed(storeys))
      derive: uniform_storeys
      value: false
      examples:
        - {uniform_storeys: true, storeys: [{soft_storey: true}], expect: contradiction}
