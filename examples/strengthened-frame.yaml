# The worked example of series 0.00-2.96s, appendix 1: a three-storey frame of series II-04 whose site
# goes from intensity 6 to 8. It is entered twice, as found and as strengthened. The forces and capacities
# are those of the appendix; the detailing is made up, with three planted faults.
format: 1
name: Precast frame before and after strengthening
norms: [series-2.96s]
site:
  seismicity: 8
buildings:
  # Two diaphragms each way. Their joints fail, and from that follows the measure to take.
  - id: before
    use: public
    existing: true
    structure: rc_frame
    frame_system: braced
    frame_series: ii_04
    surveyed_in_detail: true
    materials_measured: true
    actual_loads_established: true
    recalculated_for_actual_loads: true
    load_reduction_considered: true
    transverse_capacity_lacking: true    # the plan is alike both ways; only one way is analysed below
    room_for_transverse_diaphragms: true
    room_for_longitudinal_diaphragms: true
    columns_under_reinforced: false
    floor_discs_weak: false
    other_measures_insufficient: false
    added_diaphragms: []
    added_braces: []
    added_beams: []
    stiffened_joints: []
    column_jackets: []
    diaphragm_analyses:
      - id: one-of-two
        direction: longitudinal
        floor_levels: [4.05 m, 7.35 m, 10.65 m]
        modal_forces:                    # one row for each mode, from the lowest floor up
          - [4.17 tf, 27.50 tf, 28.01 tf]
          - [30.37 tf, 13.59 tf, -19.05 tf]
          - [4.77 tf, -6.23 tf, 2.57 tf]
        joint_shear_factor: 0.22 1/m
        joint_static_capacity: 60 tf
        permanent_load: 176.118 tf       # roof 52.128, two floors of 47.808, own weight 28.374
        long_term_load: 43.2 tf          # half of the live load on two floors
        short_term_load: 50.256 tf       # the other half, and 7.056 of snow
        boundary_axial_force: 470 tf
        boundary_moment: 920 tf*m
        bending_capacity: 180 tf*m
        foundation_length: 8.7 m
        foundation_depth: 2 m
        foundation_weight: 26.1 tf       # as printed: see docs/strengthening.md

  # Three more diaphragms each way, of which one each way is entered.
  - id: after
    use: public
    existing: true
    structure: rc_frame
    frame_system: braced
    frame_series: ii_04
    surveyed_in_detail: true
    materials_measured: true
    actual_loads_established: true
    recalculated_for_actual_loads: true
    load_reduction_considered: true
    transverse_capacity_lacking: true
    longitudinal_capacity_lacking: true
    room_for_transverse_diaphragms: true
    room_for_longitudinal_diaphragms: true
    columns_under_reinforced: false
    floor_discs_weak: false
    other_measures_insufficient: false
    diaphragm_analyses:
      - id: one-of-five
        direction: longitudinal
        floor_levels: [4.05 m, 7.35 m, 10.65 m]
        modal_forces:
          - [7.02 tf, 16.48 tf, 17.81 tf]
          - [12.30 tf, 5.43 tf, -7.68 tf]
          - [2.11 tf, -2.69 tf, 1.10 tf]
        joint_shear_factor: 0.22 1/m
        joint_static_capacity: 60 tf
        permanent_load: 176.118 tf
        long_term_load: 43.2 tf
        short_term_load: 50.256 tf
        boundary_axial_force: 470 tf
        boundary_moment: 920 tf*m
        bending_capacity: 180 tf*m
        foundation_length: 8.7 m
        foundation_depth: 2 m
        foundation_weight: 26.1 tf
    added_diaphragms:
      - id: D-across
        direction: transverse
        full_height: true
        symmetric: true
        on_column_axis: true
        analysed_with_frame: true
        column_jacketing: reinforced_concrete
        cast_with_jackets: true
        bar_embedment: 30 cm             # fault: 40 cm is needed
        anchored_to_beam_above: true
        anchored_to_beam_below: true
        storey_height: 3.3 m
        factory_mesh: true
      - id: D-along
        direction: longitudinal
        full_height: true
        symmetric: true
        on_column_axis: true
        analysed_with_frame: true
        column_jacketing: reinforced_concrete
        cast_with_jackets: true
        bar_embedment: 40 cm
        bars_through_slabs: true
        widened_at_slabs: true
        storey_height: 3.3 m
        factory_mesh: true
    column_jackets:
      - id: J1
        material: reinforced_concrete
        adjoins: diaphragm
        calculated: true
        anchored_to_foundation: true
        joint_gaps_filled: true
        gap_aggregate_size: 10 mm
        bars: 4d16                       # fault: 20 mm is needed
        bars_class_a3: true
        tie_diameter: 6 mm
        tie_spacing: 200 mm
        bars_tied_at_corbels: true
        bars_linked_through_floors: true
        new_concrete_class: B15          # fault: B20 is needed
