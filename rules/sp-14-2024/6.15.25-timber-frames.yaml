when: design_seismicity >= 7 and structure == timber and compartment.timber_system in [framed, post_and_truss]
given: {design_seismicity: 7, structure: timber, compartment.timber_system: post_and_truss}
clauses:
  - clause: "6.15.25"
    amendment: 4
    title: {en: Spacing of timber columns, ru: Шаг деревянных колонн}
    rules:
      - id: timber-column-spacing
        title: {en: Timber columns are close enough both ways, ru: Шаг деревянных колонн допустим в обоих направлениях}
        for: compartment
        let:
          along: if timber_system == framed and not stated(column_spacing) then stud_spacing else column_spacing
        require: (if stated(frame_span) then max(along, frame_span) else along) <= 6.0 m
        defect: {en: "The timber columns are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг или пролёт деревянных колонн {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}] both ways", ru: "Уменьшить расстояние между колоннами[ до {limit}] в обоих направлениях"}
        interpretation:
          en: In a stud frame with no columns, the studs stand for them.
          ru: В стоечном каркасе без колонн за колонны приняты стойки.
        examples:
          - {column_spacing: 6 m, expect: pass}
          - {column_spacing: 6.01 m, expect: violation}
          - {column_spacing: 6 m, frame_span: 12 m, expect: violation}
          - {compartment.timber_system: framed, stud_spacing: 0.6 m, expect: pass}
          - {compartment.timber_system: log, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.15.26"
    amendment: 4
    title: {en: Bracing of timber frames, ru: Диафрагмы и связи деревянных каркасов}
    given: {frame_system: braced}
    rules:
      - id: braced-timber-frame
        title: {en: "the timber frame has diaphragms, braces or cores", ru: "в деревянном каркасе есть диафрагмы, связи или ядра"}
        for: compartment
        derive: braced_timber_frame
        value: compartment.timber_system == framed or stated(compartment.braced_by) or frame_system in [dual, braced, flat_slab_braced]
        interpretation:
          en: A stud frame always counts as braced, as 6.15.5 requires it to be; its stiffened walls are its diaphragms.
          ru: Стоечный каркас всегда считается связевым, как требует 6.15.5; его диафрагмы — стены с раскосами или обшивкой.
        examples:
          - {expect: true}
          - {frame_system: moment, expect: false}
          - {frame_system: ~, braced_by: braces, expect: true}
          - {compartment.timber_system: framed, frame_system: ~, expect: true}
      - id: timber-bracing-continuous
        title: {en: Bracing runs the full height, ru: Диафрагмы и связи непрерывны по высоте}
        for: compartment
        when: braced_timber_frame
        require: bracing_continuous
        defect: {en: The shear walls or braces of the timber frame are interrupted in height, ru: Диафрагмы или связи деревянного каркаса прерываются по высоте}
        remedy: {en: Carry them unbroken over the full height, ru: Выполнить их непрерывными на всю высоту}
        examples:
          - {bracing_continuous: true, expect: pass}
          - {bracing_continuous: false, expect: violation}
          - {frame_system: moment, expect: not_applicable}
      - id: timber-bracing-symmetric
        title: {en: Bracing is even and symmetric in both directions, ru: Диафрагмы и связи расположены равномерно и симметрично}
        for: compartment
        when: braced_timber_frame
        require: bracing_symmetric
        defect: {en: The shear walls or braces of the timber frame are uneven or asymmetric, ru: Диафрагмы или связи деревянного каркаса расположены неравномерно или несимметрично}
        remedy: {en: Place them evenly and symmetrically in both directions, ru: Разместить их в обоих направлениях равномерно и симметрично}
        examples:
          - {bracing_symmetric: true, expect: pass}
          - {bracing_symmetric: false, expect: violation}
      - id: timber-diaphragm-count
        title: {en: There are two planes of bracing each way, ru: В каждом направлении есть две плоскости жёсткости}
        for: compartment
        when: braced_timber_frame
        require: longitudinal_diaphragm_count >= 2 and transverse_diaphragm_count >= 2
        defect: {en: The timber frame has too few braced planes, ru: В деревянном каркасе недостаточно плоскостей жёсткости}
        remedy: {en: "Provide the required number of shear walls or braces, in different planes, each way", ru: Предусмотреть в каждом направлении требуемое число диафрагм или связей в разных плоскостях}
        interpretation:
          en: A braced bay or a wall of a core counts as a diaphragm.
          ru: Связевая панель или стена ядра считается диафрагмой.
        given: {longitudinal_diaphragm_count: 2, transverse_diaphragm_count: 2}
        examples:
          - {expect: pass}
          - {longitudinal_diaphragm_count: 1, expect: violation}
          - {transverse_diaphragm_count: 1, expect: violation}
      - id: timber-diaphragm-stiffness-change
        title: {en: Diaphragm stiffness changes gradually, ru: Жёсткость диафрагм меняется плавно}
        for: compartment
        when: braced_timber_frame and storey_count > 1
        require: diaphragm_stiffness_change <= 20 %
        defect: {en: "The stiffness of the shear walls changes too much between storeys[: {actual} against a maximum of {limit}]", ru: "Изменение жёсткости диафрагм между соседними этажами больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: Change it more gradually with height, ru: Обеспечить более плавное изменение жёсткости по высоте}
        given: {storey_count: 2}
        examples:
          - {diaphragm_stiffness_change: 20 %, expect: pass}
          - {diaphragm_stiffness_change: 20.1 %, expect: violation}
          - {storey_count: 1, expect: not_applicable}
      - id: timber-diaphragm-length
        title: {en: A diaphragm is at least as long as the storey is high, ru: Длина диафрагмы не меньше высоты этажа}
        for: wall
        when: shear_wall
        require: length >= storey.height
        defect: {en: "The shear wall is shorter than the storey is high[: {actual} against {limit}]", ru: "Длина диафрагмы жёсткости {actual} меньше высоты этажа {limit}"}
        remedy: {en: "Lengthen it[ to {limit}]", ru: "Увеличить длину диафрагмы[ до {limit}]"}
        given: {shear_wall: true, storey.height: 3.3 m}
        examples:
          - {length: 3.3 m, expect: pass}
          - {length: 3.29 m, expect: violation}
          - {shear_wall: false, expect: not_applicable}
      - id: timber-diaphragms-unlisted
        title: {en: Diaphragms that are not described are long enough, ru: Не описанные диафрагмы имеют достаточную длину}
        for: compartment
        when: braced_timber_frame and not any(w.shear_wall for w in listed(walls))
        review:
          en: Is every diaphragm at least as long as its storey is high? Enter them as walls with shear_wall to have this checked.
          ru: Не меньше ли длина каждой диафрагмы высоты её этажа? Чтобы это проверялось, опишите их как стены с признаком shear_wall.
        defect: {en: Shear walls are shorter than the storey is high, ru: Длина диафрагм жёсткости меньше высоты этажа}
        remedy: {en: Lengthen them, ru: Увеличить длину диафрагм}
        examples:
          - {expect: review}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: not_applicable}
  - clause: "6.15.27"
    amendment: 4
    title: {en: Joints of timber frames, ru: Узлы деревянных каркасов}
    rules:
      - id: timber-joints-tested
        title: {en: The joints are proved by cyclic tests, ru: Узлы подтверждены циклическими испытаниями}
        for: compartment
        require: timber_joints_tested
        defect: {en: The joints of the timber frame are not proved by cyclic tests, ru: Работа узлов деревянного каркаса не подтверждена циклическими испытаниями}
        remedy: {en: "Submit the tests, or use joints that have been tested", ru: Представить результаты испытаний или применить испытанные узлы}
        examples:
          - {timber_joints_tested: true, expect: pass}
          - {timber_joints_tested: false, expect: violation}
      - id: timber-joints-serviceable
        title: {en: The joints stay fit for use in an earthquake, ru: Узлы сохраняют пригодность при землетрясении}
        for: compartment
        review:
          en: Are the fasteners of the joints strong and stiff enough for normal use under the seismic loads?
          ru: Отвечают ли прочность и деформативность креплений в узлах требованиям нормальной эксплуатации при сейсмических нагрузках?
        defect: {en: The joints of the timber frame are not shown to stay serviceable under seismic load, ru: Не подтверждена пригодность узлов деревянного каркаса при сейсмических нагрузках}
        remedy: {en: Check the strength and slip of their fasteners, ru: Проверить прочность и деформативность креплений}
