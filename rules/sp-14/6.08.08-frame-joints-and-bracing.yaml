when: design_seismicity >= 7 and structure == rc_frame
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "6.8.8"
    title: {en: Rigid joints, ru: Жёсткие узлы}
    rules:
      - id: rigid-jointed-frame
        title: {en: the frame has rigid beam-to-column joints, ru: каркас имеет жёсткие узлы}
        for: compartment
        derive: rigid_jointed_frame
        value: >-
          (frame_system in [moment, moment_with_infill, dual] or ((stated(frame_joints_rigid) or
          stated(joint_confinement) or stated(joint_hoop_spacing)) and frame_joints_rigid)) and
          (storeys_with_high_basement > 1 or not roof_girders_pinned)
        given: {frame_system: moment, storey_count: 2, roof_girders_pinned: true}
        examples:
          - {expect: true}
          - {storey_count: 1, expect: false}
          - {storey_count: 1, roof_girders_pinned: false, expect: true}
          - {frame_system: braced, expect: false}
          - {frame_system: braced, frame_joints_rigid: true, expect: true}
          - {frame_system: flat_slab, frame_joints_rigid: true, expect: true}
          - {frame_system: braced, joint_confinement: none, expect: unknown}
          - {frame_system: flat_slab, joint_hoop_spacing: 300 mm, expect: unknown}
      - id: joint-confined
        title: {en: Rigid joints are confined, ru: Жёсткие узлы усилены косвенной арматурой}
        topic: joint-confined
        for: compartment
        when: rigid_jointed_frame
        require: joint_confinement != none
        defect: {en: The rigid joints of the frame are not confined, ru: Жёсткие узлы каркаса не усилены косвенной арматурой}
        remedy: {en: "Provide welded meshes, spirals or closed hoops in the joints", ru: "Предусмотреть в узлах сварные сетки, спирали или замкнутые хомуты"}
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_confinement: meshes, expect: pass}
          - {joint_confinement: closed_hoops, expect: pass}
          - {joint_confinement: none, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: joint-hoop-spacing
        title: {en: Hoops in the joints are close enough, ru: Шаг хомутов в узлах допустим}
        topic: joint-hoop-spacing
        for: compartment
        when: rigid_jointed_frame
        require: joint_hoop_spacing <= (if frame_system in [dual, braced, flat_slab_braced] and braced_by != braces then 200 mm else 100 mm)
        defect: {en: "The hoops in the frame joints are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов в узлах каркаса {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг хомутов в узлах[ до {limit}]"}
        given: {rigid_jointed_frame: true, frame_system: moment, braced_by: diaphragms}
        examples:
          - {joint_hoop_spacing: 100 mm, expect: pass}
          - {joint_hoop_spacing: 101 mm, expect: violation}
          - {joint_hoop_spacing: 200 mm, frame_system: dual, expect: pass}
          - {joint_hoop_spacing: 201 mm, frame_system: dual, expect: violation, limit: 200 mm}
          - {joint_hoop_spacing: 200 mm, frame_system: dual, braced_by: braces, expect: violation}
          - {joint_hoop_spacing: 100 mm, frame_system: dual, braced_by: ~, expect: pass}
          - {joint_hoop_spacing: 101 mm, frame_system: dual, braced_by: ~, expect: unknown}
          - {joint_hoop_spacing: 200 mm, frame_system: dual, braced_by: ~, expect: unknown}
          - {joint_hoop_spacing: 201 mm, frame_system: dual, braced_by: ~, expect: violation}
          - {joint_hoop_spacing: 200 mm, frame_system: flat_slab_braced, expect: pass}
      - id: end-hoop-spacing
        title: {en: Hoops next to a joint are close enough, ru: Шаг хомутов у узла допустим}
        topic: end-hoop-spacing
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoop_spacing <= (if frame_system in [dual, braced, flat_slab_braced] and compartment.braced_by != braces then 200 mm else 100 mm)
        defect: {en: "The hoops next to the rigid joint are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов на участке у жёсткого узла больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг хомутов у узла[ до {limit}]"}
        given: {rigid_jointed_frame: true, frame_system: moment, compartment.braced_by: diaphragms}
        examples:
          - {end_hoop_spacing: 100 mm, expect: pass}
          - {end_hoop_spacing: 101 mm, expect: violation}
          - {end_hoop_spacing: 200 mm, frame_system: dual, expect: pass}
          - {end_hoop_spacing: 201 mm, frame_system: dual, expect: violation, limit: 200 mm}
          - {end_hoop_spacing: 200 mm, frame_system: dual, compartment.braced_by: braces, expect: violation}
          - {end_hoop_spacing: 100 mm, frame_system: dual, compartment.braced_by: ~, expect: pass}
          - {end_hoop_spacing: 101 mm, frame_system: dual, compartment.braced_by: ~, expect: unknown}
          - {end_hoop_spacing: 200 mm, frame_system: dual, compartment.braced_by: ~, expect: unknown}
          - {end_hoop_spacing: 201 mm, frame_system: dual, compartment.braced_by: ~, expect: violation}
          - {end_hoop_spacing: 200 mm, frame_system: flat_slab_braced, expect: pass}
      - id: end-hoops-closed
        title: {en: Hoops next to a joint are closed, ru: Хомуты у узла замкнуты}
        topic: end-hoops-closed
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoops_closed
        defect: {en: The hoops next to the rigid joint are not closed, ru: Хомуты на участке у жёсткого узла не замкнуты}
        remedy: {en: Use closed hoops there, ru: Принять на этом участке замкнутые хомуты}
        given: {rigid_jointed_frame: true}
        examples:
          - {end_hoops_closed: true, expect: pass}
          - {end_hoops_closed: false, expect: violation}
      - id: column-end-zone
        title: {en: The close hoops reach far enough along the column, ru: Участок частых хомутов колонны достаточной длины}
        topic: end-zone-length
        for: column
        when: concrete_member and rigid_jointed_frame
        require: end_zone_length >= min(1.5 * (if stated(width) then max(width, depth) else depth), storey.height / 4)
        defect: {en: "The length of close hoops at the end of the column is too short[: {actual} against a minimum of {limit}]", ru: "Длина участка колонны с учащёнными хомутами у узла меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Extend it[ to {limit}]", ru: "Увеличить длину участка[ до {limit}]"}
        given: {rigid_jointed_frame: true, depth: 400 mm, storey.height: 3 m}
        examples:
          - {end_zone_length: 600 mm, expect: pass}
          - {end_zone_length: 599 mm, expect: violation}
          - {end_zone_length: 750 mm, depth: 600 mm, expect: pass}
          - {end_zone_length: 749 mm, depth: 600 mm, expect: violation}
          - {end_zone_length: 600 mm, width: 500 mm, expect: violation}
      - id: beam-end-zone
        title: {en: The close hoops reach far enough along the beam, ru: Участок частых хомутов ригеля достаточной длины}
        for: beam
        when: concrete_member and rigid_jointed_frame
        require: end_zone_length >= min(1.5 * depth, span / 4)
        defect: {en: "The length of close hoops at the end of the beam is too short[: {actual} against a minimum of {limit}]", ru: "Длина участка ригеля с учащёнными хомутами у узла меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Extend it[ to {limit}]", ru: "Увеличить длину участка[ до {limit}]"}
        given: {rigid_jointed_frame: true, depth: 600 mm, span: 6 m}
        examples:
          - {end_zone_length: 900 mm, expect: pass}
          - {end_zone_length: 899 mm, expect: violation}
          - {end_zone_length: 750 mm, span: 3 m, expect: pass}
          - {end_zone_length: 749 mm, span: 3 m, expect: violation}
  - clause: "6.8.9"
    title: {en: "Diaphragms, braces and cores", ru: "Диафрагмы, связи и ядра жёсткости"}
    rules:
      - id: has-bracing
        title: {en: "the frame has diaphragms, braces or cores", ru: "каркас имеет диафрагмы, связи или ядра"}
        for: compartment
        derive: has_bracing
        value: frame_system in [dual, braced, flat_slab_braced] or stated(braced_by) or any(w.shear_wall and not w.infill for w in listed(compartment.walls))
        given: {frame_system: moment}
        examples:
          - {frame_system: dual, expect: true}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: true}
          - {storeys: [{walls: [{shear_wall: true, infill: true}]}], expect: false}
      - id: bracing-continuous
        title: {en: Bracing runs the full height, ru: Элементы жёсткости непрерывны по высоте}
        topic: bracing-continuous
        for: compartment
        when: has_bracing
        require: bracing_continuous
        defect: {en: "The shear walls, braces or cores are interrupted in height", ru: "Диафрагмы, связи или ядра жёсткости прерываются по высоте"}
        remedy: {en: Carry them unbroken from the foundation to the top, ru: Выполнить элементы жёсткости непрерывными от фундамента на всю высоту}
        given: {frame_system: dual}
        examples:
          - {bracing_continuous: true, expect: pass}
          - {bracing_continuous: false, expect: violation}
          - {frame_system: moment, expect: not_applicable}
      - id: bracing-symmetric
        title: {en: Bracing is even and symmetric in both directions, ru: Элементы жёсткости расставлены равномерно и симметрично}
        topic: bracing-symmetric
        for: compartment
        when: has_bracing
        require: bracing_symmetric
        defect: {en: The stiffening members are uneven or asymmetric in plan, ru: Элементы жёсткости расположены в плане неравномерно или несимметрично}
        remedy: {en: "Place them evenly and symmetrically about the centre of gravity, in both directions", ru: Разместить их в обоих направлениях равномерно и симметрично относительно центра тяжести здания}
        given: {frame_system: braced}
        examples:
          - {bracing_symmetric: true, expect: pass}
          - {bracing_symmetric: false, expect: violation}
      - id: longitudinal-diaphragms
        title: {en: There are enough longitudinal diaphragms, ru: Продольных диафрагм достаточно}
        topic: longitudinal-diaphragms
        for: compartment
        when: has_bracing and braced_by == diaphragms
        require: longitudinal_diaphragm_count >= 2
        defect: {en: "There are too few longitudinal shear walls in different planes[: {actual} against a minimum of {limit}]", ru: "Недостаточно продольных диафрагм жёсткости, расположенных в разных плоскостях[: {actual} при норме не менее {limit}]"}
        remedy: {en: Add longitudinal shear walls in other planes, ru: Предусмотреть дополнительные продольные диафрагмы в других плоскостях}
        given: {frame_system: dual, braced_by: diaphragms}
        examples:
          - {longitudinal_diaphragm_count: 2, expect: pass}
          - {longitudinal_diaphragm_count: 1, expect: violation}
          - {braced_by: cores, expect: not_applicable}
      - id: transverse-diaphragms
        title: {en: There are enough transverse diaphragms, ru: Поперечных диафрагм достаточно}
        topic: transverse-diaphragms
        for: compartment
        when: has_bracing and braced_by == diaphragms
        require: transverse_diaphragm_count >= 2
        defect: {en: "There are too few transverse shear walls in different planes[: {actual} against a minimum of {limit}]", ru: "Недостаточно поперечных диафрагм жёсткости, расположенных в разных плоскостях[: {actual} при норме не менее {limit}]"}
        remedy: {en: Add transverse shear walls in other planes, ru: Предусмотреть дополнительные поперечные диафрагмы в других плоскостях}
        given: {frame_system: dual, braced_by: diaphragms}
        examples:
          - {transverse_diaphragm_count: 2, expect: pass}
          - {transverse_diaphragm_count: 1, expect: violation}
          - {braced_by: braces, expect: not_applicable}
      - id: diaphragm-stiffness-change
        title: {en: Diaphragm stiffness changes gradually, ru: Жёсткость диафрагм меняется плавно}
        for: compartment
        when: has_bracing and (stated(diaphragm_stiffness_change) or braced_by == diaphragms)
        require: diaphragm_stiffness_change <= 20 %
        defect: {en: "The stiffness of the shear walls changes too much between storeys[: {actual} against a maximum of {limit}]", ru: "Изменение жёсткости диафрагм между соседними этажами больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: Change it more gradually with height, ru: Обеспечить более плавное изменение жёсткости по высоте}
        given: {frame_system: dual, braced_by: diaphragms}
        examples:
          - {diaphragm_stiffness_change: 20 %, expect: pass}
          - {diaphragm_stiffness_change: 20.5 %, expect: violation}
          - {braced_by: cores, expect: not_applicable}
      - id: diaphragm-length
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
      - id: short-wall-not-diaphragm
        title: {en: A short bearing wall is not counted as a diaphragm, ru: Короткая несущая стена не учтена как диафрагма}
        for: wall
        when: >-
          not stated(shear_wall) and not infill and stated(load_bearing) and load_bearing
          and compartment.has_bracing and compartment.braced_by == diaphragms and length < storey.height
        review:
          en: This bearing wall is too short to be a diaphragm. Does the design do without it as one? State shear_wall to settle it.
          ru: Эта несущая стена коротка для диафрагмы. Верно ли, что в проекте она диафрагмой не служит? Укажите shear_wall.
        defect: {en: Too short a wall is counted as a shear wall, ru: В качестве диафрагмы жёсткости учтена слишком короткая стена}
        remedy: {en: "Make it as long as the storey is high, or do not count it as one", ru: Увеличить её длину до высоты этажа или не учитывать её как диафрагму}
        given: {load_bearing: true, compartment.braced_by: diaphragms, storey.height: 3 m}
        examples:
          - {length: 2.9 m, expect: review}
          - {length: 3 m, expect: not_applicable}
          - {length: 2.9 m, shear_wall: false, expect: not_applicable}
