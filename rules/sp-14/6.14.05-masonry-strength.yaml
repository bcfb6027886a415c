when: design_seismicity >= 7
given: {design_seismicity: 7, masonry_stated_here: true, structure: masonry, masonry_unit: solid_brick}
clauses:
  - clause: "6.14.5"
    title: {en: Masonry categories, ru: Категории кладки}
    rules:
      - id: masonry-bond
        title: {en: The bond of the masonry is strong enough, ru: Нормальное сцепление кладки достаточно}
        topic: masonry-permitted
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here
        require: bond_strength >= 120 kPa
        defect: {en: "The tensile bond strength of the masonry is too low[: {actual} against a minimum of {limit}]", ru: "Нормальное сцепление кладки {actual} ниже требуемого {limit}"}
        remedy: {en: "Choose mortar and units that reach the bond strength, and confirm it by tests", ru: "Подобрать раствор и изделия, обеспечивающие требуемое сцепление, и подтвердить его испытаниями"}
        unless:
          - if: weak_stone_masonry
            cite: note
            title:
              en: natural stone with a bond over 60 kPa is allowed at 7
              ru: при 7 баллах допускается естественный камень со сцеплением свыше 60 кПа
        examples:
          - {bond_strength: 120 kPa, expect: pass}
          - {bond_strength: 119 kPa, expect: violation}
          - {masonry_unit: tuff, bond_strength: 61 kPa, expect: pass}
          - {masonry_unit: tuff, bond_strength: 60 kPa, expect: violation}
          - {design_seismicity: 6, bond_strength: 120 kPa, expect: not_applicable}
          - {design_seismicity: 7, bond_strength: 120 kPa, expect: pass}
      - id: bond-specified
        title:
          en: The design states the bond, from tests in the district
          ru: Сцепление указано в проекте и назначено по местным испытаниям
        for: compartment
        when: >-
          unit_masonry_walls or ((stated(building.bond_strength_specified) or stated(building.bond_strength_tested))
          and has_added_masonry)
        require: building.bond_strength_specified and building.bond_strength_tested
        defect: {en: "The bond strength is not stated in the design, or does not rest on tests", ru: Требуемое сцепление кладки не указано в проекте или не обосновано испытаниями}
        remedy: {en: "Set it from tests made in the district, and state it on the drawings", ru: Назначить сцепление по испытаниям в районе строительства и указать его на чертежах}
        examples:
          - {building.bond_strength_specified: true, building.bond_strength_tested: true, expect: pass}
          - {building.bond_strength_specified: false, building.bond_strength_tested: true, expect: violation}
          - {building.bond_strength_specified: true, building.bond_strength_tested: false, expect: violation}
          - {structure: rc_frame, cladding: masonry_infill, building.bond_strength_specified: false, expect: violation}
          - {structure: rc_frame, cladding: masonry_infill, expect: not_applicable}
      - id: bond-measures
        title: {en: Site measures secure the strength of the masonry, ru: Мероприятия на стройке обеспечивают прочность кладки}
        for: compartment
        when: unit_masonry_walls
        review:
          en: Do the planned mixes, methods and curing give the required masonry strength in the local climate?
          ru: Обеспечивают ли принятые составы, технология и уход требуемую прочность кладки в местном климате?
        defect: {en: The notes on workmanship do not ensure the strength of the masonry, ru: Указания по производству работ не обеспечивают требуемую прочность кладки}
        remedy: {en: "Specify the mortar mixes, laying and curing for the local climate", ru: "Задать составы раствора, технологию кладки и уход за ней с учётом климата"}
      - id: weak-stone-storeys
        title: {en: A building of weakly bonded stone is low, ru: Этажность здания из камня с пониженным сцеплением не превышена}
        cite: note
        for: compartment
        when: >-
          (unit_masonry_walls and (weak_stone_masonry or any(w.weak_stone_masonry for w in listed(walls) where
          w.main_wall))) or (stated(bond_strength) and unlisted_frame_masonry and weak_stone_masonry) or
          any(stated(w.bond_strength) and w.added_masonry_wall and w.weak_stone_masonry for w in listed(walls))
        require: storeys_with_high_basement <= 3
        defect: {en: "The building has too many storeys for stone masonry of reduced bond[: {actual} against a maximum of {limit}]", ru: "Этажность здания из камня с пониженным сцеплением превышена[: {actual} при норме не более {limit}]"}
        remedy: {en: "Build fewer storeys, or raise the bond strength", ru: Уменьшить число этажей или повысить сцепление кладки}
        given: {weak_stone_masonry: true}
        examples:
          - {storey_count: 3, expect: pass}
          - {storey_count: 4, expect: violation}
          - {storey_count: 3, raised_basement: true, basement_rise: 2 m, expect: violation}
          - {structure: rc_frame, cladding: masonry_infill, bond_strength: 80 kPa, storey_count: 4, expect: violation}
      - id: weak-stone-pier
        title: {en: A pier of weakly bonded stone is wide enough, ru: Ширина простенка из камня с пониженным сцеплением достаточна}
        cite: note
        for: pier
        when: >-
          ((unit_masonry_walls and main_wall) or (stated(bond_strength) and wall.added_masonry_wall)) and
          weak_stone_masonry
        require: width >= 0.9 m
        defect: {en: "The pier is too narrow for stone masonry of reduced bond[: {actual} against a minimum of {limit}]", ru: "Ширина простенка из камня с пониженным сцеплением меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Widen the pier[ to {limit}], or raise the bond strength", ru: "Увеличить ширину простенка[ до {limit}] или повысить сцепление кладки"}
        given: {weak_stone_masonry: true, main_wall: true}
        examples:
          - {width: 0.9 m, expect: pass}
          - {width: 0.89 m, expect: violation}
          - {structure: rc_frame, wall.self_bearing: true, bond_strength: 80 kPa, width: 0.89 m, expect: violation}
      - id: weak-stone-opening
        title: {en: An opening in weakly bonded stone is narrow, ru: Ширина проёма в кладке с пониженным сцеплением не превышена}
        cite: note
        for: opening
        when: >-
          ((unit_masonry_walls and main_wall) or (stated(bond_strength) and wall.added_masonry_wall)) and
          weak_stone_masonry
        require: width <= 2 m
        defect: {en: "The opening is too wide for stone masonry of reduced bond[: {actual} against a maximum of {limit}]", ru: "Ширина проёма в кладке с пониженным сцеплением больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Narrow the opening[ to {limit}], or raise the bond strength", ru: "Уменьшить ширину проёма[ до {limit}] или повысить сцепление кладки"}
        given: {weak_stone_masonry: true, main_wall: true}
        examples:
          - {width: 2 m, expect: pass}
          - {width: 2.01 m, expect: violation}
          - {structure: rc_frame, wall.self_bearing: true, bond_strength: 80 kPa, width: 2.01 m, expect: violation}
      - id: weak-stone-spacing
        title:
          en: Walls of weakly bonded stone are close together
          ru: Стены из камня с пониженным сцеплением стоят достаточно часто
        cite: note
        for: bay
        when: unit_masonry_walls and weak_stone_masonry
        require: spacing <= 12 m
        defect: {en: "The walls are too far apart for stone masonry of reduced bond[: {actual} against a maximum of {limit}]", ru: "Расстояние между осями стен из камня с пониженным сцеплением больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Add walls, or raise the bond strength", ru: Предусмотреть дополнительные стены или повысить сцепление кладки}
        given: {weak_stone_masonry: true}
        examples:
          - {spacing: 12 m, expect: pass}
          - {spacing: 12.1 m, expect: violation}
      - id: weak-stone-spacing-both-ways
        title:
          en: Walls of weakly bonded stone are close together in both directions
          ru: Шаг стен из камня с пониженным сцеплением не превышен в обоих направлениях
        cite: note
        for: compartment
        when: unit_masonry_walls and weak_stone_masonry
        require: largest_wall_spacing <= 12 m
        defect: {en: "The walls are too far apart for stone masonry of reduced bond[: {actual} against a maximum of {limit}]", ru: "Расстояние между осями стен из камня с пониженным сцеплением больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Add walls, or raise the bond strength", ru: Предусмотреть дополнительные стены или повысить сцепление кладки}
        given: {weak_stone_masonry: true}
        examples:
          - {largest_wall_spacing: 12 m, expect: pass}
          - {largest_wall_spacing: 12.1 m, expect: violation}
  - clause: "6.14.6"
    title: {en: Design strengths of masonry, ru: Расчётные сопротивления кладки}
    rules:
      - id: masonry-tensile-strength
        title: {en: design tensile strength across bed joints, ru: расчётное сопротивление растяжению по неперевязанным швам}
        cite: formula (6.1)
        for: building
        when: unit_masonry_walls
        derive: masonry_tensile_strength
        unit: kPa
        value: 0.45 * bond_strength
        examples:
          - {bond_strength: 180 kPa, expect: 81.0 kPa}
      - id: masonry-shear-strength
        title: {en: design shear strength along bed joints, ru: расчётное сопротивление срезу по неперевязанным швам}
        cite: formula (6.2)
        for: building
        when: unit_masonry_walls
        derive: masonry_shear_strength
        unit: kPa
        value: 0.7 * bond_strength
        examples:
          - {bond_strength: 180 kPa, expect: 126.0 kPa}
      - id: masonry-principal-strength
        title: {en: design strength Rtw across bed joints, ru: расчётное сопротивление Rtw по неперевязанным швам}
        cite: formula (6.3)
        for: building
        when: unit_masonry_walls
        derive: masonry_principal_strength
        unit: kPa
        value: 0.8 * bond_strength
        examples:
          - {bond_strength: 180 kPa, expect: 144.0 kPa}
      - id: masonry-design-strengths
        title: {en: The analysis uses the right strengths of masonry, ru: В расчёте приняты верные сопротивления кладки}
        for: compartment
        when: unit_masonry_walls
        review:
          en: Does the analysis take strengths through the bond from СП 15.13330, those along bed joints from formulas (6.1) to (6.3), and none above the strength of the units?
          ru: Приняты ли сопротивления по перевязанным швам по СП 15.13330, по неперевязанным — по формулам (6.1)–(6.3) и не выше, чем при разрушении по кирпичу или камню?
        defect: {en: The analysis takes unfounded strengths for the masonry, ru: В расчёте приняты необоснованные сопротивления кладки}
        remedy: {en: "Revise the strengths across bonded and unbonded joints, and repeat it", ru: Уточнить сопротивления по перевязанным и неперевязанным швам и повторить расчёт}
