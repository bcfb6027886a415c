when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.10.1"
    title: {en: Drainage on collapsible soil, ru: Водоотвод на просадочных грунтах}
    rules:
      - id: surface-drainage
        title:
          en: Surface water and spills are led away from foundations
          ru: Поверхностные воды и разливы отводятся от фундаментов
        for: sewerage
        when: site.subsiding_soil or any(p.soil == collapsible for p in listed(site.pipelines))
        require: surface_drainage
        given: {site.subsiding_soil: true}
        examples:
          - {surface_drainage: true, expect: pass}
          - {surface_drainage: false, expect: violation}
          - {site.subsiding_soil: false, expect: not_applicable}
          - {site.subsiding_soil: false, site.pipelines: [{soil: collapsible}], surface_drainage: false, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
      - id: drainage-described
        title:
          en: The drainage of a site on collapsible soil is described
          ru: Водоотвод на площадке с просадочными грунтами описан
        for: site
        when: >-
          (subsiding_soil or any(stated(p.soil) and p.soil == collapsible for p in listed(pipelines))) and
          count(sewerage_systems) == 0
        review:
          en: The file lists no sewerage system. Are surface water and spills led away from basements and foundations?
          ru: В файле нет системы канализации. Отводятся ли поверхностные воды и разливы от подвалов и фундаментов?
        examples:
          - {subsiding_soil: true, sewerage_systems: [{}], expect: not_applicable}
          - {subsiding_soil: true, expect: unknown}
          - {expect: not_applicable}
          - {pipelines: [{soil: collapsible}], expect: unknown}
  - clause: "7.10.2"
    title: {en: Design of sewerage, ru: Расчёт канализации}
    rules:
      - id: sewerage-code
        title:
          en: The works follow the sewerage code and are analysed
          ru: Сооружения отвечают нормам канализации и проверены расчётом
        for: sewerage
        review:
          en: Do the works meet СНиП 2.04.03, with strength and deformation checked for the soil and for seismic action?
          ru: Отвечают ли сооружения СНиП 2.04.03 и проверены ли их прочность и деформации с учётом грунтов и сейсмических воздействий?
      - id: sewer-analysed
        title:
          en: The sewer is analysed for seismic action
          ru: Канализационная линия рассчитана на сейсмическое воздействие
        for: pipeline
        when: service != water
        require: seismic_analysis
        given: {service: sewage}
        examples:
          - {seismic_analysis: true, expect: pass}
          - {seismic_analysis: false, expect: violation}
          - {service: water, expect: not_applicable}
  - clause: "7.10.3"
    title: {en: Life of buried pipes, ru: Долговечность труб в грунте}
    rules:
      - id: sewer-life
        title:
          en: The pipes last about as long as the buildings
          ru: Долговечность труб сопоставима со сроком службы зданий
        for: pipeline
        when: service != water
        require: if service_life >= required_service_life then true else not_stated
        interpretation:
          en: The life must be comparable with that of the buildings. An equal one passes; a shorter one is left to the engineer.
          ru: Долговечность должна быть сопоставима со сроком службы зданий. Равная принимается, меньшую оценивает инженер.
        given: {service: sewage, required_service_life: 50 year}
        examples:
          - {service_life: 50 year, expect: pass}
          - {service_life: 49 year, expect: review}
          - {service: water, expect: not_applicable}
  - clause: "7.10.4"
    title: {en: Anchors and thrust blocks, ru: Крепления и упоры}
    rules:
      - id: sewer-thrust-blocks
        title:
          en: Forces that joints cannot carry go to anchors and thrust blocks
          ru: Усилия, не воспринимаемые стыками, переданы на крепления и упоры
        for: pipeline
        when: service != water and not joints_carry_thrust
        require: thrust_blocks
        given: {service: sewage, joints_carry_thrust: false}
        examples:
          - {thrust_blocks: true, expect: pass}
          - {thrust_blocks: false, expect: violation}
          - {joints_carry_thrust: true, expect: not_applicable}
          - {service: water, expect: not_applicable}
  - clause: "7.10.5"
    title: {en: Routes of sewers, ru: Трассы канализации}
    rules:
      - id: sewer-in-stable-soil
        title: {en: The sewer keeps to stable soil, ru: Канализация проложена в устойчивых грунтах}
        topic: pipeline-route
        for: pipeline
        when: service != water
        require: if soil in [saturated, made_ground] then not_stated else soil == stable
        interpretation:
          en: As in 7.9.1, collapsible and liquefiable soils are unstable. Other saturated soil and made ground are left to the engineer.
          ru: Как и в п. 7.9.1, неустойчивы просадочные и разжижаемые грунты. Прочие водонасыщенные и насыпные оценивает инженер.
        given: {service: sewage}
        examples:
          - {soil: stable, expect: pass}
          - {soil: collapsible, expect: violation}
          - {soil: liquefiable, expect: violation}
          - {soil: saturated, expect: review}
          - {service: water, expect: not_applicable}
  - clause: "7.10.6"
    title: {en: Faults, ru: Тектонические разломы}
    rules:
      - id: fault-compensators
        title:
          en: A pipe across a fault has compensators and elastic joints
          ru: На разломе трубопровод имеет компенсаторы и упругие стыки
        for: pipeline
        when: if stated(crosses_fault) then crosses_fault else site.tectonic_fault
        require: fault_compensators
        interpretation:
          en: The clause stands among those on sewers but speaks of any pipeline, and is applied to water lines too.
          ru: Пункт стоит в разделе о канализации, но говорит о любых трубопроводах и применяется также к водопроводу.
        given: {crosses_fault: true}
        examples:
          - {fault_compensators: true, expect: pass}
          - {fault_compensators: false, expect: violation}
          - {crosses_fault: false, expect: not_applicable}
          - {crosses_fault: ~, site.tectonic_fault: true, fault_compensators: false, expect: violation}
  - clause: "7.10.7"
    title: {en: Sewers indoors, ru: Внутренняя канализация}
    when: service != water
    given: {service: sewage}
    rules:
      - id: stacks-fixed
        title:
          en: Stacks are fixed to the structure at every storey, with compensators
          ru: Стояки закреплены к несущим конструкциям на каждом этаже, с компенсаторами
        for: indoor_pipework
        require: fixed_to_structure and risers_fixed_each_storey and riser_compensators
        examples:
          - {fixed_to_structure: true, risers_fixed_each_storey: true, riser_compensators: true, expect: pass}
          - {fixed_to_structure: false, expect: violation}
          - {risers_fixed_each_storey: false, expect: violation}
          - {riser_compensators: false, expect: violation}
          - {service: water, expect: not_applicable}
      - id: light-indoor-sewers
        title: {en: "The pipes are light, with flexible joints", ru: "Трубы лёгкие, с гибкими стыками"}
        for: indoor_pipework
        require: material == plastic and joints in [rubber_sealed, other_flexible]
        force: recommended
        examples:
          - {material: plastic, joints: rubber_sealed, expect: pass}
          - {material: plastic, joints: rigid, expect: advisory}
          - {material: cast_iron, expect: advisory}
      - id: no-brittle-indoor-sewers
        title: {en: No pipe is of clay or cast iron, ru: Нет керамических и чугунных труб}
        for: indoor_pipework
        when: site.seismicity > 7 or (stated(site.district_seismicity) and site.district_seismicity > 7)
        require: material not in [ceramic, cast_iron]
        interpretation:
          en: The ban goes by the district's seismicity. The site's is used too, whichever is higher.
          ru: Запрет дан по сейсмичности района. Учитывается и сейсмичность площадки, если она выше.
        examples:
          - {site.seismicity: 8, material: plastic, expect: pass}
          - {site.seismicity: 8, material: cast_iron, expect: violation}
          - {site.district_seismicity: 8, material: ceramic, expect: violation}
          - {site.district_seismicity: 7, expect: not_applicable}
          - {expect: not_applicable}
