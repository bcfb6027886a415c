when: existing and design_seismicity >= 7
given: {existing: true, design_seismicity: 8}
clauses:
  - clause: "6.19.1"
    title: {en: Existing buildings, ru: Эксплуатируемые здания}
    informative:
      en: The subsection covers buildings in use that would endanger life in the design earthquake, after damage, a rise in seismicity or a more demanding use.
      ru: "Подраздел относится к эксплуатируемым зданиям, опасным для жизни при расчётном землетрясении: после повреждений, роста сейсмичности или повышения ответственности."
  - clause: "6.19.2"
    title: {en: Survey and assessment, ru: Обследование и оценка}
    rules:
      - id: surveyed-to-standard
        title:
          en: The survey follows GOST 31937 and the seismic inventory of the town
          ru: Обследование выполнено по ГОСТ 31937 с учётом сейсмической паспортизации
        for: building
        require: surveyed_to_standard
        defect: {en: "The survey does not follow GOST 31937, or ignores the seismic inventory", ru: Обследование здания не отвечает ГОСТ 31937 или не учитывает данные сейсмической паспортизации}
        remedy: {en: "Survey the building to the standard, using those data", ru: Выполнить обследование по стандарту с учётом этих данных}
        examples:
          - {surveyed_to_standard: true, expect: pass}
          - {surveyed_to_standard: false, expect: violation}
      - id: assessment-seismicity
        title: {en: The building is assessed for the seismicity of its site, ru: Здание оценено на сейсмичность площадки}
        topic: existing-seismicity
        for: building
        require: assessment_seismicity >= design_seismicity
        defect: {en: "The existing building is assessed for too low an intensity[: {actual} against a minimum of {limit}]", ru: "Существующее здание оценено на заниженную сейсмичность[: принят балл {actual} вместо {limit}]"}
        remedy: {en: Repeat the assessment at the design intensity, ru: Повторить оценку при расчётной сейсмичности площадки}
        examples:
          - {assessment_seismicity: 8, expect: pass}
          - {assessment_seismicity: 7, expect: violation}
          - {assessment_seismicity: 7, design_seismicity: 7, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
          - {existing: false, expect: not_applicable}
      - id: recalculated
        title: {en: Weak members were identified by calculation, ru: Слабые элементы выявлены расчётом}
        topic: existing-recalculated
        for: building
        require: recalculated
        defect: {en: The existing building has not been re-analysed, ru: Не выполнен поверочный расчёт существующего здания}
        remedy: {en: Find its weak members by analysis, ru: Выявить расчётом элементы с недостаточной сейсмостойкостью}
        examples:
          - {recalculated: true, expect: pass}
          - {recalculated: false, expect: violation}
  - clause: "6.19.3"
    title: {en: Aim of strengthening, ru: Цель сейсмоусиления}
    rules:
      - id: strengthening-risk
        title: {en: The building stays serviceable and the risk acceptable, ru: "Здание работоспособно, риск допустим"}
        for: building
        when: needs_strengthening
        review:
          en: Once strengthened, is the building serviceable under ordinary loads, and is the individual risk in an earthquake acceptable, leaving out secondary hazards other than those of section 9?
          ru: Работоспособно ли усиленное здание при основном сочетании нагрузок и допустим ли индивидуальный риск при землетрясении без учёта вторичных воздействий, кроме указанных в разделе 9?
        defect: {en: The strengthened building is not shown to be serviceable and of acceptable risk, ru: Не подтверждены работоспособность усиленного здания и допустимость сейсмического риска}
        remedy: {en: "Submit an analysis for the basic combination, and a risk assessment", ru: Представить расчёт на основное сочетание и оценку риска}
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
  - clause: "6.19.4"
    title: {en: Protection of life, ru: Сохранение жизни}
    rules:
      - id: strengthening-protects-life
        title: {en: Lives are safe in the design earthquake, ru: Жизнь людей сохраняется при расчётном воздействии}
        for: building
        when: needs_strengthening
        review:
          en: Does the strengthened building protect the lives of its occupants in the design earthquake?
          ru: Сохраняет ли усиленное здание жизнь людей при расчётном землетрясении?
        defect: {en: The strengthening does not protect life in the design earthquake, ru: Усиление не обеспечивает безопасность людей при расчётном землетрясении}
        remedy: {en: "Improve it, and confirm it by analysis", ru: Доработать усиление и подтвердить его расчётом}
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
  - clause: "6.19.5"
    title: {en: Critical state, ru: Критическое состояние}
    rules:
      - id: predicted-damage-degree
        title:
          en: "Calculated degree of damage d in the design earthquake: at most 3"
          ru: "Расчётная степень повреждения d при РЗ: не более 3"
        for: building
        require: predicted_damage_degree <= 3
        defect: {en: "The predicted degree of damage is too high[: {actual} against a maximum of {limit}]", ru: "Расчётная степень повреждения здания при землетрясении слишком высока[: {actual} при норме не более {limit}]"}
        remedy: {en: "Design strengthening, and confirm it by analysis", ru: Разработать мероприятия по повышению сейсмостойкости и подтвердить их расчётом}
        examples:
          - {predicted_damage_degree: 3, expect: pass}
          - {predicted_damage_degree: 3.01, expect: violation}
  - clause: "6.19.6"
    title: {en: Repair after an earthquake, ru: Восстановление после землетрясения}
    rules:
      - id: has-feasibility-study
        title: {en: The repair has a feasibility study, ru: Восстановление имеет технико-экономическое обоснование}
        for: building
        when: earthquake_damaged or (stated(has_feasibility_study) and as_stated(earthquake_damaged))
        require: has_feasibility_study
        defect: {en: The restoration of the damaged building has no feasibility study, ru: Восстановление повреждённого здания не имеет технико-экономического обоснования}
        remedy: {en: Submit one, ru: Представить технико-экономическое обоснование}
        given: {earthquake_damaged: true}
        examples:
          - {has_feasibility_study: true, expect: pass}
          - {has_feasibility_study: false, expect: violation}
          - {earthquake_damaged: false, expect: not_applicable}
          - {earthquake_damaged: ~, has_feasibility_study: false, expect: unknown}
      - id: has-reconstruction-design
        title: {en: The repair is part of a reconstruction design, ru: Восстановление ведётся по проекту реконструкции}
        for: building
        when: earthquake_damaged or (stated(has_reconstruction_design) and as_stated(earthquake_damaged))
        require: has_reconstruction_design
        defect: {en: The damaged building is to be restored without a reconstruction design, ru: Восстановление повреждённого здания предусмотрено без проекта реконструкции}
        remedy: {en: Prepare one, ru: Разработать проект реконструкции}
        given: {earthquake_damaged: true}
        examples:
          - {has_reconstruction_design: true, expect: pass}
          - {has_reconstruction_design: false, expect: violation}
          - {earthquake_damaged: false, expect: not_applicable}
          - {earthquake_damaged: ~, has_reconstruction_design: false, expect: unknown}
  - clause: "6.19.7"
    title: {en: Ways to make a building safe, ru: Способы повышения безопасности}
    rules:
      - id: strengthening-measures
        title: {en: Suitable measures are used, ru: Применены подходящие методы}
        for: building
        when: needs_strengthening
        review:
          en: "Is safety reached by these means: a shorter remaining life; seams, fewer storeys or more symmetric stiffening; stronger walls, frames, belts and connections; a new structural scheme; less mass, isolation or damping; a less demanding use?"
          ru: Достигается ли безопасность сокращением срока службы; швами, снятием этажей, симметричными элементами жёсткости; усилением стен, рам, поясов и связей; новой схемой; снижением массы, сейсмоизоляцией, демпфированием; менее ответственным назначением?
        defect: {en: The measures taken do not make the building safe in an earthquake, ru: Принятые мероприятия не обеспечивают сейсмическую безопасность здания}
        remedy: {en: "Add strengthening, a change of scheme, lower loads or a change of use", ru: "Дополнить их усилением конструкций, изменением схемы, снижением нагрузок или сменой назначения"}
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
  - clause: "6.19.8"
    title: {en: Use during the work, ru: Эксплуатация во время работ}
    rules:
      - id: strengthening-disruption
        title: {en: The work disturbs use as little as possible, ru: Работы минимально мешают эксплуатации}
        for: building
        when: needs_strengthening and not earthquake_damaged
        review:
          en: Do the chosen methods restrict the use of the building as little and as briefly as possible?
          ru: Ограничивают ли выбранные методы эксплуатацию здания как можно меньше и короче?
        defect: {en: The methods of strengthening restrict the use of the building needlessly, ru: Принятые методы усиления излишне ограничивают эксплуатацию здания}
        remedy: {en: "Consider methods that restrict it less, and for less time", ru: Рассмотреть методы с меньшими объёмом и сроком ограничений}
  - clause: "6.19.9"
    title: {en: Departures from detailing, ru: Отступления от конструктивных требований}
    rules:
      - id: departures-calculated
        title:
          en: Departures from the detailing rules are backed by calculation
          ru: Отступления от конструктивных требований обоснованы расчётом
        for: building
        when: detailing_departures
        require: departures_calculated
        defect: {en: The strengthening departs from the detailing rules with no analysis to support it, ru: Отступления от конструктивных требований при усилении не обоснованы расчётом}
        remedy: {en: "Submit the analysis, or remove the departures", ru: Представить расчётное обоснование или устранить отступления}
        given: {detailing_departures: true}
        examples:
          - {departures_calculated: true, expect: pass}
          - {departures_calculated: false, expect: violation}
          - {detailing_departures: false, expect: not_applicable}
      - id: departures-approved
        title: {en: Departures from the detailing rules are approved, ru: Отступления от конструктивных требований согласованы}
        topic: existing-departures
        for: building
        when: detailing_departures
        require: departures_approved
        defect: {en: The departures from the detailing rules are not approved, ru: Отступления от конструктивных требований при усилении не согласованы}
        remedy: {en: "Have them approved, or remove them", ru: Согласовать отступления в установленном порядке или устранить их}
        interpretation:
          en: An approved departure is not tied to a clause, so the detailing findings stay in the report for the engineer to weigh.
          ru: Согласованное отступление не привязано к пункту, поэтому замечания по конструктивным требованиям остаются в отчёте на усмотрение инженера.
        given: {detailing_departures: true}
        examples:
          - {departures_approved: true, expect: pass}
          - {departures_approved: false, expect: violation}
          - {detailing_departures: false, expect: not_applicable}
      - id: departures-unavoidable
        title: {en: Departures have a permitted reason, ru: Отступления имеют допустимую причину}
        for: building
        when: detailing_departures
        review:
          en: Is full compliance impossible, or so costly that strengthening would make no sense?
          ru: Действительно ли полное соответствие невозможно или делает усиление экономически бессмысленным?
        defect: {en: The need to depart from the detailing rules is not shown, ru: Необходимость отступлений от конструктивных требований не обоснована}
        remedy: {en: "Remove the departures, or show that this is impossible or uneconomic", ru: "Устранить отступления или показать, что это невозможно либо экономически нецелесообразно"}
        given: {detailing_departures: true}
        examples:
          - {expect: review}
          - {detailing_departures: false, expect: not_applicable}
  - clause: "6.19.10"
    title: {en: Basis of the design, ru: Основа проекта}
    rules:
      - id: original-design-studied
        title: {en: The original design documents were studied, ru: Исходная проектная документация изучена}
        for: building
        when: needs_strengthening
        require: original_design_studied
        defect: {en: The strengthening was designed without studying the original design, ru: Усиление разработано без изучения исходной проектной документации}
        remedy: {en: "Study it, and take it into account", ru: Изучить исходную документацию и учесть её в проекте усиления}
        given: {needs_strengthening: true}
        examples:
          - {original_design_studied: true, expect: pass}
          - {original_design_studied: false, expect: violation}
          - {needs_strengthening: false, expect: not_applicable}
          - {needs_strengthening: ~, original_design_studied: false, expect: unknown}
      - id: surveyed-in-detail
        title: {en: The ground and the structure were surveyed in detail, ru: Основание и конструкции детально обследованы}
        topic: existing-survey
        for: building
        when: needs_strengthening
        require: surveyed_in_detail
        defect: {en: The strengthening was designed without a detailed survey of the base and the structure, ru: Усиление разработано без детального обследования основания и конструкций}
        remedy: {en: "Make the survey, and take it into account", ru: Выполнить детальное обследование и учесть его результаты}
        given: {needs_strengthening: true}
        examples:
          - {surveyed_in_detail: true, expect: pass}
          - {surveyed_in_detail: false, expect: violation}
          - {needs_strengthening: false, expect: not_applicable}
          - {needs_strengthening: ~, surveyed_in_detail: false, expect: unknown}
  - clause: "6.19.11"
    title: {en: Whether to strengthen, ru: Целесообразность усиления}
    rules:
      - id: strengthening-worthwhile
        title: {en: "The decision weighs wear, use and cost", ru: "Решение учитывает износ, назначение и затраты"}
        for: building
        when: needs_strengthening
        review:
          en: Does the decision to repair or strengthen take in physical wear, obsolescence, the use of the building and the social and economic case?
          ru: Приняты ли во внимание физический и моральный износ, назначение здания и социально-экономический эффект?
        defect: {en: "The decision to strengthen ignores the wear and use of the building, and the cost", ru: "Решение об усилении принято без учёта износа, назначения здания и затрат"}
        remedy: {en: Add these to its justification, ru: Дополнить обоснование этими оценками}
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
