when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "4.1"
    amendment: 2
    change:
      en: Low loads and symmetry become grounds for choosing between variants. The paragraph on progressive collapse goes, and so does note 2, which waived that calculation.
      ru: Снижение нагрузок и симметрия стали критериями выбора вариантов. Исключены абзац о прогрессирующем обрушении и примечание 2, освобождавшее от такого расчёта.
    replace:
      least-seismic-load:
        review:
          en: Among the variants compared, were the materials, members and scheme chosen that lower the seismic loads?
          ru: Выбраны ли из сравнивавшихся вариантов материалы, конструкции и схема, снижающие сейсмические нагрузки?
      regular-layout:
        review:
          en: Among the concepts considered, was the more symmetric one chosen, with floor loads, mass and stiffness even in plan and height?
          ru: Выбрана ли из рассмотренных концепций более симметричная, с равномерными нагрузками, массами и жёсткостями в плане и по высоте?
      ductile-and-stable:
        review:
          en: Can members and joints yield while the building stays stable?
          ru: Могут ли элементы и узлы работать пластически с сохранением устойчивости здания?
      no-single-point-of-failure:
        review:
          en: Would the building stand if any one bearing member failed or deformed too far?
          ru: Устоит ли здание при разрушении или недопустимой деформации любого одного несущего элемента?
  - clause: "4.2"
    amendment: 2
    change:
      en: The support is now scientific and technical, and need not come from a specialist organisation.
      ru: Сопровождение стало научно-техническим; профильная организация больше не названа.
  - clause: "4.7"
    amendment: 2
    change:
      en: Isolation is no longer tied to soils I and II. The support of its design is now scientific and technical.
      ru: Сейсмоизоляция больше не привязана к грунтам I и II категорий. Сопровождение проекта стало научно-техническим.
    delete: [isolation-on-firm-soil, isolation-on-soft-soil-justified]
  - clause: "4.7а"
    amendment: 4
    title: {en: Energy that dampers absorb, ru: Поглощение энергии демпферами}
    rules:
      - id: damper-energy
        title: {en: Dampers absorb enough of the seismic energy, ru: Демпферы поглощают достаточную долю сейсмической энергии}
        for: building
        when: response_control or stated(damper_energy_share)
        require: damper_energy_share >= 50 %
        defect: {en: "The dampers absorb too little of the seismic energy[: {actual} against a minimum of {limit}]", ru: "Доля сейсмической энергии, поглощаемая демпферами, меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Use more or better dampers, and confirm it by analysis", ru: Увеличить число или эффективность демпферов и подтвердить результат расчётом}
        examples:
          - {response_control: true, damper_energy_share: 50 %, expect: pass}
          - {damper_energy_share: 49 %, expect: violation}
          - {response_control: true, expect: unknown}
          - {response_control: false, expect: not_applicable}
          - {response_control: true, design_seismicity: 6, expect: not_applicable}
  - clause: "4.7б"
    amendment: 4
    title: {en: Effect of seismic isolation, ru: Эффективность сейсмоизоляции}
    rules:
      - id: isolation-halves-loads
        title: {en: Isolation at least halves the seismic loads, ru: Сейсмоизоляция снижает сейсмические нагрузки не менее чем вдвое}
        for: isolation_system
        require: load_reduction >= 2
        defect: {en: "The isolation reduces the seismic loads by too small a factor[: {actual} against a minimum of {limit}]", ru: "Кратность снижения сейсмических нагрузок сейсмоизоляцией недостаточна[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Change its stiffness and damping, and confirm it by analysis", ru: Изменить жёсткость и демпфирование системы и подтвердить результат расчётом}
        examples:
          - {load_reduction: 2, expect: pass}
          - {load_reduction: 1.99, expect: violation}
