# Silence is no pass. Each rule is `unknown` while its part is neither listed nor declared absent, and falls
# away after that. A norm takes them up with `needs_parts`.
- clause: parts
  title: {en: The parts that a building must have, ru: Обязательные части здания, uk: Обов'язкові частини будівлі}
  rules:
    - id: needs-compartments
      title: {en: The compartments are described, ru: Отсеки описаны, uk: Відсіки описано}
      for: building
      when: not (any(compartments) or count(compartments) == 0)
      require: false
      examples:
        - {expect: unknown}
        - {compartments: [{}], expect: not_applicable}
        - {compartments: [], expect: not_applicable}
    - id: needs-storeys
      title: {en: The storeys are described, ru: Этажи описаны, uk: Поверхи описано}
      for: compartment
      when: not (any(storeys) or count(storeys) == 0)
      require: false
      examples:
        - {storey_count: 2, expect: unknown}
        - {storeys: [{}], expect: not_applicable}
        - {storeys: [], expect: not_applicable}
    - id: needs-supports
      title: {en: The walls or columns are described, ru: Стены или колонны описаны, uk: Стіни або колони описано}
      for: compartment
      let:
        no_walls: count(w for w in listed(walls) where not stated(w.load_bearing) or w.load_bearing) == 0
        # Storeys with nothing on them are silent too, though more storeys may follow.
        walls_said: not no_walls or count(walls) == count(listed(walls)) or (any(storeys) and all(count(s.walls) == 0 for s in listed(storeys)))
        columns_said: any(columns) or count(columns) == 0 or (any(storeys) and all(count(s.columns) == 0 for s in listed(storeys)))
        stud_walls: (stated(cold_formed_steel) and cold_formed_steel) or stated(stud_wall_bracing)
      when: >-
        not (if structure == rc_frame or (structure == steel_frame and not stud_walls) then columns_said
        else if structure == timber then walls_said or any(listed(columns)) else walls_said)
      require: false
      given: {structure: masonry}
      examples:
        - {storeys: [{}], expect: unknown}
        - {storeys: [{walls: [{}]}], expect: not_applicable}
        - {storeys: [{walls: [{load_bearing: false}]}], expect: unknown}
        - {storeys: [{walls: []}], expect: not_applicable}
        - {storeys: [], expect: not_applicable}
        - {storeys: [{columns: [{}]}], expect: unknown}
        - {structure: timber, storeys: [{columns: [{}]}], expect: not_applicable}
        - {structure: rc_frame, storeys: [{walls: [{}]}], expect: unknown}
        - {structure: rc_frame, storeys: [{columns: [{}]}], expect: not_applicable}
        - {structure: rc_frame, storeys: [{columns: []}], expect: not_applicable}
        - {structure: rc_frame, storeys: [], expect: not_applicable}
        - {structure: steel_frame, storeys: [{walls: [{}]}], expect: unknown}
        - {structure: steel_frame, cold_formed_steel: true, storeys: [{walls: [{}]}], expect: not_applicable}
    - id: needs-floors
      title: {en: The floors are described, ru: Перекрытия описаны, uk: Перекриття описано}
      for: compartment
      when: not (any(floor_decks) or count(floor_decks) == 0 or any(listed(slabs)))
      require: false
      examples:
        - {floors: monolithic, expect: unknown}
        - {floor_decks: [{}], expect: not_applicable}
        - {floor_decks: [], expect: not_applicable}
        - {storeys: [{slabs: [{}]}], expect: not_applicable}
    - id: needs-foundations
      title: {en: The foundations are described, ru: Фундаменты описаны, uk: Фундаменти описано}
      for: compartment
      when: not (any(foundations) or count(foundations) == 0)
      require: false
      examples:
        - {expect: unknown}
        - {foundations: [{}], expect: not_applicable}
        - {foundations: [], expect: not_applicable}
    - id: needs-stairs
      title: {en: The stairs are described, ru: Лестницы описаны, uk: Сходи описано}
      for: compartment
      when: storey_count > 1 and not (any(stairs) or count(stairs) == 0)
      require: false
      examples:
        - {storey_count: 2, expect: unknown}
        - {storey_count: 1, expect: not_applicable}
        - {storey_count: 2, stairs: [{}], expect: not_applicable}
        - {storey_count: 2, stairs: [], expect: not_applicable}
