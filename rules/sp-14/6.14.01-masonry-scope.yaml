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
      - id: unit-masonry-compartment
        title: {en: "walls of brick, stone or small blocks", ru: стены из штучной кладки}
        for: compartment
        derive: unit_masonry_walls
        # 6.14.8 holds masonry walls round an inner frame to the rules of masonry buildings.
        value: >-
          (structure in [masonry, reinforced_masonry, complex_masonry] or (inner_frame and structure in [rc_frame, steel_frame]))
          and (if stated(masonry_unit) then masonry_unit != adobe else earth_wall != rammed_earth)
        examples:
          - {structure: masonry, expect: true}
          - {structure: masonry, masonry_unit: adobe, expect: false}
          - {structure: rc_frame, inner_frame: true, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, earth_wall: rammed_earth, expect: false}
      - id: added-masonry-wall
        title: {en: a masonry wall in a building of another structure, ru: каменная стена в здании иной конструктивной системы}
        for: wall
        derive: added_masonry_wall
        let:
          in_frame: structure in [rc_frame, steel_frame]
          of_units: stated(masonry_unit) and masonry_unit not in [adobe, cast_concrete, no_fines_concrete]
        value: >-
          not unit_masonry_walls and structure != large_block and not non_masonry
          and ((in_frame and (infill or self_bearing))
          or (of_units and (infill or self_bearing or (restated(masonry_unit) and load_bearing))))
        examples:
          - {structure: rc_frame, infill: true, expect: true}
          - {structure: rc_frame, infill: true, non_masonry: true, expect: false}
          - {structure: monolithic_wall, self_bearing: true, masonry_unit: solid_brick, expect: true}
          - {structure: monolithic_wall, load_bearing: true, building.masonry_unit: solid_brick, expect: false}
          - {structure: rc_frame, load_bearing: true, wall.masonry_unit: solid_brick, expect: true}
          - {structure: masonry, self_bearing: true, expect: false}
      - id: compartment-of-bearing-masonry
        title: {en: "built of bearing masonry", ru: "выполнено из несущей кладки"}
        for: compartment
        derive: of_bearing_masonry
        value: unit_masonry_walls
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, expect: false}
      - id: wall-of-bearing-masonry
        title: {en: "built of bearing masonry", ru: "выполнено из несущей кладки"}
        for: wall
        derive: of_bearing_masonry
        value: unit_masonry_walls or (added_masonry_wall and not infill and not self_bearing and not storey.basement)
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, load_bearing: true, expect: false}
          - {structure: monolithic_wall, wall.masonry_unit: solid_brick, load_bearing: true, expect: true}
          - {structure: rc_frame, wall.masonry_unit: solid_brick, infill: true, expect: false}
      - id: curtain-masonry-wall
        title: {en: an outer masonry wall that stands on the floors, ru: ненесущая наружная каменная стена}
        for: wall
        derive: curtain_masonry_wall
        value: >-
          structure in [rc_frame, steel_frame, monolithic_wall] and not unit_masonry_walls and stated(masonry_unit)
          and not non_masonry and not infill and not self_bearing and exterior and not load_bearing
        given: {structure: monolithic_wall, masonry_unit: solid_brick, exterior: true, load_bearing: false}
        examples:
          - {expect: true}
          - {load_bearing: true, expect: false}
          - {structure: masonry, expect: false}
      - id: unlisted-frame-masonry
        title: {en: the frame has masonry walls that are not listed, ru: каменные стены каркаса не перечислены}
        for: compartment
        derive: unlisted_frame_masonry
        value: >-
          structure in [rc_frame, steel_frame] and not any(w.infill or w.self_bearing for w in listed(compartment.walls))
          and ((stated(cladding) and cladding in [masonry_infill, self_bearing_masonry])
          or (stated(frame_system) and frame_system == moment_with_infill))
        given: {structure: rc_frame}
        examples:
          - {cladding: masonry_infill, expect: true}
          - {frame_system: moment_with_infill, expect: true}
          - {cladding: light_panels, expect: false}
          - {cladding: masonry_infill, storeys: [{walls: [{infill: true}]}], expect: false}
      - id: has-added-masonry
        title: {en: "there is masonry within another structure", ru: "в здании иной конструкции есть каменные стены"}
        for: compartment
        derive: has_added_masonry
        value: unlisted_frame_masonry or any(w.added_masonry_wall for w in listed(compartment.walls))
        examples:
          - {structure: rc_frame, cladding: masonry_infill, expect: true}
          - {structure: rc_frame, cladding: light_panels, expect: false}
          - {structure: rc_frame, storeys: [{walls: [{self_bearing: true}]}], expect: true}
      - id: masonry-restated
        title: {en: the part has masonry of its own, ru: у части здания своя кладка}
        for: [compartment, storey, wall, pier]
        derive: masonry_restated
        value: >-
          restated(structure, masonry_unit, unit_grade, unit_class, unit_density, unit_void_ratio, unit_void_size,
          unit_void_shape, unit_voids_blind, unit_web_thickness, unit_webs_continuous, unit_webs_square,
          felsite_tuff, mortar, mortar_grade, mortar_plasticised, masonry_adhesive, bond_strength, bond_additives,
          winter_masonry, winter_method, winter_temperature, warm_cured_strength, masonry_layers, wall_core_thickness,
          wall_core_class, wall_leaves_tied, wall_leaf_tie_spacing, floors_bear_on_wall_core,
          masonry_horizontal_steel, masonry_vertical_steel)
        examples:
          - {on: wall, wall.mortar_grade: 25, expect: true}
          - {on: wall, building.mortar_grade: 25, expect: false}
      - id: masonry-of-building
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: building
        derive: masonry_stated_here
        value: >-
          unit_masonry_walls and (count(listed(compartments)) == 0 or any(not c.masonry_restated and
          c.unit_masonry_walls for c in listed(compartments)))
        examples:
          - {unit_masonry_walls: true, expect: true}
          - {unit_masonry_walls: false, expect: false}
          - {unit_masonry_walls: true, compartments: [{mortar_grade: 25}], expect: false}
          - {unit_masonry_walls: true, compartments: [{mortar_grade: 25}, {}], expect: true}
      - id: masonry-of-compartment
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: compartment
        derive: masonry_stated_here
        value: (unit_masonry_walls and (masonry_restated or structure in [rc_frame, steel_frame])) or unlisted_frame_masonry
        examples:
          - {compartment.structure: masonry, expect: true}
          - {building.structure: masonry, expect: false}
          - {building.structure: rc_frame, inner_frame: true, expect: true}
          - {building.structure: rc_frame, cladding: masonry_infill, expect: true}
      - id: masonry-of-part
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: storey
        derive: masonry_stated_here
        value: masonry_restated and unit_masonry_walls
        examples:
          - {unit_masonry_walls: true, storey.mortar_grade: 25, expect: true}
          - {unit_masonry_walls: true, expect: false}
      - id: masonry-of-pier
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: pier
        derive: masonry_stated_here
        value: masonry_restated and ((unit_masonry_walls and main_wall) or wall.added_masonry_wall)
        examples:
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: true, expect: true}
          - {unit_masonry_walls: true, pier.mortar_grade: 25, main_wall: false, expect: false}
      - id: masonry-of-wall
        title: {en: masonry is described at this level, ru: кладка задана на этом уровне}
        for: wall
        derive: masonry_stated_here
        value: (masonry_restated and unit_masonry_walls and (main_wall or infill)) or added_masonry_wall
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
      - id: bearing-masonry-compartment
        title: {en: the masonry carries the floors, ru: кладка несущая}
        for: compartment
        derive: bearing_masonry
        value: not unlisted_frame_masonry or (stated(frame_system) and frame_system == moment_with_infill)
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, cladding: masonry_infill, expect: false}
          - {structure: rc_frame, frame_system: moment_with_infill, expect: true}
      - id: bearing-masonry-wall
        title: {en: the masonry carries the floors, ru: кладка несущая}
        for: wall
        derive: bearing_masonry
        value: >-
          if infill then shear_wall or (stated(frame_system) and frame_system == moment_with_infill) else not
          self_bearing and load_bearing
        interpretation:
          en: Infill that works with the frame is detailed as a bearing wall, by 6.8.17.
          ru: Заполнение, участвующее в работе каркаса, по п. 6.8.17 конструируется как несущая стена.
        examples:
          - {load_bearing: true, expect: true}
          - {infill: true, expect: false}
          - {self_bearing: true, expect: false}
          - {infill: true, frame_system: moment_with_infill, expect: true}
          - {infill: true, shear_wall: true, expect: true}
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
