# Not blind: written with the rules in sight, to keep breaches that once got a pass or no finding.
format: 1
norms: [kz-collapse]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: b1-0, use: residential, structure: rc_frame, partition_tied_to_floor: true, partition_ties_rigid_across: true, compartments: [{id: b1-1, storeys: [{id: b1-2, walls: [{id: b1-3, load_bearing: false, exterior: false, partition_tied_to_floor: false}]}]}]}
  - {id: b2-0, use: residential, structure: rc_frame, partition_tied_to_floor: true, partition_ties_rigid_across: true, compartments: [{id: b2-1, partition_ties_rigid_across: false}]}
  - {id: b3-0, use: residential, structure: rc_frame, partition_construction: framed, compartments: [{id: b3-1, storeys: [{id: b3-2, walls: [{id: b3-3, load_bearing: false, exterior: false, partition_construction: masonry}]}]}]}
  - {id: b4-0, use: residential, structure: rc_frame, partition_tied_to_walls: true, compartments: [{id: b4-1, storeys: [{id: b4-2, partition_tied_to_walls: false}]}]}
  - {id: b5-0, use: residential, structure: rc_frame, compartments: [{id: b5-1, cladding_tie_force: 15 kN/m, storeys: [{id: b5-2, height: 3 m, walls: [{id: b5-3, exterior: true, cladding_tie_force: 5 kN/m}]}]}]}
  - {id: b6-0, use: residential, structure: rc_frame, floors: monolithic, compartments: [{id: b6-1, slabs_tied_into_disc: false, storeys: [{id: b6-2, slabs: [{id: b6-3, floors: precast}]}]}]}
  - {id: b7-0, use: residential, structure: rc_frame, floors: monolithic, compartments: [{id: b7-1, storeys: [{id: b7-2, floors: precast}]}]}
  - {id: b8-0, use: residential, structure: masonry, compartments: [{id: b8-1, inner_frame: true, perimeter_ties: false}]}
  - {id: b9-0, use: residential, structure: masonry, compartments: [{id: b9-1, inner_frame: true, hinges_form_in_beams: false}]}
  - {id: b10-0, use: residential, structure: large_panel, compartments: [{id: b10-1, vertical_ties: false, storeys: [{id: b10-2, structure: rc_frame}]}]}
  - {id: b11-0, use: residential, structure: masonry, floors: timber, compartments: [{id: b11-1, floor_steel_along: 0.1 %, storeys: [{id: b11-2, floors: monolithic}]}]}
  - {id: b12-0, structure: steel_frame, collapse_materials: [{id: b12-1, material: rebar}], compartments: [{id: b12-2}]}
