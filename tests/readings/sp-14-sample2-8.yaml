# Cases for clauses drawn at random. An id starts with the name of its case.
format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: voids-50, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: voids-50-c, storey_count: 2, basement_walls: [{id: voids-50-w, material: coursed_masonry, block_void_ratio: 50 %}]}]}
  - {id: voids-60, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: voids-60-c, storey_count: 2, basement_walls: [{id: voids-60-w, material: coursed_masonry, block_void_ratio: 60 %}]}]}
  - {id: shop-masonry, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: shop-masonry-c, storey_count: 2, storeys: [{id: shop-masonry-s, number: 1, open_plan_ground_floor: true, structure: rc_frame, columns: [{id: shop-masonry-k, material: masonry}]}]}]}
  - {id: shop-timber, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: shop-timber-c, storey_count: 2, storeys: [{id: shop-timber-s, number: 1, open_plan_ground_floor: true, structure: rc_frame, columns: [{id: shop-timber-k, material: timber}]}]}]}
  - {id: shop-steel, use: residential, purpose_class: 3, structure: masonry, compartments: [{id: shop-steel-c, storey_count: 2, storeys: [{id: shop-steel-s, number: 1, open_plan_ground_floor: true, structure: rc_frame, columns: [{id: shop-steel-k, material: steel}]}]}]}
