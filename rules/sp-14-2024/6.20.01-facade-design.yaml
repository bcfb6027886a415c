when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.20.1"
    amendment: 2
    title: {en: Actions on glazing and façades, ru: Воздействия на светопрозрачные конструкции и фасады}
    rules:
      - id: facade-actions
        title: {en: It is designed for load across it and for storey drift, ru: Конструкция рассчитана на нагрузку из плоскости и перекос этажей}
        for: facade
        review:
          en: Are it and its fixings designed for the seismic load out of its plane, and for the forces from the drift of the storeys that carry it?
          ru: Рассчитаны ли конструкция и её крепления на сейсмическую нагрузку из плоскости и на усилия от перекоса этажей, к которым она закреплена?
        defect: {en: "The facade is not analysed for out-of-plane load, or for storey drift", ru: Фасад не рассчитан на нагрузку из плоскости или на перекос этажей}
        remedy: {en: Submit an analysis of it and its fixings for both, ru: Представить расчёт конструкции и креплений на оба воздействия}
        examples:
          - {expect: review}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.20.2"
    amendment: 2
    title: {en: Method of calculation, ru: Метод расчёта}
    rules:
      - id: facade-method
        title: {en: A steep or important system is designed from the response of the frame, ru: Крутая или ответственная конструкция рассчитана по отклику каркаса}
        for: facade
        when: inclination > 45 deg or of_raised_responsibility
        require: response_analysed
        defect: {en: "The facade is analysed by the simple method, which its slope or the importance of the building rules out", ru: "Фасадная конструкция рассчитана упрощённо, хотя её наклон или ответственность здания этого не допускают"}
        remedy: {en: Analyse it from the response of the structure at its fixings, ru: Выполнить расчёт по отклику несущих конструкций в точках крепления}
        interpretation:
          en: The angle is measured from the horizontal, as printed, so an upright façade may not use the simplified forces of 6.20.7.
          ru: Угол отсчитан от горизонтали, как в тексте, поэтому для вертикального фасада упрощённые силы по 6.20.7 не допускаются.
        given: {inclination: 45 deg, building.purpose_class: 2, response_analysed: false}
        examples:
          - {expect: not_applicable}
          - {inclination: 45.1 deg, expect: violation}
          - {inclination: 90 deg, response_analysed: true, expect: pass}
          - {building.raised_responsibility: true, expect: violation}
          - {building.purpose_class: 1, expect: violation}
      - id: facade-response
        title: {en: The response at the fixings is found as for a complex layout, ru: Отклик в узлах крепления найден как для сложного решения}
        for: facade
        when: response_analysed
        review:
          en: Is the response at the fixings found on a spatial model, with the control earthquake of 5.2 to 5.2.2 taken into account?
          ru: Найден ли отклик в узлах крепления по пространственной модели, с учётом контрольного землетрясения по 5.2–5.2.2?
        defect: {en: The response of the building at the facade fixings is found too simply, ru: Отклик здания в узлах крепления фасада определён упрощённо}
        remedy: {en: "Find it from a spatial model, including the control earthquake", ru: Определить его по пространственной модели с учётом контрольного землетрясения}
        examples:
          - {response_analysed: true, expect: review}
          - {response_analysed: false, expect: not_applicable}
  - clause: "6.20.3"
    amendment: 2
    title: {en: Limit states of façades, ru: Предельные состояния фасадов}
    rules:
      - id: facade-limit-states
        title: {en: Both strength and serviceability are checked, ru: Проверены прочность и эксплуатационная пригодность}
        for: facade
        review:
          en: Is it checked for both groups of limit states in the chosen design situation, with the damage that 6.20.4 allows for it?
          ru: Проверена ли конструкция по обеим группам предельных состояний для принятой расчётной ситуации, с повреждениями не выше допускаемых в 6.20.4?
        defect: {en: The facade is not checked for all limit states, ru: Фасад проверен не по всем предельным состояниям}
        remedy: {en: Check its strength and serviceability for the chosen design situation, ru: Проверить прочность и эксплуатационную пригодность для принятой расчётной ситуации}
  - clause: "6.20.4"
    amendment: [2, 4]
    title: {en: Design situations of façades, ru: Расчётные ситуации для фасадов}
    rules:
      - id: facade-displacement
        title: {en: Neighbouring fixings move little enough, ru: Взаимное смещение точек крепления допустимо}
        for: facade
        when: performance != life_safe
        require: fixing_displacement <= (if performance == undamaged then min(fixing_spacing / 200, 15 mm) else fixing_spacing / 100)
        defect: {en: "The fixing points of the facade move too far against each other[: {actual} against a maximum of {limit}]", ru: "Взаимное смещение точек крепления фасада {actual} больше допустимого {limit}"}
        remedy: {en: "Stiffen the structure, or change how the facade is fixed", ru: Увеличить жёсткость несущих конструкций или изменить схему крепления фасада}
        interpretation:
          en: The cap of 15 mm stands in item а), and is applied to it alone. The limits are applied to glazing too.
          ru: Предел 15 мм стоит в перечислении а) и применён только к нему. Пределы распространены и на светопрозрачные конструкции.
        given: {performance: undamaged, fixing_spacing: 2 m}
        examples:
          - {fixing_displacement: 10 mm, expect: pass}
          - {fixing_displacement: 10.01 mm, expect: violation}
          - {fixing_spacing: 4 m, fixing_displacement: 15 mm, expect: pass}
          - {fixing_spacing: 4 m, fixing_displacement: 15.1 mm, expect: violation}
          - {performance: repairable, fixing_displacement: 20 mm, expect: pass}
          - {performance: repairable, fixing_displacement: 20.1 mm, expect: violation}
          - {performance: life_safe, expect: not_applicable}
      - id: facade-people-safe
        amendment: 4
        title: {en: Falling infill endangers nobody, ru: Падение заполнения не угрожает людям}
        cite: item в) and note
        for: facade
        when: performance == life_safe
        review:
          en: Has the client confirmed, from the design of the building and site and from the measures planned, that broken or falling infill endangers nobody?
          ru: Подтвердил ли заказчик, с учётом решений по зданию и участку и организационных мер, что разрушение и выпадение заполнения не угрожает людям?
        defect: {en: Falling facade infill could endanger people, ru: Не исключена угроза людям от падения заполнения фасада}
        remedy: {en: "Provide protection, or design for a situation in which the infill does not fail", ru: Предусмотреть защитные меры или принять расчётную ситуацию без разрушения заполнения}
        examples:
          - {performance: life_safe, expect: review}
          - {performance: repairable, expect: not_applicable}
  - clause: "6.20.5"
    amendment: 2
    title: {en: Strength checks of façades, ru: Прочностные расчёты фасадов}
    rules:
      - id: facade-strength
        title: {en: Every link from cladding to structure is checked, ru: Проверены все звенья от облицовки до здания}
        for: facade
        review:
          en: Does the calculation cover the rails and their fixing, the brackets under climatic and seismic loads, the anchors and the fixing of the cladding?
          ru: Охватывает ли расчёт несущие профили и их крепление, кронштейны при климатических и сейсмических нагрузках, анкеры и крепление облицовки?
        defect: {en: The analysis of the facade misses some links in its load path, ru: Расчёт фасада охватывает не все несущие звенья}
        remedy: {en: "Check the profiles, brackets, anchors and cladding fixings", ru: "Проверить профили, кронштейны, анкеры и крепление облицовки"}
  - clause: "6.20.6"
    amendment: [2, 4]
    title: {en: Properties of façade materials, ru: Характеристики материалов фасадов}
    informative:
      en: They come from СП 16.13330 for steel, from СП 128.13330 for aluminium, and from tests.
      ru: Их принимают по СП 16.13330 для стали, по СП 128.13330 для алюминия и по испытаниям.
  - clause: "6.20.7"
    amendment: 2
    title: {en: Simplified forces on a façade, ru: Упрощённые сейсмические силы на фасад}
    when: not response_analysed
    given: {response_analysed: false}
    tables:
      facade_behaviour_factor:
        by: [performance]
        rows: {undamaged: 1.0, repairable: 0.5, life_safe: 0.25}
    rules:
      - id: facade-dynamic-factor
        title: {en: dynamic factor β from the load cases, ru: коэффициент динамичности β по расчётным случаям}
        for: facade
        when: not stated(dynamic_factor) and compartment.has_load_cases and compartment.both_axes_loaded
        derive: dynamic_factor
        value: max(max(c.dynamic_factors) for c in listed(compartment.seismic_cases))
        interpretation:
          en: The text does not say which mode gives β. The greatest among the modes used is taken.
          ru: В тексте не сказано, по какой форме брать β. Принят наибольший из учтённых форм.
        examples:
          - {compartment.seismic_cases: [{direction: longitudinal, dynamic_factors: [1.5, 2.4]}, {direction: transverse, dynamic_factors: [2]}], expect: 2.40}
          - {compartment.seismic_cases: [], expect: not_applicable}
      - id: facade-inertia-force
        title: {en: product m β A, ru: произведение m β A}
        for: facade
        derive: facade_inertia_force
        unit: kN
        value: weight / 9.80665 m/s2 * max(dynamic_factor, 0.8) * ground_acceleration
        given: {weight: 9.80665 kN, design_seismicity: 8}
        examples:
          - {dynamic_factor: 2.5, expect: 5.00 kN}
          - {dynamic_factor: 0.5, expect: 1.60 kN}
      - id: facade-horizontal-force
        title: {en: horizontal seismic force, ru: горизонтальная сейсмическая сила}
        cite: formula (6.9)
        topic: seismic-load
        for: facade
        derive: facade_horizontal_force
        unit: kN
        let:
          amplification: if fixed_to_floors_only then 1.5 else 2.0
          building_height: if stated(compartment.height_to_top_floor) then compartment.height_to_top_floor else compartment.height
        value: 0.4 * amplification * importance_factor * facade_behaviour_factor * facade_inertia_force * (1 + 2 * centre_height / building_height)
        interpretation:
          en: A system fixed to walls alone takes the factor of one fixed to floors and walls.
          ru: Для системы, закреплённой только к стенам, принят коэффициент как при креплении к перекрытиям и стенам.
        given: {facade_inertia_force: 5 kN, importance_factor: 1.1, centre_height: 15 m, compartment.height: 20 m, fixed_to_floors_only: false}
        examples:
          - {performance: undamaged, expect: 11.00 kN}
          - {performance: repairable, fixed_to_floors_only: true, expect: 4.125 kN}
          - {performance: life_safe, compartment.height_to_top_floor: 15 m, expect: 3.300 kN}
      - id: facade-vertical-force
        title: {en: vertical seismic force, ru: вертикальная сейсмическая сила}
        cite: formula (6.10)
        topic: seismic-load
        for: facade
        derive: facade_vertical_force
        unit: kN
        value: 0.2 * facade_inertia_force
        examples:
          - {facade_inertia_force: 5 kN, expect: 1.000 kN}
      - id: facade-horizontal-force-taken
        title: {en: The design takes at least the horizontal force, ru: В расчёте принята не меньшая горизонтальная сила}
        for: facade
        require: design_horizontal_force >= facade_horizontal_force
        defect: {en: "The facade is designed for too small a horizontal seismic force[: {actual} against a minimum of {limit}]", ru: "Принятая в расчёте фасада горизонтальная сейсмическая сила меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the force[ to {limit}], and check the facade and its fixings again", ru: "Увеличить силу[ до {limit}] и повторно проверить фасад и крепления"}
        given: {facade_horizontal_force: 11 kN}
        examples:
          - {design_horizontal_force: 11 kN, expect: pass}
          - {design_horizontal_force: 10.9 kN, expect: violation}
          - {response_analysed: true, expect: not_applicable}
      - id: facade-vertical-force-taken
        title: {en: The design takes at least the vertical force, ru: В расчёте принята не меньшая вертикальная сила}
        for: facade
        require: design_vertical_force >= facade_vertical_force
        defect: {en: "The facade is designed for too small a vertical seismic force[: {actual} against a minimum of {limit}]", ru: "Принятая в расчёте фасада вертикальная сейсмическая сила меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the force[ to {limit}], and check the facade and its fixings again", ru: "Увеличить силу[ до {limit}] и повторно проверить фасад и крепления"}
        given: {facade_vertical_force: 1 kN}
        examples:
          - {design_vertical_force: 1 kN, expect: pass}
          - {design_vertical_force: 0.99 kN, expect: violation}
      - id: facade-forces-combined
        title: {en: The two forces act together, ru: Обе силы учтены совместно}
        for: facade
        require: forces_combined
        defect: {en: The horizontal and vertical seismic forces on the facade are not combined, ru: Горизонтальная и вертикальная сейсмические силы на фасад не учтены совместно}
        remedy: {en: Check the facade and its fixings for both at once, ru: Проверить фасад и крепления на одновременное действие обеих сил}
        examples:
          - {forces_combined: true, expect: pass}
          - {forces_combined: false, expect: violation}
