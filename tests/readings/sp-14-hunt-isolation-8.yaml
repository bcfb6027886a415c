format: 1
norms: [sp-14]
site: {seismicity: 8, soil_category: II, settlement_type: urban}
buildings:
  # 6.17.1: no recentring
  - {id: b001, use: residential, structure: rc_frame, compartments: [{id: b001-1, isolation_systems: [{id: b001-2, self_centring: false}]}]}
  # 6.17.13: displacement
  - {id: b002, use: residential, structure: rc_frame, compartments: [{id: b002-1, isolation_systems: [{id: b002-2, isolators: [{id: b002-3, seismic_displacement: 200 mm, displacement_capacity: 230 mm}]}]}]}
  # 6.17.30: gap
  - {id: b003, use: residential, structure: rc_frame, compartments: [{id: b003-1, isolation_systems: [{id: b003-2, clearance: 150 mm, largest_displacement: 200 mm}]}]}
  # 6.17.5: loose
  - {id: b004, use: residential, structure: rc_frame, compartments: [{id: b004-1, isolation_systems: [{id: b004-2, isolators: [{id: b004-3, anchored: false}]}]}]}
  # 6.17.7: two types by list
  - {id: b005, use: residential, structure: rc_frame, compartments: [{id: b005-1, isolation_systems: [{id: b005-2}], foundations: [{id: b005-3, type: strip}, {id: b005-4, type: raft}]}]}
  # 6.17.7: pads by list
  - {id: b006, use: residential, structure: rc_frame, compartments: [{id: b006-1, isolation_systems: [{id: b006-2}], foundations: [{id: b006-3, type: pad, continuous_ground_beams: false}]}]}
  # 6.17.12: K1
  - {id: b007, use: residential, structure: rc_frame, compartments: [{id: b007-1, isolation_systems: [{id: b007-2, superstructure_k1: 0.5}]}]}
  # 6.17.12: raised responsibility
  - {id: b008, use: residential, structure: rc_frame, raised_responsibility: true, compartments: [{id: b008-1, isolation_systems: [{id: b008-2, superstructure_k1: 0.8}]}]}
  # 6.17.12: first class
  - {id: b009, use: residential, structure: rc_frame, purpose_class: 1, compartments: [{id: b009-1, isolation_systems: [{id: b009-2, superstructure_k1: 0.8}]}]}
  # 6.17.14: services
  - {id: b010, use: residential, structure: rc_frame, compartments: [{id: b010-1, isolation_systems: [{id: b010-2, largest_displacement: 200 mm, service_movement_capacity: 220 mm}]}]}
  # 6.17.14: services, by isolator
  - {id: b011, use: residential, structure: rc_frame, compartments: [{id: b011-1, isolation_systems: [{id: b011-2, service_movement_capacity: 220 mm, isolators: [{id: b011-3, seismic_displacement: 200 mm}]}]}]}
  # 6.17.15: K1
  - {id: b012, use: residential, structure: rc_frame, compartments: [{id: b012-1, isolation_systems: [{id: b012-2, serviceability_k1: 0.8}]}]}
  # 6.17.16: drift, any parts
  - {id: b013, use: residential, structure: rc_frame, compartments: [{id: b013-1, isolation_systems: [{id: b013-2, superstructure_k1: 1, isolated_levels: [{id: b013-3, height: 3 m, interstorey_drift: 40 mm}]}]}]}
  # 6.17.18: long
  - {id: b014, use: residential, structure: rc_frame, compartments: [{id: b014-1, length: 50 m, width: 10 m, isolation_systems: [{id: b014-2}]}]}
  # 6.17.18: sides swapped
  - {id: b015, use: residential, structure: rc_frame, compartments: [{id: b015-1, length: 10 m, width: 50 m, isolation_systems: [{id: b015-2}]}]}
  # 6.17.19: eccentric
  - {id: b016, use: residential, structure: rc_frame, compartments: [{id: b016-1, isolation_systems: [{id: b016-2, isolated_levels: [{id: b016-3, stiffness_eccentricity: 4 m, torsional_radius: 10 m}]}]}]}
  # 6.17.20: symmetric
  - {id: b017, use: residential, structure: rc_frame, compartments: [{id: b017-1, isolation_systems: [{id: b017-2, setbacks: symmetric, largest_setback: 25 %}]}]}
  # 6.17.20: high single setback
  - {id: b018, use: residential, structure: rc_frame, compartments: [{id: b018-1, height: 30 m, isolation_systems: [{id: b018-2, setbacks: single, setback_level: 10 m, largest_setback: 40 %}]}]}
  # 6.17.20: asymmetric
  - {id: b019, use: residential, structure: rc_frame, compartments: [{id: b019-1, isolation_systems: [{id: b019-2, setbacks: asymmetric, largest_setback: 8 %, total_setback: 35 %}]}]}
  # 6.17.23: stiff pipes
  - {id: b020, use: residential, structure: rc_frame, compartments: [{id: b020-1, isolation_systems: [{id: b020-2, services_flexible: false}]}]}
  # 6.17.24: fire
  - {id: b021, use: residential, structure: rc_frame, compartments: [{id: b021-1, isolation_systems: [{id: b021-2, fire_resistance: 30 min, required_fire_resistance: 60 min}]}]}
  # 6.17.25: manual
  - {id: b022, use: residential, structure: rc_frame, compartments: [{id: b022-1, isolation_systems: [{id: b022-2, monitoring_manual: false}]}]}
  # 6.17.26: level
  - {id: b023, use: residential, structure: rc_frame, compartments: [{id: b023-1, isolation_systems: [{id: b023-2, at_foundation_level: false}]}]}
  # 6.17.27: torsion
  - {id: b024, use: residential, structure: rc_frame, compartments: [{id: b024-1, isolation_systems: [{id: b024-2, beam_grid_in_torsion: true}]}]}
  # 6.17.29: spacing
  - {id: b025, use: residential, structure: monolithic_wall, compartments: [{id: b025-1, isolation_systems: [{id: b025-2, under_bearing_walls: true, isolator_spacing: 4 m}]}]}
  # 6.17.30: gap by isolator
  - {id: b026, use: residential, structure: rc_frame, compartments: [{id: b026-1, isolation_systems: [{id: b026-2, clearance: 150 mm, isolators: [{id: b026-3, seismic_displacement: 200 mm}]}]}]}
  # 6.17.31: grouped, no flag
  - {id: b027, use: residential, structure: rc_frame, compartments: [{id: b027-1, isolation_systems: [{id: b027-2, grouped_isolator_gap: 100 mm, isolator_working_gap: 300 mm}]}]}
  # 6.17.32: restraints, no flag
  - {id: b028, use: residential, structure: rc_frame, compartments: [{id: b028-1, isolation_systems: [{id: b028-2, wind_restraints_even: false}]}]}
  # 6.17.33: connection
  - {id: b029, use: residential, structure: rc_frame, compartments: [{id: b029-1, isolation_systems: [{id: b029-2, isolators: [{id: b029-3, connection_force: 200 kN, connection_capacity: 150 kN}]}]}]}
  # 6.17.34: access
  - {id: b030, use: residential, structure: rc_frame, compartments: [{id: b030-1, isolation_systems: [{id: b030-2, accessible: false}]}]}
  # 6.18.1: placing
  - {id: b031, use: residential, structure: rc_frame, compartments: [{id: b031-1, storeys: [{id: b031-2, appendages: [{id: b031-3, role: equipment, placing_specified: false}]}]}]}
  # 6.18.2: fixing
  - {id: b032, use: residential, structure: rc_frame, compartments: [{id: b032-1, storeys: [{id: b032-2, appendages: [{id: b032-3, role: ground_equipment, tall_or_heavy: true, fixing_verified: false}]}]}]}
  # 6.19.2: intensity
  - {id: b033, use: residential, structure: rc_frame, existing: true, assessment_seismicity: 7, compartments: [{id: b033-1}]}
  # 6.19.5: damage
  - {id: b034, use: residential, structure: rc_frame, existing: true, predicted_damage_degree: 4, compartments: [{id: b034-1}]}
  # 6.19.6: damaged, no flag
  - {id: b035, use: residential, structure: rc_frame, earthquake_damaged: true, has_feasibility_study: false, compartments: [{id: b035-1}]}
  # 6.19.9: departures
  - {id: b036, use: residential, structure: rc_frame, existing: true, needs_strengthening: true, detailing_departures: true, departures_approved: false, compartments: [{id: b036-1}]}
  # 6.19.10: no survey
  - {id: b037, use: residential, structure: rc_frame, existing: true, needs_strengthening: true, surveyed_in_detail: false, compartments: [{id: b037-1}]}
  # 6.19.10: no survey, design approved
  - {id: b038, use: residential, structure: rc_frame, existing: true, strengthening_design_approved: true, surveyed_in_detail: false, compartments: [{id: b038-1}]}
  # 6.19.5: damage, no flag
  - {id: b039, use: residential, structure: rc_frame, predicted_damage_degree: 4, compartments: [{id: b039-1}]}
  # 6.19.9: departures, no flag
  - {id: b040, use: residential, structure: rc_frame, existing: true, departures_approved: false, compartments: [{id: b040-1}]}
  # 6.17.20: low symmetric podium
  - {id: b041, use: residential, structure: rc_frame, compartments: [{id: b041-1, height: 40 m, isolation_systems: [{id: b041-2, setbacks: symmetric, setback_level: 5 m, largest_setback: 40 %, base_zone_shear_share: 80 %}]}]}
