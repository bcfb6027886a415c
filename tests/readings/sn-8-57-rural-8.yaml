# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, rural-8
norms: [sn-8-57]
site: {seismicity: 8, settlement_type: rural}
buildings:
  - id: building1
    importance_category: II
    use: livestock
    structure: masonry
    masonry_unit: adobe
    compartments:
      - {id: compartment1, storey_count: 1, eaves_height: 5.1 m}
      - {id: compartment2, storey_count: 1, eaves_height: 5 m, reed_reinforced: true}
      - {id: compartment3, storey_count: 1, reed_reinforced: false}
      - {id: compartment4, storey_count: 1, earth_wall: rammed_earth}
  - id: building2
    importance_category: III
    use: residential
    structure: masonry
    masonry_unit: adobe
    compartments:
      - {id: compartment5, storey_count: 1, eaves_height: 5.1 m, reed_reinforced: false}
  - id: building3
    importance_category: III
    use: residential
    structure: masonry
    compartments:
      - id: compartment6
        storey_count: 1
        foundations:
          - {id: foundation1, depth: 0.49 m}
          - {id: foundation2, depth: 0.5 m}
          - {id: foundation3, depth: 0.2 m, foundation_soil: rock}
          - {id: foundation4, type: surface_stones}
          - {id: foundation5, substructure_mortar: clay, foundation_soil_dry: false}
  - id: building4
    importance_category: III
    use: residential
    structure: masonry
    masonry_unit: adobe
    compartments:
      - {id: compartment7, storey_count: 1, parapets: [{id: parapet1, height: 0.3 m}]}
  - id: building5
    importance_category: III
    use: livestock
    structure: masonry
    compartments:
      - id: compartment8
        storey_count: 1
        belt_at_lintel_level: true
        roofs:
          - {id: roof1, framing: rafters, wall_plate_anchor_spacing: 2.1 m}
          - {id: roof2, framing: rafters, wall_plate_anchor_spacing: 2 m, wall_plates_continuous: true}
  - {id: building6, importance_category: III, use: livestock, farm_silos: [{id: silo1, corridor_seam: false}, {id: silo2, hoop_reinforced: false}]}
  - id: building7
    importance_category: II
    structure: masonry
    floors: timber
    use: livestock
    compartments:
      - id: compartment9
        storey_count: 1
        belt_at_lintel_level: true
        storeys:
          - {id: storey1, height: 3 m, walls: [{id: wall1, load_bearing: true, exterior: true, belts: []}]}
  - id: building8
    importance_category: II
    structure: masonry
    floors: timber
    use: residential
    compartments:
      - {id: compartment10, storey_count: 1, belt_at_lintel_level: true}
