# What an exercise may vary. A size, a load, a grade or a count that a building file states is the designer's choice.
# A derived fact takes only the values that its own rules arrive at, and a bare coefficient is left as it is.

# Derived facts and bare numbers that are nevertheless the designer's, or a measurement.
free: [counted_height, counted_storeys, storeys_with_high_basement, spliced_diameter, column_steel_ratio, slenderness, microzoning_intensity]

# Stated facts that come from a table of some other document.
tabulated: [steel_modulus, "*design_strength", characteristic_strength, steel_strength, mesh_strength, "*_shear_strength", vertical_joint_steel_strength]

# Facts about how a file is filled in. While they hold, an exercise does not mention them.
unsaid: [masonry_stated_here]

bar_diameters: &bars [4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]

# Things that are made in a series of sizes.
series:
  - of: ["*bar_diameter", "*hoop_diameter", "*tie_diameter", "*mesh_diameter", "*link_diameter", "*spliced_diameter", "*bolt_diameter", "*anchor_diameter"]
    unit: mm
    sizes: *bars
  - of: [wall.thickness]
    unit: mm
    sizes: [120, 160, 200, 250, 300, 380, 400, 510, 640, 770]
  - of: [pier.width]
    unit: mm
    sizes: [380, 510, 640, 770, 900, 1030, 1160, 1290, 1420, 1550, 1680, 1810, 1940, 2070, 2330, 2590]
