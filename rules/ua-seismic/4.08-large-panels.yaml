when: design_seismicity >= 7 and structure == large_panel
given: {design_seismicity: 7, structure: large_panel}
clauses:
  - clause: "4.8"
    title: {en: Large-panel buildings, uk: Великопанельні будівлі}
    rules:
      - id: panel-walls-both-ways
        title: {en: Bearing walls run in both directions, uk: Є поздовжні та поперечні несучі стіни}
        cite: paragraph 1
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
          en: Table 4.1 treats panel walls at seismicity 6 as non-seismic, so this section is applied from 7. A closed list with no wall in it is left to the engineer.
          uk: Таблиця 4.1 вважає панельні стіни за 6 балів несейсмічними, тому розділ застосовано від 7. Закритий перелік без жодної стіни залишено на розсуд інженера.
        examples:
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}, {load_bearing: true, direction: transverse}]}], expect: pass}
          - {storeys: [{walls: [{load_bearing: true, direction: transverse}]}], complete: all, expect: violation}
          - {storeys: [{walls: [{load_bearing: true, direction: longitudinal}]}], complete: all, expect: violation}
          - {expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {inner_longitudinal_walls: 1, inner_transverse_walls: 1, expect: pass}
          - {wall_system: one_way, expect: violation}
          - {complete: all, expect: review}
          - {inner_longitudinal_walls: 0, inner_transverse_walls: 2, expect: unknown}
          - {inner_longitudinal_walls: 2, inner_transverse_walls: 0, expect: unknown}
      - id: panel-walls-run-through
        title: {en: The bearing walls run right through the building, uk: Несучі стіни є наскрізними}
        cite: paragraph 1
        for: compartment
        require: inner_walls_run_through
        examples:
          - {inner_walls_run_through: true, expect: pass}
          - {inner_walls_run_through: false, expect: violation}
      - id: panel-plan-projection
        title: {en: The outer walls project little enough, uk: Виступ зовнішніх стін у плані допустимий}
        cite: paragraph 1
        for: compartment
        require: plan_projection <= 3 m
        examples:
          - {plan_projection: 3 m, expect: pass}
          - {plan_projection: 3.1 m, expect: violation}
      - id: room-sized-wall-panels
        title: {en: Wall panels are room-sized, uk: Стінові панелі мають розмір на кімнату}
        cite: paragraph 1
        for: compartment
        require: room_sized_wall_panels
        examples:
          - {room_sized_wall_panels: true, expect: pass}
          - {room_sized_wall_panels: false, expect: violation}
      - id: room-sized-floor-panels
        title: {en: Floor panels are room-sized, uk: Панелі перекриттів мають розмір на кімнату}
        cite: paragraph 1
        for: compartment
        require: floor_panels_per_room <= 1
        unless:
          - if: floor_panels_per_room == 2 and panel_room_span > 4.2 m and floor_panels_joined
            title: {en: a wide room has two panels joined together, uk: широку кімнату перекрито двома зістикованими панелями}
        given: {panel_room_span: 4.3 m, floor_panels_joined: true}
        examples:
          - {floor_panels_per_room: 1, expect: pass}
          - {floor_panels_per_room: 2, expect: pass}
          - {floor_panels_per_room: 3, expect: violation}
          - {floor_panels_per_room: 2, panel_room_span: 4.2 m, expect: violation}
          - {floor_panels_per_room: 2, floor_panels_joined: false, expect: violation}
      - id: panel-reinforced-both-faces
        title: {en: A panel is reinforced at both faces, uk: Панель армовано біля обох граней}
        cite: paragraph 2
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
        title: {en: A panel has enough vertical steel, uk: У панелі достатньо вертикальної арматури}
        cite: paragraph 2
        topic: panel-vertical-steel
        for: wall
        when: concrete_wall_panel
        require: vertical_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {vertical_face_steel: 0.025 %, expect: pass}
          - {vertical_face_steel: 0.0245 %, expect: violation}
      - id: panel-horizontal-steel
        title: {en: A panel has enough horizontal steel, uk: У панелі достатньо горизонтальної арматури}
        cite: paragraph 2
        topic: panel-horizontal-steel
        for: wall
        when: concrete_wall_panel
        require: horizontal_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {horizontal_face_steel: 0.025 %, expect: pass}
          - {horizontal_face_steel: 0.0245 %, expect: violation}
      - id: panel-bearing-layer
        title: {en: The bearing layer of a layered panel is thick enough, uk: Несучий шар багатошарової панелі має достатню товщину}
        cite: paragraph 3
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
      - id: panel-connection
        title: {en: Panels are welded or bolted together, uk: Панелі з'єднано зварюванням або болтами}
        cite: paragraph 4
        topic: panel-connection
        for: compartment
        require: panel_connection in [welded, bolted]
        examples:
          - {panel_connection: welded, expect: pass}
          - {panel_connection: bolted, expect: pass}
          - {panel_connection: loops, expect: violation}
          - {panel_connection: none, expect: violation}
      - id: panel-joints-grouted
        title: {en: The joints are filled with fine concrete, uk: Стики замонолічено дрібнозернистим бетоном}
        cite: paragraph 4
        topic: panel-joints-grouted
        for: compartment
        require: panel_joints_grouted
        examples:
          - {panel_joints_grouted: true, expect: pass}
          - {panel_joints_grouted: false, expect: violation}
      - id: panel-edges-keyed
        title: {en: The joined edges are grooved or toothed, uk: Стиковані грані рифлені або зубчасті}
        cite: paragraph 4
        topic: panel-edges-keyed
        for: compartment
        require: panel_edges_keyed
        examples:
          - {panel_edges_keyed: true, expect: pass}
          - {panel_edges_keyed: false, expect: violation}
      - id: panel-key-depth
        title: {en: The keys are deep enough, uk: Шпонки мають достатню глибину}
        cite: paragraph 4
        topic: panel-key-depth
        for: compartment
        when: panel_edges_keyed or stated(panel_key_depth)
        require: panel_key_depth >= 4 cm
        examples:
          - {panel_key_depth: 40 mm, expect: pass}
          - {panel_key_depth: 39 mm, expect: violation}
          - {panel_edges_keyed: false, expect: not_applicable}
      - id: panel-junction-bars-continuous
        title: {en: Bars at wall junctions run the full height, uk: Арматура перетинів неперервна на всю висоту}
        cite: paragraph 5
        topic: panel-junction-bars-continuous
        for: compartment
        require: junction_bars_continuous
        examples:
          - {junction_bars_continuous: true, expect: pass}
          - {junction_bars_continuous: false, expect: violation}
      - id: panel-junction-steel
        title: {en: Wall junctions have enough vertical steel, uk: У перетинах стін достатньо вертикальної арматури}
        cite: paragraph 5
        topic: panel-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
          - {junction_bars: 2d10, expect: violation}
      - id: panel-opening-steel
        title: {en: Edges of openings have enough vertical steel, uk: Біля граней прорізів достатньо вертикальної арматури}
        cite: paragraph 5
        topic: panel-opening-steel
        for: compartment
        require: bar_area(opening_edge_bars) >= 2 cm2 and openings_have_edge_bars
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
      - id: panel-opening-bars-spliced
        title: {en: Bars at stacked openings are spliced storey to storey, uk: Арматура біля регулярних прорізів стикується поповерхово}
        cite: paragraph 5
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
        title: {en: Only part of the calculated steel is gathered at the junction, uk: У перетині зосереджено лише частину розрахункової арматури}
        cite: paragraph 6
        topic: panel-junction-steel-share
        for: compartment
        require: junction_steel_share <= 60 %
        examples:
          - {junction_steel_share: 60 %, expect: pass}
          - {junction_steel_share: 61 %, expect: violation}
      - id: panel-tie-area
        title: {en: Enough steel crosses the joints, uk: Переріз в'язей у стиках достатній}
        cite: paragraph 7
        topic: panel-tie-area
        for: compartment
        require: panel_tie_area >= 1 cm2/m
        examples:
          - {panel_tie_area: 1 cm2/m, expect: pass}
          - {panel_tie_area: 0.99 cm2/m, expect: violation}
      - id: panel-joints-calculated
        title: {en: The joints resist the design forces, uk: Стики сприймають розрахункові зусилля}
        cite: paragraph 7
        topic: panel-joints-calculated
        for: compartment
        review:
          en: Are the joints, their ties and the vertical steel calculated for the design tension and shear?
          uk: Чи розраховано стики, їхні в'язі та вертикальну арматуру на розрахункові розтяг і зсув?
