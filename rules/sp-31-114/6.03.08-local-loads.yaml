when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "6.3.8"
    title: {en: Local loads, ru: Местные нагрузки}
    rules:
      - id: floor-index
        title: {en: place of the storey in the model, ru: номер яруса в модели}
        for: storey
        when: compartment.has_load_cases and not basement
        derive: floor_index
        type: integer
        value: count(s for s in compartment.storeys where not s.basement and s.elevation < elevation) + 1
        given: {compartment.has_load_cases: true, elevation: 3 m, complete: all}
        examples:
          - {compartment.storeys: [{elevation: 6 m}, {elevation: 9 m}, {elevation: 0 m}, {elevation: -3 m, basement: true}], expect: 2}
          - {basement: true, expect: not_applicable}
          - {compartment.has_load_cases: false, expect: not_applicable}
      - id: level-amplification
        title: {en: βη at the top of the storey, ru: βη в уровне верха этажа}
        for: storey
        when: count(listed(appendages)) > 0 and compartment.both_axes_loaded
        derive: level_amplification
        value: max(c.floor_amplifications[floor_index] for c in listed(compartment.seismic_cases) where c.direction != vertical)
        given: {floor_index: 2, compartment.seismic_cases: [{direction: longitudinal, floor_amplifications: [1, 2.5]}, {direction: transverse, floor_amplifications: [1.5, 3]}, {direction: vertical}]}
        examples:
          - {appendages: [{role: wall_panel}], expect: 3.00}
          - {appendages: [], expect: not_applicable}
      - id: local-seismic-force
        title: {en: local seismic force, ru: местная сейсмическая сила}
        topic: seismic-load
        for: appendage
        when: role != cantilever
        derive: local_seismic_force
        unit: kN
        value: weight * ground_coefficient * building.snip_k_psi * soil_factor * storey.level_amplification
        interpretation:
          en: The acceleration of a level is taken from (6.1) without K1 and χ1, which would lower it.
          ru: Ускорение уровня взято по (6.1) без K1 и χ1, которые бы его снизили.
        given: {weight: 10 kN, ground_coefficient: 0.2, building.snip_k_psi: 1.5, soil_factor: 0.7, storey.level_amplification: 3}
        examples:
          - {role: rooftop, expect: 6.30 kN}
          - {role: cantilever, expect: not_applicable}
      - id: local-force-resisted
        title: {en: A part and its fixings resist the local seismic force, ru: Элемент и его крепления воспринимают местную сейсмическую силу}
        topic: local-seismic-force
        for: appendage
        when: role != cantilever
        require: seismic_capacity >= local_seismic_force
        given: {role: rooftop, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {role: cantilever, expect: not_applicable}
      - id: equipment-fixing-verified
        title:
          en: The fixing of equipment is verified for its local load
          ru: Крепление оборудования проверено на местную нагрузку
        for: appendage
        when: stated(fixing_verified)
        require: fixing_verified
        examples:
          - {fixing_verified: true, expect: pass}
          - {fixing_verified: false, expect: violation}
          - {expect: not_applicable}
      - id: local-loads-checked
        title:
          en: Walls, parapets and fixings are designed for their local load
          ru: Стены, парапеты и крепления рассчитаны на местную нагрузку
        for: building
        when: >-
          (not any(stated(a.role) and a.role == wall_panel for a in listed(appendages)) and (acts_as_partition or
          any(w.self_bearing or (stated(w.load_bearing) and not w.load_bearing) for w in listed(walls)) or
          any(stated(c.cladding) and c.cladding == self_bearing_masonry for c in listed(compartments)))) or (not
          any(stated(a.role) and a.role == rooftop for a in listed(appendages)) and (any(listed(parapets)) or
          any(c.has_roof_projections for c in listed(compartments))))
        review:
          en: Are self-bearing walls, partitions, parapets and equipment fixings calculated for the acceleration of their level? Enter appendages to have it done here.
          ru: Рассчитаны ли самонесущие стены, перегородки, парапеты и крепления оборудования на ускорение своего уровня? Внесите appendages, чтобы выполнить расчёт здесь.
        examples:
          - {compartments: [{parapets: [{}]}], expect: review}
          - {compartments: [{cladding: self_bearing_masonry}], expect: review}
          - {compartments: [{parapets: [{}], storeys: [{appendages: [{role: rooftop}]}]}], expect: not_applicable}
          - {expect: not_applicable}
          - {compartments: [{parapets: [{}], storeys: [{appendages: [{role: equipment}]}]}], expect: review}
          - {compartments: [{cladding: self_bearing_masonry, storeys: [{appendages: [{role: wall_panel}]}]}], expect: not_applicable}
