clauses:
  - clause: "4"
    title: {en: Monolithic buildings, ru: Монолитные здания}
    rules:
      - id: monolithic-building
        title: {en: a monolithic building, ru: монолитное здание}
        cite: title
        for: compartment
        derive: monolithic_building
        value: >-
          structure == monolithic_wall
          or (structure == rc_frame and (if stated(precast_frame) then not precast_frame else floors == monolithic))
        examples:
          - {structure: monolithic_wall, expect: true}
          - {structure: rc_frame, precast_frame: false, expect: true}
          - {structure: rc_frame, precast_frame: true, floors: monolithic, expect: false}
          - {structure: rc_frame, floors: monolithic, expect: true}
          - {structure: large_panel, expect: false}
      - id: monolithic-spatial-model
        title: {en: A monolithic building has a spatial model, ru: Модель монолитного здания пространственная}
        cite: paragraph 1
        for: compartment
        when: monolithic_building
        force: recommended
        given: {monolithic_building: true}
        require: collapse_model_spatial
        examples:
          - {collapse_model_spatial: true, expect: pass}
          - {collapse_model_spatial: false, expect: advisory}
          - {monolithic_building: false, expect: not_applicable}
      - id: monolithic-nonlinear-model
        title: {en: A static analysis allows for non-linearity, ru: Статический расчёт учитывает нелинейность}
        cite: paragraph 4
        for: compartment
        when: monolithic_building and count(listed(damage_scenarios)) >= 1
        require: not any(s.removes_support and s.method == elastic for s in listed(damage_scenarios))
        force: recommended
        given: {monolithic_building: true}
        examples:
          - {damage_scenarios: [{damage: lone_column, method: nonlinear}], expect: pass}
          - {damage_scenarios: [{damage: lone_column, method: elastic}], expect: advisory}
          - {damage_scenarios: [{damage: push_on_wall, method: elastic}], expect: pass}
          - {expect: not_applicable}
      - id: monolithic-model-changes
        title: {en: The model follows the changed behaviour of members, ru: Модель отражает изменившуюся работу элементов}
        cite: paragraphs 2 and 3, last paragraph
        for: compartment
        when: monolithic_building
        review:
          en: Do the stiffnesses of members beside and above the damage reflect their new behaviour, and do the remaining supports carry their added load?
          ru: Отражают ли жёсткости элементов рядом с разрушением и над ним их новую работу и выдерживают ли оставшиеся опоры добавочную нагрузку?
        examples:
          - {monolithic_building: true, expect: review}
          - {monolithic_building: false, expect: not_applicable}
      - id: monolithic-mechanism-1
        title: {en: The mechanism of type I is checked, ru: Проверен механизм I типа}
        cite: figure 4.1
        for: damage_scenario
        when: monolithic_building and removes_support and method == kinematic
        require: any(m.motion == translation for m in mechanisms)
        given: {monolithic_building: true, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: translation}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {monolithic_building: false, expect: not_applicable}
      - id: monolithic-mechanism-2
        title: {en: The mechanism of type II is checked, ru: Проверен механизм II типа}
        cite: figure 4.2
        for: damage_scenario
        when: monolithic_building and removes_support and method == kinematic
        require: any(m.motion == rotation for m in mechanisms)
        given: {monolithic_building: true, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: rotation}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {monolithic_building: false, expect: not_applicable}
      - id: monolithic-mechanism-3
        title: {en: The mechanism of type III is checked, ru: Проверен механизм III типа}
        cite: figure 4.3
        for: damage_scenario
        when: monolithic_building and removes_support and method == kinematic
        require: any(m.motion == floor_only for m in mechanisms)
        given: {monolithic_building: true, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: floor_only}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {monolithic_building: false, expect: not_applicable}
      - id: monolithic-mechanism-4
        title: {en: The mechanism of type IV is checked, ru: Проверен механизм IV типа}
        cite: figure 4.4
        for: damage_scenario
        when: monolithic_building and removes_support and method == kinematic
        require: any(m.motion == one_storey for m in mechanisms)
        given: {monolithic_building: true, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: one_storey}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {monolithic_building: false, expect: not_applicable}
