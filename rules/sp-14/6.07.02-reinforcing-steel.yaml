# A `when` that starts with `if` has the material asked for before the steel.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.7.2"
    title: {en: Limiting compression zone, ru: Граничная высота сжатой зоны}
    tables:
      compression_zone_reduction:
        by: [design_seismicity]
        rows: {7: 0.85, 8: 0.70, 9: 0.50}
    rules:
      - id: compression-zone-factor
        title: {en: The limiting compression zone is reduced, ru: Граничная высота сжатой зоны снижена}
        topic: compression-zone-factor
        for: compartment
        when: stated(compression_zone_factor) or structure in [rc_frame, large_panel, monolithic_wall]
        require: compression_zone_factor <= compression_zone_reduction
        defect: {en: "The factor on the limiting depth of the compression zone is too high[: {actual} against a maximum of {limit}]", ru: "В расчёте сечений недостаточно снижена граничная высота сжатой зоны[: принят коэффициент {actual}, допускается не более {limit}]"}
        remedy: {en: "Check the sections again with the required factor, or by a non-linear strain model", ru: Пересчитать сечения с требуемым коэффициентом или по нелинейной деформационной модели}
        unless:
          - if: nonlinear_section_design
            title: {en: the non-linear deformation model is used, ru: применена нелинейная деформационная модель}
        given: {structure: rc_frame}
        examples:
          - {compression_zone_factor: 0.85, expect: pass}
          - {compression_zone_factor: 0.86, expect: violation}
          - {compression_zone_factor: 0.7, design_seismicity: 8, expect: pass}
          - {compression_zone_factor: 0.71, design_seismicity: 8, expect: violation}
          - {compression_zone_factor: 0.5, design_seismicity: 9, expect: pass}
          - {compression_zone_factor: 0.51, design_seismicity: 9, expect: violation}
          - {compression_zone_factor: 1, nonlinear_section_design: true, expect: pass}
          - {structure: masonry, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, compression_zone_factor: 1, expect: violation}
  - clause: "6.7.3"
    title: {en: Classes of ordinary bars, ru: Классы ненапрягаемой арматуры}
    when: has_main_bars
    given: {has_main_bars: true}
    rules:
      - id: rebar-class-allowed
        title: {en: The main bars are of a permitted class, ru: Рабочая арматура допустимого класса}
        for: &reinforced [column, beam, wall, slab, compartment, foundation, basement_wall, floor_deck, stair, balcony, pier, belt, lintel, room_module, hidden_member, prestressed_member]
        require: rebar_class in [A500, A600, B500, B500C] or (rebar_class == A400 and rebar_steel == '25G2S')
        defect: {en: The class or steel of the main bars is not allowed, ru: Класс рабочей арматуры или марка её стали не допускаются в сейсмических районах}
        remedy: {en: "Use class A500, A600 or B500, or A400 of steel 25G2S", ru: "Принять арматуру класса А500, А600, В500 или А400 из стали 25Г2С"}
        interpretation:
          en: The classes named are read as a closed list, with В500С as a kind of В500. Steel 35ГС is not on it, although 6.7.4 bans only its arc welding.
          ru: Перечень классов принят закрытым; В500С считается разновидностью В500. Стали 35ГС в нём нет, хотя 6.7.4 запрещает лишь её дуговую сварку.
        examples:
          - {rebar_class: A500, expect: pass}
          - {rebar_class: A600, expect: pass}
          - {rebar_class: B500, expect: pass}
          - {rebar_class: B500C, expect: pass}
          - {rebar_class: A400, rebar_steel: 25G2S, expect: pass}
          - {rebar_class: A400, rebar_steel: 35GS, expect: violation}
          - {rebar_class: A240, expect: violation}
          - {has_main_bars: false, expect: not_applicable}
      - id: rebar-class-preferred
        title: {en: Weldable class A500 bars are preferred, ru: Предпочтительна свариваемая арматура А500}
        for: *reinforced
        when: if has_main_bars then rebar_class in [A400, A500, A600, B500, B500C] else false
        require: rebar_class == A500
        defect: {en: "The main bars are not of the preferred class[: {actual} in place of {limit}]", ru: "Класс рабочей арматуры отличается от предпочтительного[: {actual} вместо {limit}]"}
        remedy: {en: "Use weldable bars of the preferred class, or justify the departure", ru: Принять свариваемую арматуру предпочтительного класса либо обосновать отступление}
        force: recommended
        examples:
          - {rebar_class: A500, expect: pass}
          - {rebar_class: A600, expect: advisory}
          - {rebar_class: A240, expect: not_applicable}
  - clause: "6.7.4"
    title: {en: Welding of 35ГС steel, ru: Сварка стали 35ГС}
    rules:
      - id: no-arc-welded-35gs
        title: {en: Bars of 35ГС steel are not arc welded, ru: Арматура из стали 35ГС не стыкуется дуговой сваркой}
        for: *reinforced
        when: if has_main_bars then rebar_class == A400 and rebar_steel == '35GS' else false
        require: not bars_arc_welded
        defect: {en: Bars of steel 35GS are arc welded, ru: Арматура из стали 35ГС соединяется дуговой сваркой}
        remedy: {en: "Use weldable bars, or joints with no arc welding", ru: Принять свариваемую арматуру или соединения без дуговой сварки}
        given: {has_main_bars: true, rebar_class: A400, rebar_steel: 35GS}
        examples:
          - {rebar_arc_welded: false, expect: pass}
          - {rebar_arc_welded: true, expect: violation}
          - {rebar_steel: 25G2S, expect: not_applicable}
          - {rebar_class: A500, expect: not_applicable}
          - {bar_splice: backed_weld, expect: violation}
  - clause: "6.7.5"
    title: {en: Classes of tendons, ru: Классы напрягаемой арматуры}
    rules:
      - id: tendon-class-preferred
        title: {en: Tendons are of a preferred class, ru: Напрягаемая арматура предпочтительного класса}
        for: prestressed_member
        when: prestressed_concrete
        require: tendon_class in [A800, A1000, Bp1400, B1500, B1600, K1500, K1600]
        defect: {en: "The class of the tendons[, {actual},] is not a preferred one", ru: "Класс напрягаемой арматуры[ {actual}] не относится к предпочтительным"}
        remedy: {en: "Use a preferred class[ ({limit})], or justify the departure", ru: "Принять арматуру одного из предпочтительных классов[ ({limit})] либо обосновать отступление"}
        force: recommended
        given: {prestressed_concrete: true}
        examples:
          - {tendon_class: A800, expect: pass}
          - {tendon_class: K1600, expect: pass}
          - {tendon_class: K1400, expect: advisory}
          - {tendon_class: A600, expect: advisory}
          - {prestressed_concrete: false, expect: not_applicable}
  - clause: "6.7.6"
    title: {en: Ductility of reinforcement, ru: Пластичность арматуры}
    rules:
      - id: rebar-elongation
        title: {en: The main bars are ductile enough, ru: Рабочая арматура достаточно пластична}
        for: *reinforced
        when: has_main_bars
        require: rebar_elongation >= 2.5 %
        defect: {en: "The main bars have too little elongation at maximum stress[: {actual} against a minimum of {limit}]", ru: "Удлинение рабочей арматуры при максимальном напряжении меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Use more ductile bars, and state the elongation in the design", ru: Принять более пластичную арматуру и указать требуемое удлинение в проекте}
        given: {has_main_bars: true}
        examples:
          - {rebar_elongation: 2.5 %, expect: pass}
          - {rebar_elongation: 2.49 %, expect: violation}
      - id: tendon-elongation
        title: {en: The tendons are ductile enough, ru: Напрягаемая арматура достаточно пластична}
        topic: tendon-elongation
        for: prestressed_member
        when: prestressed_concrete
        require: tendon_elongation >= 2.5 %
        defect: {en: "The tendons have too little elongation at maximum stress[: {actual} against a minimum of {limit}]", ru: "Удлинение напрягаемой арматуры при максимальном напряжении меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Use more ductile tendons, and state the elongation in the design", ru: Принять более пластичную арматуру и указать требуемое удлинение в проекте}
        given: {prestressed_concrete: true}
        examples:
          - {tendon_elongation: 2.5 %, expect: pass}
          - {tendon_elongation: 2.49 %, expect: violation}
      - id: no-b500-wire
        title: {en: B500 wire is not used as main steel, ru: Проволока В500 не применяется как рабочая арматура}
        for: *reinforced
        when: has_main_bars
        require: rebar_class != B500_wire
        defect: {en: B500 wire is used as main reinforcement, ru: В качестве рабочей арматуры принята проволока В500}
        remedy: {en: Replace it with bars of a permitted class, ru: Заменить проволоку стержневой арматурой допускаемого класса}
        given: {has_main_bars: true}
        examples:
          - {rebar_class: A500, expect: pass}
          - {rebar_class: B500_wire, expect: violation}
          - {on: compartment, has_main_bars: ~, structure: monolithic_wall, rebar_class: B500_wire, expect: violation}
  - clause: "6.7.7"
    title: {en: Class B500C bars, ru: Арматура класса В500С}
    interpretation:
      en: Class В500 that is not wire is taken as В500С.
      ru: Арматура класса В500, не являющаяся проволокой, считается прокатом В500С.
    when: if has_main_bars then rebar_class in [B500, B500C] and design_seismicity >= 8 else false
    given: {has_main_bars: true, rebar_class: B500C, design_seismicity: 8}
    rules:
      - id: b500c-elongation
        title: {en: B500C bars have the higher elongation, ru: Арматура В500С имеет повышенное удлинение}
        for: *reinforced
        require: rebar_elongation >= 5.0 % or rebar_uniform_elongation >= 4.5 %
        defect: {en: The B500C bars are not ductile enough for the design intensity, ru: Пластичность арматуры В500С недостаточна для расчётной сейсмичности}
        remedy: {en: "Specify bars with the required total or uniform elongation, or use another class", ru: Указать в проекте арматуру с требуемым полным или равномерным удлинением либо принять другой класс}
        examples:
          - {rebar_elongation: 5 %, rebar_uniform_elongation: 4 %, expect: pass}
          - {rebar_elongation: 4.9 %, rebar_uniform_elongation: 4.5 %, expect: pass}
          - {rebar_elongation: 4.9 %, rebar_uniform_elongation: 4.4 %, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {rebar_class: A500, expect: not_applicable}
      - id: b500c-strength-ratio
        title: {en: B500C bars have a reserve above their proof stress, ru: Арматура В500С имеет запас над пределом текучести}
        for: *reinforced
        require: rebar_strength_ratio >= 1.08
        defect: {en: "The B500C bars have too low a ratio of tensile to yield strength[: {actual} against a minimum of {limit}]", ru: "Отношение временного сопротивления арматуры В500С к пределу текучести меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Specify bars with the required ratio, or use another class", ru: Указать в проекте арматуру с требуемым отношением или принять другой класс}
        examples:
          - {rebar_strength_ratio: 1.08, expect: pass}
          - {rebar_strength_ratio: 1.07, expect: violation}
          - {rebar_class: B500, rebar_strength_ratio: 1.07, expect: violation}
  - clause: "6.7.8"
    title: {en: Anchors for strands and thick bars, ru: Анкеры канатов и толстых стержней}
    rules:
      - id: thick-bars-anchored
        title: {en: Thick bars have special anchors, ru: Толстые стержни имеют специальные анкеры}
        topic: thick-bars-anchored
        for: [column, beam]
        when: concrete_member and design_seismicity >= 9
        require: largest_bar(bars) <= 28 mm and (not stated(spliced_bar_diameter) or spliced_bar_diameter <= 28 mm)
        defect: {en: "The bars are too thick to be used without special anchors[: {actual} against a maximum of {limit}]", ru: "Диаметр стержней без специальных анкеров {actual} больше допустимого {limit}"}
        remedy: {en: "Fit anchors to the bar ends, or reduce the diameter[ to {limit}]", ru: "Предусмотреть анкеры на концах стержней или уменьшить диаметр[ до {limit}]"}
        unless:
          - if: bar_end_anchors
            title: {en: the bars have special anchors, ru: стержни имеют специальные анкеры}
        interpretation:
          en: The text is not limited to tendons, so it is applied to ordinary bars too.
          ru: Текст не ограничен напрягаемой арматурой, поэтому применён и к обычной.
        given: {concrete_member: true, design_seismicity: 9}
        examples:
          - {bars: 4d28, expect: pass}
          - {bars: 4d29, expect: violation}
          - {bars: 4d32, bar_end_anchors: true, expect: pass}
          - {design_seismicity: 8, expect: not_applicable}
          - {spliced_bar_diameter: 29 mm, expect: violation}
          - {bars: 4d28, spliced_bar_diameter: 28 mm, expect: pass}
      - id: wall-thick-bars-anchored
        title: &thick {en: Thick bars have special anchors, ru: Толстые стержни имеют специальные анкеры}
        for: wall
        when: >-
          design_seismicity >= 9 and ((stated(vertical_bar_diameter) and vertical_bar_diameter > 28 mm)
          or (stated(horizontal_bar_diameter) and horizontal_bar_diameter > 28 mm) or (stated(spliced_bar_diameter) and spliced_bar_diameter > 28 mm))
        review: &anchors
          en: Do the bars over 28 mm end in special anchors?
          ru: Имеют ли стержни диаметром более 28 мм специальные анкеры?
        defect: {en: Thick bars have no special anchors, ru: Стержни большого диаметра не имеют специальных анкеров}
        remedy: {en: "Fit anchors to their ends, or use thinner bars", ru: Предусмотреть анкеры на концах стержней или уменьшить диаметр}
        given: {design_seismicity: 9}
        examples:
          - {vertical_bar_diameter: 29 mm, expect: review}
          - {horizontal_bar_diameter: 29 mm, expect: review}
          - {spliced_bar_diameter: 29 mm, expect: review}
          - {vertical_bar_diameter: 28 mm, horizontal_bar_diameter: 28 mm, spliced_bar_diameter: 28 mm, expect: not_applicable}
          - {vertical_bar_diameter: 32 mm, design_seismicity: 8, expect: not_applicable}
      - id: slab-thick-bars-anchored
        title: *thick
        for: slab
        when: design_seismicity >= 9 and stated(spliced_bar_diameter) and spliced_bar_diameter > 28 mm
        review: *anchors
        defect: {en: Thick bars have no special anchors, ru: Стержни большого диаметра не имеют специальных анкеров}
        remedy: {en: "Fit anchors to their ends, or use thinner bars", ru: Предусмотреть анкеры на концах стержней или уменьшить диаметр}
        given: {design_seismicity: 9}
        examples:
          - {spliced_bar_diameter: 29 mm, expect: review}
          - {spliced_bar_diameter: 28 mm, expect: not_applicable}
          - {spliced_bar_diameter: 32 mm, design_seismicity: 8, expect: not_applicable}
      - id: other-thick-bars-anchored
        title: {en: "Thick bars of lintels, belts and hidden frames have anchors", ru: "Толстые стержни перемычек, поясов и скрытого каркаса имеют анкеры"}
        for: [lintel, belt, hidden_member]
        when: design_seismicity >= 9 and stated(bars) and largest_bar(bars) > 28 mm
        review: {en: "Do the bars over 28 mm end in special anchors?", ru: "Имеют ли стержни диаметром более 28 мм специальные анкеры?"}
        defect: {en: "Bars over 28 mm have no special anchors", ru: "Стержни диаметром более 28 мм не имеют специальных анкеров"}
        remedy: {en: "Provide anchors, or use thinner bars", ru: "Предусмотреть анкеры или применить стержни меньшего диаметра"}
        given: {design_seismicity: 9}
        examples:
          - {bars: 4d29, expect: review}
          - {bars: 4d28, expect: not_applicable}
          - {bars: 4d32, design_seismicity: 8, expect: not_applicable}
          - {expect: not_applicable}
      - id: tendons-anchored
        title: {en: Strands and thick tendons have special anchors, ru: Канаты и толстые напрягаемые стержни имеют анкеры}
        topic: tendons-anchored
        for: prestressed_member
        when: >-
          prestressed_concrete and design_seismicity >= 9 and (tendons in [strands, bundles] or (stated(tendon_class) and tendon_class in [K1400, K1500, K1600])
          or (tendon_diameter > 28 mm and (not stated(tendons_deformed) or tendons_deformed)))
        require: tendon_anchors
        defect: {en: Strands or thick tendons have no special anchors, ru: Канаты или напрягаемые стержни большого диаметра не имеют специальных анкеров}
        remedy: {en: Fit anchors to the ends of the tendons, ru: Предусмотреть анкеры на концах напрягаемой арматуры}
        interpretation:
          en: The diameter is read as qualifying bars only, so strands of any size need anchors.
          ru: "Диаметр отнесён только к стержням: канатам любого диаметра нужны анкеры."
        given: {prestressed_concrete: true, design_seismicity: 9, tendons: strands}
        examples:
          - {tendon_anchors: true, expect: pass}
          - {tendon_anchors: false, expect: violation}
          - {tendon_anchors: false, tendons: hot_rolled_bars, tendon_diameter: 29 mm, expect: violation}
          - {tendons: hot_rolled_bars, tendon_diameter: 28 mm, expect: not_applicable}
          - {design_seismicity: 8, expect: not_applicable}
          - {tendons: ~, tendon_class: K1500, tendon_anchors: false, expect: violation}
          - {tendons: hot_rolled_bars, tendon_diameter: 32 mm, tendons_deformed: false, expect: not_applicable}
          - {tendons: hot_rolled_bars, tendon_class: A800, tendon_diameter: 20 mm, expect: not_applicable}
