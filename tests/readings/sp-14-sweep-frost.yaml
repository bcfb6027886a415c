# Not blind: these cases were written with the rules in sight, to slip a breach past them.
format: 1
norms: [sp-14]
site: {seismicity: 9, soil_category: II, working_air_temperature: -10 degC}
buildings:
  - {id: c6_14_2-1-1, structure: masonry, masonry_unit: solid_brick, compartments: [{id: c6_14_2-1-2}]}
  - {id: c6_14_2-2-1, structure: rc_frame, compartments: [{id: c6_14_2-2-2, cladding: light_panels}]}
