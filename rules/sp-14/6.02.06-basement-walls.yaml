# Basement walls.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.2.6"
    title: {en: Basement walls, ru: Стены подвалов}
    rules:
      - id: basement-mesh-length
        title:
          en: At intensity 9, meshes at junctions are long enough
          ru: При 9 баллах длина сеток в углах и пересечениях достаточна
        topic: basement-junction-meshes
        for: basement_wall
        when: design_seismicity >= 9 and material not in [monolithic, precast_panels, timber]
        require: junction_mesh_length >= 2 m and junctions_reinforced
        given: {design_seismicity: 9, material: large_blocks, junctions_reinforced: true}
        examples:
          - {junction_mesh_length: 2 m, expect: pass}
          - {junction_mesh_length: 1.99 m, expect: violation}
          - {junctions_reinforced: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {material: monolithic, expect: not_applicable}
      - id: basement-mesh-area
        title:
          en: At intensity 9, meshes at junctions have enough steel
          ru: При 9 баллах в сетках углов и пересечений достаточно арматуры
        for: basement_wall
        when: design_seismicity >= 9 and material not in [monolithic, precast_panels, timber]
        require: junction_mesh_area >= 1 cm2
        given: {design_seismicity: 9, material: large_blocks}
        examples:
          - {junction_mesh_area: 1 cm2, expect: pass}
          - {junction_mesh_area: 0.99 cm2, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: basement-hollow-blocks
        title:
          en: Hollow blocks, up to half void, only under three storeys or fewer at intensity 7 or 8
          ru: Блоки пустотностью до 50 % — только в зданиях до трёх этажей при 7 и 8 баллах
        for: basement_wall
        when: material == large_blocks
        require: block_void_ratio <= (if compartment.storey_count <= 3 and design_seismicity <= 8 then 50 % else 0 %)
        interpretation:
          en: The clause allows hollow blocks in low buildings; other buildings are read as needing solid ones.
          ru: Пункт допускает пустотные блоки в невысоких зданиях; для прочих принято, что блоки сплошные.
        given: {material: large_blocks, compartment.storey_count: 3, design_seismicity: 8}
        examples:
          - {block_void_ratio: 50 %, expect: pass}
          - {block_void_ratio: 51 %, expect: violation}
          - {compartment.storey_count: 4, block_void_ratio: 0 %, expect: pass}
          - {compartment.storey_count: 4, block_void_ratio: 0.001 %, expect: violation}
          - {design_seismicity: 9, block_void_ratio: 20 %, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {design_seismicity: 7, block_void_ratio: 60 %, expect: violation}
