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
        defect: {en: The materials and the structural scheme do not keep seismic loads low, ru: Принятые материалы и конструктивная схема не направлены на снижение сейсмических нагрузок}
        remedy: {en: "Consider lighter construction and other ways to reduce the loads, and justify the choice", ru: Рассмотреть более лёгкие конструкции и другие способы снижения нагрузок и обосновать выбор}
      - id: regular-layout
        title: {en: Mass and stiffness are regular, ru: Массы и жёсткости распределены равномерно}
        topic: regular-layout
        for: building
        review:
          en: Is each compartment symmetric, with floor loads, mass and stiffness even in plan and height?
          ru: Симметричен ли каждый отсек, равномерны ли нагрузки, массы и жёсткости в плане и по высоте?
        defect: {en: Mass and stiffness are uneven in plan or in height, ru: Массы и жёсткости распределены в плане или по высоте неравномерно}
        remedy: {en: "Adopt a more symmetric and regular scheme, or divide the building into compartments", ru: Принять более симметричное и регулярное решение или разделить здание на отсеки}
      - id: joints-away-from-peaks
        title: {en: Joints avoid the greatest forces, ru: Стыки вынесены из зон наибольших усилий}
        topic: joints-away-from-peaks
        for: building
        review:
          en: Do joints lie away from the greatest forces, and is the structure monolithic, uniform and continuous?
          ru: Вынесены ли стыки из зон наибольших усилий, монолитны, однородны и непрерывны ли конструкции?
        defect: {en: "Joints lie where forces are greatest, or break the continuity of the structure", ru: Стыки расположены в зонах наибольших усилий или нарушают непрерывность конструкций}
        remedy: {en: "Move them out of those zones, and make the structure monolithic and uniform", ru: Вынести стыки из этих зон и обеспечить монолитность и однородность конструкций}
      - id: ductile-and-stable
        title: {en: The structure yields and stays stable, ru: Конструкции пластичны и сохраняют устойчивость}
        topic: ductility
        for: building
        review:
          en: Can members and joints yield in zones chosen so that the building stays stable and damage does not spread?
          ru: Могут ли элементы и узлы работать пластически в зонах, выбранных так, чтобы здание устояло и разрушение не развивалось?
        defect: {en: Members and joints cannot yield while the building stays stable, ru: Не обеспечена пластическая работа элементов и узлов с сохранением устойчивости здания}
        remedy: {en: "Choose the plastic zones, and detail them against brittle failure", ru: "Назначить зоны пластических деформаций и законструировать их, исключив хрупкое разрушение"}
      - id: no-single-point-of-failure
        title: {en: No one member can bring the building down, ru: Отказ одного элемента не ведёт к обрушению}
        for: building
        review:
          en: Would the building stand if any one bearing member failed? By note 2 this needs a calculation only where the law asks for one.
          ru: Устоит ли здание при отказе любого одного несущего элемента? По примечанию 2 расчёт нужен, только если его требует закон.
        defect: {en: The failure of one member could bring the building down, ru: Отказ одного несущего элемента может привести к обрушению здания}
        remedy: {en: Provide alternative load paths, ru: Предусмотреть резервные пути передачи нагрузки}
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
