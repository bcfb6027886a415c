# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, transport-6
norms: [sn-8-57]
site: {seismicity: 6}
bridges:
  - {id: bridge1, structure_class: I, system: simple_beam, material: steel, span_restraints: false}
  - {id: bridge2, structure_class: II, system: simple_beam, material: steel, span_restraints: false}
hydraulic_structures:
  - {id: structure1, form: earth_dam, water_barrier: rigid_plain, structure_class: I}
  - {id: structure2, form: earth_dam, water_barrier: rigid_plain, structure_class: II}
pipelines:
  - {id: pipeline1, service: water, material: asbestos_cement, joints: rigid}
