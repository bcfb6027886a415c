clauses:
  - clause: "61"
    title: {en: Masonry categories, ru: Категории кладки}
    tables:
      category_of_masonry:
        cite: table 9
        by: [masonry_type, mortar_column]
        columns: [grade_50, grade_25, grade_10, cementless]
        rows:
          row_1: [2, forbidden, forbidden, forbidden]
          row_2: [3, forbidden, forbidden, forbidden]
          row_3: [2, 2, forbidden, forbidden]
          row_4: [forbidden, 3, forbidden, forbidden]
          row_5: [1, 2, 3, 4]
          row_6: [1, 1, 3, 4]
          row_7a: [2, 3, forbidden, forbidden]
          row_7b: [3, 3, 4, forbidden]
          row_7c: [4, 4, forbidden, forbidden]
          row_8: [forbidden, forbidden, forbidden, 4]
          row_9a: [1, 2, 3, 4]
          row_9b: [2, 3, 4, forbidden]
          row_10a: [forbidden, 3, 3, 4]
          row_10b: [forbidden, 3, 4, forbidden]
          row_11: [1, 2, 3, 4]
          row_12a: [2, 2, 3, 4]
          row_12b: [forbidden, 2, 3, 4]
          row_12c: [forbidden, forbidden, 4, 4]
          row_13: [3, 3, 4, forbidden]
          row_14: [3, 3, 4, forbidden]
          row_15: [forbidden, 4, 4, forbidden]
          row_16: [forbidden, 4, forbidden, forbidden]
          unlisted: [not_stated, not_stated, not_stated, not_stated]
      category_of_other_stone:
        cite: table 9, note 8
        interpretation:
          en: The кг/см² of note 8 is kgf/cm² (98.07 kPa).
          ru: Единица кг/см² в примечании 8 — это кгс/см² (98,07 кПа).
        by: [bond_strength]
        rows:
          ">= 1.8 kgf/cm2": 1
          ">= 1.2 kgf/cm2 and < 1.8 kgf/cm2": 2
          ">= 0.6 kgf/cm2 and < 1.2 kgf/cm2": 3
          ">= 0.3 kgf/cm2 and < 0.6 kgf/cm2": 4
          "< 0.3 kgf/cm2": forbidden
      category_of_concrete:
        cite: table 10
        by: [concrete_wall_type, concrete_grade]
        columns: [">= M75", ">= M50 and < M75", ">= M35 and < M50", "< M35"]
        rows:
          heavy: [1, 2, 2, not_stated]
          light: [1, 1, 2, not_stated]
          heavy_no_fines: [1, 2, 3, not_stated]
          light_no_fines: [1, 1, 2, not_stated]
          half_stone: [3, 3, 4, not_stated]
          quarter_stone: [2, 2, 3, not_stated]
    rules:
      - id: category-of-laid-masonry
        title: {en: category of laid masonry by table 9, ru: категория кладки по таблице 9}
        cite: table 9; notes 6 and 8
        for: building
        let:
          by_bond: category_of_other_stone + (if unit_density > 1900 kg/m3 then 1 else 0)
        derive: laid_masonry_category
        type: integer
        value: >-
          if masonry_type == unlisted and masonry_unit == other_dressed_stone and unit_grade >= M50
          then (if by_bond > 4 then forbidden else by_bond)
          else if laced_rubble and masonry_type == row_15 then category_of_masonry(masonry_type, grade_25)
          else category_of_masonry
        interpretation:
          en: A dash is read as not permitted, even where the mortar is only stronger than the row provides for; only the laced rubble of note 6 may take grade 25 and above. For such masonry, and for masonry that the table leaves out, state masonry_category.
          ru: Прочерк прочитан как запрет, даже если раствор лишь прочнее предусмотренного строкой; раствор марки 25 и выше допущен только для рваного камня по примечанию 6. Для такой кладки и для кладки, которой нет в таблице, задайте masonry_category.
        examples:
          - {masonry_type: unlisted, mortar_column: grade_50, masonry_unit: other_dressed_stone, unit_grade: 100, unit_density: 1900 kg/m3, bond_strength: 1.8 kgf/cm2, expect: 1}
          - {masonry_type: row_1, mortar_column: grade_50, expect: 2}
          - {masonry_type: row_1, mortar_column: grade_25, expect: forbidden}
          - {masonry_type: row_1, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_1, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_2, mortar_column: grade_50, expect: 3}
          - {masonry_type: row_2, mortar_column: grade_25, expect: forbidden}
          - {masonry_type: row_2, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_2, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_3, mortar_column: grade_50, expect: 2}
          - {masonry_type: row_3, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_3, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_3, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_4, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_4, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_4, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_4, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_5, mortar_column: grade_50, expect: 1}
          - {masonry_type: row_5, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_5, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_5, mortar_column: cementless, expect: 4}
          - {masonry_type: row_6, mortar_column: grade_50, expect: 1}
          - {masonry_type: row_6, mortar_column: grade_25, expect: 1}
          - {masonry_type: row_6, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_6, mortar_column: cementless, expect: 4}
          - {masonry_type: row_7a, mortar_column: grade_50, expect: 2}
          - {masonry_type: row_7a, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_7a, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_7a, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_7b, mortar_column: grade_50, expect: 3}
          - {masonry_type: row_7b, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_7b, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_7b, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_7c, mortar_column: grade_50, expect: 4}
          - {masonry_type: row_7c, mortar_column: grade_25, expect: 4}
          - {masonry_type: row_7c, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_7c, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_8, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_8, mortar_column: grade_25, expect: forbidden}
          - {masonry_type: row_8, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_8, mortar_column: cementless, expect: 4}
          - {masonry_type: row_9a, mortar_column: grade_50, expect: 1}
          - {masonry_type: row_9a, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_9a, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_9a, mortar_column: cementless, expect: 4}
          - {masonry_type: row_9b, mortar_column: grade_50, expect: 2}
          - {masonry_type: row_9b, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_9b, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_9b, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_10a, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_10a, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_10a, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_10a, mortar_column: cementless, expect: 4}
          - {masonry_type: row_10b, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_10b, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_10b, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_10b, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_11, mortar_column: grade_50, expect: 1}
          - {masonry_type: row_11, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_11, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_11, mortar_column: cementless, expect: 4}
          - {masonry_type: row_12a, mortar_column: grade_50, expect: 2}
          - {masonry_type: row_12a, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_12a, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_12a, mortar_column: cementless, expect: 4}
          - {masonry_type: row_12b, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_12b, mortar_column: grade_25, expect: 2}
          - {masonry_type: row_12b, mortar_column: grade_10, expect: 3}
          - {masonry_type: row_12b, mortar_column: cementless, expect: 4}
          - {masonry_type: row_12c, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_12c, mortar_column: grade_25, expect: forbidden}
          - {masonry_type: row_12c, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_12c, mortar_column: cementless, expect: 4}
          - {masonry_type: row_13, mortar_column: grade_50, expect: 3}
          - {masonry_type: row_13, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_13, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_13, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_14, mortar_column: grade_50, expect: 3}
          - {masonry_type: row_14, mortar_column: grade_25, expect: 3}
          - {masonry_type: row_14, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_14, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_15, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_15, mortar_column: grade_25, expect: 4}
          - {masonry_type: row_15, mortar_column: grade_10, expect: 4}
          - {masonry_type: row_15, mortar_column: cementless, expect: forbidden}
          - {masonry_type: row_16, mortar_column: grade_50, expect: forbidden}
          - {masonry_type: row_16, mortar_column: grade_25, expect: 4}
          - {masonry_type: row_16, mortar_column: grade_10, expect: forbidden}
          - {masonry_type: row_16, mortar_column: cementless, expect: forbidden}
          - {masonry_type: unlisted, mortar_column: grade_50, masonry_unit: other_dressed_stone, unit_grade: 49, unit_density: 1900 kg/m3, bond_strength: 1.8 kgf/cm2, expect: unknown}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 1.8 kgf/cm2, expect: 1}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 1.79 kgf/cm2, expect: 2}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 1.2 kgf/cm2, expect: 2}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 1.19 kgf/cm2, expect: 3}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 0.6 kgf/cm2, expect: 3}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 0.59 kgf/cm2, expect: 4}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 0.3 kgf/cm2, expect: 4}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1900 kg/m3, bond_strength: 0.29 kgf/cm2, expect: forbidden}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1901 kg/m3, bond_strength: 1.8 kgf/cm2, expect: 2}
          - {masonry_type: unlisted, masonry_unit: other_dressed_stone, unit_grade: 50, unit_density: 1901 kg/m3, bond_strength: 0.3 kgf/cm2, expect: forbidden}
      - id: laced-rubble
        title:
          en: rubble with dressed trim and reinforced lacing courses
          ru: рваный камень с обделкой и армированными прокладными рядами
        cite: table 9, note 6
        for: building
        derive: laced_rubble
        value: >-
          reinforced_lacing_courses and dressed_quoins and masonry_type == row_15 and mortar_column in [grade_50,
          grade_25] and design_seismicity in [7, 8]
        given: {masonry_type: row_15, mortar_column: grade_25, reinforced_lacing_courses: true, dressed_quoins: true, design_seismicity: 8}
        examples:
          - {expect: true}
          - {design_seismicity: 7, mortar_column: grade_50, expect: true}
          - {design_seismicity: 9, expect: false}
          - {design_seismicity: 6, expect: false}
          - {mortar_column: grade_10, expect: false}
          - {dressed_quoins: false, expect: false}
          - {reinforced_lacing_courses: false, expect: false}
      - id: category-of-cast-walls
        title: {en: category of cast walls by table 10, ru: категория бетонной кладки по таблице 10}
        cite: table 10 and its notes
        for: building
        let:
          strong: >-
            if stated(concrete_class) and not stated(concrete_grade) and concrete_class >= B7.5 then true else
            concrete_grade >= M75
          single_size: concrete_wall_type in [heavy_no_fines, light_no_fines] and single_size_aggregate
        derive: cast_wall_category
        type: integer
        value: >-
          if structure == monolithic_wall and not (stated(masonry_unit) and masonry_unit in [no_fines_concrete,
          rubble_concrete, plum_concrete]) and strong then 1 else if single_size and no_fines_aggregate_size > 20 mm
          then forbidden else if single_size and no_fines_aggregate_size >= 10 mm then category_of_concrete + 1 else
          category_of_concrete
        interpretation:
          en: Monolithic reinforced concrete walls are classed by rows 1 and 2. Class B7.5 guarantees more than 75 kgf/cm², so it takes the first column.
          ru: Монолитные железобетонные стены отнесены к строкам 1 и 2. Класс B7,5 гарантирует более 75 кгс/см² и отнесён к первой графе.
        given: {structure: masonry, single_size_aggregate: false}
        examples:
          - {concrete_wall_type: heavy, concrete_grade: 75, expect: 1}
          - {concrete_wall_type: heavy, concrete_grade: 50, expect: 2}
          - {concrete_wall_type: heavy, concrete_grade: 35, expect: 2}
          - {concrete_wall_type: light, concrete_grade: 75, expect: 1}
          - {concrete_wall_type: light, concrete_grade: 50, expect: 1}
          - {concrete_wall_type: light, concrete_grade: 35, expect: 2}
          - {concrete_wall_type: heavy_no_fines, concrete_grade: 75, expect: 1}
          - {concrete_wall_type: heavy_no_fines, concrete_grade: 50, expect: 2}
          - {concrete_wall_type: heavy_no_fines, concrete_grade: 35, expect: 3}
          - {concrete_wall_type: light_no_fines, concrete_grade: 75, expect: 1}
          - {concrete_wall_type: light_no_fines, concrete_grade: 50, expect: 1}
          - {concrete_wall_type: light_no_fines, concrete_grade: 35, expect: 2}
          - {concrete_wall_type: half_stone, concrete_grade: 75, expect: 3}
          - {concrete_wall_type: half_stone, concrete_grade: 50, expect: 3}
          - {concrete_wall_type: half_stone, concrete_grade: 35, expect: 4}
          - {concrete_wall_type: quarter_stone, concrete_grade: 75, expect: 2}
          - {concrete_wall_type: quarter_stone, concrete_grade: 50, expect: 2}
          - {concrete_wall_type: quarter_stone, concrete_grade: 35, expect: 3}
          - {concrete_wall_type: heavy_no_fines, concrete_grade: 74, expect: 2}
          - {concrete_wall_type: heavy_no_fines, concrete_grade: 49, expect: 3}
          - {concrete_wall_type: heavy, concrete_grade: 34, expect: unknown}
          - {structure: monolithic_wall, concrete_class: B7.5, expect: 1}
          - {structure: monolithic_wall, concrete_class: B7.4, expect: unknown}
          - {structure: monolithic_wall, concrete_grade: 75, expect: 1}
          - {structure: monolithic_wall, concrete_grade: 74, unit_density: 2400 kg/m3, expect: 2}
          - {concrete_wall_type: light_no_fines, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 21 mm, expect: forbidden}
          - {concrete_wall_type: light_no_fines, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 20 mm, expect: 2}
          - {concrete_wall_type: light_no_fines, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 10 mm, expect: 2}
          - {concrete_wall_type: light_no_fines, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 9.9 mm, expect: 1}
          - {structure: monolithic_wall, masonry_unit: rubble_concrete, concrete_wall_type: half_stone, concrete_grade: M100, expect: 3}
