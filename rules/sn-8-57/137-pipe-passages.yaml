when: site.seismicity >= 7 and pressure_pipeline
given: {site.seismicity: 7, pressure_pipeline: true}
clauses:
  - clause: "137"
    title: {en: Pipes through walls, ru: Пропуск труб через стены}
    rules:
      - id: pipe-not-built-in
        title: {en: The pipe is not built rigidly into the wall, ru: Труба не заделана в стену жёстко}
        topic: pipe-entry-seal
        for: pipe_passage
        require: elastic_seal
        examples:
          - {elastic_seal: true, expect: pass}
          - {elastic_seal: false, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
          - {pressure_pipeline: false, expect: not_applicable}
      - id: pipe-clearance
        title: {en: The gap around the pipe is wide enough, ru: Зазор вокруг трубы достаточен}
        for: pipe_passage
        when: into != tank
        require: clearance >= 10 cm
        given: {into: building}
        examples:
          - {clearance: 10 cm, expect: pass}
          - {clearance: 9.9 cm, expect: violation}
          - {into: tank, expect: not_applicable}
      - id: pipe-clearance-on-loess
        title: {en: On macroporous soil the vertical gap is larger, ru: На макропористых грунтах зазор по высоте увеличен}
        for: pipe_passage
        when: into != tank and (pipeline.soil == collapsible or site.subsiding_soil)
        require: vertical_clearance >= 20 cm
        given: {into: building, pipeline.soil: collapsible}
        examples:
          - {vertical_clearance: 20 cm, expect: pass}
          - {vertical_clearance: 19.9 cm, expect: violation}
          - {pipeline.soil: stable, expect: not_applicable}
          - {into: tank, expect: not_applicable}
          - {pipeline.soil: stable, site.subsiding_soil: true, vertical_clearance: 10 cm, expect: violation}
      - id: tank-pipe-sleeve
        title:
          en: A pipe enters a tank through a watertight sleeve
          ru: Труба входит в ёмкость через водонепроницаемый патрубок
        for: pipe_passage
        when: into == tank
        require: sleeved and watertight
        given: {into: tank}
        examples:
          - {sleeved: true, watertight: true, expect: pass}
          - {sleeved: false, expect: violation}
          - {watertight: false, expect: violation}
          - {into: building, expect: not_applicable}
  - clause: "138"
    title: {en: Flexible connections, ru: Гибкие соединения}
    rules:
      - id: flexible-connection
        title: {en: "Exits, connections and sharp turns are flexible", ru: "Выходы, присоединения и резкие повороты гибкие"}
        for: pipe_connection
        require: flexible
        unless:
          - if: strengthened_weld and pipeline.material == steel and pipeline.joints == welded and not to_brittle_part
            title:
              en: a strengthened weld on welded steel pipe, away from brittle parts
              ru: усиленный стык сварного стального трубопровода не у хрупкой детали
        given: {pipeline.material: steel, pipeline.joints: welded, to_brittle_part: false}
        examples:
          - {flexible: true, expect: pass}
          - {flexible: false, expect: violation}
          - {flexible: false, strengthened_weld: true, expect: pass}
          - {flexible: false, strengthened_weld: true, to_brittle_part: true, expect: violation}
          - {flexible: false, strengthened_weld: true, pipeline.material: cast_iron, expect: violation}
          - {flexible: false, strengthened_weld: true, pipeline.joints: rigid, expect: violation}
  - clause: "138"
    title: {en: Flexible connections, ru: Гибкие соединения}
    rules:
      - id: pipe-connections-described
        title:
          en: The connection where the pipe leaves a structure is described
          ru: Описано соединение у выхода трубы из сооружения
        for: pipeline
        when: any(p.into != manhole for p in listed(passages)) and not any(listed(connections))
        require: any(connections)
        given: {site.seismicity: 7, service: water}
        examples:
          - {passages: [{into: building}], expect: unknown}
          - {passages: [{into: building}], connections: [{}], expect: not_applicable}
          - {passages: [{into: building}], connections: [], expect: violation}
          - {expect: not_applicable}
