when: design_seismicity >= 6
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, storey_count: 2}
clauses:
  - clause: "4.1"
    title: {en: "Housing, public and industrial buildings", uk: "Житлові, громадські та виробничі будівлі"}
    tables:
      section_length_limit:
        cite: paragraph 3
        unit: m
        by: [light_walls, design_seismicity]
        columns: [7, 8, 9]
        rows:
          false: [80, 80, 60]
          true: [40, 40, 30]
    rules:
      - id: seams-optional
        title: {en: seams may be left out, uk: шви можна не влаштовувати}
        cite: paragraph on one-storey buildings
        for: compartment
        derive: seams_optional
        value: design_seismicity <= 7 and counted_storeys == 1 and height <= 10 m
        given: {design_seismicity: 7, storey_count: 1, height: 10 m}
        examples:
          - {expect: true}
          - {height: 10.01 m, expect: false}
          - {storey_count: 2, expect: false}
          - {design_seismicity: 8, expect: false}
      - id: light-walls
        title: {en: of timber or cellular blocks, uk: з дерева або ніздрюватих блоків}
        cite: paragraph 3
        for: compartment
        derive: light_walls
        value: >-
          structure == timber or (structure in [masonry, reinforced_masonry, complex_masonry, large_block] and (masonry_unit
          == cellular_concrete_block or any(s.masonry_unit == cellular_concrete_block for s in listed(storeys)) or
          any(w.masonry_unit == cellular_concrete_block and w.load_bearing for w in listed(walls))))
        examples:
          - {structure: timber, expect: true}
          - {masonry_unit: cellular_concrete_block, expect: true}
          - {storeys: [{walls: [{masonry_unit: cellular_concrete_block, load_bearing: true}]}], expect: true}
          - {expect: false}
          - {structure: rc_frame, masonry_unit: cellular_concrete_block, expect: false}
          - {storeys: [{masonry_unit: cellular_concrete_block}], expect: true}
      - id: max-plan-size
        title: {en: greatest length of the compartment, uk: гранична довжина відсіку}
        cite: paragraph 3
        for: compartment
        when: design_seismicity >= 7
        derive: max_plan_size
        unit: m
        value: section_length_limit
        examples:
          - {design_seismicity: 7, expect: 80 m}
          - {design_seismicity: 9, structure: timber, expect: 30 m}
          - {design_seismicity: 6, expect: not_applicable}
      - id: compartment-length
        title: {en: The compartment is not too long, uk: Довжина відсіку не перевищує граничної}
        topic: compartment-length
        cite: paragraph 3
        for: compartment
        when: design_seismicity >= 7
        require: length <= max_plan_size
        interpretation:
          en: The limit is set for buildings of every type, so the leave to omit seams in a low one-storey building does not lift it.
          uk: Межу встановлено для будівель усіх типів, тому дозвіл не влаштовувати шви в невисокій одноповерховій будівлі її не скасовує.
        examples:
          - {design_seismicity: 7, length: 80 m, expect: pass, limit: 80 m}
          - {design_seismicity: 8, length: 80.1 m, expect: violation, limit: 80 m}
          - {design_seismicity: 9, length: 60.1 m, expect: violation, limit: 60 m}
          - {structure: timber, design_seismicity: 7, length: 40.1 m, expect: violation, limit: 40 m}
          - {structure: timber, design_seismicity: 8, length: 40 m, expect: pass, limit: 40 m}
          - {structure: timber, design_seismicity: 9, length: 30.1 m, expect: violation, limit: 30 m}
          - {masonry_unit: ~, length: 80.1 m, expect: violation}
          - {design_seismicity: 7, length: 90 m, storey_count: 1, height: 8 m, expect: violation}
          - {masonry_unit: ~, length: 40 m, expect: pass}
          - {masonry_unit: ~, length: 41 m, expect: unknown}
          - {design_seismicity: 6, length: 90 m, expect: not_applicable}
      - id: compartment-width
        title: {en: The compartment is not too wide, uk: Ширина відсіку не перевищує граничної}
        cite: paragraph 3
        for: compartment
        when: design_seismicity >= 7
        require: width <= max_plan_size
        interpretation:
          en: The limit on length is applied to both sides of the plan.
          uk: Межу довжини застосовано до обох розмірів у плані.
        examples:
          - {design_seismicity: 7, width: 80 m, expect: pass}
          - {width: 80.1 m, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: inner-longitudinal-wall
        title: {en: There is an inner longitudinal wall, uk: Є внутрішня поздовжня стіна}
        topic: inner-longitudinal-wall
        cite: paragraph 4
        for: compartment
        when: structure not in [rc_frame, steel_frame]
        require: >-
          (if stated(inner_longitudinal_walls) then inner_longitudinal_walls
          else count(w for w in walls where w.direction == longitudinal and not w.exterior and (w.load_bearing or w.self_bearing))) >= 1
        unless:
          - if: inner_frame
            cite: section 4.6, paragraph 2
            title: {en: an inner frame takes the place of the wall, uk: стіну замінює внутрішній каркас}
        interpretation:
          en: Give the number of inner longitudinal walls, or list the walls with their directions.
          uk: Вкажіть кількість внутрішніх поздовжніх стін або перелічіть стіни з їхніми напрямками.
        examples:
          - {inner_longitudinal_walls: 1, expect: pass}
          - {inner_longitudinal_walls: 0, expect: violation}
          - {inner_longitudinal_walls: 0, inner_frame: true, expect: pass}
          - {storeys: [{walls: [{direction: longitudinal, exterior: false, load_bearing: true}]}], expect: pass}
          - {storeys: [{walls: [{direction: longitudinal, exterior: true}]}], expect: unknown}
          - {storeys: [{walls: [{direction: longitudinal, exterior: true}]}], complete: all, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
      - id: simple-plan
        title: {en: The compartment has a regular plan, uk: Відсік має правильну форму в плані}
        topic: plan-shape
        cite: paragraph 5
        for: compartment
        require: plan_shape != complex
        unless: &low_building
          - {if: seams_optional, title: {en: a low one-storey building at 7 or less needs no seams, uk: невисокій одноповерховій будівлі до 7 балів шви не потрібні}}
        examples:
          - {plan_shape: rectangular, expect: pass}
          - {plan_shape: complex, design_seismicity: 6, expect: violation}
          - {plan_shape: complex, design_seismicity: 5, expect: not_applicable}
      - id: height-step
        title: {en: A step in height is small, uk: Перепад висот у відсіку невеликий}
        topic: height-step
        cite: paragraph 5
        for: compartment
        require: height_step <= 5 m
        unless: *low_building
        examples:
          - {height_step: 5 m, expect: pass}
          - {height_step: 5.01 m, expect: violation}
      - id: seams-described
        title: {en: The seams between the compartments are described, uk: Шви між відсіками описано}
        cite: paragraph 5
        for: building
        when: count(listed(compartments)) > 1 and count(seams) == 0
        review:
          en: The file lists no seam between its compartments. Do they stand apart, free to sway?
          uk: У файлі немає швів між відсіками. Чи стоять відсіки окремо й чи можуть вільно коливатися?
        examples:
          - {compartments: [{}, {}], seams: [{}], expect: not_applicable}
          - {compartments: [{}, {}], expect: unknown}
          - {compartments: [{}, {}], seams: [], expect: review}
          - {compartments: [{}], expect: not_applicable}
      - id: underground-step
        title: {en: A step below ground is small, uk: Перепад заглиблення невеликий}
        cite: paragraph 5
        for: compartment
        require: underground_step <= 5 m
        examples:
          - {underground_step: 5 m, expect: pass}
          - {underground_step: 5.01 m, expect: violation}
      - id: floors-on-one-level
        title: {en: Each floor lies at one level, uk: Перекриття лежать на одному рівні}
        cite: paragraph 6
        for: compartment
        require: not split_levels
        examples:
          - {split_levels: false, expect: pass}
          - {split_levels: true, expect: violation}
      - id: unlike-parts-separated
        title: {en: The parts are alike in stiffness and mass, uk: Частини відсіку близькі за жорсткістю й масою}
        topic: unlike-parts
        cite: paragraph on division into compartments
        for: compartment
        require: part_contrast <= 30 %
        unless: *low_building
        examples:
          - {part_contrast: 30 %, expect: pass}
          - {part_contrast: 30.1 %, expect: violation}
          - {part_contrast: 50 %, design_seismicity: 7, storey_count: 1, height: 6 m, expect: pass}
      - id: no-earth-walls-in-towns
        title: {en: Earth walls are used only in villages, uk: Стіни з ґрунту застосовано лише в сільській місцевості}
        cite: paragraph on earth walls
        topic: earth-walls
        for: compartment
        when: built_of_earth
        require: site.settlement_type == rural
        interpretation:
          en: Rammed earth is not named. It is held to the same limits as earth blocks.
          uk: Глинобитні стіни не названо. До них застосовано ті самі обмеження, що й до ґрунтоблоків.
        given: {masonry_unit: adobe}
        examples:
          - {site.settlement_type: rural, expect: pass}
          - {site.settlement_type: urban, expect: violation}
          - {masonry_unit: solid_brick, expect: not_applicable}
      - id: earth-walls-seismicity
        title: {en: Earth walls are used up to 8, uk: Стіни з ґрунту застосовано до 8 балів}
        cite: paragraph on earth walls
        for: compartment
        when: built_of_earth
        require: design_seismicity <= 8
        interpretation:
          en: '"Up to 8" includes 8, as "up to" does elsewhere in the text.'
          uk: «До 8 балів» включає 8, як і в інших місцях тексту.
        given: {masonry_unit: adobe}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: earth-walls-one-storey
        title: {en: An earth building has one storey, uk: Будівля з ґрунту одноповерхова}
        cite: paragraph on earth walls
        for: compartment
        when: built_of_earth
        require: counted_storeys <= 1
        given: {masonry_unit: adobe}
        examples:
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: violation}
      - id: earth-walls-framed
        title: {en: Earth walls have a treated and braced timber frame, uk: Стіни з ґрунту мають антисептований каркас із розкосами}
        cite: paragraph on earth walls
        for: compartment
        when: built_of_earth
        require: earth_wall_braced_frame and earth_wall_frame_treated
        given: {masonry_unit: adobe, earth_wall_braced_frame: true, earth_wall_frame_treated: true}
        examples:
          - {expect: pass}
          - {earth_wall_braced_frame: false, expect: violation}
          - {earth_wall_frame_treated: false, expect: violation}
      - id: timber-frame-braced
        title: {en: Framed timber walls have braces or plywood, uk: Каркасні дерев'яні стіни мають розкоси або фанеру}
        cite: last paragraph
        for: compartment
        when: structure == timber and timber_system in [framed, post_and_truss]
        require: timber_wall_bracing in [braces, plywood, braces_and_sheathing]
        given: {structure: timber, timber_system: framed}
        examples:
          - {timber_wall_bracing: plywood, expect: pass}
          - {timber_wall_bracing: none, expect: violation}
          - {timber_system: log, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: logs-dowelled-and-bolted
        title: {en: Log walls are dowelled and bolted, uk: Рублені та брущаті стіни зібрано на нагелях і болтах}
        cite: last paragraph
        for: compartment
        when: structure == timber and timber_system in [log, squared_log]
        require: logs_dowelled and logs_bolted
        given: {structure: timber, timber_system: log, logs_dowelled: true, logs_bolted: true}
        examples:
          - {expect: pass}
          - {logs_dowelled: false, expect: violation}
          - {logs_bolted: false, expect: violation}
          - {timber_system: framed, expect: not_applicable}
