# Model-labelled from the text of the norm. One building to a line, with the clause that it tries.
format: 1
norms: [sp-14]
site: {seismicity: 7, soil_category: II, zoning_map: B}
buildings:
  - {id: b474, use: warehouse, roof_span: 101 m}  # 4.3
  - {id: b475, use: residential, roof_span: 6 m, compartments: [{id: b475-1, height: 9 m}]}  # 4.3
  - {id: b476, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b476-1, storey_count: 1, height: 10 m, plan_shape: complex}]}  # 6.1.2
  - {id: b477, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b477-1, storey_count: 1, height: 10.1 m, plan_shape: complex}]}  # 6.1.2
  - {id: b478, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b478-1, storey_count: 1, height: 7 m, plan_shape: complex, raised_basement: true, basement_rise: 2.2 m}]}  # 6.1.2
  - {id: b479, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, floors: timber, compartments: [{id: b479-1, storey_count: 2, largest_wall_spacing: 6 m}]}  # 6.3.6
  - {id: b480, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, floors: timber, compartments: [{id: b480-1, storey_count: 3}]}  # 6.3.6
  - {id: b481, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b481-1, height: 6 m, storeys: [{id: b481-2, walls: [{id: b481-3, exterior: false, load_bearing: false, partition_construction: masonry, partition_meshed: false}]}]}]}  # 6.5.5
  - {id: b482, structure: rc_frame, frame_system: moment, compartments: [{id: b482-1, height: 6 m, storeys: [{id: b482-2, columns: [{id: b482-3, material: reinforced_concrete, width: 300 mm, depth: 300 mm, bars: 8d22, hoop_spacing: 180 mm}]}]}]}  # 6.7.10
  - {id: b483, structure: rc_frame, frame_system: flat_slab_braced, floors: monolithic, compartments: [{id: b483-1, column_spacing: 7.3 m}]}  # 6.8.11
  - {id: b484, structure: rc_frame, frame_system: moment, compartments: [{id: b484-1, storey_count: 1, frame_span: 36 m, secondary_trusses: true}]}  # 6.8.19
