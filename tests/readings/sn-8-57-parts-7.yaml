# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, parts-7
norms: [sn-8-57]
site: {seismicity: 7}
buildings:
  - id: building1
    importance_category: II
    structure: masonry
    floors: timber
    compartments:
      - id: compartment1
        storey_count: 2
        floor_decks:
          - {id: deck1, beam_anchor_spacing: 2 m, beam_spacing: 80 cm, edge_beam_anchor_spacing: 1.5 m}
          - {id: deck2, beam_anchor_spacing: 2.01 m}
          - {id: deck3, beam_spacing: 79 cm}
          - {id: deck4, edge_beam_anchor_spacing: 1.6 m}
          - {id: deck5, wall_chases: filled}
          - {id: deck6, attic: true, anchored: false}
          - {id: deck7, embedded_all_round: false}
          - {id: deck8, boarding_angle: 90 deg}
          - {id: deck9, boards_nailed_at_walls: false}
          - {id: deck10, joists_nailed: false}
          - {id: deck11, attic: true, ceiling_boarded: false, batten_spacing: 81 cm}
          - {id: deck12, attic: true, ceiling_boarded: false, batten_spacing: 80 cm}
          - {id: deck13, on_layered_walls: true, edged_by_belt: false}
  - id: building2
    importance_category: II
    structure: masonry
    floors: monolithic
    compartments:
      - id: compartment2
        storey_count: 2
        floor_decks:
          - {id: deck14, supporting_wall_thickness: 51 cm, bearing_length: 39 cm}
          - {id: deck15, supporting_wall_thickness: 51 cm, bearing_length: 38 cm}
          - {id: deck16, supporting_wall_thickness: 51 cm, bearing_length: 12 cm, dowelled_to_masonry: true, dowel_spacing: 25 cm, dowel_slab_embedment: 40 cm}
  - id: building3
    importance_category: II
    structure: masonry
    floors: precast
    compartments:
      - id: compartment3
        storey_count: 2
        floor_decks:
          - {id: deck17, plank_ties: none}
          - {id: deck18, plank_ties: welded, ties_top_and_bottom: false}
          - {id: deck19, plank_ties: belt_anchors, joint_fill: none}
          - {id: deck20, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, ring_beam_width: 11 cm}
          - {id: deck21, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, ring_beam_bars: 4d10}
          - {id: deck22, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, ring_beam_bars: 4d12, ring_beam_width: 12 cm, bearing_length: 12 cm, joint_cage_spacing: 1 m}
          - {id: deck23, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, joint_cage_spacing: 1.2 m}
          - {id: deck24, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, joint_cage_link_spacing: 41 cm}
          - {id: deck25, plank_ties: belt_anchors, plank_type: hollow_core, starter_bars: false, bearing_length: 11 cm}
          - {id: deck26, plank_ties: welded, plank_type: hollow_core, key_spacing: 1.9 m}
          - {id: deck27, plank_ties: welded, plank_type: hollow_core, key_spacing: 1.8 m}
          - {id: deck28, plank_ties: welded, exterior_bearing_length: 24 cm}
          - {id: deck29, plank_ties: welded, exterior_bearing_length: 20 cm, on_sawn_stone: true, sawn_stone_thickness: 19 cm}
          - {id: deck30, plank_ties: welded, bearing_length: 11 cm}
          - {id: deck31, plank_ties: welded, side_wall_joint: masonry_belt, side_belt_tied: true}
          - {id: deck32, plank_ties: welded, side_wall_joint: solid_edge, side_wall_joint_depth: 24 cm}
          - {id: deck33, plank_type: ribbed, rib_diaphragms: 0}
          - {id: deck34, plank_type: ribbed, rib_diaphragms: 1}
          - {id: deck35, plank_type: ribbed, rib_diaphragms: 2}
          - {id: deck36, thickness: 21 cm, joint_fill_depth: 14 cm, joint_fill_grade: 100, bed_mortar_grade: 50}
          - {id: deck37, thickness: 21 cm, joint_fill_depth: 13 cm}
          - {id: deck38, bed_mortar_grade: 25}
          - {id: deck39, joint_fill_grade: 75}
  - id: building4
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment4
        storey_count: 1
        roofs:
          - {id: roof1, covering: earth}
          - {id: roof2, covering: heavy}
          - {id: roof3, covering: tiles, tiles_fixed: false}
          - {id: roof4, framing: rafters, thrust_on_walls: true}
          - {id: roof5, wall_plates_anchored: false, framing: rafters}
          - {id: roof6, wall_plates_anchored: false}
          - {id: roof7, framing: trusses, fixed_at_both_supports: false}
          - {id: roof8, framing: beams, long_span: true, fixed_at_both_supports: false}
  - id: building5
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment5
        storey_count: 1
        vaults:
          - {id: vault1, material: masonry, position: over_ground_storey, shape: barrel, span: 8 m}
          - {id: vault2, material: masonry, position: over_ground_storey, shape: barrel, span: 8.1 m}
          - {id: vault3, material: masonry, position: over_ground_storey, shape: barrel, span: 10 m, springs_from_ground: true}
          - {id: vault4, material: masonry, position: over_ground_storey, shape: barrel, span: 10.1 m, springs_from_ground: true}
          - {id: vault5, material: masonry, position: over_ground_storey, shape: double_curved, span: 18 m, springing_height: 8.5 m}
          - {id: vault6, material: masonry, position: over_ground_storey, shape: double_curved, span: 18.1 m}
          - {id: vault7, material: masonry, position: over_ground_storey, shape: double_curved, springing_height: 8.6 m}
          - {id: vault8, material: masonry, position: over_ground_storey, shape: double_curved, springing_belt: reinforced_masonry}
          - {id: vault9, material: masonry, position: over_ground_storey, shape: double_curved, wave_tie_spacing: 0.8 m}
          - {id: vault10, material: masonry, position: over_ground_storey, shape: barrel, springing_belt_bars: 4d16, supporting_wall_thickness: 51 cm}
          - {id: vault11, material: masonry, position: over_ground_storey, shape: barrel, springing_belt_bars: 4d20, supporting_wall_thickness: 64 cm}
          - {id: vault12, material: masonry, position: over_ground_storey, tie_rods: true, thrust: 100 kN, tie_rod_capacity: 119 kN}
          - {id: vault13, material: masonry, position: over_ground_storey, thrust: 100 kN, tie_rod_capacity: 119 kN}
          - {id: vault14, material: masonry, position: over_ground_storey, thickness_in_bricks: 0.25, vault_mortar_grade: 25}
          - {id: vault15, material: masonry, position: over_ground_storey, thickness_in_bricks: 0.5, vault_mortar_grade: 25}
          - {id: vault16, material: masonry, position: over_ground_storey, vault_mortar_grade: 10}
          - {id: vault17, material: masonry, position: over_ground_storey, lantern: true}
  - id: building6
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment6
        storey_count: 2
        vaults:
          - {id: vault18, material: masonry, position: over_ground_storey, span: 6 m}
          - {id: vault19, material: masonry, position: over_ground_storey, span: 6.1 m}
          - {id: vault20, material: masonry, position: higher, span: 3 m}
  - id: building7
    importance_category: II
    structure: rc_frame
    compartments:
      - id: compartment7
        storey_count: 2
        prestressed_members:
          - {id: member1, material: reinforced_concrete, yield_plateau: false, ultimate_moment: 125 kN*m, cracking_moment: 100 kN*m}
          - {id: member2, material: reinforced_concrete, yield_plateau: false, ultimate_moment: 124 kN*m, cracking_moment: 100 kN*m}
          - {id: member3, material: reinforced_concrete, tendons: wires, tendons_deformed: false}
          - {id: member4, material: reinforced_concrete, tendons: bundles, ducts_grouted: false}
          - {id: member5, material: masonry, yield_plateau: true, tendons_external: false}
          - {id: member6, material: plain_concrete, yield_plateau: false}
  - id: building8
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment8
        storey_count: 2
        stairs:
          - {id: stair1, cantilever_steps: true}
          - {id: stair2, landing_embedment: 24 cm}
          - {id: stair3, landing_embedment: 25 cm, spreader_beams: false, step_joints: none}
          - {id: stair4, masonry_vaults: true}
          - {id: stair5, outdoor: true, own_foundation: false}
          - {id: stair6, landings_tied_to_floors: false}
  - id: building9
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment9
        storey_count: 2
        stoves:
          - {id: stove1, restraint: wire, chimney_clearance: 10 cm}
          - {id: stove2, restraint: none}
          - {id: stove3, chimney_clearance: 9 cm}
          - {id: stove4, tiers: 2}
  - id: building10
    importance_category: II
    structure: timber
    compartments:
      - {id: compartment10, storey_count: 2, stoves: [{id: stove5, tiers: 2, restraint: frame}, {id: stove6, tiers: 2, restraint: wire}]}
  - id: building11
    importance_category: II
    structure: masonry
    finishes:
      - {id: finish1, type: plaster, thickness: 14 mm}
      - {id: finish2, type: plaster, thickness: 15 mm}
      - {id: finish3, type: plaster, surface: ceiling, lath: none}
      - {id: finish4, type: plaster, surface: ceiling, lath: timber_lath}
      - {id: finish5, type: cladding, surface: facade, fixing: adhesive}
      - {id: finish6, type: heavy_cladding, surface: facade, highest_storey: 2}
      - {id: finish7, type: heavy_cladding, surface: facade, highest_storey: 1, fixing: anchors}
  - id: building12
    importance_category: II
    structure: masonry
    partition_construction: masonry
    compartments:
      - id: compartment11
        storey_count: 2
        storeys:
          - id: storey1
            height: 3 m
            walls:
              - {id: wall1, exterior: false, load_bearing: false, thickness: 12 cm, partition_bar_spacing: 1 m}
              - {id: wall2, exterior: false, load_bearing: false, thickness: 12 cm, partition_tied_to_walls: false}
              - {id: wall3, exterior: false, load_bearing: false, thickness: 12 cm, length: 3 m, partition_tied_to_floor: false}
              - {id: wall4, exterior: false, load_bearing: false, thickness: 12 cm, length: 3.1 m, partition_tied_to_floor: false}
