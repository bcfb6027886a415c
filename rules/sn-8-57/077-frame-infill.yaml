when: design_seismicity >= 7 and in_frame_building
given: {design_seismicity: 7, structure: rc_frame}
clauses:
  - clause: "77"
    title: {en: Infill of a frame, ru: Заполнение каркаса}
    rules:
      - id: frame-compartment
        title: {en: part of a frame building, ru: часть каркасного здания}
        for: compartment
        derive: in_frame_building
        value: structure in [rc_frame, steel_frame]
        examples:
          - {structure: steel_frame, expect: true}
          - {structure: masonry, expect: false}
      - id: frame-wall
        title: {en: part of a frame building, ru: часть каркасного здания}
        for: wall
        derive: in_frame_building
        # A wall that names its own masonry still stands in the frame.
        value: >-
          structure in [rc_frame, steel_frame] or ((infill or self_bearing) and storey.structure in [rc_frame,
          steel_frame]) or (infill and (structure != timber or stated(masonry_unit))) or (self_bearing and
          (compartment.inner_frame or (storey.structure not in [masonry, reinforced_masonry, complex_masonry,
          large_block] and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          restated(masonry_unit)))))
        given: {structure: ~, building.structure: rc_frame, wall.structure: masonry}
        examples:
          - {self_bearing: true, expect: true}
          - {infill: true, expect: true}
          - {expect: false}
          - {self_bearing: true, building.structure: masonry, expect: false}
          - {structure: masonry, storey.structure: masonry, infill: true, expect: true}
          - {structure: masonry, storey.structure: monolithic_wall, infill: false, self_bearing: true, expect: true}
          - {structure: masonry, storey.structure: masonry, infill: false, self_bearing: true, compartment.inner_frame: true, expect: true}
      - id: infill-described
        title: {en: The masonry infill is described, ru: Каменное заполнение описано}
        topic: infill-described
        for: compartment
        when: cladding == masonry_infill or frame_system == moment_with_infill
        require: if any(w.infill for w in walls) then true else not_stated
        given: {cladding: masonry_infill, frame_system: moment}
        examples:
          - {storeys: [{walls: [{infill: true}]}], expect: pass}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: light_panels, frame_system: moment_with_infill, expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: infill-light
        title: {en: The infill is of light material, ru: Заполнение выполнено из лёгкого материала}
        for: wall
        when: infill
        require: lightweight_infill
        force: recommended
        given: {infill: true}
        examples:
          - {lightweight_infill: true, expect: pass}
          - {lightweight_infill: false, expect: advisory}
          - {infill: false, expect: not_applicable}
      - id: infill-thickness
        title: {en: Masonry infill is thick enough, ru: Каменное заполнение достаточной толщины}
        for: wall
        when: infill and not non_masonry
        require: thickness >= 12 cm
        given: {infill: true}
        examples:
          - {thickness: 120 mm, expect: pass}
          - {thickness: 119 mm, expect: violation}
          - {non_masonry: true, expect: not_applicable}
      - id: infill-tied-to-columns
        title: {en: Bars in the bed joints tie the infill to the columns, ru: Заполнение связано со стойками арматурой в швах}
        for: wall
        when: infill and not non_masonry
        require: infill_tied_to_columns
        given: {infill: true}
        examples:
          - {infill_tied_to_columns: true, expect: pass}
          - {infill_tied_to_columns: false, expect: violation}
      - id: infill-tie-diameter
        title: {en: The ties are of a suitable diameter, ru: Диаметр связей в допустимых пределах}
        for: wall
        when: infill and not non_masonry
        require: 4 mm <= infill_tie_diameter <= 6 mm
        given: {infill: true}
        examples:
          - {infill_tie_diameter: 4 mm, expect: pass}
          - {infill_tie_diameter: 3.9 mm, expect: violation}
          - {infill_tie_diameter: 6 mm, expect: pass}
          - {infill_tie_diameter: 6.1 mm, expect: violation}
      - id: infill-tie-spacing
        title: {en: The ties are close enough, ru: Шаг связей по высоте допустим}
        for: wall
        when: infill and not non_masonry
        require: infill_tie_spacing <= 70 cm
        interpretation:
          en: The text gives 50 to 70 cm. Closer ties are not taken as a fault.
          ru: В тексте указано 50–70 см. Более частые связи нарушением не считаются.
        given: {infill: true}
        examples:
          - {infill_tie_spacing: 700 mm, expect: pass}
          - {infill_tie_spacing: 701 mm, expect: violation}
          - {infill_tie_spacing: 400 mm, expect: pass}
      - id: infill-tie-length
        title: {en: The ties reach far enough into the infill, ru: Связи заведены в кладку достаточно далеко}
        for: wall
        when: infill and not non_masonry
        require: infill_tie_length >= 70 cm
        given: {infill: true}
        examples:
          - {infill_tie_length: 700 mm, expect: pass}
          - {infill_tie_length: 699 mm, expect: violation}
      - id: infill-ties-full-length
        title: {en: At the highest seismicity the ties run the whole length, ru: При наибольшей сейсмичности арматура идёт по всей длине}
        for: wall
        when: infill and not non_masonry and design_seismicity >= 9
        require: tie_bars_full_length
        force: recommended
        given: {infill: true, design_seismicity: 9}
        examples:
          - {tie_bars_full_length: true, expect: pass}
          - {tie_bars_full_length: false, expect: advisory}
          - {design_seismicity: 8, expect: not_applicable}
      - id: infill-tied-to-beam
        title: {en: Long infill is tied to the beam above, ru: Длинное заполнение связано с верхним ригелем}
        for: wall
        when: infill and not non_masonry and (if stated(infill_panel_length) then infill_panel_length else length) >= 3 m
        require: infill_tied_to_beam
        given: {infill: true, length: 3 m}
        examples:
          - {infill_tied_to_beam: true, expect: pass}
          - {infill_tied_to_beam: false, expect: violation}
          - {length: 2.99 m, expect: not_applicable}
          - {length: 12 m, infill_panel_length: 2.9 m, expect: not_applicable}
      - id: infill-top-tie-spacing
        title: {en: The ties to the beam are close enough, ru: Шаг выпусков из ригеля допустим}
        for: wall
        when: infill and not non_masonry and (if stated(infill_panel_length) then infill_panel_length else length) >= 3 m
        require: infill_top_tie_spacing <= 2 m
        interpretation:
          en: The text gives 1.5 to 2 m. Closer ties are not taken as a fault.
          ru: В тексте указано 1,5–2 м. Более частые выпуски нарушением не считаются.
        given: {infill: true, length: 3 m}
        examples:
          - {infill_top_tie_spacing: 2 m, expect: pass}
          - {infill_top_tie_spacing: 2.01 m, expect: violation}
          - {length: 2.99 m, expect: not_applicable}
      - id: thin-infill-steel-spacing
        title: {en: Thin infill has reinforced joints close enough together, ru: Тонкое заполнение армировано достаточно часто}
        cite: note; clause 114
        for: wall
        when: infill and not non_masonry and thickness < 18 cm
        require: infill_steel_spacing <= 70 cm
        interpretation:
          en: The note takes the amount of steel from clause 114. That clause's own limits of thickness and seismicity are not carried over.
          ru: Примечание берёт количество арматуры из п. 114. Ограничения этого пункта по толщине и сейсмичности не переносятся.
        given: {infill: true, thickness: 179 mm}
        examples:
          - {infill_steel_spacing: 700 mm, expect: pass}
          - {infill_steel_spacing: 701 mm, expect: violation}
          - {thickness: 180 mm, expect: not_applicable}
      - id: thin-infill-steel-area
        title: {en: Thin infill has enough steel in each reinforced joint, ru: В шве тонкого заполнения достаточно арматуры}
        cite: note; clause 114
        for: wall
        when: infill and not non_masonry and thickness < 18 cm
        require: infill_steel_area >= 0.2 cm2
        interpretation:
          en: The note takes the amount of steel from clause 114. That clause's own limits of thickness and seismicity are not carried over.
          ru: Примечание берёт количество арматуры из п. 114. Ограничения этого пункта по толщине и сейсмичности не переносятся.
        given: {infill: true, thickness: 179 mm}
        examples:
          - {infill_steel_area: 0.2 cm2, expect: pass}
          - {infill_steel_area: 0.195 cm2, expect: violation}
          - {thickness: 180 mm, expect: not_applicable}
  - clause: "78"
    title: {en: Mortar of the infill, ru: Раствор заполнения}
    rules:
      - id: infill-mortar
        title: {en: The mortar of the infill is strong enough, ru: Раствор заполнения достаточной марки}
        for: wall
        when: infill and not non_masonry
        require: mortar_grade >= (if compartment.storey_count <= 2 and design_seismicity == 7 then M10 else M25)
        given: {infill: true, compartment.storey_count: 3}
        examples:
          - {mortar_grade: 25, expect: pass}
          - {mortar_grade: 24, expect: violation}
          - {mortar_grade: 10, compartment.storey_count: 2, expect: pass}
          - {mortar_grade: 9.9, compartment.storey_count: 2, expect: violation}
          - {mortar_grade: 10, compartment.storey_count: 2, design_seismicity: 8, expect: violation}
          - {non_masonry: true, expect: not_applicable}
