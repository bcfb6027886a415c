# Each building breaks a clause, and states the fact in another way than the usual one.
format: 1
norms: [sn-8-57]
site: {seismicity: 9, soil_category: II}
buildings:
  - id: summary
    importance_category: II
    structure: masonry
    masonry_unit: solid_brick
    unit_grade: 100
    mortar: cement_lime
    mortar_grade: 50
    floors: timber
    compartments:
      - id: spacing
        largest_wall_spacing: 17 m
        storeys: [{id: spacing.s, bays: [{id: spacing.bay, spacing: 6 m}]}]
      - id: projection
        plan_projection: 1.5 m
        wall_projections: [{id: projection.small, depth: 0.5 m, on_cross_walls: true}]
      - id: levels
        storeys: [{id: levels.1, elevation: 0 m}, {id: levels.6, elevation: 18 m}]
      - id: beams
        storeys: [{id: beams.s, beams: [{id: loose-beam, ends_anchored: false}]}]
      - id: stepped
        foundations: [{id: stepped.f, steps: [{id: stepped.step, height: 0.4 m, length: 1 m}]}]
      - id: trussed
        trussed_roof: true
        roofs: [{id: trussed.roof, fixed_at_both_supports: false}]
  - {id: frozen, importance_category: II, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime,
     mortar_grade: 50, winter_method: freezing, winter_temperature: -20 degC}
  - {id: partitioned, importance_category: II, structure: rc_frame, partition_construction: masonry, partition_tied_to_walls: false}
