# Partitions, balconies and bay windows.
when: site.seismicity >= 7
given: {site.seismicity: 7}
clauses:
  - clause: "7.1.10"
    title: {en: Partitions, ru: Перегородки}
    rules:
      - id: acts-as-partition
        title: {en: the wall is a partition, ru: стена является перегородкой}
        for: wall
        derive: acts_as_partition
        value: not load_bearing and not exterior and not self_bearing and not infill
        given: {load_bearing: false, exterior: false}
        examples:
          - {exterior: false, expect: true}
          - {exterior: true, expect: false}
          - {load_bearing: true, expect: false}
          - {self_bearing: true, expect: false}
          - {infill: true, expect: false}
      - id: partitions-of-building
        title: {en: partitions are described only for the whole building, ru: перегородки описаны только для здания в целом}
        for: building
        derive: acts_as_partition
        value: >-
          (stated(partition_construction) or stated(partition_ties_slide) or stated(partition_meshed) or
          stated(partition_posts) or stated(partition_gap) or stated(partition_tied_to_walls) or
          stated(partition_tied_to_floor) or stated(partition_ties_rigid_across) or stated(partition_fixing)) and not
          any(stated(w.load_bearing) and stated(w.exterior) and w.acts_as_partition for w in listed(walls))
        examples:
          - {partition_construction: masonry, expect: true}
          - {partition_ties_slide: false, expect: true}
          - {partition_construction: masonry, compartments: [{storeys: [{walls: [{load_bearing: false, exterior: false}]}]}], expect: false}
          - {expect: false}
          - {partition_posts: false, expect: true}
          - {partition_gap: 0 mm, expect: true}
      - id: partition-type
        title: {en: "A partition is light, of panels or framed", ru: "Перегородка лёгкая, крупнопанельная или каркасная"}
        topic: partition-type
        for: [wall, building]
        when: acts_as_partition
        require: partition_construction in [large_panel, framed]
        force: recommended
        given: {acts_as_partition: true}
        examples:
          - {partition_construction: large_panel, expect: pass}
          - {partition_construction: framed, expect: pass}
          - {partition_construction: masonry, expect: advisory}
          - {partition_construction: gypsum_blocks, expect: advisory}
          - {acts_as_partition: false, expect: not_applicable}
          - {site.seismicity: 6, expect: not_applicable}
      - id: partition-strengthened
        title:
          en: A partition of small units has reinforced render or stiff posts
          ru: Перегородка из штучных материалов усилена армированной штукатуркой или стойками
        topic: partition-meshes
        for: [wall, building]
        when: acts_as_partition and partition_construction in [masonry, gypsum_blocks]
        require: partition_meshed or partition_posts
        given: {acts_as_partition: true, partition_construction: masonry, partition_meshed: false, partition_posts: false}
        examples:
          - {partition_meshed: true, expect: pass}
          - {partition_meshed: false, expect: violation}
          - {partition_posts: true, expect: pass}
          - {partition_construction: framed, expect: not_applicable}
      - id: partition-masonry-codes
        title: {en: Partition masonry follows the masonry codes, ru: Кладка перегородок отвечает нормам}
        for: building
        when: >-
          (acts_as_partition and partition_construction in [masonry, gypsum_blocks])
          or any(w.acts_as_partition and w.partition_construction in [masonry, gypsum_blocks] for w in listed(walls))
        review:
          en: Does the masonry of the partitions meet СНиП II-7 and СНиП II-22?
          ru: Отвечает ли кладка перегородок СНиП II-7 и СНиП II-22?
        given: {compartments: [{storeys: [{walls: [{load_bearing: false, exterior: false}]}]}]}
        examples:
          - {partition_construction: masonry, expect: review}
          - {partition_construction: framed, expect: not_applicable}
          - {compartments: [], partition_construction: masonry, expect: review}
      - id: partition-ties-slide
        title:
          en: Fixings pass no load in the partition's plane
          ru: Крепления не передают нагрузку в плоскости перегородки
        topic: partition-sliding-ties
        for: [wall, building]
        when: acts_as_partition
        require: partition_ties_slide
        given: {acts_as_partition: true}
        examples:
          - {partition_ties_slide: true, expect: pass}
          - {partition_ties_slide: false, expect: violation}
      - id: partition-clear-of-structure
        title:
          en: A gap keeps in-plane load off the partition
          ru: Зазор исключает передачу на перегородку нагрузки в её плоскости
        for: [wall, building]
        when: stated(partition_gap) and acts_as_partition
        require: partition_gap > 0 mm
        given: {acts_as_partition: true}
        examples:
          - {partition_gap: 1 mm, expect: pass}
          - {partition_gap: 0 mm, expect: violation}
          - {expect: not_applicable}
          - {partition_gap: 0.01 mm, expect: pass}
      - id: partitions-designed
        title: {en: Partitions are designed for load across them, ru: Перегородки рассчитаны на нагрузку из плоскости}
        topic: partition-design
        for: building
        when: acts_as_partition or any(w.acts_as_partition for w in listed(walls))
        review:
          en: Does a calculation show that the partitions and their fixings resist the out-of-plane seismic load?
          ru: Подтверждена ли расчётом прочность перегородок и их креплений при сейсмической нагрузке из плоскости?
  - clause: "7.1.11"
    title: {en: Balconies and bay windows, ru: Балконы и эркеры}
    rules:
      - id: balconies-designed
        title: {en: Balconies are designed as cantilevers, ru: Балконы рассчитаны как консоли}
        topic: balcony-design
        for: building
        when: count(listed(balconies)) > 0 or any(c.balconies_declared for c in listed(compartments))
        review:
          en: Are the balconies and their joints with the floors designed as cantilever beams or slabs?
          ru: Рассчитаны ли балконы и их соединения с перекрытиями как консольные балки или плиты?
        examples:
          - {compartments: [{storeys: [{balconies: [{projection: 1 m}]}]}], expect: review}
          - {compartments: [{storey_count: 2}], expect: not_applicable}
          - {compartments: [{has_balconies: true}], expect: review}
      - id: bay-window-allowed
        title:
          en: Bay windows only up to five storeys, at intensity 7 or 8
          ru: Эркеры — только в зданиях до пяти этажей при 7 и 8 баллах
        topic: bay-windows
        for: bay_window
        require: compartment.storey_count <= 5 and site.seismicity <= 8
        given: {compartment.storey_count: 5}
        examples:
          - {site.seismicity: 8, expect: pass}
          - {site.seismicity: 9, expect: violation}
          - {compartment.storey_count: 6, expect: violation}
      - id: bay-window-strengthened
        title:
          en: A bay window has a concrete frame and steel ties
          ru: Эркер имеет железобетонную раму и металлические связи
        topic: bay-window-ties
        for: bay_window
        require: opening_framed and walls_tied
        examples:
          - {opening_framed: true, walls_tied: true, expect: pass}
          - {opening_framed: false, walls_tied: true, expect: violation}
          - {opening_framed: true, walls_tied: false, expect: violation}
