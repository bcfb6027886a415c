when: design_seismicity >= 7 and structure == large_panel
given: {design_seismicity: 7, structure: large_panel}
clauses:
  - clause: "4.8"
    title: {en: Large-panel buildings, uk: Великопанельні будівлі}
    rules:
      - id: panel-loggia-length
        title: {en: A recessed loggia runs from one bearing wall to the next, uk: Вбудована лоджія йде від однієї несучої стіни до сусідньої}
        cite: paragraph 8
        topic: panel-loggia-length
        for: loggia
        when: recessed
        require: spans_between_bearing_walls
        given: {recessed: true}
        examples:
          - {spans_between_bearing_walls: true, expect: pass}
          - {spans_between_bearing_walls: false, expect: violation}
          - {recessed: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: panel-loggia-frame
        title: {en: A concrete frame stands in the plane of the facade, uk: У площині фасаду біля лоджії є залізобетонна рама}
        cite: paragraph 8
        topic: panel-loggia-frame
        for: loggia
        when: site.seismicity >= 8
        require: concrete_frame
        given: {site.seismicity: 8, design_seismicity: 8}
        examples:
          - {concrete_frame: true, expect: pass}
          - {concrete_frame: false, expect: violation}
          - {site.seismicity: 7, expect: not_applicable}
      - id: panel-attached-loggia-seismicity
        title: {en: Built-on loggias are used only up to 8, uk: Прибудовані лоджії застосовано лише до 8 балів}
        cite: paragraph 8
        topic: panel-attached-loggia-seismicity
        for: loggia
        when: not recessed
        require: design_seismicity <= 8
        given: {recessed: false}
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
          - {recessed: true, expect: not_applicable}
      - id: panel-attached-loggia-storeys
        title: {en: Built-on loggias are used only on low buildings, uk: Прибудовані лоджії застосовано лише в невисоких будівлях}
        cite: paragraph 8
        topic: panel-attached-loggia-storeys
        for: loggia
        when: not recessed
        require: compartment.counted_storeys <= 5
        interpretation: {en: "\"Up to five storeys\" is read as including five.", uk: «До п'яти поверхів» прочитано як «до п'яти включно».}
        given: {recessed: false}
        examples:
          - {compartment.storey_count: 5, expect: pass}
          - {compartment.storey_count: 6, expect: violation}
      - id: panel-attached-loggia-projection
        title: {en: A built-on loggia projects little enough, uk: Винос прибудованої лоджії допустимий}
        cite: paragraph 8
        topic: panel-attached-loggia-projection
        for: loggia
        when: not recessed
        require: projection <= 1.5 m
        given: {recessed: false}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
      - id: panel-attached-loggia-ties
        title: {en: Steel ties hold a built-on loggia to the walls, uk: Прибудовану лоджію зв'язано зі стінами металевими в'язями}
        cite: paragraph 8
        topic: panel-attached-loggia-ties
        for: loggia
        when: not recessed
        require: tie_area_per_metre > 0 cm2/m
        given: {recessed: false}
        examples:
          - {tie_area_per_metre: 0.01 cm2/m, expect: pass}
          - {tie_area_per_metre: 0 cm2/m, expect: violation}
