clauses:
  - clause: "5"
    title: {en: Panel buildings, ru: Панельные здания}
    rules:
      - id: joint-yields
        title: {en: the connection yields without breaking, ru: соединение работает пластично}
        cite: paragraphs on ductile connections
        for: collapse_joint
        derive: joint_yields
        value: >-
          if form == steel_tie then ductile_steel and anchorage_capacity > tie_capacity and fastening_capacity >
          tie_capacity
          else if form == shear_key then shear_capacity >= 1.5 * crushing_capacity
          else shear_capacity > shear_at_bending_failure
        given: {form: steel_tie, ductile_steel: true, tie_capacity: 100 kN, anchorage_capacity: 101 kN, fastening_capacity: 101 kN}
        examples:
          - {expect: true}
          - {ductile_steel: false, expect: false}
          - {anchorage_capacity: 100 kN, expect: false}
          - {fastening_capacity: 100 kN, expect: false}
          - {form: shear_key, shear_capacity: 60 kN, crushing_capacity: 40 kN, expect: true}
          - {form: shear_key, shear_capacity: 59.9 kN, crushing_capacity: 40 kN, expect: false}
          - {form: coupling_lintel, shear_capacity: 81 kN, shear_at_bending_failure: 80 kN, expect: true}
          - {form: coupling_lintel, shear_capacity: 80 kN, shear_at_bending_failure: 80 kN, expect: false}
      - id: panel-joints-listed
        title: {en: The connections that resist collapse are given, ru: "Указаны соединения, препятствующие обрушению"}
        cite: paragraph on unequal strength
        for: compartment
        when: structure == large_panel
        require: count(collapse_joints) >= 1
        given: {structure: large_panel}
        examples:
          - {collapse_joints: [{}], expect: pass}
          - {collapse_joints: [], expect: violation}
          - {expect: unknown}
          - {structure: masonry, expect: not_applicable}
      - id: panel-tie-weakest
        title: {en: The tie is the weakest part of its connection, ru: Связь является слабейшим звеном соединения}
        cite: paragraph on unequal strength
        for: collapse_joint
        when: structure == large_panel and form == steel_tie
        require: min(anchorage_capacity, fastening_capacity) > tie_capacity
        given: {structure: large_panel, form: steel_tie, tie_capacity: 100 kN, anchorage_capacity: 101 kN, fastening_capacity: 101 kN}
        examples:
          - {expect: pass}
          - {anchorage_capacity: 100 kN, expect: violation}
          - {fastening_capacity: 100 kN, expect: violation}
          - {form: shear_key, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: panel-anchorage-overstrength
        title: {en: The anchorage has a margin over the tie, ru: Анкеровка имеет запас относительно связи}
        cite: paragraph on overstrength
        for: collapse_joint
        when: structure == large_panel and form == steel_tie
        require: anchorage_capacity >= 1.5 * tie_capacity
        force: recommended
        given: {structure: large_panel, form: steel_tie, tie_capacity: 100 kN}
        examples:
          - {anchorage_capacity: 150 kN, expect: pass}
          - {anchorage_capacity: 149 kN, expect: advisory}
          - {form: shear_key, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: panel-fastening-overstrength
        title: {en: The welds have a margin over the tie, ru: Сварные швы имеют запас относительно связи}
        cite: paragraph on overstrength
        for: collapse_joint
        when: structure == large_panel and form == steel_tie
        require: fastening_capacity >= 1.5 * tie_capacity
        force: recommended
        given: {structure: large_panel, form: steel_tie, tie_capacity: 100 kN}
        examples:
          - {fastening_capacity: 150 kN, expect: pass}
          - {fastening_capacity: 149 kN, expect: advisory}
          - {form: shear_key, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: panel-lintel-bends-first
        title: {en: "A lintel fails in bending, not in shear", ru: "Перемычка разрушается от изгиба, а не от среза"}
        cite: paragraph on lintels
        for: collapse_joint
        when: structure == large_panel and form == coupling_lintel
        require: shear_capacity > shear_at_bending_failure
        given: {structure: large_panel, form: coupling_lintel, shear_at_bending_failure: 80 kN}
        examples:
          - {shear_capacity: 81 kN, expect: pass}
          - {shear_capacity: 80 kN, expect: violation}
          - {form: shear_key, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: panel-key-overstrength
        title: {en: A key crushes well before it shears, ru: "Шпонка сминается раньше, чем срезается"}
        cite: paragraph on keys
        for: collapse_joint
        when: structure == large_panel and form == shear_key
        require: shear_capacity >= 1.5 * crushing_capacity
        given: {structure: large_panel, form: shear_key, crushing_capacity: 40 kN}
        examples:
          - {shear_capacity: 60 kN, expect: pass}
          - {shear_capacity: 59.9 kN, expect: violation}
          - {form: steel_tie, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: panel-spatial-model
        title: {en: A panel building has a spatial model, ru: Модель панельного здания пространственная}
        cite: figure 5.2
        for: compartment
        when: structure == large_panel
        force: recommended
        given: {structure: large_panel}
        require: collapse_model_spatial
        examples:
          - {collapse_model_spatial: true, expect: pass}
          - {collapse_model_spatial: false, expect: advisory}
          - {structure: masonry, expect: not_applicable}
      - id: brittle-links-need-elastic-check
        title: {en: "With a brittle link, member forces are checked elastically", ru: При хрупкой связи усилия проверены по упругой модели}
        cite: last paragraph
        for: damage_scenario
        when: >-
          structure == large_panel and method == kinematic
          and (any(not l.link_yields for l in listed(links)) or any(not p.ductile for p in listed(facade_panels)))
        require: count(member_forces) >= 1
        interpretation:
          en: Section 2 lets a brittle link be left out of a mechanism. For panels this stricter passage is applied as well.
          ru: Раздел 2 позволяет исключить хрупкую связь из механизма. К панельным зданиям применено и это, более строгое, указание.
        given: {structure: large_panel, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{links: [{ductile: false}]}], member_forces: [{}], expect: pass}
          - {mechanisms: [{links: [{ductile: false}]}], expect: violation}
          - {mechanisms: [{facade_panels: [{ductile: false}]}], expect: violation}
          - {mechanisms: [{links: [{ductile: true}]}], expect: not_applicable}
          - {mechanisms: [{links: [{ductile: false}]}], structure: monolithic_wall, expect: not_applicable}
      - id: panel-ties-first
        title: {en: "Stability comes from the ties, not from stronger panels", ru: "Устойчивость обеспечена связями, а не усилением панелей"}
        cite: paragraph 6
        for: compartment
        when: structure == large_panel
        review:
          en: Is stability above the damage achieved mainly by the design of the ties, without strengthening the panels themselves?
          ru: Достигнута ли устойчивость над разрушением прежде всего конструированием связей, без усиления самих панелей?
        examples:
          - {structure: large_panel, expect: review}
          - {structure: masonry, expect: not_applicable}
