format: 1
norms: [sp-14-2024]
site: {locality: Майкоп, soil_category: III}
buildings:
  # isolation on soft soil is no longer discouraged
  - {id: b001, use: residential, structure: monolithic_wall, specialist_support: true, compartments: [{id: b001-1, isolation_systems: [{id: b001-2}]}]}
