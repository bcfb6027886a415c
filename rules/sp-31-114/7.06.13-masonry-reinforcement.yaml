when: site.seismicity >= 7 and unit_masonry_walls
given: {site.seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "7.6.13"
    title: {en: Meshes in wall junctions, ru: Сетки в сопряжениях стен}
    tables:
      max_junction_mesh_spacing:
        unit: mm
        by: [site.seismicity]
        rows: {"7, 8": 700, 9: 500}
    rules:
      - id: junction-meshes
        title: {en: All wall junctions have steel meshes, ru: Во всех сопряжениях стен уложены сетки}
        topic: wall-junction-ties
        for: compartment
        require: building.junction_ties == all and not building.junction_strap_ties
        examples:
          - {building.junction_ties: all, expect: pass}
          - {building.junction_ties: along_exterior, expect: violation}
          - {site.seismicity: 6, building.junction_ties: all, expect: not_applicable}
          - {site.seismicity: 7, building.junction_ties: all, expect: pass}
          - {building.junction_ties: all, building.junction_strap_ties: true, expect: violation}
      - id: junction-mesh-area
        title: {en: A junction mesh has enough longitudinal steel, ru: Площадь продольной арматуры сетки достаточна}
        topic: wall-junction-tie-area
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_area >= 1 cm2
        examples:
          - {building.junction_tie_area: 1 cm2, expect: pass}
          - {building.junction_tie_area: 0.99 cm2, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-spacing
        title: {en: Junction meshes are close enough in height, ru: Шаг сеток по высоте не превышен}
        topic: wall-junction-tie-spacing
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_spacing <= max_junction_mesh_spacing
        examples:
          - {building.junction_tie_spacing: 700 mm, expect: pass}
          - {building.junction_tie_spacing: 701 mm, expect: violation}
          - {site.seismicity: 9, building.junction_tie_spacing: 500 mm, expect: pass}
          - {site.seismicity: 9, building.junction_tie_spacing: 501 mm, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
      - id: junction-mesh-length
        title: {en: Junction meshes are long enough, ru: Длина сеток достаточна}
        topic: wall-junction-tie-length
        for: compartment
        when: not stated(building.junction_ties) or building.junction_ties != none
        require: building.junction_tie_length >= 1.5 m
        interpretation:
          en: The length is measured each way from the junction.
          ru: Длина отсчитывается в каждую сторону от сопряжения.
        examples:
          - {building.junction_tie_length: 1.5 m, expect: pass}
          - {building.junction_tie_length: 1.49 m, expect: violation}
          - {building.junction_ties: none, expect: not_applicable}
  - clause: "7.6.14"
    title: {en: Reinforced and complex masonry, ru: Армированная и комплексная кладка}
    rules:
      - id: masonry-strengthening
        title:
          en: Walls that need more resistance are strengthened by a proven method
          ru: При необходимости кладка усилена обоснованным способом
        for: compartment
        review:
          en: Where plain masonry is not enough, is it strengthened by reinforcement, concrete inclusions or another method proven by tests?
          ru: Усилена ли кладка там, где её сопротивления недостаточно, армированием, включениями или иным экспериментально обоснованным способом?
      - id: reinforcement-both-ways
        title:
          en: Reinforced masonry has both meshes and vertical bars
          ru: Армированная кладка имеет и сетки, и вертикальные стержни
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and (masonry_horizontal_steel or masonry_vertical_steel)
        require: masonry_horizontal_steel and masonry_vertical_steel
        interpretation:
          en: The text joins meshes and vertical bars with "and", so both are required.
          ru: Сетки и вертикальные стержни соединены в тексте союзом «и», поэтому требуются и те и другие.
        examples:
          - {masonry_horizontal_steel: true, masonry_vertical_steel: true, expect: pass}
          - {masonry_horizontal_steel: false, masonry_vertical_steel: true, expect: violation}
          - {masonry_horizontal_steel: true, masonry_vertical_steel: false, expect: violation}
          - {expect: not_applicable}
      - id: wall-bars-continuous
        title:
          en: Vertical bars are continuous and joined to the belts
          ru: Вертикальная арматура непрерывна и соединена с поясами
        for: compartment
        when: >-
          structure == reinforced_masonry or masonry_vertical_steel or (stated(building.wall_bars_continuous) and not
          building.wall_bars_continuous) or (stated(building.wall_bars_tied_to_belts) and not
          building.wall_bars_tied_to_belts)
        require: building.wall_bars_continuous and building.wall_bars_tied_to_belts
        given: {structure: reinforced_masonry}
        examples:
          - {building.wall_bars_continuous: true, building.wall_bars_tied_to_belts: true, expect: pass}
          - {building.wall_bars_continuous: false, building.wall_bars_tied_to_belts: true, expect: violation}
          - {building.wall_bars_continuous: true, building.wall_bars_tied_to_belts: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, building.wall_bars_continuous: false, expect: violation}
      - id: wall-bars-welded
        title: {en: Vertical bars have no unwelded laps, ru: Вертикальная арматура не стыкуется внахлёст без сварки}
        for: compartment
        when: >-
          structure == reinforced_masonry or masonry_vertical_steel or (stated(building.wall_bars_lapped_unwelded) and
          building.wall_bars_lapped_unwelded)
        require: >-
          not building.wall_bars_lapped_unwelded and not any(stated(w.bar_splice) and w.bar_splice in [lap, anchored_lap]
          for w in listed(walls))
        given: {structure: reinforced_masonry}
        examples:
          - {building.wall_bars_lapped_unwelded: false, expect: pass}
          - {building.wall_bars_lapped_unwelded: true, expect: violation}
          - {structure: reinforced_masonry, building.wall_bars_lapped_unwelded: false, storeys: [{walls: [{bar_splice: lap}]}], expect: violation}
          - {structure: masonry, building.wall_bars_lapped_unwelded: true, expect: violation}
      - id: plaster-bars-tied
        title: {en: Bars in the plaster are tied into the bed joints, ru: Арматура в штукатурке связана с кладкой хомутами}
        for: compartment
        when: >-
          (structure == reinforced_masonry or masonry_vertical_steel or stated(building.wall_bars_in_plaster)) and
          building.wall_bars_in_plaster
        require: building.plaster_bars_tied
        given: {structure: reinforced_masonry, building.wall_bars_in_plaster: true}
        examples:
          - {building.plaster_bars_tied: true, expect: pass}
          - {building.plaster_bars_tied: false, expect: violation}
          - {structure: masonry, building.wall_bars_in_plaster: true, building.plaster_bars_tied: false, expect: violation}
          - {structure: masonry, masonry_vertical_steel: false, building.wall_bars_in_plaster: ~, expect: not_applicable}
      - id: inclusions-open
        title: {en: Concrete inclusions are exposed on at least one side, ru: Сердечники открыты хотя бы с одной стороны}
        for: compartment
        when: stated(building.inclusion_open_sides) or has_inclusions
        require: building.inclusion_open_sides >= 1
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_open_sides: 1, expect: pass}
          - {building.inclusion_open_sides: 0, expect: violation}
          - {structure: masonry, building.inclusion_open_sides: 0, expect: violation}
          - {expect: unknown}
          - {masonry_layers: concrete_core, expect: not_applicable}
      - id: inclusions-tied-to-belts
        title: {en: Concrete inclusions are joined to the belts, ru: Сердечники соединены с поясами}
        for: compartment
        when: stated(building.inclusions_tied_to_belts) or has_inclusions
        require: building.inclusions_tied_to_belts
        given: {structure: complex_masonry}
        examples:
          - {building.inclusions_tied_to_belts: true, expect: pass}
          - {building.inclusions_tied_to_belts: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {structure: masonry, has_inclusions: false, building.inclusions_tied_to_belts: false, expect: violation}
      - id: pier-inclusions-tied
        title:
          en: Inclusions at pier ends are linked by ties in the bed joints
          ru: Включения по торцам простенков связаны хомутами в швах
        for: compartment
        when: has_inclusions and (building.inclusions_at_pier_ends or any(p.framed for p in listed(piers)))
        require: building.pier_inclusions_tied
        given: {structure: complex_masonry, building.inclusions_at_pier_ends: true}
        examples:
          - {building.pier_inclusions_tied: true, expect: pass}
          - {building.pier_inclusions_tied: false, expect: violation}
          - {structure: masonry, building.inclusions_at_pier_ends: ~, storeys: [{walls: [{piers: [{framed: true}]}]}], building.pier_inclusions_tied: false, expect: violation}
      - id: inclusion-concrete
        title: {en: The concrete of inclusions is strong enough, ru: Класс бетона включений достаточен}
        topic: inclusion-concrete
        for: compartment
        when: stated(building.inclusion_class) or has_inclusions
        require: building.inclusion_class >= B15
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_class: B15, expect: pass}
          - {building.inclusion_class: B14.5, expect: violation}
          - {structure: masonry, building.inclusion_class: B12.5, expect: violation}
          - {expect: unknown}
          - {masonry_layers: concrete_core, expect: not_applicable}
      - id: inclusion-steel
        title: {en: Inclusions do not have too much longitudinal steel, ru: Процент продольного армирования включений не превышен}
        for: compartment
        when: stated(building.inclusion_steel_ratio) or has_inclusions
        require: building.inclusion_steel_ratio <= 0.8 %
        given: {structure: complex_masonry}
        examples:
          - {building.inclusion_steel_ratio: 0.8 %, expect: pass}
          - {building.inclusion_steel_ratio: 0.81 %, expect: violation}
          - {structure: masonry, building.inclusion_steel_ratio: 0.9 %, expect: violation}
          - {expect: unknown}
          - {masonry_layers: concrete_core, expect: not_applicable}
  - clause: "7.6.15"
    title: {en: Three-layer walls, ru: Трёхслойные стены}
    rules:
      - id: wall-core-concrete
        title: {en: The concrete of the inner layer is strong enough, ru: Класс бетона внутреннего слоя достаточен}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_core_class >= B15
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_core_class: B15, expect: pass}
          - {wall_core_class: B14.5, expect: violation}
          - {masonry_layers: solid, expect: not_applicable}
      - id: wall-core-thickness
        title: {en: The inner concrete layer is thick enough, ru: Толщина внутреннего слоя достаточна}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_core_thickness >= 100 mm
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_core_thickness: 100 mm, expect: pass}
          - {wall_core_thickness: 99 mm, expect: violation}
      - id: wall-leaves-tied
        title: {en: The outer leaves are tied together through the core, ru: Наружные слои связаны между собой арматурой}
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and (three_layer_walls or (stated(wall_leaves_tied) and as_stated(masonry_layers) ==
          concrete_core))
        require: wall_leaves_tied
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_leaves_tied: true, expect: pass}
          - {wall_leaves_tied: false, expect: violation}
          - {masonry_layers: ~, three_layer_walls: ~, wall_leaves_tied: false, expect: unknown}
          - {masonry_layers: solid, three_layer_walls: ~, wall_leaves_tied: false, expect: not_applicable}
      - id: floors-on-wall-core
        title: {en: Floors bear on the inner concrete layer, ru: Перекрытия опираются на внутренний железобетонный слой}
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and (three_layer_walls or (stated(floors_bear_on_wall_core) and as_stated(masonry_layers)
          == concrete_core))
        require: floors_bear_on_wall_core
        given: {masonry_layers: concrete_core}
        examples:
          - {floors_bear_on_wall_core: true, expect: pass}
          - {floors_bear_on_wall_core: false, expect: violation}
          - {masonry_layers: ~, three_layer_walls: ~, floors_bear_on_wall_core: false, expect: unknown}
          - {masonry_layers: solid, three_layer_walls: ~, floors_bear_on_wall_core: false, expect: not_applicable}
      - id: wall-leaf-tie-spacing
        title: {en: Ties between the leaves are close enough in height, ru: Шаг связей между слоями по высоте не превышен}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        require: wall_leaf_tie_spacing <= 600 mm
        given: {masonry_layers: concrete_core}
        examples:
          - {wall_leaf_tie_spacing: 600 mm, expect: pass}
          - {wall_leaf_tie_spacing: 601 mm, expect: violation}
      - id: wall-core-calculated
        title: {en: The steel of the inner layer is set by calculation, ru: Армирование внутреннего слоя назначено по расчёту}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and three_layer_walls
        review:
          en: Is the reinforcement of the inner concrete layer confirmed by calculation?
          ru: Подтверждено ли расчётом армирование внутреннего железобетонного слоя?
        examples:
          - {masonry_layers: concrete_core, expect: review}
          - {expect: not_applicable}
