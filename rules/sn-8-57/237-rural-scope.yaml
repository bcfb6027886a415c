# Which buildings the rural chapter covers.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "237"
    title: {en: Sites of villages, ru: Выбор участка сельского поселения}
    rules:
      - id: rural-site
        title:
          en: A village and its houses stand on the safest ground
          ru: Поселение и его дома размещены на наиболее безопасных участках
        for: building
        when: >-
          (site.covers_town_planning or site.landslides or site.waterlogged or site.tectonic_fault) and
          site.settlement_type == rural
        review:
          en: Does the plan avoid the foot of steep sliding slopes, marshes and faults, and leave the less stable ground to gardens?
          ru: Обходит ли планировка подножия оползневых склонов, болота и разломы, и отведены ли менее устойчивые участки под сады и огороды?
        given: {site.covers_town_planning: true, site.settlement_type: rural}
        examples:
          - {design_seismicity: 7, expect: review}
          - {design_seismicity: 6, expect: not_applicable}
          - {site.settlement_type: urban, expect: not_applicable}
          - {site.covers_town_planning: false, site.settlement_type: rural, site.tectonic_fault: true, expect: review}
  - clause: "238"
    title: {en: Design seismicity in the countryside, ru: Расчётная сейсмичность сельских зданий}
    informative:
      en: Table 4, with clause 29, also serves rural buildings.
      ru: Для сельских зданий действует табл. 4 при п. 29.
  - clause: "239"
    title: {en: Larger rural buildings, ru: Крупные сельские здания}
    informative:
      en: Public buildings, dormitories, two-storey houses and works in the countryside follow chapter IV with no relief.
      ru: Общественные здания, общежития, двухэтажные дома и производственные здания на селе проектируют по разделу IV без послаблений.
  - clause: "240"
    title: {en: Rural houses and farm buildings, ru: Сельские дома и постройки}
    rules:
      - id: rural-house
        title: {en: a rural house or farm building, ru: сельский дом или постройка}
        for: compartment
        derive: is_rural_house
        value: site.settlement_type == rural and (building.use in [livestock, farm_shed] or (storey_count == 1 and building.use in [residential, industrial, warehouse, temporary]))
        interpretation:
          en: Clauses 239 and 240 both name production buildings; those of one storey are taken to fall under 240.
          ru: Производственные здания названы и в п. 239, и в п. 240; одноэтажные отнесены к п. 240.
        given: {site.settlement_type: rural, building.use: residential, storey_count: 1}
        examples:
          - {storey_count: 1, expect: true}
          - {storey_count: 2, expect: false}
          - {building.use: school, expect: false}
          - {building.use: livestock, storey_count: 2, expect: true}
          - {site.settlement_type: urban, expect: false}
      - id: adobe-here
        title: {en: the masonry is of earth blocks, ru: "кладка из сырца, самана или грунтоблоков"}
        for: building
        derive: laid_in_adobe
        value: (structure == masonry or stated(masonry_unit)) and masonry_unit == adobe
        examples:
          - {structure: masonry, masonry_unit: adobe, expect: true}
          - {structure: timber, masonry_unit: adobe, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: rc_frame, expect: false}
          - {structure: masonry, expect: unknown}
      - id: adobe-walls
        title: {en: has walls of earth blocks, ru: "есть стены из сырца, самана или грунтоблоков"}
        for: compartment
        derive: has_adobe_walls
        value: >-
          laid_in_adobe or any(s.laid_in_adobe for s in listed(storeys)) or any(w.laid_in_adobe for w in
          listed(walls))
        examples:
          - {structure: masonry, masonry_unit: adobe, expect: true}
          - {structure: masonry, masonry_unit: solid_brick, expect: false}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{walls: [{masonry_unit: adobe}]}], expect: true}
          - {structure: masonry, masonry_unit: solid_brick, storeys: [{masonry_unit: adobe}], expect: true}
      - id: earth-walls
        title: {en: has earth walls of any kind, ru: есть стены из грунтоматериалов}
        for: compartment
        derive: has_earth_walls
        value: has_adobe_walls or earth_wall != none
        examples:
          - {has_adobe_walls: true, expect: true}
          - {has_adobe_walls: false, earth_wall: rammed_earth, expect: true}
          - {has_adobe_walls: false, expect: false}
