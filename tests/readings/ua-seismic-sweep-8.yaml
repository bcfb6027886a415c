# Not blind: written with the rules in sight, to keep breaches that once got a pass or no finding.
format: 1
norms: [ua-seismic]
site: {seismicity: 8, soil_category: II}
buildings:
  - {id: b1-0, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b1-1, storey_count: 4}]}
  - {id: b2-0, structure: masonry, masonry_unit: solid_brick, bond_strength: 180 kPa, compartments: [{id: b2-1, storey_count: 3, storeys: [{id: b2-2}, {id: b2-3}, {id: b2-4, masonry_unit: cellular_concrete_block}]}]}
  - {id: b3-0, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b3-1, length: 50 m, storeys: [{id: b3-2, masonry_unit: cellular_concrete_block}]}]}
  - {id: b4-0, structure: rc_frame, compartments: [{id: b4-1, inner_frame: true, stairs: [{id: b4-2, landing_embedment: 120 mm}]}]}
  - {id: b5-0, structure: rc_frame, compartments: [{id: b5-1, height: 9 m, seismic_cases: [], storeys: [{id: b5-2, beams: [{id: b5-3, span: 36 m}]}]}]}
  - {id: b6-0, structure: rc_frame, design_consequence_class: CC3, compartments: [{id: b6-1, height: 9 m, seismic_cases: []}]}
  - {id: b7-0, structure: masonry, compartments: [{id: b7-1, basement_walls: [{id: b7-2, material: precast_monolithic, block_height: 600 mm, block_lap: 100 mm}]}]}
  - {id: b8-0, structure: masonry, floors: precast, compartments: [{id: b8-1, slabs_tied_into_disc: false}]}
  - {id: b9-0, structure: masonry, floors: precast, floor_joints_poorly_filled: true, compartments: [{id: b9-1}]}
  - {id: b10-0, structure: rc_frame, compartments: [{id: b10-1, roofs: [{id: b10-2, covering: light, deck_rivet_spacing: 500 mm}]}]}
  - {id: b11-0, structure: rc_frame, compartments: [{id: b11-1, roofs: [{id: b11-2, covering: light, deck_fixed_in_every_rib: false}]}]}
  - {id: b12-0, structure: rc_frame, compartments: [{id: b12-1, roofs: [{id: b12-2, covering: light, deck_fixed_in_every_rib: true, framing: trusses, top_chords_braced: false}]}]}
  - {id: b13-0, structure: masonry, compartments: [{id: b13-1, roofs: [{id: b13-2, covering: heavy, tiles_fixed: false}]}]}
  - {id: b14-0, structure: masonry, compartments: [{id: b14-1, partition_gap: 5 mm}]}
  - {id: b15-0, structure: masonry, partition_gap: 30 mm, compartments: [{id: b15-1, storeys: [{id: b15-2, partition_gap: 5 mm}]}]}
  - {id: b16-0, structure: rc_frame, compartments: [{id: b16-1, storey_count: 12, storeys: [{id: b16-2, partition_construction: masonry}]}]}
  - {id: b17-0, structure: masonry, partition_fails_unstrengthened: true, partition_meshed: false, compartments: [{id: b17-1}]}
  - {id: b18-0, structure: masonry, use: retail, contains_dwellings: true, finishes: [{id: b18-1, surface: facade, type: heavy_ornament}], compartments: [{id: b18-2}]}
  - {id: b19-0, structure: steel_frame, compartments: [{id: b19-1, storeys: [{id: b19-2, walls: [{id: b19-3, shear_wall: true, bar_splice: lap, spliced_bar_diameter: 28 mm}]}]}]}
  - {id: b20-0, structure: rc_frame, precast_frame: true, compartments: [{id: b20-1, storeys: [{id: b20-2, walls: [{id: b20-3, shear_wall: true, bar_splice: lap, spliced_bar_diameter: 28 mm}]}]}]}
  - {id: b21-0, structure: masonry, compartments: [{id: b21-1, inner_frame: true, storeys: [{id: b21-2, columns: [{id: b21-3, material: reinforced_concrete, bar_splice: lap}]}]}]}
  - {id: b22-0, structure: steel_frame, compartments: [{id: b22-1, storeys: [{id: b22-2, columns: [{id: b22-3, material: reinforced_concrete, bar_splice: lap}]}]}]}
  - {id: b23-0, structure: large_block, block_bars_at_key_places: true, block_bars_full_height: false, compartments: [{id: b23-1}]}
  - {id: b24-0, structure: masonry, roof_without_attic: true, compartments: [{id: b24-1, roofs: [{id: b24-2, framing: rafters, wall_plates_anchored: false}]}]}
  - {id: b25-0, structure: monolithic_wall, compartments: [{id: b25-1, storeys: [{id: b25-2, structure: masonry, height: 4.5 m}]}]}
  - {id: b26-0, structure: complex_masonry, compartments: [{id: b26-1, structure: masonry, storeys: [{id: b26-2, height: 4.5 m}]}]}
  - {id: b27-0, structure: monolithic_wall, compartments: [{id: b27-1, storeys: [{id: b27-2, height: 3.3 m, walls: [{id: b27-3, structure: masonry, thickness: 250 mm, load_bearing: true, exterior: true}]}]}]}
  - {id: b28-0, structure: masonry, compartments: [{id: b28-1, storeys: [{id: b28-2, walls: [{id: b28-3, masonry_layers: concrete_core, wall_core_thickness: 60 mm, load_bearing: true, exterior: true}]}]}]}
  - {id: b29-0, structure: monolithic_wall, junction_ties: none, compartments: [{id: b29-1, storeys: [{id: b29-2, structure: masonry}]}]}
  - {id: b30-0, structure: rc_frame, compartments: [{id: b30-1, main_walls_straight: false, storeys: [{id: b30-2}, {id: b30-3, structure: masonry}]}]}
  - {id: b31-0, structure: masonry, compartments: [{id: b31-1, inner_frame: true, frame_joints_rigid: true, storeys: [{id: b31-2, columns: [{id: b31-3, material: reinforced_concrete, end_hoop_spacing: 300 mm}]}]}]}
  - {id: b32-0, structure: steel_frame, frame_system: flat_slab_braced, compartments: [{id: b32-1, storeys: [{id: b32-2, slabs: [{id: b32-3, thickness: 160 mm}]}]}]}
