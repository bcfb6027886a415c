format: 1
norms: [sp-14-2024]
site: {seismicity: 8, soil_category: II}
buildings:
  # steady for 9.9 s
  - {id: b001, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b001-1, seismic_cases: [{id: b001-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b001-3, time_step: 0.02 s, artificial: true, steady_duration: 9.9 s}]}]}]}
  # steady for 10 s
  - {id: b002, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b002-1, seismic_cases: [{id: b002-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b002-3, time_step: 0.02 s, artificial: true, steady_duration: 10 s}]}]}]}
  # shorter by site data
  - {id: b003, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b003-1, seismic_cases: [{id: b003-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b003-3, time_step: 0.02 s, artificial: true, steady_duration: 8 s, duration_from_site_data: true}]}]}]}
  # two artificial records
  - {id: b004, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b004-1, seismic_cases: [{id: b004-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b004-3, time_step: 0.02 s, artificial: true}, {id: b004-4, time_step: 0.02 s, artificial: true}]}]}]}
  # three
  - {id: b005, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b005-1, seismic_cases: [{id: b005-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b005-3, time_step: 0.02 s, artificial: true}, {id: b005-4, time_step: 0.02 s, artificial: true}, {id: b005-5, time_step: 0.02 s, artificial: true}]}]}]}
  # a record from elsewhere
  - {id: b006, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 3, compartments: [{id: b006-1, seismic_cases: [{id: b006-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b006-3, time_step: 0.02 s, record_origin: other, adapted_to_site: false}]}]}]}
  # row 1: peak below 2·K0
  - {id: b007, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 1, compartments: [{id: b007-1, seismic_cases: [{id: b007-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b007-3, time_step: 0.02 s, accelerations: {unit: m/s2, values: [0.0, 1.49, 2.58, 2.98, 2.58, 1.49, 0.0, -1.49, -2.58, -2.98, -2.58, -1.49]}}]}]}]}
  # row 1: peak at 2·K0
  - {id: b008, use: residential, structure: rc_frame, frame_system: moment, purpose_class: 1, compartments: [{id: b008-1, seismic_cases: [{id: b008-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b008-3, time_step: 0.02 s, accelerations: {unit: m/s2, values: [0.0, 1.5, 2.6, 3.0, 2.6, 1.5, 0.0, -1.5, -2.6, -3.0, -2.6, -1.5]}}]}]}]}
  # row 2: peak below 2·K0
  - {id: b009, use: government, structure: rc_frame, frame_system: moment, purpose_class: 2, compartments: [{id: b009-1, seismic_cases: [{id: b009-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b009-3, time_step: 0.02 s, accelerations: {unit: m/s2, values: [0.0, 1.29, 2.23, 2.58, 2.23, 1.29, 0.0, -1.29, -2.23, -2.58, -2.23, -1.29]}}]}]}]}
  # row 2: peak at 2·K0
  - {id: b010, use: government, structure: rc_frame, frame_system: moment, purpose_class: 2, compartments: [{id: b010-1, seismic_cases: [{id: b010-2, direction: transverse, complete: [accelerograms], accelerograms: [{id: b010-3, time_step: 0.02 s, accelerations: {unit: m/s2, values: [0.0, 1.3, 2.25, 2.6, 2.25, 1.3, 0.0, -1.3, -2.25, -2.6, -2.25, -1.3]}}]}]}]}
  # a house
  - {id: b011, use: residential, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b011-1, height: 9 m, storey_count: 2}]}
  # a school is in row 2г
  - {id: b012, use: school, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b012-1, height: 9 m, storey_count: 2}]}
  # a nursery
  - {id: b013, use: kindergarten, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b013-1, height: 9 m, storey_count: 2}]}
  # a care home
  - {id: b014, use: care_home, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b014-1, height: 9 m, storey_count: 2}]}
  # a fire station
  - {id: b015, use: emergency_service, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b015-1, height: 9 m, storey_count: 2}]}
  # a theatre
  - {id: b016, use: assembly, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, compartments: [{id: b016-1, height: 9 m, storey_count: 2}]}
  # a large hospital is in row 2в too
  - {id: b017, use: hospital, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, major_facility: true, compartments: [{id: b017-1, height: 9 m, storey_count: 2}]}
  # a hospital for emergencies is in row 2б too
  - {id: b018, use: hospital, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, needed_after_earthquake: true, compartments: [{id: b018-1, height: 9 m, storey_count: 2}]}
  # a school with a 61 m span
  - {id: b019, use: school, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, roof_span: 61 m, compartments: [{id: b019-1, height: 9 m, storey_count: 2}]}
  # a school of class КС-3
  - {id: b020, use: school, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, raised_responsibility: true, compartments: [{id: b020-1, height: 9 m, storey_count: 2}]}
  # a school put in row 1
  - {id: b021, use: school, structure: rc_frame, frame_system: moment, seismic_calculation_made: true, purpose_class: 1, compartments: [{id: b021-1, height: 9 m, storey_count: 2}]}
  # table 5.2: cross-laminated
  - {id: b022, use: residential, structure: timber, compartments: [{id: b022-1, timber_system: cross_laminated, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b022-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b022-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: logs
  - {id: b023, use: residential, structure: timber, compartments: [{id: b023-1, timber_system: log, log_rods_at_junctions: false, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b023-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b023-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: logs with rods
  - {id: b024, use: residential, structure: timber, compartments: [{id: b024-1, timber_system: squared_log, log_rods_at_junctions: true, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b024-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b024-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: glulam moment frame, Kψ of 1.3
  - {id: b025, use: residential, structure: timber, frame_system: moment, compartments: [{id: b025-1, timber_system: post_and_truss, timber_material: glulam, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b025-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b025-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: braced glulam
  - {id: b026, use: residential, structure: timber, frame_system: braced, compartments: [{id: b026-1, timber_system: post_and_truss, timber_material: glulam, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b026-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b026-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: timber panels
  - {id: b027, use: residential, structure: timber, compartments: [{id: b027-1, timber_system: panel, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b027-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b027-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: straps
  - {id: b028, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: straps, compartments: [{id: b028-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b028-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b028-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: cement board
  - {id: b029, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: cement_board, compartments: [{id: b029-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b029-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b029-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: OSB at 300 mm
  - {id: b030, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_screw_spacing: 300 mm, compartments: [{id: b030-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b030-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b030-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: OSB at 150 mm
  - {id: b031, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_screw_spacing: 150 mm, compartments: [{id: b031-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b031-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b031-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: cannot yield
  - {id: b032, use: residential, structure: masonry, masonry_unit: solid_brick, cannot_yield: true, compartments: [{id: b032-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b032-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b032-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: a school has K0 of 1
  - {id: b033, use: school, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b033-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b033-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b033-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # table 5.2: row 1 has 1.1
  - {id: b034, use: residential, structure: masonry, masonry_unit: solid_brick, purpose_class: 1, compartments: [{id: b034-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b034-2, direction: transverse, design_base_shear: 1 kN}], storeys: [{id: b034-3, elevation: 0 m, height: 3 m, weight: 980.665 kN, stiffness_transverse: 100000 kN/m}]}]}
  # drift with K1 of one: 104 kN on 3000 kN/m is 1/86
  - {id: b035, use: residential, structure: steel_frame, cold_formed_steel: true, stud_wall_bracing: osb, sheathing_layers: 1, sheathing_thickness: 9 mm, sheathing_screw_spacing: 300 mm, sheathing_screw_diameter: 3.9 mm, compartments: [{id: b035-1, height: 3 m, storey_count: 1, complete: [storeys], seismic_cases: [{id: b035-2, direction: transverse}], storeys: [{id: b035-3, elevation: 0 m, height: 3 m, weight: 245.16625 kN, stiffness_transverse: 3000 kN/m}]}]}
