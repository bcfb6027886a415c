when: site.seismicity >= 7
given: {site.seismicity: 7, structure: rc_frame}
clauses:
  - clause: "7.3.4"
    title: {en: Rigid joints, ru: Жёсткие узлы}
    when: structure == rc_frame or concrete_inner_frame
    rules:
      - id: rigid-jointed-frame
        title: {en: the frame has rigid beam-to-column joints, ru: каркас имеет жёсткие узлы}
        for: compartment
        let:
          stated_rigid: stated(frame_joints_rigid) and frame_joints_rigid
          flat: stated(frame_system) and frame_system in [flat_slab, flat_slab_braced]
        derive: rigid_jointed_frame
        value: >-
          (stated_rigid and not flat) or (frame_system in [moment, moment_with_infill, dual] and (storey_count > 1 or not
          roof_girders_pinned))
        given: {frame_system: moment, storey_count: 2, roof_girders_pinned: true}
        examples:
          - {expect: true}
          - {storey_count: 1, expect: false}
          - {storey_count: 1, roof_girders_pinned: false, expect: true}
          - {frame_system: braced, expect: false}
          - {frame_system: ~, rigid_joints_both_ways: true, expect: true}
          - {frame_system: flat_slab, rigid_joints_both_ways: true, expect: false}
          - {frame_system: braced, frame_joints_rigid: true, expect: true}
      - id: joint-confined
        title: {en: Rigid joints are confined, ru: Жёсткие узлы усилены косвенной арматурой}
        topic: joint-confined
        for: compartment
        when: rigid_jointed_frame
        require: joint_confinement != none
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_confinement: meshes, expect: pass}
          - {joint_confinement: closed_hoops, expect: pass}
          - {joint_confinement: none, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: flat-slab-joints
        title: {en: The joints of a flat-slab frame are confined, ru: Узлы безригельного каркаса усилены}
        for: compartment
        when: frame_system in [flat_slab, flat_slab_braced]
        review:
          en: The clause is written for frames with beams. Are the slab-column joints, and the column ends beside them, confined as it asks?
          ru: Пункт написан для рам с ригелями. Усилены ли так же узлы сопряжения плит с колоннами и примыкающие участки колонн?
        examples:
          - {frame_system: flat_slab, expect: review}
          - {frame_system: moment, expect: not_applicable}
      - id: joint-hoop-spacing
        title: {en: Hoops in the joints are close enough, ru: Шаг хомутов в узлах допустим}
        topic: joint-hoop-spacing
        for: compartment
        when: rigid_jointed_frame
        require: joint_hoop_spacing <= 100 mm
        unless:
          - if: joint_confinement_calculated
            title: {en: the confining steel follows from calculation, ru: косвенная арматура принята по расчёту}
        interpretation:
          en: The text gives 80 to 100 mm. Closer hoops are not taken as a fault.
          ru: В тексте указано 80–100 мм. Более частый шаг нарушением не считается.
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_hoop_spacing: 100 mm, expect: pass}
          - {joint_hoop_spacing: 101 mm, expect: violation}
          - {joint_hoop_spacing: 150 mm, joint_confinement_calculated: true, expect: pass}
      - id: joint-hoop-diameter
        title: {en: Hoops in the joints are thick enough, ru: Хомуты в узлах достаточного диаметра}
        topic: joint-hoop-diameter
        for: compartment
        when: rigid_jointed_frame
        require: joint_hoop_diameter >= 8 mm
        unless:
          - if: joint_confinement_calculated
            title: {en: the confining steel follows from calculation, ru: косвенная арматура принята по расчёту}
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_hoop_diameter: 8 mm, expect: pass}
          - {joint_hoop_diameter: 7.9 mm, expect: violation}
          - {joint_hoop_diameter: 6 mm, joint_confinement_calculated: true, expect: pass}
      - id: end-hoop-spacing
        title: {en: Hoops next to a joint are close enough, ru: Шаг хомутов у узла допустим}
        topic: end-hoop-spacing
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoop_spacing <= 100 mm
        given: {rigid_jointed_frame: true}
        examples:
          - {end_hoop_spacing: 100 mm, expect: pass}
          - {end_hoop_spacing: 101 mm, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: end-hoops-closed
        title: {en: Hoops next to a joint are closed, ru: Хомуты у узла замкнуты}
        topic: end-hoops-closed
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoops_closed
        given: {rigid_jointed_frame: true}
        examples:
          - {end_hoops_closed: true, expect: pass}
          - {end_hoops_closed: false, expect: violation}
      - id: end-zone-length
        title: {en: The close hoops reach far enough for the section, ru: Участок частых хомутов соразмерен сечению}
        topic: end-zone-length
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        let:
          side: if stated(width) then max(width, depth) else depth
        require: end_zone_length >= 1.5 * side
        given: {rigid_jointed_frame: true, depth: 400 mm}
        examples:
          - {end_zone_length: 600 mm, expect: pass}
          - {end_zone_length: 599 mm, expect: violation}
          - {end_zone_length: 600 mm, width: 500 mm, expect: violation}
      - id: column-end-zone
        title: {en: The close hoops reach far enough for the column's height, ru: Участок частых хомутов соразмерен высоте колонны}
        topic: end-zone-length
        for: column
        when: concrete_member and rigid_jointed_frame
        let:
          free_height: if stated(clear_height) then clear_height else height
        require: end_zone_length >= free_height / 6
        given: {rigid_jointed_frame: true}
        examples:
          - {end_zone_length: 700 mm, clear_height: 4.2 m, expect: pass}
          - {end_zone_length: 699 mm, clear_height: 4.2 m, expect: violation}
          - {end_zone_length: 699 mm, height: 4.2 m, expect: violation}
