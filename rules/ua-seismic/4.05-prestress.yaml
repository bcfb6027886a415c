when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.5"
    title: {en: Reinforced concrete members, uk: Залізобетонні конструкції}
    rules:
      - id: prestress-cracking-reserve
        title:
          en: A prestressed section is well stronger than its cracking moment
          uk: Міцність попередньо напруженого перерізу помітно вища за момент тріщиноутворення
        cite: paragraph 5
        topic: prestress-cracking-reserve
        for: prestressed_member
        when: prestressed_concrete
        require: ultimate_moment >= cracking_moment * (1 + 25 %)
        given: {prestressed_concrete: true, cracking_moment: 100 kN*m}
        examples:
          - {ultimate_moment: 125 kN*m, expect: pass}
          - {ultimate_moment: 124 kN*m, expect: violation}
          - {prestressed_concrete: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: tendon-elongation
        title: {en: The tendons are ductile enough, uk: Напружувана арматура достатньо пластична}
        cite: paragraph 5
        topic: tendon-elongation
        for: prestressed_member
        when: prestressed_concrete
        require: tendon_rupture_elongation >= 2 %
        interpretation:
          en: The sentence stands in the paragraph on prestress and is applied to tendons.
          uk: Речення стоїть в абзаці про попереднє напруження, тому його застосовано до напружуваної арматури.
        given: {prestressed_concrete: true}
        examples:
          - {tendon_rupture_elongation: 2 %, expect: pass}
          - {tendon_rupture_elongation: 1.99 %, expect: violation}
      - id: ducts-grouted
        title: {en: "Post-tensioned tendons lie in closed, grouted ducts", uk: Арматура з натягом на бетон лежить у закритих замонолічених каналах}
        cite: paragraph 5
        topic: ducts-grouted
        for: prestressed_member
        when: prestressed_concrete and post_tensioned
        require: ducts_grouted
        given: {prestressed_concrete: true, post_tensioned: true}
        examples:
          - {ducts_grouted: true, expect: pass}
          - {ducts_grouted: false, expect: violation}
          - {post_tensioned: false, expect: not_applicable}
      - id: tendons-anchored
        title: {en: Strands and thick tendons have special anchors, uk: Канати й товсті напружувані стрижні мають анкери}
        cite: paragraph 6
        topic: tendons-anchored
        for: prestressed_member
        when: prestressed_concrete and design_seismicity >= 9 and (tendons in [strands, bundles] or tendon_diameter > 28 mm)
        require: tendon_anchors
        interpretation:
          en: The diameter is read as qualifying bars only, so strands of any size need anchors.
          uk: "Діаметр віднесено лише до стрижнів: канатам будь-якого діаметра потрібні анкери."
        given: {prestressed_concrete: true, design_seismicity: 9, tendons: strands}
        examples:
          - {tendon_anchors: true, expect: pass}
          - {tendon_anchors: false, expect: violation}
          - {tendon_anchors: false, tendons: hot_rolled_bars, tendon_diameter: 29 mm, expect: violation}
          - {tendons: hot_rolled_bars, tendon_diameter: 28 mm, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
