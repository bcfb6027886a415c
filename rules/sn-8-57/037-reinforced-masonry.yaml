when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 8, structure: masonry, masonry_stated_here: true}
clauses:
  - clause: "37"
    title: {en: Reinforced and complex masonry, ru: Армированная и комплексная кладка}
    rules:
      - id: masonry-mesh-ratio
        title: {en: Mesh-reinforced masonry has enough steel, ru: Сетчатое армирование кладки достаточно}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_horizontal_steel
        require: masonry_mesh_ratio >= 0.1 %
        given: {masonry_horizontal_steel: true}
        examples:
          - {masonry_mesh_ratio: 0.1 %, expect: pass}
          - {masonry_mesh_ratio: 0.099 %, expect: violation}
          - {masonry_horizontal_steel: false, expect: not_applicable}
          - {design_seismicity: 6, masonry_mesh_ratio: 0.1 %, expect: not_applicable}
          - {design_seismicity: 7, masonry_mesh_ratio: 0.1 %, expect: pass}
          - {masonry_horizontal_steel: ~, masonry_mesh_ratio: 0.05 %, expect: violation}
      - id: masonry-longitudinal-ratio
        title: {en: Longitudinally reinforced masonry has enough steel, ru: Продольное армирование кладки достаточно}
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_vertical_steel
        require: masonry_vertical_steel_ratio >= 0.05 %
        given: {masonry_vertical_steel: true}
        examples:
          - {masonry_vertical_steel_ratio: 0.05 %, expect: pass}
          - {masonry_vertical_steel_ratio: 0.049 %, expect: violation}
      - id: reinforced-masonry-ratio
        title:
          en: Reinforced masonry has enough steel of either kind
          ru: Армокаменные стены имеют достаточное сетчатое или продольное армирование
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and structure == reinforced_masonry and not masonry_horizontal_steel and not
          masonry_vertical_steel
        let:
          only_mesh: stated(masonry_mesh_ratio) and not stated(masonry_vertical_steel_ratio)
          only_bars: stated(masonry_vertical_steel_ratio) and not stated(masonry_mesh_ratio)
        require: >-
          if only_mesh then masonry_mesh_ratio >= 0.1 %
          else if only_bars then masonry_vertical_steel_ratio >= 0.05 %
          else masonry_mesh_ratio >= 0.1 % or masonry_vertical_steel_ratio >= 0.05 %
        given: {structure: reinforced_masonry, masonry_horizontal_steel: false, masonry_vertical_steel: false}
        examples:
          - {masonry_mesh_ratio: 0.1 %, expect: pass}
          - {masonry_mesh_ratio: 0.099 %, expect: violation}
          - {masonry_vertical_steel_ratio: 0.05 %, expect: pass}
          - {masonry_vertical_steel_ratio: 0.049 %, expect: violation}
          - {masonry_mesh_ratio: 0.1 %, masonry_vertical_steel_ratio: 0 %, expect: pass}
          - {masonry_mesh_ratio: 0 %, masonry_vertical_steel_ratio: 0.05 %, expect: pass}
          - {masonry_mesh_ratio: 0.099 %, masonry_vertical_steel_ratio: 0.049 %, expect: violation}
          - {expect: unknown}
          - {structure: masonry, expect: not_applicable}
          - {masonry_horizontal_steel: ~, masonry_mesh_ratio: 0.05 %, expect: not_applicable}
      - id: pier-longitudinal-ratio
        title: {en: A reinforced pier has enough longitudinal steel, ru: Продольное армирование простенка достаточно}
        for: pier
        when: stated(longitudinal_reinforcement_ratio) and longitudinal_reinforcement_ratio > 0 %
        require: longitudinal_reinforcement_ratio >= 0.05 %
        examples:
          - {longitudinal_reinforcement_ratio: 0.05 %, expect: pass}
          - {longitudinal_reinforcement_ratio: 0.049 %, expect: violation}
          - {longitudinal_reinforcement_ratio: 0 %, expect: not_applicable}
      - id: masonry-composite-action
        title:
          en: Steel and concrete inclusions act together with the masonry
          ru: Арматура и включения работают совместно с кладкой
        for: compartment
        when: >-
          structure in [reinforced_masonry, complex_masonry] or masonry_horizontal_steel or masonry_vertical_steel
        review:
          en: Do the details make the reinforcement or concrete members act together with the masonry?
          ru: Включают ли принятые узлы арматуру и железобетон в общую работу со стеной?
        examples:
          - {structure: complex_masonry, expect: review}
          - {expect: not_applicable}
