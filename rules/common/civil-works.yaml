# Pipes, water supply, bridges and retaining walls.
- clause: civil-works
  title:
    en: A sewer with a working pressure is pumped
    ru: Канализационная линия с рабочим давлением — напорная
    uk: Каналізаційна лінія з робочим тиском — напірна
  rules:
    - id: sewer-under-pressure
      for: pipeline
      when: not stated(pumped) and service != water and stated(working_pressure)
      derive: pumped
      value: true
      examples:
        - {service: sewage, working_pressure: 4 at, expect: true}
- clause: civil-works
  title:
    en: A water supply has the sources, intakes and users that are named
    ru: Водопровод имеет названные источники, водозаборы и потребителей
    uk: Водогін має названі джерела, водозабори та споживачів
  rules:
    - id: second-source-given
      for: water_supply
      when: stated(second_source)
      derive: source_count
      value: at_least(2)
      examples:
        - {second_source: open_water, expect: ">= 2"}
        - {second_source: open_water, source_count: 1, expect: contradiction}
    - id: intakes-listed
      for: water_supply
      when: not stated(intake_point_count) and count(listed(intakes)) >= 1
      derive: intake_point_count
      value: at_least(count(listed(intakes)))
      examples:
        - {intakes: [{}], expect: ">= 1"}
        - {intakes: [], expect: not_applicable}
    - id: industry-served
      for: water_supply
      when: not stated(serves_industry) and critical_industry
      derive: serves_industry
      value: true
      examples:
        - {critical_industry: true, expect: true}
- clause: civil-works
  title:
    en: A structure is no smaller than its part
    ru: Сооружение не меньше своей части
    uk: Споруда не менша за свою частину
  rules:
    - id: wall-above-footing
      for: retaining_wall
      when: stated(stem_height)
      derive: height
      value: at_least(stem_height)
      examples:
        - {stem_height: 11 m, expect: ">= 11 m"}
        - {stem_height: 11 m, height: 10 m, expect: contradiction}
    - id: section-within-wall
      for: retaining_wall
      when: not stated(section_length) and stated(length)
      derive: section_length
      value: at_most(length)
      examples:
        - {length: 12 m, expect: "<= 12 m"}
    - id: bridge-holds-span
      for: bridge
      when: stated(longest_span)
      derive: overall_length
      value: at_least(longest_span)
      examples:
        - {longest_span: 300 m, expect: ">= 300 m"}
- clause: civil-works
  title:
    en: A part with details is there
    ru: Часть с заданными деталями имеется
    uk: Частина із заданими деталями наявна
  rules:
    - id: wall-steps-given
      for: retaining_wall
      when: not stated(base_levels_differ) and stated(step_slope)
      derive: base_levels_differ
      value: true
      examples:
        - {step_slope: "1:2", expect: true}
    - id: diaphragm-joints-given
      for: bridge
      when: >-
        not stated(welded_diaphragms) and (stated(diaphragm_joints_per_side) or stated(diaphragm_plates_anchored))
      derive: welded_diaphragms
      value: true
      examples:
        - {diaphragm_joints_per_side: 1, expect: true}
- clause: civil-works
  title:
    en: A structure analysed with or without live load is analysed
    ru: Сооружение, рассчитанное с временной нагрузкой или без неё, рассчитано
    uk: Споруда, розрахована з тимчасовим навантаженням чи без нього, розрахована
  rules:
    - id: analysis-made
      for: [bridge, culvert, retaining_wall]
      when: not stated(seismic_analysis) and (analysed_loaded or analysed_unloaded)
      derive: seismic_analysis
      value: true
      examples:
        - {analysed_unloaded: true, expect: true}
