# Masonry in courses of 50 cm or more counts as large blocks (footnote to table 9).
# Steel in foundations, by the soil under them.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "49"
    title: {en: Foundations on rock and coarse soil, ru: Фундаменты на скальных и крупнообломочных грунтах}
    rules:
      - id: junction-ties-on-rock
        title:
          en: At intensity 9, junctions of precast foundations on rock are reinforced
          ru: При 9 баллах сопряжения сборных фундаментов на скале армированы
        for: [foundation, basement_wall]
        when: >-
          design_seismicity >= 9 and foundation_soil in [rock, semi_rock, coarse] and (material in [large_blocks, precast_panels] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: junctions_reinforced
        force: recommended
        given: {design_seismicity: 9, foundation_soil: rock, material: large_blocks}
        examples:
          - {junctions_reinforced: true, expect: pass}
          - {junctions_reinforced: false, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
          - {foundation_soil: dense_clay, expect: not_applicable}
  - clause: "50"
    title: {en: Foundations on dense soil, ru: Фундаменты на плотных грунтах}
    when: foundation_soil in [dense_clay, dense_sand]
    given: {foundation_soil: dense_clay, material: large_blocks}
    rules:
      - id: dense-soil-bed-bars
        title:
          en: Four bars run along the top of precast footings
          ru: По верху сборных подушек уложены четыре продольных стержня
        topic: foundation-bed-bars
        for: foundation
        when: >-
          type == strip and (material in [large_blocks, precast_panels] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: bar_count(bed_bars, 8 mm) >= 4
        given: {type: strip}
        examples:
          - {bed_bars: 4d8, expect: pass}
          - {bed_bars: 4d10, expect: pass}
          - {bed_bars: 3d10, expect: violation}
          - {bed_bars: 4d7.9, expect: violation}
          - {design_seismicity: 9, bed_bars: 3d10, expect: violation}
          - {foundation_soil: rock, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: dense-soil-bed-bars-fit
        title: {en: The bars on precast footings fit their bed, ru: Стержни по сборным подушкам умещаются в шве}
        for: foundation
        when: >-
          type == strip and (material in [large_blocks, precast_panels] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: largest_bar(bed_bars) <= 10 mm
        force: recommended
        interpretation:
          en: Bars above the range are no weaker, but they are harder to embed, so they give an advisory.
          ru: Стержни толще диапазона не слабее, но их труднее заделать, поэтому даётся замечание.
        given: {type: strip}
        examples:
          - {bed_bars: 4d10, expect: pass}
          - {bed_bars: 4d10.1, expect: advisory}
      - id: dense-soil-bed-cross-bars
        title: {en: Cross bars tie the bars on precast footings, ru: Стержни по сборным подушкам связаны поперечными}
        topic: foundation-bed-cross-bars
        for: foundation
        when: >-
          type == strip and (material in [large_blocks, precast_panels] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: bed_cross_bar_spacing <= 40 cm and bed_cross_bar_diameter >= 6 mm
        interpretation:
          en: The text gives a spacing of 30 to 40 cm; a closer one is accepted.
          ru: В тексте шаг 30–40 см; меньший допускается.
        given: {type: strip, bed_cross_bar_spacing: 40 cm, bed_cross_bar_diameter: 6 mm}
        examples:
          - {bed_cross_bar_spacing: 40 cm, expect: pass}
          - {bed_cross_bar_spacing: 41 cm, expect: violation}
          - {bed_cross_bar_diameter: 5.9 mm, expect: violation}
      - id: dense-soil-bed-mortar
        title:
          en: The bars on precast footings lie in strong enough mortar
          ru: Стержни по сборным подушкам лежат в растворе достаточной марки
        for: foundation
        when: >-
          type == strip and (material in [large_blocks, precast_panels] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: bed_mortar_grade >= M50
        given: {type: strip}
        examples:
          - {bed_mortar_grade: 50, expect: pass}
          - {bed_mortar_grade: 49, expect: violation}
      - id: dense-soil-basement-meshes
        title:
          en: At intensity 9, junctions of block basement walls have meshes
          ru: При 9 баллах сопряжения блочных стен подвала армированы сетками
        for: basement_wall
        when: >-
          design_seismicity >= 9 and (material == large_blocks or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: junctions_reinforced
        given: {design_seismicity: 9}
        examples:
          - {junctions_reinforced: true, expect: pass}
          - {junctions_reinforced: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "51"
    title:
      en: Foundations on collapsible, loose and made ground
      ru: Фундаменты на просадочных, рыхлых и насыпных грунтах
    when: foundation_soil in [loess, soft_clay, loose_sand, fill]
    given: {foundation_soil: loess, material: rubble}
    rules:
      - id: weak-soil-bed-bars
        title:
          en: Four bars run along a foundation on weak soil
          ru: В фундаменте на слабом грунте уложены четыре продольных стержня
        for: foundation
        when: type == strip
        require: bar_count(bed_bars, 8 mm) >= 4
        interpretation:
          en: Soft clay is counted among the similar soils.
          ru: Слабые глинистые грунты отнесены к подобным.
        given: {type: strip}
        examples:
          - {bed_bars: 4d8, expect: pass}
          - {bed_bars: 4d10, expect: pass}
          - {bed_bars: 3d10, expect: violation}
          - {bed_bars: 4d7.9, expect: violation}
          - {foundation_soil: dense_sand, expect: not_applicable}
      - id: weak-soil-bed-cross-bars
        title:
          en: Cross bars tie the bars in a foundation on weak soil
          ru: Стержни фундамента на слабом грунте связаны поперечными
        for: foundation
        when: type == strip
        require: bed_cross_bar_spacing <= 40 cm and bed_cross_bar_diameter >= 4 mm
        interpretation:
          en: The text gives a spacing of 30 to 40 cm; a closer one is accepted.
          ru: В тексте шаг 30–40 см; меньший допускается.
        given: {type: strip, bed_cross_bar_spacing: 40 cm, bed_cross_bar_diameter: 4 mm}
        examples:
          - {bed_cross_bar_spacing: 40 cm, expect: pass}
          - {bed_cross_bar_spacing: 41 cm, expect: violation}
          - {bed_cross_bar_diameter: 3.9 mm, expect: violation}
      - id: weak-soil-bed-bars-fit
        title: {en: The bars in a foundation on weak soil fit their joint, ru: Стержни фундамента на слабом грунте умещаются в шве}
        for: foundation
        when: type == strip and material != monolithic
        require: largest_bar(bed_bars) <= 10 mm and bed_cross_bar_diameter <= 6 mm
        force: recommended
        interpretation:
          en: Bars above the range are no weaker, but they are harder to embed, so they give an advisory.
          ru: Стержни толще диапазона не слабее, но их труднее заделать, поэтому даётся замечание.
        given: {type: strip, bed_bars: 4d10, bed_cross_bar_diameter: 6 mm}
        examples:
          - {expect: pass}
          - {bed_bars: 4d10.1, expect: advisory}
          - {bed_cross_bar_diameter: 6.1 mm, expect: advisory}
          - {material: monolithic, expect: not_applicable}
      - id: weak-soil-bed-mortar
        title: {en: Those bars lie in strong enough mortar, ru: Арматура фундамента лежит в растворе достаточной марки}
        for: foundation
        when: type == strip and material != monolithic
        require: bed_mortar_grade >= M50
        given: {type: strip}
        examples:
          - {bed_mortar_grade: 50, expect: pass}
          - {bed_mortar_grade: 49, expect: violation}
          - {material: monolithic, expect: not_applicable}
      - id: weak-soil-bed-level
        title: {en: The reinforced joint lies 20 to 30 cm above the sole, ru: Армированный шов лежит в 20–30 см от подошвы}
        for: foundation
        when: type == strip and material != monolithic
        require: 20 cm <= bed_height_above_sole <= 30 cm
        given: {type: strip}
        examples:
          - {bed_height_above_sole: 20 cm, expect: pass}
          - {bed_height_above_sole: 30 cm, expect: pass}
          - {bed_height_above_sole: 19.9 cm, expect: violation}
          - {bed_height_above_sole: 30.1 cm, expect: violation}
      - id: weak-soil-monolithic-footing
        title:
          en: A precast foundation on weak soil has a cast-in-place bottom strip
          ru: Сборный фундамент на слабом грунте имеет монолитную нижнюю ленту
        for: foundation
        when: >-
          type == strip and (material in [large_blocks, precast_panels, precast_monolithic] or
          (stated(block_height) and block_height >= 50 cm and material == coursed_masonry))
        require: monolithic_footing
        given: {type: strip, material: large_blocks}
        examples:
          - {monolithic_footing: true, expect: pass}
          - {monolithic_footing: false, expect: violation}
          - {material: rubble, expect: not_applicable}
      - id: weak-soil-junction-ties
        title:
          en: At intensity 9, all junctions on weak soil are reinforced
          ru: При 9 баллах на слабом грунте армированы все сопряжения
        for: [foundation, basement_wall]
        when: design_seismicity >= 9
        require: junctions_reinforced
        given: {design_seismicity: 9}
        examples:
          - {junctions_reinforced: true, expect: pass}
          - {junctions_reinforced: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: weak-soil-junction-detail
        title: {en: Those junction ties follow clause 67, ru: Связи в сопряжениях выполнены по п. 67}
        for: [foundation, basement_wall]
        when: design_seismicity >= 9 and junctions_reinforced
        review:
          en: Do the diameter, spacing and length of the ties follow clause 67?
          ru: Отвечают ли диаметр, шаг и длина связей указаниям п. 67?
        examples:
          - {design_seismicity: 9, junctions_reinforced: true, expect: review}
          - {design_seismicity: 8, junctions_reinforced: true, expect: not_applicable}
