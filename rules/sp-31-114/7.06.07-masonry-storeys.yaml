when: site.seismicity >= 7 and unit_masonry_walls
given: {site.seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "7.6.7"
    title: {en: Storey height in plain masonry, ru: Высота этажа при неусиленной кладке}
    tables:
      plain_storey_height:
        unit: m
        by: [site.seismicity]
        rows: {7: 5.0, 8: 4.0, 9: 3.5}
    rules:
      - id: strengthened-masonry
        title: {en: masonry with reinforcement or concrete inclusions, ru: кладка усилена армированием или включениями}
        for: building
        let:
          inclusions_throughout: >-
            stated(inclusions_at_junctions) and inclusions_at_junctions and ((stated(inclusions_at_openings) and
            inclusions_at_openings) or (stated(inclusions_at_pier_ends) and inclusions_at_pier_ends))
        derive: strengthened_masonry
        value: >-
          structure in [reinforced_masonry, complex_masonry] or masonry_horizontal_steel or masonry_vertical_steel or
          confined_masonry or three_layer_walls or inclusions_throughout
        interpretation:
          en: Inclusions strengthen the masonry where they stand at the junctions and also at the openings or pier ends.
          ru: Кладка считается усиленной включениями, если они стоят в сопряжениях стен, а также у проёмов или по краям простенков.
        examples:
          - {structure: masonry, inclusions_at_junctions: true, inclusions_at_openings: true, expect: true}
          - {structure: masonry, inclusions_at_junctions: true, inclusions_at_pier_ends: true, expect: true}
          - {structure: masonry, inclusions_at_junctions: true, expect: false}
          - {structure: masonry, inclusions_at_openings: true, expect: false}
          - {structure: masonry, expect: false}
          - {structure: complex_masonry, expect: true}
          - {structure: masonry, masonry_horizontal_steel: true, expect: true}
          - {structure: masonry, masonry_vertical_steel: true, expect: true}
          - {structure: masonry, confined_masonry: true, expect: true}
      - id: masonry-storey-height
        title: {en: A storey of plain masonry is not too high, ru: Высота этажа из неусиленной кладки не превышает предельной}
        topic: masonry-storey-height
        for: storey
        when: not strengthened_masonry
        require: height <= plain_storey_height
        unless:
          - if: >-
              any(w.strengthened_masonry and w.main_wall for w in listed(walls)) and
              all(w.strengthened_masonry for w in walls where w.main_wall) and height <= strengthened_storey_height
            title: {en: each of its main walls is strengthened, ru: все основные стены этажа усилены}
        examples:
          - {height: 5 m, walls: [{load_bearing: true, structure: reinforced_masonry}], expect: unknown}
          - {height: 5.01 m, walls: [{load_bearing: true, structure: reinforced_masonry}], expect: violation}
          - {height: 5 m, walls: [{load_bearing: true, structure: reinforced_masonry}, {load_bearing: true}], expect: violation}
          - {height: 4 m, expect: pass}
          - {height: 4.01 m, expect: violation}
          - {site.seismicity: 7, height: 5 m, expect: pass}
          - {site.seismicity: 7, height: 5.01 m, expect: violation}
          - {site.seismicity: 9, height: 3.5 m, expect: pass}
          - {site.seismicity: 9, height: 3.51 m, expect: violation}
          - {structure: complex_masonry, expect: not_applicable}
          - {site.seismicity: 6, height: 4 m, expect: not_applicable}
      - id: unlisted-storey-height
        title:
          en: Storeys that are not entered are not too high
          ru: Высота не внесённых в файл этажей не превышает предельной
        for: compartment
        let:
          greatest: if strengthened_masonry then strengthened_storey_height else plain_storey_height
          known: >-
            max(if stated(top_storey_height) then top_storey_height else 0 m, if stated(building.lowest_storey_height)
            then building.lowest_storey_height else 0 m)
        when: >-
          count(listed(storeys)) == 0 or (known > greatest and not any(stated(s.height) and s.height >= known for s in
          listed(storeys)))
        require: known <= greatest and (if any(storeys) then true else not_stated)
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          ru: Если файл закрывает список этих частей, не внеся ни одной, решение остаётся за инженером.
        examples:
          - {top_storey_height: 4 m, expect: unknown}
          - {top_storey_height: 4.01 m, expect: violation}
          - {structure: complex_masonry, top_storey_height: 5 m, expect: unknown}
          - {building.lowest_storey_height: 4.01 m, storeys: [{}], expect: violation}
          - {building.lowest_storey_height: 4 m, storeys: [{}], expect: not_applicable}
          - {building.lowest_storey_height: 5 m, storeys: [{height: 5 m}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {building.lowest_storey_height: 5 m, storeys: [{height: 5.5 m}], expect: not_applicable}
  - clause: "7.6.8"
    title: {en: Storey height in strengthened masonry, ru: Высота этажа при усиленной кладке}
    tables:
      strengthened_storey_height:
        unit: m
        by: [site.seismicity]
        rows: {7: 6.0, 8: 5.0, 9: 4.5}
    rules:
      - id: strengthened-storey-height
        title:
          en: A storey of strengthened masonry is not too high
          ru: Высота этажа из усиленной кладки не превышает предельной
        topic: strengthened-masonry-storey-height
        for: storey
        when: strengthened_masonry
        require: height <= strengthened_storey_height
        given: {structure: complex_masonry}
        examples:
          - {height: 5 m, expect: pass}
          - {height: 5.01 m, expect: violation}
          - {site.seismicity: 7, height: 6 m, expect: pass}
          - {site.seismicity: 7, height: 6.01 m, expect: violation}
          - {site.seismicity: 9, height: 4.5 m, expect: pass}
          - {site.seismicity: 9, height: 4.51 m, expect: violation}
      - id: masonry-wall-slenderness
        title:
          en: A wall is thick enough for the storey's height
          ru: Отношение высоты этажа к толщине стены не превышает предельного
        topic: masonry-wall-slenderness
        for: wall
        when: main_wall
        require: (if stated(height) then height else storey.height) / thickness <= 12
        interpretation:
          en: The limit follows the sentence on strengthened masonry. It is applied to plain masonry too.
          ru: Предел приведён после фразы об усиленной кладке. Он применён и к неусиленной.
        given: {load_bearing: true, thickness: 25 cm}
        examples:
          - {storey.height: 4 m, height: 0.6 m, expect: pass}
          - {storey.height: 3 m, expect: pass}
          - {storey.height: 3.01 m, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
      - id: cellular-walls-have-inclusions
        title:
          en: Bearing walls of cellular blocks have concrete inclusions
          ru: Несущие стены из ячеистобетонных блоков имеют железобетонные включения
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == cellular_concrete_block
        require: structure == complex_masonry or building.confined_masonry
        force: recommended
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {structure: complex_masonry, expect: pass}
          - {structure: reinforced_masonry, expect: advisory}
          - {masonry_unit: cellular_concrete_block, structure: masonry, confined_masonry: true, expect: pass}
