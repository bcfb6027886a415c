# The limits of table 6, before the relief of clause 45.
clauses:
  - clause: "43"
    title: {en: Storey height and slenderness, ru: Высота этажа и гибкость стен}
    tables:
      storey_height_by_category:
        cite: table 6, H0
        unit: m
        by: [storey_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [8, 7, 6]
          2: [7, 6, 5]
          3: [6, 5, forbidden]
          4: [5, forbidden, forbidden]
      slenderness_by_category:
        cite: table 6, H/a
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [16, 14, 12]
          2: [14, 12, 9]
          3: [12, 9, forbidden]
          4: [9, forbidden, forbidden]
    rules:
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
      - id: reed-adobe-house
        title:
          en: a low adobe building reinforced with reed, at 8
          ru: низкое саманное здание, армированное камышом, при 8 баллах
        cite: table 11, note 2
        for: compartment
        derive: reed_adobe_house
        value: >-
          masonry_unit == adobe and design_seismicity == 8 and stated(reed_reinforced) and reed_reinforced and
          storey_count == 1 and height <= 5 m
        interpretation:
          en: Tables 6, 7 and 12 have dashes for the building that this note permits, so its limits are left to the engineer.
          ru: Для здания, допущенного этим примечанием, в таблицах 6, 7 и 12 стоят прочерки, поэтому пределы для него назначает инженер.
        given: {masonry_unit: adobe, design_seismicity: 8, reed_reinforced: true, storey_count: 1, height: 5 m}
        examples:
          - {expect: true}
          - {height: 5.01 m, expect: false}
          - {storey_count: 2, expect: false}
          - {design_seismicity: 9, expect: false}
          - {reed_reinforced: ~, expect: false}
          - {masonry_unit: rubble, expect: false}
      - id: storey-category
        title: {en: category of the weakest masonry in the storey, ru: категория самой слабой кладки этажа}
        for: storey
        derive: storey_category
        type: integer
        min: 1
        max: 4
        value: >-
          max(masonry_category, max(w.masonry_category for w in listed(walls) where w.masonry_restated and w.main_wall
          and w.structure in [masonry, reinforced_masonry, complex_masonry, large_block]))
        interpretation:
          en: The weakest of the walls entered sets the height of the storey and the spacing of its walls.
          ru: Высоту этажа и расстояние между стенами определяет самая слабая из внесённых стен.
        given: {structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25}
        examples:
          - {expect: 2}
          - {walls: [{load_bearing: true, mortar_grade: 10}], expect: 3}
          - {walls: [{load_bearing: true, mortar_grade: 50}], expect: 2}
          - {walls: [{load_bearing: false, exterior: false, mortar_grade: 10}], expect: 2}
      - id: max-storey-height
        title: {en: greatest storey height, ru: предельная высота этажа}
        cite: table 6; note 1
        for: storey
        let:
          extra: >-
            if compartment.storey_count > 1 then 0 m else if storey_category == 1 then 2 m else if storey_category
            == 2 then 1 m else 0 m
        derive: max_storey_height
        unit: m
        value: >-
          if basement or structure not in [masonry, reinforced_masonry, complex_masonry, large_block] then unlimited
          else if compartment.reed_adobe_house then not_stated else storey_height_by_category + extra
        given: {structure: masonry, masonry_unit: solid_brick, compartment.storey_count: 2}
        examples:
          - {masonry_category: 1, design_seismicity: 7, expect: 8 m}
          - {masonry_category: 1, design_seismicity: 8, expect: 7 m}
          - {masonry_category: 1, design_seismicity: 9, expect: 6 m}
          - {masonry_category: 2, design_seismicity: 7, expect: 7 m}
          - {masonry_category: 2, design_seismicity: 8, expect: 6 m}
          - {masonry_category: 2, design_seismicity: 9, expect: 5 m}
          - {masonry_category: 3, design_seismicity: 7, expect: 6 m}
          - {masonry_category: 3, design_seismicity: 8, expect: 5 m}
          - {masonry_category: 3, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 7, expect: 5 m}
          - {masonry_category: 4, design_seismicity: 8, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 1, design_seismicity: 7, compartment.storey_count: 1, expect: 10.00 m}
          - {masonry_category: 2, design_seismicity: 7, compartment.storey_count: 1, expect: 8.00 m}
          - {masonry_category: 3, design_seismicity: 7, compartment.storey_count: 1, expect: 6.00 m}
      - id: slenderness
        title: {en: storey height over wall thickness, ru: отношение высоты этажа к толщине стены}
        cite: table 6, note 1
        for: wall
        derive: slenderness
        value: (if stated(height) then height else storey.height) / (if pilasters then 3.5 * radius_of_gyration else thickness)
        examples:
          - {storey.height: 4.2 m, height: 0.7 m, thickness: 35 cm, expect: 2.0}
          - {storey.height: 4.2 m, thickness: 35 cm, expect: 12.0}
          - {storey.height: 7 m, pilasters: true, radius_of_gyration: 20 cm, expect: 10.0}
      - id: max-solid-slenderness
        title: {en: greatest slenderness of the wall without openings, ru: предельная гибкость стены без проёмов}
        cite: table 6; notes 3 and 4
        for: wall
        let:
          irregular: masonry_unit in [bedded_stone, rubble, cobble]
          braced: >-
            braced_by_cross_walls and cross_wall_spacing <= 6 m and not exterior and compartment.storey_count == 1
        derive: max_solid_slenderness
        value: >-
          if storey.basement or structure not in [masonry, reinforced_masonry, complex_masonry, large_block] or not main_wall then unlimited
          else if compartment.reed_adobe_house then not_stated
          else slenderness_by_category * (if irregular then 1 - 20 % else if braced then 1 + 20 % else 1)
        given: {structure: masonry, masonry_unit: solid_brick, load_bearing: true}
        examples:
          - {masonry_category: 1, design_seismicity: 7, expect: 16.0}
          - {masonry_category: 1, design_seismicity: 8, expect: 14.0}
          - {masonry_category: 1, design_seismicity: 9, expect: 12.0}
          - {masonry_category: 2, design_seismicity: 7, expect: 14.0}
          - {masonry_category: 2, design_seismicity: 8, expect: 12.0}
          - {masonry_category: 2, design_seismicity: 9, expect: 9.0}
          - {masonry_category: 3, design_seismicity: 7, expect: 12.0}
          - {masonry_category: 3, design_seismicity: 8, expect: 9.0}
          - {masonry_category: 3, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 7, expect: 9.0}
          - {masonry_category: 4, design_seismicity: 8, expect: forbidden}
          - {masonry_category: 4, design_seismicity: 9, expect: forbidden}
          - {masonry_category: 3, design_seismicity: 7, masonry_unit: bedded_stone, expect: 9.60}
          - {masonry_category: 3, design_seismicity: 7, braced_by_cross_walls: true, cross_wall_spacing: 6 m, exterior: false, compartment.storey_count: 1, expect: 14.40}
          - {masonry_category: 3, design_seismicity: 7, braced_by_cross_walls: true, cross_wall_spacing: 6.1 m, exterior: false, compartment.storey_count: 1, expect: 12.0}
          - {masonry_category: 3, design_seismicity: 7, braced_by_cross_walls: true, cross_wall_spacing: 6 m, exterior: true, compartment.storey_count: 1, expect: 12.0}
          - {masonry_category: 3, design_seismicity: 7, braced_by_cross_walls: true, cross_wall_spacing: 6 m, exterior: false, compartment.storey_count: 2, expect: 12.0}
      - id: max-slenderness
        title: {en: greatest slenderness of the wall, ru: предельная гибкость стены}
        cite: table 6, note 1
        for: wall
        let:
          net_share: >-
            if count(listed(openings)) == 0 then 1 else max(0, 1 - sum(o.width for o in listed(openings)) / length)
        derive: max_slenderness
        value: if max_solid_slenderness == unlimited then unlimited else max_solid_slenderness * sqrt(net_share)
        interpretation:
          en: The net section is the wall's length less the widths of the openings entered.
          ru: Сечение нетто равно длине стены за вычетом ширины заданных проёмов.
        given: {max_solid_slenderness: 12}
        examples:
          - {openings: [], expect: 12.0}
          - {length: 10 m, openings: [{width: 2 m}, {width: 1.6 m}], expect: 9.60}
          - {length: 10 m, openings: [{width: 7.5 m}], expect: 6.00}
          - {length: 1 m, openings: [{width: 2 m}], expect: 0.0}
          - {openings: [{width: 2 m}], expect: unknown}
