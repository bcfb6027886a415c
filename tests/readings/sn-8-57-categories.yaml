# Model-labelled from the text of СН 8-57: masonry categories, seen through the bay limit of table 7 (clause 61).
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "Masonry categories, seen through the bay limit of table 7 (clause 61)"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  # Table 9, cell by cell. A dash means not permitted, also where the mortar is only stronger than the row needs.
  - {id: row1-50, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: row1-50.c,
       storeys: [{id: row1-50.s, bays: [{id: row1-50.y, spacing: 6 m}]}]}]}
  - {id: row1-25, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar_grade: 25,
     compartments: [{id: row1-25.c,
       storeys: [{id: row1-25.s, bays: [{id: row1-25.y, spacing: 6 m}]}]}]}
  - {id: row1-10, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar_grade: 10,
     compartments: [{id: row1-10.c,
       storeys: [{id: row1-10.s, bays: [{id: row1-10.y, spacing: 6 m}]}]}]}
  - {id: row1-lime, importance_category: III, structure: large_block, mortar: lime, masonry_unit: solid_concrete_stone, unit_grade: 100,
     compartments: [{id: row1-lime.c,
       storeys: [{id: row1-lime.s, bays: [{id: row1-lime.y, spacing: 6 m}]}]}]}
  - {id: row2-50, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: row2-50.c,
       storeys: [{id: row2-50.s, bays: [{id: row2-50.y, spacing: 6 m}]}]}]}
  - {id: row2-25, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 25,
     compartments: [{id: row2-25.c,
       storeys: [{id: row2-25.s, bays: [{id: row2-25.y, spacing: 6 m}]}]}]}
  - {id: row2-10, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 10,
     compartments: [{id: row2-10.c,
       storeys: [{id: row2-10.s, bays: [{id: row2-10.y, spacing: 6 m}]}]}]}
  - {id: row2-lime, importance_category: III, structure: large_block, mortar: lime, masonry_unit: solid_brick, unit_grade: 100,
     compartments: [{id: row2-lime.c,
       storeys: [{id: row2-lime.s, bays: [{id: row2-lime.y, spacing: 6 m}]}]}]}
  - {id: row3-50, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: tuff, unit_grade: 25, mortar_grade: 50,
     compartments: [{id: row3-50.c,
       storeys: [{id: row3-50.s, bays: [{id: row3-50.y, spacing: 6 m}]}]}]}
  - {id: row3-25, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: tuff, unit_grade: 25, mortar_grade: 25,
     compartments: [{id: row3-25.c,
       storeys: [{id: row3-25.s, bays: [{id: row3-25.y, spacing: 6 m}]}]}]}
  - {id: row3-10, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: tuff, unit_grade: 25, mortar_grade: 10,
     compartments: [{id: row3-10.c,
       storeys: [{id: row3-10.s, bays: [{id: row3-10.y, spacing: 6 m}]}]}]}
  - {id: row3-lime, importance_category: III, structure: large_block, mortar: lime, masonry_unit: tuff, unit_grade: 25,
     compartments: [{id: row3-lime.c,
       storeys: [{id: row3-lime.s, bays: [{id: row3-lime.y, spacing: 6 m}]}]}]}
  - {id: row4-50, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: limestone, unit_grade: 15, mortar_grade: 50,
     compartments: [{id: row4-50.c,
       storeys: [{id: row4-50.s, bays: [{id: row4-50.y, spacing: 6 m}]}]}]}
  - {id: row4-25, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: limestone, unit_grade: 15, mortar_grade: 25,
     compartments: [{id: row4-25.c,
       storeys: [{id: row4-25.s, bays: [{id: row4-25.y, spacing: 6 m}]}]}]}
  - {id: row4-10, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: limestone, unit_grade: 15, mortar_grade: 10,
     compartments: [{id: row4-10.c,
       storeys: [{id: row4-10.s, bays: [{id: row4-10.y, spacing: 6 m}]}]}]}
  - {id: row4-lime, importance_category: III, structure: large_block, mortar: lime, masonry_unit: limestone, unit_grade: 15,
     compartments: [{id: row4-lime.c,
       storeys: [{id: row4-lime.s, bays: [{id: row4-lime.y, spacing: 6 m}]}]}]}
  - {id: row5-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, mortar_grade: 50,
     compartments: [{id: row5-50.c,
       storeys: [{id: row5-50.s, bays: [{id: row5-50.y, spacing: 6 m}]}]}]}
  - {id: row5-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, mortar_grade: 25,
     compartments: [{id: row5-25.c,
       storeys: [{id: row5-25.s, bays: [{id: row5-25.y, spacing: 6 m}]}]}]}
  - {id: row5-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, mortar_grade: 10,
     compartments: [{id: row5-10.c,
       storeys: [{id: row5-10.s, bays: [{id: row5-10.y, spacing: 6 m}]}]}]}
  - {id: row5-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_brick, unit_grade: 75,
     compartments: [{id: row5-lime.c,
       storeys: [{id: row5-lime.s, bays: [{id: row5-lime.y, spacing: 6 m}]}]}]}
  - {id: row6-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_brick, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: row6-50.c,
       storeys: [{id: row6-50.s, bays: [{id: row6-50.y, spacing: 6 m}]}]}]}
  - {id: row6-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_brick, unit_grade: 100, mortar_grade: 25,
     compartments: [{id: row6-25.c,
       storeys: [{id: row6-25.s, bays: [{id: row6-25.y, spacing: 6 m}]}]}]}
  - {id: row6-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_brick, unit_grade: 100, mortar_grade: 10,
     compartments: [{id: row6-10.c,
       storeys: [{id: row6-10.s, bays: [{id: row6-10.y, spacing: 6 m}]}]}]}
  - {id: row6-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: hollow_brick, unit_grade: 100,
     compartments: [{id: row6-lime.c,
       storeys: [{id: row6-lime.s, bays: [{id: row6-lime.y, spacing: 6 m}]}]}]}
  - {id: row6c-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: ceramic_stone, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: row6c-50.c,
       storeys: [{id: row6c-50.s, bays: [{id: row6c-50.y, spacing: 6 m}]}]}]}
  - {id: row6c-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: ceramic_stone, unit_grade: 100, mortar_grade: 25,
     compartments: [{id: row6c-25.c,
       storeys: [{id: row6c-25.s, bays: [{id: row6c-25.y, spacing: 6 m}]}]}]}
  - {id: row6c-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: ceramic_stone, unit_grade: 100, mortar_grade: 10,
     compartments: [{id: row6c-10.c,
       storeys: [{id: row6c-10.s, bays: [{id: row6c-10.y, spacing: 6 m}]}]}]}
  - {id: row6c-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: ceramic_stone, unit_grade: 100,
     compartments: [{id: row6c-lime.c,
       storeys: [{id: row6c-lime.s, bays: [{id: row6c-lime.y, spacing: 6 m}]}]}]}
  - {id: row7a-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 25, mortar_grade: 50,
     compartments: [{id: row7a-50.c,
       storeys: [{id: row7a-50.s, bays: [{id: row7a-50.y, spacing: 6 m}]}]}]}
  - {id: row7a-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 25, mortar_grade: 25,
     compartments: [{id: row7a-25.c,
       storeys: [{id: row7a-25.s, bays: [{id: row7a-25.y, spacing: 6 m}]}]}]}
  - {id: row7a-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 25, mortar_grade: 10,
     compartments: [{id: row7a-10.c,
       storeys: [{id: row7a-10.s, bays: [{id: row7a-10.y, spacing: 6 m}]}]}]}
  - {id: row7a-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 25,
     compartments: [{id: row7a-lime.c,
       storeys: [{id: row7a-lime.s, bays: [{id: row7a-lime.y, spacing: 6 m}]}]}]}
  - {id: row7b-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10, mortar_grade: 50,
     compartments: [{id: row7b-50.c,
       storeys: [{id: row7b-50.s, bays: [{id: row7b-50.y, spacing: 6 m}]}]}]}
  - {id: row7b-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10, mortar_grade: 25,
     compartments: [{id: row7b-25.c,
       storeys: [{id: row7b-25.s, bays: [{id: row7b-25.y, spacing: 6 m}]}]}]}
  - {id: row7b-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10, mortar_grade: 10,
     compartments: [{id: row7b-10.c,
       storeys: [{id: row7b-10.s, bays: [{id: row7b-10.y, spacing: 6 m}]}]}]}
  - {id: row7b-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10,
     compartments: [{id: row7b-lime.c,
       storeys: [{id: row7b-lime.s, bays: [{id: row7b-lime.y, spacing: 6 m}]}]}]}
  - {id: row7c-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: loose_fill, mortar_grade: 50,
     compartments: [{id: row7c-50.c,
       storeys: [{id: row7c-50.s, bays: [{id: row7c-50.y, spacing: 6 m}]}]}]}
  - {id: row7c-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: loose_fill, mortar_grade: 25,
     compartments: [{id: row7c-25.c,
       storeys: [{id: row7c-25.s, bays: [{id: row7c-25.y, spacing: 6 m}]}]}]}
  - {id: row7c-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: loose_fill, mortar_grade: 10,
     compartments: [{id: row7c-10.c,
       storeys: [{id: row7c-10.s, bays: [{id: row7c-10.y, spacing: 6 m}]}]}]}
  - {id: row7c-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: loose_fill,
     compartments: [{id: row7c-lime.c,
       storeys: [{id: row7c-lime.s, bays: [{id: row7c-lime.y, spacing: 6 m}]}]}]}
  - {id: row9a-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 50, mortar_grade: 50,
     compartments: [{id: row9a-50.c,
       storeys: [{id: row9a-50.s, bays: [{id: row9a-50.y, spacing: 6 m}]}]}]}
  - {id: row9a-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 50, mortar_grade: 25,
     compartments: [{id: row9a-25.c,
       storeys: [{id: row9a-25.s, bays: [{id: row9a-25.y, spacing: 6 m}]}]}]}
  - {id: row9a-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 50, mortar_grade: 10,
     compartments: [{id: row9a-10.c,
       storeys: [{id: row9a-10.s, bays: [{id: row9a-10.y, spacing: 6 m}]}]}]}
  - {id: row9a-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_concrete_stone, unit_grade: 50,
     compartments: [{id: row9a-lime.c,
       storeys: [{id: row9a-lime.s, bays: [{id: row9a-lime.y, spacing: 6 m}]}]}]}
  - {id: row9b-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 50, mortar_grade: 50,
     compartments: [{id: row9b-50.c,
       storeys: [{id: row9b-50.s, bays: [{id: row9b-50.y, spacing: 6 m}]}]}]}
  - {id: row9b-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 50, mortar_grade: 25,
     compartments: [{id: row9b-25.c,
       storeys: [{id: row9b-25.s, bays: [{id: row9b-25.y, spacing: 6 m}]}]}]}
  - {id: row9b-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 50, mortar_grade: 10,
     compartments: [{id: row9b-10.c,
       storeys: [{id: row9b-10.s, bays: [{id: row9b-10.y, spacing: 6 m}]}]}]}
  - {id: row9b-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: hollow_concrete_stone, unit_grade: 50,
     compartments: [{id: row9b-lime.c,
       storeys: [{id: row9b-lime.s, bays: [{id: row9b-lime.y, spacing: 6 m}]}]}]}
  - {id: row10a-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 35, mortar_grade: 50,
     compartments: [{id: row10a-50.c,
       storeys: [{id: row10a-50.s, bays: [{id: row10a-50.y, spacing: 6 m}]}]}]}
  - {id: row10a-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 35, mortar_grade: 25,
     compartments: [{id: row10a-25.c,
       storeys: [{id: row10a-25.s, bays: [{id: row10a-25.y, spacing: 6 m}]}]}]}
  - {id: row10a-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 35, mortar_grade: 10,
     compartments: [{id: row10a-10.c,
       storeys: [{id: row10a-10.s, bays: [{id: row10a-10.y, spacing: 6 m}]}]}]}
  - {id: row10a-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_concrete_stone, unit_grade: 35,
     compartments: [{id: row10a-lime.c,
       storeys: [{id: row10a-lime.s, bays: [{id: row10a-lime.y, spacing: 6 m}]}]}]}
  - {id: row10b-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 25, mortar_grade: 50,
     compartments: [{id: row10b-50.c,
       storeys: [{id: row10b-50.s, bays: [{id: row10b-50.y, spacing: 6 m}]}]}]}
  - {id: row10b-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 25, mortar_grade: 25,
     compartments: [{id: row10b-25.c,
       storeys: [{id: row10b-25.s, bays: [{id: row10b-25.y, spacing: 6 m}]}]}]}
  - {id: row10b-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: hollow_concrete_stone, unit_grade: 25, mortar_grade: 10,
     compartments: [{id: row10b-10.c,
       storeys: [{id: row10b-10.s, bays: [{id: row10b-10.y, spacing: 6 m}]}]}]}
  - {id: row10b-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: hollow_concrete_stone, unit_grade: 25,
     compartments: [{id: row10b-lime.c,
       storeys: [{id: row10b-lime.s, bays: [{id: row10b-lime.y, spacing: 6 m}]}]}]}
  - {id: row11-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, mortar_grade: 50,
     compartments: [{id: row11-50.c,
       storeys: [{id: row11-50.s, bays: [{id: row11-50.y, spacing: 6 m}]}]}]}
  - {id: row11-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, mortar_grade: 25,
     compartments: [{id: row11-25.c,
       storeys: [{id: row11-25.s, bays: [{id: row11-25.y, spacing: 6 m}]}]}]}
  - {id: row11-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, mortar_grade: 10,
     compartments: [{id: row11-10.c,
       storeys: [{id: row11-10.s, bays: [{id: row11-10.y, spacing: 6 m}]}]}]}
  - {id: row11-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: tuff, unit_grade: 50,
     compartments: [{id: row11-lime.c,
       storeys: [{id: row11-lime.s, bays: [{id: row11-lime.y, spacing: 6 m}]}]}]}
  - {id: row12a-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 35, mortar_grade: 50,
     compartments: [{id: row12a-50.c,
       storeys: [{id: row12a-50.s, bays: [{id: row12a-50.y, spacing: 6 m}]}]}]}
  - {id: row12a-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 35, mortar_grade: 25,
     compartments: [{id: row12a-25.c,
       storeys: [{id: row12a-25.s, bays: [{id: row12a-25.y, spacing: 6 m}]}]}]}
  - {id: row12a-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 35, mortar_grade: 10,
     compartments: [{id: row12a-10.c,
       storeys: [{id: row12a-10.s, bays: [{id: row12a-10.y, spacing: 6 m}]}]}]}
  - {id: row12a-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: limestone, unit_grade: 35,
     compartments: [{id: row12a-lime.c,
       storeys: [{id: row12a-lime.s, bays: [{id: row12a-lime.y, spacing: 6 m}]}]}]}
  - {id: row12b-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 7, mortar_grade: 50,
     compartments: [{id: row12b-50.c,
       storeys: [{id: row12b-50.s, bays: [{id: row12b-50.y, spacing: 6 m}]}]}]}
  - {id: row12b-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 7, mortar_grade: 25,
     compartments: [{id: row12b-25.c,
       storeys: [{id: row12b-25.s, bays: [{id: row12b-25.y, spacing: 6 m}]}]}]}
  - {id: row12b-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 7, mortar_grade: 10,
     compartments: [{id: row12b-10.c,
       storeys: [{id: row12b-10.s, bays: [{id: row12b-10.y, spacing: 6 m}]}]}]}
  - {id: row12b-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: limestone, unit_grade: 7,
     compartments: [{id: row12b-lime.c,
       storeys: [{id: row12b-lime.s, bays: [{id: row12b-lime.y, spacing: 6 m}]}]}]}
  - {id: row12c-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 4, mortar_grade: 50,
     compartments: [{id: row12c-50.c,
       storeys: [{id: row12c-50.s, bays: [{id: row12c-50.y, spacing: 6 m}]}]}]}
  - {id: row12c-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 4, mortar_grade: 25,
     compartments: [{id: row12c-25.c,
       storeys: [{id: row12c-25.s, bays: [{id: row12c-25.y, spacing: 6 m}]}]}]}
  - {id: row12c-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 4, mortar_grade: 10,
     compartments: [{id: row12c-10.c,
       storeys: [{id: row12c-10.s, bays: [{id: row12c-10.y, spacing: 6 m}]}]}]}
  - {id: row12c-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: limestone, unit_grade: 4,
     compartments: [{id: row12c-lime.c,
       storeys: [{id: row12c-lime.s, bays: [{id: row12c-lime.y, spacing: 6 m}]}]}]}
  - {id: row13-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, facing_bed_width: 5 cm, stretchers_per_header: 3, mortar_grade: 50,
     compartments: [{id: row13-50.c,
       storeys: [{id: row13-50.s, bays: [{id: row13-50.y, spacing: 6 m}]}]}]}
  - {id: row13-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, facing_bed_width: 5 cm, stretchers_per_header: 3, mortar_grade: 25,
     compartments: [{id: row13-25.c,
       storeys: [{id: row13-25.s, bays: [{id: row13-25.y, spacing: 6 m}]}]}]}
  - {id: row13-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, facing_bed_width: 5 cm, stretchers_per_header: 3, mortar_grade: 10,
     compartments: [{id: row13-10.c,
       storeys: [{id: row13-10.s, bays: [{id: row13-10.y, spacing: 6 m}]}]}]}
  - {id: row13-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, facing_bed_width: 5 cm, stretchers_per_header: 3,
     compartments: [{id: row13-lime.c,
       storeys: [{id: row13-lime.s, bays: [{id: row13-lime.y, spacing: 6 m}]}]}]}
  - {id: row14-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: bedded_stone, mortar_grade: 50,
     compartments: [{id: row14-50.c,
       storeys: [{id: row14-50.s, bays: [{id: row14-50.y, spacing: 6 m}]}]}]}
  - {id: row14-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: bedded_stone, mortar_grade: 25,
     compartments: [{id: row14-25.c,
       storeys: [{id: row14-25.s, bays: [{id: row14-25.y, spacing: 6 m}]}]}]}
  - {id: row14-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: bedded_stone, mortar_grade: 10,
     compartments: [{id: row14-10.c,
       storeys: [{id: row14-10.s, bays: [{id: row14-10.y, spacing: 6 m}]}]}]}
  - {id: row14-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: bedded_stone,
     compartments: [{id: row14-lime.c,
       storeys: [{id: row14-lime.s, bays: [{id: row14-lime.y, spacing: 6 m}]}]}]}
  - {id: row15-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 50,
     compartments: [{id: row15-50.c,
       storeys: [{id: row15-50.s, bays: [{id: row15-50.y, spacing: 6 m}]}]}]}
  - {id: row15-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 25,
     compartments: [{id: row15-25.c,
       storeys: [{id: row15-25.s, bays: [{id: row15-25.y, spacing: 6 m}]}]}]}
  - {id: row15-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 10,
     compartments: [{id: row15-10.c,
       storeys: [{id: row15-10.s, bays: [{id: row15-10.y, spacing: 6 m}]}]}]}
  - {id: row15-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: rubble,
     compartments: [{id: row15-lime.c,
       storeys: [{id: row15-lime.s, bays: [{id: row15-lime.y, spacing: 6 m}]}]}]}
  - {id: row16-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cobble, lacing_courses: true, dressed_quoins: true, mortar_grade: 50,
     compartments: [{id: row16-50.c,
       storeys: [{id: row16-50.s, bays: [{id: row16-50.y, spacing: 6 m}]}]}]}
  - {id: row16-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cobble, lacing_courses: true, dressed_quoins: true, mortar_grade: 25,
     compartments: [{id: row16-25.c,
       storeys: [{id: row16-25.s, bays: [{id: row16-25.y, spacing: 6 m}]}]}]}
  - {id: row16-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cobble, lacing_courses: true, dressed_quoins: true, mortar_grade: 10,
     compartments: [{id: row16-10.c,
       storeys: [{id: row16-10.s, bays: [{id: row16-10.y, spacing: 6 m}]}]}]}
  - {id: row16-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: cobble, lacing_courses: true, dressed_quoins: true,
     compartments: [{id: row16-lime.c,
       storeys: [{id: row16-lime.s, bays: [{id: row16-lime.y, spacing: 6 m}]}]}]}
  - {id: adobe, importance_category: III, structure: masonry, mortar: clay, masonry_unit: adobe,
     compartments: [{id: adobe.c,
       storeys: [{id: adobe.s, bays: [{id: adobe.y, spacing: 6 m}]}]}]}
  - {id: mortar-100, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 100,
     compartments: [{id: mortar-100.c,
       storeys: [{id: mortar-100.s, bays: [{id: mortar-100.y, spacing: 6 m}]}]}]}
  - {id: mortar-49, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 49,
     compartments: [{id: mortar-49.c,
       storeys: [{id: mortar-49.s, bays: [{id: mortar-49.y, spacing: 6 m}]}]}]}
  - {id: cement, importance_category: III, structure: masonry, mortar: cement, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: cement.c,
       storeys: [{id: cement.s, bays: [{id: cement.y, spacing: 6 m}]}]}]}
  - {id: cement-clay, importance_category: III, structure: masonry, mortar: cement_clay, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 25,
     compartments: [{id: cement-clay.c,
       storeys: [{id: cement-clay.s, bays: [{id: cement-clay.y, spacing: 6 m}]}]}]}
  - {id: no-mortar-kind, importance_category: III, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 50,
     compartments: [{id: no-mortar-kind.c,
       storeys: [{id: no-mortar-kind.s, bays: [{id: no-mortar-kind.y, spacing: 6 m}]}]}]}
  - {id: no-unit-grade, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: no-unit-grade.c,
       storeys: [{id: no-unit-grade.s, bays: [{id: no-unit-grade.y, spacing: 6 m}]}]}]}
  - {id: no-unit-grade-50, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: no-unit-grade-50.c,
       storeys: [{id: no-unit-grade-50.s, bays: [{id: no-unit-grade-50.y, spacing: 6 m}, {id: no-unit-grade-50.z, spacing: 21 m}]}]}]}
  # Notes to table 9.
  - {id: brick-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 50, mortar_grade: 50,
     compartments: [{id: brick-50.c,
       storeys: [{id: brick-50.s, bays: [{id: brick-50.y, spacing: 6 m}]}]}]}
  - {id: brick-50-strong, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 50, mortar_grade: 50, high_flexural_brick: true, brick_flexural_ratio: 0.41,
     compartments: [{id: brick-50-strong.c,
       storeys: [{id: brick-50-strong.s, bays: [{id: brick-50-strong.y, spacing: 6 m}]}]}]}
  - {id: brick-50-edge, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 50, mortar_grade: 50, high_flexural_brick: true, brick_flexural_ratio: 0.4,
     compartments: [{id: brick-50-edge.c,
       storeys: [{id: brick-50-edge.s, bays: [{id: brick-50-edge.y, spacing: 6 m}]}]}]}
  - {id: keys, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar_grade: 50, block_rows: 2, block_joints_strengthened: true,
     compartments: [{id: keys.c,
       storeys: [{id: keys.s, bays: [{id: keys.y, spacing: 6 m}]}]}]}
  - {id: keys-four-rows, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar_grade: 50, block_rows: 4, block_joints_strengthened: true,
     compartments: [{id: keys-four-rows.c,
       storeys: [{id: keys-four-rows.s, bays: [{id: keys-four-rows.y, spacing: 6 m}]}]}]}
  - {id: rows-steel, importance_category: III, structure: large_block, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 50, block_rows: 4, masonry_horizontal_steel: true, masonry_vertical_steel: true,
     compartments: [{id: rows-steel.c,
       storeys: [{id: rows-steel.s, bays: [{id: rows-steel.y, spacing: 6 m}]}]}]}
  - {id: steel, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 25, masonry_horizontal_steel: true,
     compartments: [{id: steel.c,
       storeys: [{id: steel.s, bays: [{id: steel.y, spacing: 6 m}]}]}]}
  - {id: steel-weak-mortar, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, mortar_grade: 10, masonry_vertical_steel: true,
     compartments: [{id: steel-weak-mortar.c,
       storeys: [{id: steel-weak-mortar.s, bays: [{id: steel-weak-mortar.y, spacing: 6 m}]}]}]}
  - {id: steel-weak-stone, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: limestone, unit_grade: 15, mortar_grade: 25, masonry_horizontal_steel: true,
     compartments: [{id: steel-weak-stone.c,
       storeys: [{id: steel-weak-stone.s, bays: [{id: steel-weak-stone.y, spacing: 6 m}]}]}]}
  - {id: steel-rubble, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 25, masonry_horizontal_steel: true,
     compartments: [{id: steel-rubble.c,
       storeys: [{id: steel-rubble.s, bays: [{id: steel-rubble.y, spacing: 6 m}]}]}]}
  - {id: winter-3-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 50, winter_temperature: -3 degC,
     compartments: [{id: winter-3-50.c,
       storeys: [{id: winter-3-50.s, bays: [{id: winter-3-50.y, spacing: 6 m}]}]}]}
  - {id: winter-4-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 50, winter_temperature: -4 degC,
     compartments: [{id: winter-4-50.c,
       storeys: [{id: winter-4-50.s, bays: [{id: winter-4-50.y, spacing: 6 m}]}]}]}
  - {id: winter-15-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 50, winter_temperature: -15 degC,
     compartments: [{id: winter-15-50.c,
       storeys: [{id: winter-15-50.s, bays: [{id: winter-15-50.y, spacing: 6 m}]}]}]}
  - {id: winter-16-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 50, winter_temperature: -16 degC,
     compartments: [{id: winter-16-50.c,
       storeys: [{id: winter-16-50.s, bays: [{id: winter-16-50.y, spacing: 6 m}]}]}]}
  - {id: winter-16-25, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 25, winter_temperature: -16 degC,
     compartments: [{id: winter-16-25.c,
       storeys: [{id: winter-16-25.s, bays: [{id: winter-16-25.y, spacing: 6 m}]}]}]}
  - {id: winter-20-10, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, winter_method: freezing, mortar_grade: 10, winter_temperature: -20 degC,
     compartments: [{id: winter-20-10.c,
       storeys: [{id: winter-20-10.s, bays: [{id: winter-20-10.y, spacing: 6 m}]}]}]}
  - {id: winter-salt, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, mortar_grade: 50, winter_temperature: -20 degC, winter_method: antifreeze, antifreeze_dose: 5 %,
     compartments: [{id: winter-salt.c,
       storeys: [{id: winter-salt.s, bays: [{id: winter-salt.y, spacing: 6 m}]}]}]}
  - {id: winter-little-salt, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, mortar_grade: 50, winter_temperature: -20 degC, winter_method: antifreeze, antifreeze_dose: 4 %,
     compartments: [{id: winter-little-salt.c,
       storeys: [{id: winter-little-salt.s, bays: [{id: winter-little-salt.y, spacing: 6 m}]}]}]}
  - {id: winter-steel, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, mortar_grade: 50, winter_temperature: -20 degC, winter_method: freezing, masonry_horizontal_steel: true,
     compartments: [{id: winter-steel.c,
       storeys: [{id: winter-steel.s, bays: [{id: winter-steel.y, spacing: 6 m}]}]}]}
  - {id: winter-both, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 100, winter_masonry: true, mortar_grade: 50, winter_temperature: -20 degC, winter_method: antifreeze, antifreeze_dose: 5 %, masonry_horizontal_steel: true,
     compartments: [{id: winter-both.c,
       storeys: [{id: winter-both.s, bays: [{id: winter-both.y, spacing: 6 m}]}]}]}
  - {id: cellular-999, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10, mortar_grade: 25, wall_fill_cellular: true, wall_fill_density: 999 kg/m3,
     compartments: [{id: cellular-999.c,
       storeys: [{id: cellular-999.s, bays: [{id: cellular-999.y, spacing: 6 m}]}]}]}
  - {id: cellular-1000, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: solid_brick, unit_grade: 75, masonry_rib_spacing: 0.8 m, masonry_rib_width: 12 cm, masonry_layers: light_concrete_fill, wall_fill_grade: 10, mortar_grade: 25, wall_fill_cellular: true, wall_fill_density: 1000 kg/m3,
     compartments: [{id: cellular-1000.c,
       storeys: [{id: cellular-1000.s, bays: [{id: cellular-1000.y, spacing: 6 m}]}]}]}
  - {id: laced, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 25, dressed_quoins: true, reinforced_lacing_courses: true,
     compartments: [{id: laced.c,
       storeys: [{id: laced.s, bays: [{id: laced.y, spacing: 6 m}]}]}]}
  - {id: laced-weak, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble, mortar_grade: 10, dressed_quoins: true, reinforced_lacing_courses: true,
     compartments: [{id: laced-weak.c,
       storeys: [{id: laced-weak.s, bays: [{id: laced-weak.y, spacing: 6 m}]}]}]}
  - {id: midis-belted, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: tuff, unit_grade: 50, masonry_layers: faced_rubble, facing_bed_width: 5 cm, stretchers_per_header: 3, mortar_grade: 25, belts_at_every_floor: true,
     compartments: [{id: midis-belted.c,
       storeys: [{id: midis-belted.s, bays: [{id: midis-belted.y, spacing: 6 m}]}]}]}
  - {id: stone-1.8-1900, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 1.8 kgf/cm2, unit_density: 1900 kg/m3,
     compartments: [{id: stone-1.8-1900.c,
       storeys: [{id: stone-1.8-1900.s, bays: [{id: stone-1.8-1900.y, spacing: 6 m}]}]}]}
  - {id: stone-1.79-1900, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 1.79 kgf/cm2, unit_density: 1900 kg/m3,
     compartments: [{id: stone-1.79-1900.c,
       storeys: [{id: stone-1.79-1900.s, bays: [{id: stone-1.79-1900.y, spacing: 6 m}]}]}]}
  - {id: stone-1.2-1800, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 1.2 kgf/cm2, unit_density: 1800 kg/m3,
     compartments: [{id: stone-1.2-1800.c,
       storeys: [{id: stone-1.2-1800.s, bays: [{id: stone-1.2-1800.y, spacing: 6 m}]}]}]}
  - {id: stone-0.6-1800, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 0.6 kgf/cm2, unit_density: 1800 kg/m3,
     compartments: [{id: stone-0.6-1800.c,
       storeys: [{id: stone-0.6-1800.s, bays: [{id: stone-0.6-1800.y, spacing: 6 m}]}]}]}
  - {id: stone-0.3-1800, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 0.3 kgf/cm2, unit_density: 1800 kg/m3,
     compartments: [{id: stone-0.3-1800.c,
       storeys: [{id: stone-0.3-1800.s, bays: [{id: stone-0.3-1800.y, spacing: 6 m}]}]}]}
  - {id: stone-0.29-1800, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 0.29 kgf/cm2, unit_density: 1800 kg/m3,
     compartments: [{id: stone-0.29-1800.c,
       storeys: [{id: stone-0.29-1800.s, bays: [{id: stone-0.29-1800.y, spacing: 6 m}]}]}]}
  - {id: stone-1.8-1901, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 1.8 kgf/cm2, unit_density: 1901 kg/m3,
     compartments: [{id: stone-1.8-1901.c,
       storeys: [{id: stone-1.8-1901.s, bays: [{id: stone-1.8-1901.y, spacing: 6 m}]}]}]}
  - {id: stone-0.3-2000, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: other_dressed_stone, unit_grade: 50, mortar_grade: 50, bond_strength: 0.3 kgf/cm2, unit_density: 2000 kg/m3,
     compartments: [{id: stone-0.3-2000.c,
       storeys: [{id: stone-0.3-2000.s, bays: [{id: stone-0.3-2000.y, spacing: 6 m}]}]}]}
  - {id: best-lime, importance_category: III, structure: masonry, mortar: lime, masonry_unit: solid_brick, unit_grade: 100, first_grade_lime: true,
     compartments: [{id: best-lime.c,
       storeys: [{id: best-lime.s, bays: [{id: best-lime.y, spacing: 6 m}]}]}]}
  - {id: heavy, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_density: 1901 kg/m3}
  - {id: heavy-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_density: 2200 kg/m3}
  # Table 10.
  - {id: concrete-heavy-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 2200 kg/m3, concrete_grade: 75,
     compartments: [{id: concrete-heavy-75.c,
       storeys: [{id: concrete-heavy-75.s, bays: [{id: concrete-heavy-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-heavy-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 2200 kg/m3, concrete_grade: 50,
     compartments: [{id: concrete-heavy-50.c,
       storeys: [{id: concrete-heavy-50.s, bays: [{id: concrete-heavy-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-heavy-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 2200 kg/m3, concrete_grade: 35,
     compartments: [{id: concrete-heavy-35.c,
       storeys: [{id: concrete-heavy-35.s, bays: [{id: concrete-heavy-35.y, spacing: 6 m}]}]}]}
  - {id: concrete-light-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 1600 kg/m3, concrete_grade: 75,
     compartments: [{id: concrete-light-75.c,
       storeys: [{id: concrete-light-75.s, bays: [{id: concrete-light-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-light-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 1600 kg/m3, concrete_grade: 50,
     compartments: [{id: concrete-light-50.c,
       storeys: [{id: concrete-light-50.s, bays: [{id: concrete-light-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-light-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: cast_concrete, unit_density: 1600 kg/m3, concrete_grade: 35,
     compartments: [{id: concrete-light-35.c,
       storeys: [{id: concrete-light-35.s, bays: [{id: concrete-light-35.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-heavy-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1900 kg/m3, concrete_grade: 75,
     compartments: [{id: concrete-porous-heavy-75.c,
       storeys: [{id: concrete-porous-heavy-75.s, bays: [{id: concrete-porous-heavy-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-heavy-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1900 kg/m3, concrete_grade: 50,
     compartments: [{id: concrete-porous-heavy-50.c,
       storeys: [{id: concrete-porous-heavy-50.s, bays: [{id: concrete-porous-heavy-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-heavy-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1900 kg/m3, concrete_grade: 35,
     compartments: [{id: concrete-porous-heavy-35.c,
       storeys: [{id: concrete-porous-heavy-35.s, bays: [{id: concrete-porous-heavy-35.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-light-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1600 kg/m3, concrete_grade: 75,
     compartments: [{id: concrete-porous-light-75.c,
       storeys: [{id: concrete-porous-light-75.s, bays: [{id: concrete-porous-light-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-light-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1600 kg/m3, concrete_grade: 50,
     compartments: [{id: concrete-porous-light-50.c,
       storeys: [{id: concrete-porous-light-50.s, bays: [{id: concrete-porous-light-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-porous-light-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, single_size_aggregate: false, unit_density: 1600 kg/m3, concrete_grade: 35,
     compartments: [{id: concrete-porous-light-35.c,
       storeys: [{id: concrete-porous-light-35.s, bays: [{id: concrete-porous-light-35.y, spacing: 6 m}]}]}]}
  - {id: concrete-rubble-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble_concrete, concrete_grade: 75,
     compartments: [{id: concrete-rubble-75.c,
       storeys: [{id: concrete-rubble-75.s, bays: [{id: concrete-rubble-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-rubble-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble_concrete, concrete_grade: 50,
     compartments: [{id: concrete-rubble-50.c,
       storeys: [{id: concrete-rubble-50.s, bays: [{id: concrete-rubble-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-rubble-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: rubble_concrete, concrete_grade: 35,
     compartments: [{id: concrete-rubble-35.c,
       storeys: [{id: concrete-rubble-35.s, bays: [{id: concrete-rubble-35.y, spacing: 6 m}]}]}]}
  - {id: concrete-plums-75, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: plum_concrete, concrete_grade: 75,
     compartments: [{id: concrete-plums-75.c,
       storeys: [{id: concrete-plums-75.s, bays: [{id: concrete-plums-75.y, spacing: 6 m}]}]}]}
  - {id: concrete-plums-50, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: plum_concrete, concrete_grade: 50,
     compartments: [{id: concrete-plums-50.c,
       storeys: [{id: concrete-plums-50.s, bays: [{id: concrete-plums-50.y, spacing: 6 m}]}]}]}
  - {id: concrete-plums-35, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: plum_concrete, concrete_grade: 35,
     compartments: [{id: concrete-plums-35.c,
       storeys: [{id: concrete-plums-35.s, bays: [{id: concrete-plums-35.y, spacing: 6 m}]}]}]}
  - {id: porous-20, importance_category: III, structure: masonry, mortar: cement_lime, masonry_unit: no_fines_concrete, unit_density: 1600 kg/m3, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 20 mm,
     compartments: [{id: porous-20.c,
       storeys: [{id: porous-20.s, bays: [{id: porous-20.y, spacing: 6 m}]}]}]}
  - {id: porous-21, importance_category: III, structure: masonry, floors: precast, masonry_unit: no_fines_concrete, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, unit_density: 1600 kg/m3, concrete_grade: 50, single_size_aggregate: true, no_fines_aggregate_size: 21 mm}
  # Table 11.
  - {id: use-3-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 10}
  - {id: use-2-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25}
  - {id: use-4-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: lime, mortar_grade: 4}
  - {id: use-blocks-9, importance_category: I, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50}
  - {id: use-wall, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: use-wall.c,
       storeys: [{id: use-wall.s,
         walls: [{id: use-wall.w, load_bearing: true, mortar_grade: 10}]}]}]}
  - {id: use-pier, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: use-pier.c,
       storeys: [{id: use-pier.s,
         walls: [{id: use-pier.w, load_bearing: true, piers: [{id: use-pier.p, width: 2 m, mortar_grade: 10}]}]}]}]}
  - {id: use-partition, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: use-partition.c,
       storeys: [{id: use-partition.s,
         walls: [{id: use-partition.w, load_bearing: false, exterior: false, mortar_grade: 10}]}]}]}
  - {id: use-basement, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: use-basement.c,
       storeys: [{id: use-basement.s, basement: true,
         walls: [{id: use-basement.w, load_bearing: true, masonry_unit: rubble, mortar_grade: 25}]}]}]}
  - {id: reed, importance_category: II, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: reed.c, length: 12 m, width: 8 m, height: 5 m, storey_count: 1, reed_reinforced: true}]}
  - {id: reed-tall, importance_category: II, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: reed-tall.c, height: 5.1 m, storey_count: 1, reed_reinforced: true}]}
  - {id: no-reed, importance_category: II, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: no-reed.c, height: 4 m, storey_count: 1}]}
