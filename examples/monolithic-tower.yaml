# A sixteen-storey tower of flats with cast-in-place cross walls.
# One storey and its typical walls are entered. Lines marked FAULT break a norm on purpose.
format: 1
name: Sixteen-storey monolithic tower
norms: [sp-14, sp-31-114, ua-seismic]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: tower
    use: residential
    structure: monolithic_wall
    floors: monolithic
    concrete_class: B25
    rebar_class: A500
    rebar_elongation: 7.5 %
    compartments:
      - id: A
        length: 27 m
        width: 21 m
        height: 48.6 m
        storey_count: 16
        plan_shape: notched
        plan_projection: 4.5 m                # FAULT in the Ukrainian text only
        wall_system: cross_wall
        outer_walls_bearing: true
        inner_longitudinal_walls: 2
        inner_transverse_walls: 4
        inner_walls_straight: true
        inner_walls_run_through: true
        top_storey_stiffness_ratio: 90 %
        compression_zone_factor: 0.7
        # Cages at wall junctions and at the edges of openings.
        junction_bars: 4d16
        opening_edge_bars: 4d12
        boundary_hoops_closed: true
        boundary_hoop_diameter: 6 mm
        boundary_hoop_spacing: 300 mm
        wall_bar_layout_constant: true
        # 0.2 of the shear needs 0.2 x 400 kN/m / 435 MPa = 1.84 cm2/m.
        vertical_joint_steel: 3.9 cm2/m
        vertical_joint_shear: 400 kN/m
        vertical_joint_steel_strength: 435 MPa
        storeys:
          - id: A1
            number: 1
            height: 3 m
            bays:
              - {id: bay1, spacing: 6.6 m}
              - {id: bay2, spacing: 7.8 m}    # FAULT: the walls are too far apart
            walls:
              # The share of steel at each face is worked out from the bars and the thickness.
              - &wall
                id: W1
                direction: transverse
                exterior: false
                load_bearing: true
                thickness: 200 mm
                wall_reinforcement: space_cages
                vertical_bar_diameter: 12 mm
                vertical_bar_spacing: 200 mm
                horizontal_bar_diameter: 10 mm
                horizontal_bar_spacing: 200 mm
                bar_splice: lap
                lap_length: 700 mm
                basic_lap_length: 500 mm
                spliced_share: 50 %
                splices_staggered: true
                splices_at_low_moment: true
              - <<: *wall
                id: W2
                direction: longitudinal
                horizontal_bar_spacing: 500 mm   # FAULT under СП 14.13330 only
              - <<: *wall
                id: W3
                direction: longitudinal
                exterior: true
                openings:
                  - {id: O1, width: 1.5 m, distance_to_inner_wall: 0.9 m}
                  - {id: O2, width: 1.5 m, distance_to_inner_wall: 0.4 m}   # FAULT: too near a cross wall
                piers:
                  # FAULT: a narrow pier needs thicker bars.
                  - {id: P1, width: 0.9 m, beside: [O1, O2], cage_bars: 4d10, space_cage: true, cage_hoop_spacing: 200 mm}
                lintels:
                  - id: L1
                    opening: O1
                    material: reinforced_concrete
                    bars: 4d12
                    space_cage: true
                    bars_restrained: true
                    cage_hoop_diameter: 8 mm
                    cage_hoop_spacing: 100 mm
                    first_hoop_distance: 50 mm
                    basic_bar_anchorage: 420 mm
                    bar_anchorage: 450 mm     # FAULT: enough for the concrete code, but under 500 mm
