when: design_seismicity >= 7
given: {design_seismicity: 7, material: reinforced_concrete, precast: true}
clauses:
  - clause: "189"
    title: {en: Whole precast spans, ru: Цельноперевозимые пролётные строения}
    informative:
      en: Precast concrete beam spans made whole or in two sections need nothing beyond clause 183.
      ru: Цельноперевозимым и двухсекционным железобетонным балочным строениям достаточно мер по п. 183.
  - clause: "190"
    title: {en: Spans of T-section blocks, ru: Пролётные строения из тавровых блоков}
    when: material == reinforced_concrete and precast and system not in [arch, frame] and precast_form == t_blocks
    given: {system: simple_beam, precast_form: t_blocks}
    rules:
      - id: t-blocks-monolithised
        title: {en: The blocks are joined against tension and shear, ru: Блоки замоноличены и работают на растяжение и сдвиг}
        for: bridge
        require: monolithised and joints_resist_tension_and_shear
        examples:
          - {monolithised: true, joints_resist_tension_and_shear: true, expect: pass}
          - {monolithised: false, expect: violation}
          - {joints_resist_tension_and_shear: false, expect: violation}
          - {precast_form: whole_span, expect: not_applicable}
          - {material: steel, expect: not_applicable}
          - {precast: false, expect: not_applicable}
          - {system: arch, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: diaphragm-side-joints
        title: {en: Each side of a welded diaphragm has two joints, ru: С каждой стороны диафрагмы два сварных стыка}
        for: bridge
        when: welded_diaphragms
        require: diaphragm_joints_per_side >= 2
        given: {welded_diaphragms: true}
        examples:
          - {diaphragm_joints_per_side: 2, expect: pass}
          - {diaphragm_joints_per_side: 1, expect: violation}
          - {welded_diaphragms: false, expect: not_applicable}
      - id: diaphragm-top-joints
        title: {en: Welded diaphragms have shear joints on top, ru: По верху диафрагм устроены стыки на сдвиг}
        for: bridge
        when: welded_diaphragms
        require: diaphragm_top_joints
        given: {welded_diaphragms: true}
        examples:
          - {diaphragm_top_joints: true, expect: pass}
          - {diaphragm_top_joints: false, expect: violation}
      - id: diaphragm-plates-anchored
        title: {en: Plates have cross and inclined anchors, ru: Закладные части имеют поперечные и косые анкеры}
        for: bridge
        when: welded_diaphragms
        require: diaphragm_plates_anchored
        given: {welded_diaphragms: true}
        examples:
          - {diaphragm_plates_anchored: true, expect: pass}
          - {diaphragm_plates_anchored: false, expect: violation}
  - clause: "191"
    title: {en: Pile trestles, ru: Свайно-эстакадные мосты}
    rules:
      - id: pile-trestle-height
        title: {en: A concrete pile trestle is low enough, ru: Высота свайно-эстакадного моста ограничена}
        for: bridge
        when: design_seismicity >= 8 and system == pile_trestle and material == reinforced_concrete
        require: height <= 4 m
        interpretation:
          en: The clause opens with precast trestles, but its limit names any trestle, so it is applied to cast ones too.
          ru: Пункт начинается со сборных эстакад, но предел назван для любой, поэтому он применяется и к монолитным.
        given: {design_seismicity: 8, system: pile_trestle}
        examples:
          - {height: 4 m, expect: pass}
          - {height: 4.1 m, expect: violation}
          - {system: simple_beam, expect: not_applicable}
          - {material: timber, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "192"
    title: {en: Precast arches and frames, ru: Сборные арки и рамы}
    rules:
      - id: precast-arch-joints-rigid
        title: {en: Joints are rigid in both directions, ru: Соединения жёсткие в обоих направлениях}
        for: bridge
        when: material == reinforced_concrete and precast and system in [arch, frame]
        require: joints_rigid_both_ways
        given: {system: frame}
        examples:
          - {joints_rigid_both_ways: true, expect: pass}
          - {joints_rigid_both_ways: false, expect: violation}
          - {system: simple_beam, expect: not_applicable}
          - {precast: false, expect: not_applicable}
          - {material: steel, expect: not_applicable}
  - clause: "193"
    title: {en: Decks of steel bridges, ru: Проезжая часть металлических мостов}
    rules:
      - id: precast-deck-monolithised
        title: {en: A precast deck forms a rigid diaphragm, ru: Сборная проезжая часть образует жёсткий диск}
        for: bridge
        when: material == steel and precast
        require: monolithised
        given: {material: steel}
        examples:
          - {monolithised: true, expect: pass}
          - {monolithised: false, expect: violation}
          - {precast: false, expect: not_applicable}
          - {material: timber, expect: not_applicable}
  - clause: "194"
    title: {en: Timber bridges, ru: Деревянные мосты}
    tables:
      max_timber_bridge_height:
        unit: m
        by: [site.seismicity]
        rows: {8: 12, 9: 10}
    rules:
      - id: timber-bridge-height
        title: {en: A timber bridge is low enough, ru: Высота деревянного моста ограничена}
        for: bridge
        when: >-
          site.seismicity >= 8 and (any(s.material == timber for s in listed(supports)) or (material == timber
          and (count(listed(supports)) == 0 or any(s.material == timber for s in supports))))
        require: height <= max_timber_bridge_height
        unless:
          - if: height_justified and traffic == motor_road
            title: {en: a justified case on a motor road, ru: обоснованный случай на автомобильной дороге}
        interpretation:
          en: The limit is for bridges on timber supports. A timber bridge whose supports are not listed is taken to have them.
          ru: Предел дан для мостов на деревянных опорах. У деревянного моста без перечня опор они считаются деревянными.
        given: {site.seismicity: 8, material: timber}
        examples:
          - {height: 12 m, expect: pass}
          - {height: 12.1 m, expect: violation}
          - {site.seismicity: 9, height: 10 m, expect: pass}
          - {site.seismicity: 9, height: 10.1 m, expect: violation}
          - {height: 14 m, height_justified: true, traffic: motor_road, expect: pass}
          - {height: 14 m, height_justified: true, traffic: railway, expect: violation}
          - {material: steel, expect: not_applicable}
          - {supports: [{material: concrete}], complete: all, expect: not_applicable}
          - {supports: [{material: concrete}], height: 13 m, expect: unknown}
          - {material: steel, supports: [{material: timber}], height: 13 m, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
      - id: timber-bridge-roadway
        title: {en: A timber bridge has no heavy roadway, ru: На деревянном мосту нет тяжёлой проезжей части}
        for: bridge
        when: design_seismicity >= 8 and (material == timber or any(s.material == timber for s in listed(supports)))
        require: not heavy_roadway
        given: {design_seismicity: 8, material: timber}
        examples:
          - {heavy_roadway: false, expect: pass}
          - {heavy_roadway: true, expect: violation}
          - {material: steel, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
          - {design_seismicity: 8, material: steel, supports: [{material: timber}], heavy_roadway: true, expect: violation}
