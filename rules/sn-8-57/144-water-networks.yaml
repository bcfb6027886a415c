when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "144"
    title: {en: Depth of pressure lines, ru: Глубина заложения напорных линий}
    tables:
      min_pipe_cover:
        unit: m
        by: [material]
        rows:
          steel: 0.8
          "cast_iron, reinforced_concrete": 1
          asbestos_cement: 1.3
          other: not_stated
    rules:
      - id: pressure-pipe-cover
        title: {en: The pipe lies deep enough, ru: Труба заложена достаточно глубоко}
        for: pipeline
        when: site.seismicity >= 8 and pressure_pipeline and not in_rock
        require: cover >= min_pipe_cover
        unless:
          - if: (secondary or (in_coarse_soil and coarse_soil_thickness >= 3 m)) and cover >= (1 - 30 %) * min_pipe_cover
            title:
              en: a secondary line, or 3 m of coarse soil, with the depth cut by 30 % at most
              ru: второстепенная линия или 3 м крупнообломочного грунта, глубина уменьшена не более чем на 30 %
        interpretation:
          en: The depth may be cut by 20 to 30 %; any cut up to 30 % is accepted.
          ru: Глубину разрешено уменьшать на 20–30 %; принимается любое уменьшение до 30 %.
        given: {site.seismicity: 8, service: water, material: cast_iron}
        examples:
          - {material: steel, cover: 0.8 m, expect: pass}
          - {material: steel, cover: 0.79 m, expect: violation}
          - {cover: 1 m, expect: pass}
          - {cover: 0.99 m, expect: violation}
          - {material: reinforced_concrete, cover: 0.99 m, expect: violation}
          - {material: asbestos_cement, cover: 1.3 m, expect: pass}
          - {material: asbestos_cement, cover: 1.29 m, expect: violation}
          - {material: plastic, cover: 1 m, expect: review}
          - {secondary: true, cover: 0.7 m, expect: pass}
          - {secondary: true, cover: 0.69 m, expect: violation}
          - {in_coarse_soil: true, coarse_soil_thickness: 3 m, cover: 0.7 m, expect: pass}
          - {in_coarse_soil: true, coarse_soil_thickness: 2.9 m, cover: 0.7 m, expect: violation}
          - {in_rock: true, expect: not_applicable}
          - {service: sewage, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "145"
    title: {en: Twin conduits and looped networks, ru: Две линии водоводов и кольцевые сети}
    rules:
      - id: twin-conduits
        title: {en: A conduit has two cross-connected lines, ru: Водовод проложен в две линии с перемычками}
        for: pipeline
        when: site.seismicity >= 8 and service == water and role == conduit
        require: line_count >= 2 and cross_connected
        force: as_a_rule
        given: {site.seismicity: 8, service: water, role: conduit, cross_connected: true}
        examples:
          - {line_count: 2, expect: pass}
          - {line_count: 1, expect: advisory}
          - {line_count: 2, cross_connected: false, expect: advisory}
          - {role: main, expect: not_applicable}
          - {service: sewage, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: supply-after-two-breaks
        title:
          en: Enough fire and drinking water passes two breaks
          ru: При двух авариях подаётся достаточно пожарной и питьевой воды
        for: pipeline
        when: site.seismicity >= 8 and service == water and role == conduit and line_count >= 2
        require: supply_after_two_breaks >= 70 %
        given: {site.seismicity: 8, service: water, role: conduit, line_count: 2}
        examples:
          - {supply_after_two_breaks: 70 %, expect: pass}
          - {supply_after_two_breaks: 69 %, expect: violation}
          - {line_count: 1, expect: not_applicable}
          - {role: main, expect: not_applicable}
          - {service: sewage, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: industry-after-two-breaks
        title:
          en: Industry keeps its emergency flow after two breaks
          ru: При двух авариях сохраняется аварийный расход предприятий
        for: pipeline
        when: site.seismicity >= 8 and service == water and role == conduit and line_count >= 2
        require: industry_supplied_after_two_breaks
        given: {site.seismicity: 8, service: water, role: conduit, line_count: 2}
        examples:
          - {industry_supplied_after_two_breaks: true, expect: pass}
          - {industry_supplied_after_two_breaks: false, expect: violation}
          - {line_count: 1, expect: not_applicable}
          - {role: main, expect: not_applicable}
          - {service: sewage, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: looped-network
        title: {en: The distribution network is looped, ru: Разводящая сеть закольцована}
        topic: looped-water-network
        for: water_supply
        require: network_looped
        interpretation:
          en: The paragraph on loops names no seismicity, so it applies from 7.
          ru: В абзаце о кольцевых сетях сейсмичность не названа, поэтому он применяется с 7 баллов.
        examples:
          - {network_looped: true, expect: pass}
          - {network_looped: false, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
  - clause: "146"
    title: {en: Routes through bad ground, ru: Трассы в неблагоприятных грунтах}
    when: pressure_pipeline and role in [conduit, main]
    given: {service: water, role: main}
    rules:
      - id: pipeline-in-bad-ground
        title: {en: the route crosses bad ground, ru: трасса проходит в неблагоприятных грунтах}
        for: pipeline
        derive: pipeline_in_bad_ground
        value: >-
          (soil == saturated and not in_rock and not in_coarse_soil) or soil in [liquefiable, made_ground]
          or crosses_soil_boundary or crosses_fault
        given: {soil: stable}
        examples:
          - {expect: false}
          - {soil: saturated, expect: true}
          - {soil: liquefiable, expect: true}
          - {soil: made_ground, expect: true}
          - {crosses_soil_boundary: true, expect: true}
          - {crosses_fault: true, expect: true}
          - {soil: saturated, in_rock: true, expect: false}
          - {soil: saturated, in_coarse_soil: true, expect: false}
      - id: main-avoids-bad-ground
        title: {en: Conduits and mains avoid bad ground, ru: Водоводы и магистрали обходят неблагоприятные грунты}
        topic: pipeline-route
        for: pipeline
        require: not pipeline_in_bad_ground
        force: recommended
        examples:
          - {soil: stable, expect: pass}
          - {soil: made_ground, expect: advisory}
          - {role: distribution, expect: not_applicable}
          - {service: sewage, expect: not_applicable}
      - id: main-material-in-bad-ground
        title:
          en: In bad ground the pipe is steel or reinforced concrete
          ru: В неблагоприятных грунтах трубы стальные или железобетонные
        for: pipeline
        when: site.seismicity >= 8 and pipeline_in_bad_ground
        require: material in [steel, reinforced_concrete]
        given: {site.seismicity: 8, soil: saturated}
        examples:
          - {material: steel, expect: pass}
          - {material: reinforced_concrete, expect: pass}
          - {material: cast_iron, expect: violation}
          - {soil: stable, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "147"
    title: {en: Branches, ru: Ответвления}
    rules:
      - id: branches-in-manholes
        title: {en: Branches are made in manholes and have valves, ru: Ответвления выполнены в колодцах с запорной арматурой}
        topic: pipe-junctions-in-manholes
        for: pipeline
        when: service == water
        require: junctions_in_manholes and branches_valved
        given: {service: water}
        examples:
          - {junctions_in_manholes: true, branches_valved: true, expect: pass}
          - {junctions_in_manholes: false, expect: violation}
          - {branches_valved: false, expect: violation}
          - {service: sewage, expect: not_applicable}
  - clause: "148"
    title: {en: Hydrants and valve chambers, ru: Гидранты и колодцы с задвижками}
    rules:
      - id: hydrants-clear-of-debris
        title: {en: Hydrants and valves are clear of falling buildings, ru: Гидранты и задвижки вне зон завалов}
        for: water_supply
        review:
          en: Are hydrants, standpipes and valve chambers placed where collapsing buildings are least likely to bury them?
          ru: Стоят ли гидранты, колонки и колодцы с задвижками там, где их с наименьшей вероятностью завалит при обрушении зданий?
