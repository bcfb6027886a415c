when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.3"
    title: {en: Spectral method, uk: Спектральний метод}
    tables:
      drift_limit:
        cite: table 3.8
        by: [structure]
        rows:
          steel_frame: 1 / 150
          rc_frame: concrete_frame_drift_limit
          "monolithic_wall, large_panel, large_block": 1 / 350
          "masonry, reinforced_masonry, complex_masonry": 1 / 400
          timber: not_stated
      concrete_frame_drift_limit:
        cite: table 3.8
        by: [frame_system]
        rows: {"moment, flat_slab": 1 / 150, "dual, braced, flat_slab_braced": 1 / 250, moment_with_infill: 1 / 400}
    rules:
      - id: modal-deflections
        title: {en: displacements in each mode, uk: переміщення за формами}
        cite: paragraphs after table 3.7
        for: seismic_case
        derive: modal_deflections
        unit: mm
        value: modal_displacements(modal_forces, model_weights, modal_periods)
        interpretation:
          en: The text finds displacements from the loads of (3.1), so they include k1 and are smaller than the true ones.
          uk: Текст визначає переміщення від навантажень за (3.1), тож вони містять k1 і менші за дійсні.
        examples:
          - {modal_forces: [[100 kN]], model_weights: [980.665 kN], modal_periods: [1 s], expect: [[25.33 mm]]}
      - id: floor-displacements
        title: {en: displacement, uk: переміщення}
        cite: paragraphs after table 3.7
        topic: load-by-floor
        for: seismic_case
        derive: floor_displacements
        unit: mm
        value: combine_modes(modal_deflections, cross_factors)
        given: {cross_factors: [0, 0], modal_deflections: [[3 mm, 9 mm], [4 mm, -4 mm]], model_levels: [2 m, 4 m]}
        examples:
          - {expect: [5.00 mm, 9.85 mm]}
      - id: storey-drifts
        title: {en: drift, uk: перекіс}
        cite: paragraphs after table 3.7
        topic: load-by-floor
        for: seismic_case
        when: direction != vertical
        derive: storey_drifts
        unit: "%"
        value: combine_modes(modal_drifts(modal_deflections, model_levels), cross_factors)
        given: {cross_factors: [0, 0], modal_deflections: [[3 mm, 9 mm], [4 mm, -4 mm]], model_levels: [2 m, 4 m]}
        examples:
          - {direction: transverse, expect: [0.250 %, 0.500 %]}
          - {direction: vertical, expect: not_applicable}
      - id: seismic-displacement
        title: {en: largest horizontal displacement, uk: найбільше горизонтальне переміщення}
        cite: paragraphs after table 3.7; section 3.2, paragraph 2
        topic: seismic-load
        for: compartment
        when: both_axes_loaded
        derive: seismic_displacement
        value: >-
          max(max(max(c.floor_displacements) for c in listed(seismic_cases) where c.direction != vertical),
          max(max(a.history_displacements) for a in listed(accelerograms) where a.horizontal_record))
        examples:
          - {seismic_cases: [{direction: longitudinal, floor_displacements: [5 mm, 9 mm]}, {direction: transverse, floor_displacements: [6 mm, 12 mm]}, {direction: vertical}], expect: 12.0 mm}
          - {seismic_cases: [{direction: transverse, floor_displacements: [6 mm]}], expect: unknown}
          - {seismic_cases: [{direction: longitudinal, floor_displacements: [5 mm, 9 mm]}, {direction: transverse, floor_displacements: [6 mm, 12 mm], accelerograms: [{history_displacements: [8 mm, 20 mm]}]}, {direction: vertical}], expect: 20.0 mm}
      - id: floor-index
        title: {en: place of the storey in the model, uk: номер ярусу в моделі}
        cite: paragraphs after table 3.7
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
      - id: allowed-drift
        title: {en: allowed drift, uk: допустимий перекіс}
        cite: table 3.8
        topic: seismic-load
        for: compartment
        derive: allowed_drift
        unit: "%"
        value: drift_limit
        interpretation:
          en: A concrete frame whose masonry infill works with it is taken as a frame-and-masonry building.
          uk: Залізобетонний каркас із заповненням, що працює разом із ним, віднесено до каркасно-кам'яних будівель.
        examples:
          - {structure: steel_frame, expect: 0.667 %}
          - {structure: rc_frame, frame_system: moment, expect: 0.667 %}
          - {structure: rc_frame, frame_system: dual, expect: 0.400 %}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: 0.250 %}
          - {structure: large_block, expect: 0.286 %}
          - {structure: masonry, expect: 0.250 %}
          - {structure: timber, expect: unknown}
      - id: drift-longitudinal
        title: {en: longitudinal drift, uk: поздовжній перекіс}
        cite: paragraphs after table 3.7
        for: storey
        when: not basement and count(c for c in listed(compartment.seismic_cases) where c.direction == longitudinal) > 0
        derive: drift_longitudinal
        value: max(c.storey_drifts[floor_index] for c in listed(compartment.seismic_cases) where c.direction == longitudinal)
        given: {floor_index: 2, compartment.seismic_cases: [{direction: longitudinal, storey_drifts: [0.3 %, 0.2 %]}, {direction: transverse}]}
        examples:
          - {expect: 0.200 %}
          - {basement: true, expect: not_applicable}
          - {compartment.seismic_cases: [{direction: transverse}], expect: not_applicable}
      - id: drift-longitudinal-limit
        title: {en: The longitudinal drift of a storey is within the limit, uk: Поздовжній перекіс поверху не перевищує допустимого}
        cite: table 3.8
        topic: storey-drift
        for: storey
        when: stated(drift_longitudinal) or (compartment.has_load_cases and not basement)
        require: drift_longitudinal <= allowed_drift
        given: {allowed_drift: 0.4 %}
        examples:
          - {drift_longitudinal: 0.4 %, expect: pass}
          - {drift_longitudinal: 0.401 %, expect: violation}
          - {compartment.has_load_cases: true, expect: unknown}
          - {compartment.has_load_cases: true, basement: true, expect: not_applicable}
          - {height: 3 m, expect: not_applicable}
      - id: drift-transverse
        title: {en: transverse drift, uk: поперечний перекіс}
        cite: paragraphs after table 3.7
        for: storey
        when: not basement and count(c for c in listed(compartment.seismic_cases) where c.direction == transverse) > 0
        derive: drift_transverse
        value: max(c.storey_drifts[floor_index] for c in listed(compartment.seismic_cases) where c.direction == transverse)
        given: {floor_index: 2, compartment.seismic_cases: [{direction: transverse, storey_drifts: [0.3 %, 0.2 %]}, {direction: longitudinal}]}
        examples:
          - {expect: 0.200 %}
          - {basement: true, expect: not_applicable}
          - {compartment.seismic_cases: [{direction: longitudinal}], expect: not_applicable}
      - id: drift-transverse-limit
        title: {en: The transverse drift of a storey is within the limit, uk: Поперечний перекіс поверху не перевищує допустимого}
        cite: table 3.8
        topic: storey-drift
        for: storey
        when: stated(drift_transverse) or (compartment.has_load_cases and not basement)
        require: drift_transverse <= allowed_drift
        given: {allowed_drift: 0.4 %}
        examples:
          - {drift_transverse: 0.4 %, expect: pass}
          - {drift_transverse: 0.401 %, expect: violation}
          - {compartment.has_load_cases: true, expect: unknown}
          - {compartment.has_load_cases: true, basement: true, expect: not_applicable}
          - {height: 3 m, expect: not_applicable}
      - id: second-order-moment
        title: {en: A tall building allows for the moment of gravity on its sway, uk: Для високої будівлі враховано додатковий момент від вертикальних навантажень}
        cite: paragraphs after table 3.7
        for: compartment
        when: height >= 70 m
        review:
          en: Is the moment of the vertical loads on the displacements of the building and its base included, with k1 of one? seismonorm does not calculate it.
          uk: Чи враховано момент від вертикальних навантажень на переміщеннях будівлі й основи за k1, що дорівнює одиниці? seismonorm його не обчислює.
        interpretation:
          en: The stated height is read as a lower bound.
          uk: Вказану висоту прочитано як нижню межу.
        examples:
          - {height: 70 m, expect: review}
          - {height: 69.9 m, expect: not_applicable}
          - {height: 70 m, design_seismicity: 5, expect: not_applicable}
