# Faults that a compartment's own facts show, while the parts that carry the usual checks are not listed.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "78"
    title: {en: Mortar of the infill, ru: Раствор заполнения}
    rules:
      - id: unlisted-infill-mortar
        title: {en: Masonry infill is laid in strong enough mortar, ru: Каменное заполнение сложено на растворе достаточной марки}
        for: compartment
        when: >-
          stated(mortar_grade) and stated(cladding) and cladding == masonry_infill and in_frame_building and
          not any(listed(walls))
        require: mortar_grade >= (if storey_count <= 2 and design_seismicity == 7 then M10 else M25)
        given: {structure: rc_frame, cladding: masonry_infill, storey_count: 3, mortar_grade: 10}
        examples:
          - {mortar_grade: 25, expect: pass}
          - {mortar_grade: 24, expect: violation}
          - {storey_count: 2, expect: pass}
          - {storey_count: 2, mortar_grade: 9.9, expect: violation}
          - {storey_count: 2, design_seismicity: 8, expect: violation}
          - {storeys: [{walls: [{}]}], expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
  - clause: "81"
    title: {en: Continuity of belts, ru: Непрерывность поясов}
    rules:
      - id: unlisted-belts-continuous
        title: {en: The steel of the belts is continuous, ru: Армирование поясов непрерывно}
        for: compartment
        when: >-
          stated(belt_steel_continuous) and not belt_steel_continuous and not any(listed(belts)) and
          structure in [masonry, reinforced_masonry, complex_masonry, large_block] and
          not (floors == monolithic and floors_built_into_walls)
        require: belt_steel_continuous
        given: {structure: masonry, floors: timber, belt_steel_continuous: false}
        examples:
          - {expect: violation}
          - {belt_steel_continuous: true, expect: not_applicable}
          - {storeys: [{walls: [{belts: [{}]}]}], expect: not_applicable}
          - {floors: monolithic, floors_built_into_walls: true, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
