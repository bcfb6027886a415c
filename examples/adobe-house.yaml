# A one-storey village house of adobe under a tiled roof. Each planted fault is marked FAULT.
format: 1
name: Rural adobe house
norms: [sn-8-57, sp-31-114]
site:
  seismicity: 8          # СН 8-57 designs a one-storey dwelling here for 7; the later codes for 8
  soil_category: II
  settlement_type: rural
buildings:
  - id: house
    use: residential
    importance_category: III
    structure: masonry
    floors: timber
    masonry_unit: adobe
    unit_grade: 15
    mortar: clay
    mortar_grade: 4
    foundation_soil: dense_clay
    foundation_soil_dry: true
    finishes:
      - {id: ceiling-plaster, surface: ceiling, type: plaster, thickness: 20 mm, lath: timber_lath}  # FAULT: too thick
    compartments:
      - id: A
        length: 10 m
        width: 8 m
        height: 3.2 m
        eaves_height: 3.2 m
        storey_count: 1
        plan_shape: rectangular
        height_step: 0 m
        largest_wall_spacing: 5 m
        basement_extent: none
        earth_wall_braced_frame: false   # FAULT under the later codes: no timber frame in the walls
        foundations:
          - id: strip
            type: strip
            material: coursed_masonry
            substructure_mortar: clay
            substructure_mortar_grade: 4
            depth: 0.4 m                 # FAULT: too shallow
            single_level: true
            perimeter_pavement: true
            damp_proof_course: cement_mortar
        floor_decks:
          - id: attic-floor
            attic: true
            embedded_all_round: true
            anchored: true
            bearing_length: 250 mm
            beam_spacing: 0.9 m
            beam_anchor_spacing: 1.8 m
            edge_beam_anchor_spacing: 1.5 m
            beams_tied_to_belt: true
            wall_chases: none
            ceiling_boarded: true
            boarding_angle: 45 deg
            diagonal_boarding: true
            boards_nailed_at_walls: true
        roofs:
          - id: roof
            framing: rafters
            covering: tiles
            tiles_fixed: false           # FAULT: loose tiles
            combined_with_top_floor: false
            thrust_on_walls: false
            braced_both_ways: true
            wall_plates_anchored: true
            wall_plates_continuous: true
            wall_plate_corner_braces: true
        cornices:
          - {id: eaves, material: timber, projection: 0.5 m, fixed_to_rafters: true}
        stoves:
          - id: stove
            low_and_light: true
            restraint: wire              # FAULT: wire serves only in a region of intensity 7
            chimney_clearance: 13 cm
        storeys:
          - id: ground
            height: 2.8 m
            bays:
              - {id: rooms, spacing: 5 m}
            walls:
              - id: front
                thickness: 60 cm
                length: 10 m
                exterior: true
                load_bearing: true
                openings:
                  - {id: window, width: 1 m, timber_framed: true}
                belts:
                  - {id: ring, material: timber}
