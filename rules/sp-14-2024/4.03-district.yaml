# From a building's row of table 4.2 to its map, and from the map to the district's figure.
- clause: "4.3"
  amendment: 2
  change:
    en: With justification, row 1 may take map B, and row 2 of normal responsibility map A. The district's figure is refined only for raised responsibility.
    ru: При обосновании для позиции 1 допущена карта В, а для позиции 2 нормального уровня ответственности — карта А. Сейсмичность района уточняют только при повышенном уровне.
  replace:
    zoning-map-for-purpose:
      let: {row: "min(purpose_class, least_purpose_class)"}
      when: stated(site.zoning_map) or not (site.place_listed or site.seismicity_from_list)
      require: site.zoning_map == C or (site.zoning_map == B and row >= 2) or row >= 3
      defect: {en: The chosen zoning map does not suit the purpose of the building, ru: Принятая карта ОСР-2015 не соответствует назначению здания}
      remedy: {en: "Take the map that suits its importance, or submit the client's justified decision to use the next lower one", ru: "Принять карту, отвечающую ответственности объекта, или представить обоснованное решение заказчика о карте на ступень ниже"}
      unless:
        - if: lower_map_justified and (site.zoning_map == B or (row == 2 and not of_raised_responsibility))
          title: {en: "the client took the next map down, with justification", ru: заказчик с обоснованием принял карту на ступень ниже}
      interpretation:
        en: A map of rarer earthquakes than the one called for errs on the safe side, and is accepted. With a listed place and no map stated, each building takes the map of its row.
        ru: Карта более редких землетрясений, чем требуется, идёт в запас и принимается. Если пункт есть в списке, а карта не указана, каждому зданию назначается карта его позиции.
      more_examples:
        - {purpose_class: 1, site.zoning_map: B, lower_map_justified: true, expect: pass}
        - {purpose_class: 1, site.zoning_map: A, lower_map_justified: true, expect: violation}
        - {purpose_class: 2, site.zoning_map: A, lower_map_justified: true, expect: pass}
        - {purpose_class: 2, site.zoning_map: A, lower_map_justified: true, raised_responsibility: true, expect: violation}
        - {use: school, site.locality: Бийск, expect: not_applicable}
        - {use: school, site.locality: Бийск, site.zoning_map: A, expect: violation}
        - {use: school, site.seismicity: 8, expect: unknown}
    detailed-zoning:
      title: {en: For raised responsibility the district's figure is refined, ru: Для объекта повышенной ответственности выполнено УИС}
      when: of_raised_responsibility and in_seismic_district
      examples:
        - {purpose_class: 1, site.detailed_zoning_done: true, expect: pass}
        - {purpose_class: 1, site.detailed_zoning_done: false, expect: violation}
        - {raised_responsibility: true, site.detailed_zoning_done: false, expect: violation}
        - {least_purpose_class: 1, site.detailed_zoning_done: false, expect: violation}
        - {least_purpose_class: 2, expect: not_applicable}
        - {purpose_class: 1, site.seismicity: 5, expect: not_applicable}
  rules:
    - id: building-map
      title: {en: zoning map, ru: карта ОСР-2015}
      for: building
      derive: design_map
      let: {row: "min(purpose_class, least_purpose_class)"}
      value: >-
        if stated(site.zoning_map) then site.zoning_map
        else if row == 1 then (if lower_map_justified then B else C)
        else if row == 2 then (if lower_map_justified and not of_raised_responsibility then A else B) else A
      examples:
        - {purpose_class: 1, expect: C}
        - {use: school, expect: B}
        - {use: school, purpose_class: 3, expect: B}
        - {use: residential, expect: A}
        - {use: temporary, expect: A}
        - {use: school, site.zoning_map: A, expect: A}
        - {use: industrial, expect: unknown}
        - {purpose_class: 1, lower_map_justified: true, expect: B}
        - {use: school, lower_map_justified: true, expect: A}
        - {purpose_class: 2, raised_responsibility: true, lower_map_justified: true, expect: B}
    - id: site-map
      title: {en: zoning map of the most demanding building, ru: карта ОСР-2015 для наиболее ответственного здания}
      for: site
      derive: design_map
      value: >-
        if stated(zoning_map) then zoning_map
        else if any(b.design_map == C for b in listed(buildings)) then C
        else if any(b.design_map == B for b in listed(buildings)) then B else A
      examples:
        - {buildings: [{use: residential}, {use: school}], expect: B}
        - {buildings: [{purpose_class: 1}, {use: school}], expect: C}
        - {buildings: [{use: residential}], expect: A}
        - {zoning_map: C, expect: C}
    - id: district-seismicity-by-map
      title: {en: seismicity of the district, ru: нормативная сейсмичность района}
      for: [building, site]
      derive: map_seismicity
      type: integer
      value: >-
        if not stated(site.district_seismicity) and stated(site.locality) and in_list(settlement_seismicity)
        then listed_seismicity else site.district_seismicity
      examples:
        - {site.locality: Бийск, use: school, expect: 8}
        - {site.locality: Бийск, use: school, site.district_seismicity: 9, expect: 9}
        - {site.locality: Нигде, use: school, expect: unknown}
        - {site.locality: Нигде, site.district_seismicity: 7, expect: 7}
        - {on: site, locality: Бийск, expect: 7}
    - id: in-seismic-district
      title: {en: the district has 6 points or more, ru: сейсмичность района 6 баллов и более}
      for: building
      derive: in_seismic_district
      value: >-
        ((stated(site.district_seismicity) or site.place_listed) and map_seismicity >= 6)
        or (not (site.seismicity_from_list and site.place_listed) and site.seismicity >= 6)
      given: {use: residential}
      examples:
        - {site.locality: Барнаул, expect: true}
        - {site.locality: Волгоград, expect: false}
        - {site.locality: Волгоград, site.seismicity: 7, expect: true}
        - {site.district_seismicity: 6, site.seismicity: 5, expect: true}
        - {site.seismicity: 6, expect: true}
        - {site.seismicity: 5, expect: false}
    - id: stated-district-fits-list
      title: {en: The district's figure is not below that of appendix А, ru: Балл района не ниже указанного в приложении А}
      cite: appendix А
      for: site
      when: stated(district_seismicity) and place_listed
      require: district_seismicity >= listed_seismicity
      defect: {en: "The district intensity is below that in the list of settlements[: {actual} against a minimum of {limit}]", ru: "Сейсмичность района занижена относительно списка населённых пунктов[: принят балл {actual} вместо {limit}]"}
      remedy: {en: "Take the listed figure, or confirm the lower one by seismological studies", ru: Принять балл по списку или подтвердить принятое значение сейсмологическими исследованиями}
      unless:
        - if: stated(detailed_zoning_done) and detailed_zoning_done
          title: {en: the figure was refined by seismological studies, ru: балл уточнён сейсмологическими исследованиями}
      given: {locality: Бийск, district_seismicity: 7}
      examples:
        - {buildings: [{use: residential}], expect: pass}
        - {buildings: [{use: school}], expect: violation, limit: 8}
        - {buildings: [{use: school}], detailed_zoning_done: true, expect: pass}
        - {locality: Нигде, expect: not_applicable}
