clauses:
  - clause: "9.6.1"
    title: {en: Timber in earthquakes, ru: Древесина при землетрясениях}
    informative:
      en: Timber buildings are light and yielding, usually of up to three storeys, and when well built withstand intensity 9.
      ru: Деревянные здания легки и податливы, обычно не выше трёх этажей и при хорошем исполнении выдерживают 9 баллов.
  - clause: "9.6.2"
    title: {en: Log houses, ru: Срубы}
    informative:
      en: Log houses come through intensity 7 and 8; at 9, unanchored courses slide.
      ru: Срубы переносят 7–8 баллов; при 9 баллах сдвигаются незакреплённые венцы.
  - clause: "9.6.3"
    title: {en: Timber frames, ru: Каркасные дома}
    informative:
      en: Braced timber frames are unharmed at intensity 7, damaged at the joints at 8, and break at notched joints at 9.
      ru: Каркасные дома целы при 7 баллах, повреждаются в узлах при 8, а при 9 разрушаются узлы с врубками.
  - clause: "9.6.4"
    title: {en: Timber in mixed buildings, ru: Дерево в комплексных зданиях}
    informative:
      en: Timber trusses and frames are damaged at joints but seldom collapse.
      ru: Деревянные фермы и каркасы повреждаются в узлах, но обрушаются редко.
  - clause: "9.6.5"
    title: {en: Stoves, ru: Печи}
    informative:
      en: Brick stoves and their flues are damaged from intensity 7.
      ru: Кирпичные печи и трубы повреждаются уже при 7 баллах.
  - clause: "9.6.6"
    title: {en: Falling flues, ru: Падение труб}
    informative: {en: A falling flue often breaks the roof., ru: Падающая труба часто пробивает крышу.}
  - clause: "9.6.7"
    title: {en: Replacing members, ru: Замена элементов}
    rules:
      - id: timber-repair-as-strong-as-original
        title: {en: The new member is at least as strong as the old, ru: Новый элемент не слабее прежнего}
        for: timber_repair
        when: method == replacement
        require: as_strong_as_original
        given: {method: replacement}
        examples:
          - {as_strong_as_original: true, expect: pass}
          - {as_strong_as_original: false, expect: violation}
          - {method: joint, expect: not_applicable}
  - clause: "9.6.8"
    title: {en: Log walls that slid, ru: Сместившийся сруб}
    rules:
      - id: timber-repair-anchored-at-corners
        title: {en: The logs are anchored to the foundation at the corners, ru: Венцы закреплены к фундаменту по углам}
        for: timber_repair
        when: method == reseating
        require: anchored_at_corners
        given: {method: reseating}
        examples:
          - {anchored_at_corners: true, expect: pass}
          - {anchored_at_corners: false, expect: violation}
          - {method: joint, expect: not_applicable}
      - id: timber-repair-anchor-diameter
        title: {en: "Diameter of the anchors: at least 16 mm", ru: "Диаметр анкеров: не менее 16 мм"}
        for: timber_repair
        when: method == reseating
        require: anchor_diameter >= 16 mm
        given: {method: reseating}
        examples:
          - {anchor_diameter: 16 mm, expect: pass}
          - {anchor_diameter: 15.9 mm, expect: violation}
          - {method: joint, expect: not_applicable}
      - id: timber-repair-anchor-diameter-range
        title: {en: "Diameter of the anchors: at most 18 mm", ru: "Диаметр анкеров: не более 18 мм"}
        for: timber_repair
        when: method == reseating
        require: anchor_diameter <= 18 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {method: reseating}
        examples:
          - {anchor_diameter: 18 mm, expect: pass}
          - {anchor_diameter: 18.1 mm, expect: advisory}
          - {method: joint, expect: not_applicable}
  - clause: "9.6.9"
    title: {en: Added boarding, ru: Дополнительная обшивка}
    rules:
      - id: timber-repair-tongued-boards
        title: {en: The outer face is clad in tongued boards, ru: Наружная сторона обшита шпунтованными досками}
        for: timber_repair
        when: method == boarding
        require: tongued_boards
        given: {method: boarding}
        examples:
          - {tongued_boards: true, expect: pass}
          - {tongued_boards: false, expect: violation}
          - {method: joint, expect: not_applicable}
      - id: timber-repair-boards-at-angle
        title: {en: The boards run at an angle to the logs or old boards, ru: Доски идут под углом к венцам или прежней обшивке}
        for: timber_repair
        when: method == boarding
        require: boards_at_angle
        given: {method: boarding}
        examples:
          - {boards_at_angle: true, expect: pass}
          - {boards_at_angle: false, expect: violation}
          - {method: joint, expect: not_applicable}
  - clause: "9.6.10"
    title: {en: Relaying log courses, ru: Переборка венцов}
    when: method == relaying
    given: {method: relaying}
    rules:
      - id: relaid-courses-fixed
        title: {en: Relaid courses are fixed to each other, ru: Перебранные венцы скреплены}
        for: timber_repair
        require: course_fixing != none
        force: recommended
        examples:
          - {course_fixing: cups, expect: pass}
          - {course_fixing: none, expect: advisory}
      - id: timber-repair-fixing-spacing
        title: {en: "Spacing of the dowels or pins: 1 to 1.5 m", ru: "Шаг шпонок или штырей: от 1 до 1,5 м"}
        for: timber_repair
        when: course_fixing in [dowels, pins]
        require: 1 m <= fixing_spacing <= 1.5 m
        force: recommended
        given: {course_fixing: pins}
        examples:
          - {fixing_spacing: 1 m, expect: pass}
          - {fixing_spacing: 0.99 m, expect: advisory}
          - {fixing_spacing: 1.5 m, expect: pass}
          - {fixing_spacing: 1.51 m, expect: advisory}
          - {course_fixing: cups, expect: not_applicable}
      - id: timber-repair-dowel-diameter
        title: {en: "Diameter of the hardwood dowels: 15 to 20 mm", ru: "Диаметр деревянных шпонок: от 15 до 20 мм"}
        for: timber_repair
        when: course_fixing == dowels
        require: 15 mm <= fixing_diameter <= 20 mm
        force: recommended
        given: {course_fixing: dowels}
        examples:
          - {fixing_diameter: 15 mm, expect: pass}
          - {fixing_diameter: 14.9 mm, expect: advisory}
          - {fixing_diameter: 20 mm, expect: pass}
          - {fixing_diameter: 20.1 mm, expect: advisory}
          - {course_fixing: pins, expect: not_applicable}
      - id: timber-repair-pin-diameter
        title: {en: "Diameter of the steel pins: 6 to 8 mm", ru: "Диаметр стальных штырей: от 6 до 8 мм"}
        for: timber_repair
        when: course_fixing == pins
        require: 6 mm <= fixing_diameter <= 8 mm
        force: recommended
        given: {course_fixing: pins}
        examples:
          - {fixing_diameter: 6 mm, expect: pass}
          - {fixing_diameter: 5.99 mm, expect: advisory}
          - {fixing_diameter: 8 mm, expect: pass}
          - {fixing_diameter: 8.01 mm, expect: advisory}
          - {course_fixing: dowels, expect: not_applicable}
      - id: timber-repair-fixing-depth
        title: {en: "Depth of the fixing in the log below: at least 50 mm", ru: "Заглубление в нижний венец: не менее 50 мм"}
        for: timber_repair
        when: course_fixing in [dowels, pins]
        require: fixing_depth >= 50 mm
        force: recommended
        given: {course_fixing: pins}
        examples:
          - {fixing_depth: 50 mm, expect: pass}
          - {fixing_depth: 49.9 mm, expect: advisory}
          - {course_fixing: cups, expect: not_applicable}
  - clause: "9.6.11"
    title: {en: Damaged joints, ru: Повреждённые стыки}
    rules:
      - id: timber-repair-steel-shoes
        title: {en: Steel shoes or collars keep the joint from splitting, ru: Стальные башмаки или обоймы исключают скалывание}
        for: timber_repair
        when: method == joint
        require: steel_shoes
        force: recommended
        given: {method: joint}
        examples:
          - {steel_shoes: true, expect: pass}
          - {steel_shoes: false, expect: advisory}
          - {method: boarding, expect: not_applicable}
  - clause: "9.6.12"
    title: {en: Stoves and flues, ru: Печи и трубы}
    rules:
      - id: stove-repair-angle-frame
        title: {en: A frame of steel angles encloses it, ru: Устроен каркас из уголков}
        for: stove_repair
        require: angle_frame
        examples:
          - {angle_frame: true, expect: pass}
          - {angle_frame: false, expect: violation}
      - id: stove-repair-fixed-to-floors
        title: {en: The frame is fixed to the floors and the roof, ru: Каркас закреплён к перекрытиям и покрытию}
        for: stove_repair
        require: fixed_to_floors
        examples:
          - {fixed_to_floors: true, expect: pass}
          - {fixed_to_floors: false, expect: violation}
      - id: stove-repair-fireproof-packing
        title: {en: The fixings pass through fireproof insulation, ru: Крепления выполнены через огнеупорную изоляцию}
        for: stove_repair
        require: fireproof_packing
        examples:
          - {fireproof_packing: true, expect: pass}
          - {fireproof_packing: false, expect: violation}
      - id: existing-stove-framed
        title:
          en: A stove in a timber building under repair has a steel frame
          ru: Печь в усиливаемом деревянном здании заключена в стальной каркас
        for: stove
        when: >-
          building.existing and structure == timber and building.needs_strengthening and not
          any(listed(building.stove_repairs))
        require: restraint in [frame, frame_and_casing]
        given: {structure: timber, building.existing: true, building.needs_strengthening: true}
        examples:
          - {restraint: frame, expect: pass}
          - {restraint: wire, expect: violation}
          - {restraint: none, building.stove_repairs: [{}], expect: not_applicable}
          - {restraint: none, structure: masonry, expect: not_applicable}
