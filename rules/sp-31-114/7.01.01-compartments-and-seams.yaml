when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.1"
    title: {en: Division into compartments, ru: Разделение на отсеки}
    given: {storey_count: 2}
    rules:
      - id: seams-optional
        title: {en: seams may be left out, ru: швы допускается не устраивать}
        for: compartment
        derive: seams_optional
        value: site.seismicity <= 7 and storey_count == 1 and height <= 10 m
        given: {storey_count: 1, height: 10 m}
        examples:
          - {expect: true}
          - {height: 10.01 m, expect: false}
          - {storey_count: 2, expect: false}
          - {site.seismicity: 8, expect: false}
      - id: simple-plan
        title: {en: The compartment has a simple plan, ru: Отсек имеет простую форму в плане}
        topic: plan-shape
        for: compartment
        require: plan_shape != complex
        unless: &low_building
          - {if: seams_optional, cite: "7.1.1", title: {en: a low one-storey building at 7 needs no seams, ru: невысокому одноэтажному зданию при 7 баллах швы не нужны}}
        examples:
          - {plan_shape: rectangular, expect: pass}
          - {plan_shape: complex, expect: violation}
          - {plan_shape: complex, storey_count: 1, height: 6 m, expect: pass}
          - {site.seismicity: 6, expect: not_applicable}
      - id: height-step
        title: {en: A step in height is small, ru: Перепад высот в отсеке невелик}
        topic: height-step
        for: compartment
        require: height_step < 5 m
        unless: *low_building
        examples:
          - {height_step: 4.99 m, expect: pass}
          - {height_step: 5 m, expect: violation}
          - {height_step: 5 m, storey_count: 1, height: 9 m, expect: pass}
      - id: seams-described
        title: {en: The seams between the compartments are described, ru: Швы между отсеками описаны}
        for: building
        when: count(listed(compartments)) > 1 and count(seams) == 0
        review:
          en: The file lists no seam between its compartments. Do they stand apart, free to sway?
          ru: В файле нет швов между отсеками. Стоят ли отсеки раздельно и могут ли свободно колебаться?
        examples:
          - {compartments: [{}, {}], seams: [{}], expect: not_applicable}
          - {compartments: [{}, {}], expect: unknown}
          - {compartments: [{}, {}], seams: [], expect: review}
          - {compartments: [{}], expect: not_applicable}
  - clause: "7.1.2"
    title: {en: Seams and size limits, ru: Швы и предельные размеры}
    rules:
      - id: seam-full-height
        title: {en: The seam runs the full height, ru: Шов проходит по всей высоте}
        topic: seam-full-height
        for: seam
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
      - id: seam-through-foundation
        title: {en: A settlement seam cuts the foundation, ru: Осадочный шов разрезает фундамент}
        topic: seam-through-foundation
        for: seam
        when: settlement_joint
        require: through_foundation
        examples:
          - {settlement_joint: true, through_foundation: true, expect: pass}
          - {settlement_joint: true, through_foundation: false, expect: violation}
          - {settlement_joint: false, through_foundation: false, expect: not_applicable}
      - id: compartments-described
        title: {en: The building's compartments are described, ru: Отсеки здания описаны}
        for: building
        when: not existing and count(compartments) == 0
        review:
          en: The file lists no compartment, so most of section 7 was not checked. Is there none to check?
          ru: В файле нет отсеков, поэтому большая часть раздела 7 не проверена. Действительно ли проверять нечего?
        examples:
          - {expect: unknown}
          - {compartments: [{}], expect: not_applicable}
          - {existing: true, expect: not_applicable}
          - {compartments: [], expect: review}
      - id: compartment-length
        title: {en: The compartment is not too long, ru: Длина отсека не превышает предельной}
        topic: compartment-length
        for: compartment
        let:
          greatest: if seams_optional and length > tabulated_length_limit then not_stated else tabulated_length_limit
        require: length <= greatest
        interpretation: &seam_spacing
          en: Table 8 of СНиП II-7 is not encoded, so the user states its limit. Whether 7.1.1 frees a low one-storey building from it is left to the engineer.
          ru: Таблица 8 СНиП II-7 не внесена, поэтому предел по ней указывает пользователь. Снимает ли его п. 7.1.1 для невысокого одноэтажного здания, решает инженер.
        given: {storey_count: 2, tabulated_length_limit: 60 m}
        examples:
          - {length: 60 m, expect: pass}
          - {length: 60.1 m, expect: violation}
          - {length: 70 m, storey_count: 1, height: 6 m, expect: review}
          - {length: 10 m, tabulated_length_limit: ~, expect: unknown}
          - {length: 60 m, storey_count: 1, height: 6 m, expect: pass}
      - id: compartment-width
        title: {en: The compartment is not too wide, ru: Ширина отсека не превышает предельной}
        for: compartment
        let:
          greatest: if seams_optional and width > tabulated_length_limit then not_stated else tabulated_length_limit
        require: width <= greatest
        interpretation: *seam_spacing
        given: {storey_count: 2, tabulated_length_limit: 60 m}
        examples:
          - {width: 60 m, expect: pass}
          - {width: 60.1 m, expect: violation}
          - {width: 60 m, storey_count: 1, height: 6 m, expect: pass}
          - {width: 70 m, storey_count: 1, height: 6 m, expect: review}
      - id: compartment-height
        title: {en: The compartment is not too tall, ru: Высота отсека не превышает предельной}
        topic: building-height
        for: compartment
        require: height <= tabulated_height_limit
        interpretation:
          en: Table 8 of СНиП II-7 is not encoded, so the user states its limit.
          ru: Таблица 8 СНиП II-7 не внесена, поэтому предел по ней указывает пользователь.
        examples:
          - {height: 14 m, tabulated_height_limit: 14 m, expect: pass}
          - {height: 14.1 m, tabulated_height_limit: 14 m, expect: violation}
      - id: young-children-low
        title: {en: Young children are on the two lowest storeys, ru: Помещения для младших детей находятся на двух нижних этажах}
        for: compartment
        when: building.use in [kindergarten, school] or stated(young_children_storey)
        require: (if stated(young_children_storey) or storey_count > 2 then young_children_storey else storey_count) <= 2
        given: {building.use: school, storey_count: 3}
        examples:
          - {young_children_storey: 2, expect: pass}
          - {young_children_storey: 3, expect: violation}
          - {expect: unknown}
          - {storey_count: 2, expect: pass}
          - {building.use: residential, young_children_storey: 3, expect: violation}
          - {building.use: residential, expect: not_applicable}
  - clause: "7.1.3"
    title: {en: Construction and width of seams, ru: Устройство и ширина швов}
    rules:
      - id: seam-construction
        title: {en: Walls or frames stand on both sides of the seam, ru: Шов образован парными стенами или рамами}
        topic: seam-construction
        for: seam
        require: formed_by in [paired_walls, paired_frames, wall_and_frame]
        examples:
          - {formed_by: wall_and_frame, expect: pass}
          - {formed_by: floor_on_corbel, expect: violation}
      - id: seam-width
        title: {en: The seam has the least width, ru: Ширина шва не меньше минимальной}
        topic: seam-width
        for: seam
        let: {taller: max(c.height for c in between)}
        require: width >= 30 mm + 20 mm * ceil(max(taller - 5 m, 0 m) / 5 m)
        interpretation:
          en: Each started 5 m counts, on the taller of the two compartments.
          ru: Учитываются каждые начатые 5 м высоты более высокого из двух отсеков.
        examples:
          - {width: 30 mm, between: [{height: 5 m}, {height: 4 m}], expect: pass}
          - {width: 29 mm, between: [{height: 3 m}, {height: 3 m}], expect: violation, limit: 30 mm}
          - {width: 49 mm, between: [{height: 4 m}, {height: 5.01 m}], expect: violation, limit: 50 mm}
          - {width: 50 mm, between: [{height: 10 m}, {height: 4 m}], expect: pass}
          - {width: 50 mm, between: [{height: 10.01 m}, {height: 4 m}], expect: violation, limit: 70 mm}
          - {width: 29 mm, expect: violation, limit: 30 mm}
          - {width: 30 mm, expect: unknown}
          - {width: 50 mm, between: [{height: 10.01 m}, {}], expect: violation, limit: 70 mm}
          - {width: 50 mm, between: [{height: 10 m}, {}], expect: unknown}
          - {width: 100 mm, between: [{height: 10.01 m}, {height: 4 m}], expect: pass, limit: 70 mm}
          - {width: 30 mm, between: [{height: 5 m}, {}], expect: unknown}
      - id: seam-clears-sway
        title: {en: The seam clears the sway of both compartments, ru: Ширина шва не меньше суммы смещений отсеков}
        topic: seam-displacement
        for: seam
        require: width >= sum(c.seismic_displacement for c in between)
        interpretation:
          en: The displacement at the top of each compartment is used, which is the greatest at any level.
          ru: Берётся смещение верха каждого отсека, наибольшее по высоте.
        examples:
          - {width: 70 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: pass}
          - {width: 69 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: violation}
      - id: seam-free-to-move
        title: {en: Nothing at the seam hinders movement, ru: Примыкания не мешают смещению отсеков}
        topic: seam-free-to-move
        for: seam
        require: free_to_move
        examples:
          - {free_to_move: true, expect: pass}
          - {free_to_move: false, expect: violation}
