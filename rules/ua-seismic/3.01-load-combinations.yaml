when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "3.1"
    title: {en: Load combinations, uk: Сполучення навантажень}
    rules:
      - id: storey-weight
        title: {en: seismic weight of the storey, uk: сейсмічна вага ярусу}
        cite: table 3.1
        topic: seismic-weight
        for: storey
        when: stated(design_dead_load)
        derive: weight
        value: (if structure == steel_frame then 0.95 else 0.9) * design_dead_load + 0.8 * design_long_term_load + 0.5 * design_short_term_load
        given: {design_dead_load: 1000 kN, design_long_term_load: 100 kN, design_short_term_load: 200 kN}
        examples:
          - {structure: rc_frame, expect: 1080 kN}
          - {structure: steel_frame, expect: 1130 kN}
          - {design_dead_load: ~, expect: not_applicable}
      - id: horizontal-crane-weight
        title: {en: weight of the crane for horizontal loads, uk: вага крана для горизонтального навантаження}
        cite: paragraphs after table 3.1
        for: crane
        derive: horizontal_crane_weight
        unit: kN
        value: weight + trolley_weight
        examples:
          - {weight: 200 kN, trolley_weight: 50 kN, expect: 250 kN}
      - id: vertical-crane-weight
        title: {en: weight of the crane for vertical loads, uk: вага крана для вертикального навантаження}
        cite: paragraphs after table 3.1
        for: crane
        derive: vertical_crane_weight
        unit: kN
        value: weight + trolley_weight + 0.3 * lifting_capacity
        interpretation:
          en: The factor 0.3 is applied to the lifted load only, which gives the larger weight.
          uk: "Коефіцієнт 0,3 віднесено лише до вантажу: так вага більша."
        examples:
          - {weight: 200 kN, trolley_weight: 50 kN, lifting_capacity: 100 kN, expect: 280 kN}
      - id: has-load-cases
        title: {en: the file gives load cases, uk: у файлі задано завантаження}
        cite: paragraph 1
        for: compartment
        derive: has_load_cases
        value: count(listed(seismic_cases)) > 0
        examples:
          - {seismic_cases: [{direction: transverse}], expect: true}
          - {seismic_cases: [], expect: false}
      - id: seismic-combination
        title: {en: The structure is calculated for basic and seismic combinations, uk: Конструкції розраховано на основне й особливе сполучення}
        cite: paragraphs 1 and 4; table 3.1
        topic: seismic-combination
        for: building
        review:
          en: Is the seismic combination calculated as well as the basic one, with the factors of table 3.1 and unreduced crane loads, and without wind, temperature, machine vibration or crane braking?
          uk: Чи розраховано, крім основного, особливе сполучення з коефіцієнтами таблиці 3.1 і без зниження кранових навантажень, не враховуючи вітер, температуру, динаміку обладнання й гальмування кранів?
      - id: map-for-critical-facilities
        title: {en: A hazardous facility is designed to map C, uk: Небезпечний об'єкт запроєктовано за картою С}
        cite: paragraph 3
        for: building
        when: unique_or_hazardous
        require: site.zoning_map == C
        given: {unique_or_hazardous: true}
        examples:
          - {site.zoning_map: C, expect: pass}
          - {site.zoning_map: B, expect: violation}
          - {unique_or_hazardous: false, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: zoning-map-for-loads
        title: {en: The level of the earthquake suits the building, uk: Рівень землетрусу відповідає будівлі}
        cite: paragraphs 2 and 3
        for: building
        review:
          en: Do the loads come from map A or B for ordinary construction, from map C for a critical facility, or from the detailed maps in Crimea and the Odesa region?
          uk: Чи взято навантаження за картою А або В для масового будівництва, за картою С для відповідального об'єкта або за детальними картами в Криму й Одеській області?
      - id: subsidence-in-combination
        title: {en: Subsidence is combined with the earthquake, uk: Просідання поєднано із землетрусом}
        cite: paragraph 4
        for: building
        when: site.subsiding_soil
        review:
          en: Is the seismic load in its worst direction combined with the possible patterns of subsidence of the wetted soil?
          uk: Чи поєднано сейсмічне навантаження в найнебезпечнішому напрямку з можливими варіантами просідання замоченого ґрунту?
      - id: suspended-masses-study
        title: {en: Hanging masses have a special study, uk: Для мас на підвісках виконано спеціальне дослідження}
        cite: paragraphs after table 3.1
        for: building
        when: has_suspended_masses
        review:
          en: Does the calculation of the hanging masses rest on a special scientific study?
          uk: Чи спирається розрахунок мас на гнучких підвісках на спеціальне наукове дослідження?
  - clause: "3.2"
    title: {en: Methods of calculation, uk: Методи розрахунку}
    tables:
      vertical_load_span:
        unit: m
        by: [design_seismicity]
        rows: {6: unlimited, 7: 24, 8: 18, 9: 12}
    rules:
      - id: both-axes-loaded
        title: {en: there is a load case along each axis of the plan, uk: є завантаження за обома осями плану}
        cite: paragraph 3
        for: compartment
        derive: both_axes_loaded
        value: any(c.direction == longitudinal for c in seismic_cases) and any(c.direction == transverse for c in seismic_cases)
        examples:
          - {seismic_cases: [{direction: longitudinal}, {direction: transverse}], expect: true}
          - {seismic_cases: [{direction: longitudinal}], complete: all, expect: false}
          - {seismic_cases: [{direction: transverse}], complete: all, expect: false}
      - id: loads-along-both-axes
        title: {en: Seismic loads are calculated along both axes of the plan, uk: Сейсмічні навантаження визначено за обома осями плану}
        cite: paragraphs 2 and 3
        topic: loads-along-both-axes
        for: compartment
        let:
          calculated_elsewhere: >-
            stated(building.seismic_calculation_made) and building.seismic_calculation_made and count(seismic_cases) == 0
        require: if calculated_elsewhere then not_stated else both_axes_loaded
        interpretation:
          en: A calculation that is said to be made, with no load case entered, is left to the engineer.
          uk: Якщо розрахунок виконано, але завантажень не внесено, рішення залишається за інженером.
        examples:
          - {both_axes_loaded: true, expect: pass}
          - {seismic_cases: [], expect: violation}
          - {seismic_cases: [{direction: transverse}], expect: unknown}
          - {design_seismicity: 5, expect: not_applicable}
          - {building.seismic_calculation_made: true, seismic_cases: [], expect: review}
      - id: design-base-shear
        title: {en: The design takes at least the prescribed seismic force, uk: У проєкті прийнято сейсмічну силу не нижчу за потрібну}
        cite: paragraph 2
        topic: design-base-shear
        for: seismic_case
        require: design_base_shear >= storey_shears[1]
        given: {storey_shears: [500 kN, 300 kN]}
        examples:
          - {design_base_shear: 500 kN, expect: pass}
          - {design_base_shear: 499 kN, expect: violation}
      - id: worst-direction
        title: {en: An irregular structure is loaded in its worst direction, uk: Нерегулярну споруду завантажено в найнебезпечнішому напрямку}
        cite: paragraph 4
        topic: spatial-model-needed
        for: compartment
        when: has_load_cases and not symmetric_layout and not spatial_model
        review:
          en: Is the most dangerous direction of the action considered, or else three directions at right angles?
          uk: Чи враховано найнебезпечніший напрямок дії або три взаємно перпендикулярні напрямки?
      - id: time-history-needed
        title: {en: A building that needs it has a direct dynamic calculation, uk: "Для будівлі, що цього потребує, виконано прямий динамічний розрахунок"}
        cite: table 3.2, row 2
        for: compartment
        when: >-
          (building.novel_structure and not building.scheme_tested) or building.raised_responsibility or
          building.unique_or_hazardous or count(listed(isolation_systems)) > 0 or building.response_control or height > 50 m
          or ((has_load_cases or stated(building.roof_span) or stated(frame_span)) and building.roof_span > 30 m) or
          any(b.span > 30 m for b in listed(beams) where stated(b.span)) or any(v.span > 30 m for v in listed(vaults) where
          stated(v.span)) or (stated(building.design_consequence_class) and building.design_consequence_class == CC3)
        require: count(accelerograms) >= 1
        given: {complete: all, seismic_cases: [{direction: transverse}], height: 50 m, building.roof_span: 30 m}
        examples:
          - {expect: not_applicable}
          - {height: 50.1 m, expect: violation}
          - {height: 50.1 m, seismic_cases: [{accelerograms: [{}]}], expect: pass}
          - {building.roof_span: 30.1 m, expect: violation}
          - {building.roof_span: 30.1 m, seismic_cases: [], expect: violation}
          - {building.raised_responsibility: true, expect: violation}
          - {building.unique_or_hazardous: true, expect: violation}
          - {building.novel_structure: true, expect: violation}
          - {building.response_control: true, expect: violation}
          - {building.novel_structure: true, building.scheme_tested: true, expect: not_applicable}
          - {isolation_systems: [{}], expect: violation}
          - {height: 9 m, seismic_cases: [], storeys: [{beams: [{span: 30.1 m}]}], expect: violation}
          - {height: 9 m, seismic_cases: [], storeys: [{beams: [{span: 30 m}]}], expect: not_applicable}
          - {height: 9 m, seismic_cases: [], vaults: [{span: 30.1 m}], expect: violation}
          - {height: 9 m, seismic_cases: [], vaults: [{span: 30 m}], expect: not_applicable}
          - {height: 9 m, seismic_cases: [], building.design_consequence_class: CC3, expect: violation}
          - {height: 9 m, seismic_cases: [], building.design_consequence_class: CC2, expect: not_applicable}
      - id: vertical-load-case
        title: {en: Vertical seismic load is calculated where it is required, uk: "Вертикальне сейсмічне навантаження визначено там, де воно потрібне"}
        cite: paragraph after table 3.2
        topic: vertical-load-case
        for: compartment
        when: >-
          has_load_cases and (building.roof_span >= vertical_load_span or count(listed(isolation_systems)) > 0
          or (structure in [rc_frame, steel_frame] and frame_system in [flat_slab, flat_slab_braced]))
        require: any(c.direction == vertical for c in seismic_cases)
        given: {complete: all, seismic_cases: [{direction: transverse}], structure: large_panel, building.roof_span: 6 m}
        examples:
          - {design_seismicity: 7, building.roof_span: 24 m, expect: violation}
          - {design_seismicity: 7, building.roof_span: 23.9 m, expect: not_applicable}
          - {design_seismicity: 8, building.roof_span: 18 m, expect: violation}
          - {design_seismicity: 8, building.roof_span: 17.9 m, expect: not_applicable}
          - {design_seismicity: 9, building.roof_span: 12 m, expect: violation}
          - {design_seismicity: 9, building.roof_span: 11.9 m, expect: not_applicable}
          - {building.roof_span: 60 m, expect: not_applicable}
          - {isolation_systems: [{}], expect: violation}
          - {structure: rc_frame, frame_system: flat_slab, expect: violation}
          - {structure: rc_frame, frame_system: moment, expect: not_applicable}
          - {isolation_systems: [{}], seismic_cases: [{direction: vertical}], expect: pass}
          - {isolation_systems: [{}], seismic_cases: [], expect: not_applicable}
      - id: vertical-action-in-checks
        title: {en: "Cantilever, stability and masonry checks include the vertical action", uk: "У перевірках консолей, стійкості й кладки враховано вертикальну дію"}
        cite: paragraph after table 3.2
        topic: vertical-action
        for: building
        review:
          en: Does the vertical action, up or down as is worse, act with the horizontal one in the checks of cantilevers, bearing masonry, overturning, sliding, piles under a raised cap and punching?
          uk: Чи враховано вертикальну дію, вгору або вниз як невигідніше, разом із горизонтальною в перевірках консолей, несучої кладки, перекидання, ковзання, паль із високим ростверком і продавлювання?
