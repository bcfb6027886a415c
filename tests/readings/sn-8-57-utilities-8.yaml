# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, utilities-8
norms: [sn-8-57]
site: {seismicity: 8}
pipelines:
  - {id: pipeline1, service: water, material: steel, cover: 0.8 m}
  - {id: pipeline2, service: water, material: steel, cover: 0.79 m}
  - {id: pipeline3, service: water, material: cast_iron, cover: 0.99 m}
  - {id: pipeline4, service: water, material: reinforced_concrete, cover: 0.99 m}
  - {id: pipeline5, service: water, material: asbestos_cement, cover: 1.29 m}
  - {id: pipeline6, service: water, material: cast_iron, cover: 0.8 m, secondary: true}
  - {id: pipeline7, service: water, material: cast_iron, cover: 0.69 m, secondary: true}
  - {id: pipeline8, service: water, material: cast_iron, cover: 0.8 m, in_coarse_soil: true, coarse_soil_thickness: 2.9 m}
  - {id: pipeline9, service: water, material: steel, cover: 0.2 m, in_rock: true}
  - {id: pipeline10, service: water, material: cast_iron, working_pressure: 8 at}
  - {id: pipeline11, service: water, material: cast_iron, working_pressure: 8.1 at}
  - {id: pipeline12, service: water, material: asbestos_cement, working_pressure: 5 at, pipe_grade_steps_up: 0}
  - {id: pipeline13, service: water, material: asbestos_cement, role: conduit, critical: true, parallel_strong_line: false}
  - {id: pipeline14, service: water, material: reinforced_concrete, working_pressure: 6 at, prestressed_spiral: false}
  - {id: pipeline15, service: water, material: reinforced_concrete, working_pressure: 5.9 at, prestressed_spiral: false}
  - {id: pipeline16, service: water, role: conduit, line_count: 1}
  - {id: pipeline17, service: water, role: conduit, line_count: 2, supply_after_two_breaks: 69 %}
  - {id: pipeline18, service: water, role: main, soil: made_ground, material: cast_iron}
  - {id: pipeline19, service: water, role: main, crosses_fault: true, material: cast_iron}
  - {id: pipeline20, service: water, role: main, soil: saturated, material: steel}
  - {id: pipeline21, service: sewage, cover: 0.69 m}
  - {id: pipeline22, service: storm, cover: 0.3 m}
  - {id: pipeline23, service: sewage, material: concrete}
  - {id: pipeline24, service: sewage, pumped: true, material: cast_iron, cover: 0.9 m}
  - {id: pipeline25, material: steel, cover: 0.5 m}
water_supplies:
  - {id: supply1, population: 25000, source_count: 1}
  - {id: supply2, population: 24999, source_count: 1}
  - {id: supply3, source_count: 1, intake_point_count: 1, population: 500, drinking_reserve_duration: 7.9 h}
  - {id: supply4, source_count: 1, intake_point_count: 1, fire_reserve: 199 m3, ordinary_fire_reserve: 100 m3}
  - {id: supply5, intake_point_count: 1, fire_reserve: 199 m3, ordinary_fire_reserve: 100 m3}
  - {id: supply6, source_count: 2, drinking_reserve_duration: 1 h}
  - id: supply7
    population: 100
    pumping_stations:
      - {id: station1, floor_depth: 1.9 m}
      - {id: station2, floor_depth: 0 m, high_groundwater: true, seismicity_increase: 1}
      - {id: station3, combined_with: other}
      - {id: station4, combined_with: intake, on_stable_ground: false}
      - {id: station5, floor_depth: 2 m, reservoir_distance: 9.9 m}
      - {id: station6, reservoir_distance: 9.9 m, floor_depth: 0 m}
      - {id: station7, steel_pipework: false}
  - id: supply8
    population: 100
    treatment_plants:
      - {id: plant1, settling_tank_material: steel}
      - {id: plant2, filter_material: steel, storey_count: 2}
      - {id: plant3, bypass: false}
  - id: supply9
    population: 100
    reservoirs:
      - {id: reservoir1, capacity: 2001 m3, partitioned: false}
      - {id: reservoir2, capacity: 2000 m3}
      - {id: reservoir3, shared_valve_chamber: true}
      - {id: reservoir4, material: brick, underground: true, mortar_grade: 50, collapsibility_category: 0}
sewerage_systems:
  - {id: sewerage1, collector_emergency_outlets: false}
  - {id: sewerage2, raw_discharge_allowed: false, emergency_disinfection: false, mobile_pump: false}
  - {id: sewerage3, transfer_lines: false}
  - {id: sewerage4, decentralised: true, plants: [{id: plant4, bypass: false}]}
