format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II, settlement_type: rural}
buildings:
  - {id: rows-four.b, structure: large_block, floors: precast, block_rows: 4, compartments: [{id: rows-four.c, storey_count: 2}]}
  - {id: rows-on-wall.b, structure: large_block, floors: precast, block_rows: 2, compartments: [{id: rows-on-wall.c, storeys: [{id: rows-on-wall.s, walls: [{id: rows-on-wall.w, load_bearing: true, exterior: true, block_rows: 4}]}]}]}
  - {id: block-spacing.b, structure: large_block, floors: precast, compartments: [{id: block-spacing.c, width: 10 m, largest_wall_spacing: 16 m}]}
  - {id: block-pier.b, structure: large_block, floors: precast, compartments: [{id: block-pier.c, storeys: [{id: block-pier.s, walls: [{id: block-pier.w, load_bearing: true, exterior: true, piers: [{id: block-pier.pier, width: 0.8 m}]}]}]}]}
  - {id: block-jut.b, structure: large_block, floors: precast, compartments: [{id: block-jut.c, plan_projection: 1.5 m}]}
  - {id: block-cornice.b, structure: large_block, floors: precast, compartments: [{id: block-cornice.c, cornices: [{id: block-cornice.cornice, material: masonry, projection: 0.3 m}]}]}
  - {id: block-unbonded.b, structure: large_block, floors: precast, belt_blocks_bond_joints: false, compartments: [{id: block-unbonded.c, storey_count: 2}]}
  - {id: block-no-belt-blocks.b, structure: large_block, floors: precast, belt_blocks: false, compartments: [{id: block-no-belt-blocks.c, storey_count: 2}]}
  - {id: block-weak.b, structure: large_block, floors: precast, masonry_unit: solid_concrete_stone, unit_class: B2, compartments: [{id: block-weak.c, storey_count: 2}]}
  - {id: block-weak-concrete.b, structure: large_block, floors: precast, masonry_unit: cast_concrete, concrete_class: B2, compartments: [{id: block-weak-concrete.c, storey_count: 2}]}
  - {id: block-tuff.b, structure: large_block, floors: precast, masonry_unit: tuff, blocks_vibrated: false, compartments: [{id: block-tuff.c, storey_count: 2}]}
  - {id: block-bond.b, structure: large_block, floors: precast, masonry_unit: limestone, bond_strength: 100 kPa, compartments: [{id: block-bond.c, storey_count: 2}]}
  - {id: block-bond-wall.b, structure: large_block, floors: precast, masonry_unit: solid_brick, bond_strength: 150 kPa, compartments: [{id: block-bond-wall.c, storeys: [{id: block-bond-wall.s, walls: [{id: block-bond-wall.w, load_bearing: true, exterior: true, bond_strength: 100 kPa}]}]}]}
  - {id: block-flat-ends.b, structure: large_block, floors: precast, blocks_grooved: false, block_side_bars: 1d12, compartments: [{id: block-flat-ends.c, storey_count: 2}]}
  - {id: block-middle.b, structure: large_block, floors: precast, block_middle_cage: false, compartments: [{id: block-middle.c, block_rows: 2}]}
  - {id: block-friction.b, structure: large_block, floors: precast, block_connection: friction, compartments: [{id: block-friction.c, storey_count: 2}]}
  - {id: block-welded.b, structure: large_block, floors: precast, block_connection: welded, block_bars_full_height: true, compartments: [{id: block-welded.c, storey_count: 2}]}
  - {id: block-belt-lapped.b, structure: large_block, floors: precast, belt_blocks: true, belt_splice: lapped, belt_blocks_have_holes: false, compartments: [{id: block-belt-lapped.c, storey_count: 2}]}
  - {id: block-belt-lapped-own.b, structure: large_block, floors: precast, belt_blocks: true, belt_splice: welded_two_levels, compartments: [{id: block-belt-lapped-own.c, storeys: [{id: block-belt-lapped-own.s, walls: [{id: block-belt-lapped-own.w, load_bearing: true, exterior: true, belts: [{id: block-belt-lapped-own.belt, belt_splice: lapped}]}]}]}]}
  - {id: block-beltless.b, structure: large_block, floors: precast, compartments: [{id: block-beltless.c, storeys: [{id: block-beltless.s, walls: [{id: block-beltless.w, load_bearing: true, exterior: true, belts: []}]}]}]}
  - {id: block-slabs-loose.b, structure: large_block, floors: precast, slabs_anchored_to_belts: false, compartments: [{id: block-slabs-loose.c, storey_count: 2}]}
  - {id: block-belt-small.b, structure: large_block, floors: precast, compartments: [{id: block-belt-small.c, floor_decks: [{id: block-belt-small.floor_deck, thickness: 220 mm}], storeys: [{id: block-belt-small.s, walls: [{id: block-belt-small.w, load_bearing: true, exterior: true, belts: [{id: block-belt-small.belt, material: reinforced_concrete, height: 100 mm}]}]}]}]}
  - {id: block-ring-narrow.b, structure: large_block, floors: precast, compartments: [{id: block-ring-narrow.c, floor_decks: [{id: block-ring-narrow.floor_deck, ring_beam_width: 60 mm}]}]}
  - {id: block-junction.b, structure: large_block, floors: precast, block_junction_joint: none, compartments: [{id: block-junction.c, storey_count: 2}]}
  - {id: block-no-ties.b, structure: large_block, floors: precast, junction_ties: none, compartments: [{id: block-no-ties.c, storey_count: 2}]}
  - {id: block-no-cores.b, structure: large_block, floors: precast, inclusions_at_junctions: false, compartments: [{id: block-no-cores.c, storey_count: 2}]}
  - {id: timber-four.b, structure: timber, use: residential, compartments: [{id: timber-four.c, storeys: [{id: timber-four.s, number: 4}]}]}
  - {id: stove-bare.b, structure: timber, use: residential, compartments: [{id: stove-bare.c, stoves: [{id: stove-bare.stove, restraint: wire}]}]}
  - {id: timber-loose.b, structure: timber, use: residential, compartments: [{id: timber-loose.c, timber_anchored: false}]}
  - {id: timber-bolted.b, structure: timber, use: residential, compartments: [{id: timber-bolted.c, timber_system: framed, studs_bolted_down: true}]}
  - {id: timber-other.b, structure: timber, use: residential, compartments: [{id: timber-other.c, timber_system: other}]}
  - {id: timber-storeys-loose.b, structure: timber, use: residential, compartments: [{id: timber-storeys-loose.c, storey_count: 2, timber_storey_ties: none}]}
  - {id: pipes-loose.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pipework: [{id: pipes-loose.pipework, service: water, fixed_to_structure: false, riser_location: exterior_wall}]}
  - {id: sewer-iron.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pipework: [{id: sewer-iron.pipework, service: sewage, material: cast_iron}]}
  - {id: storm-iron.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pipework: [{id: storm-iron.pipework, service: storm, material: cast_iron}]}
  - {id: sewer-unfixed.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pipework: [{id: sewer-unfixed.pipework, service: sewage, material: plastic, fixed_to_structure: false}]}
pipelines:
  - {id: main-loess.b, service: water, soil: collapsible}
  - {id: main-no-manholes.b, service: water, manholes: [], connections: [{id: main-no-manholes.connection, flexible: true}]}
  - {id: main-rigid.b, service: water, joints: rigid}
  - {id: well-soft.b, service: water, manholes: [{id: well-soft.manhole, base: soft_soil}]}
  - {id: sewer-unchecked.b, service: storm, seismic_analysis: false, joints_carry_thrust: false, thrust_blocks: false, soil: liquefiable}
  - {id: sewer-short-lived.b, service: sewage, service_life: 10 year, required_service_life: 100 year}
water_supplies:
  - {id: main-dead-end.b, network_looped: false}
retaining_walls:
  - {id: bank-heavy.b, material: masonry, lightweight: false}
  - {id: bank-geocell.b, material: reinforced_soil}
  - {id: bank-dry.b, material: dry_masonry, length: 51 m}
  - {id: bank-rubble.b, material: masonry, stem_height: 6 m, irregular_stones: true, bonding_course_spacing: 3 m}
  - {id: bank-short.b, material: concrete, length: 12 m, sections_on_uniform_soil: true, drained: true}
  - {id: bank-steep.b, material: concrete, step_slope: '1:1'}
  - {id: bank-vaults.b, inverted_vaults: true}
