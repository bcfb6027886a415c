# Materials are checked once for the building, and again only where a part restates them.
clauses:
  - clause: "4.10"
    title: {en: Buildings with walls of brick or stone, uk: Цегляні та кам’яні будівлі}
    rules:
      - id: unit-masonry-walls
        title: {en: masonry walls under seismic requirements, uk: "кам'яні стіни, до яких діють сейсмічні вимоги"}
        cite: paragraph 1; table 4.1
        for: building
        derive: unit_masonry_walls
        value: >-
          structure in [masonry, reinforced_masonry, complex_masonry] and not (stated(masonry_unit) and masonry_unit ==
          adobe) and (design_seismicity >= 7 or (design_seismicity == 6 and not confined_masonry))
        interpretation:
          en: Table 4.1 limits masonry buildings from 6, except framed masonry, so requirements that name no seismicity apply from 6. Earth walls are left to section 4.1.
          uk: Таблиця 4.1 обмежує кам'яні будівлі від 6 балів, крім каркасно-кам'яних, тому вимоги без зазначеної сейсмічності діють від 6. Стіни з ґрунтоматеріалів перевіряються за розділом 4.1.
        given: {structure: masonry}
        examples:
          - {design_seismicity: 6, expect: true}
          - {design_seismicity: 5, expect: false}
          - {design_seismicity: 6, confined_masonry: true, expect: false}
          - {design_seismicity: 7, confined_masonry: true, expect: true}
          - {design_seismicity: 8, structure: rc_frame, expect: false}
          - {structure: masonry, design_seismicity: 8, masonry_unit: adobe, expect: false}
      - id: unit-masonry-round-frame
        title: {en: "walls of brick, stone or small blocks", uk: стіни зі штучної кладки}
        cite: section 4.6, paragraph 2
        for: compartment
        derive: unit_masonry_walls
        value: >-
          (structure in [masonry, reinforced_masonry, complex_masonry] or inner_frame) and not (stated(masonry_unit) and
          masonry_unit == adobe) and (design_seismicity >= 7 or (design_seismicity == 6 and not
          building.confined_masonry))
        given: {design_seismicity: 7}
        examples:
          - {structure: rc_frame, inner_frame: true, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, masonry_unit: adobe, expect: false}
          - {structure: masonry, building.confined_masonry: true, expect: true}
          - {structure: masonry, design_seismicity: 6, expect: true}
          - {structure: masonry, design_seismicity: 6, building.confined_masonry: true, expect: false}
          - {structure: masonry, design_seismicity: 5, expect: false}
      - id: main-wall
        title: {en: a bearing or self-bearing wall, uk: несуча або самонесуча стіна}
        cite: paragraph 6
        for: wall
        derive: main_wall
        value: (load_bearing or self_bearing or exterior) and not infill
        examples:
          - {load_bearing: true, expect: true}
          - {load_bearing: false, exterior: true, expect: true}
          - {load_bearing: false, exterior: false, self_bearing: true, expect: true}
          - {load_bearing: false, exterior: false, expect: false}
          - {exterior: true, infill: true, expect: false}
      - id: strengthened-masonry
        title: {en: masonry with concrete inclusions, uk: кладка із залізобетонними включеннями}
        cite: paragraphs 2 and 3
        for: building
        derive: strengthened_masonry
        value: structure == complex_masonry or confined_masonry or three_layer_walls
        examples:
          - {structure: reinforced_masonry, expect: false}
          - {structure: complex_masonry, expect: true}
          - {structure: masonry, confined_masonry: true, expect: true}
          - {structure: masonry, masonry_layers: concrete_core, expect: true}
      - id: masonry-restated
        title: {en: the part has masonry of its own, uk: частина будівлі має власну кладку}
        cite: paragraph 4
        for: [compartment, storey, wall, pier]
        derive: masonry_restated
        value: >-
          restated(structure, masonry_unit, unit_grade, unit_class, unit_density, unit_void_ratio, unit_void_size,
          unit_void_shape, unit_voids_blind, unit_web_thickness, unit_webs_continuous, unit_webs_square,
          felsite_tuff, mortar, mortar_grade, mortar_plasticised, masonry_adhesive, bond_strength, bond_additives,
          winter_masonry, winter_method, warm_cured_strength, masonry_layers, wall_core_thickness,
          wall_core_class, wall_leaves_tied, wall_leaf_tie_spacing, floors_bear_on_wall_core,
          masonry_horizontal_steel, masonry_vertical_steel)
        examples:
          - {on: wall, wall.mortar_grade: 25, expect: true}
          - {on: wall, building.mortar_grade: 25, expect: false}
      - id: three-layer-walls
        title: {en: the walls have an inner layer of reinforced concrete, uk: стіни мають внутрішній залізобетонний шар}
        cite: paragraph 4
        for: building
        derive: three_layer_walls
        value: >-
          if stated(masonry_layers) then masonry_layers == concrete_core else stated(wall_core_thickness) or
          stated(wall_core_class) or stated(wall_leaf_tie_spacing)
        examples:
          - {masonry_layers: concrete_core, expect: true}
          - {wall_core_thickness: 80 mm, expect: true}
          - {masonry_layers: solid, wall_core_thickness: 80 mm, expect: false}
          - {expect: false}
      - id: has-inclusions
        title: {en: the walls have vertical concrete inclusions, uk: стіни мають вертикальні залізобетонні включення}
        cite: paragraph 4
        for: building
        derive: has_inclusions
        value: >-
          (structure == complex_masonry and not three_layer_walls) or confined_masonry or stated(inclusion_size) or
          (stated(inclusions_at_junctions) and inclusions_at_junctions) or (stated(inclusions_at_openings) and
          inclusions_at_openings) or (stated(inclusions_at_pier_ends) and inclusions_at_pier_ends) or any(p.framed for p
          in listed(piers))
        examples:
          - {structure: complex_masonry, expect: true}
          - {structure: complex_masonry, masonry_layers: concrete_core, expect: false}
          - {structure: masonry, inclusions_at_junctions: true, expect: true}
          - {structure: masonry, compartments: [{storeys: [{walls: [{piers: [{framed: true}]}]}]}], expect: true}
          - {structure: masonry, expect: false}
      - id: masonry-of-building
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: building
        derive: masonry_stated_here
        value: unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, expect: true}
          - {unit_masonry_walls: false, expect: false}
      - id: masonry-of-compartment
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: compartment
        derive: masonry_stated_here
        value: unit_masonry_walls and (masonry_restated or (inner_frame and structure in [rc_frame, steel_frame]))
        given: {design_seismicity: 8}
        examples:
          - {structure: masonry, masonry_restated: true, expect: true}
          - {structure: masonry, masonry_restated: false, expect: false}
          - {structure: rc_frame, inner_frame: true, masonry_restated: false, expect: true}
      - id: masonry-of-part
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: storey
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, expect: false}
          - {unit_masonry_walls: true, storey.mortar_grade: 25, expect: true}
      - id: masonry-of-pier
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: pier
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls and main_wall
        examples:
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: true, expect: true}
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: false, expect: false}
      - id: masonry-of-wall
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: wall
        derive: masonry_stated_here
        value: (masonry_restated and unit_masonry_walls and main_wall)
        given: {design_seismicity: 8}
        examples:
          - {structure: masonry, wall.mortar_grade: 25, load_bearing: true, expect: true}
          - {building.structure: masonry, load_bearing: true, expect: false}
