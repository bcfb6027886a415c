when: design_seismicity >= 7
given: {design_seismicity: 7, structure: masonry}
clauses:
  - clause: "30"
    title: {en: Acting as a whole, ru: Пространственная работа здания}
    rules:
      - id: spatial-integrity
        title: {en: "The building is tied, stiff and stable", ru: "Здание связано, жёстко и устойчиво"}
        for: building
        review:
          en: Do walls, frames, floors, bracing and belts tie the building into a stiff and stable whole?
          ru: Объединяют ли стены, рамы, перекрытия, связи и пояса здание в жёсткое и устойчивое целое?
      - id: seismic-calculation-made
        title: {en: The building was calculated for seismic forces, ru: Выполнен расчёт на сейсмические силы}
        for: building
        require: seismic_calculation_made
        examples:
          - {seismic_calculation_made: true, expect: pass}
          - {seismic_calculation_made: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "31"
    title: {en: Frames and their joints, ru: Каркасы и их соединения}
    when: structure in [rc_frame, steel_frame]
    given: {structure: rc_frame}
    rules:
      - id: frame-strength-and-stiffness
        title: {en: The frame and its joints carry reversing loads, ru: Каркас и узлы воспринимают знакопеременные усилия}
        for: building
        review:
          en: Is the frame strong and stiff enough, do its joints take reversing forces, and is it stable if they are pinned?
          ru: Достаточны ли прочность и жёсткость каркаса, работают ли узлы на усилия обоих знаков, неизменяем ли он при шарнирных узлах?
      - id: rigid-frame-joints
        title: {en: A frame of several storeys has rigid joints, ru: Узлы многоэтажного каркаса жёсткие}
        for: compartment
        when: storey_count >= 2
        require: frame_joints_rigid
        force: recommended
        examples:
          - {storey_count: 2, frame_joints_rigid: true, expect: pass}
          - {storey_count: 2, frame_joints_rigid: false, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
  - clause: "32"
    title: {en: Walls in plan, ru: Расположение стен в плане}
    when: structure not in [rc_frame, steel_frame]
    rules:
      - id: walls-symmetric
        title: {en: Walls are symmetric about both axes, ru: Стены симметричны относительно обеих осей}
        cite: item а
        for: compartment
        require: walls_symmetric
        force: recommended
        examples:
          - {walls_symmetric: true, expect: pass}
          - {walls_symmetric: false, expect: advisory}
          - {structure: steel_frame, expect: not_applicable}
      - id: walls-straight
        title: {en: Walls have no kinks in plan, ru: Стены не имеют изломов в плане}
        cite: item б
        for: compartment
        require: walls_straight
        force: recommended
        examples:
          - {walls_straight: true, expect: pass}
          - {walls_straight: false, expect: advisory}
      - id: interior-walls-run-through
        title: {en: Interior walls run right through, ru: Внутренние стены сквозные}
        cite: item б
        for: compartment
        when: design_seismicity >= 8
        require: inner_walls_run_through
        force: recommended
        examples:
          - {design_seismicity: 8, inner_walls_run_through: true, expect: pass}
          - {design_seismicity: 9, inner_walls_run_through: false, expect: advisory}
          - {design_seismicity: 7, expect: not_applicable}
      - id: piers-even
        title: {en: Piers and openings are alike and evenly spread, ru: Простенки и проёмы одинаковы и равномерны}
        cite: item в
        for: compartment
        require: piers_even
        force: recommended
        examples:
          - {piers_even: true, expect: pass}
          - {piers_even: false, expect: advisory}
  - clause: "33"
    title: {en: Walls over open ground floors, ru: Висячие стены над первым этажом}
    rules:
      - id: hanging-walls-on-frames
        title: {en: Walls over shops stand on concrete frames, ru: Висячие стены опираются на железобетонные рамы}
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and (hanging_wall_support != none
          or (not stated(hanging_wall_support) and any(s.open_plan_ground_floor and s.structure != rc_frame for s in
          listed(storeys))))
        require: if stated(hanging_wall_support) then hanging_wall_support == concrete_frames else not_stated
        force: recommended
        unless:
          - if: hanging_wall_support == piers and design_seismicity <= 8
            title: {en: "they stand on piers, which clause 68 checks", ru: "они опираются на простенки, проверяемые по п. 68"}
        examples:
          - {hanging_wall_support: concrete_frames, design_seismicity: 9, expect: pass}
          - {hanging_wall_support: piers, design_seismicity: 8, expect: pass}
          - {hanging_wall_support: piers, design_seismicity: 9, expect: advisory}
          - {hanging_wall_support: other, expect: advisory}
          - {hanging_wall_support: none, expect: not_applicable}
          - {storeys: [{open_plan_ground_floor: true}], expect: review}
          - {storeys: [{open_plan_ground_floor: true, structure: rc_frame}], expect: not_applicable}
  - clause: "34"
    title: {en: Basements, ru: Подвалы}
    rules:
      - id: basement-under-whole-compartment
        title: {en: A basement lies under the whole compartment, ru: Подвал расположен под всем отсеком}
        topic: basement-extent
        for: compartment
        when: basement_extent != none
        require: basement_extent == full
        force: as_a_rule
        examples:
          - {basement_extent: full, expect: pass}
          - {basement_extent: partial, expect: advisory}
          - {basement_extent: none, expect: not_applicable}
  - clause: "35"
    title: {en: Exits from stairs, ru: Выходы из лестничных клеток}
    rules:
      - id: stair-exits-both-sides
        title: {en: Stairs open to both sides of the building, ru: Лестничные клетки имеют выходы на обе стороны}
        for: compartment
        when: design_seismicity == 9 and storey_count >= 3
        require: stair_exits_both_sides
        force: recommended
        given: {design_seismicity: 9, storey_count: 3}
        examples:
          - {stair_exits_both_sides: true, expect: pass}
          - {stair_exits_both_sides: false, expect: advisory}
          - {storey_count: 2, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "36"
    title: {en: Driveways through a building, ru: Проезды в зданиях}
    when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] and driveway != none
    rules:
      - id: driveway-in-middle
        title: {en: A driveway is in the middle of the compartment, ru: Проезд устроен в средней части отсека}
        for: compartment
        require: driveway == middle
        examples:
          - {driveway: middle, expect: pass}
          - {driveway: end, expect: violation}
          - {driveway: end, structure: rc_frame, expect: not_applicable}
          - {driveway: none, expect: not_applicable}
      - id: no-driveway-at-nine
        title: {en: There is no driveway at 9, ru: При 9 баллах проездов нет}
        for: compartment
        when: design_seismicity == 9
        require: driveway == none
        force: recommended
        examples:
          - {driveway: middle, design_seismicity: 9, expect: advisory}
          - {driveway: middle, design_seismicity: 8, expect: not_applicable}
