# Masonry storeys described by their parts. An id starts with the name of its case.
format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: shop, structure: masonry, compartments: [{id: shop-c, storey_count: 3, storeys: [{id: shop-s, structure: rc_frame, open_plan_ground_floor: true, columns: [{id: shop-k, material: masonry}]}]}]}
  - {id: cores, structure: masonry, inclusions_at_junctions: true, inclusions_at_openings: true, inclusions_at_pier_ends: true, inclusion_spacing: 3 m, compartments: [{id: cores-c, storeys: [{id: cores-s, height: 4.5 m}]}]}
  - {id: steel, structure: masonry, compartments: [{id: steel-c, storeys: [{id: steel-s, height: 4.5 m, complete: [walls], walls: [{id: steel-w, load_bearing: true, structure: reinforced_masonry}]}]}]}
