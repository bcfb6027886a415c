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
