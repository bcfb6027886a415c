# Kinds of foundation and their materials.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "46"
    title: {en: Foundations under masonry walls, ru: Фундаменты под каменные стены}
    rules:
      - id: strip-foundations-under-masonry
        title:
          en: Bearing masonry walls stand on strip foundations
          ru: Несущие каменные стены стоят на ленточных фундаментах
        for: foundation
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        require: type == strip
        force: as_a_rule
        given: {structure: masonry}
        examples:
          - {type: strip, expect: pass}
          - {type: pad, expect: advisory}
          - {structure: rc_frame, type: pad, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "47"
    title: {en: Cobble foundations, ru: Фундаменты из булыжника}
    rules:
      - id: cobble-foundation
        title:
          en: Unsplit cobbles only under one low storey at intensity 7
          ru: Нерасколотый булыжник — только под невысоким одноэтажным зданием при 7 баллах
        for: foundation
        when: material == cobble
        require: compartment.height <= 5 m and compartment.storey_count == 1 and design_seismicity == 7
        given: {material: cobble, compartment.height: 5 m, compartment.storey_count: 1}
        examples:
          - {compartment.height: 5 m, expect: pass}
          - {compartment.height: 5.01 m, expect: violation}
          - {compartment.storey_count: 2, expect: violation}
          - {design_seismicity: 8, expect: violation}
          - {material: rubble, expect: not_applicable}
  - clause: "48"
    title: {en: Foundations and basement walls of large blocks, ru: Фундаменты и стены подвалов из крупных блоков}
    rules:
      - id: foundation-block-lap
        title: {en: Blocks lap by a third of their height, ru: Блоки перевязаны на треть своей высоты}
        topic: foundation-block-lap
        for: [foundation, basement_wall]
        when: material == large_blocks or (stated(block_height) and block_height >= 50 cm and material == coursed_masonry)
        require: block_lap >= block_height / 3
        interpretation:
          en: Masonry in courses of 50 cm or more counts as large blocks, as in the footnote to table 9.
          ru: Кладка с высотой ряда 50 см и более отнесена к крупноблочной, как в сноске к таблице 9.
        given: {material: large_blocks, block_height: 600 mm}
        examples:
          - {block_lap: 200 mm, expect: pass}
          - {block_lap: 199 mm, expect: violation}
          - {material: coursed_masonry, block_height: 50 cm, block_lap: 100 mm, expect: violation}
          - {material: coursed_masonry, block_height: 49 cm, block_lap: 100 mm, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
      - id: foundation-blocks-continuous
        title: {en: Foundation blocks are laid end to end, ru: Фундаментные блоки уложены вплотную}
        topic: foundation-blocks-continuous
        for: foundation
        when: >-
          type == strip and (material == large_blocks or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: blocks_continuous
        given: {material: large_blocks, type: strip}
        examples:
          - {blocks_continuous: true, expect: pass}
          - {blocks_continuous: false, expect: violation}
          - {material: coursed_masonry, block_height: 50 cm, blocks_continuous: false, expect: violation}
          - {material: coursed_masonry, block_height: 49 cm, expect: not_applicable}
          - {type: pad, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
      - id: foundation-block-joints
        title: {en: All joints between blocks are filled, ru: Все швы между блоками заполнены раствором}
        for: [foundation, basement_wall]
        when: material == large_blocks or (stated(block_height) and block_height >= 50 cm and material == coursed_masonry)
        require: block_joints_filled
        given: {material: large_blocks}
        examples:
          - {block_joints_filled: true, expect: pass}
          - {block_joints_filled: false, expect: violation}
          - {material: coursed_masonry, block_height: 50 cm, block_joints_filled: false, expect: violation}
          - {material: coursed_masonry, block_height: 49 cm, expect: not_applicable}
  - clause: "52"
    title: {en: Pad foundations, ru: Столбчатые фундаменты}
    rules:
      - id: pads-tied
        title:
          en: Continuous concrete beams tie the pads under walls
          ru: Столбы под стенами связаны непрерывными железобетонными балками
        for: foundation
        when: type == pad and not carries_no_wall
        require: continuous_ground_beams
        given: {type: pad}
        examples:
          - {continuous_ground_beams: true, expect: pass}
          - {continuous_ground_beams: false, expect: violation}
          - {carries_no_wall: true, expect: not_applicable}
          - {type: strip, expect: not_applicable}
      - id: pad-mortar
        title:
          en: Masonry pads are laid in strong enough mortar
          ru: Столбчатые фундаменты сложены на растворе достаточной марки
        for: foundation
        when: type == pad and material not in [monolithic, timber]
        require: substructure_mortar_grade >= M25
        given: {type: pad, material: rubble}
        examples:
          - {substructure_mortar_grade: 25, expect: pass}
          - {substructure_mortar_grade: 24, expect: violation}
          - {material: monolithic, expect: not_applicable}
  - clause: "53"
    title: {en: Materials of strip foundations, ru: Материалы ленточных фундаментов}
    rules:
      - id: strip-materials
        title: {en: Strip foundations meet the ordinary codes, ru: Ленточные фундаменты отвечают обычным нормам}
        for: foundation
        when: type == strip
        review:
          en: Are the blocks, stone and mortar those that non-seismic codes require?
          ru: Приняты ли блоки, камень и раствор по нормам для несейсмических районов?
        examples:
          - {type: strip, expect: review}
          - {type: pad, expect: not_applicable}
      - id: strip-mortar
        title:
          en: Under walls in grade 10 mortar or better, the foundation has at least the same minimum
          ru: При растворе стен марки 10 и выше раствор фундамента не слабее марки 10
        for: foundation
        when: >-
          type == strip and material not in [monolithic, timber] and structure in [masonry, reinforced_masonry,
          complex_masonry, large_block] and above >= M10
        let:
          above: >-
            max(compartment.mortar_grade, max(w.mortar_grade for w in listed(compartment.walls) where
            (w.masonry_restated or w.storey.masonry_restated) and w.main_wall and not w.storey.basement),
            max(s.mortar_grade for s in listed(compartment.storeys) where s.masonry_restated and not s.basement))
        require: substructure_mortar_grade >= M10
        given: {type: strip, material: rubble, structure: masonry, compartment.mortar_grade: 10}
        examples:
          - {substructure_mortar_grade: 10, expect: pass}
          - {substructure_mortar_grade: 9, expect: violation}
          - {compartment.mortar_grade: 9, expect: not_applicable}
          - {compartment.mortar_grade: 50, expect: unknown}
          - {substructure_mortar_grade: 9.9, expect: violation}
          - {compartment.mortar_grade: 9.9, expect: not_applicable}
          - {type: strip, material: rubble, structure: masonry, compartment.mortar_grade: M4, substructure_mortar_grade: M4, compartment.storeys: [{mortar_grade: M25}], expect: violation}
  - clause: "57"
    title: {en: Timber posts, ru: Деревянные стулья}
    rules:
      - id: timber-posts-allowed
        title:
          en: Timber posts only under one timber storey at intensity 7 or 8
          ru: Деревянные стулья — только под одноэтажным деревянным зданием при 7 и 8 баллах
        for: foundation
        when: type == timber_posts
        require: design_seismicity <= 8 and structure == timber and compartment.storey_count == 1
        given: {type: timber_posts, structure: timber, compartment.storey_count: 1}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {structure: masonry, expect: violation}
          - {compartment.storey_count: 2, expect: violation}
      - id: timber-posts-braced
        title: {en: Timber posts have bolted struts, ru: Стулья укреплены подкосами на болтах}
        for: foundation
        when: type == timber_posts
        require: posts_braced
        given: {type: timber_posts}
        examples:
          - {posts_braced: true, expect: pass}
          - {posts_braced: false, expect: violation}
  - clause: "60"
    title: {en: Sand piles, ru: Песчаные сваи}
    rules:
      - id: sand-piles
        title: {en: Sand piles only at intensity 7 or 8, ru: Песчаные сваи — только при 7 и 8 баллах}
        for: foundation
        when: sand_piles
        require: design_seismicity <= 8
        given: {sand_piles: true}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
