clauses:
  - clause: "2"
    title: {en: General principles, ru: Общие положения}
    rules:
      - id: scenario-verified
        title: {en: A scenario has its member forces or its mechanisms, ru: Для схемы разрушения приведены усилия или механизмы}
        cite: formulas 2.1 and 2.2
        for: damage_scenario
        require: if method == kinematic then count(mechanisms) >= 1 else count(member_forces) >= 1
        given: {complete: all}
        examples:
          - {method: kinematic, mechanisms: [{}], expect: pass}
          - {method: kinematic, member_forces: [{}], expect: violation}
          - {method: elastic, member_forces: [{}], expect: pass}
          - {method: nonlinear, mechanisms: [{}], expect: violation}
          - {method: elastic, complete: ~, expect: unknown}
      - id: member-force
        title: {en: A member carries its force after the damage, ru: Элемент воспринимает усилие после разрушения}
        cite: formula 2.1
        for: member_force
        when: stated(force) or stated(force_capacity) or not (stated(moment) or stated(moment_capacity))
        require: force <= force_capacity
        examples:
          - {force: 500 kN, force_capacity: 500 kN, expect: pass}
          - {force: 501 kN, force_capacity: 500 kN, expect: violation}
          - {force: 500 kN, moment: 10 kN*m, expect: unknown}
          - {expect: unknown}
          - {moment: 10 kN*m, expect: not_applicable}
      - id: member-moment
        title: {en: A member carries its moment after the damage, ru: Элемент воспринимает момент после разрушения}
        cite: formula 2.1
        for: member_force
        when: stated(moment) or stated(moment_capacity)
        require: moment <= moment_capacity
        examples:
          - {moment: 80 kN*m, moment_capacity: 80 kN*m, expect: pass}
          - {moment: 81 kN*m, moment_capacity: 80 kN*m, expect: violation}
          - {moment_capacity: 80 kN*m, expect: unknown}
          - {force: 10 kN, expect: not_applicable}
      - id: force-durations
        title: {en: Capacities allow for the long-term and short-term parts of forces, ru: Несущая способность найдена с учётом длительной и кратковременной частей усилий}
        cite: items a and b
        for: compartment
        when: structure != steel_frame
        given: {structure: large_panel}
        require: collapse_durations_split
        examples:
          - {collapse_durations_split: true, expect: pass}
          - {collapse_durations_split: false, expect: violation}
          - {structure: steel_frame, expect: not_applicable}
      - id: link-yields
        title: {en: the link yields without breaking, ru: связь работает пластично}
        cite: paragraph on plasticity
        for: mechanism_link
        derive: link_yields
        value: if stated(joint) then joint.joint_yields and (ductile or not stated(ductile)) else ductile
        examples:
          - {ductile: true, expect: true}
          - {joint: {joint_yields: true}, expect: true}
          - {joint: {joint_yields: true}, ductile: false, expect: false}
          - {joint: {joint_yields: false}, ductile: true, expect: false}
          - {expect: unknown}
      - id: link-work
        title: {en: work of the tie or hinge, ru: работа связи или шарнира}
        cite: formula for W, and the paragraph on plasticity
        for: mechanism_link
        let:
          idle: slab_edge_hinge and collapse_mechanism.motion == floor_only
          bends: stated(yield_moment) or stated(hinge_rotation)
          pulls: stated(yield_force) or stated(displacement) or not bends
        derive: link_work
        value: >-
          if idle or not link_yields then 0
          else (if pulls then yield_force * displacement else 0) + (if bends then yield_moment * hinge_rotation else
          0)
        unit: kN*m
        interpretation:
          en: A link that may break without yielding does no work. By section 7, nor does a hinge at the outer edge of a slab when only the floor falls.
          ru: Связь без обеспеченной пластичности работы не совершает. По разделу 7 не работает и шарнир у наружного края плиты при обрушении одного перекрытия.
        given: {ductile: true}
        examples:
          - {yield_force: 60 kN, displacement: 0.5 m, expect: 30.0000 kN*m}
          - {yield_moment: 40 kN*m, hinge_rotation: 0.25, expect: 10.0000 kN*m}
          - {yield_force: 60 kN, displacement: 0.5 m, yield_moment: 40 kN*m, hinge_rotation: 0.25, expect: 40.0 kN*m}
          - {ductile: false, yield_force: 60 kN, displacement: 1 m, expect: 0.0 kN*m}
          - {joint: {joint_yields: false}, yield_force: 60 kN, displacement: 1 m, expect: 0.0 kN*m}
          - {ductile: ~, joint: {joint_yields: true}, yield_force: 60 kN, displacement: 1 m, expect: 60.0 kN*m}
          - {slab_edge_hinge: true, collapse_mechanism.motion: floor_only, yield_moment: 40 kN*m, hinge_rotation: 0.25, expect: 0.0 kN*m}
          - {slab_edge_hinge: true, collapse_mechanism.motion: rotation, yield_moment: 40 kN*m, hinge_rotation: 0.25, expect: 10.0 kN*m}
          - {ductile: ~, yield_force: 60 kN, displacement: 1 m, expect: unknown}
          - {expect: unknown}
      - id: internal-work
        title: {en: "work of internal forces, W", ru: работа внутренних сил W}
        cite: formula for W
        for: collapse_mechanism
        derive: internal_work
        value: >-
          if count(links) + count(facade_panels) >= 1
          then sum(l.link_work for l in listed(links)) + sum(p.panel_work for p in listed(facade_panels))
          else sum(l.link_work for l in links)
        unit: kN*m
        examples:
          - {links: [{link_work: 30 kN*m}, {link_work: 10 kN*m}], facade_panels: [{panel_work: 5 kN*m}], expect: 45.0 kN*m}
          - {links: [{link_work: 30 kN*m}], expect: 30.0 kN*m}
          - {complete: all, expect: 0.0 kN*m}
          - {expect: unknown}
      - id: external-work
        title: {en: "work of loads, U", ru: работа внешних нагрузок U}
        cite: formula for U
        for: collapse_mechanism
        derive: external_work
        value: sum(loads * load_displacements) + sum(p.panel_load_work for p in listed(facade_panels))
        unit: kN*m
        interpretation:
          en: The formula prints U for the load; its legend and formula 5.1 show that G is meant.
          ru: В формуле нагрузка обозначена U; по пояснению и формуле 5.1 это G.
        given: {loads: [50 kN, 120 kN], load_displacements: [1 m, 0.5 m]}
        examples:
          - {expect: 110.0 kN*m}
          - {facade_panels: [{panel_load_work: 15 kN*m}], expect: 125.0 kN*m}
      - id: mechanism-falls
        title: {en: The loads do work in a mechanism, ru: Нагрузки в механизме совершают работу}
        cite: kinematic procedure
        for: collapse_mechanism
        require: external_work > 0
        interpretation:
          en: Displacements count along the loads. A mechanism that lifts its loads would meet formula 2.2 and prove nothing.
          ru: Перемещения отсчитываются по направлению нагрузок. Механизм, поднимающий нагрузку, выполнил бы условие 2.2, ничего не доказав.
        examples:
          - {external_work: 0.0001 kN*m, expect: pass}
          - {loads: [50 kN], load_displacements: [0 m], expect: violation}
          - {loads: [50 kN], load_displacements: [-1 m], expect: violation}
      - id: work-balance
        title: {en: A mechanism resists at least the work of its loads, ru: Работа внутренних сил не меньше работы нагрузок}
        cite: formulas 2.2 and 2.3
        for: collapse_mechanism
        let:
          chain_holds: any(m.motion == catenary and m.internal_work >= m.external_work for m in listed(damage_scenario.mechanisms))
        require: internal_work >= external_work
        unless:
          - if: damage_scenario.catenary_action and structure == large_panel and motion == translation and chain_holds
            title: {en: the mechanism is of type I in a panel building whose floors hold as a hanging chain (section 6), ru: "это механизм I типа в панельном здании, перекрытия которого работают как висячая система (раздел 6)"}
        interpretation:
          en: Where all storeys move alike, both works are those of one storey. References to the formulas in sections 2, 4 and 6 are off by one.
          ru: Когда все этажи смещаются одинаково, обе работы берутся для одного этажа. Ссылки на формулы в разделах 2, 4 и 6 сбиты на единицу.
        given: {external_work: 110 kN*m, internal_work: 109 kN*m, motion: translation, structure: large_panel}
        examples:
          - {internal_work: 110 kN*m, expect: pass}
          - {expect: violation}
          - {damage_scenario.catenary_action: true, damage_scenario.mechanisms: [{motion: catenary, internal_work: 90 kN*m, external_work: 90 kN*m}], expect: pass}
          - {damage_scenario.catenary_action: true, damage_scenario.mechanisms: [{motion: catenary, internal_work: 89 kN*m, external_work: 90 kN*m}], expect: violation}
          - {motion: rotation, damage_scenario.catenary_action: true, damage_scenario.mechanisms: [{motion: catenary, internal_work: 90 kN*m, external_work: 90 kN*m}], expect: violation}
      - id: analysis-complete
        title: {en: The analysis covers every member and mechanism that matters, ru: Расчёт охватывает все существенные элементы и механизмы}
        cite: formula 2.1 and closing paragraphs
        for: compartment
        when: count(listed(damage_scenarios)) >= 1
        review:
          en: Do the listed forces include the most stressed members, and the listed mechanisms all that can form, with all their loads?
          ru: Есть ли среди указанных усилий самые нагруженные элементы, а среди механизмов все возможные, со всеми их нагрузками?
        examples:
          - {damage_scenarios: [{}], expect: review}
          - {expect: not_applicable}
      - id: separate-models
        title: {en: Each local damage has its own model, ru: Для каждого разрушения составлена своя модель}
        cite: last paragraph, and section 3
        for: compartment
        require: collapse_models_separate
        examples:
          - {collapse_models_separate: true, expect: pass}
          - {collapse_models_separate: false, expect: violation}
