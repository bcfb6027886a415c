# Model-labelled from the text of the Kazakh recommendations on progressive collapse.
format: 1
name: sections
norms: [kz-collapse]
site: {seismicity: 7}
buildings:
  - {id: b-1, permanent_occupants: 19, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-1-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-2, permanent_occupants: 20, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-2-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-3, permanent_occupants: 300, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-3-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-4, permanent_occupants: 301, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-4-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-5, permanent_occupants: 0, occasional_occupants: 49, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-5-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-6, permanent_occupants: 0, occasional_occupants: 50, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-6-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-7, permanent_occupants: 0, occasional_occupants: 1000, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-7-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-8, permanent_occupants: 0, occasional_occupants: 1001, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-8-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-9, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 99, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-9-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-10, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 100, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-10-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-11, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 50000, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-11-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-12, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 50001, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-12-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-13, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 1999, structure: rc_frame, use: warehouse, compartments: [{id: b-13-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-14, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 2000, structure: rc_frame, use: warehouse, compartments: [{id: b-14-c, height: 10 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-15, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 150000, structure: rc_frame, use: warehouse, compartments: [{id: b-15-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-16, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 150001, structure: rc_frame, use: warehouse, compartments: [{id: b-16-c, height: 10 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-17, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-17-c, height: 10 m}], complete: [compartments], heritage_at_risk: local, design_consequence_class: CC1}
  - {id: b-18, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-18-c, height: 10 m}], complete: [compartments], networks_at_risk: national, design_consequence_class: CC2}
  - {id: b-19, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-19-c, height: 73 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-20, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-20-c, height: 73.5 m}], complete: [compartments], design_consequence_class: CC1}
  - {id: b-21, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-21-c, height: 100 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-22, permanent_occupants: 0, occasional_occupants: 0, people_at_risk_outside: 0, loss_in_minimum_wages: 10, structure: rc_frame, use: warehouse, compartments: [{id: b-22-c, height: 100.1 m}], complete: [compartments], design_consequence_class: CC2}
  - {id: b-23, permanent_occupants: 400, design_consequence_class: CC2}
  - {id: b-24, permanent_occupants: 40, design_consequence_class: CC1}
  - {id: b-25, design_consequence_class: CC3}
  - {id: b-26, permanent_occupants: 40, design_consequence_class: CC2}
  - {id: b-27, compartments: [{id: b-27-c, height: 120 m}], design_consequence_class: CC2}
  - {id: b-28, compartments: [{id: b-28-c, height: 80 m}], design_consequence_class: CC1}
  - {id: b-29, use: school, design_consequence_class: CC2}
  - {id: b-30, use: kindergarten, design_consequence_class: CC3}
  - {id: b-31, use: residential, design_consequence_class: CC1}
  - {id: b-32, use: hospital, major_facility: true, design_consequence_class: CC2}
  - {id: b-33, use: hospital, design_consequence_class: CC1}
  - {id: b-34, facility_type: nuclear, design_consequence_class: CC2}
  - {id: b-35, facility_type: oil_tank, tank_volume: 30000 m3, design_consequence_class: CC2}
  - {id: b-36, facility_type: isothermal_tank, tank_volume: 10001 m3, design_consequence_class: CC2}
  - {id: b-37, facility_type: power_station, generating_power: 1100000 kW, design_consequence_class: CC2}
  - id: host-1
    structure: monolithic_wall
    use: residential
    roof_span: 6 m
    collapse_materials:
      - {id: collapse-material-1, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: false, rapid_cement: false, strength_used: 25 MPa}
      - {id: collapse-material-2, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: false, rapid_cement: false, strength_used: 25.1 MPa}
      - {id: collapse-material-3, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B50, unreinforced: false, rapid_cement: false, strength_used: 20.1 MPa}
      - {id: collapse-material-4, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: false, rapid_cement: true, strength_used: 20.1 MPa}
      - {id: collapse-material-5, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: true, rapid_cement: false, strength_used: 22.6 MPa}
      - {id: collapse-material-6, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: false, rapid_cement: false, factory_made: true, strength_used: 28.75 MPa}
      - {id: collapse-material-7, material: concrete_in_tension, characteristic_strength: 2 MPa, concrete_class: B30, unreinforced: false, rapid_cement: false, strength_used: 2.01 MPa}
  - {id: host-2, structure: monolithic_wall, use: residential, collapse_materials: [{id: collapse-material-8, material: concrete_in_compression, characteristic_strength: 23 MPa, concrete_class: B30, unreinforced: false, rapid_cement: false, strength_used: 30 MPa}]}
  - id: host-3
    structure: monolithic_wall
    use: residential
    collapse_materials:
      - {id: collapse-material-9, material: structural_steel, sulphur: 0.01 %, phosphorus: 0.015 %, impact_toughness: 29 J/cm2, z_quality: 25, ultrasonic_class: 2}
      - {id: collapse-material-10, material: structural_steel, sulphur: 0.011 %}
      - {id: collapse-material-11, material: structural_steel, phosphorus: 0.016 %}
      - {id: collapse-material-12, material: structural_steel, impact_toughness: 28 J/cm2}
      - {id: collapse-material-13, material: structural_steel, z_quality: 15}
      - {id: collapse-material-14, material: structural_steel, ultrasonic_class: 3}
      - {id: collapse-material-15, material: structural_steel, ultrasonic_class: 1}
      - {id: collapse-material-16, material: structural_steel, steel_group: 2}
  - {id: c-1-b, structure: monolithic_wall, use: residential, compartments: [{id: c-1, height: 50 m, damage_scenarios: [{id: c-1-d, damage: sinkhole, damage_diameter: 6 m}]}]}
  - {id: c-2-b, structure: monolithic_wall, use: residential, compartments: [{id: c-2, height: 50 m, damage_scenarios: [{id: c-2-d, damage: sinkhole, damage_diameter: 5 m}]}]}
  - {id: c-3-b, structure: monolithic_wall, use: residential, compartments: [{id: c-3, height: 50 m, damage_scenarios: [{id: c-3-d, damage: floor_damage, damage_area: 40 m2}]}]}
  - {id: c-4-b, structure: monolithic_wall, use: residential, compartments: [{id: c-4, height: 50 m, damage_scenarios: [{id: c-4-d, damage: floor_damage, damage_area: 30 m2}]}]}
  - {id: c-5-b, structure: monolithic_wall, use: residential, compartments: [{id: c-5, height: 50 m, damage_scenarios: [{id: c-5-d, damage: push_on_column, push_force: 3.5 tf}]}]}
  - {id: c-6-b, structure: monolithic_wall, use: residential, compartments: [{id: c-6, height: 50 m, damage_scenarios: [{id: c-6-d, damage: push_on_column, push_force: 3.4 tf}]}]}
  - {id: c-7-b, structure: monolithic_wall, use: residential, compartments: [{id: c-7, height: 50 m, damage_scenarios: [{id: c-7-d, damage: push_on_wall, push_pressure: 1 tf/m2}]}]}
  - {id: c-8-b, structure: monolithic_wall, use: residential, compartments: [{id: c-8, height: 50 m, damage_scenarios: [{id: c-8-d, damage: push_on_wall, push_pressure: 9 kPa}]}]}
  - {id: c-9-b, structure: monolithic_wall, use: residential, compartments: [{id: c-9, height: 50 m, damage_scenarios: [{id: c-9-d, damage: storey_circle, damage_diameter: 10 m}]}]}
  - {id: c-10-b, structure: monolithic_wall, use: residential, compartments: [{id: c-10, height: 50 m, damage_scenarios: [{id: c-10-d, damage: storey_circle, damage_area: 80 m2}]}]}
  - {id: c-11-b, structure: monolithic_wall, use: residential, compartments: [{id: c-11, height: 50 m, damage_scenarios: [{id: c-11-d, damage: storey_circle, damage_diameter: 9 m}]}]}
  - {id: c-12-b, structure: monolithic_wall, use: residential, compartments: [{id: c-12, height: 201 m, damage_scenarios: [{id: c-12-d, damage: storey_circle, damage_diameter: 10 m}]}]}
  - {id: c-13-b, structure: monolithic_wall, use: residential, compartments: [{id: c-13, height: 201 m, damage_scenarios: [{id: c-13-d, damage: storey_circle, damage_diameter: 11.5 m}]}]}
  - {id: c-14-b, structure: monolithic_wall, use: residential, compartments: [{id: c-14, height: 201 m, damage_scenarios: [{id: c-14-d, damage: storey_circle, damage_area: 100 m2}]}]}
  - {id: c-15-b, structure: monolithic_wall, use: residential, compartments: [{id: c-15, damage_scenarios: [{id: c-15-d, damage: storey_circle, damage_diameter: 9 m}]}]}
  - {id: c-16-b, structure: monolithic_wall, use: residential, compartments: [{id: c-16, height: 50 m, damage_scenarios: [{id: c-16-d, damage: crossing_walls, removed_length: 7 m}]}]}
  - {id: c-17-b, structure: monolithic_wall, use: residential, compartments: [{id: c-17, height: 50 m, damage_scenarios: [{id: c-17-d, damage: crossing_walls, removed_length: 5 m, length_to_openings: 5 m}]}]}
  - {id: c-18-b, structure: monolithic_wall, use: residential, compartments: [{id: c-18, height: 50 m, damage_scenarios: [{id: c-18-d, damage: crossing_walls, removed_length: 6 m, length_to_openings: 9 m}]}]}
  - {id: c-19-b, structure: monolithic_wall, use: residential, compartments: [{id: c-19, height: 50 m, damage_scenarios: [{id: c-19-d, damage: lone_column, method: elastic, member_forces: [{id: c-19-m, force: 100 kN, force_capacity: 100 kN}]}]}]}
  - {id: c-20-b, structure: monolithic_wall, use: residential, compartments: [{id: c-20, height: 50 m, damage_scenarios: [{id: c-20-d, damage: lone_column, method: elastic, member_forces: [{id: c-20-m, force: 101 kN, force_capacity: 100 kN}]}]}]}
  - {id: c-21-b, structure: monolithic_wall, use: residential, compartments: [{id: c-21, height: 50 m, damage_scenarios: [{id: c-21-d, damage: lone_column, method: elastic, member_forces: [{id: c-21-m, moment: 11 kN*m, moment_capacity: 10 kN*m}]}]}]}
  - {id: c-22-b, structure: monolithic_wall, use: residential, compartments: [{id: c-22, height: 50 m, damage_scenarios: [{id: c-22-d, damage: lone_column, method: elastic, member_forces: [{id: c-22-m, force: 1 kN, force_capacity: 100 kN, moment: 11 kN*m}]}]}]}
  - {id: c-23-b, structure: monolithic_wall, use: residential, compartments: [{id: c-23, height: 50 m, damage_scenarios: [{id: c-23-d, damage: lone_column, method: elastic, member_forces: [{id: c-23-m, force: 1 kN}]}]}]}
  - {id: c-24-b, structure: monolithic_wall, use: residential, compartments: [{id: c-24, height: 50 m, damage_scenarios: [{id: c-24-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-24-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-24-l, yield_force: 100 kN, displacement: 1 m, ductile: true}]}]}]}]}
  - {id: c-25-b, structure: monolithic_wall, use: residential, compartments: [{id: c-25, height: 50 m, damage_scenarios: [{id: c-25-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-25-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-25-l, yield_force: 99 kN, displacement: 1 m, ductile: true}]}]}]}]}
  - {id: c-26-b, structure: monolithic_wall, use: residential, compartments: [{id: c-26, height: 50 m, damage_scenarios: [{id: c-26-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-26-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-26-l, yield_force: 500 kN, displacement: 1 m, ductile: false}]}]}]}]}
  - {id: c-27-b, structure: monolithic_wall, use: residential, compartments: [{id: c-27, height: 50 m, damage_scenarios: [{id: c-27-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-27-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-27-l, yield_force: 500 kN, displacement: 1 m}]}]}]}]}
  - {id: c-28-b, structure: monolithic_wall, use: residential, compartments: [{id: c-28, height: 50 m, damage_scenarios: [{id: c-28-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-28-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-28-l, yield_moment: 200 kN*m, hinge_rotation: 0.5, ductile: true}]}]}]}]}
  - {id: c-29-b, structure: monolithic_wall, use: residential, compartments: [{id: c-29, height: 50 m, damage_scenarios: [{id: c-29-d, damage: lone_column, method: kinematic, mechanisms: [{id: c-29-m, motion: translation, loads: [100 kN, 100 kN], load_displacements: [0.5 m, 0.5 m], complete: [links, facade_panels], links: [{id: c-29-l, yield_force: 50 kN, displacement: 1 m}]}]}]}]}
  - {id: c-30-b, structure: monolithic_wall, use: residential, compartments: [{id: c-30, damage_scenarios: []}]}
  - {id: c-31-b, structure: monolithic_wall, use: residential, compartments: [{id: c-31}]}
  - {id: c-32-b, structure: monolithic_wall, use: residential, compartments: [{id: c-32, collapse_load_factor: 1}]}
  - {id: c-33-b, structure: monolithic_wall, use: residential, compartments: [{id: c-33, collapse_load_factor: 0.9}]}
  - {id: c-34-b, structure: large_panel, use: residential, compartments: [{id: c-34, collapse_joints: [{id: c-34-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 150 kN, fastening_capacity: 150 kN}]}]}
  - {id: c-35-b, structure: large_panel, use: residential, compartments: [{id: c-35, collapse_joints: [{id: c-35-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 149 kN, fastening_capacity: 150 kN}]}]}
  - {id: c-36-b, structure: large_panel, use: residential, compartments: [{id: c-36, collapse_joints: [{id: c-36-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 150 kN, fastening_capacity: 99 kN}]}]}
  - {id: c-37-b, structure: large_panel, use: residential, compartments: [{id: c-37, collapse_joints: [{id: c-37-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 90 kN}]}]}
  - {id: c-38-b, structure: large_panel, use: residential, compartments: [{id: c-38, collapse_joints: [{id: c-38-j, form: shear_key, shear_capacity: 150 kN, crushing_capacity: 100 kN}]}]}
  - {id: c-39-b, structure: large_panel, use: residential, compartments: [{id: c-39, collapse_joints: [{id: c-39-j, form: shear_key, shear_capacity: 149 kN, crushing_capacity: 100 kN}]}]}
  - {id: c-40-b, structure: large_panel, use: residential, compartments: [{id: c-40, collapse_joints: [{id: c-40-j, form: coupling_lintel, shear_capacity: 90 kN, shear_at_bending_failure: 100 kN}]}]}
  - {id: c-41-b, structure: rc_frame, use: residential, compartments: [{id: c-41, collapse_joints: [{id: c-41-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 150 kN, fastening_capacity: 150 kN}]}]}
  - {id: c-42-b, structure: rc_frame, use: residential, compartments: [{id: c-42, collapse_joints: [{id: c-42-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 149 kN, fastening_capacity: 150 kN}]}]}
  - {id: c-43-b, structure: rc_frame, use: residential, compartments: [{id: c-43, collapse_joints: [{id: c-43-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 150 kN, fastening_capacity: 99 kN}]}]}
  - {id: c-44-b, structure: rc_frame, use: residential, compartments: [{id: c-44, collapse_joints: [{id: c-44-j, form: steel_tie, net_area: 4 cm2, steel_strength: 250 MPa, anchorage_capacity: 90 kN}]}]}
  - {id: c-45-b, structure: rc_frame, use: residential, compartments: [{id: c-45, collapse_joints: [{id: c-45-j, form: shear_key, shear_capacity: 150 kN, crushing_capacity: 100 kN}]}]}
  - {id: c-46-b, structure: rc_frame, use: residential, compartments: [{id: c-46, collapse_joints: [{id: c-46-j, form: shear_key, shear_capacity: 149 kN, crushing_capacity: 100 kN}]}]}
  - {id: c-47-b, structure: rc_frame, use: residential, compartments: [{id: c-47, collapse_joints: [{id: c-47-j, form: coupling_lintel, shear_capacity: 90 kN, shear_at_bending_failure: 100 kN}]}]}
  - {id: c-48-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-48, floor_tie_force_along: 15 kN/m}]}
  - {id: c-49-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-49, floor_tie_force_along: 14 kN/m}]}
  - {id: c-50-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-50, compact_plan: true, floor_tie_force_along: 10 kN/m}]}
  - {id: c-51-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-51, floor_tie_force_across: 10 kN/m}]}
  - {id: c-52-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-52, floor_tie_force_across: 9 kN/m}]}
  - {id: c-53-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-53, floor_steel_along: 0.25 %}]}
  - {id: c-54-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-54, floor_steel_across: 0.24 %}]}
  - {id: c-55-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-55, floor_steel_continuous: false}]}
  - {id: c-56-b, structure: large_panel, use: residential, floors: precast, compartments: [{id: c-56, interstorey_ties: false}]}
  - {id: c-57-b, structure: large_panel, compartments: [{id: c-57, floor_tie_force_along: 5 kN/m}]}
  - {id: c-58-b, structure: large_panel, use: residential, compartments: [{id: c-58, hung_concrete_panels: true, cladding_tie_force: 10 kN/m, storeys: [{id: c-58-s, height: 3 m}]}]}
  - {id: c-59-b, structure: large_panel, use: residential, compartments: [{id: c-59, hung_concrete_panels: true, cladding_tie_force: 9 kN/m, storeys: [{id: c-59-s, height: 3 m}]}]}
  - {id: c-60-b, structure: large_panel, use: residential, compartments: [{id: c-60, hung_concrete_panels: true, cladding_tie_force: 12 kN/m, storeys: [{id: c-60-s, height: 3.5 m}]}]}
  - {id: c-61-b, structure: large_panel, use: residential, compartments: [{id: c-61, hung_concrete_panels: true, cladding_tie_force: 11.9 kN/m, storeys: [{id: c-61-s, height: 3.5 m}]}]}
  - {id: c-62-b, structure: large_panel, use: residential, compartments: [{id: c-62, hung_concrete_panels: true, cladding_tie_force: 10 kN/m, storeys: [{id: c-62-s, height: 3.3 m}]}]}
  - {id: c-63-b, structure: large_panel, use: residential, compartments: [{id: c-63, hung_concrete_panels: true, cladding_tie_force: 9 kN/m, storeys: [{id: c-63-s, height: 2.8 m}]}]}
  - {id: c-64-b, structure: monolithic_wall, use: residential, compartments: [{id: c-64, storeys: [{id: c-64-s, columns: [{id: c-64-v, tributary_area: 30 m2, vertical_tie_force: 300 kN}]}]}]}
  - {id: c-65-b, structure: monolithic_wall, use: residential, compartments: [{id: c-65, storeys: [{id: c-65-s, columns: [{id: c-65-v, tributary_area: 30 m2, vertical_tie_force: 290 kN}]}]}]}
  - {id: c-66-b, structure: monolithic_wall, use: residential, compartments: [{id: c-66, storeys: [{id: c-66-s, walls: [{id: c-66-v, load_bearing: true, tributary_area: 30 m2, vertical_tie_force: 300 kN}]}]}]}
  - {id: c-67-b, structure: monolithic_wall, use: residential, compartments: [{id: c-67, storeys: [{id: c-67-s, walls: [{id: c-67-v, load_bearing: true, tributary_area: 30 m2, vertical_tie_force: 290 kN}]}]}]}
  - {id: c-68-b, structure: rc_frame, use: residential, compartments: [{id: c-68, perimeter_ties: false}]}
  - {id: c-69-b, structure: rc_frame, use: residential, compartments: [{id: c-69, hinges_form_in_beams: false}]}
  - {id: c-70-b, structure: rc_frame, use: residential, compartments: [{id: c-70, storey_count: 21, braced_storey_interval: 11}]}
  - {id: c-71-b, structure: rc_frame, use: residential, compartments: [{id: c-71, storey_count: 20, braced_storey_interval: 11}]}
  - {id: c-72-b, structure: large_panel, use: residential, compartments: [{id: c-72, cladding_tie_force: 8 kN/m}]}
  - {id: c-73-b, structure: large_panel, use: residential, compartments: [{id: c-73, cladding_tie_force: 11 kN/m}]}
  - {id: c-74-b, structure: large_panel, use: residential, compartments: [{id: c-74, cladding_tie_force: 12 kN/m}]}
  - {id: b-38, structure: steel_frame, use: assembly, roof_span: 60 m, standoff_distance: 50 m}
  - {id: b-39, structure: steel_frame, use: assembly, roof_span: 60 m, standoff_distance: 49 m}
  - {id: b-40, structure: steel_frame, use: assembly, roof_span: 60 m, structural_monitoring: false}
  - {id: b-41, structure: steel_frame, use: assembly, roof_span: 36 m, structural_monitoring: false}
  - {id: b-42, structure: steel_frame, use: assembly, roof_span: 60 m, erection_specification: false}
  - {id: b-43, structure: steel_frame, use: assembly, roof_span: 60 m, special_design_conditions: false}
  - id: host-4
    structure: steel_frame
    roof_span: 40 m
    design_service_life: 49 year
    key_elements:
      - {id: key-element-1, role: main_span_member, utilisation: 1}
      - {id: key-element-2, role: main_span_member, utilisation: 1.01}
  - id: host-5
    structure: steel_frame
    roof_span: 40 m
    design_service_life: 75 year
    key_elements:
      - {id: key-element-3, role: main_span_member, utilisation: 0.95}
      - {id: key-element-4, role: main_span_member, utilisation: 0.96}
  - id: host-6
    structure: steel_frame
    roof_span: 40 m
    design_service_life: 76 year
    key_elements:
      - {id: key-element-5, role: main_span_member, utilisation: 0.9}
      - {id: key-element-6, role: main_span_member, utilisation: 0.91}
  - id: host-7
    structure: steel_frame
    roof_span: 100 m
    design_service_life: 49 year
    key_elements:
      - {id: key-element-7, role: main_span_member, utilisation: 0.95}
      - {id: key-element-8, role: main_span_member, utilisation: 0.96}
  - id: host-8
    structure: steel_frame
    roof_span: 100 m
    design_service_life: 75 year
    key_elements:
      - {id: key-element-9, role: main_span_member, utilisation: 0.9}
      - {id: key-element-10, role: main_span_member, utilisation: 0.91}
  - id: host-9
    structure: steel_frame
    roof_span: 100 m
    design_service_life: 76 year
    key_elements:
      - {id: key-element-11, role: main_span_member, utilisation: 0.85}
      - {id: key-element-12, role: main_span_member, utilisation: 0.86}
  - id: host-10
    structure: steel_frame
    roof_span: 101 m
    design_service_life: 49 year
    key_elements:
      - {id: key-element-13, role: main_span_member, utilisation: 0.9}
      - {id: key-element-14, role: main_span_member, utilisation: 0.91}
  - id: host-11
    structure: steel_frame
    roof_span: 101 m
    design_service_life: 75 year
    key_elements:
      - {id: key-element-15, role: main_span_member, utilisation: 0.85}
      - {id: key-element-16, role: main_span_member, utilisation: 0.86}
  - id: host-12
    structure: steel_frame
    roof_span: 101 m
    design_service_life: 76 year
    key_elements:
      - {id: key-element-17, role: main_span_member, utilisation: 0.8}
      - {id: key-element-18, role: main_span_member, utilisation: 0.81}
  - id: host-13
    structure: steel_frame
    use: assembly
    roof_span: 60 m
    key_elements:
      - {id: key-element-19, role: perimeter_column, material: steel, geometry: bar, accidental_force: 35 kN}
      - {id: key-element-20, role: perimeter_column, material: steel, geometry: bar, accidental_force: 34 kN}
      - {id: key-element-21, role: perimeter_column, material: steel, geometry: plate, accidental_pressure: 9 kPa}
      - {id: key-element-22, role: perimeter_column, material: steel, hollow_section: true, concrete_filled: false}
      - {id: key-element-23, role: perimeter_column, material: steel, hollow_section: true, concrete_filled: true, fill_class: B10}
      - {id: key-element-24, role: perimeter_column, material: steel, hollow_section: true, concrete_filled: true, fill_class: B7.5}
      - {id: key-element-25, role: perimeter_column, material: steel, base_protection: none}
      - {id: key-element-26, role: perimeter_column, material: steel, base_protection: concrete, protection_height: 2.9 m}
      - {id: key-element-27, role: perimeter_column, material: steel, base_protection: steel_plates, protection_height: 3 m, protection_plate_thickness: 20 mm}
      - {id: key-element-28, role: perimeter_column, material: steel, base_protection: steel_plates, protection_plate_thickness: 19 mm}
      - {id: key-element-29, role: perimeter_column, material: steel, sized_away_from_joints: true, joints_full_strength: false, joint_utilisation: 0.85}
      - {id: key-element-30, role: perimeter_column, material: steel, sized_away_from_joints: true, joints_full_strength: false, joint_utilisation: 0.86}
      - {id: key-element-31, role: perimeter_column, material: steel, utilisation: 1.1}
bridges:
  - {id: bridge-1, design_consequence_class: CC2, on_top_category_road: false, overall_length: 900 m, longest_span: 300 m}
  - {id: bridge-2, design_consequence_class: CC2, on_top_category_road: false, overall_length: 1001 m, longest_span: 300 m}
  - {id: bridge-3, design_consequence_class: CC2, on_top_category_road: false, overall_length: 900 m, longest_span: 301 m}
  - {id: bridge-4, design_consequence_class: CC2, on_top_category_road: true, overall_length: 900 m, longest_span: 300 m}
pipelines:
  - {id: pipeline-1, design_consequence_class: CC2, trunk_line: true, nominal_diameter: 1000 mm, working_pressure: 2.5 MPa, crosses_water_or_road: false}
  - {id: pipeline-2, design_consequence_class: CC2, trunk_line: true, nominal_diameter: 1020 mm, working_pressure: 2.5 MPa, crosses_water_or_road: false}
  - {id: pipeline-3, design_consequence_class: CC2, trunk_line: true, nominal_diameter: 1000 mm, working_pressure: 2.6 MPa, crosses_water_or_road: false}
  - {id: pipeline-4, design_consequence_class: CC2, trunk_line: true, nominal_diameter: 1000 mm, working_pressure: 2.5 MPa, crosses_water_or_road: true}
