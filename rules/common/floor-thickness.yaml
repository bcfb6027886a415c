# One thickness may stand on the storey, on its slabs or on the floor construction.
- clause: floor-thickness
  title:
    en: The floor over a storey is as thick as its slabs
    ru: Толщина перекрытия над этажом равна толщине его плит
    uk: Товщина перекриття над поверхом дорівнює товщині його плит
  rules:
    # A landing or a balcony slab differs from the floor, so only a complete list contradicts a stated figure.
    - id: thinnest-slab
      for: storey
      when: >-
        any(stated(s.thickness) for s in listed(slabs)) and (not stated(slab_thickness) or all(stated(s.thickness) for
        s in slabs))
      derive: slab_thickness
      value: >-
        at_least(min(as_stated(s.thickness) for s in listed(slabs) where stated(s.thickness)) - (if
        stated(slab_thickness) then 10 mm else 0 mm))
      examples:
        - {slabs: [{thickness: 220 mm}], expect: 220 mm}
        - {slab_thickness: 210 mm, complete: all, slabs: [{thickness: 220 mm}], expect: 210 mm}
        - {slab_thickness: 207.7 mm, complete: all, slabs: [{thickness: 220 mm}], expect: contradiction}
    - id: thickest-slab
      for: storey
      when: >-
        any(stated(s.thickness) for s in listed(slabs)) and (not stated(slab_thickness) or all(stated(s.thickness) for
        s in slabs))
      derive: slab_thickness
      value: >-
        at_most(max(as_stated(s.thickness) for s in listed(slabs) where stated(s.thickness)) + (if
        stated(slab_thickness) then 10 mm else 0 mm))
      examples:
        - {slabs: [{thickness: 220 mm}], expect: 220 mm}
        - {slab_thickness: 170 mm, complete: all, slabs: [{thickness: 120 mm}, {thickness: 160 mm}], expect: 170 mm}
        - {slab_thickness: 171.9 mm, complete: all, slabs: [{thickness: 120 mm}, {thickness: 160 mm}], expect: contradiction}
    - id: only-slab
      for: slab
      when: not stated(thickness) and count(listed(storey.slabs)) == 1 and stated(storey.slab_thickness)
      derive: thickness
      value: as_stated(storey.slab_thickness)
      examples:
        - {storey.slab_thickness: 160 mm, expect: 160 mm}
        - {storey.slab_thickness: 160 mm, storey.slabs: [{}], expect: not_applicable}
- clause: floor-thickness
  title:
    en: A floor is as thick as the floor construction that it is built of
    ru: Толщина перекрытия равна толщине его конструкции
    uk: Товщина перекриття дорівнює товщині його конструкції
  rules:
    - id: thinnest-deck
      for: storey
      when: >-
        not stated(slab_thickness) and not any(stated(s.thickness) for s in listed(slabs)) and any(not stated(floors)
        or d.floors == floors for d in listed(compartment.floor_decks)) and all(stated(d.thickness) for d in
        listed(compartment.floor_decks) where not stated(floors) or d.floors == floors)
      derive: slab_thickness
      value: >-
        at_least(min(as_stated(d.thickness) for d in listed(compartment.floor_decks) where not stated(floors) or
        d.floors == floors))
      examples:
        - {compartment.floor_decks: [{thickness: 220 mm}], expect: 220 mm}
        - {floors: precast, compartment.floor_decks: [{thickness: 220 mm}, {floors: timber}], expect: 220 mm}
        - {floors: precast, compartment.floor_decks: [{floors: timber, thickness: 300 mm}], expect: not_applicable}
    - id: thickest-deck
      for: storey
      when: >-
        not stated(slab_thickness) and not any(stated(s.thickness) for s in listed(slabs)) and any(not stated(floors)
        or d.floors == floors for d in listed(compartment.floor_decks)) and all(stated(d.thickness) for d in
        listed(compartment.floor_decks) where not stated(floors) or d.floors == floors)
      derive: slab_thickness
      value: >-
        at_most(max(as_stated(d.thickness) for d in listed(compartment.floor_decks) where not stated(floors) or
        d.floors == floors))
      examples:
        - {compartment.floor_decks: [{thickness: 220 mm}], expect: 220 mm}
        - {floors: precast, compartment.floor_decks: [{thickness: 220 mm}, {floors: timber}], expect: 220 mm}
        - {floors: precast, compartment.floor_decks: [{floors: timber, thickness: 300 mm}], expect: not_applicable}
    - id: slab-as-deck
      for: slab
      when: >-
        not stated(thickness) and not stated(storey.slab_thickness) and count(listed(compartment.floor_decks)) == 1
        and all(stated(d.thickness) and (not stated(floors) or d.floors == floors) for d in
        listed(compartment.floor_decks))
      derive: thickness
      value: max(as_stated(d.thickness) for d in listed(compartment.floor_decks))
      examples:
        - {floors: monolithic, compartment.floor_decks: [{thickness: 180 mm}], expect: 180 mm}
        - {compartment.floor_decks: [{thickness: 180 mm}, {thickness: 200 mm}], expect: not_applicable}
    - id: thinnest-floor
      for: floor_deck
      when: >-
        not stated(thickness) and count(listed(compartment.floor_decks)) == 1 and not restated(floors) and
        count(listed(compartment.storeys)) >= 1 and all(stated(s.slab_thickness) for s in listed(compartment.storeys))
      derive: thickness
      value: at_least(min(s.slab_thickness for s in listed(compartment.storeys)))
      examples:
        - {compartment.storeys: [{slab_thickness: 220 mm}], expect: 220 mm}
        - {compartment.storeys: [], expect: not_applicable}
        - {compartment.storeys: [{slab_thickness: 220 mm}], compartment.floor_decks: [{}], expect: not_applicable}
    - id: thickest-floor
      for: floor_deck
      when: >-
        not stated(thickness) and count(listed(compartment.floor_decks)) == 1 and not restated(floors) and
        count(listed(compartment.storeys)) >= 1 and all(stated(s.slab_thickness) for s in listed(compartment.storeys))
      derive: thickness
      value: at_most(max(s.slab_thickness for s in listed(compartment.storeys)))
      examples:
        - {compartment.storeys: [{slab_thickness: 220 mm}], expect: 220 mm}
        - {compartment.storeys: [], expect: not_applicable}
        - {compartment.storeys: [{slab_thickness: 220 mm}], compartment.floor_decks: [{}], expect: not_applicable}
