# Partitions described on the building, with none listed as a wall.
when: >-
  design_seismicity >= 7
  and (stated(partition_construction) or stated(partition_tied_to_walls) or stated(partition_bar_spacing)
  or stated(partition_tied_to_floor) or stated(partition_bar_area) or stated(partition_panels_reinforced))
  and not any(stated(w.load_bearing) and stated(w.exterior) and w.acts_as_partition for w in listed(walls))
given: {design_seismicity: 7, partition_construction: masonry}
clauses:
  - clause: "114"
    title: {en: Masonry partitions, ru: Каменные перегородки}
    when: partition_construction in [masonry, gypsum_blocks]
    rules:
      - id: typical-partition-tied
        title: {en: The masonry partitions are tied to the walls, ru: Каменные перегородки связаны со стенами}
        cite: item б
        for: building
        require: partition_tied_to_walls
        examples:
          - {partition_tied_to_walls: true, expect: pass}
          - {partition_tied_to_walls: false, expect: violation}
          - {partition_construction: framed, expect: not_applicable}
          - {partition_construction: ~, expect: not_applicable}
          - {compartments: [{storeys: [{walls: [{load_bearing: false, exterior: false}]}]}], expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: typical-partition-sizes
        title:
          en: The masonry partitions are tied and reinforced enough for their sizes
          ru: Связи и армирование каменных перегородок достаточны при их размерах
        for: building
        let:
          enough_for_any_size: >-
            partition_tied_to_floor and (design_seismicity < 8 or (partition_bar_spacing <= 70 cm and partition_bar_area >= 0.2 cm2))
        # Short or thick partitions need less, so anything less waits for them to be listed.
        require: if enough_for_any_size or any(w.acts_as_partition for w in walls) then true else not_stated
        given: {design_seismicity: 8, partition_tied_to_floor: true, partition_bar_spacing: 70 cm, partition_bar_area: 0.2 cm2}
        examples:
          - {expect: pass}
          - {partition_tied_to_floor: false, expect: unknown}
          - {partition_bar_spacing: 71 cm, expect: unknown}
          - {partition_bar_area: 0.199 cm2, expect: unknown}
          - {partition_bar_spacing: 71 cm, design_seismicity: 7, expect: pass}
          - {partition_bar_spacing: 71 cm, complete: all, expect: review}
  - clause: "115"
    title: {en: Panel partitions, ru: Крупнопанельные перегородки}
    rules:
      - id: typical-partition-type
        title: {en: The partitions are of large panels, ru: Перегородки крупнопанельные}
        for: building
        require: partition_construction == large_panel
        force: recommended
        examples:
          - {partition_construction: large_panel, expect: pass}
          - {expect: advisory}
      - id: typical-partition-panels-reinforced
        title: {en: "At intensity 9, the partition panels are reinforced", ru: При 9 баллах панели перегородок армированы}
        for: building
        when: partition_construction == large_panel and design_seismicity >= 9
        require: partition_panels_reinforced
        given: {partition_construction: large_panel, design_seismicity: 9}
        examples:
          - {partition_panels_reinforced: true, expect: pass}
          - {partition_panels_reinforced: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
