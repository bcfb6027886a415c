clauses:
  - clause: "II.7"
    title: {en: Taking down the top storey, ru: Демонтаж верхнего этажа}
    rules:
      - id: removal-is-last-resort
        title: {en: The top storey is taken down only as a last resort, ru: Верхний этаж демонтируется лишь в крайнем случае}
        cite: paragraph 1
        for: building
        when: existing and top_storey_removed
        require: other_measures_insufficient and load_reduction_insufficient
        given: {existing: true, top_storey_removed: true}
        examples:
          - {expect: unknown}
          - {other_measures_insufficient: true, load_reduction_insufficient: true, expect: pass}
          - {other_measures_insufficient: true, load_reduction_insufficient: false, expect: violation}
          - {other_measures_insufficient: false, expect: violation}
          - {existing: false, expect: not_applicable}
          - {top_storey_removed: false, expect: not_applicable}
      - id: shortened-columns-capped
        title: {en: Shortened columns get new heads, ru: Укороченные колонны получают оголовки}
        cite: paragraph 2
        for: building
        when: existing and top_storey_removed
        require: count(new_column_heads) >= 1
        given: {existing: true, top_storey_removed: true}
        examples:
          - {new_column_heads: [{washer_size: 80 mm}], expect: pass}
          - {new_column_heads: [], expect: violation}
          - {existing: false, expect: not_applicable}
          - {top_storey_removed: false, expect: not_applicable}
      - id: new-column-head-mesh-diameter
        title: {en: "Diameter of the mesh bars: at least 5 mm", ru: "Диаметр стержней сетки: не менее 5 мм"}
        cite: paragraph 3
        for: new_column_head
        require: mesh_diameter >= 5 mm
        examples:
          - {mesh_diameter: 5 mm, expect: pass}
          - {mesh_diameter: 4.99 mm, expect: violation}
      - id: new-column-head-mesh-diameter-range
        title: {en: "Diameter of the mesh bars: at most 6 mm", ru: "Диаметр стержней сетки: не более 6 мм"}
        cite: paragraph 3
        for: new_column_head
        require: mesh_diameter <= 6 mm
        force: as_a_rule
        interpretation:
          en: The text gives a range. Going beyond it on this side does not weaken the repair, so it is only advised against.
          ru: В тексте дан диапазон. Выход за него в эту сторону не ослабляет усиление, поэтому даёт лишь замечание.
        examples:
          - {mesh_diameter: 6 mm, expect: pass}
          - {mesh_diameter: 6.01 mm, expect: advisory}
      - id: new-column-head-mesh-spacing
        title: {en: "Size of the mesh cells: at most 50 mm", ru: "Размер ячеек сетки: не более 50 мм"}
        cite: paragraph 3
        for: new_column_head
        require: mesh_spacing <= 50 mm
        examples:
          - {mesh_spacing: 50 mm, expect: pass}
          - {mesh_spacing: 50.1 mm, expect: violation}
      - id: new-column-head-washer-size
        title: {en: "Side of the anchor washers: at least 80 mm", ru: "Сторона анкерных шайб: не менее 80 мм"}
        cite: paragraph 3
        for: new_column_head
        require: washer_size >= 80 mm
        examples:
          - {washer_size: 80 mm, expect: pass}
          - {washer_size: 79.9 mm, expect: violation}
      - id: new-column-head-washer-thickness
        title: {en: "Thickness of the washers: at least 10 mm", ru: "Толщина шайб: не менее 10 мм"}
        cite: paragraph 3
        for: new_column_head
        require: washer_thickness >= 10 mm
        examples:
          - {washer_thickness: 10 mm, expect: pass}
          - {washer_thickness: 9.9 mm, expect: violation}
      - id: new-column-head-band-width
        title: {en: "Width of the steel band: at least 80 mm", ru: "Ширина стального пояса: не менее 80 мм"}
        cite: paragraph 3
        for: new_column_head
        require: band_width >= 80 mm
        examples:
          - {band_width: 80 mm, expect: pass}
          - {band_width: 79.9 mm, expect: violation}
      - id: new-column-head-band-thickness
        title: {en: "Thickness of the steel band: at least 10 mm", ru: "Толщина стального пояса: не менее 10 мм"}
        cite: paragraph 3
        for: new_column_head
        require: band_thickness >= 10 mm
        examples:
          - {band_thickness: 10 mm, expect: pass}
          - {band_thickness: 9.9 mm, expect: violation}
      - id: column-head-concrete
        title: {en: New concrete is no weaker than the old, ru: Новый бетон не слабее прежнего}
        cite: paragraph 4
        for: new_column_head
        require: new_concrete_class >= existing_concrete_class
        given: {existing_concrete_class: B25}
        examples:
          - {new_concrete_class: B25, expect: pass}
          - {new_concrete_class: B20, expect: violation}
