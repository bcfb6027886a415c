# Basement walls and damp-proofing.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "58"
    title: {en: Masonry basement walls, ru: Каменные стены подвалов}
    when: material in [cobble, rubble, coursed_masonry, large_blocks]
    given: {material: rubble}
    rules:
      - id: basement-mortar
        title:
          en: Basement mortar is no weaker than that of the walls above
          ru: Раствор стен подвала не слабее раствора надземных стен
        cite: item а
        for: basement_wall
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        let:
          above: >-
            max(compartment.mortar_grade, max(w.mortar_grade for w in listed(compartment.walls) where
            (w.masonry_restated or w.storey.masonry_restated) and w.main_wall and not w.storey.basement),
            max(s.mortar_grade for s in listed(compartment.storeys) where s.masonry_restated and not s.basement))
        require: substructure_mortar_grade >= above
        interpretation:
          en: The grade stated for the walls above is taken as the grade that they need.
          ru: Требуемой для надземных стен считается указанная для них марка.
        given: {structure: masonry, compartment.mortar_grade: 50}
        examples:
          - {substructure_mortar_grade: 50, expect: pass}
          - {substructure_mortar_grade: 25, expect: violation}
          - {material: monolithic, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, material: rubble, compartment.mortar_grade: M25, substructure_mortar_grade: M25, compartment.storeys: [{mortar_grade: M50}], expect: violation}
      - id: basement-rubble
        title:
          en: No rubble under buildings over 8 m high at intensity 8 or 9
          ru: При 8 и 9 баллах в подвалах зданий выше 8 м нет рваного камня
        cite: item б
        for: basement_wall
        when: design_seismicity >= 8 and compartment.height > 8 m
        require: material not in [rubble, cobble]
        given: {design_seismicity: 8, compartment.height: 8.01 m}
        examples:
          - {material: coursed_masonry, expect: pass}
          - {material: rubble, expect: violation}
          - {material: cobble, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.height: 8 m, expect: not_applicable}
      - id: basement-mixed-materials
        title:
          en: Basement walls of different materials are bonded and share one mortar
          ru: Стены подвала из разных материалов перевязаны и сложены на одном растворе
        cite: item в
        for: basement_wall
        when: >-
          mixed_materials or (((stated(junctions_bonded) and not junctions_bonded) or (stated(same_mortar_throughout)
          and not same_mortar_throughout)) and as_stated(mixed_materials))
        require: junctions_bonded and same_mortar_throughout
        given: {mixed_materials: true}
        examples:
          - {junctions_bonded: true, same_mortar_throughout: true, expect: pass}
          - {junctions_bonded: false, same_mortar_throughout: true, expect: violation}
          - {junctions_bonded: true, same_mortar_throughout: false, expect: violation}
          - {material: rubble, mixed_materials: ~, junctions_bonded: true, same_mortar_throughout: false, expect: unknown}
          - {material: rubble, mixed_materials: false, junctions_bonded: true, same_mortar_throughout: false, expect: not_applicable}
  - clause: "58"
    title: {en: Masonry basement walls, ru: Каменные стены подвалов}
    # The same requirements, for walls entered under a basement storey.
    when: storey.basement and main_wall and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
    given: {storey.basement: true, load_bearing: true, structure: masonry}
    rules:
      - id: basement-storey-mortar
        title:
          en: The mortar of a basement storey is no weaker than that of the walls above
          ru: Раствор стен подвального этажа не слабее раствора надземных стен
        cite: item а
        for: wall
        require: mortar_grade >= compartment.mortar_grade
        interpretation:
          en: The grade stated for the walls above is taken as the grade that they need.
          ru: Требуемой для надземных стен считается указанная для них марка.
        given: {compartment.mortar_grade: 50}
        examples:
          - {wall.mortar_grade: 50, expect: pass}
          - {wall.mortar_grade: 25, expect: violation}
          - {storey.basement: false, expect: not_applicable}
      - id: basement-storey-rubble
        title:
          en: A basement storey has no rubble walls under a building over 8 m high at 8 or 9
          ru: При 8 и 9 баллах подвальный этаж здания выше 8 м сложен не из рваного камня
        cite: item б
        for: wall
        when: design_seismicity >= 8 and compartment.height > 8 m
        require: masonry_unit not in [rubble, cobble]
        given: {design_seismicity: 8, compartment.height: 8.01 m, masonry_unit: rubble}
        examples:
          - {expect: violation}
          - {masonry_unit: bedded_stone, expect: pass}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.height: 8 m, expect: not_applicable}
      - id: basement-storey-one-mortar
        title:
          en: Inner and outer basement walls of different materials share one mortar
          ru: Внутренние и наружные стены подвала из разных материалов сложены на одном растворе
        cite: item в
        for: wall
        when: &unlike >-
          any((w.masonry_restated or masonry_restated) and w.exterior and not exterior and w.masonry_unit != masonry_unit
          for w in listed(storey.walls) where w.id != id)
        require: all(w.mortar_grade == mortar_grade and w.mortar == mortar for w in listed(storey.walls) where w.exterior)
        given: &inner {mortar: cement, exterior: false, wall.masonry_unit: solid_brick, storey.walls: [{exterior: true, masonry_unit: bedded_stone, mortar_grade: 50}]}
        examples:
          - {wall.mortar_grade: 50, expect: pass}
          - {wall.mortar_grade: 75, expect: violation}
          - {wall.masonry_unit: bedded_stone, expect: not_applicable}
      - id: basement-storey-bonded
        title: {en: Basement walls of different materials are bonded, ru: Стены подвала из разных материалов перевязаны}
        cite: item в
        for: wall
        when: *unlike
        review:
          en: Is this inner wall bonded into the outer walls of another material?
          ru: Перевязана ли эта внутренняя стена с наружными стенами из другого материала?
        given: *inner
        examples:
          - {expect: review}
          - {wall.masonry_unit: bedded_stone, expect: not_applicable}
  - clause: "59"
    title: {en: Damp-proof courses, ru: Гидроизоляционные прослойки}
    rules:
      - id: damp-proof-course
        title:
          en: A damp-proof course in masonry is of cement mortar
          ru: Гидроизоляция каменных стен выполнена из цементного раствора
        topic: damp-proof-course
        for: foundation
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] or compartment.masonry_among_walls
        require: damp_proof_course != sheet
        unless:
          - if: (structure == masonry or stated(masonry_unit)) and masonry_unit == adobe
            title: {en: the walls are of earth blocks, ru: "стены из сырца, самана или грунтоблоков"}
        given: {structure: masonry, masonry_unit: solid_brick}
        examples:
          - {structure: rc_frame, compartment.cladding: self_bearing_masonry, damp_proof_course: sheet, expect: violation}
          - {damp_proof_course: cement_mortar, expect: pass}
          - {damp_proof_course: sheet, expect: violation}
          - {damp_proof_course: sheet, masonry_unit: adobe, expect: pass}
          - {structure: timber, expect: not_applicable}
