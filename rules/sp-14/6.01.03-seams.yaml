when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.1.3"
    title: {en: Extent of a seam, ru: Протяжённость шва по высоте}
    rules:
      - id: seam-full-height
        title: {en: The seam runs the full height, ru: Шов проходит по всей высоте}
        topic: seam-full-height
        for: seam
        require: full_height
        defect: {en: The seismic joint does not run the full height, ru: Антисейсмический шов разделяет здание не по всей высоте}
        remedy: {en: Carry it through the whole height above the foundation, ru: Выполнить шов на всю высоту здания выше фундамента}
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: seam-through-foundation
        title: {en: A settlement seam cuts the foundation, ru: Осадочный шов разрезает фундамент}
        topic: seam-through-foundation
        for: seam
        when: settlement_joint
        require: through_foundation
        defect: {en: "The seismic joint is also a settlement joint, yet does not cut the foundation", ru: "Антисейсмический шов, совмещённый с осадочным, не разрезает фундамент"}
        remedy: {en: Carry it down through the foundation, ru: Продолжить шов до подошвы фундамента}
        examples:
          - {settlement_joint: true, through_foundation: true, expect: pass}
          - {settlement_joint: true, through_foundation: false, expect: violation}
          - {settlement_joint: false, through_foundation: false, expect: not_applicable}
  - clause: "6.1.6"
    title: {en: Construction and width of seams, ru: Устройство и ширина швов}
    rules:
      - id: seam-construction
        title: {en: Walls or frames stand on both sides of the seam, ru: Шов образован парными стенами или рамами}
        topic: seam-construction
        for: seam
        require: formed_by in [paired_walls, paired_frames, wall_and_frame]
        defect: {en: The seismic joint is not formed in a permitted way, ru: "Антисейсмический шов образован способом, не предусмотренным нормами"}
        remedy: {en: "Form it with paired walls, paired frames, or a wall and a frame", ru: "Образовать шов парными стенами, парными рамами или стеной и рамой"}
        unless:
          - {if: formed_by == floor_on_corbel, cite: "6.1.2", title: {en: "an annex rests on a corbel, which 6.1.2 checks", ru: "пристройка опирается на консоль, что проверяется по п. 6.1.2"}}
        examples:
          - {formed_by: paired_frames, expect: pass}
          - {formed_by: floor_on_corbel, expect: pass}
          - {formed_by: paired_buttresses, expect: violation}
      - id: seam-clears-sway
        title: {en: The seam clears the sway of both compartments, ru: Ширина шва не меньше суммы амплитуд отсеков}
        topic: seam-displacement
        for: seam
        require: width >= sum(c.seismic_displacement for c in between)
        defect: {en: "The seismic joint is narrower than the combined sway of its compartments[: {actual} against {limit}]", ru: "Ширина антисейсмического шва меньше суммы амплитуд колебаний смежных отсеков[: {actual} против {limit}]"}
        remedy: {en: "Widen the joint[ to {limit}], or stiffen the compartments", ru: "Увеличить ширину шва[ до {limit}] или повысить жёсткость отсеков"}
        interpretation:
          en: The displacement at the top of each compartment is used, which is the greatest at any level.
          ru: Берётся смещение верха каждого отсека, наибольшее по высоте.
        examples:
          - {width: 70 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: pass}
          - {width: 69 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: violation}
      - id: seam-width
        title: {en: The seam has the least width, ru: Ширина шва не меньше минимальной}
        topic: seam-width
        for: seam
        let: {least: 30 mm, taller: max(c.height for c in between)}
        require: width >= least + 20 mm * ceil(max(taller - 5 m, 0 m) / 5 m)
        defect: {en: "The seismic joint is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина антисейсмического шва {actual} меньше требуемой {limit}"}
        remedy: {en: "Widen the joint[ to {limit}]", ru: "Увеличить ширину шва[ до {limit}]"}
        interpretation:
          en: Each started 5 m counts, on the taller of the two compartments.
          ru: Учитываются каждые начатые 5 м высоты более высокого из двух отсеков.
        examples:
          - {width: 30 mm, between: [{height: 5 m}, {height: 4 m}], expect: pass}
          - {width: 29 mm, between: [{height: 3 m}, {height: 3 m}], expect: violation, limit: 30 mm}
          - {width: 49 mm, between: [{height: 4 m}, {height: 5.01 m}], expect: violation, limit: 50 mm}
          - {width: 29 mm, expect: violation}
          - {width: 50 mm, between: [{height: 10 m}, {height: 4 m}], expect: pass}
          - {width: 50 mm, between: [{height: 10.01 m}, {height: 4 m}], expect: violation, limit: 70 mm}
  - clause: "6.1.7"
    title: {en: Junctions at a seam, ru: Примыкания в зоне шва}
    rules:
      - id: seam-free-to-move
        title: {en: Nothing at the seam hinders movement, ru: Примыкания не мешают смещению отсеков}
        topic: seam-free-to-move
        for: seam
        require: free_to_move
        defect: {en: The filling or covers of the seismic joint hinder the movement of the compartments, ru: Заполнение или примыкания антисейсмического шва препятствуют взаимному смещению отсеков}
        remedy: {en: Detail the joint so that they move freely, ru: "Разработать узлы шва, допускающие свободные горизонтальные перемещения"}
        examples:
          - {free_to_move: true, expect: pass}
          - {free_to_move: false, expect: violation}
  - clause: "6.1.8"
    title: {en: Passages between compartments, ru: Переходы между отсеками}
    when: has_passage
    given: {has_passage: true}
    rules:
      - id: passage-allows-movement
        title: {en: A passage can move without falling or pounding, ru: Переход допускает смещение без обрушения и соударения}
        for: seam
        review:
          en: Is the passage two cantilevers with a gap, or fixed to one side and free to slide on the other without falling or pounding?
          ru: Выполнен ли переход двумя консолями с зазором либо закреплён с одной стороны и скользит с другой без обрушения и соударения?
        defect: {en: The passage over the joint could fall or be struck, ru: Конструкция перехода через шов не исключает обрушения или соударения}
        remedy: {en: "Build it as two cantilevers with a gap, or let one end slide", ru: Выполнить переход двумя консолями с зазором или со скользящей опорой на одной стороне}
      - id: passage-not-only-escape
        title: {en: A passage over the seam is not the only way out, ru: Переход через шов не служит единственным выходом}
        for: seam
        require: not only_escape_route
        defect: {en: The passage over the seismic joint is the only escape route, ru: Переход через антисейсмический шов служит единственным путём эвакуации}
        remedy: {en: Provide an escape route that does not cross the joint, ru: "Предусмотреть путь эвакуации, не пересекающий шов"}
        examples:
          - {only_escape_route: false, expect: pass}
          - {only_escape_route: true, expect: violation}
          - {has_passage: false, expect: not_applicable}
          - {has_passage: ~, only_escape_route: true, expect: violation}
  - clause: "6.1.8"
    title: {en: Passages between compartments, ru: Переходы между отсеками}
    rules:
      - id: escape-route-clear-of-seams
        title: {en: One way out crosses no seam, ru: Хотя бы один путь эвакуации не пересекает шов}
        for: compartment
        when: stated(escape_routes_over_seams) and escape_routes_over_seams >= 1
        require: escape_routes_over_seams < escape_route_count
        defect: {en: Every escape route crosses a seismic joint, ru: Все пути эвакуации проходят через антисейсмический шов}
        remedy: {en: Provide a route that crosses no joint, ru: "Предусмотреть путь эвакуации, не пересекающий шов"}
        examples:
          - {escape_routes_over_seams: 1, escape_route_count: 2, expect: pass}
          - {escape_routes_over_seams: 1, escape_route_count: 1, expect: violation}
          - {escape_routes_over_seams: 0, expect: not_applicable}
