# Precast foundations and basement walls.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.2"
    title: {en: Ground and foundations, uk: Основи та фундаменти}
    when: type == strip and material in [large_blocks, precast_panels] and foundation_soil != rock and tied_basement_walls == none
    given: {type: strip, material: large_blocks, foundation_soil: dense_clay}
    tables:
      min_foundation_bed_bars:
        cite: paragraph 4
        by: [design_seismicity]
        rows: {7: 3, 8: 4}
    rules:
      - id: foundation-bed-thickness
        title: {en: The bed on a precast strip is thick enough, uk: Шар по верху збірної стрічки має достатню товщину}
        cite: paragraph 4
        topic: foundation-bed-thickness
        for: foundation
        require: bed_thickness >= 40 mm
        examples:
          - {bed_thickness: 40 mm, expect: pass}
          - {bed_thickness: 39 mm, expect: violation}
          - {tied_basement_walls: precast_panels, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
          - {type: pad, expect: not_applicable}
          - {tied_basement_walls: monolithic, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: foundation-bed-grade
        title: {en: The bed on a precast strip is strong enough, uk: Шар по верху збірної стрічки достатньо міцний}
        cite: paragraph 4
        for: foundation
        require: bed_mortar_grade >= M100
        examples:
          - {bed_mortar_grade: 100, expect: pass}
          - {bed_mortar_grade: 99, expect: violation}
      - id: foundation-bed-bars
        title: {en: The bed has enough 10 mm bars, uk: У шарі достатньо стрижнів 10 мм}
        cite: paragraph 4
        topic: foundation-bed-bars
        for: foundation
        when: design_seismicity >= 7
        require: bar_count(bed_bars, 10 mm) >= min_foundation_bed_bars and bar_count(bed_bars, 10 mm) >= min_foundation_bed_bars(min(design_seismicity, 8))
        interpretation:
          en: No number of bars is given for intensity 6 or 9. None is asked at 6; at 9 fewer than for 8 is a violation, and otherwise the engineer decides.
          uk: Для 6 і 9 балів кількість стрижнів не наведено. За 6 вона не перевіряється, за 9 менша кількість, ніж для 8, є порушенням, а решту вирішує інженер.
        given: {design_seismicity: 7}
        examples:
          - {bed_bars: 3d10, expect: pass}
          - {bed_bars: 2d10, expect: violation}
          - {bed_bars: 3d9.9, expect: violation}
          - {design_seismicity: 8, bed_bars: 4d10, expect: pass}
          - {design_seismicity: 8, bed_bars: 3d10, expect: violation}
          - {design_seismicity: 9, bed_bars: 4d10, expect: review}
          - {design_seismicity: 9, bed_bars: 4d9.9, expect: violation}
          - {design_seismicity: 9, bed_bars: 3d10, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: foundation-bed-cross-bar-spacing
        title: {en: Cross bars in the bed are close enough, uk: Поперечні стрижні шару стоять достатньо часто}
        cite: paragraph 4
        topic: foundation-bed-cross-bars
        for: foundation
        require: bed_cross_bar_spacing <= 400 mm
        interpretation:
          en: The text gives a spacing of 300 to 400 mm; a closer one is accepted.
          uk: У тексті крок 300–400 мм; менший допускається.
        examples:
          - {bed_cross_bar_spacing: 400 mm, expect: pass}
          - {bed_cross_bar_spacing: 401 mm, expect: violation}
  - clause: "4.2"
    title: {en: Ground and foundations, uk: Основи та фундаменти}
    rules:
      - id: foundation-block-lap
        title: {en: Blocks lap by a third of their height, uk: Блоки перев'язано на третину їхньої висоти}
        cite: paragraph 6
        topic: foundation-block-lap
        for: [foundation, basement_wall]
        when: material == large_blocks or (material == precast_monolithic and stated(block_lap))
        require: block_lap >= block_height / 3
        given: {material: large_blocks, block_height: 600 mm}
        examples:
          - {block_lap: 200 mm, expect: pass}
          - {block_lap: 199 mm, expect: violation}
          - {material: monolithic, expect: not_applicable}
          - {material: precast_monolithic, block_height: 600 mm, block_lap: 100 mm, expect: violation}
      - id: foundation-blocks-continuous
        title: {en: Foundation blocks are laid end to end, uk: Фундаментні блоки укладено суцільною стрічкою}
        cite: paragraph 6
        topic: foundation-blocks-continuous
        for: foundation
        when: material == large_blocks and type == strip
        require: blocks_continuous
        given: {material: large_blocks, type: strip}
        examples:
          - {blocks_continuous: true, expect: pass}
          - {blocks_continuous: false, expect: violation}
          - {type: pad, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
      - id: foundation-block-mortar
        title:
          en: Joints between blocks have strong enough mortar
          uk: Шви між блоками заповнено розчином достатньої марки
        cite: paragraph 6
        topic: foundation-block-mortar
        for: [foundation, basement_wall]
        when: material == large_blocks
        require: substructure_mortar_grade >= M50 and not (stated(block_joints_filled) and not block_joints_filled)
        given: {material: large_blocks}
        examples:
          - {substructure_mortar_grade: 50, expect: pass}
          - {substructure_mortar_grade: 49, expect: violation}
          - {mortar_grade: 100, expect: unknown}
          - {substructure_mortar_grade: M50, block_joints_filled: false, expect: violation}
      - id: basement-junction-meshes
        title:
          en: At intensity 9, every course of blocks has meshes reaching past the junctions
          uk: За 9 балів у кожному ряді блоків є сітки, заведені за перетини стін
        cite: paragraph 7
        topic: basement-junction-meshes
        for: basement_wall
        when: design_seismicity >= 9 and material in [large_blocks, precast_monolithic]
        require: junction_mesh_reach >= 70 cm and junction_mesh_every_course
        interpretation:
          en: The sentence follows one on intensity 9, and is read as limited to it.
          uk: Речення йде за вимогою для 9 балів і прочитане як таке, що стосується лише їх.
        given: {design_seismicity: 9, material: large_blocks, junction_mesh_every_course: true}
        examples:
          - {junction_mesh_reach: 70 cm, expect: pass}
          - {junction_mesh_reach: 69 cm, expect: violation}
          - {junction_mesh_every_course: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: block-junctions-reinforced
        title: {en: Corners and junctions of the blocks have meshes, uk: Кути та перетини блоків армовано сітками}
        cite: paragraph 7
        for: [foundation, basement_wall]
        when: design_seismicity >= 9 and stated(junctions_reinforced) and material == large_blocks
        require: junctions_reinforced
        given: {design_seismicity: 9, material: large_blocks}
        examples:
          - {junctions_reinforced: true, expect: pass}
          - {junctions_reinforced: false, expect: violation}
          - {junctions_reinforced: false, design_seismicity: 8, expect: not_applicable}
          - {junctions_reinforced: false, material: monolithic, expect: not_applicable}
          - {expect: not_applicable}
