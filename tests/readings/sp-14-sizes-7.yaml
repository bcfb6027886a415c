# Model-labelled from the text of SP 14.13330.2018: table 6.1 and seams at intensity 7.
format: 1
name: sizes-7
norms: [sp-14]
site: {seismicity: 7, soil_category: II}
buildings:
  - {id: dual-at, structure: rc_frame, frame_system: dual, use: residential, compartments: [{id: dual-at-c1, length: 80 m, width: 12 m, height: 57 m, storey_count: 16}]}
  - {id: dual-over, structure: rc_frame, frame_system: dual, use: residential, compartments: [{id: dual-over-c1, length: 80.1 m, width: 12 m, height: 57.1 m, storey_count: 17}]}
  - {id: slab-braced-at, structure: rc_frame, frame_system: flat_slab_braced, use: residential, compartments: [{id: slab-braced-at-c1, length: 80 m, width: 12 m, height: 57 m, storey_count: 16}]}
  - {id: slab-braced-over, structure: rc_frame, frame_system: flat_slab_braced, use: residential, compartments: [{id: slab-braced-over-c1, length: 80.1 m, width: 12 m, height: 57.1 m, storey_count: 17}]}
  - {id: slab-at, structure: rc_frame, frame_system: flat_slab, use: residential, compartments: [{id: slab-at-c1, length: 80 m, width: 12 m, height: 14 m, storey_count: 4}]}
  - {id: slab-over, structure: rc_frame, frame_system: flat_slab, use: residential, compartments: [{id: slab-over-c1, length: 80.1 m, width: 12 m, height: 14.1 m, storey_count: 5}]}
  - {id: infill-at, structure: rc_frame, frame_system: moment_with_infill, use: residential, compartments: [{id: infill-at-c1, length: 80 m, width: 12 m, height: 34 m, storey_count: 9}]}
  - {id: infill-over, structure: rc_frame, frame_system: moment_with_infill, use: residential, compartments: [{id: infill-over-c1, length: 80.1 m, width: 12 m, height: 34.1 m, storey_count: 10}]}
  - {id: moment-at, structure: rc_frame, frame_system: moment, use: residential, compartments: [{id: moment-at-c1, length: 80 m, width: 12 m, height: 24 m, storey_count: 7}]}
  - {id: moment-over, structure: rc_frame, frame_system: moment, use: residential, compartments: [{id: moment-over-c1, length: 80.1 m, width: 12 m, height: 24.1 m, storey_count: 8}]}
  - {id: cast-at, structure: monolithic_wall, use: residential, compartments: [{id: cast-at-c1, length: 80 m, width: 12 m, height: 75 m, storey_count: 24}]}
  - {id: cast-over, structure: monolithic_wall, use: residential, compartments: [{id: cast-over-c1, length: 80.1 m, width: 12 m, height: 75.1 m, storey_count: 25}]}
  - {id: panel-at, structure: large_panel, use: residential, compartments: [{id: panel-at-c1, length: 80 m, width: 12 m, height: 57 m, storey_count: 16}]}
  - {id: panel-over, structure: large_panel, use: residential, compartments: [{id: panel-over-c1, length: 80.1 m, width: 12 m, height: 57.1 m, storey_count: 17}]}
  - {id: block-at, structure: large_block, use: residential, compartments: [{id: block-at-c1, length: 80 m, width: 12 m, height: 29 m, storey_count: 9}]}
  - {id: block-over, structure: large_block, use: residential, compartments: [{id: block-over-c1, length: 80.1 m, width: 12 m, height: 29.1 m, storey_count: 10}]}
  - {id: complex1-at, structure: complex_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 181 kPa, use: residential, compartments: [{id: complex1-at-c1, length: 80 m, width: 12 m, height: 20 m, storey_count: 6}]}
  - {id: complex1-over, structure: complex_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 181 kPa, use: residential, compartments: [{id: complex1-over-c1, length: 80.1 m, width: 12 m, height: 20.1 m, storey_count: 7}]}
  - {id: complex2-at, structure: complex_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 179 kPa, use: residential, compartments: [{id: complex2-at-c1, length: 80 m, width: 12 m, height: 17 m, storey_count: 5}]}
  - {id: complex2-over, structure: complex_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 179 kPa, use: residential, compartments: [{id: complex2-over-c1, length: 80.1 m, width: 12 m, height: 17.1 m, storey_count: 6}]}
  - {id: brick1-at, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 181 kPa, use: residential, compartments: [{id: brick1-at-c1, length: 80 m, width: 12 m, height: 17 m, storey_count: 5}]}
  - {id: brick1-over, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 181 kPa, use: residential, compartments: [{id: brick1-over-c1, length: 80.1 m, width: 12 m, height: 17.1 m, storey_count: 6}]}
  - {id: brick2-at, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 121 kPa, use: residential, compartments: [{id: brick2-at-c1, length: 80 m, width: 12 m, height: 14 m, storey_count: 4}]}
  - {id: brick2-over, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 121 kPa, use: residential, compartments: [{id: brick2-over-c1, length: 80.1 m, width: 12 m, height: 14.1 m, storey_count: 5}]}
  - {id: meshed2-at, structure: reinforced_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 150 kPa, use: residential, compartments: [{id: meshed2-at-c1, length: 80 m, width: 12 m, height: 14 m, storey_count: 4}]}
  - {id: meshed2-over, structure: reinforced_masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 150 kPa, use: residential, compartments: [{id: meshed2-over-c1, length: 80.1 m, width: 12 m, height: 14.1 m, storey_count: 5}]}
  - {id: cellular-at, structure: masonry, masonry_unit: cellular_concrete_block, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 200 kPa, use: residential, compartments: [{id: cellular-at-c1, length: 40 m, width: 12 m, height: 8 m, storey_count: 2}]}
  - {id: cellular-over, structure: masonry, masonry_unit: cellular_concrete_block, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 200 kPa, use: residential, compartments: [{id: cellular-over-c1, length: 40.1 m, width: 12 m, height: 8.1 m, storey_count: 3}]}
  - {id: light-at, structure: masonry, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 200 kPa, lightweight_concrete_units: true, use: residential, compartments: [{id: light-at-c1, length: 80 m, width: 12 m, height: 8 m, storey_count: 2}]}
  - {id: light-over, structure: masonry, masonry_unit: solid_concrete_stone, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 200 kPa, lightweight_concrete_units: true, use: residential, compartments: [{id: light-over-c1, length: 80.1 m, width: 12 m, height: 8.1 m, storey_count: 3}]}
  - {id: timber-at, structure: timber, use: residential, compartments: [{id: timber-at-c1, length: 40 m, width: 12 m, height: 8 m, storey_count: 2}]}
  - {id: timber-over, structure: timber, use: residential, compartments: [{id: timber-over-c1, length: 40.1 m, width: 12 m, height: 8.1 m, storey_count: 3}]}
