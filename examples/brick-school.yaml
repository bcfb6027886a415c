# A brick school with a gym, on a site of 8. Each planted fault is marked FAULT with the norms that it breaks.
# Only some of the walls are entered, as in a spot check, so the audit also lists missing facts.
format: 1
name: Brick school with a gym
norms: [sn-8-57, sp-31-114, sp-14]
site:
  seismicity: 8
  soil_category: II
buildings:
  - id: school
    use: school
    importance_category: II
    structure: masonry
    floors: precast_monolithised
    concrete_class: B15

    # Category 1 by its mortar under СН 8-57, but category 2 by its bond under the later norms.
    masonry_unit: solid_brick
    unit_grade: M100
    mortar: cement_lime
    mortar_grade: M50
    bond_strength: 140 kPa
    bond_additives: true

    junction_ties: all
    junction_bar_diameter: 6 mm
    junction_bar_spacing: 15 cm
    junction_tie_area: 1.13 cm2
    junction_tie_spacing: 675 mm
    junction_tie_length: 1.5 m
    belt_steel_continuous: true
    belt_tie_diameter: 6 mm
    belt_tie_spacing: 300 mm

    seams:
      # FAULT, all three: the taller side is 7.8 m high and needs 50 mm.
      - {id: seam, width: 30 mm, between: [classrooms, gym]}
    compartments:
      - id: classrooms
        length: 42 m
        width: 15 m
        height: 7.8 m
        storey_count: 2
        inner_longitudinal_walls: 1
        cornices:
          # FAULT, all three: a brick cornice may project 0.25 m, or 0.2 m under the later norms.
          - {id: cornice, material: masonry, reinforced: true, projection: 0.38 m}
        storeys:
          - id: ground
            number: 1
            height: 3.6 m
            slab_thickness: 220 mm
            bays:
              - {id: classroom-bay, spacing: 9 m}
              # FAULT, СП 31-114 only: 12 m for category 2. СП 14 allows 15 m and СН 8-57 allows 20 m.
              - {id: canteen-bay, spacing: 13.5 m}
            walls:
              - id: facade
                thickness: 510 mm
                length: 42 m
                exterior: true
                load_bearing: true
                direction: longitudinal
                openings:
                  - {id: window-1, width: 1.8 m}
                  - {id: window-2, width: 1.8 m}
                  # FAULT, all three: wider than 3 m, with no frame.
                  - {id: canteen-window, width: 3.3 m}
                  # As wide, but framed in concrete, which all three allow.
                  - {id: entrance, width: 3.3 m, framed: true}
                piers:
                  # FAULT, СН 8-57 only: it wants 1.75 m at a corner, the later norms 1.41 m.
                  - {id: corner-pier, width: 1.55 m, corner: true, beside: [window-1]}
                  # FAULT, the later norms only: 1.16 m for category 2. СН 8-57 wants 0.9 m.
                  - {id: narrow-pier, width: 1.03 m, beside: [window-1, window-2]}
                  # FAULT, all three: less than half of the canteen window.
                  - {id: canteen-pier, width: 1.42 m, beside: [window-2, canteen-window]}
                  - {id: entrance-pier, width: 2.07 m, beside: [canteen-window, entrance]}
                lintels:
                  - {id: lintel-1, opening: window-1, material: reinforced_concrete, width: 510 mm, bearing_length: 380 mm}
                  # FAULT, all three: 250 mm serves only openings up to 1.5 m, and not under СН 8-57.
                  - {id: lintel-2, opening: window-2, material: reinforced_concrete, width: 510 mm, bearing_length: 250 mm}
                belts:
                  - {id: facade-belt, material: reinforced_concrete, width: 400 mm, height: 220 mm, bars: 4d12}
              - id: corridor-wall
                thickness: 380 mm
                length: 42 m
                exterior: false
                load_bearing: true
                direction: longitudinal
                belts:
                  # FAULT, СН 8-57 only: 3.14 cm² against 4.5 cm². The later norms accept four 10 mm bars at 8.
                  - {id: corridor-belt, material: reinforced_concrete, width: 380 mm, height: 220 mm, bars: 4d10}
      - id: gym
        length: 24 m
        width: 12 m
        height: 6.6 m
        storey_count: 1
        parapets:
          # FAULT, СН 8-57 (two clauses) and СП 14: plain masonry above the roof.
          - {id: parapet, height: 0.6 m, reinforced: false}
        storeys:
          - id: hall
            number: 1
            # FAULT, the later norms only: plain masonry may be 4 m high at 8. СН 8-57 allows 9 m in one storey.
            height: 5.7 m
            walls:
              - id: gym-wall
                thickness: 510 mm
                length: 24 m
                exterior: true
                load_bearing: true
                direction: longitudinal
                openings: []
                belts:
                  - {id: gym-belt, material: reinforced_concrete, width: 510 mm, height: 220 mm, bars: 4d14}
