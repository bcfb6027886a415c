# Columns and joints of concrete frames.
when: design_seismicity >= 6 and (structure == rc_frame or rigid_inner_frame)
given: {design_seismicity: 6, structure: rc_frame}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    rules:
      - id: precast-columns-multi-storey
        title: {en: Precast column pieces span several storeys, uk: Збірні елементи колон мають висоту в кілька поверхів}
        cite: paragraph 10
        topic: precast-columns-multi-storey
        for: compartment
        when: precast_frame and storey_count > 1
        require: precast_column_storeys >= 2
        force: recommended
        given: {precast_frame: true, storey_count: 2}
        examples:
          - {precast_column_storeys: 2, expect: pass}
          - {precast_column_storeys: 1, expect: advisory}
          - {storey_count: 1, expect: not_applicable}
          - {precast_frame: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: column-has-joint
        title: {en: the precast column has a joint, uk: збірна колона має стик}
        cite: paragraph 10
        for: column
        let:
          in_pieces: compartment.precast_column_storeys < compartment.storey_count
          spliced_elsewhere: any(c.bar_splice != none or c.steel_end_caps for c in compartment.columns)
        derive: column_has_joint
        value: >-
          bar_splice != none or steel_end_caps or (in_pieces and (compartment.precast_column_storeys == 1 or not
          spliced_elsewhere))
        interpretation:
          en: Pieces shorter than the building must meet somewhere, and one-storey pieces meet on every storey, whether or not their bars are joined.
          uk: Елементи, коротші за будівлю, десь стикуються, а одноповерхові стикуються на кожному поверсі, з'єднано їхню арматуру чи ні.
        given: {bar_splice: none, compartment.storey_count: 3}
        examples:
          - {bar_splice: lap, expect: true}
          - {compartment.precast_column_storeys: 1, expect: true}
          - {compartment.precast_column_storeys: 2, storey.columns: [{bar_splice: bath_weld}], expect: false}
          - {compartment.precast_column_storeys: 2, compartment.storeys: [{}, {}], complete: all, expect: true}
          - {compartment.precast_column_storeys: 3, compartment.storeys: [{}, {}], complete: all, expect: false}
      - id: precast-column-splice-place
        title: {en: Precast columns are spliced where moments are least, uk: Стики збірних колон лежать у зоні найменших моментів}
        cite: paragraph 10
        topic: precast-column-splice-place
        for: column
        when: concrete_member and precast_frame and column_has_joint
        require: splices_at_low_moment
        given: {precast_frame: true, bar_splice: bath_weld}
        examples:
          - {splices_at_low_moment: true, expect: pass}
          - {splices_at_low_moment: false, expect: violation}
          - {precast_frame: false, expect: not_applicable}
          - {bar_splice: none, column_has_joint: false, expect: not_applicable}
      - id: precast-column-splice
        title: {en: Bars of a precast column are welded in a permitted way, uk: Арматуру збірної колони зварено дозволеним способом}
        cite: paragraph 10
        topic: precast-column-splice
        for: column
        when: concrete_member and precast_frame and column_has_joint
        require: bar_splice in [bath_weld, paired_bar_weld]
        given: {precast_frame: true}
        examples:
          - {bar_splice: bath_weld, expect: pass}
          - {bar_splice: paired_bar_weld, expect: pass}
          - {bar_splice: lap, expect: violation}
          - {bar_splice: backed_weld, expect: violation}
          - {precast_frame: false, expect: not_applicable}
          - {bar_splice: none, column_has_joint: true, expect: violation}
          - {bar_splice: none, column_has_joint: false, expect: not_applicable}
      - id: joint-confined
        title: {en: Rigid joints are confined, uk: Жорсткі вузли підсилено непрямою арматурою}
        cite: paragraph 11
        topic: joint-confined
        for: compartment
        when: rigid_jointed_frame
        require: joint_confinement in [meshes, spirals, closed_hoops]
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_confinement: meshes, expect: pass}
          - {joint_confinement: closed_hoops, expect: pass}
          - {joint_confinement: none, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: flat-slab-joints
        title: {en: The joints of a flat-slab frame are confined, uk: Вузли безригельного каркаса підсилено}
        cite: paragraph 11
        for: compartment
        when: frame_system in [flat_slab, flat_slab_braced]
        review:
          en: The clause is written for frames with beams. Are the slab-column joints, and the column ends beside them, confined as it asks?
          uk: Вимогу написано для рам із ригелями. Чи підсилено так само вузли з'єднання плит із колонами та прилеглі ділянки колон?
        examples:
          - {frame_system: flat_slab, expect: review}
          - {frame_system: moment, expect: not_applicable}
      - id: joint-hoop-spacing
        title: {en: Hoops in the joints are close enough, uk: Крок хомутів у вузлах допустимий}
        cite: paragraph 11
        topic: joint-hoop-spacing
        for: compartment
        when: rigid_jointed_frame
        require: joint_hoop_spacing <= 100 mm
        unless:
          - if: joint_confinement_calculated
            title: {en: the confining steel follows from calculation, uk: непряму арматуру прийнято за розрахунком}
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_hoop_spacing: 100 mm, expect: pass}
          - {joint_hoop_spacing: 101 mm, expect: violation}
          - {joint_hoop_spacing: 150 mm, joint_confinement_calculated: true, expect: pass}
      - id: joint-hoop-diameter
        title: {en: Hoops in the joints are thick enough, uk: Хомути у вузлах мають достатній діаметр}
        cite: paragraph 11
        topic: joint-hoop-diameter
        for: compartment
        when: rigid_jointed_frame
        require: joint_hoop_diameter >= 8 mm
        unless:
          - if: joint_confinement_calculated
            title: {en: the confining steel follows from calculation, uk: непряму арматуру прийнято за розрахунком}
        given: {rigid_jointed_frame: true}
        examples:
          - {joint_hoop_diameter: 8 mm, expect: pass}
          - {joint_hoop_diameter: 7.9 mm, expect: violation}
          - {joint_hoop_diameter: 6 mm, joint_confinement_calculated: true, expect: pass}
      - id: end-hoop-spacing
        title: {en: Hoops next to a joint are close enough, uk: Крок хомутів біля вузла допустимий}
        cite: paragraph 11
        topic: end-hoop-spacing
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoop_spacing <= 100 mm
        given: {rigid_jointed_frame: true}
        examples:
          - {end_hoop_spacing: 100 mm, expect: pass}
          - {end_hoop_spacing: 101 mm, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: end-hoops-closed
        title: {en: Hoops next to a joint are closed, uk: Хомути біля вузла замкнуті}
        cite: paragraph 11
        topic: end-hoops-closed
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_hoops_closed
        given: {rigid_jointed_frame: true}
        examples:
          - {end_hoops_closed: true, expect: pass}
          - {end_hoops_closed: false, expect: violation}
          - {structure: masonry, rigid_inner_frame: true, rigid_jointed_frame: true, material: reinforced_concrete, end_hoops_closed: false, expect: violation}
      - id: end-zone-length
        title: {en: The close hoops reach far enough for the section, uk: Ділянка частих хомутів відповідає висоті перерізу}
        cite: paragraph 11
        topic: end-zone-length
        for: [column, beam]
        when: concrete_member and rigid_jointed_frame
        require: end_zone_length >= 1.5 * depth
        given: {rigid_jointed_frame: true, depth: 400 mm}
        examples:
          - {end_zone_length: 600 mm, expect: pass}
          - {end_zone_length: 599 mm, expect: violation}
      - id: frame-column-hoop-spacing
        title: {en: Column hoops are close enough for the section, uk: Крок хомутів відповідає перерізу колони}
        cite: paragraph 12
        topic: frame-column-hoop-spacing
        for: column
        when: >-
          concrete_member and design_seismicity >= 8 and compartment.storey_count > 1 and frame_system in [moment,
          moment_with_infill, dual, flat_slab]
        require: hoop_spacing <= min(0.5 * width, 300 mm)
        interpretation:
          en: Paragraph 1 of 4.5 leaves out these columns, so the limit is applied to moment frames with diaphragms and to unbraced flat-slab frames too.
          uk: Абзац 1 розділу 4.5 оминає ці колони, тому межу застосовано й до рамно-в'язевих каркасів та безригельних каркасів без діафрагм.
        given: {design_seismicity: 8, compartment.storey_count: 2, frame_system: moment, width: 400 mm}
        examples:
          - {hoop_spacing: 200 mm, expect: pass}
          - {hoop_spacing: 201 mm, expect: violation}
          - {hoop_spacing: 300 mm, width: 700 mm, expect: pass}
          - {hoop_spacing: 301 mm, width: 700 mm, expect: violation}
          - {hoop_spacing: 201 mm, frame_system: dual, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
      - id: frame-column-hoop-diameter
        title: {en: Column hoops are thick enough, uk: Хомути колони мають достатній діаметр}
        cite: paragraph 12
        topic: frame-column-hoop-diameter
        for: column
        when: >-
          concrete_member and design_seismicity >= 8 and compartment.storey_count > 1 and frame_system in [moment,
          moment_with_infill, dual, flat_slab]
        require: hoop_diameter >= 8 mm
        given: {design_seismicity: 8, compartment.storey_count: 2, frame_system: moment}
        examples:
          - {hoop_diameter: 8 mm, expect: pass}
          - {hoop_diameter: 7.9 mm, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: braced, expect: not_applicable}
