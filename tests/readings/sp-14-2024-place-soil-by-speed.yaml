format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_shear_wave_speed: 200 m/s, soil_density: 1600 kg/m3}
buildings:
  # the speed is that of soil III
  - {id: b001, use: residential, structure: masonry, masonry_unit: solid_brick, compartments: [{id: b001-1, storeys: [{id: b001-2, bays: [{id: b001-3, spacing: 17 m}]}]}]}
