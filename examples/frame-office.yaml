# A five-storey office with a cast-in-place moment frame and brick infill.
# One storey and a few typical members are entered. Lines marked FAULT break a norm on purpose.
format: 1
name: Five-storey frame office
norms: [sp-14, sp-31-114, ua-seismic, sn-8-57]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: office
    use: office
    importance_category: II
    structure: rc_frame
    frame_system: moment
    precast_frame: false
    floors: monolithic
    concrete_class: B25
    # The reinforcement of every member, unless a member restates it.
    rebar_class: A500
    rebar_design_strength: 435 MPa
    rebar_elongation: 7.5 %
    cage_type: tied
    # The infill.
    masonry_unit: solid_brick
    unit_grade: M100
    mortar: cement_lime
    mortar_grade: M50
    bond_strength: 180 kPa
    compartments:
      - id: A
        length: 36 m
        width: 18 m
        height: 17.5 m
        storey_count: 5
        plan_shape: rectangular
        plan_projection: 0 m
        column_spacing: 6 m
        cladding: masonry_infill
        trussed_roof: false
        rigid_joints_both_ways: true
        compression_zone_factor: 0.7
        joint_confinement: closed_hoops
        joint_hoop_diameter: 10 mm
        joint_hoop_spacing: 100 mm
        storeys:
          - id: A1
            number: 1
            height: 3.5 m
            columns:
              - &column
                id: C1
                material: reinforced_concrete
                width: 400 mm
                depth: 400 mm
                height: 3.5 m
                clear_height: 2.95 m
                bars: 8d25
                bar_splice: backed_weld
                spliced_share: 50 %
                hoop_diameter: 8 mm
                hoop_spacing: 200 mm
                hoop_ends_turned_in: true
                hoop_hook_angle: 135 deg
                corner_hook_angle: 45 deg
                hoop_hook_length: 80 mm
                end_hoops_closed: true
                end_hoop_spacing: 100 mm
                end_zone_length: 600 mm
              - <<: *column
                id: C2
                hoop_spacing: 250 mm          # FAULT: more than half the column's side
            beams:
              - &beam
                id: B1
                material: reinforced_concrete
                width: 350 mm
                depth: 550 mm
                span: 6 m
                bars: 6d25
                bar_splice: backed_weld
                spliced_share: 50 %
                bars_restrained: true
                hoop_diameter: 8 mm
                hoop_spacing: 200 mm
                hoop_ends_turned_in: true
                hoop_hook_angle: 135 deg
                corner_hook_angle: 45 deg
                hoop_hook_length: 80 mm
                end_hoops_closed: true
                end_hoop_spacing: 100 mm
                end_zone_length: 900 mm
              - <<: *beam
                id: B2
                end_hoop_spacing: 150 mm      # FAULT: hoops next to a joint are too far apart
              - <<: *beam
                id: B3
                bar_splice: lap               # FAULT: 25 mm bars are too thick to lap
                lap_length: 1400 mm
                basic_lap_length: 1050 mm
                splices_at_low_moment: true
            walls:
              - &infill
                id: W1
                exterior: true
                load_bearing: false
                infill: true
                thickness: 250 mm
                length: 5.6 m
                separated_from_frame: true
                junction_seam_width: 20 mm
                junction_seam_elastic: true
                infill_tied_to_columns: true
                infill_tie_diameter: 6 mm
                infill_tie_spacing: 600 mm
                infill_tie_length: 800 mm
                infill_tied_to_beam: true
                infill_top_tie_spacing: 1.5 m
              - <<: *infill
                id: W2
                separated_from_frame: false   # FAULT: built tight to a frame not designed for it
                infill_tie_spacing: 900 mm    # FAULT: ties are too far apart
