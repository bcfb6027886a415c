when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.11.1"
    title: {en: Use of retaining walls, ru: Назначение подпорных стен}
    informative:
      en: Retaining walls serve site preparation and the landscaping of housing areas.
      ru: Подпорные стены служат для подготовки площадки и благоустройства жилой застройки.
  - clause: "7.11.2"
    title: {en: Light walls, ru: Облегчённые стены}
    rules:
      - id: light-retaining-wall
        title: {en: "The wall is light, or of reinforced soil", ru: Стена облегчённая или армогрунтовая}
        for: retaining_wall
        require: material == reinforced_soil or lightweight
        force: recommended
        examples:
          - {material: reinforced_soil, expect: pass}
          - {material: reinforced_concrete, lightweight: true, expect: pass}
          - {material: masonry, lightweight: false, expect: advisory}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "7.11.3"
    title: {en: Masonry walls, ru: Каменные стены}
    rules:
      - id: dry-wall-length
        title: {en: A dry masonry wall is short enough, ru: Протяжение стены сухой кладки ограничено}
        topic: dry-retaining-wall-length
        for: retaining_wall
        when: material == dry_masonry
        require: length <= 50 m
        given: {material: dry_masonry}
        examples:
          - {length: 50 m, expect: pass}
          - {length: 50.1 m, expect: violation}
          - {material: masonry, expect: not_applicable}
      - id: retaining-wall-bonding-courses
        title:
          en: A tall rubble wall has dressed stone courses
          ru: В высокой стене из неправильного камня есть прокладные ряды
        topic: retaining-wall-bonding-courses
        for: retaining_wall
        when: material in [masonry, dry_masonry] and height >= 5 m and irregular_stones
        require: bonding_course_spacing <= 2 m
        given: {material: masonry, height: 5 m, irregular_stones: true}
        examples:
          - {bonding_course_spacing: 2 m, expect: pass}
          - {bonding_course_spacing: 2.05 m, expect: violation}
          - {height: 4.9 m, expect: not_applicable}
          - {irregular_stones: false, expect: not_applicable}
          - {material: concrete, expect: not_applicable}
  - clause: "7.11.4"
    title: {en: Sections and drainage, ru: Секции и дренаж}
    rules:
      - id: retaining-wall-section-length
        title: {en: Sections are short enough, ru: Длина секций ограничена}
        topic: retaining-wall-section-length
        for: retaining_wall
        require: section_length <= 15 m
        examples:
          - {section_length: 15 m, expect: pass}
          - {section_length: 15.1 m, expect: violation}
          - {length: 15 m, expect: pass}
          - {length: 15.1 m, expect: unknown}
      - id: retaining-wall-section-soil
        title: {en: Each section rests on uniform soil, ru: Каждая секция опирается на однородный грунт}
        topic: retaining-wall-section-soil
        for: retaining_wall
        require: sections_on_uniform_soil
        examples:
          - {sections_on_uniform_soil: true, expect: pass}
          - {sections_on_uniform_soil: false, expect: violation}
      - id: retaining-wall-drained
        title: {en: The wall has drains and weep holes, ru: В стене есть дренаж и сквозные отверстия}
        for: retaining_wall
        require: drained
        examples:
          - {drained: true, expect: pass}
          - {drained: false, expect: violation}
  - clause: "7.11.5"
    title: {en: Steps in the foundation, ru: Уступы основания}
    rules:
      - id: retaining-wall-steps
        title: {en: Foundation steps are gentle enough, ru: Уступы основания достаточно пологи}
        topic: retaining-wall-steps
        for: retaining_wall
        when: base_levels_differ or stated(step_slope)
        require: step_slope <= 1 / 2
        given: {base_levels_differ: true}
        examples:
          - {step_slope: "1:2", expect: pass}
          - {step_slope: "1:1.99", expect: violation}
          - {base_levels_differ: false, expect: not_applicable}
          - {base_levels_differ: ~, step_slope: "1:1", expect: violation}
  - clause: "7.11.6"
    title: {en: Inverted vaults, ru: Обратные своды}
    rules:
      - id: no-inverted-vaults
        title: {en: The wall is not made of inverted vaults, ru: Стена не выполнена в виде обратных сводов}
        topic: retaining-wall-inverted-vaults
        for: retaining_wall
        require: not inverted_vaults
        examples:
          - {inverted_vaults: false, expect: pass}
          - {inverted_vaults: true, expect: violation}
