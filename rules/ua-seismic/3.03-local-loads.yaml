when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.3"
    title: {en: Spectral method, uk: Спектральний метод}
    tables:
      local_damage_factor:
        cite: table 3.3, row 3
        by: [design_seismicity]
        rows: {6: 0.4, "7, 8": 0.5, 9: 0.55}
    rules:
      - id: level-amplification
        title: {en: βη at the top of the storey, uk: βη на рівні верху поверху}
        cite: table 3.3, row 3
        for: storey
        when: count(listed(appendages)) > 0 and compartment.both_axes_loaded
        derive: level_amplification
        value: max(c.floor_amplifications[floor_index] for c in listed(compartment.seismic_cases) where c.direction != vertical)
        given: {floor_index: 2, compartment.seismic_cases: [{direction: longitudinal, floor_amplifications: [1, 2.5]}, {direction: transverse, floor_amplifications: [1.5, 3]}, {direction: vertical}]}
        examples:
          - {appendages: [{role: wall_panel}], expect: 3.00}
          - {appendages: [], expect: not_applicable}
      - id: local-seismic-force
        title: {en: local seismic force, uk: місцева сейсмічна сила}
        cite: table 3.3, row 3
        topic: seismic-load
        for: appendage
        derive: local_seismic_force
        unit: kN
        value: weight * (if building.permitted_damage == none then damage_factor else local_damage_factor) * elastic_load_coefficient * storey.level_amplification
        interpretation:
          en: The text gives k1 for local loads but no βη. That of the floor over the storey is taken, for canopies too. Equipment also needs floor spectra.
          uk: Текст дає для місцевих навантажень k1, але не βη. Узято βη перекриття над поверхом, зокрема й для козирків. Для обладнання потрібні ще поповерхові спектри.
        given: {weight: 100 kN, elastic_load_coefficient: 0.2, storey.level_amplification: 3}
        examples:
          - {design_seismicity: 6, expect: 24.0 kN}
          - {design_seismicity: 8, expect: 30.0 kN}
          - {design_seismicity: 9, expect: 33.0 kN}
          - {building.permitted_damage: none, damage_factor: 1, expect: 60.0 kN}
      - id: local-force-resisted
        title: {en: A part and its fixings resist the local seismic force, uk: Елемент і його кріплення сприймають місцеву сейсмічну силу}
        cite: table 3.3, row 3
        topic: local-seismic-force
        for: appendage
        require: seismic_capacity >= local_seismic_force
        given: {role: rooftop, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {design_seismicity: 5, expect: not_applicable}
