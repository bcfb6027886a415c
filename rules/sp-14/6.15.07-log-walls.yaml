# Timber buildings: walls of round or squared logs.
when: design_seismicity >= 7 and structure == timber and timber_system in [log, squared_log]
given: {design_seismicity: 7, structure: timber, timber_system: log}
clauses:
  - clause: "6.15.7"
    title: {en: Dowels, ru: Нагели}
    rules:
      - id: logs-dowelled
        title:
          en: Steel or hardwood dowels are staggered over the walls
          ru: Стальные или твёрдые деревянные нагели стоят по стенам в шахматном порядке
        topic: logs-dowelled
        for: compartment
        require: logs_dowelled and log_dowels_steel_or_hardwood and log_dowels_staggered
        defect: {en: The courses lack dowels of the required material and layout, ru: Венцы не скреплены нагелями требуемого материала и расстановки}
        remedy: {en: "Use steel or hardwood dowels, staggered, and also at corners, junctions and openings", ru: "Предусмотреть нагели из стали или твёрдых пород в шахматном порядке, а также у углов, пересечений и проёмов"}
        examples:
          - {logs_dowelled: true, log_dowels_steel_or_hardwood: true, log_dowels_staggered: true, expect: pass}
          - {logs_dowelled: false, log_dowels_steel_or_hardwood: true, log_dowels_staggered: true, expect: violation}
          - {logs_dowelled: true, log_dowels_steel_or_hardwood: false, log_dowels_staggered: true, expect: violation}
          - {logs_dowelled: true, log_dowels_steel_or_hardwood: true, log_dowels_staggered: false, expect: violation}
          - {timber_system: framed, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: log-dowel-spacing
        title: {en: Dowels are close enough, ru: Нагели стоят достаточно часто}
        topic: log-dowel-spacing
        for: compartment
        require: log_dowel_spacing <= 700 mm
        defect: {en: "The dowels in the courses are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг нагелей в венцах {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг нагелей[ до {limit}]"}
        examples:
          - {log_dowel_spacing: 700 mm, expect: pass}
          - {log_dowel_spacing: 701 mm, expect: violation}
      - id: log-ends-dowelled
        title: {en: "The logs are dowelled at corners and junctions", ru: "Венцы скреплены нагелями у углов и пересечений"}
        for: compartment
        when: stated(log_end_dowels)
        require: log_end_dowels >= 1
        defect: {en: "The logs have no dowels at corners and junctions", ru: "У углов и пересечений стен нет нагелей"}
        remedy: {en: "Provide dowels there, and beside the openings", ru: "Поставить нагели у углов, пересечений и проёмов"}
        examples:
          - {log_end_dowels: 1, expect: pass}
          - {log_end_dowels: 0, expect: violation}
          - {expect: not_applicable}
  - clause: "6.15.9"
    title: {en: Top logs, ru: Верхние венцы}
    rules:
      - id: top-logs-dowelled
        title: {en: Logs that carry the rafters have through dowels, ru: Венцы под стропилами скреплены сквозными нагелями}
        for: compartment
        require: top_logs_through_dowelled
        defect: {en: The courses under the rafters have no through dowels, ru: Венцы под стропилами не скреплены сквозными нагелями}
        remedy: {en: Fasten them with through dowels, ru: Скрепить эти венцы сквозными нагелями}
        examples:
          - {top_logs_through_dowelled: true, expect: pass}
          - {top_logs_through_dowelled: false, expect: violation}
      - id: top-logs-corner-beams
        title: {en: Corner beams join the top logs, ru: Верхние венцы объединены угловыми балками}
        for: compartment
        require: top_logs_corner_beams
        defect: {en: The top courses are not joined by corner beams, ru: Верхние венцы не объединены угловыми балками}
        remedy: {en: Provide notched and dowelled beams across corners and junctions, ru: Предусмотреть в углах и пересечениях балки на врезках и нагелях}
        examples:
          - {top_logs_corner_beams: true, expect: pass}
          - {top_logs_corner_beams: false, expect: violation}
  - clause: "6.15.10"
    title: {en: Clamps, ru: Сжимы}
    rules:
      - id: log-clamps
        title:
          en: Clamps with slotted holes stand at corners and junctions
          ru: В углах и пересечениях стоят сжимы с продолговатыми отверстиями
        for: compartment
        require: log_clamps_at_junctions and log_clamp_holes_slotted
        defect: {en: The corners and junctions have no clamps that let the logs settle, ru: "В углах и пересечениях стен нет сжимов, допускающих осадку сруба"}
        remedy: {en: Provide clamps with slotted bolt holes, ru: Предусмотреть сжимы с продолговатыми отверстиями под болты}
        examples:
          - {log_clamps_at_junctions: true, log_clamp_holes_slotted: true, expect: pass}
          - {log_clamps_at_junctions: false, log_clamp_holes_slotted: true, expect: violation}
          - {log_clamps_at_junctions: true, log_clamp_holes_slotted: false, expect: violation}
      - id: log-clamp-bolts
        title: {en: Clamp bolts are close enough, ru: Болты сжимов стоят достаточно часто}
        for: compartment
        require: log_clamp_bolt_spacing <= 1.5 m
        defect: {en: "The bolts of the clamps are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг болтов сжимов по высоте {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг болтов[ до {limit}]"}
        examples:
          - {log_clamp_bolt_spacing: 1.5 m, expect: pass}
          - {log_clamp_bolt_spacing: 1.51 m, expect: violation}
      - id: log-clamps-full-height
        title: {en: Clamp posts are in one piece, ru: Стойки сжимов неразрезные}
        for: compartment
        require: log_clamps_full_height
        defect: {en: The posts of the clamps are spliced, ru: Стойки сжимов имеют стыки по высоте}
        remedy: {en: "Make them in one piece over the full height, or justify the departure", ru: Выполнить стойки неразрезными на всю высоту здания либо обосновать отступление}
        force: recommended
        examples:
          - {log_clamps_full_height: true, expect: pass}
          - {log_clamps_full_height: false, expect: advisory}
      - id: log-clamps-at-openings
        title: {en: Wide openings have clamps, ru: У широких проёмов стоят сжимы}
        for: compartment
        require: widest_unclamped_opening <= 1.5 m
        defect: {en: "An opening with no clamps is too wide[: {actual} against a maximum of {limit}]", ru: "Ширина проёма без сжимов {actual} больше допустимой {limit}"}
        remedy: {en: Fit clamps beside the wide openings, ru: Установить сжимы у широких проёмов}
        examples:
          - {widest_unclamped_opening: 1.5 m, expect: pass}
          - {widest_unclamped_opening: 1.51 m, expect: violation}
      - id: log-clamps-on-long-walls
        title: {en: Long stretches of wall have clamps, ru: На длинных участках стен стоят сжимы}
        for: compartment
        require: longest_unclamped_wall <= 6 m
        defect: {en: "A length of wall with no clamps is too long[: {actual} against a maximum of {limit}]", ru: "Длина участка стены без сжимов {actual} больше допустимой {limit}"}
        remedy: {en: Fit intermediate clamps, ru: Установить промежуточные сжимы}
        examples:
          - {longest_unclamped_wall: 6 m, expect: pass}
          - {longest_unclamped_wall: 6.01 m, expect: violation}
  - clause: "6.15.11"
    title: {en: Corner joints, ru: Угловые врубки}
    rules:
      - id: logs-tight
        title: {en: The logs fit tightly, ru: Венцы плотно пригнаны}
        for: compartment
        require: logs_tight
        defect: {en: The courses are not fitted tightly, ru: Не предусмотрена плотная пригонка венцов}
        remedy: {en: Specify tightly fitted courses, ru: Указать в проекте плотную пригонку венцов}
        examples:
          - {logs_tight: true, expect: pass}
          - {logs_tight: false, expect: violation}
      - id: log-corners
        title:
          en: Corners have long projecting ends or steel angles
          ru: Углы рублены с достаточным остатком или усилены уголками
        topic: log-corners
        for: compartment
        require: log_corner == steel_angles or (log_corner == projecting and log_corner_projection >= 250 mm)
        defect: {en: The corner joints of the courses do not tie the walls together, ru: Угловые соединения венцов не обеспечивают связь стен}
        remedy: {en: "Notch them with projecting ends of the required length, or add stiffening angles; at intensity 7 a simpler dowelled joint is allowed", ru: Принять врубку с остатком требуемой длины или усилить углы уголками жёсткости; при 7 баллах допускается более простое соединение на нагелях}
        unless:
          - if: design_seismicity == 7 and (log_corner in [projecting, butt] or (log_corner == dowelled and log_end_dowels >= 2))
            title: {en: a simpler joint serves at intensity 7, ru: при 7 баллах допускается более простое соединение}
        given: {design_seismicity: 8}
        examples:
          - {log_corner: projecting, log_corner_projection: 250 mm, expect: pass}
          - {log_corner: projecting, log_corner_projection: 249 mm, expect: violation}
          - {log_corner: steel_angles, expect: pass}
          - {log_corner: butt, expect: violation}
          - {design_seismicity: 7, log_corner: butt, expect: pass}
          - {design_seismicity: 7, log_corner: projecting, expect: pass}
          - {design_seismicity: 7, log_corner: plain, expect: violation}
          - {design_seismicity: 7, log_corner: dowelled, log_end_dowels: 2, expect: pass}
          - {design_seismicity: 7, log_corner: dowelled, log_end_dowels: 1, expect: violation}
  - clause: "6.15.12"
    title: {en: Beams in log houses, ru: Балки рубленых домов}
    rules:
      - id: log-beams-notched
        title: {en: Floor beams are notched into the walls, ru: Балки перекрытия врублены в стены}
        for: compartment
        require: beams_notched_into_logs
        defect: {en: The floor beams are not notched into the walls, ru: Балки перекрытия не врублены в стены}
        remedy: {en: Notch them into the courses, ru: Предусмотреть врубку балок в венцы}
        examples:
          - {beams_notched_into_logs: true, expect: pass}
          - {beams_notched_into_logs: false, expect: violation}
      - id: log-beams-strapped
        title:
          en: At intensity 9, steel straps tie the beams to the walls
          ru: При 9 баллах балки скреплены со стенами стальными полосами
        for: compartment
        when: design_seismicity >= 9
        require: timber_beams_strapped
        defect: {en: The floor beams are not strapped to the walls, ru: Балки перекрытия не скреплены со стенами стальными связями}
        remedy: {en: Fix them to the walls with steel straps, ru: Скрепить балки со стенами стальными полосами}
        given: {design_seismicity: 9}
        examples:
          - {timber_beams_strapped: true, expect: pass}
          - {timber_beams_strapped: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "6.15.13"
    title: {en: Anchor bolts, ru: Анкерные болты}
    tables:
      max_log_anchor_spacing:
        unit: m
        by: [design_seismicity]
        rows: {"7, 8": 2, 9: 1.5}
    rules:
      - id: log-anchor-spacing
        title: {en: The main anchors are close enough, ru: Основные анкеры стоят достаточно часто}
        topic: timber-anchorage
        for: compartment
        require: log_anchor_spacing <= max_log_anchor_spacing
        defect: {en: "The main anchors of the log walls are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг основных анкеров сруба {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг анкеров[ до {limit}]"}
        examples:
          - {log_anchor_spacing: 2 m, expect: pass}
          - {log_anchor_spacing: 2.01 m, expect: violation}
          - {design_seismicity: 8, log_anchor_spacing: 2 m, expect: pass}
          - {design_seismicity: 9, log_anchor_spacing: 1.5 m, expect: pass}
          - {design_seismicity: 9, log_anchor_spacing: 1.51 m, expect: violation}
      - id: log-anchors-at-junctions
        title: {en: Extra anchors stand at corners and junctions, ru: В углах и пересечениях стоят дополнительные анкеры}
        for: compartment
        require: log_anchors_at_junctions
        defect: {en: The corners and junctions have no extra anchors, ru: В углах и пересечениях стен нет дополнительных анкеров}
        remedy: {en: Add anchors to the foundation there, ru: Предусмотреть дополнительные анкеры крепления к фундаменту}
        examples:
          - {log_anchors_at_junctions: true, expect: pass}
          - {log_anchors_at_junctions: false, expect: violation}
      - id: log-anchors-at-clamps
        title:
          en: At intensity 9, extra anchors stand at the clamps
          ru: При 9 баллах дополнительные анкеры стоят и у сжимов
        for: compartment
        when: design_seismicity >= 9
        require: log_anchors_at_clamps
        defect: {en: There are no extra anchors at the clamps, ru: У сжимов нет дополнительных анкеров}
        remedy: {en: Add anchors where the clamps stand, ru: Предусмотреть дополнительные анкеры в местах установки сжимов}
        given: {design_seismicity: 9}
        examples:
          - {log_anchors_at_clamps: true, expect: pass}
          - {log_anchors_at_clamps: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: log-anchor-reach
        title: {en: The main anchors reach higher than the extra ones, ru: Основные анкеры пропущены выше дополнительных}
        for: compartment
        require: log_anchor_extra_courses >= 1
        defect: {en: "The main anchors reach too few courses above the extra ones[: {actual} against a minimum of {limit}]", ru: "Основные анкеры сруба не пропущены выше дополнительных[: разница в венцах {actual}, требуется не менее {limit}]"}
        remedy: {en: Lengthen the main anchors, ru: Удлинить основные анкеры}
        interpretation:
          en: The text gives one or two logs; more are accepted.
          ru: В тексте один-два венца; большее число допускается.
        examples:
          - {log_anchor_extra_courses: 1, expect: pass}
          - {log_anchor_extra_courses: 2, expect: pass}
          - {log_anchor_extra_courses: 0, expect: violation}
