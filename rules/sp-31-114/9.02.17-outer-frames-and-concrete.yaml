clauses:
  - clause: "9.2.17"
    title: {en: A frame around the building, ru: Охватывающий каркас}
    rules:
      - id: cracked-walls-framed
        title: {en: Walls cracked to full height get an outer frame, ru: Стены с трещинами на всю высоту охвачены каркасом}
        for: building
        when: existing and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and full_height_cracks
        require: count(outer_frames) >= 1
        force: recommended
        given: {existing: true, structure: masonry, full_height_cracks: true}
        examples:
          - {outer_frames: [{post_spacing: 6 m}], expect: pass}
          - {outer_frames: [], expect: advisory}
          - {existing: false, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {full_height_cracks: false, expect: not_applicable}
      - id: outer-frame-tied-belts-at-floors
        title:
          en: Unbroken belts at floor levels are tied through the building
          ru: Сплошные пояса в уровнях перекрытий стянуты сквозными тяжами
        for: outer_frame
        require: tied_belts_at_floors
        examples:
          - {tied_belts_at_floors: true, expect: pass}
          - {tied_belts_at_floors: false, expect: violation}
      - id: outer-frame-post-spacing
        title: {en: "Spacing of the posts: at most 12 m", ru: "Шаг стоек: не более 12 м"}
        for: outer_frame
        require: post_spacing <= 12 m
        examples:
          - {post_spacing: 12 m, expect: pass}
          - {post_spacing: 12.1 m, expect: violation}
      - id: outer-frame-post-spacing-range
        title: {en: "Spacing of the posts: at least 6 m", ru: "Шаг стоек: не менее 6 м"}
        for: outer_frame
        require: post_spacing >= 6 m
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {post_spacing: 6 m, expect: pass}
          - {post_spacing: 5.99 m, expect: advisory}
      - id: outer-frame-own-foundations
        title: {en: The posts have foundations of their own, ru: Стойки имеют свои фундаменты}
        for: outer_frame
        require: own_foundations
        examples:
          - {own_foundations: true, expect: pass}
          - {own_foundations: false, expect: violation}
      - id: outer-frame-tight-to-walls
        title: {en: Posts and belts fit tight to the walls, ru: Стойки и пояса плотно прилегают к стенам}
        for: outer_frame
        require: tight_to_walls
        examples:
          - {tight_to_walls: true, expect: pass}
          - {tight_to_walls: false, expect: violation}
  - clause: "9.2.18"
    title: {en: Concrete members of masonry buildings, ru: Железобетон в каменных зданиях}
    when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
    given: {structure: masonry}
    rules:
      - id: concrete-repair-in-masonry-class
        title: {en: New concrete is a class above the old, ru: Новый бетон на класс выше прежнего}
        for: concrete_repair
        require: new_concrete_class > existing_concrete_class
        interpretation:
          en: Any higher class counts as one step higher.
          ru: Повышением на ступень считается любой более высокий класс.
        given: {existing_concrete_class: B15}
        examples:
          - {new_concrete_class: B20, expect: pass}
          - {new_concrete_class: B15, expect: violation}
      - id: concrete-repair-reinforcement-restored
        title:
          en: Damaged concrete is cut out and the reinforcement restored
          ru: Повреждённый бетон удалён, арматура восстановлена
        for: concrete_repair
        require: reinforcement_restored
        examples:
          - {reinforcement_restored: true, expect: pass}
          - {reinforcement_restored: false, expect: violation}
      - id: concrete-repair-connections-secured
        title: {en: The connections are made good or added to, ru: Соединения укреплены или дополнены}
        for: concrete_repair
        require: connections_secured
        examples:
          - {connections_secured: true, expect: pass}
          - {connections_secured: false, expect: violation}
      - id: concrete-repair-polymers
        title: {en: New materials are justified and durable, ru: Новые материалы обоснованы и долговечны}
        for: concrete_repair
        when: uses_polymers
        review:
          en: Is the use of polymers justified, and is their life assured for as long as the building is to serve?
          ru: Обосновано ли применение полимеров и гарантирована ли их долговечность на срок службы объекта?
  - clause: "9.2.19"
    title: {en: Destroyed precast units, ru: Разрушенные сборные элементы}
    rules:
      - id: destroyed-precast-replaced
        title: {en: A destroyed precast unit is replaced, ru: Разрушенный сборный элемент заменён}
        for: concrete_damage
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and damage_class == destroyed and precast
        require: remedy == replaced
        given: {structure: masonry, damage_class: destroyed, precast: true}
        examples:
          - {remedy: replaced, expect: pass}
          - {remedy: restored, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
          - {damage_class: severe, expect: not_applicable}
          - {precast: false, expect: not_applicable}
  - clause: "9.2.20"
    title: {en: Size of the aggregate, ru: Крупность заполнителя}
    rules:
      - id: aggregate-for-layer
        title: {en: Aggregate suits the thickness of the layer, ru: Заполнитель соответствует толщине слоя}
        for: concrete_repair
        require: aggregate_size <= 30 % * layer_thickness
        given: {layer_thickness: 50 mm}
        examples:
          - {aggregate_size: 15 mm, expect: pass}
          - {aggregate_size: 15.1 mm, expect: violation}
      - id: aggregate-for-crack
        title: {en: Aggregate suits the width of the crack, ru: Заполнитель соответствует ширине трещины}
        for: concrete_repair
        when: fills_crack or stated(crack_width)
        require: aggregate_size <= 0.2 * crack_width
        given: {crack_width: 25 mm}
        examples:
          - {aggregate_size: 5 mm, expect: pass}
          - {aggregate_size: 5.1 mm, expect: violation}
          - {crack_width: ~, expect: not_applicable}
