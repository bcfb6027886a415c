- clause: А
  title: {en: Settlements on the ОСР-2015 maps, ru: Населённые пункты на картах ОСР-2015}
  tables:
    settlement_seismicity:
      cite: appendix А
      file: settlements.csv
      by: [site.locality, site.region, design_map]
      columns: [A, B, C]
      dash: 5
      unlisted: ask
      interpretation:
        en: Points on maps A, B and C, for average soil. A dash means below 6, and is counted as 5.
        ru: Баллы по картам А, В и С для средних грунтов. Прочерк означает менее 6 баллов и считается за 5.
        uk: Бали за картами А, В і С для середніх ґрунтів. Риска означає менше ніж 6 балів і рахується за 5.
  rules:
    - id: place-listed
      title: {en: the place is in appendix А, ru: населённый пункт есть в приложении А}
      for: site
      derive: place_listed
      value: stated(locality) and in_list(settlement_seismicity(locality, region, A))
      examples:
        - {locality: г. Иркутск, expect: true}
        - {locality: Москва, expect: false}
        - {locality: Троицк, region: Челябинская обл., expect: false}
        - {locality: Белогорск, expect: unknown}
        - {locality: Белогорск, region: Крым, expect: true}
        - {expect: false}
    - id: listed-seismicity
      title: {en: seismicity by the list of settlements, ru: сейсмичность по списку населённых пунктов}
      for: [building, site]
      when: stated(site.locality)
      derive: listed_seismicity
      type: integer
      value: >-
        if site.on_zone_boundary and not (stated(site.detailed_zoning_done) and site.detailed_zoning_done)
        then max(settlement_seismicity, site.zone_boundary_seismicity) else settlement_seismicity
      interpretation:
        en: Within 30 km of a higher zone the appendix asks for a refined figure or the higher one. The maps are not encoded, so say so with on_zone_boundary.
        ru: Ближе 30 км к более опасной зоне приложение требует уточнить балл или принять больший. Карты не внесены, поэтому укажите это сами (on_zone_boundary).
      given: {site.locality: Краснодар, design_map: A}
      examples:
        - {expect: 7}
        - {design_map: B, expect: 8}
        - {design_map: C, expect: 9}
        - {site.locality: Екатеринбург, expect: 5}
        - {site.locality: Белогорск, site.region: Амурская область, expect: 6}
        - {site.locality: Мотыгино, design_map: C, expect: unknown}
        - {site.on_zone_boundary: true, site.zone_boundary_seismicity: 8, expect: 8}
        - {site.on_zone_boundary: true, site.zone_boundary_seismicity: 8, site.detailed_zoning_done: true, expect: 7}
        - {on: site, expect: 7}
    - id: unlisted-place-figure
      title: {en: The figure for an unlisted place comes from the maps, ru: Для пункта вне списка балл взят по картам}
      for: site
      when: stated(locality) and not place_listed and not microzoned
      review:
        en: Appendix А has no place of this name in this region, which does not make it safe; `seismonorm site NAME` shows near names. Is the district's figure read from the ОСР-2015 map?
        ru: В приложении А нет пункта с таким названием в этом регионе, и это не значит, что он несейсмичен; похожие названия покажет `seismonorm site ИМЯ`. Взят ли балл района по карте ОСР-2015?
      defect: {en: The intensity of this unlisted place is not confirmed by the zoning map, ru: Сейсмичность района для пункта вне списка не подтверждена картой ОСР-2015}
      remedy: {en: Read it from the map for the site, ru: Определить балл по карте для места строительства}
      examples:
        - {locality: Иркуцк, seismicity: 7, expect: review}
        - {locality: Иркутск, expect: not_applicable}
        - {locality: Иркуцк, microzoning_intensity: 8, expect: not_applicable}
