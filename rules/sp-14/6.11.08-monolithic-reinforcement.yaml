when: design_seismicity >= 7 and structure == monolithic_wall and not of_volumetric_blocks
given: {design_seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "6.11.8"
    title: {en: Least steel in walls, ru: Конструктивное армирование стен}
    rules:
      - id: cast-wall
        title: {en: is a structural wall cast in place, ru: стена монолитная конструктивная}
        for: wall
        derive: cast_wall
        value: >-
          monolithic_bearing_wall
          or (structure == monolithic_wall and not infill and (shear_wall or (self_bearing and not stated(masonry_unit))))
        given: {load_bearing: false}
        examples:
          - {load_bearing: true, expect: true}
          - {shear_wall: true, expect: true}
          - {self_bearing: true, expect: true}
          - {self_bearing: true, masonry_unit: solid_brick, expect: false}
          - {expect: false}
      - id: monolithic-vertical-steel
        title: {en: A wall has enough vertical steel, ru: В стене достаточно вертикальной арматуры}
        topic: monolithic-vertical-steel
        for: wall
        when: cast_wall
        require: vertical_face_steel >= 0.05 %
        defect: {en: "The wall has too little vertical steel at a face[: {actual} against a minimum of {limit}]", ru: "Процент вертикального армирования у грани стены меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase it[ to {limit}] at each face", ru: "Увеличить вертикальное армирование у каждой грани[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {vertical_face_steel: 0.05 %, expect: pass}
          - {vertical_face_steel: 0.049 %, expect: violation}
          - {load_bearing: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: monolithic-horizontal-steel
        title: {en: A wall has enough horizontal steel, ru: В стене достаточно горизонтальной арматуры}
        topic: monolithic-horizontal-steel
        for: wall
        when: cast_wall
        require: horizontal_face_steel >= 0.05 %
        defect: {en: "The wall has too little horizontal steel at a face[: {actual} against a minimum of {limit}]", ru: "Процент горизонтального армирования у грани стены меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase it[ to {limit}] at each face", ru: "Увеличить горизонтальное армирование у каждой грани[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {horizontal_face_steel: 0.05 %, expect: pass}
          - {horizontal_face_steel: 0.049 %, expect: violation}
      - id: monolithic-steel-both-faces
        title: {en: A wall is reinforced at both faces, ru: Стена армирована у обеих граней}
        for: wall
        when: cast_wall
        require: wall_reinforcement not in [single_mesh, none]
        defect: {en: The monolithic wall is not reinforced at both faces, ru: Монолитная стена не армирована у обеих граней}
        remedy: {en: Provide vertical and horizontal bars at each face, ru: Предусмотреть вертикальную и горизонтальную арматуру у каждой грани}
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: separate_meshes, expect: pass}
          - {wall_reinforcement: single_mesh, expect: violation}
          - {wall_reinforcement: none, expect: violation}
      - id: monolithic-junction-steel
        title: {en: Junctions and steps in thickness have enough steel, ru: В пересечениях и местах перепада толщины достаточно арматуры}
        topic: monolithic-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        defect: {en: "Wall junctions and changes of thickness have too little steel[: {actual} against a minimum of {limit}]", ru: "Площадь арматуры в пересечениях стен и местах перепада толщины меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the area of the vertical bars[ to {limit}]", ru: "Увеличить площадь вертикальной арматуры[ до {limit}]"}
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
      - id: monolithic-opening-steel
        title: {en: Edges of openings have enough steel, ru: У граней проёмов достаточно арматуры}
        topic: monolithic-opening-steel
        for: compartment
        require: openings_have_edge_bars and bar_area(opening_edge_bars) >= 2 cm2
        defect: {en: The edges of the openings have too little vertical steel, ru: У граней проёмов недостаточно вертикальной арматуры}
        remedy: {en: Provide vertical bars of the required area at each edge, ru: Предусмотреть у каждой грани проёма вертикальную арматуру требуемой площади}
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
      - id: boundary-hoops-closed
        title: {en: Closed hoops hold the bars at junctions and openings, ru: Арматура пересечений и проёмов объединена замкнутыми хомутами}
        topic: boundary-hoops-closed
        for: compartment
        require: boundary_hoops_closed
        defect: {en: The bars at wall junctions and opening edges have no closed hoops, ru: Арматура в пересечениях стен и у граней проёмов не объединена замкнутыми хомутами}
        remedy: {en: Enclose them in closed hoops, ru: Предусмотреть замкнутые хомуты}
        examples:
          - {boundary_hoops_closed: true, expect: pass}
          - {boundary_hoops_closed: false, expect: violation}
      - id: boundary-hoop-spacing
        title: {en: Hoops at junctions and openings are close enough, ru: Шаг хомутов в пересечениях и у проёмов допустим}
        topic: boundary-hoop-spacing
        for: compartment
        require: boundary_hoop_spacing <= 500 mm
        defect: {en: "The hoops at wall junctions and opening edges are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг хомутов в пересечениях стен и у граней проёмов больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг хомутов[ до {limit}]"}
        examples:
          - {boundary_hoop_spacing: 500 mm, expect: pass}
          - {boundary_hoop_spacing: 501 mm, expect: violation}
  - clause: "6.11.9"
    title: {en: Wall cages, ru: Каркасы стен}
    when: cast_wall
    given: {load_bearing: true}
    interpretation:
      en: The diameters and spacing are given for space cages. Meshes used in their place are held to the same figures.
      ru: Диаметры и шаг даны для пространственных каркасов. К сеткам, поставленным вместо них, применены те же значения.
    rules:
      - id: monolithic-space-cages
        title: {en: A wall is reinforced by space cages, ru: Стена армирована пространственными каркасами}
        topic: monolithic-space-cages
        for: wall
        require: wall_reinforcement in [space_cages, linked_meshes]
        defect: {en: The steel of the monolithic wall does not form space cages, ru: Армирование монолитной стены не объединено в пространственные каркасы}
        remedy: {en: "Use space cages or link the two meshes with cross bars, or justify the departure", ru: Принять пространственные каркасы или связать сетки у граней поперечными стержнями либо обосновать отступление}
        force: as_a_rule
        interpretation:
          en: Meshes at both faces that are linked through the wall count as a space cage.
          ru: Сетки у обеих граней, связанные сквозь стену, считаются пространственным каркасом.
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: space_cages, expect: pass}
          - {wall_reinforcement: linked_meshes, expect: pass}
          - {wall_reinforcement: separate_meshes, expect: advisory}
          - {wall_reinforcement: single_mesh, expect: advisory}
      - id: monolithic-vertical-bar-diameter
        title: {en: The vertical bars are thick enough, ru: Вертикальные стержни достаточного диаметра}
        topic: monolithic-vertical-bar-diameter
        for: wall
        require: vertical_bar_diameter >= 10 mm
        defect: {en: "The vertical bars of the wall are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр вертикальных стержней стены {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр стержней[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {vertical_bar_diameter: 10 mm, expect: pass}
          - {vertical_bar_diameter: 9.9 mm, expect: violation}
      - id: monolithic-horizontal-bar-diameter
        title: {en: The horizontal bars are thick enough, ru: Горизонтальные стержни достаточного диаметра}
        topic: monolithic-horizontal-bar-diameter
        for: wall
        require: horizontal_bar_diameter >= 8 mm
        defect: {en: "The horizontal bars of the wall are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр горизонтальных стержней стены {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр стержней[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_diameter: 8 mm, expect: pass}
          - {horizontal_bar_diameter: 7.9 mm, expect: violation}
      - id: monolithic-horizontal-bar-spacing
        title: {en: The horizontal bars are close enough, ru: Шаг горизонтальных стержней допустим}
        topic: monolithic-horizontal-bar-spacing
        for: wall
        require: horizontal_bar_spacing <= 400 mm
        defect: {en: "The horizontal bars of the wall are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг горизонтальных стержней стены {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг стержней[ до {limit}]"}
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_spacing: 400 mm, expect: pass}
          - {horizontal_bar_spacing: 401 mm, expect: violation}
  - clause: "6.11.10"
    title: {en: Splices in monolithic buildings, ru: Стыки арматуры монолитных зданий}
    rules:
      - id: monolithic-lapped-diameter
        title: {en: Only thin wall bars are lapped without welding, ru: Внахлёстку без сварки стыкуются только тонкие стержни стен}
        topic: monolithic-lapped-diameter
        for: wall
        when: cast_wall and bar_splice in [lap, anchored_lap]
        require: spliced_diameter < 20 mm
        defect: {en: "Bars lapped without welding are too thick[: {actual}, where they must be under {limit}]", ru: "Внахлёстку без сварки стыкуются стержни слишком большого диаметра[: {actual}, допускается менее {limit}]"}
        remedy: {en: "Weld or couple the splices, or use thinner bars", ru: Предусмотреть сварные или механические стыки либо уменьшить диаметр стержней}
        interpretation:
          en: A 20 mm bar falls under both sentences and may not be lapped.
          ru: Стержень 20 мм подпадает под обе фразы и внахлёстку не стыкуется.
        given: {load_bearing: true, bar_splice: lap}
        examples:
          - {spliced_diameter: 19.9 mm, expect: pass}
          - {spliced_diameter: 20 mm, expect: violation}
          - {bar_splice: coupler, expect: not_applicable}
      - id: monolithic-laps-anchored
        title:
          en: At the highest seismicity, laps in walls end in hooks or anchors
          ru: При наибольшей сейсмичности нахлёстка в стенах имеет лапки или анкеры
        topic: monolithic-laps-anchored
        for: wall
        when: cast_wall and design_seismicity >= 9
        require: bar_splice != lap
        defect: {en: Lapped bars lack the end anchors that this intensity requires, ru: "Стыки арматуры внахлёстку не имеют анкерных устройств, обязательных при такой сейсмичности"}
        remedy: {en: "Give the bars hooks or other anchors, or weld or couple the splices", ru: Предусмотреть на концах стержней лапки или другие анкеры либо принять сварные или механические стыки}
        given: {load_bearing: true, design_seismicity: 9}
        examples:
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: pass}
          - {design_seismicity: 8, expect: not_applicable}
      - id: monolithic-floor-laps
        title:
          en: "Laps in slabs and beams are of thin bars, with anchors at the highest seismicity"
          ru: "Внахлёстку в плитах и балках стыкуются тонкие стержни, при наибольшей сейсмичности — с анкерами"
        for: [slab, beam]
        when: concrete_member and bar_splice in [lap, anchored_lap]
        require: spliced_diameter < 20 mm and (design_seismicity <= 8 or bar_splice == anchored_lap)
        defect: {en: "An unwelded lap is not allowed for bars this thick, or without anchors at this intensity", ru: Стык внахлёстку без сварки не допускается при принятом диаметре стержней или без анкеров при такой сейсмичности}
        remedy: {en: "Weld or couple the splices, or lap thinner bars, with hooks or anchors at intensity 9", ru: "Принять сварные или механические стыки либо нахлёстку более тонких стержней, при 9 баллах — с лапками или анкерами"}
        given: {concrete_member: true, bar_splice: lap, spliced_diameter: 19.9 mm}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {spliced_diameter: 20 mm, expect: violation}
          - {design_seismicity: 9, expect: violation}
          - {design_seismicity: 9, bar_splice: anchored_lap, expect: pass}
          - {bar_splice: coupler, expect: not_applicable}
  - clause: "6.11.11"
    title: {en: Lintels of monolithic walls, ru: Перемычки монолитных стен}
    rules:
      - id: monolithic-lintel-cage
        title: {en: A lintel has a space cage, ru: Перемычка армирована пространственным каркасом}
        topic: monolithic-lintel-cage
        for: lintel
        when: wall.cast_wall
        require: space_cage
        defect: {en: The lintel of the monolithic wall has no space cage, ru: Перемычка монолитной стены не армирована пространственным каркасом}
        remedy: {en: Provide a space cage; a deep lintel may have diagonal cages, ru: Предусмотреть пространственный каркас; высокую перемычку допускается армировать диагональными каркасами}
        unless:
          - if: diagonal_cage
            title: {en: a deep lintel has diagonal cages, ru: высокая перемычка армирована диагональными каркасами}
        given: {wall.load_bearing: true}
        examples:
          - {space_cage: true, expect: pass}
          - {space_cage: false, expect: violation}
          - {space_cage: false, diagonal_cage: true, expect: pass}
          - {wall.load_bearing: false, expect: not_applicable}
      - id: monolithic-lintel-anchorage
        title: {en: Lintel bars reach far enough past the opening, ru: Арматура перемычки заведена за грань проёма достаточно далеко}
        topic: monolithic-lintel-anchorage
        for: lintel
        when: wall.cast_wall
        require: bar_anchorage >= 500 mm
        defect: {en: "The lintel bars run too little beyond the opening[: {actual} against a minimum of {limit}]", ru: "Длина заводки арматуры перемычки за грань проёма меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Extend them[ to {limit}]", ru: "Увеличить длину заводки[ до {limit}]"}
        given: {wall.load_bearing: true}
        examples:
          - {bar_anchorage: 500 mm, expect: pass}
          - {bar_anchorage: 499 mm, expect: violation}
      - id: monolithic-lintel-code-anchorage
        title: {en: Lintel bars are anchored as the concrete code asks, ru: Анкеровка арматуры перемычки отвечает общим нормам}
        topic: monolithic-lintel-code-anchorage
        for: lintel
        when: wall.cast_wall
        require: bar_anchorage >= basic_bar_anchorage
        defect: {en: "The lintel bars are anchored less than the concrete code requires[: {actual} against a minimum of {limit}]", ru: "Длина заводки арматуры перемычки меньше длины анкеровки по нормам на железобетон[: {actual} против {limit}]"}
        remedy: {en: "Extend them[ to {limit}]", ru: "Увеличить длину заводки[ до {limit}]"}
        given: {wall.load_bearing: true, basic_bar_anchorage: 700 mm}
        examples:
          - {bar_anchorage: 700 mm, expect: pass}
          - {bar_anchorage: 699 mm, expect: violation}
      - id: monolithic-lintel-hoop-spacing
        title: {en: Transverse bars of a lintel are close enough, ru: Шаг поперечных стержней перемычки допустим}
        topic: monolithic-lintel-hoop-spacing
        for: lintel
        when: wall.cast_wall and (not diagonal_cage or space_cage)
        require: cage_hoop_spacing <= min(10 * bar_diameter(bars), 150 mm)
        defect: {en: "The cross bars of the lintel are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг поперечных стержней перемычки {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}]", ru: "Уменьшить шаг стержней[ до {limit}]"}
        given: {wall.load_bearing: true}
        examples:
          - {cage_hoop_spacing: 120 mm, bars: 4d12, expect: pass}
          - {cage_hoop_spacing: 121 mm, bars: 4d12, expect: violation}
          - {cage_hoop_spacing: 150 mm, bars: 4d20, expect: pass}
          - {cage_hoop_spacing: 151 mm, bars: 4d20, expect: violation}
          - {diagonal_cage: true, space_cage: false, expect: not_applicable}
      - id: monolithic-lintel-hoop-diameter
        title: {en: Transverse bars of a lintel are thick enough, ru: Поперечные стержни перемычки достаточного диаметра}
        for: lintel
        when: wall.cast_wall and (not diagonal_cage or space_cage)
        require: cage_hoop_diameter >= 8 mm
        defect: {en: "The cross bars of the lintel are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр поперечных стержней перемычки {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр стержней[ до {limit}]"}
        given: {wall.load_bearing: true}
        examples:
          - {cage_hoop_diameter: 8 mm, expect: pass}
          - {cage_hoop_diameter: 7.9 mm, expect: violation}
          - {diagonal_cage: true, space_cage: false, expect: not_applicable}
  - clause: "6.11.12"
    title: {en: Vertical joints of walls, ru: Вертикальные стыки стен}
    rules:
      - id: vertical-joint-steel
        title: {en: Enough horizontal steel crosses the vertical joints, ru: Вертикальные стыки пересекает достаточно арматуры}
        topic: vertical-joint-steel
        for: compartment
        require: vertical_joint_steel >= (if storeys_with_high_basement <= 5 and design_seismicity <= 8 then 0.5 cm2/m else 1 cm2/m)
        defect: {en: "Too little horizontal steel crosses the vertical wall joints[: {actual} against a minimum of {limit}]", ru: "Площадь горизонтальной арматуры на метр вертикального стыка стен меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase its area[ to {limit}]", ru: "Увеличить площадь пересекающей стык арматуры[ до {limit}]"}
        interpretation: {en: "\"Up to five storeys\" is read as including five.", ru: «До пяти этажей» прочитано как «до пяти включительно».}
        given: {storey_count: 5, design_seismicity: 8}
        examples:
          - {vertical_joint_steel: 0.5 cm2/m, expect: pass}
          - {vertical_joint_steel: 0.49 cm2/m, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, storey_count: 6, expect: violation}
          - {vertical_joint_steel: 1 cm2/m, storey_count: 6, expect: pass}
          - {vertical_joint_steel: 0.99 cm2/m, design_seismicity: 9, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, raised_basement: true, basement_rise: 2 m, expect: violation}
