# Partitions.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.5.1"
    title: {en: Ties of partitions, ru: Связи перегородок}
    rules:
      - id: acts-as-partition
        title: {en: the wall is a partition, ru: стена является перегородкой}
        for: wall
        derive: acts_as_partition
        value: not load_bearing and not exterior and not self_bearing and not infill and not shear_wall
        given: {load_bearing: false, exterior: false}
        examples:
          - {exterior: false, expect: true}
          - {exterior: true, expect: false}
          - {load_bearing: true, expect: false}
          - {self_bearing: true, expect: false}
          - {infill: true, expect: false}
          - {shear_wall: true, expect: false}
      # Partitions of which no detail is stated all wait for the same answers, so their storey asks once.
      - id: wall-describes-partitions
        title: &described {en: partitions are described at this level, ru: перегородки заданы на этом уровне}
        for: wall
        derive: describes_partitions
        value: >-
          acts_as_partition and (stated(partition_tied_to_walls) or stated(partition_tied_to_floor) or
          stated(partition_ties_slide) or stated(partition_ties_rigid_across) or stated(partition_fixing) or stated(partition_gap)
          or stated(partition_gap_movement) or stated(partition_gap_elastic) or stated(partition_bar_spacing) or
          stated(partition_bar_area) or stated(partition_meshed) or stated(partition_render_grade) or
          stated(partition_render_thickness) or stated(partition_posts) or partition_fails_unstrengthened or restated(structure,
          floors))
        examples:
          - {wall.partition_gap: 20 mm, acts_as_partition: true, expect: true}
          - {wall.partition_gap: 20 mm, acts_as_partition: false, expect: false}
          - {building.partition_gap: 20 mm, acts_as_partition: true, expect: true}
          - {acts_as_partition: true, expect: false}
      # Details given above the walls are checked there if no partition is entered to carry them.
      - id: partitions-not-entered
        title: {en: "partitions are described here, and none is entered", ru: "перегородки заданы здесь, и ни одна не внесена"}
        for: [building, compartment, storey]
        derive: partitions_not_entered
        value: >-
          restated(partition_construction, partition_tied_to_walls, partition_tied_to_floor, partition_ties_slide,
          partition_ties_rigid_across, partition_fixing, partition_gap, partition_gap_elastic, partition_bar_spacing,
          partition_bar_area, partition_meshed, partition_render_grade, partition_render_thickness,
          partition_fails_unstrengthened)
          and not any(stated(w.load_bearing) and stated(w.exterior) and w.acts_as_partition for w in listed(walls))
        examples:
          - {partition_gap: 10 mm, expect: true}
          - {partition_gap: 10 mm, compartments: [{storeys: [{walls: [{}]}]}], expect: true}
          - {partition_gap: 10 mm, compartments: [{storeys: [{walls: [{load_bearing: false, exterior: false}]}]}], expect: false}
          - {expect: false}
          - {on: storey, storey.partition_gap: 10 mm, expect: true}
      - id: building-describes-partitions
        title: *described
        for: [building, compartment]
        derive: describes_partitions
        value: partitions_not_entered
        examples:
          - {partition_gap: 10 mm, expect: true}
          - {expect: false}
      - id: storey-describes-partitions
        title: *described
        for: storey
        derive: describes_partitions
        value: partitions_not_entered or any(w.acts_as_partition and not w.describes_partitions for w in listed(walls))
        examples:
          - {storey.partition_gap: 10 mm, expect: true}
          - {walls: [{load_bearing: false, exterior: false}], expect: true}
          - {walls: [{load_bearing: false, exterior: false, partition_gap: 10 mm}], expect: false}
          - {walls: [{load_bearing: true}], expect: false}
      - id: partition-tied
        title:
          en: A partition is tied to columns, walls or floors
          ru: Перегородка соединена с колоннами, стенами или перекрытиями
        topic: partition-ties
        for: [wall, storey, compartment, building]
        when: describes_partitions
        require: partition_tied_to_walls or partition_tied_to_floor
        defect: {en: The partitions are not tied to the structure, ru: Перегородки не закреплены к несущим конструкциям}
        remedy: {en: "Tie them to the walls, columns or floors", ru: "Предусмотреть крепление перегородок к стенам, колоннам или перекрытиям"}
        given: {describes_partitions: true, partition_tied_to_walls: false, partition_tied_to_floor: false}
        examples:
          - {partition_tied_to_walls: true, expect: pass}
          - {partition_tied_to_walls: false, expect: violation}
          - {partition_tied_to_floor: true, expect: pass}
          - {describes_partitions: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: partition-tied-to-floor
        title: {en: A partition over 3 m long is tied to the floor, ru: Перегородка длиннее 3 м прикреплена к перекрытию}
        topic: partition-floor-ties
        for: wall
        when: acts_as_partition and length > 3.0 m
        require: partition_tied_to_floor
        defect: {en: A partition this long is not tied to the floor above, ru: Перегородка такой длины не закреплена к перекрытию}
        remedy: {en: Tie its top to the floor, ru: Предусмотреть крепление верха перегородки к перекрытию}
        given: {acts_as_partition: true, length: 3.01 m}
        examples:
          - {partition_tied_to_floor: true, expect: pass}
          - {partition_tied_to_floor: false, expect: violation}
          - {length: 3 m, expect: not_applicable}
      - id: untied-partitions-short
        title: {en: Partitions that are not tied to the floor are short, ru: Не прикреплённые к перекрытию перегородки коротки}
        for: [storey, compartment, building]
        when: partitions_not_entered and not partition_tied_to_floor
        review:
          en: The partitions are not tied to the floor above, and none is entered. Is each of them 3 m long at most?
          ru: Перегородки не прикреплены к перекрытию, и ни одна не внесена. Верно ли, что каждая из них не длиннее 3 м?
        defect: {en: Long partitions are not tied to the floor above, ru: Длинные перегородки не закреплены к перекрытию}
        remedy: {en: Tie their tops to the floor, ru: Предусмотреть крепление их верха к перекрытию}
        given: {partitions_not_entered: true}
        examples:
          - {partition_tied_to_floor: false, expect: review}
          - {partition_tied_to_floor: true, expect: not_applicable}
      - id: gypsum-block-partitions
        title: {en: Partitions of gypsum blocks are reinforced like masonry, ru: Перегородки из гипсовых блоков армированы как кладка}
        for: building
        when: >-
          (stated(partition_construction) and partition_construction == gypsum_blocks)
          or any(stated(w.partition_construction) and w.partition_construction == gypsum_blocks for w in listed(walls))
        review:
          en: Partitions of small units must follow 6.5.5, which names only brick and stone. Are those of gypsum blocks reinforced as well as it asks?
          ru: Перегородки из штучной кладки выполняют по п. 6.5.5, где названы лишь кирпич и камень. Армированы ли перегородки из гипсовых блоков не хуже?
        defect: {en: The gypsum block partitions are not reinforced enough, ru: Перегородки из гипсовых блоков недостаточно армированы}
        remedy: {en: Reinforce them as brick or stone partitions are, ru: "Армировать их так же, как перегородки из кирпича или камня"}
        examples:
          - {partition_construction: gypsum_blocks, expect: review}
          - {compartments: [{storeys: [{walls: [{partition_construction: gypsum_blocks}]}]}], expect: review}
          - {partition_construction: framed, expect: not_applicable}
  - clause: "6.5.2"
    title: {en: Action of partition fixings, ru: Работа креплений перегородок}
    rules:
      - id: partition-ties-slide
        title:
          en: Fixings pass no load in the partition's plane
          ru: Крепления не передают нагрузку в плоскости перегородки
        topic: partition-sliding-ties
        for: [wall, storey, compartment, building]
        when: describes_partitions
        require: partition_ties_slide
        defect: {en: The ties pass in-plane load into the partitions, ru: Крепления перегородок передают на них нагрузку в их плоскости}
        remedy: {en: Use ties that let the structure move along the partition, ru: "Применить крепления, допускающие смещение несущих конструкций вдоль перегородки"}
        given: {describes_partitions: true}
        examples:
          - {partition_ties_slide: true, expect: pass}
          - {partition_ties_slide: false, expect: violation}
      - id: partition-ties-rigid
        title:
          en: Fixings hold the partition rigidly out of its plane
          ru: Крепления жёстко держат перегородку из плоскости
        for: [wall, storey, compartment, building]
        when: describes_partitions
        require: partition_ties_rigid_across
        defect: {en: The ties do not hold the partitions out of plane, ru: Крепления не обеспечивают устойчивость перегородок из плоскости}
        remedy: {en: Use ties that are rigid across the partition, ru: "Применить крепления, жёсткие в направлении из плоскости перегородки"}
        given: {describes_partitions: true}
        examples:
          - {partition_ties_rigid_across: true, expect: pass}
          - {partition_ties_rigid_across: false, expect: violation}
      - id: partitions-designed
        title: {en: Partitions are designed for load across them, ru: Перегородки рассчитаны на нагрузку из плоскости}
        topic: partition-design
        for: building
        when: >-
          describes_partitions or any(c.describes_partitions for c in listed(compartments))
          or any(s.describes_partitions for s in listed(storeys)) or any(w.acts_as_partition for w in listed(walls))
        review:
          en: Does a calculation show that the partitions and their fixings resist the out-of-plane seismic load?
          ru: Подтверждена ли расчётом прочность перегородок и их креплений при сейсмической нагрузке из плоскости?
        defect: {en: The partitions and their ties are not checked out of plane, ru: Прочность перегородок и их креплений из плоскости не подтверждена расчётом}
        remedy: {en: Submit an analysis for the local seismic load, ru: Представить расчёт на местную сейсмическую нагрузку}
      - id: weak-partition-strengthened
        title: {en: A partition that fails the calculation is strengthened, ru: Не проходящая по расчёту перегородка усилена}
        for: [wall, storey, compartment, building]
        when: partition_fails_unstrengthened and describes_partitions
        require: partition_meshed or partition_posts
        defect: {en: Partitions that fail the out-of-plane check are not strengthened, ru: "Перегородки, не проходящие расчёт из плоскости, не усилены"}
        remedy: {en: "Strengthen them with meshes in render, or with posts tied to horizontal bars", ru: "Усилить их сетками в штукатурных слоях или стойками, связанными с горизонтальной арматурой"}
        given: {describes_partitions: true, partition_fails_unstrengthened: true, partition_meshed: false}
        examples:
          - {partition_posts: true, expect: pass}
          - {partition_meshed: true, expect: pass}
          - {partition_posts: false, expect: violation}
  - clause: "6.5.3"
    title: {en: Gaps round partitions, ru: Швы у перегородок}
    when: describes_partitions
    given: {describes_partitions: true}
    rules:
      - id: partition-gap
        title: {en: The gap round a partition has the least width, ru: Ширина шва у перегородки не меньше минимальной}
        topic: partition-gap
        for: [wall, storey, compartment, building]
        require: partition_gap >= 20 mm
        defect: {en: "The gap between the partition and the structure is too narrow[: {actual} against a minimum of {limit}]", ru: "Ширина шва между перегородкой и несущими конструкциями меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Widen the gaps at its ends and top[ to {limit}]", ru: "Увеличить ширину швов по торцам и верху перегородки[ до {limit}]"}
        examples:
          - {partition_gap: 20 mm, expect: pass}
          - {partition_gap: 19.9 mm, expect: violation}
      - id: partition-gap-for-drift
        title: {en: The gap round a partition takes the storey's movement, ru: Шов у перегородки вмещает перекос этажа}
        for: [wall, storey, compartment, building]
        require: partition_gap >= partition_gap_movement
        defect: {en: "The gap at the partition is less than the movement from drift and deflection[: {actual} against {limit}]", ru: "Ширина шва у перегородки меньше перемещения от перекоса этажа и прогиба[: {actual} против {limit}]"}
        remedy: {en: "Widen the gap[ to {limit}]", ru: "Увеличить ширину шва[ до {limit}]"}
        given: {partition_gap_movement: 25 mm}
        examples:
          - {partition_gap: 25 mm, expect: pass}
          - {partition_gap: 24 mm, expect: violation}
      - id: partition-gap-fill
        title: {en: The gap round a partition has an elastic fill, ru: Шов у перегородки заполнен эластичным материалом}
        for: [wall, storey, compartment, building]
        require: partition_gap_elastic
        defect: {en: The gaps at the partitions have no elastic filling, ru: Швы у перегородок не заполнены эластичным материалом}
        remedy: {en: Fill them with an elastic material, ru: Предусмотреть заполнение швов упругим эластичным материалом}
        examples:
          - {partition_gap_elastic: true, expect: pass}
          - {partition_gap_elastic: false, expect: violation}
  - clause: "6.5.4"
    title: {en: Kinds of fixing, ru: Виды креплений}
    when: describes_partitions
    given: {describes_partitions: true}
    rules:
      - id: partition-fixing-to-concrete
        title:
          en: A partition is welded or anchored to concrete
          ru: К железобетону перегородка крепится сваркой или анкерами
        for: [wall, storey, compartment, building]
        when: >-
          structure in [rc_frame, large_panel, monolithic_wall]
          or (floors in [precast, precast_monolithised, monolithic] and (not stated(partition_tied_to_floor) or partition_tied_to_floor))
        require: partition_fixing in [welded, anchors]
        defect: {en: The partitions are not fixed to the concrete in a permitted way, ru: "Перегородки крепятся к железобетонным конструкциям способом, не предусмотренным нормами"}
        remedy: {en: "Weld the ties to inserts or plates, or use anchor bolts or bars", ru: Предусмотреть приварку креплений к закладным или накладным деталям либо анкерные болты или стержни}
        given: {structure: masonry, floors: precast}
        examples:
          - {partition_fixing: welded, expect: pass}
          - {partition_fixing: anchors, expect: pass}
          - {partition_fixing: other, expect: violation}
          - {floors: timber, expect: not_applicable}
          - {structure: rc_frame, floors: timber, partition_fixing: other, expect: violation}
          - {partition_tied_to_floor: false, expect: not_applicable}
      - id: partition-no-shot-dowels
        title: {en: A partition is not fixed with powder-driven dowels, ru: Перегородка не пристрелена дюбелями}
        for: [wall, storey, compartment, building]
        require: partition_fixing != shot_dowels
        defect: {en: The partitions are fixed with shot-fired dowels, ru: Крепление перегородок предусмотрено пристрелкой дюбелями}
        remedy: {en: "Use anchors, or weld the ties to inserts", ru: Заменить пристрелку анкерами или приваркой к закладным деталям}
        examples:
          - {partition_fixing: anchors, expect: pass}
          - {partition_fixing: shot_dowels, expect: violation}
