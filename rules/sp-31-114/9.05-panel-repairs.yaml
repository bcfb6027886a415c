clauses:
  - clause: "9.5.1"
    title: {en: Typical damage to panel buildings, ru: Типичные повреждения панельных зданий}
    informative:
      en: Panel buildings do well up to the design intensity. Beyond it the joints suffer most, and cracks spread from them and from openings.
      ru: До расчётной интенсивности панельные здания работают хорошо. При её превышении больше всего страдают стыки, а от них и от проёмов идут трещины.
  - clause: "9.5.2"
    title: {en: Small cracks, ru: Мелкие трещины}
    rules:
      - id: panel-crack-filler
        title: {en: Filler is 20 % stronger than the panel, ru: Раствор на 20 % прочнее бетона панели}
        for: panel_repair
        when: method == crack_filling
        require: filler_strength >= panel_strength + 20 % * panel_strength
        given: {method: crack_filling, panel_strength: 20 MPa}
        examples:
          - {filler_strength: 24 MPa, expect: pass}
          - {filler_strength: 23.9 MPa, expect: violation}
          - {method: staple, expect: not_applicable}
  - clause: "9.5.3"
    title: {en: Panels that cracked early, ru: "Панели, треснувшие при слабом землетрясении"}
    rules:
      - id: weak-panel-strengthened
        title:
          en: A panel that cracked early is strengthened or taken down
          ru: Панель, треснувшая при землетрясении слабее расчётного, усилена или демонтирована
        for: panel_repair
        when: cracked_below_design_intensity
        require: method in [mesh_and_shotcrete, outer_frame, replacement]
        given: {cracked_below_design_intensity: true}
        examples:
          - {method: mesh_and_shotcrete, expect: pass}
          - {method: outer_frame, expect: pass}
          - {method: replacement, expect: pass}
          - {method: crack_filling, expect: violation}
          - {cracked_below_design_intensity: false, expect: not_applicable}
  - clause: "9.5.4"
    title: {en: Spalls, ru: Выколы}
    when: method == spall_repair
    given: {method: spall_repair}
    rules:
      - id: panel-repair-starters-welded
        title: {en: New steel is welded to the cage of the panel, ru: Выпуски приварены к каркасу панели}
        for: panel_repair
        require: starters_welded
        examples:
          - {starters_welded: true, expect: pass}
          - {starters_welded: false, expect: violation}
      - id: panel-spall-concrete-class
        title: {en: New concrete is no weaker than the old, ru: Новый бетон не слабее прежнего}
        for: panel_repair
        require: new_concrete_class >= existing_concrete_class
        given: {existing_concrete_class: B25}
        examples:
          - {new_concrete_class: B25, expect: pass}
          - {new_concrete_class: B20, expect: violation}
  - clause: "9.5.5"
    title: {en: Parted outer panels, ru: Оторвавшиеся наружные панели}
    rules:
      - id: parted-panels-tied
        title: {en: Parted outer panels are tied back, ru: Оторвавшиеся панели стянуты тяжами}
        for: building
        when: existing and structure == large_panel and wall_separation != none
        require: count(repair_ties) >= 1
        given: {existing: true, structure: large_panel, wall_separation: narrow}
        examples:
          - {repair_ties: [{extent: short}], expect: pass}
          - {repair_ties: [], expect: violation}
          - {existing: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {wall_separation: none, expect: not_applicable}
  - clause: "9.5.6"
    title: {en: Keys across joints, ru: Шпоночные соединения}
    rules:
      - id: panel-repair-staple-diameter
        title: {en: "Diameter of the staple: at least 8 mm", ru: "Диаметр скобы: не менее 8 мм"}
        for: panel_repair
        when: method == staple
        require: staple_diameter >= 8 mm
        given: {method: staple}
        examples:
          - {staple_diameter: 8 mm, expect: pass}
          - {staple_diameter: 7.99 mm, expect: violation}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-repair-staple-diameter-range
        title: {en: "Diameter of the staple: at most 12 mm", ru: "Диаметр скобы: не более 12 мм"}
        for: panel_repair
        when: method == staple
        require: staple_diameter <= 12 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        given: {method: staple}
        examples:
          - {staple_diameter: 12 mm, expect: pass}
          - {staple_diameter: 12.1 mm, expect: advisory}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-repair-groove-width
        title: {en: "Width of the groove: at least 2 cm", ru: "Ширина паза: не менее 2 см"}
        for: panel_repair
        when: method == staple
        require: groove_width >= 2 cm
        given: {method: staple}
        examples:
          - {groove_width: 2 cm, expect: pass}
          - {groove_width: 1.99 cm, expect: violation}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-repair-groove-width-range
        title: {en: "Width of the groove: at most 3 cm", ru: "Ширина паза: не более 3 см"}
        for: panel_repair
        when: method == staple
        require: groove_width <= 3 cm
        force: as_a_rule
        given: {method: staple}
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {groove_width: 3 cm, expect: pass}
          - {groove_width: 3.01 cm, expect: advisory}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-repair-groove-reaches-bars
        title: {en: The groove reaches the main bars, ru: Паз доходит до рабочей арматуры}
        for: panel_repair
        when: method in [staple, polymer_key]
        require: groove_reaches_bars
        given: {method: staple}
        examples:
          - {groove_reaches_bars: true, expect: pass}
          - {groove_reaches_bars: false, expect: violation}
          - {method: crack_filling, expect: not_applicable}
      - id: panel-repair-loops-round-bars
        title: {en: The staple loops round the main bars, ru: Скоба охватывает рабочую арматуру петлёй}
        for: panel_repair
        when: method == staple
        require: loops_round_bars
        given: {method: staple}
        examples:
          - {loops_round_bars: true, expect: pass}
          - {loops_round_bars: false, expect: violation}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-staple-filler
        title: {en: The staple is packed in mortar as strong as the panel, ru: Скоба зачеканена раствором не слабее панели}
        for: panel_repair
        when: method == staple
        require: filler_strength >= panel_strength
        given: {method: staple, panel_strength: 20 MPa}
        examples:
          - {filler_strength: 20 MPa, expect: pass}
          - {filler_strength: 19.9 MPa, expect: violation}
          - {method: polymer_key, expect: not_applicable}
      - id: panel-polymer-key
        title: {en: A polymer key bonds and is strong enough, ru: Полимерная шпонка прочна и сцеплена с бетоном}
        for: panel_repair
        when: method == polymer_key
        review:
          en: Does the polymer bond well to the panel and carry the seismic bending and shear?
          ru: Хорошо ли полимер сцепляется с панелью и воспринимает ли сейсмические изгиб и скалывание?
        given: {method: polymer_key}
        examples:
          - {expect: review}
          - {method: staple, expect: not_applicable}
  - clause: "9.5.7"
    title: {en: Prestressing systems, ru: Системы предварительного напряжения}
    rules:
      - id: panel-prestressing-repaired
        title: {en: Damaged prestressing is repaired, ru: Повреждённое преднапряжение восстановлено}
        for: building
        when: existing and panel_prestressing_damaged
        review:
          en: Is every weakened length repaired or strengthened in a way that suits its damage?
          ru: Восстановлен или усилен ли каждый ослабленный участок способом, отвечающим повреждению?
