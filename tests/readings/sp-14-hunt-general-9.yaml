# Model-labelled from the text of the norm. One building to a line, with the clause that it tries.
format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II, zoning_map: A}
buildings:
  - {id: b453, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b453-1, length: 61 m}]}  # 6.1.4
  - {id: b454, structure: large_panel, compartments: [{id: b454-1, storey_count: 12, height: 40 m, module_connection: welded}]}  # 6.1.5
  - {id: b455, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b455-1, foundations: [{id: b455-2, type: strip, material: large_blocks, bed_bars: 5d10}]}]}  # 6.2.4
  - {id: b456, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b456-1, basement_walls: [{id: b456-2, material: large_blocks, junctions_reinforced: false}]}]}  # 6.2.6
  - {id: b457, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b457-1, basement_walls: [{id: b457-2, material: large_blocks, junction_mesh_length: 1.9 m}]}]}  # 6.2.6
  - {id: b458, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b458-1, basement_walls: [{id: b458-2, material: coursed_masonry, junction_mesh_area: 0.9 cm2}]}]}  # 6.2.6
  - {id: b459, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b459-1, storey_count: 1, basement_walls: [{id: b459-2, material: large_blocks, block_void_ratio: 30 %}]}]}  # 6.2.6
  - {id: b460, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b460-1, basement_extent: full}]}  # 6.2.6
  - {id: b461, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b461-1, basement_walls: [{id: b461-2, material: monolithic, junctions_reinforced: false}]}]}  # 6.2.6
  - {id: b462, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, floors: timber, compartments: [{id: b462-1, storey_count: 1}]}  # 6.3.6
  - {id: b463, structure: rc_frame, frame_system: moment, compartments: [{id: b463-1, storey_count: 2, stairs: [{id: b463-2, frame_relation: separated}]}]}  # 6.4.2
  - {id: b464, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: b464-1, height: 6 m, storeys: [{id: b464-2, bay_windows: [{id: b464-3, opening_framed: true, walls_tied: true}]}]}]}  # 6.6.1
  - {id: b465, structure: rc_frame, frame_system: moment, compartments: [{id: b465-1, height: 6 m, storeys: [{id: b465-2, columns: [{id: b465-3, material: reinforced_concrete, bars: 4d32, bar_end_anchors: false}]}]}]}  # 6.7.8
  - {id: b466, structure: rc_frame, frame_system: moment, compartments: [{id: b466-1, height: 6 m, storeys: [{id: b466-2, beams: [{id: b466-3, material: reinforced_concrete, spliced_bar_diameter: 32 mm, bar_end_anchors: false}]}]}]}  # 6.7.8
  - {id: b467, structure: monolithic_wall, compartments: [{id: b467-1, height: 6 m, storeys: [{id: b467-2, walls: [{id: b467-3, load_bearing: true, vertical_bar_diameter: 32 mm}]}]}]}  # 6.7.8
  - {id: b468, structure: rc_frame, frame_system: moment, compartments: [{id: b468-1, prestressed_members: [{id: b468-2, material: reinforced_concrete, tendons: strands, tendon_diameter: 15 mm, tendon_anchors: false}]}]}  # 6.7.8
  - {id: b469, structure: rc_frame, frame_system: moment, compartments: [{id: b469-1, prestressed_members: [{id: b469-2, material: reinforced_concrete, tendon_class: K1500, tendon_anchors: false}]}]}  # 6.7.8
  - {id: b470, structure: rc_frame, frame_system: moment, compartments: [{id: b470-1, prestressed_members: [{id: b470-2, material: reinforced_concrete, tendons: hot_rolled_bars, tendons_deformed: true, tendon_diameter: 32 mm, tendon_anchors: false}]}]}  # 6.7.8
  - {id: b471, structure: rc_frame, frame_system: moment, compartments: [{id: b471-1, height: 6 m, storeys: [{id: b471-2, beams: [{id: b471-3, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 12 mm}]}]}]}  # 6.7.12
  - {id: b472, structure: rc_frame, frame_system: moment, floors: monolithic, compartments: [{id: b472-1, height: 6 m, storeys: [{id: b472-2, slabs: [{id: b472-3, bar_splice: lap, spliced_bar_diameter: 12 mm}]}]}]}  # 6.7.12
  - {id: b473, structure: rc_frame, frame_system: moment, compartments: [{id: b473-1, storey_count: 1, roof_girder_spacing: 12 m}]}  # 6.8.19
