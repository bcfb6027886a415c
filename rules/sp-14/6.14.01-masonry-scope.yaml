# Materials are checked once for the building, and again only where a part restates them.
clauses:
  - clause: "6.14.1"
    title: {en: Masonry and mortar, ru: Кладка и растворы}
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
      - id: masonry-restated
        title: {en: the part has masonry of its own, ru: у части здания своя кладка}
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
      - id: masonry-of-building
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: building
        derive: masonry_stated_here
        value: unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, expect: true}
          - {unit_masonry_walls: false, expect: false}
      - id: masonry-of-part
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: [compartment, storey]
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, compartment.mortar_grade: 25, expect: true}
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
          (masonry_restated and unit_masonry_walls and main_wall)
          or (structure in [rc_frame, steel_frame] and (infill or self_bearing) and not non_masonry)
        examples:
          - {structure: masonry, wall.mortar_grade: 25, load_bearing: true, expect: true}
          - {building.structure: masonry, load_bearing: true, expect: false}
          - {structure: rc_frame, infill: true, expect: true}
          - {structure: rc_frame, infill: true, non_masonry: true, expect: false}
      - id: bearing-masonry
        title: {en: the masonry carries the floors, ru: кладка несущая}
        for: building
        derive: bearing_masonry
        value: true
        examples:
          - {expect: true}
      - id: bearing-masonry-wall
        title: {en: the masonry carries the floors, ru: кладка несущая}
        for: wall
        derive: bearing_masonry
        value: not infill and not self_bearing and load_bearing
        examples:
          - {load_bearing: true, expect: true}
          - {infill: true, expect: false}
          - {self_bearing: true, expect: false}
      - id: masonry-pillar
        title: {en: a masonry pillar, ru: каменный столб}
        for: column
        derive: masonry_pillar
        value: >-
          (stated(material) or structure in [masonry, reinforced_masonry, complex_masonry, large_block]) and
          material == masonry
        examples:
          - {material: masonry, expect: true}
          - {material: steel, expect: false}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, expect: unknown}
