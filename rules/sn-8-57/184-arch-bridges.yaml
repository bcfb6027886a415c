when: design_seismicity >= 7
given: {design_seismicity: 7, system: arch}
clauses:
  - clause: "184"
    title: {en: Supports of arches, ru: Опирание арок}
    rules:
      - id: arch-foundation
        title: {en: Arches spring low from sound foundations, ru: Арки низко опёрты на надёжное основание}
        for: bridge
        when: system == arch
        review:
          en: Is the ground under the supports reliable, and are the springings as low as they can be?
          ru: Надёжно ли основание под опорами и опущены ли пяты настолько, насколько возможно?
        examples:
          - {expect: review}
          - {system: frame, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: arch-supports-massive
        title: {en: Arches rest on massive supports, ru: Арки опираются на массивные опоры}
        for: bridge_support
        when: bridge.system == arch
        require: form == massive
        given: {system: ~, bridge.system: arch}
        examples:
          - {form: massive, expect: pass}
          - {form: frame, expect: violation}
          - {bridge.system: frame, expect: not_applicable}
      - id: open-spandrels
        title: {en: The structure over the arch is open, ru: Надсводное строение сквозное}
        for: bridge
        when: system == arch
        require: open_spandrels
        force: recommended
        examples:
          - {open_spandrels: true, expect: pass}
          - {open_spandrels: false, expect: advisory}
          - {system: frame, expect: not_applicable}
  - clause: "185"
    title: {en: Solid and separate vaults, ru: Сплошные и раздельные своды}
    when: system == arch
    rules:
      - id: solid-vault
        title: {en: The vault is in one piece, ru: Свод сплошной}
        for: bridge
        require: not separate_ribs
        force: recommended
        examples:
          - {separate_ribs: false, expect: pass}
          - {separate_ribs: true, expect: advisory}
          - {system: frame, expect: not_applicable}
      - id: arch-rib-struts
        title: {en: Separate concrete ribs are tied by struts, ru: Раздельные железобетонные арки связаны распорками}
        for: bridge
        when: material == reinforced_concrete and separate_ribs
        require: rib_struts
        given: {material: reinforced_concrete, separate_ribs: true}
        examples:
          - {rib_struts: true, expect: pass}
          - {rib_struts: false, expect: violation}
          - {separate_ribs: false, expect: not_applicable}
          - {material: steel, expect: not_applicable}
  - clause: "186"
    title: {en: Joints over an arch, ru: Швы в надарочном строении}
    rules:
      - id: spandrel-parts-stable
        title: {en: Each part between joints is stable, ru: Каждый участок между швами устойчив}
        for: bridge
        when: system == arch and material == reinforced_concrete and spandrel_joints
        review:
          en: Is each part between the movement joints stable and stiff in both horizontal directions?
          ru: Обеспечены ли устойчивость и жёсткость каждого участка между швами в обоих горизонтальных направлениях?
        given: {material: reinforced_concrete, spandrel_joints: true}
        examples:
          - {expect: review}
          - {spandrel_joints: false, expect: not_applicable}
          - {material: steel, expect: not_applicable}
          - {system: frame, expect: not_applicable}
  - clause: "187"
    title: {en: Fill over masonry arches, ru: Засыпка пазух каменных мостов}
    when: system == arch and material == masonry
    given: {material: masonry}
    rules:
      - id: no-thrusting-fill
        title: {en: No fill presses on the spandrel walls, ru: Засыпка не даёт распора на щековые стены}
        for: bridge
        when: design_seismicity >= 8
        require: not thrusting_fill
        given: {design_seismicity: 8}
        examples:
          - {thrusting_fill: false, expect: pass}
          - {thrusting_fill: true, expect: violation}
          - {material: steel, expect: not_applicable}
          - {system: frame, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
      - id: spandrel-walls-analysed
        title: {en: Spandrel walls that hold fill are analysed, ru: Щековые стены с засыпкой проверены расчётом}
        for: bridge
        when: design_seismicity == 7 and thrusting_fill
        require: spandrels_analysed
        given: {thrusting_fill: true}
        examples:
          - {spandrels_analysed: true, expect: pass}
          - {spandrels_analysed: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {thrusting_fill: false, expect: not_applicable}
  - clause: "188"
    title: {en: Ties in spandrel walls, ru: Связи щековых стен}
    rules:
      - id: spandrel-walls-tied
        title: {en: Spandrel walls are tied to the filling, ru: Щековые стены связаны с заполнением}
        for: bridge
        when: design_seismicity >= 9 and system == arch and material == masonry
        require: spandrels_tied
        force: recommended
        given: {design_seismicity: 9, material: masonry}
        examples:
          - {spandrels_tied: true, expect: pass}
          - {spandrels_tied: false, expect: advisory}
          - {material: steel, expect: not_applicable}
          - {system: frame, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
