clauses:
  - clause: "9.2.13"
    title: {en: Reinforced coats, ru: Армированные рубашки}
    rules:
      - id: mesh-coat-mortar
        title: {en: Sprayed mortar is above grade 100, ru: Марка раствора рубашки выше 100}
        for: mesh_coat
        when: material == cement_mortar
        require: coat_mortar_grade > M100
        given: {material: cement_mortar}
        examples:
          - {coat_mortar_grade: M101, expect: pass}
          - {coat_mortar_grade: M100, expect: violation}
          - {material: shotcrete, expect: not_applicable}
      - id: mesh-coat-thickness
        title: {en: "Thickness of the coat: at least 2 cm", ru: "Толщина рубашки: не менее 2 см"}
        for: mesh_coat
        require: thickness >= 2 cm
        examples:
          - {thickness: 2 cm, expect: pass}
          - {thickness: 1.99 cm, expect: violation}
      - id: mesh-coat-thickness-range
        title: {en: "Thickness of the coat: at most 4 cm", ru: "Толщина рубашки: не более 4 см"}
        for: mesh_coat
        require: thickness <= 4 cm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {thickness: 4 cm, expect: pass}
          - {thickness: 4.01 cm, expect: advisory}
      - id: mesh-coat-all-round
        title: {en: The coat covers every face, ru: Рубашка охватывает все грани}
        for: mesh_coat
        when: on_narrow_pier or (stated(all_round) and as_stated(on_narrow_pier))
        require: all_round
        force: recommended
        given: {on_narrow_pier: true}
        examples:
          - {all_round: true, expect: pass}
          - {all_round: false, expect: advisory}
          - {on_narrow_pier: false, expect: not_applicable}
          - {on_narrow_pier: ~, all_round: false, expect: unknown}
      - id: mesh-coat-wall-stable
        title: {en: The masonry under the coat is still stable, ru: Кладка под рубашкой не потеряла устойчивость}
        for: mesh_coat
        require: wall_stable
        examples:
          - {wall_stable: true, expect: pass}
          - {wall_stable: false, expect: violation}
      - id: mesh-coat-corner-bar-diameter
        title: {en: "Diameter of the corner bars: at least 6 mm", ru: "Диаметр угловых стержней: не менее 6 мм"}
        cite: figure 9.9
        for: mesh_coat
        when: at_corner or stated(corner_bar_diameter)
        require: corner_bar_diameter >= 6 mm
        force: as_a_rule
        given: {at_corner: true}
        examples:
          - {at_corner: ~, corner_bar_diameter: 5 mm, expect: advisory}
          - {corner_bar_diameter: 6 mm, expect: pass}
          - {corner_bar_diameter: 5.99 mm, expect: advisory}
          - {at_corner: false, expect: not_applicable}
      - id: mesh-coat-corner-bar-spacing
        title: {en: "Spacing of the corner bars: 25 to 30 cm", ru: "Шаг угловых стержней: от 25 до 30 см"}
        cite: figure 9.9
        for: mesh_coat
        when: at_corner or stated(corner_bar_spacing)
        require: 25 cm <= corner_bar_spacing <= 30 cm
        force: as_a_rule
        given: {at_corner: true}
        examples:
          - {at_corner: ~, corner_bar_spacing: 40 cm, expect: advisory}
          - {corner_bar_spacing: 25 cm, expect: pass}
          - {corner_bar_spacing: 24.9 cm, expect: advisory}
          - {corner_bar_spacing: 30 cm, expect: pass}
          - {corner_bar_spacing: 30.1 cm, expect: advisory}
          - {at_corner: false, expect: not_applicable}
      - id: mesh-coat-anchor-diameter
        title: {en: "Diameter of the anchors: 6 to 8 mm", ru: "Диаметр анкеров: от 6 до 8 мм"}
        cite: figure 9.9
        for: mesh_coat
        when: not through_anchored
        require: 6 mm <= anchor_diameter <= 8 mm
        force: as_a_rule
        given: {through_anchored: false}
        examples:
          - {anchor_diameter: 6 mm, expect: pass}
          - {anchor_diameter: 5.99 mm, expect: advisory}
          - {anchor_diameter: 8 mm, expect: pass}
          - {anchor_diameter: 8.01 mm, expect: advisory}
          - {through_anchored: true, expect: not_applicable}
      - id: mesh-coat-anchor-spacing
        title: {en: "Spacing of the anchors: 50 to 80 cm", ru: "Шаг анкеров: от 50 до 80 см"}
        cite: figure 9.9
        for: mesh_coat
        when: not through_anchored
        require: 50 cm <= anchor_spacing <= 80 cm
        force: as_a_rule
        given: {through_anchored: false}
        examples:
          - {anchor_spacing: 50 cm, expect: pass}
          - {anchor_spacing: 49.9 cm, expect: advisory}
          - {anchor_spacing: 80 cm, expect: pass}
          - {anchor_spacing: 80.1 cm, expect: advisory}
          - {through_anchored: true, expect: not_applicable}
      - id: mesh-coat-through-anchor-diameter
        title: {en: "Diameter of the through anchors: 10 to 12 mm", ru: "Диаметр сквозных анкеров: от 10 до 12 мм"}
        cite: figure 9.9
        for: mesh_coat
        when: through_anchored
        require: 10 mm <= anchor_diameter <= 12 mm
        force: as_a_rule
        given: {through_anchored: true}
        examples:
          - {anchor_diameter: 10 mm, expect: pass}
          - {anchor_diameter: 9.9 mm, expect: advisory}
          - {anchor_diameter: 12 mm, expect: pass}
          - {anchor_diameter: 12.1 mm, expect: advisory}
          - {through_anchored: false, expect: not_applicable}
      - id: mesh-coat-through-anchor-spacing
        title: {en: "Spacing of the through anchors: 100 to 120 cm", ru: "Шаг сквозных анкеров: от 100 до 120 см"}
        cite: figure 9.9
        for: mesh_coat
        when: through_anchored
        require: 100 cm <= anchor_spacing <= 120 cm
        force: as_a_rule
        given: {through_anchored: true}
        examples:
          - {anchor_spacing: 100 cm, expect: pass}
          - {anchor_spacing: 99 cm, expect: advisory}
          - {anchor_spacing: 120 cm, expect: pass}
          - {anchor_spacing: 121 cm, expect: advisory}
          - {through_anchored: false, expect: not_applicable}
      - id: coated-shear-capacity
        title: {en: shear capacity of the coated wall, ru: несущая способность стены с рубашкой на сдвиг}
        cite: formula 9.1
        for: mesh_coat
        derive: coated_shear_capacity
        value: >-
          damage_factor * masonry_shear_strength * masonry_area + coat_shear_strength * coat_area + mesh_strength *
          mesh_area
        unit: kN
        given: {masonry_shear_strength: 0.1 MPa, masonry_area: 0.8 m2, coat_shear_strength: 1 MPa, coat_area: 0.12 m2, mesh_strength: 200 MPa, mesh_area: 4 cm2}
        examples:
          - {damage_factor: 0.5, expect: 240.0 kN}
          - {damage_factor: 0, expect: 200.0 kN}
      - id: mesh-coat-shear
        title: {en: The coated wall carries the seismic shear, ru: Стена с рубашкой воспринимает сдвигающее усилие}
        cite: formula 9.1
        for: mesh_coat
        require: design_shear <= coated_shear_capacity
        given: {coated_shear_capacity: 240 kN}
        examples:
          - {design_shear: 240 kN, expect: pass}
          - {design_shear: 241 kN, expect: violation}
  - clause: "9.2.14"
    title: {en: Steel corsets, ru: Металлические корсеты}
    rules:
      - id: pier-corset-full-height
        title: {en: The corset grips the masonry over its whole height, ru: Корсет плотно охватывает кладку на всю высоту}
        for: pier_corset
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
      - id: pier-corset-rendered
        title: {en: The corset is covered in shotcrete or cement render, ru: Корсет покрыт торкретом или цементной штукатуркой}
        for: pier_corset
        require: rendered
        examples:
          - {rendered: true, expect: pass}
          - {rendered: false, expect: violation}
      - id: pier-corset-surface-prepared
        title:
          en: The masonry is stripped of plaster, roughened and washed
          ru: Кладка очищена от штукатурки, насечена и промыта
        for: pier_corset
        when: site.covers_construction or stated(surface_prepared)
        require: surface_prepared
        given: {site.covers_construction: true}
        examples:
          - {surface_prepared: true, expect: pass}
          - {surface_prepared: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
      - id: pier-corset-cracks-injected
        title: {en: The cracked masonry is injected with grout, ru: Растрескавшаяся кладка инъецирована}
        for: pier_corset
        require: cracks_injected
        force: recommended
        examples:
          - {cracks_injected: true, expect: pass}
          - {cracks_injected: false, expect: advisory}
      - id: pier-corset-injected-after-fixing
        title: {en: Grout is injected only once the corset is fixed, ru: Инъецирование ведётся после закрепления корсета}
        for: pier_corset
        when: (site.covers_construction or stated(injected_after_fixing)) and cracks_injected
        require: injected_after_fixing
        given: {site.covers_construction: true, cracks_injected: true}
        examples:
          - {injected_after_fixing: true, expect: pass}
          - {injected_after_fixing: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {cracks_injected: false, expect: not_applicable}
