when: design_seismicity >= 7 and structure == rc_frame and frame_system in [flat_slab, flat_slab_braced]
given: {design_seismicity: 7, structure: rc_frame, frame_system: flat_slab}
clauses:
  - clause: "6.8.11"
    title: {en: Sizes of flat-slab frames, ru: Размеры безригельных каркасов}
    rules:
      - id: flat-slab-described
        title: {en: The flat slabs are described, ru: Плиты безригельного каркаса описаны}
        topic: flat-slab-described
        for: compartment
        when: count(slabs) == 0
        review:
          en: The file has no slabs to check. Is the steel of the flat slabs laid out as 6.8.6 and 6.8.12 ask?
          ru: В файле нет плит. Отвечает ли армирование безбалочных плит пп. 6.8.6 и 6.8.12?
        defect: {en: The steel of the flat slabs is not shown to meet the requirements, ru: Не подтверждено выполнение требований к армированию безбалочных плит}
        remedy: {en: Give the reinforcement of the column strips and punching zones, ru: Привести армирование надколонных полос и зон продавливания}
        examples:
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
          - {storeys: [], expect: review}
          - {expect: unknown}
      - id: flat-slab-column-spacing
        title: {en: Columns under flat slabs are close enough, ru: Шаг колонн безригельного каркаса допустим}
        topic: flat-slab-column-spacing
        for: compartment
        require: column_spacing <= (if design_seismicity >= 8 then 6.0 m else 7.2 m)
        defect: {en: "The columns of the flat-slab frame are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг колонн безригельного каркаса {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce their spacing[ to {limit}], or use a frame with beams", ru: "Уменьшить шаг колонн[ до {limit}] или принять каркас с ригелями"}
        examples:
          - {column_spacing: 7.2 m, expect: pass}
          - {column_spacing: 7.21 m, expect: violation}
          - {column_spacing: 6 m, design_seismicity: 8, expect: pass}
          - {column_spacing: 6.01 m, design_seismicity: 8, expect: violation}
          - {column_spacing: 6.01 m, design_seismicity: 9, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: flat-slab-thickness
        title: {en: A flat slab is thick enough, ru: Безбалочная плита достаточной толщины}
        topic: flat-slab-thickness
        for: slab
        let:
          axes: if stated(span) then span else compartment.column_spacing
        require: thickness >= axes / 30
        defect: {en: "The flat slab is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина безбалочной плиты {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}], or bring the columns closer", ru: "Увеличить толщину плиты[ до {limit}] или уменьшить шаг колонн"}
        examples:
          - {thickness: 200 mm, span: 6 m, expect: pass}
          - {thickness: 199 mm, span: 6 m, expect: violation}
          - {thickness: 239 mm, compartment.column_spacing: 7.2 m, expect: violation}
      - id: flat-floor-thickness
        title: {en: The flat floor over a storey is thick enough, ru: Безбалочное перекрытие этажа достаточной толщины}
        topic: flat-slab-thickness
        for: storey
        when: stated(slab_thickness) or count(listed(slabs)) == 0
        require: slab_thickness >= compartment.column_spacing / 30
        defect: {en: "The flat-slab floor is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина безбалочного перекрытия {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}], or bring the columns closer", ru: "Увеличить толщину перекрытия[ до {limit}] или уменьшить шаг колонн"}
        given: {compartment.column_spacing: 6 m}
        examples:
          - {slab_thickness: 200 mm, expect: pass}
          - {slab_thickness: 199 mm, expect: violation}
          - {expect: unknown}
          - {slabs: [{}], expect: not_applicable}
      - id: flat-slab-concrete
        title: {en: The concrete of a flat slab is strong enough, ru: Бетон безбалочной плиты достаточного класса}
        topic: flat-slab-concrete
        for: slab
        require: concrete_class >= B20
        defect: {en: "The concrete class of the flat slab is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона безбалочной плиты {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B20, expect: pass}
          - {concrete_class: B19.5, expect: violation}
          - {concrete_class: B15, expect: violation}
      - id: flat-floor-concrete
        title: {en: The concrete of the flat floors is strong enough, ru: Бетон безбалочных перекрытий достаточного класса}
        topic: flat-slab-concrete
        for: compartment
        when: count(listed(slabs)) == 0 and count(listed(floor_decks)) == 0
        require: concrete_class >= B20
        defect: {en: "The concrete class of the flat-slab floor is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона безбалочного перекрытия {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {concrete_class: B20, expect: pass}
          - {concrete_class: B19.5, expect: violation}
          - {storeys: [{slabs: [{thickness: 200 mm}]}], expect: not_applicable}
          - {floor_decks: [{}], expect: not_applicable}
      - id: flat-deck-thickness
        title: {en: A flat floor is thick enough, ru: Безбалочное перекрытие достаточной толщины}
        topic: flat-slab-thickness
        for: floor_deck
        when: stated(thickness) and count(listed(compartment.storeys)) == 0
        require: thickness >= compartment.column_spacing / 30
        defect: {en: "The flat-slab floor is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина безбалочного перекрытия {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken it[ to {limit}], or bring the columns closer", ru: "Увеличить толщину перекрытия[ до {limit}] или уменьшить шаг колонн"}
        given: {compartment.column_spacing: 6 m}
        examples:
          - {thickness: 200 mm, expect: pass}
          - {thickness: 199 mm, expect: violation}
          - {thickness: 199 mm, compartment.storeys: [{}], expect: not_applicable}
      - id: flat-deck-concrete
        title: {en: The concrete of a flat floor is strong enough, ru: Бетон безбалочного перекрытия достаточного класса}
        topic: flat-slab-concrete
        for: floor_deck
        when: restated(concrete_class) or count(listed(compartment.slabs)) == 0
        require: concrete_class >= B20
        defect: {en: "The concrete class of the flat-slab floor is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона безбалочного перекрытия {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        examples:
          - {floor_deck.concrete_class: B20, expect: pass}
          - {floor_deck.concrete_class: B19.5, expect: violation}
          - {building.concrete_class: B15, expect: violation}
          - {building.concrete_class: B15, compartment.storeys: [{slabs: [{}]}], expect: not_applicable}
      - id: perimeter-beams
        title: {en: Floors rest on beams along the outer columns, ru: Перекрытия по контуру опёрты на ригели}
        for: compartment
        require: perimeter_beams
        defect: {en: The flat slabs have no beams along the outer edge, ru: Перекрытия безригельного каркаса не опёрты на ригели по наружному контуру}
        remedy: {en: Provide edge beams at every floor, ru: Предусмотреть контурные ригели в уровне каждого перекрытия}
        examples:
          - {perimeter_beams: true, expect: pass}
          - {perimeter_beams: false, expect: violation}
  - clause: "6.8.12"
    title: {en: Steel of flat slabs without capitals, ru: Армирование плит без капителей}
    when: not compartment.column_capitals
    rules:
      - id: column-strip-width
        title: {en: The design strip over the columns is narrow enough, ru: Расчётная надколонная полоса не шире допустимой}
        topic: column-strip-width
        for: slab
        require: column_strip_width <= 3 * supporting_column_width
        defect: {en: "The design width of the column strip is too great[: {actual} against a maximum of {limit}]", ru: "Расчётная ширина надколонной полосы {actual} больше допустимой {limit}"}
        remedy: {en: "Reduce it[ to {limit}] and redesign the steel; a precast frame may instead be checked for progressive collapse", ru: "Уменьшить расчётную ширину[ до {limit}] и пересчитать армирование; сборный каркас допускается взамен рассчитать на прогрессирующее разрушение"}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        given: {supporting_column_width: 400 mm}
        examples:
          - {column_strip_width: 1200 mm, expect: pass}
          - {column_strip_width: 1201 mm, expect: violation}
          - {column_strip_width: 2 m, precast_frame: true, compartment.progressive_collapse_checked: true, expect: pass}
          - {compartment.column_capitals: true, expect: not_applicable}
      - id: column-strip-steel
        title: {en: Enough of the steel lies in the column strip, ru: В надколонной полосе достаточно арматуры}
        for: slab
        require: column_strip_steel_share >= 50 %
        defect: {en: "The column strip holds too little of the main steel[: {actual} against a minimum of {limit}]", ru: "Доля рабочей арматуры в надколонной полосе меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Put more steel in the strip; a precast frame may instead be checked for progressive collapse, ru: Сосредоточить в полосе больше арматуры; сборный каркас допускается взамен рассчитать на прогрессирующее разрушение}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        examples:
          - {column_strip_steel_share: 50 %, expect: pass}
          - {column_strip_steel_share: 49 %, expect: violation}
          - {column_strip_steel_share: 20 %, precast_frame: true, compartment.progressive_collapse_checked: true, expect: pass}
          - {column_strip_steel_share: 20 %, precast_frame: false, compartment.progressive_collapse_checked: true, expect: violation}
      - id: steel-through-column
        title: {en: Enough of the strip's steel passes through the column, ru: Сквозь колонну пропущено достаточно арматуры}
        topic: steel-through-column
        for: slab
        require: steel_through_column_share >= 10 %
        defect: {en: "Too little of the slab steel passes through the column[: {actual} against a minimum of {limit}]", ru: "Доля арматуры плиты, пропущенной сквозь колонну, меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Pass more bars through it; a precast frame may instead be checked for progressive collapse, ru: Пропустить сквозь колонну больше стержней; сборный каркас допускается взамен рассчитать на прогрессирующее разрушение}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        examples:
          - {steel_through_column_share: 10 %, expect: pass}
          - {steel_through_column_share: 9.9 %, expect: violation}
      - id: caged-slab-steel
        title: {en: Enough of the steel is made up as cages, ru: Достаточная часть арматуры собрана в каркасы}
        for: slab
        require: caged_steel_share >= 30 %
        defect: {en: "Too little of the slab steel is made up into cages[: {actual} against a minimum of {limit}]", ru: "Доля продольной арматуры плиты, объединённой в каркасы, меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: Put more of it in cages; a precast frame may instead be checked for progressive collapse, ru: Объединить в каркасы больше арматуры; сборный каркас здания допускается взамен рассчитать на прогрессирующее разрушение}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        examples:
          - {caged_steel_share: 30 %, expect: pass}
          - {caged_steel_share: 29 %, expect: violation}
      - id: cages-through-column
        title: {en: Enough cages pass through each column, ru: Сквозь колонну пропущено достаточно каркасов}
        for: slab
        require: cages_through_column >= 2
        defect: {en: "Too few slab cages pass through the column[: {actual} against a minimum of {limit}]", ru: "Сквозь колонну пропущено недостаточно арматурных каркасов плиты[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise their number[ to {limit}]; a precast frame may instead be checked for progressive collapse", ru: "Увеличить их число[ до {limit}]; сборный каркас здания допускается взамен рассчитать на прогрессирующее разрушение"}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        examples:
          - {cages_through_column: 2, expect: pass}
          - {cages_through_column: 1, expect: violation}
      - id: slab-cages-continuous
        title:
          en: The cages lie in strips and are butt welded where moments are least
          ru: Каркасы собраны в полосы и сварены встык в зонах малых моментов
        for: slab
        require: cages_in_strips and cages_butt_welded and splices_at_low_moment
        defect: {en: The slab cages do not form continuous strips spliced at low moments, ru: Арматурные каркасы плиты не образуют непрерывных полос со стыками в зонах малых моментов}
        remedy: {en: "Lay them in strips both ways, butt welded where moments are low; a precast frame may instead be checked for progressive collapse", ru: Собрать каркасы в полосы обоих направлений и сварить встык в зонах малых моментов; сборный каркас здания допускается взамен рассчитать на прогрессирующее разрушение}
        unless:
          - if: precast_frame and compartment.progressive_collapse_checked
            title:
              en: a precast frame is designed against progressive collapse instead
              ru: сборный каркас взамен рассчитан на прогрессирующее разрушение
        examples:
          - {cages_in_strips: true, cages_butt_welded: true, splices_at_low_moment: true, expect: pass}
          - {cages_in_strips: false, cages_butt_welded: true, splices_at_low_moment: true, expect: violation}
          - {cages_in_strips: true, cages_butt_welded: false, splices_at_low_moment: true, expect: violation}
          - {cages_in_strips: true, cages_butt_welded: true, splices_at_low_moment: false, expect: violation}
