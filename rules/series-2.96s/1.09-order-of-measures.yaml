when: frame_in_scope
given: {existing: true, structure: rc_frame}
clauses:
  - clause: "1.9"
    title: {en: Order of preference, ru: Очерёдность вариантов}
    rules:
      - id: first-measure
        title: {en: measure to consider first, ru: первоочередной вариант усиления}
        cite: list of variants
        for: building
        when: frame_in_scope
        derive: first_measure
        value: >-
          if needs_diaphragms then diaphragms
          else if needs_braces then braces
          else if needs_column_jackets then column_jackets
          else if needs_topping then topping
          else if needs_rigid_joints then rigid_joints
          else if needs_longitudinal_beams then longitudinal_beams
          else if needs_top_storey_removal then top_storey_removal
          else none
        choices:
          none: {en: none needed, ru: не требуется, uk: не потрібне}
          diaphragms: {en: monolithic diaphragms, ru: монолитные диафрагмы, uk: монолітні діафрагми}
          braces: {en: steel braces, ru: стальные связи, uk: сталеві в’язі}
          column_jackets: {en: column jackets, ru: обоймы колонн, uk: обойми колон}
          topping: {en: topping on the floors, ru: набетонка перекрытий, uk: набетонка перекриттів}
          rigid_joints: {en: rigid joints of the cross beams, ru: жёсткие узлы поперечных ригелей, uk: жорсткі вузли поперечних ригелів}
          longitudinal_beams: {en: longitudinal monolithic beams, ru: продольные монолитные ригели, uk: поздовжні монолітні ригелі}
          top_storey_removal: {en: removal of the top storey, ru: демонтаж верхнего этажа, uk: демонтаж верхнього поверху}
        given: {needs_diaphragms: false, needs_braces: false, needs_column_jackets: false, needs_topping: false, needs_rigid_joints: false, needs_longitudinal_beams: false, needs_top_storey_removal: false}
        examples:
          - {needs_diaphragms: true, needs_braces: true, expect: diaphragms}
          - {needs_braces: true, needs_column_jackets: true, expect: braces}
          - {needs_column_jackets: true, needs_topping: true, expect: column_jackets}
          - {needs_topping: true, needs_rigid_joints: true, expect: topping}
          - {needs_rigid_joints: true, needs_longitudinal_beams: true, expect: rigid_joints}
          - {needs_longitudinal_beams: true, needs_top_storey_removal: true, expect: longitudinal_beams}
          - {needs_top_storey_removal: true, expect: top_storey_removal}
          - {expect: none}
          - {existing: false, expect: not_applicable}
      - id: transverse-measure
        title: {en: preferred measure across the building, ru: предпочтительное усиление в поперечном направлении}
        cite: list of variants
        for: building
        when: frame_in_scope
        derive: transverse_measure
        value: >-
          if not transverse_capacity_lacking then none
          else if room_for_transverse_diaphragms then diaphragms
          else if room_for_transverse_braces and small_load_increase and lowest_storey_height >= 3.6 m then braces
          else rigid_joints
        choices:
          none: {en: none needed, ru: не требуется, uk: не потрібне}
          diaphragms: {en: monolithic diaphragms, ru: монолитные диафрагмы, uk: монолітні діафрагми}
          braces: {en: steel braces, ru: стальные связи, uk: сталеві в’язі}
          rigid_joints: {en: rigid joints of the cross beams, ru: жёсткие узлы поперечных ригелей, uk: жорсткі вузли поперечних ригелів}
        interpretation:
          en: The table of 1.10 allows diaphragms and braces in all cases. The narrower conditions of II.1 and II.2 are applied.
          ru: Таблица к 1.10 допускает диафрагмы и связи во всех случаях. Приняты более узкие условия II.1 и II.2.
        given: {transverse_capacity_lacking: true, room_for_transverse_diaphragms: false, room_for_transverse_braces: true, small_load_increase: true, lowest_storey_height: 4.2 m}
        examples:
          - {transverse_capacity_lacking: false, expect: none}
          - {room_for_transverse_diaphragms: true, expect: diaphragms}
          - {lowest_storey_height: 3.6 m, expect: braces}
          - {lowest_storey_height: 3.59 m, expect: rigid_joints}
          - {small_load_increase: false, expect: rigid_joints}
          - {room_for_transverse_braces: false, expect: rigid_joints}
          - {room_for_transverse_diaphragms: ~, expect: unknown}
          - {existing: false, expect: not_applicable}
      - id: transverse-diaphragms-preferred
        title:
          en: Monolithic diaphragms are the first choice across the building
          ru: Первый выбор в поперечном направлении — монолитные диафрагмы
        cite: list of variants
        for: building
        when: transverse_measure == diaphragms
        require: any(d.direction == transverse for d in added_diaphragms)
        force: recommended
        given: {transverse_measure: diaphragms}
        examples:
          - {added_diaphragms: [{direction: transverse}], expect: pass}
          - {added_diaphragms: [], expect: advisory}
          - {transverse_measure: braces, expect: not_applicable}
      - id: transverse-braces-preferred
        title:
          en: With no room for diaphragms, steel braces come next across the building
          ru: Если нет места для диафрагм, в поперечном направлении предпочтительны стальные связи
        cite: list of variants
        for: building
        when: transverse_measure == braces
        require: any(b.direction == transverse for b in added_braces)
        force: recommended
        given: {transverse_measure: braces}
        examples:
          - {added_braces: [{direction: transverse}], expect: pass}
          - {added_braces: [], expect: advisory}
          - {transverse_measure: diaphragms, expect: not_applicable}
      - id: longitudinal-measure
        title: {en: preferred measure along the building, ru: предпочтительное усиление в продольном направлении}
        cite: list of variants
        for: building
        when: frame_in_scope
        derive: longitudinal_measure
        value: >-
          if not longitudinal_capacity_lacking then none
          else if room_for_longitudinal_diaphragms then diaphragms
          else if room_for_longitudinal_braces and small_load_increase and lowest_storey_height >= 3.6 m then braces
          else longitudinal_beams
        choices:
          none: {en: none needed, ru: не требуется, uk: не потрібне}
          diaphragms: {en: monolithic diaphragms, ru: монолитные диафрагмы, uk: монолітні діафрагми}
          braces: {en: steel braces, ru: стальные связи, uk: сталеві в’язі}
          longitudinal_beams: {en: longitudinal monolithic beams, ru: продольные монолитные ригели, uk: поздовжні монолітні ригелі}
        interpretation:
          en: The table of 1.10 allows diaphragms and braces in all cases. The narrower conditions of II.1 and II.2 are applied.
          ru: Таблица к 1.10 допускает диафрагмы и связи во всех случаях. Приняты более узкие условия II.1 и II.2.
        given: {longitudinal_capacity_lacking: true, room_for_longitudinal_diaphragms: false, room_for_longitudinal_braces: true, small_load_increase: true, lowest_storey_height: 4.2 m}
        examples:
          - {longitudinal_capacity_lacking: false, expect: none}
          - {room_for_longitudinal_diaphragms: true, expect: diaphragms}
          - {lowest_storey_height: 3.6 m, expect: braces}
          - {lowest_storey_height: 3.59 m, expect: longitudinal_beams}
          - {small_load_increase: false, expect: longitudinal_beams}
          - {room_for_longitudinal_braces: false, expect: longitudinal_beams}
          - {room_for_longitudinal_diaphragms: ~, expect: unknown}
          - {existing: false, expect: not_applicable}
      - id: longitudinal-diaphragms-preferred
        title:
          en: Monolithic diaphragms are the first choice along the building
          ru: Первый выбор в продольном направлении — монолитные диафрагмы
        cite: list of variants
        for: building
        when: longitudinal_measure == diaphragms
        require: any(d.direction == longitudinal for d in added_diaphragms)
        force: recommended
        given: {longitudinal_measure: diaphragms}
        examples:
          - {added_diaphragms: [{direction: longitudinal}], expect: pass}
          - {added_diaphragms: [], expect: advisory}
          - {longitudinal_measure: braces, expect: not_applicable}
      - id: longitudinal-braces-preferred
        title:
          en: With no room for diaphragms, steel braces come next along the building
          ru: Если нет места для диафрагм, в продольном направлении предпочтительны стальные связи
        cite: list of variants
        for: building
        when: longitudinal_measure == braces
        require: any(b.direction == longitudinal for b in added_braces)
        force: recommended
        given: {longitudinal_measure: braces}
        examples:
          - {added_braces: [{direction: longitudinal}], expect: pass}
          - {added_braces: [], expect: advisory}
          - {longitudinal_measure: diaphragms, expect: not_applicable}
      - id: rigid-joints-preferred
        title:
          en: With no diaphragms or braces, the cross beams get rigid joints
          ru: Без диафрагм и связей узлы поперечных ригелей делают жёсткими
        cite: list of variants
        for: building
        when: needs_rigid_joints
        require: count(stiffened_joints) >= 1
        force: recommended
        given: {needs_rigid_joints: true}
        examples:
          - {stiffened_joints: [{variant: straight}], expect: pass}
          - {stiffened_joints: [], expect: advisory}
          - {needs_rigid_joints: false, expect: not_applicable}
      - id: longitudinal-beams-preferred
        title:
          en: With no diaphragms or braces, longitudinal beams are added
          ru: Без диафрагм и связей устраивают продольные ригели
        cite: list of variants
        for: building
        when: needs_longitudinal_beams
        require: count(added_beams) >= 1
        force: recommended
        given: {needs_longitudinal_beams: true}
        examples:
          - {added_beams: [{bay_count: 2}], expect: pass}
          - {added_beams: [], expect: advisory}
          - {needs_longitudinal_beams: false, expect: not_applicable}
