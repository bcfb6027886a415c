- clause: "45"
  title: {en: Relief for stiff floors, ru: Послабление при жёстких перекрытиях}
  rules:
    - id: stiff-floors
      title: {en: the floors are stiff enough for the relief, ru: перекрытия дают право на послабление}
      cite: clause 45 and its note
      for: compartment
      derive: has_stiff_floors
      value: >-
        (floors in [monolithic, precast_monolithised] and all(s.floors in [monolithic, precast_monolithised] for s in
        listed(storeys)) and all(d.floors in [monolithic, precast_monolithised] for d in listed(floor_decks)) and
        all(s.floors in [monolithic, precast_monolithised] for s in listed(slabs))) or (alternate_stiff_floors and
        all(s.height <= 4 m for s in storeys))
      examples:
        - {floors: monolithic, expect: true}
        - {floors: precast_monolithised, expect: true}
        - {floors: precast, expect: false}
        - {floors: monolithic, storeys: [{floors: timber}], expect: false}
        - {floors: timber, alternate_stiff_floors: true, storeys: [{height: 4 m}], complete: all, expect: true}
        - {floors: timber, alternate_stiff_floors: true, storeys: [{height: 4.01 m}], expect: false}
        - {floors: monolithic, floor_decks: [{floors: timber, attic: true}], expect: false}
        - {floors: monolithic, storeys: [{slabs: [{floors: timber}]}], expect: false}
    - id: stiff-floor-factor
      title: {en: factor on the one raised limit, ru: коэффициент к единственному повышаемому пределу}
      for: compartment
      derive: stiff_floor_factor
      value: 1 + 25 %
      examples:
        - {expect: 125.0 %}
    - id: stiff-floor-relief
      title: {en: one limit may rise by 25 %, ru: один из пределов может быть увеличен на 25 %}
      for: compartment
      let:
        too_long: (length > max_compartment_length or width > max_compartment_length) and not seams_optional
        too_tall: height > max_compartment_height
        storey_too_tall: any(s.max_storey_height != unlimited and s.height > s.max_storey_height for s in listed(storeys))
        too_slender: any(w.max_slenderness != unlimited and w.slenderness > w.max_slenderness for w in listed(walls))
      derive: stiff_floor_relief
      value: compartment.has_stiff_floors and count(too_long, too_tall, storey_too_tall, too_slender) <= 1
      interpretation:
        en: Only one of four limits may rise, judged over the storeys and walls entered. If two are exceeded, both are reported.
        ru: Увеличить можно только один из четырёх пределов, что проверяется по внесённым этажам и стенам. Если превышены два, сообщается об обоих.
      given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_category: 1, floors: monolithic, storey_count: 4, length: 70 m, width: 12 m, height: 18 m}
      examples:
        - {expect: true}
        - {floors: timber, expect: false}
        - {length: 80 m, expect: true}
        - {height: 19 m, width: 70 m, expect: true}
        - {length: 70.1 m, height: 18.1 m, expect: false}
        - {width: 70.1 m, height: 18.1 m, expect: false}
        - {length: 80 m, storeys: [{height: 7 m}], expect: true}
        - {length: 80 m, storeys: [{height: 7.1 m}], expect: false}
        - {length: 80 m, storey_count: 2, plan_shape: rectangular, storeys: [{height: 7.1 m}], expect: true}
        - {length: 80 m, storeys: [{height: 5.32 m, walls: [{load_bearing: true, thickness: 38 cm}]}], expect: true}
        - {length: 80 m, storeys: [{height: 5.33 m, walls: [{load_bearing: true, thickness: 38 cm}]}], expect: false}
