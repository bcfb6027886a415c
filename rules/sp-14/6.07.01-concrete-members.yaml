clauses:
  - clause: "6.7.1"
    title: {en: Basis of concrete design, ru: Основа проектирования железобетона}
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
      - id: concrete-wall
        title: {en: is of reinforced concrete, ru: элемент железобетонный}
        for: wall
        derive: concrete_member
        value: >-
          monolithic_bearing_wall or concrete_wall_panel or (shear_wall and not infill) or (structure in [rc_frame,
          steel_frame] and stated(vertical_bar_diameter) and not stated(masonry_unit) and load_bearing and not infill)
          or (stated(bar_splice) and structure in [rc_frame, steel_frame, monolithic_wall] and not infill and (not
          stated(masonry_unit) or masonry_unit == cast_concrete))
        examples:
          - {structure: rc_frame, load_bearing: true, vertical_bar_diameter: 12 mm, expect: true}
          - {structure: rc_frame, load_bearing: true, vertical_bar_diameter: 12 mm, masonry_unit: solid_brick, expect: false}
          - {structure: rc_frame, load_bearing: true, expect: false}
          - {structure: monolithic_wall, load_bearing: true, expect: true}
          - {structure: large_panel, load_bearing: true, expect: true}
          - {structure: rc_frame, shear_wall: true, expect: true}
          - {structure: rc_frame, shear_wall: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
          - {structure: rc_frame, load_bearing: true, bar_splice: lap, expect: true}
          - {structure: monolithic_wall, self_bearing: true, bar_splice: lap, expect: true}
          - {structure: masonry, load_bearing: true, bar_splice: lap, expect: false}
      - id: concrete-slab
        title: {en: is of reinforced concrete, ru: элемент железобетонный}
        for: slab
        derive: concrete_member
        value: (not stated(floors) and structure in [rc_frame, large_panel, monolithic_wall]) or floors != timber
        examples:
          - {floors: monolithic, expect: true}
          - {floors: timber, expect: false}
          - {structure: rc_frame, expect: true}
          - {structure: masonry, expect: unknown}
      - id: storey-has-own-bars
        title: &own {en: its bars are described apart from the rest, ru: арматура задана отдельно от остальной}
        for: storey
        derive: has_own_bars
        value: restated(rebar_class, rebar_steel, rebar_arc_welded, rebar_elongation, rebar_uniform_elongation, rebar_strength_ratio)
        examples:
          - {storey.rebar_class: A400, expect: true}
          - {building.rebar_class: A400, expect: false}
      - id: member-has-own-bars
        title: *own
        for: [column, beam, wall, slab]
        derive: has_own_bars
        value: >-
          restated(rebar_class, rebar_steel, rebar_arc_welded, rebar_elongation, rebar_uniform_elongation, rebar_strength_ratio)
          or storey.has_own_bars or (stated(bar_splice) and bar_splice in [welded_lap, bath_weld, backed_weld, paired_bar_weld])
        examples:
          - {column.rebar_class: A400, expect: true}
          - {storey.rebar_class: A400, expect: true}
          - {bar_splice: bath_weld, expect: true}
          - {building.rebar_class: A400, bar_splice: lap, expect: false}
      - id: member-has-main-bars
        title: {en: its main bars are checked here, ru: рабочая арматура проверяется здесь}
        for: [column, beam, wall, slab]
        derive: has_main_bars
        value: has_own_bars and concrete_member
        given: {has_own_bars: true}
        examples:
          - {concrete_member: true, expect: true}
          - {concrete_member: false, expect: false}
          - {concrete_member: true, has_own_bars: false, expect: false}
      # Steel that is stated for the whole building is checked once, for all the members that take it from there.
      - id: compartment-has-main-bars
        title: {en: its main bars are checked here, ru: рабочая арматура проверяется здесь}
        for: compartment
        derive: has_main_bars
        value: >-
          (structure in [rc_frame, large_panel, monolithic_wall] or stated(rebar_class) or stated(rebar_steel) or stated(rebar_elongation)
          or stated(rebar_strength_ratio)) and not (
          any(m.concrete_member for m in listed(columns)) or any(m.concrete_member for m in listed(beams))
          or any(m.concrete_member for m in listed(walls)) or any(m.concrete_member for m in listed(slabs)))
          or any(not m.has_own_bars and m.concrete_member for m in listed(columns))
          or any(not m.has_own_bars and m.concrete_member for m in listed(beams))
          or any(not m.has_own_bars and m.concrete_member for m in listed(walls))
          or any(not m.has_own_bars and m.concrete_member for m in listed(slabs))
        given: {structure: rc_frame}
        examples:
          - {expect: true}
          - {storeys: [{columns: [{material: steel}]}], expect: true}
          - {storeys: [{columns: [{}]}], expect: true}
          - {storeys: [{columns: [{rebar_class: A500}]}], expect: false}
          - {storeys: [{beams: [{}]}], expect: true}
          - {storeys: [{beams: [{rebar_class: A500}]}], expect: false}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: true}
          - {storeys: [{walls: [{shear_wall: true, rebar_class: A500}]}], expect: false}
          - {storeys: [{slabs: [{}]}], expect: true}
          - {storeys: [{slabs: [{rebar_class: A500}]}], expect: false}
          - {structure: masonry, expect: false}
          - {structure: masonry, rebar_class: A500, expect: true}
      - id: part-has-main-bars
        title: {en: its main bars are checked here, ru: рабочая арматура проверяется здесь}
        for: [foundation, basement_wall, floor_deck, stair, balcony, pier, belt, lintel, room_module, hidden_member, prestressed_member]
        derive: has_main_bars
        value: restated(rebar_class, rebar_steel, rebar_arc_welded, rebar_elongation, rebar_uniform_elongation, rebar_strength_ratio)
        examples:
          - {foundation.rebar_class: A400, expect: true}
          - {building.rebar_class: A400, expect: false}
      - id: member-bars-arc-welded
        title: &arc {en: its bars are arc welded, ru: арматура соединена дуговой сваркой}
        for: [column, beam, wall, slab]
        derive: bars_arc_welded
        value: (stated(bar_splice) and bar_splice in [welded_lap, bath_weld, backed_weld, paired_bar_weld]) or rebar_arc_welded
        examples:
          - {bar_splice: backed_weld, expect: true}
          - {bar_splice: coupler, rebar_arc_welded: false, expect: false}
          - {rebar_arc_welded: true, expect: true}
      - id: part-bars-arc-welded
        title: *arc
        for: [compartment, foundation, basement_wall, floor_deck, stair, balcony, pier, belt, lintel, room_module, hidden_member, prestressed_member]
        derive: bars_arc_welded
        value: rebar_arc_welded
        examples:
          - {rebar_arc_welded: true, expect: true}
      - id: monolithic-bearing-wall
        title: {en: is a monolithic bearing wall, ru: стена несущая монолитная}
        for: wall
        derive: monolithic_bearing_wall
        value: structure == monolithic_wall and load_bearing and not infill
        examples:
          - {structure: monolithic_wall, load_bearing: true, expect: true}
          - {structure: monolithic_wall, load_bearing: false, expect: false}
          - {structure: monolithic_wall, load_bearing: true, infill: true, expect: false}
          - {structure: masonry, load_bearing: true, expect: false}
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
        value: >-
          if stated(spliced_bar_diameter) then spliced_bar_diameter
          else if stated(horizontal_bar_diameter) then max(vertical_bar_diameter, horizontal_bar_diameter) else vertical_bar_diameter
        examples:
          - {vertical_bar_diameter: 12 mm, expect: 12 mm}
          - {vertical_bar_diameter: 12 mm, spliced_bar_diameter: 16 mm, expect: 16 mm}
          - {vertical_bar_diameter: 12 mm, horizontal_bar_diameter: 20 mm, expect: 20 mm}
      - id: spliced-diameter-of-slab
        title: {en: diameter of the spliced bars, ru: диаметр стыкуемых стержней}
        for: slab
        derive: spliced_diameter
        unit: mm
        value: spliced_bar_diameter
        examples:
          - {spliced_bar_diameter: 16 mm, expect: 16 mm}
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
      - id: concrete-code-followed
        title: {en: Concrete members also meet the general concrete code, ru: Железобетонные элементы отвечают и общим нормам}
        topic: concrete-code-followed
        for: compartment
        when: >-
          design_seismicity >= 7 and (structure in [rc_frame, large_panel, monolithic_wall] or (stated(floors) and floors not in [timber, steel_beams])
          or any(stated(m.material) and m.concrete_member for m in listed(columns)) or any(stated(m.material) and m.concrete_member for m in listed(beams)))
        review: {en: Are the concrete members designed to СП 63.13330?, ru: Запроектированы ли железобетонные элементы по СП 63.13330?}
        defect: {en: The concrete members are not shown to meet SP 63.13330, ru: Не подтверждено соответствие железобетонных элементов СП 63.13330}
        remedy: {en: Design and detail them to that code, ru: Привести их расчёт и конструирование в соответствие с этим сводом правил}
        given: {structure: rc_frame}
        examples:
          - {design_seismicity: 7, expect: review}
          - {design_seismicity: 6, expect: not_applicable}
          - {design_seismicity: 7, structure: masonry, floors: monolithic, expect: review}
          - {design_seismicity: 7, structure: masonry, floors: timber, expect: not_applicable}
