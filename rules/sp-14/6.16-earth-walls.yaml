# Walls of mud brick, adobe and earth blocks.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.16.1"
    title: {en: Earth blocks in towns, ru: Грунтовые блоки в городах}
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
        value: >-
          laid_in_adobe or earth_wall == rammed_earth or any(s.laid_in_adobe for s in listed(storeys)) or
          any(w.laid_in_adobe and not (stated(w.load_bearing) and stated(w.exterior) and w.acts_as_partition) for w in
          listed(walls))
        interpretation:
          en: The code does not name rammed earth, and table 6.1 has no row for it. It is held to the limits of earth blocks.
          ru: Глинобитные стены в своде правил не названы, и строки в таблице 6.1 для них нет. К ним применены ограничения для грунтоблоков.
        examples:
          - {structure: masonry, masonry_unit: adobe, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: masonry, earth_wall: rammed_earth, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{walls: [{masonry_unit: adobe}]}], expect: true}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{masonry_unit: adobe}], expect: true}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{walls: [{masonry_unit: adobe, load_bearing: false, exterior: false}]}], expect: false}
      - id: no-adobe-in-towns
        title:
          en: No house in a town has walls of earth blocks
          ru: В городе или посёлке нет домов из сырца, самана и грунтоблоков
        topic: earth-walls
        for: compartment
        when: has_adobe_walls and (not stated(building.use) or building.use in [residential, dormitory, hotel, care_home])
        require: site.settlement_type == rural
        defect: {en: A dwelling of adobe or earth blocks is designed for a town, ru: "Жилое здание из сырца, самана или грунтоблоков запроектировано в городе или посёлке"}
        remedy: {en: Use another wall material, ru: Принять другой материал стен}
        given: {has_adobe_walls: true, building.use: residential}
        examples:
          - {site.settlement_type: rural, expect: pass}
          - {site.settlement_type: urban, expect: violation}
          - {has_adobe_walls: false, expect: not_applicable}
          - {building.use: ~, site.settlement_type: urban, expect: violation}
          - {building.use: farm_shed, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.16.2"
    title: {en: Earth blocks in the countryside, ru: Грунтовые блоки в сельской местности}
    when: has_adobe_walls
    given: {has_adobe_walls: true}
    rules:
      - id: adobe-intensity
        title: {en: Earth blocks only up to intensity 8, ru: "Сырец, саман и грунтоблоки — только до 8 баллов"}
        topic: earth-walls
        for: compartment
        require: design_seismicity <= 8
        defect: {en: "Walls of adobe or earth blocks are used at too high a design intensity[: {actual} against a maximum of {limit}]", ru: "Стены из сырца, самана или грунтоблоков применены при слишком высокой сейсмичности[: {actual} баллов при допустимых {limit}]"}
        remedy: {en: Use another wall material, ru: Принять другой материал стен}
        interpretation:
          en: "\"Up to 8\" is read as including 8."
          ru: «До 8 баллов» понимается как включительно.
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {has_adobe_walls: false, expect: not_applicable}
      - id: adobe-storeys
        title: {en: A building of earth blocks has one storey, ru: "Здание из сырца, самана или грунтоблоков одноэтажное"}
        topic: earth-wall-storeys
        for: compartment
        require: storeys_with_high_basement <= 1
        defect: {en: "The building of adobe or earth blocks has too many storeys[: {actual} against a maximum of {limit}]", ru: "Этажность здания из сырца, самана или грунтоблоков превышена[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce the storeys[ to {limit}], or use another wall material", ru: "Уменьшить число этажей[ до {limit}] или принять другой материал стен"}
        examples:
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: violation}
          - {storey_count: 1, raised_basement: true, basement_rise: 2 m, expect: violation}
      - id: adobe-other-buildings-rural
        title:
          en: Other buildings of earth blocks also stand only in the countryside
          ru: Нежилые здания из этих материалов также строят только на селе
        for: compartment
        when: stated(building.use) and building.use not in [residential, dormitory, hotel, care_home]
        require: site.settlement_type == rural
        defect: {en: A building of adobe or earth blocks is designed outside a rural settlement, ru: "Здание из сырца, самана или грунтоблоков запроектировано вне сельского населённого пункта"}
        remedy: {en: Use another wall material, ru: Принять другой материал стен}
        interpretation:
          en: 6.16.1 bans only houses in towns, but this clause allows the materials only in villages.
          ru: П. 6.16.1 запрещает в городах лишь жилые дома, но этот пункт допускает такие материалы только на селе.
        given: {building.use: warehouse}
        examples:
          - {site.settlement_type: rural, expect: pass}
          - {site.settlement_type: urban, expect: violation}
          - {building.use: residential, expect: not_applicable}
      - id: adobe-frame
        title:
          en: Earth walls have a treated, braced timber frame
          ru: Стены усилены антисептированным деревянным каркасом со связями
        topic: earth-wall-frame
        for: compartment
        require: earth_wall_braced_frame and earth_wall_frame_treated
        defect: {en: The earth walls have no braced frame of treated timber, ru: Стены из грунтовых материалов не усилены антисептированным деревянным каркасом со связями}
        remedy: {en: "Provide a diagonally braced timber frame, treated against decay", ru: Предусмотреть каркас с диагональными связями и его антисептирование}
        examples:
          - {earth_wall_braced_frame: true, earth_wall_frame_treated: true, expect: pass}
          - {earth_wall_braced_frame: false, earth_wall_frame_treated: true, expect: violation}
          - {earth_wall_braced_frame: true, earth_wall_frame_treated: false, expect: violation}
