# The notes of table 9 move the tabulated category up or down. Category 1 is the best.
clauses:
  - clause: "61"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: reinforcement-counts
        title: {en: reinforcement can raise this masonry, ru: армирование может повысить категорию этой кладки}
        cite: table 9, note 3
        for: building
        derive: reinforcement_counts
        value: >-
          unit_grade >= M25 and mortar_column in [grade_50, grade_25] and masonry_unit not in [adobe, rubble,
          cobble]
        given: {unit_grade: 25, mortar_column: grade_25, masonry_unit: limestone}
        examples:
          - {expect: true}
          - {unit_grade: 24, expect: false}
          - {mortar_column: grade_10, expect: false}
          - {masonry_unit: rubble, expect: false}
          - {masonry_unit: bedded_stone, expect: true}
      - id: category-raised
        title: {en: the category rises by a step, ru: категория повышается на ступень}
        cite: table 9, notes 3, 5, 6 and 7
        for: building
        let:
          tied_blocks: >-
            (block_joints_strengthened and block_rows == 2) or (masonry_horizontal_steel and masonry_vertical_steel
            and block_rows > 2)
          reinforced: >-
            if laid_in_large_blocks then tied_blocks else masonry_horizontal_steel or masonry_vertical_steel
          cellular_fill: wall_fill_cellular and masonry_type == row_7b and wall_fill_density < 1000 kg/m3
          belted_tuff: >-
            belts_at_every_floor and masonry_type == row_13 and masonry_unit == tuff and mortar_column in [grade_50,
            grade_25]
        derive: category_raised
        value: (reinforced and reinforcement_counts) or cellular_fill or laced_rubble or belted_tuff
        interpretation:
          en: The notes do not say that their gains add up, so together they give one step at most. Reinforcement counts only when masonry_horizontal_steel or masonry_vertical_steel is stated.
          ru: Примечания не говорят, что повышения суммируются, поэтому вместе они дают не более одной ступени. Армирование учитывается, только если задано masonry_horizontal_steel или masonry_vertical_steel.
        given: {laid_in_large_blocks: false, reinforcement_counts: true, laced_rubble: false, masonry_type: row_5}
        examples:
          - {expect: false}
          - {masonry_horizontal_steel: true, expect: true}
          - {masonry_vertical_steel: true, expect: true}
          - {masonry_vertical_steel: true, reinforcement_counts: false, expect: false}
          - {laced_rubble: true, expect: true}
          - {laid_in_large_blocks: true, block_rows: 2, block_joints_strengthened: true, expect: true}
          - {laid_in_large_blocks: true, block_rows: 3, block_joints_strengthened: true, expect: false}
          - {laid_in_large_blocks: true, block_rows: 3, masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: true}
          - {laid_in_large_blocks: true, block_rows: 2, masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: false}
          - {laid_in_large_blocks: true, block_rows: 3, masonry_horizontal_steel: true, expect: false}
          - {masonry_type: row_7b, wall_fill_cellular: true, wall_fill_density: 999 kg/m3, expect: true}
          - {masonry_type: row_7b, wall_fill_cellular: true, wall_fill_density: 1000 kg/m3, expect: false}
          - {masonry_type: row_13, masonry_unit: tuff, mortar_column: grade_25, belts_at_every_floor: true, expect: true}
          - {masonry_type: row_13, masonry_unit: tuff, mortar_column: grade_10, belts_at_every_floor: true, expect: false}
          - {masonry_type: row_13, masonry_unit: limestone, mortar_column: grade_25, belts_at_every_floor: true, expect: false}
      - id: summer-category
        title: {en: category of masonry laid without frost, ru: категория летней кладки}
        cite: table 9, notes 1 and 3
        for: building
        let:
          raised: laid_masonry_category - (if category_raised then 1 else 0)
          strong_brick: >-
            unit_grade >= M75 or (high_flexural_brick and unit_grade >= M50 and brick_flexural_ratio > 0.4)
        derive: summer_category
        type: integer
        value: >-
          if raised > 1 then raised
          else if masonry_unit in [solid_brick, hollow_brick, ceramic_stone] and not strong_brick then 2 else 1
        interpretation:
          en: Brick or ceramic blocks too weak for category 1 give category 2.
          ru: Кирпич или керамические камни, марка которых мала для 1-й категории, дают 2-ю категорию.
        given: {masonry_unit: solid_brick, laid_masonry_category: 1, category_raised: false}
        examples:
          - {unit_grade: 75, expect: 1}
          - {unit_grade: 74, expect: 2}
          - {unit_grade: 50, high_flexural_brick: true, brick_flexural_ratio: 0.41, expect: 1}
          - {unit_grade: 50, high_flexural_brick: true, brick_flexural_ratio: 0.4, expect: 2}
          - {unit_grade: 49, high_flexural_brick: true, brick_flexural_ratio: 0.5, expect: 2}
          - {masonry_unit: tuff, unit_grade: 50, expect: 1}
          - {laid_masonry_category: 2, expect: 2}
          - {laid_masonry_category: 3, category_raised: true, expect: 2}
          - {laid_masonry_category: 2, category_raised: true, unit_grade: 75, expect: 1}
          - {laid_masonry_category: 2, category_raised: true, unit_grade: 50, expect: 2}
          - {category_raised: true, unit_grade: 100, expect: 1}
          - {laid_masonry_category: forbidden, category_raised: true, expect: forbidden}
      - id: winter-loss
        title: {en: steps lost by winter laying, ru: снижение категории зимней кладки}
        cite: table 9, note 4
        for: building
        let:
          frozen: >-
            winter_masonry and winter_method != heated and winter_temperature < -3 degC and summer_category <= 2
          additives: winter_method == antifreeze and antifreeze_dose >= 5 %
          spare_steel: masonry_horizontal_steel and reinforcement_counts and summer_category >= laid_masonry_category
        derive: winter_loss
        type: integer
        value: >-
          if frozen then max(0, (if winter_temperature < -15 degC then 2 else 1) - count(additives, spare_steel))
          else 0
        interpretation:
          en: Steel that has already raised the category under note 3 does not count again. The note gives no step for categories 3 and 4.
          ru: Армирование, уже повысившее категорию по примечанию 3, повторно не учитывается. Для 3-й и 4-й категорий снижение в примечании не задано.
        given: {winter_masonry: true, winter_method: freezing, winter_temperature: -20 degC, summer_category: 1, laid_masonry_category: 1, reinforcement_counts: true}
        examples:
          - {winter_masonry: false, expect: 0}
          - {winter_temperature: -3 degC, expect: 0}
          - {winter_temperature: -3.1 degC, expect: 1}
          - {winter_temperature: -15 degC, expect: 1}
          - {winter_temperature: -15.1 degC, expect: 2}
          - {summer_category: 2, expect: 2}
          - {summer_category: 3, expect: 0}
          - {winter_method: heated, expect: 0}
          - {winter_method: antifreeze, antifreeze_dose: 5 %, expect: 1}
          - {winter_method: antifreeze, antifreeze_dose: 4.9 %, expect: 2}
          - {masonry_horizontal_steel: true, expect: 1}
          - {masonry_horizontal_steel: true, laid_masonry_category: 2, expect: 2}
          - {masonry_horizontal_steel: true, winter_method: antifreeze, antifreeze_dose: 5 %, expect: 0}
          - {masonry_horizontal_steel: true, winter_method: antifreeze, antifreeze_dose: 5 %, winter_temperature: -10 degC, expect: 0}
      - id: masonry-category
        title: {en: masonry category, ru: категория кладки}
        cite: tables 9 and 10
        topic: masonry-category
        for: building
        derive: masonry_category
        type: integer
        min: 1
        max: 4
        value: >-
          if structure == monolithic_wall or masonry_unit in [cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete]
          then cast_wall_category else summer_category + winter_loss
        given: {structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime}
        examples:
          - {mortar_grade: 50, expect: 1}
          - {mortar_grade: 25, expect: 2}
          - {mortar_grade: 10, expect: 3}
          - {mortar: clay, expect: 4}
          - {expect: unknown}
          - {mortar_grade: 50, unit_grade: 50, expect: 2}
          - {mortar_grade: 25, masonry_horizontal_steel: true, expect: 1}
          - {mortar_grade: 50, winter_masonry: true, winter_method: freezing, winter_temperature: -20 degC, expect: 3}
          - {structure: large_block, mortar_grade: 25, expect: forbidden}
          - {masonry_unit: rubble_concrete, concrete_grade: 50, expect: 3}
          - {structure: monolithic_wall, concrete_class: B15, expect: 1}
          - {design_seismicity: 8, masonry_unit: rubble, mortar_grade: 25, dressed_quoins: true, reinforced_lacing_courses: true, expect: 3}
