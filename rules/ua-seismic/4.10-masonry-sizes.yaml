# The text gives these limits for 7 to 9 only.
when: design_seismicity >= 7 and unit_masonry_walls
given: {design_seismicity: 8, structure: masonry}
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    tables:
      plain_storey_height:
        unit: m
        by: [design_seismicity]
        rows: {7: 5, 8: 4, 9: 3.2}
      strengthened_storey_height:
        unit: m
        by: [design_seismicity]
        rows: {7: 6, 8: 5, 9: 4.2}
      min_belt_bar:
        unit: mm
        by: [design_seismicity]
        rows: {"7, 8": 10, 9: 12}
      max_junction_mesh_spacing:
        unit: cm
        by: [design_seismicity]
        rows: {"7, 8": 70, 9: 50}
    rules:
      - id: masonry-storey-height
        title: {en: A storey of plain masonry is not too high, uk: Висота поверху з непідсиленої кладки не перевищує граничної}
        cite: paragraph 6
        topic: masonry-storey-height
        for: storey
        when: not strengthened_masonry
        require: height <= plain_storey_height
        examples:
          - {height: 4 m, expect: pass}
          - {height: 4.01 m, expect: violation}
          - {design_seismicity: 7, height: 5 m, expect: pass}
          - {design_seismicity: 7, height: 5.01 m, expect: violation}
          - {design_seismicity: 9, height: 3.2 m, expect: pass}
          - {design_seismicity: 9, height: 3.21 m, expect: violation}
          - {structure: complex_masonry, expect: not_applicable}
          - {design_seismicity: 6, height: 4 m, expect: not_applicable}
      - id: unlisted-storey-height
        title:
          en: Storeys that are not entered are not too high
          uk: Висота не внесених до файлу поверхів не перевищує граничної
        cite: paragraph 6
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
          uk: Якщо файл закриває перелік цих частин, не внісши жодної, рішення залишається за інженером.
        examples:
          - {top_storey_height: 4 m, expect: unknown}
          - {top_storey_height: 4.01 m, expect: violation}
          - {structure: complex_masonry, top_storey_height: 5 m, expect: unknown}
          - {building.lowest_storey_height: 4.01 m, storeys: [{}], expect: violation}
          - {building.lowest_storey_height: 4 m, storeys: [{}], expect: not_applicable}
          - {building.lowest_storey_height: 5 m, storeys: [{height: 5 m}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {building.lowest_storey_height: 5 m, storeys: [{height: 5.5 m}], expect: not_applicable}
      - id: strengthened-storey-height
        title:
          en: A storey of strengthened masonry is not too high
          uk: Висота поверху з підсиленої кладки не перевищує граничної
        cite: paragraph 6
        topic: strengthened-masonry-storey-height
        for: storey
        when: strengthened_masonry
        require: height <= strengthened_storey_height
        given: {structure: complex_masonry}
        examples:
          - {height: 5 m, expect: pass}
          - {height: 5.01 m, expect: violation}
          - {design_seismicity: 7, height: 6 m, expect: pass}
          - {design_seismicity: 7, height: 6.01 m, expect: violation}
          - {design_seismicity: 9, height: 4.2 m, expect: pass}
          - {design_seismicity: 9, height: 4.21 m, expect: violation}
      - id: belt-bars
        title:
          en: A belt has four bars of the least diameter or thicker
          uk: Пояс має щонайменше чотири стрижні потрібного діаметра
        cite: paragraph 10
        topic: belt-bars
        for: belt
        when: (not stated(material) or material != timber)
        require: bar_count(bars, min_belt_bar) >= 4
        examples:
          - {bars: 4d10, expect: pass}
          - {bars: 4d9.9, expect: violation}
          - {design_seismicity: 9, bars: 4d12, expect: pass}
          - {design_seismicity: 9, bars: 4d11.9, expect: violation}
          - {material: timber, expect: not_applicable}
          - {bars: 4d12+2d8, expect: pass}
          - {bars: 3d12+2d8, expect: violation}
          - {bars: 3d16, expect: violation}
          - {design_seismicity: 7, bars: 4d10, expect: pass}
      - id: ring-beam-bars
        title: {en: The ring beams of a floor have the bars of a belt, uk: Обв'язки перекриття армовано як пояс}
        cite: paragraph 10
        for: floor_deck
        when: stated(ring_beam_bars) and count(listed(compartment.belts)) == 0
        require: bar_count(ring_beam_bars, min_belt_bar) >= 4
        interpretation:
          en: Where no belt is entered, the ring beams are taken as the belts.
          uk: Якщо пояси не внесено, за пояси прийнято обв'язки.
        examples:
          - {ring_beam_bars: 4d10, expect: pass}
          - {ring_beam_bars: 3d10, expect: violation}
          - {ring_beam_bars: 4d8, expect: violation}
      - id: junction-meshes
        title: {en: All wall junctions have steel meshes, uk: В усіх сполученнях стін укладено сітки}
        cite: paragraph 11
        topic: wall-junction-ties
        for: compartment
        require: building.junction_ties == all and not building.junction_strap_ties
        examples:
          - {building.junction_ties: all, expect: pass}
          - {building.junction_ties: along_exterior, expect: violation}
          - {building.junction_ties: all, building.junction_strap_ties: true, expect: violation}
      - id: junction-mesh-area
        title: {en: A junction mesh has enough longitudinal steel, uk: Площа поздовжньої арматури сітки достатня}
        cite: paragraph 11
        topic: wall-junction-tie-area
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_area >= 1 cm2
        examples:
          - {building.junction_tie_area: 1 cm2, expect: pass}
          - {building.junction_tie_area: 0.99 cm2, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-spacing
        title: {en: Junction meshes are close enough in height, uk: Крок сіток за висотою не перевищено}
        cite: paragraph 11
        topic: wall-junction-tie-spacing
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_spacing <= max_junction_mesh_spacing
        examples:
          - {building.junction_tie_spacing: 700 mm, expect: pass}
          - {building.junction_tie_spacing: 701 mm, expect: violation}
          - {design_seismicity: 9, building.junction_tie_spacing: 500 mm, expect: pass}
          - {design_seismicity: 9, building.junction_tie_spacing: 501 mm, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-length
        title: {en: Junction meshes are long enough, uk: Довжина сіток достатня}
        cite: paragraph 11
        topic: wall-junction-tie-length
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_length >= 120 cm
        examples:
          - {building.junction_tie_length: 120 cm, expect: pass}
          - {building.junction_tie_length: 119 cm, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
