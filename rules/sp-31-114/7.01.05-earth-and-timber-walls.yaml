# Walls of earth blocks and of timber.
when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.5"
    title: {en: Walls of earth blocks, ru: "Стены из сырца, самана и грунтоблоков"}
    rules:
      - id: adobe-here
        title: {en: the masonry is of earth blocks, ru: "кладка из сырца, самана или грунтоблоков"}
        for: building
        derive: laid_in_adobe
        value: (structure == masonry or stated(masonry_unit)) and masonry_unit == adobe
        examples:
          - {structure: masonry, masonry_unit: adobe, expect: true}
          - {structure: timber, masonry_unit: adobe, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, expect: unknown}
      - id: adobe-walls
        title: {en: has walls of earth blocks, ru: "есть стены из сырца, самана или грунтоблоков"}
        for: compartment
        derive: has_adobe_walls
        value: built_of_earth
        interpretation:
          en: Rammed earth is not named. It is held to the same limits as earth blocks.
          ru: Глинобитные стены не названы. К ним применены те же ограничения, что к грунтоблокам.
        examples:
          - {structure: masonry, masonry_unit: adobe, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{walls: [{masonry_unit: adobe}]}], expect: true}
          - {structure: masonry, earth_wall: rammed_earth, expect: true}
      - id: adobe-only-rural-houses
        title: {en: Earth blocks only in rural dwellings, ru: "Сырец, саман и грунтоблоки — только в сельских жилых домах"}
        topic: earth-walls
        for: compartment
        when: has_adobe_walls
        require: site.settlement_type == rural and building.use == residential
        interpretation:
          en: The clause allows these walls only in rural dwellings; other rural buildings are read as not allowed.
          ru: Пункт допускает такие стены лишь в сельских жилых домах; в прочих сельских зданиях они считаются недопустимыми.
        given: {has_adobe_walls: true, site.settlement_type: rural, building.use: residential}
        examples:
          - {site.settlement_type: rural, expect: pass}
          - {site.settlement_type: urban, expect: violation}
          - {building.use: school, expect: violation}
          - {has_adobe_walls: false, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: adobe-intensity
        title: {en: Earth blocks only up to intensity 8, ru: "Сырец, саман и грунтоблоки — только до 8 баллов"}
        topic: earth-walls
        for: compartment
        when: has_adobe_walls
        require: site.seismicity <= 8
        interpretation:
          en: "\"Up to 8\" is read as including 8."
          ru: «До 8 баллов» понимается как включительно.
        given: {has_adobe_walls: true}
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {has_adobe_walls: false, expect: not_applicable}
      - id: adobe-storeys
        title: {en: A building of earth blocks has one storey, ru: "Здание из сырца, самана или грунтоблоков одноэтажное"}
        topic: earth-wall-storeys
        for: compartment
        when: has_adobe_walls
        require: storey_count <= 1
        given: {has_adobe_walls: true}
        examples:
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: violation}
      - id: adobe-frame
        title: {en: Earth walls have a braced timber frame, ru: Стены усилены деревянным каркасом с диагональными связями}
        topic: earth-wall-frame
        for: compartment
        when: has_adobe_walls
        require: earth_wall_braced_frame
        given: {has_adobe_walls: true}
        examples:
          - {earth_wall_braced_frame: true, expect: pass}
          - {earth_wall_braced_frame: false, expect: violation}
  - clause: "7.1.6"
    title: {en: Timber walls, ru: Деревянные стены}
    when: structure == timber
    given: {structure: timber}
    rules:
      - id: timber-wall-bracing
        title: {en: Framed timber walls have braces, ru: Каркасные деревянные стены имеют раскосы}
        topic: timber-wall-bracing
        for: compartment
        when: timber_system == framed
        require: timber_wall_bracing in [braces, braces_and_sheathing]
        given: {timber_system: framed}
        examples:
          - {timber_wall_bracing: braces, expect: pass}
          - {timber_wall_bracing: braces_and_sheathing, expect: pass}
          - {timber_wall_bracing: plywood, expect: violation}
          - {timber_wall_bracing: none, expect: violation}
          - {structure: masonry, expect: not_applicable}
      - id: logs-dowelled
        title: {en: Log walls are dowelled, ru: Брусчатые и бревенчатые стены собраны на нагелях}
        topic: logs-dowelled
        for: compartment
        when: timber_system in [log, squared_log]
        require: logs_dowelled
        given: {timber_system: log}
        examples:
          - {logs_dowelled: true, expect: pass}
          - {logs_dowelled: false, expect: violation}
          - {timber_system: framed, expect: not_applicable}
