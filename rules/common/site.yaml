# The ground and the seismicity of a site.
- clause: site
  title:
    en: A hazard with a measure is there
    ru: Опасность, для которой задан размер, имеется
    uk: Небезпека, для якої задано розмір, наявна
  rules:
    - id: fault-cover-given
      for: site
      when: not stated(tectonic_fault) and stated(fault_cover)
      derive: tectonic_fault
      value: true
      examples:
        - {fault_cover: 5 m, expect: true}
    - id: worse-layers-given
      for: site
      when: not stated(soil_layered) and worse_soil_thickness > 0 m
      derive: soil_layered
      value: true
      examples:
        - {worse_soil_thickness: 1 mm, expect: true}
        - {worse_soil_thickness: 0 m, expect: not_applicable}
    - id: other-zone-given
      for: site
      when: not stated(on_zone_boundary) and stated(zone_boundary_seismicity)
      derive: on_zone_boundary
      value: true
      examples:
        - {zone_boundary_seismicity: 8, expect: true}
- clause: site
  title:
    en: The soil under a foundation is soil of the site
    ru: Грунт под фундаментом — это грунт площадки
    uk: Ґрунт під фундаментом — це ґрунт майданчика
  rules:
    - id: founded-on-loess
      for: site
      when: >-
        any(b.foundation_soil == loess for b in listed(buildings)) or any(f.foundation_soil == loess for f in
        listed(foundations))
      derive: subsiding_soil
      value: true
      examples:
        - {buildings: [{foundation_soil: loess}], expect: true}
        - {subsiding_soil: false, buildings: [{compartments: [{foundations: [{foundation_soil: loess}]}]}], expect: contradiction}
    - id: founded-on-fill
      for: site
      when: >-
        any(b.foundation_soil == fill for b in listed(buildings)) or any(f.foundation_soil == fill for f in
        listed(foundations))
      derive: made_ground
      value: true
      examples:
        - {buildings: [{foundation_soil: fill}], expect: true}
        - {made_ground: false, buildings: [{compartments: [{foundations: [{foundation_soil: fill}]}]}], expect: contradiction}
- clause: site
  title:
    en: The seismicity comes from the source that is given
    ru: Сейсмичность взята из указанного источника
    uk: Сейсмічність узято із зазначеного джерела
  rules:
    - id: microzoning-given
      for: site
      when: not stated(seismicity_source) and stated(microzoning_intensity)
      derive: seismicity_source
      value: microzoning
      examples:
        - {microzoning_intensity: 8.2, expect: microzoning}
    - id: district-on-map-a
      for: site
      when: not stated(district_seismicity) and zoning_map == A and stated(map_a_seismicity)
      derive: district_seismicity
      value: map_a_seismicity
      examples:
        - {zoning_map: A, map_a_seismicity: 8, expect: 8}
        - {zoning_map: C, map_a_seismicity: 8, expect: not_applicable}
    - id: district-on-map-b
      for: site
      when: not stated(district_seismicity) and zoning_map == B and stated(map_b_seismicity)
      derive: district_seismicity
      value: map_b_seismicity
      examples:
        - {zoning_map: B, map_b_seismicity: 8, expect: 8}
        - {zoning_map: C, map_b_seismicity: 8, expect: not_applicable}
