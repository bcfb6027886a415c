when: design_seismicity >= 7 and structure == large_panel and not of_volumetric_blocks
given: {design_seismicity: 7, structure: large_panel}
clauses:
  - clause: "6.10.1"
    title: {en: System and joints of panel buildings, ru: Система и стыки крупнопанельных зданий}
    rules:
      - id: panel-walls-both-ways
        title: {en: Bearing walls run in both directions, ru: Есть продольные и поперечные несущие стены}
        topic: panel-walls-both-ways
        for: compartment
        let:
          along: >-
            (stated(inner_longitudinal_walls) and inner_longitudinal_walls >= 1)
            or any((w.load_bearing or w.self_bearing or w.shear_wall) and w.direction == longitudinal for w in walls)
          across: >-
            (stated(inner_transverse_walls) and inner_transverse_walls >= 1)
            or any((w.load_bearing or w.self_bearing or w.shear_wall) and w.direction == transverse for w in walls)
        require: if stated(wall_system) and wall_system != core then wall_system == cross_wall else along and across
        examples:
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}, {load_bearing: true, direction: transverse}]}], expect: pass}
          - {storeys: [{walls: [{load_bearing: true, direction: transverse}]}], complete: all, expect: violation}
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}]}], complete: all, expect: violation}
          - {expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {wall_system: one_way, expect: violation}
          - {wall_system: cross_wall, expect: pass}
          - {inner_longitudinal_walls: 1, inner_transverse_walls: 1, expect: pass}
          - {inner_longitudinal_walls: 0, inner_transverse_walls: 1, expect: unknown}
          - {inner_longitudinal_walls: 1, inner_transverse_walls: 0, expect: unknown}
          - {inner_transverse_walls: 1, storeys: [{walls: [{load_bearing: false, self_bearing: true, direction: longitudinal}]}], expect: pass}
      - id: room-sized-panels
        title: {en: Wall and floor panels are room-sized, ru: Панели стен и перекрытий имеют размер на комнату}
        for: compartment
        require: room_sized_wall_panels and floor_panels_per_room <= 1
        force: as_a_rule
        examples:
          - {room_sized_wall_panels: true, floor_panels_per_room: 1, expect: pass}
          - {room_sized_wall_panels: true, floor_panels_per_room: 2, expect: advisory}
          - {room_sized_wall_panels: false, expect: advisory}
      - id: panel-connection
        title: {en: Panels are welded or bolted together, ru: Панели соединены сваркой или болтами}
        topic: panel-connection
        for: compartment
        require: panel_connection in [welded, bolted]
        examples:
          - {panel_connection: welded, expect: pass}
          - {panel_connection: bolted, expect: pass}
          - {panel_connection: loops, expect: violation}
          - {panel_connection: none, expect: violation}
      - id: panel-joints-grouted
        title: {en: The joints are filled with fine concrete, ru: Стыки замоноличены мелкозернистым бетоном}
        topic: panel-joints-grouted
        for: compartment
        require: panel_joints_grouted
        unless:
          - if: dry_vertical_joints_justified
            title: {en: vertical joints on embedded plates are justified, ru: обоснованы вертикальные стыки на закладных деталях}
        examples:
          - {panel_joints_grouted: true, expect: pass}
          - {panel_joints_grouted: false, expect: violation}
          - {panel_joints_grouted: false, dry_vertical_joints_justified: true, expect: pass}
      - id: panel-grout-class
        title: {en: The joint concrete is strong enough, ru: Бетон стыков достаточного класса}
        topic: panel-grout-class
        for: compartment
        require: panel_grout_class >= B15
        examples:
          - {panel_grout_class: B15, expect: pass}
          - {panel_grout_class: B14.5, expect: violation}
          - {panel_grout_class: B12.5, expect: violation}
      - id: panel-grout-matches-panels
        title: {en: The joint concrete is as strong as the panels, ru: Бетон стыков не слабее бетона панелей}
        topic: panel-grout-matches-panels
        for: compartment
        require: panel_grout_class >= concrete_class
        given: {concrete_class: B20}
        examples:
          - {panel_grout_class: B20, expect: pass}
          - {panel_grout_class: B19.5, expect: violation}
          - {panel_grout_class: B15, expect: violation}
      - id: panel-grout-matches-own-class
        title: {en: The joint concrete is as strong as this panel, ru: Бетон стыков не слабее бетона этой панели}
        for: [wall, slab]
        when: restated(concrete_class) and concrete_member
        require: compartment.panel_grout_class >= concrete_class
        given: {load_bearing: true, wall.concrete_class: B25}
        examples:
          - {compartment.panel_grout_class: B25, expect: pass}
          - {compartment.panel_grout_class: B20, expect: violation}
          - {wall.concrete_class: ~, building.concrete_class: B25, expect: not_applicable}
      - id: panel-edges-keyed
        title: {en: The joined edges are grooved or toothed, ru: Стыкуемые грани рифлёные или зубчатые}
        topic: panel-edges-keyed
        for: compartment
        require: panel_edges_keyed
        unless:
          - if: dry_vertical_joints_justified
            title: {en: vertical joints on embedded plates are justified, ru: обоснованы вертикальные стыки на закладных деталях}
        examples:
          - {panel_edges_keyed: true, expect: pass}
          - {panel_edges_keyed: false, expect: violation}
          - {panel_edges_keyed: false, dry_vertical_joints_justified: true, expect: pass}
      - id: panel-key-depth
        title: {en: The keys are deep enough, ru: Шпонки достаточной глубины}
        topic: panel-key-depth
        for: compartment
        when: panel_edges_keyed or stated(panel_key_depth)
        require: panel_key_depth >= 40 mm
        examples:
          - {panel_key_depth: 4 cm, expect: pass}
          - {panel_key_depth: 39 mm, expect: violation}
          - {panel_edges_keyed: false, expect: not_applicable}
      - id: floor-panel-joints
        title: {en: "Floor panels are welded or bolted, keyed and grouted", ru: "Панели перекрытия соединены сваркой или болтами, имеют шпонки и замоноличены"}
        for: floor_deck
        # The rules above ask this of all panels. Here it is what a floor says of itself.
        when: (stated(plank_ties) or stated(keyed_edges) or stated(joint_fill)) and floors in [precast, precast_monolithised]
        require: >-
          (not stated(plank_ties) or plank_ties in [welded, bolted]) and (not stated(keyed_edges) or keyed_edges)
          and (not stated(joint_fill) or joint_fill == fine_concrete)
        given: {floors: precast}
        examples:
          - {plank_ties: welded, keyed_edges: true, joint_fill: fine_concrete, expect: pass}
          - {plank_ties: none, expect: violation}
          - {keyed_edges: false, expect: violation}
          - {joint_fill: cement_mortar, expect: violation}
          - {expect: not_applicable}
      - id: floor-bars-joined-to-walls
        title:
          en: At outer walls and seams the floor steel is joined to the wall steel
          ru: У наружных стен и швов арматура перекрытий связана с арматурой стен
        topic: floor-bars-joined-to-walls
        for: compartment
        require: floor_bars_joined_to_wall_bars
        examples:
          - {floor_bars_joined_to_wall_bars: true, expect: pass}
          - {floor_bars_joined_to_wall_bars: false, expect: violation}
  - clause: "6.10.2"
    title: {en: Reinforcement of wall panels, ru: Армирование стеновых панелей}
    rules:
      - id: panel-reinforced-both-faces
        title: {en: A panel is reinforced at both faces, ru: Панель армирована у обеих граней}
        topic: panel-reinforced-both-faces
        for: wall
        when: concrete_wall_panel
        require: wall_reinforcement in [space_cages, linked_meshes, separate_meshes]
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: space_cages, expect: pass}
          - {wall_reinforcement: separate_meshes, expect: pass}
          - {wall_reinforcement: single_mesh, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
      - id: panel-vertical-steel
        title: {en: A panel has enough vertical steel, ru: В панели достаточно вертикальной арматуры}
        topic: panel-vertical-steel
        for: wall
        when: concrete_wall_panel
        require: vertical_face_steel >= 0.05 %
        given: {load_bearing: true}
        examples:
          - {vertical_face_steel: 0.05 %, expect: pass}
          - {vertical_face_steel: 0.049 %, expect: violation}
      - id: panel-horizontal-steel
        title: {en: A panel has enough horizontal steel, ru: В панели достаточно горизонтальной арматуры}
        topic: panel-horizontal-steel
        for: wall
        when: concrete_wall_panel
        require: horizontal_face_steel >= 0.05 %
        given: {load_bearing: true}
        examples:
          - {horizontal_face_steel: 0.05 %, expect: pass}
          - {horizontal_face_steel: 0.049 %, expect: violation}
      - id: panel-bearing-layer
        title: {en: The bearing layer of a layered panel is thick enough, ru: Несущий слой многослойной панели достаточной толщины}
        topic: panel-bearing-layer
        for: wall
        when: concrete_wall_panel and (stated(bearing_layer_thickness) or sandwich_panel)
        require: bearing_layer_thickness >= 100 mm
        given: {load_bearing: true}
        examples:
          - {bearing_layer_thickness: 100 mm, expect: pass}
          - {bearing_layer_thickness: 99 mm, expect: violation}
          - {sandwich_panel: false, expect: not_applicable}
          - {sandwich_panel: true, expect: unknown}
      - id: panel-inserts-welded
        title: {en: Embedded connectors are welded to the main bars, ru: Закладные детали приварены к рабочей арматуре}
        topic: panel-inserts-welded
        for: compartment
        require: panel_inserts_welded_to_bars
        examples:
          - {panel_inserts_welded_to_bars: true, expect: pass}
          - {panel_inserts_welded_to_bars: false, expect: violation}
  - clause: "6.10.3"
    title: {en: Vertical steel at junctions and openings, ru: Вертикальная арматура в пересечениях и у проёмов}
    rules:
      - id: panel-junction-bars-continuous
        title: {en: Bars at wall junctions run the full height, ru: Арматура пересечений непрерывна на всю высоту}
        topic: panel-junction-bars-continuous
        for: compartment
        require: junction_bars_continuous
        examples:
          - {junction_bars_continuous: true, expect: pass}
          - {junction_bars_continuous: false, expect: violation}
      - id: panel-junction-steel
        title: {en: Wall junctions have enough vertical steel, ru: В пересечениях стен достаточно вертикальной арматуры}
        topic: panel-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
          - {junction_bars: 2d10, expect: violation}
      - id: panel-opening-steel
        title: {en: Edges of openings have enough vertical steel, ru: У граней проёмов достаточно вертикальной арматуры}
        topic: panel-opening-steel
        for: compartment
        require: openings_have_edge_bars and bar_area(opening_edge_bars) >= 2 cm2
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
      - id: panel-opening-bars-spliced
        title: {en: Bars at stacked openings are spliced storey to storey, ru: Арматура у регулярных проёмов стыкуется поэтажно}
        topic: panel-opening-bars-spliced
        for: compartment
        when: openings_stacked
        require: opening_bars_spliced
        given: {openings_stacked: true}
        examples:
          - {opening_bars_spliced: true, expect: pass}
          - {opening_bars_spliced: false, expect: violation}
          - {openings_stacked: false, expect: not_applicable}
      - id: panel-junction-steel-share
        title: {en: Only part of the calculated steel is gathered at the junction, ru: В пересечении сосредоточена лишь часть расчётной арматуры}
        topic: panel-junction-steel-share
        for: compartment
        require: junction_steel_share <= 60 %
        examples:
          - {junction_steel_share: 60 %, expect: pass}
          - {junction_steel_share: 61 %, expect: violation}
      - id: panel-junction-steel-reach
        title: {en: The rest of the steel lies close to the junction, ru: Остальная арматура лежит вблизи пересечения}
        topic: panel-junction-steel-reach
        for: compartment
        require: junction_steel_reach <= 1 m
        examples:
          - {junction_steel_reach: 1 m, expect: pass}
          - {junction_steel_reach: 1.01 m, expect: violation}
  - clause: "6.10.4"
    title: {en: Ties across panel joints, ru: Связи в стыках панелей}
    rules:
      - id: panel-tie-area
        title: {en: Enough steel crosses the joints, ru: Сечение связей в стыках достаточно}
        topic: panel-tie-area
        for: compartment
        require: panel_tie_area >= 1 cm2/m and (not stated(vertical_joint_steel) or vertical_joint_steel >= 1 cm2/m)
        examples:
          - {panel_tie_area: 1 cm2/m, expect: pass}
          - {panel_tie_area: 0.99 cm2/m, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, expect: violation}
          - {panel_tie_area: 1 cm2/m, vertical_joint_steel: 1 cm2/m, expect: pass}
      - id: panel-joints-calculated
        title: {en: The joints resist the design forces, ru: Стыки воспринимают расчётные усилия}
        topic: panel-joints-calculated
        for: compartment
        review:
          en: Are the joints, their ties and the vertical steel calculated for the design tension and shear?
          ru: Рассчитаны ли стыки, их связи и вертикальная арматура на расчётные растяжение и сдвиг?
  - clause: "6.10.5"
    title: {en: Loggias of panel buildings, ru: Лоджии крупнопанельных зданий}
    rules:
      - id: panel-loggia-length
        title: {en: A recessed loggia runs from one bearing wall to the next, ru: Встроенная лоджия идёт от одной несущей стены до соседней}
        topic: panel-loggia-length
        for: loggia
        when: recessed
        require: spans_between_bearing_walls
        given: {recessed: true}
        examples:
          - {spans_between_bearing_walls: true, expect: pass}
          - {spans_between_bearing_walls: false, expect: violation}
          - {recessed: false, expect: not_applicable}
      - id: panel-loggia-frame
        title: {en: A concrete frame stands in the plane of the facade, ru: В плоскости фасада у лоджии есть железобетонная рама}
        topic: panel-loggia-frame
        for: loggia
        when: design_seismicity >= 8
        require: concrete_frame
        given: {design_seismicity: 8}
        examples:
          - {concrete_frame: true, expect: pass}
          - {concrete_frame: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: panel-attached-loggia-seismicity
        title: {en: Built-on loggias are used only at moderate seismicity, ru: Пристроенные лоджии применены лишь при умеренной сейсмичности}
        topic: panel-attached-loggia-seismicity
        for: loggia
        when: not recessed
        require: design_seismicity <= 8
        given: {recessed: false}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {recessed: true, expect: not_applicable}
      - id: panel-attached-loggia-storeys
        title: {en: Built-on loggias are used only on low buildings, ru: Пристроенные лоджии применены лишь в невысоких зданиях}
        topic: panel-attached-loggia-storeys
        for: loggia
        when: not recessed
        require: storeys_with_high_basement <= 5
        interpretation: {en: "\"Up to five storeys\" is read as including five.", ru: «До пяти этажей» прочитано как «до пяти включительно».}
        given: {recessed: false}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: violation}
          - {compartment.storey_count: 5, compartment.raised_basement: true, compartment.basement_rise: 2 m, expect: violation}
      - id: panel-attached-loggia-projection
        title: {en: A built-on loggia projects little enough, ru: Вынос пристроенной лоджии допустим}
        topic: panel-attached-loggia-projection
        for: loggia
        when: not recessed
        require: projection <= 1.5 m
        given: {recessed: false}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
      - id: panel-attached-loggia-ties
        title: {en: Steel ties hold a built-on loggia to the walls, ru: Пристроенная лоджия связана со стенами стальными связями}
        topic: panel-attached-loggia-ties
        for: loggia
        when: not recessed
        require: tie_area_per_metre > 0 cm2/m
        given: {recessed: false}
        examples:
          - {tie_area_per_metre: 0.01 cm2/m, expect: pass}
          - {tie_area_per_metre: 0 cm2/m, expect: violation}
