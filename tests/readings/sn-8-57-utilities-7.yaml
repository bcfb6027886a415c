# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, utilities-7
norms: [sn-8-57]
site: {seismicity: 7}
pipelines:
  - {id: pipeline1, service: water, material: steel, cover: 0.5 m}
  - {id: pipeline2, service: water, material: asbestos_cement, working_pressure: 6.1 at}
  - {id: pipeline3, service: water, material: cast_iron, working_pressure: 10 at}
  - {id: pipeline4, service: water, material: asbestos_cement, joints: rigid}
  - {id: pipeline5, service: water, material: steel, manual_gas_welding: true}
  - {id: pipeline6, service: water, material: reinforced_concrete, joints: rigid}
  - {id: pipeline7, service: water, material: cast_iron, joints: rigid}
  - {id: pipeline8, service: sewage, joints: rigid, material: ceramic, cover: 0.5 m}
  - {id: pipeline9, service: water, junctions_in_manholes: false}
  - id: pipeline10
    service: water
    passages:
      - {id: passage1, into: building, clearance: 9 cm}
      - {id: passage2, into: building, clearance: 10 cm, elastic_seal: true}
      - {id: passage3, into: building, elastic_seal: false}
      - {id: passage4, into: tank, sleeved: false}
  - {id: pipeline11, service: water, soil: collapsible, passages: [{id: passage5, into: building, vertical_clearance: 19 cm}]}
  - id: pipeline12
    service: water
    material: steel
    joints: welded
    connections:
      - {id: connection1, flexible: false}
      - {id: connection2, flexible: false, strengthened_weld: true, to_brittle_part: false}
      - {id: connection3, flexible: false, strengthened_weld: true, to_brittle_part: true}
water_supplies:
  - {id: supply1, network_looped: false}
  - {id: supply2, required_storage: 1001 m3, reservoirs: [{id: only}], complete: [reservoirs]}
  - id: supply3
    population: 100
    reservoirs:
      - {id: reservoir1, material: brick, underground: true, mortar_grade: 25}
      - {id: reservoir2, material: concrete, underground: true, concrete_grade: 50}
      - {id: reservoir3, material: brick, underground: true, collapsibility_category: 3}
      - {id: reservoir4, material: rubble, underground: true}
