clauses:
  - clause: "app.1"
    title: {en: Checking a diaphragm, ru: Проверка диафрагмы}
    rules:
      - id: diaphragm-shear
        title: {en: shear in the first storey, ru: поперечная сила в первом этаже}
        cite: tables 4 and 5
        for: diaphragm_analysis
        derive: diaphragm_shear
        value: sqrt(sum(sum(mode)^2 for mode in modal_forces))
        unit: tf
        examples:
          - {modal_forces: [[4.17 tf, 27.50 tf, 28.01 tf], [30.37 tf, 13.59 tf, -19.05 tf], [4.77 tf, -6.23 tf, 2.57 tf]], expect: 64.68 tf}
          - {modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.30 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.10 tf]], expect: 42.5 tf}
      - id: joint-force
        title: {en: shear in the vertical joint, ru: сдвигающая сила в вертикальном шве}
        cite: vertical joints
        for: diaphragm_analysis
        derive: joint_force
        value: diaphragm_shear * min(floor_levels) * joint_shear_factor
        unit: tf
        given: {floor_levels: [4.05 m, 7.35 m, 10.65 m], joint_shear_factor: 0.22 1/m}
        examples:
          - {diaphragm_shear: 64.68 tf, expect: 57.63 tf}
          - {diaphragm_shear: 42.5 tf, expect: 37.9 tf}
      - id: joint-capacity
        title: {en: seismic capacity of the vertical joint, ru: прочность вертикального шва при сейсмике}
        cite: vertical joints
        for: diaphragm_analysis
        derive: joint_capacity
        value: 0.7 * joint_static_capacity
        unit: tf
        examples:
          - {joint_static_capacity: 60 tf, expect: 42.0 tf}
      - id: diaphragm-joint
        title: {en: The vertical joints carry the shear, ru: Вертикальные швы воспринимают сдвиг}
        cite: vertical joints
        for: diaphragm_analysis
        require: joint_force <= joint_capacity
        interpretation:
          en: As in the example, only the first storey is checked. Its tonnes are tonnes of force.
          ru: Как и в примере, проверяется только первый этаж. Тонны в нём — это тонны-силы.
        given: {joint_capacity: 42 tf}
        examples:
          - {joint_force: 57.63 tf, expect: violation}
          - {joint_force: 37.9 tf, expect: pass}
          - {joint_force: 42 tf, expect: pass}
          - {joint_force: 42.1 tf, expect: violation}
      - id: diaphragm-moment
        title: {en: moment at the foundation, ru: момент в заделке}
        cite: normal section
        for: diaphragm_analysis
        derive: diaphragm_moment
        value: sqrt(sum(sum(mode * floor_levels)^2 for mode in modal_forces))
        unit: tf*m
        given: {floor_levels: [4.05 m, 7.35 m, 10.65 m]}
        examples:
          - {modal_forces: [[7.02 tf, 16.48 tf, 17.81 tf], [12.30 tf, 5.43 tf, -7.68 tf], [2.11 tf, -2.69 tf, 1.10 tf]], expect: 339.3 tf*m}
      - id: least-axial-force
        title: {en: least axial force, ru: наименьшая продольная сила}
        cite: normal section
        for: diaphragm_analysis
        derive: least_axial_force
        value: 0.9 * permanent_load
        unit: tf
        examples:
          - {permanent_load: 176.118 tf, expect: 158.51 tf}
      - id: greatest-axial-force
        title: {en: greatest axial force, ru: наибольшая продольная сила}
        cite: normal section
        for: diaphragm_analysis
        derive: greatest_axial_force
        value: least_axial_force + 0.8 * long_term_load + 0.5 * short_term_load
        unit: tf
        examples:
          - {least_axial_force: 158.51 tf, long_term_load: 43.2 tf, short_term_load: 50.256 tf, expect: 218.2 tf}
      - id: reduced-moment
        title: {en: moment less the help of the axial force, ru: момент за вычетом влияния продольной силы}
        cite: normal section
        for: diaphragm_analysis
        derive: reduced_moment
        value: diaphragm_moment - least_axial_force * (boundary_moment - bending_capacity) / boundary_axial_force
        unit: tf*m
        given: {least_axial_force: 158.51 tf, boundary_moment: 920 tf*m, bending_capacity: 180 tf*m, boundary_axial_force: 470 tf}
        examples:
          - {diaphragm_moment: 339.3 tf*m, expect: 89.73 tf*m}
      - id: diaphragm-section
        title: {en: The section at the foundation carries the moment, ru: Нормальное сечение в заделке воспринимает момент}
        cite: normal section
        for: diaphragm_analysis
        when: greatest_axial_force < boundary_axial_force
        require: reduced_moment <= bending_capacity
        given: {greatest_axial_force: 469 tf, boundary_axial_force: 470 tf, bending_capacity: 180 tf*m}
        examples:
          - {reduced_moment: 89.73 tf*m, expect: pass}
          - {reduced_moment: 180 tf*m, expect: pass}
          - {reduced_moment: 181 tf*m, expect: violation}
          - {greatest_axial_force: 470 tf, expect: not_applicable}
      - id: heavily-loaded-diaphragm
        title: {en: A heavily compressed section is checked separately, ru: Сильно сжатое сечение проверено отдельно}
        cite: normal section
        for: diaphragm_analysis
        when: greatest_axial_force >= boundary_axial_force
        review:
          en: The axial force reaches the boundary value, for which the example gives no formula. Does the section pass the check of the frame series?
          ru: Продольная сила достигла граничной, а для этого случая в примере нет формулы. Проходит ли сечение проверку по серии каркаса?
        given: {greatest_axial_force: 470 tf, boundary_axial_force: 470 tf}
        examples:
          - {expect: review}
          - {greatest_axial_force: 469 tf, expect: not_applicable}
      - id: foundation-eccentricity
        title: {en: eccentricity at the base of the foundation, ru: эксцентриситет по подошве фундамента}
        cite: uplift of the foundation
        for: diaphragm_analysis
        derive: foundation_eccentricity
        value: (diaphragm_moment + diaphragm_shear * foundation_depth) / (least_axial_force + foundation_weight)
        unit: m
        given: {diaphragm_moment: 339.3 tf*m, foundation_depth: 2 m, least_axial_force: 158.51 tf, foundation_weight: 26.1 tf}
        examples:
          - {diaphragm_shear: 64.7 tf, expect: 2.54 m}
          - {diaphragm_shear: 42.5 tf, expect: 2.30 m}
      - id: foundation-uplift
        title: {en: The foundation does not lift too far, ru: Отрыв фундамента допустим}
        cite: uplift of the foundation
        for: diaphragm_analysis
        require: foundation_eccentricity <= foundation_length / 3
        interpretation:
          en: The printed example takes the moment after strengthening with the shear before it. Here both come from the same forces.
          ru: В примере момент взят после усиления, а поперечная сила — до него. Здесь оба получены из одних и тех же сил.
        given: {foundation_length: 8.7 m}
        examples:
          - {foundation_eccentricity: 2.9 m, expect: pass}
          - {foundation_eccentricity: 2.91 m, expect: violation}
      - id: diaphragm-overloaded
        title: {en: the diaphragm lacks strength, ru: прочность диафрагмы недостаточна}
        cite: conclusion from table 4; II.1, paragraph 1
        for: diaphragm_analysis
        derive: diaphragm_overloaded
        value: joint_force > joint_capacity or (greatest_axial_force < boundary_axial_force and reduced_moment > bending_capacity)
        given: {joint_force: 42 tf, joint_capacity: 42 tf, greatest_axial_force: 469 tf, boundary_axial_force: 470 tf, reduced_moment: 180 tf*m, bending_capacity: 180 tf*m}
        examples:
          - {expect: false}
          - {joint_force: 42.1 tf, expect: true}
          - {reduced_moment: 181 tf*m, expect: true}
          - {reduced_moment: 181 tf*m, greatest_axial_force: 470 tf, expect: false}
      - id: transverse-diaphragms-fail
        title: {en: lack of capacity across the building, ru: недостаток несущей способности в поперечном направлении}
        cite: conclusion from table 4
        for: building
        when: any(a.direction == transverse and a.diaphragm_overloaded for a in listed(diaphragm_analyses))
        derive: transverse_capacity_lacking
        value: true
        examples:
          - {diaphragm_analyses: [{direction: transverse, diaphragm_overloaded: true}], expect: true}
          - {diaphragm_analyses: [{direction: transverse, diaphragm_overloaded: false}], expect: not_applicable}
          - {diaphragm_analyses: [{direction: longitudinal, diaphragm_overloaded: true}], expect: not_applicable}
      - id: longitudinal-diaphragms-fail
        title: {en: lack of capacity along the building, ru: недостаток несущей способности в продольном направлении}
        cite: conclusion from table 4
        for: building
        when: any(a.direction == longitudinal and a.diaphragm_overloaded for a in listed(diaphragm_analyses))
        derive: longitudinal_capacity_lacking
        value: true
        examples:
          - {diaphragm_analyses: [{direction: longitudinal, diaphragm_overloaded: true}], expect: true}
          - {diaphragm_analyses: [{direction: longitudinal, diaphragm_overloaded: false}], expect: not_applicable}
          - {diaphragm_analyses: [{direction: transverse, diaphragm_overloaded: true}], expect: not_applicable}
