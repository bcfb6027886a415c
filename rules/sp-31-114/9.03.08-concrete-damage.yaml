clauses:
  - clause: "9.3.1"
    title: {en: Principles for concrete frames, ru: Принципы усиления железобетонных каркасов}
    rules:
      - id: destroyed-member-restored
        title: {en: A destroyed member is restored or replaced, ru: Разрушенный элемент восстановлен или заменён}
        for: concrete_damage
        when: damage_class == destroyed and not section_crushed
        require: remedy in [restored, strengthened, replaced]
        interpretation:
          en: A member classed as destroyed has lost capacity, which sealing does not bring back. A crushed section is reported under 9.3.10.
          ru: Разрушенный элемент утратил несущую способность, и затирка трещин её не вернёт. Раздробленное сечение проверяется по 9.3.10.
        given: {member: truss, crack_width: 0.6 mm}
        examples:
          - {remedy: restored, expect: pass}
          - {remedy: sealed, expect: violation}
          - {crack_width: 0.1 mm, support_split: true, remedy: sealed, expect: violation}
          - {crack_width: 0.5 mm, expect: not_applicable}
          - {section_crushed: true, expect: not_applicable}
      - id: concrete-damage-remedied
        title: {en: Even slight damage is made good, ru: Устранены даже мелкие повреждения}
        for: concrete_damage
        require: remedy != none
        interpretation:
          en: The reason given is corrosion, so this is applied to concrete members of any building, as the damage classes are.
          ru: Требование обосновано коррозией, поэтому, как и степени повреждения, отнесено к железобетонным элементам любых зданий.
        examples:
          - {remedy: sealed, expect: pass}
          - {remedy: none, expect: violation}
          - {structure: monolithic_wall, remedy: none, expect: violation}
      - id: relieving-steelwork-protected
        title:
          en: Steelwork that relieves a concrete member is protected from corrosion
          ru: Разгружающая металлоконструкция защищена от коррозии
        for: added_steelwork
        when: independent and stated(protected)
        require: protected
        given: {independent: true}
        examples:
          - {protected: true, expect: pass}
          - {protected: false, expect: violation}
          - {independent: false, protected: false, expect: not_applicable}
          - {expect: not_applicable}
      - id: steel-jacket-coated
        title:
          en: A steel jacket on a concrete column is protected from corrosion
          ru: Стальная обойма железобетонной колонны защищена от коррозии
        for: column_jacket
        when: stated(finish) and material == steel
        require: finish != none
        given: {material: steel}
        examples:
          - {finish: coated, expect: pass}
          - {finish: none, expect: violation}
          - {material: reinforced_concrete, finish: none, expect: not_applicable}
  - clause: "9.3.8"
    title: {en: Degrees of damage to concrete, ru: Степени повреждения железобетона}
    tables:
      # 1 is light, 2 moderate, 3 severe and 4 destroyed. An inclined crack of over 1 mm is severe by its width alone.
      damage_degree_by_crack:
        by: [member, crack_width]
        rows:
          ordinary: {"< 0.3 mm": 1, ">= 0.3 mm and <= 0.5 mm": 2, "> 0.5 mm": 3}
          prestressed_beam: {"< 0.3 mm": 1, ">= 0.3 mm and < 0.5 mm": 2, ">= 0.5 mm and <= 0.8 mm": 3, "> 0.8 mm": 4}
          long_span_beam: {"< 0.1 mm": 1, ">= 0.1 mm and <= 0.3 mm": 2, "> 0.3 mm and <= 0.8 mm": 3, "> 0.8 mm": 4}
          truss: {"< 0.1 mm": 1, ">= 0.1 mm and < 0.3 mm": 2, ">= 0.3 mm and <= 0.5 mm": 3, "> 0.5 mm": 4}
    rules:
      - id: damage-class
        title: {en: damage class, ru: степень повреждения}
        for: concrete_damage
        let:
          moved: shifted or stated(support_shift)
        derive: damage_class
        value: >-
          if section_crushed or support_split or damage_degree_by_crack == 4 then destroyed
          else if cover_crushed or joint_broken or (moved and support_shift > 20 %) or damage_degree_by_crack == 3
          then severe
          else if joint_damaged or (moved and support_shift > 10 %) or damage_degree_by_crack == 2 then moderate
          else light
        choices:
          light: {en: light, ru: лёгкие повреждения, uk: легкі пошкодження}
          moderate: {en: moderate, ru: умеренные повреждения, uk: помірні пошкодження}
          severe: {en: severe, ru: тяжёлые повреждения, uk: тяжкі пошкодження}
          destroyed: {en: destroyed, ru: разрушение, uk: руйнування}
        interpretation:
          en: The worst sign governs. A width that two classes share, or that falls in a gap (0.5 to 0.8 mm in ordinary members, beyond the last band of a beam), takes the worse class, as does a shift of over 20 %. A long-span beam is judged everywhere as at its supports, and as prestressed.
          ru: Степень определяет худший признак. Раскрытие на границе двух степеней или в пропуске (0,5–0,8 мм в обычных конструкциях, за последним интервалом для балок), как и смещение более 20 %, относится к худшей. Большепролётная балка везде оценивается как на опоре и как преднапряжённая.
        given: {member: ordinary, crack_width: 0 mm}
        examples:
          - {member: ordinary, crack_width: 0.299 mm, expect: light}
          - {member: ordinary, crack_width: 0.3 mm, expect: moderate}
          - {member: ordinary, crack_width: 0.5 mm, expect: moderate}
          - {member: ordinary, crack_width: 0.501 mm, expect: severe}
          - {member: ordinary, crack_width: 0.9 mm, expect: severe}
          - {member: prestressed_beam, crack_width: 0.299 mm, expect: light}
          - {member: prestressed_beam, crack_width: 0.3 mm, expect: moderate}
          - {member: prestressed_beam, crack_width: 0.499 mm, expect: moderate}
          - {member: prestressed_beam, crack_width: 0.5 mm, expect: severe}
          - {member: prestressed_beam, crack_width: 0.8 mm, expect: severe}
          - {member: prestressed_beam, crack_width: 0.801 mm, expect: destroyed}
          - {member: long_span_beam, crack_width: 0.099 mm, expect: light}
          - {member: long_span_beam, crack_width: 0.1 mm, expect: moderate}
          - {member: long_span_beam, crack_width: 0.3 mm, expect: moderate}
          - {member: long_span_beam, crack_width: 0.301 mm, expect: severe}
          - {member: long_span_beam, crack_width: 0.8 mm, expect: severe}
          - {member: long_span_beam, crack_width: 0.801 mm, expect: destroyed}
          - {member: truss, crack_width: 0.099 mm, expect: light}
          - {member: truss, crack_width: 0.1 mm, expect: moderate}
          - {member: truss, crack_width: 0.299 mm, expect: moderate}
          - {member: truss, crack_width: 0.3 mm, expect: severe}
          - {member: truss, crack_width: 0.5 mm, expect: severe}
          - {member: truss, crack_width: 0.501 mm, expect: destroyed}
          - {support_shift: 10 %, expect: light}
          - {support_shift: 10.1 %, expect: moderate}
          - {support_shift: 20 %, expect: moderate}
          - {support_shift: 20.1 %, expect: severe}
          - {shifted: true, expect: unknown}
          - {cover_spalled: true, expect: light}
          - {joint_damaged: true, expect: moderate}
          - {cover_crushed: true, expect: severe}
          - {joint_broken: true, expect: severe}
          - {crack_width: 1.01 mm, expect: severe}
          - {section_crushed: true, crack_width: ~, expect: destroyed}
          - {support_split: true, expect: destroyed}
          - {crack_width: ~, expect: unknown}
  - clause: "9.3.9"
    title: {en: Repair or replace, ru: Восстановление или замена}
    rules:
      - id: repair-or-replace
        title: {en: Repair is weighed against replacement, ru: Восстановление сопоставлено с заменой}
        for: concrete_damage
        when: damage_class in [severe, destroyed] and remedy != replaced
        review:
          en: The member is severely damaged or destroyed. Given the extent of such damage and the risk of collapse, is repair a better choice than replacement?
          ru: Элемент тяжело повреждён или разрушен. Выгоднее ли восстановление, чем замена, с учётом объёма таких повреждений и угрозы обрушения?
        given: {damage_class: severe, remedy: restored}
        examples:
          - {expect: review}
          - {damage_class: moderate, expect: not_applicable}
          - {remedy: replaced, expect: not_applicable}
  - clause: "9.3.10"
    title: {en: Damage that must be repaired, ru: "Повреждения, требующие восстановления"}
    rules:
      - id: damaged-cover-restored
        title: {en: Damaged cover is restored, ru: Защитный слой восстановлен}
        for: concrete_damage
        when: cover_spalled or cover_crushed
        require: remedy in [restored, strengthened, replaced]
        given: {cover_spalled: true}
        examples:
          - {remedy: restored, expect: pass}
          - {remedy: sealed, expect: violation}
          - {cover_spalled: false, cover_crushed: true, remedy: none, expect: violation}
          - {cover_spalled: false, expect: not_applicable}
      - id: crushed-section-restored
        title: {en: A crushed section is restored, ru: Разрушенное сечение восстановлено}
        for: concrete_damage
        when: section_crushed
        require: remedy in [restored, strengthened, replaced]
        given: {section_crushed: true}
        examples:
          - {remedy: restored, expect: pass}
          - {remedy: sealed, expect: violation}
          - {section_crushed: false, expect: not_applicable}
      - id: wide-crack-strengthened
        title: {en: A member with wide cracks is strengthened, ru: Элемент с широкими трещинами усилен}
        for: concrete_damage
        when: crack_width > 2 mm
        require: remedy in [strengthened, replaced]
        interpretation:
          en: The threshold is given as 2 to 3 mm, for beams and their joints with columns. The lower figure is applied, to every member.
          ru: Порог задан как 2–3 мм для балок и их стыков с колоннами. Принято меньшее значение для всех элементов.
        given: {crack_width: 2.01 mm}
        examples:
          - {remedy: strengthened, expect: pass}
          - {remedy: restored, expect: violation}
          - {crack_width: 2 mm, expect: not_applicable}
