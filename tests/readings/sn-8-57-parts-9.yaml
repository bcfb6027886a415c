# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, parts-9
norms: [sn-8-57]
site: {seismicity: 9}
buildings:
  - id: building1
    importance_category: II
    structure: masonry
    floors: timber
    compartments:
      - id: compartment1
        storey_count: 2
        floor_decks:
          - {id: deck1, beam_spacing: 1 m, beam_anchor_spacing: 1 m}
          - {id: deck2, beam_spacing: 1 m, beam_anchor_spacing: 1.4 m}
  - id: building2
    importance_category: III
    structure: masonry
    floors: timber
    compartments:
      - {id: compartment2, storey_count: 1, floor_decks: [{id: deck3, beam_anchor_spacing: 1.5 m}, {id: deck4, beam_anchor_spacing: 1.6 m}]}
  - id: building3
    importance_category: II
    structure: masonry
    floors: monolithic
    compartments:
      - id: compartment3
        storey_count: 2
        floor_decks:
          - {id: deck5, supporting_wall_thickness: 51 cm, bearing_length: 12 cm, dowelled_to_masonry: true, dowel_spacing: 25 cm, dowel_slab_embedment: 40 cm}
  - id: building4
    importance_category: II
    structure: masonry
    floors: precast
    compartments:
      - id: compartment4
        storey_count: 2
        floor_decks:
          - {id: deck6, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_thickness: 3 cm}
          - {id: deck7, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_thickness: 4 cm, topping_mesh_spacing: 25 cm, topping_bar_diameter: 4 mm, topping_cold_drawn: true}
          - {id: deck8, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_bar_diameter: 5 mm}
          - {id: deck9, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_mesh_spacing: 26 cm}
          - {id: deck10, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_in_strips: true, ring_beam_bars: 4d14}
          - {id: deck11, plank_type: hollow_core, starter_bars: false, plank_ties: belt_anchors, topping_in_strips: true, topping_strip_width: 1 m, plank_width: 1.2 m}
          - {id: deck12, plank_type: hollow_core, starter_bars: false, plank_ties: welded, key_spacing: 1.3 m}
          - {id: deck13, plank_type: hollow_core, starter_bars: false, plank_ties: welded, side_wall_joint: masonry_belt}
          - {id: deck14, plank_type: ribbed, starter_bars: false, plank_ties: belt_anchors, rib_diaphragms: 3}
  - id: building5
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment5
        storey_count: 1
        vaults:
          - {id: vault1, material: masonry, position: over_ground_storey, shape: barrel, span: 3 m}
          - {id: vault2, material: masonry, position: over_basement, span: 3 m}
  - id: building6
    importance_category: III
    structure: masonry
    compartments:
      - id: compartment6
        storey_count: 1
        vaults:
          - {id: vault3, material: masonry, position: over_ground_storey, shape: barrel, span: 6.1 m}
          - {id: vault4, material: plain_concrete, position: over_ground_storey, shape: barrel, span: 6.1 m}
          - {id: vault5, material: masonry, position: over_ground_storey, shape: double_curved, span: 12.1 m}
          - {id: vault6, material: masonry, position: over_ground_storey, shape: double_curved, springing_height: 7.1 m}
  - id: building7
    importance_category: II
    structure: masonry
    compartments:
      - id: compartment7
        storey_count: 2
        stairs:
          - {id: stair1, spreader_beams: false}
          - {id: stair2, construction: steel_stringers, step_joints: none}
          - {id: stair3, construction: steel_stringers, flight_joints: none}
  - id: building8
    importance_category: II
    structure: masonry
    compartments:
      - {id: compartment8, storey_count: 2, stoves: [{id: stove1, restraint: wire}, {id: stove2, restraint: casing}]}
  - id: building9
    importance_category: II
    structure: timber
    compartments:
      - {id: compartment9, storey_count: 2, stoves: [{id: stove3, tiers: 2, restraint: frame}, {id: stove4, tiers: 3, restraint: frame}]}
  - {id: building10, importance_category: II, structure: masonry, finishes: [{id: finish1, type: plaster, surface: ceiling, lath: timber_lath}]}
  - id: building11
    importance_category: II
    structure: masonry
    partition_construction: masonry
    compartments:
      - id: compartment10
        storey_count: 2
        storeys:
          - id: storey1
            height: 3 m
            walls:
              - {id: wall1, exterior: false, load_bearing: false, thickness: 15 cm, partition_bar_spacing: 71 cm}
              - {id: wall2, exterior: false, load_bearing: false, thickness: 15 cm, partition_bar_area: 0.19 cm2}
              - {id: wall3, exterior: false, load_bearing: false, thickness: 15 cm, partition_bar_spacing: 70 cm, partition_bar_area: 0.2 cm2}
              - {id: wall4, exterior: false, load_bearing: false, thickness: 25 cm, partition_bar_spacing: 1 m}
              - {id: wall5, exterior: false, load_bearing: false, thickness: 15 cm, partition_construction: large_panel, partition_panels_reinforced: false}
  - id: building12
    importance_category: IV
    structure: masonry
    compartments:
      - {id: compartment11, storey_count: 1, roofs: [{id: roof1, covering: earth}]}
