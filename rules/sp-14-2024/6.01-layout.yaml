when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.1.2"
    amendment: 2
    change: {en: A complex plan no longer calls for a seam., ru: Сложная форма в плане больше не требует антисейсмического шва.}
    delete: [simple-plan]
    replace:
      height-step:
        more_examples:
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.1.5"
    amendment: 4
    change:
      en: Table 6.1 gives cold-formed steel a low row of its own, and lets some kinds of timber building rise above two storeys.
      ru: В таблице 6.1 для ЛСТК введена своя строка с малой высотой, а ряд деревянных зданий допущен выше двух этажей.
    replace_tables:
      height_by_row:
        rows:
          cold_formed: [11, 11, 8]
          cross_laminated_walls: [28, 21, 14]
          rodded_logs: [11, 11, 8]
          braced_glued_frame: [28, 21, 14]
          bare_glued_frame: [17, 14, 11]
      storeys_by_row:
        rows:
          cold_formed: [3, 3, 2]
          cross_laminated_walls: [8, 6, 4]
          rodded_logs: [3, 3, 2]
          braced_glued_frame: [8, 6, 4]
          bare_glued_frame: [5, 4, 3]
    rules:
      - id: height-table-row-of-light-frames
        title: {en: row of table 6.1, ru: строка таблицы 6.1}
        for: compartment
        when: structure == timber or of_cold_formed_steel
        derive: height_table_row
        overrides: height-table-row
        let: {system: compartment.timber_system}
        value: >-
          if structure != timber then cold_formed
          else if system == cross_laminated then cross_laminated_walls
          else if system in [log, squared_log] and compartment.log_rods_at_junctions then rodded_logs
          else if system == post_and_truss and compartment.timber_material != solid then (
            if frame_system in [dual, braced, flat_slab_braced] then braced_glued_frame else bare_glued_frame)
          else wood
        interpretation:
          en: Log walls count as strengthened when tie rods stand at their corners and junctions. Timber that the table does not name, such as a frame of solid posts, takes its lowest figures. Cold-formed steel takes its row with any sheathing.
          ru: Стены из бруса и брёвен считаются усиленными, если тяжи стоят в углах и пересечениях. Деревянным зданиям, не названным в таблице, например с каркасом из цельных стоек, даны её наименьшие значения. Строка ЛСТК применена при любой обшивке.
        given: {structure: timber}
        examples:
          - {structure: steel_frame, cold_formed_steel: true, expect: cold_formed}
          - {structure: steel_frame, expect: steel}
          - {timber_system: cross_laminated, expect: cross_laminated_walls}
          - {timber_system: log, log_rods_at_junctions: true, expect: rodded_logs}
          - {timber_system: squared_log, log_rods_at_junctions: false, expect: wood}
          - {timber_system: framed, expect: wood}
          - {timber_system: post_and_truss, timber_material: solid, expect: wood}
          - {timber_system: post_and_truss, timber_material: glulam, frame_system: dual, expect: braced_glued_frame}
          - {timber_system: post_and_truss, timber_material: lvl, frame_system: moment, expect: bare_glued_frame}
    replace:
      height-table-row:
        choices:
          steel: {en: "1, hot-rolled steel frame", ru: "1, стальной каркас из проката"}
          cold_formed: {en: "1, cold-formed steel studs", ru: "1, каркасно-обшивные стены из ЛСТК"}
          wood: {en: "10, logs or sheathed timber studs", ru: "10, брус, брёвна или каркасно-обшивные стены"}
          cross_laminated_walls: {en: "10, cross-laminated timber", ru: "10, панели ДПК"}
          rodded_logs: {en: "10, logs with steel tie rods", ru: "10, брус или брёвна со стальными тяжами"}
          braced_glued_frame: {en: "10, braced frame of glued timber", ru: "10, связевый или рамно-связевый каркас из клееной древесины"}
          bare_glued_frame: {en: "10, moment frame of glued timber", ru: "10, рамный каркас из клееной древесины"}
        more_examples:
          - {structure: timber, expect: unknown}
      best-height-row:
        more_examples:
          - {structure: timber, expect: unknown}
      compartment-height:
        more_examples:
          - {height: 8.1 m, structure: timber, earth_wall: wattle_and_daub, expect: unknown}
          - {height: 8.1 m, structure: timber, timber_system: framed, expect: violation}
          - {height: 21 m, structure: timber, timber_system: cross_laminated, expect: pass}
          - {height: 11.1 m, structure: steel_frame, cold_formed_steel: true, expect: violation}
      structure-height-limit:
        more_examples:
          - {height_table_row: cold_formed, design_seismicity: 7, expect: 11.0 m}
          - {height_table_row: cold_formed, design_seismicity: 8, expect: 11.0 m}
          - {height_table_row: cold_formed, design_seismicity: 9, expect: 8.0 m}
          - {height_table_row: cross_laminated_walls, design_seismicity: 7, expect: 28.0 m}
          - {height_table_row: cross_laminated_walls, design_seismicity: 8, expect: 21.0 m}
          - {height_table_row: cross_laminated_walls, design_seismicity: 9, expect: 14.0 m}
          - {height_table_row: rodded_logs, design_seismicity: 7, expect: 11.0 m}
          - {height_table_row: rodded_logs, design_seismicity: 8, expect: 11.0 m}
          - {height_table_row: rodded_logs, design_seismicity: 9, expect: 8.0 m}
          - {height_table_row: braced_glued_frame, design_seismicity: 7, expect: 28.0 m}
          - {height_table_row: braced_glued_frame, design_seismicity: 8, expect: 21.0 m}
          - {height_table_row: braced_glued_frame, design_seismicity: 9, expect: 14.0 m}
          - {height_table_row: bare_glued_frame, design_seismicity: 7, expect: 17.0 m}
          - {height_table_row: bare_glued_frame, design_seismicity: 8, expect: 14.0 m}
          - {height_table_row: bare_glued_frame, design_seismicity: 9, expect: 11.0 m}
      structure-storey-limit:
        more_examples:
          - {height_table_row: cold_formed, design_seismicity: 7, expect: 3}
          - {height_table_row: cold_formed, design_seismicity: 8, expect: 3}
          - {height_table_row: cold_formed, design_seismicity: 9, expect: 2}
          - {height_table_row: cross_laminated_walls, design_seismicity: 7, expect: 8}
          - {height_table_row: cross_laminated_walls, design_seismicity: 8, expect: 6}
          - {height_table_row: cross_laminated_walls, design_seismicity: 9, expect: 4}
          - {height_table_row: rodded_logs, design_seismicity: 7, expect: 3}
          - {height_table_row: rodded_logs, design_seismicity: 8, expect: 3}
          - {height_table_row: rodded_logs, design_seismicity: 9, expect: 2}
          - {height_table_row: braced_glued_frame, design_seismicity: 7, expect: 8}
          - {height_table_row: braced_glued_frame, design_seismicity: 8, expect: 6}
          - {height_table_row: braced_glued_frame, design_seismicity: 9, expect: 4}
          - {height_table_row: bare_glued_frame, design_seismicity: 7, expect: 5}
          - {height_table_row: bare_glued_frame, design_seismicity: 8, expect: 4}
          - {height_table_row: bare_glued_frame, design_seismicity: 9, expect: 3}
  - clause: "6.1.8"
    amendment: 2
    change: {en: At most half of the escape routes may cross seams., ru: Через швы может проходить не более половины путей эвакуации.}
    rules:
      - id: escape-routes-over-seams
        title: {en: At most half of the escape routes cross seams, ru: Через швы проходит не более половины путей эвакуации}
        for: compartment
        when: stated(escape_routes_over_seams) or any(s.has_passage and id in s.between for s in listed(building.seams))
        require: escape_routes_over_seams <= 50 % * escape_route_count
        defect: {en: "Too many escape routes cross seismic joints[: {actual} against a maximum of {limit}]", ru: "Через антисейсмические швы проходит слишком много путей эвакуации[: {actual} при норме не более {limit}]"}
        remedy: {en: Provide routes that cross no joint, ru: "Предусмотреть пути эвакуации, не пересекающие швы"}
        examples:
          - {escape_route_count: 2, escape_routes_over_seams: 1, expect: pass}
          - {escape_route_count: 3, escape_routes_over_seams: 2, expect: violation}
          - {escape_route_count: 21, escape_routes_over_seams: 11, expect: violation}
          - {building.seams: [{has_passage: true}], expect: unknown}
          - {building.seams: [{has_passage: false}], expect: not_applicable}
          - {escape_routes_over_seams: 1, design_seismicity: 6, expect: not_applicable}
