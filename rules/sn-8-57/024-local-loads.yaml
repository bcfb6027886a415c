when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "24"
    title: {en: Walls and infill out of plane, ru: Стены и заполнение из плоскости}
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
      - id: wall-amplification
        title: {en: βη for the local load, ru: βη для местной нагрузки}
        for: appendage
        when: role == wall_panel
        derive: local_amplification
        value: if storey.basement then 2 else max(storey.level_amplification, 2)
        interpretation:
          en: Clause 23 loads a basement with βη = 1, so its walls take the least value of 2.
          ru: По п. 23 для подвала βη = 1, поэтому для его стен принято наименьшее значение 2.
        examples:
          - {role: wall_panel, storey.level_amplification: 1.9, expect: 2.00}
          - {role: wall_panel, storey.level_amplification: 3.3, expect: 3.30}
          - {role: rooftop, expect: not_applicable}
          - {role: wall_panel, storey.basement: true, expect: 2.00}
      - id: local-seismic-force
        title: {en: local seismic force, ru: местная сейсмическая сила}
        topic: seismic-load
        for: appendage
        derive: local_seismic_force
        unit: kN
        value: weight * building_seismic_coefficient * local_amplification
        examples:
          - {weight: 40 kN, design_seismicity: 8, local_amplification: 5, expect: 10.0 kN}
      - id: local-force-resisted
        title: {en: A part and its fixings resist the local seismic force, ru: Элемент и его крепления воспринимают местную сейсмическую силу}
        topic: local-seismic-force
        for: appendage
        require: seismic_capacity >= local_seismic_force
        given: {role: rooftop, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "25"
    title: {en: Light structures above the roof, ru: Лёгкие конструкции над крышей}
    rules:
      - id: rooftop-amplification
        title: {en: βη for the local load, ru: βη для местной нагрузки}
        for: appendage
        when: role in [rooftop, added_storey]
        derive: local_amplification
        value: 5
        examples:
          - {role: rooftop, expect: 5.0}
          - {role: added_storey, expect: 5.0}
          - {role: wall_panel, expect: not_applicable}
  - clause: "26"
    title: {en: Balconies and canopies, ru: Балконы и козырьки}
    rules:
      - id: cantilever-amplification
        title: {en: βη for the local load, ru: βη для местной нагрузки}
        for: appendage
        when: role == cantilever
        derive: local_amplification
        value: 5
        interpretation:
          en: The force on these parts is vertical.
          ru: Сила на эти элементы вертикальна.
        examples:
          - {role: cantilever, expect: 5.0}
          - {role: wall_panel, expect: not_applicable}
  - clause: "27"
    title: {en: Anchorages and connections, ru: Анкеры и соединения}
    rules:
      - id: anchorage-amplification
        title: {en: βη for the local load, ru: βη для местной нагрузки}
        for: appendage
        when: role in [anchorage, equipment, ground_equipment, timber_anchorage]
        derive: local_amplification
        value: if role == timber_anchorage then 1 else 5
        examples:
          - {role: anchorage, expect: 5.0}
          - {role: equipment, expect: 5.0}
          - {role: timber_anchorage, expect: 1.0}
          - {role: wall_panel, expect: not_applicable}
      - id: anchor-bolt-forces
        title: {en: Anchor bolts and hinges carry the forces of the whole structure, ru: Анкерные болты и шарниры воспринимают усилия от всего сооружения}
        for: building
        when: structure in [rc_frame, steel_frame] or use == tower
        review:
          en: Are the bolts at the foundations and the hinged joints of the frame designed for the seismic forces that reach them?
          ru: Рассчитаны ли болты у фундаментов и шарнирные узлы каркаса на приходящиеся на них сейсмические усилия?
        examples:
          - {structure: rc_frame, expect: review}
          - {structure: masonry, use: tower, expect: review}
          - {structure: masonry, use: school, expect: not_applicable}
  - clause: "28"
    title: {en: Working factor for short loading, ru: Коэффициент условий работы при кратковременной нагрузке}
    tables:
      short_loading_factor:
        by: [material]
        rows:
          "steel, timber, weld, bolts": 1.4
          "masonry, plain_concrete, reinforced_concrete, encased_steel": 1.2
          prestressed_concrete: 1
    rules:
      - id: working-factor
        title: {en: additional working factor, ru: дополнительный коэффициент условий работы}
        for: design_section
        derive: working_factor
        value: if stress_state == buckling then 1 else short_loading_factor
        interpretation:
          en: The factor is given for strength, so buckling gets none. Welds and bolts count as steel.
          ru: Коэффициент дан для прочности, поэтому к устойчивости не применён. Швы и болты отнесены к стали.
        given: {stress_state: bending}
        examples:
          - {material: steel, expect: 1.40}
          - {material: masonry, expect: 1.20}
          - {material: prestressed_concrete, expect: 1.00}
          - {material: steel, stress_state: buckling, expect: 1.00}
      - id: section-force
        title: {en: The force in a section is within its capacity, ru: Усилие в сечении не превышает несущей способности}
        topic: section-force
        for: design_section
        when: stated(design_force) or stated(force_capacity) or not stated(design_moment)
        require: design_force <= working_factor * force_capacity
        given: {working_factor: 1.2}
        examples:
          - {design_force: 120 kN, force_capacity: 100 kN, expect: pass}
          - {design_force: 121 kN, force_capacity: 100 kN, expect: violation}
          - {design_force: 120 kN, design_moment: 5 kN*m, expect: unknown}
          - {force_capacity: 100 kN, design_moment: 5 kN*m, expect: unknown}
          - {material: steel, expect: unknown}
          - {design_moment: 5 kN*m, expect: not_applicable}
      - id: section-moment
        title: {en: The moment in a section is within its capacity, ru: Момент в сечении не превышает несущей способности}
        topic: section-moment
        for: design_section
        when: stated(design_moment) or stated(moment_capacity)
        require: design_moment <= working_factor * moment_capacity
        given: {working_factor: 1.2}
        examples:
          - {design_moment: 120 kN*m, moment_capacity: 100 kN*m, expect: pass}
          - {design_moment: 121 kN*m, moment_capacity: 100 kN*m, expect: violation}
          - {design_moment: 5 kN*m, expect: unknown}
          - {moment_capacity: 5 kN*m, expect: unknown}
          - {design_force: 5 kN, expect: not_applicable}
