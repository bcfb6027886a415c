# Faults that were met in use, each with its right verdicts. tests/support/expectations.py describes the lines.
- case: The material is asked for before anything that only one material needs
  expect: [asks masonry_unit, asks material, '! asks felsite_tuff', '! asks earth_wall_braced_frame', '! asks rebar_elongation',
    '! asks hoop_diameter', '! asks lap_length']
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, compartments: [{id: c, storeys: [{id: s, beams: [{id: purlin,
    span: 4 m}]}]}]}]
- case: Large-block walls need belts under any floor
  expect: [sp-14 6.13.6 * violation]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_block, floors: steel_beams, perpends_filled: true, block_meshes_every_joint: true,
    belt_blocks: false, compartments: [{id: c, height: 9 m, storey_count: 3, storeys: [{id: s, walls: [
    {id: w, load_bearing: true, exterior: true, belts: []}]}]}]}]
- case: A stated spacing of walls is checked though no bay is listed
  expect: [sp-14 6.14.9 * violation limit=12]
  norms: [sp-14]
  site: {seismicity: 9, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [
    {id: c, height: 3.3 m, storey_count: 1, width: 6 m, length: 40 m, largest_wall_spacing: 20 m}]}]
- case: An unstated door frame is asked for, not failed
  expect: [sp-14 6.5.6 door unknown]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, partition_construction: masonry,
    compartments: [{id: c, storeys: [{id: s, walls: [{id: w, thickness: 120 mm, load_bearing: no, exterior: no,
    openings: [{id: door, width: 0.9 m}]}]}]}]}]
- case: A building with no parts is undecided
  expect: [asks compartments, sp-14 * * unknown missing=compartments]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: monolithic_wall}]
- case: A short compartment passes for any masonry unit
  expect: [sp-14 6.1.4 c pass rule=compartment-length]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, compartments: [{id: c, length: 12 m, width: 10 m, height: 3.9
    m, storey_count: 1}]}]
- case: A storey's slab thickness serves where no slab is listed
  expect: ['! sp-31-114 7.3.7 * violation']
  norms: [sp-31-114]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: office, structure: rc_frame, frame_system: flat_slab_braced, concrete_class: B25, compartments: [
    {id: A, storey_count: 1, column_spacing: 6 m, diaphragm_spacing: 12 m, complete: all, storeys: [{id: S1,
    slab_thickness: 220 mm}]}]}]
- case: Hazardous ground counts for a single building too
  expect: [sn-8-57 14 * violation|advisory|review]
  norms: [sn-8-57]
  site: {seismicity: 8, soil_category: II, mudflows: true, made_ground: true, waterlogged: true, hazard_protection: false,
    soil_improved: false}
  buildings: [{id: b, use: school, importance_category: II, structure: masonry, compartments: [{id: A, storey_count: 2}]}]
- case: A high basement is a storey in every storey limit
  expect: [sp-14 6.13.2 c violation rule=friction-block-storeys]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_block, block_connection: friction, block_rows: 2, compartments: [
    {id: c, height: 5.8 m, storey_count: 1, raised_basement: true, basement_rise: 2.5 m}]}]
- case: Loggias of volumetric blocks are outside 6.6.5
  expect: ['! sp-14 6.6.5 * violation']
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_panel, compartments: [{id: c, height: 9 m, storey_count: 3, room_modules: [
    {id: m}], storeys: [{id: s, loggias: [{id: l, tied_to_floor: false}], balconies: [{id: ba}]}]}]}]
- case: Facts about volumetric blocks show the system with none listed
  expect: [sp-14 6.1.5 c violation limit=38, sp-14 6.12.2 * violation]
  norms: [sp-14]
  site: {seismicity: 9, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_panel, compartments: [{id: c, height: 42 m, storey_count: 12,
    panels_with_modules: true, hidden_frame: true, module_connection: none}]}]
- case: A monolithic belt has no belt blocks to check
  expect: ['! ua-seismic 4.9 * violation']
  norms: [ua-seismic]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_block, floors: precast, block_connection: vertical_steel, belt_blocks: false,
    belt_blocks_have_holes: false, belt_blocks_keyed_to_belt: false, slabs_anchored_to_belts: true, wall_bars_lapped_unwelded: false,
    compartments: [{id: A, storey_count: 3}]}]
- case: A height over both categories fails with the category unknown
  expect: [sp-14 6.1.5 c violation rule=compartment-height]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: c, length: 30
    m, width: 12 m, height: 21 m, storey_count: 7}]}]
- case: An irregular system needs the residual term at any modal mass
  expect: [sp-14 5.9 * violation|unknown|review]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{
    id: c, height: 9 m, storey_count: 3, symmetric_layout: false, complete: [storeys], storeys: [{
    id: s0, elevation: 0 m, height: 3 m, weight: 4000 kN, mass_inertia: [1e6 kg*m2, 1e6 kg*m2, 1e7
    kg*m2]}, {id: s1, elevation: 3 m, height: 3 m, weight: 4000 kN, mass_inertia: [1e6 kg*m2, 1e6
    kg*m2, 1e7 kg*m2]}, {id: s2, elevation: 6 m, height: 3 m, weight: 4000 kN, mass_inertia: [
    1e6 kg*m2, 1e6 kg*m2, 1e7 kg*m2]}], spatial_periods: [0.5 s, 0.18 s], spatial_shapes: [[0,
    0.4339, 0, 0, 0, 0], [0, 0.7818, 0, 0, 0, 0], [0, 0.9749, 0, 0, 0,
    0], [0, 0.9749, 0, 0, 0, 0], [0, 0.4339, 0, 0, 0, 0], [0, -0.7818,
    0, 0, 0, 0]], seismic_cases: [{id: x, direction: transverse}]}]}]
- case: A roof's framing answers whether there are trusses
  expect: ['! ua-seismic * * unknown missing=trussed_roof']
  norms: [ua-seismic]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: c, roofs: [{id: r,
    framing: trusses}]}]}]
- case: The blocks' connection answers whether they are welded
  expect: ['! sp-31-114 * * unknown missing=blocks_welded']
  norms: [sp-31-114]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, structure: large_block, floors: precast, block_connection: welded, compartments: [{id: c, storey_count: 3}]}]
- case: Seven points on soil III cannot come from table 4.1
  expect: [sp-14 4.4 * violation|unknown]
  norms: [sp-14]
  site: {seismicity: 7, soil_category: III, zoning_map: A, seismicity_source: soil_survey}
  buildings: [{id: b, use: residential, structure: rc_frame, frame_system: moment, compartments: [{id: c, height: 9 m, storey_count: 3}]}]
- case: A store of national collections takes map B
  expect: [sp-14 4.3 * violation]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II, zoning_map: A}
  buildings: [{id: b, use: warehouse, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, facility_type: national_collection,
    compartments: [{id: c, height: 9 m, storey_count: 3, storeys: [{id: s, appendages: [{id: a, role: rooftop,
    weight: 100 kN, seismic_capacity: 42 kN}]}]}]}]
- case: Blocks made of stone must be vibrated too
  expect: [ua-seismic 4.9 * violation]
  norms: [ua-seismic]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: large_block, masonry_unit: tuff, blocks_vibrated: false, compartments: [
    {id: A, storey_count: 3}]}]
- case: More storeys listed than counted pass no storey limit
  expect: ['! sp-14 6.1.5 c pass rule=storey-count']
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: residential, structure: masonry, masonry_unit: solid_brick, bond_strength: 200 kPa, compartments: [
    {id: c, height: 9 m, storey_count: 3, storeys: [{id: s0, number: 1, elevation: 0 m, height: 3 m},
    {id: s1, number: 2, elevation: 3 m, height: 3 m}, {id: s2, number: 3, elevation: 6 m, height: 3
    m}, {id: s3, number: 4, elevation: 9 m, height: 3 m}, {id: s4, number: 5, elevation: 12 m,
    height: 3 m}, {id: s5, number: 6, elevation: 15 m, height: 3 m}]}]}]
- case: A tall structure of one storey may not have hollow basement blocks
  expect: [sp-14 6.2.6 * violation|review]
  norms: [sp-14]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: tower, structure: monolithic_wall, purpose_class: 3, compartments: [{id: c, height: 60 m, storey_count: 1,
    basement_walls: [{id: w, material: large_blocks, block_void_ratio: 50 %}]}]}]
- case: Column pieces one storey long have joints to check
  expect: [sp-31-114 7.3.2 C violation, '! sp-31-114 7.3.2 C pass']
  norms: [sp-31-114]
  site: {seismicity: 8, soil_category: II}
  buildings: [{id: b, use: office, structure: rc_frame, precast_frame: true, compartments: [{id: A, storey_count: 5,
    precast_column_storeys: 1, storeys: [{id: S2, number: 2, columns: [{id: C, material: reinforced_concrete,
    bar_splice: none, splices_at_low_moment: false}]}]}]}]
