when: design_seismicity >= 7 and structure == monolithic_wall
given: {design_seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "4.7"
    title: {en: Monolithic wall buildings, uk: Будівлі з монолітними стінами}
    rules:
      - id: monolithic-wall-system
        title: {en: The walls form a crossing system, uk: Стіни утворюють перехресну або стовбурну систему}
        cite: paragraph 1
        topic: monolithic-wall-system
        for: compartment
        require: wall_system in [cross_wall, core]
        interpretation:
          en: Table 4.1 treats monolithic walls at seismicity 6 as non-seismic, so this section is applied from 7.
          uk: За таблицею 4.1 монолітні стіни при 6 балах проєктують як несейсмічні, тому підрозділ застосовано від 7 балів.
        examples:
          - {wall_system: cross_wall, expect: pass}
          - {wall_system: core, expect: pass}
          - {wall_system: one_way, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: monolithic-walls-described
        title: {en: The bearing walls are described, uk: Несучі стіни описано}
        cite: paragraph 1
        topic: monolithic-walls-described
        for: compartment
        when: not any(w.load_bearing for w in walls)
        review:
          en: The file lists no bearing wall. Are the monolithic walls reinforced as this section asks?
          uk: У файлі немає несучих стін. Чи армовано монолітні стіни за цим розділом?
        examples:
          - {storeys: [{walls: [{load_bearing: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {storeys: [], expect: review}
      - id: monolithic-walls-straight
        title: {en: Inner walls run straight and unbroken between the outer walls, uk: Внутрішні стіни йдуть між зовнішніми без розривів і зламів}
        cite: paragraph 2
        topic: monolithic-walls-straight
        for: compartment
        require: inner_walls_straight and inner_walls_run_through
        examples:
          - {inner_walls_straight: true, inner_walls_run_through: true, expect: pass}
          - {inner_walls_straight: false, inner_walls_run_through: true, expect: violation}
          - {inner_walls_straight: true, inner_walls_run_through: false, expect: violation}
      - id: monolithic-wall-spacing
        title: {en: Bearing walls are close enough, uk: Відстань між стінами допустима}
        cite: paragraph 2
        topic: monolithic-wall-spacing
        for: compartment
        require: largest_wall_spacing <= 7.2 m
        examples:
          - {largest_wall_spacing: 7.2 m, expect: pass}
          - {largest_wall_spacing: 7.21 m, expect: violation}
      - id: monolithic-bay-spacing
        title: {en: Cross walls are close enough, uk: Крок поперечних стін допустимий}
        cite: paragraph 2
        topic: monolithic-wall-spacing
        for: bay
        require: spacing <= 7.2 m
        examples:
          - {spacing: 7.2 m, expect: pass}
          - {spacing: 7.21 m, expect: violation}
      - id: monolithic-inner-longitudinal-walls
        title: {en: There are enough inner longitudinal walls, uk: Внутрішніх поздовжніх стін достатньо}
        cite: paragraph 2
        topic: monolithic-inner-longitudinal-walls
        for: compartment
        when: not outer_walls_bearing
        require: inner_longitudinal_walls >= 2
        interpretation:
          en: The text says longitudinal or transverse. It is read as two walls in each direction, the safer of its two senses.
          uk: "У тексті сказано «поздовжніх або поперечних». Прийнято безпечніше прочитання: по дві стіни в кожному напрямку."
        given: {outer_walls_bearing: false}
        examples:
          - {inner_longitudinal_walls: 2, expect: pass}
          - {inner_longitudinal_walls: 1, expect: violation}
          - {outer_walls_bearing: true, expect: not_applicable}
      - id: monolithic-inner-transverse-walls
        title: {en: There are enough inner transverse walls, uk: Внутрішніх поперечних стін достатньо}
        cite: paragraph 2
        topic: monolithic-inner-transverse-walls
        for: compartment
        when: not outer_walls_bearing
        require: inner_transverse_walls >= 2
        interpretation:
          en: The text says longitudinal or transverse. It is read as two walls in each direction, the safer of its two senses.
          uk: "У тексті сказано «поздовжніх або поперечних». Прийнято безпечніше прочитання: по дві стіни в кожному напрямку."
        given: {outer_walls_bearing: false}
        examples:
          - {inner_transverse_walls: 2, expect: pass}
          - {inner_transverse_walls: 1, expect: violation}
          - {outer_walls_bearing: true, expect: not_applicable}
      - id: monolithic-plan-projection
        title: {en: The outer walls project little enough, uk: Виступ зовнішніх стін у плані допустимий}
        cite: paragraph 3
        topic: monolithic-plan-projection
        for: compartment
        require: plan_projection <= (if design_seismicity >= 9 then 2 m else 4 m)
        examples:
          - {plan_projection: 4 m, expect: pass}
          - {plan_projection: 4 m, design_seismicity: 8, expect: pass}
          - {plan_projection: 4.1 m, design_seismicity: 8, expect: violation}
          - {plan_projection: 2 m, design_seismicity: 9, expect: pass}
          - {plan_projection: 2.05 m, design_seismicity: 9, expect: violation}
      - id: monolithic-loggia-walls
        title: {en: Loggia walls continue the building's walls, uk: Стіни лоджії продовжують стіни будівлі}
        cite: paragraph 3
        topic: monolithic-loggia-walls
        for: loggia
        require: sides_continue_cross_walls
        interpretation:
          en: The text has loggia walls continue the outer walls; it is checked that their sides continue walls of the building.
          uk: За текстом стіни лоджій продовжують зовнішні стіни; перевіряється, що їхні бокові стінки продовжують стіни будівлі.
        examples:
          - {sides_continue_cross_walls: true, expect: pass}
          - {sides_continue_cross_walls: false, expect: violation}
      - id: monolithic-sections-checked
        title: {en: "Walls, junctions and lintels are checked for strength", uk: "Міцність стін, сполучень і перемичок перевірено"}
        cite: paragraph 4
        topic: monolithic-sections-checked
        for: compartment
        review:
          en: Does the design check walls and piers on horizontal and inclined sections, the vertical junctions, and lintels at their supports, between inclined cracks and along them?
          uk: Чи перевірено стіни й простінки за горизонтальними та похилими перерізами, вертикальні сполучення, а перемички біля опор, між похилими тріщинами й по них?
