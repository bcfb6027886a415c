when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.9.1"
    title: {en: Routes of pipelines, ru: Трассы трубопроводов}
    rules:
      - id: pipeline-in-stable-soil
        title: {en: The route keeps to stable soil, ru: Трасса проходит в устойчивых грунтах}
        topic: pipeline-route
        for: pipeline
        when: service == water
        require: if soil in [saturated, made_ground] then not_stated else soil == stable
        interpretation:
          en: Collapsible and liquefiable soils are ruled out. Whether other saturated soil or made ground is stable is left to the engineer. Sewers come under 7.10.5.
          ru: Просадочные и разжижаемые грунты исключены. Устойчивость прочих водонасыщенных и насыпных грунтов оценивает инженер. Канализация проверяется по п. 7.10.5.
        given: {service: water}
        examples:
          - {soil: stable, expect: pass}
          - {soil: collapsible, expect: violation}
          - {soil: liquefiable, expect: violation}
          - {soil: made_ground, expect: review}
          - {service: sewage, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "7.9.2"
    title: {en: Water supply of a district, ru: Водоснабжение микрорайона}
    rules:
      - id: looped-network
        title: {en: The water network is looped, ru: Водопроводная сеть закольцована}
        topic: looped-water-network
        for: water_supply
        require: network_looped
        examples:
          - {network_looped: true, expect: pass}
          - {network_looped: false, expect: violation}
      - id: water-supply-code
        title: {en: The scheme follows the water supply code, ru: Схема учитывает нормы водоснабжения}
        for: water_supply
        review:
          en: Will there be water for fire fighting after an earthquake, and are clause 8.5 and section 15 of СНиП 2.04.02 taken into account?
          ru: Будет ли вода для тушения пожаров после землетрясения и учтены ли п. 8.5 и раздел 15 СНиП 2.04.02?
      - id: leaks-allowed-for
        title: {en: The design allows for leaks into weak soil, ru: Учтены протечки в слабый грунт}
        for: pipeline
        when: soil != stable
        review:
          en: Does the design allow for leaks washing out or soaking the soil, and so weakening it?
          ru: Учтено ли, что протечки могут вымыть или переувлажнить грунт и ослабить его?
        examples:
          - {soil: collapsible, expect: review}
          - {soil: stable, expect: not_applicable}
  - clause: "7.9.3"
    title: {en: Junctions and bends, ru: Узлы и повороты}
    rules:
      - id: junctions-in-manholes
        title: {en: Junctions and bends are in manholes, ru: Узлы и повороты размещены в колодцах}
        topic: pipe-junctions-in-manholes
        for: pipeline
        require: junctions_in_manholes and bends_in_manholes
        examples:
          - {junctions_in_manholes: true, bends_in_manholes: true, expect: pass}
          - {junctions_in_manholes: false, expect: violation}
          - {bends_in_manholes: false, expect: violation}
  - clause: "7.9.4"
    title: {en: Water pipes, ru: Водопроводные трубы}
    when: service == water
    given: {service: water}
    rules:
      - id: water-pipe-life
        title: {en: The pipes last as long as the system, ru: Долговечность труб отвечает сроку службы системы}
        for: pipeline
        require: service_life >= required_service_life
        given: {required_service_life: 50 year}
        examples:
          - {service_life: 50 year, expect: pass}
          - {service_life: 49 year, expect: violation}
          - {service: sewage, expect: not_applicable}
      - id: water-pipe-analysed
        title: {en: The pipes are checked for seismic combinations, ru: Трубы проверены на особые сочетания нагрузок}
        for: pipeline
        require: seismic_analysis
        examples:
          - {seismic_analysis: true, expect: pass}
          - {seismic_analysis: false, expect: violation}
      - id: water-pipe-elastic-sockets
        title: {en: The pipes have sockets with elastic seals, ru: "Трубы раструбные, с упругими манжетами"}
        for: pipeline
        require: joints == rubber_sealed
        force: recommended
        examples:
          - {joints: rubber_sealed, expect: pass}
          - {joints: welded, expect: advisory}
  - clause: "7.9.5"
    title: {en: Water manholes, ru: Водопроводные колодцы}
    when: pipeline.service == water
    given: {pipeline.service: water}
    rules:
      - id: manhole-base
        title:
          en: The manhole has firm soil or a concrete floor under it
          ru: У колодца недеформируемое основание или бетонное днище
        for: manhole
        require: base in [concrete, firm_soil]
        examples:
          - {base: concrete, expect: pass}
          - {base: firm_soil, expect: pass}
          - {base: soft_soil, expect: violation}
          - {pipeline.service: sewage, expect: not_applicable}
      - id: manhole-walls-reinforced
        title: {en: The walls are reinforced, ru: Стены колодца армированы}
        for: manhole
        when: site.seismicity >= 9
        require: walls_reinforced
        given: {site.seismicity: 9}
        examples:
          - {walls_reinforced: true, expect: pass}
          - {walls_reinforced: false, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
      - id: deep-manhole-analysed
        title: {en: The walls of a deep manhole are analysed, ru: Стены глубокого колодца проверены расчётом}
        for: manhole
        when: site.seismicity >= 9 and depth > 3 m
        require: walls_analysed
        given: {site.seismicity: 9, depth: 3.1 m}
        examples:
          - {walls_analysed: true, expect: pass}
          - {walls_analysed: false, expect: violation}
          - {depth: 3 m, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
      - id: manhole-floor-reinforced
        title: {en: The floor is of concrete with enough steel, ru: Днище бетонное и достаточно армировано}
        for: manhole
        when: site.seismicity >= 9
        require: >-
          base == concrete
          and (if base_mesh then base_bar_diameter ^ 2 / base_bar_spacing >= (8 mm) ^ 2 / 150 mm
          else base_bar_diameter >= 8 mm and base_bar_spacing <= 150 mm)
        interpretation:
          en: "Bars of 8 to 10 mm at 150 mm are read as a minimum: thicker or closer bars also do. A mesh needs the area of 8 mm bars at 150 mm."
          ru: "Прутки 8–10 мм через 150 мм приняты как минимум: более толстые и частые тоже подходят. Сетке нужна площадь прутков 8 мм через 150 мм."
        given: {site.seismicity: 9, base: concrete, base_bar_diameter: 8 mm, base_bar_spacing: 150 mm}
        examples:
          - {expect: pass}
          - {base_bar_diameter: 10 mm, expect: pass}
          - {base_bar_diameter: 7.9 mm, expect: violation}
          - {base_bar_spacing: 151 mm, expect: violation}
          - {base: firm_soil, expect: violation}
          - {base_mesh: true, expect: pass}
          - {base_mesh: true, base_bar_spacing: 151 mm, expect: violation}
          - {base_mesh: true, base_bar_diameter: 6 mm, base_bar_spacing: 84 mm, expect: pass}
          - {base_mesh: true, base_bar_diameter: 6 mm, base_bar_spacing: 85 mm, expect: violation}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "7.9.6"
    title: {en: Joints of manholes, ru: Швы колодцев}
    rules:
      - id: manhole-joints-caulked
        title: {en: In weak soil precast joints are caulked, ru: В слабых грунтах швы сборных стен зачеканены}
        for: manhole
        when: precast and (pipeline.soil in [collapsible, liquefiable] or site.subsiding_soil or site.liquefiable_soil)
        require: joints_caulked
        given: {precast: true, pipeline.soil: collapsible}
        examples:
          - {joints_caulked: true, expect: pass}
          - {joints_caulked: false, expect: violation}
          - {precast: false, expect: not_applicable}
          - {pipeline.soil: stable, expect: not_applicable}
          - {pipeline.soil: stable, site.liquefiable_soil: true, joints_caulked: false, expect: violation}
  - clause: "7.9.7"
    title: {en: Pipe entries, ru: Вводы труб}
    when: into != tank
    given: {into: building}
    rules:
      - id: pipe-entry-elastic
        title: {en: The pipe is packed elastically, ru: Труба заделана упруго}
        topic: pipe-entry-seal
        for: pipe_passage
        require: elastic_seal
        examples:
          - {elastic_seal: true, expect: pass}
          - {elastic_seal: false, expect: violation}
          - {into: tank, expect: not_applicable}
      - id: pipe-entry-seal-life
        title:
          en: The packing stays elastic for the building's life
          ru: Заделка сохраняет упругость на срок службы объекта
        for: pipe_passage
        when: elastic_seal
        require: if seal_life >= pipeline.required_service_life then true else not_stated
        interpretation:
          en: The life must be comparable with that of the building. An equal one passes; a shorter one is left to the engineer.
          ru: Долговечность должна быть сопоставима со сроком службы объекта. Равная принимается, меньшую оценивает инженер.
        given: {elastic_seal: true, pipeline.required_service_life: 50 year}
        examples:
          - {seal_life: 50 year, expect: pass}
          - {seal_life: 49 year, expect: review}
          - {elastic_seal: false, expect: not_applicable}
      - id: pipe-entry-compensator
        title: {en: A water pipe enters a building through a compensator, ru: На вводе водопровода в здание есть компенсатор}
        for: pipe_passage
        when: site.seismicity >= 9 and into == building and pipeline.service == water
        require: compensator
        given: {site.seismicity: 9, pipeline.service: water}
        examples:
          - {compensator: true, expect: pass}
          - {compensator: false, expect: violation}
          - {into: manhole, expect: not_applicable}
          - {pipeline.service: sewage, expect: not_applicable}
          - {site.seismicity: 8, expect: not_applicable}
  - clause: "7.9.8"
    title: {en: Water pipes indoors, ru: Внутренняя разводка}
    rules:
      - id: indoor-pipes-fixed
        title: {en: Water pipes are fixed to the structure, ru: Водопровод закреплён к несущим конструкциям}
        for: indoor_pipework
        when: service == water
        require: fixed_to_structure
        given: {service: water}
        examples:
          - {fixed_to_structure: true, expect: pass}
          - {fixed_to_structure: false, expect: violation}
          - {service: sewage, expect: not_applicable}
  - clause: "7.9.9"
    title: {en: Risers, ru: Стояки}
    rules:
      - id: risers-protected
        title: {en: Risers run where damage is least likely, ru: Стояки проложены в наименее уязвимых местах}
        for: indoor_pipework
        require: riser_location in [interior_wall, stair_wall, service_core]
        examples:
          - {riser_location: interior_wall, expect: pass}
          - {riser_location: stair_wall, expect: pass}
          - {riser_location: service_core, expect: pass}
          - {riser_location: exterior_wall, expect: violation}
          - {riser_location: partition, expect: violation}
