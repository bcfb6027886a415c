when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "5.12"
    title: {en: Vertical load, ru: Вертикальная нагрузка}
    rules:
      - id: dissipation-factor
        title: {en: dissipation factor Kψ, ru: коэффициент рассеивания энергии Kψ}
        topic: seismic-load
        for: seismic_case
        derive: dissipation_factor
        value: if direction == vertical then 1 else horizontal_dissipation
        given: {horizontal_dissipation: 1.3}
        examples:
          - {direction: vertical, expect: 1.00}
          - {direction: transverse, expect: 1.30}
      - id: vertical-factor
        title: {en: factor for the direction, ru: множитель направления}
        for: seismic_case
        derive: vertical_factor
        value: if direction == vertical then 0.75 else 1
        examples:
          - {direction: vertical, expect: 0.750}
          - {direction: transverse, expect: 1.00}
      - id: cantilever-local-force
        title: {en: local seismic force, ru: местная сейсмическая сила}
        topic: seismic-load
        for: appendage
        when: role == cantilever
        derive: local_seismic_force
        unit: kN
        value: 0.75 * weight * elastic_load_coefficient * damage_factor * 5
        given: {weight: 100 kN, elastic_load_coefficient: 0.2, damage_factor: 0.25, horizontal_dissipation: 1.3}
        examples:
          - {role: cantilever, expect: 18.75 kN}
          - {role: rooftop, expect: not_applicable}
      - id: cantilever-force-resisted
        title: {en: A light cantilever resists the vertical seismic force, ru: Лёгкая консоль воспринимает вертикальную сейсмическую силу}
        topic: local-seismic-force
        for: appendage
        when: role == cantilever
        require: seismic_capacity >= local_seismic_force
        defect: {en: "The cantilever cannot carry its vertical seismic force[: {actual} against {limit}]", ru: "Несущая способность консольной конструкции меньше вертикальной сейсмической силы[: {actual} против {limit}]"}
        remedy: {en: "Strengthen it and its fixing, or make it lighter", ru: Усилить консоль и её заделку или уменьшить её вес}
        given: {role: cantilever, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {role: rooftop, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: balconies-take-vertical-load
        title: {en: Balconies are calculated for the vertical seismic force, ru: Балконы рассчитаны на вертикальную сейсмическую силу}
        for: compartment
        when: count(listed(balconies)) >= 1 and not any(a.role == cantilever for a in listed(appendages))
        review:
          en: Are the balconies and their fixings calculated for a vertical seismic load with βη of 5? Enter one under appendages to have the force found.
          ru: Рассчитаны ли балконы и их крепления на вертикальную сейсмическую нагрузку при βη, равном 5? Чтобы найти силу, внесите балкон в appendages.
        defect: {en: The balconies are not analysed for vertical seismic load, ru: Балконы не рассчитаны на вертикальную сейсмическую нагрузку}
        remedy: {en: Submit an analysis of them and their fixings, ru: Представить расчёт балконов и их креплений}
        examples:
          - {storeys: [{balconies: [{}]}], expect: review}
          - {storeys: [{balconies: [{}], appendages: [{role: cantilever}]}], expect: not_applicable}
          - {expect: not_applicable}
  - clause: "5.13"
    title: {en: Parts above the roof, ru: Конструкции над зданием}
    rules:
      - id: rooftop-local-force
        title: {en: local seismic force, ru: местная сейсмическая сила}
        topic: seismic-load
        for: appendage
        when: role in [rooftop, added_storey, ground_equipment]
        derive: local_seismic_force
        unit: kN
        value: weight * elastic_load_coefficient * damage_factor * horizontal_dissipation * 5
        given: {weight: 100 kN, elastic_load_coefficient: 0.2, damage_factor: 0.25, horizontal_dissipation: 1.3}
        examples:
          - {role: rooftop, expect: 32.5 kN}
          - {role: ground_equipment, expect: 32.5 kN}
          - {role: wall_panel, expect: not_applicable}
      - id: rooftop-force-resisted
        title: {en: A part on the roof or heavy ground-floor equipment resists its seismic force, ru: Надстройка или тяжёлое оборудование первого этажа воспринимает сейсмическую силу}
        topic: local-seismic-force
        for: appendage
        when: role in [rooftop, added_storey, ground_equipment]
        require: seismic_capacity >= local_seismic_force
        defect: {en: "The rooftop part or the equipment fixing cannot carry its seismic force[: {actual} against {limit}]", ru: "Несущая способность надстройки или креплений оборудования меньше сейсмической силы[: {actual} против {limit}]"}
        remedy: {en: "Strengthen it and its fixings, or reduce the weight", ru: Усилить конструкцию и её крепления или уменьшить вес}
        given: {role: rooftop, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {role: wall_panel, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: roof-projections-calculated
        title: {en: Parapets and gables are calculated for seismic load, ru: Парапеты и фронтоны рассчитаны на сейсмическую нагрузку}
        for: compartment
        when: >-
          (has_roof_projections or count(listed(parapets)) >= 1)
          and (stated(roof_projections_calculated) or not any(a.role == rooftop for a in listed(appendages)))
        require: roof_projections_calculated
        defect: {en: "Parapets, gables and other parts above the roof are not analysed for seismic load", ru: "Парапеты, фронтоны и другие возвышающиеся части не рассчитаны на сейсмическую нагрузку"}
        remedy: {en: Submit an analysis of these parts and their fixings, ru: Представить расчёт этих конструкций и их креплений}
        examples:
          - {has_roof_projections: true, roof_projections_calculated: true, expect: pass}
          - {parapets: [{}], roof_projections_calculated: false, expect: violation}
          - {parapets: [{}], expect: unknown}
          - {parapets: [{}], storeys: [{appendages: [{role: rooftop}]}], expect: not_applicable}
          - {expect: not_applicable}
  - clause: "5.14"
    title: {en: "Walls, partitions and fixings", ru: "Стены, перегородки и крепления"}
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
      - id: wall-local-force
        title: {en: local seismic force, ru: местная сейсмическая сила}
        topic: seismic-load
        for: appendage
        when: role in [wall_panel, equipment, anchorage, timber_anchorage]
        derive: local_seismic_force
        unit: kN
        value: weight * elastic_load_coefficient * damage_factor * horizontal_dissipation * max(storey.level_amplification, 2)
        given: {weight: 100 kN, elastic_load_coefficient: 0.2, damage_factor: 0.25, horizontal_dissipation: 1.3}
        examples:
          - {role: wall_panel, storey.level_amplification: 1.5, expect: 13.0 kN}
          - {role: equipment, storey.level_amplification: 3, expect: 19.5 kN}
          - {role: rooftop, expect: not_applicable}
      - id: local-force-resisted
        title: {en: A part and its fixings resist the local seismic force, ru: Элемент и его крепления воспринимают местную сейсмическую силу}
        topic: local-seismic-force
        for: appendage
        when: role in [wall_panel, equipment, anchorage, timber_anchorage]
        require: seismic_capacity >= local_seismic_force
        defect: {en: "The part and its fixings cannot carry the local seismic force[: {actual} against {limit}]", ru: "Несущая способность элемента с креплениями меньше местной сейсмической силы[: {actual} против {limit}]"}
        remedy: {en: "Strengthen them, or reduce the weight", ru: Усилить элемент и его крепления или уменьшить вес}
        given: {role: wall_panel, local_seismic_force: 10 kN}
        examples:
          - {seismic_capacity: 10 kN, expect: pass}
          - {seismic_capacity: 9.9 kN, expect: violation}
          - {role: rooftop, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: light-walls-take-local-load
        title: {en: Walls that carry no floor are calculated for the local seismic force, ru: Ненесущие и самонесущие стены рассчитаны на местную сейсмическую силу}
        for: compartment
        when: >-
          any(w.infill or w.self_bearing or (stated(w.load_bearing) and not w.load_bearing) for w in listed(walls))
          and not any(a.role == wall_panel for a in listed(appendages))
        review:
          en: Are the non-bearing and self-bearing walls, the partitions and their fixings calculated with the βη of their level, and at least 2? Enter them under appendages to have the force found.
          ru: Рассчитаны ли ненесущие и самонесущие стены, перегородки и их крепления при βη своей отметки, но не менее 2? Чтобы найти силу, внесите их в appendages.
        defect: {en: Non-bearing and self-supporting walls are not analysed for local seismic load, ru: Ненесущие и самонесущие стены не рассчитаны на местную сейсмическую нагрузку}
        remedy: {en: "Submit an analysis of the walls, partitions and fixings at their own levels", ru: "Представить расчёт стен, перегородок и их креплений с учётом отметки расположения"}
        examples:
          - {storeys: [{walls: [{load_bearing: false}]}], expect: review}
          - {storeys: [{walls: [{infill: true}], appendages: [{role: wall_panel}]}], expect: not_applicable}
          - {storeys: [{walls: [{load_bearing: true}]}], expect: not_applicable}
      - id: panel-joint-friction
        title: {en: Friction is not counted in horizontal panel joints, ru: Трение в горизонтальных стыках панелей не учтено}
        for: building
        when: structure == large_panel
        force: as_a_rule
        review:
          en: Are the horizontal joints designed without counting on friction?
          ru: Рассчитаны ли горизонтальные стыки без учёта сил трения?
        defect: {en: The horizontal panel joints rely on friction, ru: В расчёте горизонтальных стыков панелей учтено трение}
        remedy: {en: "Design them again without it, or justify the departure", ru: Пересчитать стыки без учёта трения либо обосновать отступление}
        examples:
          - {structure: large_panel, expect: review}
          - {structure: masonry, expect: not_applicable}
