# Basement walls.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.2.6"
    title: {en: Basement walls, ru: Стены подвалов}
    rules:
      - id: basement-walls-described
        title: {en: The basement walls are described, ru: Стены подвала описаны}
        for: compartment
        when: >-
          (raised_basement or any(s.basement for s in listed(storeys)) or (stated(basement_extent) and basement_extent != none))
          and count(basement_walls) == 0
        review:
          en: There is a basement, but no basement_walls to check. Do its walls meet 6.2.5 and 6.2.6?
          ru: Подвал есть, но список basement_walls пуст. Отвечают ли его стены пп. 6.2.5 и 6.2.6?
        defect: {en: The basement walls are not shown to meet the requirements, ru: Не подтверждено выполнение требований к стенам подвала}
        remedy: {en: "Give their material, bond, mortar and junction steel", ru: "Привести их материал, перевязку, раствор и армирование сопряжений"}
        examples:
          - {basement_extent: full, expect: unknown}
          - {storeys: [{basement: true}], basement_walls: [], expect: review}
          - {basement_extent: full, basement_walls: [{}], expect: not_applicable}
          - {basement_extent: none, expect: not_applicable}
      - id: basement-mesh-length
        title:
          en: At intensity 9, meshes at junctions are long enough
          ru: При 9 баллах длина сеток в углах и пересечениях достаточна
        topic: basement-junction-meshes
        for: basement_wall
        when: design_seismicity >= 9 and material not in [monolithic, precast_panels, timber]
        require: junction_mesh_length >= 2 m and junctions_reinforced
        defect: {en: The corners and junctions of the basement walls are not reinforced enough, ru: Армирование углов и пересечений стен подвала недостаточно}
        remedy: {en: Lay meshes of the required length in the bed joints of every corner and junction, ru: Уложить сетки требуемой длины в горизонтальные швы всех углов и пересечений}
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
        defect: {en: "The meshes at the basement wall junctions have too little longitudinal steel[: {actual} against a minimum of {limit}]", ru: "Площадь продольной арматуры сеток в углах и пересечениях стен подвала меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the area of their longitudinal bars[ to {limit}]", ru: "Увеличить площадь продольных стержней[ до {limit}]"}
        given: {design_seismicity: 9, material: large_blocks}
        examples:
          - {junction_mesh_area: 1 cm2, expect: pass}
          - {junction_mesh_area: 0.99 cm2, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: hollow-blocks-under-tower
        title: {en: a tower stands on blocks that only a low one may have, ru: "башня стоит на блоках, допустимых лишь при малой высоте"}
        for: basement_wall
        derive: hollow_blocks_under_tower
        value: stated(building.use) and building.use == tower and design_seismicity <= 8 and 0 % < block_void_ratio <= 50 %
        given: {building.use: tower, design_seismicity: 8, block_void_ratio: 50 %}
        examples:
          - {expect: true}
          - {block_void_ratio: 51 %, expect: false}
          - {block_void_ratio: 0.001 %, expect: true}
          - {block_void_ratio: 0 %, expect: false}
          - {design_seismicity: 9, expect: false}
          - {building.use: office, expect: false}
      - id: hollow-blocks-tower-height
        title: {en: A tower on hollow blocks is no taller than three storeys, ru: Сооружение на пустотных блоках не выше трёхэтажного здания}
        for: basement_wall
        when: (stated(block_void_ratio) or material == large_blocks) and hollow_blocks_under_tower
        review:
          en: Hollow blocks are allowed only under a structure no taller than a building of three storeys. The code gives no figure. Is this one that low?
          ru: Пустотные блоки допустимы лишь для сооружения не выше трёхэтажного здания. Числа свод правил не даёт. Настолько ли невысоко это сооружение?
        defect: {en: Hollow basement blocks are used under too tall a structure, ru: Пустотные блоки стен подвала применены под слишком высоким сооружением}
        remedy: {en: Use solid blocks, ru: Принять сплошные блоки}
        given: {material: large_blocks}
        examples:
          - {hollow_blocks_under_tower: true, expect: review}
          - {hollow_blocks_under_tower: false, expect: not_applicable}
          - {material: coursed_masonry, block_void_ratio: 40 %, hollow_blocks_under_tower: true, expect: review}
          - {material: rubble, hollow_blocks_under_tower: true, expect: not_applicable}
      - id: basement-hollow-blocks
        title:
          en: Hollow blocks, up to half void, only under three storeys or fewer at intensity 7 or 8
          ru: Блоки пустотностью до 50 % — только в зданиях до трёх этажей при 7 и 8 баллах
        for: basement_wall
        when: (stated(block_void_ratio) or material == large_blocks) and not hollow_blocks_under_tower
        require: block_void_ratio <= (if compartment.storeys_with_high_basement <= 3 and design_seismicity <= 8 then 50 % else 0 %)
        defect: {en: "The blocks of the basement wall are too hollow[: {actual} against a maximum of {limit}]", ru: "Пустотность блоков стен подвала больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Use solid blocks, or blocks within the limit", ru: Применить сплошные блоки или блоки допустимой пустотности}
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
          - {material: coursed_masonry, block_void_ratio: 60 %, expect: violation}
          - {material: rubble, expect: not_applicable}
          - {expect: unknown}
