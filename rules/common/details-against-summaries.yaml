# A detail on one part that settles what is said of the whole, or of the same part by another name.
- clause: timber
  title:
    en: One loose part shows that not all parts are fixed
    ru: Одна незакреплённая часть означает, что закреплены не все
    uk: Одна незакріплена частина означає, що закріплені не всі
  rules:
    - id: log-junctions-unanchored
      for: compartment
      when: not as_stated(timber_anchored)
      derive: log_anchors_at_junctions
      value: false
      examples:
        - {timber_anchored: false, expect: false}
        - {timber_anchored: true, expect: not_applicable}
    - id: some-opening-unframed
      for: compartment
      when: any(o.structure == timber and not as_stated(o.timber_framed) for o in listed(openings))
      derive: timber_openings_framed
      value: false
      given: {structure: timber}
      examples:
        - {storeys: [{walls: [{openings: [{timber_framed: false}]}]}], expect: false}
        - {storeys: [{walls: [{openings: [{timber_framed: true}]}]}], expect: not_applicable}
    - id: some-beam-loose
      for: compartment
      when: any(as_stated(b.material) == timber and not as_stated(b.ends_anchored) for b in listed(beams))
      derive: timber_beams_strapped
      value: false
      examples:
        - {storeys: [{beams: [{material: timber, ends_anchored: false}]}], expect: false}
        - {storeys: [{beams: [{material: steel, ends_anchored: false}]}], expect: not_applicable}
- clause: walls
  title:
    en: Steel that is not joined is not continuous
    ru: Несоединённая арматура не является непрерывной
    uk: Нез'єднана арматура не є неперервною
  rules:
    - id: belt-units-unjoined
      for: building
      when: not stated(belt_steel_continuous) and precast_belts_used and belt_splice == none
      derive: belt_steel_continuous
      value: false
      examples:
        - {precast_belts_used: true, belt_splice: none, expect: false}
        - {precast_belts_used: true, belt_splice: loops, expect: not_applicable}
    - id: wall-bars-broken
      for: building
      when: not stated(block_bars_at_key_places) and not as_stated(wall_bars_continuous)
      derive: block_bars_at_key_places
      value: false
      examples:
        - {wall_bars_continuous: false, expect: false}
        - {wall_bars_continuous: true, expect: not_applicable}
- clause: lintels
  title:
    en: Bars reach past an opening as far as they are embedded in its piers
    ru: Арматура заходит за грань проёма на длину её заделки в простенки
    uk: Арматура заходить за грань прорізу на довжину її закладення в простінки
  rules:
    - id: anchorage-as-embedment
      for: lintel
      when: stated(bar_embedment)
      derive: bar_anchorage
      value: as_stated(bar_embedment)
      examples:
        - {bar_embedment: 40 cm, expect: 400 mm}
    - id: embedment-as-anchorage
      for: lintel
      when: stated(bar_anchorage)
      derive: bar_embedment
      value: as_stated(bar_anchorage)
      examples:
        - {bar_anchorage: 400 mm, expect: 40 cm}
- clause: modules
  title:
    en: A wall with a depth of ribs is ribbed
    ru: Стена с заданной высотой рёбер ребристая
    uk: Стіна із заданою висотою ребер ребриста
  rules:
    - id: ribs-given
      for: room_module
      when: not stated(ribbed_walls) and (stated(rib_depth) or stated(flange_thickness))
      derive: ribbed_walls
      value: true
      examples:
        - {rib_depth: 100 mm, expect: true}
        - {expect: not_applicable}
- clause: repairs
  title:
    en: Results of a survey show that the building exists
    ru: Результаты обследования означают, что здание существует
    uk: Результати обстеження означають, що будівля існує
  rules:
    - id: survey-given
      for: building
      when: not stated(existing) and (stated(assessment_seismicity) or stated(predicted_damage_degree) or stated(surveyed_to_standard))
      derive: existing
      value: true
      examples:
        - {predicted_damage_degree: 4, expect: true}
        - {predicted_damage_degree: 4, existing: false, expect: not_applicable}
    - id: departures-given
      for: building
      when: not stated(detailing_departures) and (stated(departures_calculated) or stated(departures_approved))
      derive: detailing_departures
      value: true
      examples:
        - {departures_approved: false, expect: true}
