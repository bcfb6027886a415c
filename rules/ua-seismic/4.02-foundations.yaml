# Foundations and basements: type, depth and level.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.2"
    title: {en: Ground and foundations, uk: Основи та фундаменти}
    rules:
      - id: foundation-codes
        title: {en: Foundations follow the foundation codes, uk: Фундаменти відповідають нормам на основи та фундаменти}
        cite: paragraph 1
        topic: foundation-codes
        for: building
        review:
          en: Are the foundations designed to the codes for ground and piles? Describe them under foundations to have their details checked.
          uk: Чи запроєктовано фундаменти за нормами на основи та пальові фундаменти? Для перевірки деталей опишіть їх у foundations.
      - id: basement-recommended
        title: {en: A basement deepens the foundations, uk: Фундаменти заглиблено завдяки підвалу}
        cite: paragraph 1
        for: compartment
        require: basement_extent in [partial, full]
        force: recommended
        examples:
          - {basement_extent: full, expect: pass}
          - {basement_extent: partial, expect: pass}
          - {basement_extent: none, expect: advisory}
          - {design_seismicity: 5, expect: not_applicable}
      - id: tall-foundation-type
        title:
          en: A building of over 16 storeys stands on piles or a raft
          uk: Будівля понад 16 поверхів стоїть на палях або суцільній плиті
        cite: paragraph 2
        topic: tall-foundation-type
        for: foundation
        when: compartment.counted_storeys > 16 and foundation_soil != rock
        require: type in [piles, piled_raft, raft]
        force: as_a_rule
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {type: piles, expect: pass}
          - {type: piled_raft, expect: pass}
          - {type: raft, expect: pass}
          - {type: strip, expect: advisory}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: tall-foundation-depth
        title:
          en: The foundation of a building of over 16 storeys is deep enough
          uk: Фундамент будівлі понад 16 поверхів достатньо заглиблено
        cite: paragraph 2
        topic: tall-foundation-depth
        for: foundation
        when: compartment.counted_storeys > 16 and foundation_soil != rock
        require: depth_below_pavement >= 3.0 m
        force: as_a_rule
        interpretation:
          en: The depth is asked of pile caps as well as of rafts.
          uk: Заглиблення вимагається і від ростверка, і від плити.
        given: {compartment.storey_count: 17, foundation_soil: dense_clay}
        examples:
          - {depth_below_pavement: 3 m, expect: pass}
          - {depth_below_pavement: 2.99 m, expect: advisory}
          - {compartment.storey_count: 16, expect: not_applicable}
          - {foundation_soil: rock, expect: not_applicable}
      - id: tall-building-basement
        title:
          en: A building of over 12 storeys has a full basement
          uk: Будівля понад 12 поверхів має підвал під усім планом
        cite: paragraph 2
        for: compartment
        when: counted_storeys > 12
        require: basement_extent == full
        given: {storey_count: 13}
        examples:
          - {basement_extent: full, expect: pass}
          - {basement_extent: partial, expect: violation}
          - {basement_extent: none, expect: violation}
          - {storey_count: 12, expect: not_applicable}
      - id: foundation-one-level
        title: {en: Foundations of a compartment lie at one level, uk: Фундаменти закладено на одному рівні}
        cite: paragraph 3
        topic: foundation-one-level
        for: foundation
        when: foundation_soil != rock
        require: single_level
        force: as_a_rule
        given: {foundation_soil: dense_clay}
        examples:
          - {single_level: true, expect: pass}
          - {single_level: false, expect: advisory}
          - {foundation_soil: rock, expect: not_applicable}
      - id: partial-basement-allowed
        title: {en: A partial basement only up to intensity 8, uk: Підвал під частиною будівлі — лише до 8 балів}
        cite: paragraph 3
        for: compartment
        when: basement_extent == partial
        require: design_seismicity <= 8
        interpretation:
          en: Read as a rule on the extent of a basement, not as a demand for one. What is allowed at 7 and 8 is allowed at 6.
          uk: Прочитано як вимогу до розмірів підвалу, а не до його наявності. Дозволене за 7 і 8 балів дозволено й за 6.
        given: {basement_extent: partial}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {basement_extent: none, expect: not_applicable}
      - id: partial-basement-symmetric
        title: {en: A partial basement is symmetric, uk: Підвал під частиною будівлі розміщено симетрично}
        cite: paragraph 3
        topic: basement-symmetry
        for: compartment
        when: basement_extent == partial
        require: basement_symmetric
        given: {basement_extent: partial}
        examples:
          - {basement_symmetric: true, expect: pass}
          - {basement_symmetric: false, expect: violation}
          - {basement_extent: full, expect: not_applicable}
      - id: strip-monolithic
        title: {en: "At intensity 9, strip foundations are cast in place", uk: За 9 балів стрічкові фундаменти монолітні}
        cite: paragraph 5
        for: foundation
        when: design_seismicity >= 9 and type == strip
        require: material == monolithic
        force: as_a_rule
        given: {design_seismicity: 9, type: strip}
        examples:
          - {material: monolithic, expect: pass}
          - {material: large_blocks, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
      - id: basement-walls-described
        title: {en: The walls of the basement are described, uk: Стіни підвалу описано}
        cite: paragraph 7
        for: compartment
        when: stated(basement_extent) and basement_extent != none and count(basement_walls) == 0
        review:
          en: The file lists no basement wall. Do the walls of the basement meet this section?
          uk: У файлі немає стін підвалу. Чи відповідають вони цьому розділу?
        examples:
          - {basement_extent: full, basement_walls: [{}], expect: not_applicable}
          - {basement_extent: full, expect: unknown}
          - {basement_extent: none, expect: not_applicable}
      - id: basement-monolithic
        title:
          en: At intensity 9, basement walls are wholly or partly cast in place
          uk: За 9 балів стіни підвалу монолітні або збірно-монолітні
        cite: paragraph 7
        for: basement_wall
        when: design_seismicity >= 9
        require: material in [monolithic, precast_monolithic]
        force: as_a_rule
        given: {design_seismicity: 9}
        examples:
          - {material: monolithic, expect: pass}
          - {material: precast_monolithic, expect: pass}
          - {material: large_blocks, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
      - id: damp-proof-course
        title:
          en: A damp-proof course is of cement mortar, not of roll material
          uk: Гідроізоляцію виконано з цементного розчину, а не рулонну
        cite: paragraph 7
        topic: damp-proof-course
        for: foundation
        require: damp_proof_course != sheet
        examples:
          - {damp_proof_course: cement_mortar, expect: pass}
          - {damp_proof_course: sheet, expect: violation}
      - id: rubble-concrete-allowed
        title:
          en: Rubble concrete only up to five storeys and intensity 8
          uk: Бутобетон — лише до п'яти поверхів і до 8 балів
        cite: paragraph 8
        for: [foundation, basement_wall]
        when: material == rubble_concrete
        require: compartment.counted_storeys <= 5 and design_seismicity <= 8
        given: {material: rubble_concrete, compartment.storey_count: 5}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {compartment.storey_count: 6, expect: violation}
      - id: rubble-concrete-stone-grade
        title: {en: The stone in rubble concrete is strong enough, uk: Камінь у бутобетоні має достатню марку}
        cite: paragraph 8
        for: [foundation, basement_wall]
        when: material == rubble_concrete
        require: rubble_grade >= M200
        given: {material: rubble_concrete}
        examples:
          - {rubble_grade: 200, expect: pass}
          - {rubble_grade: 199, expect: violation}
      - id: rubble-concrete-stone-share
        title: {en: Rubble concrete has no more stone than allowed, uk: Каменю в бутобетоні не більше за допустиме}
        cite: paragraph 8
        for: [foundation, basement_wall]
        when: material == rubble_concrete
        require: rubble_share <= 25 %
        given: {material: rubble_concrete}
        examples:
          - {rubble_share: 25 %, expect: pass}
          - {rubble_share: 26 %, expect: violation}
      - id: rubble-concrete-class
        title: {en: The class of rubble concrete is calculated, uk: Клас бутобетону визначено розрахунком}
        cite: paragraph 8
        for: [foundation, basement_wall]
        when: material == rubble_concrete
        review:
          en: Was the concrete class chosen by calculation?
          uk: Чи обрано клас бетону за розрахунком?
        examples:
          - {material: rubble_concrete, expect: review}
          - {material: monolithic, expect: not_applicable}
