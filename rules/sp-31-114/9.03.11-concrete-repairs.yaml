clauses:
  - clause: "9.3.11"
    title: {en: Materials for repair, ru: Материалы для усиления}
    rules:
      - id: concrete-repair-high-class
        title: {en: Repair concrete is above B30, ru: Бетон усиления выше В30}
        for: concrete_repair
        when: structure == rc_frame
        require: new_concrete_class > B30
        force: as_a_rule
        interpretation:
          en: Advisory, since 9.3.12 asks only for one class above the old concrete. The aggregate is checked under 9.2.20.
          ru: Даёт замечание, так как 9.3.12 требует лишь класса на ступень выше прежнего. Заполнитель проверяется по 9.2.20.
        given: {structure: rc_frame}
        examples:
          - {new_concrete_class: B31, expect: pass}
          - {new_concrete_class: B30, expect: advisory}
          - {structure: masonry, expect: not_applicable}
  - clause: "9.3.12"
    title: {en: Patching walls and slabs, ru: Восстановление плоских участков}
    when: method == flat_patch
    given: {method: flat_patch}
    rules:
      - id: patch-reinforcement-restored
        title:
          en: Damaged concrete is cut out and the reinforcement restored
          ru: Повреждённый бетон удалён, арматура восстановлена
        for: concrete_repair
        require: reinforcement_restored
        examples:
          - {reinforcement_restored: true, expect: pass}
          - {reinforcement_restored: false, expect: violation}
      - id: concrete-repair-exposed-bar-length
        title: {en: "Length of the bared bar ends: at least 12 cm", ru: "Длина обнажённых концов арматуры: не менее 12 см"}
        for: concrete_repair
        require: exposed_bar_length >= 12 cm
        examples:
          - {exposed_bar_length: 12 cm, expect: pass}
          - {exposed_bar_length: 11.9 cm, expect: violation}
      - id: patch-steel-not-reduced
        title: {en: A patch has all the original steel, ru: Арматуры на участке не меньше проектной}
        for: concrete_repair
        require: steel_increase >= 0 %
        examples:
          - {steel_increase: 0 %, expect: pass}
          - {steel_increase: -0.1 %, expect: violation}
      - id: concrete-repair-steel-increase
        title: {en: "Reinforcement added over the original: 5 to 10 %", ru: "Прибавка арматуры к проектной: от 5 до 10 %"}
        for: concrete_repair
        require: 5 % <= steel_increase <= 10 %
        force: as_a_rule
        examples:
          - {steel_increase: 5 %, expect: pass}
          - {steel_increase: 4.99 %, expect: advisory}
          - {steel_increase: 10 %, expect: pass}
          - {steel_increase: 10.1 %, expect: advisory}
      - id: patch-concrete-class
        title: {en: New concrete is a class above the old, ru: Новый бетон на класс выше прежнего}
        for: concrete_repair
        require: new_concrete_class > existing_concrete_class
        interpretation:
          en: Any higher class counts as one step higher.
          ru: Повышением на ступень считается любой более высокий класс.
        given: {existing_concrete_class: B15}
        examples:
          - {new_concrete_class: B20, expect: pass}
          - {new_concrete_class: B15, expect: violation}
  - clause: "9.3.13"
    title: {en: Enlarging a section, ru: Наращивание сечения}
    when: method == enlargement
    given: {method: enlargement}
    rules:
      - id: enlargement-reinforcement-restored
        title:
          en: Damaged concrete is cut out and the reinforcement restored
          ru: Повреждённый бетон удалён, арматура восстановлена
        for: concrete_repair
        require: reinforcement_restored
        examples:
          - {reinforcement_restored: true, expect: pass}
          - {reinforcement_restored: false, expect: violation}
      - id: concrete-repair-surface-roughened
        title: {en: The old concrete is roughened all over, ru: Поверхность старого бетона насечена целиком}
        for: concrete_repair
        require: surface_roughened
        examples:
          - {surface_roughened: true, expect: pass}
          - {surface_roughened: false, expect: violation}
      - id: concrete-repair-has-ties
        title: {en: The new layer has ties and distribution bars, ru: Новый слой имеет хомуты и распределительные стержни}
        for: concrete_repair
        require: has_ties
        examples:
          - {has_ties: true, expect: pass}
          - {has_ties: false, expect: violation}
      - id: concrete-repair-all-round
        title: {en: The new concrete encloses the whole section, ru: Новый бетон охватывает всё сечение}
        for: concrete_repair
        require: all_round
        force: recommended
        examples:
          - {all_round: true, expect: pass}
          - {all_round: false, expect: advisory}
  - clause: "9.3.14"
    title: {en: Rolled steel on concrete, ru: Усиление прокатом}
    rules:
      - id: added-steelwork-rigidly-attached
        title: {en: The steel is fixed rigidly to the concrete, ru: Металл жёстко соединён с железобетоном}
        for: added_steelwork
        when: not independent
        require: rigidly_attached
        given: {independent: false}
        examples:
          - {rigidly_attached: true, expect: pass}
          - {rigidly_attached: false, expect: violation}
          - {independent: true, expect: not_applicable}
      - id: added-steelwork-protected
        title: {en: The steel is encased or coated, ru: Металл обетонирован или покрыт защитным составом}
        for: added_steelwork
        when: not independent
        require: protected
        given: {independent: false}
        examples:
          - {protected: true, expect: pass}
          - {protected: false, expect: violation}
          - {independent: true, expect: not_applicable}
  - clause: "9.3.15"
    title: {en: Relieving structures, ru: Разгружающие конструкции}
    rules:
      - id: added-steelwork-preloaded
        title: {en: Wedges or screws bring the structure into play, ru: Конструкция включена в работу клиньями или винтами}
        for: added_steelwork
        when: independent or (stated(preloaded) and as_stated(independent))
        require: preloaded
        given: {independent: true}
        examples:
          - {preloaded: true, expect: pass}
          - {preloaded: false, expect: violation}
          - {independent: false, expect: not_applicable}
          - {independent: ~, preloaded: false, expect: unknown}
  - clause: "9.3.16"
    title: {en: Adhesives, ru: Клеящие составы}
    rules:
      - id: glued-repair-adhesive-proven
        title: {en: The adhesive has proven strength and durability, ru: Прочность и долговечность клея подтверждены}
        for: glued_repair
        require: adhesive_proven
        examples:
          - {adhesive_proven: true, expect: pass}
          - {adhesive_proven: false, expect: violation}
