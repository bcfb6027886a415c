clauses:
  - clause: "159"
    title: {en: Roads that are covered, ru: "Дороги, на которые распространяется раздел"}
    rules:
      - id: road-covered
        title: {en: the chapter on roads applies, ru: на дорогу распространяется раздел о дорожных сооружениях}
        for: road
        derive: road_covered
        value: >-
          site.seismicity >= 7 and not narrow_gauge and (if industrial then category in [I, II]
          else if traffic == railway then category in [I, II, III] else category in [I, II, III, IV])
        given: {site.seismicity: 7, traffic: railway}
        examples:
          - {category: III, expect: true}
          - {category: IV, expect: false}
          - {category: I, site.seismicity: 6, expect: false}
          - {category: I, narrow_gauge: true, expect: false}
          - {category: II, industrial: true, expect: true}
          - {category: III, industrial: true, expect: false}
          - {traffic: motor_road, category: IV, expect: true}
          - {traffic: motor_road, category: V, expect: false}
  - clause: "160"
    title: {en: Design seismicity of bridges and culverts, ru: Расчётная сейсмичность мостов и труб}
    tables:
      road_structure_seismicity:
        cite: table 14
        by: [structure_class, site.seismicity]
        columns: [6, 7, 8, 9]
        rows:
          "extra, I": [7, 8, 9, 9]
          II: [6, 7, 8, 9]
          III: [6, 6, 7, 7]
    rules:
      - id: road-structure-design-seismicity
        title: {en: design seismicity, ru: расчётная сейсмичность}
        cite: table 14
        for: [bridge, culvert, retaining_wall]
        derive: design_seismicity
        type: integer
        value: if site.seismicity < 6 then site.seismicity else road_structure_seismicity
        interpretation:
          en: Table 14 has no figure for class I on a site of 9, and no row above class I. Note 2 allows both with extra measures, so they are checked for 9 and as class I.
          ru: В таблице 14 нет числа для I класса при 9 баллах и нет строки для внеклассных мостов. Примечание 2 допускает их с дополнительными мерами, поэтому они проверяются на 9 баллов и как I класс.
        examples:
          - {structure_class: I, site.seismicity: 5, expect: 5}
          - {structure_class: I, site.seismicity: 6, expect: 7}
          - {structure_class: I, site.seismicity: 7, expect: 8}
          - {structure_class: I, site.seismicity: 8, expect: 9}
          - {structure_class: I, site.seismicity: 9, expect: 9}
          - {structure_class: extra, site.seismicity: 7, expect: 8}
          - {structure_class: II, site.seismicity: 6, expect: 6}
          - {structure_class: II, site.seismicity: 7, expect: 7}
          - {structure_class: II, site.seismicity: 8, expect: 8}
          - {structure_class: II, site.seismicity: 9, expect: 9}
          - {structure_class: III, site.seismicity: 6, expect: 6}
          - {structure_class: III, site.seismicity: 7, expect: 6}
          - {structure_class: III, site.seismicity: 8, expect: 7}
          - {structure_class: III, site.seismicity: 9, expect: 7}
          - {structure_class: II, site.seismicity: 10, expect: unknown}
          - {on: culvert, structure_class: III, site.seismicity: 9, expect: 7}
      - id: bridge-extra-measures
        title:
          en: The most important structures have agreed extra measures
          ru: Для важнейших сооружений согласованы дополнительные меры
        cite: table 14, note 2
        for: [bridge, culvert, retaining_wall]
        when: (structure_class == I and site.seismicity >= 9) or (structure_class == extra and site.seismicity >= 7)
        review:
          en: Which seismic measures beyond this norm are taken, and has the state construction committee agreed them?
          ru: Какие антисейсмические меры приняты сверх этих норм и согласованы ли они с государственным комитетом по строительству?
        examples:
          - {structure_class: I, site.seismicity: 9, expect: review}
          - {structure_class: I, site.seismicity: 8, expect: not_applicable}
          - {structure_class: extra, site.seismicity: 7, expect: review}
          - {structure_class: extra, site.seismicity: 6, expect: not_applicable}
          - {structure_class: II, site.seismicity: 9, expect: not_applicable}
  - clause: "161"
    title: {en: Choice of route, ru: Выбор трассы}
    rules:
      - id: road-avoids-adverse-ground
        title: {en: The route avoids adverse ground, ru: Трасса обходит неблагоприятные участки}
        for: road
        when: road_covered
        require: not crosses_adverse_ground
        force: recommended
        given: {road_covered: true}
        examples:
          - {crosses_adverse_ground: false, expect: pass}
          - {crosses_adverse_ground: true, expect: advisory}
          - {road_covered: false, expect: not_applicable}
  - clause: "162"
    title: {en: Steep hillsides, ru: Крутые косогоры}
    when: road_covered and not on_rock
    given: {road_covered: true}
    rules:
      - id: steep-hillside-survey
        title:
          en: A route on a steep soil hillside rests on a special survey
          ru: Трасса по крутому нескальному косогору обоснована изысканиями
        for: earthwork
        when: site.seismicity >= 8 and hillside_slope > 1 / 1.5
        require: road.special_survey
        given: {site.seismicity: 8, hillside_slope: "1:1.49"}
        examples:
          - {road.special_survey: true, expect: pass}
          - {road.special_survey: false, expect: violation}
          - {hillside_slope: "1:1.5", expect: not_applicable}
          - {on_rock: true, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: railway-hillside-slope
        title:
          en: A railway keeps off the steepest soil hillsides
          ru: Железная дорога не проходит по самым крутым нескальным косогорам
        for: earthwork
        when: road.traffic == railway
        require: hillside_slope < 1 / 1
        interpretation:
          en: The ban names no seismicity, so it applies from 7.
          ru: В запрете сейсмичность не названа, поэтому он применяется с 7 баллов.
        given: {road.traffic: railway}
        examples:
          - {hillside_slope: "1:1.01", expect: pass}
          - {hillside_slope: "1:1", expect: violation}
          - {road.traffic: motor_road, expect: not_applicable}
