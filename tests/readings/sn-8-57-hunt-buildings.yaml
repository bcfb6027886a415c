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
  # 55: two depths
  - {id: b06, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b06-1, foundations: [{id: b06-2, depth: 1 m, single_level: true}, {id: b06-3, depth: 3 m, single_level: true}]}]}
  # 58: a basement with no walls
  - {id: b07, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b07-1, basement_extent: full}]}
  # 58: two mortars
  - {id: b08, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b08-1, basement_walls: [{id: b08-2, material: rubble, same_mortar_throughout: false}]}]}
  # 61: rubble concrete called monolithic
  - {id: b09, use: school, structure: monolithic_wall, masonry_unit: rubble_concrete, concrete_grade: M100}
  # 61: frost shown by the temperature
  - {id: b10, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, winter_temperature: -20 degC}
  # 61: layers shown by their ribs
  - {id: b11, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, masonry_rib_spacing: 2 m}
  # 63: bearing brick in a frame
  - {id: b12, use: school, structure: rc_frame, compartments: [{id: b12-1, storeys: [{id: b12-2, walls: [{id: b12-3, load_bearing: true, masonry_unit: solid_brick}]}]}]}
  # 66: large blocks shown by their height
  - {id: b13, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, masonry_course_height: 60 cm, compartments: [{id: b13-1, joint_steel_covered: false}]}
  # 77: infill shown by its ties
  - {id: b14, use: school, structure: rc_frame, compartments: [{id: b14-1, storeys: [{id: b14-2, walls: [{id: b14-3, infill_tied_to_columns: false}]}]}]}
  # 77: infill of an inner frame
  - {id: b15, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b15-1, inner_frame: true, storeys: [{id: b15-2, walls: [{id: b15-3, infill: true, thickness: 9 cm}]}]}]}
  # 79: self-bearing wall shown by its anchors
  - {id: b16, use: school, structure: rc_frame, compartments: [{id: b16-1, storeys: [{id: b16-2, walls: [{id: b16-3, t_anchors: false}]}]}]}
  # 79: self-bearing brick on concrete walls
  - {id: b17, use: school, structure: monolithic_wall, compartments: [{id: b17-1, storeys: [{id: b17-2, walls: [{id: b17-3, self_bearing: true, masonry_unit: solid_brick, mortar_grade: M10}]}]}]}
  # 80: a timber attic floor over concrete ones
  - {id: b18, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: monolithic, floors_built_into_walls: true, compartments: [{id: b18-1, storey_count: 2, floor_decks: [{id: b18-2, attic: true, floors: timber}], storeys: [{id: b18-3, number: 2, walls: [{id: b18-4, load_bearing: true, belts: []}], complete: [walls]}]}]}
  # 80: one storey of three
  - {id: b19, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: timber, compartments: [{id: b19-1, storey_count: 3, storeys: [{id: b19-2, number: 1}]}]}
  # 83: no steel over openings
  - {id: b20, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b20-1, storeys: [{id: b20-2, walls: [{id: b20-3, load_bearing: true, belts: [{id: b20-4, extra_steel_over_openings: false}]}]}]}]}
  # 87: the infill is given as masonry
  - {id: b21, use: school, structure: rc_frame, compartments: [{id: b21-1, storeys: [{id: b21-2, walls: [{id: b21-3, infill: true, structure: masonry, openings: [{id: b21-o, width: 3 m}], lintels: [{id: b21-4, opening: b21-o, tied_to_frame: false}]}]}]}]}
  # 89: a floor that may be the attic one
  - {id: b22, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b22-1, floor_decks: [{id: b22-2, floors: monolithic, anchored: false}]}]}
  # 90: precast beams
  - {id: b23, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b23-1, floor_decks: [{id: b23-2, floors: precast_monolithised, beam_anchor_spacing: 3 m, beam_spacing: 60 cm}]}]}
  # 92: one loose slab
  - {id: b24, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: monolithic, compartments: [{id: b24-1, storeys: [{id: b24-2, slabs: [{id: b24-3, floors: precast}]}]}]}
  # 93: not anchored
  - {id: b25, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b25-1, floor_decks: [{id: b25-2, floors: precast_monolithised, plank_ties: belt_anchors, anchored: false}]}]}
  # 94: bearing given on the slab
  - {id: b26, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, floors: precast_monolithised, compartments: [{id: b26-1, storeys: [{id: b26-2, slabs: [{id: b26-3, bearing_length: 8 cm}]}]}]}
  # 94: narrow strips
  - {id: b27, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b27-1, floor_decks: [{id: b27-2, floors: precast_monolithised, plank_ties: belt_anchors, topping_strip_width: 0.5 m}]}]}
  # 98: planks on the masonry of a frame building
  - {id: b28, use: school, structure: rc_frame, compartments: [{id: b28-1, floor_decks: [{id: b28-2, floors: precast_monolithised, support: masonry_wall, bed_mortar_grade: M10}]}]}
  # 103: trusses that thrust
  - {id: b29, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b29-1, roofs: [{id: b29-2, framing: trusses, thrust_on_walls: true}]}]}
  # 104: gables not listed
  - {id: b30, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b30-1, has_roof_projections: true}]}
  # 113: prestressed blocks
  - {id: b31, use: school, structure: large_block, block_bars_prestressed: true}
  # 116: landings in concrete walls
  - {id: b32, use: school, structure: monolithic_wall, compartments: [{id: b32-1, stairs: [{id: b32-2, landing_embedment: 10 cm}]}]}
  # 122: thick render
  - {id: b33, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, partition_render_thickness: 30 mm}
  # 123: a facing with no finish
  - {id: b34, use: school, structure: masonry, masonry_unit: solid_brick, unit_grade: M100, mortar_grade: M50, compartments: [{id: b34-1, storeys: [{id: b34-2, walls: [{id: b34-3, load_bearing: true, faced: true}]}]}]}
