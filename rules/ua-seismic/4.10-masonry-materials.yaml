when: unit_masonry_walls
given: {design_seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    rules:
      - id: brick-grade
        title: {en: Brick and ceramic blocks are strong enough, uk: Марка цегли та керамічних каменів достатня}
        cite: paragraph 4
        topic: brick-grade
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
        require: unit_grade >= M75
        interpretation:
          en: The grade is given for brick at 6 to 8. It is applied at 9, and to ceramic blocks, too.
          uk: Марку наведено для цегли за 6–8 балів. Її застосовано також за 9 балів і до керамічних каменів.
        given: {masonry_unit: solid_brick}
        examples:
          - {unit_grade: 75, expect: pass}
          - {unit_grade: 74, expect: violation}
          - {masonry_unit: tuff, expect: not_applicable}
      - id: brick-void-size
        title: {en: The holes in brick are small, uk: Отвори в цеглі не завеликі}
        cite: paragraph 4
        topic: brick-void-size
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == hollow_brick
        require: unit_void_size <= (if unit_voids_blind then 60 mm else 16 mm)
        given: {masonry_unit: hollow_brick}
        examples:
          - {unit_void_size: 16 mm, expect: pass}
          - {unit_void_size: 16.1 mm, expect: violation}
          - {unit_voids_blind: true, unit_void_size: 60 mm, expect: pass}
          - {unit_voids_blind: true, unit_void_size: 61 mm, expect: violation}
      - id: brick-void-ratio
        title: {en: Hollow brick does not have too many voids, uk: Пустотність цегли не перевищує граничної}
        cite: paragraph 4
        topic: brick-void-ratio
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == hollow_brick
        require: unit_void_ratio <= 20 %
        given: {masonry_unit: hollow_brick}
        examples:
          - {unit_void_ratio: 20 %, expect: pass}
          - {unit_void_ratio: 20.1 %, expect: violation}
      - id: solid-brick-at-9
        title: {en: At 9 only solid brick is used, uk: За 9 балів застосовано лише повнотілу цеглу}
        cite: paragraph 4
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and design_seismicity >= 9 and masonry_unit in [solid_brick, hollow_brick]
        require: masonry_unit == solid_brick
        interpretation:
          en: Table 4.1 allows stone and concrete units at 9, so the sentence is read as a choice among bricks.
          uk: Таблиця 4.1 допускає за 9 балів камінь і бетонні вироби, тому речення прочитано як вибір серед видів цегли.
        given: {design_seismicity: 9}
        examples:
          - {masonry_unit: solid_brick, expect: pass}
          - {masonry_unit: hollow_brick, expect: violation}
          - {design_seismicity: 8, masonry_unit: hollow_brick, expect: not_applicable}
      - id: ceramic-stone-use
        title: {en: Ceramic blocks are used only up to 7, uk: Керамічні камені застосовано лише до 7 балів}
        cite: paragraph 4
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == ceramic_stone
        require: design_seismicity <= 7
        interpretation: {en: A site of 6 is treated as one of 7., uk: Майданчик у 6 балів прирівняно до 7-бального.}
        given: {masonry_unit: ceramic_stone}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: violation}
      - id: ceramic-stone-storeys
        title: {en: A building of ceramic blocks has two storeys at most, uk: Будівля з керамічних каменів має не більше двох поверхів}
        cite: paragraph 4
        for: compartment
        when: >-
          masonry_unit == ceramic_stone or any(s.masonry_unit == ceramic_stone for s in listed(storeys))
          or any(w.masonry_unit == ceramic_stone and w.main_wall for w in listed(walls))
        require: counted_storeys <= 2
        given: {design_seismicity: 7, masonry_unit: solid_brick, storey_count: 3}
        examples:
          - {masonry_unit: ceramic_stone, storey_count: 2, expect: pass}
          - {masonry_unit: ceramic_stone, expect: violation}
          - {storeys: [{masonry_unit: ceramic_stone}], expect: violation}
          - {storeys: [{walls: [{masonry_unit: ceramic_stone, load_bearing: true}]}], expect: violation}
          - {expect: not_applicable}
      - id: concrete-unit-grade
        title: {en: Concrete blocks are strong enough, uk: Марка бетонних каменів і блоків достатня}
        cite: paragraph 4
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone]
        require: unit_grade >= M50
        given: {masonry_unit: solid_concrete_stone}
        examples:
          - {unit_grade: 50, expect: pass}
          - {unit_grade: 49, expect: violation}
      - id: concrete-unit-density
        title: {en: Concrete blocks are dense enough, uk: Густина бетонних каменів і блоків достатня}
        cite: paragraph 4
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone]
        require: unit_density >= 1200 kg/m3
        given: {masonry_unit: hollow_concrete_stone}
        examples:
          - {unit_density: 1200 kg/m3, expect: pass}
          - {unit_density: 1199 kg/m3, expect: violation}
      - id: other-units
        title:
          en: A material that the text does not list is fit for the site
          uk: Матеріал, якого немає в переліку, придатний для майданчика
        cite: paragraph 4
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and masonry_unit not in [solid_brick, hollow_brick, ceramic_stone,
          solid_concrete_stone, hollow_concrete_stone]
        review:
          en: The text's list of materials is open and gives no figures for this one. Is it shown to be fit for the site?
          uk: Перелік матеріалів у тексті відкритий і не дає чисел для цього матеріалу. Чи доведено його придатність для майданчика?
        examples:
          - {masonry_unit: tuff, expect: review}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: masonry-strength-checks
        title: {en: Masonry walls are checked for strength, uk: Міцність кам'яних стін перевірено}
        cite: paragraph 5
        for: compartment
        review:
          en: Are the walls checked for eccentric compression, for shear, and for principal tension on inclined sections?
          uk: Чи перевірено стіни на позацентровий стиск, на зріз і на головні напруження розтягу в похилих перерізах?
      - id: masonry-walls-straight
        title:
          en: The inner longitudinal wall and the end walls have no offsets
          uk: Внутрішня поздовжня та крайні поперечні стіни не мають зламів
        cite: paragraph 5
        for: compartment
        require: main_walls_straight
        examples:
          - {main_walls_straight: true, expect: pass}
          - {main_walls_straight: false, expect: violation}
          - {walls_straight: true, expect: pass}
