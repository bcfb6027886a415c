when: dwelling
given: {dwelling: true, structure: rc_frame}
clauses:
  - clause: "8"
    title: {en: Detailing of dwellings, ru: Конструктивные требования к жилым зданиям}
    rules:
      - id: hinges-in-beams
        title: {en: Hinges form in the beams, ru: Шарниры образуются в ригелях}
        cite: ductility of members, item 1
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: hinges_form_in_beams
        examples:
          - {hinges_form_in_beams: true, expect: pass}
          - {hinges_form_in_beams: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, hinges_form_in_beams: false, expect: violation}
      - id: monolithic-floors
        title: {en: A frame has monolithic floors, ru: В каркасном здании перекрытия монолитные}
        cite: paragraph on floors of frames
        for: compartment
        when: structure in [rc_frame, steel_frame]
        require: floors == monolithic and not has_precast_floors
        force: recommended
        examples:
          - {floors: monolithic, expect: pass}
          - {floors: precast, expect: advisory}
          - {structure: large_panel, expect: not_applicable}
          - {floors: monolithic, largest_room_area: 50 m2, floor_decks: [{floors: precast}], expect: advisory}
      - id: monolithic-floors-over-large-rooms
        title: {en: Large rooms in a frame have monolithic floors, ru: Над большими помещениями перекрытия монолитные}
        cite: paragraph on floors of frames
        for: compartment
        when: structure in [rc_frame, steel_frame] and largest_room_area > 40 m2
        require: floors == monolithic and not has_precast_floors
        force: recommended
        given: {largest_room_area: 40.1 m2}
        examples:
          - {floors: monolithic, expect: pass}
          - {floors: precast, expect: advisory}
          - {largest_room_area: 40 m2, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
          - {floors: monolithic, largest_room_area: 50 m2, floor_decks: [{floors: precast}], expect: advisory}
      - id: braced-storeys
        title: {en: A tall frame has braced storeys, ru: В высотном каркасе есть связевые этажи}
        cite: paragraphs on tall buildings
        for: compartment
        when: structure in [rc_frame, steel_frame] and storey_count > 20
        require: braced_storey_interval <= 10
        force: recommended
        unless:
          - if: membrane_floors
            title: {en: the floors can hang as membranes, ru: перекрытия способны работать как мембраны}
        interpretation:
          en: The passage argues from frames, so it is applied to frames only.
          ru: Рассуждение в тексте ведётся о каркасах, поэтому применено только к ним.
        given: {storey_count: 21}
        examples:
          - {braced_storey_interval: 10, expect: pass}
          - {braced_storey_interval: 11, expect: advisory}
          - {membrane_floors: true, expect: pass}
          - {storey_count: 20, expect: not_applicable}
          - {structure: large_panel, expect: not_applicable}
      - id: frame-outer-support-ties
        title: {en: Outer columns and walls are tied in, ru: Есть связи по наружным колоннам и стенам}
        cite: figure 8.3
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: outer_support_ties
        examples:
          - {outer_support_ties: true, expect: pass}
          - {outer_support_ties: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, outer_support_ties: false, expect: violation}
      - id: frame-perimeter-ties
        title: {en: A frame has perimeter ties, ru: В каркасе есть контурные связи}
        cite: figure 8.3
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: perimeter_ties
        examples:
          - {perimeter_ties: true, expect: pass}
          - {perimeter_ties: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, perimeter_ties: false, expect: violation}
      - id: frame-internal-ties
        title: {en: A frame has internal ties, ru: В каркасе есть внутренние связи}
        cite: figure 8.3
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: internal_ties
        examples:
          - {internal_ties: true, expect: pass}
          - {internal_ties: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, internal_ties: false, expect: violation}
      - id: frame-vertical-ties
        title: {en: A frame has vertical ties, ru: В каркасе есть вертикальные связи}
        cite: figure 8.3
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: vertical_ties
        examples:
          - {vertical_ties: true, expect: pass}
          - {vertical_ties: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, vertical_ties: false, expect: violation}
      - id: frame-tie-bars-unbroken
        title: {en: Tie bars form an unbroken chain, ru: Связевая арматура образует непрерывную цепь}
        cite: figure 8.3
        for: compartment
        when: structure in [rc_frame, steel_frame] or inner_frame
        require: tie_bars_unbroken
        examples:
          - {tie_bars_unbroken: true, expect: pass}
          - {tie_bars_unbroken: false, expect: violation}
          - {structure: large_panel, expect: not_applicable}
          - {structure: masonry, inner_frame: true, tie_bars_unbroken: false, expect: violation}
      - id: partition-construction
        title: {en: Partitions are framed or of single panels, ru: Перегородки каркасные или из цельных панелей}
        cite: paragraphs on partitions
        for: building
        require: partition_construction in [framed, large_panel]
        force: recommended
        examples:
          - {partition_construction: framed, expect: pass}
          - {partition_construction: large_panel, expect: pass}
          - {partition_construction: masonry, expect: advisory}
      - id: partition-unit-density
        title: {en: Partitions are not laid of very light units, ru: Перегородки не выложены из очень лёгких штучных материалов}
        cite: paragraphs on partitions
        for: building
        when: partition_construction in [masonry, gypsum_blocks]
        require: partition_unit_density >= 500 kg/m3
        force: recommended
        given: {partition_construction: masonry}
        examples:
          - {partition_unit_density: 500 kg/m3, expect: pass}
          - {partition_unit_density: 499 kg/m3, expect: advisory}
          - {partition_construction: framed, expect: not_applicable}
      - id: partition-held-by-floor
        title: {en: Partitions are held sideways by the floors, ru: Перегородки закреплены к перекрытиям от горизонтальных смещений}
        cite: paragraphs on partitions
        for: building
        require: partition_tied_to_floor and partition_ties_rigid_across
        given: {partition_tied_to_floor: true, partition_ties_rigid_across: true}
        examples:
          - {expect: pass}
          - {partition_tied_to_floor: false, expect: violation}
          - {partition_ties_rigid_across: false, expect: violation}
      - id: partition-lets-floor-deflect
        title: {en: Partition ties let the floors deflect, ru: Крепления перегородок допускают прогиб перекрытий}
        cite: paragraphs on partitions
        for: building
        require: partition_lets_floor_deflect
        examples:
          - {partition_lets_floor_deflect: true, expect: pass}
          - {partition_lets_floor_deflect: false, expect: violation}
      - id: partition-hangs
        title: {en: A partition hangs from the floor above if the one below falls, ru: Перегородка зависает при обрушении нижнего перекрытия}
        cite: paragraphs on partitions
        for: building
        require: partition_hangs_from_floor
        examples:
          - {partition_hangs_from_floor: true, expect: pass}
          - {partition_hangs_from_floor: false, expect: violation}
      - id: partition-tied-to-walls
        title: {en: Partitions are tied to walls and columns, ru: Перегородки связаны со стенами и колоннами}
        cite: paragraphs on partitions
        for: building
        force: recommended
        require: partition_tied_to_walls
        examples:
          - {partition_tied_to_walls: true, expect: pass}
          - {partition_tied_to_walls: false, expect: advisory}
      - id: partition-ties-carry-weight
        title: {en: The ties of a partition carry its weight, ru: Связи перегородки несут её вес}
        cite: paragraphs on partitions
        for: building
        when: partition_tied_to_walls
        require: partition_tie_force >= partition_weight
        given: {partition_tied_to_walls: true, partition_weight: 12 kN}
        examples:
          - {partition_tie_force: 12 kN, expect: pass}
          - {partition_tie_force: 11.9 kN, expect: violation}
          - {partition_tied_to_walls: false, expect: not_applicable}
