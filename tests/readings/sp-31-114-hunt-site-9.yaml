format: 1
norms: [sp-31-114]
site: {seismicity: 9, soil_category: II, settlement_type: rural}
buildings:
  - {id: stair-separated.b, structure: rc_frame, use: office, compartments: [{id: stair-separated.c, storey_count: 3, stairs: [{id: stair-separated.stair, frame_relation: separated}]}]}
  - {id: adobe-at-9.b, structure: masonry, use: residential, masonry_unit: adobe, compartments: [{id: adobe-at-9.c, storey_count: 1, earth_wall_braced_frame: true}]}
  - {id: oriel-at-9.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: oriel-at-9.c, storeys: [{id: oriel-at-9.s, bay_windows: [{id: oriel-at-9.bay_window}]}]}]}
  - {id: strand-by-class.b, structure: rc_frame, use: office, compartments: [{id: strand-by-class.c, prestressed_members: [{id: strand-by-class.prestressed_member, material: reinforced_concrete, tendon_class: K1400, tendon_diameter: 30 mm, tendon_anchors: false}]}]}
  - {id: thick-tendon.b, structure: rc_frame, use: office, compartments: [{id: thick-tendon.c, prestressed_members: [{id: thick-tendon.prestressed_member, material: reinforced_concrete, tendons: hot_rolled_bars, tendons_deformed: true, tendon_diameter: 32 mm, tendon_anchors: false}]}]}
  - {id: thick-bars.b, structure: rc_frame, use: office, rebar_class: A400, compartments: [{id: thick-bars.c, storeys: [{id: thick-bars.s, beams: [{id: thick-bars.beam, material: reinforced_concrete, bars: 4d32, bar_end_anchors: false}]}]}]}
  - {id: inner-frame-at-9.b, structure: rc_frame, use: office, compartments: [{id: inner-frame-at-9.c, inner_frame: true, height: 5 m}]}
  - {id: cast-spine.b, structure: monolithic_wall, compartments: [{id: cast-spine.c, storey_count: 6, outer_walls_bearing: false, inner_longitudinal_walls: 1}]}
  - {id: cast-spine-cladding.b, structure: monolithic_wall, compartments: [{id: cast-spine-cladding.c, storey_count: 6, cladding: light_panels, inner_longitudinal_walls: 1}]}
  - {id: cast-spine-walls.b, structure: monolithic_wall, compartments: [{id: cast-spine-walls.c, storey_count: 6, inner_longitudinal_walls: 1, storeys: [{id: cast-spine-walls.s, walls: [{id: cast-spine-walls.w, exterior: true, load_bearing: false, direction: longitudinal}]}]}]}
  - {id: vertical-share.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, masonry_vertical_load_share: 15 %, compartments: [{id: vertical-share.c, storey_count: 1}]}
  - {id: winter-at-9.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, winter_masonry: true, winter_method: antifreeze, compartments: [{id: winter-at-9.c, storey_count: 1}]}
  - {id: jut-at-9.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: jut-at-9.c, wall_projections: [{id: jut-at-9.wall_projection, depth: 0.3 m}]}]}
  - {id: jut-none.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: jut-none.c, plan_projection: 0 m}]}
  - {id: belt-extra-bars.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, floors: precast, compartments: [{id: belt-extra-bars.c, storeys: [{id: belt-extra-bars.s, walls: [{id: belt-extra-bars.w, load_bearing: true, exterior: true, belts: [{id: belt-extra-bars.belt, material: reinforced_concrete, bars: 4d12 + 2d8}]}]}]}]}
  - {id: mesh-on-compartment.b, junction_tie_spacing: 700 mm, compartments: [{id: mesh-on-compartment.c, structure: masonry, masonry_unit: solid_brick}]}
  - {id: exits-one-side.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: exits-one-side.c, stair_exits_both_sides: false, storeys: [{id: exits-one-side.s, number: 3}]}]}
  - {id: stove-at-9.b, structure: timber, use: residential, compartments: [{id: stove-at-9.c, stoves: [{id: stove-at-9.stove, restraint: frame_and_casing}]}]}
pipelines:
  - {id: well-earth-at-9.b, service: water, manholes: [{id: well-earth-at-9.manhole, base: firm_soil}]}
  - {id: well-mesh.b, service: water, manholes: [{id: well-mesh.manhole, base: concrete, base_mesh: true, base_bar_diameter: 7 mm, base_bar_spacing: 100 mm}]}
  - {id: entry-rigid.b, service: water, passages: [{id: entry-rigid.passage, into: building, compensator: false}]}
