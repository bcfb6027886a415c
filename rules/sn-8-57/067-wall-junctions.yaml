when: >-
  design_seismicity >= 7 and (structure in [masonry, reinforced_masonry, complex_masonry, large_block]
  or (structure == monolithic_wall and not reinforced_concrete_walls)
  or (stated(building.junction_ties) and masonry_among_walls))
given: {design_seismicity: 8, structure: masonry, building.junction_ties: all}
clauses:
  - clause: "67"
    title: {en: Ties in wall junctions, ru: Связи в сопряжениях стен}
    rules:
      - id: junction-ties
        title: {en: The required wall junctions have steel ties, ru: Связи уложены во всех требуемых сопряжениях стен}
        topic: wall-junction-ties
        for: compartment
        require: >-
          building.junction_ties == all or (design_seismicity == 7 and building.junction_ties == along_exterior)
        unless:
          - if: >-
              design_seismicity == 7 and storey_count == 1 and height <= 5 m and building.junction_ties ==
              exterior_corners
            cite: note 1
            title:
              en: one storey of at most 5 m at 7 needs ties only at outer corners
              ru: в одноэтажном здании до 5 м при 7 баллах связи нужны лишь в наружных углах
          - if: building.sill_and_lintel_steel
            cite: note 2
            title:
              en: steel runs along all walls at sill and lintel level
              ru: арматура уложена по всей длине стен в уровне перемычек и подоконников
        interpretation:
          en: The clause gives ranges. For spacings the upper end is the limit, for the length the lower, for the diameter both. Walls of plain concrete count as masonry.
          ru: Пункт задаёт диапазоны. Для шага пределом принято верхнее значение, для длины — нижнее, для диаметра — оба. Стены из неармированного бетона отнесены к каменным.
        examples:
          - {building.junction_ties: all, expect: pass}
          - {building.junction_ties: along_exterior, expect: violation}
          - {design_seismicity: 7, storey_count: 2, building.junction_ties: along_exterior, expect: pass}
          - {design_seismicity: 7, storey_count: 2, building.junction_ties: exterior_corners, expect: violation}
          - {design_seismicity: 7, storey_count: 1, building.junction_ties: exterior_corners, height: 5 m, expect: pass}
          - {design_seismicity: 7, storey_count: 1, building.junction_ties: exterior_corners, height: 5.1 m, expect: violation}
          - {storey_count: 1, height: 4 m, building.junction_ties: exterior_corners, expect: violation}
          - {building.junction_ties: none, building.sill_and_lintel_steel: true, expect: pass}
          - {design_seismicity: 6, building.junction_ties: all, expect: not_applicable}
          - {structure: monolithic_wall, masonry_unit: no_fines_concrete, building.junction_ties: none, expect: violation}
          - {structure: monolithic_wall, expect: not_applicable}
          - {structure: rc_frame, cladding: self_bearing_masonry, design_seismicity: 8, building.junction_ties: none, expect: violation}
      - id: junction-bar-diameter
        title: {en: Junction bars are 5 to 8 mm thick, ru: Диаметр арматуры связей — от 5 до 8 мм}
        for: compartment
        when: >-
          not building.sill_and_lintel_steel and building.junction_ties != none and not
          building.junction_strap_ties
        require: 5 mm <= building.junction_bar_diameter <= 8 mm
        examples:
          - {building.junction_bar_diameter: 5 mm, expect: pass}
          - {building.junction_bar_diameter: 4.9 mm, expect: violation}
          - {building.junction_bar_diameter: 8 mm, expect: pass}
          - {building.junction_bar_diameter: 8.1 mm, expect: violation}
      - id: junction-bar-spacing
        title: {en: Junction bars are close enough across the wall, ru: Шаг стержней по толщине стены не превышен}
        for: compartment
        when: >-
          not building.sill_and_lintel_steel and building.junction_ties != none and not
          building.junction_strap_ties
        require: building.junction_bar_spacing <= 20 cm
        examples:
          - {building.junction_bar_spacing: 20 cm, expect: pass}
          - {building.junction_bar_spacing: 20.5 cm, expect: violation}
      - id: junction-straps
        title: {en: Each junction has two straps, ru: На каждое пересечение приходится две полосы}
        for: compartment
        when: not building.sill_and_lintel_steel and building.junction_ties != none and building.junction_strap_ties
        require: building.junction_strap_count >= 2
        given: {building.junction_strap_ties: true}
        examples:
          - {building.junction_strap_count: 2, expect: pass}
          - {building.junction_strap_count: 1, expect: violation}
      - id: junction-tie-spacing
        title: {en: Junction ties are close enough in height, ru: Шаг связей по высоте не превышен}
        topic: wall-junction-tie-spacing
        for: compartment
        when: not building.sill_and_lintel_steel and building.junction_ties != none
        require: building.junction_tie_spacing <= 70 cm
        examples:
          - {building.junction_tie_spacing: 70 cm, expect: pass}
          - {building.junction_tie_spacing: 71 cm, expect: violation}
          - {building.sill_and_lintel_steel: true, expect: not_applicable}
      - id: junction-tie-length
        title: {en: Junction ties reach far enough each way, ru: Связи заведены в каждую сторону на достаточную длину}
        topic: wall-junction-tie-length
        for: compartment
        when: not building.sill_and_lintel_steel and building.junction_ties != none
        require: building.junction_tie_length >= 1.2 m
        examples:
          - {building.junction_tie_length: 1.2 m, expect: pass}
          - {building.junction_tie_length: 1.19 m, expect: violation}
      - id: junction-tie-coating
        title: {en: Ties in weak mortar are coated against corrosion, ru: В слабом растворе связи защищены от коррозии}
        for: compartment
        when: not building.sill_and_lintel_steel and building.junction_ties != none and mortar_column in [grade_10, cementless]
        require: building.junction_ties_coated
        interpretation:
          en: The text names grade 10. It is applied to any mortar below grade 25, at every seismicity.
          ru: В тексте названа марка 10. Требование применено к любому раствору ниже марки 25 при любой сейсмичности.
        given: {mortar: cement_lime, mortar_grade: 10}
        examples:
          - {building.junction_ties_coated: true, expect: pass}
          - {building.junction_ties_coated: false, expect: violation}
          - {mortar_grade: 25, expect: not_applicable}
          - {mortar: lime, mortar_grade: ~, building.junction_ties_coated: false, expect: violation}
          - {mortar_grade: 24, building.junction_ties_coated: false, expect: violation}
