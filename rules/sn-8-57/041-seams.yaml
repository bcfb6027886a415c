when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "41"
    title: {en: Seismic seams, ru: Антисейсмические швы}
    rules:
      - id: seam-full-height
        title: {en: The seam runs the full height, ru: Шов проходит по всей высоте}
        topic: seam-full-height
        for: seam
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: seam-through-foundation
        title: {en: The seam cuts the foundation, ru: Шов разрезает фундамент}
        topic: seam-through-foundation
        for: seam
        require: through_foundation
        unless:
          - if: design_seismicity <= 8 and not settlement_joint and not divides_complex_plan
            title: {en: at 7 and 8 a plain seam may stop at the foundation, ru: при 7 и 8 баллах обычный шов может не разрезать фундамент}
          - if: structure in [rc_frame, steel_frame] and formed_by == paired_frames and not settlement_joint
            cite: note 1
            title: {en: paired columns of a frame may share a foundation, ru: парные колонны каркаса могут стоять на общем фундаменте}
        interpretation:
          en: Note 1 is not applied to a settlement joint, which a shared foundation would defeat.
          ru: Примечание 1 не применяется к осадочному шву, который при общем фундаменте не работал бы.
        given: {design_seismicity: 8, structure: masonry, through_foundation: false, settlement_joint: false, divides_complex_plan: false}
        examples:
          - {expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {design_seismicity: 9, through_foundation: true, expect: pass}
          - {settlement_joint: true, expect: violation}
          - {divides_complex_plan: true, expect: violation}
          - {design_seismicity: 9, structure: rc_frame, formed_by: paired_frames, expect: pass}
          - {structure: rc_frame, formed_by: paired_frames, settlement_joint: true, expect: violation}
      - id: movement-joints-are-seams
        title: {en: Expansion and settlement joints are built as seams, ru: Температурные и осадочные швы выполнены как антисейсмические}
        topic: movement-joints
        for: building
        require: movement_joints != ordinary
        examples:
          - {movement_joints: seismic, expect: pass}
          - {movement_joints: ordinary, expect: violation}
      - id: seam-width
        title: {en: The seam is wide enough, ru: Шов имеет достаточную ширину}
        topic: seam-width
        for: seam
        let: {taller: max(c.height for c in between)}
        require: width >= 3 cm + 2 cm * ceil(max(taller - 5 m, 0 m) / 5 m)
        interpretation:
          en: Each started 5 m counts, on the taller of the two compartments.
          ru: Учитываются каждые начатые 5 м высоты более высокого из двух отсеков.
        examples:
          - {width: 3 cm, between: [{height: 3 m}, {height: 3 m}], expect: pass, limit: 3 cm}
          - {width: 3 cm, between: [{height: 5 m}, {height: 4 m}], expect: pass}
          - {width: 2.9 cm, between: [{height: 5 m}, {height: 4 m}], expect: violation}
          - {width: 4.9 cm, between: [{height: 4 m}, {height: 5.01 m}], expect: violation, limit: 5 cm}
          - {width: 2.9 cm, expect: violation}
          - {width: 3 cm, expect: unknown}
          - {width: 5 cm, between: [{height: 10 m}, {height: 4 m}], expect: pass}
          - {width: 5 cm, between: [{height: 10.01 m}, {height: 4 m}], expect: violation, limit: 7 cm}
      - id: seam-free-to-move
        title: {en: The seam's cover lets the walls move, ru: Заделка шва не мешает смещению стен}
        topic: seam-free-to-move
        for: seam
        require: free_to_move
        examples:
          - {free_to_move: true, expect: pass}
          - {free_to_move: false, expect: violation}
      - id: seam-construction
        title: {en: Each side of the seam has its own support, ru: По обе стороны шва стоят свои несущие конструкции}
        topic: seam-construction
        for: seam
        require: >-
          formed_by in [paired_walls, paired_buttresses, wall_and_frame, wall_and_buttress]
          or (formed_by == paired_frames and (structure in [rc_frame, steel_frame] or on_bearing_columns))
        unless:
          - if: formed_by == paired_frames and building.use in [industrial, warehouse, power]
            cite: note 2
            title: {en: an industrial building may use frames, ru: в производственном здании допускаются рамы}
        given: {structure: masonry, building.use: school}
        examples:
          - {formed_by: paired_walls, expect: pass}
          - {formed_by: wall_and_frame, expect: pass}
          - {formed_by: floor_on_corbel, expect: violation}
          - {formed_by: paired_frames, expect: violation}
          - {formed_by: paired_frames, structure: rc_frame, expect: pass}
          - {formed_by: paired_frames, on_bearing_columns: true, expect: pass}
          - {formed_by: paired_frames, building.use: industrial, expect: pass}
