clauses:
  - clause: "7"
    title: {en: Concrete outer wall panels, ru: Наружные стены из бетонных панелей}
    rules:
      - id: panel-resistance
        title: {en: work that an outer panel can resist, ru: работа внутренних сил наружной панели}
        cite: figure 7.1
        for: facade_panel
        let:
          as_frame: sum(hinge_moments * hinge_rotations)
          as_disc: sum(tie_forces * tie_displacements)
        derive: panel_resistance
        value: if not ductile then 0 else if at_corner then min(as_frame, as_disc) else as_frame
        unit: kN*m
        given: {ductile: true, hinge_moments: [20 kN*m, 20 kN*m, 10 kN*m, 10 kN*m], hinge_rotations: [0.5, 0.5, 0.5, 0.5], tie_displacements: [1 m, 0.5 m]}
        examples:
          - {at_corner: false, expect: 30.0 kN*m}
          - {at_corner: true, tie_forces: [15 kN, 20 kN], expect: 25.0 kN*m}
          - {at_corner: true, tie_forces: [25 kN, 20 kN], expect: 30.0 kN*m}
          - {ductile: false, expect: 0.0 kN*m}
      - id: panel-hinge-count
        title: {en: An outer panel fails as a frame with four hinges, ru: Наружная панель разрушается как рама с четырьмя шарнирами}
        cite: figure 7.1
        for: facade_panel
        require: size(hinge_moments) <= 4
        interpretation:
          en: Fewer hinges underrate the panel and pass.
          ru: Меньшее число шарниров идёт в запас и допускается.
        examples:
          - {hinge_moments: [9 kN*m, 9 kN*m, 9 kN*m, 9 kN*m], expect: pass}
          - {hinge_moments: [9 kN*m, 9 kN*m, 9 kN*m, 9 kN*m, 9 kN*m], expect: violation}
      - id: panel-load-work
        title: {en: work of the weight of an outer panel, ru: работа веса наружной панели}
        cite: paragraphs on a wall that carries itself
        for: facade_panel
        derive: panel_load_work
        value: weight * displacement
        unit: kN*m
        examples:
          - {weight: 40 kN, displacement: 0.5 m, expect: 20.0 kN*m}
      - id: panel-work
        title: {en: work of an outer panel counted in W, ru: "работа наружной панели, учтённая в W"}
        cite: formula 7.1
        for: facade_panel
        derive: panel_work
        value: >-
          if panel_resistance <= panel_load_work or (holds_floor and collapse_mechanism.motion != floor_only)
          then panel_resistance else panel_load_work
        unit: kN*m
        interpretation:
          en: R is not defined, and is read as the work of the panel's weight less its resistance. A panel that more than carries itself helps the rest only if it holds the floor, and never when the floor alone falls.
          ru: Величина R не определена и понята как работа веса панели за вычетом её сопротивления. Избыток сопротивления учитывается, только если панель держит перекрытие, и не учитывается при обрушении одного перекрытия.
        given: {panel_load_work: 20 kN*m, panel_resistance: 30 kN*m, collapse_mechanism.motion: rotation}
        examples:
          - {panel_resistance: 15 kN*m, expect: 15.0 kN*m}
          - {panel_resistance: 20 kN*m, expect: 20.0 kN*m}
          - {holds_floor: true, expect: 30.0 kN*m}
          - {holds_floor: false, expect: 20.0 kN*m}
          - {holds_floor: true, collapse_mechanism.motion: floor_only, expect: 20.0 kN*m}
