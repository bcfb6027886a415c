when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "214"
    title: {en: Ground pressure, ru: Горное давление}
    tables:
      friction_angle_cut:
        unit: deg
        by: [site.seismicity]
        rows: {"7, 8": 3, 9: 6}
    rules:
      - id: tunnel-friction-angle
        title:
          en: Ground pressure is found with a reduced friction angle
          ru: Горное давление найдено при уменьшенном угле трения
        for: tunnel
        when: not in_rock
        require: design_friction_angle <= friction_angle - friction_angle_cut
        given: {friction_angle: 30 deg}
        examples:
          - {design_friction_angle: 27 deg, expect: pass}
          - {design_friction_angle: 27.1 deg, expect: violation}
          - {site.seismicity: 8, design_friction_angle: 27 deg, expect: pass}
          - {site.seismicity: 9, design_friction_angle: 24 deg, expect: pass}
          - {site.seismicity: 9, design_friction_angle: 24.1 deg, expect: violation}
          - {in_rock: true, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "215"
    title: {en: Linings, ru: Обделки}
    rules:
      - id: shallow-tunnel-lining
        title:
          en: A shallow tunnel in unstable ground is lined with reinforced concrete
          ru: Неглубокий тоннель в неустойчивых грунтах имеет железобетонную обделку
        for: tunnel
        when: site.seismicity >= 9 and depth <= 50 m and unstable_ground
        require: lining == reinforced_concrete
        interpretation:
          en: The scan speaks of collapse under the tunnel, where over it may be meant. Either counts.
          ru: В скане говорится об обвалах под тоннелем, хотя, возможно, имеется в виду над ним. Учитываются оба случая.
        given: {site.seismicity: 9, depth: 50 m, unstable_ground: true}
        examples:
          - {lining: reinforced_concrete, expect: pass}
          - {lining: concrete, expect: violation}
          - {depth: 50.1 m, expect: not_applicable}
          - {unstable_ground: false, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
      - id: railway-portal-lining
        title:
          en: A railway tunnel has reinforced concrete lining at its portals
          ru: Припортальная обделка железнодорожного тоннеля железобетонная
        for: tunnel
        when: site.seismicity >= 8 and traffic == railway
        require: portal_lining == reinforced_concrete
        interpretation:
          en: Monolithised large blocks are allowed in the paragraph on motor roads, and are accepted only there.
          ru: Замоноличенные крупные блоки разрешены в абзаце об автодорожных тоннелях и принимаются только для них.
        given: {site.seismicity: 8, traffic: railway}
        examples:
          - {portal_lining: reinforced_concrete, expect: pass}
          - {portal_lining: monolithised_blocks, expect: violation}
          - {traffic: motor_road, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: railway-portal-lining-extent
        title:
          en: That lining runs on until the overburden is deep enough
          ru: Эта обделка доведена до достаточной налегающей толщи
        for: tunnel
        when: site.seismicity >= 8 and traffic == railway and lining != reinforced_concrete
        require: cover_at_portal_lining_end >= 15 m
        given: {site.seismicity: 8, traffic: railway, lining: concrete}
        examples:
          - {cover_at_portal_lining_end: 15 m, expect: pass}
          - {cover_at_portal_lining_end: 14.9 m, expect: violation}
          - {lining: reinforced_concrete, expect: not_applicable}
          - {traffic: motor_road, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: road-portal-lining
        title:
          en: A road tunnel has reinforced concrete or monolithised blocks at its portals
          ru: Припортальная обделка автодорожного тоннеля железобетонная или из замоноличенных блоков
        for: tunnel
        when: site.seismicity >= 9 and traffic == motor_road
        require: portal_lining in [reinforced_concrete, monolithised_blocks]
        given: {site.seismicity: 9, traffic: motor_road}
        examples:
          - {portal_lining: reinforced_concrete, expect: pass}
          - {portal_lining: monolithised_blocks, expect: pass}
          - {portal_lining: blocks, expect: violation}
          - {traffic: railway, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "216"
    title: {en: Portals, ru: Порталы}
    rules:
      - id: railway-portal-material
        title: {en: Railway portals are of reinforced concrete, ru: Порталы железнодорожного тоннеля железобетонные}
        for: tunnel
        when: traffic == railway
        require: portal_material == reinforced_concrete
        given: {traffic: railway}
        examples:
          - {portal_material: reinforced_concrete, expect: pass}
          - {portal_material: masonry, expect: violation}
          - {traffic: motor_road, expect: not_applicable}
  - clause: "217"
    title: {en: Slopes at portals, ru: Склоны у порталов}
    rules:
      - id: portal-slopes
        title: {en: Slopes at the portals are kept dry and stabilised, ru: Склоны у порталов защищены от воды и укреплены}
        for: tunnel
        require: portal_slopes_drained and portal_slopes_stabilised
        examples:
          - {portal_slopes_drained: true, portal_slopes_stabilised: true, expect: pass}
          - {portal_slopes_drained: false, expect: violation}
          - {portal_slopes_stabilised: false, expect: violation}
