# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, utilities-9
norms: [sn-8-57]
site: {seismicity: 9}
pipelines:
  - {id: pipeline1, service: sewage, material: concrete}
  - {id: pipeline2, service: sewage, material: brick}
  - {id: pipeline3, service: sewage, material: reinforced_concrete, extra_longitudinal_steel: false}
  - {id: pipeline4, service: water, material: steel, joints: welded, critical: true, weld_sleeves: false}
water_supplies:
  - {id: supply1, source_count: 1, intake_point_count: 1, population: 500, drinking_reserve_duration: 11 h}
  - {id: supply2, design_fire_count: 2, ordinary_fire_count: 2, fire_flow: 20 l/s}
  - {id: supply3, design_fire_count: 1, ordinary_fire_count: 1, fire_flow: 15 l/s, single_facility: true}
  - id: supply4
    population: 100
    intakes:
      - {id: intake1, source: open_water, material: concrete}
      - {id: intake2, source: open_water, material: reinforced_concrete, head_material: timber}
  - {id: supply5, population: 100, reservoirs: [{id: reservoir1, material: brick, underground: true}]}
