# Materials are checked once for the building, and again only where a part restates them.
clauses:
  - clause: "7.6.1"
    title: {en: Masonry materials, ru: Материалы кладки}
    rules:
      - id: unit-masonry-walls
        title: {en: "walls of brick, stone or small blocks", ru: стены из штучной кладки}
        for: building
        derive: unit_masonry_walls
        value: >-
          structure in [masonry, reinforced_masonry, complex_masonry] and not (stated(masonry_unit) and
          masonry_unit == adobe)
        interpretation:
          en: Earth walls are left to the norm's own clause on them.
          ru: Стены из грунтоматериалов проверяются по отдельному пункту норм.
        examples:
          - {structure: masonry, expect: true}
          - {structure: complex_masonry, masonry_unit: tuff, expect: true}
          - {structure: masonry, masonry_unit: adobe, expect: false}
          - {structure: large_block, expect: false}
      - id: unit-masonry-round-frame
        title: {en: "walls of brick, stone or small blocks", ru: стены из штучной кладки}
        cite: clause 7.3.1
        for: compartment
        derive: unit_masonry_walls
        value: >-
          (structure in [masonry, reinforced_masonry, complex_masonry] or inner_frame)
          and not (stated(masonry_unit) and masonry_unit == adobe)
        examples:
          - {structure: masonry, expect: true}
          - {structure: masonry, masonry_unit: adobe, expect: false}
          - {structure: rc_frame, inner_frame: true, expect: true}
          - {structure: rc_frame, expect: false}
      - id: masonry-restated
        title: {en: the part has masonry of its own, ru: у части здания своя кладка}
        for: [compartment, storey, wall, pier, column]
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
        title: {en: the walls have an inner layer of reinforced concrete, ru: стены имеют внутренний железобетонный слой}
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
        title: {en: the walls have vertical concrete inclusions, ru: в стенах есть вертикальные железобетонные включения}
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
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: building
        derive: masonry_stated_here
        value: unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, expect: true}
          - {unit_masonry_walls: false, expect: false}
      - id: masonry-of-compartment
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: compartment
        let:
          clad_in_masonry: >-
            stated(cladding) and cladding in [masonry_infill, self_bearing_masonry] and not any(w.infill or w.self_bearing
            for w in listed(walls))
        derive: masonry_stated_here
        value: >-
          (unit_masonry_walls and (masonry_restated or (inner_frame and structure in [rc_frame, steel_frame]))) or
          (structure in [rc_frame, steel_frame, monolithic_wall] and clad_in_masonry) or (structure in [rc_frame,
          steel_frame] and not stated(cladding) and not any(listed(walls)) and (stated(unit_grade) or
          stated(mortar_grade) or stated(bond_strength) or (stated(frame_system) and frame_system ==
          moment_with_infill)))
        examples:
          - {structure: masonry, masonry_restated: true, expect: true}
          - {structure: masonry, masonry_restated: false, expect: false}
          - {structure: rc_frame, inner_frame: true, masonry_restated: false, expect: true}
          - {structure: rc_frame, cladding: masonry_infill, expect: true}
          - {structure: rc_frame, cladding: ~, frame_system: moment_with_infill, expect: true}
          - {structure: rc_frame, cladding: ~, mortar_grade: M25, expect: true}
      - id: masonry-of-part
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: storey
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, masonry_restated: true, expect: true}
          - {unit_masonry_walls: true, expect: false}
      - id: masonry-of-pier
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: pier
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls and main_wall
        examples:
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: true, expect: true}
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: false, expect: false}
      - id: masonry-of-wall
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: wall
        derive: masonry_stated_here
        value: >-
          (masonry_restated and unit_masonry_walls and main_wall) or (storey.structure in [rc_frame, steel_frame,
          monolithic_wall] and (infill or self_bearing or (restated(unit_grade, mortar_grade, bond_strength) and
          exterior)) and not non_masonry)
        examples:
          - {structure: masonry, wall.mortar_grade: 25, load_bearing: true, expect: true}
          - {building.structure: masonry, load_bearing: true, expect: false}
          - {structure: rc_frame, infill: true, expect: true}
          - {structure: rc_frame, infill: true, non_masonry: true, expect: false}
          - {structure: rc_frame, exterior: true, load_bearing: false, wall.mortar_grade: M25, expect: true}
      - id: masonry-of-column
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: column
        derive: masonry_stated_here
        value: stated(material) and material == masonry and (masonry_restated or not unit_masonry_walls)
        examples:
          - {structure: masonry, material: masonry, column.bond_strength: 100 kPa, expect: true}
          - {building.structure: timber, material: masonry, expect: true}
          - {building.structure: masonry, material: masonry, expect: false}
      - id: low-building
        title: {en: at most two storeys, ru: не более двух этажей}
        cite: item в
        for: building
        derive: at_most_two_storeys
        value: all(c.storey_count <= 2 for c in compartments)
        examples:
          - {compartments: [{storey_count: 2}], complete: all, expect: true}
          - {compartments: [{storey_count: 3}], expect: false}
      - id: low-compartment
        title: {en: at most two storeys, ru: не более двух этажей}
        cite: item в
        for: compartment
        derive: at_most_two_storeys
        value: storey_count <= 2
        examples:
          - {storey_count: 2, expect: true}
          - {storey_count: 3, expect: false}
