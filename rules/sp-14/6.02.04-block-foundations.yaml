# Foundations and basement walls of precast blocks.
when: design_seismicity >= 7 and material == large_blocks
given: {design_seismicity: 7, material: large_blocks}
clauses:
  - clause: "6.2.4"
    title: {en: Reinforced bed on block foundations, ru: Армированный шов по блочным фундаментам}
    when: type == strip and tied_basement_walls != precast_panels
    given: {type: strip}
    tables:
      min_foundation_bed_bars:
        by: [design_seismicity]
        rows: {7: 3, 8: 4, 9: 6}
    rules:
      - id: foundation-bed-thickness
        title: {en: The bed on a precast strip is thick enough, ru: Толщина слоя по верху сборной ленты достаточна}
        topic: foundation-bed-thickness
        for: foundation
        require: bed_thickness >= 40 mm
        defect: {en: "The reinforced bed on the precast strip foundation is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина армированного слоя по верху сборного ленточного фундамента меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Thicken the bed[ to {limit}]", ru: "Увеличить толщину слоя[ до {limit}]"}
        examples:
          - {bed_thickness: 40 mm, expect: pass}
          - {bed_thickness: 39 mm, expect: violation}
          - {tied_basement_walls: precast_panels, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
          - {type: pad, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: foundation-bed-grade
        title: {en: The bed on a precast strip is strong enough, ru: Прочность слоя по верху сборной ленты достаточна}
        for: foundation
        require: >-
          if not stated(bed_concrete_class) then bed_mortar_grade >= M100
          else bed_concrete_class >= B10 or (stated(bed_mortar_grade) and bed_mortar_grade >= M100)
        defect: {en: "The mortar or concrete of the reinforced bed on the foundation is too weak[: {actual} against a minimum of {limit}]", ru: "Прочность раствора или бетона армированного слоя по верху фундамента ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Raise its mortar grade or concrete class, ru: Повысить марку раствора или класс бетона слоя}
        examples:
          - {bed_mortar_grade: 100, expect: pass}
          - {bed_mortar_grade: 99, expect: violation}
          - {bed_concrete_class: B10, expect: pass}
          - {bed_concrete_class: B7.5, expect: violation}
          - {bed_concrete_class: B9.9, expect: violation}
          - {bed_concrete_class: B7.5, bed_mortar_grade: 100, expect: pass}
          - {bed_concrete_class: B7.5, bed_mortar_grade: 99, expect: violation}
      - id: foundation-bed-bars
        title: {en: The bed has enough 10 mm bars, ru: В слое достаточно стержней диаметром 10 мм}
        topic: foundation-bed-bars
        for: foundation
        require: bar_count(bed_bars, 10 mm) >= min_foundation_bed_bars
        defect: {en: "The bed on the foundation has too few longitudinal bars of 10 mm or more[: {actual} against a minimum of {limit}]", ru: "В слое по верху фундамента недостаточно продольных стержней диаметром от 10 мм[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the number of such bars[ to {limit}]", ru: "Увеличить число таких стержней[ до {limit}]"}
        examples:
          - {bed_bars: 3d10, expect: pass}
          - {bed_bars: 2d10, expect: violation}
          - {bed_bars: 3d9.9, expect: violation}
          - {design_seismicity: 8, bed_bars: 4d10, expect: pass}
          - {design_seismicity: 8, bed_bars: 3d10, expect: violation}
          - {design_seismicity: 9, bed_bars: 6d10, expect: pass}
          - {design_seismicity: 9, bed_bars: 5d10, expect: violation}
      - id: foundation-bed-cross-bar-spacing
        title: {en: Cross bars in the bed are close enough, ru: Поперечные стержни слоя стоят достаточно часто}
        topic: foundation-bed-cross-bars
        for: foundation
        require: bed_cross_bar_spacing <= 400 mm
        defect: {en: "The cross bars in the bed on the foundation are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг поперечных стержней в слое по верху фундамента больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг стержней[ до {limit}]"}
        interpretation:
          en: The text gives a spacing of 300 to 400 mm; a closer one is accepted.
          ru: В тексте шаг 300–400 мм; меньший допускается.
        examples:
          - {bed_cross_bar_spacing: 400 mm, expect: pass}
          - {bed_cross_bar_spacing: 401 mm, expect: violation}
      - id: foundation-bed-cross-bar-diameter
        title: {en: Cross bars in the bed are thick enough, ru: Диаметр поперечных стержней слоя достаточен}
        for: foundation
        require: bed_cross_bar_diameter >= 6 mm
        defect: {en: "The cross bars in the bed on the foundation are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр поперечных стержней в слое по верху фундамента меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр стержней[ до {limit}]"}
        examples:
          - {bed_cross_bar_diameter: 6 mm, expect: pass}
          - {bed_cross_bar_diameter: 5.9 mm, expect: violation}
  - clause: "6.2.5"
    title: {en: Laying of blocks, ru: Кладка блоков}
    rules:
      - id: foundation-block-half-lap
        title: {en: Blocks lap by half their height, ru: Блоки перевязаны на половину своей высоты}
        topic: foundation-block-lap
        for: [foundation, basement_wall]
        require: block_lap >= block_height / 2
        defect: {en: "The blocks overlap too little[: {actual} against a minimum of {limit}]", ru: "Глубина перевязки блоков {actual} меньше требуемой {limit}"}
        remedy: {en: "Rearrange them to increase the lap[ to {limit}] in every course, corner and junction", ru: "Изменить раскладку блоков, увеличив перевязку[ до {limit}] в каждом ряду, в углах и пересечениях"}
        given: {block_height: 600 mm}
        examples:
          - {block_lap: 300 mm, expect: pass}
          - {block_lap: 299 mm, expect: violation}
      - id: basement-junctions-bonded
        title: {en: Basement walls of blocks are bonded where they meet, ru: Блочные стены подвала перевязаны в пересечениях}
        for: basement_wall
        when: stated(junctions_bonded)
        require: junctions_bonded
        defect: {en: The block walls of the basement are not bonded at their junctions, ru: Блочные стены подвала не перевязаны в пересечениях}
        remedy: {en: Bond the blocks at all corners and junctions, ru: Предусмотреть перевязку блоков во всех углах и пересечениях}
        examples:
          - {junctions_bonded: true, expect: pass}
          - {junctions_bonded: false, expect: violation}
      - id: foundation-blocks-continuous
        title: {en: Foundation blocks are laid end to end, ru: Фундаментные блоки уложены вплотную}
        topic: foundation-blocks-continuous
        for: foundation
        when: type == strip
        require: blocks_continuous
        defect: {en: The foundation blocks are laid with gaps, ru: Фундаментные блоки уложены с разрывами}
        remedy: {en: Lay them close together as an unbroken strip, ru: "Уложить блоки вплотную, непрерывной лентой"}
        given: {material: large_blocks, type: strip}
        examples:
          - {blocks_continuous: true, expect: pass}
          - {blocks_continuous: false, expect: violation}
          - {type: pad, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
      - id: foundation-block-mortar
        title:
          en: Joints between blocks have strong enough mortar
          ru: Швы между блоками заполнены раствором достаточной марки
        topic: foundation-block-mortar
        for: [foundation, basement_wall]
        require: substructure_mortar_grade >= M50
        defect: {en: "The mortar grade in the joints between blocks is too low[: {actual} against a minimum of {limit}]", ru: "Марка раствора в швах между блоками ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the mortar grade[ to {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        examples:
          - {substructure_mortar_grade: 50, expect: pass}
          - {substructure_mortar_grade: 49, expect: violation}
          - {mortar_grade: 100, expect: unknown}
      - id: foundation-block-mortar-type
        title: {en: Joints between blocks have cement mortar, ru: Швы между блоками заполнены цементным раствором}
        for: [foundation, basement_wall]
        require: substructure_mortar == cement and (not stated(block_joints_filled) or block_joints_filled)
        defect: {en: Not all joints between the blocks are filled with cement mortar, ru: Не предусмотрено заполнение всех швов между блоками цементным раствором}
        remedy: {en: Specify cement mortar in every joint, ru: Указать в проекте заполнение всех швов цементным раствором}
        examples:
          - {substructure_mortar: cement, expect: pass}
          - {substructure_mortar: mixed, expect: violation}
          - {substructure_mortar: cement, block_joints_filled: false, expect: violation}
