clauses:
  - clause: "7.6.2"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: masonry-category
        title: {en: masonry category, ru: категория кладки}
        topic: masonry-category
        for: building
        derive: masonry_category
        type: integer
        value: >-
          if bond_strength >= min(180 kPa, 1.8 kgf/cm2) then 1
          else if bond_strength >= min(120 kPa, 1.2 kgf/cm2) then 2 else forbidden
        interpretation:
          en: The clause equates 180 kPa with 1.8 kgf/cm² (176.5 kPa), and 120 kPa with 1.2 kgf/cm². Either figure earns the category.
          ru: Пункт приравнивает 180 кПа к 1,8 кгс/см² (176,5 кПа), а 120 кПа — к 1,2 кгс/см². Для категории достаточно любого из двух значений.
        examples:
          - {bond_strength: 180 kPa, expect: 1}
          - {bond_strength: 1.8 kgf/cm2, expect: 1}
          - {bond_strength: 176 kPa, expect: 2}
          - {bond_strength: 120 kPa, expect: 2}
          - {bond_strength: 1.2 kgf/cm2, expect: 2}
          - {bond_strength: 117 kPa, expect: forbidden}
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
