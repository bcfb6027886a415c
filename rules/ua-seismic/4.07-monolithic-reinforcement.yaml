when: design_seismicity >= 7 and structure == monolithic_wall
given: {design_seismicity: 7, structure: monolithic_wall}
clauses:
  - clause: "4.7"
    title: {en: Monolithic wall buildings, uk: Будівлі з монолітними стінами}
    rules:
      - id: monolithic-vertical-steel
        title: {en: A wall has enough vertical steel, uk: У стіні достатньо вертикальної арматури}
        cite: paragraph 5
        topic: monolithic-vertical-steel
        for: wall
        when: monolithic_bearing_wall
        require: vertical_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {vertical_face_steel: 0.025 %, expect: pass}
          - {vertical_face_steel: 0.0245 %, expect: violation}
          - {load_bearing: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: monolithic-horizontal-steel
        title: {en: A wall has enough horizontal steel, uk: У стіні достатньо горизонтальної арматури}
        cite: paragraph 5
        topic: monolithic-horizontal-steel
        for: wall
        when: monolithic_bearing_wall
        require: horizontal_face_steel >= 0.025 %
        given: {load_bearing: true}
        examples:
          - {horizontal_face_steel: 0.025 %, expect: pass}
          - {horizontal_face_steel: 0.0245 %, expect: violation}
      - id: monolithic-junction-steel
        title: {en: Junctions and steps in thickness have enough steel, uk: У перетинах і місцях зміни товщини достатньо арматури}
        cite: paragraph 5
        topic: monolithic-junction-steel
        for: compartment
        require: bar_area(junction_bars) >= 2 cm2
        examples:
          - {junction_bars: 1d16, expect: pass}
          - {junction_bars: 1d15.9, expect: violation}
      - id: monolithic-opening-steel
        title: {en: Edges of openings have enough steel, uk: Біля граней прорізів достатньо арматури}
        cite: paragraph 5
        topic: monolithic-opening-steel
        for: compartment
        require: bar_area(opening_edge_bars) >= 2 cm2 and openings_have_edge_bars
        examples:
          - {opening_edge_bars: 1d16, expect: pass}
          - {opening_edge_bars: 1d15.9, expect: violation}
          - {openings_edged_with_bars: false, expect: violation}
      - id: monolithic-space-cages
        title: {en: A wall is reinforced by space cages, uk: Стіну армовано просторовими каркасами}
        cite: paragraph 6
        topic: monolithic-space-cages
        for: wall
        when: monolithic_bearing_wall
        require: wall_reinforcement in [space_cages, linked_meshes]
        interpretation:
          en: Meshes at both faces that are linked through the wall count as a space cage.
          uk: Сітки біля обох граней, зв'язані крізь стіну, вважаються просторовим каркасом.
        given: {load_bearing: true}
        examples:
          - {wall_reinforcement: space_cages, expect: pass}
          - {wall_reinforcement: linked_meshes, expect: pass}
          - {wall_reinforcement: separate_meshes, expect: violation}
          - {wall_reinforcement: single_mesh, expect: violation}
      - id: monolithic-vertical-bar-diameter
        title: {en: The vertical bars are thick enough, uk: Вертикальні стрижні мають достатній діаметр}
        cite: paragraph 6
        topic: monolithic-vertical-bar-diameter
        for: wall
        when: monolithic_bearing_wall
        require: vertical_bar_diameter >= 10 mm
        given: {load_bearing: true}
        examples:
          - {vertical_bar_diameter: 10 mm, expect: pass}
          - {vertical_bar_diameter: 9.9 mm, expect: violation}
      - id: monolithic-vertical-bar-spacing
        title: {en: The vertical cages are close enough, uk: Крок вертикальної арматури допустимий}
        cite: paragraph 6
        topic: monolithic-vertical-bar-spacing
        for: wall
        when: monolithic_bearing_wall
        require: vertical_bar_spacing <= 900 mm
        given: {load_bearing: true}
        examples:
          - {vertical_bar_spacing: 900 mm, expect: pass}
          - {vertical_bar_spacing: 901 mm, expect: violation}
      - id: monolithic-horizontal-bar-diameter
        title: {en: The horizontal bars are thick enough, uk: Горизонтальні стрижні мають достатній діаметр}
        cite: paragraph 6
        topic: monolithic-horizontal-bar-diameter
        for: wall
        when: monolithic_bearing_wall
        require: horizontal_bar_diameter >= 6 mm
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_diameter: 6 mm, expect: pass}
          - {horizontal_bar_diameter: 5.9 mm, expect: violation}
      - id: monolithic-horizontal-bar-spacing
        title: {en: The horizontal bars are close enough, uk: Крок горизонтальних стрижнів допустимий}
        cite: paragraph 6
        topic: monolithic-horizontal-bar-spacing
        for: wall
        when: monolithic_bearing_wall
        require: horizontal_bar_spacing <= 600 mm
        given: {load_bearing: true}
        examples:
          - {horizontal_bar_spacing: 600 mm, expect: pass}
          - {horizontal_bar_spacing: 601 mm, expect: violation}
      - id: monolithic-lapped-diameter
        title: {en: Thick bars are welded, uk: Товсті стрижні з'єднано зварюванням}
        cite: paragraph 7
        topic: monolithic-lapped-diameter
        for: [wall, slab, beam, column]
        when: concrete_member and bar_splice in [lap, anchored_lap, coupler]
        require: spliced_diameter <= 22 mm
        given: {concrete_member: true, bar_splice: lap}
        examples:
          - {spliced_diameter: 22 mm, expect: pass}
          - {spliced_diameter: 22.5 mm, expect: violation}
          - {spliced_diameter: 25 mm, bar_splice: coupler, expect: violation}
          - {bar_splice: bath_weld, expect: not_applicable}
      - id: monolithic-laps-anchored
        title: {en: "At 9, laps end in anchors", uk: За 9 балів напуск має анкерні деталі}
        cite: paragraph 7
        topic: monolithic-laps-anchored
        for: [wall, slab, beam, column]
        when: concrete_member and design_seismicity >= 9
        require: bar_splice != lap
        given: {concrete_member: true, design_seismicity: 9}
        examples:
          - {bar_splice: lap, expect: violation}
          - {bar_splice: anchored_lap, expect: pass}
          - {design_seismicity: 8, expect: not_applicable}
      - id: monolithic-lintels-described
        title: {en: The lintels over the openings are described, uk: Перемички над прорізами описано}
        cite: paragraph 8
        for: compartment
        when: any(o.monolithic_bearing_wall for o in listed(openings)) and count(lintels) == 0
        review:
          en: The file lists openings but no lintel. Are the lintels caged and anchored past the openings?
          uk: У файлі є прорізи, але немає перемичок. Чи армовано перемички каркасами, заведеними за прорізи?
        examples:
          - {storeys: [{walls: [{load_bearing: true, openings: [{}], lintels: [{}]}]}], expect: not_applicable}
          - {storeys: [{walls: [{load_bearing: true, openings: [{}]}]}], expect: unknown}
          - {expect: not_applicable}
      - id: monolithic-lintel-cage
        title: {en: A lintel has a space cage, uk: Перемичку армовано просторовим каркасом}
        cite: paragraph 8
        topic: monolithic-lintel-cage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: space_cage
        unless:
          - if: diagonal_cage
            title: {en: a deep lintel has diagonal cages, uk: високу перемичку армовано діагональними каркасами}
        given: {wall.load_bearing: true}
        examples:
          - {space_cage: true, expect: pass}
          - {space_cage: false, expect: violation}
          - {space_cage: false, diagonal_cage: true, expect: pass}
          - {wall.load_bearing: false, expect: not_applicable}
      - id: monolithic-lintel-anchorage
        title: {en: Lintel bars reach far enough past the opening, uk: Арматуру перемички заведено за грань прорізу достатньо далеко}
        cite: paragraph 8
        topic: monolithic-lintel-anchorage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: bar_anchorage >= 500 mm
        given: {wall.load_bearing: true}
        examples:
          - {bar_anchorage: 500 mm, expect: pass}
          - {bar_anchorage: 499 mm, expect: violation}
      - id: monolithic-lintel-code-anchorage
        title: {en: Lintel bars are anchored as the concrete code asks, uk: Анкерування арматури перемички відповідає загальним нормам}
        cite: paragraph 8
        topic: monolithic-lintel-code-anchorage
        for: lintel
        when: wall.monolithic_bearing_wall
        require: bar_anchorage >= basic_bar_anchorage
        given: {wall.load_bearing: true, basic_bar_anchorage: 700 mm}
        examples:
          - {bar_anchorage: 700 mm, expect: pass}
          - {bar_anchorage: 699 mm, expect: violation}
      - id: vertical-joint-steel
        title: {en: Enough horizontal steel crosses the vertical joints, uk: Вертикальні стики перетинає достатньо арматури}
        cite: paragraph 9
        topic: vertical-joint-steel
        for: compartment
        require: vertical_joint_steel >= (if counted_storeys <= 5 and design_seismicity <= 8 then 0.5 cm2/m else 1 cm2/m)
        interpretation: {en: "\"Up to five storeys\" is read as including five.", uk: «До п'яти поверхів» прочитано як «до п'яти включно».}
        given: {storey_count: 5, design_seismicity: 8}
        examples:
          - {vertical_joint_steel: 0.5 cm2/m, expect: pass}
          - {vertical_joint_steel: 0.49 cm2/m, expect: violation}
          - {vertical_joint_steel: 0.99 cm2/m, storey_count: 6, expect: violation}
          - {vertical_joint_steel: 1 cm2/m, storey_count: 6, expect: pass}
          - {vertical_joint_steel: 0.99 cm2/m, design_seismicity: 9, expect: violation}
