when: site.covers_construction and design_seismicity >= 7
given: {site.covers_construction: true, design_seismicity: 7, structure: masonry}
clauses:
  - clause: "261"
    title: {en: Work logs and records of hidden work, ru: Журналы работ и акты на скрытые работы}
    rules:
      - id: records-seismic-measures
        title: {en: Records single out the seismic measures, ru: В документах выделены антисейсмические мероприятия}
        for: building
        require: records_seismic_measures
        examples:
          - {records_seismic_measures: true, expect: pass}
          - {records_seismic_measures: false, expect: violation}
          - {site.covers_construction: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: records-soil
        title: {en: Soils and foundation depth are recorded, ru: Отмечены грунты и глубина фундаментов}
        cite: item a
        for: building
        require: records_soil
        examples:
          - {records_soil: true, expect: pass}
          - {records_soil: false, expect: violation}
      - id: records-mortar
        title: {en: Mortars are recorded, ru: Отмечены данные о растворах}
        cite: item b
        for: building
        when: has_masonry_work or structure == large_panel
        require: records_mortar
        examples:
          - {records_mortar: true, expect: pass}
          - {records_mortar: false, expect: violation}
          - {structure: timber, expect: not_applicable}
          - {structure: large_panel, records_mortar: false, expect: violation}
      - id: records-concrete
        title: {en: Concrete and its curing are recorded, ru: Отмечены данные о бетоне и уходе за ним}
        cite: item c
        for: building
        require: records_concrete
        examples:
          - {records_concrete: true, expect: pass}
          - {records_concrete: false, expect: violation}
      - id: records-wetting
        title: {en: Wetting of units is recorded, ru: Отмечено смачивание камней}
        cite: item d
        for: building
        when: has_masonry_work
        require: records_wetting
        examples:
          - {records_wetting: true, expect: pass}
          - {records_wetting: false, expect: violation}
          - {structure: timber, expect: not_applicable}
      - id: records-cleaning
        title: {en: Cleaning of beds is recorded, ru: Отмечена очистка постелей}
        cite: item e
        for: building
        when: has_masonry_work
        require: records_cleaning
        examples:
          - {records_cleaning: true, expect: pass}
          - {records_cleaning: false, expect: violation}
          - {structure: timber, expect: not_applicable}
      - id: records-anchors
        title: {en: Beam anchors and ties are recorded, ru: Отмечены анкеровка балок и связи}
        cite: item f
        for: building
        require: records_anchors
        examples:
          - {records_anchors: true, expect: pass}
          - {records_anchors: false, expect: violation}
      - id: records-reinforcement
        title: {en: "Bars, splices and hooks are recorded", ru: "Отмечены арматура, её стыки и крюки"}
        cite: item g
        for: building
        require: records_reinforcement
        examples:
          - {records_reinforcement: true, expect: pass}
          - {records_reinforcement: false, expect: violation}
      - id: records-belts
        title: {en: Seismic belts are recorded, ru: Отмечено устройство поясов}
        cite: item h
        for: building
        when: has_masonry_work
        require: records_belts
        examples:
          - {records_belts: true, expect: pass}
          - {records_belts: false, expect: violation}
          - {structure: timber, expect: not_applicable}
      - id: records-departures
        title: {en: Departures from the design are recorded, ru: Отмечены отступления от проекта}
        cite: item i
        for: building
        require: records_departures
        examples:
          - {records_departures: true, expect: pass}
          - {records_departures: false, expect: violation}
      - id: records-filed
        title: {en: Records are kept with the main documents, ru: Акты хранятся с основной документацией}
        for: building
        require: records_filed
        examples:
          - {records_filed: true, expect: pass}
          - {records_filed: false, expect: violation}
      - id: records-name-foremen
        title: {en: Records name those in charge, ru: В актах названы ответственные лица}
        for: building
        require: records_name_foremen
        examples:
          - {records_name_foremen: true, expect: pass}
          - {records_name_foremen: false, expect: violation}
  - clause: "262"
    title: {en: Supervision, ru: Надзор}
    rules:
      - id: state-supervision
        title:
          en: The state inspectorate supervises urban housing and public buildings
          ru: Городские жилые и гражданские здания строятся под государственным надзором
        for: building
        when: site.settlement_type == urban and use not in [industrial, warehouse, power, tower, livestock, farm_shed]
        require: state_supervision
        given: {site.settlement_type: urban, use: school}
        examples:
          - {state_supervision: true, expect: pass}
          - {state_supervision: false, expect: violation}
          - {site.settlement_type: rural, expect: not_applicable}
          - {use: industrial, expect: not_applicable}
