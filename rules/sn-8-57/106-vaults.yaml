# Masonry and plain concrete vaults.
when: design_seismicity >= 7 and material != reinforced_concrete
given: {design_seismicity: 7, material: masonry}
clauses:
  - clause: "106"
    title: {en: Where masonry vaults may stand, ru: Где допускаются каменные своды}
    rules:
      - id: vault-position
        title:
          en: A masonry vault stands only where it is allowed
          ru: Каменный свод устроен только там, где он допускается
        for: vault
        when: material in [masonry, reinforced_masonry]
        let:
          single_storey_roof: position == over_ground_storey and compartment.storey_count == 1 and design_seismicity <= 8
          lowest_floor: position == over_ground_storey and compartment.storey_count >= 2 and design_seismicity == 7 and span <= 6 m
        require: position == over_basement or single_storey_roof or lowest_floor
        given: {position: over_ground_storey, compartment.storey_count: 2, span: 6 m}
        examples:
          - {position: over_basement, design_seismicity: 9, expect: pass}
          - {compartment.storey_count: 1, design_seismicity: 8, expect: pass}
          - {compartment.storey_count: 1, design_seismicity: 9, expect: violation}
          - {span: 6 m, expect: pass}
          - {span: 6.01 m, expect: violation}
          - {design_seismicity: 8, expect: violation}
          - {position: higher, expect: violation}
          - {material: reinforced_concrete, expect: not_applicable}
          - {compartment.storey_count: 3, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
      - id: other-roof-vault-size
        title:
          en: A roof vault with no stated limit is of modest size
          ru: Свод покрытия, для которого нет пределов, имеет ограниченные размеры
        cite: item б
        for: vault
        when: >-
          position == over_ground_storey and compartment.storey_count == 1 and design_seismicity <= 8
          and material in [masonry, reinforced_masonry] and (shape == other or (shape == barrel and material != masonry))
        review:
          en: Clauses 109 and 110 give no size for this kind of vault. Are its span and the height of the room small enough?
          ru: Для такого свода пп. 109 и 110 размеров не дают. Достаточно ли малы его пролёт и высота помещения?
        given: {position: over_ground_storey, compartment.storey_count: 1, shape: other}
        examples:
          - {design_seismicity: 8, expect: review}
          - {design_seismicity: 9, expect: not_applicable}
          - {compartment.storey_count: 2, expect: not_applicable}
          - {shape: barrel, material: reinforced_masonry, expect: review}
          - {shape: barrel, expect: not_applicable}
  - clause: "107"
    title: {en: Belts and ties of vaults, ru: Пояса и затяжки сводов}
    rules:
      - id: vault-belt
        title: {en: A belt runs at the springing, ru: В уровне опор свода есть пояс}
        for: vault
        require: springing_belt != none
        examples:
          - {springing_belt: reinforced_masonry, expect: pass}
          - {springing_belt: none, expect: violation}
      - id: double-curved-vault-belt
        title:
          en: A doubly curved vault has a reinforced concrete belt
          ru: Свод двоякой кривизны имеет железобетонный пояс
        for: vault
        when: shape == double_curved
        require: springing_belt == reinforced_concrete
        given: {shape: double_curved}
        examples:
          - {springing_belt: reinforced_concrete, expect: pass}
          - {springing_belt: reinforced_masonry, expect: violation}
      - id: vault-belt-steel
        title:
          en: The belt of a vault has twice the steel of clause 83
          ru: В поясе свода вдвое больше арматуры, чем по п. 83
        for: vault
        when: shape in [barrel, double_curved]
        require: bar_area(springing_belt_bars) >= 2 * (if supporting_wall_thickness < 60 cm then 4.5 cm2 else 6.8 cm2)
        interpretation:
          en: The areas of clause 83 are for steel Ст. 3; no credit is given for stronger steel.
          ru: Площади п. 83 даны для стали Ст. 3; более прочная сталь не учитывается.
        given: {shape: barrel}
        examples:
          - {supporting_wall_thickness: 59 cm, springing_belt_bars: 8d12, expect: pass}
          - {supporting_wall_thickness: 59 cm, springing_belt_bars: 11d10, expect: violation}
          - {supporting_wall_thickness: 60 cm, springing_belt_bars: 9d14, expect: pass}
          - {supporting_wall_thickness: 60 cm, springing_belt_bars: 12d12, expect: violation}
          - {shape: other, expect: not_applicable}
      - id: vault-ties-held
        title: {en: Tie rods pass through the belt and have hangers, ru: Затяжки пропущены через пояс и подвешены}
        for: vault
        when: tie_rods
        require: tie_rods_through_belt and tie_rods_hung
        given: {tie_rods: true}
        examples:
          - {tie_rods_through_belt: true, tie_rods_hung: true, expect: pass}
          - {tie_rods_through_belt: false, tie_rods_hung: true, expect: violation}
          - {tie_rods_through_belt: true, tie_rods_hung: false, expect: violation}
      - id: vault-tie-capacity
        title: {en: A tie rod carries the increased thrust, ru: Затяжка выдерживает увеличенный распор}
        for: vault
        when: tie_rods or stated(tie_rod_capacity)
        require: tie_rod_capacity >= 1.2 * thrust
        given: {tie_rods: true, thrust: 100 kN}
        examples:
          - {tie_rod_capacity: 120 kN, expect: pass}
          - {tie_rod_capacity: 119 kN, expect: violation}
          - {tie_rods: ~, tie_rod_capacity: 119 kN, expect: violation}
          - {tie_rods: false, expect: not_applicable}
  - clause: "108"
    title: {en: Masonry of vaults, ru: Кладка сводов}
    when: material in [masonry, reinforced_masonry]
    rules:
      - id: vault-units
        title: {en: A vault is laid in selected brick or stone, ru: Свод сложен из отборного кирпича или камня}
        for: vault
        require: selected_units
        examples:
          - {selected_units: true, expect: pass}
          - {selected_units: false, expect: violation}
          - {material: plain_concrete, expect: not_applicable}
      - id: vault-mortar
        title: {en: The mortar of a vault suits its thickness, ru: Марка раствора свода отвечает его толщине}
        for: vault
        require: vault_mortar_grade >= (if thickness_in_bricks >= 0.5 then M25 else M50)
        interpretation:
          en: Any vault thinner than half a brick is treated as a quarter-brick one.
          ru: Любой свод тоньше полукирпича приравнен к своду в четверть кирпича.
        examples:
          - {thickness_in_bricks: 0.5, vault_mortar_grade: 25, expect: pass}
          - {thickness_in_bricks: 0.5, vault_mortar_grade: 24, expect: violation}
          - {thickness_in_bricks: 0.25, vault_mortar_grade: 50, expect: pass}
          - {thickness_in_bricks: 0.25, vault_mortar_grade: 49, expect: violation}
          - {thickness_in_bricks: 0.49, vault_mortar_grade: 25, expect: violation}
  - clause: "109"
    title: {en: Barrel vaults, ru: Цилиндрические своды}
    when: shape == barrel and material in [masonry, plain_concrete]
    given: {shape: barrel}
    tables:
      max_barrel_vault_span:
        unit: m
        by: [design_seismicity]
        rows: {7: 8, 8: 6, 9: forbidden}
    rules:
      - id: barrel-vault-span
        title:
          en: An unreinforced barrel vault spans no more than allowed
          ru: Пролёт неармированного цилиндрического свода не больше допустимого
        for: vault
        require: span <= max_barrel_vault_span * (1 + vault_span_increase)
        interpretation:
          en: No span is given for intensity 9, so such a vault is read as not permitted there, even over a basement.
          ru: Для 9 баллов пролёт не указан, поэтому такой свод считается недопустимым, даже над подвалом.
        examples:
          - {span: 8 m, expect: pass}
          - {span: 8.01 m, expect: violation}
          - {design_seismicity: 8, span: 6 m, expect: pass}
          - {design_seismicity: 8, span: 6.01 m, expect: violation}
          - {design_seismicity: 9, span: 3 m, expect: violation}
          - {springs_from_ground: true, span: 10 m, expect: pass}
          - {springs_from_ground: true, span: 10.01 m, expect: violation}
          - {material: reinforced_masonry, expect: not_applicable}
          - {shape: other, expect: not_applicable}
      - id: barrel-vault-diaphragms
        title: {en: A barrel vault has diaphragms, ru: Цилиндрический свод имеет диафрагмы}
        for: vault
        require: stiffened_by_diaphragms
        force: recommended
        examples:
          - {stiffened_by_diaphragms: true, expect: pass}
          - {stiffened_by_diaphragms: false, expect: advisory}
  - clause: "110"
    title: {en: Doubly curved vaults, ru: Своды двоякой кривизны}
    when: shape == double_curved and material in [masonry, reinforced_masonry]
    given: {shape: double_curved}
    tables:
      max_double_vault_height:
        unit: m
        by: [design_seismicity]
        rows: {7: 8.5, 8: 7, 9: forbidden}
      max_double_vault_span:
        unit: m
        by: [design_seismicity]
        rows: {7: 18, 8: 12, 9: forbidden}
    rules:
      - id: double-vault-height
        title:
          en: The room under a doubly curved vault is low enough
          ru: Помещение под сводом двоякой кривизны не выше допустимого
        for: vault
        when: permitted(max_double_vault_height)
        require: springing_height <= max_double_vault_height
        examples:
          - {springing_height: 8.5 m, expect: pass}
          - {springing_height: 8.51 m, expect: violation}
          - {design_seismicity: 8, springing_height: 7 m, expect: pass}
          - {design_seismicity: 8, springing_height: 7.01 m, expect: violation}
          - {design_seismicity: 9, expect: not_applicable}
          - {shape: barrel, expect: not_applicable}
      - id: double-vault-span
        title:
          en: A doubly curved vault spans no more than allowed
          ru: Пролёт свода двоякой кривизны не больше допустимого
        for: vault
        require: span <= max_double_vault_span * (1 + vault_span_increase)
        interpretation:
          en: No size is given for intensity 9, so such a vault is read as not permitted there.
          ru: Для 9 баллов размеры не указаны, поэтому такой свод считается недопустимым.
        examples:
          - {span: 18 m, expect: pass}
          - {span: 18.01 m, expect: violation}
          - {design_seismicity: 8, span: 12 m, expect: pass}
          - {design_seismicity: 8, span: 12.01 m, expect: violation}
          - {design_seismicity: 9, span: 6 m, expect: violation}
          - {design_seismicity: 8, springs_from_ground: true, span: 15 m, expect: pass}
          - {design_seismicity: 8, springs_from_ground: true, span: 15.01 m, expect: violation}
      - id: vault-wave-ties
        title: {en: Bars tie neighbouring waves together, ru: Смежные волны свода связаны арматурой}
        for: vault
        require: wave_tie_spacing <= 0.7 m and wave_tie_length >= 0.7 m and wave_tie_diameter >= 4 mm
        interpretation:
          en: The text gives 4 to 6 mm bars at 0.5 to 0.7 m; thicker or closer ones are accepted.
          ru: В тексте стержни 4–6 мм через 0,5–0,7 м; более толстые и частые допускаются.
        given: {wave_tie_spacing: 0.7 m, wave_tie_length: 0.7 m, wave_tie_diameter: 4 mm}
        examples:
          - {wave_tie_spacing: 0.7 m, expect: pass}
          - {wave_tie_spacing: 0.71 m, expect: violation}
          - {wave_tie_length: 0.69 m, expect: violation}
          - {wave_tie_diameter: 3.9 mm, expect: violation}
  - clause: "111"
    title: {en: "Openings in vaults, and vaults from the ground", ru: "Проёмы в сводах и своды, опёртые на уровне земли"}
    rules:
      - id: vault-span-increase
        title: {en: increase of the allowed span of a vault, ru: увеличение допустимого пролёта свода}
        for: vault
        derive: vault_span_increase
        value: if springs_from_ground then 25 % else 0 %
        examples:
          - {springs_from_ground: true, expect: 25.0 %}
          - {springs_from_ground: false, expect: 0.0 %}
      - id: vault-no-lantern
        title: {en: A masonry vault has no lantern, ru: В каменном своде нет фонаря}
        for: vault
        when: material in [masonry, reinforced_masonry]
        require: not lantern
        examples:
          - {lantern: false, expect: pass}
          - {lantern: true, expect: violation}
      - id: vault-openings
        title:
          en: Only a vault from the ground has openings, and they are strengthened
          ru: Проёмы есть только в своде от уровня земли, и они усилены
        for: vault
        when: pierced and material in [masonry, reinforced_masonry]
        require: springs_from_ground and openings_strengthened
        given: {pierced: true}
        examples:
          - {springs_from_ground: true, openings_strengthened: true, expect: pass}
          - {springs_from_ground: false, openings_strengthened: true, expect: violation}
          - {springs_from_ground: true, openings_strengthened: false, expect: violation}
