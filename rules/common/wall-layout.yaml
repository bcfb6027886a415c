# The count and run of inner walls. One line of wall may be listed in pieces, so a list gives only bounds.
- clause: wall-layout
  title:
    en: The inner bearing walls are among those listed
    ru: Внутренние несущие стены — из числа перечисленных
    uk: Внутрішні несучі стіни — з-поміж перелічених
  rules:
    # Stubs that add up to less than half of the plan make no line of wall.
    - id: some-inner-longitudinal-wall
      for: compartment
      when: >-
        not stated(inner_longitudinal_walls) and any(sum((if stated(w.length) and stated(length) then w.length /
        length else 1) for w in listed(s.walls) where w.load_bearing and not w.exterior and w.direction ==
        longitudinal) >= 0.5 for s in listed(storeys) where not s.basement)
      derive: inner_longitudinal_walls
      value: at_least(1)
      examples:
        - {length: 12 m, storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal, length: 6 m}]}], expect: ">= 1"}
        - {length: 12 m, storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal, length: 5.9 m}]}], expect: not_applicable}
        - {storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal}]}], expect: ">= 1"}
        - {storeys: [{walls: [{load_bearing: true, exterior: true, direction: longitudinal}]}], expect: not_applicable}
    - id: some-inner-transverse-wall
      for: compartment
      when: >-
        not stated(inner_transverse_walls) and any(sum((if stated(w.length) and stated(width) then w.length / width
        else 1) for w in listed(s.walls) where w.load_bearing and not w.exterior and w.direction == transverse) >= 0.5
        for s in listed(storeys) where not s.basement)
      derive: inner_transverse_walls
      value: at_least(1)
      examples:
        - {width: 12 m, storeys: [{walls: [{load_bearing: true, exterior: false, direction: transverse, length: 6 m}]}], expect: ">= 1"}
        - {width: 12 m, storeys: [{walls: [{load_bearing: true, exterior: false, direction: transverse, length: 5.9 m}]}], expect: not_applicable}
        - {storeys: [{walls: [{load_bearing: true, exterior: false, direction: transverse}]}], expect: ">= 1"}
        - {storeys: [{walls: [{load_bearing: true, exterior: true, direction: transverse}]}], expect: not_applicable}
    - id: all-inner-longitudinal-walls
      for: compartment
      when: >-
        count(listed(walls)) >= 1 and count(walls) == count(listed(walls)) and all(stated(w.exterior) and (w.exterior
        or stated(w.direction) and stated(w.load_bearing)) for w in listed(walls))
      derive: inner_longitudinal_walls
      value: >-
        at_most(max(count(w for w in listed(s.walls) where not w.exterior and w.direction == longitudinal and
        (w.load_bearing or w.self_bearing)) for s in listed(storeys)))
      examples:
        - {complete: all, storeys: [{walls: [{exterior: true}]}], expect: "<= 0"}
        - {inner_longitudinal_walls: 1, complete: all, storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal}]}], expect: 1}
        - {inner_longitudinal_walls: 2, complete: all, storeys: [{walls: [{load_bearing: true, exterior: false, direction: longitudinal}]}], expect: contradiction}
        - {complete: all, storeys: [{}], expect: not_applicable}
    - id: all-inner-transverse-walls
      for: compartment
      when: >-
        count(listed(walls)) >= 1 and count(walls) == count(listed(walls)) and all(stated(w.exterior) and (w.exterior
        or stated(w.direction) and stated(w.load_bearing)) for w in listed(walls))
      derive: inner_transverse_walls
      value: >-
        at_most(max(count(w for w in listed(s.walls) where not w.exterior and w.direction == transverse and
        (w.load_bearing or w.self_bearing)) for s in listed(storeys)))
      examples:
        - {complete: all, storeys: [{walls: [{exterior: true}]}], expect: "<= 0"}
        - {inner_transverse_walls: 1, complete: all, storeys: [{walls: [{load_bearing: true, exterior: false, direction: transverse}]}], expect: 1}
        - {inner_transverse_walls: 2, complete: all, storeys: [{walls: [{load_bearing: true, exterior: false, direction: transverse}]}], expect: contradiction}
        - {complete: all, storeys: [{}], expect: not_applicable}
- clause: wall-layout
  title:
    en: A listed shear wall is a diaphragm of the frame
    ru: Перечисленная стена жёсткости — диафрагма каркаса
    uk: Перелічена стіна жорсткості — діафрагма каркаса
  rules:
    - id: some-longitudinal-diaphragm
      for: compartment
      when: >-
        not stated(longitudinal_diaphragm_count) and any(w.shear_wall and not w.infill and w.direction == longitudinal
        for w in listed(walls))
      derive: longitudinal_diaphragm_count
      value: at_least(1)
      examples:
        - {storeys: [{walls: [{shear_wall: true, direction: longitudinal}]}], expect: ">= 1"}
    - id: some-transverse-diaphragm
      for: compartment
      when: >-
        not stated(transverse_diaphragm_count) and any(w.shear_wall and not w.infill and w.direction == transverse for
        w in listed(walls))
      derive: transverse_diaphragm_count
      value: at_least(1)
      examples:
        - {storeys: [{walls: [{shear_wall: true, direction: transverse}]}], expect: ">= 1"}
    - id: all-longitudinal-diaphragms
      for: compartment
      when: >-
        not stated(longitudinal_diaphragm_count) and any(w.shear_wall for w in listed(walls)) and count(walls) ==
        count(listed(walls)) and all(stated(w.direction) for w in listed(walls) where w.shear_wall)
      derive: longitudinal_diaphragm_count
      value: >-
        at_most(max(count(w for w in listed(s.walls) where w.shear_wall and w.direction == longitudinal) for s in
        listed(storeys)))
      examples:
        - {complete: all, storeys: [{walls: [{shear_wall: true, direction: longitudinal}, {direction: longitudinal}]}], expect: 1}
    - id: all-transverse-diaphragms
      for: compartment
      when: >-
        not stated(transverse_diaphragm_count) and any(w.shear_wall for w in listed(walls)) and count(walls) ==
        count(listed(walls)) and all(stated(w.direction) for w in listed(walls) where w.shear_wall)
      derive: transverse_diaphragm_count
      value: >-
        at_most(max(count(w for w in listed(s.walls) where w.shear_wall and w.direction == transverse) for s in
        listed(storeys)))
      examples:
        - {complete: all, storeys: [{walls: [{shear_wall: true, direction: transverse}, {direction: transverse}]}], expect: 1}
- clause: wall-layout
  title:
    en: If no bearing wall has a kink, no inner or end wall has one
    ru: Если несущие стены без изломов, то без изломов и внутренние, и торцевые
    uk: Якщо несучі стіни без зламів, то без зламів і внутрішні, і торцеві
  rules:
    - id: inner-walls-as-all
      for: compartment
      when: not stated(inner_walls_straight) and as_stated(walls_straight)
      derive: inner_walls_straight
      value: true
      examples:
        - {walls_straight: true, expect: true}
        - {walls_straight: false, expect: not_applicable}
    - id: main-walls-as-all
      for: compartment
      when: not stated(main_walls_straight) and as_stated(walls_straight)
      derive: main_walls_straight
      value: true
      examples:
        - {walls_straight: true, expect: true}
    - id: some-wall-kinked
      for: compartment
      when: not as_stated(inner_walls_straight) or not as_stated(main_walls_straight)
      derive: walls_straight
      value: false
      examples:
        - {inner_walls_straight: false, expect: false}
        - {main_walls_straight: false, walls_straight: true, expect: contradiction}
