when: site.seismicity >= 7 and structure == large_panel
given: {site.seismicity: 7, structure: large_panel}
clauses:
  - clause: "7.4.1"
    title: {en: System of panel buildings, ru: Система крупнопанельных зданий}
    rules:
      - id: panel-walls-both-ways
        title: {en: Bearing walls run in both directions, ru: Есть продольные и поперечные несущие стены}
        topic: panel-walls-both-ways
        for: compartment
        let:
          along: >-
            any(w.load_bearing and w.direction == longitudinal for w in walls) or (stated(inner_longitudinal_walls) and
            inner_longitudinal_walls >= 1)
          across: >-
            any(w.load_bearing and w.direction == transverse for w in walls) or (stated(inner_transverse_walls) and
            inner_transverse_walls >= 1)
        require: >-
          not (stated(wall_system) and wall_system == one_way) and ((along and across) or (if count(walls) == 0 then
          not_stated else false))
        interpretation:
          en: Where the file closes its list of these parts with none in it, the matter is left to the engineer.
          ru: Если файл закрывает список этих частей, не внеся ни одной, решение остаётся за инженером.
        examples:
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}, {load_bearing: true, direction: transverse}]}], expect: pass}
          - {storeys: [{walls: [{load_bearing: true, direction: transverse}]}], complete: all, expect: violation}
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}]}], complete: all, expect: violation}
          - {expect: unknown}
          - {site.seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {inner_longitudinal_walls: 1, inner_transverse_walls: 1, expect: pass}
          - {wall_system: one_way, expect: violation}
          - {complete: all, expect: review}
          - {inner_longitudinal_walls: 0, inner_transverse_walls: 2, expect: unknown}
          - {inner_longitudinal_walls: 2, inner_transverse_walls: 0, expect: unknown}
      - id: panels-form-one-system
        title:
          en: Walls and floors are joined into one system
          ru: Стены и перекрытия объединены в единую систему
        for: compartment
        when: >-
          (stated(panel_connection) and panel_connection == none) or (stated(floor_panels_joined) and not
          floor_panels_joined) or (stated(interstorey_ties) and not interstorey_ties)
        require: >-
          if stated(floor_panels_joined) and not floor_panels_joined then floor_panels_joined else panel_connection !=
          none and interstorey_ties
        examples:
          - {panel_connection: none, expect: violation}
          - {floor_panels_joined: false, expect: violation}
          - {panel_connection: welded, expect: not_applicable}
          - {panel_connection: none, interstorey_ties: true, expect: violation}
  - clause: "7.4.2"
    title: {en: Joints of panels, ru: Стыки панелей}
    rules:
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
      - id: room-floor-panels-joined
        title:
          en: The floor panels of a room are joined
          ru: Панели перекрытия над комнатой соединены между собой
        for: compartment
        when: stated(floor_panels_joined)
        require: floor_panels_joined
        examples:
          - {floor_panels_joined: true, expect: pass}
          - {floor_panels_joined: false, expect: violation}
          - {expect: not_applicable}
      - id: floor-panels-connected
        title:
          en: The floor panels are connected and their joints filled
          ru: Панели перекрытий соединены, а швы замоноличены
        for: floor_deck
        when: stated(plank_ties) or stated(joint_fill)
        require: (not stated(plank_ties) or plank_ties != none) and (not stated(joint_fill) or joint_fill == fine_concrete)
        examples:
          - {plank_ties: welded, joint_fill: fine_concrete, expect: pass}
          - {plank_ties: none, expect: violation}
          - {joint_fill: cement_mortar, expect: violation}
          - {expect: not_applicable}
      - id: panel-joints-grouted
        title: {en: The joints are filled with low-shrinkage fine concrete, ru: Стыки замоноличены мелкозернистым бетоном с пониженной усадкой}
        topic: panel-joints-grouted
        for: compartment
        require: panel_joints_grouted and panel_grout_low_shrinkage
        examples:
          - {panel_joints_grouted: true, panel_grout_low_shrinkage: true, expect: pass}
          - {panel_joints_grouted: false, panel_grout_low_shrinkage: true, expect: violation}
          - {panel_joints_grouted: true, panel_grout_low_shrinkage: false, expect: violation}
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
  - clause: "7.4.3"
    title: {en: Floors on outer walls, ru: Опирание перекрытий на наружные стены}
    rules:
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
  - clause: "7.4.4"
    title: {en: Reinforcement of wall panels, ru: Армирование стеновых панелей}
    rules:
      - id: panel-reinforced-both-faces
        title: {en: A panel has space cages or linked meshes, ru: Панель армирована пространственными каркасами или связанными сетками}
        topic: panel-reinforced-both-faces
        for: wall
        when: concrete_wall_panel
        require: wall_reinforcement in [space_cages, linked_meshes]
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: space_cages, expect: pass}
          - {wall_reinforcement: linked_meshes, expect: pass}
          - {wall_reinforcement: separate_meshes, expect: violation}
          - {wall_reinforcement: single_mesh, expect: violation}
          - {load_bearing: false, exterior: false, expect: not_applicable}
      - id: panel-vertical-steel
        title: {en: A panel has enough vertical steel, ru: В панели достаточно вертикальной арматуры}
        topic: panel-vertical-steel
        for: wall
        when: concrete_wall_panel
        require: vertical_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {vertical_face_steel: 0.025 %, expect: pass}
          - {vertical_face_steel: 0.0245 %, expect: violation}
      - id: panel-horizontal-steel
        title: {en: A panel has enough horizontal steel, ru: В панели достаточно горизонтальной арматуры}
        topic: panel-horizontal-steel
        for: wall
        when: concrete_wall_panel
        require: horizontal_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {horizontal_face_steel: 0.025 %, expect: pass}
          - {horizontal_face_steel: 0.0245 %, expect: violation}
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
