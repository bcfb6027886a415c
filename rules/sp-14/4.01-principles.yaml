when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "4.1"
    title: {en: Principles of design, ru: Принципы проектирования}
    rules:
      - id: least-seismic-load
        title: {en: The design keeps seismic loads low, ru: Решения снижают сейсмические нагрузки}
        topic: least-seismic-load
        for: building
        review:
          en: Do the materials, the scheme and any isolation or damping reduce the seismic loads?
          ru: Снижают ли материалы, схема, а при наличии сейсмоизоляция и демпфирование сейсмические нагрузки?
      - id: regular-layout
        title: {en: Mass and stiffness are regular, ru: Массы и жёсткости распределены равномерно}
        topic: regular-layout
        for: building
        review:
          en: Is each compartment symmetric, with floor loads, mass and stiffness even in plan and height?
          ru: Симметричен ли каждый отсек, равномерны ли нагрузки, массы и жёсткости в плане и по высоте?
      - id: joints-away-from-peaks
        title: {en: Joints avoid the greatest forces, ru: Стыки вынесены из зон наибольших усилий}
        topic: joints-away-from-peaks
        for: building
        review:
          en: Do joints lie away from the greatest forces, and is the structure monolithic, uniform and continuous?
          ru: Вынесены ли стыки из зон наибольших усилий, монолитны, однородны и непрерывны ли конструкции?
      - id: ductile-and-stable
        title: {en: The structure yields and stays stable, ru: Конструкции пластичны и сохраняют устойчивость}
        topic: ductility
        for: building
        review:
          en: Can members and joints yield in zones chosen so that the building stays stable and damage does not spread?
          ru: Могут ли элементы и узлы работать пластически в зонах, выбранных так, чтобы здание устояло и разрушение не развивалось?
      - id: no-single-point-of-failure
        title: {en: No one member can bring the building down, ru: Отказ одного элемента не ведёт к обрушению}
        for: building
        review:
          en: Would the building stand if any one bearing member failed? By note 2 this needs a calculation only where the law asks for one.
          ru: Устоит ли здание при отказе любого одного несущего элемента? По примечанию 2 расчёт нужен, только если его требует закон.
  - clause: "4.2"
    title: {en: Tall buildings, ru: Высотные здания}
    rules:
      - id: tall-building-support
        title: {en: A tall building has scientific support, ru: Высотное здание проектируется с научным сопровождением}
        for: compartment
        when: (stated(height_to_top_floor) and height_to_top_floor > 75 m) or height > 75 m
        require: building.specialist_support
        defect: {en: The high-rise building is designed without scientific support, ru: Высотное здание проектируется без научного сопровождения}
        remedy: {en: Engage a specialist organisation to support the design, ru: Привлечь специализированную организацию к научно-техническому сопровождению проектирования}
        examples:
          - {height: 75.1 m, building.specialist_support: true, expect: pass}
          - {height: 75.1 m, building.specialist_support: false, expect: violation}
          - {height: 75 m, expect: not_applicable}
          - {height: 80 m, design_seismicity: 6, expect: not_applicable}
          - {height_to_top_floor: 75.1 m, building.specialist_support: false, expect: violation}
          - {height_to_top_floor: 75 m, height: 75 m, expect: not_applicable}
