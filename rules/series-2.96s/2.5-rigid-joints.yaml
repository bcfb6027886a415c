clauses:
  - clause: "II.5"
    title: {en: Rigid joints of cross beams, ru: Жёсткие узлы поперечных ригелей}
    rules:
      - id: simpler-joint-first
        title: {en: The simpler variant is used where it suffices, ru: "Если достаточно, применён более простой вариант"}
        cite: paragraph 2
        for: stiffened_joint
        when: straight_variant_suffices
        require: variant == straight
        force: recommended
        given: {straight_variant_suffices: true}
        examples:
          - {variant: straight, expect: pass}
          - {variant: haunched, expect: advisory}
          - {straight_variant_suffices: false, expect: not_applicable}
      - id: stiffened-joint-column-jacketed
        title: {en: The column has a jacket of angles, ru: Колонна усилена обоймой из уголков}
        cite: paragraph 3
        for: stiffened_joint
        require: column_jacketed
        examples:
          - {column_jacketed: true, expect: pass}
          - {column_jacketed: false, expect: violation}
      - id: stiffened-joint-top-bar-count
        title:
          en: "Number of top bars welded to the jacket: at least 2"
          ru: "Число верхних стержней, приваренных к обойме: не менее 2"
        cite: paragraph 3
        for: stiffened_joint
        require: top_bar_count >= 2
        examples:
          - {top_bar_count: 2, expect: pass}
          - {top_bar_count: 1, expect: violation}
      - id: stiffened-joint-stirrups-tensioned
        title:
          en: Added stirrups pass through the slabs and are tightened with nuts
          ru: Дополнительные хомуты пропущены через плиты и стянуты гайками
        cite: paragraph 3
        for: stiffened_joint
        require: stirrups_tensioned
        examples:
          - {stirrups_tensioned: true, expect: pass}
          - {stirrups_tensioned: false, expect: violation}
      - id: stiffened-joint-stirrups-class-a1
        title: {en: The added stirrups are of class A-I, ru: Дополнительные хомуты из стали класса А-I}
        cite: paragraph 3
        for: stiffened_joint
        require: stirrups_class_a1
        examples:
          - {stirrups_class_a1: true, expect: pass}
          - {stirrups_class_a1: false, expect: violation}
      - id: joint-cover-concrete
        title: {en: Concrete over the top bars is at least B20, ru: Бетон над верхними стержнями не ниже В20}
        cite: paragraph 3
        for: stiffened_joint
        require: cover_concrete_class >= B20
        examples:
          - {cover_concrete_class: B20, expect: pass}
          - {cover_concrete_class: B19.5, expect: violation}
      - id: stiffened-joint-rendered
        title: {en: The lower angles and stirrups are rendered on mesh, ru: Нижние уголки и хомуты оштукатурены по сетке}
        cite: paragraph 3
        for: stiffened_joint
        when: variant == straight
        require: rendered
        given: {variant: straight}
        examples:
          - {rendered: true, expect: pass}
          - {rendered: false, expect: violation}
          - {variant: haunched, expect: not_applicable}
      - id: stiffened-joint-lower-angles-welded
        title: {en: The lower angles are welded to the column jacket, ru: Нижние уголки приварены к обойме колонны}
        cite: paragraph 3
        for: stiffened_joint
        when: variant == haunched or not corbel_weld_suffices
        require: lower_angles_welded
        given: {variant: straight, corbel_weld_suffices: false}
        examples:
          - {lower_angles_welded: true, expect: pass}
          - {lower_angles_welded: false, expect: violation}
          - {corbel_weld_suffices: true, expect: not_applicable}
      - id: joint-stirrups
        title: {en: Old and new stirrups together meet the code, ru: Старые и новые хомуты вместе отвечают нормам}
        cite: paragraphs 4 and 6
        for: stiffened_joint
        review:
          en: Do the stirrups and the jacket meet 3.20 and 3.54 of SNiP II-7-81*, carry the greater shear and anchor the added bars?
          ru: Отвечают ли хомуты и обойма 3.20 и 3.54 СНиП II-7-81*, воспринимают ли возросшую поперечную силу и анкеруют ли новые стержни?
      - id: haunches-where-needed
        title: {en: Haunches are used where plain joints are not enough, ru: "Если простых узлов недостаточно, устроены вуты"}
        cite: paragraph 5
        for: stiffened_joint
        when: not straight_variant_suffices
        require: variant == haunched
        given: {straight_variant_suffices: false}
        examples:
          - {variant: haunched, expect: pass}
          - {variant: straight, expect: violation}
          - {straight_variant_suffices: true, expect: not_applicable}
      - id: haunch-length
        title: {en: A haunch covers a third of the span, ru: Вут занимает треть пролёта}
        cite: paragraph 5
        for: stiffened_joint
        when: variant == haunched
        require: haunch_length >= beam_span / 3
        given: {variant: haunched, beam_span: 6 m}
        examples:
          - {haunch_length: 2 m, expect: pass}
          - {haunch_length: 1.99 m, expect: violation}
          - {variant: straight, expect: not_applicable}
      - id: haunch-depth
        title: {en: A haunch deepens the beam at least 1.5 times, ru: "Вут увеличивает высоту ригеля не менее чем в 1,5 раза"}
        cite: paragraph 5
        for: stiffened_joint
        when: variant == haunched
        require: haunch_depth >= 1.5 * beam_depth
        given: {variant: haunched, beam_depth: 450 mm}
        examples:
          - {haunch_depth: 675 mm, expect: pass}
          - {haunch_depth: 674 mm, expect: violation}
          - {variant: straight, expect: not_applicable}
      - id: haunch-depth-range
        title: {en: A haunch at most doubles the depth of the beam, ru: Вут увеличивает высоту ригеля не более чем вдвое}
        cite: paragraph 5
        for: stiffened_joint
        when: variant == haunched
        require: haunch_depth <= 2 * beam_depth
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {variant: haunched, beam_depth: 450 mm}
        examples:
          - {haunch_depth: 900 mm, expect: pass}
          - {haunch_depth: 901 mm, expect: advisory}
          - {variant: straight, expect: not_applicable}
      - id: stiffened-joint-stirrups-linked
        title: {en: Horizontal bars link the stirrups of the haunch, ru: Хомуты вута соединены горизонтальными стержнями}
        cite: paragraph 5
        for: stiffened_joint
        when: variant == haunched
        require: stirrups_linked
        given: {variant: haunched}
        examples:
          - {stirrups_linked: true, expect: pass}
          - {stirrups_linked: false, expect: violation}
          - {variant: straight, expect: not_applicable}
      - id: haunch-concrete-class
        title: {en: New concrete is a class above the old, ru: Новый бетон на класс выше прежнего}
        cite: paragraph 5
        for: stiffened_joint
        when: variant == haunched
        require: new_concrete_class > existing_concrete_class
        interpretation:
          en: Any higher class counts as one step higher.
          ru: Повышением на ступень считается любой более высокий класс.
        given: {variant: haunched, existing_concrete_class: B15}
        examples:
          - {new_concrete_class: B20, expect: pass}
          - {new_concrete_class: B15, expect: violation}
          - {variant: straight, expect: not_applicable}
