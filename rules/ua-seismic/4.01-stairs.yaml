when: design_seismicity >= 6
given: {design_seismicity: 8}
clauses:
  - clause: "4.1"
    title: {en: "Housing, public and industrial buildings", uk: "Житлові, громадські та виробничі будівлі"}
    rules:
      - id: main-stair
        title: {en: a main stair of the compartment, uk: основні сходи відсіку}
        cite: first paragraph on stairs
        for: stair
        derive: main_stair
        value: not outdoor or not any(not s.outdoor for s in compartment.stairs)
        interpretation:
          en: An outdoor stair is taken as an extra one, unless the compartment has no other.
          uk: Зовнішні сходи вважаються додатковими, якщо у відсіку є внутрішні.
        examples:
          - {outdoor: false, expect: true}
          - {outdoor: true, complete: all, expect: true}
          - {outdoor: true, compartment.stairs: [{outdoor: false}], expect: false}
      - id: stair-enclosed
        title: {en: The stairwell is enclosed, uk: Сходова клітка закрита}
        cite: first paragraph on stairs
        topic: stairwell-enclosed
        for: stair
        when: main_stair
        require: not outdoor and enclosed
        examples:
          - {enclosed: true, expect: pass}
          - {enclosed: false, design_seismicity: 6, expect: violation}
          - {design_seismicity: 5, expect: not_applicable}
          - {outdoor: true, complete: all, expect: violation}
          - {outdoor: true, main_stair: false, expect: not_applicable}
      - id: stair-daylit
        title: {en: The stairwell has windows in an outer wall, uk: Сходова клітка має вікна в зовнішній стіні}
        cite: first paragraph on stairs
        for: stair
        when: not outdoor
        require: daylit
        examples:
          - {daylit: true, expect: pass}
          - {daylit: false, expect: violation}
      - id: stair-in-each-compartment
        title: {en: The compartment has a stairwell, uk: У відсіку є сходова клітка}
        cite: first paragraph on stairs
        topic: stairwell-count
        for: compartment
        when: counted_storeys > 3
        require: count(s for s in stairs where not s.outdoor) >= 1
        examples:
          - {storey_count: 4, stairs: [{}], expect: pass}
          - {storey_count: 4, stairs: [], expect: violation}
          - {storey_count: 3, stairs: [], expect: not_applicable}
      - id: stair-joined-to-building
        title: {en: A main stair is joined to the building, uk: Основні сходи з'єднано з будівлею}
        cite: first paragraph on stairs
        for: stair
        when: main_stair
        require: not detached
        examples:
          - {detached: false, expect: pass}
          - {detached: true, expect: violation}
          - {outdoor: true, detached: true, complete: all, expect: violation}
      - id: stair-in-frame
        title: {en: A stair or lift shaft is a core or is cut at each floor, uk: Сходова клітка чи шахта є ядром або має поповерхову розрізку}
        cite: second paragraph on stairs
        topic: stairwell-in-frame
        for: [stair, lift_shaft]
        when: structure in [rc_frame, steel_frame] and frame_system != moment_with_infill
        require: frame_relation in [core, cut_at_floors]
        unless:
          - if: frame_relation == separated and compartment.counted_storeys <= 5 and design_seismicity <= 8
            title: {en: up to five storeys it may be separated from the frame, uk: до п'яти поверхів її можна відокремити від каркаса}
        given: {structure: rc_frame, frame_system: moment, compartment.storey_count: 5, frame_relation: separated}
        examples:
          - {frame_relation: core, design_seismicity: 9, expect: pass}
          - {frame_relation: other, on: lift_shaft, expect: violation}
          - {expect: pass}
          - {compartment.storey_count: 6, expect: violation}
          - {design_seismicity: 9, expect: violation}
          - {frame_system: moment_with_infill, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: stair-construction
        title: {en: The stair is monolithic or of large welded units, uk: Сходи монолітні або з великих зварених елементів}
        cite: third paragraph on stairs
        for: stair
        when: construction not in [steel_stringers, concrete_stringers]
        require: construction == monolithic or (construction == large_precast and flight_joints == welded)
        force: as_a_rule
        examples:
          - {construction: monolithic, expect: pass}
          - {construction: large_precast, flight_joints: welded, expect: pass}
          - {construction: large_precast, flight_joints: none, expect: advisory}
          - {construction: timber, expect: advisory}
          - {construction: steel_stringers, expect: not_applicable}
      - id: stringer-stair-fixed
        title: {en: Stringers and steps are welded or bolted, uk: Косоури та східці приварено або закріплено болтами}
        cite: third paragraph on stairs
        for: stair
        when: construction in [steel_stringers, concrete_stringers]
        require: flight_joints in [welded, bolted] and step_joints in [welded, bolted]
        given: {construction: steel_stringers, flight_joints: welded, step_joints: bolted}
        examples:
          - {expect: pass}
          - {flight_joints: none, expect: violation}
          - {step_joints: none, expect: violation}
          - {construction: monolithic, expect: not_applicable}
      - id: landing-built-in
        title: {en: Landings are built into the walls, uk: Площадки закладено у стіни}
        cite: fourth paragraph on stairs
        for: stair
        when: structure in [large_panel, monolithic_wall]
        require: landing_embedment > 0 mm
        interpretation:
          en: Not asked of a frame or a timber building, which has no wall to build a landing into.
          uk: Не вимагається від каркасних і дерев'яних будівель, де немає стін для закладення.
        given: {structure: large_panel}
        examples:
          - {landing_embedment: 0.01 mm, expect: pass}
          - {landing_embedment: 0 mm, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
      - id: landing-embedment
        title: {en: Landings are built deep enough into masonry, uk: Площадки достатньо закладено в кладку}
        topic: landing-embedment
        cite: fourth paragraph on stairs
        for: stair
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] or compartment.inner_frame
        require: landing_embedment >= 250 mm
        interpretation:
          en: Walls of large blocks count as masonry.
          uk: Стіни з великих блоків віднесено до кам'яних.
        given: {structure: masonry}
        examples:
          - {landing_embedment: 250 mm, expect: pass}
          - {landing_embedment: 249 mm, expect: violation}
          - {landing_embedment: 249 mm, structure: large_block, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {landing_embedment: 249 mm, structure: rc_frame, compartment.inner_frame: true, expect: violation}
      - id: no-cantilever-steps
        title: {en: No steps are cantilevered, uk: Консольних східців немає}
        topic: cantilever-steps
        cite: fourth paragraph on stairs
        for: stair
        require: not cantilever_steps
        examples:
          - {cantilever_steps: false, expect: pass}
          - {cantilever_steps: true, expect: violation}
      - id: heavy-equipment-fixed
        title: {en: Fixings of tall or heavy equipment are calculated, uk: Кріплення високого й важкого обладнання розраховано}
        cite: paragraph on equipment
        for: building
        review:
          en: If there is tall or heavy equipment, are its fixings calculated, and the forces that it puts on the structure?
          uk: Якщо є високе або важке обладнання, чи розраховано його кріплення та зусилля від нього в несучих конструкціях?
      - id: equipment-fixing-verified
        title:
          en: Tall or heavy equipment has calculated fixings, and its forces are allowed for
          uk: Кріплення високого чи важкого обладнання розраховано, а зусилля від нього враховано
        cite: paragraph on equipment
        for: appendage
        when: role in [equipment, ground_equipment] and tall_or_heavy
        require: fixing_verified and forces_on_structure_included
        given: {role: equipment, tall_or_heavy: true, fixing_verified: true, forces_on_structure_included: true}
        examples:
          - {expect: pass}
          - {fixing_verified: false, expect: violation}
          - {forces_on_structure_included: false, expect: violation}
          - {tall_or_heavy: false, expect: not_applicable}
