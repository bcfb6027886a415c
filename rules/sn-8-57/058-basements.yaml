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
        require: substructure_mortar_grade >= compartment.mortar_grade
        interpretation:
          en: The grade stated for the walls above is taken as the grade that they need.
          ru: Требуемой для надземных стен считается указанная для них марка.
        given: {structure: masonry, compartment.mortar_grade: 50}
        examples:
          - {substructure_mortar_grade: 50, expect: pass}
          - {substructure_mortar_grade: 25, expect: violation}
          - {material: monolithic, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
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
        when: mixed_materials
        require: junctions_bonded and same_mortar_throughout
        given: {mixed_materials: true}
        examples:
          - {junctions_bonded: true, same_mortar_throughout: true, expect: pass}
          - {junctions_bonded: false, same_mortar_throughout: true, expect: violation}
          - {junctions_bonded: true, same_mortar_throughout: false, expect: violation}
  - clause: "59"
    title: {en: Damp-proof courses, ru: Гидроизоляционные прослойки}
    rules:
      - id: damp-proof-course
        title:
          en: A damp-proof course in masonry is of cement mortar
          ru: Гидроизоляция каменных стен выполнена из цементного раствора
        topic: damp-proof-course
        for: foundation
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        require: damp_proof_course != sheet
        unless:
          - if: structure == masonry and masonry_unit == adobe
            title: {en: the walls are of earth blocks, ru: "стены из сырца, самана или грунтоблоков"}
        given: {structure: masonry, masonry_unit: solid_brick}
        examples:
          - {damp_proof_course: cement_mortar, expect: pass}
          - {damp_proof_course: sheet, expect: violation}
          - {damp_proof_course: sheet, masonry_unit: adobe, expect: pass}
          - {structure: timber, expect: not_applicable}
