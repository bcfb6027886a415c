# Limits held against a fact that the file gives on another element than the main rule reads.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "44"
    title: {en: Spacing of walls, ru: Расстояния между стенами}
    rules:
      - id: cross-wall-spacing
        title:
          en: The cross walls of a wall are close enough
          ru: Поперечные стены расположены достаточно часто
        for: wall
        when: >-
          stated(cross_wall_spacing) and structure in [masonry, reinforced_masonry, complex_masonry, large_block] and
          main_wall and not storey.basement and not any(listed(storey.replacing_frames)) and not
          compartment.reed_adobe_house
        require: cross_wall_spacing <= wall_spacing_by_category
        given: {structure: masonry, load_bearing: true, masonry_category: 2, masonry_unit: solid_brick}
        examples:
          - {cross_wall_spacing: 20 m, expect: pass}
          - {cross_wall_spacing: 20.1 m, expect: violation}
          - {cross_wall_spacing: 21 m, storey.replacing_frames: [{}], expect: not_applicable}
          - {design_seismicity: 6, cross_wall_spacing: 30 m, expect: not_applicable}
  - clause: "55"
    title: {en: Level of foundations, ru: Уровень заложения фундаментов}
    rules:
      - id: foundations-level-together
        title:
          en: The foundations of a compartment share one level
          ru: Фундаменты отсека заложены на одном уровне
        for: compartment
        when: >-
          ((stated(underground_step) and underground_step > 0 m) or any(any(f.depth != g.depth for g in
          listed(foundations) where stated(g.depth)) for f in listed(foundations) where stated(f.depth))) and not
          any(stated(f.single_level) and not f.single_level for f in listed(foundations))
        review:
          en: The foundations differ in depth. Are their soles at one level, or joined by steps as clause 56 asks?
          ru: Глубина фундаментов различна. Лежат ли их подошвы на одном уровне или соединены уступами по п. 56?
        examples:
          - {foundations: [{depth: 1 m}, {depth: 2 m}], expect: review}
          - {foundations: [{depth: 1 m}, {depth: 1 m}], expect: not_applicable}
          - {foundations: [{depth: 1 m}], underground_step: 1 cm, expect: review}
          - {foundations: [{depth: 1 m}], underground_step: 0 m, expect: not_applicable}
          - {foundations: [{depth: 1 m, single_level: false}, {depth: 2 m}], expect: not_applicable}
  - clause: "56"
    title: {en: Steps in foundations, ru: Уступы фундаментов}
    rules:
      - id: foundations-level-across-seam
        title:
          en: Foundations are level across a seam
          ru: Фундаменты у шва заложены на одном уровне
        for: seam
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and stated(between) and
          max(max(f.depth for f in listed(c.foundations) where stated(f.depth)) for c in between) > min(min(f.depth
          for f in listed(c.foundations) where stated(f.depth)) for c in between) and not
          any(any(stated(f.adjoins_other_level) for f in listed(c.foundations)) for c in between)
        review:
          en: The foundations beside this seam differ in depth. Are they level for 1 m from the seam and stepped beyond, or on rock?
          ru: Глубина фундаментов у этого шва различна. Заложены ли они на одном уровне на 1 м от шва и далее уступами либо на скале?
        given: {structure: masonry}
        examples:
          - {between: [{foundations: [{depth: 1 m}]}, {foundations: [{depth: 2 m}]}], expect: review}
          - {between: [{foundations: [{depth: 1 m}]}, {foundations: [{depth: 1 m}]}], expect: not_applicable}
  - clause: "68"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    rules:
      - id: no-offsets-in-category-4
        title:
          en: Walls of category 4 have no offsets in plan
          ru: Стены 4-й категории не имеют изломов в плане
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and stated(walls_straight) and not
          walls_straight and not any(listed(wall_projections))
        require: masonry_category < 4
        given: {structure: masonry, walls_straight: false}
        examples:
          - {masonry_category: 4, expect: violation}
          - {masonry_category: 3, expect: pass}
          - {masonry_category: 4, walls_straight: true, expect: not_applicable}
  - clause: "81"
    title: {en: Continuity of belts, ru: Непрерывность поясов}
    rules:
      - id: frame-belt-continuous
        title:
          en: A belt in the walls of a frame has continuous steel
          ru: Пояс в стенах каркасного здания армирован непрерывно
        for: belt
        when: structure in [rc_frame, steel_frame] and stated(belt_steel_continuous)
        require: belt_steel_continuous
        given: {structure: rc_frame}
        examples:
          - {belt_steel_continuous: true, expect: pass}
          - {belt_steel_continuous: false, expect: violation}
          - {expect: not_applicable}
  - clause: "85"
    title: {en: Precast belts, ru: Сборные пояса}
    rules:
      - id: precast-belt-corner-plates
        title:
          en: Welded belts have cover plates at corners
          ru: Сварные пояса имеют накладки в углах
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and belt_is_precast and belt_splice
          in [welded_two_levels, welded_one_level]
        review:
          en: At corners, junctions and crossings, are the bars joined by cover plates welded over 8 diameters?
          ru: Соединены ли выпуски в углах, примыканиях и пересечениях накладками, приваренными на длину 8 диаметров?
        given: {structure: masonry, building.precast_belts_used: true}
        examples:
          - {belt_splice: welded_two_levels, expect: review}
          - {belt_splice: loops, expect: not_applicable}
  - clause: "91"
    title: {en: Cast-in-place slabs, ru: Монолитные плиты}
    rules:
      - id: cast-slab-embedment
        title:
          en: A cast slab enters the wall
          ru: Монолитная плита заделана в стену
        for: slab
        when: >-
          stated(bearing_length) and bearing_length < 12 cm and floors == monolithic and structure in [masonry,
          reinforced_masonry, complex_masonry, large_block] and count(listed(compartment.floor_decks)) != 1
        require: bearing_length >= 12 cm
        force: as_a_rule
        given: {structure: masonry, floors: monolithic}
        examples:
          - {bearing_length: 12 cm, expect: not_applicable}
          - {bearing_length: 11.9 cm, expect: advisory}
          - {bearing_length: 10 cm, compartment.floor_decks: [{}], expect: not_applicable}
  - clause: "93"
    title: {en: Two ways to make a floor monolithic, ru: Два способа замоноличивания}
    rules:
      - id: belt-method-anchored
        title:
          en: A floor held by belts is anchored in them
          ru: Перекрытие заанкерено в поясах
        for: floor_deck
        when: >-
          floors in [precast, precast_monolithised] and plank_ties == belt_anchors and ((stated(anchored) and not
          anchored) or (stated(building.slabs_anchored_to_belts) and not building.slabs_anchored_to_belts and not
          any(stated(d.anchored) and not d.anchored for d in listed(building.floor_decks))))
        require: forbidden
        given: {floors: precast_monolithised, plank_ties: belt_anchors}
        examples:
          - {anchored: false, expect: violation}
          - {building.slabs_anchored_to_belts: false, expect: violation}
          - {anchored: true, expect: not_applicable}
  - clause: "94"
    title: {en: Planks without starter bars, ru: Настилы без выпусков арматуры}
    rules:
      - id: precast-slab-bearing
        title:
          en: A precast slab bears far enough on the wall
          ru: Сборная плита достаточно опёрта на стену
        for: slab
        cite: also clause 96
        when: >-
          stated(bearing_length) and floors in [precast, precast_monolithised] and structure in [masonry,
          reinforced_masonry, complex_masonry, large_block] and count(listed(compartment.floor_decks)) != 1
        require: bearing_length >= 12 cm
        given: {structure: masonry, floors: precast_monolithised}
        examples:
          - {bearing_length: 12 cm, expect: pass}
          - {bearing_length: 11.9 cm, expect: violation}
          - {bearing_length: 11.9 cm, compartment.floor_decks: [{}], expect: not_applicable}
  - clause: "122"
    title: {en: Plaster and linings, ru: Штукатурка и обшивка}
    rules:
      - id: partition-render-thickness
        title:
          en: The render of partitions is thin
          ru: Штукатурка перегородок выполнена тонким намётом
        for: building
        when: stated(partition_render_thickness)
        require: partition_render_thickness <= 14 mm
        examples:
          - {partition_render_thickness: 14 mm, expect: pass}
          - {partition_render_thickness: 14.5 mm, expect: violation}
          - {expect: not_applicable}
