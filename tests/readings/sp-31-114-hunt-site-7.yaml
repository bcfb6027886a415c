format: 1
norms: [sp-31-114]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: plan-l-single.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: plan-l-single.c, plan_shape: complex, storey_count: 1, height: 10 m}]}
  - {id: plan-l-listed.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: plan-l-listed.c, plan_shape: complex, height: 4 m, complete: [storeys], storeys: [{id: plan-l-listed.s, height: 4 m}]}]}
  - {id: plan-l-two-listed.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: plan-l-two-listed.c, plan_shape: complex, storeys: [{id: plan-l-two-listed.s, number: 1}, {id: plan-l-two-listed.s2, number: 2}]}]}
  - {id: panel-junction-low.b, structure: large_panel, compartments: [{id: panel-junction-low.c, storey_count: 5, junction_bars: 1d12}]}
  - {id: panel-junction-none.b, structure: large_panel, compartments: [{id: panel-junction-none.c, junction_bars: none}]}
  - {id: spacing-cellular.b, structure: complex_masonry, masonry_unit: cellular_concrete_block, compartments: [{id: spacing-cellular.c, storeys: [{id: spacing-cellular.s, bays: [{id: spacing-cellular.bay, spacing: 10 m}]}]}]}
  - {id: sewer-iron-at-7.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pipework: [{id: sewer-iron-at-7.pipework, service: sewage, material: cast_iron}]}
