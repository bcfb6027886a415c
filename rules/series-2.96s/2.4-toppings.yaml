clauses:
  - clause: "II.4"
    title: {en: Toppings on floors, ru: Набетонка перекрытий}
    rules:
      - id: short-bearing-topped
        title: {en: Slabs with a short bearing get a topping, ru: При коротком опирании плит устроена набетонка}
        cite: paragraph 3
        for: building
        when: slab_bearing_short and (existing or not stated(existing))
        require: count(added_toppings) >= 1
        force: recommended
        given: {existing: true, slab_bearing_short: true}
        examples:
          - {added_toppings: [{extent: strips}], expect: pass}
          - {added_toppings: [], expect: advisory}
          - {existing: false, expect: not_applicable}
          - {slab_bearing_short: false, expect: not_applicable}
          - {existing: ~, slab_bearing_short: true, added_toppings: [], expect: advisory}
      - id: loose-slabs-topped
        title:
          en: Floors that are weak, poorly grouted or without keys get a topping
          ru: Слабые, плохо замоноличенные или лишённые шпонок перекрытия получают набетонку
        for: building
        when: >-
          frame_in_scope and ((stated(floor_discs_weak) and floor_discs_weak) or floor_joints_poorly_filled or
          plain_slab_edges)
        require: count(added_toppings) >= 1
        given: {existing: true, structure: rc_frame}
        examples:
          - {floor_joints_poorly_filled: true, added_toppings: [], expect: violation}
          - {floor_discs_weak: true, added_toppings: [{}], expect: pass}
          - {floor_discs_weak: false, expect: not_applicable}
      - id: topping-strips-suffice
        title: {en: Strips are used only where they carry the shear, ru: Полосовая набетонка воспринимает сдвиг}
        cite: paragraph 4
        for: added_topping
        when: extent == strips
        require: design_shear <= shear_capacity
        given: {extent: strips, shear_capacity: 300 kN}
        examples:
          - {design_shear: 300 kN, expect: pass}
          - {design_shear: 301 kN, expect: violation}
          - {extent: continuous, expect: not_applicable}
      - id: topping-between-centres
        title:
          en: The topping is continuous between the centres of mass and stiffness
          ru: Между центрами масс и жёсткости набетонка сплошная
        cite: paragraph 5
        for: added_topping
        when: between_centres
        require: extent == continuous
        given: {between_centres: true}
        examples:
          - {extent: continuous, expect: pass}
          - {extent: strips, expect: violation}
          - {between_centres: false, expect: not_applicable}
      - id: added-topping-tied-back
        title:
          en: Calculated ties in the topping, welded to the column jackets, hold the end zone
          ru: Торцевая зона закреплена расчётными тяжами, приваренными к обоймам колонн
        cite: paragraph 6
        for: added_topping
        when: beyond_last_diaphragm
        require: tied_back
        given: {beyond_last_diaphragm: true}
        examples:
          - {tied_back: true, expect: pass}
          - {tied_back: false, expect: violation}
          - {beyond_last_diaphragm: false, expect: not_applicable}
      - id: added-topping-ties-ribbed
        title: {en: The ties are ribbed bars, ru: Тяжи выполнены из арматуры периодического профиля}
        cite: paragraph 6
        for: added_topping
        when: beyond_last_diaphragm
        require: ties_ribbed
        force: recommended
        given: {beyond_last_diaphragm: true}
        examples:
          - {ties_ribbed: true, expect: pass}
          - {ties_ribbed: false, expect: advisory}
          - {beyond_last_diaphragm: false, expect: not_applicable}
      - id: topping-concrete-class
        title: {en: New concrete is a class above the old, ru: Новый бетон на класс выше прежнего}
        cite: paragraph 8
        for: added_topping
        require: new_concrete_class > existing_concrete_class
        interpretation:
          en: Any higher class counts as one step higher.
          ru: Повышением на ступень считается любой более высокий класс.
        given: {existing_concrete_class: B15}
        examples:
          - {new_concrete_class: B20, expect: pass}
          - {new_concrete_class: B15, expect: violation}
      - id: added-topping-thickness
        title: {en: "Thickness of the topping: at least 60 mm", ru: "Толщина набетонки: не менее 60 мм"}
        cite: paragraph 8
        for: added_topping
        require: thickness >= 60 mm
        examples:
          - {thickness: 60 mm, expect: pass}
          - {thickness: 59.9 mm, expect: violation}
      - id: added-topping-thickness-range
        title: {en: "Thickness of the topping: at most 70 mm", ru: "Толщина набетонки: не более 70 мм"}
        cite: paragraph 8
        for: added_topping
        require: thickness <= 70 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {thickness: 70 mm, expect: pass}
          - {thickness: 70.1 mm, expect: advisory}
      - id: added-topping-mesh-spacing
        title: {en: "Size of the mesh cells: at most 200 mm", ru: "Размер ячеек сетки: не более 200 мм"}
        cite: paragraph 8
        for: added_topping
        require: mesh_spacing <= 200 mm
        examples:
          - {mesh_spacing: 200 mm, expect: pass}
          - {mesh_spacing: 201 mm, expect: violation}
      - id: topping-mesh-wire
        title: {en: The mesh wire is thick enough, ru: Диаметр проволоки сетки достаточен}
        cite: paragraph 8
        for: added_topping
        review:
          en: Does the Vr-I wire of the mesh have the diameter that the original drawing gives?
          ru: Соответствует ли диаметр проволоки Вр-I подлиннику выпуска?
        interpretation: {en: The diameter of the wire is lost in the scan., ru: Диаметр проволоки в скане утрачен.}
      - id: added-topping-meshes-lapped
        title: {en: The meshes are lapped, ru: Сетки стыкуются внахлёст}
        cite: paragraph 8
        for: added_topping
        require: meshes_lapped
        examples:
          - {meshes_lapped: true, expect: pass}
          - {meshes_lapped: false, expect: violation}
      - id: added-topping-hoops-at-columns
        title: {en: Closed hoops surround the columns, ru: Вокруг колонн стоят замкнутые хомуты}
        cite: paragraph 8
        for: added_topping
        require: hoops_at_columns
        examples:
          - {hoops_at_columns: true, expect: pass}
          - {hoops_at_columns: false, expect: violation}
      - id: added-topping-self-stressing-at-columns
        title: {en: Self-stressing concrete is used at the columns, ru: У колонн уложен напрягающий бетон}
        cite: paragraph 9
        for: added_topping
        require: self_stressing_at_columns
        force: recommended
        examples:
          - {self_stressing_at_columns: true, expect: pass}
          - {self_stressing_at_columns: false, expect: advisory}
      - id: topping-mesh-anchored
        title: {en: Cages or pins in the joints hold the mesh, ru: Сетки закреплены каркасами или шпильками в швах}
        cite: paragraphs 10 and 11
        for: added_topping
        require: mesh_anchorage != none
        examples:
          - {mesh_anchorage: cages, expect: pass}
          - {mesh_anchorage: none, expect: violation}
      - id: added-topping-pin-spacing
        title: {en: "Spacing of the pins: at most 1000 mm", ru: "Шаг шпилек: не более 1000 мм"}
        cite: paragraphs 10 and 11
        for: added_topping
        when: mesh_anchorage == pins
        require: pin_spacing <= 1000 mm
        given: {mesh_anchorage: pins}
        examples:
          - {pin_spacing: 1000 mm, expect: pass}
          - {pin_spacing: 1010 mm, expect: violation}
          - {mesh_anchorage: cages, expect: not_applicable}
      - id: topping-joint-mortar
        title: {en: Floor joints are filled with mortar of grade 100 or more, ru: Швы заделаны раствором марки не ниже 100}
        cite: paragraph 12
        for: added_topping
        require: joint_mortar_grade >= M100
        examples:
          - {joint_mortar_grade: M100, expect: pass}
          - {joint_mortar_grade: M99, expect: violation}
      - id: added-topping-surface-prepared
        title: {en: The slabs are roughened and their joints raked out, ru: "Поверхность плит сделана шероховатой, швы расчищены"}
        cite: paragraph 13
        for: added_topping
        when: site.covers_construction or stated(surface_prepared)
        require: surface_prepared
        interpretation:
          en: The scan breaks off before the depth of raking, so no depth is checked.
          ru: Скан обрывается перед глубиной расчистки, поэтому она не проверяется.
        given: {site.covers_construction: true}
        examples:
          - {surface_prepared: true, expect: pass}
          - {surface_prepared: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
