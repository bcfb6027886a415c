when: design_seismicity >= 7
given: {design_seismicity: 7, structure: masonry}
clauses:
  - clause: "39"
    title: {en: Size of a compartment, ru: Размеры отсека}
    rules:
      - id: rough-masonry-height-limit
        title: {en: greatest height for earth or undressed stone, ru: предельная высота для сырца и камня неправильной формы}
        cite: table 5, note 2
        for: compartment
        derive: rough_masonry_height_limit
        unit: m
        value: >-
          if structure not in [masonry, reinforced_masonry, complex_masonry] then unlimited
          else if earth_wall == rammed_earth or masonry_unit == adobe then 5 m
          else if light_rock then unlimited
          else if masonry_unit in [cobble, rubble] and masonry_category == 4 then 5 m
          else if masonry_unit == bedded_stone and masonry_category >= 3
            then (if design_seismicity == 7 and masonry_category == 3 then 8 m else 5 m)
          else unlimited
        interpretation:
          en: Undressed stone counts as heavy unless stated to be light. Bedded stone of category 4 is not named, and takes the 5 m of other category 4 stone.
          ru: Камень считается тяжёлым, пока не указано иное. Постелистый камень 4-й категории не назван, для него приняты те же 5 м, что для прочих камней этой категории.
        examples:
          - {masonry_unit: adobe, expect: 5.0 m}
          - {masonry_unit: cobble, masonry_category: 4, expect: 5.0 m}
          - {masonry_unit: rubble, masonry_category: 3, expect: unlimited}
          - {masonry_unit: rubble, masonry_category: 4, light_rock: true, expect: unlimited}
          - {masonry_unit: bedded_stone, masonry_category: 3, expect: 8.0 m}
          - {masonry_unit: bedded_stone, masonry_category: 3, design_seismicity: 8, expect: 5.0 m}
          - {masonry_unit: bedded_stone, masonry_category: 4, expect: 5.0 m}
          - {masonry_unit: bedded_stone, masonry_category: 2, expect: unlimited}
          - {masonry_unit: solid_brick, expect: unlimited}
          - {masonry_unit: adobe, structure: timber, expect: unlimited}
          - {earth_wall: rammed_earth, expect: 5.0 m}
      - id: rough-masonry-height
        title: {en: A building of earth or heavy undressed stone is low, ru: Здание из сырца или тяжёлого неправильного камня невысокое}
        cite: table 5, note 2
        for: compartment
        let:
          lowest: >-
            min(rough_masonry_height_limit,
            min(s.rough_masonry_height_limit for s in listed(storeys) where not s.basement),
            min(w.rough_masonry_height_limit for w in listed(walls) where w.sets_compartment_size and w.rough_masonry_height_limit < rough_masonry_height_limit))
        when: lowest != unlimited and permitted(lowest)
        require: height <= lowest
        interpretation:
          en: Clause 45 raises the figures of the table, and is not applied to this note.
          ru: Пункт 45 повышает значения самой таблицы и к этому примечанию не применяется.
        examples:
          - {masonry_unit: adobe, height: 5 m, expect: pass}
          - {masonry_unit: adobe, height: 5.1 m, floors: monolithic, expect: violation}
          - {masonry_unit: solid_brick, height: 6 m, storeys: [{walls: [{masonry_unit: adobe, load_bearing: true}]}], expect: violation}
          - {masonry_unit: solid_brick, height: 6 m, storeys: [{walls: [{}]}], expect: not_applicable}
          - {masonry_unit: adobe, design_seismicity: 6, expect: not_applicable}
