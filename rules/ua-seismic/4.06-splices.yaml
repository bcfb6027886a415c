when: design_seismicity >= 6 and concrete_member and cast_frame_member
given: {design_seismicity: 6, structure: rc_frame, concrete_member: true, precast_frame: false}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    rules:
      - id: cast-frame-member
        title: {en: is a cast-in-place part of a frame building, uk: монолітний елемент каркасної будівлі}
        cite: paragraph 13
        for: [column, beam]
        derive: cast_frame_member
        value: >-
          (structure == rc_frame and not precast_frame) or (stated(bar_splice) and (compartment.inner_frame or structure ==
          steel_frame) and not (stated(precast_frame) and precast_frame))
        examples:
          - {expect: true}
          - {precast_frame: true, expect: false}
          - {structure: steel_frame, bar_splice: lap, expect: true}
          - {structure: masonry, compartment.inner_frame: true, bar_splice: lap, expect: true}
          - {structure: steel_frame, bar_splice: lap, precast_frame: true, expect: false}
          - {structure: monolithic_wall, bar_splice: lap, expect: false}
      - id: cast-frame-wall
        title: {en: is a cast-in-place wall of a frame building, uk: монолітна стіна каркасної будівлі}
        cite: paragraph 13
        for: wall
        derive: cast_frame_member
        # Lapped or coupled bars show that the wall is cast in place, whatever the frame is made of.
        value: >-
          (structure == rc_frame and not precast_frame)
          or (stated(bar_splice) and bar_splice in [lap, anchored_lap, coupler] and in_frame_building)
        examples:
          - {expect: true}
          - {precast_frame: true, expect: false}
          - {precast_frame: true, bar_splice: lap, expect: true}
          - {structure: steel_frame, bar_splice: lap, expect: true}
          - {structure: monolithic_wall, storey.structure: monolithic_wall, bar_splice: lap, expect: false}
      - id: cast-frame-slab
        title: {en: is a cast-in-place part of a frame building, uk: монолітний елемент каркасної будівлі}
        cite: paragraph 13, item б
        for: slab
        derive: cast_frame_member
        value: structure in [rc_frame, steel_frame] and (if stated(floors) then floors == monolithic else structure == rc_frame and not precast_frame)
        examples:
          - {expect: true}
          - {structure: steel_frame, floors: monolithic, expect: true}
          - {precast_frame: true, floors: monolithic, expect: true}
          - {floors: precast, expect: false}
      - id: frame-bars-welded
        title:
          en: From 8 the bars of columns and beams are welded
          uk: Від 8 балів арматуру колон і ригелів з'єднано зварюванням
        cite: paragraph 13, item а
        for: [column, beam]
        when: design_seismicity >= 8
        require: bar_splice not in [lap, anchored_lap]
        given: {design_seismicity: 8}
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {precast_frame: true, expect: not_applicable}
      - id: lapped-bar-diameter
        title: {en: Only thin bars are lapped without welding, uk: Внапуск без зварювання з'єднано лише тонкі стрижні}
        cite: paragraph 13, item а
        topic: lapped-bar-diameter
        for: [column, beam]
        when: bar_splice in [lap, anchored_lap]
        require: spliced_diameter <= 22 mm
        given: {bar_splice: lap}
        examples:
          - {spliced_diameter: 22 mm, expect: pass}
          - {spliced_diameter: 22.5 mm, expect: violation}
          - {spliced_diameter: 25 mm, bar_splice: anchored_lap, expect: violation}
          - {bar_splice: bath_weld, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: lap-length
        title: {en: A lap with no anchors is longer than the concrete code asks, uk: "Напуск без анкерних деталей довший, ніж за загальними нормами"}
        cite: paragraph 13, item а
        topic: lap-length
        for: [column, beam]
        when: bar_splice == lap
        require: lap_length >= basic_lap_length * (1 + 25 %)
        given: {bar_splice: lap, basic_lap_length: 1000 mm}
        examples:
          - {lap_length: 1250 mm, expect: pass}
          - {lap_length: 1249 mm, expect: violation}
          - {bar_splice: anchored_lap, expect: not_applicable}
      - id: wall-and-slab-bars-welded
        title:
          en: At 9 the bars of diaphragms and slabs are welded
          uk: За 9 балів арматуру діафрагм і плит з'єднано зварюванням
        cite: paragraph 13, item б
        for: [wall, slab]
        when: design_seismicity >= 9
        require: bar_splice not in [lap, anchored_lap]
        given: {design_seismicity: 9}
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: wall-and-slab-lapped-diameter
        title: {en: Only thin bars of diaphragms and slabs are lapped, uk: У діафрагмах і плитах внапуск з'єднано лише тонкі стрижні}
        cite: paragraph 13, item б
        for: [wall, slab]
        when: bar_splice in [lap, anchored_lap]
        require: spliced_diameter <= 22 mm
        given: {bar_splice: lap}
        examples:
          - {spliced_diameter: 22 mm, expect: pass}
          - {spliced_diameter: 22.5 mm, expect: violation}
          - {bar_splice: bath_weld, expect: not_applicable}
      - id: no-couplers
        title: {en: Bars are spliced in a way that the text names, uk: "Арматуру з'єднано способом, який названо в тексті"}
        cite: paragraph 13
        for: [column, beam, wall, slab]
        require: bar_splice != coupler
        interpretation:
          en: The text names only welds and laps, so mechanical couplers are not accepted.
          uk: Текст називає лише зварювання та напуск, тому муфти не приймаються.
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: coupler, expect: violation}
