# Breaches stated by a summary, or under a neighbouring choice of material.
format: 1
norms: [sn-8-57]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: brick
    importance_category: II
    structure: masonry
    floors: timber
    foundation_soil: dense_clay
    belts_at_every_floor: false
    belt_steel_continuous: false
    compartments:
      - id: house
        storey_count: 3
        foundations: [{id: strip, type: strip, material: coursed_masonry, block_height: 0.6 m}]
        basement_walls: [{id: blocks, material: coursed_masonry, block_height: 0.6 m, block_lap: 0.1 m}]
  - id: frame
    importance_category: II
    structure: rc_frame
    mortar_grade: 10
    compartments: [{id: infilled, cladding: masonry_infill, storey_count: 3}]
