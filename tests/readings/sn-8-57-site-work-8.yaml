# Structures and expected verdicts, model-labelled from the text of СН 8-57 (clauses 89 to 262).
format: 1
name: Reading of СН 8-57, site-work-8
norms: [sn-8-57]
site: {seismicity: 8, covers_construction: true, working_air_temperature: 25 degC, dry_weather: true}
buildings:
  - {id: building1, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar_cone_depth: 11 cm}
  - {id: building2, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar_cone_depth: 12 cm}
  - {id: building3, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar_cone_depth: 15 cm}
  - {id: building4, importance_category: II, structure: masonry, masonry_unit: limestone, mortar_cone_depth: 7 cm, unit_density: 2000 kg/m3}
  - {id: building5, importance_category: II, structure: masonry, masonry_unit: limestone, mortar_cone_depth: 12 cm, unit_density: 2000 kg/m3}
  - {id: building6, importance_category: II, structure: large_block, masonry_unit: solid_brick, mortar_cone_depth: 7 cm}
  - {id: building7, importance_category: II, structure: masonry, masonry_unit: solid_brick, mortar: cement}
  - {id: building8, importance_category: II, structure: masonry, masonry_unit: solid_brick, units_wetted: false}
  - {id: building9, importance_category: II, structure: masonry, masonry_unit: solid_brick, units_cleaned: false}
  - {id: building10, importance_category: II, structure: masonry, masonry_unit: solid_brick, loess_brick: true, brick_soaking_time: 0.5 min}
  - {id: building11, importance_category: II, structure: masonry, masonry_unit: solid_brick, sand_per_binder: 3.4}
  - {id: building12, importance_category: II, structure: masonry, masonry_unit: solid_brick, cement_per_sand: 301 kg/m3}
  - {id: building13, importance_category: II, structure: masonry, masonry_unit: solid_brick, sand_per_binder: 3.5, cement_per_sand: 300 kg/m3}
  - {id: building14, importance_category: II, structure: masonry, masonry_unit: solid_brick, masonry_watering_duration: 2 day}
  - {id: building15, importance_category: II, structure: masonry, masonry_unit: solid_brick, masonry_waterings_per_day: 2}
  - {id: building16, importance_category: II, structure: masonry, masonry_unit: solid_brick, wall_junctions_laid_together: false}
  - {id: building17, importance_category: II, structure: masonry, masonry_unit: solid_brick, precast_belts_used: true, belt_joint_concreting_delay: 2.1 h}
  - {id: building18, importance_category: II, structure: masonry, masonry_unit: solid_brick, precast_belts_used: true, mortar_grade: 25, belt_bed_mortar_grade: 25}
  - {id: building19, importance_category: II, structure: masonry, masonry_unit: solid_brick, records_belts: false}
  - {id: building20, importance_category: II, structure: timber}
