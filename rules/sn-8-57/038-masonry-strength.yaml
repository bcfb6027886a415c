when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 7, structure: masonry}
clauses:
  - clause: "38"
    title: {en: Strength of masonry under seismic load, ru: Прочность кладки при сейсмической нагрузке}
    rules:
      - id: masonry-strength-calculated
        title: {en: Masonry walls are calculated in and out of plane, ru: Каменные стены рассчитаны в своей плоскости и из неё}
        cite: paragraphs 1 to 4; notes 2 to 4
        for: building
        review:
          en: Allowing for openings, are walls, piers and buttresses checked by НиТУ 120-55 for principal tension and eccentric compression, walls for bending between floors, and lintels for cracking in shear?
          ru: Проверены ли с учётом проёмов по НиТУ 120-55 стены, простенки и контрфорсы (главное растяжение, внецентренное сжатие), стены между перекрытиями (изгиб из плоскости) и перемычки (трещины от поперечной силы)?
        examples:
          - {expect: review}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: timber, expect: not_applicable}
      - id: masonry-compression-gain
        title: {en: The gain taken in compression is allowed, ru: Принятое повышение при сжатии допустимо}
        cite: note 1
        for: building
        when: masonry_resistance_raised
        require: masonry_compression_gain <= 10 %
        given: {masonry_resistance_raised: true}
        examples:
          - {masonry_compression_gain: 10 %, expect: pass}
          - {masonry_compression_gain: 10.1 %, expect: violation}
          - {masonry_resistance_raised: false, expect: not_applicable}
      - id: masonry-bond-gain
        title: {en: The gain taken where bond governs is allowed, ru: "Принятое повышение при работе на сцепление допустимо"}
        cite: note 1
        for: building
        when: masonry_resistance_raised
        require: >-
          masonry_bond_gain <= (if not laid_in_large_blocks and masonry_unit not in [solid_brick, hollow_brick, tuff] then 0 %
          else if mortar == cement_lime then 20 % else if mortar == cement_clay then 10 % else 0 %)
        interpretation:
          en: Units and mortars that the note does not name, plain cement mortar among them, earn no gain.
          ru: Для не названных в примечании камней и растворов, включая чисто цементный, повышения нет.
        given: {masonry_resistance_raised: true, masonry_unit: solid_brick, mortar: cement_lime}
        examples:
          - {masonry_bond_gain: 20 %, expect: pass}
          - {masonry_bond_gain: 20.1 %, expect: violation}
          - {masonry_bond_gain: 10 %, mortar: cement_clay, expect: pass}
          - {masonry_bond_gain: 10.1 %, mortar: cement_clay, expect: violation}
          - {masonry_bond_gain: 0.1 %, mortar: cement, expect: violation, limit: 0 %}
          - {masonry_bond_gain: 0.1 %, masonry_unit: limestone, expect: violation, limit: 0 %}
          - {masonry_bond_gain: 20 %, masonry_unit: limestone, structure: large_block, expect: pass}
      - id: masonry-joint-gain
        title: {en: The gain taken for a strong mortar is allowed, ru: Принятое повышение для прочного раствора допустимо}
        cite: note 5
        for: building
        when: masonry_resistance_raised
        require: masonry_joint_gain <= (if mortar_grade >= M75 and mortar_cement_grade >= M400 then 15 % else 0 %)
        interpretation:
          en: A mortar above grade 75 earns the same gain.
          ru: Для раствора выше марки 75 принято то же повышение.
        given: {masonry_resistance_raised: true, mortar_grade: 75, mortar_cement_grade: 400}
        examples:
          - {masonry_joint_gain: 15 %, expect: pass}
          - {masonry_joint_gain: 15.1 %, expect: violation}
          - {masonry_joint_gain: 0.1 %, mortar_grade: 74, expect: violation, limit: 0 %}
          - {masonry_joint_gain: 0.1 %, mortar_cement_grade: 399, expect: violation}
      - id: masonry-unit-gain
        title: {en: The gain taken for failure through the units is allowed, ru: Принятое повышение при разрушении по камню допустимо}
        cite: note 6
        for: building
        when: masonry_resistance_raised
        require: masonry_unit_gain <= 50 %
        given: {masonry_resistance_raised: true}
        examples:
          - {masonry_unit_gain: 50 %, expect: pass}
          - {masonry_unit_gain: 50.1 %, expect: violation}
