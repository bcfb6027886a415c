# Foundations: level, depth and anchorage.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.2.1"
    title: {en: Codes for foundations, ru: Нормы на фундаменты}
    rules:
      - id: foundation-codes
        title: {en: Foundations follow the foundation codes, ru: Фундаменты отвечают нормам на основания и фундаменты}
        topic: foundation-codes
        for: building
        review:
          en: Are the foundations designed to СП 22.13330, СП 24.13330 and СП 25.13330? Describe them under foundations to have their details checked.
          ru: Запроектированы ли фундаменты по СП 22.13330, СП 24.13330 и СП 25.13330? Для проверки деталей опишите их в foundations.
        defect: {en: The foundations are not shown to meet the foundation codes, ru: Не подтверждено соответствие фундаментов нормам на основания и фундаменты}
        remedy: {en: Submit their analysis and design to those codes, ru: Представить расчёты и решения фундаментов по этим нормам}
  - clause: "6.2.2"
    title: {en: Level of foundations, ru: Уровень заложения фундаментов}
    rules:
      - id: founded-on-rock
        title: {en: the foundation stands on rock, ru: фундамент стоит на скальном грунте}
        for: foundation
        derive: founded_on_rock
        # Table 4.1 has no rock in categories III and IV.
        value: (stated(foundation_soil) or site.soil_category in [I, II]) and foundation_soil == rock
        examples:
          - {foundation_soil: rock, expect: true}
          - {foundation_soil: dense_clay, expect: false}
          - {site.soil_category: III, expect: false}
          - {site.soil_category: II, expect: unknown}
      - id: foundation-one-level
        title: {en: Foundations of a compartment lie at one level, ru: Фундаменты отсека заложены на одном уровне}
        topic: foundation-one-level
        for: foundation
        when: not founded_on_rock
        require: single_level
        defect: {en: The foundations of the compartment lie at different levels on soil that is not rock, ru: Фундаменты отсека на нескальном грунте заложены на разных уровнях}
        remedy: {en: "Found them at one level, or justify the departure", ru: Принять единую отметку заложения либо обосновать отступление}
        force: as_a_rule
        given: {foundation_soil: dense_clay}
        examples:
          - {single_level: true, expect: pass}
          - {single_level: false, expect: advisory}
          - {foundation_soil: rock, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: compartment-founded-level
        title: {en: Foundations of a compartment lie at one level, ru: Фундаменты отсека заложены на одном уровне}
        for: compartment
        when: stated(founded_level_or_on_rock) and not any(stated(f.single_level) and not f.single_level for f in listed(foundations))
        require: founded_level_or_on_rock
        defect: {en: The foundations of the compartment lie at different levels on soil that is not rock, ru: Фундаменты отсека на нескальном грунте заложены на разных уровнях}
        remedy: {en: "Found them at one level, or justify the departure", ru: Принять единую отметку заложения либо обосновать отступление}
        force: as_a_rule
        examples:
          - {founded_level_or_on_rock: true, expect: pass}
          - {founded_level_or_on_rock: false, expect: advisory}
          - {founded_level_or_on_rock: false, foundations: [{single_level: false}], expect: not_applicable}
      - id: foundation-stepped
        title: {en: A change of depth is made in steps, ru: Переход между глубинами выполнен уступами}
        topic: foundation-stepped
        for: foundation
        when: not single_level and not founded_on_rock
        require: count(steps) >= 1
        defect: {en: The foundation changes depth without steps, ru: Переход между разными отметками заложения фундамента выполнен без уступов}
        remedy: {en: Step the foundation from one level to the other, ru: Выполнить переход уступами}
        given: {single_level: false, foundation_soil: dense_clay}
        examples:
          - {steps: [{height: 0.5 m}], expect: pass}
          - {steps: [], expect: violation}
          - {single_level: true, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: foundation-level-at-seam
        title:
          en: Neighbouring compartments are equally deep next to their seam
          ru: У шва фундаменты смежных отсеков заглублены одинаково
        topic: foundation-level-at-seam
        for: foundation
        when: if stated(adjoins_other_level) then adjoins_other_level else deeper_neighbour
        let:
          deeper_neighbour: >-
            stated(depth) and any(stated(s.between) and compartment.id in s.between and any(
            any(stated(f.depth) and f.depth != depth for f in listed(c.foundations)) for c in s.between where c.id != compartment.id)
            for s in listed(building.seams))
        require: level_run_at_seam >= 1 m
        defect: {en: "Neighbouring foundations share one depth for too short a length from the joint[: {actual} against a minimum of {limit}]", ru: "Длина участка у шва с одинаковым заглублением фундаментов смежных отсеков меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Extend the length at one depth[ to {limit}]", ru: "Увеличить длину участка одинакового заглубления[ до {limit}]"}
        given: {adjoins_other_level: true}
        examples:
          - {level_run_at_seam: 1 m, expect: pass}
          - {level_run_at_seam: 0.99 m, expect: violation}
          - {adjoins_other_level: ~, level_run_at_seam: 0.5 m, expect: violation}
      - id: pads-level-at-joint
        title:
          en: Pads on both sides of a settlement joint lie at one level
          ru: Столбчатые фундаменты у осадочного шва заложены на одном уровне
        for: foundation
        when: at_settlement_joint and type == pad
        require: level_across_joint
        defect: {en: The pads on the two sides of the settlement joint lie at different levels, ru: Столбчатые фундаменты по сторонам осадочного шва заложены на разных уровнях}
        remedy: {en: Found them at one level, ru: Принять для них одну отметку подошвы}
        given: {at_settlement_joint: true, type: pad}
        examples:
          - {level_across_joint: true, expect: pass}
          - {level_across_joint: false, expect: violation}
      - id: foundation-step-height
        title: {en: A step is low enough, ru: Уступ не выше допустимого}
        topic: foundation-step-height
        for: foundation_step
        when: not founded_on_rock
        require: height <= 0.6 m
        defect: {en: "The foundation step is too high[: {actual} against a maximum of {limit}]", ru: "Высота уступа фундамента {actual} больше допустимой {limit}"}
        remedy: {en: "Use more steps, and reduce their height[ to {limit}]", ru: "Уменьшить высоту уступов[ до {limit}], увеличив их число"}
        given: {foundation_soil: dense_clay}
        examples:
          - {height: 0.6 m, expect: pass}
          - {height: 0.61 m, expect: violation}
          - {foundation_soil: rock, expect: not_applicable}
      - id: foundation-step-slope
        title:
          en: A step is no steeper than 1 in 2 in cohesive soil, or 1 in 3 in other soil
          ru: Уступ не круче 1:2 в связном грунте и 1:3 в несвязном
        topic: foundation-step-slope
        for: foundation_step
        when: not founded_on_rock
        require: length >= height * (if foundation_soil in [semi_rock, dense_clay, loess, soft_clay] then 2 else 3)
        defect: {en: "The foundation step is too short for its height[: {actual} against a minimum of {limit}]", ru: "Уступ фундамента слишком крутой[: его длина {actual} при норме не менее {limit}]"}
        remedy: {en: "Lengthen the step[ to {limit}], or make it lower", ru: "Увеличить длину уступа[ до {limit}] или уменьшить его высоту"}
        interpretation:
          en: Made ground and coarse soil are taken as cohesionless.
          ru: Насыпные и крупнообломочные грунты считаются несвязными.
        given: {height: 0.5 m}
        examples:
          - {foundation_soil: dense_clay, length: 1 m, expect: pass}
          - {foundation_soil: dense_clay, length: 0.99 m, expect: violation}
          - {foundation_soil: dense_clay, length: 2 m, expect: pass, limit: 1 m}
          - {site.soil_category: III, length: 0.99 m, expect: violation}
          - {foundation_soil: dense_sand, length: 1.5 m, expect: pass}
          - {foundation_soil: dense_sand, length: 1.49 m, expect: violation}
          - {foundation_soil: rock, expect: not_applicable}
      - id: partial-basement-symmetric
        title: {en: A partial basement is symmetric, ru: Подвал под частью отсека расположен симметрично}
        topic: basement-symmetry
        for: compartment
        when: basement_extent == partial
        require: basement_symmetric
        defect: {en: The partial basement is not symmetric about the main axes, ru: Подвал под частью отсека расположен несимметрично относительно главных осей}
        remedy: {en: "Extend it under the whole compartment or place it symmetrically, or justify the departure", ru: Выполнить подвал под всем отсеком или расположить его симметрично либо обосновать отступление}
        force: recommended
        given: {basement_extent: partial}
        examples:
          - {basement_symmetric: true, expect: pass}
          - {basement_symmetric: false, expect: advisory}
          - {basement_extent: full, expect: not_applicable}
  - clause: "6.2.3"
    title: {en: Foundations of tall buildings, ru: Фундаменты высоких зданий}
    rules:
      - id: tall-foundation-type
        title:
          en: A building of over 16 storeys stands on piles or a raft
          ru: Здание выше 16 этажей стоит на сваях или сплошной плите
        topic: tall-foundation-type
        for: foundation
        when: compartment.storeys_with_high_basement > 16 and not founded_on_rock
        require: type in [piles, piled_raft, raft]
        defect: {en: The type of foundation is not allowed for so tall a building off rock, ru: Тип фундамента не допускается для здания такой этажности на нескальном грунте}
        remedy: {en: "Use piles, a piled raft or a raft", ru: "Принять свайный, свайно-плитный или сплошной плитный фундамент"}
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {type: piles, expect: pass}
          - {type: piled_raft, expect: pass}
          - {type: raft, expect: pass}
          - {type: strip, expect: violation}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: tall-foundation-depth
        title:
          en: The foundation of a building of over 16 storeys is deep enough
          ru: Фундамент здания выше 16 этажей достаточно заглублён
        topic: tall-foundation-depth
        for: foundation
        when: compartment.storeys_with_high_basement > 16 and not founded_on_rock
        require: depth_below_pavement >= 2.5 m
        defect: {en: "The foundation is too shallow below the pavement for so tall a building[: {actual} against a minimum of {limit}]", ru: "Заглубление подошвы фундамента от отмостки {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase the depth[ to {limit}]", ru: "Увеличить заглубление[ до {limit}]"}
        interpretation:
          en: The depth is asked of pile caps as well as of rafts.
          ru: Заглубление требуется и от ростверка, и от плиты.
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {depth_below_pavement: 2.5 m, expect: pass}
          - {depth_below_pavement: 2.49 m, expect: violation}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: vertical-bars-anchored
        title:
          en: Vertical bars in tension are anchored in the foundation
          ru: Растянутая вертикальная арматура заанкерена в фундаменте
        topic: foundation-bar-anchorage
        for: foundation
        when: >-
          (stated(vertical_bars_anchored) or stated(building.inclusions_anchored_in_foundation) or structure not in
          [masonry, timber, steel_frame] or masonry_vertical_steel or compartment.inner_frame) and not
          vertical_bars_never_in_tension
        require: vertical_bars_anchored and (not stated(building.inclusions_anchored_in_foundation) or building.inclusions_anchored_in_foundation)
        defect: {en: "The vertical bars of walls, columns or cores are not anchored in the foundation", ru: "Вертикальная арматура стен, колонн или сердечников не заанкерена в фундаменте"}
        remedy: {en: "Anchor them, or show by analysis that they are never in tension", ru: "Предусмотреть анкеровку арматуры в фундаменте или показать расчётом, что она не растянута"}
        given: {structure: rc_frame}
        examples:
          - {vertical_bars_anchored: true, expect: pass}
          - {vertical_bars_anchored: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {vertical_bars_never_in_tension: true, expect: not_applicable}
          - {structure: masonry, masonry_vertical_steel: true, expect: unknown}
          - {structure: complex_masonry, building.inclusions_anchored_in_foundation: false, expect: violation}
          - {structure: steel_frame, vertical_bars_anchored: false, expect: violation}
          - {structure: masonry, building.inclusions_anchored_in_foundation: false, expect: violation}
