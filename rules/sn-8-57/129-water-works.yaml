when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "129"
    title: {en: Intakes on open water, ru: Водоприёмники на открытых источниках}
    when: site.seismicity >= 9 and source == open_water
    given: {site.seismicity: 9, source: open_water}
    rules:
      - id: intake-material
        title: {en: The intake is of reinforced concrete, ru: Водоприёмник железобетонный}
        for: water_intake
        require: material == reinforced_concrete
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: concrete, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
          - {source: groundwater, expect: not_applicable}
      - id: intake-head-material
        title: {en: The intake head is of reinforced concrete or timber, ru: Оголовок железобетонный или деревянный}
        for: water_intake
        require: head_material in [reinforced_concrete, timber]
        examples:
          - {head_material: timber, expect: pass}
          - {head_material: reinforced_concrete, expect: pass}
          - {head_material: rubble, expect: violation}
  - clause: "130"
    title: {en: Pumping stations, ru: Насосные станции}
    rules:
      - id: pumping-station-sunk
        title: {en: The pumping station is sunk deep enough, ru: Насосная станция достаточно заглублена}
        for: pumping_station
        when: site.seismicity >= 8
        require: floor_depth >= 2 m
        unless:
          - if: high_groundwater and seismicity_increase >= 1
            title:
              en: groundwater is high and the building is designed for one point more
              ru: грунтовые воды высоки, а расчётная сейсмичность здания повышена на балл
        given: {site.seismicity: 8, floor_depth: 1.99 m}
        examples:
          - {floor_depth: 2 m, expect: pass}
          - {expect: violation}
          - {high_groundwater: true, seismicity_increase: 1, expect: pass}
          - {high_groundwater: true, seismicity_increase: 0, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
      - id: pumping-station-separate
        title:
          en: The pumping station is not combined with other works
          ru: Насосная станция не совмещена с другими сооружениями
        for: pumping_station
        when: site.seismicity >= 8
        require: combined_with in [nothing, chlorination] or (combined_with == intake and on_stable_ground)
        given: {site.seismicity: 8}
        examples:
          - {combined_with: nothing, expect: pass}
          - {combined_with: chlorination, expect: pass}
          - {combined_with: intake, on_stable_ground: true, expect: pass}
          - {combined_with: intake, on_stable_ground: false, expect: violation}
          - {combined_with: other, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "131"
    title: {en: Flooding of sunk pumping stations, ru: Защита заглублённых станций от затопления}
    when: floor_depth > 0 m
    given: {floor_depth: 1 mm}
    rules:
      - id: pipe-recesses-watertight
        title: {en: Pipe recesses are watertight, ru: Ниши для труб водонепроницаемы}
        for: pumping_station
        require: pipe_recesses_watertight
        examples:
          - {pipe_recesses_watertight: true, expect: pass}
          - {pipe_recesses_watertight: false, expect: violation}
          - {floor_depth: 0 m, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: reservoir-distance
        title: {en: Reservoirs stand clear of the station, ru: Резервуары удалены от станции}
        for: pumping_station
        require: reservoir_distance >= 10 m
        examples:
          - {reservoir_distance: 10 m, expect: pass}
          - {reservoir_distance: 9.9 m, expect: violation}
  - clause: "132"
    title: {en: Treatment plants, ru: Водоочистные станции}
    rules:
      - id: treatment-plant-one-storey
        title: {en: The plant has one storey, ru: Станция одноэтажная}
        for: water_treatment_plant
        require: storey_count <= 1
        force: recommended
        examples:
          - {storey_count: 1, expect: pass}
          - {storey_count: 2, expect: advisory}
      - id: treatment-plant-sectioned
        title: {en: Process units are in sections, ru: Технологические элементы секционированы}
        for: water_treatment_plant
        require: sectioned
        force: recommended
        examples:
          - {sectioned: true, expect: pass}
          - {sectioned: false, expect: advisory}
      - id: settling-tank-material
        title: {en: Settling tanks are of reinforced concrete, ru: Отстойники железобетонные}
        for: water_treatment_plant
        when: site.seismicity >= 8
        require: settling_tank_material == reinforced_concrete
        given: {site.seismicity: 8}
        examples:
          - {settling_tank_material: reinforced_concrete, expect: pass}
          - {settling_tank_material: steel, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
      - id: filter-material
        title: {en: Filters are of reinforced concrete or metal, ru: Фильтры железобетонные или металлические}
        for: water_treatment_plant
        when: site.seismicity >= 8
        require: filter_material in [reinforced_concrete, steel]
        given: {site.seismicity: 8}
        examples:
          - {filter_material: reinforced_concrete, expect: pass}
          - {filter_material: steel, expect: pass}
          - {filter_material: brick, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "133"
    title: {en: Bypass of a treatment plant, ru: Обводные линии водоочистной станции}
    rules:
      - id: treatment-plant-bypass
        title: {en: The plant can be bypassed, ru: Воду можно подать в обход станции}
        for: water_treatment_plant
        when: site.seismicity >= 8
        require: bypass
        given: {site.seismicity: 8}
        examples:
          - {bypass: true, expect: pass}
          - {bypass: false, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
      - id: bypass-chlorination
        title: {en: Bypassed drinking water is chlorinated, ru: Питьевая вода в обводной линии хлорируется}
        for: water_treatment_plant
        when: site.seismicity >= 8
        require: bypass_chlorination
        given: {site.seismicity: 8}
        examples:
          - {bypass_chlorination: true, expect: pass}
          - {bypass_chlorination: false, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "136"
    title: {en: Pipes inside water works, ru: Трубопроводы внутри сооружений}
    rules:
      - id: steel-pipework
        title: {en: Inside pipes and risers are steel, ru: Внутренние трубопроводы и стояки стальные}
        for: [water_intake, pumping_station, water_treatment_plant, water_tower]
        when: site.seismicity >= 8
        require: steel_pipework
        given: {site.seismicity: 8}
        examples:
          - {steel_pipework: true, expect: pass}
          - {steel_pipework: false, expect: violation}
          - {on: water_tower, steel_pipework: false, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
