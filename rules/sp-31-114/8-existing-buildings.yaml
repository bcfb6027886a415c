when: existing
given: {existing: true}
clauses:
  - clause: "8.1"
    title: {en: Bringing an existing building up to standard, ru: Обеспечение сейсмостойкости эксплуатируемого здания}
    rules:
      - id: recalculated
        title: {en: Weak members were identified by calculation, ru: Слабые элементы выявлены расчётом}
        topic: existing-recalculated
        for: building
        require: recalculated
        examples:
          - {recalculated: true, expect: pass}
          - {recalculated: false, expect: violation}
      - id: strengthening-follows-detailing
        title: {en: The strengthening design allows for section 7, ru: Проект усиления учитывает раздел 7}
        for: building
        when: needs_strengthening
        review:
          en: Does the strengthening design meet the detailing rules of section 7, even where the calculation does not call for them?
          ru: Выполнены ли в проекте усиления конструктивные требования раздела 7, даже если по расчёту они не нужны?
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
      - id: departures-calculated
        title:
          en: Departures from the detailing rules are backed by calculation
          ru: Отступления от конструктивных требований обоснованы расчётом
        for: building
        when: detailing_departures
        require: departures_calculated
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
        given: {detailing_departures: true}
        examples:
          - {expect: review}
          - {detailing_departures: false, expect: not_applicable}
  - clause: "8.2"
    title: {en: The strengthening design, ru: Проект усиления}
    when: needs_strengthening
    given: {needs_strengthening: true}
    rules:
      - id: assessment-seismicity
        title: {en: Strengthening aims at the seismicity of the site, ru: Усиление рассчитано на сейсмичность площадки}
        topic: existing-seismicity
        for: building
        require: assessment_seismicity >= site.seismicity
        given: {site.seismicity: 8}
        examples:
          - {assessment_seismicity: 8, expect: pass}
          - {assessment_seismicity: 7, expect: violation}
          - {assessment_seismicity: 7, existing: false, expect: not_applicable}
      - id: original-design-studied
        title: {en: The original design documents were studied, ru: Исходная проектная документация изучена}
        for: building
        require: original_design_studied
        examples:
          - {original_design_studied: true, expect: pass}
          - {original_design_studied: false, expect: violation}
      - id: surveyed-in-detail
        title: {en: The ground and the structure were surveyed in detail, ru: Основание и конструкции детально обследованы}
        topic: existing-survey
        for: building
        require: surveyed_in_detail
        examples:
          - {surveyed_in_detail: true, expect: pass}
          - {surveyed_in_detail: false, expect: violation}
      - id: strengthening-measures
        title: {en: Suitable measures are chosen, ru: Выбраны подходящие мероприятия}
        for: building
        review:
          en: "Were these weighed: seams, fewer storeys or more symmetric stiffening; stronger foundations, walls, frames, floors, belts and connections; a new structural scheme; less mass, isolation or damping; a less demanding use?"
          ru: Рассмотрены ли швы, снятие этажей и симметричные элементы жёсткости; усиление фундаментов, стен, рам, перекрытий, поясов и связей; новая конструктивная схема; снижение массы, сейсмоизоляция, демпфирование; менее ответственное назначение?
  - clause: "8.3"
    title: {en: Whether to strengthen, ru: Целесообразность усиления}
    rules:
      - id: strengthening-worthwhile
        title: {en: "The decision weighs wear, use and cost", ru: "Решение учитывает износ, назначение и затраты"}
        for: building
        when: needs_strengthening
        review:
          en: Does the decision to repair or strengthen take in physical wear, obsolescence, the use of the building and the social and economic case?
          ru: Приняты ли во внимание физический и моральный износ, назначение здания и социально-экономический эффект?
        given: {needs_strengthening: true}
        examples:
          - {expect: review}
          - {needs_strengthening: false, expect: not_applicable}
