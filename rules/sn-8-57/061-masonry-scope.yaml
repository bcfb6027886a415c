# Materials are checked once for the building, and again only where a part restates them.
clauses:
  - clause: "61"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: masonry-restated
        title: {en: the part has masonry of its own, ru: у части здания своя кладка}
        for: [compartment, storey, wall, pier]
        derive: masonry_restated
        value: >-
          restated(structure, masonry_unit, unit_grade, mortar, mortar_grade, bond_strength, unit_density,
          masonry_density, masonry_course_height, concrete_grade, first_grade_lime, high_flexural_brick,
          brick_flexural_ratio, single_size_aggregate, no_fines_aggregate_size, winter_masonry,
          winter_temperature, winter_method, antifreeze_dose, masonry_layers, wall_fill_grade, wall_fill_cellular,
          wall_fill_density, wall_fill_same_mortar, masonry_rib_spacing, masonry_rib_width, facing_bed_width,
          stretchers_per_header, header_length, dressed_quoins, lacing_courses, lacing_course_spacing,
          reinforced_lacing_courses, masonry_horizontal_steel, masonry_vertical_steel, masonry_mesh_ratio,
          masonry_vertical_steel_ratio, block_rows, block_joints_strengthened)
        examples:
          - {on: wall, wall.mortar_grade: 25, expect: true}
          - {on: wall, building.mortar_grade: 25, expect: false}
      - id: masonry-among-walls
        title: {en: "some walls are of masonry, whatever the structure", ru: есть каменные стены при любой конструктивной схеме}
        for: compartment
        derive: masonry_among_walls
        value: >-
          (stated(cladding) and cladding in [masonry_infill, self_bearing_masonry]) or any(not w.non_masonry and
          (w.infill or w.self_bearing or w.structure in [masonry, reinforced_masonry, complex_masonry, large_block])
          for w in listed(walls))
        given: {building.structure: rc_frame}
        examples:
          - {cladding: masonry_infill, expect: true}
          - {storeys: [{walls: [{self_bearing: true}]}], expect: true}
          - {storeys: [{walls: [{structure: masonry}]}], expect: true}
          - {storeys: [{walls: [{infill: true, non_masonry: true}]}], expect: false}
          - {expect: false}
      - id: masonry-of-building
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: building
        derive: masonry_stated_here
        value: true
        examples:
          - {expect: true}
      - id: masonry-of-compartment
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: compartment
        derive: masonry_stated_here
        value: masonry_restated
        examples:
          - {compartment.mortar_grade: 25, expect: true}
          - {expect: false}
      - id: masonry-of-storey
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        cite: note to clause 61
        for: storey
        derive: masonry_stated_here
        value: masonry_restated and not basement
        examples:
          - {storey.mortar_grade: 25, expect: true}
          - {storey.mortar_grade: 25, basement: true, expect: false}
      - id: masonry-of-wall
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        cite: note to clause 61
        for: [wall, pier]
        derive: masonry_stated_here
        value: masonry_restated and main_wall and not storey.basement
        examples:
          - {wall.mortar_grade: 25, main_wall: true, expect: true}
          - {wall.mortar_grade: 25, main_wall: false, expect: false}
          - {wall.mortar_grade: 25, main_wall: true, storey.basement: true, expect: false}
      - id: masonry-pillar
        title: {en: a masonry pillar, ru: каменный столб}
        for: column
        derive: masonry_pillar
        value: >-
          (stated(material) or restated(masonry_unit) or structure in [masonry, reinforced_masonry, complex_masonry,
          large_block]) and material == masonry
        examples:
          - {material: masonry, expect: true}
          - {material: steel, expect: false}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, expect: unknown}
          - {structure: rc_frame, material: ~, column.masonry_unit: solid_brick, expect: unknown}
