when: design_seismicity >= 7 and structure in [masonry, reinforced_masonry, complex_masonry, large_block]
given: {design_seismicity: 8, structure: masonry, masonry_unit: solid_brick, masonry_category: 2}
clauses:
  - clause: "44"
    title: {en: Spacing of walls, ru: Расстояния между стенами}
    tables:
      wall_spacing_by_category:
        cite: table 7
        unit: m
        by: [masonry_category, design_seismicity]
        columns: [7, 8, 9]
        rows:
          1: [25, 20, 16]
          2: [20, 16, 12]
          3: [16, 12, forbidden]
          4: [10, forbidden, forbidden]
    rules:
      - id: wall-spacing
        title:
          en: Walls, or the frames and buttresses in their place, are close enough
          ru: Расстояние между осями стен, рам или контрфорсов не превышает предельного
        cite: table 7
        topic: cross-wall-spacing
        for: bay
        when: not storey.basement
        let:
          most: if compartment.reed_adobe_house then not_stated else wall_spacing_by_category(storey_category, design_seismicity)
        require: spacing <= most
        examples:
          - {masonry_category: 1, design_seismicity: 7, spacing: 25 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 7, spacing: 25.1 m, expect: violation}
          - {masonry_category: 1, design_seismicity: 8, spacing: 20 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 8, spacing: 20.1 m, expect: violation}
          - {masonry_category: 1, design_seismicity: 9, spacing: 16 m, expect: pass}
          - {masonry_category: 1, design_seismicity: 9, spacing: 16.1 m, expect: violation}
          - {masonry_category: 2, design_seismicity: 7, spacing: 20 m, expect: pass}
          - {masonry_category: 2, design_seismicity: 7, spacing: 20.1 m, expect: violation}
          - {masonry_category: 2, design_seismicity: 8, spacing: 16 m, expect: pass}
          - {masonry_category: 2, design_seismicity: 8, spacing: 16.1 m, expect: violation}
          - {masonry_category: 2, design_seismicity: 9, spacing: 12 m, expect: pass}
          - {masonry_category: 2, design_seismicity: 9, spacing: 12.1 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 7, spacing: 16 m, expect: pass}
          - {masonry_category: 3, design_seismicity: 7, spacing: 16.1 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 8, spacing: 12 m, expect: pass}
          - {masonry_category: 3, design_seismicity: 8, spacing: 12.1 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 7, spacing: 10 m, expect: pass}
          - {masonry_category: 4, design_seismicity: 7, spacing: 10.1 m, expect: violation}
          - {masonry_category: 3, design_seismicity: 9, spacing: 3 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 8, spacing: 3 m, expect: violation}
          - {masonry_category: 4, design_seismicity: 9, spacing: 3 m, expect: violation}
          - {masonry_category: 4, compartment.reed_adobe_house: true, spacing: 3 m, expect: review}
          - {masonry_category: ~, spacing: 20 m, expect: unknown}
          - {masonry_category: ~, spacing: 20.1 m, expect: violation}
          - {design_seismicity: 6, masonry_category: 1, spacing: 25 m, expect: not_applicable}
      - id: largest-wall-spacing
        title: {en: The walls furthest apart are close enough, ru: Наибольшее расстояние между стенами не превышает предельного}
        cite: table 7
        for: compartment
        when: >-
          not reed_adobe_house and permitted(most) and (stated(largest_wall_spacing) or (all(b.spacing <= most for b
          in listed(bays) where not b.storey.basement) and not (bays_all_listed and width <= most)))
        # Bays lie between cross walls, so a complete list of them settles this only where the width is within the limit too.
        let:
          weakest: max(masonry_category, max(s.storey_category for s in listed(storeys) where not s.basement))
          most: wall_spacing_by_category(weakest, design_seismicity)
        require: largest_wall_spacing <= most
        examples:
          - {largest_wall_spacing: 16 m, expect: pass}
          - {largest_wall_spacing: 16.1 m, expect: violation}
          - {expect: unknown}
          - {storeys: [{bays: [{spacing: 16 m}]}], expect: unknown}
          - {masonry_category: 4, expect: not_applicable}
          - {storeys: [{bays: [{spacing: 16.1 m}]}], expect: not_applicable}
          - {width: 16 m, storeys: [{bays: [{spacing: 6 m}]}], complete: all, expect: not_applicable}
          - {width: 16.1 m, storeys: [{bays: [{spacing: 6 m}]}], complete: all, expect: unknown}
          - {length: 16 m, width: 10 m, expect: pass}
      - id: bays-all-listed
        title: {en: every bay is listed, ru: перечислены все шаги поперечных стен}
        for: compartment
        derive: bays_all_listed
        value: count(listed(bays)) >= 1 and count(bays) == count(listed(bays))
        examples:
          - {storeys: [{bays: [{}]}], complete: all, expect: true}
          - {storeys: [{bays: [{}]}], expect: unknown}
          - {storeys: [], expect: false}
      - id: wall-spacing-calculated
        title: {en: The spacing of walls is checked by calculation, ru: Расстояния между стенами проверены расчётом}
        for: compartment
        review:
          en: Does a calculation confirm the adopted spacing of the walls, frames or buttresses?
          ru: Подтверждены ли расчётом принятые расстояния между стенами, рамами или контрфорсами?
