# What a new building starts with: for `init`, and for the application's forms.
# `ask` is what the forms ask first. `more` joins it in a starter file or a workbook, if a chosen norm reads it.
norm: sp-14-2024
# The derived fact that the first answers lead to. The application shows it on every page.
leads_to: design_seismicity

site: {ask: [locality, region, soil_category, seismicity]}
building: {ask: [use, structure, floors], more: [importance_category]}
compartment: {ask: [length, width, height, storey_count, basement_extent]}
storey: {ask: [height], more: [elevation, slab_thickness]}
# The sheets of a workbook, besides those of the parts below.
sheets: [seam, foundation, floor_deck, roof, stair, balcony, parapet]

# The parts of a typical storey. `facts` hold by what the part is.
parts:
  - &bay {kind: bay, name: {en: widest, ru: наибольший, uk: найбільший}, ask: [spacing]}
  - &outer
    kind: wall
    name: {en: outer, ru: наружная, uk: зовнішня}
    facts: {exterior: "true"}
    ask: [thickness, load_bearing]
    more: [length]
  - &inner
    kind: wall
    name: {en: inner bearing, ru: внутренняя несущая, uk: внутрішня несуча}
    facts: {exterior: "false", load_bearing: "true"}
    ask: [thickness]
    more: [length, direction]
  - &belt {kind: belt, more: [material, height, width, bars, concrete_class]}
  - &steel
    more: [direction, wall_reinforcement, vertical_bar_diameter, vertical_bar_spacing, horizontal_bar_diameter, horizontal_bar_spacing]

# By the choices of `structure`. The first serves when none is named.
structures:
  masonry: &masonry
    building: {ask: [masonry_unit], more: [unit_grade, mortar, mortar_grade, bond_strength]}
    parts:
      - *bay
      - <<: *outer
        parts: [{kind: opening, more: [width, framed]}, {kind: pier, more: [width, corner, beside]}, *belt]
      - {<<: *inner, parts: [*belt]}
  reinforced_masonry: *masonry
  complex_masonry: *masonry
  large_block: *masonry
  large_panel:
    building: {ask: [concrete_class], more: [rebar_class]}
    compartment: {more: [wall_system, inner_longitudinal_walls, panel_connection]}
    parts: [*bay, {<<: *outer, more: [sandwich_panel, bearing_layer_thickness]}, {<<: [*steel, *inner]}]
  monolithic_wall:
    building: {ask: [concrete_class], more: [rebar_class]}
    compartment: {more: [wall_system, inner_longitudinal_walls, inner_transverse_walls]}
    parts: [*bay, {<<: [*steel, *outer]}, {<<: [*steel, *inner]}]
  rc_frame:
    building: {ask: [frame_system, concrete_class], more: [rebar_class]}
    compartment: {ask: [column_spacing]}
    sheets: [wall, slab]
    parts:
      - {kind: column, facts: {material: reinforced_concrete}, ask: [width, depth], more: [height, bars, hoop_diameter, hoop_spacing]}
      - {kind: beam, facts: {material: reinforced_concrete}, ask: [width, depth, span], more: [bars, hoop_diameter, hoop_spacing]}
  steel_frame:
    building: {ask: [frame_system]}
    compartment: {ask: [column_spacing]}
    sheets: [wall]
    parts:
      - {kind: column, facts: {material: steel}, ask: [steel_section], more: [height]}
      - {kind: beam, facts: {material: steel}, ask: [span]}
  timber:
    compartment: {ask: [timber_system]}
    parts: [*bay, *outer, *inner]
