when: >-
  design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block,
  monolithic_wall]
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_stated_here: true}
clauses:
  - clause: "61"
    title: {en: Masonry categories, ru: Категории кладки}
    tables:
      weakest_category:
        cite: table 11
        by: [design_seismicity]
        rows: {7: 4, 8: 3, 9: 2}
    rules:
      - id: masonry-permitted
        title:
          en: The masonry is of a category allowed at this seismicity
          ru: Категория кладки допускается при данной сейсмичности
        cite: table 11
        topic: masonry-permitted
        for: building
        require: masonry_category <= weakest_category
        unless:
          - if: count(listed(compartments)) >= 1 and all(c.reed_adobe_house for c in listed(compartments))
            cite: table 11, note 2
            title:
              en: adobe reinforced with reed, one storey and at most 5 m high, at 8
              ru: саман, армированный камышом, в одноэтажном здании до 5 м при 8 баллах
        examples:
          - {masonry_category: 3, expect: pass}
          - {masonry_category: 4, expect: violation}
          - {design_seismicity: 9, masonry_category: 2, expect: pass}
          - {design_seismicity: 9, masonry_category: 3, expect: violation}
          - {design_seismicity: 7, masonry_category: 4, expect: pass}
          - {design_seismicity: 7, masonry_category: forbidden, expect: violation}
          - {masonry_category: 4, masonry_unit: adobe, compartments: [{reed_reinforced: true, storey_count: 1, height: 4 m}], expect: pass}
          - {design_seismicity: 6, masonry_category: 3, expect: not_applicable}
      - id: part-masonry-permitted
        title:
          en: The part's own masonry is of a category allowed at this seismicity
          ru: Категория кладки этой части здания допускается при данной сейсмичности
        cite: table 11
        for: [compartment, storey, wall, pier]
        when: masonry_stated_here
        require: masonry_category <= weakest_category
        unless:
          - if: reed_adobe_house
            cite: table 11, note 2
            title:
              en: adobe reinforced with reed, one storey and at most 5 m high, at 8
              ru: саман, армированный камышом, в одноэтажном здании до 5 м при 8 баллах
        examples:
          - {masonry_category: 3, expect: pass}
          - {masonry_category: 4, expect: violation}
          - {masonry_category: 4, reed_adobe_house: true, expect: pass}
      - id: pillar-masonry-permitted
        title:
          en: A pillar's masonry is of a category allowed at this seismicity
          ru: Категория кладки столба допускается при данной сейсмичности
        cite: table 11
        for: column
        when: masonry_pillar and not storey.basement
        require: masonry_category <= weakest_category
        given: {material: masonry}
        examples:
          - {masonry_category: 3, expect: pass}
          - {masonry_category: 4, expect: violation}
      - id: first-category-at-9
        title:
          en: At 9, large blocks and no-fines concrete are of category 1
          ru: При 9 баллах крупные блоки и крупнопористый бетон — 1-й категории
        cite: table 11, note 1
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and design_seismicity >= 9 and structure != monolithic_wall and
          (laid_in_large_blocks or masonry_unit == no_fines_concrete)
        require: masonry_category <= 1
        force: recommended
        given: {design_seismicity: 9, structure: large_block}
        examples:
          - {masonry_category: 1, expect: pass}
          - {masonry_category: 2, expect: advisory}
          - {design_seismicity: 8, masonry_category: 2, expect: not_applicable}
          - {structure: masonry, masonry_category: 2, expect: not_applicable}
          - {structure: masonry, masonry_unit: no_fines_concrete, masonry_category: 2, expect: advisory}
      - id: first-category-mortar
        title:
          en: Masonry of category 1 is laid on cement and lime mortar
          ru: Кладка 1-й категории ведётся на цементно-известковом растворе
        cite: table 9, note 2
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and structure != monolithic_wall and masonry_unit not in [cast_concrete,
          no_fines_concrete] and permitted(masonry_category) and masonry_category == 1
        require: mortar == cement_lime
        force: recommended
        given: {masonry_category: 1}
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: cement, expect: advisory}
          - {masonry_category: 2, mortar: cement, expect: not_applicable}
      - id: masonry-weight
        title: {en: At 8 and 9 the masonry is light, ru: При 8 и 9 баллах кладка не слишком тяжёлая}
        cite: table 9, note 10
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and design_seismicity >= 8 and structure != monolithic_wall
        require: masonry_density <= 1900 kg/m3
        force: recommended
        examples:
          - {masonry_density: 1900 kg/m3, expect: pass}
          - {masonry_density: 1901 kg/m3, expect: advisory}
          - {design_seismicity: 7, expect: not_applicable}
      - id: layered-wall-ribs
        title:
          en: A layered wall has solid ribs close enough for their width
          ru: Слоистая стена усилена сплошными вертикальными участками
        cite: table 9, row 7
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_layers in [light_concrete_fill, loose_fill]
        require: >-
          (masonry_rib_spacing <= 0.8 m and masonry_rib_width >= 12 cm) or (masonry_rib_spacing <= 1.5 m and
          masonry_rib_width >= 25 cm)
        given: {masonry_layers: loose_fill}
        examples:
          - {masonry_rib_width: 12 cm, masonry_rib_spacing: 0.8 m, expect: pass}
          - {masonry_rib_width: 12 cm, masonry_rib_spacing: 0.81 m, expect: violation}
          - {masonry_rib_width: 25 cm, masonry_rib_spacing: 1.5 m, expect: pass}
          - {masonry_rib_width: 25 cm, masonry_rib_spacing: 1.51 m, expect: violation}
          - {masonry_rib_spacing: 0.8 m, masonry_rib_width: 11.9 cm, expect: violation}
          - {masonry_rib_spacing: 1.5 m, masonry_rib_width: 24.9 cm, expect: violation}
          - {masonry_layers: solid, expect: not_applicable}
      - id: facing-beds
        title: {en: Facing stones have a dressed bed, ru: Постель облицовочных камней отёсана на достаточную ширину}
        cite: table 9, row 13
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_layers == faced_rubble
        require: facing_bed_width >= 5 cm
        given: {masonry_layers: faced_rubble}
        examples:
          - {facing_bed_width: 5 cm, expect: pass}
          - {facing_bed_width: 4.9 cm, expect: violation}
      - id: facing-headers
        title: {en: Every facing course has headers often enough, ru: Тычки уложены в каждом ряду облицовки достаточно часто}
        cite: table 9, row 13
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_layers == faced_rubble
        require: stretchers_per_header <= 3
        given: {masonry_layers: faced_rubble}
        examples:
          - {stretchers_per_header: 3, expect: pass}
          - {stretchers_per_header: 4, expect: violation}
      - id: facing-core-mortar
        title: {en: The rubble core is laid on the mortar of the facings, ru: Бутовое заполнение ведётся на растворе облицовки}
        cite: table 9, note 7
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_layers == faced_rubble
        require: wall_fill_same_mortar
        given: {masonry_layers: faced_rubble}
        examples:
          - {wall_fill_same_mortar: true, expect: pass}
          - {wall_fill_same_mortar: false, expect: violation}
      - id: facing-header-length
        title: {en: Headers reach through a faced wall, ru: Тычки проходят на всю толщину облицованной стены}
        cite: table 9, note 7
        for: wall
        when: masonry_layers == faced_rubble and main_wall and not storey.basement
        require: header_length >= thickness
        unless:
          - if: thickness > 50 cm and mortar_grade >= M25 and header_length >= thickness * 2 / 3
            title:
              en: two thirds suffice in a wall over 50 cm on mortar of grade 25
              ru: в стене толще 50 см на растворе марки 25 достаточно двух третей
        given: {masonry_layers: faced_rubble, load_bearing: true, mortar_grade: 25, thickness: 51 cm}
        examples:
          - {header_length: 34 cm, expect: pass}
          - {header_length: 33.9 cm, expect: violation}
          - {thickness: 50 cm, header_length: 50 cm, expect: pass}
          - {thickness: 50 cm, header_length: 49 cm, expect: violation}
          - {header_length: 40 cm, mortar_grade: 24, expect: violation}
      - id: cobble-lacing
        title: {en: Cobble masonry has lacing courses and dressed trim, ru: Кладка из булыжника имеет прокладные ряды и обделку}
        cite: table 9, row 16
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and structure != monolithic_wall and masonry_unit == cobble
        require: lacing_courses and dressed_quoins
        given: {masonry_unit: cobble}
        examples:
          - {lacing_courses: true, dressed_quoins: true, expect: pass}
          - {lacing_courses: false, dressed_quoins: true, expect: violation}
          - {lacing_courses: true, dressed_quoins: false, expect: violation}
      - id: winter-mortar-grade
        title:
          en: The grade of winter mortar is chosen by the masonry code
          ru: Марка раствора зимней кладки назначена по нормам каменных конструкций
        cite: table 9, note 4
        for: compartment
        when: winter_masonry
        review:
          en: Is the mortar grade for winter laying chosen by НиТУ 120-55?
          ru: Назначена ли марка раствора для зимней кладки по НиТУ 120-55?
