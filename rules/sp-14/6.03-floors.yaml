# Floors and roofs.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.3.1"
    title: {en: Floors as rigid discs, ru: Перекрытия как жёсткие диски}
    rules:
      - id: floors-rigid
        title:
          en: Concrete floors are rigid discs, joined to the walls or frame
          ru: Железобетонные перекрытия — жёсткие диски, связанные со стенами или каркасом
        topic: floor-diaphragm
        for: building
        when: any(stated(d.floors) and d.floors != timber for d in listed(floor_decks)) or floors != timber
        review:
          en: Do floors and roofs act as rigid discs that make the vertical members work together, and is each storey's mass applied at its floor? Describe them under floor_decks to have their details checked.
          ru: Работают ли перекрытия и покрытия как жёсткие диски, объединяющие вертикальные конструкции, и приложена ли масса этажа в уровне его перекрытия? Для проверки деталей опишите их в floor_decks.
        defect: {en: The floors do not act as rigid diaphragms that join the vertical members, ru: "Не обеспечена работа перекрытий как жёстких дисков, объединяющих вертикальные конструкции"}
        remedy: {en: "Detail ties that make them rigid, and apply the storey masses at their levels", ru: "Разработать связи, обеспечивающие жёсткость перекрытий, и приложить массы этажей в их уровнях"}
        examples:
          - {floors: precast, expect: review}
          - {floors: timber, expect: not_applicable}
          - {floors: timber, compartments: [{floor_decks: [{floors: precast}]}], expect: review}
      - id: floors-not-pinned
        title: {en: "No concrete floor is designed without a rigid disc", ru: "Железобетонные перекрытия не запроектированы без жёсткого диска"}
        for: [compartment, storey, floor_deck, slab]
        when: >-
          (restated(floors_pinned) or (stated(building.floors_pinned) and id == compartment.id)) and not
          (stated(floors) and floors == timber)
        require: not floors_pinned
        defect: {en: "The concrete floors are pinned and form no rigid disc", ru: "Железобетонные перекрытия опёрты шарнирно и не образуют жёсткого диска"}
        remedy: {en: "Join them into rigid discs, tied to the walls or frame", ru: "Объединить перекрытия в жёсткие диски, связанные со стенами или каркасом"}
        examples:
          - {floors_pinned: true, expect: violation}
          - {floors_pinned: false, expect: pass}
          - {on: floor_deck, floor_deck.floors_pinned: true, expect: violation}
          - {floors_pinned: true, floors: timber, expect: not_applicable}
          - {expect: not_applicable}
  - clause: "6.3.2"
    title: {en: Stiffness of precast floors, ru: Жёсткость сборных перекрытий}
    given: {floors: precast}
    rules:
      - id: deck-of-precast-slabs
        title: {en: the floor is of precast slabs, ru: перекрытие из сборных плит}
        for: floor_deck
        derive: of_precast_slabs
        value: (floors in [precast, precast_monolithised] or (floors == steel_beams and stated(plank_type))) and not beam_and_block
        examples:
          - {expect: true}
          - {beam_and_block: true, expect: false}
          - {floors: steel_beams, plank_type: hollow_core, expect: true}
          - {floors: steel_beams, expect: false}
          - {floors: monolithic, expect: false}
      - id: precast-floors-described
        title: {en: The precast floors are described, ru: Сборные перекрытия описаны}
        for: compartment
        when: >-
          (any(stated(s.floors) and s.floors in [precast, precast_monolithised] for s in listed(slabs)) or floors in [precast, precast_monolithised])
          and count(floor_decks) == 0
        review:
          en: There are no floor_decks to check. Are the precast units tied, keyed and grouted as 6.3.2 and 6.3.3 ask?
          ru: Список floor_decks пуст. Есть ли у сборных плит связи, шпонки и замоноличивание по пп. 6.3.2 и 6.3.3?
        defect: {en: The precast slabs are not shown to form a rigid diaphragm, ru: Не подтверждено объединение сборных плит в жёсткий диск}
        remedy: {en: "Give the details of their ties, keys and joint filling", ru: "Привести узлы связей, шпонок и замоноличивания плит"}
        examples:
          - {expect: unknown}
          - {floor_decks: [], expect: review}
          - {floor_decks: [{}], expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
          - {floors: monolithic, storeys: [{slabs: [{floors: precast}]}], expect: unknown}
      - id: precast-floor-ties
        title: {en: Precast units are tied together or into belts, ru: Сборные плиты связаны между собой или с поясами}
        topic: precast-floor-ties
        for: floor_deck
        when: of_precast_slabs
        require: plank_ties != none
        defect: {en: The precast floor units are tied neither together nor to the belts, ru: Сборные плиты перекрытия не связаны между собой и с поясами}
        remedy: {en: "Provide welded or bolted ties, reinforced keys, or anchorage in the belts", ru: "Предусмотреть сварные или болтовые связи, армированные шпонки либо анкеровку плит в поясах"}
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        examples:
          - {plank_ties: welded, expect: pass}
          - {plank_ties: bolted, expect: pass}
          - {plank_ties: looped_keys, expect: pass}
          - {plank_ties: belt_anchors, expect: pass}
          - {plank_ties: none, expect: violation}
          - {floors: monolithic, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: precast-floor-joints
        title:
          en: Joints between units are filled with fine concrete
          ru: Швы между плитами замоноличены мелкозернистым бетоном
        topic: precast-floor-joints
        for: floor_deck
        when: of_precast_slabs
        require: joint_fill == fine_concrete
        defect: {en: The joints between floor units are not filled with fine concrete, ru: Швы между плитами перекрытия не замоноличены мелкозернистым бетоном}
        remedy: {en: Specify fine concrete in the joints, ru: Предусмотреть заполнение швов мелкозернистым бетоном}
        interpretation:
          en: The text lists its measures without saying how many are needed. Both a steel tie and filled joints are asked for.
          ru: Не сказано, сколько мер из перечня нужно применить. Требуются и стальные связи, и заполнение швов.
        examples:
          - {joint_fill: fine_concrete, expect: pass}
          - {joint_fill: cement_mortar, expect: violation}
          - {joint_fill: none, expect: violation}
      - id: precast-floors-form-disc
        title: {en: "Precast floors are tied and grouted throughout", ru: "Сборные перекрытия связаны и замоноличены повсеместно"}
        for: compartment
        when: >-
          (stated(slabs_tied_into_disc) or building.floor_joints_poorly_filled) and floors in [precast,
          precast_monolithised] and not floors_pinned and not any((stated(d.plank_ties) and d.plank_ties == none) or
          (stated(d.joint_fill) and d.joint_fill == none) for d in listed(floor_decks))
        require: not building.floor_joints_poorly_filled and slabs_tied_into_disc
        defect: {en: "The precast slabs are not tied together, or their joints are poorly filled", ru: "Сборные плиты не связаны между собой или швы между ними плохо заполнены"}
        remedy: {en: "Tie the slabs, and fill the joints with fine concrete", ru: "Связать плиты и замонолитить швы мелкозернистым бетоном"}
        given: {floors: precast}
        examples:
          - {slabs_tied_into_disc: false, expect: violation}
          - {slabs_tied_into_disc: true, expect: pass}
          - {building.floor_joints_poorly_filled: true, expect: violation}
          - {slabs_tied_into_disc: false, floor_decks: [{plank_ties: none}], expect: not_applicable}
          - {expect: not_applicable}
          - {slabs_tied_into_disc: false, floor_decks: [{joint_fill: fine_concrete}], expect: violation}
  - clause: "6.3.3"
    title: {en: Connections of precast units, ru: Соединения сборных плит}
    given: {floors: precast}
    rules:
      - id: floor-connections-designed
        title: {en: Connections of floor units are designed, ru: Соединения плит рассчитаны}
        for: building
        when: any(stated(d.floors) and d.of_precast_slabs for d in listed(floor_decks)) or floors in [precast, precast_monolithised]
        review:
          en: Are the kind and number of connections designed for the tension and shear in the joints, frame and walls?
          ru: Рассчитаны ли конструкция и число соединений на растяжение и сдвиг в швах, каркасе и стенах?
        defect: {en: The connections of the floor slabs are not calculated, ru: Соединения плит перекрытия не обоснованы расчётом}
        remedy: {en: Design their form and number for tension and shear, ru: Рассчитать их конструкцию и число на растяжение и сдвиг}
        examples:
          - {expect: review}
          - {floors: monolithic, expect: not_applicable}
          - {floors: monolithic, compartments: [{floor_decks: [{floors: precast}]}], expect: review}
      - id: plank-keyed-edges
        title: {en: Side faces of the units are keyed or grooved, ru: Боковые грани плит шпоночные или рифлёные}
        topic: plank-keyed-edges
        for: floor_deck
        when: of_precast_slabs
        require: keyed_edges
        defect: {en: The edges of the floor units are neither keyed nor grooved, ru: Боковые грани плит перекрытия не имеют шпонок или рифления}
        remedy: {en: Use units with keyed or grooved edges, ru: Применить плиты со шпоночными или рифлёными боковыми гранями}
        examples:
          - {keyed_edges: true, expect: pass}
          - {keyed_edges: false, expect: violation}
      - id: slab-edges-not-plain
        title: {en: "The slabs of the building have keyed edges", ru: "Плиты здания имеют шпоночные грани"}
        for: building
        when: >-
          plain_slab_edges and floors != monolithic and floors != timber and not any(stated(d.keyed_edges) and not
          d.keyed_edges for d in listed(floor_decks))
        require: not plain_slab_edges
        defect: {en: "The edges of the slabs have no keys", ru: "Боковые грани плит не имеют шпонок"}
        remedy: {en: "Use slabs with keyed or ribbed edges, or add keys", ru: "Применить плиты со шпоночными или рифлёными гранями либо устроить шпонки"}
        given: {floors: precast}
        examples:
          - {slab_edges_plain: true, expect: violation}
          - {slab_edges_plain: false, expect: not_applicable}
          - {expect: not_applicable}
      - id: plank-starter-bars
        title: {en: The units have starter bars or embedded plates, ru: Плиты имеют выпуски арматуры или закладные детали}
        topic: plank-starter-bars
        for: floor_deck
        when: of_precast_slabs
        require: starter_bars
        defect: {en: The floor units have neither starter bars nor inserts, ru: Плиты перекрытия не имеют выпусков арматуры или закладных деталей}
        remedy: {en: Use units with starter bars or inserts to tie them to the belts or frame, ru: Применить плиты с выпусками или закладными деталями для связи с поясами и каркасом}
        examples:
          - {starter_bars: true, expect: pass}
          - {starter_bars: false, expect: violation}
  - clause: "6.3.4"
    title: {en: Bearing of precast slabs, ru: Опирание сборных плит}
    tables:
      min_slab_bearing:
        unit: mm
        by: [support]
        rows:
          masonry_wall: 120
          vibrated_brick_wall: 90
          concrete_wall, concrete_frame, steel_frame: if supported_sides >= 3 then 60 mm else 80 mm
          wall_panel: if supported_sides >= 3 then 60 mm else 70 mm
          timber: not_stated
    rules:
      - id: slab-is-precast
        title: {en: the floor is of precast slabs, ru: перекрытие из сборных плит}
        for: slab
        derive: of_precast_slabs
        value: floors in [precast, precast_monolithised] or (floors == steel_beams and stated(bearing_length))
        examples:
          - {floors: precast, expect: true}
          - {floors: monolithic, expect: false}
          - {floors: steel_beams, bearing_length: 50 mm, expect: true}
          - {floors: steel_beams, expect: false}
      - id: slab-bearing
        title: {en: A precast slab rests far enough on its support, ru: Длина опирания сборной плиты достаточна}
        topic: slab-bearing
        for: [slab, floor_deck]
        when: of_precast_slabs
        let:
          on_masonry: not stated(support) and structure in [masonry, reinforced_masonry, complex_masonry]
          least: if stated(structure) and structure == large_panel and support == concrete_wall then min_slab_bearing(wall_panel) else min_slab_bearing
        require: bearing_length >= (if on_masonry then 120 mm else least)
        defect: {en: "The precast slab has too short a bearing[: {actual} against a minimum of {limit}]", ru: "Длина опирания сборной плиты {actual} меньше требуемой {limit}"}
        remedy: {en: "Increase the bearing[ to {limit}]", ru: "Увеличить длину опирания[ до {limit}]"}
        given: {floors: precast, structure: masonry}
        examples:
          - {bearing_length: 120 mm, expect: pass}
          - {bearing_length: 119 mm, expect: violation}
          - {support: masonry_wall, bearing_length: 120 mm, expect: pass}
          - {support: masonry_wall, bearing_length: 119 mm, expect: violation}
          - {support: vibrated_brick_wall, bearing_length: 90 mm, expect: pass}
          - {support: vibrated_brick_wall, bearing_length: 89 mm, expect: violation}
          - {support: concrete_wall, supported_sides: 2, bearing_length: 80 mm, expect: pass}
          - {support: concrete_wall, supported_sides: 2, bearing_length: 79 mm, expect: violation}
          - {support: steel_frame, supported_sides: 3, bearing_length: 60 mm, expect: pass, limit: 60 mm}
          - {support: steel_frame, supported_sides: 3, bearing_length: 59 mm, expect: violation}
          - {support: wall_panel, supported_sides: 2, bearing_length: 70 mm, expect: pass}
          - {support: wall_panel, supported_sides: 2, bearing_length: 69 mm, expect: violation}
          - {support: wall_panel, supported_sides: 3, bearing_length: 60 mm, expect: pass, limit: 60 mm}
          - {support: wall_panel, supported_sides: 3, bearing_length: 59 mm, expect: violation}
          - {support: concrete_frame, bearing_length: 80 mm, expect: pass, limit: 80 mm}
          - {support: concrete_frame, bearing_length: 79 mm, expect: unknown}
          - {support: wall_panel, bearing_length: 70 mm, expect: pass, limit: 70 mm}
          - {support: wall_panel, bearing_length: 69 mm, expect: unknown}
          - {structure: rc_frame, support: concrete_frame, bearing_length: 59 mm, expect: violation}
          - {support: timber, bearing_length: 50 mm, expect: review}
          - {support: timber, bearing_length: 100 mm, expect: review}
          - {structure: rc_frame, bearing_length: 100 mm, expect: unknown}
          - {floors: monolithic, expect: not_applicable}
          - {structure: large_panel, support: concrete_wall, supported_sides: 2, bearing_length: 70 mm, expect: pass}
          - {on: floor_deck, floors: steel_beams, plank_type: hollow_core, support: steel_frame, bearing_length: 59 mm, expect: violation}
