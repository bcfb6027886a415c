# What a wall does, as said of the wall and of its compartment.
- clause: wall-roles
  title:
    en: A self-bearing wall or an infill carries no floor
    ru: Самонесущая стена и заполнение каркаса не несут перекрытий
    uk: Самонесуча стіна та заповнення каркаса не несуть перекриттів
  rules:
    - id: wall-carries-nothing
      for: wall
      when: not stated(load_bearing) and (self_bearing or infill)
      derive: load_bearing
      value: false
      examples:
        - {self_bearing: true, expect: false}
        - {infill: true, expect: false}
        - {infill: true, load_bearing: true, expect: not_applicable}
- clause: wall-roles
  title:
    en: The outer walls bear load or do not, as listed
    ru: Наружные стены несущие или ненесущие согласно перечню стен
    uk: Зовнішні стіни несучі або ненесучі згідно з переліком стін
  rules:
    - id: outer-wall-as-all
      for: wall
      when: >-
        not stated(load_bearing) and stated(compartment.outer_walls_bearing) and exterior and not self_bearing and not
        infill and not storey.basement
      derive: load_bearing
      value: as_stated(compartment.outer_walls_bearing)
      examples:
        - {compartment.outer_walls_bearing: true, exterior: true, expect: true}
        - {compartment.outer_walls_bearing: false, exterior: true, expect: false}
        - {compartment.outer_walls_bearing: true, exterior: false, expect: not_applicable}
    # Where only some outer walls bear load, either answer is fair, and the user gives it.
    - id: all-outer-walls-bear
      for: compartment
      when: >-
        any(w.exterior and not w.storey.basement for w in listed(walls)) and all(w.load_bearing for w in walls where
        w.exterior and not w.storey.basement)
      derive: outer_walls_bearing
      value: true
      examples:
        - {complete: all, storeys: [{walls: [{exterior: true, load_bearing: true}, {exterior: false}]}], expect: true}
        - {outer_walls_bearing: false, complete: all, storeys: [{walls: [{exterior: true, load_bearing: true}]}], expect: contradiction}
        - {storeys: [{walls: [{exterior: true, load_bearing: true}]}], expect: unknown}
    - id: no-outer-wall-bears
      for: compartment
      when: >-
        any(w.exterior and not w.storey.basement for w in listed(walls)) and not any(w.load_bearing for w in walls
        where w.exterior and not w.storey.basement)
      derive: outer_walls_bearing
      value: false
      examples:
        - {complete: all, storeys: [{walls: [{exterior: true, self_bearing: true}]}], expect: false}
- clause: wall-roles
  title:
    en: The outer walls of a frame are what its cladding is
    ru: Наружные стены каркаса соответствуют типу его ограждения
    uk: Зовнішні стіни каркаса відповідають типу його огородження
  rules:
    - id: outer-wall-is-infill
      for: wall
      when: >-
        not stated(infill) and structure in [rc_frame, steel_frame] and as_stated(compartment.cladding) ==
        masonry_infill and exterior and not storey.basement and not (stated(load_bearing) and as_stated(load_bearing))
        and not (stated(self_bearing) and as_stated(self_bearing))
      derive: infill
      value: true
      examples:
        - {structure: rc_frame, compartment.cladding: masonry_infill, exterior: true, expect: true}
        - {structure: rc_frame, compartment.cladding: masonry_infill, exterior: true, self_bearing: true, expect: not_applicable}
    - id: outer-wall-is-self-bearing
      for: wall
      when: >-
        not stated(self_bearing) and structure in [rc_frame, steel_frame] and as_stated(compartment.cladding) ==
        self_bearing_masonry and exterior and not storey.basement and not (stated(load_bearing) and
        as_stated(load_bearing)) and not (stated(infill) and as_stated(infill))
      derive: self_bearing
      value: true
      examples:
        - {structure: steel_frame, compartment.cladding: self_bearing_masonry, exterior: true, expect: true}
        - {structure: steel_frame, compartment.cladding: self_bearing_masonry, exterior: false, expect: not_applicable}
    - id: cladding-is-infill
      for: compartment
      when: >-
        not stated(cladding) and any(w.exterior and not w.storey.basement for w in listed(walls)) and all(w.infill and
        not w.non_masonry for w in listed(walls) where w.exterior and not w.storey.basement) and not
        stated(hung_concrete_panels)
      derive: cladding
      value: masonry_infill
      examples:
        - {storeys: [{walls: [{exterior: true, infill: true}]}], expect: masonry_infill}
        - {storeys: [{walls: [{exterior: true, infill: true}, {exterior: true}]}], expect: not_applicable}
    - id: cladding-is-self-bearing
      for: compartment
      when: >-
        not stated(cladding) and any(w.exterior and not w.storey.basement for w in listed(walls)) and
        all(w.self_bearing and not w.infill and not w.non_masonry for w in listed(walls) where w.exterior and not
        w.storey.basement) and not stated(hung_concrete_panels)
      derive: cladding
      value: self_bearing_masonry
      examples:
        - {storeys: [{walls: [{exterior: true, self_bearing: true}]}], expect: self_bearing_masonry}
        - {storeys: [{walls: [{exterior: true, self_bearing: true, non_masonry: true}]}], expect: not_applicable}
    - id: cladding-is-panels
      for: compartment
      when: not stated(cladding) and as_stated(hung_concrete_panels)
      derive: cladding
      value: one_of([light_panels, heavy_panels])
      examples:
        - {hung_concrete_panels: true, expect: unknown}
        - {hung_concrete_panels: false, expect: not_applicable}
    - id: hung-panels
      for: compartment
      when: not stated(hung_concrete_panels) and (stated(cladding) or stated(cladding_tie_force))
      derive: hung_concrete_panels
      value: not stated(cladding) or as_stated(cladding) == heavy_panels
      examples:
        - {cladding: heavy_panels, expect: true}
        - {cladding: masonry_infill, expect: false}
        - {cladding_tie_force: 10 kN/m, expect: true}
