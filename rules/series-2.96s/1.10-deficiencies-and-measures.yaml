when: frame_in_scope
given: {existing: true, structure: rc_frame}
clauses:
  - clause: "1.10"
    title: {en: From deficiency to measure, ru: Признаки и решения}
    rules:
      - id: needs-diaphragms
        title: {en: "measure that applies: monolithic diaphragms", ru: "применимое решение: монолитные диафрагмы"}
        cite: table, row 1
        for: building
        when: frame_in_scope
        derive: needs_diaphragms
        value: transverse_measure == diaphragms or longitudinal_measure == diaphragms
        examples:
          - {transverse_measure: diaphragms, longitudinal_measure: none, expect: true}
          - {transverse_measure: none, longitudinal_measure: diaphragms, expect: true}
          - {transverse_measure: braces, longitudinal_measure: none, expect: false}
          - {existing: false, expect: not_applicable}
      - id: needs-braces
        title: {en: "measure that applies: steel braces", ru: "применимое решение: стальные связи"}
        cite: table, row 2
        for: building
        when: frame_in_scope
        derive: needs_braces
        value: transverse_measure == braces or longitudinal_measure == braces
        examples:
          - {transverse_measure: braces, longitudinal_measure: none, expect: true}
          - {transverse_measure: none, longitudinal_measure: braces, expect: true}
          - {transverse_measure: diaphragms, longitudinal_measure: none, expect: false}
          - {existing: false, expect: not_applicable}
      - id: needs-column-jackets
        title: {en: "measure that applies: column jackets", ru: "применимое решение: обоймы колонн"}
        cite: table, row 3
        for: building
        when: frame_in_scope
        derive: needs_column_jackets
        value: columns_under_reinforced or transverse_capacity_lacking or longitudinal_capacity_lacking
        interpretation:
          en: The table names only weak columns, but II.1, II.2, II.3 and II.6 jacket the columns at every new diaphragm, brace or rigid joint. Either cause counts.
          ru: Таблица называет лишь слабое армирование, но по II.1, II.2, II.3 и II.6 обоймы нужны у всех новых диафрагм, связей и жёстких узлов. Учтены обе причины.
        given: {columns_under_reinforced: false, transverse_capacity_lacking: false, longitudinal_capacity_lacking: false}
        examples:
          - {columns_under_reinforced: true, expect: true}
          - {transverse_capacity_lacking: true, expect: true}
          - {longitudinal_capacity_lacking: true, expect: true}
          - {expect: false}
          - {existing: false, expect: not_applicable}
      - id: columns-jacketed
        title: {en: Columns that need jackets have them, ru: "Колонны, которым нужны обоймы, усилены"}
        cite: table, row 3
        for: building
        when: needs_column_jackets
        require: count(column_jackets) >= 1
        given: {needs_column_jackets: true}
        examples:
          - {column_jackets: [{material: steel}], expect: pass}
          - {column_jackets: [], expect: violation}
          - {needs_column_jackets: false, expect: not_applicable}
      - id: needs-topping
        title: {en: "measure that applies: topping on the floors", ru: "применимое решение: набетонка перекрытий"}
        cite: table, row 4; II.4, paragraph 1
        for: building
        when: frame_in_scope
        derive: needs_topping
        value: floor_discs_weak or floor_joints_poorly_filled or plain_slab_edges
        given: {floor_discs_weak: false}
        examples:
          - {floor_discs_weak: true, expect: true}
          - {floor_joints_poorly_filled: true, expect: true}
          - {slab_edges_plain: true, expect: true}
          - {expect: false}
          - {existing: false, expect: not_applicable}
          - {compartments: [{floor_decks: [{keyed_edges: false}]}], expect: true}
          - {floors: precast, compartments: [{floor_decks: [{joint_fill: none}]}], expect: true}
      - id: weak-floors-topped
        title: {en: Weak floors get a topping, ru: Слабые диски перекрытий усилены набетонкой}
        cite: table, row 4; II.4, paragraph 1
        for: building
        when: needs_topping
        require: count(added_toppings) >= 1
        given: {needs_topping: true}
        examples:
          - {added_toppings: [{extent: strips}], expect: pass}
          - {added_toppings: [], expect: violation}
          - {needs_topping: false, expect: not_applicable}
      - id: needs-rigid-joints
        title:
          en: "measure that applies: rigid joints of the cross beams"
          ru: "применимое решение: жёсткие узлы поперечных ригелей"
        cite: table, row 5
        for: building
        when: frame_in_scope
        derive: needs_rigid_joints
        value: transverse_measure == rigid_joints
        examples:
          - {transverse_measure: rigid_joints, expect: true}
          - {transverse_measure: braces, expect: false}
          - {existing: false, expect: not_applicable}
      - id: needs-longitudinal-beams
        title: {en: "measure that applies: longitudinal monolithic beams", ru: "применимое решение: продольные монолитные ригели"}
        cite: table, row 6
        for: building
        when: frame_in_scope
        derive: needs_longitudinal_beams
        value: longitudinal_measure == longitudinal_beams
        examples:
          - {longitudinal_measure: longitudinal_beams, expect: true}
          - {longitudinal_measure: diaphragms, expect: false}
          - {existing: false, expect: not_applicable}
      - id: needs-top-storey-removal
        title: {en: "measure that applies: removal of the top storey", ru: "применимое решение: демонтаж верхнего этажа"}
        cite: table, row 7; II.7, paragraph 1
        for: building
        when: frame_in_scope
        derive: needs_top_storey_removal
        value: >-
          other_measures_insufficient and load_reduction_insufficient
          and (stated(other_measures_insufficient) or transverse_capacity_lacking or longitudinal_capacity_lacking)
        examples:
          - {other_measures_insufficient: true, load_reduction_insufficient: true, expect: true}
          - {other_measures_insufficient: true, load_reduction_insufficient: false, expect: false}
          - {transverse_capacity_lacking: false, longitudinal_capacity_lacking: false, expect: false}
          - {transverse_capacity_lacking: true, expect: unknown}
          - {existing: false, expect: not_applicable}
      - id: top-storey-removed
        title:
          en: When nothing else is enough, the top storey is taken down
          ru: Если иного недостаточно, верхний этаж демонтируется
        cite: table, row 7; II.7, paragraph 1
        for: building
        when: needs_top_storey_removal
        require: top_storey_removed
        given: {needs_top_storey_removal: true}
        examples:
          - {top_storey_removed: true, expect: pass}
          - {top_storey_removed: false, expect: violation}
          - {needs_top_storey_removal: false, expect: not_applicable}
      - id: transverse-capacity-restored
        title: {en: The frame is strengthened across the building, ru: Каркас усилен в поперечном направлении}
        cite: table, rows 1, 2 and 5
        for: building
        when: transverse_capacity_lacking
        require: >-
          any(d.direction == transverse for d in added_diaphragms) or any(b.direction == transverse for b in
          added_braces) or count(stiffened_joints) >= 1
        given: {transverse_capacity_lacking: true}
        examples:
          - {added_diaphragms: [{direction: transverse}], expect: pass}
          - {added_braces: [{direction: transverse}], expect: pass}
          - {stiffened_joints: [{variant: straight}], expect: pass}
          - {added_diaphragms: [{direction: longitudinal}], added_braces: [{direction: longitudinal}], stiffened_joints: [], complete: all, expect: violation}
          - {expect: unknown}
          - {transverse_capacity_lacking: false, expect: not_applicable}
      - id: longitudinal-capacity-restored
        title: {en: The frame is strengthened along the building, ru: Каркас усилен в продольном направлении}
        cite: table, rows 1, 2 and 6
        for: building
        when: longitudinal_capacity_lacking
        require: >-
          any(d.direction == longitudinal for d in added_diaphragms) or any(b.direction == longitudinal for b in
          added_braces) or count(added_beams) >= 1
        given: {longitudinal_capacity_lacking: true}
        examples:
          - {added_diaphragms: [{direction: longitudinal}], expect: pass}
          - {added_braces: [{direction: longitudinal}], expect: pass}
          - {added_beams: [{bay_count: 2}], expect: pass}
          - {added_diaphragms: [{direction: transverse}], added_braces: [{direction: transverse}], added_beams: [], complete: all, expect: violation}
          - {expect: unknown}
          - {longitudinal_capacity_lacking: false, expect: not_applicable}
