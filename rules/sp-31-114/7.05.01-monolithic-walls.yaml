when: site.seismicity >= 7 and structure == monolithic_wall
given: {site.seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "7.5.1"
    title: {en: System of monolithic walls, ru: Система монолитных стен}
    rules:
      - id: monolithic-wall-system
        title: {en: The walls form a crossing system, ru: Стены образуют перекрёстную систему}
        topic: monolithic-wall-system
        for: compartment
        require: wall_system == cross_wall
        force: recommended
        examples:
          - {wall_system: cross_wall, expect: pass}
          - {wall_system: core, expect: advisory}
          - {wall_system: one_way, expect: advisory}
          - {site.seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: monolithic-walls-described
        title: {en: The bearing walls are described, ru: Несущие стены описаны}
        topic: monolithic-walls-described
        for: compartment
        when: not any(w.load_bearing for w in walls)
        review:
          en: The file lists no bearing wall. Are the monolithic walls reinforced as this section asks?
          ru: В файле нет несущих стен. Армированы ли монолитные стены по этому разделу?
        examples:
          - {storeys: [{walls: [{load_bearing: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {storeys: [], expect: review}
  - clause: "7.5.2"
    title: {en: Inner longitudinal walls, ru: Внутренние продольные стены}
    tables:
      storeys_needing_two_spine_walls:
        by: [site.seismicity]
        rows: {7: 12, 8: 9, 9: 5}
    rules:
      - id: monolithic-inner-longitudinal-walls
        title: {en: There are enough inner longitudinal walls, ru: Внутренних продольных стен достаточно}
        topic: monolithic-inner-longitudinal-walls
        for: compartment
        when: not outer_walls_bearing and storey_count > storeys_needing_two_spine_walls
        require: inner_longitudinal_walls >= 2
        given: {outer_walls_bearing: false}
        examples:
          - {inner_longitudinal_walls: 2, storey_count: 13, expect: pass}
          - {inner_longitudinal_walls: 1, storey_count: 13, expect: violation}
          - {storey_count: 12, expect: not_applicable}
          - {inner_longitudinal_walls: 1, storey_count: 10, site.seismicity: 8, expect: violation}
          - {storey_count: 9, site.seismicity: 8, expect: not_applicable}
          - {inner_longitudinal_walls: 1, storey_count: 6, site.seismicity: 9, expect: violation}
          - {storey_count: 5, site.seismicity: 9, expect: not_applicable}
          - {outer_walls_bearing: true, expect: not_applicable}
  - clause: "7.5.3"
    title: {en: Place of openings, ru: Расположение проёмов}
    rules:
      - id: opening-clear-of-inner-wall
        title: {en: An opening is far enough from an inner wall, ru: Проём достаточно удалён от внутренней стены}
        for: opening
        when: wall.monolithic_bearing_wall or (stated(distance_to_inner_wall) and wall.exterior)
        require: distance_to_inner_wall >= 0.6 m
        given: {wall.load_bearing: true}
        examples:
          - {distance_to_inner_wall: 600 mm, expect: pass}
          - {distance_to_inner_wall: 599 mm, expect: violation}
          - {wall.load_bearing: false, expect: not_applicable}
  - clause: "7.5.4"
    title: {en: Checks and least steel, ru: Проверки и конструктивное армирование}
    rules:
      - id: monolithic-sections-checked
        title: {en: "Walls, junctions and lintels are checked for strength", ru: "Прочность стен, сопряжений и перемычек проверена"}
        topic: monolithic-sections-checked
        for: compartment
        review:
          en: Does the design check walls and piers on horizontal and inclined sections, the vertical junctions, and lintels at their supports, between inclined cracks and along them?
          ru: Проверены ли стены и простенки по горизонтальным и наклонным сечениям, вертикальные сопряжения, а перемычки у опор, между наклонными трещинами и по ним?
      - id: monolithic-vertical-steel
        title: {en: A wall has enough vertical steel, ru: В стене достаточно вертикальной арматуры}
        topic: monolithic-vertical-steel
        for: wall
        when: monolithic_bearing_wall
        let:
          faces: if wall_reinforcement == single_mesh then 1 else 2
        require: faces * vertical_face_steel >= 0.05 % and not (stated(wall_reinforcement) and wall_reinforcement == none)
        interpretation:
          en: The limit is not given per face, so it is held against the steel of both faces together.
          ru: Предел не отнесён к одной грани, поэтому сравнивается с арматурой обеих граней вместе.
        given: {load_bearing: true, wall_reinforcement: space_cages}
        examples:
          - {vertical_face_steel: 0.025 %, expect: pass}
          - {vertical_face_steel: 0.0245 %, expect: violation}
          - {vertical_face_steel: 0.05 %, wall_reinforcement: single_mesh, expect: pass}
          - {vertical_face_steel: 0.049 %, wall_reinforcement: single_mesh, expect: violation}
          - {load_bearing: false, expect: not_applicable}
          - {wall_reinforcement: none, expect: violation}
          - {wall_reinforcement: ~, vertical_face_steel: 0.05 %, expect: pass}
          - {wall_reinforcement: ~, vertical_face_steel: 0.049 %, expect: unknown}
          - {wall_reinforcement: ~, vertical_face_steel: 0.025 %, expect: unknown}
          - {wall_reinforcement: ~, vertical_face_steel: 0.024 %, expect: violation}
      - id: monolithic-horizontal-steel
        title: {en: A wall has enough horizontal steel, ru: В стене достаточно горизонтальной арматуры}
        topic: monolithic-horizontal-steel
        for: wall
        when: monolithic_bearing_wall
        let:
          faces: if wall_reinforcement == single_mesh then 1 else 2
        require: faces * horizontal_face_steel >= 0.05 % and not (stated(wall_reinforcement) and wall_reinforcement == none)
        given: {load_bearing: true, wall_reinforcement: space_cages}
        examples:
          - {horizontal_face_steel: 0.025 %, expect: pass}
          - {horizontal_face_steel: 0.0245 %, expect: violation}
          - {horizontal_face_steel: 0.05 %, wall_reinforcement: single_mesh, expect: pass}
          - {horizontal_face_steel: 0.049 %, wall_reinforcement: single_mesh, expect: violation}
          - {wall_reinforcement: none, expect: violation}
          - {wall_reinforcement: ~, horizontal_face_steel: 0.05 %, expect: pass}
          - {wall_reinforcement: ~, horizontal_face_steel: 0.049 %, expect: unknown}
          - {wall_reinforcement: ~, horizontal_face_steel: 0.025 %, expect: unknown}
          - {wall_reinforcement: ~, horizontal_face_steel: 0.024 %, expect: violation}
      - id: monolithic-junction-steel
        title: {en: Junctions and steps in thickness have enough steel, ru: В пересечениях и местах перепада толщины достаточно арматуры}
        topic: monolithic-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
      - id: monolithic-opening-steel
        title: {en: Edges of openings have enough steel, ru: У граней проёмов достаточно арматуры}
        topic: monolithic-opening-steel
        for: compartment
        require: bar_area(opening_edge_bars) >= 2 cm2 and openings_have_edge_bars
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
  - clause: "7.5.5"
    title: {en: Wall cages, ru: Каркасы стен}
    rules:
      - id: monolithic-space-cages
        title: {en: A wall is reinforced by space cages, ru: Стена армирована пространственными каркасами}
        topic: monolithic-space-cages
        for: wall
        when: monolithic_bearing_wall
        require: wall_reinforcement in [space_cages, linked_meshes]
        force: as_a_rule
        interpretation:
          en: Meshes at both faces that are linked through the wall count as a space cage.
          ru: Сетки у обеих граней, связанные сквозь стену, считаются пространственным каркасом.
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: space_cages, expect: pass}
          - {wall_reinforcement: linked_meshes, expect: pass}
          - {wall_reinforcement: separate_meshes, expect: advisory}
          - {wall_reinforcement: single_mesh, expect: advisory}
      - id: monolithic-vertical-bar-spacing
        title: {en: The vertical cages are close enough, ru: Шаг вертикальных каркасов допустим}
        topic: monolithic-vertical-bar-spacing
        for: wall
        when: monolithic_bearing_wall
        require: vertical_bar_spacing <= (if out_of_plane_steel then 400 mm else 900 mm)
        given: {load_bearing: true}
        examples:
          - {vertical_bar_spacing: 900 mm, expect: pass}
          - {vertical_bar_spacing: 901 mm, expect: violation}
          - {vertical_bar_spacing: 400 mm, out_of_plane_steel: true, expect: pass}
          - {vertical_bar_spacing: 401 mm, out_of_plane_steel: true, expect: violation}
      - id: monolithic-vertical-bar-diameter
        title: {en: The vertical bars are thick enough, ru: Вертикальные стержни достаточного диаметра}
        topic: monolithic-vertical-bar-diameter
        for: wall
        when: monolithic_bearing_wall
        require: vertical_bar_diameter >= 10 mm
        given: {load_bearing: true}
        examples:
          - {vertical_bar_diameter: 10 mm, expect: pass}
          - {vertical_bar_diameter: 9.9 mm, expect: violation}
      - id: monolithic-horizontal-bar-diameter
        title: {en: The horizontal bars are thick enough, ru: Горизонтальные стержни достаточного диаметра}
        topic: monolithic-horizontal-bar-diameter
        for: wall
        when: monolithic_bearing_wall
        require: horizontal_bar_diameter >= 8 mm
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_diameter: 8 mm, expect: pass}
          - {horizontal_bar_diameter: 7.9 mm, expect: violation}
      - id: monolithic-horizontal-bar-spacing
        title: {en: The horizontal bars are close enough, ru: Шаг горизонтальных стержней допустим}
        topic: monolithic-horizontal-bar-spacing
        for: wall
        when: monolithic_bearing_wall
        require: horizontal_bar_spacing <= 600 mm
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_spacing: 600 mm, expect: pass}
          - {horizontal_bar_spacing: 601 mm, expect: violation}
