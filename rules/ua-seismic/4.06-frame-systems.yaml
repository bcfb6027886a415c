when: design_seismicity >= 6
given: {design_seismicity: 6, structure: rc_frame}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    rules:
      - id: frame-has-columns
        title: {en: The frame's columns are described, uk: Колони каркаса описано}
        cite: paragraph 1
        topic: frame-has-columns
        for: compartment
        when: structure in [rc_frame, steel_frame] and count(columns) == 0
        review:
          en: The file lists no column of this frame. Do its columns meet the detailing rules?
          uk: У файлі немає колон каркаса. Чи відповідають вони конструктивним вимогам?
        examples:
          - {storeys: [{columns: [{width: 400 mm}]}], expect: not_applicable}
          - {expect: unknown}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
          - {storeys: [], expect: review}
      - id: rigid-jointed-frame
        title: {en: the frame has rigid beam-to-column joints, uk: каркас має жорсткі вузли}
        cite: paragraph 1
        for: compartment
        let:
          stated_rigid: stated(frame_joints_rigid) and frame_joints_rigid
          flat: stated(frame_system) and frame_system in [flat_slab, flat_slab_braced]
        derive: rigid_jointed_frame
        value: >-
          (stated_rigid and not flat) or (frame_system in [moment, moment_with_infill, dual] and (storey_count > 1 or not
          roof_girders_pinned))
        given: {frame_system: moment, storey_count: 2, roof_girders_pinned: true}
        examples:
          - {expect: true}
          - {storey_count: 1, expect: false}
          - {storey_count: 1, roof_girders_pinned: false, expect: true}
          - {frame_system: braced, expect: false}
          - {frame_system: braced, frame_joints_rigid: true, expect: true}
          - {frame_system: moment, storey_count: 2, roof_girders_pinned: true, expect: true}
      - id: rigid-inner-frame
        title: {en: a concrete frame with rigid joints stands within the masonry, uk: усередині кам'яних стін є залізобетонна рама із жорсткими вузлами}
        cite: paragraph 2
        for: compartment
        derive: rigid_inner_frame
        value: >-
          inner_frame and stated(frame_joints_rigid) and frame_joints_rigid
          and any(stated(c.material) and c.material == reinforced_concrete for c in listed(columns))
        given: {structure: masonry, inner_frame: true, frame_joints_rigid: true, storeys: [{columns: [{material: reinforced_concrete}]}]}
        examples:
          - {expect: true}
          - {inner_frame: false, expect: false}
          - {frame_joints_rigid: false, expect: false}
          - {storeys: [{columns: [{material: steel}]}], expect: false}
      - id: rigid-joints-both-ways
        title:
          en: An unbraced multi-storey frame has rigid joints both ways
          uk: Багатоповерховий каркас без в'язей має жорсткі вузли в обох напрямках
        cite: paragraph 1
        topic: rigid-joints-both-ways
        for: compartment
        when: structure in [rc_frame, steel_frame] and storey_count > 1 and frame_system in [moment, moment_with_infill]
        require: rigid_joints_both_ways
        given: {storey_count: 2, frame_system: moment}
        examples:
          - {rigid_joints_both_ways: true, expect: pass}
          - {rigid_joints_both_ways: false, expect: violation}
          - {storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
      - id: inner-frame-height
        title:
          en: Masonry walls round an inner frame are used only in a low building
          uk: Кам'яні стіни з внутрішнім каркасом застосовано лише в низькій будівлі
        cite: paragraph 2
        topic: inner-frame-height
        for: compartment
        when: inner_frame and design_seismicity >= 7
        require: height <= 7 m
        given: {structure: masonry, inner_frame: true, design_seismicity: 7}
        examples:
          - {height: 7 m, expect: pass}
          - {height: 7.01 m, expect: violation}
          - {inner_frame: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: inner-frame-seismicity
        title:
          en: Masonry walls round an inner frame are used only up to 8
          uk: Кам'яні стіни з внутрішнім каркасом застосовано лише до 8 балів
        cite: paragraph 2
        topic: inner-frame-seismicity
        for: compartment
        when: inner_frame
        require: design_seismicity <= 8
        given: {structure: masonry, inner_frame: true}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: single-storey-column-bases
        title:
          en: Concrete columns of a single-storey frame are fixed at the base
          uk: Залізобетонні стояки одноповерхового каркаса защемлено у фундаментах
        cite: paragraph 3
        for: compartment
        when: structure == rc_frame and storey_count == 1
        require: column_bases == fixed
        given: {storey_count: 1}
        examples:
          - {column_bases: fixed, expect: pass}
          - {column_bases: pinned, expect: violation}
          - {structure: steel_frame, expect: not_applicable}
          - {storey_count: 2, expect: not_applicable}
      - id: roof-trusses-braced
        title: {en: The roof is braced horizontally and vertically, uk: Покриття має горизонтальні й вертикальні в'язі}
        cite: paragraph 4
        topic: roof-trusses-braced
        for: compartment
        let:
          cast_roof: stated(floors) and floors == monolithic and not has_precast_floors
        when: structure in [rc_frame, steel_frame] and ((storey_count == 1 and not cast_roof) or roof_on_trusses)
        require: roof_braced_horizontally and roof_braced_vertically
        given: {storey_count: 1, trussed_roof: false}
        examples:
          - {roof_braced_horizontally: true, roof_braced_vertically: true, expect: pass}
          - {roof_braced_horizontally: false, roof_braced_vertically: true, expect: violation}
          - {roof_braced_horizontally: true, roof_braced_vertically: false, expect: violation}
          - {storey_count: 2, expect: not_applicable}
          - {roof_braced_horizontally: false, storey_count: 2, trussed_roof: true, expect: violation}
          - {floors: monolithic, expect: not_applicable}
      - id: roof-deck-fixed
        title: {en: Roof slabs or decking are fixed to the girders, uk: Плити покриття або настил закріплено до прогонових конструкцій}
        cite: paragraph 4
        for: compartment
        let:
          cast_roof: stated(floors) and floors == monolithic and not has_precast_floors
        when: structure in [rc_frame, steel_frame] and ((storey_count == 1 and not cast_roof) or roof_on_trusses)
        require: roof_deck_fixed
        given: {storey_count: 1, trussed_roof: false}
        examples:
          - {roof_deck_fixed: true, expect: pass}
          - {roof_deck_fixed: false, expect: violation}
          - {storey_count: 2, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: braced-frame
        title: {en: "the frame has diaphragms, braces or cores", uk: "каркас має діафрагми, в'язі або ядра"}
        cite: paragraph 5
        for: compartment
        derive: braced_frame
        value: >-
          frame_system in [dual, braced, flat_slab_braced] or stated(braced_by) or any(w.shear_wall and not w.infill for w
          in listed(walls))
        examples:
          - {frame_system: dual, expect: true}
          - {braced_by: cores, expect: true}
          - {storeys: [{walls: [{shear_wall: true}]}], expect: true}
          - {frame_system: moment, expect: false}
      - id: bracing-continuous
        title: {en: Bracing runs the full height, uk: Елементи жорсткості суцільні за висотою}
        cite: paragraph 5
        topic: bracing-continuous
        for: compartment
        when: structure in [rc_frame, steel_frame] and braced_frame
        require: bracing_continuous
        given: {frame_system: dual}
        examples:
          - {bracing_continuous: true, expect: pass}
          - {bracing_continuous: false, expect: violation}
          - {frame_system: moment, expect: not_applicable}
      - id: bracing-symmetric
        title: {en: Bracing is even and symmetric in both directions, uk: Елементи жорсткості розставлено рівномірно й симетрично}
        cite: paragraph 5
        topic: bracing-symmetric
        for: compartment
        when: structure in [rc_frame, steel_frame] and braced_frame
        require: bracing_symmetric
        given: {frame_system: braced}
        examples:
          - {bracing_symmetric: true, expect: pass}
          - {bracing_symmetric: false, expect: violation}
