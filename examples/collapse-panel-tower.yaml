# A 25-storey block of flats of large panels, audited against progressive collapse.
# Forces and mechanisms come from the designer's analysis. Lines marked FAULT break the norm on purpose.
format: 1
name: Panel tower against progressive collapse
norms: [kz-collapse]
site: {seismicity: 6, soil_category: II}
buildings:
  - id: tower
    use: residential
    structure: large_panel
    floors: precast_monolithised
    concrete_class: B30
    rebar_class: A400
    roof_span: 6 m
    complete: [compartments]
    # Consequences of failure.
    permanent_occupants: 420
    occasional_occupants: 60
    people_at_risk_outside: 900
    loss_in_minimum_wages: 120000
    design_consequence_class: CC2             # FAULT: more than 300 people live here
    member_categories_stated: true
    # Partitions.
    partition_construction: large_panel
    partition_tied_to_floor: true
    partition_ties_rigid_across: true
    partition_lets_floor_deflect: true
    partition_hangs_from_floor: true
    partition_tied_to_walls: true
    partition_weight: 11 kN
    partition_tie_force: 16 kN
    collapse_materials:
      - id: panel-concrete
        material: concrete_in_compression
        characteristic_strength: 22 MPa
        unreinforced: false
        rapid_cement: false
        factory_made: true
        strength_used: 27.5 MPa
      - id: panel-bars
        material: rebar
        characteristic_strength: 390 MPa
        strength_used: 429 MPa                # FAULT: not divided by the material factor
    compartments:
      - id: A
        length: 36 m
        width: 15 m
        height: 75 m
        storey_count: 25
        has_balconies: true
        floor_decks: [{id: typical-floor}]
        foundations: [{id: raft, type: raft}]
        stairs: [{id: stairwell}]
        # How the analysis was made.
        collapse_load_factor: 1
        collapse_long_term_loads: true
        collapse_nominal_stiffness: true
        collapse_durations_split: true
        collapse_models_separate: true
        collapse_model_spatial: true
        # Floors and their ties.
        platform_joints: true
        one_way_slabs: false
        slabs_tied_into_disc: true
        interstorey_ties: true
        floor_tie_force_along: 12 kN/m        # FAULT: enough only for a compact plan
        floor_tie_force_across: 12 kN/m
        floor_steel_along: 0.31 %
        floor_steel_across: 0.2 %             # FAULT: too little
        floor_steel_continuous: true
        hung_concrete_panels: true
        cladding_tie_force: 11 kN/m           # FAULT on the taller ground storey only
        storeys:
          - id: ground
            number: 1
            height: 3.5 m
            walls:
              - {id: cross-wall, load_bearing: true, tributary_area: 21.6 m2, vertical_tie_force: 240 kN}
              - {id: end-wall, load_bearing: true, tributary_area: 10.8 m2, vertical_tie_force: 80 kN}   # FAULT
          - {id: typical, number: 2, height: 3 m}
        collapse_joints:
          - &tie
            id: wall-tie
            form: steel_tie
            ductile_steel: true
            net_area: 4 cm2
            steel_strength: 240 MPa
            anchorage_capacity: 150 kN
            fastening_capacity: 160 kN
          - <<: *tie
            id: slab-tie
            fastening_capacity: 120 kN        # stronger than the tie, but by less than is recommended
          - <<: *tie
            id: corner-tie
            anchorage_capacity: 90 kN         # FAULT: the anchor pulls out before the tie yields
          - {id: joint-key, form: shear_key, crushing_capacity: 40 kN, shear_capacity: 64 kN}
          - {id: door-lintel, form: coupling_lintel, shear_at_bending_failure: 70 kN, shear_capacity: 95 kN}
        complete: [damage_scenarios]          # FAULT: the loss of a panel under a loggia is not among them
        damage_scenarios:
          # Limit equilibrium of one storey, for a drop of 1 m at the free edge.
          - id: end-panel
            damage: end_panel
            method: kinematic
            wall_has_openings: false          # so, with platform joints, types I and IV cannot form
            mechanisms:
              - id: end-rotation
                motion: rotation
                loads: [72 kN, 130 kN]        # the wall panel and the slab
                load_displacements: [0.5 m, 0.4 m]
                links:
                  - {id: end-tension, joint: wall-tie, yield_force: 96 kN, displacement: 0.5 m}
                  - {id: end-corner, joint: corner-tie, yield_force: 90 kN, displacement: 0.5 m}   # FAULT: brittle, so W < U
                  - {id: end-slab-hinge, ductile: true, yield_moment: 60 kN*m, hinge_rotation: 0.4}
                facade_panels:
                  - id: corner-facade
                    ductile: true
                    at_corner: true
                    holds_floor: true
                    weight: 36 kN
                    displacement: 0.5 m
                    hinge_moments: [30 kN*m, 30 kN*m, 20 kN*m, 20 kN*m]
                    hinge_rotations: [0.3, 0.3, 0.3, 0.3]
                    tie_forces: [10 kN, 20 kN]
                    tie_displacements: [1 m, 0.8 m]
              - id: end-floor
                motion: floor_only
                loads: [130 kN]
                load_displacements: [0.4 m]
                links:
                  - {id: floor-hinge, ductile: true, yield_moment: 60 kN*m, hinge_rotation: 0.4}
                  - {id: floor-hanger, joint: slab-tie, yield_force: 96 kN, displacement: 0.5 m}
            member_forces:                    # a brittle link calls for an elastic check too
              - {id: end-wall-above, force: 410 kN, force_capacity: 520 kN}
          # The other cases were analysed on the elastic model.
          - id: corner-walls
            damage: crossing_walls
            method: elastic
            length_to_openings: 8.4 m
            removed_length: 7 m
            member_forces:
              - {id: corner-joint, force: 310 kN, force_capacity: 384 kN}
          - id: circle
            damage: storey_circle
            method: elastic
            damage_diameter: 8 m              # FAULT: too small
            member_forces:
              - {id: wall-beside, force: 5200 kN, force_capacity: 6900 kN}
          - id: balcony-wall
            damage: balcony_wall
            method: elastic
            member_forces:
              - {id: balcony-slab, moment: 38 kN*m, moment_capacity: 45 kN*m}
          - id: stair-wall
            damage: weak_inner_wall
            method: elastic
            member_forces:
              - {id: stair-lintel, moment: 64 kN*m, moment_capacity: 55 kN*m}   # FAULT
          - id: floor
            damage: floor_damage
            method: elastic
            damage_area: 40 m2
            member_forces:
              - {id: unbraced-wall, force: 3900 kN, force_capacity: 4700 kN}
          - id: settlement
            damage: uneven_settlement
            method: elastic
            member_forces:
              - {id: vertical-joint, force: 280 kN, force_capacity: 384 kN}
          - id: blast
            damage: push_on_wall
            method: elastic
            push_pressure: 10 kPa
            member_forces:
              - {id: pushed-wall, moment: 16 kN*m, moment_capacity: 29 kN*m}
