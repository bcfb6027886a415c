when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "226"
    title: {en: Stability of earth slopes, ru: Устойчивость земляных откосов}
    rules:
      - id: dam-slopes-analysed
        title: {en: Earth slopes are checked with seismic forces, ru: Земляные откосы проверены с учётом сейсмических сил}
        for: hydraulic_structure
        when: form in [earth_dam, rockfill_dam] or material == soil
        require: slopes_analysed
        given: {form: earth_dam}
        examples:
          - {slopes_analysed: true, expect: pass}
          - {slopes_analysed: false, expect: violation}
          - {form: gravity_dam, material: concrete, expect: not_applicable}
          - {form: canal, material: soil, slopes_analysed: false, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "227"
    title: {en: Barriers in earth dams, ru: Диафрагмы и ядра земляных плотин}
    when: form == earth_dam
    given: {form: earth_dam}
    rules:
      - id: no-rigid-plain-barrier
        title:
          en: There is no rigid barrier of plain or rubble concrete
          ru: Нет жёстких диафрагм и экранов из бетона или бутобетона
        for: hydraulic_structure
        require: water_barrier != rigid_plain
        examples:
          - {water_barrier: rigid_reinforced, expect: pass}
          - {water_barrier: rigid_plain, expect: violation}
          - {form: rockfill_dam, expect: not_applicable}
      - id: no-clay-core-in-pervious-fill
        title:
          en: Highly pervious fill has no uniform clay core
          ru: В сильно фильтрующем грунте нет однородного глинистого ядра
        for: hydraulic_structure
        when: pervious_fill
        require: water_barrier != clay_core
        force: recommended
        given: {pervious_fill: true}
        examples:
          - {water_barrier: flexible, expect: pass}
          - {water_barrier: clay_core, expect: advisory}
          - {pervious_fill: false, expect: not_applicable}
  - clause: "228"
    title: {en: Seepage line, ru: Депрессионная кривая}
    rules:
      - id: low-seepage-line
        title: {en: The seepage line is kept low, ru: Депрессионная кривая понижена}
        for: hydraulic_structure
        when: form == earth_dam
        review:
          en: Was the design preferred that keeps the seepage line lowest?
          ru: Выбрано ли решение с самым низким положением депрессионной кривой?
        examples:
          - {form: earth_dam, expect: review}
          - {form: lock, expect: not_applicable}
  - clause: "229"
    title: {en: Slopes of rockfill dams, ru: Откосы набросных плотин}
    rules:
      - id: rockfill-slope
        title: {en: Rockfill slopes are flatter than usual, ru: Откосы наброски положе обычных}
        for: hydraulic_structure
        when: design_seismicity >= 8 and form == rockfill_dam
        require: side_slope <= (1 - 10 %) * ordinary_side_slope
        force: recommended
        interpretation:
          en: Of the 10 to 20 % reduction, 10 % is the least that meets the advice; a flatter slope does too.
          ru: Из уменьшения на 10–20 % наименьшим достаточным принято 10 %; более пологий откос тоже подходит.
        given: {design_seismicity: 8, form: rockfill_dam, ordinary_side_slope: "1:1.8"}
        examples:
          - {side_slope: "1:2", expect: pass}
          - {side_slope: "1:1.999", expect: advisory}
          - {form: earth_dam, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "230"
    title: {en: Facings of rockfill dams, ru: Экраны набросных плотин}
    when: form == rockfill_dam
    given: {form: rockfill_dam}
    rules:
      - id: rockfill-facing-flexible
        title: {en: The facing is not rigid, ru: Экран нежёсткий}
        for: hydraulic_structure
        require: water_barrier not in [rigid_reinforced, rigid_plain]
        force: recommended
        examples:
          - {water_barrier: flexible, expect: pass}
          - {water_barrier: rigid_reinforced, expect: advisory}
          - {water_barrier: rigid_plain, expect: advisory}
          - {form: earth_dam, expect: not_applicable}
      - id: rockfill-facing-cushion
        title: {en: The facing lies on a cushion, ru: Под экраном есть амортизирующий слой}
        for: hydraulic_structure
        when: water_barrier not in [none, clay_core]
        require: facing_cushion
        force: recommended
        given: {water_barrier: flexible}
        examples:
          - {facing_cushion: true, expect: pass}
          - {facing_cushion: false, expect: advisory}
          - {water_barrier: clay_core, expect: not_applicable}
  - clause: "231"
    title: {en: Massive concrete structures, ru: Массивные бетонные сооружения}
    rules:
      - id: horizontal-sections-analysed
        title:
          en: Horizontal sections are checked for strength and stability
          ru: Горизонтальные сечения проверены на прочность и устойчивость
        for: hydraulic_structure
        when: >-
          form == gravity_dam or ((material == concrete or (material == reinforced_concrete and form not in [tower,
          tank] and stated(horizontal_joints_analysed))) and form not in [tunnel, canal, earth_dam, rockfill_dam])
        require: horizontal_joints_analysed
        given: {form: gravity_dam}
        examples:
          - {horizontal_joints_analysed: true, expect: pass}
          - {horizontal_joints_analysed: false, expect: violation}
          - {form: lock, material: concrete, horizontal_joints_analysed: false, expect: violation}
          - {form: lock, material: steel, expect: not_applicable}
          - {form: tunnel, material: concrete, expect: not_applicable}
          - {form: lock, material: reinforced_concrete, horizontal_joints_analysed: false, expect: violation}
  - clause: "232"
    title: {en: Buttress and arch dams, ru: Контрфорсные и арочные плотины}
    rules:
      - id: cross-stream-analysed
        title:
          en: Buttress stability or arch strength is checked across the stream
          ru: Устойчивость контрфорсов или прочность арки проверена поперёк течения
        for: hydraulic_structure
        when: form in [buttress_dam, arch_dam]
        require: cross_stream_analysed
        given: {form: buttress_dam}
        examples:
          - {cross_stream_analysed: true, expect: pass}
          - {cross_stream_analysed: false, expect: violation}
          - {form: gravity_dam, expect: not_applicable}
  - clause: "233"
    title: {en: Plain concrete arch dams, ru: Неармированные арочные плотины}
    rules:
      - id: arch-dam-reinforced
        title: {en: An arch dam is not of plain concrete, ru: Арочная плотина не из неармированного бетона}
        for: hydraulic_structure
        when: design_seismicity >= 8 and form == arch_dam
        require: material != concrete
        unless:
          - if: plain_arch_justified
            title: {en: it is specially justified, ru: это специально обосновано}
        given: {design_seismicity: 8, form: arch_dam}
        examples:
          - {material: reinforced_concrete, expect: pass}
          - {material: concrete, expect: violation}
          - {material: concrete, plain_arch_justified: true, expect: pass}
          - {form: gravity_dam, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "234"
    title: {en: Water tunnels, ru: Гидротехнические тоннели}
    when: design_seismicity >= 8 and form == tunnel
    given: {design_seismicity: 8, form: tunnel}
    rules:
      - id: water-tunnel-route
        title: {en: The tunnel avoids adverse rock, ru: Тоннель обходит неблагоприятные породы}
        for: hydraulic_structure
        require: not crosses_adverse_rock
        force: recommended
        examples:
          - {crosses_adverse_rock: false, expect: pass}
          - {crosses_adverse_rock: true, expect: advisory}
          - {design_seismicity: 7, expect: not_applicable}
          - {form: canal, expect: not_applicable}
      - id: water-tunnel-lining
        title:
          en: In adverse rock the lining has extra steel
          ru: В неблагоприятных породах обделка дополнительно армирована
        for: hydraulic_structure
        when: crosses_adverse_rock
        require: lining_specially_reinforced
        given: {crosses_adverse_rock: true}
        examples:
          - {lining_specially_reinforced: true, expect: pass}
          - {lining_specially_reinforced: false, expect: violation}
          - {crosses_adverse_rock: false, expect: not_applicable}
  - clause: "235"
    title: {en: Type of breakwater, ru: Тип оградительных сооружений}
    rules:
      - id: breakwater-type
        title:
          en: The breakwater is a mound or of giant caissons
          ru: Мол или волнолом выполнен из наброски или массивов-гигантов
        for: hydraulic_structure
        when: design_seismicity >= 8 and form == breakwater
        require: breakwater_type in [mound, giant_caissons]
        force: recommended
        given: {design_seismicity: 8, form: breakwater}
        examples:
          - {breakwater_type: mound, expect: pass}
          - {breakwater_type: giant_caissons, expect: pass}
          - {breakwater_type: other, expect: advisory}
          - {form: lock, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "236"
    title: {en: Slopes of breakwaters, ru: Откосы оградительных сооружений}
    rules:
      - id: breakwater-slope
        title: {en: Breakwater slopes are flatter than usual, ru: Откосы оградительного сооружения положе обычных}
        for: hydraulic_structure
        when: design_seismicity >= 8 and form == breakwater and breakwater_type == mound
        require: side_slope <= (1 - 10 %) * ordinary_side_slope
        force: recommended
        interpretation:
          en: Of the 10 to 20 % reduction, 10 % is the least that meets the advice; a flatter slope does too.
          ru: Из уменьшения на 10–20 % наименьшим достаточным принято 10 %; более пологий откос тоже подходит.
        given: {design_seismicity: 8, form: breakwater, breakwater_type: mound, ordinary_side_slope: "1:1.8"}
        examples:
          - {side_slope: "1:2", expect: pass}
          - {side_slope: "1:1.999", expect: advisory}
          - {breakwater_type: giant_caissons, expect: not_applicable}
          - {form: lock, expect: not_applicable}
          - {design_seismicity: 7, expect: not_applicable}
