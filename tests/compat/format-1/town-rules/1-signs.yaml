when: site.seismicity >= 7
given: {site.seismicity: 8}
clauses:
  - clause: "1"
    title: {en: Piers, ru: Простенки}
    tables:
      chase_share:
        by: [floors]
        rows: {timber: 0.1, precast: 0.1, precast_monolithised: 0.2, monolithic: 0.25, steel_beams: 0.1}
    rules:
      - id: deepest-chase
        for: pier
        derive: deepest_chase
        value: chase_share * wall.thickness
        examples:
          - {floors: timber, wall.thickness: 500 mm, expect: 50 mm}
      - id: chase
        for: pier
        require: chase_depth <= deepest_chase
        unless:
          - if: reinforced
            title: {en: the pier is reinforced, ru: простенок армирован}
        examples:
          - {deepest_chase: 50 mm, chase_depth: 51 mm, expect: violation}
  - clause: "2"
    title: {en: Signboards, ru: Вывески}
    tables:
      heaviest_sign:
        unit: kg
        by: [mounting, site.seismicity]
        columns: [7, 8, 9]
        rows:
          flat: [200, 100, 50]
          projecting: [50, forbidden, forbidden]
    rules:
      - id: sign-mass
        for: signboard
        require: mass <= heaviest_sign
        examples:
          - {mounting: flat, mass: 100 kg, expect: pass}
      - id: sign-anchors
        for: signboard
        force: recommended
        let: {needed: ceil(mass / 20 kg)}
        require: bar_count(anchors, 10 mm) >= needed and fixed_to.width >= 1 m
        examples:
          - {mass: 41 kg, anchors: 2d10, expect: advisory}
      - id: sign-total
        for: wall
        require: sum(s.mass for s in signboards) <= 150 kg
        examples:
          - {signboards: [{mass: 100 kg}], expect: unknown}
      - id: sign-look
        for: signboard
        when: listed_facade and mounting == flat
        review: {en: "Do the anchors spare the ornament?", ru: "Не задевают ли анкеры декор?"}
