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
          structure in [masonry, reinforced_masonry, complex_masonry] and (design_seismicity >= 7 or
          (design_seismicity == 6 and not confined_masonry))
        interpretation:
          en: Table 4.1 limits masonry buildings from 6, except framed masonry, so requirements that name no seismicity apply from 6.
          uk: Таблиця 4.1 обмежує кам'яні будівлі від 6 балів, крім каркасно-кам'яних, тому вимоги без зазначеної сейсмічності діють від 6 балів.
        given: {structure: masonry}
        examples:
          - {design_seismicity: 6, expect: true}
          - {design_seismicity: 5, expect: false}
          - {design_seismicity: 6, confined_masonry: true, expect: false}
          - {design_seismicity: 7, confined_masonry: true, expect: true}
          - {design_seismicity: 8, structure: rc_frame, expect: false}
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
        value: structure == complex_masonry or confined_masonry or masonry_layers == concrete_core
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
      - id: masonry-of-building
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: building
        derive: masonry_stated_here
        value: unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, expect: true}
          - {unit_masonry_walls: false, expect: false}
      - id: masonry-of-part
        title: {en: masonry is described at this level, uk: кладку задано на цьому рівні}
        cite: paragraph 4
        for: [compartment, storey]
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, compartment.mortar_grade: 25, expect: true}
          - {unit_masonry_walls: true, expect: false}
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
