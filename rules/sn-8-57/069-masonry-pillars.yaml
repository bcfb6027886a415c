when: design_seismicity >= 7 and masonry_pillar
given: {design_seismicity: 8, material: masonry}
clauses:
  - clause: "69"
    title: {en: Masonry pillars, ru: Каменные столбы}
    rules:
      - id: plain-pillar-building-height
        title: {en: Unreinforced pillars stand only in low buildings, ru: Неармированные столбы применены лишь в невысоком здании}
        for: column
        when: design_seismicity <= 8 and (not stated(bars) or bar_count(bars) == 0)
        require: compartment.height <= (if design_seismicity == 7 then 8 m else 4 m)
        examples:
          - {compartment.height: 4 m, expect: pass}
          - {compartment.height: 4.1 m, expect: violation}
          - {design_seismicity: 7, compartment.height: 8 m, expect: pass}
          - {design_seismicity: 7, compartment.height: 8.1 m, expect: violation}
          - {design_seismicity: 9, expect: not_applicable}
          - {bars: 4d12, expect: not_applicable}
          - {bars: none, compartment.height: 4.1 m, expect: violation}
          - {design_seismicity: 6, compartment.height: 4 m, expect: not_applicable}
      - id: pillar-ties
        title: {en: A pillar is tied both ways at floor level, ru: Столб связан в двух направлениях в уровне перекрытий}
        topic: masonry-pillar-ties
        for: column
        require: tied_both_ways
        examples:
          - {tied_both_ways: true, expect: pass}
          - {tied_both_ways: false, expect: violation}
      - id: pillar-units
        title: {en: A pillar is laid from regular units, ru: Столб выложен из камней правильной формы}
        for: column
        require: masonry_unit not in [bedded_stone, rubble, cobble, rubble_concrete]
        examples:
          - {masonry_unit: solid_brick, expect: pass}
          - {masonry_unit: bedded_stone, expect: violation}
      - id: pillar-mortar
        title: {en: A pillar is laid on strong mortar, ru: Марка раствора столба достаточна}
        topic: masonry-pillar-mortar
        for: column
        require: mortar_grade >= M50
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
      - id: no-masonry-pillars-at-9
        title:
          en: At 9 pillars are of reinforced concrete, not masonry
          ru: При 9 баллах столбы железобетонные, а не каменные
        topic: masonry-pillar-permitted
        for: column
        require: design_seismicity < 9
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
