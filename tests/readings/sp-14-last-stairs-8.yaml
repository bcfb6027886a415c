format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II}
buildings:
  # 6.4.4: landings in the stiffening core of a frame
  - id: frame
    structure: rc_frame
    frame_system: dual
    compartments:
      - id: c
        stairs:
          - {id: loose, frame_relation: core, landing_embedment: 0 mm}
          - {id: built-in, frame_relation: core, landing_embedment: 200 mm}
          - {id: on-beams, frame_relation: cut_at_floors, landing_embedment: 0 mm}
