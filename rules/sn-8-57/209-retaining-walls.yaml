# Table 14 brings a class I wall on a site of 6 into the norm.
when: site.seismicity >= 7 or (stated(structure_class) and design_seismicity >= 7)
given: {site.seismicity: 7}
clauses:
  - clause: "209"
    title: {en: Materials of retaining walls, ru: Материал подпорных стен}
    rules:
      - id: retaining-wall-material
        title: {en: The wall is of a listed material, ru: Стена выполнена из предусмотренного материала}
        for: retaining_wall
        require: >-
          if material in [reinforced_concrete, concrete, rubble_concrete, masonry, dry_masonry] then true
          else not_stated
        interpretation:
          en: These are the norm's only rules for retaining walls, so they are applied to a wall beside no road too, with the motor road limits. They go by the site's seismicity. A material that the clause does not name is left to the engineer.
          ru: Других правил для подпорных стен в нормах нет, поэтому они применяются и к стенам вне дорог, с пределами для автомобильных дорог, по сейсмичности площадки. Материал, не названный в пункте, оценивает инженер.
        examples:
          - {material: rubble_concrete, expect: pass}
          - {material: timber, expect: review}
          - {site.seismicity: 6, expect: not_applicable}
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
      - id: no-dry-masonry
        title: {en: Dry masonry is not used, ru: Кладка насухо не применяется}
        for: retaining_wall
        when: site.seismicity >= 9 or (site.seismicity >= 8 and traffic == railway)
        require: material != dry_masonry
        given: {material: dry_masonry}
        examples:
          - {site.seismicity: 8, traffic: railway, expect: violation}
          - {site.seismicity: 9, traffic: motor_road, expect: violation}
          - {site.seismicity: 9, material: masonry, expect: pass}
          - {site.seismicity: 8, traffic: motor_road, expect: not_applicable}
          - {traffic: railway, expect: not_applicable}
      - id: retaining-wall-bonding-courses
        title:
          en: A tall rubble wall has dressed stone courses
          ru: В высокой стене из неправильного камня есть прокладные ряды
        topic: retaining-wall-bonding-courses
        for: retaining_wall
        when: material in [masonry, dry_masonry] and height >= 4 m and irregular_stones
        require: bonding_course_spacing <= 2 m
        force: recommended
        given: {material: masonry, height: 4 m, irregular_stones: true}
        examples:
          - {bonding_course_spacing: 2 m, expect: pass}
          - {bonding_course_spacing: 2.05 m, expect: advisory}
          - {height: 3.9 m, expect: not_applicable}
          - {irregular_stones: false, expect: not_applicable}
          - {material: concrete, expect: not_applicable}
  - clause: "210"
    title: {en: Height of retaining walls, ru: Высота подпорных стен}
    tables:
      max_retaining_wall_height:
        cite: items a and b
        unit: m
        by: [material, site.seismicity]
        columns: [8, 9]
        rows:
          concrete: [12, 10]
          "rubble_concrete, masonry": [12, if traffic == railway then 8 m else 10 m]
          reinforced_concrete: [unlimited, unlimited]
          other: [not_stated, not_stated]
    rules:
      - id: retaining-wall-height
        title: {en: The wall is low enough for its material, ru: Высота стены допустима для её материала}
        for: retaining_wall
        when: site.seismicity >= 8 and material != dry_masonry
        require: height <= max_retaining_wall_height
        given: {site.seismicity: 8, material: masonry}
        examples:
          - {material: concrete, height: 12 m, expect: pass}
          - {material: concrete, height: 12.1 m, expect: violation}
          - {material: concrete, site.seismicity: 9, height: 10 m, expect: pass}
          - {material: concrete, site.seismicity: 9, height: 10.1 m, expect: violation}
          - {height: 12 m, expect: pass}
          - {material: rubble_concrete, height: 12.1 m, expect: violation}
          - {site.seismicity: 9, traffic: railway, height: 8 m, expect: pass}
          - {site.seismicity: 9, traffic: railway, height: 8.1 m, expect: violation}
          - {site.seismicity: 9, traffic: motor_road, height: 10 m, expect: pass}
          - {site.seismicity: 9, traffic: motor_road, height: 10.1 m, expect: violation}
          - {material: reinforced_concrete, height: 20 m, expect: pass}
          - {material: timber, height: 5 m, expect: review}
          - {material: dry_masonry, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: dry-wall-height
        title: {en: A dry masonry wall is low enough, ru: Высота стены сухой кладки ограничена}
        cite: item c
        for: retaining_wall
        when: material == dry_masonry
        require: height <= 3 m
        given: {material: dry_masonry}
        examples:
          - {height: 3 m, expect: pass}
          - {height: 3.1 m, expect: violation}
          - {material: masonry, expect: not_applicable}
  - clause: "211"
    title: {en: Sections of retaining walls, ru: Секции подпорных стен}
    rules:
      - id: retaining-wall-section-length
        title: {en: Sections are short enough, ru: Длина секций ограничена}
        topic: retaining-wall-section-length
        for: retaining_wall
        require: section_length <= 15 m
        unless:
          - if: stated(length) and length <= 15 m
            title: {en: the whole wall is no longer than one section may be, ru: вся стена не длиннее допустимой секции}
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
  - clause: "212"
    title: {en: Steps in the foundation, ru: Уступы основания}
    rules:
      - id: retaining-wall-steps
        title: {en: Foundation steps are gentle enough, ru: Уступы основания достаточно пологи}
        topic: retaining-wall-steps
        for: retaining_wall
        when: base_levels_differ
        require: step_slope <= 1 / 2
        interpretation:
          en: The ratio 1:2 is read as the steepest allowed.
          ru: Отношение 1:2 принято как наибольшая крутизна.
        given: {base_levels_differ: true}
        examples:
          - {step_slope: "1:2", expect: pass}
          - {step_slope: "1:1.99", expect: violation}
          - {base_levels_differ: false, expect: not_applicable}
  - clause: "213"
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
          - {site.seismicity: 6, structure_class: I, inverted_vaults: true, expect: violation}
          - {site.seismicity: 6, structure_class: II, expect: not_applicable}
