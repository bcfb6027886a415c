when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.5.5"
    title: {en: Masonry partitions, ru: Каменные перегородки}
    rules:
      - id: describes-masonry-partitions
        title: &masonry {en: masonry partitions are checked at this level, ru: каменные перегородки проверяются на этом уровне}
        for: [compartment, building]
        derive: describes_masonry_partitions
        value: describes_partitions and partition_construction == masonry
        examples:
          - {describes_partitions: true, partition_construction: masonry, expect: true}
          - {describes_partitions: true, partition_construction: framed, expect: false}
          - {describes_partitions: false, partition_construction: masonry, expect: false}
      - id: wall-is-masonry-partition
        title: {en: "a partition here is of masonry", ru: "перегородка выполнена из кладки"}
        for: wall
        derive: laid_as_masonry_partition
        value: >-
          (restated(masonry_unit) and not restated(partition_construction) and masonry_unit not in [cast_concrete,
          no_fines_concrete]) or partition_construction == masonry
        examples:
          - {partition_construction: masonry, expect: true}
          - {partition_construction: framed, expect: false}
          - {building.partition_construction: framed, wall.masonry_unit: solid_brick, expect: true}
          - {wall.partition_construction: framed, wall.masonry_unit: solid_brick, expect: false}
      - id: wall-describes-masonry-partitions
        title: {en: "masonry partitions are described here", ru: "здесь описаны перегородки из кладки"}
        for: wall
        derive: describes_masonry_partitions
        value: (describes_partitions or (restated(masonry_unit) and acts_as_partition)) and laid_as_masonry_partition
        examples:
          - {describes_partitions: true, partition_construction: masonry, expect: true}
          - {describes_partitions: true, partition_construction: framed, expect: false}
          - {describes_partitions: false, acts_as_partition: true, wall.masonry_unit: solid_brick, expect: true}
          - {describes_partitions: false, acts_as_partition: true, partition_construction: masonry, expect: false}
      - id: storey-describes-masonry-partitions
        title: *masonry
        for: storey
        derive: describes_masonry_partitions
        value: >-
          (partitions_not_entered and partition_construction == masonry)
          or any(w.acts_as_partition and not w.describes_partitions and w.partition_construction == masonry for w in listed(walls))
        examples:
          - {storey.partition_construction: masonry, expect: true}
          - {storey.partition_construction: framed, expect: false}
          - {walls: [{load_bearing: false, exterior: false, partition_construction: masonry}], expect: true}
          - {walls: [{load_bearing: false, exterior: false, partition_construction: framed}], expect: false}
          - {walls: [{load_bearing: false, exterior: false, partition_construction: masonry, partition_meshed: true}], expect: false}
  - clause: "6.5.5"
    title: {en: Masonry partitions, ru: Каменные перегородки}
    when: describes_masonry_partitions
    given: {describes_partitions: true, partition_construction: masonry}
    rules:
      - id: partition-bar-spacing
        title: {en: A masonry partition is reinforced often enough, ru: Каменная перегородка армирована достаточно часто}
        topic: partition-bar-spacing
        for: [wall, storey, compartment, building]
        require: partition_bar_spacing <= 700 mm
        defect: {en: "The reinforced joints of the masonry partition are too far apart[: {actual} against a maximum of {limit}]", ru: "Шаг горизонтальной арматуры по высоте каменной перегородки больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Reduce their spacing[ to {limit}], with bars over the whole length", ru: "Уменьшить шаг армированных швов[ до {limit}], армируя их на всю длину"}
        examples:
          - {partition_bar_spacing: 700 mm, expect: pass}
          - {partition_bar_spacing: 701 mm, expect: violation}
          - {partition_construction: framed, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: partition-bar-area
        title:
          en: A reinforced joint of a partition has enough steel
          ru: В армированном шве перегородки достаточно арматуры
        topic: partition-bar-area
        for: [wall, storey, compartment, building]
        require: partition_bar_area >= 0.2 cm2
        defect: {en: "A reinforced joint of the masonry partition has too little steel[: {actual} against a minimum of {limit}]", ru: "Площадь арматуры в шве каменной перегородки меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the steel in the joint[ to {limit}]", ru: "Увеличить площадь стержней в шве[ до {limit}]"}
        examples:
          - {partition_bar_area: 0.2 cm2, expect: pass}
          - {partition_bar_area: 0.199 cm2, expect: violation}
      - id: partition-meshes
        title:
          en: At intensity 8 or 9, a masonry partition has tied meshes on both faces
          ru: При 8 и 9 баллах каменная перегородка усилена связанными сетками с двух сторон
        topic: partition-meshes
        for: [wall, storey, compartment, building]
        when: design_seismicity >= 8
        require: partition_meshed
        defect: {en: The masonry partitions have no meshes on both faces, ru: Каменные перегородки не усилены вертикальными сетками с двух сторон}
        remedy: {en: "Provide meshes in cement render on both faces, tied through the masonry", ru: "Предусмотреть с обеих сторон сетки в слоях цементного раствора, связанные между собой через кладку"}
        given: {design_seismicity: 8}
        examples:
          - {partition_meshed: true, expect: pass}
          - {partition_meshed: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: partition-render-grade
        title: {en: The meshes lie in strong enough render, ru: Сетки лежат в растворе достаточной марки}
        for: [wall, storey, compartment, building]
        when: design_seismicity >= 8 and (stated(partition_render_grade) or partition_meshed)
        require: partition_render_grade >= M100
        defect: {en: "The mortar grade of the partition's reinforced render is too low[: {actual} against a minimum of {limit}]", ru: "Марка раствора армированных слоёв перегородки {actual} ниже требуемой {limit}"}
        remedy: {en: "Raise the mortar grade[ to {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        given: {design_seismicity: 8, partition_meshed: true}
        examples:
          - {partition_render_grade: 100, expect: pass}
          - {partition_render_grade: 99, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: partition-render-thickness
        title: {en: The render is thick enough, ru: Толщина слоя раствора достаточна}
        for: [wall, storey, compartment, building]
        when: design_seismicity >= 8 and (stated(partition_render_thickness) or partition_meshed)
        require: partition_render_thickness >= 25 mm
        defect: {en: "The reinforced render of the partition is too thin[: {actual} against a minimum of {limit}]", ru: "Толщина армированного растворного слоя перегородки {actual} меньше требуемой {limit}"}
        remedy: {en: "Thicken the render[ to {limit}]", ru: "Увеличить толщину слоя[ до {limit}]"}
        given: {design_seismicity: 8, partition_meshed: true}
        examples:
          - {partition_render_thickness: 25 mm, expect: pass}
          - {partition_render_thickness: 24.9 mm, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: partition-render-not-too-thick
        title: {en: The render is not too thick, ru: Толщина слоя раствора не завышена}
        for: [wall, storey, compartment, building]
        when: design_seismicity >= 8 and partition_meshed
        require: partition_render_thickness <= 30 mm
        defect: {en: "The reinforced render of the partition is too thick[: {actual} against a recommended maximum of {limit}]", ru: "Толщина армированного растворного слоя перегородки {actual} больше рекомендуемой {limit}"}
        remedy: {en: "Reduce the thickness[ to {limit}], or justify the departure", ru: "Уменьшить толщину слоя[ до {limit}] либо обосновать отступление"}
        force: recommended
        interpretation:
          en: Of the range 25 to 30 mm the lower end is taken as binding.
          ru: В интервале 25–30 мм обязательной принята нижняя граница.
        given: {design_seismicity: 8, partition_meshed: true}
        examples:
          - {partition_render_thickness: 30 mm, expect: pass}
          - {partition_render_thickness: 30.1 mm, expect: advisory}
          - {design_seismicity: 7, expect: not_applicable}
  - clause: "6.5.6"
    title: {en: Doors in masonry partitions, ru: Двери в каменных перегородках}
    rules:
      - id: partition-door-framed
        title:
          en: At intensity 8 or 9, a door in a masonry partition is framed
          ru: При 8 и 9 баллах дверной проём каменной перегородки обрамлён
        for: opening
        when: design_seismicity >= 8 and acts_as_partition and laid_as_masonry_partition
        require: framed or steel_framed
        defect: {en: The doorway in the masonry partition is not framed, ru: Дверной проём в каменной перегородке не имеет обрамления}
        remedy: {en: Frame it in reinforced concrete or steel, ru: Предусмотреть железобетонное или металлическое обрамление проёма}
        interpretation:
          en: Every opening in a partition is taken as a door.
          ru: Любой проём в перегородке считается дверным.
        given: {design_seismicity: 8, acts_as_partition: true, partition_construction: masonry}
        examples:
          - {framed: true, expect: pass}
          - {framed: false, steel_framed: false, expect: violation}
          - {steel_framed: true, expect: pass}
          - {design_seismicity: 7, expect: not_applicable}
          - {acts_as_partition: false, expect: not_applicable}
          - {expect: unknown}
