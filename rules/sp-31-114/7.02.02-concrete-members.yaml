clauses:
  - clause: "7.2.2"
    title: {en: Reinforcing steel, ru: Арматура}
    rules:
      - id: concrete-frame-member
        title: {en: is of reinforced concrete, ru: элемент железобетонный}
        for: [column, beam]
        derive: concrete_member
        value: if not stated(material) and structure in [rc_frame, steel_frame] then structure == rc_frame else material == reinforced_concrete
        examples:
          - {structure: rc_frame, expect: true}
          - {structure: steel_frame, expect: false}
          - {structure: rc_frame, material: steel, expect: false}
          - {structure: masonry, material: reinforced_concrete, expect: true}
          - {structure: masonry, expect: unknown}
      - id: concrete-wall-panel
        title: {en: "is a wall panel, not a partition", ru: "стена является стеновой панелью, а не перегородкой"}
        for: wall
        derive: concrete_wall_panel
        value: structure == large_panel and not infill and (load_bearing or self_bearing or exterior)
        given: {structure: large_panel, load_bearing: false, exterior: false}
        examples:
          - {expect: false}
          - {load_bearing: true, expect: true}
          - {self_bearing: true, expect: true}
          - {exterior: true, expect: true}
          - {exterior: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
      - id: monolithic-bearing-wall
        title: {en: is a monolithic bearing wall, ru: стена несущая монолитная}
        for: wall
        derive: monolithic_bearing_wall
        value: >-
          structure == monolithic_wall and not infill and (load_bearing or shear_wall or (self_bearing and
          (stated(vertical_bar_diameter) or stated(wall_reinforcement))))
        examples:
          - {structure: monolithic_wall, load_bearing: true, expect: true}
          - {structure: monolithic_wall, load_bearing: false, expect: false}
          - {structure: monolithic_wall, load_bearing: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
          - {structure: monolithic_wall, load_bearing: false, self_bearing: true, vertical_bar_diameter: 8 mm, expect: true}
          - {structure: monolithic_wall, load_bearing: false, self_bearing: true, wall_reinforcement: none, expect: true}
      - id: spliced-diameter-of-frame-member
        title: {en: diameter of the spliced bars, ru: диаметр стыкуемых стержней}
        for: [column, beam]
        derive: spliced_diameter
        unit: mm
        value: if stated(spliced_bar_diameter) then spliced_bar_diameter else largest_bar(bars)
        examples:
          - {bars: 4d25, expect: 25 mm}
          - {bars: 4d25, spliced_bar_diameter: 16 mm, expect: 16 mm}
      - id: spliced-diameter-of-wall
        title: {en: diameter of the spliced bars, ru: диаметр стыкуемых стержней}
        for: wall
        derive: spliced_diameter
        unit: mm
        value: if stated(spliced_bar_diameter) then spliced_bar_diameter else vertical_bar_diameter
        examples:
          - {vertical_bar_diameter: 12 mm, expect: 12 mm}
          - {vertical_bar_diameter: 12 mm, spliced_bar_diameter: 16 mm, expect: 16 mm}
      - id: column-steel-ratio
        title: {en: longitudinal steel over the column section, ru: процент продольного армирования колонны}
        for: column
        derive: column_steel_ratio
        unit: "%"
        value: bar_area(bars) / (if circular then pi * width ^ 2 / 4 else width * depth)
        examples:
          - {bars: 4d20, width: 300 mm, depth: 400 mm, expect: 1.047 %}
          - {bars: 8d20, width: 400 mm, circular: true, expect: 2.000 %}
      - id: vertical-face-steel
        title: {en: "vertical steel at one face, from the bars", ru: вертикальная арматура у одной грани по стержням}
        for: wall
        when: not stated(vertical_face_steel) and stated(vertical_bar_diameter) and stated(vertical_bar_spacing)
        derive: vertical_face_steel
        value: pi * vertical_bar_diameter ^ 2 / 4 / (vertical_bar_spacing * thickness)
        examples:
          - {vertical_bar_diameter: 10 mm, vertical_bar_spacing: 400 mm, thickness: 200 mm, expect: 0.0982 %}
          - {thickness: 200 mm, expect: not_applicable}
      - id: horizontal-face-steel
        title: {en: "horizontal steel at one face, from the bars", ru: горизонтальная арматура у одной грани по стержням}
        for: wall
        when: not stated(horizontal_face_steel) and stated(horizontal_bar_diameter) and stated(horizontal_bar_spacing)
        derive: horizontal_face_steel
        value: pi * horizontal_bar_diameter ^ 2 / 4 / (horizontal_bar_spacing * thickness)
        examples:
          - {horizontal_bar_diameter: 10 mm, horizontal_bar_spacing: 400 mm, thickness: 200 mm, expect: 0.0982 %}
          - {thickness: 200 mm, expect: not_applicable}
      - id: prestressed-concrete
        title: {en: is of prestressed reinforced concrete, ru: элемент из преднапряжённого железобетона}
        for: prestressed_member
        derive: prestressed_concrete
        value: if stated(material) then material == reinforced_concrete else true
        examples:
          - {expect: true}
          - {material: reinforced_concrete, expect: true}
          - {material: masonry, expect: false}
      - id: has-concrete-members
        title: {en: has members of reinforced concrete, ru: есть железобетонные элементы}
        for: compartment
        derive: has_concrete_members
        value: >-
          structure in [rc_frame, large_panel, monolithic_wall] or stated(compression_zone_factor) or
          any(stated(c.material) and c.material == reinforced_concrete for c in listed(columns)) or any(stated(b.material)
          and b.material == reinforced_concrete for b in listed(beams))
        examples:
          - {structure: rc_frame, expect: true}
          - {structure: masonry, storeys: [{beams: [{material: reinforced_concrete}]}], expect: true}
          - {structure: masonry, storeys: [{columns: [{material: reinforced_concrete}]}], expect: true}
          - {structure: masonry, expect: false}
      - id: concrete-code-followed
        title: {en: The reinforcement meets the general concrete code, ru: Арматура отвечает общим нормам на железобетон}
        topic: concrete-code-followed
        for: compartment
        when: site.seismicity >= 7 and has_concrete_members
        review: {en: Is the reinforcement chosen as СНиП 52-01 directs?, ru: Выбрана ли арматура по указаниям СНиП 52-01?}
        given: {structure: rc_frame}
        examples:
          - {site.seismicity: 7, expect: review}
          - {site.seismicity: 6, expect: not_applicable}
