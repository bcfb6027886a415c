# Water supply and sewerage of a town of 32,000 on a site of seismicity 8.
# Each "fault" is planted, and names the clause that it breaks.
format: 1
name: Town waterworks
norms: [sn-8-57, sp-31-114]
site:
  seismicity: 8
  soil_category: II
  seismicity_source: microzoning
water_supplies:
  - id: town-supply
    population: 32000
    source_count: 1                     # two are recommended for a town of this size
    intake_point_count: 1
    main_source: open_water
    fire_reserve: 650 m3
    ordinary_fire_reserve: 324 m3
    drinking_reserve_duration: 6 h      # fault: sn-8-57 126 needs 8 h
    required_storage: 2400 m3
    storage_dispersed: true
    low_pressure: true
    network_looped: true
    water_towers: []
    intakes:
      - {id: river-intake, source: open_water, material: reinforced_concrete, head_material: timber, steel_pipework: true}
    pumping_stations:
      - id: second-lift
        floor_depth: 2.4 m
        combined_with: chlorination
        pipe_recesses_watertight: true
        reservoir_distance: 7 m         # fault: sn-8-57 131 needs 10 m
        steel_pipework: true
    treatment_plants:
      - id: filter-house
        storey_count: 1
        sectioned: true
        settling_tank_material: reinforced_concrete
        filter_material: steel
        bypass: true
        bypass_chlorination: true
        steel_pipework: true
    reservoirs:
      - id: R1
        material: reinforced_concrete
        concrete_grade: 200
        underground: true
        circular: true
        capacity: 1500 m3
        shared_valve_chamber: false
      - id: R2
        material: brick
        mortar_grade: 25                # fault: sn-8-57 134 needs grade 50
        underground: true
        circular: true
        capacity: 1000 m3
        collapsibility_category: 0
        shared_valve_chamber: false
sewerage_systems:
  - id: town-sewerage
    decentralised: true
    natural_treatment_feasible: false
    collector_emergency_outlets: true
    raw_discharge_allowed: false
    emergency_disinfection: true
    plants:
      - {id: sewage-works, purpose: treatment, sectioned: true, emergency_outlet: true, bypass: true}
pipelines:
  - id: conduit
    service: water
    role: conduit
    material: cast_iron                 # fault: sn-8-57 139 allows cast iron only up to 8 at
    working_pressure: 9 at
    joints: rubber_sealed
    cover: 1.2 m
    soil: stable
    line_count: 2
    cross_connected: true
    supply_after_two_breaks: 75 %
    industry_supplied_after_two_breaks: true
    junctions_in_manholes: true
    bends_in_manholes: true
    branches_valved: true
    service_life: 60 year
    required_service_life: 50 year
    seismic_analysis: true
    passages:
      - {id: station-exit, into: building, elastic_seal: true, clearance: 12 cm, seal_life: 50 year}
      - {id: R1-inlet, into: tank, elastic_seal: true, sleeved: true, watertight: true}
    connections:
      - {id: pump-connection, flexible: true}
  - id: east-main
    service: water
    role: main
    material: asbestos_cement
    pipe_grade_steps_up: 1
    critical: false
    working_pressure: 4 at
    joints: rubber_sealed
    cover: 1.1 m                        # fault: sn-8-57 144 needs 1.3 m
    soil: stable
    junctions_in_manholes: true
    bends_in_manholes: true
    branches_valved: true
    service_life: 50 year
    required_service_life: 50 year
    seismic_analysis: true
    manholes:
      - {id: MH1, depth: 2 m, precast: true, base: concrete}
      - {id: MH2, depth: 2 m, precast: true, base: soft_soil}   # fault: sp-31-114 7.9.5
  - id: trunk-sewer
    service: sewage
    role: main
    material: ceramic
    joints: other_flexible
    cover: 1.5 m
    soil: stable
    crosses_fault: true
    fault_compensators: false           # fault: sp-31-114 7.10.6
    junctions_in_manholes: true
    bends_in_manholes: true
    joints_carry_thrust: true
    service_life: 80 year
    required_service_life: 50 year
    seismic_analysis: true
