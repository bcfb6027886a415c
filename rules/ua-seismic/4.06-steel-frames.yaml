when: design_seismicity >= 7 and structure == steel_frame
given: {design_seismicity: 7, structure: steel_frame}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    rules:
      - id: steel-member
        title: {en: is of steel, uk: елемент сталевий}
        cite: paragraph 14
        for: [column, beam]
        derive: steel_member
        value: if stated(material) then material == steel else structure == steel_frame
        examples:
          - {expect: true}
          - {material: steel, expect: true}
          - {material: timber, expect: false}
          - {structure: rc_frame, expect: false}
      - id: steel-moment-column-section
        title: {en: Columns of a moment frame are closed and equally stable, uk: Колони рамного каркаса замкнуті й рівностійкі}
        cite: paragraph 14
        topic: steel-moment-column-section
        for: column
        when: steel_member and compartment.storey_count > 1 and frame_system in [moment, moment_with_infill]
        require: steel_section in [box, tube] and equally_stable
        interpretation:
          en: Table 4.1 marks steel frames as non-seismic at 6 and 7. As that table is about height, the details are still checked at 7.
          uk: Таблиця 4.1 позначає сталеві каркаси як несейсмічні при 6 і 7 балах. Вона стосується поверховості, тому деталі при 7 балах усе ж перевіряються.
        given: {compartment.storey_count: 2, frame_system: moment, equally_stable: true}
        examples:
          - {steel_section: box, expect: pass}
          - {steel_section: tube, expect: pass}
          - {steel_section: rolled_i, expect: violation}
          - {steel_section: box, equally_stable: false, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: dual, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: steel-dual-column-section
        title: {en: "Columns of a dual frame are I, cruciform or closed", uk: "Колони рамно-в'язевого каркаса двотаврові, хрестові або замкнуті"}
        cite: paragraph 14
        topic: steel-dual-column-section
        for: column
        when: steel_member and compartment.storey_count > 1 and frame_system == dual
        require: steel_section != other
        given: {compartment.storey_count: 2, frame_system: dual}
        examples:
          - {steel_section: cross, expect: pass}
          - {steel_section: rolled_i, expect: pass}
          - {steel_section: other, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
      - id: steel-beam-section
        title: {en: Beams are rolled or welded I sections, uk: Ригелі виконано з прокатних або зварних двотаврів}
        cite: paragraph 14
        topic: steel-beam-section
        for: beam
        when: steel_member and not secondary
        require: steel_section in [rolled_i, welded_i, corrugated_i]
        examples:
          - {secondary: true, expect: not_applicable}
          - {steel_section: rolled_i, expect: pass}
          - {steel_section: corrugated_i, expect: pass}
          - {steel_section: box, expect: violation}
      - id: steel-column-splice
        title: {en: "Column splices lie away from joints, where moments are least", uk: Стики колон віднесено від вузлів у зону малих моментів}
        cite: paragraph 15
        topic: steel-column-splice
        for: column
        when: steel_member
        require: splices_clear_of_joints and splices_at_low_moment
        examples:
          - {splices_clear_of_joints: true, splices_at_low_moment: true, expect: pass}
          - {splices_clear_of_joints: false, splices_at_low_moment: true, expect: violation}
          - {splices_clear_of_joints: true, splices_at_low_moment: false, expect: violation}
      - id: steel-column-stiffeners
        title: {en: Columns are stiffened where beams meet them, uk: Колони мають ребра на рівні ригелів}
        cite: paragraph 15
        topic: steel-column-stiffeners
        for: column
        when: steel_member and rigid_jointed_frame
        require: stiffeners_at_beams
        given: {rigid_jointed_frame: true}
        examples:
          - {stiffeners_at_beams: true, expect: pass}
          - {stiffeners_at_beams: false, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: steel-beam-ends
        title: {en: Beam ends are enlarged or have high-strength bolts, uk: Опорні перерізи розвинуто або виконано на високоміцних болтах}
        cite: paragraph 16
        topic: steel-beam-ends
        for: beam
        when: steel_member and not secondary and (compartment.storey_count > 1 or rigid_jointed_frame)
        require: end_connection in [widened_flanges, haunch, high_strength_bolts]
        given: {compartment.storey_count: 2}
        examples:
          - {secondary: true, expect: not_applicable}
          - {end_connection: haunch, expect: pass}
          - {end_connection: widened_flanges, expect: pass}
          - {end_connection: high_strength_bolts, expect: pass}
          - {end_connection: plain_weld, expect: violation}
          - {end_connection: ordinary_bolts, expect: violation}
          - {end_connection: plain_weld, compartment.storey_count: 1, rigid_jointed_frame: true, expect: violation}
          - {compartment.storey_count: 1, rigid_jointed_frame: false, expect: not_applicable}
      - id: yielding-steel-kind
        title: {en: Yielding members are of low-carbon or low-alloy steel, uk: Пружно-пластичні елементи з маловуглецевої або низьколегованої сталі}
        cite: paragraph 16
        topic: yielding-steel-kind
        for: [column, beam]
        when: steel_member and designed_to_yield
        require: mild_or_low_alloy_steel
        given: {designed_to_yield: true}
        examples:
          - {mild_or_low_alloy_steel: true, expect: pass}
          - {mild_or_low_alloy_steel: false, expect: violation}
      - id: yielding-steel-elongation
        title: {en: The steel of yielding members is ductile enough, uk: Сталь пружно-пластичних елементів достатньо пластична}
        cite: paragraph 16
        topic: yielding-steel-elongation
        for: [column, beam]
        when: steel_member and designed_to_yield
        require: steel_elongation >= 20 %
        given: {designed_to_yield: true}
        examples:
          - {steel_elongation: 20 %, expect: pass}
          - {steel_elongation: 19.5 %, expect: violation}
          - {designed_to_yield: false, expect: not_applicable}
