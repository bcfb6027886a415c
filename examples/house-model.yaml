# Facts beside a drawing. house.ifc gives the sizes, the structure and the floors; this file adds what no model
# shows. When the model is revised, audit this file again: nothing needs retyping.
format: 1
name: Brick house from its IFC model
norms: [sp-31-114, sp-14]
drawing:
  file: house.ifc
  ground_level: -0.45 m
site:
  seismicity: 8
  soil_category: II
elements:
  building:                # A kind: every building in the model.
    use: residential
    importance_category: III
    masonry_unit: solid_brick
    unit_grade: 125
    mortar: cement
    mortar_grade: 50
    bond_strength: 180 kPa
    floors_built_into_walls: true
  W-3HEP:                  # One element, by its id or GlobalId: the south wall of the ground floor.
    mortar_grade: 75
  # FAULT: pier P-G3KB of that wall is 0.8 m wide. To say that it is reinforced, add:
  # P-G3KB: {reinforced: true}
