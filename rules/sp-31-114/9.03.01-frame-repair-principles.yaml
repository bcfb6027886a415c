when: existing and needs_strengthening and structure == rc_frame
given: {existing: true, needs_strengthening: true, structure: rc_frame}
clauses:
  - clause: "9.3.1"
    title: {en: Principles for concrete frames, ru: Принципы усиления железобетонных каркасов}
    rules:
      - id: frame-drawings-studied
        title: {en: The original design documents were studied, ru: Исходная проектная документация изучена}
        for: building
        require: original_design_studied
        examples:
          - {original_design_studied: true, expect: pass}
          - {original_design_studied: false, expect: violation}
      - id: materials-measured
        title:
          en: The actual reinforcement and strength of materials were established
          ru: Установлены фактические армирование и прочность материалов
        for: building
        require: materials_measured
        examples:
          - {materials_measured: true, expect: pass}
          - {materials_measured: false, expect: violation}
      - id: strengthening-calculated
        title:
          en: The strengthening is verified for strength, stability and durability
          ru: Усиление проверено расчётом на прочность, устойчивость и долговечность
        for: building
        require: strengthening_calculated
        examples:
          - {strengthening_calculated: true, expect: pass}
          - {strengthening_calculated: false, expect: violation}
      - id: exposed-steel-protected
        title: {en: Exposed steel is protected from corrosion, ru: Открытый металл защищён от коррозии}
        for: building
        require: exposed_steel_protected
        examples:
          - {exposed_steel_protected: true, expect: pass}
          - {exposed_steel_protected: false, expect: violation}
      - id: surveyed-by-specialists
        title: {en: Experienced specialists made the survey, ru: Обследование выполнено опытными специалистами}
        for: building
        require: surveyed_by_specialists
        examples:
          - {surveyed_by_specialists: true, expect: pass}
          - {surveyed_by_specialists: false, expect: violation}
      - id: secured-against-collapse
        title: {en: Collapse is guarded against during the work, ru: На время работ приняты меры против обрушения}
        for: building
        when: site.covers_construction or stated(secured_against_collapse)
        require: secured_against_collapse
        given: {site.covers_construction: true}
        examples:
          - {secured_against_collapse: true, expect: pass}
          - {secured_against_collapse: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: unloaded-for-repair
        title: {en: Members are unloaded as far as possible for the work, ru: На время работ конструкции максимально разгружены}
        for: building
        when: site.covers_construction or stated(unloaded_for_repair)
        require: unloaded_for_repair
        given: {site.covers_construction: true}
        examples:
          - {unloaded_for_repair: true, expect: pass}
          - {unloaded_for_repair: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: frame-repair-priorities
        title: {en: Causes and urgency of the damage are judged, ru: Оценены причины и срочность повреждений}
        for: building
        review:
          en: Is damage from overload told apart from old defects, could small cracks hide broken bars, and are the members that threaten collapse repaired first?
          ru: Отделены ли повреждения от перегрузки от прежних дефектов, не скрывают ли мелкие трещины разрывов арматуры и усиливаются ли первыми элементы, грозящие обрушением?
  - clause: "9.3.2"
    title: {en: Effect of horizontal load, ru: Действие горизонтальной нагрузки}
    informative:
      en: An earthquake raises support moments and shears in the frame, and shear in the diaphragms.
      ru: Землетрясение увеличивает опорные моменты и поперечные силы в каркасе и скалывание в диафрагмах.
  - clause: "9.3.3"
    title: {en: Where the forces go, ru: Распределение усилий}
    informative:
      en: In a moment frame the lower columns take most; in a braced frame the bracing does.
      ru: В рамном каркасе больше всего нагружены нижние стойки, в связевом — связи.
  - clause: "9.3.4"
    title: {en: Ties in columns, ru: Хомуты стоек}
    rules:
      - id: columns-confined
        title:
          en: Once repaired, columns have closer ties next to the beams
          ru: После усиления стойки имеют учащённые хомуты у ригелей
        for: building
        require: columns_confined
        examples:
          - {columns_confined: true, expect: pass}
          - {columns_confined: false, expect: violation}
  - clause: "9.3.5"
    title: {en: Joints of precast members, ru: Стыки сборных конструкций}
    rules:
      - id: repaired-frame-joints
        title: {en: "Precast joints are well placed, strong and ductile", ru: "Стыки удачно расположены, прочны и пластичны"}
        for: building
        review:
          en: Are any joints between precast members away from the peak forces, stronger than usual, ductile and easy to build?
          ru: Вынесены ли стыки сборных элементов из зон наибольших усилий, имеют ли они запас прочности и пластичность, удобны ли в работе?
  - clause: "9.3.6"
    title: {en: Concreting precast members together, ru: Замоноличивание}
    rules:
      - id: frame-precast-joints-secured
        title:
          en: Once repaired, precast units are connected and their joints concreted
          ru: После усиления сборные элементы соединены и замоноличены
        for: building
        when: stated(precast_joints_secured) or has_precast_floors or precast_frame
        require: precast_joints_secured
        given: {floors: precast}
        examples:
          - {floors: monolithic, precast_frame: true, precast_joints_secured: false, expect: violation}
          - {precast_joints_secured: true, expect: pass}
          - {precast_joints_secured: false, expect: violation}
          - {floors: monolithic, precast_frame: false, expect: not_applicable}
          - {floors: monolithic, precast_frame: false, precast_joints_secured: false, expect: violation}
  - clause: "9.3.7"
    title: {en: Cladding, ru: Ограждающие конструкции}
    rules:
      - id: cladding-lets-frame-move
        title:
          en: Once repaired, the cladding lets the frame move freely
          ru: После усиления ограждение не мешает перемещениям каркаса
        for: building
        require: cladding_lets_frame_move
        examples:
          - {cladding_lets_frame_move: true, expect: pass}
          - {cladding_lets_frame_move: false, expect: violation}
