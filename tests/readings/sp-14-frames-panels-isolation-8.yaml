# Model-labelled from the text of sp-14.
format: 1
name: Structural systems and design checks at intensity 8
norms: [sp-14]
site: {seismicity: 8, soil_category: II}
buildings:
  - id: b1
    use: residential
    structure: rc_frame
    frame_system: moment
    compartments:
      - {id: c1, storey_count: 3, compression_zone_factor: 0.7}
      - {id: c2, storey_count: 3, compression_zone_factor: 0.71}
      - {id: c3, storey_count: 3, compression_zone_factor: 1, nonlinear_section_design: true}
      - {id: c4, storey_count: 3, rebar_class: A500}
      - {id: c5, storey_count: 3, rebar_class: A600}
      - {id: c6, storey_count: 3, rebar_class: A400, rebar_steel: 25G2S}
      - {id: c7, storey_count: 3, rebar_class: A300}
      - {id: c8, storey_count: 3, rebar_class: A400, rebar_steel: 35GS, rebar_arc_welded: true}
      - {id: c9, storey_count: 3, rebar_class: A400, rebar_steel: 35GS, rebar_arc_welded: false}
      - {id: c10, storey_count: 3, rebar_class: A400, rebar_steel: 35GS}
      - {id: c11, storey_count: 3, rebar_elongation: 2.5 %}
      - {id: c12, storey_count: 3, rebar_elongation: 2.4 %}
      - {id: c13, storey_count: 3, rebar_class: B500_wire}
      - {id: c14, storey_count: 3, rebar_class: B500C, rebar_strength_ratio: 1.08, rebar_elongation: 5 %}
      - {id: c15, storey_count: 3, rebar_class: B500C, rebar_strength_ratio: 1.08, rebar_elongation: 4 %, rebar_uniform_elongation: 4.5 %}
      - {id: c16, storey_count: 3, rebar_class: B500C, rebar_strength_ratio: 1.08, rebar_elongation: 4.9 %, rebar_uniform_elongation: 4.4 %}
      - {id: c17, storey_count: 3, rebar_class: B500C, rebar_strength_ratio: 1.07}
      - id: c18
        storey_count: 3
        prestressed_members:
          - {id: pre18, material: reinforced_concrete, tendon_class: A800}
          - {id: pre19, material: reinforced_concrete, tendon_class: K1400}
          - {id: pre20, material: reinforced_concrete, tendon_class: K1600}
          - {id: pre21, material: reinforced_concrete, tendon_elongation: 2.4 %}
          - {id: pre22, material: reinforced_concrete, tendon_elongation: 2.5 %}
          - {id: pre62, material: reinforced_concrete, cracking_moment: 100 kN*m, ultimate_moment: 125 kN*m}
          - {id: pre63, material: reinforced_concrete, cracking_moment: 100 kN*m, ultimate_moment: 124 kN*m}
          - {id: pre64, material: reinforced_concrete, post_tensioned: true, concrete_class: B30, ducts_grouted: false}
          - {id: pre65, material: reinforced_concrete, post_tensioned: true, concrete_class: B30, ducts_grouted: true, duct_grout_class: B25}
          - {id: pre66, material: reinforced_concrete, post_tensioned: true, concrete_class: B30, ducts_grouted: true, duct_grout_class: B30}
        storeys:
          - id: s23
            height: 3 m
            columns:
              - {id: column23, material: reinforced_concrete, bars: 4d32}
              - {id: column24, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 449 MPa, hoop_spacing: 240 mm}
              - {id: column25, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 449 MPa, hoop_spacing: 241 mm}
              - {id: column26, material: reinforced_concrete, bars: 4d20, cage_type: welded, rebar_design_strength: 449 MPa, hoop_spacing: 300 mm}
              - {id: column27, material: reinforced_concrete, bars: 4d20, cage_type: welded, rebar_design_strength: 449 MPa, hoop_spacing: 301 mm}
              - {id: column28, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 451 MPa, hoop_spacing: 200 mm}
              - {id: column29, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 451 MPa, hoop_spacing: 201 mm}
              - {id: column30, material: reinforced_concrete, bars: 4d20, cage_type: welded, rebar_design_strength: 451 MPa, hoop_spacing: 240 mm}
              - {id: column31, material: reinforced_concrete, bars: 4d20, cage_type: welded, rebar_design_strength: 451 MPa, hoop_spacing: 241 mm}
              - {id: column32, material: reinforced_concrete, bars: 4d28, cage_type: welded, rebar_design_strength: 400 MPa, hoop_spacing: 400 mm}
              - {id: column33, material: reinforced_concrete, bars: 4d28, cage_type: welded, rebar_design_strength: 400 MPa, hoop_spacing: 401 mm}
              - {id: column34, material: reinforced_concrete, bars: 4d28, cage_type: welded, rebar_design_strength: 500 MPa, hoop_spacing: 300 mm}
              - {id: column35, material: reinforced_concrete, bars: 4d28, cage_type: welded, rebar_design_strength: 500 MPa, hoop_spacing: 301 mm}
              - {id: column36, material: reinforced_concrete, bars: 4d20, hoop_spacing: 450 mm}
              - {id: column37, material: reinforced_concrete, bars: 4d20, hoop_spacing: 310 mm}
              - {id: column38, material: reinforced_concrete, bars: 4d20, hoop_spacing: 150 mm}
              - {id: column39, bars: 4d20, hoop_spacing: 450 mm}
              - {id: column42, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 18 mm}
              - {id: column43, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 20 mm}
              - {id: column44, material: reinforced_concrete, bar_splice: lap, bars: 4d25}
              - {id: column45, material: reinforced_concrete, bar_splice: welded_lap}
              - {id: column46, material: reinforced_concrete, bar_splice: coupler, spliced_bar_diameter: 32 mm}
              - {id: column47, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 500 mm, lap_length: 649 mm}
              - {id: column48, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 500 mm, lap_length: 650 mm}
              - {id: column49, material: reinforced_concrete, bar_splice: lap, spliced_share: 51 %}
              - {id: column50, material: reinforced_concrete, bar_splice: lap, splices_at_low_moment: false}
              - {id: column67, material: reinforced_concrete, width: 400 mm, depth: 600 mm, hoop_spacing: 200 mm}
              - {id: column68, material: reinforced_concrete, width: 400 mm, depth: 600 mm, hoop_spacing: 201 mm}
              - {id: column69, material: reinforced_concrete, width: 400 mm, depth: 600 mm, hoop_diameter: 6 mm}
              - {id: column70, material: reinforced_concrete, width: 400 mm, depth: 600 mm, hoop_diameter: 8 mm}
            beams:
              - {id: beam40, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 400 MPa, hoop_spacing: 250 mm}
              - {id: beam41, material: reinforced_concrete, bars: 4d20, cage_type: tied, rebar_design_strength: 400 MPa, hoop_spacing: 250 mm, compression_steel: true}
              - {id: beam51, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 18 mm}
              - {id: beam52, material: reinforced_concrete, bar_splice: lap, spliced_bar_diameter: 20 mm}
              - {id: beam53, material: reinforced_concrete, bar_splice: lap, bars: 4d25}
              - {id: beam54, material: reinforced_concrete, bar_splice: welded_lap}
              - {id: beam55, material: reinforced_concrete, bar_splice: coupler, spliced_bar_diameter: 32 mm}
              - {id: beam56, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 500 mm, lap_length: 649 mm}
              - {id: beam57, material: reinforced_concrete, bar_splice: lap, basic_lap_length: 500 mm, lap_length: 650 mm}
              - {id: beam58, material: reinforced_concrete, bar_splice: lap, spliced_share: 51 %}
              - {id: beam59, material: reinforced_concrete, bar_splice: lap, splices_at_low_moment: false}
            slabs:
              - {id: slab60, bar_splice: welded_lap, basic_splice_weld_length: 100 mm, splice_weld_length: 130 mm}
              - {id: slab61, bar_splice: welded_lap, basic_splice_weld_length: 100 mm, splice_weld_length: 129 mm}
            walls:
              - {id: wall98, self_bearing: true, exterior: true, self_bearing_height: 9 m}
              - {id: wall99, self_bearing: true, exterior: true, self_bearing_height: 9.1 m}
              - {id: wall100, self_bearing: true, wall_column_spacing: 6.1 m}
              - {id: wall102, self_bearing: true, gap_to_columns: 19 mm}
              - {id: wall103, self_bearing: true, gap_to_columns: 20 mm}
              - {id: wall104, self_bearing: true, flexible_frame_ties: false}
              - {id: wall105, self_bearing: true, seams_at_wall_junctions: false}
              - {id: wall106, self_bearing: true, belts_at_roof_and_window_heads: false}
              - {id: wall107, self_bearing: true, belts_tied_to_frame: false}
              - {id: wall108, infill: true, separated_from_frame: true, junction_seam_width: 19 mm}
              - {id: wall109, infill: true, separated_from_frame: true, junction_seam_width: 20 mm}
              - {id: wall110, infill: true, separated_from_frame: true, junction_seam_elastic: false}
            appendages:
              - {id: appendage251, role: equipment, tall_or_heavy: true, fixing_verified: false}
              - {id: appendage252, role: equipment, tall_or_heavy: true, forces_on_structure_included: false}
              - {id: appendage253, role: equipment, tall_or_heavy: false, fixing_verified: false}
      - id: c76
        storey_count: 1
        storeys:
          - {id: s76, height: 3 m, columns: [{id: column76, material: reinforced_concrete, width: 400 mm, hoop_spacing: 300 mm}]}
      - id: c77
        storey_count: 4
        storeys:
          - id: soft8
            height: 4 m
            soft_storey: true
            columns:
              - {id: column77, material: reinforced_concrete}
              - {id: column78, material: reinforced_concrete, encased_steel: true}
              - {id: column79, material: steel}
      - {id: c95, storey_count: 3, cladding: heavy_panels}
      - {id: c96, storey_count: 3, cladding: light_panels}
      - {id: c97, storey_count: 3, cladding: masonry_infill}
      - {id: c111, storey_count: 1, frame_span: 24 m}
      - {id: c112, storey_count: 1, frame_span: 30 m}
      - {id: c113, storey_count: 1, roof_girder_spacing: 12 m}
      - {id: c114, storey_count: 1, roof_girder_spacing: 18 m}
      - {id: c115, storey_count: 1, column_bases: pinned}
      - {id: c116, storey_count: 1, secondary_trusses: true}
  - id: b71
    use: residential
    structure: rc_frame
    frame_system: dual
    compartments:
      - id: c71
        storey_count: 3
        storeys:
          - id: s71
            height: 3 m
            columns:
              - {id: column71, material: reinforced_concrete, width: 300 mm, hoop_spacing: 300 mm}
              - {id: column72, material: reinforced_concrete, width: 300 mm, hoop_spacing: 301 mm}
  - id: b73
    use: residential
    structure: rc_frame
    compartments:
      - id: c73
        storey_count: 3
        storeys:
          - id: s73
            height: 3 m
            columns:
              - {id: column73, width: 300 mm, hoop_spacing: 350 mm}
              - {id: column74, width: 300 mm, hoop_spacing: 150 mm}
              - {id: column75, width: 300 mm, hoop_diameter: 6 mm}
  - id: b80
    use: residential
    structure: rc_frame
    frame_system: flat_slab_braced
    compartments:
      - {id: c80, storey_count: 3, column_spacing: 6 m}
      - {id: c81, storey_count: 3, column_spacing: 6.1 m}
      - {id: c82, storey_count: 3, concrete_class: B15}
      - {id: c83, storey_count: 3, concrete_class: B20}
      - {id: c84, storey_count: 3, perimeter_beams: false}
      - id: c85
        storey_count: 3
        column_spacing: 6 m
        storeys:
          - {id: s85, height: 3 m, slabs: [{id: slab85, thickness: 199 mm}, {id: slab86, thickness: 200 mm}]}
      - id: c87
        storey_count: 3
        storeys:
          - id: s87
            height: 3 m
            slabs:
              - {id: slab87, supporting_column_width: 400 mm, column_strip_width: 1201 mm}
              - {id: slab88, supporting_column_width: 400 mm, column_strip_steel_share: 49 %}
              - {id: slab89, supporting_column_width: 400 mm, steel_through_column_share: 9 %}
              - {id: slab90, supporting_column_width: 400 mm, caged_steel_share: 29 %}
              - {id: slab91, supporting_column_width: 400 mm, cages_through_column: 1}
              - {id: slab92, supporting_column_width: 400 mm, cages_butt_welded: false}
              - {id: slab93, supporting_column_width: 400 mm, cages_in_strips: false}
              - {id: slab94, supporting_column_width: 400 mm, column_strip_width: 1.2 m, column_strip_steel_share: 50 %, steel_through_column_share: 10 %, caged_steel_share: 30 %, cages_through_column: 2}
  - id: b101
    use: residential
    structure: steel_frame
    frame_system: moment
    compartments:
      - id: c101
        storey_count: 3
        storeys:
          - id: s101
            height: 3 m
            walls:
              - {id: wall101, self_bearing: true, self_bearing_height: 12 m}
            columns:
              - {id: column117, material: steel, steel_section: box, equally_stable: true}
              - {id: column118, material: steel, steel_section: rolled_i}
              - {id: column119, material: steel, steel_section: box, equally_stable: false}
              - {id: column124, material: steel, splices_clear_of_joints: false}
              - {id: column125, material: steel, stiffeners_at_beams: false}
              - {id: column126, material: steel, designed_to_yield: true, hinges_clear_of_connections: false}
              - {id: column127, material: steel, hinges_clear_of_connections: false}
            beams:
              - {id: beam122, material: steel, steel_section: box}
              - {id: beam123, material: steel, steel_section: corrugated_i}
              - {id: beam128, material: steel, steel_section: welded_i, web_thickness: 10 mm, flange_thickness: 20 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa, web_depth: 500 mm}
              - {id: beam129, material: steel, steel_section: welded_i, web_thickness: 10 mm, flange_thickness: 20 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa, web_depth: 501 mm}
              - {id: beam130, material: steel, steel_section: welded_i, web_thickness: 10 mm, flange_thickness: 20 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa, flange_outstand: 146 mm}
              - {id: beam131, material: steel, steel_section: welded_i, web_thickness: 10 mm, flange_thickness: 20 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa, flange_outstand: 147 mm}
              - {id: beam132, material: steel, steel_section: rolled_i, web_thickness: 10 mm, flange_thickness: 20 mm, steel_modulus: 206000 MPa, steel_design_strength: 240 MPa, web_depth: 600 mm}
              - {id: beam133, material: steel, end_connection: plain_weld}
              - {id: beam134, material: steel, end_connection: haunch}
              - {id: beam135, material: steel, end_connection: high_strength_bolts}
              - {id: beam136, material: steel, designed_to_yield: true, steel_elongation: 19 %}
              - {id: beam137, material: steel, designed_to_yield: true, steel_elongation: 20 %}
              - {id: beam138, material: steel, designed_to_yield: true, mild_or_low_alloy_steel: false}
      - {id: c141, storey_count: 3, trussed_roof: true, roof_braced_vertically: false}
      - {id: c142, storey_count: 3, trussed_roof: true, roof_braced_horizontally: false}
  - id: b120
    use: residential
    structure: steel_frame
    frame_system: dual
    compartments:
      - id: c120
        storey_count: 3
        storeys:
          - id: s120
            height: 3 m
            columns:
              - {id: column120, material: steel, steel_section: rolled_i}
              - {id: column121, material: steel, steel_section: other}
  - id: b139
    use: industrial
    structure: steel_frame
    frame_system: moment
    compartments:
      - {id: c139, storey_count: 1, longitudinal_column_braces: true, every_column_row_braced: false}
      - {id: c140, storey_count: 1, longitudinal_column_braces: true, every_column_row_braced: true}
  - id: b143
    use: residential
    structure: large_panel
    compartments:
      - {id: c143, storey_count: 3, room_sized_wall_panels: false}
      - {id: c144, storey_count: 3, panel_connection: loops}
      - {id: c145, storey_count: 3, panel_connection: bolted}
      - {id: c146, storey_count: 3, panel_joints_grouted: false}
      - {id: c147, storey_count: 3, panel_grout_class: B12.5}
      - {id: c148, storey_count: 3, panel_grout_class: B15, concrete_class: B20}
      - {id: c149, storey_count: 3, panel_grout_class: B20, concrete_class: B20}
      - {id: c150, storey_count: 3, panel_key_depth: 39 mm}
      - {id: c151, storey_count: 3, panel_key_depth: 40 mm}
      - {id: c152, storey_count: 3, panel_edges_keyed: false}
      - {id: c153, storey_count: 3, floor_bars_joined_to_wall_bars: false}
      - {id: c154, storey_count: 3, inner_longitudinal_walls: 0, outer_walls_bearing: false}
      - id: c155
        storey_count: 3
        storeys:
          - id: s155
            height: 3 m
            walls:
              - {id: wall155, load_bearing: true, wall_reinforcement: single_mesh}
              - {id: wall156, load_bearing: true, vertical_face_steel: 0.049 %}
              - {id: wall157, load_bearing: true, horizontal_face_steel: 0.049 %}
              - {id: wall158, load_bearing: true, vertical_face_steel: 0.05 %, horizontal_face_steel: 0.05 %}
              - {id: wall159, load_bearing: true, sandwich_panel: true, bearing_layer_thickness: 99 mm}
              - {id: wall160, load_bearing: true, bearing_layer_thickness: 80 mm}
      - {id: c161, storey_count: 3, panel_inserts_welded_to_bars: false}
      - {id: c162, storey_count: 3, junction_bars: 1d14}
      - {id: c163, storey_count: 3, junction_bars: 1d16}
      - {id: c164, storey_count: 3, opening_edge_bars: 2d10}
      - {id: c165, storey_count: 3, junction_bars_continuous: false}
      - {id: c166, storey_count: 3, openings_stacked: true, opening_bars_spliced: false}
      - {id: c167, storey_count: 3, junction_steel_share: 61 %}
      - {id: c168, storey_count: 3, junction_steel_reach: 1.1 m}
      - {id: c169, storey_count: 3, panel_tie_area: 0.9 cm2/m}
      - {id: c170, storey_count: 3, panel_tie_area: 1 cm2/m}
      - id: c171
        storey_count: 5
        storeys:
          - id: s171
            height: 3 m
            loggias:
              - {id: loggia171, recessed: true, spans_between_bearing_walls: false}
              - {id: loggia172, recessed: true, concrete_frame: false}
              - {id: loggia173, recessed: false, projection: 1.6 m}
              - {id: loggia174, recessed: false, projection: 1.5 m, concrete_frame: true}
      - {id: c175, storey_count: 6, storeys: [{id: s175, height: 3 m, loggias: [{id: loggia175, recessed: false, projection: 1 m}]}]}
      - id: c272
        storey_count: 5
        storeys:
          - id: pilotis
            height: 4 m
            soft_storey: true
            columns:
              - {id: column272, material: reinforced_concrete}
              - {id: column273, material: masonry}
  - id: b176
    use: residential
    structure: monolithic_wall
    compartments:
      - {id: c176, storey_count: 3, wall_system: one_way}
      - {id: c177, storey_count: 3, wall_system: core, core_system_justified: true}
      - {id: c178, storey_count: 3, top_storey_stiffness_ratio: 49 %}
      - {id: c179, storey_count: 3, top_storey_stiffness_ratio: 50 %}
      - {id: c180, storey_count: 3, inner_walls_straight: false}
      - {id: c181, storey_count: 3, outer_walls_bearing: false, inner_longitudinal_walls: 1}
      - {id: c182, storey_count: 3, outer_walls_bearing: false, inner_transverse_walls: 1}
      - {id: c183, storey_count: 3, largest_wall_spacing: 7.5 m}
      - {id: c184, storey_count: 3, plan_projection: 6 m}
      - {id: c185, storey_count: 3, plan_projection: 6.1 m}
      - id: c186
        storey_count: 3
        storeys:
          - id: s186
            height: 3 m
            loggias:
              - {id: loggia186, sides_continue_cross_walls: false}
            walls:
              - id: wall187
                load_bearing: true
                vertical_face_steel: 0.04 %
                lintels:
                  - {id: lintel202, bar_anchorage: 499 mm}
                  - {id: lintel203, bar_anchorage: 600 mm, basic_bar_anchorage: 700 mm}
                  - {id: lintel204, bars: 4d12, cage_hoop_spacing: 121 mm}
                  - {id: lintel205, bars: 4d20, cage_hoop_spacing: 151 mm}
                  - {id: lintel206, cage_hoop_spacing: 200 mm}
                  - {id: lintel207, cage_hoop_diameter: 6 mm}
                  - {id: lintel208, space_cage: false}
              - {id: wall188, load_bearing: true, horizontal_face_steel: 0.04 %}
              - {id: wall189, load_bearing: true, vertical_bar_diameter: 6 mm, vertical_bar_spacing: 400 mm, thickness: 200 mm}
              - {id: wall195, load_bearing: true, wall_reinforcement: space_cages, vertical_bar_diameter: 8 mm}
              - {id: wall196, load_bearing: true, wall_reinforcement: space_cages, horizontal_bar_diameter: 6 mm}
              - {id: wall197, load_bearing: true, wall_reinforcement: space_cages, horizontal_bar_spacing: 401 mm}
              - {id: wall198, load_bearing: true, wall_reinforcement: single_mesh}
              - {id: wall199, load_bearing: true, wall_reinforcement: space_cages, vertical_bar_diameter: 10 mm, horizontal_bar_diameter: 8 mm, horizontal_bar_spacing: 400 mm}
              - {id: wall200, load_bearing: true, bar_splice: lap, spliced_bar_diameter: 18 mm}
              - {id: wall201, load_bearing: true, bar_splice: lap, spliced_bar_diameter: 20 mm}
              - {id: wall270, load_bearing: true, thickness: 200 mm, vertical_bar_diameter: 12 mm, vertical_bar_spacing: 200 mm, wall_reinforcement: single_mesh}
              - {id: wall271, load_bearing: true, thickness: 200 mm, vertical_bar_diameter: 12 mm, vertical_bar_spacing: 200 mm, wall_reinforcement: linked_meshes}
      - {id: c190, storey_count: 3, junction_bars: 2d10}
      - {id: c191, storey_count: 3, opening_edge_bars: 2d10}
      - {id: c192, storey_count: 3, boundary_hoop_spacing: 501 mm}
      - {id: c193, storey_count: 3, boundary_hoops_closed: false}
      - {id: c194, storey_count: 3, boundary_hoop_spacing: 500 mm, junction_bars: 4d8}
      - {id: c209, storey_count: 5, vertical_joint_steel: 0.5 cm2/m}
      - {id: c210, storey_count: 5, vertical_joint_steel: 0.49 cm2/m}
      - {id: c211, storey_count: 6, vertical_joint_steel: 0.9 cm2/m}
  - id: b212
    use: dormitory
    structure: large_panel
    compartments:
      - id: c212
        storey_count: 3
        room_modules:
          - {id: module212, concrete_class: B12.5}
          - {id: module213, concrete_class: B15}
          - {id: module216, ceiling_camber: 19 mm}
          - {id: module217, ceiling_thickness: 49 mm}
          - {id: module218, ceiling_camber: 20 mm, ceiling_thickness: 50 mm}
          - {id: module219, ribbed_walls: false, wall_thickness: 99 mm}
          - {id: module220, ribbed_walls: false, wall_thickness: 100 mm}
          - {id: module221, ribbed_walls: true, flange_thickness: 49 mm}
          - {id: module222, ribbed_walls: true, rib_depth: 99 mm}
          - {id: module223, ribbed_walls: true, flange_thickness: 50 mm, rib_depth: 100 mm}
          - {id: module224, face_steel: 0.04 %}
          - {id: module225, face_steel: 0.05 %}
          - {id: module226, ribbed_walls: true, single_mesh: true}
        hidden_members:
          - {id: hidden239, role: column, width: 159 mm}
          - {id: hidden240, role: column, depth: 199 mm}
          - {id: hidden241, role: column, bars: 4d10}
          - {id: hidden242, role: beam, bars: 4d10, width: 160 mm, depth: 200 mm}
          - {id: hidden243, role: column, concrete_class: B12.5}
          - {id: hidden244, role: column, space_cage: false}
          - {id: hidden245, role: column, bars: 4d12, rebar_class: A240}
          - {id: hidden246, role: diaphragm, width: 99 mm}
          - {id: hidden247, role: diaphragm, width: 100 mm}
      - {id: c214, storey_count: 3, room_modules: [{id: m1}], module_connection: none}
      - {id: c215, storey_count: 3, room_modules: [{id: m2}], module_connection: keys}
      - id: c227
        storey_count: 5
        room_modules:
          - {id: module227, single_mesh: true}
          - {id: module229, corner_supported: true, corner_bearing_length: 300 mm}
          - {id: module230, corner_supported: true, corner_bearing_length: 299 mm}
      - {id: c228, storey_count: 6, room_modules: [{id: module228, single_mesh: true}, {id: module231, corner_supported: true}]}
      - {id: c232, storey_count: 3, room_modules: [{id: m3}], inner_longitudinal_walls: 0, inner_transverse_walls: 0}
      - {id: c233, storey_count: 3, room_modules: [{id: m4}], module_offset: 1.6 m}
      - {id: c234, storey_count: 3, room_modules: [{id: m5}], plan_projection: 6.1 m}
      - {id: c235, storey_count: 3, room_modules: [{id: m6}], module_vertical_ties: 29 mm2/m}
      - {id: c236, storey_count: 3, room_modules: [{id: m7}], module_horizontal_ties: 149 mm2/m}
      - {id: c237, storey_count: 3, room_modules: [{id: m8}], module_vertical_ties: 30 mm2/m, module_horizontal_ties: 150 mm2/m}
      - {id: c238, storey_count: 3, room_modules: [{id: m9}], module_friction_counted: true}
      - {id: c248, storey_count: 3, panels_with_modules: true, room_modules: [{id: m11}], room_sized_wall_panels: false}
      - {id: c249, storey_count: 3, panels_with_modules: true, room_modules: [{id: m12}], panel_connection: bolted}
      - {id: c250, storey_count: 3, panels_with_modules: true, room_modules: [{id: m13}], panel_grout_low_shrinkage: false}
  - {id: b254, use: residential, structure: masonry, existing: true, assessment_seismicity: 7}
  - {id: b255, use: residential, structure: masonry, existing: true, surveyed_to_standard: false}
  - {id: b256, use: residential, structure: masonry, existing: true, predicted_damage_degree: 3}
  - {id: b257, use: residential, structure: masonry, existing: true, predicted_damage_degree: 3.1}
  - {id: b258, use: residential, structure: masonry, existing: true, earthquake_damaged: true, has_feasibility_study: false}
  - {id: b259, use: residential, structure: masonry, existing: true, earthquake_damaged: true, has_reconstruction_design: false}
  - {id: b260, use: residential, structure: masonry, existing: true, detailing_departures: true, departures_approved: false}
  - {id: b261, use: residential, structure: masonry, existing: true, detailing_departures: true, departures_calculated: false}
  - id: b262
    use: residential
    structure: monolithic_wall
    purpose_class: 3
    compartments:
      - id: c262
        storey_count: 3
        storeys:
          - id: s262
            height: 3 m
            appendages:
              - {id: appendage262, role: rooftop, weight: 98.0665 kN, seismic_capacity: 25.1 kN}
              - {id: appendage263, role: rooftop, weight: 98.0665 kN, seismic_capacity: 24.90 kN}
              - {id: appendage264, role: ground_equipment, weight: 98.0665 kN, seismic_capacity: 25.1 kN}
              - {id: appendage265, role: ground_equipment, weight: 98.0665 kN, seismic_capacity: 24.90 kN}
              - {id: appendage266, role: cantilever, weight: 98.0665 kN, seismic_capacity: 18.85 kN}
              - {id: appendage267, role: cantilever, weight: 98.0665 kN, seismic_capacity: 18.65 kN}
              - {id: appendage268, role: wall_panel, weight: 98.0665 kN, seismic_capacity: 9.9 kN}
              - {id: appendage269, role: wall_panel, weight: 98.0665 kN, seismic_capacity: 10.1 kN}
  - id: b274
    use: office
    structure: rc_frame
    frame_system: moment
    compartments:
      - id: c274
        length: 24 m
        width: 12 m
        height: 12 m
        complete: [storeys]
        storeys:
          - {id: s274_0, elevation: 0 m, height: 3 m, weight: 5000 kN, stiffness_transverse: 200000 kN/m}
          - {id: s274_1, elevation: 3 m, height: 3 m, weight: 5000 kN, stiffness_transverse: 200000 kN/m}
          - {id: s274_2, elevation: 6 m, height: 3 m, weight: 5000 kN, stiffness_transverse: 200000 kN/m}
          - {id: s274_3, elevation: 9 m, height: 3 m, weight: 3000 kN, stiffness_transverse: 200000 kN/m}
        seismic_cases:
          - {id: enough274, direction: transverse, design_base_shear: 2628 kN}
          - {id: short274, direction: transverse, design_base_shear: 2627 kN}
