when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.7.2"
    amendment: 2
    change:
      en: The note on the non-linear model goes, but the clause now speaks only of design by limit forces, to the same effect.
      ru: Примечание о нелинейной модели исключено, но пункт теперь относится только к расчёту по предельным усилиям; смысл прежний.
  - clause: "6.7.3"
    amendment: 2
    change: {en: Bars with large ribs in several rows are now preferred., ru: Предпочтение отдано арматуре с развитым многорядным профилем.}
    rules:
      - id: rebar-ribs-preferred
        title: {en: Bars with large ribs in several rows are preferred, ru: Предпочтительна арматура с развитым многорядным профилем}
        for: compartment
        when: structure in [rc_frame, large_panel, monolithic_wall] or stated(rebar_rib_area) or stated(rebar_ribs_in_many_rows)
        require: rebar_rib_area >= 0.075 and rebar_ribs_in_many_rows
        defect: {en: The main bars do not have the preferred rib pattern, ru: Профиль рабочей арматуры отличается от предпочтительного}
        remedy: {en: "Use bars with several rows of ribs and a high relative rib area, or justify the departure", ru: Принять арматуру с многорядным профилем и повышенной относительной площадью смятия рёбер либо обосновать отступление}
        force: recommended
        given: {structure: rc_frame, rebar_ribs_in_many_rows: true}
        examples:
          - {rebar_rib_area: 0.075, expect: pass}
          - {rebar_rib_area: 0.074, expect: advisory}
          - {rebar_ribs_in_many_rows: false, expect: advisory}
          - {structure: masonry, rebar_ribs_in_many_rows: ~, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "6.7.6"
    amendment: 2
    change:
      en: The least elongation of 2.5 % rises to 5 % at 8 points and 7 % at 9, and a least ratio of tensile strength to yield stress is added.
      ru: Наименьшее удлинение 2,5 % повышено до 5 % при 8 баллах и 7 % при 9; введено наименьшее отношение временного сопротивления к пределу текучести.
    tables:
      least_bar_elongation:
        unit: "%"
        by: [design_seismicity]
        rows: {7: 2.5, 8: 5, 9: 7}
      least_bar_strength_ratio:
        by: [design_seismicity]
        rows: {7: 1.08, "8, 9": 1.15}
        interpretation:
          en: The sentence could ban only steel that fails both the elongation and the ratio. It is read as requiring each.
          ru: Фразу можно понять как запрет лишь той стали, что не проходит сразу по удлинению и по отношению. Принято, что обязательно каждое условие.
    replace:
      rebar-elongation:
        require: rebar_elongation >= least_bar_elongation
        more_examples:
          - {design_seismicity: 8, rebar_elongation: 5 %, expect: pass}
          - {design_seismicity: 8, rebar_elongation: 4.9 %, expect: violation}
          - {design_seismicity: 9, rebar_elongation: 7 %, expect: pass}
          - {design_seismicity: 9, rebar_elongation: 6.9 %, expect: violation}
      tendon-elongation:
        require: tendon_elongation >= least_bar_elongation
        interpretation: &tendons
          en: The amended text no longer names tendons, but they are main steel, so they are held to the same figures.
          ru: Напрягаемая арматура в новой редакции не названа, но она рабочая, поэтому требования к ней те же.
        more_examples:
          - {design_seismicity: 8, tendon_elongation: 5 %, expect: pass}
          - {design_seismicity: 8, tendon_elongation: 4.9 %, expect: violation}
    rules:
      - id: rebar-strength-ratio
        title: {en: The main bars have a reserve above their yield stress, ru: Рабочая арматура имеет запас сверх предела текучести}
        for: [column, beam, wall, slab, compartment, foundation, basement_wall, floor_deck, stair, balcony, pier, belt, lintel, room_module, hidden_member, prestressed_member]
        when: has_main_bars
        require: rebar_strength_ratio >= least_bar_strength_ratio
        defect: {en: "The main bars have too low a ratio of tensile to yield strength[: {actual} against a minimum of {limit}]", ru: "Отношение временного сопротивления рабочей арматуры к пределу текучести меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Use bars with the required ratio, and state it in the design", ru: Принять арматуру с требуемым отношением и указать его в проекте}
        given: {has_main_bars: true}
        examples:
          - {rebar_strength_ratio: 1.08, expect: pass}
          - {rebar_strength_ratio: 1.07, expect: violation}
          - {design_seismicity: 8, rebar_strength_ratio: 1.15, expect: pass}
          - {design_seismicity: 9, rebar_strength_ratio: 1.14, expect: violation}
          - {has_main_bars: false, expect: not_applicable}
      - id: tendon-strength-ratio
        title: {en: The tendons have a reserve above their yield stress, ru: Напрягаемая арматура имеет запас сверх предела текучести}
        for: prestressed_member
        when: prestressed_concrete
        require: tendon_strength_ratio >= least_bar_strength_ratio
        defect: {en: "The tendons have too low a ratio of tensile to yield strength[: {actual} against a minimum of {limit}]", ru: "Отношение временного сопротивления напрягаемой арматуры к пределу текучести меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Use tendons with the required ratio, and state it in the design", ru: Принять арматуру с требуемым отношением и указать его в проекте}
        interpretation: *tendons
        given: {prestressed_concrete: true}
        examples:
          - {tendon_strength_ratio: 1.08, expect: pass}
          - {design_seismicity: 8, tendon_strength_ratio: 1.14, expect: violation}
  - clause: "6.7.7"
    amendment: 2
    title: {en: Class B500 as secondary bars, ru: Конструктивная и монтажная арматура класса В500}
    change:
      en: The clause now governs secondary and assembly bars of class B500, which need both elongations where one was enough. Main bars fall under 6.7.6.
      ru: Пункт теперь относится к конструктивной и монтажной арматуре В500, и нужны оба удлинения, а не одно из двух. Рабочая арматура проверяется по 6.7.6.
    when: >-
      design_seismicity >= 8 and (secondary_bars_b500 or stated(secondary_b500_elongation)
      or stated(secondary_b500_uniform_elongation) or stated(secondary_b500_strength_ratio))
    given: {design_seismicity: 8, secondary_bars_b500: true}
    delete: [b500c-secondary-bars]
    replace:
      b500c-elongation:
        scope: own
        title: {en: Secondary B500 bars are ductile enough, ru: Конструктивная арматура В500 достаточно пластична}
        for: compartment
        require: secondary_b500_elongation >= 5.0 % and secondary_b500_uniform_elongation >= 4.5 %
        defect: {en: The secondary B500 bars are not ductile enough for the design intensity, ru: Пластичность конструктивной арматуры В500 недостаточна для расчётной сейсмичности}
        remedy: {en: "Specify bars with both the required total and uniform elongation, or use another class", ru: Указать в проекте арматуру с требуемыми полным и равномерным удлинениями либо принять другой класс}
        examples:
          - {secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.5 %, expect: pass}
          - {secondary_b500_elongation: 4.9 %, secondary_b500_uniform_elongation: 4.5 %, expect: violation}
          - {secondary_b500_elongation: 5 %, secondary_b500_uniform_elongation: 4.4 %, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
          - {secondary_bars_b500: false, expect: not_applicable}
      b500c-strength-ratio:
        scope: own
        title: {en: Secondary B500 bars have a reserve above their yield stress, ru: Конструктивная арматура В500 имеет запас сверх предела текучести}
        for: compartment
        require: secondary_b500_strength_ratio >= 1.08
        defect: {en: "The secondary B500 bars have too low a ratio of tensile to yield strength[: {actual} against a minimum of {limit}]", ru: "Отношение временного сопротивления конструктивной арматуры В500 к пределу текучести меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Specify bars with the required ratio, or use another class", ru: Указать в проекте арматуру с требуемым отношением или принять другой класс}
        examples:
          - {secondary_b500_strength_ratio: 1.08, expect: pass}
          - {secondary_b500_strength_ratio: 1.07, expect: violation}
  - clause: "6.7.12"
    amendment: 2
    change: {en: "Bars may be lapped up to 18 mm inclusive, in place of up to 20 mm.", ru: "Внахлёстку стыкуют стержни до 18 мм включительно, а не до 20 мм."}
    replace:
      lapped-bar-diameter:
        require: spliced_diameter <= 18 mm
        defect: {en: "Bars lapped without welding are too thick[: {actual} against a maximum of {limit}]", ru: "Диаметр стержней, стыкуемых внахлёстку без сварки, больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Weld or couple the splices, or use thinner bars", ru: Предусмотреть сварные или механические стыки либо уменьшить диаметр стержней}
        interpretation: ~
        more_examples:
          - {spliced_diameter: 18 mm, expect: pass}
          - {spliced_diameter: 18.1 mm, expect: violation}
          - {spliced_diameter: 19.9 mm, expect: violation}
  - clause: "6.7.15"
    amendment: 2
    title: {en: Least diameter of hoops, ru: Наименьший диаметр хомутов}
    rules:
      - id: least-hoop-diameter
        title: {en: Hoops are thick enough, ru: Хомуты достаточного диаметра}
        for: [column, beam]
        when: concrete_member
        require: hoop_diameter >= 6 mm
        defect: {en: "The hoops are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр хомутов {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр хомутов[ до {limit}]"}
        given: {concrete_member: true}
        examples:
          - {hoop_diameter: 6 mm, expect: pass}
          - {hoop_diameter: 5.9 mm, expect: violation}
          - {concrete_member: false, expect: not_applicable}
      - id: least-boundary-hoop-diameter
        title: {en: Hoops at wall junctions and openings are thick enough, ru: Хомуты в пересечениях стен и у проёмов достаточного диаметра}
        for: compartment
        when: (structure == monolithic_wall and not of_volumetric_blocks) or stated(boundary_hoop_diameter)
        require: boundary_hoop_diameter >= 6 mm
        defect: {en: "The hoops at wall junctions and openings are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр хомутов в пересечениях стен и у проёмов меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр хомутов[ до {limit}]"}
        examples:
          - {boundary_hoop_diameter: 6 mm, expect: pass}
          - {boundary_hoop_diameter: 5.9 mm, expect: violation}
          - {structure: monolithic_wall, expect: unknown}
          - {structure: masonry, expect: not_applicable}
      - id: least-joint-hoop-diameter
        title: {en: Hoops in frame joints are thick enough, ru: Хомуты в узлах каркаса достаточного диаметра}
        for: compartment
        when: (structure == rc_frame and rigid_jointed_frame) or stated(joint_hoop_diameter)
        require: joint_hoop_diameter >= 6 mm
        defect: {en: "The hoops in the frame joints are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр хомутов в узлах каркаса {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр хомутов[ до {limit}]"}
        examples:
          - {joint_hoop_diameter: 6 mm, expect: pass}
          - {joint_hoop_diameter: 5.9 mm, expect: violation}
          - {structure: rc_frame, rigid_jointed_frame: true, expect: unknown}
          - {structure: masonry, expect: not_applicable}
      - id: least-belt-hoop-diameter
        title: {en: Hoops of concrete belts are thick enough, ru: Хомуты железобетонных поясов достаточного диаметра}
        for: compartment
        when: stated(belt_tie_diameter) or any(b.material == reinforced_concrete for b in listed(belts))
        require: belt_tie_diameter >= 6 mm and all(b.belt_tie_diameter >= 6 mm for b in listed(belts) where stated(b.belt_tie_diameter))
        defect: {en: The hoops of the seismic belts are too thin, ru: Диаметр хомутов антисейсмических поясов недостаточен}
        remedy: {en: Increase their diameter in every belt where it falls short, ru: "Увеличить диаметр хомутов во всех поясах, где он меньше требуемого"}
        examples:
          - {belt_tie_diameter: 6 mm, storeys: [{walls: [{belts: [{belt_tie_diameter: 6 mm}]}]}], expect: pass}
          - {belt_tie_diameter: 5.9 mm, expect: violation}
          - {belt_tie_diameter: 6 mm, storeys: [{walls: [{belts: [{belt_tie_diameter: 5.9 mm}]}]}], expect: violation}
          - {storeys: [{walls: [{belts: [{material: reinforced_concrete}]}]}], expect: unknown}
          - {storeys: [{walls: [{belts: [{material: timber}]}]}], expect: not_applicable}
      - id: least-lintel-hoop-diameter
        title: {en: Hoops of a lintel are thick enough, ru: Хомуты перемычки достаточного диаметра}
        for: lintel
        when: stated(cage_hoop_diameter) or stated(cage_hoop_spacing) or (stated(space_cage) and space_cage)
        require: cage_hoop_diameter >= 6 mm
        defect: {en: "The hoops of the lintel are too thin[: {actual} against a minimum of {limit}]", ru: "Диаметр хомутов перемычки {actual} меньше требуемого {limit}"}
        remedy: {en: "Increase their diameter[ to {limit}]", ru: "Увеличить диаметр хомутов[ до {limit}]"}
        interpretation:
          en: A lintel is checked when the file shows that it has a cage.
          ru: Перемычка проверяется, если из описания видно, что в ней есть арматурный каркас.
        examples:
          - {cage_hoop_diameter: 6 mm, expect: pass}
          - {cage_hoop_diameter: 5.9 mm, expect: violation}
          - {space_cage: true, expect: unknown}
          - {space_cage: false, expect: not_applicable}
