# Table 5 has no row for monolithic reinforced concrete walls.
- clause: "39"
  title: {en: Size of a compartment, ru: Размеры отсека}
  rules:
    - id: reinforced-concrete-walls
      title: {en: the walls are of monolithic reinforced concrete, ru: стены из монолитного железобетона}
      for: compartment
      derive: reinforced_concrete_walls
      value: >-
        structure == monolithic_wall and not (stated(masonry_unit)
        and masonry_unit in [cast_concrete, no_fines_concrete, rubble_concrete, plum_concrete])
      interpretation:
        en: Table 5 has no row for these walls. Within the limits for complex masonry they pass, and beyond them the engineer decides. Plain concrete is masonry of table 10.
        ru: Строки для таких стен в таблице 5 нет. В пределах, заданных для комплексных конструкций, они проходят проверку, а сверх того решает инженер. Неармированный бетон отнесён к кладкам таблицы 10.
      examples:
        - {structure: monolithic_wall, expect: true}
        - {structure: monolithic_wall, masonry_unit: cast_concrete, expect: false}
        - {structure: large_panel, expect: false}
    - id: large-monolithic-compartment
      title: {en: A large monolithic compartment is justified, ru: Размеры крупного монолитного отсека обоснованы}
      cite: table 5
      for: compartment
      when: >-
        design_seismicity >= 7 and reinforced_concrete_walls
        and (max(length, width) > structure_length_limit or height > structure_height_limit)
      review:
        en: Table 5 has no row for monolithic walls, and this compartment exceeds row б. May it take the limits of large panels (row а, 30 m high at 9), and does it meet them?
        ru: Для монолитных стен в таблице 5 строки нет, а пределы строки «б» отсек превышает. Применимы ли к нему пределы крупнопанельных зданий (строка «а», высота 30 м при 9 баллах) и соблюдены ли они?
      given: {design_seismicity: 7, structure: monolithic_wall, length: 100 m, width: 12 m, height: 24 m}
      examples:
        - {expect: not_applicable}
        - {length: 100.1 m, expect: review}
        - {height: 24.1 m, expect: review}
        - {height: 40 m, design_seismicity: 6, expect: not_applicable}
