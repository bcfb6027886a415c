# A two-storey brick house on a site of 8 that breaks no rule of the three norms.
# The walls are fully described. The audit still asks for the seismic loads, for the limits that
# СП 31-114 takes from СНиП II-7, and for the engineer's answers to its questions.
format: 1
name: Two-storey brick house
norms: [sn-8-57, sp-31-114, sp-14]
site:
  seismicity: 8
  soil_category: II
  settlement_type: urban
  seismicity_source: microzoning
  microzoning_intensity: 8
  ground_slope: 3 deg
buildings:
  - id: house
    use: residential
    importance_category: II
    structure: masonry
    floors: monolithic
    floors_built_into_walls: true
    concrete_class: B20
    seismic_calculation_made: true
    movement_joints: none

    # Masonry of category 1 under each norm.
    masonry_unit: solid_brick
    unit_grade: M125
    masonry_density: 1800 kg/m3
    mortar: cement_lime
    mortar_grade: M75
    bond_strength: 190 kPa
    bond_additives: true
    bond_strength_specified: true
    bond_strength_tested: true
    stretcher_courses: 3
    perpends_filled: true
    masonry_vertical_load_share: 15 %

    # Meshes of four 6 mm bars in the wall junctions.
    junction_ties: all
    junction_bar_diameter: 6 mm
    junction_bar_spacing: 15 cm
    junction_tie_area: 1.13 cm2
    junction_tie_spacing: 600 mm
    junction_tie_length: 1.5 m

    compartments:
      - id: A
        length: 12 m
        width: 9.6 m
        height: 6.9 m
        storey_count: 2
        plan_shape: rectangular
        height_step: 0 m
        basement_extent: none
        walls_symmetric: true
        walls_straight: true
        piers_even: true
        inner_walls_run_through: true
        inner_longitudinal_walls: 1
        complete: [storeys, walls, openings]
        storeys:
          - id: ground
            number: 1
            elevation: 0 m
            height: 3.15 m
            slab_thickness: 180 mm
            bays:
              - {id: ground-west, spacing: 6 m}
              - {id: ground-east, spacing: 6 m}
            # The slabs are built into the walls all round, so the walls need no belts.
            walls:
              - id: front-1
                <<: &outer {thickness: 510 mm, exterior: true, load_bearing: true, belts: []}
                length: 12 m
                direction: longitudinal
                openings:
                  - {id: door, width: 1.2 m}
                  - {id: window-1, width: 1.5 m}
                  - {id: window-2, width: 1.5 m}
                piers:
                  - {id: pier-1, width: 2.1 m, corner: true, beside: [window-1]}
                  - {id: pier-2, width: 1.8 m, beside: [window-1, door]}
                  - {id: pier-3, width: 1.8 m, beside: [door, window-2]}
                  - {id: pier-4, width: 2.1 m, corner: true, beside: [window-2]}
                lintels:
                  - {id: lintel-1, opening: door, <<: &lintel {material: reinforced_concrete, width: 510 mm, bearing_length: 350 mm}}
                  - {id: lintel-2, opening: window-1, <<: *lintel}
                  - {id: lintel-3, opening: window-2, <<: *lintel}
              - id: back-1
                <<: *outer
                length: 12 m
                direction: longitudinal
                openings:
                  - {id: window-3, width: 2.4 m}
                  - {id: window-4, width: 2.4 m}
                piers:
                  - {id: pier-5, width: 2.1 m, corner: true, beside: [window-3]}
                  - {id: pier-6, width: 3 m, beside: [window-3, window-4]}
                  - {id: pier-7, width: 2.1 m, corner: true, beside: [window-4]}
              - {id: west-1, <<: *outer, length: 9.6 m, direction: transverse}
              - {id: east-1, <<: *outer, length: 9.6 m, direction: transverse}
              - id: spine-1
                <<: &inner {thickness: 380 mm, exterior: false, load_bearing: true, belts: []}
                length: 12 m
                direction: longitudinal
                openings:
                  - {id: inner-door-1, width: 0.9 m}
              - {id: cross-1, <<: *inner, length: 9.6 m, direction: transverse}
          - id: upper
            number: 2
            elevation: 3.15 m
            height: 3.15 m
            slab_thickness: 180 mm
            bays:
              - {id: upper-west, spacing: 6 m}
              - {id: upper-east, spacing: 6 m}
            walls:
              - id: front-2
                <<: *outer
                length: 12 m
                direction: longitudinal
                openings:
                  - {id: window-5, width: 1.5 m}
                  - {id: window-6, width: 1.5 m}
                piers:
                  - {id: pier-8, width: 2.1 m, corner: true, beside: [window-5]}
                  - {id: pier-9, width: 4.8 m, beside: [window-5, window-6]}
                  - {id: pier-10, width: 2.1 m, corner: true, beside: [window-6]}
              - {id: back-2, <<: *outer, length: 12 m, direction: longitudinal}
              - {id: west-2, <<: *outer, length: 9.6 m, direction: transverse}
              - {id: east-2, <<: *outer, length: 9.6 m, direction: transverse}
              - {id: spine-2, <<: *inner, length: 12 m, direction: longitudinal}
              - {id: cross-2, <<: *inner, length: 9.6 m, direction: transverse}
