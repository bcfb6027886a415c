clauses:
  - clause: "4.5"
    title: {en: Reinforced concrete members, uk: Залізобетонні конструкції}
    rules:
      - id: concrete-frame-member
        title: {en: is of reinforced concrete, uk: елемент залізобетонний}
        cite: paragraph 1
        for: [column, beam]
        derive: concrete_member
        value: if not stated(material) and structure in [rc_frame, steel_frame] then structure == rc_frame else material == reinforced_concrete
        examples:
          - {structure: rc_frame, expect: true}
          - {structure: steel_frame, expect: false}
          - {structure: rc_frame, material: steel, expect: false}
          - {structure: masonry, material: reinforced_concrete, expect: true}
          - {structure: masonry, expect: unknown}
      - id: concrete-wall
        title: {en: is of reinforced concrete, uk: елемент залізобетонний}
        cite: paragraph 1
        for: wall
        derive: concrete_member
        value: monolithic_bearing_wall or concrete_wall_panel or (shear_wall and not infill)
        examples:
          - {structure: monolithic_wall, load_bearing: true, expect: true}
          - {structure: large_panel, load_bearing: true, expect: true}
          - {structure: rc_frame, shear_wall: true, expect: true}
          - {structure: rc_frame, shear_wall: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
      - id: concrete-slab
        title: {en: is of reinforced concrete, uk: елемент залізобетонний}
        cite: paragraph 1
        for: slab
        derive: concrete_member
        value: if stated(floors) then floors != timber else structure in [rc_frame, large_panel, monolithic_wall]
        examples:
          - {floors: monolithic, expect: true}
          - {floors: timber, expect: false}
          - {structure: rc_frame, expect: true}
          - {structure: timber, expect: false}
      - id: concrete-wall-panel
        title: {en: "is a wall panel, not a partition", uk: "стіна є стіновою панеллю, а не перегородкою"}
        cite: paragraph 1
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
        title: {en: is a monolithic bearing wall, uk: стіна несуча монолітна}
        cite: paragraph 1
        for: wall
        derive: monolithic_bearing_wall
        value: >-
          structure == monolithic_wall and not infill and (load_bearing or shear_wall or (self_bearing and
          stated(vertical_bar_diameter)))
        examples:
          - {structure: monolithic_wall, load_bearing: true, expect: true}
          - {structure: monolithic_wall, load_bearing: false, expect: false}
          - {structure: monolithic_wall, load_bearing: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
          - {structure: monolithic_wall, load_bearing: false, self_bearing: true, vertical_bar_diameter: 8 mm, expect: true}
      - id: spliced-diameter-of-frame-member
        title: {en: diameter of the spliced bars, uk: діаметр стикованих стрижнів}
        cite: paragraph 1
        for: [column, beam]
        derive: spliced_diameter
        unit: mm
        value: if stated(spliced_bar_diameter) then spliced_bar_diameter else largest_bar(bars)
        examples:
          - {bars: 4d25, expect: 25 mm}
          - {bars: 4d25, spliced_bar_diameter: 16 mm, expect: 16 mm}
      - id: spliced-diameter-of-wall
        title: {en: diameter of the spliced bars, uk: діаметр стикованих стрижнів}
        cite: paragraph 1
        for: wall
        derive: spliced_diameter
        unit: mm
        value: if stated(spliced_bar_diameter) then spliced_bar_diameter else vertical_bar_diameter
        examples:
          - {vertical_bar_diameter: 12 mm, expect: 12 mm}
          - {vertical_bar_diameter: 12 mm, spliced_bar_diameter: 16 mm, expect: 16 mm}
      - id: spliced-diameter-of-slab
        title: {en: diameter of the spliced bars, uk: діаметр стикованих стрижнів}
        cite: paragraph 1
        for: slab
        derive: spliced_diameter
        unit: mm
        value: spliced_bar_diameter
        examples:
          - {spliced_bar_diameter: 16 mm, expect: 16 mm}
      - id: column-steel-ratio
        title: {en: longitudinal steel over the column section, uk: відсоток поздовжнього армування колони}
        cite: paragraph 1
        for: column
        derive: column_steel_ratio
        unit: "%"
        value: bar_area(bars) / (if circular then pi * width ^ 2 / 4 else width * depth)
        examples:
          - {bars: 4d20, width: 300 mm, depth: 400 mm, expect: 1.047 %}
          - {bars: 8d20, width: 400 mm, circular: true, expect: 2.000 %}
      - id: column-has-compressed-bars
        title: {en: has compressed bars for hoops to hold, uk: "має стиснуті стрижні, які утримують хомути"}
        cite: paragraph 1
        for: column
        derive: has_compressed_bars
        value: compartment.storey_count == 1
        examples:
          - {compartment.storey_count: 1, expect: true}
          - {compartment.storey_count: 2, expect: false}
      - id: beam-has-compressed-bars
        title: {en: has compressed bars for hoops to hold, uk: "має стиснуті стрижні, які утримують хомути"}
        cite: paragraph 1
        for: beam
        derive: has_compressed_bars
        value: true
        examples:
          - {expect: true}
      - id: vertical-face-steel
        title: {en: "vertical steel at one face, from the bars", uk: вертикальна арматура біля однієї грані за стрижнями}
        cite: paragraph 1
        for: wall
        when: not stated(vertical_face_steel) and stated(vertical_bar_diameter) and stated(vertical_bar_spacing)
        derive: vertical_face_steel
        value: pi * vertical_bar_diameter ^ 2 / 4 / (vertical_bar_spacing * thickness)
        examples:
          - {vertical_bar_diameter: 10 mm, vertical_bar_spacing: 400 mm, thickness: 200 mm, expect: 0.0982 %}
          - {thickness: 200 mm, expect: not_applicable}
      - id: horizontal-face-steel
        title: {en: "horizontal steel at one face, from the bars", uk: горизонтальна арматура біля однієї грані за стрижнями}
        cite: paragraph 1
        for: wall
        when: not stated(horizontal_face_steel) and stated(horizontal_bar_diameter) and stated(horizontal_bar_spacing)
        derive: horizontal_face_steel
        value: pi * horizontal_bar_diameter ^ 2 / 4 / (horizontal_bar_spacing * thickness)
        examples:
          - {horizontal_bar_diameter: 10 mm, horizontal_bar_spacing: 400 mm, thickness: 200 mm, expect: 0.0982 %}
          - {thickness: 200 mm, expect: not_applicable}
      - id: prestressed-concrete
        title: {en: is of prestressed reinforced concrete, uk: елемент із попередньо напруженого залізобетону}
        cite: paragraph 1
        for: prestressed_member
        derive: prestressed_concrete
        value: if stated(material) then material == reinforced_concrete else true
        examples:
          - {expect: true}
          - {material: reinforced_concrete, expect: true}
          - {material: masonry, expect: false}
      - id: has-concrete-members
        title: {en: has members of reinforced concrete, uk: є залізобетонні елементи}
        cite: paragraph 1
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
        title: {en: The limiting compression zone follows the concrete code, uk: Гранична стиснута зона відповідає нормам на залізобетон}
        cite: paragraph 1
        topic: concrete-code-followed
        for: compartment
        when: design_seismicity >= 6 and has_concrete_members
        review:
          en: Is the limiting compression zone taken from the concrete code, and are the hoops calculated?
          uk: Чи прийнято граничну стиснуту зону за нормами на залізобетон і чи розраховано хомути?
        given: {structure: rc_frame}
        examples:
          - {design_seismicity: 6, expect: review}
          - {design_seismicity: 5, expect: not_applicable}
