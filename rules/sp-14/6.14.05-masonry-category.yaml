clauses:
  - clause: "6.14.5"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: weak-stone-masonry
        title:
          en: natural stone with a low bond, allowed at 7
          ru: естественный камень с пониженным сцеплением, допускаемый при 7 баллах
        cite: note
        for: building
        derive: weak_stone_masonry
        value: >-
          design_seismicity == 7 and masonry_unit in [tuff, limestone, other_dressed_stone] and 60 kPa <
          bond_strength < 120 kPa
        given: {design_seismicity: 7, masonry_unit: limestone, bond_strength: 61 kPa}
        examples:
          - {expect: true}
          - {bond_strength: 60 kPa, expect: false}
          - {bond_strength: 119 kPa, expect: true}
          - {bond_strength: 120 kPa, expect: false}
          - {design_seismicity: 8, expect: false}
          - {masonry_unit: solid_brick, expect: false}
      - id: masonry-category
        title: {en: masonry category, ru: категория кладки}
        topic: masonry-category
        for: building
        derive: masonry_category
        type: integer
        numerals: roman
        value: >-
          if bond_strength >= 180 kPa then 1 else if bond_strength >= 120 kPa or weak_stone_masonry then 2 else
          forbidden
        interpretation:
          en: The weak stone of the note has no category, so it takes the limits of category II and the note's own on top.
          ru: Слабая кладка из примечания категории не имеет, поэтому к ней применены пределы категории II и сверх того пределы примечания.
        given: {design_seismicity: 7, masonry_unit: solid_brick}
        examples:
          - {bond_strength: 180 kPa, expect: 1}
          - {bond_strength: 179 kPa, expect: 2}
          - {bond_strength: 120 kPa, expect: 2}
          - {bond_strength: 119 kPa, expect: forbidden}
          - {bond_strength: 61 kPa, masonry_unit: tuff, expect: 2}
      - id: main-wall
        title: {en: a bearing or self-bearing wall, ru: несущая или самонесущая стена}
        for: wall
        derive: main_wall
        value: (load_bearing or self_bearing or exterior) and not infill
        examples:
          - {load_bearing: true, expect: true}
          - {load_bearing: false, exterior: true, expect: true}
          - {load_bearing: false, exterior: false, self_bearing: true, expect: true}
          - {load_bearing: false, exterior: false, expect: false}
          - {exterior: true, infill: true, expect: false}
