format: 1
name: Аптека
norms: [town-rules]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: shop
    structure: masonry
    floors: precast_monolithised
    mortar_grade: М50
    bond_strength: 1,5 кгс/см2
    listed_facade: yes
    compartments:
      - id: A
        length: 18 m
        storeys:
          - id: "1.10"
            height: 3,3 м
            walls:
              - id: W1
                thickness: 51 cm
                load_bearing: да
                complete: [signboards]
                openings:
                  - {id: O1, width: 1 800 mm}
                piers:
                  - {id: P1, width: 1.2 m, beside: [O1], chase_depth: 102 mm}
                  - {id: P2, width: 0.64 m, chase_depth: 103 mm}
                  - {id: P3, width: 1.5 m, chase_depth: 120 mm, reinforced: true}
                  - {id: P4, width: 1.5 m, chase_depth: 120 mm, town-rules.deepest_chase: 102 mm}
                  - {id: P5, width: 1.5 m}
                belts:
                  - {id: B1, bars: 4Ø12, concrete_class: C12/15}
                signboards:
                  - {id: S1, mass: 100 kg, mounting: flat, anchors: 5d10, fixed_to: P1}
                  - {id: S2, mass: 30 kg, mounting: projecting, anchors: 2d12, fixed_to: P2}
