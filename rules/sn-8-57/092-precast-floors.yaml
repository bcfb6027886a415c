# How precast floors are made monolithic.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "92"
    title: {en: Precast floors, ru: Сборные перекрытия}
    rules:
      - id: precast-floors-monolithised
        title: {en: Precast floors are made monolithic, ru: Сборные перекрытия замоноличены}
        topic: precast-floor-ties
        for: compartment
        let:
          loose_part: >-
            any(s.floors == precast for s in listed(storeys)) or any(d.floors == precast for d in listed(floor_decks))
            or any(s.floors == precast for s in listed(slabs)) or any(r.floors == precast for r in listed(roofs))
        when: floors in [precast, precast_monolithised] or loose_part
        require: floors != precast and not loose_part
        interpretation:
          en: "\"floors: precast\" is read as not made monolithic. If the units are tied and grouted, state precast_monolithised."
          ru: "Значение «floors: precast» понимается как незамоноличенные. Если плиты связаны и швы залиты, укажите precast_monolithised."
        examples:
          - {floors: precast_monolithised, expect: pass}
          - {floors: precast, expect: violation}
          - {floors: monolithic, storeys: [{floors: precast}], expect: violation}
          - {floors: precast_monolithised, storeys: [{floors: monolithic}], expect: pass}
          - {floors: timber, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {floors: precast_monolithised, floor_decks: [{floors: precast}], expect: violation}
          - {floors: monolithic, storeys: [{slabs: [{floors: precast}]}], expect: violation}
          - {floors: monolithic, roofs: [{floors: precast}], expect: violation}
      - id: precast-supported-all-round
        title: {en: Precast panels rest on all four sides, ru: Сборные панели опёрты по контуру}
        for: floor_deck
        when: floors in [precast, precast_monolithised] and plank_type != shell
        require: supported_sides >= 4
        force: recommended
        given: {floors: precast, plank_type: solid_panel}
        examples:
          - {supported_sides: 4, expect: pass}
          - {supported_sides: 3, expect: advisory}
          - {plank_type: shell, expect: not_applicable}
      - id: shell-floor-stiffness
        title: {en: A shell floor is stiff in its plane, ru: Перекрытие-оболочка жёстко в своей плоскости}
        for: floor_deck
        when: floors in [precast, precast_monolithised] and plank_type == shell
        review:
          en: Is the shell stiff enough in its own plane?
          ru: Достаточна ли жёсткость оболочки в её плоскости?
        examples:
          - {floors: precast, plank_type: shell, expect: review}
          - {floors: precast, plank_type: ribbed, expect: not_applicable}
      - id: precast-provision-for-ties
        title: {en: Precast units have starter bars or keyed faces, ru: Сборные элементы имеют выпуски или рифлёные грани}
        for: floor_deck
        when: floors in [precast, precast_monolithised]
        require: starter_bars or keyed_edges
        force: recommended
        given: {floors: precast, starter_bars: false, keyed_edges: false}
        examples:
          - {starter_bars: true, expect: pass}
          - {starter_bars: false, expect: advisory}
          - {keyed_edges: true, expect: pass}
  - clause: "93"
    title: {en: Two ways to make a floor monolithic, ru: Два способа замоноличивания}
    when: floors in [precast, precast_monolithised]
    given: {floors: precast_monolithised}
    rules:
      - id: precast-tie-method
        title:
          en: Units are anchored in belts or tied to each other
          ru: Плиты заанкерены в поясах или связаны между собой
        for: floor_deck
        require: plank_ties != none
        examples:
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: welded, expect: pass}
          - {plank_ties: none, expect: violation}
          - {floors: timber, expect: not_applicable}
      - id: belt-method-joints
        title: {en: Joints of a floor anchored in belts are grouted, ru: "Швы перекрытия, заанкеренного в поясах, залиты"}
        cite: item а
        for: floor_deck
        when: plank_ties == belt_anchors
        require: joint_fill != none
        given: {plank_ties: belt_anchors}
        examples:
          - {joint_fill: cement_mortar, expect: pass}
          - {joint_fill: none, expect: violation}
      - id: belt-method-topping
        title:
          en: At intensity 9, a floor anchored in belts has a topping
          ru: При 9 баллах перекрытие, заанкеренное в поясах, имеет монолитный слой
        cite: item а; clause 94
        for: floor_deck
        when: plank_ties == belt_anchors and design_seismicity >= 9
        require: topping_thickness >= 4 cm
        given: {plank_ties: belt_anchors, design_seismicity: 9}
        examples:
          - {topping_thickness: 4 cm, expect: pass}
          - {topping_thickness: 3.9 cm, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: panel-ties-two-levels
        title: {en: Ties between units lie at both top and bottom, ru: Связи между плитами стоят в двух уровнях}
        cite: item б
        for: floor_deck
        when: plank_ties in [welded, bolted, looped_keys]
        require: ties_top_and_bottom
        given: {plank_ties: welded}
        examples:
          - {ties_top_and_bottom: true, expect: pass}
          - {ties_top_and_bottom: false, expect: violation}
          - {plank_ties: belt_anchors, expect: not_applicable}
      - id: panel-ties-designed
        title: {en: Ties between units are designed, ru: Связи между плитами рассчитаны}
        cite: item б
        for: floor_deck
        when: plank_ties in [welded, bolted, looped_keys]
        review:
          en: Are the ties designed for the shear and tension in the joints, so that the units act together under both horizontal and vertical load?
          ru: Рассчитаны ли связи на сдвиг и растяжение в швах так, чтобы плиты совместно работали на горизонтальную и вертикальную нагрузки?
        examples:
          - {plank_ties: welded, expect: review}
          - {plank_ties: belt_anchors, expect: not_applicable}
  - clause: "97"
    title: {en: Ribbed planks, ru: Ребристые настилы}
    when: floors in [precast, precast_monolithised] and plank_type == ribbed
    given: {floors: precast_monolithised, plank_type: ribbed}
    tables:
      recommended_rib_diaphragms:
        by: [design_seismicity]
        rows: {"7, 8": 2, 9: 4}
    rules:
      - id: ribbed-planks-anchored
        title:
          en: Ribbed planks are anchored in ring beams by starter bars
          ru: Ребристые настилы заанкерены выпусками в обвязках
        for: floor_deck
        require: plank_ties == belt_anchors and starter_bars
        force: recommended
        given: {starter_bars: true}
        examples:
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: welded, expect: advisory}
          - {plank_ties: belt_anchors, starter_bars: false, expect: advisory}
          - {plank_type: hollow_core, expect: not_applicable}
      - id: ribbed-planks-stiffened
        title: {en: Ribbed planks have diaphragms, ru: Ребристые настилы имеют диафрагмы}
        for: floor_deck
        require: rib_diaphragms >= 1
        examples:
          - {rib_diaphragms: 1, expect: pass}
          - {rib_diaphragms: 0, expect: violation}
      - id: rib-diaphragm-count
        title: {en: Ribbed planks have enough intermediate diaphragms, ru: Промежуточных диафрагм в настиле достаточно}
        for: floor_deck
        require: rib_diaphragms >= recommended_rib_diaphragms
        force: recommended
        examples:
          - {rib_diaphragms: 2, expect: pass}
          - {rib_diaphragms: 1, expect: advisory}
          - {design_seismicity: 8, rib_diaphragms: 2, expect: pass}
          - {design_seismicity: 9, rib_diaphragms: 4, expect: pass}
          - {design_seismicity: 9, rib_diaphragms: 3, expect: advisory}
  - clause: "98"
    title: {en: Joints and bedding of planks, ru: Швы и укладка настилов}
    when: floors in [precast, precast_monolithised]
    given: {floors: precast_monolithised}
    rules:
      - id: plank-joint-grade
        title: {en: The joint fill is strong enough, ru: Заполнение швов имеет достаточную марку}
        for: floor_deck
        require: not (stated(joint_fill) and joint_fill == none) and joint_fill_grade >= M100
        examples:
          - {joint_fill_grade: 100, expect: pass}
          - {joint_fill_grade: 99, expect: violation}
          - {joint_fill: none, joint_fill_grade: ~, expect: violation}
      - id: plank-joint-depth
        title: {en: Joints are filled to two thirds of their depth, ru: Швы заполнены на две трети высоты}
        for: floor_deck
        require: joint_fill_depth >= 2 / 3 * thickness
        given: {thickness: 240 mm}
        examples:
          - {joint_fill_depth: 160 mm, expect: pass}
          - {joint_fill_depth: 159 mm, expect: violation}
      - id: plank-bed-mortar
        title: {en: Planks are bedded in strong enough mortar, ru: Настилы уложены на раствор достаточной марки}
        for: floor_deck
        when: >-
          structure not in [rc_frame, steel_frame] or (stated(support) and support in [masonry_wall,
          vibrated_brick_wall])
        require: bed_mortar_grade >= M50
        given: {structure: masonry}
        examples:
          - {bed_mortar_grade: 50, expect: pass}
          - {bed_mortar_grade: 49, expect: violation}
          - {structure: steel_frame, expect: not_applicable}
          - {structure: rc_frame, support: masonry_wall, bed_mortar_grade: M25, expect: violation}
