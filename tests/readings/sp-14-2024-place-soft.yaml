format: 1
norms: [sp-14-2024]
site: {locality: майкоп, region: Адыгея, soil_category: III}
buildings:
  # 7 on soil III
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
  # 8 on soil III
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1, height: 6 m, storey_count: 2, storeys: [{id: b002-2, bays: [{id: b002-3, spacing: 6 m}]}]}]}
  # 9 on soil III is above 9
  - {id: b003, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b003-1, height: 6 m, storey_count: 2, storeys: [{id: b003-2, bays: [{id: b003-3, spacing: 13 m}]}]}]}
