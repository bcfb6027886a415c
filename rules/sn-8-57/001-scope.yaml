- clause: "1"
  title: {en: Scope, ru: Область применения}
  rules:
    - id: site-within-scope
      title: {en: The site is within the norm's range, ru: Сейсмичность площадки не выходит за пределы норм}
      topic: site-seismicity-limit
      for: site
      # It never passes, so that a file with nothing else to check cannot comply.
      when: seismicity > 9 or (stated(district_seismicity) and district_seismicity > 9)
      require: (if stated(district_seismicity) then max(seismicity, district_seismicity) else seismicity) <= 9
      examples:
        - {seismicity: 9, expect: not_applicable}
        - {seismicity: 10, expect: violation, limit: 9}
        - {seismicity: 9, district_seismicity: 10, expect: violation}
        - {seismicity: 9, district_seismicity: 9, expect: not_applicable}
- clause: "2"
  title: {en: Principles of design, ru: Принципы проектирования}
  when: design_seismicity >= 7
  rules:
    - id: regular-layout
      title: {en: "The layout is symmetric, even and light", ru: "Компоновка симметрична, равномерна и облегчена"}
      topic: regular-layout
      cite: item а
      for: building
      review:
        en: Are mass and stiffness symmetric and evenly spread, with low self-weight and a low centre of gravity?
        ru: Симметричны и равномерны ли массы и жёсткости, снижены ли собственный вес и центр тяжести?
      examples:
        - {design_seismicity: 7, expect: review}
        - {design_seismicity: 6, expect: not_applicable}
    - id: no-weak-link
      title: {en: The structure has no weak link, ru: В несущей системе нет слабого звена}
      cite: item б
      for: building
      review:
        en: Is the structure free of any joint or member that would fail before the main members and bring it down?
        ru: Исключены ли узлы и элементы, которые откажут раньше основных и вызовут обрушение?
    - id: plastic-hinges-possible
      title: {en: Concrete joints can form plastic hinges, ru: В железобетонных узлах возможны пластические шарниры}
      topic: ductility
      cite: item в
      for: building
      when: structure in [rc_frame, large_panel, monolithic_wall]
      review:
        en: Can the reinforced concrete joints yield as plastic hinges?
        ru: Могут ли железобетонные узлы работать как пластические шарниры?
      examples:
        - {design_seismicity: 7, structure: rc_frame, expect: review}
        - {design_seismicity: 7, structure: timber, expect: not_applicable}
    - id: precast-parts-act-together
      title: {en: Precast parts are joined into a whole, ru: Сборные конструкции замоноличены}
      cite: item г
      for: building
      when: >-
        structure in [rc_frame, large_panel, large_block] or floors in [precast, precast_monolithised] or
        precast_belts_used or any(stated(d.floors) and d.floors in [precast, precast_monolithised] for d in
        listed(floor_decks))
      review:
        en: Will the joints of any precast parts carry the seismic load and yield without breaking?
        ru: Выдержат ли стыки сборных элементов сейсмическую нагрузку, допуская пластические деформации?
      examples:
        - {design_seismicity: 7, structure: masonry, floors: precast, expect: review}
        - {design_seismicity: 7, structure: masonry, floors: timber, expect: not_applicable}
        - {design_seismicity: 7, structure: masonry, floors: timber, compartments: [{floor_decks: [{floors: precast}]}], expect: review}
- clause: "3"
  title: {en: Design and workmanship, ru: Проект и качество работ}
  informative:
    en: Resistance comes from both sound design and sound work.
    ru: Сейсмостойкость зависит и от проекта, и от качества работ.
- clause: "4"
  title: {en: Unusually complex structures, ru: Особо сложные конструкции}
  rules:
    - id: complex-structure-evidence
      title: {en: A complex design draws on experience and research, ru: Сложный проект опирается на опыт и исследования}
      topic: novel-structure
      for: building
      when: design_seismicity >= 7 and novel_structure
      review:
        en: Does the design use the earthquake record of similar structures, and theory and tests?
        ru: Использованы ли сведения о похожих конструкциях при землетрясениях, теория и испытания?
      examples:
        - {design_seismicity: 7, novel_structure: true, expect: review}
        - {design_seismicity: 6, novel_structure: true, expect: not_applicable}
