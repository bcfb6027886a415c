# Model-labelled from the text of СН 8-57: layout, foundations and basements (clauses 29 to 38 and 46 to 60).
# Where the first labels and the rules differed, the text settled it.
# On a site of 8, categories III, II and I are designed for 7, 8 and 9.
format: 1
name: "Layout, foundations and basements (clauses 29 to 38 and 46 to 60)"
norms: [sn-8-57]
site: {seismicity: 8}
buildings:
  # Table 4, where the file gives a use and no category.
  - {id: school-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: school,
     compartments: [{id: school-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: residential-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: residential,
     compartments: [{id: residential-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: residential-2, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: residential,
     compartments: [{id: residential-2.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 2}]}
  - {id: hotel-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: hotel,
     compartments: [{id: hotel-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: dormitory-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: dormitory,
     compartments: [{id: dormitory-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: office-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: office,
     compartments: [{id: office-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: retail-2, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: retail,
     compartments: [{id: retail-2.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 2}]}
  - {id: warehouse-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: warehouse,
     compartments: [{id: warehouse-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: livestock-1, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: livestock,
     compartments: [{id: livestock-1.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 1}]}
  - {id: hospital-3, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, complete: [compartments], use: hospital,
     compartments: [{id: hospital-3.c, length: 30 m, width: 12 m, height: 7 m, storey_count: 3}]}
  - {id: shed, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: farm_shed,
     compartments: [{id: shed.c, length: 300 m, storey_count: 1}]}
  - {id: no-category, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 25,
     compartments: [{id: no-category.c, length: 55 m, width: 12 m, height: 7 m, storey_count: 3}]}
  - {id: school-as-iii, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school,
     compartments: [{id: school-as-iii.c, storey_count: 3}]}
  - {id: school-as-iv, importance_category: IV, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: school,
     compartments: [{id: school-as-iv.c, storey_count: 3}]}
  - {id: radio, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, use: public, transmitter_power: 501 kW}
  - {id: harmless, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, collapse_harmless: true,
     compartments: [{id: harmless.c, length: 300 m, storey_count: 3}]}
  # Clauses 30 to 37.
  - {id: uncalculated, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, seismic_calculation_made: false}
  - {id: hinged, importance_category: II, structure: rc_frame,
     compartments: [{id: hinged.c, storey_count: 2, frame_joints_rigid: false},
       {id: hinged.o, storey_count: 1, frame_joints_rigid: false}]}
  - {id: asymmetric, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: asymmetric.c, walls_symmetric: false}]}
  - {id: broken-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: broken-8.c, inner_walls_run_through: false}]}
  - {id: broken-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: broken-7.c, inner_walls_run_through: false}]}
  - {id: hanging-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: hanging-8.c, hanging_wall_support: piers}]}
  - {id: hanging-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: hanging-9.c, hanging_wall_support: piers}]}
  - {id: part-basement, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: part-basement.c, basement_extent: partial}]}
  - {id: exits, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: exits.c, storey_count: 3, stair_exits_both_sides: false},
       {id: exits.o, storey_count: 2, stair_exits_both_sides: false}]}
  - {id: drive-end, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: drive-end.c, driveway: end}]}
  - {id: drive-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: drive-9.c, driveway: middle}]}
  - {id: mesh, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_mesh_ratio: 0.1 %}
  - {id: mesh-low, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_mesh_ratio: 0.09 %}
  - {id: bars, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_vertical_steel_ratio: 0.05 %}
  - {id: bars-low, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_vertical_steel_ratio: 0.04 %}
  - {id: steel-unsaid, importance_category: II, structure: reinforced_masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50}
  - {id: gains, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, masonry_resistance_raised: true, masonry_compression_gain: 10 %, masonry_bond_gain: 25 %, masonry_unit_gain: 50 %}
  # Clauses 46 to 60.
  - {id: pads, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pads.c, height: 9 m, storey_count: 3, foundations: [{id: pads.f, type: pad, continuous_ground_beams: false}]}]}
  - {id: pad-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: pad-mortar.c, height: 9 m, storey_count: 3, foundations: [{id: pad-mortar.f, type: pad, material: rubble, substructure_mortar_grade: 10}]}]}
  - {id: strip-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: strip-mortar.c, height: 9 m, storey_count: 3, foundations: [{id: strip-mortar.f, type: strip, material: rubble, substructure_mortar_grade: 4}]}]}
  - {id: cobble-ok, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cobble-ok.c, height: 5 m, storey_count: 1, foundations: [{id: cobble-ok.f, material: cobble}]}]}
  - {id: cobble-tall, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cobble-tall.c, height: 5.1 m, storey_count: 1, foundations: [{id: cobble-tall.f, material: cobble}]}]}
  - {id: cobble-two, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cobble-two.c, height: 5 m, storey_count: 2, foundations: [{id: cobble-two.f, material: cobble}]}]}
  - {id: cobble-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cobble-8.c, height: 4 m, storey_count: 1, foundations: [{id: cobble-8.f, material: cobble}]}]}
  - {id: lap, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lap.c, height: 9 m, storey_count: 3, foundations: [{id: lap.f, material: large_blocks, block_height: 600 mm, block_lap: 200 mm}]}]}
  - {id: lap-short, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: lap-short.c, height: 9 m, storey_count: 3, foundations: [{id: lap-short.f, material: large_blocks, block_height: 600 mm, block_lap: 199 mm}]}]}
  - {id: rock-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: rock,
     compartments: [{id: rock-9.c, height: 9 m, storey_count: 3, foundations: [{id: rock-9.f, type: strip, material: large_blocks, junctions_reinforced: false}]}]}
  - {id: rock-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: rock,
     compartments: [{id: rock-8.c, height: 9 m, storey_count: 3, foundations: [{id: rock-8.f, type: strip, material: large_blocks, junctions_reinforced: false}]}]}
  - {id: dense-good, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_clay,
     compartments: [{id: dense-good.c, height: 9 m, storey_count: 3, foundations: [{id: dense-good.f, type: strip, material: large_blocks, bed_bars: 4d8, bed_mortar_grade: 50, bed_cross_bar_spacing: 40 cm, bed_cross_bar_diameter: 6 mm}]}]}
  - {id: loose-good, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-good.c, height: 9 m, storey_count: 3, foundations: [{id: loose-good.f, type: strip, material: rubble, bed_bars: 4d8, bed_mortar_grade: 50, bed_cross_bar_spacing: 40 cm, bed_cross_bar_diameter: 6 mm}]}]}
  - {id: dense-three, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_clay,
     compartments: [{id: dense-three.c, height: 9 m, storey_count: 3, foundations: [{id: dense-three.f, type: strip, material: large_blocks, bed_bars: 3d10}]}]}
  - {id: loose-three, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-three.c, height: 9 m, storey_count: 3, foundations: [{id: loose-three.f, type: strip, material: rubble, bed_bars: 3d10}]}]}
  - {id: dense-thin, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_clay,
     compartments: [{id: dense-thin.c, height: 9 m, storey_count: 3, foundations: [{id: dense-thin.f, type: strip, material: large_blocks, bed_bars: 4d6}]}]}
  - {id: loose-thin, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-thin.c, height: 9 m, storey_count: 3, foundations: [{id: loose-thin.f, type: strip, material: rubble, bed_bars: 4d6}]}]}
  - {id: dense-far, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_clay,
     compartments: [{id: dense-far.c, height: 9 m, storey_count: 3, foundations: [{id: dense-far.f, type: strip, material: large_blocks, bed_cross_bar_spacing: 41 cm}]}]}
  - {id: loose-far, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-far.c, height: 9 m, storey_count: 3, foundations: [{id: loose-far.f, type: strip, material: rubble, bed_cross_bar_spacing: 41 cm}]}]}
  - {id: dense-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_clay,
     compartments: [{id: dense-mortar.c, height: 9 m, storey_count: 3, foundations: [{id: dense-mortar.f, type: strip, material: large_blocks, bed_mortar_grade: 25}]}]}
  - {id: loose-mortar, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-mortar.c, height: 9 m, storey_count: 3, foundations: [{id: loose-mortar.f, type: strip, material: rubble, bed_mortar_grade: 25}]}]}
  - {id: dense-wire, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_sand,
     compartments: [{id: dense-wire.c, height: 9 m, storey_count: 3, foundations: [{id: dense-wire.f, type: strip, material: large_blocks, bed_cross_bar_diameter: 5 mm}]}]}
  - {id: loose-wire, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: fill,
     compartments: [{id: loose-wire.c, height: 9 m, storey_count: 3, foundations: [{id: loose-wire.f, type: strip, material: large_blocks, bed_cross_bar_diameter: 4 mm}]}]}
  - {id: loose-high, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: fill,
     compartments: [{id: loose-high.c, height: 9 m, storey_count: 3, foundations: [{id: loose-high.f, type: strip, material: large_blocks, bed_height_above_sole: 31 cm}]}]}
  - {id: loose-low, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: fill,
     compartments: [{id: loose-low.c, height: 9 m, storey_count: 3, foundations: [{id: loose-low.f, type: strip, material: large_blocks, bed_height_above_sole: 19 cm}]}]}
  - {id: loose-footing, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loose_sand,
     compartments: [{id: loose-footing.c, height: 9 m, storey_count: 3, foundations: [{id: loose-footing.f, type: strip, material: large_blocks, monolithic_footing: false}]}]}
  - {id: loose-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: loose-9.c, height: 9 m, storey_count: 3, foundations: [{id: loose-9.f, type: strip, material: large_blocks, junctions_reinforced: false}]}]}
  - {id: depth-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: depth-8.c, height: 9 m, storey_count: 3, foundations: [{id: depth-8.f, depth: 1 m}]}]}
  - {id: shallow-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: shallow-8.c, height: 9 m, storey_count: 3, foundations: [{id: shallow-8.f, depth: 0.99 m}]}]}
  - {id: depth-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: depth-9.c, height: 9 m, storey_count: 3, foundations: [{id: depth-9.f, depth: 1.5 m}]}]}
  - {id: shallow-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: shallow-9.c, height: 9 m, storey_count: 3, foundations: [{id: shallow-9.f, depth: 1.49 m}]}]}
  - {id: depth-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: depth-7.c, height: 9 m, storey_count: 3, foundations: [{id: depth-7.f, depth: 0.5 m}]}]}
  - {id: depth-low, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: depth-low.c, height: 5 m, foundations: [{id: depth-low.f, depth: 0.5 m}]}]}
  - {id: depth-rock, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: rock,
     compartments: [{id: depth-rock.c, height: 9 m, storey_count: 3, foundations: [{id: depth-rock.f, depth: 0.5 m}]}]}
  - {id: depth-no-soil, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: depth-no-soil.c, height: 9 m, storey_count: 3, foundations: [{id: depth-no-soil.f, depth: 2 m}]}]}
  - {id: depth-firm-4, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_sand, foundation_soil_dry: true, foundation_soil_resistance: 4 kgf/cm2,
     compartments: [{id: depth-firm-4.c, height: 9 m, storey_count: 3, foundations: [{id: depth-firm-4.f, depth: 0.5 m}]}]}
  - {id: depth-firm-3.9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: dense_sand, foundation_soil_dry: true, foundation_soil_resistance: 3.9 kgf/cm2,
     compartments: [{id: depth-firm-3.9.c, height: 9 m, storey_count: 3, foundations: [{id: depth-firm-3.9.f, depth: 0.5 m}]}]}
  - {id: levels, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: levels.c, height: 9 m, storey_count: 3, foundations: [{id: levels.f, single_level: false}]}]}
  - {id: steps, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: steps.c, height: 9 m, storey_count: 3, foundations: [{id: steps.f, type: strip, steps: [{id: steps.x, height: 50 cm, length: 1 m}, {id: steps.y, height: 51 cm, length: 2 m}, {id: steps.z, height: 40 cm, length: 79 cm}]}]}]}
  - {id: steps-rock, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: rock,
     compartments: [{id: steps-rock.c, height: 9 m, storey_count: 3, foundations: [{id: steps-rock.f, type: strip, steps: [{id: steps-rock.x, height: 50 cm, length: 1 m}, {id: steps-rock.y, height: 51 cm, length: 2 m}, {id: steps-rock.z, height: 40 cm, length: 79 cm}]}]}]}
  - {id: steps-timber, importance_category: II, structure: timber, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: steps-timber.c, height: 9 m, storey_count: 3, foundations: [{id: steps-timber.f, type: strip, steps: [{id: steps-timber.x, height: 50 cm, length: 1 m}, {id: steps-timber.y, height: 51 cm, length: 2 m}, {id: steps-timber.z, height: 40 cm, length: 79 cm}]}]}]}
  - {id: run, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, foundation_soil: loess,
     compartments: [{id: run.c, height: 9 m, storey_count: 3, foundations: [{id: run.f, adjoins_other_level: true, level_run_at_seam: 0.9 m}]}]}
  - {id: posts-ok, importance_category: II, structure: timber, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: posts-ok.c, storey_count: 1, foundations: [{id: posts-ok.f, type: timber_posts, posts_braced: true}]}]}
  - {id: posts-9, importance_category: I, structure: timber, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: posts-9.c, storey_count: 1, foundations: [{id: posts-9.f, type: timber_posts, posts_braced: true}]}]}
  - {id: posts-two, importance_category: II, structure: timber, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: posts-two.c, storey_count: 2, foundations: [{id: posts-two.f, type: timber_posts, posts_braced: true}]}]}
  - {id: posts-loose, importance_category: II, structure: timber, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: posts-loose.c, storey_count: 1, foundations: [{id: posts-loose.f, type: timber_posts, posts_braced: false}]}]}
  - {id: felt, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: felt.c, height: 9 m, storey_count: 3, foundations: [{id: felt.f, damp_proof_course: sheet}]}]}
  - {id: felt-adobe, importance_category: III, structure: masonry, floors: precast, masonry_unit: adobe, mortar: clay,
     compartments: [{id: felt-adobe.c, height: 9 m, storey_count: 3, foundations: [{id: felt-adobe.f, damp_proof_course: sheet}]}]}
  - {id: sand-8, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: sand-8.c, height: 9 m, storey_count: 3, foundations: [{id: sand-8.f, sand_piles: true}]}]}
  - {id: sand-9, importance_category: I, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: sand-9.c, height: 9 m, storey_count: 3, foundations: [{id: sand-9.f, sand_piles: true}]}]}
  - {id: cellar-rubble, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-rubble.c, height: 8.1 m, basement_walls: [{id: cellar-rubble.x, material: rubble}]}]}
  - {id: cellar-rubble-low, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-rubble-low.c, height: 8 m, basement_walls: [{id: cellar-rubble-low.x, material: rubble}]}]}
  - {id: cellar-rubble-7, importance_category: III, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-rubble-7.c, height: 12 m, basement_walls: [{id: cellar-rubble-7.x, material: rubble}]}]}
  - {id: cellar-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-mortar.c, height: 9 m, basement_walls: [{id: cellar-mortar.x, material: coursed_masonry, substructure_mortar_grade: 10}]}]}
  - {id: cellar-unbonded, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-unbonded.c, height: 9 m, basement_walls: [{id: cellar-unbonded.x, material: coursed_masonry, mixed_materials: true, junctions_bonded: false}]}]}
  - {id: cellar-storey, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-storey.c, height: 9 m,
       storeys: [{id: cellar-storey.s, basement: true,
         walls: [{id: cellar-storey.w, load_bearing: true, masonry_unit: rubble}]}]}]}
  - {id: cellar-storey-mortar, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: cellar-storey-mortar.c, height: 9 m,
       storeys: [{id: cellar-storey-mortar.s, basement: true,
         walls: [{id: cellar-storey-mortar.w, load_bearing: true, mortar_grade: 10}]}]}]}
  - {id: no-foundation, importance_category: II, structure: masonry, floors: precast, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50,
     compartments: [{id: no-foundation.c, length: 20 m, width: 10 m, height: 9 m, storey_count: 3}]}
