when: site.seismicity >= 7 and structure == monolithic_wall
given: {site.seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "7.5.6"
    title: {en: Cages at junctions and openings, ru: Каркасы пересечений и граней проёмов}
    rules:
      - id: junction-bar-diameter-monolithic
        title: {en: Bars at junctions are thick enough, ru: Стержни в пересечениях достаточного диаметра}
        for: compartment
        require: bar_diameter(junction_bars) >= 10 mm
        examples:
          - {junction_bars: 4d10, expect: pass}
          - {junction_bars: 4d9.9, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: opening-bar-diameter-monolithic
        title: {en: Bars at openings are thick enough, ru: Стержни у проёмов достаточного диаметра}
        for: compartment
        require: bar_diameter(opening_edge_bars) >= 10 mm
        examples:
          - {opening_edge_bars: 4d10, expect: pass}
          - {opening_edge_bars: 4d9.9, expect: violation}
      - id: boundary-hoops-closed
        title: {en: Closed hoops hold the bars at junctions and openings, ru: Арматура пересечений и проёмов объединена замкнутыми хомутами}
        topic: boundary-hoops-closed
        for: compartment
        require: boundary_hoops_closed
        examples:
          - {boundary_hoops_closed: true, expect: pass}
          - {boundary_hoops_closed: false, expect: violation}
      - id: boundary-hoop-diameter
        title: {en: Hoops at junctions and openings are thick enough, ru: Хомуты в пересечениях и у проёмов достаточного диаметра}
        for: compartment
        require: boundary_hoop_diameter >= 3 mm
        interpretation:
          en: The text gives 3 to 4 mm. Thicker hoops are not taken as a fault.
          ru: В тексте указано 3–4 мм. Более толстые хомуты нарушением не считаются.
        examples:
          - {boundary_hoop_diameter: 3 mm, expect: pass}
          - {boundary_hoop_diameter: 2.9 mm, expect: violation}
          - {boundary_hoop_diameter: 6 mm, expect: pass}
      - id: boundary-hoop-spacing
        title: {en: Hoops at junctions and openings are close enough, ru: Шаг хомутов в пересечениях и у проёмов допустим}
        topic: boundary-hoop-spacing
        for: compartment
        require: boundary_hoop_spacing <= 500 mm
        examples:
          - {boundary_hoop_spacing: 500 mm, expect: pass}
          - {boundary_hoop_spacing: 501 mm, expect: violation}
      - id: wall-bar-layout-constant
        title: {en: Only the diameter of the bars changes with height, ru: По высоте меняется только диаметр стержней}
        for: compartment
        require: wall_bar_layout_constant
        force: recommended
        examples:
          - {wall_bar_layout_constant: true, expect: pass}
          - {wall_bar_layout_constant: false, expect: advisory}
  - clause: "7.5.7"
    title: {en: Narrow piers, ru: Узкие простенки}
    when: wall.monolithic_bearing_wall and width <= 1000 mm
    given: {wall.load_bearing: true, width: 1 m}
    rules:
      - id: narrow-pier-bars
        title: {en: A narrow pier has enough longitudinal bars, ru: В узком простенке достаточно продольных стержней}
        for: pier
        require: bar_count(cage_bars, 12 mm) >= 4
        examples:
          - {cage_bars: 4d12, expect: pass}
          - {cage_bars: 3d16, expect: violation}
          - {cage_bars: 6d11.9, expect: violation}
          - {width: 1001 mm, expect: not_applicable}
          - {wall.load_bearing: false, expect: not_applicable}
      - id: narrow-pier-cage
        title: {en: Closed hoops make the bars into a space cage, ru: Стержни объединены замкнутыми хомутами в каркас}
        for: pier
        require: space_cage
        examples:
          - {space_cage: true, expect: pass}
          - {space_cage: false, expect: violation}
      - id: narrow-pier-hoop-spacing
        title: {en: The hoops are close enough, ru: Шаг хомутов простенка допустим}
        for: pier
        require: cage_hoop_spacing <= min(2 * wall.thickness, 400 mm, 20 * bar_diameter(cage_bars))
        interpretation:
          en: The three limits are joined by "or"; the least of them is applied.
          ru: Три предела соединены союзом «или»; применён наименьший.
        given: {wall.thickness: 250 mm, cage_bars: 4d25}
        examples:
          - {cage_hoop_spacing: 400 mm, expect: pass}
          - {cage_hoop_spacing: 401 mm, expect: violation}
          - {cage_hoop_spacing: 320 mm, wall.thickness: 160 mm, expect: pass}
          - {cage_hoop_spacing: 321 mm, wall.thickness: 160 mm, expect: violation}
          - {cage_hoop_spacing: 240 mm, cage_bars: 4d12, expect: pass}
          - {cage_hoop_spacing: 241 mm, cage_bars: 4d12, expect: violation}
  - clause: "7.5.8"
    title: {en: Splices of wall bars, ru: Стыки стержней стен}
    rules:
      - id: thin-wall-bars-unwelded
        title: {en: Thin wall bars are spliced without welding, ru: Тонкие стержни стен стыкуются без сварки}
        for: wall
        when: monolithic_bearing_wall and spliced_diameter <= 20 mm
        require: bar_splice in [none, lap, anchored_lap, coupler]
        force: recommended
        interpretation:
          en: The clause describes practice with no verb of obligation, so a weld is reported as advice only.
          ru: Пункт описывает практику без слов об обязательности, поэтому сварка отмечается лишь как замечание.
        given: {load_bearing: true, spliced_diameter: 20 mm}
        examples:
          - {bar_splice: lap, expect: pass}
          - {bar_splice: bath_weld, expect: advisory}
          - {spliced_diameter: 20.5 mm, expect: not_applicable}
      - id: wall-splices-staggered
        title: {en: The splices are staggered, ru: Стыки выполнены вразбежку}
        for: wall
        when: monolithic_bearing_wall and spliced_diameter <= 20 mm and bar_splice != none
        require: splices_staggered
        given: {load_bearing: true, spliced_diameter: 20 mm, bar_splice: lap}
        examples:
          - {splices_staggered: true, expect: pass}
          - {splices_staggered: false, expect: violation}
          - {spliced_diameter: 20.5 mm, expect: not_applicable}
          - {bar_splice: none, expect: not_applicable}
      - id: monolithic-lapped-diameter
        title: {en: Only thin wall bars are lapped without welding, ru: Внахлёстку без сварки стыкуются только тонкие стержни стен}
        topic: monolithic-lapped-diameter
        for: wall
        when: monolithic_bearing_wall and bar_splice in [lap, anchored_lap]
        require: spliced_diameter <= 20 mm
        interpretation:
          en: Splices without welding are described only for bars up to 20 mm, so thicker bars may not be lapped.
          ru: Стыки без сварки описаны лишь для стержней до 20 мм, поэтому более толстые внахлёстку не стыкуются.
        given: {load_bearing: true, bar_splice: lap}
        examples:
          - {spliced_diameter: 20 mm, expect: pass}
          - {spliced_diameter: 20.5 mm, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
  - clause: "7.5.9"
    title: {en: Vertical joints of walls, ru: Вертикальные стыки стен}
    rules:
      - id: vertical-joint-steel
        title: {en: Enough horizontal steel crosses the vertical joints, ru: Вертикальные стыки пересекает достаточно арматуры}
        topic: vertical-joint-steel
        for: compartment
        require: vertical_joint_steel >= (if storey_count <= 5 and site.seismicity == 7 then 0.5 cm2/m else 1 cm2/m)
        interpretation: {en: "\"Up to five storeys\" is read as including five.", ru: «До пяти этажей» прочитано как «до пяти включительно».}
        given: {storey_count: 5}
        examples:
          - {vertical_joint_steel: 0.5 cm2/m, expect: pass}
          - {vertical_joint_steel: 0.49 cm2/m, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, storey_count: 6, expect: violation}
          - {vertical_joint_steel: 1 cm2/m, storey_count: 6, expect: pass}
          - {vertical_joint_steel: 0.99 cm2/m, site.seismicity: 8, expect: violation}
      - id: vertical-joint-tension
        title: {en: That steel resists its share of the joint's shear, ru: Эта арматура воспринимает положенную долю усилия сдвига}
        for: compartment
        require: vertical_joint_steel >= 0.2 * vertical_joint_shear / vertical_joint_steel_strength
        given: {vertical_joint_shear: 350 kN/m, vertical_joint_steel_strength: 350 MPa}
        examples:
          - {vertical_joint_steel: 2 cm2/m, expect: pass}
          - {vertical_joint_steel: 1.99 cm2/m, expect: violation}
  - clause: "7.5.10"
    title: {en: Lintels of monolithic walls, ru: Перемычки монолитных стен}
    rules:
      - id: monolithic-lintels-described
        title: {en: The lintels over the openings are described, ru: Перемычки над проёмами описаны}
        for: compartment
        when: any(o.monolithic_bearing_wall for o in listed(openings)) and count(lintels) == 0
        review:
          en: The file lists openings but no lintel. Are the lintels caged and anchored past the openings?
          ru: В файле есть проёмы, но нет перемычек. Армированы ли перемычки каркасами, заведёнными за проёмы?
        examples:
          - {storeys: [{walls: [{load_bearing: true, openings: [{}], lintels: [{}]}]}], expect: not_applicable}
          - {storeys: [{walls: [{load_bearing: true, openings: [{}]}]}], expect: unknown}
          - {expect: not_applicable}
      - id: monolithic-lintel-cage
        title: {en: A lintel has a space cage, ru: Перемычка армирована пространственным каркасом}
        topic: monolithic-lintel-cage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: space_cage
        force: as_a_rule
        given: {wall.load_bearing: true}
        examples:
          - {space_cage: true, expect: pass}
          - {space_cage: false, expect: advisory}
          - {wall.load_bearing: false, expect: not_applicable}
      - id: monolithic-lintel-anchorage
        title: {en: Lintel bars reach far enough past the opening, ru: Арматура перемычки заведена за грань проёма достаточно далеко}
        topic: monolithic-lintel-anchorage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: bar_anchorage >= 500 mm
        given: {wall.load_bearing: true}
        examples:
          - {bar_anchorage: 500 mm, expect: pass}
          - {bar_anchorage: 499 mm, expect: violation}
      - id: monolithic-lintel-code-anchorage
        title: {en: Lintel bars are anchored as the concrete code asks, ru: Анкеровка арматуры перемычки отвечает общим нормам}
        topic: monolithic-lintel-code-anchorage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: bar_anchorage >= basic_bar_anchorage
        given: {wall.load_bearing: true, basic_bar_anchorage: 700 mm}
        examples:
          - {bar_anchorage: 700 mm, expect: pass}
          - {bar_anchorage: 699 mm, expect: violation}
      - id: lintel-bars-restrained
        title: {en: Transverse bars keep the longitudinal bars from buckling, ru: Поперечные стержни удерживают продольные от выпучивания}
        for: lintel
        when: wall.monolithic_bearing_wall
        require: bars_restrained
        given: {wall.load_bearing: true}
        examples:
          - {bars_restrained: true, expect: pass}
          - {bars_restrained: false, expect: violation}
  - clause: "7.5.11"
    title: {en: Transverse bars of lintels, ru: Поперечные стержни перемычек}
    rules:
      - id: monolithic-lintel-hoop-spacing
        title: {en: Transverse bars of a lintel are close enough, ru: Шаг поперечных стержней перемычки допустим}
        topic: monolithic-lintel-hoop-spacing
        for: lintel
        when: wall.monolithic_bearing_wall
        require: cage_hoop_spacing <= 10 * bar_diameter(bars)
        given: {wall.load_bearing: true}
        examples:
          - {cage_hoop_spacing: 120 mm, bars: 4d12, expect: pass}
          - {cage_hoop_spacing: 121 mm, bars: 4d12, expect: violation}
      - id: lintel-first-hoop
        title: {en: Transverse bars begin near the support, ru: Поперечные стержни начинаются вблизи опоры}
        for: lintel
        when: wall.monolithic_bearing_wall
        require: first_hoop_distance <= 300 mm
        given: {wall.load_bearing: true}
        examples:
          - {first_hoop_distance: 300 mm, expect: pass}
          - {first_hoop_distance: 301 mm, expect: violation}
  - clause: "7.5.12"
    title: {en: Masonry outer walls, ru: Наружные стены из кладки}
    rules:
      - id: monolithic-masonry-outer-walls
        title: {en: Masonry outer walls are designed as in a frame, ru: Наружные стены из кладки запроектированы как в каркасном здании}
        for: compartment
        when: >-
          any(not w.non_masonry and (w.infill or w.self_bearing or (w.structure in [masonry, reinforced_masonry,
          complex_masonry] and w.exterior)) for w in listed(walls)) or not outer_walls_bearing
        review:
          en: If the outer walls are of masonry, are they calculated and detailed like those of a frame building (7.3.9 to 7.3.12)?
          ru: Если наружные стены выполнены из кладки, рассчитаны и законструированы ли они как стены каркасных зданий (7.3.9–7.3.12)?
      - id: monolithic-infill-separated
        title: {en: Infill that is not structural is parted from the structure, ru: Неработающее заполнение отделено от несущих конструкций}
        topic: infill-separated
        for: wall
        when: >-
          (infill or (stated(separated_from_frame) and not self_bearing and as_stated(infill))) and not non_masonry and
          not shear_wall
        require: separated_from_frame and not (stated(gap_to_columns) and gap_to_columns == 0 mm)
        given: {infill: true}
        examples:
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: false, expect: violation}
          - {shear_wall: true, expect: not_applicable}
          - {non_masonry: true, expect: not_applicable}
          - {infill: ~, separated_from_frame: false, expect: unknown}
          - {separated_from_frame: true, gap_to_columns: 0 mm, expect: violation}
          - {separated_from_frame: true, gap_to_columns: 1 mm, expect: pass}
