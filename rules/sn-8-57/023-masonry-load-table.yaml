when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "23"
    title: {en: Loads on low masonry buildings, ru: Нагрузки на невысокие каменные здания}
    tables:
      masonry_amplification:
        cite: table 3
        by: [compartment.storey_count, storey.number]
        columns: [1, 2, 3, 4, 5]
        rows:
          1: [3.8, forbidden, forbidden, forbidden, forbidden]
          2: [2.7, 3.8, forbidden, forbidden, forbidden]
          3: [1.9, 3.3, 3.8, forbidden, forbidden]
          4: [1.3, 2.4, 3.2, 3.4, forbidden]
          5: [1.0, 1.8, 2.5, 2.9, 3.0]
    rules:
      - id: tabulated-amplifications
        title: {en: product βη, ru: произведение βη}
        topic: load-by-mode-and-floor
        for: seismic_case
        when: load_method == tabulated and size(model_weights) <= 5
        derive: modal_amplifications
        value: "[[masonry_amplification(size(model_weights), k) for k in range(size(model_weights))]]"
        given: {load_method: tabulated}
        examples:
          - {model_weights: [1 kN], expect: [[3.8]]}
          - {model_weights: [1 kN, 1 kN], expect: [[2.7, 3.8]]}
          - {model_weights: [1 kN, 1 kN, 1 kN], expect: [[1.9, 3.3, 3.8]]}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN], expect: [[1.3, 2.4, 3.2, 3.4]]}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN], expect: [[1.0, 1.8, 2.5, 2.9, 3.0]]}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN, 1 kN], expect: not_applicable}
      - id: load-table-storeys
        title: {en: Table 3 is used only up to five storeys, ru: Таблица 3 применена к зданию не выше пяти этажей}
        for: seismic_case
        when: load_method == tabulated
        require: max(compartment.storey_count, size(model_weights)) <= 5
        given: {load_method: tabulated, compartment.storey_count: 5}
        examples:
          - {compartment.storey_count: 6, expect: violation}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN], expect: pass}
          - {model_weights: [1 kN, 1 kN, 1 kN, 1 kN, 1 kN, 1 kN], expect: violation}
          - {load_method: modal, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: load-table-masonry
        title: {en: Table 3 is used only for masonry of regular units, ru: Таблица 3 применена к кладке из камней правильной формы}
        for: seismic_case
        when: load_method == tabulated
        require: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and masonry_unit not in
          [bedded_stone, rubble, cobble, cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete]
        given: {load_method: tabulated, structure: masonry, masonry_unit: solid_brick}
        examples:
          - {expect: pass}
          - {masonry_unit: rubble, expect: violation}
          - {structure: rc_frame, expect: violation}
          - {load_method: modal, expect: not_applicable}
          - {masonry_unit: rubble_concrete, expect: violation}
      - id: load-table-cross-walls
        title: {en: Table 3 is used only with close cross walls, ru: Таблица 3 применена при частых поперечных стенах}
        for: bay
        when: any(c.load_method == tabulated for c in listed(compartment.seismic_cases))
        require: spacing <= 12 m
        given: {compartment.seismic_cases: [{load_method: tabulated}]}
        examples:
          - {spacing: 12 m, expect: pass}
          - {spacing: 12.1 m, expect: violation}
          - {compartment.seismic_cases: [{load_method: modal}], expect: not_applicable}
      - id: load-table-largest-spacing
        title: {en: Table 3 is used only if no walls are too far apart, ru: Таблица 3 применена при ограниченном наибольшем расстоянии между стенами}
        for: compartment
        # Once every bay is listed, or one is too wide, the rule on bays has the answer.
        when: >-
          any(c.load_method == tabulated for c in listed(seismic_cases))
          and all(b.spacing <= 12 m for b in listed(bays)) and not bays_all_listed
        require: largest_wall_spacing <= 12 m
        given: {seismic_cases: [{load_method: tabulated}]}
        examples:
          - {largest_wall_spacing: 12 m, expect: pass}
          - {largest_wall_spacing: 12.1 m, expect: violation}
          - {storeys: [{bays: [{spacing: 12 m}]}], expect: unknown}
          - {storeys: [{bays: [{spacing: 12.1 m}]}], expect: not_applicable}
          - {storeys: [{bays: [{spacing: 6 m}]}], complete: all, expect: not_applicable}
          - {seismic_cases: [{load_method: modal}], expect: not_applicable}
      - id: load-table-rigid-scheme
        title: {en: Table 3 is used only for a rigid scheme, ru: Таблица 3 применена при жёсткой конструктивной схеме}
        for: compartment
        when: any(c.load_method == tabulated for c in listed(seismic_cases))
        review:
          en: Is the structural scheme rigid, and does the file list the widest spacing of cross walls?
          ru: Является ли конструктивная схема жёсткой и указан ли в файле наибольший шаг поперечных стен?
        examples:
          - {seismic_cases: [{load_method: tabulated}], expect: review}
          - {seismic_cases: [{load_method: modal}], expect: not_applicable}
      - id: basement-seismic-force
        title: {en: force at the floor over the basement, ru: сила в уровне перекрытия подвала}
        topic: seismic-load
        for: storey
        when: basement and compartment.has_load_cases
        derive: basement_seismic_force
        unit: kN
        value: building_seismic_coefficient * weight
        given: {basement: true, compartment.has_load_cases: true, weight: 1000 kN}
        examples:
          - {design_seismicity: 8, expect: 50.0 kN}
          - {basement: false, expect: not_applicable}
          - {compartment.has_load_cases: false, expect: not_applicable}
