# Finds the row and the column of table 9 that a wall's materials fall in.
clauses:
  - clause: "61"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: large-block-masonry
        title: {en: masonry of large blocks, ru: крупноблочная кладка}
        cite: table 9, footnote
        for: building
        derive: laid_in_large_blocks
        value: structure == large_block or (stated(masonry_course_height) and masonry_course_height >= 50 cm)
        examples:
          - {structure: large_block, expect: true}
          - {structure: masonry, expect: false}
          - {structure: masonry, masonry_course_height: 50 cm, expect: true}
          - {structure: masonry, masonry_course_height: 49 cm, expect: false}
      - id: mortar-column
        title: {en: column of table 9, ru: графа таблицы 9}
        cite: table 9; note 9
        for: building
        let:
          by_binder: stated(mortar) or mortar_grade < M25
        derive: mortar_column
        choices:
          grade_50: {en: mortar grade 50, ru: раствор марки 50, uk: розчин марки 50}
          grade_25: {en: mortar grade 25, ru: раствор марки 25, uk: розчин марки 25}
          grade_10: {en: mortar grade 10, ru: раствор марки 10, uk: розчин марки 10}
          cementless: {en: mortar with no cement, ru: бесцементный раствор, uk: безцементний розчин}
        value: >-
          if by_binder and mortar == lime and first_grade_lime then grade_10
          else if by_binder and mortar in [lime, clay] then cementless
          else if mortar_grade >= M50 then grade_50
          else if mortar_grade >= M25 then grade_25
          else if mortar_grade >= M10 then grade_10
          else cementless
        interpretation:
          en: A mortar above grade 50 takes the column of grade 50, one between two grades the lower, and a cement mortar below grade 10 the cementless column. Note 9 rates the best lime at grade 10, so a mortar of grade 25 or more whose kind is not stated is taken to hold cement.
          ru: Раствор выше марки 50 отнесён к графе марки 50, промежуточный — к меньшей марке, цементный ниже марки 10 — к бесцементным. По примечанию 9 лучшая известь даёт марку 10, поэтому раствор от марки 25, вид которого не указан, считается содержащим цемент.
        given: {mortar: cement_lime}
        examples:
          - {mortar_grade: 100, expect: grade_50}
          - {mortar_grade: 50, expect: grade_50}
          - {mortar_grade: 49, expect: grade_25}
          - {mortar_grade: 25, expect: grade_25}
          - {mortar_grade: 24, expect: grade_10}
          - {mortar_grade: 10, expect: grade_10}
          - {mortar_grade: 9.9, expect: cementless}
          - {mortar: lime, expect: cementless}
          - {mortar: clay, expect: cementless}
          - {mortar: lime, first_grade_lime: true, expect: grade_10}
          - {mortar: cement, expect: unknown}
          - {mortar: ~, mortar_grade: 25, expect: grade_25}
          - {mortar: ~, mortar_grade: 24, expect: unknown}
          - {mortar: lime, mortar_grade: 25, expect: cementless}
      - id: masonry-type
        title: {en: row of table 9, ru: строка таблицы 9}
        cite: table 9
        for: building
        let:
          brick: masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
          concrete: masonry_unit in [solid_concrete_stone, hollow_concrete_stone, cellular_concrete_block]
          dressed: masonry_unit in [tuff, limestone, other_dressed_stone]
          hollow: masonry_unit == hollow_concrete_stone
        derive: masonry_type
        choices:
          row_1: {en: "1: large concrete blocks", ru: "1: крупные бетонные блоки", uk: "1: великі бетонні блоки"}
          row_2: {en: "2: large brick blocks", ru: "2: крупные кирпичные блоки", uk: "2: великі цегляні блоки"}
          row_3: {en: "3: large blocks of tuff or limestone", ru: "3: крупные блоки из туфа или известняка", uk: "3: великі блоки з туфу або вапняку"}
          row_4: {en: "4: large blocks of grade 15 stone", ru: "4: крупные блоки из камня марки 15", uk: "4: великі блоки з каменю марки 15"}
          row_5: {en: "5: solid brick", ru: "5: сплошной кирпич", uk: "5: суцільна цегла"}
          row_6: {en: "6: perforated brick or ceramic blocks", ru: "6: дырчатый кирпич, керамические камни", uk: "6: дірчаста цегла, керамічні камені"}
          row_7a: {en: "7a: layered, fill of grade 25", ru: "7а: слоистая, бетон марки 25", uk: "7а: шарувата, бетон марки 25"}
          row_7b: {en: "7b: layered, fill of grade 10 to 15", ru: "7б: слоистая, бетон марок 10–15", uk: "7б: шарувата, бетон марок 10–15"}
          row_7c: {en: "7c: layered, loose fill", ru: "7в: слоистая с засыпкой", uk: "7в: шарувата із засипкою"}
          row_8: {en: "8: earth", ru: "8: грунтоматериалы", uk: "8: ґрунтоматеріали"}
          row_9a: {en: "9a: solid concrete, grade 50", ru: "9а: сплошные бетонные камни марки 50", uk: "9а: суцільні бетонні камені марки 50"}
          row_9b: {en: "9b: hollow concrete, grade 50", ru: "9б: пустотелые бетонные камни марки 50", uk: "9б: порожнисті бетонні камені марки 50"}
          row_10a: {en: "10a: solid concrete, grade 25 to 35", ru: "10а: сплошные бетонные камни марок 25–35", uk: "10а: суцільні бетонні камені марок 25–35"}
          row_10b: {en: "10b: hollow concrete, grade 25 to 35", ru: "10б: пустотелые бетонные камни марок 25–35", uk: "10б: порожнисті бетонні камені марок 25–35"}
          row_11: {en: "11: tuff or limestone, grade 50", ru: "11: туф или известняк марки 50", uk: "11: туф або вапняк марки 50"}
          row_12a: {en: "12a: limestone, grade 25 to 35", ru: "12а: известняк марок 25–35", uk: "12а: вапняк марок 25–35"}
          row_12b: {en: "12b: limestone, grade 7 to 15", ru: "12б: известняк марок 7–15", uk: "12б: вапняк марок 7–15"}
          row_12c: {en: "12c: limestone, grade 4", ru: "12в: известняк марки 4", uk: "12в: вапняк марки 4"}
          row_13: {en: "13: facings with a rubble core", ru: "13: облицовка с бутовым заполнением", uk: "13: лицювання з бутовим заповненням"}
          row_14: {en: "14: flat-bedded stone", ru: "14: постелистый камень", uk: "14: постелистий камінь"}
          row_15: {en: "15: rubble", ru: "15: рваный камень", uk: "15: рваний камінь"}
          row_16: {en: "16: cobbles", ru: "16: булыжник", uk: "16: кругляк"}
          unlisted: {en: not in the table, ru: нет в таблице, uk: немає в таблиці}
        value: >-
          if masonry_unit == adobe then row_8
          else if masonry_unit == rubble then row_15
          else if masonry_unit == cobble then row_16
          else if masonry_unit == bedded_stone then row_14
          else if laid_in_large_blocks then (if concrete then row_1 else if brick then row_2
            else if masonry_unit in [tuff, limestone] and unit_grade >= M25 then row_3
            else if dressed and M15 <= unit_grade < M25 then row_4 else unlisted)
          else if masonry_layers in [light_concrete_fill, loose_fill, faced_rubble] then (if unit_grade < M50 then unlisted
            else if masonry_layers == faced_rubble then row_13 else if masonry_layers == loose_fill then row_7c
            else if wall_fill_grade >= M25 then row_7a else if wall_fill_grade >= M10 then row_7b else row_7c)
          else if masonry_unit == solid_brick then row_5
          else if brick then row_6
          else if concrete then (if unit_grade >= M50 then (if hollow then row_9b else row_9a)
            else if unit_grade >= M25 then (if hollow then row_10b else row_10a) else unlisted)
          else if masonry_unit in [tuff, limestone] and unit_grade >= M50 then row_11
          else if masonry_unit == limestone then (if unit_grade >= M25 then row_12a
            else if unit_grade >= M7 then row_12b else if unit_grade >= M4 then row_12c else unlisted)
          else unlisted
        interpretation:
          en: A grade between two rows takes the weaker row. Cellular concrete blocks count as solid concrete stones, and tuff as the Artik or Yerevan kind; enter any other tuff as other dressed stone.
          ru: Промежуточная марка отнесена к более слабой строке. Ячеистобетонные блоки приняты как сплошные бетонные камни, туф — как артикский или ереванский; иной туф задавайте как иной камень правильной формы.
        given: {structure: masonry}
        examples:
          - {structure: large_block, masonry_unit: solid_concrete_stone, expect: row_1}
          - {structure: large_block, masonry_unit: solid_brick, expect: row_2}
          - {structure: large_block, masonry_unit: tuff, unit_grade: 25, expect: row_3}
          - {structure: large_block, masonry_unit: tuff, unit_grade: 24, expect: row_4}
          - {structure: large_block, masonry_unit: limestone, unit_grade: 15, expect: row_4}
          - {structure: large_block, masonry_unit: limestone, unit_grade: 14.5, expect: unlisted}
          - {structure: large_block, masonry_unit: other_dressed_stone, unit_grade: 25, expect: unlisted}
          - {masonry_unit: solid_brick, expect: row_5}
          - {masonry_unit: hollow_brick, expect: row_6}
          - {masonry_unit: ceramic_stone, expect: row_6}
          - {masonry_unit: adobe, expect: row_8}
          - {masonry_unit: solid_brick, unit_grade: 50, masonry_layers: light_concrete_fill, wall_fill_grade: 25, expect: row_7a}
          - {masonry_unit: solid_brick, unit_grade: 50, masonry_layers: light_concrete_fill, wall_fill_grade: 24, expect: row_7b}
          - {masonry_unit: solid_brick, unit_grade: 50, masonry_layers: light_concrete_fill, wall_fill_grade: 10, expect: row_7b}
          - {masonry_unit: solid_brick, unit_grade: 50, masonry_layers: light_concrete_fill, wall_fill_grade: 9.9, expect: row_7c}
          - {masonry_unit: solid_brick, unit_grade: 50, masonry_layers: loose_fill, expect: row_7c}
          - {masonry_unit: solid_brick, unit_grade: 49, masonry_layers: loose_fill, expect: unlisted}
          - {masonry_unit: solid_concrete_stone, unit_grade: 50, expect: row_9a}
          - {masonry_unit: hollow_concrete_stone, unit_grade: 50, expect: row_9b}
          - {masonry_unit: solid_concrete_stone, unit_grade: 49, expect: row_10a}
          - {masonry_unit: hollow_concrete_stone, unit_grade: 25, expect: row_10b}
          - {masonry_unit: cellular_concrete_block, unit_grade: 24, expect: unlisted}
          - {masonry_unit: tuff, unit_grade: 50, expect: row_11}
          - {masonry_unit: tuff, unit_grade: 35, expect: unlisted}
          - {masonry_unit: limestone, unit_grade: 49, expect: row_12a}
          - {masonry_unit: limestone, unit_grade: 25, expect: row_12a}
          - {masonry_unit: limestone, unit_grade: 24, expect: row_12b}
          - {masonry_unit: limestone, unit_grade: 7, expect: row_12b}
          - {masonry_unit: limestone, unit_grade: 6.9, expect: row_12c}
          - {masonry_unit: limestone, unit_grade: 4, expect: row_12c}
          - {masonry_unit: limestone, unit_grade: 3.9, expect: unlisted}
          - {masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, expect: row_13}
          - {masonry_unit: bedded_stone, expect: row_14}
          - {masonry_unit: rubble, expect: row_15}
          - {masonry_unit: cobble, expect: row_16}
          - {masonry_unit: other_dressed_stone, unit_grade: 100, expect: unlisted}
      - id: concrete-wall-type
        title: {en: row of table 10, ru: строка таблицы 10}
        cite: table 10
        for: building
        when: >-
          structure == monolithic_wall or masonry_unit in [cast_concrete, no_fines_concrete, rubble_concrete,
          plum_concrete]
        let:
          cast: >-
            (structure == monolithic_wall and not (stated(masonry_unit) and masonry_unit in [no_fines_concrete,
            rubble_concrete, plum_concrete])) or masonry_unit == cast_concrete
        derive: concrete_wall_type
        choices:
          heavy: {en: "1: heavy concrete", ru: "1: тяжёлый бетон", uk: "1: важкий бетон"}
          light: {en: "2: light concrete", ru: "2: лёгкий бетон", uk: "2: легкий бетон"}
          heavy_no_fines: {en: "3a: heavy no-fines concrete", ru: "3а: тяжёлый крупнопористый", uk: "3а: важкий великопористий"}
          light_no_fines: {en: "3b: light no-fines concrete", ru: "3б: лёгкий крупнопористый", uk: "3б: легкий великопористий"}
          half_stone: {en: "4: rubble concrete", ru: "4: бутобетон", uk: "4: бутобетон"}
          quarter_stone: {en: "5: concrete with plums", ru: "5: бетон с изюмом", uk: "5: бетон із кам'яними включеннями"}
        value: >-
          if cast then (if unit_density < 1800 kg/m3 then light else heavy)
          else if masonry_unit == no_fines_concrete then (if unit_density < 1800 kg/m3 then light_no_fines else heavy_no_fines)
          else if masonry_unit == rubble_concrete then half_stone else quarter_stone
        interpretation:
          en: The table leaves out a density of exactly 1800 kg/m³; it is taken as heavy.
          ru: Объёмный вес ровно 1800 кг/м³ в таблице не оговорён и отнесён к тяжёлому бетону.
        given: {structure: masonry}
        examples:
          - {masonry_unit: cast_concrete, unit_density: 1800 kg/m3, expect: heavy}
          - {structure: monolithic_wall, unit_density: 1799 kg/m3, expect: light}
          - {masonry_unit: no_fines_concrete, unit_density: 1800 kg/m3, expect: heavy_no_fines}
          - {masonry_unit: no_fines_concrete, unit_density: 1799 kg/m3, expect: light_no_fines}
          - {masonry_unit: rubble_concrete, expect: half_stone}
          - {masonry_unit: plum_concrete, expect: quarter_stone}
          - {masonry_unit: solid_brick, expect: not_applicable}
          - {structure: monolithic_wall, masonry_unit: rubble_concrete, expect: half_stone}
