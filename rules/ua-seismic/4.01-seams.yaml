when: design_seismicity >= 6
given: {design_seismicity: 8}
clauses:
  - clause: "4.1"
    title: {en: "Housing, public and industrial buildings", uk: "Житлові, громадські та виробничі будівлі"}
    rules:
      - id: seam-full-height
        title: {en: The seam runs the full height, uk: Шов проходить по всій висоті}
        topic: seam-full-height
        cite: first paragraph on seams
        for: seam
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, design_seismicity: 6, expect: violation}
          - {design_seismicity: 5, expect: not_applicable}
      - id: seam-through-foundation
        title: {en: The seam cuts the foundation, uk: Шов розрізає фундамент}
        topic: seam-through-foundation
        cite: first paragraph on seams
        for: seam
        require: through_foundation
        unless:
          - if: not settlement_joint and (design_seismicity <= 8 or (design_seismicity == 9 and site.soil_category in [I, II]))
            title: {en: "it is no settlement joint, and the site allows it", uk: "шов не осадочний, і майданчик це допускає"}
        given: {through_foundation: false, settlement_joint: false, site.soil_category: III}
        examples:
          - {expect: pass}
          - {settlement_joint: true, expect: violation}
          - {design_seismicity: 9, expect: violation}
          - {design_seismicity: 9, site.soil_category: II, expect: pass}
          - {design_seismicity: 9, through_foundation: true, expect: pass}
      - id: movement-joints-are-seams
        title: {en: Expansion and settlement joints are built as seams, uk: Температурні й осадочні шви виконано як антисейсмічні}
        topic: movement-joints
        cite: first paragraph on seams
        for: building
        require: movement_joints in [none, seismic]
        examples:
          - {movement_joints: none, expect: pass}
          - {movement_joints: ordinary, expect: violation}
      - id: seam-construction
        title: {en: Walls or frames stand on both sides of the seam, uk: Шов утворено парними стінами або рамами}
        topic: seam-construction
        cite: second paragraph on seams
        for: seam
        require: formed_by in [paired_walls, paired_frames]
        interpretation:
          en: The text names only pairs, so a wall beside a frame is not accepted.
          uk: Текст називає лише парні конструкції, тому стіна поруч із рамою не зараховується.
        examples:
          - {formed_by: paired_frames, expect: pass}
          - {formed_by: wall_and_frame, expect: violation}
      - id: seam-clears-sway
        title: {en: The seam clears the sway of both compartments, uk: Ширина шва не менша за суму зміщень відсіків}
        topic: seam-displacement
        cite: second paragraph on seams
        for: seam
        require: width >= sum(c.seismic_displacement for c in between)
        interpretation:
          en: The displacement at the top of each compartment is used, which is the greatest at any level.
          uk: Береться зміщення верху кожного відсіку, найбільше по висоті.
        examples:
          - {width: 70 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: pass}
          - {width: 69 mm, between: [{seismic_displacement: 30 mm}, {seismic_displacement: 40 mm}], expect: violation}
      - id: seam-width
        title: {en: The seam has the least width, uk: Ширина шва не менша за мінімальну}
        topic: seam-width
        cite: second paragraph on seams
        for: seam
        let: {taller: max(c.height for c in between)}
        require: width >= 30 mm + 20 mm * ceil(max(taller - 5 m, 0 m) / 5 m)
        interpretation:
          en: Each started 5 m counts, on the taller of the two compartments.
          uk: Враховуються кожні розпочаті 5 м висоти вищого з двох відсіків.
        examples:
          - {width: 30 mm, between: [{height: 5 m}, {height: 4 m}], expect: pass}
          - {width: 29 mm, between: [{height: 3 m}, {height: 3 m}], expect: violation, limit: 30 mm}
          - {width: 49 mm, between: [{height: 4 m}, {height: 5.01 m}], expect: violation, limit: 50 mm}
          - {width: 50 mm, between: [{height: 10 m}, {height: 4 m}], expect: pass}
          - {width: 50 mm, between: [{height: 10.01 m}, {height: 4 m}], expect: violation, limit: 70 mm}
      - id: seam-free-to-move
        title: {en: Nothing at the seam hinders movement, uk: Примикання не заважають зміщенню відсіків}
        topic: seam-free-to-move
        cite: second paragraph on seams
        for: seam
        require: free_to_move
        examples:
          - {free_to_move: true, expect: pass}
          - {free_to_move: false, expect: violation}
