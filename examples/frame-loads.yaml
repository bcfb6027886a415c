# A five-storey concrete frame with a two-storey wing, described for the calculation of seismic loads.
#   seismonorm loads examples/frame-loads.yaml --plot loads.svg
#   seismonorm check examples/frame-loads.yaml
# Each planted fault is marked FAULT.
format: 1
name: Office frame with a wing
norms: [ua-seismic, sp-14]
site:
  seismicity: 8
  soil_category: II
  zone_position: 0            # in the middle of its seismic zone; this scales the accelerogram
buildings:
  - id: office
    use: office
    importance_category: II
    structure: rc_frame
    frame_system: moment
    floors: monolithic
    roof_span: 6 m
    seams:
      # FAULT: wide enough for the height, but not for the sway that sp-14 gives the two parts.
      - {id: S1, width: 100 mm, between: [main, wing]}
    compartments:
      - id: main
        length: 36 m
        width: 12 m
        height: 17.7 m
        storey_count: 5
        column_height_ratio: 9
        least_eccentricity_share: 10 %    # ua-seismic has lost this figure, so it is the engineer's choice
        # What allows a cantilever model.
        symmetric_layout: true
        low_modes_torsional: false
        floor_displacement_spread: 4 %
        rigid_level_floors: true
        founded_level_or_on_rock: true
        complete: [storeys]
        storeys:
          - id: M1
            elevation: 0 m
            height: 4.5 m
            # Each norm makes the seismic weight from these with its own combination factors.
            design_dead_load: 4400 kN
            design_long_term_load: 300 kN
            design_short_term_load: 800 kN
            stiffness_longitudinal: 300000 kN/m
            stiffness_transverse: 55000 kN/m     # FAULT: an open ground storey drifts too far under ua-seismic
          - {id: M2, elevation: 4.5 m, height: 3.3 m, weight: 4400 kN, stiffness_longitudinal: 420000 kN/m, stiffness_transverse: 300000 kN/m}
          - {id: M3, elevation: 7.8 m, height: 3.3 m, weight: 4400 kN, stiffness_longitudinal: 420000 kN/m, stiffness_transverse: 300000 kN/m}
          - {id: M4, elevation: 11.1 m, height: 3.3 m, weight: 4400 kN, stiffness_longitudinal: 360000 kN/m, stiffness_transverse: 260000 kN/m}
          - id: M5
            elevation: 14.4 m
            height: 3.3 m
            weight: 3500 kN
            stiffness_longitudinal: 360000 kN/m
            stiffness_transverse: 260000 kN/m
            appendages:
              # FAULT: one metre of parapet holds enough for ua-seismic, but not for the fixed βη of sp-14.
              - {id: parapet, role: rooftop, weight: 5 kN, seismic_capacity: 2 kN}
        seismic_cases:
          - id: main-x
            direction: longitudinal
            eccentricities: [0 m, 0 m, 0 m, 0 m, 0 m]
            design_base_shear: 4000 kN
            design_base_torque: 7000 kN*m
          - id: main-y
            direction: transverse
            eccentricities: [0 m, 0 m, 0 m, 0 m, 0 m]
            design_base_shear: 1500 kN           # FAULT: less than either norm prescribes
            design_base_torque: 13000 kN*m
            accelerograms:
              # Filtered noise that shows the format. It is no earthquake and unfit for design.
              - {id: R1, time_step: 0.02 s, accelerations: {file: frame-loads-record.csv, column: 2, unit: g}}
      - id: wing
        length: 18 m
        width: 12 m
        height: 7.8 m
        storey_count: 2
        column_height_ratio: 9
        symmetric_layout: true
        low_modes_torsional: false
        floor_displacement_spread: 4 %
        rigid_level_floors: true
        founded_level_or_on_rock: true
        complete: [storeys]
        storeys:
          - {id: W1, elevation: 0 m, height: 4.5 m, weight: 2200 kN}
          - {id: W2, elevation: 4.5 m, height: 3.3 m, weight: 1800 kN}
        seismic_cases:
          # Two other ways to give the dynamics: a flexibility matrix, and modes from another program.
          - id: wing-x
            direction: longitudinal
            flexibility: {unit: mm/kN, values: [[0.008, 0.008], [0.008, 0.014]]}
            design_base_shear: 1000 kN
          - id: wing-y
            direction: transverse
            periods: [0.46 s, 0.16 s]
            mode_shapes: [[0.70, 1], [1, -0.86]]
            design_base_shear: 1000 kN
