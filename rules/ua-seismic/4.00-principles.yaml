- clause: "4"
  title: {en: General requirements for design, uk: Загальні вимоги до проєктування}
  rules:
    - id: above-range
      title: {en: The site is above the text's range, uk: Сейсмічність вища за розглянуту в тексті}
      topic: site-seismicity-limit
      cite: table 4.1
      for: site
      when: seismicity > 9
      review:
        en: The text gives no limits above 9, and no pass here shows that a building is safe on this site. On what special basis is it designed?
        uk: Текст не дає меж понад 9 балів, і виконані перевірки не підтверджують безпеки. На якому спеціальному обґрунтуванні ведеться проєкт?
      examples:
        - {seismicity: 10, expect: review}
        - {seismicity: 9, expect: not_applicable}
    - id: below-range
      title: {en: Little or none of the text applies, uk: Текст застосовний частково або незастосовний}
      topic: below-seismic-range
      cite: paragraph 1; table 4.1
      for: site
      when: seismicity <= 6
      review:
        en: At 6 only part of the text applies, and below 6 none. Is the site's figure right for this soil and for the buildings' importance?
        uk: За 6 балів діє лише частина вимог, а нижче 6 — жодна. Чи правильний бал для цих ґрунтів і рівня відповідальності будівель?
      interpretation:
        en: Sections 4.4 and 4.6 name a seismicity of 6, so the general requirements of 4.1 to 4.6 are checked at 6 even where table 4.1 says "нс".
        uk: Підрозділи 4.4 і 4.6 згадують 6 балів, тому загальні вимоги підрозділів 4.1–4.6 перевіряються за 6 балів і там, де в таблиці 4.1 стоїть «нс».
      examples:
        - {seismicity: 6, expect: review}
        - {seismicity: 7, expect: not_applicable}
    - id: principles-apply
      title: {en: the principles of seismic design apply, uk: діють принципи сейсмостійкого проєктування}
      cite: paragraph 1
      for: building
      derive: principles_apply
      value: >-
        design_seismicity >= 7 or (design_seismicity == 6 and (raised_responsibility or unique_or_hazardous or
        (stated(design_consequence_class) and design_consequence_class == CC3) or any(c.height >= 50 m for c in
        listed(compartments))))
      interpretation:
        en: '"50 m tall" is read as 50 m or more. A responsibility factor above 1 is stated as raised responsibility.'
        uk: «Заввишки 50 м» прочитано як 50 м і більше. Коефіцієнт надійності за відповідальністю понад 1 задається як підвищений рівень відповідальності.
      examples:
        - {design_seismicity: 7, expect: true}
        - {design_seismicity: 6, compartments: [{height: 50 m}], expect: true}
        - {design_seismicity: 6, compartments: [{height: 49.9 m}], expect: false}
        - {design_seismicity: 6, raised_responsibility: true, expect: true}
        - {design_seismicity: 6, unique_or_hazardous: true, expect: true}
        - {design_seismicity: 5, raised_responsibility: true, expect: false}
        - {design_seismicity: 6, design_consequence_class: CC3, expect: true}
- clause: "4"
  title: {en: General requirements for design, uk: Загальні вимоги до проєктування}
  when: principles_apply
  given: {design_seismicity: 7}
  rules:
    - id: novel-scheme-examined
      title: {en: Specialists examine a new scheme, uk: Нову схему опрацьовують фахівці}
      topic: novel-structure
      cite: paragraph 2
      for: building
      when: novel_structure
      require: specialist_support
      examples:
        - {novel_structure: true, specialist_support: true, expect: pass}
        - {novel_structure: true, specialist_support: false, expect: violation}
        - {novel_structure: false, expect: not_applicable}
    - id: design-rests-on-calculation
      title: {en: The design rests on a seismic calculation, uk: Проєкт спирається на сейсмічний розрахунок}
      cite: paragraph 3
      for: building
      require: seismic_calculation_made
      examples:
        - {seismic_calculation_made: true, expect: pass}
        - {seismic_calculation_made: false, expect: violation}
        - {design_seismicity: 6, expect: not_applicable}
    - id: regular-layout
      title: {en: Mass and stiffness are regular, uk: Маси й жорсткості розподілено регулярно}
      topic: regular-layout
      cite: paragraph 4, item 1
      for: building
      review:
        en: Are mass, stiffness and floor loads, as a rule, symmetric and regular in plan and height? If not, section 4.1 calls for seams.
        uk: Чи симетричні й регулярні, як правило, маси, жорсткості та навантаження в плані й по висоті? Якщо ні, підрозділ 4.1 вимагає швів.
    - id: least-seismic-load
      title: {en: The design keeps seismic loads low, uk: Рішення зменшують сейсмічні навантаження}
      topic: least-seismic-load
      cite: paragraph 4, items 2 and 6
      for: building
      review:
        en: Do the materials and scheme keep seismic loads low, with heavy equipment as low down as it can be?
        uk: Чи зменшують матеріали та схема сейсмічні навантаження, чи стоїть важке обладнання якнайнижче?
    - id: ductile-and-stable
      title: {en: The structure yields and stays stable, uk: Конструкції пластичні й зберігають стійкість}
      topic: ductility
      cite: paragraph 4, items 3 and 5
      for: building
      review:
        en: Can chosen members yield while the structure stays stable, with no brittle failure?
        uk: Чи можуть обрані елементи працювати непружно без втрати стійкості системи та без крихкого руйнування?
    - id: steel-analysed-non-linearly
      title: {en: Steelwork is analysed non-linearly, uk: Металеві конструкції розраховано нелінійно}
      cite: paragraph 4, item 4
      for: building
      when: structure == steel_frame
      review:
        en: Does the calculation of the steelwork allow for non-linear deformation?
        uk: Чи враховує розрахунок металевих конструкцій нелінійне деформування?
      examples:
        - {structure: steel_frame, expect: review}
        - {structure: rc_frame, expect: not_applicable}
    - id: isolation-specialists
      title: {en: Specialists design isolation or damping, uk: Сейсмозахист проєктують за участі фахівців}
      topic: isolation-support
      cite: paragraph 5
      for: building
      when: count(listed(isolation_systems)) >= 1 or response_control
      require: specialist_support
      examples:
        - {compartments: [{isolation_systems: [{}]}], specialist_support: true, expect: pass}
        - {response_control: true, specialist_support: false, expect: violation}
        - {specialist_support: false, expect: not_applicable}
