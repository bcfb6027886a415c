when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "177"
    title: {en: Site of a crossing, ru: Место мостового перехода}
    rules:
      - id: bridge-avoids-adverse-ground
        title: {en: The crossing avoids adverse ground, ru: Переход расположен вне неблагоприятных участков}
        for: bridge
        require: not on_adverse_ground
        unless:
          - if: special_ground_design
            title:
              en: the crossing is unavoidable there and has a special design under clause 8
              ru: переход там неизбежен и выполнен по особому проекту согласно п. 8
        examples:
          - {on_adverse_ground: false, expect: pass}
          - {on_adverse_ground: true, expect: violation}
          - {on_adverse_ground: true, special_ground_design: true, expect: pass}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "178"
    title: {en: Approach cones, ru: Конусы насыпи}
    rules:
      - id: cone-slope
        title: {en: Approach cones are flatter than usual, ru: Откосы конусов положе обычных}
        cite: table 16
        for: bridge
        let:
          ordinary_run: 1 / ordinary_cone_slope
          run: >-
            if 1 <= ordinary_run <= 1.5 then interpolate(ordinary_run, [1, 1.25, 1.5], [1.25, 1.5, 1.75])
            else not_stated
        require: cone_slope <= 1 / run
        interpretation:
          en: Slopes between the columns are interpolated. Beyond them the table gives nothing.
          ru: Между столбцами крутизна интерполируется. За их пределами данных в таблице нет.
        examples:
          - {ordinary_cone_slope: "1:1", cone_slope: "1:1.25", expect: pass}
          - {ordinary_cone_slope: "1:1", cone_slope: "1:1.249", expect: violation}
          - {ordinary_cone_slope: "1:1.25", cone_slope: "1:1.5", expect: pass}
          - {ordinary_cone_slope: "1:1.25", cone_slope: "1:1.499", expect: violation}
          - {ordinary_cone_slope: "1:1.5", cone_slope: "1:1.75", expect: pass}
          - {ordinary_cone_slope: "1:1.5", cone_slope: "1:1.749", expect: violation}
          - {ordinary_cone_slope: "1:1.4", cone_slope: "1:1.65", expect: pass}
          - {ordinary_cone_slope: "1:1.51", cone_slope: "1:2", expect: review}
          - {ordinary_cone_slope: "1:0.99", cone_slope: "1:2", expect: review}
  - clause: "179"
    title: {en: Dynamic uniformity, ru: Динамическая однородность}
    rules:
      - id: bridge-dynamically-uniform
        title: {en: The scheme is dynamically uniform, ru: Схема динамически однородна}
        for: bridge
        review:
          en: Was a scheme preferred whose mass and stiffness are even along the bridge, across it and up the supports?
          ru: Отдано ли предпочтение схеме с равномерными массами и жёсткостями вдоль моста, поперёк него и по высоте опор?
  - clause: "180"
    title: {en: Precast bridges, ru: Сборные мосты}
    rules:
      - id: precast-bridge-joints
        title: {en: Precast joints resist seismic forces, ru: Стыки сборного моста воспринимают сейсмические силы}
        for: bridge
        when: material == reinforced_concrete and precast
        require: joints_analysed
        given: {material: reinforced_concrete, precast: true}
        examples:
          - {joints_analysed: true, expect: pass}
          - {joints_analysed: false, expect: violation}
          - {precast: false, expect: not_applicable}
          - {material: steel, expect: not_applicable}
  - clause: "181"
    title: {en: Beam systems, ru: Балочные системы}
    rules:
      - id: no-hinged-cantilevers
        title: {en: Hinged cantilever spans are not used, ru: Шарнирно-консольные пролётные строения не применяются}
        for: bridge
        when: design_seismicity >= 9
        require: system != hinged_cantilever
        given: {design_seismicity: 9}
        examples:
          - {system: continuous_beam, expect: pass}
          - {system: hinged_cantilever, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: simple-or-continuous-beams
        title:
          en: Simple or continuous beams are preferred to hinged cantilevers
          ru: Разрезные и неразрезные балки предпочтительнее шарнирно-консольных
        for: bridge
        when: design_seismicity <= 8
        require: system != hinged_cantilever
        force: recommended
        examples:
          - {system: simple_beam, expect: pass}
          - {design_seismicity: 8, system: hinged_cantilever, expect: advisory}
          - {design_seismicity: 9, expect: not_applicable}
  - clause: "182"
    title: {en: Reinforced concrete bridges, ru: Железобетонные мосты}
    rules:
      - id: concrete-bridge-frame
        title: {en: A reinforced concrete bridge is a frame, ru: Железобетонный мост имеет рамную систему}
        for: bridge
        when: material == reinforced_concrete
        require: system == frame
        force: recommended
        given: {material: reinforced_concrete}
        examples:
          - {system: frame, expect: pass}
          - {system: simple_beam, expect: advisory}
          - {material: steel, expect: not_applicable}
  - clause: "183"
    title: {en: Fixing of beam spans, ru: Закрепление балочных пролётных строений}
    when: system in [simple_beam, continuous_beam, hinged_cantilever, pile_trestle]
    given: {system: simple_beam}
    rules:
      - id: spans-restrained
        title: {en: Spans cannot jump off their bearings, ru: Пролётные строения не могут соскочить с опорных частей}
        for: bridge
        require: span_restraints
        examples:
          - {span_restraints: true, expect: pass}
          - {span_restraints: false, expect: violation}
          - {system: arch, expect: not_applicable}
      - id: bearings-anchored
        title: {en: Bearings are anchored in both directions, ru: Опорные части закреплены в обоих направлениях}
        for: bridge
        require: bearings_anchored_lengthwise and bearings_anchored_crosswise
        examples:
          - {bearings_anchored_lengthwise: true, bearings_anchored_crosswise: true, expect: pass}
          - {bearings_anchored_lengthwise: false, expect: violation}
          - {bearings_anchored_crosswise: false, expect: violation}
