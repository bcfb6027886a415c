when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.10.1"
    amendment: 2
    change:
      en: Threaded bars with couplers and lock nuts, prestressed or not, may join the panels of two storeys.
      ru: Панели смежных этажей допускается стыковать винтовой арматурой с муфтами и контргайками, в том числе напрягаемой.
    replace:
      panel-connection:
        interpretation:
          en: Threaded bars with couplers and lock nuts between storeys count as a bolted connection.
          ru: Поэтажная стыковка винтовой арматурой с муфтами и контргайками считается болтовым соединением.
  - clause: "6.10.3"
    amendment: 2
    change: {en: The bars at wall junctions must be welded or coupled., ru: Стержни в пересечениях стен соединяют сваркой или муфтами.}
    rules:
      - id: panel-junction-bars-spliced
        title: {en: Bars at wall junctions are welded or coupled, ru: Стержни в пересечениях стен соединены сваркой или муфтами}
        for: compartment
        when: structure == large_panel and not of_volumetric_blocks
        require: junction_bars_welded or junction_bars_coupled
        defect: {en: The vertical bars at wall junctions are neither welded nor coupled, ru: Вертикальные стержни в пересечениях стен не соединены сваркой или муфтами}
        remedy: {en: Weld or couple their splices, ru: Предусмотреть сварные или механические стыки стержней}
        interpretation:
          en: The welds are checked under 6.7.12, on the walls.
          ru: Сварные стыки проверяются по 6.7.12 для стен.
        given: {structure: large_panel}
        examples:
          - {junction_bars_welded: true, expect: pass}
          - {junction_bars_welded: false, junction_bars_coupled: true, expect: pass}
          - {junction_bars_welded: false, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.11.8"
    amendment: 2
    change:
      en: The least steel at each face rises from 0.05 % to 0.1 %, and the hoops come closer, from 500 mm to 400 mm.
      ru: Наименьшее армирование у каждой грани повышено с 0,05 % до 0,1 %, шаг хомутов уменьшен с 500 до 400 мм.
    replace:
      monolithic-vertical-steel:
        require: vertical_face_steel >= 0.1 %
        more_examples:
          - {vertical_face_steel: 0.1 %, expect: pass}
          - {vertical_face_steel: 0.099 %, expect: violation}
          - {vertical_face_steel: 0.05 %, expect: violation}
      monolithic-horizontal-steel:
        require: horizontal_face_steel >= 0.1 %
        more_examples:
          - {horizontal_face_steel: 0.1 %, expect: pass}
          - {horizontal_face_steel: 0.099 %, expect: violation}
          - {horizontal_face_steel: 0.05 %, expect: violation}
      boundary-hoop-spacing:
        require: boundary_hoop_spacing <= 400 mm
        more_examples:
          - {boundary_hoop_spacing: 400 mm, expect: pass}
          - {boundary_hoop_spacing: 401 mm, expect: violation}
          - {boundary_hoop_spacing: 500 mm, expect: violation}
  - clause: "6.12.7"
    amendment: 2
    change: {en: The least steel at each face rises from 0.05 % to 0.1 %., ru: "Наименьшее армирование у каждой грани повышено с 0,05 % до 0,1 %."}
    replace:
      module-steel:
        require: face_steel >= 0.1 %
        more_examples:
          - {face_steel: 0.1 %, expect: pass}
          - {face_steel: 0.099 %, expect: violation}
          - {face_steel: 0.05 %, expect: violation}
      module-building-wall-steel:
        require: min(vertical_face_steel, horizontal_face_steel) >= 0.1 %
        more_examples:
          - {vertical_face_steel: 0.099 %, expect: violation}
          - {vertical_face_steel: 0.05 %, horizontal_face_steel: 0.05 %, expect: violation}
  - clause: "6.12.17"
    amendment: 2
    title: {en: Isolation under welded blocks, ru: Сейсмоизоляция зданий из блоков на сварке}
    rules:
      - id: needs-full-isolation
        title: {en: stands under welded blocks with no hidden frame, ru: находится под блоками на сварке без скрытого каркаса}
        for: isolation_system
        derive: needs_full_isolation
        value: compartment.of_volumetric_blocks and compartment.module_connection == welded and not compartment.hidden_frame
        given: {compartment.of_volumetric_blocks: true, compartment.module_connection: welded}
        examples:
          - {expect: true}
          - {compartment.hidden_frame: true, expect: false}
          - {compartment.module_connection: keys, expect: false}
          - {compartment.of_volumetric_blocks: false, expect: false}
      - id: modules-fully-isolated
        title: {en: The isolated blocks stay elastic, ru: Изолированные блоки работают упруго}
        for: isolation_system
        when: needs_full_isolation
        require: superstructure_k1 >= 1 and superstructure_elastic
        defect: {en: The isolated room modules are not kept elastic, ru: Не обеспечена упругая работа сейсмоизолированных объёмных блоков}
        remedy: {en: "Analyse them with no reduction by K1, and show that they stay elastic", ru: Рассчитать изолированную часть без снижения нагрузки коэффициентом K1 и подтвердить её упругую работу}
        interpretation:
          en: With no plastic strain allowed, the isolated part takes K1 of one, by row 1 of table 5.2.
          ru: Так как пластические деформации не допускаются, K1 изолированной части равен единице по позиции 1 таблицы 5.2.
        given: {needs_full_isolation: true, superstructure_k1: 1, superstructure_elastic: true}
        examples:
          - {expect: pass}
          - {superstructure_elastic: false, expect: violation}
          - {superstructure_k1: 0.99, expect: violation}
          - {needs_full_isolation: false, expect: not_applicable}
  - clause: "6.14.5"
    amendment: 2
    change:
      en: Additives and curing are no longer called special; the figures stay.
      ru: Добавки и уход за кладкой больше не названы специальными; значения прежние.
  - clause: "6.14.16"
    amendment: 2
    change: {en: A lintel was as wide as its wall "as a rule"; now it must be., ru: "Перемычка на всю толщину стены была нужна «как правило», теперь обязательна."}
    replace:
      lintel-width:
        defect: {en: "The lintel is narrower than the wall[: {actual} against {limit}]", ru: "Ширина перемычки {actual} меньше толщины стены {limit}"}
        remedy: {en: Make it as wide as the wall, ru: Выполнить перемычку на всю толщину стены}
        force: shall
        more_examples:
          - {wall.thickness: 510 mm, width: 509 mm, expect: violation}
  - clause: "6.19.7"
    amendment: 2
    change: {en: Only the wording changes., ru: Изменена только формулировка.}
