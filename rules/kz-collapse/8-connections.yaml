clauses:
  - clause: "8"
    title: {en: Detailing of dwellings, ru: Конструктивные требования к жилым зданиям}
    rules:
      - id: tie-capacity
        title: {en: capacity of the tie, ru: несущая способность связи}
        cite: formula 8.1
        for: collapse_joint
        when: form == steel_tie
        derive: tie_capacity
        value: net_area * steel_strength * 1
        unit: kN
        examples:
          - {form: steel_tie, net_area: 4 cm2, steel_strength: 240 MPa, expect: 96.0 kN}
          - {form: shear_key, expect: not_applicable}
      - id: tie-steel
        title: {en: A tie is of ductile steel, ru: Связь выполнена из пластичной стали}
        cite: paragraphs on ductile ties
        for: collapse_joint
        when: form == steel_tie
        interpretation:
          en: Any connection listed as resisting collapse is checked, whatever the building's use. Strength ratios in panel buildings are reported under section 5.
          ru: Проверяется любое указанное соединение независимо от назначения здания. Соотношения прочностей в панельных зданиях отнесены к разделу 5.
        given: {form: steel_tie}
        require: ductile_steel
        examples:
          - {ductile_steel: true, expect: pass}
          - {ductile_steel: false, expect: violation}
          - {form: shear_key, expect: not_applicable}
      - id: joints-listed
        title: {en: The connections of a precast frame are given, ru: Указаны соединения сборного каркаса}
        cite: paragraph on unequal strength
        for: compartment
        when: dwelling and structure == rc_frame and not monolithic_building
        require: count(collapse_joints) >= 1
        given: {dwelling: true, structure: rc_frame, monolithic_building: false}
        examples:
          - {collapse_joints: [{}], expect: pass}
          - {collapse_joints: [], expect: violation}
          - {monolithic_building: true, expect: not_applicable}
          - {dwelling: false, expect: not_applicable}
      - id: joint-tie-weakest
        title: {en: The tie is the weakest part of its connection, ru: Связь является слабейшим звеном соединения}
        cite: paragraph on unequal strength
        for: collapse_joint
        when: structure != large_panel and form == steel_tie
        require: min(anchorage_capacity, fastening_capacity) > tie_capacity
        given: {structure: rc_frame, form: steel_tie, tie_capacity: 100 kN, anchorage_capacity: 101 kN, fastening_capacity: 101 kN}
        examples:
          - {expect: pass}
          - {anchorage_capacity: 100 kN, expect: violation}
          - {fastening_capacity: 100 kN, expect: violation}
          - {form: shear_key, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: joint-anchorage-overstrength
        title: {en: The anchorage has a margin over the tie, ru: Анкеровка имеет запас относительно связи}
        cite: paragraph on overstrength
        for: collapse_joint
        when: structure != large_panel and form == steel_tie
        require: anchorage_capacity >= 1.5 * tie_capacity
        force: recommended
        given: {structure: rc_frame, form: steel_tie, tie_capacity: 100 kN}
        examples:
          - {anchorage_capacity: 150 kN, expect: pass}
          - {anchorage_capacity: 149 kN, expect: advisory}
          - {form: shear_key, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: joint-fastening-overstrength
        title: {en: The welds have a margin over the tie, ru: Сварные швы имеют запас относительно связи}
        cite: paragraph on overstrength
        for: collapse_joint
        when: structure != large_panel and form == steel_tie
        require: fastening_capacity >= 1.5 * tie_capacity
        force: recommended
        given: {structure: rc_frame, form: steel_tie, tie_capacity: 100 kN}
        examples:
          - {fastening_capacity: 150 kN, expect: pass}
          - {fastening_capacity: 149 kN, expect: advisory}
          - {form: shear_key, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: joint-lintel-bends-first
        title: {en: "A lintel fails in bending, not in shear", ru: "Перемычка разрушается от изгиба, а не от среза"}
        cite: paragraph on lintels
        for: collapse_joint
        when: structure != large_panel and form == coupling_lintel
        require: shear_capacity > shear_at_bending_failure
        given: {structure: rc_frame, form: coupling_lintel, shear_at_bending_failure: 80 kN}
        examples:
          - {shear_capacity: 81 kN, expect: pass}
          - {shear_capacity: 80 kN, expect: violation}
          - {form: shear_key, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: joint-key-overstrength
        title: {en: A key crushes well before it shears, ru: "Шпонка сминается раньше, чем срезается"}
        cite: paragraph on keys
        for: collapse_joint
        when: structure != large_panel and form == shear_key
        require: shear_capacity >= 1.5 * crushing_capacity
        given: {structure: rc_frame, form: shear_key, crushing_capacity: 40 kN}
        examples:
          - {shear_capacity: 60 kN, expect: pass}
          - {shear_capacity: 59.9 kN, expect: violation}
          - {form: steel_tie, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: link-within-joint
        title: {en: A mechanism counts on no more than its connections carry, ru: Усилие связи в механизме не выше прочности соединений}
        cite: formula 8.1
        for: mechanism_link
        when: stated(joint) and stated(yield_force)
        let:
          each: if joint.form == steel_tie then joint.tie_capacity else if joint.form == shear_key then joint.crushing_capacity else joint.shear_at_bending_failure
        require: yield_force <= each * (if stated(joint_count) then joint_count else 1)
        given: {yield_force: 96 kN}
        examples:
          - {joint: {form: steel_tie, tie_capacity: 96 kN}, expect: pass}
          - {joint: {form: steel_tie, tie_capacity: 95 kN}, expect: violation}
          - {joint: {form: shear_key, crushing_capacity: 48 kN}, joint_count: 2, expect: pass}
          - {joint: {form: coupling_lintel, shear_at_bending_failure: 47 kN}, joint_count: 2, expect: violation}
          - {expect: not_applicable}
      - id: tie-not-made-weaker
        title: {en: A ductile tie is built as strong as designed, ru: Пластичная связь выполнена не слабее проектной}
        cite: paragraph after formula 8.1
        for: collapse_joint
        when: form == steel_tie and (site.covers_construction or stated(built_tie_force))
        require: built_tie_force >= tie_capacity
        given: {form: steel_tie, tie_capacity: 96 kN}
        examples:
          - {built_tie_force: 96 kN, expect: pass}
          - {built_tie_force: 95 kN, expect: violation}
          - {expect: not_applicable}
      - id: tie-not-made-stronger
        title: {en: A ductile tie is not replaced by a stronger one, ru: Пластичная связь не заменена более прочной}
        cite: paragraph after formula 8.1
        for: collapse_joint
        when: form == steel_tie and (site.covers_construction or stated(built_tie_force))
        require: built_tie_force <= tie_capacity
        given: {form: steel_tie, tie_capacity: 96 kN}
        examples:
          - {built_tie_force: 96 kN, expect: pass}
          - {built_tie_force: 97 kN, expect: violation}
          - {site.covers_construction: true, expect: unknown}
          - {expect: not_applicable}
