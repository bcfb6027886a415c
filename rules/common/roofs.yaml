# A roof, as an element and as facts of its compartment and building.
- clause: roofs
  title:
    en: The roof is carried by trusses
    ru: Покрытие по фермам
    uk: Покриття по фермах
  rules:
    - id: roof-on-trusses
      for: compartment
      derive: roof_on_trusses
      value: >-
        if stated(trussed_roof) then trussed_roof
        else any(r.framing == trusses for r in roofs) or (stated(secondary_trusses) and secondary_trusses)
      examples:
        - {roofs: [{framing: trusses}], expect: true}
        - {trussed_roof: true, expect: true}
        - {trussed_roof: false, expect: false}
        - {complete: all, roofs: [{framing: rafters}], expect: false}
        - {roofs: [{framing: rafters}], expect: unknown}
    - id: some-roof-trussed
      for: compartment
      when: any(as_stated(r.framing) == trusses for r in listed(roofs)) or secondary_trusses
      derive: trussed_roof
      value: true
      examples:
        - {roofs: [{framing: trusses}], expect: true}
        - {secondary_trusses: true, expect: true}
        - {trussed_roof: false, roofs: [{framing: trusses}], expect: contradiction}
    - id: no-roof-trussed
      for: compartment
      when: count(listed(roofs)) >= 1 and all(as_stated(r.framing) != trusses for r in roofs)
      derive: trussed_roof
      value: false
      examples:
        - {trussed_roof: true, complete: all, roofs: [{framing: slabs}], expect: contradiction}
        - {trussed_roof: true, roofs: [], expect: not_applicable}
    - id: only-roof-trussed
      for: roof
      when: >-
        not stated(framing) and as_stated(compartment.trussed_roof) and count(listed(compartment.roofs)) == 1
      derive: framing
      value: trusses
      examples:
        - {compartment.trussed_roof: true, expect: trusses}
        - {compartment.trussed_roof: true, compartment.roofs: [{}], expect: not_applicable}
    - id: roof-not-trussed
      for: roof
      when: not stated(framing) and not as_stated(compartment.trussed_roof)
      derive: framing
      value: one_of([rafters, beams, slabs, vaulted])
      examples:
        - {compartment.trussed_roof: false, expect: unknown}
        - {compartment.trussed_roof: true, expect: not_applicable}
- clause: roofs
  title:
    en: Bracing in the planes of the chords takes in the top chords
    ru: Связи в плоскостях поясов включают связи по верхним поясам
    uk: В'язі у площинах поясів включають в'язі по верхніх поясах
  rules:
    - id: chords-braced
      for: roof
      when: not stated(top_chords_braced) and as_stated(compartment.roof_braced_horizontally)
      derive: top_chords_braced
      value: true
      examples:
        - {compartment.roof_braced_horizontally: true, expect: true}
    - id: top-chords-unbraced
      for: compartment
      when: any(r.framing == trusses and not as_stated(r.top_chords_braced) for r in listed(roofs))
      derive: roof_braced_horizontally
      value: false
      examples:
        - {roofs: [{framing: trusses, top_chords_braced: false}], expect: false}
        - {roof_braced_horizontally: true, roofs: [{framing: trusses, top_chords_braced: false}], expect: contradiction}
- clause: roofs
  title:
    en: A roof that is one with the top floor has no attic
    ru: Совмещённое покрытие не имеет чердака
    uk: Суміщене покриття не має горища
  rules:
    - id: roof-as-building
      for: roof
      when: >-
        not stated(combined_with_top_floor) and stated(building.roof_without_attic) and
        (as_stated(building.roof_without_attic) or count(listed(building.roofs)) == 1)
      derive: combined_with_top_floor
      value: as_stated(building.roof_without_attic)
      examples:
        - {building.roof_without_attic: true, expect: true}
        - {building.roof_without_attic: false, expect: false}
        - {building.roof_without_attic: false, compartment.roofs: [{}], expect: not_applicable}
    - id: no-attic-anywhere
      for: building
      when: >-
        not stated(roof_without_attic) and count(listed(compartments)) >= 1 and all(count(listed(c.roofs)) >= 1 for c
        in listed(compartments)) and all(as_stated(r.combined_with_top_floor) for r in listed(roofs)) and not
        any(d.attic for d in listed(floor_decks))
      derive: roof_without_attic
      value: true
      examples:
        - {compartments: [{roofs: [{combined_with_top_floor: true}]}], expect: true}
        - {compartments: [{roofs: [{combined_with_top_floor: true}]}, {}], expect: not_applicable}
        - {compartments: [], expect: not_applicable}
    - id: attic-everywhere
      for: building
      when: >-
        stated(roof_without_attic) and count(listed(roofs)) >= 1 and not any(as_stated(r.combined_with_top_floor) for
        r in listed(roofs))
      derive: roof_without_attic
      value: false
      examples:
        - {roof_without_attic: true, compartments: [{roofs: [{combined_with_top_floor: false}]}], expect: contradiction}
        - {roof_without_attic: true, expect: not_applicable}
- clause: roofs
  title:
    en: The wall plates of a building are those of its roofs
    ru: Мауэрлаты здания — это мауэрлаты его крыш
    uk: Мауерлати будівлі — це мауерлати її дахів
  rules:
    - id: plates-as-building
      for: roof
      when: not stated(wall_plates_anchored) and as_stated(building.wall_plate_anchored) and framing == rafters
      derive: wall_plates_anchored
      value: true
      examples:
        - {building.wall_plate_anchored: true, framing: rafters, expect: true}
    - id: some-plates-loose
      for: building
      when: any(not as_stated(r.wall_plates_anchored) for r in listed(roofs))
      derive: wall_plate_anchored
      value: false
      examples:
        - {compartments: [{roofs: [{wall_plates_anchored: false}]}], expect: false}
- clause: roofs
  title:
    en: A gable or a turret rises above the top floor
    ru: Фронтон или башенка возвышаются над верхним этажом
    uk: Фронтон або башточка підносяться над верхнім поверхом
  rules:
    - id: gable-listed
      for: compartment
      when: >-
        not stated(has_roof_projections) and (any(p.form in [pediment, gable] for p in listed(parapets)) or any(a.role
        == rooftop for a in listed(appendages)))
      derive: has_roof_projections
      value: true
      examples:
        - {parapets: [{form: gable}], expect: true}
        - {storeys: [{appendages: [{role: rooftop}]}], expect: true}
