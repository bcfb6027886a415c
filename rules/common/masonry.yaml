# Details of masonry that show how it is built.
- clause: masonry
  title:
    en: Masonry with a winter method is laid in frost
    ru: Кладка с заданным зимним способом ведётся при морозе
    uk: Кладку із заданим зимовим способом ведуть на морозі
  rules:
    - id: winter-method-given
      for: building
      when: not stated(winter_masonry) and stated(winter_method)
      derive: winter_masonry
      value: true
      examples:
        - {winter_method: freezing, expect: true}
        - {winter_method: freezing, winter_masonry: false, expect: not_applicable}
- clause: masonry
  title:
    en: Masonry with a share of steel is reinforced
    ru: Кладка с заданным процентом армирования армирована
    uk: Кладка із заданим відсотком армування армована
  rules:
    - id: mesh-ratio-given
      for: building
      when: not stated(masonry_horizontal_steel) and masonry_mesh_ratio > 0 %
      derive: masonry_horizontal_steel
      value: true
      examples:
        - {masonry_mesh_ratio: 0.01 %, expect: true}
        - {masonry_mesh_ratio: 0 %, expect: not_applicable}
    - id: vertical-ratio-given
      for: building
      when: not stated(masonry_vertical_steel) and masonry_vertical_steel_ratio > 0 %
      derive: masonry_vertical_steel
      value: true
      examples:
        - {masonry_vertical_steel_ratio: 0.05 %, expect: true}
        - {masonry_vertical_steel_ratio: 0 %, expect: not_applicable}
    - id: pier-ratio-given
      for: pier
      when: not stated(reinforced) and longitudinal_reinforcement_ratio > 0 %
      derive: reinforced
      value: true
      examples:
        - {longitudinal_reinforcement_ratio: 0.01 %, expect: true}
        - {longitudinal_reinforcement_ratio: 0 %, expect: not_applicable}
- clause: masonry
  title:
    en: Reinforced lacing courses are lacing courses
    ru: Армированные прокладные ряды — это прокладные ряды
    uk: Армовані прокладні ряди — це прокладні ряди
  rules:
    - id: lacing-described
      for: building
      when: not stated(lacing_courses) and (reinforced_lacing_courses or stated(lacing_course_spacing))
      derive: lacing_courses
      value: true
      examples:
        - {reinforced_lacing_courses: true, expect: true}
        - {lacing_course_spacing: 1 m, expect: true}
- clause: masonry
  title:
    en: A facing or pilasters with a size are there
    ru: Облицовка и пилястры с заданным размером имеются
    uk: Облицювання та пілястри із заданим розміром наявні
  rules:
    - id: facing-given
      for: wall
      when: not stated(faced) and stated(facing_thickness)
      derive: faced
      value: true
      examples:
        - {facing_thickness: 12 cm, expect: true}
    - id: pilasters-given
      for: wall
      when: not stated(pilasters) and stated(radius_of_gyration)
      derive: pilasters
      value: true
      examples:
        - {radius_of_gyration: 15 cm, expect: true}
- clause: masonry
  title:
    en: A belt with joints is precast, and one that holds a lintel spans an opening
    ru: Пояс со стыками — сборный, а совмещённый с перемычкой перекрывает проём
    uk: Пояс зі стиками — збірний, а суміщений із перемичкою перекриває проріз
  rules:
    # In walls of large blocks these joints are those of the belt blocks.
    - id: belt-joints-given
      for: building
      when: >-
        not stated(precast_belts_used) and structure in [masonry, reinforced_masonry, complex_masonry] and belt_splice
        in [welded_two_levels, welded_one_level, loops]
      derive: precast_belts_used
      value: true
      examples:
        - {structure: masonry, belt_splice: loops, expect: true}
        - {structure: large_block, belt_splice: loops, expect: not_applicable}
    - id: belt-is-lintel
      for: belt
      when: >-
        not stated(spans_openings) and count(listed(wall.belts)) == 1 and any(l.part_of_belt for l in
        listed(wall.lintels))
      derive: spans_openings
      value: true
      examples:
        - {wall.lintels: [{part_of_belt: true}], expect: true}
        - {wall.belts: [{}], wall.lintels: [{part_of_belt: true}], expect: not_applicable}
- clause: masonry
  title:
    en: Walls of adobe or rammed earth
    ru: Стены из самана или глинобитные
    uk: Стіни із саману або глинобитні
  rules:
    - id: built-of-earth
      for: compartment
      derive: built_of_earth
      value: >-
        earth_wall == rammed_earth or ((structure == masonry or stated(masonry_unit)) and masonry_unit == adobe) or
        any(stated(s.masonry_unit) and s.masonry_unit == adobe for s in listed(storeys)) or any(stated(w.masonry_unit)
        and w.masonry_unit == adobe for w in listed(walls))
      examples:
        - {structure: masonry, masonry_unit: adobe, expect: true}
        - {structure: masonry, earth_wall: rammed_earth, expect: true}
        - {structure: masonry, masonry_unit: solid_brick, storeys: [{masonry_unit: adobe}], expect: true}
        - {structure: masonry, masonry_unit: solid_brick, storeys: [{walls: [{masonry_unit: adobe}]}], expect: true}
        - {structure: timber, earth_wall: wattle_and_daub, expect: false}
        - {structure: masonry, expect: unknown}
