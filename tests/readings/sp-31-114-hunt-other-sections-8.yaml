format: 1
norms: [sp-31-114]
site: {seismicity: 8, soil_category: II, settlement_type: rural}
buildings:
  - {id: wide-cantilever.b, structure: rc_frame, use: office, compartments: [{id: wide-cantilever.c, length: 70 m, width: 65 m, symmetric_layout: true, seismic_cases: [{id: wide-cantilever.seismic_case, direction: transverse}]}]}
  - {id: no-sections.b, structure: rc_frame, use: office, compartments: [{id: no-sections.c, storey_count: 2}]}
  - {id: parapet-load.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [{id: parapet-load.c, parapets: [{id: parapet-load.parapet, height: 1 m}]}]}
  - {id: calculated-elsewhere.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, seismic_calculation_made: true, compartments: [{id: calculated-elsewhere.c, seismic_cases: []}]}
  - {id: cold-welding.b, structure: steel_frame, steel_repairs: [{id: cold-welding.steel_repair, work_temperature: -25 degC}]}
  - {id: unwashed-pier.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, pier_corsets: [{id: unwashed-pier.pier_corset, surface_prepared: false}]}
  - {id: still-settling.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, needs_strengthening: true, settlement_can_be_stopped: false}
  - {id: loose-flights.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, floors: monolithic, needs_strengthening: true, precast_joints_secured: false, compartments: [{id: loose-flights.c, stairs: [{id: loose-flights.stair, construction: large_precast}]}]}
  - {id: rusty-trusses.b, structure: masonry, use: residential, masonry_unit: solid_brick, bond_strength: 200 kPa, exposed_steel_protected: false, steel_repairs: [{id: rusty-trusses.steel_repair, method: bracing}]}
