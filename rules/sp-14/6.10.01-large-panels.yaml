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
        defect: {en: The large-panel building does not have bearing walls in both directions, ru: Крупнопанельное здание не имеет несущих стен обоих направлений}
        remedy: {en: Provide longitudinal and cross walls joined with the floors into one system, ru: "Предусмотреть продольные и поперечные стены, объединённые с перекрытиями в пространственную систему"}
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
        defect: {en: The wall or floor panels are smaller than a room, ru: Панели стен или перекрытий приняты размером меньше комнаты}
        remedy: {en: "Use room-sized panels, or justify the departure", ru: Укрупнить панели до размера на комнату либо обосновать отступление}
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
        defect: {en: The panels are neither welded nor bolted together, ru: Панели не соединены сваркой или болтами}
        remedy: {en: "Weld their starter bars or inserts, or bolt them", ru: Предусмотреть сварку выпусков или закладных деталей либо болтовые соединения}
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
        defect: {en: The panel joints are not filled with fine concrete, ru: Стыки панелей не замоноличены мелкозернистым бетоном}
        remedy: {en: Fill the vertical and horizontal joints; vertical joints on inserts alone need justification, ru: Замонолитить вертикальные и горизонтальные стыки; вертикальные стыки на закладных деталях допускаются при обосновании}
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
        defect: {en: "The concrete class of the panel joints is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона замоноличивания стыков {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise it[ to {limit}]", ru: "Повысить класс бетона стыков[ до {limit}]"}
        examples:
          - {panel_grout_class: B15, expect: pass}
          - {panel_grout_class: B14.5, expect: violation}
          - {panel_grout_class: B12.5, expect: violation}
      - id: panel-grout-matches-panels
        title: {en: The joint concrete is as strong as the panels, ru: Бетон стыков не слабее бетона панелей}
        topic: panel-grout-matches-panels
        for: compartment
        require: panel_grout_class >= concrete_class
        defect: {en: "The concrete of the joints is weaker than that of the panels[: {actual} against {limit}]", ru: "Класс бетона стыков ниже класса бетона панелей[: {actual} против {limit}]"}
        remedy: {en: "Raise the class of the joints[ to {limit}]", ru: "Повысить класс бетона стыков[ до {limit}]"}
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
        defect: {en: "The concrete of the joints is weaker than that of this panel[: {actual} against {limit}]", ru: "Класс бетона стыков ниже класса бетона панели[: {actual} против {limit}]"}
        remedy: {en: "Raise the class of the joints[ to {limit}]", ru: "Повысить класс бетона стыков[ до {limit}]"}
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
        defect: {en: The joined edges of the panels are neither grooved nor toothed, ru: Стыкуемые грани панелей не имеют рифления или зубьев}
        remedy: {en: "Use grooved or toothed edges, or justify vertical joints on inserts alone", ru: Принять панели с рифлёными или зубчатыми гранями либо обосновать вертикальные стыки на закладных деталях}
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
        defect: {en: "The keys on the panel edges are too shallow[: {actual} against a minimum of {limit}]", ru: "Глубина шпонок на гранях панелей {actual} меньше требуемой {limit}"}
        remedy: {en: "Deepen the keys[ to {limit}]", ru: "Увеличить глубину шпонок[ до {limit}]"}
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
        defect: {en: The joints of the floor panels do not make them act together, ru: Стыки панелей перекрытия не обеспечивают их совместную работу}
        remedy: {en: "Provide welded or bolted ties, keyed edges and a filling of fine concrete", ru: "Предусмотреть сварные или болтовые связи, шпоночные грани и замоноличивание мелкозернистым бетоном"}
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
        defect: {en: At outer walls and seismic joints the floor bars are not joined to the wall bars, ru: У наружных стен и антисейсмических швов арматура перекрытий не соединена с арматурой стен}
        remedy: {en: Weld the starter bars of the floors to the vertical bars of the wall panels, ru: Предусмотреть сварку выпусков перекрытий с вертикальной арматурой стеновых панелей}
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
        defect: {en: The wall panel is not reinforced at both faces, ru: Стеновая панель не армирована у обеих граней}
        remedy: {en: "Use space cages, or meshes at both faces", ru: Принять армирование пространственными каркасами или сетками у обеих граней}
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
        defect: {en: "The panel has too little vertical steel at a face[: {actual} against a minimum of {limit}]", ru: "Процент вертикального армирования у грани панели меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase it[ to {limit}] at each face", ru: "Увеличить вертикальное армирование у каждой грани[ до {limit}]"}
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
        defect: {en: "The panel has too little horizontal steel at a face[: {actual} against a minimum of {limit}]", ru: "Процент горизонтального армирования у грани панели меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase it[ to {limit}] at each face", ru: "Увеличить горизонтальное армирование у каждой грани[ до {limit}]"}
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
        defect: {en: "The bearing layer of the sandwich panel is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина внутреннего несущего слоя многослойной панели меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Thicken the layer[ to {limit}]", ru: "Увеличить толщину несущего слоя[ до {limit}]"}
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
        when: not stated(panel_inserts) or panel_inserts
        require: panel_inserts_welded_to_bars
        defect: {en: The inserts of the panels are not welded to the main bars, ru: Закладные детали панелей не приварены к рабочей арматуре}
        remedy: {en: Weld the inserts to the main bars, ru: Предусмотреть приварку закладных деталей к рабочей арматуре}
        examples:
          - {panel_inserts_welded_to_bars: true, expect: pass}
          - {panel_inserts_welded_to_bars: false, expect: violation}
          - {panel_inserts: false, expect: not_applicable}
