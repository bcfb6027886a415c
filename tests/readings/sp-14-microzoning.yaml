# Model-labelled from the text of SP 14.13330.2018: a fractional intensity and a steep site.
format: 1
name: microzoning
norms: [sp-14]
site: {microzoning_intensity: 7.5, seismicity_source: microzoning, soil_category: II, ground_slope: 16 deg}
buildings:
  - {id: house, use: residential, structure: masonry, masonry_unit: solid_brick, unit_grade: 100, mortar: cement_lime, mortar_grade: 50, bond_strength: 180 kPa, base_strengthened: false, strengthened_for_site: false, compartments: [{id: house-c1, storeys: [{id: house-s1, bays: [{id: house-b1, spacing: 16 m}]}]}]}
