# Prestressed members and precompressed masonry.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "112"
    title:
      en: Prestressed floors, roofs and wall panels
      ru: Предварительно напряжённые перекрытия, покрытия и панели
    when: material == reinforced_concrete
    given: {material: reinforced_concrete}
    rules:
      - id: tendons-hot-rolled
        title:
          en: Tendons are hot-rolled deformed bars
          ru: Напрягаемая арматура — горячекатаные стержни периодического профиля
        for: prestressed_member
        require: tendons == hot_rolled_bars and tendons_deformed
        force: recommended
        given: {tendons: hot_rolled_bars, tendons_deformed: true}
        examples:
          - {tendons: hot_rolled_bars, expect: pass}
          - {tendons: wires, expect: advisory}
          - {tendons_deformed: false, expect: advisory}
          - {material: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: hard-steel-moment-margin
        title:
          en: With hard steel, failure comes well after cracking
          ru: При твёрдой стали разрушающий момент заметно выше момента трещинообразования
        for: prestressed_member
        when: not yield_plateau
        require: ultimate_moment >= cracking_moment * (1 + 25 %)
        given: {yield_plateau: false, cracking_moment: 100 kN*m}
        examples:
          - {ultimate_moment: 125 kN*m, expect: pass}
          - {ultimate_moment: 124.9 kN*m, expect: violation}
          - {yield_plateau: true, expect: not_applicable}
      - id: no-smooth-wires
        title: {en: Pretensioned wires are not smooth, ru: Струны не гладкие}
        cite: note 1
        for: prestressed_member
        when: tendons == wires
        require: tendons_deformed
        given: {tendons: wires}
        examples:
          - {tendons_deformed: true, expect: pass}
          - {tendons_deformed: false, expect: violation}
          - {tendons: bundles, expect: not_applicable}
      - id: bundle-ducts
        title: {en: Ducts for bundles are corrugated and grouted, ru: Каналы пучков гофрированы и заинъектированы}
        cite: note 2
        for: prestressed_member
        when: tendons == bundles or (tendons == strands and post_tensioned)
        require: ducts_corrugated and ducts_grouted
        interpretation:
          en: Strands tensioned against the concrete are counted as bundles.
          ru: Канаты с натяжением на бетон отнесены к пучкам.
        given: {tendons: bundles}
        examples:
          - {ducts_corrugated: true, ducts_grouted: true, expect: pass}
          - {ducts_corrugated: false, ducts_grouted: true, expect: violation}
          - {ducts_corrugated: true, ducts_grouted: false, expect: violation}
          - {tendons: hot_rolled_bars, expect: not_applicable}
          - {tendons: strands, post_tensioned: true, ducts_grouted: false, expect: violation}
          - {tendons: strands, post_tensioned: false, expect: not_applicable}
  - clause: "113"
    title: {en: Precompressed masonry and concrete, ru: Обжатие кладки и бетона}
    rules:
      - id: precompression-steel
        title: {en: Precompression uses steel with a yield plateau, ru: Для обжатия применена сталь с площадкой текучести}
        for: prestressed_member
        when: material in [masonry, plain_concrete]
        require: yield_plateau
        given: {material: masonry}
        examples:
          - {yield_plateau: true, expect: pass}
          - {yield_plateau: false, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
      - id: precompression-external
        title: {en: Masonry is precompressed from outside, ru: Кладка обжата наружной арматурой}
        cite: note
        for: prestressed_member
        when: material == masonry
        require: tendons_external
        given: {material: masonry}
        examples:
          - {tendons_external: true, expect: pass}
          - {tendons_external: false, expect: violation}
          - {material: plain_concrete, expect: not_applicable}
