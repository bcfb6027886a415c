- clause: "13"
  title: {en: Surveys for a town site, ru: Изыскания при выборе территории}
  when: covers_town_planning and seismicity >= 6
  given: {covers_town_planning: true, seismicity: 6}
  rules:
    - id: town-site-surveyed
      title: {en: The territory was surveyed, ru: Территория изучена}
      for: site
      review:
        en: Do geological, groundwater and seismological surveys show that the territory is fit to build on?
        ru: Подтверждают ли геологические, гидрогеологические и сейсмологические изыскания пригодность территории?
    - id: town-site-microzoned
      title: {en: The territory is microzoned, ru: Выполнено микрорайонирование территории}
      topic: microzoning
      for: site
      require: seismicity_source == microzoning
      force: recommended
      examples:
        - {seismicity_source: microzoning, expect: pass}
        - {seismicity_source: zoning_map, expect: advisory}
        - {seismicity: 5, expect: not_applicable}
        - {covers_town_planning: false, expect: not_applicable}
- clause: "14"
  title: {en: Choice of territory, ru: Выбор территории}
  when: covers_town_planning and seismicity >= 6
  given: {covers_town_planning: true, seismicity: 6}
  rules:
    - id: town-on-good-soil
      title: {en: The town stands on favourable soil, ru: Территория сложена благоприятными грунтами}
      for: site
      require: not unfavourable_ground and soil_category in [I, II]
      unless:
        - if: stated(soil_improved) and soil_improved
          cite: paragraph 3
          title: {en: the soil is improved, ru: грунтовые условия улучшены}
      examples:
        - {soil_category: II, expect: pass}
        - {soil_category: III, expect: violation}
        - {soil_category: III, soil_improved: true, expect: pass}
        - {seismicity: 5, expect: not_applicable}
    - id: hazardous-territory
      title: {en: hazardous territory, ru: опасная территория}
      for: site
      derive: hazardous_territory
      value: waterlogged or made_ground or landslides or mine_workings or karst or mudflows or rugged_relief
      examples:
        - {expect: false}
        - {waterlogged: true, expect: true}
        - {made_ground: true, expect: true}
        - {landslides: true, expect: true}
        - {mine_workings: true, expect: true}
        - {karst: true, expect: true}
        - {mudflows: true, expect: true}
        - {rugged_relief: true, expect: true}
    - id: town-avoids-hazards
      title: {en: Hazardous land is left unbuilt, ru: Опасные территории исключены из застройки}
      for: site
      when: hazardous_territory
      require: not hazardous_territory
      force: recommended
      examples:
        - {karst: true, expect: advisory}
        - {karst: false, expect: not_applicable}
    - id: town-hazards-treated
      title: {en: Hazardous land is improved and protected, ru: На опасной территории предусмотрены инженерные меры}
      for: site
      when: hazardous_territory
      require: soil_improved and hazard_protection
      given: {landslides: true, soil_improved: true, hazard_protection: true}
      examples:
        - {expect: pass}
        - {soil_improved: false, expect: violation}
        - {hazard_protection: false, expect: violation}
- clause: "14"
  title: {en: Choice of territory, ru: Выбор территории}
  rules:
    - id: building-hazards-treated
      title: {en: Hazardous land under a building is improved and protected, ru: Для здания на опасной территории предусмотрены инженерные меры}
      cite: paragraph 3
      for: building
      when: design_seismicity >= 7 and (poor_ground or moving_ground) and not site.covers_town_planning
      let:
        poor_ground: site.waterlogged or site.made_ground
        moving_ground: site.landslides or site.mine_workings or site.karst or site.mudflows or site.rugged_relief
      require: (site.soil_improved or not poor_ground) and (site.hazard_protection or not moving_ground)
      interpretation:
        en: Wet or made ground calls for better soil, and the other hazards for protective works. In a town plan the site is checked once, as a whole.
        ru: Обводнённые и насыпные грунты требуют улучшения, остальные явления — защитных сооружений. В проекте планировки площадка проверяется один раз, целиком.
      given: {design_seismicity: 7}
      examples:
        - {site.made_ground: true, site.soil_improved: true, expect: pass}
        - {site.waterlogged: true, site.soil_improved: false, expect: violation}
        - {site.mudflows: true, site.hazard_protection: true, expect: pass}
        - {site.mudflows: true, site.hazard_protection: false, site.soil_improved: true, expect: violation}
        - {site.karst: true, expect: unknown}
        - {site.karst: true, design_seismicity: 6, expect: not_applicable}
        - {site.karst: true, site.covers_town_planning: true, expect: not_applicable}
        - {expect: not_applicable}
- clause: "15"
  title: {en: Zoning of a town, ru: Зонирование города}
  rules:
    - id: town-zoning
      title: {en: The best ground carries the main districts, ru: Главные районы размещены на лучших участках}
      for: site
      when: covers_town_planning
      review:
        en: Does the zoning follow the microzoning, with the centre, industry and permanent buildings on the best ground?
        ru: Следует ли зонирование микрорайонированию, отданы ли лучшие участки центру, промышленности и капитальной застройке?
- clause: "16"
  title: {en: Fire breaks in a town, ru: Противопожарное членение застройки}
  when: covers_town_planning
  rules:
    - id: town-fire-breaks
      title: {en: Open spaces divide large districts, ru: Крупные зоны разделены открытыми пространствами}
      for: site
      review:
        en: Do green belts, squares or canals divide large districts against fire, with block gardens linked into further breaks?
        ru: Разделены ли крупные зоны зеленью, площадями или каналами, образуют ли сады кварталов дополнительные разрывы?
    - id: open-courtyards
      title: {en: Courtyards are open, ru: Дворы открыты}
      for: site
      require: courtyards_open
      force: recommended
      given: {covers_town_planning: true}
      examples:
        - {courtyards_open: true, expect: pass}
        - {courtyards_open: false, expect: advisory}
- clause: "17"
  title: {en: Fire gaps of timber buildings, ru: Разрывы между деревянными зданиями}
  rules:
    - id: timber-fire-gap
      title: {en: The fire gap is a fifth wider than usual, ru: Противопожарный разрыв увеличен на пятую часть}
      for: building
      when: site.seismicity == 9 and structure == timber and use not in [industrial, warehouse, power, tower, livestock, farm_shed]
      require: fire_gap >= ordinary_fire_gap * (1 + 20 %)
      given: {site.seismicity: 9, structure: timber, use: residential, ordinary_fire_gap: 15 m}
      examples:
        - {fire_gap: 18 m, expect: pass, limit: 18 m}
        - {fire_gap: 17.99 m, expect: violation}
        - {site.seismicity: 8, expect: not_applicable}
        - {structure: masonry, expect: not_applicable}
        - {use: warehouse, expect: not_applicable}
