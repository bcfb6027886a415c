# Balconies, bay windows, lift shafts, tiles and finishes.
when: design_seismicity >= 6
given: {design_seismicity: 6}
clauses:
  - clause: "4.4"
    title: {en: "Partitions, balconies and architectural features", uk: "Перегородки, балкони та архітектурні елементи"}
    rules:
      - id: balconies-described
        title: {en: The balconies of a masonry building are described, uk: Балкони кам'яної будівлі описано}
        cite: paragraph 5
        for: compartment
        when: >-
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and balconies_declared and
          count(balconies) + count(loggias) == 0
        review:
          en: The file lists no balcony. Do the balconies project no more than 1.5 m?
          uk: У файлі немає балконів. Чи не перевищує їхній винос 1,5 м?
        given: {structure: masonry}
        examples:
          - {has_balconies: true, expect: unknown}
          - {has_balconies: false, expect: not_applicable}
          - {storeys: [{balconies: [{}]}], expect: not_applicable}
          - {has_balconies: true, storeys: [{balconies: [{}]}], expect: not_applicable}
      - id: balcony-projection
        title:
          en: A balcony of a masonry building projects no further than allowed
          uk: Винос балкона кам'яної будівлі не більший за допустимий
        cite: paragraph 5
        topic: balcony-projection
        for: balcony
        when: structure in [masonry, reinforced_masonry, complex_masonry, large_block] or compartment.inner_frame
        require: projection <= 1.5 m
        given: {structure: masonry}
        examples:
          - {projection: 1.5 m, expect: pass}
          - {projection: 1.51 m, expect: violation}
          - {structure: rc_frame, expect: not_applicable}
          - {design_seismicity: 5, expect: not_applicable}
      - id: bay-window-intensity
        title: {en: Bay windows only up to intensity 8, uk: Еркери — лише до 8 балів}
        cite: paragraph 6
        topic: bay-windows
        for: bay_window
        require: design_seismicity <= 8
        examples:
          - {design_seismicity: 8, expect: pass}
          - {design_seismicity: 9, expect: violation}
      - id: bay-window-strengthened
        title: {en: A bay window has a concrete frame and steel ties, uk: Еркер має залізобетонну раму та металеві в'язі}
        cite: paragraph 6
        topic: bay-window-ties
        for: bay_window
        require: opening_framed and walls_tied
        examples:
          - {opening_framed: true, walls_tied: true, expect: pass}
          - {opening_framed: false, walls_tied: true, expect: violation}
          - {opening_framed: true, walls_tied: false, expect: violation}
      - id: lift-shaft-gap
        title:
          en: A lift shaft that is not a core has the least gap
          uk: Шахту ліфта, що не є ядром жорсткості, відділено швом не вужчим за найменший
        cite: paragraph 7
        for: lift_shaft
        when: frame_relation != core
        require: gap >= 80 mm
        given: {frame_relation: separated}
        examples:
          - {gap: 80 mm, expect: pass}
          - {gap: 79 mm, expect: violation}
          - {frame_relation: core, expect: not_applicable}
      - id: lift-shaft-gap-for-sway
        title: {en: That gap is twice the building's sway, uk: Шов шахти не вужчий за подвоєне переміщення будівлі}
        cite: paragraph 7
        for: lift_shaft
        when: frame_relation != core
        require: gap >= 2 * building_sway
        given: {frame_relation: separated, building_sway: 50 mm}
        examples:
          - {gap: 100 mm, expect: pass}
          - {gap: 99 mm, expect: violation}
      - id: roof-tiles-fixed
        title: {en: Tiles are fixed to the framing, uk: Кожен штучний елемент покрівлі прикріплено}
        cite: paragraph 8
        topic: roof-tiles-fixed
        for: roof
        when: covering == tiles or stated(tiles_fixed)
        require: tiles_fixed
        given: {covering: tiles}
        examples:
          - {tiles_fixed: true, expect: pass}
          - {tiles_fixed: false, expect: violation}
          - {covering: heavy, tiles_fixed: false, expect: violation}
      - id: light-linings
        title:
          en: Occupied rooms are lined with light sheets or boards
          uk: Приміщення для людей оздоблено легкими матеріалами
        cite: paragraph 9
        topic: light-linings
        for: finish
        when: surface != facade and not unoccupied_rooms
        require: type in [sheets, skim]
        force: recommended
        given: {surface: inner_wall}
        examples:
          - {type: sheets, expect: pass}
          - {type: skim, expect: pass}
          - {type: plaster, expect: advisory}
          - {unoccupied_rooms: true, expect: not_applicable}
          - {surface: facade, expect: not_applicable}
      - id: cladding-anchored
        title: {en: Cladding is anchored, uk: Облицювання закріплено анкерами}
        cite: paragraph 9
        topic: cladding-fixed
        for: finish
        when: type in [cladding, heavy_cladding]
        require: fixing == anchors
        given: {type: cladding}
        examples:
          - {fixing: anchors, expect: pass}
          - {fixing: bonded, expect: violation}
          - {fixing: adhesive, expect: violation}
          - {type: plaster, expect: not_applicable}
      - id: no-plaster-under-concrete
        title: {en: A concrete ceiling is not plastered, uk: Залізобетонну стелю не оштукатурено}
        cite: paragraph 9
        topic: ceiling-plaster
        for: finish
        when: surface == ceiling and floors in [precast, precast_monolithised, monolithic]
        require: type != plaster
        given: {surface: ceiling, floors: precast}
        examples:
          - {type: skim, expect: pass}
          - {type: plaster, expect: violation}
          - {floors: timber, expect: not_applicable}
          - {surface: facade, expect: not_applicable}
      - id: no-heavy-ornament
        title: {en: A dwelling has no heavy ornament on its facade, uk: Фасад житлової будівлі не має важкого декору}
        cite: paragraph 9
        for: finish
        when: surface == facade and (building.contains_dwellings or building.use in [residential, dormitory])
        require: type != heavy_ornament
        force: recommended
        given: {surface: facade, building.use: residential}
        examples:
          - {type: plaster, expect: pass}
          - {type: heavy_ornament, expect: advisory}
          - {building.use: office, expect: not_applicable}
          - {surface: facade, type: heavy_ornament, building.use: retail, building.contains_dwellings: true, expect: advisory}
      - id: heavy-ornament-designed
        title: {en: The fixing of heavy ornament is designed, uk: Кріплення важкого декору розраховано}
        cite: paragraph 9
        for: finish
        when: type == heavy_ornament
        review:
          en: Is the ornament fixed to the building as a calculation of its own requires?
          uk: Чи прикріплено декор до будівлі на основі окремого розрахунку?
        examples:
          - {type: heavy_ornament, expect: review}
          - {type: plaster, expect: not_applicable}
      - id: cornice-or-parapet-designed
        title: {en: The fixing of a dwelling's cornice or parapet is designed, uk: Кріплення карниза чи парапета житлової будівлі розраховано}
        cite: paragraph 9
        for: [cornice, parapet]
        when: building.use in [residential, dormitory]
        review:
          en: Heavy cornices and parapets are discouraged on dwellings. If this one is heavy, is it needed, and is its fixing calculated separately?
          uk: Важких карнизів і парапетів на житлових будівлях слід уникати. Якщо цей елемент важкий, чи потрібен він і чи розраховано його кріплення окремо?
        examples:
          - {building.use: residential, expect: review}
          - {building.use: office, expect: not_applicable}
