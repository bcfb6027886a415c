clauses:
  - clause: "2"
    title: {en: General principles, ru: Общие положения}
    rules:
      - id: has-bearing-walls
        title: {en: "stands on walls, wholly or in part", ru: есть несущие стены}
        cite: design situations
        for: compartment
        derive: has_bearing_walls
        value: >-
          structure not in [rc_frame, steel_frame] or (stated(outer_walls_bearing) and outer_walls_bearing)
          or any(w.load_bearing for w in listed(walls) where stated(w.load_bearing))
        examples:
          - {structure: large_panel, expect: true}
          - {structure: rc_frame, outer_walls_bearing: true, expect: true}
          - {structure: rc_frame, storeys: [{walls: [{load_bearing: false}]}], expect: false}
          - {structure: steel_frame, storeys: [{walls: [{load_bearing: true}]}], expect: true}
      - id: has-structural-walls
        title: {en: "has bearing walls, diaphragms or cores", ru: "есть несущие стены, диафрагмы или ядра"}
        cite: design situations
        for: compartment
        derive: has_structural_walls
        value: >-
          has_bearing_walls or any(w.shear_wall for w in listed(walls))
          or (frame_system in [dual, braced, flat_slab_braced] and braced_by != braces)
        given: {has_bearing_walls: false, frame_system: moment}
        examples:
          - {expect: false}
          - {has_bearing_walls: true, expect: true}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: true}
          - {frame_system: dual, braced_by: cores, expect: true}
          - {frame_system: braced, braced_by: braces, expect: false}
      - id: has-columns
        title: {en: "stands on columns, wholly or in part", ru: есть колонны}
        cite: design situations
        for: compartment
        derive: has_columns
        value: structure in [rc_frame, steel_frame] or inner_frame or count(listed(columns)) >= 1
        examples:
          - {structure: rc_frame, expect: true}
          - {structure: monolithic_wall, expect: false}
          - {structure: masonry, inner_frame: true, expect: true}
          - {structure: monolithic_wall, storeys: [{columns: [{}]}], expect: true}
      - id: balconies-present
        title: {en: balconies or loggias are present, ru: имеются балконы или лоджии}
        cite: design situations
        for: compartment
        derive: balconies_present
        value: with_balconies
        examples:
          - {has_balconies: false, expect: false}
          - {has_balconies: true, expect: true}
          - {storeys: [{loggias: [{}]}], expect: true}
          - {storeys: [{balconies: [{}]}], expect: true}
      - id: removes-support
        title: {en: the damage takes away a vertical support, ru: разрушение удаляет вертикальную опору}
        cite: design situations
        for: damage_scenario
        derive: removes_support
        value: >-
          damage in [crossing_walls, lone_column, column_with_walls, storey_circle, balcony_wall, weak_inner_wall,
          end_panel, loggia_panel]
        examples:
          - {damage: end_panel, expect: true}
          - {damage: sinkhole, expect: false}
      - id: only-worst-situations
        title: {en: only the most dangerous situations need be analysed, ru: достаточно рассмотреть самые опасные ситуации}
        cite: paragraph after the design situations
        for: compartment
        derive: only_worst_situations
        value: worst_scenarios_shown and any(s.removes_support for s in damage_scenarios)
        examples:
          - {worst_scenarios_shown: true, damage_scenarios: [{damage: end_panel}], expect: true}
          - {worst_scenarios_shown: true, damage_scenarios: [{damage: sinkhole}], complete: all, expect: false}
          - {damage_scenarios: [{damage: end_panel}], expect: false}
      - id: scenario-crossing-walls
        title: {en: Loss of two crossing walls is analysed, ru: Рассмотрено разрушение двух пересекающихся стен}
        cite: design situations, item 1
        for: compartment
        when: has_bearing_walls
        require: any(s.damage == crossing_walls for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        interpretation:
          en: The text does not say which consequence classes need protection, so every building audited is held to it.
          ru: Не сказано, каким классам последствий нужна защита, поэтому она требуется от любого проверяемого здания.
        given: {has_bearing_walls: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: crossing_walls}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {complete: ~, expect: unknown}
          - {has_bearing_walls: false, expect: not_applicable}
      - id: scenario-lone-column
        title: {en: Loss of a free-standing column is analysed, ru: Рассмотрено разрушение отдельной колонны}
        cite: design situations, item 2
        for: compartment
        when: has_columns
        require: any(s.damage == lone_column for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {has_columns: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: lone_column}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {has_columns: false, expect: not_applicable}
      - id: scenario-column-with-walls
        title: {en: Loss of a column with its walls is analysed, ru: Рассмотрено разрушение колонны с примыкающими стенами}
        cite: design situations, item 3
        for: compartment
        when: has_columns and (has_structural_walls or frame_system == moment_with_infill)
        require: any(s.damage == column_with_walls for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {has_columns: true, has_bearing_walls: false, frame_system: moment_with_infill, complete: all}
        examples:
          - {damage_scenarios: [{damage: column_with_walls}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {frame_system: moment, storeys: [{walls: [{shear_wall: true}]}], expect: violation}
          - {frame_system: moment, has_bearing_walls: true, expect: violation}
          - {has_columns: false, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
      - id: scenario-balcony-wall
        title: {en: Loss of an outer wall with a balcony door is analysed, ru: Рассмотрено разрушение наружной стены с балконной дверью}
        cite: design situations, item 5
        for: compartment
        when: has_bearing_walls and balconies_present
        require: any(s.damage == balcony_wall for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {has_bearing_walls: true, balconies_present: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: balcony_wall}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {has_bearing_walls: false, expect: not_applicable}
          - {balconies_present: false, expect: not_applicable}
      - id: scenario-weak-inner-wall
        title: {en: Loss of a poorly tied inner wall is analysed, ru: Рассмотрено разрушение слабо связанной внутренней стены}
        cite: design situations, item 6
        for: compartment
        when: has_bearing_walls
        require: any(s.damage == weak_inner_wall for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {has_bearing_walls: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: weak_inner_wall}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {has_bearing_walls: false, expect: not_applicable}
      - id: scenario-end-panel
        title: {en: Loss of the corner panel of an end wall is analysed, ru: Рассмотрено разрушение угловой панели торцевой стены}
        cite: design situations, item 7
        for: compartment
        when: structure == large_panel
        require: any(s.damage == end_panel for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {structure: large_panel, complete: all}
        examples:
          - {damage_scenarios: [{damage: end_panel}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {structure: masonry, expect: not_applicable}
      - id: scenario-loggia-panel
        title: {en: Loss of a panel that carries a loggia or balcony is analysed, ru: "Рассмотрено разрушение панели, несущей лоджию или балкон"}
        cite: design situations, item 8
        for: compartment
        when: structure == large_panel and balconies_present
        require: any(s.damage == loggia_panel for s in damage_scenarios)
        unless:
          - if: only_worst_situations
            title: {en: the scenarios analysed were shown to be the most dangerous, ru: "обосновано, что рассмотрены самые опасные схемы"}
        given: {structure: large_panel, balconies_present: true, complete: all}
        examples:
          - {damage_scenarios: [{damage: loggia_panel}], expect: pass}
          - {damage_scenarios: [{damage: other}], expect: violation}
          - {only_worst_situations: true, expect: pass}
          - {structure: masonry, expect: not_applicable}
          - {balconies_present: false, expect: not_applicable}
      - id: crossing-walls-length
        title: {en: Enough of the crossing walls is removed, ru: Удалён достаточный участок пересекающихся стен}
        cite: design situations, item 1
        for: damage_scenario
        when: damage == crossing_walls
        require: removed_length >= min(length_to_openings, 7 m)
        given: {damage: crossing_walls, length_to_openings: 9 m}
        examples:
          - {removed_length: 7 m, expect: pass}
          - {removed_length: 6.9 m, expect: violation}
          - {length_to_openings: ~, removed_length: 7 m, expect: pass}
          - {length_to_openings: 5 m, removed_length: 5 m, expect: pass}
          - {length_to_openings: 5 m, removed_length: 4.9 m, expect: violation}
          - {damage: end_panel, expect: not_applicable}
      - id: robust-concept
        title: {en: The structure is conceived to survive local damage, ru: Схема здания рассчитана на живучесть}
        cite: main directions
        for: building
        review:
          en: Do the layout, continuity and ductility avoid pronounced key elements, and keep the damaged building standing until it is evacuated?
          ru: Исключают ли планировка, неразрезность и пластичность явные ключевые элементы и устоит ли повреждённое здание до конца эвакуации?
      - id: hazards-and-life-cycle
        title: {en: Hazards are considered for the whole life of the building, ru: Угрозы учтены на весь срок жизни здания}
        cite: opening paragraphs
        for: building
        review:
          en: Were codified actions and those known from similar local buildings considered, from fabrication to demolition?
          ru: Учтены ли нормируемые воздействия и известные по местным аналогам, от изготовления конструкций до сноса?
