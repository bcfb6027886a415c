when: design_seismicity >= 7
given: {design_seismicity: 8, structure: masonry, main_wall: true}
clauses:
  - clause: "6.14.15"
    title: {en: Open ground floors, ru: Первые этажи с большими помещениями}
    rules:
      - id: open-ground-floor
        title:
          en: A ground floor of large open rooms is of concrete or steel
          ru: Первый этаж с большими помещениями выполнен из железобетона или стали
        topic: open-ground-floor
        for: storey
        when: open_plan_ground_floor and not (structure == timber and compartment.structure == timber)
        let:
          # Its columns are of concrete or steel, but the file does not say that they carry the walls above.
          may_be_framed: >-
            not restated(structure) and compartment.hanging_wall_support in [none, other]
            and any(stated(c.material) and c.material in [reinforced_concrete, steel] for c in listed(columns))
        require: if structure in [rc_frame, steel_frame, monolithic_wall, large_panel] then true else if may_be_framed then not_stated else false
        defect: {en: The open-plan ground floor is not of concrete or steel, ru: Первый этаж с большими помещениями выполнен не в железобетонных или стальных конструкциях}
        remedy: {en: "Build its structure in reinforced concrete or steel, for example with concrete frames under the walls above", ru: "Выполнить несущие конструкции этажа из железобетона или стали, например опереть вышележащие стены на железобетонные рамы"}
        unless:
          - if: compartment.hanging_wall_support == concrete_frames
            title: {en: concrete frames carry the walls above, ru: вышележащие стены опираются на железобетонные рамы}
        given: {open_plan_ground_floor: true}
        examples:
          - {structure: rc_frame, expect: pass}
          - {structure: masonry, expect: violation}
          - {open_plan_ground_floor: false, expect: not_applicable}
          - {design_seismicity: 6, structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 7, structure: rc_frame, expect: pass}
          - {compartment.hanging_wall_support: concrete_frames, expect: pass}
          - {columns: [{material: steel}], expect: review}
          - {columns: [{material: masonry}], expect: violation}
          - {columns: [{material: steel}], compartment.hanging_wall_support: piers, expect: violation}
          - {structure: timber, compartment.structure: timber, expect: not_applicable}
      - id: open-ground-floor-columns
        title: {en: The columns of an open ground floor are of concrete or steel, ru: Колонны первого этажа с большими помещениями железобетонные или стальные}
        for: column
        when: stated(material) and storey.open_plan_ground_floor and not (structure == timber and compartment.structure == timber)
        require: material in [reinforced_concrete, steel]
        defect: {en: A column of the open-plan ground floor is not of concrete or steel, ru: Колонна первого этажа с большими помещениями выполнена не из железобетона или стали}
        remedy: {en: Make the column of reinforced concrete or steel, ru: Выполнить колонну железобетонной или стальной}
        given: {storey.open_plan_ground_floor: true}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: steel, expect: pass}
          - {material: masonry, expect: violation}
          - {material: timber, expect: violation}
          - {material: masonry, storey.open_plan_ground_floor: false, expect: not_applicable}
          - {expect: not_applicable}
      - id: open-ground-floor-beams
        title: {en: The girders of an open ground floor are of concrete or steel, ru: Ригели первого этажа с большими помещениями железобетонные или стальные}
        for: beam
        when: stated(material) and storey.open_plan_ground_floor and not secondary and not (structure == timber and compartment.structure == timber)
        require: material in [reinforced_concrete, steel]
        defect: {en: A girder of the open-plan ground floor is not of concrete or steel, ru: Ригель первого этажа с большими помещениями выполнен не из железобетона или стали}
        remedy: {en: Make the girder of reinforced concrete or steel, ru: Выполнить ригель железобетонным или стальным}
        given: {storey.open_plan_ground_floor: true}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: steel, expect: pass}
          - {material: timber, expect: violation}
          - {material: timber, secondary: true, expect: not_applicable}
          - {material: timber, storey.open_plan_ground_floor: false, expect: not_applicable}
          - {material: timber, structure: timber, compartment.structure: timber, expect: not_applicable}
          - {expect: not_applicable}
      - id: walls-over-open-ground-floor
        title: {en: Walls over an open ground floor stand on concrete or steel, ru: Стены над свободным первым этажом опираются на железобетон или сталь}
        for: compartment
        when: >-
          unit_masonry_walls and hanging_wall_support != none
          and not any(s.open_plan_ground_floor and (hanging_wall_support != piers or s.unit_masonry_walls) for s in listed(storeys))
        require: if hanging_wall_support == other then not_stated else hanging_wall_support == concrete_frames
        defect: {en: The walls over the open ground floor do not stand on concrete or steel, ru: Стены над свободным первым этажом опираются не на железобетонные или стальные конструкции}
        remedy: {en: Carry them on concrete or steel frames, ru: Опереть стены на железобетонные или стальные рамы}
        examples:
          - {hanging_wall_support: concrete_frames, expect: pass}
          - {hanging_wall_support: piers, expect: violation}
          - {hanging_wall_support: piers, storeys: [{open_plan_ground_floor: true, structure: rc_frame}], expect: violation}
          - {hanging_wall_support: piers, storeys: [{open_plan_ground_floor: true}], expect: not_applicable}
          - {hanging_wall_support: other, expect: review}
          - {expect: not_applicable}
  - clause: "6.14.16"
    title: {en: Lintels, ru: Перемычки}
    rules:
      - id: lintel-width
        title: {en: A lintel is as wide as its wall, ru: Перемычка устроена на всю толщину стены}
        topic: lintel-width
        for: lintel
        when: (unit_masonry_walls and (main_wall or wall.infill)) or wall.added_masonry_wall or wall.curtain_masonry_wall
        require: width >= wall.thickness
        defect: {en: "The lintel is narrower than the wall[: {actual} against {limit}]", ru: "Ширина перемычки {actual} меньше толщины стены {limit}"}
        remedy: {en: "Make it as wide as the wall, or justify the departure", ru: Выполнить перемычку на всю толщину стены либо обосновать отступление}
        force: as_a_rule
        examples:
          - {wall.thickness: 510 mm, width: 510 mm, expect: pass}
          - {wall.thickness: 510 mm, width: 509 mm, expect: advisory}
      - id: lintel-bearing
        title: {en: A lintel is embedded far enough, ru: Перемычка заделана в кладку достаточно глубоко}
        topic: lintel-bearing
        for: lintel
        when: (unit_masonry_walls and main_wall) or (wall.added_masonry_wall and not wall.infill)
        require: bearing_length >= (if opening.width <= 1.5 m then 250 mm else 350 mm)
        defect: {en: "The lintel is not built far enough into the masonry[: {actual} against a minimum of {limit}]", ru: "Глубина заделки перемычки в кладку {actual} меньше требуемой {limit}"}
        remedy: {en: "Increase the bearing[ to {limit}] at each end", ru: "Увеличить глубину заделки[ до {limit}] с каждой стороны проёма"}
        examples:
          - {opening.width: 1.51 m, bearing_length: 350 mm, expect: pass}
          - {opening.width: 1.51 m, bearing_length: 349 mm, expect: violation}
          - {opening.width: 1.5 m, bearing_length: 250 mm, expect: pass}
          - {opening.width: 1.5 m, bearing_length: 249 mm, expect: violation, limit: 250 mm}
          - {bearing_length: 250 mm, expect: unknown}
          - {bearing_length: 249 mm, expect: violation}
          - {structure: rc_frame, wall.self_bearing: true, bearing_length: 249 mm, expect: violation}
          - {bearing_length: 350 mm, expect: pass}
      - id: light-wall-lintel-bearing
        title:
          en: A lintel in a non-bearing wall is embedded far enough
          ru: Перемычка ненесущей стены заделана достаточно глубоко
        for: lintel
        when: >-
          (wall.infill and not wall.non_masonry) or wall.curtain_masonry_wall or (stated(bearing_length) and structure
          in [rc_frame, steel_frame] and not unit_masonry_walls and not wall.non_masonry and not wall.self_bearing and
          wall.exterior and not wall.load_bearing)
        require: bearing_length >= 200 mm
        defect: {en: "The lintel is not built far enough into the non-bearing wall[: {actual} against a minimum of {limit}]", ru: "Глубина заделки перемычки в ненесущую стену меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the bearing[ to {limit}] at each end", ru: "Увеличить глубину заделки[ до {limit}] с каждой стороны проёма"}
        interpretation:
          en: Non-bearing walls are infill and outer walls that stand on the floors. An exterior wall of a masonry building that carries no floor is self-bearing.
          ru: Ненесущими считаются заполнение и наружные стены, стоящие на перекрытиях. Наружная стена каменного здания, не несущая перекрытий, считается самонесущей.
        given: {wall.infill: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {structure: rc_frame, masonry_unit: solid_brick, wall.infill: false, wall.exterior: true, wall.load_bearing: false, bearing_length: 199 mm, expect: violation}
          - {structure: rc_frame, wall.infill: false, wall.exterior: true, wall.load_bearing: false, bearing_length: 199 mm, expect: violation}
