when: existing and needs_strengthening and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {existing: true, needs_strengthening: true, structure: masonry}
clauses:
  - clause: "9.2.1"
    title: {en: Extent of strengthening in masonry buildings, ru: Объём усиления каменных зданий}
    rules:
      - id: strengthened-throughout
        title:
          en: Every structure is strengthened for the design earthquake
          ru: Все конструкции усилены на расчётное воздействие
        for: building
        when: poorly_built
        require: strengthened_throughout
        given: {poorly_built: true}
        examples:
          - {strengthened_throughout: true, expect: pass}
          - {strengthened_throughout: false, expect: violation}
          - {poorly_built: false, expect: not_applicable}
  - clause: "9.2.2"
    title: {en: Shear in masonry, ru: Сдвиг в кладке}
    rules:
      - id: wall-strengthening-reinforced
        title: {en: The strengthening of the walls includes reinforcement, ru: Усиление стен включает армирование}
        for: building
        require: wall_strengthening_reinforced
        examples:
          - {wall_strengthening_reinforced: true, expect: pass}
          - {wall_strengthening_reinforced: false, expect: violation}
  - clause: "9.2.3"
    title: {en: Junctions of walls, ru: Сопряжения стен}
    rules:
      - id: wall-junctions-secured
        title:
          en: Once repaired, longitudinal and cross walls are tied together
          ru: После усиления продольные и поперечные стены связаны между собой
        for: building
        require: wall_junctions_secured
        examples:
          - {wall_junctions_secured: true, expect: pass}
          - {wall_junctions_secured: false, expect: violation}
  - clause: "9.2.4"
    title: {en: Piers come first, ru: Простенки усиливают первыми}
    rules:
      - id: piers-strengthened-first
        title: {en: Piers are strengthened first and in full, ru: Простенки усиливаются первыми и полностью}
        for: building
        review:
          en: Are damaged piers of bearing walls dealt with before other work, with no step of the method left out?
          ru: Усиливаются ли повреждённые простенки несущих стен раньше прочих работ и без пропуска операций?
  - clause: "9.2.5"
    title: {en: Lintels, ru: Перемычки}
    rules:
      - id: lintels-sound
        title:
          en: Once repaired, lintels and the masonry over them are sound
          ru: После усиления перемычки и кладка над ними целы
        for: building
        require: lintels_sound
        examples:
          - {lintels_sound: true, expect: pass}
          - {lintels_sound: false, expect: violation}
  - clause: "9.2.6"
    title: {en: Blank walls, ru: Глухие стены}
    rules:
      - id: blank-walls-made-good
        title: {en: All flaws and weakenings in blank walls are made good, ru: Все дефекты и ослабления глухих стен устранены}
        for: building
        require: blank_walls_made_good
        examples:
          - {blank_walls_made_good: true, expect: pass}
          - {blank_walls_made_good: false, expect: violation}
  - clause: "9.2.7"
    title: {en: Floors as diaphragms, ru: Перекрытия как диафрагмы}
    rules:
      - id: floors-secured
        title:
          en: Once repaired, floors are grouted together and tied to the walls
          ru: После усиления перекрытия замоноличены и связаны со стенами
        for: building
        require: floors_secured
        examples:
          - {floors_secured: true, expect: pass}
          - {floors_secured: false, expect: violation}
  - clause: "9.2.8"
    title: {en: Typical damage to masonry, ru: Типичные повреждения кладки}
    informative:
      en: "Lists what earthquakes do to masonry: walls parting, diagonal cracks, split piers, crushed bearings and cracked corners."
      ru: "Перечислены последствия землетрясений: отрыв стен, косые трещины, расслоение простенков, выколы у опор, трещины в углах."
  - clause: "9.2.9"
    title: {en: Settlement of the ground, ru: Просадка основания}
    rules:
      - id: settlement-can-be-stopped
        title:
          en: Specialists have found that the settlement can be stopped
          ru: Специалисты подтвердили, что просадку можно остановить
        for: building
        when: ground_settled or (not stated(ground_settled) and stated(settlement_can_be_stopped))
        require: settlement_can_be_stopped
        given: {ground_settled: true}
        examples:
          - {settlement_can_be_stopped: true, expect: pass}
          - {settlement_can_be_stopped: false, expect: violation}
          - {ground_settled: false, expect: not_applicable}
      - id: foundations-strengthened-first
        title: {en: Work starts with the ground and the foundations, ru: Работы начинаются с основания и фундаментов}
        for: building
        when: ground_settled or (stated(foundations_strengthened_first) and as_stated(ground_settled))
        require: foundations_strengthened_first
        given: {ground_settled: true}
        examples:
          - {foundations_strengthened_first: true, expect: pass}
          - {foundations_strengthened_first: false, expect: violation}
          - {ground_settled: false, expect: not_applicable}
          - {ground_settled: ~, foundations_strengthened_first: false, expect: unknown}
  - clause: "9.2.10"
    title: {en: Reading cracks, ru: Оценка трещин}
    informative:
      en: Cracks through the units point to weak units, and splitting to poor bond. Crack width is the main measure of damage.
      ru: Трещины по камню говорят о его слабости, расслоение — о плохом сцеплении. Главная мера повреждения — раскрытие трещин.
  - clause: "9.2.11"
    title: {en: Precast floors and stairs, ru: Сборные перекрытия и лестницы}
    rules:
      - id: precast-joints-secured
        title:
          en: Once repaired, precast units are connected and their joints concreted
          ru: После усиления сборные элементы соединены и замоноличены
        for: building
        when: >-
          stated(precast_joints_secured) or has_precast_floors or any(stated(s.construction) and s.construction in
          [large_precast, concrete_stringers] for s in listed(stairs))
        require: precast_joints_secured
        given: {floors: precast}
        examples:
          - {precast_joints_secured: true, expect: pass}
          - {precast_joints_secured: false, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {floors: monolithic, compartments: [{stairs: [{construction: large_precast}]}], precast_joints_secured: false, expect: violation}
          - {floors: monolithic, precast_joints_secured: false, expect: violation}
          - {floors: monolithic, compartments: [{stairs: [{construction: monolithic}]}], expect: not_applicable}
  - clause: "9.2.12"
    title: {en: Rebuilding masonry, ru: Перекладка}
    informative:
      en: Weak masonry may be propped, taken down and rebuilt in stronger or reinforced work.
      ru: Слабую кладку можно разгрузить, разобрать и переложить из более прочного материала или с армированием.
