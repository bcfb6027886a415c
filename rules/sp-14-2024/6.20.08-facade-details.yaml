when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.20.8"
    amendment: 2
    title: {en: Gaps round the infill, ru: Зазоры вокруг заполнения}
    tables:
      facade_gap_factor:
        cite: formula (6.11)
        by: [performance]
        rows: {undamaged: 1.2, repairable: 2.0, life_safe: 3.0}
    rules:
      - id: facade-gap
        title: {en: The gaps take the movement of the fixings, ru: Зазоры воспринимают смещение точек крепления}
        for: facade
        require: gap >= facade_gap_factor * fixing_displacement
        defect: {en: "The gaps in the facade are too narrow for the movement of its fixings[: {actual} against a minimum of {limit}]", ru: "Зазор между элементами фасада меньше требуемого по смещению точек крепления[: {actual} против {limit}]"}
        remedy: {en: "Widen the gaps[ to {limit}]", ru: "Увеличить зазор[ до {limit}]"}
        given: {fixing_displacement: 10 mm}
        examples:
          - {performance: undamaged, gap: 12 mm, expect: pass}
          - {performance: undamaged, gap: 11.9 mm, expect: violation}
          - {performance: repairable, gap: 20 mm, expect: pass}
          - {performance: repairable, gap: 19.9 mm, expect: violation}
          - {performance: life_safe, gap: 30 mm, expect: pass}
          - {performance: life_safe, gap: 29.9 mm, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: facade-gap-at-fallout
        title: {en: The gaps are no less than the movement that destroys the infill, ru: Зазоры не меньше смещения разрушения заполнения}
        for: facade
        when: performance == life_safe
        require: gap >= fallout_displacement
        defect: {en: "The gaps in the facade are less than the displacement at which its infill fails[: {actual} against {limit}]", ru: "Зазор между элементами фасада меньше смещения, при котором разрушается заполнение[: {actual} против {limit}]"}
        remedy: {en: "Widen the gaps[ to {limit}]", ru: "Увеличить зазор[ до {limit}]"}
        given: {performance: life_safe, fallout_displacement: 40 mm}
        examples:
          - {gap: 40 mm, expect: pass}
          - {gap: 39 mm, expect: violation}
          - {performance: repairable, expect: not_applicable}
  - clause: "6.20.9"
    amendment: 2
    title: {en: Tests of façade movement, ru: Испытания фасадов на смещение}
    rules:
      - id: facade-displacement-tested
        title: {en: Full-size tests cover the movement of the fixings, ru: Смещение точек крепления подтверждено натурными испытаниями}
        for: facade
        require: fixing_displacement <= tested_displacement
        defect: {en: "The fixing points of the facade move more than was tested[: {actual} against {limit}]", ru: "Смещение точек крепления фасада {actual} больше подтверждённого испытаниями {limit}"}
        remedy: {en: "Test the system to the design displacement, use another, or reduce the movement", ru: "Испытать систему на расчётное смещение, принять другую систему или уменьшить смещение"}
        given: {tested_displacement: 12 mm}
        examples:
          - {fixing_displacement: 12 mm, expect: pass}
          - {fixing_displacement: 12.1 mm, expect: violation}
  - clause: "6.20.9а"
    amendment: 4
    title: {en: Safety glass, ru: Безопасное стекло}
    when: system != rainscreen or stated(glass)
    given: {system: glazing}
    rules:
      - id: safety-glass
        title: {en: The glass is toughened or laminated, ru: Стекло закалённое или многослойное}
        for: facade
        require: glass in [toughened, laminated]
        defect: {en: The facade is not glazed with safety glass, ru: "В фасаде применено стекло, не являющееся безопасным"}
        remedy: {en: Use toughened or laminated glass, ru: Принять закалённое или многослойное стекло}
        examples:
          - {glass: toughened, expect: pass}
          - {system: curtain_wall, glass: laminated, expect: pass}
          - {glass: other, expect: violation}
          - {system: rainscreen, expect: not_applicable}
      - id: laminated-glass-stays
        title: {en: Laminated glass over people cannot fall out, ru: Многослойное стекло над людьми не выпадает}
        for: facade
        when: glass == laminated and over_escape_or_upper_floor
        require: glass_stays_in_place
        defect: {en: Broken laminated glass could fall on people, ru: Не исключено выпадение разрушенного многослойного стекла над людьми}
        remedy: {en: Use glass and fixings that keep it in the frame once broken, ru: "Принять стекло и крепления, удерживающие его в раме после разрушения"}
        given: {glass: laminated, over_escape_or_upper_floor: true}
        examples:
          - {glass_stays_in_place: true, expect: pass}
          - {glass_stays_in_place: false, expect: violation}
          - {over_escape_or_upper_floor: false, expect: not_applicable}
          - {glass: toughened, expect: not_applicable}
  - clause: "6.20.10"
    amendment: 2
    title: {en: Anchors of hung façades, ru: Анкеры навесных фасадов}
    when: &hung system != glazing
    given: {system: rainscreen}
    rules:
      - id: facade-anchors-calculated
        title: {en: The anchors are calculated for their height, ru: Анкеры рассчитаны с учётом высоты установки}
        for: facade
        review:
          en: Are the anchors checked for strength and deformation under the seismic loads at their height on the building?
          ru: Рассчитаны ли анкеры по прочности и деформациям на сейсмические нагрузки с учётом их положения по высоте здания?
        defect: {en: The facade anchors are not analysed for the seismic load at their height, ru: Анкеры фасада не рассчитаны на сейсмические нагрузки с учётом высоты установки}
        remedy: {en: Submit checks of their strength and deformation, ru: Представить их расчёт по прочности и деформациям}
      - id: no-self-tapping-anchors
        title: {en: No self-tapping screws serve as anchors, ru: Саморезы не служат анкерами}
        for: facade
        require: not self_tapping_anchors
        defect: {en: Self-tapping screws serve as anchors of the facade, ru: В качестве анкеров фасадной системы применены саморезы}
        remedy: {en: Replace them with anchors tested for earthquake, ru: "Заменить саморезы анкерами, испытанными на сейсмические воздействия"}
        examples:
          - {self_tapping_anchors: false, expect: pass}
          - {system: curtain_wall, self_tapping_anchors: true, expect: violation}
          - {system: glazing, expect: not_applicable}
  - clause: "6.20.11"
    amendment: 2
    title: {en: Conditions for a hung façade, ru: Условия установки навесного фасада}
    when: *hung
    given: {system: rainscreen}
    rules:
      - id: facade-used-as-tested
        title: {en: The system is used as it passed seismic tests, ru: Система применена в испытанных условиях}
        for: facade
        require: used_as_tested
        defect: {en: The facade system is used outside the conditions that it was tested in, ru: "Фасадная система применена в условиях, отличных от испытанных"}
        remedy: {en: "Keep to the tested arrangement, or test the one designed", ru: Привести решение к испытанному или испытать систему в проектных условиях}
        examples:
          - {used_as_tested: true, expect: pass}
          - {used_as_tested: false, expect: violation}
          - {system: glazing, expect: not_applicable}
      - id: facade-tested-before-erection
        title: {en: The system and its anchors are tested before erection, ru: Конструкции и анкеры испытаны до монтажа}
        for: facade
        require: tested_before_erection
        defect: {en: The facade and its anchors are not to be tested before erection, ru: Не предусмотрены испытания конструкций и анкеров фасада до монтажа}
        remedy: {en: Specify these tests, ru: Указать в проекте эти испытания}
        examples:
          - {tested_before_erection: true, expect: pass}
          - {tested_before_erection: false, expect: violation}
      - id: facade-anchor-pullout
        title: {en: The anchors hold what the maker requires, ru: Анкеры держат усилие по требованиям изготовителя}
        for: facade
        require: anchor_pullout >= required_anchor_pullout
        defect: {en: "The pull-out force of the facade anchors is too low[: {actual} against a minimum of {limit}]", ru: "Усилие вырыва анкеров фасада {actual} меньше требуемого {limit}"}
        remedy: {en: "Use other anchors or strengthen their base, and test again", ru: Принять другие анкеры или усилить основание и повторить испытания}
        given: {required_anchor_pullout: 4 kN}
        examples:
          - {anchor_pullout: 4 kN, expect: pass}
          - {anchor_pullout: 3.9 kN, expect: violation}
      - id: facade-free-to-move
        title: {en: The fixings let the façade move freely, ru: Узлы крепления допускают свободные деформации фасада}
        for: facade
        require: fixings_allow_movement
        defect: {en: The fixings keep the facade from deforming freely, ru: Узлы крепления препятствуют свободным деформациям фасада}
        remedy: {en: Provide fixings that allow movement, ru: Предусмотреть подвижные узлы крепления}
        examples:
          - {fixings_allow_movement: true, expect: pass}
          - {fixings_allow_movement: false, expect: violation}
      - id: facade-anchor-base
        title: {en: Anchors are not set in light masonry, ru: Анкеры не установлены в лёгкую кладку}
        for: facade
        when: stated(anchor_base_density) or anchored_in_masonry
        require: anchor_base_density >= 800 kg/m3
        defect: {en: "The masonry that holds the facade anchors is too light[: {actual} against a minimum of {limit}]", ru: "Плотность кладки, в которую установлены анкеры фасада, меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Fix the facade to the frame or floors, or use denser masonry", ru: Крепить фасад к несущему каркасу или перекрытиям либо принять более плотную кладку}
        interpretation:
          en: The density is read as qualifying all the materials named, masonry as well as light and cellular blocks.
          ru: Плотность отнесена ко всем названным материалам — и к каменной кладке, и к лёгким и ячеистым блокам.
        examples:
          - {anchored_in_masonry: true, anchor_base_density: 800 kg/m3, expect: pass}
          - {anchor_base_density: 799 kg/m3, expect: violation}
          - {anchored_in_masonry: false, expect: not_applicable}
      - id: facade-corrosion
        title: {en: Hidden fixings are protected from corrosion, ru: Скрытые крепления защищены от коррозии}
        for: facade
        require: hidden_parts_protected
        defect: {en: The hidden fixings of the facade are not protected from corrosion, ru: Скрытые крепления фасада не защищены от коррозии}
        remedy: {en: "Use corrosion-resistant fixings, or protect them", ru: Принять коррозионностойкие крепления или предусмотреть их защиту}
        examples:
          - {hidden_parts_protected: true, expect: pass}
          - {hidden_parts_protected: false, expect: violation}
      - id: facade-whole-and-parts
        title: {en: The system is calculated as a whole and in its parts, ru: Система рассчитана в целом и по элементам}
        for: facade
        review:
          en: Are the system and its fixings checked for strength, stability and deformation, both as a whole and member by member?
          ru: Рассчитаны ли система и её крепления по прочности, устойчивости и деформациям как в целом, так и по отдельным элементам и узлам?
        defect: {en: The facade system is not analysed both as a whole and part by part, ru: Фасадная система не рассчитана в целом или по элементам}
        remedy: {en: "Check the strength, stability and deformation of the system, its members and its joints", ru: "Проверить прочность, устойчивость и деформации системы, её элементов и узлов"}
  - clause: "6.20.12"
    amendment: 2
    title: {en: Checks of conformity, ru: Оценка соответствия}
    when: *hung
    given: {system: rainscreen}
    rules:
      - id: facade-conformity-checks
        title: {en: The design sets out how the façade is checked, ru: В проекте указаны мероприятия по оценке соответствия фасада}
        for: facade
        require: conformity_checks_specified
        defect: {en: The design does not say how the conformity of the facade is to be assessed, ru: В проекте не указаны мероприятия по оценке соответствия фасадной системы}
        remedy: {en: Add these checks to the design, ru: Дополнить проект перечнем этих мероприятий}
        examples:
          - {conformity_checks_specified: true, expect: pass}
          - {conformity_checks_specified: false, expect: violation}
          - {system: glazing, expect: not_applicable}
  - clause: "6.20.13"
    amendment: 2
    title: {en: Quality control of façades, ru: Контроль качества фасадов}
    informative:
      en: It follows СП 70.13330, ГОСТ 13015, ГОСТ 17625, ГОСТ 22904, ГОСТ 23858 and the maker's specification.
      ru: Его ведут по СП 70.13330, ГОСТ 13015, ГОСТ 17625, ГОСТ 22904, ГОСТ 23858 и техническим условиям изготовителя.
