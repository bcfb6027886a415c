when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "124"
    title: {en: Aims of water supply design, ru: Задачи проектирования водоснабжения}
    rules:
      - id: water-supply-aims
        title: {en: Water stays available after an earthquake, ru: Подача воды сохраняется после землетрясения}
        for: water_supply
        review:
          en: Do the measures taken keep water flowing for fire fighting, drinking and urgent industrial needs after an earthquake?
          ru: Обеспечат ли принятые меры воду для тушения пожаров, питья и срочных нужд производства после землетрясения?
  - clause: "125"
    title: {en: Independent sources, ru: Независимые источники}
    when: site.seismicity >= 8 and (population >= 25000 or critical_industry)
    given: {site.seismicity: 8, population: 25000}
    rules:
      - id: two-water-sources
        title:
          en: A large town or critical plant has two sources
          ru: У крупного города или ответственного предприятия два источника
        for: water_supply
        require: source_count >= 2
        force: recommended
        examples:
          - {source_count: 2, expect: pass}
          - {source_count: 1, expect: advisory}
          - {population: 24999, expect: not_applicable}
          - {population: 0, critical_industry: true, source_count: 1, expect: advisory}
          - {site.seismicity: 7, expect: not_applicable}
      - id: sources-on-opposite-sides
        title: {en: The sources feed from opposite sides, ru: Источники питают объект с разных сторон}
        for: water_supply
        when: source_count >= 2
        require: sources_on_opposite_sides
        force: recommended
        given: {source_count: 2}
        examples:
          - {sources_on_opposite_sides: true, expect: pass}
          - {sources_on_opposite_sides: false, expect: advisory}
          - {source_count: 1, expect: not_applicable}
      - id: open-water-backs-karst
        title:
          en: Open water backs up a source in fissured or karst rock
          ru: Источник в трещиноватых или карстовых породах дублируется открытым водоёмом
        for: water_supply
        when: source_count >= 2 and main_source == fissured_rock
        require: second_source == open_water
        force: recommended
        given: {source_count: 2, main_source: fissured_rock}
        examples:
          - {second_source: open_water, expect: pass}
          - {second_source: groundwater, expect: advisory}
          - {main_source: groundwater, expect: not_applicable}
          - {source_count: 1, expect: not_applicable}
      - id: two-intake-points
        title: {en: A single source is tapped at two points, ru: Из единственного источника воду берут в двух точках}
        for: water_supply
        when: source_count == 1
        require: intake_point_count >= 2
        force: recommended
        given: {source_count: 1}
        examples:
          - {intake_point_count: 2, expect: pass}
          - {intake_point_count: 1, expect: advisory}
          - {source_count: 2, expect: not_applicable}
  - clause: "126"
    title: {en: Reserves with a single intake, ru: Запасы воды при одном водозаборе}
    tables:
      drinking_reserve_needed:
        cite: item a
        unit: h
        by: [site.seismicity]
        rows: {8: 8, 9: 12}
    when: intake_point_count == 1 and (source_count == 1 or not stated(source_count))
    given: {source_count: 1, intake_point_count: 1}
    rules:
      - id: doubled-fire-reserve
        title: {en: The fire reserve is doubled, ru: Противопожарный запас удвоен}
        for: water_supply
        require: fire_reserve >= 2 * ordinary_fire_reserve
        interpretation:
          en: Only the extra reserves are tied to seismicity 8 and 9, so the fire reserve is doubled from 7.
          ru: К 8 и 9 баллам отнесены лишь дополнительные запасы, поэтому пожарный запас удваивается начиная с 7 баллов.
        given: {ordinary_fire_reserve: 300 m3}
        examples:
          - {fire_reserve: 600 m3, expect: pass}
          - {fire_reserve: 599 m3, expect: violation}
          - {source_count: 2, expect: not_applicable}
          - {intake_point_count: 2, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: drinking-water-reserve
        title: {en: The drinking reserve lasts long enough, ru: Запаса питьевой воды хватает на нужный срок}
        for: water_supply
        when: site.seismicity >= 8 and population > 0
        require: drinking_reserve_duration >= drinking_reserve_needed
        given: {site.seismicity: 8, population: 1}
        examples:
          - {drinking_reserve_duration: 8 h, expect: pass}
          - {drinking_reserve_duration: 7.9 h, expect: violation}
          - {site.seismicity: 9, drinking_reserve_duration: 12 h, expect: pass}
          - {site.seismicity: 9, drinking_reserve_duration: 11.9 h, expect: violation}
          - {population: 0, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: industrial-water-reserve
        title:
          en: The industrial reserve lasts until the plant is safe
          ru: Производственного запаса хватает для предупреждения аварии
        for: water_supply
        when: site.seismicity >= 8 and (serves_industry or critical_industry)
        require: industrial_reserve_duration >= safe_shutdown_time
        given: {site.seismicity: 8, serves_industry: true, safe_shutdown_time: 6 h}
        examples:
          - {industrial_reserve_duration: 6 h, expect: pass}
          - {industrial_reserve_duration: 5.9 h, expect: violation}
          - {serves_industry: false, expect: not_applicable}
          - {serves_industry: false, critical_industry: true, industrial_reserve_duration: 0 h, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "127"
    title: {en: Reliability of the system, ru: Надёжность водопровода}
    rules:
      - id: water-works-dispersed
        title: {en: Like works stand far apart, ru: Однотипные сооружения рассредоточены}
        cite: item a
        for: water_supply
        require: storage_dispersed
        force: recommended
        examples:
          - {storage_dispersed: true, expect: pass}
          - {storage_dispersed: false, expect: advisory}
      - id: low-pressure-system
        title: {en: The system works at low pressure, ru: Система работает при пониженных напорах}
        cite: item b
        for: water_supply
        require: low_pressure
        force: recommended
        examples:
          - {low_pressure: true, expect: pass}
          - {low_pressure: false, expect: advisory}
      - id: no-water-towers
        title: {en: Water towers are avoided, ru: Водонапорные башни не применяются}
        cite: item c
        for: water_supply
        require: count(water_towers) == 0
        force: recommended
        examples:
          - {water_towers: [], expect: pass}
          - {water_towers: [{steel_pipework: true}], expect: advisory}
      - id: networks-connectable
        title: {en: Separate networks can be joined, ru: Раздельные сети можно соединить}
        cite: item d
        for: water_supply
        when: separate_networks
        require: networks_connectable
        force: recommended
        given: {separate_networks: true}
        examples:
          - {networks_connectable: true, expect: pass}
          - {networks_connectable: false, expect: advisory}
          - {separate_networks: false, expect: not_applicable}
      - id: sanitary-approval
        title:
          en: Emergency connections are agreed with the sanitary inspectorate
          ru: Аварийные переключения согласованы с санитарной инспекцией
        cite: item d
        for: water_supply
        when: >-
          (separate_networks and networks_connectable) or emergency_raw_water or (stated(sanitary_approval) and not
          sanitary_approval and as_stated(emergency_raw_water))
        require: sanitary_approval
        given: {separate_networks: true, networks_connectable: true}
        examples:
          - {sanitary_approval: true, expect: pass}
          - {sanitary_approval: false, expect: violation}
          - {networks_connectable: false, expect: not_applicable}
          - {separate_networks: false, emergency_raw_water: true, sanitary_approval: false, expect: violation}
          - {separate_networks: false, emergency_raw_water: ~, sanitary_approval: false, expect: unknown}
  - clause: "128"
    title: {en: Simultaneous fires, ru: Число одновременных пожаров}
    rules:
      - id: one-more-fire
        title: {en: One more fire is designed for, ru: Учтён один дополнительный пожар}
        for: water_supply
        when: site.seismicity >= 9
        require: design_fire_count >= ordinary_fire_count + 1
        unless:
          - if: single_facility and fire_flow <= 15 l/s
            title:
              en: a separate facility with a fire flow of 15 l/s or less
              ru: отдельный объект с пожарным расходом до 15 л/с
        given: {site.seismicity: 9, ordinary_fire_count: 2, design_fire_count: 2}
        examples:
          - {design_fire_count: 3, expect: pass}
          - {fire_flow: 10 l/s, expect: violation}
          - {single_facility: true, fire_flow: 15 l/s, expect: pass}
          - {single_facility: true, fire_flow: 15.1 l/s, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
