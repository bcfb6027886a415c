# A five-storey block of flats of large panels.
# One storey and its typical panels are entered. Lines marked FAULT break a norm on purpose.
format: 1
name: Five-storey large-panel block
norms: [sp-14, sp-31-114, ua-seismic, sn-8-57]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: block
    use: residential
    importance_category: II
    structure: large_panel
    floors: precast_monolithised
    concrete_class: B20
    rebar_class: A500
    rebar_elongation: 7.5 %
    compartments:
      - id: A
        length: 43.2 m
        width: 12 m
        height: 14.5 m
        storey_count: 5
        plan_shape: rectangular
        plan_projection: 0 m
        compression_zone_factor: 0.7
        inner_walls_run_through: true
        room_sized_wall_panels: true
        floor_panels_per_room: 1
        # The typical joints.
        panel_connection: welded
        panel_inserts: true
        panel_insert_spacing: 2.4 m           # FAULT: too far apart
        panel_inserts_welded_to_bars: true
        panel_tie_area: 1.3 cm2/m
        joint_steel_covered: true
        panel_joints_grouted: true
        panel_grout_low_shrinkage: true
        panel_grout_class: B15                # FAULT: weaker than the panels
        panel_edges_keyed: true
        panel_key_depth: 30 mm                # FAULT: too shallow
        floor_bars_joined_to_wall_bars: true
        # Vertical steel at junctions and openings.
        junction_bars: 2d14
        junction_bars_continuous: true
        junction_bars_welded: true
        junction_bars_in_cavities: true
        junction_steel_share: 60 %
        junction_steel_reach: 0.8 m
        opening_edge_bars: 2d12
        openings_stacked: true
        opening_bars_spliced: true
        storeys:
          - id: A1
            number: 1
            height: 2.8 m
            bays:
              - {id: bay1, spacing: 3.6 m}
            walls:
              - &panel
                id: cross-wall
                direction: transverse
                exterior: false
                load_bearing: true
                thickness: 160 mm
                sandwich_panel: false
                wall_reinforcement: space_cages
                vertical_face_steel: 0.08 %
                horizontal_face_steel: 0.06 %
                bar_splice: none
              - <<: *panel
                id: spine-wall
                direction: longitudinal
                vertical_face_steel: 0.04 %   # FAULT under СП 14.13330 only: the others ask for half as much
              - <<: *panel
                id: facade
                direction: longitudinal
                exterior: true
                thickness: 300 mm
                sandwich_panel: true
                bearing_layer_thickness: 80 mm   # FAULT: too thin
            loggias:
              - id: L1
                recessed: true
                spans_between_bearing_walls: true
                rigid_screen: true            # a steel lattice
                concrete_frame: false         # FAULT: needs a concrete frame at this seismicity
