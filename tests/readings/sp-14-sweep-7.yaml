# Not blind: these cases were written with the rules in sight, to slip a breach past them.
format: 1
norms: [sp-14]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: c6_3_6-1-1, structure: masonry, masonry_unit: solid_brick, floors: timber, compartments: [{id: c6_3_6-1-2, storey_count: 1, storeys: [{id: c6_3_6-1-3, walls: [{id: c6_3_6-1-4, load_bearing: true, cross_wall_spacing: 8 m}]}]}]}
  - {id: c6_14_5-2-1, structure: rc_frame, frame_system: moment, masonry_unit: tuff, bond_strength: 80 kPa, compartments: [{id: c6_14_5-2-2, storey_count: 6, cladding: masonry_infill}]}
  - {id: c6_14_5-3-1, structure: rc_frame, frame_system: moment, masonry_unit: tuff, bond_strength: 80 kPa, compartments: [{id: c6_14_5-3-2, storey_count: 6, storeys: [{id: c6_14_5-3-3, walls: [{id: c6_14_5-3-4, infill: true}]}]}]}
  - {id: c6_14_5-4-1, structure: rc_frame, frame_system: moment, masonry_unit: tuff, bond_strength: 80 kPa, compartments: [{id: c6_14_5-4-2, storey_count: 2, storeys: [{id: c6_14_5-4-3, walls: [{id: c6_14_5-4-4, self_bearing: true, openings: [{id: c6_14_5-4-5, width: 3 m}]}]}]}]}
  - {id: c6_14_5-5-1, structure: rc_frame, frame_system: moment, masonry_unit: tuff, bond_strength: 80 kPa, compartments: [{id: c6_14_5-5-2, storey_count: 2, storeys: [{id: c6_14_5-5-3, walls: [{id: c6_14_5-5-4, self_bearing: true, piers: [{id: c6_14_5-5-5, width: 0.7 m}]}]}]}]}
  - {id: c6_14_13-6-1, structure: masonry, masonry_unit: solid_brick, mortar_grade: M25, compartments: [{id: c6_14_13-6-2, porticoes: [{id: c6_14_13-6-3, post_material: masonry}]}]}
