clauses:
  - clause: "3"
    title: {en: Loads and strength of materials, ru: Нагрузки и сопротивления материалов}
    rules:
      - id: special-combination
        title: {en: Dead and long-term loads act with the damage, ru: С разрушением сочетаются постоянные и длительные нагрузки}
        cite: paragraph 1
        for: compartment
        require: collapse_long_term_loads
        examples:
          - {collapse_long_term_loads: true, expect: pass}
          - {collapse_long_term_loads: false, expect: violation}
      - id: load-factors
        title: {en: Loads are taken in full, ru: Нагрузки приняты без снижения}
        cite: paragraph 2
        for: compartment
        require: collapse_load_factor >= 1.0
        interpretation:
          en: The factors are to equal one. A larger factor errs on the safe side and passes.
          ru: Коэффициенты должны равняться единице. Больший коэффициент идёт в запас и допускается.
        examples:
          - {collapse_load_factor: 1.0, expect: pass}
          - {collapse_load_factor: 0.99, expect: violation}
      - id: scenario-sinkhole
        title: {en: A sinkhole is analysed in a karst region, ru: В карстовом районе рассмотрена воронка}
        cite: local actions, item 1
        for: compartment
        when: site.karst and not long_span_building
        require: any(s.damage == sinkhole for s in damage_scenarios)
        given: {site.karst: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: sinkhole}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {site.karst: false, expect: not_applicable}
          - {long_span_building: true, expect: not_applicable}
      - id: sinkhole-size
        title: {en: The sinkhole is large enough, ru: Принят достаточный диаметр воронки}
        cite: local actions, item 1
        for: damage_scenario
        when: damage == sinkhole and not long_span_building
        require: damage_diameter >= 6 m
        given: {damage: sinkhole}
        examples:
          - {damage_diameter: 6 m, expect: pass}
          - {damage_diameter: 5.9 m, expect: violation}
          - {damage: other, expect: not_applicable}
          - {long_span_building: true, expect: not_applicable}
      - id: only-worst-actions
        title: {en: two or three worst cases are enough, ru: достаточно двух-трёх самых опасных разрушений}
        cite: paragraph on simple plans
        for: compartment
        derive: only_worst_actions
        value: >-
          simple_unified_layout and worst_scenarios_shown and count(s for s in damage_scenarios where
          s.removes_support) >= 2
        interpretation:
          en: The relief for simple buildings covers cases of destruction, not settlement, sinkholes or horizontal loads.
          ru: Послабление для простых зданий относится к разрушениям, но не к осадкам, воронкам и горизонтальным нагрузкам.
        given: {complete: all, worst_scenarios_shown: true, simple_unified_layout: true, damage_scenarios: [{damage: end_panel}, {damage: crossing_walls}]}
        examples:
          - {expect: true}
          - {simple_unified_layout: false, expect: false}
          - {worst_scenarios_shown: false, expect: false}
          - {damage_scenarios: [{damage: end_panel}, {damage: sinkhole}], expect: false}
      - id: scenario-floor-damage
        title: {en: Damage to a floor is analysed, ru: Рассмотрено повреждение перекрытия}
        cite: local actions, item 2
        for: compartment
        require: any(s.damage == floor_damage for s in damage_scenarios)
        unless:
          - if: only_worst_actions
            title: {en: a simple unified building is analysed for its two or three worst cases, ru: простое унифицированное здание рассчитано на два-три самых опасных разрушения}
        given: {complete: all}
        examples:
          - {damage_scenarios: [{damage: floor_damage}], expect: pass}
          - {damage_scenarios: [{damage: end_panel}], expect: violation}
          - {only_worst_actions: true, expect: pass}
      - id: floor-damage-size
        title: {en: The damaged part of the floor is large enough, ru: Принята достаточная площадь повреждения перекрытия}
        cite: local actions, item 2
        for: damage_scenario
        when: damage == floor_damage
        require: damage_area >= 40 m2
        interpretation:
          en: Damage of any size up to the figure must be survived, so the analysis must reach it.
          ru: Здание должно выдержать повреждение любого размера вплоть до указанного, поэтому расчёт должен его достигать.
        given: {damage: floor_damage}
        examples:
          - {damage_area: 40 m2, expect: pass}
          - {damage_area: 39.9 m2, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: scenario-settlement
        title: {en: Uneven settlement is analysed, ru: Рассмотрены неравномерные осадки}
        cite: local actions, item 3
        for: compartment
        require: any(s.damage == uneven_settlement for s in damage_scenarios)
        given: {complete: all}
        examples:
          - {damage_scenarios: [{damage: uneven_settlement}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
      - id: scenario-push-on-column
        title: {en: A horizontal force on a column is analysed, ru: Рассмотрена горизонтальная сила на колонну}
        cite: local actions, item 4
        for: compartment
        when: has_columns
        require: any(s.damage == push_on_column for s in damage_scenarios)
        given: {has_columns: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: push_on_column}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {has_columns: false, expect: not_applicable}
      - id: push-on-column-size
        title: {en: The force on a column is large enough, ru: Принята достаточная сила на колонну}
        cite: local actions, item 4
        for: damage_scenario
        when: damage == push_on_column
        require: push_force >= 3.5 tf
        interpretation:
          en: The figure for bars is read as one concentrated force, as section 9 gives it.
          ru: Величина для стержней понята как сосредоточенная сила, как в разделе 9.
        given: {damage: push_on_column}
        examples:
          - {push_force: 3.5 tf, expect: pass}
          - {push_force: 3.49 tf, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: scenario-push-on-wall
        title: {en: A horizontal pressure on a wall is analysed, ru: Рассмотрено горизонтальное давление на стену}
        cite: local actions, item 4
        for: compartment
        when: has_structural_walls
        require: any(s.damage == push_on_wall for s in damage_scenarios)
        given: {has_structural_walls: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: push_on_wall}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {has_structural_walls: false, expect: not_applicable}
      - id: push-on-wall-size
        title: {en: The pressure on a wall is large enough, ru: Принято достаточное давление на стену}
        cite: local actions, item 4
        for: damage_scenario
        when: damage == push_on_wall
        require: push_pressure >= 1 tf/m2
        given: {damage: push_on_wall}
        examples:
          - {push_pressure: 1 tf/m2, expect: pass}
          - {push_pressure: 0.99 tf/m2, expect: violation}
          - {damage: other, expect: not_applicable}
      - id: scenario-storey-circle
        title: {en: Loss of the supports of one storey within a circle is analysed, ru: Рассмотрено разрушение конструкций одного этажа в пределах круга}
        cite: local actions, item 5; section 2, item 4
        for: compartment
        when: storey_count > 1
        require: any(s.damage == storey_circle for s in damage_scenarios)
        unless:
          - if: only_worst_actions
            title: {en: a simple unified building is analysed for its two or three worst cases, ru: простое унифицированное здание рассчитано на два-три самых опасных разрушения}
        interpretation:
          en: By definition 1.3 this damage belongs to buildings of several storeys.
          ru: По определению 1.3 такое разрушение относится к многоэтажным зданиям.
        given: {complete: all, storey_count: 2}
        examples:
          - {damage_scenarios: [{damage: storey_circle}], expect: pass}
          - {damage_scenarios: [{damage: end_panel}], expect: violation}
          - {only_worst_actions: true, expect: pass}
          - {storey_count: 1, expect: not_applicable}
      - id: circle-diameter
        title: {en: The circle of damage is wide enough, ru: Принят достаточный диаметр круга разрушения}
        cite: local actions, item 5
        for: damage_scenario
        when: damage == storey_circle and (stated(damage_diameter) or not stated(damage_area))
        require: damage_diameter >= (if compartment.height > 200 m then 11.5 m else 10 m)
        interpretation:
          en: The areas and diameters given do not quite match. Whichever the file states is held to its own figure.
          ru: Площади и диаметры в тексте не вполне совпадают. Указанная в файле величина сверяется со своим значением.
        given: {damage: storey_circle, compartment.height: 200 m}
        examples:
          - {damage_diameter: 10 m, expect: pass}
          - {damage_diameter: 9.9 m, expect: violation}
          - {compartment.height: 201 m, damage_diameter: 11.5 m, expect: pass}
          - {compartment.height: 201 m, damage_diameter: 11.4 m, expect: violation}
          - {expect: unknown}
          - {damage_area: 80 m2, expect: not_applicable}
          - {damage: other, expect: not_applicable}
      - id: circle-area
        title: {en: The circle of damage has enough area, ru: Принята достаточная площадь круга разрушения}
        cite: local actions, item 5
        for: damage_scenario
        when: damage == storey_circle and stated(damage_area) and not stated(damage_diameter)
        require: damage_area >= (if compartment.height > 200 m then 100 m2 else 80 m2)
        given: {damage: storey_circle, compartment.height: 200 m, damage_area: 80 m2}
        examples:
          - {expect: pass}
          - {damage_area: 79.9 m2, expect: violation}
          - {compartment.height: 201 m, damage_area: 100 m2, expect: pass}
          - {compartment.height: 201 m, damage_area: 99.9 m2, expect: violation}
          - {damage_diameter: 10 m, expect: not_applicable}
          - {damage: other, expect: not_applicable}
      - id: worst-places
        title: {en: Each damage is put in its worst place, ru: Места разрушений приняты по худшему варианту}
        cite: paragraphs after the local actions
        for: compartment
        review:
          en: Are the place and kind of each damage the worst possible, and does the building's purpose call for any further action?
          ru: Приняты ли место и вид каждого разрушения по худшему варианту и не требует ли назначение здания учесть другие воздействия?
      - id: nominal-stiffness
        title: {en: Deformation properties are the characteristic ones, ru: Деформационные характеристики приняты нормативными}
        cite: paragraph on deformation properties
        for: compartment
        require: collapse_nominal_stiffness
        examples:
          - {collapse_nominal_stiffness: true, expect: pass}
          - {collapse_nominal_stiffness: false, expect: violation}
