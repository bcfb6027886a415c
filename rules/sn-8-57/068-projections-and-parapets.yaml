when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 8, structure: masonry, masonry_category: 2}
clauses:
  - clause: "68"
    title: {en: Sizes of wall elements, ru: Размеры элементов стен}
    tables:
      max_projection_on_cross_walls:
        cite: table 12, row 4a
        unit: m
        by: [design_seismicity]
        rows: {7: 4.0, 8: 2.0, 9: 1.0}
      max_plain_parapet_height:
        cite: table 12, row 6
        unit: m
        by: [form, design_seismicity]
        columns: [7, 8, 9]
        rows:
          "parapet, pediment, pillar": [1.2, forbidden, forbidden]
          gable: [2.0, forbidden, forbidden]
    rules:
      - id: wall-projection
        title: {en: A wall does not project too far in plan, ru: Выступ стены в плане не превышает предельного}
        cite: table 12, row 4
        topic: wall-projection
        for: wall_projection
        require: >-
          depth <= (if on_cross_walls then max_projection_on_cross_walls else if design_seismicity == 7 then 2.0 m
          else wall_thickness)
        interpretation:
          en: The merged cells of row 4b are read as 2 m at 7, and the wall's thickness at 8 and 9.
          ru: "Объединённые ячейки строки 4б прочитаны так: 2 м при 7 баллах, толщина стены при 8 и 9."
        given: {on_cross_walls: true}
        examples:
          - {depth: 2 m, expect: pass}
          - {depth: 2.01 m, expect: violation}
          - {design_seismicity: 7, depth: 4 m, expect: pass}
          - {design_seismicity: 7, depth: 4.01 m, expect: violation}
          - {design_seismicity: 9, depth: 1 m, expect: pass}
          - {design_seismicity: 9, depth: 1.01 m, expect: violation}
          - {design_seismicity: 7, on_cross_walls: false, depth: 2 m, expect: pass}
          - {design_seismicity: 7, on_cross_walls: false, depth: 2.01 m, expect: violation}
          - {on_cross_walls: false, wall_thickness: 51 cm, depth: 51 cm, expect: pass}
          - {on_cross_walls: false, wall_thickness: 51 cm, depth: 52 cm, expect: violation}
          - {design_seismicity: 6, depth: 2 m, expect: not_applicable}
      - id: largest-wall-projection
        title: {en: The largest projection in plan is within the limit, ru: Наибольший выступ в плане не превышает предельного}
        cite: table 12, row 4
        for: compartment
        when: plan_projection > max(0 m, max(p.depth for p in listed(wall_projections)))
        # Within the wider limit, the verdict depends on how each projection meets the cross walls.
        require: >-
          plan_projection <= max_projection_on_cross_walls and masonry_category < 4 and (if any(p.depth >=
          plan_projection for p in wall_projections) then true else not_stated)
        examples:
          - {plan_projection: 2 m, expect: unknown}
          - {plan_projection: 2.01 m, expect: violation}
          - {plan_projection: 0.01 m, expect: unknown}
          - {plan_projection: 0 m, expect: not_applicable}
          - {plan_projection: 2 m, wall_projections: [{depth: 2 m}], expect: not_applicable}
          - {plan_projection: 2.01 m, wall_projections: [{depth: 1 m}], expect: violation}
          - {plan_projection: 1 m, complete: all, expect: review}
          - {plan_projection: 1 m, design_seismicity: 7, masonry_category: 4, expect: violation}
          - {plan_projection: 1 m, masonry_category: 3, expect: unknown}
          - {plan_shape: rectangular, expect: not_applicable}
          - {expect: unknown}
      - id: wall-projection-corners
        title: {en: The corners of a projection are reinforced, ru: Углы выступа армированы}
        cite: table 12, row 4, remark
        for: wall_projection
        require: corners_reinforced
        examples:
          - {corners_reinforced: true, expect: pass}
          - {corners_reinforced: false, expect: violation}
      - id: no-projection-in-category-4
        title: {en: Walls of category 4 have no projections, ru: Стены из кладки 4-й категории не имеют выступов}
        cite: table 12, note 3
        for: wall_projection
        require: masonry_category < 4
        examples:
          - {masonry_category: 3, expect: pass}
          - {masonry_category: 4, expect: violation}
      - id: cornice-projection
        title: {en: A cornice does not project too far, ru: Вынос карниза не превышает предельного}
        cite: table 12, row 5
        topic: cornice-projection
        for: cornice
        when: material not in [timber, plastered_timber]
        require: projection <= 0.25 m
        unless:
          - if: >-
              material in [reinforced_concrete, large_block] and (tied_to_belt or tied_to_floor) and projection <=
              0.40 m
            cite: table 12, row 5, remark
            title:
              en: concrete or large blocks tied to the floor or belt may project 0.40 m
              ru: железобетон или крупные блоки, связанные с перекрытием или поясом, допускают вынос 0,40 м
        examples:
          - {material: masonry, projection: 0.25 m, expect: pass}
          - {material: masonry, projection: 0.26 m, expect: violation}
          - {material: reinforced_concrete, tied_to_belt: true, projection: 0.4 m, expect: pass}
          - {material: reinforced_concrete, tied_to_belt: true, projection: 0.41 m, expect: violation}
          - {material: large_block, tied_to_belt: false, projection: 0.3 m, tied_to_floor: true, expect: pass}
          - {material: large_block, tied_to_belt: false, projection: 0.3 m, tied_to_floor: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: cornice-reinforced
        title: {en: A masonry cornice is reinforced, ru: Карниз из материала стен армирован}
        cite: table 12, row 5
        for: cornice
        when: material == masonry
        require: reinforced
        given: {material: masonry}
        examples:
          - {reinforced: true, expect: pass}
          - {reinforced: false, expect: violation}
      - id: timber-cornice-fixing
        title:
          en: The brackets of a timber cornice are fixed to the rafters
          ru: Консоли деревянного карниза закреплены к стропилам
        cite: table 12, row 5, remark
        for: cornice
        when: material in [timber, plastered_timber]
        require: fixed_to_rafters
        interpretation:
          en: Row 5b is lost from the text. Its remark on brackets and rafters survives, and is taken to concern timber cornices.
          ru: Строка 5б в тексте утрачена. Сохранившееся пояснение о консолях и стропилах отнесено к деревянным карнизам.
        given: {material: timber}
        examples:
          - {fixed_to_rafters: true, expect: pass}
          - {fixed_to_rafters: false, expect: violation}
      - id: timber-cornice-projection
        title: {en: A timber cornice does not project too far, ru: Вынос деревянного карниза не превышает предельного}
        cite: table 12, row 5
        for: cornice
        when: material in [timber, plastered_timber]
        review:
          en: The limit is lost from the encoded text. Does the projection meet row 5 of table 12 in a printed copy?
          ru: Предел в исходном тексте утрачен. Отвечает ли вынос строке 5 таблицы 12 по печатному изданию?
        examples:
          - {material: timber, expect: review}
          - {material: masonry, expect: not_applicable}
      - id: parapet-height
        title:
          en: An unreinforced parapet or gable is low, and only at 7
          ru: Неармированный парапет, фронтон или щипец невысок и применён лишь при 7 баллах
        cite: table 12, row 6
        topic: parapet-height
        for: parapet
        require: height <= max_plain_parapet_height
        unless:
          - if: reinforced and tied_to_belt
            lifts_forbidden: true
            cite: table 12, row 6, remark
            title:
              en: it is reinforced and tied to a seismic belt
              ru: конструкция армирована и связана с антисейсмическим поясом
        examples:
          - {design_seismicity: 7, height: 1.2 m, expect: pass}
          - {design_seismicity: 7, height: 1.21 m, expect: violation}
          - {design_seismicity: 7, form: gable, height: 2 m, expect: pass}
          - {design_seismicity: 7, form: gable, height: 2.01 m, expect: violation}
          - {reinforced: true, height: 3 m, tied_to_belt: true, expect: pass}
          - {reinforced: true, height: 3 m, tied_to_belt: false, expect: violation}
          - {height: 0.3 m, expect: violation}
          - {design_seismicity: 9, height: 0.3 m, expect: violation}
          - {form: gable, height: 0.3 m, expect: violation}
          - {design_seismicity: 9, form: gable, height: 0.3 m, expect: violation}
      - id: parapet-mortar
        title:
          en: An unreinforced parapet is laid on strong mortar
          ru: Неармированный парапет выложен на растворе достаточной марки
        cite: table 12, row 6a
        for: parapet
        when: design_seismicity == 7 and form != gable and not reinforced
        require: mortar_grade >= M50
        given: {design_seismicity: 7}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {reinforced: true, expect: not_applicable}
