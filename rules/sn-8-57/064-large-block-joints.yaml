when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 8, structure: masonry}
clauses:
  - clause: "64"
    title: {en: Junctions of large-block walls, ru: Сопряжения стен из крупных блоков}
    rules:
      - id: block-corners
        title: {en: Corners have special blocks or are bonded, ru: Углы выполнены из угловых блоков или с перевязкой}
        for: compartment
        when: laid_in_large_blocks
        require: building.block_corner_joint in [special_blocks, bonded]
        given: {structure: large_block}
        examples:
          - {building.block_corner_joint: bonded, expect: pass}
          - {building.block_corner_joint: other, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, building.block_corner_joint: bonded, expect: not_applicable}
          - {design_seismicity: 7, building.block_corner_joint: bonded, expect: pass}
      - id: block-junctions
        title:
          en: Abutting walls are joined by T-blocks, bond, keys or welding
          ru: Примыкания стен связаны тавровыми блоками, перевязкой, шпонками или сваркой
        for: compartment
        when: laid_in_large_blocks
        require: building.block_junction_joint in [special_blocks, bonded, keys, welded]
        given: {structure: large_block}
        examples:
          - {building.block_junction_joint: keys, expect: pass}
          - {building.block_junction_joint: none, expect: violation}
      - id: block-junction-ties
        title:
          en: Bed joints at wall junctions have steel ties
          ru: В горизонтальных швах примыканий уложены металлические связи
        for: compartment
        when: laid_in_large_blocks
        require: building.junction_ties in [all, along_exterior]
        interpretation:
          en: Clause 67 checks their size, and requires them in every junction at 8 and 9.
          ru: Размеры связей и их наличие во всех сопряжениях при 8 и 9 баллах проверяет п. 67.
        given: {structure: large_block}
        examples:
          - {building.junction_ties: along_exterior, expect: pass}
          - {building.junction_ties: exterior_corners, expect: violation}
  - clause: "65"
    title: {en: Joints between large blocks, ru: Швы между крупными блоками}
    rules:
      - id: block-bed-joints
        title: {en: Large blocks are bedded in mortar, ru: Горизонтальные швы выполнены на растворе}
        for: compartment
        when: laid_in_large_blocks
        require: building.blocks_bedded_in_mortar
        given: {structure: large_block}
        examples:
          - {building.blocks_bedded_in_mortar: true, expect: pass}
          - {building.blocks_bedded_in_mortar: false, expect: violation}
      - id: block-joint-grade
        title: {en: Concrete in vertical joints is strong enough, ru: Марка бетона вертикальных швов достаточна}
        for: compartment
        when: laid_in_large_blocks
        require: building.block_joint_grade >= M50
        given: {structure: large_block}
        examples:
          - {building.block_joint_grade: 50, expect: pass}
          - {building.block_joint_grade: 49, expect: violation}
      - id: block-joints-filled
        title: {en: Vertical joints are fully filled, ru: Вертикальные швы плотно заполнены}
        for: compartment
        when: laid_in_large_blocks
        require: building.perpends_filled
        given: {structure: large_block}
        examples:
          - {building.perpends_filled: true, expect: pass}
          - {building.perpends_filled: false, expect: violation}
