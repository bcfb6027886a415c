# Parts that other facts show to exist, and that would escape their clauses if left out of the file.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "40"
    title: {en: Division into compartments, ru: Разделение на отсеки}
    rules:
      - id: unlike-parts-separated
        title:
          en: Parts of unlike stiffness or mass are separated
          ru: Части с разной жёсткостью или массой разделены
        for: compartment
        when: stated(part_contrast) and part_contrast > 0 % and not mixed_structure and not seams_optional
        review:
          en: The norm gives no figure. Do the parts differ in stiffness and mass little enough to need no seam?
          ru: Норма не даёт числа. Достаточно ли мало различие частей по жёсткости и массе, чтобы обойтись без шва?
        given: {seams_optional: false}
        examples:
          - {part_contrast: 1 %, expect: review}
          - {part_contrast: 0 %, expect: not_applicable}
          - {part_contrast: 60 %, seams_optional: true, expect: not_applicable}
          - {design_seismicity: 6, part_contrast: 60 %, expect: not_applicable}
  - clause: "41"
    title: {en: Seismic seams, ru: Антисейсмические швы}
    rules:
      - id: compartments-have-seams
        title:
          en: Seams separate the compartments
          ru: Отсеки разделены швами
        for: building
        when: count(listed(compartments)) >= 2 and count(seams) == 0
        review:
          en: The building has several compartments and no seam. Do they all stand apart? Adjoining ones need a seam.
          ru: В здании несколько отсеков и нет швов. Все ли они стоят отдельно? Смежные отсеки должны разделяться швом.
        examples:
          - {compartments: [{}, {}], seams: [], expect: review}
          - {compartments: [{}], seams: [], expect: not_applicable}
          - {compartments: [{}, {}], seams: [{}], expect: not_applicable}
  - clause: "48"
    title: {en: Foundations and basement walls of large blocks, ru: Фундаменты и стены подвалов из крупных блоков}
    rules:
      - id: basement-blocks-described
        title:
          en: The blocks and junctions of basement walls are described
          ru: Описаны блоки и сопряжения стен подвала
        for: compartment
        cite: also clauses 49 to 51
        when: >-
          any(w.storey.basement and w.main_wall and (w.laid_in_large_blocks or (design_seismicity >= 9 and
          foundation_soil in [loess, soft_clay, loose_sand, fill])) for w in listed(walls)) and not
          any(listed(basement_walls)) and any(basement_walls)
        require: any(basement_walls)
        given: {foundation_soil: fill, storeys: [{basement: true, walls: [{load_bearing: true}]}]}
        examples:
          - {structure: large_block, expect: unknown}
          - {structure: large_block, basement_walls: [{}], expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, design_seismicity: 9, expect: unknown}
          - {structure: masonry, design_seismicity: 8, expect: not_applicable}
  - clause: "58"
    title: {en: Masonry basement walls, ru: Каменные стены подвалов}
    rules:
      - id: basement-walls-described
        title:
          en: The walls of the basement are described
          ru: Описаны стены подвала
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and stated(basement_extent) and
          basement_extent != none and not any(listed(basement_walls)) and not any(w.storey.basement for w in
          listed(walls)) and any(basement_walls)
        require: any(basement_walls)
        given: {structure: masonry}
        examples:
          - {basement_extent: full, expect: unknown}
          - {basement_extent: full, basement_walls: [{}], expect: not_applicable}
          - {basement_extent: full, storeys: [{basement: true, walls: [{}]}], expect: not_applicable}
          - {basement_extent: none, expect: not_applicable}
  - clause: "63"
    title: {en: One material for the walls, ru: Единство материала стен}
    rules:
      - id: bearing-masonry-declared
        title:
          en: Bearing masonry in a frame is checked as masonry
          ru: Несущая кладка в каркасном здании проверяется как кладка
        for: wall
        when: >-
          structure in [rc_frame, steel_frame, timber] and stated(load_bearing) and load_bearing and not
          storey.basement and (restated(masonry_unit) or (compartment.inner_frame and exterior))
        review:
          en: This bearing wall is of masonry, but its structure is given as a frame or timber, so the rules for masonry were not applied. Does it meet them? State its structure to have them checked.
          ru: Эта несущая стена каменная, но её конструкция указана как каркасная или деревянная, и правила для кладки не применялись. Выполнены ли они? Для проверки укажите конструкцию стены.
        given: {structure: rc_frame, load_bearing: true}
        examples:
          - {wall.masonry_unit: solid_brick, expect: review}
          - {compartment.inner_frame: true, exterior: true, expect: review}
          - {wall.masonry_unit: solid_brick, structure: masonry, expect: not_applicable}
          - {wall.masonry_unit: solid_brick, load_bearing: false, expect: not_applicable}
  - clause: "80"
    title: {en: Where belts are needed, ru: Расположение антисейсмических поясов}
    rules:
      - id: unlisted-floor-belts
        title:
          en: Floors that the file leaves out have their belts
          ru: Пояса есть и в уровне неописанных перекрытий
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and
          (any(listed(storeys)) or (stated(building.belts_at_every_floor) and not building.belts_at_every_floor)) and
          ((stated(storey_count) and count(s for s in listed(storeys) where not s.basement) < storey_count) or
          (stated(basement_extent) and basement_extent != none and not any(s.basement for s in listed(storeys)))) and
          not (floors == monolithic and floors_built_into_walls)
        review:
          en: A storey or the basement is not listed. Does the floor over it have the belts that this clause asks for?
          ru: Один из этажей или подвал не описан. Есть ли в уровне перекрытия над ним пояса, требуемые этим пунктом?
        given: {structure: masonry, floors: timber}
        examples:
          - {storey_count: 2, storeys: [{}], expect: review}
          - {storey_count: 2, building.belts_at_every_floor: false, expect: review}
          - {storey_count: 2, expect: not_applicable}
          - {storey_count: 1, storeys: [{}], expect: not_applicable}
          - {storey_count: 1, storeys: [{}], basement_extent: full, expect: review}
          - {storey_count: 1, storeys: [{}, {basement: true}], basement_extent: full, expect: not_applicable}
          - {storey_count: 2, storeys: [{}], floors: monolithic, floors_built_into_walls: true, expect: not_applicable}
      - id: unplaced-floor-belts
        title:
          en: A floor of another kind has its belts
          ru: Пояса есть в уровне перекрытия другого типа
        for: floor_deck
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and restated(floors) and not attic
          and floors in [timber, steel_beams, precast] and not any(s.floors == floors for s in
          listed(compartment.storeys)) and any(s.floor_replaces_belt for s in listed(compartment.storeys))
        review:
          en: Concrete floors stand in for the belts here, but this floor cannot. Are there belts at its level?
          ru: Пояса здесь заменены железобетонными перекрытиями, но это перекрытие их не заменяет. Есть ли пояса в его уровне?
        given: {structure: masonry, compartment.storeys: [{floor_replaces_belt: true, floors: monolithic}]}
        examples:
          - {floor_deck.floors: timber, expect: review}
          - {floor_deck.floors: timber, attic: true, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
  - clause: "104"
    title: {en: Masonry above the attic floor, ru: Кладка выше чердачного перекрытия}
    rules:
      - id: attic-masonry-described
        title:
          en: Masonry above the top floor is described
          ru: Описана кладка выше чердачного перекрытия
        for: compartment
        when: >-
          has_roof_projections and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          masonry_among_walls) and not any(listed(parapets)) and any(parapets)
        require: any(parapets)
        given: {structure: masonry}
        examples:
          - {has_roof_projections: true, expect: unknown}
          - {has_roof_projections: true, parapets: [{}], expect: not_applicable}
          - {has_roof_projections: true, parapets: [], expect: not_applicable}
          - {expect: not_applicable}
  - clause: "113"
    title: {en: Precompressed masonry and concrete, ru: Обжатие кладки и бетона}
    rules:
      - id: prestressed-blocks-described
        title:
          en: The prestressing of block walls is described
          ru: Описано обжатие крупноблочных стен
        for: building
        when: block_bars_prestressed
        require: if any(m.material in [masonry, plain_concrete] for m in prestressed_members) then true else not_stated
        examples:
          - {block_bars_prestressed: true, expect: unknown}
          - {block_bars_prestressed: true, compartments: [{prestressed_members: [{material: masonry}]}], expect: pass}
          - {expect: not_applicable}
  - clause: "123"
    title: {en: Facade cladding, ru: Облицовка фасадов}
    rules:
      - id: wall-facing-fixed
        title:
          en: The facing of the walls is fixed
          ru: Облицовка стен закреплена
        for: building
        when: >-
          any(w.faced for w in listed(walls)) and not any(f.type in [cladding, heavy_cladding] for f in
          listed(finishes))
        review:
          en: Is the facing anchored or bonded to the masonry, with heavy slabs on the first storey only?
          ru: Закреплена ли облицовка анкерами или перевязкой, и только ли на первом этаже применены тяжёлые плиты?
        examples:
          - {compartments: [{storeys: [{walls: [{faced: true}]}]}], expect: review}
          - {compartments: [{storeys: [{walls: [{faced: true}]}]}], finishes: [{type: cladding}], expect: not_applicable}
          - {expect: not_applicable}
