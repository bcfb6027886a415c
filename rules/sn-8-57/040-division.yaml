when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "40"
    title: {en: Division into compartments, ru: Разделение на отсеки}
    rules:
      - id: seams-optional
        title: {en: seams may be left out, ru: швы допускается не устраивать}
        cite: paragraph 3
        for: compartment
        derive: seams_optional
        value: >-
          design_seismicity <= 8 and plan_shape in [rectangular, round, convex] and (storey_count == 1 or
          (storey_count == 2 and not mixed_structure and all(s.structure == structure for s in listed(storeys) where
          s.masonry_restated and not s.basement)))
        given: {plan_shape: rectangular, storey_count: 2, design_seismicity: 8}
        examples:
          - {expect: true}
          - {design_seismicity: 9, expect: false}
          - {storey_count: 3, expect: false}
          - {mixed_structure: true, expect: false}
          - {mixed_structure: true, storey_count: 1, expect: true}
          - {plan_shape: notched, expect: false}
          - {design_seismicity: 8, plan_shape: rectangular, storey_count: 2, structure: masonry, storeys: [{}, {structure: timber}], expect: false}
          - {design_seismicity: 8, plan_shape: rectangular, storey_count: 2, structure: masonry, storeys: [{}, {}], expect: true}
      - id: simple-plan
        title: {en: The compartment has a simple plan, ru: Отсек имеет простую форму в плане}
        topic: plan-shape
        for: compartment
        require: plan_shape != complex
        examples:
          - {plan_shape: notched, expect: pass}
          - {plan_shape: complex, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: no-reentrant-corners
        title: {en: The plan has no re-entrant corners, ru: В плане нет входящих углов}
        for: compartment
        when: plan_shape != complex
        require: plan_shape in [rectangular, round, convex]
        force: recommended
        examples:
          - {plan_shape: round, expect: pass}
          - {plan_shape: notched, expect: advisory}
          - {plan_shape: complex, expect: not_applicable}
      - id: unlike-structures-separated
        title: {en: Parts of very different structure are separated, ru: Резко различные по конструкции части разделены}
        topic: unlike-parts
        for: compartment
        when: mixed_structure
        require: not mixed_structure
        unless:
          - {if: seams_optional, cite: paragraph 3, title: {en: a simple one-storey building needs no seams, ru: простому одноэтажному зданию швы не нужны}}
        given: {mixed_structure: true, plan_shape: rectangular}
        examples:
          - {storey_count: 2, expect: violation}
          - {storey_count: 1, expect: pass}
          - {mixed_structure: false, expect: not_applicable}
      - id: unlike-heights-separated
        title: {en: Parts of very different height are separated, ru: Резко различные по высоте части разделены}
        for: compartment
        when: structure not in [masonry, reinforced_masonry, complex_masonry, large_block] and height_step > 0 m and not seams_optional
        review:
          en: The norm gives no figure for this structure. Is the step in height small enough to need no seam?
          ru: Для такой конструкции нормы не дают числа. Достаточно ли мал перепад высот, чтобы обойтись без шва?
        given: {structure: rc_frame, storey_count: 4}
        examples:
          - {height_step: 0.01 m, expect: review}
          - {height_step: 0 m, expect: not_applicable}
  - clause: "42"
    title: {en: Steps in height, ru: Перепады высот}
    given: {structure: masonry}
    rules:
      - id: uniform-height
        title: {en: The compartment is of one height, ru: Высота отсека одинакова}
        for: compartment
        require: height_step <= 0 m
        force: recommended
        examples:
          - {height_step: 0 m, expect: pass}
          - {height_step: 0.01 m, expect: advisory}
      - id: height-step
        title: {en: A step in a masonry compartment is small, ru: Перепад высот в каменном отсеке невелик}
        topic: height-step
        cite: note 1
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block]
        require: height_step <= (if design_seismicity <= 8 then 5 m else 2 m)
        examples:
          - {design_seismicity: 8, height_step: 5 m, expect: pass}
          - {design_seismicity: 8, height_step: 5.01 m, expect: violation}
          - {design_seismicity: 9, height_step: 2 m, expect: pass}
          - {design_seismicity: 9, height_step: 2.01 m, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
      - id: height-step-to-lower-part
        title: {en: A step is at most half the lower part's height, ru: Перепад не больше половины высоты низкой части}
        cite: note 1
        for: compartment
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and design_seismicity <= 8 and height_step > 0 m
        require: height_step <= lower_part_height / 2
        given: {design_seismicity: 8, lower_part_height: 6 m}
        examples:
          - {height_step: 3 m, expect: pass}
          - {height_step: 3.01 m, expect: violation}
          - {height_step: 0.01 m, expect: pass}
          - {height_step: 0 m, expect: not_applicable}
          - {height_step: 2 m, design_seismicity: 9, expect: not_applicable}
      - id: roof-projections-calculated
        title: {en: Parts above the roof are calculated, ru: Возвышающиеся части рассчитаны}
        cite: note 2
        for: compartment
        when: has_roof_projections or count(listed(parapets)) >= 1
        require: roof_projections_calculated
        given: {has_roof_projections: true}
        examples:
          - {roof_projections_calculated: true, expect: pass}
          - {roof_projections_calculated: false, expect: violation}
          - {has_roof_projections: false, expect: not_applicable}
          - {has_roof_projections: false, parapets: [{}], roof_projections_calculated: false, expect: violation}
