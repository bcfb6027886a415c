when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.3.5"
    title: {en: Diaphragms and soft storeys, ru: Диафрагмы и гибкий этаж}
    rules:
      - id: stiffness-to-storey-above
        title: {en: stiffness over that of the storey above, ru: жёсткость по отношению к вышележащему этажу}
        for: storey
        let:
          next_level: >-
            min(s.elevation for s in listed(compartment.storeys) where stated(s.elevation) and s.elevation > elevation)
          along: >-
            min(stiffness_longitudinal / s.stiffness_longitudinal for s in listed(compartment.storeys) where
            stated(s.stiffness_longitudinal) and (if stated(elevation) and stated(s.elevation) then s.elevation == next_level
            else stated(number) and stated(s.number) and not s.basement and s.number == number + 1))
          across: >-
            min(stiffness_transverse / s.stiffness_transverse for s in listed(compartment.storeys) where
            stated(s.stiffness_transverse) and (if stated(elevation) and stated(s.elevation) then s.elevation == next_level
            else stated(number) and stated(s.number) and not s.basement and s.number == number + 1))
        derive: stiffness_to_storey_above
        unit: "%"
        value: >-
          if basement then unlimited else min(if stated(stiffness_longitudinal) then along else
          unlimited, if stated(stiffness_transverse) then across else unlimited)
        given: {elevation: 0 m}
        examples:
          - {elevation: ~, number: 1, stiffness_longitudinal: 100 kN/m, compartment.storeys: [{number: 2, stiffness_longitudinal: 500 kN/m}, {number: 3, stiffness_longitudinal: 800 kN/m}], expect: 20 %}
          - {elevation: ~, number: 1, stiffness_transverse: 100 kN/m, compartment.storeys: [{number: 2, stiffness_transverse: 500 kN/m}, {number: 3, stiffness_transverse: 800 kN/m}], expect: 20 %}
          - {stiffness_transverse: 100 kN/m, compartment.storeys: [{elevation: 3 m, stiffness_transverse: 400 kN/m}, {elevation: 6 m, stiffness_transverse: 800 kN/m}], expect: 25 %}
          - {stiffness_longitudinal: 100 kN/m, compartment.storeys: [{elevation: 3 m, stiffness_longitudinal: 200 kN/m}], expect: 50 %}
          - {stiffness_transverse: 100 kN/m, expect: unlimited}
      - id: storey-is-soft
        title: {en: the storey is soft, ru: этаж гибкий}
        for: storey
        derive: storey_is_soft
        value: >-
          soft_storey or (stated(soft_storey_stiffness_ratio) and soft_storey_stiffness_ratio <= 50 %) or
          stiffness_to_storey_above <= 50 %
        examples:
          - {soft_storey: true, expect: true}
          - {soft_storey_stiffness_ratio: 50 %, expect: true}
          - {soft_storey_stiffness_ratio: 51 %, expect: false}
          - {expect: false}
          - {stiffness_to_storey_above: 50 %, expect: true}
          - {stiffness_to_storey_above: 51 %, expect: false}
      - id: soft-storey-stiffness
        title: {en: A soft storey is at least half as stiff as those above, ru: Гибкий этаж не более чем вдвое податливее вышележащих}
        for: storey
        let:
          ratio: >-
            if stated(soft_storey_stiffness_ratio) or stiffness_to_storey_above == unlimited then
            soft_storey_stiffness_ratio else stiffness_to_storey_above
        when: storey_is_soft
        require: ratio >= 50 %
        interpretation:
          en: The text allows lower storeys half as stiff and is silent on softer ones, which are taken as not allowed.
          ru: Текст допускает вдвое меньшую жёсткость и молчит о ещё меньшей; она принята недопустимой.
        examples:
          - {soft_storey_stiffness_ratio: 50 %, expect: pass}
          - {soft_storey_stiffness_ratio: 49 %, expect: violation}
          - {expect: not_applicable}
          - {site.seismicity: 6, soft_storey: true, expect: not_applicable}
          - {stiffness_to_storey_above: 49 %, expect: violation}
      - id: soft-storey-factor
        title: {en: factor for a soft storey, ru: коэффициент при гибком этаже}
        topic: seismic-load
        for: seismic_case
        derive: soft_storey_factor
        value: if any(s.storey_is_soft for s in listed(compartment.storeys)) and direction != vertical then 1.5 else 1
        interpretation:
          en: The factor raises the horizontal load on every floor. The clause stands among those on frames, but speaks of any building with a soft storey.
          ru: Коэффициент повышает горизонтальную нагрузку на всех этажах. Пункт стоит в разделе о каркасах, но говорит о любом здании с гибким этажом.
        given: {direction: transverse, compartment.storeys: [{soft_storey: true}, {}]}
        examples:
          - {expect: 1.50}
          - {direction: vertical, expect: 1.00}
          - {compartment.storeys: [{}], expect: 1.00}
      - id: soft-storey-load
        title: {en: The seismic load is raised for a soft storey, ru: Сейсмическая нагрузка увеличена из-за гибкого этажа}
        for: storey
        when: >-
          storey_is_soft or (stated(soft_storey_load_factor) and not stated(soft_storey_stiffness_ratio) and
          as_stated(soft_storey))
        require: soft_storey_load_factor >= 1.5
        given: {soft_storey: true}
        examples:
          - {soft_storey_load_factor: 1.5, expect: pass}
          - {soft_storey_load_factor: 1.49, expect: violation}
          - {storey_is_soft: ~, soft_storey: ~, soft_storey_load_factor: 1.2, expect: unknown}
