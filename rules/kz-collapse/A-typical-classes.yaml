clauses:
  - clause: "A"
    title: {en: Typical consequence classes, ru: Ориентировочные классы последствий}
    rules:
      - id: listed-in-cc3
        title: {en: listed under class CC3, ru: входит в перечень класса СС3}
        cite: list for CC3
        for: building
        derive: listed_in_cc3
        value: >-
          facility_type in [hazardous_plant, hazardous_mine, nuclear, navigation_mark, large_granary,
          national_collection, district_lifeline]
          or ((facility_type == power_station or stated(generating_power)) and generating_power >= 1000000 kW)
          or (facility_type == isothermal_tank and tank_volume > 10000 m3)
          or (facility_type == oil_tank and tank_volume >= 30000 m3)
          or use in [school, kindergarten, college]
          or (use in [hospital, assembly, retail] and major_facility)
          or (civil_building and any(c.height > 100 m for c in compartments))
        interpretation:
          en: A station of exactly one million kW is in neither list, and takes CC3.
          ru: Станция мощностью ровно 1 млн кВт не попала ни в один перечень и отнесена к СС3.
        given: {use: industrial, complete: all}
        examples:
          - {expect: false}
          - {facility_type: nuclear, expect: true}
          - {facility_type: power_station, generating_power: 1000000 kW, expect: true}
          - {facility_type: power_station, generating_power: 999000 kW, expect: false}
          - {facility_type: isothermal_tank, tank_volume: 10000 m3, expect: false}
          - {facility_type: isothermal_tank, tank_volume: 10001 m3, expect: true}
          - {facility_type: oil_tank, tank_volume: 30000 m3, expect: true}
          - {facility_type: oil_tank, tank_volume: 29999 m3, expect: false}
          - {use: school, expect: true}
          - {use: hospital, major_facility: true, expect: true}
          - {use: retail, major_facility: false, expect: false}
          - {use: residential, compartments: [{height: 100 m}], expect: false}
          - {use: residential, compartments: [{height: 101 m}], expect: true}
      - id: civil-building
        title: {en: "a residential, public or mixed building", ru: "жилое, общественное или многофункциональное здание"}
        cite: lists for CC3 and CC2
        for: building
        derive: civil_building
        value: use not in [industrial, warehouse, power, tower, livestock, farm_shed, temporary]
        examples:
          - {use: office, expect: true}
          - {use: warehouse, expect: false}
      - id: typical-class-3
        title: {en: A building listed under CC3 is given that class, ru: Зданию из перечня СС3 назначен этот класс}
        cite: list for CC3
        for: building
        when: listed_in_cc3
        require: design_consequence_class == CC3
        force: as_a_rule
        examples:
          - {listed_in_cc3: true, design_consequence_class: CC3, expect: pass}
          - {listed_in_cc3: true, design_consequence_class: CC2, expect: advisory}
          - {listed_in_cc3: false, expect: not_applicable}
      - id: typical-class-2
        title: {en: A building listed under CC2 is given that class or higher, ru: Зданию из перечня СС2 назначен класс не ниже этого}
        cite: list for CC2
        for: building
        when: >-
          civil_building or use == power
          or facility_type in [power_station, oil_tank, heavy_industry, main_grid, transport_facility, waterworks,
          central_store]
        require: design_consequence_class != CC1
        force: as_a_rule
        interpretation:
          en: Public buildings appear under both CC2 and CC1, and take CC2. Whatever is in neither of the higher lists may be CC1.
          ru: Общественные здания есть и в перечне СС2, и в СС1; принят СС2. Всё, что не вошло в два старших перечня, может иметь класс СС1.
        given: {design_consequence_class: CC1}
        examples:
          - {use: residential, design_consequence_class: CC2, expect: pass}
          - {use: residential, expect: advisory}
          - {use: power, expect: advisory}
          - {use: warehouse, facility_type: central_store, expect: advisory}
          - {use: warehouse, expect: not_applicable}
      - id: bridge-class-3
        title: {en: A major bridge is given class CC3, ru: Крупному мосту назначен класс СС3}
        cite: list for CC3, item 7
        for: bridge
        when: on_top_category_road or overall_length >= 1000 m or longest_span > 300 m
        require: design_consequence_class == CC3
        force: as_a_rule
        interpretation:
          en: A length of exactly 1000 m is in neither list, and takes CC3.
          ru: Длина ровно 1000 м не попала ни в один перечень и отнесена к СС3.
        given: {on_top_category_road: false, overall_length: 999 m, longest_span: 300 m, design_consequence_class: CC2}
        examples:
          - {expect: not_applicable}
          - {on_top_category_road: true, expect: advisory}
          - {overall_length: 1000 m, expect: advisory}
          - {longest_span: 301 m, expect: advisory}
          - {longest_span: 301 m, design_consequence_class: CC3, expect: pass}
      - id: tunnel-class-3
        title: {en: A major tunnel is given class CC3, ru: Крупному тоннелю назначен класс СС3}
        cite: list for CC3, item 7
        for: tunnel
        when: on_top_category_road or overall_length >= 1000 m
        require: design_consequence_class == CC3
        force: as_a_rule
        given: {on_top_category_road: false, overall_length: 999 m, design_consequence_class: CC2}
        examples:
          - {expect: not_applicable}
          - {on_top_category_road: true, expect: advisory}
          - {overall_length: 1000 m, expect: advisory}
          - {overall_length: 1000 m, design_consequence_class: CC3, expect: pass}
      - id: pipeline-class-3
        title: {en: A major trunk pipeline is given class CC3, ru: Крупному магистральному трубопроводу назначен класс СС3}
        cite: list for CC3, item 11
        for: pipeline
        when: trunk_line and (nominal_diameter > 1000 mm or working_pressure > 2.5 MPa or crosses_water_or_road)
        require: design_consequence_class == CC3
        force: as_a_rule
        given: {trunk_line: true, nominal_diameter: 1000 mm, working_pressure: 2.5 MPa, crosses_water_or_road: false, design_consequence_class: CC2}
        examples:
          - {expect: not_applicable}
          - {nominal_diameter: 1020 mm, expect: advisory}
          - {working_pressure: 2.6 MPa, expect: advisory}
          - {crosses_water_or_road: true, expect: advisory}
          - {crosses_water_or_road: true, design_consequence_class: CC3, expect: pass}
          - {crosses_water_or_road: true, trunk_line: false, expect: not_applicable}
      - id: hydraulic-class-3
        title: {en: A major hydraulic structure is given class CC3, ru: Крупному гидротехническому сооружению назначен класс СС3}
        cite: list for CC3, items 9, 12 and 21
        for: hydraulic_structure
        when: on_main_waterway or major_defence or reclaimed_area > 300000 ha or impounded_volume > 1 km3
        require: design_consequence_class == CC3
        force: as_a_rule
        given: {reclaimed_area: 300000 ha, impounded_volume: 1 km3, design_consequence_class: CC2}
        examples:
          - {expect: not_applicable}
          - {reclaimed_area: 300100 ha, expect: advisory}
          - {impounded_volume: 1.01 km3, expect: advisory}
          - {on_main_waterway: true, expect: advisory}
          - {major_defence: true, design_consequence_class: CC3, expect: pass}
      - id: works-class-2
        title: {en: "Bridges, tunnels, pipelines and waterworks are given class CC2 or higher", ru: "Мостам, тоннелям, трубопроводам и водным системам назначен класс не ниже СС2"}
        cite: list for CC2, items 5, 6 and 8
        for: [bridge, tunnel, pipeline, water_supply, sewerage]
        require: design_consequence_class != CC1
        force: as_a_rule
        examples:
          - {design_consequence_class: CC2, expect: pass}
          - {design_consequence_class: CC1, expect: advisory}
          - {on: pipeline, design_consequence_class: CC1, expect: advisory}
      - id: road-class-2
        title: {en: A trunk road is given class CC2 or higher, ru: Магистральной дороге назначен класс не ниже СС2}
        cite: list for CC2, item 5
        for: road
        when: trunk_road
        require: design_consequence_class != CC1
        force: as_a_rule
        examples:
          - {trunk_road: true, design_consequence_class: CC2, expect: pass}
          - {trunk_road: true, design_consequence_class: CC1, expect: advisory}
          - {trunk_road: false, expect: not_applicable}
