format: 1
norms: [sp-14-2024]
site: {locality: г. Майкоп, soil_category: II}
buildings:
  # 7, 8, 9: a house takes map A
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, height: 6 m, storey_count: 2, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 6 m}]}]}]}
  # a school B
  - {id: b002, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b002-1, height: 6 m, storey_count: 2, storeys: [{id: b002-2, bays: [{id: b002-3, spacing: 6 m}]}]}]}
  # a nursery
  - {id: b003, use: kindergarten, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b003-1, height: 6 m, storey_count: 2, storeys: [{id: b003-2, bays: [{id: b003-3, spacing: 6 m}]}]}]}
  # a care home
  - {id: b004, use: care_home, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b004-1, height: 6 m, storey_count: 2, storeys: [{id: b004-2, bays: [{id: b004-3, spacing: 6 m}]}]}]}
  # a fire station
  - {id: b005, use: emergency_service, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b005-1, height: 6 m, storey_count: 2, storeys: [{id: b005-2, bays: [{id: b005-3, spacing: 6 m}]}]}]}
  # a theatre
  - {id: b006, use: assembly, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b006-1, height: 6 m, storey_count: 2, storeys: [{id: b006-2, bays: [{id: b006-3, spacing: 6 m}]}]}]}
  # a span of 61 m
  - {id: b007, use: warehouse, structure: masonry, masonry_unit: solid_brick, roof_span: 61 m, compartments: [{id: b007-1, height: 6 m, storey_count: 2, storeys: [{id: b007-2, bays: [{id: b007-3, spacing: 6 m}]}]}]}
  # row 1 takes C
  - {id: b008, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b008-1, height: 6 m, storey_count: 2, storeys: [{id: b008-2, bays: [{id: b008-3, spacing: 6 m}]}]}]}
  # a lifeline
  - {id: b009, use: power, structure: masonry, masonry_unit: solid_brick, facility_type: district_lifeline, compartments: [{id: b009-1, height: 6 m, storey_count: 2, storeys: [{id: b009-2, bays: [{id: b009-3, spacing: 6 m}]}]}]}
  # a hotel
  - {id: b010, use: hotel, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b010-1, height: 6 m, storey_count: 2, storeys: [{id: b010-2, bays: [{id: b010-3, spacing: 6 m}]}]}]}
  # row 4
  - {id: b011, use: temporary, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b011-1, height: 6 m, storey_count: 2, storeys: [{id: b011-2, bays: [{id: b011-3, spacing: 6 m}]}]}]}
  # class КС-3
  - {id: b012, use: industrial, structure: masonry, masonry_unit: solid_brick, purpose_class: 2, raised_responsibility: true, compartments: [{id: b012-1, height: 6 m, storey_count: 2, storeys: [{id: b012-2, bays: [{id: b012-3, spacing: 6 m}]}]}]}
  # an archive
  - {id: b013, use: public, structure: masonry, masonry_unit: solid_brick, purpose_class: 2, facility_type: national_collection, compartments: [{id: b013-1, height: 6 m, storey_count: 2, storeys: [{id: b013-2, bays: [{id: b013-3, spacing: 6 m}]}]}]}
  # a house of class КС-3 is in row 2д or 1
  - {id: b014, use: residential, structure: masonry, masonry_unit: solid_brick, raised_responsibility: true, compartments: [{id: b014-1, storeys: [{id: b014-2, bays: [{id: b014-3, spacing: 17 m}]}]}]}
  # told by its consequence class
  - {id: b015, use: residential, structure: masonry, masonry_unit: solid_brick, design_consequence_class: CC3, compartments: [{id: b015-1, storeys: [{id: b015-2, bays: [{id: b015-3, spacing: 17 m}]}]}]}
  # a school with map A justified
  - {id: b016, use: school, structure: masonry, masonry_unit: solid_brick, lower_map_justified: true, compartments: [{id: b016-1, height: 6 m, storey_count: 2, storeys: [{id: b016-2, bays: [{id: b016-3, spacing: 6 m}]}]}]}
  # row 1 with map B justified
  - {id: b017, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, lower_map_justified: true, compartments: [{id: b017-1, height: 6 m, storey_count: 2, storeys: [{id: b017-2, bays: [{id: b017-3, spacing: 6 m}]}]}]}
  # raised responsibility cannot take map A
  - {id: b018, use: school, structure: masonry, masonry_unit: solid_brick, purpose_class: 2, raised_responsibility: true, lower_map_justified: true, compartments: [{id: b018-1, height: 6 m, storey_count: 2, storeys: [{id: b018-2, bays: [{id: b018-3, spacing: 6 m}]}]}]}
  # raised responsibility needs microzoning
  - {id: b019, use: residential, structure: masonry, masonry_unit: solid_brick, raised_responsibility: true, compartments: [{id: b019-1}]}
