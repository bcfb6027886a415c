when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block, rc_frame, steel_frame]
given: {design_seismicity: 8, structure: masonry}
clauses:
  - clause: "83"
    title: {en: Sections and steel of belts, ru: Сечение и армирование поясов}
    tables:
      min_belt_steel:
        cite: paragraph 3
        unit: cm2
        by: [wall.thickness]
        rows: {"< 60 cm": 4.5, ">= 60 cm": 6.8}
    rules:
      - id: belt-width
        title: {en: A belt is as wide as its wall, ru: Ширина пояса равна толщине стены}
        topic: belt-width
        for: belt
        when: (not stated(material) or material != timber)
        require: >-
          width >= wall.thickness - (if material == reinforced_concrete and wall.thickness >= 50 cm then 12 cm
          else 0 cm)
        force: as_a_rule
        given: {material: reinforced_concrete}
        examples:
          - {wall.thickness: 50 cm, width: 38 cm, expect: pass}
          - {wall.thickness: 50 cm, width: 37.9 cm, expect: advisory}
          - {wall.thickness: 49 cm, width: 49 cm, expect: pass}
          - {wall.thickness: 49 cm, width: 48 cm, expect: advisory}
          - {wall.thickness: 51 cm, material: reinforced_brick, width: 51 cm, expect: pass}
          - {wall.thickness: 51 cm, material: reinforced_brick, width: 50 cm, expect: advisory}
          - {material: timber, expect: not_applicable}
          - {design_seismicity: 6, wall.thickness: 50 cm, width: 38 cm, expect: not_applicable}
          - {design_seismicity: 7, wall.thickness: 50 cm, width: 38 cm, expect: pass}
      - id: belt-joints
        title: {en: A masonry belt is enough joints high, ru: Каменный пояс имеет достаточное число швов по высоте}
        for: belt
        when: material in [reinforced_brick, reinforced_stone]
        require: >-
          bed_joints >= (if material == reinforced_brick then 4 else if masonry_course_height < 25 cm then 3 else
          2)
        examples:
          - {material: reinforced_brick, bed_joints: 4, expect: pass}
          - {material: reinforced_brick, bed_joints: 3, expect: violation}
          - {material: reinforced_stone, masonry_course_height: 24 cm, bed_joints: 3, expect: pass}
          - {material: reinforced_stone, masonry_course_height: 24 cm, bed_joints: 2, expect: violation}
          - {material: reinforced_stone, masonry_course_height: 25 cm, bed_joints: 2, expect: pass}
          - {material: reinforced_stone, masonry_course_height: 25 cm, bed_joints: 1, expect: violation}
      - id: belt-mortar
        title: {en: A masonry belt is laid on strong mortar, ru: Марка раствора каменного пояса достаточна}
        for: belt
        when: material in [reinforced_brick, reinforced_stone]
        require: mortar_grade >= M50
        given: {material: reinforced_brick}
        examples:
          - {mortar_grade: 50, expect: pass}
          - {mortar_grade: 49, expect: violation}
      - id: belt-height
        title: {en: A concrete belt is high enough, ru: Высота железобетонного пояса достаточна}
        topic: belt-height
        for: belt
        when: material == reinforced_concrete
        require: height >= 12 cm
        given: {material: reinforced_concrete}
        examples:
          - {height: 12 cm, expect: pass}
          - {height: 11.9 cm, expect: violation}
      - id: belt-concrete
        title: {en: The concrete of a belt is strong enough, ru: Марка бетона пояса достаточна}
        topic: belt-concrete
        for: belt
        when: material == reinforced_concrete
        require: concrete_grade >= M100
        unless:
          - if: stated(concrete_class) and not stated(concrete_grade) and concrete_class >= B10
            title: {en: class B10 and above guarantees more than 100 kgf/cm², ru: класс B10 и выше гарантирует более 100 кгс/см²}
        interpretation:
          en: The norm knows grades only. For a class below B10, state the grade.
          ru: Нормы знают только марки. Для класса ниже B10 задайте марку.
        given: {material: reinforced_concrete}
        examples:
          - {concrete_grade: 100, expect: pass}
          - {concrete_grade: 99, expect: violation}
          - {concrete_class: B10, expect: pass}
          - {concrete_class: B9.9, expect: unknown}
      - id: belt-steel-area
        title: {en: A belt has enough longitudinal steel, ru: Площадь продольной арматуры пояса достаточна}
        topic: belt-bars
        for: belt
        when: (not stated(material) or material != timber)
        require: >-
          bar_area(bars) >= (if belt_steel_not_st3 then min_belt_steel / belt_steel_strength_ratio else
          min_belt_steel)
        examples:
          - {bars: 4d12, wall.thickness: 64 cm, belt_steel_not_st3: true, belt_steel_strength_ratio: 1.51, expect: pass}
          - {bars: 4d12, wall.thickness: 64 cm, belt_steel_not_st3: true, belt_steel_strength_ratio: 1.5, expect: violation}
          - {material: timber, expect: not_applicable}
          - {bars: 4d12, wall.thickness: 59 cm, expect: pass, limit: 4.5 cm2}
          - {bars: 4d11.9, wall.thickness: 51 cm, expect: violation}
          - {bars: 4d12, wall.thickness: 60 cm, expect: violation, limit: 6.8 cm2}
          - {bars: 4d14.8, wall.thickness: 64 cm, expect: pass}
          - {bars: 4d14.7, wall.thickness: 64 cm, expect: violation}
      - id: belt-bars-at-faces
        title: {en: Belt bars lie at the side faces, ru: Арматура пояса уложена у боковых граней}
        for: belt
        when: (not stated(material) or material != timber)
        require: belt_bars_at_faces
        examples:
          - {belt_bars_at_faces: true, expect: pass}
          - {belt_bars_at_faces: false, expect: violation}
          - {material: timber, expect: not_applicable}
      - id: belt-corner-bars
        title: {en: A concrete belt has diagonal bars at corners, ru: В углах железобетонного пояса поставлены косые стержни}
        for: belt
        when: material == reinforced_concrete
        require: belt_corner_bars
        force: recommended
        given: {material: reinforced_concrete}
        examples:
          - {belt_corner_bars: true, expect: pass}
          - {belt_corner_bars: false, expect: advisory}
      - id: belt-tie-diameter
        title: {en: Belt stirrups are thick enough, ru: Диаметр хомутов пояса достаточен}
        for: belt
        when: material == reinforced_concrete
        require: belt_tie_diameter >= 4 mm
        given: {material: reinforced_concrete}
        examples:
          - {belt_tie_diameter: 4 mm, expect: pass}
          - {belt_tie_diameter: 3.9 mm, expect: violation}
      - id: belt-ties-fit
        title: {en: Belt stirrups are within their range, ru: Диаметр хомутов пояса не выше диапазона}
        for: belt
        when: material == reinforced_concrete
        require: belt_tie_diameter <= 6 mm
        force: recommended
        interpretation:
          en: Bars above the range are no weaker, but they are harder to embed, so they give an advisory.
          ru: Стержни толще диапазона не слабее, но их труднее заделать, поэтому даётся замечание.
        given: {material: reinforced_concrete}
        examples:
          - {belt_tie_diameter: 6 mm, expect: pass}
          - {belt_tie_diameter: 6.1 mm, expect: advisory}
      - id: belt-tie-spacing
        title: {en: Belt stirrups are close enough, ru: Шаг хомутов пояса не превышен}
        for: belt
        when: material == reinforced_concrete
        require: belt_tie_spacing <= 40 cm
        interpretation:
          en: The text gives a spacing of 25 to 40 cm; a closer one is accepted.
          ru: В тексте шаг 25–40 см; меньший допускается.
        given: {material: reinforced_concrete}
        examples:
          - {belt_tie_spacing: 40 cm, expect: pass}
          - {belt_tie_spacing: 41 cm, expect: violation}
      - id: top-belt-anchorage
        title:
          en: The top belt is tied to the masonry by dowels or pockets
          ru: Пояс верхнего этажа связан с кладкой выпусками или гнёздами
        topic: top-belt-anchorage
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry] and masonry_unit != adobe and not (floors == monolithic and
          floors_built_into_walls)
        require: building.top_belt_anchorage != none
        force: recommended
        given: {masonry_unit: solid_brick, floors: precast}
        examples:
          - {building.top_belt_anchorage: pockets, expect: pass}
          - {building.top_belt_anchorage: none, expect: advisory}
          - {structure: rc_frame, expect: not_applicable}
      - id: top-belt-dowels
        title:
          en: The top belt has two dowels a metre, long enough
          ru: Выпусков верхнего пояса по два на метр, и длина их достаточна
        for: compartment
        when: stated(building.top_belt_anchorage) and building.top_belt_anchorage == dowels
        require: building.top_belt_anchor_spacing <= 1 m / 2 and building.top_belt_anchor_depth >= 25 cm
        force: recommended
        given: {building.top_belt_anchorage: dowels, building.top_belt_anchor_spacing: 0.5 m}
        examples:
          - {building.top_belt_anchor_depth: 25 cm, expect: pass}
          - {building.top_belt_anchor_depth: 24 cm, expect: advisory}
          - {building.top_belt_anchor_spacing: 0.51 m, expect: advisory}
      - id: top-belt-pockets
        title:
          en: Pockets under the top belt are close, wide and deep enough
          ru: Шаг и размеры гнёзд под верхним поясом достаточны
        for: compartment
        when: stated(building.top_belt_anchorage) and building.top_belt_anchorage == pockets
        require: >-
          building.top_belt_anchor_spacing <= 4 m and building.belt_pocket_size >= 14 cm and
          building.top_belt_anchor_depth >= 30 cm
        force: recommended
        given: {building.top_belt_anchorage: pockets, building.top_belt_anchor_spacing: 4 m, building.belt_pocket_size: 14 cm}
        examples:
          - {building.top_belt_anchor_depth: 30 cm, expect: pass}
          - {building.top_belt_anchor_depth: 29 cm, expect: advisory}
          - {building.top_belt_anchor_spacing: 4.1 m, expect: advisory}
          - {building.belt_pocket_size: 13.9 cm, expect: advisory}
      - id: top-belt-pocket-bars
        title: {en: A pocket holds four bars of 5 to 8 mm, ru: В гнезде установлены четыре стержня диаметром 5–8 мм}
        for: compartment
        when: stated(building.top_belt_anchorage) and building.top_belt_anchorage == pockets
        require: bar_count(building.belt_pocket_bars, 5 mm) >= 4 and largest_bar(building.belt_pocket_bars) <= 8 mm
        force: recommended
        given: {building.top_belt_anchorage: pockets}
        examples:
          - {building.belt_pocket_bars: 4d5, expect: pass}
          - {building.belt_pocket_bars: 4d8, expect: pass}
          - {building.belt_pocket_bars: 4d8.1, expect: advisory}
          - {building.belt_pocket_bars: 3d8, expect: advisory}
          - {building.belt_pocket_bars: 4d4.9, expect: advisory}
      - id: top-belt-pocket-places
        title: {en: Pockets avoid wall corners and junctions, ru: Гнёзда не устроены в углах и пересечениях стен}
        for: compartment
        when: stated(building.top_belt_anchorage) and building.top_belt_anchorage == pockets
        require: not building.belt_pockets_at_junctions
        force: recommended
        given: {building.top_belt_anchorage: pockets}
        examples:
          - {building.belt_pockets_at_junctions: false, expect: pass}
          - {building.belt_pockets_at_junctions: true, expect: advisory}
      - id: belt-holes
        title: {en: A belt has extra steel where ducts pierce it, ru: Пояс усилен арматурой в местах каналов}
        for: belt
        when: pierced
        require: extra_steel_at_holes
        given: {pierced: true}
        examples:
          - {extra_steel_at_holes: true, expect: pass}
          - {extra_steel_at_holes: false, expect: violation}
      - id: belt-as-lintel
        title: {en: A belt that spans openings has extra steel, ru: "Пояс, перекрывающий проёмы, имеет дополнительную арматуру"}
        cite: note
        for: belt
        when: spans_openings
        require: extra_steel_over_openings
        given: {spans_openings: true}
        examples:
          - {extra_steel_over_openings: true, expect: pass}
          - {extra_steel_over_openings: false, expect: violation}
