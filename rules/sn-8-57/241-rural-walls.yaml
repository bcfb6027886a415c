# Earth walls of rural houses.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "241"
    title: {en: Walls of local materials, ru: Стены из местных материалов}
    rules:
      - id: earth-walls-allowed
        title:
          en: Earth walls only in rural houses and farm buildings, at intensity 7 or 8
          ru: Стены из грунта — только в сельских домах и постройках при 7 и 8 баллах
        topic: earth-walls
        for: compartment
        when: has_earth_walls
        require: design_seismicity <= 8 and is_rural_house
        interpretation:
          en: The clause allows these walls in rural houses and farm buildings; they are read as not allowed elsewhere.
          ru: Пункт допускает такие стены в сельских домах и постройках; в прочих зданиях они считаются недопустимыми.
        given: {has_earth_walls: true, is_rural_house: true}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {is_rural_house: false, expect: violation}
          - {has_earth_walls: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: earth-wall-height
        title:
          en: At intensity 8, an earth building is low enough
          ru: При 8 баллах здание со стенами из грунта не выше допустимого
        for: compartment
        when: has_earth_walls and design_seismicity >= 8
        require: eaves_height <= 5 m
        given: {has_earth_walls: true, design_seismicity: 8}
        examples:
          - {eaves_height: 5 m, expect: pass}
          - {eaves_height: 5.01 m, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: adobe-reed
        title:
          en: At intensity 8, earth blocks are reinforced with reed
          ru: При 8 баллах саманная и сырцовая кладка армирована камышом
        for: compartment
        when: has_adobe_walls and design_seismicity >= 8
        require: reed_reinforced
        given: {has_adobe_walls: true, design_seismicity: 8}
        examples:
          - {reed_reinforced: true, expect: pass}
          - {reed_reinforced: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: rammed-earth-intensity
        title: {en: Rammed earth only at intensity 7, ru: Глинобитные стены — только при 7 баллах}
        for: compartment
        when: earth_wall == rammed_earth
        require: design_seismicity <= 7
        given: {earth_wall: rammed_earth}
        examples:
          - {design_seismicity: 7, expect: pass}
          - {design_seismicity: 8, expect: violation}
      - id: rammed-earth-fibre
        title:
          en: Rammed earth contains straw, reed or brushwood
          ru: В глинобитные стены введены солома, камыш или хворост
        for: compartment
        when: earth_wall == rammed_earth
        require: earth_has_fibre
        force: recommended
        given: {earth_wall: rammed_earth}
        examples:
          - {earth_has_fibre: true, expect: pass}
          - {earth_has_fibre: false, expect: advisory}
      - id: rural-frame-infill
        title: {en: A rural frame has a light infill, ru: Каркас сельского здания имеет лёгкое заполнение}
        for: compartment
        when: is_rural_house and (structure in [rc_frame, steel_frame] or (structure == timber and timber_system == framed))
        require: light_infill
        force: recommended
        given: {is_rural_house: true, structure: timber, timber_system: framed}
        examples:
          - {light_infill: true, expect: pass}
          - {light_infill: false, expect: advisory}
          - {timber_system: log, expect: not_applicable}
          - {structure: rc_frame, light_infill: false, expect: advisory}
  - clause: "241"
    title: {en: Walls of local materials, ru: Стены из местных материалов}
    when: has_adobe_walls and design_seismicity >= 8 and reed_reinforced
    given: {has_adobe_walls: true, design_seismicity: 8, reed_reinforced: true}
    rules:
      - id: reed-courses
        title:
          en: Reed lies in every second course, or every fourth of thin mud brick
          ru: Камыш уложен через два ряда, а в тонком сырце — через четыре
        cite: items а and б
        for: compartment
        require: reed_courses <= (if adobe_course_height <= 6.5 cm then 4 else 2)
        force: recommended
        examples:
          - {adobe_course_height: 6.6 cm, reed_courses: 2, expect: pass}
          - {adobe_course_height: 6.6 cm, reed_courses: 3, expect: advisory}
          - {adobe_course_height: 6.5 cm, reed_courses: 4, expect: pass}
          - {adobe_course_height: 6.5 cm, reed_courses: 5, expect: advisory}
          - {design_seismicity: 7, expect: not_applicable}
      - id: reed-directions
        title:
          en: Walls of the two directions have reed in alternate joints
          ru: Стены двух направлений армированы в чередующихся швах
        cite: item а
        for: compartment
        require: reed_directions_alternate
        force: recommended
        examples:
          - {reed_directions_alternate: true, expect: pass}
          - {reed_directions_alternate: false, expect: advisory}
      - id: reed-spacing
        title: {en: Reed stems are close enough, ru: Стебли камыша уложены достаточно часто}
        for: compartment
        require: reed_spacing <= 5 cm
        examples:
          - {reed_spacing: 5 cm, expect: pass}
          - {reed_spacing: 5.1 cm, expect: violation}
      - id: reed-lap
        title: {en: Reed stems lap by twice the wall's thickness, ru: Стебли перепущены на две толщины стены}
        for: compartment
        require: reed_lap >= 2 * earth_wall_thickness
        given: {earth_wall_thickness: 50 cm}
        examples:
          - {reed_lap: 1 m, expect: pass}
          - {reed_lap: 99 cm, expect: violation}
      - id: reed-at-junctions
        title:
          en: Reed butts point to the junctions and are flattened
          ru: Камыш уложен комлями к сопряжениям и расплющен
        for: compartment
        require: reed_butts_at_junctions
        examples:
          - {reed_butts_at_junctions: true, expect: pass}
          - {reed_butts_at_junctions: false, expect: violation}
  - clause: "243"
    title: {en: Mortars of rural houses, ru: Растворы сельских домов}
    rules:
      - id: rural-mortar
        title:
          en: Lime mortar only at intensity 7 or 8, and clay mortar only in earth walls
          ru: Известковый раствор — только при 7 и 8 баллах, глиняный — только в стенах из грунта
        for: compartment
        when: is_rural_house and structure in [masonry, reinforced_masonry, complex_masonry] and mortar in [lime, clay]
        require: design_seismicity <= 8 and (mortar == lime or has_earth_walls)
        given: {is_rural_house: true, structure: masonry, has_earth_walls: false, mortar: lime}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {mortar: clay, has_earth_walls: true, expect: pass}
          - {mortar: clay, has_earth_walls: false, expect: violation}
          - {mortar: cement, expect: not_applicable}
      - id: daub-fibre
        title: {en: Daub contains chopped straw or reed, ru: В глиняный раствор турлучных стен добавлены солома или камыш}
        for: compartment
        when: earth_wall == wattle_and_daub
        require: earth_has_fibre
        given: {earth_wall: wattle_and_daub}
        examples:
          - {earth_has_fibre: true, expect: pass}
          - {earth_has_fibre: false, expect: violation}
