when: existing
given: {existing: true}
clauses:
  - clause: "9.1.1"
    title: {en: Aim of a survey, ru: Задача обследования}
    informative:
      en: A survey establishes condition and wear, so that strength under the design earthquake can be judged.
      ru: Обследование устанавливает состояние и износ, чтобы оценить прочность при расчётном землетрясении.
  - clause: "9.1.2"
    title: {en: Physical wear, ru: Физический износ}
    rules:
      - id: wear-by-worst-sign
        title: {en: Wear is rated by its worst sign, ru: Износ оценён по худшему признаку}
        for: building
        review:
          en: Where a member shows several signs of wear, does the worst govern, and is a single sign taken with a safety factor?
          ru: Принят ли при нескольких признаках износа самый опасный, а при единственном — введён ли коэффициент надёжности?
  - clause: "9.1.3"
    title: {en: Fitness for use, ru: Пригодность к эксплуатации}
    rules:
      - id: fitness-class
        title: {en: fitness class, ru: категория пригодности}
        for: building
        when: existing
        let:
          has_repair_cost: stated(repair_cost_ratio) and repair_cost_ratio > 0 %
        derive: fitness_class
        value: >-
          if not has_repair_cost and not needs_strengthening then fit
          else if repair_cost_ratio <= 25 % then limited_1
          else if repair_cost_ratio < 50 % then limited_2
          else if repair_cost_ratio <= 85 % then limited_3
          else unfit
        choices:
          fit: {en: fit for use, ru: пригоден, uk: придатний}
          limited_1: {en: "limited fitness, category 1", ru: "ограниченно пригоден, 1-я категория", uk: "обмежено придатний, 1-ша категорія"}
          limited_2: {en: "limited fitness, category 2", ru: "ограниченно пригоден, 2-я категория", uk: "обмежено придатний, 2-га категорія"}
          limited_3: {en: "limited fitness, category 3", ru: "ограниченно пригоден, 3-я категория", uk: "обмежено придатний, 3-тя категорія"}
          unfit: {en: unfit for use, ru: непригоден, uk: непридатний}
        interpretation:
          en: No class covers 25 to 30 %, and two cover 50 %. The worse class is taken in both cases.
          ru: Интервал от 25 до 30 % не отнесён ни к одной категории, а 50 % — сразу к двум. В обоих случаях принята худшая.
        examples:
          - {needs_strengthening: false, expect: fit}
          - {needs_strengthening: false, repair_cost_ratio: 0 %, expect: fit}
          - {needs_strengthening: true, expect: unknown}
          - {needs_strengthening: false, repair_cost_ratio: 0.1 %, expect: limited_1}
          - {repair_cost_ratio: 25 %, expect: limited_1}
          - {repair_cost_ratio: 25.1 %, expect: limited_2}
          - {repair_cost_ratio: 30 %, expect: limited_2}
          - {repair_cost_ratio: 49.9 %, expect: limited_2}
          - {repair_cost_ratio: 50 %, expect: limited_3}
          - {repair_cost_ratio: 85 %, expect: limited_3}
          - {repair_cost_ratio: 85.1 %, expect: unfit}
          - {existing: false, expect: not_applicable}
      - id: repair-implies-need
        title: {en: need for repair or strengthening, ru: потребность в восстановлении или усилении}
        for: building
        when: >-
          (stated(repair_cost_ratio) and repair_cost_ratio > 0 %)
          or count(listed(mesh_coats)) + count(listed(pier_corsets)) + count(listed(relieving_beams))
          + count(listed(repair_ties)) + count(listed(outer_frames)) + count(listed(concrete_repairs))
          + count(listed(added_steelworks)) + count(listed(glued_repairs)) + count(listed(steel_repairs))
          + count(listed(panel_repairs)) + count(listed(timber_repairs)) >= 1
        derive: needs_strengthening
        value: true
        examples:
          - {mesh_coats: [{}], expect: true}
          - {steel_repairs: [{}], expect: true}
          - {repair_cost_ratio: 0.1 %, expect: true}
          - {repair_cost_ratio: 0 %, expect: not_applicable}
      - id: unfit-building
        title: {en: The building is unfit for use, ru: Объект непригоден к эксплуатации}
        for: building
        when: fitness_class == unfit
        review:
          en: Repair would cost over 85 % of the building. Is it out of use until it is rebuilt or replaced?
          ru: Восстановление дороже 85 % стоимости объекта. Выведен ли он из эксплуатации до реконструкции или замены?
        given: {fitness_class: unfit}
        examples:
          - {expect: review}
          - {fitness_class: limited_3, expect: not_applicable}
  - clause: "9.1.4"
    title: {en: Steps of a survey, ru: Состав обследования}
    rules:
      - id: survey-studies-design
        title: {en: The original design documents were studied, ru: Исходная проектная документация изучена}
        for: building
        require: original_design_studied
        examples:
          - {original_design_studied: true, expect: pass}
          - {original_design_studied: false, expect: violation}
      - id: past-earthquakes-reviewed
        title: {en: Behaviour in past earthquakes was assessed, ru: Оценено поведение при прошлых землетрясениях}
        for: building
        require: past_earthquakes_reviewed
        examples:
          - {past_earthquakes_reviewed: true, expect: pass}
          - {past_earthquakes_reviewed: false, expect: violation}
      - id: site-seismicity-updated
        title:
          en: Site seismicity comes from the latest investigations
          ru: Сейсмичность площадки уточнена по новейшим изысканиям
        for: building
        require: site_seismicity_updated
        examples:
          - {site_seismicity_updated: true, expect: pass}
          - {site_seismicity_updated: false, expect: violation}
      - id: survey-planned
        title:
          en: The survey followed a plan made for this building
          ru: Обследование велось по плану, составленному для объекта
        for: building
        require: survey_planned
        examples:
          - {survey_planned: true, expect: pass}
          - {survey_planned: false, expect: violation}
      - id: surveyed-with-instruments
        title: {en: The structure was examined by eye and with instruments, ru: Конструкции обследованы визуально и приборами}
        for: building
        require: surveyed_with_instruments
        examples:
          - {surveyed_with_instruments: true, expect: pass}
          - {surveyed_with_instruments: false, expect: violation}
      - id: survey-finds-weak-members
        title: {en: Weak members were identified by calculation, ru: Слабые элементы выявлены расчётом}
        for: building
        require: recalculated
        examples:
          - {recalculated: true, expect: pass}
          - {recalculated: false, expect: violation}
      - id: strengthening-proposed
        title: {en: The survey proposes how to strengthen, ru: По итогам обследования предложено усиление}
        for: building
        when: needs_strengthening
        require: strengthening_proposed
        given: {needs_strengthening: true}
        examples:
          - {strengthening_proposed: true, expect: pass}
          - {strengthening_proposed: false, expect: violation}
          - {needs_strengthening: false, expect: not_applicable}
  - clause: "9.1.5"
    title: {en: Design after the survey, ru: Проект по итогам обследования}
    rules:
      - id: strengthening-design-approved
        title: {en: A strengthening design is drawn up and approved, ru: Проект усиления составлен и утверждён}
        for: building
        when: needs_strengthening
        require: strengthening_design_approved
        given: {needs_strengthening: true}
        examples:
          - {strengthening_design_approved: true, expect: pass}
          - {strengthening_design_approved: false, expect: violation}
          - {needs_strengthening: false, expect: not_applicable}
