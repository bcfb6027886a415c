# Not blind: written with the rules in view, to break them.
format: 1
norms: [sn-8-57]
site: {seismicity: 9, soil_category: II, covers_construction: false}
buildings:
  # 18: no calculation
  - {id: b01, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, seismic_calculation_made: false}
  # 24: infill with no local load
  - {id: b02, use: school, structure: rc_frame, compartments: [{id: b02-1, storeys: [{id: b02-2, walls: [{id: b02-3, infill: true}]}]}]}
  # 26: balcony with no local load
  - {id: b03, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b03-1, storeys: [{id: b03-2, balconies: [{id: b03-3, projection: 1 m}]}]}]}
  # 44: spacing given on the wall
  - {id: b05, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b05-1, storeys: [{id: b05-2, walls: [{id: b05-3, load_bearing: true, cross_wall_spacing: 24 m}]}]}]}
  # 48: block walls of a basement storey
  - {id: b06, use: school, structure: large_block, compartments: [{id: b06-1, storeys: [{id: b06-2, basement: true, walls: [{id: b06-3, load_bearing: true}]}]}]}
  # 55: two depths
  - {id: b07, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b07-1, foundations: [{id: b07-2, depth: 1 m, single_level: true}, {id: b07-3, depth: 3 m, single_level: true}]}]}
  # 58: a basement with no walls
  - {id: b08, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b08-1, basement_extent: full}]}
  # 58: two mortars
  - {id: b09, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b09-1, basement_walls: [{id: b09-2, material: rubble, same_mortar_throughout: false}]}]}
  # 58: the mortar above is given on the storey
  - {id: b10, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M25, compartments: [{id: b10-1, basement_walls: [{id: b10-2, material: coursed_masonry, substructure_mortar_grade: M25}], storeys: [{id: b10-3, mortar_grade: M50}]}]}
  # 61: rubble concrete called monolithic
  - {id: b11, use: school, structure: monolithic_wall, masonry_unit: rubble_concrete, concrete_grade: M100}
  # 61: frost shown by the temperature
  - {id: b12, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, winter_temperature: -20 degC}
  # 61: layers shown by their ribs
  - {id: b13, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, masonry_rib_spacing: 2 m}
  # 63: bearing brick in a frame
  - {id: b14, use: school, structure: rc_frame, compartments: [{id: b14-1, storeys: [{id: b14-2, walls: [{id: b14-3, load_bearing: true, masonry_unit: solid_brick}]}]}]}
  # 63: heavier stone above, given on the walls
  - {id: b15, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b15-1, storey_count: 2, storeys: [{id: b15-2, number: 1, wall_weight: 6 kN/m2, walls: [{id: b15-3, load_bearing: true}]}, {id: b15-4, number: 2, wall_weight: 9 kN/m2, walls: [{id: b15-5, load_bearing: true, masonry_unit: limestone}], complete: [walls]}]}]}
  # 66: large blocks shown by their height
  - {id: b16, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, masonry_course_height: 60 cm, compartments: [{id: b16-1, joint_steel_covered: false}]}
  # 67: masonry walls of a frame
  - {id: b17, use: school, structure: rc_frame, junction_ties: none, compartments: [{id: b17-1, cladding: self_bearing_masonry}]}
  # 77: infill shown by its ties
  - {id: b18, use: school, structure: rc_frame, compartments: [{id: b18-1, storeys: [{id: b18-2, walls: [{id: b18-3, infill_tied_to_columns: false}]}]}]}
  # 77: infill of an inner frame
  - {id: b19, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b19-1, inner_frame: true, storeys: [{id: b19-2, walls: [{id: b19-3, infill: true, thickness: 9 cm}]}]}]}
  # 79: self-bearing wall shown by its anchors
  - {id: b20, use: school, structure: rc_frame, compartments: [{id: b20-1, storeys: [{id: b20-2, walls: [{id: b20-3, t_anchors: false}]}]}]}
  # 79: self-bearing brick on concrete walls
  - {id: b21, use: school, structure: monolithic_wall, compartments: [{id: b21-1, storeys: [{id: b21-2, walls: [{id: b21-3, self_bearing: true, masonry_unit: solid_brick, mortar_grade: M10}]}]}]}
  # 79: a wall taller than its storey
  - {id: b22, use: school, structure: rc_frame, compartments: [{id: b22-1, storeys: [{id: b22-2, height: 3 m, walls: [{id: b22-3, self_bearing: true, length: 10 m, height: 6 m, frame_anchor_count: 6}]}]}]}
  # 80: a timber attic floor over concrete ones
  - {id: b23, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: monolithic, floors_built_into_walls: true, compartments: [{id: b23-1, storey_count: 2, floor_decks: [{id: b23-2, attic: true, floors: timber}], storeys: [{id: b23-3, number: 2, walls: [{id: b23-4, load_bearing: true, belts: []}], complete: [walls]}]}]}
  # 80: one storey of three
  - {id: b24, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: timber, compartments: [{id: b24-1, storey_count: 3, storeys: [{id: b24-2, number: 1}]}]}
  # 81: a belt in a frame building
  - {id: b25, use: school, structure: rc_frame, compartments: [{id: b25-1, storeys: [{id: b25-2, walls: [{id: b25-3, self_bearing: true, belts: [{id: b25-4, belt_steel_continuous: false}]}]}]}]}
  # 83: no steel over openings
  - {id: b26, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b26-1, storeys: [{id: b26-2, walls: [{id: b26-3, load_bearing: true, belts: [{id: b26-4, extra_steel_over_openings: false}]}]}]}]}
  # 85: lapped precast belts in a frame building
  - {id: b27, use: school, structure: rc_frame, precast_belts_used: true, belt_splice: lapped, compartments: [{id: b27-1, storeys: [{id: b27-2, walls: [{id: b27-3, self_bearing: true, belts: [{id: b27-4, material: reinforced_concrete}]}]}]}]}
  # 87: the infill is given as masonry
  - {id: b28, use: school, structure: rc_frame, compartments: [{id: b28-1, storeys: [{id: b28-2, walls: [{id: b28-3, infill: true, structure: masonry, openings: [{id: b28-o, width: 3 m}], lintels: [{id: b28-4, opening: b28-o, tied_to_frame: false}]}]}]}]}
  # 89: a floor that may be the attic one
  - {id: b29, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b29-1, floor_decks: [{id: b29-2, floors: monolithic, anchored: false}]}]}
  # 90: precast beams
  - {id: b30, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b30-1, floor_decks: [{id: b30-2, floors: precast_monolithised, beam_anchor_spacing: 3 m, beam_spacing: 60 cm}]}]}
  # 92: one loose slab
  - {id: b31, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: monolithic, compartments: [{id: b31-1, storeys: [{id: b31-2, slabs: [{id: b31-3, floors: precast}]}]}]}
  # 93: not anchored
  - {id: b32, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b32-1, floor_decks: [{id: b32-2, floors: precast_monolithised, plank_ties: belt_anchors, anchored: false}]}]}
  # 94: bearing given on the slab
  - {id: b33, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: precast_monolithised, compartments: [{id: b33-1, storeys: [{id: b33-2, slabs: [{id: b33-3, bearing_length: 8 cm}]}]}]}
  # 94: narrow strips
  - {id: b34, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b34-1, floor_decks: [{id: b34-2, floors: precast_monolithised, plank_ties: belt_anchors, topping_strip_width: 0.5 m}]}]}
  # 98: planks on the masonry of a frame building
  - {id: b35, use: school, structure: rc_frame, compartments: [{id: b35-1, floor_decks: [{id: b35-2, floors: precast_monolithised, support: masonry_wall, bed_mortar_grade: M10}]}]}
  # 103: trusses that thrust
  - {id: b36, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b36-1, roofs: [{id: b36-2, framing: trusses, thrust_on_walls: true}]}]}
  # 104: gables not listed
  - {id: b37, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b37-1, has_roof_projections: true}]}
  # 113: prestressed blocks
  - {id: b38, use: school, structure: large_block, block_bars_prestressed: true}
  # 116: landings in concrete walls
  - {id: b39, use: school, structure: monolithic_wall, compartments: [{id: b39-1, stairs: [{id: b39-2, landing_embedment: 10 cm}]}]}
  # 122: thick render
  - {id: b40, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, partition_render_thickness: 30 mm}
  # 123: a facing with no finish
  - {id: b41, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b41-1, storeys: [{id: b41-2, walls: [{id: b41-3, load_bearing: true, faced: true}]}]}]}
