clauses:
  - clause: "II.3"
    title: {en: Column jackets, ru: Обоймы колонн}
    rules:
      - id: jacket-where-needed
        title:
          en: Only columns at diaphragms, braces or rigid joints are jacketed
          ru: Усилены только колонны у диафрагм, связей или жёстких узлов
        cite: paragraph 1
        for: column_jacket
        require: adjoins != nothing
        force: recommended
        examples:
          - {adjoins: brace, expect: pass}
          - {adjoins: nothing, expect: advisory}
      - id: jacket-material
        title: {en: Jackets at braces and rigid joints are of steel, ru: У связей и жёстких узлов обоймы стальные}
        cite: paragraphs 2 and 3
        for: column_jacket
        when: adjoins in [brace, rigid_joint, added_beam]
        require: material == steel
        given: {adjoins: rigid_joint}
        examples:
          - {material: steel, expect: pass}
          - {material: reinforced_concrete, expect: violation}
          - {adjoins: brace, material: reinforced_concrete, expect: violation}
          - {adjoins: added_beam, material: reinforced_concrete, expect: violation}
          - {adjoins: diaphragm, expect: not_applicable}
      - id: jacket-length-above
        title: {en: The jacket runs far enough above a rigid joint, ru: Обойма достаточно длинна выше жёсткого узла}
        cite: paragraph 2
        for: column_jacket
        when: adjoins in [rigid_joint, added_beam]
        require: length_above >= 1.5 * column_side
        given: {adjoins: rigid_joint, column_side: 300 mm}
        examples:
          - {length_above: 45 cm, expect: pass}
          - {length_above: 44.9 cm, expect: violation}
          - {adjoins: diaphragm, expect: not_applicable}
      - id: jacket-length-below
        title: {en: The jacket runs far enough below a rigid joint, ru: Обойма достаточно длинна ниже жёсткого узла}
        cite: paragraph 2
        for: column_jacket
        when: adjoins in [rigid_joint, added_beam]
        require: length_below >= 1.5 * column_side
        given: {adjoins: rigid_joint, column_side: 300 mm}
        examples:
          - {length_below: 45 cm, expect: pass}
          - {length_below: 44.9 cm, expect: violation}
          - {adjoins: diaphragm, expect: not_applicable}
      - id: column-jacket-calculated
        title: {en: The jacket is sized from the analysis of the frame, ru: Обойма подобрана по расчёту каркаса}
        cite: paragraphs 5 and 6
        for: column_jacket
        require: calculated
        examples:
          - {calculated: true, expect: pass}
          - {calculated: false, expect: violation}
      - id: column-jacket-anchored-to-foundation
        title:
          en: Its vertical steel is welded to starters from the foundation
          ru: Вертикальные элементы обоймы приварены к выпускам из фундамента
        cite: paragraphs 5 and 6
        for: column_jacket
        require: anchored_to_foundation
        unless:
          - if: joint_zone_only and adjoins in [rigid_joint, added_beam]
            cite: paragraph 2
            title: {en: the jacket covers only the zone of a rigid joint, ru: обойма охватывает только зону жёсткого узла}
        interpretation:
          en: Paragraph 2 allows short jackets at rigid joints, and these do not reach the foundation.
          ru: Абзац 2 допускает у жёстких узлов короткие обоймы, а они до фундамента не доходят.
        examples:
          - {anchored_to_foundation: false, joint_zone_only: true, adjoins: rigid_joint, expect: pass}
          - {anchored_to_foundation: false, joint_zone_only: true, adjoins: brace, expect: violation}
          - {anchored_to_foundation: true, expect: pass}
          - {anchored_to_foundation: false, expect: violation}
      - id: column-jacket-joint-gaps-filled
        title:
          en: Gaps at the floors are cleaned and filled with self-stressing concrete
          ru: Зазоры в узлах очищены и заполнены напрягающим бетоном
        cite: concrete jackets, paragraph 6; steel jackets, paragraph 2
        for: column_jacket
        require: joint_gaps_filled
        examples:
          - {joint_gaps_filled: true, expect: pass}
          - {joint_gaps_filled: false, expect: violation}
      - id: column-jacket-gap-aggregate-size
        title: {en: "Largest aggregate in the gaps: at most 10 mm", ru: "Крупность заполнителя в зазорах: не более 10 мм"}
        cite: concrete jackets, paragraph 6; steel jackets, paragraph 2
        for: column_jacket
        require: gap_aggregate_size <= 10 mm
        examples:
          - {gap_aggregate_size: 10 mm, expect: pass}
          - {gap_aggregate_size: 10.1 mm, expect: violation}
      - id: column-jacket-gap-aggregate-size-range
        title: {en: "Largest aggregate in the gaps: at least 5 mm", ru: "Крупность заполнителя в зазорах: не менее 5 мм"}
        cite: concrete jackets, paragraph 6; steel jackets, paragraph 2
        for: column_jacket
        require: gap_aggregate_size >= 5 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {gap_aggregate_size: 5 mm, expect: pass}
          - {gap_aggregate_size: 4.99 mm, expect: advisory}
