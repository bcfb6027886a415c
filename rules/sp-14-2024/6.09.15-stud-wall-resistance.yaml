when: design_seismicity >= 7 and of_cold_formed_steel
given: {design_seismicity: 7, structure: steel_frame, cold_formed_steel: true}
clauses:
  - clause: "6.9.15"
    amendment: 4
    title: {en: Resistance and drift of stud walls, ru: Сопротивление и перекос каркасно-обшивных стен}
    tables:
      # The columns are degrees of preservation 1, 2 and 3.
      least_stud_wall_resistance:
        cite: table 6.1а, shear resistance
        interpretation:
          en: The figures of table 6.1а rest on one scan. Its degrees of preservation are taken from the accepted damage, as in table 5.2.
          ru: Значения таблицы 6.1а взяты из одного скана. Степень сохранности определена по допускаемым повреждениям, как в таблице 5.2.
        unit: kN/m
        by: [stud_wall_row, building.permitted_damage]
        columns: [none, limited, heavy]
        rows:
          crossed_straps: [8.2, 10.2, 14.3]
          cement_300: [4.9, 7.9, 11.3]
          cement_150: [8.1, 13.7, 17.2]
          cement_double: [5.3, 8.8, 21.6]
          osb_300: [4.67, 5.86, 6.76]
          osb_150: [10.6, 11.84, 15.84]
          osb_double: [10.22, 12.32, 14.10]
          unlisted: not_stated
      stud_wall_drift_limit:
        cite: table 6.1а, storey drift
        by: [stud_wall_row, building.permitted_damage]
        columns: [none, limited, heavy]
        rows:
          "crossed_straps, cement_300, osb_300": [1 / 200, 1 / 100, 1 / 75]
          "cement_150, osb_150": [1 / 200, 1 / 100, 1 / 60]
          "cement_double, osb_double": [1 / 200, 1 / 100, 1 / 50]
          unlisted: not_stated
    rules:
      - id: stud-wall-row
        title: {en: row of table 6.1а, ru: строка таблицы 6.1а}
        for: compartment
        derive: stud_wall_row
        choices:
          crossed_straps: {en: crossed straps, ru: крестовая связь из лент}
          cement_300: {en: "cement board, screws at 300 mm", ru: "ЦСП, шаг 300 мм"}
          cement_150: {en: "cement board, screws at 150 mm", ru: "ЦСП, шаг 150 мм"}
          cement_double: {en: two layers of cement board, ru: ЦСП в два слоя}
          osb_300: {en: "strand board, screws at 300 mm", ru: "ОСП, шаг 300 мм"}
          osb_150: {en: "strand board, screws at 150 mm", ru: "ОСП, шаг 150 мм"}
          osb_double: {en: two layers of strand board, ru: ОСП в два слоя}
          unlisted: {en: not in the table, ru: нет в таблице}
        let: {close: sheathing_screw_spacing <= 150 mm}
        value: >-
          if stud_wall_bracing == straps then crossed_straps
          else if stud_wall_bracing == other then unlisted
          else if stud_wall_bracing == cement_board then (if sheathing_layers > 1 then cement_double else if close then cement_150 else cement_300)
          else if sheathing_layers > 1 then osb_double else if close then osb_150 else osb_300
        interpretation:
          en: A wall takes the row of its sheathing and the next wider screw spacing. Whether it is built as well as that row says is asked apart.
          ru: Стене дана строка по её обшивке и ближайшему большему шагу винтов. Соответствие её конструкции этой строке выясняется отдельно.
        given: {sheathing_layers: 1, sheathing_screw_spacing: 150 mm}
        examples:
          - {stud_wall_bracing: straps, expect: crossed_straps}
          - {stud_wall_bracing: other, expect: unlisted}
          - {stud_wall_bracing: cement_board, expect: cement_150}
          - {stud_wall_bracing: cement_board, sheathing_screw_spacing: 151 mm, expect: cement_300}
          - {stud_wall_bracing: cement_board, sheathing_layers: 2, expect: cement_double}
          - {stud_wall_bracing: osb, expect: osb_150}
          - {stud_wall_bracing: osb, sheathing_screw_spacing: 300 mm, expect: osb_300}
          - {stud_wall_bracing: osb, sheathing_layers: 2, expect: osb_double}
      - id: stud-wall-outside-table
        title: {en: A wall lighter than those of the table is justified, ru: Стена слабее табличных обоснована}
        cite: table 6.1а
        for: compartment
        when: >-
          if stud_wall_bracing == straps then strap_width < 200 mm
          else stud_wall_bracing != other and (sheathing_screw_spacing > 300 mm or (stud_wall_bracing == osb and sheathing_thickness < 9 mm))
        review:
          en: The straps are narrower, the sheathing is thinner or the screws are further apart than in any row of table 6.1а. Do tests support the resistance and drift taken for this wall?
          ru: Ленты уже, обшивка тоньше или шаг винтов больше, чем в любой строке таблицы 6.1а. Подтверждены ли испытаниями принятые для этой стены сопротивление и перекос?
        defect: {en: A wall weaker than the tabulated ones is not proved by tests, ru: "Характеристики стены, более слабой, чем табличные, не подтверждены испытаниями"}
        remedy: {en: "Submit the tests, or use a tabulated wall", ru: Представить испытания или принять табличное решение стены}
        given: {stud_wall_bracing: osb, sheathing_screw_spacing: 300 mm, sheathing_thickness: 9 mm}
        examples:
          - {expect: not_applicable}
          - {sheathing_screw_spacing: 301 mm, expect: review}
          - {sheathing_thickness: 8.9 mm, expect: review}
          - {stud_wall_bracing: straps, strap_width: 200 mm, expect: not_applicable}
          - {stud_wall_bracing: straps, strap_width: 199 mm, expect: review}
          - {stud_wall_bracing: straps, strap_width: 199 mm, design_seismicity: 6, expect: not_applicable}
      - id: stud-wall-aspect
        title: {en: Bracing walls are wide enough for their height, ru: Стены жёсткости достаточно широки для своей высоты}
        cite: table 6.1а
        for: compartment
        require: stud_wall_aspect <= 2
        defect: {en: "The ratio of height to width of the shear walls is too great[: {actual} against a maximum of {limit}]", ru: "Отношение высоты стены жёсткости к её ширине превышено[: {actual} при норме не более {limit}]"}
        remedy: {en: Widen the shear walls, ru: Увеличить ширину стен жёсткости}
        examples:
          - {stud_wall_aspect: 2, expect: pass}
          - {stud_wall_aspect: 2.01, expect: violation}
      - id: stud-wall-resistance
        title: {en: Stud walls resist enough shear, ru: Сдвиговое сопротивление стен достаточно}
        for: compartment
        require: stud_wall_shear_resistance >= least_stud_wall_resistance
        defect: {en: "The shear resistance of the stud walls is too low[: {actual} against a minimum of {limit}]", ru: "Сопротивление каркасно-обшивных стен сдвигу {actual} меньше требуемого {limit}"}
        remedy: {en: "Strengthen the sheathing or straps, fix them more closely, or lengthen the walls", ru: "Усилить обшивку или связи, уменьшить шаг креплений либо увеличить длину стен"}
        examples:
          - {stud_wall_row: unlisted, stud_wall_shear_resistance: 20 kN/m, expect: review}
          - {stud_wall_row: crossed_straps, stud_wall_shear_resistance: 10.1 kN/m, expect: violation}
          - {stud_wall_row: crossed_straps, building.permitted_damage: none, stud_wall_shear_resistance: 8.2 kN/m, expect: pass, limit: 8.2 kN/m}
          - {stud_wall_row: crossed_straps, building.permitted_damage: limited, stud_wall_shear_resistance: 10.2 kN/m, expect: pass, limit: 10.2 kN/m}
          - {stud_wall_row: crossed_straps, building.permitted_damage: heavy, stud_wall_shear_resistance: 14.3 kN/m, expect: pass, limit: 14.3 kN/m}
          - {stud_wall_row: cement_300, building.permitted_damage: none, stud_wall_shear_resistance: 4.9 kN/m, expect: pass, limit: 4.9 kN/m}
          - {stud_wall_row: cement_300, building.permitted_damage: limited, stud_wall_shear_resistance: 7.9 kN/m, expect: pass, limit: 7.9 kN/m}
          - {stud_wall_row: cement_300, building.permitted_damage: heavy, stud_wall_shear_resistance: 11.3 kN/m, expect: pass, limit: 11.3 kN/m}
          - {stud_wall_row: cement_150, building.permitted_damage: none, stud_wall_shear_resistance: 8.1 kN/m, expect: pass, limit: 8.1 kN/m}
          - {stud_wall_row: cement_150, building.permitted_damage: limited, stud_wall_shear_resistance: 13.7 kN/m, expect: pass, limit: 13.7 kN/m}
          - {stud_wall_row: cement_150, building.permitted_damage: heavy, stud_wall_shear_resistance: 17.2 kN/m, expect: pass, limit: 17.2 kN/m}
          - {stud_wall_row: cement_double, building.permitted_damage: none, stud_wall_shear_resistance: 5.3 kN/m, expect: pass, limit: 5.3 kN/m}
          - {stud_wall_row: cement_double, building.permitted_damage: limited, stud_wall_shear_resistance: 8.8 kN/m, expect: pass, limit: 8.8 kN/m}
          - {stud_wall_row: cement_double, building.permitted_damage: heavy, stud_wall_shear_resistance: 21.6 kN/m, expect: pass, limit: 21.6 kN/m}
          - {stud_wall_row: osb_300, building.permitted_damage: none, stud_wall_shear_resistance: 4.67 kN/m, expect: pass, limit: 4.67 kN/m}
          - {stud_wall_row: osb_300, building.permitted_damage: limited, stud_wall_shear_resistance: 5.86 kN/m, expect: pass, limit: 5.86 kN/m}
          - {stud_wall_row: osb_300, building.permitted_damage: heavy, stud_wall_shear_resistance: 6.76 kN/m, expect: pass, limit: 6.76 kN/m}
          - {stud_wall_row: osb_150, building.permitted_damage: none, stud_wall_shear_resistance: 10.6 kN/m, expect: pass, limit: 10.6 kN/m}
          - {stud_wall_row: osb_150, building.permitted_damage: limited, stud_wall_shear_resistance: 11.84 kN/m, expect: pass, limit: 11.84 kN/m}
          - {stud_wall_row: osb_150, building.permitted_damage: heavy, stud_wall_shear_resistance: 15.84 kN/m, expect: pass, limit: 15.84 kN/m}
          - {stud_wall_row: osb_double, building.permitted_damage: none, stud_wall_shear_resistance: 10.22 kN/m, expect: pass, limit: 10.22 kN/m}
          - {stud_wall_row: osb_double, building.permitted_damage: limited, stud_wall_shear_resistance: 12.32 kN/m, expect: pass, limit: 12.32 kN/m}
          - {stud_wall_row: osb_double, building.permitted_damage: heavy, stud_wall_shear_resistance: 14.10 kN/m, expect: pass, limit: 14.10 kN/m}
      - id: stud-wall-drift
        title: {en: The drift of a storey is within the limit, ru: Перекос этажа в допустимых пределах}
        for: storey
        when: not basement and (not compartment.has_load_cases or stated(drift_longitudinal) or stated(drift_transverse))
        require: max(drift_longitudinal, drift_transverse) <= stud_wall_drift_limit
        defect: {en: "The storey drift is too great[: {actual} against a maximum of {limit}]", ru: "Перекос этажа больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: Stiffen the stud walls, ru: Увеличить жёсткость каркасно-обшивных стен}
        given: {drift_longitudinal: 0.1 %, stud_wall_row: osb_300}
        examples:
          - {stud_wall_row: unlisted, drift_transverse: 0.1 %, expect: review}
          - {basement: true, expect: not_applicable}
          - {compartment.has_load_cases: true, drift_longitudinal: ~, expect: not_applicable}
          - {stud_wall_row: osb_300, building.permitted_damage: none, drift_transverse: 0.5 %, expect: pass}
          - {stud_wall_row: osb_300, building.permitted_damage: none, drift_transverse: 0.501 %, expect: violation}
          - {stud_wall_row: osb_300, building.permitted_damage: limited, drift_transverse: 1 %, expect: pass}
          - {stud_wall_row: osb_300, building.permitted_damage: limited, drift_transverse: 1.001 %, expect: violation}
          - {stud_wall_row: osb_300, building.permitted_damage: heavy, drift_transverse: 1.333 %, expect: pass}
          - {stud_wall_row: osb_300, building.permitted_damage: heavy, drift_transverse: 1.334 %, expect: violation}
          - {stud_wall_row: osb_150, building.permitted_damage: none, drift_transverse: 0.5 %, expect: pass}
          - {stud_wall_row: osb_150, building.permitted_damage: none, drift_transverse: 0.501 %, expect: violation}
          - {stud_wall_row: osb_150, building.permitted_damage: limited, drift_transverse: 1 %, expect: pass}
          - {stud_wall_row: osb_150, building.permitted_damage: limited, drift_transverse: 1.001 %, expect: violation}
          - {stud_wall_row: osb_150, building.permitted_damage: heavy, drift_transverse: 1.666 %, expect: pass}
          - {stud_wall_row: osb_150, building.permitted_damage: heavy, drift_transverse: 1.667 %, expect: violation}
          - {stud_wall_row: osb_double, building.permitted_damage: none, drift_transverse: 0.5 %, expect: pass}
          - {stud_wall_row: osb_double, building.permitted_damage: none, drift_transverse: 0.501 %, expect: violation}
          - {stud_wall_row: osb_double, building.permitted_damage: limited, drift_transverse: 1 %, expect: pass}
          - {stud_wall_row: osb_double, building.permitted_damage: limited, drift_transverse: 1.001 %, expect: violation}
          - {stud_wall_row: osb_double, building.permitted_damage: heavy, drift_transverse: 2 %, expect: pass}
          - {stud_wall_row: osb_double, building.permitted_damage: heavy, drift_transverse: 2.001 %, expect: violation}
      - id: stud-wall-calculated-drift
        title: {en: The calculated storey drifts are within the limit, ru: Вычисленные перекосы этажей в допустимых пределах}
        for: seismic_case
        when: direction != vertical
        require: max(storey_drifts) <= stud_wall_drift_limit
        defect: {en: "The largest calculated storey drift is too great[: {actual} against a maximum of {limit}]", ru: "Наибольший вычисленный перекос этажа {actual} больше допустимого {limit}"}
        remedy: {en: Stiffen the stud walls, ru: Увеличить жёсткость каркасно-обшивных стен}
        given: {direction: transverse, stud_wall_row: osb_300}
        examples:
          - {storey_drifts: [0.5 %, 1 %], expect: pass}
          - {storey_drifts: [1.01 %, 0.5 %], expect: violation}
          - {direction: vertical, expect: not_applicable}
      - id: large-drift-nonlinear
        title: {en: Large drifts are found by a non-linear method, ru: Большие перекосы найдены нелинейным расчётом}
        cite: table 6.1а, note
        for: compartment
        when: building.permitted_damage == heavy
        review:
          en: The drift limit is over 1/100. Is the building analysed by a non-linear method, on tested models of its braces and sheathing, with cyclic loss of strength and stiffness and with P-Δ effects?
          ru: Предельный перекос больше 1/100. Рассчитано ли здание нелинейным методом по подтверждённым моделям связей и обшивок, с учётом циклической деградации прочности и жёсткости и эффектов P-Δ?
        defect: {en: Large storey drifts are allowed with no non-linear analysis, ru: Большие перекосы этажей допущены без нелинейного расчёта}
        remedy: {en: Run one that includes cyclic degradation and second-order effects, ru: Выполнить нелинейный расчёт с учётом циклической деградации и эффектов второго порядка}
        examples:
          - {building.permitted_damage: heavy, expect: review}
          - {building.permitted_damage: limited, expect: not_applicable}
